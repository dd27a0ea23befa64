# An isosift model: prediction = link(sum). An exponential link is exp(sum) + shift.
# The first part that suits the formula gives the sum. With N heavy atoms, its constants
# multiply [1, sqrt(N), log(N), N], and each feature adds its value times [1, 1/sqrt(N), 1/N].
# Errors are cross-validated. An interval holds 90% of the rows that were left out.
version: 3
name: mon
description: Motor octane number
source: "Fitted to ecrl/ecnet at 09b8eedb; the data of Schweidtmann et al. 2020 (Energy Fuels 34, 11395); vom Lehn et al., as tabulated in CalebBell/chemicals at 82faef90"
target: mon
link: {function: ceiling, shift: 129.9} # prediction = shift - exp(-sum)
domain:
  elements: [C, O]
  families: []
  carbons: 1..12
  hetero_atoms: 0..2
  structure:
    crowding: 5
    most_rings: 2
    groups: [CH3, CH2, CH, CH0, =CH2, =CH-, =C<, '#C-', aCH, aC, OH, OH0, =O, aO]
    ring_atoms: [CH2, CH, CH0, =CH-, =C<, aCH, aC, OH0, aO]
    rings: [3, 4, 5, 6]
    aromatic_rings: [5, 6]
    bonds:
      - single CH3 CH3
      - single CH3 CH2
      - single CH3 CH
      - single CH3 CH0
      - single CH3 =CH-
      - single CH3 =C<
      - single CH3 aC
      - single CH3 OH
      - single CH3 OH0
      - single CH2 CH2
      - single CH2 CH
      - single CH2 CH0
      - single CH2 =CH-
      - single CH2 =C<
      - single CH2 aC
      - single CH2 OH
      - single CH2 OH0
      - single CH CH
      - single CH CH0
      - single CH =CH-
      - single CH =C<
      - single CH aC
      - single CH OH
      - single CH OH0
      - single CH0 =CH-
      - single CH0 =C<
      - single CH0 OH0
      - single =CH- =CH-
      - single =CH- aC
      - single =C< OH0
      - double =CH2 =CH2
      - double =CH2 =CH-
      - double =CH2 =C<
      - double =CH- =CH-
      - double =CH- =C<
      - double =C< =C<
      - double =C< =O
      - aromatic aCH aCH
      - aromatic aCH aC
      - aromatic aC aC
    junctions: [4 CH, 5 CH]
    small_ring_atoms: [CH2, CH, CH0]
    ring_sites: []
    by_hetero_atoms:
      1:
        groups: [OH, OH0, =O, aO]
        sites: [=C< with =O, =C< with OH0 =O]
      2:
        groups: [OH0, =O]
        sites: [=C< with OH0 =O]
fit:
  rows: 264
  rmse: 4.164
  leave_one_out_rmse: 8.95
errors:
  all: {rows: 264, mae: 5.86, rmse: 8.95}
  core: {rows: 242, mae: 5.58, rmse: 8.65}
  small: {rows: 9, mae: 6.26, rmse: 7.95}
  large: {rows: 2, mae: 3.14, rmse: 3.42}
  rings: {rows: 11, mae: 12.2, rmse: 14.9}
  alkane: {rows: 41, mae: 6.39, rmse: 9.54}
  cycloalkane: {rows: 29, mae: 8.36, rmse: 12.1}
  alkene: {rows: 82, mae: 5.37, rmse: 8.59}
  alkyne: {rows: 3, mae: 9.67, rmse: 11.1}
  aromatic: {rows: 36, mae: 3.22, rmse: 4.74}
  alcohol: {rows: 12, mae: 6, rmse: 9.06}
  ether: {rows: 13, mae: 5.27, rmse: 9.08}
  ketone: {rows: 10, mae: 3.83, rmse: 4.94}
  ester: {rows: 16, mae: 5.15, rmse: 5.92}
intervals:
  all: {low: -0.312, high: 0.323, scale: sum}
  core: {low: -0.303, high: 0.314, scale: sum}
  small: {low: -0.539, high: 0.637, scale: sum}
  large: {low: -0.312, high: 0.323, scale: sum}
  rings: {low: -0.315, high: 0.645, scale: sum}
  alkane: {low: -0.456, high: 0.293, scale: sum}
  alkene: {low: -0.246, high: 0.217, scale: sum}
  aromatic: {low: -0.2, high: 0.653, scale: sum}
