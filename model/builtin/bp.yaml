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
  rmse: 19.93
  leave_one_out_rmse: 21.9
errors:
  all: {rows: 5178, mae: 9.12, rmse: 21.9}
  core: {rows: 1976, mae: 5.14, rmse: 12.9}
  small: {rows: 67, mae: 14.4, rmse: 26.8}
  large: {rows: 335, mae: 13.8, rmse: 28.6}
  rings: {rows: 358, mae: 12.5, rmse: 29.6}
  hetero: {rows: 2442, mae: 11.1, rmse: 24.9}
  alkane: {rows: 170, mae: 1.49, rmse: 2.93}
  cycloalkane: {rows: 80, mae: 4.47, rmse: 15.7}
  alkene: {rows: 236, mae: 3.15, rmse: 4.89}
  alkyne: {rows: 51, mae: 8.19, rmse: 29.1}
  aromatic: {rows: 447, mae: 5.57, rmse: 11.4}
  alcohol: {rows: 325, mae: 4.28, rmse: 8.89}
  ether: {rows: 145, mae: 4.7, rmse: 8.01}
  ketone: {rows: 153, mae: 6.25, rmse: 10.5}
  aldehyde: {rows: 56, mae: 11.6, rmse: 23.2}
  acid: {rows: 62, mae: 7.32, rmse: 14.3}
  ester: {rows: 201, mae: 5.25, rmse: 20.5}
  other: {rows: 50, mae: 14, rmse: 22.2}
