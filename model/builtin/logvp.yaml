# An isosift model: prediction = link(sum). An exponential link is exp(sum) + shift.
# The first part that suits the formula gives the sum. With N heavy atoms, its constants
# multiply [1, sqrt(N), log(N), N], and each feature adds its value times [1, 1/sqrt(N), 1/N].
# Errors are cross-validated. An interval holds 90% of the rows that were left out.
version: 3
name: logvp
description: Vapour pressure at 25 °C
source: "Fitted to the PHYSPROP database (Syracuse Research Corporation, US EPA EPI Suite), as published in USEtox/PyEPISuite at a4ac1c33; Landolt-Börnstein, as tabulated in CalebBell/chemicals at 82faef90"
target: logvp
unit: log10 Pa
link: {function: ceiling, shift: 7.9} # prediction = shift - exp(-sum)
domain:
  elements: [C, "N", O, F, S, Cl, Br, I]
  families: []
  carbons: 1..21
  hetero_atoms: 0..15
  structure:
    crowding: 9
    most_rings: 5
    groups: [CH3, CH2, CH, CH0, =CH2, =CH-, =C<, =C=, '#CH', '#C-', aCH, aC, NH2, NH, NH0, =N-, '#N', aN, aNH, aN<, OH, OH0, =O, aO, F, SH, SH0, =S, aS, Cl, Br, I]
    ring_atoms: [CH2, CH, CH0, =CH-, =C<, aCH, aC, NH, NH0, =N-, aN, aNH, aN<, OH0, aO, SH0, aS]
    rings: [3, 4, 5, 6, 7, 8]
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
      - single CH3 OH
      - single CH3 OH0
      - single CH3 SH0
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
      - single CH2 aN<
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
      - single CH0 NH
      - single CH0 NH0
      - single CH0 =N-
      - single CH0 OH
      - single CH0 OH0
      - single CH0 F
      - single CH0 SH0
      - single CH0 Cl
      - single CH0 Br
      - single =CH- =CH-
      - single =CH- =C<
      - single =CH- aC
      - single =CH- NH0
      - single =CH- OH0
      - single =CH- Cl
      - single =CH- Br
      - single =C< =C<
      - 'single =C< #C-'
      - single =C< aC
      - single =C< NH2
      - single =C< NH
      - single =C< NH0
      - single =C< aN<
      - single =C< OH
      - single =C< OH0
      - single =C< F
      - single =C< SH0
      - single =C< Cl
      - single =C< Br
      - 'single #C- #C-'
      - 'single #C- aC'
      - single aC aC
      - single aC NH2
      - single aC NH
      - single aC NH0
      - single aC =N-
      - single aC OH
      - single aC OH0
      - single aC F
      - single aC SH0
      - single aC Cl
      - single aC Br
      - single NH0 NH0
      - single NH0 =N-
      - single NH0 OH0
      - single NH0 SH0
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
      - double =C< =S
      - double =C= =N-
      - double =C= =O
      - double =C= =S
      - double =N- =N-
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
      - aromatic aC aN<
      - aromatic aC aO
      - aromatic aC aS
      - aromatic aN aN
      - aromatic aN aN<
      - aromatic aN aO
    junctions: [3 CH, 3 CH0, 4 CH, 5 CH, 5 CH0, 5 aC, 6 CH, 6 aC]
    small_ring_atoms: [CH2, CH, CH0, =C<, OH0, SH0]
    ring_sites: [=C< with =O, =C< with Cl, =C< with NH, =C< with NH0 =O, =C< with NH0 NH0 =O, =C< with NH0 OH0 =O, =C< with OH0, CH with OH0 OH0, CH0 with Cl Cl, CH0 with F F, CH0 with OH0 OH0, CH2 with OH0 OH0, aC with NH aN aN, aC with aN Cl, aC with aN OH0, aC with aN aN Cl, aC with aN aN SH0, aCH with aN aN, aCH with aN aN<]
    by_hetero_atoms:
      1:
        groups: [NH2, NH2, NH, NH, NH0, NH0, =N-, =N-, '#N', '#N', aN, aN, aN, aNH, aN<, OH, OH, OH0, OH0, OH0, OH0, =O, =O, =O, aO, F, F, F, F, F, F, F, F, F, F, F, F, F, F, SH, SH0, SH0, =S, =S, aS, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Br, Br, Br, I]
        sites: ['#C- with #N', =C< with =N-, =C< with =N- SH0, =C< with =O, =C< with =O Cl, =C< with Br, =C< with Cl, =C< with Cl Cl, =C< with F, =C< with F F, =C< with NH, =C< with NH =O, =C< with NH NH =O, =C< with NH NH0 =O, =C< with NH OH0 =O, =C< with NH0 =O, =C< with NH0 =O SH0, =C< with NH0 NH0 =O, =C< with NH0 OH0 =O, =C< with NH2 =O, =C< with OH =O, =C< with OH0, =C< with OH0 =O, =C< with OH0 =O Cl, =C= with =N- =O, =C= with =N- =S, =CH- with =N-, =CH- with =O, =CH- with Br, =CH- with Cl, =CH- with OH0, =CH- with OH0 =O, CH with Cl Br, CH with Cl Cl, CH with F Br, CH with F Cl, CH with F F, CH with OH0 F F, CH with OH0 OH0, CH0 with Cl Cl, CH0 with Cl Cl Cl, CH0 with F Cl Cl, CH0 with F F, CH0 with F F Br, CH0 with F F Cl, CH0 with F F F, CH0 with NH0 F F F, CH0 with OH0 F F, CH0 with OH0 F F F, CH0 with OH0 OH0, CH0 with OH0 OH0 F F, CH2 with OH0 OH0, aC with NH aN aN, aC with aN Cl, aC with aN OH0, aC with aN aN Cl, aC with aN aN SH0, aCH with aN aN, aCH with aN aN<]
      2:
        groups: [NH2, NH2, NH, NH, NH0, NH0, =N-, =N-, '#N', '#N', aN, aN, aN, aNH, aN<, OH, OH, OH0, OH0, OH0, OH0, =O, =O, =O, aO, F, F, F, F, F, F, F, F, F, F, F, F, F, F, SH0, SH0, =S, =S, aS, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Br, Br, Br, I]
        sites: ['#C- with #N', =C< with =N-, =C< with =N- SH0, =C< with =O, =C< with =O Cl, =C< with Cl, =C< with Cl Cl, =C< with F, =C< with F F, =C< with NH, =C< with NH =O, =C< with NH NH =O, =C< with NH NH0 =O, =C< with NH OH0 =O, =C< with NH0 =O, =C< with NH0 =O SH0, =C< with NH0 NH0 =O, =C< with NH0 OH0 =O, =C< with NH2 =O, =C< with OH =O, =C< with OH0, =C< with OH0 =O, =C< with OH0 =O Cl, =C= with =N- =O, =C= with =N- =S, =CH- with =N-, =CH- with =O, =CH- with Cl, =CH- with OH0, =CH- with OH0 =O, CH with Cl Br, CH with Cl Cl, CH with F Br, CH with F Cl, CH with F F, CH with OH0 F F, CH with OH0 OH0, CH0 with Cl Cl, CH0 with Cl Cl Cl, CH0 with F Cl Cl, CH0 with F F, CH0 with F F Br, CH0 with F F Cl, CH0 with F F F, CH0 with NH0 F F F, CH0 with OH0 F F, CH0 with OH0 F F F, CH0 with OH0 OH0, CH0 with OH0 OH0 F F, CH2 with OH0 OH0, aC with NH aN aN, aC with aN Cl, aC with aN OH0, aC with aN aN Cl, aC with aN aN SH0, aCH with aN aN, aCH with aN aN<]
      3:
        groups: [NH2, NH, NH, NH0, NH0, =N-, =N-, '#N', '#N', aN, aN, aN, aNH, aN<, OH, OH, OH0, OH0, OH0, OH0, =O, =O, =O, aO, F, F, F, F, F, F, F, F, F, F, F, F, F, F, SH0, SH0, =S, aS, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Br, Br, Br, I]
        sites: ['#C- with #N', =C< with =N-, =C< with =N- SH0, =C< with =O, =C< with =O Cl, =C< with Cl, =C< with Cl Cl, =C< with F, =C< with F F, =C< with NH, =C< with NH =O, =C< with NH NH =O, =C< with NH NH0 =O, =C< with NH OH0 =O, =C< with NH0 =O, =C< with NH0 =O SH0, =C< with NH0 NH0 =O, =C< with NH0 OH0 =O, =C< with NH2 =O, =C< with OH =O, =C< with OH0 =O, =C< with OH0 =O Cl, =C= with =N- =O, =CH- with =O, =CH- with Cl, CH with Cl Br, CH with Cl Cl, CH with F Cl, CH with F F, CH with OH0 F F, CH with OH0 OH0, CH0 with Cl Cl, CH0 with Cl Cl Cl, CH0 with F Cl Cl, CH0 with F F, CH0 with F F Br, CH0 with F F Cl, CH0 with F F F, CH0 with NH0 F F F, CH0 with OH0 F F, CH0 with OH0 F F F, CH0 with OH0 OH0, CH0 with OH0 OH0 F F, aC with NH aN aN, aC with aN Cl, aC with aN OH0, aC with aN aN Cl, aC with aN aN SH0, aCH with aN aN, aCH with aN aN<]
      4:
        groups: [NH2, NH, NH, NH0, NH0, =N-, =N-, '#N', '#N', aN, aN, aN, aNH, aN<, OH, OH, OH0, OH0, OH0, OH0, =O, =O, =O, aO, F, F, F, F, F, F, F, F, F, F, F, F, F, F, SH0, SH0, aS, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Br, Br, Br]
        sites: ['#C- with #N', =C< with =N-, =C< with =N- SH0, =C< with =O, =C< with =O Cl, =C< with Cl, =C< with Cl Cl, =C< with F, =C< with F F, =C< with NH, =C< with NH =O, =C< with NH NH =O, =C< with NH NH0 =O, =C< with NH OH0 =O, =C< with NH0 =O, =C< with NH0 NH0 =O, =C< with NH0 OH0 =O, =C< with NH2 =O, =C< with OH =O, =C< with OH0 =O, =C= with =N- =O, =CH- with =O, CH with Cl Cl, CH with F Cl, CH with F F, CH with OH0 F F, CH0 with Cl Cl, CH0 with Cl Cl Cl, CH0 with F Cl Cl, CH0 with F F, CH0 with F F Br, CH0 with F F Cl, CH0 with F F F, CH0 with NH0 F F F, CH0 with OH0 F F, CH0 with OH0 F F F, CH0 with OH0 OH0 F F, aC with NH aN aN, aC with aN Cl, aC with aN OH0, aC with aN aN Cl, aC with aN aN SH0, aCH with aN aN, aCH with aN aN<]
      5:
        groups: [NH2, NH, NH, NH0, NH0, =N-, =N-, '#N', aN, aN, aN, aN<, OH, OH, OH0, OH0, OH0, =O, =O, =O, F, F, F, F, F, F, F, F, F, F, F, F, F, F, SH0, SH0, aS, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Br, Br]
        sites: ['#C- with #N', =C< with =N-, =C< with =N- SH0, =C< with =O, =C< with Cl, =C< with F, =C< with NH =O, =C< with NH NH =O, =C< with NH NH0 =O, =C< with NH OH0 =O, =C< with NH0 =O, =C< with NH0 NH0 =O, =C< with NH0 OH0 =O, =C< with OH =O, =C< with OH0 =O, CH with Cl Cl, CH with F Cl, CH with F F, CH with OH0 F F, CH0 with Cl Cl, CH0 with Cl Cl Cl, CH0 with F Cl Cl, CH0 with F F, CH0 with F F Br, CH0 with F F Cl, CH0 with F F F, CH0 with NH0 F F F, CH0 with OH0 F F, CH0 with OH0 F F F, CH0 with OH0 OH0 F F, aC with NH aN aN, aC with aN Cl, aC with aN OH0, aC with aN aN Cl, aC with aN aN SH0, aCH with aN aN, aCH with aN aN<]
      6:
        groups: [NH, NH, NH0, NH0, =N-, '#N', aN, aN, aN, aN<, OH, OH0, OH0, OH0, =O, =O, =O, F, F, F, F, F, F, F, F, F, F, F, F, F, F, SH0, SH0, aS, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Br, Br]
        sites: ['#C- with #N', =C< with =O, =C< with Cl, =C< with NH =O, =C< with NH NH =O, =C< with NH NH0 =O, =C< with NH OH0 =O, =C< with NH0 =O, =C< with NH0 NH0 =O, =C< with NH0 OH0 =O, =C< with OH0 =O, CH with OH0 F F, CH0 with Cl Cl, CH0 with Cl Cl Cl, CH0 with F F, CH0 with F F Cl, CH0 with F F F, CH0 with NH0 F F F, CH0 with OH0 F F, CH0 with OH0 F F F, CH0 with OH0 OH0 F F, aC with NH aN aN, aC with aN OH0, aC with aN aN Cl, aC with aN aN SH0, aCH with aN aN, aCH with aN aN<]
      7:
        groups: [NH, NH, NH0, NH0, =N-, aN, aN, aN<, OH, OH0, OH0, OH0, =O, =O, F, F, F, F, F, F, F, F, F, F, F, F, F, F, SH0, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Cl]
        sites: [=C< with Cl, =C< with NH OH0 =O, =C< with NH0 =O, =C< with NH0 NH0 =O, =C< with NH0 OH0 =O, =C< with OH0 =O, CH with OH0 F F, CH0 with Cl Cl, CH0 with F F, CH0 with F F Cl, CH0 with F F F, CH0 with NH0 F F F, CH0 with OH0 F F, CH0 with OH0 F F F]
      8:
        groups: [NH, NH0, NH0, =N-, aN, OH0, OH0, =O, =O, F, F, F, F, F, F, F, F, F, F, F, F, F, F, SH0, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Cl]
        sites: [=C< with Cl, =C< with NH0 =O, =C< with OH0 =O, CH0 with Cl Cl, CH0 with F F, CH0 with F F F, CH0 with NH0 F F F, CH0 with OH0 F F, CH0 with OH0 F F F]
      9:
        groups: [NH0, NH0, =N-, OH0, OH0, =O, =O, F, F, F, F, F, F, F, F, F, F, F, F, F, F, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Cl]
        sites: [=C< with OH0 =O, CH0 with Cl Cl, CH0 with F F, CH0 with F F F, CH0 with NH0 F F F, CH0 with OH0 F F F]
      10:
        groups: [NH0, NH0, =N-, OH0, OH0, =O, =O, F, F, F, F, F, F, F, F, F, F, F, F, F, F, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Cl]
        sites: [=C< with OH0 =O, CH0 with F F, CH0 with F F F, CH0 with NH0 F F F, CH0 with OH0 F F F]
      11:
        groups: [NH0, NH0, OH0, OH0, =O, F, F, F, F, F, F, F, F, F, F, F, F, F, F, Cl]
        sites: [=C< with OH0 =O, CH0 with F F, CH0 with F F F, CH0 with NH0 F F F, CH0 with OH0 F F F]
      12:
        groups: [NH0, NH0, OH0, OH0, =O, F, F, F, F, F, F, F, F, F, F, F, F, F, F]
        sites: [CH0 with F F, CH0 with F F F, CH0 with NH0 F F F, CH0 with OH0 F F F]
      13:
        groups: [NH0, NH0, OH0, OH0, =O, F, F, F, F, F, F, F, F, F, F, F, F, F, F]
        sites: [CH0 with F F, CH0 with F F F, CH0 with NH0 F F F, CH0 with OH0 F F F]
      14:
        groups: [=O, F, F, F, F, F, F, F, F, F, F, F, F, F, F]
        sites: [CH0 with F F, CH0 with F F F]
      15:
        groups: [F, F, F, F, F, F, F, F, F, F, F, F]
        sites: []
fit:
  rows: 1377
  rmse: 0.4539
  leave_one_out_rmse: 0.706
errors:
  all: {rows: 1377, mae: 0.357, rmse: 0.706}
  core: {rows: 466, mae: 0.154, rmse: 0.364}
  small: {rows: 29, mae: 0.272, rmse: 0.464}
  large: {rows: 44, mae: 0.538, rmse: 0.757}
  rings: {rows: 69, mae: 0.436, rmse: 0.672}
  hetero: {rows: 769, mae: 0.467, rmse: 0.854}
  alkane: {rows: 42, mae: 0.0288, rmse: 0.0741}
  cycloalkane: {rows: 23, mae: 0.0331, rmse: 0.0422}
  alkene: {rows: 121, mae: 0.0391, rmse: 0.0603}
  alkyne: {rows: 21, mae: 0.029, rmse: 0.0364}
  aromatic: {rows: 54, mae: 0.404, rmse: 0.764}
  alcohol: {rows: 29, mae: 0.299, rmse: 0.415}
  ether: {rows: 55, mae: 0.208, rmse: 0.479}
  ketone: {rows: 28, mae: 0.269, rmse: 0.491}
  aldehyde: {rows: 9, mae: 0.218, rmse: 0.287}
  acid: {rows: 5, mae: 0.279, rmse: 0.295}
  ester: {rows: 66, mae: 0.119, rmse: 0.17}
  other: {rows: 13, mae: 0.297, rmse: 0.389}
intervals:
  all: {low: -0.118, high: 0.125, scale: sum}
  core: {low: -0.0565, high: 0.0671, scale: sum}
  small: {low: -0.15, high: 0.163, scale: sum}
  large: {low: -0.128, high: 0.298, scale: sum}
  rings: {low: -0.106, high: 0.12, scale: sum}
  hetero: {low: -0.14, high: 0.147, scale: sum}
  alkane: {low: -0.0201, high: 0.00844, scale: sum}
  alkene: {low: -0.0226, high: 0.0242, scale: sum}
  aromatic: {low: -0.127, high: 0.203, scale: sum}
  ether: {low: -0.0562, high: 0.199, scale: sum}
  ester: {low: -0.0418, high: 0.0531, scale: sum}