parts:
  any:
    constants: [-3.57287, 0.00392, 0.45598, 0.00175]
    features:
      wiener/N^2: [-0.18583, 0, -1.6977]
      zagreb1: [-0.00055, 0, 0.1539]
      zagreb2: [0.00055, 0, -0.1539]
      group CH4: [-0.1273, 0, -0.2]
      group CH3: [-0.0483, 0, 0.041]
      group CH2: [-0.1679, 0, -0.406]
      group CH: [-0.098, 0, -0.19]
      group CH0: [-0.0009, 0, -0.223]
      group =CH2: [-0.0241, 0, -0.294]
      group =CH-: [-0.0441, 0, -0.21]
      group =C<: [0.0032, 0, 0.131]
      group =C=: [-0.0733, -0.2295, -0.361]
      'group #CH': [-0.0125, 0.094, -0.167]
      'group #C-': [-0.0682, 0, -0.359]
      group aCH: [-0.0609, 0, -0.156]
      group aC: [-0.0143, 0, -0.026]
      group OH2: [-0.0233, 0, 0.171]
      group OH: [0.0234, 0, 0.118]
      group OH0: [-0.0194, 0, 0.138]
      group =O: [0.0694, 0, 0.37]
      group aO: [-0.0254, 0, 0.039]
      ring_atom CH2: [0.0486, 0, 0.312]
      ring_atom CH: [0.041, 0, -0.026]
      ring_atom CH0: [-0.0208, 0, -0.462]
      ring_atom =CH-: [0.0003, 0, -0.333]
      ring_atom =C<: [0.0102, 0, -0.087]
      ring_atom =C=: [0.0073, 0, -0.066]
      'ring_atom #C-': [0.0073, 0, -0.066]
      ring_atom aCH: [0.0172, 0, 0.058]
      ring_atom aC: [0.0182, 0, -0.014]
      ring_atom OH0: [-0.0211, 0, -0.292]
      ring_atom aO: [0.0038, 0, -0.122]
      ring 3: [0.0371, 0, 0.122]
      ring 4: [0.0067, 0, 0.003]
      ring 5: [-0.0305, 0, 0.541]
      ring 6: [0.0608, 0, -0.224]
      ring 7: [-0.009, -0.6761, -0.1]
      ring 8: [-0.009, 0.3719, -0.1]
      aromatic_ring 5: [0.0064, 0, 0.005]
      aromatic_ring 6: [0.0156, 0, 0.13]
      bond single CH3 CH3: [-0.0011, 0.0154, 0.088]
      bond single CH3 CH2: [0.0133, 0, 0.052]
      bond single CH3 CH: [0.0046, 0, -0.214]
      bond single CH3 CH0: [-0.0142, 0, -0.436]
      bond single CH3 =CH-: [-0.0328, 0, -0.547]
      bond single CH3 =C<: [-0.0327, 0, -0.699]
      'bond single CH3 #C-': [-0.0092, -0.0094, -0.214]
      bond single CH3 aC: [0.0016, 0, -0.308]
      bond single CH3 OH: [-0.0062, -0.046, -0.016]
      bond single CH3 OH0: [-0.0122, 0, -0.187]
      bond single CH2 CH2: [-0.0271, 0, 0.003]
      bond single CH2 CH: [-0.0362, 0, 0.024]
      bond single CH2 CH0: [0.0172, 0, 0.136]
      bond single CH2 =CH-: [-0.0071, 0, -0.329]
      bond single CH2 =C<: [-0.0294, 0, -0.398]
      'bond single CH2 #C-': [-0.014, 0, -0.099]
      bond single CH2 aC: [-0.0302, 0, -0.171]
      bond single CH2 OH: [-0.0081, 0, -0.047]
      bond single CH2 OH0: [-0.0039, 0, 0.118]
      bond single CH CH: [0.0098, 0, -0.091]
      bond single CH CH0: [0.0356, 0, 0.054]
      bond single CH =CH-: [-0.0083, 0, -0.243]
      bond single CH =C<: [-0.037, 0, -0.552]
      'bond single CH #C-': [-0.0086, 0, -0.152]
      bond single CH aC: [-0.0275, 0, -0.319]
      bond single CH OH: [-0.0042, 0, -0.013]
      bond single CH OH0: [0.0143, 0, 0.251]
      bond single CH0 CH0: [0.015, 0, 0.133]
      bond single CH0 =CH-: [0.0127, 0, -0.025]
      bond single CH0 =C<: [-0.0491, 0, -0.481]
      'bond single CH0 #C-': [-0.0091, 0, -0.125]
      bond single CH0 aC: [-0.0274, 0, -0.273]
      bond single CH0 OH: [-0.0066, 0, -0.051]
      bond single CH0 OH0: [0.0232, 0, 0.436]
      bond single =CH- =CH-: [0.0239, 0, 0.493]
      bond single =CH- =C<: [0.0193, 0.005, 0.466]
      'bond single =CH- #C-': [0.0032, 0, 0.076]
      bond single =CH- aC: [0.0161, 0, 0.237]
      bond single =CH- OH: [0.0088, 0, 0.156]
      bond single =CH- OH0: [0.0262, 0.0004, 0.418]
      bond single =C< =C<: [-0.0189, 0.0622, 0.184]
      'bond single =C< #C-': [-0.0144, 0, -0.078]
      bond single =C< aC: [-0.0261, 0.0197, -0.112]
      bond single =C< OH: [0.0088, 0, 0.147]
      bond single =C< OH0: [0.0219, 0, 0.45]
      'bond single #C- #C-': [-0.0083, 0, -0.057]
      'bond single #C- aC': [-0.0168, 0, -0.137]
      'bond single #C- OH': [-0.0004, 0, 0.024]
      'bond single #C- OH0': [0.0057, 0, 0.152]
      bond single aC aC: [-0.0394, 0, -0.332]
      bond single aC OH: [-0.004, 0, -0.035]
      bond single aC OH0: [0.0009, 0, 0.18]
      bond single OH OH0: [0, 0, -0.009]
      bond single OH0 OH0: [0.0152, 0, 0.285]
      bond double =CH2 =CH2: [0.0027, -0.1734, -0.024]
      bond double =CH2 =CH-: [-0.0011, 0, 0.008]
      bond double =CH2 =C<: [0.0188, 0, 0.19]
      bond double =CH2 =C=: [-0.0116, -0.0266, -0.227]
      bond double =CH2 =O: [0.01, 0, 0.145]
      bond double =CH- =CH-: [0.0307, 0, 0.241]
      bond double =CH- =C<: [0.011, 0, 0.139]
      bond double =CH- =C=: [-0.0075, 0, -0.239]
      bond double =CH- =O: [0.0115, 0, 0.178]
      bond double =C< =C<: [-0.022, 0, -0.1]
      bond double =C< =C=: [-0.0257, -0.0266, -0.412]
      bond double =C< =O: [0.0148, 0, 0.221]
      bond double =C= =C=: [-0.0092, 0, -0.194]
      bond double =C= =O: [0.0077, 0, 0.103]
      'bond triple #CH #CH': [-0.0005, 0, -0.023]
      'bond triple #CH #C-': [0.0001, 0.0109, -0.016]
      'bond triple #C- #C-': [-0.0048, 0, -0.076]
      bond aromatic aCH aCH: [0.0244, 0, 0.28]
      bond aromatic aCH aC: [0.0175, 0, 0.186]
      bond aromatic aCH aO: [-0.0072, 0, -0.111]
      bond aromatic aC aC: [-0.0181, 0, -0.118]
      bond aromatic aC aO: [-0.0157, 0, -0.218]
      bond aromatic aO aO: [-0.0004, 0, -0.02]
      mean_distance OH: [0.0413, 0, 0.116]
      mean_distance OH0: [-0.0494, 0, -0.217]
      mean_distance =O: [0.0125, 0, 0.218]
      atom CH2 with CH3 CH2: [0.0096, 0, 0.09]
      atom CH2 with CH3 aC: [-0.0094, 0, -0.039]
      atom CH2 with CH2 CH2: [-0.0094, 0, -0.069]
      atom CH2 with CH2 CH: [-0.0249, 0, -0.064]
      atom CH2 with CH2 =CH-: [0.0032, 0, -0.02]
      atom CH2 with CH2 OH: [0.0066, 0, 0.039]
      atom CH2 with CH2 OH0: [-0.0041, 0, -0.026]
      atom CH2 with CH CH: [-0.0091, 0, -0.039]
      atom CH2 with CH CH0: [0.0054, 0, 0.011]
      atom CH2 with CH =CH-: [0.0139, 0, 0.065]
      atom CH2 with CH =C<: [0.0043, 0, 0.025]
      atom CH2 with CH0 =CH-: [-0.002, 0, -0.012]
      atom CH with CH3 CH3 CH2: [0.0048, 0, 0.047]
      atom CH with CH3 CH3 =CH-: [0.004, 0, 0.027]
      atom CH with CH3 CH3 =C<: [-0.0049, 0, -0.036]
      atom CH with CH3 CH2 CH2: [-0.0037, 0, -0.046]
      atom CH with CH3 CH2 CH: [0.002, 0, -0.02]
      atom CH with CH3 CH2 OH0: [0.0038, 0, 0.022]
      atom CH with CH2 CH2 CH2: [-0.0165, 0, -0.036]
      atom CH with CH2 CH2 CH0: [0.0094, 0, 0.035]
      atom CH with CH2 CH2 =C<: [0.0054, 0, 0.031]
      atom CH0 with CH3 CH3 CH3 CH2: [0.0052, 0, 0.037]
      atom CH0 with CH3 CH3 CH3 CH: [0.0065, 0, 0.03]
      atom CH0 with CH3 CH3 CH2 CH2: [-0.0054, 0, -0.035]
      atom =CH- with CH2 =CH2: [-0.0071, 0, -0.071]
      atom =CH- with CH2 =C<: [0.0081, 0, 0.029]
      atom =CH- with CH =CH2: [-0.0088, 0, -0.039]
      atom =CH- with =CH- =CH-: [0.0065, 0, 0.051]
      atom =C< with CH3 CH3 =CH-: [-0.0069, 0, -0.034]
      atom =C< with CH3 CH0 =CH2: [-0.0056, 0, -0.02]
      atom =C< with CH3 OH0 =O: [0.0038, 0, 0.025]
      atom =C< with CH2 OH0 =O: [0.003, 0, 0.013]
      atom =C< with CH OH0 =O: [-0.0043, 0, -0.023]
      atom aCH with aCH aCH: [0.0041, 0, 0.031]
      atom aCH with aCH aC: [-0.0052, 0, -0.03]
      atom aC with CH2 aCH aCH: [0.0067, 0, 0.023]
      atom aC with CH2 aCH aC: [-0.0103, 0, -0.04]
      atom OH0 with CH3 =C<: [-0.0023, 0, -0.013]
      two_apart CH3 CH: [0.0315, 0, 0.026]
      two_apart CH3 CH0: [-0.0055, 0, -0.018]
      two_apart CH3 =CH-: [-0.0176, 0, -0.021]
      two_apart CH3 =C<: [-0.0252, 0, -0.058]
      two_apart CH3 OH0: [0.0188, 0, 0.061]
      two_apart CH3 =O: [0.0032, 0, 0.013]
      two_apart CH2 CH2: [-0.0188, 0, -0.017]
      two_apart CH2 CH0: [0.0214, 0, 0.035]
      two_apart CH2 =CH2: [-0.0092, 0, -0.042]
      two_apart CH2 =CH-: [0.0194, 0, 0.003]
      two_apart CH2 =C<: [0.0117, 0, 0.035]
      two_apart CH2 aC: [-0.0147, 0, -0.027]
      two_apart CH CH: [-0.0108, 0, -0.022]
      two_apart CH =CH-: [0.0254, 0, 0.046]
      two_apart CH =C<: [0.0072, 0, 0.02]
      two_apart CH =O: [-0.0077, 0, -0.02]
      two_apart CH0 =CH2: [0.0026, 0, 0.018]
      two_apart CH0 =CH-: [-0.0122, 0, -0.029]
      two_apart =CH- =CH-: [0.0077, 0, 0.033]
      two_apart =CH- aCH: [-0.0015, 0, -0.001]
      two_apart =CH- aC: [0.0035, 0, 0.007]
      two_apart aCH aC: [-0.0171, 0, -0.038]
      junction 3 CH: [-0.1271, -0.042, -0.693]
      junction 3 CH0: [-0.142, 0, -0.778]
      junction 3 =C<: [-0.1494, 0, -0.816]
      junction 3 aC: [-0.15, 0, -0.814]
      junction 4 CH: [-0.0622, 0, -0.339]
      junction 4 CH0: [-0.0702, 0, -0.387]
      junction 4 =C<: [-0.0776, 0, -0.424]
      junction 4 aC: [-0.0782, 0, -0.422]
      junction 5 CH: [0.09, 0, 0.51]
      junction 5 CH0: [0.0452, 0, 0.255]
      junction 5 =C<: [0.0378, 0, 0.218]
      junction 5 aC: [0.045, 0, 0.268]
      junction 6 CH: [0.0287, 0.0369, 0.151]
      junction 6 CH0: [0.0138, 0.0369, 0.065]
      junction 6 =C<: [0.0064, 0, 0.028]
      junction 6 aC: [0.0058, -0.0441, 0.03]
      ring_site CH2 with OH0: [-0.0392, 0, -0.22]
      ring_site CH with OH0: [0.0043, 0, 0.069]
      ring_site CH0 with OH0: [0, 0.0511, 0]
      ring_site CH0 with OH0 OH0: [0, -0.027, 0]
      ring_site =CH- with OH0: [0, 0.0005, 0]
      ring_site =C< with OH0 =O: [0, -0.2142, 0]
      ring_site =C< with =O: [0.0742, 0, 0.234]
      ring_site aCH with aO: [-0.0079, 0, -0.056]
      ring_site aC with OH0: [-0.0059, 0, -0.037]
      ring_site aC with aO: [0.0031, 0, 0.011]
      ring_site OH0 with =CH-: [0, 0.0005, 0]
      ring_site OH0 with =C<: [0, -0.0142, 0]
    correction:
      # Places are log(N), H, O, N, S, F, Cl and Br with I; all but the first per heavy atom.
      # A centre at the stretched distance r adds (1 + r) exp(-r) times its numbers times
      # 1, CH3, CH2, CH, CH0, ring atoms, aromatic atoms, double bonds, triple bonds, OH, -O-, =O, NH with NH2, zagreb2 - zagreb1 and wiener/N^2; all but the first per heavy atom.
      stretch: [2.33, 1.83, 7.08, 0, 0, 0, 0, 0]
      centres:
        - {at: [1.946, 2, 0, 0, 0, 0, 0, 0], adds: [0.50625, -0.2139, 0.5109, -0.7069, -1.2633, -0.0278, -0.0558, -0.3869, 0.2922, 0.1946, -0.0742, -0.1599, 0, -0.1033, 2.5577]}
        - {at: [2.288, 1.403, 0, 0, 0, 0, 0, 0], adds: [0.17491, -0.3715, 0.4182, 0.0414, -0.8915, 0.1049, 0.0193, -0.5071, 0.4085, -0.2653, 0.3058, -0.0323, 0, -0.0644, 2.7247]}
        - {at: [0.693, 2, 0.5, 0, 0, 0, 0, 0], adds: [-0.03847, -0.0418, 0.0437, -0.066, -0.0586, 0.0053, 0.0034, 0.0548, 0.0134, -0.4608, 0.0461, 0.158, 0, 0.011, 0.2401]}
        - {at: [2.035, 1.476, 0.262, 0, 0, 0, 0, 0], adds: [0.24881, 0.0006, -0.09, 0.0262, -0.4334, -0.073, 0.0147, 0.3084, 0.0204, -0.3461, 0.2125, 1.1858, 0, -0.0749, 0.6315]}
        - {at: [0.693, 3, 0, 0, 0, 0, 0, 0], adds: [0.17445, -0.0016, -0.1161, 0.1195, 0.7289, 0.0537, 0.0057, 0.1562, -0.0181, -0.0708, 0.0143, 0.0698, 0, 0.0339, -1.7403]}
        - {at: [1.853, 2, 0.157, 0, 0, 0, 0, 0], adds: [0.36279, -0.0691, 0.0525, -0.1074, 0.5192, -0.076, -0.0107, -0.0404, -0.0323, 0.4678, -0.367, -0.7023, 0, 0.0297, 1.1428]}
        - {at: [1.314, 2, 0, 0, 0, 0, 0, 0], adds: [-0.5072, -0.0603, 0.0346, -0.6605, 0.0821, -0.0897, -0.0846, 0.6993, -1.0194, -0.1535, -0.0794, 0.1045, 0, -0.0749, 1.2888]}
        - {at: [2.11, 2.243, 0, 0, 0, 0, 0, 0], adds: [0.54209, 0.2996, -0.7276, 0.1928, 1.038, -0.0638, 0.0136, 1.2476, -0.0918, 0.3041, 0.1714, 0.1811, 0, 0.1467, -5.3146]}
        - {at: [1.731, 1.644, 0, 0, 0, 0, 0, 0], adds: [-0.98896, 0.126, 0.2565, -0.3506, -0.344, -0.0377, 0.0728, -1.0299, -0.4009, -0.1041, -0.0557, -0.0685, 0, -0.0449, 1.8705]}
        - {at: [1.701, 0.9, 0.183, 0, 0, 0, 0, 0], adds: [-0.23421, -0.2875, 0.2708, -0.3187, -0.5746, 0.0367, -0.0712, 0.2069, -0.1228, 0.1652, -0.7014, -1.183, 0, -0.0818, 1.7477]}
        - {at: [2.062, 1.731, 0, 0, 0, 0, 0, 0], adds: [-2.15423, -0.2637, 0.826, -0.868, -1.767, -0.0809, -0.0254, -1.1388, 0.4136, -0.0682, -0.0706, -0.3287, 0, -0.1772, 6.8539]}
        - {at: [0.693, 2, 0, 0, 0, 0, 0, 0], adds: [0.09309, 0.0102, -0.0307, 0.0663, 0.1393, 0.0558, 0.0321, -0.1116, -0.1349, 0.053, 0.1184, -0.0312, 0, 0.0188, -0.7139]}
        - {at: [1.751, 1.652, 0.174, 0, 0, 0, 0, 0], adds: [-0.27702, 0.2523, -0.1954, 0.4628, 0.7935, -0.1013, 0.0179, -0.2457, 0.0582, -0.6783, 0.1836, 0.7841, 0, 0.0081, 0.1786]}
        - {at: [1.701, 1.267, 0.367, 0, 0, 0, 0, 0], adds: [0.15625, 0.0525, -0.1309, -0.0992, 0.1926, 0.0056, -0.024, 0.1968, -0.0843, -0.0819, 1.6975, 0.9646, 0, -0.0471, -0.6257]}
        - {at: [1.386, 2, 0.25, 0, 0, 0, 0, 0], adds: [0.16881, -0.2944, 0.266, -0.1074, -1.5891, 0.0674, -0.0066, 0.0604, -0.0375, -0.4247, 0.7181, 0.2527, 0, -0.0186, 1.1665]}
        - {at: [1.52, 2.44, 0, 0, 0, 0, 0, 0], adds: [0.77824, 0.1152, -0.3098, 0.8782, 0.3511, 0.1437, 0.0527, 0.0204, 0.0992, -0.2504, -0.0006, -0.0339, 0, 0.0659, -3.8267]}
        - {at: [2.103, 2, 0, 0, 0, 0, 0, 0], adds: [1.19451, -0.0358, 0.228, -0.6906, -0.6395, -0.1156, -0.0417, -0.0056, 0.1852, 0.1435, -0.0663, -0.2689, 0, -0.0595, 2.5196]}
        - {at: [1.792, 2, 0, 0, 0, 0, 0, 0], adds: [-0.02863, -0.2423, 0.5372, -0.5398, -0.965, 0.0625, -0.0485, -0.5561, 0.116, 0.0486, -0.1221, -0.1755, 0, -0.1017, 1.4784]}
        - {at: [2.074, 1.085, 0.126, 0, 0, 0, 0, 0], adds: [0.28371, 0.1451, -0.0308, 0.179, 0.5823, -0.0139, -0.1691, 0.3385, 0.1339, 0.1191, -0.9774, 0.2479, 0, 0.1018, -2.177]}
        - {at: [2.121, 1.134, 0, 0, 0, 0, 0, 0], adds: [-0.11008, -0.1403, -0.11, 0.4408, -0.5003, 0.0262, 0.0157, 0.3302, 0.0816, 0.1452, 0.1819, 0.6219, 0, 0.0845, -1.4731]}
        - {at: [2.25, 1.578, 0.211, 0, 0, 0, 0, 0], adds: [0.11783, -0.174, -0.0493, -0.0814, -0.4337, 0.0531, 0.0281, 0.381, -0.1729, 0.5628, 0.1604, 0.507, 0, -0.0444, -1.0604]}
        - {at: [1.099, 2.667, 0, 0, 0, 0, 0, 0], adds: [-0.58658, 0.0159, 0.3525, -0.3538, -1.929, -0.1853, -0.0312, -0.4838, 0.189, 0.1717, -0.1478, -0.1408, 0, -0.083, 5.4081]}
        - {at: [1.999, 1.729, 0.136, 0, 0, 0, 0, 0], adds: [-0.3106, 0.1223, 0.0354, 0.0358, 0.678, -0.1043, -0.0132, -0.4321, 0.1238, 0.344, -0.2984, -0.0636, 0, -0.0249, 1.3539]}
        - {at: [2.376, 2.003, 0, 0, 0, 0, 0, 0], adds: [0.09065, 0.3891, -0.4748, -0.1409, 1.7818, -0.1039, 0.0364, 0.4391, -0.2764, -0.2571, -0.1245, -0.7601, 0, 0.0831, -0.5229]}
        - {at: [1.609, 2, 0, 0, 0, 0, 0, 0], adds: [0.9792, -0.1642, 0.3417, -0.4347, -0.2342, 0.0696, -0.0493, -0.2413, -0.3721, -0.1662, -0.1581, -0.1434, 0, -0.0821, 0.5286]}
        - {at: [2.109, 1.198, 0.32, 0, 0, 0, 0, 0], adds: [-0.58266, 0.0372, 0.2525, -0.4414, -0.041, -0.0729, -0.0415, -0.2461, 0.0637, -0.5001, -0.7924, -0.1012, 0, -0.0819, 3.2706]}
        - {at: [1.792, 2.333, 0, 0, 0, 0, 0, 0], adds: [0.30103, 0.0934, -0.5389, 0.9371, 0.8001, 0.2085, 0.0555, 0.5543, 0.1886, 0.0664, 0.2235, 0.2342, 0, 0.1356, -7.6902]}
        - {at: [1.609, 2, 0.2, 0, 0, 0, 0, 0], adds: [-0.60701, -0.2904, 0.2588, -0.1738, -0.919, 0.0182, -0.0057, 0.0396, -0.0664, -0.3258, 0.3302, -0.0881, 0, 0.0121, 1.7198]}
        - {at: [1.674, 1.273, 0, 0, 0, 0, 0, 0], adds: [0.93405, 0.6367, -0.8866, 0.7709, 1.3741, -0.0395, 0.2471, -0.1432, -0.9844, 0.1536, 0.1972, 0.1688, 0, 0.2128, -5.2973]}
        - {at: [1.946, 2.286, 0, 0, 0, 0, 0, 0], adds: [-0.19228, 0.1486, -0.6196, 0.5733, 0.7251, 0.0903, 0.0303, 0.9624, 0.1157, 0.2931, 0.2656, 0.3299, 0, 0.1435, -7.0737]}
        - {at: [1.099, 2, 0.333, 0, 0, 0, 0, 0], adds: [0.01839, 0.1867, -0.1948, 0.427, 0.4435, -0.015, -0.0007, -0.0904, 0.0003, 0.1172, -0.0158, -0.215, 0, -0.0071, -0.8972]}
        - {at: [1.843, 1.365, 0.159, 0, 0, 0, 0, 0], adds: [-0.02422, 0.416, -0.3227, 0.6534, 1.0922, -0.0924, -0.0204, -0.1515, 0.1252, -0.6675, -0.1922, 0.963, 0, 0.0331, -1.4461]}
        - {at: [2.398, 1.636, 0.091, 0, 0, 0, 0, 0], adds: [-0.02057, -0.0982, 0.095, 0.0483, 0.8501, 0.1952, 0.0388, -0.4613, -0.0268, 0.3106, 0.0766, -0.8966, 0, 0.0092, -0.6856]}
