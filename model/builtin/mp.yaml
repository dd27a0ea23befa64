# An isosift model: prediction = link(sum). An exponential link is exp(sum) + shift.
# The first part that suits the formula gives the sum. With N heavy atoms, its constants
# multiply [1, sqrt(N), log(N), N], and each feature adds its value times [1, 1/sqrt(N), 1/N].
# Errors are cross-validated. An interval holds 90% of the rows that were left out.
version: 3
name: mp
description: Melting point
source: "Fitted to Bradley et al. and Wikidata, as tabulated in CalebBell/chemicals at 82faef90"
target: mp_c
unit: °C
link: {function: exponential, shift: -650}
domain:
  elements: [C, "N", O, F, S, Cl, Br, I]
  families: []
  carbons: 1..24
  hetero_atoms: 0..16
  structure:
    crowding: 9
    most_rings: 6
    groups: [CH4, CH3, CH2, CH, CH0, =CH2, =CH-, =C<, =C=, '#CH', '#C-', aCH, aC, NH2, NH, NH0, =NH, =N-, '#N', aN, aNH, aN<, OH, OH0, =O, aO, F, SH, SH0, =S, aS, Cl, Br, I]
    ring_atoms: [CH2, CH, CH0, =CH-, =C<, aCH, aC, NH, NH0, =N-, aN, aNH, aN<, OH0, aO, SH0, aS]
    rings: [3, 4, 5, 6, 7, 8, 9, 10, 12, 14, 15]
    aromatic_rings: [5, 6, 7]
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
      - single CH aN<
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
      - single =CH- =N-
      - single =CH- aN<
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
      - single =C< =N-
      - single =C< aN<
      - single =C< OH
      - single =C< OH0
      - single =C< F
      - single =C< SH
      - single =C< SH0
      - single =C< Cl
      - single =C< Br
      - single =C< I
      - 'single #C- #C-'
      - 'single #C- aC'
      - 'single #C- SH0'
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
      - single NH2 =N-
      - single NH NH
      - single NH NH0
      - single NH =N-
      - single NH OH
      - single NH OH0
      - single NH0 NH0
      - single NH0 =N-
      - single NH0 OH
      - single NH0 OH0
      - single NH0 SH0
      - single NH0 Cl
      - single NH0 Br
      - single =N- =N-
      - single =N- OH
      - single =N- OH0
      - single OH OH0
      - single OH0 OH0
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
      - double =C< =NH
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
    junctions: [3 CH, 3 CH0, 4 CH, 4 NH0, 5 CH, 5 CH0, 5 =C<, 5 aC, 5 NH0, 5 aN<, 6 CH, 6 CH0, 6 =C<, 6 aC, 6 NH0]
    small_ring_atoms: [CH2, CH, CH0, =C<, NH, NH0, OH0, SH0]
    ring_sites: [=C< with =N-, =C< with =N- =N-, =C< with =N- =O, =C< with =N- Cl, =C< with =N- OH0, =C< with =O, =C< with Br, =C< with Cl, =C< with F, =C< with I, =C< with NH, =C< with NH =N-, =C< with NH =NH, =C< with NH =NH =N-, =C< with NH =NH SH0, =C< with NH =O, =C< with NH =S, =C< with NH NH =O, =C< with NH NH =S, =C< with NH NH0 =O, =C< with NH OH0 =O, =C< with NH SH0 =S, =C< with NH0, =C< with NH0 =N-, =C< with NH0 =N- =O, =C< with NH0 =N- SH0, =C< with NH0 =O, =C< with NH0 NH0 =O, =C< with NH0 OH0 =O, =C< with NH0 SH0 =S, =C< with NH2, =C< with NH2 NH =N-, =C< with NH2 NH0, =C< with OH, =C< with OH0, =C< with OH0 =O, =C< with OH0 OH0 =O, =C< with SH0, =CH- with =N-, =CH- with =N- =N-, =CH- with NH, =CH- with NH =N-, =CH- with NH0, =CH- with OH0, =CH- with SH0, =CH- with aN<, CH with =N- OH, CH with NH0 OH0, CH with NH0 SH0, CH with OH OH0, CH with OH0 OH0, CH with SH0 SH0, CH with aN< OH0, CH0 with Cl Cl, CH0 with F F, CH0 with OH OH0, CH0 with OH0 OH0, CH2 with NH0 NH0, CH2 with NH0 SH0, CH2 with OH0 OH0, CH2 with SH0 SH0, aC with =N- aN, aC with NH aN, aC with NH aN aN, aC with NH aN aNH, aC with NH0 aN, aC with NH0 aN aN, aC with NH2 aN, aC with NH2 aN aN, aC with NH2 aN aS, aC with NH2 aN<, aC with aN Br, aC with aN Cl, aC with aN F, aC with aN OH, aC with aN OH aO, aC with aN OH0, aC with aN SH aS, aC with aN SH0, aC with aN SH0 aS, aC with aN aN, aC with aN aN Cl, aC with aN aN OH0, aC with aN aN SH0, aC with aN aN<, aC with aN aN< SH, aC with aN aNH, aC with aN aNH SH, aC with aN aO, aC with aN aS, aC with aS Br, aC with aS Cl, aCH with aN aN, aCH with aN aN<, aCH with aN aNH, aCH with aN aS]
    by_hetero_atoms:
      1:
        groups: [NH2, NH2, NH2, NH2, NH, NH, NH, NH0, NH0, NH0, =NH, =NH, =N-, =N-, =N-, '#N', '#N', '#N', aN, aN, aN, aN, aNH, aN<, OH, OH, OH, OH, OH, OH, OH, OH, OH0, OH0, OH0, OH0, OH0, =O, =O, =O, =O, aO, aO, F, F, F, F, F, F, F, F, F, F, F, F, F, F, F, SH, SH, SH0, SH0, SH0, =S, =S, aS, aS, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Br, Br, Br, Br, Br, Br, I, I, I, I]
        sites: ['#C- with #N', '#C- with #N SH0', =C< with =N-, =C< with =N- =N-, =C< with =N- =O, =C< with =N- Cl, =C< with =N- OH0, =C< with =N- SH0, =C< with =NH, =C< with =O, =C< with =O Cl, =C< with Br, =C< with Cl, =C< with Cl Cl, =C< with F, =C< with F F, =C< with I, =C< with NH, =C< with NH =N-, =C< with NH =N- SH, =C< with NH =NH, =C< with NH =NH =N-, =C< with NH =NH SH0, =C< with NH =O, =C< with NH =S, =C< with NH NH =N-, =C< with NH NH =NH, =C< with NH NH =O, =C< with NH NH =S, =C< with NH NH0 =O, =C< with NH NH0 =S, =C< with NH OH0 =O, =C< with NH SH0 =S, =C< with NH0, =C< with NH0 =N-, =C< with NH0 =N- =O, =C< with NH0 =N- SH0, =C< with NH0 =O, =C< with NH0 =O Cl, =C< with NH0 =O SH0, =C< with NH0 NH0 =O, =C< with NH0 OH0 =O, =C< with NH0 OH0 =S, =C< with NH0 SH0 =S, =C< with NH2, =C< with NH2 =N- =N-, =C< with NH2 =O, =C< with NH2 =S, =C< with NH2 NH =N-, =C< with NH2 NH =NH, =C< with NH2 NH =O, =C< with NH2 NH =S, =C< with NH2 NH0, =C< with NH2 NH0 =O, =C< with NH2 NH2 =N-, =C< with NH2 OH0 =O, =C< with OH, =C< with OH =O, =C< with OH0, =C< with OH0 =O, =C< with OH0 =O Cl, =C< with OH0 OH0 =O, =C< with SH0, =C< with aN< =O, =C= with =N- =O, =C= with =N- =S, =CH- with =N-, =CH- with =N- =N-, =CH- with =O, =CH- with Br, =CH- with Cl, =CH- with NH, =CH- with NH =N-, =CH- with NH =O, =CH- with NH0, =CH- with NH0 =N-, =CH- with NH0 =O, =CH- with OH0, =CH- with OH0 =O, =CH- with SH0, =CH- with aN<, CH with =N- OH, CH with Br Br, CH with Cl Br, CH with Cl Cl, CH with F Cl, CH with F F, CH with NH0 OH0, CH with NH0 SH0, CH with OH OH0, CH with OH0 Cl, CH with OH0 F F, CH with OH0 OH0, CH with SH0 SH0, CH with aN< OH0, CH0 with Br Br, CH0 with Br Br Br, CH0 with Cl Cl, CH0 with Cl Cl Cl, CH0 with F Cl Cl, CH0 with F F, CH0 with F F Br, CH0 with F F Cl, CH0 with F F F, CH0 with F F F SH0, CH0 with F F I, CH0 with OH OH0, CH0 with OH0 F F F, CH0 with OH0 OH0, CH2 with NH0 NH0, CH2 with NH0 OH0, CH2 with NH0 SH0, CH2 with OH0 OH0, CH2 with SH0 SH0, aC with =N- aN, aC with NH aN, aC with NH aN aN, aC with NH aN aNH, aC with NH0 aN, aC with NH0 aN aN, aC with NH2 aN, aC with NH2 aN aN, aC with NH2 aN aS, aC with NH2 aN<, aC with aN Br, aC with aN Cl, aC with aN F, aC with aN OH, aC with aN OH aO, aC with aN OH0, aC with aN SH aS, aC with aN SH0, aC with aN SH0 aS, aC with aN aN, aC with aN aN Cl, aC with aN aN OH0, aC with aN aN SH0, aC with aN aN<, aC with aN aN< SH, aC with aN aNH, aC with aN aNH SH, aC with aN aO, aC with aN aS, aC with aS Br, aC with aS Cl, aCH with aN aN, aCH with aN aN<, aCH with aN aNH, aCH with aN aS]
      2:
        groups: [NH2, NH2, NH2, NH2, NH, NH, NH, NH0, NH0, NH0, =NH, =NH, =N-, =N-, =N-, '#N', '#N', '#N', aN, aN, aN, aN, aNH, aN<, OH, OH, OH, OH, OH, OH, OH, OH, OH0, OH0, OH0, OH0, OH0, =O, =O, =O, =O, aO, aO, F, F, F, F, F, F, F, F, F, F, F, F, F, F, F, SH, SH, SH0, SH0, SH0, =S, =S, aS, aS, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Br, Br, Br, Br, Br, Br, I, I, I, I]
        sites: ['#C- with #N', '#C- with #N SH0', =C< with =N-, =C< with =N- =N-, =C< with =N- =O, =C< with =N- Cl, =C< with =N- OH0, =C< with =N- SH0, =C< with =NH, =C< with =O, =C< with =O Cl, =C< with Br, =C< with Cl, =C< with Cl Cl, =C< with F, =C< with F F, =C< with I, =C< with NH, =C< with NH =N-, =C< with NH =N- SH, =C< with NH =NH, =C< with NH =NH =N-, =C< with NH =NH SH0, =C< with NH =O, =C< with NH =S, =C< with NH NH =N-, =C< with NH NH =NH, =C< with NH NH =O, =C< with NH NH =S, =C< with NH NH0 =O, =C< with NH NH0 =S, =C< with NH OH0 =O, =C< with NH SH0 =S, =C< with NH0, =C< with NH0 =N-, =C< with NH0 =N- =O, =C< with NH0 =N- SH0, =C< with NH0 =O, =C< with NH0 =O Cl, =C< with NH0 =O SH0, =C< with NH0 NH0 =O, =C< with NH0 OH0 =O, =C< with NH0 OH0 =S, =C< with NH0 SH0 =S, =C< with NH2, =C< with NH2 =N- =N-, =C< with NH2 =O, =C< with NH2 =S, =C< with NH2 NH =N-, =C< with NH2 NH =NH, =C< with NH2 NH =O, =C< with NH2 NH =S, =C< with NH2 NH0, =C< with NH2 NH0 =O, =C< with NH2 NH2 =N-, =C< with NH2 OH0 =O, =C< with OH, =C< with OH =O, =C< with OH0, =C< with OH0 =O, =C< with OH0 =O Cl, =C< with OH0 OH0 =O, =C< with SH0, =C< with aN< =O, =C= with =N- =O, =C= with =N- =S, =CH- with =N-, =CH- with =N- =N-, =CH- with =O, =CH- with Cl, =CH- with NH, =CH- with NH =N-, =CH- with NH =O, =CH- with NH0, =CH- with NH0 =N-, =CH- with NH0 =O, =CH- with OH0, =CH- with OH0 =O, =CH- with SH0, =CH- with aN<, CH with =N- OH, CH with Br Br, CH with Cl Br, CH with Cl Cl, CH with F Cl, CH with F F, CH with NH0 OH0, CH with NH0 SH0, CH with OH OH0, CH with OH0 Cl, CH with OH0 F F, CH with OH0 OH0, CH with SH0 SH0, CH with aN< OH0, CH0 with Br Br, CH0 with Br Br Br, CH0 with Cl Cl, CH0 with Cl Cl Cl, CH0 with F Cl Cl, CH0 with F F, CH0 with F F Br, CH0 with F F Cl, CH0 with F F F, CH0 with F F F SH0, CH0 with F F I, CH0 with OH OH0, CH0 with OH0 F F F, CH0 with OH0 OH0, CH2 with NH0 NH0, CH2 with NH0 OH0, CH2 with NH0 SH0, CH2 with OH0 OH0, CH2 with SH0 SH0, aC with =N- aN, aC with NH aN, aC with NH aN aN, aC with NH aN aNH, aC with NH0 aN, aC with NH0 aN aN, aC with NH2 aN, aC with NH2 aN aN, aC with NH2 aN aS, aC with NH2 aN<, aC with aN Br, aC with aN Cl, aC with aN F, aC with aN OH, aC with aN OH aO, aC with aN OH0, aC with aN SH aS, aC with aN SH0, aC with aN SH0 aS, aC with aN aN, aC with aN aN Cl, aC with aN aN OH0, aC with aN aN SH0, aC with aN aN<, aC with aN aN< SH, aC with aN aNH, aC with aN aNH SH, aC with aN aO, aC with aN aS, aC with aS Br, aC with aS Cl, aCH with aN aN, aCH with aN aN<, aCH with aN aNH, aCH with aN aS]
      3:
        groups: [NH2, NH2, NH2, NH2, NH, NH, NH, NH0, NH0, NH0, =NH, =NH, =N-, =N-, =N-, '#N', '#N', '#N', aN, aN, aN, aN, aNH, aN<, OH, OH, OH, OH, OH, OH, OH, OH, OH0, OH0, OH0, OH0, OH0, =O, =O, =O, =O, aO, aO, F, F, F, F, F, F, F, F, F, F, F, F, F, F, F, SH, SH0, SH0, SH0, =S, =S, aS, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Br, Br, Br, Br, Br, Br, I, I, I, I]
        sites: ['#C- with #N', =C< with =N-, =C< with =N- =N-, =C< with =N- =O, =C< with =N- Cl, =C< with =N- OH0, =C< with =N- SH0, =C< with =NH, =C< with =O, =C< with =O Cl, =C< with Br, =C< with Cl, =C< with Cl Cl, =C< with F, =C< with F F, =C< with I, =C< with NH, =C< with NH =N-, =C< with NH =N- SH, =C< with NH =NH, =C< with NH =NH =N-, =C< with NH =NH SH0, =C< with NH =O, =C< with NH NH =N-, =C< with NH NH =NH, =C< with NH NH =O, =C< with NH NH =S, =C< with NH NH0 =O, =C< with NH NH0 =S, =C< with NH OH0 =O, =C< with NH SH0 =S, =C< with NH0, =C< with NH0 =N-, =C< with NH0 =N- =O, =C< with NH0 =N- SH0, =C< with NH0 =O, =C< with NH0 =O Cl, =C< with NH0 =O SH0, =C< with NH0 NH0 =O, =C< with NH0 OH0 =O, =C< with NH0 OH0 =S, =C< with NH0 SH0 =S, =C< with NH2, =C< with NH2 =N- =N-, =C< with NH2 =O, =C< with NH2 =S, =C< with NH2 NH =N-, =C< with NH2 NH =NH, =C< with NH2 NH =O, =C< with NH2 NH =S, =C< with NH2 NH0, =C< with NH2 NH0 =O, =C< with NH2 NH2 =N-, =C< with NH2 OH0 =O, =C< with OH, =C< with OH =O, =C< with OH0, =C< with OH0 =O, =C< with OH0 =O Cl, =C< with OH0 OH0 =O, =C< with SH0, =C< with aN< =O, =C= with =N- =O, =C= with =N- =S, =CH- with =N-, =CH- with =N- =N-, =CH- with =O, =CH- with Cl, =CH- with NH, =CH- with NH =N-, =CH- with NH =O, =CH- with NH0, =CH- with NH0 =N-, =CH- with OH0, =CH- with SH0, =CH- with aN<, CH with =N- OH, CH with Br Br, CH with Cl Br, CH with Cl Cl, CH with F Cl, CH with F F, CH with NH0 OH0, CH with NH0 SH0, CH with OH OH0, CH with OH0 Cl, CH with OH0 F F, CH with OH0 OH0, CH with SH0 SH0, CH with aN< OH0, CH0 with Br Br, CH0 with Br Br Br, CH0 with Cl Cl, CH0 with Cl Cl Cl, CH0 with F Cl Cl, CH0 with F F, CH0 with F F Br, CH0 with F F Cl, CH0 with F F F, CH0 with F F F SH0, CH0 with F F I, CH0 with OH OH0, CH0 with OH0 F F F, CH0 with OH0 OH0, CH2 with NH0 NH0, CH2 with NH0 OH0, CH2 with NH0 SH0, CH2 with OH0 OH0, CH2 with SH0 SH0, aC with =N- aN, aC with NH aN, aC with NH aN aN, aC with NH aN aNH, aC with NH0 aN, aC with NH0 aN aN, aC with NH2 aN, aC with NH2 aN aN, aC with NH2 aN aS, aC with NH2 aN<, aC with aN Br, aC with aN Cl, aC with aN F, aC with aN OH, aC with aN OH aO, aC with aN OH0, aC with aN SH aS, aC with aN SH0, aC with aN SH0 aS, aC with aN aN, aC with aN aN Cl, aC with aN aN OH0, aC with aN aN SH0, aC with aN aN<, aC with aN aN< SH, aC with aN aNH, aC with aN aNH SH, aC with aN aO, aC with aN aS, aC with aS Br, aC with aS Cl, aCH with aN aN, aCH with aN aN<, aCH with aN aNH, aCH with aN aS]
      4:
        groups: [NH2, NH2, NH2, NH2, NH, NH, NH, NH0, NH0, NH0, =NH, =NH, =N-, =N-, =N-, '#N', '#N', '#N', aN, aN, aN, aN, aNH, aN<, OH, OH, OH, OH, OH, OH, OH, OH, OH0, OH0, OH0, OH0, OH0, =O, =O, =O, =O, aO, aO, F, F, F, F, F, F, F, F, F, F, F, F, F, F, F, SH, SH0, SH0, SH0, =S, =S, aS, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Br, Br, Br, Br, Br, Br, I, I, I, I]
        sites: ['#C- with #N', =C< with =N-, =C< with =N- =N-, =C< with =N- =O, =C< with =N- Cl, =C< with =N- OH0, =C< with =N- SH0, =C< with =O, =C< with =O Cl, =C< with Br, =C< with Cl, =C< with Cl Cl, =C< with F, =C< with F F, =C< with I, =C< with NH, =C< with NH =N-, =C< with NH =N- SH, =C< with NH =NH, =C< with NH =NH =N-, =C< with NH =NH SH0, =C< with NH =O, =C< with NH NH =N-, =C< with NH NH =NH, =C< with NH NH =O, =C< with NH NH =S, =C< with NH NH0 =O, =C< with NH OH0 =O, =C< with NH SH0 =S, =C< with NH0, =C< with NH0 =N-, =C< with NH0 =N- =O, =C< with NH0 =N- SH0, =C< with NH0 =O, =C< with NH0 =O SH0, =C< with NH0 NH0 =O, =C< with NH0 OH0 =O, =C< with NH0 SH0 =S, =C< with NH2, =C< with NH2 =N- =N-, =C< with NH2 =O, =C< with NH2 =S, =C< with NH2 NH =N-, =C< with NH2 NH =NH, =C< with NH2 NH =O, =C< with NH2 NH =S, =C< with NH2 NH0, =C< with NH2 NH2 =N-, =C< with NH2 OH0 =O, =C< with OH, =C< with OH =O, =C< with OH0, =C< with OH0 =O, =C< with OH0 OH0 =O, =C< with SH0, =C= with =N- =O, =C= with =N- =S, =CH- with =N-, =CH- with =N- =N-, =CH- with =O, =CH- with NH, =CH- with NH =N-, =CH- with NH =O, =CH- with NH0, =CH- with OH0, =CH- with SH0, =CH- with aN<, CH with =N- OH, CH with Br Br, CH with Cl Br, CH with Cl Cl, CH with F Cl, CH with F F, CH with NH0 OH0, CH with NH0 SH0, CH with OH OH0, CH with OH0 Cl, CH with OH0 F F, CH with OH0 OH0, CH with aN< OH0, CH0 with Br Br, CH0 with Br Br Br, CH0 with Cl Cl, CH0 with Cl Cl Cl, CH0 with F Cl Cl, CH0 with F F, CH0 with F F Br, CH0 with F F Cl, CH0 with F F F, CH0 with F F F SH0, CH0 with F F I, CH0 with OH OH0, CH0 with OH0 F F F, CH0 with OH0 OH0, CH2 with NH0 NH0, CH2 with NH0 OH0, CH2 with NH0 SH0, CH2 with OH0 OH0, aC with =N- aN, aC with NH aN, aC with NH aN aN, aC with NH aN aNH, aC with NH0 aN, aC with NH0 aN aN, aC with NH2 aN, aC with NH2 aN aN, aC with NH2 aN aS, aC with aN Br, aC with aN Cl, aC with aN F, aC with aN OH, aC with aN OH aO, aC with aN OH0, aC with aN SH aS, aC with aN SH0 aS, aC with aN aN, aC with aN aN Cl, aC with aN aN OH0, aC with aN aN SH0, aC with aN aN<, aC with aN aNH, aC with aN aO, aC with aN aS, aC with aS Br, aCH with aN aN, aCH with aN aN<, aCH with aN aNH]
      5:
        groups: [NH2, NH2, NH2, NH, NH, NH, NH0, NH0, NH0, =NH, =NH, =N-, =N-, =N-, '#N', '#N', aN, aN, aN, aNH, aN<, OH, OH, OH, OH, OH, OH, OH, OH, OH0, OH0, OH0, OH0, OH0, =O, =O, =O, =O, aO, F, F, F, F, F, F, F, F, F, F, F, F, F, F, F, SH, SH0, SH0, =S, =S, aS, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Br, Br, Br, Br, Br, Br, I, I, I, I]
        sites: ['#C- with #N', =C< with =N-, =C< with =N- =O, =C< with =N- OH0, =C< with =N- SH0, =C< with =O, =C< with =O Cl, =C< with Br, =C< with Cl, =C< with Cl Cl, =C< with F, =C< with F F, =C< with I, =C< with NH, =C< with NH =N-, =C< with NH =NH =N-, =C< with NH =O, =C< with NH NH =N-, =C< with NH NH =NH, =C< with NH NH =O, =C< with NH NH =S, =C< with NH NH0 =O, =C< with NH OH0 =O, =C< with NH0, =C< with NH0 =N-, =C< with NH0 =N- =O, =C< with NH0 =N- SH0, =C< with NH0 =O, =C< with NH0 NH0 =O, =C< with NH0 OH0 =O, =C< with NH0 SH0 =S, =C< with NH2 =N- =N-, =C< with NH2 =O, =C< with NH2 NH =N-, =C< with NH2 NH =NH, =C< with NH2 NH =O, =C< with NH2 NH0, =C< with NH2 OH0 =O, =C< with OH, =C< with OH =O, =C< with OH0, =C< with OH0 =O, =C< with OH0 OH0 =O, =CH- with =N-, =CH- with =O, =CH- with NH, =CH- with NH =N-, =CH- with NH0, =CH- with OH0, CH with =N- OH, CH with Cl Cl, CH with F Cl, CH with F F, CH with NH0 OH0, CH with NH0 SH0, CH with OH OH0, CH with OH0 F F, CH with OH0 OH0, CH with aN< OH0, CH0 with Br Br Br, CH0 with Cl Cl, CH0 with Cl Cl Cl, CH0 with F Cl Cl, CH0 with F F, CH0 with F F Cl, CH0 with F F F, CH0 with F F F SH0, CH0 with F F I, CH0 with OH OH0, CH0 with OH0 F F F, CH0 with OH0 OH0, CH2 with OH0 OH0, aC with =N- aN, aC with NH aN, aC with NH aN aN, aC with NH aN aNH, aC with NH0 aN, aC with NH0 aN aN, aC with NH2 aN, aC with NH2 aN aN, aC with aN Cl, aC with aN F, aC with aN OH, aC with aN OH0, aC with aN SH0 aS, aC with aN aN, aC with aN aN Cl, aC with aN aN OH0, aC with aN aN SH0, aC with aN aN<, aC with aN aNH, aC with aN aS, aC with aS Br, aCH with aN aN, aCH with aN aN<, aCH with aN aNH]
      6:
        groups: [NH2, NH2, NH2, NH, NH, NH, NH0, NH0, NH0, =NH, =N-, =N-, '#N', '#N', aN, aN, aN, aNH, aN<, OH, OH, OH, OH, OH, OH, OH, OH, OH0, OH0, OH0, OH0, OH0, =O, =O, =O, =O, aO, F, F, F, F, F, F, F, F, F, F, F, F, F, F, F, SH, SH0, SH0, =S, =S, aS, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Br, Br, Br, Br, Br, Br, I, I, I, I]
        sites: ['#C- with #N', =C< with =N-, =C< with =N- OH0, =C< with =O, =C< with Br, =C< with Cl, =C< with Cl Cl, =C< with F, =C< with F F, =C< with NH =N-, =C< with NH =O, =C< with NH NH =N-, =C< with NH NH =O, =C< with NH NH0 =O, =C< with NH OH0 =O, =C< with NH0, =C< with NH0 =N- =O, =C< with NH0 =O, =C< with NH0 NH0 =O, =C< with NH0 OH0 =O, =C< with NH0 SH0 =S, =C< with NH2 =O, =C< with NH2 NH =N-, =C< with NH2 OH0 =O, =C< with OH, =C< with OH =O, =C< with OH0, =C< with OH0 =O, =C< with OH0 OH0 =O, =CH- with =O, =CH- with NH, =CH- with NH0, CH with Cl Cl, CH with NH0 OH0, CH with NH0 SH0, CH with OH OH0, CH with OH0 OH0, CH with aN< OH0, CH0 with Cl Cl, CH0 with Cl Cl Cl, CH0 with F Cl Cl, CH0 with F F, CH0 with F F Cl, CH0 with F F F, CH0 with F F I, CH0 with OH OH0, CH0 with OH0 F F F, CH0 with OH0 OH0, CH2 with OH0 OH0, aC with =N- aN, aC with NH aN, aC with NH aN aN, aC with NH aN aNH, aC with NH0 aN, aC with NH0 aN aN, aC with NH2 aN, aC with NH2 aN aN, aC with aN Cl, aC with aN F, aC with aN OH0, aC with aN SH0 aS, aC with aN aN, aC with aN aN Cl, aC with aN aN OH0, aC with aN aN SH0, aC with aN aN<, aC with aN aNH, aCH with aN aN, aCH with aN aN<, aCH with aN aNH]
      7:
        groups: [NH2, NH2, NH, NH, NH0, NH0, NH0, =NH, =N-, =N-, '#N', aN, aN, aN, aNH, aN<, OH, OH, OH, OH, OH, OH, OH, OH, OH0, OH0, OH0, OH0, OH0, =O, =O, =O, =O, aO, F, F, F, F, F, F, F, F, F, F, F, F, F, F, F, SH, SH0, aS, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Br, Br, Br, Br, I, I, I, I]
        sites: ['#C- with #N', =C< with =N-, =C< with =N- OH0, =C< with =O, =C< with Cl, =C< with F, =C< with NH =O, =C< with NH NH =O, =C< with NH NH0 =O, =C< with NH OH0 =O, =C< with NH0, =C< with NH0 =O, =C< with NH0 NH0 =O, =C< with NH0 OH0 =O, =C< with NH2 NH =N-, =C< with OH, =C< with OH =O, =C< with OH0, =C< with OH0 =O, =CH- with =O, =CH- with NH0, CH with Cl Cl, CH with NH0 OH0, CH with NH0 SH0, CH with OH0 OH0, CH with aN< OH0, CH0 with Cl Cl, CH0 with Cl Cl Cl, CH0 with F F, CH0 with F F Cl, CH0 with F F F, CH0 with F F I, CH0 with OH0 OH0, aC with NH0 aN, aC with NH0 aN aN, aC with NH2 aN, aC with NH2 aN aN, aC with aN Cl, aC with aN OH0, aC with aN aN, aC with aN aN<, aCH with aN aN, aCH with aN aN<, aCH with aN aNH]
      8:
        groups: [NH2, NH2, NH, NH, NH0, NH0, NH0, =N-, =N-, aN, aN, aN, aN<, OH, OH, OH, OH, OH, OH, OH, OH, OH0, OH0, OH0, OH0, =O, =O, =O, =O, F, F, F, F, F, F, F, F, F, F, F, F, F, F, F, SH0, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Br, I, I, I]
        sites: [=C< with =O, =C< with Cl, =C< with NH =O, =C< with NH NH0 =O, =C< with NH0, =C< with NH0 =O, =C< with NH0 NH0 =O, =C< with OH =O, =C< with OH0 =O, =CH- with NH0, CH with NH0 OH0, CH with NH0 SH0, CH with OH0 OH0, CH with aN< OH0, CH0 with Cl Cl, CH0 with Cl Cl Cl, CH0 with F F, CH0 with F F F, CH0 with F F I, aC with NH0 aN, aC with NH2 aN, aC with aN aN<, aCH with aN aN, aCH with aN aN<]
      9:
        groups: [NH2, NH, NH0, NH0, NH0, =N-, =N-, aN, aN, aN, aN<, OH, OH, OH, OH, OH, OH, OH, OH, OH0, OH0, OH0, =O, =O, =O, =O, F, F, F, F, F, F, F, F, F, F, F, F, F, F, F, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Br, I, I, I]
        sites: [=C< with =O, =C< with Cl, =C< with NH =O, =C< with OH =O, =C< with OH0 =O, CH with NH0 OH0, CH with OH0 OH0, CH0 with Cl Cl, CH0 with Cl Cl Cl, CH0 with F F, CH0 with F F F, CH0 with F F I, aCH with aN aN<]
      10:
        groups: [NH, NH0, NH0, aN, OH, OH, OH, OH, OH, OH, OH, OH, OH0, OH0, OH0, =O, =O, =O, =O, F, F, F, F, F, F, F, F, F, F, F, F, F, F, F, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Cl, I]
        sites: [=C< with NH =O, =C< with OH =O, CH with OH0 OH0, CH0 with Cl Cl, CH0 with F F, CH0 with F F F, CH0 with F F I]
      11:
        groups: [NH0, OH, OH, OH, OH, OH, OH, OH, OH, OH0, OH0, OH0, =O, =O, F, F, F, F, F, F, F, F, F, F, F, F, F, F, F]
        sites: [=C< with OH =O, CH with OH0 OH0, CH0 with F F, CH0 with F F F]
      12:
        groups: [OH, OH, =O, F, F, F, F, F, F, F, F, F, F, F, F, F, F, F]
        sites: [=C< with OH =O, CH0 with F F, CH0 with F F F]
      13:
        groups: [F, F, F, F, F, F, F, F, F, F, F, F, F, F, F]
        sites: [CH0 with F F, CH0 with F F F]
      14:
        groups: [F, F, F, F, F, F, F, F, F, F, F, F, F, F, F]
        sites: [CH0 with F F, CH0 with F F F]
      15:
        groups: [F, F, F, F, F, F, F, F, F, F, F, F, F, F, F]
        sites: [CH0 with F F, CH0 with F F F]
      16:
        groups: [F, F, F, F, F, F, F, F, F, F, F, F, F, F, F]
        sites: [CH0 with F F F]
