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
    ring_systems: [bridged 4 6, bridged 5 5, bridged 5 5 5 5 16, bridged 5 6, bridged 6 6, bridged 6 6 6, fused 3 5, fused 3 5 5 6, fused 3 5 6 6 6, fused 3 6, fused 4 4 4 4 4, fused 4 5, fused 4 6, fused 4 6 6, fused 5 5, fused 5 5 5 6 6, fused 5 5 6, fused 5 5 6 6 6, fused 5 5 7, fused 5 6, fused 5 6 6, fused 5 6 6 6, fused 5 6 6 6 6, fused 5 6 6 6 6 6, fused 5 6 7, fused 5 7, fused 6 14, fused 6 15, fused 6 6, fused 6 6 6, fused 6 6 6 6, fused 6 6 6 6 6, fused 6 6 6 6 6 6, fused 6 6 7, fused 6 7, fused bridged 3 5 5 5, fused bridged 3 5 5 5 5, fused bridged 3 5 6, fused bridged 5 5 5, fused bridged 5 5 5 5, fused bridged 5 5 6, fused bridged 5 5 6 6 6, fused bridged 5 6 6 6 6, fused bridged 6 6 6, fused bridged 6 6 6 6, fused bridged 6 6 6 6 6, fused bridged spiro 3 5 6 6, fused bridged spiro 5 5 5 6 6 6, fused spiro 5 5 6, fused spiro 5 6 6, spiro 3 3, spiro 5 6, spiro 6 6]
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
  rmse: 35.13
  leave_one_out_rmse: 40.9
errors:
  all: {rows: 6696, mae: 28.9, rmse: 40.9}
  core: {rows: 1211, mae: 20.5, rmse: 32.2}
  small: {rows: 65, mae: 28.1, rmse: 37.3}
  large: {rows: 483, mae: 25, rmse: 36.4}
  rings: {rows: 686, mae: 33.1, rmse: 46.1}
  hetero: {rows: 4251, mae: 31.1, rmse: 42.8}
  alkane: {rows: 85, mae: 16.4, rmse: 27.6}
  cycloalkane: {rows: 58, mae: 20.5, rmse: 26}
  alkene: {rows: 106, mae: 16.8, rmse: 25.4}
  alkyne: {rows: 35, mae: 13.1, rmse: 19.2}
  aromatic: {rows: 359, mae: 22.3, rmse: 33.1}
  alcohol: {rows: 155, mae: 21.3, rmse: 30.1}
  ether: {rows: 53, mae: 22.3, rmse: 38.5}
  ketone: {rows: 100, mae: 22.1, rmse: 30.6}
  aldehyde: {rows: 27, mae: 23.2, rmse: 44.3}
  acid: {rows: 67, mae: 26.2, rmse: 43.8}
  ester: {rows: 136, mae: 13.9, rmse: 26.7}
  other: {rows: 30, mae: 33.3, rmse: 52.3}
intervals:
  all: {low: -0.0761, high: 0.0978, scale: sum}
  core: {low: -0.0585, high: 0.0884, scale: sum}
  small: {low: -0.0805, high: 0.141, scale: sum}
  large: {low: -0.0842, high: 0.0778, scale: sum}
  rings: {low: -0.0794, high: 0.103, scale: sum}
  hetero: {low: -0.0797, high: 0.103, scale: sum}
  alkane: {low: -0.0492, high: 0.132, scale: sum}
  cycloalkane: {low: -0.0725, high: 0.0975, scale: sum}
  alkene: {low: -0.0538, high: 0.0882, scale: sum}
  alkyne: {low: -0.0596, high: 0.0705, scale: sum}
  aromatic: {low: -0.0603, high: 0.0898, scale: sum}
  alcohol: {low: -0.0645, high: 0.0896, scale: sum}
  ether: {low: -0.0652, high: 0.14, scale: sum}
  ketone: {low: -0.0506, high: 0.0886, scale: sum}
  acid: {low: -0.0694, high: 0.109, scale: sum}
  ester: {low: -0.0475, high: 0.0341, scale: sum}
  other: {low: -0.115, high: 0.192, scale: sum}
