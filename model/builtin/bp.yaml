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
    ring_systems: [bridged 4 6, bridged 5 5, bridged 5 6, bridged 6 6, bridged 6 6 6, fused 3 3 5, fused 3 4, fused 3 5, fused 3 5 5 6, fused 3 5 7, fused 3 6, fused 5 5, fused 5 5 6, fused 5 6, fused 5 6 6, fused 5 6 6 6, fused 5 6 6 6 6, fused 5 7, fused 6 6, fused 6 6 6, fused 6 6 6 6, fused 6 6 6 6 6, fused 6 7, fused bridged 3 3 4 5, fused bridged 3 4 6, fused bridged 3 5 5, fused bridged 3 5 5 5 5, fused bridged 4 6 6, fused bridged 5 5 5, fused bridged 5 5 6, fused bridged 5 5 7, fused bridged 6 6 6, fused bridged 6 6 6 6, spiro 3 3, spiro 5 6, spiro 6 6]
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
  rmse: 19.74
  leave_one_out_rmse: 21.7
errors:
  all: {rows: 5178, mae: 9.1, rmse: 21.7}
  core: {rows: 1976, mae: 5.24, rmse: 12.9}
  small: {rows: 67, mae: 13.2, rmse: 23.6}
  large: {rows: 335, mae: 13.9, rmse: 28.5}
  rings: {rows: 358, mae: 12.5, rmse: 29.5}
  hetero: {rows: 2442, mae: 11, rmse: 24.6}
  alkane: {rows: 170, mae: 1.49, rmse: 2.94}
  cycloalkane: {rows: 80, mae: 4.64, rmse: 16.2}
  alkene: {rows: 236, mae: 3.08, rmse: 4.67}
  alkyne: {rows: 51, mae: 8.4, rmse: 29.9}
  aromatic: {rows: 447, mae: 5.76, rmse: 11.3}
  alcohol: {rows: 325, mae: 4.35, rmse: 8.9}
  ether: {rows: 145, mae: 4.92, rmse: 7.8}
  ketone: {rows: 153, mae: 6.25, rmse: 10.3}
  aldehyde: {rows: 56, mae: 11.8, rmse: 23.1}
  acid: {rows: 62, mae: 7.4, rmse: 14.1}
  ester: {rows: 201, mae: 5.57, rmse: 20.5}
  other: {rows: 50, mae: 13.5, rmse: 21.3}
intervals:
  all: {low: -21.9, high: 16.1, scale: value}
  core: {low: -11, high: 10.2, scale: value}
  small: {low: -39.4, high: 29, scale: value}
  large: {low: -42.9, high: 19.3, scale: value}
  rings: {low: -26.9, high: 17.9, scale: value}
  hetero: {low: -27.6, high: 19.7, scale: value}
  alkane: {low: -4.65, high: 3.31, scale: value}
  cycloalkane: {low: -9.03, high: 5.75, scale: value}
  alkene: {low: -7.63, high: 7.31, scale: value}
  alkyne: {low: -48.1, high: 11, scale: value}
  aromatic: {low: -12, high: 11.5, scale: value}
  alcohol: {low: -10.6, high: 8.29, scale: value}
  ether: {low: -11.6, high: 11.4, scale: value}
  ketone: {low: -18.7, high: 14.1, scale: value}
  aldehyde: {low: -66.4, high: 19.1, scale: value}
  acid: {low: -22.5, high: 15.1, scale: value}
  ester: {low: -9.55, high: 8.47, scale: value}
  other: {low: -32.3, high: 38.4, scale: value}
