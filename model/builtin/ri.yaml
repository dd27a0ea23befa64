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
  rmse: 0.01226
  leave_one_out_rmse: 0.0134
errors:
  all: {rows: 3022, mae: 0.00545, rmse: 0.0134}
  core: {rows: 1242, mae: 0.00421, rmse: 0.0093}
  small: {rows: 46, mae: 0.00736, rmse: 0.0128}
  large: {rows: 223, mae: 0.00709, rmse: 0.0213}
  rings: {rows: 149, mae: 0.00932, rmse: 0.0216}
  hetero: {rows: 1362, mae: 0.00582, rmse: 0.0138}
  alkane: {rows: 95, mae: 0.00173, rmse: 0.0069}
  cycloalkane: {rows: 54, mae: 0.0023, rmse: 0.00384}
  alkene: {rows: 139, mae: 0.00618, rmse: 0.0132}
  alkyne: {rows: 36, mae: 0.003, rmse: 0.00527}
  aromatic: {rows: 248, mae: 0.00522, rmse: 0.0109}
  alcohol: {rows: 176, mae: 0.00313, rmse: 0.00663}
  ether: {rows: 103, mae: 0.00585, rmse: 0.0131}
  ketone: {rows: 97, mae: 0.00522, rmse: 0.00951}
  aldehyde: {rows: 43, mae: 0.00568, rmse: 0.0086}
  acid: {rows: 41, mae: 0.0035, rmse: 0.00867}
  ester: {rows: 166, mae: 0.00233, rmse: 0.00415}
  other: {rows: 44, mae: 0.00561, rmse: 0.00972}
