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
  rmse: 0.4564
  leave_one_out_rmse: 0.705
errors:
  all: {rows: 1377, mae: 0.356, rmse: 0.705}
  core: {rows: 466, mae: 0.154, rmse: 0.366}
  small: {rows: 29, mae: 0.272, rmse: 0.462}
  large: {rows: 44, mae: 0.556, rmse: 0.779}
  rings: {rows: 69, mae: 0.452, rmse: 0.692}
  hetero: {rows: 769, mae: 0.461, rmse: 0.851}
  alkane: {rows: 42, mae: 0.0296, rmse: 0.074}
  cycloalkane: {rows: 23, mae: 0.0322, rmse: 0.0424}
  alkene: {rows: 121, mae: 0.0387, rmse: 0.0584}
  alkyne: {rows: 21, mae: 0.0295, rmse: 0.0375}
  aromatic: {rows: 54, mae: 0.409, rmse: 0.772}
  alcohol: {rows: 29, mae: 0.29, rmse: 0.418}
  ether: {rows: 55, mae: 0.209, rmse: 0.479}
  ketone: {rows: 28, mae: 0.267, rmse: 0.492}
  aldehyde: {rows: 9, mae: 0.204, rmse: 0.27}
  acid: {rows: 5, mae: 0.31, rmse: 0.333}
  ester: {rows: 66, mae: 0.117, rmse: 0.168}
  other: {rows: 13, mae: 0.302, rmse: 0.382}
intervals:
  all: {low: -0.114, high: 0.127, scale: sum}
  core: {low: -0.0587, high: 0.0615, scale: sum}
  small: {low: -0.15, high: 0.162, scale: sum}
  large: {low: -0.129, high: 0.306, scale: sum}
  rings: {low: -0.106, high: 0.123, scale: sum}
  hetero: {low: -0.138, high: 0.145, scale: sum}
  alkane: {low: -0.02, high: 0.00998, scale: sum}
  alkene: {low: -0.0234, high: 0.0213, scale: sum}
  aromatic: {low: -0.134, high: 0.2, scale: sum}
  ether: {low: -0.0574, high: 0.196, scale: sum}
  ester: {low: -0.0417, high: 0.0546, scale: sum}
