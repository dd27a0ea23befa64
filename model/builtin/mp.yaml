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
  rmse: 34.84
  leave_one_out_rmse: 41.2
errors:
  all: {rows: 6696, mae: 29, rmse: 41.2}
  core: {rows: 1211, mae: 20.5, rmse: 32.4}
  small: {rows: 65, mae: 30, rmse: 39.2}
  large: {rows: 483, mae: 25.2, rmse: 36.5}
  rings: {rows: 686, mae: 33.8, rmse: 47.7}
  hetero: {rows: 4251, mae: 31.1, rmse: 42.9}
  alkane: {rows: 85, mae: 15, rmse: 23.7}
  cycloalkane: {rows: 58, mae: 19.5, rmse: 25.8}
  alkene: {rows: 106, mae: 17.1, rmse: 26.4}
  alkyne: {rows: 35, mae: 15.5, rmse: 22}
  aromatic: {rows: 359, mae: 22.5, rmse: 33.2}
  alcohol: {rows: 155, mae: 21.3, rmse: 30}
  ether: {rows: 53, mae: 23, rmse: 39.5}
  ketone: {rows: 100, mae: 21.9, rmse: 31}
  aldehyde: {rows: 27, mae: 23.9, rmse: 42.8}
  acid: {rows: 67, mae: 25.1, rmse: 45.1}
  ester: {rows: 136, mae: 14.3, rmse: 27.2}
  other: {rows: 30, mae: 34.9, rmse: 54.9}
intervals:
  all: {low: -0.0773, high: 0.0997, scale: sum}
  core: {low: -0.0632, high: 0.0868, scale: sum}
  small: {low: -0.0879, high: 0.148, scale: sum}
  large: {low: -0.082, high: 0.073, scale: sum}
  rings: {low: -0.0844, high: 0.102, scale: sum}
  hetero: {low: -0.0806, high: 0.104, scale: sum}
  alkane: {low: -0.0558, high: 0.09, scale: sum}
  cycloalkane: {low: -0.0708, high: 0.0957, scale: sum}
  alkene: {low: -0.0566, high: 0.0949, scale: sum}
  alkyne: {low: -0.0728, high: 0.0728, scale: sum}
  aromatic: {low: -0.0626, high: 0.0848, scale: sum}
  alcohol: {low: -0.072, high: 0.088, scale: sum}
  ether: {low: -0.0758, high: 0.144, scale: sum}
  ketone: {low: -0.0527, high: 0.0983, scale: sum}
  acid: {low: -0.0692, high: 0.134, scale: sum}
  ester: {low: -0.0451, high: 0.0373, scale: sum}
  other: {low: -0.125, high: 0.198, scale: sum}
