# An isosift model: prediction = link(sum). An exponential link is exp(sum) + shift.
# The first part that suits the formula gives the sum. With N heavy atoms, its constants
# multiply [1, sqrt(N), log(N), N], and each feature adds its value times [1, 1/sqrt(N), 1/N].
# Errors are cross-validated. An interval holds 90% of the rows that were left out.
version: 3
name: bp
description: Normal boiling point
source: "Fitted to the PHYSPROP database (Syracuse Research Corporation, US EPA EPI Suite), as published in USEtox/PyEPISuite at a4ac1c33; the CRC Handbook, the NIST Chemistry WebBook and Wikidata, as tabulated in CalebBell/chemicals at 82faef90"
target: bp_c
unit: °C
link: {function: logistic, shift: 740, span: 1080} # prediction = shift - span / (1 + exp(sum))
domain:
  elements: [C, "N", O, F, S, Cl, Br, I]
  families: []
  carbons: 1..24
  hetero_atoms: 0..16
  structure:
    crowding: 9
    most_rings: 5
    groups: [CH4, CH3, CH2, CH, CH0, =CH2, =CH-, =C<, =C=, '#CH', '#C-', aCH, aC, NH2, NH, NH0, =N-, '#N', aN, aNH, aN<, OH, OH0, =O, aO, F, SH, SH0, =S, aS, Cl, Br, I]
    ring_atoms: [CH2, CH, CH0, =CH-, =C<, aCH, aC, NH, NH0, =N-, aN, aNH, aN<, OH0, aO, SH0, aS]
    rings: [3, 4, 5, 6, 7, 8, 10, 12]
    aromatic_rings: [5, 6]
    bonds:
      - single CH3 CH3
      - single CH3 CH2
      - single CH3 CH
      - single CH3 CH0
      - single CH3 =CH-
      - single CH3 =C<
      - 'single CH3 #C-'
      - single CH3 aC
      - single CH3 NH2
      - single CH3 NH
      - single CH3 NH0
      - single CH3 =N-
      - single CH3 aN<
      - single CH3 OH
      - single CH3 OH0
      - single CH3 F
      - single CH3 SH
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
      - single CH0 NH0
      - single CH0 =N-
      - single CH0 OH
      - single CH0 OH0
      - single CH0 F
      - single CH0 SH
      - single CH0 SH0
      - single CH0 Cl
      - single CH0 Br
      - single CH0 I
      - single =CH- =CH-
      - single =CH- =C<
      - 'single =CH- #C-'
      - single =CH- aC
      - single =CH- NH
      - single =CH- NH0
      - single =CH- OH0
      - single =CH- F
      - single =CH- SH0
      - single =CH- Cl
      - single =CH- Br
      - single =C< =C<
      - 'single =C< #C-'
      - single =C< aC
      - single =C< NH2
      - single =C< NH
      - single =C< NH0
      - single =C< OH
      - single =C< OH0
      - single =C< F
      - single =C< SH0
      - single =C< Cl
      - single =C< Br
      - 'single #C- #C-'
      - 'single #C- aC'
      - 'single #C- SH0'
      - 'single #C- Cl'
      - single aC aC
      - single aC NH2
      - single aC NH
      - single aC NH0
      - single aC =N-
      - single aC aN<
      - single aC OH
      - single aC OH0
      - single aC F
      - single aC SH
      - single aC SH0
      - single aC Cl
      - single aC Br
      - single aC I
      - single NH2 NH
      - single NH2 NH0
      - single NH NH
      - single NH0 =N-
      - single =N- OH
      - single =N- OH0
      - single OH OH0
      - single SH0 SH0
      - double =CH2 =CH2
      - double =CH2 =CH-
      - double =CH2 =C<
      - double =CH2 =C=
      - double =CH2 =O
      - double =CH- =CH-
      - double =CH- =C<
      - double =CH- =C=
      - double =CH- =N-
      - double =CH- =O
      - double =C< =C<
      - double =C< =C=
      - double =C< =N-
      - double =C< =O
      - double =C< =S
      - double =C= =N-
      - double =C= =O
      - double =C= =S
      - double =N- =N-
      - double =N- =O
      - 'triple #CH #CH'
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
      - aromatic aC aN<
      - aromatic aC aO
      - aromatic aC aS
      - aromatic aN aN
      - aromatic aN aNH
      - aromatic aN aN<
      - aromatic aN aO
      - aromatic aN aS
    junctions: [3 CH, 3 CH0, 4 CH, 5 CH, 5 CH0, 5 aC, 5 NH0, 6 CH, 6 CH0, 6 aC, 6 NH0]
    small_ring_atoms: [CH2, CH, CH0, =CH-, =C<, NH, OH0, SH0]
    ring_sites: [=C< with =N-, =C< with =O, =C< with Cl, =C< with F, =C< with NH =O, =C< with NH0, =C< with NH0 =O, =C< with OH0, =C< with OH0 =O, =C< with OH0 OH0 =O, =CH- with =N-, =CH- with NH, =CH- with OH0, CH with OH0 OH0, CH0 with Cl Cl, CH0 with F F, CH0 with OH0 F F, CH0 with OH0 OH0, CH2 with NH0 NH0, CH2 with OH0 OH0, aC with NH2 aN, aC with aN Cl, aC with aN F, aC with aN OH0, aC with aN aN, aC with aN aN Cl, aC with aN aNH, aC with aN aO, aC with aN aS, aC with aS Br, aC with aS Cl, aCH with aN aN, aCH with aN aN<, aCH with aN aNH, aCH with aN aO, aCH with aN aS]
    by_hetero_atoms:
      1:
        groups: [NH2, NH2, NH, NH, NH0, NH0, NH0, =N-, =N-, '#N', '#N', aN, aN, aN, aNH, aN<, OH, OH, OH, OH0, OH0, OH0, OH0, =O, =O, =O, aO, F, F, F, F, F, F, F, F, F, F, F, F, F, F, F, F, SH, SH, SH0, SH0, =S, aS, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Br, Br, Br, Br, I, I]
        sites: ['#C- with #N', '#C- with #N SH0', =C< with =N-, =C< with =O, =C< with =O Cl, =C< with =O F, =C< with Br, =C< with Br Br, =C< with Cl, =C< with Cl Cl, =C< with F, =C< with F F, =C< with NH =O, =C< with NH NH =O, =C< with NH OH0 =O, =C< with NH0, =C< with NH0 =O, =C< with NH0 =O Cl, =C< with NH0 NH0 =O, =C< with NH2 =O, =C< with NH2 OH0 =O, =C< with OH =O, =C< with OH0, =C< with OH0 =O, =C< with OH0 =O Cl, =C< with OH0 OH0 =O, =C= with =N- =O, =C= with =N- =S, =C= with =O, =CH- with =N-, =CH- with =O, =CH- with Br, =CH- with Cl, =CH- with F, =CH- with NH, =CH- with NH =O, =CH- with NH0 =O, =CH- with OH0, =CH- with OH0 =O, =CH- with SH0, CH with Br Br, CH with Cl Cl, CH with F Cl, CH with F F, CH with OH0 Cl, CH with OH0 F F, CH with OH0 OH0, CH with OH0 OH0 OH0, CH0 with Br Br, CH0 with Br Br Br, CH0 with Cl Cl, CH0 with Cl Cl Cl, CH0 with F Cl, CH0 with F Cl Cl, CH0 with F F, CH0 with F F Br, CH0 with F F Cl, CH0 with F F F, CH0 with F F F SH0, CH0 with F F I, CH0 with OH0 F, CH0 with OH0 F F, CH0 with OH0 F F F, CH0 with OH0 OH0, CH0 with OH0 OH0 OH0, CH2 with NH0 NH0, CH2 with OH0 Cl, CH2 with OH0 OH0, CH2 with SH0 SH0, aC with NH2 aN, aC with aN Cl, aC with aN F, aC with aN OH0, aC with aN aN, aC with aN aN Cl, aC with aN aNH, aC with aN aO, aC with aN aS, aC with aS Br, aC with aS Cl, aCH with aN aN, aCH with aN aN<, aCH with aN aNH, aCH with aN aO, aCH with aN aS]
      2:
        groups: [NH2, NH2, NH, NH, NH0, NH0, NH0, =N-, =N-, '#N', '#N', aN, aN, aN, aNH, aN<, OH, OH, OH, OH0, OH0, OH0, OH0, =O, =O, =O, aO, F, F, F, F, F, F, F, F, F, F, F, F, F, F, F, F, SH, SH, SH0, SH0, =S, aS, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Br, Br, Br, Br, I, I]
        sites: ['#C- with #N', '#C- with #N SH0', =C< with =N-, =C< with =O, =C< with =O Cl, =C< with =O F, =C< with Br, =C< with Br Br, =C< with Cl, =C< with Cl Cl, =C< with F, =C< with F F, =C< with NH =O, =C< with NH NH =O, =C< with NH OH0 =O, =C< with NH0, =C< with NH0 =O, =C< with NH0 =O Cl, =C< with NH0 NH0 =O, =C< with NH2 =O, =C< with NH2 OH0 =O, =C< with OH =O, =C< with OH0, =C< with OH0 =O, =C< with OH0 =O Cl, =C< with OH0 OH0 =O, =C= with =N- =O, =C= with =N- =S, =CH- with =N-, =CH- with =O, =CH- with Br, =CH- with Cl, =CH- with F, =CH- with NH, =CH- with NH =O, =CH- with NH0 =O, =CH- with OH0, =CH- with OH0 =O, CH with Br Br, CH with Cl Cl, CH with F Cl, CH with F F, CH with OH0 Cl, CH with OH0 F F, CH with OH0 OH0, CH with OH0 OH0 OH0, CH0 with Br Br, CH0 with Br Br Br, CH0 with Cl Cl, CH0 with Cl Cl Cl, CH0 with F Cl, CH0 with F Cl Cl, CH0 with F F, CH0 with F F Br, CH0 with F F Cl, CH0 with F F F, CH0 with F F F SH0, CH0 with F F I, CH0 with OH0 F, CH0 with OH0 F F, CH0 with OH0 F F F, CH0 with OH0 OH0, CH0 with OH0 OH0 OH0, CH2 with NH0 NH0, CH2 with OH0 Cl, CH2 with OH0 OH0, CH2 with SH0 SH0, aC with NH2 aN, aC with aN Cl, aC with aN F, aC with aN OH0, aC with aN aN, aC with aN aN Cl, aC with aN aNH, aC with aN aO, aC with aN aS, aC with aS Br, aC with aS Cl, aCH with aN aN, aCH with aN aN<, aCH with aN aNH, aCH with aN aO, aCH with aN aS]
      3:
        groups: [NH2, NH2, NH, NH, NH0, NH0, NH0, =N-, =N-, '#N', '#N', aN, aN, aN, aNH, aN<, OH, OH, OH, OH0, OH0, OH0, OH0, =O, =O, =O, aO, F, F, F, F, F, F, F, F, F, F, F, F, F, F, F, F, SH, SH0, SH0, =S, aS, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Br, Br, Br, Br, I, I]
        sites: ['#C- with #N', =C< with =O, =C< with =O Cl, =C< with Cl, =C< with Cl Cl, =C< with F, =C< with F F, =C< with NH =O, =C< with NH NH =O, =C< with NH OH0 =O, =C< with NH0, =C< with NH0 =O, =C< with NH0 =O Cl, =C< with NH0 NH0 =O, =C< with NH2 =O, =C< with NH2 OH0 =O, =C< with OH =O, =C< with OH0 =O, =C< with OH0 =O Cl, =C< with OH0 OH0 =O, =C= with =N- =O, =C= with =N- =S, =CH- with =O, =CH- with Cl, =CH- with OH0, CH with Br Br, CH with Cl Cl, CH with F Cl, CH with F F, CH with OH0 Cl, CH with OH0 F F, CH with OH0 OH0, CH with OH0 OH0 OH0, CH0 with Br Br, CH0 with Br Br Br, CH0 with Cl Cl, CH0 with Cl Cl Cl, CH0 with F Cl, CH0 with F Cl Cl, CH0 with F F, CH0 with F F Br, CH0 with F F Cl, CH0 with F F F, CH0 with F F F SH0, CH0 with F F I, CH0 with OH0 F, CH0 with OH0 F F, CH0 with OH0 F F F, CH0 with OH0 OH0 OH0, CH2 with NH0 NH0, CH2 with OH0 Cl, CH2 with OH0 OH0, aC with aN Cl, aC with aN F, aC with aN aN, aC with aN aN Cl, aC with aS Br, aCH with aN aN, aCH with aN aN<]
      4:
        groups: [NH2, NH2, NH, NH, NH0, NH0, =N-, =N-, '#N', '#N', aN, aN, aN, aN<, OH, OH, OH, OH0, OH0, OH0, OH0, =O, =O, =O, F, F, F, F, F, F, F, F, F, F, F, F, F, F, F, F, SH0, aS, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Br, Br, Br, Br, I]
        sites: ['#C- with #N', =C< with =O, =C< with =O Cl, =C< with Cl, =C< with Cl Cl, =C< with F, =C< with F F, =C< with NH =O, =C< with NH0 =O, =C< with NH2 =O, =C< with OH =O, =C< with OH0 =O, =C< with OH0 =O Cl, =C< with OH0 OH0 =O, =CH- with =O, =CH- with OH0, CH with Cl Cl, CH with F Cl, CH with F F, CH with OH0 F F, CH with OH0 OH0, CH0 with Br Br Br, CH0 with Cl Cl, CH0 with Cl Cl Cl, CH0 with F Cl, CH0 with F Cl Cl, CH0 with F F, CH0 with F F Br, CH0 with F F Cl, CH0 with F F F, CH0 with F F F SH0, CH0 with F F I, CH0 with OH0 F, CH0 with OH0 F F, CH0 with OH0 F F F, CH2 with OH0 OH0, aC with aN Cl, aC with aN F, aC with aN aN, aC with aN aN Cl, aCH with aN aN<]
      5:
        groups: [NH2, NH, NH, NH0, '#N', aN, aN, aN, OH, OH, OH0, OH0, OH0, OH0, =O, =O, =O, F, F, F, F, F, F, F, F, F, F, F, F, F, F, F, F, SH0, aS, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Br, Br, Br, I]
        sites: ['#C- with #N', =C< with =O, =C< with =O Cl, =C< with Cl, =C< with Cl Cl, =C< with F, =C< with F F, =C< with OH =O, =C< with OH0 =O, CH with Cl Cl, CH with F Cl, CH with F F, CH with OH0 F F, CH0 with Br Br Br, CH0 with Cl Cl, CH0 with Cl Cl Cl, CH0 with F Cl, CH0 with F Cl Cl, CH0 with F F, CH0 with F F Br, CH0 with F F Cl, CH0 with F F F, CH0 with F F F SH0, CH0 with F F I, CH0 with OH0 F, CH0 with OH0 F F, CH0 with OH0 F F F, aC with aN F, aC with aN aN]
      6:
        groups: [NH2, NH, NH, NH0, aN, aN, aN, OH, OH, OH0, OH0, OH0, OH0, =O, =O, =O, F, F, F, F, F, F, F, F, F, F, F, F, F, F, F, F, SH0, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Br, Br, I]
        sites: [=C< with =O, =C< with Cl, =C< with Cl Cl, =C< with F, =C< with F F, =C< with OH =O, =C< with OH0 =O, CH with Cl Cl, CH with F Cl, CH with F F, CH with OH0 F F, CH0 with Cl Cl, CH0 with Cl Cl Cl, CH0 with F Cl, CH0 with F Cl Cl, CH0 with F F, CH0 with F F Br, CH0 with F F Cl, CH0 with F F F, CH0 with F F I, CH0 with OH0 F, CH0 with OH0 F F, aC with aN aN]
      7:
        groups: [OH, OH0, OH0, OH0, =O, =O, =O, F, F, F, F, F, F, F, F, F, F, F, F, F, F, F, F, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Br, Br, I]
        sites: [=C< with =O, =C< with Cl, =C< with F, =C< with F F, =C< with OH =O, =C< with OH0 =O, CH with Cl Cl, CH with F Cl, CH with F F, CH with OH0 F F, CH0 with Cl Cl, CH0 with Cl Cl Cl, CH0 with F Cl, CH0 with F F, CH0 with F F Br, CH0 with F F Cl, CH0 with F F F, CH0 with F F I, CH0 with OH0 F, CH0 with OH0 F F]
      8:
        groups: [OH, OH0, OH0, =O, =O, F, F, F, F, F, F, F, F, F, F, F, F, F, F, F, F, Cl, Cl, Cl, Cl, Cl, Cl, Br, Br, I]
        sites: [=C< with =O, =C< with F, =C< with F F, =C< with OH0 =O, CH with F F, CH0 with Cl Cl, CH0 with F Cl, CH0 with F F, CH0 with F F Br, CH0 with F F Cl, CH0 with F F F, CH0 with F F I, CH0 with OH0 F F]
      9:
        groups: [OH, OH0, OH0, =O, =O, F, F, F, F, F, F, F, F, F, F, F, F, F, F, F, F, Cl, Cl, Cl, Cl, Br, Br, I]
        sites: [=C< with F, =C< with F F, =C< with OH0 =O, CH0 with F F, CH0 with F F Br, CH0 with F F F, CH0 with F F I, CH0 with OH0 F F]
      10:
        groups: [OH, OH0, F, F, F, F, F, F, F, F, F, F, F, F, F, F, F, F, Cl, Cl, Cl, Br, Br, I]
        sites: [=C< with F, =C< with F F, CH0 with F F, CH0 with F F Br, CH0 with F F F, CH0 with F F I]
      11:
        groups: [OH0, F, F, F, F, F, F, F, F, F, F, F, F, F, F, F, F, Br, Br, I]
        sites: [CH0 with F F, CH0 with F F Br, CH0 with F F F, CH0 with F F I]
      12:
        groups: [F, F, F, F, F, F, F, F, F, F, F, F, F, F, F, F, Br, I]
        sites: [CH0 with F F, CH0 with F F Br, CH0 with F F F, CH0 with F F I]
      13:
        groups: [F, F, F, F, F, F, F, F, F, F, F, F, F, F, F, F, Br]
        sites: [CH0 with F F, CH0 with F F Br, CH0 with F F F]
      14:
        groups: [F, F, F, F, F, F, F, F, F, F, F, F, F, F, F, F, Br]
        sites: [CH0 with F F, CH0 with F F Br, CH0 with F F F]
      15:
        groups: [F, F, F, F, F, F, F, F, F, F, F, F, F, F, F, F]
        sites: [CH0 with F F, CH0 with F F F]
      16:
        groups: [F, F, F, F, F, F, F, F, F, F, F, F, F, F, F, F]
        sites: [CH0 with F F, CH0 with F F F]
fit:
  rows: 5178
  rmse: 19.94
  leave_one_out_rmse: 21.9
errors:
  all: {rows: 5178, mae: 9.11, rmse: 21.9}
  core: {rows: 1976, mae: 5.14, rmse: 13}
  small: {rows: 67, mae: 14.6, rmse: 26.9}
  large: {rows: 335, mae: 13.8, rmse: 28.5}
  rings: {rows: 358, mae: 12.4, rmse: 29.5}
  hetero: {rows: 2442, mae: 11, rmse: 24.9}
  alkane: {rows: 170, mae: 1.51, rmse: 2.94}
  cycloalkane: {rows: 80, mae: 4.45, rmse: 15.7}
  alkene: {rows: 236, mae: 3.18, rmse: 4.9}
  alkyne: {rows: 51, mae: 8.22, rmse: 29.1}
  aromatic: {rows: 447, mae: 5.54, rmse: 11.3}
  alcohol: {rows: 325, mae: 4.24, rmse: 8.88}
  ether: {rows: 145, mae: 4.75, rmse: 8.03}
  ketone: {rows: 153, mae: 6.31, rmse: 10.6}
  aldehyde: {rows: 56, mae: 11.8, rmse: 23.5}
  acid: {rows: 62, mae: 7.02, rmse: 14.2}
  ester: {rows: 201, mae: 5.34, rmse: 20.5}
  other: {rows: 50, mae: 13.8, rmse: 22.1}
intervals:
  all: {low: -22.4, high: 15.6, scale: value}
  core: {low: -12.2, high: 9.18, scale: value}
  small: {low: -44.3, high: 23.2, scale: value}
  large: {low: -45.8, high: 21.6, scale: value}
  rings: {low: -29.3, high: 15.6, scale: value}
  hetero: {low: -27.4, high: 20.3, scale: value}
  alkane: {low: -5.09, high: 3.17, scale: value}
  cycloalkane: {low: -9.6, high: 5.28, scale: value}
  alkene: {low: -8.92, high: 6.93, scale: value}
  alkyne: {low: -55.7, high: 6.52, scale: value}
  aromatic: {low: -13.5, high: 10.5, scale: value}
  alcohol: {low: -10.8, high: 7.61, scale: value}
  ether: {low: -12.6, high: 9.46, scale: value}
  ketone: {low: -20.2, high: 14.3, scale: value}
  aldehyde: {low: -68.5, high: 16.7, scale: value}
  acid: {low: -21.3, high: 12.3, scale: value}
  ester: {low: -9.62, high: 7.55, scale: value}
  other: {low: -35.1, high: 39.4, scale: value}