parts:
  saturated_hydrocarbon:
    constants: [-0.829905, -0.00082925, -0.6319185, 0.00249875]
    features:
      wiener/N^2: [-0.0177475, 0, -0.1509775]
      zagreb1: [-9.45e-05, 0, 0.090565]
      zagreb2: [9.45e-05, 0, -0.090565]
      group CH4: [-0.00309, 0, 1.043175]
      group CH3: [-0.00226, 0, 0.9379]
      group CH2: [-0.00774, 0, 0.62385]
      group CH: [-0.0080175, 0, 0.453325]
      group CH0: [-0.00865, 0, 0.352275]
      group =CH2: [-0.001845, 0, 0.5451]
      group =CH-: [-0.002895, 0, 0.352575]
      group =C<: [-0.00123, 0, 0.1695]
      group =C=: [-0.00255, 0, 0.17025]
      'group #CH': [-0.0015, 0, 0.3627]
      'group #C-': [-0.00255, 0, 0.17025]
      group aCH: [-0.002895, 0, 0.352575]
      group aC: [-0.00123, 0, 0.1695]
      bond single CH3 CH3: [-0.0015925, 0, 0.0071]
      bond single CH3 CH2: [0.00036, 0, 0.0146]
      bond single CH3 CH: [-0.0020625, 0, 0.013275]
      bond single CH3 CH0: [-0.002, 0, 0.01245]
      bond single CH2 CH2: [-0.0055075, 0, 0.0101]
      bond single CH2 CH: [-0.0001675, 0, 0.004825]
      bond single CH2 CH0: [-0.004635, 0, 0.020325]
      bond single CH CH: [-0.001785, 0, -0.013125]
      bond single CH CH0: [-0.00305, 0, -0.01045]
      bond single CH0 CH0: [-0.00398, 0.0018775, -0.002325]
      atom CH2 with CH3 CH2: [-5e-05, 0, 0.009525]
      atom CH2 with CH3 CH: [0.0008775, 0, -0.0035]
      atom CH2 with CH3 CH0: [-0.0001925, 0, 2.5e-05]
      atom CH2 with CH2 CH2: [-0.0005775, 0, -0.00315]
      atom CH2 with CH2 CH: [-0.000555, 0, -0.005325]
      atom CH2 with CH2 CH0: [0.0016225, 0, 0.0086]
      atom CH2 with CH CH0: [0.000835, 0, 0.002175]
      atom CH with CH3 CH3 CH2: [0.00062, 0, 0.003375]
      atom CH with CH3 CH3 CH: [2.25e-05, 0, 0.000525]
      atom CH with CH3 CH3 CH0: [-0.0011525, 0, -0.00105]
      atom CH with CH3 CH2 CH2: [-0.0002025, 0, -0.002325]
      atom CH with CH3 CH2 CH: [-0.0011675, 0, -0.005825]
      atom CH with CH2 CH2 CH2: [0.0005725, 0, -0.0001]
      atom CH with CH2 CH2 CH: [0.00057, 0, 0.000325]
      atom CH with CH2 CH2 CH0: [-0.00153, 0, -0.00145]
      atom CH with CH2 CH CH: [0, 0.01011, 0]
      atom CH with CH2 CH CH0: [0.000765, 0, 0.001275]
      atom CH0 with CH3 CH3 CH3 CH2: [0.0007675, 0, 0.0013]
      atom CH0 with CH3 CH3 CH CH: [7e-05, 0, 0.0002]
      two_apart CH3 CH3: [0.000105, 0, 0.00045]
      two_apart CH3 CH2: [-0.0001175, 0, 0.00155]
      two_apart CH3 CH: [-0.0001275, 0, -0.003575]
      two_apart CH3 CH0: [-0.0008375, 0, -0.003825]
      two_apart CH2 CH2: [0.0001, 0, -0.003475]
      two_apart CH2 CH: [-0.000285, 0, -0.000375]
      two_apart CH2 CH0: [0.00013, 0, 0.003375]
      two_apart CH CH: [-0.0001925, 0, 0.00065]
      two_apart CH CH0: [0.0010075, 0, 0.0022]
    correction:
      # Places are log(N), H, O, N, S, F, Cl and Br with I; all but the first per heavy atom.
      # A centre at the stretched distance r adds (1 + r) exp(-r) times its numbers times
      # 1, CH3, CH2, CH, CH0, ring atoms, aromatic atoms, double bonds, triple bonds, OH, -O-, =O, NH with NH2, zagreb2 - zagreb1 and wiener/N^2; all but the first per heavy atom.
      stretch: [1.69, 1.53, 4.99, 0, 0, 0, 0, 0]
      centres:
        - {at: [2.094, 1.994, 0, 0, 0, 0, 0, 0], adds: [0.04014975, 0.001275, -0.00284, 0.0119825, -0.02719, 0.001725, 0.00131, 0.001205, 0.0322825, -0.0151025, -0.01031, 0.004655, 0, -0.002255, 0.0002125]}
        - {at: [1.82, 1.238, 0.325, 0, 0, 0, 0, 0], adds: [0.0402955, -0.008475, -0.00021, 0.01583, -0.0400325, -0.0006275, 0.001365, 0.01242, -0.011085, 0.034525, -0.02355, 0.038745, 0, -0.0003275, -0.003415]}
        - {at: [2.917, 1.675, 0.081, 0, 0, 0, 0, 0], adds: [-0.012569, -0.00843, 0.001355, -0.010175, -0.0425875, 0.007525, 0.0093975, -0.0064925, -0.0033825, -0.03008, -0.0025025, 0.024895, 0, 0.0028075, -0.0181725]}
        - {at: [1.582, 1.538, 0, 0, 0, 0, 0, 0], adds: [0.029008, -0.0011375, -0.004055, 0.002095, 0.037935, 0.00334, 0.003675, -0.00066, -0.0186675, -0.004005, -0.0045325, -0.0405325, 0, 0.0051175, -0.0451825]}
        - {at: [2.284, 1.617, 0.204, 0, 0, 0, 0, 0], adds: [0.054474, 0.003205, -0.00036, -0.0013325, 0.03775, -0.0060675, -0.003055, -0.0088825, -0.0309225, 0.056115, 0.013865, -0.01579, 0, -0.00211, -0.002895]}
        - {at: [1.535, 2, 0.217, 0, 0, 0, 0, 0], adds: [-0.00320825, 0.0035725, 0.0023725, -0.017815, -0.00233, 0.000755, -0.0021475, 0.0038625, 0.0021925, -0.05606, 0.0250775, 0.0096875, 0, 0.0004525, 0.04534]}
        - {at: [2.556, 0.918, 0.007, 0, 0, 0, 0, 0], adds: [-0.01437325, 0.0063975, 0.002705, 7.25e-05, 0.002875, -0.0015875, -0.0080375, 0.0128925, -0.018385, -0.0157175, 0.009005, 0.004375, 0, -0.00032, 0.01606]}
        - {at: [1.099, 0.667, 0.667, 0, 0, 0, 0, 0], adds: [0.00025775, 0.00119, -0.0032125, 0.00212, -0.0079, -0.002735, 0.0015125, -0.00808, 0.000305, 0.0243725, 0.01588, -0.0063175, 0, -0.00174, 0.049575]}
        - {at: [1.942, 1.689, 0, 0, 0, 0, 0, 0], adds: [-0.0271515, 0.0007625, -0.003295, -3.75e-05, 0.005165, -0.0017325, 0.0032, -0.0025325, 0.02504, -0.0019425, -0.0157075, -0.004755, 0, 0.00086, 0.0372075]}
        - {at: [0.693, 2, 0.5, 0, 0, 0, 0, 0], adds: [-0.0041115, -0.000945, 0.00026, 0.0038325, 0.0012925, -3e-05, 0.000995, -0.0055325, 0.01515, -0.0051175, 0.002525, -0.0050425, 0, -0.000255, 0.0154325]}
        - {at: [1.988, 1.674, 0.137, 0, 0, 0, 0, 0], adds: [-0.029901, -0.0007975, 0.00149, -0.0133025, 0.03596, -0.0036725, 0.0007375, -0.0144575, 0.016485, 0.0180175, 0.015325, -0.0021075, 0, -0.00051, 0.0380375]}
        - {at: [1.844, 0.691, 0.534, 0, 0, 0, 0, 0], adds: [0.00768275, 0.0012425, -0.0006725, -0.023265, 0.02009, -0.0023125, -0.00055, 0.002975, 0.016225, 0.028665, 0.001425, 0.01561, 0, -0.0032225, 0.05536]}
        - {at: [1.386, 2.5, 0, 0, 0, 0, 0, 0], adds: [0.00293875, -0.000685, -0.002465, -0.01852, 0.031225, -0.0023025, 0.00131, 0.007335, -0.0146575, 0.0125275, 0.001005, 3.5e-05, 0, -0.00161, 0.0264375]}
        - {at: [2.875, 0.646, 0.178, 0, 0, 0, 0, 0], adds: [0.021633, -0.0065725, -0.003345, -0.0138775, -0.0105625, -0.0028675, 0.0058825, 0.0046525, 0.025975, 0.0256575, -0.02658, 0.017605, 0, 0.000775, 0.0427725]}
        - {at: [1.717, 2, 0, 0, 0, 0, 0, 0], adds: [0.02960675, -0.001445, -0.0045125, 0.0018125, 0.0110675, 0.0016925, 0.0008875, 0.0098225, 0.0012625, 0.0004275, -0.0031525, -0.00651, 0, 0.0003075, -0.00107]}
        - {at: [1.609, 1.6, 0.2, 0, 0, 0, 0, 0], adds: [-0.02428725, -0.00767, 0.00536, 0.0041175, -0.0041325, 0.0049925, 0.0027475, -0.0123175, 0.0145525, -0.03167, 0.01012, -0.0038075, 0, 0.0043075, -0.0198475]}
        - {at: [2.184, 0.963, 0.113, 0, 0, 0, 0, 0], adds: [-0.024738, 0.007205, 0.0016475, 0.0062, 0.012145, -0.0004125, -0.007775, 0.01898, -0.0464125, -0.0435675, 0.0115325, 0.0115125, 0, 0.00056, -0.0943625]}
        - {at: [2.325, 1.487, 0, 0, 0, 0, 0, 0], adds: [0.0184825, 0.003645, 0.0014025, -0.0087725, -0.018365, -0.005065, 0.003335, -0.01054, 0.0410575, -0.0239775, -0.020075, 0.018935, 0, -0.0002475, 0.0867475]}
        - {at: [2.562, 1.973, 0.07, 0, 0, 0, 0, 0], adds: [0.006461, 0.00132, -0.0001225, -0.005655, -0.024815, 0.00374, 0.00635, -0.0160025, 0.0170125, -0.02397, 0.003, 0.0003575, 0, -0.0018025, -0.0259725]}
        - {at: [2.045, 1.493, 0.259, 0, 0, 0, 0, 0], adds: [0.0475105, -0.0030175, 0.000945, 0.0173725, -0.0042525, -0.0032025, -0.00313, 0.004565, -0.0248175, 0.047715, -0.01056, 0.0112075, 0, -0.0005625, -0.0124675]}
        - {at: [2.071, 2.253, 0, 0, 0, 0, 0, 0], adds: [-0.0236405, 0.0011, -0.0021325, 0.022205, -0.0353975, 0.00575, -0.0020575, 0.0106625, 0.0149825, -0.02771, -0.0019875, 0.004855, 0, -0.0030325, -0.0583025]}
        - {at: [2.188, 1.906, 0.112, 0, 0, 0, 0, 0], adds: [-0.003727, 0.00393, -0.000505, -0.013585, 0.0245375, -0.00318, 0.000665, -0.015615, 0.019835, 0.013375, 0.0195725, -0.0076725, 0, -0.003505, 0.028715]}
        - {at: [2.634, 0.9, 0.389, 0, 0, 0, 0, 0], adds: [-0.02897625, 0.0064725, 0.000975, 0.0179375, 0.00752, 0.00487, 0.0005225, -0.026975, 0.08551, -0.05342, -0.002845, -0.071585, 0, 0.0017325, 0.000555]}
        - {at: [2.365, 1.577, 0.094, 0, 0, 0, 0, 0], adds: [-0.07803575, 0.002515, 0.00076, -0.0180225, 0.0130725, -0.0067075, 0.0033925, -0.0169475, 0.0158075, 0.012675, 3.5e-05, 0.009325, 0, -0.00152, 0.0604325]}
        - {at: [1.786, 1.663, 0.337, 0, 0, 0, 0, 0], adds: [-0.0069445, -0.00583, 0.0025025, 0.015755, -0.0583725, -0.0015725, -0.001455, 0.0181825, -0.00343, 0.0052875, -0.0352325, 0.052235, 0, 0.0004575, 0.0362125]}
        - {at: [1.672, 1.176, 0.189, 0, 0, 0, 0, 0], adds: [0.029105, -0.00805, 0.00326, 0.018365, 0.0038425, 0.0073, 0.0024275, -0.008395, -0.02039, -0.014075, 0.0131625, -0.016485, 0, 0.0041875, -0.1211125]}
        - {at: [1.946, 2, 0, 0, 0, 0, 0, 0], adds: [-0.001175, 0.0001, -0.00372, 0.0105025, -0.0140825, 0.001795, 0.0004725, 0.00657, 0.02111, -0.00816, -0.0078, 0.0018525, 0, -0.0014275, -0.0012425]}
        - {at: [1.386, 1.167, 0.5, 0, 0, 0, 0, 0], adds: [-0.009257, -0.0029225, -0.0004125, -0.01732, 0.00467, -0.00379, 0.000875, 0.01253, -0.0010675, 0.006835, -0.012785, 0.03757, 0, -0.0007525, 0.03432]}
        - {at: [2.915, 0.618, 0, 0, 0, 0, 0, 0], adds: [-0.0106335, 0.0005525, -0.001895, -0.0048875, 0.0220325, -0.001405, -0.0043675, 0.006605, -0.019075, 0.067175, 0.01156, -0.0235325, 0, -0.0017875, 0.0377325]}
        - {at: [1.843, 0.73, 0.317, 0, 0, 0, 0, 0], adds: [0.00239825, 0.0019425, -0.0045175, -0.0124275, 0.021525, 0.0010175, 0.0009875, 0.0014925, -0.0185525, 0.0161675, 0.036255, -0.0052825, 0, -0.0035725, -0.043535]}
        - {at: [1.723, 2.358, 0, 0, 0, 0, 0, 0], adds: [-0.0154195, -0.00087, -0.002565, 0.004925, 0.0011475, 0.0027875, -0.002085, 0.0155325, -0.0064375, -0.0078725, 0.002465, 0.00453, 0, -0.002045, -0.0266575]}
        - {at: [1.099, 1.333, 0.333, 0, 0, 0, 0, 0], adds: [-0.004199, -0.0003825, 0.0029275, 0.00945, 0.014965, 0.001415, 0.00295, -0.0329325, 0.005155, -0.0069475, 0.0283275, -0.064675, 0, 0.002135, -0.0389075]}
        - {at: [2.503, 1.212, 0.1, 0, 0, 0, 0, 0], adds: [0.026812, 0.001625, 0.002055, -0.00972, -0.00211, -0.0047925, -0.0017, 0.0055675, -0.014625, -0.0114525, -0.00226, 0.0291775, 0, 0.00038, 0.0234225]}
        - {at: [1.869, 2, 0.155, 0, 0, 0, 0, 0], adds: [-0.0179815, 0.0022575, 0.001275, -0.0176925, 0.027985, -0.0004875, -0.0028675, -0.0028425, 0.01264, -0.0144675, 0.033055, 0.00312, 0, -0.0019075, 0.0361625]}
        - {at: [1.924, 1.089, 0.44, 0, 0, 0, 0, 0], adds: [-0.0148345, -0.0016675, -0.002815, -0.00511, -0.017265, -0.003645, -0.0004325, 0.0172, 0.007875, 0.0355775, -0.02216, 0.038285, 0, -0.00298, 0.064555]}
        - {at: [1.099, 2, 0.333, 0, 0, 0, 0, 0], adds: [0.00151725, 0.0105525, -0.00169, -0.00941, -0.01803, -0.00376, -0.00101, 0.000825, -0.0158275, -0.0391175, 0.012305, -0.0139675, 0, -0.0009975, 0.04717]}
        - {at: [1.099, 1.333, 0.667, 0, 0, 0, 0, 0], adds: [0.00593025, 0.0001475, 0.0016725, 0.002145, 0.01017, 0.005675, -0.0024975, 0.0239675, -0.0106875, -0.07184, -0.0212825, 0.026725, 0, 0.00288, -0.1056925]}
        - {at: [2.605, 1.472, 0.279, 0, 0, 0, 0, 0], adds: [0.032997, 0.0033525, -0.0017425, 0.022195, 0.0254, 0.0006825, -0.005875, 0.000605, -0.0560425, 0.03689, 0.0138525, -0.045845, 0, 0.0009125, -0.075555]}
        - {at: [2.878, 1.317, 0.195, 0, 0, 0, 0, 0], adds: [0.01954575, -0.007585, -0.0004725, 7.25e-05, -0.0098875, 0.003265, 0.00285, 0.004135, -0.0297575, 0.005605, 0.000605, 0.0066675, 0, 0.0036475, -0.0297375]}
        - {at: [2.384, 0.941, 0.185, 0, 0, 0, 0, 0], adds: [-0.02979975, 0.004365, -0.0004875, 0.0024475, 0.00475, -0.0021725, -0.00466, 0.0155, -0.0291725, -0.0217375, 0.003585, 0.0140625, 0, -0.0002025, -0.05975]}
        - {at: [1.609, 1.2, 0.4, 0, 0, 0, 0, 0], adds: [0.01333175, -0.00785, -0.000615, -0.0036325, -0.0305625, -0.0031775, 0.0028275, 0.0125425, 0.00047, 0.0304425, -0.022765, 0.0487975, 0, -0.0009875, 0.0455075]}
        - {at: [2.072, 1.063, 0, 0, 0, 0, 0, 0], adds: [0.01583375, 0.01014, 0.0022175, 0.0112175, 0.0140875, 0.001005, -0.0077, 0.012745, -0.029065, -0.0578575, 0.003115, -0.0115675, 0, 0.0022575, -0.0642125]}
        - {at: [1.792, 0.333, 0.667, 0, 0, 0, 0, 0], adds: [-0.00289775, -0.00313, 0.00404, 0.00762, -0.0141025, 0.0012925, -0.0009325, -0.00357, 0.0070675, 0.03051, -0.022215, 0.0070275, 0, -0.0001925, -0.012155]}
        - {at: [2.614, 1.652, 0.147, 0, 0, 0, 0, 0], adds: [0.012846, -0.0003175, -0.0001175, -0.011325, 0.00938, -0.000765, 0.0034325, -0.011815, -0.023095, 0.0153525, 0.0115375, -0.0032725, 0, -7.5e-05, -0.011815]}
        - {at: [1.386, 1.5, 0.25, 0, 0, 0, 0, 0], adds: [-0.01675725, -0.0062275, 0.005385, 0.01329, -0.01573, 0.0056825, 0.00385, -0.020575, 0.0104325, -0.035995, 0.0114025, -0.0278625, 0, 0.00466, -0.0443025]}
        - {at: [2.247, 1.329, 0.328, 0, 0, 0, 0, 0], adds: [-0.03964725, 0.0027875, -0.0019775, 0.0305525, -0.0042075, -0.0020675, -0.0063375, 0.009685, -0.031835, 0.045985, -0.0124625, -0.016545, 0, -0.0011725, -0.0346225]}
        - {at: [1.792, 1.667, 0.167, 0, 0, 0, 0, 0], adds: [-0.0061465, -0.0049525, 0.0036325, -0.00694, 0.0203575, 0.001025, 0.001215, -0.011205, 0.0162925, -0.0078375, 0.015405, 0.001095, 0, 0.0020325, 0.0138575]}
        - {at: [2.39, 0.672, 0.369, 0, 0, 0, 0, 0], adds: [0.00267875, 0.008395, -0.0008175, -0.001745, 0.016595, 0.002885, 0.001725, -0.0233975, 0.0814425, -0.050245, 0.0107875, -0.0522625, 0, -0.001135, 0.0109475]}
  only_oxygen:
    constants: [-0.369657, -0.002759, -0.681546, 0.01268]
    features:
      wiener/N^2: [-0.023302, 0, -0.52276]
      zagreb1: [-0.004761, 0, 0.0946]
      zagreb2: [0.004761, 0, -0.0946]
      group CH4: [0.0003, 0, 0.5373]
      group CH3: [-0.00181, 0, 0.4765]
      group CH2: [-0.01212, 0, 0.4095]
      group CH: [-0.02685, 0, 0.4921]
      group CH0: [-0.02719, 0, 0.516]
      group =CH2: [-0.00643, 0, 0.5982]
      group =CH-: [-0.01904, 0, 0.3967]
      group =C<: [-0.03237, 0, 0.1637]
      group =C=: [-0.02553, -0.03009, 0.3693]
      'group #CH': [-0.00977, 0, 0.6077]
      'group #C-': [-0.02645, 0, 0.2291]
      group aCH: [-0.01828, 0, 0.457]
      group aC: [-0.02845, 0, 0.1992]
      group OH2: [0.0676, 0, -0.2022]
      group OH: [0.06435, 0, -0.8275]
      group OH0: [0.06276, 0, 0.0354]
      group =O: [0.04502, 0, -0.2709]
      group aO: [0.04525, 0.03117, -0.1417]
      ring_atom CH2: [0.00294, 0, -0.0042]
      ring_atom CH: [0.01069, 0, 0.0736]
      ring_atom CH0: [0.02473, 0, 0.0416]
      ring_atom =CH-: [-0.00393, 0, 0.0668]
      ring_atom =C<: [0.00736, 0, 0.0796]
      ring_atom =C=: [-0.00194, 0, 0.0138]
      'ring_atom #C-': [-0.00194, 0, 0.0138]
      ring_atom aCH: [-0.00234, 0, 0.0148]
      ring_atom aC: [0.00592, 0, 0.0243]
      ring_atom OH0: [-0.00594, 0, -0.0498]
      ring_atom aO: [-0.00298, 0.02227, 0.0278]
      ring 3: [-0.02373, 0, -0.0115]
      ring 4: [-0.00254, 0, 0.0882]
      ring 5: [0.00222, 0, -0.0037]
      ring 6: [-0.01114, 0, 0.0176]
      ring 7: [-0.02822, 0, -0.0633]
      ring 8: [-0.017, -0.01453, -0.033]
      ring 12: [-0.017, -0.02661, -0.033]
      ring 14: [-0.017, 0.02502, -0.033]
      ring 15: [-0.017, 5e-05, -0.033]
      ring 16: [-0.017, 0.03851, -0.033]
      ring 17: [-0.017, -0.02273, -0.033]
      aromatic_ring 5: [-0.01007, 0, 0.0402]
      aromatic_ring 6: [-0.00904, 0, -0.0004]
      bond single CH3 CH3: [-0.00499, 0, 0.0101]
      bond single CH3 CH2: [-0.00033, 0, 0.0257]
      bond single CH3 CH: [-0.00549, 0, 0.0231]
      bond single CH3 CH0: [-0.00719, 0, -0.0012]
      bond single CH3 =CH-: [-0.00081, 0, -0.0167]
      bond single CH3 =C<: [0.00993, 0, -0.0207]
      'bond single CH3 #C-': [-0.00833, 0, -0.0376]
      bond single CH3 aC: [-0.00186, 0, -0.0004]
      bond single CH3 OH: [-0.0027, -0.02507, -0.0326]
      bond single CH3 OH0: [-0.00428, 0, -0.0298]
      bond single CH2 CH2: [-0.01186, 0, 0.0128]
      bond single CH2 CH: [-0.00991, 0, -0.0224]
      bond single CH2 CH0: [-0.01929, 0, 0.0177]
      bond single CH2 =CH-: [-0.00356, 0, 0.0047]
      bond single CH2 =C<: [-0.00351, 0, 0.0173]
      'bond single CH2 #C-': [-0.01317, 0, -0.0304]
      bond single CH2 aC: [-0.00777, 0, -0.0126]
      bond single CH2 OH: [0.00892, 0, -0.0368]
      bond single CH2 OH0: [-0.00786, 0, -0.0523]
      bond single CH CH: [-0.00909, 0, -0.0594]
      bond single CH CH0: [-0.01079, 0, -0.0472]
      bond single CH =CH-: [0.00433, 0, 0.0072]
      bond single CH =C<: [0.00445, 0, -0.0215]
      'bond single CH #C-': [-2e-05, 0, -0.0149]
      bond single CH aC: [-0.00526, 0, -0.0355]
      bond single CH OH: [-0.00725, 0, -0.0321]
      bond single CH OH0: [-0.01175, 0, -0.039]
      bond single CH0 CH0: [0.00043, 0.00751, 0.0159]
      bond single CH0 =CH-: [-0.00629, 0, 0.0187]
      bond single CH0 =C<: [0.00244, 0, -0.0058]
      'bond single CH0 #C-': [0.00064, 0.01422, 0.0062]
      bond single CH0 aC: [0.00524, 0, 0.0027]
      bond single CH0 OH: [0.00686, 0, -0.021]
      bond single CH0 OH0: [-0.0086, 0, -0.0297]
      bond single =CH- =CH-: [-0.00977, 0, -0.0524]
      bond single =CH- =C<: [-0.0084, 0, -0.0358]
      'bond single =CH- #C-': [-0.00106, 0, 0.0108]
      bond single =CH- aC: [0.00025, 0, 0.0121]
      bond single =CH- OH: [-0.00339, 0.00099, 0.019]
      bond single =CH- OH0: [0.00149, 0, 0.0527]
      bond single =C< =C<: [-0.00342, 0, -0.0629]
      'bond single =C< #C-': [0.00201, 0.00484, 0.0139]
      bond single =C< aC: [-0.00305, 0, -0.0086]
      bond single =C< OH: [-0.03233, 0, -0.0117]
      bond single =C< OH0: [0.01973, 0, 0.0504]
      'bond single #C- #C-': [-6e-05, 0, 0.0058]
      'bond single #C- aC': [-0.00061, -0.00338, -0.0012]
      'bond single #C- OH': [-0.00213, 0, -0.0112]
      'bond single #C- OH0': [0.00012, 0, 0.0059]
      bond single aC aC: [-0.00296, -0.00511, -0.0261]
      bond single aC OH: [0.00535, 0, -0.0279]
      bond single aC OH0: [-0.00208, 0, -0.012]
      bond single OH OH: [0.01088, 0, 0.0069]
      bond single OH OH0: [0.01275, 0, 0.001]
      bond single OH0 OH0: [0.01175, 0.00762, 0.0158]
      bond double =CH2 =CH2: [0.00079, 0, -0.0022]
      bond double =CH2 =CH-: [0.00256, 0, 0.0069]
      bond double =CH2 =C<: [0.00274, 0, 0.0074]
      bond double =CH2 =C=: [-0.00012, -0.0035, -0.0135]
      bond double =CH2 =O: [-0.00327, 0, -0.0027]
      bond double =CH- =CH-: [-0.00014, 0, 0.0094]
      bond double =CH- =C<: [-0.00189, 0, 0.0164]
      bond double =CH- =C=: [-0.00107, -0.00461, -0.0075]
      bond double =CH- =O: [-0.00332, 0, -0.0017]
      bond double =C< =C<: [0.00452, -0.00465, -0.0016]
      bond double =C< =C=: [0.0008, 0.00443, -0.0131]
      bond double =C< =O: [-0.00656, 0, -0.0073]
      bond double =C= =C=: [0.00046, 0, -0.0041]
      bond double =C= =O: [-0.00284, 0, -0.0029]
      'bond triple #CH #CH': [0.0007, 0, 0.0065]
      'bond triple #CH #C-': [0.00395, 0, 0.0152]
      'bond triple #C- #C-': [0.00091, 0, 0.0223]
      bond aromatic aCH aCH: [-0.00064, 0, -0.0315]
      bond aromatic aCH aC: [-0.00079, 0, -0.0522]
      bond aromatic aCH aO: [-0.00582, 0.00535, 0.0874]
      bond aromatic aC aC: [-0.00048, 0, -0.0118]
      bond aromatic aC aO: [-0.00622, -0.00153, 0.0994]
      bond aromatic aO aO: [-0.00112, 0, 0.0107]
      mean_distance OH: [0.01246, 0, -0.5911]
      mean_distance OH0: [8e-05, 0, -0.1801]
      mean_distance =O: [-5e-05, 0, -0.185]
      atom CH2 with CH3 CH2: [-0.00185, 0, 0.0177]
      atom CH2 with CH3 CH: [0.0039, 0, -0.0011]
      atom CH2 with CH3 CH0: [-0.00077, 0, 0.0001]
      atom CH2 with CH3 aC: [0.00751, 0, 0.0099]
      atom CH2 with CH3 OH0: [-0.00567, 0, -0.002]
      atom CH2 with CH2 CH0: [0.00442, 0, 0.0179]
      atom CH2 with CH2 =CH-: [0.00273, 0, -0.0027]
      atom CH2 with CH2 =C<: [-0.00798, 0, 0.0219]
      atom CH2 with CH2 aC: [0.00317, 0, 0.0023]
      atom CH2 with CH2 OH0: [0.00255, 0, -0.0037]
      atom CH2 with CH CH0: [0.0028, 0, 0.0039]
      atom CH2 with CH =CH-: [-0.00368, 0, -0.0035]
      atom CH2 with CH =C<: [0.00254, 0, 0.0026]
      atom CH2 with CH aC: [0, -0.03807, 0]
      atom CH2 with CH OH: [0, -0.00824, 0]
      atom CH2 with CH OH0: [0.0028, 0, 0]
      atom CH2 with =CH- aC: [0, 0.03438, 0]
      atom CH2 with =C< =C<: [0, 0.00777, 0]
      atom CH2 with aC OH0: [0.00275, 0, 0.0021]
      atom CH with CH3 CH3 CH2: [0.00104, 0, -0.0018]
      atom CH with CH3 CH3 CH0: [-0.00503, 0, -0.0081]
      atom CH with CH3 CH3 OH0: [0.00497, 0, 0.0152]
      atom CH with CH3 CH2 CH: [-0.00281, 0, -0.008]
      atom CH with CH3 CH2 =C<: [-0.00442, 0, -0.0073]
      atom CH with CH3 CH2 OH: [0.00561, 0, 0.0173]
      atom CH with CH3 CH2 OH0: [0.01057, 0, 0.0138]
      atom CH with CH3 CH OH0: [0, -0.00273, 0]
      atom CH with CH3 OH0 OH0: [0, -0.01772, 0]
      atom CH with CH2 CH2 CH2: [0.00229, 0, -0.0004]
      atom CH with CH2 CH2 CH: [0.00228, 0, 0.0013]
      atom CH with CH2 CH2 CH0: [-0.00612, 0, -0.0058]
      atom CH with CH2 CH CH: [0, 0.04044, 0]
      atom CH with CH2 CH CH0: [0.00306, 0, 0.0051]
      atom CH with CH2 CH OH: [0, 0.05585, 0]
      atom CH with CH2 CH0 =C<: [0, 0.04806, 0]
      atom CH with CH2 OH0 OH0: [0.00065, 0, 0.0024]
      atom CH0 with CH3 CH3 CH3 CH2: [0.00277, 0, 0.0031]
      atom CH0 with CH3 CH3 CH3 =C<: [0, -0.02264, 0]
      atom CH0 with CH3 CH3 CH3 OH0: [0, -0.0311, 0]
      atom CH0 with CH3 CH3 CH2 OH0: [0, -0.02578, 0]
      atom CH0 with CH3 CH3 CH CH: [0.00028, 0, 0.0008]
      atom CH0 with CH3 CH3 OH0 OH0: [0, 0.01685, 0]
      atom =CH- with CH3 =C<: [0.0017, 0, 0.0028]
      atom =CH- with CH2 =CH2: [0.00256, 0, 0.009]
      atom =CH- with =CH2 =CH-: [0, -0.0014, 0]
      atom =CH- with =CH2 =C<: [0.00444, 0, 0.004]
      atom =CH- with =CH2 OH0: [-0.00394, 0, -0.0032]
      atom =CH- with =CH- =CH-: [0.00489, 0, 0.0056]
      atom =CH- with =CH- =C<: [-0.00599, 0, -0.0062]
      atom =CH- with =CH- =O: [0, -0.06743, 0]
      atom =CH- with OH0 =O: [0.00736, 0, 0.0182]
      atom =C< with CH3 CH2 =CH-: [0.00301, 0, 0.0087]
      atom =C< with CH3 CH2 =O: [-0.00386, 0, -0.0098]
      atom =C< with CH3 CH =O: [0.00125, 0, 0.0067]
      atom =C< with CH3 OH0 =O: [0.00314, 0, -0.007]
      atom =C< with CH2 CH2 =CH-: [0, 0.02767, 0]
      atom =C< with CH2 CH =O: [0, -0.00636, 0]
      atom =C< with CH2 =CH- =O: [0, -0.03109, 0]
      atom =C< with CH2 OH =O: [-0.00889, 0, -0.0058]
      atom =C< with =CH- OH0 =O: [0.00759, 0, 0.0157]
      atom =C< with =C< OH =O: [0, -0.04461, 0]
      atom =C< with =C< OH0 =O: [0, -0.02602, 0]
      atom aC with CH3 aCH aCH: [0.00206, 0, 0.0068]
      atom aC with CH3 aCH aC: [0.00228, 0, 0.0015]
      atom aC with CH2 aCH aCH: [0.00843, 0, 0.0037]
      atom aC with CH2 aCH aC: [-0.00628, 0, -0.005]
      atom aC with CH aCH aCH: [0.00327, 0, 0.0053]
      atom aC with CH aCH aC: [0, -0.02154, 0]
      atom aC with =C< aCH aCH: [0, 0.03544, 0]
      atom aC with =C< aCH aC: [-0.009, 0, -0.0117]
      atom aC with =C< aC aC: [0, 0.03663, 0]
      atom aC with aCH aCH aC: [-0.00337, 0, -0.0015]
      atom aC with aCH aCH OH: [-0.00898, 0, -0.0199]
      atom aC with aCH aCH OH0: [-0.00334, 0, -0.0041]
      atom aC with aCH aC aC: [-0.00063, 0, -0.0001]
      atom aC with aCH aC OH: [0.0123, 0, 0.0179]
      atom aC with aCH aC OH0: [0.0018, 0, 0.0034]
      atom aC with aC aC aC: [0.00221, 0, 0.0031]
      atom OH0 with CH3 CH2: [-0.00073, 0, 0.005]
      atom OH0 with CH3 CH0: [0, -0.02898, 0]
      atom OH0 with CH3 =C<: [0.00259, 0, 0.0005]
      atom OH0 with CH3 aC: [-0.00248, 0, -0.0043]
      atom OH0 with CH2 CH2: [0.0026, 0, 0.0043]
      atom OH0 with CH2 CH: [-0.00587, 0, -0.0144]
      atom OH0 with CH2 CH0: [0.00043, 0, 0.0007]
      atom OH0 with CH2 =CH-: [-0.0027, 0, -0.0007]
      atom OH0 with CH2 =C<: [0.01078, 0, 0.0076]
      atom OH0 with CH2 aC: [0, -0.04391, 0]
      atom OH0 with CH CH: [-0.00122, 0, 0.0032]
      atom OH0 with =C< =C<: [0, -0.0518, 0]
      atom OH0 with =C< OH: [0, 0.07463, 0]
      two_apart CH3 CH2: [-0.00047, 0, 0.0062]
      two_apart CH3 CH: [-0.00051, 0, -0.0143]
      two_apart CH3 CH0: [-0.00242, 0, -0.0099]
      two_apart CH3 =CH2: [0.00112, 0, 0.0046]
      two_apart CH3 =CH-: [-0.00181, 0, -0.0034]
      two_apart CH3 aCH: [0.00282, 0, 0.0127]
      two_apart CH3 aC: [-0.00176, 0, -0.0066]
      two_apart CH3 OH: [0.00339, 0, 0.013]
      two_apart CH3 OH0: [0.00205, 0, 0.0074]
      two_apart CH3 =O: [0.0006, 0, -0.0086]
      two_apart CH2 CH2: [0.00079, 0, -0.0103]
      two_apart CH2 CH: [-0.00114, 0, -0.0015]
      two_apart CH2 CH0: [-0.00035, 0, 0.0075]
      two_apart CH2 =CH-: [-0.00212, 0, -0.0013]
      two_apart CH2 =C<: [-4e-05, 0, 0.0062]
      two_apart CH2 aCH: [0.00276, 0, -0.0002]
      two_apart CH2 OH: [0.00118, 0, 0.0088]
      two_apart CH2 =O: [-0.00083, 0, 0.0015]
      two_apart CH CH: [-0.00077, 0, 0.0026]
      two_apart CH CH0: [0.00376, 0, 0.0067]
      two_apart CH =CH-: [-0.00118, 0, -0.0044]
      two_apart CH aCH: [0.00147, 0, 0.0043]
      two_apart CH aC: [-0.0024, 0, -0.0065]
      two_apart CH OH: [-0.00183, 0, -0.0129]
      two_apart CH OH0: [0.00035, 0, 0.0021]
      two_apart CH0 =C<: [0.00205, 0, 0.0059]
      two_apart CH0 aCH: [0.00136, 0, 0.0021]
      two_apart =CH2 OH0: [-0.00168, 0, -0.004]
      two_apart =CH- aC: [0.0045, 0, 0.0134]
      two_apart =CH- =O: [1e-05, 0, -0.0019]
      two_apart =C< aCH: [-0.00094, 0, 0.0003]
      two_apart =C< aC: [0.00044, 0, 0]
      two_apart =C< OH0: [0, -0.00896, 0]
      two_apart =C< =O: [-0.00097, 0, -0.004]
      two_apart aCH aCH: [0.00086, 0, -0.0019]
      two_apart aCH aC: [-0.00411, 0, -0.0031]
      two_apart aCH OH: [-0.00188, 0, -0.0131]
      two_apart aCH OH0: [-0.00162, 0, -0.0029]
      two_apart aC aC: [-0.0005, 0, -0.0035]
      two_apart aC OH: [0.00308, 0, 0.0082]
      two_apart OH =O: [-0.00492, 0, -0.0097]
      two_apart OH0 =O: [0.00665, 0, 0.0206]
      junction 3 CH: [0.00612, 0, 0.1172]
      junction 3 CH0: [0.00724, 0.00159, 0.156]
      junction 3 =C<: [0.0035, 0, 0.1011]
      junction 3 aC: [-0.00147, 0, 0.105]
      junction 4 CH: [0.00499, 0.0034, 0.0624]
      junction 4 CH0: [0.00659, 0, 0.1042]
      junction 4 =C<: [0.00285, 0, 0.0493]
      junction 4 aC: [-0.00212, 0, 0.0532]
      junction 5 CH: [0.01288, 0, -0.0176]
      junction 5 CH0: [0.01182, 0.00439, 0.0015]
      junction 5 =C<: [0.00808, 0, -0.0534]
      junction 5 aC: [0.00641, 0, -0.1342]
      junction 6 CH: [-0.00602, -0.00608, 0.1012]
      junction 6 CH0: [-0.00441, 0.00686, 0.143]
      junction 6 =C<: [-0.00815, 0, 0.0881]
      junction 6 aC: [-0.0214, 0, 0.1805]
      ring_site CH2 with OH0: [-0.00171, 0, -0.1461]
      ring_site CH2 with OH0 OH0: [0, 0.00039, 0]
      ring_site CH with OH: [-0.01703, 0, -0.0636]
      ring_site CH with OH0: [-0.0272, 0, -0.0212]
      ring_site CH with OH0 OH0: [0.0001, 0, 0.0179]
      ring_site CH0 with OH0: [0, -0.00939, 0]
      ring_site CH0 with OH0 OH0: [0, 0.0037, 0]
      ring_site =CH- with OH0: [0, 0.00396, 0]
      ring_site =C< with OH0: [0, -0.00885, 0]
      ring_site =C< with OH0 =O: [-0.0091, 0, -0.3937]
      ring_site =C< with =O: [-0.01677, 0, -0.3396]
      ring_site aCH with aO: [0, 0.00992, 0]
      ring_site aC with OH: [0.01865, 0, -0.0242]
      ring_site aC with OH0: [-0.00866, 0, -0.0084]
      ring_site aC with aO: [0, -0.00284, 0]
      ring_site OH0 with =CH-: [0, 0.00396, 0]
      ring_site OH0 with =C<: [-0.00399, 0, -0.0136]
      ring_site OH0 with =C< =C<: [0, -0.12914, 0]
    correction:
      # Places are log(N), H, O, N, S, F, Cl and Br with I; all but the first per heavy atom.
      # A centre at the stretched distance r adds (1 + r) exp(-r) times its numbers times
      # 1, CH3, CH2, CH, CH0, ring atoms, aromatic atoms, double bonds, triple bonds, OH, -O-, =O, NH with NH2, zagreb2 - zagreb1 and wiener/N^2; all but the first per heavy atom.
      stretch: [1.69, 1.53, 4.99, 0, 0, 0, 0, 0]
      centres:
        - {at: [2.094, 1.994, 0, 0, 0, 0, 0, 0], adds: [0.160599, 0.0051, -0.01136, 0.04793, -0.10876, 0.0069, 0.00524, 0.00482, 0.12913, -0.06041, -0.04124, 0.01862, 0, -0.00902, 0.00085]}
        - {at: [1.82, 1.238, 0.325, 0, 0, 0, 0, 0], adds: [0.161182, -0.0339, -0.00084, 0.06332, -0.16013, -0.00251, 0.00546, 0.04968, -0.04434, 0.1381, -0.0942, 0.15498, 0, -0.00131, -0.01366]}
        - {at: [2.917, 1.675, 0.081, 0, 0, 0, 0, 0], adds: [-0.050276, -0.03372, 0.00542, -0.0407, -0.17035, 0.0301, 0.03759, -0.02597, -0.01353, -0.12032, -0.01001, 0.09958, 0, 0.01123, -0.07269]}
        - {at: [1.582, 1.538, 0, 0, 0, 0, 0, 0], adds: [0.116032, -0.00455, -0.01622, 0.00838, 0.15174, 0.01336, 0.0147, -0.00264, -0.07467, -0.01602, -0.01813, -0.16213, 0, 0.02047, -0.18073]}
        - {at: [2.284, 1.617, 0.204, 0, 0, 0, 0, 0], adds: [0.217896, 0.01282, -0.00144, -0.00533, 0.151, -0.02427, -0.01222, -0.03553, -0.12369, 0.22446, 0.05546, -0.06316, 0, -0.00844, -0.01158]}
        - {at: [1.535, 2, 0.217, 0, 0, 0, 0, 0], adds: [-0.012833, 0.01429, 0.00949, -0.07126, -0.00932, 0.00302, -0.00859, 0.01545, 0.00877, -0.22424, 0.10031, 0.03875, 0, 0.00181, 0.18136]}
        - {at: [2.556, 0.918, 0.007, 0, 0, 0, 0, 0], adds: [-0.057493, 0.02559, 0.01082, 0.00029, 0.0115, -0.00635, -0.03215, 0.05157, -0.07354, -0.06287, 0.03602, 0.0175, 0, -0.00128, 0.06424]}
        - {at: [1.099, 0.667, 0.667, 0, 0, 0, 0, 0], adds: [0.001031, 0.00476, -0.01285, 0.00848, -0.0316, -0.01094, 0.00605, -0.03232, 0.00122, 0.09749, 0.06352, -0.02527, 0, -0.00696, 0.1983]}
        - {at: [1.942, 1.689, 0, 0, 0, 0, 0, 0], adds: [-0.108606, 0.00305, -0.01318, -0.00015, 0.02066, -0.00693, 0.0128, -0.01013, 0.10016, -0.00777, -0.06283, -0.01902, 0, 0.00344, 0.14883]}
        - {at: [0.693, 2, 0.5, 0, 0, 0, 0, 0], adds: [-0.016446, -0.00378, 0.00104, 0.01533, 0.00517, -0.00012, 0.00398, -0.02213, 0.0606, -0.02047, 0.0101, -0.02017, 0, -0.00102, 0.06173]}
        - {at: [1.988, 1.674, 0.137, 0, 0, 0, 0, 0], adds: [-0.119604, -0.00319, 0.00596, -0.05321, 0.14384, -0.01469, 0.00295, -0.05783, 0.06594, 0.07207, 0.0613, -0.00843, 0, -0.00204, 0.15215]}
        - {at: [1.844, 0.691, 0.534, 0, 0, 0, 0, 0], adds: [0.030731, 0.00497, -0.00269, -0.09306, 0.08036, -0.00925, -0.0022, 0.0119, 0.0649, 0.11466, 0.0057, 0.06244, 0, -0.01289, 0.22144]}
        - {at: [1.386, 2.5, 0, 0, 0, 0, 0, 0], adds: [0.011755, -0.00274, -0.00986, -0.07408, 0.1249, -0.00921, 0.00524, 0.02934, -0.05863, 0.05011, 0.00402, 0.00014, 0, -0.00644, 0.10575]}
        - {at: [2.875, 0.646, 0.178, 0, 0, 0, 0, 0], adds: [0.086532, -0.02629, -0.01338, -0.05551, -0.04225, -0.01147, 0.02353, 0.01861, 0.1039, 0.10263, -0.10632, 0.07042, 0, 0.0031, 0.17109]}
        - {at: [1.717, 2, 0, 0, 0, 0, 0, 0], adds: [0.118427, -0.00578, -0.01805, 0.00725, 0.04427, 0.00677, 0.00355, 0.03929, 0.00505, 0.00171, -0.01261, -0.02604, 0, 0.00123, -0.00428]}
        - {at: [1.609, 1.6, 0.2, 0, 0, 0, 0, 0], adds: [-0.097149, -0.03068, 0.02144, 0.01647, -0.01653, 0.01997, 0.01099, -0.04927, 0.05821, -0.12668, 0.04048, -0.01523, 0, 0.01723, -0.07939]}
        - {at: [2.184, 0.963, 0.113, 0, 0, 0, 0, 0], adds: [-0.098952, 0.02882, 0.00659, 0.0248, 0.04858, -0.00165, -0.0311, 0.07592, -0.18565, -0.17427, 0.04613, 0.04605, 0, 0.00224, -0.37745]}
        - {at: [2.325, 1.487, 0, 0, 0, 0, 0, 0], adds: [0.07393, 0.01458, 0.00561, -0.03509, -0.07346, -0.02026, 0.01334, -0.04216, 0.16423, -0.09591, -0.0803, 0.07574, 0, -0.00099, 0.34699]}
        - {at: [2.562, 1.973, 0.07, 0, 0, 0, 0, 0], adds: [0.025844, 0.00528, -0.00049, -0.02262, -0.09926, 0.01496, 0.0254, -0.06401, 0.06805, -0.09588, 0.012, 0.00143, 0, -0.00721, -0.10389]}
        - {at: [2.045, 1.493, 0.259, 0, 0, 0, 0, 0], adds: [0.190042, -0.01207, 0.00378, 0.06949, -0.01701, -0.01281, -0.01252, 0.01826, -0.09927, 0.19086, -0.04224, 0.04483, 0, -0.00225, -0.04987]}
        - {at: [2.071, 2.253, 0, 0, 0, 0, 0, 0], adds: [-0.094562, 0.0044, -0.00853, 0.08882, -0.14159, 0.023, -0.00823, 0.04265, 0.05993, -0.11084, -0.00795, 0.01942, 0, -0.01213, -0.23321]}
        - {at: [2.188, 1.906, 0.112, 0, 0, 0, 0, 0], adds: [-0.014908, 0.01572, -0.00202, -0.05434, 0.09815, -0.01272, 0.00266, -0.06246, 0.07934, 0.0535, 0.07829, -0.03069, 0, -0.01402, 0.11486]}
        - {at: [2.634, 0.9, 0.389, 0, 0, 0, 0, 0], adds: [-0.115905, 0.02589, 0.0039, 0.07175, 0.03008, 0.01948, 0.00209, -0.1079, 0.34204, -0.21368, -0.01138, -0.28634, 0, 0.00693, 0.00222]}
        - {at: [2.365, 1.577, 0.094, 0, 0, 0, 0, 0], adds: [-0.312143, 0.01006, 0.00304, -0.07209, 0.05229, -0.02683, 0.01357, -0.06779, 0.06323, 0.0507, 0.00014, 0.0373, 0, -0.00608, 0.24173]}
        - {at: [1.786, 1.663, 0.337, 0, 0, 0, 0, 0], adds: [-0.027778, -0.02332, 0.01001, 0.06302, -0.23349, -0.00629, -0.00582, 0.07273, -0.01372, 0.02115, -0.14093, 0.20894, 0, 0.00183, 0.14485]}
        - {at: [1.672, 1.176, 0.189, 0, 0, 0, 0, 0], adds: [0.11642, -0.0322, 0.01304, 0.07346, 0.01537, 0.0292, 0.00971, -0.03358, -0.08156, -0.0563, 0.05265, -0.06594, 0, 0.01675, -0.48445]}
        - {at: [1.946, 2, 0, 0, 0, 0, 0, 0], adds: [-0.0047, 0.0004, -0.01488, 0.04201, -0.05633, 0.00718, 0.00189, 0.02628, 0.08444, -0.03264, -0.0312, 0.00741, 0, -0.00571, -0.00497]}
        - {at: [1.386, 1.167, 0.5, 0, 0, 0, 0, 0], adds: [-0.037028, -0.01169, -0.00165, -0.06928, 0.01868, -0.01516, 0.0035, 0.05012, -0.00427, 0.02734, -0.05114, 0.15028, 0, -0.00301, 0.13728]}
        - {at: [2.915, 0.618, 0, 0, 0, 0, 0, 0], adds: [-0.042534, 0.00221, -0.00758, -0.01955, 0.08813, -0.00562, -0.01747, 0.02642, -0.0763, 0.2687, 0.04624, -0.09413, 0, -0.00715, 0.15093]}
        - {at: [1.843, 0.73, 0.317, 0, 0, 0, 0, 0], adds: [0.009593, 0.00777, -0.01807, -0.04971, 0.0861, 0.00407, 0.00395, 0.00597, -0.07421, 0.06467, 0.14502, -0.02113, 0, -0.01429, -0.17414]}
        - {at: [1.723, 2.358, 0, 0, 0, 0, 0, 0], adds: [-0.061678, -0.00348, -0.01026, 0.0197, 0.00459, 0.01115, -0.00834, 0.06213, -0.02575, -0.03149, 0.00986, 0.01812, 0, -0.00818, -0.10663]}
        - {at: [1.099, 1.333, 0.333, 0, 0, 0, 0, 0], adds: [-0.016796, -0.00153, 0.01171, 0.0378, 0.05986, 0.00566, 0.0118, -0.13173, 0.02062, -0.02779, 0.11331, -0.2587, 0, 0.00854, -0.15563]}
        - {at: [2.503, 1.212, 0.1, 0, 0, 0, 0, 0], adds: [0.107248, 0.0065, 0.00822, -0.03888, -0.00844, -0.01917, -0.0068, 0.02227, -0.0585, -0.04581, -0.00904, 0.11671, 0, 0.00152, 0.09369]}
        - {at: [1.869, 2, 0.155, 0, 0, 0, 0, 0], adds: [-0.071926, 0.00903, 0.0051, -0.07077, 0.11194, -0.00195, -0.01147, -0.01137, 0.05056, -0.05787, 0.13222, 0.01248, 0, -0.00763, 0.14465]}
        - {at: [1.924, 1.089, 0.44, 0, 0, 0, 0, 0], adds: [-0.059338, -0.00667, -0.01126, -0.02044, -0.06906, -0.01458, -0.00173, 0.0688, 0.0315, 0.14231, -0.08864, 0.15314, 0, -0.01192, 0.25822]}
        - {at: [1.099, 2, 0.333, 0, 0, 0, 0, 0], adds: [0.006069, 0.04221, -0.00676, -0.03764, -0.07212, -0.01504, -0.00404, 0.0033, -0.06331, -0.15647, 0.04922, -0.05587, 0, -0.00399, 0.18868]}
        - {at: [1.099, 1.333, 0.667, 0, 0, 0, 0, 0], adds: [0.023721, 0.00059, 0.00669, 0.00858, 0.04068, 0.0227, -0.00999, 0.09587, -0.04275, -0.28736, -0.08513, 0.1069, 0, 0.01152, -0.42277]}
        - {at: [2.605, 1.472, 0.279, 0, 0, 0, 0, 0], adds: [0.131988, 0.01341, -0.00697, 0.08878, 0.1016, 0.00273, -0.0235, 0.00242, -0.22417, 0.14756, 0.05541, -0.18338, 0, 0.00365, -0.30222]}
        - {at: [2.878, 1.317, 0.195, 0, 0, 0, 0, 0], adds: [0.078183, -0.03034, -0.00189, 0.00029, -0.03955, 0.01306, 0.0114, 0.01654, -0.11903, 0.02242, 0.00242, 0.02667, 0, 0.01459, -0.11895]}
        - {at: [2.384, 0.941, 0.185, 0, 0, 0, 0, 0], adds: [-0.119199, 0.01746, -0.00195, 0.00979, 0.019, -0.00869, -0.01864, 0.062, -0.11669, -0.08695, 0.01434, 0.05625, 0, -0.00081, -0.239]}
        - {at: [1.609, 1.2, 0.4, 0, 0, 0, 0, 0], adds: [0.053327, -0.0314, -0.00246, -0.01453, -0.12225, -0.01271, 0.01131, 0.05017, 0.00188, 0.12177, -0.09106, 0.19519, 0, -0.00395, 0.18203]}
        - {at: [2.072, 1.063, 0, 0, 0, 0, 0, 0], adds: [0.063335, 0.04056, 0.00887, 0.04487, 0.05635, 0.00402, -0.0308, 0.05098, -0.11626, -0.23143, 0.01246, -0.04627, 0, 0.00903, -0.25685]}
        - {at: [1.792, 0.333, 0.667, 0, 0, 0, 0, 0], adds: [-0.011591, -0.01252, 0.01616, 0.03048, -0.05641, 0.00517, -0.00373, -0.01428, 0.02827, 0.12204, -0.08886, 0.02811, 0, -0.00077, -0.04862]}
        - {at: [2.614, 1.652, 0.147, 0, 0, 0, 0, 0], adds: [0.051384, -0.00127, -0.00047, -0.0453, 0.03752, -0.00306, 0.01373, -0.04726, -0.09238, 0.06141, 0.04615, -0.01309, 0, -0.0003, -0.04726]}
        - {at: [1.386, 1.5, 0.25, 0, 0, 0, 0, 0], adds: [-0.067029, -0.02491, 0.02154, 0.05316, -0.06292, 0.02273, 0.0154, -0.0823, 0.04173, -0.14398, 0.04561, -0.11145, 0, 0.01864, -0.17721]}
        - {at: [2.247, 1.329, 0.328, 0, 0, 0, 0, 0], adds: [-0.158589, 0.01115, -0.00791, 0.12221, -0.01683, -0.00827, -0.02535, 0.03874, -0.12734, 0.18394, -0.04985, -0.06618, 0, -0.00469, -0.13849]}
        - {at: [1.792, 1.667, 0.167, 0, 0, 0, 0, 0], adds: [-0.024586, -0.01981, 0.01453, -0.02776, 0.08143, 0.0041, 0.00486, -0.04482, 0.06517, -0.03135, 0.06162, 0.00438, 0, 0.00813, 0.05543]}
        - {at: [2.39, 0.672, 0.369, 0, 0, 0, 0, 0], adds: [0.010715, 0.03358, -0.00327, -0.00698, 0.06638, 0.01154, 0.0069, -0.09359, 0.32577, -0.20098, 0.04315, -0.20905, 0, -0.00454, 0.04379]}
  any:
    constants: [-0.61585, 0.03399, -0.68035, 0.00977]
    features:
      wiener/N^2: [-0.03143, 0, -0.4229]
      zagreb1: [0.00025, 0, 0.147]
      zagreb2: [-0.00025, 0, -0.147]
      group CH4: [-0.0191, 0, 0.113]
      group CH3: [-0.0097, 0, 0.391]
      group CH2: [-0.0168, 0, 0.306]
      group CH: [-0.0098, 0, 0.578]
      group CH0: [-0.0034, 0, 0.954]
      group =CH2: [-0.0013, 0, 0.59]
      group =CH-: [0.0057, 0, 0.434]
      group =C<: [0.0017, 0, 0.356]
      group =C=: [-0.0009, 0, 0.718]
      'group #CH': [-0.0044, 0, 0.577]
      'group #C-': [-0.0087, 0, 0.943]
      group aCH: [-0.0017, 0, 0.657]
      group aC: [-0.0012, 0, 0.632]
      group NH3: [0.0038, 0, -1.179]
      group NH2: [0.0029, 0, -1.01]
      group NH: [0.0075, 0, -0.999]
      group NH0: [0.0274, 0, -0.601]
      group =NH: [0.0137, 0, -0.833]
      group =N-: [0.0187, 0, -0.77]
      'group #N': [0.0163, 0, -0.507]
      group aN: [0.0067, 0, -0.788]
      group aNH: [0.0073, -0.1655, -0.864]
      group aN<: [0.0153, 0.0941, -0.746]
      group OH2: [0.0381, 0, -0.272]
      group OH: [0.041, 0, -0.434]
      group OH0: [0.0499, 0, 0.282]
      group =O: [0.054, 0, 0.289]
      group aO: [0.0386, -0.0421, 0.098]
      group FH: [-0.0119, 0, 0.933]
      group F: [-0.0084, 0, 1.284]
      group SH2: [0.0004, 0, -0.859]
      group SH: [0.0028, 0, -0.636]
      group SH0: [0.0066, 0, -0.572]
      group =S: [0.0155, 0.0615, -0.529]
      group aS: [0.0032, 0, -0.523]
      group ClH: [-0.0369, 0, -0.169]
      group Cl: [-0.0372, 0, 0.024]
      group BrH: [-0.0093, 0, -0.382]
      group Br: [-0.0055, 0, -0.22]
      group IH: [-0.0296, 0, -0.582]
      group I: [-0.0289, 0, -0.448]
      ring_atom CH2: [0.0086, 0, -0.113]
      ring_atom CH: [0.0132, 0, -0.014]
      ring_atom CH0: [0.0223, 0, 0.029]
      ring_atom =CH-: [-0.0062, 0, 0.012]
      ring_atom =C<: [-0.0025, 0, -0.108]
      ring_atom =C=: [-0.0102, 0, -0.067]
      'ring_atom #C-': [-0.0102, 0, -0.067]
      ring_atom aCH: [-0.0073, 0, -0.044]
      ring_atom aC: [-0.0063, 0, -0.082]
      ring_atom NH: [-0.0167, 0, -0.167]
      ring_atom NH0: [-0.0172, 0, -0.173]
      ring_atom =N-: [-0.0108, -0.0066, -0.067]
      ring_atom aN: [-0.0137, 0, -0.093]
      ring_atom aNH: [-0.0107, -0.0752, -0.072]
      ring_atom aN<: [-0.0049, 0.0428, -0.078]
      ring_atom OH0: [-0.0215, 0, -0.029]
      ring_atom aO: [-0.0116, -0.0192, -0.065]
      ring_atom SH0: [-0.0137, 0, -0.124]
      ring_atom aS: [-0.0132, 0, -0.063]
      ring 3: [-0.0024, 0, 0.065]
      ring 4: [0.0103, 0, 0.159]
      ring 5: [0.014, 0, 0.013]
      ring 6: [-0.0123, 0, 0.079]
      ring 7: [-0.0146, -0.0365, -0.054]
      ring 8: [-0.0146, 0.002, -0.054]
      ring 12: [-0.0146, -0.0564, -0.054]
      ring 14: [-0.0146, -0.0126, -0.054]
      ring 15: [-0.0146, 0.0078, -0.054]
      ring 16: [-0.0146, 0.0342, -0.054]
      ring 17: [-0.0146, 0.0049, -0.054]
      aromatic_ring 5: [-0.0107, 0, 0.019]
      aromatic_ring 6: [-0.0037, 0, 0.016]
      bond single CH3 CH3: [0.0041, 0, 0.275]
      bond single CH3 CH2: [0.0116, 0, 0.288]
      bond single CH3 CH: [0.0018, 0, 0.153]
      bond single CH3 CH0: [-0.0005, 0, 0.136]
      bond single CH3 =CH-: [0.0039, 0, 0.055]
      bond single CH3 =C<: [0.0073, 0, 0.005]
      'bond single CH3 #C-': [-0.0176, -0.0308, -0.389]
      bond single CH3 aC: [-0.0026, 0, 0.252]
      bond single CH3 NH2: [0.0004, 0, 0.484]
      bond single CH3 NH: [-0.0066, 0, 0.443]
      bond single CH3 NH0: [-0.0031, 0, 0.393]
      bond single CH3 =N-: [0.0304, -0.0444, 0.002]
      bond single CH3 aN<: [0.0108, -0.0085, -0.281]
      bond single CH3 OH: [-0.0035, -0.0758, -0.014]
      bond single CH3 OH0: [-0.0021, 0, -0.044]
      bond single CH3 F: [-0.028, 0, -0.21]
      bond single CH3 SH: [-0.0214, 0, 0.222]
      bond single CH3 SH0: [-0.0219, 0, 0.177]
      bond single CH3 Cl: [-0.0117, 0, 0.066]
      bond single CH3 Br: [-0.0131, 0, -0.017]
      bond single CH3 I: [-0.0127, 0.0987, -0.145]
      bond single CH2 CH2: [0.0024, 0, 0.161]
      bond single CH2 CH: [-0.0027, 0, 0.074]
      bond single CH2 CH0: [-0.0098, 0, 0.099]
      bond single CH2 =CH-: [-0.0029, 0, 0.032]
      bond single CH2 =C<: [-0.0098, 0, 0.019]
      'bond single CH2 #C-': [-0.0305, 0, -0.369]
      bond single CH2 aC: [-0.0108, 0, 0.147]
      bond single CH2 NH2: [-0.0035, -0.004, 0.477]
      bond single CH2 NH: [0.0017, 0, 0.332]
      bond single CH2 NH0: [0.0047, 0, 0.409]
      bond single CH2 =N-: [0.0269, 0.1001, -0.041]
      bond single CH2 aN<: [0.0106, 0.0259, -0.319]
      bond single CH2 OH: [0.0085, 0, -0.026]
      bond single CH2 OH0: [-0.0061, 0, -0.069]
      bond single CH2 F: [-0.0373, 0, -0.17]
      bond single CH2 SH: [-0.022, 0.0012, 0.22]
      bond single CH2 SH0: [-0.0201, 0, 0.155]
      bond single CH2 Cl: [-0.0138, 0, 0.101]
      bond single CH2 Br: [-0.0173, 0, -0.016]
      bond single CH2 I: [-0.0127, -0.0515, -0.151]
      bond single CH CH: [-0.0294, 0, 0.079]
      bond single CH CH0: [-0.0183, 0, 0.169]
      bond single CH =CH-: [0.0004, 0, 0.024]
      bond single CH =C<: [-0.0103, 0, 0.103]
      'bond single CH #C-': [-0.0303, -0.0044, -0.285]
      bond single CH aC: [-0.0191, 0, 0.131]
      bond single CH NH2: [-0.0074, 0.083, 0.471]
      bond single CH NH: [-0.0011, 0, 0.303]
      bond single CH NH0: [-0.0004, 0, 0.449]
      bond single CH =N-: [0.0203, 0.0186, -0.052]
      bond single CH aN<: [0.0042, -0.0334, -0.292]
      bond single CH OH: [-0.0176, 0, 0.02]
      bond single CH OH0: [-0.0167, 0, -0.002]
      bond single CH F: [-0.0143, 0, -0.104]
      bond single CH SH: [-0.0226, -0.0068, 0.219]
      bond single CH SH0: [-0.0259, 0.0021, 0.162]
      bond single CH Cl: [-0.012, 0, 0.189]
      bond single CH Br: [-0.0082, 0, -0.025]
      bond single CH I: [-0.0127, 0.0202, -0.158]
      bond single CH0 CH0: [-0.0158, 0, 0.434]
      bond single CH0 =CH-: [-0.0119, 0, 0.077]
      bond single CH0 =C<: [0.0021, 0, 0.335]
      'bond single CH0 #C-': [-0.0286, 0.0721, -0.154]
      bond single CH0 aC: [-0.0094, 0, 0.232]
      bond single CH0 NH2: [-0.0112, -0.0343, 0.465]
      bond single CH0 NH: [-0.0124, -0.0286, 0.292]
      bond single CH0 NH0: [0.038, 0.0202, 0.661]
      bond single CH0 =N-: [0.0233, -0.0324, 0]
      bond single CH0 aN<: [0.017, 0, -0.14]
      bond single CH0 OH: [-0.0037, 0, 0.026]
      bond single CH0 OH0: [-0.0055, 0, 0.097]
      bond single CH0 F: [0.0033, 0, -0.022]
      bond single CH0 SH: [-0.0232, 0.0009, 0.218]
      bond single CH0 SH0: [-0.0199, -0.0194, 0.234]
      bond single CH0 Cl: [-0.0026, 0, 0.232]
      bond single CH0 Br: [-0.0063, 0, -0.028]
      bond single CH0 I: [-0.0126, 0, -0.164]
      bond single =CH- =CH-: [-0.0178, -0.0218, -0.329]
      bond single =CH- =C<: [-0.023, 0, -0.272]
      'bond single =CH- #C-': [-0.0252, -0.0099, -0.256]
      bond single =CH- aC: [-0.0184, 0, 0.111]
      bond single =CH- NH2: [0.0206, 0, -1.008]
      bond single =CH- NH: [0.0216, 0, -1.085]
      bond single =CH- NH0: [0.0397, 0.0085, -0.982]
      bond single =CH- =N-: [0.019, 0, 0.06]
      bond single =CH- aN<: [0.0348, 0, 0.204]
      bond single =CH- OH: [-0.0159, -0.0008, -0.15]
      bond single =CH- OH0: [-0.0038, 0, -0.096]
      bond single =CH- F: [-0.0006, 0.0096, 0.198]
      bond single =CH- SH: [-0.0018, 0, -0.363]
      bond single =CH- SH0: [0.0007, -0.0303, -0.378]
      bond single =CH- Cl: [-0.0034, -0.0436, 0.225]
      bond single =CH- Br: [0.0085, -0.0025, 0.103]
      bond single =CH- I: [-0.0071, 0, -0.024]
      bond single =C< =C<: [-0.0002, 0, -0.1]
      'bond single =C< #C-': [-0.0247, -0.0363, -0.137]
      bond single =C< aC: [-0.0322, 0, 0.159]
      bond single =C< NH2: [0.0167, -0.0715, -1.015]
      bond single =C< NH: [0.0117, 0, -1.116]
      bond single =C< NH0: [0.0759, 0, -0.787]
      bond single =C< =N-: [0.0209, 0.0167, 0.099]
      bond single =C< aN<: [0.0453, 0.0413, 0.33]
      bond single =C< OH: [-0.0488, 0, -0.201]
      bond single =C< OH0: [0.0159, 0, -0.019]
      bond single =C< F: [0.0071, -0.0129, 0.255]
      bond single =C< SH: [-0.0024, 0, -0.365]
      bond single =C< SH0: [0.0149, 0, -0.321]
      bond single =C< Cl: [-0.0002, 0, 0.3]
      bond single =C< Br: [0.0107, 0.0249, 0.1]
      bond single =C< I: [-0.007, -0.0002, -0.031]
      'bond single #C- #C-': [-0.0036, 0.055, 0.737]
      'bond single #C- aC': [-0.023, -0.0345, -0.324]
      'bond single #C- NH2': [0.0112, 0, -0.038]
      'bond single #C- NH': [0.0091, 0, -0.05]
      'bond single #C- NH0': [0.0241, 0, 0.119]
      'bond single #C- =N-': [0.0109, 0, -0.002]
      'bond single #C- aN<': [0.0135, 0, 0.076]
      'bond single #C- OH': [-0.0057, 0.0296, 0.559]
      'bond single #C- OH0': [-0.0029, 0, 0.644]
      'bond single #C- F': [0.0001, 0, 0.083]
      'bond single #C- SH': [-0.0129, 0, -0.13]
      'bond single #C- SH0': [-0.0136, -0.0059, -0.079]
      'bond single #C- Cl': [-0.0004, 0, 0.076]
      'bond single #C- Br': [-0.0013, -0.0153, -0.271]
      'bond single #C- I': [-0.007, 0, -0.022]
      bond single aC aC: [-0.0063, 0, -0.434]
      bond single aC NH2: [0.0053, 0.0126, -0.283]
      bond single aC NH: [0.0032, 0, -0.488]
      bond single aC NH0: [0.0426, 0, -0.316]
      bond single aC =N-: [0.0016, -0.0032, 0.083]
      bond single aC aN<: [0.0157, -0.0129, -0.261]
      bond single aC OH: [-0.0105, 0, 0.252]
      bond single aC OH0: [-0.02, 0, 0.257]
      bond single aC F: [0.0302, 0, 0.489]
      bond single aC SH: [-0.0211, -0.0003, -0.254]
      bond single aC SH0: [-0.0187, -0.0271, -0.321]
      bond single aC Cl: [0.0171, 0, 0.121]
      bond single aC Br: [0.0077, 0.0097, 0.073]
      bond single aC I: [-0.007, 0, -0.028]
      bond single NH2 NH2: [0.0079, 0, 0.533]
      bond single NH2 NH: [0.004, 0.0196, 0.527]
      bond single NH2 NH0: [0.0002, 0.0054, 0.521]
      bond single NH2 =N-: [-0.0072, 0, -0.709]
      bond single NH2 aN<: [-0.0062, 0, -0.029]
      bond single NH2 OH: [0.0282, 0, 0.279]
      bond single NH2 OH0: [0.0243, -0.0269, 0.272]
      bond single NH2 F: [0.0097, 0, 0.143]
      bond single NH2 SH: [0.0218, 0, 0.188]
      bond single NH2 SH0: [0.0179, 0, 0.182]
      bond single NH NH: [0.0014, 0.0045, 0.388]
      bond single NH NH0: [0.0159, -0.0203, 0.43]
      bond single NH =N-: [-0.0081, 0, -0.8]
      bond single NH aN<: [-0.001, 0, -0.162]
      bond single NH OH: [0.0248, 0, 0.284]
      bond single NH OH0: [0.0271, 0.0227, 0.24]
      bond single NH F: [0.0174, 0, 0.2]
      bond single NH SH: [0.0212, 0, 0.187]
      bond single NH SH0: [0.02, 0, 0.111]
      bond single NH Cl: [0.0019, 0, 0.054]
      bond single NH Br: [0.0022, 0, -0.003]
      bond single NH I: [0, 0, -0.006]
      bond single NH0 NH0: [0.066, 0.028, 0.7]
      bond single NH0 =N-: [0.0082, -0.046, -0.71]
      bond single NH0 aN<: [0.0385, 0, 0.065]
      bond single NH0 OH: [0.0215, 0, 0.288]
      bond single NH0 OH0: [0.0471, 0.0462, 0.389]
      bond single NH0 F: [0.0251, 0.0162, 0.257]
      bond single NH0 SH: [0.0206, 0, 0.185]
      bond single NH0 SH0: [0.0393, 0.0259, 0.22]
      bond single NH0 Cl: [0.0038, 0, 0.108]
      bond single NH0 Br: [0.0044, 0, -0.006]
      bond single NH0 I: [0, 0, -0.013]
      bond single =N- =N-: [-0.0013, 0, -0.066]
      bond single =N- aN<: [0.0026, 0, -0.067]
      bond single =N- OH: [0.0099, 0.0318, 0.161]
      bond single =N- OH0: [0.014, -0.031, 0.166]
      bond single =N- F: [0.0131, 0, 0.072]
      bond single =N- SH: [0.0115, 0, 0.018]
      bond single =N- SH0: [0.0121, 0, -0.01]
      bond single =N- Cl: [0.0019, 0, 0.054]
      bond single =N- Br: [0.0022, 0, -0.003]
      bond single =N- I: [0, 0, -0.006]
      bond single aN< aN<: [0.0172, 0, -0.021]
      bond single aN< OH: [0.0081, 0, 0.051]
      bond single aN< OH0: [0.0231, 0, 0.109]
      bond single aN< F: [0.0207, 0, 0.129]
      bond single aN< SH: [0.0109, 0, 0.017]
      bond single aN< SH0: [0.019, 0, 0.009]
      bond single aN< Cl: [0.0038, 0, 0.108]
      bond single aN< Br: [0.0044, 0, -0.006]
      bond single aN< I: [0, 0, -0.013]
      bond single OH OH: [0.0085, 0, -0.297]
      bond single OH OH0: [0.0052, -0.0391, -0.292]
      bond single OH SH0: [-0.0034, 0, 0.005]
      bond single OH0 OH0: [0.0129, 0.0402, -0.229]
      bond single OH0 F: [0.0077, 0, 0.057]
      bond single OH0 SH: [-0.0006, 0, -0.001]
      bond single OH0 SH0: [0.0037, 0, 0.029]
      bond single OH0 Cl: [0.0019, 0, 0.054]
      bond single OH0 Br: [0.0022, 0, -0.003]
      bond single OH0 I: [0, 0, -0.006]
      bond single F SH0: [0.0077, 0, 0.057]
      bond single SH SH: [0.0029, 0, 0.163]
      bond single SH SH0: [0.0023, 0, 0.162]
      bond single SH Cl: [-0.0121, 0, -0.208]
      bond single SH0 SH0: [0.0059, 0.0083, 0.154]
      bond single SH0 Cl: [-0.0102, -0.021, -0.155]
      bond single SH0 Br: [0.0022, 0, -0.003]
      bond single SH0 I: [0, 0, -0.006]
      bond double =CH2 =CH2: [-0.0048, 0, 0.1]
      bond double =CH2 =CH-: [-0.0008, 0, 0.131]
      bond double =CH2 =C<: [-0.0059, 0, 0.135]
      bond double =CH2 =C=: [-0.0077, -0.0153, -0.192]
      bond double =CH2 =N-: [0.0345, 0, 0.242]
      bond double =CH2 =O: [-0.0191, 0, -0.391]
      bond double =CH2 =S: [0.016, 0, -0.204]
      bond double =CH- =CH-: [-0.002, 0, 0.072]
      bond double =CH- =C<: [0.0012, 0, 0.141]
      bond double =CH- =C=: [-0.0073, -0.0072, -0.225]
      bond double =CH- =N-: [0.0333, -0.0098, 0.19]
      bond double =CH- =O: [-0.0217, 0, -0.393]
      bond double =CH- =S: [0.0183, 0, -0.215]
      bond double =C< =C<: [0.0038, 0, 0.291]
      bond double =C< =C=: [-0.0039, 0.0089, -0.166]
      bond double =C< =N-: [0.0352, 0.0419, 0.228]
      bond double =C< =O: [-0.0181, 0, -0.364]
      bond double =C< =S: [0.0206, -0.0004, -0.227]
      bond double =C= =C=: [-0.0078, -0.015, -0.237]
      bond double =C= =N-: [0.0238, 0.0201, 0.104]
      bond double =C= =O: [-0.0071, 0.029, 0.484]
      bond double =C= =S: [0.0175, 0.0085, -0.045]
      bond double =N- =N-: [-0.0346, -0.0438, -0.399]
      bond double =N- =O: [0.046, 0, 0.235]
      bond double =N- =S: [0.0023, 0, -0.011]
      'bond triple #CH #CH': [-0.006, 0, 0.015]
      'bond triple #CH #C-': [-0.0034, 0, 0.027]
      'bond triple #CH #N': [0.0028, -0.2072, 0.253]
      'bond triple #C- #C-': [-0.0147, 0, 0.119]
      'bond triple #C- #N': [0.0049, 0, 0.286]
      bond aromatic aCH aCH: [0.0188, 0, -0.271]
      bond aromatic aCH aC: [-0.0068, 0, -0.336]
      bond aromatic aCH aN: [0.0008, 0, 0.198]
      bond aromatic aCH aNH: [-0.0036, -0.0245, -0.028]
      bond aromatic aCH aN<: [0.0048, 0.0383, -0.009]
      bond aromatic aCH aO: [-0.0285, 0.0182, 0.286]
      bond aromatic aCH aS: [-0.0055, -0.0308, 0.193]
      bond aromatic aC aC: [0.0112, 0, -0.569]
      bond aromatic aC aN: [-0.01, 0, 0.138]
      bond aromatic aC aNH: [-0.0099, -0.0143, -0.109]
      bond aromatic aC aN<: [0.005, -0.0055, -0.165]
      bond aromatic aC aO: [-0.0337, -0.0266, 0.21]
      bond aromatic aC aS: [-0.0071, 0.0372, 0.125]
      bond aromatic aN aN: [-0.0146, -0.008, -0.089]
      bond aromatic aN aNH: [-0.0174, -0.005, -0.143]
      bond aromatic aN aN<: [-0.0119, -0.0079, -0.14]
      bond aromatic aN aO: [0.0022, -0.0028, -0.171]
      bond aromatic aN aS: [-0.0137, -0.015, -0.104]
      bond aromatic aNH aNH: [-0.0157, 0, -0.028]
      bond aromatic aNH aN<: [-0.0118, 0, -0.029]
      bond aromatic aNH aO: [-0.0032, 0, -0.02]
      bond aromatic aNH aS: [-0.0104, 0, -0.005]
      bond aromatic aN< aN<: [0.0088, 0, -0.026]
      bond aromatic aN< aO: [0.0018, 0, -0.017]
      bond aromatic aN< aS: [-0.0018, 0, 0.006]
      bond aromatic aO aO: [-0.0068, 0, 0.002]
      bond aromatic aO aS: [-0.0032, 0, 0.011]
      bond aromatic aS aS: [0.0005, 0, 0.019]
      mean_distance NH0: [-0.0263, 0, -0.027]
      mean_distance OH: [0.0031, 0, -0.288]
      mean_distance OH0: [0.0005, 0, -0.105]
      mean_distance =O: [-0.012, 0, 0.075]
      mean_distance F: [-0.0047, 0, 0.114]
      atom CH2 with CH3 CH2: [-0.0014, 0, 0.028]
      atom CH2 with CH3 CH: [0.002, 0, -0.03]
      atom CH2 with CH3 =C<: [0.0049, 0, 0.01]
      atom CH2 with CH3 aC: [0.0062, 0, 0.034]
      atom CH2 with CH3 NH0: [-0.0048, 0, -0.006]
      atom CH2 with CH3 OH0: [-0.0075, 0, -0.003]
      atom CH2 with CH2 CH: [-0.0064, 0, 0.013]
      atom CH2 with CH2 CH0: [0.0016, 0, 0.027]
      atom CH2 with CH2 =CH-: [0.002, 0, 0.01]
      atom CH2 with CH2 =C<: [-0.0055, 0, 0.036]
      atom CH2 with CH2 aC: [0, 0.0312, 0]
      atom CH2 with CH2 NH2: [0, -0.022, 0]
      atom CH2 with CH2 NH: [0.002, 0, 0.005]
      atom CH2 with CH2 NH0: [0.0071, 0, 0.012]
      atom CH2 with CH2 OH: [0.002, 0, -0.013]
      atom CH2 with CH2 SH0: [0.0033, 0, -0.003]
      atom CH2 with CH2 Cl: [0, 0, -0.025]
      atom CH2 with CH2 Br: [0, -0.023, 0]
      atom CH2 with CH CH: [-0.0045, 0, -0.013]
      atom CH2 with CH =CH-: [-0.0065, 0, -0.013]
      atom CH2 with CH =C<: [-0.0011, 0, 0.001]
      atom CH2 with CH aC: [0, 0.0288, 0]
      atom CH2 with CH NH: [0, 0.0267, 0]
      atom CH2 with CH OH: [0, 0.04, 0]
      atom CH2 with CH OH0: [0.0057, 0, -0.001]
      atom CH2 with CH F: [0, 0.0524, 0]
      atom CH2 with CH Br: [0, 0.02, 0]
      atom CH2 with CH0 CH0: [0, -0.0184, 0]
      atom CH2 with CH0 =C<: [0, 0.0338, 0]
      atom CH2 with CH0 OH: [0, -0.0895, 0]
      atom CH2 with CH0 OH0: [0, -0.0208, 0]
      atom CH2 with =CH- aC: [0, 0.0263, 0]
      atom CH2 with =C< =C<: [0, 0.0198, 0]
      atom CH2 with =C< OH0: [0, -0.0409, 0]
      atom CH2 with =C< F: [0, -0.1192, 0]
      atom CH2 with =C< Cl: [-0.005, 0, -0.039]
      atom CH2 with aC aC: [0, -0.1178, 0]
      atom CH2 with aC OH0: [0, 0.0739, 0]
      atom CH2 with OH0 OH0: [0, 0.0196, 0]
      atom CH with CH3 CH3 CH2: [0.0036, 0, 0.017]
      atom CH with CH3 CH3 CH: [0.0021, 0, 0.017]
      atom CH with CH3 CH3 CH0: [-0.0043, 0, -0.018]
      atom CH with CH3 CH3 =C<: [0.0039, 0, 0.018]
      atom CH with CH3 CH3 aC: [0, 0.0062, 0]
      atom CH with CH3 CH3 NH: [0, 0.0149, 0]
      atom CH with CH3 CH3 OH0: [0.0007, 0, 0.009]
      atom CH with CH3 CH2 =C<: [0, -0.0431, 0]
      atom CH with CH3 CH2 NH: [0, 0.0598, 0]
      atom CH with CH3 CH2 Br: [0, -0.0209, 0]
      atom CH with CH3 CH OH0: [0, -0.0338, 0]
      atom CH with CH2 CH2 CH2: [-0.0018, 0, -0.013]
      atom CH with CH2 CH2 CH0: [-0.0029, 0, -0.007]
      atom CH with CH2 CH2 OH0: [-0.0074, 0, -0.033]
      atom CH with CH2 CH2 Cl: [0, 0.0045, 0]
      atom CH with CH2 CH CH: [0, 0.0733, 0]
      atom CH with CH2 CH OH: [0, 0.0437, 0]
      atom CH with CH2 OH0 OH0: [0, 0.0111, 0]
      atom CH with CH CH0 =CH-: [0, 0.0319, 0]
      atom CH with OH0 F F: [0, 0.0855, 0]
      atom CH0 with CH3 CH3 CH3 =C<: [0, -0.1138, 0]
      atom CH0 with CH3 CH3 CH3 aC: [0, -0.0023, 0]
      atom CH0 with CH3 CH3 CH3 OH0: [0, -0.0517, 0]
      atom CH0 with CH3 CH3 CH2 CH2: [0, -0.0291, 0]
      atom CH0 with CH3 CH3 CH2 CH: [0, -0.0469, 0]
      atom CH0 with CH3 CH3 CH2 OH0: [0, -0.0617, 0]
      atom CH0 with CH3 CH3 OH0 OH0: [0, 0.0635, 0]
      atom CH0 with CH2 F F F: [0, -0.0316, 0]
      atom CH0 with CH CH0 =C< Cl: [0, 0.0478, 0]
      atom CH0 with CH F F F: [-0.0007, 0, -0.006]
      atom CH0 with CH0 CH0 Cl Cl: [0, 0.0323, 0]
      atom CH0 with =C< F F F: [0, 0.1158, 0]
      atom CH0 with aC F F F: [-0.0037, 0, -0.004]
      atom =CH- with CH3 =C<: [0, 0.012, 0]
      atom =CH- with CH2 =CH-: [-0.0025, 0, 0.009]
      atom =CH- with =CH2 OH0: [0, -0.0178, 0]
      atom =CH- with =CH- =CH-: [0, 0.024, 0]
      atom =CH- with =CH- =C<: [0, -0.0761, 0]
      atom =CH- with =CH- aC: [0, -0.0317, 0]
      atom =CH- with =C< =C<: [0, 0.0043, 0]
      atom =CH- with OH0 =O: [0, 0.113, 0]
      atom =C< with CH3 CH2 =O: [-0.0065, 0, -0.045]
      atom =C< with CH3 CH =CH-: [0, -0.0067, 0]
      atom =C< with CH3 CH =O: [0, 0.0736, 0]
      atom =C< with CH3 OH0 =O: [0.0027, 0, -0.003]
      atom =C< with CH2 OH =O: [0, -0.0887, 0]
      atom =C< with CH2 OH0 =O: [-0.0009, 0, 0.008]
      atom =C< with CH NH0 =O: [0, -0.0765, 0]
      atom =C< with CH OH0 =O: [-0.0002, 0, -0.007]
      atom =C< with CH0 =C< Cl: [0, 0.0428, 0]
      atom =C< with =CH- OH0 =O: [0, 0.0633, 0]
      atom =C< with =C< =C< Cl: [0, -0.1031, 0]
      atom =C< with =C< NH0 =O: [0, 0.0072, 0]
      atom =C< with =C< OH =O: [0, -0.1145, 0]
      atom =C< with =C< OH0 =O: [0, 0.0855, 0]
      atom =C< with aC OH =O: [0, -0.092, 0]
      atom =C< with aC OH0 =O: [0, 0.02, 0]
      atom =C< with NH OH0 =O: [-0.0052, 0, -0.016]
      atom =C< with NH0 OH0 =O: [0, 0.0328, 0]
      atom =C= with =N- =O: [0, 0.0312, 0]
      'atom #C- with CH3 #C-': [0, 0.0128, 0]
      'atom #C- with CH2 #CH': [0, 0.0395, 0]
      'atom #C- with CH2 #N': [0, -0.0914, 0]
      'atom #C- with CH #CH': [0, 0.0528, 0]
      'atom #C- with CH0 #N': [0, 0.0946, 0]
      'atom #C- with =C< #N': [0, 0.0963, 0]
      'atom #C- with aC #N': [0, -0.0208, 0]
      atom aCH with aCH aC: [-0.0068, 0, 0.003]
      atom aCH with aCH aO: [0, 0.0261, 0]
      atom aCH with aC aN: [-0.0009, 0, 0]
      atom aCH with aC aS: [0, 0.0042, 0]
      atom aC with CH3 aCH aCH: [0.0059, 0, 0.027]
      atom aC with CH3 aCH aC: [-0.0078, 0, -0.05]
      atom aC with CH3 aCH aN: [0, 0.0287, 0]
      atom aC with CH3 aC aC: [0, -0.068, 0]
      atom aC with CH2 aCH aCH: [0.0032, 0, -0.005]
      atom aC with CH2 aCH aC: [0, -0.0687, 0]
      atom aC with CH aCH aCH: [0.0025, 0, 0.015]
      atom aC with CH aCH aC: [0, -0.0502, 0]
      atom aC with CH0 aCH aCH: [0.0016, 0, 0.014]
      atom aC with =CH- aCH aCH: [0, -0.0494, 0]
      atom aC with =C< aCH aC: [-0.0065, 0, -0.02]
      atom aC with =C< aC aC: [0, 0.1324, 0]
      atom aC with aCH aCH aC: [-0.0017, 0, -0.025]
      atom aC with aCH aCH NH2: [0, -0.0194, 0]
      atom aC with aCH aCH NH: [-0.0035, 0, -0.008]
      atom aC with aCH aCH OH: [0, -0.1211, 0]
      atom aC with aCH aCH OH0: [-0.0033, 0, -0.015]
      atom aC with aCH aCH Cl: [0.0035, 0, 0.011]
      atom aC with aCH aC aN: [0, -0.1464, 0]
      atom aC with aCH aC OH: [0.0093, 0, 0.036]
      atom aC with aCH aC F: [0, -0.0281, 0]
      atom aC with aCH aC Cl: [0.0024, 0, 0.032]
      atom aC with aCH aC Br: [0, 0.0842, 0]
      atom aC with aC aC aC: [0.0075, 0, 0.014]
      atom aC with aC aC OH0: [-0.0089, 0, -0.016]
      atom aC with aC aC Cl: [-0.0029, 0, -0.034]
      atom aC with aC aN OH0: [0, 0.0489, 0]
      atom aC with aN aN Cl: [0, -0.0426, 0]
      atom NH with CH3 =C<: [-0.0054, 0, -0.017]
      atom NH with CH2 CH2: [0.0019, 0, 0.005]
      atom NH with CH2 =C<: [0, 0.0098, 0]
      atom NH with CH2 aC: [0, -0.0434, 0]
      atom NH with CH aC: [0, -0.0194, 0]
      atom NH with =C< =C<: [0, 0.0786, 0]
      atom NH with =C< aC: [-0.0033, 0, -0.015]
      atom NH0 with CH3 CH3 CH2: [0, 0.0449, 0]
      atom NH0 with CH3 CH3 =C<: [0, -0.033, 0]
      atom NH0 with CH3 CH2 CH2: [0, 0.0449, 0]
      atom NH0 with CH2 CH2 CH2: [0, 0.0298, 0]
      atom NH0 with CH2 CH2 =C<: [0, 0.0833, 0]
      atom NH0 with CH2 =C< aC: [0, -0.0238, 0]
      atom =N- with =C< OH0: [0, -0.0087, 0]
      atom =N- with =C= aC: [0, 0.0265, 0]
      atom =N- with aC =N-: [0, -0.0672, 0]
      atom =N- with NH0 =O: [0, -0.0517, 0]
      atom aN with aCH aCH: [0.0007, 0, -0.012]
      atom aN with aCH aC: [0.0005, 0, 0.023]
      atom OH0 with CH3 CH2: [0.0011, 0, 0.017]
      atom OH0 with CH3 CH0: [0, -0.0719, 0]
      atom OH0 with CH3 =C<: [-0.0007, 0, 0.019]
      atom OH0 with CH3 aC: [-0.0042, 0, -0.028]
      atom OH0 with CH2 CH2: [0.0048, 0, 0.02]
      atom OH0 with CH2 CH: [-0.0039, 0, -0.023]
      atom OH0 with CH2 CH0: [0, -0.0083, 0]
      atom OH0 with CH2 =CH-: [0, -0.0257, 0]
      atom OH0 with CH2 =C<: [0.0075, 0, 0.005]
      atom OH0 with CH2 aC: [-0.0076, 0, -0.033]
      atom OH0 with CH CH: [-0.0005, 0, 0.009]
      atom OH0 with CH CH0: [0, -0.0011, 0]
      atom OH0 with CH =C<: [0.0065, 0, 0.024]
      atom OH0 with CH aC: [0, -0.1128, 0]
      atom OH0 with CH0 CH0: [0, 0.0087, 0]
      atom OH0 with CH0 =C<: [0, -0.059, 0]
      atom OH0 with CH0 OH0: [0, 0.0194, 0]
      atom OH0 with =C< =C<: [0, -0.1001, 0]
      atom OH0 with =C< =N-: [0, -0.0355, 0]
      atom OH0 with =C< OH: [0, 0.069, 0]
      atom OH0 with aC aC: [0.0051, 0, 0.032]
      atom SH0 with CH2 =C<: [0, -0.0011, 0]
      atom aS with aCH aC: [0, -0.0154, 0]
      two_apart CH3 CH3: [-0.0006, 0, 0.021]
      two_apart CH3 CH2: [0.0037, 0, 0.003]
      two_apart CH3 CH: [0.0012, 0, -0.007]
      two_apart CH3 CH0: [-0.0026, 0, -0.022]
      two_apart CH3 =CH-: [-0.0029, 0, -0.003]
      two_apart CH3 =C<: [-0.0077, 0, -0.009]
      two_apart CH3 aCH: [0.003, 0, 0.011]
      two_apart CH3 aC: [0.0007, 0, -0.013]
      two_apart CH3 NH2: [0, 0.0142, 0]
      two_apart CH3 NH: [0.0051, 0, 0.014]
      two_apart CH3 NH0: [-0.003, 0, 0]
      two_apart CH3 =N-: [0.0028, 0, 0.003]
      two_apart CH3 aN: [0, 0.0358, 0]
      two_apart CH3 F: [0, -0.1143, 0]
      two_apart CH3 SH0: [0.0002, 0, 0.006]
      two_apart CH3 Cl: [-0.0065, 0, -0.041]
      two_apart CH3 Br: [-0.0003, 0, -0.007]
      two_apart CH2 CH: [-0.0026, 0, 0.006]
      two_apart CH2 CH0: [-0.0015, 0, 0.004]
      two_apart CH2 =CH-: [-0.005, 0, -0.009]
      two_apart CH2 =C<: [0.0003, 0, 0.003]
      'two_apart CH2 #CH': [0, 0.025, 0]
      'two_apart CH2 #C-': [-0.0017, 0, -0.007]
      two_apart CH2 aCH: [0.0034, 0, -0.003]
      two_apart CH2 NH: [0.0015, 0, -0.001]
      'two_apart CH2 #N': [0, -0.0579, 0]
      two_apart CH2 OH: [0.0029, 0, 0.019]
      two_apart CH2 F: [-0.013, 0, -0.054]
      two_apart CH2 SH0: [0.0035, 0, 0.002]
      two_apart CH2 Br: [0.0008, 0, 0.007]
      two_apart CH CH0: [-0.0013, 0, -0.006]
      two_apart CH =C<: [0.0007, 0, -0.001]
      two_apart CH aCH: [0.0005, 0, 0.007]
      two_apart CH aC: [-0.0041, 0, -0.012]
      two_apart CH NH0: [0, -0.0541, 0]
      two_apart CH OH0: [0.0037, 0, 0]
      two_apart CH =O: [-0.0032, 0, -0.005]
      two_apart CH F: [-0.0007, 0, -0.009]
      two_apart CH Cl: [0.0003, 0, 0.012]
      two_apart CH Br: [0, 0.0391, 0]
      two_apart CH0 =CH-: [0.0012, 0, 0]
      two_apart CH0 =C<: [0.0018, 0, 0.01]
      two_apart CH0 aCH: [0.0034, 0, 0.015]
      two_apart CH0 aC: [-0.0031, 0, -0.006]
      two_apart CH0 NH0: [0, 0.0087, 0]
      two_apart CH0 aN: [0, 0.037, 0]
      two_apart CH0 OH: [-0.0053, 0, -0.02]
      two_apart CH0 =O: [-0.0023, 0, 0.007]
      two_apart CH0 F: [0.0013, 0, 0.012]
      two_apart CH0 Cl: [0.0051, 0, 0.018]
      two_apart =CH2 =CH-: [0, 0.0235, 0]
      two_apart =CH2 =C<: [0.0002, 0, -0.005]
      two_apart =CH2 OH0: [0, -0.0443, 0]
      two_apart =CH- =CH-: [0.0028, 0, 0.011]
      two_apart =CH- =C<: [-0.0018, 0, -0.001]
      two_apart =CH- aC: [0.0064, 0, 0.017]
      two_apart =CH- =O: [-0.0021, 0, -0.005]
      two_apart =CH- Cl: [0, 0.0183, 0]
      two_apart =C< =C<: [-0.0038, 0, -0.019]
      two_apart =C< aCH: [-0.0024, 0, 0.005]
      two_apart =C< aC: [0.0073, 0, 0.007]
      two_apart =C< NH0: [0, 0.0153, 0]
      two_apart =C< OH: [-0.0022, 0, 0]
      two_apart =C< =O: [0.0044, 0, 0.011]
      two_apart =C< F: [0.0036, 0, 0]
      two_apart =C< Cl: [0.0073, 0, 0.043]
      two_apart =C< Br: [0, -0.0261, 0]
      two_apart aCH aCH: [-0.0034, 0, -0.021]
      two_apart aCH aC: [0.0048, 0, 0.016]
      two_apart aCH NH2: [0, -0.0137, 0]
      two_apart aCH NH: [-0.0034, 0, -0.007]
      two_apart aCH aN: [-0.0023, 0, -0.004]
      two_apart aCH OH: [-0.0005, 0, -0.012]
      two_apart aCH OH0: [0.0009, 0, 0]
      two_apart aCH aO: [0, 0.045, 0]
      two_apart aCH F: [-0.0033, 0, -0.011]
      two_apart aCH aS: [0, -0.0338, 0]
      two_apart aCH Cl: [0.0054, 0, 0.022]
      two_apart aCH Br: [0, 0.0262, 0]
      two_apart aC aC: [0.0072, 0, 0.006]
      two_apart aC NH0: [0, 0.0308, 0]
      two_apart aC aN: [-0.0002, 0, 0.003]
      two_apart aC OH: [0.0033, 0, 0.01]
      two_apart aC OH0: [-0.0047, 0, -0.001]
      two_apart aC =O: [0.0028, 0, 0.011]
      two_apart aC F: [-0.0061, 0, -0.01]
      two_apart aC SH0: [0, -0.0502, 0]
      two_apart aC aS: [0, 0.0255, 0]
      two_apart aC Cl: [-0.0009, 0, -0.015]
      two_apart NH2 =O: [0, -0.0657, 0]
      two_apart NH NH: [0, 0.0268, 0]
      two_apart NH OH0: [-0.0033, 0, -0.008]
      two_apart NH =O: [-0.0039, 0, -0.013]
      two_apart NH0 NH0: [0, 0.0616, 0]
      two_apart aN SH0: [0, 0.0402, 0]
      two_apart aN Cl: [0, -0.051, 0]
      two_apart OH =O: [-0.0058, 0, -0.021]
      two_apart OH0 =O: [0.0071, 0, 0.024]
      two_apart OH0 F: [0.0037, 0, 0.016]
      two_apart =O Cl: [0, 0.0757, 0]
      two_apart F F: [0.0053, 0, 0.023]
      two_apart F Cl: [0.0036, 0, 0.011]
      two_apart Cl Cl: [-0.0009, 0, 0.01]
      junction 3 CH: [0.0046, -0.0023, 0.106]
      junction 3 CH0: [0.0027, 0.0031, 0.199]
      junction 3 =C<: [-0.0208, 0, 0.048]
      junction 3 aC: [-0.0264, 0, 0.274]
      junction 3 NH0: [-0.0154, 0, 0.031]
      junction 3 aN<: [-0.0105, 0, 0.094]
      junction 4 CH: [0.0084, -0.0047, 0.013]
      junction 4 CH0: [0.0066, -0.0004, 0.105]
      junction 4 =C<: [-0.0169, 0, -0.046]
      junction 4 aC: [-0.0225, 0, 0.181]
      junction 4 NH0: [-0.0115, 0, -0.063]
      junction 4 aN<: [-0.0067, 0, 0]
      junction 5 CH: [0.0101, 0, -0.012]
      junction 5 CH0: [0.0053, 0.0193, 0.073]
      junction 5 =C<: [-0.0182, -0.0249, -0.078]
      junction 5 aC: [-0.0269, 0, 0.161]
      junction 5 NH0: [-0.0128, 0, -0.094]
      junction 5 aN<: [-0.0079, -0.0076, -0.032]
      junction 6 CH: [0.0001, 0.0154, 0.064]
      junction 6 CH0: [-0.0017, 0.0072, 0.156]
      junction 6 =C<: [-0.0253, -0.0058, 0.006]
      junction 6 aC: [-0.0463, 0, 0.382]
      junction 6 NH0: [-0.0199, -0.0264, -0.011]
      junction 6 aN<: [-0.015, 0, 0.052]
      ring_site CH2 with NH: [0, 0.0092, 0]
      ring_site CH2 with NH0: [0.0084, 0, -0.014]
      ring_site CH2 with NH0 NH0: [0, -0.0056, 0]
      ring_site CH2 with NH0 SH0: [0, 0.004, 0]
      ring_site CH2 with OH0: [-0.0027, 0, -0.114]
      ring_site CH2 with OH0 OH0: [0, 0.0312, 0]
      ring_site CH2 with SH0: [0, 0.0043, 0]
      ring_site CH with NH2: [0, 0.0462, 0]
      ring_site CH with NH: [0, 0.0129, 0]
      ring_site CH with NH0: [0, -0.0421, 0]
      ring_site CH with OH: [0, -0.0563, 0]
      ring_site CH with OH0: [-0.0093, 0, -0.109]
      ring_site CH with OH0 OH0: [0, 0.0023, 0]
      ring_site CH with OH0 Cl: [0, -0.0659, 0]
      ring_site CH with F: [0, 0.0182, 0]
      ring_site CH with SH0: [0, 0.0166, 0]
      ring_site CH with Cl: [0, 0.0305, 0]
      ring_site CH with Br: [0, 0.0294, 0]
      ring_site CH0 with OH0: [0, -0.0804, 0]
      ring_site CH0 with OH0 OH0: [0, 0.0766, 0]
      ring_site CH0 with F F: [0, -0.067, 0]
      ring_site CH0 with Cl: [0, -0.0234, 0]
      ring_site CH0 with Cl Cl: [0, 0.0317, 0]
      ring_site =C< with NH: [0, -0.0048, 0]
      ring_site =C< with NH NH0 =O: [0, 0.0068, 0]
      ring_site =C< with NH =O: [0, -0.1366, 0]
      ring_site =C< with NH0 NH0 =O: [0, -0.0102, 0]
      ring_site =C< with NH0 OH0 =O: [0, -0.0914, 0]
      ring_site =C< with NH0 =O: [0, -0.0604, 0]
      ring_site =C< with OH0: [0, -0.0284, 0]
      ring_site =C< with OH0 =O: [0, -0.025, 0]
      ring_site =C< with =O: [0.0027, 0, -0.264]
      ring_site =C< with F: [0, -0.0246, 0]
      ring_site =C< with SH0: [0, -0.0201, 0]
      ring_site =C< with Cl: [0, -0.0526, 0]
      ring_site aCH with aN: [0.0033, 0, -0.021]
      ring_site aCH with aN aN: [0, -0.0038, 0]
      ring_site aCH with aN aN<: [0, 0.0324, 0]
      ring_site aCH with aN aS: [0, -0.0217, 0]
      ring_site aCH with aNH: [0, -0.0207, 0]
      ring_site aCH with aN<: [0, 0.008, 0]
      ring_site aCH with aO: [0, 0.0256, 0]
      ring_site aCH with aS: [0, -0.0107, 0]
      ring_site aC with NH2: [0, 0.0627, 0]
      ring_site aC with NH2 aN aN: [0, -0.0494, 0]
      ring_site aC with NH: [-0.0058, 0, -0.038]
      ring_site aC with NH aN aN: [0, -0.0152, 0]
      ring_site aC with NH0: [0.0023, 0, -0.05]
      ring_site aC with NH0 aN aN: [0, -0.0487, 0]
      ring_site aC with NH0 aN aS: [0, 0.0575, 0]
      ring_site aC with =N-: [0, -0.0034, 0]
      ring_site aC with aN: [-0.0055, 0, 0.109]
      ring_site aC with aN aN: [0, -0.0142, 0]
      ring_site aC with aN aN SH0: [0, 0.0337, 0]
      ring_site aC with aN aN Cl: [0, -0.0418, 0]
      ring_site aC with aN aN< SH0: [0, -0.0422, 0]
      ring_site aC with aN OH0: [0, 0.048, 0]
      ring_site aC with aN OH0 aS: [0, -0.0238, 0]
      ring_site aC with aN aS: [0, 0.0275, 0]
      ring_site aC with aN Cl: [0, 0.0258, 0]
      ring_site aC with aNH: [0, 0.0207, 0]
      ring_site aC with aN<: [0, 0.0045, 0]
      ring_site aC with OH: [0.012, 0, 0.051]
      ring_site aC with OH0: [-0.0125, 0, -0.01]
      ring_site aC with aO: [0, -0.0547, 0]
      ring_site aC with F: [-0.0061, 0, -0.118]
      ring_site aC with SH0: [0, -0.0572, 0]
      ring_site aC with aS: [0, -0.0075, 0]
      ring_site aC with Cl: [0.0085, 0, 0.066]
      ring_site aC with Br: [0, 0.0103, 0]
      ring_site NH with =C< =C<: [0, -0.023, 0]
      ring_site NH0 with =C<: [0, -0.0745, 0]
      ring_site NH0 with =C< =C<: [0, 0.0752, 0]
      ring_site NH0 with =C< =N-: [0, 0.0022, 0]
      ring_site NH0 with =N-: [0, -0.0535, 0]
      ring_site =N- with =C<: [0, 0.0055, 0]
      ring_site aN< with =C<: [0, 0.0436, 0]
      ring_site OH0 with =C<: [0, -0.0529, 0]
      ring_site OH0 with =C< =C<: [0, 0.008, 0]
      ring_site SH0 with =C<: [0, -0.0185, 0]
    correction:
      # Places are log(N), H, O, N, S, F, Cl and Br with I; all but the first per heavy atom.
      # A centre at the stretched distance r adds (1 + r) exp(-r) times its numbers times
      # 1, CH3, CH2, CH, CH0, ring atoms, aromatic atoms, double bonds, triple bonds, OH, -O-, =O, NH with NH2, zagreb2 - zagreb1 and wiener/N^2; all but the first per heavy atom.
      stretch: [0.85, 0.64, 3.55, 4.88, 7.9, 2.86, 3.36, 5.79]
      centres:
        - {at: [2.072, 1.991, 0.004, 0.002, 0, 0.003, 0.004, 0], adds: [-0.4541, 0.0452, -0.009, -0.0486, -0.1332, 0.0039, -0.0199, 0.0301, 0.4063, -0.5257, 0.1982, 0.0378, 0.2939, 0.0241, -0.0182]}
        - {at: [1.099, 0, 0, 0, 0.667, 0, 0, 0], adds: [0.01463, 0.0058, -0.0454, -0.0052, 0.0006, -0.0426, -0.0011, 0.2127, 0.0862, -0.0131, -0.0117, -0.0031, -0.052, -0.0105, 0.3124]}
        - {at: [1.805, 1.788, 0, 0, 0.17, 0, 0.013, 0], adds: [0.07627, -0.0557, -0.0588, -0.023, -0.0895, -0.0131, 0.0197, 0.1734, 0.1058, -0.2216, 0.0386, -0.0069, -0.067, 0.0083, 0.1275]}
        - {at: [1.314, 2, 0, 0.542, 0, 0, 0, 0], adds: [-0.13241, 0.033, -0.0457, -0.0134, 0.1739, -0.0465, -0.0551, 0.0852, 0.6102, -0.0556, -0.0116, 0.3332, -0.0109, -0.0124, 0.5389]}
        - {at: [2.805, 0.028, 0.033, 0.024, 0, 0.638, 0.003, 0], adds: [0.24771, 0.0055, -0.0759, 0.0207, 0.2235, -0.022, -0.0307, -0.0133, 0.0686, -0.6714, 0.1164, 0.2613, 0.0782, -0.0195, 0.0902]}
        - {at: [1.395, 0.776, 0.015, 0, 0, 0.023, 0.023, 0.488], adds: [-0.03381, 0.0227, 0.0225, -0.0606, 0.1197, -0.0152, -0.0156, -0.215, -0.2205, -0.0762, 0.0284, -0.0378, -0.0106, -0.0263, 0.0012]}
        - {at: [2.758, 0.309, 0.033, 0.003, 0, 0.001, 0.288, 0], adds: [0.00712, -0.0105, -0.0084, 0.0895, 0.06, 0.0184, 0.0489, -0.0064, -0.3656, 0.6909, -0.3391, -0.1474, -0.2838, -0.0246, 0.5383]}
        - {at: [1.864, 1.273, 0.339, 0, 0, 0.012, 0, 0], adds: [0.18444, 0.057, 0.0467, 0.0287, -0.0319, -0.0124, -0.0222, 0.0672, -0.0398, -0.0632, -0.0314, 0.0593, -0.4318, -0.0092, -0.4172]}
        - {at: [1.653, 1.161, 0, 0, 0, 0, 0.374, 0], adds: [0.00175, -0.0235, -0.0159, 0.0611, 0.1122, 0.0261, 0.0269, -0.0264, 0.1254, -0.013, -0.0946, 0.0814, 0.1051, -0.0101, 0.4961]}
        - {at: [1.447, 1.398, 0, 0, 0, 0.033, 0, 0.286], adds: [0.04992, -0.0477, 0.0105, -0.1147, 0.1339, 0.0136, -0.0083, -0.0785, -0.1262, 0.1035, 0.0336, -0.0895, 0.1502, 0.0079, -0.3259]}
        - {at: [2.207, 1.246, 0.025, 0.123, 0.003, 0, 0.007, 0], adds: [0.33359, 0.0267, 0.0258, -0.0403, -0.1974, 0.0188, 0.0044, -0.0626, -0.4848, -0.0275, 0.1299, -0.1741, 0.3582, -0.0016, 0.0794]}
        - {at: [1.735, 0.172, 0, 0, 0, 0.424, 0.018, 0.294], adds: [-0.1077, 0.0532, 0.0605, -0.1126, -0.0675, -0.0149, -0.0236, -0.0173, -0.019, 0.1451, 0.1054, 0.1166, 0.1509, 0.004, 0.015]}
        - {at: [1.624, 0.867, 0, 0.202, 0.202, 0, 0, 0], adds: [0.02371, -0.0374, -0.0053, -0.0084, 0.0236, 0.0255, 0.0469, -0.2307, -0.285, 0.0093, 0.0314, -0.0463, 0.0448, 0.0233, -1.1814]}
        - {at: [1.519, 0.315, 0, 0, 0, 0.072, 0.356, 0.283], adds: [-0.05984, -0.0159, 0.0636, 0.0681, -0.7142, -0.0372, -0.0459, 0.0945, -0.0954, -0.0737, 0.0428, 0.2496, 0.0171, -0.0211, 0.8989]}
        - {at: [2.707, 1.623, 0.108, 0.004, 0.004, 0, 0.001, 0], adds: [0.25885, 0.0387, -0.0061, -0.0592, -0.198, -0.0308, -0.0132, 0.022, 0.3444, 0.013, 0.1359, -0.0144, -0.0857, 0.0192, -0.266]}
        - {at: [1.272, 1.667, 0, 0, 0.333, 0, 0, 0], adds: [0.09632, -0.0291, -0.0173, -0.0142, -0.0341, -0.0034, 0.0123, 0.0312, -0.1556, 0.0108, -0.0295, -0.0425, -0.0796, -0.0122, 0.5117]}
        - {at: [2.079, 0.313, 0, 0, 0.25, 0.438, 0, 0], adds: [-0.0507, 0.0258, 0.0008, 0.0132, -0.0878, 0.0003, -0.0084, 0.0987, 0.38, 0.0752, 0.0593, 0.0681, -0.1263, 0.0068, 0.0788]}
        - {at: [1.721, 0.332, 0.006, 0.007, 0, 0.309, 0.358, 0], adds: [-0.1312, -0.0596, -0.007, 0.0912, 0.1601, 0.0339, 0.0494, -0.0107, 0.0226, 0.1513, -0.2697, -0.1005, -0.2143, -0.0059, 0.389]}
        - {at: [1.589, 0.125, 0.063, 0.292, 0, 0, 0, 0.292], adds: [0.12652, -0.0261, -0.0617, -0.0888, 0.2087, 0.0087, 0.0354, 0.0434, 0.034, -0.2764, -0.0471, 0.153, -0.1216, 0.0026, -0.1506]}
        - {at: [1.712, 2.001, 0, 0.221, 0, 0, 0, 0], adds: [0.02977, 0.041, 0.0221, -0.0462, -0.1318, 0.0146, -0.0311, -0.0665, -0.3935, -0.4511, 0.2947, 0.0194, 0.6925, -0.0108, 0.3214]}
        - {at: [2.032, 0.822, 0.036, 0.012, 0, 0, 0.01, 0.142], adds: [0.25496, -0.0119, 0.0144, 0.0259, 0.0375, 0.0195, 0.0052, 0.0647, 0.0178, 0.2966, -0.0449, -0.1106, -0.0456, 0.0217, -0.2417]}
        - {at: [1.799, 1.688, 0.17, 0, 0, 0.003, 0, 0], adds: [-0.27201, 0.0309, 0.0155, -0.0304, -0.1025, -0.0124, -0.0197, 0.0612, 0.4713, -0.3296, 0.1498, 0.0174, -0.1132, 0.025, -0.4209]}
        - {at: [1.587, 0.964, 0.272, 0.324, 0, 0, 0, 0], adds: [0.25838, -0.0507, 0.0228, -0.0084, -0.0383, -0.0448, -0.017, 0.035, 0.2351, 0.2143, 0.3113, -0.1022, -0.0916, 0.0163, -0.3758]}
        - {at: [2.745, 0.918, 0.064, 0.241, 0.044, 0, 0.023, 0], adds: [0.28791, 0.0158, 0.0251, -0.0545, -0.1891, 0.0089, 0.0133, -0.1552, -0.981, 0.3344, 0.0935, -0.1658, 0.3438, -0.024, -0.0186]}
        - {at: [2.362, 0.207, 0, 0.005, 0, 0.407, 0.085, 0], adds: [0.25949, -0.0192, -0.0334, 0.069, 0.1817, 0.0194, 0.0211, 0.0093, -0.1086, -0.1948, -0.187, -0.0804, -0.1933, -0.0078, 0.1812]}
        - {at: [1.681, 1.826, 0, 0, 0, 0.016, 0, 0], adds: [0.68729, 0.0308, -0.0035, -0.0317, -0.0783, 0.0182, -0.0127, 0.042, 0.3584, -0.5859, 0.1529, 0.0012, 0.2828, 0.0246, -0.0052]}
        - {at: [2.88, 0.734, 0.11, 0.062, 0.009, 0.011, 0.046, 0.002], adds: [-0.79698, 0.0172, 0.0081, -0.0094, -0.1542, -0.0099, 0.0201, -0.0232, -0.3795, 0.5271, -0.0799, -0.1905, -0.1932, -0.0077, -0.0307]}
        - {at: [1.543, 0.775, 0.267, 0.042, 0, 0, 0, 0.217], adds: [0.1135, -0.0448, 0.017, -0.0414, 0.1498, 0.0097, 0.0052, 0.0434, -0.1555, 0.2385, -0.0603, -0.053, -0.2676, 0.0066, -0.5728]}
        - {at: [1.612, 0.327, 0, 0, 0, 0.014, 0.624, 0], adds: [-0.08325, -0.0711, -0.06, -0.0157, 0.1853, -0.0354, 0.0038, -0.085, 0.7202, 0.037, 0.2319, 0.375, 0.1796, 0.001, 0.0538]}
        - {at: [1.596, 0.722, 0, 0, 0.467, 0, 0, 0], adds: [-0.14808, 0.0715, 0.043, 0.0025, 0.0191, 0.0184, -0.007, -0.221, -0.1818, 0.0385, 0.0036, 0.0045, 0.1407, -0.0097, 0.0828]}
        - {at: [2.152, 0.322, 0.074, 0, 0, 0.548, 0.026, 0], adds: [-0.19641, -0.0219, -0.0495, 0.0346, 0.2319, -0.0012, -0.0025, 0.0098, 0.1403, -0.5129, -0.0341, 0.0536, -0.1603, -0.0027, -0.066]}
        - {at: [2.677, 0.255, 0.018, 0, 0, 0, 0, 0.327], adds: [-0.24485, 0.1387, 0.0271, 0.3057, 0.1514, -0.0225, -0.06, 0.1199, 0.3536, 0.0941, 0.113, 0.3335, -0.0359, -0.005, 0.2907]}
        - {at: [2.419, 0.24, 0.258, 0, 0, 0.396, 0, 0], adds: [-0.25273, -0.0111, -0.0321, 0.0394, 0.1718, -0.0255, -0.0081, 0.0212, 0.1454, -0.2007, -0.0334, 0.0598, -0.4307, -0.0045, -0.3698]}
        - {at: [1.69, 0.643, 0, 0.254, 0, 0.077, 0.019, 0], adds: [-0.26831, -0.0127, 0.0263, -0.0071, -0.0435, 0.0315, 0.0181, -0.0663, -0.6899, 0.053, 0.0367, -0.2038, 0.3166, -0.0127, 0.2129]}
        - {at: [2.341, 0.944, 0, 0.083, 0.333, 0, 0.111, 0], adds: [0.2064, 0.0428, 0.0413, 0.013, 0.0458, 0.0268, 0.0172, -0.4436, 0.1502, 0.0817, 0.1004, 0.0785, 0.0477, 0.0324, -1.3004]}
        - {at: [1.852, 1.191, 0.226, 0.179, 0, 0.006, 0.006, 0], adds: [-0.24939, -0.0139, 0.0466, -0.0211, -0.1458, -0.0206, -0.0112, -0.0088, -0.1237, 0.1018, 0.2701, -0.1556, -0.0014, 0.0094, -0.4226]}
        - {at: [1.62, 0.914, 0.542, 0.01, 0, 0, 0, 0], adds: [-0.03908, 0.1135, 0.0738, 0.1025, 0.074, 0.0215, -0.0307, 0.0541, -0.93, -0.1053, -0.2282, 0.1739, -0.3205, -0.0637, 0.1289]}
        - {at: [2.029, 0.754, 0.226, 0.005, 0, 0.026, 0.176, 0], adds: [0.1036, -0.0073, 0.0237, 0.0582, 0.0223, 0.0025, 0.0259, 0.0378, -0.0237, 0.3766, -0.2049, -0.1185, -0.5144, -0.004, -0.1439]}
        - {at: [1.879, 0.335, 0, 0, 0, 0.408, 0.082, 0.154], adds: [-0.01622, 0.0015, 0.0365, -0.0329, -0.0138, 0.0129, 0.0052, 0.0361, -0.0473, 0.095, -0.0804, -0.037, -0.0313, 0.0098, 0.0754]}
        - {at: [2.313, 0.996, 0.032, 0.002, 0.001, 0.012, 0.012, 0], adds: [-0.0255, 0.0195, 0.0026, -0.0026, -0.1139, 0.0078, 0.0151, 0.0294, 0.058, 0.107, -0.0458, -0.1617, -0.0937, 0.0153, -0.0517]}
        - {at: [1.875, 1.614, 0, 0.024, 0.009, 0, 0.198, 0], adds: [-0.26214, 0.0198, 0.0013, 0.0315, -0.0315, 0.0361, 0.0152, 0.0015, -0.0193, -0.234, -0.0491, -0.0347, 0.2152, -0.0007, 0.411]}
        - {at: [1.414, 1.6, 0.031, 0, 0.244, 0, 0, 0], adds: [-0.09897, -0.0712, -0.0524, -0.0168, -0.0575, -0.0152, 0.0238, 0.1642, -0.0152, -0.0749, -0.0165, -0.0359, -0.18, -0.0018, 0.3212]}
        - {at: [1.849, 1.702, 0.007, 0, 0, 0, 0, 0.181], adds: [-0.16762, -0.0302, -0.0016, -0.0687, 0.0988, 0.0192, -0.0116, 0.0066, 0.1271, 0.0143, 0.0847, -0.0628, 0.2149, 0.0254, -0.3606]}
        - {at: [1.832, 0.142, 0.158, 0.048, 0, 0, 0.476, 0.02], adds: [0.10571, -0.0734, -0.0303, 0.0254, 0.1413, -0.0213, 0.0239, -0.0463, 0.3422, 0.3648, 0.0241, 0.1742, -0.1272, -0.0069, 0.0624]}
        - {at: [2.239, 0.375, 0, 0.108, 0.108, 0.46, 0.045, 0], adds: [0.01576, -0.0003, -0.0197, 0.023, 0.0382, 0.0233, 0.0124, 0.0193, -0.2489, -0.1751, -0.0534, -0.0209, 0.0086, -0.0112, 0.0734]}
        - {at: [1.732, 0.64, 0, 0.513, 0, 0, 0, 0], adds: [-0.09287, 0.0035, -0.0387, -0.0169, 0.1594, -0.0303, -0.0214, 0.0529, 0.2943, 0.1562, -0.0758, 0.1621, -0.0852, -0.0107, 0.3792]}
        - {at: [2.321, 1.358, 0.228, 0, 0, 0.009, 0.003, 0], adds: [0.39079, 0.0347, 0.018, -0.0247, -0.1324, -0.0316, -0.0143, 0.0503, 0.3438, 0.0481, 0.0703, -0.0116, -0.3695, 0.0162, -0.5147]}
        - {at: [1.699, 1.11, 0.014, 0, 0, 0.365, 0.017, 0], adds: [-0.06832, -0.0208, -0.005, 0.0254, 0.1143, 0.034, 0.0218, 0.0359, 0.1525, -0.377, -0.1185, -0.177, -0.1228, 0.0183, -0.0508]}
