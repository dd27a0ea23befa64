# An isosift model: prediction = link(sum). An exponential link is exp(sum) + shift.
# The first part that suits the formula gives the sum. With N heavy atoms, its constants
# multiply [1, sqrt(N), log(N), N], and each feature adds its value times [1, 1/sqrt(N), 1/N].
# Errors are cross-validated. An interval holds 90% of the rows that were left out.
version: 3
name: ri
description: Refractive index at 20 °C
source: "Fitted to the CRC Handbook, as tabulated in CalebBell/chemicals at 82faef90"
target: ri
link: {function: exponential, shift: 0.27}
domain:
  elements: [C, "N", O, F, S, Cl, Br, I]
  families: []
  carbons: 1..23
  hetero_atoms: 0..14
  structure:
    crowding: 7
    most_rings: 4
    groups: [CH3, CH2, CH, CH0, =CH2, =CH-, =C<, =C=, '#CH', '#C-', aCH, aC, NH2, NH, NH0, =N-, '#N', aN, aNH, aN<, OH, OH0, =O, aO, F, SH, SH0, =S, aS, Cl, Br, I]
    ring_atoms: [CH2, CH, CH0, =CH-, =C<, aCH, aC, NH, NH0, =N-, aN, aNH, aN<, OH0, aO, SH0, aS]
    rings: [3, 4, 5, 6, 7, 8, 9, 10]
    aromatic_rings: [5, 6]
    bonds:
      - single CH3 CH2
      - single CH3 CH
      - single CH3 CH0
      - single CH3 =CH-
      - single CH3 =C<
      - 'single CH3 #C-'
      - single CH3 aC
      - single CH3 NH
      - single CH3 NH0
      - single CH3 aN<
      - single CH3 OH
      - single CH3 OH0
      - single CH3 SH0
      - single CH3 Cl
      - single CH3 Br
      - single CH3 I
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
      - single CH2 =N-
      - single CH2 OH
      - single CH2 OH0
      - single CH2 F
      - single CH2 SH
      - single CH2 SH0
      - single CH2 Cl
      - single CH2 Br
      - single CH2 I
      - single CH CH
      - single CH CH0
      - single CH =CH-
      - single CH =C<
      - 'single CH #C-'
      - single CH aC
      - single CH NH2
      - single CH NH
      - single CH NH0
      - single CH =N-
      - single CH OH
      - single CH OH0
      - single CH F
      - single CH SH
      - single CH SH0
      - single CH Cl
      - single CH Br
      - single CH I
      - single CH0 CH0
      - single CH0 =CH-
      - single CH0 =C<
      - 'single CH0 #C-'
      - single CH0 aC
      - single CH0 NH2
      - single CH0 NH
      - single CH0 OH
      - single CH0 OH0
      - single CH0 F
      - single CH0 SH0
      - single CH0 Cl
      - single CH0 Br
      - single =CH- =CH-
      - single =CH- =C<
      - 'single =CH- #C-'
      - single =CH- aC
      - single =CH- NH
      - single =CH- NH0
      - single =CH- OH0
      - single =CH- Cl
      - single =CH- Br
      - single =C< =C<
      - 'single =C< #C-'
      - single =C< aC
      - single =C< NH
      - single =C< NH0
      - single =C< OH
      - single =C< OH0
      - single =C< SH0
      - single =C< Cl
      - single =C< Br
      - 'single #C- #C-'
      - 'single #C- aC'
      - 'single #C- SH0'
      - single aC aC
      - single aC NH2
      - single aC NH
      - single aC NH0
      - single aC =N-
      - single aC OH
      - single aC OH0
      - single aC F
      - single aC SH
      - single aC SH0
      - single aC Cl
      - single aC Br
      - single aC I
      - single NH2 NH0
      - single NH0 =N-
      - single =N- OH
      - single =N- OH0
      - single OH OH0
      - single OH0 OH0
      - single SH0 SH0
      - double =CH2 =CH-
      - double =CH2 =C<
      - double =CH- =CH-
      - double =CH- =C<
      - double =CH- =N-
      - double =CH- =O
      - double =C< =C<
      - double =C< =N-
      - double =C< =O
      - double =C= =N-
      - double =C= =O
      - double =C= =S
      - double =N- =O
      - 'triple #CH #C-'
      - 'triple #CH #N'
      - 'triple #C- #C-'
      - 'triple #C- #N'
      - aromatic aCH aCH
      - aromatic aCH aC
      - aromatic aCH aN
      - aromatic aCH aNH
      - aromatic aCH aN<
      - aromatic aCH aO
      - aromatic aCH aS
      - aromatic aC aC
      - aromatic aC aN
      - aromatic aC aNH
      - aromatic aC aO
      - aromatic aC aS
      - aromatic aN aN
      - aromatic aN aO
    junctions: [3 CH, 3 CH0, 4 CH, 5 CH, 5 CH0, 5 aC, 6 CH, 6 CH0, 6 aC, 6 NH0]
    small_ring_atoms: [CH2, CH, CH0, =C<, OH0, SH0]
    ring_sites: [=C< with =O, =C< with Cl, =C< with NH0 =O, =C< with OH0, =C< with OH0 =O, =CH- with OH0, CH with OH0 OH0, CH0 with F F, CH2 with OH0 OH0, aC with aN Cl, aC with aN OH0, aC with aS Cl, aCH with aN aO]
    by_hetero_atoms:
      1:
        groups: [NH2, NH2, NH, NH, NH0, NH0, =N-, =N-, '#N', '#N', aN, aN, aNH, aN<, OH, OH, OH, OH0, OH0, OH0, OH0, =O, =O, =O, aO, F, F, F, F, F, F, F, F, F, F, F, F, F, F, SH, SH, SH0, SH0, =S, aS, Cl, Cl, Cl, Cl, Cl, Cl, Br, Br, Br, I, I]
        sites: ['#C- with #N', '#C- with #N SH0', =C< with =N-, =C< with =O, =C< with =O Cl, =C< with Br, =C< with Cl, =C< with Cl Cl, =C< with NH =O, =C< with NH OH0 =O, =C< with NH0 =O, =C< with NH0 OH0 =O, =C< with OH =O, =C< with OH0, =C< with OH0 =O, =C< with OH0 =O Cl, =C< with OH0 OH0 =O, =C= with =N- =O, =C= with =N- =S, =CH- with =N-, =CH- with =O, =CH- with Br, =CH- with Cl, =CH- with NH =O, =CH- with NH0 =O, =CH- with OH0, =CH- with OH0 =O, CH with Br Br, CH with Cl Cl, CH with F Cl, CH with F F, CH with OH0 Cl, CH with OH0 OH0, CH with OH0 OH0 OH0, CH0 with Br Br, CH0 with Cl Cl, CH0 with Cl Cl Cl, CH0 with F Cl Cl, CH0 with F F, CH0 with F F Br, CH0 with F F Cl, CH0 with F F F, CH0 with OH0 OH0, CH0 with OH0 OH0 OH0, CH2 with OH0 Cl, CH2 with OH0 OH0, aC with aN Cl, aC with aN OH0, aC with aS Cl, aCH with aN aO]
      2:
        groups: [NH2, NH2, NH, NH, NH0, NH0, =N-, =N-, '#N', '#N', aN, aN, aNH, aN<, OH, OH, OH, OH0, OH0, OH0, OH0, =O, =O, =O, aO, F, F, F, F, F, F, F, F, F, F, F, F, F, F, SH, SH, SH0, SH0, =S, aS, Cl, Cl, Cl, Cl, Cl, Cl, Br, Br, Br, I, I]
        sites: ['#C- with #N', '#C- with #N SH0', =C< with =N-, =C< with =O, =C< with =O Cl, =C< with Cl, =C< with Cl Cl, =C< with NH =O, =C< with NH OH0 =O, =C< with NH0 =O, =C< with NH0 OH0 =O, =C< with OH =O, =C< with OH0, =C< with OH0 =O, =C< with OH0 =O Cl, =C< with OH0 OH0 =O, =C= with =N- =O, =C= with =N- =S, =CH- with =N-, =CH- with =O, =CH- with Cl, =CH- with NH =O, =CH- with NH0 =O, =CH- with OH0, =CH- with OH0 =O, CH with Br Br, CH with Cl Cl, CH with F Cl, CH with F F, CH with OH0 Cl, CH with OH0 OH0, CH with OH0 OH0 OH0, CH0 with Br Br, CH0 with Cl Cl, CH0 with Cl Cl Cl, CH0 with F Cl Cl, CH0 with F F, CH0 with F F Br, CH0 with F F Cl, CH0 with F F F, CH0 with OH0 OH0, CH0 with OH0 OH0 OH0, CH2 with OH0 Cl, CH2 with OH0 OH0, aC with aN Cl, aC with aN OH0, aC with aS Cl, aCH with aN aO]
      3:
        groups: [NH2, NH2, NH, NH, NH0, NH0, =N-, '#N', '#N', aN, aN, OH, OH, OH, OH0, OH0, OH0, OH0, =O, =O, =O, aO, F, F, F, F, F, F, F, F, F, F, F, F, F, F, SH, SH0, =S, aS, Cl, Cl, Cl, Cl, Cl, Cl, Br, Br, Br]
        sites: ['#C- with #N', =C< with =O, =C< with =O Cl, =C< with Cl, =C< with Cl Cl, =C< with NH OH0 =O, =C< with NH0 =O, =C< with NH0 OH0 =O, =C< with OH =O, =C< with OH0 =O, =C< with OH0 =O Cl, =C< with OH0 OH0 =O, =CH- with =O, CH with Br Br, CH with Cl Cl, CH with F Cl, CH with F F, CH with OH0 Cl, CH with OH0 OH0, CH with OH0 OH0 OH0, CH0 with Br Br, CH0 with Cl Cl, CH0 with Cl Cl Cl, CH0 with F Cl Cl, CH0 with F F, CH0 with F F Br, CH0 with F F Cl, CH0 with F F F, CH0 with OH0 OH0 OH0, CH2 with OH0 OH0]
      4:
        groups: [NH2, NH2, NH, NH, NH0, NH0, =N-, '#N', aN, OH, OH, OH, OH0, OH0, OH0, OH0, =O, =O, =O, F, F, F, F, F, F, F, F, F, F, F, F, F, F, SH0, Cl, Cl, Cl, Cl, Cl, Cl, Br, Br]
        sites: ['#C- with #N', =C< with =O, =C< with =O Cl, =C< with Cl, =C< with Cl Cl, =C< with NH0 =O, =C< with NH0 OH0 =O, =C< with OH =O, =C< with OH0 =O, =C< with OH0 =O Cl, =C< with OH0 OH0 =O, =CH- with =O, CH with Cl Cl, CH with F Cl, CH with F F, CH with OH0 OH0, CH0 with Cl Cl, CH0 with Cl Cl Cl, CH0 with F Cl Cl, CH0 with F F, CH0 with F F Br, CH0 with F F Cl, CH0 with F F F]
      5:
        groups: [NH2, NH2, NH0, OH, OH, OH, OH0, OH0, OH0, =O, =O, =O, F, F, F, F, F, F, F, F, F, F, F, F, F, F, SH0, Cl, Cl, Cl, Cl, Cl, Cl, Br]
        sites: [=C< with =O, =C< with =O Cl, =C< with Cl, =C< with Cl Cl, =C< with OH =O, =C< with OH0 =O, CH with Cl Cl, CH0 with Cl Cl Cl, CH0 with F Cl Cl, CH0 with F F, CH0 with F F Br, CH0 with F F Cl, CH0 with F F F]
      6:
        groups: [OH, OH, OH, OH0, OH0, OH0, =O, =O, =O, F, F, F, F, F, F, F, F, F, F, F, F, F, F, Cl, Cl, Cl, Cl, Cl, Cl]
        sites: [=C< with =O, =C< with Cl, =C< with OH0 =O, CH0 with Cl Cl Cl, CH0 with F F, CH0 with F F F]
      7:
        groups: [OH, OH0, =O, =O, F, F, F, F, F, F, F, F, F, F, F, F, F, F, Cl, Cl, Cl]
        sites: [=C< with =O, =C< with OH0 =O, CH0 with F F, CH0 with F F F]
      8:
        groups: [OH, OH0, =O, =O, F, F, F, F, F, F, F, F, F, F, F, F, F, F, Cl, Cl]
        sites: [=C< with OH0 =O, CH0 with F F, CH0 with F F F]
      9:
        groups: [OH0, =O, F, F, F, F, F, F, F, F, F, F, F, F, F, F]
        sites: [=C< with OH0 =O, CH0 with F F, CH0 with F F F]
      10:
        groups: [F, F, F, F, F, F, F, F, F, F, F, F, F, F]
        sites: [CH0 with F F, CH0 with F F F]
      11:
        groups: [F, F, F, F, F, F, F, F, F, F, F, F, F, F]
        sites: [CH0 with F F, CH0 with F F F]
      12:
        groups: [F, F, F, F, F, F, F, F, F, F, F, F, F, F]
        sites: [CH0 with F F, CH0 with F F F]
      13:
        groups: [F, F, F, F, F, F, F, F, F, F, F, F, F, F]
        sites: [CH0 with F F, CH0 with F F F]
      14:
        groups: [F, F, F, F, F, F, F, F, F, F, F, F, F, F]
        sites: [CH0 with F F, CH0 with F F F]
fit:
  rows: 3022
  rmse: 0.01225
  leave_one_out_rmse: 0.0134
errors:
  all: {rows: 3022, mae: 0.00544, rmse: 0.0134}
  core: {rows: 1242, mae: 0.00421, rmse: 0.00929}
  small: {rows: 46, mae: 0.00729, rmse: 0.0125}
  large: {rows: 223, mae: 0.00709, rmse: 0.0212}
  rings: {rows: 149, mae: 0.0093, rmse: 0.0216}
  hetero: {rows: 1362, mae: 0.00582, rmse: 0.0138}
  alkane: {rows: 95, mae: 0.00174, rmse: 0.00695}
  cycloalkane: {rows: 54, mae: 0.00229, rmse: 0.00389}
  alkene: {rows: 139, mae: 0.00618, rmse: 0.0132}
  alkyne: {rows: 36, mae: 0.00296, rmse: 0.0053}
  aromatic: {rows: 248, mae: 0.00524, rmse: 0.0109}
  alcohol: {rows: 176, mae: 0.00313, rmse: 0.00663}
  ether: {rows: 103, mae: 0.00578, rmse: 0.013}
  ketone: {rows: 97, mae: 0.00526, rmse: 0.00953}
  aldehyde: {rows: 43, mae: 0.00565, rmse: 0.00861}
  acid: {rows: 41, mae: 0.0035, rmse: 0.00866}
  ester: {rows: 166, mae: 0.00233, rmse: 0.00415}
  other: {rows: 44, mae: 0.00562, rmse: 0.00971}
intervals:
  all: {low: -0.00975, high: 0.00973, scale: sum}
  core: {low: -0.0062, high: 0.00971, scale: sum}
  small: {low: -0.0108, high: 0.0173, scale: sum}
  large: {low: -0.0108, high: 0.00801, scale: sum}
  rings: {low: -0.0196, high: 0.0117, scale: sum}
  hetero: {low: -0.0112, high: 0.00946, scale: sum}
  alkane: {low: -0.00133, high: 0.00351, scale: sum}
  cycloalkane: {low: -0.00667, high: 0.00451, scale: sum}
  alkene: {low: -0.0146, high: 0.0147, scale: sum}
  alkyne: {low: -0.00505, high: 0.0107, scale: sum}
  aromatic: {low: -0.00624, high: 0.0118, scale: sum}
  alcohol: {low: -0.00706, high: 0.0048, scale: sum}
  ether: {low: -0.011, high: 0.0203, scale: sum}
  ketone: {low: -0.00977, high: 0.0226, scale: sum}
  aldehyde: {low: -0.00658, high: 0.0177, scale: sum}
  acid: {low: -0.00552, high: 0.00399, scale: sum}
  ester: {low: -0.00364, high: 0.0057, scale: sum}
  other: {low: -0.00912, high: 0.0237, scale: sum}