fit:
  rows: 6696
  rmse: 34.88
  leave_one_out_rmse: 41.3
errors:
  all: {rows: 6696, mae: 29, rmse: 41.3}
  core: {rows: 1211, mae: 20.5, rmse: 32.3}
  small: {rows: 65, mae: 29.1, rmse: 37.8}
  large: {rows: 483, mae: 25.3, rmse: 36.6}
  rings: {rows: 686, mae: 33.7, rmse: 47.7}
  hetero: {rows: 4251, mae: 31.1, rmse: 42.9}
  alkane: {rows: 85, mae: 15.1, rmse: 23.4}
  cycloalkane: {rows: 58, mae: 19.4, rmse: 25.6}
  alkene: {rows: 106, mae: 16.9, rmse: 26}
  alkyne: {rows: 35, mae: 15.3, rmse: 21.9}
  aromatic: {rows: 359, mae: 22.4, rmse: 33.3}
  alcohol: {rows: 155, mae: 21.1, rmse: 29.8}
  ether: {rows: 53, mae: 22.6, rmse: 39.3}
  ketone: {rows: 100, mae: 22.1, rmse: 30.8}
  aldehyde: {rows: 27, mae: 23.4, rmse: 42.7}
  acid: {rows: 67, mae: 24.9, rmse: 45}
  ester: {rows: 136, mae: 14.5, rmse: 27.3}
  other: {rows: 30, mae: 34.6, rmse: 54.7}
intervals:
  all: {low: -0.0771, high: 0.0994, scale: sum}
  core: {low: -0.0618, high: 0.0855, scale: sum}
  small: {low: -0.0815, high: 0.143, scale: sum}
  large: {low: -0.0823, high: 0.073, scale: sum}
  rings: {low: -0.0866, high: 0.102, scale: sum}
  hetero: {low: -0.081, high: 0.104, scale: sum}
  alkane: {low: -0.0558, high: 0.0888, scale: sum}
  cycloalkane: {low: -0.071, high: 0.0967, scale: sum}
  alkene: {low: -0.0557, high: 0.0936, scale: sum}
  alkyne: {low: -0.0744, high: 0.0744, scale: sum}
  aromatic: {low: -0.0627, high: 0.0853, scale: sum}
  alcohol: {low: -0.0744, high: 0.0862, scale: sum}
  ether: {low: -0.0724, high: 0.148, scale: sum}
  ketone: {low: -0.0545, high: 0.0925, scale: sum}
  acid: {low: -0.0686, high: 0.137, scale: sum}
  ester: {low: -0.0463, high: 0.0369, scale: sum}
  other: {low: -0.123, high: 0.199, scale: sum}
