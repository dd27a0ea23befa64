# An isosift model: prediction = link(sum). An exponential link is exp(sum) + shift.
# The first part that suits the formula gives the sum. With N heavy atoms, its constants
# multiply [1, sqrt(N), log(N), N], and each feature adds its value times [1, 1/sqrt(N), 1/N].
# Errors are cross-validated. An interval holds 90% of the rows that were left out.
version: 3
name: logvisc
description: Viscosity at 25 °C
source: "Fitted to the correlations of Viswanath and Natarajan, and of Dutt and Prasad, as tabulated in CalebBell/chemicals at 82faef90"
target: logvisc
unit: log10 mPa·s
link: {function: logistic, shift: 2.41, span: 3.92} # prediction = shift - span / (1 + exp(sum))
domain:
  elements: [C, "N", O, F, S, Cl, Br, I]
  families: []
  carbons: 1..20
  hetero_atoms: 0..4
  structure:
    crowding: 5
    most_rings: 2
    groups: [CH3, CH2, CH, CH0, =CH2, =CH-, =C<, '#C-', aCH, aC, NH2, NH, NH0, '#N', aN, OH, OH0, =O, F, SH, SH0, Cl, Br, I]
    ring_atoms: [CH2, CH, =C<, aCH, aC, NH, NH0, aN, OH0]
    rings: [5, 6]
    aromatic_rings: [5, 6]
    bonds:
      - single CH3 CH2
      - single CH3 CH
      - single CH3 CH0
      - single CH3 =CH-
      - single CH3 =C<
      - single CH3 aC
      - single CH3 NH2
      - single CH3 NH0
      - single CH3 OH
      - single CH3 OH0
      - single CH2 CH2
      - single CH2 CH
      - single CH2 CH0
      - single CH2 =CH-
      - single CH2 =C<
      - 'single CH2 #C-'
      - single CH2 aC
      - single CH2 NH2
      - single CH2 NH
      - single CH2 NH0
      - single CH2 OH
      - single CH2 OH0
      - single CH2 F
      - single CH2 SH
      - single CH2 Cl
      - single CH2 Br
      - single CH2 I
      - single CH CH
      - single CH =C<
      - single CH aC
      - single CH NH2
      - single CH OH
      - single CH OH0
      - single CH F
      - single CH SH
      - single CH Cl
      - single CH0 OH
      - single CH0 Cl
      - single =C< aC
      - single =C< NH
      - single =C< NH0
      - single =C< OH
      - single =C< OH0
      - 'single #C- aC'
      - single aC NH2
      - single aC OH
      - single aC OH0
      - single aC F
      - single aC Cl
      - single aC Br
      - double =CH2 =CH-
      - double =CH2 =C<
      - double =CH- =CH-
      - double =CH- =O
      - double =C< =O
      - 'triple #CH #N'
      - 'triple #C- #N'
      - aromatic aCH aCH
      - aromatic aCH aC
      - aromatic aCH aN
      - aromatic aC aC
      - aromatic aC aN
    junctions: [6 aC]
    small_ring_atoms: []
    ring_sites: [=C< with =O, =C< with NH0 OH0 =O]
    by_hetero_atoms:
      1:
        groups: [NH2, NH2, NH, NH0, '#N', aN, OH, OH0, OH0, =O, =O, F, F, SH, SH0, Cl, Cl, Cl, Br, Br, I]
        sites: ['#C- with #N', =C< with =O, =C< with NH OH0 =O, =C< with NH0 OH0 =O, =C< with OH =O, =C< with OH0 =O, =C< with OH0 OH0 =O, =CH- with =O, CH with Cl Cl, CH with F F]
      2:
        groups: [NH2, NH2, NH, NH0, aN, OH, OH0, OH0, =O, =O, F, F, Cl, Cl, Cl, Br, Br]
        sites: [=C< with NH OH0 =O, =C< with NH0 OH0 =O, =C< with OH =O, =C< with OH0 =O, =C< with OH0 OH0 =O, CH with Cl Cl, CH with F F]
      3:
        groups: [NH, NH0, OH, OH0, OH0, =O, =O, F, F, Cl, Cl, Cl]
        sites: [=C< with NH OH0 =O, =C< with NH0 OH0 =O, =C< with OH0 =O, =C< with OH0 OH0 =O, CH with F F]
      4:
        groups: [OH, =O, F, F, Cl, Cl, Cl]
        sites: []
fit:
  rows: 302
  rmse: 0.1703
  leave_one_out_rmse: 1.13
errors:
  all: {rows: 302, mae: 0.158, rmse: 1.13}
  core: {rows: 134, mae: 0.0867, rmse: 0.16}
  small: {rows: 15, mae: 0.067, rmse: 0.0998}
  large: {rows: 7, mae: 0.123, rmse: 0.168}
  rings: {rows: 9, mae: 2.29, rmse: 6.46}
  hetero: {rows: 137, mae: 0.0983, rmse: 0.173}
  alkane: {rows: 19, mae: 0.0178, rmse: 0.027}
  cycloalkane: {rows: 4, mae: 0.17, rmse: 0.189}
  alkene: {rows: 11, mae: 0.023, rmse: 0.0288}
  alkyne: {rows: 1, mae: 0.0501, rmse: 0.0501}
  aromatic: {rows: 24, mae: 0.106, rmse: 0.143}
  alcohol: {rows: 29, mae: 0.197, rmse: 0.294}
  ether: {rows: 8, mae: 0.108, rmse: 0.144}
  ketone: {rows: 10, mae: 0.0364, rmse: 0.0461}
  acid: {rows: 5, mae: 0.051, rmse: 0.0584}
  ester: {rows: 22, mae: 0.0153, rmse: 0.022}
  other: {rows: 1, mae: 0.218, rmse: 0.218}
intervals:
  all: {low: -0.342, high: 0.25, scale: sum}
  core: {low: -0.278, high: 0.259, scale: sum}
  small: {low: -0.342, high: 0.25, scale: sum}
  large: {low: -0.35, high: 0.25, scale: sum}
  rings: {low: -50, high: 0.339, scale: sum}
  hetero: {low: -0.296, high: 0.302, scale: sum}