parts:
  saturated_hydrocarbon:
    constants: [6.13839425, 0.01330825, 0.121883, -0.00137875]
    features:
      wiener/N^2: [0.00534525, 0, 0.07042]
      zagreb1: [0.00477875, 0, -0.017925]
      zagreb2: [-0.00477875, 0, 0.017925]
      group CH4: [-0.0059925, 0.004075, -0.005025]
      group CH3: [-0.006565, 0, -0.14435]
      group CH2: [-0.0093775, 0, -0.07635]
      group CH: [-0.0030475, 0, -0.0699]
      group CH0: [-0.0008, 0, -0.029475]
      group =CH2: [-0.0051, 0, -0.031875]
      group =CH-: [-0.00519, 0, -0.0339]
      group =C<: [-0.004275, 0, -0.039675]
      group =C=: [-0.0043575, 0, -0.04125]
      'group #CH': [-0.0042675, 0, -0.03915]
      'group #C-': [-0.0043575, 0, -0.04125]
      group aCH: [-0.00519, 0, -0.0339]
      group aC: [-0.004275, 0, -0.039675]
      bond single CH3 CH3: [0.00605, 0.015525, 0.070275]
      bond single CH3 CH2: [0.0012875, 0, -0.01225]
      bond single CH3 CH: [0.00161, 0, 0.008375]
      bond single CH3 CH0: [0.0046675, 0, 0.113475]
      bond single CH2 CH2: [0.002225, 0, 0.0033]
      bond single CH2 CH: [0.0007675, 0, -0.00475]
      bond single CH2 CH0: [0.002295, 0, -0.02925]
      bond single CH CH: [-0.00244, 0, 0.005725]
      bond single CH CH0: [-0.0053575, 0, -0.03355]
      bond single CH0 CH0: [0.000805, 0, 0.068575]
      atom CH2 with CH3 CH2: [0.0017825, 0, 0.08055]
      atom CH2 with CH3 CH: [-0.0018275, 0, 0.003675]
      atom CH2 with CH3 CH0: [0.0019225, 0, 0.027725]
      atom CH2 with CH2 CH2: [0.002375, 0, 0.0512]
      atom CH2 with CH2 CH: [-7.75e-05, 0, -0.011525]
      atom CH2 with CH2 CH0: [-0.00358, 0, -0.0806]
      atom CH2 with CH CH: [0.0011, 0, 0.02125]
      atom CH2 with CH CH0: [-0.00229, 0, -0.052525]
      atom CH with CH3 CH3 CH2: [0.000325, 0, 0.0085]
      atom CH with CH3 CH3 CH0: [-0.0028425, 0, -0.04095]
      atom CH with CH3 CH2 CH2: [0.00098, 0, 0.023575]
      atom CH with CH3 CH2 CH: [0, -0.00765, 0]
      atom CH with CH2 CH2 CH2: [-0.00175, 0, -0.015]
      atom CH with CH2 CH2 CH: [-0.000175, 0, -0.0115]
      atom CH with CH2 CH CH: [0.000125, 0, 0.0065]
      atom CH with CH2 CH CH0: [-0.00055, 0, -0.00225]
      atom CH with CH2 CH0 CH0: [0, 0.0085, 0]
      atom CH0 with CH3 CH3 CH3 CH2: [-0.00213, 0, -0.04995]
      atom CH0 with CH3 CH3 CH3 CH: [0, 0.0109, 0]
      atom CH0 with CH3 CH3 CH3 CH0: [0.00189, 0, 0.038775]
      atom CH0 with CH3 CH3 CH2 CH2: [0.00016, 0, -0.001225]
      atom CH0 with CH3 CH3 CH2 CH: [0.0009, -0.0117, 0.01185]
      atom CH0 with CH3 CH3 CH CH: [0, -0.019325, 0]
      atom CH0 with CH3 CH3 CH CH0: [0, 0.02185, 0]
      atom CH0 with CH3 CH2 CH2 CH2: [0, -0.007, 0]
      atom CH0 with CH3 CH2 CH CH: [0.000275, 0, 0.00075]
      two_apart CH3 CH3: [0.003755, 0, 0.05385]
      two_apart CH3 CH2: [-0.0028675, 0, -0.087325]
      two_apart CH3 CH: [-0.00356, 0, -0.006575]
      two_apart CH3 CH0: [0.0019875, 0, 0.080825]
      two_apart CH2 CH2: [0.0029125, 0, 0.0619]
      two_apart CH2 CH: [-0.000725, 0, -0.00975]
      two_apart CH2 CH0: [-0.00319, 0, -0.055175]
      two_apart CH CH: [0.0007, 0, 0.00575]
    correction:
      # Places are log(N), H, O, N, S, F, Cl and Br with I; all but the first per heavy atom.
      # A centre at the stretched distance r adds (1 + r) exp(-r) times its numbers times
      # 1, CH3, CH2, CH, CH0, ring atoms, aromatic atoms, double bonds, triple bonds, OH, -O-, =O, NH with NH2, zagreb2 - zagreb1 and wiener/N^2; all but the first per heavy atom.
      stretch: [1.61, 1.34, 5.14, 0, 0, 0, 0, 0]
      centres:
        - {at: [2.539, 0.789, 0.256, 0, 0, 0, 0, 0], adds: [0.0016675, 0.01045, -0.0026, -0.0547, 0.0132, -0.003725, 0.0052, -0.001925, 0.04345, 0.008625, -0.04625, 0.053625, 0, 0.004375, -0.0153]}
        - {at: [1.936, 2.055, 0, 0, 0, 0, 0, 0], adds: [-0.0253425, 0.005975, 0.0039, 0.013175, -0.0426, -0.00215, -0.0047, 0.005675, 0.03995, -0.004875, -0.010175, 0.05975, 0, -0.003225, -0.02415]}
        - {at: [2.083, 1.518, 0.263, 0, 0, 0, 0, 0], adds: [-0.0527, -0.0238, 0.0019, -0.013675, -0.038125, 0.00805, 0.001975, 0.022825, 0.0168, -0.005275, -0.019, -0.01645, 0, 0.00405, 0.0219]}
        - {at: [2.321, 1.316, 0, 0, 0, 0, 0, 0], adds: [-0.050775, -0.0187, 0.000625, 0.01525, 0.03925, 0.0013, -0.000875, -0.002025, 0.005325, 0.028675, 0.03205, -0.04745, 0, 0.001275, 0.053175]}
        - {at: [0, 4, 0, 0, 0, 0, 0, 0], adds: [0.0016775, 0.001375, -0.001375, 0.00135, 0.003175, -0.000775, -0.000275, 0.002225, -0.002425, 0.000725, 0.0011, 0.004125, 0, -5e-05, -0.0108]}
        - {at: [2.981, 0.678, 0.022, 0, 0, 0, 0, 0], adds: [-0.019165, -0.0537, 0.00415, 0.010975, -0.093, 0.009375, 0.0067, 0.01945, 0.063125, -0.0189, -0.028375, 0.02295, 0, -0.004825, 0.166775]}
        - {at: [3.001, 0.796, 0.403, 0, 0, 0, 0, 0], adds: [0.0099025, 0.029625, -0.005225, 0.045125, -0.032075, 0.00255, -0.008225, 0.0115, -0.00885, -0.046125, 0.060275, -0.036475, 0, 0.007925, -0.098975]}
        - {at: [2.264, 1.961, 0.105, 0, 0, 0, 0, 0], adds: [-0.030885, -0.017925, 0.001325, -0.0067, -0.040925, 0.0015, 0.004225, 0.010625, -0.05565, -0.004675, -0.029375, 0.008075, 0, 0.004625, 0.057125]}
        - {at: [1.843, 0.924, 0.492, 0, 0, 0, 0, 0], adds: [0.019485, -0.0333, 0.0053, 0.001825, 0.0523, 0.00775, -0.0008, -0.00575, 0.017625, 0.035825, 0.027625, -0.000775, 0, -5e-05, -0.066025]}
        - {at: [3.031, 1.765, 0.078, 0, 0, 0, 0, 0], adds: [0.0065125, 0.0182, 0.004975, -0.02895, 0.0726, -0.015625, -0.003825, -0.0187, -0.0203, 0.02855, -0.02755, -0.00235, 0, -0.0077, -0.160825]}
        - {at: [2.249, 1.054, 0.105, 0, 0, 0, 0, 0], adds: [0.0003525, 0.015825, -0.006575, 0.02585, 0.00765, -0.002625, 5e-05, -0.0074, -0.0241, 0.010375, 0.022975, -0.043775, 0, -0.00075, 0.12825]}
        - {at: [1.298, 1.667, 0.276, 0, 0, 0, 0, 0], adds: [0.00907, 0.064175, -0.008825, 0.00315, 0.175775, -0.0063, -0.002975, -0.03575, -0.091925, -0.0373, 0.0771, -0.0053, 0, -0.00375, -0.10455]}
        - {at: [1.749, 0.894, 0.349, 0, 0, 0, 0, 0], adds: [-0.0221475, 0.013575, 0.001475, 0.041975, -0.003525, -0.000425, -0.011775, 0.01295, 0.0608, 0.00725, -0.008625, -0.00115, 0, 0.001225, -0.0053]}
        - {at: [2.991, 0.626, 0.233, 0, 0, 0, 0, 0], adds: [-0.007575, -0.02465, -0.001175, -0.0148, -0.011475, 0.008975, 0.0038, 0.010775, 0.039575, -0.011075, -0.0189, 0.06675, 0, 0.013475, -0.048225]}
        - {at: [2.777, 0.712, 0.146, 0, 0, 0, 0, 0], adds: [-0.0208975, -0.020775, -0.002075, -0.0171, -0.0067, 0.00605, 0.0075, -0.00115, 0.024, -0.000625, -0.019825, 0.053575, 0, 0.00355, 0.065875]}
        - {at: [1.826, 1.623, 0.162, 0, 0, 0, 0, 0], adds: [0.001895, 0.011725, -0.006325, 0.0238, -0.0182, -0.00115, 0.0026, -0.004275, -0.07585, -0.0254, 0.0198, -0.01475, 0, 0.0004, 0.064875]}
        - {at: [1.541, 1.569, 0, 0, 0, 0, 0, 0], adds: [0.0009775, -0.014825, 0.000275, -0.002775, 0.00185, 0.0005, 0.001225, -0.0033, 0.0291, 0.02345, 0.0077, 0.017475, 0, -0.00225, -0.093425]}
        - {at: [2.267, 0.988, 0.416, 0, 0, 0, 0, 0], adds: [-0.00551, -0.008575, 0.004275, -0.026975, -0.012925, 0.0012, -0.000875, 0.01155, 0.071025, 0.009675, -0.0071, -0.01455, 0, -0.003475, -0.0648]}
        - {at: [2.854, 1.334, 0.233, 0, 0, 0, 0, 0], adds: [0.033085, 0.03245, -0.005025, 0.050775, 0.019275, 0.005125, -0.006225, -0.0199, -0.071675, 0.013275, 0.061325, -0.02135, 0, -0.00255, -0.1183]}
        - {at: [2.643, 0.91, 0.027, 0, 0, 0, 0, 0], adds: [-0.00455, -0.02095, -0.00065, 0.015775, -0.00325, 0.003925, 0.00435, -0.00455, 0.007975, 0.003425, 0.01985, -0.021825, 0, -0.00575, 0.14675]}
        - {at: [2.213, 2.176, 0, 0, 0, 0, 0, 0], adds: [0.0048825, 0.004425, 0.006875, -0.0073, -0.046575, -0.005125, -0.0071, 0.0269, 0.06965, -0.01565, -0.043325, 0.054725, 0, 0.00015, -0.008475]}
        - {at: [2.619, 1.696, 0.135, 0, 0, 0, 0, 0], adds: [-0.0241775, 0.0077, -0.0014, 0.010325, 0.02705, -0.00095, 0.000575, -0.014725, -0.0972, 0.020925, 0.01325, -0.03585, 0, -0.00125, -0.0251]}
        - {at: [2.342, 0.874, 0.193, 0, 0, 0, 0, 0], adds: [-0.02433, 0.02735, -0.00555, -0.018875, 0.000125, -0.0067, 0.001925, -0.00365, 0.02165, 0.005275, -0.028725, 0.015525, 0, -0.000375, 0.086575]}
        - {at: [1.099, 0.333, 0.667, 0, 0, 0, 0, 0], adds: [-0.00525, 0.000975, 0.00395, -0.016925, -0.042125, -0.001625, -0.004075, 0.022675, -0.001675, -0.0435, 0.044975, 0.0339, 0, -0.003625, 0.054025]}
        - {at: [1.839, 1.06, 0, 0, 0, 0, 0, 0], adds: [0.0153975, -0.047425, 0.0019, -0.01385, -0.0001, 0.000925, 0.002125, 0.016675, 0.073725, 0.0447, -0.02135, -0.0244, 0, 0.00745, -0.00845]}
        - {at: [0.693, 2, 0.5, 0, 0, 0, 0, 0], adds: [0.0015925, -0.0133, 0.0005, -0.0018, 0.004475, 0.001925, 0.001275, 0.012925, 0.024775, 0.014725, -0.04925, 0.014325, 0, 0.0016, -0.026775]}
        - {at: [2.472, 0.624, 0.322, 0, 0, 0, 0, 0], adds: [0.036065, 0.003875, -0.0009, -0.07245, 0.001675, -0.00805, 0.007125, 0.00145, 0.054375, 0.004275, -0.066125, 0.051575, 0, 0.004775, -0.01865]}
        - {at: [2.559, 1.335, 0.077, 0, 0, 0, 0, 0], adds: [0.0143275, 0.0166, -0.0046, 0.038, 0.04515, 7.5e-05, -0.001075, -0.02165, -0.078975, 0.016025, 0.05645, -0.055125, 0, -0.004875, 0.059975]}
        - {at: [1.645, 1.181, 0.194, 0, 0, 0, 0, 0], adds: [-0.01413, 0.06015, -0.008825, 0.074925, -0.02915, -0.00845, -0.013275, 0.0131, -0.0062, -0.043525, 0.031025, -0.047275, 0, -0.002825, 0.065425]}
        - {at: [1.901, 1.672, 0.314, 0, 0, 0, 0, 0], adds: [0.0366, -0.037225, 0.004925, -0.0534, 0.052625, 0.009525, 0.0042, 0.01575, 0.037525, -0.00155, -0.011325, 0.01285, 0, 0.00645, -0.077075]}
        - {at: [0.828, 2.556, 0, 0, 0, 0, 0, 0], adds: [0.000605, 0.00125, 0.008525, -0.00515, 0.033875, 0.0014, -0.001575, -0.022125, 0.027525, -0.02065, 0.000975, -0.043175, 0, -0.0013, 0.03085]}
        - {at: [2.209, 1.651, 0.111, 0, 0, 0, 0, 0], adds: [0.04238, -0.010875, -0.00305, 0.024475, -0.033725, 0.00365, 0.00335, 0.0017, -0.0809, 0.002625, 0.008975, -0.031975, 0, 0.003675, 0.094775]}
        - {at: [0.963, 1.222, 0, 0, 0, 0, 0, 0], adds: [0.00765, -0.0196, -0.00195, -0.022675, -0.02965, 0.007525, 0.003125, 0.037375, 0.03515, -0.0183, -0.011325, -0.036, 0, -5e-05, -0.02935]}
        - {at: [2.515, 1.096, 0.173, 0, 0, 0, 0, 0], adds: [-0.0126775, 0.0295, -0.00725, 0.021075, 0.01895, 0.000725, 0.000375, -0.0178, -0.0505, 0.00975, 0.031875, -0.0165, 0, -0.00295, 0.053825]}
        - {at: [1.491, 2.085, 0, 0, 0, 0, 0, 0], adds: [0.0254925, 0.017875, 0.002025, 0.00515, 0.01285, -0.002775, -0.00055, -0.02875, 0.0027, 0.000775, 0.0194, 0.048075, 0, -0.00955, -0.07645]}
        - {at: [2.312, 1.612, 0.207, 0, 0, 0, 0, 0], adds: [-0.01261, -0.0185, -0.00155, 0.006775, -0.04325, 0.008375, 0.00505, 0.005725, -0.0718, 0.00675, -0.002575, -0.034075, 0, 0.0034, 0.055275]}
        - {at: [2.418, 1.2, 0.324, 0, 0, 0, 0, 0], adds: [0.009855, -0.00085, 0.002475, -0.021, -0.031325, 0.00485, -0.002, 0.01615, 0.06075, 0.0099, -0.013575, -0.007575, 0, -0.0005, -0.0692]}
        - {at: [2.778, 1.954, 0.023, 0, 0, 0, 0, 0], adds: [0.062495, 0.0024, 0.00885, -0.061575, 0.060675, -0.016225, -0.00335, 0.00545, 0.036175, 0.019475, -0.06435, 0.013325, 0, -0.001975, -0.116375]}
        - {at: [2.408, 0.591, 0.533, 0, 0, 0, 0, 0], adds: [-0.0077375, 0.027725, -0.0069, 0.02305, -0.0212, -0.00855, 0.004625, -0.02225, -0.1044, -0.03265, 0.068525, -0.07625, 0, -0.010825, 0.064125]}
        - {at: [2.03, 1.125, 0.264, 0, 0, 0, 0, 0], adds: [0.0136475, 0.0236, -0.0011, 0.021625, -0.055925, -0.002575, -0.008725, 0.02655, 0.07215, -0.0145, -0.021925, -0.018975, 0, -0.0008, 0.0568]}
        - {at: [1.947, 1.687, 0, 0, 0, 0, 0, 0], adds: [-0.0118125, -0.0175, 0.002425, 0.01385, -0.018325, 0.000925, -0.0021, 0.005275, 0.03245, 0.021875, 0.0035, 0.0192, 0, 0.001375, -0.027075]}
        - {at: [1.822, 2, 0.163, 0, 0, 0, 0, 0], adds: [-0.008885, -0.004725, -0.00325, -0.019075, 0.0109, 2.5e-05, 0.01045, -0.01835, -0.099875, -0.0213, 0.001025, 0.031775, 0, 0.000575, 0.030875]}
        - {at: [3.057, 1.229, 0.1, 0, 0, 0, 0, 0], adds: [-0.009785, 0.0169, -0.00135, 0.0473, 0.00965, -0.00075, -0.00445, -0.0194, -0.0405, 0.005275, 0.03685, -0.00905, 0, -0.0096, -0.04245]}
        - {at: [2.347, 1.845, 0, 0, 0, 0, 0, 0], adds: [0.0162625, -0.0068, 0.0056, -0.006325, -0.002625, -0.0039, -0.005425, 0.019825, 0.04265, 0.0052, -0.022, 0.008775, 0, 0.002275, -0.00485]}
        - {at: [1.7, 0.356, 0.465, 0, 0, 0, 0, 0], adds: [-0.0072675, -0.0264, -0.0008, 0.0265, -0.006875, 0.0007, 0.005575, -0.023475, -0.0946, 0.0333, -0.00185, 0.014375, 0, 0.002875, 0.07955]}
        - {at: [2.218, 0.621, 0.22, 0, 0, 0, 0, 0], adds: [-0.0132275, 0.018525, -0.003275, -0.048575, -0.013225, -0.0126, 0.00385, 0.00455, 0.064625, 0.006125, -0.0816, 0.045675, 0, 0.00245, 0.093175]}
        - {at: [1.695, 1.366, 0.383, 0, 0, 0, 0, 0], adds: [0.0063625, -0.014275, 0.0058, -0.018125, 0.1062, 0.008075, -0.006925, 0.01065, 0.079475, 0.011475, 0.018925, 0.01375, 0, 0.004425, -0.14545]}
        - {at: [0.896, 0.833, 0.417, 0, 0, 0, 0, 0], adds: [0.0055325, -0.018225, 0.005675, 0.008675, -0.013175, 0.004025, 0.002175, -0.019925, -0.086875, 0.033075, -0.045475, 0.01855, 0, 0.002525, -0.040025]}
  saturated_one_oxygen:
    constants: [6.1678325, 0.013864, 0.1757945, -0.00266575]
    features:
      wiener/N^2: [-0.016671, 0, -0.0052025]
      zagreb1: [-0.00032275, 0, 0.0333825]
      zagreb2: [0.00032275, 0, -0.0333825]
      group CH4: [-0.015495, 0.004075, -0.157725]
      group CH3: [-0.014995, 0, -0.137375]
      group CH2: [-0.0145075, 0, -0.122325]
      group CH: [0.00014, 0, -0.1479]
      group CH0: [-0.0073775, 0, -0.00465]
      group =CH2: [-0.009195, 0, -0.035925]
      group =CH-: [-0.0104325, 0, -0.061725]
      group =C<: [-0.0038625, 0, -0.075075]
      group =C=: [-0.0087975, 0, -0.05715]
      'group #CH': [-0.00756, 0, -0.031275]
      'group #C-': [-0.0087975, 0, -0.05715]
      group aCH: [-0.0104325, 0, -0.061725]
      group aC: [-0.0038625, 0, -0.075075]
      group OH2: [-0.0077075, 0, 0.0002]
      group OH: [-0.002005, 0, 0.036425]
      group OH0: [-0.0091775, 0, 0.027]
      group =O: [8.25e-05, 0, 0.0414]
      group aO: [-0.00279, 0, 0.01095]
      bond single CH3 CH3: [0.0050375, 0.015525, 0.0111]
      bond single CH3 CH2: [0.0030125, 0, 0.038975]
      bond single CH3 CH: [0.0032975, 0, -0.00775]
      bond single CH3 CH0: [0.001435, 0, 0.150825]
      bond single CH3 OH: [0.0002825, 0.01535, 0.120875]
      bond single CH3 OH0: [-0.006345, 0, -0.00205]
      bond single CH2 CH2: [0.01202, 0, 0.0063]
      bond single CH2 CH: [0.0041875, 0, -0.0301]
      bond single CH2 CH0: [0.009435, 0, 0.001275]
      bond single CH2 OH: [-0.00638, 0, 0.016325]
      bond single CH2 OH0: [-0.0095575, 0, 0.021825]
      bond single CH CH: [0.0029675, 0, 0.008275]
      bond single CH CH0: [0.008705, 0, 0.055925]
      bond single CH OH: [0.0015125, 0, 0.055675]
      bond single CH OH0: [-0.0059825, 0, 0.08695]
      bond single CH0 CH0: [0.0079975, 0, 0.01675]
      bond single CH0 OH: [0.00194, 0, 0.107775]
      bond single CH0 OH0: [-0.0214425, 0, -0.105475]
      bond single OH OH: [0.00065, 0, -0.0105]
      bond single OH OH0: [0.00305, -0.01495, 0.012025]
      bond single OH0 OH0: [-0.006315, 0.014825, -0.0324]
      mean_distance OH2: [-0.011505, 0, 0.014825]
      mean_distance OH: [-0.011505, 0, 0.014825]
      mean_distance OH0: [-0.0169725, 0, -0.013975]
      mean_distance =O: [-0.01038, 0, -0.028425]
      mean_distance aO: [-0.01038, 0, -0.028425]
      atom CH2 with CH3 CH2: [-0.0003925, 0, -0.026175]
      atom CH2 with CH3 CH: [-0.0035075, 0, -0.0111]
      atom CH2 with CH3 CH0: [0.003475, 0, 0.0599]
      atom CH2 with CH3 OH0: [5e-06, 0, 0.041625]
      atom CH2 with CH2 CH2: [0.006365, 0, 0.094175]
      atom CH2 with CH2 CH: [0.0071825, 0, 0.03535]
      atom CH2 with CH2 CH0: [-0.0027625, 0, -0.073625]
      atom CH2 with CH2 OH: [-0.0031575, 0, -0.04625]
      atom CH2 with CH2 OH0: [-0.0026, 0, -0.02905]
      atom CH2 with CH CH: [0.0011, 0, 0.02125]
      atom CH2 with CH CH0: [-0.00145, 0, -0.031]
      atom CH2 with CH OH: [-0.0001, 0, -0.0105]
      atom CH2 with CH OH0: [-0.0005, 0, -0.02]
      atom CH2 with CH0 OH: [0, 0.0386, 0]
      atom CH2 with CH0 OH0: [0, 0.0024, 0]
      atom CH2 with OH0 OH0: [0.000325, 0, 0.00625]
      atom CH with CH3 CH3 CH2: [0.005695, 0, 0.034]
      atom CH with CH3 CH2 CH2: [-0.01039, 0, -0.0911]
      atom CH with CH3 CH2 CH: [0, -0.00765, 0]
      atom CH with CH3 CH2 OH: [-0.0031475, 0, -0.068075]
      atom CH with CH3 CH OH: [0, 0.02085, 0]
      atom CH with CH2 CH2 CH2: [-0.00175, 0, -0.015]
      atom CH with CH2 CH2 CH: [-0.000175, 0, -0.0115]
      atom CH with CH2 CH2 OH: [0.007935, 0, 0.05805]
      atom CH with CH2 CH2 OH0: [0.0003, 0, -0.01725]
      atom CH with CH2 CH CH: [0.000125, 0, 0.0065]
      atom CH with CH2 CH CH0: [-0.00055, 0, -0.00225]
      atom CH with CH2 CH OH: [0.000725, 0, 0.02375]
      atom CH with CH2 CH OH0: [0, 0, -0.0005]
      atom CH with CH2 CH0 CH0: [0, 0.0085, 0]
      atom CH with CH2 OH0 OH0: [0, 0.006325, 0]
      atom CH with CH CH OH: [-0.000575, 0, -0.00525]
      atom CH with CH CH OH0: [0, -0.009275, 0]
      atom CH0 with CH3 CH3 CH3 CH2: [-6e-05, 0, 0.00765]
      atom CH0 with CH3 CH3 CH3 CH: [0.00342, 0.0109, 0.03195]
      atom CH0 with CH3 CH3 CH3 OH0: [-0.0055125, -0.014925, -0.064575]
      atom CH0 with CH3 CH3 CH2 CH2: [0.000625, 0, 0.0125]
      atom CH0 with CH3 CH3 CH2 CH: [0, -0.0117, 0]
      atom CH0 with CH3 CH3 CH2 OH: [-0.0002925, 0, 0.000675]
      atom CH0 with CH3 CH3 CH CH: [0, -0.019325, 0]
      atom CH0 with CH3 CH3 CH CH0: [0, 0.02185, 0]
      atom CH0 with CH3 CH3 CH OH: [0, 0.017125, 0]
      atom CH0 with CH3 CH3 CH0 OH: [0, -0.01735, 0]
      atom CH0 with CH3 CH2 CH2 CH2: [0, -0.007, 0]
      atom CH0 with CH3 CH2 CH2 OH: [0, 0.0087, 0]
      atom CH0 with CH3 CH2 CH CH: [0.000275, 0, 0.00075]
      atom CH0 with CH3 CH2 CH0 OH: [0, -0.01365, 0]
      atom CH0 with CH2 CH2 CH2 OH: [0, 0.014925, 0]
      atom OH0 with CH3 CH: [0, -0.01415, 0]
      atom OH0 with CH2 CH2: [-0.002045, 0, -0.024325]
      atom OH0 with CH2 CH: [0.00065, 0, 0.002]
      atom OH0 with CH CH: [0.0006, 0, 0.01325]
      atom OH0 with CH CH0: [0, 0.002925, 0]
      atom OH0 with CH0 OH0: [0, 0.00775, 0]
      two_apart CH3 CH3: [0.001085, 0, 0.0174]
      two_apart CH3 CH2: [-0.003145, 0, -0.030175]
      two_apart CH3 CH: [0.00133, 0, 0.0307]
      two_apart CH3 CH0: [0.0013425, 0, 0.032075]
      two_apart CH3 OH: [0.000175, 0, 0.0085]
      two_apart CH3 OH0: [-0.00255, 0, -0.004425]
      two_apart CH2 CH2: [0.001075, 0, 0.01375]
      two_apart CH2 CH: [-0.000725, 0, -0.00975]
      two_apart CH2 CH0: [-1.75e-05, 0, -0.0011]
      two_apart CH2 OH: [0.00116, 0, -0.005475]
      two_apart CH2 OH0: [0.00065, 0, -0.00025]
      two_apart CH CH: [0.0007, 0, 0.00575]
      two_apart CH OH: [-0.00152, 0, -0.004075]
      two_apart CH OH0: [0.00045, 0, -0.0105]
      two_apart CH0 OH: [-0.0008, 0, -0.00475]
      two_apart CH0 OH0: [-0.000525, 0, -0.00775]
      two_apart OH OH0: [0, -0.00655, 0]
      two_apart OH0 OH0: [0.000525, 0, 0.0095]
    correction:
      # Places are log(N), H, O, N, S, F, Cl and Br with I; all but the first per heavy atom.
      # A centre at the stretched distance r adds (1 + r) exp(-r) times its numbers times
      # 1, CH3, CH2, CH, CH0, ring atoms, aromatic atoms, double bonds, triple bonds, OH, -O-, =O, NH with NH2, zagreb2 - zagreb1 and wiener/N^2; all but the first per heavy atom.
      stretch: [1.61, 1.34, 5.14, 0, 0, 0, 0, 0]
      centres:
        - {at: [2.539, 0.789, 0.256, 0, 0, 0, 0, 0], adds: [0.0016675, 0.01045, -0.0026, -0.0547, 0.0132, -0.003725, 0.0052, -0.001925, 0.04345, 0.008625, -0.04625, 0.053625, 0, 0.004375, -0.0153]}
        - {at: [1.936, 2.055, 0, 0, 0, 0, 0, 0], adds: [-0.0253425, 0.005975, 0.0039, 0.013175, -0.0426, -0.00215, -0.0047, 0.005675, 0.03995, -0.004875, -0.010175, 0.05975, 0, -0.003225, -0.02415]}
        - {at: [2.083, 1.518, 0.263, 0, 0, 0, 0, 0], adds: [-0.0527, -0.0238, 0.0019, -0.013675, -0.038125, 0.00805, 0.001975, 0.022825, 0.0168, -0.005275, -0.019, -0.01645, 0, 0.00405, 0.0219]}
        - {at: [2.321, 1.316, 0, 0, 0, 0, 0, 0], adds: [-0.050775, -0.0187, 0.000625, 0.01525, 0.03925, 0.0013, -0.000875, -0.002025, 0.005325, 0.028675, 0.03205, -0.04745, 0, 0.001275, 0.053175]}
        - {at: [0, 4, 0, 0, 0, 0, 0, 0], adds: [0.0016775, 0.001375, -0.001375, 0.00135, 0.003175, -0.000775, -0.000275, 0.002225, -0.002425, 0.000725, 0.0011, 0.004125, 0, -5e-05, -0.0108]}
        - {at: [2.981, 0.678, 0.022, 0, 0, 0, 0, 0], adds: [-0.019165, -0.0537, 0.00415, 0.010975, -0.093, 0.009375, 0.0067, 0.01945, 0.063125, -0.0189, -0.028375, 0.02295, 0, -0.004825, 0.166775]}
        - {at: [3.001, 0.796, 0.403, 0, 0, 0, 0, 0], adds: [0.0099025, 0.029625, -0.005225, 0.045125, -0.032075, 0.00255, -0.008225, 0.0115, -0.00885, -0.046125, 0.060275, -0.036475, 0, 0.007925, -0.098975]}
        - {at: [2.264, 1.961, 0.105, 0, 0, 0, 0, 0], adds: [-0.030885, -0.017925, 0.001325, -0.0067, -0.040925, 0.0015, 0.004225, 0.010625, -0.05565, -0.004675, -0.029375, 0.008075, 0, 0.004625, 0.057125]}
        - {at: [1.843, 0.924, 0.492, 0, 0, 0, 0, 0], adds: [0.019485, -0.0333, 0.0053, 0.001825, 0.0523, 0.00775, -0.0008, -0.00575, 0.017625, 0.035825, 0.027625, -0.000775, 0, -5e-05, -0.066025]}
        - {at: [3.031, 1.765, 0.078, 0, 0, 0, 0, 0], adds: [0.0065125, 0.0182, 0.004975, -0.02895, 0.0726, -0.015625, -0.003825, -0.0187, -0.0203, 0.02855, -0.02755, -0.00235, 0, -0.0077, -0.160825]}
        - {at: [2.249, 1.054, 0.105, 0, 0, 0, 0, 0], adds: [0.0003525, 0.015825, -0.006575, 0.02585, 0.00765, -0.002625, 5e-05, -0.0074, -0.0241, 0.010375, 0.022975, -0.043775, 0, -0.00075, 0.12825]}
        - {at: [1.298, 1.667, 0.276, 0, 0, 0, 0, 0], adds: [0.00907, 0.064175, -0.008825, 0.00315, 0.175775, -0.0063, -0.002975, -0.03575, -0.091925, -0.0373, 0.0771, -0.0053, 0, -0.00375, -0.10455]}
        - {at: [1.749, 0.894, 0.349, 0, 0, 0, 0, 0], adds: [-0.0221475, 0.013575, 0.001475, 0.041975, -0.003525, -0.000425, -0.011775, 0.01295, 0.0608, 0.00725, -0.008625, -0.00115, 0, 0.001225, -0.0053]}
        - {at: [2.991, 0.626, 0.233, 0, 0, 0, 0, 0], adds: [-0.007575, -0.02465, -0.001175, -0.0148, -0.011475, 0.008975, 0.0038, 0.010775, 0.039575, -0.011075, -0.0189, 0.06675, 0, 0.013475, -0.048225]}
        - {at: [2.777, 0.712, 0.146, 0, 0, 0, 0, 0], adds: [-0.0208975, -0.020775, -0.002075, -0.0171, -0.0067, 0.00605, 0.0075, -0.00115, 0.024, -0.000625, -0.019825, 0.053575, 0, 0.00355, 0.065875]}
        - {at: [1.826, 1.623, 0.162, 0, 0, 0, 0, 0], adds: [0.001895, 0.011725, -0.006325, 0.0238, -0.0182, -0.00115, 0.0026, -0.004275, -0.07585, -0.0254, 0.0198, -0.01475, 0, 0.0004, 0.064875]}
        - {at: [1.541, 1.569, 0, 0, 0, 0, 0, 0], adds: [0.0009775, -0.014825, 0.000275, -0.002775, 0.00185, 0.0005, 0.001225, -0.0033, 0.0291, 0.02345, 0.0077, 0.017475, 0, -0.00225, -0.093425]}
        - {at: [2.267, 0.988, 0.416, 0, 0, 0, 0, 0], adds: [-0.00551, -0.008575, 0.004275, -0.026975, -0.012925, 0.0012, -0.000875, 0.01155, 0.071025, 0.009675, -0.0071, -0.01455, 0, -0.003475, -0.0648]}
        - {at: [2.854, 1.334, 0.233, 0, 0, 0, 0, 0], adds: [0.033085, 0.03245, -0.005025, 0.050775, 0.019275, 0.005125, -0.006225, -0.0199, -0.071675, 0.013275, 0.061325, -0.02135, 0, -0.00255, -0.1183]}
        - {at: [2.643, 0.91, 0.027, 0, 0, 0, 0, 0], adds: [-0.00455, -0.02095, -0.00065, 0.015775, -0.00325, 0.003925, 0.00435, -0.00455, 0.007975, 0.003425, 0.01985, -0.021825, 0, -0.00575, 0.14675]}
        - {at: [2.213, 2.176, 0, 0, 0, 0, 0, 0], adds: [0.0048825, 0.004425, 0.006875, -0.0073, -0.046575, -0.005125, -0.0071, 0.0269, 0.06965, -0.01565, -0.043325, 0.054725, 0, 0.00015, -0.008475]}
        - {at: [2.619, 1.696, 0.135, 0, 0, 0, 0, 0], adds: [-0.0241775, 0.0077, -0.0014, 0.010325, 0.02705, -0.00095, 0.000575, -0.014725, -0.0972, 0.020925, 0.01325, -0.03585, 0, -0.00125, -0.0251]}
        - {at: [2.342, 0.874, 0.193, 0, 0, 0, 0, 0], adds: [-0.02433, 0.02735, -0.00555, -0.018875, 0.000125, -0.0067, 0.001925, -0.00365, 0.02165, 0.005275, -0.028725, 0.015525, 0, -0.000375, 0.086575]}
        - {at: [1.099, 0.333, 0.667, 0, 0, 0, 0, 0], adds: [-0.00525, 0.000975, 0.00395, -0.016925, -0.042125, -0.001625, -0.004075, 0.022675, -0.001675, -0.0435, 0.044975, 0.0339, 0, -0.003625, 0.054025]}
        - {at: [1.839, 1.06, 0, 0, 0, 0, 0, 0], adds: [0.0153975, -0.047425, 0.0019, -0.01385, -0.0001, 0.000925, 0.002125, 0.016675, 0.073725, 0.0447, -0.02135, -0.0244, 0, 0.00745, -0.00845]}
        - {at: [0.693, 2, 0.5, 0, 0, 0, 0, 0], adds: [0.0015925, -0.0133, 0.0005, -0.0018, 0.004475, 0.001925, 0.001275, 0.012925, 0.024775, 0.014725, -0.04925, 0.014325, 0, 0.0016, -0.026775]}
        - {at: [2.472, 0.624, 0.322, 0, 0, 0, 0, 0], adds: [0.036065, 0.003875, -0.0009, -0.07245, 0.001675, -0.00805, 0.007125, 0.00145, 0.054375, 0.004275, -0.066125, 0.051575, 0, 0.004775, -0.01865]}
        - {at: [2.559, 1.335, 0.077, 0, 0, 0, 0, 0], adds: [0.0143275, 0.0166, -0.0046, 0.038, 0.04515, 7.5e-05, -0.001075, -0.02165, -0.078975, 0.016025, 0.05645, -0.055125, 0, -0.004875, 0.059975]}
        - {at: [1.645, 1.181, 0.194, 0, 0, 0, 0, 0], adds: [-0.01413, 0.06015, -0.008825, 0.074925, -0.02915, -0.00845, -0.013275, 0.0131, -0.0062, -0.043525, 0.031025, -0.047275, 0, -0.002825, 0.065425]}
        - {at: [1.901, 1.672, 0.314, 0, 0, 0, 0, 0], adds: [0.0366, -0.037225, 0.004925, -0.0534, 0.052625, 0.009525, 0.0042, 0.01575, 0.037525, -0.00155, -0.011325, 0.01285, 0, 0.00645, -0.077075]}
        - {at: [0.828, 2.556, 0, 0, 0, 0, 0, 0], adds: [0.000605, 0.00125, 0.008525, -0.00515, 0.033875, 0.0014, -0.001575, -0.022125, 0.027525, -0.02065, 0.000975, -0.043175, 0, -0.0013, 0.03085]}
        - {at: [2.209, 1.651, 0.111, 0, 0, 0, 0, 0], adds: [0.04238, -0.010875, -0.00305, 0.024475, -0.033725, 0.00365, 0.00335, 0.0017, -0.0809, 0.002625, 0.008975, -0.031975, 0, 0.003675, 0.094775]}
        - {at: [0.963, 1.222, 0, 0, 0, 0, 0, 0], adds: [0.00765, -0.0196, -0.00195, -0.022675, -0.02965, 0.007525, 0.003125, 0.037375, 0.03515, -0.0183, -0.011325, -0.036, 0, -5e-05, -0.02935]}
        - {at: [2.515, 1.096, 0.173, 0, 0, 0, 0, 0], adds: [-0.0126775, 0.0295, -0.00725, 0.021075, 0.01895, 0.000725, 0.000375, -0.0178, -0.0505, 0.00975, 0.031875, -0.0165, 0, -0.00295, 0.053825]}
        - {at: [1.491, 2.085, 0, 0, 0, 0, 0, 0], adds: [0.0254925, 0.017875, 0.002025, 0.00515, 0.01285, -0.002775, -0.00055, -0.02875, 0.0027, 0.000775, 0.0194, 0.048075, 0, -0.00955, -0.07645]}
        - {at: [2.312, 1.612, 0.207, 0, 0, 0, 0, 0], adds: [-0.01261, -0.0185, -0.00155, 0.006775, -0.04325, 0.008375, 0.00505, 0.005725, -0.0718, 0.00675, -0.002575, -0.034075, 0, 0.0034, 0.055275]}
        - {at: [2.418, 1.2, 0.324, 0, 0, 0, 0, 0], adds: [0.009855, -0.00085, 0.002475, -0.021, -0.031325, 0.00485, -0.002, 0.01615, 0.06075, 0.0099, -0.013575, -0.007575, 0, -0.0005, -0.0692]}
        - {at: [2.778, 1.954, 0.023, 0, 0, 0, 0, 0], adds: [0.062495, 0.0024, 0.00885, -0.061575, 0.060675, -0.016225, -0.00335, 0.00545, 0.036175, 0.019475, -0.06435, 0.013325, 0, -0.001975, -0.116375]}
        - {at: [2.408, 0.591, 0.533, 0, 0, 0, 0, 0], adds: [-0.0077375, 0.027725, -0.0069, 0.02305, -0.0212, -0.00855, 0.004625, -0.02225, -0.1044, -0.03265, 0.068525, -0.07625, 0, -0.010825, 0.064125]}
        - {at: [2.03, 1.125, 0.264, 0, 0, 0, 0, 0], adds: [0.0136475, 0.0236, -0.0011, 0.021625, -0.055925, -0.002575, -0.008725, 0.02655, 0.07215, -0.0145, -0.021925, -0.018975, 0, -0.0008, 0.0568]}
        - {at: [1.947, 1.687, 0, 0, 0, 0, 0, 0], adds: [-0.0118125, -0.0175, 0.002425, 0.01385, -0.018325, 0.000925, -0.0021, 0.005275, 0.03245, 0.021875, 0.0035, 0.0192, 0, 0.001375, -0.027075]}
        - {at: [1.822, 2, 0.163, 0, 0, 0, 0, 0], adds: [-0.008885, -0.004725, -0.00325, -0.019075, 0.0109, 2.5e-05, 0.01045, -0.01835, -0.099875, -0.0213, 0.001025, 0.031775, 0, 0.000575, 0.030875]}
        - {at: [3.057, 1.229, 0.1, 0, 0, 0, 0, 0], adds: [-0.009785, 0.0169, -0.00135, 0.0473, 0.00965, -0.00075, -0.00445, -0.0194, -0.0405, 0.005275, 0.03685, -0.00905, 0, -0.0096, -0.04245]}
        - {at: [2.347, 1.845, 0, 0, 0, 0, 0, 0], adds: [0.0162625, -0.0068, 0.0056, -0.006325, -0.002625, -0.0039, -0.005425, 0.019825, 0.04265, 0.0052, -0.022, 0.008775, 0, 0.002275, -0.00485]}
        - {at: [1.7, 0.356, 0.465, 0, 0, 0, 0, 0], adds: [-0.0072675, -0.0264, -0.0008, 0.0265, -0.006875, 0.0007, 0.005575, -0.023475, -0.0946, 0.0333, -0.00185, 0.014375, 0, 0.002875, 0.07955]}
        - {at: [2.218, 0.621, 0.22, 0, 0, 0, 0, 0], adds: [-0.0132275, 0.018525, -0.003275, -0.048575, -0.013225, -0.0126, 0.00385, 0.00455, 0.064625, 0.006125, -0.0816, 0.045675, 0, 0.00245, 0.093175]}
        - {at: [1.695, 1.366, 0.383, 0, 0, 0, 0, 0], adds: [0.0063625, -0.014275, 0.0058, -0.018125, 0.1062, 0.008075, -0.006925, 0.01065, 0.079475, 0.011475, 0.018925, 0.01375, 0, 0.004425, -0.14545]}
        - {at: [0.896, 0.833, 0.417, 0, 0, 0, 0, 0], adds: [0.0055325, -0.018225, 0.005675, 0.008675, -0.013175, 0.004025, 0.002175, -0.019925, -0.086875, 0.033075, -0.045475, 0.01855, 0, 0.002525, -0.040025]}
  only_oxygen:
    constants: [6.46223, 0.02005, -0.07048, 0.00089]
    features:
      wiener/N^2: [0.01665, 0, 0.2923]
      zagreb1: [-0.0028, 0, -0.0291]
      zagreb2: [0.0028, 0, 0.0291]
      group CH4: [-0.0081, 0.0163, -0.36]
      group CH3: [-0.0022, 0, -0.425]
      group CH2: [-0.0088, 0, -0.168]
      group CH: [0.0125, 0, -0.126]
      group CH0: [0.0073, 0, -0.003]
      group =CH2: [-0.002, 0, -0.342]
      group =CH-: [-0.0059, 0, -0.105]
      group =C<: [0.0246, 0, 0.014]
      group =C=: [0.0033, -0.0966, -0.053]
      'group #CH': [0.0023, 0, -0.287]
      'group #C-': [0.0023, 0, 0.003]
      group aCH: [0.0055, 0, -0.06]
      group aC: [0.0227, 0, 0.037]
      group OH2: [-0.0164, 0, -0.064]
      group OH: [-0.0157, 0, -0.034]
      group OH0: [-0.0113, 0, 0.069]
      group =O: [-0.0144, 0, -0.113]
      group aO: [-0.0142, 0, 0.071]
      ring_atom CH2: [0.0057, 0, 0.01]
      ring_atom CH: [-0.0039, 0, 0.21]
      ring_atom CH0: [-0.0096, 0, 0.526]
      ring_atom =CH-: [-0.001, 0, -0.044]
      ring_atom =C<: [-0.0196, 0, 0.214]
      ring_atom =C=: [-0.0024, 0, -0.003]
      'ring_atom #C-': [-0.0024, 0, -0.003]
      ring_atom aCH: [0.0037, 0, 0.062]
      ring_atom aC: [-0.0034, 0, 0.232]
      ring_atom OH0: [-0.0198, 0, -0.085]
      ring_atom aO: [-0.0016, 0, -0.002]
      ring 3: [-0.0169, 0, -0.797]
      ring 4: [-0.0262, -0.076, -0.629]
      ring 5: [-0.0141, 0, -0.807]
      ring 6: [-0.0091, 0, -0.515]
      ring 7: [-0.0221, -0.1533, -0.132]
      ring 8: [-0.0221, 0.0875, -0.132]
      ring 9: [-0.0221, 0.0215, -0.132]
      ring 10: [-0.0221, -0.0279, -0.132]
      ring 12: [-0.0221, 0.0996, -0.132]
      ring 14: [-0.0221, 0.0189, -0.132]
      ring 15: [-0.0221, 0.0279, -0.132]
      ring 16: [-0.0221, -0.0496, -0.132]
      ring 17: [-0.0221, -0.0322, -0.132]
      ring 18: [-0.0221, 0.0155, -0.132]
      aromatic_ring 4: [-0.0167, 0.0112, -0.392]
      aromatic_ring 5: [-0.0211, 0, -0.371]
      aromatic_ring 6: [-0.0122, 0, -0.562]
      aromatic_ring 7: [-0.0167, 0.002, -0.392]
      bond single CH3 CH3: [0.005, 0.0621, 0.066]
      bond single CH3 CH2: [0.005, 0, 0.044]
      bond single CH3 CH: [0.0026, 0, 0.065]
      bond single CH3 CH0: [0.0049, 0, 0.228]
      bond single CH3 =CH-: [0.0072, 0, 0.134]
      bond single CH3 =C<: [0.002, 0, 0.19]
      'bond single CH3 #C-': [0.0135, 0.0472, 0.197]
      bond single CH3 aC: [0.0187, 0, 0.234]
      bond single CH3 OH: [-0.0028, 0.0614, 0.059]
      bond single CH3 OH0: [-0.0033, 0, 0.026]
      bond single CH2 CH2: [0.0077, 0, 0.111]
      bond single CH2 CH: [0.0061, 0, 0.128]
      bond single CH2 CH0: [0.0051, 0, 0.189]
      bond single CH2 =CH-: [-0.0009, 0, 0.257]
      bond single CH2 =C<: [0.0075, 0, 0.159]
      'bond single CH2 #C-': [0.0142, 0, 0.207]
      bond single CH2 aC: [0.0208, 0, 0.117]
      bond single CH2 OH: [-0.0044, 0, 0.107]
      bond single CH2 OH0: [-0.0004, 0, 0.141]
      bond single CH CH: [0.0092, 0, 0.055]
      bond single CH CH0: [0.0017, 0, 0.02]
      bond single CH =CH-: [0.0076, 0, 0.141]
      bond single CH =C<: [0.0063, 0, 0.074]
      'bond single CH #C-': [0.015, -0.0316, 0.165]
      bond single CH aC: [0.0198, 0, 0.052]
      bond single CH OH: [-0.0043, 0, 0.19]
      bond single CH OH0: [0.0022, 0, 0.112]
      bond single CH0 CH0: [0.0001, 0, 0.094]
      bond single CH0 =CH-: [0.0092, 0.0331, 0.193]
      bond single CH0 =C<: [0.0036, 0, 0.037]
      'bond single CH0 #C-': [0.014, 0.0338, 0.179]
      bond single CH0 aC: [0.0208, 0, 0.087]
      bond single CH0 OH: [-0.0028, 0, 0.189]
      bond single CH0 OH0: [-0.0072, 0, 0.032]
      bond single =CH- =CH-: [0.0287, 0, 0.181]
      bond single =CH- =C<: [0.0261, 0, 0.093]
      'bond single =CH- #C-': [0.0059, -0.0417, 0.081]
      bond single =CH- aC: [0.0028, 0, 0.162]
      bond single =CH- OH: [0.0048, -0.0329, 0.125]
      bond single =CH- OH0: [0.0049, 0, 0.105]
      bond single =C< =C<: [0.0202, 0, 0.041]
      'bond single =C< #C-': [0.0039, -0.0152, 0.047]
      bond single =C< aC: [-0.0042, 0, 0.146]
      bond single =C< OH: [0.013, 0, 0.265]
      bond single =C< OH0: [-0.0024, 0, 0.05]
      'bond single #C- #C-': [0.012, 0.0115, 0.118]
      'bond single #C- aC': [0.0089, -0.0164, 0.099]
      'bond single #C- OH': [0.0026, 0.0018, 0.101]
      'bond single #C- OH0': [0.0019, 0, 0.068]
      bond single aC aC: [0.0174, 0, 0.144]
      bond single aC OH: [0.0073, 0, 0.108]
      bond single aC OH0: [0.0038, 0, 0.055]
      bond single OH OH: [0.0026, 0, -0.042]
      bond single OH OH0: [0.0032, -0.0598, 0.004]
      bond single OH0 OH0: [0.0018, 0.0593, -0.027]
      bond double =CH2 =CH2: [-0.0011, 0.0939, -0.035]
      bond double =CH2 =CH-: [-0.0033, 0, -0.13]
      bond double =CH2 =C<: [-0.0001, 0, -0.048]
      bond double =CH2 =C=: [0.002, 0.0218, 0.008]
      bond double =CH2 =O: [-0.0018, 0.0568, -0.01]
      bond double =CH- =CH-: [-0.0011, 0, 0.046]
      bond double =CH- =C<: [0.0082, 0, -0.021]
      bond double =CH- =C=: [0.0036, 0.0027, 0.042]
      bond double =CH- =O: [-0.0015, 0, 0.009]
      bond double =C< =C<: [-0.006, 0, -0.079]
      bond double =C< =C=: [0.0013, 0.0003, -0.001]
      bond double =C< =O: [-0.0029, 0, -0.063]
      bond double =C= =C=: [-0.0004, -0.0052, -0.02]
      bond double =C= =O: [-0.0045, -0.0269, -0.083]
      'bond triple #CH #CH': [-0.0011, 0.154, -0.006]
      'bond triple #CH #C-': [-0.0019, 0, -0.087]
      'bond triple #C- #C-': [-0.0003, 0, 0.04]
      bond aromatic aCH aCH: [-0.0089, 0, 0.013]
      bond aromatic aCH aC: [-0.0044, 0, -0.001]
      bond aromatic aCH aO: [0.0034, 0, 0.004]
      bond aromatic aC aC: [-0.0135, 0, 0.035]
      bond aromatic aC aO: [0.0007, 0, -0.014]
      bond aromatic aO aO: [-0.0002, 0, -0.008]
      mean_distance OH2: [-0.0045, 0, 0.173]
      mean_distance OH: [-0.0045, 0, 0.173]
      mean_distance OH0: [-0.0045, 0, 0.173]
      mean_distance =O: [-0.0045, 0, 0.173]
      mean_distance aO: [-0.0045, 0, 0.173]
      atom CH2 with CH3 CH2: [0.0035, 0, 0.06]
      atom CH2 with CH3 CH: [-0.002, 0, 0.009]
      atom CH2 with CH3 CH0: [-0.0011, 0, 0.035]
      atom CH2 with CH3 =CH-: [0, -0.0415, 0]
      atom CH2 with CH3 =C<: [0.0036, 0, 0.082]
      atom CH2 with CH3 aC: [0.001, 0, -0.019]
      atom CH2 with CH3 OH0: [0.0008, 0, 0.045]
      atom CH2 with CH2 CH2: [0.0044, 0, 0.098]
      atom CH2 with CH2 CH: [-0.0007, 0, 0.052]
      atom CH2 with CH2 CH0: [0.0002, 0, -0.08]
      atom CH2 with CH2 =CH-: [-0.0006, 0, -0.04]
      atom CH2 with CH2 =C<: [0.0056, 0, -0.036]
      atom CH2 with CH2 aC: [-0.0085, 0, -0.136]
      atom CH2 with CH2 OH: [-0.0015, 0, -0.059]
      atom CH2 with CH2 OH0: [-0.002, 0, -0.043]
      atom CH2 with CH CH: [0.0044, 0, 0.085]
      atom CH2 with CH CH0: [-0.0058, 0, -0.124]
      atom CH2 with CH aC: [0, 0.0496, 0]
      atom CH2 with CH OH: [-0.0004, 0, -0.042]
      atom CH2 with CH OH0: [-0.002, 0, -0.08]
      atom CH2 with CH0 =CH-: [0, -0.0219, 0]
      atom CH2 with CH0 OH: [0, 0.1544, 0]
      atom CH2 with CH0 OH0: [0, 0.0096, 0]
      atom CH2 with =CH- =C<: [0, 0.0231, 0]
      atom CH2 with =CH- aC: [0, 0.0239, 0]
      atom CH2 with =CH- OH: [0, -0.0168, 0]
      atom CH2 with =CH- OH0: [0, 0.0233, 0]
      atom CH2 with =C< =C<: [-0.0039, 0, -0.039]
      atom CH2 with =C< aC: [-0.0015, 0, -0.04]
      atom CH2 with =C< OH: [0, -0.0076, 0]
      atom CH2 with =C< OH0: [0.003, 0, 0.014]
      atom CH2 with OH0 OH0: [0.0013, 0, 0.025]
      atom CH with CH3 CH3 CH2: [0.0013, 0, 0.034]
      atom CH with CH3 CH3 =C<: [0, -0.0262, 0]
      atom CH with CH3 CH3 aC: [0.0035, 0, -0.023]
      atom CH with CH3 CH2 CH2: [-0.0025, 0, -0.047]
      atom CH with CH3 CH2 CH: [0, -0.0306, 0]
      atom CH with CH3 CH2 =CH-: [0, 0.0134, 0]
      atom CH with CH3 CH2 =C<: [0, -0.0087, 0]
      atom CH with CH3 CH2 aC: [0, -0.0342, 0]
      atom CH with CH3 CH2 OH: [-0.0026, 0, -0.104]
      atom CH with CH3 CH OH: [0, 0.0834, 0]
      atom CH with CH3 =C< aC: [0, -0.0693, 0]
      atom CH with CH3 =C< OH: [0, -0.023, 0]
      atom CH with CH3 aC OH: [0, -0.0478, 0]
      atom CH with CH2 CH2 CH2: [-0.007, 0, -0.06]
      atom CH with CH2 CH2 CH: [-0.0007, 0, -0.046]
      atom CH with CH2 CH2 =CH-: [0, 0.0729, 0]
      atom CH with CH2 CH2 aC: [0, 0.0681, 0]
      atom CH with CH2 CH2 OH: [0.006, 0, 0.039]
      atom CH with CH2 CH2 OH0: [0.0012, 0, -0.069]
      atom CH with CH2 CH CH: [0.0005, 0, 0.026]
      atom CH with CH2 CH CH0: [-0.0022, 0, -0.009]
      atom CH with CH2 CH =CH-: [0, -0.0508, 0]
      atom CH with CH2 CH aC: [0, 0.0365, 0]
      atom CH with CH2 CH OH: [0.0029, 0, 0.095]
      atom CH with CH2 CH OH0: [0, 0, -0.002]
      atom CH with CH2 CH0 CH0: [0, 0.034, 0]
      atom CH with CH2 CH0 =C<: [0, 0.0189, 0]
      atom CH with CH2 =CH- OH: [0, 0.0267, 0]
      atom CH with CH2 =C< =C<: [0, 0.054, 0]
      atom CH with CH2 =C< aC: [0, 0.0073, 0]
      atom CH with CH2 aC OH0: [0, -0.0347, 0]
      atom CH with CH2 OH0 OH0: [0, 0.0253, 0]
      atom CH with CH CH OH: [-0.0023, 0, -0.021]
      atom CH with CH CH OH0: [0, -0.0371, 0]
      atom CH with CH =CH- OH: [0, 0.0343, 0]
      atom CH with CH =C< OH: [0, -0.0244, 0]
      atom CH with aC aC aC: [0, 0.0208, 0]
      atom CH0 with CH3 CH3 CH3 CH: [0, 0.0436, 0]
      atom CH0 with CH3 CH3 CH3 aC: [-0.0015, 0, -0.073]
      atom CH0 with CH3 CH3 CH3 OH0: [0, -0.0597, 0]
      atom CH0 with CH3 CH3 CH2 CH2: [0.0025, 0, 0.05]
      atom CH0 with CH3 CH3 CH2 CH: [0, -0.0468, 0]
      atom CH0 with CH3 CH3 CH2 =C<: [0, -0.0526, 0]
      atom CH0 with CH3 CH3 CH2 aC: [0, 0.0522, 0]
      atom CH0 with CH3 CH3 CH CH: [0, -0.0773, 0]
      atom CH0 with CH3 CH3 CH CH0: [0, 0.0874, 0]
      atom CH0 with CH3 CH3 CH OH: [0, 0.0685, 0]
      atom CH0 with CH3 CH3 CH0 OH: [0, -0.0694, 0]
      atom CH0 with CH3 CH3 =C< =C<: [0, 0.0292, 0]
      atom CH0 with CH3 CH3 aC aC: [0, -0.0314, 0]
      atom CH0 with CH3 CH3 aC OH0: [0, -0.0376, 0]
      atom CH0 with CH3 CH2 CH2 CH2: [0, -0.028, 0]
      atom CH0 with CH3 CH2 CH2 OH: [0, 0.0348, 0]
      atom CH0 with CH3 CH2 CH CH: [0.0011, 0, 0.003]
      atom CH0 with CH3 CH2 CH =C<: [0.0054, 0, 0.049]
      atom CH0 with CH3 CH2 CH0 OH: [0, -0.0546, 0]
      atom CH0 with CH3 CH2 aC aC: [0, -0.0628, 0]
      atom CH0 with CH2 CH2 CH2 OH: [0, 0.0597, 0]
      atom CH0 with CH2 CH2 =C< OH: [0, -0.0158, 0]
      'atom CH0 with CH2 CH2 #C- OH': [0, 0.0528, 0]
      atom CH0 with =C< aC aC OH: [0, -0.0075, 0]
      atom =CH- with CH3 =CH-: [0.0033, 0, 0.074]
      atom =CH- with CH2 =CH2: [-0.0006, 0, -0.091]
      atom =CH- with CH2 =CH-: [-0.0074, 0, 0.109]
      atom =CH- with CH2 =C<: [-0.0019, 0, -0.028]
      atom =CH- with CH2 =O: [0.0016, 0, 0.116]
      atom =CH- with CH =CH2: [0, -0.0594, 0]
      atom =CH- with CH =CH-: [0.0005, 0, -0.051]
      atom =CH- with CH =C<: [0, -0.0499, 0]
      atom =CH- with CH =O: [0, 0.1014, 0]
      atom =CH- with CH0 =CH2: [0, -0.0386, 0]
      atom =CH- with =CH2 =CH-: [0, 0.0565, 0]
      atom =CH- with =CH2 OH0: [0, 0.0118, 0]
      atom =CH- with =CH- =CH-: [0.0002, 0, -0.038]
      atom =CH- with =CH- =C<: [0.0017, 0, 0.023]
      atom =CH- with =CH- OH0: [0, 0.0321, 0]
      atom =CH- with =CH- =O: [0, -0.0227, 0]
      atom =CH- with =C< =C<: [0.0045, 0, 0.011]
      atom =CH- with =C< aC: [0, 0.0249, 0]
      atom =CH- with =C< OH0: [0, -0.0283, 0]
      atom =CH- with aC =O: [-0.0019, 0, -0.056]
      atom =CH- with OH0 =O: [0, -0.0286, 0]
      atom =C< with CH3 CH3 =CH-: [0, -0.0318, 0]
      atom =C< with CH3 CH2 =C<: [0, -0.0303, 0]
      atom =C< with CH3 CH2 =O: [0.0013, 0, 0.047]
      atom =C< with CH3 CH =CH-: [0, 0.0141, 0]
      atom =C< with CH3 CH =O: [0, -0.0184, 0]
      atom =C< with CH3 =CH2 =C<: [0, -0.0038, 0]
      atom =C< with CH3 =CH2 aC: [0, 0.0478, 0]
      atom =C< with CH3 =CH- =C<: [0, -0.0579, 0]
      atom =C< with CH3 =CH- aC: [0, 0.08, 0]
      atom =C< with CH3 =CH- =O: [0, 0.0135, 0]
      atom =C< with CH3 =C< =C<: [0, 0.0531, 0]
      atom =C< with CH3 =C< =O: [0, 0.0412, 0]
      atom =C< with CH2 CH2 =CH2: [0, -0.053, 0]
      atom =C< with CH2 CH2 =CH-: [0, -0.0483, 0]
      atom =C< with CH2 CH2 =O: [0.0054, 0, 0.098]
      atom =C< with CH2 CH0 =CH-: [0, 0.0018, 0]
      atom =C< with CH2 =CH2 =C<: [0, 0.0868, 0]
      atom =C< with CH2 =CH- =C<: [0, 0.0239, 0]
      atom =C< with CH2 =CH- =O: [-0.0003, 0, -0.039]
      atom =C< with CH2 OH =O: [-0.0071, 0, -0.107]
      atom =C< with CH2 OH0 =O: [-0.003, 0, -0.095]
      atom =C< with CH =CH- =C<: [0, -0.0356, 0]
      atom =C< with CH =C< =O: [0, 0.0447, 0]
      atom =C< with CH aC =O: [0, 0.0312, 0]
      atom =C< with CH OH =O: [-0.0003, 0, -0.023]
      atom =C< with CH OH0 =O: [0.0022, 0, 0.014]
      atom =C< with CH0 OH =O: [0.0011, 0, -0.046]
      atom =C< with CH0 OH0 =O: [0, -0.061, 0]
      atom =C< with =CH- =CH- =O: [0, 0.0343, 0]
      atom =C< with =CH- =C< =C<: [0, -0.0298, 0]
      atom =C< with =CH- =C< aC: [0, 0.0408, 0]
      atom =C< with =CH- =C< OH: [0, -0.0508, 0]
      atom =C< with =CH- =C< OH0: [0, 0.0587, 0]
      atom =C< with =CH- =C< =O: [0, 0.0326, 0]
      atom =C< with =CH- aC =O: [-0.0041, 0, -0.06]
      atom =C< with =CH- OH =O: [0.0049, 0, 0.054]
      atom =C< with =CH- OH0 =O: [-0.0024, 0, 0.022]
      atom =C< with =C< =C< OH: [0, 0.0346, 0]
      atom =C< with =C< =C< =O: [0, -0.0277, 0]
      atom =C< with =C< aC =O: [-0.0013, 0, -0.011]
      atom =C< with =C< OH =O: [0.0008, 0, -0.031]
      atom =C< with =C< OH0 =O: [0.0016, 0, -0.019]
      atom =C< with aC aC =O: [-0.0059, 0, -0.062]
      atom =C< with aC OH =O: [0.0087, 0, 0.217]
      atom =C< with aC OH0 =O: [-0.0031, 0, -0.099]
      atom =C< with OH0 OH0 =O: [0, 0.0927, 0]
      'atom #C- with CH2 #CH': [0.0024, 0, 0.03]
      'atom #C- with CH2 #C-': [0, -0.0444, 0]
      'atom #C- with =C< #C-': [0, -0.0263, 0]
      'atom #C- with #C- aC': [0, 0.0227, 0]
      atom aCH with aCH aCH: [0.0005, 0, -0.045]
      atom aCH with aCH aC: [-0.0037, 0, 0.104]
      atom aCH with aC aC: [0.0031, 0, -0.068]
      atom aC with CH3 aCH aC: [0.0009, 0, 0.067]
      atom aC with CH3 aC aC: [0.0057, 0, 0.159]
      atom aC with CH2 aCH aCH: [-0.0018, 0, -0.024]
      atom aC with CH2 aCH aC: [-0.0005, 0, -0.056]
      atom aC with CH2 aC aC: [0, 0.0641, 0]
      atom aC with CH aCH aCH: [0.0013, 0, -0.024]
      atom aC with CH aCH aC: [-0.0055, 0, -0.058]
      atom aC with CH0 aCH aC: [0.0002, 0, -0.028]
      atom aC with =CH- aCH aCH: [0.0031, 0, 0.071]
      atom aC with =CH- aC aC: [0, -0.0251, 0]
      atom aC with =C< aCH aCH: [0.0039, 0, 0.097]
      atom aC with =C< aCH aC: [-0.0042, 0, -0.075]
      atom aC with =C< aCH aO: [0, 0.0567, 0]
      atom aC with =C< aC aC: [-0.0056, 0, -0.047]
      atom aC with aCH aCH aC: [0.0045, 0, 0.037]
      atom aC with aCH aCH OH: [0.0036, 0, 0.077]
      atom aC with aCH aCH OH0: [-0.0015, 0, -0.037]
      atom aC with aCH aC aC: [-0.0001, 0, -0.001]
      atom aC with aCH aC OH: [-0.0059, 0, -0.049]
      atom aC with aCH aC OH0: [0.0034, 0, 0.066]
      atom aC with aCH aC aO: [0, -0.0386, 0]
      atom aC with aC aC aC: [-0.0031, 0, -0.006]
      atom aC with aC aC OH: [0.0035, 0, -0.056]
      atom aC with aC aC OH0: [-0.002, 0, -0.024]
      atom OH0 with CH3 CH: [0, -0.0566, 0]
      atom OH0 with CH3 =C<: [0.0033, 0, -0.001]
      atom OH0 with CH3 aC: [0.0016, 0, 0.043]
      atom OH0 with CH2 CH2: [0.0031, 0, 0.017]
      atom OH0 with CH2 CH: [0.0026, 0, 0.008]
      atom OH0 with CH2 =C<: [-0.0099, 0, 0.03]
      atom OH0 with CH2 aC: [0.0064, 0, 0.055]
      atom OH0 with CH CH: [0.0024, 0, 0.053]
      atom OH0 with CH CH0: [0, 0.0117, 0]
      atom OH0 with CH =C<: [-0.0002, 0, 0.026]
      atom OH0 with CH aC: [0, -0.0094, 0]
      atom OH0 with CH0 OH0: [0, 0.031, 0]
      atom OH0 with =CH- =C<: [0, 0.015, 0]
      atom OH0 with =C< =C<: [-0.0026, 0, -0.079]
      atom OH0 with =C< aC: [0.0041, 0, 0.016]
      atom aO with aCH aC: [0.001, 0, 0.023]
      two_apart CH3 CH3: [0.0026, 0, 0.063]
      two_apart CH3 CH2: [-0.0007, 0, -0.043]
      two_apart CH3 CH: [-0.0008, 0, 0.055]
      two_apart CH3 CH0: [0.0015, 0, 0.095]
      two_apart CH3 =CH2: [-0.0011, 0, -0.021]
      two_apart CH3 =C<: [0.0042, 0, -0.04]
      two_apart CH3 aCH: [-0.005, 0, -0.053]
      two_apart CH3 aC: [-0.0004, 0, -0.039]
      two_apart CH3 OH: [0.0007, 0, 0.034]
      two_apart CH3 OH0: [-0.0027, 0, 0.027]
      two_apart CH3 =O: [-0.0006, 0, -0.011]
      two_apart CH3 aO: [0, -0.0415, 0]
      two_apart CH2 CH2: [-0.0008, 0, 0.007]
      two_apart CH2 CH: [-0.0029, 0, -0.039]
      two_apart CH2 CH0: [0.0014, 0, 0.025]
      two_apart CH2 =CH2: [0.0015, 0, -0.009]
      two_apart CH2 =CH-: [-0.0036, 0, 0.002]
      two_apart CH2 =C<: [-0.0024, 0, 0.028]
      'two_apart CH2 #CH': [0.0011, 0, 0.014]
      'two_apart CH2 #C-': [-0.001, 0, -0.007]
      two_apart CH2 aCH: [-0.0023, 0, -0.054]
      two_apart CH2 aC: [0.0035, 0, 0.03]
      two_apart CH2 OH: [0.002, 0, -0.003]
      two_apart CH2 OH0: [0.0026, 0, -0.001]
      two_apart CH2 =O: [0.0035, 0, 0.089]
      two_apart CH CH: [0.0028, 0, 0.023]
      two_apart CH =CH2: [-0.0012, 0, -0.031]
      two_apart CH =CH-: [0.0017, 0, -0.042]
      two_apart CH =C<: [-0.0026, 0, 0.012]
      two_apart CH aCH: [-0.0008, 0, -0.039]
      two_apart CH OH: [-0.0017, 0, 0.005]
      two_apart CH OH0: [0.0018, 0, -0.042]
      two_apart CH =O: [0.0016, 0, 0.056]
      two_apart CH0 =CH-: [0.001, 0, 0.025]
      two_apart CH0 =C<: [0.0013, 0, 0.003]
      two_apart CH0 OH: [-0.0032, 0, -0.019]
      two_apart CH0 OH0: [-0.0021, 0, -0.031]
      two_apart =CH2 =C<: [0.0015, 0, 0.063]
      two_apart =CH2 aC: [-0.0018, 0, -0.033]
      two_apart =CH- =CH-: [0.0023, 0, 0.032]
      two_apart =CH- =C<: [-0.0002, 0, -0.035]
      two_apart =CH- aCH: [0.0019, 0, 0.027]
      two_apart =CH- aC: [0.0012, 0, 0.044]
      two_apart =CH- OH0: [-0.0025, 0, 0.03]
      two_apart =CH- =O: [-0.0013, 0, 0.005]
      two_apart =C< =C<: [-0.0017, 0, -0.052]
      'two_apart =C< #CH': [0, 0.0071, 0]
      'two_apart =C< #C-': [0, -0.0196, 0]
      two_apart =C< aCH: [0.0025, 0, 0.079]
      two_apart =C< aC: [0.0004, 0, 0.009]
      two_apart =C< OH: [-0.0043, 0, -0.014]
      two_apart =C< =O: [0.0003, 0, -0.063]
      two_apart =C< aO: [0, 0.0667, 0]
      'two_apart #C- #C-': [0, 0.0351, 0]
      'two_apart #C- aC': [0, 0.0159, 0]
      'two_apart #C- OH0': [0, 0.0321, 0]
      two_apart aCH aCH: [0.0045, 0, 0.028]
      two_apart aCH OH: [0.0006, 0, 0.047]
      two_apart aCH aO: [-0.0011, 0, -0.033]
      two_apart aC aC: [0.0012, 0, 0.019]
      two_apart aC OH: [0.0025, 0, -0.012]
      two_apart aC OH0: [-0.0004, 0, -0.016]
      two_apart aC =O: [-0.0056, 0, -0.047]
      two_apart aC aO: [0, 0.0459, 0]
      two_apart OH OH0: [0, -0.0262, 0]
      two_apart OH0 OH0: [0.0021, 0, 0.038]
      two_apart OH0 =O: [-0.0025, 0, -0.047]
      junction 3 CH: [-0.0767, 0.005, 0.467]
      junction 3 CH0: [-0.0676, -0.0331, 0.307]
      junction 3 =C<: [-0.0617, 0, 0.111]
      junction 3 aC: [-0.061, 0, 0.313]
      junction 4 CH: [-0.0433, -0.0743, 0.34]
      junction 4 CH0: [-0.0342, 0, 0.18]
      junction 4 =C<: [-0.0283, 0, -0.016]
      junction 4 aC: [-0.0275, 0.0716, 0.187]
      junction 5 CH: [-0.0322, 0, 0.67]
      junction 5 CH0: [-0.017, 0, 0.664]
      junction 5 =C<: [-0.0102, -0.0202, 0.189]
      junction 5 aC: [-0.0157, 0, 0.394]
      junction 6 CH: [-0.0049, 0, 0.519]
      junction 6 CH0: [0.0046, 0, -0.006]
      junction 6 =C<: [0.0117, 0, -0.081]
      junction 6 aC: [0.0175, 0, 0.014]
      ring_site CH2 with OH0: [0.0086, 0, 0.149]
      ring_site CH2 with OH0 OH0: [0, 0.0168, 0]
      ring_site CH with OH: [-0.0036, 0, 0.077]
      ring_site CH with OH OH0: [0, 0.0002, 0]
      ring_site CH with OH0: [0.0049, 0, -0.088]
      ring_site CH with OH0 OH0: [0.0095, 0, 0.286]
      ring_site CH0 with OH: [-0.0031, 0, 0.128]
      ring_site CH0 with OH OH0: [0, -0.0124, 0]
      ring_site CH0 with OH0: [0, 0.0018, 0]
      ring_site CH0 with OH0 OH0: [0, -0.0096, 0]
      ring_site =CH- with OH0: [0.0023, 0, 0.137]
      ring_site =C< with OH: [-0.0027, 0, 0.089]
      ring_site =C< with OH OH0: [0, -0.003, 0]
      ring_site =C< with OH0: [0.0015, 0, 0.327]
      ring_site =C< with OH0 OH0 =O: [0, 0.0575, 0]
      ring_site =C< with OH0 =O: [0.0657, 0, -0.047]
      ring_site =C< with =O: [0.0263, 0, 0.009]
      ring_site aCH with aO: [0.0018, 0, 0.06]
      ring_site aC with OH: [0.003, 0, -0.125]
      ring_site aC with OH0: [-0.0004, 0, 0.017]
      ring_site aC with aO: [-0.0013, 0, -0.058]
      ring_site OH0 with =CH-: [0, 0.0089, 0]
      ring_site OH0 with =CH- =CH-: [0, -0.0038, 0]
      ring_site OH0 with =CH- =C<: [0, 0.0122, 0]
      ring_site OH0 with =C<: [0.0023, 0, 0.123]
      ring_site OH0 with =C< =C<: [-0.0062, 0, 0.313]
    correction:
      # Places are log(N), H, O, N, S, F, Cl and Br with I; all but the first per heavy atom.
      # A centre at the stretched distance r adds (1 + r) exp(-r) times its numbers times
      # 1, CH3, CH2, CH, CH0, ring atoms, aromatic atoms, double bonds, triple bonds, OH, -O-, =O, NH with NH2, zagreb2 - zagreb1 and wiener/N^2; all but the first per heavy atom.
      stretch: [1.61, 1.34, 5.14, 0, 0, 0, 0, 0]
      centres:
        - {at: [2.539, 0.789, 0.256, 0, 0, 0, 0, 0], adds: [0.00667, 0.0418, -0.0104, -0.2188, 0.0528, -0.0149, 0.0208, -0.0077, 0.1738, 0.0345, -0.185, 0.2145, 0, 0.0175, -0.0612]}
        - {at: [1.936, 2.055, 0, 0, 0, 0, 0, 0], adds: [-0.10137, 0.0239, 0.0156, 0.0527, -0.1704, -0.0086, -0.0188, 0.0227, 0.1598, -0.0195, -0.0407, 0.239, 0, -0.0129, -0.0966]}
        - {at: [2.083, 1.518, 0.263, 0, 0, 0, 0, 0], adds: [-0.2108, -0.0952, 0.0076, -0.0547, -0.1525, 0.0322, 0.0079, 0.0913, 0.0672, -0.0211, -0.076, -0.0658, 0, 0.0162, 0.0876]}
        - {at: [2.321, 1.316, 0, 0, 0, 0, 0, 0], adds: [-0.2031, -0.0748, 0.0025, 0.061, 0.157, 0.0052, -0.0035, -0.0081, 0.0213, 0.1147, 0.1282, -0.1898, 0, 0.0051, 0.2127]}
        - {at: [0, 4, 0, 0, 0, 0, 0, 0], adds: [0.00671, 0.0055, -0.0055, 0.0054, 0.0127, -0.0031, -0.0011, 0.0089, -0.0097, 0.0029, 0.0044, 0.0165, 0, -0.0002, -0.0432]}
        - {at: [2.981, 0.678, 0.022, 0, 0, 0, 0, 0], adds: [-0.07666, -0.2148, 0.0166, 0.0439, -0.372, 0.0375, 0.0268, 0.0778, 0.2525, -0.0756, -0.1135, 0.0918, 0, -0.0193, 0.6671]}
        - {at: [3.001, 0.796, 0.403, 0, 0, 0, 0, 0], adds: [0.03961, 0.1185, -0.0209, 0.1805, -0.1283, 0.0102, -0.0329, 0.046, -0.0354, -0.1845, 0.2411, -0.1459, 0, 0.0317, -0.3959]}
        - {at: [2.264, 1.961, 0.105, 0, 0, 0, 0, 0], adds: [-0.12354, -0.0717, 0.0053, -0.0268, -0.1637, 0.006, 0.0169, 0.0425, -0.2226, -0.0187, -0.1175, 0.0323, 0, 0.0185, 0.2285]}
        - {at: [1.843, 0.924, 0.492, 0, 0, 0, 0, 0], adds: [0.07794, -0.1332, 0.0212, 0.0073, 0.2092, 0.031, -0.0032, -0.023, 0.0705, 0.1433, 0.1105, -0.0031, 0, -0.0002, -0.2641]}
        - {at: [3.031, 1.765, 0.078, 0, 0, 0, 0, 0], adds: [0.02605, 0.0728, 0.0199, -0.1158, 0.2904, -0.0625, -0.0153, -0.0748, -0.0812, 0.1142, -0.1102, -0.0094, 0, -0.0308, -0.6433]}
        - {at: [2.249, 1.054, 0.105, 0, 0, 0, 0, 0], adds: [0.00141, 0.0633, -0.0263, 0.1034, 0.0306, -0.0105, 0.0002, -0.0296, -0.0964, 0.0415, 0.0919, -0.1751, 0, -0.003, 0.513]}
        - {at: [1.298, 1.667, 0.276, 0, 0, 0, 0, 0], adds: [0.03628, 0.2567, -0.0353, 0.0126, 0.7031, -0.0252, -0.0119, -0.143, -0.3677, -0.1492, 0.3084, -0.0212, 0, -0.015, -0.4182]}
        - {at: [1.749, 0.894, 0.349, 0, 0, 0, 0, 0], adds: [-0.08859, 0.0543, 0.0059, 0.1679, -0.0141, -0.0017, -0.0471, 0.0518, 0.2432, 0.029, -0.0345, -0.0046, 0, 0.0049, -0.0212]}
        - {at: [2.991, 0.626, 0.233, 0, 0, 0, 0, 0], adds: [-0.0303, -0.0986, -0.0047, -0.0592, -0.0459, 0.0359, 0.0152, 0.0431, 0.1583, -0.0443, -0.0756, 0.267, 0, 0.0539, -0.1929]}
        - {at: [2.777, 0.712, 0.146, 0, 0, 0, 0, 0], adds: [-0.08359, -0.0831, -0.0083, -0.0684, -0.0268, 0.0242, 0.03, -0.0046, 0.096, -0.0025, -0.0793, 0.2143, 0, 0.0142, 0.2635]}
        - {at: [1.826, 1.623, 0.162, 0, 0, 0, 0, 0], adds: [0.00758, 0.0469, -0.0253, 0.0952, -0.0728, -0.0046, 0.0104, -0.0171, -0.3034, -0.1016, 0.0792, -0.059, 0, 0.0016, 0.2595]}
        - {at: [1.541, 1.569, 0, 0, 0, 0, 0, 0], adds: [0.00391, -0.0593, 0.0011, -0.0111, 0.0074, 0.002, 0.0049, -0.0132, 0.1164, 0.0938, 0.0308, 0.0699, 0, -0.009, -0.3737]}
        - {at: [2.267, 0.988, 0.416, 0, 0, 0, 0, 0], adds: [-0.02204, -0.0343, 0.0171, -0.1079, -0.0517, 0.0048, -0.0035, 0.0462, 0.2841, 0.0387, -0.0284, -0.0582, 0, -0.0139, -0.2592]}
        - {at: [2.854, 1.334, 0.233, 0, 0, 0, 0, 0], adds: [0.13234, 0.1298, -0.0201, 0.2031, 0.0771, 0.0205, -0.0249, -0.0796, -0.2867, 0.0531, 0.2453, -0.0854, 0, -0.0102, -0.4732]}
        - {at: [2.643, 0.91, 0.027, 0, 0, 0, 0, 0], adds: [-0.0182, -0.0838, -0.0026, 0.0631, -0.013, 0.0157, 0.0174, -0.0182, 0.0319, 0.0137, 0.0794, -0.0873, 0, -0.023, 0.587]}
        - {at: [2.213, 2.176, 0, 0, 0, 0, 0, 0], adds: [0.01953, 0.0177, 0.0275, -0.0292, -0.1863, -0.0205, -0.0284, 0.1076, 0.2786, -0.0626, -0.1733, 0.2189, 0, 0.0006, -0.0339]}
        - {at: [2.619, 1.696, 0.135, 0, 0, 0, 0, 0], adds: [-0.09671, 0.0308, -0.0056, 0.0413, 0.1082, -0.0038, 0.0023, -0.0589, -0.3888, 0.0837, 0.053, -0.1434, 0, -0.005, -0.1004]}
        - {at: [2.342, 0.874, 0.193, 0, 0, 0, 0, 0], adds: [-0.09732, 0.1094, -0.0222, -0.0755, 0.0005, -0.0268, 0.0077, -0.0146, 0.0866, 0.0211, -0.1149, 0.0621, 0, -0.0015, 0.3463]}
        - {at: [1.099, 0.333, 0.667, 0, 0, 0, 0, 0], adds: [-0.021, 0.0039, 0.0158, -0.0677, -0.1685, -0.0065, -0.0163, 0.0907, -0.0067, -0.174, 0.1799, 0.1356, 0, -0.0145, 0.2161]}
        - {at: [1.839, 1.06, 0, 0, 0, 0, 0, 0], adds: [0.06159, -0.1897, 0.0076, -0.0554, -0.0004, 0.0037, 0.0085, 0.0667, 0.2949, 0.1788, -0.0854, -0.0976, 0, 0.0298, -0.0338]}
        - {at: [0.693, 2, 0.5, 0, 0, 0, 0, 0], adds: [0.00637, -0.0532, 0.002, -0.0072, 0.0179, 0.0077, 0.0051, 0.0517, 0.0991, 0.0589, -0.197, 0.0573, 0, 0.0064, -0.1071]}
        - {at: [2.472, 0.624, 0.322, 0, 0, 0, 0, 0], adds: [0.14426, 0.0155, -0.0036, -0.2898, 0.0067, -0.0322, 0.0285, 0.0058, 0.2175, 0.0171, -0.2645, 0.2063, 0, 0.0191, -0.0746]}
        - {at: [2.559, 1.335, 0.077, 0, 0, 0, 0, 0], adds: [0.05731, 0.0664, -0.0184, 0.152, 0.1806, 0.0003, -0.0043, -0.0866, -0.3159, 0.0641, 0.2258, -0.2205, 0, -0.0195, 0.2399]}
        - {at: [1.645, 1.181, 0.194, 0, 0, 0, 0, 0], adds: [-0.05652, 0.2406, -0.0353, 0.2997, -0.1166, -0.0338, -0.0531, 0.0524, -0.0248, -0.1741, 0.1241, -0.1891, 0, -0.0113, 0.2617]}
        - {at: [1.901, 1.672, 0.314, 0, 0, 0, 0, 0], adds: [0.1464, -0.1489, 0.0197, -0.2136, 0.2105, 0.0381, 0.0168, 0.063, 0.1501, -0.0062, -0.0453, 0.0514, 0, 0.0258, -0.3083]}
        - {at: [0.828, 2.556, 0, 0, 0, 0, 0, 0], adds: [0.00242, 0.005, 0.0341, -0.0206, 0.1355, 0.0056, -0.0063, -0.0885, 0.1101, -0.0826, 0.0039, -0.1727, 0, -0.0052, 0.1234]}
        - {at: [2.209, 1.651, 0.111, 0, 0, 0, 0, 0], adds: [0.16952, -0.0435, -0.0122, 0.0979, -0.1349, 0.0146, 0.0134, 0.0068, -0.3236, 0.0105, 0.0359, -0.1279, 0, 0.0147, 0.3791]}
        - {at: [0.963, 1.222, 0, 0, 0, 0, 0, 0], adds: [0.0306, -0.0784, -0.0078, -0.0907, -0.1186, 0.0301, 0.0125, 0.1495, 0.1406, -0.0732, -0.0453, -0.144, 0, -0.0002, -0.1174]}
        - {at: [2.515, 1.096, 0.173, 0, 0, 0, 0, 0], adds: [-0.05071, 0.118, -0.029, 0.0843, 0.0758, 0.0029, 0.0015, -0.0712, -0.202, 0.039, 0.1275, -0.066, 0, -0.0118, 0.2153]}
        - {at: [1.491, 2.085, 0, 0, 0, 0, 0, 0], adds: [0.10197, 0.0715, 0.0081, 0.0206, 0.0514, -0.0111, -0.0022, -0.115, 0.0108, 0.0031, 0.0776, 0.1923, 0, -0.0382, -0.3058]}
        - {at: [2.312, 1.612, 0.207, 0, 0, 0, 0, 0], adds: [-0.05044, -0.074, -0.0062, 0.0271, -0.173, 0.0335, 0.0202, 0.0229, -0.2872, 0.027, -0.0103, -0.1363, 0, 0.0136, 0.2211]}
        - {at: [2.418, 1.2, 0.324, 0, 0, 0, 0, 0], adds: [0.03942, -0.0034, 0.0099, -0.084, -0.1253, 0.0194, -0.008, 0.0646, 0.243, 0.0396, -0.0543, -0.0303, 0, -0.002, -0.2768]}
        - {at: [2.778, 1.954, 0.023, 0, 0, 0, 0, 0], adds: [0.24998, 0.0096, 0.0354, -0.2463, 0.2427, -0.0649, -0.0134, 0.0218, 0.1447, 0.0779, -0.2574, 0.0533, 0, -0.0079, -0.4655]}
        - {at: [2.408, 0.591, 0.533, 0, 0, 0, 0, 0], adds: [-0.03095, 0.1109, -0.0276, 0.0922, -0.0848, -0.0342, 0.0185, -0.089, -0.4176, -0.1306, 0.2741, -0.305, 0, -0.0433, 0.2565]}
        - {at: [2.03, 1.125, 0.264, 0, 0, 0, 0, 0], adds: [0.05459, 0.0944, -0.0044, 0.0865, -0.2237, -0.0103, -0.0349, 0.1062, 0.2886, -0.058, -0.0877, -0.0759, 0, -0.0032, 0.2272]}
        - {at: [1.947, 1.687, 0, 0, 0, 0, 0, 0], adds: [-0.04725, -0.07, 0.0097, 0.0554, -0.0733, 0.0037, -0.0084, 0.0211, 0.1298, 0.0875, 0.014, 0.0768, 0, 0.0055, -0.1083]}
        - {at: [1.822, 2, 0.163, 0, 0, 0, 0, 0], adds: [-0.03554, -0.0189, -0.013, -0.0763, 0.0436, 0.0001, 0.0418, -0.0734, -0.3995, -0.0852, 0.0041, 0.1271, 0, 0.0023, 0.1235]}
        - {at: [3.057, 1.229, 0.1, 0, 0, 0, 0, 0], adds: [-0.03914, 0.0676, -0.0054, 0.1892, 0.0386, -0.003, -0.0178, -0.0776, -0.162, 0.0211, 0.1474, -0.0362, 0, -0.0384, -0.1698]}
        - {at: [2.347, 1.845, 0, 0, 0, 0, 0, 0], adds: [0.06505, -0.0272, 0.0224, -0.0253, -0.0105, -0.0156, -0.0217, 0.0793, 0.1706, 0.0208, -0.088, 0.0351, 0, 0.0091, -0.0194]}
        - {at: [1.7, 0.356, 0.465, 0, 0, 0, 0, 0], adds: [-0.02907, -0.1056, -0.0032, 0.106, -0.0275, 0.0028, 0.0223, -0.0939, -0.3784, 0.1332, -0.0074, 0.0575, 0, 0.0115, 0.3182]}
        - {at: [2.218, 0.621, 0.22, 0, 0, 0, 0, 0], adds: [-0.05291, 0.0741, -0.0131, -0.1943, -0.0529, -0.0504, 0.0154, 0.0182, 0.2585, 0.0245, -0.3264, 0.1827, 0, 0.0098, 0.3727]}
        - {at: [1.695, 1.366, 0.383, 0, 0, 0, 0, 0], adds: [0.02545, -0.0571, 0.0232, -0.0725, 0.4248, 0.0323, -0.0277, 0.0426, 0.3179, 0.0459, 0.0757, 0.055, 0, 0.0177, -0.5818]}
        - {at: [0.896, 0.833, 0.417, 0, 0, 0, 0, 0], adds: [0.02213, -0.0729, 0.0227, 0.0347, -0.0527, 0.0161, 0.0087, -0.0797, -0.3475, 0.1323, -0.1819, 0.0742, 0, 0.0101, -0.1601]}
  any:
    constants: [5.76019, 0.4551, -0.20108, -0.02974]
    features:
      wiener/N^2: [-0.08391, 0, 2.247]
      zagreb1: [-0.00189, 0, -0.0614]
      zagreb2: [0.00189, 0, 0.0614]
      group CH4: [-0.0012, 0.0299, -0.105]
      group CH3: [-0.0025, 0, -0.209]
      group CH2: [-0.0035, 0, -0.221]
      group CH: [-0.0026, 0, -0.17]
      group CH0: [-0.0072, 0, -0.113]
      group =CH2: [-0.0073, 0, -0.193]
      group =CH-: [-0.0014, 0, -0.173]
      group =C<: [0.0039, 0, 0.016]
      group =C=: [-0.0201, 0, -0.17]
      'group #CH': [-0.0124, 0, -0.049]
      'group #C-': [-0.0086, 0, -0.039]
      group aCH: [-0.0064, 0, -0.128]
      group aC: [0.0026, 0, 0.008]
      group NH3: [-0.0055, 0, 0.216]
      group NH2: [-0.0137, 0, 0.127]
      group NH: [-0.0061, 0, 0.148]
      group NH0: [-0.0037, 0, 0.218]
      group =NH: [-0.0216, 0, 0.141]
      group =N-: [-0.0124, 0, 0.174]
      'group #N': [-0.0084, 0, 0.106]
      group aN: [-0.0067, 0, 0.075]
      group aNH: [-0.0056, 0, 0.181]
      group aN<: [-0.0037, 0, 0.212]
      group OH2: [0.003, 0, 0.202]
      group OH: [-0.0051, 0, 0.226]
      group OH0: [0.0024, 0, 0.063]
      group =O: [-0.0037, 0, 0.039]
      group aO: [0.0047, 0, 0.033]
      group FH: [0.0027, 0, -0.16]
      group F: [-0.0022, 0, -0.26]
      group SH2: [0.0053, 0, -0.083]
      group SH: [0.0054, 0, -0.162]
      group SH0: [-0.0019, 0, -0.159]
      group =S: [-0.002, 0, -0.177]
      group aS: [0.0002, 0, -0.226]
      group ClH: [0.0018, 0, -0.127]
      group Cl: [-0.0033, 0, -0.224]
      group BrH: [-0.0003, 0, 0.053]
      group Br: [-0.0057, 0, -0.024]
      group IH: [0.0117, 0, 0.306]
      group I: [0.008, 0, 0.256]
      ring_atom CH2: [-0.003, 0, 0.173]
      ring_atom CH: [-0.0099, 0, 0.183]
      ring_atom CH0: [-0.0124, 0, 0.309]
      ring_atom =CH-: [-0.0032, 0, 0.047]
      ring_atom =C<: [-0.0032, 0, 0.088]
      ring_atom =C=: [-0.0008, 0, 0.125]
      'ring_atom #C-': [-0.0008, 0, 0.125]
      ring_atom aCH: [-0.0014, 0, 0.131]
      ring_atom aC: [-0.001, 0, 0.185]
      ring_atom NH: [0.0065, 0, 0.333]
      ring_atom NH0: [-0.013, 0, 0.148]
      ring_atom =N-: [0.0046, 0, 0.175]
      ring_atom aN: [0.0008, 0, 0.063]
      ring_atom aNH: [0.0012, 0, 0.215]
      ring_atom aN<: [-0.0058, 0, 0.117]
      ring_atom OH0: [-0.0139, 0, 0.087]
      ring_atom aO: [0.0022, 0, 0.082]
      ring_atom SH0: [-0.0003, 0, 0.13]
      ring_atom aS: [-0.0017, 0, 0.066]
      ring 3: [-0.0139, 0, -0.494]
      ring 4: [-0.0224, 0, -0.6]
      ring 5: [0.0018, 0, -0.667]
      ring 6: [-0.0113, 0, -0.262]
      ring 7: [-0.0101, 0, -0.425]
      ring 8: [-0.0046, 0.0384, -0.134]
      ring 9: [-0.0046, -0.0154, -0.134]
      ring 10: [-0.0046, -0.0238, -0.134]
      ring 12: [-0.0046, 0.0721, -0.134]
      ring 13: [-0.0046, 0.0513, -0.134]
      ring 14: [-0.0046, 0.0384, -0.134]
      ring 15: [-0.0046, 0.0033, -0.134]
      ring 16: [-0.0046, -0.0289, -0.134]
      ring 17: [-0.0046, -0.0432, -0.134]
      ring 18: [-0.0046, -0.0083, -0.134]
      aromatic_ring 4: [-0.0062, 0.005, -0.447]
      aromatic_ring 5: [-0.0096, 0, -0.644]
      aromatic_ring 6: [-0.0052, 0, -0.507]
      aromatic_ring 7: [-0.0062, 0.0108, -0.447]
      aromatic_ring 16: [-0.0062, 0.0078, -0.447]
      bond single CH3 CH3: [0.0001, -0.0096, -0.058]
      bond single CH3 CH2: [0.0012, 0, -0.144]
      bond single CH3 CH: [0.0021, 0, -0.084]
      bond single CH3 CH0: [-0.0004, 0, 0.226]
      bond single CH3 =CH-: [0.0037, 0, -0.03]
      bond single CH3 =C<: [0.0032, 0, 0.03]
      'bond single CH3 #C-': [0.0026, 0.0463, 0.054]
      bond single CH3 aC: [0.0034, 0, 0.086]
      bond single CH3 NH2: [-0.0012, -0.0048, -0.103]
      bond single CH3 NH: [-0.0016, 0, -0.094]
      bond single CH3 NH0: [0.003, 0, -0.054]
      bond single CH3 =N-: [0.0001, 0.0071, 0.136]
      bond single CH3 aN<: [0.0053, 0, 0.135]
      bond single CH3 OH: [-0.0058, -0.0072, -0.068]
      bond single CH3 OH0: [-0.0015, 0, -0.077]
      bond single CH3 F: [0.0045, 0.0241, 0.006]
      bond single CH3 SH: [-0.0105, -0.0011, 0.026]
      bond single CH3 SH0: [-0.0176, 0, 0.064]
      bond single CH3 Cl: [0.0036, 0.0526, 0.104]
      bond single CH3 Br: [-0.0052, 0.0274, -0.001]
      bond single CH3 I: [0.0043, -0.0349, -0.044]
      bond single CH2 CH2: [0.0078, 0, -0.028]
      bond single CH2 CH: [0.0118, 0, -0.041]
      bond single CH2 CH0: [0.0108, 0, -0.004]
      bond single CH2 =CH-: [-0.0019, 0, 0.089]
      bond single CH2 =C<: [-0.0012, 0, 0.032]
      'bond single CH2 #C-': [0.0051, 0, 0.046]
      bond single CH2 aC: [0.0121, 0, -0.003]
      bond single CH2 NH2: [-0.0112, 0, -0.067]
      bond single CH2 NH: [0.0009, 0, -0.134]
      bond single CH2 NH0: [0.0101, 0, -0.022]
      bond single CH2 =N-: [0.0028, 0, 0.097]
      bond single CH2 aN<: [0.0088, 0, 0.079]
      bond single CH2 OH: [-0.0156, 0, -0.02]
      bond single CH2 OH0: [0.001, 0, -0.005]
      bond single CH2 F: [0.0071, 0, 0.014]
      bond single CH2 SH: [-0.0113, 0, -0.023]
      bond single CH2 SH0: [-0.0037, 0, 0.102]
      bond single CH2 Cl: [0.0104, 0, 0.108]
      bond single CH2 Br: [-0.0005, 0, -0.04]
      bond single CH2 I: [0.0065, 0, -0.04]
      bond single CH CH: [0.0191, 0, -0.117]
      bond single CH CH0: [0.01, 0, -0.109]
      bond single CH =CH-: [0.0056, 0, -0.05]
      bond single CH =C<: [0.0033, 0, -0.112]
      'bond single CH #C-': [-0.004, 0, -0.137]
      bond single CH aC: [0.0158, 0, -0.213]
      bond single CH NH2: [0.0158, 0, 0.072]
      bond single CH NH: [0.003, 0, -0.248]
      bond single CH NH0: [0.0109, 0, -0.086]
      bond single CH =N-: [0.0017, 0.02, 0.052]
      bond single CH aN<: [0.0076, 0.0035, -0.03]
      bond single CH OH: [-0.016, 0, 0.032]
      bond single CH OH0: [0.0071, 0, -0.148]
      bond single CH F: [0.0005, 0, -0.054]
      bond single CH SH: [-0.0032, -0.0555, 0.051]
      bond single CH SH0: [-0.0023, 0, 0.037]
      bond single CH Cl: [-0.0061, 0, 0.07]
      bond single CH Br: [-0.0188, 0, 0.084]
      bond single CH I: [0.0045, 0.0149, -0.02]
      bond single CH0 CH0: [-0.0034, 0, 0.188]
      bond single CH0 =CH-: [0.0067, 0, 0.005]
      bond single CH0 =C<: [-0.0045, 0, -0.063]
      'bond single CH0 #C-': [0.0059, 0, 0.007]
      bond single CH0 aC: [0.0109, 0, -0.119]
      bond single CH0 NH2: [0.0123, -0.0233, -0.055]
      bond single CH0 NH: [-0.0069, 0, -0.254]
      bond single CH0 NH0: [-0.0079, -0.0374, 0.024]
      bond single CH0 =N-: [-0.0041, -0.0177, 0.097]
      bond single CH0 aN<: [-0.0042, 0, 0.061]
      bond single CH0 OH: [-0.0219, 0, 0.02]
      bond single CH0 OH0: [-0.0014, 0, -0.082]
      bond single CH0 F: [0.0028, 0, -0.151]
      bond single CH0 SH: [0.0004, -0.0076, 0.063]
      bond single CH0 SH0: [-0.0092, 0.0472, 0.072]
      bond single CH0 Cl: [0.0002, 0, 0.221]
      bond single CH0 Br: [-0.0122, 0, 0.067]
      bond single CH0 I: [0.0047, -0.0031, -0.007]
      bond single =CH- =CH-: [0.0234, 0, 0.049]
      bond single =CH- =C<: [0.0172, 0, -0.058]
      'bond single =CH- #C-': [0.0002, -0.0052, -0.025]
      bond single =CH- aC: [-0.0068, 0, -0.065]
      bond single =CH- NH2: [0.0091, -0.0339, 0.116]
      bond single =CH- NH: [0.0069, 0, 0.106]
      bond single =CH- NH0: [0.0017, 0, 0.112]
      bond single =CH- =N-: [0.0028, -0.0014, 0.089]
      bond single =CH- aN<: [0.0034, 0.008, 0.077]
      bond single =CH- OH: [-0.0008, 0.0018, 0.095]
      bond single =CH- OH0: [0.0045, 0, 0.042]
      bond single =CH- F: [-0.0071, 0.0012, -0.055]
      bond single =CH- SH: [0.0018, 0, 0.189]
      bond single =CH- SH0: [0.0004, 0.0221, 0.196]
      bond single =CH- Cl: [0, -0.0178, -0.047]
      bond single =CH- Br: [-0.0073, -0.0089, -0.08]
      bond single =CH- I: [-0.0004, 0, -0.018]
      bond single =C< =C<: [-0.0012, 0, -0.059]
      'bond single =C< #C-': [-0.0063, 0, -0.047]
      bond single =C< aC: [-0.0127, 0, 0.058]
      bond single =C< NH2: [0.0258, 0, 0.19]
      bond single =C< NH: [0.0007, 0, 0.034]
      bond single =C< NH0: [-0.0077, 0, 0.242]
      bond single =C< =N-: [-0.0017, 0, 0.105]
      bond single =C< aN<: [-0.0082, 0.0003, 0.05]
      bond single =C< OH: [0.001, 0, 0.207]
      bond single =C< OH0: [-0.0022, 0, 0.057]
      bond single =C< F: [-0.0135, 0, -0.07]
      bond single =C< SH: [0.0054, 0.054, 0.202]
      bond single =C< SH0: [-0.0079, 0, 0.13]
      bond single =C< Cl: [0, 0, -0.076]
      bond single =C< Br: [-0.0096, -0.0069, -0.066]
      bond single =C< I: [-0.0002, -0.0064, -0.006]
      'bond single #C- #C-': [0.0006, -0.0142, -0.085]
      'bond single #C- aC': [0.0056, 0, -0.082]
      'bond single #C- NH2': [0.0041, -0.005, 0.084]
      'bond single #C- NH': [-0.0011, 0.0134, 0.022]
      'bond single #C- NH0': [-0.0034, -0.0051, 0.068]
      'bond single #C- =N-': [-0.0011, 0.0095, 0.061]
      'bond single #C- aN<': [-0.003, 0, 0.016]
      'bond single #C- OH': [-0.005, -0.0191, -0.055]
      'bond single #C- OH0': [-0.0019, -0.006, -0.114]
      'bond single #C- F': [-0.0009, 0, -0.062]
      'bond single #C- SH': [0.0035, 0, 0.138]
      'bond single #C- SH0': [-0.0001, 0.0243, 0.12]
      'bond single #C- Cl': [0.0022, 0.0091, 0.044]
      'bond single #C- Br': [-0.0049, -0.0011, -0.047]
      'bond single #C- I': [0.0013, 0.0188, 0.046]
      bond single aC aC: [0.0113, 0, 0.034]
      bond single aC NH2: [0.0128, 0, 0.189]
      bond single aC NH: [-0.001, 0, 0.028]
      bond single aC NH0: [-0.0186, 0, 0.14]
      bond single aC =N-: [-0.0053, 0, -0.002]
      bond single aC aN<: [-0.0122, 0, -0.024]
      bond single aC OH: [0.0092, 0, 0.133]
      bond single aC OH0: [0.001, 0, -0.031]
      bond single aC F: [0.0018, 0, -0.205]
      bond single aC SH: [-0.0018, 0, 0.273]
      bond single aC SH0: [-0.0312, 0, 0.069]
      bond single aC Cl: [0.0057, 0, -0.049]
      bond single aC Br: [-0.0049, 0, -0.135]
      bond single aC I: [-0.0155, 0, 0.003]
      bond single NH2 NH2: [-0.0053, 0, -0.059]
      bond single NH2 NH: [-0.0026, 0, -0.08]
      bond single NH2 NH0: [0.0037, -0.0478, -0.027]
      bond single NH2 =N-: [0.011, -0.019, -0.057]
      bond single NH2 aN<: [0.0066, 0, -0.037]
      bond single NH2 OH: [-0.0131, 0, -0.009]
      bond single NH2 OH0: [-0.0086, 0, 0.007]
      bond single NH2 SH: [0.0101, 0, 0.05]
      bond single NH2 SH0: [0.0146, 0, 0.066]
      bond single NH2 Cl: [0, 0, -0.011]
      bond single NH2 Br: [0.0061, 0, 0.099]
      bond single NH2 I: [0.0048, 0, 0.077]
      bond single NH NH: [-0.0026, 0, -0.04]
      bond single NH NH0: [-0.0079, -0.0049, -0.099]
      bond single NH =N-: [0.0051, 0.0384, -0.112]
      bond single NH aN<: [-0.0054, 0, -0.147]
      bond single NH OH: [-0.0159, -0.0018, 0.028]
      bond single NH OH0: [-0.0126, -0.0192, -0.05]
      bond single NH F: [-0.001, 0, -0.036]
      bond single NH SH: [0.0137, 0, 0.062]
      bond single NH SH0: [0.0103, 0.0008, 0.024]
      bond single NH Cl: [-0.0011, 0, -0.003]
      bond single NH Br: [0.0039, 0, 0.113]
      bond single NH I: [0.005, 0, 0.089]
      bond single NH0 NH0: [-0.0138, 0.0224, 0.044]
      bond single NH0 =N-: [0.002, 0.0003, -0.061]
      bond single NH0 aN<: [-0.0116, 0, -0.042]
      bond single NH0 OH: [-0.0187, -0.0206, 0.066]
      bond single NH0 OH0: [-0.0136, -0.0237, 0]
      bond single NH0 F: [-0.002, 0, -0.072]
      bond single NH0 SH: [0.0173, 0, 0.075]
      bond single NH0 SH0: [0.009, 0.0217, 0.09]
      bond single NH0 Cl: [-0.0022, 0.0148, 0.004]
      bond single NH0 Br: [0.0016, 0.0244, 0.127]
      bond single NH0 I: [0.0051, 0.019, 0.101]
      bond single =N- =N-: [-0.0101, -0.0252, -0.111]
      bond single =N- aN<: [-0.0115, -0.019, -0.116]
      bond single =N- OH: [0.0227, 0, 0.23]
      bond single =N- OH0: [0.0149, -0.0022, 0.107]
      bond single =N- F: [-0.001, 0, -0.036]
      bond single =N- SH: [0.0075, 0, 0.043]
      bond single =N- SH0: [0.0032, 0, 0.031]
      bond single =N- Cl: [-0.0096, -0.0337, -0.073]
      bond single =N- Br: [0.0001, 0, 0.074]
      bond single =N- I: [0.002, 0, 0.059]
      bond single aN< aN<: [-0.0124, 0, -0.119]
      bond single aN< OH: [-0.0028, 0.0095, 0.136]
      bond single aN< OH0: [0.0018, 0, 0.032]
      bond single aN< F: [-0.002, 0, -0.072]
      bond single aN< SH: [0.0112, 0, 0.055]
      bond single aN< SH0: [0.0024, 0, 0.032]
      bond single aN< Cl: [-0.0045, 0, -0.019]
      bond single aN< Br: [-0.0021, 0, 0.088]
      bond single aN< I: [0.0021, 0, 0.071]
      bond single OH OH: [0.0001, 0, -0.024]
      bond single OH OH0: [-0.0027, -0.0423, 0.014]
      bond single OH SH0: [-0.0028, 0, 0.037]
      bond single OH0 OH0: [0.0017, 0.0399, -0.041]
      bond single OH0 F: [-0.001, 0, -0.036]
      bond single OH0 SH: [0.0036, 0, 0.013]
      bond single OH0 SH0: [0.0013, 0, -0.001]
      bond single OH0 Cl: [-0.0011, 0, 0.008]
      bond single OH0 Br: [-0.0022, 0, 0.014]
      bond single OH0 I: [0.0001, 0, 0.012]
      bond single F SH0: [-0.001, 0, -0.036]
      bond single SH SH: [-0.0017, 0, -0.084]
      bond single SH SH0: [0.002, 0, -0.072]
      bond single SH0 SH0: [-0.0014, 0, -0.099]
      bond single SH0 Cl: [-0.0011, 0, 0.008]
      bond single SH0 Br: [-0.0022, 0, 0.014]
      bond single SH0 I: [0.0001, 0, 0.012]
      bond double =CH2 =CH2: [-0.003, -0.0129, -0.028]
      bond double =CH2 =CH-: [-0.0063, 0, -0.119]
      bond double =CH2 =C<: [-0.0036, 0, -0.065]
      bond double =CH2 =C=: [-0.0024, 0.0099, -0.029]
      bond double =CH2 =NH: [-0.0074, 0, -0.012]
      bond double =CH2 =N-: [-0.0079, 0, -0.028]
      bond double =CH2 =O: [0.009, 0.048, -0.038]
      bond double =CH2 =S: [0.0016, 0, 0.03]
      bond double =CH- =CH-: [-0.0071, 0, 0.034]
      bond double =CH- =C<: [0.0081, 0, -0.002]
      bond double =CH- =C=: [-0.0016, -0.0033, -0.006]
      bond double =CH- =NH: [-0.0101, 0, -0.016]
      bond double =CH- =N-: [-0.0049, 0, 0.006]
      bond double =CH- =O: [0.0155, 0, -0.087]
      bond double =CH- =S: [0.0019, 0.004, 0.035]
      bond double =C< =C<: [-0.0148, 0, 0.043]
      bond double =C< =C=: [-0.0075, -0.0066, -0.018]
      bond double =C< =NH: [-0.0174, 0, -0.027]
      bond double =C< =N-: [-0.0123, 0, -0.049]
      bond double =C< =O: [0.0044, 0, -0.087]
      bond double =C< =S: [0.0031, 0, 0.063]
      bond double =C= =C=: [-0.0052, -0.0062, -0.043]
      bond double =C= =NH: [-0.0098, 0, 0.046]
      bond double =C= =N-: [-0.012, 0, 0.069]
      bond double =C= =O: [-0.0115, 0, -0.061]
      bond double =C= =S: [-0.0015, -0.0187, -0.041]
      bond double =NH =NH: [0.0032, 0, 0.007]
      bond double =NH =N-: [0.0005, 0, 0.003]
      bond double =NH =O: [-0.0037, 0, 0.006]
      bond double =N- =N-: [0.0023, 0, -0.004]
      bond double =N- =O: [-0.0048, -0.0059, -0.011]
      bond double =N- =S: [0.0003, 0, 0.005]
      'bond triple #CH #CH': [-0.0026, 0.0242, 0.07]
      'bond triple #CH #C-': [-0.0054, 0, 0.017]
      'bond triple #CH #N': [0.003, 0.0207, -0.03]
      'bond triple #C- #C-': [-0.0029, 0, 0.093]
      'bond triple #C- #N': [0.0044, 0, -0.064]
      bond aromatic aCH aCH: [0.0037, 0, -0.099]
      bond aromatic aCH aC: [0.0095, 0, -0.036]
      bond aromatic aCH aN: [0.0015, 0, 0.122]
      bond aromatic aCH aNH: [-0.0064, 0, 0.238]
      bond aromatic aCH aN<: [-0.0009, 0, 0.194]
      bond aromatic aCH aO: [0.0148, 0, -0.052]
      bond aromatic aCH aS: [0.0005, 0, 0.002]
      bond aromatic aC aC: [-0.0031, 0, -0.138]
      bond aromatic aC aN: [0.0016, 0, 0.055]
      bond aromatic aC aNH: [0.0171, 0, 0.303]
      bond aromatic aC aN<: [-0.0105, 0, 0.133]
      bond aromatic aC aO: [0.0104, 0, -0.095]
      bond aromatic aC aS: [-0.003, 0, -0.047]
      bond aromatic aN aN: [0.0054, 0, -0.018]
      bond aromatic aN aNH: [0.0106, 0, -0.066]
      bond aromatic aN aN<: [0.0042, 0, -0.125]
      bond aromatic aN aO: [-0.0012, -0.0073, -0.042]
      bond aromatic aN aS: [-0.0012, -0.0159, -0.111]
      bond aromatic aNH aNH: [0.01, 0, 0.033]
      bond aromatic aNH aN<: [0.0075, 0, 0.021]
      bond aromatic aNH aO: [0.0037, 0, 0.01]
      bond aromatic aNH aS: [0.0029, 0, -0.032]
      bond aromatic aN< aN<: [-0.0079, 0, -0.076]
      bond aromatic aN< aO: [-0.0018, 0, -0.041]
      bond aromatic aN< aS: [-0.004, 0, -0.084]
      bond aromatic aO aO: [0.0018, 0, -0.018]
      bond aromatic aO aS: [0.0005, 0, -0.019]
      bond aromatic aS aS: [-0.0009, 0, -0.02]
      mean_distance SH2: [-0.0044, 0, 0.12]
      mean_distance SH: [-0.0044, 0, 0.12]
      mean_distance SH0: [-0.0044, 0, 0.12]
      mean_distance =S: [-0.0044, 0, 0.12]
      mean_distance aS: [-0.0044, 0, 0.12]
      mean_distance ClH: [-0.0047, 0, 0.079]
      mean_distance Cl: [-0.0047, 0, 0.079]
      mean_distance BrH: [-0.0047, 0, 0.158]
      mean_distance Br: [-0.0047, 0, 0.158]
      atom CH2 with CH3 CH2: [-0.0028, 0, 0.084]
      atom CH2 with CH3 CH: [-0.002, 0, 0.012]
      atom CH2 with CH3 CH0: [-0.0014, 0, 0.048]
      atom CH2 with CH3 =C<: [0.0101, 0, 0.043]
      atom CH2 with CH3 aC: [-0.0032, 0, -0.102]
      atom CH2 with CH3 NH: [0.0094, 0, 0.103]
      atom CH2 with CH3 NH0: [-0.0001, 0, -0.105]
      atom CH2 with CH3 OH0: [0.0074, 0, 0.086]
      atom CH2 with CH2 CH2: [0.0044, 0, -0.017]
      atom CH2 with CH2 CH: [-0.0011, 0, 0.018]
      atom CH2 with CH2 CH0: [0.0094, 0, -0.095]
      atom CH2 with CH2 =CH-: [-0.0004, 0, -0.049]
      atom CH2 with CH2 =C<: [0.0087, 0, -0.037]
      'atom CH2 with CH2 #C-': [-0.0042, 0, 0.034]
      atom CH2 with CH2 aC: [-0.0079, 0, -0.112]
      atom CH2 with CH2 NH2: [-0.0007, 0, 0.146]
      atom CH2 with CH2 NH: [-0.001, 0, 0.011]
      atom CH2 with CH2 NH0: [-0.0017, 0, -0.123]
      atom CH2 with CH2 =N-: [-0.0032, 0, -0.073]
      atom CH2 with CH2 OH: [0.0037, 0, -0.092]
      atom CH2 with CH2 SH0: [0.0054, 0, -0.016]
      atom CH2 with CH2 Cl: [-0.0021, 0, 0.087]
      atom CH2 with CH2 Br: [-0.0026, 0, 0.103]
      atom CH2 with CH2 I: [0, 0.0133, 0]
      atom CH2 with CH CH: [0.0048, 0, 0.083]
      atom CH2 with CH CH0: [0.0007, 0, -0.093]
      atom CH2 with CH =CH-: [0.0075, 0, 0.002]
      atom CH2 with CH aC: [-0.0008, 0, -0.012]
      atom CH2 with CH NH: [-0.0059, 0, -0.071]
      atom CH2 with CH NH0: [-0.0001, 0, -0.032]
      atom CH2 with CH OH: [-0.0015, 0, -0.078]
      atom CH2 with CH OH0: [-0.0065, 0, -0.097]
      atom CH2 with CH0 OH: [0.0033, 0, 0.22]
      atom CH2 with =C< =C<: [-0.0067, 0, -0.058]
      atom CH2 with =C< NH0: [-0.004, 0, 0.023]
      atom CH2 with =C< OH0: [0.0093, 0, 0.081]
      atom CH2 with =C< Cl: [-0.0014, 0, 0.082]
      'atom CH2 with #C- aC': [-0.0071, 0, -0.137]
      atom CH2 with aC aC: [-0.0048, 0, -0.022]
      atom CH2 with aC NH: [-0.0065, 0, -0.077]
      atom CH2 with aC OH: [0.0012, 0, 0.037]
      atom CH2 with aC Br: [0.0101, 0, 0.166]
      atom CH2 with OH0 OH0: [-0.0043, 0, 0.015]
      atom CH with CH3 CH3 CH2: [0.0064, 0, -0.045]
      atom CH with CH3 CH3 CH: [-0.0018, 0, 0.007]
      atom CH with CH3 CH3 aC: [0.0057, 0, -0.08]
      atom CH with CH3 CH3 NH: [0.0022, 0, 0.041]
      atom CH with CH3 CH3 OH0: [-0.0009, 0, 0.059]
      atom CH with CH3 CH2 CH2: [-0.0061, 0, -0.048]
      atom CH with CH3 CH2 =C<: [0, 0.0264, 0]
      atom CH with CH3 CH2 OH: [-0.0044, 0, -0.201]
      atom CH with CH2 CH2 CH2: [-0.0122, 0, -0.109]
      atom CH with CH2 CH2 CH: [-0.0063, 0, -0.086]
      atom CH with CH2 CH2 CH0: [0.001, 0, 0.047]
      atom CH with CH2 CH2 =C<: [0.0003, 0, -0.026]
      atom CH with CH2 CH2 NH0: [0.0062, 0, -0.046]
      atom CH with CH2 CH2 OH: [0.0024, 0, -0.06]
      atom CH with CH2 CH2 OH0: [0.0053, 0, -0.029]
      atom CH with CH2 CH CH: [0.0024, 0, 0.036]
      atom CH with CH2 CH =C<: [0.0002, 0, 0.028]
      atom CH with CH2 CH NH0: [0.0043, 0, 0.045]
      atom CH with CH2 CH OH: [-0.0079, 0, 0.109]
      atom CH with CH2 CH OH0: [-0.0023, 0, -0.046]
      atom CH with CH2 CH0 =C<: [0, 0.0286, 0]
      atom CH with CH2 =C< aC: [0, -0.0291, 0]
      atom CH with CH2 =C< NH2: [0.013, 0, 0.351]
      atom CH with CH2 =C< NH: [0, 0.0172, 0]
      atom CH with CH CH OH: [-0.0052, 0, -0.065]
      atom CH0 with CH3 CH3 CH3 CH2: [-0.0035, 0, -0.082]
      atom CH0 with CH3 CH3 CH3 CH: [0.0034, 0, 0.007]
      atom CH0 with CH3 CH3 CH3 =C<: [-0.0013, 0, 0.006]
      atom CH0 with CH3 CH3 CH3 aC: [0.0019, 0, -0.067]
      atom CH0 with CH3 CH3 CH3 OH0: [-0.0047, 0, -0.134]
      atom CH0 with CH3 CH3 CH2 CH2: [0.0012, 0, 0.095]
      atom CH0 with CH3 CH2 CH CH: [0.0049, 0, 0.03]
      atom CH0 with CH3 CH2 CH CH0: [0, 0.0269, 0]
      atom CH0 with CH3 CH2 CH =C<: [0.0092, 0, 0.067]
      atom CH0 with CH0 CH0 F F: [0.0028, 0, -0.03]
      atom CH0 with CH0 F F F: [-0.0068, 0, -0.006]
      atom CH0 with =C< F F F: [0.0038, 0, 0.006]
      atom CH0 with aC F F F: [-0.0012, 0, -0.008]
      atom =CH- with CH3 =CH-: [0.0021, 0, 0.091]
      atom =CH- with CH2 =CH2: [0.003, 0, -0.148]
      atom =CH- with CH2 =CH-: [-0.0149, 0, 0.129]
      atom =CH- with CH2 =C<: [-0.0025, 0, -0.093]
      atom =CH- with CH2 =O: [0.0027, 0, 0.145]
      atom =CH- with CH =CH-: [0.0055, 0, 0.001]
      atom =CH- with =CH2 =C<: [0, -0.0281, 0]
      atom =CH- with =CH2 aC: [-0.0015, 0, -0.036]
      atom =CH- with =CH- =CH-: [-0.0018, 0, -0.07]
      atom =CH- with =CH- =C<: [0.0048, 0, -0.006]
      atom =CH- with =CH- aC: [0.0063, 0, 0.143]
      atom =CH- with =C< =C<: [0.0005, 0, -0.09]
      atom =CH- with =C< NH: [0.0044, 0, 0.102]
      atom =CH- with =C< NH0: [0.0048, 0, 0.055]
      atom =C< with CH3 CH3 =CH-: [-0.007, 0, -0.058]
      atom =C< with CH3 CH2 =O: [0.0003, 0, 0.053]
      atom =C< with CH3 =CH- =C<: [-0.0031, 0, -0.027]
      atom =C< with CH3 NH =O: [0.0046, 0, -0.008]
      atom =C< with CH3 OH0 =O: [0.002, 0, -0.095]
      atom =C< with CH2 CH2 =O: [0.0052, 0, 0.064]
      atom =C< with CH2 CH =O: [-0.0026, 0, 0.026]
      atom =C< with CH2 CH0 =O: [0.0076, 0, 0.089]
      atom =C< with CH2 =CH- =O: [0.0007, 0, -0.052]
      atom =C< with CH2 =C< =O: [-0.0039, 0, -0.025]
      atom =C< with CH2 aC =O: [0.0024, 0, 0.049]
      atom =C< with CH2 NH2 =O: [0.0022, 0, 0.033]
      atom =C< with CH2 NH =O: [-0.0032, 0, -0.024]
      atom =C< with CH2 NH0 =O: [-0.0006, 0, 0.041]
      atom =C< with CH2 OH =O: [-0.0067, 0, -0.064]
      atom =C< with CH2 OH0 =O: [-0.0037, 0, -0.11]
      atom =C< with CH NH =O: [-0.0027, 0, -0.073]
      atom =C< with CH NH0 =O: [0.0043, 0, 0.039]
      atom =C< with CH OH =O: [-0.0094, 0, -0.072]
      atom =C< with CH OH0 =O: [-0.0035, 0, -0.11]
      atom =C< with CH0 NH =O: [-0.0056, 0, -0.131]
      atom =C< with CH0 OH =O: [0.003, 0, -0.064]
      atom =C< with CH0 OH0 =O: [-0.005, 0, -0.046]
      atom =C< with =CH- aC =O: [-0.0046, 0, -0.034]
      atom =C< with =CH- NH =O: [-0.0005, 0, 0.073]
      atom =C< with =CH- OH =O: [0.0106, 0, 0.076]
      atom =C< with =CH- OH0 =O: [-0.0058, 0, -0.01]
      atom =C< with =C< =C< OH: [0, 0.0314, 0]
      atom =C< with =C< aC =O: [0.0002, 0, -0.015]
      atom =C< with =C< NH =O: [-0.0059, 0, -0.063]
      atom =C< with =C< OH =O: [0.0067, 0, -0.034]
      atom =C< with =C< OH0 =O: [0.0014, 0, -0.032]
      atom =C< with aC NH2 =O: [0.0095, 0, 0.089]
      atom =C< with aC NH =O: [0.0101, 0, 0.055]
      atom =C< with aC NH0 =O: [0.0026, 0, 0.025]
      atom =C< with aC OH =O: [0.0056, 0, 0.354]
      atom =C< with aC OH0 =O: [-0.0001, 0, -0.101]
      atom =C< with aC =O Cl: [-0.0116, 0, -0.154]
      atom =C< with NH2 OH0 =O: [0.0004, 0, 0.055]
      atom =C< with NH NH =O: [0.0071, 0, 0.111]
      atom =C< with NH NH0 =O: [0.0008, 0, 0.04]
      atom =C< with NH OH0 =O: [-0.0032, 0, 0.028]
      atom =C< with NH0 NH0 =O: [-0.0013, 0, -0.025]
      atom =C< with NH0 OH0 =O: [0.0026, 0, -0.004]
      atom =C= with =N- =O: [-0.0043, 0, -0.014]
      'atom #C- with CH2 #C-': [-0.0052, 0, -0.041]
      'atom #C- with CH2 #N': [0.0035, 0, 0.036]
      'atom #C- with =C< #N': [0.0015, 0, 0.098]
      'atom #C- with aC #N': [0.0039, 0, -0.002]
      atom aCH with aCH aCH: [0.0087, 0, -0.08]
      atom aCH with aCH aC: [-0.0015, 0, 0.071]
      atom aCH with aCH aNH: [-0.0068, 0, 0.026]
      atom aCH with aCH aS: [-0.001, 0, 0.038]
      atom aCH with aC aC: [-0.0036, 0, -0.083]
      atom aCH with aC aNH: [-0.0028, 0, -0.056]
      atom aCH with aC aS: [0.0015, 0, -0.014]
      atom aC with CH3 aCH aC: [0.0028, 0, 0.133]
      atom aC with CH3 aCH aN: [0.0015, 0, 0.032]
      atom aC with CH3 aC aC: [0.0112, 0, 0.224]
      atom aC with CH3 aC aN: [0.0064, 0, 0.146]
      atom aC with CH2 aCH aC: [0.0027, 0, 0.019]
      atom aC with CH2 aCH aN: [0, 0.0588, 0]
      atom aC with CH2 aC aC: [0.0069, 0, 0.122]
      atom aC with CH aCH aC: [0.0029, 0, -0.032]
      atom aC with CH0 aCH aCH: [0.0027, 0, -0.118]
      atom aC with =CH- aCH aCH: [0.0043, 0, -0.001]
      atom aC with =CH- aCH aC: [-0.002, 0, 0.018]
      atom aC with =C< aCH aCH: [0.0047, 0, -0.028]
      atom aC with =C< aCH aC: [-0.0065, 0, -0.07]
      atom aC with =C< aCH aN: [-0.0018, 0, -0.018]
      atom aC with =C< aC aC: [-0.0082, 0, -0.03]
      atom aC with =C< aC aN: [-0.0074, 0, -0.096]
      'atom aC with #C- aCH aCH': [0.0044, 0, 0.071]
      'atom aC with #C- aCH aC': [0.0074, 0, 0.091]
      'atom aC with #C- aC aC': [0, 0.0359, 0]
      atom aC with aCH aCH aC: [0.0071, 0, -0.037]
      atom aC with aCH aCH NH2: [-0.0035, 0, -0.047]
      atom aC with aCH aCH NH: [0.0041, 0, -0.008]
      atom aC with aCH aCH NH0: [0.0039, 0, 0.139]
      atom aC with aCH aCH =N-: [0.0044, 0, 0.044]
      atom aC with aCH aCH OH: [0.0003, 0, 0.067]
      atom aC with aCH aCH F: [-0.0064, 0, -0.013]
      atom aC with aCH aCH Cl: [-0.0052, 0, 0.04]
      atom aC with aCH aCH I: [0.0008, 0, 0.054]
      atom aC with aCH aC aC: [-0.0064, 0, 0.103]
      atom aC with aCH aC NH2: [-0.0014, 0, -0.062]
      atom aC with aCH aC NH0: [-0.0061, 0, -0.067]
      atom aC with aCH aC =N-: [0.001, 0, -0.011]
      atom aC with aCH aC aN: [0.0042, 0, -0.035]
      atom aC with aCH aC aNH: [-0.0043, 0, -0.009]
      atom aC with aCH aC aN<: [-0.0014, 0, -0.023]
      atom aC with aCH aC OH: [-0.0071, 0, -0.055]
      atom aC with aCH aC OH0: [0.0023, 0, 0.076]
      atom aC with aCH aC F: [0.0071, 0, 0.016]
      atom aC with aCH aC SH0: [-0.0002, 0, 0.076]
      atom aC with aCH aC aS: [0.001, 0, -0.026]
      atom aC with aCH aC Cl: [-0.0022, 0, 0.018]
      atom aC with aCH aC Br: [-0.0042, 0, -0.021]
      atom aC with aCH aC I: [-0.0013, 0, -0.001]
      atom aC with aC aC aC: [-0.0087, 0, -0.023]
      atom aC with aC aC aN: [-0.0013, 0, -0.046]
      atom aC with aC aC OH: [0.0027, 0, -0.121]
      atom aC with aC aC OH0: [-0.0033, 0, -0.074]
      atom aC with aC aC F: [0.003, 0, -0.041]
      atom aC with aC aC Cl: [0.0094, 0, -0.039]
      atom aC with aC aC Br: [0.0064, 0, 0.012]
      atom aC with aC aN aN: [0.0083, 0, 0.103]
      atom NH with CH3 =C<: [0.0024, 0, -0.025]
      atom NH with CH2 CH2: [-0.0058, 0, -0.055]
      atom NH with CH2 CH: [0.0104, 0, 0.131]
      atom NH with CH2 =C<: [0.0031, 0, 0.022]
      atom NH with CH2 aC: [-0.0032, 0, -0.081]
      atom NH with CH =C<: [-0.0007, 0, -0.088]
      atom NH with =C< =C<: [-0.0061, 0, -0.044]
      atom NH with =C< aC: [0.0078, 0, 0.134]
      atom NH with =C< NH2: [-0.0072, 0, -0.035]
      atom NH with aC aC: [0.0016, 0, 0.019]
      atom NH0 with CH3 CH3 CH2: [0.0109, 0, 0.069]
      atom NH0 with CH3 CH3 =C<: [0.0013, 0, 0.085]
      atom NH0 with CH3 =C< =C<: [-0.0049, 0, -0.066]
      atom NH0 with CH3 =C< aC: [-0.0004, 0, 0.052]
      atom NH0 with CH2 CH2 CH2: [0.0038, 0, 0.062]
      atom NH0 with CH2 CH2 CH: [0.0074, 0, 0.038]
      atom NH0 with CH2 CH2 =C<: [-0.002, 0, -0.01]
      atom NH0 with CH2 CH2 aC: [-0.0036, 0, -0.003]
      atom NH0 with CH2 =C< =C<: [-0.0118, 0, -0.148]
      atom =N- with CH2 =C<: [0.0065, 0, 0.001]
      atom =N- with =C< =C<: [-0.0025, 0, -0.001]
      atom =N- with =C< aC: [0, -0.0107, 0]
      atom =N- with =C= aC: [-0.0007, 0, -0.068]
      atom aN with aCH aCH: [-0.0067, 0, -0.041]
      atom aN with aC aN: [0.0033, 0, 0.074]
      atom aN with aC aNH: [0.0031, 0, 0.057]
      atom aNH with aC aC: [0.0096, 0, 0.068]
      atom OH0 with CH3 CH2: [0.0007, 0, 0.03]
      atom OH0 with CH3 =C<: [0.0106, 0, -0.026]
      atom OH0 with CH3 aC: [0.0016, 0, 0.074]
      atom OH0 with CH2 CH: [0.0098, 0, 0.021]
      atom OH0 with CH2 =C<: [-0.0176, 0, 0.075]
      atom OH0 with CH2 aC: [0.0066, 0, 0.057]
      atom OH0 with CH CH: [0.0033, 0, 0.083]
      atom OH0 with CH =C<: [-0.001, 0, 0.026]
      atom OH0 with CH aC: [-0.0002, 0, 0.031]
      atom OH0 with CH0 =C<: [0.003, 0, -0.016]
      atom OH0 with =C< =C<: [-0.0059, 0, -0.138]
      atom OH0 with aC aC: [-0.0049, 0, -0.064]
      atom aO with aC aC: [-0.0029, 0, -0.029]
      atom SH0 with CH2 =C<: [-0.0022, 0, -0.036]
      atom SH0 with aC aC: [-0.0009, 0, 0.029]
      atom aS with aC aC: [0.0032, 0, 0.034]
      two_apart CH3 CH3: [0.0015, 0, 0.039]
      two_apart CH3 CH2: [0.0009, 0, -0.081]
      two_apart CH3 CH: [-0.0018, 0, 0.006]
      two_apart CH3 CH0: [-0.0003, 0, 0.069]
      two_apart CH3 =CH2: [-0.0008, 0, -0.033]
      two_apart CH3 =CH-: [-0.0013, 0, -0.043]
      two_apart CH3 =C<: [0.0004, 0, -0.053]
      'two_apart CH3 #C-': [0.0002, 0, 0.05]
      two_apart CH3 aCH: [-0.0033, 0, -0.083]
      two_apart CH3 aC: [-0.0035, 0, -0.039]
      two_apart CH3 NH: [0.0017, 0, 0]
      two_apart CH3 NH0: [-0.0004, 0, -0.012]
      two_apart CH3 =N-: [-0.0004, 0, 0.022]
      two_apart CH3 aN: [-0.0014, 0, -0.018]
      two_apart CH3 OH: [0.0016, 0, 0.036]
      two_apart CH3 =O: [0.0024, 0, -0.038]
      two_apart CH2 CH2: [0.0002, 0, 0.05]
      two_apart CH2 CH: [0.0006, 0, -0.038]
      two_apart CH2 CH0: [0.0027, 0, -0.008]
      two_apart CH2 =CH2: [0.0019, 0, -0.024]
      two_apart CH2 =C<: [-0.0016, 0, 0.036]
      'two_apart CH2 #C-': [-0.0017, 0, -0.026]
      two_apart CH2 aCH: [-0.0019, 0, -0.025]
      two_apart CH2 aC: [-0.003, 0, 0.073]
      two_apart CH2 NH2: [-0.0029, 0, -0.01]
      two_apart CH2 NH: [-0.0017, 0, -0.025]
      two_apart CH2 NH0: [0.002, 0, -0.068]
      two_apart CH2 =N-: [0.0025, 0, 0.052]
      two_apart CH2 aN: [0.0025, 0, 0.053]
      two_apart CH2 OH: [0.0033, 0, 0.025]
      two_apart CH2 OH0: [0.0031, 0, -0.003]
      two_apart CH2 =O: [0.0015, 0, 0.127]
      two_apart CH2 F: [0.0034, 0, 0.09]
      two_apart CH2 Cl: [-0.0017, 0, -0.001]
      two_apart CH2 Br: [-0.0037, 0, -0.085]
      two_apart CH CH: [0.0018, 0, 0.033]
      two_apart CH CH0: [-0.0032, 0, -0.072]
      two_apart CH =CH-: [0.0016, 0, -0.069]
      two_apart CH NH: [-0.0013, 0, -0.047]
      two_apart CH NH0: [-0.0006, 0, -0.026]
      two_apart CH OH: [-0.0021, 0, 0.045]
      two_apart CH OH0: [0.0019, 0, -0.006]
      two_apart CH =O: [0.0019, 0, 0.112]
      two_apart CH Cl: [-0.0016, 0, 0.027]
      two_apart CH0 CH0: [-0.0024, 0, -0.06]
      two_apart CH0 =C<: [-0.0005, 0, -0.036]
      two_apart CH0 aCH: [0.0035, 0, -0.053]
      two_apart CH0 aC: [-0.0016, 0, -0.032]
      two_apart CH0 NH: [-0.0003, 0, -0.031]
      two_apart CH0 OH: [0.0008, 0, 0.032]
      two_apart CH0 =O: [-0.0013, 0, -0.082]
      two_apart CH0 F: [-0.0017, 0, 0.007]
      two_apart CH0 Cl: [-0.0009, 0, 0.123]
      two_apart =CH2 =C<: [0.0014, 0, 0.069]
      two_apart =CH- =CH-: [0.0015, 0, 0.071]
      two_apart =CH- =C<: [-0.0015, 0, -0.051]
      two_apart =CH- aCH: [0.0034, 0, 0.034]
      two_apart =CH- aC: [0.0006, 0, 0.052]
      two_apart =CH- NH: [-0.0017, 0, -0.026]
      two_apart =CH- NH0: [0.0006, 0, 0.026]
      two_apart =CH- OH: [0.0024, 0, 0.025]
      two_apart =CH- OH0: [-0.0004, 0, 0.051]
      two_apart =CH- =O: [0, 0, 0.054]
      two_apart =C< =C<: [0.0027, 0, 0.005]
      'two_apart =C< #C-': [0.0005, 0, 0.061]
      two_apart =C< aCH: [0.0023, 0, 0.043]
      two_apart =C< aC: [-0.0021, 0, 0.036]
      two_apart =C< NH2: [-0.0013, 0, 0.085]
      two_apart =C< =N-: [0.0011, 0, -0.01]
      two_apart =C< aN: [-0.0016, 0, -0.031]
      two_apart =C< OH: [-0.003, 0, -0.035]
      two_apart =C< =O: [0.0016, 0, 0.029]
      two_apart =C< F: [0.0004, 0, -0.051]
      two_apart =C< SH0: [-0.0011, 0, -0.041]
      two_apart =C< Cl: [0.0016, 0, 0.004]
      two_apart =C< Br: [-0.0017, 0, -0.021]
      two_apart aCH aCH: [0.0016, 0, -0.008]
      two_apart aCH aC: [-0.0036, 0, 0.006]
      two_apart aCH NH2: [-0.0015, 0, -0.03]
      two_apart aCH NH: [0, 0, -0.043]
      two_apart aCH NH0: [-0.0001, 0, 0.074]
      two_apart aCH =N-: [0.0018, 0, 0.022]
      two_apart aCH aN: [0.0021, 0, 0.026]
      two_apart aCH aNH: [-0.0006, 0, 0.001]
      two_apart aCH aN<: [-0.0001, 0, 0.019]
      two_apart aCH OH: [-0.0008, 0, 0.038]
      two_apart aCH OH0: [-0.0017, 0, 0.015]
      two_apart aCH aO: [0.0023, 0, 0.013]
      two_apart aCH F: [-0.0012, 0, 0.005]
      two_apart aCH SH0: [-0.0015, 0, 0.012]
      two_apart aCH aS: [-0.0003, 0, -0.048]
      two_apart aCH Cl: [-0.0032, 0, 0.001]
      two_apart aCH Br: [-0.0008, 0, -0.009]
      two_apart aCH I: [0, 0, 0.032]
      two_apart aC aC: [-0.0003, 0, 0.017]
      two_apart aC NH2: [0, 0, -0.09]
      two_apart aC NH0: [0.0008, 0, -0.005]
      two_apart aC =N-: [0.0023, 0, 0.001]
      'two_apart aC #N': [0.0009, 0, -0.001]
      two_apart aC aNH: [0.0005, 0, -0.006]
      two_apart aC aN<: [0.0008, 0, 0.019]
      two_apart aC OH0: [0.0016, 0, -0.006]
      two_apart aC aO: [0.0001, 0, 0.036]
      two_apart aC SH0: [-0.0004, 0, 0.026]
      two_apart aC aS: [-0.0012, 0, -0.056]
      two_apart aC Cl: [0.004, 0, -0.025]
      two_apart aC Br: [0.004, 0, 0.03]
      two_apart NH2 NH: [-0.0021, 0, -0.05]
      two_apart NH2 aN: [0.0021, 0, 0.061]
      two_apart NH2 =O: [0.006, 0, 0.095]
      two_apart NH NH: [0.0025, 0, 0.043]
      two_apart NH =N-: [0.0008, 0, 0.045]
      two_apart NH OH0: [-0.0004, 0, 0.018]
      two_apart NH =O: [0.0014, 0, 0.013]
      two_apart NH =S: [0.001, 0, 0.015]
      two_apart NH0 NH0: [0.0006, 0, 0.008]
      two_apart NH0 OH0: [-0.0013, 0, -0.024]
      two_apart NH0 =O: [-0.0018, 0, -0.053]
      two_apart aN aN<: [0, 0, -0.032]
      two_apart aN aS: [0.0008, 0, 0.066]
      two_apart OH =O: [0.0018, 0, 0.051]
      two_apart OH0 OH0: [0.0025, 0, 0.076]
      two_apart OH0 =O: [-0.0007, 0, -0.059]
      two_apart =O Cl: [-0.0027, 0, -0.08]
      two_apart F F: [-0.0002, 0, 0.019]
      two_apart Cl Cl: [-0.0003, 0, 0.044]
      junction 3 CH: [-0.0318, 0.0192, 0.237]
      junction 3 CH0: [-0.0101, -0.0218, 0.022]
      junction 3 =C<: [0.0173, 0, -0.523]
      junction 3 aC: [0.0121, 0, -0.153]
      junction 3 NH0: [-0.0104, 0, 0.201]
      junction 3 aN<: [0.0057, 0, -0.175]
      junction 4 CH: [-0.0336, -0.0586, 0.266]
      junction 4 CH0: [-0.012, 0, 0.051]
      junction 4 =C<: [0.0155, 0, -0.494]
      junction 4 aC: [0.0102, 0.0362, -0.124]
      junction 4 NH0: [-0.0123, 0.0148, 0.23]
      junction 4 aN<: [0.0039, 0, -0.145]
      junction 5 CH: [-0.0491, 0, 0.746]
      junction 5 CH0: [-0.028, 0, 0.816]
      junction 5 =C<: [0.0153, 0.0063, -0.159]
      junction 5 aC: [0.0045, 0, 0.098]
      junction 5 NH0: [-0.0124, 0.0276, 0.566]
      junction 5 aN<: [0.0037, 0.0072, 0.19]
      junction 6 CH: [-0.0408, 0, 0.949]
      junction 6 CH0: [-0.0039, 0, 0.295]
      junction 6 =C<: [0.0199, 0, -0.406]
      junction 6 aC: [0.0228, 0, -0.089]
      junction 6 NH0: [-0.0136, -0.04, 0.501]
      junction 6 aN<: [0.0025, 0, 0.125]
      ring_site CH2 with NH: [0.0052, 0, 0.068]
      ring_site CH2 with NH0: [-0.0016, 0, 0.302]
      ring_site CH2 with =N-: [0.0097, 0, 0.055]
      ring_site CH2 with OH0: [0.0022, 0, 0.154]
      ring_site CH2 with OH0 OH0: [-0.0053, 0, 0.007]
      ring_site CH2 with SH0: [0.0077, 0, 0.033]
      ring_site CH with NH2: [0, -0.0871, 0]
      ring_site CH with NH: [0.005, 0, 0.118]
      ring_site CH with NH0: [0.0031, 0, -0.203]
      ring_site CH with NH0 OH0: [0, -0.0327, 0]
      ring_site CH with OH: [-0.0001, 0, 0.075]
      ring_site CH with OH0: [0.0019, 0, 0.049]
      ring_site CH with OH0 OH0: [0.0116, 0, 0.307]
      ring_site CH0 with OH: [0.0003, 0, 0.231]
      ring_site CH0 with OH0: [0, 0.0003, 0]
      ring_site =CH- with NH: [0.0005, 0, 0.063]
      ring_site =CH- with NH0: [0.0015, 0, 0.081]
      ring_site =CH- with OH0: [0.0017, 0, 0.11]
      ring_site =C< with NH: [0, 0.0202, 0]
      ring_site =C< with NH NH =O: [-0.0055, 0, -0.038]
      ring_site =C< with NH NH0 =O: [-0.0154, 0, -0.028]
      ring_site =C< with NH =N-: [0, -0.0237, 0]
      ring_site =C< with NH =O: [0.0064, 0, 0.029]
      ring_site =C< with NH0 NH0 =O: [0.0077, 0, 0.095]
      ring_site =C< with NH0 =O: [0.0116, 0, 0.1]
      ring_site =C< with =N-: [0.0045, 0, 0.041]
      ring_site =C< with OH: [-0.0023, 0, -0.022]
      ring_site =C< with OH0: [-0.0037, 0, 0.109]
      ring_site =C< with OH0 =O: [0.0296, 0, 0.032]
      ring_site =C< with =O: [0.0131, 0, 0.061]
      ring_site =C< with Cl: [0.0032, 0, -0.033]
      ring_site aCH with aN: [-0.0006, 0, 0.051]
      ring_site aCH with aN aN: [0.0004, 0, 0.058]
      ring_site aCH with aN aNH: [0.0002, 0, 0.108]
      ring_site aCH with aN aN<: [0, 0, -0.064]
      ring_site aCH with aNH: [-0.0099, 0, -0.072]
      ring_site aCH with aN<: [0.0007, 0, 0.074]
      ring_site aCH with aO: [0.0044, 0, 0.121]
      ring_site aCH with aS: [0.0005, 0, 0.06]
      ring_site aC with NH2: [-0.0036, 0, -0.246]
      ring_site aC with NH2 aN: [-0.0038, 0, -0.06]
      ring_site aC with NH2 aN aN: [0, 0.017, 0]
      ring_site aC with NH: [-0.001, 0, -0.077]
      ring_site aC with NH aN aN: [0, 0.0268, 0]
      ring_site aC with NH0: [-0.0043, 0, 0.068]
      ring_site aC with NH0 aN: [0, -0.0052, 0]
      ring_site aC with =N-: [0.0012, 0, -0.041]
      ring_site aC with aN: [0.0009, 0, -0.139]
      ring_site aC with aN aN: [-0.0049, 0, -0.209]
      ring_site aC with aN aN Cl: [0, 0.0076, 0]
      ring_site aC with aN aNH: [0, 0.0451, 0]
      ring_site aC with aN aN<: [0, -0.0085, 0]
      ring_site aC with aN OH: [0.0086, 0, 0.283]
      ring_site aC with aN OH0: [0, -0.0279, 0]
      ring_site aC with aN aS: [-0.0042, 0, 0.017]
      ring_site aC with aN Cl: [0.0019, 0, -0.044]
      ring_site aC with aNH: [-0.0018, 0, -0.315]
      ring_site aC with aN<: [-0.002, 0, 0.082]
      ring_site aC with OH: [-0.0041, 0, -0.266]
      ring_site aC with OH0: [-0.0019, 0, 0.084]
      ring_site aC with aO: [0.0021, 0, 0.004]
      ring_site aC with F: [0.0038, 0, -0.094]
      ring_site aC with SH: [0, -0.1044, 0]
      ring_site aC with SH0: [-0.0006, 0, 0.245]
      ring_site aC with aS: [0.0051, 0, 0.205]
      ring_site aC with Cl: [0.0021, 0, 0.046]
      ring_site aC with Br: [0.0019, 0, 0.01]
      ring_site aC with I: [-0.0056, 0, 0.026]
      ring_site NH with =CH- =C<: [0.0019, 0, 0.064]
      ring_site NH with =C<: [-0.0033, 0, 0.079]
      ring_site NH with =C< =C<: [-0.0115, 0, 0.031]
      ring_site NH0 with =CH- =C<: [-0.0006, 0, 0.059]
      ring_site NH0 with =C<: [-0.001, 0, -0.175]
      ring_site NH0 with =C< =C<: [-0.0121, 0, -0.007]
      ring_site =N- with =CH- =C<: [0, 0.0314, 0]
      ring_site =N- with =C<: [0.0055, 0, 0.06]
      ring_site =N- with =C< =C<: [0.006, 0, 0.125]
      ring_site OH0 with =C<: [0.0023, 0, 0.15]
      ring_site OH0 with =C< =C<: [0.0277, 0, 0.18]
      ring_site SH0 with =C<: [0.0007, 0, -0.106]
    correction:
      # Places are log(N), H, O, N, S, F, Cl and Br with I; all but the first per heavy atom.
      # A centre at the stretched distance r adds (1 + r) exp(-r) times its numbers times
      # 1, CH3, CH2, CH, CH0, ring atoms, aromatic atoms, double bonds, triple bonds, OH, -O-, =O, NH with NH2, zagreb2 - zagreb1 and wiener/N^2; all but the first per heavy atom.
      stretch: [0.99, 0.8, 3.59, 4.27, 9.93, 4.95, 4.86, 6.51]
      centres:
        - {at: [2.702, 0.79, 0.2, 0.039, 0.001, 0.002, 0.001, 0.002], adds: [-0.25263, 0.0742, -0.0121, -0.1835, -0.0899, 0.0112, -0.0007, -0.0478, 0.2616, 0.0113, -0.0232, -0.0931, 0.1284, 0.0127, 0.0938]}
        - {at: [1.548, 0.258, 0, 0, 0, 0, 0.017, 0.692], adds: [0.05637, -0.0905, -0.0136, -0.1279, 0.083, 0.0042, 0.0022, 0.0106, 0.0695, 0.1317, -0.0903, 0.0835, -0.0285, 0.0171, -0.5102]}
        - {at: [1.507, 1.225, 0, 0, 0.475, 0, 0, 0], adds: [0.01209, 0.0286, -0.046, 0.1099, 0.0827, 0.0367, -0.0036, -0.0527, 0.3981, 0.0886, -0.141, -0.0926, -0.0207, 0.0044, -0.3085]}
        - {at: [1.893, 1.676, 0.007, 0.006, 0.159, 0, 0.008, 0], adds: [-0.00833, -0.0791, 0.0063, -0.0136, 0.0736, -0.008, 0.0028, 0.0407, -0.1693, -0.0582, 0.0015, -0.0949, 0.0954, -0.0094, -0.1045]}
        - {at: [1.901, 1.933, 0, 0, 0, 0.004, 0.001, 0.001], adds: [-0.22828, -0.0962, 0.0363, 0.1067, 0.0748, -0.0239, -0.0002, -0.0064, -0.1257, 0.1493, 0.0022, 0.0526, 0.1288, -0.0323, 0.1588]}
        - {at: [2.367, 0.783, 0.04, 0.278, 0.003, 0.002, 0.005, 0.006], adds: [0.06207, 0.0766, 0.0044, 0.1929, -0.1222, -0.0286, -0.0028, -0.0014, -0.13, 0.1291, -0.1826, 0.111, -0.2223, 0.0117, 0.0687]}
        - {at: [2.615, 0.046, 0.042, 0.006, 0, 0.593, 0.011, 0.007], adds: [-0.11518, 0.0593, -0.0156, -0.0403, -0.0454, 0.0336, 0.0058, 0.0192, -0.0177, 0.0648, -0.252, 0.0131, 0.1245, -0.0182, 0.2462]}
        - {at: [2.304, 0.462, 0.093, 0.036, 0, 0.005, 0.003, 0.23], adds: [0.03167, 0.0086, -0.0354, 0.0808, 0.072, 0.0049, 0.0039, 0.0064, 0.1321, -0.0981, 0.0682, 0.1402, -0.1285, 0.0001, 0.1314]}
        - {at: [2.048, 0.179, 0.015, 0.005, 0, 0.032, 0.606, 0], adds: [-0.02825, 0.1029, 0.0113, -0.014, -0.5698, -0.0484, 0.0076, -0.0382, -0.1727, 0.2028, -0.0669, 0.0541, 0.2025, -0.0034, -0.1013]}
        - {at: [2.627, 0.269, 0.058, 0.012, 0.004, 0.001, 0.315, 0.002], adds: [0.07871, -0.01, -0.0308, -0.1825, -0.09, 0.0255, 0.0039, 0.0351, 0.2821, -0.1731, 0.0536, -0.0366, 0.0443, -0.0081, -0.3484]}
        - {at: [1.974, 0.605, 0.04, 0.004, 0.003, 0, 0, 0.451], adds: [0.0475, 0.029, -0.0174, -0.0274, 0.0853, -0.0112, -0.0014, 0.011, -0.1989, 0.0187, -0.1007, -0.1235, 0.0566, -0.0107, -0.0381]}
        - {at: [1.735, 1.577, 0.013, 0, 0, 0, 0.004, 0.221], adds: [-0.07327, -0.0225, -0.0038, 0.1726, 0.1572, -0.0116, 0.0011, 0.0061, -0.1584, -0.051, 0.064, 0.0948, -0.0492, -0.0243, 0.2307]}
        - {at: [2.336, 0.668, 0.08, 0.042, 0, 0.009, 0.012, 0.106], adds: [-0.03147, 0.0034, -0.0244, 0.0954, 0.0267, -0.0018, -0.0033, 0.0069, 0.141, 0.0347, 0.0365, 0.1468, -0.1169, 0.0013, 0.0799]}
        - {at: [1.923, 0.63, 0.03, 0.532, 0, 0, 0.004, 0], adds: [-0.07416, 0.0006, -0.0507, -0.4681, -0.0444, 0.0374, 0.0438, 0.035, 0.4475, -0.5082, -0.1114, -0.1961, 0.0942, 0.0245, -0.3261]}
        - {at: [2.528, 0.316, 0.045, 0.048, 0.003, 0.291, 0.015, 0.008], adds: [0.16775, -0.0303, -0.0519, -0.1126, 0.0369, 0.0047, -0.0159, 0.1185, 0.065, 0.1671, 0.035, -0.1488, 0.0488, 0.0101, -0.6225]}
        - {at: [2.241, 0.791, 0.225, 0.035, 0.118, 0.001, 0.005, 0], adds: [0.04274, -0.0424, -0.004, 0.0253, -0.0436, 0.0109, 0.0019, 0.019, -0.0528, -0.0407, 0.0357, 0.1137, -0.0514, 0.0236, -0.0011]}
        - {at: [1.942, 0.856, 0.011, 0.319, 0.147, 0, 0.003, 0], adds: [0.08635, 0.0298, 0.0045, 0.0945, -0.058, -0.026, 0.0027, 0.0329, -0.3204, -0.0451, -0.1216, -0.0668, -0.0908, 0.011, -0.034]}
        - {at: [1.982, 1.512, 0.233, 0.006, 0, 0, 0, 0], adds: [-0.16071, -0.0073, 0.0073, 0.0838, 0.0488, -0.0052, 0.0026, -0.026, -0.2174, 0.0814, 0.0296, 0.0142, 0.2055, -0.002, 0.3499]}
        - {at: [2.94, 0.838, 0.066, 0.062, 0.002, 0.002, 0.009, 0.001], adds: [0.00844, 0.0469, -0.0054, -0.1732, -0.1032, -0.0086, -0.0026, -0.0418, 0.3487, 0.1032, -0.0872, -0.0806, 0.0797, 0.0004, -0.0186]}
        - {at: [1.988, 0.201, 0.009, 0, 0, 0.414, 0.253, 0], adds: [-0.13217, 0.1041, 0.0509, 0.1732, 0.2406, -0.0442, -0.0157, -0.1203, -0.1952, 0.1248, 0.2657, -0.083, 0.056, 0.0225, 0.2614]}
        - {at: [1.814, 0.149, 0, 0, 0, 0.437, 0.058, 0.216], adds: [-0.12958, 0.0312, 0.0627, -0.0886, -0.0886, 0.0152, 0.0118, 0.0296, 0.1083, -0.0615, 0.117, 0.1398, 0.0163, 0.0153, 0.4135]}
        - {at: [1.099, 0, 0, 0.333, 0, 0, 0, 0.333], adds: [0.03154, -0.0228, 0.029, 0.0773, -0.1555, 0.0123, -0.0109, -0.1285, 0.4195, 0.0115, -0.0338, -0.3336, 0.0636, -0.0006, -0.0059]}
        - {at: [2.417, 0.937, 0.049, 0.121, 0, 0.002, 0.003, 0], adds: [0.07685, 0.0393, 0.0092, 0.1721, -0.0747, -0.0334, -0.0101, -0.0195, -0.0615, 0.2584, -0.1251, 0.0873, -0.0807, -0.0014, 0.1324]}
        - {at: [2.533, 0.831, 0.327, 0.006, 0, 0, 0.001, 0.001], adds: [-0.00526, 0.0853, -0.0176, -0.1848, -0.0521, 0.0282, 0.0039, -0.0483, 0.1282, -0.095, 0.044, -0.1087, 0.1998, 0.0214, 0.2126]}
        - {at: [0.621, 2.917, 0, 0, 0, 0, 0, 0], adds: [0.14369, 0.0433, 0.1277, -0.2957, -0.2289, 0.1035, -0.0205, -0.0473, 0.4629, -0.529, 0.2279, -0.0053, -0.4171, -0.0227, -0.3857]}
        - {at: [1.922, 1.092, 0.037, 0.092, 0.273, 0, 0, 0], adds: [0.05925, 0.0366, -0.037, -0.0711, 0.114, 0.0005, 0.0018, 0.0266, -0.1088, -0.1031, -0.0867, -0.3606, 0.1962, -0.0037, -0.2106]}
        - {at: [1.514, 0.519, 0, 0, 0, 0, 0.285, 0.359], adds: [0.01648, 0.0217, 0.0194, -0.0103, 0.329, 0.0077, 0.0014, -0.1083, -0.1993, -0.0898, -0.0894, -0.1917, 0.0235, 0.0158, -0.1585]}
        - {at: [2.555, 0.757, 0.048, 0.109, 0.092, 0, 0.01, 0.001], adds: [-0.0397, -0.0158, 0.0101, 0.1045, -0.1017, -0.0187, -0.0063, 0.0098, -0.0279, 0.1193, -0.0698, 0.1363, -0.1649, 0.0126, -0.0327]}
        - {at: [1.474, 1.714, 0.083, 0.395, 0, 0, 0, 0], adds: [0.01692, 0.0001, -0.0061, -0.1631, -0.0483, 0.0155, 0.0288, 0.0233, 0.0485, -0.2989, -0.0937, -0.0347, 0.0048, 0.0104, -0.0873]}
        - {at: [1.522, 0.286, 0, 0, 0.69, 0, 0, 0], adds: [0.01112, -0.0512, 0.0406, -0.0203, -0.0355, -0.0071, -0.0025, -0.0483, -0.087, -0.0347, 0.0083, -0.027, -0.0431, -0.0029, 0.1223]}
        - {at: [2.374, 1.827, 0.078, 0.011, 0.001, 0.001, 0.003, 0.002], adds: [0.22768, -0.0647, 0.0144, 0.0035, 0.0586, -0.0375, 0.0079, -0.0382, -0.0342, 0.2109, -0.0574, -0.0313, 0.3107, -0.0233, 0.2856]}
        - {at: [1.854, 0.906, 0.43, 0.007, 0, 0, 0, 0.008], adds: [-0.09181, 0.0668, -0.0139, 0.0255, 0.0106, 0.0302, 0.0021, -0.0196, -0.2198, -0.1053, 0.0969, -0.0144, 0.1355, 0.0243, 0.3151]}
        - {at: [1.989, 1.729, 0.052, 0.182, 0, 0, 0, 0], adds: [-0.17938, -0.0089, 0.0304, 0.2667, -0.0191, -0.0434, 0.0009, -0.0108, -0.339, 0.22, -0.1261, 0.1322, -0.0187, -0.0122, 0.2766]}
        - {at: [2.233, 0.428, 0.031, 0.235, 0.003, 0.004, 0.17, 0], adds: [0.09887, 0.0322, -0.0081, 0.1852, -0.0285, -0.0008, -0.0088, 0.0339, -0.0538, -0.0006, -0.074, 0.1033, -0.2728, 0.0039, -0.1449]}
        - {at: [1.721, 0.622, 0.101, 0.011, 0, 0.02, 0.418, 0], adds: [0.07822, -0.0121, -0.0152, 0.0113, -0.203, -0.0084, 0.0078, 0.0255, -0.1316, -0.0003, 0.0308, 0.0465, 0.1448, -0.0085, -0.2175]}
        - {at: [2.383, 1.114, 0.098, 0.002, 0, 0, 0.002, 0], adds: [0.04598, -0.0144, -0.0034, -0.0268, 0.0099, -0.0158, -0.0004, -0.0264, 0.0911, 0.1554, -0.0319, -0.0227, 0.1736, -0.0072, 0.1493]}
        - {at: [2.071, 0.933, 0.247, 0.19, 0, 0.001, 0.001, 0.001], adds: [-0.01893, 0.0933, 0.0037, 0.2363, -0.081, -0.0122, -0.0045, -0.0192, -0.3233, 0.1124, -0.0794, 0.1055, -0.0857, 0.0197, 0.305]}
        - {at: [1.775, 1.579, 0, 0, 0, 0, 0.214, 0], adds: [0.09672, -0.1406, -0.0013, 0.1119, 0.1681, 0.0052, 0.0016, 0.0586, -0.1132, -0.024, 0.0627, 0.0732, 0.0597, -0.031, -0.1155]}
        - {at: [2.342, 0.573, 0.028, 0.052, 0, 0.009, 0.163, 0.007], adds: [-0.19238, -0.0376, -0.0235, 0.0309, 0.0677, 0.0149, -0.0081, 0.0459, 0.1573, -0.0315, 0.0275, 0.0442, -0.1034, -0.0088, -0.2347]}
        - {at: [2.106, 0.361, 0.081, 0.01, 0.124, 0, 0.013, 0.189], adds: [-0.06202, -0.1299, -0.0337, 0.0051, 0.0561, 0.0318, 0.016, 0.0409, 0.3306, -0.2134, 0.1269, 0.3197, -0.2193, 0.0218, -0.1373]}
        - {at: [1.897, 0.878, 0.246, 0.018, 0, 0, 0.198, 0.003], adds: [-0.05513, -0.0486, -0.0327, 0.0527, 0.1219, 0.0321, 0.0025, 0.0503, -0.1108, -0.1373, 0.0984, 0.0338, 0.0739, -0.0009, -0.0226]}
        - {at: [1.722, 0.356, 0.027, 0, 0, 0.615, 0.019, 0], adds: [0.03594, 0.0699, 0.0084, 0.0745, -0.0178, 0.0244, 0.0042, -0.0071, -0.1321, 0.0878, -0.2081, 0.0729, 0.0912, -0.0162, 0.442]}
        - {at: [2.511, 0.559, 0.155, 0.026, 0.001, 0.008, 0.112, 0], adds: [0.15304, 0.0109, -0.0293, -0.124, 0.0183, 0.0302, -0.0047, 0.0158, 0.266, -0.0888, 0.0419, -0.0428, 0.0096, 0.0043, -0.1442]}
        - {at: [1.613, 0.1, 0, 0, 0, 0.093, 0.436, 0.221], adds: [-0.00075, 0.0508, 0.0459, 0.0021, 0.1091, -0.0099, 0.0056, -0.1431, -0.1386, -0.0212, 0.0076, -0.052, 0.0327, 0.0321, -0.1385]}
        - {at: [2.909, 1.716, 0.062, 0.007, 0.001, 0, 0.001, 0.003], adds: [-0.02989, -0.0308, 0.001, -0.2068, 0.0022, -0.0317, 0.0127, -0.0598, 0.2444, 0.1529, -0.0885, -0.1413, 0.3808, -0.0175, 0.1916]}
        - {at: [1.461, 0.167, 0, 0, 0, 0.233, 0, 0.533], adds: [-0.02305, 0.0158, 0.0354, -0.1469, -0.1939, -0.0017, 0.0008, 0.0735, -0.1568, 0.1054, -0.1315, -0.0274, 0.0557, -0.0024, -0.0326]}
        - {at: [2.494, 0.539, 0.117, 0.033, 0.002, 0.145, 0.004, 0.005], adds: [0.14977, -0.014, -0.0476, -0.116, -0.0123, 0.0064, -0.015, 0.0819, 0.1397, 0.1431, 0.0309, -0.1137, 0.0353, 0.0124, -0.4917]}
        - {at: [1.725, 0.691, 0.231, 0.011, 0, 0.295, 0.008, 0], adds: [0.08071, -0.0544, -0.0498, 0.0526, 0.0947, 0.0063, -0.0151, 0.1361, -0.2778, 0.1761, 0.0949, -0.0907, 0.094, 0.014, -0.4521]}