parts:
  saturated_hydrocarbon:
    constants: [-0.82168325, 0.000739, -0.622724, 0.00194925]
    features:
      wiener/N^2: [-0.01470225, 0, -0.123355]
      zagreb1: [-0.00021175, 0, 0.09103]
      zagreb2: [0.00021175, 0, -0.09103]
      group CH4: [-0.00376, 0, 1.001075]
      group CH3: [-0.00228, 0, 0.911625]
      group CH2: [-0.008745, 0, 0.5923]
      group CH: [-0.008795, 0, 0.43185]
      group CH0: [-0.00944, 0, 0.3488]
      group =CH2: [-0.001845, 0, 0.5451]
      group =CH-: [-0.002895, 0, 0.352575]
      group =C<: [-0.00123, 0, 0.1695]
      group =C=: [-0.00255, 0, 0.17025]
      'group #CH': [-0.0015, 0, 0.3627]
      'group #C-': [-0.00255, 0, 0.17025]
      group aCH: [-0.002895, 0, 0.352575]
      group aC: [-0.00123, 0, 0.1695]
      bond single CH3 CH3: [-0.0019625, 0, 0.00825]
      bond single CH3 CH2: [0.00022, 0, 0.0158]
      bond single CH3 CH: [-0.0028325, 0, 0.012375]
      bond single CH3 CH0: [-0.003115, 0, 0.010325]
      bond single CH2 CH2: [-0.0051875, 0, 0.012475]
      bond single CH2 CH: [1e-05, 0, 0.0064]
      bond single CH2 CH0: [-0.0045325, 0, 0.021575]
      bond single CH CH: [-0.0021825, 0, -0.011375]
      bond single CH CH0: [-0.00328, 0, -0.0084]
      bond single CH0 CH0: [-0.004655, 0.0017275, -0.0022]
      atom CH2 with CH3 CH2: [-0.00016, 0, 0.01]
      atom CH2 with CH3 CH: [0.0006225, 0, -0.003875]
      atom CH2 with CH3 CH0: [-0.0002975, 0, -0.0001]
      atom CH2 with CH2 CH2: [-0.0005775, 0, -0.00315]
      atom CH2 with CH2 CH: [-0.000555, 0, -0.005325]
      atom CH2 with CH2 CH0: [0.0014975, 0, 0.0085]
      atom CH2 with CH CH0: [0.0008475, 0, 0.002175]
      atom CH with CH3 CH3 CH2: [0.00061, 0, 0.003425]
      atom CH with CH3 CH3 CH: [2.25e-05, 0, 0.000525]
      atom CH with CH3 CH3 CH0: [-0.001215, 0, -0.0011]
      atom CH with CH3 CH2 CH2: [-0.0002025, 0, -0.002325]
      atom CH with CH3 CH2 CH: [-0.0010925, 0, -0.0057]
      atom CH with CH2 CH2 CH2: [0.000325, 0, -0.00035]
      atom CH with CH2 CH2 CH: [0.0005, 0, 0.0001]
      atom CH with CH2 CH2 CH0: [-0.0015225, 0, -0.00135]
      atom CH with CH2 CH CH: [0, 0.01089, 0]
      atom CH with CH2 CH CH0: [0.000835, 0, 0.001375]
      atom CH0 with CH3 CH3 CH3 CH2: [0.0009525, 0, 0.0015]
      atom CH0 with CH3 CH3 CH CH: [0.0001625, 0, 0.0004]
      two_apart CH3 CH3: [0.000105, 0, 0.00045]
      two_apart CH3 CH2: [-0.000145, 0, 0.001325]
      two_apart CH3 CH: [-0.000225, 0, -0.00315]
      two_apart CH3 CH0: [-0.0010425, 0, -0.004175]
      two_apart CH2 CH2: [0.000145, 0, -0.0033]
      two_apart CH2 CH: [-0.00014, 0, -0.00055]
      two_apart CH2 CH0: [0.000105, 0, 0.003375]
      two_apart CH CH: [-6.5e-05, 0, 0.001]
      two_apart CH CH0: [0.0010125, 0, 0.00205]
    correction:
      # Places are log(N), H, O, N, S, F, Cl and Br with I; all but the first per heavy atom.
      # A centre at the stretched distance r adds (1 + r) exp(-r) times its numbers times
      # 1, CH3, CH2, CH, CH0, ring atoms, aromatic atoms, double bonds, triple bonds, OH, -O-, =O, NH with NH2, zagreb2 - zagreb1 and wiener/N^2; all but the first per heavy atom.
      stretch: [1.69, 1.53, 4.99, 0, 0, 0, 0, 0]
      centres:
        - {at: [2.094, 1.994, 0, 0, 0, 0, 0, 0], adds: [0.04424275, 0.00067, -0.003495, 0.0116775, -0.029635, 0.002095, 0.001535, 0.003465, 0.0297725, -0.016075, -0.0081275, 0.0058125, 0, -0.0021875, -0.01561]}
        - {at: [1.82, 1.238, 0.325, 0, 0, 0, 0, 0], adds: [0.03875825, -0.00835, -0.00091, 0.0177025, -0.040105, -0.0006375, 0.0012275, 0.0128625, -0.0124775, 0.029635, -0.01841, 0.03858, 0, -0.00055, 0.003075]}
        - {at: [2.917, 1.675, 0.081, 0, 0, 0, 0, 0], adds: [-0.004019, -0.006215, -0.0010625, -0.0088125, -0.043905, 0.0076675, 0.00946, -0.005135, -0.00342, -0.0409175, 0.0063175, 0.017625, 0, 0.002705, -0.033705]}
        - {at: [1.582, 1.538, 0, 0, 0, 0, 0, 0], adds: [0.029452, 0.001135, -0.0047125, 0.0015825, 0.0313075, 0.0038525, 0.0032275, 0.000235, -0.02357, -0.00096, -0.0056625, -0.043135, 0, 0.0047325, -0.04925]}
        - {at: [2.284, 1.617, 0.204, 0, 0, 0, 0, 0], adds: [0.04668475, 0.0030975, 0.0007925, -0.0020525, 0.0420325, -0.005945, -0.0031775, -0.01056, -0.02949, 0.047775, 0.01421, -0.009305, 0, -0.0016025, 0.0068975]}
        - {at: [1.535, 2, 0.217, 0, 0, 0, 0, 0], adds: [-0.00062025, 0.002865, 0.0026075, -0.0176575, -0.00167, 0.000585, -0.0020075, 0.00398, 0.0037325, -0.04681, 0.0193, 0.007475, 0, 0.00041, 0.0451425]}
        - {at: [2.556, 0.918, 0.007, 0, 0, 0, 0, 0], adds: [-0.01428875, 0.005305, 0.00321, -0.0014825, 0.003645, -0.0018725, -0.00781, 0.0138175, -0.019355, -0.0166375, 0.0077775, 0.0033175, 0, -0.00059, 0.020785]}
        - {at: [1.099, 0.667, 0.667, 0, 0, 0, 0, 0], adds: [-0.00124075, 0.0012, -0.001965, 0.0025475, -0.008265, -0.0028925, 0.0013875, -0.0107225, -0.000585, 0.02654, 0.012935, -0.0102375, 0, -0.00181, 0.0539525]}
        - {at: [1.942, 1.689, 0, 0, 0, 0, 0, 0], adds: [-0.027166, 0.0011875, -0.0031225, -0.0001025, 0.0002025, -0.0014525, 0.00292, -0.0020325, 0.0220075, 0.00265, -0.0172075, -0.0037625, 0, 0.0004925, 0.0340925]}
        - {at: [0.693, 2, 0.5, 0, 0, 0, 0, 0], adds: [-0.00434325, -0.0010875, 0.00099, 0.002195, -0.000125, -0.00061, 0.0007175, -0.0076225, 0.0150625, 0.00994, 0.000705, -0.0067025, 0, -0.0007225, 0.0277475]}
        - {at: [1.988, 1.674, 0.137, 0, 0, 0, 0, 0], adds: [-0.02829575, -0.0006575, 0.0022775, -0.0130625, 0.0391, -0.00377, 0.0005675, -0.016055, 0.019065, 0.0184425, 0.01182, 0.0012275, 0, -0.0003425, 0.0448775]}
        - {at: [1.844, 0.691, 0.534, 0, 0, 0, 0, 0], adds: [0.006386, 0.00121, 6.75e-05, -0.02428, 0.0202525, -0.00235, -0.0006425, 0.0027775, 0.01485, 0.03261, -0.003405, 0.01604, 0, -0.003185, 0.0518625]}
        - {at: [1.386, 2.5, 0, 0, 0, 0, 0, 0], adds: [0.00422625, 0.0010375, -0.00265, -0.0174725, 0.03158, -0.00235, 0.00098, 0.0051175, -0.0095925, 0.0132175, 0.0005575, 8.5e-05, 0, -0.0016925, 0.028605]}
        - {at: [2.875, 0.646, 0.178, 0, 0, 0, 0, 0], adds: [0.0171705, -0.006485, -0.003385, -0.010585, -0.0123575, -0.0026375, 0.005815, 0.0032975, 0.02919, 0.0365, -0.0311225, 0.0196975, 0, 0.00095, 0.0470575]}
        - {at: [1.717, 2, 0, 0, 0, 0, 0, 0], adds: [0.02779825, -0.0012275, -0.0035975, -2.5e-05, 0.00539, 0.0015925, 0.0005525, 0.009825, -0.000415, 0.0051275, -0.005515, -0.00793, 0, -0.000235, 0.0090025]}
        - {at: [1.609, 1.6, 0.2, 0, 0, 0, 0, 0], adds: [-0.01930625, -0.0074775, 0.004835, 0.0052025, -0.00319, 0.004745, 0.0027275, -0.012405, 0.0185275, -0.029915, 0.009435, -0.0078125, 0, 0.0041475, -0.012865]}
        - {at: [2.184, 0.963, 0.113, 0, 0, 0, 0, 0], adds: [-0.022424, 0.00665, 0.00186, 0.0043325, 0.0130975, -0.000965, -0.0075875, 0.020645, -0.0508375, -0.044455, 0.0102225, 0.016245, 0, 0.0002975, -0.0814625]}
        - {at: [2.325, 1.487, 0, 0, 0, 0, 0, 0], adds: [0.0143615, 0.003785, 0.00077, -0.0068875, -0.019155, -0.0048525, 0.00332, -0.0101825, 0.04096, -0.023155, -0.0187925, 0.0209075, 0, -0.00042, 0.0734925]}
        - {at: [2.562, 1.973, 0.07, 0, 0, 0, 0, 0], adds: [-0.00021075, 0.0033025, -0.0041875, -0.002445, -0.0207025, 0.004965, 0.006965, -0.0126775, 0.0153325, -0.037825, 0.01217, 0.0007125, 0, -0.0006925, -0.08053]}
        - {at: [2.045, 1.493, 0.259, 0, 0, 0, 0, 0], adds: [0.03726525, -0.00326, 0.0009375, 0.0180625, -0.0018275, -0.003175, -0.003195, 0.0045375, -0.023585, 0.0385025, -0.0062725, 0.01591, 0, -0.000475, 0.0010625]}
        - {at: [2.071, 2.253, 0, 0, 0, 0, 0, 0], adds: [-0.02120175, 0.0001, -0.0031425, 0.0208125, -0.0367225, 0.0059575, -0.0015775, 0.014, 0.0130525, -0.0330025, 0.00239, 0.0051, 0, -0.0028875, -0.0733425]}
        - {at: [2.188, 1.906, 0.112, 0, 0, 0, 0, 0], adds: [0.00502825, 0.004035, -0.00078, -0.01302, 0.02922, -0.0027, 0.0008675, -0.0157225, 0.020545, 0.00971, 0.0185425, -0.003295, 0, -0.0027225, 0.010275]}
        - {at: [2.634, 0.9, 0.389, 0, 0, 0, 0, 0], adds: [-0.0256265, 0.00633, -0.000185, 0.0180575, 0.00557, 0.00494, 0.0010775, -0.02639, 0.08922, -0.0546675, 0.0012325, -0.069965, 0, 0.00194, -0.0084325]}
        - {at: [2.365, 1.577, 0.094, 0, 0, 0, 0, 0], adds: [-0.072347, 0.00291, 0.00099, -0.0166075, 0.01595, -0.0065425, 0.0032725, -0.0184375, 0.0174825, 0.01069, -0.000445, 0.01381, 0, -0.0012175, 0.054895]}
        - {at: [1.786, 1.663, 0.337, 0, 0, 0, 0, 0], adds: [-0.0101935, -0.00685, 0.001715, 0.018175, -0.0585, -0.00142, -0.00138, 0.01961, -0.001515, 0.00304, -0.031275, 0.0532025, 0, 0.000245, 0.041195]}
        - {at: [1.672, 1.176, 0.189, 0, 0, 0, 0, 0], adds: [0.026368, -0.006705, 0.0016975, 0.0190225, 0.00535, 0.0071875, 0.0024375, -0.0073325, -0.0214925, -0.0199225, 0.016945, -0.0196175, 0, 0.00419, -0.1203275]}
        - {at: [1.946, 2, 0, 0, 0, 0, 0, 0], adds: [-0.00310175, -0.0005325, -0.00339, 0.009075, -0.0183425, 0.001875, 0.0004625, 0.0079425, 0.0187, -0.0061525, -0.00791, 0.00208, 0, -0.001695, -0.0026875]}
        - {at: [1.386, 1.167, 0.5, 0, 0, 0, 0, 0], adds: [-0.009593, -0.0038025, 0.00159, -0.0175475, 0.0046, -0.003855, 0.000615, 0.01014, -0.0002975, 0.0168725, -0.020375, 0.0355825, 0, -0.0008725, 0.040045]}
        - {at: [2.915, 0.618, 0, 0, 0, 0, 0, 0], adds: [-0.00653675, 0.0008425, -0.0026725, -0.0039175, 0.024815, -0.0005925, -0.0041125, 0.0070875, -0.0192925, 0.0643725, 0.01072, -0.02665, 0, -0.0011375, 0.019175]}
        - {at: [1.843, 0.73, 0.317, 0, 0, 0, 0, 0], adds: [0.00202925, 0.003505, -0.00539, -0.0124575, 0.0239225, 0.0010475, 0.0010375, 0.001685, -0.026865, 0.01506, 0.0360225, -0.005855, 0, -0.0031875, -0.0582675]}
        - {at: [1.723, 2.358, 0, 0, 0, 0, 0, 0], adds: [-0.01647475, -0.0009925, -0.00222, 0.00325, -0.000785, 0.00251, -0.0021175, 0.0157725, -0.0047925, -0.00878, 0.0030375, 0.0038025, 0, -0.002335, -0.019325]}
        - {at: [1.099, 1.333, 0.333, 0, 0, 0, 0, 0], adds: [-0.00514075, -0.0019075, 0.00508, 0.0086, 0.01661, 0.0014425, 0.0028525, -0.0363925, 0.0085625, 0.0041825, 0.0216225, -0.0708525, 0, 0.002625, -0.03843]}
        - {at: [2.503, 1.212, 0.1, 0, 0, 0, 0, 0], adds: [0.0188875, 0.0006, 0.004045, -0.010975, -0.0025775, -0.00561, -0.001935, 0.0038725, -0.0132775, -0.008835, -0.0051775, 0.0316325, 0, -0.00018, 0.05139]}
        - {at: [1.869, 2, 0.155, 0, 0, 0, 0, 0], adds: [-0.01833825, 0.0015825, 0.002265, -0.0189025, 0.0309275, -0.000755, -0.0027775, -0.0035075, 0.0148025, -0.0115125, 0.0276125, 0.004015, 0, -0.00176, 0.0410125]}
        - {at: [1.924, 1.089, 0.44, 0, 0, 0, 0, 0], adds: [-0.0137695, -0.001695, -0.0026575, -0.004645, -0.0187975, -0.00357, -0.000585, 0.0172625, 0.004775, 0.0352975, -0.020945, 0.0389525, 0, -0.00323, 0.064815]}
        - {at: [1.099, 2, 0.333, 0, 0, 0, 0, 0], adds: [0.0033355, 0.009515, -0.001425, -0.008675, -0.0193675, -0.0033, -0.00093, 0.0006325, -0.0189175, -0.021265, 0.00613, -0.0146375, 0, -0.0006775, 0.031205]}
        - {at: [1.099, 1.333, 0.667, 0, 0, 0, 0, 0], adds: [0.009504, 0.0015675, -0.001015, 0.0033075, 0.0119325, 0.006245, -0.00196, 0.0266175, -0.01069, -0.073195, -0.0203, 0.0272075, 0, 0.003135, -0.130605]}
        - {at: [2.605, 1.472, 0.279, 0, 0, 0, 0, 0], adds: [0.02415125, 0.00244, 0.0007375, 0.0174975, 0.023305, 0.000245, -0.006055, -0.0007575, -0.05603, 0.02687, 0.01657, -0.0438775, 0, 0.0007475, -0.041265]}
        - {at: [2.878, 1.317, 0.195, 0, 0, 0, 0, 0], adds: [0.009133, -0.00809, 0.002255, -0.0033025, -0.0153625, 0.0022025, 0.0023575, 0.0015875, -0.027445, 0.005625, 0.00018, 0.0025925, 0, 0.0027525, 0.016775]}
        - {at: [2.384, 0.941, 0.185, 0, 0, 0, 0, 0], adds: [-0.02830075, 0.0034475, 0.000605, 0.0011175, 0.0046125, -0.0028375, -0.004605, 0.0154125, -0.03119, -0.019025, 0.0010175, 0.01971, 0, -0.000445, -0.037005]}
        - {at: [1.609, 1.2, 0.4, 0, 0, 0, 0, 0], adds: [0.01046575, -0.008505, 0.00043, -0.0024875, -0.0314225, -0.0032725, 0.0025025, 0.0110625, 7.75e-05, 0.0352425, -0.0244975, 0.0463925, 0, -0.001275, 0.0538125]}
        - {at: [2.072, 1.063, 0, 0, 0, 0, 0, 0], adds: [0.01658825, 0.01017, 0.001415, 0.0094475, 0.012705, 0.0009775, -0.0074625, 0.015875, -0.034675, -0.0606275, 0.0040475, -0.009845, 0, 0.0018975, -0.0690675]}
        - {at: [1.792, 0.333, 0.667, 0, 0, 0, 0, 0], adds: [-0.0024725, -0.003855, 0.0036925, 0.0075, -0.0141, 0.001355, -0.0008175, -0.0015825, 0.0105075, 0.0289575, -0.022865, 0.0091175, 0, -7.75e-05, -0.01102]}
        - {at: [2.614, 1.652, 0.147, 0, 0, 0, 0, 0], adds: [0.02237725, 0.0006525, -0.0001025, -0.0115875, 0.011105, -0.00065, 0.0033375, -0.012765, -0.022435, 0.0065125, 0.01465, -0.0026375, 0, 0.0002325, -0.0131075]}
        - {at: [1.386, 1.5, 0.25, 0, 0, 0, 0, 0], adds: [-0.01500925, -0.0066775, 0.005145, 0.0144275, -0.01505, 0.0056675, 0.003895, -0.0210975, 0.0142575, -0.03124, 0.01024, -0.03415, 0, 0.0047725, -0.0449375]}
        - {at: [2.247, 1.329, 0.328, 0, 0, 0, 0, 0], adds: [-0.03162275, 0.002195, -0.00168, 0.02935, -0.00476, -0.0019875, -0.0062925, 0.0103025, -0.0333925, 0.0344175, -0.005855, -0.0115975, 0, -0.0011675, -0.0203975]}
        - {at: [1.792, 1.667, 0.167, 0, 0, 0, 0, 0], adds: [-0.01289525, -0.0047525, 0.00391, -0.006575, 0.0223225, 0.00072, 0.0010875, -0.0121225, 0.01986, -0.0064525, 0.01271, 0.0005775, 0, 0.0019225, 0.0250625]}
        - {at: [2.39, 0.672, 0.369, 0, 0, 0, 0, 0], adds: [0.00883375, 0.009275, -0.003115, -5.25e-05, 0.0175925, 0.003225, 0.0023625, -0.0222075, 0.0811925, -0.04928, 0.0129725, -0.049315, 0, -0.000535, -0.017795]}
  saturated_one_oxygen:
    constants: [-0.7679495, 0.0015595, -0.393827, 0.0026505]
    features:
      wiener/N^2: [-0.0004365, 0, -0.0772]
      zagreb1: [-0.003244, 0, 0.0878]
      zagreb2: [0.003244, 0, -0.0878]
      group CH4: [-0.015915, 0, 0.33585]
      group CH3: [-0.01034, 0, 0.4129]
      group CH2: [-0.025315, 0, 0.22975]
      group CH: [-0.023065, 0, 0.21665]
      group CH0: [-0.02237, 0, 0.21875]
      group =CH2: [-0.009865, 0, 0.0658]
      group =CH-: [-0.01016, 0, 0.0824]
      group =C<: [-0.00631, 0, 0.0132]
      group =C=: [-0.008305, 0, 0.04965]
      'group #CH': [-0.008015, 0, 0.03305]
      'group #C-': [-0.008305, 0, 0.04965]
      group aCH: [-0.01016, 0, 0.0824]
      group aC: [-0.00631, 0, 0.0132]
      group OH2: [0.0284, 0, -0.03845]
      group OH: [0.0216, 0, -0.83235]
      group OH0: [0.034665, 0, 0.3576]
      group =O: [0.00087, 0, -0.0176]
      group aO: [-0.00127, 0, 0.03175]
      bond single CH3 CH3: [-0.00674, 0, -0.05955]
      bond single CH3 CH2: [-0.00185, 0, -0.035]
      bond single CH3 CH: [-0.01097, 0, -0.077]
      bond single CH3 CH0: [-0.01097, 0, -0.0853]
      bond single CH3 OH: [-0.001655, 0.024895, 0.01915]
      bond single CH3 OH0: [0.001305, 0, 0.04185]
      bond single CH2 CH2: [-0.01096, 0, -0.06615]
      bond single CH2 CH: [-0.01026, 0, -0.111]
      bond single CH2 CH0: [-0.011705, 0, -0.0589]
      bond single CH2 OH: [0.001845, 0, 0.03535]
      bond single CH2 OH0: [-1.5e-05, 0, 0.0486]
      bond single CH CH: [-0.016295, 0, -0.159]
      bond single CH CH0: [-0.014175, 0, -0.1399]
      bond single CH OH: [0.004065, 0, 0.0762]
      bond single CH OH0: [-0.004045, 0, 0.0702]
      bond single CH0 CH0: [0.005615, 0.003455, -0.01225]
      bond single CH0 OH: [0.012835, 0, 0.0928]
      bond single CH0 OH0: [-0.005815, 0, 0.05375]
      bond single OH OH: [0.005235, 0, -0.0028]
      bond single OH OH0: [0.00805, 0, 0.0027]
      bond single OH0 OH0: [0.004355, 0.003795, 0.01115]
      mean_distance OH2: [0.00029, 0, -0.24385]
      mean_distance OH: [-8e-05, 0, -0.3243]
      mean_distance OH0: [-0.00243, 0, -0.2124]
      mean_distance =O: [-0.003085, 0, -0.04895]
      mean_distance aO: [-0.003085, 0, -0.04895]
      atom CH2 with CH3 CH2: [-0.001145, 0, 0.0098]
      atom CH2 with CH3 CH: [0.00144, 0, -0.0013]
      atom CH2 with CH3 CH0: [-0.000595, 0, -0.0002]
      atom CH2 with CH3 OH0: [-0.00294, 0, -0.00195]
      atom CH2 with CH2 CH0: [0.00196, 0, 0.00875]
      atom CH2 with CH CH0: [0.001425, 0, 0.00195]
      atom CH2 with CH OH: [0, -0.000515, 0]
      atom CH2 with CH OH0: [0.00137, 0, -0.0002]
      atom CH with CH3 CH3 CH2: [0.0005, 0, -0.0008]
      atom CH with CH3 CH3 CH0: [-0.00264, 0, -0.00415]
      atom CH with CH3 CH3 OH0: [0.002455, 0, 0.0077]
      atom CH with CH3 CH2 CH: [-0.001255, 0, -0.00375]
      atom CH with CH3 CH2 OH: [0.00219, 0, 0.00765]
      atom CH with CH3 CH2 OH0: [0.00543, 0, 0.00675]
      atom CH with CH3 CH OH0: [0, -0.00172, 0]
      atom CH with CH3 OH0 OH0: [0, -0.005765, 0]
      atom CH with CH2 CH2 CH2: [0.00065, 0, -0.0007]
      atom CH with CH2 CH2 CH: [0.001, 0, 0.0002]
      atom CH with CH2 CH2 CH0: [-0.003045, 0, -0.0027]
      atom CH with CH2 CH CH: [0, 0.02178, 0]
      atom CH with CH2 CH CH0: [0.00167, 0, 0.00275]
      atom CH with CH2 CH OH: [0, 0.02858, 0]
      atom CH with CH2 OH0 OH0: [0.00044, 0, 0.001]
      atom CH0 with CH3 CH3 CH3 CH2: [0.001755, 0, 0.00195]
      atom CH0 with CH3 CH3 CH3 OH0: [0, -0.016415, 0]
      atom CH0 with CH3 CH3 CH2 OH0: [0, -0.01433, 0]
      atom CH0 with CH3 CH3 CH CH: [0.000325, 0, 0.0008]
      atom CH0 with CH3 CH3 OH0 OH0: [0, 0.00828, 0]
      atom OH0 with CH3 CH2: [-0.0002, 0, 0.00285]
      atom OH0 with CH3 CH0: [0, -0.015075, 0]
      atom OH0 with CH2 CH: [-0.00309, 0, -0.00795]
      atom OH0 with CH2 CH0: [0.000115, 0, 5e-05]
      atom OH0 with CH CH: [-0.00045, 0, 0.00195]
      two_apart CH3 CH2: [-0.00029, 0, 0.00265]
      two_apart CH3 CH: [-0.00045, 0, -0.0063]
      two_apart CH3 CH0: [-0.00162, 0, -0.00565]
      two_apart CH3 OH: [0.00181, 0, 0.0071]
      two_apart CH3 OH0: [0.00121, 0, 0.00325]
      two_apart CH2 CH2: [0.000485, 0, -0.0048]
      two_apart CH2 CH: [-0.00028, 0, -0.0011]
      two_apart CH2 CH0: [-0.000225, 0, 0.00375]
      two_apart CH2 OH: [6.5e-05, 0, 0.0038]
      two_apart CH CH: [-0.00013, 0, 0.002]
      two_apart CH CH0: [0.00189, 0, 0.00305]
      two_apart CH OH: [-0.000815, 0, -0.0058]
      two_apart CH OH0: [-0.000275, 0, -0.00015]
    correction:
      # Places are log(N), H, O, N, S, F, Cl and Br with I; all but the first per heavy atom.
      # A centre at the stretched distance r adds (1 + r) exp(-r) times its numbers times
      # 1, CH3, CH2, CH, CH0, ring atoms, aromatic atoms, double bonds, triple bonds, OH, -O-, =O, NH with NH2, zagreb2 - zagreb1 and wiener/N^2; all but the first per heavy atom.
      stretch: [1.69, 1.53, 4.99, 0, 0, 0, 0, 0]
      centres:
        - {at: [2.094, 1.994, 0, 0, 0, 0, 0, 0], adds: [0.0884855, 0.00134, -0.00699, 0.023355, -0.05927, 0.00419, 0.00307, 0.00693, 0.059545, -0.03215, -0.016255, 0.011625, 0, -0.004375, -0.03122]}
        - {at: [1.82, 1.238, 0.325, 0, 0, 0, 0, 0], adds: [0.0775165, -0.0167, -0.00182, 0.035405, -0.08021, -0.001275, 0.002455, 0.025725, -0.024955, 0.05927, -0.03682, 0.07716, 0, -0.0011, 0.00615]}
        - {at: [2.917, 1.675, 0.081, 0, 0, 0, 0, 0], adds: [-0.008038, -0.01243, -0.002125, -0.017625, -0.08781, 0.015335, 0.01892, -0.01027, -0.00684, -0.081835, 0.012635, 0.03525, 0, 0.00541, -0.06741]}
        - {at: [1.582, 1.538, 0, 0, 0, 0, 0, 0], adds: [0.058904, 0.00227, -0.009425, 0.003165, 0.062615, 0.007705, 0.006455, 0.00047, -0.04714, -0.00192, -0.011325, -0.08627, 0, 0.009465, -0.0985]}
        - {at: [2.284, 1.617, 0.204, 0, 0, 0, 0, 0], adds: [0.0933695, 0.006195, 0.001585, -0.004105, 0.084065, -0.01189, -0.006355, -0.02112, -0.05898, 0.09555, 0.02842, -0.01861, 0, -0.003205, 0.013795]}
        - {at: [1.535, 2, 0.217, 0, 0, 0, 0, 0], adds: [-0.0012405, 0.00573, 0.005215, -0.035315, -0.00334, 0.00117, -0.004015, 0.00796, 0.007465, -0.09362, 0.0386, 0.01495, 0, 0.00082, 0.090285]}
        - {at: [2.556, 0.918, 0.007, 0, 0, 0, 0, 0], adds: [-0.0285775, 0.01061, 0.00642, -0.002965, 0.00729, -0.003745, -0.01562, 0.027635, -0.03871, -0.033275, 0.015555, 0.006635, 0, -0.00118, 0.04157]}
        - {at: [1.099, 0.667, 0.667, 0, 0, 0, 0, 0], adds: [-0.0024815, 0.0024, -0.00393, 0.005095, -0.01653, -0.005785, 0.002775, -0.021445, -0.00117, 0.05308, 0.02587, -0.020475, 0, -0.00362, 0.107905]}
        - {at: [1.942, 1.689, 0, 0, 0, 0, 0, 0], adds: [-0.054332, 0.002375, -0.006245, -0.000205, 0.000405, -0.002905, 0.00584, -0.004065, 0.044015, 0.0053, -0.034415, -0.007525, 0, 0.000985, 0.068185]}
        - {at: [0.693, 2, 0.5, 0, 0, 0, 0, 0], adds: [-0.0086865, -0.002175, 0.00198, 0.00439, -0.00025, -0.00122, 0.001435, -0.015245, 0.030125, 0.01988, 0.00141, -0.013405, 0, -0.001445, 0.055495]}
        - {at: [1.988, 1.674, 0.137, 0, 0, 0, 0, 0], adds: [-0.0565915, -0.001315, 0.004555, -0.026125, 0.0782, -0.00754, 0.001135, -0.03211, 0.03813, 0.036885, 0.02364, 0.002455, 0, -0.000685, 0.089755]}
        - {at: [1.844, 0.691, 0.534, 0, 0, 0, 0, 0], adds: [0.012772, 0.00242, 0.000135, -0.04856, 0.040505, -0.0047, -0.001285, 0.005555, 0.0297, 0.06522, -0.00681, 0.03208, 0, -0.00637, 0.103725]}
        - {at: [1.386, 2.5, 0, 0, 0, 0, 0, 0], adds: [0.0084525, 0.002075, -0.0053, -0.034945, 0.06316, -0.0047, 0.00196, 0.010235, -0.019185, 0.026435, 0.001115, 0.00017, 0, -0.003385, 0.05721]}
        - {at: [2.875, 0.646, 0.178, 0, 0, 0, 0, 0], adds: [0.034341, -0.01297, -0.00677, -0.02117, -0.024715, -0.005275, 0.01163, 0.006595, 0.05838, 0.073, -0.062245, 0.039395, 0, 0.0019, 0.094115]}
        - {at: [1.717, 2, 0, 0, 0, 0, 0, 0], adds: [0.0555965, -0.002455, -0.007195, -5e-05, 0.01078, 0.003185, 0.001105, 0.01965, -0.00083, 0.010255, -0.01103, -0.01586, 0, -0.00047, 0.018005]}
        - {at: [1.609, 1.6, 0.2, 0, 0, 0, 0, 0], adds: [-0.0386125, -0.014955, 0.00967, 0.010405, -0.00638, 0.00949, 0.005455, -0.02481, 0.037055, -0.05983, 0.01887, -0.015625, 0, 0.008295, -0.02573]}
        - {at: [2.184, 0.963, 0.113, 0, 0, 0, 0, 0], adds: [-0.044848, 0.0133, 0.00372, 0.008665, 0.026195, -0.00193, -0.015175, 0.04129, -0.101675, -0.08891, 0.020445, 0.03249, 0, 0.000595, -0.162925]}
        - {at: [2.325, 1.487, 0, 0, 0, 0, 0, 0], adds: [0.028723, 0.00757, 0.00154, -0.013775, -0.03831, -0.009705, 0.00664, -0.020365, 0.08192, -0.04631, -0.037585, 0.041815, 0, -0.00084, 0.146985]}
        - {at: [2.562, 1.973, 0.07, 0, 0, 0, 0, 0], adds: [-0.0004215, 0.006605, -0.008375, -0.00489, -0.041405, 0.00993, 0.01393, -0.025355, 0.030665, -0.07565, 0.02434, 0.001425, 0, -0.001385, -0.16106]}
        - {at: [2.045, 1.493, 0.259, 0, 0, 0, 0, 0], adds: [0.0745305, -0.00652, 0.001875, 0.036125, -0.003655, -0.00635, -0.00639, 0.009075, -0.04717, 0.077005, -0.012545, 0.03182, 0, -0.00095, 0.002125]}
        - {at: [2.071, 2.253, 0, 0, 0, 0, 0, 0], adds: [-0.0424035, 0.0002, -0.006285, 0.041625, -0.073445, 0.011915, -0.003155, 0.028, 0.026105, -0.066005, 0.00478, 0.0102, 0, -0.005775, -0.146685]}
        - {at: [2.188, 1.906, 0.112, 0, 0, 0, 0, 0], adds: [0.0100565, 0.00807, -0.00156, -0.02604, 0.05844, -0.0054, 0.001735, -0.031445, 0.04109, 0.01942, 0.037085, -0.00659, 0, -0.005445, 0.02055]}
        - {at: [2.634, 0.9, 0.389, 0, 0, 0, 0, 0], adds: [-0.051253, 0.01266, -0.00037, 0.036115, 0.01114, 0.00988, 0.002155, -0.05278, 0.17844, -0.109335, 0.002465, -0.13993, 0, 0.00388, -0.016865]}
        - {at: [2.365, 1.577, 0.094, 0, 0, 0, 0, 0], adds: [-0.144694, 0.00582, 0.00198, -0.033215, 0.0319, -0.013085, 0.006545, -0.036875, 0.034965, 0.02138, -0.00089, 0.02762, 0, -0.002435, 0.10979]}
        - {at: [1.786, 1.663, 0.337, 0, 0, 0, 0, 0], adds: [-0.020387, -0.0137, 0.00343, 0.03635, -0.117, -0.00284, -0.00276, 0.03922, -0.00303, 0.00608, -0.06255, 0.106405, 0, 0.00049, 0.08239]}
        - {at: [1.672, 1.176, 0.189, 0, 0, 0, 0, 0], adds: [0.052736, -0.01341, 0.003395, 0.038045, 0.0107, 0.014375, 0.004875, -0.014665, -0.042985, -0.039845, 0.03389, -0.039235, 0, 0.00838, -0.240655]}
        - {at: [1.946, 2, 0, 0, 0, 0, 0, 0], adds: [-0.0062035, -0.001065, -0.00678, 0.01815, -0.036685, 0.00375, 0.000925, 0.015885, 0.0374, -0.012305, -0.01582, 0.00416, 0, -0.00339, -0.005375]}
        - {at: [1.386, 1.167, 0.5, 0, 0, 0, 0, 0], adds: [-0.019186, -0.007605, 0.00318, -0.035095, 0.0092, -0.00771, 0.00123, 0.02028, -0.000595, 0.033745, -0.04075, 0.071165, 0, -0.001745, 0.08009]}
        - {at: [2.915, 0.618, 0, 0, 0, 0, 0, 0], adds: [-0.0130735, 0.001685, -0.005345, -0.007835, 0.04963, -0.001185, -0.008225, 0.014175, -0.038585, 0.128745, 0.02144, -0.0533, 0, -0.002275, 0.03835]}
        - {at: [1.843, 0.73, 0.317, 0, 0, 0, 0, 0], adds: [0.0040585, 0.00701, -0.01078, -0.024915, 0.047845, 0.002095, 0.002075, 0.00337, -0.05373, 0.03012, 0.072045, -0.01171, 0, -0.006375, -0.116535]}
        - {at: [1.723, 2.358, 0, 0, 0, 0, 0, 0], adds: [-0.0329495, -0.001985, -0.00444, 0.0065, -0.00157, 0.00502, -0.004235, 0.031545, -0.009585, -0.01756, 0.006075, 0.007605, 0, -0.00467, -0.03865]}
        - {at: [1.099, 1.333, 0.333, 0, 0, 0, 0, 0], adds: [-0.0102815, -0.003815, 0.01016, 0.0172, 0.03322, 0.002885, 0.005705, -0.072785, 0.017125, 0.008365, 0.043245, -0.141705, 0, 0.00525, -0.07686]}
        - {at: [2.503, 1.212, 0.1, 0, 0, 0, 0, 0], adds: [0.037775, 0.0012, 0.00809, -0.02195, -0.005155, -0.01122, -0.00387, 0.007745, -0.026555, -0.01767, -0.010355, 0.063265, 0, -0.00036, 0.10278]}
        - {at: [1.869, 2, 0.155, 0, 0, 0, 0, 0], adds: [-0.0366765, 0.003165, 0.00453, -0.037805, 0.061855, -0.00151, -0.005555, -0.007015, 0.029605, -0.023025, 0.055225, 0.00803, 0, -0.00352, 0.082025]}
        - {at: [1.924, 1.089, 0.44, 0, 0, 0, 0, 0], adds: [-0.027539, -0.00339, -0.005315, -0.00929, -0.037595, -0.00714, -0.00117, 0.034525, 0.00955, 0.070595, -0.04189, 0.077905, 0, -0.00646, 0.12963]}
        - {at: [1.099, 2, 0.333, 0, 0, 0, 0, 0], adds: [0.006671, 0.01903, -0.00285, -0.01735, -0.038735, -0.0066, -0.00186, 0.001265, -0.037835, -0.04253, 0.01226, -0.029275, 0, -0.001355, 0.06241]}
        - {at: [1.099, 1.333, 0.667, 0, 0, 0, 0, 0], adds: [0.019008, 0.003135, -0.00203, 0.006615, 0.023865, 0.01249, -0.00392, 0.053235, -0.02138, -0.14639, -0.0406, 0.054415, 0, 0.00627, -0.26121]}
        - {at: [2.605, 1.472, 0.279, 0, 0, 0, 0, 0], adds: [0.0483025, 0.00488, 0.001475, 0.034995, 0.04661, 0.00049, -0.01211, -0.001515, -0.11206, 0.05374, 0.03314, -0.087755, 0, 0.001495, -0.08253]}
        - {at: [2.878, 1.317, 0.195, 0, 0, 0, 0, 0], adds: [0.018266, -0.01618, 0.00451, -0.006605, -0.030725, 0.004405, 0.004715, 0.003175, -0.05489, 0.01125, 0.00036, 0.005185, 0, 0.005505, 0.03355]}
        - {at: [2.384, 0.941, 0.185, 0, 0, 0, 0, 0], adds: [-0.0566015, 0.006895, 0.00121, 0.002235, 0.009225, -0.005675, -0.00921, 0.030825, -0.06238, -0.03805, 0.002035, 0.03942, 0, -0.00089, -0.07401]}
        - {at: [1.609, 1.2, 0.4, 0, 0, 0, 0, 0], adds: [0.0209315, -0.01701, 0.00086, -0.004975, -0.062845, -0.006545, 0.005005, 0.022125, 0.000155, 0.070485, -0.048995, 0.092785, 0, -0.00255, 0.107625]}
        - {at: [2.072, 1.063, 0, 0, 0, 0, 0, 0], adds: [0.0331765, 0.02034, 0.00283, 0.018895, 0.02541, 0.001955, -0.014925, 0.03175, -0.06935, -0.121255, 0.008095, -0.01969, 0, 0.003795, -0.138135]}
        - {at: [1.792, 0.333, 0.667, 0, 0, 0, 0, 0], adds: [-0.004945, -0.00771, 0.007385, 0.015, -0.0282, 0.00271, -0.001635, -0.003165, 0.021015, 0.057915, -0.04573, 0.018235, 0, -0.000155, -0.02204]}
        - {at: [2.614, 1.652, 0.147, 0, 0, 0, 0, 0], adds: [0.0447545, 0.001305, -0.000205, -0.023175, 0.02221, -0.0013, 0.006675, -0.02553, -0.04487, 0.013025, 0.0293, -0.005275, 0, 0.000465, -0.026215]}
        - {at: [1.386, 1.5, 0.25, 0, 0, 0, 0, 0], adds: [-0.0300185, -0.013355, 0.01029, 0.028855, -0.0301, 0.011335, 0.00779, -0.042195, 0.028515, -0.06248, 0.02048, -0.0683, 0, 0.009545, -0.089875]}
        - {at: [2.247, 1.329, 0.328, 0, 0, 0, 0, 0], adds: [-0.0632455, 0.00439, -0.00336, 0.0587, -0.00952, -0.003975, -0.012585, 0.020605, -0.066785, 0.068835, -0.01171, -0.023195, 0, -0.002335, -0.040795]}
        - {at: [1.792, 1.667, 0.167, 0, 0, 0, 0, 0], adds: [-0.0257905, -0.009505, 0.00782, -0.01315, 0.044645, 0.00144, 0.002175, -0.024245, 0.03972, -0.012905, 0.02542, 0.001155, 0, 0.003845, 0.050125]}
        - {at: [2.39, 0.672, 0.369, 0, 0, 0, 0, 0], adds: [0.0176675, 0.01855, -0.00623, -0.000105, 0.035185, 0.00645, 0.004725, -0.044415, 0.162385, -0.09856, 0.025945, -0.09863, 0, -0.00107, -0.03559]}
  only_oxygen:
    constants: [-0.33677, 0.003514, -0.644768, 0.010482]
    features:
      wiener/N^2: [-0.011121, 0, -0.41227]
      zagreb1: [-0.00523, 0, 0.09646]
      zagreb2: [0.00523, 0, -0.09646]
      group CH4: [-0.00238, 0, 0.3689]
      group CH3: [-0.00189, 0, 0.3714]
      group CH2: [-0.01614, 0, 0.2833]
      group CH: [-0.02996, 0, 0.4062]
      group CH0: [-0.03035, 0, 0.5021]
      group =CH2: [-0.01238, 0, 0.5269]
      group =CH-: [-0.02264, 0, 0.2904]
      group =C<: [-0.03614, 0, 0.0376]
      group =C=: [-0.02773, -0.04152, 0.2828]
      'group #CH': [-0.01561, 0, 0.5547]
      'group #C-': [-0.02941, 0, 0.117]
      group aCH: [-0.02153, 0, 0.3665]
      group aC: [-0.02988, 0, 0.061]
      group OH2: [0.06353, 0, -0.2084]
      group OH: [0.04912, 0, -1.189]
      group OH0: [0.06772, 0, 0.1452]
      group =O: [0.04561, 0, -0.1106]
      group aO: [0.04816, 0.05971, -0.0336]
      ring_atom CH2: [0.00201, 0, 0.0129]
      ring_atom CH: [0.00838, 0, 0.0822]
      ring_atom CH0: [0.02377, 0, 0.0429]
      ring_atom =CH-: [-0.00468, 0, 0.0837]
      ring_atom =C<: [0.00681, 0, 0.089]
      ring_atom =C=: [-0.00142, 0, 0.0249]
      'ring_atom #C-': [-0.00142, 0, 0.0249]
      ring_atom aCH: [-0.00216, 0, 0.0247]
      ring_atom aC: [0.00591, 0, 0.0339]
      ring_atom OH0: [-0.00403, 0, -0.0387]
      ring_atom aO: [-0.0018, 0.03961, 0.041]
      ring 3: [-0.02087, 0, -0.002]
      ring 4: [-0.00051, 0, 0.0919]
      ring 5: [0.00304, 0, -0.0049]
      ring 6: [-0.01041, 0, 0.0143]
      ring 7: [-0.03085, 0, -0.0568]
      ring 8: [-0.01771, -0.01772, -0.0287]
      ring 12: [-0.01771, -0.02472, -0.0287]
      ring 14: [-0.01771, 0.028, -0.0287]
      ring 15: [-0.01771, 0.0008, -0.0287]
      ring 16: [-0.01771, 0.04099, -0.0287]
      ring 17: [-0.01771, -0.0262, -0.0287]
      aromatic_ring 5: [-0.00693, 0, 0.0443]
      aromatic_ring 6: [-0.00901, 0, 0.0001]
      bond single CH3 CH3: [-0.00647, 0, 0.0147]
      bond single CH3 CH2: [-0.00089, 0, 0.0305]
      bond single CH3 CH: [-0.00857, 0, 0.0195]
      bond single CH3 CH0: [-0.01165, 0, -0.0097]
      bond single CH3 =CH-: [-0.00221, 0, -0.02]
      bond single CH3 =C<: [0.00995, 0, -0.0248]
      'bond single CH3 #C-': [-0.00915, 0, -0.0326]
      bond single CH3 aC: [-0.00308, 0, -0.0002]
      bond single CH3 OH: [-0.0027, 0.04979, -0.0417]
      bond single CH3 OH0: [-0.00038, 0, -0.0424]
      bond single CH2 CH2: [-0.01058, 0, 0.0223]
      bond single CH2 CH: [-0.0092, 0, -0.0161]
      bond single CH2 CH0: [-0.01888, 0, 0.0227]
      bond single CH2 =CH-: [-0.00334, 0, 0.0093]
      bond single CH2 =C<: [-0.00209, 0, 0.0251]
      'bond single CH2 #C-': [-0.0131, 0, -0.0218]
      bond single CH2 aC: [-0.00685, 0, -0.0011]
      bond single CH2 OH: [0.00066, 0, -0.0506]
      bond single CH2 OH0: [-0.00436, 0, -0.0625]
      bond single CH CH: [-0.01068, 0, -0.0524]
      bond single CH CH0: [-0.01171, 0, -0.039]
      bond single CH =CH-: [0.00382, 0, 0.0103]
      bond single CH =C<: [0.00417, 0, -0.0188]
      'bond single CH #C-': [-0.00121, 0, -0.0075]
      bond single CH aC: [-0.00476, 0, -0.0229]
      bond single CH OH: [-0.00562, 0, -0.0298]
      bond single CH OH0: [-0.0137, 0, -0.0589]
      bond single CH0 CH0: [-0.00227, 0.00691, 0.0164]
      bond single CH0 =CH-: [-0.00596, 0, 0.0197]
      bond single CH0 =C<: [0.00118, 0, -0.0036]
      'bond single CH0 #C-': [-0.00065, 0.01463, 0.0143]
      bond single CH0 aC: [0.00521, 0, 0.0136]
      bond single CH0 OH: [0.00925, 0, -0.0102]
      bond single CH0 OH0: [-0.01236, 0, -0.0595]
      bond single =CH- =CH-: [-0.0106, 0, -0.0473]
      bond single =CH- =C<: [-0.00825, 0, -0.0315]
      'bond single =CH- #C-': [-0.00161, 0, 0.0171]
      bond single =CH- aC: [-0.00103, 0, 0.0176]
      bond single =CH- OH: [-0.0036, 0.0008, 0.0273]
      bond single =CH- OH0: [0.00224, 0, 0.0528]
      bond single =C< =C<: [-0.00438, 0, -0.0554]
      'bond single =C< #C-': [0.00101, 0.00537, 0.0213]
      bond single =C< aC: [-0.00565, 0, -0.0011]
      bond single =C< OH: [-0.03397, 0, 0.0047]
      bond single =C< OH0: [0.0173, 0, 0.0397]
      'bond single #C- #C-': [-0.00104, 0, 0.0119]
      'bond single #C- aC': [-0.00148, -0.00325, 0.0063]
      'bond single #C- OH': [-0.00195, 0, -0.0097]
      'bond single #C- OH0': [-0.00051, 0, -0.0025]
      bond single aC aC: [-0.00325, -0.00479, -0.0157]
      bond single aC OH: [0.00739, 0, -0.0237]
      bond single aC OH0: [-0.00303, 0, -0.0293]
      bond single OH OH: [0.01047, 0, -0.0056]
      bond single OH OH0: [0.01286, 0, -0.0082]
      bond single OH0 OH0: [0.01022, 0.00759, -0.0079]
      bond double =CH2 =CH2: [-0.00065, 0, -0.0086]
      bond double =CH2 =CH-: [0.00015, 0, -0.0021]
      bond double =CH2 =C<: [0.00237, 0, 0.0046]
      bond double =CH2 =C=: [-0.00135, -0.0039, -0.0221]
      bond double =CH2 =O: [-0.00125, 0, 0.0081]
      bond double =CH- =CH-: [-0.002, 0, 0.0021]
      bond double =CH- =C<: [-0.00314, 0, 0.011]
      bond double =CH- =C=: [-0.00221, -0.00523, -0.0168]
      bond double =CH- =O: [0.001, 0, 0.013]
      bond double =C< =C<: [0.00237, -0.0044, -0.0066]
      bond double =C< =C=: [-0.0007, 0.00455, -0.0222]
      bond double =C< =O: [-0.00547, 0, -0.0011]
      bond double =C= =C=: [-0.00073, 0, -0.0108]
      bond double =C= =O: [-0.00126, 0, 0.0037]
      'bond triple #CH #CH': [0.00062, 0, 0.0058]
      'bond triple #CH #C-': [0.00333, 0, 0.0123]
      'bond triple #C- #C-': [0.00098, 0, 0.0244]
      bond aromatic aCH aCH: [-0.00283, 0, -0.0364]
      bond aromatic aCH aC: [-0.0023, 0, -0.0554]
      bond aromatic aCH aO: [-0.00224, 0.00667, 0.1039]
      bond aromatic aC aC: [-0.00143, 0, -0.0102]
      bond aromatic aC aO: [-0.00216, -7e-05, 0.1181]
      bond aromatic aO aO: [-0.00043, 0, 0.0123]
      mean_distance OH2: [0.00675, 0, -0.3898]
      mean_distance OH: [0.00675, 0, -0.3898]
      mean_distance OH0: [0.00675, 0, -0.3898]
      mean_distance =O: [0.00675, 0, -0.3898]
      mean_distance aO: [0.00675, 0, -0.3898]
      atom CH2 with CH3 CH2: [-0.00229, 0, 0.0196]
      atom CH2 with CH3 CH: [0.00288, 0, -0.0026]
      atom CH2 with CH3 CH0: [-0.00119, 0, -0.0004]
      atom CH2 with CH3 =C<: [0.00013, 0, -0.0134]
      atom CH2 with CH3 aC: [0.0071, 0, 0.009]
      atom CH2 with CH3 OH0: [-0.00588, 0, -0.0039]
      atom CH2 with CH2 CH0: [0.00392, 0, 0.0175]
      atom CH2 with CH2 =CH-: [0.00324, 0, -0.0017]
      atom CH2 with CH2 =C<: [-0.00849, 0, 0.0219]
      atom CH2 with CH2 aC: [0.00304, 0, 0.002]
      atom CH2 with CH CH0: [0.00285, 0, 0.0039]
      atom CH2 with CH =CH-: [-0.00337, 0, -0.0026]
      atom CH2 with CH =C<: [0.00162, 0, 0.0014]
      atom CH2 with CH aC: [0, -0.03194, 0]
      atom CH2 with CH OH: [0, -0.00103, 0]
      atom CH2 with CH OH0: [0.00274, 0, -0.0004]
      atom CH2 with =CH- aC: [0, 0.03447, 0]
      atom CH2 with =C< =C<: [0, 0.00938, 0]
      atom CH with CH3 CH3 CH2: [0.001, 0, -0.0016]
      atom CH with CH3 CH3 CH0: [-0.00528, 0, -0.0083]
      atom CH with CH3 CH3 OH0: [0.00491, 0, 0.0154]
      atom CH with CH3 CH2 CH: [-0.00251, 0, -0.0075]
      atom CH with CH3 CH2 =C<: [-0.00433, 0, -0.0074]
      atom CH with CH3 CH2 OH: [0.00438, 0, 0.0153]
      atom CH with CH3 CH2 OH0: [0.01086, 0, 0.0135]
      atom CH with CH3 CH OH0: [0, -0.00344, 0]
      atom CH with CH3 OH0 OH0: [0, -0.01153, 0]
      atom CH with CH2 CH2 CH2: [0.0013, 0, -0.0014]
      atom CH with CH2 CH2 CH: [0.002, 0, 0.0004]
      atom CH with CH2 CH2 CH0: [-0.00609, 0, -0.0054]
      atom CH with CH2 CH CH: [0, 0.04356, 0]
      atom CH with CH2 CH CH0: [0.00334, 0, 0.0055]
      atom CH with CH2 CH OH: [0, 0.05716, 0]
      atom CH with CH2 CH0 =C<: [0, 0.04558, 0]
      atom CH with CH2 OH0 OH0: [0.00088, 0, 0.002]
      atom CH0 with CH3 CH3 CH3 CH2: [0.00351, 0, 0.0039]
      atom CH0 with CH3 CH3 CH3 =C<: [0, -0.0222, 0]
      atom CH0 with CH3 CH3 CH3 OH0: [0, -0.03283, 0]
      atom CH0 with CH3 CH3 CH2 OH0: [0, -0.02866, 0]
      atom CH0 with CH3 CH3 CH CH: [0.00065, 0, 0.0016]
      atom CH0 with CH3 CH3 OH0 OH0: [0, 0.01656, 0]
      atom =CH- with CH3 =C<: [0.00205, 0, 0.0038]
      atom =CH- with CH2 =CH2: [0.00301, 0, 0.0091]
      atom =CH- with =CH2 =CH-: [0, -0.00244, 0]
      atom =CH- with =CH2 =C<: [0.00395, 0, 0.0029]
      atom =CH- with =CH2 OH0: [-0.00433, 0, -0.0043]
      atom =CH- with =CH- =CH-: [0.00476, 0, 0.0063]
      atom =CH- with =CH- =C<: [-0.00537, 0, -0.0059]
      atom =CH- with =CH- =O: [0, -0.06686, 0]
      atom =CH- with OH0 =O: [0.00843, 0, 0.0203]
      atom =C< with CH3 CH2 =CH-: [0.00301, 0, 0.0096]
      atom =C< with CH3 CH2 =O: [-0.00279, 0, -0.0089]
      atom =C< with CH3 CH =O: [0.00162, 0, 0.0066]
      atom =C< with CH3 OH0 =O: [0.00447, 0, -0.006]
      atom =C< with CH2 CH2 =CH-: [0, 0.03016, 0]
      atom =C< with CH2 CH =O: [0, -0.00589, 0]
      atom =C< with CH2 =CH- =O: [0, -0.03414, 0]
      atom =C< with CH2 OH =O: [-0.01075, 0, -0.0072]
      atom =C< with =CH- OH0 =O: [0.0076, 0, 0.0152]
      atom =C< with =C< OH =O: [0, -0.03914, 0]
      atom =C< with =C< OH0 =O: [0, -0.02412, 0]
      atom =C< with aC OH0 =O: [0, 0.0093, 0]
      atom aC with CH3 aCH aCH: [0.00199, 0, 0.007]
      atom aC with CH3 aCH aC: [0.0025, 0, 0.0013]
      atom aC with CH2 aCH aCH: [0.00834, 0, 0.0039]
      atom aC with CH2 aCH aC: [-0.00695, 0, -0.0058]
      atom aC with CH aCH aCH: [0.00321, 0, 0.0053]
      atom aC with CH aCH aC: [0, -0.02022, 0]
      atom aC with =C< aCH aCH: [0, 0.03563, 0]
      atom aC with =C< aCH aC: [-0.01053, 0, -0.0129]
      atom aC with =C< aC aC: [0, 0.04213, 0]
      atom aC with aCH aCH aC: [-0.00276, 0, -0.0009]
      atom aC with aCH aCH OH: [-0.00929, 0, -0.0205]
      atom aC with aCH aCH OH0: [-0.00294, 0, -0.0043]
      atom aC with aCH aC aC: [-0.00075, 0, -0.0003]
      atom aC with aCH aC OH: [0.01333, 0, 0.0187]
      atom aC with aCH aC OH0: [0.00118, 0, 0.0028]
      atom aC with aC aC aC: [0.00194, 0, 0.003]
      atom OH0 with CH3 CH2: [-0.0004, 0, 0.0057]
      atom OH0 with CH3 CH0: [0, -0.03015, 0]
      atom OH0 with CH3 =C<: [0.00523, 0, 0.0028]
      atom OH0 with CH3 aC: [-0.00273, 0, -0.0044]
      atom OH0 with CH2 CH: [-0.00618, 0, -0.0159]
      atom OH0 with CH2 CH0: [0.00023, 0, 0.0001]
      atom OH0 with CH2 =CH-: [-0.002, 0, 0.0012]
      atom OH0 with CH2 =C<: [0.00933, 0, 0.0061]
      atom OH0 with CH2 aC: [0, -0.04658, 0]
      atom OH0 with CH CH: [-0.0009, 0, 0.0039]
      atom OH0 with =C< =C<: [0, -0.05401, 0]
      atom OH0 with =C< OH: [0, 0.0739, 0]
      two_apart CH3 CH2: [-0.00058, 0, 0.0053]
      two_apart CH3 CH: [-0.0009, 0, -0.0126]
      two_apart CH3 CH0: [-0.00324, 0, -0.0113]
      two_apart CH3 =CH-: [-0.00218, 0, -0.0042]
      two_apart CH3 aCH: [0.00293, 0, 0.0123]
      two_apart CH3 aC: [-0.0017, 0, -0.0062]
      two_apart CH3 OH: [0.00362, 0, 0.0142]
      two_apart CH3 OH0: [0.00242, 0, 0.0065]
      two_apart CH3 =O: [0.00133, 0, -0.0084]
      two_apart CH2 CH2: [0.00097, 0, -0.0096]
      two_apart CH2 CH: [-0.00056, 0, -0.0022]
      two_apart CH2 CH0: [-0.00045, 0, 0.0075]
      two_apart CH2 =CH-: [-0.00201, 0, -0.0008]
      two_apart CH2 =C<: [-0.0003, 0, 0.0062]
      two_apart CH2 aCH: [0.00273, 0, 0]
      two_apart CH2 OH: [0.00013, 0, 0.0076]
      two_apart CH2 =O: [-0.00133, 0, 0.001]
      two_apart CH CH: [-0.00026, 0, 0.004]
      two_apart CH CH0: [0.00378, 0, 0.0061]
      two_apart CH =CH-: [-0.00113, 0, -0.0033]
      two_apart CH aCH: [0.00149, 0, 0.0043]
      two_apart CH aC: [-0.00218, 0, -0.0057]
      two_apart CH OH: [-0.00163, 0, -0.0116]
      two_apart CH OH0: [-0.00055, 0, -0.0003]
      two_apart CH0 =C<: [0.00183, 0, 0.005]
      two_apart CH0 aCH: [0.00149, 0, 0.0022]
      two_apart =CH2 OH0: [-0.00189, 0, -0.0046]
      two_apart =CH- aC: [0.00487, 0, 0.0132]
      two_apart =CH- =O: [-0.00018, 0, -0.0026]
      two_apart =C< =C<: [-0.00062, 0, -0.0037]
      two_apart =C< aCH: [-0.00142, 0, -0.0001]
      two_apart =C< aC: [0.00044, 0, 0]
      two_apart =C< OH0: [0, -0.00858, 0]
      two_apart =C< =O: [-0.00094, 0, -0.0033]
      two_apart aCH aCH: [0.00068, 0, -0.0021]
      two_apart aCH aC: [-0.00394, 0, -0.0026]
      two_apart aCH OH: [-0.00179, 0, -0.0128]
      two_apart aCH OH0: [-0.00161, 0, -0.0033]
      two_apart aC aC: [-0.0005, 0, -0.0031]
      two_apart aC OH: [0.00355, 0, 0.0085]
      two_apart OH =O: [-0.0054, 0, -0.0083]
      two_apart OH0 =O: [0.00712, 0, 0.02]
      junction 3 CH: [0.00309, 0, 0.1233]
      junction 3 CH0: [0.00447, 0.00203, 0.1557]
      junction 3 =C<: [0.00114, 0, 0.1067]
      junction 3 aC: [-0.00317, 0, 0.1112]
      junction 4 CH: [0.00366, 0.00339, 0.0625]
      junction 4 CH0: [0.00507, 0, 0.0991]
      junction 4 =C<: [0.00174, 0, 0.0501]
      junction 4 aC: [-0.00257, 0, 0.0545]
      junction 5 CH: [0.0124, 0, -0.0085]
      junction 5 CH0: [0.01068, 0.00313, 0.004]
      junction 5 =C<: [0.00734, 0, -0.045]
      junction 5 aC: [0.00572, 0, -0.1134]
      junction 6 CH: [-0.00514, -0.00735, 0.0879]
      junction 6 CH0: [-0.00372, 0.00763, 0.1245]
      junction 6 =C<: [-0.00706, 0, 0.0755]
      junction 6 aC: [-0.01837, 0, 0.1571]
      ring_site CH2 with OH0: [-0.00205, 0, -0.1406]
      ring_site CH2 with OH0 OH0: [0, 0.00461, 0]
      ring_site CH with OH: [-0.01129, 0, -0.0455]
      ring_site CH with OH0: [-0.02621, 0, -0.0141]
      ring_site CH with OH0 OH0: [-0.00075, 0, 0.0119]
      ring_site CH0 with OH0: [0, -0.01322, 0]
      ring_site CH0 with OH0 OH0: [0, 0.00359, 0]
      ring_site =CH- with OH0: [0, 0.00316, 0]
      ring_site =C< with OH0: [0, -0.00884, 0]
      ring_site =C< with OH0 =O: [-0.00923, 0, -0.3657]
      ring_site =C< with =O: [-0.01438, 0, -0.3611]
      ring_site aCH with aO: [0, 0.01244, 0]
      ring_site aC with OH: [0.0214, 0, -0.0195]
      ring_site aC with OH0: [-0.00931, 0, -0.0162]
      ring_site aC with aO: [0, -0.00013, 0]
      ring_site OH0 with =CH-: [0, 0.00316, 0]
      ring_site OH0 with =C<: [-0.00369, 0, -0.0108]
      ring_site OH0 with =C< =C<: [0, -0.1263, 0]
    correction:
      # Places are log(N), H, O, N, S, F, Cl and Br with I; all but the first per heavy atom.
      # A centre at the stretched distance r adds (1 + r) exp(-r) times its numbers times
      # 1, CH3, CH2, CH, CH0, ring atoms, aromatic atoms, double bonds, triple bonds, OH, -O-, =O, NH with NH2, zagreb2 - zagreb1 and wiener/N^2; all but the first per heavy atom.
      stretch: [1.69, 1.53, 4.99, 0, 0, 0, 0, 0]
      centres:
        - {at: [2.094, 1.994, 0, 0, 0, 0, 0, 0], adds: [0.176971, 0.00268, -0.01398, 0.04671, -0.11854, 0.00838, 0.00614, 0.01386, 0.11909, -0.0643, -0.03251, 0.02325, 0, -0.00875, -0.06244]}
        - {at: [1.82, 1.238, 0.325, 0, 0, 0, 0, 0], adds: [0.155033, -0.0334, -0.00364, 0.07081, -0.16042, -0.00255, 0.00491, 0.05145, -0.04991, 0.11854, -0.07364, 0.15432, 0, -0.0022, 0.0123]}
        - {at: [2.917, 1.675, 0.081, 0, 0, 0, 0, 0], adds: [-0.016076, -0.02486, -0.00425, -0.03525, -0.17562, 0.03067, 0.03784, -0.02054, -0.01368, -0.16367, 0.02527, 0.0705, 0, 0.01082, -0.13482]}
        - {at: [1.582, 1.538, 0, 0, 0, 0, 0, 0], adds: [0.117808, 0.00454, -0.01885, 0.00633, 0.12523, 0.01541, 0.01291, 0.00094, -0.09428, -0.00384, -0.02265, -0.17254, 0, 0.01893, -0.197]}
        - {at: [2.284, 1.617, 0.204, 0, 0, 0, 0, 0], adds: [0.186739, 0.01239, 0.00317, -0.00821, 0.16813, -0.02378, -0.01271, -0.04224, -0.11796, 0.1911, 0.05684, -0.03722, 0, -0.00641, 0.02759]}
        - {at: [1.535, 2, 0.217, 0, 0, 0, 0, 0], adds: [-0.002481, 0.01146, 0.01043, -0.07063, -0.00668, 0.00234, -0.00803, 0.01592, 0.01493, -0.18724, 0.0772, 0.0299, 0, 0.00164, 0.18057]}
        - {at: [2.556, 0.918, 0.007, 0, 0, 0, 0, 0], adds: [-0.057155, 0.02122, 0.01284, -0.00593, 0.01458, -0.00749, -0.03124, 0.05527, -0.07742, -0.06655, 0.03111, 0.01327, 0, -0.00236, 0.08314]}
        - {at: [1.099, 0.667, 0.667, 0, 0, 0, 0, 0], adds: [-0.004963, 0.0048, -0.00786, 0.01019, -0.03306, -0.01157, 0.00555, -0.04289, -0.00234, 0.10616, 0.05174, -0.04095, 0, -0.00724, 0.21581]}
        - {at: [1.942, 1.689, 0, 0, 0, 0, 0, 0], adds: [-0.108664, 0.00475, -0.01249, -0.00041, 0.00081, -0.00581, 0.01168, -0.00813, 0.08803, 0.0106, -0.06883, -0.01505, 0, 0.00197, 0.13637]}
        - {at: [0.693, 2, 0.5, 0, 0, 0, 0, 0], adds: [-0.017373, -0.00435, 0.00396, 0.00878, -0.0005, -0.00244, 0.00287, -0.03049, 0.06025, 0.03976, 0.00282, -0.02681, 0, -0.00289, 0.11099]}
        - {at: [1.988, 1.674, 0.137, 0, 0, 0, 0, 0], adds: [-0.113183, -0.00263, 0.00911, -0.05225, 0.1564, -0.01508, 0.00227, -0.06422, 0.07626, 0.07377, 0.04728, 0.00491, 0, -0.00137, 0.17951]}
        - {at: [1.844, 0.691, 0.534, 0, 0, 0, 0, 0], adds: [0.025544, 0.00484, 0.00027, -0.09712, 0.08101, -0.0094, -0.00257, 0.01111, 0.0594, 0.13044, -0.01362, 0.06416, 0, -0.01274, 0.20745]}
        - {at: [1.386, 2.5, 0, 0, 0, 0, 0, 0], adds: [0.016905, 0.00415, -0.0106, -0.06989, 0.12632, -0.0094, 0.00392, 0.02047, -0.03837, 0.05287, 0.00223, 0.00034, 0, -0.00677, 0.11442]}
        - {at: [2.875, 0.646, 0.178, 0, 0, 0, 0, 0], adds: [0.068682, -0.02594, -0.01354, -0.04234, -0.04943, -0.01055, 0.02326, 0.01319, 0.11676, 0.146, -0.12449, 0.07879, 0, 0.0038, 0.18823]}
        - {at: [1.717, 2, 0, 0, 0, 0, 0, 0], adds: [0.111193, -0.00491, -0.01439, -0.0001, 0.02156, 0.00637, 0.00221, 0.0393, -0.00166, 0.02051, -0.02206, -0.03172, 0, -0.00094, 0.03601]}
        - {at: [1.609, 1.6, 0.2, 0, 0, 0, 0, 0], adds: [-0.077225, -0.02991, 0.01934, 0.02081, -0.01276, 0.01898, 0.01091, -0.04962, 0.07411, -0.11966, 0.03774, -0.03125, 0, 0.01659, -0.05146]}
        - {at: [2.184, 0.963, 0.113, 0, 0, 0, 0, 0], adds: [-0.089696, 0.0266, 0.00744, 0.01733, 0.05239, -0.00386, -0.03035, 0.08258, -0.20335, -0.17782, 0.04089, 0.06498, 0, 0.00119, -0.32585]}
        - {at: [2.325, 1.487, 0, 0, 0, 0, 0, 0], adds: [0.057446, 0.01514, 0.00308, -0.02755, -0.07662, -0.01941, 0.01328, -0.04073, 0.16384, -0.09262, -0.07517, 0.08363, 0, -0.00168, 0.29397]}
        - {at: [2.562, 1.973, 0.07, 0, 0, 0, 0, 0], adds: [-0.000843, 0.01321, -0.01675, -0.00978, -0.08281, 0.01986, 0.02786, -0.05071, 0.06133, -0.1513, 0.04868, 0.00285, 0, -0.00277, -0.32212]}
        - {at: [2.045, 1.493, 0.259, 0, 0, 0, 0, 0], adds: [0.149061, -0.01304, 0.00375, 0.07225, -0.00731, -0.0127, -0.01278, 0.01815, -0.09434, 0.15401, -0.02509, 0.06364, 0, -0.0019, 0.00425]}
        - {at: [2.071, 2.253, 0, 0, 0, 0, 0, 0], adds: [-0.084807, 0.0004, -0.01257, 0.08325, -0.14689, 0.02383, -0.00631, 0.056, 0.05221, -0.13201, 0.00956, 0.0204, 0, -0.01155, -0.29337]}
        - {at: [2.188, 1.906, 0.112, 0, 0, 0, 0, 0], adds: [0.020113, 0.01614, -0.00312, -0.05208, 0.11688, -0.0108, 0.00347, -0.06289, 0.08218, 0.03884, 0.07417, -0.01318, 0, -0.01089, 0.0411]}
        - {at: [2.634, 0.9, 0.389, 0, 0, 0, 0, 0], adds: [-0.102506, 0.02532, -0.00074, 0.07223, 0.02228, 0.01976, 0.00431, -0.10556, 0.35688, -0.21867, 0.00493, -0.27986, 0, 0.00776, -0.03373]}
        - {at: [2.365, 1.577, 0.094, 0, 0, 0, 0, 0], adds: [-0.289388, 0.01164, 0.00396, -0.06643, 0.0638, -0.02617, 0.01309, -0.07375, 0.06993, 0.04276, -0.00178, 0.05524, 0, -0.00487, 0.21958]}
        - {at: [1.786, 1.663, 0.337, 0, 0, 0, 0, 0], adds: [-0.040774, -0.0274, 0.00686, 0.0727, -0.234, -0.00568, -0.00552, 0.07844, -0.00606, 0.01216, -0.1251, 0.21281, 0, 0.00098, 0.16478]}
        - {at: [1.672, 1.176, 0.189, 0, 0, 0, 0, 0], adds: [0.105472, -0.02682, 0.00679, 0.07609, 0.0214, 0.02875, 0.00975, -0.02933, -0.08597, -0.07969, 0.06778, -0.07847, 0, 0.01676, -0.48131]}
        - {at: [1.946, 2, 0, 0, 0, 0, 0, 0], adds: [-0.012407, -0.00213, -0.01356, 0.0363, -0.07337, 0.0075, 0.00185, 0.03177, 0.0748, -0.02461, -0.03164, 0.00832, 0, -0.00678, -0.01075]}
        - {at: [1.386, 1.167, 0.5, 0, 0, 0, 0, 0], adds: [-0.038372, -0.01521, 0.00636, -0.07019, 0.0184, -0.01542, 0.00246, 0.04056, -0.00119, 0.06749, -0.0815, 0.14233, 0, -0.00349, 0.16018]}
        - {at: [2.915, 0.618, 0, 0, 0, 0, 0, 0], adds: [-0.026147, 0.00337, -0.01069, -0.01567, 0.09926, -0.00237, -0.01645, 0.02835, -0.07717, 0.25749, 0.04288, -0.1066, 0, -0.00455, 0.0767]}
        - {at: [1.843, 0.73, 0.317, 0, 0, 0, 0, 0], adds: [0.008117, 0.01402, -0.02156, -0.04983, 0.09569, 0.00419, 0.00415, 0.00674, -0.10746, 0.06024, 0.14409, -0.02342, 0, -0.01275, -0.23307]}
        - {at: [1.723, 2.358, 0, 0, 0, 0, 0, 0], adds: [-0.065899, -0.00397, -0.00888, 0.013, -0.00314, 0.01004, -0.00847, 0.06309, -0.01917, -0.03512, 0.01215, 0.01521, 0, -0.00934, -0.0773]}
        - {at: [1.099, 1.333, 0.333, 0, 0, 0, 0, 0], adds: [-0.020563, -0.00763, 0.02032, 0.0344, 0.06644, 0.00577, 0.01141, -0.14557, 0.03425, 0.01673, 0.08649, -0.28341, 0, 0.0105, -0.15372]}
        - {at: [2.503, 1.212, 0.1, 0, 0, 0, 0, 0], adds: [0.07555, 0.0024, 0.01618, -0.0439, -0.01031, -0.02244, -0.00774, 0.01549, -0.05311, -0.03534, -0.02071, 0.12653, 0, -0.00072, 0.20556]}
        - {at: [1.869, 2, 0.155, 0, 0, 0, 0, 0], adds: [-0.073353, 0.00633, 0.00906, -0.07561, 0.12371, -0.00302, -0.01111, -0.01403, 0.05921, -0.04605, 0.11045, 0.01606, 0, -0.00704, 0.16405]}
        - {at: [1.924, 1.089, 0.44, 0, 0, 0, 0, 0], adds: [-0.055078, -0.00678, -0.01063, -0.01858, -0.07519, -0.01428, -0.00234, 0.06905, 0.0191, 0.14119, -0.08378, 0.15581, 0, -0.01292, 0.25926]}
        - {at: [1.099, 2, 0.333, 0, 0, 0, 0, 0], adds: [0.013342, 0.03806, -0.0057, -0.0347, -0.07747, -0.0132, -0.00372, 0.00253, -0.07567, -0.08506, 0.02452, -0.05855, 0, -0.00271, 0.12482]}
        - {at: [1.099, 1.333, 0.667, 0, 0, 0, 0, 0], adds: [0.038016, 0.00627, -0.00406, 0.01323, 0.04773, 0.02498, -0.00784, 0.10647, -0.04276, -0.29278, -0.0812, 0.10883, 0, 0.01254, -0.52242]}
        - {at: [2.605, 1.472, 0.279, 0, 0, 0, 0, 0], adds: [0.096605, 0.00976, 0.00295, 0.06999, 0.09322, 0.00098, -0.02422, -0.00303, -0.22412, 0.10748, 0.06628, -0.17551, 0, 0.00299, -0.16506]}
        - {at: [2.878, 1.317, 0.195, 0, 0, 0, 0, 0], adds: [0.036532, -0.03236, 0.00902, -0.01321, -0.06145, 0.00881, 0.00943, 0.00635, -0.10978, 0.0225, 0.00072, 0.01037, 0, 0.01101, 0.0671]}
        - {at: [2.384, 0.941, 0.185, 0, 0, 0, 0, 0], adds: [-0.113203, 0.01379, 0.00242, 0.00447, 0.01845, -0.01135, -0.01842, 0.06165, -0.12476, -0.0761, 0.00407, 0.07884, 0, -0.00178, -0.14802]}
        - {at: [1.609, 1.2, 0.4, 0, 0, 0, 0, 0], adds: [0.041863, -0.03402, 0.00172, -0.00995, -0.12569, -0.01309, 0.01001, 0.04425, 0.00031, 0.14097, -0.09799, 0.18557, 0, -0.0051, 0.21525]}
        - {at: [2.072, 1.063, 0, 0, 0, 0, 0, 0], adds: [0.066353, 0.04068, 0.00566, 0.03779, 0.05082, 0.00391, -0.02985, 0.0635, -0.1387, -0.24251, 0.01619, -0.03938, 0, 0.00759, -0.27627]}
        - {at: [1.792, 0.333, 0.667, 0, 0, 0, 0, 0], adds: [-0.00989, -0.01542, 0.01477, 0.03, -0.0564, 0.00542, -0.00327, -0.00633, 0.04203, 0.11583, -0.09146, 0.03647, 0, -0.00031, -0.04408]}
        - {at: [2.614, 1.652, 0.147, 0, 0, 0, 0, 0], adds: [0.089509, 0.00261, -0.00041, -0.04635, 0.04442, -0.0026, 0.01335, -0.05106, -0.08974, 0.02605, 0.0586, -0.01055, 0, 0.00093, -0.05243]}
        - {at: [1.386, 1.5, 0.25, 0, 0, 0, 0, 0], adds: [-0.060037, -0.02671, 0.02058, 0.05771, -0.0602, 0.02267, 0.01558, -0.08439, 0.05703, -0.12496, 0.04096, -0.1366, 0, 0.01909, -0.17975]}
        - {at: [2.247, 1.329, 0.328, 0, 0, 0, 0, 0], adds: [-0.126491, 0.00878, -0.00672, 0.1174, -0.01904, -0.00795, -0.02517, 0.04121, -0.13357, 0.13767, -0.02342, -0.04639, 0, -0.00467, -0.08159]}
        - {at: [1.792, 1.667, 0.167, 0, 0, 0, 0, 0], adds: [-0.051581, -0.01901, 0.01564, -0.0263, 0.08929, 0.00288, 0.00435, -0.04849, 0.07944, -0.02581, 0.05084, 0.00231, 0, 0.00769, 0.10025]}
        - {at: [2.39, 0.672, 0.369, 0, 0, 0, 0, 0], adds: [0.035335, 0.0371, -0.01246, -0.00021, 0.07037, 0.0129, 0.00945, -0.08883, 0.32477, -0.19712, 0.05189, -0.19726, 0, -0.00214, -0.07118]}
  any:
    constants: [-0.54699, 0.05232, -0.62994, -0.00609]
    features:
      wiener/N^2: [-0.03348, 0, -0.5854]
      zagreb1: [0.00126, 0, 0.1346]
      zagreb2: [-0.00126, 0, -0.1346]
      group CH4: [-0.0105, 0, -0.042]
      group CH3: [-0.0024, 0, 0.281]
      group CH2: [-0.0106, 0, 0.196]
      group CH: [-0.007, 0, 0.475]
      group CH0: [0.0038, 0, 0.869]
      group =CH2: [0.0022, 0, 0.471]
      group =CH-: [0.01, 0, 0.315]
      group =C<: [-0.0005, 0, 0.242]
      group =C=: [0.0063, 0, 0.613]
      'group #CH': [-0.0005, 0, 0.48]
      'group #C-': [-0.0009, 0, 0.852]
      group aCH: [0.0073, 0, 0.516]
      group aC: [-0.0018, 0, 0.553]
      group NH3: [0.0233, 0, -1.241]
      group NH2: [0.0216, 0, -1.044]
      group NH: [0.0339, 0, -1.039]
      group NH0: [0.0305, 0, -0.596]
      group =NH: [0.0324, 0, -0.866]
      group =N-: [0.0433, 0, -0.817]
      'group #N': [0.0319, 0, -0.518]
      group aN: [0.0284, 0, -0.826]
      group aNH: [0.0298, -0.205, -0.903]
      group aN<: [0.0281, 0.1176, -0.759]
      group OH2: [0.0308, 0, -0.318]
      group OH: [0.0247, 0, -0.574]
      group OH0: [0.0478, 0, 0.308]
      group =O: [0.0422, 0, 0.389]
      group aO: [0.0359, -0.0251, 0.106]
      group FH: [-0.0086, 0, 0.77]
      group F: [-0.0071, 0, 1.176]
      group SH2: [0.0114, 0, -0.825]
      group SH: [0.0123, 0, -0.574]
      group SH0: [0.0191, 0, -0.53]
      group =S: [0.0223, 0.0657, -0.455]
      group aS: [0.015, 0, -0.427]
      group ClH: [-0.0665, 0, -0.127]
      group Cl: [-0.0704, 0, 0.099]
      group BrH: [-0.0088, 0, -0.328]
      group Br: [-0.0074, 0, -0.143]
      group IH: [-0.0277, 0, -0.563]
      group I: [-0.0279, 0, -0.425]
      ring_atom CH2: [0.0124, 0, -0.154]
      ring_atom CH: [0.0142, 0, -0.025]
      ring_atom CH0: [0.0247, 0, 0.025]
      ring_atom =CH-: [-0.0051, 0, -0.014]
      ring_atom =C<: [-0.0025, 0, -0.126]
      ring_atom =C=: [-0.0075, 0, -0.093]
      'ring_atom #C-': [-0.0075, 0, -0.093]
      ring_atom aCH: [-0.0038, 0, -0.077]
      ring_atom aC: [-0.0058, 0, -0.091]
      ring_atom NH: [-0.0152, 0, -0.203]
      ring_atom NH0: [-0.0199, 0, -0.194]
      ring_atom =N-: [-0.0079, -0.0041, -0.093]
      ring_atom aN: [-0.0111, 0, -0.122]
      ring_atom aNH: [-0.008, -0.0863, -0.099]
      ring_atom aN<: [-0.0046, 0.0495, -0.091]
      ring_atom OH0: [-0.0176, 0, -0.064]
      ring_atom aO: [-0.0086, -0.0106, -0.09]
      ring_atom SH0: [-0.0088, 0, -0.151]
      ring_atom aS: [-0.0112, 0, -0.083]
      ring 3: [-0.005, 0, 0.114]
      ring 4: [0.0089, 0, 0.205]
      ring 5: [0.0163, 0, 0.033]
      ring 6: [-0.0075, 0, 0.089]
      ring 7: [-0.0128, -0.0313, -0.048]
      ring 8: [-0.0128, 0.0055, -0.048]
      ring 12: [-0.0128, -0.0571, -0.048]
      ring 14: [-0.0128, -0.0069, -0.048]
      ring 15: [-0.0128, 0.0071, -0.048]
      ring 16: [-0.0128, 0.0318, -0.048]
      ring 17: [-0.0128, -0.0008, -0.048]
      aromatic_ring 5: [-0.0095, 0, 0.036]
      aromatic_ring 6: [-0.0007, 0, 0.032]
      bond single CH3 CH3: [0.0081, 0, 0.265]
      bond single CH3 CH2: [0.0136, 0, 0.268]
      bond single CH3 CH: [0.007, 0, 0.133]
      bond single CH3 CH0: [0.0019, 0, 0.112]
      bond single CH3 =CH-: [0.0081, 0, 0.036]
      bond single CH3 =C<: [0.0126, 0, -0.015]
      'bond single CH3 #C-': [-0.0142, -0.0336, -0.409]
      bond single CH3 aC: [0.0009, 0, 0.18]
      bond single CH3 NH2: [-0.0183, 0, 0.553]
      bond single CH3 NH: [-0.0223, 0, 0.512]
      bond single CH3 NH0: [-0.0319, 0, 0.452]
      bond single CH3 =N-: [0.0178, -0.0488, 0.042]
      bond single CH3 aN<: [0.0001, -0.0117, -0.246]
      bond single CH3 OH: [0.0004, -0.019, -0.05]
      bond single CH3 OH0: [0.0043, 0, -0.084]
      bond single CH3 F: [-0.0222, 0, -0.211]
      bond single CH3 SH: [-0.015, 0, 0.175]
      bond single CH3 SH0: [-0.016, 0, 0.129]
      bond single CH3 Cl: [-0.0123, 0, 0.056]
      bond single CH3 Br: [-0.0086, 0, -0.027]
      bond single CH3 I: [-0.007, 0.077, -0.155]
      bond single CH2 CH2: [0.0019, 0, 0.177]
      bond single CH2 CH: [0.0004, 0, 0.075]
      bond single CH2 CH0: [-0.0094, 0, 0.101]
      bond single CH2 =CH-: [0.0027, 0, 0.032]
      bond single CH2 =C<: [-0.0075, 0, 0.026]
      'bond single CH2 #C-': [-0.0269, 0, -0.383]
      bond single CH2 aC: [-0.0025, 0, 0.088]
      bond single CH2 NH2: [-0.0218, 0.0111, 0.543]
      bond single CH2 NH: [-0.0143, 0, 0.401]
      bond single CH2 NH0: [-0.0222, 0, 0.504]
      bond single CH2 =N-: [0.0156, 0.1185, -0.001]
      bond single CH2 aN<: [0.0001, 0.0351, -0.26]
      bond single CH2 OH: [0.0046, 0, -0.064]
      bond single CH2 OH0: [-0.0016, 0, -0.099]
      bond single CH2 F: [-0.0307, 0, -0.17]
      bond single CH2 SH: [-0.0155, 0.0081, 0.172]
      bond single CH2 SH0: [-0.0156, 0, 0.103]
      bond single CH2 Cl: [-0.016, 0, 0.094]
      bond single CH2 Br: [-0.0123, 0, -0.027]
      bond single CH2 I: [-0.0068, -0.0466, -0.162]
      bond single CH CH: [-0.0287, 0, 0.095]
      bond single CH CH0: [-0.0156, 0, 0.169]
      bond single CH =CH-: [0.0047, 0, 0.039]
      bond single CH =C<: [-0.0065, 0, 0.115]
      'bond single CH #C-': [-0.0267, -0.0033, -0.303]
      bond single CH aC: [-0.011, 0, 0.068]
      bond single CH NH2: [-0.0253, 0.0845, 0.534]
      bond single CH NH: [-0.017, 0, 0.366]
      bond single CH NH0: [-0.0286, 0, 0.552]
      bond single CH =N-: [0.0109, 0.0192, -0.023]
      bond single CH aN<: [-0.0051, -0.0359, -0.232]
      bond single CH OH: [-0.0133, 0, 0.008]
      bond single CH OH0: [-0.0095, 0, -0.049]
      bond single CH F: [-0.0088, 0, -0.1]
      bond single CH SH: [-0.016, -0.0075, 0.168]
      bond single CH SH0: [-0.0218, -0.0003, 0.1]
      bond single CH Cl: [-0.0098, 0, 0.182]
      bond single CH Br: [-0.0039, 0, -0.034]
      bond single CH I: [-0.0066, 0.0186, -0.169]
      bond single CH0 CH0: [-0.0106, 0, 0.387]
      bond single CH0 =CH-: [-0.0073, 0, 0.083]
      bond single CH0 =C<: [0.0112, 0, 0.331]
      'bond single CH0 #C-': [-0.0239, 0.076, -0.188]
      bond single CH0 aC: [0.0017, 0, 0.139]
      bond single CH0 NH2: [-0.0288, -0.0363, 0.524]
      bond single CH0 NH: [-0.0232, -0.0279, 0.34]
      bond single CH0 NH0: [0.0078, 0.034, 0.753]
      bond single CH0 =N-: [0.0163, -0.0398, 0.007]
      bond single CH0 aN<: [0.0102, 0, -0.101]
      bond single CH0 OH: [0.0016, 0, 0.024]
      bond single CH0 OH0: [0.0027, 0, 0.033]
      bond single CH0 F: [0.0079, 0, -0.019]
      bond single CH0 SH: [-0.0166, -0.0032, 0.165]
      bond single CH0 SH0: [-0.0157, -0.0225, 0.149]
      bond single CH0 Cl: [-0.001, 0, 0.228]
      bond single CH0 Br: [-0.0034, 0, -0.038]
      bond single CH0 I: [-0.0064, 0, -0.176]
      bond single =CH- =CH-: [-0.0137, -0.0224, -0.314]
      bond single =CH- =C<: [-0.0171, 0, -0.254]
      'bond single =CH- #C-': [-0.0196, -0.0101, -0.237]
      bond single =CH- aC: [-0.0146, 0, 0.109]
      bond single =CH- NH2: [0.0053, 0, -0.893]
      bond single =CH- NH: [0.0074, 0, -0.965]
      bond single =CH- NH0: [0.0179, -0.0056, -0.837]
      bond single =CH- =N-: [0.0076, 0, 0.058]
      bond single =CH- aN<: [0.0202, 0, 0.209]
      bond single =CH- OH: [-0.0153, -0.0124, -0.094]
      bond single =CH- OH0: [-0.003, 0, -0.048]
      bond single =CH- F: [0.0028, 0.0142, 0.229]
      bond single =CH- SH: [-0.0003, 0, -0.372]
      bond single =CH- SH0: [0.0003, -0.0362, -0.387]
      bond single =CH- Cl: [-0.0049, -0.0498, 0.221]
      bond single =CH- Br: [0.0095, 0.0046, 0.124]
      bond single =CH- I: [-0.0033, 0, -0.022]
      bond single =C< =C<: [0.0068, 0, -0.074]
      'bond single =C< #C-': [-0.0178, -0.039, -0.125]
      bond single =C< aC: [-0.0211, 0, 0.15]
      bond single =C< NH2: [0.0018, -0.0841, -0.903]
      bond single =C< NH: [0.0039, 0, -1.001]
      bond single =C< NH0: [0.05, 0, -0.628]
      bond single =C< =N-: [0.0121, 0.017, 0.085]
      bond single =C< aN<: [0.0336, 0.0429, 0.334]
      bond single =C< OH: [-0.0469, 0, -0.135]
      bond single =C< OH0: [0.017, 0, 0.024]
      bond single =C< F: [0.0101, -0.0144, 0.288]
      bond single =C< SH: [-0.0008, 0, -0.375]
      bond single =C< SH0: [0.0139, 0, -0.343]
      bond single =C< Cl: [-0.0008, 0, 0.298]
      bond single =C< Br: [0.0112, 0.0257, 0.121]
      bond single =C< I: [-0.0031, 0.0001, -0.029]
      'bond single #C- #C-': [0.0005, 0.0609, 0.682]
      'bond single #C- aC': [-0.0158, -0.0385, -0.32]
      'bond single #C- NH2': [0.0004, 0, -0.023]
      'bond single #C- NH': [0.0005, 0, -0.042]
      'bond single #C- NH0': [0.009, 0, 0.139]
      'bond single #C- =N-': [0.0012, 0, 0.001]
      'bond single #C- aN<': [0.0029, 0, 0.088]
      'bond single #C- OH': [-0.0036, 0.0331, 0.533]
      'bond single #C- OH0': [0.0003, 0, 0.596]
      'bond single #C- F': [0.0027, 0, 0.087]
      'bond single #C- SH': [-0.0097, 0, -0.15]
      'bond single #C- SH0': [-0.0112, -0.0079, -0.112]
      'bond single #C- Cl': [-0.0016, 0, 0.079]
      'bond single #C- Br': [-0.001, -0.0168, -0.251]
      'bond single #C- I': [-0.0033, 0, -0.023]
      bond single aC aC: [0.0057, 0, -0.447]
      bond single aC NH2: [-0.0042, 0.0088, -0.284]
      bond single aC NH: [0.0009, 0, -0.497]
      bond single aC NH0: [0.0278, 0, -0.297]
      bond single aC =N-: [-0.0005, 0.0043, 0.085]
      bond single aC aN<: [0.0098, -0.0152, -0.247]
      bond single aC OH: [-0.0065, 0, 0.185]
      bond single aC OH0: [-0.0111, 0, 0.14]
      bond single aC F: [0.0295, 0, 0.497]
      bond single aC SH: [-0.0177, 0.001, -0.255]
      bond single aC SH0: [-0.015, -0.033, -0.345]
      bond single aC Cl: [0.0121, 0, 0.15]
      bond single aC Br: [0.0028, 0.0016, 0.064]
      bond single aC I: [-0.0031, 0, -0.03]
      bond single NH2 NH2: [0.0049, 0, 0.511]
      bond single NH2 NH: [0.0014, 0.0219, 0.501]
      bond single NH2 NH0: [-0.0021, 0.0073, 0.491]
      bond single NH2 =N-: [-0.0099, 0, -0.758]
      bond single NH2 aN<: [-0.0075, 0, -0.043]
      bond single NH2 OH: [0.0242, 0, 0.276]
      bond single NH2 OH0: [0.0207, -0.0268, 0.266]
      bond single NH2 F: [0.0074, 0, 0.113]
      bond single NH2 SH: [0.0136, 0, 0.138]
      bond single NH2 SH0: [0.0101, 0, 0.128]
      bond single NH NH: [0.0035, 0.0053, 0.355]
      bond single NH NH0: [0.014, -0.0237, 0.408]
      bond single NH =N-: [-0.0071, 0, -0.862]
      bond single NH aN<: [0.0025, 0, -0.178]
      bond single NH OH: [0.0209, 0, 0.291]
      bond single NH OH0: [0.0267, 0.0229, 0.225]
      bond single NH F: [0.0147, 0, 0.171]
      bond single NH SH: [0.0131, 0, 0.134]
      bond single NH SH0: [0.0135, 0, 0.044]
      bond single NH Cl: [0.0024, 0, 0.056]
      bond single NH Br: [0.0017, 0, -0.003]
      bond single NH I: [0.0002, 0, -0.007]
      bond single NH0 NH0: [0.0469, 0.0303, 0.722]
      bond single NH0 =N-: [0.0042, -0.0592, -0.766]
      bond single NH0 aN<: [0.0293, 0, 0.085]
      bond single NH0 OH: [0.0175, 0, 0.306]
      bond single NH0 OH0: [0.0411, 0.0503, 0.384]
      bond single NH0 F: [0.0219, 0.0158, 0.229]
      bond single NH0 SH: [0.0125, 0, 0.131]
      bond single NH0 SH0: [0.0254, 0.0213, 0.159]
      bond single NH0 Cl: [0.0047, 0, 0.111]
      bond single NH0 Br: [0.0034, 0, -0.006]
      bond single NH0 I: [0.0004, 0, -0.014]
      bond single =N- =N-: [-0.0004, 0, -0.093]
      bond single =N- aN<: [0.004, 0, -0.092]
      bond single =N- OH: [0.008, 0.039, 0.176]
      bond single =N- OH0: [0.0146, -0.0361, 0.154]
      bond single =N- F: [0.011, 0, 0.07]
      bond single =N- SH: [0.0063, 0, 0.011]
      bond single =N- SH0: [0.0075, 0, -0.036]
      bond single =N- Cl: [0.0024, 0, 0.056]
      bond single =N- Br: [0.0017, 0, -0.003]
      bond single =N- I: [0.0002, 0, -0.007]
      bond single aN< aN<: [0.0172, 0, -0.019]
      bond single aN< OH: [0.0052, 0, 0.072]
      bond single aN< OH0: [0.0228, 0, 0.098]
      bond single aN< F: [0.0183, 0, 0.129]
      bond single aN< SH: [0.0058, 0, 0.008]
      bond single aN< SH0: [0.0126, 0, -0.015]
      bond single aN< Cl: [0.0047, 0, 0.111]
      bond single aN< Br: [0.0034, 0, -0.006]
      bond single aN< I: [0.0004, 0, -0.014]
      bond single OH OH: [0.0081, 0, -0.311]
      bond single OH OH0: [0.0047, -0.0458, -0.296]
      bond single OH SH0: [-0.0034, 0, 0.015]
      bond single OH0 OH0: [0.0145, 0.0473, -0.256]
      bond single OH0 F: [0.0073, 0, 0.058]
      bond single OH0 SH: [-0.0005, 0, -0.003]
      bond single OH0 SH0: [0.0039, 0, 0.012]
      bond single OH0 Cl: [0.0024, 0, 0.056]
      bond single OH0 Br: [0.0017, 0, -0.003]
      bond single OH0 I: [0.0002, 0, -0.007]
      bond single F SH0: [0.0073, 0, 0.058]
      bond single SH SH: [0.0044, 0, 0.173]
      bond single SH SH0: [0.0039, 0, 0.17]
      bond single SH Cl: [-0.0099, 0, -0.191]
      bond single SH0 SH0: [0.0057, 0.013, 0.142]
      bond single SH0 Cl: [-0.0075, -0.0227, -0.136]
      bond single SH0 Br: [0.0017, 0, -0.003]
      bond single SH0 I: [0.0002, 0, -0.007]
      bond double =CH2 =CH2: [-0.0033, 0, 0.107]
      bond double =CH2 =CH-: [0.0009, 0, 0.137]
      bond double =CH2 =C<: [-0.0029, 0, 0.143]
      bond double =CH2 =C=: [-0.0059, -0.0173, -0.188]
      bond double =CH2 =N-: [0.0296, 0, 0.189]
      bond double =CH2 =O: [-0.022, 0, -0.34]
      bond double =CH2 =S: [0.014, 0, -0.191]
      bond double =CH- =CH-: [-0.0025, 0, 0.096]
      bond double =CH- =C<: [-0.0005, 0, 0.172]
      bond double =CH- =C=: [-0.0069, -0.0089, -0.213]
      bond double =CH- =N-: [0.0285, -0.0227, 0.134]
      bond double =CH- =O: [-0.0248, 0, -0.337]
      bond double =CH- =S: [0.0162, 0, -0.203]
      bond double =C< =C<: [0.0069, 0, 0.322]
      bond double =C< =C=: [-0.0023, 0.0102, -0.156]
      bond double =C< =N-: [0.0331, 0.0556, 0.161]
      bond double =C< =O: [-0.0253, 0, -0.303]
      bond double =C< =S: [0.0184, 0.0012, -0.216]
      bond double =C= =C=: [-0.0061, -0.0158, -0.213]
      bond double =C= =N-: [0.0201, 0.0209, 0.061]
      bond double =C= =O: [-0.0082, 0.034, 0.473]
      bond double =C= =S: [0.0142, 0.0072, -0.062]
      bond double =N- =N-: [-0.0243, -0.0478, -0.416]
      bond double =N- =O: [0.0402, 0, 0.292]
      bond double =N- =S: [0.0022, 0, -0.012]
      'bond triple #CH #CH': [-0.0043, 0, 0.027]
      'bond triple #CH #C-': [-0.0013, 0, 0.042]
      'bond triple #CH #N': [0.002, -0.1944, 0.209]
      'bond triple #C- #C-': [-0.0132, 0, 0.121]
      'bond triple #C- #N': [0.0038, 0, 0.242]
      bond aromatic aCH aCH: [0.017, 0, -0.239]
      bond aromatic aCH aC: [-0.0057, 0, -0.302]
      bond aromatic aCH aN: [0.008, 0, 0.173]
      bond aromatic aCH aNH: [0.0005, -0.0294, -0.038]
      bond aromatic aCH aN<: [0.0089, 0.0341, -0.018]
      bond aromatic aCH aO: [-0.0194, 0.0173, 0.292]
      bond aromatic aCH aS: [-0.0099, -0.0365, 0.223]
      bond aromatic aC aC: [0.0201, 0, -0.547]
      bond aromatic aC aN: [-0.008, 0, 0.098]
      bond aromatic aC aNH: [-0.0031, -0.0166, -0.122]
      bond aromatic aC aN<: [0.0145, 0.0074, -0.178]
      bond aromatic aC aO: [-0.021, -0.0212, 0.215]
      bond aromatic aC aS: [-0.0095, 0.0411, 0.156]
      bond aromatic aN aN: [-0.0168, -0.0116, -0.119]
      bond aromatic aN aNH: [-0.0186, -0.0068, -0.173]
      bond aromatic aN aN<: [-0.0136, -0.0112, -0.174]
      bond aromatic aN aO: [0.0005, -0.0026, -0.145]
      bond aromatic aN aS: [-0.011, -0.012, -0.062]
      bond aromatic aNH aNH: [-0.0152, 0, -0.034]
      bond aromatic aNH aN<: [-0.0108, 0, -0.033]
      bond aromatic aNH aO: [-0.0032, 0, -0.016]
      bond aromatic aNH aS: [-0.0081, 0, 0.002]
      bond aromatic aN< aN<: [0.011, 0, -0.022]
      bond aromatic aN< aO: [0.0032, 0, -0.008]
      bond aromatic aN< aS: [0.0004, 0, 0.021]
      bond aromatic aO aO: [-0.0045, 0, 0.007]
      bond aromatic aO aS: [-0.0025, 0, 0.017]
      bond aromatic aS aS: [-0.0004, 0, 0.027]
      mean_distance NH3: [-0.0011, 0, -0.042]
      mean_distance NH2: [-0.0011, 0, -0.042]
      mean_distance NH: [-0.0011, 0, -0.042]
      mean_distance NH0: [-0.0011, 0, -0.042]
      mean_distance =NH: [-0.0011, 0, -0.042]
      mean_distance =N-: [-0.0011, 0, -0.042]
      'mean_distance #N': [-0.0011, 0, -0.042]
      mean_distance aN: [-0.0011, 0, -0.042]
      mean_distance aNH: [-0.0011, 0, -0.042]
      mean_distance aN<: [-0.0011, 0, -0.042]
      mean_distance OH2: [0.0009, 0, -0.121]
      mean_distance OH: [0.0009, 0, -0.121]
      mean_distance OH0: [0.0009, 0, -0.121]
      mean_distance =O: [0.0009, 0, -0.121]
      mean_distance aO: [0.0009, 0, -0.121]
      mean_distance FH: [-0.0036, 0, 0.094]
      mean_distance F: [-0.0036, 0, 0.094]
      mean_distance SH2: [0.0038, 0, -0.141]
      mean_distance SH: [0.0038, 0, -0.141]
      mean_distance SH0: [0.0038, 0, -0.141]
      mean_distance =S: [0.0038, 0, -0.141]
      mean_distance aS: [0.0038, 0, -0.141]
      mean_distance ClH: [0.0091, 0, -0.036]
      mean_distance Cl: [0.0091, 0, -0.036]
      mean_distance BrH: [0.0091, 0, -0.178]
      mean_distance Br: [0.0091, 0, -0.178]
      mean_distance IH: [-0.0009, 0, -0.102]
      mean_distance I: [-0.0009, 0, -0.102]
      atom CH2 with CH3 CH2: [-0.0013, 0, 0.025]
      atom CH2 with CH3 CH: [0.0011, 0, -0.03]
      atom CH2 with CH3 =C<: [0.0055, 0, 0.009]
      atom CH2 with CH3 aC: [0.0064, 0, 0.034]
      atom CH2 with CH3 NH0: [-0.008, 0, -0.014]
      atom CH2 with CH3 OH0: [-0.0072, 0, -0.004]
      atom CH2 with CH2 CH: [-0.0069, 0, 0.012]
      atom CH2 with CH2 CH0: [0.0014, 0, 0.022]
      atom CH2 with CH2 =CH-: [0.0019, 0, 0.009]
      atom CH2 with CH2 =C<: [-0.0037, 0, 0.036]
      atom CH2 with CH2 aC: [0, 0.0341, 0]
      atom CH2 with CH2 NH2: [0, -0.0185, 0]
      atom CH2 with CH2 NH0: [0.0074, 0, 0.014]
      atom CH2 with CH2 OH: [-0.0002, 0, -0.021]
      atom CH2 with CH2 SH0: [0.0029, 0, -0.004]
      atom CH2 with CH2 Cl: [-0.0004, 0, -0.02]
      atom CH2 with CH2 Br: [0, -0.0167, 0]
      atom CH2 with CH CH: [-0.0047, 0, -0.016]
      atom CH2 with CH =CH-: [-0.0063, 0, -0.014]
      atom CH2 with CH aC: [0, 0.0345, 0]
      atom CH2 with CH NH: [0, 0.0239, 0]
      atom CH2 with CH OH: [0, 0.0362, 0]
      atom CH2 with CH OH0: [0.0059, 0, -0.003]
      atom CH2 with CH F: [0, 0.0507, 0]
      atom CH2 with CH Br: [0, 0.0266, 0]
      atom CH2 with CH0 CH0: [0, -0.0231, 0]
      atom CH2 with CH0 =C<: [0, 0.0361, 0]
      atom CH2 with CH0 OH: [0, -0.0941, 0]
      atom CH2 with CH0 OH0: [0, -0.0195, 0]
      atom CH2 with =CH- aC: [0, 0.0271, 0]
      atom CH2 with =C< =C<: [0, 0.0301, 0]
      atom CH2 with =C< F: [0, -0.12, 0]
      atom CH2 with =C< Cl: [-0.0048, 0, -0.037]
      atom CH2 with aC aC: [0, -0.1138, 0]
      atom CH2 with aC OH0: [0, 0.0916, 0]
      atom CH2 with OH0 OH0: [0, 0.0171, 0]
      atom CH with CH3 CH3 CH2: [0.0031, 0, 0.014]
      atom CH with CH3 CH3 CH: [0.0025, 0, 0.016]
      atom CH with CH3 CH3 CH0: [-0.0042, 0, -0.017]
      atom CH with CH3 CH3 =C<: [0.0045, 0, 0.017]
      atom CH with CH3 CH3 aC: [0, 0.0039, 0]
      atom CH with CH3 CH3 NH: [0, 0.0139, 0]
      atom CH with CH3 CH3 OH0: [0.0012, 0, 0.011]
      atom CH with CH3 CH2 =C<: [0, -0.0431, 0]
      atom CH with CH3 CH2 NH: [0, 0.0549, 0]
      atom CH with CH3 CH2 Br: [0, -0.0206, 0]
      atom CH with CH3 CH OH0: [0, -0.0316, 0]
      atom CH with CH2 CH2 CH2: [-0.002, 0, -0.011]
      atom CH with CH2 CH2 CH0: [-0.0017, 0, -0.005]
      atom CH with CH2 CH2 OH0: [-0.0077, 0, -0.035]
      atom CH with CH2 CH2 Cl: [0, 0.0165, 0]
      atom CH with CH2 CH CH: [0, 0.0783, 0]
      atom CH with CH2 CH CH0: [0, 0.0262, 0]
      atom CH with CH2 CH OH: [0, 0.0383, 0]
      atom CH with CH2 OH0 OH0: [0, 0.0161, 0]
      atom CH with CH CH0 =CH-: [0, 0.0256, 0]
      atom CH with OH0 F F: [0, 0.0873, 0]
      atom CH0 with CH3 CH3 CH3 =C<: [0, -0.1131, 0]
      atom CH0 with CH3 CH3 CH3 aC: [0, 0.0127, 0]
      atom CH0 with CH3 CH3 CH3 OH0: [0, -0.052, 0]
      atom CH0 with CH3 CH3 CH2 CH2: [0, -0.0314, 0]
      atom CH0 with CH3 CH3 CH2 CH: [0, -0.0488, 0]
      atom CH0 with CH3 CH3 CH2 OH0: [0, -0.0529, 0]
      atom CH0 with CH3 CH3 OH0 OH0: [0, 0.0645, 0]
      atom CH0 with CH2 F F F: [0, -0.0326, 0]
      atom CH0 with CH CH0 =C< Cl: [0, 0.0524, 0]
      atom CH0 with CH F F F: [-0.0008, 0, -0.006]
      atom CH0 with CH0 CH0 Cl Cl: [0, 0.0324, 0]
      atom CH0 with =C< F F F: [0, 0.118, 0]
      atom CH0 with aC F F F: [-0.0042, 0, -0.005]
      atom =CH- with CH3 =C<: [0, 0.0116, 0]
      atom =CH- with CH2 =CH-: [-0.0035, 0, 0.004]
      atom =CH- with =CH2 OH0: [0, -0.0152, 0]
      atom =CH- with =CH- =CH-: [0, 0.0255, 0]
      atom =CH- with =CH- =C<: [0, -0.0674, 0]
      atom =CH- with =CH- aC: [0, -0.0248, 0]
      atom =CH- with =C< =C<: [0, 0.0054, 0]
      atom =CH- with OH0 =O: [0, 0.1225, 0]
      atom =C< with CH3 CH2 =O: [-0.0057, 0, -0.042]
      atom =C< with CH3 CH =O: [0, 0.0818, 0]
      atom =C< with CH3 OH0 =O: [0.0033, 0, 0]
      atom =C< with CH2 OH =O: [0, -0.114, 0]
      atom =C< with CH2 OH0 =O: [-0.001, 0, 0.009]
      atom =C< with CH NH0 =O: [0, -0.0705, 0]
      atom =C< with CH OH0 =O: [-0.0007, 0, -0.009]
      atom =C< with CH0 =C< Cl: [0, 0.0484, 0]
      atom =C< with =CH- OH0 =O: [0, 0.0713, 0]
      atom =C< with =C< =C< Cl: [0, -0.1021, 0]
      atom =C< with =C< NH0 =O: [0, 0.0069, 0]
      atom =C< with =C< OH =O: [0, -0.1156, 0]
      atom =C< with =C< OH0 =O: [0, 0.0949, 0]
      atom =C< with aC OH =O: [0, -0.0826, 0]
      atom =C< with aC OH0 =O: [0, 0.0105, 0]
      atom =C< with NH OH0 =O: [-0.0058, 0, -0.018]
      atom =C< with NH0 NH0 =O: [0, 0.0336, 0]
      atom =C< with NH0 =O SH0: [0, 0.0101, 0]
      atom =C= with =N- =O: [0, 0.0337, 0]
      'atom #C- with CH3 #C-': [0, 0.0132, 0]
      'atom #C- with CH2 #CH': [0, 0.0369, 0]
      'atom #C- with CH2 #N': [0, -0.0878, 0]
      'atom #C- with CH #CH': [0, 0.0568, 0]
      'atom #C- with CH0 #N': [0, 0.0893, 0]
      'atom #C- with =C< #N': [0, 0.0985, 0]
      'atom #C- with aC #N': [0, -0.0204, 0]
      atom aCH with aCH aC: [-0.0062, 0, -0.002]
      atom aCH with aCH aO: [0, 0.0228, 0]
      atom aCH with aC aN: [-0.0016, 0, -0.002]
      atom aCH with aC aS: [0, 0.0008, 0]
      atom aC with CH3 aCH aCH: [0.0061, 0, 0.028]
      atom aC with CH3 aCH aC: [-0.0072, 0, -0.048]
      atom aC with CH3 aCH aN: [0, 0.0313, 0]
      atom aC with CH3 aC aC: [0, -0.0763, 0]
      atom aC with CH2 aCH aCH: [0.003, 0, -0.009]
      atom aC with CH2 aCH aC: [0, -0.0683, 0]
      atom aC with CH aCH aCH: [0.0027, 0, 0.015]
      atom aC with CH aCH aC: [0, -0.0522, 0]
      atom aC with CH0 aCH aCH: [0.0015, 0, 0.013]
      atom aC with =CH- aCH aCH: [0, -0.0519, 0]
      atom aC with =C< aCH aC: [-0.0063, 0, -0.019]
      atom aC with =C< aC aC: [0, 0.1423, 0]
      atom aC with aCH aCH aC: [-0.0016, 0, -0.022]
      atom aC with aCH aCH NH2: [0, -0.0157, 0]
      atom aC with aCH aCH NH: [-0.0043, 0, -0.01]
      atom aC with aCH aCH =N-: [0, -0.0317, 0]
      atom aC with aCH aCH OH: [0, -0.1217, 0]
      atom aC with aCH aCH OH0: [-0.0004, 0, -0.011]
      atom aC with aCH aCH Cl: [0.0024, 0, 0.009]
      atom aC with aCH aC aN: [0, -0.1356, 0]
      atom aC with aCH aC OH: [0.0098, 0, 0.037]
      atom aC with aCH aC OH0: [0.004, 0, 0.017]
      atom aC with aCH aC F: [0, -0.0321, 0]
      atom aC with aCH aC Cl: [0.0024, 0, 0.034]
      atom aC with aCH aC Br: [0, 0.0779, 0]
      atom aC with aCH aN Cl: [0, -0.0223, 0]
      atom aC with aC aC aC: [0.0065, 0, 0.012]
      atom aC with aC aC OH0: [-0.0074, 0, -0.012]
      atom aC with aC aC Cl: [-0.0027, 0, -0.036]
      atom aC with aC aN OH0: [0, 0.049, 0]
      atom aC with aN aN SH0: [0, 0.0311, 0]
      atom aC with aN aN Cl: [0, -0.0401, 0]
      atom NH with CH3 =C<: [-0.0039, 0, -0.012]
      atom NH with CH2 CH2: [0.0019, 0, 0.004]
      atom NH with CH2 =C<: [0, 0.0094, 0]
      atom NH with CH2 aC: [0, -0.0274, 0]
      atom NH with CH aC: [0, -0.0124, 0]
      atom NH with =C< =C<: [0, 0.0782, 0]
      atom NH with =C< aC: [-0.0039, 0, -0.017]
      atom NH0 with CH3 CH3 CH2: [0, 0.0499, 0]
      atom NH0 with CH3 CH3 =C<: [0, -0.0391, 0]
      atom NH0 with CH3 CH2 CH2: [0, 0.047, 0]
      atom NH0 with CH2 CH2 CH2: [0, 0.0341, 0]
      atom NH0 with CH2 CH2 =C<: [0, 0.0785, 0]
      atom NH0 with CH2 =C< aC: [0, -0.0244, 0]
      atom =N- with =C< OH0: [0, -0.0047, 0]
      atom =N- with =C= aC: [0, 0.0271, 0]
      atom =N- with aC =N-: [0, -0.0609, 0]
      atom =N- with NH0 =O: [0, -0.0638, 0]
      atom aN with aCH aCH: [0.0003, 0, -0.013]
      atom aN with aCH aC: [0.0028, 0, 0.026]
      atom OH0 with CH3 CH2: [0.0012, 0, 0.018]
      atom OH0 with CH3 CH0: [0, -0.0711, 0]
      atom OH0 with CH3 =C<: [0.0005, 0, 0.017]
      atom OH0 with CH3 aC: [-0.0046, 0, -0.029]
      atom OH0 with CH2 CH2: [0.0056, 0, 0.022]
      atom OH0 with CH2 CH: [-0.0041, 0, -0.023]
      atom OH0 with CH2 CH0: [0, -0.0136, 0]
      atom OH0 with CH2 =CH-: [0, -0.025, 0]
      atom OH0 with CH2 =C<: [0.0069, 0, 0.009]
      atom OH0 with CH2 aC: [-0.0085, 0, -0.034]
      atom OH0 with CH CH: [0.0003, 0, 0.008]
      atom OH0 with CH CH0: [0, -0.0012, 0]
      atom OH0 with CH =C<: [0.0057, 0, 0.022]
      atom OH0 with CH aC: [0, -0.1163, 0]
      atom OH0 with CH0 CH0: [0, 0.0004, 0]
      atom OH0 with CH0 =C<: [0, -0.0523, 0]
      atom OH0 with CH0 OH0: [0, 0.0199, 0]
      atom OH0 with =C< =C<: [0, -0.1022, 0]
      atom OH0 with =C< aC: [-0.0009, 0, -0.005]
      atom OH0 with =C< =N-: [0, -0.0441, 0]
      atom OH0 with =C< OH: [0, 0.0705, 0]
      atom OH0 with aC aC: [0.0058, 0, 0.03]
      atom SH0 with CH2 =C<: [0, -0.0013, 0]
      atom aS with aCH aC: [0, -0.0151, 0]
      two_apart CH3 CH3: [-0.0017, 0, 0.022]
      two_apart CH3 CH2: [0.004, 0, 0.001]
      two_apart CH3 CH: [0.0004, 0, -0.003]
      two_apart CH3 CH0: [-0.0033, 0, -0.025]
      two_apart CH3 =CH-: [-0.0036, 0, -0.003]
      two_apart CH3 =C<: [-0.0071, 0, -0.014]
      'two_apart CH3 #C-': [0, 0, -0.001]
      two_apart CH3 aCH: [0.0037, 0, 0.013]
      two_apart CH3 aC: [0.0004, 0, -0.016]
      two_apart CH3 NH2: [0, 0.0228, 0]
      two_apart CH3 NH: [0.005, 0, 0.012]
      two_apart CH3 =N-: [0.0027, 0, 0.002]
      two_apart CH3 aN: [0, 0.0378, 0]
      two_apart CH3 F: [0, -0.1169, 0]
      two_apart CH3 SH0: [0.0013, 0, 0.004]
      two_apart CH3 Cl: [-0.0072, 0, -0.043]
      two_apart CH3 Br: [-0.0004, 0, -0.007]
      two_apart CH2 CH: [-0.0018, 0, 0.005]
      two_apart CH2 CH0: [-0.0008, 0, 0.002]
      two_apart CH2 =CH-: [-0.005, 0, -0.008]
      two_apart CH2 =C<: [0.0002, 0, 0.006]
      'two_apart CH2 #CH': [0, 0.0252, 0]
      'two_apart CH2 #C-': [-0.0026, 0, -0.008]
      two_apart CH2 aCH: [0.0034, 0, -0.008]
      two_apart CH2 NH: [0.0017, 0, -0.004]
      'two_apart CH2 #N': [0, -0.0601, 0]
      two_apart CH2 OH: [0.0016, 0, 0.014]
      two_apart CH2 F: [-0.0133, 0, -0.052]
      two_apart CH2 SH0: [0.0034, 0, 0.002]
      two_apart CH2 Br: [0.0014, 0, 0.009]
      two_apart CH CH0: [-0.0017, 0, -0.005]
      two_apart CH =C<: [-0.0007, 0, 0.001]
      two_apart CH aCH: [0.0008, 0, 0.008]
      two_apart CH aC: [-0.0046, 0, -0.013]
      two_apart CH NH0: [0, -0.0474, 0]
      two_apart CH OH0: [0.004, 0, -0.002]
      two_apart CH =O: [-0.0035, 0, -0.006]
      two_apart CH F: [-0.0011, 0, -0.01]
      two_apart CH Cl: [0.0002, 0, 0.015]
      two_apart CH Br: [0, 0.0473, 0]
      two_apart CH0 =CH-: [0.0011, 0, 0]
      two_apart CH0 =C<: [0.0025, 0, 0.011]
      two_apart CH0 aCH: [0.0033, 0, 0.014]
      two_apart CH0 aC: [-0.0028, 0, -0.005]
      two_apart CH0 NH0: [0, 0.01, 0]
      two_apart CH0 aN: [0, 0.034, 0]
      two_apart CH0 OH: [-0.0052, 0, -0.018]
      two_apart CH0 =O: [-0.0022, 0, 0.007]
      two_apart CH0 F: [0.0015, 0, 0.01]
      two_apart CH0 Cl: [0.0051, 0, 0.018]
      two_apart =CH2 =CH-: [0, 0.0233, 0]
      two_apart =CH2 =C<: [-0.0003, 0, -0.008]
      two_apart =CH2 OH0: [0, -0.0492, 0]
      two_apart =CH- =CH-: [0.0028, 0, 0.01]
      two_apart =CH- =C<: [-0.0018, 0, 0]
      two_apart =CH- aC: [0.0066, 0, 0.017]
      two_apart =CH- =O: [-0.0021, 0, -0.005]
      two_apart =CH- Cl: [0, 0.0217, 0]
      two_apart =C< =C<: [-0.0017, 0, -0.014]
      two_apart =C< aCH: [-0.0039, 0, 0.003]
      two_apart =C< aC: [0.0077, 0, 0.008]
      two_apart =C< NH0: [0, 0.0047, 0]
      two_apart =C< OH: [-0.0023, 0, 0]
      two_apart =C< =O: [0.0046, 0, 0.012]
      two_apart =C< F: [0.0034, 0, -0.001]
      two_apart =C< Cl: [0.0087, 0, 0.046]
      two_apart aCH aCH: [-0.0032, 0, -0.02]
      two_apart aCH aC: [0.0047, 0, 0.014]
      two_apart aCH NH2: [0, -0.0112, 0]
      two_apart aCH NH: [-0.0046, 0, -0.009]
      two_apart aCH aN: [-0.002, 0, -0.002]
      two_apart aCH OH: [-0.0005, 0, -0.009]
      two_apart aCH OH0: [0.0021, 0, -0.002]
      two_apart aCH aO: [0, 0.0513, 0]
      two_apart aCH F: [-0.0039, 0, -0.011]
      two_apart aCH aS: [0, -0.038, 0]
      two_apart aCH Cl: [0.0046, 0, 0.023]
      two_apart aCH Br: [0, 0.0397, 0]
      two_apart aC aC: [0.0085, 0, 0.01]
      two_apart aC NH0: [0, 0.0361, 0]
      two_apart aC aN: [-0.0006, 0, 0.002]
      two_apart aC OH: [0.0039, 0, 0.012]
      two_apart aC OH0: [-0.0057, 0, -0.003]
      two_apart aC =O: [0.0036, 0, 0.013]
      two_apart aC F: [-0.0072, 0, -0.011]
      two_apart aC SH0: [0, -0.0637, 0]
      two_apart aC aS: [0, 0.0291, 0]
      two_apart aC Cl: [-0.0014, 0, -0.019]
      two_apart NH2 =O: [0, -0.0751, 0]
      two_apart NH NH: [0, 0.0241, 0]
      two_apart NH =O: [-0.004, 0, -0.013]
      two_apart NH0 NH0: [0, 0.065, 0]
      two_apart aN SH0: [0, 0.0286, 0]
      two_apart aN Cl: [0, -0.0472, 0]
      two_apart OH =O: [-0.0069, 0, -0.023]
      two_apart OH0 =O: [0.0074, 0, 0.027]
      two_apart OH0 F: [0.0038, 0, 0.016]
      two_apart =O Cl: [0, 0.09, 0]
      two_apart F F: [0.0061, 0, 0.024]
      two_apart F Cl: [0.0038, 0, 0.01]
      two_apart Cl Cl: [-0.0009, 0, 0.007]
      junction 3 CH: [0.0067, -0.0021, 0.097]
      junction 3 CH0: [0.0051, 0.0034, 0.183]
      junction 3 =C<: [-0.0187, 0, 0.055]
      junction 3 aC: [-0.0258, 0, 0.245]
      junction 3 NH0: [-0.0132, 0, 0.043]
      junction 3 aN<: [-0.0089, 0, 0.092]
      junction 4 CH: [0.009, -0.0048, 0.011]
      junction 4 CH0: [0.0074, -0.0012, 0.097]
      junction 4 =C<: [-0.0164, 0, -0.031]
      junction 4 aC: [-0.0236, 0, 0.158]
      junction 4 NH0: [-0.011, 0, -0.043]
      junction 4 aN<: [-0.0066, 0, 0.006]
      junction 5 CH: [0.0102, 0, -0.014]
      junction 5 CH0: [0.0051, 0.0239, 0.064]
      junction 5 =C<: [-0.0187, -0.0279, -0.064]
      junction 5 aC: [-0.0307, 0, 0.131]
      junction 5 NH0: [-0.0132, 0, -0.076]
      junction 5 aN<: [-0.0089, -0.0085, -0.028]
      junction 6 CH: [0.0006, 0.013, 0.048]
      junction 6 CH0: [-0.001, 0.0053, 0.134]
      junction 6 =C<: [-0.0248, -0.0033, 0.006]
      junction 6 aC: [-0.0471, 0, 0.326]
      junction 6 NH0: [-0.0193, -0.0261, -0.006]
      junction 6 aN<: [-0.015, 0, 0.043]
      ring_site CH2 with NH: [0, 0.0129, 0]
      ring_site CH2 with NH0: [0.0077, 0, 0]
      ring_site CH2 with NH0 NH0: [0, -0.004, 0]
      ring_site CH2 with NH0 SH0: [0, 0.008, 0]
      ring_site CH2 with OH0: [-0.0038, 0, -0.1]
      ring_site CH2 with OH0 OH0: [0, 0.0267, 0]
      ring_site CH2 with SH0: [0, 0.0006, 0]
      ring_site CH with NH2: [0, 0.0479, 0]
      ring_site CH with NH: [0, 0.0101, 0]
      ring_site CH with NH0: [0, -0.0371, 0]
      ring_site CH with OH: [0, -0.0441, 0]
      ring_site CH with OH0: [-0.0093, 0, -0.097]
      ring_site CH with OH0 OH0: [0, -0.0015, 0]
      ring_site CH with OH0 Cl: [0, -0.0671, 0]
      ring_site CH with F: [0, 0.0234, 0]
      ring_site CH with SH0: [0, 0.0196, 0]
      ring_site CH with Cl: [0, 0.015, 0]
      ring_site CH with Br: [0, 0.0224, 0]
      ring_site CH0 with OH0: [0, -0.0886, 0]
      ring_site CH0 with OH0 OH0: [0, 0.0807, 0]
      ring_site CH0 with F F: [0, -0.0747, 0]
      ring_site CH0 with Cl: [0, -0.0228, 0]
      ring_site CH0 with Cl Cl: [0, 0.0329, 0]
      ring_site =C< with NH: [0, -0.0031, 0]
      ring_site =C< with NH NH0 =O: [0, 0.0158, 0]
      ring_site =C< with NH =O: [0, -0.169, 0]
      ring_site =C< with NH0 NH0 =O: [0, -0.0279, 0]
      ring_site =C< with NH0 OH0 =O: [0, -0.0903, 0]
      ring_site =C< with NH0 =O: [0, -0.0741, 0]
      ring_site =C< with OH0: [0, -0.0323, 0]
      ring_site =C< with OH0 =O: [0, -0.0338, 0]
      ring_site =C< with =O: [0.0019, 0, -0.279]
      ring_site =C< with F: [0, -0.0335, 0]
      ring_site =C< with SH0: [0, -0.0092, 0]
      ring_site =C< with Cl: [0, -0.0587, 0]
      ring_site aCH with aN: [0.0002, 0, -0.029]
      ring_site aCH with aN aN: [0, 0.0196, 0]
      ring_site aCH with aN aN<: [0, 0.0332, 0]
      ring_site aCH with aN aS: [0, -0.0278, 0]
      ring_site aCH with aNH: [0, -0.0227, 0]
      ring_site aCH with aN<: [0, 0.0011, 0]
      ring_site aCH with aO: [0, 0.0232, 0]
      ring_site aCH with aS: [0, -0.009, 0]
      ring_site aC with NH2: [0, 0.0608, 0]
      ring_site aC with NH2 aN aN: [0, -0.052, 0]
      ring_site aC with NH: [-0.007, 0, -0.047]
      ring_site aC with NH aN aN: [0, -0.0079, 0]
      ring_site aC with NH0: [0.0026, 0, -0.038]
      ring_site aC with NH0 aN aN: [0, -0.077, 0]
      ring_site aC with NH0 aN aS: [0, 0.0808, 0]
      ring_site aC with =N-: [0, 0.0044, 0]
      ring_site aC with aN: [-0.0046, 0, 0.108]
      ring_site aC with aN aN: [0, -0.0156, 0]
      ring_site aC with aN aN SH0: [0, 0.0316, 0]
      ring_site aC with aN aN Cl: [0, -0.0407, 0]
      ring_site aC with aN aN< SH0: [0, -0.0502, 0]
      ring_site aC with aN OH0: [0, 0.0498, 0]
      ring_site aC with aN OH0 aS: [0, -0.0351, 0]
      ring_site aC with aN aS: [0, 0.032, 0]
      ring_site aC with aN Cl: [0, 0.0329, 0]
      ring_site aC with aNH: [0, 0.0241, 0]
      ring_site aC with aN<: [0, 0.0135, 0]
      ring_site aC with OH: [0.0117, 0, 0.074]
      ring_site aC with OH0: [-0.0103, 0, -0.037]
      ring_site aC with aO: [0, -0.0471, 0]
      ring_site aC with F: [-0.006, 0, -0.105]
      ring_site aC with SH0: [0, -0.0441, 0]
      ring_site aC with aS: [0, -0.0129, 0]
      ring_site aC with Cl: [0.0057, 0, 0.051]
      ring_site aC with Br: [0, 0.0016, 0]
      ring_site NH with =C< =C<: [0, -0.0152, 0]
      ring_site NH0 with =C<: [0, -0.0696, 0]
      ring_site NH0 with =C< =C<: [0, 0.0815, 0]
      ring_site NH0 with =C< =N-: [0, 0.0052, 0]
      ring_site NH0 with =N-: [0, -0.0649, 0]
      ring_site =N- with =C<: [0, 0.0077, 0]
      ring_site aN< with =C<: [0, 0.0432, 0]
      ring_site OH0 with =C<: [0, -0.0531, 0]
      ring_site OH0 with =C< =C<: [0, 0.0084, 0]
      ring_site SH0 with =C<: [0, -0.0116, 0]
    correction:
      # Places are log(N), H, O, N, S, F, Cl and Br with I; all but the first per heavy atom.
      # A centre at the stretched distance r adds (1 + r) exp(-r) times its numbers times
      # 1, CH3, CH2, CH, CH0, ring atoms, aromatic atoms, double bonds, triple bonds, OH, -O-, =O, NH with NH2, zagreb2 - zagreb1 and wiener/N^2; all but the first per heavy atom.
      stretch: [0.85, 0.64, 3.55, 4.88, 7.9, 2.86, 3.36, 5.79]
      centres:
        - {at: [2.072, 1.991, 0.004, 0.002, 0, 0.003, 0.004, 0], adds: [-0.70306, 0.0522, -0.0096, -0.0498, -0.1362, 0.0028, -0.0203, 0.033, 0.364, -0.5216, 0.1996, 0.0568, 0.2463, 0.0204, -0.0351]}
        - {at: [1.099, 0, 0, 0, 0.667, 0, 0, 0], adds: [0.02223, 0.0027, -0.0398, -0.0027, 0.0006, -0.0388, -0.0014, 0.2022, 0.0806, -0.012, -0.0065, 0.016, -0.0368, -0.0089, 0.2541]}
        - {at: [1.805, 1.788, 0, 0, 0.17, 0, 0.013, 0], adds: [0.07699, -0.0489, -0.0521, -0.0281, -0.0968, -0.0114, 0.015, 0.1594, 0.0985, -0.2144, 0.0484, 0.0206, -0.0314, 0.0085, 0.044]}
        - {at: [1.314, 2, 0, 0.542, 0, 0, 0, 0], adds: [-0.13863, 0.0372, -0.0498, -0.0213, 0.1576, -0.044, -0.0521, 0.0914, 0.6071, -0.0365, -0.0009, 0.3222, -0.0518, -0.0119, 0.5232]}
        - {at: [2.805, 0.028, 0.033, 0.024, 0, 0.638, 0.003, 0], adds: [0.24444, 0.0101, -0.061, 0.0167, 0.2053, -0.0275, -0.0356, 0.006, 0.0505, -0.7354, 0.1495, 0.2675, 0.0907, -0.018, 0.1971]}
        - {at: [1.395, 0.776, 0.015, 0, 0, 0.023, 0.023, 0.488], adds: [-0.02386, 0.0213, 0.0145, -0.0489, 0.1502, -0.0174, -0.0141, -0.1913, -0.1931, -0.0874, 0.0318, 0.0548, -0.0099, -0.0245, 0.0194]}
        - {at: [2.758, 0.309, 0.033, 0.003, 0, 0.001, 0.288, 0], adds: [0.05627, -0.0223, -0.0106, 0.075, 0.0751, 0.0161, 0.0457, 0.0074, -0.3022, 0.6437, -0.3311, -0.1503, -0.1573, -0.0194, 0.432]}
        - {at: [1.864, 1.273, 0.339, 0, 0, 0.012, 0, 0], adds: [0.20867, 0.0581, 0.0452, 0.0257, -0.0253, -0.0089, -0.0198, 0.05, -0.0347, -0.0646, -0.0469, 0.0578, -0.4738, -0.0082, -0.4135]}
        - {at: [1.653, 1.161, 0, 0, 0, 0, 0.374, 0], adds: [0.01834, -0.0235, -0.021, 0.0516, 0.0975, 0.0271, 0.0278, -0.0372, 0.136, 0.0713, -0.1105, 0.0163, 0.0823, -0.0079, 0.3055]}
        - {at: [1.447, 1.398, 0, 0, 0, 0.033, 0, 0.286], adds: [0.01704, -0.049, 0.0129, -0.1226, 0.1384, 0.0123, -0.0068, -0.0769, -0.1161, 0.1124, 0.0339, -0.1079, 0.1421, 0.0084, -0.2658]}
        - {at: [2.207, 1.246, 0.025, 0.123, 0.003, 0, 0.007, 0], adds: [0.42531, 0.0204, 0.0337, -0.0273, -0.1821, 0.0159, 0.0008, -0.0557, -0.4627, -0.0733, 0.1274, -0.1637, 0.3779, -0.002, 0.0765]}
        - {at: [1.735, 0.172, 0, 0, 0, 0.424, 0.018, 0.294], adds: [-0.12805, 0.051, 0.0678, -0.0841, -0.0534, -0.0158, -0.0239, -0.0275, -0.0307, 0.0637, 0.1074, 0.1259, 0.1415, 0.0051, 0.0697]}
        - {at: [1.624, 0.867, 0, 0.202, 0.202, 0, 0, 0], adds: [0.01903, -0.044, 0.0128, 0.0043, 0.014, 0.0262, 0.0361, -0.2259, -0.2792, 0.0113, 0.0047, -0.0058, 0.0944, 0.0225, -1.1924]}
        - {at: [1.519, 0.315, 0, 0, 0, 0.072, 0.356, 0.283], adds: [-0.05946, -0.0102, 0.0619, 0.1033, -0.6706, -0.0341, -0.0413, 0.0993, -0.0892, -0.0889, 0.044, 0.2666, 0.0085, -0.0106, 0.7883]}
        - {at: [2.707, 1.623, 0.108, 0.004, 0.004, 0, 0.001, 0], adds: [0.42295, 0.0436, -0.0017, -0.0601, -0.181, -0.0344, -0.0177, 0.0552, 0.3109, -0.1257, 0.1652, 0.0841, -0.035, 0.0187, -0.17]}
        - {at: [1.272, 1.667, 0, 0, 0.333, 0, 0, 0], adds: [0.11615, -0.0263, -0.0221, -0.0198, -0.0374, -0.0034, 0.015, 0.0271, -0.1382, 0.0257, -0.0143, -0.0614, -0.0739, -0.0112, 0.4951]}
        - {at: [2.079, 0.313, 0, 0, 0.25, 0.438, 0, 0], adds: [-0.05239, 0.0285, -0.001, 0.012, -0.0764, -0.0009, -0.011, 0.0963, 0.3605, 0.0513, 0.0576, 0.0816, -0.1053, 0.0063, 0.0313]}
        - {at: [1.721, 0.332, 0.006, 0.007, 0, 0.309, 0.358, 0], adds: [-0.11392, -0.0611, -0.023, 0.0823, 0.1374, 0.0362, 0.0537, -0.0243, 0.0493, 0.269, -0.2893, -0.1411, -0.2164, -0.0052, 0.2215]}
        - {at: [1.589, 0.125, 0.063, 0.292, 0, 0, 0, 0.292], adds: [0.12033, -0.022, -0.058, -0.0763, 0.1718, 0.0115, 0.0368, 0.0393, -0.017, -0.2274, -0.0416, 0.1537, -0.1308, 0.0025, -0.1427]}
        - {at: [1.712, 2.001, 0, 0.221, 0, 0, 0, 0], adds: [0.03775, 0.038, 0.0315, -0.0281, -0.1294, 0.0133, -0.0319, -0.0771, -0.3819, -0.4257, 0.2793, -0.0274, 0.6187, -0.0123, 0.2867]}
        - {at: [2.032, 0.822, 0.036, 0.012, 0, 0, 0.01, 0.142], adds: [0.24894, -0.0182, 0.0123, 0.0063, 0.0356, 0.0189, 0.0068, 0.0574, 0.0065, 0.2998, -0.0539, -0.1406, -0.0219, 0.0186, -0.1768]}
        - {at: [1.799, 1.688, 0.17, 0, 0, 0.003, 0, 0], adds: [-0.30562, 0.04, 0.0092, -0.0343, -0.1086, -0.0106, -0.0171, 0.0579, 0.4241, -0.32, 0.1444, 0.0531, -0.177, 0.0211, -0.3932]}
        - {at: [1.587, 0.964, 0.272, 0.324, 0, 0, 0, 0], adds: [0.28899, -0.0454, 0.0124, -0.0045, -0.0556, -0.0435, -0.0116, 0.0394, 0.1859, 0.2069, 0.3079, -0.0478, -0.154, 0.0094, -0.2008]}
        - {at: [2.745, 0.918, 0.064, 0.241, 0.044, 0, 0.023, 0], adds: [0.261, 0.0016, 0.0488, -0.0305, -0.1584, 0.0038, 0.0031, -0.133, -0.9183, 0.1978, 0.1016, -0.1396, 0.4416, -0.0193, 0.0119]}
        - {at: [2.362, 0.207, 0, 0.005, 0, 0.407, 0.085, 0], adds: [0.29227, -0.0212, -0.039, 0.0599, 0.1639, 0.0179, 0.0217, 0.0107, -0.0885, -0.16, -0.1829, -0.0809, -0.1625, -0.0084, 0.1645]}
        - {at: [1.681, 1.826, 0, 0, 0, 0.016, 0, 0], adds: [0.87586, 0.0375, -0.0089, -0.0349, -0.0906, 0.019, -0.0105, 0.0301, 0.3217, -0.5166, 0.1402, -0.009, 0.2053, 0.0198, -0.0626]}
        - {at: [2.88, 0.734, 0.11, 0.062, 0.009, 0.011, 0.046, 0.002], adds: [-0.95257, 0.0091, 0.0162, -0.0088, -0.1247, -0.0145, 0.0135, 0.0098, -0.3457, 0.369, -0.0542, -0.1146, -0.0617, -0.0044, 0.0317]}
        - {at: [1.543, 0.775, 0.267, 0.042, 0, 0, 0, 0.217], adds: [0.11264, -0.0467, 0.0184, -0.0535, 0.1396, 0.0119, 0.0085, 0.0276, -0.1591, 0.263, -0.0703, -0.0932, -0.2802, 0.0067, -0.4969]}
        - {at: [1.612, 0.327, 0, 0, 0, 0.014, 0.624, 0], adds: [-0.08799, -0.0602, -0.0492, -0.0223, 0.1602, -0.0384, -0.0011, -0.0619, 0.6596, -0.0176, 0.2536, 0.3612, 0.1651, 0.0046, 0.0374]}
        - {at: [1.596, 0.722, 0, 0, 0.467, 0, 0, 0], adds: [-0.17482, 0.0645, 0.0375, 0.0054, 0.025, 0.0165, -0.0026, -0.2074, -0.1698, 0.0462, -0.0021, -0.0351, 0.1039, -0.0098, 0.1256]}
        - {at: [2.152, 0.322, 0.074, 0, 0, 0.548, 0.026, 0], adds: [-0.24518, -0.017, -0.0513, 0.0272, 0.2036, -0.003, -0.0019, 0.0138, 0.1279, -0.4892, -0.0218, 0.0638, -0.1708, -0.0044, -0.0113]}
        - {at: [2.677, 0.255, 0.018, 0, 0, 0, 0, 0.327], adds: [-0.23964, 0.1239, 0.0187, 0.2777, 0.1656, -0.025, -0.0567, 0.1048, 0.2945, 0.0881, 0.0864, 0.3085, -0.0387, -0.0127, 0.4266]}
        - {at: [2.419, 0.24, 0.258, 0, 0, 0.396, 0, 0], adds: [-0.27192, -0.0068, -0.0316, 0.0289, 0.157, -0.027, -0.0087, 0.0355, 0.1309, -0.2463, -0.0142, 0.1057, -0.4115, -0.0047, -0.2493]}
        - {at: [1.69, 0.643, 0, 0.254, 0, 0.077, 0.019, 0], adds: [-0.29625, -0.0222, 0.0279, 0.0091, -0.0479, 0.0318, 0.0186, -0.0783, -0.6479, 0.1035, 0.0145, -0.2384, 0.303, -0.0139, 0.167]}
        - {at: [2.341, 0.944, 0, 0.083, 0.333, 0, 0.111, 0], adds: [0.20814, 0.0374, 0.0469, 0.0179, 0.0439, 0.0233, 0.0116, -0.4074, 0.1214, 0.0413, 0.082, 0.1161, 0.0551, 0.0295, -1.1791]}
        - {at: [1.852, 1.191, 0.226, 0.179, 0, 0.006, 0.006, 0], adds: [-0.32391, -0.0124, 0.0438, -0.0117, -0.1461, -0.0204, -0.009, -0.0078, -0.1459, 0.0731, 0.2619, -0.1151, -0.0461, 0.0052, -0.3018]}
        - {at: [1.62, 0.914, 0.542, 0.01, 0, 0, 0, 0], adds: [-0.0226, 0.1009, 0.0837, 0.1049, 0.0937, 0.0265, -0.0291, 0.0028, -0.8398, -0.0529, -0.2687, 0.049, -0.3683, -0.056, -0.0114]}
        - {at: [2.029, 0.754, 0.226, 0.005, 0, 0.026, 0.176, 0], adds: [0.15345, -0.0092, 0.0137, 0.0468, 0.0237, 0.0048, 0.0281, 0.035, -0.0034, 0.3831, -0.2135, -0.1037, -0.4883, -0.0027, -0.1898]}
        - {at: [1.879, 0.335, 0, 0, 0, 0.408, 0.082, 0.154], adds: [0.00593, -0.0008, 0.0341, -0.0206, -0.0192, 0.0136, 0.0076, 0.0188, -0.0436, 0.1008, -0.0874, -0.0561, -0.0351, 0.0095, 0.072]}
        - {at: [2.313, 0.996, 0.032, 0.002, 0.001, 0.012, 0.012, 0], adds: [-0.07644, 0.018, -0.0009, -0.0091, -0.1055, 0.0061, 0.0137, 0.0426, 0.0562, 0.0632, -0.0387, -0.1154, -0.0457, 0.0137, -0.0461]}
        - {at: [1.875, 1.614, 0, 0.024, 0.009, 0, 0.198, 0], adds: [-0.22525, 0.0184, -0.004, 0.0274, -0.0359, 0.037, 0.0162, -0.0125, -0.0058, -0.1522, -0.0685, -0.0789, 0.1858, -0.0011, 0.2434]}
        - {at: [1.414, 1.6, 0.031, 0, 0.244, 0, 0, 0], adds: [-0.09208, -0.0645, -0.0508, -0.0239, -0.0663, -0.0133, 0.0222, 0.1491, -0.0095, -0.0579, -0.002, -0.0241, -0.1474, -0.0009, 0.2569]}
        - {at: [1.849, 1.702, 0.007, 0, 0, 0, 0, 0.181], adds: [-0.14126, -0.031, 0.0014, -0.0884, 0.0925, 0.0177, -0.0106, 0.0023, 0.1098, 0.0276, 0.0819, -0.105, 0.1979, 0.0226, -0.2892]}
        - {at: [1.832, 0.142, 0.158, 0.048, 0, 0, 0.476, 0.02], adds: [0.11937, -0.069, -0.0269, 0.0168, 0.1256, -0.0224, 0.0215, -0.0313, 0.3216, 0.3295, 0.0353, 0.1636, -0.1073, -0.0027, 0.0236]}
        - {at: [2.239, 0.375, 0, 0.108, 0.108, 0.46, 0.045, 0], adds: [0.05372, -0.004, -0.0121, 0.0289, 0.038, 0.0217, 0.0073, 0.0131, -0.223, -0.1695, -0.0592, -0.0274, 0.0485, -0.0097, -0.0019]}
        - {at: [1.732, 0.64, 0, 0.513, 0, 0, 0, 0], adds: [-0.10292, 0.0036, -0.0427, -0.0193, 0.1419, -0.0279, -0.0191, 0.0606, 0.3031, 0.1734, -0.0687, 0.1644, -0.091, -0.0104, 0.3705]}
        - {at: [2.321, 1.358, 0.228, 0, 0, 0.009, 0.003, 0], adds: [0.3116, 0.0405, 0.016, -0.0287, -0.1228, -0.0317, -0.0148, 0.0666, 0.3125, -0.0386, 0.0827, 0.0692, -0.359, 0.0152, -0.4247]}
        - {at: [1.699, 1.11, 0.014, 0, 0, 0.365, 0.017, 0], adds: [-0.05779, -0.0176, -0.0222, 0.0187, 0.0863, 0.0364, 0.0275, 0.0172, 0.1484, -0.2504, -0.1376, -0.1837, -0.1726, 0.0129, -0.1105]}