intervals:
  all: {low: -22.2, high: 15.8, scale: value}
  core: {low: -12.1, high: 9.24, scale: value}
  small: {low: -44.5, high: 22.4, scale: value}
  large: {low: -44, high: 22.4, scale: value}
  rings: {low: -28.9, high: 15.6, scale: value}
  hetero: {low: -28, high: 20.5, scale: value}
  alkane: {low: -5.07, high: 3.17, scale: value}
  cycloalkane: {low: -9.32, high: 5.29, scale: value}
  alkene: {low: -8.96, high: 7.03, scale: value}
  alkyne: {low: -55.1, high: 6.42, scale: value}
  aromatic: {low: -12.7, high: 10.5, scale: value}
  alcohol: {low: -10.8, high: 7.84, scale: value}
  ether: {low: -12.4, high: 9.21, scale: value}
  ketone: {low: -19.9, high: 14.1, scale: value}
  aldehyde: {low: -67.4, high: 17.4, scale: value}
  acid: {low: -21.4, high: 12.1, scale: value}
  ester: {low: -9.66, high: 6.7, scale: value}
  other: {low: -36.2, high: 37.5, scale: value}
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
    constants: [-0.782759, 0.01120875, 0.33962075, 0.00519475]
    features:
      wiener/N^2: [0.06464925, 0, -0.06377]
      zagreb1: [-0.0141585, 0, 0.0405075]
      zagreb2: [0.0141585, 0, -0.0405075]
      group CH4: [0.0113425, -0.0086725, -0.652825]
      group CH3: [0.0050075, 0, -0.707375]
      group CH2: [0.0188075, 0, -0.441875]
      group CH: [0.0103275, 0, -0.327675]
      group CH0: [-0.0005525, 0, -0.292475]
      group =CH2: [0.00999, 0, -0.37605]
      group =CH-: [0.0143025, 0, -0.2997]
      group =C<: [0.0102825, 0, -0.151125]
      group =C=: [0.0125025, 0, -0.178425]
      'group #CH': [0.00819, 0, -0.254775]
      'group #C-': [0.0125025, 0, -0.178425]
      group aCH: [0.0143025, 0, -0.2997]
      group aC: [0.0102825, 0, -0.151125]
      group OH2: [0.0068675, 0, -0.053725]
      group OH: [0.0050125, 0, 0.667375]
      group OH0: [0.006435, 0, -0.314725]
      group =O: [-0.00279, 0, 0.1119]
      group aO: [0.00333, 0, 0.066975]
      bond single CH3 CH3: [-0.00207, -0.0148325, -0.003325]
      bond single CH3 CH2: [-0.00256, 0, -0.02895]
      bond single CH3 CH: [0.0022, 0, 0.072975]
      bond single CH3 CH0: [0.004845, 0, 0.1218]
      bond single CH3 OH: [-0.00015, -0.02365, -0.012825]
      bond single CH3 OH0: [0.0035275, 0, 0.041675]
      bond single CH2 CH2: [0.0006275, 0, 0.05185]
      bond single CH2 CH: [0.000765, 0, 0.07105]
      bond single CH2 CH0: [0.002475, 0, 0.09275]
      bond single CH2 OH: [-0.0036425, 0, 0.003825]
      bond single CH2 OH0: [-0.0003025, 0, -0.01805]
      bond single CH CH: [0.000575, 0, -0.00395]
      bond single CH CH0: [0.00271, 0, -0.0134]
      bond single CH OH: [-0.0139325, 0, -0.08745]
      bond single CH OH0: [-0.0038175, 0, -0.076925]
      bond single CH0 CH0: [0.00372, 0, -0.064675]
      bond single CH0 OH: [-0.0246625, 0, -0.179225]
      bond single CH0 OH0: [-0.0034025, 0, -0.04905]
      bond single OH OH: [-0.0011925, 0, -0.00475]
      bond single OH OH0: [-0.0078325, 0.0018375, -0.0427]
      bond single OH0 OH0: [-0.0045175, -0.0063775, -0.040125]
      mean_distance OH: [0.0053325, 0, 0.08865]
      mean_distance OH0: [0.0074925, 0, 0.0671]
      atom CH2 with CH3 CH2: [-0.000685, 0, -0.0137]
      atom CH2 with CH3 CH: [-0.0007425, 0, 0.003325]
      atom CH2 with CH3 OH0: [0.00095, 0, -0.000125]
      atom CH2 with CH2 CH2: [-0.0011025, 0, -0.00465]
      atom CH2 with CH2 CH: [0.002465, 0, -0.001525]
      atom CH2 with CH2 CH0: [-0.0002625, 0, 0.005625]
      atom CH2 with CH2 OH: [0.003055, 0, 0.020525]
      atom CH2 with CH2 OH0: [0.001245, 0, -0.013625]
      atom CH2 with CH CH0: [-0.0013125, 0, -0.007725]
      atom CH2 with CH OH: [0.000705, 0, 0.00915]
      atom CH2 with CH OH0: [-0.00243, 0, -0.0033]
      atom CH2 with CH0 CH0: [0, 0.003945, 0]
      atom CH2 with CH0 OH: [-0.0004875, 0, -0.004575]
      atom CH with CH3 CH3 CH2: [-0.0015225, 0, -0.014475]
      atom CH with CH3 CH3 CH0: [0.0009925, 0, 0.002325]
      atom CH with CH3 CH3 OH0: [-0.0002175, 0, -0.006125]
      atom CH with CH3 CH2 CH2: [-0.00153, 0, -0.0039]
      atom CH with CH3 CH2 CH: [0.0009075, 0, 0.008325]
      atom CH with CH3 CH2 CH0: [0.000465, 0, 0.0021]
      atom CH with CH3 CH2 OH: [0.001775, 0, 0.008575]
      atom CH with CH3 CH2 OH0: [-0.0022025, 0, -0.003125]
      atom CH with CH3 CH CH: [0, 0.001245, 0]
      atom CH with CH3 CH OH: [0.0017025, 0, 0.011775]
      atom CH with CH3 OH0 OH0: [0, -0.0029825, 0]
      atom CH with CH2 CH2 CH2: [-0.0010475, 0, 0.0002]
      atom CH with CH2 CH2 CH: [-0.00099, 0, -0.005175]
      atom CH with CH2 CH2 OH: [0.005315, 0, 0.0147]
      atom CH with CH2 CH2 OH0: [0.000525, 0, 0.001425]
      atom CH with CH2 CH CH: [0, -0.001775, 0]
      atom CH with CH2 CH OH: [-0.00406, 0, -0.016025]
      atom CH with CH2 CH OH0: [0, 0.0042875, 0]
      atom CH with CH2 CH0 OH: [-0.0026475, -0.0079625, -0.014925]
      atom CH with CH2 CH0 OH0: [0, -0.005095, 0]
      atom CH with CH2 OH0 OH0: [0, -0.00536, 0]
      atom CH with CH CH CH: [0, 0.003445, 0]
      atom CH with CH CH OH: [0, -0.01437, 0]
      atom CH with CH CH0 OH: [-0.00183, -0.0078675, -0.009675]
      atom CH with OH0 OH0 OH0: [0, 0.004235, 0]
      atom CH0 with CH3 CH3 CH3 CH2: [-0.0007475, 0, -0.00415]
      atom CH0 with CH3 CH3 CH3 CH: [-0.00055, 0, -0.0027]
      atom CH0 with CH3 CH3 CH2 CH2: [0.00081, 0, 0.00465]
      atom CH0 with CH3 CH3 CH2 CH: [-0.000895, 0, 0.0002]
      atom CH0 with CH3 CH3 CH2 OH: [0.0006425, 0, 0.002375]
      atom CH0 with CH3 CH3 CH2 OH0: [0, -0.00286, 0]
      atom CH0 with CH3 CH3 CH OH: [-0.0011025, 0.0027, -0.00645]
      atom CH0 with CH3 CH2 CH2 CH0: [0, 0.00706, 0]
      atom CH0 with CH3 CH2 CH2 OH: [0.00168, 0.007285, 0.007875]
      atom CH0 with CH3 CH2 CH CH0: [0, -0.004145, 0]
      atom CH0 with CH3 CH2 CH OH: [0.00075, 0, 0.0045]
      atom CH0 with CH3 CH2 CH0 OH: [-0.0008925, -0.0034125, -0.005475]
      atom CH0 with CH2 CH2 CH2 OH: [-0.0008325, -0.0066275, -0.005175]
      atom CH0 with CH2 CH2 CH CH: [0, -0.0033325, 0]
      atom CH0 with CH2 CH2 CH OH: [0, -0.0068275, 0]
      atom OH0 with CH3 CH2: [-0.0021825, 0, -0.0154]
      atom OH0 with CH3 CH0: [0, 0.002095, 0]
      atom OH0 with CH2 CH2: [-0.0011325, 0, -0.001525]
      atom OH0 with CH2 CH: [0.001875, 0, 0.0104]
      atom OH0 with CH2 CH0: [0, 0.00275, 0]
      atom OH0 with CH CH: [0, 0.00298, 0]
      atom OH0 with CH CH0: [0, -0.003765, 0]
      two_apart CH3 CH3: [-0.000905, 0, -0.028725]
      two_apart CH3 CH2: [-0.0002175, 0, -0.006225]
      two_apart CH3 CH: [0.0016075, 0, 0.01925]
      two_apart CH3 CH0: [0.00352, 0, 0.02975]
      two_apart CH3 OH: [0.00117, 0, 0.0231]
      two_apart CH3 OH0: [-1.75e-05, 0, 0.008575]
      two_apart CH2 CH: [-0.000885, 0, 0.003525]
      two_apart CH2 CH0: [-0.0010425, 0, 0.007975]
      two_apart CH2 OH: [0.00202, 0, -0.011775]
      two_apart CH2 OH0: [0.0016175, 0, -0.000275]
      two_apart CH CH0: [0.0004725, 0, 0.002325]
      two_apart CH OH0: [-0.001245, 0, -0.0107]
      two_apart CH0 CH0: [0.0023175, 0, 0.023225]
      two_apart CH0 OH: [-0.0041625, 0, -0.045725]
      two_apart OH0 OH0: [-0.0007475, 0, -0.006475]
    correction:
      # Places are log(N), H, O, N, S, F, Cl and Br with I; all but the first per heavy atom.
      # A centre at the stretched distance r adds (1 + r) exp(-r) times its numbers times
      # 1, CH3, CH2, CH, CH0, ring atoms, aromatic atoms, double bonds, triple bonds, OH, -O-, =O, NH with NH2, zagreb2 - zagreb1 and wiener/N^2; all but the first per heavy atom.
      stretch: [1.91, 1.49, 5.53, 0, 0, 0, 0, 0]
      centres:
        - {at: [2.32, 2.197, 0, 0, 0, 0, 0, 0], adds: [0.06097025, 0.01417, 0.0012575, 0.007565, 0.0223925, -0.000265, -0.0009, -0.012705, -0.0043175, -0.053585, -0.00786, 5.75e-05, 0, 0.006775, -0.0654675]}
        - {at: [2.416, 0.956, 0.191, 0, 0, 0, 0, 0], adds: [0.03396825, 0.0011525, -0.000735, 0.0202625, 0.03663, 0.00393, -0.0071975, 0.011885, 0.03437, 0.0143725, 0.01647, -0.0618825, 0, 0.00127, 0.02828]}
        - {at: [1.895, 1.699, 0.151, 0, 0, 0, 0, 0], adds: [-0.02092025, -0.00888, 0.0004225, -0.0092675, -0.0147975, -0.001665, -0.00182, 0.0156575, -0.0392875, 0.02133, 0.019695, -0.00298, 0, -0.004625, 0.006015]}
        - {at: [2.382, 1.431, 0, 0, 0, 0, 0, 0], adds: [0.0040385, -0.0005225, 0.0027525, -0.0313275, -0.014715, 0.0072425, 0.00278, 0.0034975, -0.05047, 0.0105925, -0.031685, 0.0564175, 0, -0.0088425, -0.0182375]}
        - {at: [1.751, 1.348, 0.371, 0, 0, 0, 0, 0], adds: [-0.03510975, -0.004325, 0.000895, -0.00603, 0.008955, 0.003205, 0.0044425, -0.0088125, 0.0207375, -0.004905, -0.03386, -0.003725, 0, 0.0036025, 0.0249]}
        - {at: [0, 4, 0, 0, 0, 0, 0, 0], adds: [-0.00345425, 0.0004625, -7.25e-05, 0.0009425, 0.004195, 0.0005575, -3.75e-05, 0.0018625, 0.0008275, -0.0023475, 0.0036875, -0.00161, 0, -4.75e-05, 0.01756]}
        - {at: [2.147, 2, 0.117, 0, 0, 0, 0, 0], adds: [-0.0102295, -0.0052675, 0.0018075, 0.0104825, -0.007925, -0.0052325, 0.002015, -0.0121525, 0.0083625, -0.01251, 0.0143725, -0.01087, 0, 0.002485, -0.015845]}
        - {at: [1.949, 1.713, 0, 0, 0, 0, 0, 0], adds: [0.03405425, -0.003015, 0.0031, -0.0129225, -0.061605, 0.0024125, 0.00334, 0.00771, 0.0001775, -0.03218, 4.25e-05, 0.03672, 0, -0.006065, -0.0140675]}
        - {at: [2.036, 1.409, 0.262, 0, 0, 0, 0, 0], adds: [-0.02051975, 0.002455, -0.0016175, -0.001175, 0.001485, 0.0036875, -0.000655, 0.001125, 0.0201825, 0.01568, -0.01273, -0.010675, 0, 0.0070375, 0.0276125]}
        - {at: [2.413, 1.281, 0.096, 0, 0, 0, 0, 0], adds: [0.0837445, 0.0031775, -0.00443, -0.0047275, 0.0162925, 0.004465, -0.0030975, 0.0128525, 0.0187975, 0.036835, -0.0043975, -0.025255, 0, -0.002415, -0.014955]}
        - {at: [2.065, 2.051, 0, 0, 0, 0, 0, 0], adds: [0.00108525, 0.0082275, -0.0005, -0.0049325, -0.027055, 0.000915, 0.0008575, 0.001785, 0.0047125, -0.0378975, 0.0048425, 0.0011675, 0, 5.25e-05, -0.05548]}
        - {at: [1.567, 1.1, 0.21, 0, 0, 0, 0, 0], adds: [0.009095, 0.02766, -0.015765, -0.00274, 0.0471275, -0.006755, -0.0082625, 0.015665, -0.018485, 0.0003525, 0.019445, -0.014185, 0, 0.004395, -0.1087125]}
        - {at: [2.557, 1.669, 0.163, 0, 0, 0, 0, 0], adds: [0.051499, 0.0137775, -0.0085175, 0.0147625, 0.0216025, -0.006485, -0.00211, 0.0006875, 0.0552, 0.01571, -0.0037175, -0.0255625, 0, 0.0037575, -0.08357]}
        - {at: [1.33, 0.333, 0.667, 0, 0, 0, 0, 0], adds: [-0.00022975, 0.0117475, 0.0014225, 0.017715, 0.032605, 0.00164, 0.00018, -0.0281575, 0.02346, -0.0406775, 0.0234725, -0.0695725, 0, 0.0049925, -0.061595]}
        - {at: [2.914, 0.715, 0.006, 0, 0, 0, 0, 0], adds: [-0.002845, -0.0135975, 0.0011925, -0.0044775, -0.058205, -0.0019075, 0.0069875, -0.016125, 0.03656, -0.0405175, 0.02073, 0.0276975, 0, 0.004525, 0.155795]}
        - {at: [2.446, 1.003, 0.36, 0, 0, 0, 0, 0], adds: [-0.019207, -0.002775, 0.00701, -0.0192175, -0.0498275, 0.002445, 0.0041475, -0.00299, -0.0710275, -0.0048925, -0.0160775, 0.08516, 0, -0.012875, -0.0189225]}
        - {at: [0.983, 1.571, 0, 0, 0, 0, 0, 0], adds: [-0.0017335, -0.0105325, -0.004295, -6.75e-05, 0.0040725, 0.004645, 0.0005825, 0.0137875, 0.016395, 0.0463475, 0.0071, 0.0016075, 0, 0.002405, -0.02652]}
        - {at: [1.52, 1.66, 0, 0, 0, 0, 0, 0], adds: [-0.00262075, -0.002065, 0.0010275, -0.0010725, -0.024385, -0.0022025, 0.0014375, 0.00746, 0.01135, -0.0024525, 0.0060775, 0.00534, 0, -0.00225, 0.00369]}
        - {at: [0.828, 1.444, 0.556, 0, 0, 0, 0, 0], adds: [-0.000724, 0.0050375, -0.0032025, 0.0020225, -0.0134075, -0.0028825, -0.001105, -0.0050975, 0.0137325, 0.006845, 0.021215, 0.04245, 0, -0.001165, 0.025075]}
        - {at: [3.01, 1.747, 0.077, 0, 0, 0, 0, 0], adds: [-0.0285425, -0.00288, 8e-05, 0.0065375, 0.0345275, -0.0032775, -0.0079, 0.027595, -0.02702, 0.0316, 0.019975, -0.03397, 0, -0.00203, 0.075645]}
        - {at: [1.549, 1.703, 0.214, 0, 0, 0, 0, 0], adds: [0.032147, -4e-05, -0.0015175, -0.0196575, 0.0505875, -0.0016625, -0.0054675, 0.0274225, -0.0871775, 0.0247, -0.013235, -0.0018825, 0, -0.0086475, -0.081145]}
        - {at: [2.393, 1.98, 0.092, 0, 0, 0, 0, 0], adds: [-0.08051775, 0.0032575, -0.00107, 0.016205, 0.010965, -0.00379, 0.0002375, -0.0106775, 0.0281225, -0.02339, 0.0037575, -0.0094625, 0, 0.0057725, -0.051735]}
        - {at: [2.159, 1.509, 0.116, 0, 0, 0, 0, 0], adds: [-0.0941685, -0.007085, -0.003405, -0.00102, -0.0360325, 0.0038475, -0.0013225, 0.018195, 0.0322525, 0.0148, 0.017015, -0.00757, 0, -0.00145, -0.005965]}
        - {at: [1.592, 0.678, 0.457, 0, 0, 0, 0, 0], adds: [-0.01761975, -0.002125, -0.006375, 0.010725, -0.0148875, -0.0067825, 0.00647, -0.02891, 0.053885, 0.0099175, 0.0429725, -0.060915, 0, 0.00196, 0.0372875]}
        - {at: [2.769, 1.247, 0.034, 0, 0, 0, 0, 0], adds: [-0.09250675, 0.00093, -0.0029825, -0.0225825, 0.002955, 0.000905, -0.000605, 0.01072, -0.0342725, 0.033565, -0.001205, 0.0096, 0, -0.0052075, 0.0472175]}
        - {at: [1.989, 1.105, 0.138, 0, 0, 0, 0, 0], adds: [0.0302645, 0.0046725, -0.00315, 0.01173, 0.0145025, 0.0020125, -0.006705, 0.0115075, 0.022425, 0.0037, 0.0217625, -0.02927, 0, 0.0052275, 0.0379225]}
        - {at: [1.893, 2, 0.151, 0, 0, 0, 0, 0], adds: [0.00872725, -0.0100675, 0.0047725, -0.004695, 0.0081975, -0.00571, 0.00023, -0.001415, -0.054805, 0.0200325, 0.01179, -0.01434, 0, -0.00438, 0.0124725]}
        - {at: [2.283, 1.455, 0.217, 0, 0, 0, 0, 0], adds: [-0.07758, 0.0062625, -0.00528, 0.01031, -0.00162, 0.00088, -0.0014, 0.0027475, 0.0606925, 0.0187975, -0.0047125, -0.0242875, 0, 0.0060725, -0.0228775]}
        - {at: [2.323, 1.884, 0, 0, 0, 0, 0, 0], adds: [-0.0024215, 0.005945, 0.0005975, -0.01002, -0.0150875, 0.0042225, 0.00098, 0.00147, -0.0148725, -0.03555, -0.01167, 0.0320425, 0, -0.00089, -0.067325]}
        - {at: [1.93, 0.966, 0.292, 0, 0, 0, 0, 0], adds: [0.0006865, 0.0031575, -0.0069025, 5.5e-05, -0.01084, 0.003685, -0.0030275, 0.0102075, 0.0177225, 0.0188175, 0.0285125, -0.0312025, 0, 0.00471, 0.047895]}
        - {at: [1.706, 2.11, 0, 0, 0, 0, 0, 0], adds: [-0.02307175, 0.004045, -0.00269, -0.007815, -0.0291175, -0.000855, -0.001155, 0.018215, 0.010505, 0.0112575, 0.01854, -0.04001, 0, -0.00342, -0.011295]}
        - {at: [2.315, 0.997, 0.098, 0, 0, 0, 0, 0], adds: [-0.015346, -0.000295, 0.002025, 0.0105325, 0.0454775, 0.00453, -0.0043275, -0.00149, 0.0199875, 0.019845, -0.0016425, -0.045485, 0, 0.002205, 0.06239]}
        - {at: [2.782, 1.915, 0.018, 0, 0, 0, 0, 0], adds: [0.030889, -0.0026575, 0.0032575, 0.003305, 0.039265, 0.001835, -0.0062775, 0.017985, -0.039705, 0.00975, 0.005055, -0.01597, 0, 0.000215, 0.0482525]}
        - {at: [0.896, 2.833, 0, 0, 0, 0, 0, 0], adds: [-0.0075545, -0.005815, 0.0039775, -0.0025275, -0.0211725, -0.0038475, 0.00142, -0.0079025, 0.0063925, 0.0343325, -0.0335375, 0.0186725, 0, 0.001105, 0.0482325]}
        - {at: [1.865, 1.379, 0.155, 0, 0, 0, 0, 0], adds: [0.0154605, 0.0029525, -0.0050025, -0.004295, -0.00526, 3e-05, -0.005615, 0.0221175, -0.0147225, 0.01193, 0.0230825, -0.0063975, 0, 0.0002025, -0.00469]}
        - {at: [2.744, 1.23, 0.268, 0, 0, 0, 0, 0], adds: [0.0245285, 0.02969, -0.006375, -0.00213, 0.019245, -0.010805, -0.00171, -0.00402, -0.0197475, -0.0068325, -0.023765, 0.03868, 0, -0.00677, -0.1558825]}
        - {at: [1.706, 1.146, 0, 0, 0, 0, 0, 0], adds: [-0.000481, 0.005055, 0.0116775, 0.017605, 0.01184, -0.008985, 0.005345, -0.0436025, 0.003895, -0.0700225, -0.0314375, 0.0667925, 0, 0.0053125, 0.0438275]}
        - {at: [1.895, 1.698, 0.302, 0, 0, 0, 0, 0], adds: [-0.033408, -0.0037775, 0.007465, -0.00483, 0.0409625, 0.00025, 0.0033625, -0.01868, -0.0230025, 0.0035575, -0.05165, 0.0059675, 0, 0.004655, 0.026655]}
        - {at: [2.232, 1.341, 0.338, 0, 0, 0, 0, 0], adds: [0.02962825, 0.002145, 0.00423, -0.0114625, -0.0271225, 0.0033725, 0.005795, -0.016365, -0.006105, 0.0020625, -0.03956, 0.0506375, 0, 0.001185, 0.014455]}
        - {at: [2.431, 0.712, 0.264, 0, 0, 0, 0, 0], adds: [-0.033622, -0.011325, 0.00599, 0.01528, 0.000855, 0.004925, -0.0046975, 0.0115975, -0.0108775, -0.005565, 0.0282275, -0.022525, 0, -0.005355, 0.0573275]}
        - {at: [2.009, 0.926, 0.44, 0, 0, 0, 0, 0], adds: [0.0419215, -0.02052, 0.005625, -0.017025, -0.07536, 0.00329, 0.010865, -0.018685, -0.01788, 0.015595, 0.0092475, 0.03397, 0, -0.0068125, 0.10602]}
        - {at: [2.183, 1.774, 0.113, 0, 0, 0, 0, 0], adds: [0.073284, -0.0077575, -0.0016075, 0.0041575, -0.0334575, -0.0006775, 0.0012625, 0.0041675, 0.02725, -0.0011375, 0.017515, -0.0034225, 0, 2.75e-05, -0.0225825]}
        - {at: [2.492, 0.957, 0.003, 0, 0, 0, 0, 0], adds: [0.019824, -0.001875, 0.0066225, -0.01735, 0.0234975, 0.0023975, 0.004055, -0.0242875, -0.03769, 0.00835, -0.0301575, 0.027885, 0, -0.00178, 0.08927]}
        - {at: [2.74, 0.765, 0.122, 0, 0, 0, 0, 0], adds: [-0.0317705, -0.0031025, 0.00013, 0.0152925, 0.00885, -0.0025275, -0.000815, -0.0068075, 0.0400475, -0.0221025, 0.0197425, -0.03039, 0, 0.0025925, 0.076015]}
        - {at: [2.159, 1.768, 0.232, 0, 0, 0, 0, 0], adds: [0.053075, -0.0020325, 0.00278, 0.011085, 0.01262, -0.0041175, 0.0032075, -0.0217125, 0.0263525, 0.0068025, -0.0189875, -0.00794, 0, 0.0075825, 0.0133125]}
        - {at: [2.398, 1.676, 0.091, 0, 0, 0, 0, 0], adds: [0.01366175, 0.000825, -0.00525, 0.0003725, -0.013075, 0.001275, -0.0005225, 0.0100225, 0.03136, 0.00944, 0.003485, -0.00405, 0, -0.0005425, -0.05882]}
        - {at: [2.091, 1.299, 0, 0, 0, 0, 0, 0], adds: [-0.03746075, -0.0040125, 0.0099825, -0.01306, -0.02301, 0.0029825, 0.0051825, -0.01626, -0.0253175, -0.03053, -0.0352775, 0.0705625, 0, -0.0051, 0.0296925]}
        - {at: [1.195, 1.611, 0.389, 0, 0, 0, 0, 0], adds: [0.017723, -0.0183225, 0.000435, 0.01208, 0.01711, 0.00607, -0.001965, 0.0304575, 0.06542, -0.0379925, -0.0252575, -0.010535, 0, -0.0043575, -0.055]}
  only_oxygen:
    constants: [-1.554194, 0.010542, 0.580574, 0.007507]
    features:
      wiener/N^2: [0.14457, 0, 0.0913]
      zagreb1: [-0.01053, 0, 0.04965]
      zagreb2: [0.01053, 0, -0.04965]
      group CH4: [-0.02222, -0.03469, -0.0091]
      group CH3: [-0.02473, 0, 0.034]
      group CH2: [-0.00427, 0, -0.1343]
      group CH: [-0.01689, 0, -0.2277]
      group CH0: [-0.0251, 0, -0.548]
      group =CH2: [-0.01053, 0, -0.1921]
      group =CH-: [-0.00691, 0, -0.1538]
      group =C<: [0.01276, 0, -0.28]
      group =C=: [-0.01077, -0.01516, -0.3356]
      'group #CH': [-0.02162, 0, -0.15]
      'group #C-': [0.00092, 0, -0.1463]
      group aCH: [-0.01374, 0, -0.2775]
      group aC: [-0.00639, 0, -0.1622]
      group OH2: [0.01466, 0, 0.3509]
      group OH: [0.02854, 0, 0.9601]
      group OH0: [0.00834, 0, -0.2239]
      group =O: [0.02803, 0, 0.1848]
      group aO: [0.01685, 0, -0.0279]
      ring_atom CH2: [0.00378, 0, 0.0455]
      ring_atom CH: [0.00294, 0, 0.0125]
      ring_atom CH0: [-0.02402, 0, -0.0196]
      ring_atom =CH-: [0.01205, 0, -0.0517]
      ring_atom =C<: [0.01832, 0, -0.0363]
      ring_atom =C=: [0.00515, 0, 0.031]
      'ring_atom #C-': [0.00562, 0.01086, 0.0348]
      ring_atom aCH: [0.00376, 0, 0.0299]
      ring_atom aC: [0.00595, 0, 0.0268]
      ring_atom OH0: [0.0092, 0, 0.1594]
      ring_atom aO: [0.00324, 0, 0.0081]
      ring 3: [0.03176, 0, 0.0668]
      ring 4: [0.01149, 0, 0.0348]
      ring 5: [-0.00621, 0, 0.0968]
      ring 6: [0.01454, 0, -0.0502]
      ring 7: [0.00516, -0.0039, 0.0301]
      ring 8: [0.00516, 0.00462, 0.0301]
      ring 9: [0.00516, -0.00247, 0.0301]
      ring 10: [0.00516, 0.02166, 0.0301]
      ring 11: [0.00516, -0.14682, 0.0301]
      ring 12: [0.00516, 0.1048, 0.0301]
      ring 15: [0.00516, 0.02568, 0.0301]
      ring 16: [0.00516, -0.01824, 0.0301]
      ring 17: [0.00516, 0.01215, 0.0301]
      aromatic_ring 5: [0.03117, 0, 0.035]
      aromatic_ring 6: [-0.02454, 0, -0.0444]
      aromatic_ring 7: [0.01103, 0.09766, 0.0186]
      bond single CH3 CH3: [-0.00786, -0.05933, -0.0457]
      bond single CH3 CH2: [-0.01099, 0, -0.057]
      bond single CH3 CH: [-0.00842, 0, 0.0078]
      bond single CH3 CH0: [-0.00099, 0, 0.0489]
      bond single CH3 =CH-: [-0.01027, 0, -0.065]
      bond single CH3 =C<: [-0.00857, 0, -0.0322]
      'bond single CH3 #C-': [-0.0002, 0.0275, 0.0187]
      bond single CH3 aC: [-0.00933, 0, 0.0584]
      bond single CH3 OH: [-0.00597, -0.01768, 0.0417]
      bond single CH3 OH0: [0.00181, 0, 0.0722]
      bond single CH2 CH2: [-0.00166, 0, -0.0149]
      bond single CH2 CH: [0.00255, 0, -0.0077]
      bond single CH2 CH0: [0.00489, 0, 0.0359]
      bond single CH2 =CH-: [0.00462, 0, -0.0811]
      bond single CH2 =C<: [-0.0009, 0, -0.0973]
      'bond single CH2 #C-': [0.0042, 0, 0.0174]
      bond single CH2 aC: [-0.00304, 0, 0.0197]
      bond single CH2 OH: [-0.00683, 0, 0.0492]
      bond single CH2 OH0: [-0.01261, 0, 0.0625]
      bond single CH CH: [0.01028, 0, -0.0407]
      bond single CH CH0: [0.00694, 0, -0.0242]
      bond single CH =CH-: [0.0074, 0, -0.0746]
      bond single CH =C<: [-0.00993, 0, -0.1527]
      'bond single CH #C-': [0.0049, 0.01065, 0.0014]
      bond single CH aC: [-0.00807, 0, -0.0374]
      bond single CH OH: [-0.02819, 0, -0.0201]
      bond single CH OH0: [-0.02097, 0, 0.0343]
      bond single CH0 CH0: [-0.00177, 0, -0.0082]
      bond single CH0 =CH-: [0.00983, 0, -0.0857]
      bond single CH0 =C<: [-0.01473, 0, -0.1269]
      'bond single CH0 #C-': [0.00321, -0.02039, 0.0121]
      bond single CH0 aC: [-0.01438, 0, -0.0479]
      bond single CH0 OH: [-0.04474, 0, -0.0971]
      bond single CH0 OH0: [-0.03167, 0, 0.0261]
      bond single =CH- =CH-: [0.01059, 0, 0.0248]
      bond single =CH- =C<: [0.00715, 0, 0.0377]
      'bond single =CH- #C-': [0.00257, 0.02674, 0.0077]
      bond single =CH- aC: [0.01406, 0, 0.0006]
      bond single =CH- OH: [-0.00277, 0.0292, -0.0635]
      bond single =CH- OH0: [-0.00671, 0, -0.0789]
      bond single =C< =C<: [-0.02148, 0, -0.036]
      'bond single =C< #C-': [-0.00565, -0.01178, -0.0091]
      bond single =C< aC: [-0.00583, 0, -0.0607]
      bond single =C< OH: [0.00424, 0, -0.0448]
      bond single =C< OH0: [-0.02051, 0, -0.1241]
      'bond single #C- #C-': [-0.00011, 0.00834, -0.0147]
      'bond single #C- aC': [-0.00502, -0.02612, -0.0522]
      'bond single #C- OH': [-0.01004, -0.02857, -0.023]
      'bond single #C- OH0': [-0.00903, 0.03369, -0.0064]
      bond single aC aC: [-0.01236, 0, -0.0794]
      bond single aC OH: [-0.03379, 0, -0.046]
      bond single aC OH0: [-0.0268, 0, -0.0517]
      bond single OH OH: [-0.00477, 0, -0.019]
      bond single OH OH0: [-0.01384, 0.00735, -0.0448]
      bond single OH0 OH0: [-0.02317, -0.02551, -0.0468]
      bond double =CH2 =CH2: [-0.00455, -0.01785, -0.0479]
      bond double =CH2 =CH-: [-0.00967, 0, -0.0937]
      bond double =CH2 =C<: [-0.00391, 0, -0.0607]
      bond double =CH2 =C=: [-0.00046, 0.04438, 0.0129]
      bond double =CH2 =O: [0.01699, 0.22396, 0.0595]
      bond double =CH- =CH-: [0.00665, 0, -0.0468]
      bond double =CH- =C<: [0.00334, 0, -0.0237]
      bond double =CH- =C=: [0.00308, 0.00143, 0.0362]
      bond double =CH- =O: [0.0216, 0, 0.0779]
      bond double =C< =C<: [-0.02006, 0.01412, -0.1065]
      bond double =C< =C=: [-0.00839, -0.02471, 0.0227]
      bond double =C< =O: [0.02095, 0, -0.0192]
      bond double =C= =C=: [-0.00194, 0.0241, 0.0361]
      bond double =C= =O: [-0.00658, -0.07633, -0.0985]
      'bond triple #CH #CH': [2e-05, 0.04869, 0.0125]
      'bond triple #CH #C-': [-0.00475, 0, -0.0025]
      'bond triple #C- #C-': [0.00499, 0, 0.0304]
      bond aromatic aCH aCH: [0.01997, 0, 0.0529]
      bond aromatic aCH aC: [0.02726, 0, 0.049]
      bond aromatic aCH aO: [-0.00431, 0, -0.0608]
      bond aromatic aC aC: [0.01467, 0, 0.0082]
      bond aromatic aC aO: [-0.00855, 0, -0.082]
      bond aromatic aO aO: [-0.00202, 0, -0.0127]
      mean_distance OH: [-0.0102, 0, 0.1506]
      mean_distance OH0: [-0.00423, 0, 0.1082]
      mean_distance =O: [-0.01454, 0, 0.114]
      mean_distance aO: [-0.01007, 0, -0.0076]
      atom CH2 with CH3 CH2: [-0.0001, 0, -0.0062]
      atom CH2 with CH3 CH: [-0.00066, 0, -0.0059]
      atom CH2 with CH3 =CH-: [-0.00251, 0, -0.0092]
      atom CH2 with CH3 =C<: [0.00059, 0, 0.003]
      'atom CH2 with CH3 #C-': [0, 0.0194, 0]
      atom CH2 with CH3 aC: [-0.00246, 0, -0.0183]
      atom CH2 with CH3 OH0: [0.0038, 0, -0.0005]
      atom CH2 with CH2 CH: [0.00383, 0, -0.0232]
      atom CH2 with CH2 =CH-: [-0.0037, 0, -0.0115]
      atom CH2 with CH2 =C<: [0.00199, 0, -0.0192]
      atom CH2 with CH2 OH: [0.00649, 0, 0.0182]
      atom CH2 with CH2 OH0: [0.00063, 0, -0.0341]
      atom CH2 with CH OH0: [-0.0042, 0, 0.0168]
      atom CH2 with CH0 CH0: [0, 0.01578, 0]
      atom CH2 with CH0 aC: [0, -0.01991, 0]
      atom CH2 with =CH- =CH-: [0, -0.01565, 0]
      atom CH2 with =CH- aC: [0.00259, 0, 0.0024]
      atom CH2 with =CH- OH: [0, 0.01904, 0]
      atom CH2 with =CH- OH0: [-0.00071, 0, 0.0016]
      atom CH2 with =C< =C<: [-0.00561, 0, -0.0033]
      'atom CH2 with #C- OH': [0, -0.02326, 0]
      atom CH2 with aC aC: [0, -0.01202, 0]
      atom CH2 with aC OH: [0, 0.02699, 0]
      atom CH2 with aC OH0: [-0.0016, 0, 0.0091]
      atom CH with CH3 CH3 CH0: [0.00397, 0, 0.0093]
      atom CH with CH3 CH3 aC: [-0.00262, 0, -0.0028]
      atom CH with CH3 CH3 OH0: [0.00231, 0, -0.0011]
      atom CH with CH3 CH2 =C<: [0.00289, 0, 0.0097]
      'atom CH with CH3 CH2 #C-': [0, -0.01644, 0]
      atom CH with CH3 CH2 aC: [0, -0.01318, 0]
      atom CH with CH3 CH2 OH: [0.00533, 0, 0.0268]
      atom CH with CH3 CH2 OH0: [-0.00881, 0, -0.0125]
      atom CH with CH3 CH CH: [0, 0.00498, 0]
      atom CH with CH3 =C< =C<: [0, 0.01953, 0]
      atom CH with CH3 =C< OH: [0, -0.05252, 0]
      atom CH with CH3 aC OH: [0, 0.01055, 0]
      atom CH with CH3 OH0 OH0: [0, -0.01193, 0]
      atom CH with CH2 CH2 CH2: [-0.0008, 0, 0.0002]
      atom CH with CH2 CH2 =CH-: [0.00187, 0, 0.0125]
      atom CH with CH2 CH2 OH: [0.00608, 0, 0.0063]
      atom CH with CH2 CH2 OH0: [0.0021, 0, 0.0057]
      atom CH with CH2 CH CH: [0, -0.0071, 0]
      atom CH with CH2 CH OH: [-0.00829, 0, -0.0215]
      atom CH with CH2 CH OH0: [0, 0.01715, 0]
      atom CH with CH2 CH0 OH: [0, -0.03185, 0]
      atom CH with CH2 CH0 OH0: [0, -0.02038, 0]
      atom CH with CH2 =C< =C<: [0, 0.00134, 0]
      atom CH with CH2 aC OH0: [0, 0.03653, 0]
      atom CH with CH2 OH0 OH0: [0, -0.02144, 0]
      atom CH with CH CH CH: [0, 0.01378, 0]
      atom CH with CH CH OH: [0, -0.05748, 0]
      atom CH with CH CH0 =C<: [0, -0.02026, 0]
      atom CH with CH CH0 OH: [0, -0.03147, 0]
      atom CH with CH =C< OH: [0, 0.04445, 0]
      atom CH with =CH- OH0 OH0: [0, 0.02947, 0]
      atom CH with =C< =C< =C<: [0, -0.04158, 0]
      atom CH with =C< OH0 OH0: [0, 0.00066, 0]
      atom CH with aC OH0 OH0: [0, -0.01657, 0]
      atom CH with OH0 OH0 OH0: [0, 0.01694, 0]
      atom CH0 with CH3 CH3 CH3 CH2: [-0.00299, 0, -0.0166]
      atom CH0 with CH3 CH3 CH3 CH: [-0.0022, 0, -0.0108]
      atom CH0 with CH3 CH3 CH3 =C<: [0, 0.00277, 0]
      atom CH0 with CH3 CH3 CH2 CH: [-0.00136, 0, -0.0007]
      atom CH0 with CH3 CH3 CH2 aC: [0, -0.00683, 0]
      atom CH0 with CH3 CH3 CH2 OH: [0.00764, 0, 0.0284]
      atom CH0 with CH3 CH3 CH2 OH0: [0, -0.01144, 0]
      atom CH0 with CH3 CH3 CH OH: [0, 0.0108, 0]
      atom CH0 with CH3 CH3 =C< OH: [0, -0.04185, 0]
      atom CH0 with CH3 CH2 CH2 CH0: [0, 0.02824, 0]
      atom CH0 with CH3 CH2 CH2 =C<: [0, 0.01327, 0]
      atom CH0 with CH3 CH2 CH2 OH: [0, 0.02914, 0]
      atom CH0 with CH3 CH2 CH CH0: [0, -0.01658, 0]
      atom CH0 with CH3 CH2 CH0 OH: [0, -0.01365, 0]
      atom CH0 with CH2 CH2 CH2 OH: [0, -0.02651, 0]
      atom CH0 with CH2 CH2 CH CH: [0, -0.01333, 0]
      atom CH0 with CH2 CH2 CH OH: [0, -0.02731, 0]
      atom =CH- with CH3 =C<: [-0.00044, 0, 0.0102]
      atom =CH- with CH2 =CH-: [0.00053, 0, -0.0009]
      atom =CH- with CH2 =O: [-0.0006, 0, 0.0113]
      atom =CH- with CH =CH2: [-0.00102, 0, -0.0052]
      atom =CH- with CH =CH-: [-0.00129, 0, -0.0094]
      atom =CH- with CH =C<: [0, -0.01098, 0]
      atom =CH- with CH0 =CH-: [0, -0.01042, 0]
      atom =CH- with =CH2 =C<: [-0.00451, 0, -0.0046]
      atom =CH- with =CH2 aC: [0, 0.01571, 0]
      atom =CH- with =CH2 OH0: [0, 0.00579, 0]
      atom =CH- with =CH- =CH-: [-0.00335, 0, -0.0151]
      atom =CH- with =CH- aC: [0.00586, 0, 0.0183]
      atom =CH- with =CH- =O: [0, 0.08006, 0]
      atom =CH- with aC =O: [-0.00752, 0, -0.0281]
      atom =CH- with OH0 =O: [-0.00819, 0, -0.0271]
      atom =C< with CH3 CH3 =CH-: [-0.00144, 0, -0.0015]
      atom =C< with CH3 CH2 =CH-: [-0.00219, 0, -0.0296]
      atom =C< with CH3 CH2 =O: [0.01039, 0, 0.0346]
      atom =C< with CH3 CH =CH2: [0, 0.03119, 0]
      atom =C< with CH3 CH =CH-: [0, -0.02299, 0]
      atom =C< with CH3 CH =O: [0.00185, 0, 0.026]
      atom =C< with CH3 CH0 =O: [0, -0.01776, 0]
      atom =C< with CH3 =CH2 =CH-: [0, -0.01837, 0]
      atom =C< with CH3 =CH2 aC: [0, 0.01504, 0]
      atom =C< with CH3 =CH- =CH-: [0, -0.00962, 0]
      atom =C< with CH3 =CH- =C<: [0, 0.04277, 0]
      atom =C< with CH3 =C< =O: [0, -0.0451, 0]
      atom =C< with CH3 aC =O: [0.00562, 0, 0.018]
      atom =C< with CH3 OH0 =O: [-0.00919, 0, -0.0245]
      atom =C< with CH2 CH2 =CH-: [0, -0.03046, 0]
      atom =C< with CH2 CH2 =O: [0.00265, 0, 0.0075]
      atom =C< with CH2 CH =O: [-0.00156, 0, 0.0127]
      atom =C< with CH2 CH0 =O: [0, -0.0074, 0]
      atom =C< with CH2 =CH2 =C<: [0, 0.00221, 0]
      atom =C< with CH2 =C< =C<: [0, 0.04839, 0]
      atom =C< with CH2 =C< =O: [0, -0.0584, 0]
      atom =C< with CH2 aC =O: [0.00113, 0, 0.0059]
      atom =C< with CH2 OH =O: [0.00082, 0, -0.0222]
      atom =C< with CH2 OH0 =O: [-0.00695, 0, -0.0123]
      atom =C< with CH CH =O: [0, -0.01604, 0]
      atom =C< with CH =CH- =O: [0, 0.04383, 0]
      atom =C< with CH aC =O: [0, 0.01383, 0]
      atom =C< with CH OH =O: [-0.00023, 0, 0.0056]
      atom =C< with CH OH0 =O: [0.00038, 0, -0.0361]
      atom =C< with CH0 OH0 =O: [0, -0.0616, 0]
      atom =C< with =CH- OH =O: [0, -0.01974, 0]
      atom =C< with =CH- OH0 =O: [-0.01109, 0, -0.0418]
      atom =C< with =C< aC =O: [0, -0.029, 0]
      atom =C< with =C< OH0 =O: [0.00925, 0, 0.0269]
      atom =C< with aC aC =O: [0, 0.04929, 0]
      atom =C< with aC OH0 =O: [-0.0057, 0, -0.012]
      atom =C< with OH0 OH0 =O: [0, 0.09218, 0]
      atom =C= with =CH2 =CH-: [0, 0.00929, 0]
      'atom #C- with CH2 #CH': [0.00113, 0, 0.0186]
      'atom #C- with CH2 #C-': [-0.00076, 0, -0.0161]
      'atom #C- with CH #CH': [0, 0.00637, 0]
      'atom #C- with CH #C-': [0, -0.00123, 0]
      'atom #C- with #C- aC': [0, 0.01327, 0]
      atom aCH with aCH aCH: [-0.00268, 0, 0.0189]
      atom aCH with aCH aC: [0.00487, 0, -0.0238]
      atom aCH with aCH aO: [-0.00441, 0, -0.0178]
      atom aCH with aC aC: [-0.00182, 0, 0.0068]
      atom aC with CH3 aCH aCH: [-0.00554, 0, -0.0049]
      atom aC with CH3 aCH aC: [0.00239, 0, 0.0038]
      atom aC with CH3 aCH aO: [0, -0.02462, 0]
      atom aC with CH3 aC aC: [0.00575, 0, 0.0266]
      atom aC with CH2 aCH aCH: [-0.00228, 0, -0.0216]
      atom aC with CH2 aCH aC: [0.00111, 0, 0.0287]
      atom aC with CH2 aCH aO: [0, -0.01885, 0]
      atom aC with CH2 aC aC: [0, 0.02668, 0]
      atom aC with CH aCH aCH: [-0.00134, 0, -0.0112]
      atom aC with CH aCH aC: [0.00315, 0, 0.0246]
      atom aC with CH0 aCH aC: [0.00043, 0, 0.0069]
      atom aC with =CH- aCH aCH: [0.00058, 0, -0.0122]
      atom aC with =CH- aCH aC: [-0.00443, 0, -0.0125]
      atom aC with =CH- aCH aO: [0, 0.05204, 0]
      atom aC with =C< aCH aC: [-0.01636, 0, -0.046]
      atom aC with =C< aCH aO: [0, 0.03973, 0]
      atom aC with =C< aC aC: [0, 0.00358, 0]
      atom aC with aCH aCH OH: [0.00772, 0, 0.0279]
      atom aC with aCH aCH OH0: [-0.00166, 0, 0.013]
      atom aC with aCH aC aC: [0.0077, 0, 0.0231]
      atom aC with aCH aC OH: [-0.0092, 0, -0.0038]
      atom aC with aCH aC OH0: [0.00893, 0, -0.003]
      atom aC with aC aC OH: [-0.0036, 0, -0.0183]
      atom aC with aC aC OH0: [0, -0.03821, 0]
      atom OH0 with CH3 CH2: [-0.00216, 0, -0.0064]
      atom OH0 with CH3 CH0: [0, 0.00838, 0]
      atom OH0 with CH3 =C<: [-0.00513, 0, -0.0304]
      atom OH0 with CH3 aC: [0.00827, 0, 0.0167]
      atom OH0 with CH2 CH2: [-0.00453, 0, -0.0061]
      atom OH0 with CH2 CH: [0.00216, 0, 0.0029]
      atom OH0 with CH2 CH0: [0, 0.011, 0]
      atom OH0 with CH2 =CH-: [-5e-05, 0, 0.0168]
      atom OH0 with CH2 =C<: [-0.00019, 0, -0.014]
      atom OH0 with CH2 aC: [0.00456, 0, 0.0088]
      atom OH0 with CH CH: [0, 0.01192, 0]
      atom OH0 with CH CH0: [0, -0.01506, 0]
      atom OH0 with CH =CH-: [0, -0.02804, 0]
      atom OH0 with CH aC: [0, 0.03176, 0]
      atom OH0 with CH0 =C<: [0, -0.05285, 0]
      atom OH0 with =CH- =C<: [0, -0.02451, 0]
      atom OH0 with =C< =C<: [0.01165, 0, 0.044]
      atom OH0 with =C< aC: [-0.00396, 0, -0.0093]
      atom OH0 with aC aC: [0, -0.04602, 0]
      two_apart CH3 CH3: [0.00208, 0, -0.0531]
      two_apart CH3 CH: [0.00298, 0, 0.0359]
      two_apart CH3 CH0: [0.0061, 0, 0.0653]
      two_apart CH3 =CH2: [-0.00102, 0, -0.03]
      two_apart CH3 =CH-: [0.00136, 0, -0.0213]
      two_apart CH3 =C<: [-0.00076, 0, 0.0773]
      'two_apart CH3 #C-': [-0.00048, 0, -0.0243]
      two_apart CH3 aCH: [-0.00609, 0, -0.0503]
      two_apart CH3 aC: [0.00104, 0, 0.0541]
      two_apart CH3 OH0: [-7e-05, 0, 0.0343]
      two_apart CH3 =O: [0.00311, 0, 0.1044]
      two_apart CH3 aO: [0, -0.03171, 0]
      two_apart CH2 CH0: [0.00057, 0, 0.043]
      two_apart CH2 =CH2: [0.00247, 0, 0.0005]
      two_apart CH2 =CH-: [-0.00215, 0, 0.0074]
      two_apart CH2 =C<: [0.00694, 0, -0.0534]
      'two_apart CH2 #C-': [-9e-05, 0, -0.0449]
      two_apart CH2 aCH: [-0.00299, 0, -0.0605]
      two_apart CH2 aC: [-0.00335, 0, 0.0193]
      two_apart CH2 OH: [0.0046, 0, -0.0345]
      two_apart CH2 OH0: [0.00038, 0, 0.0007]
      two_apart CH2 =O: [0.0014, 0, 0.0366]
      two_apart CH2 aO: [0, -0.02428, 0]
      two_apart CH CH0: [0.00189, 0, 0.0093]
      two_apart CH =CH2: [0.00412, 0, 0.034]
      two_apart CH =CH-: [0.00031, 0, -0.0204]
      two_apart CH =C<: [-0.00395, 0, -0.0318]
      'two_apart CH #C-': [0, -0.02288, 0]
      two_apart CH aC: [0.00082, 0, 0.0395]
      two_apart CH OH0: [-0.00048, 0, -0.0053]
      two_apart CH =O: [-0.00152, 0, -0.0222]
      two_apart CH aO: [0, -0.03117, 0]
      two_apart CH0 CH0: [0.00387, 0, 0.0521]
      two_apart CH0 =CH2: [0, 0.05001, 0]
      two_apart CH0 =CH-: [-0.00096, 0, 0.0239]
      'two_apart CH0 #C-': [0, -0.01261, 0]
      two_apart CH0 aC: [0.00053, 0, 0.0213]
      two_apart CH0 OH: [-0.00408, 0, -0.0572]
      two_apart CH0 =O: [-0.00381, 0, -0.082]
      two_apart =CH2 =C<: [-0.00269, 0, 0.0506]
      two_apart =CH2 OH0: [0, 0.01049, 0]
      two_apart =CH- =C<: [0.00315, 0, 0.0447]
      two_apart =CH- aCH: [0.00101, 0, -0.0178]
      two_apart =CH- aC: [-0.00019, 0, -0.0188]
      two_apart =CH- OH0: [-0.0025, 0, 0.0087]
      two_apart =CH- =O: [0.00317, 0, 0.0122]
      two_apart =CH- aO: [0, 0.06703, 0]
      two_apart =C< =C<: [-0.00253, 0, 0.0004]
      two_apart =C< aC: [-0.00136, 0, -0.0292]
      two_apart =C< OH: [0.00058, 0, -0.055]
      two_apart =C< OH0: [0.00459, 0, 0.0437]
      two_apart =C< =O: [-0.00815, 0, -0.1332]
      two_apart =C< aO: [0, 0.05117, 0]
      'two_apart #C- OH': [0, -0.03047, 0]
      'two_apart #C- =O': [0, 0.02481, 0]
      two_apart aCH aCH: [0.00078, 0, 0.0194]
      two_apart aCH aC: [0.00141, 0, -0.0163]
      two_apart aCH OH: [0.00345, 0, 0.1254]
      two_apart aCH OH0: [0.0031, 0, 0.0557]
      two_apart aC aC: [0.00279, 0, 0.0148]
      two_apart aC OH: [-0.00227, 0, -0.0402]
      two_apart aC OH0: [-0.00111, 0, -0.0585]
      two_apart aC =O: [0.00544, 0, 0.0422]
      two_apart aC aO: [0, -0.03587, 0]
      two_apart OH =O: [0.00857, 0, 0.1088]
      two_apart OH0 OH0: [-0.00299, 0, -0.0259]
      two_apart OH0 =O: [-0.00799, 0, -0.1768]
      junction 3 CH: [-0.02498, 0, 0.2621]
      junction 3 CH0: [-0.04928, -0.01356, 0.1786]
      junction 3 =C<: [-0.04424, 0, 0.1536]
      junction 3 aC: [-0.02146, 0, 0.0607]
      junction 4 CH: [-0.01171, 0.01201, 0.1426]
      junction 4 CH0: [-0.03079, -0.00863, 0.1072]
      junction 4 =C<: [-0.02575, 0, 0.0823]
      junction 4 aC: [-0.00298, 0, -0.0106]
      junction 5 CH: [0.01084, 0, -0.0197]
      junction 5 CH0: [-0.00829, 0.00345, -0.05]
      junction 5 =C<: [-0.00326, 0, -0.0749]
      junction 5 aC: [0.02468, 0, -0.2447]
      junction 6 CH: [0.01444, -0.00998, -0.0313]
      junction 6 CH0: [-0.00465, 0.00831, -0.0666]
      junction 6 =C<: [0.00039, -0.00948, -0.0916]
      junction 6 aC: [0.03445, 0, -0.219]
      ring_site CH2 with OH0: [-0.01043, 0, 0.1806]
      ring_site CH2 with OH0 OH0: [0, -0.03729, 0]
      ring_site CH with OH: [0.00412, 0, 0.2438]
      ring_site CH with OH0: [-0.02106, 0, 0.2539]
      ring_site CH with OH0 OH0: [0, -0.02361, 0]
      ring_site CH with OH0 OH0 OH0: [0, -0.02633, 0]
      ring_site CH0 with OH: [0, 0.0416, 0]
      ring_site CH0 with OH0: [0, 0.06965, 0]
      ring_site CH0 with OH0 OH0: [0, 0.00717, 0]
      ring_site =CH- with OH0: [0, -0.00577, 0]
      ring_site =C< with OH0: [0, 0.04542, 0]
      ring_site =C< with OH0 OH0 =O: [0, 0.77098, 0]
      ring_site =C< with OH0 =O: [0.00724, 0, 1.6722]
      ring_site =C< with =O: [-0.00144, 0, 0.4669]
      ring_site aCH with aO: [-0.00604, 0, -0.1192]
      ring_site aC with OH: [-0.03987, 0, 0.2243]
      ring_site aC with OH0: [0.01724, 0, -0.267]
      ring_site aC with aO: [-0.00244, 0, -0.1463]
      ring_site OH0 with =CH-: [0, -0.06836, 0]
      ring_site OH0 with =CH- =CH-: [0, 0.00286, 0]
      ring_site OH0 with =CH- =C<: [0, 0.05686, 0]
      ring_site OH0 with =C<: [0.00692, 0, 0.4298]
      ring_site OH0 with =C< =C<: [0, -0.35874, 0]
    correction:
      # Places are log(N), H, O, N, S, F, Cl and Br with I; all but the first per heavy atom.
      # A centre at the stretched distance r adds (1 + r) exp(-r) times its numbers times
      # 1, CH3, CH2, CH, CH0, ring atoms, aromatic atoms, double bonds, triple bonds, OH, -O-, =O, NH with NH2, zagreb2 - zagreb1 and wiener/N^2; all but the first per heavy atom.
      stretch: [1.91, 1.49, 5.53, 0, 0, 0, 0, 0]
      centres:
        - {at: [2.32, 2.197, 0, 0, 0, 0, 0, 0], adds: [0.243881, 0.05668, 0.00503, 0.03026, 0.08957, -0.00106, -0.0036, -0.05082, -0.01727, -0.21434, -0.03144, 0.00023, 0, 0.0271, -0.26187]}
        - {at: [2.416, 0.956, 0.191, 0, 0, 0, 0, 0], adds: [0.135873, 0.00461, -0.00294, 0.08105, 0.14652, 0.01572, -0.02879, 0.04754, 0.13748, 0.05749, 0.06588, -0.24753, 0, 0.00508, 0.11312]}
        - {at: [1.895, 1.699, 0.151, 0, 0, 0, 0, 0], adds: [-0.083681, -0.03552, 0.00169, -0.03707, -0.05919, -0.00666, -0.00728, 0.06263, -0.15715, 0.08532, 0.07878, -0.01192, 0, -0.0185, 0.02406]}
        - {at: [2.382, 1.431, 0, 0, 0, 0, 0, 0], adds: [0.016154, -0.00209, 0.01101, -0.12531, -0.05886, 0.02897, 0.01112, 0.01399, -0.20188, 0.04237, -0.12674, 0.22567, 0, -0.03537, -0.07295]}
        - {at: [1.751, 1.348, 0.371, 0, 0, 0, 0, 0], adds: [-0.140439, -0.0173, 0.00358, -0.02412, 0.03582, 0.01282, 0.01777, -0.03525, 0.08295, -0.01962, -0.13544, -0.0149, 0, 0.01441, 0.0996]}
        - {at: [0, 4, 0, 0, 0, 0, 0, 0], adds: [-0.013817, 0.00185, -0.00029, 0.00377, 0.01678, 0.00223, -0.00015, 0.00745, 0.00331, -0.00939, 0.01475, -0.00644, 0, -0.00019, 0.07024]}
        - {at: [2.147, 2, 0.117, 0, 0, 0, 0, 0], adds: [-0.040918, -0.02107, 0.00723, 0.04193, -0.0317, -0.02093, 0.00806, -0.04861, 0.03345, -0.05004, 0.05749, -0.04348, 0, 0.00994, -0.06338]}
        - {at: [1.949, 1.713, 0, 0, 0, 0, 0, 0], adds: [0.136217, -0.01206, 0.0124, -0.05169, -0.24642, 0.00965, 0.01336, 0.03084, 0.00071, -0.12872, 0.00017, 0.14688, 0, -0.02426, -0.05627]}
        - {at: [2.036, 1.409, 0.262, 0, 0, 0, 0, 0], adds: [-0.082079, 0.00982, -0.00647, -0.0047, 0.00594, 0.01475, -0.00262, 0.0045, 0.08073, 0.06272, -0.05092, -0.0427, 0, 0.02815, 0.11045]}
        - {at: [2.413, 1.281, 0.096, 0, 0, 0, 0, 0], adds: [0.334978, 0.01271, -0.01772, -0.01891, 0.06517, 0.01786, -0.01239, 0.05141, 0.07519, 0.14734, -0.01759, -0.10102, 0, -0.00966, -0.05982]}
        - {at: [2.065, 2.051, 0, 0, 0, 0, 0, 0], adds: [0.004341, 0.03291, -0.002, -0.01973, -0.10822, 0.00366, 0.00343, 0.00714, 0.01885, -0.15159, 0.01937, 0.00467, 0, 0.00021, -0.22192]}
        - {at: [1.567, 1.1, 0.21, 0, 0, 0, 0, 0], adds: [0.03638, 0.11064, -0.06306, -0.01096, 0.18851, -0.02702, -0.03305, 0.06266, -0.07394, 0.00141, 0.07778, -0.05674, 0, 0.01758, -0.43485]}
        - {at: [2.557, 1.669, 0.163, 0, 0, 0, 0, 0], adds: [0.205996, 0.05511, -0.03407, 0.05905, 0.08641, -0.02594, -0.00844, 0.00275, 0.2208, 0.06284, -0.01487, -0.10225, 0, 0.01503, -0.33428]}
        - {at: [1.33, 0.333, 0.667, 0, 0, 0, 0, 0], adds: [-0.000919, 0.04699, 0.00569, 0.07086, 0.13042, 0.00656, 0.00072, -0.11263, 0.09384, -0.16271, 0.09389, -0.27829, 0, 0.01997, -0.24638]}
        - {at: [2.914, 0.715, 0.006, 0, 0, 0, 0, 0], adds: [-0.01138, -0.05439, 0.00477, -0.01791, -0.23282, -0.00763, 0.02795, -0.0645, 0.14624, -0.16207, 0.08292, 0.11079, 0, 0.0181, 0.62318]}
        - {at: [2.446, 1.003, 0.36, 0, 0, 0, 0, 0], adds: [-0.076828, -0.0111, 0.02804, -0.07687, -0.19931, 0.00978, 0.01659, -0.01196, -0.28411, -0.01957, -0.06431, 0.34064, 0, -0.0515, -0.07569]}
        - {at: [0.983, 1.571, 0, 0, 0, 0, 0, 0], adds: [-0.006934, -0.04213, -0.01718, -0.00027, 0.01629, 0.01858, 0.00233, 0.05515, 0.06558, 0.18539, 0.0284, 0.00643, 0, 0.00962, -0.10608]}
        - {at: [1.52, 1.66, 0, 0, 0, 0, 0, 0], adds: [-0.010483, -0.00826, 0.00411, -0.00429, -0.09754, -0.00881, 0.00575, 0.02984, 0.0454, -0.00981, 0.02431, 0.02136, 0, -0.009, 0.01476]}
        - {at: [0.828, 1.444, 0.556, 0, 0, 0, 0, 0], adds: [-0.002896, 0.02015, -0.01281, 0.00809, -0.05363, -0.01153, -0.00442, -0.02039, 0.05493, 0.02738, 0.08486, 0.1698, 0, -0.00466, 0.1003]}
        - {at: [3.01, 1.747, 0.077, 0, 0, 0, 0, 0], adds: [-0.11417, -0.01152, 0.00032, 0.02615, 0.13811, -0.01311, -0.0316, 0.11038, -0.10808, 0.1264, 0.0799, -0.13588, 0, -0.00812, 0.30258]}
        - {at: [1.549, 1.703, 0.214, 0, 0, 0, 0, 0], adds: [0.128588, -0.00016, -0.00607, -0.07863, 0.20235, -0.00665, -0.02187, 0.10969, -0.34871, 0.0988, -0.05294, -0.00753, 0, -0.03459, -0.32458]}
        - {at: [2.393, 1.98, 0.092, 0, 0, 0, 0, 0], adds: [-0.322071, 0.01303, -0.00428, 0.06482, 0.04386, -0.01516, 0.00095, -0.04271, 0.11249, -0.09356, 0.01503, -0.03785, 0, 0.02309, -0.20694]}
        - {at: [2.159, 1.509, 0.116, 0, 0, 0, 0, 0], adds: [-0.376674, -0.02834, -0.01362, -0.00408, -0.14413, 0.01539, -0.00529, 0.07278, 0.12901, 0.0592, 0.06806, -0.03028, 0, -0.0058, -0.02386]}
        - {at: [1.592, 0.678, 0.457, 0, 0, 0, 0, 0], adds: [-0.070479, -0.0085, -0.0255, 0.0429, -0.05955, -0.02713, 0.02588, -0.11564, 0.21554, 0.03967, 0.17189, -0.24366, 0, 0.00784, 0.14915]}
        - {at: [2.769, 1.247, 0.034, 0, 0, 0, 0, 0], adds: [-0.370027, 0.00372, -0.01193, -0.09033, 0.01182, 0.00362, -0.00242, 0.04288, -0.13709, 0.13426, -0.00482, 0.0384, 0, -0.02083, 0.18887]}
        - {at: [1.989, 1.105, 0.138, 0, 0, 0, 0, 0], adds: [0.121058, 0.01869, -0.0126, 0.04692, 0.05801, 0.00805, -0.02682, 0.04603, 0.0897, 0.0148, 0.08705, -0.11708, 0, 0.02091, 0.15169]}
        - {at: [1.893, 2, 0.151, 0, 0, 0, 0, 0], adds: [0.034909, -0.04027, 0.01909, -0.01878, 0.03279, -0.02284, 0.00092, -0.00566, -0.21922, 0.08013, 0.04716, -0.05736, 0, -0.01752, 0.04989]}
        - {at: [2.283, 1.455, 0.217, 0, 0, 0, 0, 0], adds: [-0.31032, 0.02505, -0.02112, 0.04124, -0.00648, 0.00352, -0.0056, 0.01099, 0.24277, 0.07519, -0.01885, -0.09715, 0, 0.02429, -0.09151]}
        - {at: [2.323, 1.884, 0, 0, 0, 0, 0, 0], adds: [-0.009686, 0.02378, 0.00239, -0.04008, -0.06035, 0.01689, 0.00392, 0.00588, -0.05949, -0.1422, -0.04668, 0.12817, 0, -0.00356, -0.2693]}
        - {at: [1.93, 0.966, 0.292, 0, 0, 0, 0, 0], adds: [0.002746, 0.01263, -0.02761, 0.00022, -0.04336, 0.01474, -0.01211, 0.04083, 0.07089, 0.07527, 0.11405, -0.12481, 0, 0.01884, 0.19158]}
        - {at: [1.706, 2.11, 0, 0, 0, 0, 0, 0], adds: [-0.092287, 0.01618, -0.01076, -0.03126, -0.11647, -0.00342, -0.00462, 0.07286, 0.04202, 0.04503, 0.07416, -0.16004, 0, -0.01368, -0.04518]}
        - {at: [2.315, 0.997, 0.098, 0, 0, 0, 0, 0], adds: [-0.061384, -0.00118, 0.0081, 0.04213, 0.18191, 0.01812, -0.01731, -0.00596, 0.07995, 0.07938, -0.00657, -0.18194, 0, 0.00882, 0.24956]}
        - {at: [2.782, 1.915, 0.018, 0, 0, 0, 0, 0], adds: [0.123556, -0.01063, 0.01303, 0.01322, 0.15706, 0.00734, -0.02511, 0.07194, -0.15882, 0.039, 0.02022, -0.06388, 0, 0.00086, 0.19301]}
        - {at: [0.896, 2.833, 0, 0, 0, 0, 0, 0], adds: [-0.030218, -0.02326, 0.01591, -0.01011, -0.08469, -0.01539, 0.00568, -0.03161, 0.02557, 0.13733, -0.13415, 0.07469, 0, 0.00442, 0.19293]}
        - {at: [1.865, 1.379, 0.155, 0, 0, 0, 0, 0], adds: [0.061842, 0.01181, -0.02001, -0.01718, -0.02104, 0.00012, -0.02246, 0.08847, -0.05889, 0.04772, 0.09233, -0.02559, 0, 0.00081, -0.01876]}
        - {at: [2.744, 1.23, 0.268, 0, 0, 0, 0, 0], adds: [0.098114, 0.11876, -0.0255, -0.00852, 0.07698, -0.04322, -0.00684, -0.01608, -0.07899, -0.02733, -0.09506, 0.15472, 0, -0.02708, -0.62353]}
        - {at: [1.706, 1.146, 0, 0, 0, 0, 0, 0], adds: [-0.001924, 0.02022, 0.04671, 0.07042, 0.04736, -0.03594, 0.02138, -0.17441, 0.01558, -0.28009, -0.12575, 0.26717, 0, 0.02125, 0.17531]}
        - {at: [1.895, 1.698, 0.302, 0, 0, 0, 0, 0], adds: [-0.133632, -0.01511, 0.02986, -0.01932, 0.16385, 0.001, 0.01345, -0.07472, -0.09201, 0.01423, -0.2066, 0.02387, 0, 0.01862, 0.10662]}
        - {at: [2.232, 1.341, 0.338, 0, 0, 0, 0, 0], adds: [0.118513, 0.00858, 0.01692, -0.04585, -0.10849, 0.01349, 0.02318, -0.06546, -0.02442, 0.00825, -0.15824, 0.20255, 0, 0.00474, 0.05782]}
        - {at: [2.431, 0.712, 0.264, 0, 0, 0, 0, 0], adds: [-0.134488, -0.0453, 0.02396, 0.06112, 0.00342, 0.0197, -0.01879, 0.04639, -0.04351, -0.02226, 0.11291, -0.0901, 0, -0.02142, 0.22931]}
        - {at: [2.009, 0.926, 0.44, 0, 0, 0, 0, 0], adds: [0.167686, -0.08208, 0.0225, -0.0681, -0.30144, 0.01316, 0.04346, -0.07474, -0.07152, 0.06238, 0.03699, 0.13588, 0, -0.02725, 0.42408]}
        - {at: [2.183, 1.774, 0.113, 0, 0, 0, 0, 0], adds: [0.293136, -0.03103, -0.00643, 0.01663, -0.13383, -0.00271, 0.00505, 0.01667, 0.109, -0.00455, 0.07006, -0.01369, 0, 0.00011, -0.09033]}
        - {at: [2.492, 0.957, 0.003, 0, 0, 0, 0, 0], adds: [0.079296, -0.0075, 0.02649, -0.0694, 0.09399, 0.00959, 0.01622, -0.09715, -0.15076, 0.0334, -0.12063, 0.11154, 0, -0.00712, 0.35708]}
        - {at: [2.74, 0.765, 0.122, 0, 0, 0, 0, 0], adds: [-0.127082, -0.01241, 0.00052, 0.06117, 0.0354, -0.01011, -0.00326, -0.02723, 0.16019, -0.08841, 0.07897, -0.12156, 0, 0.01037, 0.30406]}
        - {at: [2.159, 1.768, 0.232, 0, 0, 0, 0, 0], adds: [0.2123, -0.00813, 0.01112, 0.04434, 0.05048, -0.01647, 0.01283, -0.08685, 0.10541, 0.02721, -0.07595, -0.03176, 0, 0.03033, 0.05325]}
        - {at: [2.398, 1.676, 0.091, 0, 0, 0, 0, 0], adds: [0.054647, 0.0033, -0.021, 0.00149, -0.0523, 0.0051, -0.00209, 0.04009, 0.12544, 0.03776, 0.01394, -0.0162, 0, -0.00217, -0.23528]}
        - {at: [2.091, 1.299, 0, 0, 0, 0, 0, 0], adds: [-0.149843, -0.01605, 0.03993, -0.05224, -0.09204, 0.01193, 0.02073, -0.06504, -0.10127, -0.12212, -0.14111, 0.28225, 0, -0.0204, 0.11877]}
        - {at: [1.195, 1.611, 0.389, 0, 0, 0, 0, 0], adds: [0.070892, -0.07329, 0.00174, 0.04832, 0.06844, 0.02428, -0.00786, 0.12183, 0.26168, -0.15197, -0.10103, -0.04214, 0, -0.01743, -0.22]}
  any:
    constants: [-1.648595, -0.006326, 0.664023, -0.000481]
    features:
      wiener/N^2: [0.224819, 0, -0.00472]
      zagreb1: [-0.008241, 0, -0.03498]
      zagreb2: [0.008241, 0, 0.03498]
      group CH4: [0.0014, -0.10125, 0.1527]
      group CH3: [-0.01917, 0, 0.2486]
      group CH2: [0.00908, 0, 0.1308]
      group CH: [-0.02681, 0, -0.1865]
      group CH0: [-0.0305, 0, -0.7624]
      group =CH2: [-0.01013, 0, 0.0043]
      group =CH-: [-0.00612, 0, -0.0979]
      group =C<: [0.01476, 0, -0.3423]
      group =C=: [-0.03494, 0, -0.3769]
      'group #CH': [-0.01947, 0, -0.0685]
      'group #C-': [0.01375, 0, -0.4339]
      group aCH: [-0.03033, 0, -0.0603]
      group aC: [-0.01879, 0, -0.2928]
      group NH3: [-0.0135, 0, 0.6588]
      group NH2: [0.05805, 0, 0.6793]
      group NH: [-0.04969, 0, 0.6596]
      group NH0: [-0.08434, 0, 0.2619]
      group =NH: [-0.01903, -0.17389, 0.3237]
      group =N-: [-0.07229, 0, 0.0149]
      'group #N': [-0.00701, 0, 0.1364]
      group aN: [-0.01703, 0, 0.2626]
      group aNH: [0.03146, 0, 0.5535]
      group aN<: [-0.08627, 0, 0.1424]
      group OH2: [0.01433, 0, 0.1958]
      group OH: [0.06744, 0, 0.456]
      group OH0: [-0.04054, 0, -0.1189]
      group =O: [0.03374, 0, -0.1235]
      group aO: [-0.01292, 0, 0.0147]
      group FH: [-0.00074, 0, -0.2891]
      group F: [0.00284, 0, -0.3021]
      group SH2: [0.02324, 0, 0.4557]
      group SH: [0.03068, 0, 0.5529]
      group SH0: [0.00138, 0, 0.3252]
      group =S: [0.06206, 0, 0.3252]
      group aS: [0.0132, 0, 0.119]
      group ClH: [0.00026, 0, 0.008]
      group Cl: [0.00494, 0, 0.0548]
      group BrH: [0.01162, 0, 0.3073]
      group Br: [0.02881, 0, 0.4144]
      group IH: [0.04176, 0, 0.4352]
      group I: [0.09215, 0, 0.568]
      ring_atom CH2: [0.00493, 0, 0.0585]
      ring_atom CH: [0.00495, 0, 0.0021]
      ring_atom CH0: [-0.02461, 0, -0.0282]
      ring_atom =CH-: [0.01039, 0, -0.0183]
      ring_atom =C<: [0.01337, 0, -0.0114]
      ring_atom =C=: [0.00544, 0, 0.0861]
      'ring_atom #C-': [0.00501, -0.01472, 0.0799]
      ring_atom aCH: [0.00235, 0, 0.1083]
      ring_atom aC: [0.0009, 0, 0.0322]
      ring_atom NH: [0.01284, 0, 0.1765]
      ring_atom NH0: [-0.01343, 0, -0.0114]
      ring_atom =N-: [0.00523, -0.03294, 0.0609]
      ring_atom aN: [0.00824, 0, 0.1045]
      ring_atom aNH: [0.01564, 0, 0.1399]
      ring_atom aN<: [-0.00858, 0, -0.0013]
      ring_atom OH0: [0.0028, 0, 0.2326]
      ring_atom aO: [0.00291, 0, 0.0921]
      ring_atom SH0: [0.01309, 0, 0.1156]
      ring_atom aS: [0.00574, 0, 0.0459]
      ring 3: [0.00243, 0, 0.1617]
      ring 4: [-0.00791, 0, 0.1056]
      ring 5: [-0.01896, 0, 0.1555]
      ring 6: [0.0131, 0, -0.0709]
      ring 7: [0.0036, -0.01429, 0.076]
      ring 8: [0.0036, 0.02408, 0.076]
      ring 9: [0.0036, 0.01137, 0.076]
      ring 10: [0.0036, 0.03473, 0.076]
      ring 11: [0.0036, -0.13474, 0.076]
      ring 12: [0.0036, 0.10664, 0.076]
      ring 15: [0.0036, 0.0272, 0.076]
      ring 16: [0.0036, -0.01997, 0.076]
      ring 17: [0.0036, -0.0085, 0.076]
      aromatic_ring 5: [0.01809, 0, 0.097]
      aromatic_ring 6: [-0.02047, 0, -0.0653]
      aromatic_ring 7: [0.00346, 0.10066, 0.0494]
      bond single CH3 CH3: [-0.02401, -0.11637, -0.1593]
      bond single CH3 CH2: [-0.02292, 0, -0.1658]
      bond single CH3 CH: [-0.00717, 0, -0.0218]
      bond single CH3 CH0: [0.00476, 0, 0.0385]
      bond single CH3 =CH-: [-0.02101, 0, -0.08]
      bond single CH3 =C<: [-0.01345, 0, -0.0279]
      'bond single CH3 #C-': [-0.01952, 0.05893, 0.1146]
      bond single CH3 aC: [-0.02266, 0, 0.1024]
      bond single CH3 NH2: [0.00221, -0.02356, -0.4559]
      bond single CH3 NH: [0.00976, 0, -0.3577]
      bond single CH3 NH0: [0.01778, 0, -0.329]
      bond single CH3 =N-: [0.00403, 0.05964, 0.2144]
      bond single CH3 aN<: [0.00112, -0.04448, 0.1302]
      bond single CH3 OH: [0.00924, 0.03294, -0.0073]
      bond single CH3 OH0: [0.02257, 0, 0.0624]
      bond single CH3 F: [0.02029, -0.03593, 0.2221]
      bond single CH3 SH: [0.0129, 0.01953, -0.0016]
      bond single CH3 SH0: [0.02352, 0, 0.0663]
      bond single CH3 Cl: [0.01804, 0.03267, 0.0985]
      bond single CH3 Br: [0.00654, 0.00519, 0.0512]
      bond single CH3 I: [0.01586, -0.01455, 0.106]
      bond single CH2 CH2: [-0.02136, 0, -0.0604]
      bond single CH2 CH: [-0.01368, 0, 0.0203]
      bond single CH2 CH0: [-0.00668, 0, 0.0439]
      bond single CH2 =CH-: [-0.0145, 0, -0.0332]
      bond single CH2 =C<: [-0.02126, 0, -0.0274]
      'bond single CH2 #C-': [-0.018, 0, 0.1302]
      bond single CH2 aC: [-0.03218, 0, 0.108]
      bond single CH2 NH2: [0.00354, 0, -0.48]
      bond single CH2 NH: [0.00775, 0, -0.3756]
      bond single CH2 NH0: [0.00011, 0, -0.3916]
      bond single CH2 =N-: [-0.00206, -0.02105, 0.1873]
      bond single CH2 aN<: [-0.01281, -0.03605, 0.1131]
      bond single CH2 OH: [0.00182, 0, -0.0205]
      bond single CH2 OH0: [0.00195, 0, 0.0414]
      bond single CH2 F: [0.01738, 0, 0.1951]
      bond single CH2 SH: [0.01192, 0, 0.0129]
      bond single CH2 SH0: [0.01031, 0, 0.0122]
      bond single CH2 Cl: [0.01742, 0, 0.074]
      bond single CH2 Br: [0.00913, 0, 0.0603]
      bond single CH2 I: [0.01629, 0, 0.1294]
      bond single CH CH: [-0.00558, 0, 0.018]
      bond single CH CH0: [-0.00419, 0, -0.0636]
      bond single CH =CH-: [-0.0063, 0, -0.0237]
      bond single CH =C<: [-0.02493, 0, -0.1189]
      'bond single CH #C-': [-0.01752, 0, 0.0456]
      bond single CH aC: [-0.03054, 0, 0.0582]
      bond single CH NH2: [0.00445, 0, -0.5401]
      bond single CH NH: [0.00419, 0, -0.3686]
      bond single CH NH0: [-0.00316, 0, -0.3577]
      bond single CH =N-: [-0.00232, 0.00319, 0.1431]
      bond single CH aN<: [-0.01506, 0, 0.0617]
      bond single CH OH: [-0.01178, 0, -0.1051]
      bond single CH OH0: [0.00366, 0, -0.0347]
      bond single CH F: [0.00963, 0, 0.1038]
      bond single CH SH: [0.00845, -0.00622, -0.0214]
      bond single CH SH0: [0.01206, -0.00063, 0.0247]
      bond single CH Cl: [0.00937, 0, 0.0944]
      bond single CH Br: [0.00746, 0, 0.0581]
      bond single CH I: [0.01241, -0.01638, 0.1449]
      bond single CH0 CH0: [-0.00645, 0, -0.1986]
      bond single CH0 =CH-: [0.00202, 0, -0.0347]
      bond single CH0 =C<: [-0.03353, 0, -0.2181]
      'bond single CH0 #C-': [-0.01249, -0.13151, 0.0118]
      bond single CH0 aC: [-0.02817, 0, -0.0022]
      bond single CH0 NH2: [0.00409, -0.06904, -0.4937]
      bond single CH0 NH: [0.00247, 0.00104, -0.3945]
      bond single CH0 NH0: [-0.01223, 0.00603, -0.4853]
      bond single CH0 =N-: [-0.00491, -0.03513, 0.0719]
      bond single CH0 aN<: [-0.02199, 0, -0.0438]
      bond single CH0 OH: [-0.03018, 0, -0.2028]
      bond single CH0 OH0: [-0.0101, 0, -0.111]
      bond single CH0 F: [0.00094, 0, -0.0408]
      bond single CH0 SH: [0.00622, 0.00039, -0.0313]
      bond single CH0 SH0: [0.0082, 0.03931, -0.0267]
      bond single CH0 Cl: [0.01157, 0, 0.0201]
      bond single CH0 Br: [0.01242, 0, 0.0662]
      bond single CH0 I: [0.01069, -0.00094, 0.1643]
      bond single =CH- =CH-: [0.00831, 0, 0.0488]
      bond single =CH- =C<: [0.00597, 0, 0.0704]
      'bond single =CH- #C-': [-0.00964, 0.07097, -0.0108]
      bond single =CH- aC: [0.01128, 0, 0.086]
      bond single =CH- NH2: [-0.00418, 0.09736, 0.9578]
      bond single =CH- NH: [0.00196, 0.05034, 1.0212]
      bond single =CH- NH0: [0.00375, 0.04661, 1.0212]
      bond single =CH- =N-: [-0.004, 0, -0.1316]
      bond single =CH- aN<: [0.0051, -0.03345, 0.0778]
      bond single =CH- OH: [0.01963, 0.01655, -0.0708]
      bond single =CH- OH0: [0.02358, 0, -0.1084]
      bond single =CH- F: [0.00273, 0.06338, -0.2092]
      bond single =CH- SH: [-0.00403, 0, -0.2384]
      bond single =CH- SH0: [0.00331, 0.13988, -0.2065]
      bond single =CH- Cl: [-0.00852, 0.00708, -0.0194]
      bond single =CH- Br: [6e-05, -0.01387, -0.0352]
      bond single =CH- I: [0.01058, 0.01142, 0.0399]
      bond single =C< =C<: [-0.02689, 0, -0.112]
      'bond single =C< #C-': [-0.01887, 0, -0.0967]
      bond single =C< aC: [-0.00937, 0, -0.0404]
      bond single =C< NH2: [-0.00174, 0, 0.9949]
      bond single =C< NH: [-0.01135, 0, 0.9836]
      bond single =C< NH0: [-0.0308, 0, 0.8662]
      bond single =C< =N-: [-0.01739, -0.09668, -0.2185]
      bond single =C< aN<: [-0.02343, 0, -0.0591]
      bond single =C< OH: [0.01925, 0, -0.0141]
      bond single =C< OH0: [0.01024, 0, -0.1891]
      bond single =C< F: [-0.00283, 0, -0.3007]
      bond single =C< SH: [-0.00626, -0.13002, -0.2482]
      bond single =C< SH0: [-0.01136, -0.10309, -0.2737]
      bond single =C< Cl: [-0.0133, 0, -0.0272]
      bond single =C< Br: [0.00153, -0.01508, -0.0301]
      bond single =C< I: [0.00885, 0.00527, 0.0594]
      'bond single #C- #C-': [-0.01425, -0.06986, -0.2319]
      'bond single #C- aC': [0.01688, 0, -0.08]
      'bond single #C- NH2': [0.00688, 0, 0.3252]
      'bond single #C- NH': [0.00932, 0, 0.3463]
      'bond single #C- NH0': [0.00741, 0.10311, 0.304]
      'bond single #C- =N-': [3e-05, 0, 0.0633]
      'bond single #C- aN<': [0.00098, 0, 0.0601]
      'bond single #C- OH': [-0.00382, -0.21657, -0.3646]
      'bond single #C- OH0': [0.00295, 0.19417, -0.3865]
      'bond single #C- F': [-0.00433, -0.00671, -0.1052]
      'bond single #C- SH': [-0.00166, 0, 0.1078]
      'bond single #C- SH0': [0.00198, -0.00269, 0.0973]
      'bond single #C- Cl': [0.00334, 0.02881, -0.0395]
      'bond single #C- Br': [0.00274, -0.00875, -0.0005]
      'bond single #C- I': [0.01039, 0.02749, 0.0896]
      bond single aC aC: [-0.00517, 0, -0.1288]
      bond single aC NH2: [-0.00753, 0, 0.3979]
      bond single aC NH: [-0.00634, 0, 0.4845]
      bond single aC NH0: [-0.01911, 0, 0.3968]
      bond single aC =N-: [0.01116, 0, 0.0045]
      bond single aC aN<: [-0.00469, 0.01447, 0.0712]
      bond single aC OH: [-0.05174, 0, -0.2308]
      bond single aC OH0: [-0.04346, 0, -0.319]
      bond single aC F: [-0.03493, 0, -0.2941]
      bond single aC SH: [0.00375, 0.00057, 0.2093]
      bond single aC SH0: [0.00567, 0, 0.2224]
      bond single aC Cl: [-0.01428, 0, -0.0498]
      bond single aC Br: [0.00571, 0, 0.2336]
      bond single aC I: [0.0044, 0, 0.1776]
      bond single NH2 NH2: [-0.0261, 0, -0.2106]
      bond single NH2 NH: [-0.02548, 0.02382, -0.2232]
      bond single NH2 NH0: [-0.02485, -0.05006, -0.2358]
      bond single NH2 =N-: [0.00655, 0, 0.4534]
      bond single NH2 aN<: [-0.00742, 0, -0.0097]
      bond single NH2 OH: [-0.02564, 0, -0.0334]
      bond single NH2 OH0: [-0.02502, 0.01646, -0.046]
      bond single NH2 SH: [-0.00319, 0, -0.0165]
      bond single NH2 SH0: [-0.00256, 0, -0.0291]
      bond single NH2 Cl: [-0.01432, 0, -0.2131]
      bond single NH NH: [-0.02797, -0.15907, -0.1667]
      bond single NH NH0: [-0.03482, 0, -0.1736]
      bond single NH =N-: [0.00367, -0.03375, 0.4612]
      bond single NH aN<: [-0.01492, 0, 0.0429]
      bond single NH OH: [-0.03586, 0, -0.0682]
      bond single NH OH0: [-0.03403, -0.04027, -0.0547]
      bond single NH F: [-0.00586, 0, -0.0713]
      bond single NH SH: [-0.00541, 0, -0.0264]
      bond single NH SH0: [-0.00671, 0, -0.0015]
      bond single NH Cl: [-0.01723, 0, -0.231]
      bond single NH Br: [0.00147, 0, 0.005]
      bond single NH I: [-0.00172, 0, 0.0194]
      bond single NH0 NH0: [-0.05351, 0.02323, -0.2381]
      bond single NH0 =N-: [-0.00357, 0.21667, 0.4057]
      bond single NH0 aN<: [-0.03113, 0, -0.0312]
      bond single NH0 OH: [-0.04609, 0.08763, -0.1031]
      bond single NH0 OH0: [-0.0474, -0.10228, -0.1267]
      bond single NH0 F: [-0.01172, 0, -0.1427]
      bond single NH0 SH: [-0.00764, 0, -0.0363]
      bond single NH0 SH0: [-0.01521, -0.01088, -0.0372]
      bond single NH0 Cl: [-0.02015, -0.08287, -0.2488]
      bond single NH0 Br: [0.00295, 0, 0.0101]
      bond single NH0 I: [-0.00345, 0, 0.0388]
      bond single =N- =N-: [-0.01842, -0.07383, -0.1888]
      bond single =N- aN<: [-0.01568, 0, -0.0544]
      bond single =N- OH: [-0.03996, 0.12708, -0.2096]
      bond single =N- OH0: [-0.03851, -0.23503, -0.2447]
      bond single =N- F: [-0.00586, 0, -0.0713]
      bond single =N- SH: [-0.00371, 0, -0.0127]
      bond single =N- SH0: [-0.00539, 0, -0.0365]
      bond single =N- Cl: [-0.00958, 0, -0.0548]
      bond single =N- Br: [0.00147, 0, 0.005]
      bond single =N- I: [-0.00172, 0, 0.0194]
      bond single aN< aN<: [-0.02618, 0, -0.0502]
      bond single aN< OH: [-0.03804, 0, -0.1005]
      bond single aN< OH0: [-0.03688, 0, -0.1337]
      bond single aN< F: [-0.01172, 0, -0.1427]
      bond single aN< SH: [-0.00593, 0, -0.0226]
      bond single aN< SH0: [-0.01103, 0, -0.0331]
      bond single aN< Cl: [-0.0125, 0, -0.0727]
      bond single aN< Br: [0.00295, 0, 0.0101]
      bond single aN< I: [-0.00345, 0, 0.0388]
      bond single OH OH: [0.00652, 0, 0.1356]
      bond single OH OH0: [-0.0037, -0.00885, 0.1007]
      bond single OH F: [-0.01111, 0, -0.2205]
      bond single OH SH0: [-0.01022, 0, -0.0349]
      bond single OH Cl: [0.00961, 0, 0.1908]
      bond single OH0 OH0: [-0.00839, 0.03487, 0.0491]
      bond single OH0 F: [-0.01697, -0.07426, -0.2918]
      bond single OH0 SH: [-0.00222, 0, -0.0099]
      bond single OH0 SH0: [-0.01004, 0, -0.0502]
      bond single OH0 Cl: [0.0067, 0.06425, 0.1729]
      bond single OH0 Br: [0.00147, 0, 0.005]
      bond single OH0 I: [-0.00172, 0, 0.0194]
      bond single F SH: [0.00408, 0, 0.081]
      bond single F SH0: [-0.00178, 0.02727, 0.0096]
      bond single SH SH: [-0.00806, 0, 0.0944]
      bond single SH SH0: [-0.01028, 0, 0.0845]
      bond single SH Cl: [-0.00243, 0, -0.0482]
      bond single SH0 SH0: [-0.01323, -0.00163, 0.0806]
      bond single SH0 Cl: [-0.00535, -0.01624, -0.0661]
      bond single SH0 Br: [0.00147, 0, 0.005]
      bond single SH0 I: [-0.00172, 0, 0.0194]
      bond double =CH2 =CH2: [-0.01714, -0.0928, -0.0362]
      bond double =CH2 =CH-: [-0.02025, 0, -0.0508]
      bond double =CH2 =C<: [-0.01581, 0, 0.0161]
      bond double =CH2 =C=: [0.00438, 0.08478, -0.0247]
      bond double =CH2 =NH: [-0.00367, 0, -0.0114]
      bond double =CH2 =N-: [-0.00344, 0, 0.0008]
      bond double =CH2 =O: [0.01947, 0.17909, 0.0627]
      bond double =CH2 =S: [0.01403, 0, 0.0076]
      bond double =CH- =CH-: [-0.00095, 0, 0.0254]
      bond double =CH- =C<: [-0.00754, 0, -0.0101]
      bond double =CH- =C=: [0.00923, 0.02575, 0.0096]
      bond double =CH- =NH: [-0.00584, 0, -0.0174]
      bond double =CH- =N-: [0.00272, -0.03474, -0.0092]
      bond double =CH- =O: [0.0203, 0, 0.0293]
      bond double =CH- =S: [0.01614, 0, 0.0104]
      bond double =C< =C<: [-0.03279, 0, -0.1538]
      bond double =C< =C=: [-0.00547, -0.03149, -0.0331]
      bond double =C< =NH: [-0.00801, -0.05375, -0.0233]
      bond double =C< =N-: [-0.01067, 0.08448, -0.0961]
      bond double =C< =O: [0.01279, 0, -0.1051]
      bond double =C< =S: [0.01825, 0.04328, 0.0133]
      bond double =C= =C=: [-0.00576, 0.03757, 0.1403]
      bond double =C= =NH: [-0.01105, 0, -0.0468]
      bond double =C= =N-: [-0.01339, 0, -0.052]
      bond double =C= =O: [-0.01727, 0, -0.4966]
      bond double =C= =S: [0.00878, 0.02933, 0.1055]
      bond double =NH =NH: [-0.01167, 0, -0.1885]
      bond double =NH =N-: [-0.01384, 0, -0.1944]
      bond double =NH =O: [0.00249, 0, 0.0697]
      bond double =N- =N-: [-0.0143, -0.06659, -0.2419]
      bond double =N- =O: [6e-05, 0.01554, 0.0099]
      bond double =N- =S: [0.00211, 0, 0.0028]
      'bond triple #CH #CH': [0.00018, -0.02193, 0.0337]
      'bond triple #CH #C-': [-0.00275, 0, 0.0008]
      'bond triple #CH #N': [0.00334, 0.21876, -0.1535]
      'bond triple #C- #C-': [0.0096, 0, 0.0315]
      'bond triple #C- #N': [0.00218, 0, -0.2254]
      bond aromatic aCH aCH: [0.02295, 0, -0.0277]
      bond aromatic aCH aC: [0.02908, 0, 0.0482]
      bond aromatic aCH aN: [0.01641, 0, -0.1698]
      bond aromatic aCH aNH: [0.03105, 0, 0.4691]
      bond aromatic aCH aN<: [0.01793, 0, 0.4655]
      bond aromatic aCH aO: [-0.02211, 0, -0.0268]
      bond aromatic aCH aS: [0.01546, 0, -0.1256]
      bond aromatic aC aC: [0.03058, 0, -0.0992]
      bond aromatic aC aN: [0.01974, 0, -0.2984]
      bond aromatic aC aNH: [0.04276, 0, 0.4757]
      bond aromatic aC aN<: [0.01836, -0.01103, 0.353]
      bond aromatic aC aO: [-0.02455, 0, -0.083]
      bond aromatic aC aS: [0.0192, 0, -0.2163]
      bond aromatic aN aN: [0.0058, 0.10002, 0.2614]
      bond aromatic aN aNH: [-4e-05, 0.08539, -0.0854]
      bond aromatic aN aN<: [-0.01155, -0.15238, -0.1672]
      bond aromatic aN aO: [0.0067, 0.05047, 0.0894]
      bond aromatic aN aS: [-0.01091, -0.07701, -0.2837]
      bond aromatic aNH aNH: [0.0141, 0, 0.1024]
      bond aromatic aNH aN<: [0.00972, 0, 0.086]
      bond aromatic aNH aO: [0.0091, 0, 0.0527]
      bond aromatic aNH aS: [0.00289, 0, -0.0292]
      bond aromatic aN< aN<: [-0.01839, 0, -0.0307]
      bond aromatic aN< aO: [-0.00528, 0, 0.0002]
      bond aromatic aN< aS: [-0.00777, 0, -0.1024]
      bond aromatic aO aO: [-0.00503, 0, -0.0048]
      bond aromatic aO aS: [-0.00131, 0, -0.0255]
      bond aromatic aS aS: [0.00241, 0, -0.0463]
      mean_distance NH2: [0.00264, 0, -0.1425]
      mean_distance OH: [-0.01025, 0, 0.0795]
      mean_distance OH0: [-0.00807, 0, 0.1183]
      mean_distance =O: [-0.01287, 0, 0.0996]
      mean_distance F: [0.00112, 0, -0.2409]
      mean_distance Cl: [-0.00749, 0, 0.0893]
      atom CH2 with CH3 CH2: [-0.00556, 0, 0.0117]
      atom CH2 with CH3 CH0: [-0.00042, 0, -0.0169]
      atom CH2 with CH3 =CH-: [-0.00405, 0, -0.0202]
      atom CH2 with CH3 =C<: [-0.00336, 0, -0.0096]
      atom CH2 with CH3 aC: [-0.00454, 0, -0.0366]
      atom CH2 with CH3 NH0: [0.00065, 0, 0.0048]
      atom CH2 with CH3 OH0: [0.0047, 0, 0.0044]
      atom CH2 with CH3 SH0: [0, 0.01951, 0]
      atom CH2 with CH2 CH2: [-0.00515, 0, 0.0376]
      atom CH2 with CH2 CH: [0.00268, 0, -0.0089]
      atom CH2 with CH2 CH0: [-0.00222, 0, -0.0003]
      atom CH2 with CH2 =CH-: [-0.00557, 0, -0.0065]
      atom CH2 with CH2 =C<: [0.00154, 0, -0.0185]
      atom CH2 with CH2 aC: [-0.0038, 0, -0.0171]
      atom CH2 with CH2 NH2: [0.00161, 0, 0.0069]
      atom CH2 with CH2 NH: [0.00468, 0, -0.0141]
      atom CH2 with CH2 NH0: [-0.00409, 0, 0.0074]
      atom CH2 with CH2 OH: [0.00505, 0, 0.0091]
      atom CH2 with CH2 OH0: [0.00328, 0, -0.0112]
      atom CH2 with CH2 SH0: [-0.00042, 0, 0.0177]
      atom CH2 with CH2 Cl: [0.0045, 0, -0.0131]
      atom CH2 with CH2 I: [0, -0.01946, 0]
      atom CH2 with CH CH: [0.00148, 0, 0.0223]
      atom CH2 with CH aC: [-0.00134, 0, -0.001]
      atom CH2 with CH NH: [0, -0.00325, 0]
      atom CH2 with CH NH0: [0.00477, 0, 0.0053]
      atom CH2 with CH OH: [-0.00242, 0, 0.0124]
      atom CH2 with CH Cl: [-0.00398, 0, -0.0199]
      atom CH2 with CH Br: [-0.00571, 0, -0.017]
      atom CH2 with CH0 CH0: [0, 0.04923, 0]
      atom CH2 with CH0 =C<: [0, -0.01745, 0]
      atom CH2 with CH0 OH0: [0, 0.01593, 0]
      atom CH2 with CH0 Cl: [0, -0.04146, 0]
      atom CH2 with =CH- =CH-: [0, -0.03244, 0]
      atom CH2 with =CH- =C<: [0, -0.02558, 0]
      atom CH2 with =CH- OH0: [-0.00375, 0, -0.0028]
      atom CH2 with =C< =C<: [-0.00526, 0, -0.0037]
      atom CH2 with =C< aC: [0, 0.03337, 0]
      atom CH2 with =C< OH0: [-0.00367, 0, -0.0175]
      atom CH2 with =C< Cl: [-0.00186, 0, -0.0131]
      atom CH2 with aC aC: [3e-05, 0, 0.0017]
      atom CH2 with aC OH: [0.00432, 0, 0.0209]
      atom CH2 with aC OH0: [-0.00141, 0, 0.0181]
      atom CH2 with aC Cl: [0, -0.01493, 0]
      atom CH2 with OH0 OH0: [0.00038, 0, 0.004]
      atom CH with CH3 CH3 CH2: [-0.00457, 0, -0.0182]
      atom CH with CH3 CH3 CH0: [0.0059, 0, 0.0125]
      atom CH with CH3 CH3 =C<: [-0.00137, 0, -0.0074]
      atom CH with CH3 CH3 NH: [0, -0.01598, 0]
      atom CH with CH3 CH3 OH0: [0.0031, 0, 0]
      atom CH with CH3 CH2 CH2: [-0.00337, 0, 0.0064]
      atom CH with CH3 CH2 NH2: [0, 0.00322, 0]
      atom CH with CH3 CH2 OH: [0.00356, 0, 0.0074]
      atom CH with CH3 CH2 OH0: [-0.00685, 0, -0.0196]
      atom CH with CH3 CH2 Cl: [0, 0.01772, 0]
      atom CH with CH3 CH CH: [0, 0.02739, 0]
      atom CH with CH2 CH2 CH2: [0.00038, 0, -0.0133]
      atom CH with CH2 CH2 CH0: [-0.00012, 0, 0.002]
      atom CH with CH2 CH2 =CH-: [0.0022, 0, 0.014]
      atom CH with CH2 CH2 =C<: [-0.00245, 0, -0.0123]
      atom CH with CH2 CH2 aC: [0, -0.03014, 0]
      atom CH with CH2 CH2 OH: [0.00452, 0, 0.0145]
      atom CH with CH2 CH2 OH0: [-6e-05, 0, -0.0064]
      atom CH with CH2 CH2 Br: [0, 0.00565, 0]
      atom CH with CH2 CH CH: [0.00124, 0, -0.0157]
      atom CH with CH2 CH CH0: [0, 0.00381, 0]
      atom CH with CH2 CH OH: [-0.00501, 0, -0.0084]
      atom CH with CH2 CH0 =C<: [0, -0.0159, 0]
      atom CH with CH2 =C< =C<: [0, -0.00473, 0]
      atom CH with CH0 F F: [0, -0.00976, 0]
      atom CH with =C< Cl Cl: [0, -0.02646, 0]
      atom CH0 with CH3 CH3 CH3 CH2: [-0.00561, 0, -0.0274]
      atom CH0 with CH3 CH3 CH3 =C<: [0, 0.03386, 0]
      atom CH0 with CH3 CH3 CH3 OH0: [0.00483, 0, 0.0266]
      atom CH0 with CH3 CH3 CH2 CH2: [0.00134, 0, 0.0058]
      atom CH0 with CH3 CH3 CH2 =C<: [0, 0.03112, 0]
      atom CH0 with CH3 CH3 CH2 OH: [0.00379, 0, 0.0147]
      atom CH0 with CH3 CH2 CH2 OH: [0, 0.02835, 0]
      atom CH0 with CH2 CH2 CH2 CH2: [0, 0.0048, 0]
      atom CH0 with CH Cl Cl Cl: [0, -0.00507, 0]
      atom CH0 with CH0 =C< F F: [0, 0.0153, 0]
      atom CH0 with CH0 F F F: [-0.00705, 0, -0.013]
      atom CH0 with =C< F F F: [-0.00305, 0, -0.0163]
      atom CH0 with =C< Cl Cl Cl: [0, 0.03367, 0]
      atom CH0 with aC F F F: [0.00245, 0, 0.0028]
      atom =CH- with CH3 =C<: [-0.00221, 0, 0.0014]
      atom =CH- with CH2 =CH2: [0.00223, 0, -0.0008]
      atom =CH- with CH2 =CH-: [0.00175, 0, 0.0031]
      atom =CH- with CH2 =O: [-0.00189, 0, 0.0024]
      atom =CH- with CH =O: [0.00044, 0, -0.01]
      atom =CH- with CH0 =CH2: [0, 0.02163, 0]
      atom =CH- with =CH2 =C<: [-0.00523, 0, -0.0216]
      atom =CH- with =CH2 OH0: [0, 0.0007, 0]
      atom =CH- with =CH- =CH-: [-0.00666, 0, -0.0269]
      atom =CH- with =CH- =C<: [0.00168, 0, 0.017]
      atom =CH- with =CH- aC: [0.00679, 0, 0.0228]
      atom =CH- with =CH- =O: [0, 0.08916, 0]
      atom =CH- with =C< =C<: [0.00257, 0, 0.013]
      atom =CH- with aC =O: [-0.00841, 0, -0.0244]
      atom =CH- with OH0 =O: [-0.0074, 0, -0.0375]
      atom =C< with CH3 CH3 =C<: [0, -0.00406, 0]
      atom =C< with CH3 CH2 =O: [0.00737, 0, 0.0077]
      atom =C< with CH3 CH =CH2: [0, 0.02242, 0]
      atom =C< with CH3 CH =O: [0.00066, 0, 0.0011]
      atom =C< with CH3 CH0 =O: [0, 0.02629, 0]
      atom =C< with CH3 =CH2 =C<: [-0.00114, 0, 0.0244]
      atom =C< with CH3 =CH- =C<: [0, 0.04635, 0]
      atom =C< with CH3 =C< =O: [0, -0.05922, 0]
      atom =C< with CH3 aC =O: [0.0058, 0, 0.0217]
      atom =C< with CH3 NH =O: [0, 0.09129, 0]
      atom =C< with CH3 OH0 =O: [-0.00746, 0, -0.023]
      atom =C< with CH2 CH =O: [-0.00376, 0, 0.0016]
      atom =C< with CH2 =C< =O: [0, -0.05238, 0]
      atom =C< with CH2 aC =O: [0.00254, 0, 0.0096]
      atom =C< with CH2 OH =O: [0.00251, 0, 0.0038]
      atom =C< with CH2 OH0 =O: [-0.00669, 0, 0.0133]
      atom =C< with CH OH =O: [0.00338, 0, 0.0334]
      atom =C< with CH OH0 =O: [-0.00124, 0, -0.0409]
      atom =C< with CH0 OH =O: [0, 0.06207, 0]
      atom =C< with CH0 OH0 =O: [-0.00525, 0, -0.0232]
      atom =C< with =CH- OH0 =O: [-0.01288, 0, -0.0415]
      atom =C< with =C< OH0 =O: [0.0135, 0, 0.036]
      atom =C< with =C< F F: [0, -0.02681, 0]
      atom =C< with aC aC =O: [0.01026, 0, 0.0199]
      atom =C< with aC OH =O: [0.00371, 0, 0.017]
      atom =C< with aC OH0 =O: [-0.00327, 0, -0.0192]
      atom =C< with aC =O Cl: [0.00277, 0, 0.0109]
      atom =C< with OH0 OH0 =O: [0, 0.12112, 0]
      atom =C< with OH0 =O Cl: [0, 0.03881, 0]
      atom =C= with =N- =S: [0, 0.01931, 0]
      'atom #C- with CH3 #C-': [0, -0.04063, 0]
      'atom #C- with CH2 #CH': [-0.00589, 0, -0.0027]
      'atom #C- with CH2 #C-': [-0.01077, 0, -0.0473]
      'atom #C- with CH2 #N': [0.01976, 0, 0.0644]
      'atom #C- with CH #N': [0, 0.04346, 0]
      'atom #C- with CH0 #CH': [0, 0.02114, 0]
      'atom #C- with aC #N': [0.00157, 0, 0.0006]
      atom aCH with aCH aCH: [0.00146, 0, 0.0104]
      atom aCH with aCH aC: [0.0029, 0, -0.0188]
      atom aCH with aCH aN: [0.00218, 0, 0.0015]
      atom aCH with aCH aNH: [0, -0.02767, 0]
      atom aCH with aCH aN<: [0, -0.03045, 0]
      atom aCH with aC aC: [-0.00222, 0, 0.014]
      atom aCH with aC aN: [-0.00052, 0, -0.0072]
      atom aC with CH3 aCH aCH: [-0.00654, 0, -0.0142]
      atom aC with CH3 aCH aC: [0.00188, 0, 0.0148]
      atom aC with CH3 aCH aN: [0.00283, 0, 0.0261]
      atom aC with CH3 aC aC: [0.01374, 0, 0.0408]
      atom aC with CH3 aC aN: [0, 0.01689, 0]
      atom aC with CH2 aCH aCH: [-0.00178, 0, -0.0176]
      atom aC with CH2 aCH aC: [0.00038, 0, 0.0222]
      atom aC with CH2 aCH aN: [0, -0.00576, 0]
      atom aC with CH2 aC aC: [0.00836, 0, 0.0155]
      atom aC with CH aCH aCH: [0.0023, 0, -0.0034]
      atom aC with CH aCH aC: [0.00067, 0, 0.0205]
      atom aC with CH0 aCH aC: [-0.00248, 0, 0.0124]
      atom aC with =CH- aCH aCH: [0.0023, 0, -0.0035]
      atom aC with =CH- aCH aC: [-0.00823, 0, -0.0236]
      atom aC with =C< aCH aCH: [-0.001, 0, -0.0212]
      atom aC with =C< aCH aC: [-0.01554, 0, -0.0403]
      atom aC with =C< aCH aO: [0, 0.0971, 0]
      'atom aC with #C- aCH aCH': [0, -0.02543, 0]
      atom aC with aCH aCH aC: [0.00121, 0, -0.0098]
      atom aC with aCH aCH NH2: [0.00602, 0, 0.0251]
      atom aC with aCH aCH NH: [-0.00175, 0, 0.0019]
      atom aC with aCH aCH NH0: [0.0014, 0, 0.0086]
      atom aC with aCH aCH OH: [0.01419, 0, 0.0557]
      atom aC with aCH aCH OH0: [0.00077, 0, 0.0327]
      atom aC with aCH aCH F: [-0.00206, 0, -0.0142]
      atom aC with aCH aCH SH0: [0, -0.00977, 0]
      atom aC with aCH aCH Cl: [-0.00182, 0, -0.0052]
      atom aC with aCH aCH Br: [0.00056, 0, -0.0154]
      atom aC with aCH aCH I: [0, -0.02341, 0]
      atom aC with aCH aC NH2: [-0.00409, 0, -0.0107]
      atom aC with aCH aC aN: [0.00307, 0, 0.0041]
      atom aC with aCH aC aNH: [0, 0.03147, 0]
      atom aC with aCH aC OH: [-0.01653, 0, -0.0367]
      atom aC with aCH aC OH0: [0.00776, 0, -0.0099]
      atom aC with aCH aC aO: [0, -0.0293, 0]
      atom aC with aCH aC F: [0.00561, 0, 0.0223]
      atom aC with aCH aC Cl: [-0.00157, 0, -0.0053]
      atom aC with aC aC aC: [0, -0.03105, 0]
      atom aC with aC aC aN: [0, -0.0187, 0]
      atom aC with aC aC OH0: [0, -0.03318, 0]
      atom aC with aC aC F: [-0.00297, 0, -0.0039]
      atom aC with aC aC Cl: [0.00565, 0, 0.0095]
      atom aC with aC aC Br: [0, 0.02571, 0]
      atom NH with CH3 CH2: [0, 0.00167, 0]
      atom NH with CH3 aC: [0, -0.01554, 0]
      atom NH with CH2 CH: [-0.00219, 0, -0.0048]
      atom NH with =C< aC: [0, 0.05381, 0]
      atom NH0 with CH3 CH3 CH2: [-0.00244, 0, -0.0246]
      atom NH0 with CH3 CH3 aC: [0, -0.00596, 0]
      atom NH0 with CH2 CH2 =C<: [0, 0.03153, 0]
      atom =N- with =C= aC: [0, -0.01858, 0]
      atom aN with aCH aCH: [-0.00027, 0, 0.0095]
      atom aN with aCH aC: [0.00122, 0, -0.0072]
      atom aNH with aC aC: [0, 0.00924, 0]
      atom OH0 with CH3 CH2: [-0.00314, 0, -0.0051]
      atom OH0 with CH3 CH0: [0, 0.00887, 0]
      atom OH0 with CH3 =C<: [3e-05, 0, -0.0094]
      atom OH0 with CH3 aC: [0.00979, 0, 0.0145]
      atom OH0 with CH2 CH2: [-0.00414, 0, 0.004]
      atom OH0 with CH2 CH: [0.00504, 0, 0.0018]
      atom OH0 with CH2 CH0: [0.00537, 0, 0.0335]
      atom OH0 with CH2 =CH-: [0.0021, 0, 0.0186]
      atom OH0 with CH2 =C<: [0.00044, 0, -0.0096]
      atom OH0 with CH2 aC: [0.00085, 0, 0.0042]
      atom OH0 with CH CH: [0.00649, 0, 0.022]
      atom OH0 with CH =C<: [-0.00133, 0, 0.0131]
      atom OH0 with CH0 =C<: [0, -0.06346, 0]
      atom OH0 with =C< =C<: [0.00904, 0, 0.0343]
      atom OH0 with =C< aC: [-0.00468, 0, -0.0148]
      atom OH0 with aC aC: [0, -0.06847, 0]
      atom SH0 with CH3 CH2: [0, -0.01491, 0]
      atom aS with aCH aC: [0.0001, 0, 0.0075]
      two_apart CH3 CH3: [-0.0001, 0, -0.1072]
      two_apart CH3 CH2: [-0.00146, 0, -0.0523]
      two_apart CH3 CH: [0.00488, 0, -0.0413]
      two_apart CH3 CH0: [0.00574, 0, 0.037]
      two_apart CH3 =CH2: [-0.00206, 0, -0.0888]
      two_apart CH3 =CH-: [-0.00124, 0, -0.0576]
      two_apart CH3 =C<: [0.0008, 0, 0.043]
      'two_apart CH3 #C-': [0.00145, 0, 0.06]
      two_apart CH3 aCH: [-0.00361, 0, -0.0031]
      two_apart CH3 aC: [-0.00014, 0, 0.0336]
      two_apart CH3 NH2: [-0.00161, 0, -0.0154]
      two_apart CH3 NH: [-0.00237, 0, -0.0041]
      two_apart CH3 NH0: [-0.00208, 0, 0.0155]
      two_apart CH3 =N-: [-0.0012, 0, 0.0099]
      two_apart CH3 aN: [-0.00086, 0, -0.0071]
      two_apart CH3 OH: [-0.00246, 0, 0.0429]
      two_apart CH3 OH0: [0.00084, 0, 0.0134]
      two_apart CH3 =O: [0.00516, 0, 0.1381]
      two_apart CH3 F: [0, 0.06243, 0]
      two_apart CH3 SH0: [-0.00032, 0, -0.0292]
      two_apart CH3 Cl: [0.00278, 0, 0.0162]
      two_apart CH2 CH2: [-0.00145, 0, -0.0152]
      two_apart CH2 CH0: [0.00024, 0, 0.0588]
      two_apart CH2 =CH2: [-0.00116, 0, -0.0572]
      two_apart CH2 =CH-: [-0.003, 0, -0.013]
      two_apart CH2 =C<: [0.00937, 0, -0.0492]
      'two_apart CH2 #CH': [-0.0031, 0, -0.0066]
      'two_apart CH2 #C-': [0.00082, 0, 0.0513]
      two_apart CH2 aC: [-0.00133, 0, 0.0396]
      two_apart CH2 NH2: [0.00184, 0, -0.013]
      two_apart CH2 NH: [0.00351, 0, -0.0517]
      two_apart CH2 NH0: [-0.00381, 0, 0.0562]
      two_apart CH2 =N-: [0.00029, 0, -0.0316]
      'two_apart CH2 #N': [0.01041, 0, 0.1565]
      two_apart CH2 aN: [0, -0.0377, 0]
      two_apart CH2 OH: [-0.00129, 0, -0.0275]
      two_apart CH2 OH0: [-0.00182, 0, 0.0288]
      two_apart CH2 =O: [0.00104, 0, 0.0837]
      two_apart CH2 F: [0.00406, 0, 0.0732]
      two_apart CH2 SH: [-0.00011, 0, 0.0215]
      two_apart CH2 SH0: [-0.00116, 0, 0.0182]
      two_apart CH2 Cl: [0.00128, 0, -0.0157]
      two_apart CH2 Br: [-0.00104, 0, -0.0145]
      two_apart CH CH: [0.00064, 0, -0.0083]
      two_apart CH CH0: [0.00258, 0, 0.0218]
      two_apart CH =CH2: [0.00146, 0, 0.0051]
      two_apart CH =CH-: [-0.00118, 0, -0.0328]
      two_apart CH =C<: [-6e-05, 0, -0.0111]
      two_apart CH aC: [-0.00103, 0, 0.0356]
      two_apart CH NH2: [0, -0.00852, 0]
      two_apart CH NH: [0.00207, 0, 0.0618]
      two_apart CH NH0: [0.00049, 0, -0.0079]
      'two_apart CH #N': [0, 0.0521, 0]
      two_apart CH OH: [-0.00387, 0, -0.042]
      two_apart CH OH0: [0.00126, 0, 0.0375]
      two_apart CH F: [0.00053, 0, 0.0038]
      two_apart CH Cl: [-0.00268, 0, 0.0533]
      two_apart CH Br: [-0.00049, 0, 0.0309]
      two_apart CH0 CH0: [0.00352, 0, 0.0236]
      two_apart CH0 =CH2: [0.00233, 0, 0.0187]
      two_apart CH0 =CH-: [-0.00201, 0, -0.0081]
      two_apart CH0 =C<: [-8e-05, 0, 0.0527]
      two_apart CH0 aCH: [-0.00416, 0, -0.0051]
      two_apart CH0 aC: [-0.00429, 0, -0.0096]
      two_apart CH0 OH: [-0.00479, 0, -0.0978]
      two_apart CH0 OH0: [-0.00037, 0, 0.0145]
      two_apart CH0 =O: [-0.01044, 0, -0.1591]
      two_apart CH0 F: [-0.00321, 0, -0.071]
      two_apart CH0 Cl: [0.00845, 0, 0.0061]
      two_apart =CH2 =CH-: [-0.00213, 0, -0.0509]
      two_apart =CH2 =C<: [-0.00337, 0, -0.0017]
      two_apart =CH2 OH0: [0, -0.00528, 0]
      two_apart =CH- =CH-: [5e-05, 0, -0.0217]
      two_apart =CH- =C<: [0.00035, 0, 0.0172]
      two_apart =CH- aCH: [-0.00025, 0, -0.0271]
      two_apart =CH- aC: [3e-05, 0, -0.0152]
      two_apart =CH- OH: [-0.00175, 0, -0.0135]
      two_apart =CH- OH0: [-0.00208, 0, 0.0275]
      two_apart =CH- =O: [0.00447, 0, -0.0098]
      two_apart =CH- Cl: [0.00137, 0, -0.0147]
      two_apart =C< =C<: [-0.00074, 0, 0.01]
      two_apart =C< aC: [-0.00373, 0, -0.0626]
      two_apart =C< OH: [-0.00071, 0, -0.1151]
      two_apart =C< OH0: [0.00452, 0, 0.0459]
      two_apart =C< =O: [-0.0069, 0, -0.1306]
      two_apart =C< F: [-0.00098, 0, 0.0603]
      two_apart =C< Cl: [0.00156, 0, 0.0939]
      two_apart =C< Br: [0.00225, 0, 0.0811]
      'two_apart #C- aCH': [-0.001, 0, -0.069]
      'two_apart #C- OH': [-0.00078, 0, -0.0655]
      two_apart aCH aCH: [0.00168, 0, -0.0019]
      two_apart aCH aC: [0.00266, 0, 0.0061]
      two_apart aCH NH2: [0.00442, 0, 0.089]
      two_apart aCH NH: [-0.00175, 0, 0.0098]
      two_apart aCH NH0: [0.00101, 0, 0.0355]
      two_apart aCH =N-: [0.00092, 0, -0.0253]
      two_apart aCH aNH: [-7e-05, 0, -0.0395]
      two_apart aCH aN<: [-0.00078, 0, -0.0316]
      two_apart aCH OH: [0.00664, 0, 0.1905]
      two_apart aCH OH0: [0.0018, 0, 0.0753]
      two_apart aCH aO: [0.0015, 0, 0.0062]
      two_apart aCH F: [0.00123, 0, 0.0077]
      two_apart aCH Cl: [-0.00285, 0, -0.0079]
      two_apart aCH Br: [0.00024, 0, -0.0676]
      two_apart aCH I: [-0.00215, 0, -0.0157]
      two_apart aC aC: [0.00284, 0, -0.0028]
      two_apart aC NH2: [-0.00153, 0, -0.0144]
      two_apart aC NH: [-0.00249, 0, -0.0008]
      'two_apart aC #N': [0.00083, 0, 0.0014]
      two_apart aC aN: [0.00048, 0, -0.0469]
      two_apart aC aNH: [0.00021, 0, 0.0003]
      two_apart aC OH: [-0.00172, 0, 0.0128]
      two_apart aC OH0: [0.00028, 0, -0.0559]
      two_apart aC =O: [0.00747, 0, 0.0612]
      two_apart aC aO: [-0.00537, 0, -0.076]
      two_apart aC F: [0.00125, 0, 0.0175]
      two_apart aC aS: [0.00036, 0, -0.027]
      two_apart aC Cl: [0.0038, 0, 0.0378]
      two_apart aC Br: [-0.00207, 0, 0.0683]
      two_apart NH2 =O: [0.00155, 0, 0.0825]
      two_apart NH =O: [0.00129, 0, 0.0373]
      two_apart NH0 =O: [0.00124, 0, 0.0492]
      two_apart aN aN: [-0.00032, 0, -0.0519]
      two_apart OH =O: [0.00711, 0, 0.1135]
      two_apart OH0 OH0: [0.00102, 0, -0.0027]
      two_apart OH0 =O: [-0.00617, 0, -0.1837]
      two_apart OH0 F: [0.00018, 0, -0.0311]
      two_apart =O Cl: [-0.00777, 0, -0.1104]
      two_apart F F: [-0.00369, 0, -0.1225]
      two_apart F Cl: [-0.00268, 0, -0.0688]
      two_apart F Br: [-0.00195, 0, -0.0554]
      two_apart Cl Cl: [0.00062, 0, 0.0105]
      two_apart Br Br: [0.00322, 0, 0.0221]
      junction 3 CH: [-0.01367, 0, 0.1265]
      junction 3 CH0: [-0.05281, -0.02605, 0.0714]
      junction 3 =C<: [-0.03683, 0, 0.0009]
      junction 3 aC: [-0.00533, 0, -0.1966]
      junction 3 NH0: [-0.02469, 0, 0.2452]
      junction 3 aN<: [-0.03659, 0, 0.0029]
      junction 4 CH: [-0.00575, 0.00959, 0.0374]
      junction 4 CH0: [-0.03598, -0.00822, 0.058]
      junction 4 =C<: [-0.02, 0, -0.0125]
      junction 4 aC: [0.0115, 0, -0.21]
      junction 4 NH0: [-0.00786, 0, 0.2318]
      junction 4 aN<: [-0.01976, 0, -0.0105]
      junction 5 CH: [0.01089, 0, -0.0848]
      junction 5 CH0: [-0.01721, 0.00609, -0.0509]
      junction 5 =C<: [-0.00123, -0.0011, -0.1214]
      junction 5 aC: [0.0429, 0, -0.4654]
      junction 5 NH0: [0.01092, 0.01412, 0.1228]
      junction 5 aN<: [-0.00099, -0.01254, -0.1195]
      junction 6 CH: [0.01707, -0.0174, -0.0804]
      junction 6 CH0: [-0.01316, 0.0077, -0.0598]
      junction 6 =C<: [0.00282, -0.012, -0.1304]
      junction 6 aC: [0.0474, 0, -0.4286]
      junction 6 NH0: [0.01496, 0.01835, 0.1139]
      junction 6 aN<: [0.00306, 0, -0.1284]
      ring_site CH2 with NH: [-0.00674, 0, 0.0576]
      ring_site CH2 with NH0: [-0.00273, 0, 0.1446]
      ring_site CH2 with NH0 NH0: [0, 0.16386, 0]
      ring_site CH2 with =N-: [0, -0.13794, 0]
      ring_site CH2 with OH0: [0.00502, 0, 0.0826]
      ring_site CH2 with OH0 OH0: [0, -0.02689, 0]
      ring_site CH2 with SH0: [0.004, 0, -0.0365]
      ring_site CH with NH2: [0, -0.02524, 0]
      ring_site CH with NH: [0.00025, 0, 0.0683]
      ring_site CH with NH0: [0, 0.0436, 0]
      ring_site CH with OH: [0.00514, 0, 0.2957]
      ring_site CH with OH0: [-0.02456, 0, 0.338]
      ring_site CH with OH0 OH0: [0, -0.02925, 0]
      ring_site CH with SH: [0, -0.03523, 0]
      ring_site CH with SH0: [0, -0.03071, 0]
      ring_site CH with Cl: [0, 0.06777, 0]
      ring_site CH with Br: [0, 0.0877, 0]
      ring_site CH0 with NH: [0, 0.03518, 0]
      ring_site CH0 with OH: [0, 0.06656, 0]
      ring_site CH0 with OH0: [0, 0.11736, 0]
      ring_site CH0 with OH0 OH0: [0, -0.00133, 0]
      ring_site CH0 with OH0 F F: [0, -0.06125, 0]
      ring_site CH0 with F: [0, 0.06355, 0]
      ring_site CH0 with F F: [0, 0.03396, 0]
      ring_site CH0 with Cl Cl: [0, 0.00701, 0]
      ring_site =CH- with NH: [0, 0.03936, 0]
      ring_site =CH- with =N-: [0, 0.04438, 0]
      ring_site =CH- with OH0: [0, 0.01965, 0]
      ring_site =C< with NH =O: [0, 0.09481, 0]
      ring_site =C< with NH0: [0, -0.07742, 0]
      ring_site =C< with NH0 =O: [0, 0.12042, 0]
      ring_site =C< with OH0: [0, 0.09526, 0]
      ring_site =C< with OH0 OH0 =O: [0, 0.74642, 0]
      ring_site =C< with OH0 =O: [0.00942, 0, 1.6679]
      ring_site =C< with =O: [0.00802, 0, 0.3779]
      ring_site =C< with Cl: [0, 0.01457, 0]
      ring_site aCH with aN: [0.00984, 0, -0.2351]
      ring_site aCH with aN aN: [0, -0.19787, 0]
      ring_site aCH with aN aN<: [0, 0.15088, 0]
      ring_site aCH with aN aO: [0, 0.00555, 0]
      ring_site aCH with aN aS: [0, 0.06181, 0]
      ring_site aCH with aNH: [-0.01072, 0, -0.5776]
      ring_site aCH with aN<: [0, -0.20325, 0]
      ring_site aCH with aO: [0.00113, 0, 0.028]
      ring_site aCH with aS: [-0.00429, 0, 0.0522]
      ring_site aC with NH2: [-0.01668, 0, -0.1554]
      ring_site aC with NH2 aN: [0, -0.06658, 0]
      ring_site aC with NH: [-0.01272, 0, 0.2173]
      ring_site aC with NH0: [-0.0096, 0, -0.0268]
      ring_site aC with =N-: [0.01202, 0, -0.0471]
      ring_site aC with aN: [-0.00491, 0, -0.3199]
      ring_site aC with aN aN: [0, -0.23316, 0]
      ring_site aC with aN aN Cl: [0, -0.02437, 0]
      ring_site aC with aN aNH: [0, 0.38477, 0]
      ring_site aC with aN aO: [0, 0.01349, 0]
      ring_site aC with aN F: [0, 0.10832, 0]
      ring_site aC with aN aS: [0, -0.01424, 0]
      ring_site aC with aN Cl: [0, 0.12978, 0]
      ring_site aC with aNH: [-0.01045, 0, -0.8058]
      ring_site aC with aN<: [0, -0.05979, 0]
      ring_site aC with OH: [-0.02218, 0, 0.4408]
      ring_site aC with OH0: [0.03029, 0, 0.4147]
      ring_site aC with aO: [0.00452, 0, 0.0198]
      ring_site aC with F: [0.00342, 0, 0.1745]
      ring_site aC with SH: [0, 0.00083, 0]
      ring_site aC with SH0: [0, -0.07186, 0]
      ring_site aC with aS: [0.0096, 0, 0.0091]
      ring_site aC with aS Br: [0, -0.06483, 0]
      ring_site aC with Cl: [0.01342, 0, -0.0375]
      ring_site aC with Br: [-0.01082, 0, -0.1058]
      ring_site aC with I: [-0.00073, 0, 0.1399]
      ring_site NH with =CH- =C<: [0, 0.03936, 0]
      ring_site NH with =C<: [0, 0.2723, 0]
      ring_site NH0 with =C<: [0, 0.07251, 0]
      ring_site NH0 with =C< =C<: [0, -0.50921, 0]
      ring_site =N- with =C<: [0, -0.13794, 0]
      ring_site OH0 with =CH-: [0, -0.09202, 0]
      ring_site OH0 with =C<: [0.006, 0, 0.5052]
      ring_site OH0 with =C< =C<: [0, -0.42401, 0]
      ring_site SH0 with =C<: [0, 0.35516, 0]
    correction:
      # Places are log(N), H, O, N, S, F, Cl and Br with I; all but the first per heavy atom.
      # A centre at the stretched distance r adds (1 + r) exp(-r) times its numbers times
      # 1, CH3, CH2, CH, CH0, ring atoms, aromatic atoms, double bonds, triple bonds, OH, -O-, =O, NH with NH2, zagreb2 - zagreb1 and wiener/N^2; all but the first per heavy atom.
      stretch: [1.08, 0.71, 3.62, 5.4, 9.94, 3.38, 4.22, 6.03]
      centres:
        - {at: [2.552, 1.99, 0.011, 0.005, 0.002, 0.001, 0.002, 0.002], adds: [0.506863, 0.04152, -0.00433, -0.00973, -0.15632, 0.00077, -0.00012, 0.05805, -0.2872, -0.12462, -0.12266, -0.03135, -0.24698, -0.00977, -0.46871]}
        - {at: [1.242, 0.25, 0, 0, 0.708, 0, 0, 0], adds: [-0.001747, 0.00179, 0.01658, 0.0281, -0.01377, 0.00956, -0.00233, 0.03275, -0.00732, -0.00845, 0.01038, 0.05591, -0.05914, 0.00749, -0.05533]}
        - {at: [1.475, 0.303, 0, 0, 0, 0.017, 0.017, 0.669], adds: [0.103081, -0.05623, -0.05341, -0.02471, 0.0314, 0.00825, 0.01714, 0.06063, 0.29276, 0.16999, -0.0038, -0.41768, -0.01151, 0.04172, -0.11398]}
        - {at: [2.079, 0.96, 0.015, 0.246, 0.002, 0.009, 0.003, 0], adds: [0.087514, -0.04229, 0.02379, 0.10032, 0.27323, -0.00708, 0.0212, -0.09468, 0.10701, -0.0019, -0.17824, -0.08048, -0.1565, 0.00631, 0.30135]}
        - {at: [1.867, 1.05, 0.399, 0.001, 0, 0.002, 0.002, 0], adds: [-0.090438, -0.0445, -0.03652, 0.02664, 0.1056, -0.02044, -0.01771, 0.04144, 0.20465, 0.44872, 0.11981, 0.06311, 0.33731, 0.01543, -0.1973]}
        - {at: [1.881, 1.734, 0.025, 0, 0.159, 0, 0, 0], adds: [0.010825, -0.01425, -0.0106, 0.07063, 0.03612, -0.01133, -0.00234, 0.11249, 0.03749, 0.15474, -0.02519, 0.28991, -0.21153, 0.0017, -0.33956]}
        - {at: [2.464, 0.13, 0.03, 0.005, 0, 0.616, 0.01, 0.009], adds: [-0.022237, 0.01436, 0.01532, -0.07626, -0.06897, -0.0337, -0.01714, -0.03499, 0.05172, 0.88298, 0.16023, -0.34367, 0.37306, 0.00137, -0.21236]}
        - {at: [1.873, 0.304, 0.029, 0.003, 0, 0.026, 0.574, 0], adds: [0.089998, -0.0916, -0.05929, -0.06964, -0.14911, -0.01371, 0.0437, 0.13524, -0.52643, 0.22289, -0.2594, -0.30814, 0.23614, -0.00494, -0.68536]}
        - {at: [2.059, 0.713, 0.028, 0.007, 0, 0, 0, 0.295], adds: [-0.105765, -0.00044, 0.00726, 0.06146, -0.03001, 0.00938, 0.00097, 0.03002, 0.06566, -0.21781, -0.0933, -0.02549, -0.34788, -0.01776, 0.51732]}
        - {at: [2.385, 1.062, 0.112, 0.003, 0, 0.007, 0.001, 0], adds: [1.006993, 0.03137, 0.00611, 0.00081, 0.01417, 0.02088, -0.01213, -0.04003, 0.05134, -0.09394, 0.00663, -0.06238, -0.12159, 0.00856, -0.03116]}
        - {at: [1.721, 1.306, 0, 0.003, 0, 0.021, 0.262, 0], adds: [0.049747, 0.05119, 0.01331, -0.07789, -0.17224, 0.00605, -0.01111, 0.03239, -0.01142, -0.35284, 0.00087, 0.12445, 0.10791, -0.01819, 0.23785]}
        - {at: [1.952, 1.762, 0.143, 0, 0, 0.001, 0, 0], adds: [0.245306, 0.00448, -0.02291, -0.04547, -0.11126, -0.02497, -0.01201, 0.05399, -0.16153, 0.17987, 0.03182, 0.07068, 0.11939, -0.00871, -0.46934]}
        - {at: [2.371, 0.972, 0.027, 0.109, 0, 0.004, 0.01, 0], adds: [0.390899, -0.00344, 0.03517, 0.07869, 0.18375, 0.01286, -0.00204, -0.11247, 0.0311, -0.16761, -0.1038, -0.17087, -0.25624, 0.01004, 0.27887]}
        - {at: [1.441, 1.438, 0, 0, 0.457, 0, 0, 0], adds: [-0.016789, -0.06022, -0.00101, -0.12789, 0.05718, -0.00336, 0.0165, -0.1847, 0.12207, 0.05459, 0.0004, -0.36921, 0.20675, 0.00926, 0.17544]}
        - {at: [1.794, 1.686, 0, 0, 0, 0.006, 0, 0.177], adds: [0.069373, 0.02522, 0.00976, 0.00211, -0.165, -0.01169, -0.00263, 0.01562, -0.09337, -0.09685, -0.0441, 0.09888, -0.25285, -0.03696, 0.20246]}
        - {at: [1.498, 0.575, 0, 0.325, 0.225, 0, 0, 0], adds: [0.174033, 0.05281, 0.00354, 0.026, -0.20542, 0.00465, -0.02208, 0.15417, 0.10559, -0.10735, -0.01156, -0.2387, 0.4487, -0.01273, 0.10184]}
        - {at: [2.102, 1.859, 0.027, 0.136, 0, 0, 0.001, 0], adds: [-0.210355, -0.03137, 0.00753, 0.07112, 0.08719, -0.02947, 0.00837, -0.00561, -0.21953, 0.06566, -0.1705, -0.06596, -0.16846, -0.00462, -0.22032]}
        - {at: [1.492, 1.043, 0.034, 0.469, 0, 0.013, 0, 0], adds: [0.156562, 0.05385, -0.04676, -0.14126, -0.12394, 0.02551, 0.06134, 0.05888, 0.35233, -0.01627, -0.11377, 0.393, 0.0754, -0.01719, -0.1449]}
        - {at: [1.676, 1.534, 0.027, 0.005, 0.282, 0, 0, 0], adds: [-0.091165, -0.00215, 0.00655, 0.13845, 0.05362, -0.02269, -0.01498, 0.10717, 0.28417, 0.09191, -0.09038, 0.1069, -0.1157, -0.0039, 0.15325]}
        - {at: [1.996, 1.847, 0, 0, 0, 0.002, 0.004, 0], adds: [-0.057205, 0.03213, -0.00486, -0.07063, -0.19322, -0.01848, -0.00626, 0.03844, -0.29241, -0.03212, -0.02715, 0.05271, -0.04895, -0.02031, -0.41419]}
        - {at: [2.32, 0.629, 0.066, 0.009, 0, 0.006, 0.157, 0.004], adds: [-0.125463, 0.05629, 0.0312, -0.0153, -0.01425, 0.04082, -0.01546, -0.05054, 0.19678, -0.44991, 0.00263, -0.01824, -0.09013, 0.00246, 0.56058]}
        - {at: [2.264, 0.738, 0.042, 0.019, 0.001, 0.005, 0.013, 0.11], adds: [-0.087616, 0.02951, 0.02771, 0.01591, 0.0389, 0.02945, -0.00586, -0.08549, 0.10147, -0.29374, -0.01736, -0.01459, -0.30962, -0.00477, 0.45857]}
        - {at: [2.025, 0.164, 0.007, 0, 0, 0.424, 0.25, 0.003], adds: [0.004923, 0.02029, 0.01104, -0.10621, -0.09552, -0.01706, -0.0121, -0.00062, 0.01635, 0.47327, 0.10215, -0.23749, 0.37772, 0.00055, -0.07513]}
        - {at: [1.517, 0.225, 0, 0, 0, 0.033, 0.428, 0.269], adds: [0.240767, -0.06195, -0.03271, 0.00176, 0.3171, 0.0242, 0.0363, -0.16452, -0.08998, 0.31255, -0.00063, -0.18636, -0.06105, 0.05536, -1.06935]}
        - {at: [1.792, 0.216, 0, 0, 0, 0.437, 0.028, 0.223], adds: [0.084684, 0.02597, -0.02484, -0.03905, 0.11352, -0.02274, -0.02042, 0.3706, -0.19997, -0.44018, -0.06501, 0.48143, -0.01589, 0.0372, -0.34323]}
        - {at: [1.589, 0, 0, 0, 0.208, 0, 0.583, 0], adds: [0.010361, -0.00816, -0.0301, -0.03023, 0.15025, -0.00135, 0.00515, -0.1795, 0.21584, 0.19864, -0.00484, -0.2631, 0.14027, -0.00547, 0.05502]}
        - {at: [2.519, 0.925, 0.245, 0.007, 0, 0, 0.004, 0], adds: [0.085481, 0.00532, -0.00886, 0.03876, 0.09632, 0.0184, -0.0135, -0.01902, 0.18642, 0.08221, 0.03317, -0.05886, -0.00595, 0.01963, -0.03813]}
        - {at: [1.52, 0.791, 0.022, 0, 0.003, 0.017, 0.011, 0.44], adds: [-0.047352, -0.02902, -0.02064, 0.05875, -0.03483, -0.00401, 0.00179, 0.09039, 0.13619, -0.00697, -0.08499, -0.23123, -0.16277, 0.00058, 0.268]}
        - {at: [1.907, 0.43, 0, 0.019, 0.149, 0, 0, 0.209], adds: [-0.052984, -0.09532, -0.04878, -0.23021, 0.09962, 0.04683, 0.05196, -0.1148, -0.19888, -0.1148, 0.09315, 0.14362, -0.12161, 0.02516, -0.41792]}
        - {at: [2.388, 1.786, 0.119, 0.003, 0, 0, 0, 0], adds: [-0.40458, 0.02534, -0.01486, -0.00548, -0.10108, -0.00358, -0.00666, 0.05492, -0.17843, 0.01323, -0.05728, -0.00978, -0.101, -0.00243, -0.46827]}
        - {at: [1.22, 1.751, 0, 0, 0, 0.074, 0, 0], adds: [-0.175748, 0.01304, -0.00913, -0.15135, -0.20147, -0.04166, -0.01179, 0.01624, -0.21406, 0.17319, 0.11993, 0.15463, 0.28, -0.02768, -0.31066]}
        - {at: [2.159, 1.445, 0.258, 0, 0, 0, 0, 0], adds: [-0.52219, -0.01243, -0.02925, 0.01149, 0.0213, -0.01174, -0.01509, 0.04424, 0.05279, 0.2695, 0.05592, 0.03437, 0.15553, 0.0098, -0.34496]}
        - {at: [1.847, 1.264, 0.212, 0.167, 0, 0.001, 0.002, 0], adds: [0.224211, -0.06823, -0.00218, 0.09881, 0.24961, -0.03064, 0.00162, -0.0371, 0.08286, 0.28804, -0.06507, -0.0423, 0.08826, 0.01027, 0.02435]}
        - {at: [1.64, 1.021, 0.024, 0, 0, 0.019, 0.197, 0.21], adds: [-0.073465, 0.01905, 0.0111, 0.02275, 0.05677, 0.01676, 0.00252, -0.07113, 0.09647, -0.15349, 0.00888, 0.08635, -0.2122, 2e-05, 0.08039]}
        - {at: [1.365, 0.233, 0, 0.261, 0, 0, 0, 0.328], adds: [-0.031063, 0.01624, 0.02949, -0.0156, -0.11346, -0.00695, -0.02284, -0.08078, 0.02488, -0.05238, -0.00522, -0.27146, 0.29693, -0.04511, 0.6817]}
        - {at: [1.894, 0.986, 0.006, 0.185, 0.156, 0, 0.007, 0], adds: [-0.02668, -0.01598, 0.00499, 0.07054, 0.05625, 0.00349, -0.00345, 0.06797, 0.05309, 0.02367, -0.0345, -0.04016, 0.06935, 0.00615, -0.05235]}
        - {at: [2.226, 0.444, 0.078, 0.016, 0.001, 0.357, 0.009, 0.005], adds: [0.062553, 0.02126, 0.01834, -0.07834, 0.00723, -0.01588, -0.02114, -0.05496, 0.11674, 0.56172, 0.15979, -0.23785, 0.28424, 0.00881, -0.04164]}
        - {at: [1.795, 0.643, 0.236, 0, 0, 0.016, 0.307, 0], adds: [0.136288, 0.01258, -0.00789, -0.02945, -0.07438, 0.01043, -0.01077, 0.08205, 0.13929, -0.21074, 0.00102, 0.09345, 0.25272, -0.00165, 0.3005]}
        - {at: [1.82, 1.045, 0.244, 0, 0, 0, 0, 0.177], adds: [-0.021194, -0.0134, -0.00557, 0.05729, 0.0043, -0.00814, -0.00971, 0.0125, 0.15702, 0.1207, 0.02239, 0.07569, -0.07412, -0.01505, 0.31228]}
        - {at: [1.592, 1.329, 0.208, 0, 0, 0.016, 0, 0], adds: [0.147388, -0.01957, -0.02465, -0.05586, -0.02792, -0.03119, -0.01857, 0.02188, 0.01583, 0.32637, 0.13622, 0.11039, 0.32875, -0.00367, -0.25556]}
        - {at: [2.629, 1.173, 0.018, 0.005, 0, 0.001, 0.001, 0], adds: [-0.994999, 0.0485, 0.01682, 0.00146, -0.03032, 0.02937, -0.0051, -0.04408, -0.05139, -0.2455, -0.06522, -0.10758, -0.28876, 0.00369, -0.03593]}
        - {at: [2.378, 0.331, 0.044, 0.014, 0.002, 0, 0.366, 0], adds: [-0.148699, -0.00123, -0.00244, -0.03709, -0.11916, 0.02446, 0.01152, 0.06557, -0.10242, -0.3137, -0.15295, -0.13728, 0.05703, -0.00519, 0.22954]}
        - {at: [1.919, 0.125, 0, 0, 0.175, 0.567, 0.042, 0], adds: [0.048192, 0.01452, 0.03289, 0.08847, -0.23935, -0.01282, -0.00664, 0.00871, -0.08698, 0.07136, 0.02955, 0.15753, -0.07083, -0.02653, 0.26413]}
        - {at: [1.769, 1.754, 0.012, 0.283, 0, 0, 0, 0], adds: [-0.104638, -0.03943, -0.00689, 0.05074, 0.14347, -0.02404, 0.03629, -0.00162, 0.0198, 0.12835, -0.20747, 0.08504, -0.08989, -0.00578, -0.08018]}
        - {at: [1.984, 1.111, 0.214, 0.001, 0, 0.001, 0.152, 0], adds: [-0.099707, 0.02847, -0.00228, -0.01309, -0.03047, 0.00802, -0.02349, 0.03684, 0.21052, -0.13876, 0.07402, 0.13529, 0.17939, 0.00163, 0.23902]}
        - {at: [1.851, 0.409, 0.021, 0.216, 0.004, 0.008, 0.243, 0], adds: [-0.1766, -0.00425, 0.03587, 0.04624, 0.15559, 0.0135, 0.00416, -0.08486, 0.19997, -0.29824, -0.10403, -0.07026, 0.0331, -0.00039, 0.69008]}
        - {at: [1.652, 1.031, 0, 0, 0.196, 0, 0.22, 0], adds: [0.008684, 0.02702, 0.00374, 0.09378, 0.10493, 0.0002, -0.01582, 0.01924, 0.36337, -0.03001, 0.00137, 0.22851, -0.13999, -0.00357, 0.22396]}
        - {at: [2.288, 0.848, 0.044, 0.025, 0.111, 0, 0.008, 0.002], adds: [0.018452, -0.02339, -0.00081, -0.00183, 0.118, 0.02813, 0.00794, -0.04313, 0.03047, -0.01948, 0.03034, 0.10098, -0.22311, 0.01864, -0.16437]}
