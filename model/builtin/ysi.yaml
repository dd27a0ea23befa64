# An isosift model: prediction = link(sum). An exponential link is exp(sum) + shift.
# The first part that suits the formula gives the sum. With N heavy atoms, its constants
# multiply [1, sqrt(N), log(N), N], and each feature adds its value times [1, 1/sqrt(N), 1/N].
# Errors are cross-validated. An interval holds 90% of the rows that were left out.
version: 3
name: ysi
description: Yield sooting index
source: "Fitted to Das et al. 2018, as published in pstjohn/ysi-fragment-prediction at bdf8b16a"
target: ysi
link: {function: exponential, shift: -27}
domain:
  elements: [C, O]
  families: []
  carbons: 1..19
  hetero_atoms: 0..3
  structure:
    crowding: 6
    most_rings: 4
    groups: [CH3, CH2, CH, CH0, =CH2, =CH-, =C<, '#CH', '#C-', aCH, aC, OH, OH0, =O]
    ring_atoms: [CH2, CH, =CH-, =C<, aCH, aC, OH0]
    rings: [5, 6, 7]
    aromatic_rings: [5, 6]
    bonds:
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
      - 'single CH2 #C-'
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
      - single CH0 OH
      - single CH0 OH0
      - single =CH- =C<
      - single =CH- aC
      - single =CH- OH0
      - single =C< =C<
      - single =C< aC
      - single =C< OH
      - single =C< OH0
      - 'single #C- aC'
      - single aC aC
      - single aC OH0
      - double =CH2 =CH-
      - double =CH2 =C<
      - double =CH- =CH-
      - double =CH- =C<
      - double =CH- =O
      - double =C< =O
      - 'triple #CH #C-'
      - 'triple #C- #C-'
      - aromatic aCH aCH
      - aromatic aCH aC
      - aromatic aC aC
    junctions: [5 aC, 6 aC]
    small_ring_atoms: []
    ring_sites: []
    by_hetero_atoms:
      1:
        groups: [OH, OH0, OH0, OH0, =O]
        sites: [=C< with =O, =C< with OH =O, =C< with OH0 =O, =C< with OH0 OH0 =O, =CH- with =O, =CH- with OH0 =O, CH with OH0 OH0, CH2 with OH0 OH0]
      2:
        groups: [OH, OH0, OH0, OH0, =O]
        sites: [=C< with OH =O, =C< with OH0 =O, =C< with OH0 OH0 =O, =CH- with OH0 =O, CH with OH0 OH0, CH2 with OH0 OH0]
      3:
        groups: [OH0, OH0, OH0, =O]
        sites: [=C< with OH0 OH0 =O]
fit:
  rows: 391
  rmse: 24.1
  leave_one_out_rmse: 37.5
errors:
  all: {rows: 391, mae: 15.2, rmse: 37.5}
  core: {rows: 312, mae: 7.34, rmse: 16.8}
  small: {rows: 13, mae: 1.77, rmse: 2.33}
  large: {rows: 9, mae: 3.19, rmse: 3.86}
  rings: {rows: 57, mae: 63.1, rmse: 89.8}
  alkane: {rows: 28, mae: 0.577, rmse: 0.858}
  cycloalkane: {rows: 12, mae: 1.93, rmse: 2.31}
  alkene: {rows: 39, mae: 6.74, rmse: 11.4}
  alkyne: {rows: 3, mae: 15.9, rmse: 16.7}
  aromatic: {rows: 59, mae: 26, rmse: 36.8}
  alcohol: {rows: 40, mae: 1.71, rmse: 3.46}
  ether: {rows: 25, mae: 3.64, rmse: 6.92}
  ketone: {rows: 24, mae: 1.74, rmse: 3.05}
  aldehyde: {rows: 17, mae: 1.86, rmse: 2.23}
  acid: {rows: 4, mae: 1.69, rmse: 2.1}
  ester: {rows: 52, mae: 2.66, rmse: 3.5}
  other: {rows: 9, mae: 3.11, rmse: 3.8}
intervals:
  all: {low: -0.191, high: 0.134, scale: sum}
  core: {low: -0.139, high: 0.118, scale: sum}
  small: {low: -0.191, high: 0.134, scale: sum}
  large: {low: -0.191, high: 0.152, scale: sum}
  rings: {low: -0.294, high: 0.189, scale: sum}
  alkene: {low: -0.275, high: 0.212, scale: sum}
  aromatic: {low: -0.278, high: 0.171, scale: sum}
  alcohol: {low: -0.068, high: 0.0601, scale: sum}
  ester: {low: -0.0859, high: 0.117, scale: sum}
