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
  rmse: 4.243
  leave_one_out_rmse: 8.95
errors:
  all: {rows: 264, mae: 5.84, rmse: 8.95}
  core: {rows: 242, mae: 5.57, rmse: 8.64}
  small: {rows: 9, mae: 6.18, rmse: 7.86}
  large: {rows: 2, mae: 1.66, rmse: 1.67}
  rings: {rows: 11, mae: 12.3, rmse: 15}
  alkane: {rows: 41, mae: 6.39, rmse: 9.55}
  cycloalkane: {rows: 29, mae: 8.36, rmse: 12.2}
  alkene: {rows: 82, mae: 5.35, rmse: 8.53}
  alkyne: {rows: 3, mae: 9.02, rmse: 10.6}
  aromatic: {rows: 36, mae: 3.16, rmse: 4.71}
  alcohol: {rows: 12, mae: 5.97, rmse: 9.05}
  ether: {rows: 13, mae: 5.57, rmse: 9.35}
  ketone: {rows: 10, mae: 3.73, rmse: 4.75}
  ester: {rows: 16, mae: 5.1, rmse: 6.07}
intervals:
  all: {low: -0.31, high: 0.325, scale: sum}
  core: {low: -0.302, high: 0.32, scale: sum}
  small: {low: -0.513, high: 0.602, scale: sum}
  large: {low: -0.31, high: 0.325, scale: sum}
  rings: {low: -0.319, high: 0.653, scale: sum}
  alkane: {low: -0.455, high: 0.297, scale: sum}
  alkene: {low: -0.241, high: 0.221, scale: sum}
  aromatic: {low: -0.198, high: 0.65, scale: sum}