parts:
  only_oxygen:
    constants: [-2.10153, 0.02082, 0.96947, 0.02297]
    features:
      wiener/N^2: [-0.13462, 0, -0.5189]
      zagreb1: [-0.01365, 0, 0.211]
      zagreb2: [0.01365, 0, -0.211]
      group CH4: [0.0482, 0, -0.618]
      group CH3: [-0.0837, 0, -0.662]
      group CH2: [0.0226, 0, -0.551]
      group CH: [0.0612, 0, -0.691]
      group CH0: [-0.0018, 0, -0.51]
      group =CH2: [-0.0769, 0, -0.634]
      group =CH-: [-0.0313, 0, -0.678]
      group =C<: [-0.0458, 0, -0.717]
      group =C=: [-0.0364, 0, -0.619]
      'group #CH': [0.0162, 0, -0.569]
      'group #C-': [-0.0282, 0, -0.61]
      group aCH: [0.0053, 0, -0.606]
      group aC: [0.0644, 0, -0.723]
      group OH2: [0.125, 0, 0.524]
      group OH: [0.5737, 0, 0.706]
      group OH0: [-0.1341, 0, 0.467]
      group =O: [0.004, 0, 0.494]
      group aO: [0.0115, 0, 0.373]
      ring_atom CH2: [-0.0029, 0, 0.254]
      ring_atom CH: [0.0187, 0, 0.222]
      ring_atom CH0: [-0.0055, 0, 0.07]
      ring_atom =CH-: [-0.0038, 0, 0.043]
      ring_atom =C<: [0.0057, 0, 0.037]
      ring_atom =C=: [-0.0036, 0, 0.044]
      'ring_atom #C-': [-0.0036, 0, 0.044]
      ring_atom aCH: [-0.0005, 0, 0.07]
      ring_atom aC: [0.0124, 0, -0.017]
      ring_atom OH0: [-0.0122, 0, -0.041]
      ring_atom aO: [-0.007, 0, -0.037]
      ring 3: [-0.0033, 0, -0.059]
      ring 4: [-0.0033, 0, -0.059]
      ring 5: [-0.0214, 0, -0.37]
      ring 6: [0.0116, 0, 0.249]
      ring 7: [-0.0033, 0, -0.059]
      ring 8: [-0.0033, 0, -0.059]
      aromatic_ring 5: [-0.0078, 0, -0.267]
      aromatic_ring 6: [0.0013, 0, -0.023]
      bond single CH3 CH3: [-0.0019, 0, 0.009]
      bond single CH3 CH2: [-0.0253, 0, 0.033]
      bond single CH3 CH: [0.0105, 0, 0.001]
      bond single CH3 CH0: [0.016, 0, 0.097]
      bond single CH3 =CH-: [0.0114, 0, 0.069]
      bond single CH3 =C<: [0.0356, 0, 0.15]
      'bond single CH3 #C-': [0.0081, 0, 0.037]
      bond single CH3 aC: [0.0189, 0, -0.006]
      bond single CH3 OH: [0.004, 0, 0.026]
      bond single CH3 OH0: [0.0042, 0, 0.101]
      bond single CH2 CH2: [-0.0143, 0, -0.045]
      bond single CH2 CH: [0.0115, 0, -0.02]
      bond single CH2 CH0: [-0.0142, 0, -0.037]
      bond single CH2 =CH-: [0.0068, 0, 0.076]
      bond single CH2 =C<: [0.0122, 0, 0.069]
      'bond single CH2 #C-': [0.001, 0, 0.004]
      bond single CH2 aC: [-0.0208, 0, -0.11]
      bond single CH2 OH: [0.0617, 0, 0.176]
      bond single CH2 OH0: [-0.0097, 0, 0.081]
      bond single CH CH: [-0.0193, 0, -0.036]
      bond single CH CH0: [-0.0087, 0, -0.019]
      bond single CH =CH-: [0.0068, 0, 0.069]
      bond single CH =C<: [-0.0119, 0, 0.033]
      'bond single CH #C-': [0.0014, 0, 0.008]
      bond single CH aC: [0.0295, 0, -0.073]
      bond single CH OH: [0.016, 0, 0.154]
      bond single CH OH0: [-0.0052, 0, 0.106]
      bond single CH0 CH0: [-0.001, 0, 0.031]
      bond single CH0 =CH-: [0.0102, 0, 0.09]
      bond single CH0 =C<: [0.0176, 0, 0.12]
      'bond single CH0 #C-': [0.0039, 0, 0.024]
      bond single CH0 aC: [0.0157, 0, -0.091]
      bond single CH0 OH: [0.0063, 0, 0.123]
      bond single CH0 OH0: [0.0095, 0, 0.155]
      bond single =CH- =CH-: [0.0083, 0, 0.06]
      bond single =CH- =C<: [0.0099, 0, 0.07]
      'bond single =CH- #C-': [0.0045, 0, 0.024]
      bond single =CH- aC: [0.0072, 0, -0.014]
      bond single =CH- OH: [-0.0078, 0, -0.084]
      bond single =CH- OH0: [-0.0084, 0, -0.077]
      bond single =C< =C<: [0.0208, 0, 0.108]
      'bond single =C< #C-': [0.0062, 0, 0.031]
      bond single =C< aC: [0.0132, 0, -0.035]
      bond single =C< OH: [-0.0597, 0, -0.187]
      bond single =C< OH0: [0.0258, 0, 0.014]
      'bond single #C- #C-': [0.0036, 0, 0.019]
      'bond single #C- aC': [0.0071, 0, -0.006]
      'bond single #C- OH': [0.0003, 0, 0.026]
      'bond single #C- OH0': [0.0014, 0, 0.038]
      bond single aC aC: [0.0173, 0, -0.081]
      bond single aC OH: [0.0099, 0, 0.099]
      bond single aC OH0: [-0.0038, 0, 0.061]
      bond single OH OH0: [-0.0012, 0, 0.003]
      bond single OH0 OH0: [-0.0003, 0, 0.03]
      bond double =CH2 =CH2: [-0.0014, 0, -0.024]
      bond double =CH2 =CH-: [-0.0236, 0, -0.051]
      bond double =CH2 =C<: [0.0229, 0, 0.05]
      bond double =CH2 =O: [-0.0043, 0, -0.006]
      bond double =CH- =CH-: [0.0069, 0, -0.006]
      bond double =CH- =C<: [-0.0001, 0, -0.008]
      bond double =CH- =O: [0.0071, 0, 0.012]
      bond double =C< =C<: [0.009, 0, 0.028]
      bond double =C< =O: [-0.0282, 0, -0.074]
      'bond triple #CH #CH': [0.0004, 0, 0.004]
      'bond triple #CH #C-': [0.0008, 0, 0.005]
      'bond triple #C- #C-': [0.0005, 0, 0.005]
      bond aromatic aCH aCH: [0.0164, 0, 0.07]
      bond aromatic aCH aC: [0, 0, 0.011]
      bond aromatic aCH aO: [-0.0165, 0, -0.142]
      bond aromatic aC aC: [0.0259, 0, -0.076]
      bond aromatic aC aO: [0.0061, 0, -0.125]
      bond aromatic aO aO: [0.0008, 0, -0.008]
      mean_distance OH2: [0.0027, 0, 0.14]
      mean_distance OH: [0.0027, 0, 0.14]
      mean_distance OH0: [0.0027, 0, 0.14]
      mean_distance =O: [0.0027, 0, 0.14]
      mean_distance aO: [0.0027, 0, 0.14]
      atom CH2 with CH3 CH: [-0.0007, 0, 0.015]
      atom CH2 with CH3 CH0: [0.008, 0, 0.023]
      atom CH2 with CH3 OH0: [-0.0102, 0, -0.021]
      atom CH2 with CH2 CH2: [0.0023, 0, 0.026]
      atom CH2 with CH2 CH: [-0.0027, 0, -0.046]
      atom CH2 with CH2 aC: [0.0067, 0, 0.017]
      atom CH2 with CH CH: [0.0078, 0, 0.031]
      atom CH2 with CH OH: [0.0134, 0, 0.033]
      atom CH with CH3 CH3 CH2: [0.0097, 0, -0.002]
      atom CH with CH3 CH2 CH2: [-0.0093, 0, -0.021]
      atom CH with CH3 CH2 CH: [-0.0062, 0, -0.014]
      atom CH with CH3 CH2 OH: [0.0043, 0, 0.039]
      atom CH with CH2 CH2 CH2: [-0.0047, 0, -0.024]
      atom CH with CH2 CH2 OH: [0.0126, 0, 0.037]
      atom CH with CH2 CH OH: [-0.0049, 0, -0.012]
      atom =CH- with CH2 =CH2: [-0.0084, 0, -0.031]
      atom =C< with CH2 OH =O: [-0.0215, 0, -0.093]
      atom =C< with OH0 OH0 =O: [0.0149, 0, 0.034]
      atom aCH with aCH aC: [0.0103, 0, 0.019]
      atom aCH with aC aC: [-0.0072, 0, -0.012]
      atom aC with CH3 aCH aCH: [-0.0067, 0, -0.026]
      atom aC with CH3 aCH aC: [0.009, 0, 0.012]
      atom aC with CH2 aCH aCH: [-0.0138, 0, -0.027]
      atom aC with aCH aCH OH: [0.0166, 0, 0.055]
      atom OH0 with CH2 =C<: [-0.0004, 0, 0.013]
      atom OH0 with =C< =C<: [0.0093, 0, 0.028]
      two_apart CH3 CH3: [0.0046, 0, -0.002]
      two_apart CH3 CH2: [-0.0039, 0, -0.028]
      two_apart CH3 CH: [0.0036, 0, 0.049]
      two_apart CH3 aCH: [-0.0032, 0, -0.038]
      two_apart CH3 aC: [0.0112, 0, 0.033]
      two_apart CH3 OH: [-0.0052, 0, 0.019]
      two_apart CH3 OH0: [-0.0111, 0, -0.03]
      two_apart CH2 CH2: [0.0012, 0, 0]
      two_apart CH2 CH: [-0.01, 0, -0.054]
      two_apart CH2 aCH: [-0.0211, 0, -0.054]
      two_apart CH2 aC: [0.0116, 0, 0.017]
      two_apart CH2 OH: [0.0206, 0, 0.075]
      two_apart CH OH: [0.0051, 0, 0.014]
      two_apart CH OH0: [-0.0085, 0, -0.034]
      two_apart =C< =C<: [0.0067, 0, 0.027]
      two_apart aCH OH: [0.0153, 0, 0.075]
      two_apart aC aC: [0.0057, 0, 0.009]
      two_apart aC OH: [-0.0144, 0, -0.054]
      two_apart aC OH0: [-0.011, 0, -0.031]
      two_apart OH =O: [-0.0163, 0, -0.084]
      two_apart OH0 OH0: [0.0088, 0, 0.025]
      two_apart OH0 =O: [0.0089, 0, 0.039]
      junction 3 CH: [-0.0048, 0, -0.015]
      junction 3 CH0: [-0.0037, 0, -0.021]
      junction 3 aC: [0.014, 0, 0.038]
      junction 4 CH: [-0.0048, 0, -0.015]
      junction 4 CH0: [-0.0037, 0, -0.021]
      junction 4 aC: [0.014, 0, 0.038]
      junction 5 CH: [-0.0062, 0, -0.024]
      junction 5 CH0: [-0.005, 0, -0.03]
      junction 5 =C<: [-0.0014, 0, -0.009]
      junction 5 aC: [0.0113, 0, 0.02]
      junction 6 CH: [-0.0027, 0, -0.018]
      junction 6 CH0: [-0.0004, 0, -0.029]
      junction 6 =C<: [0.0069, 0, 0.012]
      junction 6 aC: [0.0363, 0, 0.098]
      ring_site CH2 with OH0: [0.0033, 0, -0.038]
      ring_site CH with OH: [0.0562, 0, 0.514]
      ring_site CH with OH0 OH0: [-0.0108, 0, -0.086]
      ring_site =C< with =O: [-0.0031, 0, -0.024]
      ring_site aCH with aO: [-0.0192, 0, -0.324]
      ring_site aC with OH: [0.0182, 0, 0.262]
      ring_site aC with OH0: [-0.0157, 0, -0.067]
      ring_site aC with aO: [0.012, 0, 0.123]
    correction:
      # Places are log(N), H, O, N, S, F, Cl and Br with I; all but the first per heavy atom.
      # A centre at the stretched distance r adds (1 + r) exp(-r) times its numbers times
      # 1, CH3, CH2, CH, CH0, ring atoms, aromatic atoms, double bonds, triple bonds, OH, -O-, =O, NH with NH2, zagreb2 - zagreb1 and wiener/N^2; all but the first per heavy atom.
      stretch: [1.58, 1.56, 4.89, 0, 0, 0, 0, 0]
      centres:
        - {at: [2.233, 1.98, 0.108, 0, 0, 0, 0, 0], adds: [-0.16635, -0.3517, 0.1627, -0.7019, -0.6068, 0.1094, 0.0314, 0.0072, 0.0132, -0.2976, -0.0211, 0.1411, 0, 0.024, 0.6198]}
        - {at: [1.488, 1.125, 0.5, 0, 0, 0, 0, 0], adds: [-0.01779, -0.0365, 0.0142, 0.0396, 0.0206, 0.0082, 0.002, -0.0892, 0.01, 0.3461, -0.3893, -0.1166, 0, -0.0357, -0.201]}
        - {at: [2.181, 1.059, 0.114, 0, 0, 0, 0, 0], adds: [0.33061, -0.0857, -0.0803, -0.0028, -0.1336, 0.0808, 0.1512, -0.3818, -0.0748, 0.3314, -0.0577, -0.4848, 0, -0.0124, -0.0208]}
        - {at: [1.831, 1.262, 0.359, 0, 0, 0, 0, 0], adds: [-0.39414, -0.0093, 0.134, -0.4741, 0.1792, 0.0693, 0.0212, -0.3774, 0.0695, -1.0584, 1.1877, -0.5985, 0, 0.0368, 0.5537]}
        - {at: [3.135, 0.957, 0.478, 0, 0, 0, 0, 0], adds: [0.03075, -0.0057, -0.0019, -0.0792, -0.019, -0.0061, -0.0021, 0.0662, -0.0081, -0.0546, 0.0825, 0.111, 0, -0.0087, 0.0763]}
        - {at: [1.669, 2, 0.19, 0, 0, 0, 0, 0], adds: [0.49109, 0.402, -0.1742, 1.2688, 1.0593, -0.051, -0.0381, -0.1527, -0.0809, 0.7561, -0.9538, 0.0032, 0, -0.0296, -1.6055]}
        - {at: [2.996, 1.6, 0, 0, 0, 0, 0, 0], adds: [0.04729, 0.0489, -0.0149, 0.01, -0.0478, 0.0118, 0.005, -0.0175, 0.0106, 0.024, -0.0373, -0.032, 0, 0.0578, -0.7582]}
        - {at: [1.678, 1.883, 0, 0, 0, 0, 0, 0], adds: [-0.00695, -0.1625, 0.0311, -0.3187, 0.0758, 0.0537, 0.0331, -0.06, 0.1753, 0.1003, 0.112, 0.2772, 0, 0.025, -1.0114]}
        - {at: [0.693, 2, 0.5, 0, 0, 0, 0, 0], adds: [-0.01005, -0.044, 0.0166, -0.0561, 0.0333, 0.0045, 0.0018, -0.0391, 0.0019, 0.0436, 0.0383, -0.0507, 0, 0.0059, 0.0462]}
        - {at: [2.379, 1.583, 0.186, 0, 0, 0, 0, 0], adds: [-0.24948, -0.0535, 0.0748, 0.2125, 0.1622, 0.0011, -0.0482, -0.1963, 0.0498, 0.1857, -0.121, -0.2183, 0, -0.0003, -0.1503]}
        - {at: [2.083, 1.199, 0, 0, 0, 0, 0, 0], adds: [-0.48263, -0.022, 0.0822, 0.1223, 0.0711, -0.1141, -0.1629, 0.1933, 0.106, 0.2039, 0.115, 0.1265, 0, -0.0845, 1.3556]}
        - {at: [1.373, 1.487, 0.257, 0, 0, 0, 0, 0], adds: [-0.1284, 0.05, 0.0057, -0.0909, 0.1688, -0.0499, -0.011, 0.1504, 0.003, -0.2195, -0.3355, 0.2449, 0, -0.0027, 0.9189]}
        - {at: [2.651, 0.849, 0.107, 0, 0, 0, 0, 0], adds: [-0.09843, 0.0109, 0.0131, 0.0642, 0.0493, 0.0004, -0.0105, 0.0061, 0.0137, -0.0427, -0.0644, 0.2156, 0, -0.0102, 0.0079]}
        - {at: [2.115, 1.46, 0.262, 0, 0, 0, 0, 0], adds: [0.02478, 0.023, -0.0443, -0.4484, 0.0759, 0.0145, 0.0462, 0.1564, 0.0107, -0.4293, 0.6404, 0.1036, 0, 0.0412, -0.6943]}
        - {at: [1.099, 0.667, 0.667, 0, 0, 0, 0, 0], adds: [0.02238, 0.0029, -0.0072, -0.0041, -0.0168, -0.0041, -0.0035, 0.0432, -0.0046, 0.0487, -0.0599, 0.0637, 0, -0.0101, -0.0233]}
        - {at: [1.998, 1.641, 0.136, 0, 0, 0, 0, 0], adds: [0.67587, -0.0475, -0.0941, 0.7401, -0.1956, 0.0747, -0.0488, 0.3936, -0.0473, 0.2661, -0.299, -0.2307, 0, 0.0856, -1.5354]}
        - {at: [1.834, 0.743, 0.305, 0, 0, 0, 0, 0], adds: [0.20121, -0.0333, -0.0616, -0.092, -0.1081, 0.0059, 0.0248, 0.2948, -0.032, -0.0713, -0.0657, 0.4459, 0, 0.0206, -0.2892]}
        - {at: [2.844, 1.974, 0.046, 0, 0, 0, 0, 0], adds: [0.25135, -0.0184, 0.0286, 0.1995, -0.1779, -0.0334, -0.0151, -0.0959, -0.0539, 0.178, -0.3379, -0.113, 0, -0.0216, 0.1405]}
        - {at: [1.784, 2.339, 0, 0, 0, 0, 0, 0], adds: [-0.05068, -0.0979, 0.0923, -0.4851, 0.7394, 0.0414, 0.016, -0.2561, -0.0171, 0.015, 0.0717, -0.0821, 0, 0.0165, -0.0256]}
        - {at: [2.2, 2.08, 0, 0, 0, 0, 0, 0], adds: [-0.4053, 0.3831, -0.1435, 0.0312, -0.2556, -0.2286, -0.035, 0.2982, 0.0381, 0.0388, 0.1255, 0.2084, 0, -0.1406, 2.0921]}
  any:
    constants: [-1.82751, 0.00715, 1.06676, 0.04102]
    features:
      wiener/N^2: [-0.0476, 0, -0.1445]
      zagreb1: [-0.02311, 0, 0.1607]
      zagreb2: [0.02311, 0, -0.1607]
      group CH4: [0.0493, 0, -0.905]
      group CH3: [-0.1274, 0, -0.926]
      group CH2: [-0.007, 0, -0.818]
      group CH: [-0.0081, 0, -0.967]
      group CH0: [-0.0734, 0, -0.824]
      group =CH2: [-0.114, 0, -0.895]
      group =CH-: [-0.0465, 0, -0.829]
      group =C<: [-0.0462, 0, -0.89]
      group =C=: [-0.1116, -0.1339, -0.851]
      'group #CH': [-0.0428, -0.1094, -0.869]
      'group #C-': [-0.0735, 0, -0.796]
      group aCH: [-0.0533, 0, -0.854]
      group aC: [-0.0354, 0, -0.975]
      group NH3: [0.1493, 0, 0.247]
      group NH2: [0.1592, 0, 0.265]
      group NH: [0.1632, 0, 0.321]
      group NH0: [0.0564, 0, 0.224]
      group =NH: [0.0699, 0, 0.206]
      group =N-: [0.0081, -0.1339, 0.244]
      'group #N': [0.048, 0, 0.243]
      group aN: [-0.0161, 0, 0.247]
      group aNH: [0.0551, 0.0794, 0.28]
      group aN<: [0.0444, 0, 0.206]
      group OH2: [0.1655, 0, 0.515]
      group OH: [0.5701, 0, 0.596]
      group OH0: [-0.126, 0, 0.536]
      group =O: [0.0239, 0, 0.546]
      group aO: [0.0596, -0.0778, 0.493]
      group FH: [0.0037, 0, -0.601]
      group F: [-0.0739, 0, -0.634]
      group SH2: [0.0779, 0, 0.266]
      group SH: [0.0145, 0, 0.266]
      group SH0: [0.007, 0, 0.329]
      group =S: [0.0224, 0.0767, 0.304]
      group aS: [-0.007, 0, 0.312]
      group ClH: [0.0277, 0, -0.482]
      group Cl: [-0.0103, 0, -0.506]
      group BrH: [0.0471, 0, 0.285]
      group Br: [0.0414, 0, 0.317]
      group IH: [0.0793, 0, 0.542]
      group I: [0.1268, 0, 0.594]
      ring_atom CH2: [-0.0097, 0, 0.206]
      ring_atom CH: [0.0278, 0, 0.046]
      ring_atom CH0: [-0.0011, -0.0785, 0.026]
      ring_atom =CH-: [0.0082, 0, 0.04]
      ring_atom =C<: [0.0308, 0, 0.009]
      ring_atom =C=: [0.0045, 0, 0.029]
      'ring_atom #C-': [0.0045, 0, 0.029]
      ring_atom aCH: [0.0083, 0, 0.024]
      ring_atom aC: [0.0235, 0, -0.143]
      ring_atom NH: [0.0272, 0, 0.114]
      ring_atom NH0: [0.0213, 0, -0.034]
      ring_atom =N-: [0.0045, 0, 0.029]
      ring_atom aN: [-0.001, 0, -0.008]
      ring_atom aNH: [0.0066, 0.0615, 0.048]
      ring_atom aN<: [0.0177, 0, -0.01]
      ring_atom OH0: [-0.0079, 0, -0.096]
      ring_atom aO: [0.0036, -0.0603, 0.001]
      ring_atom SH0: [0.0045, 0, 0.029]
      ring_atom aS: [0.0045, 0, 0.029]
      ring 3: [-0.0002, 0, -0.127]
      ring 4: [-0.0002, 0, -0.127]
      ring 5: [-0.0174, 0, -0.609]
      ring 6: [0.0152, 0, 0.299]
      ring 7: [-0.0002, 0, -0.127]
      ring 8: [-0.0002, 0, -0.127]
      aromatic_ring 5: [0.0032, 0, -0.289]
      aromatic_ring 6: [0.0016, 0, -0.179]
      bond single CH3 CH3: [-0.0101, 0, 0.006]
      bond single CH3 CH2: [-0.0395, 0, 0]
      bond single CH3 CH: [0.0101, 0, 0.068]
      bond single CH3 CH0: [0.0189, 0, 0.244]
      bond single CH3 =CH-: [-0.0028, 0, -0.002]
      bond single CH3 =C<: [0.0196, 0, 0.185]
      'bond single CH3 #C-': [0.0246, 0.0352, 0.211]
      bond single CH3 aC: [0.0189, 0, -0.069]
      bond single CH3 NH2: [-0.0442, -0.0417, -0.301]
      bond single CH3 NH: [-0.0379, 0.013, -0.248]
      bond single CH3 NH0: [-0.0279, 0, -0.186]
      bond single CH3 =N-: [0.013, 0, 0.089]
      bond single CH3 OH: [0.0197, -0.1031, 0.055]
      bond single CH3 OH0: [0.0118, 0, 0.042]
      bond single CH3 F: [0.0023, 0, -0.07]
      bond single CH3 SH: [0.0001, 0, 0.056]
      bond single CH3 SH0: [0.0064, 0.01, 0.11]
      bond single CH3 Cl: [0.0245, 0, 0.059]
      bond single CH3 Br: [0.004, 0, 0.076]
      bond single CH3 I: [0.0155, 0, 0.149]
      bond single CH2 CH2: [-0.0194, 0, -0.059]
      bond single CH2 CH: [-0.0006, 0, 0.011]
      bond single CH2 CH0: [-0.025, 0, -0.027]
      bond single CH2 =CH-: [-0.0088, 0, 0.003]
      bond single CH2 =C<: [-0.0039, 0, 0.02]
      'bond single CH2 #C-': [0.0142, 0, 0.099]
      bond single CH2 aC: [-0.0008, 0, -0.187]
      bond single CH2 NH2: [-0.0456, 0, -0.281]
      bond single CH2 NH: [-0.066, 0, -0.366]
      bond single CH2 NH0: [-0.0513, 0, -0.321]
      bond single CH2 =N-: [0.0003, 0, 0.004]
      bond single CH2 OH: [0.0544, 0, 0.099]
      bond single CH2 OH0: [0.0053, 0, 0.052]
      bond single CH2 F: [0.0064, 0, -0.086]
      bond single CH2 SH: [-0.0013, 0, 0.058]
      bond single CH2 SH0: [-0.0034, 0.0002, 0.042]
      bond single CH2 Cl: [0.0426, 0, 0.103]
      bond single CH2 Br: [0.0053, 0, 0.1]
      bond single CH2 I: [0.0214, 0, 0.185]
      bond single CH CH: [-0.0038, 0, 0.022]
      bond single CH CH0: [-0.0073, 0.0122, 0]
      bond single CH =CH-: [-0.0057, 0, -0.023]
      bond single CH =C<: [-0.0172, 0, -0.072]
      'bond single CH #C-': [0.0151, 0, 0.102]
      bond single CH aC: [0.0406, 0, -0.126]
      bond single CH NH2: [-0.0491, 0, -0.33]
      bond single CH NH: [-0.0316, -0.0377, -0.264]
      bond single CH NH0: [-0.0385, 0.0282, -0.259]
      bond single CH =N-: [0.0029, 0, 0.001]
      bond single CH OH: [0.0408, 0, 0.212]
      bond single CH OH0: [0.0044, 0, 0.088]
      bond single CH F: [-0.0022, 0, -0.18]
      bond single CH SH: [-0.0048, 0, 0.026]
      bond single CH SH0: [0.002, 0, 0.055]
      bond single CH Cl: [0.0125, 0, -0.062]
      bond single CH Br: [0.0052, -0.0039, 0.09]
      bond single CH I: [0.0163, 0.007, 0.168]
      bond single CH0 CH0: [-0.0206, 0, -0.025]
      bond single CH0 =CH-: [-0.0097, 0, -0.037]
      bond single CH0 =C<: [-0.002, -0.0223, 0.013]
      'bond single CH0 #C-': [0.0085, 0, 0.067]
      bond single CH0 aC: [0.016, 0.0003, -0.208]
      bond single CH0 NH2: [-0.039, 0, -0.273]
      bond single CH0 NH: [-0.0302, 0, -0.253]
      bond single CH0 NH0: [-0.0454, 0, -0.252]
      bond single CH0 =N-: [-0.0039, 0.0003, -0.024]
      bond single CH0 OH: [0.0282, 0, 0.173]
      bond single CH0 OH0: [0.0159, 0, 0.159]
      bond single CH0 F: [-0.0122, -0.0369, -0.241]
      bond single CH0 SH: [0.0034, 0.0134, 0.043]
      bond single CH0 SH0: [-0.002, 0, 0.047]
      bond single CH0 Cl: [0.0135, 0, -0.098]
      bond single CH0 Br: [0.0058, 0.0063, 0.097]
      bond single CH0 I: [0.0167, 0, 0.177]
      bond single =CH- =CH-: [0.0022, 0.0017, -0.005]
      bond single =CH- =C<: [0.0052, 0, 0.006]
      'bond single =CH- #C-': [-0.0014, 0, -0.037]
      bond single =CH- aC: [0.0119, 0.0052, -0.019]
      bond single =CH- NH2: [0.0586, -0.0071, 0.356]
      bond single =CH- NH: [0.062, 0.0291, 0.356]
      bond single =CH- NH0: [0.0573, -0.0306, 0.35]
      bond single =CH- =N-: [0.0032, 0, 0.008]
      bond single =CH- OH: [-0.0296, 0.0349, -0.163]
      bond single =CH- OH0: [-0.0323, -0.0061, -0.16]
      bond single =CH- F: [-0.0071, 0, -0.095]
      bond single =CH- SH: [0.0008, 0, 0.01]
      bond single =CH- SH0: [-0.0006, 0, 0.005]
      bond single =CH- Cl: [-0.015, -0.0222, -0.149]
      bond single =CH- Br: [0.0014, 0, 0.026]
      bond single =CH- I: [0.0035, 0, 0.045]
      bond single =C< =C<: [0.0145, 0.0007, 0.053]
      'bond single =C< #C-': [-0.0009, 0, -0.047]
      bond single =C< aC: [0.0244, 0, -0.01]
      bond single =C< NH2: [0.0603, 0.009, 0.365]
      bond single =C< NH: [0.0892, 0, 0.46]
      bond single =C< NH0: [0.0754, 0, 0.449]
      bond single =C< =N-: [0.0034, 0, 0.009]
      bond single =C< OH: [-0.0796, 0, -0.37]
      bond single =C< OH0: [-0.0038, 0, -0.001]
      bond single =C< F: [-0.0119, 0, -0.152]
      bond single =C< SH: [0.0019, 0, 0.005]
      bond single =C< SH0: [0.0025, 0, 0.022]
      bond single =C< Cl: [-0.0183, 0.0027, -0.193]
      bond single =C< Br: [0.0021, 0, 0.033]
      bond single =C< I: [0.0039, 0, 0.054]
      'bond single #C- #C-': [-0.0039, 0, -0.058]
      'bond single #C- aC': [-0.0222, 0, -0.194]
      'bond single #C- NH2': [0.0081, 0, 0.044]
      'bond single #C- NH': [0.009, 0, 0.023]
      'bond single #C- NH0': [0.0018, 0, -0.003]
      'bond single #C- =N-': [0.0007, 0, -0.012]
      'bond single #C- OH': [0.0028, 0, 0.038]
      'bond single #C- OH0': [-0.0025, 0, 0.019]
      'bond single #C- F': [-0.0071, 0, -0.095]
      'bond single #C- SH': [-0.0002, 0, -0.002]
      'bond single #C- SH0': [-0.0041, -0.0023, -0.028]
      'bond single #C- Cl': [-0.0039, 0, -0.074]
      'bond single #C- Br': [0.0014, 0, 0.026]
      'bond single #C- I': [0.0035, 0, 0.045]
      bond single aC aC: [0.0118, 0, -0.111]
      bond single aC NH2: [0.0448, 0, 0.243]
      bond single aC NH: [0.0418, 0.027, 0.184]
      bond single aC NH0: [0.0354, -0.0251, 0.161]
      bond single aC =N-: [-0.0062, -0.0138, -0.076]
      bond single aC OH: [0.035, 0, 0.306]
      bond single aC OH0: [0.0115, 0, 0.241]
      bond single aC F: [-0.0267, 0, -0.216]
      bond single aC SH: [0.0019, 0, 0.005]
      bond single aC SH0: [0.0021, 0, -0.016]
      bond single aC Cl: [-0.0313, 0, -0.224]
      bond single aC Br: [-0.0003, 0, 0.01]
      bond single aC I: [-0.0021, -0.0101, 0.015]
      bond single NH2 NH: [0.0017, 0, 0.009]
      bond single NH2 NH0: [0.0035, 0, 0.019]
      bond single NH2 =N-: [0.0017, 0, 0.009]
      bond single NH2 OH0: [0.0017, 0, 0.009]
      bond single NH2 SH0: [0.0017, 0, 0.009]
      bond single NH NH: [0.0105, 0, 0.036]
      bond single NH NH0: [0.0113, 0, 0.056]
      bond single NH =N-: [0.0023, 0, 0]
      bond single NH OH: [0.0019, 0, 0.026]
      bond single NH OH0: [0.0046, 0, 0.054]
      bond single NH F: [-0.0048, 0, -0.057]
      bond single NH SH: [0.0011, 0, -0.004]
      bond single NH SH0: [0.0052, 0, 0.016]
      bond single NH Cl: [-0.0033, 0, -0.044]
      bond single NH Br: [0.0006, 0, 0.007]
      bond single NH I: [0.0004, 0, 0.009]
      bond single NH0 NH0: [0.0031, 0, 0.079]
      bond single NH0 =N-: [-0.0051, 0, -0.016]
      bond single NH0 OH: [0.0038, 0, 0.052]
      bond single NH0 OH0: [-0.0006, 0, 0.093]
      bond single NH0 F: [-0.0096, 0, -0.114]
      bond single NH0 SH: [0.0022, 0, -0.009]
      bond single NH0 SH0: [0.0006, 0, 0.017]
      bond single NH0 Cl: [-0.0066, 0, -0.088]
      bond single NH0 Br: [0.0012, 0, 0.014]
      bond single NH0 I: [0.0008, 0, 0.018]
      bond single =N- =N-: [-0.0059, 0, -0.036]
      bond single =N- OH: [0.0019, 0, 0.026]
      bond single =N- OH0: [-0.0036, 0, 0.019]
      bond single =N- F: [-0.0048, 0, -0.057]
      bond single =N- SH: [0.0011, 0, -0.004]
      bond single =N- SH0: [-0.0031, 0, -0.019]
      bond single =N- Cl: [-0.0033, 0, -0.044]
      bond single =N- Br: [0.0006, 0, 0.007]
      bond single =N- I: [0.0004, 0, 0.009]
      bond single OH OH0: [0.0019, 0, 0.026]
      bond single OH SH0: [0.0019, 0, 0.026]
      bond single OH0 OH0: [-0.0014, 0, 0.073]
      bond single OH0 F: [-0.0048, 0, -0.057]
      bond single OH0 SH: [0.0011, 0, -0.004]
      bond single OH0 SH0: [-0.0008, 0, 0.035]
      bond single OH0 Cl: [-0.0033, 0, -0.044]
      bond single OH0 Br: [0.0006, 0, 0.007]
      bond single OH0 I: [0.0004, 0, 0.009]
      bond single F SH0: [-0.0048, 0, -0.057]
      bond single SH SH0: [0.0011, 0, -0.004]
      bond single SH0 SH0: [-0.0002, 0, -0.003]
      bond single SH0 Cl: [-0.0033, 0, -0.044]
      bond single SH0 Br: [0.0006, 0, 0.007]
      bond single SH0 I: [0.0004, 0, 0.009]
      bond double =CH2 =CH2: [-0.0082, 0, -0.095]
      bond double =CH2 =CH-: [-0.0268, 0, -0.147]
      bond double =CH2 =C<: [0.01, 0, -0.013]
      bond double =CH2 =C=: [-0.001, 0, -0.016]
      bond double =CH2 =N-: [-0.0026, 0, -0.008]
      bond double =CH2 =O: [-0.0081, 0, 0.07]
      bond double =CH2 =S: [0.0144, 0, 0.101]
      bond double =CH- =CH-: [-0.0038, 0, -0.106]
      bond double =CH- =C<: [-0.0055, -0.0081, -0.1]
      bond double =CH- =C=: [-0.0038, 0, -0.044]
      bond double =CH- =N-: [-0.0074, 0, -0.048]
      bond double =CH- =O: [0.0027, 0, 0.128]
      bond double =CH- =S: [0.0162, 0, 0.116]
      bond double =C< =C<: [0.0038, 0, -0.053]
      bond double =C< =C=: [-0.0016, 0, -0.032]
      bond double =C< =N-: [-0.0072, 0, -0.047]
      bond double =C< =O: [-0.0339, 0, -0.018]
      bond double =C< =S: [0.018, 0.0216, 0.132]
      bond double =C= =C=: [-0.0046, 0, -0.042]
      bond double =C= =N-: [-0.0172, -0.0135, -0.092]
      bond double =C= =O: [-0.0061, 0.0003, 0.008]
      bond double =C= =S: [-0.0058, -0.0138, -0.015]
      bond double =N- =N-: [-0.0059, 0, -0.036]
      bond double =N- =O: [-0.0039, 0, -0.015]
      bond double =N- =S: [0.0018, 0, 0.015]
      'bond triple #CH #CH': [-0.0011, 0, -0.008]
      'bond triple #CH #C-': [-0.0012, -0.0014, -0.009]
      'bond triple #CH #N': [0.0007, -0.1572, 0.002]
      'bond triple #C- #C-': [-0.0064, 0, -0.066]
      'bond triple #C- #N': [0.0032, 0, 0.036]
      bond aromatic aCH aCH: [0.0114, 0, 0.013]
      bond aromatic aCH aC: [0.0099, 0, -0.052]
      bond aromatic aCH aN: [-0.0036, 0, -0.03]
      bond aromatic aCH aNH: [0.0102, 0.016, 0.099]
      bond aromatic aCH aO: [-0.004, -0.0393, -0.156]
      bond aromatic aC aC: [0.02, 0, -0.15]
      bond aromatic aC aN: [-0.0094, 0, -0.102]
      bond aromatic aC aNH: [0.0137, 0, 0.08]
      bond aromatic aC aO: [-0.0003, 0.0235, -0.187]
      bond aromatic aN aN: [-0.003, 0, -0.027]
      bond aromatic aN aNH: [-0.0006, 0, -0.004]
      bond aromatic aN aO: [-0.0004, 0, -0.015]
      bond aromatic aNH aNH: [0.0018, 0, 0.019]
      bond aromatic aNH aO: [0.002, 0, 0.008]
      bond aromatic aO aO: [0.0023, 0, -0.004]
      mean_distance FH: [0.003, 0, -0.059]
      mean_distance F: [0.003, 0, -0.059]
      mean_distance SH2: [-0.0106, 0, -0.071]
      mean_distance SH: [-0.0106, 0, -0.071]
      mean_distance SH0: [-0.0106, 0, -0.071]
      mean_distance =S: [-0.0106, 0, -0.071]
      mean_distance aS: [-0.0106, 0, -0.071]
      mean_distance ClH: [0.0053, 0, 0.055]
      mean_distance Cl: [0.0053, 0, 0.055]
      atom CH2 with CH3 CH: [-0.0007, 0, 0.043]
      atom CH2 with CH3 CH0: [0.013, 0, 0.067]
      atom CH2 with CH3 aC: [0.0098, 0, 0.041]
      atom CH2 with CH3 OH0: [-0.0053, 0, -0.006]
      atom CH2 with CH2 CH: [-0.0004, 0, -0.089]
      atom CH2 with CH2 CH0: [-0.0158, 0, -0.058]
      atom CH2 with CH2 aC: [0.0083, 0, 0.03]
      atom CH2 with CH2 NH2: [-0.0028, 0, -0.012]
      atom CH2 with CH OH: [0.0225, 0, 0.107]
      atom CH with CH3 CH3 CH2: [0.0171, 0, 0.035]
      atom CH with CH3 CH2 CH2: [-0.0051, 0, -0.004]
      atom CH with CH3 CH2 CH: [-0.0069, 0, -0.022]
      atom CH with CH3 CH2 OH: [0.0058, 0, 0.078]
      atom CH with CH2 CH2 OH: [0.0199, 0, 0.08]
      atom CH with CH2 CH OH: [-0.0062, 0, -0.021]
      atom CH0 with CH3 CH3 CH2 OH: [-0.0108, 0, -0.034]
      atom =CH- with CH2 =CH2: [-0.0113, 0, -0.055]
      atom =C< with CH2 OH =O: [-0.0322, 0, -0.217]
      atom =C< with CH OH =O: [-0.0144, 0, -0.086]
      atom =C< with CH OH0 =O: [-0.0123, 0, -0.058]
      atom =C< with OH0 OH0 =O: [0.0189, 0, 0.052]
      'atom #C- with CH2 #N': [0.0019, 0, -0.017]
      atom aCH with aCH aC: [0.0102, 0, -0.015]
      atom aC with CH3 aCH aCH: [-0.0068, 0, -0.036]
      atom aC with CH3 aCH aC: [0.0177, 0, 0.041]
      atom aC with CH2 aCH aCH: [-0.0197, 0, -0.063]
      atom aC with CH2 aCH aC: [0.0053, 0, 0.029]
      atom aC with aCH aCH NH2: [0.0237, 0, 0.1]
      atom aC with aCH aCH OH: [0.0274, 0, 0.119]
      atom aC with aCH aCH F: [-0.0076, 0, -0.025]
      atom aC with aCH aCH Br: [-0.0086, 0, -0.043]
      atom aC with aCH aC NH2: [-0.004, 0, -0.01]
      atom aC with aCH aC OH: [-0.0154, 0, -0.053]
      atom aC with aCH aC OH0: [-0.011, 0, -0.033]
      atom aC with aCH aC F: [0.0032, 0, 0.007]
      atom aC with aCH aC Cl: [-0.0001, 0, 0.005]
      atom OH0 with =C< =C<: [0.0104, 0, 0.046]
      two_apart CH3 CH3: [0.0061, 0, -0.018]
      two_apart CH3 CH2: [-0.0089, 0, -0.002]
      two_apart CH3 CH: [0.0065, 0, 0.052]
      two_apart CH3 =CH-: [-0.0041, 0, -0.021]
      two_apart CH3 NH: [-0.011, 0, -0.027]
      two_apart CH3 NH0: [0.0155, 0, 0.046]
      two_apart CH3 OH0: [-0.0151, 0, -0.033]
      two_apart CH2 CH2: [0.0047, 0, -0.005]
      two_apart CH2 CH: [-0.0023, 0, -0.033]
      two_apart CH2 =C<: [-0.0048, 0, 0.025]
      two_apart CH2 aCH: [-0.0215, 0, -0.04]
      two_apart CH2 aC: [0.0166, 0, 0.027]
      two_apart CH2 NH: [0.0029, 0, -0.006]
      two_apart CH2 OH: [0.0208, 0, 0.023]
      two_apart CH2 OH0: [-0.0143, 0, -0.012]
      two_apart CH OH: [0.005, 0, 0.014]
      two_apart CH OH0: [-0.0132, 0, -0.039]
      'two_apart #C- aCH': [-0.0109, 0, -0.033]
      two_apart aCH aC: [0.0088, 0, 0.004]
      two_apart aCH NH2: [0.0274, 0, 0.077]
      two_apart aCH OH: [0.025, 0, 0.075]
      two_apart aCH F: [-0.0076, 0, -0.017]
      two_apart aCH Br: [-0.0059, 0, -0.02]
      two_apart aC NH2: [-0.0197, 0, -0.049]
      two_apart aC OH: [-0.0186, 0, -0.047]
      two_apart aC OH0: [-0.0087, 0, -0.016]
      two_apart aC F: [0.002, 0, 0.003]
      two_apart OH =O: [-0.0221, 0, -0.073]
      two_apart OH0 OH0: [0.0062, 0, 0.006]
      two_apart OH0 =O: [0.0084, 0, 0.029]
      junction 3 CH: [-0.002, 0, -0.007]
      junction 3 CH0: [-0.005, 0, -0.03]
      junction 3 aC: [0.0085, 0, -0.003]
      junction 4 CH: [-0.002, 0, -0.007]
      junction 4 CH0: [-0.005, 0, -0.03]
      junction 4 aC: [0.0085, 0, -0.003]
      junction 5 CH: [-0.0106, 0, -0.07]
      junction 5 CH0: [-0.0135, 0, -0.094]
      junction 5 =C<: [-0.0086, 0, -0.064]
      junction 5 aC: [0, -0.0596, -0.067]
      junction 5 NH0: [-0.0086, 0, -0.064]
      junction 6 CH: [0.0081, -0.0095, 0.017]
      junction 6 CH0: [0.0051, -0.0312, -0.007]
      junction 6 =C<: [0.0101, 0, 0.023]
      junction 6 aC: [0.0357, 0, 0.08]
      junction 6 NH0: [0.0101, 0, 0.023]
      ring_site CH2 with NH: [0.0088, 0, 0.027]
      ring_site CH2 with NH0: [0.0002, 0, -0.027]
      ring_site CH2 with OH0: [0.0216, 0, 0.02]
      ring_site CH with NH2: [0, -0.0396, 0]
      ring_site CH with NH: [0, 0.0251, 0]
      ring_site CH with OH: [0.0625, 0, 0.389]
      ring_site CH with OH0: [0, -0.0041, 0]
      ring_site CH with OH0 OH0: [0, -0.0544, 0]
      ring_site CH with Cl: [0, -0.0135, 0]
      ring_site CH with Br: [0, 0.0088, 0]
      ring_site =C< with NH OH0 =O: [0, 1.7374, 0]
      ring_site =C< with NH0 NH0 =O: [0, -0.6232, 0]
      ring_site =C< with NH0 OH0 =O: [0.0291, 0, 0.077]
      ring_site =C< with =O: [-0.0139, 0, -0.103]
      ring_site aCH with aN: [0.0043, 0, 0.035]
      ring_site aCH with aNH: [0, 0.0307, 0]
      ring_site aCH with aO: [0, -0.0751, 0]
      ring_site aC with NH2: [0.0298, 0, 0.207]
      ring_site aC with NH: [0, 0.0517, 0]
      ring_site aC with NH0: [0, -0.0481, 0]
      ring_site aC with =N-: [0, -0.0265, 0]
      ring_site aC with aN: [-0.0141, 0, -0.112]
      ring_site aC with aN Cl: [0, -0.0052, 0]
      ring_site aC with aN Br: [0, 0.0106, 0]
      ring_site aC with OH: [0.0355, 0, 0.262]
      ring_site aC with OH0: [-0.0138, 0, 0.01]
      ring_site aC with aO: [0, 0.0451, 0]
      ring_site aC with F: [-0.0131, 0, -0.072]
      ring_site aC with Cl: [-0.019, 0, -0.102]
      ring_site aC with Br: [-0.0067, 0, -0.058]
      ring_site aC with I: [0, -0.0193, 0]
      ring_site NH with =C<: [0, 0.021, 0]
      ring_site NH0 with =C<: [0.0002, 0, -0.027]
      ring_site OH0 with =C<: [0.0172, 0, 0.074]
    correction:
      # Places are log(N), H, O, N, S, F, Cl and Br with I; all but the first per heavy atom.
      # A centre at the stretched distance r adds (1 + r) exp(-r) times its numbers times
      # 1, CH3, CH2, CH, CH0, ring atoms, aromatic atoms, double bonds, triple bonds, OH, -O-, =O, NH with NH2, zagreb2 - zagreb1 and wiener/N^2; all but the first per heavy atom.
      stretch: [0.96, 0.74, 3.2, 4.9, 9, 6.08, 3.56, 6.8]
      centres:
        - {at: [2.216, 1.774, 0.143, 0, 0, 0, 0, 0], adds: [-0.34516, 0.0263, -0.0119, 0.1534, 0.0796, 0.0167, 0.0095, -0.1304, -0.0154, 0.2028, -0.2741, -0.2105, 0.0552, 0.0128, -0.3502]}
        - {at: [1.099, 2, 0, 0, 0.333, 0, 0, 0], adds: [0.02615, -0.03, 0.0108, -0.0713, -0.4034, 0.003, 0.0057, 0.0173, -0.0301, -0.0065, -0.0087, -0.0053, 0.0214, 0.006, 0.2242]}
        - {at: [1.33, 1.556, 0, 0, 0, 0, 0, 0.333], adds: [0.05732, -0.012, 0.0057, -0.0632, 0.1503, -0.0089, -0.012, 0.0859, 0.0113, -0.0255, -0.0208, 0.0003, -0.0759, -0.0096, 0.0864]}
        - {at: [1.386, 0.25, 0, 0, 0, 0.5, 0.25, 0], adds: [0.09899, -0.0269, 0.0009, 0.0249, 0.0137, -0.0007, -0.0024, -0.0858, -0.0221, 0.0276, -0.103, -0.1108, -0.0158, -0.0218, 0.0583]}
        - {at: [1.647, 0.131, 0, 0, 0, 0, 0.755, 0], adds: [-0.13798, 0.0796, -0.0031, 0.1483, 0.4514, 0.0057, -0.0022, -0.0784, -0.0217, -0.0317, 0.0328, -0.0798, 0.0809, 0.0379, -0.2812]}
        - {at: [0.693, 0.5, 0, 0.5, 0, 0, 0, 0], adds: [-0.01882, 0.0577, -0.0053, 0.14, 0.0394, 0.0034, -0.0001, -0.0899, -0.0982, 0.0425, -0.122, -0.119, -0.0154, -0.0121, 0.0328]}
        - {at: [2.119, 0.519, 0, 0.037, 0, 0.241, 0, 0], adds: [0.07223, 0.0002, 0.0101, 0.01, -0.0757, -0.017, -0.018, 0.0894, -0.035, -0.092, 0.1994, 0.1416, -0.0827, -0.0064, 0.2286]}
        - {at: [1.358, 1.083, 0.5, 0, 0, 0, 0, 0], adds: [-0.12351, 0.0308, -0.0192, 0.125, 0.2707, 0.0271, 0.0164, -0.1259, -0.0344, -0.2099, 0.0032, -0.1373, 0.1947, 0.0218, -0.4449]}
        - {at: [1.601, 2, 0, 0, 0.203, 0, 0, 0], adds: [0.02452, 0.0374, -0.0054, 0.0031, 0.0783, -0.0082, -0.011, 0.0087, 0.0089, -0.0599, 0.1307, -0.0138, -0.0311, -0.0008, -0.0539]}
        - {at: [1.899, 1.246, 0.225, 0.164, 0, 0, 0, 0], adds: [0.90534, 0.0055, -0.0256, -0.1182, 0.0926, 0.0195, 0.0182, 0.0262, 0.0784, -0.1758, 0.2564, 0.0624, 0.3304, 0.0296, -0.2625]}
        - {at: [2.063, 0.699, 0.031, 0, 0, 0, 0.158, 0], adds: [-0.07805, -0.025, -0.0033, 0.0532, -0.2356, -0.0071, 0.0004, -0.0663, -0.1089, 0.0762, -0.0818, -0.0284, -0.0236, -0.0356, 0.2516]}
        - {at: [2.013, 0.75, 0, 0.045, 0, 0, 0, 0.134], adds: [-0.11038, 0.0196, -0.0004, 0.0407, -0.0719, -0.0066, -0.0127, 0.0689, -0.0918, 0.0154, 0.0429, 0.0001, 0.0095, 0.0008, 0.1033]}
        - {at: [2.169, 0.908, 0.098, 0, 0, 0.115, 0, 0], adds: [0.31164, 0.0346, -0.0084, 0.1555, -0.0226, 0.0016, -0.0069, -0.0406, -0.0882, -0.047, 0.0923, -0.0641, 0.042, 0.0045, -0.0768]}
        - {at: [1.365, 0.306, 0, 0, 0, 0.261, 0.478, 0], adds: [-0.21609, 0.0545, 0.0417, -0.1236, -1.0455, 0.0105, 0.0094, 0.0542, 0.0339, -0.0064, 0.0557, 0.0586, 0.0227, 0.037, 0.2656]}
        - {at: [2.13, 1.943, 0.014, 0, 0.12, 0, 0, 0], adds: [0.07423, 0.0459, -0.0048, 0.0603, 0.1577, -0.0125, -0.0139, -0.0157, 0.0164, 0.1024, -0.0107, -0.0418, -0.0676, -0.0052, -0.0977]}
        - {at: [1.314, 0.792, 0, 0, 0, 0, 0.542, 0], adds: [0.27813, -0.0296, 0.0191, -0.0857, 0.1465, -0.0163, -0.0057, -0.0079, 0.0326, 0.0431, -0.0903, 0.0924, -0.1649, -0.0275, 0.2636]}
        - {at: [1.386, 0.75, 0, 0.25, 0.25, 0, 0, 0], adds: [-0.01713, 0.0132, 0.01, 0.0469, -0.0053, -0.0049, -0.0082, -0.0372, -0.0537, 0.0303, -0.0536, -0.0125, -0.0312, -0.0075, 0.0346]}
        - {at: [1.923, 1.25, 0.322, 0, 0, 0, 0, 0], adds: [-0.85284, 0.0701, -0.0441, 0.1969, 0.2486, 0.0466, 0.027, -0.1744, -0.0616, -0.2365, 0.0809, -0.2639, 0.3116, 0.043, -0.7937]}
        - {at: [2.193, 0.969, 0.016, 0.127, 0, 0, 0.01, 0], adds: [0.22613, -0.0463, 0.0031, -0.1575, -0.1081, -0.0029, 0.0056, 0.0459, 0.0038, 0.0885, 0.1098, 0.1363, 0.1199, -0.0031, 0.2125]}
        - {at: [0.693, 2.5, 0, 0.5, 0, 0, 0, 0], adds: [-0.00922, -0.0286, 0, 0.0721, -0.0035, 0.007, 0.0056, -0.0476, 0.0479, -0.0218, -0.0165, -0.0953, 0.0082, 0.0184, -0.0941]}
        - {at: [1.636, 1.872, 0.198, 0, 0, 0, 0, 0], adds: [1.02313, 0.0407, -0.0227, 0.1409, 0.4182, 0.0278, 0.0141, -0.1625, 0.0122, 0.0593, -0.1838, -0.2239, 0.0952, 0.0204, -0.6208]}
        - {at: [3.135, 0.957, 0.478, 0, 0, 0, 0, 0], adds: [0.0978, -0.0871, 0.0127, -0.2308, -0.1708, 0.0165, 0.0164, 0.0727, 0.0639, -0.2678, 0.1946, 0.0601, 0.045, 0.0059, 0.0167]}
        - {at: [1.554, 1.654, 0, 0, 0, 0, 0, 0.215], adds: [0.07453, 0.0024, 0.0105, -0.0341, 0.2119, -0.0123, -0.0212, 0.1129, 0.0121, 0.034, -0.0801, -0.0034, -0.1652, -0.0082, 0.0351]}
        - {at: [1.91, 2.041, 0, 0.154, 0, 0, 0, 0], adds: [-0.58471, -0.107, 0.0216, -0.36, 0.1902, -0.0072, 0.0059, 0.0961, 0.1962, 0.2252, -0.0649, 0.2185, -0.0726, -0.0108, 0.1601]}
        - {at: [2.224, 1.089, 0.071, 0, 0, 0, 0, 0], adds: [0.00562, 0.0247, -0.0133, 0.1721, -0.1055, 0.0088, 0.0047, -0.1095, -0.1038, 0.1401, -0.1348, -0.1599, 0.0931, 0.002, -0.1183]}
        - {at: [2.079, 0.75, 0, 0.125, 0, 0.125, 0, 0], adds: [-0.47058, -0.0302, 0.0139, -0.1101, -0.0156, -0.0151, -0.0124, 0.0788, -0.0104, -0.0194, 0.2513, 0.1756, 0.0209, -0.0087, 0.3188]}
        - {at: [1.867, 2.05, 0, 0, 0, 0, 0.012, 0], adds: [-0.13604, -0.0257, 0.0106, 0.003, 0.2344, -0.0047, -0.0038, -0.069, 0.0608, 0.3559, -0.3696, -0.0809, -0.1627, -0.0181, -0.0688]}
        - {at: [1.498, 1.1, 0, 0, 0, 0, 0, 0.45], adds: [0.02408, -0.0177, -0.0042, -0.0403, 0.035, -0.0002, 0.0035, 0.0018, -0.0129, -0.0252, 0.0055, -0.0291, 0.0635, -0.0065, 0.0758]}
        - {at: [2.802, 1.952, 0.032, 0.003, 0, 0, 0, 0], adds: [0.11703, -0.0411, 0.0291, 0.0455, -0.3133, -0.0204, -0.0095, -0.0141, 0.0141, 0.4767, -0.4786, -0.049, -0.1738, -0.0218, 0.3553]}
        - {at: [1.731, 0.544, 0.233, 0, 0, 0.411, 0, 0], adds: [-0.032, -0.0006, -0.0289, -0.0373, -0.1218, 0.0054, 0.0132, 0.1473, 0.0214, -0.216, 0.0654, 0.2018, -0.0249, 0.0151, -0.2162]}
        - {at: [1.596, 0.694, 0.261, 0, 0, 0, 0.261, 0], adds: [0.06254, -0.0356, -0.0156, -0.0315, -0.0585, 0.0054, 0.0124, -0.0705, -0.0368, -0.1876, 0.0192, -0.0007, 0.0043, -0.0375, 0.0395]}
        - {at: [2.197, 0.556, 0, 0.111, 0.111, 0, 0, 0], adds: [-0.13791, 0.033, -0.0077, -0.0069, -0.0253, -0.006, -0.005, 0.0218, -0.0773, -0.0604, 0.2675, 0.0903, 0.1286, 0.005, 0.047]}
        - {at: [1.37, 1.563, 0, 0.371, 0, 0, 0, 0], adds: [0.09452, -0.0777, 0.0117, -0.2899, 0.0585, -0.0062, 0.0055, 0.1074, 0.1492, -0.0112, 0.1314, 0.2117, 0.019, -0.0053, 0.234]}
        - {at: [1.733, 1, 0.25, 0, 0, 0.25, 0, 0], adds: [0.1212, 0.0431, -0.0234, 0.0389, -0.0441, 0.01, 0.006, 0.1074, 0.0134, -0.2864, 0.1899, 0.1308, 0.0103, 0.028, -0.3251]}
        - {at: [0.693, 2, 0.5, 0, 0, 0, 0, 0], adds: [-0.16102, -0.0551, 0.0361, 0.0101, 0.2464, -0.0153, -0.0085, -0.0601, 0.0333, 0.2068, -0.386, 0.0191, -0.1487, -0.0231, 0.2435]}
        - {at: [1.792, 1.833, 0, 0, 0, 0.167, 0, 0], adds: [-0.16393, -0.0179, 0.0192, -0.0037, 0.2933, -0.0182, -0.0219, 0.0144, 0.0623, 0.1374, -0.0987, 0.0313, -0.2438, -0.0231, 0.0727]}
        - {at: [1.099, 1, 0.333, 0.333, 0, 0, 0, 0], adds: [-0.11807, 0.0455, -0.0096, 0.0572, -0.1944, -0.0251, -0.0165, 0.0844, 0.0727, -0.0658, 0.0448, 0.0726, 0.1982, -0.008, 0.3427]}