parts:
  saturated_hydrocarbon:
    constants: [3.597507, 0.003909, 0.394359, 0.004891]
    features:
      wiener/N^2: [0.011254, 0, -0.01257]
      zagreb1: [0.003238, 0, 0.00059]
      zagreb2: [-0.003238, 0, -0.00059]
      group CH4: [0.04822, 0, -0.6513]
      group CH3: [0.04562, 0, -0.3977]
      group CH2: [0.03884, 0, -0.6307]
      group CH: [0.03931, 0, -0.2925]
      group CH0: [0.03061, 0, -0.0435]
      group =CH2: [0.03909, 0, -0.3432]
      group =CH-: [0.03394, 0, -0.2853]
      group =C<: [0.03144, 0, -0.1105]
      group =C=: [0.02973, 0, -0.1525]
      'group #CH': [0.03488, 0, -0.2104]
      'group #C-': [0.02973, 0, -0.1525]
      group aCH: [0.03394, 0, -0.2853]
      group aC: [0.03144, 0, -0.1105]
      bond single CH3 CH3: [0.00218, 0, -0.0077]
      bond single CH3 CH2: [0.00224, 0, 0.0012]
      bond single CH3 CH: [0.00385, 0, -0.003]
      bond single CH3 CH0: [0.00369, 0, 0.017]
      bond single CH2 CH2: [0.00323, 0, -0.0256]
      bond single CH2 CH: [0.00392, 0, -0.0024]
      bond single CH2 CH0: [0.0037, 0, -0.0161]
      bond single CH CH: [0.0001, 0, -0.0168]
      bond single CH CH0: [0.00085, 0, -0.0087]
      bond single CH0 CH0: [0.00171, 0, -0.0033]
      atom CH2 with CH3 CH2: [-0.00402, 0, -0.0151]
      atom CH2 with CH3 CH: [0.00255, 0, 0.0136]
      atom CH2 with CH2 CH2: [0.00256, 0, 0.0056]
      atom CH with CH3 CH3 CH2: [0.0012, 0, -0.0024]
      atom CH with CH3 CH3 CH: [-0.00064, 0, -0.0019]
      two_apart CH3 CH2: [-0.00032, 0, -0.0024]
      two_apart CH3 CH: [0.00012, 0, 0.002]
      two_apart CH3 CH0: [0.00014, 0, 0.0011]
      two_apart CH2 CH2: [0.00057, 0, 0.0029]
      two_apart CH CH: [-0.00018, 0, -0.0014]
  saturated_one_oxygen:
    constants: [3.341276, 0.001002, 0.192006, 0.008936]
    features:
      wiener/N^2: [-0.008628, 0, -0.19631]
      zagreb1: [0.007211, 0, -0.05057]
      zagreb2: [-0.007211, 0, 0.05057]
      group CH4: [0.05991, 0, -0.0316]
      group CH3: [0.05932, 0, 0.0077]
      group CH2: [0.04467, 0, -0.1111]
      group CH: [0.04425, 0, 0.0678]
      group CH0: [0.03847, 0, 0.0577]
      group =CH2: [0.04817, 0, 0.029]
      group =CH-: [0.03886, 0, -0.0656]
      group =C<: [0.03523, 0, 0.0512]
      group =C=: [0.03305, 0, -0.0504]
      'group #CH': [0.04236, 0, 0.0442]
      'group #C-': [0.03305, 0, -0.0504]
      group aCH: [0.03886, 0, -0.0656]
      group aC: [0.03523, 0, 0.0512]
      group OH2: [0.01013, 0, -0.1317]
      group OH: [0.00607, 0, -0.0362]
      group OH0: [-0.00274, 0, -0.2364]
      group =O: [0.00066, 0, -0.0595]
      group aO: [-0.00284, 0, -0.1692]
      bond single CH3 CH3: [0.00344, 0, 0.0946]
      bond single CH3 CH2: [0.00636, 0, 0.092]
      bond single CH3 CH: [0.01574, 0, 0.1104]
      bond single CH3 CH0: [0.02401, 0, 0.1161]
      bond single CH3 OH: [0.00674, 0, -0.0136]
      bond single CH3 OH0: [0.0054, 0, -0.0863]
      bond single CH2 CH2: [0.00543, 0, 0.1089]
      bond single CH2 CH: [0.02181, 0, 0.1349]
      bond single CH2 CH0: [0.0154, 0, 0.131]
      bond single CH2 OH: [0.00089, 0, -0.0834]
      bond single CH2 OH0: [0.00561, 0, -0.0959]
      bond single CH CH: [-0.01759, 0, 0.0993]
      bond single CH CH0: [-0.0161, 0, 0.0907]
      bond single CH OH: [-0.01791, 0, -0.1122]
      bond single CH OH0: [0.01058, 0, -0.0814]
      bond single CH0 CH0: [-0.00686, 0, 0.0869]
      bond single CH0 OH: [-0.02039, 0, -0.11]
      bond single CH0 OH0: [0.0203, 0, -0.082]
      bond single OH OH0: [-0.0062, 0, -0.0061]
      bond single OH0 OH0: [0.01241, 0, 0.0037]
      mean_distance OH: [-0.00223, 0, 0.0614]
      mean_distance OH0: [0.00503, 0, -0.011]
      atom CH2 with CH3 CH2: [0.0001, 0, 0.0182]
      atom CH2 with CH3 CH: [0.00115, 0, 0.0062]
      atom CH2 with CH2 CH2: [-0.00125, 0, -0.0221]
      atom CH2 with CH2 CH: [-0.00284, 0, -0.0256]
      atom CH2 with CH2 OH: [0.00118, 0, 0.0326]
      atom CH with CH3 CH2 CH2: [-0.00316, 0, -0.0271]
      atom CH with CH3 CH2 OH: [0.00366, 0, 0.0333]
      atom CH with CH2 CH2 OH: [-0.00354, 0, -0.0309]
      atom OH0 with CH2 CH2: [-0.00212, 0, -0.027]
      two_apart CH3 CH3: [-0.00132, 0, -0.0053]
      two_apart CH3 OH: [0.00176, 0, 0.0024]
      two_apart CH2 CH2: [0.00119, 0, -0.0011]
      two_apart CH2 CH: [-0.00114, 0, -0.0032]
      two_apart CH2 OH: [-0.00338, 0, -0.0043]
  any:
    constants: [3.36933, -0.00079, 0.58892, -0.02048]
    features:
      wiener/N^2: [-0.21388, 0, -0.7773]
      zagreb1: [0.01388, 0, -0.1152]
      zagreb2: [-0.01388, 0, 0.1152]
      group CH4: [0.1824, 0, -0.457]
      group CH3: [0.1573, 0, -0.456]
      group CH2: [0.165, 0, -0.301]
      group CH: [0.1393, 0, -0.186]
      group CH0: [0.1005, 0, -0.144]
      group =CH2: [0.1302, 0, -0.265]
      group =CH-: [0.1443, 0, 0.039]
      group =C<: [0.1057, 0, -0.043]
      group =C=: [0.1256, 0, -0.02]
      'group #CH': [0.1215, 0, -0.143]
      'group #C-': [0.1576, 0, 0.008]
      group aCH: [0.1219, 0, -0.095]
      group aC: [0.079, 0, -0.102]
      group OH2: [-0.2888, 0, -0.104]
      group OH: [-0.3086, 0, -0.014]
      group OH0: [-0.3027, 0, 0.106]
      group =O: [-0.3773, 0, -0.11]
      group aO: [-0.3231, -0.0859, 0.029]
      ring_atom CH2: [0.0229, 0, 0.039]
      ring_atom CH: [0.0316, 0, 0.091]
      ring_atom CH0: [0.0145, 0, 0.04]
      ring_atom =CH-: [0.0072, 0, 0.138]
      ring_atom =C<: [0.0417, 0, 0.175]
      ring_atom =C=: [0.0001, 0, 0.009]
      'ring_atom #C-': [0.0001, 0, 0.009]
      ring_atom aCH: [-0.0085, 0, 0.019]
      ring_atom aC: [-0.0003, 0, 0.025]
      ring_atom OH0: [-0.021, 0, -0.126]
      ring_atom aO: [-0.0014, -0.0425, -0.002]
      ring 3: [0.0063, -0.0049, 0.067]
      ring 4: [0.0063, 0, 0.067]
      ring 5: [0.0284, 0, 0.292]
      ring 6: [0.0042, 0, 0.032]
      ring 7: [0.0031, 0, 0.006]
      ring 8: [-0.0028, -0.1262, -0.02]
      aromatic_ring 5: [-0.0001, 0, 0.042]
      aromatic_ring 6: [0.0058, 0, 0.079]
      aromatic_ring 7: [0.0043, 0.0027, 0.066]
      bond single CH3 CH3: [-0.0581, 0, -0.065]
      bond single CH3 CH2: [-0.0476, 0, -0.006]
      bond single CH3 CH: [-0.0368, 0, 0.067]
      bond single CH3 CH0: [-0.037, 0, 0.112]
      bond single CH3 =CH-: [-0.0162, 0, -0.07]
      bond single CH3 =C<: [-0.0023, 0, 0.014]
      'bond single CH3 #C-': [0.0971, -0.0124, 0.004]
      bond single CH3 aC: [0.0087, 0, -0.044]
      bond single CH3 OH: [0.0244, 0.1529, 0.084]
      bond single CH3 OH0: [0.0282, 0, 0.135]
      bond single CH2 CH2: [-0.0735, 0, -0.161]
      bond single CH2 CH: [-0.0756, 0, -0.175]
      bond single CH2 CH0: [-0.0729, 0, -0.18]
      bond single CH2 =CH-: [-0.0381, 0, -0.088]
      bond single CH2 =C<: [-0.0269, 0, -0.172]
      'bond single CH2 #C-': [0.1022, 0, -0.051]
      bond single CH2 aC: [0.0334, 0, 0.06]
      bond single CH2 OH: [0.0193, 0, 0.066]
      bond single CH2 OH0: [0.0302, 0, 0.01]
      bond single CH CH: [-0.1378, 0, -0.326]
      bond single CH CH0: [-0.1316, 0, -0.353]
      bond single CH =CH-: [-0.0793, 0, -0.113]
      bond single CH =C<: [-0.0753, 0, -0.254]
      'bond single CH #C-': [0.0892, 0, -0.094]
      bond single CH aC: [0.0218, 0, 0.13]
      bond single CH OH: [0.0049, 0, 0.022]
      bond single CH OH0: [0.0233, 0, -0.094]
      bond single CH0 CH0: [-0.0843, 0, -0.26]
      bond single CH0 =CH-: [-0.0776, 0, -0.047]
      bond single CH0 =C<: [-0.0462, 0, -0.175]
      'bond single CH0 #C-': [0.1137, 0, -0.05]
      bond single CH0 aC: [0.07, 0.0274, 0.351]
      bond single CH0 OH: [-0.0047, 0, -0.004]
      bond single CH0 OH0: [0.0489, 0, -0.119]
      bond single =CH- =CH-: [-0.1079, 0.0399, 0.019]
      bond single =CH- =C<: [-0.1168, 0, 0.008]
      'bond single =CH- #C-': [-0.0146, 0, -0.016]
      bond single =CH- aC: [0.0127, 0, 0.205]
      bond single =CH- OH: [0.1192, 0, 0.084]
      bond single =CH- OH0: [0.1264, 0, 0.103]
      bond single =C< =C<: [-0.1058, 0, -0.09]
      'bond single =C< #C-': [0.0045, 0, -0.048]
      bond single =C< aC: [0.0576, 0, 0.281]
      bond single =C< OH: [0.1138, 0, 0.079]
      bond single =C< OH0: [0.1326, 0, -0.039]
      'bond single #C- #C-': [0.0114, 0, -0.04]
      'bond single #C- aC': [-0.0024, 0, 0.114]
      'bond single #C- OH': [0.0015, 0, 0.036]
      'bond single #C- OH0': [0.0276, 0, 0.013]
      bond single aC aC: [0.0755, 0, 0.615]
      bond single aC OH: [-0.0886, 0, -0.022]
      bond single aC OH0: [-0.0352, 0, 0.074]
      bond single OH OH0: [-0.0086, 0, -0.025]
      bond single OH0 OH0: [0.0167, 0, -0.116]
      bond double =CH2 =CH2: [0.0298, 0, 0.071]
      bond double =CH2 =CH-: [0.029, 0, 0.054]
      bond double =CH2 =C<: [0.0276, 0, 0.059]
      bond double =CH2 =O: [-0.06, 0, -0.064]
      bond double =CH- =CH-: [-0.0059, 0, 0.144]
      bond double =CH- =C<: [-0.0089, 0, 0.134]
      bond double =CH- =O: [-0.0699, 0, -0.111]
      bond double =C< =C<: [0.002, 0.0146, 0.04]
      bond double =C< =O: [-0.0873, 0, -0.205]
      'bond triple #CH #CH': [0.0248, 0, 0.023]
      'bond triple #CH #C-': [0.0221, 0, 0.034]
      'bond triple #C- #C-': [0.045, 0, 0.041]
      bond aromatic aCH aCH: [0.0054, 0, 0.132]
      bond aromatic aCH aC: [0.04, 0, 0.317]
      bond aromatic aCH aO: [-0.0289, 0, -0.055]
      bond aromatic aC aC: [0.0782, 0, 0.717]
      bond aromatic aC aO: [-0.0212, -0.0176, 0.041]
      bond aromatic aO aO: [-0.0098, 0, -0.058]
      mean_distance OH: [0.0101, 0, 0.268]
      mean_distance OH0: [-0.0045, 0, -0.076]
      mean_distance =O: [0.0101, 0, 0.495]
      atom CH2 with CH3 CH2: [0.0064, 0, 0.007]
      atom CH2 with CH3 =CH-: [0.006, 0, 0.014]
      atom CH2 with CH3 =C<: [0.0049, 0, 0.003]
      atom CH2 with CH3 OH0: [-0.0231, 0, -0.037]
      atom CH2 with CH2 CH2: [-0.0037, 0, -0.01]
      atom CH2 with CH2 =CH-: [-0.0005, 0, 0.014]
      atom CH2 with CH2 =C<: [-0.0066, 0, -0.016]
      atom CH2 with CH2 aC: [-0.013, 0, -0.013]
      atom CH2 with CH2 OH0: [0.0046, 0, -0.005]
      atom CH2 with CH =CH-: [-0.0009, 0, -0.004]
      atom CH2 with CH OH: [0.0104, 0, 0.014]
      atom CH2 with CH OH0: [-0.0003, 0, 0.002]
      atom CH2 with aC aC: [0.0022, 0, 0.003]
      atom CH2 with OH0 OH0: [0.0091, 0, 0.023]
      atom CH with CH3 CH3 CH2: [0.0006, 0, -0.009]
      atom CH with CH3 CH3 =C<: [0.0035, 0, 0.01]
      atom CH with CH3 CH3 aC: [-0.0053, 0, -0.007]
      atom CH with CH3 CH2 CH2: [-0.0051, 0, -0.011]
      atom CH with CH3 CH2 CH: [0.0077, 0, 0.015]
      atom CH with CH3 CH2 =C<: [-0.0049, 0, -0.009]
      atom CH with CH3 CH2 OH: [0.0061, 0, 0.014]
      atom CH with CH2 CH2 CH2: [0.0038, 0, 0.01]
      atom CH with CH2 CH2 =CH-: [-0.0047, 0, -0.005]
      atom CH0 with CH3 CH3 CH3 CH2: [-0.0058, 0, -0.006]
      atom CH0 with CH3 CH3 CH3 CH: [-0.0053, 0, -0.011]
      atom =CH- with CH2 =CH2: [0.0058, 0, 0.013]
      atom =CH- with CH2 =CH-: [-0.0088, 0, -0.016]
      atom =CH- with CH2 =C<: [0.0051, 0, 0.007]
      atom =CH- with CH =CH-: [0.0067, 0, 0.016]
      atom =CH- with CH =O: [-0.0079, 0, -0.009]
      atom =CH- with =CH- =C<: [-0.0013, 0, -0.002]
      atom =CH- with OH0 =O: [0.0083, 0, 0.009]
      atom =C< with CH3 CH3 =CH-: [-0.0049, 0, -0.013]
      atom =C< with CH3 CH2 =CH-: [-0.0024, 0, 0]
      atom =C< with CH3 OH0 =O: [0.013, 0, 0.021]
      atom =C< with CH2 CH2 =O: [-0.003, 0, -0.012]
      atom =C< with CH2 OH0 =O: [-0.0013, 0, -0.004]
      atom =C< with =CH- OH0 =O: [-0.0023, 0, -0.002]
      atom =C< with =C< OH0 =O: [-0.0045, 0, -0.005]
      'atom #C- with CH2 #CH': [0.0046, 0, 0.012]
      'atom #C- with #CH aC': [-0.0057, 0, -0.01]
      'atom #C- with #C- aC': [0.0038, 0, 0.009]
      atom aCH with aCH aCH: [0.002, 0, 0.005]
      atom aCH with aCH aC: [-0.0136, 0, -0.014]
      atom aCH with aC aC: [0.0109, 0, 0.011]
      atom aC with CH3 aCH aCH: [0.0041, 0, -0.003]
      atom aC with CH3 aCH aC: [-0.0123, 0, -0.02]
      atom aC with CH2 aCH aCH: [-0.0068, 0, -0.001]
      atom aC with CH2 aCH aC: [0.0139, 0, 0.02]
      atom aC with CH aCH aCH: [0.0023, 0, 0.003]
      atom aC with =CH- aCH aCH: [-0.0098, 0, -0.012]
      atom aC with =CH- aCH aC: [0.0096, 0, 0.015]
      'atom aC with #C- aCH aCH': [-0.0024, 0, -0.003]
      atom aC with aCH aCH aC: [0.0084, 0, 0.01]
      atom aC with aCH aCH OH0: [-0.0043, 0, -0.004]
      atom aC with aCH aC aC: [0.001, 0, 0.002]
      atom aC with aC aC aC: [-0.0076, 0, -0.008]
      atom OH0 with CH3 CH: [0.008, 0, 0.015]
      atom OH0 with CH3 CH0: [-0.0042, 0, -0.015]
      atom OH0 with CH3 =C<: [-0.0105, 0, -0.01]
      atom OH0 with CH2 CH2: [-0.0057, 0, -0.003]
      atom OH0 with CH2 =CH-: [0.0086, 0, 0.012]
      atom OH0 with CH2 =C<: [0.0056, 0, 0]
      two_apart CH3 CH2: [-0.0017, 0, -0.022]
      two_apart CH3 CH: [0.005, 0, 0.031]
      two_apart CH3 CH0: [0.0019, 0, 0.01]
      two_apart CH3 =CH2: [-0.0031, 0, -0.005]
      two_apart CH3 =C<: [0.0032, 0, 0.06]
      two_apart CH3 aC: [-0.0091, 0, -0.034]
      two_apart CH3 OH0: [-0.0056, 0, -0.058]
      two_apart CH3 =O: [0.0119, 0, 0.043]
      two_apart CH2 CH: [-0.0047, 0, -0.004]
      two_apart CH2 CH0: [0.0053, 0, 0.019]
      two_apart CH2 =CH2: [0.0029, 0, 0.018]
      two_apart CH2 =CH-: [-0.007, 0, -0.012]
      two_apart CH2 =C<: [-0.0046, 0, -0.052]
      'two_apart CH2 #CH': [0.0031, 0, 0.021]
      two_apart CH2 aCH: [0.0003, 0, 0.031]
      two_apart CH2 OH: [0.0026, 0, 0.021]
      two_apart CH2 OH0: [0.0038, 0, -0.001]
      two_apart CH2 =O: [-0.0019, 0, -0.026]
      two_apart CH aCH: [0.006, 0, 0.02]
      two_apart CH OH0: [-0.0051, 0, -0.022]
      two_apart CH =O: [-0.0079, 0, -0.027]
      two_apart CH0 =CH2: [-0.0008, 0, -0.008]
      two_apart CH0 =CH-: [0.0051, 0, 0.025]
      two_apart CH0 OH: [-0.0052, 0, -0.029]
      two_apart =CH2 aC: [0.0069, 0, 0.02]
      two_apart =CH- aC: [0.0129, 0, 0.063]
      two_apart =C< aCH: [0.0023, 0, -0.002]
      'two_apart #CH aC': [-0.0038, 0, -0.018]
      'two_apart #C- aCH': [-0.0029, 0, -0.008]
      'two_apart #C- aC': [0.0051, 0, 0.028]
      two_apart aCH aC: [0.0142, 0, 0.058]
      two_apart aCH OH0: [-0.0058, 0, -0.015]
      two_apart OH =O: [0.0025, 0, 0.021]
      two_apart OH0 OH0: [0.0081, 0, 0.039]
      two_apart OH0 =O: [0.0017, 0, -0.009]
      junction 3 CH: [0.0021, 0, 0.022]
      junction 3 aC: [-0.0082, 0, -0.029]
      junction 4 CH: [0.0021, 0, 0.022]
      junction 4 aC: [-0.0082, 0, -0.029]
      junction 5 CH: [-0.0048, -0.0846, 0.028]
      junction 5 CH0: [-0.0069, 0, 0.005]
      junction 5 =C<: [-0.0069, 0, 0.005]
      junction 5 aC: [-0.0179, 0, 0.01]
      junction 6 CH: [0.0028, 0.1384, 0.01]
      junction 6 CH0: [0.0007, 0, -0.012]
      junction 6 =C<: [0.0007, 0, -0.012]
      junction 6 aC: [-0.013, 0, -0.105]
      ring_site CH2 with OH0: [-0.0116, 0, -0.081]
      ring_site CH2 with OH0 OH0: [0, 0.0024, 0]
      ring_site CH with OH: [0, 0.0158, 0]
      ring_site CH with OH0: [0, 0.0988, 0]
      ring_site CH with OH0 OH0: [0, -0.1188, 0]
      ring_site =C< with =O: [0, -0.1144, 0]
      ring_site aC with OH0: [-0.0174, 0, -0.042]
      ring_site aC with aO: [0, -0.0498, 0]
    correction:
      # Places are log(N), H, O, N, S, F, Cl and Br with I; all but the first per heavy atom.
      # A centre at the stretched distance r adds (1 + r) exp(-r) times its numbers times
      # 1, CH3, CH2, CH, CH0, ring atoms, aromatic atoms, double bonds, triple bonds, OH, -O-, =O, NH with NH2, zagreb2 - zagreb1 and wiener/N^2; all but the first per heavy atom.
      stretch: [2.1, 1.58, 5.36, 0, 0, 0, 0, 0]
      centres:
        - {at: [1.946, 2, 0.143, 0, 0, 0, 0, 0], adds: [-0.13383, 0.0625, -0.0292, 0.0666, 0.2573, 0.0105, -0.0022, -0.1006, 0.1643, 0.0183, 0.0572, -0.1913, 0, 0.0068, -0.7575]}
        - {at: [2.484, 0.964, 0, 0, 0, 0, 0, 0], adds: [0.18786, -0.0862, -0.0131, -0.0658, -0.2655, 0.0479, 0.05, -0.0831, 1.0194, -0.0721, -0.1411, -0.1275, 0, 0.0293, -0.7397]}
        - {at: [2.079, 1.5, 0.25, 0, 0, 0, 0, 0], adds: [0.44568, -0.0205, 0.0123, 0.0253, -0.0569, 0.0062, 0.0046, 0.0107, -0.0892, -0.0664, -0.0767, 0.2257, 0, -0.0236, 0.3934]}
        - {at: [0.693, 2, 0.5, 0, 0, 0, 0, 0], adds: [0.01766, 0.0114, -0.0008, 0.0138, -0.0308, -0.0067, -0.0066, -0.0108, -0.0056, 0.1881, -0.0395, -0.0279, 0, -0.0077, 0.0419]}
        - {at: [1.755, 2, 0, 0, 0, 0, 0, 0], adds: [0.10905, -0.0474, 0.0149, -0.0179, -0.1145, 0.0265, 0.0185, -0.0488, -0.3429, -0.0442, -0.0126, -0.0396, 0, 0.0204, -0.4374]}
        - {at: [2.314, 1.385, 0, 0, 0, 0, 0, 0], adds: [0.33246, -0.1178, -0.0237, -0.0816, 0.2787, 0.0543, 0.0651, -0.1189, -0.0252, -0.0534, -0.0806, -0.1067, 0, 0.0499, -0.993]}
        - {at: [1.655, 1.15, 0.425, 0, 0, 0, 0, 0], adds: [0.07318, 0.0385, -0.0393, -0.0358, 0.241, 0.0225, 0.0021, 0.0644, -0.0845, 0.212, -0.1239, -0.3709, 0, 0.034, -1.3955]}
        - {at: [1.609, 1.6, 0.2, 0, 0, 0, 0, 0], adds: [-0.12263, 0.012, -0.0332, 0.0732, 0.1705, 0.0033, 0.0079, 0.0144, -0.0823, -0.0262, -0.0072, 0.0787, 0, 0.007, -0.1138]}
        - {at: [2.103, 2.244, 0, 0, 0, 0, 0, 0], adds: [0.3167, 0.0421, -0.02, -0.0025, -0.1784, -0.0387, -0.0129, 0.0806, 0.1462, 0.069, 0.0378, 0.0643, 0, -0.011, 0.7565]}
        - {at: [2.299, 1.81, 0.101, 0, 0, 0, 0, 0], adds: [-0.2278, 0.0647, -0.0408, 0.1131, 0.3339, -0.0073, -0.008, 0.0023, -0.2452, 0.0836, -0.0003, -0.0505, 0, -0.0214, -0.2635]}
        - {at: [1.792, 1.667, 0.333, 0, 0, 0, 0, 0], adds: [-0.1884, -0.0979, 0.0644, -0.1304, -0.4983, -0.0157, 0.0062, 0.0845, 0.11, 0.0975, -0.2346, 0.0832, 0, -0.0209, 1.0512]}
        - {at: [1.977, 1.706, 0.139, 0, 0, 0, 0, 0], adds: [0.07686, 0.0408, -0.0374, 0.0642, 0.3483, 0.0176, 0.0103, -0.0875, -0.2224, -0.0499, 0.0656, -0.0821, 0, 0.012, -0.6834]}
        - {at: [1.609, 2, 0.2, 0, 0, 0, 0, 0], adds: [0.02909, 0.0083, 0.0305, 0.0104, 0.0284, 0.0044, -0.0114, -0.1374, -0.0291, 0.0523, 0.0969, -0.1033, 0, -0.0064, -0.0167]}
        - {at: [2.231, 0.912, 0, 0, 0, 0, 0, 0], adds: [0.16651, -0.0617, -0.0023, -0.0673, -0.376, 0.0098, 0.0245, -0.0527, 1.7225, -0.0477, -0.079, -0.1312, 0, 0.013, 0.0297]}
        - {at: [2.887, 1.665, 0, 0, 0, 0, 0, 0], adds: [0.12546, -0.0396, -0.0083, -0.0722, -0.2324, 0.0123, 0.0246, -0.0443, 0.2292, -0.0475, 0.0488, -0.018, 0, 0.0167, -0.0396]}
        - {at: [1.792, 1.222, 0, 0, 0, 0, 0, 0], adds: [-0.19894, -0.0026, 0.0792, 0.049, 0.1518, -0.0308, -0.0789, 0.23, -0.2091, 0.0533, 0.0509, 0.0984, 0, -0.0112, 0.2548]}
        - {at: [2.874, 0.787, 0, 0, 0, 0, 0, 0], adds: [-0.45903, 0.1728, 0.0569, 0.1315, 0.2721, -0.0644, -0.0973, 0.075, -1.044, 0.079, 0.1149, 0.0134, 0, -0.0388, 0.5458]}
        - {at: [1.792, 1.286, 0.333, 0, 0, 0, 0, 0], adds: [-0.00817, -0.0326, -0.005, -0.0828, -0.1648, 0.0027, 0.0102, 0.1314, -0.0553, 0.2761, -0.2847, -0.1372, 0, 0.0137, -0.2119]}
        - {at: [1.941, 1.712, 0, 0, 0, 0, 0, 0], adds: [-0.22657, -0.0138, 0.0004, -0.0233, 0.0298, -0.0037, 0.0085, -0.0297, -0.6986, -0.0149, 0.0984, -0.1056, 0, 0.0194, -0.0537]}
        - {at: [1.099, 2, 0.333, 0, 0, 0, 0, 0], adds: [0.0628, -0.0354, -0.0047, -0.0775, -0.0309, 0.0105, 0.0115, 0.0615, -0.0235, 0.0018, -0.0262, 0.0661, 0, 0.0102, -0.2011]}
        - {at: [2.431, 2.143, 0, 0, 0, 0, 0, 0], adds: [-0.54456, -0.0363, 0.0032, -0.063, -0.4796, -0.0171, -0.0122, 0.1817, 0.0902, 0.2191, 0.0028, 0.0625, 0, -0.0202, 0.733]}
        - {at: [2.109, 2, 0, 0, 0, 0, 0, 0], adds: [-0.37603, 0.0308, -0.0303, -0.0187, -0.1271, -0.0311, 0.0053, 0.0106, -0.3093, 0.0723, 0.081, -0.0647, 0, -0.0001, 0.5524]}
        - {at: [1.761, 2.344, 0, 0, 0, 0, 0, 0], adds: [0.13918, -0.0269, 0.0184, 0.0054, 0.1118, 0.0211, 0.0046, -0.0229, 0.0801, -0.0382, -0.0999, 0.0955, 0, 0.014, -0.4125]}
        - {at: [1.792, 2, 0.167, 0, 0, 0, 0, 0], adds: [0.46228, 0.0199, 0.0015, 0.0233, 0.1521, 0.0221, 0.0011, -0.1476, 0.0972, 0.019, 0.0785, -0.1817, 0, 0.0111, -0.6759]}
        - {at: [1.792, 1.633, 0.167, 0, 0, 0, 0, 0], adds: [-0.01809, -0.005, -0.0245, 0.0306, 0.2069, 0.0266, 0.0166, -0.0517, -0.2018, -0.0506, 0.037, -0.0081, 0, 0.0214, -0.5859]}
        - {at: [2.053, 1.229, 0, 0, 0, 0, 0, 0], adds: [-0.34335, -0.0276, 0.0275, -0.0221, 0.1894, -0.0131, -0.0162, 0.015, 0.2738, -0.0179, 0.043, -0.0413, 0, 0.0129, 0.0931]}
        - {at: [2.039, 1.218, 0.261, 0, 0, 0, 0, 0], adds: [0.03814, 0.0364, -0.0047, 0.006, -0.1328, -0.0147, -0.0071, -0.0091, -0.0449, 0.0829, -0.0085, 0.0591, 0, -0.0171, 0.5538]}
        - {at: [2.072, 1.238, 0.437, 0, 0, 0, 0, 0], adds: [0.32097, 0.0724, -0.0505, 0.0873, 0.1401, -0.0127, -0.01, -0.0014, 0.0196, -0.2451, 0.3407, -0.0414, 0, 0.0317, -0.5821]}
        - {at: [2.134, 2, 0.119, 0, 0, 0, 0, 0], adds: [0.33062, 0.1032, -0.0453, 0.1182, 0.2725, -0.0178, -0.0192, -0.0017, 0.1173, 0.0793, 0.0284, -0.1283, 0, -0.0174, -0.3196]}
        - {at: [1.609, 1.6, 0, 0, 0, 0, 0, 0], adds: [0.25026, -0.0867, 0.0656, 0.0312, -0.118, 0.0325, -0.0259, 0.1705, -0.6213, -0.0067, -0.0285, 0.0863, 0, 0.0079, -0.6164]}
        - {at: [1.946, 1.429, 0.286, 0, 0, 0, 0, 0], adds: [-0.19588, -0.0658, 0.0203, -0.0691, -0.2691, 0.0069, 0.0146, 0.0774, -0.0744, 0.0845, -0.1978, 0.1149, 0, -0.0043, 0.3634]}
        - {at: [1.946, 1.714, 0.286, 0, 0, 0, 0, 0], adds: [0.06296, -0.0988, 0.0511, -0.0697, -0.3179, 0.0086, 0.0111, 0.0697, 0.1206, -0.0062, -0.2076, 0.1775, 0, -0.0166, 0.518]}
        - {at: [2.659, 0.762, 0.009, 0, 0, 0, 0, 0], adds: [-0.57537, 0.0669, 0.0265, 0.0507, -0.116, -0.0169, -0.036, 0.0184, 0.0919, 0.0281, -0.013, -0.0641, 0, -0.0163, 0.068]}
        - {at: [2.124, 1.76, 0.24, 0, 0, 0, 0, 0], adds: [-0.52504, -0.011, 0.0124, 0.0761, 0.0755, 0.0091, -0.0046, 0.0367, 0.1111, -0.0977, -0.1026, 0.2056, 0, -0.03, 0.0443]}
        - {at: [2.208, 1.56, 0.22, 0, 0, 0, 0, 0], adds: [0.51686, 0.0384, -0.0051, 0.122, 0.1897, -0.0009, -0.0084, -0.0293, -0.0927, -0.1302, 0.0025, 0.238, 0, -0.0395, 0.2815]}
        - {at: [2.236, 1.143, 0, 0, 0, 0, 0, 0], adds: [0.77271, -0.0902, -0.0089, -0.0749, 0.0015, 0.0288, 0.0419, -0.0924, 0.9337, -0.0741, -0.0671, -0.1118, 0, 0.0332, -0.4396]}
        - {at: [1.386, 1.5, 0.5, 0, 0, 0, 0, 0], adds: [0.03218, 0.0454, -0.004, -0.0566, 0.1235, 0.0146, 0.003, -0.1625, -0.02, -0.3016, 0.3305, -0.0574, 0, -0.0003, -0.0911]}
        - {at: [2.693, 1.038, 0, 0, 0, 0, 0, 0], adds: [1.07122, -0.0167, 0.0074, -0.0061, 0.039, 0.0273, 0.0116, -0.0423, -0.0902, -0.0394, -0.0648, -0.0614, 0, 0.0179, -0.6719]}
        - {at: [1.946, 2, 0, 0, 0, 0, 0, 0], adds: [-0.09705, 0.0145, -0.0198, -0.0179, -0.1002, -0.0132, 0.0145, -0.0477, -0.3203, -0.0097, 0.0675, -0.0771, 0, 0.0119, 0.2004]}
        - {at: [2.21, 1.342, 0.232, 0, 0, 0, 0, 0], adds: [-0.60474, 0.0677, -0.0064, 0.1013, 0.0577, -0.0167, -0.0134, -0.0804, -0.0676, -0.1035, 0.0978, 0.2033, 0, -0.0412, 0.7111]}
        - {at: [1.946, 2.286, 0, 0, 0, 0, 0, 0], adds: [-0.32078, 0.0233, -0.0099, 0.0059, -0.0149, -0.0159, -0.0028, 0.0161, 0.1508, -0.0083, -0.014, 0.0765, 0, 0.0028, 0.2578]}
        - {at: [1.386, 1.5, 0.25, 0, 0, 0, 0, 0], adds: [0.04449, 0.0783, -0.0724, 0.1518, 0.3028, -0.0302, -0.0038, 0.105, 0.1226, -0.0321, -0.0576, 0.1488, 0, -0.0114, 0.2084]}
        - {at: [1.386, 2, 0.25, 0, 0, 0, 0, 0], adds: [-0.10473, 0.0147, 0.0283, 0.0002, -0.0315, -0.0197, -0.0188, -0.0467, -0.0866, 0.0549, 0.0691, 0.0125, 0, -0.0209, 0.5255]}
        - {at: [2.339, 1.887, 0, 0, 0, 0, 0, 0], adds: [0.3132, -0.0438, -0.0178, -0.0555, -0.1174, 0.0013, 0.017, 0.0559, -0.4144, 0.1585, 0.0001, -0.0478, 0, 0.004, 0.1328]}
        - {at: [2.576, 1.542, 0, 0, 0, 0, 0, 0], adds: [-0.15009, -0.1361, -0.0231, -0.0991, 0.1155, 0.0699, 0.0709, -0.0849, -0.2107, -0.0188, -0.1049, -0.066, 0, 0.0487, -1.1487]}
        - {at: [1.609, 1.6, 0.4, 0, 0, 0, 0, 0], adds: [-0.12947, -0.0213, 0.0415, -0.1105, -0.3183, -0.0272, -0.0048, 0.0173, 0.0735, 0.0353, -0.0671, -0.0368, 0, -0.0237, 0.9706]}
        - {at: [2.074, 1.085, 0.126, 0, 0, 0, 0, 0], adds: [-0.29841, 0.1045, -0.0015, 0.048, -0.0012, -0.0482, -0.0358, -0.0877, 0.5807, 0.0602, 0.1358, -0.0433, 0, -0.032, 1.0082]}
        - {at: [2.077, 1.414, 0.377, 0, 0, 0, 0, 0], adds: [-0.27863, -0.0061, -0.0023, 0.0232, -0.1574, -0.0122, -0.0023, 0.0485, 0.0313, -0.1839, 0.1254, 0.1403, 0, 0.0045, 0.2197]}