parts:
  saturated_hydrocarbon:
    constants: [0.2094712, -0.0014084, 0.0299532, -0.0001092]
    features:
      wiener/N^2: [0.0033236, 0, 0.029419]
      zagreb1: [-0.0003808, 0, -0.026928]
      zagreb2: [0.0003808, 0, 0.026928]
      group CH4: [-0.000817, 0, -0.27166]
      group CH3: [-9.9e-05, 0, -0.24655]
      group CH2: [-0.000892, 0, -0.11865]
      group CH: [-0.001793, 0, -0.01221]
      group CH0: [0.000585, 0, 0.05485]
      group =CH2: [-0.000304, 0, -0.13259]
      group =CH-: [-0.000511, 0, -0.05865]
      group =C<: [-0.000758, 0, 0.01438]
      group =C=: [-0.000389, 0, 0.0129]
      'group #CH': [-0.000182, 0, -0.06104]
      'group #C-': [-0.000389, 0, 0.0129]
      group aCH: [-0.000511, 0, -0.05865]
      group aC: [-0.000758, 0, 0.01438]
      bond single CH3 CH3: [-5.8e-05, 0, 0.00475]
      bond single CH3 CH2: [0.000363, 0, 0.00655]
      bond single CH3 CH: [0.000638, 0, 0.00953]
      bond single CH3 CH0: [0.00131, 0, 0.01407]
      bond single CH2 CH2: [-0.000616, 0, 0.00985]
      bond single CH2 CH: [-0.001016, 0, 0.01105]
      bond single CH2 CH0: [-0.00054, 0, 0.01173]
      bond single CH CH: [-0.000997, 0, 0.01117]
      bond single CH CH0: [-9.7e-05, 0, 0.00643]
      bond single CH0 CH0: [0.002305, 0, 0.003]
      atom CH2 with CH3 CH0: [5e-06, 0, -0.00016]
      atom CH2 with CH2 CH2: [4.7e-05, 0, -5e-05]
      atom CH2 with CH2 CH: [0.00011, 0, 0.00229]
      atom CH2 with CH2 CH0: [-5.1e-05, 0, -0.0003]
      atom CH2 with CH CH0: [-3e-05, 0, -0.00052]
      atom CH with CH3 CH3 CH2: [-1.7e-05, 0, -0.0002]
      atom CH with CH3 CH3 CH0: [-3e-06, 0, -0.00023]
      atom CH with CH3 CH2 CH2: [-2.6e-05, 0, -0.00056]
      atom CH with CH3 CH CH: [3.3e-05, 0, 0.00043]
      atom CH with CH2 CH2 CH2: [0.000107, 0, 0.00162]
      atom CH0 with CH3 CH3 CH3 CH: [-5.4e-05, 0, -0.00106]
      atom CH0 with CH3 CH3 CH3 CH0: [-4.7e-05, 0, -0.00053]
      two_apart CH3 CH3: [-0.000223, 0, -0.0004]
      two_apart CH3 CH2: [0.000121, 0, 0.00098]
      two_apart CH3 CH: [0.000372, 0, 0.00116]
      two_apart CH3 CH0: [0.000183, 0, -0.00022]
      two_apart CH2 CH2: [0.000178, 0, 0.00063]
      two_apart CH2 CH: [-0.000162, 0, 0.00098]
      two_apart CH2 CH0: [-0.00048, 0, -0.00222]
      two_apart CH CH0: [-0.000107, 0, -0.00074]
  saturated_one_oxygen:
    constants: [0.01613635, -0.004022, 0.09025695, -0.00111745]
    features:
      wiener/N^2: [0.0006495, 0, 0.000261]
      zagreb1: [9.4e-05, 0, -0.0147295]
      zagreb2: [-9.4e-05, 0, 0.0147295]
      group CH4: [-0.0054935, 0, -0.0392]
      group CH3: [-0.004535, 0, -0.036185]
      group CH2: [-0.0031505, 0, -0.025865]
      group CH: [-0.003457, 0, -0.017745]
      group CH0: [-0.001161, 0, -0.017805]
      group =CH2: [-0.001189, 0, -0.009045]
      group =CH-: [-0.0012695, 0, -0.01223]
      group =C<: [-0.0011395, 0, -0.004895]
      group =C=: [-0.001017, 0, -0.00916]
      'group #CH': [-0.000937, 0, -0.00598]
      'group #C-': [-0.001017, 0, -0.00916]
      group aCH: [-0.0012695, 0, -0.01223]
      group aC: [-0.0011395, 0, -0.004895]
      group OH2: [-0.002624, 0, -0.01853]
      group OH: [-0.001955, 0, 0.052985]
      group OH0: [-0.0003245, 0, -0.05133]
      group =O: [8.95e-05, 0, 0.00351]
      group aO: [-0.0002435, 0, -0.00274]
      bond single CH3 CH3: [0.0003005, 0, -0.01417]
      bond single CH3 CH2: [1.8e-05, 0, -0.013165]
      bond single CH3 CH: [0.0007125, 0, -0.00917]
      bond single CH3 CH0: [0.0012265, 0, -0.00586]
      bond single CH3 OH: [-0.0010845, -0.0021535, -0.017505]
      bond single CH3 OH0: [0.0004455, 0, -0.004225]
      bond single CH2 CH2: [0.001001, 0, -0.006485]
      bond single CH2 CH: [0.0010145, 0, -0.00208]
      bond single CH2 CH0: [0.001515, 0, 0.001085]
      bond single CH2 OH: [-0.0001495, 0, -0.003185]
      bond single CH2 OH0: [-0.0007435, 0, -0.014435]
      bond single CH CH: [0.0008685, 0, 0.00123]
      bond single CH CH0: [0.0001235, 0, -0.00072]
      bond single CH OH: [-0.000957, 0, -0.000955]
      bond single CH OH0: [-0.001649, 0, -0.02869]
      bond single CH0 CH0: [3.9e-05, 0.000969, -0.01008]
      bond single CH0 OH: [-0.001086, 0, -0.002885]
      bond single CH0 OH0: [-0.001964, 0, -0.0386]
      bond single OH OH: [0.0007605, 0, 0.00633]
      bond single OH OH0: [0.0005975, 0.002372, 0.00803]
      bond single OH0 OH0: [-6.95e-05, -0.0011225, -0.014585]
      mean_distance OH2: [-0.0002755, 0, 0.011375]
      mean_distance OH: [-0.001366, 0, 0.029515]
      mean_distance OH0: [0.00054, 0, 0.004615]
      mean_distance =O: [-0.0002755, 0, 0.011375]
      mean_distance aO: [-0.0002755, 0, 0.011375]
      atom CH2 with CH3 CH2: [-0.00038, 0, 0.00012]
      atom CH2 with CH3 CH: [-0.0001125, 0, 0.000975]
      atom CH2 with CH3 CH0: [-0.00018, 0, 0.00055]
      atom CH2 with CH3 OH0: [-2.7e-05, 0, -0.00068]
      atom CH2 with CH2 CH: [0.0004135, 0, -0.001165]
      atom CH2 with CH2 CH0: [-0.00025, 0, -0.00221]
      atom CH2 with CH2 OH: [0.0001075, 0, 0.00061]
      atom CH2 with CH2 OH0: [0.000103, 0, -2e-05]
      atom CH2 with CH CH: [0.000191, 0, -0.000125]
      atom CH2 with CH CH0: [-0.000251, 0, -0.00093]
      atom CH2 with CH OH: [-0.0002245, 0, -0.000595]
      atom CH2 with CH OH0: [3.15e-05, 0, 0.001165]
      atom CH2 with CH0 OH0: [0, 0.0010495, 0]
      atom CH2 with OH0 OH0: [0, -0.003835, 0]
      atom CH with CH3 CH3 CH2: [-9.5e-05, 0, -0.001395]
      atom CH with CH3 CH3 CH: [0.000139, 0, 0.001305]
      atom CH with CH3 CH3 CH0: [0, 0.000884, 0]
      atom CH with CH3 CH3 OH0: [0.000356, 0, 0.000775]
      atom CH with CH3 CH2 CH: [-0.0001345, 0, -0.000905]
      atom CH with CH3 CH2 OH: [0.00046, 0, 0.00181]
      atom CH with CH3 CH CH: [0, 0.002036, 0]
      atom CH with CH2 CH2 CH2: [5.3e-05, 0, 0.000675]
      atom CH with CH2 CH2 CH: [0.0003145, 0, 0.000265]
      atom CH with CH2 CH2 OH: [0.00025, 0, 0.000285]
      atom CH with CH2 CH2 OH0: [-0.000106, 0, -0.000355]
      atom CH with CH2 CH OH: [0, -9.4e-05, 0]
      atom CH with CH2 CH OH0: [0, -0.00178, 0]
      atom CH with CH2 OH0 OH0: [0, -0.0019685, 0]
      atom CH with CH CH OH: [0, -0.000372, 0]
      atom CH with OH0 OH0 OH0: [0, 0.002124, 0]
      atom CH0 with CH3 CH3 CH3 CH2: [6.1e-05, 0, 0.000605]
      atom CH0 with CH3 CH3 CH3 CH: [-9.85e-05, 0, -0.00097]
      atom CH0 with CH3 CH3 CH3 CH0: [0, 0.0001995, 0]
      atom CH0 with CH3 CH3 CH3 OH0: [0, 0.001168, 0]
      atom CH0 with CH3 CH3 CH2 CH: [0, 0.0008225, 0]
      atom CH0 with CH3 CH3 CH2 OH: [-0.000128, 0, -0.00104]
      atom CH0 with CH3 CH2 CH2 OH: [0, -0.000503, 0]
      atom CH0 with CH2 CH2 CH2 OH: [0, -0.0007055, 0]
      atom OH0 with CH3 CH2: [-0.000257, 0, -0.00124]
      atom OH0 with CH3 CH: [-0.000444, 0, -0.00189]
      atom OH0 with CH3 CH0: [0, -0.000964, 0]
      atom OH0 with CH2 CH2: [-0.0002905, 0, -0.000485]
      atom OH0 with CH2 CH: [-0.0001655, 0, 0.00028]
      atom OH0 with CH CH: [0, -0.0015, 0]
      atom OH0 with CH0 OH0: [0, -0.0030285, 0]
      two_apart CH3 CH3: [-0.0004185, 0, -0.002665]
      two_apart CH3 CH2: [-0.000269, 0, -0.001105]
      two_apart CH3 CH: [8.6e-05, 0, 0.00349]
      two_apart CH3 CH0: [0.000351, 0, 0.00377]
      two_apart CH3 OH: [0.000228, 0, -0.00067]
      two_apart CH3 OH0: [0.0002305, 0, -0.000155]
      two_apart CH2 CH2: [-0.000151, 0, -0.000115]
      two_apart CH2 CH: [-4.3e-05, 0, -0.00173]
      two_apart CH2 CH0: [-0.000106, 0, -0.001455]
      two_apart CH2 OH: [0.00027, 0, 0.000245]
      two_apart CH2 OH0: [-0.0001455, 0, 0.00124]
      two_apart CH CH: [-1.8e-05, 0, -0.00172]
      two_apart CH OH: [-1e-06, 0, 0.002895]
      two_apart CH OH0: [9.2e-05, 0, -4e-05]
      two_apart CH0 CH0: [0, 0.005653, 0]
      two_apart CH0 OH: [-4.9e-05, -0.000914, -0.0007]
      two_apart OH0 OH0: [-0.00013, 0, -0.00265]
    correction:
      # Places are log(N), H, O, N, S, F, Cl and Br with I; all but the first per heavy atom.
      # A centre at the stretched distance r adds (1 + r) exp(-r) times its numbers times
      # 1, CH3, CH2, CH, CH0, ring atoms, aromatic atoms, double bonds, triple bonds, OH, -O-, =O, NH with NH2, zagreb2 - zagreb1 and wiener/N^2; all but the first per heavy atom.
      stretch: [1.87, 1.63, 5.36, 0, 0, 0, 0, 0]
      centres:
        - {at: [1.955, 2, 0, 0, 0, 0, 0, 0], adds: [-0.03309, -0.0019875, 0.000658, -0.0016925, -0.006001, -0.0001165, 7.95e-05, -0.0009315, 0.0067365, -0.0001825, 0.0046005, -0.006248, 0, -0.000451, -0.015178]}
        - {at: [1.821, 1.351, 0.351, 0, 0, 0, 0, 0], adds: [-0.01726555, -0.003229, 0.0008215, -0.007405, 0.000337, 0.000278, 0.001156, -0.001477, 0.0009785, -0.0013525, 0.004586, -0.002224, 0, 5.1e-05, 0.0033685]}
        - {at: [2.279, 0.98, 0.103, 0, 0, 0, 0, 0], adds: [0.0088573, 0.0040025, -0.0004355, 0.0003845, 0.0048115, -0.0007545, -0.0022165, 0.0008655, 0.013892, 0.001456, -0.00012, -0.0028415, 0, 0.0014895, 0.016855]}
        - {at: [2.447, 1.64, 0.186, 0, 0, 0, 0, 0], adds: [0.0017012, 0.0016685, 0.001438, -0.002731, -0.007731, -0.001364, 0.0002335, -0.0070895, 0.0058125, -0.003063, 0.00153, 0.003918, 0, -0.000621, 0.0287595]}
        - {at: [2.736, 1.553, 0.029, 0, 0, 0, 0, 0], adds: [-0.01220395, -0.0020635, -0.000275, -0.004691, 0.001409, 0.001336, -0.001026, 0.0080715, -0.008447, 0.005178, 0.0006775, 0.0007915, 0, -0.001426, -0.0082965]}
        - {at: [1.792, 1.667, 0.167, 0, 0, 0, 0, 0], adds: [-0.01547175, 0.001447, -0.002396, 0.0030895, 0.0014085, 0.001055, -0.0004445, 0.007637, -0.011367, 0.0032455, -0.0043095, 0.0018015, 0, 0.0004605, -0.033278]}
        - {at: [2.304, 1.396, 0, 0, 0, 0, 0, 0], adds: [-0.0101018, -0.0042965, 0.0016705, -0.002842, 0.003091, 0.0013315, -0.000989, 0.00158, -0.0005575, 0.0106695, -0.0010765, -0.0075735, 0, -0.002124, -0.013021]}
        - {at: [2.292, 2.129, 0, 0, 0, 0, 0, 0], adds: [0.00235125, 0.0019445, 0.000191, 0.0004275, 0.013072, -0.0008565, 0.0002535, -0.004907, 0.0077805, -0.0038295, -0.001202, -0.0027595, 0, 0.0020405, -0.026872]}
        - {at: [2.213, 2, 0.11, 0, 0, 0, 0, 0], adds: [0.00233095, -0.002165, 0.0001025, -0.0028625, -0.0029855, -1.15e-05, 0.0027955, -0.0020685, -0.0046815, 0.0015475, -0.008826, 0.008573, 0, 0.0012795, -0.022919]}
        - {at: [2.53, 1.193, 0.309, 0, 0, 0, 0, 0], adds: [-0.0094914, 0.0027865, 0.000853, 0.0073255, 0.000414, -0.0007355, 0.000734, -0.007806, -0.0044065, -0.006534, -0.0042565, 8.9e-05, 0, -0.0019235, 0.024944]}
        - {at: [2.179, 1.282, 0.229, 0, 0, 0, 0, 0], adds: [-0.00929825, 0.0043155, 0.000165, 0.0002015, 0.002306, -0.0003925, -0.0027025, 0.0009585, 0.0071995, -0.004874, 0.0040155, -0.0055015, 0, -0.000112, 0.024456]}
        - {at: [1.63, 1.104, 0.197, 0, 0, 0, 0, 0], adds: [0.0033182, 0.000934, 0.001247, 0.0001735, -0.0088815, 0.000518, -0.001376, -0.0027095, 0.018192, -0.011471, 0.007039, 0.0042325, 0, 0.0009545, 0.013852]}
        - {at: [1.572, 1.583, 0, 0, 0, 0, 0, 0], adds: [0.0055884, -0.002743, -0.000773, -0.0007025, -0.0070265, -0.000567, 0.00245, -0.0011, -0.0084115, -0.000275, 0.0034695, 0.007197, 0, -0.000852, 0.015564]}
        - {at: [0.693, 2, 0.5, 0, 0, 0, 0, 0], adds: [-0.0011075, -0.0015065, -0.000236, 0.0031155, 0.0003285, 0.0007225, 0.0009475, 0.000485, -0.0026345, -0.008059, -6.95e-05, 0.001814, 0, 0.0013055, -0.0126505]}
        - {at: [1.099, 0.667, 0.667, 0, 0, 0, 0, 0], adds: [0.00122125, -0.0041035, 0.0016205, -0.0020155, 0.000197, 0.0010865, 0.0007715, -0.0031415, 0.0049925, 0.0079725, -0.0033845, -0.004314, 0, 0.0002005, -0.00763]}
        - {at: [1.893, 2, 0.151, 0, 0, 0, 0, 0], adds: [0.01855285, -0.0017855, 0.0001705, 0.0017215, -0.0090315, -0.000343, 0.0014745, 0.002008, -0.0141785, 0.006973, -0.011829, 0.0089385, 0, -0.000171, -0.018487]}
        - {at: [1.927, 0.959, 0.465, 0, 0, 0, 0, 0], adds: [0.0126788, 0.000497, -0.003025, 0.004423, -0.00629, 0.001398, 0.003213, 0.005285, -0.042198, 0.0085375, -0.0146015, 0.014771, 0, 0.0001945, -0.0214325]}
        - {at: [1.865, 1.689, 0.311, 0, 0, 0, 0, 0], adds: [0.0052626, -0.001639, 0.0012915, -0.0037145, 0.006193, -0.001378, 0.0010265, -0.005262, -0.000763, 0.002302, 0.0002855, -0.002111, 0, 0.0004485, 0.0013505]}
        - {at: [2.425, 1.296, 0.097, 0, 0, 0, 0, 0], adds: [0.01268865, 0.001505, -0.000712, -0.0047405, -0.000985, 0.000893, -0.0018475, 0.0037705, 0.0097855, 0.0040125, 0.0035665, -0.006398, 0, -0.0005385, 0.002118]}
        - {at: [1.764, 1.148, 0, 0, 0, 0, 0, 0], adds: [-0.02418665, -0.0009785, 0.0034285, 0.008108, -0.005714, -0.00296, 0.0015365, -0.0140225, -0.003815, -0.0050595, -0.004924, 0.0168435, 0, 0.000605, 0.034179]}
        - {at: [1.981, 1.382, 0.138, 0, 0, 0, 0, 0], adds: [0.00143255, 0.0044425, -0.0017015, 0.004085, 0.0005985, 0.000671, -0.0029065, 0.006352, 0.000852, -0.003589, 0.0023135, -0.0017795, 0, 0.0009885, -0.014662]}
        - {at: [2.427, 1.786, 0.074, 0, 0, 0, 0, 0], adds: [-0.0003965, -0.002437, -0.000157, -0.0052855, 0.0057975, 0.000982, 0.001087, 0.001721, -0.002145, 0.0039425, -0.0027575, 0.000341, 0, -0.0003375, -0.015603]}
        - {at: [2.167, 0.731, 0.269, 0, 0, 0, 0, 0], adds: [0.01234565, -0.0061115, -0.000219, -0.00131, 0.009899, 0.002079, 0.001234, 0.008684, -0.004033, 0.0069045, -0.0056365, -0.00508, 0, -0.0010555, 0.017722]}
        - {at: [2.058, 1.743, 0.128, 0, 0, 0, 0, 0], adds: [-0.0006868, -0.0014255, -0.001662, -0.0006705, -0.002468, 0.0012565, 0.000925, 0.0057695, -0.0093565, 0.004734, -0.0045845, 0.001583, 0, 0.000544, -0.0344515]}
        - {at: [2.443, 0.93, 0.193, 0, 0, 0, 0, 0], adds: [-0.0231709, 0.0020375, -0.003679, -0.001756, 0.014143, 0.001035, 0.0002305, 0.0062325, 0.0125095, 0.0006115, 0.002633, -0.01029, 0, 0.0017385, -0.0025165]}
        - {at: [1.562, 2.093, 0, 0, 0, 0, 0, 0], adds: [-0.0184653, 0.0012465, 0.001054, -0.0033505, -0.022546, -0.0019265, -0.001279, -0.000514, 0.005927, -0.0008935, 0.008391, 0.0006515, 0, -0.0024655, 0.0432455]}
        - {at: [1.849, 0.947, 0.316, 0, 0, 0, 0, 0], adds: [-0.01515865, -0.006561, 0.002072, -0.004017, -0.009033, 0.001662, 0.0006605, 0.0015315, 0.000965, 0.00233, 0.0036455, -0.0020915, 0, -0.0010445, 0.0183975]}
        - {at: [2.139, 1.589, 0.245, 0, 0, 0, 0, 0], adds: [-0.00862895, 0.002361, 0.000841, -0.001198, -0.001947, -0.001399, -0.0003985, -0.004843, 0.0007225, -0.0021925, 0.0017165, 3.75e-05, 0, 0.0006475, 0.0140445]}
        - {at: [1.957, 1.676, 0, 0, 0, 0, 0, 0], adds: [0.03551145, -0.005647, -8.45e-05, -0.000628, 0.001993, 0.0012665, 0.000912, 0.002735, -0.004188, 0.0060195, 0.003291, -0.008197, 0, -0.0013575, -0.026402]}
        - {at: [2.9, 1.232, 0.256, 0, 0, 0, 0, 0], adds: [-0.0078071, -0.0001825, 0.0010695, 0.007313, -0.014697, -0.000799, 0.001471, -0.01176, 0.012706, -0.011804, 0.008891, -0.002617, 0, -0.0008075, 0.0051025]}
        - {at: [2.635, 0.995, 0.021, 0, 0, 0, 0, 0], adds: [0.00205135, -0.002212, -0.001829, -0.0101435, -0.0142435, 0.0021135, 0.001557, 0.0061535, 0.0009845, 0.006074, -0.00256, 0.0063565, 0, 0.001703, -0.0251535]}
        - {at: [2.756, 0.866, 0.21, 0, 0, 0, 0, 0], adds: [0.02039465, -0.001288, -0.0056155, -0.002043, 0.005981, 0.002331, 0.003761, 0.0043165, 0.012013, -0.002581, 0.0071705, -0.009973, 0, 0.003037, -0.04402]}
        - {at: [1.56, 2, 0.211, 0, 0, 0, 0, 0], adds: [0.0021495, 0.000605, 0.000852, 0.004144, 0.0047635, -0.001138, -0.0005455, 0.0004115, -0.009669, 0.010663, -0.0112805, 0.0020475, 0, -0.0024735, 0.005865]}
        - {at: [1.991, 2.275, 0, 0, 0, 0, 0, 0], adds: [0.02452155, 0.0034825, 0.001916, 0.000625, -0.009676, -0.002242, -0.0012605, -0.0075705, 0.016236, -0.007477, 0.0036095, -0.001309, 0, 0.000878, 0.003343]}
        - {at: [2.25, 0.995, 0, 0, 0, 0, 0, 0], adds: [0.00374205, 0.0001595, 0.003325, 0.0020115, -0.0055055, -0.0017785, -0.000909, -0.0081315, 0.004095, 0.0052185, -0.0069565, 0.0068825, 0, 0.0003125, 0.021344]}
        - {at: [2.933, 1.671, 0.115, 0, 0, 0, 0, 0], adds: [-0.00192165, 0.0012815, 0.0016385, 0.0042425, -0.004979, -0.0017595, -0.0017585, -0.0014185, -0.004354, -0.0049735, 0.0045095, 0.0061795, 0, -0.001331, 0.025511]}
        - {at: [1.29, 1.444, 0.556, 0, 0, 0, 0, 0], adds: [-0.00490675, 0.0014235, 1.9e-05, 0.000531, -0.0027275, -0.001445, -0.0020265, 0.009803, 0.004661, -0.0104345, -0.0080515, 0.012199, 0, -0.00187, 0.0276305]}
        - {at: [1.304, 1.548, 0.274, 0, 0, 0, 0, 0], adds: [0.00551525, 0.003111, -0.0010675, -0.0022585, 0.0215285, 0.000192, -0.0008525, -0.0032245, 0.0211595, -0.000771, 0.00461, -0.009778, 0, -0.000977, 0.001718]}
        - {at: [1.609, 1.6, 0.2, 0, 0, 0, 0, 0], adds: [0.0024354, 0.0025935, -0.002041, 0.0017555, 0.0085715, 0.0008875, -0.0008195, 0.004362, -0.001338, 0.0011575, -0.001581, -0.001066, 0, -4.3e-05, -0.021612]}
        - {at: [1.837, 1.278, 0.16, 0, 0, 0, 0, 0], adds: [0.0097565, 0.0043545, -0.000891, 0.0040545, -0.00327, 0.000575, -0.0027765, 0.0042545, 0.0051955, -0.0089445, 0.003072, 0.002805, 0, 0.0013105, -0.0052105]}
        - {at: [2.261, 1.106, 0.36, 0, 0, 0, 0, 0], adds: [-0.00424705, -0.0005725, 0.000562, 0.0037685, 0.000563, 0.000917, 0.001641, 0.000905, -0.0270765, 0.0004565, -0.0140715, 0.0074545, 0, -0.0025055, 0.0178035]}
        - {at: [1.625, 1.344, 0.408, 0, 0, 0, 0, 0], adds: [0.00266105, -0.0013305, -0.0005495, -0.0062215, 0.004125, -0.000321, 0.0009345, -0.0001665, 0.0059, -0.0015605, 0.0046035, -0.001466, 0, 0.0001415, 0.0013195]}
        - {at: [1.96, 1.436, 0.295, 0, 0, 0, 0, 0], adds: [0.0081111, -0.0005155, 0.001149, -0.0043355, 0.000583, -0.0003795, -0.0002275, -0.002442, 0.0016125, -0.002847, 0.0044035, -0.0031615, 0, 0.000358, 0.00917]}
        - {at: [2.179, 1.517, 0.113, 0, 0, 0, 0, 0], adds: [0.00270145, 0.001036, -0.001325, -0.000971, 0.001768, 0.0011745, -0.0014525, 0.0054685, 0.0007825, 0.003281, 0.001547, -0.0055865, 0, -0.0001435, -0.0175585]}
        - {at: [1.986, 1.1, 0.275, 0, 0, 0, 0, 0], adds: [0.0040913, -0.002582, 0.001632, -0.0033025, -0.0038115, 0.001216, -0.001106, 0.0036745, 0.0026835, -0.003052, 0.002323, -0.002473, 0, -0.000978, 0.0233395]}
        - {at: [1.604, 0.696, 0.373, 0, 0, 0, 0, 0], adds: [0.0010698, -0.0034835, 0.001215, 0.0028945, -0.0064235, -0.000406, 0.000696, -0.008826, 0.010042, 0.010325, 0.013157, -0.0106755, 0, 0.0010095, 0.0102345]}
        - {at: [2.904, 1.978, 0.013, 0, 0, 0, 0, 0], adds: [0.0005267, 0.007313, -0.001382, 0.0103745, 0.032395, -0.002622, -0.0034755, 0.00364, -0.0152255, -0.000768, -0.000354, 0.000228, 0, 0.001373, -0.000731]}
        - {at: [1.431, 0.86, 0.52, 0, 0, 0, 0, 0], adds: [-0.0003563, 0.0055095, -0.002372, 0.007428, 0.002468, -0.001666, -0.000823, -0.0033805, 0.0006025, 0.006573, 0.0044155, -0.0034335, 0, 0.0021835, -0.0072145]}
  only_oxygen:
    constants: [0.0004616, -0.0090489, 0.1163861, -0.0015432]
    features:
      wiener/N^2: [0.0010489, 0, 0.009127]
      zagreb1: [0.000165, 0, -0.018108]
      zagreb2: [-0.000165, 0, 0.018108]
      group CH4: [-0.007126, 0, -0.04208]
      group CH3: [-0.006008, 0, -0.03734]
      group CH2: [-0.003066, 0, -0.01853]
      group CH: [-0.003107, 0, -0.01999]
      group CH0: [-0.001619, 0, -0.03036]
      group =CH2: [-0.005284, 0, -0.04659]
      group =CH-: [0.001269, 0, 0.0247]
      group =C<: [0.000559, 0, 0.03193]
      group =C=: [0.000791, 0.008748, 0.0035]
      'group #CH': [-0.00512, 0, -0.03008]
      'group #C-': [0.001118, 0, 0.03518]
      group aCH: [-0.001792, 0, -0.03877]
      group aC: [1e-05, 0, 0.02069]
      group OH2: [-0.004094, 0, -0.02754]
      group OH: [-0.004034, 0, 0.08194]
      group OH0: [0.000332, 0, -0.0756]
      group =O: [-0.002308, 0, -0.03726]
      group aO: [0.000246, 0, -0.03951]
      ring_atom CH2: [-0.001435, 0, 0.04852]
      ring_atom CH: [0.000429, 0, 0.00616]
      ring_atom CH0: [-0.001072, 0, -0.01574]
      ring_atom =CH-: [0.001977, 0, -0.02327]
      ring_atom =C<: [0.001077, 0, -0.01499]
      ring_atom =C=: [0.000253, 0, 0.00388]
      'ring_atom #C-': [0.000179, -0.002541, 0.00233]
      ring_atom aCH: [-0.000108, 0, -0.00457]
      ring_atom aC: [0.000721, 0, 0.00268]
      ring_atom OH0: [0.001164, 0, 0.02604]
      ring_atom aO: [0.000247, 0, -0.00324]
      ring 3: [0.000154, 0, -0.01405]
      ring 4: [-0.000766, 0, -0.01995]
      ring 5: [-0.001058, 0, -0.01536]
      ring 6: [0.00082, 0, -0.01418]
      ring 7: [0.001861, -0.002998, 0.00787]
      ring 8: [0.001861, 0.010226, 0.00787]
      ring 9: [0.001861, -0.00117, 0.00787]
      ring 10: [0.001861, 0.009753, 0.00787]
      ring 11: [0.001861, 0.00588, 0.00787]
      ring 12: [0.001861, 0.004291, 0.00787]
      ring 15: [0.001861, -0.002742, 0.00787]
      ring 16: [0.001861, -0.00705, 0.00787]
      aromatic_ring 5: [0.00034, 0, -0.00847]
      aromatic_ring 6: [0.000315, 0, -0.00419]
      bond single CH3 CH3: [0.000312, 0, -0.03762]
      bond single CH3 CH2: [-0.000205, 0, -0.03269]
      bond single CH3 CH: [0.000878, 0, -0.02269]
      bond single CH3 CH0: [0.001668, 0, -0.01368]
      bond single CH3 =CH-: [-0.003653, 0, -0.03964]
      bond single CH3 =C<: [0.000148, 0, -0.01335]
      'bond single CH3 #C-': [0.000769, 0.004485, -0.02311]
      bond single CH3 aC: [0.000495, 0, -0.08967]
      bond single CH3 OH: [-0.000443, -0.004307, -0.00368]
      bond single CH3 OH0: [0.001195, 0, 0.00432]
      bond single CH2 CH2: [0.001173, 0, -0.03139]
      bond single CH2 CH: [0.001393, 0, -0.02597]
      bond single CH2 CH0: [0.00177, 0, -0.02054]
      bond single CH2 =CH-: [-0.003139, 0, -0.0352]
      bond single CH2 =C<: [0.0012, 0, -0.02979]
      'bond single CH2 #C-': [0.000769, 0, -0.0282]
      bond single CH2 aC: [-3.8e-05, 0, -0.09536]
      bond single CH2 OH: [0.000256, 0, 0.00138]
      bond single CH2 OH0: [-0.001153, 0, -0.01266]
      bond single CH CH: [0.002058, 0, -0.02634]
      bond single CH CH0: [0.000229, 0, -0.02516]
      bond single CH =CH-: [-0.003069, 0, -0.03646]
      bond single CH =C<: [-0.001539, 0, -0.03139]
      'bond single CH #C-': [0.000819, -0.001082, -0.03458]
      bond single CH aC: [0.000148, 0, -0.09687]
      bond single CH OH: [-0.001544, 0, 0.00025]
      bond single CH OH0: [-0.001749, 0, -0.0311]
      bond single CH0 CH0: [-0.000374, 0.001938, -0.02848]
      bond single CH0 =CH-: [-0.000472, -0.003645, -0.0304]
      bond single CH0 =C<: [-0.000961, 0, -0.03565]
      'bond single CH0 #C-': [0.000614, -0.004243, -0.0384]
      bond single CH0 aC: [-0.001987, 0, -0.09493]
      bond single CH0 OH: [-0.001436, 0, -0.00507]
      bond single CH0 OH0: [-0.003349, 0, -0.04193]
      bond single =CH- =CH-: [0.004887, 0, -0.00724]
      bond single =CH- =C<: [0.00416, 0, -0.00345]
      'bond single =CH- #C-': [0.001701, 0.007519, -0.01384]
      bond single =CH- aC: [0.004016, 0, -0.01028]
      bond single =CH- OH: [-0.001694, 0.003608, -0.05188]
      bond single =CH- OH0: [-0.001143, 0, -0.05915]
      bond single =C< =C<: [6.5e-05, 0, -0.01076]
      'bond single =C< #C-': [0.001246, -0.005121, -0.01846]
      bond single =C< aC: [0.000423, 0, -0.01619]
      bond single =C< OH: [-0.002556, 0, -0.06123]
      bond single =C< OH0: [-0.002992, 0, -0.07184]
      'bond single #C- #C-': [0.000885, 0.000767, -0.03005]
      'bond single #C- aC': [0.001921, 0.003526, -0.02388]
      'bond single #C- OH': [-0.002884, -0.005117, -0.0632]
      'bond single #C- OH0': [-0.003159, 0.000396, -0.07825]
      bond single aC aC: [-0.00082, -4.5e-05, -0.0134]
      bond single aC OH: [-0.00337, 0, -0.05879]
      bond single aC OH0: [-0.004207, 0, -0.08269]
      bond single OH OH: [0.001521, 0, 0.01266]
      bond single OH OH0: [0.001211, 0.004744, 0.01224]
      bond single OH0 OH0: [0.00012, -0.002245, -0.01253]
      bond double =CH2 =CH2: [0.000708, 0, 0.02977]
      bond double =CH2 =CH-: [-0.000196, 0, 0.02578]
      bond double =CH2 =C<: [0.000517, 0, 0.0402]
      bond double =CH2 =C=: [0.000804, 0.003002, 0.05557]
      bond double =CH2 =O: [-0.000107, 0, -0.02697]
      bond double =CH- =CH-: [0.00217, 0, 0.03561]
      bond double =CH- =C<: [0.001799, 0, 0.03792]
      bond double =CH- =C=: [0.001407, 0.001265, 0.05404]
      bond double =CH- =O: [0.00052, 0, -0.02839]
      bond double =C< =C<: [0.001273, 0, 0.03783]
      bond double =C< =C=: [0.000788, -0.00192, 0.05074]
      bond double =C< =O: [-0.001253, 0, -0.05319]
      bond double =C= =C=: [0.000376, 0, 0.02735]
      bond double =C= =O: [-0.000206, 0, -0.02482]
      'bond triple #CH #CH': [-0.000413, 0, 0.00488]
      'bond triple #CH #C-': [-0.001246, 0, 0.00322]
      'bond triple #C- #C-': [0.000384, 0, 0.00011]
      bond aromatic aCH aCH: [-0.00039, 0, 0.0901]
      bond aromatic aCH aC: [0.000962, 0, 0.09009]
      bond aromatic aCH aO: [-0.000361, 0, -0.05593]
      bond aromatic aC aC: [-0.001078, 0, 0.11296]
      bond aromatic aC aO: [0.000315, 0, -0.04923]
      bond aromatic aO aO: [0.000159, 0, -0.00273]
      atom CH2 with CH3 CH2: [-0.00076, 0, 0.00024]
      atom CH2 with CH3 CH: [-0.00026, 0, 0.00037]
      atom CH2 with CH3 CH0: [-0.00036, 0, 0.0011]
      atom CH2 with CH3 =C<: [0.000405, 0, -0.00043]
      'atom CH2 with CH3 #C-': [0, 0.003996, 0]
      atom CH2 with CH3 aC: [0.000414, 0, -0.0014]
      atom CH2 with CH2 CH: [0.000653, 0, -0.00196]
      atom CH2 with CH2 CH0: [-0.000276, 0, -0.00247]
      atom CH2 with CH2 =CH-: [2.6e-05, 0, 0.00404]
      'atom CH2 with CH2 #C-': [0.000177, 0, 0.00036]
      atom CH2 with CH2 aC: [-0.000509, 0, -0.00089]
      atom CH2 with CH2 OH: [0.000171, 0, 0.00019]
      atom CH2 with CH2 OH0: [0.000206, 0, -4e-05]
      atom CH2 with CH CH: [0.000424, 0, 0.00039]
      atom CH2 with CH CH0: [-0.000502, 0, -0.00186]
      atom CH2 with CH =CH-: [0.000418, 0, 0.00287]
      atom CH2 with CH =C<: [-0.000327, 0, -0.00037]
      atom CH2 with CH aC: [0, -0.00287, 0]
      atom CH2 with CH OH: [-0.000449, 0, -0.00119]
      atom CH2 with CH OH0: [6.3e-05, 0, 0.00233]
      atom CH2 with CH0 OH0: [0, 0.002099, 0]
      atom CH2 with =CH- =CH-: [0, -0.004551, 0]
      atom CH2 with =CH- =C<: [0, -0.006018, 0]
      atom CH2 with =CH- aC: [-0.000635, 0, -0.00155]
      atom CH2 with =CH- OH0: [9.8e-05, 0, 0.00115]
      atom CH2 with =C< =C<: [0.000442, 0, 0.00153]
      atom CH2 with =C< OH: [0, -0.001077, 0]
      atom CH2 with =C< OH0: [0, 0.005053, 0]
      'atom CH2 with #C- OH': [0, -0.003781, 0]
      atom CH2 with aC aC: [0, 0.000155, 0]
      atom CH2 with aC OH: [0, 0.005893, 0]
      atom CH2 with aC OH0: [-0.000205, 0, 0.00023]
      atom CH2 with OH0 OH0: [0, -0.00767, 0]
      atom CH with CH3 CH3 CH0: [0, 0.001768, 0]
      atom CH with CH3 CH3 =C<: [0.000498, 0, 0.002]
      atom CH with CH3 CH3 aC: [-0.001081, 0, -0.00241]
      atom CH with CH3 CH3 OH0: [0.000712, 0, 0.00155]
      atom CH with CH3 CH2 =CH-: [0, 0.002017, 0]
      atom CH with CH3 CH2 =C<: [0.000176, 0, -0.00106]
      atom CH with CH3 CH2 aC: [0, -0.006478, 0]
      atom CH with CH3 CH2 OH: [0.000771, 0, 0.00264]
      atom CH with CH3 CH CH: [0, 0.004072, 0]
      atom CH with CH3 =C< aC: [0, 0.003424, 0]
      atom CH with CH3 aC OH: [0, 0.000823, 0]
      atom CH with CH2 CH2 CH: [0.000629, 0, 0.00053]
      atom CH with CH2 CH2 =CH-: [0, -0.000338, 0]
      atom CH with CH2 CH2 =C<: [-0.000374, 0, -0.00102]
      atom CH with CH2 CH2 aC: [0, 0.002667, 0]
      atom CH with CH2 CH2 OH: [0.000394, 0, -0.00067]
      atom CH with CH2 CH2 OH0: [-0.000212, 0, -0.00071]
      atom CH with CH2 CH =C<: [0, 0.000406, 0]
      atom CH with CH2 CH OH: [0, -0.000188, 0]
      atom CH with CH2 CH OH0: [0, -0.00356, 0]
      atom CH with CH2 CH0 =C<: [0, -0.001821, 0]
      atom CH with CH2 =CH- OH: [0, 0.002731, 0]
      atom CH with CH2 aC OH: [0, -0.004959, 0]
      atom CH with CH2 OH0 OH0: [0, -0.003937, 0]
      atom CH with CH CH OH: [0, -0.000744, 0]
      atom CH with OH0 OH0 OH0: [0, 0.004248, 0]
      atom CH0 with CH3 CH3 CH3 CH0: [0, 0.000399, 0]
      atom CH0 with CH3 CH3 CH3 aC: [0, -0.005962, 0]
      atom CH0 with CH3 CH3 CH3 OH0: [0, 0.002336, 0]
      atom CH0 with CH3 CH3 CH2 CH: [0, 0.001645, 0]
      atom CH0 with CH3 CH3 CH2 aC: [0, -0.004037, 0]
      atom CH0 with CH3 CH2 CH2 OH: [0, -0.001006, 0]
      atom CH0 with CH3 CH2 CH =C<: [0, 0.004784, 0]
      atom CH0 with CH2 CH2 CH2 OH: [0, -0.001411, 0]
      atom =CH- with CH3 =CH-: [-0.000612, 0, -0.00225]
      atom =CH- with CH2 =CH2: [-0.000437, 0, -0.00471]
      atom =CH- with CH2 =CH-: [-0.001332, 0, -0.00435]
      atom =CH- with CH2 =C<: [-0.001313, 0, -0.00312]
      atom =CH- with CH2 =O: [0.001838, 0, 0.00993]
      atom =CH- with CH =CH2: [-0.000352, 0, -0.00215]
      atom =CH- with CH =CH-: [-0.000491, 0, -0.00119]
      atom =CH- with CH =O: [0, 0.003458, 0]
      'atom =CH- with =CH2 #C-': [0, 0.004275, 0]
      atom =CH- with =CH2 OH0: [0, 0.003889, 0]
      atom =CH- with =CH- =CH-: [0.001542, 0, 0.00202]
      atom =CH- with =CH- =C<: [-0.000919, 0, -0.00125]
      atom =CH- with =CH- aC: [0.001516, 0, 0.00344]
      atom =CH- with =CH- OH0: [0, 0.006993, 0]
      atom =CH- with =C< =O: [0, 0.005104, 0]
      atom =CH- with aC =O: [0, -0.001675, 0]
      atom =CH- with OH0 =O: [0, -0.00946, 0]
      atom =C< with CH3 CH3 =C<: [0, 0.000188, 0]
      atom =C< with CH3 CH2 =CH-: [-0.000117, 0, -0.00313]
      atom =C< with CH3 CH2 =C<: [0, -0.002418, 0]
      atom =C< with CH3 CH2 =O: [9.5e-05, 0, 0.00345]
      atom =C< with CH3 CH =CH-: [0, -0.005691, 0]
      atom =C< with CH3 CH =C<: [0, -0.00499, 0]
      atom =C< with CH3 CH =O: [0.000231, 0, 0.00067]
      atom =C< with CH3 =CH2 =C<: [-0.000338, 0, 0.00124]
      atom =C< with CH3 =CH2 aC: [0, 0.003181, 0]
      atom =C< with CH3 =CH- =CH-: [0, 0.003495, 0]
      atom =C< with CH3 =CH- =C<: [0, 0.006738, 0]
      atom =C< with CH3 =CH- aC: [0, 0.004614, 0]
      atom =C< with CH3 =C< =O: [0, -0.002988, 0]
      atom =C< with CH2 CH2 =CH2: [0, 0.003639, 0]
      atom =C< with CH2 CH2 =CH-: [0, -0.003937, 0]
      atom =C< with CH2 CH2 =C<: [0, 0.004163, 0]
      atom =C< with CH2 CH2 =O: [-0.000611, 0, -0.00289]
      atom =C< with CH2 CH =CH2: [0, 0.005009, 0]
      atom =C< with CH2 CH =CH-: [0, 0.000807, 0]
      atom =C< with CH2 CH0 =O: [0, 0.001166, 0]
      atom =C< with CH2 =CH- =CH-: [0, 0.001412, 0]
      atom =C< with CH2 =CH- =C<: [0, 0.004125, 0]
      atom =C< with CH2 =CH- =O: [0, -0.000672, 0]
      atom =C< with CH2 OH =O: [-9.8e-05, 0, -0.00204]
      atom =C< with CH2 OH0 =O: [-0.000264, 0, 0.00138]
      atom =C< with CH CH =O: [0, 0.001498, 0]
      atom =C< with CH OH =O: [0.000195, 0, -7e-05]
      atom =C< with CH OH0 =O: [0.000218, 0, -0.00027]
      atom =C< with CH0 =CH- =C<: [0, 0.00324, 0]
      atom =C< with =CH- OH0 =O: [-0.002828, 0, -0.00637]
      atom =C< with =C< OH =O: [0, 0.000691, 0]
      atom =C< with =C< OH0 =O: [0.000561, 0, -0.00106]
      atom =C< with aC OH0 =O: [-0.001856, 0, -0.00611]
      atom =C< with OH0 OH0 =O: [0, 0.011811, 0]
      'atom #C- with CH2 #CH': [0.000329, 0, 0.00262]
      'atom #C- with CH2 #C-': [-0.000404, 0, -0.00174]
      'atom #C- with =CH- #C-': [0, 0.004275, 0]
      atom aCH with aCH aCH: [-0.000198, 0, 0.00361]
      atom aCH with aCH aC: [0.000176, 0, -0.00413]
      atom aCH with aCH aO: [-0.000391, 0, -0.00222]
      atom aCH with aC aO: [0, 0.002772, 0]
      atom aC with CH3 aCH aCH: [-4.7e-05, 0, -0.00029]
      atom aC with CH3 aCH aC: [-0.000146, 0, 0.00014]
      atom aC with CH3 aCH aO: [0, -0.004185, 0]
      atom aC with CH3 aC aC: [0, 0.005073, 0]
      atom aC with CH2 aCH aCH: [-0.000339, 0, -0.00119]
      atom aC with CH2 aCH aC: [0.000322, 0, 0.00191]
      atom aC with CH2 aCH aO: [0, -0.003121, 0]
      atom aC with CH2 aC aC: [0, 0.000633, 0]
      atom aC with CH aCH aCH: [8e-05, 0, -0.00209]
      atom aC with CH aCH aC: [0.000625, 0, 0.0026]
      atom aC with =CH- aCH aCH: [0.000489, 0, 0.00112]
      atom aC with =CH- aCH aC: [0, -0.006812, 0]
      atom aC with =CH- aCH aO: [0, 0.008206, 0]
      atom aC with =C< aCH aCH: [-0.000612, 0, -0.00164]
      atom aC with =C< aCH aC: [-0.000131, 0, -0.00155]
      atom aC with =C< aCH aO: [0, 0.007136, 0]
      atom aC with aCH aCH aC: [-0.000646, 0, -0.00053]
      atom aC with aCH aCH OH: [0, 0.003682, 0]
      atom aC with aCH aC aC: [0.000496, 0, 0.00321]
      atom aC with aCH aC OH: [-0.000146, 0, 0.00017]
      atom aC with aCH aC OH0: [0.000765, 0, 0.00024]
      atom aC with aC aC OH0: [0, -0.003157, 0]
      atom OH0 with CH3 CH2: [-0.000514, 0, -0.00248]
      atom OH0 with CH3 CH: [-0.000888, 0, -0.00378]
      atom OH0 with CH3 CH0: [0, -0.001928, 0]
      atom OH0 with CH3 aC: [0.002199, 0, 0.00452]
      atom OH0 with CH2 CH2: [-0.000581, 0, -0.00097]
      atom OH0 with CH2 CH: [-0.000289, 0, 0.00062]
      atom OH0 with CH2 =CH-: [0.000336, 0, -1e-05]
      atom OH0 with CH2 =C<: [0.000509, 0, -0.00096]
      atom OH0 with CH2 aC: [0.000721, 0, 0.0031]
      atom OH0 with CH CH: [0, -0.003, 0]
      atom OH0 with CH =C<: [1.2e-05, 0, 0.00032]
      atom OH0 with CH0 OH0: [0, -0.006057, 0]
      atom OH0 with =CH- =CH-: [0, -0.001729, 0]
      atom OH0 with =C< aC: [0, -0.008415, 0]
      atom OH0 with aC aC: [0, -0.006287, 0]
      two_apart CH3 CH3: [-0.000837, 0, -0.00533]
      two_apart CH3 CH2: [-0.000538, 0, -0.00221]
      two_apart CH3 CH: [0.000127, 0, 0.00431]
      two_apart CH3 CH0: [0.000571, 0, 0.0057]
      two_apart CH3 =CH-: [-0.000546, 0, -0.00344]
      'two_apart CH3 #C-': [-0.000373, 0, -0.00403]
      two_apart CH3 aCH: [-0.000438, 0, -0.00326]
      two_apart CH3 aC: [0.000797, 0, 0.00379]
      two_apart CH3 OH: [0.000525, 0, -0.00014]
      two_apart CH3 OH0: [0.000541, 0, 0.00178]
      two_apart CH3 =O: [0.001162, 0, 0.01126]
      two_apart CH3 aO: [0, -0.007476, 0]
      two_apart CH2 CH2: [-0.000454, 0, -0.00309]
      two_apart CH2 CH: [-8.6e-05, 0, -0.00346]
      two_apart CH2 =CH2: [0.000369, 0, -0.00362]
      two_apart CH2 =C<: [0.000632, 0, -0.0056]
      'two_apart CH2 #CH': [0.000218, 0, 0.00382]
      'two_apart CH2 #C-': [-0.000171, 0, -0.0011]
      two_apart CH2 aCH: [-0.000452, 0, -0.00262]
      two_apart CH2 aC: [0.000293, 0, 0.00474]
      two_apart CH2 OH: [0.000509, 0, -0.00031]
      two_apart CH2 OH0: [-0.000298, 0, 0.00298]
      two_apart CH2 =O: [0.000393, 0, 0.01089]
      two_apart CH2 aO: [0, -0.005575, 0]
      two_apart CH CH: [6.5e-05, 0, -0.00187]
      two_apart CH =CH-: [-0.000524, 0, 0.00141]
      two_apart CH =C<: [-0.00036, 0, -0.00252]
      'two_apart CH #C-': [0, -0.001352, 0]
      two_apart CH aCH: [0.000142, 0, -0.00485]
      two_apart CH aC: [0.000736, 0, 0.00498]
      two_apart CH OH: [-0.000131, 0, 0.00298]
      two_apart CH OH0: [0.000184, 0, -8e-05]
      two_apart CH =O: [0.000931, 0, 0.00728]
      two_apart CH0 CH0: [0, 0.011306, 0]
      two_apart CH0 =CH-: [-0.00011, 0, -0.002]
      two_apart CH0 =C<: [-0.001501, 0, -0.00509]
      two_apart CH0 OH: [0, -0.001828, 0]
      two_apart CH0 =O: [-0.000136, 0, -0.00519]
      two_apart =CH2 =CH-: [0, -0.000168, 0]
      two_apart =CH2 =C<: [-0.000558, 0, -0.00118]
      'two_apart =CH2 #C-': [0, 0.004449, 0]
      two_apart =CH- =CH-: [0.000773, 0, -0.00317]
      two_apart =CH- =C<: [0.000334, 0, 0.00614]
      'two_apart =CH- #C-': [0, 0.00403, 0]
      two_apart =CH- aC: [0.000691, 0, 0.00066]
      two_apart =CH- OH: [-0.000659, 0, -9e-05]
      two_apart =CH- OH0: [-0.000886, 0, 0.00348]
      two_apart =CH- =O: [-0.000155, 0, -0.00781]
      two_apart =CH- aO: [0, 0.014657, 0]
      two_apart =C< =C<: [0.000455, 0, 0.00714]
      two_apart =C< aC: [-0.000362, 0, -0.00655]
      two_apart =C< OH0: [0.001095, 0, 0.00338]
      two_apart =C< =O: [-0.00053, 0, -0.00572]
      two_apart =C< aO: [0, 0.012747, 0]
      'two_apart #C- aC': [0, 0.004598, 0]
      'two_apart #C- OH0': [0, 0.001829, 0]
      'two_apart #C- =O': [0, -0.002368, 0]
      two_apart aCH aCH: [-0.000327, 0, 0.00156]
      two_apart aCH aC: [7.2e-05, 0, 0.00213]
      two_apart aCH OH: [0.000597, 0, 0.00357]
      two_apart aCH aO: [-0.000122, 0, -0.00329]
      two_apart aC aC: [-4e-06, 0, 0.00362]
      two_apart aC OH: [-0.000179, 0, 0.00133]
      two_apart aC OH0: [-0.000916, 0, -0.00873]
      two_apart aC =O: [-0.000892, 0, -0.00457]
      two_apart OH =O: [-8.4e-05, 0, -0.00469]
      two_apart OH0 OH0: [-0.00026, 0, -0.0053]
      two_apart OH0 =O: [-0.000918, 0, -0.00695]
      junction 3 CH: [-0.002969, 0.003332, 0.03077]
      junction 3 CH0: [-0.003077, -0.004455, 0.0303]
      junction 3 =C<: [-0.003484, 0, 0.0284]
      junction 3 aC: [-0.004114, 0, 0.02543]
      junction 4 CH: [-0.001005, 0.00483, 0.02043]
      junction 4 CH0: [-0.001112, -0.0021, 0.01996]
      junction 4 =C<: [-0.00152, 0, 0.01806]
      junction 4 aC: [-0.00215, 0, 0.01509]
      junction 5 CH: [0.001236, 0.001322, 0.00188]
      junction 5 CH0: [0.001128, 0.006025, 0.00141]
      junction 5 =C<: [0.00072, 0, -0.00049]
      junction 5 aC: [-0.000548, 0, -0.00739]
      junction 6 CH: [0.001996, -0.003199, 0.0065]
      junction 6 CH0: [0.001888, 0.00609, 0.00602]
      junction 6 =C<: [0.00148, 0.002085, 0.00412]
      junction 6 aC: [0.001104, 0, 0.00324]
      ring_site CH2 with OH0: [-0.002388, 0, 0.00978]
      ring_site CH2 with OH0 OH0: [0, -0.007081, 0]
      ring_site CH with OH: [0.002676, 0, 0.01102]
      ring_site CH with OH0: [0.002848, 0, 0.00133]
      ring_site CH with OH0 OH0: [0, 0.004839, 0]
      ring_site CH0 with OH: [0, 0.001584, 0]
      ring_site CH0 with OH0: [0, 0.000427, 0]
      ring_site CH0 with OH0 OH0: [0, 0.005012, 0]
      ring_site =CH- with OH0: [0, -0.006415, 0]
      ring_site =C< with OH0: [0, -0.000117, 0]
      ring_site =C< with OH0 OH0 =O: [0, 0.018572, 0]
      ring_site =C< with OH0 =O: [0.005542, 0, 0.04499]
      ring_site =C< with =O: [0.00208, 0, 0.02122]
      ring_site aCH with aO: [-0.001396, 0, -0.00286]
      ring_site aC with OH: [-0.001272, 0, 0.00139]
      ring_site aC with OH0: [0.001165, 0, 0.00116]
      ring_site aC with OH0 aO: [0, -0.004038, 0]
      ring_site aC with aO: [0.0032, 0, 0.0055]
      ring_site OH0 with =CH-: [0, -0.008268, 0]
      ring_site OH0 with =CH- =CH-: [0, 0.000189, 0]
      ring_site OH0 with =CH- =C<: [0, 0.001475, 0]
      ring_site OH0 with =C<: [0.002574, 0, 0.00379]
      ring_site OH0 with =C< =C<: [0, 0.004232, 0]
    correction:
      # Places are log(N), H, O, N, S, F, Cl and Br with I; all but the first per heavy atom.
      # A centre at the stretched distance r adds (1 + r) exp(-r) times its numbers times
      # 1, CH3, CH2, CH, CH0, ring atoms, aromatic atoms, double bonds, triple bonds, OH, -O-, =O, NH with NH2, zagreb2 - zagreb1 and wiener/N^2; all but the first per heavy atom.
      stretch: [1.87, 1.63, 5.36, 0, 0, 0, 0, 0]
      centres:
        - {at: [1.955, 2, 0, 0, 0, 0, 0, 0], adds: [-0.06618, -0.003975, 0.001316, -0.003385, -0.012002, -0.000233, 0.000159, -0.001863, 0.013473, -0.000365, 0.009201, -0.012496, 0, -0.000902, -0.030356]}
        - {at: [1.821, 1.351, 0.351, 0, 0, 0, 0, 0], adds: [-0.0345311, -0.006458, 0.001643, -0.01481, 0.000674, 0.000556, 0.002312, -0.002954, 0.001957, -0.002705, 0.009172, -0.004448, 0, 0.000102, 0.006737]}
        - {at: [2.279, 0.98, 0.103, 0, 0, 0, 0, 0], adds: [0.0177146, 0.008005, -0.000871, 0.000769, 0.009623, -0.001509, -0.004433, 0.001731, 0.027784, 0.002912, -0.00024, -0.005683, 0, 0.002979, 0.03371]}
        - {at: [2.447, 1.64, 0.186, 0, 0, 0, 0, 0], adds: [0.0034024, 0.003337, 0.002876, -0.005462, -0.015462, -0.002728, 0.000467, -0.014179, 0.011625, -0.006126, 0.00306, 0.007836, 0, -0.001242, 0.057519]}
        - {at: [2.736, 1.553, 0.029, 0, 0, 0, 0, 0], adds: [-0.0244079, -0.004127, -0.00055, -0.009382, 0.002818, 0.002672, -0.002052, 0.016143, -0.016894, 0.010356, 0.001355, 0.001583, 0, -0.002852, -0.016593]}
        - {at: [1.792, 1.667, 0.167, 0, 0, 0, 0, 0], adds: [-0.0309435, 0.002894, -0.004792, 0.006179, 0.002817, 0.00211, -0.000889, 0.015274, -0.022734, 0.006491, -0.008619, 0.003603, 0, 0.000921, -0.066556]}
        - {at: [2.304, 1.396, 0, 0, 0, 0, 0, 0], adds: [-0.0202036, -0.008593, 0.003341, -0.005684, 0.006182, 0.002663, -0.001978, 0.00316, -0.001115, 0.021339, -0.002153, -0.015147, 0, -0.004248, -0.026042]}
        - {at: [2.292, 2.129, 0, 0, 0, 0, 0, 0], adds: [0.0047025, 0.003889, 0.000382, 0.000855, 0.026144, -0.001713, 0.000507, -0.009814, 0.015561, -0.007659, -0.002404, -0.005519, 0, 0.004081, -0.053744]}
        - {at: [2.213, 2, 0.11, 0, 0, 0, 0, 0], adds: [0.0046619, -0.00433, 0.000205, -0.005725, -0.005971, -2.3e-05, 0.005591, -0.004137, -0.009363, 0.003095, -0.017652, 0.017146, 0, 0.002559, -0.045838]}
        - {at: [2.53, 1.193, 0.309, 0, 0, 0, 0, 0], adds: [-0.0189828, 0.005573, 0.001706, 0.014651, 0.000828, -0.001471, 0.001468, -0.015612, -0.008813, -0.013068, -0.008513, 0.000178, 0, -0.003847, 0.049888]}
        - {at: [2.179, 1.282, 0.229, 0, 0, 0, 0, 0], adds: [-0.0185965, 0.008631, 0.00033, 0.000403, 0.004612, -0.000785, -0.005405, 0.001917, 0.014399, -0.009748, 0.008031, -0.011003, 0, -0.000224, 0.048912]}
        - {at: [1.63, 1.104, 0.197, 0, 0, 0, 0, 0], adds: [0.0066364, 0.001868, 0.002494, 0.000347, -0.017763, 0.001036, -0.002752, -0.005419, 0.036384, -0.022942, 0.014078, 0.008465, 0, 0.001909, 0.027704]}
        - {at: [1.572, 1.583, 0, 0, 0, 0, 0, 0], adds: [0.0111768, -0.005486, -0.001546, -0.001405, -0.014053, -0.001134, 0.0049, -0.0022, -0.016823, -0.00055, 0.006939, 0.014394, 0, -0.001704, 0.031128]}
        - {at: [0.693, 2, 0.5, 0, 0, 0, 0, 0], adds: [-0.002215, -0.003013, -0.000472, 0.006231, 0.000657, 0.001445, 0.001895, 0.00097, -0.005269, -0.016118, -0.000139, 0.003628, 0, 0.002611, -0.025301]}
        - {at: [1.099, 0.667, 0.667, 0, 0, 0, 0, 0], adds: [0.0024425, -0.008207, 0.003241, -0.004031, 0.000394, 0.002173, 0.001543, -0.006283, 0.009985, 0.015945, -0.006769, -0.008628, 0, 0.000401, -0.01526]}
        - {at: [1.893, 2, 0.151, 0, 0, 0, 0, 0], adds: [0.0371057, -0.003571, 0.000341, 0.003443, -0.018063, -0.000686, 0.002949, 0.004016, -0.028357, 0.013946, -0.023658, 0.017877, 0, -0.000342, -0.036974]}
        - {at: [1.927, 0.959, 0.465, 0, 0, 0, 0, 0], adds: [0.0253576, 0.000994, -0.00605, 0.008846, -0.01258, 0.002796, 0.006426, 0.01057, -0.084396, 0.017075, -0.029203, 0.029542, 0, 0.000389, -0.042865]}
        - {at: [1.865, 1.689, 0.311, 0, 0, 0, 0, 0], adds: [0.0105252, -0.003278, 0.002583, -0.007429, 0.012386, -0.002756, 0.002053, -0.010524, -0.001526, 0.004604, 0.000571, -0.004222, 0, 0.000897, 0.002701]}
        - {at: [2.425, 1.296, 0.097, 0, 0, 0, 0, 0], adds: [0.0253773, 0.00301, -0.001424, -0.009481, -0.00197, 0.001786, -0.003695, 0.007541, 0.019571, 0.008025, 0.007133, -0.012796, 0, -0.001077, 0.004236]}
        - {at: [1.764, 1.148, 0, 0, 0, 0, 0, 0], adds: [-0.0483733, -0.001957, 0.006857, 0.016216, -0.011428, -0.00592, 0.003073, -0.028045, -0.00763, -0.010119, -0.009848, 0.033687, 0, 0.00121, 0.068358]}
        - {at: [1.981, 1.382, 0.138, 0, 0, 0, 0, 0], adds: [0.0028651, 0.008885, -0.003403, 0.00817, 0.001197, 0.001342, -0.005813, 0.012704, 0.001704, -0.007178, 0.004627, -0.003559, 0, 0.001977, -0.029324]}
        - {at: [2.427, 1.786, 0.074, 0, 0, 0, 0, 0], adds: [-0.000793, -0.004874, -0.000314, -0.010571, 0.011595, 0.001964, 0.002174, 0.003442, -0.00429, 0.007885, -0.005515, 0.000682, 0, -0.000675, -0.031206]}
        - {at: [2.167, 0.731, 0.269, 0, 0, 0, 0, 0], adds: [0.0246913, -0.012223, -0.000438, -0.00262, 0.019798, 0.004158, 0.002468, 0.017368, -0.008066, 0.013809, -0.011273, -0.01016, 0, -0.002111, 0.035444]}
        - {at: [2.058, 1.743, 0.128, 0, 0, 0, 0, 0], adds: [-0.0013736, -0.002851, -0.003324, -0.001341, -0.004936, 0.002513, 0.00185, 0.011539, -0.018713, 0.009468, -0.009169, 0.003166, 0, 0.001088, -0.068903]}
        - {at: [2.443, 0.93, 0.193, 0, 0, 0, 0, 0], adds: [-0.0463418, 0.004075, -0.007358, -0.003512, 0.028286, 0.00207, 0.000461, 0.012465, 0.025019, 0.001223, 0.005266, -0.02058, 0, 0.003477, -0.005033]}
        - {at: [1.562, 2.093, 0, 0, 0, 0, 0, 0], adds: [-0.0369306, 0.002493, 0.002108, -0.006701, -0.045092, -0.003853, -0.002558, -0.001028, 0.011854, -0.001787, 0.016782, 0.001303, 0, -0.004931, 0.086491]}
        - {at: [1.849, 0.947, 0.316, 0, 0, 0, 0, 0], adds: [-0.0303173, -0.013122, 0.004144, -0.008034, -0.018066, 0.003324, 0.001321, 0.003063, 0.00193, 0.00466, 0.007291, -0.004183, 0, -0.002089, 0.036795]}
        - {at: [2.139, 1.589, 0.245, 0, 0, 0, 0, 0], adds: [-0.0172579, 0.004722, 0.001682, -0.002396, -0.003894, -0.002798, -0.000797, -0.009686, 0.001445, -0.004385, 0.003433, 7.5e-05, 0, 0.001295, 0.028089]}
        - {at: [1.957, 1.676, 0, 0, 0, 0, 0, 0], adds: [0.0710229, -0.011294, -0.000169, -0.001256, 0.003986, 0.002533, 0.001824, 0.00547, -0.008376, 0.012039, 0.006582, -0.016394, 0, -0.002715, -0.052804]}
        - {at: [2.9, 1.232, 0.256, 0, 0, 0, 0, 0], adds: [-0.0156142, -0.000365, 0.002139, 0.014626, -0.029394, -0.001598, 0.002942, -0.02352, 0.025412, -0.023608, 0.017782, -0.005234, 0, -0.001615, 0.010205]}
        - {at: [2.635, 0.995, 0.021, 0, 0, 0, 0, 0], adds: [0.0041027, -0.004424, -0.003658, -0.020287, -0.028487, 0.004227, 0.003114, 0.012307, 0.001969, 0.012148, -0.00512, 0.012713, 0, 0.003406, -0.050307]}
        - {at: [2.756, 0.866, 0.21, 0, 0, 0, 0, 0], adds: [0.0407893, -0.002576, -0.011231, -0.004086, 0.011962, 0.004662, 0.007522, 0.008633, 0.024026, -0.005162, 0.014341, -0.019946, 0, 0.006074, -0.08804]}
        - {at: [1.56, 2, 0.211, 0, 0, 0, 0, 0], adds: [0.004299, 0.00121, 0.001704, 0.008288, 0.009527, -0.002276, -0.001091, 0.000823, -0.019338, 0.021326, -0.022561, 0.004095, 0, -0.004947, 0.01173]}
        - {at: [1.991, 2.275, 0, 0, 0, 0, 0, 0], adds: [0.0490431, 0.006965, 0.003832, 0.00125, -0.019352, -0.004484, -0.002521, -0.015141, 0.032472, -0.014954, 0.007219, -0.002618, 0, 0.001756, 0.006686]}
        - {at: [2.25, 0.995, 0, 0, 0, 0, 0, 0], adds: [0.0074841, 0.000319, 0.00665, 0.004023, -0.011011, -0.003557, -0.001818, -0.016263, 0.00819, 0.010437, -0.013913, 0.013765, 0, 0.000625, 0.042688]}
        - {at: [2.933, 1.671, 0.115, 0, 0, 0, 0, 0], adds: [-0.0038433, 0.002563, 0.003277, 0.008485, -0.009958, -0.003519, -0.003517, -0.002837, -0.008708, -0.009947, 0.009019, 0.012359, 0, -0.002662, 0.051022]}
        - {at: [1.29, 1.444, 0.556, 0, 0, 0, 0, 0], adds: [-0.0098135, 0.002847, 3.8e-05, 0.001062, -0.005455, -0.00289, -0.004053, 0.019606, 0.009322, -0.020869, -0.016103, 0.024398, 0, -0.00374, 0.055261]}
        - {at: [1.304, 1.548, 0.274, 0, 0, 0, 0, 0], adds: [0.0110305, 0.006222, -0.002135, -0.004517, 0.043057, 0.000384, -0.001705, -0.006449, 0.042319, -0.001542, 0.00922, -0.019556, 0, -0.001954, 0.003436]}
        - {at: [1.609, 1.6, 0.2, 0, 0, 0, 0, 0], adds: [0.0048708, 0.005187, -0.004082, 0.003511, 0.017143, 0.001775, -0.001639, 0.008724, -0.002676, 0.002315, -0.003162, -0.002132, 0, -8.6e-05, -0.043224]}
        - {at: [1.837, 1.278, 0.16, 0, 0, 0, 0, 0], adds: [0.019513, 0.008709, -0.001782, 0.008109, -0.00654, 0.00115, -0.005553, 0.008509, 0.010391, -0.017889, 0.006144, 0.00561, 0, 0.002621, -0.010421]}
        - {at: [2.261, 1.106, 0.36, 0, 0, 0, 0, 0], adds: [-0.0084941, -0.001145, 0.001124, 0.007537, 0.001126, 0.001834, 0.003282, 0.00181, -0.054153, 0.000913, -0.028143, 0.014909, 0, -0.005011, 0.035607]}
        - {at: [1.625, 1.344, 0.408, 0, 0, 0, 0, 0], adds: [0.0053221, -0.002661, -0.001099, -0.012443, 0.00825, -0.000642, 0.001869, -0.000333, 0.0118, -0.003121, 0.009207, -0.002932, 0, 0.000283, 0.002639]}
        - {at: [1.96, 1.436, 0.295, 0, 0, 0, 0, 0], adds: [0.0162222, -0.001031, 0.002298, -0.008671, 0.001166, -0.000759, -0.000455, -0.004884, 0.003225, -0.005694, 0.008807, -0.006323, 0, 0.000716, 0.01834]}
        - {at: [2.179, 1.517, 0.113, 0, 0, 0, 0, 0], adds: [0.0054029, 0.002072, -0.00265, -0.001942, 0.003536, 0.002349, -0.002905, 0.010937, 0.001565, 0.006562, 0.003094, -0.011173, 0, -0.000287, -0.035117]}
        - {at: [1.986, 1.1, 0.275, 0, 0, 0, 0, 0], adds: [0.0081826, -0.005164, 0.003264, -0.006605, -0.007623, 0.002432, -0.002212, 0.007349, 0.005367, -0.006104, 0.004646, -0.004946, 0, -0.001956, 0.046679]}
        - {at: [1.604, 0.696, 0.373, 0, 0, 0, 0, 0], adds: [0.0021396, -0.006967, 0.00243, 0.005789, -0.012847, -0.000812, 0.001392, -0.017652, 0.020084, 0.02065, 0.026314, -0.021351, 0, 0.002019, 0.020469]}
        - {at: [2.904, 1.978, 0.013, 0, 0, 0, 0, 0], adds: [0.0010534, 0.014626, -0.002764, 0.020749, 0.06479, -0.005244, -0.006951, 0.00728, -0.030451, -0.001536, -0.000708, 0.000456, 0, 0.002746, -0.001462]}
        - {at: [1.431, 0.86, 0.52, 0, 0, 0, 0, 0], adds: [-0.0007126, 0.011019, -0.004744, 0.014856, 0.004936, -0.003332, -0.001646, -0.006761, 0.001205, 0.013146, 0.008831, -0.006867, 0, 0.004367, -0.014429]}
  any:
    constants: [0.1124433, -0.0269189, 0.1070436, -0.0002932]
    features:
      wiener/N^2: [-0.0019136, 0, 0.216172]
      zagreb1: [0.0003154, 0, -0.033131]
      zagreb2: [-0.0003154, 0, 0.033131]
      group CH4: [-0.004578, 0, -0.10469]
      group CH3: [-0.003108, 0, -0.17873]
      group CH2: [-0.001729, 0, -0.10396]
      group CH: [-0.001436, 0, -0.08347]
      group CH0: [0.001613, 0, -0.1451]
      group =CH2: [-0.002316, 0, -0.14851]
      group =CH-: [0.001947, 0, -0.07243]
      group =C<: [0.000568, 0, -0.01913]
      group =C=: [0.00271, 0, -0.10092]
      'group #CH': [-0.001158, 0, -0.15757]
      'group #C-': [0.003224, 0, -0.08973]
      group aCH: [0.000165, 0, -0.11036]
      group aC: [0.00082, 0, -0.08746]
      group NH3: [-0.009218, 0, 0.03681]
      group NH2: [-0.007635, 0, 0.0597]
      group NH: [-0.005525, 0, 0.04321]
      group NH0: [-0.006349, 0, 0.05283]
      group =NH: [-0.006867, -0.015347, -0.02931]
      group =N-: [-0.004153, 0, -0.00952]
      'group #N': [-0.005782, 0, -0.13089]
      group aN: [-0.004187, 0, -0.01735]
      group aNH: [-0.005721, 0.000119, -0.00897]
      group aN<: [-0.005823, -0.006068, 0.01287]
      group OH2: [-0.003385, 0, -0.09777]
      group OH: [-0.002264, 0, -0.02985]
      group OH0: [0.000585, 0, -0.16768]
      group =O: [-0.001606, 0, -0.15497]
      group aO: [-0.000728, 0, -0.18049]
      group FH: [-0.004022, 0, -0.28136]
      group F: [-0.003245, 0, -0.32778]
      group SH2: [-0.000945, 0, 0.18391]
      group SH: [2.9e-05, 0, 0.17254]
      group SH0: [0.00224, 0, 0.17717]
      group =S: [0.002303, 0.0291, 0.15834]
      group aS: [0.003407, 0, 0.11609]
      group ClH: [-0.001314, 0, -0.02684]
      group Cl: [-0.000259, 0, -0.053]
      group BrH: [-0.003353, 0, 0.10611]
      group Br: [-0.002508, 0, 0.09055]
      group IH: [0.005337, 0, 0.28219]
      group I: [0.007075, 0, 0.28065]
      ring_atom CH2: [-0.001719, 0, 0.04718]
      ring_atom CH: [0.000369, 0, -0.00054]
      ring_atom CH0: [-0.001097, 0, -0.02637]
      ring_atom =CH-: [0.000522, 0, -0.01965]
      ring_atom =C<: [0.00029, 0, -0.01066]
      ring_atom =C=: [-0.000242, 0, 0.00279]
      'ring_atom #C-': [-0.000258, -0.001961, 0.0024]
      ring_atom aCH: [-0.000535, 0, 0.0017]
      ring_atom aC: [0.000325, 0, -0.00692]
      ring_atom NH: [-0.000592, 0, 0.04557]
      ring_atom NH0: [-9.6e-05, 0, -0.0178]
      ring_atom =N-: [-0.0003, -0.017992, -0.00326]
      ring_atom aN: [-0.000239, 0, 0.0022]
      ring_atom aNH: [-0.000291, 6.3e-05, 0.00296]
      ring_atom aN<: [0.000153, -0.003238, -0.0061]
      ring_atom OH0: [0.000354, 0, 0.0372]
      ring_atom aO: [-0.00054, 0, -0.01499]
      ring_atom SH0: [6.1e-05, 0.02264, 0.00261]
      ring_atom aS: [-6.7e-05, 0, -0.01248]
      ring 3: [0.002316, 0, -0.09701]
      ring 4: [-0.002863, 0, -0.07041]
      ring 5: [-0.000965, 0, -0.06144]
      ring 6: [-4.3e-05, 0, -0.03894]
      ring 7: [0.004735, -0.010192, -0.01352]
      ring 8: [0.004735, 0.006824, -0.01352]
      ring 9: [0.004735, -0.001166, -0.01352]
      ring 10: [0.004735, 0.011044, -0.01352]
      ring 11: [0.004735, 0.009731, -0.01352]
      ring 12: [0.004735, 0.006733, -0.01352]
      ring 15: [0.004735, -0.00074, -0.01352]
      ring 16: [0.004735, -0.010134, -0.01352]
      aromatic_ring 5: [0.003745, 0, -0.03537]
      aromatic_ring 6: [5.7e-05, 0, -0.03363]
      bond single CH3 CH3: [0.00069, 0, -0.03713]
      bond single CH3 CH2: [-0.000183, 0, -0.03268]
      bond single CH3 CH: [0.001134, 0, -0.00127]
      bond single CH3 CH0: [0.002246, 0, 0.01809]
      bond single CH3 =CH-: [-0.002637, 0, -0.01436]
      bond single CH3 =C<: [-0.00039, 0, 0.00937]
      'bond single CH3 #C-': [-0.002758, 0.000326, 0.03362]
      bond single CH3 aC: [-0.00265, 0, -0.02459]
      bond single CH3 NH2: [0.001655, 0, -0.04016]
      bond single CH3 NH: [0.002973, 0, -0.01922]
      bond single CH3 NH0: [0.001537, 0, -0.00071]
      bond single CH3 =N-: [0.000743, 0.003724, 0.02119]
      bond single CH3 aN<: [0.000345, 0.000743, 0.03633]
      bond single CH3 OH: [0.000706, -0.00184, 0.00063]
      bond single CH3 OH0: [0.001542, 0, 0.01681]
      bond single CH3 F: [0.000726, 0, 0.03457]
      bond single CH3 SH: [-0.001897, 0, 0.03216]
      bond single CH3 SH0: [-0.001581, 0.003008, 0.05026]
      bond single CH3 Cl: [0.000461, 0.003984, 0.02162]
      bond single CH3 Br: [0.001003, 0.002073, 0.04753]
      bond single CH3 I: [0.001618, -0.00912, 0.03748]
      bond single CH2 CH2: [0.000927, 0, -0.02953]
      bond single CH2 CH: [0.002218, 0, -0.01865]
      bond single CH2 CH0: [0.003573, 0, -0.01563]
      bond single CH2 =CH-: [-0.001785, 0, -0.01245]
      bond single CH2 =C<: [0.001762, 0, -0.01188]
      'bond single CH2 #C-': [-0.00245, 0, 0.03514]
      bond single CH2 aC: [-0.002832, 0, -0.0323]
      bond single CH2 NH2: [0.002014, 0, -0.03515]
      bond single CH2 NH: [0.002035, 0, -0.03044]
      bond single CH2 NH0: [0.002325, 0, -0.03628]
      bond single CH2 =N-: [0.001117, -0.001339, 0.00876]
      bond single CH2 aN<: [0.000989, -0.00188, 0.01459]
      bond single CH2 OH: [0.000911, 0, 0.00667]
      bond single CH2 OH0: [0.00047, 0, -0.00966]
      bond single CH2 F: [0.000698, 0.005731, 0.00468]
      bond single CH2 SH: [-0.002164, 0, 0.03368]
      bond single CH2 SH0: [-0.001785, 0, 0.03034]
      bond single CH2 Cl: [0.000482, 0, 0.02566]
      bond single CH2 Br: [0.001879, 0, 0.05628]
      bond single CH2 I: [0.001983, 0, 0.06106]
      bond single CH CH: [0.003056, 0, -0.03131]
      bond single CH CH0: [0.001381, 0, -0.0504]
      bond single CH =CH-: [-0.001939, 0, -0.00262]
      bond single CH =C<: [-0.001101, 0, -0.02261]
      'bond single CH #C-': [-0.002617, 0.000515, 0.02598]
      bond single CH aC: [-0.003146, 0, -0.02974]
      bond single CH NH2: [0.002209, 0, -0.04112]
      bond single CH NH: [0.001411, -0.005787, -0.03362]
      bond single CH NH0: [0.001675, -0.003685, -0.03915]
      bond single CH =N-: [0.000919, -0.006183, 0.00157]
      bond single CH aN<: [0.00049, 0, 0.00332]
      bond single CH OH: [-4e-06, 0, 0.0171]
      bond single CH OH0: [0.000365, 0, -0.0298]
      bond single CH F: [0.000669, 0.001087, -0.0252]
      bond single CH SH: [-0.00175, -0.000785, 0.03112]
      bond single CH SH0: [-0.002105, -0.000864, 0.02466]
      bond single CH Cl: [0.001085, 0, 0.01707]
      bond single CH Br: [-3.4e-05, 0, 0.06314]
      bond single CH I: [0.002295, 0.002659, 0.07888]
      bond single CH0 CH0: [0.001523, 0, -0.07788]
      bond single CH0 =CH-: [8.7e-05, -0.01005, 0.00777]
      bond single CH0 =C<: [-0.000174, 0, -0.05545]
      'bond single CH0 #C-': [-0.002726, -0.009205, 0.02279]
      bond single CH0 aC: [-0.004438, 0, -0.02577]
      bond single CH0 NH2: [0.001847, 0.000946, -0.04031]
      bond single CH0 NH: [0.000952, 0.000931, -0.03876]
      bond single CH0 NH0: [0.001012, 0.000281, -0.05547]
      bond single CH0 =N-: [0.000829, 0.003578, -0.00761]
      bond single CH0 aN<: [0.000204, 0, -0.0119]
      bond single CH0 OH: [-0.000242, 0, 0.01512]
      bond single CH0 OH0: [-0.002034, 0, -0.04932]
      bond single CH0 F: [0.000766, 0, -0.06163]
      bond single CH0 SH: [-0.001676, 0.00091, 0.0306]
      bond single CH0 SH0: [-0.002547, 0.002467, 0.01249]
      bond single CH0 Cl: [0.001458, 0, 0.02436]
      bond single CH0 Br: [0.000774, 0.001599, 0.06967]
      bond single CH0 I: [0.002633, 0.002101, 0.09958]
      bond single =CH- =CH-: [0.005368, 0, 0.05322]
      bond single =CH- =C<: [0.00371, 0, 0.05018]
      'bond single =CH- #C-': [0.005675, 0.012856, 0.02189]
      bond single =CH- aC: [0.003331, 0, 0.09533]
      bond single =CH- NH2: [-0.004816, -0.001617, 0.07146]
      bond single =CH- NH: [-0.004592, -0.003129, 0.09017]
      bond single =CH- NH0: [-0.004051, 0.006587, 0.1028]
      bond single =CH- =N-: [-0.0002, 0, 0.00597]
      bond single =CH- aN<: [0.001174, 0, 0.04476]
      bond single =CH- OH: [-0.000324, 0.002264, -0.02886]
      bond single =CH- OH0: [0.000833, 0, -0.02953]
      bond single =CH- F: [0.000112, 0, -0.04918]
      bond single =CH- SH: [-0.000105, 0, 0.00738]
      bond single =CH- SH0: [0.000126, 0.003905, 0.01954]
      bond single =CH- Cl: [-0.000969, -0.010132, -0.01821]
      bond single =CH- Br: [-0.001821, -0.00926, 0.00948]
      bond single =CH- I: [0.001319, -0.003735, 0.03162]
      bond single =C< =C<: [0.000737, 0, 0.01578]
      'bond single =C< #C-': [0.005169, -0.005603, 0.01123]
      bond single =C< aC: [0.000536, 0, 0.07304]
      bond single =C< NH2: [-0.004752, -0.004834, 0.07141]
      bond single =C< NH: [-0.005449, 0.001858, 0.07756]
      bond single =C< NH0: [-0.006157, 0, 0.07537]
      bond single =C< =N-: [-0.000689, -0.00239, -0.01067]
      bond single =C< aN<: [9.2e-05, 0, 0.0146]
      bond single =C< OH: [-0.0016, 0, -0.03608]
      bond single =C< OH0: [-0.001249, 0, -0.05549]
      bond single =C< F: [8.3e-05, -0.00071, -0.07906]
      bond single =C< SH: [-3.2e-05, 0, 0.00686]
      bond single =C< SH0: [-0.000713, -0.004055, -0.0001]
      bond single =C< Cl: [-2e-06, 0, -0.01226]
      bond single =C< Br: [-0.001898, 0.00695, 0.01686]
      bond single =C< I: [0.001657, 0.004967, 0.05232]
      'bond single #C- #C-': [0.002064, 0.003037, 0.01495]
      'bond single #C- aC': [0.0014, 0.001702, 0.02762]
      'bond single #C- NH2': [-0.000145, 0, 0.00849]
      'bond single #C- NH': [-0.000406, 0, 0.01625]
      'bond single #C- NH0': [-0.00035, -0.000471, 0.01793]
      'bond single #C- =N-': [0.000137, 0, 0.01606]
      'bond single #C- aN<': [0.000204, 0, 0.02287]
      'bond single #C- OH': [-0.002991, -0.004729, -0.02635]
      'bond single #C- OH0': [-0.003237, 0.000746, -0.04008]
      'bond single #C- F': [-0.000221, 0, -0.03389]
      'bond single #C- SH': [-0.00035, 0, 0.02532]
      'bond single #C- SH0': [-0.000604, 0.000789, 0.02653]
      'bond single #C- Cl': [-0.000849, -0.002622, -0.04095]
      'bond single #C- Br': [-0.000219, 0, 0.00879]
      'bond single #C- I': [0.000832, 0, 0.02457]
      bond single aC aC: [-0.002523, -0.000986, 0.06833]
      bond single aC NH2: [0.001388, 0, 0.05698]
      bond single aC NH: [0.00086, 0, 0.08408]
      bond single aC NH0: [-0.000202, -0.003774, 0.0898]
      bond single aC =N-: [0.002318, 0.004908, 0.05575]
      bond single aC aN<: [-0.000288, 0.000515, 0.05047]
      bond single aC OH: [-0.002715, 0, -0.02822]
      bond single aC OH0: [-0.003881, 0, -0.05295]
      bond single aC F: [-0.002696, 0, -0.1021]
      bond single aC SH: [-0.000352, 0.00039, 0.0043]
      bond single aC SH0: [-0.001344, -0.000687, 0.01361]
      bond single aC Cl: [-0.000682, 0, -0.05556]
      bond single aC Br: [-0.000422, 0, -0.02984]
      bond single aC I: [0.0015, -0.001526, 0.01633]
      bond single NH2 NH2: [-0.0015, 0, -0.01112]
      bond single NH2 NH: [-0.001436, 0.002221, -0.01117]
      bond single NH2 NH0: [-0.001372, -0.00168, -0.01122]
      bond single NH2 =N-: [0.002099, 0, 0.0527]
      bond single NH2 aN<: [5e-05, 0, 0.00646]
      bond single NH2 OH: [-0.000914, 0, -0.00777]
      bond single NH2 OH0: [-0.00085, 0, -0.00782]
      bond single NH2 SH0: [6.4e-05, 0, -5e-05]
      bond single NH2 Cl: [-4.5e-05, 0, -0.00091]
      bond single NH NH: [-0.002048, -0.003782, -0.00536]
      bond single NH NH0: [-0.002342, 0, -0.00564]
      bond single NH =N-: [0.001855, -0.00377, 0.05447]
      bond single NH aN<: [-0.000542, 0, 0.01313]
      bond single NH OH: [-0.001217, 0.001438, -0.00332]
      bond single NH OH0: [-0.001813, 0, -0.019]
      bond single NH F: [-2.9e-05, 0, -0.02988]
      bond single NH SH: [7.4e-05, 0, -0.00052]
      bond single NH SH0: [-0.00053, 0, -0.00127]
      bond single NH Cl: [0.000209, 0, -0.00072]
      bond single NH Br: [-7.6e-05, 0, 0.00738]
      bond single NH I: [0.000338, 0, 0.0207]
      bond single NH0 NH0: [-0.002676, 0, -0.01223]
      bond single NH0 =N-: [0.001929, 0.009455, 0.05016]
      bond single NH0 aN<: [-0.000498, 0, 0.00764]
      bond single NH0 OH: [-0.00152, -0.002057, 0.00113]
      bond single NH0 OH0: [-0.002458, 0, -0.03627]
      bond single NH0 F: [-5.8e-05, 0, -0.05977]
      bond single NH0 SH: [0.000147, 0, -0.00104]
      bond single NH0 SH0: [-0.000807, 0, -0.00856]
      bond single NH0 Cl: [0.000462, -9e-05, -0.00054]
      bond single NH0 Br: [-0.000152, 0, 0.01476]
      bond single NH0 I: [0.000677, 0, 0.0414]
      bond single =N- =N-: [-0.000888, -0.001784, -0.00437]
      bond single =N- aN<: [0.000195, 0, 0.00507]
      bond single =N- OH: [-0.002684, 0.00504, -0.02582]
      bond single =N- OH0: [-0.002912, -0.008937, -0.04553]
      bond single =N- F: [-2.9e-05, 0, -0.02988]
      bond single =N- SH: [7.4e-05, 0, -0.00052]
      bond single =N- SH0: [-0.000162, 0, -0.0053]
      bond single =N- Cl: [0.000244, 0, -4e-05]
      bond single =N- Br: [-7.6e-05, 0, 0.00738]
      bond single =N- I: [0.000338, 0, 0.0207]
      bond single aN< aN<: [0.000259, 0, 0.00984]
      bond single aN< OH: [-0.001162, 0, 0.00134]
      bond single aN< OH0: [-0.001722, 0, -0.03496]
      bond single aN< F: [-5.8e-05, 0, -0.05977]
      bond single aN< SH: [0.000147, 0, -0.00104]
      bond single aN< SH0: [-0.000428, 0, -0.00747]
      bond single aN< Cl: [0.000498, 0, 0.00015]
      bond single aN< Br: [-0.000152, 0, 0.01476]
      bond single aN< I: [0.000677, 0, 0.0414]
      bond single OH OH: [0.003247, 0, 0.01562]
      bond single OH OH0: [0.002944, 0.006674, 0.02007]
      bond single OH SH0: [-0.000303, 0, 0.00445]
      bond single OH Cl: [0.001554, 0, 0.04212]
      bond single OH0 OH0: [0.001997, -0.001823, -0.0126]
      bond single OH0 F: [-2.9e-05, 0, -0.02988]
      bond single OH0 SH: [7.4e-05, 0, -0.00052]
      bond single OH0 SH0: [-0.000881, 0, -0.01825]
      bond single OH0 Cl: [0.001807, 0.0036, 0.04231]
      bond single OH0 Br: [-7.6e-05, 0, 0.00738]
      bond single OH0 I: [0.000338, 0, 0.0207]
      bond single F SH0: [-2.9e-05, 0, -0.02988]
      bond single SH SH: [-0.000846, 0, -0.01594]
      bond single SH SH0: [-0.000772, 0, -0.01646]
      bond single SH Cl: [0.000329, 0, 0.00893]
      bond single SH0 SH0: [-0.001358, -0.00135, -0.02423]
      bond single SH0 Cl: [0.000583, 0.000763, 0.00911]
      bond single SH0 Br: [-7.6e-05, 0, 0.00738]
      bond single SH0 I: [0.000338, 0, 0.0207]
      bond double =CH2 =CH2: [-0.000112, 0, -0.01395]
      bond double =CH2 =CH-: [-0.000475, 0, -0.01812]
      bond double =CH2 =C<: [-0.00088, 0, -0.0014]
      bond double =CH2 =C=: [0.001259, 0.002622, 0.04732]
      bond double =CH2 =NH: [-0.000126, 0, -0.00233]
      bond double =CH2 =N-: [-0.00031, 0, 0.00179]
      bond double =CH2 =O: [-0.000218, 0, 0.0058]
      bond double =CH2 =S: [0.000535, 0, 0.01037]
      bond double =CH- =CH-: [0.000635, 0, 0.0176]
      bond double =CH- =C<: [0.001218, 0, 0.01415]
      bond double =CH- =C=: [0.001984, 0.002703, 0.05674]
      bond double =CH- =NH: [-0.00021, 0, -0.00485]
      bond double =CH- =N-: [0.00053, 0.004672, 0.0123]
      bond double =CH- =O: [0.000299, 0, 0.00089]
      bond double =CH- =S: [0.00062, 0, 0.01312]
      bond double =C< =C<: [0.000453, 0, -0.00664]
      bond double =C< =C=: [0.00138, -0.001445, 0.03901]
      bond double =C< =NH: [-0.000295, -0.001571, -0.00737]
      bond double =C< =N-: [4.1e-05, -0.003041, -0.00435]
      bond double =C< =O: [-0.001344, 0, -0.02699]
      bond double =C< =S: [0.000705, 0.000532, 0.01588]
      bond double =C= =C=: [0.000183, 0, 0.00133]
      bond double =C= =NH: [-0.000524, 0, -0.02097]
      bond double =C= =N-: [-0.000365, -0.001629, -0.02184]
      bond double =C= =O: [-0.000738, -0.00215, -0.04017]
      bond double =C= =S: [0.001834, 0.002447, 0.01571]
      bond double =NH =N-: [-8.4e-05, 0, -0.00252]
      bond double =NH =O: [-3.5e-05, 0, 0.01132]
      bond double =N- =N-: [0.000188, 0, -0.00231]
      bond double =N- =O: [-0.000232, 0.000518, -0.00152]
      bond double =N- =S: [8.5e-05, 0, 0.00275]
      'bond triple #CH #CH': [0.000678, 0, 0.0219]
      'bond triple #CH #C-': [-1.7e-05, 0, 0.0147]
      'bond triple #CH #N': [-0.000854, 0.002994, -0.04835]
      'bond triple #C- #C-': [0.001515, 0, 0.03555]
      'bond triple #C- #N': [-0.001095, 0, -0.0598]
      bond aromatic aCH aCH: [0.001199, 0, 0.06049]
      bond aromatic aCH aC: [0.002403, 0, 0.0802]
      bond aromatic aCH aN: [0.000211, 0, 0.02289]
      bond aromatic aCH aNH: [0.001111, -0.00429, 0.04659]
      bond aromatic aCH aN<: [0.001306, 4.3e-05, 0.04624]
      bond aromatic aCH aO: [-0.001787, 0, -0.02395]
      bond aromatic aCH aS: [0.003069, 0, -0.01146]
      bond aromatic aC aC: [0.000183, 0, 0.11824]
      bond aromatic aC aN: [0.00064, 0, 0.03469]
      bond aromatic aC aNH: [0.000669, 0.002206, 0.06432]
      bond aromatic aC aN<: [0.000525, 0.004501, 0.07128]
      bond aromatic aC aO: [-0.002906, 0, -0.02081]
      bond aromatic aC aS: [0.00237, 0, -0.00705]
      bond aromatic aN aN: [0.001329, 0.003735, 0.02552]
      bond aromatic aN aNH: [-0.001731, 0.002108, -0.01742]
      bond aromatic aN aN<: [-0.001639, -0.005787, -0.02557]
      bond aromatic aN aO: [-0.000859, -0.002102, -0.04228]
      bond aromatic aN aS: [-0.001, -0.002712, -0.04446]
      bond aromatic aNH aNH: [-8.4e-05, 0, 0.01374]
      bond aromatic aNH aN<: [0, 0, 0.01455]
      bond aromatic aNH aO: [-0.000337, 0, -0.00979]
      bond aromatic aNH aS: [-0.000155, 0, -0.00935]
      bond aromatic aN< aN<: [0.000273, 0, 0.00577]
      bond aromatic aN< aO: [-0.000436, 0, -0.02225]
      bond aromatic aN< aS: [9e-06, 0, -0.02051]
      bond aromatic aO aO: [-0.000386, 0, -0.01532]
      bond aromatic aO aS: [-0.000122, 0, -0.01401]
      bond aromatic aS aS: [0.000142, 0, -0.0127]
      mean_distance NH3: [0.000492, 0, -0.00701]
      mean_distance NH2: [0.000492, 0, -0.00701]
      mean_distance NH: [0.000492, 0, -0.00701]
      mean_distance NH0: [0.000492, 0, -0.00701]
      mean_distance =NH: [0.000492, 0, -0.00701]
      mean_distance =N-: [0.000492, 0, -0.00701]
      'mean_distance #N': [0.000492, 0, -0.00701]
      mean_distance aN: [0.000492, 0, -0.00701]
      mean_distance aNH: [0.000492, 0, -0.00701]
      mean_distance aN<: [0.000492, 0, -0.00701]
      mean_distance FH: [0.000486, 0, -0.01156]
      mean_distance F: [0.000486, 0, -0.01156]
      mean_distance BrH: [-0.000248, 0, 0.00648]
      mean_distance Br: [-0.000248, 0, 0.00648]
      mean_distance IH: [-0.000845, 0, 0.00246]
      mean_distance I: [-0.000845, 0, 0.00246]
      atom CH2 with CH3 CH2: [-0.000176, 0, 0.00461]
      atom CH2 with CH3 CH0: [-0.000223, 0, 0.00148]
      atom CH2 with CH3 =CH-: [-0.000372, 0, -0.00301]
      atom CH2 with CH3 =C<: [0.000103, 0, -0.00169]
      atom CH2 with CH3 aC: [-0.000315, 0, -0.00613]
      atom CH2 with CH3 NH0: [0.00021, 0, 0.00165]
      atom CH2 with CH3 OH0: [0.000424, 0, -0.00074]
      atom CH2 with CH3 SH0: [0, 0.000952, 0]
      atom CH2 with CH2 CH2: [0.000765, 0, -0.00129]
      atom CH2 with CH2 CH: [0.000772, 0, -0.00049]
      atom CH2 with CH2 CH0: [-0.00052, 0, -0.00456]
      atom CH2 with CH2 =CH-: [0.000225, 0, 0.00243]
      atom CH2 with CH2 =C<: [-0.00021, 0, -0.00148]
      'atom CH2 with CH2 #C-': [-8.4e-05, 0, -0.00238]
      atom CH2 with CH2 aC: [-0.001317, 0, -0.00098]
      atom CH2 with CH2 NH: [-0.000933, 0, -0.00487]
      atom CH2 with CH2 NH0: [-0.000597, 0, -0.00204]
      atom CH2 with CH2 =N-: [0, 0.005156, 0]
      atom CH2 with CH2 OH: [0.001043, 0, -0.00195]
      atom CH2 with CH2 OH0: [0.000537, 0, -0.00143]
      atom CH2 with CH2 F: [0, 0.001776, 0]
      atom CH2 with CH2 SH: [-0.001044, 0, -0.00349]
      atom CH2 with CH2 SH0: [0.000441, 0, 0.00032]
      atom CH2 with CH2 Cl: [-0.000288, 0, 0.0042]
      atom CH2 with CH2 Br: [-0.001324, 0, -0.00307]
      atom CH2 with CH CH: [0.000446, 0, -0.00028]
      atom CH2 with CH CH0: [-3.8e-05, 0, -0.00214]
      atom CH2 with CH =CH-: [0.000347, 0, 0.0032]
      atom CH2 with CH =C<: [-0.000682, 0, -0.00345]
      atom CH2 with CH aC: [0, -0.005777, 0]
      atom CH2 with CH NH: [0, -0.000889, 0]
      atom CH2 with CH NH0: [0, -0.001899, 0]
      atom CH2 with CH OH: [5.6e-05, 0, 0.00276]
      atom CH2 with CH OH0: [-0.000363, 0, 0.00335]
      atom CH2 with CH Cl: [-0.000311, 0, 0.00094]
      atom CH2 with CH Br: [0, -0.005926, 0]
      atom CH2 with CH0 =C<: [0, -0.001011, 0]
      atom CH2 with CH0 OH: [0, 0.00155, 0]
      atom CH2 with CH0 Cl: [0, -0.006248, 0]
      atom CH2 with =CH- =CH-: [0, -0.00651, 0]
      atom CH2 with =CH- =C<: [0, -0.007425, 0]
      atom CH2 with =CH- aC: [0, -0.007458, 0]
      atom CH2 with =CH- OH: [0, -0.000788, 0]
      atom CH2 with =CH- OH0: [1.3e-05, 0, 0.00088]
      atom CH2 with =CH- Cl: [0, 0.003298, 0]
      atom CH2 with =C< aC: [0, -0.001432, 0]
      atom CH2 with =C< OH: [0, -7.6e-05, 0]
      atom CH2 with =C< OH0: [0, 0.00443, 0]
      atom CH2 with =C< Cl: [0, 0.004731, 0]
      atom CH2 with =C< Br: [0, -0.004793, 0]
      'atom CH2 with #C- aC': [0, -0.003523, 0]
      'atom CH2 with #C- OH': [0, -0.003804, 0]
      atom CH2 with aC NH: [0, -0.004713, 0]
      atom CH2 with aC OH: [0, 0.002922, 0]
      atom CH2 with aC OH0: [-0.000358, 0, -0.00125]
      atom CH2 with aC Cl: [0, 0.005747, 0]
      atom CH2 with OH0 OH0: [0, -0.010032, 0]
      atom CH2 with OH0 Cl: [0, -0.003344, 0]
      atom CH with CH3 CH3 CH2: [-0.000129, 0, -0.00438]
      atom CH with CH3 CH3 =CH-: [0, -0.003009, 0]
      atom CH with CH3 CH3 =C<: [0, 0.00051, 0]
      atom CH with CH3 CH3 aC: [-0.001719, 0, -0.00476]
      atom CH with CH3 CH2 aC: [0, -0.008939, 0]
      atom CH with CH3 CH2 OH: [0.000459, 0, 0.00095]
      atom CH with CH3 CH2 Cl: [0, 0.000684, 0]
      atom CH with CH3 =C< OH: [0, 0.00223, 0]
      atom CH with CH3 OH0 OH0: [0, -0.003829, 0]
      atom CH with CH2 CH2 CH2: [3.8e-05, 0, 0.00299]
      atom CH with CH2 CH2 CH: [0.001106, 0, 0.00192]
      atom CH with CH2 CH2 CH0: [0, -0.00035, 0]
      atom CH with CH2 CH2 =C<: [-0.000353, 0, -0.00075]
      atom CH with CH2 CH2 NH2: [0, -0.003166, 0]
      atom CH with CH2 CH2 NH: [0, 0.003574, 0]
      atom CH with CH2 CH2 Cl: [0, 0.001475, 0]
      atom CH with CH2 CH =CH-: [0, 0.001906, 0]
      atom CH with CH2 CH =C<: [0, -0.00163, 0]
      atom CH with CH2 CH OH0: [0, -0.002353, 0]
      atom CH with CH2 CH0 =C<: [0, -0.003778, 0]
      atom CH with CH2 OH0 OH0: [0, -0.004516, 0]
      atom CH0 with CH3 CH3 CH3 CH2: [-0.000646, 0, -0.00456]
      atom CH0 with CH3 CH3 CH3 =C<: [0, 0.003623, 0]
      atom CH0 with CH3 CH3 CH3 aC: [0, -0.007295, 0]
      atom CH0 with CH3 CH3 CH2 CH: [0, 0.00157, 0]
      atom CH0 with CH3 CH3 CH2 aC: [0, -0.006119, 0]
      atom CH0 with CH0 F F F: [0, -0.007067, 0]
      atom CH0 with =C< Cl Cl Cl: [0, -0.004336, 0]
      atom =CH- with CH3 =CH-: [-0.00099, 0, -0.00225]
      atom =CH- with CH3 =C<: [0, -0.005023, 0]
      atom =CH- with CH2 =CH2: [-0.00068, 0, -0.00341]
      atom =CH- with CH2 =CH-: [-0.00062, 0, -0.0016]
      atom =CH- with CH2 =C<: [-0.00082, 0, -0.00529]
      atom =CH- with CH2 =O: [0.001609, 0, 0.01125]
      atom =CH- with CH =CH2: [-0.000441, 0, -0.00332]
      atom =CH- with CH =CH-: [-0.000657, 0, -0.00226]
      atom =CH- with CH =C<: [0, -0.002899, 0]
      atom =CH- with CH =O: [0, 0.00636, 0]
      atom =CH- with CH0 =CH2: [0, 0.002284, 0]
      atom =CH- with CH0 =CH-: [0, -0.00207, 0]
      atom =CH- with =CH2 =CH-: [0, 0.000888, 0]
      atom =CH- with =CH2 =C<: [-6.8e-05, 0, -0.00056]
      atom =CH- with =CH2 aC: [-0.000451, 0, -0.00215]
      atom =CH- with =CH2 OH0: [0, 0.003997, 0]
      atom =CH- with =CH- =CH-: [0.00163, 0, 0.00412]
      atom =CH- with =CH- =C<: [-0.000238, 0, 0.00181]
      atom =CH- with =CH- aC: [0.001615, 0, 0.00435]
      atom =CH- with =CH- OH0: [0, 0.006038, 0]
      atom =CH- with =CH- =O: [0, -0.004043, 0]
      atom =CH- with =C< =C<: [0, 0.006298, 0]
      atom =CH- with =C< =O: [0, 0.005664, 0]
      atom =CH- with aC =O: [-0.001314, 0, -0.00199]
      atom =CH- with OH0 =O: [0, -0.00716, 0]
      atom =C< with CH3 CH3 =C<: [0, 1.7e-05, 0]
      atom =C< with CH3 CH2 =CH-: [0.000259, 0, -0.00244]
      atom =C< with CH3 CH2 =C<: [0, -0.001736, 0]
      atom =C< with CH3 CH2 =O: [-2.4e-05, 0, 0.00472]
      atom =C< with CH3 CH =CH-: [0, -0.005276, 0]
      atom =C< with CH3 CH =O: [0, 0.002558, 0]
      atom =C< with CH3 =CH2 =C<: [-0.000464, 0, 0.00244]
      atom =C< with CH3 =CH- =CH-: [0, 0.006049, 0]
      atom =C< with CH3 =CH- =C<: [0, 0.007676, 0]
      atom =C< with CH3 aC =O: [-0.00029, 0, -0.00056]
      atom =C< with CH3 NH0 =O: [0, 0.006856, 0]
      atom =C< with CH3 OH0 =O: [0.001003, 0, 0.00227]
      atom =C< with CH2 CH2 =CH2: [0, 0.005223, 0]
      atom =C< with CH2 CH2 =O: [-0.001048, 0, -0.00671]
      atom =C< with CH2 CH =CH2: [0, 0.005927, 0]
      atom =C< with CH2 CH0 =O: [0, 0.004127, 0]
      atom =C< with CH2 =CH- =O: [0, -0.002218, 0]
      atom =C< with CH2 =C< =O: [0, -0.005584, 0]
      atom =C< with CH2 aC =O: [0, -0.005861, 0]
      atom =C< with CH2 NH0 =O: [0, 0.004367, 0]
      atom =C< with CH2 OH =O: [8.7e-05, 0, 7e-05]
      atom =C< with CH2 =O Cl: [5.7e-05, 0, 0.00106]
      atom =C< with CH OH =O: [0.000333, 0, 0.00207]
      atom =C< with CH OH0 =O: [0.000111, 0, -0.00254]
      atom =C< with CH =O Cl: [0, -0.006067, 0]
      atom =C< with CH0 OH0 =O: [0, -0.004392, 0]
      atom =C< with =CH- OH0 =O: [-0.002753, 0, -0.00559]
      atom =C< with =C< OH0 =O: [0.000723, 0, 0.00062]
      atom =C< with aC OH0 =O: [-0.002099, 0, -0.00737]
      atom =C< with aC =O Cl: [0.001188, 0, 0.0042]
      atom =C< with OH0 OH0 =O: [0, 0.015176, 0]
      atom =C= with =N- =O: [0, -0.001446, 0]
      'atom #C- with CH2 #C-': [-0.001553, 0, -0.00586]
      'atom #C- with CH2 #N': [0.001822, 0, 0.0089]
      'atom #C- with CH #N': [0, 0.004582, 0]
      'atom #C- with CH0 #CH': [0, 0.00363, 0]
      'atom #C- with =C< #C-': [0, 0.001243, 0]
      'atom #C- with aC #N': [0, -0.008674, 0]
      atom aCH with aCH aCH: [-0.000645, 0, 0.00287]
      atom aCH with aCH aC: [0.000184, 0, -0.00361]
      atom aCH with aCH aN<: [0, -0.004264, 0]
      atom aCH with aCH aO: [-6.7e-05, 0, -0.00246]
      atom aCH with aC aC: [0.000466, 0, 0.00322]
      atom aC with CH3 aCH aC: [0.000174, 0, 0.00049]
      atom aC with CH3 aCH aN: [0, 0.002121, 0]
      atom aC with CH3 aCH aO: [0, -0.003919, 0]
      atom aC with CH3 aC aC: [0, 0.008416, 0]
      atom aC with CH2 aCH aCH: [0.000158, 0, 0.00248]
      atom aC with CH2 aCH aC: [0.00068, 0, 0.00378]
      atom aC with CH2 aCH aO: [0, -0.000831, 0]
      atom aC with CH2 aC aC: [0, 0.002842, 0]
      atom aC with CH aCH aCH: [0.000323, 0, -0.00197]
      atom aC with CH aCH aC: [0.000629, 0, 0.00301]
      atom aC with CH0 aCH aCH: [-0.000427, 0, -0.00198]
      atom aC with CH0 aCH aC: [0, 0.00231, 0]
      atom aC with =CH- aCH aCH: [-0.000723, 0, -0.00421]
      atom aC with =CH- aCH aC: [0, -0.012802, 0]
      atom aC with =C< aCH aCH: [-0.000956, 0, -0.00521]
      atom aC with =C< aCH aO: [0, 0.016268, 0]
      atom aC with aCH aCH aC: [-0.000324, 0, 0.00196]
      atom aC with aCH aCH NH2: [0, 0.007172, 0]
      atom aC with aCH aCH NH: [0, 0.001908, 0]
      atom aC with aCH aCH NH0: [0, 0.005809, 0]
      atom aC with aCH aCH OH: [0, 0.006181, 0]
      atom aC with aCH aCH Cl: [0.000286, 0, -0.00064]
      atom aC with aCH aCH Br: [0.000538, 0, 1e-05]
      atom aC with aCH aC aC: [0.000949, 0, 0.00585]
      atom aC with aCH aC NH2: [-0.00039, 0, -0.00213]
      atom aC with aCH aC NH: [0, 0.003249, 0]
      atom aC with aCH aC aN: [0, 0.009084, 0]
      atom aC with aCH aC OH: [-0.000404, 0, -0.00095]
      atom aC with aCH aC OH0: [0.001678, 0, 0.00359]
      atom aC with aCH aC aO: [0, -0.010699, 0]
      atom aC with aCH aC Cl: [-9e-05, 0, -0.00042]
      atom aC with aCH aC Br: [0, -0.004792, 0]
      atom aC with aCH aC I: [0, -0.005517, 0]
      atom aC with aC aC OH: [0, -0.002764, 0]
      atom aC with aC aC OH0: [0, -0.00451, 0]
      atom aC with aC aC F: [0, 0.000596, 0]
      atom NH with CH3 CH2: [0, -0.00275, 0]
      atom NH with CH3 aC: [0, 0.006204, 0]
      atom NH with CH2 CH2: [0.000206, 0, 0.00162]
      atom NH with CH2 aC: [0, 0.004339, 0]
      atom NH0 with CH3 CH3 CH2: [0, -0.008041, 0]
      atom NH0 with CH3 CH2 CH2: [0, -0.005876, 0]
      atom NH0 with CH3 CH2 CH: [0, -0.002812, 0]
      atom NH0 with CH2 CH2 =C<: [0, 0.005988, 0]
      atom NH0 with CH2 CH2 aC: [0, 0.007298, 0]
      atom =N- with OH0 =O: [0, -0.006011, 0]
      atom aN with aCH aCH: [-0.000552, 0, -0.00027]
      atom aN with aCH aC: [0.000423, 0, -0.00195]
      atom OH0 with CH3 CH2: [-0.000695, 0, 0.00029]
      atom OH0 with CH3 CH: [-0.000768, 0, -0.00471]
      atom OH0 with CH3 CH0: [0, -0.00337, 0]
      atom OH0 with CH3 aC: [0.002471, 0, 0.00688]
      atom OH0 with CH2 CH2: [-0.000466, 0, -0.00433]
      atom OH0 with CH2 CH: [-0.000447, 0, 0.00184]
      atom OH0 with CH2 =C<: [0.000192, 0, -0.00189]
      atom OH0 with CH2 aC: [0.001068, 0, 0.00389]
      atom OH0 with CH2 =N-: [0, -0.005282, 0]
      atom OH0 with CH CH: [0, -0.002729, 0]
      atom OH0 with CH =C<: [0.000146, 0, 0.00106]
      atom OH0 with CH0 =C<: [0, 0.000683, 0]
      atom OH0 with =C< aC: [0, -0.007708, 0]
      atom SH0 with CH3 CH2: [0, -0.005617, 0]
      atom aS with aCH aC: [0, -0.001328, 0]
      two_apart CH3 CH3: [-0.000662, 0, -0.00742]
      two_apart CH3 CH2: [-6.9e-05, 0, -0.01042]
      two_apart CH3 CH: [0.000337, 0, 0.00362]
      two_apart CH3 CH0: [0.000842, 0, 0.01088]
      two_apart CH3 =CH2: [-2.2e-05, 0, -0.00133]
      two_apart CH3 =CH-: [-0.000314, 0, -0.00621]
      two_apart CH3 =C<: [0.00032, 0, -0.00223]
      'two_apart CH3 #C-': [-0.000443, 0, -0.00444]
      two_apart CH3 aCH: [-0.000634, 0, -0.00274]
      two_apart CH3 aC: [8.1e-05, 0, 0.00879]
      two_apart CH3 NH2: [-0.000213, 0, -0.00357]
      two_apart CH3 NH0: [0.000133, 0, 0.00248]
      two_apart CH3 =N-: [0, 0.004131, 0]
      two_apart CH3 OH: [0.000428, 0, -3e-05]
      two_apart CH3 OH0: [0.000284, 0, 0.00397]
      two_apart CH3 =O: [0.000839, 0, 0.01815]
      two_apart CH3 aO: [0, -0.006022, 0]
      two_apart CH3 SH0: [0.000168, 0, 0.00523]
      two_apart CH3 Cl: [0.00066, 0, 0.00307]
      two_apart CH3 Br: [0.000199, 0, -0.00071]
      two_apart CH2 CH2: [-5.1e-05, 0, -0.01189]
      two_apart CH2 CH: [-3.1e-05, 0, -0.00616]
      two_apart CH2 CH0: [0.000521, 0, 0.00137]
      two_apart CH2 =CH2: [-5.7e-05, 0, -0.00394]
      two_apart CH2 =CH-: [0.000125, 0, -0.00304]
      two_apart CH2 =C<: [0.000915, 0, -0.00727]
      'two_apart CH2 #C-': [-9e-05, 0, 0.00532]
      two_apart CH2 aCH: [-0.000531, 0, -6e-05]
      two_apart CH2 aC: [9.8e-05, 0, 0.01072]
      two_apart CH2 NH: [-0.0001, 0, -0.00725]
      two_apart CH2 NH0: [0.000312, 0, 0.00049]
      'two_apart CH2 #N': [0.000991, 0, 0.01653]
      two_apart CH2 OH: [0.00065, 0, -0.00332]
      two_apart CH2 OH0: [-0.000214, 0, -0.0011]
      two_apart CH2 =O: [0.000296, 0, 0.0174]
      two_apart CH2 aO: [0, -0.000846, 0]
      two_apart CH2 F: [0, 0.008252, 0]
      two_apart CH2 SH0: [0.000219, 0, 0.00282]
      two_apart CH2 Br: [-0.000852, 0, 0.00586]
      two_apart CH2 I: [-0.000248, 0, 0.00495]
      two_apart CH CH: [0.000184, 0, -0.00151]
      two_apart CH =CH-: [-0.000522, 0, -0.0012]
      two_apart CH =C<: [-0.000108, 0, -0.0027]
      two_apart CH aCH: [0.000155, 0, -0.00726]
      two_apart CH aC: [0.000966, 0, 0.00915]
      two_apart CH NH: [0, -0.003894, 0]
      two_apart CH NH0: [0, -0.00329, 0]
      'two_apart CH #N': [0, 0.004664, 0]
      two_apart CH OH: [-0.000162, 0, 0.00737]
      two_apart CH OH0: [0.000254, 0, 0.003]
      two_apart CH =O: [0.0005, 0, 0.01262]
      two_apart CH F: [0, 0.001828, 0]
      two_apart CH0 CH0: [0.001348, 0, 0.01917]
      two_apart CH0 =CH-: [-0.000147, 0, -0.00431]
      two_apart CH0 =C<: [-0.001489, 0, -0.01172]
      two_apart CH0 aCH: [-0.000485, 0, -0.00424]
      two_apart CH0 aC: [-0.000437, 0, -0.00046]
      two_apart CH0 OH: [-0.000537, 0, -0.00093]
      two_apart CH0 OH0: [-0.000329, 0, -0.00094]
      two_apart CH0 =O: [-8.4e-05, 0, -0.0128]
      two_apart CH0 F: [-0.000832, 0, -0.00822]
      two_apart CH0 Cl: [0.000704, 0, -0.0017]
      two_apart CH0 Br: [0, -0.000379, 0]
      two_apart =CH2 =CH-: [0, 0.001011, 0]
      two_apart =CH2 =C<: [-0.000693, 0, 0.00065]
      two_apart =CH2 aC: [-0.000536, 0, -0.00656]
      two_apart =CH2 Cl: [0, 0.002039, 0]
      two_apart =CH- =CH-: [0.00048, 0, -0.00613]
      two_apart =CH- =C<: [0.000155, 0, 0.00712]
      two_apart =CH- aCH: [-5.9e-05, 0, -0.0025]
      two_apart =CH- aC: [0.00066, 0, 0.00017]
      two_apart =CH- OH: [-0.000631, 0, -0.00165]
      two_apart =CH- OH0: [-0.000955, 0, 0.00554]
      two_apart =CH- =O: [-6.2e-05, 0, -0.01529]
      two_apart =CH- Cl: [-4.6e-05, 0, 0.00391]
      two_apart =C< =C<: [0.000434, 0, 0.00867]
      'two_apart =C< #C-': [0, 0.005388, 0]
      two_apart =C< aCH: [-0.000456, 0, -0.00884]
      two_apart =C< aC: [-0.000629, 0, -0.00974]
      two_apart =C< OH: [-0.000348, 0, 0.00405]
      two_apart =C< OH0: [0.000776, 0, 0.00485]
      two_apart =C< =O: [-0.000285, 0, -0.01169]
      two_apart =C< F: [0.000916, 0, 0.0092]
      two_apart =C< Cl: [-0.000578, 0, 0.00104]
      two_apart =C< Br: [0, -0.00287, 0]
      'two_apart #C- aC': [0, -0.004332, 0]
      'two_apart #C- OH': [0, -0.005138, 0]
      'two_apart #C- =O': [0, -0.007268, 0]
      two_apart aCH aCH: [-0.000756, 0, 0.00362]
      two_apart aCH aC: [0.000124, 0, 0.00615]
      two_apart aCH NH2: [0.00068, 0, 0.00701]
      two_apart aCH NH0: [0, 0.010447, 0]
      two_apart aCH aN: [0.000323, 0, -0.0048]
      two_apart aCH OH: [0.000574, 0, 0.00752]
      two_apart aCH aO: [1e-06, 0, -0.00525]
      two_apart aCH F: [-0.000461, 0, -0.00348]
      two_apart aCH aS: [0.000217, 0, -0.00254]
      two_apart aCH Cl: [0.000532, 0, -0.00081]
      two_apart aCH Br: [0.000193, 0, -0.00515]
      two_apart aCH I: [0, -0.003078, 0]
      two_apart aC aC: [0.00023, 0, 0.01198]
      two_apart aC NH0: [0, -0.009566, 0]
      two_apart aC aN: [0.001099, 0, 0.01039]
      two_apart aC OH0: [-0.000451, 0, -0.01402]
      two_apart aC =O: [-0.000962, 0, -0.00771]
      two_apart aC aO: [0, -0.005536, 0]
      two_apart aC F: [0.00051, 0, -0.00172]
      two_apart aC Cl: [0.000297, 0, 0.00535]
      two_apart aC Br: [0.000597, 0, 0.00856]
      two_apart aC I: [0, 0.004281, 0]
      two_apart NH0 =O: [0.000143, 0, 0.01368]
      two_apart =N- =O: [0, -0.003108, 0]
      two_apart OH0 OH0: [0.000302, 0, -0.00758]
      two_apart OH0 =O: [-0.000475, 0, -0.01302]
      two_apart OH0 Cl: [-7.3e-05, 0, 0.0064]
      two_apart =O Cl: [0.00019, 0, 0.0021]
      two_apart F F: [0.00017, 0, 0.00145]
      two_apart F Cl: [0, -0.009309, 0]
      two_apart Cl Cl: [-0.000615, 0, -0.00346]
      two_apart Cl Br: [0, -0.003296, 0]
      two_apart Br Br: [0, -0.00567, 0]
      junction 3 CH: [-0.008069, 0.005281, 0.05585]
      junction 3 CH0: [-0.008406, -0.006524, 0.05819]
      junction 3 =C<: [-0.00835, 0, 0.06355]
      junction 3 aC: [-0.009534, 0, 0.04514]
      junction 3 NH0: [-0.008389, 0, 0.06144]
      junction 3 aN<: [-0.008812, 0, 0.05677]
      junction 4 CH: [-0.003504, 0.004522, 0.03693]
      junction 4 CH0: [-0.003841, -0.00133, 0.03927]
      junction 4 =C<: [-0.003785, 0, 0.04463]
      junction 4 aC: [-0.004969, 0, 0.02622]
      junction 4 NH0: [-0.003823, 0, 0.04252]
      junction 4 aN<: [-0.004247, 0, 0.03785]
      junction 5 CH: [0.001484, -0.000868, -0.01276]
      junction 5 CH0: [0.001147, 0.004588, -0.01042]
      junction 5 =C<: [0.001203, 0.003349, -0.00506]
      junction 5 aC: [-0.000745, 0, -0.04188]
      junction 5 NH0: [0.001165, 0.002777, -0.00717]
      junction 5 aN<: [0.000741, 0, -0.01184]
      junction 6 CH: [0.001586, -0.005504, 0.00229]
      junction 6 CH0: [0.001248, 0.005811, 0.00464]
      junction 6 =C<: [0.001304, 0.001101, 0.01]
      junction 6 aC: [0.000163, 0, -0.00164]
      junction 6 NH0: [0.001266, 0.000682, 0.00789]
      junction 6 aN<: [0.000843, 0, 0.00321]
      ring_site CH2 with NH: [-0.001486, 0, 0.0178]
      ring_site CH2 with NH SH0: [0, 0.004332, 0]
      ring_site CH2 with NH0: [0.001123, 0, 0.00061]
      ring_site CH2 with NH0 NH0: [0, 0.002693, 0]
      ring_site CH2 with =N-: [0, 0.000216, 0]
      ring_site CH2 with OH0: [-0.003873, 0, 0.02048]
      ring_site CH2 with OH0 OH0: [0, -0.005329, 0]
      ring_site CH2 with SH0: [0, -0.006425, 0]
      ring_site CH2 with SH0 SH0: [0, 0.000475, 0]
      ring_site CH with NH2: [0, 0.003806, 0]
      ring_site CH with NH: [0, 0.002133, 0]
      ring_site CH with NH0: [0, -0.003813, 0]
      ring_site CH with =N-: [0, -0.001052, 0]
      ring_site CH with OH: [0.002358, 0, 0.01822]
      ring_site CH with OH0: [0.000905, 0, 0.01109]
      ring_site CH with OH0 OH0: [0, 0.002502, 0]
      ring_site CH with OH0 Cl: [0, 0.007499, 0]
      ring_site CH with F: [0, -0.000813, 0]
      ring_site CH with SH: [0, -0.001403, 0]
      ring_site CH with SH0: [0, -0.004178, 0]
      ring_site CH with Cl: [0, 0.006669, 0]
      ring_site CH with Br: [0, 0.000882, 0]
      ring_site CH with I: [0, 0.001935, 0]
      ring_site CH0 with NH: [0, 0.001837, 0]
      ring_site CH0 with OH: [0, 0.004476, 0]
      ring_site CH0 with OH0: [0, 0.002048, 0]
      ring_site CH0 with F F: [0, 0.007801, 0]
      ring_site CH0 with Cl Cl: [0, -0.00045, 0]
      ring_site =CH- with OH0: [0, -0.007595, 0]
      ring_site =C< with NH0 OH0 =O: [0, -0.003161, 0]
      ring_site =C< with NH0 =O: [0, -0.002858, 0]
      ring_site =C< with =N- OH0: [0, -0.002207, 0]
      ring_site =C< with OH0: [0, -0.001533, 0]
      ring_site =C< with OH0 OH0 =O: [0, 0.009156, 0]
      ring_site =C< with OH0 =O: [0.004698, 0, 0.03663]
      ring_site =C< with =O: [0.001331, 0, 0.01975]
      ring_site =C< with Cl: [0, -0.001361, 0]
      ring_site aCH with aN: [0.000114, 0, 0.00303]
      ring_site aCH with aN aN: [0, -0.003663, 0]
      ring_site aCH with aN aN<: [0, 0.004344, 0]
      ring_site aCH with aN aO: [0, 0.000588, 0]
      ring_site aCH with aN aS: [0, -0.000313, 0]
      ring_site aCH with aNH: [0, -0.00292, 0]
      ring_site aCH with aN<: [0, -0.004314, 0]
      ring_site aCH with aO: [0.00048, 0, -0.00613]
      ring_site aCH with aS: [0, 0.001467, 0]
      ring_site aC with NH2: [0.000742, 0, -0.00069]
      ring_site aC with NH: [0.002429, 0, 0.0191]
      ring_site aC with NH0: [0, -0.004057, 0]
      ring_site aC with NH0 aN: [0, 0.003997, 0]
      ring_site aC with =N-: [0, 0.00334, 0]
      ring_site aC with aN: [0.001272, 0, -0.01594]
      ring_site aC with aN aN Cl: [0, 0.002176, 0]
      ring_site aC with aN OH0: [0, -0.002478, 0]
      ring_site aC with aN aO: [0, -0.002021, 0]
      ring_site aC with aN aS: [0, -0.002396, 0]
      ring_site aC with aN Cl: [0, 0.004095, 0]
      ring_site aC with aNH: [0, 0.001502, 0]
      ring_site aC with aN<: [0, 0.003414, 0]
      ring_site aC with OH: [-0.000259, 0, 0.00473]
      ring_site aC with OH0: [0.001722, 0, 0.00806]
      ring_site aC with aO: [0.003095, 0, 0.02767]
      ring_site aC with F: [0.00036, 0, 0.00637]
      ring_site aC with SH: [0, 0.000266, 0]
      ring_site aC with SH0: [0, -0.000468, 0]
      ring_site aC with aS: [0, 0.007557, 0]
      ring_site aC with aS Cl: [0, -0.000165, 0]
      ring_site aC with aS Br: [0, -0.004605, 0]
      ring_site aC with Cl: [-0.001522, 0, -0.01913]
      ring_site aC with Br: [-0.001062, 0, -0.02438]
      ring_site aC with I: [0, -0.001143, 0]
      ring_site NH0 with =CH-: [0, -0.000722, 0]
      ring_site NH0 with =C<: [0, 0.008487, 0]
      ring_site NH0 with =C< =C<: [0, -0.002379, 0]
      ring_site =N- with =C<: [0, 0.000216, 0]
      ring_site OH0 with =CH-: [0, -0.006285, 0]
      ring_site OH0 with =CH- =C<: [0, 0.002877, 0]
      ring_site OH0 with =C<: [0.001961, 0, 0.01348]
      ring_site OH0 with =C< =C<: [0, -0.003497, 0]
      ring_site SH0 with =C<: [0, 0.000435, 0]
    correction:
      # Places are log(N), H, O, N, S, F, Cl and Br with I; all but the first per heavy atom.
      # A centre at the stretched distance r adds (1 + r) exp(-r) times its numbers times
      # 1, CH3, CH2, CH, CH0, ring atoms, aromatic atoms, double bonds, triple bonds, OH, -O-, =O, NH with NH2, zagreb2 - zagreb1 and wiener/N^2; all but the first per heavy atom.
      stretch: [1.09, 0.81, 3.45, 5.67, 9.32, 6.07, 4.38, 5.95]
      centres:
        - {at: [1.882, 1.872, 0, 0, 0, 0.002, 0.002, 0], adds: [-0.0169285, 0.008072, 0.012956, 0.010378, -0.007063, -0.012188, -0.008807, -0.014604, -0.020705, 0.015722, 0.001243, 0.011341, -0.033279, -0.00585, -0.164541]}
        - {at: [1.385, 0.483, 0, 0, 0, 0, 0, 0.66], adds: [-0.0094145, -0.004779, -0.006894, 0.011557, 0.000171, 0.001423, 0.000939, 0.044728, 0.014583, 0.024336, 0.001659, 0.035878, 0.014364, 0.005357, -0.083632]}
        - {at: [1.573, 1.476, 0, 0, 0.476, 0, 0, 0], adds: [-0.0121686, -0.00654, -0.000826, -0.004762, 0.00531, 0.001876, -0.00166, 0.015053, 0.024978, 0.009583, 0.000655, -0.002947, 0.01349, 0.000182, 0.042151]}
        - {at: [2.847, 0.067, 0.019, 0, 0, 0.634, 0, 0], adds: [-0.0187724, 0.011406, 0.003567, 0.006103, 0.017686, 0.003195, -0.00087, 0.002987, 0.031848, 0.012908, -0.027273, -0.016481, 0.005131, 0.002077, 0.013992]}
        - {at: [1.704, 1.196, 0.393, 0, 0, 0, 0, 0], adds: [-0.0112363, -0.003028, -0.00376, -0.002543, 0.027042, 0.002025, 0.001693, -0.008265, -0.006715, -0.009094, -0.006551, -0.017849, 0.029927, -0.001557, 0.100468]}
        - {at: [1.633, 1.239, 0.005, 0, 0, 0, 0, 0.286], adds: [-0.0151216, 0.005041, 0.000742, 0.002843, 0.000625, -0.000763, -0.001886, -0.010371, -0.001241, -0.000725, 0.006975, -0.002566, -0.031897, -0.005464, 0.01683]}
        - {at: [1.748, 1.773, 0, 0, 0.193, 0, 0.01, 0], adds: [0.0060513, 0.003162, 0.000452, 0.007361, 0.002487, -0.005884, 0.000425, 0.006799, -0.01102, 0.006941, -0.004878, 0.020485, -0.028805, -0.003945, -0.007981]}
        - {at: [1.424, 1.575, 0.027, 0.451, 0, 0, 0, 0], adds: [-0.0225024, -0.001329, -0.004641, -0.005866, 0.000594, -0.004928, 0.00302, 0.014176, -0.005525, -0.034511, 0.021884, 0.039446, -0.005441, -0.004246, 0.098192]}
        - {at: [1.818, 0.308, 0.029, 0.004, 0, 0.004, 0.577, 0.005], adds: [-0.0096538, 0.015379, -0.001981, 0.001892, -0.031864, 0.001386, 0.00405, -0.003268, -0.049198, -0.011078, -0.017335, -0.058361, -0.027589, -0.004813, 0.039142]}
        - {at: [2.311, 1.073, 0.023, 0.109, 0.001, 0, 0.009, 0], adds: [-0.0103999, -0.003141, -0.00341, -0.003338, -0.008054, 0.005175, 0.001992, 0.007868, 0.014224, 0.009926, -0.010095, -0.007603, 0.020025, 0.004134, -0.006679]}
        - {at: [2.59, 0.984, 0.217, 0.008, 0.001, 0, 0.003, 0], adds: [-0.0439532, -0.005559, -0.011053, -0.018055, -0.001832, 0.009457, 0.005769, 0.022757, 0.015304, -0.013497, 0.015925, -0.009474, 0.027595, 0.004366, 0.083173]}
        - {at: [2.305, 0.451, 0.056, 0.021, 0, 0.277, 0.022, 0.01], adds: [-0.0060345, -0.005873, 0.00064, 0.006237, 0.020878, -0.003218, -0.006461, 0.003872, -0.0467, 0.020648, -0.004895, -0.001063, 0.041973, 0.002804, -0.014402]}
        - {at: [2.263, 0.734, 0.058, 0.003, 0, 0.001, 0.155, 0], adds: [-0.0414965, -0.003472, -0.009014, -0.005255, -0.023254, 0.008074, 0.000412, 0.021144, 0.037514, 0.003593, 0.018675, 0.015025, 0.022869, 0.005728, 0.031595]}
        - {at: [2.223, 0.808, 0.034, 0.002, 0, 0, 0.008, 0.113], adds: [-0.0105206, -0.003863, -0.007977, -0.003381, -0.012194, 0.00795, 0.000789, 0.013553, 0.015392, 0.004075, 0.014288, 0.000316, 0.002687, 0.003375, -0.013821]}
        - {at: [1.943, 1.95, 0, 0.158, 0, 0, 0, 0], adds: [-0.0024464, 0.005341, 0.010596, 0.007898, 0.003554, -0.008295, -0.003335, -0.01867, -0.016677, 0.012745, -0.026318, -0.006058, -0.015127, -0.003913, -0.081777]}
        - {at: [2.845, 1.725, 0.05, 0.01, 0.002, 0.001, 0.002, 0.002], adds: [-0.0281454, 0.003151, 0.000831, -0.014346, -0.016009, -0.000751, 0.000873, 0.014648, -0.004033, -0.007864, 0.0178, -0.001023, -0.020225, -0.000106, -0.061478]}
        - {at: [1.823, 0.424, 0, 0.033, 0.162, 0, 0, 0.19], adds: [-0.0004875, -0.013027, -0.003794, -0.019536, 0.017079, 0.007578, 0.005652, 0.010943, 0.03656, -0.015756, 0.007284, 0.022397, -0.026385, 0.006755, -0.027479]}
        - {at: [1.783, 1.538, 0.178, 0, 0, 0, 0, 0], adds: [0.016276, 0.002098, 0.004529, 0.004328, 0.010459, -0.004882, -0.00391, -0.011725, -0.011569, 0.004798, -0.002505, -0.002988, 0.001457, -0.003514, -0.035089]}
        - {at: [1.645, 1.148, 0.019, 0, 0, 0, 0.194, 0.194], adds: [0.0051239, 0.003284, 0.002961, 0.005948, 0.007956, -0.001375, -0.003842, -0.008003, 0.012249, 0.005327, 0.012612, 0.012522, -0.019296, -0.00042, -0.008249]}
        - {at: [1.904, 1.719, 0, 0, 0, 0, 0, 0.172], adds: [0.0210754, 0.008596, 0.006311, 0.008131, -0.007571, -0.005605, -0.005857, -0.015979, -0.017254, 0.006846, 0.006158, -0.003329, -0.043161, -0.007235, -0.086177]}
        - {at: [1.823, 1.116, 0.249, 0, 0.164, 0, 0, 0], adds: [-0.005242, -0.002494, -0.005592, 0.000157, 0.01455, 0.000452, 0.00477, 0.007723, -0.004874, -0.003989, -0.004644, 0.011376, -0.00549, -0.000689, 0.064839]}
        - {at: [1.589, 0, 0, 0, 0.208, 0, 0.583, 0], adds: [-9.86e-05, -0.011182, 0.002172, 0.003012, 0.014979, -0.000413, -0.002381, 0.009731, -0.02211, 0.014449, 0.00201, 0.006178, 0.009567, -0.000158, -0.004198]}
        - {at: [1.839, 0.379, 0.014, 0, 0, 0.272, 0.356, 0], adds: [0.0140387, -0.006929, 0.016546, -0.048515, 0.038473, -0.00633, -0.00425, -0.027724, -0.01564, -0.038666, 0.006868, -0.000442, -0.032742, -0.00018, 0.034096]}
        - {at: [2.316, 1.556, 0.21, 0, 0, 0, 0.003, 0.001], adds: [-0.0042502, 0.00034, -0.000873, -0.010362, 0.003785, 0.000246, 0.000862, 0.004585, -0.004248, -0.009105, 0.00947, -0.008848, 0.003382, -0.000918, 0.004164]}
        - {at: [1.609, 0.4, 0, 0.4, 0.2, 0, 0, 0], adds: [0.0120121, 0.003564, 0.001758, 0.00135, -0.020337, -0.00032, -0.000813, -0.017121, 0.015038, -0.024385, 0.010143, -0.024232, 0.041134, -0.002797, 0.002675]}
        - {at: [1.71, 1.194, 0.216, 0.188, 0, 0, 0.003, 0], adds: [-0.0177814, -0.002804, -0.000727, 0.002447, 0.02095, 0.001781, 0.002824, -0.014094, -0.001064, 0.001864, -0.032922, -0.021393, 0.031648, 1.7e-05, 0.079312]}
        - {at: [2.218, 1.074, 0.019, 0.018, 0.112, 0, 0.027, 0], adds: [-0.0033926, -0.003058, -0.004738, -0.002554, -0.005979, 0.002282, 0.003011, 0.014899, 0.012039, 0.002944, 0.005241, 0.020895, -0.008359, 0.002727, -0.012595]}
        - {at: [1.778, 1.52, 0, 0.002, 0, 0, 0.216, 0], adds: [0.0163725, 0.006647, 0.00552, 0.010512, -0.021566, -0.005356, -0.007357, -0.005235, 0.016745, 0.013359, 0.008672, 0.022885, -0.013894, -0.001738, -0.07284]}
        - {at: [2.194, 1.831, 0.113, 0, 0, 0, 0.004, 0], adds: [-0.0201874, 0.005405, 0.007597, -0.001587, -0.003073, -0.007209, -0.004195, -0.005164, -0.015744, 0.001817, 0.006805, 0.000395, -0.021656, -0.003969, -0.099056]}
        - {at: [2.358, 1.183, 0.05, 0, 0, 0, 0.002, 0], adds: [0.0699571, -0.001473, -0.003428, -0.00723, -0.014356, 0.002888, -0.000134, 0.016097, 0.009902, 0.002975, 0.015796, 0.005781, 0.004564, 0.002482, -0.038543]}
        - {at: [1.93, 1.062, 0.227, 0.002, 0, 0.002, 0.166, 0], adds: [0.0065444, -0.001394, -0.005491, -0.001467, -0.004085, 0.00423, -0.000407, 0.004652, 0.024954, -0.001811, 0.008384, 0.004725, 0.024852, 0.001798, 0.06624]}
        - {at: [1.099, 0, 0, 0, 0.667, 0, 0, 0], adds: [0.0005096, -0.006954, 0.00363, 0.008057, -0.000667, -0.000859, 0.002075, -0.022173, -0.006304, 0.00475, 0.002786, 0.007098, -0.001859, 0.002146, -0.020332]}
        - {at: [2.305, 2.084, 0.002, 0.007, 0.002, 0.001, 0.006, 0.004], adds: [0.0645966, 0.008841, 0.012041, 0.001417, -0.012106, -0.011018, -0.006341, -0.00708, -0.021927, 0.006754, 0.007197, 0.006576, -0.041898, -0.005319, -0.163194]}
        - {at: [1.615, 1.556, 0.014, 0, 0.347, 0, 0, 0], adds: [-0.003755, -0.002566, -0.002432, -0.001683, 0.006022, -0.000413, -0.000838, 0.021039, 0.014054, 0.008804, -0.002765, 0.002716, 0.001598, -0.002222, 0.052893]}
        - {at: [1.786, 0.733, 0.084, 0.012, 0, 0, 0.366, 0], adds: [0.0038316, 0.008428, -0.00319, 0.002543, -0.029344, 0.00273, 0.000125, 0.001361, 0.004534, -0.003173, -0.00053, -0.014164, -0.005228, -0.000543, 0.042956]}
        - {at: [1.512, 0.367, 0, 0, 0, 0.257, 0.09, 0.347], adds: [0.0250977, -0.012761, -0.002272, -0.006831, -0.0188, -0.000387, 0.003326, -0.011174, 0.006223, -0.027394, -0.003599, 0.000512, -0.020729, 0.003374, -0.014332]}
        - {at: [1.924, 0.715, 0, 0.15, 0, 0, 0, 0.15], adds: [0.0101188, -0.004513, -0.005497, 0.00073, -0.000723, 0.007955, 0.00267, -0.001332, 0.014904, 0.005689, -0.013596, -0.01392, 0.009316, 0.003217, 0.015348]}
        - {at: [1.712, 0.845, 0.01, 0.012, 0, 0, 0, 0.45], adds: [0.0052067, -0.000213, -0.004248, 0.000575, 0.002799, 0.001678, 0.001778, 0.016093, 0.013103, 0.003016, 0.00605, 0.013542, -0.010418, -0.000323, 0.026622]}
        - {at: [1.957, 1.251, 0.019, 0.259, 0, 0, 0.01, 0], adds: [0.0056986, -0.001631, -0.000194, 0.00144, 0.00551, 0.000427, 0.002778, -0.005637, 0.002254, 0.00028, -0.02557, -0.006487, 0.017123, 0.000365, 0.042706]}
        - {at: [1.85, 1.106, 0.232, 0, 0, 0, 0, 0.172], adds: [-0.000446, -1e-05, -0.004341, -0.00019, 0.009642, 0.003823, 0.0005, -0.006942, -0.004682, -0.005448, 0.003444, -0.016517, -0.003833, -0.002595, 0.042855]}
        - {at: [0.693, 1.5, 0, 0, 0, 0, 0, 0.5], adds: [-0.0151809, 0.005612, -0.000897, -0.000762, -0.001192, -0.002384, -0.000446, 0.003286, 0.024048, 0.003743, 0.004778, 0.017907, 0.005759, -0.006021, 0.155805]}
        - {at: [2.079, 0.771, 0.052, 0.025, 0, 0.129, 0.017, 0.016], adds: [0.0217582, -0.008059, -0.003268, 0.002094, 0.005849, 0.001347, -0.004019, 0.008194, -0.014732, 0.017331, 0.004485, 0.007412, 0.037104, 0.004067, -0.012762]}
        - {at: [2.188, 1.118, 0.31, 0, 0, 0, 0.002, 0.001], adds: [-0.0134775, -0.004597, -0.007747, -0.011433, 0.01486, 0.006002, 0.00395, 0.007003, 0.004273, -0.01318, 0.005496, -0.015425, 0.031015, 0.001295, 0.099536]}
        - {at: [1.812, 0.924, 0.011, 0.174, 0.167, 0, 0, 0], adds: [-0.0040559, -0.000998, -0.000956, 0.001522, -0.002754, 0.001258, 0.003032, -0.005946, 0.013148, -0.005495, -0.010632, -0.004793, 0.013139, 0.000432, 0.009129]}
        - {at: [1.941, 0.155, 0, 0, 0, 0.464, 0.036, 0.211], adds: [0.031209, -0.002925, -0.001809, 0.010096, -0.028359, -0.001097, 0.000713, -0.012216, -0.013008, -0.010283, -0.025672, -0.023611, -0.00734, 0.001292, -0.046579]}
        - {at: [1.426, 0.417, 0, 0, 0, 0, 0.347, 0.347], adds: [-0.0172023, -0.003461, 0.00369, -0.001508, 0.046149, -0.001396, 0.001286, 0.006517, 0.007892, 0.002174, 0.010735, 0.018034, -0.000441, 0.006686, 0.025145]}
        - {at: [2.156, 1.572, 0.158, 0.125, 0, 0, 0, 0], adds: [0.024815, 0.000343, 0.002724, -0.001798, 0.010522, -0.000506, 0.001225, -0.009489, -0.005453, 0.004026, -0.022959, -0.020239, 0.011637, -0.000498, 0.003355]}
        - {at: [2.444, 0.196, 0.072, 0.002, 0.003, 0.45, 0.032, 0.006], adds: [-0.0088036, 0.004528, 0.003716, 0.011167, 0.020744, -0.002572, -0.004922, -0.000592, -0.024941, 0.01881, -0.022856, -0.015797, 0.023379, 0.001255, -0.013198]}