parts:
  saturated_hydrocarbon:
    constants: [-0.891432, 0.006958, 0.63274, -0.002315]
    features:
      wiener/N^2: [0.160228, 0, 0.01209]
      zagreb1: [-0.014707, 0, 0.00563]
      zagreb2: [0.014707, 0, -0.00563]
      group CH4: [-0.01221, 0, -0.7304]
      group CH3: [-0.01049, 0, -0.7361]
      group CH2: [-0.00908, 0, -0.7562]
      group CH: [-0.01094, 0, -0.767]
      group CH0: [-0.00399, 0, -0.8091]
      group =CH2: [-0.00848, 0, -0.7436]
      group =CH-: [-0.00699, 0, -0.7599]
      group =C<: [-0.00695, 0, -0.7716]
      group =C=: [-0.00543, 0, -0.7725]
      'group #CH': [-0.00692, 0, -0.7562]
      'group #C-': [-0.00543, 0, -0.7725]
      group aCH: [-0.00699, 0, -0.7599]
      group aC: [-0.00695, 0, -0.7716]
      bond single CH3 CH3: [0.00012, 0, -0.0358]
      bond single CH3 CH2: [-0.00039, 0, -0.0801]
      bond single CH3 CH: [0.00101, 0, -0.1146]
      bond single CH3 CH0: [0.00146, 0, -0.1611]
      bond single CH2 CH2: [-0.00037, 0, -0.0805]
      bond single CH2 CH: [-0.00385, 0, -0.0847]
      bond single CH2 CH0: [0.00126, 0, -0.0922]
      bond single CH CH: [-0.00942, 0, -0.0459]
      bond single CH CH0: [-0.00296, 0, -0.055]
      bond single CH0 CH0: [0.01101, 0, -0.0756]
      atom CH2 with CH3 CH2: [-0.00076, 0, -0.0011]
      atom CH2 with CH3 CH: [0.0007, 0, -0.0049]
      atom CH2 with CH3 CH0: [-0.00366, 0, -0.0076]
      atom CH2 with CH2 CH2: [0.00482, 0, -0.0043]
      atom CH2 with CH2 CH: [0.00013, 0, 0.0138]
      atom CH2 with CH2 CH0: [-0.00584, 0, -0.0057]
      atom CH2 with CH CH: [-0.00108, 0, -0.0042]
      atom CH2 with CH CH0: [-0.00144, 0, -0.0055]
      atom CH2 with CH0 CH0: [0.00585, 0, 0.0106]
      atom CH with CH3 CH3 CH2: [-0.00273, 0, -0.0017]
      atom CH with CH3 CH3 CH0: [-0.00072, 0, -0.0035]
      atom CH with CH3 CH2 CH2: [0.00121, 0, 0.0019]
      atom CH with CH3 CH2 CH: [0.00212, 0, 0.0034]
      atom CH with CH3 CH2 CH0: [-0.00183, 0, -0.0034]
      atom CH with CH2 CH2 CH2: [0.00095, 0, 0.0011]
      atom CH with CH2 CH2 CH: [-0.0009, 0, -0.0012]
      atom CH with CH2 CH2 CH0: [-0.00208, 0, -0.0049]
      atom CH0 with CH3 CH3 CH3 CH2: [0.00042, 0, -0.002]
      atom CH0 with CH3 CH3 CH3 CH: [-0.00112, 0, -0.003]
      atom CH0 with CH3 CH3 CH3 CH0: [-0.00237, 0, -0.0072]
      atom CH0 with CH3 CH3 CH2 CH2: [0.0017, 0, 0.005]
      atom CH0 with CH3 CH2 CH2 CH2: [0.00102, 0, 0.0015]
      atom CH0 with CH3 CH2 CH2 CH: [-0.00233, 0, -0.0049]
      atom CH0 with CH2 CH2 CH2 CH2: [-0.00325, 0, -0.0061]
  saturated_one_oxygen:
    constants: [-0.959221, 0.0121814, 0.3989816, 0.007428]
    features:
      wiener/N^2: [0.0894518, 0, -0.067838]
      zagreb1: [-0.0115264, 0, 0.018356]
      zagreb2: [0.0115264, 0, -0.018356]
      group CH4: [0.012208, -0.018072, -0.56882]
      group CH3: [0.001658, 0, -0.56274]
      group CH2: [0.016672, 0, -0.3951]
      group CH: [0.00075, 0, -0.34138]
      group CH0: [-0.005536, 0, -0.35526]
      group =CH2: [0.007494, 0, -0.34806]
      group =CH-: [0.011454, 0, -0.294]
      group =C<: [0.007794, 0, -0.16752]
      group =C=: [0.010212, 0, -0.19332]
      'group #CH': [0.006246, 0, -0.24744]
      'group #C-': [0.010212, 0, -0.19332]
      group aCH: [0.011454, 0, -0.294]
      group aC: [0.007794, 0, -0.16752]
      group OH2: [0.018454, 0, -0.04866]
      group OH: [0.023312, 0, 0.53804]
      group OH0: [0.01131, 0, -0.26168]
      group =O: [-0.00234, 0, 0.12336]
      group aO: [0.002868, 0, 0.0768]
      bond single CH3 CH3: [-0.008124, -0.023804, -0.01956]
      bond single CH3 CH2: [-0.0085, 0, -0.04014]
      bond single CH3 CH: [-0.002466, 0, 0.04838]
      bond single CH3 CH0: [0.00147, 0, 0.07348]
      bond single CH3 OH: [0.004158, -0.032178, -0.0167]
      bond single CH3 OH0: [0.00943, 0, 0.0292]
      bond single CH2 CH2: [-0.003826, 0, 0.01688]
      bond single CH2 CH: [-0.001288, 0, 0.04606]
      bond single CH2 CH0: [0.000364, 0, 0.05292]
      bond single CH2 OH: [0.00067, 0, -0.00204]
      bond single CH2 OH0: [0.002916, 0, -0.01852]
      bond single CH CH: [-0.001668, 0, 0.03136]
      bond single CH CH0: [-0.00063, 0, 0.01684]
      bond single CH OH: [-0.009296, 0, -0.06654]
      bond single CH OH0: [-0.002356, 0, -0.04598]
      bond single CH0 CH0: [-0.002846, 0, -0.02326]
      bond single CH0 OH: [-0.01843, 0, -0.12768]
      bond single CH0 OH0: [-0.004808, 0, -0.03572]
      bond single OH OH: [0.002218, 0, 0.03244]
      bond single OH OH0: [-0.004048, 0.002404, 0.01252]
      bond single OH0 OH0: [-0.004842, 0.003808, 0.00058]
      mean_distance OH2: [-0.003352, 0, 0.16662]
      mean_distance OH: [-0.002452, 0, 0.20964]
      mean_distance OH0: [-0.001774, 0, 0.20706]
      mean_distance =O: [0.002484, 0, 0.08346]
      mean_distance aO: [0.002484, 0, 0.08346]
      atom CH2 with CH3 CH2: [-0.001502, 0, -0.0125]
      atom CH2 with CH3 CH: [-0.00066, 0, 0.00546]
      atom CH2 with CH3 CH0: [0.000164, 0, -0.00186]
      atom CH2 with CH3 OH0: [0.001672, 0, 0.00106]
      atom CH2 with CH2 CH2: [-0.00117, 0, -0.00192]
      atom CH2 with CH2 CH: [0.003002, 0, -0.00622]
      atom CH2 with CH2 CH0: [-0.001338, 0, 0.00024]
      atom CH2 with CH2 OH: [0.003598, 0, 0.02028]
      atom CH2 with CH2 OH0: [0.002224, 0, 6e-05]
      atom CH2 with CH CH: [0.000406, 0, 0.00258]
      atom CH2 with CH CH0: [-0.001086, 0, -0.00714]
      atom CH2 with CH OH: [0.00029, 0, 0.01076]
      atom CH2 with CH OH0: [-0.001792, 0, -0.00424]
      atom CH2 with CH0 CH0: [0, 0.012608, 0]
      atom CH2 with CH0 OH: [-0.000726, 0, -0.00762]
      atom CH2 with CH0 OH0: [0, 0.000884, 0]
      atom CH with CH3 CH3 CH2: [-0.003332, 0, -0.02366]
      atom CH with CH3 CH3 CH0: [0.001686, 0, 0.00928]
      atom CH with CH3 CH3 OH0: [-0.00124, 0, -0.01292]
      atom CH with CH3 CH2 CH2: [-0.002574, 0, -0.00396]
      atom CH with CH3 CH2 CH: [0.000792, 0, 0.00768]
      atom CH with CH3 CH2 CH0: [0.00114, 0, 0.00534]
      atom CH with CH3 CH2 OH: [0.001472, 0, 0.00634]
      atom CH with CH3 CH2 OH0: [-0.00326, 0, -0.00976]
      atom CH with CH3 CH CH: [0, 0.007366, 0]
      atom CH with CH3 CH OH: [0.002214, 0, 0.0144]
      atom CH with CH2 CH2 CH2: [-6.6e-05, 0, -0.00144]
      atom CH with CH2 CH2 CH: [-0.00109, 0, -0.00362]
      atom CH with CH2 CH2 CH0: [5e-05, 0, 0.00028]
      atom CH with CH2 CH2 OH: [0.005216, 0, 0.01456]
      atom CH with CH2 CH2 OH0: [0.000526, 0, 0.0026]
      atom CH with CH2 CH CH: [0.000276, 0.000542, -0.00242]
      atom CH with CH2 CH OH: [-0.004136, 0, -0.018]
      atom CH with CH2 CH OH0: [0, 0.004004, 0]
      atom CH with CH2 CH0 OH: [-0.003354, -0.006358, -0.0189]
      atom CH with CH2 CH0 OH0: [0, -0.004194, 0]
      atom CH with CH2 OH0 OH0: [0, -0.002868, 0]
      atom CH with CH CH CH: [0, 0.003168, 0]
      atom CH with CH CH OH: [-0.0006, -0.00738, -0.00396]
      atom CH with CH CH0 OH: [-0.002208, -0.003912, -0.01134]
      atom CH with OH0 OH0 OH0: [0, 0.003476, 0]
      atom CH0 with CH3 CH3 CH3 CH2: [-0.001786, 0, -0.0103]
      atom CH0 with CH3 CH3 CH3 CH: [-0.001208, 0, -0.01032]
      atom CH0 with CH3 CH3 CH3 OH0: [-0.000834, 0, -0.0045]
      atom CH0 with CH3 CH3 CH2 CH2: [0.001028, 0, 0.00552]
      atom CH0 with CH3 CH3 CH2 CH: [-0.00054, 0, 0.00114]
      atom CH0 with CH3 CH3 CH2 OH: [0.00059, 0, 0.00358]
      atom CH0 with CH3 CH3 CH2 OH0: [0, -0.001686, 0]
      atom CH0 with CH3 CH3 CH CH: [0, 0.003608, 0]
      atom CH0 with CH3 CH3 CH OH: [-0.00108, 0.00172, -0.0054]
      atom CH0 with CH3 CH2 CH2 CH2: [0, 0.001272, 0]
      atom CH0 with CH3 CH2 CH2 CH: [0, 0.000798, 0]
      atom CH0 with CH3 CH2 CH2 CH0: [0, 0.004416, 0]
      atom CH0 with CH3 CH2 CH2 OH: [0.001854, 0.00946, 0.0084]
      atom CH0 with CH3 CH2 CH CH0: [0, -0.002928, 0]
      atom CH0 with CH3 CH2 CH OH: [0.000648, 0, 0.00372]
      atom CH0 with CH3 CH2 CH0 OH: [-0.000756, -0.003792, -0.0048]
      atom CH0 with CH2 CH2 CH2 OH: [0, -0.005546, 0]
      atom CH0 with CH2 CH2 CH CH: [0, -0.00354, 0]
      atom CH0 with CH2 CH2 CH OH: [0, -0.003726, 0]
      atom OH0 with CH3 CH2: [-0.001974, 0, -0.01822]
      atom OH0 with CH3 CH: [0.000426, 0, 0.0024]
      atom OH0 with CH3 CH0: [0, 0.002144, 0]
      atom OH0 with CH2 CH2: [-0.00154, 0, -0.00258]
      atom OH0 with CH2 CH: [0.00154, 0, 0.00816]
      atom OH0 with CH2 CH0: [0.001068, 0, 0.0059]
      atom OH0 with CH CH: [0.000964, 0.001656, 0.00322]
      atom OH0 with CH CH0: [0, -0.003776, 0]
      two_apart CH3 CH3: [-7.6e-05, 0, -0.02832]
      two_apart CH3 CH2: [-0.000478, 0, -0.01054]
      two_apart CH3 CH: [0.001844, 0, -0.00612]
      two_apart CH3 CH0: [0.002646, 0, 0.01938]
      two_apart CH3 OH: [-3.6e-05, 0, 0.00522]
      two_apart CH3 OH0: [0.000506, 0, 0.01466]
      two_apart CH2 CH2: [-0.000818, 0, -2e-05]
      two_apart CH2 CH: [7.4e-05, 0, -0.00276]
      two_apart CH2 CH0: [-0.000136, 0, 0.01546]
      two_apart CH2 OH: [0.000798, 0, -0.00626]
      two_apart CH2 OH0: [-0.0006, 0, 0.01588]
      two_apart CH CH: [-0.000168, 0, 0.00284]
      two_apart CH CH0: [0.000388, 0, 0.00184]
      two_apart CH OH: [-0.000122, 0, -0.00848]
      two_apart CH OH0: [-0.000482, 0, 0.00698]
      two_apart CH0 CH0: [0.000842, 0, 0.0056]
      two_apart CH0 OH: [-0.001702, 0, -0.02302]
      two_apart CH0 OH0: [8.2e-05, 0, 0.0055]
      two_apart OH0 OH0: [1.6e-05, 0, 0.0021]
    correction:
      # Places are log(N), H, O, N, S, F, Cl and Br with I; all but the first per heavy atom.
      # A centre at the stretched distance r adds (1 + r) exp(-r) times its numbers times
      # 1, CH3, CH2, CH, CH0, ring atoms, aromatic atoms, double bonds, triple bonds, OH, -O-, =O, NH with NH2, zagreb2 - zagreb1 and wiener/N^2; all but the first per heavy atom.
      stretch: [1.08, 0.71, 3.62, 5.4, 9.94, 3.38, 4.22, 6.03]
      centres:
        - {at: [0, 4, 0, 0, 0, 0, 0, 0], adds: [-0.0550494, 0.00844, 0.008452, 0.0079, -0.006342, 0.001336, -0.00395, 0.008454, -0.019844, -0.019358, 0.062856, -0.051786, -0.056024, 0.00221, 0.28597]}
        - {at: [0.693, 1, 0, 0, 0, 0, 0, 0], adds: [0.0177622, 0.005818, -0.009924, -0.00706, -0.000566, 0.002458, 0.003996, -0.021626, 0.041686, -0.050412, 0.040916, 0.05768, 0.007364, 0.006938, -0.122256]}
        - {at: [0.693, 1, 0.5, 0, 0, 0, 0, 0], adds: [0.0537334, -0.016448, -0.009088, -0.02206, -0.04133, 0.01278, 0.008248, -0.006144, 0.108102, 0.00851, 0.003874, 0.057966, 0.02581, -0.00216, -0.022704]}
        - {at: [0.693, 2, 0, 0, 0, 0, 0, 0], adds: [-0.0093356, 0.002634, -0.008422, 0.010656, 0.030634, 0.009154, -0.002812, 0.00832, 0.093366, -0.000794, 0.01631, 0.042906, -0.018396, 0.000686, -0.038092]}
        - {at: [0.693, 2, 0.5, 0, 0, 0, 0, 0], adds: [-0.0365932, -0.024736, -0.006028, 0.016972, -0.002664, 0.005134, 0.004948, 0.037808, -0.01787, 0.098718, -0.071782, 0.033462, 0.041962, -0.00228, 0.179766]}
        - {at: [0.693, 3, 0, 0, 0, 0, 0, 0], adds: [-0.0130202, -6e-06, 0.01031, 0.03897, 0.009438, 0.000742, 0.003676, -0.04229, 0.01028, 0.122504, -0.121036, 0.074312, -0.045524, 0.001918, 0.040178]}
        - {at: [1.099, 0, 0.667, 0, 0, 0, 0, 0], adds: [0.0298012, 0.009428, 0.0087, -0.022514, 0.010146, 0.004362, 0.002466, -0.012308, -0.035214, -0.032966, -0.012666, 0.071528, -0.052102, -0.012574, 0.050974]}
        - {at: [1.099, 0.667, 0.333, 0, 0, 0, 0, 0], adds: [0.0824174, 0.008018, -0.007902, 0.002732, 0.015888, -0.001546, 0.000186, -0.06023, 0.057816, -0.011698, 0.035876, -0.035566, 0.039536, 0.005074, -0.119924]}
        - {at: [1.099, 0.667, 0.667, 0, 0, 0, 0, 0], adds: [0.0403134, -0.000694, 0.001914, -0.003868, -0.002208, -0.001086, -0.001054, 0.005172, -0.053708, -0.008022, 0.009634, 0.037634, -0.037362, -0.003606, -0.011938]}
        - {at: [1.099, 1.333, 0, 0, 0, 0, 0, 0], adds: [-0.0054746, -0.000894, -0.00065, -0.014496, -0.021624, -0.004848, -0.003892, 0.017306, 0.012312, -0.042952, 0.041114, 0.086126, -0.003638, -0.003632, 0.030754]}
        - {at: [1.099, 1.333, 0.333, 0, 0, 0, 0, 0], adds: [0.0140404, 0.003684, -0.00861, -0.008582, 0.088198, 0.001124, -0.008398, 0.00957, 0.02332, -0.026426, -0.005626, -0.020412, 0.056306, -0.006936, -0.099408]}
        - {at: [1.099, 1.333, 0.667, 0, 0, 0, 0, 0], adds: [0.0613582, -0.01452, -0.002274, 0.018052, -0.020022, -0.00792, -0.000384, 0.018726, -0.10036, 0.052262, -0.005184, 0.013974, -0.012986, 0.00551, -0.01728]}
        - {at: [1.099, 2, 0.333, 0, 0, 0, 0, 0], adds: [0.0172356, -0.00553, -0.004004, -0.006728, 0.094784, -0.003956, -0.004098, 0.043548, -0.059146, 0.033572, -0.087278, 0.001884, 0.054398, -0.01211, -0.010662]}
        - {at: [1.255, 2.576, 0, 0, 0, 0, 0, 0], adds: [0.0375538, -0.011666, 0.004322, -0.004148, -0.084306, -0.008166, 0.005026, 0.009102, 0.013246, 0.023108, 0.005894, 0.0483, -0.03501, -0.002592, -0.021108]}
        - {at: [1.259, 2, 0, 0, 0, 0, 0, 0], adds: [-0.2355054, -0.009134, -0.0001, -0.020554, -0.07043, -0.006152, -0.001598, 0.038904, 0.033782, -0.040956, 0.06527, 0.051772, -0.022382, -0.006458, 0.024776]}
        - {at: [1.386, 0.5, 0.25, 0, 0, 0, 0, 0], adds: [-0.0777572, 0.010196, -0.004186, 0.025196, 0.038854, -0.005188, -0.007104, -0.056236, -0.0375, 0.033388, 0.058662, -0.073828, 0.031298, 0.012334, 0.038826]}
        - {at: [1.386, 0.5, 0.5, 0, 0, 0, 0, 0], adds: [-0.0914118, 0.00728, -0.002762, 0.004656, -0.024432, -0.005138, 0.001912, -0.026106, 0.062804, -0.008058, 0.048008, -0.023448, -0.014418, -0.002464, -0.021058]}
        - {at: [1.386, 0.75, 0, 0, 0, 0, 0, 0], adds: [-0.0432544, -0.000648, 0.015512, -0.000686, -0.025252, -0.011468, -0.001192, -0.030274, -0.080118, 0.036318, -0.079466, 0.158982, -0.000364, -0.004058, 0.133602]}
        - {at: [1.386, 1.25, 0.5, 0, 0, 0, 0, 0], adds: [-0.1057686, -0.00891, -0.003196, -0.006622, 0.01255, -0.005236, -0.001586, 0.019886, 0.027606, 0.027154, -0.019182, 0.02588, 0.016142, -0.005906, -0.072276]}
        - {at: [1.386, 1.272, 0.25, 0, 0, 0, 0, 0], adds: [0.148064, 0.003368, -0.00747, -0.0057, 0.0937, -0.0017, -0.01263, 0.013204, -0.059022, -0.026006, 0.049594, -0.079922, 0.048118, 0.001916, -0.01682]}
        - {at: [1.51, 2, 0.222, 0, 0, 0, 0, 0], adds: [0.1904322, -0.010364, -0.004758, -0.025676, 0.01705, -0.011142, 0.003744, 0.02695, -0.12104, -0.002184, -0.00282, -0.075942, 0.035566, 0.001572, -0.072266]}
        - {at: [1.609, 0, 0.4, 0, 0, 0, 0, 0], adds: [-0.0089942, 0.012494, -0.001082, 0.027148, -0.037636, -0.008362, 0.003922, -0.056594, -0.006876, 0.040008, 0.078064, -0.077642, -0.013536, 0.00738, 0.095048]}
        - {at: [1.609, 0.8, 0.6, 0, 0, 0, 0, 0], adds: [-0.096225, 0.009464, 0.003466, 0.031636, -0.02256, -0.007646, -0.00039, -0.021176, -0.02409, -0.076682, 0.035412, -0.042888, -0.037216, 0.000494, -0.037546]}
        - {at: [1.609, 1.187, 0.4, 0, 0, 0, 0, 0], adds: [-0.2620234, -0.011844, -0.001442, -0.019824, 0.040824, 0.002228, -0.002488, 0.016042, 0.00906, 0.031446, -0.00583, 0.012368, 0.029762, -0.00264, -0.016378]}
        - {at: [1.618, 1.693, 0, 0, 0, 0, 0, 0], adds: [0.1438694, -0.004196, 0.008256, -0.029508, -0.096868, -0.009198, -0.0004, 0.026698, -0.015398, -0.062198, 0.02784, 0.08072, -0.020812, -0.010146, -0.009908]}
        - {at: [1.684, 1.239, 0.186, 0, 0, 0, 0, 0], adds: [-0.1157752, 0.001854, -0.00668, 0.000466, 0.058936, 0.000508, -0.012846, 0.022164, -0.063512, 4.4e-05, 0.067928, -0.099408, 0.028216, 0.006544, 0.083594]}
        - {at: [1.792, 0.333, 0.667, 0, 0, 0, 0, 0], adds: [-0.0684512, 0.027366, 0.00996, 0.057432, -0.023058, -0.005772, 0.000366, -0.055622, -0.091184, -0.18113, 0.06112, -0.10115, -0.06518, 0.002722, 0.007028]}
        - {at: [1.792, 1.047, 0.333, 0, 0, 0, 0, 0], adds: [-0.0829704, -0.010072, -0.003158, -0.011278, 0.053284, 0.009444, -0.007088, 0.019256, -0.007216, 0.041546, 0.039936, -0.030482, 0.026916, 0.004146, 0.086472]}
        - {at: [1.792, 1.667, 0.333, 0, 0, 0, 0, 0], adds: [-0.0771674, -0.02443, 0.000666, -0.035952, 0.00574, -0.000466, 0.010844, 0.00521, -0.077238, 0.06271, -0.063656, 0.00358, 0.039476, 0.00516, -0.04876]}
        - {at: [1.833, 0.949, 0.481, 0, 0, 0, 0, 0], adds: [0.5227664, -0.006414, 0.00685, 0.002068, -0.02348, 0.001386, 0.00384, -0.013672, 0.010694, -0.014872, -0.007118, 0.032056, -0.007836, -0.001346, -0.009432]}
        - {at: [1.88, 2.186, 0, 0, 0, 0, 0, 0], adds: [0.0489534, 0.00157, 0.006904, -0.027474, -0.132304, -0.011312, 0.006802, 0.00917, -0.042206, -0.082214, 0.039288, 0.031, -0.029602, -0.005364, -0.238108]}
        - {at: [1.907, 1.165, 0, 0, 0, 0, 0, 0], adds: [-0.0563102, 0.001092, 0.01625, -0.01076, -0.037292, 0.00044, -0.001168, -0.010818, -0.024664, 0.00021, -0.097736, 0.137434, -0.019394, -0.011662, 0.078712]}
        - {at: [1.945, 1.796, 0.144, 0, 0, 0, 0, 0], adds: [0.0865014, 0.001164, -0.006402, -0.011378, -0.056152, -0.00811, 0.006274, 0.000946, -0.052158, -0.010968, 0.028632, -0.101302, 0.008662, 0.008816, -0.152494]}
        - {at: [2.012, 0.529, 0.487, 0, 0, 0, 0, 0], adds: [-0.0666566, 0.008876, 0.010078, 0.025266, -0.042066, 0.000784, 0.002938, -0.034214, -0.024138, -0.072134, 0.034198, -0.006722, -0.029902, 0.00014, 0.014236]}
        - {at: [2.046, 0.681, 0.301, 0, 0, 0, 0, 0], adds: [0.4541704, 0.003014, -0.0052, 0.011224, 0.05898, 0.013714, -0.016282, 0.035838, 0.022808, 0.039658, 0.086186, -0.05167, 0.006246, 0.002666, 0.179434]}
        - {at: [2.066, 1.229, 0.255, 0, 0, 0, 0, 0], adds: [-0.17612, -0.005728, -0.00799, -0.003224, 0.027978, 0.010262, -0.00506, 0.02182, 0.023342, 0.060772, 0.028196, -0.06609, 0.019932, 0.008396, 0.07812]}
        - {at: [2.071, 1.325, 0.417, 0, 0, 0, 0, 0], adds: [-0.1775092, -0.024006, 0.013074, -0.025238, -0.04972, 0.006012, 0.01546, -0.026462, -0.01803, 0.049976, -0.10804, 0.1181, 0.011196, 0.00166, -0.047308]}
        - {at: [2.1, 1.652, 0.246, 0, 0, 0, 0, 0], adds: [-0.0329392, -0.010766, -0.005848, -0.012812, -0.040338, -0.00117, 0.011796, -0.01302, -0.01887, 0.066332, -0.02985, -0.064208, 0.022634, 0.013376, -0.090504]}
        - {at: [2.118, 1.724, 0, 0, 0, 0, 0, 0], adds: [-0.1795306, 0.010554, 0.010164, -0.013472, -0.068206, -0.00133, 0.002974, -0.010808, -0.028468, -0.06123, -0.03969, 0.067134, -0.027116, -0.008034, -0.198882]}
        - {at: [2.143, 0.981, 0.118, 0, 0, 0, 0, 0], adds: [0.0276034, 0.009662, -0.006952, 0.015642, 0.051116, 0.01087, -0.013826, 0.024828, 0.06351, 0.039208, 0.007762, -0.049954, -0.003108, -0.000878, 0.164498]}
        - {at: [2.233, 0.928, 0.38, 0, 0, 0, 0, 0], adds: [0.0422804, -0.00678, 0.009872, -0.007138, -0.025582, 0.009842, 0.00276, -0.007808, 0.008988, 0.018002, -0.03929, 0.08521, -0.001882, -0.001456, 0.001232]}
        - {at: [2.261, 1.55, 0.105, 0, 0, 0, 0, 0], adds: [-0.0966608, 0.015914, -0.006772, 0.012618, -0.012092, 0.000346, -0.00151, -0.004304, 0.037896, 0.008116, -0.010642, -0.066412, -0.00665, 0.003084, -0.12786]}
        - {at: [2.321, 0.82, 0.197, 0, 0, 0, 0, 0], adds: [-0.034648, 0.010502, -0.014278, 0.0146, 0.06272, 0.012006, -0.018598, 0.054252, 0.111686, 0.043416, 0.065506, -0.078034, -0.001216, -0.001474, 0.18121]}
        - {at: [2.366, 1.167, 0, 0, 0, 0, 0, 0], adds: [0.038049, -0.004036, 0.010042, -0.009742, -0.008598, 0.01354, 0.006616, -0.031834, 0.005716, -0.007836, -0.107066, 0.09743, -0.02548, -0.005866, 0.069314]}
        - {at: [2.37, 1.46, 0.302, 0, 0, 0, 0, 0], adds: [-0.1026508, -0.009214, 0.00235, -0.008776, -0.061566, -0.000388, 0.013084, -0.027494, 0.045768, 0.086722, -0.097558, 0.050266, 0.01269, 0.005982, -0.098684]}
        - {at: [2.375, 2.027, 0, 0, 0, 0, 0, 0], adds: [0.389092, 0.020224, 0.007682, 0.003888, -0.018044, -0.001476, -0.002624, -0.008538, -0.073392, -0.07032, -0.004824, 0.026502, -0.027038, -0.004346, -0.287608]}
        - {at: [2.394, 1.916, 0.092, 0, 0, 0, 0, 0], adds: [-0.3540086, 0.022164, -0.003956, 0.01795, -0.018054, -0.00662, -0.00041, -0.01266, -0.01744, -0.01207, -0.001658, -0.06291, -0.010548, 0.004046, -0.271206]}
        - {at: [2.447, 0.702, 0.282, 0, 0, 0, 0, 0], adds: [-0.3466902, 0.011076, -0.00527, 0.004658, 0.022504, 0.00586, -0.013608, 0.04297, 0.069916, 0.011614, 0.04293, -0.003134, -0.006406, -0.006228, 0.056998]}
        - {at: [2.458, 1.644, 0.187, 0, 0, 0, 0, 0], adds: [0.1019244, 0.012998, -0.01006, 0.018784, -0.02332, -0.006784, 0.002516, -0.011594, 0.066622, 0.060788, -0.025766, -0.071404, 0.00408, 0.007484, -0.14665]}
        - {at: [2.459, 1.13, 0.086, 0, 0, 0, 0, 0], adds: [0.7048118, 0.005434, -0.007382, 0.00786, 0.025182, 0.010276, -0.00318, 0.003582, 0.08785, 0.019636, -0.02246, -0.026808, -0.013982, -0.001208, 0.098046]}
        - {at: [2.461, 1.157, 0.314, 0, 0, 0, 0, 0], adds: [0.3078858, -0.000936, 0.003546, -0.004798, -0.041554, 0.001382, 0.0041, -0.008102, 0.066508, 0.05442, -0.071902, 0.074324, 0.003012, -0.001622, -0.067668]}
        - {at: [2.539, 1.083, 0.159, 0, 0, 0, 0, 0], adds: [-0.225419, 0.010122, -0.015116, 0.012286, 0.027784, 0.00411, -0.00888, 0.030014, 0.135248, 0.037402, 0.024514, -0.067134, -0.006284, -0.0012, 0.09057]}
        - {at: [2.665, 0.967, 0.395, 0, 0, 0, 0, 0], adds: [-0.0573488, 0.005694, 0.018866, -0.00583, -0.087188, -0.0088, 0.010526, -0.04335, -0.019392, -0.022354, -0.126238, 0.16772, -0.012632, -0.008816, -0.223428]}
        - {at: [2.679, 0.891, 0.229, 0, 0, 0, 0, 0], adds: [-0.017959, 0.01013, -0.010994, 0.00083, -0.001334, -0.00454, -0.008174, 0.036818, 0.116338, 0.016108, 0.027726, -0.017558, -0.007402, -0.006608, 0.031946]}
        - {at: [2.706, 0.205, 0.366, 0, 0, 0, 0, 0], adds: [0.0214978, 0.021578, 0.009154, 0.001212, -0.040394, -0.01161, -0.003088, -0.00054, -0.091458, -0.102382, 0.01987, 0.046464, -0.02679, -0.01089, -0.17204]}
        - {at: [2.713, 1.092, 0.01, 0, 0, 0, 0, 0], adds: [-0.7597442, -0.022742, 0.003856, -0.02088, -0.004264, 0.015186, 0.014156, -0.035672, -0.020742, -0.021816, -0.047958, 0.053462, -0.023552, 0.002924, 0.20273]}
        - {at: [2.715, 0.752, 0.097, 0, 0, 0, 0, 0], adds: [-0.2387216, -0.017704, -0.009608, -0.020448, -0.01403, 0.00803, 0.008032, 0.00208, 0.066458, -0.004986, 0.018904, -0.022104, -0.01682, 0.001884, 0.240882]}
        - {at: [2.723, 1.629, 0.111, 0, 0, 0, 0, 0], adds: [0.2416578, 0.017734, -0.007542, 0.027702, 0.046268, -0.004694, -0.008778, 0.006938, 0.025176, 0.016244, 0.014566, -0.05267, -0.00927, 0.00141, -0.04015]}
        - {at: [2.749, 1.868, 0.016, 0, 0, 0, 0, 0], adds: [0.044961, 0.01716, 0.004492, 0.023148, 0.088428, 0.003726, -0.013928, 0.009088, -0.097288, -0.04318, 0.026332, 0.00541, -0.020496, -0.00199, -0.051712]}
        - {at: [2.767, 1.349, 0.259, 0, 0, 0, 0, 0], adds: [0.1816074, 0.010146, -0.002974, 0.008286, -0.04127, -0.015136, 0.001638, -0.006006, 0.09093, 0.052586, -0.05715, 0.034954, -0.00062, -0.003386, -0.108136]}
        - {at: [2.946, 0.689, 0.005, 0, 0, 0, 0, 0], adds: [0.4210944, -0.05342, 0.003214, -0.05444, -0.071702, 0.013412, 0.032564, -0.055894, -0.068336, -0.041836, -0.017472, 0.050466, -0.022654, 0.011434, 0.343446]}
        - {at: [2.987, 0.819, 0.208, 0, 0, 0, 0, 0], adds: [-0.0367274, -0.000392, -0.008774, -0.015638, -0.035794, -0.015312, 0.000932, 0.021962, 0.05391, -0.024244, 0.040012, -0.004442, -0.012462, -0.005804, 0.043292]}
        - {at: [3.037, 1.594, 0.101, 0, 0, 0, 0, 0], adds: [-0.278158, 0.0066, -0.004146, 0.02104, 0.077714, -0.007048, -0.012604, 0.02253, -0.041248, -0.004804, 0.058234, -0.028846, -0.010478, 0.0003, 0.125204]}
        - {at: [3.042, 1.95, 0.012, 0, 0, 0, 0, 0], adds: [0.0364552, 0.011222, 0.005258, 0.02783, 0.142244, 0.00279, -0.02237, 0.032236, -0.152812, -0.044444, 0.078018, 0.001086, -0.01686, -0.001406, 0.112228]}
        - {at: [1.099, 0, 0.333, 0, 0.333, 0, 0, 0], adds: [-0.0102674, 0.011652, -0.00602, 0.00219, 0.001426, -0.00605, 0.00302, -0.027032, 0.07759, 0.00974, 0.003294, -0.058398, 0.055602, 0.002778, 0.057212]}
        - {at: [1.242, 0.25, 0, 0, 0.708, 0, 0, 0], adds: [-0.01107, 0.002086, 0.007586, 0.008726, -0.005146, 0.005222, 0.002884, -0.035958, -0.022448, 0.01714, 0.0132, 0.01075, -0.009024, 0.003686, -0.044014]}
        - {at: [1.296, 1.395, 0, 0, 0.5, 0, 0, 0], adds: [0.002552, -0.017154, 0.003174, -0.00622, 0.01085, 0.000596, -0.004242, 0.021802, 0.075466, -0.023808, -0.020474, -0.025506, 0.017824, 0.001602, 0.010026]}
        - {at: [1.365, 0.233, 0, 0.261, 0, 0, 0, 0.328], adds: [0.0010096, 0.010282, -0.006422, 0.014308, 0.026682, -0.00046, 0.002192, 0.002564, 0.0451, 0.012318, -0.02784, -0.024516, -0.039366, 0.002144, -0.002338]}
        - {at: [1.382, 0.724, 0.035, 0, 0, 0.017, 0.014, 0.445], adds: [0.0055086, -0.004666, -0.00669, 0.010772, 0.006162, 0.001578, 0.000848, 0.02062, 0.030374, 0.012146, 0.0025, -0.0336, -0.02046, 0.004974, -0.008056]}
        - {at: [1.407, 1.377, 0.032, 0.469, 0, 0, 0, 0], adds: [0.0131898, -0.003156, -0.003768, 0.008996, 0.03485, -0.005054, 0.009872, -0.019114, 0.067384, 0.035746, -0.048654, -0.030364, -0.001884, -0.000756, 0.016694]}
        - {at: [1.472, 0.804, 0.048, 0, 0, 0.423, 0, 0], adds: [0.0354554, 0.00214, 0.000604, -0.011288, -0.013764, -0.005198, -0.003006, 0.00963, 0.004122, 0.06576, 0.02076, -0.002638, 0.054812, 0.001028, -0.076262]}
        - {at: [1.494, 0.314, 0, 0, 0, 0.069, 0.343, 0.289], adds: [0.0107886, 0.01034, -0.002828, 0.002424, 0.008246, 0.00047, -0.002424, 0.012718, -0.005922, -0.050852, -0.019046, -0.00323, -0.0222, 0.000786, -0.05237]}
        - {at: [1.549, 0.243, 0, 0, 0, 0.021, 0.021, 0.663], adds: [0.0103282, -0.02434, -0.010688, 0.01111, -0.002062, 0.002358, 0.003668, 0.029722, 0.04977, 0.064438, 0.038046, -0.048092, 0.043484, 0.009038, -0.020622]}
        - {at: [1.723, 1.504, 0.021, 0.008, 0.297, 0, 0, 0], adds: [-0.0023916, -0.009214, -0.001396, 0.010498, 0.021308, -0.00073, -0.001714, 0.028046, 0.059216, -0.022654, -0.003348, 0.023582, 0.02357, 0.001538, -0.028726]}
        - {at: [1.729, 0.342, 0, 0, 0.187, 0, 0.423, 0], adds: [0.005094, 0.000176, -0.013734, -0.018936, -0.028088, 0.001028, 0.001456, -0.03029, 0.065478, 0.115212, 0.011424, -0.03976, 0.017958, -0.004114, 0.0603]}
        - {at: [1.804, 0.93, 0.009, 0.211, 0.168, 0, 0.01, 0], adds: [0.0251176, -0.006848, 0.001634, 0.024856, 0.037186, 0.002336, 0.003286, 0.018654, 0.016362, -0.020458, -0.009736, 0.066098, -0.008128, 0.001104, -0.054756]}
        - {at: [1.814, 1.236, 0.039, 0.003, 0, 0.021, 0.224, 0], adds: [0.0478622, -0.001994, 0.0015, -0.008088, -0.011824, 0.002378, -0.001212, 0.008286, -0.016648, -0.038532, -0.008434, 0.00251, 0.013574, -0.000904, -0.015842]}
        - {at: [1.822, 0.282, 0.027, 0.004, 0, 0.032, 0.577, 0.005], adds: [0.0103646, -0.002146, -0.003046, -0.011816, -0.007814, 0.001324, -0.000544, 0.002196, -0.011842, -0.043184, -0.007788, -0.00678, 0.034434, -0.000818, -0.037216]}
        - {at: [1.837, 0.229, 0, 0, 0, 0.424, 0.032, 0.218], adds: [0.0121344, 0.008526, 0.00375, -0.006716, -0.006376, -0.003702, -0.003524, 0.008752, -0.010758, 0.015642, -0.006688, -0.01222, -0.004668, -0.000178, -0.044236]}
        - {at: [1.905, 1.112, 0.223, 0.168, 0, 0.002, 0.007, 0], adds: [0.034702, -0.00406, 0.001276, 0.008122, 0.0284, -0.000112, 0.003506, -0.003066, 0.020428, 0.009688, -0.025456, -0.029462, 0.012082, 0.001116, 0.027636]}
        - {at: [1.964, 0.178, 0.018, 0, 0, 0.405, 0.253, 0.004], adds: [0.0055032, -0.000508, 0.00221, -0.012988, -0.014728, -0.002544, -0.00294, 0.013792, -0.012192, 0.030138, 0.010254, -0.013026, 0.060682, 0.001206, -0.066558]}
        - {at: [1.994, 0.431, 0.015, 0.19, 0.003, 0.009, 0.224, 0.003], adds: [-0.0211904, -0.00559, 0.003256, 0.004464, 0.02111, 0.00303, 0.003274, 0.003436, 0.008104, -0.044482, -0.030294, -0.007836, 0.008424, 0.000704, 0.031442]}
        - {at: [2.017, 0.691, 0.036, 0.009, 0.005, 0, 0.007, 0.328], adds: [-0.0170942, 0.001706, 0.003218, 0.000808, 0.00281, 0.001562, -0.00049, 0.00083, -0.00489, -0.053428, -0.02624, -0.016752, -0.07315, -0.001096, 0.05571]}
        - {at: [2.027, 0.937, 0.021, 0.325, 0.005, 0, 0, 0], adds: [0.0255106, -0.005976, 0.001628, 0.014092, 0.04075, -0.002104, 0.008834, -0.010352, 0.042712, 0.001732, -0.048336, -0.020012, -0.008188, 0.00017, 0.02502]}
        - {at: [2.033, 0.117, 0, 0, 0.157, 0.537, 0.033, 0], adds: [0.0161188, 0.002096, -0.002646, -0.003936, -0.015102, -0.003674, -0.00014, -0.004408, 0.013346, 0.11175, 0.031636, 0.001374, 0.046928, 0.000628, -0.065888]}
        - {at: [2.054, 1.648, 0.021, 0.184, 0, 0, 0.002, 0], adds: [-0.0431672, -0.004452, 0.004286, 0.010384, 0.020808, -0.001518, 0.005356, -0.002968, 0.00148, -0.012, -0.033868, -0.011146, -0.016694, -0.000584, -0.01126]}
        - {at: [2.067, 0.438, 0, 0.031, 0.131, 0, 0, 0.188], adds: [-0.0123136, 0.00348, 0.004908, 0.012702, 0.015344, 0.00464, -0.001124, 0.005934, -0.01414, -0.046844, -0.011476, 0.05126, -0.06395, -0.001678, 0.018742]}
        - {at: [2.07, 1.032, 0.084, 0.007, 0, 0.006, 0.015, 0.146], adds: [-0.0012324, 0.00626, 0.004184, -0.002234, -0.000834, 0.00271, -0.002294, -0.002188, -0.013042, -0.035806, -0.02029, -0.010396, -0.05149, -0.001918, 0.056952]}
        - {at: [2.09, 1.207, 0.049, 0.015, 0.137, 0, 0.012, 0], adds: [-0.016692, -0.003658, 0.001522, 0.015336, 0.01472, 0.003594, -0.000518, 0.016822, -0.005124, -0.013028, 0.007418, 0.06256, -0.015228, -0.000122, -0.044476]}
        - {at: [2.184, 0.254, 0, 0.152, 0, 0.352, 0.004, 0], adds: [-0.0070162, -0.00284, 0.004742, -0.002254, 0.004924, -0.002444, 0.00031, 0.00778, 0.00908, 0.0484, -0.001952, -0.018794, 0.036418, 0.001742, -0.011168]}
        - {at: [2.227, 0.554, 0.13, 0.001, 0, 0.284, 0.01, 0.002], adds: [-0.0051646, 0.000834, 0.00244, -0.008784, -0.011728, -0.001004, -0.003196, 0.007082, 0.009072, 0.055328, 0.01458, -0.020042, 0.036454, 0.001478, 0.00721]}
        - {at: [2.282, 0.377, 0.114, 0.005, 0, 0, 0.363, 0.003], adds: [-0.0183936, -0.003854, 0.000806, -0.008252, -0.005466, 0.004166, -0.001046, 0.007558, -0.012206, -0.059588, -0.010594, -0.003176, 0.023638, 4.2e-05, 0.012956]}
        - {at: [2.298, 0.754, 0.165, 0.006, 0.001, 0.01, 0.136, 0.002], adds: [-0.0427322, -0.000774, 0.000436, -0.004454, -0.00499, 0.004676, -0.001584, 0.00482, 0.013088, -0.012176, -0.005728, -0.013394, 0.007658, 0.000668, 0.06587]}
        - {at: [2.509, 0.117, 0.038, 0.002, 0, 0.589, 0.017, 0.01], adds: [0.0021496, -0.000718, 0.003448, -0.011538, -0.016528, -0.005366, -0.002278, 0.010146, -0.003934, 0.080646, 0.01804, -0.017878, 0.056412, 0.001396, -0.06155]}
        - {at: [2.542, 1.143, 0.044, 0.084, 0.003, 0.006, 0.01, 0.004], adds: [0.0847876, -0.001388, 0.001868, 0.005646, 0.01488, 0.00283, 0.000982, -0.001224, -0.00555, -0.01506, -0.009852, -0.009346, -0.019568, 0.000426, 0.044658]}
        - {at: [3.135, 0, 0.043, 0, 0, 0, 0, 0.435], adds: [-0.01553, -0.018864, 0.008806, -0.018532, -0.014876, -0.000764, 0.003216, -0.021062, -0.011436, -0.078814, -0.022452, -0.021012, -0.057422, -0.004724, 0.130086]}
  only_oxygen:
    constants: [-1.511089, 0.00848, 0.5150225, 0.011775]
    features:
      wiener/N^2: [0.1545905, 0, -0.01409]
      zagreb1: [-0.0087625, 0, 0.00542]
      zagreb2: [0.0087625, 0, -0.00542]
      group CH4: [-0.001055, -0.04518, 0.0346]
      group CH3: [-0.017755, 0, 0.12555]
      group CH2: [0.00367, 0, 0.021]
      group CH: [-0.024315, 0, -0.1333]
      group CH0: [-0.02617, 0, -0.49545]
      group =CH2: [-0.0097, 0, -0.11855]
      group =CH-: [-0.009755, 0, -0.09735]
      group =C<: [0.003395, 0, -0.2073]
      group =C=: [-0.030725, -0.012325, -0.2086]
      'group #CH': [-0.022175, 0, -0.1369]
      'group #C-': [-0.001885, 0, -0.2747]
      group aCH: [-0.024735, 0, -0.0572]
      group aC: [-0.01621, 0, -0.1419]
      group OH2: [0.04084, 0, 0.1026]
      group OH: [0.064535, 0, 0.3926]
      group OH0: [0.017835, 0, -0.19655]
      group =O: [0.022745, 0, -0.1068]
      group aO: [0.02641, 0, -0.06445]
      ring_atom CH2: [0.00472, 0, 0.02775]
      ring_atom CH: [0.003695, 0, -0.00185]
      ring_atom CH0: [-0.019215, 0, -0.03685]
      ring_atom =CH-: [0.009555, 0, -0.036]
      ring_atom =C<: [0.013005, 0, -0.01835]
      ring_atom =C=: [0.008235, 0, 0.0174]
      'ring_atom #C-': [0.00821, 0.000785, 0.01825]
      ring_atom aCH: [0.007085, 0, 0.02185]
      ring_atom aC: [0.005855, 0, 0.0048]
      ring_atom OH0: [0.01289, 0, 0.0601]
      ring_atom aO: [0.007935, 0, 0.01375]
      ring 3: [0.01611, 0, 0.07325]
      ring 4: [0.003545, 0, 0.02225]
      ring 5: [-0.00735, 0, 0.0492]
      ring 6: [0.008895, 0, -0.04345]
      ring 7: [0.006575, -0.004715, 0.02515]
      ring 8: [0.006575, 0.006625, 0.02515]
      ring 9: [0.006575, 0.0031, 0.02515]
      ring 10: [0.006575, 0.00507, 0.02515]
      ring 11: [0.006575, -0.01647, 0.02515]
      ring 12: [0.006575, 0.014835, 0.02515]
      ring 15: [0.006575, 0.003065, 0.02515]
      ring 16: [0.006575, -0.004895, 0.02515]
      ring 17: [0.006575, -0.00117, 0.02515]
      aromatic_ring 5: [0.01047, 0, 0.0168]
      aromatic_ring 6: [-0.003185, 0, -0.00705]
      aromatic_ring 7: [0.00481, 0.006435, 0.01145]
      bond single CH3 CH3: [-0.017715, -0.05951, -0.06315]
      bond single CH3 CH2: [-0.017695, 0, -0.0621]
      bond single CH3 CH: [-0.00915, 0, 0.0467]
      bond single CH3 CH0: [7.5e-05, 0, 0.1012]
      bond single CH3 =CH-: [-0.01461, 0, -0.02185]
      bond single CH3 =C<: [-0.012015, 0, 0.0206]
      'bond single CH3 #C-': [-0.00689, 0.041085, 0.11565]
      bond single CH3 aC: [-0.02061, 0, 0.18435]
      bond single CH3 OH: [0.00522, -0.013005, 0.0073]
      bond single CH3 OH0: [0.015295, 0, 0.07135]
      bond single CH2 CH2: [-0.010435, 0, -0.00385]
      bond single CH2 CH: [-0.00436, 0, 0.04555]
      bond single CH2 CH0: [-0.0005, 0, 0.07755]
      bond single CH2 =CH-: [-0.002895, 0, -0.02925]
      bond single CH2 =C<: [-0.006085, 0, -0.03865]
      'bond single CH2 #C-': [-0.004235, 0, 0.12615]
      bond single CH2 aC: [-0.019275, 0, 0.11245]
      bond single CH2 OH: [-0.000155, 0, 0.0012]
      bond single CH2 OH0: [0.000315, 0, 0.03155]
      bond single CH CH: [-0.00159, 0, 0.07465]
      bond single CH CH0: [-0.000735, 0, 0.0328]
      bond single CH =CH-: [0.001375, 0, -0.00505]
      bond single CH =C<: [-0.0141, 0, -0.08955]
      'bond single CH #C-': [-0.006085, 0.00255, 0.086]
      bond single CH aC: [-0.02134, 0, 0.0905]
      bond single CH OH: [-0.017315, 0, -0.0732]
      bond single CH OH0: [-0.009385, 0, 0.0085]
      bond single CH0 CH0: [-0.0068, 0, -0.0328]
      bond single CH0 =CH-: [0.00768, 0, -0.02775]
      bond single CH0 =C<: [-0.018465, 0, -0.13105]
      'bond single CH0 #C-': [-0.00614, -0.08876, 0.0756]
      bond single CH0 aC: [-0.02306, 0, 0.03055]
      bond single CH0 OH: [-0.032425, 0, -0.16995]
      bond single CH0 OH0: [-0.01895, 0, -0.0515]
      bond single =CH- =CH-: [0.009485, 0, 0.08085]
      bond single =CH- =C<: [0.009365, 0, 0.09275]
      'bond single =CH- #C-': [-0.00905, 0.05686, 0.062]
      bond single =CH- aC: [0.01752, 0, 0.05235]
      bond single =CH- OH: [0.009675, 0.03193, -0.04395]
      bond single =CH- OH0: [0.012345, 0, -0.08975]
      bond single =C< =C<: [-0.01747, 0, -0.04805]
      'bond single =C< #C-': [-0.018415, -0.009365, 0.0118]
      bond single =C< aC: [-0.00065, 0, -0.05745]
      bond single =C< OH: [0.008405, 0, 0.01645]
      bond single =C< OH0: [-0.001135, 0, -0.1554]
      'bond single #C- #C-': [-0.011615, -0.03531, -0.12025]
      'bond single #C- aC': [0.00449, -0.009165, 0.00905]
      'bond single #C- OH': [-0.004895, -0.13376, -0.2231]
      'bond single #C- OH0': [-0.00246, 0.12099, -0.2239]
      bond single aC aC: [-0.00772, 0, -0.0654]
      bond single aC OH: [-0.03343, 0, -0.19905]
      bond single aC OH0: [-0.02619, 0, -0.27225]
      bond single OH OH: [0.005545, 0, 0.0811]
      bond single OH OH0: [-0.00463, 0.00601, 0.0514]
      bond single OH0 OH0: [-0.012225, 0.00952, 0.01765]
      bond double =CH2 =CH2: [-0.00744, -0.04527, -0.01045]
      bond double =CH2 =CH-: [-0.010055, 0, -0.0343]
      bond double =CH2 =C<: [-0.00754, 0, -0.00025]
      bond double =CH2 =C=: [0.00258, 0.06747, -0.01205]
      bond double =CH2 =O: [0.009585, 0.123835, 0.0442]
      bond double =CH- =CH-: [0.00844, 0, 0.0086]
      bond double =CH- =C<: [0.00497, 0, 0.0026]
      bond double =CH- =C=: [0.00812, 0.00694, 0.01485]
      bond double =CH- =O: [0.00914, 0, 0.03515]
      bond double =C< =C<: [-0.015985, -0.000275, -0.1189]
      bond double =C< =C=: [-0.00373, -0.03547, -0.0147]
      bond double =C< =O: [0.00946, 0, -0.0758]
      bond double =C= =C=: [-0.001045, 0.048385, 0.1456]
      bond double =C= =O: [-0.016785, -0.04742, -0.3172]
      'bond triple #CH #CH': [-0.0006, -0.022285, 0.00455]
      'bond triple #CH #C-': [-0.002575, 0, -0.00505]
      'bond triple #C- #C-': [0.002625, 0, 0.0217]
      bond aromatic aCH aCH: [0.016815, 0, 0.00855]
      bond aromatic aCH aC: [0.02276, 0, 0.0451]
      bond aromatic aCH aO: [-0.00659, 0, -0.11205]
      bond aromatic aC aC: [0.024505, 0, -0.10695]
      bond aromatic aC aO: [-0.005675, 0, -0.17465]
      bond aromatic aO aO: [-0.00149, 0, -0.0175]
      mean_distance OH2: [-0.01459, 0, 0.2079]
      mean_distance OH: [-0.01459, 0, 0.2079]
      mean_distance OH0: [-0.01459, 0, 0.2079]
      mean_distance =O: [-0.01459, 0, 0.2079]
      mean_distance aO: [-0.01459, 0, 0.2079]
      atom CH2 with CH3 CH2: [-0.00221, 0, 0.004]
      atom CH2 with CH3 CH0: [0.000125, 0, -0.012]
      atom CH2 with CH3 =CH-: [-0.001585, 0, -0.0074]
      atom CH2 with CH3 =C<: [-0.000895, 0, 0.00205]
      atom CH2 with CH3 aC: [-0.00235, 0, -0.00945]
      atom CH2 with CH3 OH0: [0.00418, 0, 0.00265]
      atom CH2 with CH2 CH: [0.00431, 0, -0.01825]
      atom CH2 with CH2 =CH-: [-0.001715, 0, -0.0031]
      atom CH2 with CH2 aC: [-0.00099, 0, -0.00875]
      atom CH2 with CH2 OH: [0.00511, 0, 0.0105]
      atom CH2 with CH2 OH0: [-0.00026, 0, -0.0051]
      atom CH2 with CH CH: [0.001015, 0, 0.00645]
      atom CH2 with CH =CH-: [0.00152, 0, 0.00165]
      atom CH2 with CH =C<: [0.00111, 0, -0.0001]
      atom CH2 with CH aC: [-0.00022, 0, -0.0004]
      atom CH2 with CH OH: [-0.00178, 0, 0.00245]
      atom CH2 with CH OH0: [-0.000205, 0, 0.01025]
      atom CH2 with CH0 CH0: [0, 0.03152, 0]
      atom CH2 with CH0 =C<: [0, -0.004495, 0]
      atom CH2 with CH0 aC: [0, -0.00739, 0]
      atom CH2 with CH0 OH0: [0, 0.00221, 0]
      atom CH2 with =CH- =CH-: [0, -0.01652, 0]
      atom CH2 with =CH- aC: [0.00121, 0, 0.0031]
      atom CH2 with =CH- OH: [0, 0.00739, 0]
      atom CH2 with =CH- OH0: [-0.00157, 0, 0.00185]
      atom CH2 with =C< =C<: [-0.00454, 0, -0.008]
      atom CH2 with =C< aC: [0, 0.011815, 0]
      atom CH2 with =C< OH0: [-0.001305, 0, -0.00765]
      'atom CH2 with #C- OH': [0, -0.009945, 0]
      atom CH2 with aC OH: [0.002645, 0.011375, 0.00925]
      atom CH with CH3 CH3 CH2: [-0.002705, 0, -0.00905]
      atom CH with CH3 CH3 CH0: [0.001905, 0, 0.00805]
      atom CH with CH3 CH3 =C<: [-0.000645, 0, -0.00155]
      atom CH with CH3 CH3 OH0: [0.000845, 0, -0.00365]
      atom CH with CH3 CH2 CH2: [-0.002235, 0, 0.0003]
      'atom CH with CH3 CH2 #C-': [0, -0.00912, 0]
      atom CH with CH3 CH2 aC: [0, -0.015025, 0]
      atom CH with CH3 CH2 OH: [0.00248, 0, 0.0067]
      atom CH with CH3 CH2 OH0: [-0.00815, 0, -0.0244]
      atom CH with CH3 CH CH: [0, 0.018415, 0]
      atom CH with CH3 =C< =C<: [0, 0.005465, 0]
      atom CH with CH3 =C< OH: [0, -0.02672, 0]
      atom CH with CH3 aC OH: [0, -0.00381, 0]
      atom CH with CH2 CH2 CH2: [0.00036, 0, -0.0156]
      atom CH with CH2 CH2 CH: [-5.5e-05, 0, 0.00445]
      atom CH with CH2 CH2 CH0: [0.000125, 0, 0.0007]
      atom CH with CH2 CH2 =CH-: [0.002855, 0, 0.02135]
      atom CH with CH2 CH2 =C<: [-0.00114, 0, -0.0092]
      atom CH with CH2 CH2 aC: [0, -0.016475, 0]
      atom CH with CH2 CH2 OH: [0.00368, 0, 0.0103]
      atom CH with CH2 CH2 OH0: [0.001315, 0, 0.0065]
      atom CH with CH2 CH CH: [0.00069, 0.001355, -0.00605]
      atom CH with CH2 CH OH: [-0.005015, 0, -0.0141]
      atom CH with CH2 CH OH0: [0, 0.01001, 0]
      atom CH with CH2 CH0 OH: [0, -0.015895, 0]
      atom CH with CH2 CH0 OH0: [0, -0.010485, 0]
      atom CH with CH2 =CH- OH0: [0, -0.00323, 0]
      atom CH with CH2 =C< =C<: [0, -0.00539, 0]
      atom CH with CH2 =C< OH: [0, 0.00445, 0]
      atom CH with CH2 aC OH0: [0, 0.02259, 0]
      atom CH with CH2 OH0 OH0: [0, -0.00717, 0]
      atom CH with CH CH CH: [0, 0.00792, 0]
      atom CH with CH CH OH: [0, -0.01845, 0]
      atom CH with CH CH0 OH: [0, -0.00978, 0]
      atom CH with CH =C< OH: [0, 0.030485, 0]
      atom CH with =CH- OH0 OH0: [0, 0.01039, 0]
      atom CH with =C< =C< =C<: [0, -0.014815, 0]
      atom CH with =C< OH0 OH0: [0, 0.00478, 0]
      atom CH with aC OH0 OH0: [0, -0.016215, 0]
      atom CH with OH0 OH0 OH0: [0, 0.00869, 0]
      atom CH0 with CH3 CH3 CH3 CH2: [-0.004675, 0, -0.022]
      atom CH0 with CH3 CH3 CH3 CH: [-0.000905, 0, -0.0063]
      atom CH0 with CH3 CH3 CH3 =C<: [0, 0.01724, 0]
      atom CH0 with CH3 CH3 CH3 aC: [0.000155, 0, 0.00345]
      atom CH0 with CH3 CH3 CH2 CH2: [0.00056, 0, 0.00315]
      atom CH0 with CH3 CH3 CH2 =C<: [0, 0.011465, 0]
      atom CH0 with CH3 CH3 CH2 OH: [0.004115, 0, 0.01885]
      atom CH0 with CH3 CH3 CH2 OH0: [0, -0.004215, 0]
      atom CH0 with CH3 CH3 CH CH: [0, 0.00902, 0]
      atom CH0 with CH3 CH3 CH =C<: [0, 0.00365, 0]
      atom CH0 with CH3 CH3 CH OH: [0, 0.0043, 0]
      atom CH0 with CH3 CH3 =C< OH: [0, -0.015685, 0]
      atom CH0 with CH3 CH2 CH2 CH2: [0, 0.00318, 0]
      atom CH0 with CH3 CH2 CH2 CH: [0, 0.001995, 0]
      atom CH0 with CH3 CH2 CH2 CH0: [0, 0.01104, 0]
      atom CH0 with CH3 CH2 CH2 =C<: [0, 0.009765, 0]
      atom CH0 with CH3 CH2 CH2 OH: [0, 0.02365, 0]
      atom CH0 with CH3 CH2 CH CH0: [0, -0.00732, 0]
      atom CH0 with CH3 CH2 CH =C<: [0, -0.001625, 0]
      atom CH0 with CH3 CH2 CH0 OH: [0, -0.00948, 0]
      atom CH0 with CH2 CH2 CH2 OH: [0, -0.013865, 0]
      atom CH0 with CH2 CH2 CH CH: [0, -0.00885, 0]
      atom CH0 with CH2 CH2 CH OH: [0, -0.009315, 0]
      atom =CH- with CH3 =CH-: [-0.000265, 0, 0.0008]
      atom =CH- with CH3 =C<: [-0.001505, 0, 0.00445]
      atom =CH- with CH2 =CH-: [0.002875, 0, -0.0012]
      atom =CH- with CH2 =O: [-0.00272, 0, 0.00055]
      atom =CH- with CH =CH2: [-0.000115, 0, -0.00225]
      atom =CH- with CH =O: [0.00018, 0, -0.0052]
      atom =CH- with CH0 =CH2: [0, 0.010955, 0]
      atom =CH- with =CH2 =C<: [-0.00462, 0, -0.01245]
      atom =CH- with =CH2 aC: [0, 0.00422, 0]
      atom =CH- with =CH2 OH0: [0, 0.003225, 0]
      atom =CH- with =CH- =CH-: [-0.0059, 0, -0.0284]
      atom =CH- with =CH- =C<: [0.00167, 0, 0.0063]
      atom =CH- with =CH- aC: [0.004175, 0, 0.0114]
      atom =CH- with =CH- =O: [0, 0.0759, 0]
      atom =CH- with =C< =C<: [0.000665, 0, 0.00395]
      atom =CH- with aC =O: [-0.006975, 0, -0.0283]
      atom =CH- with OH0 =O: [-0.00664, 0, -0.03265]
      atom =C< with CH3 CH3 =CH-: [-0.000865, 0, -0.0025]
      atom =C< with CH3 CH3 =C<: [0, -0.00107, 0]
      atom =C< with CH3 CH2 =CH-: [-0.001685, 0, -0.02475]
      atom =C< with CH3 CH2 =O: [0.00871, 0, 0.02985]
      atom =C< with CH3 CH =CH2: [0, 0.02517, 0]
      atom =C< with CH3 CH =CH-: [0, -0.009485, 0]
      atom =C< with CH3 CH =O: [0.0024, 0, 0.014]
      atom =C< with CH3 CH0 =O: [0, 0.004885, 0]
      atom =C< with CH3 =CH2 =CH-: [0, -0.008265, 0]
      atom =C< with CH3 =CH2 =C<: [-0.000975, 0, 0.01025]
      atom =C< with CH3 =CH2 aC: [0, 0.005515, 0]
      atom =C< with CH3 =CH- =CH-: [0, -0.00031, 0]
      atom =C< with CH3 =CH- =C<: [0, 0.034025, 0]
      atom =C< with CH3 =C< =O: [0, -0.038705, 0]
      atom =C< with CH3 aC =O: [0.003505, 0, 0.0141]
      atom =C< with CH3 OH0 =O: [-0.00966, 0, -0.02175]
      atom =C< with CH2 CH2 =CH-: [0, -0.010255, 0]
      atom =C< with CH2 CH =O: [-0.00213, 0, 0.0067]
      atom =C< with CH2 CH0 =O: [0, -0.004525, 0]
      atom =C< with CH2 =C< =C<: [0, 0.02218, 0]
      atom =C< with CH2 =C< =O: [0, -0.04813, 0]
      atom =C< with CH2 aC =O: [0.001775, 0, 0.0056]
      atom =C< with CH2 OH =O: [-0.000565, 0, -0.0112]
      atom =C< with CH2 OH0 =O: [-0.005855, 0, -0.00725]
      atom =C< with CH CH =O: [0, -0.01021, 0]
      atom =C< with CH =CH- =O: [0, 0.01758, 0]
      atom =C< with CH aC =O: [0, 0.00741, 0]
      atom =C< with CH OH =O: [0.00072, 0, 0.0149]
      atom =C< with CH OH0 =O: [0.000745, 0, -0.02515]
      atom =C< with CH0 OH =O: [0, 0.03212, 0]
      atom =C< with CH0 OH0 =O: [-0.00153, -0.025415, -0.007]
      atom =C< with =CH- OH =O: [0, -0.000985, 0]
      atom =C< with =CH- OH0 =O: [-0.011705, 0, -0.05675]
      atom =C< with =C< aC =O: [0, -0.00549, 0]
      atom =C< with =C< OH =O: [0, 0.009105, 0]
      atom =C< with =C< OH0 =O: [0.009725, 0, 0.0351]
      atom =C< with aC aC =O: [0.004845, 0.019735, 0.009]
      atom =C< with aC OH =O: [0.001985, 0, 0.00505]
      atom =C< with aC OH0 =O: [-0.00157, 0, -0.0115]
      atom =C< with OH0 OH0 =O: [0, 0.08591, 0]
      atom =C= with =CH2 =CH-: [0, 0.008235, 0]
      'atom #C- with CH3 #C-': [0, -0.01445, 0]
      'atom #C- with CH2 #CH': [-0.0024, 0, -0.0004]
      'atom #C- with CH2 #C-': [-0.005895, 0, -0.023]
      'atom #C- with CH #C-': [0, -0.00274, 0]
      'atom #C- with CH0 #CH': [0, 0.011755, 0]
      'atom #C- with #C- aC': [0, 0.0065, 0]
      atom aCH with aCH aCH: [-0.0006, 0, 0.0114]
      atom aCH with aCH aC: [0.00309, 0, -0.01285]
      atom aCH with aCH aO: [-0.00261, 0, -0.01875]
      atom aCH with aC aO: [0, 0.01074, 0]
      atom aC with CH3 aCH aCH: [-0.00622, 0, -0.01415]
      atom aC with CH3 aCH aC: [0.00153, 0, 0.0177]
      atom aC with CH3 aCH aO: [0, -0.00957, 0]
      atom aC with CH3 aC aC: [0.00968, 0, 0.0357]
      atom aC with CH2 aCH aCH: [-0.001205, 0, -0.01865]
      atom aC with CH2 aCH aC: [0.000425, 0, 0.01635]
      atom aC with CH2 aCH aO: [0, -0.005695, 0]
      atom aC with CH2 aC aC: [0.003275, 0.00834, 0.00615]
      atom aC with CH aCH aCH: [0.00114, 0, -0.00465]
      atom aC with CH aCH aC: [0.000465, 0, 0.0179]
      atom aC with CH0 aCH aCH: [0.000215, 0, -0.0017]
      atom aC with CH0 aCH aC: [-0.00061, 0, 0.00655]
      atom aC with =CH- aCH aCH: [0.0014, 0, -0.0092]
      atom aC with =CH- aCH aC: [-0.005805, 0, -0.01925]
      atom aC with =CH- aCH aO: [0, 0.019565, 0]
      atom aC with =C< aCH aCH: [0.0014, 0, 0.0023]
      atom aC with =C< aCH aC: [-0.01237, 0, -0.0454]
      atom aC with =C< aCH aO: [0, 0.062445, 0]
      atom aC with =C< aC aC: [0, 0.009575, 0]
      'atom aC with #C- aCH aCH': [0, -0.00996, 0]
      atom aC with aCH aCH OH: [0.01066, 0, 0.04555]
      atom aC with aCH aCH OH0: [0.000155, 0, 0.01885]
      atom aC with aCH aC aC: [0.00327, 0, 0.01075]
      atom aC with aCH aC OH: [-0.01237, 0, -0.0265]
      atom aC with aCH aC OH0: [0.0079, 0, -0.0013]
      atom aC with aCH aC aO: [0, -0.01522, 0]
      atom aC with aC aC aC: [0, -0.017435, 0]
      atom aC with aC aC OH: [-0.00125, 0, -0.00915]
      atom aC with aC aC OH0: [0, -0.03514, 0]
      atom OH0 with CH3 CH2: [-0.000435, 0, -0.01015]
      atom OH0 with CH3 CH0: [0, 0.00536, 0]
      atom OH0 with CH3 =C<: [-0.00328, 0, -0.03035]
      atom OH0 with CH3 aC: [0.008645, 0, 0.01775]
      atom OH0 with CH2 CH2: [-0.00385, 0, -0.00645]
      atom OH0 with CH2 CH: [0.001315, 0, 0.00345]
      atom OH0 with CH2 CH0: [0.00267, 0, 0.01475]
      atom OH0 with CH2 =CH-: [0.00099, 0, 0.01825]
      atom OH0 with CH2 =C<: [-0.00056, 0, -0.0202]
      atom OH0 with CH2 aC: [0.00123, 0, 0.00395]
      atom OH0 with CH CH: [0.00241, 0.00414, 0.00805]
      atom OH0 with CH CH0: [0, -0.00944, 0]
      atom OH0 with CH =CH-: [0, -0.01464, 0]
      atom OH0 with CH =C<: [-0.00118, 0, 0.0027]
      atom OH0 with CH aC: [0, 0.01193, 0]
      atom OH0 with CH0 =C<: [0, -0.04537, 0]
      atom OH0 with =CH- =C<: [0, -0.008995, 0]
      atom OH0 with =C< =C<: [0.008755, 0, 0.03835]
      atom OH0 with =C< aC: [-0.002245, 0, -0.00915]
      atom OH0 with aC aC: [0, -0.049205, 0]
      two_apart CH3 CH3: [-0.00019, 0, -0.0708]
      two_apart CH3 CH2: [-0.001195, 0, -0.02635]
      two_apart CH3 CH: [0.00461, 0, -0.0153]
      two_apart CH3 CH0: [0.006615, 0, 0.04845]
      two_apart CH3 =CH2: [-0.001605, 0, -0.0526]
      two_apart CH3 =CH-: [-0.0011, 0, -0.04495]
      two_apart CH3 =C<: [-0.000995, 0, 0.04935]
      'two_apart CH3 #C-': [0.00125, 0, 0.03375]
      two_apart CH3 aCH: [-0.005365, 0, -0.02135]
      two_apart CH3 aC: [-0.00092, 0, 0.0502]
      two_apart CH3 OH: [-9e-05, 0, 0.01305]
      two_apart CH3 OH0: [0.001265, 0, 0.03665]
      two_apart CH3 =O: [0.003055, 0, 0.0947]
      two_apart CH3 aO: [0, -0.01617, 0]
      two_apart CH2 CH2: [-0.002045, 0, -5e-05]
      two_apart CH2 CH: [0.000185, 0, -0.0069]
      two_apart CH2 CH0: [-0.00034, 0, 0.03865]
      two_apart CH2 =CH2: [0.000585, 0, -0.03995]
      two_apart CH2 =CH-: [-0.003425, 0, -0.0149]
      two_apart CH2 =C<: [0.007335, 0, -0.0466]
      'two_apart CH2 #CH': [-0.00135, 0, -0.00095]
      'two_apart CH2 #C-': [0.000605, 0, 0.02065]
      two_apart CH2 aCH: [-0.00098, 0, -0.02405]
      two_apart CH2 aC: [-0.001205, 0, 0.0231]
      two_apart CH2 OH: [0.001995, 0, -0.01565]
      two_apart CH2 OH0: [-0.0015, 0, 0.0397]
      two_apart CH2 =O: [0.001495, 0, 0.04565]
      two_apart CH2 aO: [0, -0.00962, 0]
      two_apart CH CH: [-0.00042, 0, 0.0071]
      two_apart CH CH0: [0.00097, 0, 0.0046]
      two_apart CH =CH2: [0.00206, 0, 0.0194]
      two_apart CH =CH-: [-0.001465, 0, -0.026]
      two_apart CH =C<: [-0.00222, 0, -0.02335]
      'two_apart CH #C-': [0, -0.01417, 0]
      two_apart CH aCH: [0.00034, 0, -0.00055]
      two_apart CH aC: [2.5e-05, 0, 0.0281]
      two_apart CH OH: [-0.000305, 0, -0.0212]
      two_apart CH OH0: [-0.001205, 0, 0.01745]
      two_apart CH =O: [-2e-05, 0, 0.001]
      two_apart CH0 CH0: [0.002105, 0, 0.014]
      two_apart CH0 =CH2: [0.00133, 0.02496, 0.01315]
      two_apart CH0 =CH-: [-0.001, 0, -0.0011]
      two_apart CH0 =C<: [-0.000785, 0, 0.0065]
      two_apart CH0 aCH: [-0.000215, 0, -0.00715]
      two_apart CH0 aC: [-0.002095, 0, -0.0047]
      two_apart CH0 OH: [-0.004255, 0, -0.05755]
      two_apart CH0 OH0: [0.000205, 0, 0.01375]
      two_apart CH0 =O: [-0.00618, 0, -0.0881]
      two_apart =CH2 =CH-: [-0.001245, 0, -0.03385]
      two_apart =CH2 =C<: [-0.00341, 0, 0.015]
      two_apart =CH2 OH0: [0, -0.00897, 0]
      two_apart =CH- =CH-: [-0.000545, 0, -0.01485]
      two_apart =CH- =C<: [0.00174, 0, 0.0216]
      two_apart =CH- aCH: [0.000885, 0, -0.0242]
      two_apart =CH- aC: [-0.000375, 0, -0.02165]
      two_apart =CH- OH: [-0.000445, 0, 0.00985]
      two_apart =CH- OH0: [-0.00178, 0, 0.01595]
      two_apart =CH- =O: [0.003625, 0, 0.008]
      two_apart =CH- aO: [0, 0.03306, 0]
      two_apart =C< =C<: [-0.00141, 0, -0.00265]
      'two_apart =C< #C-': [0, 0.016545, 0]
      two_apart =C< aCH: [0.000315, 0, 0.0037]
      two_apart =C< aC: [-0.001255, 0, -0.03515]
      two_apart =C< OH: [-0.000405, 0, -0.0476]
      two_apart =C< OH0: [0.00519, 0, 0.0431]
      two_apart =C< =O: [-0.007275, 0, -0.11645]
      two_apart =C< aO: [0, 0.03601, 0]
      'two_apart #C- aCH': [-0.000555, 0, -0.0312]
      'two_apart #C- aC': [0, 0.010775, 0]
      'two_apart #C- OH': [-0.0003, -0.02068, -0.0017]
      'two_apart #C- =O': [0, 0.01131, 0]
      two_apart aCH aCH: [-2.5e-05, 0, 0.0203]
      two_apart aCH aC: [0.00372, 0, -0.01085]
      two_apart aCH OH: [0.00528, 0, 0.1313]
      two_apart aCH OH0: [0.00296, 0, 0.04875]
      two_apart aCH aO: [0.001435, 0, -0.00735]
      two_apart aC aC: [0.003505, 0, 0.0242]
      two_apart aC OH: [-0.00213, 0, -0.0268]
      two_apart aC OH0: [-0.00024, 0, -0.0634]
      two_apart aC =O: [0.00742, 0, 0.04775]
      two_apart aC aO: [-0.003335, -0.02414, -0.03265]
      two_apart OH =O: [0.006715, 0, 0.1048]
      two_apart OH0 OH0: [4e-05, 0, 0.00525]
      two_apart OH0 =O: [-0.006645, 0, -0.15885]
      junction 3 CH: [-0.0148, 0, 0.15195]
      junction 3 CH0: [-0.03082, -0.01044, 0.0897]
      junction 3 =C<: [-0.022475, 0, 0.10455]
      junction 3 aC: [-0.011555, 0, 0.07345]
      junction 4 CH: [-0.00648, 0.00287, 0.0688]
      junction 4 CH0: [-0.018895, -0.00169, 0.03405]
      junction 4 =C<: [-0.010545, 0, 0.04885]
      junction 4 aC: [0.000375, 0, 0.01775]
      junction 5 CH: [0.004985, 0, -0.00365]
      junction 5 CH0: [-0.00741, -0.001785, -0.03705]
      junction 5 =C<: [0.00094, -0.0001, -0.0222]
      junction 5 aC: [0.015735, 0, -0.07705]
      junction 6 CH: [0.00854, -0.00591, 0.00385]
      junction 6 CH0: [-0.003875, 0.000535, -0.0309]
      junction 6 =C<: [0.00447, -0.001565, -0.01605]
      junction 6 aC: [0.02136, 0, -0.05755]
      ring_site CH2 with OH0: [0.005155, 0, 0.0825]
      ring_site CH2 with OH0 OH0: [0, -0.02388, 0]
      ring_site CH with OH: [0.00632, 0, 0.21415]
      ring_site CH with OH0: [-0.02049, 0, 0.2841]
      ring_site CH with OH0 OH0: [0, -0.02507, 0]
      ring_site CH with OH0 OH0 OH0: [0, -0.005865, 0]
      ring_site CH0 with OH: [0, 0.05066, 0]
      ring_site CH0 with OH0: [0, 0.077585, 0]
      ring_site CH0 with OH0 OH0: [0, 0.0077, 0]
      ring_site =CH- with OH0: [0, 0.02143, 0]
      ring_site =C< with OH0: [0, 0.09477, 0]
      ring_site =C< with OH0 OH0 =O: [0, 0.740675, 0]
      ring_site =C< with OH0 =O: [0.015635, 0, 1.50855]
      ring_site =C< with =O: [0.00761, 0, 0.37635]
      ring_site aCH with aO: [-0.000165, 0, -0.065]
      ring_site aC with OH: [-0.020395, 0, 0.2493]
      ring_site aC with OH0: [0.025785, 0, 0.08235]
      ring_site aC with aO: [0.008705, 0, -0.0651]
      ring_site OH0 with =CH-: [0, -0.1061, 0]
      ring_site OH0 with =CH- =CH-: [0, 0.00571, 0]
      ring_site OH0 with =CH- =C<: [0, 0.024435, 0]
      ring_site OH0 with =C<: [0.00846, 0, 0.4601]
      ring_site OH0 with =C< =C<: [0, -0.33949, 0]
    correction:
      # Places are log(N), H, O, N, S, F, Cl and Br with I; all but the first per heavy atom.
      # A centre at the stretched distance r adds (1 + r) exp(-r) times its numbers times
      # 1, CH3, CH2, CH, CH0, ring atoms, aromatic atoms, double bonds, triple bonds, OH, -O-, =O, NH with NH2, zagreb2 - zagreb1 and wiener/N^2; all but the first per heavy atom.
      stretch: [1.08, 0.71, 3.62, 5.4, 9.94, 3.38, 4.22, 6.03]
      centres:
        - {at: [0, 4, 0, 0, 0, 0, 0, 0], adds: [-0.1376235, 0.0211, 0.02113, 0.01975, -0.015855, 0.00334, -0.009875, 0.021135, -0.04961, -0.048395, 0.15714, -0.129465, -0.14006, 0.005525, 0.714925]}
        - {at: [0.693, 1, 0, 0, 0, 0, 0, 0], adds: [0.0444055, 0.014545, -0.02481, -0.01765, -0.001415, 0.006145, 0.00999, -0.054065, 0.104215, -0.12603, 0.10229, 0.1442, 0.01841, 0.017345, -0.30564]}
        - {at: [0.693, 1, 0.5, 0, 0, 0, 0, 0], adds: [0.1343335, -0.04112, -0.02272, -0.05515, -0.103325, 0.03195, 0.02062, -0.01536, 0.270255, 0.021275, 0.009685, 0.144915, 0.064525, -0.0054, -0.05676]}
        - {at: [0.693, 2, 0, 0, 0, 0, 0, 0], adds: [-0.023339, 0.006585, -0.021055, 0.02664, 0.076585, 0.022885, -0.00703, 0.0208, 0.233415, -0.001985, 0.040775, 0.107265, -0.04599, 0.001715, -0.09523]}
        - {at: [0.693, 2, 0.5, 0, 0, 0, 0, 0], adds: [-0.091483, -0.06184, -0.01507, 0.04243, -0.00666, 0.012835, 0.01237, 0.09452, -0.044675, 0.246795, -0.179455, 0.083655, 0.104905, -0.0057, 0.449415]}
        - {at: [0.693, 3, 0, 0, 0, 0, 0, 0], adds: [-0.0325505, -1.5e-05, 0.025775, 0.097425, 0.023595, 0.001855, 0.00919, -0.105725, 0.0257, 0.30626, -0.30259, 0.18578, -0.11381, 0.004795, 0.100445]}
        - {at: [1.099, 0, 0.667, 0, 0, 0, 0, 0], adds: [0.074503, 0.02357, 0.02175, -0.056285, 0.025365, 0.010905, 0.006165, -0.03077, -0.088035, -0.082415, -0.031665, 0.17882, -0.130255, -0.031435, 0.127435]}
        - {at: [1.099, 0.667, 0.333, 0, 0, 0, 0, 0], adds: [0.2060435, 0.020045, -0.019755, 0.00683, 0.03972, -0.003865, 0.000465, -0.150575, 0.14454, -0.029245, 0.08969, -0.088915, 0.09884, 0.012685, -0.29981]}
        - {at: [1.099, 0.667, 0.667, 0, 0, 0, 0, 0], adds: [0.1007835, -0.001735, 0.004785, -0.00967, -0.00552, -0.002715, -0.002635, 0.01293, -0.13427, -0.020055, 0.024085, 0.094085, -0.093405, -0.009015, -0.029845]}
        - {at: [1.099, 1.333, 0, 0, 0, 0, 0, 0], adds: [-0.0136865, -0.002235, -0.001625, -0.03624, -0.05406, -0.01212, -0.00973, 0.043265, 0.03078, -0.10738, 0.102785, 0.215315, -0.009095, -0.00908, 0.076885]}
        - {at: [1.099, 1.333, 0.333, 0, 0, 0, 0, 0], adds: [0.035101, 0.00921, -0.021525, -0.021455, 0.220495, 0.00281, -0.020995, 0.023925, 0.0583, -0.066065, -0.014065, -0.05103, 0.140765, -0.01734, -0.24852]}
        - {at: [1.099, 1.333, 0.667, 0, 0, 0, 0, 0], adds: [0.1533955, -0.0363, -0.005685, 0.04513, -0.050055, -0.0198, -0.00096, 0.046815, -0.2509, 0.130655, -0.01296, 0.034935, -0.032465, 0.013775, -0.0432]}
        - {at: [1.099, 2, 0.333, 0, 0, 0, 0, 0], adds: [0.043089, -0.013825, -0.01001, -0.01682, 0.23696, -0.00989, -0.010245, 0.10887, -0.147865, 0.08393, -0.218195, 0.00471, 0.135995, -0.030275, -0.026655]}
        - {at: [1.255, 2.576, 0, 0, 0, 0, 0, 0], adds: [0.0938845, -0.029165, 0.010805, -0.01037, -0.210765, -0.020415, 0.012565, 0.022755, 0.033115, 0.05777, 0.014735, 0.12075, -0.087525, -0.00648, -0.05277]}
        - {at: [1.259, 2, 0, 0, 0, 0, 0, 0], adds: [-0.5887635, -0.022835, -0.00025, -0.051385, -0.176075, -0.01538, -0.003995, 0.09726, 0.084455, -0.10239, 0.163175, 0.12943, -0.055955, -0.016145, 0.06194]}
        - {at: [1.386, 0.5, 0.25, 0, 0, 0, 0, 0], adds: [-0.194393, 0.02549, -0.010465, 0.06299, 0.097135, -0.01297, -0.01776, -0.14059, -0.09375, 0.08347, 0.146655, -0.18457, 0.078245, 0.030835, 0.097065]}
        - {at: [1.386, 0.5, 0.5, 0, 0, 0, 0, 0], adds: [-0.2285295, 0.0182, -0.006905, 0.01164, -0.06108, -0.012845, 0.00478, -0.065265, 0.15701, -0.020145, 0.12002, -0.05862, -0.036045, -0.00616, -0.052645]}
        - {at: [1.386, 0.75, 0, 0, 0, 0, 0, 0], adds: [-0.108136, -0.00162, 0.03878, -0.001715, -0.06313, -0.02867, -0.00298, -0.075685, -0.200295, 0.090795, -0.198665, 0.397455, -0.00091, -0.010145, 0.334005]}
        - {at: [1.386, 1.25, 0.5, 0, 0, 0, 0, 0], adds: [-0.2644215, -0.022275, -0.00799, -0.016555, 0.031375, -0.01309, -0.003965, 0.049715, 0.069015, 0.067885, -0.047955, 0.0647, 0.040355, -0.014765, -0.18069]}
        - {at: [1.386, 1.272, 0.25, 0, 0, 0, 0, 0], adds: [0.37016, 0.00842, -0.018675, -0.01425, 0.23425, -0.00425, -0.031575, 0.03301, -0.147555, -0.065015, 0.123985, -0.199805, 0.120295, 0.00479, -0.04205]}
        - {at: [1.51, 2, 0.222, 0, 0, 0, 0, 0], adds: [0.4760805, -0.02591, -0.011895, -0.06419, 0.042625, -0.027855, 0.00936, 0.067375, -0.3026, -0.00546, -0.00705, -0.189855, 0.088915, 0.00393, -0.180665]}
        - {at: [1.609, 0, 0.4, 0, 0, 0, 0, 0], adds: [-0.0224855, 0.031235, -0.002705, 0.06787, -0.09409, -0.020905, 0.009805, -0.141485, -0.01719, 0.10002, 0.19516, -0.194105, -0.03384, 0.01845, 0.23762]}
        - {at: [1.609, 0.8, 0.6, 0, 0, 0, 0, 0], adds: [-0.2405625, 0.02366, 0.008665, 0.07909, -0.0564, -0.019115, -0.000975, -0.05294, -0.060225, -0.191705, 0.08853, -0.10722, -0.09304, 0.001235, -0.093865]}
        - {at: [1.609, 1.187, 0.4, 0, 0, 0, 0, 0], adds: [-0.6550585, -0.02961, -0.003605, -0.04956, 0.10206, 0.00557, -0.00622, 0.040105, 0.02265, 0.078615, -0.014575, 0.03092, 0.074405, -0.0066, -0.040945]}
        - {at: [1.618, 1.693, 0, 0, 0, 0, 0, 0], adds: [0.3596735, -0.01049, 0.02064, -0.07377, -0.24217, -0.022995, -0.001, 0.066745, -0.038495, -0.155495, 0.0696, 0.2018, -0.05203, -0.025365, -0.02477]}
        - {at: [1.684, 1.239, 0.186, 0, 0, 0, 0, 0], adds: [-0.289438, 0.004635, -0.0167, 0.001165, 0.14734, 0.00127, -0.032115, 0.05541, -0.15878, 0.00011, 0.16982, -0.24852, 0.07054, 0.01636, 0.208985]}
        - {at: [1.792, 0.333, 0.667, 0, 0, 0, 0, 0], adds: [-0.171128, 0.068415, 0.0249, 0.14358, -0.057645, -0.01443, 0.000915, -0.139055, -0.22796, -0.452825, 0.1528, -0.252875, -0.16295, 0.006805, 0.01757]}
        - {at: [1.792, 1.047, 0.333, 0, 0, 0, 0, 0], adds: [-0.207426, -0.02518, -0.007895, -0.028195, 0.13321, 0.02361, -0.01772, 0.04814, -0.01804, 0.103865, 0.09984, -0.076205, 0.06729, 0.010365, 0.21618]}
        - {at: [1.792, 1.667, 0.333, 0, 0, 0, 0, 0], adds: [-0.1929185, -0.061075, 0.001665, -0.08988, 0.01435, -0.001165, 0.02711, 0.013025, -0.193095, 0.156775, -0.15914, 0.00895, 0.09869, 0.0129, -0.1219]}
        - {at: [1.833, 0.949, 0.481, 0, 0, 0, 0, 0], adds: [1.306916, -0.016035, 0.017125, 0.00517, -0.0587, 0.003465, 0.0096, -0.03418, 0.026735, -0.03718, -0.017795, 0.08014, -0.01959, -0.003365, -0.02358]}
        - {at: [1.88, 2.186, 0, 0, 0, 0, 0, 0], adds: [0.1223835, 0.003925, 0.01726, -0.068685, -0.33076, -0.02828, 0.017005, 0.022925, -0.105515, -0.205535, 0.09822, 0.0775, -0.074005, -0.01341, -0.59527]}
        - {at: [1.907, 1.165, 0, 0, 0, 0, 0, 0], adds: [-0.1407755, 0.00273, 0.040625, -0.0269, -0.09323, 0.0011, -0.00292, -0.027045, -0.06166, 0.000525, -0.24434, 0.343585, -0.048485, -0.029155, 0.19678]}
        - {at: [1.945, 1.796, 0.144, 0, 0, 0, 0, 0], adds: [0.2162535, 0.00291, -0.016005, -0.028445, -0.14038, -0.020275, 0.015685, 0.002365, -0.130395, -0.02742, 0.07158, -0.253255, 0.021655, 0.02204, -0.381235]}
        - {at: [2.012, 0.529, 0.487, 0, 0, 0, 0, 0], adds: [-0.1666415, 0.02219, 0.025195, 0.063165, -0.105165, 0.00196, 0.007345, -0.085535, -0.060345, -0.180335, 0.085495, -0.016805, -0.074755, 0.00035, 0.03559]}
        - {at: [2.046, 0.681, 0.301, 0, 0, 0, 0, 0], adds: [1.135426, 0.007535, -0.013, 0.02806, 0.14745, 0.034285, -0.040705, 0.089595, 0.05702, 0.099145, 0.215465, -0.129175, 0.015615, 0.006665, 0.448585]}
        - {at: [2.066, 1.229, 0.255, 0, 0, 0, 0, 0], adds: [-0.4403, -0.01432, -0.019975, -0.00806, 0.069945, 0.025655, -0.01265, 0.05455, 0.058355, 0.15193, 0.07049, -0.165225, 0.04983, 0.02099, 0.1953]}
        - {at: [2.071, 1.325, 0.417, 0, 0, 0, 0, 0], adds: [-0.443773, -0.060015, 0.032685, -0.063095, -0.1243, 0.01503, 0.03865, -0.066155, -0.045075, 0.12494, -0.2701, 0.29525, 0.02799, 0.00415, -0.11827]}
        - {at: [2.1, 1.652, 0.246, 0, 0, 0, 0, 0], adds: [-0.082348, -0.026915, -0.01462, -0.03203, -0.100845, -0.002925, 0.02949, -0.03255, -0.047175, 0.16583, -0.074625, -0.16052, 0.056585, 0.03344, -0.22626]}
        - {at: [2.118, 1.724, 0, 0, 0, 0, 0, 0], adds: [-0.4488265, 0.026385, 0.02541, -0.03368, -0.170515, -0.003325, 0.007435, -0.02702, -0.07117, -0.153075, -0.099225, 0.167835, -0.06779, -0.020085, -0.497205]}
        - {at: [2.143, 0.981, 0.118, 0, 0, 0, 0, 0], adds: [0.0690085, 0.024155, -0.01738, 0.039105, 0.12779, 0.027175, -0.034565, 0.06207, 0.158775, 0.09802, 0.019405, -0.124885, -0.00777, -0.002195, 0.411245]}
        - {at: [2.233, 0.928, 0.38, 0, 0, 0, 0, 0], adds: [0.105701, -0.01695, 0.02468, -0.017845, -0.063955, 0.024605, 0.0069, -0.01952, 0.02247, 0.045005, -0.098225, 0.213025, -0.004705, -0.00364, 0.00308]}
        - {at: [2.261, 1.55, 0.105, 0, 0, 0, 0, 0], adds: [-0.241652, 0.039785, -0.01693, 0.031545, -0.03023, 0.000865, -0.003775, -0.01076, 0.09474, 0.02029, -0.026605, -0.16603, -0.016625, 0.00771, -0.31965]}
        - {at: [2.321, 0.82, 0.197, 0, 0, 0, 0, 0], adds: [-0.08662, 0.026255, -0.035695, 0.0365, 0.1568, 0.030015, -0.046495, 0.13563, 0.279215, 0.10854, 0.163765, -0.195085, -0.00304, -0.003685, 0.453025]}
        - {at: [2.366, 1.167, 0, 0, 0, 0, 0, 0], adds: [0.0951225, -0.01009, 0.025105, -0.024355, -0.021495, 0.03385, 0.01654, -0.079585, 0.01429, -0.01959, -0.267665, 0.243575, -0.0637, -0.014665, 0.173285]}
        - {at: [2.37, 1.46, 0.302, 0, 0, 0, 0, 0], adds: [-0.256627, -0.023035, 0.005875, -0.02194, -0.153915, -0.00097, 0.03271, -0.068735, 0.11442, 0.216805, -0.243895, 0.125665, 0.031725, 0.014955, -0.24671]}
        - {at: [2.375, 2.027, 0, 0, 0, 0, 0, 0], adds: [0.97273, 0.05056, 0.019205, 0.00972, -0.04511, -0.00369, -0.00656, -0.021345, -0.18348, -0.1758, -0.01206, 0.066255, -0.067595, -0.010865, -0.71902]}
        - {at: [2.394, 1.916, 0.092, 0, 0, 0, 0, 0], adds: [-0.8850215, 0.05541, -0.00989, 0.044875, -0.045135, -0.01655, -0.001025, -0.03165, -0.0436, -0.030175, -0.004145, -0.157275, -0.02637, 0.010115, -0.678015]}
        - {at: [2.447, 0.702, 0.282, 0, 0, 0, 0, 0], adds: [-0.8667255, 0.02769, -0.013175, 0.011645, 0.05626, 0.01465, -0.03402, 0.107425, 0.17479, 0.029035, 0.107325, -0.007835, -0.016015, -0.01557, 0.142495]}
        - {at: [2.458, 1.644, 0.187, 0, 0, 0, 0, 0], adds: [0.254811, 0.032495, -0.02515, 0.04696, -0.0583, -0.01696, 0.00629, -0.028985, 0.166555, 0.15197, -0.064415, -0.17851, 0.0102, 0.01871, -0.366625]}
        - {at: [2.459, 1.13, 0.086, 0, 0, 0, 0, 0], adds: [1.7620295, 0.013585, -0.018455, 0.01965, 0.062955, 0.02569, -0.00795, 0.008955, 0.219625, 0.04909, -0.05615, -0.06702, -0.034955, -0.00302, 0.245115]}
        - {at: [2.461, 1.157, 0.314, 0, 0, 0, 0, 0], adds: [0.7697145, -0.00234, 0.008865, -0.011995, -0.103885, 0.003455, 0.01025, -0.020255, 0.16627, 0.13605, -0.179755, 0.18581, 0.00753, -0.004055, -0.16917]}
        - {at: [2.539, 1.083, 0.159, 0, 0, 0, 0, 0], adds: [-0.5635475, 0.025305, -0.03779, 0.030715, 0.06946, 0.010275, -0.0222, 0.075035, 0.33812, 0.093505, 0.061285, -0.167835, -0.01571, -0.003, 0.226425]}
        - {at: [2.665, 0.967, 0.395, 0, 0, 0, 0, 0], adds: [-0.143372, 0.014235, 0.047165, -0.014575, -0.21797, -0.022, 0.026315, -0.108375, -0.04848, -0.055885, -0.315595, 0.4193, -0.03158, -0.02204, -0.55857]}
        - {at: [2.679, 0.891, 0.229, 0, 0, 0, 0, 0], adds: [-0.0448975, 0.025325, -0.027485, 0.002075, -0.003335, -0.01135, -0.020435, 0.092045, 0.290845, 0.04027, 0.069315, -0.043895, -0.018505, -0.01652, 0.079865]}
        - {at: [2.706, 0.205, 0.366, 0, 0, 0, 0, 0], adds: [0.0537445, 0.053945, 0.022885, 0.00303, -0.100985, -0.029025, -0.00772, -0.00135, -0.228645, -0.255955, 0.049675, 0.11616, -0.066975, -0.027225, -0.4301]}
        - {at: [2.713, 1.092, 0.01, 0, 0, 0, 0, 0], adds: [-1.8993605, -0.056855, 0.00964, -0.0522, -0.01066, 0.037965, 0.03539, -0.08918, -0.051855, -0.05454, -0.119895, 0.133655, -0.05888, 0.00731, 0.506825]}
        - {at: [2.715, 0.752, 0.097, 0, 0, 0, 0, 0], adds: [-0.596804, -0.04426, -0.02402, -0.05112, -0.035075, 0.020075, 0.02008, 0.0052, 0.166145, -0.012465, 0.04726, -0.05526, -0.04205, 0.00471, 0.602205]}
        - {at: [2.723, 1.629, 0.111, 0, 0, 0, 0, 0], adds: [0.6041445, 0.044335, -0.018855, 0.069255, 0.11567, -0.011735, -0.021945, 0.017345, 0.06294, 0.04061, 0.036415, -0.131675, -0.023175, 0.003525, -0.100375]}
        - {at: [2.749, 1.868, 0.016, 0, 0, 0, 0, 0], adds: [0.1124025, 0.0429, 0.01123, 0.05787, 0.22107, 0.009315, -0.03482, 0.02272, -0.24322, -0.10795, 0.06583, 0.013525, -0.05124, -0.004975, -0.12928]}
        - {at: [2.767, 1.349, 0.259, 0, 0, 0, 0, 0], adds: [0.4540185, 0.025365, -0.007435, 0.020715, -0.103175, -0.03784, 0.004095, -0.015015, 0.227325, 0.131465, -0.142875, 0.087385, -0.00155, -0.008465, -0.27034]}
        - {at: [2.946, 0.689, 0.005, 0, 0, 0, 0, 0], adds: [1.052736, -0.13355, 0.008035, -0.1361, -0.179255, 0.03353, 0.08141, -0.139735, -0.17084, -0.10459, -0.04368, 0.126165, -0.056635, 0.028585, 0.858615]}
        - {at: [2.987, 0.819, 0.208, 0, 0, 0, 0, 0], adds: [-0.0918185, -0.00098, -0.021935, -0.039095, -0.089485, -0.03828, 0.00233, 0.054905, 0.134775, -0.06061, 0.10003, -0.011105, -0.031155, -0.01451, 0.10823]}
        - {at: [3.037, 1.594, 0.101, 0, 0, 0, 0, 0], adds: [-0.695395, 0.0165, -0.010365, 0.0526, 0.194285, -0.01762, -0.03151, 0.056325, -0.10312, -0.01201, 0.145585, -0.072115, -0.026195, 0.00075, 0.31301]}
        - {at: [3.042, 1.95, 0.012, 0, 0, 0, 0, 0], adds: [0.091138, 0.028055, 0.013145, 0.069575, 0.35561, 0.006975, -0.055925, 0.08059, -0.38203, -0.11111, 0.195045, 0.002715, -0.04215, -0.003515, 0.28057]}
        - {at: [1.099, 0, 0.333, 0, 0.333, 0, 0, 0], adds: [-0.0256685, 0.02913, -0.01505, 0.005475, 0.003565, -0.015125, 0.00755, -0.06758, 0.193975, 0.02435, 0.008235, -0.145995, 0.139005, 0.006945, 0.14303]}
        - {at: [1.242, 0.25, 0, 0, 0.708, 0, 0, 0], adds: [-0.027675, 0.005215, 0.018965, 0.021815, -0.012865, 0.013055, 0.00721, -0.089895, -0.05612, 0.04285, 0.033, 0.026875, -0.02256, 0.009215, -0.110035]}
        - {at: [1.296, 1.395, 0, 0, 0.5, 0, 0, 0], adds: [0.00638, -0.042885, 0.007935, -0.01555, 0.027125, 0.00149, -0.010605, 0.054505, 0.188665, -0.05952, -0.051185, -0.063765, 0.04456, 0.004005, 0.025065]}
        - {at: [1.365, 0.233, 0, 0.261, 0, 0, 0, 0.328], adds: [0.002524, 0.025705, -0.016055, 0.03577, 0.066705, -0.00115, 0.00548, 0.00641, 0.11275, 0.030795, -0.0696, -0.06129, -0.098415, 0.00536, -0.005845]}
        - {at: [1.382, 0.724, 0.035, 0, 0, 0.017, 0.014, 0.445], adds: [0.0137715, -0.011665, -0.016725, 0.02693, 0.015405, 0.003945, 0.00212, 0.05155, 0.075935, 0.030365, 0.00625, -0.084, -0.05115, 0.012435, -0.02014]}
        - {at: [1.407, 1.377, 0.032, 0.469, 0, 0, 0, 0], adds: [0.0329745, -0.00789, -0.00942, 0.02249, 0.087125, -0.012635, 0.02468, -0.047785, 0.16846, 0.089365, -0.121635, -0.07591, -0.00471, -0.00189, 0.041735]}
        - {at: [1.472, 0.804, 0.048, 0, 0, 0.423, 0, 0], adds: [0.0886385, 0.00535, 0.00151, -0.02822, -0.03441, -0.012995, -0.007515, 0.024075, 0.010305, 0.1644, 0.0519, -0.006595, 0.13703, 0.00257, -0.190655]}
        - {at: [1.494, 0.314, 0, 0, 0, 0.069, 0.343, 0.289], adds: [0.0269715, 0.02585, -0.00707, 0.00606, 0.020615, 0.001175, -0.00606, 0.031795, -0.014805, -0.12713, -0.047615, -0.008075, -0.0555, 0.001965, -0.130925]}
        - {at: [1.549, 0.243, 0, 0, 0, 0.021, 0.021, 0.663], adds: [0.0258205, -0.06085, -0.02672, 0.027775, -0.005155, 0.005895, 0.00917, 0.074305, 0.124425, 0.161095, 0.095115, -0.12023, 0.10871, 0.022595, -0.051555]}
        - {at: [1.723, 1.504, 0.021, 0.008, 0.297, 0, 0, 0], adds: [-0.005979, -0.023035, -0.00349, 0.026245, 0.05327, -0.001825, -0.004285, 0.070115, 0.14804, -0.056635, -0.00837, 0.058955, 0.058925, 0.003845, -0.071815]}
        - {at: [1.729, 0.342, 0, 0, 0.187, 0, 0.423, 0], adds: [0.012735, 0.00044, -0.034335, -0.04734, -0.07022, 0.00257, 0.00364, -0.075725, 0.163695, 0.28803, 0.02856, -0.0994, 0.044895, -0.010285, 0.15075]}
        - {at: [1.804, 0.93, 0.009, 0.211, 0.168, 0, 0.01, 0], adds: [0.062794, -0.01712, 0.004085, 0.06214, 0.092965, 0.00584, 0.008215, 0.046635, 0.040905, -0.051145, -0.02434, 0.165245, -0.02032, 0.00276, -0.13689]}
        - {at: [1.814, 1.236, 0.039, 0.003, 0, 0.021, 0.224, 0], adds: [0.1196555, -0.004985, 0.00375, -0.02022, -0.02956, 0.005945, -0.00303, 0.020715, -0.04162, -0.09633, -0.021085, 0.006275, 0.033935, -0.00226, -0.039605]}
        - {at: [1.822, 0.282, 0.027, 0.004, 0, 0.032, 0.577, 0.005], adds: [0.0259115, -0.005365, -0.007615, -0.02954, -0.019535, 0.00331, -0.00136, 0.00549, -0.029605, -0.10796, -0.01947, -0.01695, 0.086085, -0.002045, -0.09304]}
        - {at: [1.837, 0.229, 0, 0, 0, 0.424, 0.032, 0.218], adds: [0.030336, 0.021315, 0.009375, -0.01679, -0.01594, -0.009255, -0.00881, 0.02188, -0.026895, 0.039105, -0.01672, -0.03055, -0.01167, -0.000445, -0.11059]}
        - {at: [1.905, 1.112, 0.223, 0.168, 0, 0.002, 0.007, 0], adds: [0.086755, -0.01015, 0.00319, 0.020305, 0.071, -0.00028, 0.008765, -0.007665, 0.05107, 0.02422, -0.06364, -0.073655, 0.030205, 0.00279, 0.06909]}
        - {at: [1.964, 0.178, 0.018, 0, 0, 0.405, 0.253, 0.004], adds: [0.013758, -0.00127, 0.005525, -0.03247, -0.03682, -0.00636, -0.00735, 0.03448, -0.03048, 0.075345, 0.025635, -0.032565, 0.151705, 0.003015, -0.166395]}
        - {at: [1.994, 0.431, 0.015, 0.19, 0.003, 0.009, 0.224, 0.003], adds: [-0.052976, -0.013975, 0.00814, 0.01116, 0.052775, 0.007575, 0.008185, 0.00859, 0.02026, -0.111205, -0.075735, -0.01959, 0.02106, 0.00176, 0.078605]}
        - {at: [2.017, 0.691, 0.036, 0.009, 0.005, 0, 0.007, 0.328], adds: [-0.0427355, 0.004265, 0.008045, 0.00202, 0.007025, 0.003905, -0.001225, 0.002075, -0.012225, -0.13357, -0.0656, -0.04188, -0.182875, -0.00274, 0.139275]}
        - {at: [2.027, 0.937, 0.021, 0.325, 0.005, 0, 0, 0], adds: [0.0637765, -0.01494, 0.00407, 0.03523, 0.101875, -0.00526, 0.022085, -0.02588, 0.10678, 0.00433, -0.12084, -0.05003, -0.02047, 0.000425, 0.06255]}
        - {at: [2.033, 0.117, 0, 0, 0.157, 0.537, 0.033, 0], adds: [0.040297, 0.00524, -0.006615, -0.00984, -0.037755, -0.009185, -0.00035, -0.01102, 0.033365, 0.279375, 0.07909, 0.003435, 0.11732, 0.00157, -0.16472]}
        - {at: [2.054, 1.648, 0.021, 0.184, 0, 0, 0.002, 0], adds: [-0.107918, -0.01113, 0.010715, 0.02596, 0.05202, -0.003795, 0.01339, -0.00742, 0.0037, -0.03, -0.08467, -0.027865, -0.041735, -0.00146, -0.02815]}
        - {at: [2.067, 0.438, 0, 0.031, 0.131, 0, 0, 0.188], adds: [-0.030784, 0.0087, 0.01227, 0.031755, 0.03836, 0.0116, -0.00281, 0.014835, -0.03535, -0.11711, -0.02869, 0.12815, -0.159875, -0.004195, 0.046855]}
        - {at: [2.07, 1.032, 0.084, 0.007, 0, 0.006, 0.015, 0.146], adds: [-0.003081, 0.01565, 0.01046, -0.005585, -0.002085, 0.006775, -0.005735, -0.00547, -0.032605, -0.089515, -0.050725, -0.02599, -0.128725, -0.004795, 0.14238]}
        - {at: [2.09, 1.207, 0.049, 0.015, 0.137, 0, 0.012, 0], adds: [-0.04173, -0.009145, 0.003805, 0.03834, 0.0368, 0.008985, -0.001295, 0.042055, -0.01281, -0.03257, 0.018545, 0.1564, -0.03807, -0.000305, -0.11119]}
        - {at: [2.184, 0.254, 0, 0.152, 0, 0.352, 0.004, 0], adds: [-0.0175405, -0.0071, 0.011855, -0.005635, 0.01231, -0.00611, 0.000775, 0.01945, 0.0227, 0.121, -0.00488, -0.046985, 0.091045, 0.004355, -0.02792]}
        - {at: [2.227, 0.554, 0.13, 0.001, 0, 0.284, 0.01, 0.002], adds: [-0.0129115, 0.002085, 0.0061, -0.02196, -0.02932, -0.00251, -0.00799, 0.017705, 0.02268, 0.13832, 0.03645, -0.050105, 0.091135, 0.003695, 0.018025]}
        - {at: [2.282, 0.377, 0.114, 0.005, 0, 0, 0.363, 0.003], adds: [-0.045984, -0.009635, 0.002015, -0.02063, -0.013665, 0.010415, -0.002615, 0.018895, -0.030515, -0.14897, -0.026485, -0.00794, 0.059095, 0.000105, 0.03239]}
        - {at: [2.298, 0.754, 0.165, 0.006, 0.001, 0.01, 0.136, 0.002], adds: [-0.1068305, -0.001935, 0.00109, -0.011135, -0.012475, 0.01169, -0.00396, 0.01205, 0.03272, -0.03044, -0.01432, -0.033485, 0.019145, 0.00167, 0.164675]}
        - {at: [2.509, 0.117, 0.038, 0.002, 0, 0.589, 0.017, 0.01], adds: [0.005374, -0.001795, 0.00862, -0.028845, -0.04132, -0.013415, -0.005695, 0.025365, -0.009835, 0.201615, 0.0451, -0.044695, 0.14103, 0.00349, -0.153875]}
        - {at: [2.542, 1.143, 0.044, 0.084, 0.003, 0.006, 0.01, 0.004], adds: [0.211969, -0.00347, 0.00467, 0.014115, 0.0372, 0.007075, 0.002455, -0.00306, -0.013875, -0.03765, -0.02463, -0.023365, -0.04892, 0.001065, 0.111645]}
        - {at: [3.135, 0, 0.043, 0, 0, 0, 0, 0.435], adds: [-0.038825, -0.04716, 0.022015, -0.04633, -0.03719, -0.00191, 0.00804, -0.052655, -0.02859, -0.197035, -0.05613, -0.05253, -0.143555, -0.01181, 0.325215]}
  any:
    constants: [-1.452574, -0.017504, 0.544562, 0.009598]
    features:
      wiener/N^2: [0.230108, 0, -0.12537]
      zagreb1: [-0.007756, 0, -0.03273]
      zagreb2: [0.007756, 0, 0.03273]
      group CH4: [0.00882, -0.05364, 0.0843]
      group CH3: [-0.01751, 0, 0.1736]
      group CH2: [0.00454, 0, 0.125]
      group CH: [-0.03403, 0, -0.1859]
      group CH0: [-0.02925, 0, -0.7834]
      group =CH2: [-0.01173, 0, -0.1263]
      group =CH-: [-0.01649, 0, -0.107]
      group =C<: [-0.00403, 0, -0.2627]
      group =C=: [-0.05096, 0, -0.2528]
      'group #CH': [-0.02569, 0, -0.1661]
      'group #C-': [0.00188, 0, -0.4716]
      group aCH: [-0.03665, 0, 0.002]
      group aC: [-0.02552, 0, -0.2154]
      group NH3: [-0.02107, 0, 0.8546]
      group NH2: [0.02288, 0, 0.8186]
      group NH: [-0.0601, 0, 0.9958]
      group NH0: [-0.09511, 0, 0.5409]
      group =NH: [-0.03767, -0.15529, 0.5195]
      group =N-: [-0.08153, 0, 0.2894]
      'group #N': [-0.02517, 0, 0.2738]
      group aN: [-0.04508, 0, 0.5902]
      group aNH: [0.01279, 0, 0.8533]
      group aN<: [-0.09518, 0, 0.3275]
      group OH2: [0.04481, 0, 0.1015]
      group OH: [0.08718, 0, 0.5342]
      group OH0: [-5e-05, 0, -0.3317]
      group =O: [0.02256, 0, -0.2871]
      group aO: [0.02375, 0, -0.1131]
      group FH: [0.01021, 0, -0.3898]
      group F: [0.0106, 0, -0.5082]
      group SH2: [0.05428, 0, 0.3906]
      group SH: [0.06444, 0, 0.4151]
      group SH0: [0.02338, 0, 0.3412]
      group =S: [0.06454, 0, 0.3023]
      group aS: [0.0375, 0, 0.0998]
      group ClH: [0.00855, 0, -0.0867]
      group Cl: [0.00804, 0, -0.1111]
      group BrH: [0.00593, 0, 0.2562]
      group Br: [0.00398, 0, 0.3384]
      group IH: [0.04804, 0, 0.4088]
      group I: [0.0691, 0, 0.5382]
      ring_atom CH2: [0.00792, 0, 0.0241]
      ring_atom CH: [0.00584, 0, -0.0095]
      ring_atom CH0: [-0.01981, 0, -0.0428]
      ring_atom =CH-: [0.01168, 0, -0.0425]
      ring_atom =C<: [0.01418, 0, -0.0233]
      ring_atom =C=: [0.0118, 0, 0.0164]
      'ring_atom #C-': [0.01055, -0.00371, 0.012]
      ring_atom aCH: [0.01057, 0, 0.0235]
      ring_atom aC: [0.00584, 0, -0.0061]
      ring_atom NH: [0.01554, 0, 0.0424]
      ring_atom NH0: [-0.00161, 0, -0.0401]
      ring_atom =N-: [0.01131, -0.00397, 0.0085]
      ring_atom aN: [0.01229, 0, 0.0235]
      ring_atom aNH: [0.01522, 0, 0.0278]
      ring_atom aN<: [0.00384, 0, -0.0163]
      ring_atom OH0: [0.01823, 0, 0.0601]
      ring_atom aO: [0.01206, 0, 0.0138]
      ring_atom SH0: [0.01749, 0, 0.037]
      ring_atom aS: [0.01217, 0, 0.009]
      ring 3: [0.01125, 0, 0.0843]
      ring 4: [-0.00043, 0, 0.0351]
      ring 5: [-0.01176, 0, 0.0617]
      ring 6: [0.00833, 0, -0.0675]
      ring 7: [0.00537, -0.00735, 0.0269]
      ring 8: [0.00537, 0.0086, 0.0269]
      ring 9: [0.00537, 0.00127, 0.0269]
      ring 10: [0.00537, 0.00452, 0.0269]
      ring 11: [0.00537, -0.0125, 0.0269]
      ring 12: [0.00537, 0.01371, 0.0269]
      ring 15: [0.00537, 0.00059, 0.0269]
      ring 16: [0.00537, -0.00105, 0.0269]
      ring 17: [0.00537, -0.00239, 0.0269]
      aromatic_ring 5: [0.00849, 0, 0.0112]
      aromatic_ring 6: [-0.00302, 0, -0.0041]
      aromatic_ring 7: [0.00334, 0.00423, 0.01]
      bond single CH3 CH3: [-0.02811, -0.0678, -0.1275]
      bond single CH3 CH2: [-0.02541, 0, -0.1377]
      bond single CH3 CH: [-0.01258, 0, 0.021]
      bond single CH3 CH0: [-0.00203, 0, 0.0696]
      bond single CH3 =CH-: [-0.02167, 0, -0.0427]
      bond single CH3 =C<: [-0.01632, 0, 0.0071]
      'bond single CH3 #C-': [-0.01238, 0.04981, 0.1492]
      bond single CH3 aC: [-0.03087, 0, 0.2051]
      bond single CH3 NH2: [0.00367, -0.0124, -0.4732]
      bond single CH3 NH: [0.01068, 0, -0.3674]
      bond single CH3 NH0: [0.01868, 0, -0.3547]
      bond single CH3 =N-: [0.00124, 0.09138, 0.2556]
      bond single CH3 aN<: [-0.00189, -0.04621, 0.1561]
      bond single CH3 OH: [0.0115, -0.02444, -0.0235]
      bond single CH3 OH0: [0.02355, 0, 0.0642]
      bond single CH3 F: [0.02363, -0.03129, 0.1899]
      bond single CH3 SH: [0.01574, 0.02243, -0.0369]
      bond single CH3 SH0: [0.02517, 0, 0.0286]
      bond single CH3 Cl: [0.02183, 0.02949, 0.094]
      bond single CH3 Br: [0.00562, 0.01402, 0.0224]
      bond single CH3 I: [0.01029, -0.02657, 0.0853]
      bond single CH2 CH2: [-0.02067, 0, -0.0399]
      bond single CH2 CH: [-0.01027, 0, 0.0317]
      bond single CH2 CH0: [-0.00416, 0, 0.0544]
      bond single CH2 =CH-: [-0.01077, 0, -0.0183]
      bond single CH2 =C<: [-0.01491, 0, -0.0122]
      'bond single CH2 #C-': [-0.00889, 0, 0.1665]
      bond single CH2 aC: [-0.03193, 0, 0.1488]
      bond single CH2 NH2: [0.00539, 0, -0.4964]
      bond single CH2 NH: [0.01171, 0, -0.3869]
      bond single CH2 NH0: [0.00334, 0, -0.4196]
      bond single CH2 =N-: [-0.00446, -0.02876, 0.2141]
      bond single CH2 aN<: [-0.01193, -0.02778, 0.1144]
      bond single CH2 OH: [0.00054, 0, -0.0233]
      bond single CH2 OH0: [0.00548, 0, -0.004]
      bond single CH2 F: [0.01834, 0, 0.1806]
      bond single CH2 SH: [0.0147, 0, -0.0351]
      bond single CH2 SH0: [0.01509, 0, -0.0254]
      bond single CH2 Cl: [0.01905, 0, 0.0731]
      bond single CH2 Br: [0.01178, 0, 0.0311]
      bond single CH2 I: [0.0113, 0, 0.1153]
      bond single CH CH: [-0.00617, 0, 0.0599]
      bond single CH CH0: [-0.00354, 0, -0.0122]
      bond single CH =CH-: [-0.00336, 0, 0.0134]
      bond single CH =C<: [-0.01958, 0, -0.0832]
      'bond single CH #C-': [-0.01005, 0, 0.0836]
      bond single CH aC: [-0.03042, 0, 0.1296]
      bond single CH NH2: [0.00887, 0, -0.5564]
      bond single CH NH: [0.00581, 0, -0.367]
      bond single CH NH0: [-0.00299, 0, -0.3592]
      bond single CH =N-: [-0.00881, 0.00315, 0.1788]
      bond single CH aN<: [-0.01926, 0, 0.0853]
      bond single CH OH: [-0.01942, 0, -0.0946]
      bond single CH OH0: [-0.00399, 0, -0.0326]
      bond single CH F: [0.0097, 0, 0.0888]
      bond single CH SH: [0.01108, 0.00119, -0.0644]
      bond single CH SH0: [0.01325, -0.00259, -0.0007]
      bond single CH Cl: [0.0113, 0, 0.1197]
      bond single CH Br: [0.01914, 0, 0.0065]
      bond single CH I: [0.01084, -0.00523, 0.1223]
      bond single CH0 CH0: [-0.00779, 0, -0.1169]
      bond single CH0 =CH-: [0.0049, 0, -0.009]
      bond single CH0 =C<: [-0.02477, 0, -0.1481]
      'bond single CH0 #C-': [-0.00771, -0.14318, 0.059]
      bond single CH0 aC: [-0.03122, 0, 0.0553]
      bond single CH0 NH2: [0.00903, -0.05933, -0.5054]
      bond single CH0 NH: [0.0038, 0.00639, -0.3716]
      bond single CH0 NH0: [-0.01704, 0.00038, -0.4719]
      bond single CH0 =N-: [-0.0148, -0.05806, 0.1103]
      bond single CH0 aN<: [-0.02988, 0, -0.0104]
      bond single CH0 OH: [-0.03725, 0, -0.2076]
      bond single CH0 OH0: [-0.0182, 0, -0.1124]
      bond single CH0 F: [-0.00047, 0, -0.0343]
      bond single CH0 SH: [0.00875, 0.00212, -0.0782]
      bond single CH0 SH0: [0.00728, 0.03532, -0.0424]
      bond single CH0 Cl: [0.00933, 0, 0.1045]
      bond single CH0 Br: [0.02879, 0, 0.0303]
      bond single CH0 I: [0.01112, 0.02926, 0.1408]
      bond single =CH- =CH-: [0.01185, 0, 0.08]
      bond single =CH- =C<: [0.01148, 0, 0.1027]
      'bond single =CH- #C-': [-0.01534, 0.09476, 0.0662]
      bond single =CH- aC: [0.01788, 0, 0.0957]
      bond single =CH- NH2: [-0.0108, 0.11636, 1.132]
      bond single =CH- NH: [-0.00451, 0.02111, 1.1989]
      bond single =CH- NH0: [-0.00343, 0.04496, 1.1878]
      bond single =CH- =N-: [-0.00699, 0, -0.1419]
      bond single =CH- aN<: [0.00176, -0.04741, 0.0423]
      bond single =CH- OH: [0.01678, 0.00318, -0.005]
      bond single =CH- OH0: [0.02281, 0, -0.0801]
      bond single =CH- F: [0.00367, 0.06044, -0.2368]
      bond single =CH- SH: [-0.00309, 0, -0.2368]
      bond single =CH- SH0: [0.00445, 0.13663, -0.2026]
      bond single =CH- Cl: [-0.0035, 0.00356, -0.0376]
      bond single =CH- Br: [-4e-05, -0.03713, -0.0488]
      bond single =CH- I: [0.01047, -0.00148, -0.0033]
      bond single =C< =C<: [-0.01449, 0, -0.0514]
      'bond single =C< #C-': [-0.02491, 0, -0.0145]
      bond single =C< aC: [-0.00075, 0, -0.0292]
      bond single =C< NH2: [-0.00805, 0, 1.1775]
      bond single =C< NH: [-0.01676, 0, 1.1865]
      bond single =C< NH0: [-0.03725, 0, 1.0461]
      bond single =C< =N-: [-0.02191, -0.08772, -0.223]
      bond single =C< aN<: [-0.02671, 0, -0.0785]
      bond single =C< OH: [0.01051, 0, 0.1074]
      bond single =C< OH0: [0.00695, 0, -0.1612]
      bond single =C< F: [-0.00365, 0, -0.3139]
      bond single =C< SH: [-0.00542, -0.10955, -0.2506]
      bond single =C< SH0: [-0.01045, -0.11516, -0.2569]
      bond single =C< Cl: [-0.00896, 0, -0.0278]
      bond single =C< Br: [0.00701, -0.01813, -0.048]
      bond single =C< I: [0.01075, 0.0178, 0.0152]
      'bond single #C- #C-': [-0.01938, -0.09279, -0.302]
      'bond single #C- aC': [0.01598, 0, 0.0037]
      'bond single #C- NH2': [0.00442, 0, 0.412]
      'bond single #C- NH': [0.0044, 0, 0.4438]
      'bond single #C- NH0': [-0.00082, 0.10323, 0.3975]
      'bond single #C- =N-': [-0.00677, 0, 0.0901]
      'bond single #C- aN<': [-0.00652, 0, 0.09]
      'bond single #C- OH': [-0.00193, -0.20994, -0.3878]
      'bond single #C- OH0': [0.00379, 0.20094, -0.425]
      'bond single #C- F': [-0.00483, -0.01285, -0.1337]
      'bond single #C- SH': [-0.00341, 0, 0.2248]
      'bond single #C- SH0': [-0.00217, -0.01043, 0.2239]
      'bond single #C- Cl': [0.00359, 0.02721, -0.0536]
      'bond single #C- Br': [0.006, -0.00806, -0.0112]
      'bond single #C- I': [0.00982, 0.03104, 0.1112]
      bond single aC aC: [-0.00476, 0, -0.0785]
      bond single aC NH2: [-0.00908, 0, 0.4575]
      bond single aC NH: [-0.00931, 0, 0.569]
      bond single aC NH0: [-0.02556, 0, 0.4475]
      bond single aC =N-: [0.00036, 0, 0.004]
      bond single aC aN<: [-0.00969, 0.01819, 0.076]
      bond single aC OH: [-0.04302, 0, -0.3148]
      bond single aC OH0: [-0.03439, 0, -0.4709]
      bond single aC F: [-0.03812, 0, -0.2259]
      bond single aC SH: [0.006, -0.01764, 0.2234]
      bond single aC SH0: [0.00658, 0, 0.2422]
      bond single aC Cl: [-0.02087, 0, 0.0777]
      bond single aC Br: [0.01349, 0, 0.2493]
      bond single aC I: [0.00397, 0, 0.2277]
      bond single NH2 NH2: [-0.02508, 0, -0.262]
      bond single NH2 NH: [-0.02329, -0.02472, -0.2727]
      bond single NH2 NH0: [-0.0215, -0.02206, -0.2835]
      bond single NH2 =N-: [-0.00081, 0, 0.6344]
      bond single NH2 aN<: [-0.00726, 0, 0.0158]
      bond single NH2 OH: [-0.02499, 0, -0.0363]
      bond single NH2 OH0: [-0.0232, 0.03837, -0.0471]
      bond single NH2 SH: [-0.00329, 0, -0.0211]
      bond single NH2 SH0: [-0.0015, 0, -0.0318]
      bond single NH2 Cl: [-0.01414, 0, -0.2607]
      bond single NH NH: [-0.02733, -0.14549, -0.1968]
      bond single NH NH0: [-0.03656, 0, -0.1989]
      bond single NH =N-: [-0.00773, -0.04066, 0.6478]
      bond single NH aN<: [-0.01974, 0, 0.084]
      bond single NH OH: [-0.03912, 0, -0.0576]
      bond single NH OH0: [-0.03742, -0.06267, -0.0507]
      bond single NH F: [-0.00758, 0, -0.0594]
      bond single NH SH: [-0.00562, 0, -0.0349]
      bond single NH SH0: [-0.00839, 0, 0.0084]
      bond single NH Cl: [-0.01871, 0, -0.2574]
      bond single NH Br: [0.00705, 0, 0.0009]
      bond single NH I: [0.00027, 0, 0.0185]
      bond single NH0 NH0: [-0.06202, 0.03953, -0.2704]
      bond single NH0 =N-: [-0.01986, 0.19841, 0.5832]
      bond single NH0 aN<: [-0.04262, 0, -0.0039]
      bond single NH0 OH: [-0.05324, 0.0906, -0.0789]
      bond single NH0 OH0: [-0.05683, -0.10417, -0.1325]
      bond single NH0 F: [-0.01515, 0, -0.1188]
      bond single NH0 SH: [-0.00795, 0, -0.0487]
      bond single NH0 SH0: [-0.02049, -0.01115, -0.0294]
      bond single NH0 Cl: [-0.02328, -0.08134, -0.2542]
      bond single NH0 Br: [0.01409, 0, 0.0017]
      bond single NH0 I: [0.00055, 0, 0.037]
      bond single =N- =N-: [-0.0234, -0.05208, -0.1577]
      bond single =N- aN<: [-0.02551, 0, -0.0411]
      bond single =N- OH: [-0.04059, 0.14929, -0.3144]
      bond single =N- OH0: [-0.04178, -0.24914, -0.37]
      bond single =N- F: [-0.00758, 0, -0.0594]
      bond single =N- SH: [-0.00399, 0, -0.0175]
      bond single =N- SH0: [-0.00966, 0, -0.0368]
      bond single =N- Cl: [-0.01173, 0, -0.0429]
      bond single =N- Br: [0.00705, 0, 0.0009]
      bond single =N- I: [0.00027, 0, 0.0185]
      bond single aN< aN<: [-0.03746, 0, -0.0367]
      bond single aN< OH: [-0.04555, 0, -0.0921]
      bond single aN< OH0: [-0.04656, 0, -0.162]
      bond single aN< F: [-0.01515, 0, -0.1188]
      bond single aN< SH: [-0.00632, 0, -0.0313]
      bond single aN< SH0: [-0.01629, 0, -0.0285]
      bond single aN< Cl: [-0.01631, 0, -0.0397]
      bond single aN< Br: [0.01409, 0, 0.0017]
      bond single aN< I: [0.00055, 0, 0.037]
      bond single OH OH: [0.00855, 0, 0.1863]
      bond single OH OH0: [-0.00557, 0.01439, 0.165]
      bond single OH F: [-0.01058, 0, -0.2601]
      bond single OH SH0: [-0.01412, 0, -0.0213]
      bond single OH Cl: [0.00759, 0, 0.1865]
      bond single OH0 OH0: [-0.01405, 0.02264, 0.0923]
      bond single OH0 F: [-0.01816, -0.0703, -0.3195]
      bond single OH0 SH: [-0.00233, 0, -0.0138]
      bond single OH0 SH0: [-0.01528, 0, -0.0501]
      bond single OH0 Cl: [0.00301, 0.0504, 0.1897]
      bond single OH0 Br: [0.00705, 0, 0.0009]
      bond single OH0 I: [0.00027, 0, 0.0185]
      bond single F SH: [0.00407, 0, 0.1]
      bond single F SH0: [-0.00351, 0.02702, 0.0406]
      bond single SH SH: [-0.00754, 0, 0.0513]
      bond single SH SH0: [-0.00987, 0, 0.0375]
      bond single SH Cl: [-0.00202, 0, -0.0497]
      bond single SH0 SH0: [-0.01551, -0.00751, 0.045]
      bond single SH0 Cl: [-0.00659, -0.01343, -0.0465]
      bond single SH0 Br: [0.00705, 0, 0.0009]
      bond single SH0 I: [0.00027, 0, 0.0185]
      bond double =CH2 =CH2: [-0.01535, -0.05626, 0.0307]
      bond double =CH2 =CH-: [-0.01759, 0, 0.017]
      bond double =CH2 =C<: [-0.01537, 0, 0.0703]
      bond double =CH2 =C=: [0.00344, 0.08674, 0.0038]
      bond double =CH2 =NH: [-0.0055, 0, -0.0246]
      bond double =CH2 =N-: [-0.00568, 0, -0.0158]
      bond double =CH2 =O: [0.01262, 0.09644, 0.0249]
      bond double =CH2 =S: [0.01435, 0, -0.0508]
      bond double =CH- =CH-: [0.00381, 0, 0.0715]
      bond double =CH- =C<: [7e-05, 0, 0.0592]
      bond double =CH- =C=: [0.00977, 0.0156, 0.0366]
      bond double =CH- =NH: [-0.00863, 0, -0.0308]
      bond double =CH- =N-: [-0.00032, -0.02983, -0.031]
      bond double =CH- =O: [0.01148, 0, -0.0013]
      bond double =CH- =S: [0.01741, 0, -0.0496]
      bond double =C< =C<: [-0.02103, 0, -0.0646]
      bond double =C< =C=: [-0.00418, -0.03254, 0.0035]
      bond double =C< =NH: [-0.01176, -0.05403, -0.0371]
      bond double =C< =N-: [-0.01524, 0.08441, -0.1121]
      bond double =C< =O: [0.0062, 0, -0.1511]
      bond double =C< =S: [0.02046, 0.04641, -0.0484]
      bond double =C= =C=: [-0.00477, 0.05804, 0.2627]
      bond double =C= =NH: [-0.01413, 0, -0.0768]
      bond double =C= =N-: [-0.0186, 0, -0.0858]
      bond double =C= =O: [-0.02377, 0, -0.5462]
      bond double =C= =S: [0.00556, 0.01511, 0.208]
      bond double =NH =NH: [-0.00911, 0, -0.1703]
      bond double =NH =N-: [-0.01224, 0, -0.1766]
      bond double =NH =O: [-0.00032, 0, 0.1236]
      bond double =N- =N-: [-0.01713, -0.04913, -0.2302]
      bond double =N- =O: [-0.0032, 0.01263, 0.0644]
      bond double =N- =S: [0.00306, 0, 0.0012]
      'bond triple #CH #CH': [-0.0006, -0.05885, 0.0027]
      'bond triple #CH #C-': [-0.00269, 0, -0.0002]
      'bond triple #CH #N': [0.00802, 0.13472, -0.1995]
      'bond triple #C- #C-': [0.00607, 0, -0.0001]
      'bond triple #C- #N': [0.00743, 0, -0.2814]
      bond aromatic aCH aCH: [0.01613, 0, -0.0168]
      bond aromatic aCH aC: [0.02156, 0, 0.0637]
      bond aromatic aCH aN: [0.01728, 0, -0.2484]
      bond aromatic aCH aNH: [0.03933, 0, 0.4467]
      bond aromatic aCH aN<: [0.01763, 0, 0.4608]
      bond aromatic aCH aO: [-0.00694, 0, -0.1805]
      bond aromatic aCH aS: [0.02089, 0, -0.1395]
      bond aromatic aC aC: [0.03202, 0, -0.1589]
      bond aromatic aC aN: [0.02499, 0, -0.4052]
      bond aromatic aC aNH: [0.05899, 0, 0.4499]
      bond aromatic aC aN<: [0.02147, -0.01876, 0.2989]
      bond aromatic aC aO: [-0.00439, 0, -0.2774]
      bond aromatic aC aS: [0.02742, 0, -0.2632]
      bond aromatic aN aN: [0.00513, 0.10228, 0.3934]
      bond aromatic aN aNH: [0.0061, 0.10946, -0.0655]
      bond aromatic aN aN<: [-0.01224, -0.16849, -0.1501]
      bond aromatic aN aO: [0.00756, 0.03856, 0.048]
      bond aromatic aN aS: [-0.01354, -0.07351, -0.2391]
      bond aromatic aNH aNH: [0.02369, 0, 0.1291]
      bond aromatic aNH aN<: [0.01703, 0, 0.1106]
      bond aromatic aNH aO: [0.01536, 0, 0.0394]
      bond aromatic aNH aS: [0.00604, 0, -0.0203]
      bond aromatic aN< aN<: [-0.02776, 0, -0.0164]
      bond aromatic aN< aO: [-0.00474, 0, -0.0272]
      bond aromatic aN< aS: [-0.0113, 0, -0.0977]
      bond aromatic aO aO: [-0.00207, 0, -0.0247]
      bond aromatic aO aS: [0.00069, 0, -0.0355]
      bond aromatic aS aS: [0.00346, 0, -0.0463]
      mean_distance OH2: [-0.00821, 0, 0.0624]
      mean_distance OH: [-0.00821, 0, 0.0624]
      mean_distance OH0: [-0.00821, 0, 0.0624]
      mean_distance =O: [-0.00821, 0, 0.0624]
      mean_distance aO: [-0.00821, 0, 0.0624]
      mean_distance FH: [-0.002, 0, -0.1706]
      mean_distance F: [-0.002, 0, -0.1706]
      mean_distance SH2: [-0.00627, 0, 0.0649]
      mean_distance SH: [-0.00627, 0, 0.0649]
      mean_distance SH0: [-0.00627, 0, 0.0649]
      mean_distance =S: [-0.00627, 0, 0.0649]
      mean_distance aS: [-0.00627, 0, 0.0649]
      mean_distance ClH: [-0.01024, 0, 0.1539]
      mean_distance Cl: [-0.01024, 0, 0.1539]
      mean_distance BrH: [-0.0063, 0, 0.1808]
      mean_distance Br: [-0.0063, 0, 0.1808]
      mean_distance IH: [-0.00249, 0, 0.1402]
      mean_distance I: [-0.00249, 0, 0.1402]
      atom CH2 with CH3 CH2: [-0.00426, 0, 0.0065]
      atom CH2 with CH3 CH0: [-0.00135, 0, -0.0215]
      atom CH2 with CH3 =CH-: [-0.00264, 0, -0.012]
      atom CH2 with CH3 =C<: [-0.00232, 0, -0.0047]
      atom CH2 with CH3 aC: [-0.0047, 0, -0.0189]
      atom CH2 with CH3 NH0: [0.00162, 0, 0.0059]
      atom CH2 with CH3 OH0: [0.00456, 0, -0.0011]
      atom CH2 with CH3 SH0: [0, 0.01473, 0]
      atom CH2 with CH2 CH: [0.00466, 0, -0.0176]
      atom CH2 with CH2 =CH-: [-0.00343, 0, -0.0062]
      atom CH2 with CH2 aC: [-0.00198, 0, -0.0175]
      atom CH2 with CH2 NH2: [-0.00199, 0, 0.0014]
      atom CH2 with CH2 NH: [0.0058, 0, -0.0115]
      atom CH2 with CH2 NH0: [-0.0025, 0, 0.0148]
      atom CH2 with CH2 OH: [0.00725, 0, 0.0102]
      atom CH2 with CH2 SH: [0.00092, 0, 0.0029]
      atom CH2 with CH2 SH0: [-0.0007, 0, 0.0135]
      atom CH2 with CH2 Cl: [0.00627, 0, -0.0163]
      atom CH2 with CH2 I: [0, -0.02295, 0]
      atom CH2 with CH CH: [0.00203, 0, 0.0129]
      atom CH2 with CH =CH-: [0.00304, 0, 0.0033]
      atom CH2 with CH =C<: [0.00222, 0, -0.0002]
      atom CH2 with CH aC: [-0.00044, 0, -0.0008]
      atom CH2 with CH NH: [0, -0.00145, 0]
      atom CH2 with CH NH0: [0.00299, 0, 0.0029]
      atom CH2 with CH OH: [-0.00356, 0, 0.0049]
      atom CH2 with CH Cl: [-0.00481, 0, -0.0224]
      atom CH2 with CH Br: [-0.00517, 0, -0.0149]
      atom CH2 with CH0 CH0: [0, 0.05064, 0]
      atom CH2 with CH0 =C<: [0, -0.00899, 0]
      atom CH2 with CH0 OH0: [0, 0.00442, 0]
      atom CH2 with CH0 Cl: [0, -0.03921, 0]
      atom CH2 with =CH- =CH-: [0, -0.0233, 0]
      atom CH2 with =CH- OH0: [-0.00241, 0, -0.0003]
      atom CH2 with =C< =C<: [-0.00591, 0, -0.0105]
      atom CH2 with =C< aC: [0, 0.02363, 0]
      atom CH2 with =C< OH0: [-0.00261, 0, -0.0153]
      atom CH2 with =C< Cl: [-0.00099, 0, -0.0101]
      atom CH2 with aC OH: [0.00529, 0, 0.0185]
      atom CH with CH3 CH3 CH2: [-0.00541, 0, -0.0181]
      atom CH with CH3 CH3 =C<: [-0.00129, 0, -0.0031]
      atom CH with CH3 CH3 NH: [0, -0.01343, 0]
      atom CH with CH3 CH3 OH0: [0.00169, 0, -0.0073]
      atom CH with CH3 CH2 CH2: [-0.00447, 0, 0.0006]
      atom CH with CH3 CH2 aC: [0, -0.01843, 0]
      atom CH with CH3 CH2 OH: [0.00496, 0, 0.0134]
      atom CH with CH3 CH2 OH0: [-0.00931, 0, -0.0195]
      atom CH with CH3 CH2 Cl: [0, 0.01864, 0]
      atom CH with CH3 CH CH: [0, 0.02376, 0]
      atom CH with CH2 CH2 CH2: [-0.00095, 0, -0.0221]
      atom CH with CH2 CH2 CH: [-0.00134, 0, -0.0058]
      atom CH with CH2 CH2 CH0: [0.00025, 0, 0.0014]
      atom CH with CH2 CH2 =CH-: [0.00233, 0, 0.013]
      atom CH with CH2 CH2 =C<: [-0.00243, 0, -0.0106]
      atom CH with CH2 CH2 aC: [0, -0.03295, 0]
      atom CH with CH2 CH2 NH2: [0, -0.0061, 0]
      atom CH with CH2 CH2 OH: [0.00518, 0, 0.0071]
      atom CH with CH2 CH2 OH0: [0.00049, 0, 0.0044]
      atom CH with CH2 CH2 Br: [0, 0.00485, 0]
      atom CH with CH2 CH CH: [0.00138, 0, -0.0121]
      atom CH with CH2 CH OH: [-0.00608, 0, -0.0124]
      atom CH with CH2 =C< =C<: [0, -0.00634, 0]
      atom CH with CH0 F F: [0, -0.00716, 0]
      atom CH with =C< Cl Cl: [0, -0.02557, 0]
      atom CH0 with CH3 CH3 CH3 CH2: [-0.00593, 0, -0.021]
      atom CH0 with CH3 CH3 CH3 =C<: [0, 0.02498, 0]
      atom CH0 with CH3 CH3 CH3 aC: [0.00031, 0, 0.0069]
      atom CH0 with CH3 CH3 CH2 CH2: [0.00112, 0, 0.0063]
      atom CH0 with CH3 CH3 CH2 =C<: [0, 0.02293, 0]
      atom CH0 with CH3 CH3 CH2 OH: [0.00477, 0, 0.0171]
      atom CH0 with CH3 CH3 CH CH: [0, 0.01804, 0]
      atom CH0 with CH3 CH2 CH2 CH2: [0, 0.00636, 0]
      atom CH0 with CH3 CH2 CH2 OH: [0, 0.02964, 0]
      atom CH0 with CH2 F F F: [0.00326, 0, 0.0076]
      atom CH0 with CH Cl Cl Cl: [0, -0.00789, 0]
      atom CH0 with CH0 CH0 F F: [-0.00019, 0, -0.006]
      atom CH0 with CH0 =C< F F: [0, 0.01628, 0]
      atom CH0 with CH0 F F F: [-0.00828, 0, -0.0109]
      atom CH0 with =C< F F F: [-0.00158, 0, -0.0119]
      atom CH0 with =C< Cl Cl Cl: [0, 0.01355, 0]
      atom =CH- with CH3 =CH-: [-0.00053, 0, 0.0016]
      atom =CH- with CH3 =C<: [-0.00225, 0, 0.0005]
      atom =CH- with CH2 =CH-: [0.00248, 0, -0.0009]
      atom =CH- with CH2 =O: [-0.00252, 0, -0.0015]
      atom =CH- with CH =O: [0.00036, 0, -0.0104]
      atom =CH- with CH0 =CH2: [0, 0.02009, 0]
      atom =CH- with =CH2 =C<: [-0.00488, 0, -0.0113]
      atom =CH- with =CH2 aC: [0, 0.00095, 0]
      atom =CH- with =CH2 OH0: [0, 0.00123, 0]
      atom =CH- with =CH- =CH-: [-0.00715, 0, -0.027]
      atom =CH- with =CH- =C<: [0.00334, 0, 0.0126]
      atom =CH- with =CH- aC: [0.00835, 0, 0.0228]
      atom =CH- with =CH- =O: [0, 0.08166, 0]
      atom =CH- with =C< =C<: [0.00133, 0, 0.0079]
      atom =CH- with aC =O: [-0.00946, 0, -0.0273]
      atom =CH- with OH0 =O: [-0.00629, 0, -0.0214]
      atom =C< with CH3 CH3 =CH-: [-9e-05, 0, 0.0061]
      atom =C< with CH3 CH3 =C<: [0, -0.00214, 0]
      atom =C< with CH3 CH2 =CH-: [-0.00151, 0, -0.0203]
      atom =C< with CH3 CH2 =O: [0.00892, 0, 0.0124]
      atom =C< with CH3 CH =CH2: [0, 0.02067, 0]
      atom =C< with CH3 CH =O: [0.00279, 0, 0.0115]
      atom =C< with CH3 CH0 =O: [0, 0.02654, 0]
      atom =C< with CH3 =CH2 =C<: [-0.00195, 0, 0.0205]
      atom =C< with CH3 =CH- =C<: [0, 0.0338, 0]
      atom =C< with CH3 =C< =O: [0, -0.04951, 0]
      atom =C< with CH3 aC =O: [0.0039, 0, 0.0128]
      atom =C< with CH3 NH =O: [0, 0.07721, 0]
      atom =C< with CH3 OH0 =O: [-0.00928, 0, -0.0147]
      atom =C< with CH2 CH =O: [-0.00236, 0, 0.006]
      atom =C< with CH2 CH0 =O: [0, 0.00699, 0]
      atom =C< with CH2 =C< =O: [0, -0.04888, 0]
      atom =C< with CH2 aC =O: [0.00204, 0, 0.0057]
      atom =C< with CH2 OH =O: [-0.00153, 0, 0.0025]
      atom =C< with CH2 OH0 =O: [-0.00726, 0, 0.0067]
      atom =C< with CH OH =O: [0.00019, 0, 0.0142]
      atom =C< with CH OH0 =O: [0.00016, 0, -0.0262]
      atom =C< with CH0 OH =O: [0, 0.06424, 0]
      atom =C< with CH0 OH0 =O: [-0.00306, 0, -0.014]
      atom =C< with =CH- OH0 =O: [-0.0136, 0, -0.0482]
      atom =C< with =C< OH0 =O: [0.0109, 0, 0.0233]
      atom =C< with aC aC =O: [0.00969, 0, 0.018]
      atom =C< with aC OH =O: [0.00397, 0, 0.0101]
      atom =C< with aC OH0 =O: [0.00012, 0, -0.0056]
      atom =C< with aC =O Cl: [0.00462, 0, 0.0168]
      atom =C< with OH0 OH0 =O: [0, 0.09881, 0]
      atom =C< with OH0 =O Cl: [0, 0.0464, 0]
      atom =C= with =N- =S: [0, 0.01402, 0]
      'atom #C- with CH3 #C-': [0, -0.0289, 0]
      'atom #C- with CH2 #CH': [-0.0048, 0, -0.0008]
      'atom #C- with CH2 #C-': [-0.01179, 0, -0.046]
      'atom #C- with CH2 #N': [0.0203, 0, 0.0608]
      'atom #C- with CH #N': [0, 0.03529, 0]
      'atom #C- with CH0 #CH': [0, 0.02351, 0]
      'atom #C- with aC #N': [0.00213, 0, 0.002]
      atom aCH with aCH aCH: [0.00187, 0, 0.0088]
      atom aCH with aCH aC: [0.00151, 0, -0.0088]
      atom aCH with aCH aN: [0.00108, 0, -0.001]
      atom aCH with aCH aNH: [0, -0.02379, 0]
      atom aCH with aCH aN<: [0, -0.02675, 0]
      atom aCH with aCH aO: [-0.00222, 0, -0.0183]
      atom aCH with aC aN: [0.00063, 0, -0.0041]
      atom aC with CH3 aCH aCH: [-0.00663, 0, -0.0153]
      atom aC with CH3 aCH aC: [0.00062, 0, 0.0203]
      atom aC with CH3 aCH aN: [0.00294, 0, 0.0215]
      atom aC with CH3 aC aC: [0.0138, 0, 0.0367]
      atom aC with CH3 aC aN: [0, 0.02579, 0]
      atom aC with CH2 aCH aCH: [-0.00129, 0, -0.0139]
      atom aC with CH2 aCH aC: [0.00103, 0, 0.0101]
      atom aC with CH2 aCH aN: [0, -0.01027, 0]
      atom aC with CH2 aC aC: [0.00655, 0, 0.0123]
      atom aC with CH aCH aCH: [0.00264, 0, -0.0013]
      atom aC with CH aCH aC: [0.00078, 0, 0.0178]
      atom aC with CH0 aCH aC: [-0.00122, 0, 0.0131]
      atom aC with =CH- aCH aCH: [0.0013, 0, -0.0091]
      atom aC with =CH- aCH aC: [-0.00807, 0, -0.0209]
      atom aC with =C< aCH aCH: [0.00011, 0, -0.0127]
      atom aC with =C< aCH aC: [-0.01598, 0, -0.0352]
      atom aC with =C< aCH aO: [0, 0.08227, 0]
      'atom aC with #C- aCH aCH': [0, -0.01992, 0]
      atom aC with aCH aCH NH2: [0.00621, 0, 0.0232]
      atom aC with aCH aCH NH: [-0.00151, 0, 0.0037]
      atom aC with aCH aCH NH0: [0.00216, 0, 0.0118]
      atom aC with aCH aCH OH: [0.01436, 0, 0.0495]
      atom aC with aCH aCH OH0: [0.00099, 0, 0.0251]
      atom aC with aCH aCH F: [-0.00177, 0, -0.0118]
      atom aC with aCH aCH SH0: [0, -0.01028, 0]
      atom aC with aCH aCH Cl: [-0.00262, 0, -0.0066]
      atom aC with aCH aCH Br: [-0.00104, 0, -0.0161]
      atom aC with aCH aCH I: [0, -0.02343, 0]
      atom aC with aCH aC NH2: [-0.00363, 0, -0.0107]
      atom aC with aCH aC aN: [0.00206, 0, -0.0016]
      atom aC with aCH aC aNH: [0, 0.0301, 0]
      atom aC with aCH aC OH: [-0.01619, 0, -0.0348]
      atom aC with aCH aC OH0: [0.00845, 0, -0.0049]
      atom aC with aCH aC aO: [0, -0.03044, 0]
      atom aC with aCH aC F: [0.00547, 0, 0.022]
      atom aC with aCH aC Cl: [-0.00191, 0, -0.0041]
      atom aC with aC aC aC: [0, -0.031, 0]
      atom aC with aC aC aN: [0, -0.01819, 0]
      atom aC with aC aC OH0: [0, -0.03132, 0]
      atom aC with aC aC F: [-0.00388, 0, -0.0057]
      atom aC with aC aC Cl: [0.00587, 0, 0.0116]
      atom aC with aC aC Br: [0, 0.0251, 0]
      atom NH with CH3 aC: [0, -0.0185, 0]
      atom NH with =C< aC: [0, 0.04785, 0]
      atom NH0 with CH3 CH3 CH2: [-0.00266, 0, -0.0227]
      atom NH0 with CH3 CH3 aC: [0, 0.00164, 0]
      atom NH0 with CH3 CH2 CH2: [0, -0.00878, 0]
      atom NH0 with CH2 CH2 =C<: [0, 0.02777, 0]
      atom =N- with =C= aC: [0, -0.01313, 0]
      atom aN with aCH aCH: [-0.00041, 0, 0.0096]
      atom aN with aCH aC: [0.00039, 0, -0.0123]
      atom OH0 with CH3 CH2: [-0.00106, 0, -0.008]
      atom OH0 with CH3 CH0: [0, 0.00718, 0]
      atom OH0 with CH3 =C<: [-0.00253, 0, -0.0185]
      atom OH0 with CH3 aC: [0.00973, 0, 0.0112]
      atom OH0 with CH2 CH2: [-0.00208, 0, -0.0061]
      atom OH0 with CH2 CH: [0.00263, 0, 0.0069]
      atom OH0 with CH2 CH0: [0.00534, 0, 0.0295]
      atom OH0 with CH2 =CH-: [0.00159, 0, 0.0219]
      atom OH0 with CH2 =C<: [-0.00077, 0, -0.0145]
      atom OH0 with CH2 aC: [0.00036, 0, 0.0034]
      atom OH0 with CH CH: [0.00482, 0, 0.0161]
      atom OH0 with CH =C<: [-0.00236, 0, 0.0054]
      atom OH0 with CH0 =C<: [0, -0.04588, 0]
      atom OH0 with =C< =C<: [0.00931, 0, 0.0295]
      atom OH0 with =C< aC: [-0.00144, 0, -0.0052]
      atom OH0 with aC aC: [0, -0.06343, 0]
      atom SH0 with CH3 CH2: [0, -0.0158, 0]
      atom aS with aCH aC: [0.00056, 0, 0.0093]
      two_apart CH3 CH3: [-0.00118, 0, -0.1004]
      two_apart CH3 CH2: [-0.00239, 0, -0.0527]
      two_apart CH3 CH: [0.00408, 0, -0.0369]
      two_apart CH3 CH0: [0.00667, 0, 0.0348]
      two_apart CH3 =CH2: [-0.00178, 0, -0.0743]
      two_apart CH3 =CH-: [-0.00206, 0, -0.0669]
      two_apart CH3 =C<: [-0.00102, 0, 0.043]
      'two_apart CH3 #C-': [0.0025, 0, 0.0675]
      two_apart CH3 aCH: [-0.00441, 0, -0.0062]
      two_apart CH3 aC: [-0.00241, 0, 0.0497]
      two_apart CH3 NH2: [-0.00206, 0, -0.0132]
      two_apart CH3 NH: [-0.0029, 0, -0.0107]
      two_apart CH3 NH0: [-0.00138, 0, 0.0048]
      two_apart CH3 aN: [-0.00171, 0, -0.0172]
      two_apart CH3 OH: [-0.00018, 0, 0.0261]
      two_apart CH3 OH0: [0.00222, 0, 0.0345]
      two_apart CH3 =O: [0.00501, 0, 0.1231]
      two_apart CH3 F: [0, 0.06316, 0]
      two_apart CH3 SH0: [0.00049, 0, -0.0226]
      two_apart CH2 CH2: [-0.00355, 0, -0.0119]
      two_apart CH2 CH: [0.00037, 0, -0.0138]
      two_apart CH2 CH0: [-0.00151, 0, 0.0377]
      two_apart CH2 =CH2: [4e-05, 0, -0.0603]
      two_apart CH2 =CH-: [-0.00409, 0, -0.0185]
      two_apart CH2 =C<: [0.00824, 0, -0.0557]
      'two_apart CH2 #CH': [-0.0027, 0, -0.0019]
      'two_apart CH2 #C-': [0.00238, 0, 0.066]
      two_apart CH2 aC: [5e-05, 0, 0.0242]
      two_apart CH2 NH2: [0.00126, 0, -0.0239]
      two_apart CH2 NH: [0.00267, 0, -0.0644]
      two_apart CH2 NH0: [-0.00379, 0, 0.0411]
      two_apart CH2 =N-: [-0.00014, 0, -0.0329]
      'two_apart CH2 #N': [0.0114, 0, 0.1512]
      two_apart CH2 aN: [0, -0.03109, 0]
      two_apart CH2 OH: [0.00103, 0, -0.0203]
      two_apart CH2 OH0: [-0.0021, 0, 0.0494]
      two_apart CH2 =O: [0.001, 0, 0.0684]
      two_apart CH2 F: [0.00443, 0, 0.0638]
      two_apart CH2 SH0: [-0.00062, 0, 0.0223]
      two_apart CH2 Cl: [0.00187, 0, -0.0326]
      two_apart CH2 Br: [-0.00272, 0, -0.0224]
      two_apart CH CH0: [0.00194, 0, 0.0092]
      two_apart CH =CH2: [0.0011, 0, 0.0135]
      two_apart CH =CH-: [-0.00228, 0, -0.0376]
      two_apart CH =C<: [-0.00163, 0, -0.0063]
      two_apart CH aCH: [0.00068, 0, -0.0011]
      two_apart CH aC: [-6e-05, 0, 0.0271]
      two_apart CH NH2: [0, -0.00879, 0]
      two_apart CH NH: [0.00246, 0, 0.0541]
      two_apart CH NH0: [0.00134, 0, 0.0061]
      'two_apart CH #N': [0, 0.04195, 0]
      two_apart CH OH0: [-0.0004, 0, 0.0415]
      two_apart CH F: [0.00109, 0, 0.0055]
      two_apart CH Cl: [-0.00193, 0, 0.0505]
      two_apart CH Br: [-0.00073, 0, 0.017]
      two_apart CH0 CH0: [0.00297, 0, 0.0094]
      two_apart CH0 =CH2: [0.00266, 0, 0.0263]
      two_apart CH0 =CH-: [-0.002, 0, -0.0022]
      two_apart CH0 =C<: [-0.00049, 0, 0.0402]
      two_apart CH0 aC: [-0.00419, 0, -0.0094]
      two_apart CH0 OH: [-0.00368, 0, -0.061]
      two_apart CH0 OH0: [-8e-05, 0, 0.0177]
      two_apart CH0 =O: [-0.00947, 0, -0.136]
      two_apart CH0 F: [-0.00283, 0, -0.0618]
      two_apart CH0 Cl: [0.00838, 0, 0.0144]
      two_apart CH0 Br: [0.00142, 0, 0.0081]
      two_apart =CH2 =CH-: [-0.00215, 0, -0.0477]
      two_apart =CH2 =C<: [-0.00457, 0, -0.0039]
      two_apart =CH2 OH0: [0, -0.01794, 0]
      two_apart =CH- =CH-: [-0.00109, 0, -0.0297]
      two_apart =CH- aCH: [0.00011, 0, -0.0362]
      two_apart =CH- aC: [-0.00091, 0, -0.0292]
      two_apart =CH- OH: [-0.00089, 0, 0.0197]
      two_apart =CH- OH0: [-0.00208, 0, 0.0197]
      two_apart =CH- =O: [0.00449, 0, -0.0022]
      two_apart =CH- Cl: [0.00067, 0, -0.026]
      two_apart =C< =C<: [-0.00038, 0, -0.016]
      two_apart =C< aC: [-0.00252, 0, -0.0354]
      two_apart =C< OH: [0.00028, 0, -0.0325]
      two_apart =C< OH0: [0.00595, 0, 0.038]
      two_apart =C< =O: [-0.00734, 0, -0.1267]
      two_apart =C< F: [-0.0014, 0, 0.0342]
      two_apart =C< Cl: [0.00262, 0, 0.0827]
      two_apart =C< Br: [0.00274, 0, 0.054]
      'two_apart #C- aCH': [-0.00111, 0, -0.0624]
      'two_apart #C- OH': [-0.0006, 0, -0.0034]
      two_apart aCH aCH: [-0.00043, 0, 0.0139]
      two_apart aCH aC: [0.0047, 0, 0.0058]
      two_apart aCH NH2: [0.00487, 0, 0.0763]
      two_apart aCH NH: [-0.00165, 0, 0.0157]
      two_apart aCH NH0: [0.00121, 0, 0.0445]
      two_apart aCH =N-: [0.00068, 0, -0.0214]
      two_apart aCH aN: [-0.00102, 0, 0.0213]
      two_apart aCH aNH: [0.00035, 0, -0.0313]
      two_apart aCH OH: [0.00744, 0, 0.1673]
      two_apart aCH OH0: [0.00243, 0, 0.0574]
      two_apart aCH aO: [0.00287, 0, -0.0147]
      two_apart aCH F: [0.00127, 0, 0.0114]
      two_apart aCH Cl: [-0.00401, 0, -0.0149]
      two_apart aCH Br: [-0.00106, 0, -0.0625]
      two_apart aCH I: [-0.00309, 0, -0.0193]
      two_apart aC aC: [0.00489, 0, 0.0164]
      two_apart aC NH2: [-0.001, 0, -0.0014]
      two_apart aC NH: [-0.00253, 0, 0.0018]
      two_apart aC NH0: [0, -0.0139, 0]
      'two_apart aC #N': [0.00119, 0, 0.0049]
      two_apart aC aN: [-0.00018, 0, -0.0472]
      two_apart aC aNH: [0.00068, 0, 0.0006]
      two_apart aC OH: [-0.00039, 0, -0.0092]
      two_apart aC OH0: [-0.00016, 0, -0.0699]
      two_apart aC =O: [0.00909, 0, 0.0625]
      two_apart aC aO: [-0.00667, 0, -0.0653]
      two_apart aC F: [8e-05, 0, 0.0282]
      two_apart aC aS: [3e-05, 0, -0.033]
      two_apart aC Cl: [0.00223, 0, 0.0406]
      two_apart aC Br: [-0.00072, 0, 0.062]
      two_apart NH2 =O: [0.00122, 0, 0.0725]
      two_apart NH =O: [0.00158, 0, 0.0417]
      two_apart NH0 =O: [0.0008, 0, 0.0377]
      two_apart aN aN: [0.00103, 0, -0.0339]
      two_apart OH =O: [0.00717, 0, 0.116]
      two_apart OH0 OH0: [0.0029, 0, 0.0306]
      two_apart OH0 =O: [-0.00597, 0, -0.156]
      two_apart OH0 F: [0.00044, 0, -0.0077]
      two_apart OH0 Cl: [-0.00223, 0, 0.0099]
      two_apart =O Cl: [-0.0078, 0, -0.1101]
      two_apart F F: [-0.00491, 0, -0.1015]
      two_apart F Cl: [-0.00528, 0, -0.0478]
      two_apart F Br: [-0.00041, 0, -0.0475]
      two_apart Br Br: [0.0035, 0, 0.0131]
      junction 3 CH: [-0.01501, 0, 0.1563]
      junction 3 CH0: [-0.03475, -0.01331, 0.0723]
      junction 3 =C<: [-0.02479, 0, 0.0916]
      junction 3 aC: [-0.01304, 0, 0.0375]
      junction 3 NH0: [-0.01589, 0, 0.1394]
      junction 3 aN<: [-0.02456, 0, 0.0916]
      junction 4 CH: [-0.00663, 0.002, 0.064]
      junction 4 CH0: [-0.02161, -0.00127, 0.0198]
      junction 4 =C<: [-0.01164, 0, 0.0391]
      junction 4 aC: [0.00011, 0, -0.0151]
      junction 4 NH0: [-0.00274, 0, 0.0868]
      junction 4 aN<: [-0.01141, 0, 0.039]
      junction 5 CH: [0.00541, 0, -0.0121]
      junction 5 CH0: [-0.00878, -3e-05, -0.0527]
      junction 5 =C<: [0.00119, -0.0002, -0.0333]
      junction 5 aC: [0.01722, 0, -0.126]
      junction 5 NH0: [0.01008, 0.00573, 0.0144]
      junction 5 aN<: [0.00141, -0.00252, -0.0334]
      junction 6 CH: [0.0096, -0.00681, -0.0017]
      junction 6 CH0: [-0.00538, -0.00107, -0.0459]
      junction 6 =C<: [0.00458, -0.00249, -0.0266]
      junction 6 aC: [0.02216, 0, -0.1019]
      junction 6 NH0: [0.01348, 0.01041, 0.0212]
      junction 6 aN<: [0.00481, 0, -0.0266]
      ring_site CH2 with NH: [-0.0073, 0, 0.0862]
      ring_site CH2 with NH0: [0.00163, 0, 0.0824]
      ring_site CH2 with NH0 NH0: [0, 0.14878, 0]
      ring_site CH2 with =N-: [0, -0.14621, 0]
      ring_site CH2 with OH0: [0.01295, 0, 0.0405]
      ring_site CH2 with OH0 OH0: [0, -0.01749, 0]
      ring_site CH2 with SH0: [0.0046, 0, -0.0463]
      ring_site CH with NH2: [0, -0.02249, 0]
      ring_site CH with NH: [-6e-05, 0, 0.0877]
      ring_site CH with NH0: [0, 0.02627, 0]
      ring_site CH with OH: [0.01064, 0, 0.2525]
      ring_site CH with OH0: [-0.02512, 0, 0.3463]
      ring_site CH with OH0 OH0: [0, -0.02184, 0]
      ring_site CH with SH: [0, -0.03526, 0]
      ring_site CH with SH0: [0, -0.02761, 0]
      ring_site CH with Cl: [0, 0.06131, 0]
      ring_site CH with Br: [0, 0.10014, 0]
      ring_site CH0 with NH: [0, 0.04022, 0]
      ring_site CH0 with OH: [0, 0.06534, 0]
      ring_site CH0 with OH0: [0, 0.10158, 0]
      ring_site CH0 with OH0 OH0: [0, 0.01286, 0]
      ring_site CH0 with OH0 F F: [0, -0.06142, 0]
      ring_site CH0 with F: [0, 0.05888, 0]
      ring_site CH0 with F F: [0, 0.01553, 0]
      ring_site CH0 with Cl Cl: [0, -0.00791, 0]
      ring_site =CH- with NH: [0, 0.02257, 0]
      ring_site =CH- with =N-: [0, 0.01975, 0]
      ring_site =CH- with OH0: [0, 0.04637, 0]
      ring_site =C< with NH =O: [0, 0.10613, 0]
      ring_site =C< with NH0: [0, -0.10001, 0]
      ring_site =C< with NH0 =O: [0, 0.11166, 0]
      ring_site =C< with OH0: [0, 0.12943, 0]
      ring_site =C< with OH0 OH0 =O: [0, 0.73445, 0]
      ring_site =C< with OH0 =O: [0.01705, 0, 1.6024]
      ring_site =C< with =O: [0.01185, 0, 0.3609]
      ring_site =C< with Cl: [0, 0.00884, 0]
      ring_site aCH with aN: [0.01224, 0, -0.2]
      ring_site aCH with aN aN: [0, -0.20944, 0]
      ring_site aCH with aN aN<: [0, 0.15954, 0]
      ring_site aCH with aN aO: [0, 0.01383, 0]
      ring_site aCH with aN aS: [0, 0.06163, 0]
      ring_site aCH with aNH: [-0.01095, 0, -0.4932]
      ring_site aCH with aN<: [0, -0.18741, 0]
      ring_site aCH with aO: [0.00637, 0, -0.0395]
      ring_site aCH with aS: [0.00246, 0, 0.0327]
      ring_site aC with NH2: [-0.01738, 0, -0.16]
      ring_site aC with NH2 aN: [0, -0.07715, 0]
      ring_site aC with NH: [-0.01512, 0, 0.1923]
      ring_site aC with NH0: [-0.01549, 0, 0.0076]
      ring_site aC with =N-: [0.0114, 0, -0.037]
      ring_site aC with aN: [-0.0106, 0, -0.2377]
      ring_site aC with aN aN: [0, -0.20184, 0]
      ring_site aC with aN aN Cl: [0, -0.03308, 0]
      ring_site aC with aN aNH: [0, 0.41627, 0]
      ring_site aC with aN aO: [0, 0.00857, 0]
      ring_site aC with aN F: [0, 0.10817, 0]
      ring_site aC with aN aS: [0, -0.02235, 0]
      ring_site aC with aN Cl: [0, 0.13739, 0]
      ring_site aC with aNH: [-0.01253, 0, -0.7222]
      ring_site aC with aN<: [0, -0.03876, 0]
      ring_site aC with OH: [-0.01668, 0, 0.373]
      ring_site aC with OH0: [0.03946, 0, 0.3253]
      ring_site aC with aO: [0.01605, 0, -0.0881]
      ring_site aC with F: [-0.00132, 0, 0.1789]
      ring_site aC with SH: [0, -0.02565, 0]
      ring_site aC with SH0: [0, -0.0755, 0]
      ring_site aC with aS: [0.01328, 0, -0.0047]
      ring_site aC with aS Br: [0, -0.07611, 0]
      ring_site aC with Cl: [0.00962, 0, 0.0374]
      ring_site aC with Br: [-0.01196, 0, -0.1159]
      ring_site aC with I: [-0.00307, 0, 0.127]
      ring_site NH with =CH- =C<: [0, 0.02257, 0]
      ring_site NH with =C<: [0, 0.24346, 0]
      ring_site NH0 with =C<: [0, 0.06763, 0]
      ring_site NH0 with =C< =C<: [0, -0.49056, 0]
      ring_site =N- with =C<: [0, -0.14621, 0]
      ring_site OH0 with =CH-: [0, -0.13698, 0]
      ring_site OH0 with =C<: [0.00752, 0, 0.4555]
      ring_site OH0 with =C< =C<: [0, -0.42101, 0]
      ring_site SH0 with =C<: [0, 0.35385, 0]
    correction:
      # Places are log(N), H, O, N, S, F, Cl and Br with I; all but the first per heavy atom.
      # A centre at the stretched distance r adds (1 + r) exp(-r) times its numbers times
      # 1, CH3, CH2, CH, CH0, ring atoms, aromatic atoms, double bonds, triple bonds, OH, -O-, =O, NH with NH2, zagreb2 - zagreb1 and wiener/N^2; all but the first per heavy atom.
      stretch: [1.08, 0.71, 3.62, 5.4, 9.94, 3.38, 4.22, 6.03]
      centres:
        - {at: [0, 4, 0, 0, 0, 0, 0, 0], adds: [-0.206973, 0.02131, 0.04274, 0.08587, 0.00839, 0.0189, -0.01512, -0.02874, -0.07054, 0.18028, 0.06758, -0.18861, -0.28012, 0.01119, 1.03123]}
        - {at: [0.693, 1, 0, 0, 0, 0, 0, 0], adds: [0.047075, 0.01503, -0.03478, -0.03482, -0.02158, -0.01085, -0.00281, -0.00426, 0.21391, -0.14441, 0.08899, 0.38625, 0.03682, -0.00575, -0.17339]}
        - {at: [0.693, 1, 0.5, 0, 0, 0, 0, 0], adds: [0.147033, -0.0338, -0.02904, -0.0223, 0.07927, 0.01224, 0.01078, 0.01215, -0.07358, 0.05721, -0.03388, -0.01604, 0.12905, -0.00018, 0.20632]}
        - {at: [0.693, 2, 0, 0, 0, 0, 0, 0], adds: [-0.030765, 0.00369, -0.00746, -0.01033, -0.08137, -0.01293, 0.00382, 0.02811, 0.14197, -0.10619, 0.01415, 0.35267, -0.09198, -0.00906, -0.04781]}
        - {at: [0.693, 2, 0.5, 0, 0, 0, 0, 0], adds: [-0.071249, -0.06634, -0.03654, -0.0357, 0.08855, 0.01603, 0.02378, 0.11165, -0.00981, 0.15784, -0.17962, -0.05678, 0.20981, -0.00016, 0.24652]}
        - {at: [0.693, 3, 0, 0, 0, 0, 0, 0], adds: [-0.078757, 0.00562, 0.02731, 0.03846, -0.07953, -0.00438, -0.00014, 0.02054, 0.00367, 0.00538, -0.0029, 0.13401, -0.22762, -0.00387, 0.34845]}
        - {at: [1.099, 0, 0.667, 0, 0, 0, 0, 0], adds: [0.155364, 0.01672, 0.0288, 0.01443, -0.14601, -0.00394, 0.00476, -0.0981, -0.17401, -0.13223, 0.0443, 0.14349, -0.26051, -0.01436, -0.00886]}
        - {at: [1.099, 0.667, 0.333, 0, 0, 0, 0, 0], adds: [0.376406, 0.00349, -0.02518, -0.0012, 0.17445, 0.00499, -0.01904, -0.07484, -0.08546, 0.00448, 0.17667, -0.08043, 0.19768, 0.01102, 0.16905]}
        - {at: [1.099, 0.667, 0.667, 0, 0, 0, 0, 0], adds: [0.015151, -0.00968, 0.01892, -0.00023, -0.12876, -1e-05, 0.01448, -0.03426, -0.16144, -0.08003, -0.051, 0.13051, -0.18681, -0.01543, -0.02808]}
        - {at: [1.099, 1.333, 0, 0, 0, 0, 0, 0], adds: [-0.201783, 0.00938, -0.01617, -0.04073, -0.08047, -0.01116, -0.00197, 0.00454, 0.1388, -0.14217, 0.04791, 0.34324, -0.01819, -0.01125, -0.21802]}
        - {at: [1.099, 1.333, 0.333, 0, 0, 0, 0, 0], adds: [-0.221956, -0.0292, -0.03452, -0.01941, 0.17458, 0.00465, -0.00466, 0.01305, -0.05861, 0.08588, 0.03846, -0.09975, 0.28153, 0.00844, 0.09375]}
        - {at: [1.099, 1.333, 0.667, 0, 0, 0, 0, 0], adds: [0.233252, -0.03842, 0.00337, -0.01691, -0.08564, 0.00449, 0.02382, 0.04321, -0.11397, 0.00207, -0.15358, 0.08701, -0.06493, -0.0137, -0.02186]}
        - {at: [1.099, 2, 0.333, 0, 0, 0, 0, 0], adds: [0.077767, -0.05034, -0.032, -0.02627, 0.12996, 0.00294, 0.00912, 0.08417, -0.03335, 0.14317, -0.09055, -0.09311, 0.27199, 0.00404, 0.04897]}
        - {at: [1.255, 2.576, 0, 0, 0, 0, 0, 0], adds: [0.147167, -0.00065, 0.0228, 0.00183, -0.1356, -0.01834, 0.00568, 0.03164, -0.03959, -0.08256, -0.04188, 0.22264, -0.17505, -0.01429, -0.19637]}
        - {at: [1.259, 2, 0, 0, 0, 0, 0, 0], adds: [-0.556357, 0.00135, 0.00783, -0.02405, -0.13479, -0.01698, 0.00395, 0.02487, 0.02763, -0.11602, -0.01913, 0.28532, -0.11191, -0.01569, -0.27592]}
        - {at: [1.386, 0.5, 0.25, 0, 0, 0, 0, 0], adds: [-0.238928, 0.01996, -0.01591, -0.00278, 0.1368, 0.0068, -0.02729, -0.0931, -0.02821, 0.00344, 0.20845, -0.09176, 0.15649, 0.01128, 0.23253]}
        - {at: [1.386, 0.5, 0.5, 0, 0, 0, 0, 0], adds: [-0.218611, 0.01371, 0.0185, 0.02823, 0.01398, -0.00439, -0.01178, -0.09708, -0.19331, -0.10346, 0.12887, 0.02482, -0.07209, -0.00092, -0.00792]}
        - {at: [1.386, 0.75, 0, 0, 0, 0, 0, 0], adds: [0.020835, 0.01793, -0.01182, -0.04166, -0.04627, 0.00262, -0.01191, -0.02758, 0.10595, -0.10766, 0.08904, 0.20197, -0.00182, -0.00646, -0.00464]}
        - {at: [1.386, 1.25, 0.5, 0, 0, 0, 0, 0], adds: [-0.357075, -0.02517, -0.00051, 0.00453, 0.05239, -0.00212, 0.00301, 0.00746, -0.15138, 0.01026, -0.02229, -0.029, 0.08071, -0.00093, -0.08603]}
        - {at: [1.386, 1.272, 0.25, 0, 0, 0, 0, 0], adds: [0.429833, -0.01156, -0.02433, -0.02156, 0.12566, 0.00128, -0.01223, -0.00837, -0.02955, 0.09034, 0.06845, -0.11683, 0.24059, 0.00698, 0.04534]}
        - {at: [1.51, 2, 0.222, 0, 0, 0, 0, 0], adds: [0.522182, -0.02609, -0.01387, -0.02455, 0.03922, -0.00832, 0.00302, 0.0549, -0.04795, 0.12628, -0.06637, -0.08981, 0.17783, -0.00143, -0.1711]}
        - {at: [1.609, 0, 0.4, 0, 0, 0, 0, 0], adds: [-0.062384, 0.03896, 0.02014, 0.03639, 0.04058, -0.00154, -0.02716, -0.14429, -0.11132, -0.11075, 0.23284, -0.01012, -0.06768, 0.00609, 0.16402]}
        - {at: [1.609, 0.8, 0.6, 0, 0, 0, 0, 0], adds: [-0.361865, 0.00365, 0.03429, 0.0276, -0.10201, -0.01194, 0.00258, -0.04889, -0.1793, -0.13896, 0.00972, 0.13895, -0.18608, -0.01109, -0.22213]}
        - {at: [1.609, 1.187, 0.4, 0, 0, 0, 0, 0], adds: [-0.670572, -0.01014, -0.00329, 0.00955, 0.09553, -0.00477, -0.0093, -0.01308, -0.10405, 0.05392, 0.04307, -0.10978, 0.14881, 0.00565, -0.07705]}
        - {at: [1.618, 1.693, 0, 0, 0, 0, 0, 0], adds: [0.508874, 0.00615, 0.01182, -0.03049, -0.12829, -0.00984, -0.00127, 0.00378, -0.04202, -0.08544, -0.00835, 0.15878, -0.10406, -0.01515, -0.25222]}
        - {at: [1.684, 1.239, 0.186, 0, 0, 0, 0, 0], adds: [-0.404501, 0.00039, -0.01189, -0.02671, 0.03664, 0.00342, -0.01239, -0.01143, 0.00516, 0.10946, 0.04122, -0.12709, 0.14108, 0.0023, 0.07322]}
        - {at: [1.792, 0.333, 0.667, 0, 0, 0, 0, 0], adds: [0.001166, 0.02267, 0.05033, 0.03702, -0.18569, -0.01687, 0.00158, -0.08453, -0.15909, -0.21676, 0.03772, 0.2327, -0.3259, -0.01581, -0.25225]}
        - {at: [1.792, 1.047, 0.333, 0, 0, 0, 0, 0], adds: [-0.38338, 0.00326, -0.00349, 0.00589, 0.07261, -0.00209, -0.0144, -0.02619, -0.02421, 0.0885, 0.06408, -0.13605, 0.13458, 0.00705, 0.01977]}
        - {at: [1.792, 1.667, 0.333, 0, 0, 0, 0, 0], adds: [-0.078185, -0.01972, -0.01202, -0.00726, 0.06489, -0.00848, -0.00028, 0.04283, -0.03758, 0.15606, -0.05543, -0.15203, 0.19738, 0.00322, -0.19026]}
        - {at: [1.833, 0.949, 0.481, 0, 0, 0, 0, 0], adds: [1.402988, 0.00628, 0.0212, 0.03052, -0.01285, -0.01305, -0.00692, -0.03573, -0.09993, -0.05936, 0.04223, 0.03642, -0.03918, -0.00121, -0.207]}
        - {at: [1.88, 2.186, 0, 0, 0, 0, 0, 0], adds: [0.06026, 0.00644, 0.02329, -0.00458, -0.11524, -0.01744, 0.00126, 0.00403, -0.17721, -0.07634, -0.02772, 0.0822, -0.14801, -0.01488, -0.41029]}
        - {at: [1.907, 1.165, 0, 0, 0, 0, 0, 0], adds: [-0.208422, 0.01158, 0.01034, -0.0294, -0.0823, 0.0088, -0.00941, -0.01927, -0.03721, -0.04548, 0.02535, 0.03115, -0.09697, -0.00883, 0.07633]}
        - {at: [1.945, 1.796, 0.144, 0, 0, 0, 0, 0], adds: [0.251978, -0.00196, -0.00108, -0.0193, -0.03669, -0.00744, -0.00087, 0.02029, -0.06856, 0.10918, -0.04718, -0.10575, 0.04331, -0.00536, -0.20477]}
        - {at: [2.012, 0.529, 0.487, 0, 0, 0, 0, 0], adds: [-0.221089, 0.02475, 0.03261, 0.04028, -0.06903, -0.01431, -0.01054, -0.07078, -0.04743, -0.12866, 0.08482, 0.11925, -0.14951, -0.0029, -0.15057]}
        - {at: [2.046, 0.681, 0.301, 0, 0, 0, 0, 0], adds: [1.488475, 0.01771, 0.00216, 0.00651, 0.00848, 0.00447, -0.01563, -0.04063, 0.09264, 0.06436, 0.07189, -0.07465, 0.03123, 0.00599, 0.21122]}
        - {at: [2.066, 1.229, 0.255, 0, 0, 0, 0, 0], adds: [-0.38238, 0.00342, -0.00942, -0.01017, 0.0064, 0.00103, -0.0065, 0.00887, 0.07412, 0.15991, -0.01563, -0.14066, 0.09966, 0.0033, 0.04769]}
        - {at: [2.071, 1.325, 0.417, 0, 0, 0, 0, 0], adds: [-0.60041, -0.00263, 0.00342, 0.01487, -0.00874, -0.01448, 0.00027, 0.02262, 0.02396, 0.05773, -0.04279, -0.00969, 0.05598, 0.00029, -0.26694]}
        - {at: [2.1, 1.652, 0.246, 0, 0, 0, 0, 0], adds: [-0.155514, -0.00438, -0.0116, -0.01073, 0.00034, -0.00756, 0.00102, 0.03705, 0.02125, 0.17431, -0.06876, -0.13945, 0.11317, 0.00022, -0.17974]}
        - {at: [2.118, 1.724, 0, 0, 0, 0, 0, 0], adds: [-0.626088, 0.01139, 0.01727, -0.00566, -0.07433, -0.00468, -0.00451, -0.01465, -0.1746, -0.05961, 0.00445, 0.0052, -0.13558, -0.01037, -0.21595]}
        - {at: [2.143, 0.981, 0.118, 0, 0, 0, 0, 0], adds: [0.248665, 0.01004, -0.00212, -0.02208, -0.02828, 0.01754, -0.01087, -0.01442, 0.05645, 0.08757, 0.0164, -0.11104, -0.01554, 0.0003, 0.33237]}
        - {at: [2.233, 0.928, 0.38, 0, 0, 0, 0, 0], adds: [0.34369, 0.01162, 0.00479, 0.01541, -0.04278, -0.00897, -0.00355, -0.00102, 0.12596, 0.03298, -0.00816, 0.03952, -0.00941, 0.00099, -0.08531]}
        - {at: [2.261, 1.55, 0.105, 0, 0, 0, 0, 0], adds: [-0.299114, 0.00837, -0.00109, -0.00814, -0.0291, 0.00122, -0.00354, 0.0014, -0.06305, 0.06787, -0.01835, -0.09626, -0.03325, -0.00333, -0.06042]}
        - {at: [2.321, 0.82, 0.197, 0, 0, 0, 0, 0], adds: [-0.363918, 0.01005, -0.00818, -0.01285, -0.02719, 0.01583, -0.00719, -0.00197, 0.16993, 0.10359, -0.00281, -0.06924, -0.00608, 0.00323, 0.36894]}
        - {at: [2.366, 1.167, 0, 0, 0, 0, 0, 0], adds: [0.018891, 0.00987, 0.00886, -0.00464, -0.01744, 0.01518, -0.00927, -0.02201, -0.09561, -0.05679, 0.03234, -0.03173, -0.1274, -0.00315, 0.18947]}
        - {at: [2.37, 1.46, 0.302, 0, 0, 0, 0, 0], adds: [-0.786843, 0.00086, -0.01465, -0.00045, -0.0265, -0.00975, 0.00571, 0.0471, 0.13916, 0.13274, -0.0871, -0.02493, 0.06345, 0.00037, -0.19522]}
        - {at: [2.375, 2.027, 0, 0, 0, 0, 0, 0], adds: [0.934746, 0.01393, 0.01496, 0.02017, -0.0152, -0.01295, -0.00371, -0.01903, -0.26054, -0.10191, 0.0239, 0.00419, -0.13519, -0.00708, -0.40223]}
        - {at: [2.394, 1.916, 0.092, 0, 0, 0, 0, 0], adds: [-0.915315, 0.01006, 0.00064, 0.01094, -0.0048, -0.01085, -0.00074, 0.002, -0.15772, 0.00529, -0.01272, -0.05413, -0.05274, -0.00396, -0.33592]}
        - {at: [2.447, 0.702, 0.282, 0, 0, 0, 0, 0], adds: [-0.89898, 0.01157, -0.00657, -0.00161, -0.05424, 0.00629, -0.00216, 0.007, 0.24567, 0.05697, -0.02089, 0.04449, -0.03203, 0.00215, 0.23308]}
        - {at: [2.458, 1.644, 0.187, 0, 0, 0, 0, 0], adds: [0.360353, 0.00529, -0.01483, 0.00111, -0.00515, -0.00617, 0.00332, 0.0294, 0.02569, 0.09864, -0.05645, -0.05993, 0.0204, -0.00033, -0.18937]}
        - {at: [2.459, 1.13, 0.086, 0, 0, 0, 0, 0], adds: [1.950259, 0.00819, -0.0044, -0.00602, -0.00584, 0.01591, -0.00615, -0.00576, 0.01222, 0.02371, 0.00631, -0.06083, -0.06991, 0.00047, 0.25533]}
        - {at: [2.461, 1.157, 0.314, 0, 0, 0, 0, 0], adds: [1.349815, 0.00565, -0.0126, 0.00126, -0.04932, -0.00591, 0.00492, 0.03786, 0.21379, 0.09144, -0.07285, 0.04293, 0.01506, 0.00043, -0.07216]}
        - {at: [2.539, 1.083, 0.159, 0, 0, 0, 0, 0], adds: [-0.515521, 0.0065, -0.01413, -0.00639, -0.01239, 0.01246, -0.00132, 0.01407, 0.12829, 0.06604, -0.02608, -0.0294, -0.03142, 0.00202, 0.23545]}
        - {at: [2.665, 0.967, 0.395, 0, 0, 0, 0, 0], adds: [-0.369745, 0.00748, -0.00477, 0.01023, -0.09387, -0.01255, 0.00949, 0.03764, 0.26111, -0.01356, -0.08048, 0.19708, -0.06316, -0.00307, -0.16754]}
        - {at: [2.679, 0.891, 0.229, 0, 0, 0, 0, 0], adds: [-0.090612, 0.00494, -0.01772, -0.00451, -0.03644, 0.0083, 0.00396, 0.0295, 0.25153, 0.0411, -0.05165, 0.07564, -0.03701, 0.00175, 0.21305]}
        - {at: [2.706, 0.205, 0.366, 0, 0, 0, 0, 0], adds: [-0.058777, 0.01424, 0.00612, 0.00841, -0.1044, -0.00075, 0.00169, -0.00631, 0.27657, -0.08173, -0.01316, 0.21578, -0.13395, -0.00206, 0.16218]}
        - {at: [2.713, 1.092, 0.01, 0, 0, 0, 0, 0], adds: [-2.251325, 0.00549, -0.0007, 0.01149, 0.04861, 0.01599, -0.0074, -0.01749, -0.08096, -0.11028, 0.04652, 0.01022, -0.11776, 0.00177, 0.21891]}
        - {at: [2.715, 0.752, 0.097, 0, 0, 0, 0, 0], adds: [-0.864805, 0.0022, -0.00933, -0.00352, 0.01384, 0.02253, -0.00403, 0.00148, 0.10849, -0.03359, 0.00736, 0.02243, -0.0841, 0.00317, 0.43892]}
        - {at: [2.723, 1.629, 0.111, 0, 0, 0, 0, 0], adds: [0.797553, 0.00971, -0.01346, 0.02034, 0.049, -0.00455, 3e-05, 0.0056, -0.06916, -0.04246, 0.00565, 0.01143, -0.04635, 0.00149, -0.2012]}
        - {at: [2.749, 1.868, 0.016, 0, 0, 0, 0, 0], adds: [0.022006, 0.01401, 0.00049, 0.03734, 0.07634, -0.01005, -0.00497, -0.02257, -0.24442, -0.15423, 0.06119, 0.0301, -0.10248, 0.00014, -0.3587]}
        - {at: [2.767, 1.349, 0.259, 0, 0, 0, 0, 0], adds: [0.545828, 0.0033, -0.02374, 0.00456, -0.02062, -0.00628, 0.00997, 0.04937, 0.20174, 0.03882, -0.08091, 0.10011, -0.0031, 0.00051, -0.13578]}
        - {at: [2.946, 0.689, 0.005, 0, 0, 0, 0, 0], adds: [1.600511, -0.00287, -0.00324, 0.00788, 0.06321, 0.02162, -0.00578, -0.01147, -0.00652, -0.14567, 0.04303, 0.06112, -0.11327, 0.00347, 0.38497]}
        - {at: [2.987, 0.819, 0.208, 0, 0, 0, 0, 0], adds: [-0.229008, -0.00027, -0.02083, 0.00094, -0.00961, 0.0078, 0.00689, 0.03185, 0.24079, -0.0498, -0.04411, 0.15902, -0.06231, 0.00184, 0.19289]}
        - {at: [3.037, 1.594, 0.101, 0, 0, 0, 0, 0], adds: [-0.880133, 0.00723, -0.01822, 0.03217, 0.09639, -0.00628, 0.00076, 0.00317, -0.06973, -0.13744, 0.03157, 0.09664, -0.05239, 0.00386, -0.23384]}
        - {at: [3.042, 1.95, 0.012, 0, 0, 0, 0, 0], adds: [0.380818, 0.01208, -0.00565, 0.04862, 0.12575, -0.0134, -0.00432, -0.02295, -0.24507, -0.21426, 0.08167, 0.08307, -0.0843, 0.00304, -0.42164]}
        - {at: [1.099, 0, 0.333, 0, 0.333, 0, 0, 0], adds: [-0.051337, 0.05826, -0.0301, 0.01095, 0.00713, -0.03025, 0.0151, -0.13516, 0.38795, 0.0487, 0.01647, -0.29199, 0.27801, 0.01389, 0.28606]}
        - {at: [1.242, 0.25, 0, 0, 0.708, 0, 0, 0], adds: [-0.05535, 0.01043, 0.03793, 0.04363, -0.02573, 0.02611, 0.01442, -0.17979, -0.11224, 0.0857, 0.066, 0.05375, -0.04512, 0.01843, -0.22007]}
        - {at: [1.296, 1.395, 0, 0, 0.5, 0, 0, 0], adds: [0.01276, -0.08577, 0.01587, -0.0311, 0.05425, 0.00298, -0.02121, 0.10901, 0.37733, -0.11904, -0.10237, -0.12753, 0.08912, 0.00801, 0.05013]}
        - {at: [1.365, 0.233, 0, 0.261, 0, 0, 0, 0.328], adds: [0.005048, 0.05141, -0.03211, 0.07154, 0.13341, -0.0023, 0.01096, 0.01282, 0.2255, 0.06159, -0.1392, -0.12258, -0.19683, 0.01072, -0.01169]}
        - {at: [1.382, 0.724, 0.035, 0, 0, 0.017, 0.014, 0.445], adds: [0.027543, -0.02333, -0.03345, 0.05386, 0.03081, 0.00789, 0.00424, 0.1031, 0.15187, 0.06073, 0.0125, -0.168, -0.1023, 0.02487, -0.04028]}
        - {at: [1.407, 1.377, 0.032, 0.469, 0, 0, 0, 0], adds: [0.065949, -0.01578, -0.01884, 0.04498, 0.17425, -0.02527, 0.04936, -0.09557, 0.33692, 0.17873, -0.24327, -0.15182, -0.00942, -0.00378, 0.08347]}
        - {at: [1.472, 0.804, 0.048, 0, 0, 0.423, 0, 0], adds: [0.177277, 0.0107, 0.00302, -0.05644, -0.06882, -0.02599, -0.01503, 0.04815, 0.02061, 0.3288, 0.1038, -0.01319, 0.27406, 0.00514, -0.38131]}
        - {at: [1.494, 0.314, 0, 0, 0, 0.069, 0.343, 0.289], adds: [0.053943, 0.0517, -0.01414, 0.01212, 0.04123, 0.00235, -0.01212, 0.06359, -0.02961, -0.25426, -0.09523, -0.01615, -0.111, 0.00393, -0.26185]}
        - {at: [1.549, 0.243, 0, 0, 0, 0.021, 0.021, 0.663], adds: [0.051641, -0.1217, -0.05344, 0.05555, -0.01031, 0.01179, 0.01834, 0.14861, 0.24885, 0.32219, 0.19023, -0.24046, 0.21742, 0.04519, -0.10311]}
        - {at: [1.723, 1.504, 0.021, 0.008, 0.297, 0, 0, 0], adds: [-0.011958, -0.04607, -0.00698, 0.05249, 0.10654, -0.00365, -0.00857, 0.14023, 0.29608, -0.11327, -0.01674, 0.11791, 0.11785, 0.00769, -0.14363]}
        - {at: [1.729, 0.342, 0, 0, 0.187, 0, 0.423, 0], adds: [0.02547, 0.00088, -0.06867, -0.09468, -0.14044, 0.00514, 0.00728, -0.15145, 0.32739, 0.57606, 0.05712, -0.1988, 0.08979, -0.02057, 0.3015]}
        - {at: [1.804, 0.93, 0.009, 0.211, 0.168, 0, 0.01, 0], adds: [0.125588, -0.03424, 0.00817, 0.12428, 0.18593, 0.01168, 0.01643, 0.09327, 0.08181, -0.10229, -0.04868, 0.33049, -0.04064, 0.00552, -0.27378]}
        - {at: [1.814, 1.236, 0.039, 0.003, 0, 0.021, 0.224, 0], adds: [0.239311, -0.00997, 0.0075, -0.04044, -0.05912, 0.01189, -0.00606, 0.04143, -0.08324, -0.19266, -0.04217, 0.01255, 0.06787, -0.00452, -0.07921]}
        - {at: [1.822, 0.282, 0.027, 0.004, 0, 0.032, 0.577, 0.005], adds: [0.051823, -0.01073, -0.01523, -0.05908, -0.03907, 0.00662, -0.00272, 0.01098, -0.05921, -0.21592, -0.03894, -0.0339, 0.17217, -0.00409, -0.18608]}
        - {at: [1.837, 0.229, 0, 0, 0, 0.424, 0.032, 0.218], adds: [0.060672, 0.04263, 0.01875, -0.03358, -0.03188, -0.01851, -0.01762, 0.04376, -0.05379, 0.07821, -0.03344, -0.0611, -0.02334, -0.00089, -0.22118]}
        - {at: [1.905, 1.112, 0.223, 0.168, 0, 0.002, 0.007, 0], adds: [0.17351, -0.0203, 0.00638, 0.04061, 0.142, -0.00056, 0.01753, -0.01533, 0.10214, 0.04844, -0.12728, -0.14731, 0.06041, 0.00558, 0.13818]}
        - {at: [1.964, 0.178, 0.018, 0, 0, 0.405, 0.253, 0.004], adds: [0.027516, -0.00254, 0.01105, -0.06494, -0.07364, -0.01272, -0.0147, 0.06896, -0.06096, 0.15069, 0.05127, -0.06513, 0.30341, 0.00603, -0.33279]}
        - {at: [1.994, 0.431, 0.015, 0.19, 0.003, 0.009, 0.224, 0.003], adds: [-0.105952, -0.02795, 0.01628, 0.02232, 0.10555, 0.01515, 0.01637, 0.01718, 0.04052, -0.22241, -0.15147, -0.03918, 0.04212, 0.00352, 0.15721]}
        - {at: [2.017, 0.691, 0.036, 0.009, 0.005, 0, 0.007, 0.328], adds: [-0.085471, 0.00853, 0.01609, 0.00404, 0.01405, 0.00781, -0.00245, 0.00415, -0.02445, -0.26714, -0.1312, -0.08376, -0.36575, -0.00548, 0.27855]}
        - {at: [2.027, 0.937, 0.021, 0.325, 0.005, 0, 0, 0], adds: [0.127553, -0.02988, 0.00814, 0.07046, 0.20375, -0.01052, 0.04417, -0.05176, 0.21356, 0.00866, -0.24168, -0.10006, -0.04094, 0.00085, 0.1251]}
        - {at: [2.033, 0.117, 0, 0, 0.157, 0.537, 0.033, 0], adds: [0.080594, 0.01048, -0.01323, -0.01968, -0.07551, -0.01837, -0.0007, -0.02204, 0.06673, 0.55875, 0.15818, 0.00687, 0.23464, 0.00314, -0.32944]}
        - {at: [2.054, 1.648, 0.021, 0.184, 0, 0, 0.002, 0], adds: [-0.215836, -0.02226, 0.02143, 0.05192, 0.10404, -0.00759, 0.02678, -0.01484, 0.0074, -0.06, -0.16934, -0.05573, -0.08347, -0.00292, -0.0563]}
        - {at: [2.067, 0.438, 0, 0.031, 0.131, 0, 0, 0.188], adds: [-0.061568, 0.0174, 0.02454, 0.06351, 0.07672, 0.0232, -0.00562, 0.02967, -0.0707, -0.23422, -0.05738, 0.2563, -0.31975, -0.00839, 0.09371]}
        - {at: [2.07, 1.032, 0.084, 0.007, 0, 0.006, 0.015, 0.146], adds: [-0.006162, 0.0313, 0.02092, -0.01117, -0.00417, 0.01355, -0.01147, -0.01094, -0.06521, -0.17903, -0.10145, -0.05198, -0.25745, -0.00959, 0.28476]}
        - {at: [2.09, 1.207, 0.049, 0.015, 0.137, 0, 0.012, 0], adds: [-0.08346, -0.01829, 0.00761, 0.07668, 0.0736, 0.01797, -0.00259, 0.08411, -0.02562, -0.06514, 0.03709, 0.3128, -0.07614, -0.00061, -0.22238]}
        - {at: [2.184, 0.254, 0, 0.152, 0, 0.352, 0.004, 0], adds: [-0.035081, -0.0142, 0.02371, -0.01127, 0.02462, -0.01222, 0.00155, 0.0389, 0.0454, 0.242, -0.00976, -0.09397, 0.18209, 0.00871, -0.05584]}
        - {at: [2.227, 0.554, 0.13, 0.001, 0, 0.284, 0.01, 0.002], adds: [-0.025823, 0.00417, 0.0122, -0.04392, -0.05864, -0.00502, -0.01598, 0.03541, 0.04536, 0.27664, 0.0729, -0.10021, 0.18227, 0.00739, 0.03605]}
        - {at: [2.282, 0.377, 0.114, 0.005, 0, 0, 0.363, 0.003], adds: [-0.091968, -0.01927, 0.00403, -0.04126, -0.02733, 0.02083, -0.00523, 0.03779, -0.06103, -0.29794, -0.05297, -0.01588, 0.11819, 0.00021, 0.06478]}
        - {at: [2.298, 0.754, 0.165, 0.006, 0.001, 0.01, 0.136, 0.002], adds: [-0.213661, -0.00387, 0.00218, -0.02227, -0.02495, 0.02338, -0.00792, 0.0241, 0.06544, -0.06088, -0.02864, -0.06697, 0.03829, 0.00334, 0.32935]}
        - {at: [2.509, 0.117, 0.038, 0.002, 0, 0.589, 0.017, 0.01], adds: [0.010748, -0.00359, 0.01724, -0.05769, -0.08264, -0.02683, -0.01139, 0.05073, -0.01967, 0.40323, 0.0902, -0.08939, 0.28206, 0.00698, -0.30775]}
        - {at: [2.542, 1.143, 0.044, 0.084, 0.003, 0.006, 0.01, 0.004], adds: [0.423938, -0.00694, 0.00934, 0.02823, 0.0744, 0.01415, 0.00491, -0.00612, -0.02775, -0.0753, -0.04926, -0.04673, -0.09784, 0.00213, 0.22329]}
        - {at: [3.135, 0, 0.043, 0, 0, 0, 0, 0.435], adds: [-0.07765, -0.09432, 0.04403, -0.09266, -0.07438, -0.00382, 0.01608, -0.10531, -0.05718, -0.39407, -0.11226, -0.10506, -0.28711, -0.02362, 0.65043]}