parts:
  any:
    constants: [-3.51451, 0.00189, 0.48152, -0.00113]
    features:
      wiener/N^2: [-0.19549, 0, -1.6827]
      zagreb1: [-0.00047, 0, 0.1561]
      zagreb2: [0.00047, 0, -0.1561]
      group CH4: [-0.1366, 0, -0.277]
      group CH3: [-0.0588, 0, -0.065]
      group CH2: [-0.1763, 0, -0.458]
      group CH: [-0.1034, 0, -0.243]
      group CH0: [-0.0079, 0, -0.281]
      group =CH2: [-0.0262, 0, -0.343]
      group =CH-: [-0.0512, 0, -0.269]
      group =C<: [-0.0001, 0, 0.035]
      group =C=: [-0.0847, -0.2249, -0.429]
      'group #CH': [-0.0143, 0.086, -0.221]
      'group #C-': [-0.0779, 0, -0.414]
      group aCH: [-0.0701, 0, -0.235]
      group aC: [-0.0177, 0, -0.075]
      group OH2: [-0.0283, 0, 0.213]
      group OH: [0.0279, 0, 0.213]
      group OH0: [-0.0376, 0, 0.132]
      group =O: [0.0777, 0, 0.443]
      group aO: [-0.0273, 0, 0.111]
      ring_atom CH2: [0.0483, 0, 0.297]
      ring_atom CH: [0.04, 0, -0.044]
      ring_atom CH0: [-0.0201, 0, -0.479]
      ring_atom =CH-: [0.0001, 0, -0.349]
      ring_atom =C<: [0.0098, 0, -0.102]
      ring_atom =C=: [0.0081, 0, -0.071]
      'ring_atom #C-': [0.0081, 0, -0.071]
      ring_atom aCH: [0.0183, 0, 0.051]
      ring_atom aC: [0.018, 0, -0.008]
      ring_atom OH0: [-0.0188, 0, -0.297]
      ring_atom aO: [0.0063, 0, -0.113]
      ring 3: [0.0333, 0, 0.087]
      ring 4: [0.0044, 0, -0.021]
      ring 5: [-0.0278, 0, 0.5]
      ring 6: [0.0587, 0, -0.215]
      ring 7: [-0.0086, -0.6768, -0.103]
      ring 8: [-0.0086, 0.3698, -0.103]
      aromatic_ring 5: [0.0102, 0, 0.023]
      aromatic_ring 6: [0.0147, 0, 0.114]
      bond single CH3 CH3: [0.0061, 0.0418, 0.118]
      bond single CH3 CH2: [0.0212, 0, 0.097]
      bond single CH3 CH: [0.0128, 0, -0.151]
      bond single CH3 CH0: [-0.0065, 0, -0.356]
      bond single CH3 =CH-: [-0.0236, 0, -0.478]
      bond single CH3 =C<: [-0.0237, 0, -0.619]
      'bond single CH3 #C-': [-0.002, -0.009, -0.16]
      bond single CH3 aC: [0.0104, 0, -0.219]
      bond single CH3 OH: [-0.0174, -0.043, -0.085]
      bond single CH3 OH0: [-0.0267, 0, -0.251]
      bond single CH2 CH2: [-0.0215, 0, 0.017]
      bond single CH2 CH: [-0.0305, 0, 0.048]
      bond single CH2 CH0: [0.024, 0, 0.143]
      bond single CH2 =CH-: [-0.0004, 0, -0.299]
      bond single CH2 =C<: [-0.0221, 0, -0.365]
      'bond single CH2 #C-': [-0.0072, 0, -0.065]
      bond single CH2 aC: [-0.0219, 0, -0.119]
      bond single CH2 OH: [-0.0176, 0, -0.106]
      bond single CH2 OH0: [-0.0155, 0, 0.018]
      bond single CH CH: [0.0171, 0, -0.042]
      bond single CH CH0: [0.043, 0, 0.096]
      bond single CH =CH-: [-0.0002, 0, -0.199]
      bond single CH =C<: [-0.0279, 0, -0.49]
      'bond single CH #C-': [-0.0014, 0, -0.103]
      bond single CH aC: [-0.019, 0, -0.235]
      bond single CH OH: [-0.0149, 0, -0.078]
      bond single CH OH0: [-0.0012, 0, 0.122]
      bond single CH0 CH0: [0.0219, 0, 0.159]
      bond single CH0 =CH-: [0.021, 0, 0.01]
      bond single CH0 =C<: [-0.0397, 0, -0.428]
      'bond single CH0 #C-': [-0.0017, 0, -0.078]
      bond single CH0 aC: [-0.0185, 0, -0.19]
      bond single CH0 OH: [-0.0167, 0, -0.11]
      bond single CH0 OH0: [0.0062, 0, 0.273]
      bond single =CH- =CH-: [0.0317, 0, 0.523]
      bond single =CH- =C<: [0.0274, 0.005, 0.497]
      'bond single =CH- #C-': [0.0102, 0, 0.11]
      bond single =CH- aC: [0.0243, 0, 0.281]
      bond single =CH- OH: [-0.002, 0, 0.086]
      bond single =CH- OH0: [0.0133, -0.0012, 0.309]
      bond single =C< =C<: [-0.0095, 0.063, 0.231]
      'bond single =C< #C-': [-0.0068, 0, -0.034]
      bond single =C< aC: [-0.017, 0.0207, -0.046]
      bond single =C< OH: [-0.0016, 0, 0.08]
      bond single =C< OH0: [0.0071, 0, 0.316]
      'bond single #C- #C-': [-0.0011, 0, -0.016]
      'bond single #C- aC': [-0.0094, 0, -0.086]
      'bond single #C- OH': [-0.0094, 0, -0.026]
      'bond single #C- OH0': [-0.0055, 0, 0.072]
      bond single aC aC: [-0.0313, 0, -0.258]
      bond single aC OH: [-0.0147, 0, -0.101]
      bond single aC OH0: [-0.015, 0, 0.052]
      bond single OH OH0: [0.0004, 0, -0.006]
      bond single OH0 OH0: [0.0115, 0, 0.224]
      bond double =CH2 =CH2: [0.0014, -0.1799, -0.034]
      bond double =CH2 =CH-: [-0.0035, 0, -0.018]
      bond double =CH2 =C<: [0.0164, 0, 0.152]
      bond double =CH2 =C=: [-0.013, -0.0269, -0.241]
      bond double =CH2 =O: [0.0123, 0, 0.158]
      bond double =CH- =CH-: [0.0301, 0, 0.224]
      bond double =CH- =C<: [0.0104, 0, 0.123]
      bond double =CH- =C=: [-0.0082, 0, -0.239]
      bond double =CH- =O: [0.0141, 0, 0.191]
      bond double =C< =C<: [-0.0215, 0, -0.102]
      bond double =C< =C=: [-0.0258, -0.0269, -0.402]
      bond double =C< =O: [0.0181, 0, 0.237]
      bond double =C= =C=: [-0.0098, 0, -0.189]
      bond double =C= =O: [0.0095, 0, 0.109]
      'bond triple #CH #CH': [-0.0006, 0, -0.023]
      'bond triple #CH #C-': [-0.0001, 0.0103, -0.017]
      'bond triple #C- #C-': [-0.0047, 0, -0.069]
      bond aromatic aCH aCH: [0.0231, 0, 0.258]
      bond aromatic aCH aC: [0.0157, 0, 0.172]
      bond aromatic aCH aO: [-0.0034, 0, -0.074]
      bond aromatic aC aC: [-0.0186, 0, -0.093]
      bond aromatic aC aO: [-0.0098, 0, -0.152]
      bond aromatic aO aO: [0.0008, 0, -0.002]
      mean_distance OH2: [-0.0034, 0, 0.095]
      mean_distance OH: [-0.0034, 0, 0.095]
      mean_distance OH0: [-0.0034, 0, 0.095]
      mean_distance =O: [-0.0034, 0, 0.095]
      mean_distance aO: [-0.0034, 0, 0.095]
      atom CH2 with CH3 CH2: [0.0097, 0, 0.092]
      atom CH2 with CH3 aC: [-0.0098, 0, -0.041]
      atom CH2 with CH2 CH2: [-0.0109, 0, -0.077]
      atom CH2 with CH2 CH: [-0.0262, 0, -0.064]
      atom CH2 with CH2 =CH-: [0.003, 0, -0.024]
      atom CH2 with CH2 OH: [0.008, 0, 0.047]
      atom CH2 with CH2 OH0: [-0.0038, 0, -0.025]
      atom CH2 with CH CH: [-0.0101, 0, -0.042]
      atom CH2 with CH CH0: [0.0056, 0, 0.011]
      atom CH2 with CH =CH-: [0.0147, 0, 0.068]
      atom CH2 with CH =C<: [0.0046, 0, 0.027]
      atom CH2 with CH0 =CH-: [-0.0019, 0, -0.012]
      atom CH with CH3 CH3 CH2: [0.0053, 0, 0.052]
      atom CH with CH3 CH3 =CH-: [0.0042, 0, 0.029]
      atom CH with CH3 CH3 =C<: [-0.0052, 0, -0.038]
      atom CH with CH3 CH2 CH2: [-0.0038, 0, -0.047]
      atom CH with CH3 CH2 OH0: [0.0043, 0, 0.024]
      atom CH with CH2 CH2 CH2: [-0.0179, 0, -0.039]
      atom CH with CH2 CH2 CH0: [0.0103, 0, 0.038]
      atom CH with CH2 CH2 =C<: [0.0056, 0, 0.032]
      atom CH0 with CH3 CH3 CH3 CH2: [0.0057, 0, 0.04]
      atom CH0 with CH3 CH3 CH3 CH: [0.0071, 0, 0.033]
      atom CH0 with CH3 CH3 CH2 CH2: [-0.0059, 0, -0.038]
      atom =CH- with CH2 =CH2: [-0.008, 0, -0.078]
      atom =CH- with CH2 =C<: [0.0082, 0, 0.028]
      atom =CH- with CH =CH2: [-0.0099, 0, -0.044]
      atom =CH- with =CH- =CH-: [0.0071, 0, 0.055]
      atom =C< with CH3 CH3 =CH-: [-0.0074, 0, -0.037]
      atom =C< with CH3 CH0 =CH2: [-0.0059, 0, -0.021]
      atom =C< with CH3 OH0 =O: [0.005, 0, 0.03]
      atom =C< with CH OH0 =O: [-0.0045, 0, -0.024]
      atom aCH with aCH aCH: [0.0043, 0, 0.032]
      atom aCH with aCH aC: [-0.0046, 0, -0.028]
      atom aC with CH2 aCH aCH: [0.0074, 0, 0.025]
      atom aC with CH2 aCH aC: [-0.0109, 0, -0.042]
      atom OH0 with CH3 =C<: [-0.0042, 0, -0.021]
      atom OH0 with CH2 =C<: [0.0055, 0, 0.031]
      two_apart CH3 CH: [0.0307, 0, 0.025]
      two_apart CH3 CH0: [-0.0048, 0, -0.018]
      two_apart CH3 =CH-: [-0.0171, 0, -0.021]
      two_apart CH3 =C<: [-0.0255, 0, -0.061]
      two_apart CH3 OH0: [0.0193, 0, 0.064]
      two_apart CH3 =O: [0.0044, 0, 0.016]
      two_apart CH2 CH2: [-0.0182, 0, -0.015]
      two_apart CH2 CH0: [0.0207, 0, 0.034]
      two_apart CH2 =CH2: [-0.0096, 0, -0.044]
      two_apart CH2 =CH-: [0.0191, 0, 0.003]
      two_apart CH2 =C<: [0.0109, 0, 0.034]
      two_apart CH2 aC: [-0.014, 0, -0.027]
      two_apart CH CH: [-0.0108, 0, -0.023]
      two_apart CH =CH-: [0.0252, 0, 0.048]
      two_apart CH =C<: [0.0071, 0, 0.02]
      two_apart CH =O: [-0.0073, 0, -0.02]
      two_apart CH0 =CH2: [0.0028, 0, 0.019]
      two_apart CH0 =CH-: [-0.0118, 0, -0.029]
      two_apart =CH- =CH-: [0.0075, 0, 0.034]
      two_apart =CH- aCH: [-0.0011, 0, -0.001]
      two_apart =CH- aC: [0.0036, 0, 0.008]
      two_apart aCH aCH: [0.0093, 0, 0.024]
      two_apart aCH aC: [-0.0148, 0, -0.034]
      junction 3 CH: [-0.1287, -0.0427, -0.687]
      junction 3 CH0: [-0.1429, 0, -0.769]
      junction 3 =C<: [-0.1501, 0, -0.806]
      junction 3 aC: [-0.1507, 0, -0.804]
      junction 4 CH: [-0.0639, 0, -0.342]
      junction 4 CH0: [-0.0709, 0, -0.384]
      junction 4 =C<: [-0.0782, 0, -0.42]
      junction 4 aC: [-0.0787, 0, -0.419]
      junction 5 CH: [0.0878, 0, 0.5]
      junction 5 CH0: [0.0442, 0, 0.251]
      junction 5 =C<: [0.037, 0, 0.214]
      junction 5 aC: [0.0439, 0, 0.263]
      junction 6 CH: [0.0277, 0.0363, 0.147]
      junction 6 CH0: [0.0136, 0.0363, 0.065]
      junction 6 =C<: [0.0063, 0, 0.028]
      junction 6 aC: [0.0058, -0.0428, 0.03]
      ring_site CH2 with OH0: [-0.0402, 0, -0.231]
      ring_site CH with OH0: [0.0046, 0, 0.072]
      ring_site CH0 with OH0: [0, 0.0503, 0]
      ring_site CH0 with OH0 OH0: [0, -0.0276, 0]
      ring_site =CH- with OH0: [0, -0.0016, 0]
      ring_site =C< with OH0 =O: [0, -0.1877, 0]
      ring_site =C< with =O: [0.0784, 0, 0.245]
      ring_site aCH with aO: [-0.0091, 0, -0.068]
      ring_site aC with OH0: [-0.0101, 0, -0.056]
      ring_site aC with aO: [0.0064, 0, 0.032]
      ring_site OH0 with =CH-: [0, -0.0016, 0]
      ring_site OH0 with =C<: [0, -0.013, 0]
    correction:
      # Places are log(N), H, O, N, S, F, Cl and Br with I; all but the first per heavy atom.
      # A centre at the stretched distance r adds (1 + r) exp(-r) times its numbers times
      # 1, CH3, CH2, CH, CH0, ring atoms, aromatic atoms, double bonds, triple bonds, OH, -O-, =O, NH with NH2, zagreb2 - zagreb1 and wiener/N^2; all but the first per heavy atom.
      stretch: [2.33, 1.83, 7.08, 0, 0, 0, 0, 0]
      centres:
        - {at: [1.946, 2, 0, 0, 0, 0, 0, 0], adds: [0.52693, -0.2034, 0.5023, -0.6967, -1.2909, -0.03, -0.0567, -0.3781, 0.2781, 0.1934, -0.0744, -0.1226, 0, -0.1014, 2.5474]}
        - {at: [2.288, 1.403, 0, 0, 0, 0, 0, 0], adds: [0.20478, -0.3731, 0.4116, -0.0063, -0.8697, 0.1048, 0.0368, -0.5118, 0.3756, -0.2939, 0.2687, -0.0505, 0, -0.0616, 2.7601]}
        - {at: [0.693, 2, 0.5, 0, 0, 0, 0, 0], adds: [-0.03762, -0.0402, 0.043, -0.0682, -0.0526, 0.005, 0.0036, 0.0521, 0.0145, -0.4514, 0.0451, 0.1398, 0, 0.0109, 0.2384]}
        - {at: [2.035, 1.476, 0.262, 0, 0, 0, 0, 0], adds: [0.27362, 0.0086, -0.1114, 0.0529, -0.4051, -0.0638, 0.0295, 0.298, 0.0337, -0.3462, 0.1313, 1.0678, 0, -0.0743, 0.5004]}
        - {at: [0.693, 3, 0, 0, 0, 0, 0, 0], adds: [0.18261, 0.0181, -0.1201, 0.1071, 0.7231, 0.0515, 0.0051, 0.1417, -0.0201, -0.0709, 0.0075, 0.0486, 0, 0.0306, -1.7574]}
        - {at: [1.853, 2, 0.157, 0, 0, 0, 0, 0], adds: [0.42314, -0.1093, 0.0954, -0.1164, 0.4188, -0.0801, -0.029, -0.0654, -0.0737, 0.7512, -0.3503, -0.5511, 0, 0.0162, 1.4126]}
        - {at: [1.314, 2, 0, 0, 0, 0, 0, 0], adds: [-0.49629, -0.072, 0.0369, -0.6651, 0.0819, -0.0824, -0.0825, 0.7167, -0.9826, -0.1582, -0.151, 0.0245, 0, -0.0762, 1.228]}
        - {at: [2.11, 2.243, 0, 0, 0, 0, 0, 0], adds: [0.54445, 0.2945, -0.7219, 0.1961, 1.0269, -0.0604, 0.0171, 1.2363, -0.0819, 0.3025, 0.1173, 0.1414, 0, 0.1499, -5.3211]}
        - {at: [1.731, 1.644, 0, 0, 0, 0, 0, 0], adds: [-0.99588, 0.1345, 0.2455, -0.3536, -0.3497, -0.0406, 0.0733, -1.02, -0.3967, -0.11, 0.0098, -0.0175, 0, -0.0441, 1.8386]}
        - {at: [1.701, 0.9, 0.183, 0, 0, 0, 0, 0], adds: [-0.23598, -0.2703, 0.2586, -0.3211, -0.5845, 0.0342, -0.0638, 0.1928, -0.1193, 0.1652, -0.7793, -1.2234, 0, -0.0763, 1.7396]}
        - {at: [2.062, 1.731, 0, 0, 0, 0, 0, 0], adds: [-2.19474, -0.257, 0.8153, -0.8881, -1.7792, -0.0834, -0.0178, -1.1352, 0.3769, -0.0854, -0.0232, -0.2699, 0, -0.174, 6.8763]}
        - {at: [0.693, 2, 0, 0, 0, 0, 0, 0], adds: [0.08645, 0.0132, -0.0287, 0.0656, 0.1368, 0.0546, 0.0306, -0.1183, -0.1309, 0.0535, 0.1233, -0.0118, 0, 0.0184, -0.6794]}
        - {at: [1.751, 1.652, 0.174, 0, 0, 0, 0, 0], adds: [-0.31264, 0.2387, -0.1782, 0.418, 0.8431, -0.0972, 0.0283, -0.2899, 0.0455, -0.6889, 0.2359, 0.7204, 0, 0.0068, 0.2348]}
        - {at: [1.701, 1.267, 0.367, 0, 0, 0, 0, 0], adds: [0.15193, 0.0502, -0.1308, -0.0871, 0.186, 0.0009, -0.029, 0.2051, -0.0817, -0.0283, 1.6547, 0.9988, 0, -0.0453, -0.6023]}
        - {at: [1.386, 2, 0.25, 0, 0, 0, 0, 0], adds: [0.16222, -0.2744, 0.2505, -0.1043, -1.5378, 0.0662, 0.0005, 0.0749, -0.0079, -0.6013, 0.6533, 0.1303, 0, -0.0106, 1.1164]}
        - {at: [1.52, 2.44, 0, 0, 0, 0, 0, 0], adds: [0.77518, 0.1092, -0.3108, 0.8597, 0.3902, 0.1432, 0.0571, 0.0119, 0.096, -0.2345, 0.0698, -0.0095, 0, 0.0689, -3.8707]}
        - {at: [2.103, 2, 0, 0, 0, 0, 0, 0], adds: [1.19432, -0.0347, 0.2262, -0.6972, -0.6592, -0.1159, -0.0386, -0.0046, 0.168, 0.1353, -0.0606, -0.2383, 0, -0.0561, 2.5394]}
        - {at: [1.792, 2, 0, 0, 0, 0, 0, 0], adds: [-0.05973, -0.23, 0.5279, -0.5295, -0.9832, 0.0586, -0.0532, -0.5423, 0.1104, 0.0571, -0.101, -0.1238, 0, -0.1014, 1.4512]}
        - {at: [2.074, 1.085, 0.126, 0, 0, 0, 0, 0], adds: [0.23191, 0.1396, -0.0108, 0.2194, 0.5871, -0.02, -0.1985, 0.394, 0.1504, 0.1171, -1.0491, 0.3728, 0, 0.0937, -2.1275]}
        - {at: [2.121, 1.134, 0, 0, 0, 0, 0, 0], adds: [-0.10848, -0.1543, -0.1082, 0.4234, -0.5187, 0.0276, 0.0258, 0.338, 0.0719, 0.1714, 0.0932, 0.5936, 0, 0.0819, -1.412]}
        - {at: [2.25, 1.578, 0.211, 0, 0, 0, 0, 0], adds: [0.04016, -0.1501, -0.0698, 0.0048, -0.4364, 0.0667, 0.0293, 0.3944, -0.1277, 0.548, -0.218, 0.3093, 0, -0.0469, -1.2867]}
        - {at: [1.099, 2.667, 0, 0, 0, 0, 0, 0], adds: [-0.58316, 0.0132, 0.349, -0.342, -1.9324, -0.1838, -0.0327, -0.4665, 0.1797, 0.1626, -0.1447, -0.1123, 0, -0.0812, 5.3774]}
        - {at: [1.999, 1.729, 0.136, 0, 0, 0, 0, 0], adds: [-0.25998, 0.101, 0.0641, 0.042, 0.6328, -0.1007, -0.0235, -0.453, 0.0975, 0.493, -0.3785, -0.011, 0, -0.0351, 1.4503]}
        - {at: [2.376, 2.003, 0, 0, 0, 0, 0, 0], adds: [0.10914, 0.3738, -0.46, -0.1903, 1.8058, -0.1054, 0.0397, 0.4286, -0.2907, -0.2639, -0.0478, -0.687, 0, 0.0876, -0.4476]}
        - {at: [1.609, 2, 0, 0, 0, 0, 0, 0], adds: [1.00394, -0.1599, 0.3369, -0.4351, -0.2365, 0.0679, -0.0536, -0.2251, -0.3607, -0.1548, -0.1376, -0.117, 0, -0.083, 0.4866]}
        - {at: [2.109, 1.198, 0.32, 0, 0, 0, 0, 0], adds: [-0.54821, 0.0213, 0.2447, -0.4315, -0.0762, -0.0852, -0.0549, -0.2185, 0.0292, -0.2868, -0.5108, 0.2094, 0, -0.0871, 3.3823]}
        - {at: [1.792, 2.333, 0, 0, 0, 0, 0, 0], adds: [0.32018, 0.0986, -0.5424, 0.9397, 0.8164, 0.2078, 0.0583, 0.5407, 0.1954, 0.0766, 0.2158, 0.2158, 0, 0.1382, -7.745]}
        - {at: [1.609, 2, 0.2, 0, 0, 0, 0, 0], adds: [-0.64315, -0.2983, 0.2704, -0.1933, -0.9158, 0.0136, -0.0076, 0.0317, -0.0673, -0.3135, 0.342, -0.1089, 0, 0.0116, 1.8482]}
        - {at: [1.674, 1.273, 0, 0, 0, 0, 0, 0], adds: [0.95691, 0.6376, -0.8955, 0.7682, 1.3734, -0.0381, 0.2566, -0.1527, -0.9509, 0.1558, 0.1937, 0.1338, 0, 0.215, -5.347]}
        - {at: [1.946, 2.286, 0, 0, 0, 0, 0, 0], adds: [-0.2413, 0.1526, -0.6211, 0.5859, 0.7209, 0.092, 0.0333, 0.9505, 0.1269, 0.2944, 0.2066, 0.2832, 0, 0.1463, -7.1179]}
        - {at: [1.099, 2, 0.333, 0, 0, 0, 0, 0], adds: [0.01698, 0.1815, -0.1933, 0.4371, 0.417, -0.0139, -0.0026, -0.0838, -0.0073, 0.1285, -0.0092, -0.1414, 0, -0.0078, -0.9081]}
        - {at: [1.843, 1.365, 0.159, 0, 0, 0, 0, 0], adds: [-0.01075, 0.4158, -0.3147, 0.6298, 1.172, -0.0876, -0.0125, -0.176, 0.13, -0.7595, -0.1787, 0.8911, 0, 0.0338, -1.4877]}
        - {at: [2.398, 1.636, 0.091, 0, 0, 0, 0, 0], adds: [-0.02185, -0.0848, 0.0994, 0.0702, 0.8694, 0.1946, 0.0266, -0.4421, -0.0172, 0.293, -0.1435, -0.8897, 0, 0.0081, -0.7389]}