intervals:
  all: {low: -0.00979, high: 0.00977, scale: sum}
  core: {low: -0.00623, high: 0.00959, scale: sum}
  small: {low: -0.0112, high: 0.0171, scale: sum}
  large: {low: -0.0115, high: 0.0083, scale: sum}
  rings: {low: -0.0199, high: 0.0119, scale: sum}
  hetero: {low: -0.0111, high: 0.00971, scale: sum}
  alkane: {low: -0.00157, high: 0.00352, scale: sum}
  cycloalkane: {low: -0.00659, high: 0.00435, scale: sum}
  alkene: {low: -0.0143, high: 0.0151, scale: sum}
  alkyne: {low: -0.00511, high: 0.0107, scale: sum}
  aromatic: {low: -0.00622, high: 0.0118, scale: sum}
  alcohol: {low: -0.00767, high: 0.00484, scale: sum}
  ether: {low: -0.012, high: 0.0205, scale: sum}
  ketone: {low: -0.01, high: 0.0226, scale: sum}
  aldehyde: {low: -0.00653, high: 0.0177, scale: sum}
  acid: {low: -0.00549, high: 0.00384, scale: sum}
  ester: {low: -0.00361, high: 0.00554, scale: sum}
  other: {low: -0.00887, high: 0.0238, scale: sum}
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
    constants: [0.0175336, -0.0039171, 0.09084175, -0.00122925]
    features:
      wiener/N^2: [-0.00044955, 0, -0.0007835]
      zagreb1: [0.0001061, 0, -0.014388]
      zagreb2: [-0.0001061, 0, 0.014388]
      group CH4: [-0.0056875, 0, -0.038585]
      group CH3: [-0.0047185, 0, -0.035665]
      group CH2: [-0.0032675, 0, -0.02479]
      group CH: [-0.00355, 0, -0.01718]
      group CH0: [-0.0011945, 0, -0.01794]
      group =CH2: [-0.001229, 0, -0.008295]
      group =CH-: [-0.0013165, 0, -0.011095]
      group =C<: [-0.001174, 0, -0.004265]
      group =C=: [-0.001061, 0, -0.00827]
      'group #CH': [-0.0009735, 0, -0.00547]
      'group #C-': [-0.001061, 0, -0.00827]
      group aCH: [-0.0013165, 0, -0.011095]
      group aC: [-0.001174, 0, -0.004265]
      group OH2: [-0.002893, 0, -0.016905]
      group OH: [-0.0019, 0, 0.05002]
      group OH0: [-0.00084, 0, -0.046535]
      group =O: [9.45e-05, 0, 0.00295]
      group aO: [-0.0002485, 0, -0.002675]
      bond single CH3 CH3: [0.0004635, 0, -0.01464]
      bond single CH3 CH2: [0.0001955, 0, -0.013525]
      bond single CH3 CH: [0.000916, 0, -0.009295]
      bond single CH3 CH0: [0.001431, 0, -0.005795]
      bond single CH3 OH: [-0.0013855, -0.001852, -0.015685]
      bond single CH3 OH0: [3.65e-05, 0, -0.001845]
      bond single CH2 CH2: [0.0011885, 0, -0.00626]
      bond single CH2 CH: [0.0011775, 0, -0.00193]
      bond single CH2 CH0: [0.0016665, 0, 0.00097]
      bond single CH2 OH: [-0.0003715, 0, -0.00148]
      bond single CH2 OH0: [-0.0010695, 0, -0.012765]
      bond single CH CH: [0.0009745, 0, 0.00169]
      bond single CH CH0: [0.0002855, 0, -0.00087]
      bond single CH OH: [-0.0012135, 0, 0.000615]
      bond single CH OH0: [-0.001995, 0, -0.027135]
      bond single CH0 CH0: [0.0002865, 0.0010795, -0.01124]
      bond single CH0 OH: [-0.00134, 0, -0.00129]
      bond single CH0 OH0: [-0.0022005, 0, -0.037305]
      bond single OH OH: [0.0006665, 0, 0.00611]
      bond single OH OH0: [0.0005225, 0.0023885, 0.007685]
      bond single OH0 OH0: [-0.000184, -0.0012955, -0.01539]
      mean_distance OH: [-0.0010375, 0, 0.02424]
      mean_distance OH0: [0.0013015, 0, -0.004975]
      atom CH2 with CH3 CH2: [-0.0004045, 0, 0.00016]
      atom CH2 with CH3 CH: [-7.4e-05, 0, 0.00097]
      atom CH2 with CH3 CH0: [-0.000142, 0, 0.000615]
      atom CH2 with CH3 OH0: [-2.1e-05, 0, -0.0006]
      atom CH2 with CH2 CH: [0.0004145, 0, -0.001025]
      atom CH2 with CH2 CH0: [-0.0002375, 0, -0.001985]
      atom CH2 with CH2 OH: [0.0001535, 0, 0.00053]
      atom CH2 with CH2 OH0: [0.000104, 0, -8.5e-05]
      atom CH2 with CH CH: [0.0002085, 0, -4.5e-05]
      atom CH2 with CH CH0: [-0.000212, 0, -0.00081]
      atom CH2 with CH OH: [-0.0001805, 0, -0.00048]
      atom CH2 with CH OH0: [3.7e-05, 0, 0.001105]
      atom CH2 with CH0 OH0: [0, 0.0012205, 0]
      atom CH2 with OH0 OH0: [0, -0.0039345, 0]
      atom CH with CH3 CH3 CH2: [-0.0001025, 0, -0.001285]
      atom CH with CH3 CH3 CH: [0.000138, 0, 0.001185]
      atom CH with CH3 CH3 CH0: [0, 0.000944, 0]
      atom CH with CH3 CH3 OH0: [0.0003685, 0, 0.00077]
      atom CH with CH3 CH2 CH: [-0.000135, 0, -0.000835]
      atom CH with CH3 CH2 OH: [0.000445, 0, 0.001705]
      atom CH with CH3 CH CH: [0, 0.00207, 0]
      atom CH with CH2 CH2 CH2: [4.95e-05, 0, 0.000555]
      atom CH with CH2 CH2 CH: [0.00031, 0, 0.000305]
      atom CH with CH2 CH2 OH: [0.00018, 0, -0.00034]
      atom CH with CH2 CH2 OH0: [-0.0001115, 0, -0.000345]
      atom CH with CH2 CH OH: [0, -0.0001385, 0]
      atom CH with CH2 CH OH0: [0, -0.0018675, 0]
      atom CH with CH2 OH0 OH0: [0, -0.0019115, 0]
      atom CH with CH CH OH: [0, -0.0003575, 0]
      atom CH with OH0 OH0 OH0: [0, 0.0021505, 0]
      atom CH0 with CH3 CH3 CH3 CH2: [6.3e-05, 0, 0.00056]
      atom CH0 with CH3 CH3 CH3 CH: [-0.0001015, 0, -0.00091]
      atom CH0 with CH3 CH3 CH3 CH0: [0, 0.0002395, 0]
      atom CH0 with CH3 CH3 CH3 OH0: [0, 0.00122, 0]
      atom CH0 with CH3 CH3 CH2 CH: [0, 0.0008415, 0]
      atom CH0 with CH3 CH3 CH2 OH: [-0.000127, 0, -0.00095]
      atom CH0 with CH3 CH2 CH2 OH: [0, -0.0005275, 0]
      atom CH0 with CH2 CH2 CH2 OH: [0, -0.000667, 0]
      atom OH0 with CH3 CH2: [-0.000254, 0, -0.00125]
      atom OH0 with CH3 CH: [-0.00045, 0, -0.0018]
      atom OH0 with CH3 CH0: [0, -0.0009675, 0]
      atom OH0 with CH2 CH2: [-0.0002905, 0, -0.00064]
      atom OH0 with CH2 CH: [-0.0001795, 0, 0.00025]
      atom OH0 with CH CH: [0, -0.0013535, 0]
      atom OH0 with CH0 OH0: [0, -0.0031525, 0]
      two_apart CH3 CH3: [-0.000428, 0, -0.0028]
      two_apart CH3 CH2: [-0.0002425, 0, -0.00135]
      two_apart CH3 CH: [9.75e-05, 0, 0.003445]
      two_apart CH3 CH0: [0.0003685, 0, 0.0039]
      two_apart CH3 OH: [0.0002355, 0, -0.00066]
      two_apart CH3 OH0: [0.0001905, 0, -0.000175]
      two_apart CH2 CH2: [-0.0001445, 0, -0.00013]
      two_apart CH2 CH: [-4.55e-05, 0, -0.00164]
      two_apart CH2 CH0: [-0.0001085, 0, -0.001495]
      two_apart CH2 OH: [0.0003155, 0, 0.000325]
      two_apart CH2 OH0: [-0.000176, 0, 0.00141]
      two_apart CH CH: [-6.5e-06, 0, -0.00165]
      two_apart CH OH: [1.3e-05, 0, 0.00312]
      two_apart CH OH0: [0.0001095, 0, -5e-06]
      two_apart CH0 CH0: [0, 0.006009, 0]
      two_apart CH0 OH: [-5.1e-05, 0, -0.00072]
      two_apart OH0 OH0: [-0.0001385, 0, -0.00271]
    correction:
      # Places are log(N), H, O, N, S, F, Cl and Br with I; all but the first per heavy atom.
      # A centre at the stretched distance r adds (1 + r) exp(-r) times its numbers times
      # 1, CH3, CH2, CH, CH0, ring atoms, aromatic atoms, double bonds, triple bonds, OH, -O-, =O, NH with NH2, zagreb2 - zagreb1 and wiener/N^2; all but the first per heavy atom.
      stretch: [1.87, 1.63, 5.36, 0, 0, 0, 0, 0]
      centres:
        - {at: [1.955, 2, 0, 0, 0, 0, 0, 0], adds: [-0.0328186, -0.001939, 0.0006175, -0.001691, -0.0051145, -0.0001435, 1.05e-05, -0.0007045, 0.0064545, 0.0004515, 0.0042325, -0.0062795, 0, -0.0003555, -0.017305]}
        - {at: [1.821, 1.351, 0.351, 0, 0, 0, 0, 0], adds: [-0.01781625, -0.003281, 0.000835, -0.007243, 0.0002785, 0.000283, 0.0011235, -0.001294, 0.0008215, -0.0014925, 0.0044755, -0.0019785, 0, 5.6e-05, 0.003936]}
        - {at: [2.279, 0.98, 0.103, 0, 0, 0, 0, 0], adds: [0.00895305, 0.003913, -0.000405, 0.000284, 0.004459, -0.0007235, -0.002098, 0.0005035, 0.0140335, 0.0009795, 0.000183, -0.003356, 0, 0.001535, 0.019666]}
        - {at: [2.447, 1.64, 0.186, 0, 0, 0, 0, 0], adds: [0.00143895, 0.0017615, 0.0014385, -0.002472, -0.0095195, -0.001381, 0.00034, -0.007765, 0.00624, -0.00452, 0.003414, 0.0031785, 0, -0.0008205, 0.0323855]}
        - {at: [2.736, 1.553, 0.029, 0, 0, 0, 0, 0], adds: [-0.0127798, -0.0020735, -0.0001585, -0.004609, 0.0014975, 0.0013775, -0.0011755, 0.008298, -0.008824, 0.005686, 0.000283, 0.0008075, 0, -0.001449, -0.006857]}
        - {at: [1.792, 1.667, 0.167, 0, 0, 0, 0, 0], adds: [-0.01519655, 0.001372, -0.0023935, 0.0030525, 0.002305, 0.001073, -0.0005075, 0.0080735, -0.0113915, 0.003666, -0.005256, 0.002343, 0, 0.000475, -0.034499]}
        - {at: [2.304, 1.396, 0, 0, 0, 0, 0, 0], adds: [-0.01009385, -0.004259, 0.0017055, -0.002808, 0.0041045, 0.001281, -0.0011025, 0.001618, -0.0011005, 0.0117405, -0.001265, -0.0078275, 0, -0.001978, -0.01521]}
        - {at: [2.292, 2.129, 0, 0, 0, 0, 0, 0], adds: [0.0017673, 0.002056, -4e-06, 0.000158, 0.0131855, -0.000852, 0.0002895, -0.004685, 0.0079545, -0.004254, -0.0003645, -0.0026265, 0, 0.00211, -0.0263495]}
        - {at: [2.213, 2, 0.11, 0, 0, 0, 0, 0], adds: [0.00199545, -0.0021455, 3.65e-05, -0.0028565, -0.004386, 9.4e-05, 0.0027835, -0.001913, -0.004308, 8.35e-05, -0.0073115, 0.008491, 0, 0.0011455, -0.0205175]}
        - {at: [2.53, 1.193, 0.309, 0, 0, 0, 0, 0], adds: [-0.00790385, 0.002938, 0.0007365, 0.0072625, 0.000389, -0.0009215, 0.000783, -0.008206, -0.0044835, -0.0063785, -0.003023, -1.3e-05, 0, -0.0018525, 0.0206695]}
        - {at: [2.179, 1.282, 0.229, 0, 0, 0, 0, 0], adds: [-0.0108802, 0.0042175, 0.0002185, 0.0003585, 0.002593, -0.000414, -0.002612, 0.000462, 0.007206, -0.0052625, 0.0044425, -0.005946, 0, -8.95e-05, 0.026718]}
        - {at: [1.63, 1.104, 0.197, 0, 0, 0, 0, 0], adds: [0.0034849, 0.0011405, 0.001133, -0.0001345, -0.009533, 0.000527, -0.001353, -0.0024185, 0.0181005, -0.0111025, 0.0064705, 0.0048075, 0, 0.0008405, 0.0134235]}
        - {at: [1.572, 1.583, 0, 0, 0, 0, 0, 0], adds: [0.00560775, -0.0027815, -0.0006135, -0.000639, -0.0069965, -0.0004665, 0.0024315, -0.0014285, -0.008202, -0.0013025, 0.003951, 0.007148, 0, -0.000916, 0.0169605]}
        - {at: [0.693, 2, 0.5, 0, 0, 0, 0, 0], adds: [-0.0011237, -0.0014815, -0.0002025, 0.0030175, 0.000437, 0.000702, 0.0009325, 0.0004425, -0.002545, -0.008003, -0.000164, 0.0018395, 0, 0.001286, -0.012288]}
        - {at: [1.099, 0.667, 0.667, 0, 0, 0, 0, 0], adds: [0.00121735, -0.004321, 0.001672, -0.001988, 0.0002285, 0.001112, 0.000706, -0.0026995, 0.005053, 0.008236, -0.004041, -0.003575, 0, 0.000213, -0.008015]}
        - {at: [1.893, 2, 0.151, 0, 0, 0, 0, 0], adds: [0.0186887, -0.001921, 0.0001895, 0.001825, -0.009781, -0.0002845, 0.0014565, 0.0022445, -0.014093, 0.0071695, -0.012217, 0.0090685, 0, -0.0002415, -0.0191435]}
        - {at: [1.927, 0.959, 0.465, 0, 0, 0, 0, 0], adds: [0.01292545, 0.0006035, -0.002986, 0.004188, -0.0064585, 0.001347, 0.003092, 0.005376, -0.0421905, 0.0073095, -0.013031, 0.015168, 0, 0.0002325, -0.020378]}
        - {at: [1.865, 1.689, 0.311, 0, 0, 0, 0, 0], adds: [0.00527905, -0.0018425, 0.0012815, -0.0034085, 0.005941, -0.0013745, 0.0011145, -0.0052695, -0.0005645, 0.002426, -0.0002445, -0.00194, 0, 0.000437, 0.0014985]}
        - {at: [2.425, 1.296, 0.097, 0, 0, 0, 0, 0], adds: [0.0125775, 0.001585, -0.000656, -0.0047005, -0.0010965, 0.0008655, -0.0018915, 0.0035785, 0.0096215, 0.0035525, 0.0043335, -0.0069805, 0, -0.0005325, 0.004448]}
        - {at: [1.764, 1.148, 0, 0, 0, 0, 0, 0], adds: [-0.0242368, -0.0010165, 0.0033855, 0.0079665, -0.006521, -0.0029475, 0.00175, -0.014585, -0.0033145, -0.005199, -0.004744, 0.0170905, 0, 0.0005405, 0.033077]}
        - {at: [1.981, 1.382, 0.138, 0, 0, 0, 0, 0], adds: [0.00073475, 0.004405, -0.0017105, 0.004035, 0.001937, 0.000646, -0.002892, 0.006422, 0.0008385, -0.0033055, 0.00165, -0.001567, 0, 0.0010335, -0.014698]}
        - {at: [2.427, 1.786, 0.074, 0, 0, 0, 0, 0], adds: [-0.0006442, -0.0023715, -0.0001455, -0.005209, 0.005209, 0.001075, 0.0010145, 0.0016935, -0.0020495, 0.002801, -0.0012615, -6.35e-05, 0, -0.0004105, -0.0127295]}
        - {at: [2.167, 0.731, 0.269, 0, 0, 0, 0, 0], adds: [0.01215675, -0.0064065, -4.75e-05, -0.001151, 0.010111, 0.0023305, 0.001171, 0.0085835, -0.0042935, 0.0068605, -0.005648, -0.0056785, 0, -0.000972, 0.0180425]}
        - {at: [2.058, 1.743, 0.128, 0, 0, 0, 0, 0], adds: [-0.00081515, -0.001491, -0.0016515, -0.000546, -0.0020625, 0.0013205, 0.0008505, 0.006037, -0.0092405, 0.004265, -0.0043905, 0.0016345, 0, 0.00051, -0.0341225]}
        - {at: [2.443, 0.93, 0.193, 0, 0, 0, 0, 0], adds: [-0.0239016, 0.001935, -0.003654, -0.001788, 0.0145095, 0.0011405, 0.0002345, 0.0062075, 0.0126885, -0.000483, 0.003335, -0.0107585, 0, 0.0018165, -0.0007685]}
        - {at: [1.562, 2.093, 0, 0, 0, 0, 0, 0], adds: [-0.018164, 0.0012475, 0.0012625, -0.003186, -0.0232335, -0.0019405, -0.001275, -0.001061, 0.0056675, -0.000903, 0.0082515, -2.05e-05, 0, -0.0025175, 0.045645]}
        - {at: [1.849, 0.947, 0.316, 0, 0, 0, 0, 0], adds: [-0.01539595, -0.0066025, 0.0021325, -0.003872, -0.009259, 0.0017585, 0.000587, 0.0016605, 0.000578, 0.003015, 0.003045, -0.002134, 0, -0.001066, 0.0177315]}
        - {at: [2.139, 1.589, 0.245, 0, 0, 0, 0, 0], adds: [-0.00940795, 0.0022345, 0.00085, -0.0008895, -0.002458, -0.0014205, -0.0002675, -0.005276, 0.0010985, -0.002988, 0.002326, -0.000192, 0, 0.0005665, 0.0166215]}
        - {at: [1.957, 1.676, 0, 0, 0, 0, 0, 0], adds: [0.0359981, -0.005688, -5.6e-05, -0.0004945, 0.0040415, 0.0012835, 0.000784, 0.002958, -0.0045025, 0.006918, 0.002599, -0.00818, 0, -0.001206, -0.030209]}
        - {at: [2.9, 1.232, 0.256, 0, 0, 0, 0, 0], adds: [-0.00641705, 0.000134, 0.000761, 0.0073015, -0.014393, -0.001074, 0.001478, -0.011371, 0.0126625, -0.009803, 0.0078945, -0.001992, 0, -0.000824, -0.0050175]}
        - {at: [2.635, 0.995, 0.021, 0, 0, 0, 0, 0], adds: [0.00128025, -0.0021305, -0.001769, -0.0104115, -0.0154945, 0.0021305, 0.0013635, 0.006856, 0.0006945, 0.0051685, -0.0019715, 0.006796, 0, 0.0016465, -0.0222285]}
        - {at: [2.756, 0.866, 0.21, 0, 0, 0, 0, 0], adds: [0.02100475, -0.0011895, -0.0057785, -0.002199, 0.0068435, 0.002348, 0.003623, 0.0052295, 0.012212, -0.003131, 0.007226, -0.0094365, 0, 0.003091, -0.047631]}
        - {at: [1.56, 2, 0.211, 0, 0, 0, 0, 0], adds: [0.0019916, 0.000527, 0.000899, 0.0041655, 0.004068, -0.0011475, -0.0005115, 0.000291, -0.009819, 0.011863, -0.012174, 0.0018835, 0, -0.0024595, 0.003978]}
        - {at: [1.991, 2.275, 0, 0, 0, 0, 0, 0], adds: [0.024436, 0.0036185, 0.0017715, 0.0004225, -0.010085, -0.0023385, -0.001189, -0.0075285, 0.016152, -0.007099, 0.003648, -0.001327, 0, 0.0009175, 0.002941]}
        - {at: [2.25, 0.995, 0, 0, 0, 0, 0, 0], adds: [0.00398375, 0.0001325, 0.0033095, 0.001831, -0.0064965, -0.001844, -0.0007845, -0.0084665, 0.0040675, 0.0056755, -0.0069015, 0.0067665, 0, 0.000355, 0.0213485]}
        - {at: [2.933, 1.671, 0.115, 0, 0, 0, 0, 0], adds: [-0.0014333, 0.0012565, 0.0016455, 0.004477, -0.0053255, -0.0017995, -0.0016965, -0.0015745, -0.004298, -0.0035035, 0.0031145, 0.006259, 0, -0.0014505, 0.0242355]}
        - {at: [1.29, 1.444, 0.556, 0, 0, 0, 0, 0], adds: [-0.00484635, 0.0013195, 0.000163, 0.0005735, -0.0031355, -0.0014165, -0.0020125, 0.0096255, 0.004458, -0.010229, -0.008738, 0.0115615, 0, -0.0018765, 0.028038]}
        - {at: [1.304, 1.548, 0.274, 0, 0, 0, 0, 0], adds: [0.0059401, 0.0034745, -0.0011975, -0.0026265, 0.020931, 0.000145, -0.0008425, -0.0032315, 0.021113, -0.0009345, 0.005259, -0.0099385, 0, -0.00097, 0.0016265]}
        - {at: [1.609, 1.6, 0.2, 0, 0, 0, 0, 0], adds: [0.00215195, 0.0026775, -0.002089, 0.001532, 0.0089795, 0.000876, -0.0008675, 0.004749, -0.0014375, 0.00155, -0.002206, -0.0005335, 0, -2.9e-05, -0.0227395]}
        - {at: [1.837, 1.278, 0.16, 0, 0, 0, 0, 0], adds: [0.01059905, 0.00438, -0.0009375, 0.0038465, -0.002507, 0.0005585, -0.002755, 0.0044785, 0.005131, -0.0085455, 0.002206, 0.003365, 0, 0.0013035, -0.0054525]}
        - {at: [2.261, 1.106, 0.36, 0, 0, 0, 0, 0], adds: [-0.00408915, -0.000591, 0.0006355, 0.0036905, 0.000476, 0.000861, 0.001568, 0.000603, -0.027467, -2.55e-05, -0.012438, 0.0074435, 0, -0.002405, 0.016725]}
        - {at: [1.625, 1.344, 0.408, 0, 0, 0, 0, 0], adds: [0.0019932, -0.001258, -0.0005725, -0.006166, 0.0039025, -0.0003305, 0.000924, -4.3e-05, 0.0058915, -0.001902, 0.0046315, -0.001521, 0, 0.0001435, 0.0019555]}
        - {at: [1.96, 1.436, 0.295, 0, 0, 0, 0, 0], adds: [0.0090677, -0.0006675, 0.001172, -0.0040905, 0.0007155, -0.0003895, -0.000184, -0.0024835, 0.0015945, -0.002912, 0.0041635, -0.0029755, 0, 0.0003575, 0.0102165]}
        - {at: [2.179, 1.517, 0.113, 0, 0, 0, 0, 0], adds: [0.0030272, 0.0010405, -0.0012985, -0.0008495, 0.002625, 0.0011765, -0.001493, 0.005388, 0.0007645, 0.002966, 0.0019245, -0.005932, 0, -0.0001205, -0.0165915]}
        - {at: [1.986, 1.1, 0.275, 0, 0, 0, 0, 0], adds: [0.00428785, -0.002716, 0.0017315, -0.00317, -0.0036615, 0.0012885, -0.001144, 0.0036405, 0.0022615, -0.002688, 0.001961, -0.0025475, 0, -0.000958, 0.0239275]}
        - {at: [1.604, 0.696, 0.373, 0, 0, 0, 0, 0], adds: [0.00136725, -0.003352, 0.001079, 0.003089, -0.0065245, -0.000413, 0.000809, -0.0089665, 0.0104325, 0.011488, 0.0120005, -0.010931, 0, 0.000962, 0.0080895]}
        - {at: [2.904, 1.978, 0.013, 0, 0, 0, 0, 0], adds: [5.005e-05, 0.007055, -0.0013785, 0.010424, 0.033677, -0.0025515, -0.0032935, 0.003313, -0.014759, 0.0001705, -0.001792, 0.0003335, 0, 0.0014505, 0.001312]}
        - {at: [1.431, 0.86, 0.52, 0, 0, 0, 0, 0], adds: [-0.0005844, 0.0056015, -0.0024855, 0.007393, 0.002866, -0.001774, -0.0006765, -0.003568, 0.0012845, 0.0065875, 0.0039375, -0.003477, 0, 0.0022035, -0.0070235]}
  only_oxygen:
    constants: [-0.0006478, -0.008761, 0.1192357, -0.0017449]
    features:
      wiener/N^2: [-0.0007598, 0, 0.007194]
      zagreb1: [0.0002278, 0, -0.017747]
      zagreb2: [-0.0002278, 0, 0.017747]
      group CH4: [-0.007409, 0, -0.04406]
      group CH3: [-0.006304, 0, -0.03831]
      group CH2: [-0.003161, 0, -0.02007]
      group CH: [-0.003227, 0, -0.02146]
      group CH0: [-0.001603, 0, -0.03089]
      group =CH2: [-0.005404, 0, -0.04844]
      group =CH-: [0.001337, 0, 0.02165]
      group =C<: [0.000637, 0, 0.0273]
      group =C=: [0.000748, 0.008647, 0.00153]
      'group #CH': [-0.005242, 0, -0.03158]
      'group #C-': [0.001222, 0, 0.03231]
      group aCH: [-0.001849, 0, -0.04035]
      group aC: [0.000233, 0, 0.01742]
      group OH2: [-0.004623, 0, -0.02459]
      group OH: [-0.003911, 0, 0.07782]
      group OH0: [-0.000708, 0, -0.06691]
      group =O: [-0.002635, 0, -0.03382]
      group aO: [-0.000158, 0, -0.03466]
      ring_atom CH2: [-0.00148, 0, 0.04788]
      ring_atom CH: [0.000471, 0, 0.00548]
      ring_atom CH0: [-0.001069, 0, -0.0152]
      ring_atom =CH-: [0.001868, 0, -0.02366]
      ring_atom =C<: [0.000936, 0, -0.01622]
      ring_atom =C=: [0.000205, 0, 0.00331]
      'ring_atom #C-': [0.000128, -0.002711, 0.00165]
      ring_atom aCH: [-9.8e-05, 0, -0.00595]
      ring_atom aC: [0.000706, 0, 0.0023]
      ring_atom OH0: [0.001038, 0, 0.02506]
      ring_atom aO: [0.000218, 0, -0.00382]
      ring 3: [-6.7e-05, 0, -0.0126]
      ring 4: [-0.000956, 0, -0.01862]
      ring 5: [-0.001142, 0, -0.01477]
      ring 6: [0.000826, 0, -0.01387]
      ring 7: [0.001915, -0.003003, 0.00791]
      ring 8: [0.001915, 0.010236, 0.00791]
      ring 9: [0.001915, -0.001041, 0.00791]
      ring 10: [0.001915, 0.009825, 0.00791]
      ring 11: [0.001915, 0.005769, 0.00791]
      ring 12: [0.001915, 0.004274, 0.00791]
      ring 15: [0.001915, -0.002805, 0.00791]
      ring 16: [0.001915, -0.007058, 0.00791]
      aromatic_ring 5: [0.000352, 0, -0.00803]
      aromatic_ring 6: [0.000313, 0, -0.00389]
      bond single CH3 CH3: [0.000661, 0, -0.03901]
      bond single CH3 CH2: [0.000183, 0, -0.03385]
      bond single CH3 CH: [0.001298, 0, -0.02399]
      bond single CH3 CH0: [0.002031, 0, -0.01488]
      bond single CH3 =CH-: [-0.003223, 0, -0.03892]
      bond single CH3 =C<: [0.000448, 0, -0.01294]
      'bond single CH3 #C-': [0.000976, 0.004512, -0.02246]
      bond single CH3 aC: [0.000786, 0, -0.09072]
      bond single CH3 OH: [-0.001049, -0.003704, 0.00056]
      bond single CH3 OH0: [0.000314, 0, 0.00885]
      bond single CH2 CH2: [0.001524, 0, -0.03225]
      bond single CH2 CH: [0.001687, 0, -0.02683]
      bond single CH2 CH0: [0.002049, 0, -0.02203]
      bond single CH2 =CH-: [-0.002785, 0, -0.03431]
      bond single CH2 =C<: [0.00157, 0, -0.02869]
      'bond single CH2 #C-': [0.000985, 0, -0.02759]
      bond single CH2 aC: [0.000206, 0, -0.09626]
      bond single CH2 OH: [-0.000199, 0, 0.00524]
      bond single CH2 OH0: [-0.00179, 0, -0.00851]
      bond single CH CH: [0.002333, 0, -0.02657]
      bond single CH CH0: [0.000591, 0, -0.02648]
      bond single CH =CH-: [-0.002748, 0, -0.03501]
      bond single CH =C<: [-0.00108, 0, -0.0296]
      'bond single CH #C-': [0.001013, -0.000981, -0.03388]
      bond single CH aC: [0.000384, 0, -0.0969]
      bond single CH OH: [-0.002053, 0, 0.00409]
      bond single CH OH0: [-0.002412, 0, -0.0267]
      bond single CH0 CH0: [9.9e-05, 0.002159, -0.03149]
      bond single CH0 =CH-: [-0.000199, -0.003816, -0.02969]
      bond single CH0 =C<: [-0.00045, 0, -0.03505]
      'bond single CH0 #C-': [0.00083, -0.004527, -0.03837]
      bond single CH0 aC: [-0.001838, 0, -0.09644]
      bond single CH0 OH: [-0.001908, 0, -0.0008]
      bond single CH0 OH0: [-0.00383, 0, -0.03762]
      bond single =CH- =CH-: [0.004962, 0, -0.00477]
      bond single =CH- =C<: [0.004009, 0, -0.00112]
      'bond single =CH- #C-': [0.001846, 0.007304, -0.01177]
      bond single =CH- aC: [0.004118, 0, -0.00903]
      bond single =CH- OH: [-0.002075, 0.003922, -0.05032]
      bond single =CH- OH0: [-0.001779, 0, -0.05776]
      bond single =C< =C<: [0.000237, 0, -0.00792]
      'bond single =C< #C-': [0.001451, -0.004844, -0.01642]
      bond single =C< aC: [0.000531, 0, -0.01465]
      bond single =C< OH: [-0.002766, 0, -0.05946]
      bond single =C< OH0: [-0.003445, 0, -0.07032]
      'bond single #C- #C-': [0.001084, 0.000819, -0.02864]
      'bond single #C- aC': [0.001985, 0.003401, -0.0236]
      'bond single #C- OH': [-0.003139, -0.004885, -0.06094]
      'bond single #C- OH0': [-0.003481, 0.000295, -0.07612]
      bond single aC aC: [-0.000775, -0.000198, -0.01279]
      bond single aC OH: [-0.003609, 0, -0.05755]
      bond single aC OH0: [-0.004606, 0, -0.08149]
      bond single OH OH: [0.001333, 0, 0.01222]
      bond single OH OH0: [0.001074, 0.004777, 0.01179]
      bond single OH0 OH0: [-8.8e-05, -0.002591, -0.01309]
      bond double =CH2 =CH2: [0.000794, 0, 0.02897]
      bond double =CH2 =CH-: [-9.8e-05, 0, 0.02504]
      bond double =CH2 =C<: [0.0006, 0, 0.03934]
      bond double =CH2 =C=: [0.000871, 0.00304, 0.05559]
      bond double =CH2 =O: [-0.000175, 0, -0.02833]
      bond double =CH- =CH-: [0.002195, 0, 0.03536]
      bond double =CH- =C<: [0.001737, 0, 0.03714]
      bond double =CH- =C=: [0.001426, 0.001221, 0.05407]
      bond double =CH- =O: [0.000441, 0, -0.03028]
      bond double =C< =C<: [0.001472, 0, 0.03779]
      bond double =C< =C=: [0.00087, -0.00193, 0.05077]
      bond double =C< =O: [-0.001358, 0, -0.05475]
      bond double =C= =C=: [0.000463, 0, 0.02625]
      bond double =C= =O: [-0.000253, 0, -0.02529]
      'bond triple #CH #CH': [-0.000427, 0, 0.00535]
      'bond triple #CH #C-': [-0.00127, 0, 0.00356]
      'bond triple #C- #C-': [0.000366, 0, 0.00044]
      bond aromatic aCH aCH: [-0.000153, 0, 0.08967]
      bond aromatic aCH aC: [0.001163, 0, 0.09001]
      bond aromatic aCH aO: [-0.000181, 0, -0.05653]
      bond aromatic aC aC: [-0.001003, 0, 0.11351]
      bond aromatic aC aO: [0.000354, 0, -0.04963]
      bond aromatic aO aO: [0.000163, 0, -0.00286]
      mean_distance OH0: [0.000537, 0, -0.00414]
      mean_distance aO: [-0.000204, 0, -0.00282]
      atom CH2 with CH3 CH2: [-0.000717, 0, 9e-05]
      atom CH2 with CH3 CH: [-0.000193, 0, 0.00046]
      atom CH2 with CH3 CH0: [-0.000284, 0, 0.00123]
      atom CH2 with CH3 =C<: [0.000415, 0, -0.00074]
      'atom CH2 with CH3 #C-': [0, 0.003976, 0]
      atom CH2 with CH3 aC: [0.000456, 0, -0.00117]
      atom CH2 with CH2 CH: [0.00065, 0, -0.00174]
      atom CH2 with CH2 CH0: [-0.000249, 0, -0.00217]
      atom CH2 with CH2 =CH-: [3.1e-05, 0, 0.00387]
      'atom CH2 with CH2 #C-': [0.000167, 0, 0.0003]
      atom CH2 with CH2 aC: [-0.000429, 0, -0.00077]
      atom CH2 with CH2 OH: [0.000248, 0, 4e-05]
      atom CH2 with CH2 OH0: [0.000188, 0, -0.00014]
      atom CH2 with CH CH: [0.00046, 0, 0.00049]
      atom CH2 with CH CH0: [-0.000424, 0, -0.00162]
      atom CH2 with CH =CH-: [0.000472, 0, 0.00304]
      atom CH2 with CH =C<: [-0.000367, 0, -0.00045]
      atom CH2 with CH OH: [-0.000361, 0, -0.00096]
      atom CH2 with CH OH0: [7.4e-05, 0, 0.00221]
      atom CH2 with CH0 OH0: [0, 0.002441, 0]
      atom CH2 with =CH- =CH-: [0, -0.004474, 0]
      atom CH2 with =CH- =C<: [0, -0.006125, 0]
      atom CH2 with =CH- aC: [-0.000618, 0, -0.00151]
      atom CH2 with =CH- OH0: [9.1e-05, 0, 0.00105]
      atom CH2 with =C< =C<: [0.000511, 0, 0.00162]
      atom CH2 with =C< OH: [0, -0.000896, 0]
      atom CH2 with =C< OH0: [0, 0.004904, 0]
      'atom CH2 with #C- OH': [0, -0.003552, 0]
      atom CH2 with aC aC: [0, 0.000313, 0]
      atom CH2 with aC OH: [0, 0.006447, 0]
      atom CH2 with aC OH0: [-0.000131, 0, 0.00034]
      atom CH2 with OH0 OH0: [0, -0.007869, 0]
      atom CH with CH3 CH3 CH0: [0, 0.001888, 0]
      atom CH with CH3 CH3 =C<: [0.000466, 0, 0.00183]
      atom CH with CH3 CH3 aC: [-0.00108, 0, -0.00241]
      atom CH with CH3 CH3 OH0: [0.000737, 0, 0.00154]
      atom CH with CH3 CH2 =CH-: [0, 0.001988, 0]
      atom CH with CH3 CH2 =C<: [0.000188, 0, -0.00104]
      atom CH with CH3 CH2 aC: [0, -0.006471, 0]
      atom CH with CH3 CH2 OH: [0.000751, 0, 0.00262]
      atom CH with CH3 CH CH: [0, 0.00414, 0]
      atom CH with CH3 =C< =C<: [0, 5e-06, 0]
      atom CH with CH3 =C< aC: [0, 0.003195, 0]
      atom CH with CH3 aC OH: [0, 0.000995, 0]
      atom CH with CH2 CH2 CH: [0.00062, 0, 0.00061]
      atom CH with CH2 CH2 =CH-: [0, -0.000384, 0]
      atom CH with CH2 CH2 =C<: [-0.000366, 0, -0.00092]
      atom CH with CH2 CH2 aC: [0, 0.002516, 0]
      atom CH with CH2 CH2 OH: [0.00036, 0, -0.00068]
      atom CH with CH2 CH2 OH0: [-0.000223, 0, -0.00069]
      atom CH with CH2 CH =C<: [0, 0.00017, 0]
      atom CH with CH2 CH OH: [0, -0.000277, 0]
      atom CH with CH2 CH OH0: [0, -0.003735, 0]
      atom CH with CH2 CH0 =C<: [0, -0.001991, 0]
      atom CH with CH2 =CH- OH: [0, 0.0027, 0]
      atom CH with CH2 aC OH: [0, -0.0048, 0]
      atom CH with CH2 OH0 OH0: [0, -0.003823, 0]
      atom CH with CH CH OH: [0, -0.000715, 0]
      atom CH with OH0 OH0 OH0: [0, 0.004301, 0]
      atom CH0 with CH3 CH3 CH3 CH0: [0, 0.000479, 0]
      atom CH0 with CH3 CH3 CH3 aC: [0, -0.005904, 0]
      atom CH0 with CH3 CH3 CH3 OH0: [0, 0.00244, 0]
      atom CH0 with CH3 CH3 CH2 CH: [0, 0.001683, 0]
      atom CH0 with CH3 CH3 CH2 aC: [0, -0.004149, 0]
      atom CH0 with CH3 CH2 CH2 OH: [0, -0.001055, 0]
      atom CH0 with CH3 CH2 CH =C<: [0, 0.004763, 0]
      atom CH0 with CH2 CH2 CH2 OH: [0, -0.001334, 0]
      atom =CH- with CH3 =CH-: [-0.000651, 0, -0.00257]
      atom =CH- with CH2 =CH2: [-0.000474, 0, -0.00485]
      atom =CH- with CH2 =CH-: [-0.001409, 0, -0.00448]
      atom =CH- with CH2 =C<: [-0.001093, 0, -0.00249]
      atom =CH- with CH2 =O: [0.001771, 0, 0.00959]
      atom =CH- with CH =CH2: [-0.00043, 0, -0.00243]
      atom =CH- with CH =CH-: [-0.000528, 0, -0.00134]
      atom =CH- with CH =O: [0, 0.003164, 0]
      'atom =CH- with =CH2 #C-': [0, 0.004207, 0]
      atom =CH- with =CH2 OH0: [0, 0.002275, 0]
      atom =CH- with =CH- =CH-: [0.001563, 0, 0.00219]
      atom =CH- with =CH- =C<: [-0.000747, 0, -0.00048]
      atom =CH- with =CH- aC: [0.001488, 0, 0.0034]
      atom =CH- with =CH- OH0: [0, 0.007735, 0]
      atom =CH- with =C< =C<: [0, 0.005536, 0]
      atom =CH- with =C< =O: [0, 0.005526, 0]
      atom =CH- with aC =O: [0, -0.00194, 0]
      atom =CH- with OH0 =O: [0, -0.009037, 0]
      atom =C< with CH3 CH3 =C<: [0, 0.000345, 0]
      atom =C< with CH3 CH2 =CH-: [-0.000105, 0, -0.00308]
      atom =C< with CH3 CH2 =C<: [0, -0.002141, 0]
      atom =C< with CH3 CH2 =O: [0.000203, 0, 0.0037]
      atom =C< with CH3 CH =CH-: [0, -0.005775, 0]
      atom =C< with CH3 CH =C<: [0, -0.004881, 0]
      atom =C< with CH3 CH =O: [0.000279, 0, 0.0008]
      atom =C< with CH3 =CH2 =C<: [-0.000345, 0, 0.0012]
      atom =C< with CH3 =CH2 aC: [0, 0.003315, 0]
      atom =C< with CH3 =CH- =CH-: [0, 0.003658, 0]
      atom =C< with CH3 =CH- =C<: [0, 0.00728, 0]
      atom =C< with CH3 =CH- aC: [0, 0.004638, 0]
      atom =C< with CH3 =C< =O: [0, -0.003055, 0]
      atom =C< with CH3 OH0 =O: [0.000223, 0, 0.0015]
      atom =C< with CH2 CH2 =CH2: [0, 0.003761, 0]
      atom =C< with CH2 CH2 =CH-: [0, -0.004081, 0]
      atom =C< with CH2 CH2 =C<: [0, 0.004128, 0]
      atom =C< with CH2 CH2 =O: [-0.0006, 0, -0.00288]
      atom =C< with CH2 CH =CH2: [0, 0.005119, 0]
      atom =C< with CH2 CH =CH-: [0, 0.000711, 0]
      atom =C< with CH2 CH0 =O: [0, 0.00123, 0]
      atom =C< with CH2 =CH- =CH-: [0, 0.001385, 0]
      atom =C< with CH2 =CH- =C<: [0, 0.004186, 0]
      atom =C< with CH2 =CH- =O: [0, -0.001158, 0]
      atom =C< with CH2 =C< =C<: [0, 0.002744, 0]
      atom =C< with CH2 OH =O: [1.9e-05, 0, -0.0022]
      atom =C< with CH2 OH0 =O: [-0.000264, 0, 0.00193]
      atom =C< with CH CH =O: [0, 0.001298, 0]
      atom =C< with CH OH =O: [0.000134, 0, -1e-05]
      atom =C< with CH OH0 =O: [0.000222, 0, -0.00024]
      atom =C< with CH0 =CH- =C<: [0, 0.003255, 0]
      atom =C< with =CH- OH0 =O: [-0.002689, 0, -0.00615]
      atom =C< with =C< OH =O: [0, 0.000776, 0]
      atom =C< with =C< OH0 =O: [0.00061, 0, -0.00089]
      atom =C< with aC OH0 =O: [-0.001823, 0, -0.00601]
      atom =C< with OH0 OH0 =O: [0, 0.012381, 0]
      'atom #C- with CH2 #CH': [0.000324, 0, 0.00256]
      'atom #C- with CH2 #C-': [-0.000388, 0, -0.00168]
      'atom #C- with =CH- #C-': [0, 0.004207, 0]
      atom aCH with aCH aCH: [-0.000201, 0, 0.0035]
      atom aCH with aCH aC: [0.000188, 0, -0.00411]
      atom aCH with aCH aO: [-0.00037, 0, -0.00215]
      atom aCH with aC aO: [0, 0.002859, 0]
      atom aC with CH3 aCH aCH: [-5.1e-05, 0, -0.00035]
      atom aC with CH3 aCH aC: [-0.000157, 0, 4e-05]
      atom aC with CH3 aCH aO: [0, -0.003734, 0]
      atom aC with CH3 aC aC: [0, 0.004989, 0]
      atom aC with CH2 aCH aCH: [-0.000357, 0, -0.00141]
      atom aC with CH2 aCH aC: [0.000313, 0, 0.00192]
      atom aC with CH2 aCH aO: [0, -0.002796, 0]
      atom aC with CH2 aC aC: [0, 0.000668, 0]
      atom aC with CH aCH aCH: [8e-06, 0, -0.00211]
      atom aC with CH aCH aC: [0.000681, 0, 0.00275]
      atom aC with =CH- aCH aCH: [0.000531, 0, 0.00125]
      atom aC with =CH- aCH aC: [0, -0.006656, 0]
      atom aC with =CH- aCH aO: [0, 0.007773, 0]
      atom aC with =C< aCH aCH: [-0.000587, 0, -0.00151]
      atom aC with =C< aCH aC: [-0.000113, 0, -0.00148]
      atom aC with =C< aCH aO: [0, 0.006811, 0]
      atom aC with aCH aCH aC: [-0.000659, 0, -0.0006]
      atom aC with aCH aCH OH: [0, 0.003875, 0]
      atom aC with aCH aC aC: [0.000506, 0, 0.0032]
      atom aC with aCH aC OH: [-0.000133, 0, 0.00019]
      atom aC with aCH aC OH0: [0.000702, 0, 0.00013]
      atom aC with aC aC OH0: [0, -0.003151, 0]
      atom OH0 with CH3 CH2: [-0.000508, 0, -0.0025]
      atom OH0 with CH3 CH: [-0.0009, 0, -0.0036]
      atom OH0 with CH3 CH0: [0, -0.001935, 0]
      atom OH0 with CH3 aC: [0.002193, 0, 0.00458]
      atom OH0 with CH2 CH2: [-0.000581, 0, -0.00128]
      atom OH0 with CH2 CH: [-0.00032, 0, 0.00054]
      atom OH0 with CH2 =CH-: [0.000255, 0, 3e-05]
      atom OH0 with CH2 =C<: [0.00047, 0, -0.001]
      atom OH0 with CH2 aC: [0.00074, 0, 0.00305]
      atom OH0 with CH CH: [0, -0.002707, 0]
      atom OH0 with CH =C<: [-1.9e-05, 0, 6e-05]
      atom OH0 with CH0 OH0: [0, -0.006305, 0]
      atom OH0 with =CH- =CH-: [0, -0.001598, 0]
      atom OH0 with =C< aC: [0, -0.008886, 0]
      atom OH0 with aC aC: [0, -0.006525, 0]
      two_apart CH3 CH3: [-0.000856, 0, -0.0056]
      two_apart CH3 CH2: [-0.000485, 0, -0.0027]
      two_apart CH3 CH: [0.00015, 0, 0.00412]
      two_apart CH3 CH0: [0.000598, 0, 0.00587]
      two_apart CH3 =CH-: [-0.000555, 0, -0.00361]
      'two_apart CH3 #C-': [-0.000376, 0, -0.00415]
      two_apart CH3 aCH: [-0.000412, 0, -0.00323]
      two_apart CH3 aC: [0.000845, 0, 0.00434]
      two_apart CH3 OH: [0.000538, 0, -0.0001]
      two_apart CH3 OH0: [0.000454, 0, 0.00176]
      two_apart CH3 =O: [0.00107, 0, 0.01076]
      two_apart CH3 aO: [0, -0.007729, 0]
      two_apart CH2 CH2: [-0.00045, 0, -0.00322]
      two_apart CH2 CH: [-9.1e-05, 0, -0.00328]
      two_apart CH2 =CH2: [0.000351, 0, -0.0036]
      two_apart CH2 =C<: [0.000564, 0, -0.00528]
      'two_apart CH2 #CH': [0.000214, 0, 0.00379]
      'two_apart CH2 #C-': [-0.000175, 0, -0.00119]
      two_apart CH2 aCH: [-0.000451, 0, -0.00303]
      two_apart CH2 aC: [0.000279, 0, 0.00468]
      two_apart CH2 OH: [0.000596, 0, -0.00016]
      two_apart CH2 OH0: [-0.000339, 0, 0.00345]
      two_apart CH2 =O: [0.000392, 0, 0.01066]
      two_apart CH2 aO: [0, -0.005787, 0]
      two_apart CH CH: [8.8e-05, 0, -0.00173]
      two_apart CH =CH-: [-0.000536, 0, 0.00127]
      two_apart CH =C<: [-0.000344, 0, -0.00245]
      'two_apart CH #C-': [0, -0.001237, 0]
      two_apart CH aCH: [9.1e-05, 0, -0.00471]
      two_apart CH aC: [0.000625, 0, 0.00421]
      two_apart CH OH: [-9.6e-05, 0, 0.00346]
      two_apart CH OH0: [0.000219, 0, -1e-05]
      two_apart CH =O: [0.000859, 0, 0.00715]
      two_apart CH0 CH0: [0, 0.012018, 0]
      two_apart CH0 =CH-: [-0.000116, 0, -0.00196]
      two_apart CH0 =C<: [-0.001479, 0, -0.00496]
      two_apart CH0 =O: [-9.7e-05, 0, -0.005]
      two_apart =CH2 =CH-: [0, 0.00038, 0]
      two_apart =CH2 =C<: [-0.000377, 0, 0.00017]
      'two_apart =CH2 #C-': [0, 0.004931, 0]
      two_apart =CH2 OH0: [0.000375, 0, 0.0052]
      two_apart =CH- =CH-: [0.000772, 0, -0.00298]
      two_apart =CH- =C<: [0.000404, 0, 0.00696]
      'two_apart =CH- #C-': [0, 0.004451, 0]
      two_apart =CH- aC: [0.000698, 0, 0.00078]
      two_apart =CH- OH: [-0.000572, 0, 0.00036]
      two_apart =CH- OH0: [-0.000861, 0, 0.00345]
      two_apart =CH- =O: [-0.000191, 0, -0.00801]
      two_apart =CH- aO: [0, 0.016091, 0]
      two_apart =C< =C<: [0.000362, 0, 0.00529]
      two_apart =C< aC: [-0.000343, 0, -0.00626]
      two_apart =C< OH0: [0.001077, 0, 0.00327]
      two_apart =C< =O: [-0.00047, 0, -0.00529]
      two_apart =C< aO: [0, 0.0141, 0]
      'two_apart #C- aC': [0, 0.004943, 0]
      'two_apart #C- OH0': [0, 0.002152, 0]
      'two_apart #C- =O': [0, -0.002358, 0]
      two_apart aCH aCH: [-0.000311, 0, 0.00145]
      two_apart aCH aC: [6.3e-05, 0, 0.00201]
      two_apart aCH OH: [0.000605, 0, 0.00377]
      two_apart aCH aO: [-0.000119, 0, -0.00324]
      two_apart aC aC: [-4.4e-05, 0, 0.00351]
      two_apart aC OH: [-0.000127, 0, 0.00171]
      two_apart aC OH0: [-0.00083, 0, -0.00842]
      two_apart aC =O: [-0.000902, 0, -0.00478]
      two_apart OH =O: [-3.8e-05, 0, -0.0045]
      two_apart OH0 OH0: [-0.000277, 0, -0.00542]
      two_apart OH0 =O: [-0.00087, 0, -0.00653]
      junction 3 CH: [-0.002919, 0.003089, 0.03042]
      junction 3 CH0: [-0.003, -0.004061, 0.0302]
      junction 3 =C<: [-0.003407, 0, 0.02814]
      junction 3 aC: [-0.004018, 0, 0.02522]
      junction 4 CH: [-0.001017, 0.004815, 0.02029]
      junction 4 CH0: [-0.001099, -0.002114, 0.02006]
      junction 4 =C<: [-0.001505, 0, 0.01801]
      junction 4 aC: [-0.002116, 0, 0.01509]
      junction 5 CH: [0.001158, 0.001229, 0.0018]
      junction 5 CH0: [0.001076, 0.005912, 0.00158]
      junction 5 =C<: [0.00067, 0, -0.00048]
      junction 5 aC: [-0.000572, 0, -0.00733]
      junction 6 CH: [0.001894, -0.003161, 0.00635]
      junction 6 CH0: [0.001812, 0.005815, 0.00612]
      junction 6 =C<: [0.001406, 0.001999, 0.00407]
      junction 6 aC: [0.001046, 0, 0.00327]
      ring_site CH2 with OH0: [-0.002523, 0, 0.01043]
      ring_site CH2 with OH0 OH0: [0, -0.00694, 0]
      ring_site CH with OH: [0.002669, 0, 0.01105]
      ring_site CH with OH0: [0.002737, 0, 0.00141]
      ring_site CH with OH0 OH0: [0, 0.0044, 0]
      ring_site CH0 with OH: [0, 0.001237, 0]
      ring_site CH0 with OH0: [0, 0.000184, 0]
      ring_site CH0 with OH0 OH0: [0, 0.00491, 0]
      ring_site =CH- with OH0: [0, -0.005988, 0]
      ring_site =C< with OH0: [0, -6.2e-05, 0]
      ring_site =C< with OH0 OH0 =O: [0, 0.019816, 0]
      ring_site =C< with OH0 =O: [0.005937, 0, 0.04398]
      ring_site =C< with =O: [0.001964, 0, 0.02174]
      ring_site aCH with aO: [-0.001224, 0, -0.00284]
      ring_site aC with OH: [-0.001274, 0, 0.00156]
      ring_site aC with OH0: [0.001172, 0, 0.00103]
      ring_site aC with OH0 aO: [0, -0.003908, 0]
      ring_site aC with aO: [0.003141, 0, 0.00552]
      ring_site OH0 with =CH-: [0, -0.007964, 0]
      ring_site OH0 with =CH- =CH-: [0, 0.000215, 0]
      ring_site OH0 with =CH- =C<: [0, 0.001546, 0]
      ring_site OH0 with =C<: [0.002535, 0, 0.00371]
      ring_site OH0 with =C< =C<: [0, 0.005215, 0]
    correction:
      # Places are log(N), H, O, N, S, F, Cl and Br with I; all but the first per heavy atom.
      # A centre at the stretched distance r adds (1 + r) exp(-r) times its numbers times
      # 1, CH3, CH2, CH, CH0, ring atoms, aromatic atoms, double bonds, triple bonds, OH, -O-, =O, NH with NH2, zagreb2 - zagreb1 and wiener/N^2; all but the first per heavy atom.
      stretch: [1.87, 1.63, 5.36, 0, 0, 0, 0, 0]
      centres:
        - {at: [1.955, 2, 0, 0, 0, 0, 0, 0], adds: [-0.0656372, -0.003878, 0.001235, -0.003382, -0.010229, -0.000287, 2.1e-05, -0.001409, 0.012909, 0.000903, 0.008465, -0.012559, 0, -0.000711, -0.03461]}
        - {at: [1.821, 1.351, 0.351, 0, 0, 0, 0, 0], adds: [-0.0356325, -0.006562, 0.00167, -0.014486, 0.000557, 0.000566, 0.002247, -0.002588, 0.001643, -0.002985, 0.008951, -0.003957, 0, 0.000112, 0.007872]}
        - {at: [2.279, 0.98, 0.103, 0, 0, 0, 0, 0], adds: [0.0179061, 0.007826, -0.00081, 0.000568, 0.008918, -0.001447, -0.004196, 0.001007, 0.028067, 0.001959, 0.000366, -0.006712, 0, 0.00307, 0.039332]}
        - {at: [2.447, 1.64, 0.186, 0, 0, 0, 0, 0], adds: [0.0028779, 0.003523, 0.002877, -0.004944, -0.019039, -0.002762, 0.00068, -0.01553, 0.01248, -0.00904, 0.006828, 0.006357, 0, -0.001641, 0.064771]}
        - {at: [2.736, 1.553, 0.029, 0, 0, 0, 0, 0], adds: [-0.0255596, -0.004147, -0.000317, -0.009218, 0.002995, 0.002755, -0.002351, 0.016596, -0.017648, 0.011372, 0.000566, 0.001615, 0, -0.002898, -0.013714]}
        - {at: [1.792, 1.667, 0.167, 0, 0, 0, 0, 0], adds: [-0.0303931, 0.002744, -0.004787, 0.006105, 0.00461, 0.002146, -0.001015, 0.016147, -0.022783, 0.007332, -0.010512, 0.004686, 0, 0.00095, -0.068998]}
        - {at: [2.304, 1.396, 0, 0, 0, 0, 0, 0], adds: [-0.0201877, -0.008518, 0.003411, -0.005616, 0.008209, 0.002562, -0.002205, 0.003236, -0.002201, 0.023481, -0.00253, -0.015655, 0, -0.003956, -0.03042]}
        - {at: [2.292, 2.129, 0, 0, 0, 0, 0, 0], adds: [0.0035346, 0.004112, -8e-06, 0.000316, 0.026371, -0.001704, 0.000579, -0.00937, 0.015909, -0.008508, -0.000729, -0.005253, 0, 0.00422, -0.052699]}
        - {at: [2.213, 2, 0.11, 0, 0, 0, 0, 0], adds: [0.0039909, -0.004291, 7.3e-05, -0.005713, -0.008772, 0.000188, 0.005567, -0.003826, -0.008616, 0.000167, -0.014623, 0.016982, 0, 0.002291, -0.041035]}
        - {at: [2.53, 1.193, 0.309, 0, 0, 0, 0, 0], adds: [-0.0158077, 0.005876, 0.001473, 0.014525, 0.000778, -0.001843, 0.001566, -0.016412, -0.008967, -0.012757, -0.006046, -2.6e-05, 0, -0.003705, 0.041339]}
        - {at: [2.179, 1.282, 0.229, 0, 0, 0, 0, 0], adds: [-0.0217604, 0.008435, 0.000437, 0.000717, 0.005186, -0.000828, -0.005224, 0.000924, 0.014412, -0.010525, 0.008885, -0.011892, 0, -0.000179, 0.053436]}
        - {at: [1.63, 1.104, 0.197, 0, 0, 0, 0, 0], adds: [0.0069698, 0.002281, 0.002266, -0.000269, -0.019066, 0.001054, -0.002706, -0.004837, 0.036201, -0.022205, 0.012941, 0.009615, 0, 0.001681, 0.026847]}
        - {at: [1.572, 1.583, 0, 0, 0, 0, 0, 0], adds: [0.0112155, -0.005563, -0.001227, -0.001278, -0.013993, -0.000933, 0.004863, -0.002857, -0.016404, -0.002605, 0.007902, 0.014296, 0, -0.001832, 0.033921]}
        - {at: [0.693, 2, 0.5, 0, 0, 0, 0, 0], adds: [-0.0022474, -0.002963, -0.000405, 0.006035, 0.000874, 0.001404, 0.001865, 0.000885, -0.00509, -0.016006, -0.000328, 0.003679, 0, 0.002572, -0.024576]}
        - {at: [1.099, 0.667, 0.667, 0, 0, 0, 0, 0], adds: [0.0024347, -0.008642, 0.003344, -0.003976, 0.000457, 0.002224, 0.001412, -0.005399, 0.010106, 0.016472, -0.008082, -0.00715, 0, 0.000426, -0.01603]}
        - {at: [1.893, 2, 0.151, 0, 0, 0, 0, 0], adds: [0.0373774, -0.003842, 0.000379, 0.00365, -0.019562, -0.000569, 0.002913, 0.004489, -0.028186, 0.014339, -0.024434, 0.018137, 0, -0.000483, -0.038287]}
        - {at: [1.927, 0.959, 0.465, 0, 0, 0, 0, 0], adds: [0.0258509, 0.001207, -0.005972, 0.008376, -0.012917, 0.002694, 0.006184, 0.010752, -0.084381, 0.014619, -0.026062, 0.030336, 0, 0.000465, -0.040756]}
        - {at: [1.865, 1.689, 0.311, 0, 0, 0, 0, 0], adds: [0.0105581, -0.003685, 0.002563, -0.006817, 0.011882, -0.002749, 0.002229, -0.010539, -0.001129, 0.004852, -0.000489, -0.00388, 0, 0.000874, 0.002997]}
        - {at: [2.425, 1.296, 0.097, 0, 0, 0, 0, 0], adds: [0.025155, 0.00317, -0.001312, -0.009401, -0.002193, 0.001731, -0.003783, 0.007157, 0.019243, 0.007105, 0.008667, -0.013961, 0, -0.001065, 0.008896]}
        - {at: [1.764, 1.148, 0, 0, 0, 0, 0, 0], adds: [-0.0484736, -0.002033, 0.006771, 0.015933, -0.013042, -0.005895, 0.0035, -0.02917, -0.006629, -0.010398, -0.009488, 0.034181, 0, 0.001081, 0.066154]}
        - {at: [1.981, 1.382, 0.138, 0, 0, 0, 0, 0], adds: [0.0014695, 0.00881, -0.003421, 0.00807, 0.003874, 0.001292, -0.005784, 0.012844, 0.001677, -0.006611, 0.0033, -0.003134, 0, 0.002067, -0.029396]}
        - {at: [2.427, 1.786, 0.074, 0, 0, 0, 0, 0], adds: [-0.0012884, -0.004743, -0.000291, -0.010418, 0.010418, 0.00215, 0.002029, 0.003387, -0.004099, 0.005602, -0.002523, -0.000127, 0, -0.000821, -0.025459]}
        - {at: [2.167, 0.731, 0.269, 0, 0, 0, 0, 0], adds: [0.0243135, -0.012813, -9.5e-05, -0.002302, 0.020222, 0.004661, 0.002342, 0.017167, -0.008587, 0.013721, -0.011296, -0.011357, 0, -0.001944, 0.036085]}
        - {at: [2.058, 1.743, 0.128, 0, 0, 0, 0, 0], adds: [-0.0016303, -0.002982, -0.003303, -0.001092, -0.004125, 0.002641, 0.001701, 0.012074, -0.018481, 0.00853, -0.008781, 0.003269, 0, 0.00102, -0.068245]}
        - {at: [2.443, 0.93, 0.193, 0, 0, 0, 0, 0], adds: [-0.0478032, 0.00387, -0.007308, -0.003576, 0.029019, 0.002281, 0.000469, 0.012415, 0.025377, -0.000966, 0.00667, -0.021517, 0, 0.003633, -0.001537]}
        - {at: [1.562, 2.093, 0, 0, 0, 0, 0, 0], adds: [-0.036328, 0.002495, 0.002525, -0.006372, -0.046467, -0.003881, -0.00255, -0.002122, 0.011335, -0.001806, 0.016503, -4.1e-05, 0, -0.005035, 0.09129]}
        - {at: [1.849, 0.947, 0.316, 0, 0, 0, 0, 0], adds: [-0.0307919, -0.013205, 0.004265, -0.007744, -0.018518, 0.003517, 0.001174, 0.003321, 0.001156, 0.00603, 0.00609, -0.004268, 0, -0.002132, 0.035463]}
        - {at: [2.139, 1.589, 0.245, 0, 0, 0, 0, 0], adds: [-0.0188159, 0.004469, 0.0017, -0.001779, -0.004916, -0.002841, -0.000535, -0.010552, 0.002197, -0.005976, 0.004652, -0.000384, 0, 0.001133, 0.033243]}
        - {at: [1.957, 1.676, 0, 0, 0, 0, 0, 0], adds: [0.0719962, -0.011376, -0.000112, -0.000989, 0.008083, 0.002567, 0.001568, 0.005916, -0.009005, 0.013836, 0.005198, -0.01636, 0, -0.002412, -0.060418]}
        - {at: [2.9, 1.232, 0.256, 0, 0, 0, 0, 0], adds: [-0.0128341, 0.000268, 0.001522, 0.014603, -0.028786, -0.002148, 0.002956, -0.022742, 0.025325, -0.019606, 0.015789, -0.003984, 0, -0.001648, -0.010035]}
        - {at: [2.635, 0.995, 0.021, 0, 0, 0, 0, 0], adds: [0.0025605, -0.004261, -0.003538, -0.020823, -0.030989, 0.004261, 0.002727, 0.013712, 0.001389, 0.010337, -0.003943, 0.013592, 0, 0.003293, -0.044457]}
        - {at: [2.756, 0.866, 0.21, 0, 0, 0, 0, 0], adds: [0.0420095, -0.002379, -0.011557, -0.004398, 0.013687, 0.004696, 0.007246, 0.010459, 0.024424, -0.006262, 0.014452, -0.018873, 0, 0.006182, -0.095262]}
        - {at: [1.56, 2, 0.211, 0, 0, 0, 0, 0], adds: [0.0039832, 0.001054, 0.001798, 0.008331, 0.008136, -0.002295, -0.001023, 0.000582, -0.019638, 0.023726, -0.024348, 0.003767, 0, -0.004919, 0.007956]}
        - {at: [1.991, 2.275, 0, 0, 0, 0, 0, 0], adds: [0.048872, 0.007237, 0.003543, 0.000845, -0.02017, -0.004677, -0.002378, -0.015057, 0.032304, -0.014198, 0.007296, -0.002654, 0, 0.001835, 0.005882]}
        - {at: [2.25, 0.995, 0, 0, 0, 0, 0, 0], adds: [0.0079675, 0.000265, 0.006619, 0.003662, -0.012993, -0.003688, -0.001569, -0.016933, 0.008135, 0.011351, -0.013803, 0.013533, 0, 0.00071, 0.042697]}
        - {at: [2.933, 1.671, 0.115, 0, 0, 0, 0, 0], adds: [-0.0028666, 0.002513, 0.003291, 0.008954, -0.010651, -0.003599, -0.003393, -0.003149, -0.008596, -0.007007, 0.006229, 0.012518, 0, -0.002901, 0.048471]}
        - {at: [1.29, 1.444, 0.556, 0, 0, 0, 0, 0], adds: [-0.0096927, 0.002639, 0.000326, 0.001147, -0.006271, -0.002833, -0.004025, 0.019251, 0.008916, -0.020458, -0.017476, 0.023123, 0, -0.003753, 0.056076]}
        - {at: [1.304, 1.548, 0.274, 0, 0, 0, 0, 0], adds: [0.0118802, 0.006949, -0.002395, -0.005253, 0.041862, 0.00029, -0.001685, -0.006463, 0.042226, -0.001869, 0.010518, -0.019877, 0, -0.00194, 0.003253]}
        - {at: [1.609, 1.6, 0.2, 0, 0, 0, 0, 0], adds: [0.0043039, 0.005355, -0.004178, 0.003064, 0.017959, 0.001752, -0.001735, 0.009498, -0.002875, 0.0031, -0.004412, -0.001067, 0, -5.8e-05, -0.045479]}
        - {at: [1.837, 1.278, 0.16, 0, 0, 0, 0, 0], adds: [0.0211981, 0.00876, -0.001875, 0.007693, -0.005014, 0.001117, -0.00551, 0.008957, 0.010262, -0.017091, 0.004412, 0.00673, 0, 0.002607, -0.010905]}
        - {at: [2.261, 1.106, 0.36, 0, 0, 0, 0, 0], adds: [-0.0081783, -0.001182, 0.001271, 0.007381, 0.000952, 0.001722, 0.003136, 0.001206, -0.054934, -5.1e-05, -0.024876, 0.014887, 0, -0.00481, 0.03345]}
        - {at: [1.625, 1.344, 0.408, 0, 0, 0, 0, 0], adds: [0.0039864, -0.002516, -0.001145, -0.012332, 0.007805, -0.000661, 0.001848, -8.6e-05, 0.011783, -0.003804, 0.009263, -0.003042, 0, 0.000287, 0.003911]}
        - {at: [1.96, 1.436, 0.295, 0, 0, 0, 0, 0], adds: [0.0181354, -0.001335, 0.002344, -0.008181, 0.001431, -0.000779, -0.000368, -0.004967, 0.003189, -0.005824, 0.008327, -0.005951, 0, 0.000715, 0.020433]}
        - {at: [2.179, 1.517, 0.113, 0, 0, 0, 0, 0], adds: [0.0060544, 0.002081, -0.002597, -0.001699, 0.00525, 0.002353, -0.002986, 0.010776, 0.001529, 0.005932, 0.003849, -0.011864, 0, -0.000241, -0.033183]}
        - {at: [1.986, 1.1, 0.275, 0, 0, 0, 0, 0], adds: [0.0085757, -0.005432, 0.003463, -0.00634, -0.007323, 0.002577, -0.002288, 0.007281, 0.004523, -0.005376, 0.003922, -0.005095, 0, -0.001916, 0.047855]}
        - {at: [1.604, 0.696, 0.373, 0, 0, 0, 0, 0], adds: [0.0027345, -0.006704, 0.002158, 0.006178, -0.013049, -0.000826, 0.001618, -0.017933, 0.020865, 0.022976, 0.024001, -0.021862, 0, 0.001924, 0.016179]}
        - {at: [2.904, 1.978, 0.013, 0, 0, 0, 0, 0], adds: [0.0001001, 0.01411, -0.002757, 0.020848, 0.067354, -0.005103, -0.006587, 0.006626, -0.029518, 0.000341, -0.003584, 0.000667, 0, 0.002901, 0.002624]}
        - {at: [1.431, 0.86, 0.52, 0, 0, 0, 0, 0], adds: [-0.0011688, 0.011203, -0.004971, 0.014786, 0.005732, -0.003548, -0.001353, -0.007136, 0.002569, 0.013175, 0.007875, -0.006954, 0, 0.004407, -0.014047]}
  any:
    constants: [0.1137956, -0.0259042, 0.1017628, 0.0001904]
    features:
      wiener/N^2: [-0.0023641, 0, 0.226582]
      zagreb1: [0.0003131, 0, -0.03358]
      zagreb2: [-0.0003131, 0, 0.03358]
      group CH4: [-0.004892, 0, -0.10355]
      group CH3: [-0.003402, 0, -0.17781]
      group CH2: [-0.00215, 0, -0.10213]
      group CH: [-0.001617, 0, -0.0827]
      group CH0: [0.001314, 0, -0.1455]
      group =CH2: [-0.002569, 0, -0.14537]
      group =CH-: [0.001526, 0, -0.07114]
      group =C<: [0.000376, 0, -0.01817]
      group =C=: [0.002223, 0, -0.09874]
      'group #CH': [-0.001288, 0, -0.15497]
      'group #C-': [0.002842, 0, -0.08718]
      group aCH: [-0.000195, 0, -0.10737]
      group aC: [0.000619, 0, -0.08366]
      group NH3: [-0.007653, 0, 0.03083]
      group NH2: [-0.006059, 0, 0.05072]
      group NH: [-0.004065, 0, 0.03685]
      group NH0: [-0.004708, 0, 0.04531]
      group =NH: [-0.005157, -0.015, -0.04108]
      group =N-: [-0.00275, 0, -0.02026]
      'group #N': [-0.004072, 0, -0.14167]
      group aN: [-0.002704, 0, -0.0274]
      group aNH: [-0.004197, 0.000343, -0.01799]
      group aN<: [-0.004078, -0.006652, 0.00422]
      group OH2: [-0.00317, 0, -0.09704]
      group OH: [-0.00175, 0, -0.0365]
      group OH0: [0.000474, 0, -0.16446]
      group =O: [-0.001309, 0, -0.15516]
      group aO: [-0.000563, 0, -0.17857]
      group FH: [-0.003442, 0, -0.29507]
      group F: [-0.002702, 0, -0.34078]
      group SH2: [-0.001233, 0, 0.18816]
      group SH: [-8.2e-05, 0, 0.17271]
      group SH0: [0.001916, 0, 0.18156]
      group =S: [0.001928, 0.029537, 0.16077]
      group aS: [0.002868, 0, 0.12165]
      group ClH: [0.000352, 0, -0.03453]
      group Cl: [0.001855, 0, -0.06282]
      group BrH: [-0.002238, 0, 0.11155]
      group Br: [-0.001256, 0, 0.09302]
      group IH: [0.001095, 0, 0.3032]
      group I: [0.002748, 0, 0.2975]
      ring_atom CH2: [-0.001825, 0, 0.04888]
      ring_atom CH: [0.000346, 0, -0.00034]
      ring_atom CH0: [-0.001137, 0, -0.026]
      ring_atom =CH-: [0.000537, 0, -0.01971]
      ring_atom =C<: [0.000396, 0, -0.01054]
      ring_atom =C=: [-0.00025, 0, 0.00288]
      'ring_atom #C-': [-0.000265, -0.001814, 0.00254]
      ring_atom aCH: [-0.000519, 0, 0.00184]
      ring_atom aC: [0.000378, 0, -0.00663]
      ring_atom NH: [-0.000667, 0, 0.04637]
      ring_atom NH0: [-6.9e-05, 0, -0.01818]
      ring_atom =N-: [-0.000304, -0.018238, -0.00315]
      ring_atom aN: [-0.000265, 0, 0.00198]
      ring_atom aNH: [-0.000305, 0.000195, 0.00303]
      ring_atom aN<: [0.000192, -0.003769, -0.00612]
      ring_atom OH0: [0.000398, 0, 0.03749]
      ring_atom aO: [-0.000567, 0, -0.01509]
      ring_atom SH0: [9.2e-05, 0.023908, 0.00247]
      ring_atom aS: [-4.1e-05, 0, -0.01264]
      ring 3: [0.002407, 0, -0.10225]
      ring 4: [-0.002896, 0, -0.07474]
      ring 5: [-0.000864, 0, -0.06587]
      ring 6: [-4e-05, 0, -0.04245]
      ring 7: [0.004677, -0.010389, -0.01537]
      ring 8: [0.004677, 0.00645, -0.01537]
      ring 9: [0.004677, -0.001186, -0.01537]
      ring 10: [0.004677, 0.011014, -0.01537]
      ring 11: [0.004677, 0.009588, -0.01537]
      ring 12: [0.004677, 0.006777, -0.01537]
      ring 15: [0.004677, -0.000678, -0.01537]
      ring 16: [0.004677, -0.010029, -0.01537]
      aromatic_ring 5: [0.003829, 0, -0.03824]
      aromatic_ring 6: [7.8e-05, 0, -0.03606]
      bond single CH3 CH3: [0.000853, 0, -0.03616]
      bond single CH3 CH2: [-3.9e-05, 0, -0.03124]
      bond single CH3 CH: [0.001194, 0, 0.00074]
      bond single CH3 CH0: [0.002298, 0, 0.01951]
      bond single CH3 =CH-: [-0.002427, 0, -0.01372]
      bond single CH3 =C<: [-0.000286, 0, 0.01111]
      'bond single CH3 #C-': [-0.002691, 0.000174, 0.03458]
      bond single CH3 aC: [-0.002605, 0, -0.02395]
      bond single CH3 NH2: [0.001517, 0, -0.0398]
      bond single CH3 NH: [0.002764, 0, -0.01859]
      bond single CH3 NH0: [0.001313, 0, 2e-05]
      bond single CH3 =N-: [0.000635, 0.003539, 0.02216]
      bond single CH3 aN<: [0.000237, 0.000735, 0.038]
      bond single CH3 OH: [0.000732, -0.00119, 0.00115]
      bond single CH3 OH0: [0.001529, 0, 0.01712]
      bond single CH3 F: [0.000335, 0, 0.03616]
      bond single CH3 SH: [-0.00152, 0, 0.02965]
      bond single CH3 SH0: [-0.001238, 0.002873, 0.04805]
      bond single CH3 Cl: [0.001027, 0.004582, 0.0213]
      bond single CH3 Br: [0.001187, 0.003373, 0.04543]
      bond single CH3 I: [0.000831, -0.010778, 0.03733]
      bond single CH2 CH2: [0.00114, 0, -0.02757]
      bond single CH2 CH: [0.002422, 0, -0.0162]
      bond single CH2 CH0: [0.003795, 0, -0.01415]
      bond single CH2 =CH-: [-0.00156, 0, -0.01]
      bond single CH2 =C<: [0.001918, 0, -0.01069]
      'bond single CH2 #C-': [-0.002337, 0, 0.03689]
      bond single CH2 aC: [-0.002709, 0, -0.03176]
      bond single CH2 NH2: [0.00185, 0, -0.03516]
      bond single CH2 NH: [0.001984, 0, -0.02922]
      bond single CH2 NH0: [0.002203, 0, -0.0345]
      bond single CH2 =N-: [0.001043, -0.001158, 0.01015]
      bond single CH2 aN<: [0.000963, -0.001777, 0.01638]
      bond single CH2 OH: [0.000963, 0, 0.00747]
      bond single CH2 OH0: [0.000414, 0, -0.0086]
      bond single CH2 F: [0.00034, 0.004254, 0.00566]
      bond single CH2 SH: [-0.001742, 0, 0.03133]
      bond single CH2 SH0: [-0.001365, 0, 0.02799]
      bond single CH2 Cl: [0.001322, 0, 0.02389]
      bond single CH2 Br: [0.002015, 0, 0.05228]
      bond single CH2 I: [0.001027, 0, 0.06303]
      bond single CH CH: [0.003151, 0, -0.02683]
      bond single CH CH0: [0.001533, 0, -0.04847]
      bond single CH =CH-: [-0.001793, 0, 0.00063]
      bond single CH =C<: [-0.001061, 0, -0.021]
      'bond single CH #C-': [-0.002507, 0.000528, 0.02836]
      bond single CH aC: [-0.003039, 0, -0.02896]
      bond single CH NH2: [0.001964, 0, -0.04048]
      bond single CH NH: [0.001267, -0.005546, -0.03143]
      bond single CH NH0: [0.001479, -0.003485, -0.03642]
      bond single CH =N-: [0.000801, -0.006186, 0.00358]
      bond single CH aN<: [0.000387, 0, 0.00566]
      bond single CH OH: [0.000308, 0, 0.01718]
      bond single CH OH0: [0.000181, 0, -0.02809]
      bond single CH F: [0.000344, 0.000904, -0.02484]
      bond single CH SH: [-0.001345, -0.000759, 0.02965]
      bond single CH SH0: [-0.001656, -0.000742, 0.02276]
      bond single CH Cl: [0.001576, 0, 0.01483]
      bond single CH Br: [0.000276, 0, 0.0558]
      bond single CH I: [0.001486, 0.002525, 0.08189]
      bond single CH0 CH0: [0.002023, 0, -0.08198]
      bond single CH0 =CH-: [0.000287, -0.009873, 0.0108]
      bond single CH0 =C<: [-4.8e-05, 0, -0.05641]
      'bond single CH0 #C-': [-0.00253, -0.009013, 0.02399]
      bond single CH0 aC: [-0.004153, 0, -0.02859]
      bond single CH0 NH2: [0.001619, 0.000873, -0.0398]
      bond single CH0 NH: [0.000886, 0.001143, -0.03771]
      bond single CH0 NH0: [0.000947, 0.000323, -0.05567]
      bond single CH0 =N-: [0.000768, 0.00365, -0.00697]
      bond single CH0 aN<: [0.000232, 0, -0.01305]
      bond single CH0 OH: [7e-06, 0, 0.01612]
      bond single CH0 OH0: [-0.002156, 0, -0.05012]
      bond single CH0 F: [0.000636, 0, -0.06154]
      bond single CH0 SH: [-0.001257, 0.000962, 0.02965]
      bond single CH0 SH0: [-0.00198, 0.002837, 0.00885]
      bond single CH0 Cl: [0.001805, 0, 0.02025]
      bond single CH0 Br: [0.000998, 0.001212, 0.06066]
      bond single CH0 I: [0.001814, 0.002124, 0.10416]
      bond single =CH- =CH-: [0.005403, 0, 0.05655]
      bond single =CH- =C<: [0.003693, 0, 0.05333]
      'bond single =CH- #C-': [0.005706, 0.012832, 0.02391]
      bond single =CH- aC: [0.003291, 0, 0.09739]
      bond single =CH- NH2: [-0.004993, -0.001377, 0.0732]
      bond single =CH- NH: [-0.004743, -0.002924, 0.09343]
      bond single =CH- NH0: [-0.004228, 0.006543, 0.10697]
      bond single =CH- =N-: [-0.000271, 0, 0.00786]
      bond single =CH- aN<: [0.001072, 0, 0.04717]
      bond single =CH- OH: [-0.000407, 0.002083, -0.02724]
      bond single =CH- OH0: [0.000509, 0, -0.02689]
      bond single =CH- F: [2.2e-05, 0, -0.05002]
      bond single =CH- SH: [-6.2e-05, 0, 0.00698]
      bond single =CH- SH0: [0.000191, 0.003862, 0.01957]
      bond single =CH- Cl: [-0.000164, -0.009631, -0.02135]
      bond single =CH- Br: [-0.001719, -0.00932, 0.00749]
      bond single =CH- I: [0.001109, -0.003767, 0.03145]
      bond single =C< =C<: [0.000648, 0, 0.01659]
      'bond single =C< #C-': [0.005183, -0.005628, 0.01252]
      bond single =C< aC: [0.00046, 0, 0.07276]
      bond single =C< NH2: [-0.004959, -0.00477, 0.0732]
      bond single =C< NH: [-0.005623, 0.001488, 0.08014]
      bond single =C< NH0: [-0.006433, 0, 0.07749]
      bond single =C< =N-: [-0.000803, -0.00233, -0.00971]
      bond single =C< aN<: [-8.2e-05, 0, 0.01444]
      bond single =C< OH: [-0.001521, 0, -0.03466]
      bond single =C< OH0: [-0.001613, 0, -0.05335]
      bond single =C< F: [2.7e-05, -0.000761, -0.08052]
      bond single =C< SH: [2.6e-05, 0, 0.00698]
      bond single =C< SH0: [-0.000632, -0.00412, -0.00135]
      bond single =C< Cl: [0.000884, 0, -0.01715]
      bond single =C< Br: [-0.001782, 0.00711, 0.01257]
      bond single =C< I: [0.001437, 0.004841, 0.05372]
      'bond single #C- #C-': [0.002163, 0.003095, 0.01699]
      'bond single #C- aC': [0.001479, 0.00166, 0.02824]
      'bond single #C- NH2': [-0.000257, 0, 0.00866]
      'bond single #C- NH': [-0.000466, 0, 0.01733]
      'bond single #C- NH0': [-0.00041, -0.000504, 0.01931]
      'bond single #C- =N-': [7e-05, 0, 0.01725]
      'bond single #C- aN<': [0.000153, 0, 0.02405]
      'bond single #C- OH': [-0.002868, -0.004607, -0.02672]
      'bond single #C- OH0': [-0.003241, 0.000642, -0.03997]
      'bond single #C- F': [-0.00027, 0, -0.0343]
      'bond single #C- SH': [-0.000198, 0, 0.02594]
      'bond single #C- SH0': [-0.000404, 0.000849, 0.02697]
      'bond single #C- Cl': [-0.000596, -0.002587, -0.04277]
      'bond single #C- Br': [-0.000175, 0, 0.00641]
      'bond single #C- I': [0.000666, 0, 0.02603]
      bond single aC aC: [-0.002386, -0.001014, 0.06674]
      bond single aC NH2: [0.001119, 0, 0.05748]
      bond single aC NH: [0.000681, 0, 0.08515]
      bond single aC NH0: [-0.000378, -0.00385, 0.09015]
      bond single aC =N-: [0.002223, 0.004915, 0.05728]
      bond single aC aN<: [-0.000417, 0.000372, 0.04894]
      bond single aC OH: [-0.002462, 0, -0.02823]
      bond single aC OH0: [-0.00391, 0, -0.05303]
      bond single aC F: [-0.002789, 0, -0.10342]
      bond single aC SH: [-7e-05, 0.000607, 0.00417]
      bond single aC SH0: [-0.000982, -0.000822, 0.01185]
      bond single aC Cl: [-0.000342, 0, -0.05774]
      bond single aC Br: [-0.000517, 0, -0.03291]
      bond single aC I: [0.001493, -0.001189, 0.0207]
      bond single NH2 NH2: [-0.001575, 0, -0.01194]
      bond single NH2 NH: [-0.001541, 0.002413, -0.01194]
      bond single NH2 NH0: [-0.001507, -0.001841, -0.01195]
      bond single NH2 =N-: [0.002032, 0, 0.05302]
      bond single NH2 aN<: [-2.7e-05, 0, 0.00629]
      bond single NH2 OH: [-0.000945, 0, -0.00844]
      bond single NH2 OH0: [-0.000911, 0, -0.00845]
      bond single NH2 SH0: [3.4e-05, 0, 0]
      bond single NH2 Cl: [-4.4e-05, 0, -0.00093]
      bond single NH NH: [-0.002108, -0.003918, -0.00518]
      bond single NH NH0: [-0.00241, 0, -0.00511]
      bond single NH =N-: [0.001813, -0.003751, 0.0555]
      bond single NH aN<: [-0.000554, 0, 0.01366]
      bond single NH OH: [-0.001172, 0.001478, -0.004]
      bond single NH OH0: [-0.001903, 0, -0.01916]
      bond single NH F: [5e-06, 0, -0.0305]
      bond single NH SH: [8.8e-05, 0, 0]
      bond single NH SH0: [-0.000476, 0, -0.00087]
      bond single NH Cl: [0.000194, 0, -0.00192]
      bond single NH Br: [-6.3e-05, 0, 0.00508]
      bond single NH I: [0.000328, 0, 0.02228]
      bond single NH0 NH0: [-0.002784, 0, -0.01165]
      bond single NH0 =N-: [0.00186, 0.009383, 0.0513]
      bond single NH0 aN<: [-0.000552, 0, 0.00767]
      bond single NH0 OH: [-0.001399, -0.00216, 0.00044]
      bond single NH0 OH0: [-0.00263, 0, -0.03655]
      bond single NH0 F: [9e-06, 0, -0.061]
      bond single NH0 SH: [0.000175, 0, 0]
      bond single NH0 SH0: [-0.000721, 0, -0.00843]
      bond single NH0 Cl: [0.000433, -9e-05, -0.00291]
      bond single NH0 Br: [-0.000126, 0, 0.01015]
      bond single NH0 I: [0.000656, 0, 0.04455]
      bond single =N- =N-: [-0.000946, -0.001846, -0.0049]
      bond single =N- aN<: [0.000144, 0, 0.00511]
      bond single =N- OH: [-0.00279, 0.004859, -0.02651]
      bond single =N- OH0: [-0.003172, -0.008998, -0.04594]
      bond single =N- F: [5e-06, 0, -0.0305]
      bond single =N- SH: [8.8e-05, 0, 0]
      bond single =N- SH0: [-0.000127, 0, -0.00515]
      bond single =N- Cl: [0.00023, 0, -0.00122]
      bond single =N- Br: [-6.3e-05, 0, 0.00508]
      bond single =N- I: [0.000328, 0, 0.02228]
      bond single aN< aN<: [0.000201, 0, 0.00874]
      bond single aN< OH: [-0.001017, 0, 0.00106]
      bond single aN< OH0: [-0.001871, 0, -0.03539]
      bond single aN< F: [9e-06, 0, -0.061]
      bond single aN< SH: [0.000175, 0, 0]
      bond single aN< SH0: [-0.000345, 0, -0.00789]
      bond single aN< Cl: [0.000469, 0, -0.00221]
      bond single aN< Br: [-0.000126, 0, 0.01015]
      bond single aN< I: [0.000656, 0, 0.04455]
      bond single OH OH: [0.003047, 0, 0.01498]
      bond single OH OH0: [0.00282, 0.006266, 0.01942]
      bond single OH SH0: [-0.000227, 0, 0.00444]
      bond single OH Cl: [0.001482, 0, 0.04172]
      bond single OH0 OH0: [0.001665, -0.001616, -0.0132]
      bond single OH0 F: [5e-06, 0, -0.0305]
      bond single OH0 SH: [8.8e-05, 0, 0]
      bond single OH0 SH0: [-0.000901, 0, -0.01834]
      bond single OH0 Cl: [0.00172, 0.00349, 0.04074]
      bond single OH0 Br: [-6.3e-05, 0, 0.00508]
      bond single OH0 I: [0.000328, 0, 0.02228]
      bond single F SH0: [5e-06, 0, -0.0305]
      bond single SH SH: [-0.000675, 0, -0.01571]
      bond single SH SH0: [-0.000587, 0, -0.01571]
      bond single SH Cl: [0.000382, 0, 0.01077]
      bond single SH0 SH0: [-0.001094, -0.001156, -0.02421]
      bond single SH0 Cl: [0.000621, 0.000901, 0.00978]
      bond single SH0 Br: [-6.3e-05, 0, 0.00508]
      bond single SH0 I: [0.000328, 0, 0.02228]
      bond double =CH2 =CH2: [8e-06, 0, -0.01479]
      bond double =CH2 =CH-: [-0.000376, 0, -0.01851]
      bond double =CH2 =C<: [-0.000773, 0, -0.00152]
      bond double =CH2 =C=: [0.001237, 0.00242, 0.04776]
      bond double =CH2 =NH: [-0.000247, 0, -0.00258]
      bond double =CH2 =N-: [-0.000437, 0, 0.00188]
      bond double =CH2 =O: [-0.000269, 0, 0.00645]
      bond double =CH2 =S: [0.000526, 0, 0.01114]
      bond double =CH- =CH-: [0.000762, 0, 0.01889]
      bond double =CH- =C<: [0.001275, 0, 0.01538]
      bond double =CH- =C=: [0.001961, 0.002773, 0.05812]
      bond double =CH- =NH: [-0.000328, 0, -0.0052]
      bond double =CH- =N-: [0.000386, 0.004571, 0.01337]
      bond double =CH- =O: [0.000235, 0, 0.00094]
      bond double =CH- =S: [0.000612, 0, 0.01416]
      bond double =C< =C<: [0.000416, 0, -0.00816]
      bond double =C< =C=: [0.00133, -0.001373, 0.03943]
      bond double =C< =NH: [-0.000409, -0.001509, -0.00783]
      bond double =C< =N-: [-0.000145, -0.003175, -0.00419]
      bond double =C< =O: [-0.001422, 0, -0.02655]
      bond double =C< =S: [0.000699, 0.000595, 0.01718]
      bond double =C= =C=: [0.000195, 0, 0.00162]
      bond double =C= =NH: [-0.000544, 0, -0.02068]
      bond double =C= =N-: [-0.000398, -0.00155, -0.02097]
      bond double =C= =O: [-0.000761, -0.002058, -0.03961]
      bond double =C= =S: [0.0018, 0.002377, 0.01498]
      bond double =NH =N-: [-8.1e-05, 0, -0.00262]
      bond double =NH =O: [-0.00014, 0, 0.01106]
      bond double =N- =N-: [0.000165, 0, -0.00179]
      bond double =N- =O: [-0.000346, 0.000385, -0.00206]
      bond double =N- =S: [8.7e-05, 0, 0.00302]
      'bond triple #CH #CH': [0.00086, 0, 0.02285]
      'bond triple #CH #C-': [0.000196, 0, 0.01573]
      'bond triple #CH #N': [-0.000976, 0.002964, -0.04923]
      'bond triple #C- #C-': [0.001736, 0, 0.03729]
      'bond triple #C- #N': [-0.001241, 0, -0.06086]
      bond aromatic aCH aCH: [0.001246, 0, 0.06113]
      bond aromatic aCH aC: [0.002422, 0, 0.08046]
      bond aromatic aCH aN: [9.1e-05, 0, 0.02339]
      bond aromatic aCH aNH: [0.001028, -0.004067, 0.04759]
      bond aromatic aCH aN<: [0.001215, -4.8e-05, 0.04706]
      bond aromatic aCH aO: [-0.001793, 0, -0.02375]
      bond aromatic aCH aS: [0.003204, 0, -0.01164]
      bond aromatic aC aC: [0.000276, 0, 0.11672]
      bond aromatic aC aN: [0.000471, 0, 0.03464]
      bond aromatic aC aNH: [0.000598, 0.002102, 0.06492]
      bond aromatic aC aN<: [0.000446, 0.004408, 0.07051]
      bond aromatic aC aO: [-0.002908, 0, -0.0221]
      bond aromatic aC aS: [0.00252, 0, -0.008]
      bond aromatic aN aN: [0.001254, 0.00362, 0.0249]
      bond aromatic aN aNH: [-0.00173, 0.002034, -0.01807]
      bond aromatic aN aN<: [-0.001662, -0.005699, -0.02679]
      bond aromatic aN aO: [-0.00084, -0.002049, -0.043]
      bond aromatic aN aS: [-0.000956, -0.002638, -0.04458]
      bond aromatic aNH aNH: [-8.5e-05, 0, 0.01405]
      bond aromatic aNH aN<: [-1.1e-05, 0, 0.01466]
      bond aromatic aNH aO: [-0.000324, 0, -0.01011]
      bond aromatic aNH aS: [-0.000123, 0, -0.00925]
      bond aromatic aN< aN<: [0.000228, 0, 0.00468]
      bond aromatic aN< aO: [-0.000437, 0, -0.02367]
      bond aromatic aN< aS: [4e-05, 0, -0.02115]
      bond aromatic aO aO: [-0.00039, 0, -0.01653]
      bond aromatic aO aS: [-0.000115, 0, -0.01487]
      bond aromatic aS aS: [0.000161, 0, -0.01321]
      mean_distance OH: [-0.000485, 0, 0.0084]
      mean_distance Cl: [-0.00063, 0, 0.00348]
      mean_distance Br: [-0.00025, 0, 0.00335]
      atom CH2 with CH3 CH2: [-0.000189, 0, 0.00485]
      atom CH2 with CH3 CH0: [-0.000263, 0, 0.0012]
      atom CH2 with CH3 =CH-: [-0.000352, 0, -0.00283]
      atom CH2 with CH3 =C<: [0.000118, 0, -0.00142]
      atom CH2 with CH3 aC: [-0.00033, 0, -0.00592]
      atom CH2 with CH3 NH0: [0.000185, 0, 0.0016]
      atom CH2 with CH3 OH0: [0.000455, 0, -0.0003]
      atom CH2 with CH3 SH0: [0, 0.001026, 0]
      atom CH2 with CH2 CH2: [0.000748, 0, -0.00123]
      atom CH2 with CH2 CH: [0.000767, 0, -0.00036]
      atom CH2 with CH2 CH0: [-0.00056, 0, -0.00473]
      atom CH2 with CH2 =CH-: [0.000299, 0, 0.00271]
      atom CH2 with CH2 =C<: [-0.000151, 0, -0.00145]
      'atom CH2 with CH2 #C-': [-7e-05, 0, -0.00212]
      atom CH2 with CH2 aC: [-0.001367, 0, -0.00097]
      atom CH2 with CH2 NH: [-0.000929, 0, -0.00528]
      atom CH2 with CH2 NH0: [-0.000575, 0, -0.00216]
      atom CH2 with CH2 =N-: [0, 0.005263, 0]
      atom CH2 with CH2 OH: [0.00088, 0, -0.00164]
      atom CH2 with CH2 OH0: [0.000528, 0, -0.00174]
      atom CH2 with CH2 F: [0, 0.001626, 0]
      atom CH2 with CH2 SH: [-0.000976, 0, -0.00332]
      atom CH2 with CH2 SH0: [0.000396, 0, 0.00042]
      atom CH2 with CH2 Cl: [-1.1e-05, 0, 0.00285]
      atom CH2 with CH2 Br: [-0.001301, 0, -0.00305]
      atom CH2 with CH CH: [0.000451, 0, -0.00023]
      atom CH2 with CH CH0: [-6.4e-05, 0, -0.00233]
      atom CH2 with CH =CH-: [0.000377, 0, 0.00294]
      atom CH2 with CH =C<: [-0.000672, 0, -0.00338]
      atom CH2 with CH aC: [0, -0.005641, 0]
      atom CH2 with CH NH: [0, -0.000765, 0]
      atom CH2 with CH NH0: [0, -0.001845, 0]
      atom CH2 with CH OH: [6.9e-05, 0, 0.00253]
      atom CH2 with CH OH0: [-0.000335, 0, 0.00345]
      atom CH2 with CH Cl: [-0.000376, 0, 0.00081]
      atom CH2 with CH Br: [0, -0.005499, 0]
      atom CH2 with CH0 =C<: [0, -0.001091, 0]
      atom CH2 with CH0 OH: [0, 0.001705, 0]
      atom CH2 with CH0 Cl: [0, -0.006044, 0]
      atom CH2 with =CH- =CH-: [0, -0.006589, 0]
      atom CH2 with =CH- =C<: [0, -0.007305, 0]
      atom CH2 with =CH- aC: [0, -0.007372, 0]
      atom CH2 with =CH- OH: [0, -0.000948, 0]
      atom CH2 with =CH- OH0: [4.4e-05, 0, 0.00101]
      atom CH2 with =CH- Cl: [0, 0.00282, 0]
      atom CH2 with =C< aC: [0, -0.00147, 0]
      atom CH2 with =C< OH: [0, -4.9e-05, 0]
      atom CH2 with =C< OH0: [0, 0.004485, 0]
      atom CH2 with =C< Cl: [0, 0.004631, 0]
      atom CH2 with =C< Br: [0, -0.004611, 0]
      'atom CH2 with #C- aC': [0, -0.003331, 0]
      'atom CH2 with #C- OH': [0, -0.003633, 0]
      atom CH2 with aC NH: [0, -0.00473, 0]
      atom CH2 with aC OH: [0, 0.003129, 0]
      atom CH2 with aC OH0: [-0.000342, 0, -0.00132]
      atom CH2 with aC Cl: [0, 0.005436, 0]
      atom CH2 with OH0 OH0: [0, -0.010011, 0]
      atom CH2 with OH0 Cl: [0, -0.003197, 0]
      atom CH with CH3 CH3 CH2: [-6.6e-05, 0, -0.00414]
      atom CH with CH3 CH3 =CH-: [0, -0.00285, 0]
      atom CH with CH3 CH3 =C<: [0, 0.000643, 0]
      atom CH with CH3 CH3 aC: [-0.00165, 0, -0.00459]
      atom CH with CH3 CH3 OH0: [0.000326, 0, -0.00013]
      atom CH with CH3 CH2 =CH-: [0, 0.000254, 0]
      atom CH with CH3 CH2 aC: [0, -0.00903, 0]
      atom CH with CH3 CH2 OH: [0.000415, 0, 0.00115]
      atom CH with CH3 CH2 Cl: [0, 0.001035, 0]
      atom CH with CH3 =C< OH: [0, 0.002039, 0]
      atom CH with CH3 OH0 OH0: [0, -0.003388, 0]
      atom CH with CH2 CH2 CH2: [1.7e-05, 0, 0.00308]
      atom CH with CH2 CH2 CH: [0.001065, 0, 0.00188]
      atom CH with CH2 CH2 CH0: [0, -0.000449, 0]
      atom CH with CH2 CH2 =C<: [-0.000333, 0, -0.00074]
      atom CH with CH2 CH2 aC: [0, -0.001348, 0]
      atom CH with CH2 CH2 NH2: [0, -0.00296, 0]
      atom CH with CH2 CH2 NH: [0, 0.003593, 0]
      atom CH with CH2 CH2 Cl: [0, 0.001686, 0]
      atom CH with CH2 CH =CH-: [0, 0.001584, 0]
      atom CH with CH2 CH =C<: [0, -0.001645, 0]
      atom CH with CH2 CH OH0: [0, -0.002385, 0]
      atom CH with CH2 CH0 =C<: [0, -0.003696, 0]
      atom CH with CH2 OH0 OH0: [0, -0.004764, 0]
      atom CH0 with CH3 CH3 CH3 CH2: [-0.000542, 0, -0.0039]
      atom CH0 with CH3 CH3 CH3 =C<: [0, 0.003642, 0]
      atom CH0 with CH3 CH3 CH3 aC: [0, -0.006664, 0]
      atom CH0 with CH3 CH3 CH3 OH0: [0, 0.002704, 0]
      atom CH0 with CH3 CH3 CH2 CH: [0, 0.00128, 0]
      atom CH0 with CH3 CH3 CH2 aC: [0, -0.006177, 0]
      atom CH0 with CH0 F F F: [0, -0.006998, 0]
      atom CH0 with =C< Cl Cl Cl: [0, -0.004021, 0]
      atom =CH- with CH3 =CH-: [-0.000911, 0, -0.0019]
      atom =CH- with CH3 =C<: [0, -0.004755, 0]
      atom =CH- with CH2 =CH2: [-0.000702, 0, -0.00337]
      atom =CH- with CH2 =CH-: [-0.000589, 0, -0.00162]
      atom =CH- with CH2 =C<: [-0.000809, 0, -0.00523]
      atom =CH- with CH2 =O: [0.00164, 0, 0.01138]
      atom =CH- with CH =CH2: [-0.00041, 0, -0.00322]
      atom =CH- with CH =CH-: [-0.000661, 0, -0.00231]
      atom =CH- with CH =C<: [0, -0.002726, 0]
      atom =CH- with CH =O: [0, 0.006132, 0]
      atom =CH- with CH0 =CH2: [0, 0.002301, 0]
      atom =CH- with CH0 =CH-: [0, -0.002141, 0]
      atom =CH- with =CH2 =CH-: [0, 0.000782, 0]
      atom =CH- with =CH2 =C<: [-7.2e-05, 0, -0.00064]
      atom =CH- with =CH2 aC: [-0.000447, 0, -0.00214]
      atom =CH- with =CH2 OH0: [0, 0.00378, 0]
      atom =CH- with =CH- =CH-: [0.001584, 0, 0.00404]
      atom =CH- with =CH- =C<: [-0.000235, 0, 0.00177]
      atom =CH- with =CH- aC: [0.001594, 0, 0.00432]
      atom =CH- with =CH- OH0: [0, 0.006194, 0]
      atom =CH- with =CH- =O: [0, -0.003841, 0]
      atom =CH- with =C< =C<: [0, 0.006278, 0]
      atom =CH- with =C< =O: [0, 0.005391, 0]
      atom =CH- with aC =O: [-0.001275, 0, -0.00198]
      atom =CH- with OH0 =O: [0, -0.007443, 0]
      atom =C< with CH3 CH3 =C<: [0, 0.000114, 0]
      atom =C< with CH3 CH2 =CH-: [0.000273, 0, -0.00231]
      atom =C< with CH3 CH2 =C<: [0, -0.00167, 0]
      atom =C< with CH3 CH2 =O: [-8e-06, 0, 0.00479]
      atom =C< with CH3 CH =CH-: [0, -0.005234, 0]
      atom =C< with CH3 CH =O: [0, 0.002278, 0]
      atom =C< with CH3 =CH2 =C<: [-0.000462, 0, 0.00236]
      atom =C< with CH3 =CH- =CH-: [0, 0.005869, 0]
      atom =C< with CH3 =CH- =C<: [0, 0.00726, 0]
      atom =C< with CH3 aC =O: [-0.000285, 0, -0.00052]
      atom =C< with CH3 NH0 =O: [0, 0.006494, 0]
      atom =C< with CH3 OH0 =O: [0.001073, 0, 0.00256]
      atom =C< with CH2 CH2 =CH2: [0, 0.004959, 0]
      atom =C< with CH2 CH2 =O: [-0.001027, 0, -0.00641]
      atom =C< with CH2 CH =CH2: [0, 0.005806, 0]
      atom =C< with CH2 CH0 =O: [0, 0.003664, 0]
      atom =C< with CH2 =CH- =O: [0, -0.002025, 0]
      atom =C< with CH2 =C< =O: [0, -0.005431, 0]
      atom =C< with CH2 aC =O: [0, -0.005892, 0]
      atom =C< with CH2 NH0 =O: [0, 0.004267, 0]
      atom =C< with CH2 OH =O: [0.000134, 0, -0.00017]
      atom =C< with CH2 OH0 =O: [-0.000108, 0, 0.00114]
      atom =C< with CH2 =O Cl: [0.000229, 0, 0.00067]
      atom =C< with CH OH =O: [0.000331, 0, 0.002]
      atom =C< with CH OH0 =O: [0.000149, 0, -0.00239]
      atom =C< with CH =O Cl: [0, -0.006242, 0]
      atom =C< with CH0 OH0 =O: [0, -0.004153, 0]
      atom =C< with =CH- OH0 =O: [-0.002678, 0, -0.00551]
      atom =C< with =C< OH0 =O: [0.000718, 0, 0.00064]
      atom =C< with aC OH0 =O: [-0.002037, 0, -0.00704]
      atom =C< with aC =O Cl: [0.00108, 0, 0.00381]
      atom =C< with OH0 OH0 =O: [0, 0.015119, 0]
      atom =C= with =N- =O: [0, -0.001362, 0]
      'atom #C- with CH2 #CH': [-0.000263, 0, 0.0011]
      'atom #C- with CH2 #C-': [-0.001533, 0, -0.00578]
      'atom #C- with CH2 #N': [0.001749, 0, 0.0086]
      'atom #C- with CH #N': [0, 0.004226, 0]
      'atom #C- with CH0 #CH': [0, 0.003446, 0]
      'atom #C- with =C< #C-': [0, 0.00135, 0]
      'atom #C- with aC #N': [0, -0.008671, 0]
      atom aCH with aCH aCH: [-0.000591, 0, 0.00286]
      atom aCH with aCH aC: [0.000142, 0, -0.0035]
      atom aCH with aCH aN<: [0, -0.004055, 0]
      atom aCH with aCH aO: [-7.4e-05, 0, -0.00238]
      atom aCH with aC aC: [0.000439, 0, 0.00299]
      atom aC with CH3 aCH aC: [0.00014, 0, 0.00044]
      atom aC with CH3 aCH aN: [0, 0.002034, 0]
      atom aC with CH3 aCH aO: [0, -0.003621, 0]
      atom aC with CH3 aC aC: [0, 0.008221, 0]
      atom aC with CH2 aCH aCH: [0.000138, 0, 0.00238]
      atom aC with CH2 aCH aC: [0.00064, 0, 0.00355]
      atom aC with CH2 aCH aO: [0, -0.000787, 0]
      atom aC with CH2 aC aC: [0, 0.002725, 0]
      atom aC with CH aCH aCH: [0.000321, 0, -0.00189]
      atom aC with CH aCH aC: [0.00062, 0, 0.00289]
      atom aC with CH0 aCH aCH: [-0.000411, 0, -0.00198]
      atom aC with CH0 aCH aC: [0, 0.002224, 0]
      atom aC with =CH- aCH aCH: [-0.000659, 0, -0.00394]
      atom aC with =CH- aCH aC: [0, -0.012605, 0]
      atom aC with =C< aCH aCH: [-0.000907, 0, -0.00501]
      atom aC with =C< aCH aO: [0, 0.016126, 0]
      atom aC with aCH aCH aC: [-0.000326, 0, 0.0018]
      atom aC with aCH aCH NH2: [0, 0.007136, 0]
      atom aC with aCH aCH NH: [0, 0.001992, 0]
      atom aC with aCH aCH NH0: [0, 0.005331, 0]
      atom aC with aCH aCH OH: [0, 0.0061, 0]
      atom aC with aCH aCH Cl: [0.000296, 0, -0.00053]
      atom aC with aCH aCH Br: [0.000506, 0, 8e-05]
      atom aC with aCH aC aC: [0.000925, 0, 0.00562]
      atom aC with aCH aC NH2: [-0.000394, 0, -0.00207]
      atom aC with aCH aC NH: [0, 0.003037, 0]
      atom aC with aCH aC aN: [0, 0.008772, 0]
      atom aC with aCH aC OH: [-0.000376, 0, -0.001]
      atom aC with aCH aC OH0: [0.001658, 0, 0.00356]
      atom aC with aCH aC aO: [0, -0.010383, 0]
      atom aC with aCH aC Cl: [-9.7e-05, 0, -0.00047]
      atom aC with aCH aC Br: [0, -0.004878, 0]
      atom aC with aCH aC I: [0, -0.005017, 0]
      atom aC with aC aC OH: [0, -0.002752, 0]
      atom aC with aC aC OH0: [0, -0.004475, 0]
      atom aC with aC aC F: [0, 0.000328, 0]
      atom NH with CH3 CH2: [0, -0.002533, 0]
      atom NH with CH3 aC: [0, 0.006155, 0]
      atom NH with CH2 CH2: [0.000229, 0, 0.00146]
      atom NH with CH2 aC: [0, 0.004283, 0]
      atom NH0 with CH3 CH3 CH2: [0, -0.007651, 0]
      atom NH0 with CH3 CH2 CH2: [0, -0.005838, 0]
      atom NH0 with CH3 CH2 CH: [0, -0.002882, 0]
      atom NH0 with CH2 CH2 =C<: [0, 0.005874, 0]
      atom NH0 with CH2 CH2 aC: [0, 0.006905, 0]
      atom =N- with OH0 =O: [0, -0.005956, 0]
      atom aN with aCH aCH: [-0.000523, 0, -0.00032]
      atom aN with aCH aC: [0.000409, 0, -0.00176]
      atom OH0 with CH3 CH2: [-0.00064, 0, 0.00047]
      atom OH0 with CH3 CH: [-0.000801, 0, -0.00481]
      atom OH0 with CH3 CH0: [0, -0.003243, 0]
      atom OH0 with CH3 aC: [0.0024, 0, 0.0067]
      atom OH0 with CH2 CH2: [-0.000413, 0, -0.0041]
      atom OH0 with CH2 CH: [-0.000431, 0, 0.00171]
      atom OH0 with CH2 =CH-: [0.00045, 0, 0.00096]
      atom OH0 with CH2 =C<: [0.000218, 0, -0.00135]
      atom OH0 with CH2 aC: [0.001004, 0, 0.00365]
      atom OH0 with CH2 =N-: [0, -0.004923, 0]
      atom OH0 with CH CH: [0, -0.002807, 0]
      atom OH0 with CH =C<: [9.9e-05, 0, 0.00103]
      atom OH0 with CH0 =C<: [0, -8e-05, 0]
      atom OH0 with =C< aC: [0, -0.007651, 0]
      atom SH0 with CH3 CH2: [0, -0.005529, 0]
      atom aS with aCH aC: [0, -0.001225, 0]
      two_apart CH3 CH3: [-0.000699, 0, -0.00759]
      two_apart CH3 CH2: [-4.5e-05, 0, -0.01088]
      two_apart CH3 CH: [0.000323, 0, 0.00323]
      two_apart CH3 CH0: [0.000822, 0, 0.01087]
      two_apart CH3 =CH2: [-5.7e-05, 0, -0.00158]
      two_apart CH3 =CH-: [-0.000336, 0, -0.00662]
      two_apart CH3 =C<: [0.000342, 0, -0.00229]
      'two_apart CH3 #C-': [-0.000431, 0, -0.00474]
      two_apart CH3 aCH: [-0.000612, 0, -0.00275]
      two_apart CH3 aC: [6.6e-05, 0, 0.00878]
      two_apart CH3 NH2: [-0.00019, 0, -0.00314]
      two_apart CH3 NH0: [0.000133, 0, 0.00273]
      two_apart CH3 =N-: [0, 0.004408, 0]
      two_apart CH3 OH: [0.000367, 0, 0.00071]
      two_apart CH3 OH0: [0.000287, 0, 0.00359]
      two_apart CH3 =O: [0.000818, 0, 0.01776]
      two_apart CH3 aO: [0, -0.006341, 0]
      two_apart CH3 SH0: [0.000187, 0, 0.00493]
      two_apart CH3 Cl: [0.000681, 0, 0.00407]
      two_apart CH3 Br: [0.000173, 0, 0.00045]
      two_apart CH2 CH2: [-6.2e-05, 0, -0.01236]
      two_apart CH2 CH: [-4e-05, 0, -0.00671]
      two_apart CH2 CH0: [0.000507, 0, 0.00126]
      two_apart CH2 =CH2: [-5.9e-05, 0, -0.0039]
      two_apart CH2 =CH-: [0.000114, 0, -0.00372]
      two_apart CH2 =C<: [0.000839, 0, -0.00717]
      'two_apart CH2 #C-': [-0.000123, 0, 0.005]
      two_apart CH2 aCH: [-0.000529, 0, 0.0001]
      two_apart CH2 aC: [7.6e-05, 0, 0.01078]
      two_apart CH2 NH: [-0.000102, 0, -0.00806]
      two_apart CH2 NH0: [0.000294, 0, 0.00035]
      'two_apart CH2 #N': [0.000959, 0, 0.01663]
      two_apart CH2 OH: [0.000637, 0, -0.00346]
      two_apart CH2 OH0: [-0.000227, 0, -0.00041]
      two_apart CH2 =O: [0.00025, 0, 0.01713]
      two_apart CH2 aO: [0, -0.000894, 0]
      two_apart CH2 F: [0, 0.008301, 0]
      two_apart CH2 SH0: [0.000186, 0, 0.00268]
      two_apart CH2 Br: [-0.000905, 0, 0.00426]
      two_apart CH2 I: [-0.000291, 0, 0.00639]
      two_apart CH CH: [0.000157, 0, -0.0019]
      two_apart CH =CH-: [-0.000489, 0, -0.00124]
      two_apart CH =C<: [-0.000122, 0, -0.00281]
      two_apart CH aCH: [0.000164, 0, -0.00734]
      two_apart CH aC: [0.000924, 0, 0.00894]
      two_apart CH NH: [0, -0.004167, 0]
      two_apart CH NH0: [0, -0.003627, 0]
      'two_apart CH #N': [0, 0.004804, 0]
      two_apart CH OH: [-0.000132, 0, 0.00681]
      two_apart CH OH0: [0.000223, 0, 0.00257]
      two_apart CH =O: [0.000495, 0, 0.01262]
      two_apart CH F: [0, 0.002049, 0]
      two_apart CH Br: [-0.000499, 0, -0.00233]
      two_apart CH0 CH0: [0.001249, 0, 0.01812]
      two_apart CH0 =CH-: [-0.000137, 0, -0.00413]
      two_apart CH0 =C<: [-0.001444, 0, -0.0122]
      two_apart CH0 aCH: [-0.000474, 0, -0.00453]
      two_apart CH0 aC: [-0.000406, 0, -0.00028]
      two_apart CH0 OH: [-0.000495, 0, -0.00051]
      two_apart CH0 OH0: [-0.000291, 0, -0.00054]
      two_apart CH0 =O: [-8.2e-05, 0, -0.01233]
      two_apart CH0 F: [-0.00066, 0, -0.00812]
      two_apart CH0 Cl: [0.000604, 0, -0.00137]
      two_apart CH0 Br: [0, -0.000663, 0]
      two_apart =CH2 =CH-: [0, 0.000929, 0]
      two_apart =CH2 =C<: [-0.000676, 0, 0.00046]
      two_apart =CH2 aC: [-0.000499, 0, -0.00646]
      two_apart =CH2 Cl: [0, 0.002754, 0]
      two_apart =CH- =CH-: [0.000456, 0, -0.00523]
      two_apart =CH- =C<: [0.000152, 0, 0.00744]
      two_apart =CH- aCH: [-4e-05, 0, -0.00247]
      two_apart =CH- aC: [0.000641, 0, 0.00041]
      two_apart =CH- OH: [-0.000605, 0, -0.00205]
      two_apart =CH- OH0: [-0.000922, 0, 0.00528]
      two_apart =CH- =O: [-7.7e-05, 0, -0.01532]
      two_apart =CH- Cl: [-3.7e-05, 0, 0.0041]
      two_apart =C< =C<: [0.000415, 0, 0.00862]
      'two_apart =C< #C-': [0, 0.005573, 0]
      two_apart =C< aCH: [-0.000443, 0, -0.00878]
      two_apart =C< aC: [-0.00065, 0, -0.00996]
      two_apart =C< OH: [-0.000297, 0, 0.00411]
      two_apart =C< OH0: [0.000778, 0, 0.00514]
      two_apart =C< =O: [-0.000272, 0, -0.01146]
      two_apart =C< F: [0.000893, 0, 0.00932]
      two_apart =C< Cl: [-0.000569, 0, 0.00105]
      two_apart =C< Br: [0, -0.003493, 0]
      'two_apart #C- aC': [0, -0.004476, 0]
      'two_apart #C- OH': [0, -0.005435, 0]
      'two_apart #C- =O': [0, -0.007431, 0]
      two_apart aCH aCH: [-0.000734, 0, 0.0036]
      two_apart aCH aC: [0.000139, 0, 0.0063]
      two_apart aCH NH2: [0.00067, 0, 0.00724]
      two_apart aCH NH0: [0, 0.011023, 0]
      two_apart aCH aN: [0.000322, 0, -0.00475]
      two_apart aCH OH: [0.000567, 0, 0.0076]
      two_apart aCH aO: [-1e-05, 0, -0.00539]
      two_apart aCH F: [-0.000493, 0, -0.00379]
      two_apart aCH aS: [0.000205, 0, -0.00278]
      two_apart aCH Cl: [0.000536, 0, -0.00055]
      two_apart aCH Br: [0.000162, 0, -0.00499]
      two_apart aCH I: [0, -0.002842, 0]
      two_apart aC aC: [0.000247, 0, 0.01183]
      two_apart aC NH0: [0, -0.009925, 0]
      two_apart aC aN: [0.001057, 0, 0.01041]
      two_apart aC OH0: [-0.000469, 0, -0.01433]
      two_apart aC =O: [-0.00096, 0, -0.00791]
      two_apart aC aO: [0, -0.005921, 0]
      two_apart aC F: [0.000535, 0, -0.00166]
      two_apart aC Cl: [0.000293, 0, 0.00532]
      two_apart aC Br: [0.000516, 0, 0.00768]
      two_apart aC I: [0, 0.004237, 0]
      two_apart NH0 =O: [0.000121, 0, 0.0136]
      two_apart =N- =O: [0, -0.003302, 0]
      two_apart OH0 OH0: [0.000341, 0, -0.00669]
      two_apart OH0 =O: [-0.000538, 0, -0.01293]
      two_apart OH0 Cl: [-6.4e-05, 0, 0.00671]
      two_apart =O Cl: [0.000288, 0, 0.00273]
      two_apart F F: [0.000134, 0, 0.00054]
      two_apart F Cl: [0, -0.009314, 0]
      two_apart Cl Cl: [-0.000586, 0, -0.001]
      two_apart Br Br: [0, -0.005137, 0]
      junction 3 CH: [-0.008139, 0.005333, 0.0552]
      junction 3 CH0: [-0.008513, -0.006679, 0.05681]
      junction 3 =C<: [-0.00844, 0, 0.06281]
      junction 3 aC: [-0.009601, 0, 0.04497]
      junction 3 NH0: [-0.008451, 0, 0.06096]
      junction 3 aN<: [-0.008884, 0, 0.05626]
      junction 4 CH: [-0.003524, 0.004493, 0.03609]
      junction 4 CH0: [-0.003899, -0.001302, 0.0377]
      junction 4 =C<: [-0.003826, 0, 0.0437]
      junction 4 aC: [-0.004986, 0, 0.02586]
      junction 4 NH0: [-0.003837, 0, 0.04185]
      junction 4 aN<: [-0.00427, 0, 0.03715]
      junction 5 CH: [0.001423, -0.000947, -0.01241]
      junction 5 CH0: [0.001048, 0.004589, -0.0108]
      junction 5 =C<: [0.001121, 0.003216, -0.0048]
      junction 5 aC: [-0.000851, 0, -0.04042]
      junction 5 NH0: [0.00111, 0.002958, -0.00665]
      junction 5 aN<: [0.000677, 0, -0.01135]
      junction 6 CH: [0.001611, -0.005505, 0.00164]
      junction 6 CH0: [0.001237, 0.005489, 0.00325]
      junction 6 =C<: [0.00131, 0.001187, 0.00925]
      junction 6 aC: [0.000245, 0, -0.0021]
      junction 6 NH0: [0.001299, 0.000626, 0.0074]
      junction 6 aN<: [0.000866, 0, 0.0027]
      ring_site CH2 with NH: [-0.001545, 0, 0.01873]
      ring_site CH2 with NH SH0: [0, 0.00443, 0]
      ring_site CH2 with NH0: [0.001186, 0, 9e-05]
      ring_site CH2 with NH0 NH0: [0, 0.002698, 0]
      ring_site CH2 with =N-: [0, 0.000374, 0]
      ring_site CH2 with OH0: [-0.003828, 0, 0.01952]
      ring_site CH2 with OH0 OH0: [0, -0.005875, 0]
      ring_site CH2 with SH0: [0, -0.006938, 0]
      ring_site CH2 with SH0 SH0: [0, 0.000468, 0]
      ring_site CH with NH2: [0, 0.004029, 0]
      ring_site CH with NH: [0, 0.002253, 0]
      ring_site CH with NH0: [0, -0.004024, 0]
      ring_site CH with =N-: [0, -0.001125, 0]
      ring_site CH with OH: [0.002355, 0, 0.01898]
      ring_site CH with OH0: [0.000992, 0, 0.01064]
      ring_site CH with OH0 OH0: [0, 0.002427, 0]
      ring_site CH with OH0 Cl: [0, 0.007699, 0]
      ring_site CH with F: [0, -0.000677, 0]
      ring_site CH with SH: [0, -0.001537, 0]
      ring_site CH with SH0: [0, -0.004493, 0]
      ring_site CH with Cl: [0, 0.006801, 0]
      ring_site CH with Br: [0, 0.00092, 0]
      ring_site CH with I: [0, 0.001935, 0]
      ring_site CH0 with NH: [0, 0.001898, 0]
      ring_site CH0 with OH: [0, 0.004609, 0]
      ring_site CH0 with OH0: [0, 0.002462, 0]
      ring_site CH0 with F F: [0, 0.008008, 0]
      ring_site CH0 with Cl Cl: [0, -0.000203, 0]
      ring_site =CH- with OH0: [0, -0.007735, 0]
      ring_site =C< with NH0 OH0 =O: [0, -0.00301, 0]
      ring_site =C< with NH0 =O: [0, -0.003477, 0]
      ring_site =C< with =N- OH0: [0, -0.002357, 0]
      ring_site =C< with OH0: [0, -0.00139, 0]
      ring_site =C< with OH0 OH0 =O: [0, 0.009012, 0]
      ring_site =C< with OH0 =O: [0.004587, 0, 0.03576]
      ring_site =C< with =O: [0.001309, 0, 0.01925]
      ring_site =C< with Cl: [0, -0.001367, 0]
      ring_site aCH with aN: [0.000182, 0, 0.00269]
      ring_site aCH with aN aN: [0, -0.003864, 0]
      ring_site aCH with aN aN<: [0, 0.004433, 0]
      ring_site aCH with aN aO: [0, 0.000712, 0]
      ring_site aCH with aN aS: [0, -0.000336, 0]
      ring_site aCH with aNH: [0, -0.002966, 0]
      ring_site aCH with aN<: [0, -0.004468, 0]
      ring_site aCH with aO: [0.000439, 0, -0.00604]
      ring_site aCH with aS: [0, 0.001593, 0]
      ring_site aC with NH2: [0.00067, 0, -0.00062]
      ring_site aC with NH: [0.002368, 0, 0.01959]
      ring_site aC with NH0: [0, -0.004343, 0]
      ring_site aC with NH0 aN: [0, 0.004264, 0]
      ring_site aC with =N-: [0, 0.003585, 0]
      ring_site aC with aN: [0.001255, 0, -0.01504]
      ring_site aC with aN aN Cl: [0, 0.002187, 0]
      ring_site aC with aN OH0: [0, -0.002463, 0]
      ring_site aC with aN aO: [0, -0.002156, 0]
      ring_site aC with aN aS: [0, -0.002453, 0]
      ring_site aC with aN Cl: [0, 0.004386, 0]
      ring_site aC with aNH: [0, 0.001533, 0]
      ring_site aC with aN<: [0, 0.003487, 0]
      ring_site aC with OH: [-0.000214, 0, 0.00429]
      ring_site aC with OH0: [0.001659, 0, 0.00836]
      ring_site aC with aO: [0.003051, 0, 0.02765]
      ring_site aC with F: [0.000254, 0, 0.00609]
      ring_site aC with SH: [0, 0.000442, 0]
      ring_site aC with SH0: [0, -0.000599, 0]
      ring_site aC with aS: [0, 0.007717, 0]
      ring_site aC with aS Cl: [0, -0.00017, 0]
      ring_site aC with aS Br: [0, -0.004719, 0]
      ring_site aC with Cl: [-0.001442, 0, -0.01901]
      ring_site aC with Br: [-0.001171, 0, -0.0242]
      ring_site aC with I: [0, -0.000965, 0]
      ring_site NH0 with =CH-: [0, -0.000716, 0]
      ring_site NH0 with =C<: [0, 0.008839, 0]
      ring_site NH0 with =C< =C<: [0, -0.002657, 0]
      ring_site =N- with =C<: [0, 0.000374, 0]
      ring_site OH0 with =CH-: [0, -0.006964, 0]
      ring_site OH0 with =CH- =C<: [0, 0.003083, 0]
      ring_site OH0 with =C<: [0.001983, 0, 0.01309]
      ring_site OH0 with =C< =C<: [0, -0.003611, 0]
      ring_site SH0 with =C<: [0, 0.00044, 0]
    correction:
      # Places are log(N), H, O, N, S, F, Cl and Br with I; all but the first per heavy atom.
      # A centre at the stretched distance r adds (1 + r) exp(-r) times its numbers times
      # 1, CH3, CH2, CH, CH0, ring atoms, aromatic atoms, double bonds, triple bonds, OH, -O-, =O, NH with NH2, zagreb2 - zagreb1 and wiener/N^2; all but the first per heavy atom.
      stretch: [1.09, 0.81, 3.45, 5.67, 9.32, 6.07, 4.38, 5.95]
      centres:
        - {at: [1.882, 1.872, 0, 0, 0, 0.002, 0.002, 0], adds: [-0.0214648, 0.00801, 0.012411, 0.011016, -0.006367, -0.012259, -0.008881, -0.014736, -0.020007, 0.017799, 0.000205, 0.011482, -0.032907, -0.005649, -0.1637]}
        - {at: [1.385, 0.483, 0, 0, 0, 0, 0, 0.66], adds: [-0.0071563, -0.004599, -0.007478, 0.020287, 0.001398, 0.001261, 0.000777, 0.043166, 0.010642, 0.022588, -0.00034, 0.034338, 0.011143, 0.005711, -0.089283]}
        - {at: [1.573, 1.476, 0, 0, 0.476, 0, 0, 0], adds: [-0.0117776, -0.007116, -0.00041, -0.0031, 0.005866, 0.001739, -0.00179, 0.014273, 0.025293, 0.007531, 0.000624, -0.003555, 0.012547, 0.000424, 0.044949]}
        - {at: [2.847, 0.067, 0.019, 0, 0, 0.634, 0, 0], adds: [-0.0202557, 0.012274, 0.003941, 0.003354, 0.014109, 0.003317, -0.000673, 0.003611, 0.032288, 0.008521, -0.025819, -0.015748, 0.005389, 0.002113, 0.017376]}
        - {at: [1.704, 1.196, 0.393, 0, 0, 0, 0, 0], adds: [-0.0130164, -0.002924, -0.004135, -0.001948, 0.025835, 0.001814, 0.001652, -0.008213, -0.006076, -0.007714, -0.0065, -0.016827, 0.030303, -0.001415, 0.092308]}
        - {at: [1.633, 1.239, 0.005, 0, 0, 0, 0, 0.286], adds: [-0.0165045, 0.004397, 0.000754, 0.002974, 0.004406, -0.001232, -0.001933, -0.011417, -0.000924, -0.000268, 0.006974, -0.0012, -0.030477, -0.005366, 0.017799]}
        - {at: [1.748, 1.773, 0, 0, 0.193, 0, 0.01, 0], adds: [0.0057605, 0.003346, 0.00033, 0.006496, 0.004149, -0.005918, 0.000346, 0.006823, -0.012542, 0.00707, -0.004504, 0.021888, -0.02662, -0.004019, -0.008402]}
        - {at: [1.424, 1.575, 0.027, 0.451, 0, 0, 0, 0], adds: [-0.0198275, -0.000773, -0.005879, -0.00418, 0.005078, -0.004671, 0.003046, 0.01376, -0.002311, -0.031871, 0.021448, 0.039505, -0.005205, -0.005125, 0.08056]}
        - {at: [1.818, 0.308, 0.029, 0.004, 0, 0.004, 0.577, 0.005], adds: [-0.0111989, 0.017808, -0.002456, -0.000544, -0.033452, 0.001532, 0.004199, -0.004544, -0.046525, -0.013651, -0.01444, -0.055815, -0.029143, -0.00618, 0.046963]}
        - {at: [2.311, 1.073, 0.023, 0.109, 0.001, 0, 0.009, 0], adds: [-0.0125734, -0.00321, -0.002922, -0.004373, -0.009054, 0.005473, 0.002113, 0.008529, 0.013104, 0.007388, -0.009819, -0.008897, 0.018934, 0.004258, -0.002121]}
        - {at: [2.59, 0.984, 0.217, 0.008, 0.001, 0, 0.003, 0], adds: [-0.0431137, -0.00555, -0.010486, -0.019368, -0.002696, 0.009435, 0.005855, 0.022681, 0.015381, -0.017498, 0.017777, -0.009475, 0.027185, 0.004294, 0.082351]}
        - {at: [2.305, 0.451, 0.056, 0.021, 0, 0.277, 0.022, 0.01], adds: [-0.0064913, -0.005749, 0.000217, 0.004885, 0.018963, -0.002793, -0.00585, 0.004013, -0.047976, 0.02294, -0.00371, -0.00088, 0.040077, 0.002333, -0.018609]}
        - {at: [2.263, 0.734, 0.058, 0.003, 0, 0.001, 0.155, 0], adds: [-0.0422727, -0.003877, -0.008603, -0.003385, -0.020143, 0.008474, 0.000523, 0.022176, 0.035744, 0.002526, 0.017995, 0.013144, 0.022659, 0.005756, 0.032525]}
        - {at: [2.223, 0.808, 0.034, 0.002, 0, 0, 0.008, 0.113], adds: [-0.0100699, -0.00408, -0.007837, -0.001915, -0.010979, 0.007731, 0.000891, 0.012688, 0.014472, 0.001714, 0.01399, -0.000229, 0.001846, 0.003126, -0.010923]}
        - {at: [1.943, 1.95, 0, 0.158, 0, 0, 0, 0], adds: [-0.0011685, 0.005664, 0.010333, 0.006583, 0.002205, -0.008096, -0.003379, -0.018173, -0.015954, 0.013686, -0.026786, -0.006332, -0.015392, -0.003721, -0.079594]}
        - {at: [2.845, 1.725, 0.05, 0.01, 0.002, 0.001, 0.002, 0.002], adds: [-0.0291454, 0.003462, 0.001268, -0.016881, -0.016943, -0.000826, 0.000864, 0.014104, -0.00279, -0.011923, 0.019876, -0.000648, -0.020487, -0.000234, -0.057042]}
        - {at: [1.823, 0.424, 0, 0.033, 0.162, 0, 0, 0.19], adds: [-4.77e-05, -0.012463, -0.003624, -0.016517, 0.016202, 0.006936, 0.005223, 0.009841, 0.034814, -0.01873, 0.005861, 0.021522, -0.027462, 0.006588, -0.022901]}
        - {at: [1.783, 1.538, 0.178, 0, 0, 0, 0, 0], adds: [0.0179656, 0.002031, 0.00407, 0.005192, 0.010207, -0.005023, -0.003972, -0.011682, -0.011018, 0.006643, -0.003186, -0.002543, 0.001827, -0.003273, -0.039002]}
        - {at: [1.645, 1.148, 0.019, 0, 0, 0, 0.194, 0.194], adds: [0.0055779, 0.003596, 0.003492, 0.004739, 0.006393, -0.00149, -0.003943, -0.007552, 0.01243, 0.006878, 0.011834, 0.012953, -0.018345, 0.000131, -0.006097]}
        - {at: [1.904, 1.719, 0, 0, 0, 0, 0, 0.172], adds: [0.0225765, 0.008332, 0.005817, 0.008676, -0.00483, -0.006068, -0.005864, -0.017343, -0.016137, 0.007776, 0.005647, -0.002074, -0.042375, -0.007404, -0.084169]}
        - {at: [1.823, 1.116, 0.249, 0, 0.164, 0, 0, 0], adds: [-0.0051234, -0.002122, -0.005678, -0.000529, 0.014885, 0.000347, 0.004706, 0.00781, -0.006496, -0.004407, -0.004042, 0.012797, -0.003669, -0.000809, 0.061338]}
        - {at: [1.589, 0, 0, 0, 0.208, 0, 0.583, 0], adds: [0.0002877, -0.01163, 0.001964, 0.001949, 0.012313, -0.000314, -0.002164, 0.009917, -0.020423, 0.015058, 0.001567, 0.005973, 0.00972, -0.000329, -0.00419]}
        - {at: [1.839, 0.379, 0.014, 0, 0, 0.272, 0.356, 0], adds: [0.0143288, -0.00647, 0.016572, -0.05076, 0.039692, -0.006281, -0.00444, -0.027261, -0.013262, -0.036139, 0.008081, -0.001142, -0.033392, -0.000683, 0.038041]}
        - {at: [2.316, 1.556, 0.21, 0, 0, 0, 0.003, 0.001], adds: [-0.0046295, 0.000497, -0.000792, -0.011408, 0.002553, 6.7e-05, 0.000813, 0.004303, -0.003085, -0.010828, 0.01064, -0.008187, 0.003436, -0.000848, 0.002544]}
        - {at: [1.609, 0.4, 0, 0.4, 0.2, 0, 0, 0], adds: [0.0123867, 0.003504, 0.001497, 0.001436, -0.019654, -0.000305, -0.000748, -0.016815, 0.016426, -0.022569, 0.00984, -0.02325, 0.037847, -0.002739, -0.001214]}
        - {at: [1.71, 1.194, 0.216, 0.188, 0, 0, 0.003, 0], adds: [-0.0149796, -0.002529, -0.000861, 0.001657, 0.018924, 0.002012, 0.002849, -0.013207, -0.000996, 0.002677, -0.033251, -0.02171, 0.031036, 0.000202, 0.076347]}
        - {at: [2.218, 1.074, 0.019, 0.018, 0.112, 0, 0.027, 0], adds: [-0.0021196, -0.002965, -0.004489, -0.002838, -0.004939, 0.002361, 0.003005, 0.015272, 0.009784, 0.001177, 0.005379, 0.020779, -0.007505, 0.002665, -0.0109]}
        - {at: [1.778, 1.52, 0, 0.002, 0, 0, 0.216, 0], adds: [0.0152141, 0.006413, 0.005269, 0.013068, -0.017754, -0.004994, -0.007415, -0.004022, 0.01607, 0.016437, 0.006517, 0.021615, -0.013082, -0.001489, -0.072694]}
        - {at: [2.194, 1.831, 0.113, 0, 0, 0, 0.004, 0], adds: [-0.0207314, 0.005559, 0.007389, -0.002221, -0.003757, -0.007375, -0.004287, -0.00551, -0.014416, 0.001569, 0.007157, 0.00096, -0.021479, -0.003838, -0.098639]}
        - {at: [2.358, 1.183, 0.05, 0, 0, 0, 0.002, 0], adds: [0.0719379, -0.001677, -0.003114, -0.007443, -0.013941, 0.002944, -5.4e-05, 0.016076, 0.009478, 0.000498, 0.016354, 0.005139, 0.004147, 0.002493, -0.036476]}
        - {at: [1.93, 1.062, 0.227, 0.002, 0, 0.002, 0.166, 0], adds: [0.0057492, -0.001625, -0.005507, 0.000665, -0.001832, 0.00445, -0.00042, 0.005695, 0.024246, -0.000581, 0.007382, 0.00388, 0.025323, 0.001987, 0.062163]}
        - {at: [1.099, 0, 0, 0, 0.667, 0, 0, 0], adds: [0.0001837, -0.006699, 0.003545, 0.00772, -0.000913, -0.000704, 0.00217, -0.022263, -0.006376, 0.005165, 0.00285, 0.00741, -0.001439, 0.002194, -0.022268]}
        - {at: [2.305, 2.084, 0.002, 0.007, 0.002, 0.001, 0.006, 0.004], adds: [0.0693851, 0.009074, 0.011797, 0.000424, -0.012391, -0.011147, -0.006439, -0.007568, -0.02046, 0.006487, 0.007496, 0.00708, -0.041728, -0.005254, -0.159909]}
        - {at: [1.615, 1.556, 0.014, 0, 0.347, 0, 0, 0], adds: [-0.0043869, -0.002974, -0.002121, -0.000975, 0.007144, -0.000567, -0.00097, 0.020386, 0.013698, 0.007021, -0.002364, 0.003051, 0.001759, -0.002119, 0.054909]}
        - {at: [1.786, 0.733, 0.084, 0.012, 0, 0, 0.366, 0], adds: [0.0032806, 0.009381, -0.003359, 0.003516, -0.026939, 0.003137, 0.000168, 0.001917, 0.004773, -0.002864, -0.000529, -0.014235, -0.005523, -0.001052, 0.045926]}
        - {at: [1.512, 0.367, 0, 0, 0, 0.257, 0.09, 0.347], adds: [0.0253139, -0.013327, -0.002058, -0.003977, -0.01616, -0.000819, 0.002651, -0.011148, 0.005577, -0.026185, -0.004251, -0.000287, -0.020313, 0.003378, -0.011165]}
        - {at: [1.924, 0.715, 0, 0.15, 0, 0, 0, 0.15], adds: [0.0098436, -0.004453, -0.005375, 0.001593, -0.00099, 0.007845, 0.00272, -0.001781, 0.013937, 0.00401, -0.014348, -0.014704, 0.007833, 0.003068, 0.019542]}
        - {at: [1.712, 0.845, 0.01, 0.012, 0, 0, 0, 0.45], adds: [0.0092769, -0.000746, -0.004041, 0.003163, 0.00595, 0.00137, 0.00163, 0.015169, 0.011455, 0.001803, 0.006011, 0.013833, -0.010357, 0.000104, 0.025147]}
        - {at: [1.957, 1.251, 0.019, 0.259, 0, 0, 0.01, 0], adds: [0.0031163, -0.001258, -0.000337, 0.000515, 0.004818, 0.000834, 0.002845, -0.00485, 0.002586, 0.00039, -0.025879, -0.007399, 0.01615, 0.000291, 0.041056]}
        - {at: [1.85, 1.106, 0.232, 0, 0, 0, 0, 0.172], adds: [3.98e-05, -5.6e-05, -0.004672, 0.000912, 0.010506, 0.003284, 0.000488, -0.00824, -0.004014, -0.005547, 0.003321, -0.015255, -0.003653, -0.002793, 0.040711]}
        - {at: [0.693, 1.5, 0, 0, 0, 0, 0, 0.5], adds: [-0.0187901, 0.003074, -9.4e-05, -0.001878, 0.008618, -0.002, -0.00036, 0.00498, 0.022109, 0.005411, 0.005844, 0.018297, 0.009757, -0.004925, 0.150938]}
        - {at: [2.079, 0.771, 0.052, 0.025, 0, 0.129, 0.017, 0.016], adds: [0.0203375, -0.008469, -0.003385, 0.002565, 0.005983, 0.00168, -0.00363, 0.008585, -0.016609, 0.018768, 0.004345, 0.006433, 0.035734, 0.003932, -0.015004]}
        - {at: [2.188, 1.118, 0.31, 0, 0, 0, 0.002, 0.001], adds: [-0.0098615, -0.004532, -0.007669, -0.011738, 0.01363, 0.005844, 0.003956, 0.00695, 0.004798, -0.014503, 0.006501, -0.014807, 0.031021, 0.00135, 0.094324]}
        - {at: [1.812, 0.924, 0.011, 0.174, 0.167, 0, 0, 0], adds: [-0.0048298, -0.000787, -0.000853, 0.000801, -0.002865, 0.001322, 0.003001, -0.005325, 0.011678, -0.005701, -0.010806, -0.004291, 0.012296, 0.000512, 0.010224]}
        - {at: [1.941, 0.155, 0, 0, 0, 0.464, 0.036, 0.211], adds: [0.0327458, -0.002925, -0.002386, 0.012706, -0.026072, -0.001303, 0.000456, -0.012563, -0.013253, -0.010119, -0.025547, -0.023532, -0.007641, 0.000532, -0.044129]}
        - {at: [1.426, 0.417, 0, 0, 0, 0, 0.347, 0.347], adds: [-0.0193375, -0.001652, 0.005623, -0.008352, 0.033081, -0.001401, 0.001033, 0.007923, 0.008171, 0.001418, 0.012127, 0.019104, -0.000478, 0.008171, 0.029014]}
        - {at: [2.156, 1.572, 0.158, 0.125, 0, 0, 0, 0], adds: [0.022324, 0.000635, 0.002863, -0.003674, 0.007836, -0.000392, 0.001207, -0.008973, -0.005, 0.003005, -0.022461, -0.02035, 0.011104, -0.000252, 0.00489]}
        - {at: [2.444, 0.196, 0.072, 0.002, 0.003, 0.45, 0.032, 0.006], adds: [-0.0099608, 0.005276, 0.003415, 0.008802, 0.017461, -0.002296, -0.004447, -0.000439, -0.025072, 0.018317, -0.021091, -0.014727, 0.022334, 0.000814, -0.014418]}