parts:
  saturated_hydrocarbon:
    constants: [6.027988, 0.1032188, 0.0921252, -0.0071034]
    features:
      wiener/N^2: [-0.0123904, 0, 0.514138]
      zagreb1: [0.002322, 0, -0.03392]
      zagreb2: [-0.002322, 0, 0.03392]
      group CH4: [-0.00893, 0.01008, -0.00088]
      group CH3: [-0.00932, 0, -0.1369]
      group CH2: [-0.0097, 0, -0.0909]
      group CH: [-0.009424, 0, -0.08296]
      group CH0: [-0.00442, 0, -0.0879]
      group =CH2: [-0.00681, 0, -0.00738]
      group =CH-: [-0.005562, 0, -0.01788]
      group =C<: [-0.006252, 0, -0.03438]
      group =C=: [-0.004524, 0, -0.03618]
      'group #CH': [-0.005772, 0, -0.02568]
      'group #C-': [-0.004524, 0, -0.03618]
      group aCH: [-0.005562, 0, -0.01788]
      group aC: [-0.006252, 0, -0.03438]
      bond single CH3 CH3: [0.00452, 0.01398, 0.04368]
      bond single CH3 CH2: [0.000122, 0, -0.05394]
      bond single CH3 CH: [0.001476, 0, -0.04232]
      bond single CH3 CH0: [0.003798, 0, 0.1309]
      bond single CH2 CH2: [0.002536, 0, -0.06098]
      bond single CH2 CH: [-0.001126, 0, -0.05768]
      bond single CH2 CH0: [0.003224, 0, -0.14914]
      bond single CH CH: [-0.00844, 0, 0.04092]
      bond single CH CH0: [-0.007738, 0, -0.03474]
      bond single CH0 CH0: [0.007364, 0, 0.10896]
      atom CH2 with CH3 CH2: [-0.001566, 0, 0.04866]
      atom CH2 with CH3 CH: [-0.002648, 0, 0.03334]
      atom CH2 with CH3 CH0: [0.00376, 0, 0.06016]
      atom CH2 with CH2 CH2: [0.005062, 0, 0.09056]
      atom CH2 with CH2 CH: [0.001946, 0, -0.01388]
      atom CH2 with CH2 CH0: [-0.003594, 0, -0.12498]
      atom CH2 with CH CH: [0.0016, 0, 0.051]
      atom CH2 with CH CH0: [-0.00132, 0, -0.0636]
      atom CH2 with CH0 CH0: [0, -0.00076, 0]
      atom CH with CH3 CH3 CH: [-0.0003, 0, 0.0028]
      atom CH with CH3 CH2 CH2: [-0.00142, 0, -0.015]
      atom CH with CH3 CH2 CH: [0, -0.00334, 0]
      atom CH with CH3 CH CH: [0, 0.00586, 0]
      atom CH with CH2 CH2 CH2: [-0.00312, 0, -0.0282]
      atom CH with CH2 CH2 CH: [-0.0008, 0, -0.0176]
      atom CH with CH2 CH2 CH0: [0.00028, 0, 0.0126]
      atom CH with CH2 CH CH: [0.00024, 0, 0.015]
      atom CH with CH2 CH CH0: [-0.00032, 0, -0.0006]
      atom CH with CH2 CH0 CH0: [0, 0.00792, 0]
      atom CH0 with CH3 CH3 CH3 CH2: [-0.002792, 0, -0.07758]
      atom CH0 with CH3 CH3 CH3 CH: [0.0006, 0.00584, 0.0024]
      atom CH0 with CH3 CH3 CH3 CH0: [0.002568, 0, 0.04458]
      atom CH0 with CH3 CH3 CH2 CH2: [-0.001848, 0, -0.0151]
      atom CH0 with CH3 CH3 CH2 CH: [0, -0.00796, 0]
      atom CH0 with CH3 CH3 CH CH: [0, -0.0154, 0]
      atom CH0 with CH3 CH3 CH CH0: [0, 0.02042, 0]
      atom CH0 with CH3 CH2 CH2 CH2: [0, -0.00532, 0]
      atom CH0 with CH3 CH2 CH CH: [0.0012, 0, 0.008]
      atom CH0 with CH3 CH2 CH CH0: [0, 0.00304, 0]
      atom CH0 with CH2 CH2 CH2 CH2: [0, -0.00342, 0]
      two_apart CH3 CH3: [0.00092, 0, 0.0224]
      two_apart CH3 CH2: [-0.00024, 0, -0.0208]
      two_apart CH3 CH: [-0.0005, 0, 0.0118]
      two_apart CH3 CH0: [0.00018, 0, 0.0348]
      two_apart CH2 CH2: [0.0001, 0, 0.0124]
      two_apart CH2 CH: [-0.00044, 0, -0.0138]
      two_apart CH2 CH0: [0.00038, 0, 0.0072]
      two_apart CH CH: [0.0006, 0, 0.0046]
      two_apart CH CH0: [-0.00068, 0, -0.0136]
      two_apart CH0 CH0: [-0.00032, 0, -0.0108]
    correction:
      # Places are log(N), H, O, N, S, F, Cl and Br with I; all but the first per heavy atom.
      # A centre at the stretched distance r adds (1 + r) exp(-r) times its numbers times
      # 1, CH3, CH2, CH, CH0, ring atoms, aromatic atoms, double bonds, triple bonds, OH, -O-, =O, NH with NH2, zagreb2 - zagreb1 and wiener/N^2; all but the first per heavy atom.
      stretch: [0.99, 0.8, 3.59, 4.27, 9.93, 4.95, 4.86, 6.51]
      centres:
        - {at: [0, 4, 0, 0, 0, 0, 0, 0], adds: [0.021826, -0.00782, 0.00282, -0.0349, 0.00304, -0.0006, -0.00436, 0.01898, 0.01986, -0.00112, -0.01804, 0.03284, 0.0151, 0.00148, -0.11754]}
        - {at: [0.693, 1, 0, 0, 0, 0, 0, 0], adds: [0.049576, -0.05508, -0.00784, -0.0142, -0.01332, 0.02284, 0.01194, 0.04612, 0.10504, -0.0241, -0.03204, -0.05044, 0.0027, 0.00372, -0.2378]}
        - {at: [0.693, 1, 0.5, 0, 0, 0, 0, 0], adds: [-0.002004, 0.0162, 0.00104, 0.02978, -0.07994, -0.00102, -0.00278, 0.0204, -0.05342, -0.02134, -0.04524, 0.05018, -0.0021, -0.00148, 0.00366]}
        - {at: [0.693, 2, 0, 0, 0, 0, 0, 0], adds: [0.021512, 0.00462, 0, 0.01112, 0.09074, 0.00912, -0.00772, 0.02796, 0.1242, -0.0221, 0.065, -0.0619, -0.0303, -0.0048, -0.13994]}
        - {at: [0.693, 2, 0.5, 0, 0, 0, 0, 0], adds: [0.014722, 0.02882, -0.00068, -0.02128, 0.11266, -0.00666, 0.00334, -0.0291, -0.04876, 0.0531, -0.0548, 0.03188, -0.00488, -0.00104, -0.10118]}
        - {at: [0.693, 3, 0, 0, 0, 0, 0, 0], adds: [-0.04064, 0.00726, 0.02008, -0.07374, 0.04456, 0.0068, 0.00844, -0.07554, -0.07176, -0.03346, -0.03666, -0.06334, -0.02894, -0.0044, 0.07028]}
        - {at: [1.099, 0, 0.667, 0, 0, 0, 0, 0], adds: [-0.01406, -0.0176, 0.01082, -0.03598, -0.06756, 0.00596, -0.00026, 0.02314, -0.01592, -0.06306, 0.03886, 0.02536, -0.04994, 0.00116, 0.11738]}
        - {at: [1.099, 0.667, 0.333, 0, 0, 0, 0, 0], adds: [-0.045266, 0.0144, -0.00606, 0.0704, 0.02186, 0.00436, -0.00202, -0.03142, -0.08218, -0.00286, 0.02088, -0.04242, 0.03402, -0.00016, -0.03096]}
        - {at: [1.099, 0.667, 0.667, 0, 0, 0, 0, 0], adds: [-0.047208, -0.01406, 0.01188, -0.04102, -0.09458, 0.00174, -0.00084, 0.03736, 0.00106, -0.05486, -0.01414, 0.0628, -0.0416, -8e-05, 0.08014]}
        - {at: [1.099, 1.333, 0.333, 0, 0, 0, 0, 0], adds: [0.019146, 0.02348, -0.00806, 0.06508, 0.10776, 0.00478, -0.0082, -0.00288, 0.00264, -0.00242, 0.05658, -0.03008, 0.03022, -0.00042, -0.14508]}
        - {at: [1.099, 2, 0.333, 0, 0, 0, 0, 0], adds: [-0.001674, 0.01112, -0.00274, 0.01864, 0.16798, 0.00854, 0.00038, -0.03104, -0.04978, 0.01588, 0.0576, -0.01792, 0.01206, 0.00154, -0.15496]}
        - {at: [1.259, 2, 0, 0, 0, 0, 0, 0], adds: [-0.06803, 0.0234, 0.00498, 0.02766, -0.00104, -0.0064, -0.01002, 0.01198, 0.04374, -0.03426, 0.05242, 0.06178, -0.04544, -0.01016, -0.0284]}
        - {at: [1.386, 0.5, 0, 0, 0, 0, 0, 0], adds: [0.001234, -0.02236, -0.00132, -0.04392, 0.0104, 0.00724, 0.02112, -0.0687, -0.00984, -0.00284, -0.087, -0.05288, 0.00014, -0.00148, -0.00788]}
        - {at: [1.386, 1, 0.5, 0, 0, 0, 0, 0], adds: [0.098946, -0.03616, 0.00954, 0.00636, 0.02854, 0.01024, -0.00162, -0.00082, 0.00154, 0.01266, 0.0025, 0.0086, 0.00984, 0.00388, -0.08308]}
        - {at: [1.386, 1.5, 0.5, 0, 0, 0, 0, 0], adds: [0.001918, -0.04094, 0.01098, -0.02002, 0.08382, 0.01428, 0.00014, 0.0022, 0.0529, 0.02038, -0.0162, 0.0106, 0.01474, 0.00596, -0.18092]}
        - {at: [1.388, 2.511, 0, 0, 0, 0, 0, 0], adds: [0.161666, 0.0077, 0.01938, -0.03784, -0.07902, -0.00504, 0.00332, -0.03042, -0.07684, -0.05118, -0.04006, 0.0994, -0.04958, -0.00816, 0.07654]}
        - {at: [1.397, 1.494, 0, 0, 0, 0, 0, 0], adds: [-0.002264, 0.01788, -0.00312, 0.0517, 0.02284, -0.00658, -0.01078, 0.01764, 0.08426, -0.01138, 0.0679, 0.0288, -0.03012, -0.00864, -0.05772]}
        - {at: [1.502, 1.552, 0.224, 0, 0, 0, 0, 0], adds: [0.079068, 0.04, -0.01082, 0.03582, 0.04566, -0.00134, -0.0065, 0.01134, -0.01036, -0.03708, 0.06072, -0.00428, 0.02562, -0.00104, -0.00188]}
        - {at: [1.505, 2, 0.223, 0, 0, 0, 0, 0], adds: [0.055322, 0.00868, -0.0016, 0.01134, 0.01292, 0.00682, 0.00334, -0.0097, -0.11448, -0.03866, 0.05018, 0.02854, 0.01032, 0.00156, 0.0084]}
        - {at: [1.609, 0.2, 0.4, 0, 0, 0, 0, 0], adds: [0.024528, -0.00082, -0.0013, 0.0037, 0.03832, -0.0024, 0.0044, -0.05276, -0.09202, 0.03346, -0.00634, -0.02156, 0.00994, 0.00246, 0.08322]}
        - {at: [1.639, 1.1, 0.196, 0, 0, 0, 0, 0], adds: [-0.060918, 0.06332, -0.01512, 0.02128, 0.03994, -0.01122, -0.0081, 0.0061, 0.04974, -0.02292, 0.0153, -0.0308, 0.03148, -0.0026, 0.08596]}
        - {at: [1.665, 0.51, 0.5, 0, 0, 0, 0, 0], adds: [-0.019382, -0.02712, 0.00506, 0.00926, 0.01538, 8e-05, 0.00232, -0.02862, -0.09428, 0.03372, 0.03, -0.0055, -0.00458, -0.00038, 0.05188]}
        - {at: [1.715, 0.603, 0.591, 0, 0, 0, 0, 0], adds: [0.066622, -0.03426, 0.00784, 0.0044, -0.03122, -0.00198, 0.00424, -0.01748, -0.13594, 0.01762, 0.05118, 0.0056, -0.02816, -0.0044, 0.09226]}
        - {at: [1.742, 1.081, 0.442, 0, 0, 0, 0, 0], adds: [-0.187864, -0.0315, 0.00618, -0.01616, 0.06754, 0.00776, -0.00432, 0.01508, 0.10214, 0.02532, -0.0082, -0.00382, 0.02886, 0.00288, -0.12384]}
        - {at: [1.829, 1.504, 0.369, 0, 0, 0, 0, 0], adds: [0.069496, -0.02362, 0.00404, -0.03008, 0.0531, 0.01346, -0.00194, 0.02442, 0.0988, -0.00292, -0.0119, -0.00982, 0.04526, 0.00606, -0.1174]}
        - {at: [1.856, 2.066, 0, 0, 0, 0, 0, 0], adds: [-0.12156, -0.03306, 0.01416, -0.00828, -0.12456, -0.00412, 0.00016, 0.02636, -0.02314, -0.01338, -0.03342, 0.12436, -0.03434, -0.00102, 0.01642]}
        - {at: [1.908, 1.873, 0.149, 0, 0, 0, 0, 0], adds: [-0.186604, -0.0145, 0.0019, 0.00282, -0.1283, 0.0045, 0.00754, 0.0089, -0.16294, -0.02946, 0.0025, 0.04526, 0.01158, 0.0051, 0.147]}
        - {at: [1.913, 1.144, 0, 0, 0, 0, 0, 0], adds: [0.10321, -0.01664, -0.00058, 0.04716, 0.04066, -0.00078, -0.00404, -0.01198, 0.05378, 0.04238, 0.0567, -0.04428, -0.01874, -0.0027, 0.0767]}
        - {at: [1.937, 1.101, 0.289, 0, 0, 0, 0, 0], adds: [0.090402, 0.03536, -0.00838, -0.03274, 0.0211, -0.00494, -0.00686, 0.0346, 0.13342, -0.00728, -0.044, -0.0076, 0.04514, 0.00286, 0.05384]}
        - {at: [2.043, 0.583, 0.364, 0, 0, 0, 0, 0], adds: [-0.027324, 0.02556, -0.00672, -0.05208, 0.03116, -0.012, -0.00418, 0.02316, 0.14012, 0.02366, -0.07368, 0.02664, 0.01738, 0.00108, 0.03624]}
        - {at: [2.109, 0.873, 0.467, 0, 0, 0, 0, 0], adds: [0.139666, -0.01782, 0.00288, -0.01492, 0.0195, -0.00432, -0.0034, 0.01614, 0.06616, 0.03878, -0.00204, 0.0052, 0.00704, -0.00472, -0.04336]}
        - {at: [2.141, 1.786, 0, 0, 0, 0, 0, 0], adds: [-0.146308, -0.05212, 0.01056, 0.004, -0.06778, -0.0011, -0.0009, 0.0328, 0.02084, 0.02912, -0.01562, 0.04816, -0.01592, 0.0023, -0.01148]}
        - {at: [2.144, 1.525, 0.118, 0, 0, 0, 0, 0], adds: [0.345056, -0.01116, -0.00206, 0.02206, -0.08334, 0.00184, 0.00316, 0.0069, -0.10734, 0.0137, 0.01856, -0.02416, 0.01804, 0.00494, 0.196]}
        - {at: [2.155, 1.662, 0.234, 0, 0, 0, 0, 0], adds: [-0.30064, -0.01052, 0.0003, -0.01356, -0.0966, 0.00926, 0.00776, 0.0037, -0.1258, -0.01296, -0.0134, -0.01552, 0.04474, 0.00744, 0.14238]}
        - {at: [2.173, 0.936, 0.115, 0, 0, 0, 0, 0], adds: [-0.259462, 0.01668, -0.01008, 0.01104, -0.0001, -0.00276, -0.00018, -0.00162, 0.02046, 0.02744, 0.00434, -0.05236, 0.01012, 0.00236, 0.24568]}
        - {at: [2.249, 1.214, 0.212, 0, 0, 0, 0, 0], adds: [0.115496, 0.02402, -0.00798, -0.01174, -0.05426, -0.00054, 0.00036, 0.01478, -0.01274, 0.0049, -0.0233, -0.02666, 0.03808, 0.0052, 0.21012]}
        - {at: [2.262, 1.082, 0.366, 0, 0, 0, 0, 0], adds: [-0.267626, 0.0023, 8e-05, -0.03746, 0.00414, 0.00098, -0.00544, 0.03542, 0.1451, 0.01648, -0.04132, 0.00808, 0.03244, 0.00144, -0.03008]}
        - {at: [2.313, 0.574, 0.594, 0, 0, 0, 0, 0], adds: [0.003522, -0.00202, -0.00026, 0.02972, -0.05686, -0.01694, 0.00426, -0.0226, -0.18132, 0.01986, 0.0765, -0.03054, -0.04526, -0.01484, 0.12964]}
        - {at: [2.327, 0.673, 0.24, 0, 0, 0, 0, 0], adds: [-0.06254, 0.03878, -0.01208, -0.06476, -0.03212, -0.00748, -0.0007, 0.03934, 0.14446, -0.00212, -0.10144, 0.04452, 0.014, 0.0064, 0.16936]}
        - {at: [2.354, 1.197, 0, 0, 0, 0, 0, 0], adds: [-0.17144, -0.04778, 0.00174, 0.04426, 0.05612, 0.00476, -0.00252, 0.00196, 0.05738, 0.06806, 0.05664, -0.06956, -0.00876, -0.00064, 0.0579]}
        - {at: [2.456, 1.885, 0.087, 0, 0, 0, 0, 0], adds: [0.329152, -0.0279, 0.00722, -0.0216, -0.06192, -0.00376, 0.00604, 0.00322, -0.09282, 0.02442, -0.04592, -0.00452, 0.02596, 0.00266, -0.00308]}
        - {at: [2.462, 1.14, 0.086, 0, 0, 0, 0, 0], adds: [0.311194, -0.0149, -0.0048, 0.03436, 0.01066, 0.0033, 0.00088, -0.0056, -0.02622, 0.04732, 0.038, -0.06582, 0.01174, 0.00124, 0.17246]}
        - {at: [2.467, 2.05, 0, 0, 0, 0, 0, 0], adds: [-0.025144, -0.04112, 0.01328, -0.05682, -0.03086, -0.0108, 0.00108, 0.0353, 0.06658, 0.02634, -0.0979, 0.04844, 0.00622, 0.00012, -0.16346]}
        - {at: [2.477, 0.478, 0.48, 0, 0, 0, 0, 0], adds: [-0.185442, 0.01516, -0.0034, -0.0082, -0.03306, -0.0147, 0.00024, 0.00556, -0.0122, 0.00698, 0.00764, -0.00284, -0.03512, -0.0069, 0.05302]}
        - {at: [2.496, 1.378, 0.301, 0, 0, 0, 0, 0], adds: [0.163658, 0.00066, 0.00232, -0.00346, -0.03652, 0.00908, 0.00092, -0.00796, -0.03514, 0.01168, -0.0015, -0.02762, 0.04392, 0.00348, 0.0393]}
        - {at: [2.506, 0.977, 0.477, 0, 0, 0, 0, 0], adds: [0.138478, -0.01062, 0.00472, 0.0192, -0.00154, -0.0016, -0.00396, -0.00136, 0.01714, 0.02634, 0.04616, -0.0295, -0.0083, -0.00792, -0.06134]}
        - {at: [2.551, 0.99, 0.17, 0, 0, 0, 0, 0], adds: [-0.084838, 0.0132, -0.00834, 0.00034, -0.03544, 0.00248, 0.00248, 0.0037, -0.01516, 0.01538, -0.01402, -0.00862, 0.01938, 0.00414, 0.19698]}
        - {at: [2.597, 1.599, 0.159, 0, 0, 0, 0, 0], adds: [-0.39551, 0.00506, 0.00038, 0.01566, -0.02734, -0.00092, 0.00462, -0.03284, -0.15904, 0.02792, 0.01008, -0.05732, 0.04368, 0.0003, 0.08224]}
        - {at: [2.602, 0.615, 0.325, 0, 0, 0, 0, 0], adds: [0.25208, 0.0229, -0.0058, -0.05862, -0.0421, -0.0021, -0.00104, 0.0414, 0.1491, -0.01778, -0.08196, 0.06788, -0.0082, 0.00686, 0.03078]}
        - {at: [2.641, 0.783, 0.24, 0, 0, 0, 0, 0], adds: [-0.099104, 0.01986, -0.0076, -0.03776, -0.05462, 0.00294, 0.00184, 0.02652, 0.07472, -0.01226, -0.06458, 0.05852, 0.007, 0.0075, 0.11426]}
        - {at: [2.687, 0.859, 0.03, 0, 0, 0, 0, 0], adds: [-0.096618, -0.0462, -0.00288, 0.02672, 0.0441, 0.00994, 0.0038, 0.002, 0.0481, 0.03968, 0.03012, -0.03202, -0.0074, -0.00214, 0.07204]}
        - {at: [2.736, 1.413, 0.047, 0, 0, 0, 0, 0], adds: [-0.094386, -0.00754, -0.0003, 0.02332, 0.08482, -0.00712, -0.00302, -0.0117, 0.01222, 0.05134, 0.0248, -0.06258, 0.02138, -0.00692, -0.0548]}
        - {at: [2.821, 0.706, 0.141, 0, 0, 0, 0, 0], adds: [0.048676, -0.01214, -0.00698, -0.00918, -0.03976, 0.00988, 0.00724, 0.01178, 0.0186, -0.01166, -0.02936, 0.05582, -0.00546, 0.00402, 0.1094]}
        - {at: [2.908, 1.029, 0.335, 0, 0, 0, 0, 0], adds: [-0.079854, 0.01156, 0.00384, 0.02698, 0.0024, 0.01072, -0.0026, -0.0285, -0.01134, -0.01012, 0.04134, -0.01254, 0.0035, 0.00222, -0.07746]}
        - {at: [2.934, 1.933, 0.018, 0, 0, 0, 0, 0], adds: [0.181518, 0.02972, 0.00448, -0.04812, 0.13644, -0.02912, -0.00768, -0.00186, 0.11558, 0.03204, -0.0719, -0.02252, 0.0347, -0.01346, -0.30778]}
        - {at: [2.954, 1.402, 0.198, 0, 0, 0, 0, 0], adds: [0.28771, 0.03744, -0.00068, 0.04394, 0.04948, -0.00308, -0.0009, -0.06632, -0.14086, 0.0156, 0.05004, -0.04648, 0.03878, -0.00668, -0.04008]}
        - {at: [2.964, 0.554, 0.238, 0, 0, 0, 0, 0], adds: [0.134544, 0.00192, -0.00458, -0.0369, -0.06664, 0.01124, 0.0065, 0.0219, 0.06034, -0.0524, -0.06002, 0.09832, -0.02094, 0.01, 0.0187]}
        - {at: [2.985, 0.405, 0.352, 0, 0, 0, 0, 0], adds: [0.054308, 0.01314, -0.00148, -0.03894, -0.0498, 0.00676, 0.00352, 0.01768, 0.08072, -0.06724, -0.0406, 0.04354, -0.044, 0.01036, -0.03808]}
        - {at: [3.007, 0.688, 0.028, 0, 0, 0, 0, 0], adds: [0.019882, -0.04784, -0.00274, 0.00968, 0.0268, 0.01202, 0.00716, 0.00892, 0.05686, 0.00148, 0.00322, 0.03098, -0.01346, -0.00418, -0.01502]}
        - {at: [3.026, 1.716, 0.096, 0, 0, 0, 0, 0], adds: [-0.03964, 0.05348, -0.00016, 0.004, 0.1394, -0.02406, -0.0064, -0.04862, -0.02448, 0.02856, -0.00068, -0.05696, 0.04504, -0.01542, -0.21012]}
        - {at: [3.046, 0.927, 0.454, 0, 0, 0, 0, 0], adds: [0.038196, 0.00688, 0.00814, 0.06116, 0.0257, 0.00916, -0.00374, -0.05088, -0.0534, -0.02104, 0.11028, -0.09246, -0.03052, -0.0026, -0.11954]}
        - {at: [3.058, 0.85, 0.19, 0, 0, 0, 0, 0], adds: [-0.404258, 0.00914, -0.00378, 0.0119, -0.01454, 0.0086, 0.00414, -0.01648, -0.0306, -0.02828, 0.00194, 0.05344, -8e-05, 0.00138, -0.00792]}
        - {at: [3.068, 1.243, 0.095, 0, 0, 0, 0, 0], adds: [0.034842, 0.02718, -0.0037, 0.03452, 0.10322, -0.00876, -0.00284, -0.04012, -0.03168, 0.01692, 0.03706, -0.02786, 0.02434, -0.01234, -0.10416]}
        - {at: [3.178, 0.25, 0.5, 0, 0, 0, 0, 0], adds: [-0.048618, 0.02748, 0.001, 0.00812, -0.02808, -0.00074, 0.00424, -0.02868, -0.06268, -0.08364, 0.05268, -0.09618, -0.07302, 0.00282, 0.001]}
        - {at: [1.491, 1.031, 0.015, 0.03, 0, 0, 0, 0.41], adds: [0.01433, 0.00152, -0.00348, -0.00344, 0.00466, -0.00228, 0.00054, -0.00084, 0.0083, -0.0161, -0.00616, -0.00514, 0.00858, 2e-05, -0.03442]}
        - {at: [1.512, 0.515, 0, 0, 0, 0, 0.288, 0.359], adds: [0.006738, 0.00708, 0.00616, -0.00406, 0.03944, -0.00086, 0.00022, -0.0225, -0.00706, 0.01296, -0.0083, -0.03288, -0.00466, 0.00588, -0.02828]}
        - {at: [1.521, 1.194, 0, 0, 0.472, 0, 0, 0], adds: [0.0011, 0.01124, -0.00702, 0.01474, 0.03504, 0.0044, -0.00484, -0.00062, 0.07268, 0.0149, -0.0326, -0.05548, 0.01468, -0.00282, -0.02752]}
        - {at: [1.522, 0.286, 0, 0, 0.69, 0, 0, 0], adds: [0.004256, -0.0135, 0.0097, -0.00462, -0.0198, -0.00052, 0.00066, -0.02074, -0.0112, -0.00686, 0.00176, 0.01294, -0.01912, 0.00024, 0.02462]}
        - {at: [1.538, 0.699, 0.199, 0, 0, 0.354, 0.008, 0], adds: [0.037426, 0.00592, -0.01126, 0.00988, 0.01504, -0.0066, -0.0044, 0.0115, -0.04228, 0.01938, 0.01232, -0.02972, 0.03636, 0.00108, -0.13164]}
        - {at: [1.554, 0.263, 0, 0, 0, 0, 0.025, 0.682], adds: [0.002966, -0.01468, 0.00746, -0.02738, 0.01816, 0.00156, -0.0031, 0.01406, 0.0304, 0.06654, -0.03404, -0.01044, -0.0053, 0.00072, -0.05712]}
        - {at: [1.613, 0.113, 0, 0, 0, 0.079, 0.44, 0.224], adds: [-0.004536, 0.00996, 0.0079, -0.00246, 0.01992, -0.00012, 0.00178, -0.02362, -0.02184, 0.00858, 0.00272, -0.02386, 0.01302, 0.00504, -0.01546]}
        - {at: [1.747, 0.889, 0.033, 0.518, 0, 0, 0.003, 0], adds: [-0.012804, 0.02666, -0.00186, 0.00664, -0.04034, -0.00342, 0.0054, -0.00808, 0.00698, -0.05064, -0.06538, -0.0116, -0.00392, 0.00432, 0.00212]}
        - {at: [1.797, 0.919, 0.14, 0.005, 0, 0.006, 0.284, 0], adds: [0.010828, -0.00176, -0.00284, 0.00476, -0.0336, -0.00222, 0.00032, 0.00834, -0.0193, -0.00566, 0.02716, 0.01698, 0.03238, -0.00214, -0.0483]}
        - {at: [1.848, 0.141, 0, 0, 0, 0.432, 0.062, 0.213], adds: [-0.04856, 0.01486, 0.01, 0.00126, 0.03466, 0.00952, 0.0044, -0.0172, 0.03078, 0.02014, -0.0251, 0.00796, 0.03028, -0.0019, 0.14282]}
        - {at: [1.876, 1.108, 0.041, 0.108, 0.275, 0, 0, 0], adds: [0.014212, -0.00254, -0.00666, 0.00178, 0.00774, -0.00052, -0.00176, 0.00964, -0.01514, -0.00324, -0.00884, -0.01734, 0.0174, 0.0009, -0.05406]}
        - {at: [1.92, 0.849, 0.016, 0.381, 0.15, 0, 0, 0], adds: [0.013166, 0.00714, -0.00202, -0.00184, -0.03664, -0.00412, 0.00366, 0.00124, -0.03862, -0.03842, -0.03492, 0.00484, -0.00018, 0.00494, -0.01984]}
        - {at: [1.938, 0.212, 0.054, 0, 0, 0.061, 0, 0.522], adds: [-0.001798, -0.00628, 0.00172, -0.01822, 0.00624, 6e-05, -0.00102, 0.00886, 0.02242, 0.02396, -0.0229, -0.0044, 0.00662, 0.00012, -0.03704]}
        - {at: [1.954, 0.212, 0.01, 0, 0, 0.418, 0.245, 0], adds: [-0.013322, 0.00936, -0.00118, 0.00308, -0.00436, -0.00096, -0.00038, 0.00468, -0.03158, 0.01856, 0.00468, -0.00252, 0.04312, -0.0009, -0.023]}
        - {at: [2.013, 0.939, 0.262, 0.207, 0, 0.003, 0.004, 0], adds: [-0.004302, 0.01022, -0.00126, -0.00136, -0.02486, -0.00162, 0.00016, 0.00346, 0.00478, -0.00578, -0.03476, 0.0029, 0.00104, 0.00454, 0.03762]}
        - {at: [2.058, 1.382, 0.023, 0, 0, 0, 0.005, 0.173], adds: [-0.025594, -0.00418, -0.00164, 0.01614, 0.00148, -0.00246, 0.00072, -0.00524, -0.0049, -0.02032, 0.02148, 0.02196, -0.014, -0.00256, 0.05012]}
        - {at: [2.109, 1.158, 0.064, 0.036, 0.149, 0, 0.014, 0], adds: [0.00848, -0.01818, -0.00028, -0.00162, 0.00026, -0.00312, -0.0009, 0.0078, -0.05298, 0.00816, 0.016, 0.01864, -0.00506, 0.00182, -0.0337]}
        - {at: [2.121, 0.223, 0.033, 0.01, 0.003, 0.021, 0.536, 0], adds: [0.005754, 0.00396, -0.00148, -0.00172, -0.06, -0.00298, 0.00304, 0.00434, -0.03908, -0.02904, 0.0285, 0.02044, 0.04746, -0.0021, -0.0445]}
        - {at: [2.144, 0.394, 0.086, 0.022, 0.119, 0, 0.014, 0.154], adds: [-0.00647, -0.01452, -0.00168, 0.00742, 0.00642, -0.00146, -0.00024, 0.00092, -0.03628, -0.01148, 0.0298, 0.03488, -0.01796, 0.00068, 0.01248]}
        - {at: [2.205, 1.634, 0.041, 0.131, 0, 0.006, 0.012, 0], adds: [-0.049542, -0.0045, 0.00398, 0.00396, -0.02008, -0.00504, 6e-05, 0.00152, -0.01492, 0.01162, -0.01474, 0.00922, -0.01678, 0.00022, 0.0368]}
        - {at: [2.227, 0.528, 0.031, 0.156, 0, 0.015, 0.017, 0.14], adds: [-0.000742, 0.00092, -0.00196, 0.01846, 0.0065, -0.00154, -0.0008, -0.00296, 0.00626, -0.00874, 0.00036, 0.02184, -0.03628, 0.0006, 0.03272]}
        - {at: [2.286, 0.47, 0.043, 0.167, 0.002, 0.009, 0.163, 0.003], adds: [0.010818, -0.00182, -0.0004, 0.00942, -0.01514, -0.00244, -0.00216, 0.0082, -0.00572, 0.01548, -0.00214, 0.01772, -0.0233, 0.0009, -0.03504]}
        - {at: [2.358, 0.113, 0.028, 0.005, 0, 0.626, 0.013, 0.006], adds: [-0.018692, 0.0148, 0.0087, -0.00922, -0.0146, 0.00882, 0.00286, 0.00176, -0.00256, 0.0136, -0.02458, 0.02206, 0.02726, -0.00064, 0.1555]}
        - {at: [2.365, 0.323, 0.094, 0.012, 0.007, 0, 0, 0.328], adds: [0.003084, 0.00098, -0.0047, 0.00796, -0.0019, -0.0017, 0.00088, -0.00256, -0.00022, -0.03214, 0.01336, 0.01988, -0.00464, -0.00118, 0.01726]}
        - {at: [2.464, 0.664, 0.123, 0.023, 0, 0.007, 0.01, 0.109], adds: [0.010824, -0.00076, -0.0031, 0.00626, -0.00158, 0.00168, -0.001, 0.00252, 0.0099, -0.00918, 0.00922, 0.0232, -0.01628, 0.00056, 0.06072]}
        - {at: [2.48, 0.761, 0.045, 0.276, 0.004, 0.003, 0.007, 0.001], adds: [0.003104, 0.0077, 0.0012, 0.00902, -0.00926, -0.0033, -0.00026, -0.001, 0.00174, 0.004, -0.03956, 0.00446, -0.03734, 0.00366, -0.008]}
        - {at: [2.542, 0.509, 0.089, 0.046, 0.003, 0.155, 0.021, 0.006], adds: [0.058368, -0.00328, -0.00682, 0.00622, 0.0123, -0.00386, -0.00644, 0.01504, -0.0246, 0.034, 0.00964, -0.0064, -0.01696, 0.00262, -0.0869]}
        - {at: [2.547, 0.275, 0.068, 0.035, 0.001, 0.331, 0.007, 0.006], adds: [0.014024, 0.00188, -0.00694, 0.00928, 0.01522, -0.00564, -0.00644, 0.01466, -0.04854, 0.03908, 0.01234, -0.01354, 0.00132, 0.00172, -0.10666]}
        - {at: [2.549, 0.759, 0.088, 0.099, 0.088, 0.001, 0.009, 0], adds: [-0.003084, -0.01244, 0.00098, -0.002, -0.00056, -0.00182, -0.00144, 0.00632, -0.03396, 0.01456, 0.0019, 0.02214, -0.02358, 0.0032, -0.01478]}
        - {at: [2.595, 0.44, 0.104, 0.014, 0.002, 0.001, 0.205, 0.003], adds: [0.007238, -0.0046, -0.00164, 0.00276, -0.02106, -0.0001, -0.002, 0.01124, -0.01108, 0.00974, 0.02168, 0.0234, -0.00336, -0.001, -0.03724]}
        - {at: [2.7, 0.804, 0.209, 0.08, 0.001, 0.004, 0.016, 0.003], adds: [-0.028722, 0.00862, -0.00142, -0.00754, -0.01996, 0.00314, -0.00038, 0.0054, 0.00916, -0.00716, -0.01668, 0.00804, -0.00668, 0.00336, 0.03928]}
        - {at: [2.883, 0.952, 0.06, 0.09, 0.003, 0.002, 0.016, 0.001], adds: [0.078242, -0.00058, -0.0001, 0.0052, 0.0257, -0.00048, -0.00078, -0.0044, 0.0121, 0.02154, -0.01292, -0.00344, -0.0125, 0.00032, -0.03952]}
  saturated_one_oxygen:
    constants: [6.1086808, 0.0787905, 0.1357304, -0.0063327]
    features:
      wiener/N^2: [-0.0474241, 0, 0.242775]
      zagreb1: [-0.0010714, 0, 0.016813]
      zagreb2: [0.0010714, 0, -0.016813]
      group CH4: [-0.013235, 0.00756, -0.1285]
      group CH3: [-0.014553, 0, -0.10837]
      group CH2: [-0.010286, 0, -0.12411]
      group CH: [-0.003668, 0, -0.14154]
      group CH0: [-0.008496, 0, -0.01445]
      group =CH2: [-0.00798, 0, -0.01652]
      group =CH-: [-0.008491, 0, -0.04081]
      group =C<: [-0.003976, 0, -0.0553]
      group =C=: [-0.007147, 0, -0.03724]
      'group #CH': [-0.006636, 0, -0.01295]
      'group #C-': [-0.007147, 0, -0.03724]
      group aCH: [-0.008491, 0, -0.04081]
      group aC: [-0.003976, 0, -0.0553]
      group OH2: [-0.002758, 0, -0.01071]
      group OH: [0.002508, 0, 0.02187]
      group OH0: [-0.005584, 0, -0.00669]
      group =O: [-4.2e-05, 0, 0.02394]
      group aO: [-0.00189, 0, -0.00392]
      bond single CH3 CH3: [0.005381, 0.010485, -0.00257]
      bond single CH3 CH2: [0.003558, 0, 0.01657]
      bond single CH3 CH: [0.002479, 0, -0.01201]
      bond single CH3 CH0: [-0.001297, 0, 0.16794]
      bond single CH3 OH: [-0.00152, 0.006525, 0.09726]
      bond single CH3 OH0: [-0.00859, 0, -0.00663]
      bond single CH2 CH2: [0.011542, 0, -0.03136]
      bond single CH2 CH: [0.005778, 0, -0.06263]
      bond single CH2 CH0: [0.009568, 0, -0.07566]
      bond single CH2 OH: [-0.007773, 0, -0.00215]
      bond single CH2 OH0: [-0.010041, 0, -0.01095]
      bond single CH CH: [0.009166, 0, 0.04611]
      bond single CH CH0: [0.01198, 0, 0.0825]
      bond single CH OH: [-0.002153, 0, 0.0496]
      bond single CH OH0: [-0.007648, 0, 0.04243]
      bond single CH0 CH0: [0.006676, 0, 0.03117]
      bond single CH0 OH: [9.8e-05, 0, 0.09172]
      bond single CH0 OH0: [-0.020032, 0, -0.12813]
      bond single OH OH: [0.000165, 0, -0.01305]
      bond single OH OH0: [0.002693, -0.01272, 0.01245]
      bond single OH0 OH0: [-0.006333, 0.01155, -0.04887]
      mean_distance OH2: [-0.00896, 0, -0.03206]
      mean_distance OH: [-0.00896, 0, -0.03206]
      mean_distance OH0: [-0.014616, 0, -0.06027]
      mean_distance =O: [-0.00896, 0, -0.03206]
      mean_distance aO: [-0.00896, 0, -0.03206]
      atom CH2 with CH3 CH2: [-0.001778, 0, -0.03158]
      atom CH2 with CH3 CH: [-0.000735, 0, -0.0015]
      atom CH2 with CH3 CH0: [0.003977, 0, 0.09271]
      atom CH2 with CH3 OH0: [0.000948, 0, 0.0551]
      atom CH2 with CH2 CH2: [0.005878, 0, 0.11574]
      atom CH2 with CH2 CH: [0.006347, 0, 0.03581]
      atom CH2 with CH2 CH0: [0.000717, 0, -0.10213]
      atom CH2 with CH2 OH: [-0.002433, 0, -0.05764]
      atom CH2 with CH2 OH0: [-0.000375, 0, -0.0105]
      atom CH2 with CH CH: [0.0012, 0, 0.03825]
      atom CH2 with CH CH0: [-0.000585, 0, -0.0288]
      atom CH2 with CH OH: [-0.000135, 0, -0.0258]
      atom CH2 with CH OH0: [-0.001215, 0, -0.02565]
      atom CH2 with CH0 CH0: [0, -0.00057, 0]
      atom CH2 with CH0 OH: [0.00054, 0.02268, 0.02895]
      atom CH2 with CH0 OH0: [0, 0.001125, 0]
      atom CH2 with OH0 OH0: [-0.00066, 0, 0.00495]
      atom CH with CH3 CH3 CH2: [0.003269, 0, -0.0035]
      atom CH with CH3 CH3 CH: [-0.000225, 0, 0.0021]
      atom CH with CH3 CH3 OH0: [-0.00036, 0, 0.0084]
      atom CH with CH3 CH2 CH2: [-0.009878, 0, -0.11982]
      atom CH with CH3 CH2 CH: [0, -0.002505, 0]
      atom CH with CH3 CH2 OH: [-0.003736, 0, -0.10418]
      atom CH with CH3 CH CH: [0, 0.004395, 0]
      atom CH with CH3 CH OH: [0, 0.01158, 0]
      atom CH with CH3 OH0 OH0: [0, 0.003825, 0]
      atom CH with CH2 CH2 CH2: [-0.00234, 0, -0.02115]
      atom CH with CH2 CH2 CH: [-0.0006, 0, -0.0132]
      atom CH with CH2 CH2 CH0: [0.00021, 0, 0.00945]
      atom CH with CH2 CH2 OH: [0.006057, 0, 0.05677]
      atom CH with CH2 CH2 OH0: [0.00123, 0, -0.01095]
      atom CH with CH2 CH CH: [0.00018, 0, 0.01125]
      atom CH with CH2 CH CH0: [-0.00024, 0, -0.00045]
      atom CH with CH2 CH OH: [-0.0006, 0, 0.02775]
      atom CH with CH2 CH OH0: [-1.5e-05, 0, -0.00045]
      atom CH with CH2 CH0 CH0: [0, 0.00594, 0]
      atom CH with CH2 OH0 OH0: [0, 0.00606, 0]
      atom CH with CH CH OH: [-0.000615, 0, -0.0111]
      atom CH with CH CH OH0: [0, -0.00543, 0]
      atom CH0 with CH3 CH3 CH3 CH2: [6.6e-05, 0, 0.01314]
      atom CH0 with CH3 CH3 CH3 CH: [0.004601, 0.00438, 0.05661]
      atom CH0 with CH3 CH3 CH3 OH0: [-0.005291, -0.009705, -0.10926]
      atom CH0 with CH3 CH3 CH2 CH2: [0.00063, 0, 0.02625]
      atom CH0 with CH3 CH3 CH2 CH: [0, -0.00597, 0]
      atom CH0 with CH3 CH3 CH2 OH: [-0.00245, 0, -0.03696]
      atom CH0 with CH3 CH3 CH CH: [0, -0.01155, 0]
      atom CH0 with CH3 CH3 CH CH0: [0, 0.015315, 0]
      atom CH0 with CH3 CH3 CH OH: [0, 0.009915, 0]
      atom CH0 with CH3 CH3 CH0 OH: [0, -0.013275, 0]
      atom CH0 with CH3 CH2 CH2 CH2: [0, -0.00399, 0]
      atom CH0 with CH3 CH2 CH2 OH: [-0.003507, 0.00531, -0.04634]
      atom CH0 with CH3 CH2 CH CH: [0.0009, 0, 0.006]
      atom CH0 with CH3 CH2 CH CH0: [0, 0.00228, 0]
      atom CH0 with CH3 CH2 CH0 OH: [0, -0.01053, 0]
      atom CH0 with CH2 CH2 CH2 CH2: [0, -0.002565, 0]
      atom CH0 with CH2 CH2 CH2 OH: [0, 0.008175, 0]
      atom OH0 with CH3 CH2: [4.5e-05, 0, 0.00435]
      atom OH0 with CH3 CH: [0, -0.009525, 0]
      atom OH0 with CH2 CH2: [-0.001338, 0, -0.02767]
      atom OH0 with CH2 CH: [0.001785, 0, 0.00315]
      atom OH0 with CH CH: [0.001035, 0, 0.02115]
      atom OH0 with CH CH0: [0, 0.000675, 0]
      atom OH0 with CH0 OH0: [0, 0.00489, 0]
      two_apart CH3 CH3: [0.00069, 0, 0.0168]
      two_apart CH3 CH2: [-0.00018, 0, -0.0156]
      two_apart CH3 CH: [-0.000375, 0, 0.00885]
      two_apart CH3 CH0: [0.000135, 0, 0.0261]
      two_apart CH3 OH: [1.5e-05, 0, 0.0102]
      two_apart CH3 OH0: [0, 0, 0.00345]
      two_apart CH2 CH2: [7.5e-05, 0, 0.0093]
      two_apart CH2 CH: [-0.00033, 0, -0.01035]
      two_apart CH2 CH0: [0.000285, 0, 0.0054]
      two_apart CH2 OH: [0.00063, 0, -0.00075]
      two_apart CH2 OH0: [0.00078, 0, -0.0006]
      two_apart CH CH: [0.00045, 0, 0.00345]
      two_apart CH CH0: [-0.00051, 0, -0.0102]
      two_apart CH OH: [-0.00042, 0, 0.0027]
      two_apart CH OH0: [0.000465, 0, -0.00885]
      two_apart CH0 CH0: [-0.00024, 0, -0.0081]
      two_apart CH0 OH: [-0.00036, 0, 0.0021]
      two_apart CH0 OH0: [-0.00051, 0, -0.00585]
      two_apart OH OH0: [0, -0.00537, 0]
      two_apart OH0 OH0: [0.000495, 0, 0.01455]
    correction:
      # Places are log(N), H, O, N, S, F, Cl and Br with I; all but the first per heavy atom.
      # A centre at the stretched distance r adds (1 + r) exp(-r) times its numbers times
      # 1, CH3, CH2, CH, CH0, ring atoms, aromatic atoms, double bonds, triple bonds, OH, -O-, =O, NH with NH2, zagreb2 - zagreb1 and wiener/N^2; all but the first per heavy atom.
      stretch: [0.99, 0.8, 3.59, 4.27, 9.93, 4.95, 4.86, 6.51]
      centres:
        - {at: [0, 4, 0, 0, 0, 0, 0, 0], adds: [0.0163695, -0.005865, 0.002115, -0.026175, 0.00228, -0.00045, -0.00327, 0.014235, 0.014895, -0.00084, -0.01353, 0.02463, 0.011325, 0.00111, -0.088155]}
        - {at: [0.693, 1, 0, 0, 0, 0, 0, 0], adds: [0.037182, -0.04131, -0.00588, -0.01065, -0.00999, 0.01713, 0.008955, 0.03459, 0.07878, -0.018075, -0.02403, -0.03783, 0.002025, 0.00279, -0.17835]}
        - {at: [0.693, 1, 0.5, 0, 0, 0, 0, 0], adds: [-0.001503, 0.01215, 0.00078, 0.022335, -0.059955, -0.000765, -0.002085, 0.0153, -0.040065, -0.016005, -0.03393, 0.037635, -0.001575, -0.00111, 0.002745]}
        - {at: [0.693, 2, 0, 0, 0, 0, 0, 0], adds: [0.016134, 0.003465, 0, 0.00834, 0.068055, 0.00684, -0.00579, 0.02097, 0.09315, -0.016575, 0.04875, -0.046425, -0.022725, -0.0036, -0.104955]}
        - {at: [0.693, 2, 0.5, 0, 0, 0, 0, 0], adds: [0.0110415, 0.021615, -0.00051, -0.01596, 0.084495, -0.004995, 0.002505, -0.021825, -0.03657, 0.039825, -0.0411, 0.02391, -0.00366, -0.00078, -0.075885]}
        - {at: [0.693, 3, 0, 0, 0, 0, 0, 0], adds: [-0.03048, 0.005445, 0.01506, -0.055305, 0.03342, 0.0051, 0.00633, -0.056655, -0.05382, -0.025095, -0.027495, -0.047505, -0.021705, -0.0033, 0.05271]}
        - {at: [1.099, 0, 0.667, 0, 0, 0, 0, 0], adds: [-0.010545, -0.0132, 0.008115, -0.026985, -0.05067, 0.00447, -0.000195, 0.017355, -0.01194, -0.047295, 0.029145, 0.01902, -0.037455, 0.00087, 0.088035]}
        - {at: [1.099, 0.667, 0.333, 0, 0, 0, 0, 0], adds: [-0.0339495, 0.0108, -0.004545, 0.0528, 0.016395, 0.00327, -0.001515, -0.023565, -0.061635, -0.002145, 0.01566, -0.031815, 0.025515, -0.00012, -0.02322]}
        - {at: [1.099, 0.667, 0.667, 0, 0, 0, 0, 0], adds: [-0.035406, -0.010545, 0.00891, -0.030765, -0.070935, 0.001305, -0.00063, 0.02802, 0.000795, -0.041145, -0.010605, 0.0471, -0.0312, -6e-05, 0.060105]}
        - {at: [1.099, 1.333, 0.333, 0, 0, 0, 0, 0], adds: [0.0143595, 0.01761, -0.006045, 0.04881, 0.08082, 0.003585, -0.00615, -0.00216, 0.00198, -0.001815, 0.042435, -0.02256, 0.022665, -0.000315, -0.10881]}
        - {at: [1.099, 2, 0.333, 0, 0, 0, 0, 0], adds: [-0.0012555, 0.00834, -0.002055, 0.01398, 0.125985, 0.006405, 0.000285, -0.02328, -0.037335, 0.01191, 0.0432, -0.01344, 0.009045, 0.001155, -0.11622]}
        - {at: [1.259, 2, 0, 0, 0, 0, 0, 0], adds: [-0.0510225, 0.01755, 0.003735, 0.020745, -0.00078, -0.0048, -0.007515, 0.008985, 0.032805, -0.025695, 0.039315, 0.046335, -0.03408, -0.00762, -0.0213]}
        - {at: [1.386, 0.5, 0, 0, 0, 0, 0, 0], adds: [0.0009255, -0.01677, -0.00099, -0.03294, 0.0078, 0.00543, 0.01584, -0.051525, -0.00738, -0.00213, -0.06525, -0.03966, 0.000105, -0.00111, -0.00591]}
        - {at: [1.386, 1, 0.5, 0, 0, 0, 0, 0], adds: [0.0742095, -0.02712, 0.007155, 0.00477, 0.021405, 0.00768, -0.001215, -0.000615, 0.001155, 0.009495, 0.001875, 0.00645, 0.00738, 0.00291, -0.06231]}
        - {at: [1.386, 1.5, 0.5, 0, 0, 0, 0, 0], adds: [0.0014385, -0.030705, 0.008235, -0.015015, 0.062865, 0.01071, 0.000105, 0.00165, 0.039675, 0.015285, -0.01215, 0.00795, 0.011055, 0.00447, -0.13569]}
        - {at: [1.388, 2.511, 0, 0, 0, 0, 0, 0], adds: [0.1212495, 0.005775, 0.014535, -0.02838, -0.059265, -0.00378, 0.00249, -0.022815, -0.05763, -0.038385, -0.030045, 0.07455, -0.037185, -0.00612, 0.057405]}
        - {at: [1.397, 1.494, 0, 0, 0, 0, 0, 0], adds: [-0.001698, 0.01341, -0.00234, 0.038775, 0.01713, -0.004935, -0.008085, 0.01323, 0.063195, -0.008535, 0.050925, 0.0216, -0.02259, -0.00648, -0.04329]}
        - {at: [1.502, 1.552, 0.224, 0, 0, 0, 0, 0], adds: [0.059301, 0.03, -0.008115, 0.026865, 0.034245, -0.001005, -0.004875, 0.008505, -0.00777, -0.02781, 0.04554, -0.00321, 0.019215, -0.00078, -0.00141]}
        - {at: [1.505, 2, 0.223, 0, 0, 0, 0, 0], adds: [0.0414915, 0.00651, -0.0012, 0.008505, 0.00969, 0.005115, 0.002505, -0.007275, -0.08586, -0.028995, 0.037635, 0.021405, 0.00774, 0.00117, 0.0063]}
        - {at: [1.609, 0.2, 0.4, 0, 0, 0, 0, 0], adds: [0.018396, -0.000615, -0.000975, 0.002775, 0.02874, -0.0018, 0.0033, -0.03957, -0.069015, 0.025095, -0.004755, -0.01617, 0.007455, 0.001845, 0.062415]}
        - {at: [1.639, 1.1, 0.196, 0, 0, 0, 0, 0], adds: [-0.0456885, 0.04749, -0.01134, 0.01596, 0.029955, -0.008415, -0.006075, 0.004575, 0.037305, -0.01719, 0.011475, -0.0231, 0.02361, -0.00195, 0.06447]}
        - {at: [1.665, 0.51, 0.5, 0, 0, 0, 0, 0], adds: [-0.0145365, -0.02034, 0.003795, 0.006945, 0.011535, 6e-05, 0.00174, -0.021465, -0.07071, 0.02529, 0.0225, -0.004125, -0.003435, -0.000285, 0.03891]}
        - {at: [1.715, 0.603, 0.591, 0, 0, 0, 0, 0], adds: [0.0499665, -0.025695, 0.00588, 0.0033, -0.023415, -0.001485, 0.00318, -0.01311, -0.101955, 0.013215, 0.038385, 0.0042, -0.02112, -0.0033, 0.069195]}
        - {at: [1.742, 1.081, 0.442, 0, 0, 0, 0, 0], adds: [-0.140898, -0.023625, 0.004635, -0.01212, 0.050655, 0.00582, -0.00324, 0.01131, 0.076605, 0.01899, -0.00615, -0.002865, 0.021645, 0.00216, -0.09288]}
        - {at: [1.829, 1.504, 0.369, 0, 0, 0, 0, 0], adds: [0.052122, -0.017715, 0.00303, -0.02256, 0.039825, 0.010095, -0.001455, 0.018315, 0.0741, -0.00219, -0.008925, -0.007365, 0.033945, 0.004545, -0.08805]}
        - {at: [1.856, 2.066, 0, 0, 0, 0, 0, 0], adds: [-0.09117, -0.024795, 0.01062, -0.00621, -0.09342, -0.00309, 0.00012, 0.01977, -0.017355, -0.010035, -0.025065, 0.09327, -0.025755, -0.000765, 0.012315]}
        - {at: [1.908, 1.873, 0.149, 0, 0, 0, 0, 0], adds: [-0.139953, -0.010875, 0.001425, 0.002115, -0.096225, 0.003375, 0.005655, 0.006675, -0.122205, -0.022095, 0.001875, 0.033945, 0.008685, 0.003825, 0.11025]}
        - {at: [1.913, 1.144, 0, 0, 0, 0, 0, 0], adds: [0.0774075, -0.01248, -0.000435, 0.03537, 0.030495, -0.000585, -0.00303, -0.008985, 0.040335, 0.031785, 0.042525, -0.03321, -0.014055, -0.002025, 0.057525]}
        - {at: [1.937, 1.101, 0.289, 0, 0, 0, 0, 0], adds: [0.0678015, 0.02652, -0.006285, -0.024555, 0.015825, -0.003705, -0.005145, 0.02595, 0.100065, -0.00546, -0.033, -0.0057, 0.033855, 0.002145, 0.04038]}
        - {at: [2.043, 0.583, 0.364, 0, 0, 0, 0, 0], adds: [-0.020493, 0.01917, -0.00504, -0.03906, 0.02337, -0.009, -0.003135, 0.01737, 0.10509, 0.017745, -0.05526, 0.01998, 0.013035, 0.00081, 0.02718]}
        - {at: [2.109, 0.873, 0.467, 0, 0, 0, 0, 0], adds: [0.1047495, -0.013365, 0.00216, -0.01119, 0.014625, -0.00324, -0.00255, 0.012105, 0.04962, 0.029085, -0.00153, 0.0039, 0.00528, -0.00354, -0.03252]}
        - {at: [2.141, 1.786, 0, 0, 0, 0, 0, 0], adds: [-0.109731, -0.03909, 0.00792, 0.003, -0.050835, -0.000825, -0.000675, 0.0246, 0.01563, 0.02184, -0.011715, 0.03612, -0.01194, 0.001725, -0.00861]}
        - {at: [2.144, 1.525, 0.118, 0, 0, 0, 0, 0], adds: [0.258792, -0.00837, -0.001545, 0.016545, -0.062505, 0.00138, 0.00237, 0.005175, -0.080505, 0.010275, 0.01392, -0.01812, 0.01353, 0.003705, 0.147]}
        - {at: [2.155, 1.662, 0.234, 0, 0, 0, 0, 0], adds: [-0.22548, -0.00789, 0.000225, -0.01017, -0.07245, 0.006945, 0.00582, 0.002775, -0.09435, -0.00972, -0.01005, -0.01164, 0.033555, 0.00558, 0.106785]}
        - {at: [2.173, 0.936, 0.115, 0, 0, 0, 0, 0], adds: [-0.1945965, 0.01251, -0.00756, 0.00828, -7.5e-05, -0.00207, -0.000135, -0.001215, 0.015345, 0.02058, 0.003255, -0.03927, 0.00759, 0.00177, 0.18426]}
        - {at: [2.249, 1.214, 0.212, 0, 0, 0, 0, 0], adds: [0.086622, 0.018015, -0.005985, -0.008805, -0.040695, -0.000405, 0.00027, 0.011085, -0.009555, 0.003675, -0.017475, -0.019995, 0.02856, 0.0039, 0.15759]}
        - {at: [2.262, 1.082, 0.366, 0, 0, 0, 0, 0], adds: [-0.2007195, 0.001725, 6e-05, -0.028095, 0.003105, 0.000735, -0.00408, 0.026565, 0.108825, 0.01236, -0.03099, 0.00606, 0.02433, 0.00108, -0.02256]}
        - {at: [2.313, 0.574, 0.594, 0, 0, 0, 0, 0], adds: [0.0026415, -0.001515, -0.000195, 0.02229, -0.042645, -0.012705, 0.003195, -0.01695, -0.13599, 0.014895, 0.057375, -0.022905, -0.033945, -0.01113, 0.09723]}
        - {at: [2.327, 0.673, 0.24, 0, 0, 0, 0, 0], adds: [-0.046905, 0.029085, -0.00906, -0.04857, -0.02409, -0.00561, -0.000525, 0.029505, 0.108345, -0.00159, -0.07608, 0.03339, 0.0105, 0.0048, 0.12702]}
        - {at: [2.354, 1.197, 0, 0, 0, 0, 0, 0], adds: [-0.12858, -0.035835, 0.001305, 0.033195, 0.04209, 0.00357, -0.00189, 0.00147, 0.043035, 0.051045, 0.04248, -0.05217, -0.00657, -0.00048, 0.043425]}
        - {at: [2.456, 1.885, 0.087, 0, 0, 0, 0, 0], adds: [0.246864, -0.020925, 0.005415, -0.0162, -0.04644, -0.00282, 0.00453, 0.002415, -0.069615, 0.018315, -0.03444, -0.00339, 0.01947, 0.001995, -0.00231]}
        - {at: [2.462, 1.14, 0.086, 0, 0, 0, 0, 0], adds: [0.2333955, -0.011175, -0.0036, 0.02577, 0.007995, 0.002475, 0.00066, -0.0042, -0.019665, 0.03549, 0.0285, -0.049365, 0.008805, 0.00093, 0.129345]}
        - {at: [2.467, 2.05, 0, 0, 0, 0, 0, 0], adds: [-0.018858, -0.03084, 0.00996, -0.042615, -0.023145, -0.0081, 0.00081, 0.026475, 0.049935, 0.019755, -0.073425, 0.03633, 0.004665, 9e-05, -0.122595]}
        - {at: [2.477, 0.478, 0.48, 0, 0, 0, 0, 0], adds: [-0.1390815, 0.01137, -0.00255, -0.00615, -0.024795, -0.011025, 0.00018, 0.00417, -0.00915, 0.005235, 0.00573, -0.00213, -0.02634, -0.005175, 0.039765]}
        - {at: [2.496, 1.378, 0.301, 0, 0, 0, 0, 0], adds: [0.1227435, 0.000495, 0.00174, -0.002595, -0.02739, 0.00681, 0.00069, -0.00597, -0.026355, 0.00876, -0.001125, -0.020715, 0.03294, 0.00261, 0.029475]}
        - {at: [2.506, 0.977, 0.477, 0, 0, 0, 0, 0], adds: [0.1038585, -0.007965, 0.00354, 0.0144, -0.001155, -0.0012, -0.00297, -0.00102, 0.012855, 0.019755, 0.03462, -0.022125, -0.006225, -0.00594, -0.046005]}
        - {at: [2.551, 0.99, 0.17, 0, 0, 0, 0, 0], adds: [-0.0636285, 0.0099, -0.006255, 0.000255, -0.02658, 0.00186, 0.00186, 0.002775, -0.01137, 0.011535, -0.010515, -0.006465, 0.014535, 0.003105, 0.147735]}
        - {at: [2.597, 1.599, 0.159, 0, 0, 0, 0, 0], adds: [-0.2966325, 0.003795, 0.000285, 0.011745, -0.020505, -0.00069, 0.003465, -0.02463, -0.11928, 0.02094, 0.00756, -0.04299, 0.03276, 0.000225, 0.06168]}
        - {at: [2.602, 0.615, 0.325, 0, 0, 0, 0, 0], adds: [0.18906, 0.017175, -0.00435, -0.043965, -0.031575, -0.001575, -0.00078, 0.03105, 0.111825, -0.013335, -0.06147, 0.05091, -0.00615, 0.005145, 0.023085]}
        - {at: [2.641, 0.783, 0.24, 0, 0, 0, 0, 0], adds: [-0.074328, 0.014895, -0.0057, -0.02832, -0.040965, 0.002205, 0.00138, 0.01989, 0.05604, -0.009195, -0.048435, 0.04389, 0.00525, 0.005625, 0.085695]}
        - {at: [2.687, 0.859, 0.03, 0, 0, 0, 0, 0], adds: [-0.0724635, -0.03465, -0.00216, 0.02004, 0.033075, 0.007455, 0.00285, 0.0015, 0.036075, 0.02976, 0.02259, -0.024015, -0.00555, -0.001605, 0.05403]}
        - {at: [2.736, 1.413, 0.047, 0, 0, 0, 0, 0], adds: [-0.0707895, -0.005655, -0.000225, 0.01749, 0.063615, -0.00534, -0.002265, -0.008775, 0.009165, 0.038505, 0.0186, -0.046935, 0.016035, -0.00519, -0.0411]}
        - {at: [2.821, 0.706, 0.141, 0, 0, 0, 0, 0], adds: [0.036507, -0.009105, -0.005235, -0.006885, -0.02982, 0.00741, 0.00543, 0.008835, 0.01395, -0.008745, -0.02202, 0.041865, -0.004095, 0.003015, 0.08205]}
        - {at: [2.908, 1.029, 0.335, 0, 0, 0, 0, 0], adds: [-0.0598905, 0.00867, 0.00288, 0.020235, 0.0018, 0.00804, -0.00195, -0.021375, -0.008505, -0.00759, 0.031005, -0.009405, 0.002625, 0.001665, -0.058095]}
        - {at: [2.934, 1.933, 0.018, 0, 0, 0, 0, 0], adds: [0.1361385, 0.02229, 0.00336, -0.03609, 0.10233, -0.02184, -0.00576, -0.001395, 0.086685, 0.02403, -0.053925, -0.01689, 0.026025, -0.010095, -0.230835]}
        - {at: [2.954, 1.402, 0.198, 0, 0, 0, 0, 0], adds: [0.2157825, 0.02808, -0.00051, 0.032955, 0.03711, -0.00231, -0.000675, -0.04974, -0.105645, 0.0117, 0.03753, -0.03486, 0.029085, -0.00501, -0.03006]}
        - {at: [2.964, 0.554, 0.238, 0, 0, 0, 0, 0], adds: [0.100908, 0.00144, -0.003435, -0.027675, -0.04998, 0.00843, 0.004875, 0.016425, 0.045255, -0.0393, -0.045015, 0.07374, -0.015705, 0.0075, 0.014025]}
        - {at: [2.985, 0.405, 0.352, 0, 0, 0, 0, 0], adds: [0.040731, 0.009855, -0.00111, -0.029205, -0.03735, 0.00507, 0.00264, 0.01326, 0.06054, -0.05043, -0.03045, 0.032655, -0.033, 0.00777, -0.02856]}
        - {at: [3.007, 0.688, 0.028, 0, 0, 0, 0, 0], adds: [0.0149115, -0.03588, -0.002055, 0.00726, 0.0201, 0.009015, 0.00537, 0.00669, 0.042645, 0.00111, 0.002415, 0.023235, -0.010095, -0.003135, -0.011265]}
        - {at: [3.026, 1.716, 0.096, 0, 0, 0, 0, 0], adds: [-0.02973, 0.04011, -0.00012, 0.003, 0.10455, -0.018045, -0.0048, -0.036465, -0.01836, 0.02142, -0.00051, -0.04272, 0.03378, -0.011565, -0.15759]}
        - {at: [3.046, 0.927, 0.454, 0, 0, 0, 0, 0], adds: [0.028647, 0.00516, 0.006105, 0.04587, 0.019275, 0.00687, -0.002805, -0.03816, -0.04005, -0.01578, 0.08271, -0.069345, -0.02289, -0.00195, -0.089655]}
        - {at: [3.058, 0.85, 0.19, 0, 0, 0, 0, 0], adds: [-0.3031935, 0.006855, -0.002835, 0.008925, -0.010905, 0.00645, 0.003105, -0.01236, -0.02295, -0.02121, 0.001455, 0.04008, -6e-05, 0.001035, -0.00594]}
        - {at: [3.068, 1.243, 0.095, 0, 0, 0, 0, 0], adds: [0.0261315, 0.020385, -0.002775, 0.02589, 0.077415, -0.00657, -0.00213, -0.03009, -0.02376, 0.01269, 0.027795, -0.020895, 0.018255, -0.009255, -0.07812]}
        - {at: [3.178, 0.25, 0.5, 0, 0, 0, 0, 0], adds: [-0.0364635, 0.02061, 0.00075, 0.00609, -0.02106, -0.000555, 0.00318, -0.02151, -0.04701, -0.06273, 0.03951, -0.072135, -0.054765, 0.002115, 0.00075]}
        - {at: [1.491, 1.031, 0.015, 0.03, 0, 0, 0, 0.41], adds: [0.0107475, 0.00114, -0.00261, -0.00258, 0.003495, -0.00171, 0.000405, -0.00063, 0.006225, -0.012075, -0.00462, -0.003855, 0.006435, 1.5e-05, -0.025815]}
        - {at: [1.512, 0.515, 0, 0, 0, 0, 0.288, 0.359], adds: [0.0050535, 0.00531, 0.00462, -0.003045, 0.02958, -0.000645, 0.000165, -0.016875, -0.005295, 0.00972, -0.006225, -0.02466, -0.003495, 0.00441, -0.02121]}
        - {at: [1.521, 1.194, 0, 0, 0.472, 0, 0, 0], adds: [0.000825, 0.00843, -0.005265, 0.011055, 0.02628, 0.0033, -0.00363, -0.000465, 0.05451, 0.011175, -0.02445, -0.04161, 0.01101, -0.002115, -0.02064]}
        - {at: [1.522, 0.286, 0, 0, 0.69, 0, 0, 0], adds: [0.003192, -0.010125, 0.007275, -0.003465, -0.01485, -0.00039, 0.000495, -0.015555, -0.0084, -0.005145, 0.00132, 0.009705, -0.01434, 0.00018, 0.018465]}
        - {at: [1.538, 0.699, 0.199, 0, 0, 0.354, 0.008, 0], adds: [0.0280695, 0.00444, -0.008445, 0.00741, 0.01128, -0.00495, -0.0033, 0.008625, -0.03171, 0.014535, 0.00924, -0.02229, 0.02727, 0.00081, -0.09873]}
        - {at: [1.554, 0.263, 0, 0, 0, 0, 0.025, 0.682], adds: [0.0022245, -0.01101, 0.005595, -0.020535, 0.01362, 0.00117, -0.002325, 0.010545, 0.0228, 0.049905, -0.02553, -0.00783, -0.003975, 0.00054, -0.04284]}
        - {at: [1.613, 0.113, 0, 0, 0, 0.079, 0.44, 0.224], adds: [-0.003402, 0.00747, 0.005925, -0.001845, 0.01494, -9e-05, 0.001335, -0.017715, -0.01638, 0.006435, 0.00204, -0.017895, 0.009765, 0.00378, -0.011595]}
        - {at: [1.747, 0.889, 0.033, 0.518, 0, 0, 0.003, 0], adds: [-0.009603, 0.019995, -0.001395, 0.00498, -0.030255, -0.002565, 0.00405, -0.00606, 0.005235, -0.03798, -0.049035, -0.0087, -0.00294, 0.00324, 0.00159]}
        - {at: [1.797, 0.919, 0.14, 0.005, 0, 0.006, 0.284, 0], adds: [0.008121, -0.00132, -0.00213, 0.00357, -0.0252, -0.001665, 0.00024, 0.006255, -0.014475, -0.004245, 0.02037, 0.012735, 0.024285, -0.001605, -0.036225]}
        - {at: [1.848, 0.141, 0, 0, 0, 0.432, 0.062, 0.213], adds: [-0.03642, 0.011145, 0.0075, 0.000945, 0.025995, 0.00714, 0.0033, -0.0129, 0.023085, 0.015105, -0.018825, 0.00597, 0.02271, -0.001425, 0.107115]}
        - {at: [1.876, 1.108, 0.041, 0.108, 0.275, 0, 0, 0], adds: [0.010659, -0.001905, -0.004995, 0.001335, 0.005805, -0.00039, -0.00132, 0.00723, -0.011355, -0.00243, -0.00663, -0.013005, 0.01305, 0.000675, -0.040545]}
        - {at: [1.92, 0.849, 0.016, 0.381, 0.15, 0, 0, 0], adds: [0.0098745, 0.005355, -0.001515, -0.00138, -0.02748, -0.00309, 0.002745, 0.00093, -0.028965, -0.028815, -0.02619, 0.00363, -0.000135, 0.003705, -0.01488]}
        - {at: [1.938, 0.212, 0.054, 0, 0, 0.061, 0, 0.522], adds: [-0.0013485, -0.00471, 0.00129, -0.013665, 0.00468, 4.5e-05, -0.000765, 0.006645, 0.016815, 0.01797, -0.017175, -0.0033, 0.004965, 9e-05, -0.02778]}
        - {at: [1.954, 0.212, 0.01, 0, 0, 0.418, 0.245, 0], adds: [-0.0099915, 0.00702, -0.000885, 0.00231, -0.00327, -0.00072, -0.000285, 0.00351, -0.023685, 0.01392, 0.00351, -0.00189, 0.03234, -0.000675, -0.01725]}
        - {at: [2.013, 0.939, 0.262, 0.207, 0, 0.003, 0.004, 0], adds: [-0.0032265, 0.007665, -0.000945, -0.00102, -0.018645, -0.001215, 0.00012, 0.002595, 0.003585, -0.004335, -0.02607, 0.002175, 0.00078, 0.003405, 0.028215]}
        - {at: [2.058, 1.382, 0.023, 0, 0, 0, 0.005, 0.173], adds: [-0.0191955, -0.003135, -0.00123, 0.012105, 0.00111, -0.001845, 0.00054, -0.00393, -0.003675, -0.01524, 0.01611, 0.01647, -0.0105, -0.00192, 0.03759]}
        - {at: [2.109, 1.158, 0.064, 0.036, 0.149, 0, 0.014, 0], adds: [0.00636, -0.013635, -0.00021, -0.001215, 0.000195, -0.00234, -0.000675, 0.00585, -0.039735, 0.00612, 0.012, 0.01398, -0.003795, 0.001365, -0.025275]}
        - {at: [2.121, 0.223, 0.033, 0.01, 0.003, 0.021, 0.536, 0], adds: [0.0043155, 0.00297, -0.00111, -0.00129, -0.045, -0.002235, 0.00228, 0.003255, -0.02931, -0.02178, 0.021375, 0.01533, 0.035595, -0.001575, -0.033375]}
        - {at: [2.144, 0.394, 0.086, 0.022, 0.119, 0, 0.014, 0.154], adds: [-0.0048525, -0.01089, -0.00126, 0.005565, 0.004815, -0.001095, -0.00018, 0.00069, -0.02721, -0.00861, 0.02235, 0.02616, -0.01347, 0.00051, 0.00936]}
        - {at: [2.205, 1.634, 0.041, 0.131, 0, 0.006, 0.012, 0], adds: [-0.0371565, -0.003375, 0.002985, 0.00297, -0.01506, -0.00378, 4.5e-05, 0.00114, -0.01119, 0.008715, -0.011055, 0.006915, -0.012585, 0.000165, 0.0276]}
        - {at: [2.227, 0.528, 0.031, 0.156, 0, 0.015, 0.017, 0.14], adds: [-0.0005565, 0.00069, -0.00147, 0.013845, 0.004875, -0.001155, -0.0006, -0.00222, 0.004695, -0.006555, 0.00027, 0.01638, -0.02721, 0.00045, 0.02454]}
        - {at: [2.286, 0.47, 0.043, 0.167, 0.002, 0.009, 0.163, 0.003], adds: [0.0081135, -0.001365, -0.0003, 0.007065, -0.011355, -0.00183, -0.00162, 0.00615, -0.00429, 0.01161, -0.001605, 0.01329, -0.017475, 0.000675, -0.02628]}
        - {at: [2.358, 0.113, 0.028, 0.005, 0, 0.626, 0.013, 0.006], adds: [-0.014019, 0.0111, 0.006525, -0.006915, -0.01095, 0.006615, 0.002145, 0.00132, -0.00192, 0.0102, -0.018435, 0.016545, 0.020445, -0.00048, 0.116625]}
        - {at: [2.365, 0.323, 0.094, 0.012, 0.007, 0, 0, 0.328], adds: [0.002313, 0.000735, -0.003525, 0.00597, -0.001425, -0.001275, 0.00066, -0.00192, -0.000165, -0.024105, 0.01002, 0.01491, -0.00348, -0.000885, 0.012945]}
        - {at: [2.464, 0.664, 0.123, 0.023, 0, 0.007, 0.01, 0.109], adds: [0.008118, -0.00057, -0.002325, 0.004695, -0.001185, 0.00126, -0.00075, 0.00189, 0.007425, -0.006885, 0.006915, 0.0174, -0.01221, 0.00042, 0.04554]}
        - {at: [2.48, 0.761, 0.045, 0.276, 0.004, 0.003, 0.007, 0.001], adds: [0.002328, 0.005775, 0.0009, 0.006765, -0.006945, -0.002475, -0.000195, -0.00075, 0.001305, 0.003, -0.02967, 0.003345, -0.028005, 0.002745, -0.006]}
        - {at: [2.542, 0.509, 0.089, 0.046, 0.003, 0.155, 0.021, 0.006], adds: [0.043776, -0.00246, -0.005115, 0.004665, 0.009225, -0.002895, -0.00483, 0.01128, -0.01845, 0.0255, 0.00723, -0.0048, -0.01272, 0.001965, -0.065175]}
        - {at: [2.547, 0.275, 0.068, 0.035, 0.001, 0.331, 0.007, 0.006], adds: [0.010518, 0.00141, -0.005205, 0.00696, 0.011415, -0.00423, -0.00483, 0.010995, -0.036405, 0.02931, 0.009255, -0.010155, 0.00099, 0.00129, -0.079995]}
        - {at: [2.549, 0.759, 0.088, 0.099, 0.088, 0.001, 0.009, 0], adds: [-0.002313, -0.00933, 0.000735, -0.0015, -0.00042, -0.001365, -0.00108, 0.00474, -0.02547, 0.01092, 0.001425, 0.016605, -0.017685, 0.0024, -0.011085]}
        - {at: [2.595, 0.44, 0.104, 0.014, 0.002, 0.001, 0.205, 0.003], adds: [0.0054285, -0.00345, -0.00123, 0.00207, -0.015795, -7.5e-05, -0.0015, 0.00843, -0.00831, 0.007305, 0.01626, 0.01755, -0.00252, -0.00075, -0.02793]}
        - {at: [2.7, 0.804, 0.209, 0.08, 0.001, 0.004, 0.016, 0.003], adds: [-0.0215415, 0.006465, -0.001065, -0.005655, -0.01497, 0.002355, -0.000285, 0.00405, 0.00687, -0.00537, -0.01251, 0.00603, -0.00501, 0.00252, 0.02946]}
        - {at: [2.883, 0.952, 0.06, 0.09, 0.003, 0.002, 0.016, 0.001], adds: [0.0586815, -0.000435, -7.5e-05, 0.0039, 0.019275, -0.00036, -0.000585, -0.0033, 0.009075, 0.016155, -0.00969, -0.00258, -0.009375, 0.00024, -0.02964]}
  only_oxygen:
    constants: [6.145015, 0.22529, -0.091785, -0.01266]
    features:
      wiener/N^2: [-0.046225, 0, 1.16065]
      zagreb1: [0.000225, 0, -0.06515]
      zagreb2: [-0.000225, 0, 0.06515]
      group CH4: [-0.0062, 0.0252, -0.286]
      group CH3: [-0.00245, 0, -0.34]
      group CH2: [-0.00715, 0, -0.2205]
      group CH: [0.00035, 0, -0.1645]
      group CH0: [-0.0034, 0, -0.1065]
      group =CH2: [-0.00595, 0, -0.269]
      group =CH-: [-0.00505, 0, -0.155]
      group =C<: [0.0134, 0, -0.0245]
      group =C=: [-0.00945, -0.04915, -0.1095]
      'group #CH': [-0.0036, 0, -0.1565]
      'group #C-': [-0.001, 0, 0.02]
      group aCH: [-0.0016, 0, -0.088]
      group aC: [0.0111, 0, 0.034]
      group OH2: [0.0007, 0, -0.0385]
      group OH: [-0.0013, 0, -0.002]
      group OH0: [0.0022, 0, -0.009]
      group =O: [0.00145, 0, -0.0975]
      group aO: [0.0018, 0, -0.009]
      ring_atom CH2: [0.0023, 0, 0.078]
      ring_atom CH: [-0.0047, 0, 0.147]
      ring_atom CH0: [-0.00265, 0, 0.2715]
      ring_atom =CH-: [-0.00165, 0, -0.009]
      ring_atom =C<: [-0.00595, 0, 0.094]
      ring_atom =C=: [-0.00015, 0, 0.0355]
      'ring_atom #C-': [-0.00015, 0, 0.0355]
      ring_atom aCH: [0.0005, 0, 0.0555]
      ring_atom aC: [-0.003, 0, 0.1325]
      ring_atom OH0: [-0.0088, 0, -0.016]
      ring_atom aO: [0.0004, 0, 0.025]
      ring 3: [-0.00905, 0, -0.595]
      ring 4: [-0.01115, -0.0345, -0.5685]
      ring 5: [-0.00305, 0, -0.593]
      ring 6: [-0.0058, 0, -0.246]
      ring 7: [-0.00455, -0.05865, -0.222]
      ring 8: [-0.0031, 0.06135, -0.0695]
      ring 9: [-0.0031, 0.00455, -0.0695]
      ring 10: [-0.0031, -0.01875, -0.0695]
      ring 12: [-0.0031, 0.07495, -0.0695]
      ring 13: [-0.0005, 0.01245, -0.038]
      ring 14: [-0.0031, 0.01965, -0.0695]
      ring 15: [-0.0031, 0.01245, -0.0695]
      ring 16: [-0.0031, -0.0215, -0.0695]
      ring 17: [-0.0031, -0.0262, -0.0695]
      ring 18: [-0.0031, -0.0038, -0.0695]
      aromatic_ring 4: [-0.00455, 0.0084, -0.3445]
      aromatic_ring 5: [-0.00595, 0, -0.425]
      aromatic_ring 6: [-0.0043, 0, -0.4195]
      aromatic_ring 7: [-0.00455, 0.00795, -0.3445]
      aromatic_ring 16: [-0.0014, 0.0022, -0.215]
      bond single CH3 CH3: [-0.0001, 0.03495, 0.0045]
      bond single CH3 CH2: [-0.00025, 0, -0.057]
      bond single CH3 CH: [-0.00135, 0, -0.0125]
      bond single CH3 CH0: [-0.00255, 0, 0.214]
      bond single CH3 =CH-: [0.0039, 0, 0.049]
      bond single CH3 =C<: [0.00175, 0, 0.1035]
      'bond single CH3 #C-': [0.00695, 0.0436, 0.109]
      bond single CH3 aC: [0.00885, 0, 0.1555]
      bond single CH3 OH: [-0.0032, 0.02175, -0.0125]
      bond single CH3 OH0: [-0.00215, 0, -0.027]
      bond single CH2 CH2: [0.0052, 0, 0.028]
      bond single CH2 CH: [0.0047, 0, 0.0535]
      bond single CH2 CH0: [0.0038, 0, 0.0845]
      bond single CH2 =CH-: [-0.0028, 0, 0.1565]
      bond single CH2 =C<: [0.00265, 0, 0.0685]
      'bond single CH2 #C-': [0.0089, 0, 0.1135]
      bond single CH2 aC: [0.01345, 0, 0.0435]
      bond single CH2 OH: [-0.0075, 0, 0.015]
      bond single CH2 OH0: [0.0002, 0, 0.0615]
      bond single CH CH: [0.0089, 0, -0.0045]
      bond single CH CH0: [0.00155, 0, -0.012]
      bond single CH =CH-: [0.0053, 0, 0.0435]
      bond single CH =C<: [0.0043, 0, -0.038]
      'bond single CH #C-': [0.0039, -0.0106, -0.0015]
      bond single CH aC: [0.0167, 0, -0.07]
      bond single CH OH: [-0.00895, 0, 0.0825]
      bond single CH OH0: [0.0047, 0, -0.045]
      bond single CH0 CH0: [-0.00325, 0, 0.1725]
      bond single CH0 =CH-: [0.0071, 0.01625, 0.0775]
      bond single CH0 =C<: [0.00025, 0, -0.0335]
      'bond single CH0 #C-': [0.00805, 0.01465, 0.0755]
      bond single CH0 aC: [0.01425, 0, -0.022]
      bond single CH0 OH: [-0.0098, 0, 0.064]
      bond single CH0 OH0: [-0.0034, 0, -0.0645]
      bond single =CH- =CH-: [0.02595, 0, 0.104]
      bond single =CH- =C<: [0.02205, 0, -0.01]
      'bond single =CH- #C-': [0.0023, -0.0215, 0.014]
      bond single =CH- aC: [-0.00035, 0, 0.0225]
      bond single =CH- OH: [0.00265, -0.01925, 0.083]
      bond single =CH- OH0: [0.0049, 0, 0.0455]
      bond single =C< =C<: [0.0098, 0, -0.039]
      'bond single =C< #C-': [-0.0019, -0.00515, -0.0145]
      bond single =C< aC: [-0.00735, 0, 0.068]
      bond single =C< OH: [0.0091, 0, 0.202]
      bond single =C< OH0: [-0.00255, 0, 0.011]
      'bond single #C- #C-': [0.0046, -0.00655, -0.0065]
      'bond single #C- aC': [0.0056, -0.007, 0.0015]
      'bond single #C- OH': [-0.0004, -0.00795, 0.0085]
      'bond single #C- OH0': [-5e-05, -0.00325, -0.0405]
      bond single aC aC: [0.01275, 0, 0.0845]
      bond single aC OH: [0.00845, 0, 0.103]
      bond single aC OH0: [0.002, 0, -0.0185]
      bond single OH OH: [0.00055, 0, -0.0435]
      bond single OH OH0: [-0.0001, -0.0424, -0.011]
      bond single OH0 OH0: [0.00045, 0.0385, -0.0635]
      bond double =CH2 =CH2: [-0.0026, 0.0362, -0.0375]
      bond double =CH2 =CH-: [-0.0066, 0, -0.133]
      bond double =CH2 =C<: [-0.00245, 0, -0.064]
      bond double =CH2 =C=: [-0.00195, 0.0204, -0.0125]
      bond double =CH2 =O: [0.0051, 0.0397, -0.0255]
      bond double =CH- =CH-: [-0.00355, 0, 0.0255]
      bond double =CH- =C<: [0.0087, 0, -0.0385]
      bond double =CH- =C=: [-0.00045, -0.00825, 0.0025]
      bond double =CH- =O: [0.00875, 0, -0.0225]
      bond double =C< =C<: [-0.00865, 0, -0.0385]
      bond double =C< =C=: [-0.0046, -0.00645, -0.0345]
      bond double =C< =O: [0.0027, 0, -0.096]
      bond double =C= =C=: [-0.004, -0.0067, -0.054]
      bond double =C= =O: [-0.00565, -0.00645, -0.0935]
      'bond triple #CH #CH': [-0.0006, 0.06395, 0.0305]
      'bond triple #CH #C-': [-0.00205, 0, -0.031]
      'bond triple #C- #C-': [-0.00035, 0, 0.0645]
      bond aromatic aCH aCH: [-0.00125, 0, -0.0635]
      bond aromatic aCH aC: [0.00405, 0, -0.035]
      bond aromatic aCH aO: [0.00685, 0, -0.023]
      bond aromatic aC aC: [-0.00415, 0, -0.098]
      bond aromatic aC aO: [0.004, 0, -0.059]
      bond aromatic aO aO: [0.0005, 0, -0.0125]
      atom CH2 with CH3 CH2: [-0.00105, 0, 0.066]
      atom CH2 with CH3 CH: [-0.00245, 0, -0.005]
      atom CH2 with CH3 CH0: [-0.0017, 0, 0.04]
      atom CH2 with CH3 =CH-: [0, -0.01865, 0]
      atom CH2 with CH3 =C<: [0.0069, 0, 0.0745]
      atom CH2 with CH3 aC: [-0.0006, 0, -0.064]
      atom CH2 with CH3 OH0: [0.0033, 0, 0.06]
      atom CH2 with CH2 CH2: [0.00445, 0, 0.0365]
      atom CH2 with CH2 CH: [-0.0001, 0, 0.016]
      atom CH2 with CH2 CH0: [0.0054, 0, -0.0735]
      atom CH2 with CH2 =CH-: [0.0004, 0, -0.0505]
      atom CH2 with CH2 =C<: [0.0074, 0, -0.035]
      'atom CH2 with CH2 #C-': [-0.00185, 0, 0.039]
      atom CH2 with CH2 aC: [-0.0066, 0, -0.1325]
      atom CH2 with CH2 OH: [0.0012, 0, -0.061]
      atom CH2 with CH2 OH0: [-0.00125, 0, -0.035]
      atom CH2 with CH CH: [0.004, 0, 0.1275]
      atom CH2 with CH CH0: [-0.00195, 0, -0.096]
      atom CH2 with CH =CH-: [0.003, 0, -0.0035]
      atom CH2 with CH aC: [-0.00055, 0.02415, -0.0065]
      atom CH2 with CH OH: [-0.00045, 0, -0.086]
      atom CH2 with CH OH0: [-0.00405, 0, -0.0855]
      atom CH2 with CH0 CH0: [0, -0.0019, 0]
      atom CH2 with CH0 =CH-: [0, -0.005, 0]
      atom CH2 with CH0 OH: [0.0018, 0.0756, 0.0965]
      atom CH2 with CH0 OH0: [0, 0.00375, 0]
      atom CH2 with =CH- =C<: [0, 0.01055, 0]
      atom CH2 with =CH- aC: [0, 0.01295, 0]
      atom CH2 with =CH- OH: [0, -0.01345, 0]
      atom CH2 with =CH- OH0: [0, 0.01745, 0]
      atom CH2 with =C< =C<: [-0.00505, 0, -0.057]
      atom CH2 with =C< aC: [-0.0006, 0, -0.014]
      atom CH2 with =C< OH: [0, -0.00305, 0]
      atom CH2 with =C< OH0: [0.00515, 0, 0.023]
      'atom CH2 with #C- aC': [-0.00345, 0, -0.076]
      atom CH2 with aC aC: [-0.00225, 0, -0.01]
      atom CH2 with aC OH: [0.00075, 0, 0.0205]
      atom CH2 with OH0 OH0: [-0.0022, 0, 0.0165]
      atom CH with CH3 CH3 CH: [-0.00075, 0, 0.007]
      atom CH with CH3 CH3 aC: [0.00405, 0, -0.0595]
      atom CH with CH3 CH3 OH0: [-0.0012, 0, 0.028]
      atom CH with CH3 CH2 CH2: [-0.00355, 0, -0.0375]
      atom CH with CH3 CH2 CH: [0, -0.00835, 0]
      atom CH with CH3 CH2 =CH-: [0, 0.0117, 0]
      atom CH with CH3 CH2 =C<: [0, 0.01345, 0]
      atom CH with CH3 CH2 aC: [0, -0.0149, 0]
      atom CH with CH3 CH2 OH: [-0.00305, 0, -0.1445]
      atom CH with CH3 CH CH: [0, 0.01465, 0]
      atom CH with CH3 CH OH: [0, 0.0386, 0]
      atom CH with CH3 =C< aC: [0, -0.03455, 0]
      atom CH with CH3 aC OH: [0, -0.0262, 0]
      atom CH with CH3 OH0 OH0: [0, 0.01275, 0]
      atom CH with CH2 CH2 CH2: [-0.0078, 0, -0.0705]
      atom CH with CH2 CH2 CH: [-0.002, 0, -0.044]
      atom CH with CH2 CH2 CH0: [0.0007, 0, 0.0315]
      atom CH with CH2 CH2 =CH-: [0, 0.03105, 0]
      atom CH with CH2 CH2 =C<: [0.0011, 0, 0.023]
      atom CH with CH2 CH2 aC: [0, 0.03375, 0]
      atom CH with CH2 CH2 OH: [0.00325, 0, -0.0175]
      atom CH with CH2 CH2 OH0: [0.0041, 0, -0.0365]
      atom CH with CH2 CH CH: [0.0006, 0, 0.0375]
      atom CH with CH2 CH CH0: [-0.0008, 0, -0.0015]
      atom CH with CH2 CH =CH-: [0, -0.0337, 0]
      atom CH with CH2 CH =C<: [-0.0003, 0, 0.0135]
      atom CH with CH2 CH aC: [0, 0.0196, 0]
      atom CH with CH2 CH OH: [-0.002, 0, 0.0925]
      atom CH with CH2 CH OH0: [-5e-05, 0, -0.0015]
      atom CH with CH2 CH0 CH0: [0, 0.0198, 0]
      atom CH with CH2 CH0 =C<: [0, 0.01645, 0]
      atom CH with CH2 =CH- OH: [0, 0.0128, 0]
      atom CH with CH2 =C< =C<: [0, 0.02205, 0]
      atom CH with CH2 =C< aC: [0, -0.0053, 0]
      atom CH with CH2 aC OH0: [0, -0.02535, 0]
      atom CH with CH2 OH0 OH0: [0, 0.0202, 0]
      atom CH with CH CH OH: [-0.00205, 0, -0.037]
      atom CH with CH CH OH0: [0, -0.0181, 0]
      atom CH with CH =CH- OH: [0, 0.01375, 0]
      atom CH with CH =C< OH: [0, -0.0066, 0]
      atom CH with CH =C< OH0: [0, 0.00785, 0]
      atom CH with aC aC OH: [0, -0.0195, 0]
      atom CH0 with CH3 CH3 CH3 CH2: [-0.00125, 0, -0.036]
      atom CH0 with CH3 CH3 CH3 CH: [0.0015, 0.0146, 0.006]
      atom CH0 with CH3 CH3 CH3 =C<: [-0.0004, 0, -0.0005]
      atom CH0 with CH3 CH3 CH3 aC: [-0.0004, 0, -0.0745]
      atom CH0 with CH3 CH3 CH3 OH0: [-0.0024, -0.03235, -0.087]
      atom CH0 with CH3 CH3 CH2 CH2: [0.0021, 0, 0.0875]
      atom CH0 with CH3 CH3 CH2 CH: [0, -0.0199, 0]
      atom CH0 with CH3 CH3 CH2 =C<: [0, -0.0246, 0]
      atom CH0 with CH3 CH3 CH2 aC: [0, 0.03275, 0]
      atom CH0 with CH3 CH3 CH CH: [0, -0.0385, 0]
      atom CH0 with CH3 CH3 CH CH0: [0, 0.05105, 0]
      atom CH0 with CH3 CH3 CH OH: [0, 0.03305, 0]
      atom CH0 with CH3 CH3 CH0 OH: [0, -0.04425, 0]
      atom CH0 with CH3 CH3 =C< =C<: [0, 0.0161, 0]
      atom CH0 with CH3 CH3 aC aC: [0, -0.01445, 0]
      atom CH0 with CH3 CH3 aC OH0: [0, -0.01585, 0]
      atom CH0 with CH3 CH2 CH2 CH2: [0, -0.0133, 0]
      atom CH0 with CH3 CH2 CH2 =C<: [0, -0.00665, 0]
      atom CH0 with CH3 CH2 CH2 OH: [0, 0.0177, 0]
      atom CH0 with CH3 CH2 CH CH: [0.003, 0, 0.02]
      atom CH0 with CH3 CH2 CH CH0: [0, 0.0076, 0]
      atom CH0 with CH3 CH2 CH =C<: [0.00705, 0, 0.065]
      atom CH0 with CH3 CH2 CH0 OH: [0, -0.0351, 0]
      atom CH0 with CH3 CH2 aC aC: [0, -0.0287, 0]
      atom CH0 with CH2 CH2 CH2 CH2: [0, -0.00855, 0]
      atom CH0 with CH2 CH2 CH2 OH: [0, 0.02725, 0]
      atom CH0 with CH2 CH2 =C< OH: [0, -0.00985, 0]
      'atom CH0 with CH2 CH2 #C- OH': [0, 0.0214, 0]
      atom =CH- with CH3 =CH-: [0.00135, 0, 0.0745]
      atom =CH- with CH2 =CH2: [0.00125, 0, -0.1165]
      atom =CH- with CH2 =CH-: [-0.01035, 0, 0.1085]
      atom =CH- with CH2 =C<: [-0.00235, 0, -0.0615]
      atom =CH- with CH2 =O: [0.00195, 0, 0.1375]
      atom =CH- with CH =CH2: [0, -0.0304, 0]
      atom =CH- with CH =CH-: [0.00215, 0, -0.0145]
      atom =CH- with CH =C<: [0, -0.02975, 0]
      atom =CH- with CH =O: [0, 0.05495, 0]
      atom =CH- with CH0 =CH2: [0, -0.02005, 0]
      atom =CH- with =CH2 =CH-: [0, 0.02685, 0]
      atom =CH- with =CH2 aC: [5e-05, 0, -0.0095]
      atom =CH- with =CH2 OH0: [0, 0.0095, 0]
      atom =CH- with =CH- =CH-: [-0.00055, 0, -0.0645]
      atom =CH- with =CH- =C<: [0.00095, 0, 0.008]
      atom =CH- with =CH- aC: [0.0029, 0, 0.068]
      atom =CH- with =CH- OH0: [0, 0.01655, 0]
      atom =CH- with =CH- =O: [0, -0.00785, 0]
      atom =CH- with =C< =C<: [0.0025, 0, -0.0495]
      atom =CH- with =C< aC: [0, 0.015, 0]
      atom =CH- with =C< OH0: [0, -0.01825, 0]
      atom =CH- with aC =O: [-0.0009, 0, -0.026]
      atom =CH- with OH0 =O: [0, -0.0163, 0]
      atom =C< with CH3 CH3 =CH-: [-0.0027, -0.01695, -0.024]
      atom =C< with CH3 CH2 =C<: [0, -0.0107, 0]
      atom =C< with CH3 CH2 =O: [0.00045, 0, 0.05]
      atom =C< with CH3 CH =CH-: [0, 0.00845, 0]
      atom =C< with CH3 CH =O: [0, -0.006, 0]
      atom =C< with CH3 =CH2 =C<: [0, -0.00375, 0]
      atom =C< with CH3 =CH2 aC: [0, 0.0209, 0]
      atom =C< with CH3 =CH- =C<: [-0.00185, -0.03205, -0.023]
      atom =C< with CH3 =CH- aC: [0, 0.0404, 0]
      atom =C< with CH3 =CH- =O: [0, 0.00725, 0]
      atom =C< with CH3 =C< =C<: [0, 0.0236, 0]
      atom =C< with CH3 =C< =O: [0, 0.0212, 0]
      atom =C< with CH3 OH0 =O: [-5e-05, 0, -0.0635]
      atom =C< with CH2 CH2 =CH2: [0, -0.02325, 0]
      atom =C< with CH2 CH2 =CH-: [0, -0.03045, 0]
      atom =C< with CH2 CH2 =O: [0.005, 0, 0.0905]
      atom =C< with CH2 CH =CH-: [0, 0.0001, 0]
      atom =C< with CH2 CH =O: [-0.0016, 0, -0.0015]
      atom =C< with CH2 CH0 =O: [0.0037, 0, 0.045]
      atom =C< with CH2 =CH2 =C<: [0, 0.046, 0]
      atom =C< with CH2 =CH- =C<: [0, 0.0143, 0]
      atom =C< with CH2 =CH- =O: [0.00075, 0, -0.028]
      atom =C< with CH2 =C< =O: [-0.00235, 0, -0.0105]
      atom =C< with CH2 aC =O: [0.00255, 0, 0.052]
      atom =C< with CH2 OH =O: [-0.0045, 0, -0.1005]
      atom =C< with CH2 OH0 =O: [-0.00275, 0, -0.0935]
      atom =C< with CH =CH- =C<: [0, -0.01405, 0]
      atom =C< with CH =C< =O: [0, 0.0197, 0]
      atom =C< with CH aC =O: [0, 0.0173, 0]
      atom =C< with CH OH =O: [-0.00505, 0, -0.037]
      atom =C< with CH OH0 =O: [-0.0006, 0, -0.0505]
      atom =C< with CH0 =CH- =C<: [0, -0.0057, 0]
      atom =C< with CH0 OH =O: [0.0024, 0, -0.054]
      atom =C< with CH0 OH0 =O: [0, -0.03025, 0]
      atom =C< with =CH- =CH- =O: [0, 0.02, 0]
      atom =C< with =CH- =C< =C<: [0, -0.0166, 0]
      atom =C< with =CH- =C< aC: [0, 0.01985, 0]
      atom =C< with =CH- =C< OH: [0, -0.02675, 0]
      atom =C< with =CH- =C< OH0: [0, 0.0296, 0]
      atom =C< with =CH- aC =O: [-0.00355, 0, -0.049]
      atom =C< with =CH- OH =O: [0.0067, 0, 0.0425]
      atom =C< with =CH- OH0 =O: [-0.0044, 0, -0.0035]
      atom =C< with =C< =C< OH: [0, 0.02705, 0]
      atom =C< with =C< =C< =O: [0, -0.01415, 0]
      atom =C< with =C< aC OH0: [0, -0.01955, 0]
      atom =C< with =C< aC =O: [-0.00085, 0, -0.0185]
      atom =C< with =C< OH =O: [0.00365, 0, -0.0285]
      atom =C< with =C< OH0 =O: [0.00095, 0, -0.0285]
      atom =C< with aC aC =O: [-0.00235, 0, -0.028]
      atom =C< with aC OH =O: [0.00535, 0, 0.315]
      atom =C< with aC OH0 =O: [-0.00065, 0, -0.106]
      atom =C< with OH0 OH0 =O: [0, 0.0425, 0]
      'atom #C- with CH2 #CH': [0.0019, 0, 0.0485]
      'atom #C- with CH2 #C-': [-0.0023, -0.0227, -0.016]
      'atom #C- with =C< #C-': [0, -0.01575, 0]
      'atom #C- with #C- aC': [0, 0.0099, 0]
      atom aCH with aCH aCH: [0.00465, 0, -0.0575]
      atom aCH with aCH aC: [-0.0018, 0, 0.083]
      atom aCH with aC aC: [-0.0008, 0, -0.0725]
      atom aC with CH3 aCH aCH: [-0.0004, 0, 0.001]
      atom aC with CH3 aCH aC: [0.0014, 0, 0.1095]
      atom aC with CH3 aC aC: [0.0075, 0, 0.197]
      atom aC with CH2 aCH aCH: [-0.0008, 0, -0.013]
      atom aC with CH2 aCH aC: [0.0018, 0, -0.011]
      atom aC with CH2 aC aC: [0.004, 0.0321, 0.077]
      atom aC with CH aCH aCH: [0.0004, 0, -0.0125]
      atom aC with CH aCH aC: [-0.0003, 0, -0.0505]
      atom aC with CH0 aCH aCH: [0.0018, 0, -0.0585]
      atom aC with =CH- aCH aCH: [0.00405, 0, 0.038]
      atom aC with =CH- aCH aC: [-0.00105, 0, 0.015]
      atom aC with =CH- aC aC: [0, -0.01365, 0]
      atom aC with =C< aCH aCH: [0.00435, 0, 0.041]
      atom aC with =C< aCH aC: [-0.0043, 0, -0.08]
      atom aC with =C< aCH aO: [0, 0.02615, 0]
      atom aC with =C< aC aC: [-0.00655, 0, -0.043]
      'atom aC with #C- aCH aCH': [0.0017, 0, 0.0295]
      'atom aC with #C- aCH aC': [0.0029, 0, 0.046]
      'atom aC with #C- aC aC': [0, 0.02065, 0]
      atom aC with aCH aCH aC: [0.00665, 0, 0.0045]
      atom aC with aCH aCH OH: [0.00175, 0, 0.064]
      atom aC with aCH aCH OH0: [-0.00085, 0, -0.017]
      atom aC with aCH aC aC: [-0.003, 0, 0.0515]
      atom aC with aCH aC OH: [-0.0064, 0, -0.0535]
      atom aC with aCH aC OH0: [0.00265, 0, 0.0725]
      atom aC with aCH aC aO: [0, -0.02085, 0]
      atom aC with aC aC aC: [-0.0058, 0, -0.0195]
      atom aC with aC aC OH: [0.00335, 0, -0.0805]
      atom aC with aC aC OH0: [-0.00235, 0, -0.048]
      atom OH0 with CH3 CH2: [0.00015, 0, 0.0145]
      atom OH0 with CH3 CH: [0, -0.03175, 0]
      atom OH0 with CH3 =C<: [0.007, 0, 0.011]
      atom OH0 with CH3 aC: [0.00145, 0, 0.061]
      atom OH0 with CH2 CH2: [0.00065, 0, -0.0115]
      atom OH0 with CH2 CH: [0.00595, 0, 0.0105]
      atom OH0 with CH2 =C<: [-0.01145, 0, 0.034]
      atom OH0 with CH2 aC: [0.00605, 0, 0.058]
      atom OH0 with CH CH: [0.00345, 0, 0.0705]
      atom OH0 with CH CH0: [0, 0.00225, 0]
      atom OH0 with CH =C<: [-0.00135, 0, 0.0335]
      atom OH0 with CH aC: [-0.0014, -0.00625, 0.0015]
      atom OH0 with CH0 OH0: [0, 0.0163, 0]
      atom OH0 with =CH- =C<: [0, 0.01645, 0]
      atom OH0 with =C< =C<: [-0.0039, 0, -0.105]
      atom OH0 with =C< aC: [0.00165, 0, 0.0075]
      atom OH0 with aC aC: [-0.0032, 0, -0.042]
      atom aO with aCH aC: [0.00035, 0, 0.0105]
      atom aO with aC aC: [-0.00145, 0, -0.024]
      two_apart CH3 CH3: [0.0023, 0, 0.056]
      two_apart CH3 CH2: [-0.0006, 0, -0.052]
      two_apart CH3 CH: [-0.00125, 0, 0.0295]
      two_apart CH3 CH0: [0.00045, 0, 0.087]
      two_apart CH3 =CH2: [-0.00065, 0, -0.016]
      two_apart CH3 =CH-: [-0.00055, 0, -0.019]
      two_apart CH3 =C<: [0.0027, 0, -0.057]
      'two_apart CH3 #C-': [0.0006, 0, 0.0325]
      two_apart CH3 aCH: [-0.00415, 0, -0.0625]
      two_apart CH3 aC: [-0.0018, 0, -0.0345]
      two_apart CH3 OH: [5e-05, 0, 0.034]
      two_apart CH3 OH0: [0, 0, 0.0115]
      two_apart CH3 =O: [0.00075, 0, -0.0085]
      two_apart CH3 aO: [0, -0.0228, 0]
      two_apart CH2 CH2: [0.00025, 0, 0.031]
      two_apart CH2 CH: [-0.0011, 0, -0.0345]
      two_apart CH2 CH0: [0.00095, 0, 0.018]
      two_apart CH2 =CH2: [0.0014, 0, -0.011]
      two_apart CH2 =CH-: [-0.00045, 0, -0.007]
      two_apart CH2 =C<: [-0.0013, 0, 0.014]
      'two_apart CH2 #C-': [-0.0011, 0, -0.0185]
      two_apart CH2 aCH: [-0.0012, 0, -0.025]
      two_apart CH2 aC: [0.0011, 0, 0.0475]
      two_apart CH2 OH: [0.0021, 0, -0.0025]
      two_apart CH2 OH0: [0.0026, 0, -0.002]
      two_apart CH2 =O: [0.00255, 0, 0.0875]
      two_apart CH CH: [0.0015, 0, 0.0115]
      two_apart CH CH0: [-0.0017, 0, -0.034]
      two_apart CH =CH2: [-0.00055, 0, -0.016]
      two_apart CH =CH-: [0.00085, 0, -0.0475]
      two_apart CH =C<: [-0.00215, 0, 0.0075]
      two_apart CH aCH: [0.00055, 0, -0.036]
      two_apart CH aC: [0.0003, 0, -0.005]
      two_apart CH OH: [-0.0014, 0, 0.009]
      two_apart CH OH0: [0.00155, 0, -0.0295]
      two_apart CH =O: [0.00155, 0, 0.068]
      two_apart CH0 CH0: [-0.0008, 0, -0.027]
      two_apart CH0 =CH-: [0.0007, 0, 0.0055]
      two_apart CH0 =C<: [0.00095, 0, -0.009]
      two_apart CH0 aCH: [0.0013, 0, -0.021]
      two_apart CH0 aC: [-0.001, 0, -0.023]
      two_apart CH0 OH: [-0.0012, 0, 0.007]
      two_apart CH0 OH0: [-0.0017, 0, -0.0195]
      two_apart CH0 =O: [-0.0007, 0, -0.0425]
      two_apart =CH2 =C<: [0.0011, 0, 0.0565]
      two_apart =CH2 aC: [-0.00105, 0, -0.0195]
      two_apart =CH- =CH-: [0.00225, 0, 0.052]
      two_apart =CH- =C<: [-0.0003, 0, -0.041]
      two_apart =CH- aCH: [0.00265, 0, 0.034]
      two_apart =CH- aC: [0.00105, 0, 0.0465]
      two_apart =CH- OH: [0.00165, 0, 0.0155]
      two_apart =CH- OH0: [-0.00185, 0, 0.037]
      two_apart =CH- =O: [-0.0007, 0, 0.0195]
      two_apart =C< =C<: [-0.0006, 0, -0.0345]
      'two_apart =C< #CH': [0, 0.0069, 0]
      'two_apart =C< #C-': [0.00025, -0.01375, 0.0295]
      two_apart =C< aCH: [0.0023, 0, 0.065]
      two_apart =C< aC: [-0.0006, 0, 0.018]
      two_apart =C< OH: [-0.00315, 0, -0.027]
      two_apart =C< OH0: [0.0001, 0, -0.003]
      two_apart =C< =O: [0.0006, 0, -0.0235]
      two_apart =C< aO: [0, 0.03665, 0]
      'two_apart #C- #C-': [0, 0.0194, 0]
      'two_apart #C- aCH': [0.0006, 0, 0.0125]
      'two_apart #C- aC': [0.0004, 0.00665, 0.0095]
      'two_apart #C- OH0': [0, 0.01505, 0]
      two_apart aCH aCH: [0.00285, 0, 0.0125]
      two_apart aCH aC: [-0.0011, 0, 0.003]
      two_apart aCH OH: [0.0001, 0, 0.037]
      two_apart aCH OH0: [-0.00035, 0, 0.004]
      two_apart aCH aO: [0.00015, 0, -0.012]
      two_apart aC aC: [0.00115, 0, 0.0265]
      two_apart aC OH: [-0.00055, 0, -0.01]
      two_apart aC OH0: [0.0002, 0, -0.0185]
      two_apart aC =O: [-0.00325, 0, -0.0265]
      two_apart aC aO: [5e-05, 0.02625, 0.017]
      two_apart OH OH0: [0, -0.0179, 0]
      two_apart OH =O: [0.0028, 0, 0.0295]
      two_apart OH0 OH0: [0.00165, 0, 0.0485]
      two_apart OH0 =O: [-0.00145, 0, -0.044]
      junction 3 CH: [-0.0166, 0.0088, 0.029]
      junction 3 CH0: [-0.0107, -0.0119, -0.0755]
      junction 3 =C<: [-0.0087, 0, -0.2195]
      junction 3 aC: [-0.005, 0, -0.1175]
      junction 4 CH: [-0.0124, -0.0379, 0.0445]
      junction 4 CH0: [-0.0065, 0, -0.0595]
      junction 4 =C<: [-0.0045, 0, -0.203]
      junction 4 aC: [-0.0008, 0.02615, -0.1015]
      junction 5 CH: [-0.0149, 0, 0.431]
      junction 5 CH0: [-0.00495, 0, 0.397]
      junction 5 =C<: [-0.003, -0.00485, 0.105]
      junction 5 aC: [-0.00315, 0, 0.199]
      junction 6 CH: [-0.0007, 0, 0.409]
      junction 6 CH0: [0.00505, 0, 0.0885]
      junction 6 =C<: [0.0072, 0, -0.046]
      junction 6 aC: [0.01735, 0, -0.01]
      ring_site CH2 with OH0: [0.00365, 0, 0.1325]
      ring_site CH2 with OH0 OH0: [-0.00315, 0.00665, -0.0025]
      ring_site CH with OH: [-0.00115, 0, 0.099]
      ring_site CH with OH OH0: [0, -0.002, 0]
      ring_site CH with OH0: [0.0035, 0, -0.0175]
      ring_site CH with OH0 OH0: [0.0097, 0, 0.284]
      ring_site CH0 with OH: [-0.0012, 0, 0.181]
      ring_site CH0 with OH OH0: [0, -0.00655, 0]
      ring_site CH0 with OH0: [0, 0.01515, 0]
      ring_site CH0 with OH0 OH0: [0, -0.00535, 0]
      ring_site =CH- with OH0: [0.0007, 0, 0.0885]
      ring_site =C< with OH: [-0.0025, 0, 0.0205]
      ring_site =C< with OH OH0: [0, -0.0002, 0]
      ring_site =C< with OH0: [-0.002, 0, 0.196]
      ring_site =C< with OH0 OH0 =O: [0, 0.0072, 0]
      ring_site =C< with OH0 =O: [0.04085, 0, 0.057]
      ring_site =C< with =O: [0.01925, 0, 0.079]
      ring_site aCH with aO: [0.00275, 0, 0.085]
      ring_site aC with OH: [-0.00095, 0, -0.173]
      ring_site aC with OH0: [-0.0003, 0, 0.047]
      ring_site aC with aO: [0.00085, 0, -0.019]
      ring_site OH0 with =CH-: [0, 0.00305, 0]
      ring_site OH0 with =CH- =CH-: [0, -0.0012, 0]
      ring_site OH0 with =CH- =C<: [0, 0.0043, 0]
      ring_site OH0 with =C<: [0.00195, 0, 0.148]
      ring_site OH0 with =C< =C<: [0.01155, 0, 0.2915]
    correction:
      # Places are log(N), H, O, N, S, F, Cl and Br with I; all but the first per heavy atom.
      # A centre at the stretched distance r adds (1 + r) exp(-r) times its numbers times
      # 1, CH3, CH2, CH, CH0, ring atoms, aromatic atoms, double bonds, triple bonds, OH, -O-, =O, NH with NH2, zagreb2 - zagreb1 and wiener/N^2; all but the first per heavy atom.
      stretch: [0.99, 0.8, 3.59, 4.27, 9.93, 4.95, 4.86, 6.51]
      centres:
        - {at: [0, 4, 0, 0, 0, 0, 0, 0], adds: [0.054565, -0.01955, 0.00705, -0.08725, 0.0076, -0.0015, -0.0109, 0.04745, 0.04965, -0.0028, -0.0451, 0.0821, 0.03775, 0.0037, -0.29385]}
        - {at: [0.693, 1, 0, 0, 0, 0, 0, 0], adds: [0.12394, -0.1377, -0.0196, -0.0355, -0.0333, 0.0571, 0.02985, 0.1153, 0.2626, -0.06025, -0.0801, -0.1261, 0.00675, 0.0093, -0.5945]}
        - {at: [0.693, 1, 0.5, 0, 0, 0, 0, 0], adds: [-0.00501, 0.0405, 0.0026, 0.07445, -0.19985, -0.00255, -0.00695, 0.051, -0.13355, -0.05335, -0.1131, 0.12545, -0.00525, -0.0037, 0.00915]}
        - {at: [0.693, 2, 0, 0, 0, 0, 0, 0], adds: [0.05378, 0.01155, 0, 0.0278, 0.22685, 0.0228, -0.0193, 0.0699, 0.3105, -0.05525, 0.1625, -0.15475, -0.07575, -0.012, -0.34985]}
        - {at: [0.693, 2, 0.5, 0, 0, 0, 0, 0], adds: [0.036805, 0.07205, -0.0017, -0.0532, 0.28165, -0.01665, 0.00835, -0.07275, -0.1219, 0.13275, -0.137, 0.0797, -0.0122, -0.0026, -0.25295]}
        - {at: [0.693, 3, 0, 0, 0, 0, 0, 0], adds: [-0.1016, 0.01815, 0.0502, -0.18435, 0.1114, 0.017, 0.0211, -0.18885, -0.1794, -0.08365, -0.09165, -0.15835, -0.07235, -0.011, 0.1757]}
        - {at: [1.099, 0, 0.667, 0, 0, 0, 0, 0], adds: [-0.03515, -0.044, 0.02705, -0.08995, -0.1689, 0.0149, -0.00065, 0.05785, -0.0398, -0.15765, 0.09715, 0.0634, -0.12485, 0.0029, 0.29345]}
        - {at: [1.099, 0.667, 0.333, 0, 0, 0, 0, 0], adds: [-0.113165, 0.036, -0.01515, 0.176, 0.05465, 0.0109, -0.00505, -0.07855, -0.20545, -0.00715, 0.0522, -0.10605, 0.08505, -0.0004, -0.0774]}
        - {at: [1.099, 0.667, 0.667, 0, 0, 0, 0, 0], adds: [-0.11802, -0.03515, 0.0297, -0.10255, -0.23645, 0.00435, -0.0021, 0.0934, 0.00265, -0.13715, -0.03535, 0.157, -0.104, -0.0002, 0.20035]}
        - {at: [1.099, 1.333, 0.333, 0, 0, 0, 0, 0], adds: [0.047865, 0.0587, -0.02015, 0.1627, 0.2694, 0.01195, -0.0205, -0.0072, 0.0066, -0.00605, 0.14145, -0.0752, 0.07555, -0.00105, -0.3627]}
        - {at: [1.099, 2, 0.333, 0, 0, 0, 0, 0], adds: [-0.004185, 0.0278, -0.00685, 0.0466, 0.41995, 0.02135, 0.00095, -0.0776, -0.12445, 0.0397, 0.144, -0.0448, 0.03015, 0.00385, -0.3874]}
        - {at: [1.259, 2, 0, 0, 0, 0, 0, 0], adds: [-0.170075, 0.0585, 0.01245, 0.06915, -0.0026, -0.016, -0.02505, 0.02995, 0.10935, -0.08565, 0.13105, 0.15445, -0.1136, -0.0254, -0.071]}
        - {at: [1.386, 0.5, 0, 0, 0, 0, 0, 0], adds: [0.003085, -0.0559, -0.0033, -0.1098, 0.026, 0.0181, 0.0528, -0.17175, -0.0246, -0.0071, -0.2175, -0.1322, 0.00035, -0.0037, -0.0197]}
        - {at: [1.386, 1, 0.5, 0, 0, 0, 0, 0], adds: [0.247365, -0.0904, 0.02385, 0.0159, 0.07135, 0.0256, -0.00405, -0.00205, 0.00385, 0.03165, 0.00625, 0.0215, 0.0246, 0.0097, -0.2077]}
        - {at: [1.386, 1.5, 0.5, 0, 0, 0, 0, 0], adds: [0.004795, -0.10235, 0.02745, -0.05005, 0.20955, 0.0357, 0.00035, 0.0055, 0.13225, 0.05095, -0.0405, 0.0265, 0.03685, 0.0149, -0.4523]}
        - {at: [1.388, 2.511, 0, 0, 0, 0, 0, 0], adds: [0.404165, 0.01925, 0.04845, -0.0946, -0.19755, -0.0126, 0.0083, -0.07605, -0.1921, -0.12795, -0.10015, 0.2485, -0.12395, -0.0204, 0.19135]}
        - {at: [1.397, 1.494, 0, 0, 0, 0, 0, 0], adds: [-0.00566, 0.0447, -0.0078, 0.12925, 0.0571, -0.01645, -0.02695, 0.0441, 0.21065, -0.02845, 0.16975, 0.072, -0.0753, -0.0216, -0.1443]}
        - {at: [1.502, 1.552, 0.224, 0, 0, 0, 0, 0], adds: [0.19767, 0.1, -0.02705, 0.08955, 0.11415, -0.00335, -0.01625, 0.02835, -0.0259, -0.0927, 0.1518, -0.0107, 0.06405, -0.0026, -0.0047]}
        - {at: [1.505, 2, 0.223, 0, 0, 0, 0, 0], adds: [0.138305, 0.0217, -0.004, 0.02835, 0.0323, 0.01705, 0.00835, -0.02425, -0.2862, -0.09665, 0.12545, 0.07135, 0.0258, 0.0039, 0.021]}
        - {at: [1.609, 0.2, 0.4, 0, 0, 0, 0, 0], adds: [0.06132, -0.00205, -0.00325, 0.00925, 0.0958, -0.006, 0.011, -0.1319, -0.23005, 0.08365, -0.01585, -0.0539, 0.02485, 0.00615, 0.20805]}
        - {at: [1.639, 1.1, 0.196, 0, 0, 0, 0, 0], adds: [-0.152295, 0.1583, -0.0378, 0.0532, 0.09985, -0.02805, -0.02025, 0.01525, 0.12435, -0.0573, 0.03825, -0.077, 0.0787, -0.0065, 0.2149]}
        - {at: [1.665, 0.51, 0.5, 0, 0, 0, 0, 0], adds: [-0.048455, -0.0678, 0.01265, 0.02315, 0.03845, 0.0002, 0.0058, -0.07155, -0.2357, 0.0843, 0.075, -0.01375, -0.01145, -0.00095, 0.1297]}
        - {at: [1.715, 0.603, 0.591, 0, 0, 0, 0, 0], adds: [0.166555, -0.08565, 0.0196, 0.011, -0.07805, -0.00495, 0.0106, -0.0437, -0.33985, 0.04405, 0.12795, 0.014, -0.0704, -0.011, 0.23065]}
        - {at: [1.742, 1.081, 0.442, 0, 0, 0, 0, 0], adds: [-0.46966, -0.07875, 0.01545, -0.0404, 0.16885, 0.0194, -0.0108, 0.0377, 0.25535, 0.0633, -0.0205, -0.00955, 0.07215, 0.0072, -0.3096]}
        - {at: [1.829, 1.504, 0.369, 0, 0, 0, 0, 0], adds: [0.17374, -0.05905, 0.0101, -0.0752, 0.13275, 0.03365, -0.00485, 0.06105, 0.247, -0.0073, -0.02975, -0.02455, 0.11315, 0.01515, -0.2935]}
        - {at: [1.856, 2.066, 0, 0, 0, 0, 0, 0], adds: [-0.3039, -0.08265, 0.0354, -0.0207, -0.3114, -0.0103, 0.0004, 0.0659, -0.05785, -0.03345, -0.08355, 0.3109, -0.08585, -0.00255, 0.04105]}
        - {at: [1.908, 1.873, 0.149, 0, 0, 0, 0, 0], adds: [-0.46651, -0.03625, 0.00475, 0.00705, -0.32075, 0.01125, 0.01885, 0.02225, -0.40735, -0.07365, 0.00625, 0.11315, 0.02895, 0.01275, 0.3675]}
        - {at: [1.913, 1.144, 0, 0, 0, 0, 0, 0], adds: [0.258025, -0.0416, -0.00145, 0.1179, 0.10165, -0.00195, -0.0101, -0.02995, 0.13445, 0.10595, 0.14175, -0.1107, -0.04685, -0.00675, 0.19175]}
        - {at: [1.937, 1.101, 0.289, 0, 0, 0, 0, 0], adds: [0.226005, 0.0884, -0.02095, -0.08185, 0.05275, -0.01235, -0.01715, 0.0865, 0.33355, -0.0182, -0.11, -0.019, 0.11285, 0.00715, 0.1346]}
        - {at: [2.043, 0.583, 0.364, 0, 0, 0, 0, 0], adds: [-0.06831, 0.0639, -0.0168, -0.1302, 0.0779, -0.03, -0.01045, 0.0579, 0.3503, 0.05915, -0.1842, 0.0666, 0.04345, 0.0027, 0.0906]}
        - {at: [2.109, 0.873, 0.467, 0, 0, 0, 0, 0], adds: [0.349165, -0.04455, 0.0072, -0.0373, 0.04875, -0.0108, -0.0085, 0.04035, 0.1654, 0.09695, -0.0051, 0.013, 0.0176, -0.0118, -0.1084]}
        - {at: [2.141, 1.786, 0, 0, 0, 0, 0, 0], adds: [-0.36577, -0.1303, 0.0264, 0.01, -0.16945, -0.00275, -0.00225, 0.082, 0.0521, 0.0728, -0.03905, 0.1204, -0.0398, 0.00575, -0.0287]}
        - {at: [2.144, 1.525, 0.118, 0, 0, 0, 0, 0], adds: [0.86264, -0.0279, -0.00515, 0.05515, -0.20835, 0.0046, 0.0079, 0.01725, -0.26835, 0.03425, 0.0464, -0.0604, 0.0451, 0.01235, 0.49]}
        - {at: [2.155, 1.662, 0.234, 0, 0, 0, 0, 0], adds: [-0.7516, -0.0263, 0.00075, -0.0339, -0.2415, 0.02315, 0.0194, 0.00925, -0.3145, -0.0324, -0.0335, -0.0388, 0.11185, 0.0186, 0.35595]}
        - {at: [2.173, 0.936, 0.115, 0, 0, 0, 0, 0], adds: [-0.648655, 0.0417, -0.0252, 0.0276, -0.00025, -0.0069, -0.00045, -0.00405, 0.05115, 0.0686, 0.01085, -0.1309, 0.0253, 0.0059, 0.6142]}
        - {at: [2.249, 1.214, 0.212, 0, 0, 0, 0, 0], adds: [0.28874, 0.06005, -0.01995, -0.02935, -0.13565, -0.00135, 0.0009, 0.03695, -0.03185, 0.01225, -0.05825, -0.06665, 0.0952, 0.013, 0.5253]}
        - {at: [2.262, 1.082, 0.366, 0, 0, 0, 0, 0], adds: [-0.669065, 0.00575, 0.0002, -0.09365, 0.01035, 0.00245, -0.0136, 0.08855, 0.36275, 0.0412, -0.1033, 0.0202, 0.0811, 0.0036, -0.0752]}
        - {at: [2.313, 0.574, 0.594, 0, 0, 0, 0, 0], adds: [0.008805, -0.00505, -0.00065, 0.0743, -0.14215, -0.04235, 0.01065, -0.0565, -0.4533, 0.04965, 0.19125, -0.07635, -0.11315, -0.0371, 0.3241]}
        - {at: [2.327, 0.673, 0.24, 0, 0, 0, 0, 0], adds: [-0.15635, 0.09695, -0.0302, -0.1619, -0.0803, -0.0187, -0.00175, 0.09835, 0.36115, -0.0053, -0.2536, 0.1113, 0.035, 0.016, 0.4234]}
        - {at: [2.354, 1.197, 0, 0, 0, 0, 0, 0], adds: [-0.4286, -0.11945, 0.00435, 0.11065, 0.1403, 0.0119, -0.0063, 0.0049, 0.14345, 0.17015, 0.1416, -0.1739, -0.0219, -0.0016, 0.14475]}
        - {at: [2.456, 1.885, 0.087, 0, 0, 0, 0, 0], adds: [0.82288, -0.06975, 0.01805, -0.054, -0.1548, -0.0094, 0.0151, 0.00805, -0.23205, 0.06105, -0.1148, -0.0113, 0.0649, 0.00665, -0.0077]}
        - {at: [2.462, 1.14, 0.086, 0, 0, 0, 0, 0], adds: [0.777985, -0.03725, -0.012, 0.0859, 0.02665, 0.00825, 0.0022, -0.014, -0.06555, 0.1183, 0.095, -0.16455, 0.02935, 0.0031, 0.43115]}
        - {at: [2.467, 2.05, 0, 0, 0, 0, 0, 0], adds: [-0.06286, -0.1028, 0.0332, -0.14205, -0.07715, -0.027, 0.0027, 0.08825, 0.16645, 0.06585, -0.24475, 0.1211, 0.01555, 0.0003, -0.40865]}
        - {at: [2.477, 0.478, 0.48, 0, 0, 0, 0, 0], adds: [-0.463605, 0.0379, -0.0085, -0.0205, -0.08265, -0.03675, 0.0006, 0.0139, -0.0305, 0.01745, 0.0191, -0.0071, -0.0878, -0.01725, 0.13255]}
        - {at: [2.496, 1.378, 0.301, 0, 0, 0, 0, 0], adds: [0.409145, 0.00165, 0.0058, -0.00865, -0.0913, 0.0227, 0.0023, -0.0199, -0.08785, 0.0292, -0.00375, -0.06905, 0.1098, 0.0087, 0.09825]}
        - {at: [2.506, 0.977, 0.477, 0, 0, 0, 0, 0], adds: [0.346195, -0.02655, 0.0118, 0.048, -0.00385, -0.004, -0.0099, -0.0034, 0.04285, 0.06585, 0.1154, -0.07375, -0.02075, -0.0198, -0.15335]}
        - {at: [2.551, 0.99, 0.17, 0, 0, 0, 0, 0], adds: [-0.212095, 0.033, -0.02085, 0.00085, -0.0886, 0.0062, 0.0062, 0.00925, -0.0379, 0.03845, -0.03505, -0.02155, 0.04845, 0.01035, 0.49245]}
        - {at: [2.597, 1.599, 0.159, 0, 0, 0, 0, 0], adds: [-0.988775, 0.01265, 0.00095, 0.03915, -0.06835, -0.0023, 0.01155, -0.0821, -0.3976, 0.0698, 0.0252, -0.1433, 0.1092, 0.00075, 0.2056]}
        - {at: [2.602, 0.615, 0.325, 0, 0, 0, 0, 0], adds: [0.6302, 0.05725, -0.0145, -0.14655, -0.10525, -0.00525, -0.0026, 0.1035, 0.37275, -0.04445, -0.2049, 0.1697, -0.0205, 0.01715, 0.07695]}
        - {at: [2.641, 0.783, 0.24, 0, 0, 0, 0, 0], adds: [-0.24776, 0.04965, -0.019, -0.0944, -0.13655, 0.00735, 0.0046, 0.0663, 0.1868, -0.03065, -0.16145, 0.1463, 0.0175, 0.01875, 0.28565]}
        - {at: [2.687, 0.859, 0.03, 0, 0, 0, 0, 0], adds: [-0.241545, -0.1155, -0.0072, 0.0668, 0.11025, 0.02485, 0.0095, 0.005, 0.12025, 0.0992, 0.0753, -0.08005, -0.0185, -0.00535, 0.1801]}
        - {at: [2.736, 1.413, 0.047, 0, 0, 0, 0, 0], adds: [-0.235965, -0.01885, -0.00075, 0.0583, 0.21205, -0.0178, -0.00755, -0.02925, 0.03055, 0.12835, 0.062, -0.15645, 0.05345, -0.0173, -0.137]}
        - {at: [2.821, 0.706, 0.141, 0, 0, 0, 0, 0], adds: [0.12169, -0.03035, -0.01745, -0.02295, -0.0994, 0.0247, 0.0181, 0.02945, 0.0465, -0.02915, -0.0734, 0.13955, -0.01365, 0.01005, 0.2735]}
        - {at: [2.908, 1.029, 0.335, 0, 0, 0, 0, 0], adds: [-0.199635, 0.0289, 0.0096, 0.06745, 0.006, 0.0268, -0.0065, -0.07125, -0.02835, -0.0253, 0.10335, -0.03135, 0.00875, 0.00555, -0.19365]}
        - {at: [2.934, 1.933, 0.018, 0, 0, 0, 0, 0], adds: [0.453795, 0.0743, 0.0112, -0.1203, 0.3411, -0.0728, -0.0192, -0.00465, 0.28895, 0.0801, -0.17975, -0.0563, 0.08675, -0.03365, -0.76945]}
        - {at: [2.954, 1.402, 0.198, 0, 0, 0, 0, 0], adds: [0.719275, 0.0936, -0.0017, 0.10985, 0.1237, -0.0077, -0.00225, -0.1658, -0.35215, 0.039, 0.1251, -0.1162, 0.09695, -0.0167, -0.1002]}
        - {at: [2.964, 0.554, 0.238, 0, 0, 0, 0, 0], adds: [0.33636, 0.0048, -0.01145, -0.09225, -0.1666, 0.0281, 0.01625, 0.05475, 0.15085, -0.131, -0.15005, 0.2458, -0.05235, 0.025, 0.04675]}
        - {at: [2.985, 0.405, 0.352, 0, 0, 0, 0, 0], adds: [0.13577, 0.03285, -0.0037, -0.09735, -0.1245, 0.0169, 0.0088, 0.0442, 0.2018, -0.1681, -0.1015, 0.10885, -0.11, 0.0259, -0.0952]}
        - {at: [3.007, 0.688, 0.028, 0, 0, 0, 0, 0], adds: [0.049705, -0.1196, -0.00685, 0.0242, 0.067, 0.03005, 0.0179, 0.0223, 0.14215, 0.0037, 0.00805, 0.07745, -0.03365, -0.01045, -0.03755]}
        - {at: [3.026, 1.716, 0.096, 0, 0, 0, 0, 0], adds: [-0.0991, 0.1337, -0.0004, 0.01, 0.3485, -0.06015, -0.016, -0.12155, -0.0612, 0.0714, -0.0017, -0.1424, 0.1126, -0.03855, -0.5253]}
        - {at: [3.046, 0.927, 0.454, 0, 0, 0, 0, 0], adds: [0.09549, 0.0172, 0.02035, 0.1529, 0.06425, 0.0229, -0.00935, -0.1272, -0.1335, -0.0526, 0.2757, -0.23115, -0.0763, -0.0065, -0.29885]}
        - {at: [3.058, 0.85, 0.19, 0, 0, 0, 0, 0], adds: [-1.010645, 0.02285, -0.00945, 0.02975, -0.03635, 0.0215, 0.01035, -0.0412, -0.0765, -0.0707, 0.00485, 0.1336, -0.0002, 0.00345, -0.0198]}
        - {at: [3.068, 1.243, 0.095, 0, 0, 0, 0, 0], adds: [0.087105, 0.06795, -0.00925, 0.0863, 0.25805, -0.0219, -0.0071, -0.1003, -0.0792, 0.0423, 0.09265, -0.06965, 0.06085, -0.03085, -0.2604]}
        - {at: [3.178, 0.25, 0.5, 0, 0, 0, 0, 0], adds: [-0.121545, 0.0687, 0.0025, 0.0203, -0.0702, -0.00185, 0.0106, -0.0717, -0.1567, -0.2091, 0.1317, -0.24045, -0.18255, 0.00705, 0.0025]}
        - {at: [1.491, 1.031, 0.015, 0.03, 0, 0, 0, 0.41], adds: [0.035825, 0.0038, -0.0087, -0.0086, 0.01165, -0.0057, 0.00135, -0.0021, 0.02075, -0.04025, -0.0154, -0.01285, 0.02145, 5e-05, -0.08605]}
        - {at: [1.512, 0.515, 0, 0, 0, 0, 0.288, 0.359], adds: [0.016845, 0.0177, 0.0154, -0.01015, 0.0986, -0.00215, 0.00055, -0.05625, -0.01765, 0.0324, -0.02075, -0.0822, -0.01165, 0.0147, -0.0707]}
        - {at: [1.521, 1.194, 0, 0, 0.472, 0, 0, 0], adds: [0.00275, 0.0281, -0.01755, 0.03685, 0.0876, 0.011, -0.0121, -0.00155, 0.1817, 0.03725, -0.0815, -0.1387, 0.0367, -0.00705, -0.0688]}
        - {at: [1.522, 0.286, 0, 0, 0.69, 0, 0, 0], adds: [0.01064, -0.03375, 0.02425, -0.01155, -0.0495, -0.0013, 0.00165, -0.05185, -0.028, -0.01715, 0.0044, 0.03235, -0.0478, 0.0006, 0.06155]}
        - {at: [1.538, 0.699, 0.199, 0, 0, 0.354, 0.008, 0], adds: [0.093565, 0.0148, -0.02815, 0.0247, 0.0376, -0.0165, -0.011, 0.02875, -0.1057, 0.04845, 0.0308, -0.0743, 0.0909, 0.0027, -0.3291]}
        - {at: [1.554, 0.263, 0, 0, 0, 0, 0.025, 0.682], adds: [0.007415, -0.0367, 0.01865, -0.06845, 0.0454, 0.0039, -0.00775, 0.03515, 0.076, 0.16635, -0.0851, -0.0261, -0.01325, 0.0018, -0.1428]}
        - {at: [1.613, 0.113, 0, 0, 0, 0.079, 0.44, 0.224], adds: [-0.01134, 0.0249, 0.01975, -0.00615, 0.0498, -0.0003, 0.00445, -0.05905, -0.0546, 0.02145, 0.0068, -0.05965, 0.03255, 0.0126, -0.03865]}
        - {at: [1.747, 0.889, 0.033, 0.518, 0, 0, 0.003, 0], adds: [-0.03201, 0.06665, -0.00465, 0.0166, -0.10085, -0.00855, 0.0135, -0.0202, 0.01745, -0.1266, -0.16345, -0.029, -0.0098, 0.0108, 0.0053]}
        - {at: [1.797, 0.919, 0.14, 0.005, 0, 0.006, 0.284, 0], adds: [0.02707, -0.0044, -0.0071, 0.0119, -0.084, -0.00555, 0.0008, 0.02085, -0.04825, -0.01415, 0.0679, 0.04245, 0.08095, -0.00535, -0.12075]}
        - {at: [1.848, 0.141, 0, 0, 0, 0.432, 0.062, 0.213], adds: [-0.1214, 0.03715, 0.025, 0.00315, 0.08665, 0.0238, 0.011, -0.043, 0.07695, 0.05035, -0.06275, 0.0199, 0.0757, -0.00475, 0.35705]}
        - {at: [1.876, 1.108, 0.041, 0.108, 0.275, 0, 0, 0], adds: [0.03553, -0.00635, -0.01665, 0.00445, 0.01935, -0.0013, -0.0044, 0.0241, -0.03785, -0.0081, -0.0221, -0.04335, 0.0435, 0.00225, -0.13515]}
        - {at: [1.92, 0.849, 0.016, 0.381, 0.15, 0, 0, 0], adds: [0.032915, 0.01785, -0.00505, -0.0046, -0.0916, -0.0103, 0.00915, 0.0031, -0.09655, -0.09605, -0.0873, 0.0121, -0.00045, 0.01235, -0.0496]}
        - {at: [1.938, 0.212, 0.054, 0, 0, 0.061, 0, 0.522], adds: [-0.004495, -0.0157, 0.0043, -0.04555, 0.0156, 0.00015, -0.00255, 0.02215, 0.05605, 0.0599, -0.05725, -0.011, 0.01655, 0.0003, -0.0926]}
        - {at: [1.954, 0.212, 0.01, 0, 0, 0.418, 0.245, 0], adds: [-0.033305, 0.0234, -0.00295, 0.0077, -0.0109, -0.0024, -0.00095, 0.0117, -0.07895, 0.0464, 0.0117, -0.0063, 0.1078, -0.00225, -0.0575]}
        - {at: [2.013, 0.939, 0.262, 0.207, 0, 0.003, 0.004, 0], adds: [-0.010755, 0.02555, -0.00315, -0.0034, -0.06215, -0.00405, 0.0004, 0.00865, 0.01195, -0.01445, -0.0869, 0.00725, 0.0026, 0.01135, 0.09405]}
        - {at: [2.058, 1.382, 0.023, 0, 0, 0, 0.005, 0.173], adds: [-0.063985, -0.01045, -0.0041, 0.04035, 0.0037, -0.00615, 0.0018, -0.0131, -0.01225, -0.0508, 0.0537, 0.0549, -0.035, -0.0064, 0.1253]}
        - {at: [2.109, 1.158, 0.064, 0.036, 0.149, 0, 0.014, 0], adds: [0.0212, -0.04545, -0.0007, -0.00405, 0.00065, -0.0078, -0.00225, 0.0195, -0.13245, 0.0204, 0.04, 0.0466, -0.01265, 0.00455, -0.08425]}
        - {at: [2.121, 0.223, 0.033, 0.01, 0.003, 0.021, 0.536, 0], adds: [0.014385, 0.0099, -0.0037, -0.0043, -0.15, -0.00745, 0.0076, 0.01085, -0.0977, -0.0726, 0.07125, 0.0511, 0.11865, -0.00525, -0.11125]}
        - {at: [2.144, 0.394, 0.086, 0.022, 0.119, 0, 0.014, 0.154], adds: [-0.016175, -0.0363, -0.0042, 0.01855, 0.01605, -0.00365, -0.0006, 0.0023, -0.0907, -0.0287, 0.0745, 0.0872, -0.0449, 0.0017, 0.0312]}
        - {at: [2.205, 1.634, 0.041, 0.131, 0, 0.006, 0.012, 0], adds: [-0.123855, -0.01125, 0.00995, 0.0099, -0.0502, -0.0126, 0.00015, 0.0038, -0.0373, 0.02905, -0.03685, 0.02305, -0.04195, 0.00055, 0.092]}
        - {at: [2.227, 0.528, 0.031, 0.156, 0, 0.015, 0.017, 0.14], adds: [-0.001855, 0.0023, -0.0049, 0.04615, 0.01625, -0.00385, -0.002, -0.0074, 0.01565, -0.02185, 0.0009, 0.0546, -0.0907, 0.0015, 0.0818]}
        - {at: [2.286, 0.47, 0.043, 0.167, 0.002, 0.009, 0.163, 0.003], adds: [0.027045, -0.00455, -0.001, 0.02355, -0.03785, -0.0061, -0.0054, 0.0205, -0.0143, 0.0387, -0.00535, 0.0443, -0.05825, 0.00225, -0.0876]}
        - {at: [2.358, 0.113, 0.028, 0.005, 0, 0.626, 0.013, 0.006], adds: [-0.04673, 0.037, 0.02175, -0.02305, -0.0365, 0.02205, 0.00715, 0.0044, -0.0064, 0.034, -0.06145, 0.05515, 0.06815, -0.0016, 0.38875]}
        - {at: [2.365, 0.323, 0.094, 0.012, 0.007, 0, 0, 0.328], adds: [0.00771, 0.00245, -0.01175, 0.0199, -0.00475, -0.00425, 0.0022, -0.0064, -0.00055, -0.08035, 0.0334, 0.0497, -0.0116, -0.00295, 0.04315]}
        - {at: [2.464, 0.664, 0.123, 0.023, 0, 0.007, 0.01, 0.109], adds: [0.02706, -0.0019, -0.00775, 0.01565, -0.00395, 0.0042, -0.0025, 0.0063, 0.02475, -0.02295, 0.02305, 0.058, -0.0407, 0.0014, 0.1518]}
        - {at: [2.48, 0.761, 0.045, 0.276, 0.004, 0.003, 0.007, 0.001], adds: [0.00776, 0.01925, 0.003, 0.02255, -0.02315, -0.00825, -0.00065, -0.0025, 0.00435, 0.01, -0.0989, 0.01115, -0.09335, 0.00915, -0.02]}
        - {at: [2.542, 0.509, 0.089, 0.046, 0.003, 0.155, 0.021, 0.006], adds: [0.14592, -0.0082, -0.01705, 0.01555, 0.03075, -0.00965, -0.0161, 0.0376, -0.0615, 0.085, 0.0241, -0.016, -0.0424, 0.00655, -0.21725]}
        - {at: [2.547, 0.275, 0.068, 0.035, 0.001, 0.331, 0.007, 0.006], adds: [0.03506, 0.0047, -0.01735, 0.0232, 0.03805, -0.0141, -0.0161, 0.03665, -0.12135, 0.0977, 0.03085, -0.03385, 0.0033, 0.0043, -0.26665]}
        - {at: [2.549, 0.759, 0.088, 0.099, 0.088, 0.001, 0.009, 0], adds: [-0.00771, -0.0311, 0.00245, -0.005, -0.0014, -0.00455, -0.0036, 0.0158, -0.0849, 0.0364, 0.00475, 0.05535, -0.05895, 0.008, -0.03695]}
        - {at: [2.595, 0.44, 0.104, 0.014, 0.002, 0.001, 0.205, 0.003], adds: [0.018095, -0.0115, -0.0041, 0.0069, -0.05265, -0.00025, -0.005, 0.0281, -0.0277, 0.02435, 0.0542, 0.0585, -0.0084, -0.0025, -0.0931]}
        - {at: [2.7, 0.804, 0.209, 0.08, 0.001, 0.004, 0.016, 0.003], adds: [-0.071805, 0.02155, -0.00355, -0.01885, -0.0499, 0.00785, -0.00095, 0.0135, 0.0229, -0.0179, -0.0417, 0.0201, -0.0167, 0.0084, 0.0982]}
        - {at: [2.883, 0.952, 0.06, 0.09, 0.003, 0.002, 0.016, 0.001], adds: [0.195605, -0.00145, -0.00025, 0.013, 0.06425, -0.0012, -0.00195, -0.011, 0.03025, 0.05385, -0.0323, -0.0086, -0.03125, 0.0008, -0.0988]}
  any:
    constants: [5.85387, 0.43023, -0.19882, -0.0277]
    features:
      wiener/N^2: [-0.08806, 0, 1.7663]
      zagreb1: [0.0007, 0, -0.0852]
      zagreb2: [-0.0007, 0, 0.0852]
      group CH4: [-0.0029, 0.0156, -0.18]
      group CH3: [-0.0021, 0, -0.205]
      group CH2: [-0.0023, 0, -0.206]
      group CH: [-0.0062, 0, -0.119]
      group CH0: [-0.0073, 0, -0.12]
      group =CH2: [-0.0064, 0, -0.155]
      group =CH-: [0.0013, 0, -0.126]
      group =C<: [0.0091, 0, 0.053]
      group =C=: [-0.0165, 0, -0.126]
      'group #CH': [-0.0056, 0, 0.01]
      'group #C-': [0.0001, 0, 0.091]
      group aCH: [-0.0052, 0, -0.078]
      group aC: [0.0048, 0, 0.08]
      group NH3: [-0.007, 0, 0.194]
      group NH2: [-0.0125, 0, 0.151]
      group NH: [-0.0046, 0, 0.219]
      group NH0: [-0.0058, 0, 0.293]
      group =NH: [-0.022, 0, 0.219]
      group =N-: [-0.0133, 0, 0.28]
      'group #N': [-0.007, 0, 0.256]
      group aN: [-0.0076, 0, 0.159]
      group aNH: [-0.004, 0, 0.268]
      group aN<: [-0.0064, 0, 0.296]
      group OH2: [0.0096, 0, -0.074]
      group OH: [0.0062, 0, 0.001]
      group OH0: [0.0088, 0, -0.126]
      group =O: [0.0063, 0, -0.181]
      group aO: [0.0122, 0, -0.156]
      group FH: [-0.0011, 0, -0.181]
      group F: [-0.0044, 0, -0.217]
      group SH2: [0.0027, 0, -0.174]
      group SH: [0.0054, 0, -0.195]
      group SH0: [-0.0031, 0, -0.162]
      group =S: [-0.0022, 0, -0.175]
      group aS: [0.0002, 0, -0.25]
      group ClH: [-0.0042, 0, -0.127]
      group Cl: [-0.008, 0, -0.157]
      group BrH: [-0.0022, 0, 0.029]
      group Br: [-0.0056, 0, 0.016]
      group IH: [0.0098, 0, 0.285]
      group I: [0.0082, 0, 0.298]
      ring_atom CH2: [-0.0006, 0, 0.161]
      ring_atom CH: [-0.0076, 0, 0.179]
      ring_atom CH0: [-0.0077, 0, 0.245]
      ring_atom =CH-: [-0.0037, 0, 0.04]
      ring_atom =C<: [-0.0039, 0, 0.102]
      ring_atom =C=: [0.0003, 0, 0.115]
      'ring_atom #C-': [0.0003, 0, 0.115]
      ring_atom aCH: [-0.0003, 0, 0.123]
      ring_atom aC: [-0.0027, 0, 0.153]
      ring_atom NH: [0.0063, 0, 0.297]
      ring_atom NH0: [-0.0089, 0, 0.144]
      ring_atom =N-: [0.0046, 0, 0.16]
      ring_atom aN: [0.0007, 0, 0.072]
      ring_atom aNH: [0.0019, 0, 0.168]
      ring_atom aN<: [-0.0051, 0, 0.111]
      ring_atom OH0: [-0.0074, 0, 0.061]
      ring_atom aO: [0.0016, 0, 0.09]
      ring_atom SH0: [0.001, 0, 0.128]
      ring_atom aS: [0, 0, 0.072]
      ring 3: [-0.0078, 0, -0.601]
      ring 4: [-0.0119, 0, -0.671]
      ring 5: [0.0024, 0, -0.65]
      ring 6: [-0.0077, 0, -0.232]
      ring 7: [-0.0039, 0, -0.381]
      ring 8: [-0.001, 0.0329, -0.076]
      ring 9: [-0.001, -0.01, -0.076]
      ring 10: [-0.001, -0.0107, -0.076]
      ring 12: [-0.001, 0.0588, -0.076]
      ring 13: [-0.001, 0.0249, -0.076]
      ring 14: [-0.001, 0.0227, -0.076]
      ring 15: [-0.001, -0.0024, -0.076]
      ring 16: [-0.001, -0.0149, -0.076]
      ring 17: [-0.001, -0.0248, -0.076]
      ring 18: [-0.001, -0.0089, -0.076]
      aromatic_ring 4: [-0.0028, 0.0051, -0.43]
      aromatic_ring 5: [-0.0037, 0, -0.609]
      aromatic_ring 6: [-0.0031, 0, -0.489]
      aromatic_ring 7: [-0.0028, 0.0067, -0.43]
      aromatic_ring 16: [-0.0028, 0.0044, -0.43]
      bond single CH3 CH3: [-0.002, 0.0125, -0.022]
      bond single CH3 CH2: [-0.0013, 0, -0.107]
      bond single CH3 CH: [-0.0024, 0, -0.05]
      bond single CH3 CH0: [-0.0063, 0, 0.248]
      bond single CH3 =CH-: [0.0024, 0, 0.011]
      bond single CH3 =C<: [0.0017, 0, 0.046]
      'bond single CH3 #C-': [0.0012, 0.0529, 0.059]
      bond single CH3 aC: [0.0026, 0, 0.088]
      bond single CH3 NH2: [-0.0027, -0.0278, -0.093]
      bond single CH3 NH: [-0.0031, 0, -0.102]
      bond single CH3 NH0: [0.0004, 0, -0.049]
      bond single CH3 =N-: [-0.0028, 0.0035, 0.134]
      bond single CH3 aN<: [0, 0, 0.109]
      bond single CH3 OH: [-0.0035, 0.0216, -0.066]
      bond single CH3 OH0: [-0.0018, 0, -0.064]
      bond single CH3 F: [0.0039, 0.017, -0.002]
      bond single CH3 SH: [-0.0097, 0.0027, 0.012]
      bond single CH3 SH0: [-0.0168, 0, 0.051]
      bond single CH3 Cl: [0.0022, 0.0404, 0.115]
      bond single CH3 Br: [-0.0046, 0.0154, -0.002]
      bond single CH3 I: [0.004, -0.0458, -0.053]
      bond single CH2 CH2: [0.0052, 0, -0.009]
      bond single CH2 CH: [0.0058, 0, 0.015]
      bond single CH2 CH0: [0.0065, 0, 0.019]
      bond single CH2 =CH-: [-0.0022, 0, 0.112]
      bond single CH2 =C<: [0.0003, 0, 0.032]
      'bond single CH2 #C-': [0.004, 0, 0.058]
      bond single CH2 aC: [0.008, 0, -0.012]
      bond single CH2 NH2: [-0.0125, 0, -0.067]
      bond single CH2 NH: [-0.002, 0, -0.119]
      bond single CH2 NH0: [0.0052, 0, 0]
      bond single CH2 =N-: [-0.0008, 0, 0.099]
      bond single CH2 aN<: [0.0036, 0, 0.067]
      bond single CH2 OH: [-0.0107, 0, -0.051]
      bond single CH2 OH0: [0.0012, 0, -0.001]
      bond single CH2 F: [0.0062, 0, 0.02]
      bond single CH2 SH: [-0.0109, 0, -0.042]
      bond single CH2 SH0: [-0.0044, 0, 0.088]
      bond single CH2 Cl: [0.0087, 0, 0.131]
      bond single CH2 Br: [-0.0002, 0, -0.041]
      bond single CH2 I: [0.0061, 0, -0.049]
      bond single CH CH: [0.0101, 0, -0.015]
      bond single CH CH0: [0.0045, 0, -0.021]
      bond single CH =CH-: [0.0038, 0, -0.01]
      bond single CH =C<: [0.0033, 0, -0.074]
      'bond single CH #C-': [-0.0075, 0, -0.128]
      bond single CH aC: [0.0133, 0, -0.156]
      bond single CH NH2: [0.013, 0, 0.088]
      bond single CH NH: [0.0008, 0, -0.202]
      bond single CH NH0: [0.0045, 0, 0]
      bond single CH =N-: [-0.0021, 0.0193, 0.072]
      bond single CH aN<: [0.002, 0.0064, -0.003]
      bond single CH OH: [-0.0114, 0, 0.022]
      bond single CH OH0: [0.0087, 0, -0.154]
      bond single CH F: [-0.0001, 0, -0.082]
      bond single CH SH: [-0.0036, -0.0592, 0.033]
      bond single CH SH0: [-0.003, 0, 0.043]
      bond single CH Cl: [-0.0079, 0, 0.096]
      bond single CH Br: [-0.0174, 0, 0.081]
      bond single CH I: [0.0036, 0.0151, -0.031]
      bond single CH0 CH0: [0.0002, 0, 0.217]
      bond single CH0 =CH-: [0.0057, 0, 0.001]
      bond single CH0 =C<: [-0.0003, 0, -0.084]
      'bond single CH0 #C-': [0.0023, 0, -0.004]
      bond single CH0 aC: [0.0106, 0, -0.114]
      bond single CH0 NH2: [0.0108, -0.0277, -0.045]
      bond single CH0 NH: [-0.0068, 0, -0.233]
      bond single CH0 NH0: [-0.0074, -0.0292, 0.061]
      bond single CH0 =N-: [-0.0056, -0.0169, 0.098]
      bond single CH0 aN<: [-0.005, 0, 0.049]
      bond single CH0 OH: [-0.0154, 0, 0.004]
      bond single CH0 OH0: [0.0043, 0, -0.113]
      bond single CH0 F: [0.0015, 0, -0.206]
      bond single CH0 SH: [-0.0006, -0.0111, 0.043]
      bond single CH0 SH0: [-0.0082, 0.0481, 0.056]
      bond single CH0 Cl: [0.0007, 0, 0.234]
      bond single CH0 Br: [-0.0116, 0, 0.057]
      bond single CH0 I: [0.0034, -0.0052, -0.02]
      bond single =CH- =CH-: [0.025, 0, 0.056]
      bond single =CH- =C<: [0.0209, 0, -0.078]
      'bond single =CH- #C-': [-0.0006, -0.0101, -0.027]
      bond single =CH- aC: [-0.0041, 0, -0.073]
      bond single =CH- NH2: [0.0091, -0.0388, 0.106]
      bond single =CH- NH: [0.007, 0, 0.091]
      bond single =CH- NH0: [0.0024, 0, 0.102]
      bond single =CH- =N-: [0.0026, -0.0015, 0.086]
      bond single =CH- aN<: [0.0021, 0.0086, 0.071]
      bond single =CH- OH: [0.0015, -0.0129, 0.083]
      bond single =CH- OH0: [0.0062, 0, 0.03]
      bond single =CH- F: [-0.0085, 0.0052, -0.048]
      bond single =CH- SH: [0.0013, 0, 0.166]
      bond single =CH- SH0: [0.0004, 0.0181, 0.168]
      bond single =CH- Cl: [-0.0011, -0.0206, -0.035]
      bond single =CH- Br: [-0.0065, -0.0098, -0.077]
      bond single =CH- I: [-0.0009, 0, -0.022]
      bond single =C< =C<: [0.0043, 0, -0.095]
      'bond single =C< #C-': [-0.0067, 0, -0.052]
      bond single =C< aC: [-0.0097, 0, 0.043]
      bond single =C< NH2: [0.0264, 0, 0.186]
      bond single =C< NH: [0.0019, 0, 0.015]
      bond single =C< NH0: [-0.0052, 0, 0.217]
      bond single =C< =N-: [-0.0004, 0, 0.094]
      bond single =C< aN<: [-0.0074, -0.0002, 0.033]
      bond single =C< OH: [0.0064, 0, 0.2]
      bond single =C< OH0: [-0.0006, 0, 0.017]
      bond single =C< F: [-0.0157, 0, -0.07]
      bond single =C< SH: [0.0043, 0.0604, 0.176]
      bond single =C< SH0: [-0.0063, 0, 0.096]
      bond single =C< Cl: [-0.0014, 0, -0.056]
      bond single =C< Br: [-0.0087, -0.0088, -0.064]
      bond single =C< I: [-0.0011, -0.0101, -0.011]
      'bond single #C- #C-': [-0.001, -0.0198, -0.1]
      'bond single #C- aC': [0.0032, 0, -0.062]
      'bond single #C- NH2': [0.0035, 0.0003, 0.101]
      'bond single #C- NH': [-0.0024, 0.0181, 0.038]
      'bond single #C- NH0': [-0.0055, -0.0113, 0.085]
      'bond single #C- =N-': [-0.0024, 0.014, 0.068]
      'bond single #C- aN<': [-0.0055, 0, 0.011]
      'bond single #C- OH': [-0.0026, -0.0195, -0.056]
      'bond single #C- OH0': [-0.0013, -0.0065, -0.124]
      'bond single #C- F': [-0.0013, 0, -0.067]
      'bond single #C- SH': [0.002, 0, 0.115]
      'bond single #C- SH0': [-0.002, 0.0221, 0.094]
      'bond single #C- Cl': [0.0016, 0.0097, 0.053]
      'bond single #C- Br': [-0.0033, 0.0111, -0.009]
      'bond single #C- I': [0.0018, 0.0302, 0.074]
      bond single aC aC: [0.007, 0, 0.074]
      bond single aC NH2: [0.0101, 0, 0.228]
      bond single aC NH: [-0.0031, 0, 0.065]
      bond single aC NH0: [-0.0203, 0, 0.188]
      bond single aC =N-: [-0.0077, 0, 0.008]
      bond single aC aN<: [-0.0119, 0, -0.017]
      bond single aC OH: [0.0124, 0, 0.135]
      bond single aC OH0: [0.0026, 0, -0.056]
      bond single aC F: [0.0025, 0, -0.215]
      bond single aC SH: [-0.0027, 0, 0.256]
      bond single aC SH0: [-0.0293, 0, 0.055]
      bond single aC Cl: [0.0056, 0, -0.045]
      bond single aC Br: [-0.0048, 0, -0.148]
      bond single aC I: [-0.0156, 0, 0]
      bond single NH2 NH2: [-0.0042, 0, -0.091]
      bond single NH2 NH: [-0.0007, 0, -0.102]
      bond single NH2 NH0: [0.0048, -0.058, -0.06]
      bond single NH2 =N-: [0.0101, -0.0207, -0.078]
      bond single NH2 aN<: [0.007, 0, -0.057]
      bond single NH2 OH: [-0.0134, 0, 0.007]
      bond single NH2 OH0: [-0.0089, 0, 0.023]
      bond single NH2 SH: [0.0099, 0, 0.061]
      bond single NH2 SH0: [0.0144, 0, 0.077]
      bond single NH2 Cl: [0.0004, 0, -0.007]
      bond single NH2 Br: [0.0044, 0, 0.087]
      bond single NH2 I: [0.0041, 0, 0.074]
      bond single NH NH: [-0.002, 0, -0.076]
      bond single NH NH0: [-0.0064, -0.0026, -0.114]
      bond single NH =N-: [0.0042, 0.0428, -0.129]
      bond single NH aN<: [-0.0046, 0, -0.161]
      bond single NH OH: [-0.0149, 0.0025, 0.04]
      bond single NH OH0: [-0.0125, -0.0215, -0.039]
      bond single NH F: [-0.0011, 0, -0.044]
      bond single NH SH: [0.013, 0, 0.071]
      bond single NH SH0: [0.0101, 0.0038, 0.039]
      bond single NH Cl: [-0.0004, 0, 0.004]
      bond single NH Br: [0.0022, 0, 0.099]
      bond single NH I: [0.0039, 0, 0.085]
      bond single NH0 NH0: [-0.0121, 0.0248, 0.051]
      bond single NH0 =N-: [0.001, -0.0024, -0.071]
      bond single NH0 aN<: [-0.0107, 0, -0.045]
      bond single NH0 OH: [-0.0165, -0.0266, 0.072]
      bond single NH0 OH0: [-0.0133, -0.029, 0.009]
      bond single NH0 F: [-0.0023, 0, -0.089]
      bond single NH0 SH: [0.016, 0, 0.081]
      bond single NH0 SH0: [0.0085, 0.0238, 0.11]
      bond single NH0 Cl: [-0.0012, 0.0185, 0.014]
      bond single NH0 Br: [0, 0.0218, 0.111]
      bond single NH0 I: [0.0037, 0.0194, 0.096]
      bond single =N- =N-: [-0.009, -0.0251, -0.129]
      bond single =N- aN<: [-0.0109, -0.0212, -0.138]
      bond single =N- OH: [0.0196, 0, 0.254]
      bond single =N- OH0: [0.012, -0.0045, 0.122]
      bond single =N- F: [-0.0011, 0, -0.044]
      bond single =N- SH: [0.0069, 0, 0.047]
      bond single =N- SH0: [0.0029, 0, 0.037]
      bond single =N- Cl: [-0.0087, -0.0384, -0.073]
      bond single =N- Br: [-0.0005, 0, 0.064]
      bond single =N- I: [0.0014, 0, 0.056]
      bond single aN< aN<: [-0.0116, 0, -0.144]
      bond single aN< OH: [-0.0009, 0.0136, 0.148]
      bond single aN< OH0: [0.0019, 0, 0.035]
      bond single aN< F: [-0.0023, 0, -0.089]
      bond single aN< SH: [0.0099, 0, 0.057]
      bond single aN< SH0: [0.002, 0, 0.037]
      bond single aN< Cl: [-0.0037, 0, -0.013]
      bond single aN< Br: [-0.0027, 0, 0.076]
      bond single aN< I: [0.0012, 0, 0.067]
      bond single OH OH: [-0.0014, 0, -0.046]
      bond single OH OH0: [-0.0029, -0.0474, -0.014]
      bond single OH SH0: [-0.0015, 0, 0.032]
      bond single OH0 OH0: [0.0007, 0.0397, -0.081]
      bond single OH0 F: [-0.0011, 0, -0.044]
      bond single OH0 SH: [0.003, 0, 0.01]
      bond single OH0 SH0: [0.0013, 0, -0.01]
      bond single OH0 Cl: [-0.0008, 0, 0.011]
      bond single OH0 Br: [-0.0022, 0, 0.012]
      bond single OH0 I: [-0.0002, 0, 0.011]
      bond single F SH0: [-0.0011, 0, -0.044]
      bond single SH SH: [-0.0016, 0, -0.077]
      bond single SH SH0: [0.0014, 0, -0.067]
      bond single SH0 SH0: [-0.0017, 0, -0.09]
      bond single SH0 Cl: [-0.0008, 0, 0.011]
      bond single SH0 Br: [-0.0022, 0, 0.012]
      bond single SH0 I: [-0.0002, 0, 0.011]
      bond double =CH2 =CH2: [-0.0026, -0.0044, -0.044]
      bond double =CH2 =CH-: [-0.0079, 0, -0.14]
      bond double =CH2 =C<: [-0.0041, 0, -0.099]
      bond double =CH2 =C=: [-0.003, 0.0195, -0.029]
      bond double =CH2 =NH: [-0.0067, 0, -0.004]
      bond double =CH2 =N-: [-0.0076, 0, -0.021]
      bond double =CH2 =O: [0.0093, 0.0397, -0.052]
      bond double =CH2 =S: [0.001, 0, 0.027]
      bond double =CH- =CH-: [-0.005, 0, 0.01]
      bond double =CH- =C<: [0.0097, 0, -0.055]
      bond double =CH- =C=: [-0.0016, -0.0124, -0.017]
      bond double =CH- =NH: [-0.009, 0, -0.008]
      bond double =CH- =N-: [-0.0038, 0, 0.011]
      bond double =CH- =O: [0.0152, 0, -0.08]
      bond double =CH- =S: [0.0012, 0.001, 0.032]
      bond double =C< =C<: [-0.0093, 0, -0.012]
      bond double =C< =C=: [-0.0066, -0.0062, -0.041]
      bond double =C< =NH: [-0.0157, 0, -0.02]
      bond double =C< =N-: [-0.0112, 0, -0.052]
      bond double =C< =O: [0.0072, 0, -0.111]
      bond double =C< =S: [0.0021, 0, 0.059]
      bond double =C= =C=: [-0.0055, -0.0104, -0.071]
      bond double =C= =NH: [-0.0083, 0, 0.049]
      bond double =C= =N-: [-0.0104, 0, 0.065]
      bond double =C= =O: [-0.0096, 0, -0.135]
      bond double =C= =S: [-0.0016, -0.017, -0.023]
      bond double =NH =NH: [0.0017, 0, 0]
      bond double =NH =N-: [-0.0006, 0, -0.003]
      bond double =NH =O: [-0.0033, 0, 0.015]
      bond double =N- =N-: [-0.0001, 0, -0.013]
      bond double =N- =O: [-0.0037, -0.005, -0.004]
      bond double =N- =S: [0.0002, 0, 0.005]
      'bond triple #CH #CH': [-0.0005, 0.0064, 0.064]
      'bond triple #CH #C-': [-0.0024, 0, 0.011]
      'bond triple #CH #N': [0.0033, 0.0446, 0.021]
      'bond triple #C- #C-': [-0.0017, 0, 0.088]
      'bond triple #C- #N': [0.0044, 0, -0.015]
      bond aromatic aCH aCH: [0.0035, 0, -0.114]
      bond aromatic aCH aC: [0.0095, 0, -0.047]
      bond aromatic aCH aN: [-0.0011, 0, 0.134]
      bond aromatic aCH aNH: [-0.0045, 0, 0.251]
      bond aromatic aCH aN<: [-0.0028, 0, 0.203]
      bond aromatic aCH aO: [0.0132, 0, -0.067]
      bond aromatic aCH aS: [0.001, 0, -0.034]
      bond aromatic aC aC: [0.0006, 0, -0.17]
      bond aromatic aC aN: [0.0004, 0, 0.065]
      bond aromatic aC aNH: [0.0159, 0, 0.346]
      bond aromatic aC aN<: [-0.0089, 0, 0.141]
      bond aromatic aC aO: [0.0104, 0, -0.115]
      bond aromatic aC aS: [-0.0018, 0, -0.081]
      bond aromatic aN aN: [0.0041, 0, -0.047]
      bond aromatic aN aNH: [0.0113, 0, -0.077]
      bond aromatic aN aN<: [0.0022, 0, -0.151]
      bond aromatic aN aO: [-0.0021, -0.0076, -0.036]
      bond aromatic aN aS: [-0.0016, -0.0179, -0.121]
      bond aromatic aNH aNH: [0.0098, 0, 0.032]
      bond aromatic aNH aN<: [0.0074, 0, 0.018]
      bond aromatic aNH aO: [0.0034, 0, 0.021]
      bond aromatic aNH aS: [0.0029, 0, -0.031]
      bond aromatic aN< aN<: [-0.0075, 0, -0.095]
      bond aromatic aN< aO: [-0.002, 0, -0.039]
      bond aromatic aN< aS: [-0.0037, 0, -0.094]
      bond aromatic aO aO: [0.0017, 0, -0.021]
      bond aromatic aO aS: [0.0005, 0, -0.023]
      bond aromatic aS aS: [-0.0007, 0, -0.026]
      mean_distance SH2: [-0.0037, 0, 0.109]
      mean_distance SH: [-0.0037, 0, 0.109]
      mean_distance SH0: [-0.0037, 0, 0.109]
      mean_distance =S: [-0.0037, 0, 0.109]
      mean_distance aS: [-0.0037, 0, 0.109]
      mean_distance ClH: [-0.0028, 0, 0.043]
      mean_distance Cl: [-0.0028, 0, 0.043]
      mean_distance BrH: [-0.0043, 0, 0.147]
      mean_distance Br: [-0.0043, 0, 0.147]
      atom CH2 with CH3 CH2: [-0.0031, 0, 0.085]
      atom CH2 with CH3 CH: [-0.0024, 0, -0.008]
      atom CH2 with CH3 CH0: [-0.0023, 0, 0.053]
      atom CH2 with CH3 =C<: [0.0099, 0, 0.05]
      atom CH2 with CH3 aC: [-0.0023, 0, -0.108]
      atom CH2 with CH3 NH: [0.0094, 0, 0.113]
      atom CH2 with CH3 NH0: [0.0019, 0, -0.123]
      atom CH2 with CH3 OH0: [0.0048, 0, 0.077]
      atom CH2 with CH2 CH2: [0.0045, 0, -0.024]
      atom CH2 with CH2 CH0: [0.01, 0, -0.083]
      atom CH2 with CH2 =CH-: [0.0017, 0, -0.055]
      atom CH2 with CH2 =C<: [0.0099, 0, -0.048]
      'atom CH2 with CH2 #C-': [-0.003, 0, 0.05]
      atom CH2 with CH2 aC: [-0.0066, 0, -0.134]
      atom CH2 with CH2 NH2: [-0.0002, 0, 0.181]
      atom CH2 with CH2 NH0: [-0.0008, 0, -0.108]
      atom CH2 with CH2 =N-: [-0.0032, 0, -0.066]
      atom CH2 with CH2 OH: [0.0029, 0, -0.075]
      atom CH2 with CH2 OH0: [0.0002, 0, -0.013]
      atom CH2 with CH2 SH: [-0.0001, 0, 0.017]
      atom CH2 with CH2 SH0: [0.0051, 0, -0.007]
      atom CH2 with CH2 Cl: [-0.0025, 0, 0.1]
      atom CH2 with CH2 Br: [-0.0026, 0, 0.115]
      atom CH2 with CH2 I: [0, 0.0153, 0]
      atom CH2 with CH CH: [0.0041, 0, 0.152]
      atom CH2 with CH CH0: [0.0004, 0, -0.068]
      atom CH2 with CH =CH-: [0.006, 0, -0.007]
      atom CH2 with CH aC: [-0.0011, 0, -0.013]
      atom CH2 with CH NH: [-0.0063, 0, -0.09]
      atom CH2 with CH NH0: [0.0003, 0, -0.018]
      atom CH2 with CH OH: [-0.0004, 0, -0.125]
      atom CH2 with CH OH0: [-0.0061, 0, -0.084]
      atom CH2 with CH0 OH: [0.0036, 0, 0.193]
      atom CH2 with =C< =C<: [-0.0066, 0, -0.07]
      atom CH2 with =C< NH0: [-0.0038, 0, 0.019]
      atom CH2 with =C< OH0: [0.0077, 0, 0.042]
      atom CH2 with =C< Cl: [-0.0009, 0, 0.092]
      'atom CH2 with #C- aC': [-0.0069, 0, -0.152]
      atom CH2 with aC aC: [-0.0045, 0, -0.02]
      atom CH2 with aC NH: [-0.0064, 0, -0.078]
      atom CH2 with aC NH0: [0.0037, 0, 0.046]
      atom CH2 with aC OH: [0.0015, 0, 0.041]
      atom CH2 with aC Br: [0.0099, 0, 0.179]
      atom CH2 with OH0 OH0: [-0.0044, 0, 0.033]
      atom CH with CH3 CH3 CH: [-0.0015, 0, 0.014]
      atom CH with CH3 CH3 aC: [0.0053, 0, -0.09]
      atom CH with CH3 CH3 NH: [0.0016, 0, 0.037]
      atom CH with CH3 CH3 OH0: [-0.0024, 0, 0.056]
      atom CH with CH3 CH2 CH2: [-0.0071, 0, -0.075]
      atom CH with CH3 CH2 =C<: [0, 0.0204, 0]
      atom CH with CH3 CH2 OH: [-0.0039, 0, -0.187]
      atom CH with CH2 CH2 CH2: [-0.0103, 0, -0.108]
      atom CH with CH2 CH2 CH: [-0.0045, 0, -0.063]
      atom CH with CH2 CH2 CH0: [0.0014, 0, 0.063]
      atom CH with CH2 CH2 NH0: [0.0053, 0, -0.041]
      atom CH with CH2 CH2 OH: [0.0014, 0, -0.074]
      atom CH with CH2 CH2 OH0: [0.0065, 0, -0.009]
      atom CH with CH2 CH CH: [0.0008, 0, 0.039]
      atom CH with CH2 CH =C<: [-0.0006, 0, 0.027]
      atom CH with CH2 CH NH0: [0.0029, 0, 0.042]
      atom CH with CH2 CH OH: [-0.0061, 0, 0.087]
      atom CH with CH2 CH0 =C<: [0, 0.0329, 0]
      atom CH with CH2 =C< aC: [0, -0.025, 0]
      atom CH with CH2 =C< NH2: [0.0122, 0, 0.389]
      atom CH with CH2 =C< NH: [0, 0.0189, 0]
      atom CH with CH CH OH: [-0.0024, 0, -0.062]
      atom CH0 with CH3 CH3 CH3 CH2: [-0.0025, 0, -0.072]
      atom CH0 with CH3 CH3 CH3 CH: [0.003, 0, 0.012]
      atom CH0 with CH3 CH3 CH3 =C<: [-0.0008, 0, -0.001]
      atom CH0 with CH3 CH3 CH3 aC: [0.0004, 0, -0.08]
      atom CH0 with CH3 CH3 CH3 OH0: [-0.0048, 0, -0.174]
      atom CH0 with CH3 CH3 CH2 CH2: [0.0015, 0, 0.11]
      atom CH0 with CH3 CH2 CH CH: [0.0047, 0, 0.033]
      atom CH0 with CH3 CH2 CH CH0: [0, 0.0152, 0]
      atom CH0 with CH3 CH2 CH =C<: [0.0096, 0, 0.081]
      atom CH0 with CH0 CH0 F F: [0.003, 0, -0.073]
      atom CH0 with CH0 F F F: [-0.0057, 0, -0.002]
      atom CH0 with =C< F F F: [0.0035, 0, 0.011]
      atom =CH- with CH3 =CH-: [0.0006, 0, 0.085]
      atom =CH- with CH2 =CH2: [0.0036, 0, -0.136]
      atom =CH- with CH2 =CH-: [-0.0139, 0, 0.112]
      atom =CH- with CH2 =C<: [-0.0031, 0, -0.087]
      atom =CH- with CH2 =O: [0.0019, 0, 0.152]
      atom =CH- with CH =CH-: [0.0039, 0, 0.015]
      atom =CH- with =CH2 aC: [0.0001, 0, -0.019]
      atom =CH- with =CH- =CH-: [-0.0017, 0, -0.092]
      atom =CH- with =CH- aC: [0.0058, 0, 0.136]
      atom =CH- with =C< =C<: [0.0016, 0, -0.105]
      atom =CH- with =C< NH: [0.0043, 0, 0.108]
      atom =CH- with =C< NH0: [0.004, 0, 0.053]
      atom =C< with CH3 CH3 =CH-: [-0.0054, 0, -0.048]
      atom =C< with CH3 CH2 =O: [0.0002, 0, 0.058]
      atom =C< with CH3 =CH- =C<: [-0.0037, 0, -0.046]
      atom =C< with CH3 NH =O: [0.0054, 0, -0.027]
      atom =C< with CH3 OH0 =O: [0.0003, 0, -0.098]
      atom =C< with CH2 CH2 =O: [0.0044, 0, 0.067]
      atom =C< with CH2 CH =O: [-0.0032, 0, -0.003]
      atom =C< with CH2 CH0 =O: [0.0074, 0, 0.09]
      atom =C< with CH2 =CH- =O: [0.0015, 0, -0.056]
      atom =C< with CH2 =C< =O: [-0.0047, 0, -0.021]
      atom =C< with CH2 aC =O: [0.0032, 0, 0.064]
      atom =C< with CH2 NH2 =O: [0.0026, 0, 0.031]
      atom =C< with CH2 NH =O: [-0.003, 0, -0.039]
      atom =C< with CH2 NH0 =O: [-0.0006, 0, 0.052]
      atom =C< with CH2 OH =O: [-0.004, 0, -0.102]
      atom =C< with CH2 OH0 =O: [-0.0026, 0, -0.097]
      atom =C< with CH NH =O: [-0.0033, 0, -0.085]
      atom =C< with CH NH0 =O: [0.0035, 0, 0.034]
      atom =C< with CH OH =O: [-0.0101, 0, -0.074]
      atom =C< with CH OH0 =O: [-0.003, 0, -0.104]
      atom =C< with CH0 NH =O: [-0.0067, 0, -0.158]
      atom =C< with CH0 OH =O: [0.0045, 0, -0.047]
      atom =C< with =CH- aC =O: [-0.0037, 0, -0.039]
      atom =C< with =CH- NH =O: [-0.0008, 0, 0.076]
      atom =C< with =CH- OH =O: [0.0094, 0, 0.034]
      atom =C< with =CH- OH0 =O: [-0.0064, 0, -0.017]
      atom =C< with =C< =C< OH: [0, 0.02, 0]
      atom =C< with =C< aC =O: [-0.0007, 0, -0.024]
      atom =C< with =C< NH =O: [-0.0061, 0, -0.082]
      atom =C< with =C< OH =O: [0.0066, 0, -0.019]
      atom =C< with =C< OH0 =O: [0.0009, 0, -0.032]
      atom =C< with aC NH2 =O: [0.0084, 0, 0.089]
      atom =C< with aC NH =O: [0.01, 0, 0.079]
      atom =C< with aC NH0 =O: [0.0034, 0, 0.034]
      atom =C< with aC OH =O: [0.0037, 0, 0.391]
      atom =C< with aC OH0 =O: [0.0003, 0, -0.117]
      atom =C< with aC =O Cl: [-0.0114, 0, -0.171]
      atom =C< with NH2 NH =O: [0, 0.0003, 0]
      atom =C< with NH NH =O: [0.0068, 0, 0.116]
      atom =C< with NH NH0 =O: [0.0004, 0, 0.041]
      atom =C< with NH OH0 =O: [-0.0029, 0, 0.028]
      atom =C< with NH0 NH0 =O: [-0.0014, 0, -0.026]
      atom =C< with NH0 OH0 =O: [0.0024, 0, -0.009]
      atom =C= with =N- =O: [-0.0031, 0, 0.006]
      'atom #C- with CH2 #CH': [0.0019, 0, 0.06]
      'atom #C- with CH2 #C-': [-0.0046, 0, -0.032]
      'atom #C- with CH2 #N': [0.0039, 0, 0.029]
      'atom #C- with =C< #N': [0.0021, 0, 0.105]
      'atom #C- with aC #N': [0.0037, 0, 0.007]
      atom aCH with aCH aCH: [0.009, 0, -0.069]
      atom aCH with aCH aC: [-0.0015, 0, 0.072]
      atom aCH with aCH aNH: [-0.0062, 0, 0.023]
      atom aCH with aCH aS: [-0.0008, 0, 0.038]
      atom aCH with aC aC: [-0.0035, 0, -0.086]
      atom aCH with aC aNH: [-0.0033, 0, -0.066]
      atom aCH with aC aS: [0.0017, 0, -0.015]
      atom aC with CH3 aCH aCH: [-0.0008, 0, 0.002]
      atom aC with CH3 aCH aC: [0.0018, 0, 0.139]
      atom aC with CH3 aCH aN: [0.0012, 0, 0.041]
      atom aC with CH3 aC aC: [0.0101, 0, 0.233]
      atom aC with CH3 aC aN: [0.0066, 0, 0.168]
      atom aC with CH2 aCH aC: [0.0039, 0, 0.027]
      atom aC with CH2 aCH aN: [0, 0.059, 0]
      atom aC with CH2 aC aC: [0.008, 0, 0.154]
      atom aC with CH aCH aC: [0.0023, 0, -0.052]
      atom aC with CH0 aCH aCH: [0.0036, 0, -0.117]
      atom aC with =CH- aCH aCH: [0.0054, 0, 0.007]
      atom aC with =CH- aCH aC: [-0.0021, 0, 0.03]
      atom aC with =C< aCH aCH: [0.0057, 0, -0.023]
      atom aC with =C< aCH aC: [-0.0057, 0, -0.078]
      atom aC with =C< aCH aN: [-0.0019, 0, -0.021]
      atom aC with =C< aC aC: [-0.0081, 0, -0.035]
      atom aC with =C< aC aN: [-0.0069, 0, -0.109]
      'atom aC with #C- aCH aCH': [0.0034, 0, 0.059]
      'atom aC with #C- aCH aC': [0.0058, 0, 0.092]
      'atom aC with #C- aC aC': [0, 0.0413, 0]
      atom aC with aCH aCH aC: [0.0086, 0, -0.035]
      atom aC with aCH aCH NH: [0.0035, 0, -0.011]
      atom aC with aCH aCH NH0: [0.0028, 0, 0.16]
      atom aC with aCH aCH =N-: [0.0041, 0, 0.05]
      atom aC with aCH aCH OH: [-0.0001, 0, 0.053]
      atom aC with aCH aCH F: [-0.0061, 0, -0.012]
      atom aC with aCH aCH I: [0.0015, 0, 0.075]
      atom aC with aCH aC aC: [-0.006, 0, 0.103]
      atom aC with aCH aC NH2: [-0.0006, 0, -0.043]
      atom aC with aCH aC NH0: [-0.0056, 0, -0.08]
      atom aC with aCH aC =N-: [0.001, 0, -0.008]
      atom aC with aCH aC aN: [0.0038, 0, -0.046]
      atom aC with aCH aC aNH: [-0.0055, 0, -0.017]
      atom aC with aCH aC aN<: [-0.0016, 0, -0.023]
      atom aC with aCH aC OH: [-0.0069, 0, -0.056]
      atom aC with aCH aC OH0: [0.0019, 0, 0.08]
      atom aC with aCH aC F: [0.007, 0, 0.025]
      atom aC with aCH aC SH0: [-0.0003, 0, 0.08]
      atom aC with aCH aC aS: [0.0008, 0, -0.029]
      atom aC with aCH aC Br: [-0.0034, 0, -0.026]
      atom aC with aC aC aC: [-0.0085, 0, -0.027]
      atom aC with aC aC aN: [-0.0021, 0, -0.066]
      atom aC with aC aC OH: [0.0036, 0, -0.112]
      atom aC with aC aC OH0: [-0.003, 0, -0.071]
      atom aC with aC aC Cl: [0.0106, 0, -0.028]
      atom aC with aC aC Br: [0.0063, 0, 0.025]
      atom aC with aC aN aN: [0.0089, 0, 0.129]
      atom NH with CH3 =C<: [0.0029, 0, -0.04]
      atom NH with CH2 CH2: [-0.0063, 0, -0.055]
      atom NH with CH2 CH: [0.0092, 0, 0.112]
      atom NH with CH2 =C<: [0.003, 0, 0.01]
      atom NH with CH2 aC: [-0.0032, 0, -0.088]
      atom NH with CH =C<: [-0.0014, 0, -0.107]
      atom NH with =C< =C<: [-0.0056, 0, -0.039]
      atom NH with =C< aC: [0.0071, 0, 0.152]
      atom NH with =C< NH2: [-0.0069, 0, -0.038]
      atom NH with aC aC: [0.0023, 0, 0.029]
      atom NH0 with CH3 CH3 CH2: [0.0104, 0, 0.065]
      atom NH0 with CH3 CH3 =C<: [0.0015, 0, 0.092]
      atom NH0 with CH3 CH2 CH2: [0.0021, 0, -0.036]
      atom NH0 with CH3 =C< =C<: [-0.0043, 0, -0.06]
      atom NH0 with CH3 =C< aC: [-0.0007, 0, 0.052]
      atom NH0 with CH2 CH2 CH2: [0.0025, 0, 0.062]
      atom NH0 with CH2 CH2 CH: [0.0071, 0, 0.055]
      atom NH0 with CH2 CH2 =C<: [-0.0025, 0, -0.017]
      atom NH0 with CH2 CH2 aC: [-0.0039, 0, -0.003]
      atom NH0 with CH2 =C< =C<: [-0.0105, 0, -0.155]
      atom =N- with CH2 =C<: [0.0056, 0, 0.003]
      atom =N- with =C< =C<: [-0.0022, 0, -0.005]
      atom =N- with =C< aC: [0, -0.0037, 0]
      atom =N- with =C= aC: [-0.0008, 0, -0.072]
      atom =N- with aC =N-: [0.0024, 0, 0.023]
      atom aN with aCH aCH: [-0.0062, 0, -0.038]
      atom aN with aC aN: [0.0034, 0, 0.094]
      atom aNH with aCH aC: [-0.007, 0, -0.069]
      atom aNH with aC aC: [0.0062, 0, 0.036]
      atom OH0 with CH3 CH2: [0.0003, 0, 0.029]
      atom OH0 with CH3 =C<: [0.0091, 0, 0]
      atom OH0 with CH3 aC: [0.0019, 0, 0.077]
      atom OH0 with CH2 CH2: [0.0013, 0, -0.023]
      atom OH0 with CH2 CH: [0.0101, 0, 0.033]
      atom OH0 with CH2 =C<: [-0.0145, 0, 0.055]
      atom OH0 with CH2 aC: [0.0067, 0, 0.064]
      atom OH0 with CH CH: [0.0048, 0, 0.083]
      atom OH0 with CH =C<: [-0.0024, 0, 0.037]
      atom OH0 with CH aC: [-0.0028, 0, 0.003]
      atom OH0 with =C< =C<: [-0.0052, 0, -0.136]
      atom OH0 with aC aC: [-0.004, 0, -0.061]
      atom aO with aC aC: [-0.0029, 0, -0.048]
      atom SH0 with CH2 =C<: [-0.0021, 0, -0.033]
      atom SH0 with aC aC: [-0.0006, 0, 0.032]
      atom aS with aCH aC: [-0.0013, 0, 0.006]
      atom aS with aC aC: [0.0026, 0, 0.028]
      two_apart CH3 CH3: [0.0017, 0, 0.053]
      two_apart CH3 CH2: [0.0009, 0, -0.07]
      two_apart CH3 CH: [-0.0014, 0, 0.001]
      two_apart CH3 CH0: [-0.0001, 0, 0.07]
      two_apart CH3 =CH-: [-0.0011, 0, -0.038]
      two_apart CH3 =C<: [0.0004, 0, -0.059]
      'two_apart CH3 #C-': [0.0012, 0, 0.065]
      two_apart CH3 aCH: [-0.0019, 0, -0.068]
      two_apart CH3 aC: [-0.0031, 0, -0.034]
      two_apart CH3 NH: [0.0012, 0, -0.01]
      two_apart CH3 NH0: [0, 0, -0.007]
      two_apart CH3 =N-: [-0.0003, 0, 0.018]
      two_apart CH3 aN: [-0.001, 0, -0.017]
      two_apart CH3 OH: [0.0004, 0, 0.039]
      two_apart CH3 OH0: [0, 0, 0.023]
      two_apart CH3 =O: [0.0015, 0, -0.017]
      two_apart CH2 CH2: [0.0005, 0, 0.052]
      two_apart CH2 CH: [-0.0001, 0, -0.039]
      two_apart CH2 =CH2: [0.0014, 0, -0.016]
      two_apart CH2 =CH-: [-0.0009, 0, -0.014]
      'two_apart CH2 #C-': [-0.0016, 0, -0.029]
      two_apart CH2 aC: [-0.002, 0, 0.067]
      two_apart CH2 NH2: [-0.0021, 0, -0.018]
      two_apart CH2 NH: [-0.0015, 0, -0.025]
      two_apart CH2 NH0: [0.0009, 0, -0.05]
      two_apart CH2 =N-: [0.0017, 0, 0.052]
      two_apart CH2 aN: [0.002, 0, 0.053]
      two_apart CH2 OH: [0.002, 0, 0.007]
      two_apart CH2 OH0: [0.0024, 0, -0.01]
      two_apart CH2 =O: [0.0013, 0, 0.09]
      two_apart CH2 F: [0.0029, 0, 0.098]
      two_apart CH2 SH0: [0.0007, 0, -0.014]
      two_apart CH2 Cl: [-0.0017, 0, -0.002]
      two_apart CH2 Br: [-0.003, 0, -0.081]
      two_apart CH CH0: [-0.0034, 0, -0.068]
      two_apart CH =CH-: [-0.0001, 0, -0.058]
      two_apart CH =C<: [-0.0015, 0, 0.003]
      two_apart CH aCH: [0.0014, 0, -0.032]
      two_apart CH aC: [0.0006, 0, -0.01]
      two_apart CH NH: [-0.001, 0, -0.035]
      two_apart CH NH0: [-0.0006, 0, -0.017]
      two_apart CH OH: [-0.0007, 0, 0.02]
      two_apart CH OH0: [0.0015, 0, -0.013]
      two_apart CH =O: [0.0015, 0, 0.089]
      two_apart CH0 CH0: [-0.0016, 0, -0.054]
      two_apart CH0 =CH-: [0.0014, 0, 0.011]
      two_apart CH0 =C<: [-0.0001, 0, -0.03]
      two_apart CH0 aCH: [0.0026, 0, -0.042]
      two_apart CH0 aC: [-0.0016, 0, -0.035]
      two_apart CH0 NH: [-0.0003, 0, -0.029]
      two_apart CH0 OH: [0.0011, 0, 0.038]
      two_apart CH0 =O: [-0.0014, 0, -0.085]
      two_apart CH0 Cl: [-0.0004, 0, 0.117]
      two_apart =CH2 =C<: [0.0006, 0, 0.047]
      two_apart =CH- =CH-: [0.0014, 0, 0.064]
      two_apart =CH- =C<: [-0.0011, 0, -0.052]
      two_apart =CH- aCH: [0.003, 0, 0.038]
      two_apart =CH- aC: [0.0008, 0, 0.049]
      two_apart =CH- NH: [-0.001, 0, -0.017]
      two_apart =CH- NH0: [0.0007, 0, 0.033]
      two_apart =CH- OH: [0.0014, 0, 0.003]
      two_apart =CH- OH0: [-0.0007, 0, 0.039]
      two_apart =CH- =O: [0.0002, 0, 0.035]
      two_apart =C< =C<: [0.0016, 0, -0.01]
      'two_apart =C< #C-': [0.0005, 0, 0.059]
      two_apart =C< aCH: [0.0021, 0, 0.044]
      two_apart =C< aC: [-0.0018, 0, 0.031]
      two_apart =C< NH2: [-0.0008, 0, 0.082]
      two_apart =C< NH: [0.0001, 0, 0.022]
      two_apart =C< =N-: [0.0005, 0, -0.015]
      two_apart =C< aN: [-0.0012, 0, -0.028]
      two_apart =C< OH: [-0.0025, 0, -0.048]
      two_apart =C< OH0: [0.0002, 0, -0.006]
      two_apart =C< =O: [0.001, 0, 0.014]
      two_apart =C< F: [-0.0008, 0, -0.059]
      two_apart =C< SH0: [-0.001, 0, -0.034]
      two_apart =C< Br: [-0.0015, 0, -0.022]
      'two_apart #C- aCH': [0.0012, 0, 0.025]
      'two_apart #C- aC': [0.0008, 0, 0.019]
      two_apart aCH aCH: [0.0016, 0, -0.003]
      two_apart aCH aC: [-0.0022, 0, 0.006]
      two_apart aCH NH2: [-0.002, 0, -0.034]
      two_apart aCH NH: [-0.0001, 0, -0.036]
      two_apart aCH NH0: [-0.0003, 0, 0.068]
      two_apart aCH =N-: [0.0012, 0, 0.02]
      two_apart aCH aN: [0.0013, 0, 0.035]
      two_apart aCH aN<: [-0.0003, 0, 0.017]
      two_apart aCH OH: [-0.0006, 0, 0.027]
      two_apart aCH OH0: [-0.0007, 0, 0.008]
      two_apart aCH aO: [0.0017, 0, 0.008]
      two_apart aCH F: [-0.0008, 0, 0.008]
      two_apart aCH SH0: [-0.0011, 0, 0.014]
      two_apart aCH aS: [-0.0002, 0, -0.043]
      two_apart aCH Cl: [-0.0023, 0, 0.012]
      two_apart aCH I: [-0.0002, 0, 0.028]
      two_apart aC aC: [0.0012, 0, 0.027]
      two_apart aC NH2: [0.0003, 0, -0.071]
      two_apart aC NH: [-0.0002, 0, -0.011]
      two_apart aC NH0: [0, 0, -0.019]
      two_apart aC =N-: [0.0008, 0, -0.016]
      'two_apart aC #N': [0.0006, 0, 0.002]
      two_apart aC aNH: [0.0006, 0, 0.012]
      two_apart aC aN<: [0.0004, 0, 0.015]
      two_apart aC OH: [-0.0026, 0, -0.014]
      two_apart aC OH0: [0.0011, 0, -0.008]
      two_apart aC aO: [0.0001, 0, 0.034]
      two_apart aC SH0: [-0.0003, 0, 0.024]
      two_apart aC aS: [-0.0011, 0, -0.053]
      two_apart aC Cl: [0.0036, 0, -0.018]
      two_apart aC Br: [0.0034, 0, 0.038]
      two_apart NH2 NH: [-0.0018, 0, -0.05]
      two_apart NH2 aN: [0.0018, 0, 0.057]
      two_apart NH2 =O: [0.0049, 0, 0.093]
      two_apart NH NH: [0.0022, 0, 0.048]
      two_apart NH =N-: [0.0007, 0, 0.041]
      two_apart NH OH0: [-0.0003, 0, 0.015]
      two_apart NH =O: [0.0008, 0, 0.003]
      two_apart NH =S: [0.0007, 0, 0.013]
      two_apart NH0 OH0: [-0.0006, 0, -0.015]
      two_apart NH0 =O: [-0.0017, 0, -0.052]
      two_apart aN aN<: [0.0001, 0, -0.031]
      two_apart aN aS: [0.0007, 0, 0.057]
      two_apart OH =O: [0.0014, 0, 0.035]
      two_apart OH0 OH0: [0.0016, 0, 0.065]
      two_apart OH0 =O: [-0.0005, 0, -0.037]
      two_apart =O Cl: [-0.0021, 0, -0.068]
      two_apart F F: [0.0002, 0, 0.061]
      two_apart Cl Cl: [-0.0009, 0, 0.008]
      junction 3 CH: [-0.0101, 0.0148, 0.03]
      junction 3 CH0: [-0.0018, -0.0106, -0.077]
      junction 3 =C<: [0.0001, 0, -0.234]
      junction 3 aC: [0.0059, 0, -0.143]
      junction 3 NH0: [-0.0006, 0, -0.027]
      junction 3 aN<: [0.0001, 0, -0.122]
      junction 4 CH: [-0.0113, -0.0385, 0.03]
      junction 4 CH0: [-0.003, 0, -0.076]
      junction 4 =C<: [-0.0011, 0, -0.233]
      junction 4 aC: [0.0047, 0.0225, -0.142]
      junction 4 NH0: [-0.0018, 0.0014, -0.026]
      junction 4 aN<: [-0.001, 0, -0.122]
      junction 5 CH: [-0.0161, 0, 0.356]
      junction 5 CH0: [-0.0036, 0, 0.314]
      junction 5 =C<: [-0.0003, 0.0039, 0.046]
      junction 5 aC: [0.0033, 0, 0.114]
      junction 5 NH0: [-0.001, 0.0255, 0.254]
      junction 5 aN<: [-0.0003, 0.0061, 0.158]
      junction 6 CH: [-0.0063, 0, 0.407]
      junction 6 CH0: [0.0039, 0, 0.13]
      junction 6 =C<: [0.0035, 0, -0.097]
      junction 6 aC: [0.0179, 0, -0.026]
      junction 6 NH0: [0.0039, -0.0112, 0.174]
      junction 6 aN<: [0.0047, 0, 0.078]
      ring_site CH2 with NH: [0.0045, 0, 0.084]
      ring_site CH2 with NH0: [-0.0026, 0, 0.288]
      ring_site CH2 with =N-: [0.0095, 0, 0.065]
      ring_site CH2 with OH0: [0.0016, 0, 0.121]
      ring_site CH2 with OH0 OH0: [-0.0063, 0, -0.005]
      ring_site CH2 with SH0: [0.007, 0, 0.032]
      ring_site CH with NH2: [0, -0.0789, 0]
      ring_site CH with NH: [0.006, 0, 0.126]
      ring_site CH with NH0: [0.0011, 0, -0.161]
      ring_site CH with NH0 OH0: [0, -0.0241, 0]
      ring_site CH with OH: [0.0004, 0, 0.071]
      ring_site CH with OH0: [0.0039, 0, -0.007]
      ring_site CH with OH0 OH0: [0.0107, 0, 0.291]
      ring_site CH0 with OH: [-0.0004, 0, 0.239]
      ring_site CH0 with OH0: [0, 0.024, 0]
      ring_site =CH- with NH: [0.0005, 0, 0.046]
      ring_site =CH- with NH0: [0.0011, 0, 0.061]
      ring_site =CH- with OH0: [0.0004, 0, 0.069]
      ring_site =C< with NH: [0, 0.0118, 0]
      ring_site =C< with NH NH =O: [-0.0022, 0, -0.008]
      ring_site =C< with NH NH0 =O: [-0.015, 0, -0.021]
      ring_site =C< with NH =N-: [0, -0.0273, 0]
      ring_site =C< with NH =O: [0.0081, 0, 0.004]
      ring_site =C< with NH0 NH0 =O: [0.008, 0, 0.09]
      ring_site =C< with NH0 =O: [0.0117, 0, 0.084]
      ring_site =C< with =N-: [0.0037, 0, 0.012]
      ring_site =C< with OH: [-0.002, 0, -0.028]
      ring_site =C< with OH0: [-0.004, 0, 0.12]
      ring_site =C< with OH0 =O: [0.027, 0, 0.091]
      ring_site =C< with =O: [0.0169, 0, 0.05]
      ring_site =C< with Cl: [0.003, 0, -0.049]
      ring_site aCH with aN: [-0.0025, 0, 0.075]
      ring_site aCH with aN aN: [0.0004, 0, 0.052]
      ring_site aCH with aN aNH: [0.0018, 0, 0.097]
      ring_site aCH with aN aN<: [-0.0003, 0, -0.062]
      ring_site aCH with aNH: [-0.0101, 0, -0.092]
      ring_site aCH with aN<: [0.0001, 0, 0.059]
      ring_site aCH with aO: [0.0042, 0, 0.112]
      ring_site aCH with aS: [0.001, 0, 0.048]
      ring_site aC with NH2: [-0.0059, 0, -0.254]
      ring_site aC with NH2 aN: [-0.0025, 0, -0.022]
      ring_site aC with NH2 aN aN: [0, 0.0176, 0]
      ring_site aC with NH: [-0.0017, 0, -0.076]
      ring_site aC with NH aN aN: [0, 0.0338, 0]
      ring_site aC with NH0: [-0.0044, 0, 0.079]
      ring_site aC with NH0 aN: [0, -0.0047, 0]
      ring_site aC with =N-: [0.0002, 0, -0.047]
      ring_site aC with aN: [0.0009, 0, -0.141]
      ring_site aC with aN aN: [-0.004, 0, -0.179]
      ring_site aC with aN aN Cl: [0, 0.0097, 0]
      ring_site aC with aN aNH: [0, 0.0524, 0]
      ring_site aC with aN aN<: [0, 0.0013, 0]
      ring_site aC with aN OH: [0.0087, 0, 0.3]
      ring_site aC with aN OH0: [0, -0.0288, 0]
      ring_site aC with aN aS: [-0.0042, 0, 0.026]
      ring_site aC with aN Cl: [0.0016, 0, -0.044]
      ring_site aC with aNH: [-0.0033, 0, -0.303]
      ring_site aC with aN<: [-0.0031, 0, 0.073]
      ring_site aC with OH: [-0.0036, 0, -0.248]
      ring_site aC with OH0: [-0.0006, 0, 0.071]
      ring_site aC with aO: [0.0034, 0, 0.004]
      ring_site aC with F: [0.004, 0, -0.09]
      ring_site aC with SH: [0, -0.095, 0]
      ring_site aC with SH0: [-0.0007, 0, 0.243]
      ring_site aC with aS: [0.005, 0, 0.21]
      ring_site aC with Cl: [0.0021, 0, 0.017]
      ring_site aC with Br: [0.0022, 0, 0.022]
      ring_site aC with I: [-0.0059, 0, 0.023]
      ring_site NH with =CH- =C<: [0.0027, 0, 0.081]
      ring_site NH with =C<: [-0.0027, 0, 0.091]
      ring_site NH with =C< =C<: [-0.0078, 0, 0.069]
      ring_site NH0 with =CH- =C<: [0.0003, 0, 0.065]
      ring_site NH0 with =C<: [-0.0015, 0, -0.18]
      ring_site NH0 with =C< =C<: [-0.0136, 0, -0.008]
      ring_site =N- with =CH- =C<: [0, 0.0296, 0]
      ring_site =N- with =C<: [0.0059, 0, 0.082]
      ring_site =N- with =C< =C<: [0.0074, 0, 0.099]
      ring_site OH0 with =C<: [0.0013, 0, 0.151]
      ring_site OH0 with =C< =C<: [0.027, 0, 0.165]
      ring_site SH0 with =C<: [0.0006, 0, -0.096]
    correction:
      # Places are log(N), H, O, N, S, F, Cl and Br with I; all but the first per heavy atom.
      # A centre at the stretched distance r adds (1 + r) exp(-r) times its numbers times
      # 1, CH3, CH2, CH, CH0, ring atoms, aromatic atoms, double bonds, triple bonds, OH, -O-, =O, NH with NH2, zagreb2 - zagreb1 and wiener/N^2; all but the first per heavy atom.
      stretch: [0.99, 0.8, 3.59, 4.27, 9.93, 4.95, 4.86, 6.51]
      centres:
        - {at: [0, 4, 0, 0, 0, 0, 0, 0], adds: [0.05698, -0.0111, 0.0403, -0.2752, 0.1057, 0.0063, -0.0002, -0.0596, -0.0066, -0.0105, -0.1571, 0.0133, 0.0755, -0.0028, -0.2564]}
        - {at: [0.693, 1, 0, 0, 0, 0, 0, 0], adds: [0.15478, 0.0398, -0.0371, 0.124, 0.3081, 0.0328, 0.013, -0.0589, 0.3062, -0.1139, 0.0407, -0.2306, 0.0135, -0.0196, -0.5993]}
        - {at: [0.693, 1, 0.5, 0, 0, 0, 0, 0], adds: [-0.00122, 0.0102, 0.0032, 0.0198, 0.0683, 0.0269, 0.0033, 0.0032, -0.0761, -0.0616, 0.0404, 0.0516, -0.0105, 0.0009, -0.2227]}
        - {at: [0.693, 2, 0, 0, 0, 0, 0, 0], adds: [0.02901, 0.0233, 0.0114, -0.0053, 0.0795, 0.032, 0.0062, -0.0233, 0.0542, -0.1495, 0.0356, -0.04, -0.1515, -0.0126, -0.3215]}
        - {at: [0.693, 2, 0.5, 0, 0, 0, 0, 0], adds: [0.05534, 0.0331, 0.0119, 0.0767, 0.2487, 0.0262, -0.0062, -0.0355, -0.1296, 0.0421, 0.0827, 0.0724, -0.0244, 0.0029, -0.5795]}
        - {at: [0.693, 3, 0, 0, 0, 0, 0, 0], adds: [-0.07723, -0.0039, 0.0467, -0.1765, -0.0464, 0.0178, 0, -0.0146, -0.1113, -0.1108, -0.0404, 0.0819, -0.1447, -0.0052, -0.1272]}
        - {at: [1.099, 0, 0.667, 0, 0, 0, 0, 0], adds: [-0.08448, -0.0631, 0.0434, -0.1488, -0.4395, 0.0124, 0.0067, 0.0945, -0.2386, -0.183, -0.0002, 0.1954, -0.2497, 0.001, 0.699]}
        - {at: [1.099, 0.667, 0.333, 0, 0, 0, 0, 0], adds: [-0.1187, 0.015, -0.0337, 0.0356, 0.1572, 0.0178, 0.0044, -0.0069, 0.1423, -0.0301, 0.0001, -0.1025, 0.1701, -0.0006, -0.2613]}
        - {at: [1.099, 0.667, 0.667, 0, 0, 0, 0, 0], adds: [-0.1043, -0.0542, 0.043, -0.0919, -0.2636, 0.0108, 0.0031, 0.0578, -0.2368, -0.0984, 0.0251, 0.1736, -0.208, -0.0006, 0.4088]}
        - {at: [1.099, 1.333, 0.333, 0, 0, 0, 0, 0], adds: [0.07387, 0.0356, -0.022, 0.0798, 0.2318, 0.0204, -0.0009, -0.0238, 0.0519, 0.019, 0.0423, -0.0473, 0.1511, 0.0025, -0.4356]}
        - {at: [1.099, 2, 0.333, 0, 0, 0, 0, 0], adds: [0.002, 0.0413, 0.0008, 0.0732, 0.199, 0.0197, -0.0059, -0.0245, -0.0871, 0.0328, 0.0722, 0.0435, 0.0603, 0.0051, -0.4643]}
        - {at: [1.259, 2, 0, 0, 0, 0, 0, 0], adds: [-0.18567, -0.0162, 0.0266, -0.0026, -0.1012, 0.0166, 0.0006, 0.0258, -0.068, -0.1016, 0.0679, 0.0583, -0.2272, -0.0098, 0.0706]}
        - {at: [1.386, 0.5, 0, 0, 0, 0, 0, 0], adds: [-0.07069, -0.0077, -0.0379, 0.1055, 0.2329, 0.0208, 0.0014, -0.0093, 0.3014, 0.0114, 0.0315, -0.1704, 0.0007, -0.0117, -0.2674]}
        - {at: [1.386, 1, 0.5, 0, 0, 0, 0, 0], adds: [0.13977, -0.0262, 0.0079, 0.0065, 0.1038, -0.002, -0.0022, -0.0157, -0.0539, 0.0654, 0.0242, -0.0012, 0.0492, -0.0026, -0.1374]}
        - {at: [1.386, 1.5, 0.5, 0, 0, 0, 0, 0], adds: [0.0756, -0.0024, 0.0086, 0.0563, 0.2058, -0.0005, -0.0055, -0.0381, -0.0901, 0.1098, 0.0527, 0.0138, 0.0737, -0.0005, -0.3516]}
        - {at: [1.388, 2.511, 0, 0, 0, 0, 0, 0], adds: [0.37644, -0.0307, 0.0475, -0.0693, -0.2061, 0.0045, -0.0013, 0.0334, -0.205, -0.0971, 0.0522, 0.1365, -0.2479, -0.0076, 0.1887]}
        - {at: [1.397, 1.494, 0, 0, 0, 0, 0, 0], adds: [-0.02405, -0.0202, 0.004, 0.0551, 0.0032, 0.0166, 0.0008, 0.0202, 0.0698, -0.0448, 0.0646, -0.0204, -0.1506, -0.0111, 0.0324]}
        - {at: [1.502, 1.552, 0.224, 0, 0, 0, 0, 0], adds: [0.28601, 0.0233, -0.0122, 0.0335, 0.02, 0.0128, -0.002, 0.0197, 0.0087, 0.0026, 0.0246, 0.0179, 0.1281, 0.0076, 0.0195]}
        - {at: [1.505, 2, 0.223, 0, 0, 0, 0, 0], adds: [0.13444, 0.0206, 0.0075, 0.0198, -0.0395, 0.008, -0.0034, 0.0196, -0.119, -0.0099, 0.0475, 0.0858, 0.0516, 0.0068, 0.0214]}
        - {at: [1.609, 0.2, 0.4, 0, 0, 0, 0, 0], adds: [0.1361, -0.0334, -0.0117, -0.0554, -0.0368, 0.0003, -0.0005, 0.026, 0.0711, -0.0106, -0.0236, -0.0512, 0.0497, 0, 0.143]}
        - {at: [1.639, 1.1, 0.196, 0, 0, 0, 0, 0], adds: [-0.11008, 0.0111, -0.0256, 0.0122, 0.0133, 0.0148, -0.0015, 0.0329, 0.1278, 0.0103, -0.0133, -0.0309, 0.1574, 0.0082, 0.153]}
        - {at: [1.665, 0.51, 0.5, 0, 0, 0, 0, 0], adds: [-0.11555, -0.0543, 0.0124, -0.0489, -0.0242, -0.0112, -0.0019, 0.0051, -0.0321, 0.0379, 0.0024, -0.0175, -0.0229, -0.0054, 0.118]}
        - {at: [1.715, 0.603, 0.591, 0, 0, 0, 0, 0], adds: [0.19649, -0.0714, 0.0334, -0.0497, -0.0713, -0.0157, -0.0026, 0.004, -0.1267, 0.0395, 0.0299, 0.0317, -0.1408, -0.0094, 0.1644]}
        - {at: [1.742, 1.081, 0.442, 0, 0, 0, 0, 0], adds: [-0.4245, -0.0146, -0.0022, 0.0083, 0.1279, -0.0117, -0.0034, -0.028, 0.0079, 0.1045, 0.0016, -0.0508, 0.1443, -0.0003, -0.1047]}
        - {at: [1.829, 1.504, 0.369, 0, 0, 0, 0, 0], adds: [0.02059, 0.0189, -0.0079, 0.0183, 0.0841, -0.0074, -0.002, -0.0196, -0.0178, 0.0788, -0.0037, -0.0138, 0.2263, 0.0069, -0.0436]}
        - {at: [1.856, 2.066, 0, 0, 0, 0, 0, 0], adds: [-0.23356, -0.0577, 0.0366, -0.008, -0.1819, -0.0139, -0.0007, 0.0332, -0.1666, -0.0035, 0.0597, 0.0995, -0.1717, -0.0113, 0.3011]}
        - {at: [1.908, 1.873, 0.149, 0, 0, 0, 0, 0], adds: [-0.45416, -0.0098, 0.0129, -0.015, -0.1708, -0.0069, 0.0006, 0.0365, -0.1192, -0.0055, 0.0154, 0.0918, 0.0579, 0.0035, 0.353]}
        - {at: [1.913, 1.144, 0, 0, 0, 0, 0, 0], adds: [0.19086, -0.0525, 0.0012, 0.0379, 0.0228, 0.0046, -0.0055, 0.0318, 0.0989, 0.0831, 0.0284, -0.009, -0.0937, -0.0067, 0.1877]}
        - {at: [1.937, 1.101, 0.289, 0, 0, 0, 0, 0], adds: [0.14069, 0.0173, -0.0194, -0.032, -0.0294, 0.0039, -0.0009, 0.0213, 0.0798, 0.0273, -0.0483, -0.0182, 0.2257, 0.0125, 0.2501]}
        - {at: [2.043, 0.583, 0.364, 0, 0, 0, 0, 0], adds: [-0.01134, -0.0078, -0.012, -0.0486, -0.0258, -0.0003, -0.0035, 0.0163, 0.0844, 0.0246, -0.0333, -0.0471, 0.0869, 0.0061, 0.1948]}
        - {at: [2.109, 0.873, 0.467, 0, 0, 0, 0, 0], adds: [0.42915, -0.0228, 0.0071, -0.0062, 0.0643, -0.0183, -0.0034, -0.0313, -0.0009, 0.0831, 0.0088, -0.0628, 0.0352, -0.0045, -0.0127]}
        - {at: [2.141, 1.786, 0, 0, 0, 0, 0, 0], adds: [-0.42541, -0.0667, 0.0253, 0.013, -0.0814, -0.0221, 0.0002, 0.0122, -0.0913, 0.0706, 0.0356, 0.0429, -0.0796, -0.0136, 0.2314]}
        - {at: [2.144, 1.525, 0.118, 0, 0, 0, 0, 0], adds: [1.00013, -0.02, 0.0044, -0.0232, -0.1249, -0.0061, 0.0014, 0.0322, -0.02, 0.032, -0.0198, 0.0472, 0.0902, 0.0026, 0.3955]}
        - {at: [2.155, 1.662, 0.234, 0, 0, 0, 0, 0], adds: [-0.79875, 0.0202, -0.0037, -0.0303, -0.1232, -0.0078, 0.0048, 0.0141, -0.0485, -0.0029, -0.0369, 0.0403, 0.2237, 0.0089, 0.3295]}
        - {at: [2.173, 0.936, 0.115, 0, 0, 0, 0, 0], adds: [-0.6597, -0.0164, -0.0117, -0.032, -0.0523, 0.0138, -0.0052, 0.0508, 0.1192, 0.054, -0.0392, 0.0172, 0.0506, 0.0091, 0.3661]}
        - {at: [2.249, 1.214, 0.212, 0, 0, 0, 0, 0], adds: [0.36329, 0.0197, -0.0123, -0.0571, -0.1247, 0.0067, 0.0024, 0.0338, 0.0549, -0.0072, -0.0662, 0.0235, 0.1904, 0.0133, 0.4286]}
        - {at: [2.262, 1.082, 0.366, 0, 0, 0, 0, 0], adds: [-0.58294, 0.0225, -0.0085, -0.0288, -0.0208, -0.005, 0.0012, -0.0103, 0.0371, 0.0158, -0.0361, -0.0369, 0.1622, 0.007, 0.166]}
        - {at: [2.313, 0.574, 0.594, 0, 0, 0, 0, 0], adds: [-0.03034, -0.0551, 0.0327, 0.011, 0.0126, -0.0242, -0.0055, -0.0331, -0.099, 0.0629, 0.0738, -0.0334, -0.2263, -0.0157, -0.0388]}
        - {at: [2.327, 0.673, 0.24, 0, 0, 0, 0, 0], adds: [-0.27458, 0.0203, -0.0171, -0.0714, -0.1185, 0.0207, -0.0035, 0.0519, 0.1077, -0.0261, -0.0588, 0.0172, 0.07, 0.0165, 0.3952]}
        - {at: [2.354, 1.197, 0, 0, 0, 0, 0, 0], adds: [-0.33661, -0.0599, 0.0063, 0.0219, 0.0748, -0.0073, -0.0048, 0.0058, 0.0661, 0.1421, 0.0025, -0.0126, -0.0438, -0.0086, 0.0979]}
        - {at: [2.456, 1.885, 0.087, 0, 0, 0, 0, 0], adds: [0.70629, -0.0303, 0.0107, 0.0044, -0.0355, -0.0308, 0.0089, -0.0269, -0.0804, 0.0502, -0.01, -0.0059, 0.1298, -0.0122, 0.1045]}
        - {at: [2.462, 1.14, 0.086, 0, 0, 0, 0, 0], adds: [0.83562, -0.0215, -0.0034, -0.0198, 0.0085, 0.0027, -0.0011, 0.0142, 0.0807, 0.0795, -0.04, -0.0011, 0.0587, 0.0014, 0.2115]}
        - {at: [2.467, 2.05, 0, 0, 0, 0, 0, 0], adds: [-0.1228, -0.062, 0.0215, 0.0272, 0.012, -0.0408, 0.0069, -0.0395, -0.1113, 0.0874, 0.0224, -0.0163, 0.0311, -0.022, -0.0247]}
        - {at: [2.477, 0.478, 0.48, 0, 0, 0, 0, 0], adds: [-0.42139, -0.017, 0.0149, 0.0044, -0.0138, -0.0103, -0.0048, -0.0192, -0.0295, 0.0099, 0.0524, -0.044, -0.1756, -0.0074, 0.0041]}
        - {at: [2.496, 1.378, 0.301, 0, 0, 0, 0, 0], adds: [0.39599, 0.0471, -0.0107, -0.0332, -0.0775, -0.0026, 0.0087, -0.0139, 0.0119, -0.0439, -0.0542, -0.0158, 0.2196, 0.0078, 0.2161]}
        - {at: [2.506, 0.977, 0.477, 0, 0, 0, 0, 0], adds: [0.28867, 0.0048, 0.0098, 0.025, 0.0487, -0.0159, -0.0005, -0.0485, -0.0263, 0.0274, 0.0369, -0.0663, -0.0415, -0.0071, -0.0877]}
        - {at: [2.551, 0.99, 0.17, 0, 0, 0, 0, 0], adds: [-0.29981, 0.0209, -0.0117, -0.0545, -0.0702, 0.0162, 0.0014, 0.0261, 0.0895, -0.008, -0.0649, 0.0133, 0.0969, 0.0111, 0.3043]}
        - {at: [2.597, 1.599, 0.159, 0, 0, 0, 0, 0], adds: [-0.91262, 0.0126, -0.0053, -0.0161, -0.0263, -0.0148, 0.0117, -0.0284, -0.0007, 0.0039, -0.0514, -0.0276, 0.2184, -0.003, 0.123]}
        - {at: [2.602, 0.615, 0.325, 0, 0, 0, 0, 0], adds: [0.39491, 0.0371, -0.0072, -0.0439, -0.1122, 0.0177, -0.0011, 0.0223, 0.0463, -0.0757, -0.0169, 0.0036, -0.041, 0.0103, 0.2332]}
        - {at: [2.641, 0.783, 0.24, 0, 0, 0, 0, 0], adds: [-0.08006, 0.0434, -0.0127, -0.0599, -0.1126, 0.0243, 0.001, 0.0307, 0.0767, -0.0699, -0.0515, 0.0195, 0.035, 0.0142, 0.2957]}
        - {at: [2.687, 0.859, 0.03, 0, 0, 0, 0, 0], adds: [-0.32136, -0.0315, -0.0044, 0.0124, 0.1499, 0.0066, -0.0068, -0.0033, 0.1137, 0.1356, -0.0163, -0.0276, -0.037, -0.0029, -0.0769]}
        - {at: [2.736, 1.413, 0.047, 0, 0, 0, 0, 0], adds: [-0.19766, -0.028, -0.0013, 0.0258, 0.1496, -0.0182, 0.0059, -0.0507, 0.0529, 0.1095, -0.0254, -0.0736, 0.1069, -0.0139, -0.1549]}
        - {at: [2.821, 0.706, 0.141, 0, 0, 0, 0, 0], adds: [0.12843, 0.0221, -0.0113, -0.0291, 0.0163, 0.0251, -0.0029, 0.0173, 0.0997, 0.0026, -0.0353, 0.0062, -0.0273, 0.0085, 0.067]}
        - {at: [2.908, 1.029, 0.335, 0, 0, 0, 0, 0], adds: [-0.2995, 0.0664, -0.0078, 0.0002, -0.0492, 0.0111, 0.0084, -0.0271, 0.0166, -0.113, -0.0063, -0.0328, 0.0175, 0.0029, 0.0134]}
        - {at: [2.934, 1.933, 0.018, 0, 0, 0, 0, 0], adds: [0.33987, -0.0332, 0.0007, 0.0626, 0.2151, -0.0437, 0.014, -0.1028, -0.0119, 0.1037, -0.0045, -0.1294, 0.1735, -0.0278, -0.4271]}
        - {at: [2.954, 1.402, 0.198, 0, 0, 0, 0, 0], adds: [0.6833, 0.0487, -0.0146, 0.0031, 0.0537, -0.0029, 0.0152, -0.057, 0.0481, -0.0494, -0.0492, -0.0742, 0.1939, -0.0043, -0.1171]}
        - {at: [2.964, 0.554, 0.238, 0, 0, 0, 0, 0], adds: [0.47881, 0.0526, -0.0095, -0.0255, -0.067, 0.0315, -0.0008, 0.0199, 0.0518, -0.0963, -0.0071, 0.0202, -0.1047, 0.0102, 0.0779]}
        - {at: [2.985, 0.405, 0.352, 0, 0, 0, 0, 0], adds: [0.15526, 0.0478, 0.0004, 0.0063, -0.0878, 0.0228, -0.0018, 0.0082, -0.0075, -0.1195, 0.0479, 0.0097, -0.22, 0.0038, 0.0174]}
        - {at: [3.007, 0.688, 0.028, 0, 0, 0, 0, 0], adds: [0.01402, -0.0138, -0.0074, 0.0281, 0.2094, 0.0111, -0.0066, -0.0208, 0.108, 0.1183, -0.0039, -0.0422, -0.0673, -0.0039, -0.2874]}
        - {at: [3.026, 1.716, 0.096, 0, 0, 0, 0, 0], adds: [0.01674, 0.0049, -0.01, 0.0482, 0.2009, -0.0291, 0.0167, -0.1008, 0.0329, 0.0485, -0.0293, -0.1344, 0.2252, -0.0205, -0.4018]}
        - {at: [3.046, 0.927, 0.454, 0, 0, 0, 0, 0], adds: [0.21408, 0.0467, 0.006, 0.0597, 0.0132, -0.0001, 0.0042, -0.0517, -0.0411, -0.0861, 0.0706, -0.055, -0.1526, -0.0081, -0.1979]}
        - {at: [3.058, 0.85, 0.19, 0, 0, 0, 0, 0], adds: [-1.23273, 0.0518, -0.0127, -0.009, 0.0265, 0.0227, 0.0048, -0.0149, 0.0738, -0.0632, -0.0267, -0.0235, -0.0004, 0.0042, -0.0714]}
        - {at: [3.068, 1.243, 0.095, 0, 0, 0, 0, 0], adds: [0.1552, 0.0145, -0.0122, 0.0312, 0.1978, -0.005, 0.0093, -0.0696, 0.0878, 0.0477, -0.033, -0.1017, 0.1217, -0.0112, -0.3378]}
        - {at: [3.178, 0.25, 0.5, 0, 0, 0, 0, 0], adds: [-0.13857, 0.0203, 0.0171, 0.0681, -0.0283, 0.0052, -0.0038, -0.0227, -0.0818, -0.0858, 0.1228, -0.0155, -0.3651, -0.0101, -0.186]}
        - {at: [1.491, 1.031, 0.015, 0.03, 0, 0, 0, 0.41], adds: [0.07165, 0.0076, -0.0174, -0.0172, 0.0233, -0.0114, 0.0027, -0.0042, 0.0415, -0.0805, -0.0308, -0.0257, 0.0429, 0.0001, -0.1721]}
        - {at: [1.512, 0.515, 0, 0, 0, 0, 0.288, 0.359], adds: [0.03369, 0.0354, 0.0308, -0.0203, 0.1972, -0.0043, 0.0011, -0.1125, -0.0353, 0.0648, -0.0415, -0.1644, -0.0233, 0.0294, -0.1414]}
        - {at: [1.521, 1.194, 0, 0, 0.472, 0, 0, 0], adds: [0.0055, 0.0562, -0.0351, 0.0737, 0.1752, 0.022, -0.0242, -0.0031, 0.3634, 0.0745, -0.163, -0.2774, 0.0734, -0.0141, -0.1376]}
        - {at: [1.522, 0.286, 0, 0, 0.69, 0, 0, 0], adds: [0.02128, -0.0675, 0.0485, -0.0231, -0.099, -0.0026, 0.0033, -0.1037, -0.056, -0.0343, 0.0088, 0.0647, -0.0956, 0.0012, 0.1231]}
        - {at: [1.538, 0.699, 0.199, 0, 0, 0.354, 0.008, 0], adds: [0.18713, 0.0296, -0.0563, 0.0494, 0.0752, -0.033, -0.022, 0.0575, -0.2114, 0.0969, 0.0616, -0.1486, 0.1818, 0.0054, -0.6582]}
        - {at: [1.554, 0.263, 0, 0, 0, 0, 0.025, 0.682], adds: [0.01483, -0.0734, 0.0373, -0.1369, 0.0908, 0.0078, -0.0155, 0.0703, 0.152, 0.3327, -0.1702, -0.0522, -0.0265, 0.0036, -0.2856]}
        - {at: [1.613, 0.113, 0, 0, 0, 0.079, 0.44, 0.224], adds: [-0.02268, 0.0498, 0.0395, -0.0123, 0.0996, -0.0006, 0.0089, -0.1181, -0.1092, 0.0429, 0.0136, -0.1193, 0.0651, 0.0252, -0.0773]}
        - {at: [1.747, 0.889, 0.033, 0.518, 0, 0, 0.003, 0], adds: [-0.06402, 0.1333, -0.0093, 0.0332, -0.2017, -0.0171, 0.027, -0.0404, 0.0349, -0.2532, -0.3269, -0.058, -0.0196, 0.0216, 0.0106]}
        - {at: [1.797, 0.919, 0.14, 0.005, 0, 0.006, 0.284, 0], adds: [0.05414, -0.0088, -0.0142, 0.0238, -0.168, -0.0111, 0.0016, 0.0417, -0.0965, -0.0283, 0.1358, 0.0849, 0.1619, -0.0107, -0.2415]}
        - {at: [1.848, 0.141, 0, 0, 0, 0.432, 0.062, 0.213], adds: [-0.2428, 0.0743, 0.05, 0.0063, 0.1733, 0.0476, 0.022, -0.086, 0.1539, 0.1007, -0.1255, 0.0398, 0.1514, -0.0095, 0.7141]}
        - {at: [1.876, 1.108, 0.041, 0.108, 0.275, 0, 0, 0], adds: [0.07106, -0.0127, -0.0333, 0.0089, 0.0387, -0.0026, -0.0088, 0.0482, -0.0757, -0.0162, -0.0442, -0.0867, 0.087, 0.0045, -0.2703]}
        - {at: [1.92, 0.849, 0.016, 0.381, 0.15, 0, 0, 0], adds: [0.06583, 0.0357, -0.0101, -0.0092, -0.1832, -0.0206, 0.0183, 0.0062, -0.1931, -0.1921, -0.1746, 0.0242, -0.0009, 0.0247, -0.0992]}
        - {at: [1.938, 0.212, 0.054, 0, 0, 0.061, 0, 0.522], adds: [-0.00899, -0.0314, 0.0086, -0.0911, 0.0312, 0.0003, -0.0051, 0.0443, 0.1121, 0.1198, -0.1145, -0.022, 0.0331, 0.0006, -0.1852]}
        - {at: [1.954, 0.212, 0.01, 0, 0, 0.418, 0.245, 0], adds: [-0.06661, 0.0468, -0.0059, 0.0154, -0.0218, -0.0048, -0.0019, 0.0234, -0.1579, 0.0928, 0.0234, -0.0126, 0.2156, -0.0045, -0.115]}
        - {at: [2.013, 0.939, 0.262, 0.207, 0, 0.003, 0.004, 0], adds: [-0.02151, 0.0511, -0.0063, -0.0068, -0.1243, -0.0081, 0.0008, 0.0173, 0.0239, -0.0289, -0.1738, 0.0145, 0.0052, 0.0227, 0.1881]}
        - {at: [2.058, 1.382, 0.023, 0, 0, 0, 0.005, 0.173], adds: [-0.12797, -0.0209, -0.0082, 0.0807, 0.0074, -0.0123, 0.0036, -0.0262, -0.0245, -0.1016, 0.1074, 0.1098, -0.07, -0.0128, 0.2506]}
        - {at: [2.109, 1.158, 0.064, 0.036, 0.149, 0, 0.014, 0], adds: [0.0424, -0.0909, -0.0014, -0.0081, 0.0013, -0.0156, -0.0045, 0.039, -0.2649, 0.0408, 0.08, 0.0932, -0.0253, 0.0091, -0.1685]}
        - {at: [2.121, 0.223, 0.033, 0.01, 0.003, 0.021, 0.536, 0], adds: [0.02877, 0.0198, -0.0074, -0.0086, -0.3, -0.0149, 0.0152, 0.0217, -0.1954, -0.1452, 0.1425, 0.1022, 0.2373, -0.0105, -0.2225]}
        - {at: [2.144, 0.394, 0.086, 0.022, 0.119, 0, 0.014, 0.154], adds: [-0.03235, -0.0726, -0.0084, 0.0371, 0.0321, -0.0073, -0.0012, 0.0046, -0.1814, -0.0574, 0.149, 0.1744, -0.0898, 0.0034, 0.0624]}
        - {at: [2.205, 1.634, 0.041, 0.131, 0, 0.006, 0.012, 0], adds: [-0.24771, -0.0225, 0.0199, 0.0198, -0.1004, -0.0252, 0.0003, 0.0076, -0.0746, 0.0581, -0.0737, 0.0461, -0.0839, 0.0011, 0.184]}
        - {at: [2.227, 0.528, 0.031, 0.156, 0, 0.015, 0.017, 0.14], adds: [-0.00371, 0.0046, -0.0098, 0.0923, 0.0325, -0.0077, -0.004, -0.0148, 0.0313, -0.0437, 0.0018, 0.1092, -0.1814, 0.003, 0.1636]}
        - {at: [2.286, 0.47, 0.043, 0.167, 0.002, 0.009, 0.163, 0.003], adds: [0.05409, -0.0091, -0.002, 0.0471, -0.0757, -0.0122, -0.0108, 0.041, -0.0286, 0.0774, -0.0107, 0.0886, -0.1165, 0.0045, -0.1752]}
        - {at: [2.358, 0.113, 0.028, 0.005, 0, 0.626, 0.013, 0.006], adds: [-0.09346, 0.074, 0.0435, -0.0461, -0.073, 0.0441, 0.0143, 0.0088, -0.0128, 0.068, -0.1229, 0.1103, 0.1363, -0.0032, 0.7775]}
        - {at: [2.365, 0.323, 0.094, 0.012, 0.007, 0, 0, 0.328], adds: [0.01542, 0.0049, -0.0235, 0.0398, -0.0095, -0.0085, 0.0044, -0.0128, -0.0011, -0.1607, 0.0668, 0.0994, -0.0232, -0.0059, 0.0863]}
        - {at: [2.464, 0.664, 0.123, 0.023, 0, 0.007, 0.01, 0.109], adds: [0.05412, -0.0038, -0.0155, 0.0313, -0.0079, 0.0084, -0.005, 0.0126, 0.0495, -0.0459, 0.0461, 0.116, -0.0814, 0.0028, 0.3036]}
        - {at: [2.48, 0.761, 0.045, 0.276, 0.004, 0.003, 0.007, 0.001], adds: [0.01552, 0.0385, 0.006, 0.0451, -0.0463, -0.0165, -0.0013, -0.005, 0.0087, 0.02, -0.1978, 0.0223, -0.1867, 0.0183, -0.04]}
        - {at: [2.542, 0.509, 0.089, 0.046, 0.003, 0.155, 0.021, 0.006], adds: [0.29184, -0.0164, -0.0341, 0.0311, 0.0615, -0.0193, -0.0322, 0.0752, -0.123, 0.17, 0.0482, -0.032, -0.0848, 0.0131, -0.4345]}
        - {at: [2.547, 0.275, 0.068, 0.035, 0.001, 0.331, 0.007, 0.006], adds: [0.07012, 0.0094, -0.0347, 0.0464, 0.0761, -0.0282, -0.0322, 0.0733, -0.2427, 0.1954, 0.0617, -0.0677, 0.0066, 0.0086, -0.5333]}
        - {at: [2.549, 0.759, 0.088, 0.099, 0.088, 0.001, 0.009, 0], adds: [-0.01542, -0.0622, 0.0049, -0.01, -0.0028, -0.0091, -0.0072, 0.0316, -0.1698, 0.0728, 0.0095, 0.1107, -0.1179, 0.016, -0.0739]}
        - {at: [2.595, 0.44, 0.104, 0.014, 0.002, 0.001, 0.205, 0.003], adds: [0.03619, -0.023, -0.0082, 0.0138, -0.1053, -0.0005, -0.01, 0.0562, -0.0554, 0.0487, 0.1084, 0.117, -0.0168, -0.005, -0.1862]}
        - {at: [2.7, 0.804, 0.209, 0.08, 0.001, 0.004, 0.016, 0.003], adds: [-0.14361, 0.0431, -0.0071, -0.0377, -0.0998, 0.0157, -0.0019, 0.027, 0.0458, -0.0358, -0.0834, 0.0402, -0.0334, 0.0168, 0.1964]}
        - {at: [2.883, 0.952, 0.06, 0.09, 0.003, 0.002, 0.016, 0.001], adds: [0.39121, -0.0029, -0.0005, 0.026, 0.1285, -0.0024, -0.0039, -0.022, 0.0605, 0.1077, -0.0646, -0.0172, -0.0625, 0.0016, -0.1976]}