parts:
  saturated_hydrocarbon:
    constants: [6.13130425, 0.01547075, 0.1299505, -0.00203375]
    features:
      wiener/N^2: [0.00534775, 0, 0.11257]
      zagreb1: [0.00474375, 0, -0.01855]
      zagreb2: [-0.00474375, 0, 0.01855]
      group CH4: [-0.0070675, 0.008025, -0.004275]
      group CH3: [-0.00749, 0, -0.14685]
      group CH2: [-0.0105025, 0, -0.0811]
      group CH: [-0.0039475, 0, -0.0769]
      group CH0: [-0.001375, 0, -0.035475]
      group =CH2: [-0.0051, 0, -0.031875]
      group =CH-: [-0.00519, 0, -0.0339]
      group =C<: [-0.004275, 0, -0.039675]
      group =C=: [-0.0043575, 0, -0.04125]
      'group #CH': [-0.0042675, 0, -0.03915]
      'group #C-': [-0.0043575, 0, -0.04125]
      group aCH: [-0.00519, 0, -0.0339]
      group aC: [-0.004275, 0, -0.039675]
      bond single CH3 CH3: [0.00685, 0.0171, 0.061775]
      bond single CH3 CH2: [0.0021125, 0, -0.0215]
      bond single CH3 CH: [0.002235, 0, -0.000625]
      bond single CH3 CH0: [0.0051425, 0, 0.106475]
      bond single CH2 CH2: [0.002975, 0, -0.00445]
      bond single CH2 CH: [0.0017175, 0, -0.01175]
      bond single CH2 CH0: [0.003295, 0, -0.037]
      bond single CH CH: [-0.00114, 0, -0.005025]
      bond single CH CH0: [-0.0041575, 0, -0.0423]
      bond single CH0 CH0: [0.001355, 0, 0.060575]
      atom CH2 with CH3 CH2: [0.0016825, 0, 0.08205]
      atom CH2 with CH3 CH: [-0.0019525, 0, 0.003175]
      atom CH2 with CH3 CH0: [0.0018975, 0, 0.027225]
      atom CH2 with CH2 CH2: [0.002525, 0, 0.05045]
      atom CH2 with CH2 CH: [-7.75e-05, 0, -0.012025]
      atom CH2 with CH2 CH0: [-0.003555, 0, -0.08035]
      atom CH2 with CH CH: [0.001125, 0, 0.0215]
      atom CH2 with CH CH0: [-0.002265, 0, -0.052025]
      atom CH with CH3 CH3 CH2: [0.0004, 0, 0.009]
      atom CH with CH3 CH3 CH0: [-0.0028425, 0, -0.04095]
      atom CH with CH3 CH2 CH2: [0.001005, 0, 0.025825]
      atom CH with CH3 CH2 CH: [0, -0.00635, 0]
      atom CH with CH2 CH2 CH2: [-0.00185, 0, -0.01525]
      atom CH with CH2 CH2 CH: [-0.000125, 0, -0.01125]
      atom CH with CH2 CH CH: [0.000125, 0, 0.00675]
      atom CH with CH2 CH CH0: [-0.000775, 0, -0.004]
      atom CH with CH2 CH0 CH0: [0, 0.008075, 0]
      atom CH0 with CH3 CH3 CH3 CH2: [-0.00213, 0, -0.04995]
      atom CH0 with CH3 CH3 CH3 CH: [0, 0.010175, 0]
      atom CH0 with CH3 CH3 CH3 CH0: [0.00189, 0, 0.038775]
      atom CH0 with CH3 CH3 CH2 CH2: [0.00021, 0, -0.000475]
      atom CH0 with CH3 CH3 CH2 CH: [0.0009, -0.01135, 0.01185]
      atom CH0 with CH3 CH3 CH CH: [0, -0.019625, 0]
      atom CH0 with CH3 CH3 CH CH0: [0, 0.0227, 0]
      atom CH0 with CH3 CH2 CH2 CH2: [0, -0.0074, 0]
      atom CH0 with CH3 CH2 CH CH: [0.000325, 0, 0.001]
      two_apart CH3 CH3: [0.00383, 0, 0.05385]
      two_apart CH3 CH2: [-0.0029675, 0, -0.088075]
      two_apart CH3 CH: [-0.00371, 0, -0.005825]
      two_apart CH3 CH0: [0.0019625, 0, 0.080575]
      two_apart CH2 CH2: [0.0029375, 0, 0.0624]
      two_apart CH2 CH: [-0.00065, 0, -0.01]
      two_apart CH2 CH0: [-0.00314, 0, -0.054925]
      two_apart CH CH: [0.00075, 0, 0.0045]
    correction:
      # Places are log(N), H, O, N, S, F, Cl and Br with I; all but the first per heavy atom.
      # A centre at the stretched distance r adds (1 + r) exp(-r) times its numbers times
      # 1, CH3, CH2, CH, CH0, ring atoms, aromatic atoms, double bonds, triple bonds, OH, -O-, =O, NH with NH2, zagreb2 - zagreb1 and wiener/N^2; all but the first per heavy atom.
      stretch: [1.61, 1.34, 5.14, 0, 0, 0, 0, 0]
      centres:
        - {at: [2.539, 0.789, 0.256, 0, 0, 0, 0, 0], adds: [0.001715, 0.010025, -0.0018, -0.0565, 0.010325, -0.004, 0.00515, -0.00265, 0.045475, 0.002425, -0.04175, 0.058725, 0, 0.00475, -0.004425]}
        - {at: [1.936, 2.055, 0, 0, 0, 0, 0, 0], adds: [-0.0215525, 0.00555, 0.0038, 0.015175, -0.043525, -0.002025, -0.004725, 0.004925, 0.04005, -0.003875, -0.008675, 0.058925, 0, -0.003, -0.030375]}
        - {at: [2.083, 1.518, 0.263, 0, 0, 0, 0, 0], adds: [-0.0550425, -0.02275, 0.00245, -0.014125, -0.038775, 0.008375, 0.00185, 0.02115, 0.0144, -0.009075, -0.017875, -0.015725, 0, 0.003975, 0.024125]}
        - {at: [2.321, 1.316, 0, 0, 0, 0, 0, 0], adds: [-0.052075, -0.0186, 0.0003, 0.017575, 0.0427, 0.001425, -0.000825, -0.00415, 0.007175, 0.028025, 0.037875, -0.0465, 0, 0.001225, 0.053575]}
        - {at: [0, 4, 0, 0, 0, 0, 0, 0], adds: [0.0030775, 0.001325, -0.00155, 0.000725, 0.00275, -0.000975, -0.000375, 0.002175, -0.002625, 0.0002, 0.00115, 0.00435, 0, -7.5e-05, -0.0195]}
        - {at: [2.981, 0.678, 0.022, 0, 0, 0, 0, 0], adds: [-0.01846, -0.052125, 0.004, 0.008975, -0.09375, 0.009275, 0.00605, 0.022575, 0.060225, -0.016, -0.027675, 0.018825, 0, -0.005275, 0.152475]}
        - {at: [3.001, 0.796, 0.403, 0, 0, 0, 0, 0], adds: [0.0096925, 0.0288, -0.0061, 0.04915, -0.036225, 0.003225, -0.007925, 0.01025, -0.00815, -0.0364, 0.06205, -0.042725, 0, 0.007875, -0.103725]}
        - {at: [2.264, 1.961, 0.105, 0, 0, 0, 0, 0], adds: [-0.0269, -0.01785, 0.001425, -0.006075, -0.0422, 0.001925, 0.00435, 0.009675, -0.054425, -0.010725, -0.02045, 0.01465, 0, 0.004775, 0.059475]}
        - {at: [1.843, 0.924, 0.492, 0, 0, 0, 0, 0], adds: [0.0169925, -0.0321, 0.005425, 0.00055, 0.058525, 0.0077, -0.000925, -0.0057, 0.0176, 0.030575, 0.03085, 0.003325, 0, 0, -0.06925]}
        - {at: [3.031, 1.765, 0.078, 0, 0, 0, 0, 0], adds: [0.0053375, 0.018925, 0.004575, -0.03645, 0.070325, -0.016275, -0.003725, -0.010475, -0.01875, 0.0254, -0.042625, 0.011825, 0, -0.0079, -0.165025]}
        - {at: [2.249, 1.054, 0.105, 0, 0, 0, 0, 0], adds: [0.0022425, 0.01505, -0.0069, 0.028325, 0.00975, -0.00285, 0.000175, -0.0091, -0.025425, 0.012425, 0.026, -0.046275, 0, -0.000825, 0.1369]}
        - {at: [1.298, 1.667, 0.276, 0, 0, 0, 0, 0], adds: [0.0089825, 0.062625, -0.0098, 0.0064, 0.178175, -0.0069, -0.0028, -0.03455, -0.090175, -0.030925, 0.0757, -0.014425, 0, -0.00355, -0.1045]}
        - {at: [1.749, 0.894, 0.349, 0, 0, 0, 0, 0], adds: [-0.02184, 0.01235, 0.000525, 0.0437, -0.0009, 0.0002, -0.010775, 0.012925, 0.05795, 0.01355, -0.01935, -0.0057, 0, 0.0013, -0.015475]}
        - {at: [2.991, 0.626, 0.233, 0, 0, 0, 0, 0], adds: [-0.00732, -0.025, -0.0011, -0.0163, -0.009475, 0.01015, 0.00455, 0.008175, 0.042725, -0.007, -0.0215, 0.06115, 0, 0.01395, -0.0654]}
        - {at: [2.777, 0.712, 0.146, 0, 0, 0, 0, 0], adds: [-0.018015, -0.02055, -0.001775, -0.01845, -0.0045, 0.006125, 0.007475, -0.001925, 0.024675, -0.00105, -0.01645, 0.0504, 0, 0.00375, 0.06085]}
        - {at: [1.826, 1.623, 0.162, 0, 0, 0, 0, 0], adds: [0.00016, 0.011175, -0.00695, 0.023825, -0.017425, -0.0009, 0.0029, -0.00365, -0.07755, -0.0198, 0.015075, -0.01895, 0, 0.0003, 0.0609]}
        - {at: [1.541, 1.569, 0, 0, 0, 0, 0, 0], adds: [0.0023, -0.0144, 0.0005, -0.006125, 0.003775, 0.000625, 0.001, -0.00195, 0.03055, 0.0248, -0.000275, 0.017275, 0, -0.002375, -0.101175]}
        - {at: [2.267, 0.988, 0.416, 0, 0, 0, 0, 0], adds: [-0.00842, -0.00715, 0.004925, -0.0279, -0.0176, 0.0004, -0.001875, 0.013525, 0.0696, 0.00125, 0.001225, -0.0048, 0, -0.003725, -0.0513]}
        - {at: [2.854, 1.334, 0.233, 0, 0, 0, 0, 0], adds: [0.0361225, 0.032975, -0.00505, 0.0519, 0.023825, 0.00465, -0.00645, -0.01985, -0.075, 0.01585, 0.059825, -0.02595, 0, -0.002725, -0.114025]}
        - {at: [2.643, 0.91, 0.027, 0, 0, 0, 0, 0], adds: [-0.003905, -0.02005, -0.00085, 0.01675, -0.001375, 0.003325, 0.003675, -0.003475, 0.006425, 0.0035, 0.027125, -0.024075, 0, -0.0061, 0.1475]}
        - {at: [2.213, 2.176, 0, 0, 0, 0, 0, 0], adds: [0.0010275, 0.003675, 0.006625, -0.004525, -0.05125, -0.00465, -0.006825, 0.0259, 0.071325, -0.018675, -0.037125, 0.0595, 0, 0.000525, -0.013725]}
        - {at: [2.619, 1.696, 0.135, 0, 0, 0, 0, 0], adds: [-0.02241, 0.008325, -0.00135, 0.00965, 0.028725, -0.00135, 0.000425, -0.0133, -0.097525, 0.015175, 0.01745, -0.0287, 0, -0.0014, -0.015875]}
        - {at: [2.342, 0.874, 0.193, 0, 0, 0, 0, 0], adds: [-0.029505, 0.02635, -0.0053, -0.0186, -0.001575, -0.00715, 0.001975, -0.004375, 0.020875, 0.0028, -0.025925, 0.017225, 0, -0.0002, 0.1]}
        - {at: [1.099, 0.333, 0.667, 0, 0, 0, 0, 0], adds: [-0.004375, 0.00155, 0.00435, -0.016675, -0.04225, -0.001175, -0.003775, 0.0179, 0, -0.04565, 0.047075, 0.02325, 0, -0.002925, 0.045425]}
        - {at: [1.839, 1.06, 0, 0, 0, 0, 0, 0], adds: [0.0164825, -0.04745, 0.001925, -0.017425, 0.002325, 0.001925, 0.002725, 0.015375, 0.07735, 0.046725, -0.031775, -0.022325, 0, 0.00745, -0.020225]}
        - {at: [0.693, 2, 0.5, 0, 0, 0, 0, 0], adds: [0.001875, -0.0149, 0.001375, -0.00195, 0.005175, 0.002025, 0.001525, 0.009125, 0.02575, 0.021925, -0.058075, 0.008875, 0, 0.0018, -0.027225]}
        - {at: [2.472, 0.624, 0.322, 0, 0, 0, 0, 0], adds: [0.034675, 0.003425, -0.0002, -0.07595, -0.0048, -0.008325, 0.007, 0.00285, 0.0578, -0.003475, -0.06165, 0.062675, 0, 0.0051, -0.0071]}
        - {at: [2.559, 1.335, 0.077, 0, 0, 0, 0, 0], adds: [0.011385, 0.016825, -0.004975, 0.0408, 0.04915, -0.00065, -0.001425, -0.0216, -0.0804, 0.01495, 0.064625, -0.0552, 0, -0.005125, 0.069825]}
        - {at: [1.645, 1.181, 0.194, 0, 0, 0, 0, 0], adds: [-0.0090425, 0.05775, -0.010725, 0.07855, -0.030425, -0.007925, -0.01225, 0.01445, -0.01055, -0.027825, 0.016525, -0.05875, 0, -0.00305, 0.056175]}
        - {at: [1.901, 1.672, 0.314, 0, 0, 0, 0, 0], adds: [0.0393725, -0.035825, 0.005625, -0.055475, 0.05415, 0.009975, 0.004175, 0.0139, 0.038425, -0.007425, -0.010875, 0.014375, 0, 0.00665, -0.082125]}
        - {at: [0.828, 2.556, 0, 0, 0, 0, 0, 0], adds: [0.0015975, 0.001825, 0.009225, -0.003625, 0.03165, 0.00175, -0.001925, -0.02285, 0.027925, -0.0198, -0.00355, -0.047175, 0, -0.0019, 0.0342]}
        - {at: [2.209, 1.651, 0.111, 0, 0, 0, 0, 0], adds: [0.0412475, -0.0109, -0.003175, 0.0264, -0.032, 0.00395, 0.003475, -0.0002, -0.08145, 0.000775, 0.016125, -0.0306, 0, 0.003625, 0.0994]}
        - {at: [0.963, 1.222, 0, 0, 0, 0, 0, 0], adds: [0.00701, -0.018725, -0.001325, -0.023175, -0.034625, 0.007725, 0.0022, 0.039025, 0.0374, -0.027775, 0.001275, -0.0319, 0, -0.0005, -0.022275]}
        - {at: [2.515, 1.096, 0.173, 0, 0, 0, 0, 0], adds: [-0.0147175, 0.029325, -0.00705, 0.0235, 0.02165, -2.5e-05, 2.5e-05, -0.019125, -0.052975, 0.00805, 0.039425, -0.01885, 0, -0.003, 0.06875]}
        - {at: [1.491, 2.085, 0, 0, 0, 0, 0, 0], adds: [0.025975, 0.0183, 0.002375, 0.00425, 0.013625, -0.003375, -0.001225, -0.026675, 0.002025, 0.002425, 0.0145, 0.0451, 0, -0.009725, -0.0776]}
        - {at: [2.312, 1.612, 0.207, 0, 0, 0, 0, 0], adds: [-0.020225, -0.01745, -0.00095, 0.00715, -0.042225, 0.0084, 0.00475, 0.004025, -0.074025, 0.0007, 0.0049, -0.0313, 0, 0.00325, 0.065725]}
        - {at: [2.418, 1.2, 0.324, 0, 0, 0, 0, 0], adds: [0.0125225, 0.000425, 0.003525, -0.0208, -0.03485, 0.004325, -0.002775, 0.015325, 0.0583, 0.0024, -0.007075, -0.003175, 0, -0.000625, -0.0545]}
        - {at: [2.778, 1.954, 0.023, 0, 0, 0, 0, 0], adds: [0.062455, 0.0026, 0.00865, -0.06685, 0.0549, -0.016325, -0.003025, 0.010875, 0.04085, 0.011, -0.0698, 0.0317, 0, -0.001825, -0.119]}
        - {at: [2.408, 0.591, 0.533, 0, 0, 0, 0, 0], adds: [-0.00839, 0.0284, -0.007525, 0.02345, -0.0282, -0.01015, 0.00315, -0.015525, -0.10585, -0.035625, 0.0849, -0.06515, 0, -0.01155, 0.08555]}
        - {at: [2.03, 1.125, 0.264, 0, 0, 0, 0, 0], adds: [0.01309, 0.022825, -0.001475, 0.023425, -0.058725, -0.00235, -0.00835, 0.02595, 0.067625, -0.010725, -0.028125, -0.021825, 0, -0.0009, 0.0585]}
        - {at: [1.947, 1.687, 0, 0, 0, 0, 0, 0], adds: [-0.010365, -0.017675, 0.002325, 0.0143, -0.01605, 0.0014, -0.0019, 0.0036, 0.0339, 0.023775, 0.001475, 0.01865, 0, 0.001525, -0.0357]}
        - {at: [1.822, 2, 0.163, 0, 0, 0, 0, 0], adds: [-0.0087925, -0.0045, -0.003175, -0.021025, 0.011525, -5e-05, 0.010325, -0.01715, -0.099175, -0.022625, 0.002425, 0.0327, 0, 0.000675, 0.0299]}
        - {at: [3.057, 1.229, 0.1, 0, 0, 0, 0, 0], adds: [-0.0080475, 0.017725, -0.00205, 0.0451, 0.01285, -0.001425, -0.004725, -0.014375, -0.04415, 0.0113, 0.0274, -0.011975, 0, -0.01005, -0.050875]}
        - {at: [2.347, 1.845, 0, 0, 0, 0, 0, 0], adds: [0.01254, -0.007225, 0.005275, -0.00405, -0.004775, -0.003425, -0.0051, 0.01855, 0.0455, 0.0012, -0.01525, 0.01525, 0, 0.00255, -0.00795]}
        - {at: [1.7, 0.356, 0.465, 0, 0, 0, 0, 0], adds: [-0.00536, -0.026725, -0.00125, 0.02315, 0.000275, 0.001125, 0.006325, -0.0219, -0.093775, 0.03225, -0.00535, 0.01775, 0, 0.00305, 0.07295]}
        - {at: [2.218, 0.621, 0.22, 0, 0, 0, 0, 0], adds: [-0.01479, 0.016925, -0.0031, -0.051275, -0.017825, -0.012675, 0.00435, 0.00545, 0.06585, 0.00325, -0.08475, 0.0522, 0, 0.002775, 0.101475]}
        - {at: [1.695, 1.366, 0.383, 0, 0, 0, 0, 0], adds: [0.0075125, -0.013875, 0.00575, -0.0172, 0.11125, 0.008575, -0.00645, 0.0082, 0.08015, 0.01095, 0.015175, 0.009825, 0, 0.00475, -0.156875]}
        - {at: [0.896, 0.833, 0.417, 0, 0, 0, 0, 0], adds: [0.00433, -0.018625, 0.00615, 0.01135, -0.0144, 0.003725, 0.0023, -0.019675, -0.0839, 0.031525, -0.0469, 0.011025, 0, 0.002925, -0.034525]}
  saturated_one_oxygen:
    constants: [6.152365, 0.0162035, 0.18550675, -0.00315875]
    features:
      wiener/N^2: [-0.0221495, 0, 0.029755]
      zagreb1: [-0.00052125, 0, 0.03533]
      zagreb2: [0.00052125, 0, -0.03533]
      group CH4: [-0.0164575, 0.008025, -0.161625]
      group CH3: [-0.0158, 0, -0.141825]
      group CH2: [-0.0159175, 0, -0.1333]
      group CH: [0.00014, 0, -0.159175]
      group CH0: [-0.007615, 0, -0.014775]
      group =CH2: [-0.00876, 0, -0.039975]
      group =CH-: [-0.01053, 0, -0.064575]
      group =C<: [-0.0033375, 0, -0.0783]
      group =C=: [-0.008835, 0, -0.0597]
      'group #CH': [-0.007065, 0, -0.0351]
      'group #C-': [-0.008835, 0, -0.0597]
      group aCH: [-0.01053, 0, -0.064575]
      group aC: [-0.0033375, 0, -0.0783]
      group OH2: [-0.0088175, 0, 0.00655]
      group OH: [-0.002, 0, 0.0221]
      group OH0: [-0.01191, 0, 0.041775]
      group =O: [0.000285, 0, 0.043425]
      group aO: [-0.0031875, 0, 0.01395]
      bond single CH3 CH3: [0.0063175, 0.0171, -0.002875]
      bond single CH3 CH2: [0.00446, 0, 0.026725]
      bond single CH3 CH: [0.00393, 0, -0.025675]
      bond single CH3 CH0: [0.00197, 0, 0.1385]
      bond single CH3 OH: [-0.0019025, 0.0146, 0.130725]
      bond single CH3 OH0: [-0.0088375, 0, 0.00785]
      bond single CH2 CH2: [0.0132425, 0, -0.00835]
      bond single CH2 CH: [0.00579, 0, -0.049325]
      bond single CH2 CH0: [0.0109675, 0, -0.01375]
      bond single CH2 OH: [-0.008345, 0, 0.0214]
      bond single CH2 OH0: [-0.0119825, 0, 0.042025]
      bond single CH CH: [0.0048375, 0, -0.014325]
      bond single CH CH0: [0.0104675, 0, 0.037875]
      bond single CH OH: [0.0005625, 0, 0.064875]
      bond single CH OH0: [-0.0084825, 0, 0.108125]
      bond single CH0 CH0: [0.009155, 0, 0.005225]
      bond single CH0 OH: [0.0010775, 0, 0.116825]
      bond single CH0 OH0: [-0.02412, 0, -0.086825]
      bond single OH OH: [-0.000175, 0, -0.0125]
      bond single OH OH0: [0.00256, -0.015275, 0.008675]
      bond single OH0 OH0: [-0.0075625, 0.0137, -0.027575]
      mean_distance OH: [-0.009165, 0, 0.052]
      mean_distance OH0: [-0.008755, 0, -0.028625]
      atom CH2 with CH3 CH2: [0.0002725, 0, -0.0246]
      atom CH2 with CH3 CH: [-0.0037525, 0, -0.0119]
      atom CH2 with CH3 CH0: [0.003555, 0, 0.0612]
      atom CH2 with CH3 OH0: [-0.00026, 0, 0.041525]
      atom CH2 with CH2 CH2: [0.005915, 0, 0.095825]
      atom CH2 with CH2 CH: [0.0075575, 0, 0.0314]
      atom CH2 with CH2 CH0: [-0.002745, 0, -0.074575]
      atom CH2 with CH2 OH: [-0.00364, 0, -0.05]
      atom CH2 with CH2 OH0: [-0.002535, 0, -0.027725]
      atom CH2 with CH CH: [0.001125, 0, 0.0215]
      atom CH2 with CH CH0: [-0.001425, 0, -0.0305]
      atom CH2 with CH OH: [2.5e-05, 0, -0.0115]
      atom CH2 with CH OH0: [-0.000675, 0, -0.01975]
      atom CH2 with CH0 OH: [0, 0.03985, 0]
      atom CH2 with CH0 OH0: [0, 0.003, 0]
      atom CH2 with OH0 OH0: [0.000325, 0, 0.00675]
      atom CH with CH3 CH3 CH2: [0.006055, 0, 0.035925]
      atom CH with CH3 CH2 CH2: [-0.01071, 0, -0.092]
      atom CH with CH3 CH2 CH: [0, -0.00635, 0]
      atom CH with CH3 CH2 OH: [-0.0035725, 0, -0.070125]
      atom CH with CH3 CH OH: [0, 0.021275, 0]
      atom CH with CH2 CH2 CH2: [-0.00185, 0, -0.01525]
      atom CH with CH2 CH2 CH: [-0.000125, 0, -0.01125]
      atom CH with CH2 CH2 OH: [0.008625, 0, 0.0596]
      atom CH with CH2 CH2 OH0: [0.0002, 0, -0.01925]
      atom CH with CH2 CH CH: [0.000125, 0, 0.00675]
      atom CH with CH2 CH CH0: [-0.000775, 0, -0.004]
      atom CH with CH2 CH OH: [0.000875, 0, 0.0235]
      atom CH with CH2 CH0 CH0: [0, 0.008075, 0]
      atom CH with CH2 OH0 OH0: [0, 0.0048, 0]
      atom CH with CH CH OH: [-0.0005, 0, -0.005]
      atom CH with CH CH OH0: [0, -0.0098, 0]
      atom CH0 with CH3 CH3 CH3 CH2: [-0.0002475, 0, 0.00615]
      atom CH0 with CH3 CH3 CH3 CH: [0.003555, 0.010175, 0.03315]
      atom CH0 with CH3 CH3 CH3 OH0: [-0.00561, -0.0167, -0.06585]
      atom CH0 with CH3 CH3 CH2 CH2: [0.000675, 0, 0.01325]
      atom CH0 with CH3 CH3 CH2 CH: [0, -0.01135, 0]
      atom CH0 with CH3 CH3 CH2 OH: [-0.000285, 0, 0.0009]
      atom CH0 with CH3 CH3 CH CH: [0, -0.019625, 0]
      atom CH0 with CH3 CH3 CH CH0: [0, 0.0227, 0]
      atom CH0 with CH3 CH3 CH OH: [0, 0.0166, 0]
      atom CH0 with CH3 CH3 CH0 OH: [0, -0.016725, 0]
      atom CH0 with CH3 CH2 CH2 CH2: [0, -0.0074, 0]
      atom CH0 with CH3 CH2 CH2 OH: [0, 0.008975, 0]
      atom CH0 with CH3 CH2 CH CH: [0.000325, 0, 0.001]
      atom CH0 with CH3 CH2 CH0 OH: [0, -0.0129, 0]
      atom CH0 with CH2 CH2 CH2 OH: [0, 0.014675, 0]
      atom OH0 with CH3 CH: [0, -0.01415, 0]
      atom OH0 with CH2 CH2: [-0.00294, 0, -0.02775]
      atom OH0 with CH2 CH: [0.000475, 0, -0.00025]
      atom OH0 with CH CH: [0.0007, 0, 0.01375]
      atom OH0 with CH CH0: [0, 0.0034, 0]
      atom OH0 with CH0 OH0: [0, 0.007375, 0]
      two_apart CH3 CH3: [0.00113, 0, 0.017475]
      two_apart CH3 CH2: [-0.003065, 0, -0.03235]
      two_apart CH3 CH: [0.0010825, 0, 0.03175]
      two_apart CH3 CH0: [0.0012725, 0, 0.0322]
      two_apart CH3 OH: [0.00015, 0, 0.00825]
      two_apart CH3 OH0: [-0.0024025, 0, -0.00475]
      two_apart CH2 CH2: [0.000875, 0, 0.014325]
      two_apart CH2 CH: [-0.00065, 0, -0.01]
      two_apart CH2 CH0: [7.75e-05, 0, -0.00085]
      two_apart CH2 OH: [0.0014075, 0, -0.004225]
      two_apart CH2 OH0: [0.000525, 0, 0.00125]
      two_apart CH CH: [0.00075, 0, 0.0045]
      two_apart CH OH: [-0.0002, 0, 0.00175]
      two_apart CH OH0: [0.00045, 0, -0.0105]
      two_apart CH0 OH: [-0.000775, 0, -0.0035]
      two_apart CH0 OH0: [-0.000625, 0, -0.0085]
      two_apart OH OH0: [0, -0.0047, 0]
      two_apart OH0 OH0: [0.000525, 0, 0.00925]
    correction:
      # Places are log(N), H, O, N, S, F, Cl and Br with I; all but the first per heavy atom.
      # A centre at the stretched distance r adds (1 + r) exp(-r) times its numbers times
      # 1, CH3, CH2, CH, CH0, ring atoms, aromatic atoms, double bonds, triple bonds, OH, -O-, =O, NH with NH2, zagreb2 - zagreb1 and wiener/N^2; all but the first per heavy atom.
      stretch: [1.61, 1.34, 5.14, 0, 0, 0, 0, 0]
      centres:
        - {at: [2.539, 0.789, 0.256, 0, 0, 0, 0, 0], adds: [0.001715, 0.010025, -0.0018, -0.0565, 0.010325, -0.004, 0.00515, -0.00265, 0.045475, 0.002425, -0.04175, 0.058725, 0, 0.00475, -0.004425]}
        - {at: [1.936, 2.055, 0, 0, 0, 0, 0, 0], adds: [-0.0215525, 0.00555, 0.0038, 0.015175, -0.043525, -0.002025, -0.004725, 0.004925, 0.04005, -0.003875, -0.008675, 0.058925, 0, -0.003, -0.030375]}
        - {at: [2.083, 1.518, 0.263, 0, 0, 0, 0, 0], adds: [-0.0550425, -0.02275, 0.00245, -0.014125, -0.038775, 0.008375, 0.00185, 0.02115, 0.0144, -0.009075, -0.017875, -0.015725, 0, 0.003975, 0.024125]}
        - {at: [2.321, 1.316, 0, 0, 0, 0, 0, 0], adds: [-0.052075, -0.0186, 0.0003, 0.017575, 0.0427, 0.001425, -0.000825, -0.00415, 0.007175, 0.028025, 0.037875, -0.0465, 0, 0.001225, 0.053575]}
        - {at: [0, 4, 0, 0, 0, 0, 0, 0], adds: [0.0030775, 0.001325, -0.00155, 0.000725, 0.00275, -0.000975, -0.000375, 0.002175, -0.002625, 0.0002, 0.00115, 0.00435, 0, -7.5e-05, -0.0195]}
        - {at: [2.981, 0.678, 0.022, 0, 0, 0, 0, 0], adds: [-0.01846, -0.052125, 0.004, 0.008975, -0.09375, 0.009275, 0.00605, 0.022575, 0.060225, -0.016, -0.027675, 0.018825, 0, -0.005275, 0.152475]}
        - {at: [3.001, 0.796, 0.403, 0, 0, 0, 0, 0], adds: [0.0096925, 0.0288, -0.0061, 0.04915, -0.036225, 0.003225, -0.007925, 0.01025, -0.00815, -0.0364, 0.06205, -0.042725, 0, 0.007875, -0.103725]}
        - {at: [2.264, 1.961, 0.105, 0, 0, 0, 0, 0], adds: [-0.0269, -0.01785, 0.001425, -0.006075, -0.0422, 0.001925, 0.00435, 0.009675, -0.054425, -0.010725, -0.02045, 0.01465, 0, 0.004775, 0.059475]}
        - {at: [1.843, 0.924, 0.492, 0, 0, 0, 0, 0], adds: [0.0169925, -0.0321, 0.005425, 0.00055, 0.058525, 0.0077, -0.000925, -0.0057, 0.0176, 0.030575, 0.03085, 0.003325, 0, 0, -0.06925]}
        - {at: [3.031, 1.765, 0.078, 0, 0, 0, 0, 0], adds: [0.0053375, 0.018925, 0.004575, -0.03645, 0.070325, -0.016275, -0.003725, -0.010475, -0.01875, 0.0254, -0.042625, 0.011825, 0, -0.0079, -0.165025]}
        - {at: [2.249, 1.054, 0.105, 0, 0, 0, 0, 0], adds: [0.0022425, 0.01505, -0.0069, 0.028325, 0.00975, -0.00285, 0.000175, -0.0091, -0.025425, 0.012425, 0.026, -0.046275, 0, -0.000825, 0.1369]}
        - {at: [1.298, 1.667, 0.276, 0, 0, 0, 0, 0], adds: [0.0089825, 0.062625, -0.0098, 0.0064, 0.178175, -0.0069, -0.0028, -0.03455, -0.090175, -0.030925, 0.0757, -0.014425, 0, -0.00355, -0.1045]}
        - {at: [1.749, 0.894, 0.349, 0, 0, 0, 0, 0], adds: [-0.02184, 0.01235, 0.000525, 0.0437, -0.0009, 0.0002, -0.010775, 0.012925, 0.05795, 0.01355, -0.01935, -0.0057, 0, 0.0013, -0.015475]}
        - {at: [2.991, 0.626, 0.233, 0, 0, 0, 0, 0], adds: [-0.00732, -0.025, -0.0011, -0.0163, -0.009475, 0.01015, 0.00455, 0.008175, 0.042725, -0.007, -0.0215, 0.06115, 0, 0.01395, -0.0654]}
        - {at: [2.777, 0.712, 0.146, 0, 0, 0, 0, 0], adds: [-0.018015, -0.02055, -0.001775, -0.01845, -0.0045, 0.006125, 0.007475, -0.001925, 0.024675, -0.00105, -0.01645, 0.0504, 0, 0.00375, 0.06085]}
        - {at: [1.826, 1.623, 0.162, 0, 0, 0, 0, 0], adds: [0.00016, 0.011175, -0.00695, 0.023825, -0.017425, -0.0009, 0.0029, -0.00365, -0.07755, -0.0198, 0.015075, -0.01895, 0, 0.0003, 0.0609]}
        - {at: [1.541, 1.569, 0, 0, 0, 0, 0, 0], adds: [0.0023, -0.0144, 0.0005, -0.006125, 0.003775, 0.000625, 0.001, -0.00195, 0.03055, 0.0248, -0.000275, 0.017275, 0, -0.002375, -0.101175]}
        - {at: [2.267, 0.988, 0.416, 0, 0, 0, 0, 0], adds: [-0.00842, -0.00715, 0.004925, -0.0279, -0.0176, 0.0004, -0.001875, 0.013525, 0.0696, 0.00125, 0.001225, -0.0048, 0, -0.003725, -0.0513]}
        - {at: [2.854, 1.334, 0.233, 0, 0, 0, 0, 0], adds: [0.0361225, 0.032975, -0.00505, 0.0519, 0.023825, 0.00465, -0.00645, -0.01985, -0.075, 0.01585, 0.059825, -0.02595, 0, -0.002725, -0.114025]}
        - {at: [2.643, 0.91, 0.027, 0, 0, 0, 0, 0], adds: [-0.003905, -0.02005, -0.00085, 0.01675, -0.001375, 0.003325, 0.003675, -0.003475, 0.006425, 0.0035, 0.027125, -0.024075, 0, -0.0061, 0.1475]}
        - {at: [2.213, 2.176, 0, 0, 0, 0, 0, 0], adds: [0.0010275, 0.003675, 0.006625, -0.004525, -0.05125, -0.00465, -0.006825, 0.0259, 0.071325, -0.018675, -0.037125, 0.0595, 0, 0.000525, -0.013725]}
        - {at: [2.619, 1.696, 0.135, 0, 0, 0, 0, 0], adds: [-0.02241, 0.008325, -0.00135, 0.00965, 0.028725, -0.00135, 0.000425, -0.0133, -0.097525, 0.015175, 0.01745, -0.0287, 0, -0.0014, -0.015875]}
        - {at: [2.342, 0.874, 0.193, 0, 0, 0, 0, 0], adds: [-0.029505, 0.02635, -0.0053, -0.0186, -0.001575, -0.00715, 0.001975, -0.004375, 0.020875, 0.0028, -0.025925, 0.017225, 0, -0.0002, 0.1]}
        - {at: [1.099, 0.333, 0.667, 0, 0, 0, 0, 0], adds: [-0.004375, 0.00155, 0.00435, -0.016675, -0.04225, -0.001175, -0.003775, 0.0179, 0, -0.04565, 0.047075, 0.02325, 0, -0.002925, 0.045425]}
        - {at: [1.839, 1.06, 0, 0, 0, 0, 0, 0], adds: [0.0164825, -0.04745, 0.001925, -0.017425, 0.002325, 0.001925, 0.002725, 0.015375, 0.07735, 0.046725, -0.031775, -0.022325, 0, 0.00745, -0.020225]}
        - {at: [0.693, 2, 0.5, 0, 0, 0, 0, 0], adds: [0.001875, -0.0149, 0.001375, -0.00195, 0.005175, 0.002025, 0.001525, 0.009125, 0.02575, 0.021925, -0.058075, 0.008875, 0, 0.0018, -0.027225]}
        - {at: [2.472, 0.624, 0.322, 0, 0, 0, 0, 0], adds: [0.034675, 0.003425, -0.0002, -0.07595, -0.0048, -0.008325, 0.007, 0.00285, 0.0578, -0.003475, -0.06165, 0.062675, 0, 0.0051, -0.0071]}
        - {at: [2.559, 1.335, 0.077, 0, 0, 0, 0, 0], adds: [0.011385, 0.016825, -0.004975, 0.0408, 0.04915, -0.00065, -0.001425, -0.0216, -0.0804, 0.01495, 0.064625, -0.0552, 0, -0.005125, 0.069825]}
        - {at: [1.645, 1.181, 0.194, 0, 0, 0, 0, 0], adds: [-0.0090425, 0.05775, -0.010725, 0.07855, -0.030425, -0.007925, -0.01225, 0.01445, -0.01055, -0.027825, 0.016525, -0.05875, 0, -0.00305, 0.056175]}
        - {at: [1.901, 1.672, 0.314, 0, 0, 0, 0, 0], adds: [0.0393725, -0.035825, 0.005625, -0.055475, 0.05415, 0.009975, 0.004175, 0.0139, 0.038425, -0.007425, -0.010875, 0.014375, 0, 0.00665, -0.082125]}
        - {at: [0.828, 2.556, 0, 0, 0, 0, 0, 0], adds: [0.0015975, 0.001825, 0.009225, -0.003625, 0.03165, 0.00175, -0.001925, -0.02285, 0.027925, -0.0198, -0.00355, -0.047175, 0, -0.0019, 0.0342]}
        - {at: [2.209, 1.651, 0.111, 0, 0, 0, 0, 0], adds: [0.0412475, -0.0109, -0.003175, 0.0264, -0.032, 0.00395, 0.003475, -0.0002, -0.08145, 0.000775, 0.016125, -0.0306, 0, 0.003625, 0.0994]}
        - {at: [0.963, 1.222, 0, 0, 0, 0, 0, 0], adds: [0.00701, -0.018725, -0.001325, -0.023175, -0.034625, 0.007725, 0.0022, 0.039025, 0.0374, -0.027775, 0.001275, -0.0319, 0, -0.0005, -0.022275]}
        - {at: [2.515, 1.096, 0.173, 0, 0, 0, 0, 0], adds: [-0.0147175, 0.029325, -0.00705, 0.0235, 0.02165, -2.5e-05, 2.5e-05, -0.019125, -0.052975, 0.00805, 0.039425, -0.01885, 0, -0.003, 0.06875]}
        - {at: [1.491, 2.085, 0, 0, 0, 0, 0, 0], adds: [0.025975, 0.0183, 0.002375, 0.00425, 0.013625, -0.003375, -0.001225, -0.026675, 0.002025, 0.002425, 0.0145, 0.0451, 0, -0.009725, -0.0776]}
        - {at: [2.312, 1.612, 0.207, 0, 0, 0, 0, 0], adds: [-0.020225, -0.01745, -0.00095, 0.00715, -0.042225, 0.0084, 0.00475, 0.004025, -0.074025, 0.0007, 0.0049, -0.0313, 0, 0.00325, 0.065725]}
        - {at: [2.418, 1.2, 0.324, 0, 0, 0, 0, 0], adds: [0.0125225, 0.000425, 0.003525, -0.0208, -0.03485, 0.004325, -0.002775, 0.015325, 0.0583, 0.0024, -0.007075, -0.003175, 0, -0.000625, -0.0545]}
        - {at: [2.778, 1.954, 0.023, 0, 0, 0, 0, 0], adds: [0.062455, 0.0026, 0.00865, -0.06685, 0.0549, -0.016325, -0.003025, 0.010875, 0.04085, 0.011, -0.0698, 0.0317, 0, -0.001825, -0.119]}
        - {at: [2.408, 0.591, 0.533, 0, 0, 0, 0, 0], adds: [-0.00839, 0.0284, -0.007525, 0.02345, -0.0282, -0.01015, 0.00315, -0.015525, -0.10585, -0.035625, 0.0849, -0.06515, 0, -0.01155, 0.08555]}
        - {at: [2.03, 1.125, 0.264, 0, 0, 0, 0, 0], adds: [0.01309, 0.022825, -0.001475, 0.023425, -0.058725, -0.00235, -0.00835, 0.02595, 0.067625, -0.010725, -0.028125, -0.021825, 0, -0.0009, 0.0585]}
        - {at: [1.947, 1.687, 0, 0, 0, 0, 0, 0], adds: [-0.010365, -0.017675, 0.002325, 0.0143, -0.01605, 0.0014, -0.0019, 0.0036, 0.0339, 0.023775, 0.001475, 0.01865, 0, 0.001525, -0.0357]}
        - {at: [1.822, 2, 0.163, 0, 0, 0, 0, 0], adds: [-0.0087925, -0.0045, -0.003175, -0.021025, 0.011525, -5e-05, 0.010325, -0.01715, -0.099175, -0.022625, 0.002425, 0.0327, 0, 0.000675, 0.0299]}
        - {at: [3.057, 1.229, 0.1, 0, 0, 0, 0, 0], adds: [-0.0080475, 0.017725, -0.00205, 0.0451, 0.01285, -0.001425, -0.004725, -0.014375, -0.04415, 0.0113, 0.0274, -0.011975, 0, -0.01005, -0.050875]}
        - {at: [2.347, 1.845, 0, 0, 0, 0, 0, 0], adds: [0.01254, -0.007225, 0.005275, -0.00405, -0.004775, -0.003425, -0.0051, 0.01855, 0.0455, 0.0012, -0.01525, 0.01525, 0, 0.00255, -0.00795]}
        - {at: [1.7, 0.356, 0.465, 0, 0, 0, 0, 0], adds: [-0.00536, -0.026725, -0.00125, 0.02315, 0.000275, 0.001125, 0.006325, -0.0219, -0.093775, 0.03225, -0.00535, 0.01775, 0, 0.00305, 0.07295]}
        - {at: [2.218, 0.621, 0.22, 0, 0, 0, 0, 0], adds: [-0.01479, 0.016925, -0.0031, -0.051275, -0.017825, -0.012675, 0.00435, 0.00545, 0.06585, 0.00325, -0.08475, 0.0522, 0, 0.002775, 0.101475]}
        - {at: [1.695, 1.366, 0.383, 0, 0, 0, 0, 0], adds: [0.0075125, -0.013875, 0.00575, -0.0172, 0.11125, 0.008575, -0.00645, 0.0082, 0.08015, 0.01095, 0.015175, 0.009825, 0, 0.00475, -0.156875]}
        - {at: [0.896, 0.833, 0.417, 0, 0, 0, 0, 0], adds: [0.00433, -0.018625, 0.00615, 0.01135, -0.0144, 0.003725, 0.0023, -0.019675, -0.0839, 0.031525, -0.0469, 0.011025, 0, 0.002925, -0.034525]}
  only_oxygen:
    constants: [6.43387, 0.0287, -0.03821, -0.00173]
    features:
      wiener/N^2: [0.01666, 0, 0.4609]
      zagreb1: [-0.00294, 0, -0.0316]
      zagreb2: [0.00294, 0, 0.0316]
      group CH4: [-0.0124, 0.0321, -0.357]
      group CH3: [-0.0059, 0, -0.435]
      group CH2: [-0.0133, 0, -0.187]
      group CH: [0.0089, 0, -0.154]
      group CH0: [0.005, 0, -0.027]
      group =CH2: [-0.0057, 0, -0.355]
      group =CH-: [-0.0087, 0, -0.124]
      group =C<: [0.0208, 0, -0.028]
      group =C=: [-0.0001, -0.0869, -0.073]
      'group #CH': [-0.0005, 0, -0.31]
      'group #C-': [-0.0011, 0, -0.032]
      group aCH: [0.0031, 0, -0.092]
      group aC: [0.0206, 0, -0.01]
      group OH2: [-0.0203, 0, -0.047]
      group OH: [-0.0185, 0, -0.088]
      group OH0: [-0.0183, 0, 0.102]
      group =O: [-0.0105, 0, -0.028]
      group aO: [-0.0118, 0, 0.08]
      ring_atom CH2: [0.0057, 0, 0.019]
      ring_atom CH: [-0.003, 0, 0.198]
      ring_atom CH0: [-0.008, 0, 0.502]
      ring_atom =CH-: [0.0005, 0, -0.043]
      ring_atom =C<: [-0.0164, 0, 0.224]
      ring_atom =C=: [-0.0008, 0, -0.013]
      'ring_atom #C-': [-0.0008, 0, -0.013]
      ring_atom aCH: [0.0063, 0, 0.032]
      ring_atom aC: [-0.0021, 0, 0.216]
      ring_atom OH0: [-0.0183, 0, -0.078]
      ring_atom aO: [0.0031, 0, -0.044]
      ring 3: [-0.0235, 0, -0.772]
      ring 4: [-0.0291, -0.0775, -0.617]
      ring 5: [-0.016, 0, -0.811]
      ring 6: [-0.0096, 0, -0.529]
      ring 7: [-0.0222, -0.1553, -0.154]
      ring 8: [-0.0222, 0.0833, -0.154]
      ring 9: [-0.0222, 0.0206, -0.154]
      ring 10: [-0.0222, -0.0288, -0.154]
      ring 12: [-0.0222, 0.1024, -0.154]
      ring 14: [-0.0222, 0.0228, -0.154]
      ring 15: [-0.0222, 0.0317, -0.154]
      ring 16: [-0.0222, -0.051, -0.154]
      ring 17: [-0.0222, -0.0352, -0.154]
      ring 18: [-0.0222, 0.0167, -0.154]
      aromatic_ring 4: [-0.015, 0.0115, -0.433]
      aromatic_ring 5: [-0.0159, 0, -0.487]
      aromatic_ring 6: [-0.0128, 0, -0.573]
      aromatic_ring 7: [-0.015, 0.007, -0.433]
      bond single CH3 CH3: [0.0082, 0.0684, 0.032]
      bond single CH3 CH2: [0.0083, 0, 0.007]
      bond single CH3 CH: [0.0051, 0, 0.029]
      bond single CH3 CH0: [0.0068, 0, 0.2]
      bond single CH3 =CH-: [0.0108, 0, 0.098]
      bond single CH3 =C<: [0.0066, 0, 0.159]
      'bond single CH3 #C-': [0.0172, 0.0469, 0.162]
      bond single CH3 aC: [0.0219, 0, 0.2]
      bond single CH3 OH: [-0.0092, 0.0584, 0.087]
      bond single CH3 OH0: [-0.0106, 0, 0.053]
      bond single CH2 CH2: [0.0107, 0, 0.08]
      bond single CH2 CH: [0.0099, 0, 0.1]
      bond single CH2 CH0: [0.0091, 0, 0.158]
      bond single CH2 =CH-: [0.004, 0, 0.222]
      bond single CH2 =C<: [0.0108, 0, 0.115]
      'bond single CH2 #C-': [0.0184, 0, 0.17]
      bond single CH2 aC: [0.0248, 0, 0.086]
      bond single CH2 OH: [-0.0104, 0, 0.124]
      bond single CH2 OH0: [-0.0071, 0, 0.187]
      bond single CH CH: [0.0144, 0, 0.012]
      bond single CH CH0: [0.0065, 0, -0.015]
      bond single CH =CH-: [0.0116, 0, 0.101]
      bond single CH =C<: [0.0101, 0, 0.028]
      'bond single CH #C-': [0.0198, -0.0328, 0.128]
      bond single CH aC: [0.0253, 0, 0.026]
      bond single CH OH: [-0.0093, 0, 0.207]
      bond single CH OH0: [-0.006, 0, 0.149]
      bond single CH0 CH0: [0.0023, 0, 0.062]
      bond single CH0 =CH-: [0.0124, 0.0304, 0.152]
      bond single CH0 =C<: [0.0056, 0, -0.006]
      'bond single CH0 #C-': [0.0184, 0.0359, 0.144]
      bond single CH0 aC: [0.0241, 0, 0.064]
      bond single CH0 OH: [-0.007, 0, 0.209]
      bond single CH0 OH0: [-0.0156, 0, 0.064]
      bond single =CH- =CH-: [0.0332, 0, 0.141]
      bond single =CH- =C<: [0.03, 0, 0.053]
      'bond single =CH- #C-': [0.0088, -0.0441, 0.047]
      bond single =CH- aC: [0.0045, 0, 0.132]
      bond single =CH- OH: [-0.0007, -0.0384, 0.149]
      bond single =CH- OH0: [-0.0017, 0, 0.148]
      bond single =C< =C<: [0.0242, 0, -0.013]
      'bond single =C< #C-': [0.0069, -0.0122, 0.011]
      bond single =C< aC: [-0.0024, 0, 0.125]
      bond single =C< OH: [0.007, 0, 0.285]
      bond single =C< OH0: [-0.0097, 0, 0.088]
      'bond single #C- #C-': [0.016, 0.0115, 0.085]
      'bond single #C- aC': [0.0129, -0.0156, 0.071]
      'bond single #C- OH': [-0.0021, 0.0015, 0.122]
      'bond single #C- OH0': [-0.0037, 0, 0.098]
      bond single aC aC: [0.0201, 0, 0.126]
      bond single aC OH: [0.0026, 0, 0.126]
      bond single aC OH0: [-0.0032, 0, 0.097]
      bond single OH OH: [-0.0007, 0, -0.05]
      bond single OH OH0: [0.0004, -0.0611, -0.007]
      bond single OH0 OH0: [-0.0028, 0.0548, -0.026]
      bond double =CH2 =CH2: [-0.003, 0.0987, -0.05]
      bond double =CH2 =CH-: [-0.0054, 0, -0.146]
      bond double =CH2 =C<: [-0.0018, 0, -0.054]
      bond double =CH2 =C=: [0.0001, 0.0192, -0.014]
      bond double =CH2 =O: [0.0013, 0.0495, 0.034]
      bond double =CH- =CH-: [-0.0037, 0, 0.023]
      bond double =CH- =C<: [0.0055, 0, -0.043]
      bond double =CH- =C=: [0.0014, -0.0015, 0.016]
      bond double =CH- =O: [0.0029, 0, 0.069]
      bond double =C< =C<: [-0.0086, 0, -0.106]
      bond double =C< =C=: [-0.001, -0.0004, -0.029]
      bond double =C< =O: [-0.0019, 0, -0.021]
      bond double =C= =C=: [-0.0017, -0.0029, -0.035]
      bond double =C= =O: [-0.0028, -0.0232, -0.038]
      'bond triple #CH #CH': [-0.0015, 0.1561, -0.008]
      'bond triple #CH #C-': [-0.0023, 0, -0.092]
      'bond triple #C- #C-': [-0.0002, 0, 0.039]
      bond aromatic aCH aCH: [-0.0093, 0, 0.021]
      bond aromatic aCH aC: [-0.0051, 0, 0.016]
      bond aromatic aCH aO: [0.0119, 0, -0.032]
      bond aromatic aC aC: [-0.0139, 0, 0.071]
      bond aromatic aC aO: [0.0094, 0, -0.058]
      bond aromatic aO aO: [0.0005, 0, -0.02]
      mean_distance OH: [-0.0057, 0, 0.223]
      mean_distance OH0: [0.0023, 0, 0.076]
      mean_distance aO: [-0.0164, 0, 0.236]
      atom CH2 with CH3 CH2: [0.0031, 0, 0.066]
      atom CH2 with CH3 CH: [-0.0025, 0, 0.007]
      atom CH2 with CH3 CH0: [-0.0012, 0, 0.033]
      atom CH2 with CH3 =CH-: [0, -0.0406, 0]
      atom CH2 with CH3 =C<: [0.0043, 0, 0.081]
      atom CH2 with CH3 aC: [0.0012, 0, -0.018]
      atom CH2 with CH3 OH0: [0.0016, 0, 0.038]
      atom CH2 with CH2 CH2: [0.005, 0, 0.095]
      atom CH2 with CH2 CH: [-0.0007, 0, 0.05]
      atom CH2 with CH2 CH0: [0.0003, 0, -0.079]
      atom CH2 with CH2 =CH-: [-0.0002, 0, -0.038]
      atom CH2 with CH2 =C<: [0.0061, 0, -0.034]
      atom CH2 with CH2 aC: [-0.0089, 0, -0.133]
      atom CH2 with CH2 OH: [-0.0034, 0, -0.071]
      atom CH2 with CH2 OH0: [-0.0024, 0, -0.038]
      atom CH2 with CH CH: [0.0045, 0, 0.086]
      atom CH2 with CH CH0: [-0.0057, 0, -0.122]
      atom CH2 with CH =C<: [-0.0024, 0, 0.005]
      atom CH2 with CH aC: [0, 0.0482, 0]
      atom CH2 with CH OH: [0.0001, 0, -0.046]
      atom CH2 with CH OH0: [-0.0027, 0, -0.079]
      atom CH2 with CH0 =CH-: [0, -0.0216, 0]
      atom CH2 with CH0 OH: [0, 0.1594, 0]
      atom CH2 with CH0 OH0: [0, 0.012, 0]
      atom CH2 with =CH- =C<: [0, 0.0218, 0]
      atom CH2 with =CH- aC: [0, 0.0233, 0]
      atom CH2 with =CH- OH: [0, -0.0325, 0]
      atom CH2 with =CH- OH0: [0, 0.0274, 0]
      atom CH2 with =C< =C<: [-0.0042, 0, -0.038]
      atom CH2 with =C< aC: [-0.002, 0, -0.047]
      atom CH2 with =C< OH: [0, -0.0064, 0]
      atom CH2 with =C< OH0: [0.0033, 0, 0.015]
      'atom CH2 with #C- OH': [0, -0.0024, 0]
      atom CH2 with OH0 OH0: [0.0013, 0, 0.027]
      atom CH with CH3 CH3 CH2: [0.0016, 0, 0.036]
      atom CH with CH3 CH3 =C<: [0, -0.031, 0]
      atom CH with CH3 CH3 aC: [0.0037, 0, -0.023]
      atom CH with CH3 CH2 CH2: [-0.0024, 0, -0.038]
      atom CH with CH3 CH2 CH: [0, -0.0254, 0]
      atom CH with CH3 CH2 =CH-: [0, 0.0149, 0]
      atom CH with CH3 CH2 =C<: [0, -0.0071, 0]
      atom CH with CH3 CH2 aC: [0, -0.0323, 0]
      atom CH with CH3 CH2 OH: [-0.0031, 0, -0.108]
      atom CH with CH3 CH OH: [0, 0.0851, 0]
      atom CH with CH3 =C< aC: [0, -0.0709, 0]
      atom CH with CH3 aC OH: [0, -0.0482, 0]
      atom CH with CH2 CH2 CH2: [-0.0074, 0, -0.061]
      atom CH with CH2 CH2 CH: [-0.0005, 0, -0.045]
      atom CH with CH2 CH2 =CH-: [0, 0.0714, 0]
      atom CH with CH2 CH2 =C<: [0.0012, 0, 0.016]
      atom CH with CH2 CH2 aC: [0, 0.0683, 0]
      atom CH with CH2 CH2 OH: [0.006, 0, 0.035]
      atom CH with CH2 CH2 OH0: [0.0008, 0, -0.077]
      atom CH with CH2 CH CH: [0.0005, 0, 0.027]
      atom CH with CH2 CH CH0: [-0.0031, 0, -0.016]
      atom CH with CH2 CH =CH-: [0, -0.05, 0]
      atom CH with CH2 CH aC: [0, 0.0352, 0]
      atom CH with CH2 CH OH: [0.0035, 0, 0.094]
      atom CH with CH2 CH0 CH0: [0, 0.0323, 0]
      atom CH with CH2 =CH- OH: [0, 0.022, 0]
      atom CH with CH2 =C< =C<: [0, 0.0543, 0]
      atom CH with CH2 =C< aC: [0, 0.0075, 0]
      atom CH with CH2 aC aC: [0, -0.0144, 0]
      atom CH with CH2 aC OH0: [0, -0.0331, 0]
      atom CH with CH2 OH0 OH0: [0, 0.0192, 0]
      atom CH with CH CH OH: [-0.002, 0, -0.02]
      atom CH with CH CH OH0: [0, -0.0392, 0]
      atom CH with CH =CH- OH: [0, 0.0308, 0]
      atom CH with CH =C< OH: [0, -0.0222, 0]
      atom CH with CH =C< OH0: [0, 0.0024, 0]
      atom CH0 with CH3 CH3 CH3 CH: [0, 0.0407, 0]
      atom CH0 with CH3 CH3 CH3 =C<: [0, -0.0309, 0]
      atom CH0 with CH3 CH3 CH3 aC: [-0.0018, 0, -0.077]
      atom CH0 with CH3 CH3 CH3 OH0: [0, -0.0668, 0]
      atom CH0 with CH3 CH3 CH2 CH2: [0.0027, 0, 0.053]
      atom CH0 with CH3 CH3 CH2 CH: [0, -0.0454, 0]
      atom CH0 with CH3 CH3 CH2 =C<: [0, -0.0599, 0]
      atom CH0 with CH3 CH3 CH2 aC: [0, 0.0511, 0]
      atom CH0 with CH3 CH3 CH CH: [0, -0.0785, 0]
      atom CH0 with CH3 CH3 CH CH0: [0, 0.0908, 0]
      atom CH0 with CH3 CH3 CH OH: [0, 0.0664, 0]
      atom CH0 with CH3 CH3 CH0 OH: [0, -0.0669, 0]
      atom CH0 with CH3 CH3 =C< =C<: [0, 0.0195, 0]
      atom CH0 with CH3 CH3 aC aC: [0, -0.0291, 0]
      atom CH0 with CH3 CH3 aC OH0: [0, -0.0391, 0]
      atom CH0 with CH3 CH2 CH2 CH2: [0, -0.0296, 0]
      atom CH0 with CH3 CH2 CH2 OH: [0, 0.0359, 0]
      atom CH0 with CH3 CH2 CH CH: [0.0013, 0, 0.004]
      atom CH0 with CH3 CH2 CH =C<: [0.0049, 0, 0.044]
      atom CH0 with CH3 CH2 CH0 OH: [0, -0.0516, 0]
      atom CH0 with CH3 CH2 aC aC: [0, -0.0645, 0]
      atom CH0 with CH2 CH2 CH2 OH: [0, 0.0587, 0]
      atom CH0 with CH2 CH2 =C< OH: [0, -0.0179, 0]
      'atom CH0 with CH2 CH2 #C- OH': [0, 0.051, 0]
      atom CH0 with =C< aC aC OH: [0, -0.0107, 0]
      atom =CH- with CH3 =CH-: [0.0031, 0, 0.071]
      atom =CH- with CH2 =CH2: [-0.0008, 0, -0.093]
      atom =CH- with CH2 =CH-: [-0.0083, 0, 0.1]
      atom =CH- with CH2 =C<: [-0.0021, 0, -0.032]
      atom =CH- with CH2 =O: [0.0031, 0, 0.13]
      atom =CH- with CH =CH2: [0, -0.0619, 0]
      atom =CH- with CH =CH-: [0.0004, 0, -0.05]
      atom =CH- with CH =C<: [0, -0.0477, 0]
      atom =CH- with CH =O: [0, 0.1031, 0]
      atom =CH- with CH0 =CH2: [0, -0.0406, 0]
      atom =CH- with =CH2 =CH-: [0, 0.0535, 0]
      atom =CH- with =CH- =CH-: [0.0001, 0, -0.043]
      atom =CH- with =CH- =C<: [0.0017, 0, 0.021]
      atom =CH- with =CH- OH0: [0, 0.0318, 0]
      atom =CH- with =CH- =O: [0, -0.0158, 0]
      atom =CH- with =C< =C<: [0.0041, 0, 0.004]
      atom =CH- with =C< aC: [0, 0.0276, 0]
      atom =CH- with =C< OH0: [0, -0.0334, 0]
      atom =CH- with aC =O: [-0.0021, 0, -0.057]
      atom =CH- with OH0 =O: [0, -0.0228, 0]
      atom =C< with CH3 CH3 =CH-: [0, -0.0363, 0]
      atom =C< with CH3 CH2 =CH2: [0, 0.026, 0]
      atom =C< with CH3 CH2 =C<: [0, -0.0288, 0]
      atom =C< with CH3 CH2 =O: [0.0024, 0, 0.058]
      atom =C< with CH3 CH =CH-: [0, 0.0152, 0]
      atom =C< with CH3 CH =O: [0, -0.0236, 0]
      atom =C< with CH3 =CH2 =C<: [0, -0.0032, 0]
      atom =C< with CH3 =CH2 aC: [0, 0.0488, 0]
      atom =C< with CH3 =CH- =C<: [0, -0.0607, 0]
      atom =C< with CH3 =CH- aC: [0, 0.0775, 0]
      atom =C< with CH3 =CH- =O: [0, 0.0159, 0]
      atom =C< with CH3 =C< =C<: [0, 0.0423, 0]
      atom =C< with CH3 =C< =O: [0, 0.0394, 0]
      atom =C< with CH2 CH2 =CH2: [0, -0.0424, 0]
      atom =C< with CH2 CH2 =CH-: [0, -0.0463, 0]
      atom =C< with CH2 CH2 =O: [0.0057, 0, 0.1]
      atom =C< with CH2 =CH2 =C<: [0, 0.0913, 0]
      atom =C< with CH2 =CH- =C<: [0, 0.0268, 0]
      atom =C< with CH2 =CH- =O: [-0.0004, 0, -0.037]
      atom =C< with CH2 OH =O: [-0.0065, 0, -0.101]
      atom =C< with CH2 OH0 =O: [-0.004, 0, -0.095]
      atom =C< with CH =CH- =C<: [0, -0.0363, 0]
      atom =C< with CH =C< =O: [0, 0.0449, 0]
      atom =C< with CH aC =O: [0, 0.0329, 0]
      atom =C< with CH OH =O: [-0.0005, 0, -0.022]
      atom =C< with CH OH0 =O: [0.002, 0, 0.004]
      atom =C< with CH0 OH =O: [0.0009, 0, -0.046]
      atom =C< with CH0 OH0 =O: [0, -0.0652, 0]
      atom =C< with =CH- =CH- =O: [0, 0.0365, 0]
      atom =C< with =CH- =C< =C<: [0, -0.0266, 0]
      atom =C< with =CH- =C< aC: [0, 0.0413, 0]
      atom =C< with =CH- =C< OH: [0, -0.054, 0]
      atom =C< with =CH- =C< OH0: [0, 0.0595, 0]
      atom =C< with =CH- =C< =O: [0, 0.0308, 0]
      atom =C< with =CH- aC =O: [-0.0044, 0, -0.058]
      atom =C< with =CH- OH =O: [0.0046, 0, 0.043]
      atom =C< with =CH- OH0 =O: [-0.0022, 0, 0.023]
      atom =C< with =C< =C< OH: [0, 0.0419, 0]
      atom =C< with =C< =C< =O: [0, -0.0253, 0]
      atom =C< with =C< aC =O: [-0.0016, 0, -0.014]
      atom =C< with =C< OH =O: [0.001, 0, -0.03]
      atom =C< with =C< OH0 =O: [0.0011, 0, -0.034]
      atom =C< with aC aC =O: [-0.0058, 0, -0.06]
      atom =C< with aC OH =O: [0.0083, 0, 0.217]
      atom =C< with aC OH0 =O: [-0.0035, 0, -0.104]
      atom =C< with OH0 OH0 =O: [0, 0.089, 0]
      'atom #C- with CH2 #CH': [0.0024, 0, 0.03]
      'atom #C- with CH2 #C-': [0, -0.045, 0]
      'atom #C- with =C< #C-': [0, -0.0247, 0]
      'atom #C- with #C- aC': [0, 0.0242, 0]
      atom aCH with aCH aCH: [0.0003, 0, -0.05]
      atom aCH with aCH aC: [-0.004, 0, 0.104]
      atom aCH with aC aC: [0.0034, 0, -0.066]
      atom aC with CH3 aCH aC: [0.0009, 0, 0.068]
      atom aC with CH3 aC aC: [0.0057, 0, 0.159]
      atom aC with CH2 aCH aCH: [-0.0018, 0, -0.018]
      atom aC with CH2 aCH aC: [-0.0005, 0, -0.05]
      atom aC with CH2 aC aC: [0, 0.0586, 0]
      atom aC with CH aCH aCH: [0.0013, 0, -0.026]
      atom aC with CH aCH aC: [-0.0056, 0, -0.056]
      atom aC with =CH- aCH aCH: [0.0033, 0, 0.074]
      atom aC with =CH- aC aC: [0, -0.0277, 0]
      atom aC with =C< aCH aCH: [0.0041, 0, 0.095]
      atom aC with =C< aCH aC: [-0.0044, 0, -0.073]
      atom aC with =C< aCH aO: [0, 0.0595, 0]
      atom aC with =C< aC aC: [-0.006, 0, -0.045]
      atom aC with aCH aCH aC: [0.0046, 0, 0.035]
      atom aC with aCH aCH OH: [0.0035, 0, 0.074]
      atom aC with aCH aCH OH0: [-0.0018, 0, -0.034]
      atom aC with aCH aC aC: [0.0001, 0, -0.004]
      atom aC with aCH aC OH: [-0.0055, 0, -0.047]
      atom aC with aCH aC OH0: [0.0036, 0, 0.063]
      atom aC with aCH aC aO: [0, -0.033, 0]
      atom aC with aC aC aC: [-0.0035, 0, -0.008]
      atom aC with aC aC OH: [0.0034, 0, -0.055]
      atom aC with aC aC OH0: [-0.0023, 0, -0.023]
      atom OH0 with CH3 CH: [0, -0.0566, 0]
      atom OH0 with CH3 =C<: [0.0042, 0, 0.011]
      atom OH0 with CH3 aC: [0.001, 0, 0.049]
      atom OH0 with CH2 CH: [0.0019, 0, -0.001]
      atom OH0 with CH2 =C<: [-0.0103, 0, 0.027]
      atom OH0 with CH2 aC: [0.0063, 0, 0.037]
      atom OH0 with CH CH: [0.0028, 0, 0.055]
      atom OH0 with CH CH0: [0, 0.0136, 0]
      atom OH0 with CH =C<: [-0.0004, 0, 0.029]
      atom OH0 with CH aC: [0, -0.0106, 0]
      atom OH0 with CH0 OH0: [0, 0.0295, 0]
      atom OH0 with =CH- =C<: [0, 0.0167, 0]
      atom OH0 with =C< =C<: [-0.0031, 0, -0.084]
      atom OH0 with =C< aC: [0.0043, 0, 0.017]
      two_apart CH3 CH3: [0.0029, 0, 0.063]
      two_apart CH3 CH2: [-0.0011, 0, -0.046]
      two_apart CH3 CH: [-0.0014, 0, 0.058]
      two_apart CH3 CH0: [0.0014, 0, 0.094]
      two_apart CH3 =CH2: [-0.0015, 0, -0.027]
      two_apart CH3 =C<: [0.0047, 0, -0.034]
      two_apart CH3 aCH: [-0.0054, 0, -0.056]
      two_apart CH3 aC: [-0.0011, 0, -0.04]
      two_apart CH3 OH: [0.0006, 0, 0.033]
      two_apart CH3 OH0: [-0.0025, 0, 0.023]
      two_apart CH3 =O: [0.0005, 0, 0.004]
      two_apart CH3 aO: [0, -0.0335, 0]
      two_apart CH2 CH2: [-0.0007, 0, 0.009]
      two_apart CH2 CH: [-0.0026, 0, -0.04]
      two_apart CH2 CH0: [0.0016, 0, 0.026]
      two_apart CH2 =CH2: [0.0012, 0, -0.019]
      two_apart CH2 =CH-: [-0.0037, 0, 0.007]
      two_apart CH2 =C<: [-0.0027, 0, 0.025]
      'two_apart CH2 #CH': [0.0012, 0, 0.014]
      'two_apart CH2 #C-': [-0.001, 0, -0.006]
      two_apart CH2 aCH: [-0.0027, 0, -0.053]
      two_apart CH2 aC: [0.004, 0, 0.03]
      two_apart CH2 OH: [0.0023, 0, -0.001]
      two_apart CH2 OH0: [0.0021, 0, 0.005]
      two_apart CH2 =O: [0.0041, 0, 0.095]
      two_apart CH CH: [0.003, 0, 0.018]
      two_apart CH =CH2: [-0.001, 0, -0.028]
      two_apart CH =CH-: [0.0018, 0, -0.043]
      two_apart CH =C<: [-0.0032, 0, 0.015]
      two_apart CH aCH: [-0.0008, 0, -0.041]
      two_apart CH OH: [-0.0008, 0, 0.007]
      two_apart CH OH0: [0.0018, 0, -0.042]
      two_apart CH =O: [0.0011, 0, 0.052]
      two_apart CH0 =CH-: [0.0011, 0, 0.028]
      two_apart CH0 OH: [-0.0031, 0, -0.014]
      two_apart CH0 OH0: [-0.0025, 0, -0.034]
      two_apart =CH2 =C<: [0.0017, 0, 0.065]
      two_apart =CH2 aC: [-0.002, 0, -0.036]
      two_apart =CH- =CH-: [0.0026, 0, 0.034]
      two_apart =CH- =C<: [0, 0, -0.038]
      two_apart =CH- aCH: [0.0022, 0, 0.029]
      two_apart =CH- aC: [0.0011, 0, 0.045]
      two_apart =CH- OH: [0.0015, 0, 0.024]
      two_apart =CH- OH0: [-0.0029, 0, 0.027]
      two_apart =CH- =O: [-0.0015, 0, 0.008]
      two_apart =C< =C<: [-0.0024, 0, -0.061]
      'two_apart =C< #CH': [0, 0.0063, 0]
      'two_apart =C< #C-': [0, -0.0139, 0]
      two_apart =C< aCH: [0.0027, 0, 0.083]
      two_apart =C< aC: [0.0002, 0, 0.011]
      two_apart =C< OH: [-0.004, 0, -0.008]
      two_apart =C< =O: [0.0004, 0, -0.067]
      two_apart =C< aO: [0, 0.0515, 0]
      'two_apart #C- #C-': [0, 0.0283, 0]
      'two_apart #C- aC': [0, 0.0136, 0]
      'two_apart #C- OH0': [0, 0.0243, 0]
      two_apart aCH aCH: [0.0047, 0, 0.032]
      two_apart aCH OH: [0.0007, 0, 0.047]
      two_apart aCH aO: [-0.0011, 0, -0.039]
      two_apart aC aC: [0.0013, 0, 0.019]
      two_apart aC OH: [0.0025, 0, -0.006]
      two_apart aC OH0: [-0.0003, 0, -0.015]
      two_apart aC =O: [-0.0067, 0, -0.053]
      two_apart aC aO: [0, 0.0418, 0]
      two_apart OH OH0: [0, -0.0188, 0]
      two_apart OH =O: [0.0039, 0, 0.021]
      two_apart OH0 OH0: [0.0021, 0, 0.037]
      two_apart OH0 =O: [-0.0026, 0, -0.044]
      junction 3 CH: [-0.074, 0.007, 0.437]
      junction 3 CH0: [-0.0644, -0.0346, 0.261]
      junction 3 =C<: [-0.0577, 0, 0.082]
      junction 3 aC: [-0.0568, 0, 0.266]
      junction 4 CH: [-0.0421, -0.0681, 0.331]
      junction 4 CH0: [-0.0325, 0, 0.155]
      junction 4 =C<: [-0.0257, 0, -0.024]
      junction 4 aC: [-0.0249, 0.0674, 0.16]
      junction 5 CH: [-0.0349, 0, 0.699]
      junction 5 CH0: [-0.0183, 0, 0.67]
      junction 5 =C<: [-0.0107, -0.018, 0.211]
      junction 5 aC: [-0.0159, 0, 0.392]
      junction 6 CH: [-0.0063, 0, 0.525]
      junction 6 CH0: [0.0036, 0, -0.011]
      junction 6 =C<: [0.0121, 0, -0.064]
      junction 6 aC: [0.0179, 0, 0.001]
      ring_site CH2 with OH0: [0.0101, 0, 0.136]
      ring_site CH2 with OH0 OH0: [0, 0.0164, 0]
      ring_site CH with OH: [-0.0026, 0, 0.091]
      ring_site CH with OH OH0: [0, 0.0008, 0]
      ring_site CH with OH0: [0.0046, 0, -0.077]
      ring_site CH with OH0 OH0: [0.0104, 0, 0.293]
      ring_site CH0 with OH: [-0.0029, 0, 0.136]
      ring_site CH0 with OH OH0: [0, -0.011, 0]
      ring_site CH0 with OH0: [0, 0.0032, 0]
      ring_site CH0 with OH0 OH0: [0, -0.009, 0]
      ring_site =CH- with OH0: [0.0016, 0, 0.127]
      ring_site =C< with OH: [-0.0018, 0, 0.09]
      ring_site =C< with OH OH0: [0, -0.0035, 0]
      ring_site =C< with OH0: [0.0018, 0, 0.326]
      ring_site =C< with OH0 OH0 =O: [0, 0.0449, 0]
      ring_site =C< with OH0 =O: [0.064, 0, -0.035]
      ring_site =C< with =O: [0.0208, 0, 0.053]
      ring_site aCH with aO: [0.0028, 0, 0.064]
      ring_site aC with OH: [0.0033, 0, -0.124]
      ring_site aC with OH0: [-0.0011, 0, 0.024]
      ring_site aC with aO: [-0.0004, 0, -0.1]
      ring_site OH0 with =CH-: [0, 0.006, 0]
      ring_site OH0 with =CH- =CH-: [0, -0.0031, 0]
      ring_site OH0 with =CH- =C<: [0, 0.0107, 0]
      ring_site OH0 with =C<: [0.0029, 0, 0.124]
      ring_site OH0 with =C< =C<: [-0.0046, 0, 0.324]
    correction:
      # Places are log(N), H, O, N, S, F, Cl and Br with I; all but the first per heavy atom.
      # A centre at the stretched distance r adds (1 + r) exp(-r) times its numbers times
      # 1, CH3, CH2, CH, CH0, ring atoms, aromatic atoms, double bonds, triple bonds, OH, -O-, =O, NH with NH2, zagreb2 - zagreb1 and wiener/N^2; all but the first per heavy atom.
      stretch: [1.61, 1.34, 5.14, 0, 0, 0, 0, 0]
      centres:
        - {at: [2.539, 0.789, 0.256, 0, 0, 0, 0, 0], adds: [0.00686, 0.0401, -0.0072, -0.226, 0.0413, -0.016, 0.0206, -0.0106, 0.1819, 0.0097, -0.167, 0.2349, 0, 0.019, -0.0177]}
        - {at: [1.936, 2.055, 0, 0, 0, 0, 0, 0], adds: [-0.08621, 0.0222, 0.0152, 0.0607, -0.1741, -0.0081, -0.0189, 0.0197, 0.1602, -0.0155, -0.0347, 0.2357, 0, -0.012, -0.1215]}
        - {at: [2.083, 1.518, 0.263, 0, 0, 0, 0, 0], adds: [-0.22017, -0.091, 0.0098, -0.0565, -0.1551, 0.0335, 0.0074, 0.0846, 0.0576, -0.0363, -0.0715, -0.0629, 0, 0.0159, 0.0965]}
        - {at: [2.321, 1.316, 0, 0, 0, 0, 0, 0], adds: [-0.2083, -0.0744, 0.0012, 0.0703, 0.1708, 0.0057, -0.0033, -0.0166, 0.0287, 0.1121, 0.1515, -0.186, 0, 0.0049, 0.2143]}
        - {at: [0, 4, 0, 0, 0, 0, 0, 0], adds: [0.01231, 0.0053, -0.0062, 0.0029, 0.011, -0.0039, -0.0015, 0.0087, -0.0105, 0.0008, 0.0046, 0.0174, 0, -0.0003, -0.078]}
        - {at: [2.981, 0.678, 0.022, 0, 0, 0, 0, 0], adds: [-0.07384, -0.2085, 0.016, 0.0359, -0.375, 0.0371, 0.0242, 0.0903, 0.2409, -0.064, -0.1107, 0.0753, 0, -0.0211, 0.6099]}
        - {at: [3.001, 0.796, 0.403, 0, 0, 0, 0, 0], adds: [0.03877, 0.1152, -0.0244, 0.1966, -0.1449, 0.0129, -0.0317, 0.041, -0.0326, -0.1456, 0.2482, -0.1709, 0, 0.0315, -0.4149]}
        - {at: [2.264, 1.961, 0.105, 0, 0, 0, 0, 0], adds: [-0.1076, -0.0714, 0.0057, -0.0243, -0.1688, 0.0077, 0.0174, 0.0387, -0.2177, -0.0429, -0.0818, 0.0586, 0, 0.0191, 0.2379]}
        - {at: [1.843, 0.924, 0.492, 0, 0, 0, 0, 0], adds: [0.06797, -0.1284, 0.0217, 0.0022, 0.2341, 0.0308, -0.0037, -0.0228, 0.0704, 0.1223, 0.1234, 0.0133, 0, 0, -0.277]}
        - {at: [3.031, 1.765, 0.078, 0, 0, 0, 0, 0], adds: [0.02135, 0.0757, 0.0183, -0.1458, 0.2813, -0.0651, -0.0149, -0.0419, -0.075, 0.1016, -0.1705, 0.0473, 0, -0.0316, -0.6601]}
        - {at: [2.249, 1.054, 0.105, 0, 0, 0, 0, 0], adds: [0.00897, 0.0602, -0.0276, 0.1133, 0.039, -0.0114, 0.0007, -0.0364, -0.1017, 0.0497, 0.104, -0.1851, 0, -0.0033, 0.5476]}
        - {at: [1.298, 1.667, 0.276, 0, 0, 0, 0, 0], adds: [0.03593, 0.2505, -0.0392, 0.0256, 0.7127, -0.0276, -0.0112, -0.1382, -0.3607, -0.1237, 0.3028, -0.0577, 0, -0.0142, -0.418]}
        - {at: [1.749, 0.894, 0.349, 0, 0, 0, 0, 0], adds: [-0.08736, 0.0494, 0.0021, 0.1748, -0.0036, 0.0008, -0.0431, 0.0517, 0.2318, 0.0542, -0.0774, -0.0228, 0, 0.0052, -0.0619]}
        - {at: [2.991, 0.626, 0.233, 0, 0, 0, 0, 0], adds: [-0.02928, -0.1, -0.0044, -0.0652, -0.0379, 0.0406, 0.0182, 0.0327, 0.1709, -0.028, -0.086, 0.2446, 0, 0.0558, -0.2616]}
        - {at: [2.777, 0.712, 0.146, 0, 0, 0, 0, 0], adds: [-0.07206, -0.0822, -0.0071, -0.0738, -0.018, 0.0245, 0.0299, -0.0077, 0.0987, -0.0042, -0.0658, 0.2016, 0, 0.015, 0.2434]}
        - {at: [1.826, 1.623, 0.162, 0, 0, 0, 0, 0], adds: [0.00064, 0.0447, -0.0278, 0.0953, -0.0697, -0.0036, 0.0116, -0.0146, -0.3102, -0.0792, 0.0603, -0.0758, 0, 0.0012, 0.2436]}
        - {at: [1.541, 1.569, 0, 0, 0, 0, 0, 0], adds: [0.0092, -0.0576, 0.002, -0.0245, 0.0151, 0.0025, 0.004, -0.0078, 0.1222, 0.0992, -0.0011, 0.0691, 0, -0.0095, -0.4047]}
        - {at: [2.267, 0.988, 0.416, 0, 0, 0, 0, 0], adds: [-0.03368, -0.0286, 0.0197, -0.1116, -0.0704, 0.0016, -0.0075, 0.0541, 0.2784, 0.005, 0.0049, -0.0192, 0, -0.0149, -0.2052]}
        - {at: [2.854, 1.334, 0.233, 0, 0, 0, 0, 0], adds: [0.14449, 0.1319, -0.0202, 0.2076, 0.0953, 0.0186, -0.0258, -0.0794, -0.3, 0.0634, 0.2393, -0.1038, 0, -0.0109, -0.4561]}
        - {at: [2.643, 0.91, 0.027, 0, 0, 0, 0, 0], adds: [-0.01562, -0.0802, -0.0034, 0.067, -0.0055, 0.0133, 0.0147, -0.0139, 0.0257, 0.014, 0.1085, -0.0963, 0, -0.0244, 0.59]}
        - {at: [2.213, 2.176, 0, 0, 0, 0, 0, 0], adds: [0.00411, 0.0147, 0.0265, -0.0181, -0.205, -0.0186, -0.0273, 0.1036, 0.2853, -0.0747, -0.1485, 0.238, 0, 0.0021, -0.0549]}
        - {at: [2.619, 1.696, 0.135, 0, 0, 0, 0, 0], adds: [-0.08964, 0.0333, -0.0054, 0.0386, 0.1149, -0.0054, 0.0017, -0.0532, -0.3901, 0.0607, 0.0698, -0.1148, 0, -0.0056, -0.0635]}
        - {at: [2.342, 0.874, 0.193, 0, 0, 0, 0, 0], adds: [-0.11802, 0.1054, -0.0212, -0.0744, -0.0063, -0.0286, 0.0079, -0.0175, 0.0835, 0.0112, -0.1037, 0.0689, 0, -0.0008, 0.4]}
        - {at: [1.099, 0.333, 0.667, 0, 0, 0, 0, 0], adds: [-0.0175, 0.0062, 0.0174, -0.0667, -0.169, -0.0047, -0.0151, 0.0716, 0, -0.1826, 0.1883, 0.093, 0, -0.0117, 0.1817]}
        - {at: [1.839, 1.06, 0, 0, 0, 0, 0, 0], adds: [0.06593, -0.1898, 0.0077, -0.0697, 0.0093, 0.0077, 0.0109, 0.0615, 0.3094, 0.1869, -0.1271, -0.0893, 0, 0.0298, -0.0809]}
        - {at: [0.693, 2, 0.5, 0, 0, 0, 0, 0], adds: [0.0075, -0.0596, 0.0055, -0.0078, 0.0207, 0.0081, 0.0061, 0.0365, 0.103, 0.0877, -0.2323, 0.0355, 0, 0.0072, -0.1089]}
        - {at: [2.472, 0.624, 0.322, 0, 0, 0, 0, 0], adds: [0.1387, 0.0137, -0.0008, -0.3038, -0.0192, -0.0333, 0.028, 0.0114, 0.2312, -0.0139, -0.2466, 0.2507, 0, 0.0204, -0.0284]}
        - {at: [2.559, 1.335, 0.077, 0, 0, 0, 0, 0], adds: [0.04554, 0.0673, -0.0199, 0.1632, 0.1966, -0.0026, -0.0057, -0.0864, -0.3216, 0.0598, 0.2585, -0.2208, 0, -0.0205, 0.2793]}
        - {at: [1.645, 1.181, 0.194, 0, 0, 0, 0, 0], adds: [-0.03617, 0.231, -0.0429, 0.3142, -0.1217, -0.0317, -0.049, 0.0578, -0.0422, -0.1113, 0.0661, -0.235, 0, -0.0122, 0.2247]}
        - {at: [1.901, 1.672, 0.314, 0, 0, 0, 0, 0], adds: [0.15749, -0.1433, 0.0225, -0.2219, 0.2166, 0.0399, 0.0167, 0.0556, 0.1537, -0.0297, -0.0435, 0.0575, 0, 0.0266, -0.3285]}
        - {at: [0.828, 2.556, 0, 0, 0, 0, 0, 0], adds: [0.00639, 0.0073, 0.0369, -0.0145, 0.1266, 0.007, -0.0077, -0.0914, 0.1117, -0.0792, -0.0142, -0.1887, 0, -0.0076, 0.1368]}
        - {at: [2.209, 1.651, 0.111, 0, 0, 0, 0, 0], adds: [0.16499, -0.0436, -0.0127, 0.1056, -0.128, 0.0158, 0.0139, -0.0008, -0.3258, 0.0031, 0.0645, -0.1224, 0, 0.0145, 0.3976]}
        - {at: [0.963, 1.222, 0, 0, 0, 0, 0, 0], adds: [0.02804, -0.0749, -0.0053, -0.0927, -0.1385, 0.0309, 0.0088, 0.1561, 0.1496, -0.1111, 0.0051, -0.1276, 0, -0.002, -0.0891]}
        - {at: [2.515, 1.096, 0.173, 0, 0, 0, 0, 0], adds: [-0.05887, 0.1173, -0.0282, 0.094, 0.0866, -0.0001, 0.0001, -0.0765, -0.2119, 0.0322, 0.1577, -0.0754, 0, -0.012, 0.275]}
        - {at: [1.491, 2.085, 0, 0, 0, 0, 0, 0], adds: [0.1039, 0.0732, 0.0095, 0.017, 0.0545, -0.0135, -0.0049, -0.1067, 0.0081, 0.0097, 0.058, 0.1804, 0, -0.0389, -0.3104]}
        - {at: [2.312, 1.612, 0.207, 0, 0, 0, 0, 0], adds: [-0.0809, -0.0698, -0.0038, 0.0286, -0.1689, 0.0336, 0.019, 0.0161, -0.2961, 0.0028, 0.0196, -0.1252, 0, 0.013, 0.2629]}
        - {at: [2.418, 1.2, 0.324, 0, 0, 0, 0, 0], adds: [0.05009, 0.0017, 0.0141, -0.0832, -0.1394, 0.0173, -0.0111, 0.0613, 0.2332, 0.0096, -0.0283, -0.0127, 0, -0.0025, -0.218]}
        - {at: [2.778, 1.954, 0.023, 0, 0, 0, 0, 0], adds: [0.24982, 0.0104, 0.0346, -0.2674, 0.2196, -0.0653, -0.0121, 0.0435, 0.1634, 0.044, -0.2792, 0.1268, 0, -0.0073, -0.476]}
        - {at: [2.408, 0.591, 0.533, 0, 0, 0, 0, 0], adds: [-0.03356, 0.1136, -0.0301, 0.0938, -0.1128, -0.0406, 0.0126, -0.0621, -0.4234, -0.1425, 0.3396, -0.2606, 0, -0.0462, 0.3422]}
        - {at: [2.03, 1.125, 0.264, 0, 0, 0, 0, 0], adds: [0.05236, 0.0913, -0.0059, 0.0937, -0.2349, -0.0094, -0.0334, 0.1038, 0.2705, -0.0429, -0.1125, -0.0873, 0, -0.0036, 0.234]}
        - {at: [1.947, 1.687, 0, 0, 0, 0, 0, 0], adds: [-0.04146, -0.0707, 0.0093, 0.0572, -0.0642, 0.0056, -0.0076, 0.0144, 0.1356, 0.0951, 0.0059, 0.0746, 0, 0.0061, -0.1428]}
        - {at: [1.822, 2, 0.163, 0, 0, 0, 0, 0], adds: [-0.03517, -0.018, -0.0127, -0.0841, 0.0461, -0.0002, 0.0413, -0.0686, -0.3967, -0.0905, 0.0097, 0.1308, 0, 0.0027, 0.1196]}
        - {at: [3.057, 1.229, 0.1, 0, 0, 0, 0, 0], adds: [-0.03219, 0.0709, -0.0082, 0.1804, 0.0514, -0.0057, -0.0189, -0.0575, -0.1766, 0.0452, 0.1096, -0.0479, 0, -0.0402, -0.2035]}
        - {at: [2.347, 1.845, 0, 0, 0, 0, 0, 0], adds: [0.05016, -0.0289, 0.0211, -0.0162, -0.0191, -0.0137, -0.0204, 0.0742, 0.182, 0.0048, -0.061, 0.061, 0, 0.0102, -0.0318]}
        - {at: [1.7, 0.356, 0.465, 0, 0, 0, 0, 0], adds: [-0.02144, -0.1069, -0.005, 0.0926, 0.0011, 0.0045, 0.0253, -0.0876, -0.3751, 0.129, -0.0214, 0.071, 0, 0.0122, 0.2918]}
        - {at: [2.218, 0.621, 0.22, 0, 0, 0, 0, 0], adds: [-0.05916, 0.0677, -0.0124, -0.2051, -0.0713, -0.0507, 0.0174, 0.0218, 0.2634, 0.013, -0.339, 0.2088, 0, 0.0111, 0.4059]}
        - {at: [1.695, 1.366, 0.383, 0, 0, 0, 0, 0], adds: [0.03005, -0.0555, 0.023, -0.0688, 0.445, 0.0343, -0.0258, 0.0328, 0.3206, 0.0438, 0.0607, 0.0393, 0, 0.019, -0.6275]}
        - {at: [0.896, 0.833, 0.417, 0, 0, 0, 0, 0], adds: [0.01732, -0.0745, 0.0246, 0.0454, -0.0576, 0.0149, 0.0092, -0.0787, -0.3356, 0.1261, -0.1876, 0.0441, 0, 0.0117, -0.1381]}
  any:
    constants: [5.7868, 0.43864, -0.17691, -0.02798]
    features:
      wiener/N^2: [-0.08473, 0, 2.3166]
      zagreb1: [-0.00188, 0, -0.0665]
      zagreb2: [0.00188, 0, 0.0665]
      group CH4: [-0.002, 0.0342, -0.131]
      group CH3: [-0.0029, 0, -0.25]
      group CH2: [-0.0045, 0, -0.254]
      group CH: [-0.0043, 0, -0.197]
      group CH0: [-0.0089, 0, -0.142]
      group =CH2: [-0.0085, 0, -0.232]
      group =CH-: [-0.0028, 0, -0.21]
      group =C<: [0.0024, 0, -0.018]
      group =C=: [-0.0228, 0, -0.197]
      'group #CH': [-0.0138, 0, -0.078]
      'group #C-': [-0.0103, 0, -0.068]
      group aCH: [-0.0081, 0, -0.16]
      group aC: [0.0008, 0, -0.017]
      group NH3: [-0.0066, 0, 0.19]
      group NH2: [-0.0155, 0, 0.093]
      group NH: [-0.008, 0, 0.112]
      group NH0: [-0.0052, 0, 0.189]
      group =NH: [-0.023, 0, 0.106]
      group =N-: [-0.0136, 0, 0.136]
      'group #N': [-0.0094, 0, 0.075]
      group aN: [-0.008, 0, 0.041]
      group aNH: [-0.0065, 0, 0.148]
      group aN<: [-0.0052, 0, 0.186]
      group OH2: [0.0022, 0, 0.182]
      group OH: [-0.0059, 0, 0.191]
      group OH0: [0.0014, 0, 0.037]
      group =O: [-0.0056, 0, 0.01]
      group aO: [0.0033, 0, 0.001]
      group FH: [0.0015, 0, -0.176]
      group F: [-0.0035, 0, -0.288]
      group SH2: [0.0082, 0, -0.012]
      group SH: [0.01, 0, -0.099]
      group SH0: [-0.0009, 0, -0.095]
      group =S: [0.0019, 0, -0.113]
      group aS: [0.0025, 0, -0.169]
      group ClH: [0.0007, 0, -0.132]
      group Cl: [-0.0044, 0, -0.24]
      group BrH: [0.0089, 0, 0.127]
      group Br: [0.0051, 0, 0.048]
      group IH: [0.0078, 0, 0.296]
      group I: [0.0039, 0, 0.236]
      ring_atom CH2: [-0.0029, 0, 0.165]
      ring_atom CH: [-0.01, 0, 0.177]
      ring_atom CH0: [-0.0123, 0, 0.306]
      ring_atom =CH-: [-0.0032, 0, 0.037]
      ring_atom =C<: [-0.0029, 0, 0.074]
      ring_atom =C=: [-0.0005, 0, 0.12]
      'ring_atom #C-': [-0.0005, 0, 0.12]
      ring_atom aCH: [-0.001, 0, 0.124]
      ring_atom aC: [-0.0015, 0, 0.184]
      ring_atom NH: [0.0066, 0, 0.326]
      ring_atom NH0: [-0.0135, 0, 0.144]
      ring_atom =N-: [0.0047, 0, 0.168]
      ring_atom aN: [0.0012, 0, 0.056]
      ring_atom aNH: [0.0017, 0, 0.213]
      ring_atom aN<: [-0.0058, 0, 0.113]
      ring_atom OH0: [-0.0133, 0, 0.079]
      ring_atom aO: [0.0024, 0, 0.073]
      ring_atom SH0: [0.0003, 0, 0.144]
      ring_atom aS: [-0.0014, 0, 0.06]
      ring 3: [-0.0146, 0, -0.495]
      ring 4: [-0.0235, 0, -0.601]
      ring 5: [0.0015, 0, -0.676]
      ring 6: [-0.0123, 0, -0.263]
      ring 7: [-0.0106, 0, -0.428]
      ring 8: [-0.0049, 0.0394, -0.142]
      ring 9: [-0.0049, -0.0158, -0.142]
      ring 10: [-0.0049, -0.0242, -0.142]
      ring 12: [-0.0049, 0.0727, -0.142]
      ring 13: [-0.0049, 0.0522, -0.142]
      ring 14: [-0.0049, 0.0388, -0.142]
      ring 15: [-0.0049, 0.0035, -0.142]
      ring 16: [-0.0049, -0.0297, -0.142]
      ring 17: [-0.0049, -0.0433, -0.142]
      ring 18: [-0.0049, -0.0075, -0.142]
      aromatic_ring 4: [-0.0067, 0.0053, -0.453]
      aromatic_ring 5: [-0.0099, 0, -0.65]
      aromatic_ring 6: [-0.006, 0, -0.511]
      aromatic_ring 7: [-0.0067, 0.0098, -0.453]
      aromatic_ring 16: [-0.0067, 0.0084, -0.453]
      bond single CH3 CH3: [-0.0005, -0.0091, -0.058]
      bond single CH3 CH2: [0.0001, 0, -0.147]
      bond single CH3 CH: [0.0013, 0, -0.081]
      bond single CH3 CH0: [-0.0012, 0, 0.232]
      bond single CH3 =CH-: [0.0034, 0, -0.034]
      bond single CH3 =C<: [0.0032, 0, 0.027]
      'bond single CH3 #C-': [0.0022, 0.0461, 0.052]
      bond single CH3 aC: [0.0025, 0, 0.083]
      bond single CH3 NH2: [-0.0017, -0.0002, -0.103]
      bond single CH3 NH: [-0.0022, 0, -0.093]
      bond single CH3 NH0: [0.0026, 0, -0.056]
      bond single CH3 =N-: [0, 0.0066, 0.131]
      bond single CH3 aN<: [0.0049, 0, 0.132]
      bond single CH3 OH: [-0.0061, -0.0035, -0.066]
      bond single CH3 OH0: [-0.0018, 0, -0.073]
      bond single CH3 F: [0.004, 0.0288, 0.005]
      bond single CH3 SH: [-0.0089, -0.0094, 0.015]
      bond single CH3 SH0: [-0.0154, 0, 0.055]
      bond single CH3 Cl: [0.0035, 0.0553, 0.104]
      bond single CH3 Br: [-0.0013, 0.0117, -0.01]
      bond single CH3 I: [0.0024, -0.0249, -0.04]
      bond single CH2 CH2: [0.0078, 0, -0.021]
      bond single CH2 CH: [0.0119, 0, -0.036]
      bond single CH2 CH0: [0.0104, 0, 0.001]
      bond single CH2 =CH-: [-0.0019, 0, 0.084]
      bond single CH2 =C<: [-0.0005, 0, 0.032]
      'bond single CH2 #C-': [0.0049, 0, 0.044]
      bond single CH2 aC: [0.0112, 0, -0.004]
      bond single CH2 NH2: [-0.0118, 0, -0.069]
      bond single CH2 NH: [0.0004, 0, -0.131]
      bond single CH2 NH0: [0.0098, 0, -0.015]
      bond single CH2 =N-: [0.003, 0, 0.092]
      bond single CH2 aN<: [0.0081, 0, 0.075]
      bond single CH2 OH: [-0.0162, 0, -0.022]
      bond single CH2 OH0: [0.0007, 0, 0.002]
      bond single CH2 F: [0.0062, 0, 0.009]
      bond single CH2 SH: [-0.0083, 0, -0.024]
      bond single CH2 SH0: [-0.0031, 0, 0.091]
      bond single CH2 Cl: [0.0099, 0, 0.107]
      bond single CH2 Br: [0.0056, 0, -0.037]
      bond single CH2 I: [0.0034, 0, -0.044]
      bond single CH CH: [0.0189, 0, -0.109]
      bond single CH CH0: [0.0096, 0, -0.109]
      bond single CH =CH-: [0.006, 0, -0.056]
      bond single CH =C<: [0.0032, 0, -0.116]
      'bond single CH #C-': [-0.0036, 0, -0.138]
      bond single CH aC: [0.0165, 0, -0.185]
      bond single CH NH2: [0.016, 0, 0.07]
      bond single CH NH: [0.0031, 0, -0.246]
      bond single CH NH0: [0.0106, 0, -0.078]
      bond single CH =N-: [0.0021, 0.0205, 0.049]
      bond single CH aN<: [0.0073, 0.0048, -0.031]
      bond single CH OH: [-0.0156, 0, 0.031]
      bond single CH OH0: [0.0069, 0, -0.149]
      bond single CH F: [-0.0002, 0, -0.062]
      bond single CH SH: [-0.0011, -0.0553, 0.043]
      bond single CH SH0: [-0.002, 0, 0.031]
      bond single CH Cl: [-0.0062, 0, 0.067]
      bond single CH Br: [-0.0163, 0, 0.087]
      bond single CH I: [0.003, 0.0132, -0.021]
      bond single CH0 CH0: [-0.0041, 0, 0.169]
      bond single CH0 =CH-: [0.0061, 0, -0.011]
      bond single CH0 =C<: [-0.0051, 0, -0.076]
      'bond single CH0 #C-': [0.0062, 0, -0.001]
      bond single CH0 aC: [0.0104, 0, -0.118]
      bond single CH0 NH2: [0.013, -0.0237, -0.058]
      bond single CH0 NH: [-0.0071, 0, -0.256]
      bond single CH0 NH0: [-0.0085, -0.0365, 0.023]
      bond single CH0 =N-: [-0.0038, -0.0162, 0.088]
      bond single CH0 aN<: [-0.005, 0, 0.05]
      bond single CH0 OH: [-0.0213, 0, 0.02]
      bond single CH0 OH0: [-0.0011, 0, -0.092]
      bond single CH0 F: [0.0029, 0, -0.162]
      bond single CH0 SH: [0.0029, -0.0106, 0.058]
      bond single CH0 SH0: [-0.0096, 0.0481, 0.066]
      bond single CH0 Cl: [0.0005, 0, 0.217]
      bond single CH0 Br: [-0.0124, 0, 0.081]
      bond single CH0 I: [0.0034, -0.0004, -0.011]
      bond single =CH- =CH-: [0.0224, 0, 0.041]
      bond single =CH- =C<: [0.0159, 0, -0.07]
      'bond single =CH- #C-': [0.0005, -0.0047, -0.031]
      bond single =CH- aC: [-0.0068, 0, -0.073]
      bond single =CH- NH2: [0.0093, -0.0347, 0.107]
      bond single =CH- NH: [0.0066, 0, 0.094]
      bond single =CH- NH0: [0.0013, 0, 0.099]
      bond single =CH- =N-: [0.0021, -0.0025, 0.078]
      bond single =CH- aN<: [0.0031, 0.0085, 0.067]
      bond single =CH- OH: [-0.0009, 0.0026, 0.091]
      bond single =CH- OH0: [0.0039, 0, 0.034]
      bond single =CH- F: [-0.0071, 0.0017, -0.061]
      bond single =CH- SH: [0.002, 0, 0.182]
      bond single =CH- SH0: [-0.0004, 0.018, 0.188]
      bond single =CH- Cl: [-0.0001, -0.0166, -0.046]
      bond single =CH- Br: [-0.0069, -0.005, -0.055]
      bond single =CH- I: [-0.0005, 0, -0.021]
      bond single =C< =C<: [-0.0038, 0, -0.078]
      'bond single =C< #C-': [-0.0057, 0, -0.052]
      bond single =C< aC: [-0.0126, 0, 0.055]
      bond single =C< NH2: [0.0266, 0, 0.18]
      bond single =C< NH: [0.0006, 0, 0.024]
      bond single =C< NH0: [-0.0083, 0, 0.231]
      bond single =C< =N-: [-0.0024, 0, 0.095]
      bond single =C< aN<: [-0.0089, 0.001, 0.04]
      bond single =C< OH: [0.0011, 0, 0.197]
      bond single =C< OH0: [-0.0022, 0, 0.047]
      bond single =C< F: [-0.0136, 0, -0.082]
      bond single =C< SH: [0.0059, 0.0549, 0.197]
      bond single =C< SH0: [-0.0094, 0, 0.132]
      bond single =C< Cl: [-0.0004, 0, -0.076]
      bond single =C< Br: [-0.01, -0.0069, -0.032]
      bond single =C< I: [-0.0002, -0.0063, -0.011]
      'bond single #C- #C-': [0.0009, -0.0142, -0.089]
      'bond single #C- aC': [0.0056, 0, -0.086]
      'bond single #C- NH2': [0.0045, -0.0042, 0.079]
      'bond single #C- NH': [-0.0008, 0.0137, 0.017]
      'bond single #C- NH0': [-0.0031, -0.0054, 0.064]
      'bond single #C- =N-': [-0.0009, 0.0097, 0.054]
      'bond single #C- aN<': [-0.0029, 0, 0.008]
      'bond single #C- OH': [-0.0049, -0.0196, -0.055]
      'bond single #C- OH0': [-0.0016, -0.0059, -0.116]
      'bond single #C- F': [-0.001, 0, -0.067]
      'bond single #C- SH': [0.0039, 0, 0.128]
      'bond single #C- SH0': [-0.0004, 0.0239, 0.11]
      'bond single #C- Cl': [0.0021, 0.0095, 0.043]
      'bond single #C- Br': [-0.0049, -0.002, -0.03]
      'bond single #C- I': [0.001, 0.0195, 0.045]
      bond single aC aC: [0.0113, 0, 0.038]
      bond single aC NH2: [0.0139, 0, 0.174]
      bond single aC NH: [-0.0004, 0, 0.022]
      bond single aC NH0: [-0.0187, 0, 0.137]
      bond single aC =N-: [-0.0051, 0, -0.01]
      bond single aC aN<: [-0.0127, 0, -0.027]
      bond single aC OH: [0.0095, 0, 0.125]
      bond single aC OH0: [0.0013, 0, -0.036]
      bond single aC F: [0.002, 0, -0.218]
      bond single aC SH: [-0.0005, 0, 0.271]
      bond single aC SH0: [-0.0324, 0, 0.075]
      bond single aC Cl: [0.0057, 0, -0.056]
      bond single aC Br: [-0.0089, 0, -0.069]
      bond single aC I: [-0.0139, 0, -0.015]
      bond single NH2 NH2: [-0.005, 0, -0.058]
      bond single NH2 NH: [-0.0021, 0, -0.079]
      bond single NH2 NH0: [0.0048, -0.0473, -0.028]
      bond single NH2 =N-: [0.0112, -0.0195, -0.055]
      bond single NH2 aN<: [0.0076, 0, -0.036]
      bond single NH2 OH: [-0.0124, 0, -0.008]
      bond single NH2 OH0: [-0.0075, 0, 0.007]
      bond single NH2 SH: [0.0092, 0, 0.044]
      bond single NH2 SH0: [0.0141, 0, 0.059]
      bond single NH2 Cl: [-0.0002, 0, -0.011]
      bond single NH2 Br: [0.006, 0, 0.097]
      bond single NH2 I: [0.0045, 0, 0.073]
      bond single NH NH: [-0.0024, 0, -0.043]
      bond single NH NH0: [-0.0074, -0.0039, -0.097]
      bond single NH =N-: [0.0051, 0.0389, -0.11]
      bond single NH aN<: [-0.0051, 0, -0.145]
      bond single NH OH: [-0.015, -0.0025, 0.028]
      bond single NH OH0: [-0.0115, -0.0193, -0.052]
      bond single NH F: [-0.001, 0, -0.04]
      bond single NH SH: [0.0131, 0, 0.059]
      bond single NH SH0: [0.0089, 0.0009, 0.021]
      bond single NH Cl: [-0.0012, 0, -0.005]
      bond single NH Br: [0.0028, 0, 0.119]
      bond single NH I: [0.0048, 0, 0.082]
      bond single NH0 NH0: [-0.0135, 0.0235, 0.052]
      bond single NH0 =N-: [0.002, 0.0006, -0.057]
      bond single NH0 aN<: [-0.0117, 0, -0.037]
      bond single NH0 OH: [-0.0176, -0.02, 0.064]
      bond single NH0 OH0: [-0.0125, -0.0242, -0.002]
      bond single NH0 F: [-0.0019, 0, -0.079]
      bond single NH0 SH: [0.0171, 0, 0.073]
      bond single NH0 SH0: [0.0067, 0.0208, 0.091]
      bond single NH0 Cl: [-0.0022, 0.015, 0.002]
      bond single NH0 Br: [-0.0003, 0.0252, 0.142]
      bond single NH0 I: [0.0052, 0.019, 0.092]
      bond single =N- =N-: [-0.0093, -0.0253, -0.109]
      bond single =N- aN<: [-0.011, -0.019, -0.113]
      bond single =N- OH: [0.0225, 0, 0.228]
      bond single =N- OH0: [0.0149, -0.0001, 0.105]
      bond single =N- F: [-0.001, 0, -0.04]
      bond single =N- SH: [0.0075, 0, 0.041]
      bond single =N- SH0: [0.0023, 0, 0.029]
      bond single =N- Cl: [-0.0095, -0.0354, -0.075]
      bond single =N- Br: [-0.0009, 0, 0.08]
      bond single =N- I: [0.0021, 0, 0.053]
      bond single aN< aN<: [-0.0127, 0, -0.118]
      bond single aN< OH: [-0.0026, 0.0091, 0.132]
      bond single aN< OH0: [0.002, 0, 0.026]
      bond single aN< F: [-0.0019, 0, -0.079]
      bond single aN< SH: [0.0114, 0, 0.055]
      bond single aN< SH0: [0.0006, 0, 0.033]
      bond single aN< Cl: [-0.0045, 0, -0.021]
      bond single aN< Br: [-0.004, 0, 0.103]
      bond single aN< I: [0.0024, 0, 0.062]
      bond single OH OH: [0.0003, 0, -0.022]
      bond single OH OH0: [-0.0023, -0.0432, 0.014]
      bond single OH SH0: [-0.0026, 0, 0.036]
      bond single OH0 OH0: [0.0023, 0.0413, -0.043]
      bond single OH0 F: [-0.001, 0, -0.04]
      bond single OH0 SH: [0.0039, 0, 0.014]
      bond single OH0 SH0: [0.0008, 0, -0.001]
      bond single OH0 Cl: [-0.001, 0, 0.007]
      bond single OH0 Br: [-0.0032, 0, 0.023]
      bond single OH0 I: [0.0003, 0, 0.01]
      bond single F SH0: [-0.001, 0, -0.04]
      bond single SH SH: [-0.0022, 0, -0.071]
      bond single SH SH0: [0.0017, 0, -0.057]
      bond single SH0 SH0: [-0.0036, 0, -0.078]
      bond single SH0 Cl: [-0.001, 0, 0.007]
      bond single SH0 Br: [-0.0032, 0, 0.023]
      bond single SH0 I: [0.0003, 0, 0.01]
      bond double =CH2 =CH2: [-0.0028, -0.0126, -0.031]
      bond double =CH2 =CH-: [-0.0063, 0, -0.127]
      bond double =CH2 =C<: [-0.0037, 0, -0.071]
      bond double =CH2 =C=: [-0.0026, 0.0095, -0.037]
      bond double =CH2 =NH: [-0.0071, 0, -0.013]
      bond double =CH2 =N-: [-0.0077, 0, -0.03]
      bond double =CH2 =O: [0.009, 0.0514, -0.031]
      bond double =CH2 =S: [0.0012, 0, 0.033]
      bond double =CH- =CH-: [-0.0068, 0, 0.028]
      bond double =CH- =C<: [0.0072, 0, -0.015]
      bond double =CH- =C=: [-0.002, -0.004, -0.014]
      bond double =CH- =NH: [-0.0101, 0, -0.017]
      bond double =CH- =N-: [-0.0045, 0, 0.003]
      bond double =CH- =O: [0.0155, 0, -0.078]
      bond double =CH- =S: [0.0015, 0.0031, 0.039]
      bond double =C< =C<: [-0.0153, 0, 0.034]
      bond double =C< =C=: [-0.0082, -0.0079, -0.026]
      bond double =C< =NH: [-0.0177, 0, -0.028]
      bond double =C< =N-: [-0.0122, 0, -0.054]
      bond double =C< =O: [0.0052, 0, -0.084]
      bond double =C< =S: [0.0023, 0, 0.071]
      bond double =C= =C=: [-0.005, -0.004, -0.039]
      bond double =C= =NH: [-0.0099, 0, 0.043]
      bond double =C= =N-: [-0.0119, 0, 0.066]
      bond double =C= =O: [-0.0142, 0, -0.066]
      bond double =C= =S: [-0.0001, -0.0142, -0.033]
      bond double =NH =NH: [0.003, 0, 0.006]
      bond double =NH =N-: [0.0001, 0, 0.002]
      bond double =NH =O: [-0.0032, 0, 0.004]
      bond double =N- =N-: [0.0023, 0, -0.006]
      bond double =N- =O: [-0.0043, -0.0056, -0.014]
      bond double =N- =S: [0.0003, 0, 0.006]
      'bond triple #CH #CH': [-0.0024, 0.0249, 0.067]
      'bond triple #CH #C-': [-0.0055, 0, 0.012]
      'bond triple #CH #N': [0.0026, 0.0224, -0.028]
      'bond triple #C- #C-': [-0.0021, 0, 0.087]
      'bond triple #C- #N': [0.0038, 0, -0.062]
      bond aromatic aCH aCH: [0.0038, 0, -0.098]
      bond aromatic aCH aC: [0.01, 0, -0.038]
      bond aromatic aCH aN: [0.0018, 0, 0.118]
      bond aromatic aCH aNH: [-0.0062, 0, 0.23]
      bond aromatic aCH aN<: [-0.0006, 0, 0.187]
      bond aromatic aCH aO: [0.0147, 0, -0.05]
      bond aromatic aCH aS: [0.0012, 0, -0.001]
      bond aromatic aC aC: [-0.0034, 0, -0.128]
      bond aromatic aC aN: [0.0016, 0, 0.06]
      bond aromatic aC aNH: [0.0173, 0, 0.297]
      bond aromatic aC aN<: [-0.0107, 0, 0.131]
      bond aromatic aC aO: [0.0103, 0, -0.09]
      bond aromatic aC aS: [-0.0039, 0, -0.042]
      bond aromatic aN aN: [0.0052, 0, -0.019]
      bond aromatic aN aNH: [0.0119, 0, -0.057]
      bond aromatic aN aN<: [0.0041, 0, -0.123]
      bond aromatic aN aO: [-0.0011, -0.0085, -0.048]
      bond aromatic aN aS: [-0.0013, -0.0161, -0.108]
      bond aromatic aNH aNH: [0.0107, 0, 0.036]
      bond aromatic aNH aN<: [0.0081, 0, 0.023]
      bond aromatic aNH aO: [0.0042, 0, 0.007]
      bond aromatic aNH aS: [0.0031, 0, -0.029]
      bond aromatic aN< aN<: [-0.0083, 0, -0.075]
      bond aromatic aN< aO: [-0.0017, 0, -0.046]
      bond aromatic aN< aS: [-0.0045, 0, -0.081]
      bond aromatic aO aO: [0.002, 0, -0.02]
      bond aromatic aO aS: [0.0003, 0, -0.019]
      bond aromatic aS aS: [-0.0013, 0, -0.019]
      mean_distance Cl: [-0.0042, 0, 0.066]
      atom CH2 with CH3 CH2: [-0.003, 0, 0.076]
      atom CH2 with CH3 CH: [-0.0019, 0, 0.009]
      atom CH2 with CH3 CH0: [-0.0014, 0, 0.047]
      atom CH2 with CH3 =C<: [0.0105, 0, 0.04]
      atom CH2 with CH3 aC: [-0.0033, 0, -0.103]
      atom CH2 with CH3 NH: [0.0096, 0, 0.102]
      atom CH2 with CH3 NH0: [-0.0002, 0, -0.107]
      atom CH2 with CH3 OH0: [0.007, 0, 0.081]
      atom CH2 with CH2 CH2: [0.0043, 0, -0.018]
      atom CH2 with CH2 CH: [-0.0012, 0, 0.021]
      atom CH2 with CH2 CH0: [0.0093, 0, -0.097]
      atom CH2 with CH2 =CH-: [-0.0003, 0, -0.047]
      atom CH2 with CH2 =C<: [0.0086, 0, -0.037]
      'atom CH2 with CH2 #C-': [-0.0045, 0, 0.032]
      atom CH2 with CH2 aC: [-0.0084, 0, -0.122]
      atom CH2 with CH2 NH2: [-0.0011, 0, 0.147]
      atom CH2 with CH2 NH0: [-0.0014, 0, -0.124]
      atom CH2 with CH2 =N-: [-0.0034, 0, -0.077]
      atom CH2 with CH2 OH: [0.0036, 0, -0.097]
      atom CH2 with CH2 SH: [0.0001, 0, 0.009]
      atom CH2 with CH2 SH0: [0.0055, 0, -0.022]
      atom CH2 with CH2 Cl: [-0.0022, 0, 0.088]
      atom CH2 with CH2 Br: [-0.0002, 0, 0.116]
      atom CH2 with CH CH: [0.0046, 0, 0.083]
      atom CH2 with CH CH0: [0.0007, 0, -0.095]
      atom CH2 with CH =CH-: [0.008, 0, 0.003]
      atom CH2 with CH aC: [-0.0009, 0, -0.014]
      atom CH2 with CH NH: [-0.0058, 0, -0.073]
      atom CH2 with CH NH0: [-0.0002, 0, -0.032]
      atom CH2 with CH OH: [-0.0016, 0, -0.081]
      atom CH2 with CH OH0: [-0.0065, 0, -0.094]
      atom CH2 with CH0 OH: [0.0036, 0, 0.222]
      atom CH2 with =C< =C<: [-0.0068, 0, -0.058]
      atom CH2 with =C< NH0: [-0.0039, 0, 0.026]
      atom CH2 with =C< OH0: [0.0096, 0, 0.083]
      atom CH2 with =C< Cl: [-0.0012, 0, 0.083]
      'atom CH2 with #C- aC': [-0.0071, 0, -0.138]
      atom CH2 with aC aC: [-0.0044, 0, -0.019]
      atom CH2 with aC NH: [-0.0063, 0, -0.075]
      atom CH2 with aC OH: [0.0009, 0, 0.034]
      atom CH2 with aC Br: [0.0102, 0, 0.17]
      atom CH2 with OH0 OH0: [-0.0044, 0, 0.019]
      atom CH with CH3 CH3 CH2: [0.0064, 0, -0.051]
      atom CH with CH3 CH3 CH: [-0.0019, 0, 0.007]
      atom CH with CH3 CH3 aC: [0.0061, 0, -0.072]
      atom CH with CH3 CH3 NH: [0.0023, 0, 0.042]
      atom CH with CH3 CH3 OH0: [-0.0012, 0, 0.059]
      atom CH with CH3 CH2 CH2: [-0.0063, 0, -0.048]
      atom CH with CH3 CH2 =C<: [0, 0.0283, 0]
      atom CH with CH3 CH2 OH: [-0.0046, 0, -0.202]
      atom CH with CH2 CH2 CH2: [-0.0121, 0, -0.108]
      atom CH with CH2 CH2 CH: [-0.0062, 0, -0.081]
      atom CH with CH2 CH2 CH0: [0.0009, 0, 0.048]
      atom CH with CH2 CH2 =C<: [0.0004, 0, -0.025]
      atom CH with CH2 CH2 NH0: [0.0065, 0, -0.045]
      atom CH with CH2 CH2 OH: [0.0026, 0, -0.06]
      atom CH with CH2 CH2 OH0: [0.0059, 0, -0.026]
      atom CH with CH2 CH CH: [0.0028, 0, 0.038]
      atom CH with CH2 CH =C<: [0.0005, 0, 0.032]
      atom CH with CH2 CH NH0: [0.0042, 0, 0.045]
      atom CH with CH2 CH OH: [-0.0076, 0, 0.112]
      atom CH with CH2 CH0 =C<: [0, 0.0344, 0]
      atom CH with CH2 =C< aC: [0, -0.0313, 0]
      atom CH with CH2 =C< NH2: [0.0131, 0, 0.355]
      atom CH with CH2 =C< NH: [0, 0.0178, 0]
      atom CH with CH CH OH: [-0.0055, 0, -0.067]
      atom CH0 with CH3 CH3 CH3 CH2: [-0.0037, 0, -0.085]
      atom CH0 with CH3 CH3 CH3 CH: [0.0034, 0, 0.006]
      atom CH0 with CH3 CH3 CH3 =C<: [-0.0014, 0, 0.006]
      atom CH0 with CH3 CH3 CH3 aC: [0.0022, 0, -0.064]
      atom CH0 with CH3 CH3 CH3 OH0: [-0.0047, 0, -0.137]
      atom CH0 with CH3 CH3 CH2 CH2: [0.0012, 0, 0.093]
      atom CH0 with CH3 CH2 CH CH: [0.005, 0, 0.03]
      atom CH0 with CH3 CH2 CH CH0: [0, 0.0308, 0]
      atom CH0 with CH3 CH2 CH =C<: [0.0094, 0, 0.068]
      atom CH0 with CH0 CH0 F F: [0.0029, 0, -0.029]
      atom CH0 with CH0 F F F: [-0.0068, 0, -0.007]
      atom CH0 with =C< F F F: [0.0039, 0, 0.008]
      atom CH0 with aC F F F: [-0.0013, 0, -0.012]
      atom =CH- with CH3 =CH-: [0.0019, 0, 0.085]
      atom =CH- with CH2 =CH2: [0.0031, 0, -0.148]
      atom =CH- with CH2 =CH-: [-0.015, 0, 0.137]
      atom =CH- with CH2 =C<: [-0.0023, 0, -0.09]
      atom =CH- with CH2 =O: [0.0022, 0, 0.135]
      atom =CH- with CH =CH-: [0.0058, 0, 0.002]
      atom =CH- with =CH2 =C<: [0, -0.027, 0]
      atom =CH- with =CH2 aC: [-0.0014, 0, -0.035]
      atom =CH- with =CH- =CH-: [-0.0016, 0, -0.069]
      atom =CH- with =CH- =C<: [0.0036, 0, -0.032]
      atom =CH- with =CH- aC: [0.0067, 0, 0.149]
      atom =CH- with =C< =C<: [0.0009, 0, -0.089]
      atom =CH- with =C< NH: [0.0037, 0, 0.091]
      atom =CH- with =C< NH0: [0.005, 0, 0.057]
      atom =C< with CH3 CH3 =CH-: [-0.007, 0, -0.055]
      atom =C< with CH3 CH2 =O: [-0.0004, 0, 0.041]
      atom =C< with CH3 =CH- =C<: [-0.0036, 0, -0.038]
      atom =C< with CH3 NH =O: [0.0051, 0, -0.007]
      atom =C< with CH3 OH0 =O: [0.002, 0, -0.094]
      atom =C< with CH2 CH2 =O: [0.004, 0, 0.045]
      atom =C< with CH2 CH =O: [-0.003, 0, 0.021]
      atom =C< with CH2 CH0 =O: [0.0071, 0, 0.083]
      atom =C< with CH2 =CH- =O: [0.0008, 0, -0.052]
      atom =C< with CH2 =C< =O: [-0.0043, 0, -0.03]
      atom =C< with CH2 NH2 =O: [0.0018, 0, 0.026]
      atom =C< with CH2 NH =O: [-0.0041, 0, -0.031]
      atom =C< with CH2 NH0 =O: [-0.0015, 0, 0.033]
      atom =C< with CH2 OH =O: [-0.0073, 0, -0.074]
      atom =C< with CH2 OH0 =O: [-0.0043, 0, -0.12]
      atom =C< with CH NH =O: [-0.0028, 0, -0.075]
      atom =C< with CH NH0 =O: [0.0043, 0, 0.041]
      atom =C< with CH OH =O: [-0.0095, 0, -0.071]
      atom =C< with CH OH0 =O: [-0.0032, 0, -0.107]
      atom =C< with CH0 NH =O: [-0.0053, 0, -0.13]
      atom =C< with CH0 OH =O: [0.0033, 0, -0.062]
      atom =C< with CH0 OH0 =O: [-0.005, 0, -0.048]
      atom =C< with =CH- aC =O: [-0.0044, 0, -0.032]
      atom =C< with =CH- NH =O: [-0.0003, 0, 0.076]
      atom =C< with =CH- OH =O: [0.011, 0, 0.079]
      atom =C< with =CH- OH0 =O: [-0.0058, 0, -0.009]
      atom =C< with =C< =C< OH: [0, 0.0386, 0]
      atom =C< with =C< aC =O: [0.0004, 0, -0.012]
      atom =C< with =C< NH =O: [-0.0062, 0, -0.07]
      atom =C< with =C< OH =O: [0.0066, 0, -0.036]
      atom =C< with =C< OH0 =O: [0.0014, 0, -0.026]
      atom =C< with aC NH2 =O: [0.0094, 0, 0.085]
      atom =C< with aC NH =O: [0.0102, 0, 0.053]
      atom =C< with aC NH0 =O: [0.0024, 0, 0.02]
      atom =C< with aC OH =O: [0.0056, 0, 0.348]
      atom =C< with aC OH0 =O: [-0.0002, 0, -0.109]
      atom =C< with aC =O Cl: [-0.0117, 0, -0.157]
      atom =C< with NH2 OH0 =O: [0.0005, 0, 0.056]
      atom =C< with NH NH =O: [0.0074, 0, 0.115]
      atom =C< with NH NH0 =O: [0.0006, 0, 0.04]
      atom =C< with NH OH0 =O: [-0.0032, 0, 0.029]
      atom =C< with NH0 NH0 =O: [-0.0013, 0, -0.026]
      atom =C< with NH0 OH0 =O: [0.0026, 0, -0.005]
      'atom #C- with CH2 #C-': [-0.005, 0, -0.037]
      'atom #C- with CH2 #N': [0.0034, 0, 0.037]
      'atom #C- with =C< #N': [0.0016, 0, 0.097]
      'atom #C- with aC #N': [0.0039, 0, -0.004]
      atom aCH with aCH aCH: [0.0087, 0, -0.087]
      atom aCH with aCH aC: [-0.0018, 0, 0.076]
      atom aCH with aCH aNH: [-0.0069, 0, 0.034]
      atom aCH with aCH aS: [-0.0006, 0, 0.038]
      atom aCH with aC aC: [-0.0037, 0, -0.08]
      atom aCH with aC aNH: [-0.0029, 0, -0.065]
      atom aCH with aC aS: [0.0016, 0, -0.015]
      atom aC with CH3 aCH aC: [0.0031, 0, 0.133]
      atom aC with CH3 aCH aN: [0.0013, 0, 0.037]
      atom aC with CH3 aC aC: [0.0117, 0, 0.223]
      atom aC with CH3 aC aN: [0.0063, 0, 0.148]
      atom aC with CH2 aCH aC: [0.0026, 0, 0.015]
      atom aC with CH2 aCH aN: [0, 0.0645, 0]
      atom aC with CH2 aC aC: [0.0064, 0, 0.115]
      atom aC with CH aCH aC: [0.0023, 0, -0.041]
      atom aC with CH0 aCH aCH: [0.0027, 0, -0.123]
      atom aC with =CH- aCH aCH: [0.0042, 0, -0.002]
      atom aC with =CH- aCH aC: [-0.0022, 0, 0.016]
      atom aC with =C< aCH aCH: [0.0046, 0, -0.029]
      atom aC with =C< aCH aC: [-0.0068, 0, -0.069]
      atom aC with =C< aCH aN: [-0.0016, 0, -0.015]
      atom aC with =C< aC aC: [-0.0084, 0, -0.033]
      atom aC with =C< aC aN: [-0.0075, 0, -0.098]
      'atom aC with #C- aCH aCH': [0.0045, 0, 0.071]
      'atom aC with #C- aCH aC': [0.0077, 0, 0.096]
      'atom aC with #C- aC aC': [0, 0.0404, 0]
      atom aC with aCH aCH aC: [0.007, 0, -0.039]
      atom aC with aCH aCH NH2: [-0.0037, 0, -0.048]
      atom aC with aCH aCH NH: [0.0039, 0, -0.011]
      atom aC with aCH aCH NH0: [0.0037, 0, 0.138]
      atom aC with aCH aCH =N-: [0.0043, 0, 0.044]
      atom aC with aCH aCH OH: [0.0002, 0, 0.066]
      atom aC with aCH aCH F: [-0.0067, 0, -0.016]
      atom aC with aCH aCH Cl: [-0.0056, 0, 0.04]
      atom aC with aCH aCH I: [0.0007, 0, 0.057]
      atom aC with aCH aC aC: [-0.0061, 0, 0.105]
      atom aC with aCH aC NH2: [-0.0014, 0, -0.062]
      atom aC with aCH aC NH0: [-0.0061, 0, -0.066]
      atom aC with aCH aC =N-: [0.0012, 0, -0.011]
      atom aC with aCH aC aN: [0.0045, 0, -0.035]
      atom aC with aCH aC aNH: [-0.0045, 0, -0.011]
      atom aC with aCH aC aN<: [-0.0015, 0, -0.025]
      atom aC with aCH aC OH: [-0.0068, 0, -0.057]
      atom aC with aCH aC OH0: [0.0027, 0, 0.077]
      atom aC with aCH aC F: [0.0073, 0, 0.016]
      atom aC with aCH aC SH0: [-0.0003, 0, 0.08]
      atom aC with aCH aC aS: [0.001, 0, -0.022]
      atom aC with aCH aC Cl: [-0.002, 0, 0.018]
      atom aC with aCH aC Br: [-0.0051, 0, -0.023]
      atom aC with aC aC aC: [-0.0084, 0, -0.019]
      atom aC with aC aC aN: [-0.001, 0, -0.044]
      atom aC with aC aC OH: [0.0027, 0, -0.12]
      atom aC with aC aC OH0: [-0.0032, 0, -0.074]
      atom aC with aC aC F: [0.0033, 0, -0.044]
      atom aC with aC aC Cl: [0.01, 0, -0.042]
      atom aC with aC aC Br: [0.0041, 0, 0.03]
      atom aC with aC aN aN: [0.0085, 0, 0.105]
      atom NH with CH3 =C<: [0.0027, 0, -0.025]
      atom NH with CH2 CH2: [-0.0059, 0, -0.05]
      atom NH with CH2 CH: [0.0105, 0, 0.13]
      atom NH with CH2 =C<: [0.0035, 0, 0.025]
      atom NH with CH2 aC: [-0.0035, 0, -0.086]
      atom NH with CH =C<: [-0.0006, 0, -0.089]
      atom NH with =C< =C<: [-0.0062, 0, -0.042]
      atom NH with =C< aC: [0.0082, 0, 0.141]
      atom NH with =C< NH2: [-0.0072, 0, -0.036]
      atom NH with aC aC: [0.002, 0, 0.022]
      atom NH0 with CH3 CH3 CH2: [0.011, 0, 0.065]
      atom NH0 with CH3 CH3 =C<: [0.0017, 0, 0.09]
      atom NH0 with CH3 =C< =C<: [-0.005, 0, -0.068]
      atom NH0 with CH3 =C< aC: [-0.0006, 0, 0.051]
      atom NH0 with CH2 CH2 CH2: [0.004, 0, 0.065]
      atom NH0 with CH2 CH2 CH: [0.0078, 0, 0.042]
      atom NH0 with CH2 CH2 =C<: [-0.0024, 0, -0.011]
      atom NH0 with CH2 CH2 aC: [-0.0041, 0, -0.01]
      atom NH0 with CH2 =C< =C<: [-0.0118, 0, -0.148]
      atom =N- with CH2 =C<: [0.0066, 0, 0.002]
      atom =N- with =C< =C<: [-0.0023, 0, 0.003]
      atom =N- with =C< aC: [0, -0.0124, 0]
      atom =N- with =C= aC: [-0.0009, 0, -0.071]
      atom aN with aCH aCH: [-0.0069, 0, -0.04]
      atom aN with aC aN: [0.0034, 0, 0.073]
      atom aNH with aC aC: [0.0096, 0, 0.066]
      atom OH0 with CH3 =C<: [0.0102, 0, -0.03]
      atom OH0 with CH3 aC: [0.0009, 0, 0.065]
      atom OH0 with CH2 CH: [0.0099, 0, 0.025]
      atom OH0 with CH2 =C<: [-0.0176, 0, 0.079]
      atom OH0 with CH2 aC: [0.006, 0, 0.049]
      atom OH0 with CH CH: [0.0034, 0, 0.082]
      atom OH0 with CH =C<: [-0.0007, 0, 0.037]
      atom OH0 with CH aC: [0.0001, 0, 0.034]
      atom OH0 with CH0 =C<: [0.0033, 0, -0.013]
      atom OH0 with =C< =C<: [-0.0059, 0, -0.136]
      atom OH0 with aC aC: [-0.0049, 0, -0.063]
      atom aO with aC aC: [-0.0029, 0, -0.029]
      atom SH0 with CH2 =C<: [-0.0024, 0, -0.031]
      atom SH0 with aC aC: [-0.0008, 0, 0.031]
      atom aS with aCH aC: [-0.0014, 0, 0.002]
      atom aS with aC aC: [0.0027, 0, 0.035]
      two_apart CH3 CH3: [0.0013, 0, 0.04]
      two_apart CH3 CH2: [0.0009, 0, -0.081]
      two_apart CH3 CH: [-0.0018, 0, 0.004]
      two_apart CH3 CH0: [-0.0003, 0, 0.07]
      two_apart CH3 =CH2: [-0.0008, 0, -0.034]
      two_apart CH3 =CH-: [-0.0011, 0, -0.041]
      two_apart CH3 =C<: [0.0006, 0, -0.051]
      'two_apart CH3 #C-': [0.0002, 0, 0.049]
      two_apart CH3 aCH: [-0.0031, 0, -0.086]
      two_apart CH3 aC: [-0.0034, 0, -0.042]
      two_apart CH3 NH: [0.0017, 0, 0]
      two_apart CH3 NH0: [-0.0003, 0, -0.011]
      two_apart CH3 =N-: [-0.0004, 0, 0.02]
      two_apart CH3 aN: [-0.0014, 0, -0.017]
      two_apart CH3 OH: [0.0015, 0, 0.038]
      two_apart CH3 =O: [0.002, 0, -0.042]
      two_apart CH2 CH2: [0, 0, 0.048]
      two_apart CH2 CH: [0.0004, 0, -0.043]
      two_apart CH2 CH0: [0.0025, 0, -0.006]
      two_apart CH2 =CH2: [0.0017, 0, -0.029]
      two_apart CH2 =C<: [-0.0016, 0, 0.04]
      'two_apart CH2 #C-': [-0.0016, 0, -0.025]
      two_apart CH2 aCH: [-0.0017, 0, -0.025]
      two_apart CH2 aC: [-0.0028, 0, 0.083]
      two_apart CH2 NH2: [-0.0029, 0, -0.014]
      two_apart CH2 NH: [-0.0018, 0, -0.022]
      two_apart CH2 NH0: [0.0018, 0, -0.072]
      two_apart CH2 =N-: [0.0024, 0, 0.053]
      two_apart CH2 aN: [0.0024, 0, 0.053]
      two_apart CH2 OH: [0.0031, 0, 0.023]
      two_apart CH2 OH0: [0.0028, 0, -0.007]
      two_apart CH2 =O: [0.0017, 0, 0.132]
      two_apart CH2 F: [0.0032, 0, 0.089]
      two_apart CH2 Cl: [-0.0017, 0, -0.003]
      two_apart CH2 Br: [-0.0031, 0, -0.079]
      two_apart CH CH: [0.0018, 0, 0.033]
      two_apart CH CH0: [-0.0031, 0, -0.075]
      two_apart CH =CH-: [0.0017, 0, -0.067]
      two_apart CH aCH: [0.0011, 0, -0.046]
      two_apart CH NH: [-0.0011, 0, -0.046]
      two_apart CH NH0: [-0.0006, 0, -0.026]
      two_apart CH OH: [-0.0021, 0, 0.044]
      two_apart CH OH0: [0.0014, 0, -0.01]
      two_apart CH =O: [0.0017, 0, 0.111]
      two_apart CH Cl: [-0.0016, 0, 0.024]
      two_apart CH0 CH0: [-0.0023, 0, -0.062]
      two_apart CH0 =C<: [-0.0003, 0, -0.034]
      two_apart CH0 aCH: [0.0033, 0, -0.055]
      two_apart CH0 aC: [-0.0016, 0, -0.035]
      two_apart CH0 NH: [-0.0001, 0, -0.029]
      two_apart CH0 OH: [0.0007, 0, 0.031]
      two_apart CH0 =O: [-0.0013, 0, -0.084]
      two_apart CH0 F: [-0.0014, 0, 0.007]
      two_apart CH0 Cl: [-0.001, 0, 0.123]
      two_apart =CH2 =C<: [0.0016, 0, 0.081]
      two_apart =CH- =CH-: [0.0018, 0, 0.084]
      two_apart =CH- aCH: [0.0032, 0, 0.036]
      two_apart =CH- aC: [0.0008, 0, 0.056]
      two_apart =CH- NH: [-0.0013, 0, -0.02]
      two_apart =CH- NH0: [0.0008, 0, 0.031]
      two_apart =CH- OH: [0.0023, 0, 0.026]
      two_apart =CH- OH0: [-0.0001, 0, 0.056]
      two_apart =CH- =O: [-0.0001, 0, 0.055]
      two_apart =C< =C<: [0.0031, 0, 0.02]
      'two_apart =C< #C-': [0.0006, 0, 0.063]
      two_apart =C< aCH: [0.0023, 0, 0.046]
      two_apart =C< aC: [-0.0018, 0, 0.042]
      two_apart =C< NH2: [-0.0011, 0, 0.087]
      two_apart =C< NH: [0.0002, 0, 0.026]
      two_apart =C< =N-: [0.0012, 0, -0.005]
      two_apart =C< aN: [-0.0014, 0, -0.03]
      two_apart =C< OH: [-0.0028, 0, -0.034]
      two_apart =C< =O: [0.0019, 0, 0.038]
      two_apart =C< F: [0.0004, 0, -0.051]
      two_apart =C< SH0: [-0.001, 0, -0.04]
      two_apart =C< Cl: [0.0017, 0, 0.006]
      two_apart =C< Br: [-0.0015, 0, -0.008]
      two_apart aCH aCH: [0.0016, 0, -0.005]
      two_apart aCH aC: [-0.0035, 0, 0]
      two_apart aCH NH2: [-0.0015, 0, -0.033]
      two_apart aCH NH: [0, 0, -0.044]
      two_apart aCH NH0: [-0.0002, 0, 0.074]
      two_apart aCH =N-: [0.0017, 0, 0.023]
      two_apart aCH aN: [0.0019, 0, 0.028]
      two_apart aCH aNH: [-0.0006, 0, -0.002]
      two_apart aCH aN<: [-0.0001, 0, 0.018]
      two_apart aCH OH: [-0.0007, 0, 0.036]
      two_apart aCH OH0: [-0.0017, 0, 0.012]
      two_apart aCH aO: [0.0021, 0, 0.012]
      two_apart aCH F: [-0.0012, 0, 0.003]
      two_apart aCH SH0: [-0.0017, 0, 0.011]
      two_apart aCH aS: [-0.0003, 0, -0.051]
      two_apart aCH Cl: [-0.0031, 0, 0]
      two_apart aCH I: [-0.0003, 0, 0.023]
      two_apart aC aC: [-0.0004, 0, 0.014]
      two_apart aC NH2: [0.0001, 0, -0.092]
      two_apart aC NH0: [0.0009, 0, -0.004]
      two_apart aC =N-: [0.0023, 0, 0]
      'two_apart aC #N': [0.0008, 0, -0.002]
      two_apart aC aNH: [0.0007, 0, 0.001]
      two_apart aC aN<: [0.0008, 0, 0.019]
      two_apart aC OH0: [0.0016, 0, -0.007]
      two_apart aC aO: [0.0002, 0, 0.037]
      two_apart aC SH0: [-0.0006, 0, 0.026]
      two_apart aC aS: [-0.0012, 0, -0.054]
      two_apart aC Cl: [0.004, 0, -0.027]
      two_apart aC Br: [0.0026, 0, 0.046]
      two_apart NH2 NH: [-0.0019, 0, -0.047]
      two_apart NH2 aN: [0.002, 0, 0.06]
      two_apart NH2 =O: [0.0056, 0, 0.096]
      two_apart NH NH: [0.0024, 0, 0.044]
      two_apart NH =N-: [0.0007, 0, 0.046]
      two_apart NH OH0: [-0.0004, 0, 0.019]
      two_apart NH =O: [0.0013, 0, 0.013]
      two_apart NH =S: [0.001, 0, 0.018]
      two_apart NH0 NH0: [0.0005, 0, 0.006]
      two_apart NH0 OH0: [-0.0013, 0, -0.025]
      two_apart NH0 =O: [-0.0017, 0, -0.054]
      two_apart aN aN<: [0, 0, -0.033]
      two_apart aN aS: [0.0007, 0, 0.067]
      two_apart aN Cl: [0.0005, 0, -0.011]
      two_apart OH =O: [0.0017, 0, 0.053]
      two_apart OH0 OH0: [0.0022, 0, 0.073]
      two_apart OH0 =O: [-0.0006, 0, -0.062]
      two_apart =O Cl: [-0.0026, 0, -0.085]
      two_apart F F: [-0.0002, 0, 0.021]
      two_apart Cl Cl: [-0.0003, 0, 0.045]
      junction 3 CH: [-0.0304, 0.0191, 0.213]
      junction 3 CH0: [-0.0092, -0.0209, 0.014]
      junction 3 =C<: [0.0186, 0, -0.558]
      junction 3 aC: [0.0131, 0, -0.164]
      junction 3 NH0: [-0.0097, 0, 0.187]
      junction 3 aN<: [0.007, 0, -0.182]
      junction 4 CH: [-0.0341, -0.0564, 0.248]
      junction 4 CH0: [-0.0128, 0, 0.049]
      junction 4 =C<: [0.015, 0, -0.523]
      junction 4 aC: [0.0094, 0.0364, -0.129]
      junction 4 NH0: [-0.0133, 0.0112, 0.223]
      junction 4 aN<: [0.0034, 0, -0.147]
      junction 5 CH: [-0.0486, 0, 0.736]
      junction 5 CH0: [-0.0274, 0, 0.814]
      junction 5 =C<: [0.0162, 0.0044, -0.186]
      junction 5 aC: [0.0046, 0, 0.088]
      junction 5 NH0: [-0.0121, 0.0285, 0.559]
      junction 5 aN<: [0.0046, 0.0077, 0.19]
      junction 6 CH: [-0.0394, 0, 0.924]
      junction 6 CH0: [-0.0032, 0, 0.295]
      junction 6 =C<: [0.0208, 0, -0.433]
      junction 6 aC: [0.0233, 0, -0.101]
      junction 6 NH0: [-0.0133, -0.0377, 0.493]
      junction 6 aN<: [0.0034, 0, 0.124]
      ring_site CH2 with NH: [0.0049, 0, 0.07]
      ring_site CH2 with NH0: [-0.0014, 0, 0.3]
      ring_site CH2 with =N-: [0.0099, 0, 0.055]
      ring_site CH2 with OH0: [0.002, 0, 0.154]
      ring_site CH2 with OH0 OH0: [-0.0056, 0, 0]
      ring_site CH2 with SH0: [0.0084, 0, 0.027]
      ring_site CH with NH2: [0, -0.0859, 0]
      ring_site CH with NH: [0.0055, 0, 0.119]
      ring_site CH with NH0: [0.0034, 0, -0.198]
      ring_site CH with NH0 OH0: [0, -0.0334, 0]
      ring_site CH with OH: [-0.0002, 0, 0.078]
      ring_site CH with OH0: [0.0018, 0, 0.048]
      ring_site CH with OH0 OH0: [0.0123, 0, 0.312]
      ring_site CH0 with OH: [0.0003, 0, 0.232]
      ring_site CH0 with OH0: [0, 0.0019, 0]
      ring_site =CH- with NH: [0.0005, 0, 0.056]
      ring_site =CH- with NH0: [0.0015, 0, 0.073]
      ring_site =CH- with OH0: [0.0016, 0, 0.103]
      ring_site =C< with NH: [0, 0.0194, 0]
      ring_site =C< with NH NH =O: [-0.0057, 0, -0.042]
      ring_site =C< with NH NH0 =O: [-0.016, 0, -0.027]
      ring_site =C< with NH =N-: [0, -0.0238, 0]
      ring_site =C< with NH =O: [0.0068, 0, 0.022]
      ring_site =C< with NH0 NH0 =O: [0.008, 0, 0.096]
      ring_site =C< with NH0 =O: [0.0115, 0, 0.104]
      ring_site =C< with =N-: [0.0048, 0, 0.039]
      ring_site =C< with OH: [-0.0025, 0, -0.026]
      ring_site =C< with OH0: [-0.0037, 0, 0.107]
      ring_site =C< with OH0 =O: [0.0301, 0, 0.032]
      ring_site =C< with =O: [0.0134, 0, 0.062]
      ring_site =C< with Cl: [0.0038, 0, -0.028]
      ring_site aCH with aN: [-0.0005, 0, 0.047]
      ring_site aCH with aN aN: [0.0004, 0, 0.059]
      ring_site aCH with aN aNH: [0, 0, 0.106]
      ring_site aCH with aN aN<: [0.0001, 0, -0.063]
      ring_site aCH with aNH: [-0.0103, 0, -0.074]
      ring_site aCH with aN<: [0.0008, 0, 0.078]
      ring_site aCH with aO: [0.0045, 0, 0.122]
      ring_site aCH with aS: [0.0011, 0, 0.056]
      ring_site aC with NH2: [-0.0036, 0, -0.244]
      ring_site aC with NH2 aN: [-0.0036, 0, -0.055]
      ring_site aC with NH2 aN aN: [0, 0.0161, 0]
      ring_site aC with NH: [-0.0008, 0, -0.072]
      ring_site aC with NH aN aN: [0, 0.0263, 0]
      ring_site aC with NH0: [-0.0044, 0, 0.073]
      ring_site aC with NH0 aN: [0, -0.0065, 0]
      ring_site aC with =N-: [0.0015, 0, -0.037]
      ring_site aC with aN: [0.0008, 0, -0.141]
      ring_site aC with aN aN: [-0.005, 0, -0.21]
      ring_site aC with aN aN Cl: [0, 0.0085, 0]
      ring_site aC with aN aNH: [0, 0.0454, 0]
      ring_site aC with aN aN<: [0, -0.0079, 0]
      ring_site aC with aN OH: [0.0088, 0, 0.279]
      ring_site aC with aN OH0: [0, -0.0293, 0]
      ring_site aC with aN aS: [-0.0046, 0, 0.014]
      ring_site aC with aN Cl: [0.0019, 0, -0.045]
      ring_site aC with aNH: [-0.0018, 0, -0.315]
      ring_site aC with aN<: [-0.0018, 0, 0.086]
      ring_site aC with OH: [-0.0041, 0, -0.267]
      ring_site aC with OH0: [-0.0018, 0, 0.08]
      ring_site aC with aO: [0.0023, 0, 0.005]
      ring_site aC with F: [0.0041, 0, -0.106]
      ring_site aC with SH: [0, -0.1052, 0]
      ring_site aC with SH0: [-0.0011, 0, 0.246]
      ring_site aC with aS: [0.0052, 0, 0.209]
      ring_site aC with Cl: [0.0025, 0, 0.038]
      ring_site aC with Br: [-0.0006, 0, 0.024]
      ring_site aC with I: [-0.0053, 0, 0.007]
      ring_site NH with =CH- =C<: [0.0014, 0, 0.044]
      ring_site NH with =C<: [-0.0034, 0, 0.085]
      ring_site NH with =C< =C<: [-0.0106, 0, 0.039]
      ring_site NH0 with =CH- =C<: [-0.001, 0, 0.044]
      ring_site NH0 with =C<: [-0.0007, 0, -0.165]
      ring_site NH0 with =C< =C<: [-0.0114, 0, 0.002]
      ring_site =N- with =CH- =C<: [0, 0.0258, 0]
      ring_site =N- with =C<: [0.0058, 0, 0.058]
      ring_site =N- with =C< =C<: [0.0063, 0, 0.133]
      ring_site OH0 with =C<: [0.0026, 0, 0.156]
      ring_site OH0 with =C< =C<: [0.0282, 0, 0.193]
      ring_site SH0 with =C<: [0.0004, 0, -0.095]
    correction:
      # Places are log(N), H, O, N, S, F, Cl and Br with I; all but the first per heavy atom.
      # A centre at the stretched distance r adds (1 + r) exp(-r) times its numbers times
      # 1, CH3, CH2, CH, CH0, ring atoms, aromatic atoms, double bonds, triple bonds, OH, -O-, =O, NH with NH2, zagreb2 - zagreb1 and wiener/N^2; all but the first per heavy atom.
      stretch: [0.99, 0.8, 3.59, 4.27, 9.93, 4.95, 4.86, 6.51]
      centres:
        - {at: [2.702, 0.79, 0.2, 0.039, 0.001, 0.002, 0.001, 0.002], adds: [-0.24018, 0.074, -0.0115, -0.1834, -0.0869, 0.0102, -0.001, -0.0562, 0.2661, 0.0065, -0.0271, -0.0913, 0.1285, 0.0138, 0.054]}
        - {at: [1.548, 0.258, 0, 0, 0, 0, 0.017, 0.692], adds: [0.06024, -0.0979, -0.0177, -0.1138, 0.1024, 0.0032, 0.0015, 0.0241, 0.0813, 0.1376, -0.096, 0.0855, -0.0303, 0.0183, -0.5228]}
        - {at: [1.507, 1.225, 0, 0, 0.475, 0, 0, 0], adds: [0.00802, 0.0129, -0.0438, 0.1027, 0.0813, 0.0341, -0.0039, -0.0478, 0.3991, 0.0883, -0.1248, -0.0949, -0.0284, 0.0063, -0.2835]}
        - {at: [1.893, 1.676, 0.007, 0.006, 0.159, 0, 0.008, 0], adds: [-0.0145, -0.0833, 0.0069, -0.011, 0.078, -0.0088, 0.0033, 0.039, -0.1757, -0.0608, 0.0065, -0.0961, 0.1003, -0.0093, -0.0818]}
        - {at: [1.901, 1.933, 0, 0, 0, 0.004, 0.001, 0.001], adds: [-0.22333, -0.0981, 0.0343, 0.1069, 0.0741, -0.0227, -0.0004, -0.0012, -0.1225, 0.1562, 0.0075, 0.0576, 0.1306, -0.0329, 0.1321]}
        - {at: [2.367, 0.783, 0.04, 0.278, 0.003, 0.002, 0.005, 0.006], adds: [0.05734, 0.079, 0.005, 0.1961, -0.1179, -0.0276, -0.004, 0.0043, -0.1373, 0.1276, -0.1846, 0.1043, -0.2268, 0.0111, 0.0609]}
        - {at: [2.615, 0.046, 0.042, 0.006, 0, 0.593, 0.011, 0.007], adds: [-0.11883, 0.0619, -0.0163, -0.0437, -0.0551, 0.0347, 0.0064, 0.0198, -0.0184, 0.0656, -0.2535, 0.0128, 0.123, -0.0179, 0.2249]}
        - {at: [2.304, 0.462, 0.093, 0.036, 0, 0.005, 0.003, 0.23], adds: [0.02365, 0.0087, -0.0291, 0.0744, 0.0541, 0.0011, 0.0041, 0.0029, 0.1129, -0.1104, 0.0637, 0.1309, -0.1335, -0.0007, 0.2757]}
        - {at: [2.048, 0.179, 0.015, 0.005, 0, 0.032, 0.606, 0], adds: [-0.0308, 0.1058, 0.0115, -0.0201, -0.5804, -0.0485, 0.0078, -0.0364, -0.1807, 0.2006, -0.0726, 0.0517, 0.2011, -0.0037, -0.0925]}
        - {at: [2.627, 0.269, 0.058, 0.012, 0.004, 0.001, 0.315, 0.002], adds: [0.07704, -0.0109, -0.0308, -0.181, -0.0896, 0.0252, 0.0045, 0.0281, 0.2839, -0.1735, 0.0542, -0.0368, 0.0464, -0.0079, -0.3501]}
        - {at: [1.974, 0.605, 0.04, 0.004, 0.003, 0, 0, 0.451], adds: [0.05286, 0.0274, -0.0128, -0.0032, 0.0896, -0.0127, -0.0021, -0.0039, -0.215, 0.0102, -0.0986, -0.1256, 0.0535, -0.0077, -0.0151]}
        - {at: [1.735, 1.577, 0.013, 0, 0, 0, 0.004, 0.221], adds: [-0.09973, -0.0221, 0.002, 0.1729, 0.1397, -0.0137, 0.0012, 0.0015, -0.1783, -0.0588, 0.0655, 0.0895, -0.0525, -0.025, 0.3387]}
        - {at: [2.336, 0.668, 0.08, 0.042, 0, 0.009, 0.012, 0.106], adds: [-0.01976, 0.0034, -0.0208, 0.0911, 0.0176, -0.0042, -0.0035, 0.0077, 0.1296, 0.0275, 0.0324, 0.1399, -0.1207, 0.0004, 0.1623]}
        - {at: [1.923, 0.63, 0.03, 0.532, 0, 0, 0.004, 0], adds: [-0.08287, -0.0018, -0.0549, -0.4815, -0.0435, 0.0389, 0.0455, 0.0313, 0.461, -0.5065, -0.1084, -0.1906, 0.0966, 0.0234, -0.3397]}
        - {at: [2.528, 0.316, 0.045, 0.048, 0.003, 0.291, 0.015, 0.008], adds: [0.165, -0.0302, -0.0533, -0.1015, 0.0422, 0.0054, -0.0161, 0.1209, 0.0654, 0.1692, 0.0351, -0.1479, 0.0512, 0.0099, -0.6348]}
        - {at: [2.241, 0.791, 0.225, 0.035, 0.118, 0.001, 0.005, 0], adds: [0.03948, -0.0421, -0.0041, 0.0147, -0.0446, 0.0099, 0.0027, 0.0268, -0.0523, -0.0431, 0.0285, 0.1078, -0.0485, 0.0223, 0.046]}
        - {at: [1.942, 0.856, 0.011, 0.319, 0.147, 0, 0.003, 0], adds: [0.08632, 0.0303, 0.0061, 0.1002, -0.0522, -0.0254, 0.0026, 0.0304, -0.3328, -0.0507, -0.1201, -0.0737, -0.0896, 0.0109, -0.0192]}
        - {at: [1.982, 1.512, 0.233, 0.006, 0, 0, 0, 0], adds: [-0.15547, -0.0061, 0.0064, 0.0807, 0.0438, -0.0039, 0.0033, -0.0253, -0.213, 0.0846, 0.0305, 0.0175, 0.2059, -0.0022, 0.3171]}
        - {at: [2.94, 0.838, 0.066, 0.062, 0.002, 0.002, 0.009, 0.001], adds: [0.01568, 0.0443, -0.0053, -0.1686, -0.0942, -0.0099, -0.0036, -0.0495, 0.3497, 0.0981, -0.0892, -0.0793, 0.079, 0.0017, -0.0581]}
        - {at: [1.988, 0.201, 0.009, 0, 0, 0.414, 0.253, 0], adds: [-0.13499, 0.1028, 0.051, 0.1705, 0.2378, -0.0451, -0.0157, -0.1223, -0.2006, 0.1184, 0.2601, -0.0872, 0.0528, 0.0213, 0.279]}
        - {at: [1.814, 0.149, 0, 0, 0, 0.437, 0.058, 0.216], adds: [-0.12812, 0.0291, 0.062, -0.1078, -0.0835, 0.0134, 0.0115, 0.0312, 0.1075, -0.0614, 0.1116, 0.1369, 0.0152, 0.014, 0.4449]}
        - {at: [1.099, 0, 0, 0.333, 0, 0, 0, 0.333], adds: [0.03111, -0.0172, 0.0246, 0.0745, -0.1623, 0.0155, -0.0093, -0.1279, 0.4442, 0.0177, -0.0245, -0.3279, 0.072, 0.0022, -0.0774]}
        - {at: [2.417, 0.937, 0.049, 0.121, 0, 0.002, 0.003, 0], adds: [0.07653, 0.0397, 0.0097, 0.1783, -0.0687, -0.0332, -0.0114, -0.0167, -0.0673, 0.2569, -0.1262, 0.0837, -0.0842, -0.0011, 0.1093]}
        - {at: [2.533, 0.831, 0.327, 0.006, 0, 0, 0.001, 0.001], adds: [-0.01364, 0.0869, -0.0169, -0.1893, -0.0556, 0.0278, 0.0046, -0.0573, 0.1357, -0.0987, 0.0394, -0.106, 0.2008, 0.0222, 0.1754]}
        - {at: [0.621, 2.917, 0, 0, 0, 0, 0, 0], adds: [0.1588, 0.05, 0.13, -0.3113, -0.2431, 0.1031, -0.0226, -0.0411, 0.4894, -0.5203, 0.2198, 0.0005, -0.4035, -0.025, -0.4128]}
        - {at: [1.922, 1.092, 0.037, 0.092, 0.273, 0, 0, 0], adds: [0.06553, 0.0273, -0.033, -0.0582, 0.1213, -0.0019, 0.0023, 0.0123, -0.124, -0.1131, -0.0715, -0.3621, 0.1974, -0.001, -0.201]}
        - {at: [1.514, 0.519, 0, 0, 0, 0, 0.285, 0.359], adds: [0.01233, 0.0226, 0.0176, 0.003, 0.3415, 0.0077, 0.0008, -0.1075, -0.1993, -0.0909, -0.085, -0.1884, 0.0241, 0.0182, -0.1929]}
        - {at: [2.555, 0.757, 0.048, 0.109, 0.092, 0, 0.01, 0.001], adds: [-0.04162, -0.0159, 0.0106, 0.1029, -0.0956, -0.0197, -0.0069, 0.0166, -0.0339, 0.1152, -0.0761, 0.1285, -0.1645, 0.0118, -0.0013]}
        - {at: [1.474, 1.714, 0.083, 0.395, 0, 0, 0, 0], adds: [0.02836, 0.0005, -0.009, -0.1746, -0.0518, 0.0177, 0.0297, 0.0281, 0.0574, -0.2936, -0.0914, -0.0314, 0.0061, 0.0086, -0.0999]}
        - {at: [1.522, 0.286, 0, 0, 0.69, 0, 0, 0], adds: [0.01717, -0.0525, 0.0435, -0.0202, -0.0375, -0.0015, -0.0032, -0.0806, -0.086, -0.0363, 0.0032, -0.0306, -0.044, -0.0025, 0.0964]}
        - {at: [2.374, 1.827, 0.078, 0.011, 0.001, 0.001, 0.003, 0.002], adds: [0.23434, -0.0688, 0.0117, 0.0051, 0.0627, -0.0368, 0.0081, -0.0399, -0.0319, 0.2139, -0.052, -0.0248, 0.3105, -0.0228, 0.2381]}
        - {at: [1.854, 0.906, 0.43, 0.007, 0, 0, 0, 0.008], adds: [-0.08848, 0.0717, -0.013, 0.0182, -0.0008, 0.0312, 0.0033, -0.0215, -0.214, -0.1052, 0.0929, -0.0139, 0.1363, 0.0239, 0.3008]}
        - {at: [1.989, 1.729, 0.052, 0.182, 0, 0, 0, 0], adds: [-0.18436, -0.0081, 0.0292, 0.2679, -0.0184, -0.0414, 0.0003, -0.0019, -0.3428, 0.2246, -0.1233, 0.1312, -0.0215, -0.0131, 0.2529]}
        - {at: [2.233, 0.428, 0.031, 0.235, 0.003, 0.004, 0.17, 0], adds: [0.1052, 0.0349, -0.0074, 0.1915, -0.0243, 0.0005, -0.0094, 0.0377, -0.0585, 0.0002, -0.0738, 0.0964, -0.2749, 0.0034, -0.1479]}
        - {at: [1.721, 0.622, 0.101, 0.011, 0, 0.02, 0.418, 0], adds: [0.07429, -0.0105, -0.0166, 0.0086, -0.2096, -0.0072, 0.009, 0.0279, -0.1327, 0.0034, 0.0316, 0.0461, 0.1458, -0.0091, -0.2134]}
        - {at: [2.383, 1.114, 0.098, 0.002, 0, 0, 0.002, 0], adds: [0.03805, -0.0165, -0.0042, -0.0245, 0.0137, -0.016, -0.0005, -0.0294, 0.0928, 0.1549, -0.0308, -0.0199, 0.1731, -0.0066, 0.1154]}
        - {at: [2.071, 0.933, 0.247, 0.19, 0, 0.001, 0.001, 0.001], adds: [-0.01907, 0.0982, 0.0047, 0.2354, -0.0845, -0.0107, -0.0047, -0.0142, -0.3263, 0.1123, -0.0829, 0.1007, -0.0892, 0.0191, 0.2875]}
        - {at: [1.775, 1.579, 0, 0, 0, 0, 0.214, 0], adds: [0.10186, -0.1418, -0.0037, 0.1145, 0.1677, 0.0073, 0.0023, 0.0636, -0.1094, -0.0144, 0.0706, 0.0761, 0.0624, -0.0318, -0.127]}
        - {at: [2.342, 0.573, 0.028, 0.052, 0, 0.009, 0.163, 0.007], adds: [-0.20109, -0.0381, -0.0232, 0.0375, 0.0722, 0.0152, -0.0082, 0.0446, 0.1566, -0.0304, 0.0295, 0.0417, -0.1031, -0.0088, -0.2379]}
        - {at: [2.106, 0.361, 0.081, 0.01, 0.124, 0, 0.013, 0.189], adds: [-0.07583, -0.1328, -0.0324, -0.0224, 0.041, 0.0276, 0.0174, 0.0578, 0.3258, -0.2191, 0.1169, 0.309, -0.2195, 0.0185, 0.0505]}
        - {at: [1.897, 0.878, 0.246, 0.018, 0, 0, 0.198, 0.003], adds: [-0.05289, -0.0467, -0.0335, 0.0523, 0.1173, 0.0339, 0.004, 0.0501, -0.1059, -0.1322, 0.1013, 0.0343, 0.0757, -0.0014, -0.0322]}
        - {at: [1.722, 0.356, 0.027, 0, 0, 0.615, 0.019, 0], adds: [0.04152, 0.0729, 0.0079, 0.0677, -0.029, 0.0256, 0.0048, -0.0042, -0.1339, 0.0889, -0.2104, 0.0711, 0.0887, -0.0164, 0.4282]}
        - {at: [2.511, 0.559, 0.155, 0.026, 0.001, 0.008, 0.112, 0], adds: [0.15451, 0.0108, -0.0288, -0.1207, 0.0215, 0.0298, -0.0046, 0.0095, 0.2703, -0.0902, 0.0409, -0.0428, 0.0108, 0.0049, -0.1661]}
        - {at: [1.613, 0.1, 0, 0, 0, 0.093, 0.436, 0.221], adds: [0.0064, 0.0519, 0.0418, -0.0029, 0.1179, -0.0103, 0.0052, -0.1316, -0.1341, -0.0202, 0.0054, -0.0505, 0.033, 0.0323, -0.1587]}
        - {at: [2.909, 1.716, 0.062, 0.007, 0.001, 0, 0.001, 0.003], adds: [-0.02581, -0.037, -0.0016, -0.2044, 0.011, -0.0323, 0.0128, -0.0692, 0.248, 0.1513, -0.0842, -0.1333, 0.3808, -0.0159, 0.1328]}
        - {at: [1.461, 0.167, 0, 0, 0, 0.233, 0, 0.533], adds: [-0.0214, 0.0128, 0.0359, -0.1263, -0.1696, -0.002, -0.0009, 0.065, -0.1596, 0.107, -0.1316, -0.0264, 0.0552, 0.0007, -0.0873]}
        - {at: [2.494, 0.539, 0.117, 0.033, 0.002, 0.145, 0.004, 0.005], adds: [0.15091, -0.0137, -0.0481, -0.1062, -0.0064, 0.0065, -0.0154, 0.082, 0.1414, 0.1435, 0.0298, -0.1128, 0.0373, 0.0126, -0.5114]}
        - {at: [1.725, 0.691, 0.231, 0.011, 0, 0.295, 0.008, 0], adds: [0.08145, -0.0516, -0.0517, 0.0606, 0.0936, 0.0086, -0.0144, 0.1439, -0.2756, 0.183, 0.0963, -0.0894, 0.0969, 0.0131, -0.4636]}