parts:
  saturated_hydrocarbon:
    constants: [-0.638452, 0.006834, 0.644003, -0.002389]
    features:
      wiener/N^2: [0.164975, 0, 0.00385]
      zagreb1: [-0.015754, 0, 0.00894]
      zagreb2: [0.015754, 0, -0.00894]
      group CH4: [-0.01315, 0, -0.9732]
      group CH3: [-0.01215, 0, -0.99]
      group CH2: [-0.00938, 0, -1.0167]
      group CH: [-0.01124, 0, -1.0317]
      group CH0: [-0.00498, 0, -1.0624]
      group =CH2: [-0.00954, 0, -1.0041]
      group =CH-: [-0.00735, 0, -1.0252]
      group =C<: [-0.00715, 0, -1.0405]
      group =C=: [-0.0056, 0, -1.0407]
      'group #CH': [-0.00779, 0, -1.0196]
      'group #C-': [-0.0056, 0, -1.0407]
      group aCH: [-0.00735, 0, -1.0252]
      group aC: [-0.00715, 0, -1.0405]
      bond single CH3 CH3: [-0.00013, 0, -0.043]
      bond single CH3 CH2: [-0.00046, 0, -0.0868]
      bond single CH3 CH: [0.00067, 0, -0.1246]
      bond single CH3 CH0: [0.00132, 0, -0.1736]
      bond single CH2 CH2: [-0.00112, 0, -0.0955]
      bond single CH2 CH: [-0.00467, 0, -0.1085]
      bond single CH2 CH0: [0, 0, -0.114]
      bond single CH CH: [-0.00949, 0, -0.0913]
      bond single CH CH0: [-0.003, 0, -0.0768]
      bond single CH0 CH0: [0.01126, 0, -0.047]
      atom CH2 with CH3 CH2: [-0.00084, 0, -0.0037]
      atom CH2 with CH3 CH: [0.00063, 0, -0.0009]
      atom CH2 with CH3 CH0: [-0.00264, 0, -0.0043]
      atom CH2 with CH2 CH2: [0.00443, 0, -0.0017]
      atom CH2 with CH2 CH: [-3e-05, 0, 0.01]
      atom CH2 with CH2 CH0: [-0.00474, 0, -0.0036]
      atom CH2 with CH CH: [-0.00091, 0, -0.0037]
      atom CH2 with CH CH0: [-0.0012, 0, -0.0043]
      atom CH2 with CH0 CH0: [0.00447, 0, 0.0065]
      atom CH with CH3 CH3 CH2: [-0.00259, 0, -0.0016]
      atom CH with CH3 CH3 CH: [0.00221, 0, 0.0027]
      atom CH with CH3 CH3 CH0: [0.00039, 0, 0.0003]
      atom CH with CH3 CH2 CH2: [0.00063, 0, 0.001]
      atom CH with CH3 CH2 CH: [0.00156, 0, 0.0019]
      atom CH with CH3 CH2 CH0: [-0.00096, 0, -0.0014]
      atom CH with CH2 CH2 CH2: [0.00144, 0, 0.0027]
      atom CH with CH2 CH2 CH: [-0.00161, 0, -0.0034]
      atom CH with CH2 CH2 CH0: [-0.00131, 0, -0.0026]
      atom CH0 with CH3 CH3 CH3 CH2: [0.00037, 0, -0.0025]
      atom CH0 with CH3 CH3 CH3 CH: [-0.00085, 0, -0.0014]
      atom CH0 with CH3 CH3 CH3 CH0: [-0.00172, 0, -0.0044]
      atom CH0 with CH3 CH3 CH2 CH2: [0.00098, 0, 0.0026]
      atom CH0 with CH3 CH3 CH2 CH: [-0.00122, 0, -0.002]
      atom CH0 with CH3 CH2 CH2 CH2: [0.00082, 0, 0.001]
      atom CH0 with CH3 CH2 CH2 CH: [-0.0014, 0, -0.0026]
      atom CH0 with CH2 CH2 CH2 CH2: [-0.00217, 0, -0.003]
      two_apart CH3 CH3: [-5e-05, 0, 0.0006]
      two_apart CH3 CH2: [0.00072, 0, 0.0007]
      two_apart CH3 CH: [0.00027, 0, -0.0006]
      two_apart CH3 CH0: [-0.00068, 0, -0.0093]
      two_apart CH2 CH2: [0.00028, 0, -0.0044]
      two_apart CH2 CH: [-9e-05, 0, 0.0087]
      two_apart CH2 CH0: [-0.00134, 0, -0.0052]
      two_apart CH CH0: [-0.0002, 0, -0.003]
      two_apart CH0 CH0: [0.00143, 0, 0.0089]
  saturated_one_oxygen:
    constants: [-0.79028125, 0.01155225, 0.3343675, 0.00521625]
    features:
      wiener/N^2: [0.0646015, 0, -0.070055]
      zagreb1: [-0.0142395, 0, 0.0414125]
      zagreb2: [0.0142395, 0, -0.0414125]
      group CH4: [0.0141925, -0.009445, -0.66105]
      group CH3: [0.0072325, 0, -0.705225]
      group CH2: [0.02077, 0, -0.451275]
      group CH: [0.0113075, 0, -0.329875]
      group CH0: [-6.75e-05, 0, -0.29185]
      group =CH2: [0.010245, 0, -0.38265]
      group =CH-: [0.0144675, 0, -0.30855]
      group =C<: [0.010365, 0, -0.159375]
      group =C=: [0.012645, 0, -0.187725]
      'group #CH': [0.00843, 0, -0.261825]
      'group #C-': [0.012645, 0, -0.187725]
      group aCH: [0.0144675, 0, -0.30855]
      group aC: [0.010365, 0, -0.159375]
      group OH2: [0.0085825, 0, -0.060275]
      group OH: [0.0056175, 0, 0.671675]
      group OH0: [0.00903, 0, -0.32875]
      group =O: [-0.0027525, 0, 0.117525]
      group aO: [0.003285, 0, 0.0708]
      bond single CH3 CH3: [-0.0029475, -0.0170275, 0.002175]
      bond single CH3 CH2: [-0.00363, 0, -0.0226]
      bond single CH3 CH: [0.0011925, 0, 0.0731]
      bond single CH3 CH0: [0.003895, 0, 0.11985]
      bond single CH3 OH: [0.0023775, -0.02482, -0.020575]
      bond single CH3 OH0: [0.0064575, 0, 0.030025]
      bond single CH2 CH2: [-0.0004625, 0, 0.051325]
      bond single CH2 CH: [-0.0003475, 0, 0.0704]
      bond single CH2 CH0: [0.0012625, 0, 0.089325]
      bond single CH2 OH: [-0.0005975, 0, -0.00325]
      bond single CH2 OH0: [0.00248, 0, -0.0266]
      bond single CH CH: [-0.0004325, 0, 0.00245]
      bond single CH CH0: [0.00129, 0, -0.004725]
      bond single CH OH: [-0.0107125, 0, -0.0893]
      bond single CH OH0: [-0.0014575, 0, -0.076975]
      bond single CH0 CH0: [0.001745, 0, -0.0524]
      bond single CH0 OH: [-0.0210825, 0, -0.17745]
      bond single CH0 OH0: [-0.000845, 0, -0.047125]
      bond single OH OH: [-0.000955, 0, -0.00175]
      bond single OH OH0: [-0.0072525, 0.002065, -0.03685]
      bond single OH0 OH0: [-0.0040475, -0.0056475, -0.031625]
      mean_distance OH2: [0.0023475, 0, 0.08975]
      mean_distance OH: [0.00453, 0, 0.1184]
      mean_distance OH0: [0.0057, 0, 0.106025]
      mean_distance =O: [0.0055425, 0, 0.045]
      mean_distance aO: [0.0055425, 0, 0.045]
      atom CH2 with CH3 CH2: [-0.00064, 0, -0.011375]
      atom CH2 with CH3 CH: [-0.000785, 0, 0.0032]
      atom CH2 with CH3 OH0: [0.0011025, 0, -0.000125]
      atom CH2 with CH2 CH2: [-0.00126, 0, -0.005175]
      atom CH2 with CH2 CH: [0.0025075, 0, -0.0017]
      atom CH2 with CH2 CH0: [-0.0003075, 0, 0.0054]
      atom CH2 with CH2 OH: [0.0032, 0, 0.01975]
      atom CH2 with CH2 OH0: [0.001735, 0, -0.014]
      atom CH2 with CH CH0: [-0.0013875, 0, -0.00765]
      atom CH2 with CH OH: [0.000795, 0, 0.00885]
      atom CH2 with CH OH0: [-0.0024625, 0, -0.002175]
      atom CH2 with CH0 CH0: [0, 0.004025, 0]
      atom CH2 with CH0 OH: [-0.000525, 0, -0.0045]
      atom CH with CH3 CH3 CH2: [-0.0015225, 0, -0.013725]
      atom CH with CH3 CH3 CH0: [0.0009475, 0, 0.00255]
      atom CH with CH3 CH3 OH0: [-0.0003125, 0, -0.0061]
      atom CH with CH3 CH2 CH2: [-0.0017025, 0, -0.00435]
      atom CH with CH3 CH2 CH: [0.000915, 0, 0.00795]
      atom CH with CH3 CH2 CH0: [0.00051, 0, 0.002175]
      atom CH with CH3 CH2 OH: [0.0017625, 0, 0.0086]
      atom CH with CH3 CH2 OH0: [-0.0020725, 0, -0.00365]
      atom CH with CH3 CH CH: [0, 0.001335, 0]
      atom CH with CH3 CH OH: [0.001725, 0, 0.011175]
      atom CH with CH3 OH0 OH0: [0, -0.0033225, 0]
      atom CH with CH2 CH2 CH2: [-0.0010625, 0, -7.5e-05]
      atom CH with CH2 CH2 CH: [-0.0010275, 0, -0.00495]
      atom CH with CH2 CH2 OH: [0.005495, 0, 0.0148]
      atom CH with CH2 CH2 OH0: [0.0004725, 0, 0.002275]
      atom CH with CH2 CH CH: [0, -0.0017025, 0]
      atom CH with CH2 CH CH0: [0, 0.0001, 0]
      atom CH with CH2 CH OH: [-0.003975, 0, -0.01565]
      atom CH with CH2 CH OH0: [0, 0.00466, 0]
      atom CH with CH2 CH0 OH: [-0.002745, -0.0081725, -0.0144]
      atom CH with CH2 CH0 OH0: [0, -0.0052425, 0]
      atom CH with CH2 OH0 OH0: [0, -0.0054625, 0]
      atom CH with CH CH CH: [0, 0.0030175, 0]
      atom CH with CH CH OH: [0, -0.0143475, 0]
      atom CH with CH CH0 OH: [-0.00192, -0.0078625, -0.00945]
      atom CH with OH0 OH0 OH0: [0, 0.00367, 0]
      atom CH0 with CH3 CH3 CH3 CH2: [-0.000695, 0, -0.004225]
      atom CH0 with CH3 CH3 CH3 CH: [-0.0004975, 0, -0.002725]
      atom CH0 with CH3 CH3 CH2 CH2: [0.000825, 0, 0.004425]
      atom CH0 with CH3 CH3 CH2 CH: [-0.00091, 0, 0.000225]
      atom CH0 with CH3 CH3 CH2 OH: [0.000635, 0, 0.00325]
      atom CH0 with CH3 CH3 CH2 OH0: [0, -0.0020825, 0]
      atom CH0 with CH3 CH3 CH OH: [-0.00114, 0.003015, -0.00615]
      atom CH0 with CH3 CH2 CH2 CH0: [0, 0.0071525, 0]
      atom CH0 with CH3 CH2 CH2 OH: [0.00174, 0.00725, 0.0075]
      atom CH0 with CH3 CH2 CH CH0: [0, -0.0040975, 0]
      atom CH0 with CH3 CH2 CH OH: [0.00078, 0, 0.00435]
      atom CH0 with CH3 CH2 CH0 OH: [-0.000915, -0.0035125, -0.00525]
      atom CH0 with CH2 CH2 CH2 OH: [-0.0008625, -0.0068725, -0.0051]
      atom CH0 with CH2 CH2 CH CH: [0, -0.0030575, 0]
      atom CH0 with CH2 CH2 CH OH: [0, -0.00692, 0]
      atom OH0 with CH3 CH2: [-0.001845, 0, -0.01675]
      atom OH0 with CH3 CH0: [0, 0.000835, 0]
      atom OH0 with CH2 CH2: [-0.0012325, 0, -0.001875]
      atom OH0 with CH2 CH: [0.0017525, 0, 0.01055]
      atom OH0 with CH CH: [0, 0.00226, 0]
      atom OH0 with CH CH0: [0, -0.004485, 0]
      two_apart CH3 CH3: [-0.000855, 0, -0.027575]
      two_apart CH3 CH2: [-8.25e-05, 0, -0.00435]
      two_apart CH3 CH: [0.00155, 0, 0.0188]
      two_apart CH3 CH0: [0.003445, 0, 0.02965]
      two_apart CH3 OH: [0.0010275, 0, 0.02115]
      two_apart CH3 OH0: [-2.25e-05, 0, 0.009725]
      two_apart CH2 CH2: [-0.000195, 0, 0.007125]
      two_apart CH2 CH: [-0.000765, 0, 0.00405]
      two_apart CH2 CH0: [-0.00094, 0, 0.008525]
      two_apart CH2 OH: [0.0020775, 0, -0.010425]
      two_apart CH2 OH0: [0.0017675, 0, -0.000375]
      two_apart CH CH: [-0.00024, 0, 0.002275]
      two_apart CH CH0: [0.0004675, 0, 0.002]
      two_apart CH OH0: [-0.00126, 0, -0.009225]
      two_apart CH0 CH0: [0.00215, 0, 0.0215]
      two_apart CH0 OH: [-0.0040475, 0, -0.044275]
      two_apart OH0 OH0: [-0.000865, 0, -0.00615]
    correction:
      # Places are log(N), H, O, N, S, F, Cl and Br with I; all but the first per heavy atom.
      # A centre at the stretched distance r adds (1 + r) exp(-r) times its numbers times
      # 1, CH3, CH2, CH, CH0, ring atoms, aromatic atoms, double bonds, triple bonds, OH, -O-, =O, NH with NH2, zagreb2 - zagreb1 and wiener/N^2; all but the first per heavy atom.
      stretch: [1.91, 1.49, 5.53, 0, 0, 0, 0, 0]
      centres:
        - {at: [2.32, 2.197, 0, 0, 0, 0, 0, 0], adds: [0.06308075, 0.0131675, 0.00204, 0.0077325, 0.02426, -0.00035, -0.0009175, -0.012825, -0.0089575, -0.0512275, -0.0123275, -0.001695, 0, 0.0067025, -0.044355]}
        - {at: [2.416, 0.956, 0.191, 0, 0, 0, 0, 0], adds: [0.0311115, 0.0016975, -0.0011525, 0.0224575, 0.0389, 0.00405, -0.0076, 0.012815, 0.0362275, 0.015825, 0.015145, -0.0587875, 0, 0.00126, 0.0178625]}
        - {at: [1.895, 1.699, 0.151, 0, 0, 0, 0, 0], adds: [-0.0154305, -0.00804, -0.0001825, -0.00871, -0.01591, -0.00166, -0.0017075, 0.015535, -0.0387175, 0.0199, 0.02278, -0.004065, 0, -0.004565, -0.00462]}
        - {at: [2.382, 1.431, 0, 0, 0, 0, 0, 0], adds: [0.00434325, -0.000105, 0.00288, -0.030705, -0.0126725, 0.007415, 0.0029725, 0.003425, -0.0520625, 0.010095, -0.03808, 0.058555, 0, -0.0088975, -0.0210025]}
        - {at: [1.751, 1.348, 0.371, 0, 0, 0, 0, 0], adds: [-0.03687725, -0.005445, 0.0012975, -0.0062, 0.010585, 0.0032775, 0.0044975, -0.008425, 0.01976, -0.005875, -0.0351225, -0.0021125, 0, 0.00371, 0.035555]}
        - {at: [0, 4, 0, 0, 0, 0, 0, 0], adds: [-0.00381925, 0.0005175, 5e-06, 0.00095, 0.004375, 0.0005725, -5.5e-05, 0.0018675, 0.00094, -0.002285, 0.003805, -0.0016275, 0, -7.25e-05, 0.020105]}
        - {at: [2.147, 2, 0.117, 0, 0, 0, 0, 0], adds: [-0.01472875, -0.005125, 0.0016625, 0.010055, -0.0094275, -0.0054025, 0.002135, -0.0114075, 0.010925, -0.01263, 0.0108875, -0.00954, 0, 0.002435, -0.01716]}
        - {at: [1.949, 1.713, 0, 0, 0, 0, 0, 0], adds: [0.03741275, -0.0019925, 0.0031325, -0.013375, -0.06358, 0.0026625, 0.003175, 0.008055, 0.0003625, -0.0346325, 0.0013225, 0.0365125, 0, -0.0063175, -0.0221325]}
        - {at: [2.036, 1.409, 0.262, 0, 0, 0, 0, 0], adds: [-0.019921, 0.0013575, -0.0013525, -0.000625, 0.0030425, 0.00378, -0.0006075, 0.001335, 0.0212575, 0.015525, -0.0121175, -0.0082875, 0, 0.0073275, 0.0338775]}
        - {at: [2.413, 1.281, 0.096, 0, 0, 0, 0, 0], adds: [0.0843235, 0.003645, -0.004585, -0.0039225, 0.0190775, 0.0043375, -0.0031475, 0.0128775, 0.01941, 0.0375875, -0.0081, -0.0200025, 0, -0.0024225, -0.020135]}
        - {at: [2.065, 2.051, 0, 0, 0, 0, 0, 0], adds: [-0.00235375, 0.0085975, -0.0001075, -0.0049675, -0.0263775, 0.00089, 0.0007925, 0.00164, 0.001175, -0.037915, 0.0020725, 0.002015, 0, -0.0001375, -0.0470725]}
        - {at: [1.567, 1.1, 0.21, 0, 0, 0, 0, 0], adds: [0.0051265, 0.0267675, -0.0149175, -0.0053175, 0.0488225, -0.0078275, -0.0079775, 0.0127025, -0.0291025, 0.0017, 0.0239775, -0.0191725, 0, 0.0040875, -0.0822475]}
        - {at: [2.557, 1.669, 0.163, 0, 0, 0, 0, 0], adds: [0.0465345, 0.01351, -0.0080825, 0.012965, 0.021155, -0.00695, -0.00219, -0.000255, 0.05735, 0.01728, -0.004215, -0.0250175, 0, 0.00373, -0.0792425]}
        - {at: [1.33, 0.333, 0.667, 0, 0, 0, 0, 0], adds: [-9.375e-05, 0.0123125, 0.000925, 0.0183975, 0.0334625, 0.0015325, -2e-05, -0.0278925, 0.02509, -0.0373725, 0.025525, -0.0675275, 0, 0.0047475, -0.0616275]}
        - {at: [2.914, 0.715, 0.006, 0, 0, 0, 0, 0], adds: [-0.003204, -0.01409, 0.0012, -0.00691, -0.06199, -0.0020375, 0.0074725, -0.0168575, 0.04197, -0.0446675, 0.0242, 0.028865, 0, 0.00439, 0.16535]}
        - {at: [2.446, 1.003, 0.36, 0, 0, 0, 0, 0], adds: [-0.0215255, -0.0011925, 0.0068375, -0.0183725, -0.0520325, 0.00298, 0.0041825, -0.002625, -0.06842, -0.006595, -0.022355, 0.0816275, 0, -0.0130075, -0.040805]}
        - {at: [0.983, 1.571, 0, 0, 0, 0, 0, 0], adds: [-0.00278325, -0.010575, -0.004815, -0.0005075, 0.0047225, 0.004365, 0.00082, 0.0153, 0.019455, 0.0469975, 0.0035175, 0.006995, 0, 0.002585, -0.02844]}
        - {at: [1.52, 1.66, 0, 0, 0, 0, 0, 0], adds: [-0.00408875, -0.0019225, 0.00114, -0.001945, -0.0263975, -0.0021175, 0.0011825, 0.0081225, 0.0096725, -0.0024875, 0.0094575, 0.0045025, 0, -0.0021925, 0.0026375]}
        - {at: [0.828, 1.444, 0.556, 0, 0, 0, 0, 0], adds: [-0.000271, 0.005245, -0.0032225, 0.00101, -0.014385, -0.00271, -0.0011575, -0.00641, 0.01177, 0.0075125, 0.0266925, 0.042035, 0, -0.001335, 0.02866]}
        - {at: [3.01, 1.747, 0.077, 0, 0, 0, 0, 0], adds: [-0.02987825, -0.0033725, -0.00054, 0.008185, 0.0331575, -0.002755, -0.008155, 0.026015, -0.02931, 0.034305, 0.03547, -0.046855, 0, -0.001455, 0.0701475]}
        - {at: [1.549, 1.703, 0.214, 0, 0, 0, 0, 0], adds: [0.0324015, 0.00052, -0.0016375, -0.0190425, 0.0525025, -0.0018825, -0.00543, 0.0260625, -0.0926525, 0.0245925, -0.01092, -0.0055, 0, -0.008625, -0.0781825]}
        - {at: [2.393, 1.98, 0.092, 0, 0, 0, 0, 0], adds: [-0.085635, 0.00284, -0.0008825, 0.0153675, 0.010285, -0.004045, 0.0002975, -0.01045, 0.0302925, -0.0224975, 0.0010475, -0.0097325, 0, 0.005675, -0.0464]}
        - {at: [2.159, 1.509, 0.116, 0, 0, 0, 0, 0], adds: [-0.09971725, -0.006015, -0.0040425, -0.0009225, -0.036795, 0.0038025, -0.0013075, 0.018535, 0.037595, 0.01235, 0.018965, -0.0042, 0, -0.001615, -0.0226125]}
        - {at: [1.592, 0.678, 0.457, 0, 0, 0, 0, 0], adds: [-0.017744, -0.0018775, -0.0068225, 0.00909, -0.0159125, -0.0073575, 0.006815, -0.02849, 0.05097, 0.0109925, 0.03997, -0.0587075, 0, 0.00171, 0.0375075]}
        - {at: [2.769, 1.247, 0.034, 0, 0, 0, 0, 0], adds: [-0.09309075, 0.0008825, -0.0030175, -0.022495, 0.004085, 0.000885, -0.00032, 0.0091125, -0.037015, 0.034105, -0.00037, 0.0084225, 0, -0.005005, 0.0523525]}
        - {at: [1.989, 1.105, 0.138, 0, 0, 0, 0, 0], adds: [0.0311675, 0.0041625, -0.003265, 0.012335, 0.01531, 0.0019275, -0.00684, 0.011635, 0.0212375, 0.004025, 0.0271, -0.0298225, 0, 0.00521, 0.0370275]}
        - {at: [1.893, 2, 0.151, 0, 0, 0, 0, 0], adds: [0.008142, -0.00962, 0.0043425, -0.0036975, 0.007595, -0.0056625, 0.000335, -0.0009275, -0.056015, 0.0204475, 0.0099475, -0.0148425, 0, -0.004165, 0.0077325]}
        - {at: [2.283, 1.455, 0.217, 0, 0, 0, 0, 0], adds: [-0.07449225, 0.0059425, -0.00509, 0.009955, -0.0010425, 0.000745, -0.0014925, 0.00293, 0.0651125, 0.018815, -0.0056125, -0.0197575, 0, 0.006155, -0.0238175]}
        - {at: [2.323, 1.884, 0, 0, 0, 0, 0, 0], adds: [-0.00372475, 0.006115, 0.0009175, -0.009985, -0.0140525, 0.004235, 0.00106, 0.001245, -0.016305, -0.0357775, -0.01558, 0.031655, 0, -0.0011075, -0.06168]}
        - {at: [1.93, 0.966, 0.292, 0, 0, 0, 0, 0], adds: [0.00374225, 0.0028075, -0.00714, 0.0007225, -0.0092875, 0.003545, -0.0028175, 0.0099675, 0.014595, 0.0186875, 0.0306475, -0.03137, 0, 0.00475, 0.049675]}
        - {at: [1.706, 2.11, 0, 0, 0, 0, 0, 0], adds: [-0.02260325, 0.00477, -0.0027425, -0.0070225, -0.0282625, -0.00077, -0.00137, 0.018055, 0.0049075, 0.0119175, 0.02025, -0.0384125, 0, -0.003285, -0.009145]}
        - {at: [2.315, 0.997, 0.098, 0, 0, 0, 0, 0], adds: [-0.01244175, -0.00072, 0.00192, 0.012505, 0.048825, 0.0046275, -0.00457, -0.0001975, 0.019475, 0.0219525, -0.005445, -0.0405, 0, 0.0023225, 0.06085]}
        - {at: [2.782, 1.915, 0.018, 0, 0, 0, 0, 0], adds: [0.034523, -0.003455, 0.0028325, 0.005615, 0.03984, 0.002385, -0.00643, 0.0173, -0.0424575, 0.0126325, 0.014155, -0.0261, 0, 0.000695, 0.04797]}
        - {at: [0.896, 2.833, 0, 0, 0, 0, 0, 0], adds: [-0.0089885, -0.007235, 0.0035625, -0.00152, -0.021325, -0.00374, 0.00179, -0.00746, 0.0067775, 0.0337825, -0.0310375, 0.0195875, 0, 0.0016175, 0.0457375]}
        - {at: [1.865, 1.379, 0.155, 0, 0, 0, 0, 0], adds: [0.0122455, 0.0031175, -0.0052325, -0.004375, -0.005565, -0.0001625, -0.00555, 0.02122, -0.0163075, 0.01081, 0.0299925, -0.008865, 0, 0.0001525, -0.00725]}
        - {at: [2.744, 1.23, 0.268, 0, 0, 0, 0, 0], adds: [0.02708175, 0.03026, -0.0051825, -0.00469, 0.017935, -0.0112625, -0.001875, -0.0063475, -0.0222825, -0.005145, -0.0283025, 0.034665, 0, -0.00706, -0.1491125]}
        - {at: [1.706, 1.146, 0, 0, 0, 0, 0, 0], adds: [-0.00090025, 0.0028275, 0.0129975, 0.0148925, 0.0075625, -0.0088825, 0.005025, -0.042095, 0.002265, -0.068925, -0.0303875, 0.061305, 0, 0.0052375, 0.0576075]}
        - {at: [1.895, 1.698, 0.302, 0, 0, 0, 0, 0], adds: [-0.0360415, -0.0055925, 0.008115, -0.0040975, 0.042855, 0.000515, 0.0033475, -0.01783, -0.0232575, 0.0043675, -0.055175, 0.0074, 0, 0.00511, 0.04078]}
        - {at: [2.232, 1.341, 0.338, 0, 0, 0, 0, 0], adds: [0.0282655, 0.0013725, 0.0048175, -0.0113, -0.02709, 0.0037675, 0.00586, -0.015695, -0.003685, 0.00154, -0.0451125, 0.0520825, 0, 0.0014325, 0.0156425]}
        - {at: [2.431, 0.712, 0.264, 0, 0, 0, 0, 0], adds: [-0.0288555, -0.0096925, 0.0049675, 0.01821, 0.000485, 0.005425, -0.0050375, 0.0131, -0.0069175, -0.0060225, 0.0273975, -0.0237975, 0, -0.0054925, 0.03082]}
        - {at: [2.009, 0.926, 0.44, 0, 0, 0, 0, 0], adds: [0.04439325, -0.019715, 0.004835, -0.0163675, -0.0775125, 0.0037225, 0.0112725, -0.0170775, -0.0159025, 0.0133725, 0.0038325, 0.0342575, 0, -0.0067725, 0.08638]}
        - {at: [2.183, 1.774, 0.113, 0, 0, 0, 0, 0], adds: [0.08373425, -0.006885, -0.0020775, 0.0036, -0.035215, -0.0008325, 0.0013775, 0.0046625, 0.0326925, -0.00313, 0.01668, -0.0007775, 0, -0.0001575, -0.034145]}
        - {at: [2.492, 0.957, 0.003, 0, 0, 0, 0, 0], adds: [0.01970025, -0.002975, 0.0071325, -0.01685, 0.026035, 0.0024875, 0.004285, -0.0236825, -0.0406825, 0.00978, -0.039085, 0.0321375, 0, -0.001595, 0.10152]}
        - {at: [2.74, 0.765, 0.122, 0, 0, 0, 0, 0], adds: [-0.032854, -0.002985, 9e-05, 0.0147525, 0.007945, -0.002685, -0.00087, -0.0068625, 0.043145, -0.0227575, 0.0195625, -0.0284075, 0, 0.002425, 0.0786175]}
        - {at: [2.159, 1.768, 0.232, 0, 0, 0, 0, 0], adds: [0.05222575, -0.0032675, 0.00316, 0.010595, 0.0120975, -0.00414, 0.0032475, -0.0207275, 0.030535, 0.007425, -0.0225075, -0.004715, 0, 0.0078775, 0.019225]}
        - {at: [2.398, 1.676, 0.091, 0, 0, 0, 0, 0], adds: [0.0183155, 0.001485, -0.0054525, -0.0002525, -0.0130975, 0.0010275, -0.0004375, 0.00981, 0.03503, 0.0086625, 0.0017675, -0.00153, 0, -0.0007225, -0.06551]}
        - {at: [2.091, 1.299, 0, 0, 0, 0, 0, 0], adds: [-0.03851475, -0.0042975, 0.0104175, -0.013315, -0.0240775, 0.0033525, 0.005065, -0.0150275, -0.0250075, -0.0316175, -0.0385325, 0.070655, 0, -0.005225, 0.0255675]}
        - {at: [1.195, 1.611, 0.389, 0, 0, 0, 0, 0], adds: [0.02090025, -0.0169875, -0.0001575, 0.01175, 0.0166775, 0.006255, -0.00254, 0.0305225, 0.0722375, -0.0427325, -0.016245, -0.0101225, 0, -0.0049125, -0.068005]}
  only_oxygen:
    constants: [-1.553656, 0.011235, 0.549757, 0.007347]
    features:
      wiener/N^2: [0.141949, 0, 0.06607]
      zagreb1: [-0.011025, 0, 0.05165]
      zagreb2: [0.011025, 0, -0.05165]
      group CH4: [-0.01175, -0.03778, -0.0141]
      group CH3: [-0.01682, 0, 0.0525]
      group CH2: [0.00265, 0, -0.1197]
      group CH: [-0.013, 0, -0.2002]
      group CH0: [-0.02436, 0, -0.5185]
      group =CH2: [-0.00495, 0, -0.1769]
      group =CH-: [-0.00273, 0, -0.132]
      group =C<: [0.01405, 0, -0.2379]
      group =C=: [-0.00777, -0.0197, -0.3138]
      'group #CH': [-0.01693, 0, -0.1203]
      'group #C-': [0.00476, 0, -0.1129]
      group aCH: [-0.00885, 0, -0.2439]
      group aC: [-0.00509, 0, -0.1082]
      group OH2: [0.02143, 0, 0.3013]
      group OH: [0.03063, 0, 0.9638]
      group OH0: [0.01902, 0, -0.3049]
      group =O: [0.01685, 0, 0.1803]
      group aO: [0.01471, 0, -0.0669]
      ring_atom CH2: [0.00381, 0, 0.0453]
      ring_atom CH: [0.00367, 0, 0.0064]
      ring_atom CH0: [-0.0235, 0, -0.0188]
      ring_atom =CH-: [0.01196, 0, -0.052]
      ring_atom =C<: [0.01716, 0, -0.0392]
      ring_atom =C=: [0.00453, 0, 0.0335]
      'ring_atom #C-': [0.00497, 0.01063, 0.0373]
      ring_atom aCH: [0.00271, 0, 0.0354]
      ring_atom aC: [0.00532, 0, 0.0281]
      ring_atom OH0: [0.00839, 0, 0.1673]
      ring_atom aO: [0.00144, 0, 0.0108]
      ring 3: [0.03341, 0, 0.0674]
      ring 4: [0.0127, 0, 0.0367]
      ring 5: [-0.00395, 0, 0.0959]
      ring 6: [0.01626, 0, -0.0484]
      ring 7: [0.00653, -0.00303, 0.0317]
      ring 8: [0.00653, 0.00548, 0.0317]
      ring 9: [0.00653, -0.00072, 0.0317]
      ring 10: [0.00653, 0.02182, 0.0317]
      ring 11: [0.00653, -0.14066, 0.0317]
      ring 12: [0.00653, 0.10425, 0.0317]
      ring 15: [0.00653, 0.02339, 0.0317]
      ring 16: [0.00653, -0.01786, 0.0317]
      ring 17: [0.00653, 0.00721, 0.0317]
      aromatic_ring 5: [0.02742, 0, 0.0396]
      aromatic_ring 6: [-0.02438, 0, -0.0466]
      aromatic_ring 7: [0.01005, 0.09761, 0.02]
      bond single CH3 CH3: [-0.01158, -0.06811, -0.024]
      bond single CH3 CH2: [-0.01536, 0, -0.0334]
      bond single CH3 CH: [-0.01167, 0, 0.0248]
      bond single CH3 CH0: [-0.00383, 0, 0.0663]
      bond single CH3 =CH-: [-0.0147, 0, -0.0436]
      bond single CH3 =C<: [-0.01346, 0, -0.0093]
      'bond single CH3 #C-': [-0.00459, 0.02704, 0.0301]
      bond single CH3 aC: [-0.01238, 0, 0.072]
      bond single CH3 OH: [0.00426, -0.01663, 0.0116]
      bond single CH3 OH0: [0.01413, 0, 0.0379]
      bond single CH2 CH2: [-0.00563, 0, 0.0052]
      bond single CH2 CH: [-0.0016, 0, 0.0131]
      bond single CH2 CH0: [0.00082, 0, 0.057]
      bond single CH2 =CH-: [0.0006, 0, -0.0615]
      bond single CH2 =C<: [-0.00365, 0, -0.0768]
      'bond single CH2 #C-': [-0.00024, 0, 0.0278]
      bond single CH2 aC: [-0.00655, 0, 0.0364]
      bond single CH2 OH: [0.00436, 0, 0.0188]
      bond single CH2 OH0: [-0.00112, 0, 0.031]
      bond single CH CH: [0.00535, 0, -0.0157]
      bond single CH CH0: [0.00144, 0, 0.0027]
      bond single CH =CH-: [0.0033, 0, -0.0535]
      bond single CH =C<: [-0.01255, 0, -0.1351]
      'bond single CH #C-': [-0.00034, 0.00861, 0.006]
      bond single CH aC: [-0.01185, 0, -0.0148]
      bond single CH OH: [-0.01747, 0, -0.0446]
      bond single CH OH0: [-0.01195, 0, 0.0143]
      bond single CH0 CH0: [-0.00799, 0, 0.0193]
      bond single CH0 =CH-: [0.0063, 0, -0.0649]
      bond single CH0 =C<: [-0.01594, 0, -0.1031]
      'bond single CH0 #C-': [-0.00226, -0.02884, 0.0125]
      bond single CH0 aC: [-0.0184, 0, -0.0253]
      bond single CH0 OH: [-0.03423, 0, -0.1206]
      bond single CH0 OH0: [-0.02153, 0, 0.0065]
      bond single =CH- =CH-: [0.00636, 0, 0.0382]
      bond single =CH- =C<: [0.00447, 0, 0.048]
      'bond single =CH- #C-': [-0.00011, 0.03115, 0.0149]
      bond single =CH- aC: [0.01144, 0, 0.0137]
      bond single =CH- OH: [0.00426, 0.03041, -0.0797]
      bond single =CH- OH0: [0.00114, 0, -0.0961]
      bond single =C< =C<: [-0.02186, 0, -0.026]
      'bond single =C< #C-': [-0.00775, -0.01489, -0.0067]
      bond single =C< aC: [-0.00688, 0, -0.0485]
      bond single =C< OH: [0.01102, 0, -0.0565]
      bond single =C< OH0: [-0.01087, 0, -0.1404]
      'bond single #C- #C-': [-0.00382, 0.01046, -0.0065]
      'bond single #C- aC': [-0.00787, -0.02476, -0.0418]
      'bond single #C- OH': [-0.00408, -0.03106, -0.0398]
      'bond single #C- OH0': [-0.00308, 0.03657, -0.0271]
      bond single aC aC: [-0.01482, 0, -0.0553]
      bond single aC OH: [-0.02641, 0, -0.0619]
      bond single aC OH0: [-0.01859, 0, -0.0648]
      bond single OH OH: [-0.00382, 0, -0.007]
      bond single OH OH0: [-0.01275, 0.00826, -0.0304]
      bond single OH0 OH0: [-0.02162, -0.02259, -0.029]
      bond double =CH2 =CH2: [-0.0022, -0.0198, -0.0511]
      bond double =CH2 =CH-: [-0.00703, 0, -0.0945]
      bond double =CH2 =C<: [-0.00225, 0, -0.0633]
      bond double =CH2 =C=: [0.00094, 0.0465, 0.0107]
      bond double =CH2 =O: [0.01002, 0.22689, 0.0615]
      bond double =CH- =CH-: [0.0104, 0, -0.0521]
      bond double =CH- =C<: [0.00739, 0, -0.0316]
      bond double =CH- =C=: [0.00512, 0.0042, 0.0317]
      bond double =CH- =O: [0.01212, 0, 0.0815]
      bond double =C< =C<: [-0.01322, 0.01148, -0.1152]
      bond double =C< =C=: [-0.00548, -0.02497, 0.0173]
      bond double =C< =O: [0.01488, 0, -0.0069]
      bond double =C= =C=: [-0.00115, 0.0235, 0.029]
      bond double =C= =O: [-0.00826, -0.08219, -0.0914]
      'bond triple #CH #CH': [0.00083, 0.03737, 0.0118]
      'bond triple #CH #C-': [-0.00352, 0, 0.0002]
      'bond triple #C- #C-': [0.00547, 0, 0.0195]
      bond aromatic aCH aCH: [0.01913, 0, 0.0522]
      bond aromatic aCH aC: [0.02645, 0, 0.049]
      bond aromatic aCH aO: [-0.00927, 0, -0.0566]
      bond aromatic aC aC: [0.01392, 0, 0.0114]
      bond aromatic aC aO: [-0.01306, 0, -0.0751]
      bond aromatic aO aO: [-0.00304, 0, -0.011]
      mean_distance OH2: [-0.01278, 0, 0.179]
      mean_distance OH: [-0.01278, 0, 0.179]
      mean_distance OH0: [-0.01278, 0, 0.179]
      mean_distance =O: [-0.01278, 0, 0.179]
      mean_distance aO: [-0.01278, 0, 0.179]
      atom CH2 with CH3 CH2: [-0.00058, 0, -0.0011]
      atom CH2 with CH3 CH: [-0.00053, 0, -0.0058]
      atom CH2 with CH3 =CH-: [-0.00231, 0, -0.0095]
      atom CH2 with CH3 =C<: [-9e-05, 0, 0.0034]
      'atom CH2 with CH3 #C-': [0, 0.01506, 0]
      atom CH2 with CH3 aC: [-0.00262, 0, -0.0187]
      atom CH2 with CH3 OH0: [0.00441, 0, -0.0005]
      atom CH2 with CH2 CH: [0.00391, 0, -0.0233]
      atom CH2 with CH2 =CH-: [-0.00397, 0, -0.0104]
      atom CH2 with CH2 =C<: [0.00272, 0, -0.0168]
      atom CH2 with CH2 OH: [0.00695, 0, 0.0163]
      atom CH2 with CH2 OH0: [0.00181, 0, -0.0383]
      atom CH2 with CH OH0: [-0.00418, 0, 0.0192]
      atom CH2 with CH0 CH0: [0, 0.0161, 0]
      atom CH2 with CH0 aC: [0, -0.01703, 0]
      atom CH2 with =CH- =CH-: [0, -0.01715, 0]
      atom CH2 with =CH- aC: [0.00252, 0, 0.0026]
      atom CH2 with =CH- OH: [0, 0.01954, 0]
      atom CH2 with =CH- OH0: [-0.00079, 0, 0.0016]
      atom CH2 with =C< =C<: [-0.00536, 0, -0.0038]
      'atom CH2 with #C- OH': [0, -0.02246, 0]
      atom CH2 with aC aC: [0, -0.01186, 0]
      atom CH2 with aC OH: [0, 0.02465, 0]
      atom CH2 with aC OH0: [-0.00226, 0, 0.0081]
      atom CH with CH3 CH3 CH0: [0.00379, 0, 0.0102]
      atom CH with CH3 CH3 aC: [-0.00265, 0, -0.0032]
      atom CH with CH3 CH3 OH0: [0.00217, 0, -0.001]
      atom CH with CH3 CH2 =C<: [0.00347, 0, 0.013]
      'atom CH with CH3 CH2 #C-': [0, -0.0166, 0]
      atom CH with CH3 CH2 aC: [0, -0.01288, 0]
      atom CH with CH3 CH2 OH: [0.00552, 0, 0.0269]
      atom CH with CH3 CH2 OH0: [-0.00829, 0, -0.0146]
      atom CH with CH3 CH CH: [0, 0.00534, 0]
      atom CH with CH3 =C< =C<: [0, 0.01998, 0]
      atom CH with CH3 =C< OH: [0, -0.05382, 0]
      atom CH with CH3 aC OH: [0, 0.01022, 0]
      atom CH with CH3 OH0 OH0: [0, -0.01329, 0]
      atom CH with CH2 CH2 CH2: [-0.00062, 0, -0.0003]
      atom CH with CH2 CH2 =CH-: [0.00214, 0, 0.0142]
      atom CH with CH2 CH2 =C<: [0.00225, 0, 0.0005]
      atom CH with CH2 CH2 OH: [0.00593, 0, 0.0073]
      atom CH with CH2 CH2 OH0: [0.00189, 0, 0.0091]
      atom CH with CH2 CH CH: [0, -0.00681, 0]
      atom CH with CH2 CH CH0: [0, 0.0004, 0]
      atom CH with CH2 CH OH: [-0.0081, 0, -0.0233]
      atom CH with CH2 CH OH0: [0, 0.01864, 0]
      atom CH with CH2 CH0 OH: [0, -0.03269, 0]
      atom CH with CH2 CH0 OH0: [0, -0.02097, 0]
      atom CH with CH2 =C< =C<: [0, 0.00503, 0]
      atom CH with CH2 aC OH: [0, -0.00503, 0]
      atom CH with CH2 aC OH0: [0, 0.03663, 0]
      atom CH with CH2 OH0 OH0: [0, -0.02185, 0]
      atom CH with CH CH CH: [0, 0.01207, 0]
      atom CH with CH CH OH: [0, -0.05739, 0]
      atom CH with CH CH0 =C<: [0, -0.02003, 0]
      atom CH with CH CH0 OH: [0, -0.03145, 0]
      atom CH with CH =C< OH: [0, 0.042, 0]
      atom CH with =CH- OH0 OH0: [0, 0.02963, 0]
      atom CH with =C< =C< =C<: [0, -0.03897, 0]
      atom CH with =C< OH0 OH0: [0, 0.00307, 0]
      atom CH with aC OH0 OH0: [0, -0.01586, 0]
      atom CH with OH0 OH0 OH0: [0, 0.01468, 0]
      atom CH0 with CH3 CH3 CH3 CH2: [-0.00278, 0, -0.0169]
      atom CH0 with CH3 CH3 CH3 CH: [-0.00199, 0, -0.0109]
      atom CH0 with CH3 CH3 CH3 =C<: [0, 0.00319, 0]
      atom CH0 with CH3 CH3 CH2 CH: [-0.00139, 0, -0.0009]
      atom CH0 with CH3 CH3 CH2 aC: [0, -0.00641, 0]
      atom CH0 with CH3 CH3 CH2 OH: [0.0077, 0, 0.0307]
      atom CH0 with CH3 CH3 CH2 OH0: [0, -0.00833, 0]
      atom CH0 with CH3 CH3 CH OH: [0, 0.01206, 0]
      atom CH0 with CH3 CH3 =C< OH: [0, -0.04243, 0]
      atom CH0 with CH3 CH2 CH2 CH0: [0, 0.02861, 0]
      atom CH0 with CH3 CH2 CH2 =C<: [0, 0.01626, 0]
      atom CH0 with CH3 CH2 CH2 OH: [0, 0.029, 0]
      atom CH0 with CH3 CH2 CH CH0: [0, -0.01639, 0]
      atom CH0 with CH3 CH2 CH0 OH: [0, -0.01405, 0]
      atom CH0 with CH2 CH2 CH2 OH: [0, -0.02749, 0]
      atom CH0 with CH2 CH2 CH CH: [0, -0.01223, 0]
      atom CH0 with CH2 CH2 CH OH: [0, -0.02768, 0]
      atom =CH- with CH3 =C<: [-0.00081, 0, 0.0089]
      atom =CH- with CH2 =CH-: [0.00076, 0, -0.0043]
      atom =CH- with CH2 =O: [-0.00222, 0, 0.0103]
      atom =CH- with CH =CH2: [-0.00058, 0, -0.0031]
      atom =CH- with CH =CH-: [-0.00152, 0, -0.0109]
      atom =CH- with CH =C<: [0, -0.01439, 0]
      atom =CH- with CH0 =CH-: [0, -0.0104, 0]
      atom =CH- with =CH2 =C<: [-0.00489, 0, -0.0057]
      atom =CH- with =CH2 aC: [0, 0.01471, 0]
      atom =CH- with =CH2 OH0: [0, 0.00847, 0]
      atom =CH- with =CH- =CH-: [-0.00352, 0, -0.0159]
      atom =CH- with =CH- aC: [0.0058, 0, 0.0194]
      atom =CH- with =CH- =O: [0, 0.07873, 0]
      atom =CH- with aC =O: [-0.00704, 0, -0.0285]
      atom =CH- with OH0 =O: [-0.00852, 0, -0.03]
      atom =C< with CH3 CH3 =CH-: [-0.00071, 0, -0.0005]
      atom =C< with CH3 CH2 =CH-: [-0.00212, 0, -0.031]
      atom =C< with CH3 CH2 =O: [0.00902, 0, 0.0385]
      atom =C< with CH3 CH =CH2: [0, 0.03386, 0]
      atom =C< with CH3 CH =CH-: [0, -0.02174, 0]
      atom =C< with CH3 CH =O: [0.00254, 0, 0.0282]
      atom =C< with CH3 CH0 =O: [0, -0.01524, 0]
      atom =C< with CH3 =CH2 =CH-: [0, -0.01725, 0]
      atom =C< with CH3 =CH2 aC: [0, 0.01559, 0]
      atom =C< with CH3 =CH- =CH-: [0, -0.00895, 0]
      atom =C< with CH3 =CH- =C<: [0, 0.04154, 0]
      atom =C< with CH3 =CH- =O: [0, 0.00713, 0]
      atom =C< with CH3 =C< =O: [0, -0.0441, 0]
      atom =C< with CH3 aC =O: [0.00555, 0, 0.0196]
      atom =C< with CH3 OH0 =O: [-0.0099, 0, -0.0239]
      atom =C< with CH2 CH2 =CH2: [0, -0.01072, 0]
      atom =C< with CH2 CH2 =CH-: [0, -0.03362, 0]
      atom =C< with CH2 CH2 =O: [0.00303, 0, 0.0064]
      atom =C< with CH2 CH =CH2: [0, 0.00868, 0]
      atom =C< with CH2 CH =O: [-0.0013, 0, 0.0136]
      atom =C< with CH2 CH0 =O: [0, -0.00698, 0]
      atom =C< with CH2 =CH2 =C<: [0, 0.00166, 0]
      atom =C< with CH2 =C< =C<: [0, 0.0486, 0]
      atom =C< with CH2 =C< =O: [0, -0.05669, 0]
      atom =C< with CH2 aC =O: [0.00124, 0, 0.0063]
      atom =C< with CH2 OH =O: [-0.00025, 0, -0.022]
      atom =C< with CH2 OH0 =O: [-0.00566, 0, -0.018]
      atom =C< with CH CH =O: [0, -0.01564, 0]
      atom =C< with CH =CH- =O: [0, 0.04603, 0]
      atom =C< with CH aC =O: [0, 0.01311, 0]
      atom =C< with CH OH =O: [-0.0001, 0, 0.0055]
      atom =C< with CH OH0 =O: [0.00033, 0, -0.0373]
      atom =C< with CH0 OH0 =O: [0, -0.06413, 0]
      atom =C< with =CH- OH =O: [0, -0.02124, 0]
      atom =C< with =CH- OH0 =O: [-0.01073, 0, -0.0445]
      atom =C< with =C< aC =O: [0, -0.02985, 0]
      atom =C< with =C< OH0 =O: [0.00895, 0, 0.028]
      atom =C< with aC aC =O: [0, 0.05025, 0]
      atom =C< with aC OH0 =O: [-0.00539, 0, -0.0141]
      atom =C< with OH0 OH0 =O: [0, 0.09351, 0]
      atom =C= with =CH2 =CH-: [0, 0.01011, 0]
      'atom #C- with CH2 #CH': [0.00139, 0, 0.0224]
      'atom #C- with CH2 #C-': [-0.00082, 0, -0.0176]
      'atom #C- with CH #CH': [0, 0.00792, 0]
      'atom #C- with CH #C-': [0, -0.00404, 0]
      'atom #C- with #C- aC': [0, 0.0153, 0]
      atom aCH with aCH aCH: [-0.0024, 0, 0.0201]
      atom aCH with aCH aC: [0.00512, 0, -0.0247]
      atom aCH with aCH aO: [-0.00471, 0, -0.0184]
      atom aCH with aC aC: [-0.00184, 0, 0.0072]
      atom aC with CH3 aCH aCH: [-0.00534, 0, -0.005]
      atom aC with CH3 aCH aC: [0.00241, 0, 0.0049]
      atom aC with CH3 aCH aO: [0, -0.02707, 0]
      atom aC with CH3 aC aC: [0.00562, 0, 0.0282]
      atom aC with CH2 aCH aCH: [-0.002, 0, -0.0225]
      atom aC with CH2 aCH aC: [0.00095, 0, 0.0297]
      atom aC with CH2 aCH aO: [0, -0.01948, 0]
      atom aC with CH2 aC aC: [0, 0.02592, 0]
      atom aC with CH aCH aCH: [-0.00113, 0, -0.0105]
      atom aC with CH aCH aC: [0.0028, 0, 0.0251]
      atom aC with CH0 aCH aC: [0.00078, 0, 0.0083]
      atom aC with =CH- aCH aCH: [0.00045, 0, -0.013]
      atom aC with =CH- aCH aC: [-0.00411, 0, -0.0127]
      atom aC with =CH- aCH aO: [0, 0.05144, 0]
      atom aC with =C< aCH aC: [-0.01565, 0, -0.0498]
      atom aC with =C< aCH aO: [0, 0.04159, 0]
      atom aC with =C< aC aC: [0, 0.00324, 0]
      atom aC with aCH aCH OH: [0.00794, 0, 0.0302]
      atom aC with aCH aCH OH0: [-0.00131, 0, 0.0138]
      atom aC with aCH aC aC: [0.00723, 0, 0.0236]
      atom aC with aCH aC OH: [-0.00917, 0, -0.0046]
      atom aC with aCH aC OH0: [0.00891, 0, -0.0026]
      atom aC with aC aC OH: [-0.00373, 0, -0.02]
      atom aC with aC aC OH0: [0, -0.03985, 0]
      atom OH0 with CH3 CH2: [-0.00042, 0, -0.0127]
      atom OH0 with CH3 CH0: [0, 0.00334, 0]
      atom OH0 with CH3 =C<: [-0.00518, 0, -0.0365]
      atom OH0 with CH3 aC: [0.00817, 0, 0.017]
      atom OH0 with CH2 CH2: [-0.00493, 0, -0.0075]
      atom OH0 with CH2 CH: [0.00134, 0, 0.0038]
      atom OH0 with CH2 =CH-: [-0.00038, 0, 0.015]
      atom OH0 with CH2 =C<: [-2e-05, 0, -0.0151]
      atom OH0 with CH2 aC: [0.0041, 0, 0.0086]
      atom OH0 with CH CH: [0, 0.00904, 0]
      atom OH0 with CH CH0: [0, -0.01794, 0]
      atom OH0 with CH =CH-: [0, -0.02642, 0]
      atom OH0 with CH aC: [0, 0.03119, 0]
      atom OH0 with CH0 =C<: [0, -0.0556, 0]
      atom OH0 with =CH- =C<: [0, -0.02476, 0]
      atom OH0 with =C< =C<: [0.01128, 0, 0.0453]
      atom OH0 with =C< aC: [-0.00383, 0, -0.0099]
      atom OH0 with aC aC: [0, -0.04525, 0]
      two_apart CH3 CH3: [0.00192, 0, -0.0515]
      two_apart CH3 CH: [0.00293, 0, 0.0359]
      two_apart CH3 CH0: [0.00607, 0, 0.0661]
      two_apart CH3 =CH2: [-0.00109, 0, -0.0322]
      two_apart CH3 =CH-: [0.00143, 0, -0.0232]
      two_apart CH3 =C<: [-0.00132, 0, 0.0739]
      two_apart CH3 aCH: [-0.00596, 0, -0.0488]
      two_apart CH3 aC: [0.00095, 0, 0.0523]
      two_apart CH3 OH0: [-9e-05, 0, 0.0389]
      two_apart CH3 =O: [0.00184, 0, 0.0964]
      two_apart CH3 aO: [0, -0.03334, 0]
      two_apart CH2 CH0: [0.0005, 0, 0.0428]
      two_apart CH2 =CH2: [0.0025, 0, 0.0011]
      two_apart CH2 =CH-: [-0.00212, 0, 0.0061]
      two_apart CH2 =C<: [0.00671, 0, -0.0593]
      'two_apart CH2 #C-': [0.00027, 0, -0.0349]
      two_apart CH2 aCH: [-0.00288, 0, -0.0566]
      two_apart CH2 aC: [-0.00334, 0, 0.0182]
      two_apart CH2 OH: [0.0048, 0, -0.033]
      two_apart CH2 OH0: [0.00077, 0, -0.0045]
      two_apart CH2 =O: [0.00118, 0, 0.0361]
      two_apart CH2 aO: [0, -0.02399, 0]
      two_apart CH CH: [-0.00096, 0, 0.0091]
      two_apart CH CH0: [0.00187, 0, 0.008]
      two_apart CH =CH2: [0.00372, 0, 0.0301]
      two_apart CH =CH-: [0.00038, 0, -0.0191]
      two_apart CH =C<: [-0.00364, 0, -0.0301]
      'two_apart CH #C-': [0, -0.02155, 0]
      two_apart CH aC: [0.00071, 0, 0.0371]
      two_apart CH OH0: [-0.00093, 0, -0.0036]
      two_apart CH =O: [-0.00061, 0, -0.0166]
      two_apart CH aO: [0, -0.02853, 0]
      two_apart CH0 CH0: [0.00368, 0, 0.0485]
      two_apart CH0 =CH2: [0, 0.04852, 0]
      two_apart CH0 =CH-: [-0.00118, 0, 0.0206]
      'two_apart CH0 #C-': [0, -0.01262, 0]
      two_apart CH0 OH: [-0.00422, 0, -0.0577]
      two_apart CH0 =O: [-0.00347, 0, -0.0721]
      two_apart =CH2 =C<: [-0.00282, 0, 0.0495]
      two_apart =CH2 OH0: [0, 0.01149, 0]
      two_apart =CH- =CH-: [0.00102, 0, -0.0048]
      two_apart =CH- =C<: [0.00329, 0, 0.0405]
      two_apart =CH- aCH: [0.00093, 0, -0.0169]
      two_apart =CH- aC: [-0.00031, 0, -0.0202]
      two_apart =CH- OH0: [-0.00227, 0, 0.0084]
      two_apart =CH- =O: [0.00301, 0, 0.0118]
      two_apart =CH- aO: [0, 0.06336, 0]
      two_apart =C< =C<: [-0.00205, 0, 0.0018]
      two_apart =C< aC: [-0.00092, 0, -0.028]
      two_apart =C< OH: [0.00039, 0, -0.0552]
      two_apart =C< OH0: [0.00473, 0, 0.0446]
      two_apart =C< =O: [-0.008, 0, -0.1257]
      two_apart =C< aO: [0, 0.05123, 0]
      'two_apart #C- OH': [0, -0.02885, 0]
      'two_apart #C- =O': [0, 0.02353, 0]
      two_apart aCH aCH: [0.00072, 0, 0.019]
      two_apart aCH aC: [0.00124, 0, -0.0145]
      two_apart aCH OH: [0.00369, 0, 0.1215]
      two_apart aCH OH0: [0.00347, 0, 0.0545]
      two_apart aC aC: [0.00262, 0, 0.0155]
      two_apart aC OH: [-0.00247, 0, -0.0414]
      two_apart aC OH0: [-0.00151, 0, -0.0621]
      two_apart aC =O: [0.00591, 0, 0.0454]
      two_apart aC aO: [0, -0.03387, 0]
      two_apart OH =O: [0.00793, 0, 0.1058]
      two_apart OH0 OH0: [-0.00346, 0, -0.0246]
      two_apart OH0 =O: [-0.00768, 0, -0.1758]
      junction 3 CH: [-0.02315, 0, 0.2539]
      junction 3 CH0: [-0.04737, -0.01351, 0.1711]
      junction 3 =C<: [-0.04255, 0, 0.1426]
      junction 3 aC: [-0.01892, 0, 0.0454]
      junction 4 CH: [-0.01047, 0.01192, 0.1378]
      junction 4 CH0: [-0.02973, -0.00853, 0.1052]
      junction 4 =C<: [-0.02491, 0, 0.0767]
      junction 4 aC: [-0.00128, 0, -0.0206]
      junction 5 CH: [0.01104, 0, -0.0231]
      junction 5 CH0: [-0.0082, 0.00329, -0.0501]
      junction 5 =C<: [-0.00338, 0, -0.0786]
      junction 5 aC: [0.02621, 0, -0.2574]
      junction 6 CH: [0.01489, -0.00978, -0.033]
      junction 6 CH0: [-0.00437, 0.00903, -0.0656]
      junction 6 =C<: [0.00044, -0.00976, -0.0941]
      junction 6 aC: [0.03515, 0, -0.2267]
      ring_site CH2 with OH0: [-0.0105, 0, 0.186]
      ring_site CH2 with OH0 OH0: [0, -0.03508, 0]
      ring_site CH with OH: [0.00256, 0, 0.2507]
      ring_site CH with OH0: [-0.01942, 0, 0.2459]
      ring_site CH with OH0 OH0: [0, -0.01945, 0]
      ring_site CH with OH0 OH0 OH0: [0, -0.02159, 0]
      ring_site CH0 with OH: [0, 0.03985, 0]
      ring_site CH0 with OH0: [0, 0.0629, 0]
      ring_site CH0 with OH0 OH0: [0, 0.01016, 0]
      ring_site =CH- with OH0: [0, -0.00607, 0]
      ring_site =C< with OH0: [0, 0.04237, 0]
      ring_site =C< with OH0 OH0 =O: [0, 0.77693, 0]
      ring_site =C< with OH0 =O: [0.00686, 0, 1.6749]
      ring_site =C< with =O: [-8e-05, 0, 0.4515]
      ring_site aCH with aO: [-0.00994, 0, -0.1204]
      ring_site aC with OH: [-0.0355, 0, 0.2024]
      ring_site aC with OH0: [0.01681, 0, -0.2601]
      ring_site aC with aO: [-0.00247, 0, -0.1272]
      ring_site OH0 with =CH-: [0, -0.06584, 0]
      ring_site OH0 with =CH- =CH-: [0, 0.00315, 0]
      ring_site OH0 with =CH- =C<: [0, 0.05346, 0]
      ring_site OH0 with =C<: [0.00586, 0, 0.4178]
      ring_site OH0 with =C< =C<: [0, -0.36248, 0]
    correction:
      # Places are log(N), H, O, N, S, F, Cl and Br with I; all but the first per heavy atom.
      # A centre at the stretched distance r adds (1 + r) exp(-r) times its numbers times
      # 1, CH3, CH2, CH, CH0, ring atoms, aromatic atoms, double bonds, triple bonds, OH, -O-, =O, NH with NH2, zagreb2 - zagreb1 and wiener/N^2; all but the first per heavy atom.
      stretch: [1.91, 1.49, 5.53, 0, 0, 0, 0, 0]
      centres:
        - {at: [2.32, 2.197, 0, 0, 0, 0, 0, 0], adds: [0.252323, 0.05267, 0.00816, 0.03093, 0.09704, -0.0014, -0.00367, -0.0513, -0.03583, -0.20491, -0.04931, -0.00678, 0, 0.02681, -0.17742]}
        - {at: [2.416, 0.956, 0.191, 0, 0, 0, 0, 0], adds: [0.124446, 0.00679, -0.00461, 0.08983, 0.1556, 0.0162, -0.0304, 0.05126, 0.14491, 0.0633, 0.06058, -0.23515, 0, 0.00504, 0.07145]}
        - {at: [1.895, 1.699, 0.151, 0, 0, 0, 0, 0], adds: [-0.061722, -0.03216, -0.00073, -0.03484, -0.06364, -0.00664, -0.00683, 0.06214, -0.15487, 0.0796, 0.09112, -0.01626, 0, -0.01826, -0.01848]}
        - {at: [2.382, 1.431, 0, 0, 0, 0, 0, 0], adds: [0.017373, -0.00042, 0.01152, -0.12282, -0.05069, 0.02966, 0.01189, 0.0137, -0.20825, 0.04038, -0.15232, 0.23422, 0, -0.03559, -0.08401]}
        - {at: [1.751, 1.348, 0.371, 0, 0, 0, 0, 0], adds: [-0.147509, -0.02178, 0.00519, -0.0248, 0.04234, 0.01311, 0.01799, -0.0337, 0.07904, -0.0235, -0.14049, -0.00845, 0, 0.01484, 0.14222]}
        - {at: [0, 4, 0, 0, 0, 0, 0, 0], adds: [-0.015277, 0.00207, 2e-05, 0.0038, 0.0175, 0.00229, -0.00022, 0.00747, 0.00376, -0.00914, 0.01522, -0.00651, 0, -0.00029, 0.08042]}
        - {at: [2.147, 2, 0.117, 0, 0, 0, 0, 0], adds: [-0.058915, -0.0205, 0.00665, 0.04022, -0.03771, -0.02161, 0.00854, -0.04563, 0.0437, -0.05052, 0.04355, -0.03816, 0, 0.00974, -0.06864]}
        - {at: [1.949, 1.713, 0, 0, 0, 0, 0, 0], adds: [0.149651, -0.00797, 0.01253, -0.0535, -0.25432, 0.01065, 0.0127, 0.03222, 0.00145, -0.13853, 0.00529, 0.14605, 0, -0.02527, -0.08853]}
        - {at: [2.036, 1.409, 0.262, 0, 0, 0, 0, 0], adds: [-0.079684, 0.00543, -0.00541, -0.0025, 0.01217, 0.01512, -0.00243, 0.00534, 0.08503, 0.0621, -0.04847, -0.03315, 0, 0.02931, 0.13551]}
        - {at: [2.413, 1.281, 0.096, 0, 0, 0, 0, 0], adds: [0.337294, 0.01458, -0.01834, -0.01569, 0.07631, 0.01735, -0.01259, 0.05151, 0.07764, 0.15035, -0.0324, -0.08001, 0, -0.00969, -0.08054]}
        - {at: [2.065, 2.051, 0, 0, 0, 0, 0, 0], adds: [-0.009415, 0.03439, -0.00043, -0.01987, -0.10551, 0.00356, 0.00317, 0.00656, 0.0047, -0.15166, 0.00829, 0.00806, 0, -0.00055, -0.18829]}
        - {at: [1.567, 1.1, 0.21, 0, 0, 0, 0, 0], adds: [0.020506, 0.10707, -0.05967, -0.02127, 0.19529, -0.03131, -0.03191, 0.05081, -0.11641, 0.0068, 0.09591, -0.07669, 0, 0.01635, -0.32899]}
        - {at: [2.557, 1.669, 0.163, 0, 0, 0, 0, 0], adds: [0.186138, 0.05404, -0.03233, 0.05186, 0.08462, -0.0278, -0.00876, -0.00102, 0.2294, 0.06912, -0.01686, -0.10007, 0, 0.01492, -0.31697]}
        - {at: [1.33, 0.333, 0.667, 0, 0, 0, 0, 0], adds: [-0.000375, 0.04925, 0.0037, 0.07359, 0.13385, 0.00613, -8e-05, -0.11157, 0.10036, -0.14949, 0.1021, -0.27011, 0, 0.01899, -0.24651]}
        - {at: [2.914, 0.715, 0.006, 0, 0, 0, 0, 0], adds: [-0.012816, -0.05636, 0.0048, -0.02764, -0.24796, -0.00815, 0.02989, -0.06743, 0.16788, -0.17867, 0.0968, 0.11546, 0, 0.01756, 0.6614]}
        - {at: [2.446, 1.003, 0.36, 0, 0, 0, 0, 0], adds: [-0.086102, -0.00477, 0.02735, -0.07349, -0.20813, 0.01192, 0.01673, -0.0105, -0.27368, -0.02638, -0.08942, 0.32651, 0, -0.05203, -0.16322]}
        - {at: [0.983, 1.571, 0, 0, 0, 0, 0, 0], adds: [-0.011133, -0.0423, -0.01926, -0.00203, 0.01889, 0.01746, 0.00328, 0.0612, 0.07782, 0.18799, 0.01407, 0.02798, 0, 0.01034, -0.11376]}
        - {at: [1.52, 1.66, 0, 0, 0, 0, 0, 0], adds: [-0.016355, -0.00769, 0.00456, -0.00778, -0.10559, -0.00847, 0.00473, 0.03249, 0.03869, -0.00995, 0.03783, 0.01801, 0, -0.00877, 0.01055]}
        - {at: [0.828, 1.444, 0.556, 0, 0, 0, 0, 0], adds: [-0.001084, 0.02098, -0.01289, 0.00404, -0.05754, -0.01084, -0.00463, -0.02564, 0.04708, 0.03005, 0.10677, 0.16814, 0, -0.00534, 0.11464]}
        - {at: [3.01, 1.747, 0.077, 0, 0, 0, 0, 0], adds: [-0.119513, -0.01349, -0.00216, 0.03274, 0.13263, -0.01102, -0.03262, 0.10406, -0.11724, 0.13722, 0.14188, -0.18742, 0, -0.00582, 0.28059]}
        - {at: [1.549, 1.703, 0.214, 0, 0, 0, 0, 0], adds: [0.129606, 0.00208, -0.00655, -0.07617, 0.21001, -0.00753, -0.02172, 0.10425, -0.37061, 0.09837, -0.04368, -0.022, 0, -0.0345, -0.31273]}
        - {at: [2.393, 1.98, 0.092, 0, 0, 0, 0, 0], adds: [-0.34254, 0.01136, -0.00353, 0.06147, 0.04114, -0.01618, 0.00119, -0.0418, 0.12117, -0.08999, 0.00419, -0.03893, 0, 0.0227, -0.1856]}
        - {at: [2.159, 1.509, 0.116, 0, 0, 0, 0, 0], adds: [-0.398869, -0.02406, -0.01617, -0.00369, -0.14718, 0.01521, -0.00523, 0.07414, 0.15038, 0.0494, 0.07586, -0.0168, 0, -0.00646, -0.09045]}
        - {at: [1.592, 0.678, 0.457, 0, 0, 0, 0, 0], adds: [-0.070976, -0.00751, -0.02729, 0.03636, -0.06365, -0.02943, 0.02726, -0.11396, 0.20388, 0.04397, 0.15988, -0.23483, 0, 0.00684, 0.15003]}
        - {at: [2.769, 1.247, 0.034, 0, 0, 0, 0, 0], adds: [-0.372363, 0.00353, -0.01207, -0.08998, 0.01634, 0.00354, -0.00128, 0.03645, -0.14806, 0.13642, -0.00148, 0.03369, 0, -0.02002, 0.20941]}
        - {at: [1.989, 1.105, 0.138, 0, 0, 0, 0, 0], adds: [0.12467, 0.01665, -0.01306, 0.04934, 0.06124, 0.00771, -0.02736, 0.04654, 0.08495, 0.0161, 0.1084, -0.11929, 0, 0.02084, 0.14811]}
        - {at: [1.893, 2, 0.151, 0, 0, 0, 0, 0], adds: [0.032568, -0.03848, 0.01737, -0.01479, 0.03038, -0.02265, 0.00134, -0.00371, -0.22406, 0.08179, 0.03979, -0.05937, 0, -0.01666, 0.03093]}
        - {at: [2.283, 1.455, 0.217, 0, 0, 0, 0, 0], adds: [-0.297969, 0.02377, -0.02036, 0.03982, -0.00417, 0.00298, -0.00597, 0.01172, 0.26045, 0.07526, -0.02245, -0.07903, 0, 0.02462, -0.09527]}
        - {at: [2.323, 1.884, 0, 0, 0, 0, 0, 0], adds: [-0.014899, 0.02446, 0.00367, -0.03994, -0.05621, 0.01694, 0.00424, 0.00498, -0.06522, -0.14311, -0.06232, 0.12662, 0, -0.00443, -0.24672]}
        - {at: [1.93, 0.966, 0.292, 0, 0, 0, 0, 0], adds: [0.014969, 0.01123, -0.02856, 0.00289, -0.03715, 0.01418, -0.01127, 0.03987, 0.05838, 0.07475, 0.12259, -0.12548, 0, 0.019, 0.1987]}
        - {at: [1.706, 2.11, 0, 0, 0, 0, 0, 0], adds: [-0.090413, 0.01908, -0.01097, -0.02809, -0.11305, -0.00308, -0.00548, 0.07222, 0.01963, 0.04767, 0.081, -0.15365, 0, -0.01314, -0.03658]}
        - {at: [2.315, 0.997, 0.098, 0, 0, 0, 0, 0], adds: [-0.049767, -0.00288, 0.00768, 0.05002, 0.1953, 0.01851, -0.01828, -0.00079, 0.0779, 0.08781, -0.02178, -0.162, 0, 0.00929, 0.2434]}
        - {at: [2.782, 1.915, 0.018, 0, 0, 0, 0, 0], adds: [0.138092, -0.01382, 0.01133, 0.02246, 0.15936, 0.00954, -0.02572, 0.0692, -0.16983, 0.05053, 0.05662, -0.1044, 0, 0.00278, 0.19188]}
        - {at: [0.896, 2.833, 0, 0, 0, 0, 0, 0], adds: [-0.035954, -0.02894, 0.01425, -0.00608, -0.0853, -0.01496, 0.00716, -0.02984, 0.02711, 0.13513, -0.12415, 0.07835, 0, 0.00647, 0.18295]}
        - {at: [1.865, 1.379, 0.155, 0, 0, 0, 0, 0], adds: [0.048982, 0.01247, -0.02093, -0.0175, -0.02226, -0.00065, -0.0222, 0.08488, -0.06523, 0.04324, 0.11997, -0.03546, 0, 0.00061, -0.029]}
        - {at: [2.744, 1.23, 0.268, 0, 0, 0, 0, 0], adds: [0.108327, 0.12104, -0.02073, -0.01876, 0.07174, -0.04505, -0.0075, -0.02539, -0.08913, -0.02058, -0.11321, 0.13866, 0, -0.02824, -0.59645]}
        - {at: [1.706, 1.146, 0, 0, 0, 0, 0, 0], adds: [-0.003601, 0.01131, 0.05199, 0.05957, 0.03025, -0.03553, 0.0201, -0.16838, 0.00906, -0.2757, -0.12155, 0.24522, 0, 0.02095, 0.23043]}
        - {at: [1.895, 1.698, 0.302, 0, 0, 0, 0, 0], adds: [-0.144166, -0.02237, 0.03246, -0.01639, 0.17142, 0.00206, 0.01339, -0.07132, -0.09303, 0.01747, -0.2207, 0.0296, 0, 0.02044, 0.16312]}
        - {at: [2.232, 1.341, 0.338, 0, 0, 0, 0, 0], adds: [0.113062, 0.00549, 0.01927, -0.0452, -0.10836, 0.01507, 0.02344, -0.06278, -0.01474, 0.00616, -0.18045, 0.20833, 0, 0.00573, 0.06257]}
        - {at: [2.431, 0.712, 0.264, 0, 0, 0, 0, 0], adds: [-0.115422, -0.03877, 0.01987, 0.07284, 0.00194, 0.0217, -0.02015, 0.0524, -0.02767, -0.02409, 0.10959, -0.09519, 0, -0.02197, 0.12328]}
        - {at: [2.009, 0.926, 0.44, 0, 0, 0, 0, 0], adds: [0.177573, -0.07886, 0.01934, -0.06547, -0.31005, 0.01489, 0.04509, -0.06831, -0.06361, 0.05349, 0.01533, 0.13703, 0, -0.02709, 0.34552]}
        - {at: [2.183, 1.774, 0.113, 0, 0, 0, 0, 0], adds: [0.334937, -0.02754, -0.00831, 0.0144, -0.14086, -0.00333, 0.00551, 0.01865, 0.13077, -0.01252, 0.06672, -0.00311, 0, -0.00063, -0.13658]}
        - {at: [2.492, 0.957, 0.003, 0, 0, 0, 0, 0], adds: [0.078801, -0.0119, 0.02853, -0.0674, 0.10414, 0.00995, 0.01714, -0.09473, -0.16273, 0.03912, -0.15634, 0.12855, 0, -0.00638, 0.40608]}
        - {at: [2.74, 0.765, 0.122, 0, 0, 0, 0, 0], adds: [-0.131416, -0.01194, 0.00036, 0.05901, 0.03178, -0.01074, -0.00348, -0.02745, 0.17258, -0.09103, 0.07825, -0.11363, 0, 0.0097, 0.31447]}
        - {at: [2.159, 1.768, 0.232, 0, 0, 0, 0, 0], adds: [0.208903, -0.01307, 0.01264, 0.04238, 0.04839, -0.01656, 0.01299, -0.08291, 0.12214, 0.0297, -0.09003, -0.01886, 0, 0.03151, 0.0769]}
        - {at: [2.398, 1.676, 0.091, 0, 0, 0, 0, 0], adds: [0.073262, 0.00594, -0.02181, -0.00101, -0.05239, 0.00411, -0.00175, 0.03924, 0.14012, 0.03465, 0.00707, -0.00612, 0, -0.00289, -0.26204]}
        - {at: [2.091, 1.299, 0, 0, 0, 0, 0, 0], adds: [-0.154059, -0.01719, 0.04167, -0.05326, -0.09631, 0.01341, 0.02026, -0.06011, -0.10003, -0.12647, -0.15413, 0.28262, 0, -0.0209, 0.10227]}
        - {at: [1.195, 1.611, 0.389, 0, 0, 0, 0, 0], adds: [0.083601, -0.06795, -0.00063, 0.047, 0.06671, 0.02502, -0.01016, 0.12209, 0.28895, -0.17093, -0.06498, -0.04049, 0, -0.01965, -0.27202]}
  any:
    constants: [-1.614409, -0.013198, 0.618465, -0.000152]
    features:
      wiener/N^2: [0.236534, 0, -0.11581]
      zagreb1: [-0.007214, 0, -0.03638]
      zagreb2: [0.007214, 0, 0.03638]
      group CH4: [-0.00201, -0.10477, 0.1408]
      group CH3: [-0.01616, 0, 0.2624]
      group CH2: [0.00464, 0, 0.172]
      group CH: [-0.0247, 0, -0.1483]
      group CH0: [-0.02365, 0, -0.7246]
      group =CH2: [-0.00626, 0, 0.0252]
      group =CH-: [-0.00632, 0, -0.0574]
      group =C<: [0.01096, 0, -0.2718]
      group =C=: [-0.02763, 0, -0.3334]
      'group #CH': [-0.01388, 0, -0.0449]
      'group #C-': [0.01028, 0, -0.3746]
      group aCH: [-0.0251, 0, -0.0278]
      group aC: [-0.01439, 0, -0.2522]
      group NH3: [-0.01707, 0, 0.6515]
      group NH2: [0.02626, 0, 0.6936]
      group NH: [-0.03941, 0, 0.7095]
      group NH0: [-0.06399, 0, 0.2924]
      group =NH: [-0.02162, -0.15599, 0.3446]
      group =N-: [-0.0613, 0, 0.0479]
      'group #N': [-0.00599, 0, 0.1682]
      group aN: [-0.01923, 0, 0.311]
      group aNH: [0.01183, 0, 0.6082]
      group aN<: [-0.0648, 0, 0.1809]
      group OH2: [0.01813, 0, 0.1595]
      group OH: [0.06142, 0, 0.4647]
      group OH0: [-0.01845, 0, -0.1362]
      group =O: [0.02335, 0, -0.126]
      group aO: [0.00026, 0, 0.0037]
      group FH: [0.00088, 0, -0.291]
      group F: [0.00672, 0, -0.2903]
      group SH2: [0.02726, 0, 0.3884]
      group SH: [0.0375, 0, 0.5028]
      group SH0: [0.01147, 0, 0.3009]
      group =S: [0.0551, 0, 0.2966]
      group aS: [0.01934, 0, 0.0928]
      group ClH: [0.00025, 0, -0.0114]
      group Cl: [0.00564, 0, 0.0555]
      group BrH: [-0.00035, 0, 0.2351]
      group Br: [0.00464, 0, 0.3606]
      group IH: [0.02678, 0, 0.406]
      group I: [0.05032, 0, 0.572]
      ring_atom CH2: [0.00553, 0, 0.0592]
      ring_atom CH: [0.00474, 0, -0.0013]
      ring_atom CH0: [-0.02493, 0, -0.0381]
      ring_atom =CH-: [0.01131, 0, -0.0235]
      ring_atom =C<: [0.01246, 0, -0.0178]
      ring_atom =C=: [0.00576, 0, 0.0829]
      'ring_atom #C-': [0.00529, -0.0164, 0.0762]
      ring_atom aCH: [0.00155, 0, 0.1024]
      ring_atom aC: [0.00159, 0, 0.0239]
      ring_atom NH: [0.01298, 0, 0.1706]
      ring_atom NH0: [-0.01298, 0, -0.0247]
      ring_atom =N-: [0.00555, -0.03371, 0.0577]
      ring_atom aN: [0.00901, 0, 0.1035]
      ring_atom aNH: [0.01724, 0, 0.1446]
      ring_atom aN<: [-0.00963, 0, -0.0073]
      ring_atom OH0: [0.00352, 0, 0.2375]
      ring_atom aO: [0.00377, 0, 0.0842]
      ring_atom SH0: [0.01254, 0, 0.1084]
      ring_atom aS: [0.00601, 0, 0.0425]
      ring 3: [0.00403, 0, 0.1375]
      ring 4: [-0.00663, 0, 0.0852]
      ring 5: [-0.01693, 0, 0.1419]
      ring 6: [0.01368, 0, -0.0695]
      ring 7: [0.00539, -0.01151, 0.0702]
      ring 8: [0.00539, 0.02567, 0.0702]
      ring 9: [0.00539, 0.01412, 0.0702]
      ring 10: [0.00539, 0.03554, 0.0702]
      ring 11: [0.00539, -0.13148, 0.0702]
      ring 12: [0.00539, 0.10682, 0.0702]
      ring 15: [0.00539, 0.02702, 0.0702]
      ring 16: [0.00539, -0.01963, 0.0702]
      ring 17: [0.00539, -0.01488, 0.0702]
      aromatic_ring 5: [0.02043, 0, 0.0884]
      aromatic_ring 6: [-0.01881, 0, -0.061]
      aromatic_ring 7: [0.0053, 0.10237, 0.044]
      bond single CH3 CH3: [-0.02016, -0.12221, -0.1518]
      bond single CH3 CH2: [-0.01903, 0, -0.1521]
      bond single CH3 CH: [-0.00733, 0, -0.0056]
      bond single CH3 CH0: [0.00233, 0, 0.0605]
      bond single CH3 =CH-: [-0.01803, 0, -0.0635]
      bond single CH3 =C<: [-0.01305, 0, -0.0087]
      'bond single CH3 #C-': [-0.01717, 0.06491, 0.1285]
      bond single CH3 aC: [-0.02513, 0, 0.1251]
      bond single CH3 NH2: [0.00056, -0.02476, -0.4393]
      bond single CH3 NH: [0.0064, 0, -0.3413]
      bond single CH3 NH0: [0.01222, 0, -0.3096]
      bond single CH3 =N-: [0.00034, 0.0615, 0.2293]
      bond single CH3 aN<: [-0.00559, -0.05096, 0.1448]
      bond single CH3 OH: [0.01461, 0.03863, -0.0249]
      bond single CH3 OH0: [0.02533, 0, 0.0506]
      bond single CH3 F: [0.02243, -0.04439, 0.2214]
      bond single CH3 SH: [0.01388, 0.02604, -0.0013]
      bond single CH3 SH0: [0.02214, 0, 0.0709]
      bond single CH3 Cl: [0.01978, 0.0252, 0.1069]
      bond single CH3 Br: [0.00146, 0.01841, 0.0593]
      bond single CH3 I: [0.00838, -0.01958, 0.1268]
      bond single CH2 CH2: [-0.01659, 0, -0.0552]
      bond single CH2 CH: [-0.0093, 0, 0.0265]
      bond single CH2 CH0: [-0.00185, 0, 0.0619]
      bond single CH2 =CH-: [-0.01057, 0, -0.0269]
      bond single CH2 =C<: [-0.01586, 0, -0.0182]
      'bond single CH2 #C-': [-0.01287, 0, 0.1427]
      bond single CH2 aC: [-0.02971, 0, 0.1223]
      bond single CH2 NH2: [0.00271, 0, -0.461]
      bond single CH2 NH: [0.00581, 0, -0.346]
      bond single CH2 NH0: [-0.00171, 0, -0.368]
      bond single CH2 =N-: [-0.00466, -0.01802, 0.1985]
      bond single CH2 aN<: [-0.01678, -0.03473, 0.1218]
      bond single CH2 OH: [0.00606, 0, -0.0405]
      bond single CH2 OH0: [0.0061, 0, 0.0192]
      bond single CH2 F: [0.0179, 0, 0.1966]
      bond single CH2 SH: [0.01274, 0, 0.0097]
      bond single CH2 SH0: [0.01171, 0, 0.0151]
      bond single CH2 Cl: [0.01791, 0, 0.0882]
      bond single CH2 Br: [0.00525, 0, 0.0628]
      bond single CH2 I: [0.00935, 0, 0.1517]
      bond single CH CH: [-0.00131, 0, 0.0073]
      bond single CH CH0: [0.00221, 0, -0.0648]
      bond single CH =CH-: [-0.00267, 0, -0.0227]
      bond single CH =C<: [-0.0179, 0, -0.1202]
      'bond single CH #C-': [-0.0121, 0, 0.0509]
      bond single CH aC: [-0.02768, 0, 0.0675]
      bond single CH NH2: [0.00669, 0, -0.519]
      bond single CH NH: [0.0009, 0, -0.3481]
      bond single CH NH0: [-0.00622, 0, -0.3455]
      bond single CH =N-: [-0.00602, 0.00073, 0.1477]
      bond single CH aN<: [-0.0207, 0, 0.0589]
      bond single CH OH: [-0.00835, 0, -0.1329]
      bond single CH OH0: [0.00336, 0, -0.0533]
      bond single CH F: [0.00797, 0, 0.1099]
      bond single CH SH: [0.00888, -0.00931, -0.0242]
      bond single CH SH0: [0.01248, -0.00284, 0.0211]
      bond single CH Cl: [0.00775, 0, 0.1174]
      bond single CH Br: [0.00807, 0, 0.056]
      bond single CH I: [0.0091, -0.0099, 0.155]
      bond single CH0 CH0: [0.00381, 0, -0.1813]
      bond single CH0 =CH-: [0.00591, 0, -0.0297]
      bond single CH0 =C<: [-0.02427, 0, -0.2166]
      'bond single CH0 #C-': [-0.0056, -0.13721, 0.0224]
      bond single CH0 aC: [-0.02437, 0, 0.0154]
      bond single CH0 NH2: [0.00727, -0.06278, -0.4745]
      bond single CH0 NH: [-0.00039, -0.0014, -0.3625]
      bond single CH0 NH0: [-0.01459, 0.00788, -0.4588]
      bond single CH0 =N-: [-0.00879, -0.03767, 0.0808]
      bond single CH0 aN<: [-0.02743, 0, -0.0363]
      bond single CH0 OH: [-0.02808, 0, -0.2437]
      bond single CH0 OH0: [-0.01073, 0, -0.1177]
      bond single CH0 F: [-0.00229, 0, -0.0297]
      bond single CH0 SH: [0.00638, 0.00039, -0.0356]
      bond single CH0 SH0: [0.00909, 0.03549, -0.0249]
      bond single CH0 Cl: [0.00797, 0, 0.0589]
      bond single CH0 Br: [0.01589, 0, 0.0557]
      bond single CH0 I: [0.00945, 0.01688, 0.1691]
      bond single =CH- =CH-: [0.01232, 0, 0.0649]
      bond single =CH- =C<: [0.01123, 0, 0.0867]
      'bond single =CH- #C-': [-0.00465, 0.077, -0.0045]
      bond single =CH- aC: [0.0148, 0, 0.0759]
      bond single =CH- NH2: [-0.00412, 0.09704, 0.9701]
      bond single =CH- NH: [-0.0005, 0.05387, 1.035]
      bond single =CH- NH0: [0.00095, 0.05173, 1.0306]
      bond single =CH- =N-: [-0.00686, 0, -0.1261]
      bond single =CH- aN<: [0.0015, -0.03541, 0.0747]
      bond single =CH- OH: [0.02352, 0.01814, -0.0823]
      bond single =CH- OH0: [0.02699, 0, -0.1149]
      bond single =CH- F: [0.00293, 0.06143, -0.2054]
      bond single =CH- SH: [-0.00383, 0, -0.2348]
      bond single =CH- SH0: [0.00325, 0.13972, -0.2036]
      bond single =CH- Cl: [-0.00897, 0.00532, -0.0023]
      bond single =CH- Br: [-0.00186, -0.02337, -0.0332]
      bond single =CH- I: [0.00954, 0.00742, 0.0385]
      bond single =C< =C<: [-0.01704, 0, -0.0993]
      'bond single =C< #C-': [-0.01164, 0, -0.091]
      bond single =C< aC: [-0.003, 0, -0.0503]
      bond single =C< NH2: [-0.00058, 0, 1.0056]
      bond single =C< NH: [-0.01291, 0, 1.0036]
      bond single =C< NH0: [-0.03118, 0, 0.8786]
      bond single =C< =N-: [-0.01984, -0.09659, -0.2142]
      bond single =C< aN<: [-0.02565, 0, -0.0628]
      bond single =C< OH: [0.02059, 0, -0.0294]
      bond single =C< OH0: [0.01243, 0, -0.1956]
      bond single =C< F: [-0.00434, 0, -0.2927]
      bond single =C< SH: [-0.00633, -0.13101, -0.2462]
      bond single =C< SH0: [-0.01036, -0.10142, -0.2707]
      bond single =C< Cl: [-0.01512, 0, 0]
      bond single =C< Br: [0.00225, -0.01774, -0.0336]
      bond single =C< I: [0.0099, 0.00942, 0.0525]
      'bond single #C- #C-': [-0.01004, -0.07007, -0.2241]
      'bond single #C- aC': [0.0212, 0, -0.0753]
      'bond single #C- NH2': [0.00718, 0, 0.3283]
      'bond single #C- NH': [0.00786, 0, 0.3529]
      'bond single #C- NH0': [0.00635, 0.10372, 0.3081]
      'bond single #C- =N-': [-0.00193, 0, 0.0667]
      'bond single #C- aN<': [-0.00086, 0, 0.0638]
      'bond single #C- OH': [-0.00175, -0.21858, -0.3677]
      'bond single #C- OH0': [0.00463, 0.19745, -0.3822]
      'bond single #C- F': [-0.0054, -0.00726, -0.1046]
      'bond single #C- SH': [-0.00119, 0, 0.1181]
      'bond single #C- SH0': [0.00294, 0.00204, 0.1089]
      'bond single #C- Cl': [0.00253, 0.02914, -0.0308]
      'bond single #C- Br': [0.00273, -0.00761, -0.0038]
      'bond single #C- I': [0.00936, 0.02814, 0.0904]
      bond single aC aC: [-0.00299, 0, -0.1217]
      bond single aC NH2: [-0.00568, 0, 0.3875]
      bond single aC NH: [-0.00974, 0, 0.483]
      bond single aC NH0: [-0.0222, 0, 0.3925]
      bond single aC =N-: [0.00788, 0, 0.0084]
      bond single aC aN<: [-0.00904, 0.01284, 0.0744]
      bond single aC OH: [-0.05092, 0, -0.2568]
      bond single aC OH0: [-0.04436, 0, -0.3275]
      bond single aC F: [-0.03898, 0, -0.2924]
      bond single aC SH: [0.00352, -0.00317, 0.2141]
      bond single aC SH0: [0.00535, 0, 0.2322]
      bond single aC Cl: [-0.01764, 0, -0.0255]
      bond single aC Br: [0.00936, 0, 0.1795]
      bond single aC I: [0.00644, 0, 0.1688]
      bond single NH2 NH2: [-0.02878, 0, -0.2154]
      bond single NH2 NH: [-0.02655, 0.01398, -0.2271]
      bond single NH2 NH0: [-0.02431, -0.0494, -0.2388]
      bond single NH2 =N-: [0.00645, 0, 0.4397]
      bond single NH2 aN<: [-0.00545, 0, -0.011]
      bond single NH2 OH: [-0.02598, 0, -0.0367]
      bond single NH2 OH0: [-0.02375, 0.01749, -0.0484]
      bond single NH2 SH: [-0.0031, 0, -0.0161]
      bond single NH2 SH0: [-0.00086, 0, -0.0278]
      bond single NH2 Cl: [-0.01474, 0, -0.2203]
      bond single NH NH: [-0.03212, -0.1614, -0.1622]
      bond single NH NH0: [-0.03988, 0, -0.1668]
      bond single NH =N-: [0.00023, -0.03499, 0.4502]
      bond single NH aN<: [-0.01909, 0, 0.0485]
      bond single NH OH: [-0.03752, 0, -0.0776]
      bond single NH OH0: [-0.03739, -0.03969, -0.0518]
      bond single NH F: [-0.00764, 0, -0.0682]
      bond single NH SH: [-0.0056, 0, -0.0275]
      bond single NH SH0: [-0.00772, 0, 0.0036]
      bond single NH Cl: [-0.01929, 0, -0.2299]
      bond single NH Br: [0.00411, 0, -0.0004]
      bond single NH I: [0.00036, 0, 0.0141]
      bond single NH0 NH0: [-0.0598, 0.02642, -0.2336]
      bond single NH0 =N-: [-0.00817, 0.21271, 0.3912]
      bond single NH0 aN<: [-0.03709, 0, -0.0308]
      bond single NH0 OH: [-0.04905, 0.08422, -0.1185]
      bond single NH0 OH0: [-0.05321, -0.1023, -0.1246]
      bond single NH0 F: [-0.01527, 0, -0.1363]
      bond single NH0 SH: [-0.0081, 0, -0.039]
      bond single NH0 SH0: [-0.01675, -0.01074, -0.0344]
      bond single NH0 Cl: [-0.02384, -0.08659, -0.2395]
      bond single NH0 Br: [0.00821, 0, -0.0008]
      bond single NH0 I: [0.00071, 0, 0.0282]
      bond single =N- =N-: [-0.02213, -0.07678, -0.197]
      bond single =N- aN<: [-0.02039, 0, -0.0603]
      bond single =N- OH: [-0.04254, 0.12093, -0.2102]
      bond single =N- OH0: [-0.04306, -0.23414, -0.2388]
      bond single =N- F: [-0.00764, 0, -0.0682]
      bond single =N- SH: [-0.00388, 0, -0.0143]
      bond single =N- SH0: [-0.00665, 0, -0.0376]
      bond single =N- Cl: [-0.01113, 0, -0.0488]
      bond single =N- Br: [0.00411, 0, -0.0004]
      bond single =N- I: [0.00036, 0, 0.0141]
      bond single aN< aN<: [-0.03325, 0, -0.0557]
      bond single aN< OH: [-0.04066, 0, -0.1129]
      bond single aN< OH0: [-0.04289, 0, -0.1315]
      bond single aN< F: [-0.01527, 0, -0.1363]
      bond single aN< SH: [-0.00638, 0, -0.0257]
      bond single aN< SH0: [-0.01311, 0, -0.0337]
      bond single aN< Cl: [-0.01568, 0, -0.0585]
      bond single aN< Br: [0.00821, 0, -0.0008]
      bond single aN< I: [0.00071, 0, 0.0282]
      bond single OH OH: [0.00579, 0, 0.1343]
      bond single OH OH0: [-0.00574, -0.01268, 0.0934]
      bond single OH F: [-0.01128, 0, -0.2249]
      bond single OH SH0: [-0.01153, 0, -0.0409]
      bond single OH Cl: [0.00907, 0, 0.1807]
      bond single OH0 OH0: [-0.01368, 0.03651, 0.051]
      bond single OH0 F: [-0.01892, -0.07656, -0.293]
      bond single OH0 SH: [-0.0025, 0, -0.0114]
      bond single OH0 SH0: [-0.01268, 0, -0.0485]
      bond single OH0 Cl: [0.00452, 0.06151, 0.171]
      bond single OH0 Br: [0.00411, 0, -0.0004]
      bond single OH0 I: [0.00036, 0, 0.0141]
      bond single F SH: [0.00397, 0, 0.0791]
      bond single F SH0: [-0.00367, 0.02692, 0.0109]
      bond single SH SH: [-0.00817, 0, 0.0823]
      bond single SH SH0: [-0.01067, 0, 0.0708]
      bond single SH Cl: [-0.00246, 0, -0.0491]
      bond single SH0 SH0: [-0.01407, -0.00429, 0.0685]
      bond single SH0 Cl: [-0.00701, -0.01671, -0.0587]
      bond single SH0 Br: [0.00411, 0, -0.0004]
      bond single SH0 I: [0.00036, 0, 0.0141]
      bond double =CH2 =CH2: [-0.01605, -0.09675, -0.0353]
      bond double =CH2 =CH-: [-0.01898, 0, -0.0461]
      bond double =CH2 =C<: [-0.01618, 0, 0.0183]
      bond double =CH2 =C=: [0.00367, 0.08214, -0.0157]
      bond double =CH2 =NH: [-0.00402, 0, -0.0173]
      bond double =CH2 =N-: [-0.00432, 0, -0.004]
      bond double =CH2 =O: [0.01838, 0.17268, 0.069]
      bond double =CH2 =S: [0.0162, 0, 0.0139]
      bond double =CH- =CH-: [4e-05, 0, 0.0229]
      bond double =CH- =C<: [-0.00569, 0, -0.0202]
      bond double =CH- =C=: [0.00829, 0.02383, 0.0156]
      bond double =CH- =NH: [-0.00647, 0, -0.0231]
      bond double =CH- =N-: [0.0012, -0.03932, -0.0185]
      bond double =CH- =O: [0.01842, 0, 0.0358]
      bond double =CH- =S: [0.01905, 0, 0.017]
      bond double =C< =C<: [-0.02685, 0, -0.1595]
      bond double =C< =C=: [-0.00558, -0.03022, -0.0267]
      bond double =C< =NH: [-0.00891, -0.05255, -0.029]
      bond double =C< =N-: [-0.01178, 0.08611, -0.1065]
      bond double =C< =O: [0.01308, 0, -0.096]
      bond double =C< =S: [0.0219, 0.05124, 0.0202]
      bond double =C= =C=: [-0.00658, 0.03656, 0.1374]
      bond double =C= =NH: [-0.01246, 0, -0.0478]
      bond double =C= =N-: [-0.01609, 0, -0.0539]
      bond double =C= =O: [-0.01906, 0, -0.5032]
      bond double =C= =S: [0.01081, 0.03045, 0.1003]
      bond double =NH =NH: [-0.01226, 0, -0.1905]
      bond double =NH =N-: [-0.0147, 0, -0.1963]
      bond double =NH =O: [0.00074, 0, 0.08]
      bond double =N- =N-: [-0.01689, -0.06954, -0.2462]
      bond double =N- =O: [-0.00142, 0.01192, 0.0209]
      bond double =N- =S: [0.00285, 0, 0.0031]
      'bond triple #CH #CH': [-0.00058, -0.02444, 0.0329]
      'bond triple #CH #C-': [-0.00386, 0, 0.0006]
      'bond triple #CH #N': [0.00769, 0.2069, -0.1506]
      'bond triple #C- #C-': [0.00989, 0, 0.0303]
      'bond triple #C- #N': [0.00717, 0, -0.2206]
      bond aromatic aCH aCH: [0.02308, 0, -0.0152]
      bond aromatic aCH aC: [0.02899, 0, 0.0624]
      bond aromatic aCH aN: [0.01613, 0, -0.1477]
      bond aromatic aCH aNH: [0.03212, 0, 0.5052]
      bond aromatic aCH aN<: [0.01465, 0, 0.497]
      bond aromatic aCH aO: [-0.01863, 0, -0.0694]
      bond aromatic aCH aS: [0.01435, 0, -0.1216]
      bond aromatic aC aC: [0.0325, 0, -0.0799]
      bond aromatic aC aN: [0.02063, 0, -0.274]
      bond aromatic aC aNH: [0.04638, 0, 0.5185]
      bond aromatic aC aN<: [0.01528, -0.01411, 0.3865]
      bond aromatic aC aO: [-0.01882, 0, -0.1285]
      bond aromatic aC aS: [0.0188, 0, -0.2116]
      bond aromatic aN aN: [0.00793, 0.10094, 0.2574]
      bond aromatic aN aNH: [0.00407, 0.09568, -0.0653]
      bond aromatic aN aN<: [-0.01057, -0.1552, -0.1511]
      bond aromatic aN aO: [0.00626, 0.04556, 0.0811]
      bond aromatic aN aS: [-0.01009, -0.07621, -0.279]
      bond aromatic aNH aNH: [0.01916, 0, 0.1124]
      bond aromatic aNH aN<: [0.01333, 0, 0.0954]
      bond aromatic aNH aO: [0.01092, 0, 0.0532]
      bond aromatic aNH aS: [0.00543, 0, -0.0258]
      bond aromatic aN< aN<: [-0.02325, 0, -0.0306]
      bond aromatic aN< aO: [-0.00641, 0, -0.0065]
      bond aromatic aN< aS: [-0.00864, 0, -0.1036]
      bond aromatic aO aO: [-0.00392, 0, -0.0103]
      bond aromatic aO aS: [-0.00066, 0, -0.0285]
      bond aromatic aS aS: [0.00261, 0, -0.0467]
      mean_distance OH2: [-0.01247, 0, 0.1457]
      mean_distance OH: [-0.01247, 0, 0.1457]
      mean_distance OH0: [-0.01247, 0, 0.1457]
      mean_distance =O: [-0.01247, 0, 0.1457]
      mean_distance aO: [-0.01247, 0, 0.1457]
      mean_distance FH: [0.00019, 0, -0.2133]
      mean_distance F: [0.00019, 0, -0.2133]
      mean_distance SH2: [-0.00396, 0, 0.0813]
      mean_distance SH: [-0.00396, 0, 0.0813]
      mean_distance SH0: [-0.00396, 0, 0.0813]
      mean_distance =S: [-0.00396, 0, 0.0813]
      mean_distance aS: [-0.00396, 0, 0.0813]
      mean_distance ClH: [-0.00834, 0, 0.1258]
      mean_distance Cl: [-0.00834, 0, 0.1258]
      mean_distance BrH: [-0.00448, 0, 0.1899]
      mean_distance Br: [-0.00448, 0, 0.1899]
      mean_distance IH: [-0.0002, 0, 0.1745]
      mean_distance I: [-0.0002, 0, 0.1745]
      atom CH2 with CH3 CH2: [-0.00415, 0, 0.0116]
      atom CH2 with CH3 CH0: [-0.00131, 0, -0.0172]
      atom CH2 with CH3 =CH-: [-0.00299, 0, -0.0167]
      atom CH2 with CH3 =C<: [-0.00327, 0, -0.0072]
      atom CH2 with CH3 aC: [-0.00542, 0, -0.0378]
      atom CH2 with CH3 NH0: [0.00016, 0, 0.0036]
      atom CH2 with CH3 OH0: [0.00495, 0, 0.0057]
      atom CH2 with CH3 SH0: [0, 0.01853, 0]
      atom CH2 with CH2 CH2: [-0.00405, 0, 0.0393]
      atom CH2 with CH2 CH: [0.0033, 0, -0.0076]
      atom CH2 with CH2 CH0: [-0.00222, 0, -0.0012]
      atom CH2 with CH2 =CH-: [-0.00424, 0, -0.0014]
      atom CH2 with CH2 =C<: [0.00259, 0, -0.016]
      'atom CH2 with CH2 #C-': [0.002, 0, 0.0113]
      atom CH2 with CH2 aC: [-0.00312, 0, -0.0164]
      atom CH2 with CH2 NH2: [-0.00024, 0, 0.0064]
      atom CH2 with CH2 NH: [0.00507, 0, -0.0119]
      atom CH2 with CH2 NH0: [-0.00359, 0, 0.0086]
      atom CH2 with CH2 OH: [0.00433, 0, 0.0088]
      atom CH2 with CH2 OH0: [0.00429, 0, -0.014]
      atom CH2 with CH2 SH: [0.0003, 0, 0.0018]
      atom CH2 with CH2 SH0: [-0.00023, 0, 0.0162]
      atom CH2 with CH2 Cl: [0.0048, 0, -0.0107]
      atom CH2 with CH2 I: [0, -0.02472, 0]
      atom CH2 with CH CH: [0.00167, 0, 0.0233]
      atom CH2 with CH =CH-: [0.0025, 0, 0.0034]
      atom CH2 with CH aC: [-0.00127, 0, -0.0015]
      atom CH2 with CH NH: [0, -0.00348, 0]
      atom CH2 with CH NH0: [0.00473, 0, 0.0051]
      atom CH2 with CH OH: [-0.00182, 0, 0.0122]
      atom CH2 with CH Cl: [-0.00375, 0, -0.0195]
      atom CH2 with CH Br: [-0.00488, 0, -0.0176]
      atom CH2 with CH0 CH0: [0, 0.04728, 0]
      atom CH2 with CH0 =C<: [0, -0.0168, 0]
      atom CH2 with CH0 OH0: [0, 0.01319, 0]
      atom CH2 with CH0 Cl: [0, -0.04305, 0]
      atom CH2 with =CH- =CH-: [0, -0.02601, 0]
      atom CH2 with =CH- OH0: [-0.00308, 0, 0.0001]
      atom CH2 with =C< =C<: [-0.00469, 0, -0.0028]
      atom CH2 with =C< aC: [0, 0.03421, 0]
      atom CH2 with =C< OH0: [-0.00356, 0, -0.0175]
      atom CH2 with =C< Cl: [-0.00169, 0, -0.0117]
      atom CH2 with aC aC: [0.00019, 0, 0.0021]
      atom CH2 with aC OH: [0.00464, 0, 0.0219]
      atom CH2 with aC OH0: [-0.00169, 0, 0.0164]
      atom CH2 with aC Cl: [0, -0.01642, 0]
      atom CH2 with OH0 OH0: [0.00023, 0, 0.0033]
      atom CH with CH3 CH3 CH2: [-0.00509, 0, -0.0184]
      atom CH with CH3 CH3 CH0: [0.00561, 0, 0.013]
      atom CH with CH3 CH3 =C<: [-0.00177, 0, -0.0075]
      atom CH with CH3 CH3 aC: [-0.00287, 0, 0.0016]
      atom CH with CH3 CH3 NH: [0, -0.01608, 0]
      atom CH with CH3 CH3 OH0: [0.00319, 0, 0]
      atom CH with CH3 CH2 CH2: [-0.0038, 0, 0.004]
      atom CH with CH3 CH2 NH2: [0, -0.00247, 0]
      atom CH with CH3 CH2 OH0: [-0.00705, 0, -0.0226]
      atom CH with CH3 CH2 Cl: [0, 0.01613, 0]
      atom CH with CH3 CH CH: [0, 0.02783, 0]
      atom CH with CH2 CH2 CH2: [3e-05, 0, -0.0145]
      atom CH with CH2 CH2 CH0: [-0.00018, 0, 0.0017]
      atom CH with CH2 CH2 =CH-: [0.00216, 0, 0.0138]
      atom CH with CH2 CH2 =C<: [-0.0026, 0, -0.0142]
      atom CH with CH2 CH2 aC: [0, -0.03324, 0]
      atom CH with CH2 CH2 OH: [0.0037, 0, 0.0082]
      atom CH with CH2 CH2 OH0: [-0.00049, 0, -0.0058]
      atom CH with CH2 CH CH: [0.00133, 0, -0.0149]
      atom CH with CH2 CH OH: [-0.00514, 0, -0.0095]
      atom CH with CH2 CH0 =C<: [0, -0.01574, 0]
      atom CH with CH2 =C< =C<: [0, -0.00461, 0]
      atom CH with CH0 F F: [0, -0.01003, 0]
      atom CH with =C< Cl Cl: [0, -0.0286, 0]
      atom CH0 with CH3 CH3 CH3 CH2: [-0.00548, 0, -0.0267]
      atom CH0 with CH3 CH3 CH3 =C<: [0, 0.03633, 0]
      atom CH0 with CH3 CH3 CH3 OH0: [0.00483, 0, 0.0257]
      atom CH0 with CH3 CH3 CH2 CH2: [0.00126, 0, 0.0053]
      atom CH0 with CH3 CH3 CH2 =C<: [0, 0.03349, 0]
      atom CH0 with CH3 CH3 CH2 OH: [0.00321, 0, 0.0129]
      atom CH0 with CH3 CH2 CH2 OH: [0, 0.02727, 0]
      atom CH0 with CH2 CH2 CH2 CH2: [0, 0.00595, 0]
      atom CH0 with CH Cl Cl Cl: [0, -0.00635, 0]
      atom CH0 with CH0 =C< F F: [0, 0.01662, 0]
      atom CH0 with CH0 F F F: [-0.0074, 0, -0.0094]
      atom CH0 with =C< F F F: [-0.00291, 0, -0.0155]
      atom CH0 with =C< Cl Cl Cl: [0, 0.03591, 0]
      atom CH0 with aC F F F: [0.00274, 0, 0.0037]
      atom =CH- with CH3 =C<: [-0.00194, 0, 0.0023]
      atom =CH- with CH2 =CH2: [0.00269, 0, 0]
      atom =CH- with CH2 =CH-: [0.00161, 0, -0.0001]
      atom =CH- with CH2 =O: [-0.0024, 0, 0.0023]
      atom =CH- with CH =O: [0.00077, 0, -0.0078]
      atom =CH- with CH0 =CH2: [0, 0.02096, 0]
      atom =CH- with =CH2 =C<: [-0.00523, 0, -0.0213]
      atom =CH- with =CH2 OH0: [0, 0.00189, 0]
      atom =CH- with =CH- =CH-: [-0.00677, 0, -0.0279]
      atom =CH- with =CH- =C<: [0.00247, 0, 0.0201]
      atom =CH- with =CH- aC: [0.00603, 0, 0.0203]
      atom =CH- with =CH- =O: [0, 0.09177, 0]
      atom =CH- with =C< =C<: [0.00215, 0, 0.0109]
      atom =CH- with aC =O: [-0.00793, 0, -0.0225]
      atom =CH- with OH0 =O: [-0.00737, 0, -0.0353]
      atom =C< with CH3 CH3 =CH-: [0.00121, 0, 0.0075]
      atom =C< with CH3 CH3 =C<: [0, -0.00242, 0]
      atom =C< with CH3 CH2 =O: [0.00676, 0, 0.0096]
      atom =C< with CH3 CH =CH2: [0, 0.02294, 0]
      atom =C< with CH3 CH =O: [0.00101, 0, 0.0015]
      atom =C< with CH3 CH0 =O: [0, 0.02801, 0]
      atom =C< with CH3 =CH2 =C<: [-0.00088, 0, 0.0239]
      atom =C< with CH3 =CH- =C<: [0, 0.04908, 0]
      atom =C< with CH3 =C< =O: [0, -0.06113, 0]
      atom =C< with CH3 aC =O: [0.00527, 0, 0.02]
      atom =C< with CH3 NH =O: [0, 0.09547, 0]
      atom =C< with CH3 OH0 =O: [-0.00725, 0, -0.0197]
      atom =C< with CH2 CH =O: [-0.00362, 0, 0.0012]
      atom =C< with CH2 =C< =O: [0, -0.05416, 0]
      atom =C< with CH2 aC =O: [0.00274, 0, 0.0101]
      atom =C< with CH2 OH =O: [0.00082, 0, 0.0015]
      atom =C< with CH2 OH0 =O: [-0.00508, 0, 0.0094]
      atom =C< with CH OH =O: [0.00402, 0, 0.0346]
      atom =C< with CH OH0 =O: [-0.00112, 0, -0.0406]
      atom =C< with CH0 OH =O: [0, 0.06532, 0]
      atom =C< with CH0 OH0 =O: [-0.00582, 0, -0.024]
      atom =C< with =CH- OH0 =O: [-0.01243, 0, -0.0397]
      atom =C< with =C< OH0 =O: [0.01317, 0, 0.0356]
      atom =C< with =C< F F: [0, -0.02737, 0]
      atom =C< with aC aC =O: [0.0099, 0, 0.0194]
      atom =C< with aC OH =O: [0.00447, 0, 0.019]
      atom =C< with aC OH0 =O: [-0.00293, 0, -0.0176]
      atom =C< with aC =O Cl: [0.00231, 0, 0.0091]
      atom =C< with OH0 OH0 =O: [0, 0.12689, 0]
      atom =C< with OH0 =O Cl: [0, 0.04138, 0]
      atom =C= with =N- =S: [0, 0.02147, 0]
      'atom #C- with CH3 #C-': [0, -0.04264, 0]
      'atom #C- with CH2 #CH': [-0.00558, 0, -0.0026]
      'atom #C- with CH2 #C-': [-0.01046, 0, -0.0452]
      'atom #C- with CH2 #N': [0.01955, 0, 0.0625]
      'atom #C- with CH #N': [0, 0.04767, 0]
      'atom #C- with CH0 #CH': [0, 0.0224, 0]
      'atom #C- with aC #N': [0.00114, 0, -0.0004]
      atom aCH with aCH aCH: [0.00015, 0, 0.0128]
      atom aCH with aCH aN: [0.00218, 0, 0.0009]
      atom aCH with aCH aNH: [0, -0.02771, 0]
      atom aCH with aCH aN<: [0, -0.03232, 0]
      atom aCH with aC aC: [-0.00324, 0, 0.0162]
      atom aCH with aC aN: [-0.00045, 0, -0.0063]
      atom aC with CH3 aCH aCH: [-0.00651, 0, -0.016]
      atom aC with CH3 aCH aC: [0.00113, 0, 0.0142]
      atom aC with CH3 aCH aN: [0.00305, 0, 0.0264]
      atom aC with CH3 aC aC: [0.01276, 0, 0.0381]
      atom aC with CH3 aC aN: [0, 0.01499, 0]
      atom aC with CH2 aCH aCH: [-0.00139, 0, -0.0175]
      atom aC with CH2 aCH aC: [0.00066, 0, 0.0236]
      atom aC with CH2 aCH aN: [0, -0.00485, 0]
      atom aC with CH2 aC aC: [0.00801, 0, 0.0153]
      atom aC with CH aCH aCH: [0.00236, 0, -0.0024]
      atom aC with CH aCH aC: [0.00113, 0, 0.0215]
      atom aC with CH0 aCH aC: [-0.00244, 0, 0.0119]
      atom aC with =CH- aCH aCH: [0.00207, 0, -0.0035]
      atom aC with =CH- aCH aC: [-0.00787, 0, -0.0227]
      atom aC with =C< aCH aCH: [-0.00092, 0, -0.02]
      atom aC with =C< aCH aC: [-0.01526, 0, -0.0397]
      atom aC with =C< aCH aO: [0, 0.09913, 0]
      'atom aC with #C- aCH aCH': [0, -0.02557, 0]
      atom aC with aCH aCH aC: [0.00134, 0, -0.0078]
      atom aC with aCH aCH NH2: [0.00566, 0, 0.0237]
      atom aC with aCH aCH NH: [-0.00189, 0, 0.0015]
      atom aC with aCH aCH NH0: [0.00122, 0, 0.0082]
      atom aC with aCH aCH OH: [0.01376, 0, 0.0549]
      atom aC with aCH aCH OH0: [0.00099, 0, 0.0303]
      atom aC with aCH aCH F: [-0.00194, 0, -0.0142]
      atom aC with aCH aCH SH0: [0, -0.00561, 0]
      atom aC with aCH aCH Cl: [-0.00164, 0, -0.0057]
      atom aC with aCH aCH Br: [-0.00027, 0, -0.0163]
      atom aC with aCH aCH I: [0, -0.03031, 0]
      atom aC with aCH aC NH2: [-0.00385, 0, -0.011]
      atom aC with aCH aC aN: [0.00299, 0, 0.0042]
      atom aC with aCH aC aNH: [0, 0.03356, 0]
      atom aC with aCH aC OH: [-0.01617, 0, -0.0372]
      atom aC with aCH aC OH0: [0.00744, 0, -0.0081]
      atom aC with aCH aC aO: [0, -0.03009, 0]
      atom aC with aCH aC F: [0.00676, 0, 0.027]
      atom aC with aCH aC Cl: [-0.00172, 0, -0.0044]
      atom aC with aC aC aC: [0, -0.03154, 0]
      atom aC with aC aC aN: [0, -0.02092, 0]
      atom aC with aC aC OH0: [0, -0.03707, 0]
      atom aC with aC aC Cl: [0.00546, 0, 0.0093]
      atom aC with aC aC Br: [0, 0.02587, 0]
      atom NH with CH3 CH2: [0, 0.00546, 0]
      atom NH with CH3 aC: [0, -0.01691, 0]
      atom NH with CH2 CH: [-0.0021, 0, -0.0043]
      atom NH with =C< aC: [0, 0.05633, 0]
      atom NH0 with CH3 CH3 CH2: [-0.00236, 0, -0.0232]
      atom NH0 with CH3 CH3 aC: [0, -0.00748, 0]
      atom NH0 with CH2 CH2 =C<: [0, 0.03256, 0]
      atom =N- with =C= aC: [0, -0.02076, 0]
      atom aN with aCH aCH: [-0.00017, 0, 0.0091]
      atom aN with aCH aC: [0.00106, 0, -0.0058]
      atom aNH with aC aC: [0, 0.00797, 0]
      atom OH0 with CH3 CH2: [-0.00195, 0, -0.0063]
      atom OH0 with CH3 =C<: [-0.00041, 0, -0.0113]
      atom OH0 with CH3 aC: [0.0087, 0, 0.0127]
      atom OH0 with CH2 CH2: [-0.00383, 0, 0.0026]
      atom OH0 with CH2 CH: [0.00508, 0, 0.0058]
      atom OH0 with CH2 CH0: [0.00437, 0, 0.0306]
      atom OH0 with CH2 =CH-: [0.00192, 0, 0.0178]
      atom OH0 with CH2 =C<: [0.00039, 0, -0.0108]
      atom OH0 with CH2 aC: [0.00061, 0, 0.0033]
      atom OH0 with CH CH: [0.00652, 0, 0.022]
      atom OH0 with CH =C<: [-0.00134, 0, 0.0114]
      atom OH0 with CH0 =C<: [0, -0.06722, 0]
      atom OH0 with =C< =C<: [0.00873, 0, 0.033]
      atom OH0 with =C< aC: [-0.00457, 0, -0.0149]
      atom OH0 with aC aC: [0, -0.06864, 0]
      atom aO with aC aC: [0, -0.02216, 0]
      atom SH0 with CH3 CH2: [0, -0.01652, 0]
      atom aS with aCH aC: [0.00038, 0, 0.0088]
      two_apart CH3 CH3: [0.00036, 0, -0.1077]
      two_apart CH3 CH2: [-0.00156, 0, -0.0515]
      two_apart CH3 CH: [0.00434, 0, -0.035]
      two_apart CH3 CH0: [0.00509, 0, 0.0387]
      two_apart CH3 =CH2: [-0.00139, 0, -0.0851]
      two_apart CH3 =CH-: [-0.00116, 0, -0.0539]
      two_apart CH3 =C<: [0.00035, 0, 0.0457]
      'two_apart CH3 #C-': [0.00157, 0, 0.0599]
      two_apart CH3 aCH: [-0.00349, 0, -0.0002]
      two_apart CH3 aC: [-0.00053, 0, 0.042]
      two_apart CH3 NH2: [-0.00187, 0, -0.0171]
      two_apart CH3 NH: [-0.00239, 0, -0.0031]
      two_apart CH3 NH0: [-0.00195, 0, 0.0159]
      two_apart CH3 =N-: [-0.00115, 0, 0.0127]
      two_apart CH3 aN: [-0.00098, 0, -0.0109]
      two_apart CH3 OH: [-0.00217, 0, 0.0558]
      two_apart CH3 OH0: [0.0013, 0, 0.0155]
      two_apart CH3 =O: [0.00455, 0, 0.139]
      two_apart CH3 F: [0, 0.06162, 0]
      two_apart CH3 SH0: [-4e-05, 0, -0.0259]
      two_apart CH3 Cl: [0.00271, 0, 0.0126]
      two_apart CH2 CH2: [-0.00126, 0, -0.0188]
      two_apart CH2 CH0: [-5e-05, 0, 0.0582]
      two_apart CH2 =CH2: [-0.00094, 0, -0.0562]
      two_apart CH2 =CH-: [-0.00286, 0, -0.011]
      two_apart CH2 =C<: [0.00926, 0, -0.0477]
      'two_apart CH2 #CH': [-0.00297, 0, -0.0068]
      'two_apart CH2 #C-': [0.00047, 0, 0.0449]
      two_apart CH2 aC: [-0.00143, 0, 0.0404]
      two_apart CH2 NH2: [0.00191, 0, -0.0151]
      two_apart CH2 NH: [0.00352, 0, -0.0519]
      two_apart CH2 NH0: [-0.00363, 0, 0.0581]
      two_apart CH2 =N-: [0.00033, 0, -0.029]
      'two_apart CH2 #N': [0.01042, 0, 0.1633]
      two_apart CH2 aN: [0, -0.0343, 0]
      two_apart CH2 OH: [-0.00113, 0, -0.0144]
      two_apart CH2 OH0: [-0.00103, 0, 0.0222]
      two_apart CH2 =O: [0.00124, 0, 0.0829]
      two_apart CH2 F: [0.00338, 0, 0.0732]
      two_apart CH2 SH: [9e-05, 0, 0.0189]
      two_apart CH2 SH0: [-0.00089, 0, 0.018]
      two_apart CH2 Cl: [0.00137, 0, -0.0211]
      two_apart CH2 Br: [-0.00137, 0, -0.0228]
      two_apart CH CH0: [0.00229, 0, 0.022]
      two_apart CH =CH2: [0.00117, 0, 0.0049]
      two_apart CH =CH-: [-0.00115, 0, -0.0336]
      two_apart CH =C<: [0.0004, 0, -0.005]
      two_apart CH aCH: [0.0002, 0, -0.0047]
      two_apart CH aC: [-0.00084, 0, 0.0364]
      two_apart CH NH2: [0, -0.00468, 0]
      two_apart CH NH: [0.00187, 0, 0.0641]
      two_apart CH NH0: [0.00066, 0, -0.0069]
      'two_apart CH #N': [0, 0.04606, 0]
      two_apart CH OH: [-0.00278, 0, -0.0385]
      two_apart CH OH0: [0.00103, 0, 0.0404]
      two_apart CH F: [0.00067, 0, 0.0024]
      two_apart CH Cl: [-0.00257, 0, 0.052]
      two_apart CH Br: [-0.00029, 0, 0.0238]
      two_apart CH0 CH0: [0.00334, 0, 0.0237]
      two_apart CH0 =CH2: [0.00189, 0, 0.0164]
      two_apart CH0 =CH-: [-0.00205, 0, -0.0071]
      two_apart CH0 =C<: [0, 0, 0.0553]
      two_apart CH0 aCH: [-0.00434, 0, -0.0101]
      two_apart CH0 aC: [-0.00433, 0, -0.0119]
      two_apart CH0 OH: [-0.00397, 0, -0.0974]
      two_apart CH0 =O: [-0.01004, 0, -0.1631]
      two_apart CH0 F: [-0.00332, 0, -0.0778]
      two_apart CH0 Cl: [0.00799, 0, 0.0041]
      two_apart =CH2 =CH-: [-0.00197, 0, -0.0496]
      two_apart =CH2 =C<: [-0.00349, 0, -0.0056]
      two_apart =CH2 OH0: [0, -0.00398, 0]
      two_apart =CH- =CH-: [0.00042, 0, -0.0195]
      two_apart =CH- =C<: [-0.00015, 0, 0.0086]
      two_apart =CH- aCH: [-4e-05, 0, -0.0239]
      two_apart =CH- aC: [0.00017, 0, -0.0112]
      two_apart =CH- OH0: [-0.00188, 0, 0.0359]
      two_apart =CH- =O: [0.00421, 0, -0.0109]
      two_apart =CH- Cl: [0.0015, 0, -0.0094]
      two_apart =C< =C<: [-0.00029, 0, 0.0134]
      two_apart =C< aC: [-0.0032, 0, -0.0613]
      two_apart =C< OH: [-0.00016, 0, -0.1104]
      two_apart =C< OH0: [0.00455, 0, 0.0484]
      two_apart =C< =O: [-0.00659, 0, -0.1343]
      two_apart =C< F: [-0.00102, 0, 0.0593]
      two_apart =C< Cl: [0.00127, 0, 0.0956]
      two_apart =C< Br: [0.00211, 0, 0.0713]
      'two_apart #C- aCH': [-0.00085, 0, -0.0696]
      'two_apart #C- OH': [-0.00059, 0, -0.0632]
      two_apart aCH aCH: [0.00101, 0, 0.0014]
      two_apart aCH aC: [0.00295, 0, -0.0006]
      two_apart aCH NH2: [0.00425, 0, 0.0888]
      two_apart aCH NH: [-0.00192, 0, 0.0092]
      two_apart aCH NH0: [0.00085, 0, 0.0364]
      two_apart aCH =N-: [0.00094, 0, -0.0252]
      two_apart aCH aNH: [0.00011, 0, -0.0391]
      two_apart aCH aN<: [-0.0008, 0, -0.0311]
      two_apart aCH OH: [0.00641, 0, 0.1988]
      two_apart aCH OH0: [0.00201, 0, 0.0752]
      two_apart aCH aO: [0.00156, 0, 0.005]
      two_apart aCH F: [0.00172, 0, 0.0148]
      two_apart aCH SH0: [0, -0.01192, 0]
      two_apart aCH Cl: [-0.00269, 0, -0.0082]
      two_apart aCH Br: [-0.0001, 0, -0.0711]
      two_apart aCH I: [-0.0023, 0, -0.0222]
      two_apart aC aC: [0.0025, 0, 0.0035]
      two_apart aC NH2: [-0.00078, 0, -0.0111]
      two_apart aC NH: [-0.00288, 0, -0.0079]
      'two_apart aC #N': [0.00061, 0, -0.001]
      two_apart aC aN: [0.00057, 0, -0.0455]
      two_apart aC aNH: [0.00037, 0, 0.0038]
      two_apart aC OH: [-0.00133, 0, 0.0139]
      two_apart aC OH0: [-7e-05, 0, -0.0565]
      two_apart aC =O: [0.0075, 0, 0.0675]
      two_apart aC aO: [-0.00506, 0, -0.0809]
      two_apart aC F: [0.00105, 0, 0.016]
      two_apart aC aS: [0.00019, 0, -0.0307]
      two_apart aC Cl: [0.00384, 0, 0.0398]
      two_apart aC Br: [-0.00142, 0, 0.0663]
      two_apart NH2 =O: [0.00126, 0, 0.0824]
      two_apart NH =O: [0.0012, 0, 0.0367]
      two_apart NH0 =O: [0.00112, 0, 0.0505]
      two_apart aN aN: [-0.00036, 0, -0.055]
      two_apart OH =O: [0.0068, 0, 0.1212]
      two_apart OH0 OH0: [0.00085, 0, 0]
      two_apart OH0 =O: [-0.00601, 0, -0.1907]
      two_apart OH0 F: [-7e-05, 0, -0.0276]
      two_apart =O Cl: [-0.00773, 0, -0.1156]
      two_apart F F: [-0.00432, 0, -0.1264]
      two_apart F Cl: [-0.00335, 0, -0.0752]
      two_apart F Br: [-0.00074, 0, -0.0598]
      two_apart Br Br: [0.0026, 0, 0.0233]
      junction 3 CH: [-0.01059, 0, 0.1047]
      junction 3 CH0: [-0.05229, -0.02816, 0.0483]
      junction 3 =C<: [-0.03532, 0, -0.0213]
      junction 3 aC: [-0.00391, 0, -0.2161]
      junction 3 NH0: [-0.02278, 0, 0.2179]
      junction 3 aN<: [-0.03493, 0, -0.0199]
      junction 4 CH: [-0.00437, 0.00963, 0.0266]
      junction 4 CH0: [-0.03657, -0.00847, 0.0471]
      junction 4 =C<: [-0.01961, 0, -0.0226]
      junction 4 aC: [0.0118, 0, -0.2174]
      junction 4 NH0: [-0.00706, 0, 0.2166]
      junction 4 aN<: [-0.01922, 0, -0.0212]
      junction 5 CH: [0.0112, 0, -0.0893]
      junction 5 CH0: [-0.01921, 0.00663, -0.0527]
      junction 5 =C<: [-0.00224, -0.00122, -0.1224]
      junction 5 aC: [0.04192, 0, -0.4644]
      junction 5 NH0: [0.0103, 0.01421, 0.1168]
      junction 5 aN<: [-0.00185, -0.01327, -0.121]
      junction 6 CH: [0.01694, -0.01788, -0.0751]
      junction 6 CH0: [-0.01526, 0.00786, -0.0547]
      junction 6 =C<: [0.0017, -0.0127, -0.1244]
      junction 6 aC: [0.04568, 0, -0.416]
      junction 6 NH0: [0.01425, 0.01943, 0.1148]
      junction 6 aN<: [0.00209, 0, -0.123]
      ring_site CH2 with NH: [-0.00609, 0, 0.0492]
      ring_site CH2 with NH0: [-0.00178, 0, 0.1291]
      ring_site CH2 with NH0 NH0: [0, 0.16031, 0]
      ring_site CH2 with =N-: [0, -0.13917, 0]
      ring_site CH2 with OH0: [0.00396, 0, 0.0881]
      ring_site CH2 with OH0 OH0: [0, -0.02775, 0]
      ring_site CH2 with SH0: [0.00425, 0, -0.0326]
      ring_site CH with NH2: [0, -0.02587, 0]
      ring_site CH with NH: [-0.00025, 0, 0.0673]
      ring_site CH with NH0: [0, 0.04121, 0]
      ring_site CH with OH: [0.00414, 0, 0.297]
      ring_site CH with OH0: [-0.02474, 0, 0.3436]
      ring_site CH with OH0 OH0: [0, -0.0285, 0]
      ring_site CH with SH: [0, -0.03215, 0]
      ring_site CH with SH0: [0, -0.02685, 0]
      ring_site CH with Cl: [0, 0.0682, 0]
      ring_site CH with Br: [0, 0.09072, 0]
      ring_site CH0 with NH: [0, 0.03566, 0]
      ring_site CH0 with OH: [0, 0.06717, 0]
      ring_site CH0 with OH0: [0, 0.11667, 0]
      ring_site CH0 with OH0 OH0: [0, -0.00331, 0]
      ring_site CH0 with OH0 F F: [0, -0.06241, 0]
      ring_site CH0 with F: [0, 0.05863, 0]
      ring_site CH0 with F F: [0, 0.03077, 0]
      ring_site CH0 with Cl Cl: [0, 0.00566, 0]
      ring_site =CH- with NH: [0, 0.03797, 0]
      ring_site =CH- with =N-: [0, 0.04467, 0]
      ring_site =CH- with OH0: [0, 0.01984, 0]
      ring_site =C< with NH =O: [0, 0.09564, 0]
      ring_site =C< with NH0: [0, -0.07976, 0]
      ring_site =C< with NH0 =O: [0, 0.11881, 0]
      ring_site =C< with OH0: [0, 0.09698, 0]
      ring_site =C< with OH0 OH0 =O: [0, 0.73509, 0]
      ring_site =C< with OH0 =O: [0.00985, 0, 1.6435]
      ring_site =C< with =O: [0.0103, 0, 0.3566]
      ring_site =C< with Cl: [0, 0.01493, 0]
      ring_site aCH with aN: [0.00995, 0, -0.2371]
      ring_site aCH with aN aN: [0, -0.19669, 0]
      ring_site aCH with aN aN<: [0, 0.14149, 0]
      ring_site aCH with aN aO: [0, 0.00175, 0]
      ring_site aCH with aN aS: [0, 0.06634, 0]
      ring_site aCH with aNH: [-0.00844, 0, -0.5726]
      ring_site aCH with aN<: [0, -0.21122, 0]
      ring_site aCH with aO: [-0.0006, 0, 0.0172]
      ring_site aCH with aS: [-0.00396, 0, 0.0544]
      ring_site aC with NH2: [-0.01304, 0, -0.1631]
      ring_site aC with NH2 aN: [0, -0.06204, 0]
      ring_site aC with NH: [-0.01258, 0, 0.2247]
      ring_site aC with NH0: [-0.00922, 0, -0.0241]
      ring_site aC with =N-: [0.011, 0, -0.0482]
      ring_site aC with aN: [-0.00519, 0, -0.3214]
      ring_site aC with aN aN: [0, -0.22644, 0]
      ring_site aC with aN aN Cl: [0, -0.02428, 0]
      ring_site aC with aN aNH: [0, 0.39249, 0]
      ring_site aC with aN aO: [0, 0.02178, 0]
      ring_site aC with aN F: [0, 0.10611, 0]
      ring_site aC with aN aS: [0, -0.00625, 0]
      ring_site aC with aN Cl: [0, 0.12685, 0]
      ring_site aC with aNH: [-0.00895, 0, -0.8027]
      ring_site aC with aN<: [0, -0.06415, 0]
      ring_site aC with OH: [-0.02064, 0, 0.4401]
      ring_site aC with OH0: [0.02905, 0, 0.4273]
      ring_site aC with aO: [0.00722, 0, -0.0033]
      ring_site aC with F: [0.00176, 0, 0.1633]
      ring_site aC with SH: [0, -0.00468, 0]
      ring_site aC with SH0: [0, -0.06097, 0]
      ring_site aC with aS: [0.00957, 0, 0.0196]
      ring_site aC with aS Br: [0, -0.06839, 0]
      ring_site aC with Cl: [0.01207, 0, -0.0365]
      ring_site aC with Br: [-0.00774, 0, -0.1279]
      ring_site aC with I: [0.00037, 0, 0.1496]
      ring_site NH with =CH- =C<: [0, 0.03797, 0]
      ring_site NH with =C<: [0, 0.26854, 0]
      ring_site NH0 with =C<: [0, 0.07362, 0]
      ring_site NH0 with =C< =C<: [0, -0.50441, 0]
      ring_site =N- with =C<: [0, -0.13917, 0]
      ring_site OH0 with =CH-: [0, -0.09958, 0]
      ring_site OH0 with =C<: [0.00531, 0, 0.5181]
      ring_site OH0 with =C< =C<: [0, -0.41327, 0]
      ring_site SH0 with =C<: [0, 0.36577, 0]
    correction:
      # Places are log(N), H, O, N, S, F, Cl and Br with I; all but the first per heavy atom.
      # A centre at the stretched distance r adds (1 + r) exp(-r) times its numbers times
      # 1, CH3, CH2, CH, CH0, ring atoms, aromatic atoms, double bonds, triple bonds, OH, -O-, =O, NH with NH2, zagreb2 - zagreb1 and wiener/N^2; all but the first per heavy atom.
      stretch: [1.08, 0.71, 3.62, 5.4, 9.94, 3.38, 4.22, 6.03]
      centres:
        - {at: [2.552, 1.99, 0.011, 0.005, 0.002, 0.001, 0.002, 0.002], adds: [0.542543, 0.04463, -0.002, -0.0091, -0.15879, 0.00248, 0.00094, 0.05714, -0.27606, -0.12413, -0.13519, -0.02816, -0.25312, -0.0112, -0.39221]}
        - {at: [1.242, 0.25, 0, 0, 0.708, 0, 0, 0], adds: [-0.000781, 0.00166, 0.01742, 0.0276, -0.01356, 0.00973, -0.003, 0.03101, -0.00499, -0.00955, 0.0097, 0.05323, -0.05696, 0.00766, -0.05852]}
        - {at: [1.475, 0.303, 0, 0, 0, 0.017, 0.017, 0.669], adds: [0.095283, -0.04503, -0.04309, -0.03818, 0.02166, 0.00569, 0.01276, 0.05789, 0.28167, 0.16873, -0.02852, -0.40765, -0.00492, 0.03843, -0.14238]}
        - {at: [2.079, 0.96, 0.015, 0.246, 0.002, 0.009, 0.003, 0], adds: [0.115708, -0.03979, 0.02249, 0.09802, 0.26632, -0.00609, 0.01996, -0.08697, 0.11291, 0.00319, -0.18379, -0.08696, -0.14797, 0.00772, 0.26517]}
        - {at: [1.867, 1.05, 0.399, 0.001, 0, 0.002, 0.002, 0], adds: [-0.085918, -0.04415, -0.03459, 0.03071, 0.11847, -0.02214, -0.01921, 0.03739, 0.20573, 0.44261, 0.1213, 0.0686, 0.33892, 0.01503, -0.25533]}
        - {at: [1.881, 1.734, 0.025, 0, 0.159, 0, 0, 0], adds: [0.000655, -0.01318, -0.00983, 0.07076, 0.03525, -0.01153, -0.00444, 0.1166, 0.04419, 0.14691, -0.042, 0.27712, -0.2017, 0.00038, -0.3012]}
        - {at: [2.464, 0.13, 0.03, 0.005, 0, 0.616, 0.01, 0.009], adds: [-0.02109, 0.00952, 0.0092, -0.0739, -0.04592, -0.03287, -0.0153, -0.03563, 0.0299, 0.86819, 0.1326, -0.34526, 0.38479, -0.00045, -0.22591]}
        - {at: [1.873, 0.304, 0.029, 0.003, 0, 0.026, 0.574, 0], adds: [0.104242, -0.08901, -0.06254, -0.06031, -0.13032, -0.01278, 0.04307, 0.13223, -0.51504, 0.2011, -0.28202, -0.31216, 0.22797, -0.00428, -0.76376]}
        - {at: [2.059, 0.713, 0.028, 0.007, 0, 0, 0, 0.295], adds: [-0.096015, 0.00021, -0.0046, 0.06239, -0.03609, 0.01076, 0.004, 0.03077, 0.08382, -0.21741, -0.11084, -0.03046, -0.34194, -0.01298, 0.25494]}
        - {at: [2.385, 1.062, 0.112, 0.003, 0, 0.007, 0.001, 0], adds: [1.046836, 0.03335, 0.00803, -0.00166, 0.00746, 0.02225, -0.01092, -0.03882, 0.05912, -0.09, -0.00656, -0.05664, -0.11354, 0.00735, -0.00155]}
        - {at: [1.721, 1.306, 0, 0.003, 0, 0.021, 0.262, 0], adds: [0.032678, 0.05014, 0.01534, -0.07688, -0.17073, 0.00476, -0.01125, 0.02837, -0.02765, -0.3477, 0.0271, 0.12858, 0.09438, -0.01802, 0.34049]}
        - {at: [1.952, 1.762, 0.143, 0, 0, 0.001, 0, 0], adds: [0.213101, 0.00323, -0.01915, -0.04088, -0.10082, -0.02604, -0.01242, 0.05024, -0.16671, 0.17496, 0.04439, 0.07668, 0.10456, -0.00994, -0.38821]}
        - {at: [2.371, 0.972, 0.027, 0.109, 0, 0.004, 0.01, 0], adds: [0.387317, -0.00193, 0.03575, 0.07391, 0.1698, 0.01482, -0.0012, -0.10635, 0.04058, -0.15934, -0.11976, -0.17503, -0.24347, 0.01009, 0.29658]}
        - {at: [1.441, 1.438, 0, 0, 0.457, 0, 0, 0], adds: [-0.013718, -0.05711, -0.00572, -0.12619, 0.05438, -0.00276, 0.0187, -0.17634, 0.10542, 0.05833, -0.00046, -0.35806, 0.19996, 0.00835, 0.14235]}
        - {at: [1.794, 1.686, 0, 0, 0, 0.006, 0, 0.177], adds: [0.12089, 0.02109, -0.00376, 0.01005, -0.15906, -0.01078, 0.00105, 0.01297, -0.08258, -0.09985, -0.03564, 0.09716, -0.26244, -0.03273, 0.04676]}
        - {at: [1.498, 0.575, 0, 0.325, 0.225, 0, 0, 0], adds: [0.171628, 0.05649, 7e-05, 0.0211, -0.19916, 0.00416, -0.01914, 0.1443, 0.09908, -0.09936, 0.00315, -0.22307, 0.40847, -0.01105, 0.06905]}
        - {at: [2.102, 1.859, 0.027, 0.136, 0, 0, 0.001, 0], adds: [-0.212121, -0.03029, 0.00874, 0.07269, 0.08619, -0.02879, 0.00771, -0.00354, -0.21158, 0.06613, -0.17273, -0.07235, -0.1739, -0.00438, -0.18019]}
        - {at: [1.492, 1.043, 0.034, 0.469, 0, 0.013, 0, 0], adds: [0.165081, 0.0617, -0.05146, -0.13713, -0.11081, 0.02525, 0.0589, 0.062, 0.34601, -0.02122, -0.09415, 0.41362, 0.06822, -0.01631, -0.22858]}
        - {at: [1.676, 1.534, 0.027, 0.005, 0.282, 0, 0, 0], adds: [-0.079721, 0.00516, 0.00142, 0.13871, 0.05154, -0.02217, -0.01524, 0.10836, 0.28994, 0.09763, -0.11593, 0.0989, -0.1102, -0.00384, 0.07891]}
        - {at: [1.996, 1.847, 0, 0, 0, 0.002, 0.004, 0], adds: [-0.058036, 0.03024, -0.00216, -0.06706, -0.18744, -0.01873, -0.00572, 0.03635, -0.29932, -0.03494, -0.0134, 0.05656, -0.06681, -0.02137, -0.29041]}
        - {at: [2.32, 0.629, 0.066, 0.009, 0, 0.006, 0.157, 0.004], adds: [-0.113494, 0.05874, 0.03148, -0.0199, -0.02625, 0.04189, -0.01404, -0.04951, 0.19637, -0.43937, -0.00176, -0.01457, -0.07993, 0.00261, 0.58275]}
        - {at: [2.264, 0.738, 0.042, 0.019, 0.001, 0.005, 0.013, 0.11], adds: [-0.146961, 0.02847, 0.01984, 0.01511, 0.02722, 0.03172, -0.00231, -0.08254, 0.11761, -0.28925, -0.02683, -0.01547, -0.29802, -0.00224, 0.3476]}
        - {at: [2.025, 0.164, 0.007, 0, 0, 0.424, 0.25, 0.003], adds: [-0.001356, 0.01691, 0.00838, -0.10523, -0.07966, -0.01698, -0.01111, -0.0028, -0.00595, 0.46323, 0.09032, -0.23786, 0.38185, -0.00079, -0.04438]}
        - {at: [1.517, 0.225, 0, 0, 0, 0.033, 0.428, 0.269], adds: [0.210409, -0.0699, -0.02426, -0.00522, 0.30383, 0.02307, 0.03341, -0.15926, -0.0742, 0.3135, 0.00516, -0.17603, -0.05514, 0.05075, -0.96076]}
        - {at: [1.792, 0.216, 0, 0, 0, 0.437, 0.028, 0.223], adds: [0.08015, 0.03667, -0.00886, -0.05051, 0.08097, -0.02329, -0.02187, 0.35765, -0.17338, -0.43742, -0.05946, 0.46408, -0.0266, 0.03869, -0.3092]}
        - {at: [1.589, 0, 0, 0, 0.208, 0, 0.583, 0], adds: [0.001535, -0.00953, -0.02913, -0.02575, 0.15791, -0.0012, 0.00611, -0.18827, 0.20696, 0.19526, 0.00636, -0.24809, 0.13772, -0.00484, 0.05244]}
        - {at: [2.519, 0.925, 0.245, 0.007, 0, 0, 0.004, 0], adds: [0.092254, 0.00883, -0.00721, 0.0369, 0.09291, 0.0194, -0.0131, -0.01888, 0.19891, 0.08443, 0.01341, -0.05253, 0.00782, 0.01855, -0.07305]}
        - {at: [1.52, 0.791, 0.022, 0, 0.003, 0.017, 0.011, 0.44], adds: [-0.014668, -0.02359, -0.02093, 0.05266, -0.0388, -0.00523, 0.00063, 0.09, 0.13306, -0.00601, -0.10975, -0.23049, -0.1607, 0.00173, 0.10245]}
        - {at: [1.907, 0.43, 0, 0.019, 0.149, 0, 0, 0.209], adds: [-0.055728, -0.1006, -0.04437, -0.23198, 0.08568, 0.04657, 0.05125, -0.09964, -0.1952, -0.13777, 0.10029, 0.141, -0.11067, 0.02465, -0.39818]}
        - {at: [2.388, 1.786, 0.119, 0.003, 0, 0, 0, 0], adds: [-0.443352, 0.02806, -0.01142, -0.00418, -0.10002, -0.00271, -0.00624, 0.05283, -0.16949, 0.01268, -0.06602, -0.00414, -0.10628, -0.00403, -0.40763]}
        - {at: [1.22, 1.751, 0, 0, 0, 0.074, 0, 0], adds: [-0.234558, 0.00511, -0.006, -0.14503, -0.18435, -0.04462, -0.01234, 0.01309, -0.24612, 0.16491, 0.16414, 0.15916, 0.25088, -0.02834, -0.15039]}
        - {at: [2.159, 1.445, 0.258, 0, 0, 0, 0, 0], adds: [-0.515136, -0.01092, -0.02597, 0.0142, 0.02885, -0.01237, -0.01578, 0.04083, 0.05774, 0.26613, 0.05297, 0.04127, 0.15449, 0.00861, -0.3448]}
        - {at: [1.847, 1.264, 0.212, 0.167, 0, 0.001, 0.002, 0], adds: [0.212243, -0.06771, -0.00103, 0.10035, 0.25321, -0.0313, -0.00029, -0.03478, 0.08593, 0.28775, -0.064, -0.04671, 0.09032, 0.01099, -0.00742]}
        - {at: [1.64, 1.021, 0.024, 0, 0, 0.019, 0.197, 0.21], adds: [-0.038108, 0.01328, 0.0055, 0.02236, 0.04836, 0.01653, 0.00388, -0.0715, 0.10879, -0.14702, 0.02433, 0.08999, -0.21273, 0.00164, 0.011]}
        - {at: [1.365, 0.233, 0, 0.261, 0, 0, 0, 0.328], adds: [-0.03697, 0.0092, 0.03994, -0.02235, -0.09735, -0.0106, -0.02576, -0.06204, -0.05206, -0.04429, -0.01024, -0.26172, 0.28515, -0.04695, 0.77987]}
        - {at: [1.894, 0.986, 0.006, 0.185, 0.156, 0, 0.007, 0], adds: [-0.032333, -0.01518, 0.00502, 0.06562, 0.05319, 0.00338, -0.00358, 0.06967, 0.05603, 0.02248, -0.03795, -0.04377, 0.06124, 0.00644, -0.03922]}
        - {at: [2.226, 0.444, 0.078, 0.016, 0.001, 0.357, 0.009, 0.005], adds: [0.076954, 0.01735, 0.01563, -0.07926, 0.01859, -0.01525, -0.01949, -0.05468, 0.09863, 0.5531, 0.14209, -0.23807, 0.29538, 0.00722, -0.02258]}
        - {at: [1.795, 0.643, 0.236, 0, 0, 0.016, 0.307, 0], adds: [0.13735, 0.01553, -0.0064, -0.02809, -0.07069, 0.0092, -0.01167, 0.07662, 0.13359, -0.20836, 0.01095, 0.09692, 0.24954, -0.00091, 0.2916]}
        - {at: [1.82, 1.045, 0.244, 0, 0, 0, 0, 0.177], adds: [0.03002, -0.01553, -0.01844, 0.0645, 0.01169, -0.00765, -0.00702, 0.00942, 0.17381, 0.11684, 0.01987, 0.07496, -0.07132, -0.01077, 0.07014]}
        - {at: [1.592, 1.329, 0.208, 0, 0, 0.016, 0, 0], adds: [0.161371, -0.02345, -0.02145, -0.05054, -0.01289, -0.03366, -0.01965, 0.01801, 0.00107, 0.31962, 0.15995, 0.11637, 0.31533, -0.00431, -0.20274]}
        - {at: [2.629, 1.173, 0.018, 0.005, 0, 0.001, 0.001, 0], adds: [-1.018879, 0.05143, 0.0179, -0.00231, -0.04197, 0.03185, -0.00317, -0.04128, -0.03952, -0.23985, -0.08559, -0.1037, -0.2797, 0.00247, 0.0077]}
        - {at: [2.378, 0.331, 0.044, 0.014, 0.002, 0, 0.366, 0], adds: [-0.133534, 0.00327, -0.0048, -0.0359, -0.11867, 0.02565, 0.01206, 0.0645, -0.09811, -0.31578, -0.16837, -0.13906, 0.06038, -0.00411, 0.18535]}
        - {at: [1.919, 0.125, 0, 0, 0.175, 0.567, 0.042, 0], adds: [0.038603, 0.01764, 0.03548, 0.09611, -0.23349, -0.01281, -0.00686, 0.00638, -0.08026, 0.0738, 0.03207, 0.15163, -0.06119, -0.02564, 0.26146]}
        - {at: [1.769, 1.754, 0.012, 0.283, 0, 0, 0, 0], adds: [-0.103083, -0.03581, -0.0093, 0.05369, 0.14736, -0.02384, 0.03407, 0.00251, 0.02539, 0.12668, -0.20149, 0.08212, -0.09336, -0.00425, -0.12423]}
        - {at: [1.984, 1.111, 0.214, 0.001, 0, 0.001, 0.152, 0], adds: [-0.124962, 0.03027, 0.00083, -0.01288, -0.02921, 0.00678, -0.02404, 0.03228, 0.20501, -0.13339, 0.08655, 0.14203, 0.17737, 0.00152, 0.26378]}
        - {at: [1.851, 0.409, 0.021, 0.216, 0.004, 0.008, 0.243, 0], adds: [-0.1847, -0.003, 0.03684, 0.04203, 0.14838, 0.01329, 0.00309, -0.07988, 0.18907, -0.2875, -0.0972, -0.0723, 0.0373, 0.0009, 0.70273]}
        - {at: [1.652, 1.031, 0, 0, 0.196, 0, 0.22, 0], adds: [0.012055, 0.0294, 0.00469, 0.09282, 0.1008, -0.00021, -0.01703, 0.01701, 0.36234, -0.02605, -0.00172, 0.2252, -0.13063, -0.0037, 0.24539]}
        - {at: [2.288, 0.848, 0.044, 0.025, 0.111, 0, 0.008, 0.002], adds: [0.020201, -0.0244, 0.00215, -0.00576, 0.10706, 0.02893, 0.00713, -0.03415, 0.03883, -0.02665, 0.01424, 0.09373, -0.20401, 0.01704, -0.10701]}
