# An isosift model: prediction = link(sum). An exponential link is exp(sum) + shift.
# The first part that suits the formula gives the sum. With N heavy atoms, its constants
# multiply [1, sqrt(N), log(N), N], and each feature adds its value times [1, 1/sqrt(N), 1/N].
# Errors are cross-validated. An interval holds 90% of the rows that were left out.
version: 3
name: logp
description: Octanol-water log P
source: "Fitted to the PHYSPROP database (Syracuse Research Corporation, US EPA EPI Suite), as published in USEtox/PyEPISuite at a4ac1c33; the CRC Handbook, as tabulated in CalebBell/chemicals at 82faef90"
target: logp
link: {function: exponential, shift: -34}
domain:
  elements: [C, "N", O, F, S, Cl, Br, I]
  families: []
  carbons: 1..22
  hetero_atoms: 0..12
  structure:
    crowding: 8
    most_rings: 6
    groups: [CH4, CH3, CH2, CH, CH0, =CH2, =CH-, =C<, =C=, '#CH', '#C-', aCH, aC, NH2, NH, NH0, =NH, =N-, '#N', aN, aNH, aN<, OH, OH0, =O, aO, F, SH, SH0, =S, aS, Cl, Br, I]
    ring_atoms: [CH2, CH, CH0, =CH-, =C<, aCH, aC, NH, NH0, =N-, aN, aNH, aN<, OH0, aO, SH0, aS]
    rings: [3, 4, 5, 6, 7, 8, 12]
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
      - single CH3 aN<
      - single CH3 OH
      - single CH3 OH0
      - single CH3 F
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
      - single CH SH0
      - single CH Cl
      - single CH Br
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
      - single CH0 SH0
      - single CH0 Cl
      - single CH0 Br
      - single =CH- =CH-
      - single =CH- =C<
      - 'single =CH- #C-'
      - single =CH- aC
      - single =CH- NH
      - single =CH- NH0
      - single =CH- =N-
      - single =CH- aN<
      - single =CH- OH0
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
      - single =C< SH0
      - single =C< Cl
      - single =C< Br
      - single =C< I
      - 'single #C- aC'
      - 'single #C- =N-'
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
      - single NH NH0
      - single NH =N-
      - single NH OH
      - single NH0 NH0
      - single NH0 =N-
      - single NH0 OH0
      - single NH0 SH0
      - single =N- OH
      - single =N- OH0
      - single OH0 OH0
      - single SH0 SH0
      - double =CH2 =CH2
      - double =CH2 =CH-
      - double =CH2 =C<
      - double =CH2 =O
      - double =CH- =CH-
      - double =CH- =C<
      - double =CH- =N-
      - double =CH- =O
      - double =C< =C<
      - double =C< =NH
      - double =C< =N-
      - double =C< =O
      - double =C< =S
      - double =C= =N-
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
    junctions: [3 CH, 4 CH, 4 NH0, 5 CH, 5 CH0, 5 =C<, 5 aC, 5 NH0, 5 aN<, 6 CH, 6 CH0, 6 =C<, 6 aC, 6 NH0]
    small_ring_atoms: [CH2, CH, CH0, =C<, NH, NH0, OH0]
    ring_sites: [=C< with =N-, =C< with =N- =O, =C< with =N- OH, =C< with =N- OH0, =C< with =O, =C< with =O SH0, =C< with Br, =C< with Cl, =C< with F, =C< with I, =C< with NH, =C< with NH =N-, =C< with NH =N- =O, =C< with NH =O, =C< with NH =S, =C< with NH NH =O, =C< with NH NH =S, =C< with NH NH0, =C< with NH NH0 =O, =C< with NH0, =C< with NH0 =N-, =C< with NH0 =N- =O, =C< with NH0 =N- SH0, =C< with NH0 =O, =C< with NH0 NH0 =O, =C< with NH0 OH0 =O, =C< with NH2, =C< with NH2 =N-, =C< with NH2 NH =N-, =C< with OH, =C< with OH0, =C< with OH0 =O, =C< with SH0, =C< with SH0 =S, =CH- with =N-, =CH- with NH, =CH- with NH =N-, =CH- with NH0, =CH- with OH0, =CH- with SH0, =CH- with aN<, CH with =N- OH, CH with NH OH0, CH with NH0 OH0, CH with NH0 SH0, CH with OH0 OH0, CH with aN< OH0, CH0 with Cl Cl, CH0 with OH0 Cl, CH0 with OH0 OH0, CH2 with OH0 OH0, aC with =N- aN, aC with =N- aN<, aC with NH aN, aC with NH aN aN, aC with NH aN<, aC with NH aS, aC with NH0 aN, aC with NH0 aN aN, aC with NH0 aN aS, aC with NH2 aN, aC with NH2 aN aN, aC with NH2 aN aN<, aC with NH2 aN aNH, aC with NH2 aN aO, aC with NH2 aN aS, aC with aN Br, aC with aN Cl, aC with aN F, aC with aN OH, aC with aN OH0, aC with aN OH0 aS, aC with aN SH0, aC with aN aN, aC with aN aN Cl, aC with aN aN OH0, aC with aN aN SH0, aC with aN aN<, aC with aN aNH, aC with aN aO, aC with aN aS, aCH with aN aN, aCH with aN aN<, aCH with aN aNH, aCH with aN aO, aCH with aN aS]
    by_hetero_atoms:
      1:
        groups: [NH2, NH2, NH2, NH, NH, NH, NH0, NH0, NH0, =NH, =N-, =N-, =N-, '#N', '#N', aN, aN, aN, aN, aNH, aN<, OH, OH, OH, OH, OH, OH0, OH0, OH0, OH0, OH0, =O, =O, =O, =O, aO, F, F, F, F, F, F, F, SH, SH0, SH0, =S, =S, aS, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Br, Br, Br, Br, Br, I, I]
        sites: ['#C- with #N', '#C- with =N- #N', =C< with =N-, =C< with =N- =O, =C< with =N- OH, =C< with =N- OH0, =C< with =N- SH0, =C< with =NH, =C< with =O, =C< with =O SH0, =C< with Br, =C< with Cl, =C< with Cl Cl, =C< with F, =C< with I, =C< with NH, =C< with NH =N-, =C< with NH =N- =O, =C< with NH =O, =C< with NH =S, =C< with NH NH =N-, =C< with NH NH =NH, =C< with NH NH =O, =C< with NH NH =S, =C< with NH NH0, =C< with NH NH0 =O, =C< with NH NH0 =S, =C< with NH OH0 =O, =C< with NH0, =C< with NH0 =N-, =C< with NH0 =N- =O, =C< with NH0 =N- SH0, =C< with NH0 =O, =C< with NH0 =O SH0, =C< with NH0 NH0 =O, =C< with NH0 OH0 =O, =C< with NH0 SH0 =S, =C< with NH2, =C< with NH2 =N-, =C< with NH2 =O, =C< with NH2 =S, =C< with NH2 NH =N-, =C< with NH2 NH =NH, =C< with NH2 NH =O, =C< with NH2 NH =S, =C< with NH2 NH0 =O, =C< with NH2 NH2 =N-, =C< with NH2 OH0 =O, =C< with OH, =C< with OH =O, =C< with OH0, =C< with OH0 =O, =C< with OH0 OH0 =O, =C< with SH0, =C< with SH0 =S, =C= with =N- =S, =CH- with =N-, =CH- with =O, =CH- with Br, =CH- with Cl, =CH- with NH, =CH- with NH =N-, =CH- with NH =O, =CH- with NH0, =CH- with NH0 =N-, =CH- with OH0, =CH- with OH0 =O, =CH- with SH0, =CH- with aN<, CH with =N- OH, CH with Cl Cl, CH with NH OH0, CH with NH0 OH0, CH with NH0 SH0, CH with OH0 F F, CH with OH0 OH0, CH with aN< OH0, CH0 with Cl Cl, CH0 with Cl Cl Cl, CH0 with F F, CH0 with F F F, CH0 with OH0 Cl, CH0 with OH0 OH0, CH0 with SH0 Cl Cl Cl, CH2 with NH0 OH0, CH2 with OH0 OH0, CH2 with aN< OH0, aC with =N- aN, aC with =N- aN<, aC with NH aN, aC with NH aN aN, aC with NH aN<, aC with NH aS, aC with NH0 aN, aC with NH0 aN aN, aC with NH0 aN aS, aC with NH2 aN, aC with NH2 aN aN, aC with NH2 aN aN<, aC with NH2 aN aNH, aC with NH2 aN aO, aC with NH2 aN aS, aC with aN Br, aC with aN Cl, aC with aN F, aC with aN OH, aC with aN OH0, aC with aN OH0 aS, aC with aN SH0, aC with aN aN, aC with aN aN Cl, aC with aN aN OH0, aC with aN aN SH0, aC with aN aN<, aC with aN aNH, aC with aN aO, aC with aN aS, aCH with aN aN, aCH with aN aN<, aCH with aN aNH, aCH with aN aO, aCH with aN aS]
      2:
        groups: [NH2, NH2, NH2, NH, NH, NH, NH0, NH0, NH0, =NH, =N-, =N-, =N-, '#N', '#N', aN, aN, aN, aN, aNH, aN<, OH, OH, OH, OH, OH, OH0, OH0, OH0, OH0, OH0, =O, =O, =O, =O, aO, F, F, F, F, F, F, F, SH, SH0, SH0, =S, =S, aS, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Br, Br, Br, Br, Br, I, I]
        sites: ['#C- with #N', '#C- with =N- #N', =C< with =N-, =C< with =N- =O, =C< with =N- OH, =C< with =N- OH0, =C< with =N- SH0, =C< with =O, =C< with =O SH0, =C< with Br, =C< with Cl, =C< with Cl Cl, =C< with F, =C< with I, =C< with NH, =C< with NH =N-, =C< with NH =N- =O, =C< with NH =O, =C< with NH =S, =C< with NH NH =N-, =C< with NH NH =NH, =C< with NH NH =O, =C< with NH NH =S, =C< with NH NH0, =C< with NH NH0 =O, =C< with NH NH0 =S, =C< with NH OH0 =O, =C< with NH0, =C< with NH0 =N-, =C< with NH0 =N- =O, =C< with NH0 =N- SH0, =C< with NH0 =O, =C< with NH0 =O SH0, =C< with NH0 NH0 =O, =C< with NH0 OH0 =O, =C< with NH0 SH0 =S, =C< with NH2, =C< with NH2 =N-, =C< with NH2 =O, =C< with NH2 =S, =C< with NH2 NH =N-, =C< with NH2 NH =NH, =C< with NH2 NH =O, =C< with NH2 NH =S, =C< with NH2 NH0 =O, =C< with NH2 NH2 =N-, =C< with NH2 OH0 =O, =C< with OH, =C< with OH =O, =C< with OH0, =C< with OH0 =O, =C< with OH0 OH0 =O, =C< with SH0, =C< with SH0 =S, =C= with =N- =S, =CH- with =N-, =CH- with =O, =CH- with Cl, =CH- with NH, =CH- with NH =N-, =CH- with NH =O, =CH- with NH0, =CH- with NH0 =N-, =CH- with OH0, =CH- with OH0 =O, =CH- with SH0, =CH- with aN<, CH with =N- OH, CH with Cl Cl, CH with NH OH0, CH with NH0 OH0, CH with NH0 SH0, CH with OH0 F F, CH with OH0 OH0, CH with aN< OH0, CH0 with Cl Cl, CH0 with Cl Cl Cl, CH0 with F F, CH0 with F F F, CH0 with OH0 Cl, CH0 with OH0 OH0, CH0 with SH0 Cl Cl Cl, CH2 with NH0 OH0, CH2 with OH0 OH0, CH2 with aN< OH0, aC with =N- aN, aC with =N- aN<, aC with NH aN, aC with NH aN aN, aC with NH aN<, aC with NH aS, aC with NH0 aN, aC with NH0 aN aN, aC with NH0 aN aS, aC with NH2 aN, aC with NH2 aN aN, aC with NH2 aN aN<, aC with NH2 aN aNH, aC with NH2 aN aO, aC with NH2 aN aS, aC with aN Br, aC with aN Cl, aC with aN F, aC with aN OH, aC with aN OH0, aC with aN OH0 aS, aC with aN SH0, aC with aN aN, aC with aN aN Cl, aC with aN aN OH0, aC with aN aN SH0, aC with aN aN<, aC with aN aNH, aC with aN aO, aC with aN aS, aCH with aN aN, aCH with aN aN<, aCH with aN aNH, aCH with aN aO, aCH with aN aS]
      3:
        groups: [NH2, NH2, NH2, NH, NH, NH, NH0, NH0, NH0, =NH, =N-, =N-, =N-, '#N', '#N', aN, aN, aN, aN, aNH, aN<, OH, OH, OH, OH, OH, OH0, OH0, OH0, OH0, OH0, =O, =O, =O, =O, aO, F, F, F, F, F, F, F, SH, SH0, SH0, =S, =S, aS, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Br, Br, Br, Br, Br, I, I]
        sites: ['#C- with #N', '#C- with =N- #N', =C< with =N-, =C< with =N- =O, =C< with =N- OH, =C< with =N- OH0, =C< with =N- SH0, =C< with =O, =C< with =O SH0, =C< with Br, =C< with Cl, =C< with Cl Cl, =C< with F, =C< with I, =C< with NH, =C< with NH =N-, =C< with NH =N- =O, =C< with NH =O, =C< with NH =S, =C< with NH NH =N-, =C< with NH NH =NH, =C< with NH NH =O, =C< with NH NH =S, =C< with NH NH0, =C< with NH NH0 =O, =C< with NH NH0 =S, =C< with NH OH0 =O, =C< with NH0, =C< with NH0 =N-, =C< with NH0 =N- =O, =C< with NH0 =N- SH0, =C< with NH0 =O, =C< with NH0 =O SH0, =C< with NH0 NH0 =O, =C< with NH0 OH0 =O, =C< with NH0 SH0 =S, =C< with NH2, =C< with NH2 =N-, =C< with NH2 =O, =C< with NH2 =S, =C< with NH2 NH =N-, =C< with NH2 NH =NH, =C< with NH2 NH =O, =C< with NH2 NH =S, =C< with NH2 NH0 =O, =C< with NH2 NH2 =N-, =C< with NH2 OH0 =O, =C< with OH, =C< with OH =O, =C< with OH0, =C< with OH0 =O, =C< with OH0 OH0 =O, =C< with SH0, =C< with SH0 =S, =C= with =N- =S, =CH- with =N-, =CH- with =O, =CH- with NH, =CH- with NH =N-, =CH- with NH =O, =CH- with NH0, =CH- with NH0 =N-, =CH- with OH0, =CH- with SH0, CH with =N- OH, CH with Cl Cl, CH with NH OH0, CH with NH0 OH0, CH with NH0 SH0, CH with OH0 F F, CH with OH0 OH0, CH with aN< OH0, CH0 with Cl Cl, CH0 with Cl Cl Cl, CH0 with F F, CH0 with F F F, CH0 with OH0 Cl, CH0 with OH0 OH0, CH0 with SH0 Cl Cl Cl, CH2 with NH0 OH0, CH2 with OH0 OH0, CH2 with aN< OH0, aC with =N- aN, aC with =N- aN<, aC with NH aN, aC with NH aN aN, aC with NH aN<, aC with NH aS, aC with NH0 aN, aC with NH0 aN aN, aC with NH0 aN aS, aC with NH2 aN, aC with NH2 aN aN, aC with NH2 aN aN<, aC with NH2 aN aNH, aC with NH2 aN aO, aC with NH2 aN aS, aC with aN Cl, aC with aN F, aC with aN OH, aC with aN OH0, aC with aN OH0 aS, aC with aN SH0, aC with aN aN, aC with aN aN Cl, aC with aN aN OH0, aC with aN aN SH0, aC with aN aN<, aC with aN aNH, aC with aN aS, aCH with aN aN, aCH with aN aN<, aCH with aN aNH, aCH with aN aS]
      4:
        groups: [NH2, NH2, NH2, NH, NH, NH, NH0, NH0, NH0, =NH, =N-, =N-, =N-, '#N', '#N', aN, aN, aN, aN, aNH, aN<, OH, OH, OH, OH, OH, OH0, OH0, OH0, OH0, OH0, =O, =O, =O, =O, aO, F, F, F, F, F, F, F, SH, SH0, SH0, =S, =S, aS, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Br, Br, Br, Br, Br, I, I]
        sites: ['#C- with #N', =C< with =N-, =C< with =N- =O, =C< with =N- OH0, =C< with =N- SH0, =C< with =O, =C< with Br, =C< with Cl, =C< with Cl Cl, =C< with F, =C< with I, =C< with NH, =C< with NH =N-, =C< with NH =N- =O, =C< with NH =O, =C< with NH =S, =C< with NH NH =N-, =C< with NH NH =NH, =C< with NH NH =O, =C< with NH NH =S, =C< with NH NH0, =C< with NH NH0 =O, =C< with NH OH0 =O, =C< with NH0, =C< with NH0 =N- =O, =C< with NH0 =O, =C< with NH0 =O SH0, =C< with NH0 NH0 =O, =C< with NH0 OH0 =O, =C< with NH0 SH0 =S, =C< with NH2, =C< with NH2 =N-, =C< with NH2 =O, =C< with NH2 NH =N-, =C< with NH2 NH =NH, =C< with NH2 NH =O, =C< with NH2 NH0 =O, =C< with NH2 OH0 =O, =C< with OH, =C< with OH =O, =C< with OH0, =C< with OH0 =O, =CH- with =N-, =CH- with =O, =CH- with NH, =CH- with NH =N-, =CH- with NH0, CH with =N- OH, CH with Cl Cl, CH with NH0 OH0, CH with NH0 SH0, CH with OH0 OH0, CH with aN< OH0, CH0 with Cl Cl, CH0 with Cl Cl Cl, CH0 with F F, CH0 with F F F, CH0 with OH0 Cl, CH0 with OH0 OH0, CH0 with SH0 Cl Cl Cl, CH2 with NH0 OH0, CH2 with OH0 OH0, CH2 with aN< OH0, aC with =N- aN, aC with =N- aN<, aC with NH aN, aC with NH aN aN, aC with NH0 aN, aC with NH0 aN aN, aC with NH0 aN aS, aC with NH2 aN, aC with NH2 aN aN, aC with NH2 aN aN<, aC with aN Cl, aC with aN F, aC with aN OH, aC with aN OH0, aC with aN OH0 aS, aC with aN SH0, aC with aN aN, aC with aN aN Cl, aC with aN aN SH0, aC with aN aN<, aC with aN aNH, aC with aN aS, aCH with aN aN, aCH with aN aN<, aCH with aN aNH]
      5:
        groups: [NH2, NH2, NH2, NH, NH, NH, NH0, NH0, NH0, =NH, =N-, =N-, '#N', '#N', aN, aN, aN, aNH, aN<, OH, OH, OH, OH, OH, OH0, OH0, OH0, OH0, OH0, =O, =O, =O, =O, aO, F, F, F, F, F, F, F, SH0, SH0, =S, =S, aS, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Br, Br, Br, Br, Br, I]
        sites: ['#C- with #N', =C< with =N-, =C< with =N- OH0, =C< with =N- SH0, =C< with =O, =C< with Br, =C< with Cl, =C< with F, =C< with I, =C< with NH, =C< with NH =N-, =C< with NH =O, =C< with NH =S, =C< with NH NH =NH, =C< with NH NH =O, =C< with NH NH =S, =C< with NH NH0, =C< with NH NH0 =O, =C< with NH OH0 =O, =C< with NH0, =C< with NH0 =N- =O, =C< with NH0 =O, =C< with NH0 NH0 =O, =C< with NH0 OH0 =O, =C< with NH2 =N-, =C< with NH2 =O, =C< with NH2 NH =N-, =C< with NH2 NH =NH, =C< with NH2 NH =O, =C< with NH2 NH0 =O, =C< with NH2 OH0 =O, =C< with OH =O, =C< with OH0, =C< with OH0 =O, =CH- with =N-, =CH- with =O, =CH- with NH, =CH- with NH =N-, =CH- with NH0, CH with =N- OH, CH with Cl Cl, CH with NH0 OH0, CH with NH0 SH0, CH with OH0 OH0, CH with aN< OH0, CH0 with Cl Cl, CH0 with Cl Cl Cl, CH0 with F F, CH0 with F F F, CH0 with OH0 Cl, CH0 with OH0 OH0, CH2 with aN< OH0, aC with =N- aN, aC with =N- aN<, aC with NH aN, aC with NH aN aN, aC with NH0 aN, aC with NH0 aN aN, aC with NH0 aN aS, aC with NH2 aN, aC with NH2 aN aN, aC with aN Cl, aC with aN OH, aC with aN OH0, aC with aN OH0 aS, aC with aN aN, aC with aN aN Cl, aC with aN aN SH0, aC with aN aN<, aC with aN aNH, aC with aN aS, aCH with aN aN, aCH with aN aN<, aCH with aN aNH]
      6:
        groups: [NH2, NH2, NH, NH, NH, NH0, NH0, NH0, =NH, =N-, =N-, '#N', aN, aN, aN, aNH, aN<, OH, OH, OH, OH, OH, OH0, OH0, OH0, OH0, =O, =O, =O, =O, aO, F, F, F, F, F, F, F, SH0, SH0, =S, =S, aS, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Br, Br, I]
        sites: ['#C- with #N', =C< with =N-, =C< with =N- OH0, =C< with =O, =C< with Br, =C< with Cl, =C< with F, =C< with I, =C< with NH, =C< with NH =N-, =C< with NH =O, =C< with NH =S, =C< with NH NH =NH, =C< with NH NH =O, =C< with NH NH0, =C< with NH NH0 =O, =C< with NH OH0 =O, =C< with NH0, =C< with NH0 =N- =O, =C< with NH0 =O, =C< with NH0 NH0 =O, =C< with NH0 OH0 =O, =C< with NH2 =N-, =C< with NH2 =O, =C< with NH2 NH =N-, =C< with NH2 NH =O, =C< with NH2 OH0 =O, =C< with OH =O, =C< with OH0, =C< with OH0 =O, =CH- with =O, =CH- with NH0, CH with NH0 OH0, CH with NH0 SH0, CH with OH0 OH0, CH with aN< OH0, CH0 with Cl Cl, CH0 with Cl Cl Cl, CH0 with F F, CH0 with F F F, CH0 with OH0 Cl, CH0 with OH0 OH0, CH2 with aN< OH0, aC with =N- aN, aC with =N- aN<, aC with NH aN, aC with NH aN aN, aC with NH0 aN, aC with NH0 aN aN, aC with NH0 aN aS, aC with NH2 aN, aC with NH2 aN aN, aC with aN OH, aC with aN OH0, aC with aN aN, aC with aN aN Cl, aC with aN aN SH0, aC with aN aN<, aC with aN aS, aCH with aN aN, aCH with aN aN<, aCH with aN aNH]
      7:
        groups: [NH2, NH2, NH, NH, NH, NH0, NH0, NH0, =N-, =N-, '#N', aN, aN, aN, aNH, aN<, OH, OH, OH, OH, OH, OH0, OH0, OH0, OH0, =O, =O, =O, F, F, F, F, F, F, F, SH0, =S, aS, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Br, I]
        sites: [=C< with =N-, =C< with =N- OH0, =C< with =O, =C< with Cl, =C< with F, =C< with I, =C< with NH, =C< with NH =O, =C< with NH NH =O, =C< with NH NH0, =C< with NH NH0 =O, =C< with NH OH0 =O, =C< with NH0, =C< with NH0 =N- =O, =C< with NH0 =O, =C< with NH0 NH0 =O, =C< with NH0 OH0 =O, =C< with NH2 =N-, =C< with NH2 NH =N-, =C< with OH =O, =C< with OH0 =O, =CH- with NH0, CH with NH0 OH0, CH with NH0 SH0, CH with OH0 OH0, CH with aN< OH0, CH0 with Cl Cl, CH0 with F F, CH0 with F F F, CH0 with OH0 OH0, CH2 with aN< OH0, aC with =N- aN<, aC with NH0 aN, aC with NH2 aN, aC with NH2 aN aN, aC with aN OH, aC with aN aN, aC with aN aN Cl, aC with aN aN<, aC with aN aS, aCH with aN aN, aCH with aN aN<]
      8:
        groups: [NH2, NH2, NH, NH, NH0, NH0, =N-, =N-, aN, aN, aN, aN<, OH, OH, OH, OH, OH0, OH0, OH0, =O, =O, =O, F, F, F, F, F, F, F, SH0, aS, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Cl]
        sites: [=C< with =N-, =C< with =O, =C< with Cl, =C< with NH =O, =C< with NH NH0 =O, =C< with NH0 =N- =O, =C< with NH0 =O, =C< with NH0 OH0 =O, =C< with NH2 =N-, =C< with NH2 NH =N-, =C< with OH =O, =C< with OH0 =O, =CH- with NH0, CH with NH0 OH0, CH with NH0 SH0, CH with OH0 OH0, CH with aN< OH0, CH0 with Cl Cl, CH0 with F F, CH0 with F F F, aC with =N- aN<, aC with NH0 aN, aC with NH2 aN, aC with NH2 aN aN, aC with aN aN, aC with aN aN<, aCH with aN aN, aCH with aN aN<]
      9:
        groups: [NH2, NH2, NH, NH0, NH0, =N-, =N-, aN, aN, aN, aN<, OH, OH, OH, OH, OH0, OH0, =O, =O, =O, F, F, F, F, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Cl]
        sites: [=C< with NH =O, =C< with NH NH0 =O, =C< with NH2 NH =N-, CH with aN< OH0, CH0 with F F F, aC with =N- aN<, aC with NH2 aN, aC with aN aN<, aCH with aN aN<]
      10:
        groups: [NH2, NH, NH0, NH0, =N-, =N-, aN, OH, OH, OH, OH, OH0, OH0, =O, =O, =O, F, F, F, F, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Cl]
        sites: [=C< with NH =O, =C< with NH NH0 =O, CH0 with F F F]
      11:
        groups: [NH0, =N-, OH, OH, OH, OH, OH0, =O, =O, Cl]
        sites: []
      12:
        groups: []
        sites: []
fit:
  rows: 3938
  rmse: 0.3288
  leave_one_out_rmse: 0.416
errors:
  all: {rows: 3938, mae: 0.28, rmse: 0.416}
  core: {rows: 550, mae: 0.199, rmse: 0.287}
  small: {rows: 43, mae: 0.25, rmse: 0.499}
  large: {rows: 223, mae: 0.321, rmse: 0.501}
  rings: {rows: 298, mae: 0.272, rmse: 0.381}
  hetero: {rows: 2824, mae: 0.294, rmse: 0.432}
  alkane: {rows: 13, mae: 0.272, rmse: 0.407}
  cycloalkane: {rows: 8, mae: 0.21, rmse: 0.257}
  alkene: {rows: 31, mae: 0.253, rmse: 0.348}
  alkyne: {rows: 4, mae: 0.147, rmse: 0.171}
  aromatic: {rows: 261, mae: 0.179, rmse: 0.242}
  alcohol: {rows: 50, mae: 0.166, rmse: 0.251}
  ether: {rows: 34, mae: 0.272, rmse: 0.345}
  ketone: {rows: 45, mae: 0.262, rmse: 0.373}
  aldehyde: {rows: 5, mae: 0.175, rmse: 0.193}
  acid: {rows: 37, mae: 0.147, rmse: 0.182}
  ester: {rows: 44, mae: 0.175, rmse: 0.241}
  other: {rows: 18, mae: 0.317, rmse: 0.581}
intervals:
  all: {low: -0.683, high: 0.603, scale: value}
  core: {low: -0.509, high: 0.403, scale: value}
  small: {low: -0.435, high: 0.696, scale: value}
  large: {low: -0.694, high: 0.836, scale: value}
  rings: {low: -0.598, high: 0.638, scale: value}
  hetero: {low: -0.714, high: 0.621, scale: value}
  alkene: {low: -0.822, high: 0.652, scale: value}
  aromatic: {low: -0.426, high: 0.341, scale: value}
  alcohol: {low: -0.561, high: 0.388, scale: value}
  ether: {low: -0.64, high: 0.61, scale: value}
  ketone: {low: -0.807, high: 0.78, scale: value}
  acid: {low: -0.349, high: 0.281, scale: value}
  ester: {low: -0.458, high: 0.46, scale: value}
parts:
  saturated_one_oxygen:
    constants: [3.4858955, 0.003493, 0.02580975, -8.9e-05]
    features:
      wiener/N^2: [0.01092625, 0, 0.0242925]
      zagreb1: [3.825e-05, 0, -0.0026775]
      zagreb2: [-3.825e-05, 0, 0.0026775]
      group CH4: [0.00879, 0.000505, -0.024275]
      group CH3: [0.0086, 0, -0.025925]
      group CH2: [0.0068875, 0, -0.0183]
      group CH: [0.005575, 0, -0.01945]
      group CH0: [0.00442, 0, -0.02805]
      group =CH2: [0.0042075, 0, -0.027825]
      group =CH-: [0.003825, 0, -0.020625]
      group =C<: [0.003195, 0, -0.022425]
      group =C=: [0.003285, 0, -0.01965]
      'group #CH': [0.0036675, 0, -0.02685]
      'group #C-': [0.003285, 0, -0.01965]
      group aCH: [0.003825, 0, -0.020625]
      group aC: [0.003195, 0, -0.022425]
      group OH2: [-0.00133, 0, 0.008225]
      group OH: [-0.003075, 0, 0.001925]
      group OH0: [-0.0024775, 0, 0.01635]
      group =O: [-0.000105, 0, 0.01365]
      group aO: [6e-05, 0, 0.01995]
      bond single CH3 CH3: [0.00053, 0.00077, -0.00845]
      bond single CH3 CH2: [0.0007875, 0, -0.010975]
      bond single CH3 CH: [0.0010525, 0, -0.012375]
      bond single CH3 CH0: [0.0012375, 0, -0.016425]
      bond single CH3 OH: [-0.00139, -0.001425, -0.001275]
      bond single CH3 OH0: [-0.0005525, 0, 0.002275]
      bond single CH2 CH2: [0.0012275, 0, -0.001525]
      bond single CH2 CH: [0.00096, 0, -0.00235]
      bond single CH2 CH0: [0.001395, 0, 0.0018]
      bond single CH2 OH: [-0.0017875, 0, -0.002725]
      bond single CH2 OH0: [-0.0006125, 0, 0.000925]
      bond single CH CH: [0.000535, 0, 0.000225]
      bond single CH CH0: [0.0004825, 0, -0.0041]
      bond single CH OH: [-0.00207, 0, -0.00485]
      bond single CH OH0: [-0.0004075, 0, -0.00515]
      bond single CH0 CH0: [-0.0002425, 0, -0.0157]
      bond single CH0 OH: [-0.0023075, 0, -0.0075]
      bond single CH0 OH0: [0.00021, 0, -0.013475]
      bond single OH OH: [0.00016, 0, -0.000325]
      bond single OH OH0: [-0.0001375, 0, -0.00285]
      bond single OH0 OH0: [0.0008575, 4.25e-05, -0.009625]
      mean_distance OH: [-0.0003975, 0, 0.002625]
      mean_distance OH0: [0.0001975, 0, -0.001525]
      atom CH2 with CH3 CH2: [0.00034, 0, -0.001525]
      atom CH2 with CH3 CH: [-0.000365, 0, 0.000625]
      atom CH2 with CH2 CH2: [0.0003275, 0, 0.0023]
      atom CH2 with CH2 CH0: [5.25e-05, 0, 0.0005]
      atom CH2 with CH2 OH: [-0.00033, 0, -0.002075]
      atom CH2 with CH2 OH0: [-7.5e-06, 0, 0.000725]
      atom CH2 with CH CH0: [0, 0.0017525, 0]
      atom CH2 with CH OH0: [-0.0002475, 0, -0.00085]
      atom CH2 with OH0 OH0: [0, 0.00246, 0]
      atom CH with CH3 CH3 CH2: [0.00019, 0, -0.000525]
      atom CH with CH3 CH3 CH: [0, 0.001575, 0]
      atom CH with CH3 CH3 CH0: [0, 0.0004475, 0]
      atom CH with CH3 CH3 OH0: [0, -0.0007525, 0]
      atom CH with CH2 CH2 CH: [0, -0.00108, 0]
      atom CH with CH2 CH2 OH: [-0.0002625, 0, -0.002025]
      atom CH with CH2 CH0 OH: [0, 0.0004025, 0]
      atom CH with CH CH0 OH: [0, -0.001025, 0]
      atom CH0 with CH3 CH3 CH3 OH0: [0, 0.000515, 0]
      atom OH0 with CH3 CH2: [-0.000375, 0, -7.5e-05]
      atom OH0 with CH2 CH2: [-0.0004175, 0, -0.0001]
      atom OH0 with CH2 CH: [0.000175, 0, 0.0007]
      atom OH0 with CH CH: [-0.00046, 0, -0.001625]
      atom OH0 with CH CH0: [0, 0.0017725, 0]
      two_apart CH3 CH3: [0.0007375, 0, 0.002525]
      two_apart CH3 CH2: [-2.25e-05, 0, 0.001925]
      two_apart CH3 CH: [0.00025, 0, 0.00235]
      two_apart CH3 CH0: [-0.0003875, 0, -0.002325]
      two_apart CH3 OH: [-0.0006, 0, -0.002275]
      two_apart CH3 OH0: [-0.00059, 0, -0.00295]
      two_apart CH2 CH2: [0.0002075, 0, 0.000925]
      two_apart CH2 CH: [8.25e-05, 0, -0.0002]
      two_apart CH2 CH0: [-0.000155, 0, -0.000125]
      two_apart CH2 OH: [-0.000375, 0, -0.0034]
      two_apart CH2 OH0: [0.0002775, 0, 7.5e-05]
      two_apart CH CH: [0.000195, 0, 0.000525]
      two_apart CH OH: [0.0001425, 0, 0.000975]
      two_apart CH OH0: [-0.0001675, 0, -0.000725]
      two_apart CH0 OH: [2.75e-05, 0, 0.0003]
      two_apart CH0 OH0: [0.00055, 0, 0.001325]
      two_apart OH0 OH0: [0.000345, 0, 0.0019]
    correction:
      # Places are log(N), H, O, N, S, F, Cl and Br with I; all but the first per heavy atom.
      # A centre at the stretched distance r adds (1 + r) exp(-r) times its numbers times
      # 1, CH3, CH2, CH, CH0, ring atoms, aromatic atoms, double bonds, triple bonds, OH, -O-, =O, NH with NH2, zagreb2 - zagreb1 and wiener/N^2; all but the first per heavy atom.
      stretch: [1.55, 1.49, 5.43, 0, 0, 0, 0, 0]
      centres:
        - {at: [2.299, 1.431, 0, 0, 0, 0, 0, 0], adds: [0.01030225, -0.0011225, 0.0008875, 0.0029875, 0.0047275, 0.000855, -0.0003, -0.00046, -0.0042225, -0.0022, 0.0034125, -0.0102225, 0, 0.00059, -0.00983]}
        - {at: [2.45, 0.633, 0.278, 0, 0, 0, 0, 0], adds: [0.00913775, -0.00262, 0.0001825, -0.0011225, -0.0053025, 0.00082, 0.000235, 0.001735, 0.0011075, 0.00339, -0.0113225, 0.0043375, 0, 0.000525, -0.0078325]}
        - {at: [0, 4, 0, 0, 0, 0, 0, 0], adds: [0.0002695, 0.0001375, 5e-06, 8.25e-05, -7.5e-06, -6.25e-05, -5e-05, -1.5e-05, -0.0003075, -0.0003925, -5.25e-05, -9.75e-05, 0, -6.75e-05, -0.0009125]}
        - {at: [1.791, 2, 0.168, 0, 0, 0, 0, 0], adds: [0.0013275, -0.0005875, -0.0010625, -0.0035425, -0.007475, -0.00026, 0.0007525, 0.0003925, 0.0019375, 0.0040375, -0.00404, 0.00278, 0, -4.75e-05, 0.010665]}
        - {at: [2.983, 0.648, 0.005, 0, 0, 0, 0, 0], adds: [-0.004172, 0.00142, 0.0004, -0.0004525, -0.014025, 0.00024, 0.000705, -0.0063075, 0.0031925, -0.0018225, 0.0063675, -0.0069325, 0, -0.000565, 0.02556]}
        - {at: [1.811, 1.345, 0.345, 0, 0, 0, 0, 0], adds: [0.0008165, 0.00014, 0.0007925, 0.0003275, 0.002635, 0.00015, -0.000275, 0.0001, 0.00015, -0.0039925, 0.002015, 0.0004975, 0, -0.000265, 0.0040975]}
        - {at: [2.204, 0.977, 0.111, 0, 0, 0, 0, 0], adds: [0.0023475, 0.0025675, -0.0002825, 0.000655, 0.00388, -0.00112, -0.0001925, -0.001035, -0.000215, -0.0015975, 0.004555, 0.0011275, 0, -0.00018, 0.000575]}
        - {at: [1.099, 0.333, 0.667, 0, 0, 0, 0, 0], adds: [-0.00060325, -0.00017, 7.25e-05, 0.0006625, 0.000135, 0.00022, 7.75e-05, 0.002805, -0.000605, -0.00592, -0.000495, 0.0061025, 0, 6.25e-05, -0.000985]}
        - {at: [2.861, 1.692, 0.003, 0, 0, 0, 0, 0], adds: [0.00466125, -0.00203, 0.000315, 0.0043575, -0.00588, 0.001475, 0.0002175, 0.0016075, -0.0011925, -0.0041, -0.0073825, 0.000935, 0, 0.00046, -0.0140975]}
        - {at: [2.391, 0.924, 0.184, 0, 0, 0, 0, 0], adds: [-0.00054875, 0.0021275, -0.00035, -0.00177, 0.0019525, -0.001115, -0.00026, 0.00123, 0.00104, -0.0004975, -0.00125, 0.00798, 0, -0.000345, 0.0036625]}
        - {at: [1.133, 1.333, 0, 0, 0, 0, 0, 0], adds: [0.0014595, -0.0024375, -0.001085, -0.0016, -0.00729, 0.00033, 0.00016, 0.004185, 0.001525, 0.0032425, -0.0033625, 0.0008725, 0, -0.0001275, 0.000115]}
        - {at: [2.123, 1.505, 0.249, 0, 0, 0, 0, 0], adds: [0.00770475, -7.5e-05, -0.0001425, -0.0017475, -0.00765, -0.000235, 1.75e-05, 0.00256, 0.0046875, -0.00383, 0.0014125, 0.00678, 0, -0.0004525, 0.0095475]}
        - {at: [0.693, 2, 0.5, 0, 0, 0, 0, 0], adds: [-8.4e-05, -0.002755, 0.0012325, 0.000275, -0.0017225, 0.0002275, -0.0002475, 0.00047, 0.0009275, 0.000425, 0.000325, 0.0006975, 0, -4.25e-05, 0.003055]}
        - {at: [2.473, 1.581, 0.125, 0, 0, 0, 0, 0], adds: [0.0093385, -0.000785, -0.00068, -0.0024625, -0.0068925, -0.0003875, -3e-05, 0.00414, 0.003535, 0.0009575, -0.0034075, 0.0067925, 0, -0.0001325, 0.00521]}
        - {at: [1.645, 2.392, 0, 0, 0, 0, 0, 0], adds: [-0.00020475, 0.0033625, 0.001615, 0.0018925, 0.00994, -2.5e-05, -0.0005325, -0.00399, -0.00684, -0.00526, 0.0035675, -0.0027325, 0, -0.000195, -0.0006475]}
        - {at: [2.232, 0.813, 0.497, 0, 0, 0, 0, 0], adds: [0.00303325, 0.0013875, -0.00102, 0.005295, -0.01215, -0.0001375, -0.0001375, -0.0017575, 1e-05, 0.0022425, 0.004055, -0.0054975, 0, 0.0004025, -0.01319]}
        - {at: [2.588, 0.853, 0.025, 0, 0, 0, 0, 0], adds: [9.325e-05, 0.003015, 7.25e-05, 0.0013375, -0.0036325, -0.00053, 2.75e-05, -0.00402, -7.5e-05, -0.0029825, 0.00781, -0.0047825, 0, -0.0003825, 0.012095]}
        - {at: [3.178, 0.25, 0.5, 0, 0, 0, 0, 0], adds: [-0.000932, 0.0007775, 0.000445, 0.0004, 0.0023925, -0.0006975, -0.000715, 0.0014475, 0.00068, -0.0003325, 0.001205, 0.0030025, 0, -0.000215, 0.00856]}
        - {at: [0.896, 2.833, 0, 0, 0, 0, 0, 0], adds: [4.1e-05, -0.0009975, -0.000165, -5.75e-05, -0.000925, 0.0004175, 0.00027, -0.000675, 0.0032525, 0.00141, -2.25e-05, 0.000275, 0, 0.0004725, -0.0063475]}
        - {at: [1.447, 1.523, 0.238, 0, 0, 0, 0, 0], adds: [-0.001429, -8.5e-05, -0.00132, 0.0003925, 0.0029975, -0.00015, 0.0009325, -0.001815, -0.0004375, 0.002205, -0.00064, -0.0011875, 0, 0.00012, -0.0041875]}
        - {at: [1.698, 1.732, 0, 0, 0, 0, 0, 0], adds: [-0.0003425, -0.0005475, 0.0009625, 0.0003975, 0.0057525, 0.000585, -0.0002875, -0.00073, -0.0053775, -0.0007525, 0.0023675, -0.0084025, 0, 0.000175, -0.0021575]}
        - {at: [2.999, 0.997, 0.212, 0, 0, 0, 0, 0], adds: [-0.00214575, 0.0007825, -0.000405, -0.0032925, 0.012965, -0.000455, 8.75e-05, -0.0010675, -0.0020625, 0.00337, 0.0036225, -0.0037725, 0, -8.5e-05, 0.003115]}
        - {at: [1.593, 0.96, 0.52, 0, 0, 0, 0, 0], adds: [-0.00086925, 0.0010075, -0.000465, -0.002635, 0.0002475, -0.0011975, -0.0005675, 0.0004825, -0.0002175, 0.007725, 0.00086, -0.0017125, 0, -0.00014, 0.009085]}
        - {at: [2.732, 0.664, 0.154, 0, 0, 0, 0, 0], adds: [-0.0067435, 0.00013, -3e-05, -0.005535, 0.0013025, -0.0005275, 0.000205, -0.0007875, 0.0013075, 0.0049875, -0.0028025, 0.00107, 0, -0.00025, 0.0174375]}
        - {at: [2.389, 1.222, 0.092, 0, 0, 0, 0, 0], adds: [-0.01134875, 0.0022975, -0.00052, 3.75e-05, 0.002595, -0.0010825, -0.0003325, 0.00066, -3.5e-05, -0.0013, 0.00459, 0.00148, 0, -0.0002125, 0.0022775]}
        - {at: [1.856, 1.266, 0.157, 0, 0, 0, 0, 0], adds: [0.0033895, -2.5e-06, -0.000455, 0.0001925, 0.0002775, -0.00039, 0.0005175, -0.0015325, 0.0016775, -3e-05, 0.0030825, -0.0013325, 0, 3e-05, -0.00128]}
        - {at: [2.464, 1.137, 0.354, 0, 0, 0, 0, 0], adds: [-0.000462, 0.0008075, 0.00036, 0.004775, -0.0030525, 0.0007675, -0.000415, 0.00025, -0.0008825, -0.0072125, 0.005905, -0.0016125, 0, 9.75e-05, -0.015195]}
        - {at: [2.268, 1.905, 0.112, 0, 0, 0, 0, 0], adds: [-0.010606, -0.00321, 3e-05, -0.0043575, -0.0110975, 0.0004325, 0.0003025, 0.00345, 0.00359, 0.0037175, -0.0079275, 0.0038175, 0, 0.0001275, 0.010155]}
        - {at: [1.175, 2, 0, 0, 0, 0, 0, 0], adds: [-0.0007585, 0.00175, -0.0004925, -0.000345, -0.000335, -0.000385, -0.00033, 0.00164, -0.001725, -0.0010975, 6.75e-05, 0.0038325, 0, -0.0004175, 0.0019575]}
        - {at: [1.884, 1.005, 0.319, 0, 0, 0, 0, 0], adds: [-0.00319125, 6.25e-05, 0.000765, 0.0023375, -0.0013425, 0.000285, 2e-05, -0.0016475, 0.00079, -0.0033225, -0.000395, 0.001005, 0, -1.25e-05, -0.005375]}
        - {at: [1.242, 2, 0.292, 0, 0, 0, 0, 0], adds: [0.00045275, 0.00049, -0.0018775, 0.0012425, 0.0034725, -0.000285, 0.0007475, -0.0002775, -0.002345, 0.00271, -0.00293, 0.00157, 0, 0.000275, -0.007715]}
        - {at: [2.412, 0.602, 0.355, 0, 0, 0, 0, 0], adds: [-0.000751, -0.00272, -1.5e-05, 0.0023075, -0.01029, 0.0012325, 0.0002825, 0.0007275, 0.0007775, 0.0026725, -0.00901, 0.00035, 0, 0.0007925, -0.01649]}
        - {at: [3.009, 0.601, 0.25, 0, 0, 0, 0, 0], adds: [0.00293475, -0.003245, 0.0004625, -0.006025, 0.009455, 0.00061, 0.0003325, -0.0004425, -0.0008275, 0.00822, -0.00386, -0.0065775, 0, 0.00041, 0.0077675]}
        - {at: [2.021, 1.131, 0, 0, 0, 0, 0, 0], adds: [-0.00315775, -6.5e-05, 0.0006475, 0.003915, 0.0083375, 0.0004725, -0.00022, -0.002525, -0.0048175, -0.0023425, 0.0087975, -0.0139425, 0, 0.0005475, -0.0114175]}
        - {at: [2.178, 0.728, 0.228, 0, 0, 0, 0, 0], adds: [-0.00156925, -0.0003075, 0.00019, 0.0001325, -0.0039375, -2.25e-05, 0.000165, 0.0003275, 0.0017225, -8.25e-05, -0.0075025, 0.0072125, 0, 0.000115, -0.005035]}
        - {at: [3.08, 1.282, 0.104, 0, 0, 0, 0, 0], adds: [-0.0002005, 0.0022175, -0.0008825, 0.00116, 0.0019225, -0.0004475, 0.000295, -0.0014075, -0.0004875, -0.0017175, 0.0026775, 0.0008775, 0, -0.00032, 0.0001225]}
        - {at: [1.948, 1.685, 0.144, 0, 0, 0, 0, 0], adds: [-0.0120515, -0.00165, -0.000685, -0.003805, -0.00794, -0.0001825, 0.0005825, 0.00128, 0.0035625, 0.00361, -0.00208, 0.00137, 0, -1.5e-05, 0.0105825]}
        - {at: [1.701, 1.633, 0.367, 0, 0, 0, 0, 0], adds: [-0.00208325, -0.0001775, 0.000235, -0.0010925, 0.0046975, 2.25e-05, -0.0002125, 0.0014225, -0.0007925, -0.001725, 0.0002125, 0.00099, 0, -0.000205, 0.0069775]}
        - {at: [2.661, 0.939, 0.218, 0, 0, 0, 0, 0], adds: [0.01317675, 0.0011125, -0.000365, -0.003075, 0.0066975, -0.0006825, -0.0002, 0.0012725, -0.00045, 0.00171, -0.0006925, 0.00383, 0, -0.00018, 0.0023775]}
        - {at: [1.642, 1.197, 0.425, 0, 0, 0, 0, 0], adds: [0.00134525, 0.0004025, 0.0005075, -0.0015, 0.0051075, -0.0004825, -0.000565, -6.25e-05, -0.0010575, 0.0026875, 0.0010275, -0.0020375, 0, -0.0002025, 0.007145]}
        - {at: [2.652, 1.126, 0.147, 0, 0, 0, 0, 0], adds: [-0.00187525, 0.0033125, -0.0009125, -0.0020375, 0.0046625, -0.0015175, -0.0003025, 0.0009825, 0.000365, -0.000255, 0.0032925, 0.00573, 0, -0.0005525, 0.0070925]}
        - {at: [2.046, 2.037, 0, 0, 0, 0, 0, 0], adds: [0.00660625, -0.001225, 0.0020775, 0.0002825, 0.0051475, 0.0011025, -0.0003375, -0.001425, -0.005875, -0.001785, -0.001915, -0.007165, 0, 0.000335, -0.00125]}
        - {at: [0.693, 1, 0.5, 0, 0, 0, 0, 0], adds: [0.00089375, 0.000825, 0.000485, -0.0012425, -0.00181, -0.000225, -0.0005625, 0.0006475, 0.0002425, -5.25e-05, 0.0025425, 0.003545, 0, -0.0006125, 0.004805]}
        - {at: [2.866, 0.918, 0.347, 0, 0, 0, 0, 0], adds: [-0.0001495, -0.00109, 0.000195, 0.0016575, 0.0084375, 0.0009225, -9.25e-05, -0.0006475, -0.0033575, 0.000255, 0.003865, -0.008275, 0, 0.0005775, -0.0158925]}
        - {at: [1.461, 0.933, 0.233, 0, 0, 0, 0, 0], adds: [0.001892, -0.00048, -0.000135, 0.002495, 0.0035575, 0.0001525, 0.0009175, -0.00483, 0.00013, 0.0011325, 8.25e-05, -0.0038125, 0, 0.0002375, -0.011265]}
        - {at: [2.537, 0.827, 0.268, 0, 0, 0, 0, 0], adds: [-0.00817625, -0.0009275, 6.5e-05, -0.0011025, 0.00059, 0.000335, -5.5e-05, 0.0016875, -6.75e-05, 0.001155, -0.00542, 0.003575, 0, 0.0002475, -0.0068]}
        - {at: [2.942, 1.625, 0.087, 0, 0, 0, 0, 0], adds: [-0.00501425, -0.0003025, -0.0006825, 0.00233, -0.0046675, 0.00039, 0.0002475, 0.002195, 0.00061, -0.0025775, -0.0051525, 0.00542, 0, 4.5e-05, -0.0085725]}
        - {at: [2.182, 1.295, 0.346, 0, 0, 0, 0, 0], adds: [-0.00255225, 0.00091, 0.0007925, 0.003035, -0.00441, 0.00046, -0.0005175, 0.0009125, 0.0010325, -0.00872, 0.0054275, 0.0018625, 0, -0.0003, -0.0029925]}
  only_oxygen:
    constants: [3.522056, 0.006736, -0.003852, -0.004406]
    features:
      wiener/N^2: [0.033112, 0, 0.04959]
      zagreb1: [-0.000612, 0, -0.00693]
      zagreb2: [0.000612, 0, 0.00693]
      group CH4: [0.01311, 0.00202, 0.0175]
      group CH3: [0.01421, 0, 0.0214]
      group CH2: [0.00856, 0, 0.0138]
      group CH: [0.0061, 0, 0.0173]
      group CH0: [0.00451, 0, 0.0099]
      group =CH2: [0.00849, 0, 0.0089]
      group =CH-: [0.00803, 0, 0.0056]
      group =C<: [0.00638, 0, 0.0311]
      group =C=: [0.00603, 0.01932, 0.0189]
      'group #CH': [0.00502, 0, 0.0077]
      'group #C-': [0.00603, 0, 0.0099]
      group aCH: [0.00691, 0, 0.0156]
      group aC: [0.00711, 0, 0.0209]
      group OH2: [-0.00916, 0, -0.0283]
      group OH: [-0.01377, 0, -0.0412]
      group OH0: [-0.01033, 0, -0.0288]
      group =O: [-0.01481, 0, -0.0161]
      group aO: [-0.01257, 0, -0.0192]
      ring_atom CH2: [0.00087, 0, -0.0001]
      ring_atom CH: [0.00056, 0, 0.0113]
      ring_atom CH0: [0.00032, 0, 0.0098]
      ring_atom =CH-: [0.00454, 0, -0.0091]
      ring_atom =C<: [0.00051, 0, -0.0223]
      ring_atom =C=: [0.00257, 0, -0.0037]
      'ring_atom #C-': [0.00257, 0, -0.0037]
      ring_atom aCH: [0.00191, 0, -0.0023]
      ring_atom aC: [0.0024, 0, -0.0052]
      ring_atom OH0: [0.00649, 0, -0.0122]
      ring_atom aO: [0.00253, 0, 0.0006]
      ring 3: [-0.00589, 0, 0.0055]
      ring 4: [-0.00393, -0.00625, -0.0029]
      ring 5: [-0.00019, 0, -0.0013]
      ring 6: [0.00094, 0, -0.0156]
      ring 7: [-0.00231, -0.00613, 0.0003]
      ring 8: [-0.00231, -0.00476, 0.0003]
      ring 12: [-0.00231, 0.01823, 0.0003]
      ring 15: [-0.00231, -0.0058, 0.0003]
      ring 18: [-0.00231, -0.00112, 0.0003]
      aromatic_ring 5: [-0.00297, 0, -0.0059]
      aromatic_ring 6: [-0.0004, 0, -0.0001]
      aromatic_ring 7: [-0.00149, -0.00053, -0.0036]
      bond single CH3 CH3: [0.0008, 0.00308, -0.002]
      bond single CH3 CH2: [0.00156, 0, 0.0002]
      bond single CH3 CH: [-0.00113, 0, -0.0042]
      bond single CH3 CH0: [-0.00207, 0, -0.0132]
      bond single CH3 =CH-: [-0.00164, 0, -0.0056]
      bond single CH3 =C<: [-0.00376, 0, -0.019]
      'bond single CH3 #C-': [-0.00243, -0.00104, -0.0125]
      bond single CH3 aC: [-0.00414, 0, -0.0268]
      bond single CH3 OH: [-0.00472, -0.0057, -0.0162]
      bond single CH3 OH0: [-0.00467, 0, -0.014]
      bond single CH2 CH2: [0.00056, 0, -0.0046]
      bond single CH2 CH: [0.00123, 0, -0.0064]
      bond single CH2 CH0: [0.00069, 0, 0.0006]
      bond single CH2 =CH-: [-0.0018, 0, -0.0004]
      bond single CH2 =C<: [-0.00316, 0, -0.0095]
      'bond single CH2 #C-': [-0.00147, 0.00033, -0.0101]
      bond single CH2 aC: [-0.00321, 0, -0.0147]
      bond single CH2 OH: [-0.00643, 0, -0.0223]
      bond single CH2 OH0: [-0.0029, 0, -0.0128]
      bond single CH CH: [-0.00176, 0, -0.0081]
      bond single CH CH0: [0.00028, 0, -0.0014]
      bond single CH =CH-: [-0.0017, 0, -0.0061]
      bond single CH =C<: [-0.00294, 0, -0.0155]
      'bond single CH #C-': [-0.0015, 0, -0.0118]
      bond single CH aC: [-0.00524, 0, -0.0202]
      bond single CH OH: [-0.00588, 0, -0.0227]
      bond single CH OH0: [0.00053, 0, -0.0083]
      bond single CH0 CH0: [-0.00079, 0, -0.0076]
      bond single CH0 =CH-: [-0.00394, -0.00482, -0.0151]
      bond single CH0 =C<: [-0.00097, 0, -0.0086]
      'bond single CH0 #C-': [-0.00104, -0.00113, -0.0122]
      bond single CH0 aC: [-0.00644, 0, -0.0203]
      bond single CH0 OH: [-0.00434, 0, -0.0132]
      bond single CH0 OH0: [0.00402, 0, -0.0119]
      bond single =CH- =CH-: [-0.00441, 0, -0.0208]
      bond single =CH- =C<: [-0.00391, 0, -0.0088]
      'bond single =CH- #C-': [-0.00121, 0, -0.0078]
      bond single =CH- aC: [-0.00236, 0, 0.0036]
      bond single =CH- OH: [0.00662, -0.00245, 0.0113]
      bond single =CH- OH0: [0.00654, 0, -0.0016]
      bond single =C< =C<: [-0.00327, 0, -0.0124]
      'bond single =C< #C-': [-2e-05, 0, -0.0051]
      bond single =C< aC: [0.00083, 0, 0.0267]
      bond single =C< OH: [0.01001, 0, 0.0306]
      bond single =C< OH0: [0.01198, 0, 0.0152]
      'bond single #C- #C-': [-2e-05, 0.00062, -0.0045]
      'bond single #C- aC': [0.0004, 0.00108, -0.0056]
      'bond single #C- OH': [0.00099, 0, -0.0037]
      'bond single #C- OH0': [0.00353, 0, -0.0042]
      bond single aC aC: [-0.00141, 0, -0.0005]
      bond single aC OH: [0.00287, 0, -0.01]
      bond single aC OH0: [0.00659, 0, -0.0125]
      bond single OH OH: [0.00064, 0, -0.0013]
      bond single OH OH0: [0.00089, 0, 0]
      bond single OH0 OH0: [0.00559, 0.00017, 0.0011]
      bond double =CH2 =CH2: [0.00201, -0.00724, 0.0145]
      bond double =CH2 =CH-: [0.00242, 0, 0.0139]
      bond double =CH2 =C<: [0.00075, 0, 0.0217]
      bond double =CH2 =C=: [-0.00058, -0.0028, -0.0081]
      bond double =CH2 =O: [-0.00253, 0.01086, -0.0094]
      bond double =CH- =CH-: [-0.00019, 0, 0.0121]
      bond double =CH- =C<: [0.00158, 0, 0.0069]
      bond double =CH- =C=: [-0.00091, 0, -0.0112]
      bond double =CH- =O: [-0.0029, 0, -0.0119]
      bond double =C< =C<: [0.00349, 0, 0.0248]
      bond double =C< =C=: [-4e-05, 0, -0.008]
      bond double =C< =O: [-0.00519, 0, -0.021]
      bond double =C= =C=: [0.00045, 0, 0.0019]
      bond double =C= =O: [5e-05, 0.005, 0.0234]
      'bond triple #CH #CH': [-0.00059, -0.0034, -0.0042]
      'bond triple #CH #C-': [-0.00114, 0, -0.0031]
      'bond triple #C- #C-': [4e-05, 0.00076, -0.0051]
      bond aromatic aCH aCH: [-0.00135, 0, -0.0048]
      bond aromatic aCH aC: [-0.00231, 0, 0.0021]
      bond aromatic aCH aO: [-0.0009, 0, 0.0137]
      bond aromatic aC aC: [-0.00184, 0, -0.004]
      bond aromatic aC aO: [0.00044, 0, 0.0122]
      bond aromatic aO aO: [0.00046, 0, 0.0008]
      mean_distance OH0: [-0.00134, 0, -0.0097]
      mean_distance =O: [0.00165, 0, -0.0224]
      atom CH2 with CH3 CH2: [0.00193, 0, -0.0013]
      atom CH2 with CH3 CH: [-0.00164, 0, 0.0004]
      atom CH2 with CH3 =CH-: [0, 0.00528, 0]
      atom CH2 with CH3 =C<: [0, -0.00507, 0]
      atom CH2 with CH3 aC: [0.00216, 0, 0.0074]
      atom CH2 with CH2 CH2: [0.00083, 0, 0.0014]
      atom CH2 with CH2 CH0: [0.00021, 0, 0.002]
      atom CH2 with CH2 =CH-: [0.00073, 0, -0.0031]
      atom CH2 with CH2 =C<: [-0.00266, 0, 0.0065]
      atom CH2 with CH2 OH: [-0.00081, 0, -0.0011]
      atom CH2 with CH2 OH0: [-0.0012, 0, -0.0031]
      atom CH2 with CH CH0: [0, 0.00701, 0]
      atom CH2 with CH =C<: [0, 0, -0.004]
      atom CH2 with CH aC: [0, 0.00705, 0]
      atom CH2 with CH OH0: [-0.00099, 0, -0.0034]
      atom CH2 with CH0 =C<: [0, -0.01337, 0]
      atom CH2 with =C< =C<: [0.0019, 0, 0.006]
      atom CH2 with =C< aC: [-0.00164, 0, -0.0048]
      atom CH2 with =C< OH: [0, 0.00395, 0]
      atom CH2 with =C< OH0: [0.00077, 0, 0.001]
      atom CH2 with aC aC: [0.00144, 0, 0.0034]
      atom CH2 with aC OH: [-0.00157, 0, -0.0038]
      atom CH2 with aC OH0: [-0.00208, 0, -0.0053]
      atom CH2 with OH0 OH0: [0, 0.00984, 0]
      atom CH with CH3 CH3 CH2: [0.00076, 0, -0.0021]
      atom CH with CH3 CH3 CH: [0, 0.0063, 0]
      atom CH with CH3 CH3 CH0: [0, 0.00179, 0]
      atom CH with CH3 CH3 aC: [0.00064, 0, 0.0038]
      atom CH with CH3 CH3 OH0: [0, -0.00301, 0]
      atom CH with CH3 =C< aC: [0, -0.00351, 0]
      atom CH with CH2 CH2 CH: [0, -0.00432, 0]
      atom CH with CH2 CH2 =CH-: [0, 0.00547, 0]
      atom CH with CH2 CH2 =C<: [-0.00118, 0, -0.0037]
      atom CH with CH2 CH2 aC: [0.00173, 0, 0.0027]
      atom CH with CH2 CH2 OH: [-0.00105, 0, -0.0081]
      atom CH with CH2 CH =C<: [0, -0.0082, 0]
      atom CH with CH2 CH0 =C<: [0, -0.00608, 0]
      atom CH with CH2 CH0 OH: [0, 0.00161, 0]
      atom CH with CH2 =C< =C<: [0, -0.00366, 0]
      atom CH with CH2 =C< aC: [0, -0.0063, 0]
      atom CH with CH2 =C< OH: [0, 0.00503, 0]
      atom CH with CH CH0 =CH-: [0, 0.00312, 0]
      atom CH with CH CH0 OH: [0, -0.0041, 0]
      atom CH with =C< aC OH: [0, -0.00432, 0]
      atom CH with aC OH0 OH0: [0, 0.00483, 0]
      atom CH0 with CH3 CH3 CH3 =C<: [0, -0.00442, 0]
      atom CH0 with CH3 CH3 CH3 aC: [0.00078, 0, 0.004]
      atom CH0 with CH3 CH3 CH3 OH0: [0, 0.00206, 0]
      atom CH0 with CH3 CH2 CH =C<: [-0.00189, 0, -0.0034]
      atom =CH- with CH2 =CH2: [1e-05, 0, 0.0016]
      atom =CH- with CH2 =CH-: [-0.0017, 0, -0.0027]
      atom =CH- with CH2 =C<: [0.00163, 0, 0.0057]
      atom =CH- with CH =CH2: [0, 0.00828, 0]
      atom =CH- with CH =CH-: [0, -0.00338, 0]
      atom =CH- with CH =C<: [0, 0.00638, 0]
      atom =CH- with =CH2 =CH-: [0, 0.00547, 0]
      atom =CH- with =CH2 =C<: [-0.00088, 0, -0.0021]
      atom =CH- with =CH- =CH-: [0.00096, 0, 0.0019]
      atom =CH- with =CH- =C<: [-0.00117, 0, 0.0018]
      atom =CH- with =CH- aC: [-1e-05, 0, -0.0027]
      atom =CH- with =CH- OH0: [0, -0.00412, 0]
      atom =CH- with =C< aC: [0, -0.00464, 0]
      atom =CH- with =C< OH0: [0, -0.00541, 0]
      atom =CH- with =C< =O: [0, 0.00648, 0]
      atom =C< with CH3 CH3 =CH-: [0.00111, 0, -0.0003]
      atom =C< with CH3 CH2 =CH-: [0.00041, 0, 0.0012]
      atom =C< with CH3 CH2 =O: [-0.0023, 0, -0.0004]
      atom =C< with CH3 CH =CH2: [0, 0.00638, 0]
      atom =C< with CH3 CH =CH-: [0, -0.00387, 0]
      atom =C< with CH3 =CH2 =C<: [0.00108, 0, 0.0048]
      atom =C< with CH3 =CH- =CH-: [0, -0.00466, 0]
      atom =C< with CH3 =CH- =C<: [0, 0.00733, 0]
      atom =C< with CH3 =C< =O: [0, -0.01624, 0]
      atom =C< with CH3 aC =O: [-0.00314, 0, -0.0103]
      atom =C< with CH3 OH0 =O: [0.00143, 0, 0.0041]
      atom =C< with CH2 CH2 =O: [0.00074, 0, 0.0006]
      atom =C< with CH2 CH0 =CH-: [0, -0.00463, 0]
      atom =C< with CH2 =CH- =O: [-0.00137, 0, -0.0033]
      atom =C< with CH2 aC =O: [-0.00237, 0, -0.0085]
      atom =C< with CH2 OH =O: [0.00012, 0, -0.0042]
      atom =C< with CH2 OH0 =O: [-0.00036, 0, -0.0006]
      atom =C< with CH OH =O: [-0.00133, 0, -0.001]
      atom =C< with CH OH0 =O: [0, 0.00854, 0]
      atom =C< with =CH- =CH- =O: [0, 0.00589, 0]
      atom =C< with =CH- =C< =C<: [0, -0.00275, 0]
      atom =C< with =CH- =C< OH: [0, -0.00775, 0]
      atom =C< with =CH- =C< OH0: [0, -0.00806, 0]
      atom =C< with =CH- =C< =O: [0.00174, 0, 0.0057]
      atom =C< with =CH- aC OH0: [0, 0.00472, 0]
      atom =C< with =CH- aC =O: [0.00052, 0, 0.0003]
      atom =C< with =CH- OH =O: [0.00105, 0, 0.0018]
      atom =C< with =CH- OH0 =O: [0.00095, 0, 0.003]
      atom =C< with =C< =C< OH: [0, -0.00394, 0]
      atom =C< with =C< aC =O: [0, -0.00917, 0]
      atom =C< with =C< OH =O: [0, 0.005, 0]
      atom =C< with =C< OH0 =O: [-0.00146, 0, 0.0009]
      atom =C< with aC aC =O: [0.00127, 0, 0.003]
      atom =C< with aC OH =O: [0.004, 0, 0.0177]
      atom =C< with aC OH0 =O: [0.00184, 0, 0.012]
      atom =C< with OH0 OH0 =O: [0, -0.00917, 0]
      atom aCH with aCH aC: [0.0011, 0, -0.0058]
      atom aCH with aC aC: [-0.00063, 0, 0.0056]
      atom aC with CH3 aCH aC: [0.00051, 0, -0.0026]
      atom aC with CH3 aCH aO: [0, 0.00294, 0]
      atom aC with CH3 aC aC: [-0.00051, 0, -0.0044]
      atom aC with CH2 aCH aCH: [-0.00023, 0, -0.0024]
      atom aC with CH2 aCH aC: [-0.00055, 0, -0.0015]
      atom aC with CH aCH aCH: [0.00101, 0, -0.0015]
      atom aC with CH aCH aC: [-0.00162, 0, 0]
      atom aC with CH0 aCH aC: [0, -0.0075, 0]
      atom aC with =CH- aCH aC: [0.00036, 0, 0.0029]
      atom aC with =CH- aCH aO: [0, -0.00667, 0]
      atom aC with =C< aCH aCH: [0.00011, 0, -0.0011]
      atom aC with =C< aCH aC: [-0.00121, 0, 0.0101]
      atom aC with =C< aCH aO: [0, -0.01102, 0]
      atom aC with =C< aC aC: [0.00397, 0, 0.0091]
      atom aC with aCH aCH aC: [0.00045, 0, -0.0042]
      atom aC with aCH aCH OH: [-0.00129, 0, 0.0005]
      atom aC with aCH aCH OH0: [0.00035, 0, 0.0062]
      atom aC with aCH aC aC: [-0.00081, 0, 0.0043]
      atom aC with aCH aC OH: [0.00244, 0, 0.0016]
      atom aC with aCH aC aO: [0, 0.00774, 0]
      atom aC with aC aC aC: [-0.00085, 0, -0.0036]
      atom aC with aC aC OH0: [0, -0.00688, 0]
      atom OH0 with CH3 CH2: [-0.0015, 0, -0.0003]
      atom OH0 with CH3 =C<: [0.00147, 0, 0.0067]
      atom OH0 with CH3 aC: [0.00177, 0, 0.0053]
      atom OH0 with CH2 CH2: [-0.00167, 0, -0.0004]
      atom OH0 with CH2 CH: [0.0007, 0, 0.0028]
      atom OH0 with CH2 =C<: [0.00313, 0, 0.0051]
      atom OH0 with CH2 aC: [0.00231, 0, 0.0061]
      atom OH0 with CH CH: [-0.00184, 0, -0.0065]
      atom OH0 with CH CH0: [0, 0.00709, 0]
      atom OH0 with CH =C<: [0.00203, 0, 0.0081]
      atom OH0 with CH aC: [-0.00056, 0, -0.0011]
      atom OH0 with CH0 =C<: [0, 0.0048, 0]
      atom OH0 with =CH- =C<: [0, 0.00071, 0]
      atom OH0 with =CH- aC: [0, -0.00568, 0]
      atom OH0 with =C< =C<: [0, -0.00299, 0]
      atom OH0 with =C< aC: [-0.00434, 0, -0.016]
      atom OH0 with aC aC: [0.00165, 0, 0.0055]
      two_apart CH3 CH3: [0.00232, 0, 0.0089]
      two_apart CH3 CH2: [-9e-05, 0, 0.0077]
      two_apart CH3 CH: [7e-05, 0, 0.0022]
      two_apart CH3 CH0: [-0.00053, 0, -0.003]
      two_apart CH3 =CH2: [0.00078, 0, 0.0061]
      two_apart CH3 =C<: [0.00064, 0, -0.0066]
      two_apart CH3 aCH: [0.00076, 0, 0.0019]
      two_apart CH3 aC: [0.00055, 0, 0.0002]
      two_apart CH3 OH: [-0.00198, 0, -0.0067]
      two_apart CH3 OH0: [-0.00236, 0, -0.0118]
      two_apart CH3 =O: [-0.00332, 0, -0.0198]
      two_apart CH2 CH2: [0.00083, 0, 0.0037]
      two_apart CH2 CH: [0.00033, 0, -0.0008]
      two_apart CH2 CH0: [-0.00062, 0, -0.0005]
      two_apart CH2 =CH2: [-0.00026, 0, 0]
      two_apart CH2 =CH-: [0.00048, 0, -0.0009]
      two_apart CH2 =C<: [-0.00049, 0, 0.0064]
      two_apart CH2 aC: [0.00057, 0, -0.0043]
      two_apart CH2 OH: [-0.0003, 0, -0.0058]
      two_apart CH2 OH0: [0, 0, -0.0042]
      two_apart CH2 =O: [-0.00192, 0, -0.0078]
      two_apart CH CH: [0.00078, 0, 0.0021]
      two_apart CH =CH2: [0.00036, 0, 0.0037]
      two_apart CH =CH-: [-0.00021, 0, -0.0015]
      two_apart CH aC: [-0.00127, 0, -0.0003]
      two_apart CH OH0: [-0.00067, 0, -0.0029]
      two_apart CH =O: [-0.00027, 0, -0.0052]
      two_apart CH0 =CH2: [0, -0.00281, 0]
      two_apart CH0 =CH-: [-0.00067, 0, -0.0005]
      two_apart CH0 =C<: [0.00041, 0, -0.0022]
      two_apart CH0 OH: [0.00011, 0, 0.0012]
      two_apart CH0 OH0: [0.0022, 0, 0.0053]
      two_apart CH0 =O: [0.00037, 0, -0.0013]
      two_apart =CH2 OH0: [0, -0.00776, 0]
      two_apart =CH- =CH-: [0.0002, 0, 0.0048]
      two_apart =CH- =C<: [2e-05, 0, 0.0024]
      two_apart =CH- OH0: [0.00022, 0, -0.0055]
      two_apart =CH- =O: [-0.00014, 0, -0.004]
      two_apart =CH- aO: [0, -0.00517, 0]
      two_apart =C< =C<: [0.00176, 0, 0.0047]
      two_apart =C< aCH: [-0.00123, 0, -0.0003]
      two_apart =C< aC: [-0.00079, 0, 0.0009]
      two_apart =C< OH: [0.00109, 0, 0.0035]
      two_apart =C< =O: [-0.00048, 0, -0.0037]
      two_apart =C< aO: [0, -0.00854, 0]
      two_apart aCH aCH: [0.00026, 0, -0.0014]
      two_apart aCH aC: [-0.00038, 0, 0.0011]
      two_apart aCH OH: [-7e-05, 0, 0.0019]
      two_apart aCH OH0: [0.00045, 0, 0.0066]
      two_apart aC OH: [-0.0008, 0, -0.0008]
      two_apart aC =O: [0.00077, 0, 0.0086]
      two_apart aC aO: [0.00052, 0, 0.0018]
      two_apart OH =O: [0.00271, 0, 0.0133]
      two_apart OH0 OH0: [0.00138, 0, 0.0076]
      two_apart OH0 =O: [0.00107, 0, 0.0095]
      junction 3 CH: [-0.00484, -0.00012, 0.0221]
      junction 3 CH0: [-0.00469, 0, 0.0152]
      junction 3 =C<: [-0.00533, 0, 0.0087]
      junction 3 aC: [-6e-05, 0, 0.0169]
      junction 4 CH: [-0.00332, 0.00123, 0.0152]
      junction 4 CH0: [-0.00317, 0, 0.0082]
      junction 4 =C<: [-0.00381, 0, 0.0017]
      junction 4 aC: [0.00146, 0, 0.0099]
      junction 5 CH: [-0.00552, 0, 0.0344]
      junction 5 CH0: [-0.00797, 0, 0.0098]
      junction 5 =C<: [-0.0055, 0, 0.0065]
      junction 5 aC: [0.00062, 0, 0.0162]
      junction 6 CH: [-0.00519, 0, -0.0175]
      junction 6 CH0: [-0.00265, 0, -0.0104]
      junction 6 =C<: [-0.00703, 0, -0.0266]
      junction 6 aC: [0.00263, 0, -0.0118]
      ring_site CH2 with OH0: [3e-05, 0, 0.01]
      ring_site CH2 with OH0 OH0: [0, 0.0027, 0]
      ring_site CH with OH: [-0.00109, 0, 0.0112]
      ring_site CH with OH0: [-0.00223, 0, -0.0252]
      ring_site CH with OH0 OH0: [0.00108, 0, -0.0022]
      ring_site CH0 with OH: [0, -0.00516, 0]
      ring_site CH0 with OH OH: [0, 0.00581, 0]
      ring_site CH0 with OH0: [0, -0.0212, 0]
      ring_site CH0 with OH0 OH0: [0, 0.01013, 0]
      ring_site =CH- with OH0: [0, -0.03538, 0]
      ring_site =C< with OH: [-0.00329, 0, -0.094]
      ring_site =C< with OH0: [-0.00167, 0, -0.1216]
      ring_site =C< with OH0 OH0 =O: [0, -0.05136, 0]
      ring_site =C< with OH0 =O: [-0.00903, 0, -0.0919]
      ring_site =C< with =O: [0.00343, 0, -0.0498]
      ring_site aCH with aO: [-0.00128, 0, 0.0266]
      ring_site aC with OH: [0.00092, 0, 0.003]
      ring_site aC with OH0: [0.00011, 0, -0.0475]
      ring_site aC with aO: [0.00123, 0, 0.0007]
      ring_site OH0 with =CH-: [0, -0.01269, 0]
      ring_site OH0 with =CH- =CH-: [0, -0.00902, 0]
      ring_site OH0 with =CH- =C<: [0, -0.00466, 0]
      ring_site OH0 with =C<: [0.00063, 0, -0.0588]
      ring_site OH0 with =C< =C<: [0, -0.0157, 0]
    correction:
      # Places are log(N), H, O, N, S, F, Cl and Br with I; all but the first per heavy atom.
      # A centre at the stretched distance r adds (1 + r) exp(-r) times its numbers times
      # 1, CH3, CH2, CH, CH0, ring atoms, aromatic atoms, double bonds, triple bonds, OH, -O-, =O, NH with NH2, zagreb2 - zagreb1 and wiener/N^2; all but the first per heavy atom.
      stretch: [1.55, 1.49, 5.43, 0, 0, 0, 0, 0]
      centres:
        - {at: [2.299, 1.431, 0, 0, 0, 0, 0, 0], adds: [0.041209, -0.00449, 0.00355, 0.01195, 0.01891, 0.00342, -0.0012, -0.00184, -0.01689, -0.0088, 0.01365, -0.04089, 0, 0.00236, -0.03932]}
        - {at: [2.45, 0.633, 0.278, 0, 0, 0, 0, 0], adds: [0.036551, -0.01048, 0.00073, -0.00449, -0.02121, 0.00328, 0.00094, 0.00694, 0.00443, 0.01356, -0.04529, 0.01735, 0, 0.0021, -0.03133]}
        - {at: [0, 4, 0, 0, 0, 0, 0, 0], adds: [0.001078, 0.00055, 2e-05, 0.00033, -3e-05, -0.00025, -0.0002, -6e-05, -0.00123, -0.00157, -0.00021, -0.00039, 0, -0.00027, -0.00365]}
        - {at: [1.791, 2, 0.168, 0, 0, 0, 0, 0], adds: [0.00531, -0.00235, -0.00425, -0.01417, -0.0299, -0.00104, 0.00301, 0.00157, 0.00775, 0.01615, -0.01616, 0.01112, 0, -0.00019, 0.04266]}
        - {at: [2.983, 0.648, 0.005, 0, 0, 0, 0, 0], adds: [-0.016688, 0.00568, 0.0016, -0.00181, -0.0561, 0.00096, 0.00282, -0.02523, 0.01277, -0.00729, 0.02547, -0.02773, 0, -0.00226, 0.10224]}
        - {at: [1.811, 1.345, 0.345, 0, 0, 0, 0, 0], adds: [0.003266, 0.00056, 0.00317, 0.00131, 0.01054, 0.0006, -0.0011, 0.0004, 0.0006, -0.01597, 0.00806, 0.00199, 0, -0.00106, 0.01639]}
        - {at: [2.204, 0.977, 0.111, 0, 0, 0, 0, 0], adds: [0.00939, 0.01027, -0.00113, 0.00262, 0.01552, -0.00448, -0.00077, -0.00414, -0.00086, -0.00639, 0.01822, 0.00451, 0, -0.00072, 0.0023]}
        - {at: [1.099, 0.333, 0.667, 0, 0, 0, 0, 0], adds: [-0.002413, -0.00068, 0.00029, 0.00265, 0.00054, 0.00088, 0.00031, 0.01122, -0.00242, -0.02368, -0.00198, 0.02441, 0, 0.00025, -0.00394]}
        - {at: [2.861, 1.692, 0.003, 0, 0, 0, 0, 0], adds: [0.018645, -0.00812, 0.00126, 0.01743, -0.02352, 0.0059, 0.00087, 0.00643, -0.00477, -0.0164, -0.02953, 0.00374, 0, 0.00184, -0.05639]}
        - {at: [2.391, 0.924, 0.184, 0, 0, 0, 0, 0], adds: [-0.002195, 0.00851, -0.0014, -0.00708, 0.00781, -0.00446, -0.00104, 0.00492, 0.00416, -0.00199, -0.005, 0.03192, 0, -0.00138, 0.01465]}
        - {at: [1.133, 1.333, 0, 0, 0, 0, 0, 0], adds: [0.005838, -0.00975, -0.00434, -0.0064, -0.02916, 0.00132, 0.00064, 0.01674, 0.0061, 0.01297, -0.01345, 0.00349, 0, -0.00051, 0.00046]}
        - {at: [2.123, 1.505, 0.249, 0, 0, 0, 0, 0], adds: [0.030819, -0.0003, -0.00057, -0.00699, -0.0306, -0.00094, 7e-05, 0.01024, 0.01875, -0.01532, 0.00565, 0.02712, 0, -0.00181, 0.03819]}
        - {at: [0.693, 2, 0.5, 0, 0, 0, 0, 0], adds: [-0.000336, -0.01102, 0.00493, 0.0011, -0.00689, 0.00091, -0.00099, 0.00188, 0.00371, 0.0017, 0.0013, 0.00279, 0, -0.00017, 0.01222]}
        - {at: [2.473, 1.581, 0.125, 0, 0, 0, 0, 0], adds: [0.037354, -0.00314, -0.00272, -0.00985, -0.02757, -0.00155, -0.00012, 0.01656, 0.01414, 0.00383, -0.01363, 0.02717, 0, -0.00053, 0.02084]}
        - {at: [1.645, 2.392, 0, 0, 0, 0, 0, 0], adds: [-0.000819, 0.01345, 0.00646, 0.00757, 0.03976, -0.0001, -0.00213, -0.01596, -0.02736, -0.02104, 0.01427, -0.01093, 0, -0.00078, -0.00259]}
        - {at: [2.232, 0.813, 0.497, 0, 0, 0, 0, 0], adds: [0.012133, 0.00555, -0.00408, 0.02118, -0.0486, -0.00055, -0.00055, -0.00703, 4e-05, 0.00897, 0.01622, -0.02199, 0, 0.00161, -0.05276]}
        - {at: [2.588, 0.853, 0.025, 0, 0, 0, 0, 0], adds: [0.000373, 0.01206, 0.00029, 0.00535, -0.01453, -0.00212, 0.00011, -0.01608, -0.0003, -0.01193, 0.03124, -0.01913, 0, -0.00153, 0.04838]}
        - {at: [3.178, 0.25, 0.5, 0, 0, 0, 0, 0], adds: [-0.003728, 0.00311, 0.00178, 0.0016, 0.00957, -0.00279, -0.00286, 0.00579, 0.00272, -0.00133, 0.00482, 0.01201, 0, -0.00086, 0.03424]}
        - {at: [0.896, 2.833, 0, 0, 0, 0, 0, 0], adds: [0.000164, -0.00399, -0.00066, -0.00023, -0.0037, 0.00167, 0.00108, -0.0027, 0.01301, 0.00564, -9e-05, 0.0011, 0, 0.00189, -0.02539]}
        - {at: [1.447, 1.523, 0.238, 0, 0, 0, 0, 0], adds: [-0.005716, -0.00034, -0.00528, 0.00157, 0.01199, -0.0006, 0.00373, -0.00726, -0.00175, 0.00882, -0.00256, -0.00475, 0, 0.00048, -0.01675]}
        - {at: [1.698, 1.732, 0, 0, 0, 0, 0, 0], adds: [-0.00137, -0.00219, 0.00385, 0.00159, 0.02301, 0.00234, -0.00115, -0.00292, -0.02151, -0.00301, 0.00947, -0.03361, 0, 0.0007, -0.00863]}
        - {at: [2.999, 0.997, 0.212, 0, 0, 0, 0, 0], adds: [-0.008583, 0.00313, -0.00162, -0.01317, 0.05186, -0.00182, 0.00035, -0.00427, -0.00825, 0.01348, 0.01449, -0.01509, 0, -0.00034, 0.01246]}
        - {at: [1.593, 0.96, 0.52, 0, 0, 0, 0, 0], adds: [-0.003477, 0.00403, -0.00186, -0.01054, 0.00099, -0.00479, -0.00227, 0.00193, -0.00087, 0.0309, 0.00344, -0.00685, 0, -0.00056, 0.03634]}
        - {at: [2.732, 0.664, 0.154, 0, 0, 0, 0, 0], adds: [-0.026974, 0.00052, -0.00012, -0.02214, 0.00521, -0.00211, 0.00082, -0.00315, 0.00523, 0.01995, -0.01121, 0.00428, 0, -0.001, 0.06975]}
        - {at: [2.389, 1.222, 0.092, 0, 0, 0, 0, 0], adds: [-0.045395, 0.00919, -0.00208, 0.00015, 0.01038, -0.00433, -0.00133, 0.00264, -0.00014, -0.0052, 0.01836, 0.00592, 0, -0.00085, 0.00911]}
        - {at: [1.856, 1.266, 0.157, 0, 0, 0, 0, 0], adds: [0.013558, -1e-05, -0.00182, 0.00077, 0.00111, -0.00156, 0.00207, -0.00613, 0.00671, -0.00012, 0.01233, -0.00533, 0, 0.00012, -0.00512]}
        - {at: [2.464, 1.137, 0.354, 0, 0, 0, 0, 0], adds: [-0.001848, 0.00323, 0.00144, 0.0191, -0.01221, 0.00307, -0.00166, 0.001, -0.00353, -0.02885, 0.02362, -0.00645, 0, 0.00039, -0.06078]}
        - {at: [2.268, 1.905, 0.112, 0, 0, 0, 0, 0], adds: [-0.042424, -0.01284, 0.00012, -0.01743, -0.04439, 0.00173, 0.00121, 0.0138, 0.01436, 0.01487, -0.03171, 0.01527, 0, 0.00051, 0.04062]}
        - {at: [1.175, 2, 0, 0, 0, 0, 0, 0], adds: [-0.003034, 0.007, -0.00197, -0.00138, -0.00134, -0.00154, -0.00132, 0.00656, -0.0069, -0.00439, 0.00027, 0.01533, 0, -0.00167, 0.00783]}
        - {at: [1.884, 1.005, 0.319, 0, 0, 0, 0, 0], adds: [-0.012765, 0.00025, 0.00306, 0.00935, -0.00537, 0.00114, 8e-05, -0.00659, 0.00316, -0.01329, -0.00158, 0.00402, 0, -5e-05, -0.0215]}
        - {at: [1.242, 2, 0.292, 0, 0, 0, 0, 0], adds: [0.001811, 0.00196, -0.00751, 0.00497, 0.01389, -0.00114, 0.00299, -0.00111, -0.00938, 0.01084, -0.01172, 0.00628, 0, 0.0011, -0.03086]}
        - {at: [2.412, 0.602, 0.355, 0, 0, 0, 0, 0], adds: [-0.003004, -0.01088, -6e-05, 0.00923, -0.04116, 0.00493, 0.00113, 0.00291, 0.00311, 0.01069, -0.03604, 0.0014, 0, 0.00317, -0.06596]}
        - {at: [3.009, 0.601, 0.25, 0, 0, 0, 0, 0], adds: [0.011739, -0.01298, 0.00185, -0.0241, 0.03782, 0.00244, 0.00133, -0.00177, -0.00331, 0.03288, -0.01544, -0.02631, 0, 0.00164, 0.03107]}
        - {at: [2.021, 1.131, 0, 0, 0, 0, 0, 0], adds: [-0.012631, -0.00026, 0.00259, 0.01566, 0.03335, 0.00189, -0.00088, -0.0101, -0.01927, -0.00937, 0.03519, -0.05577, 0, 0.00219, -0.04567]}
        - {at: [2.178, 0.728, 0.228, 0, 0, 0, 0, 0], adds: [-0.006277, -0.00123, 0.00076, 0.00053, -0.01575, -9e-05, 0.00066, 0.00131, 0.00689, -0.00033, -0.03001, 0.02885, 0, 0.00046, -0.02014]}
        - {at: [3.08, 1.282, 0.104, 0, 0, 0, 0, 0], adds: [-0.000802, 0.00887, -0.00353, 0.00464, 0.00769, -0.00179, 0.00118, -0.00563, -0.00195, -0.00687, 0.01071, 0.00351, 0, -0.00128, 0.00049]}
        - {at: [1.948, 1.685, 0.144, 0, 0, 0, 0, 0], adds: [-0.048206, -0.0066, -0.00274, -0.01522, -0.03176, -0.00073, 0.00233, 0.00512, 0.01425, 0.01444, -0.00832, 0.00548, 0, -6e-05, 0.04233]}
        - {at: [1.701, 1.633, 0.367, 0, 0, 0, 0, 0], adds: [-0.008333, -0.00071, 0.00094, -0.00437, 0.01879, 9e-05, -0.00085, 0.00569, -0.00317, -0.0069, 0.00085, 0.00396, 0, -0.00082, 0.02791]}
        - {at: [2.661, 0.939, 0.218, 0, 0, 0, 0, 0], adds: [0.052707, 0.00445, -0.00146, -0.0123, 0.02679, -0.00273, -0.0008, 0.00509, -0.0018, 0.00684, -0.00277, 0.01532, 0, -0.00072, 0.00951]}
        - {at: [1.642, 1.197, 0.425, 0, 0, 0, 0, 0], adds: [0.005381, 0.00161, 0.00203, -0.006, 0.02043, -0.00193, -0.00226, -0.00025, -0.00423, 0.01075, 0.00411, -0.00815, 0, -0.00081, 0.02858]}
        - {at: [2.652, 1.126, 0.147, 0, 0, 0, 0, 0], adds: [-0.007501, 0.01325, -0.00365, -0.00815, 0.01865, -0.00607, -0.00121, 0.00393, 0.00146, -0.00102, 0.01317, 0.02292, 0, -0.00221, 0.02837]}
        - {at: [2.046, 2.037, 0, 0, 0, 0, 0, 0], adds: [0.026425, -0.0049, 0.00831, 0.00113, 0.02059, 0.00441, -0.00135, -0.0057, -0.0235, -0.00714, -0.00766, -0.02866, 0, 0.00134, -0.005]}
        - {at: [0.693, 1, 0.5, 0, 0, 0, 0, 0], adds: [0.003575, 0.0033, 0.00194, -0.00497, -0.00724, -0.0009, -0.00225, 0.00259, 0.00097, -0.00021, 0.01017, 0.01418, 0, -0.00245, 0.01922]}
        - {at: [2.866, 0.918, 0.347, 0, 0, 0, 0, 0], adds: [-0.000598, -0.00436, 0.00078, 0.00663, 0.03375, 0.00369, -0.00037, -0.00259, -0.01343, 0.00102, 0.01546, -0.0331, 0, 0.00231, -0.06357]}
        - {at: [1.461, 0.933, 0.233, 0, 0, 0, 0, 0], adds: [0.007568, -0.00192, -0.00054, 0.00998, 0.01423, 0.00061, 0.00367, -0.01932, 0.00052, 0.00453, 0.00033, -0.01525, 0, 0.00095, -0.04506]}
        - {at: [2.537, 0.827, 0.268, 0, 0, 0, 0, 0], adds: [-0.032705, -0.00371, 0.00026, -0.00441, 0.00236, 0.00134, -0.00022, 0.00675, -0.00027, 0.00462, -0.02168, 0.0143, 0, 0.00099, -0.0272]}
        - {at: [2.942, 1.625, 0.087, 0, 0, 0, 0, 0], adds: [-0.020057, -0.00121, -0.00273, 0.00932, -0.01867, 0.00156, 0.00099, 0.00878, 0.00244, -0.01031, -0.02061, 0.02168, 0, 0.00018, -0.03429]}
        - {at: [2.182, 1.295, 0.346, 0, 0, 0, 0, 0], adds: [-0.010209, 0.00364, 0.00317, 0.01214, -0.01764, 0.00184, -0.00207, 0.00365, 0.00413, -0.03488, 0.02171, 0.00745, 0, -0.0012, -0.01197]}
  any:
    constants: [3.529015, 0.004214, 0.004115, 0.001775]
    features:
      wiener/N^2: [0.031959, 0, 0.06457]
      zagreb1: [-0.000721, 0, -0.00866]
      zagreb2: [0.000721, 0, 0.00866]
      group CH4: [-0.01151, 0.00323, 0.0316]
      group CH3: [-0.00241, 0, 0.0269]
      group CH2: [-0.00237, 0, 0.0137]
      group CH: [-0.00505, 0, 0.0223]
      group CH0: [-0.0012, 0, 0.0196]
      group =CH2: [-0.00146, 0, 0.0176]
      group =CH-: [-0.00223, 0, 0.0075]
      group =C<: [0.00654, 0, 0.0163]
      group =C=: [0.01484, 0, 0.0217]
      'group #CH': [-0.00687, 0, 0.0327]
      'group #C-': [-0.00055, 0, 0.0494]
      group aCH: [-0.00246, 0, 0.0273]
      group aC: [0.00991, 0, 0.0207]
      group NH3: [-0.01965, 0, 0.0079]
      group NH2: [-0.02581, 0, 0.0013]
      group NH: [-0.00919, 0, -0.0266]
      group NH0: [-0.00706, 0, 0.0311]
      group =NH: [-0.01077, -0.03711, -0.0021]
      group =N-: [0.00499, 0, 0.0009]
      'group #N': [-0.01259, 0, -0.0081]
      group aN: [-0.00708, 0, -0.0193]
      group aNH: [-0.00906, 0, -0.0057]
      group aN<: [-0.00589, 0, -0.0133]
      group OH2: [-0.01273, 0, 0.0072]
      group OH: [-0.00716, 0, 0.0047]
      group OH0: [-0.0066, 0, -0.0017]
      group =O: [-0.01411, 0, -0.0162]
      group aO: [-0.00366, 0, -0.0116]
      group FH: [-0.00461, 0, -0.0158]
      group F: [-0.00286, 0, -0.029]
      group SH2: [-0.00633, 0, 0.0096]
      group SH: [-0.00391, 0.01407, 0.0013]
      group SH0: [-0.00081, 0, 0.0021]
      group =S: [0.00229, 0, -0.0129]
      group aS: [0.00466, 0, 0.0056]
      group ClH: [-0.00148, 0, 0.0131]
      group Cl: [0.00231, 0, 0.0067]
      group BrH: [0.00159, 0, -0.0142]
      group Br: [0.00736, 0, -0.0271]
      group IH: [0.00036, 0, 0.019]
      group I: [0.00533, 0, 0.014]
      ring_atom CH2: [-0.00075, 0, 0.0071]
      ring_atom CH: [-0.00221, 0, 0.0304]
      ring_atom CH0: [-0.00434, 0, -0.0124]
      ring_atom =CH-: [0.0023, 0, -0.0131]
      ring_atom =C<: [0.00233, 0, -0.0398]
      ring_atom =C=: [-0.00104, 0, 0.0026]
      'ring_atom #C-': [-0.00104, 0, 0.0026]
      ring_atom aCH: [-0.00184, 0, 0.0122]
      ring_atom aC: [0.00031, 0, -0.0267]
      ring_atom NH: [-0.00647, 0, 0.0089]
      ring_atom NH0: [-0.0084, 0, -0.0454]
      ring_atom =N-: [-0.00758, 0, -0.0295]
      ring_atom aN: [-0.00152, 0, -0.0147]
      ring_atom aNH: [-0.00087, 0, 0.004]
      ring_atom aN<: [-0.00125, 0, -0.0364]
      ring_atom OH0: [0.00428, 0, 0.0521]
      ring_atom aO: [-0.00078, 0, -0.0037]
      ring_atom SH0: [0.00117, 0, 0.0039]
      ring_atom aS: [-0.00034, 0, 0.0142]
      ring 3: [-0.00213, 0, -0.018]
      ring 4: [-0.00034, 0, -0.0521]
      ring 5: [-0.00107, 0, 0.0004]
      ring 6: [0.00058, 0, -0.0274]
      ring 7: [-0.00509, 0, -0.0024]
      ring 8: [-0.00318, -0.00328, -0.0085]
      ring 9: [-0.00318, -0.02954, -0.0085]
      ring 12: [-0.00318, 0.03557, -0.0085]
      ring 13: [-0.00318, -0.00965, -0.0085]
      ring 15: [-0.00318, -0.00304, -0.0085]
      ring 18: [-0.00318, 0.0056, -0.0085]
      aromatic_ring 4: [-0.00079, -0.00207, -0.0205]
      aromatic_ring 5: [3e-05, 0, -0.0194]
      aromatic_ring 6: [-0.00091, 0, -0.0225]
      aromatic_ring 7: [-0.00079, -0.01172, -0.0205]
      bond single CH3 CH3: [0.00339, 0.00973, 0.0038]
      bond single CH3 CH2: [0.0068, 0, 0.0061]
      bond single CH3 CH: [0.00359, 0, 0.0084]
      bond single CH3 CH0: [-0.00123, 0, 0.0136]
      bond single CH3 =CH-: [-0.00185, 0.01227, 0.0016]
      bond single CH3 =C<: [-0.00382, 0, -0.0039]
      'bond single CH3 #C-': [-0.00355, -0.00555, 0.0105]
      bond single CH3 aC: [-0.00452, 0, -0.0031]
      bond single CH3 NH2: [-0.00668, -0.00194, -0.0252]
      bond single CH3 NH: [-0.00774, 0, -0.0164]
      bond single CH3 NH0: [-0.01211, 0, -0.0179]
      bond single CH3 =N-: [-0.00502, -0.01119, -0.0026]
      bond single CH3 aN<: [-0.00736, 0, -0.0109]
      bond single CH3 OH: [-0.00401, -0.01499, 0.0054]
      bond single CH3 OH0: [-0.00385, 0, 0.0077]
      bond single CH3 F: [0.00011, 0.00205, 0.0019]
      bond single CH3 SH: [0.00068, 0, 0.0075]
      bond single CH3 SH0: [-0.00116, 0, 0.0099]
      bond single CH3 Cl: [0.00023, -0.00473, 0.008]
      bond single CH3 Br: [0.00148, 0.00545, -0.0023]
      bond single CH3 I: [0.00089, -0.00818, 0.0018]
      bond single CH2 CH2: [0.00378, 0, -0.0047]
      bond single CH2 CH: [0.00236, 0, 0.0015]
      bond single CH2 CH0: [-0.00251, 0, -0.0021]
      bond single CH2 =CH-: [-0.00059, 0, 0.0074]
      bond single CH2 =C<: [-0.00548, 0, -0.0018]
      'bond single CH2 #C-': [-0.0053, 0, 0.0184]
      bond single CH2 aC: [-0.00909, 0, 0.0109]
      bond single CH2 NH2: [-0.01114, 0, -0.0312]
      bond single CH2 NH: [-0.00407, 0, -0.0386]
      bond single CH2 NH0: [-0.00523, 0, -0.0029]
      bond single CH2 =N-: [-0.00788, 0, -0.0097]
      bond single CH2 aN<: [-0.00055, 0, -0.004]
      bond single CH2 OH: [-0.00568, 0, 0.0073]
      bond single CH2 OH0: [-0.00444, 0, 0.0185]
      bond single CH2 F: [0.00092, -0.00894, 0.0008]
      bond single CH2 SH: [-2e-05, 0.00782, 0.0033]
      bond single CH2 SH0: [-0.00123, 0, 0.0121]
      bond single CH2 Cl: [0.00043, 0, 0.0145]
      bond single CH2 Br: [0.00284, 0, -0.006]
      bond single CH2 I: [0.00151, -0.00301, 0.0088]
      bond single CH CH: [0.00309, 0, -0.0246]
      bond single CH CH0: [0.00385, 0, -0.0308]
      bond single CH =CH-: [0.00217, 0, -0.0031]
      bond single CH =C<: [-0.00586, 0, -0.0294]
      'bond single CH #C-': [-0.00315, 0.00167, 0.0021]
      bond single CH aC: [-0.00759, 0, -0.0115]
      bond single CH NH2: [-0.01787, 0, -0.0604]
      bond single CH NH: [-0.00115, 0, -0.0678]
      bond single CH NH0: [-0.00026, 0, -0.0131]
      bond single CH =N-: [-0.00576, 0.01863, -0.026]
      bond single CH aN<: [0.0017, 0, -0.0299]
      bond single CH OH: [-0.00774, 0, 0.0188]
      bond single CH OH0: [0.00203, 0, 0.0235]
      bond single CH F: [0.00174, 0.00392, -0.0002]
      bond single CH SH: [-0.00072, 0, -0.001]
      bond single CH SH0: [0.00369, -3e-05, -0.0002]
      bond single CH Cl: [0.00052, 0, 0.0179]
      bond single CH Br: [0.00237, 0.00281, 0.0054]
      bond single CH I: [0.00213, 0.01156, 0.0158]
      bond single CH0 CH0: [-0.00205, 0, -0.0239]
      bond single CH0 =CH-: [-0.00286, -0.0047, -0.0108]
      bond single CH0 =C<: [-0.00611, 0, -0.0205]
      'bond single CH0 #C-': [-0.00514, -0.00237, 0.0065]
      bond single CH0 aC: [-0.01284, 0, 0.0041]
      bond single CH0 NH2: [-0.01258, -0.02396, -0.0593]
      bond single CH0 NH: [0.00241, 0, -0.0545]
      bond single CH0 NH0: [-0.00602, 0.00723, 0.0148]
      bond single CH0 =N-: [-0.00832, -0.0056, -0.0291]
      bond single CH0 aN<: [-1e-05, 0.00354, -0.0238]
      bond single CH0 OH: [-0.00407, 0, 0.0204]
      bond single CH0 OH0: [0.0046, 0, 0.0334]
      bond single CH0 F: [0.00357, 0, 0.0009]
      bond single CH0 SH: [-0.00143, -0.01284, -0.0052]
      bond single CH0 SH0: [0.00362, 0.00161, 0.0038]
      bond single CH0 Cl: [0.00266, 0, 0.0264]
      bond single CH0 Br: [0.00282, 0.00687, 0.0093]
      bond single CH0 I: [0.00274, 0, 0.0228]
      bond single =CH- =CH-: [-0.0026, 0, -0.0063]
      bond single =CH- =C<: [-0.00341, 0, -0.0029]
      'bond single =CH- #C-': [-0.00165, -0.00654, -0.0036]
      bond single =CH- aC: [-0.00497, 0, 0.0037]
      bond single =CH- NH2: [-0.00411, 0, 0.014]
      bond single =CH- NH: [-0.00068, 0, 0.0111]
      bond single =CH- NH0: [-0.0059, 0, 0.0289]
      bond single =CH- =N-: [-0.00502, -0.0137, -0.026]
      bond single =CH- aN<: [-0.00033, 0.00832, -0.0034]
      bond single =CH- OH: [-0.0004, 0.00555, -0.0059]
      bond single =CH- OH0: [0.00116, -0.01376, -0.0056]
      bond single =CH- F: [0.00119, 0, -0.0052]
      bond single =CH- SH: [0.0011, 0, 0.0041]
      bond single =CH- SH0: [0.00256, -0.00993, 0.0063]
      bond single =CH- Cl: [0.00101, 0.00474, 0.0034]
      bond single =CH- Br: [0.00118, -0.00471, 0.0024]
      bond single =CH- I: [0.00044, 0, 0.0091]
      bond single =C< =C<: [-0.00951, 0, -0.0154]
      'bond single =C< #C-': [-0.00322, 0.00207, -0.0034]
      bond single =C< aC: [-0.0075, 0, 0.0126]
      bond single =C< NH2: [-0.00232, 0, 0.0116]
      bond single =C< NH: [0.00266, 0, 0.0069]
      bond single =C< NH0: [-0.00325, 0, 0.0652]
      bond single =C< =N-: [-0.00692, 0, -0.037]
      bond single =C< aN<: [-0.00087, 0.0081, -0.0067]
      bond single =C< OH: [0.00243, 0, 0.0021]
      bond single =C< OH0: [0.00248, 0, -0.007]
      bond single =C< F: [0.002, 0.00041, -0.0063]
      bond single =C< SH: [0.00039, 0, -0.0002]
      bond single =C< SH0: [0.00354, 0, 0.0099]
      bond single =C< Cl: [0.00091, 0, 0.0069]
      bond single =C< Br: [0.00162, 0.00559, 0.0062]
      bond single =C< I: [0.00106, -0.00239, 0.0161]
      'bond single #C- #C-': [-0.00133, 0.00936, 0.0109]
      'bond single #C- aC': [-0.00291, 0, -0.0017]
      'bond single #C- NH2': [-0.00556, 0.0067, -0.0148]
      'bond single #C- NH': [-0.00159, -0.00241, -0.0133]
      'bond single #C- NH0': [-0.00419, -0.01164, 0.0141]
      'bond single #C- =N-': [-0.00457, -0.00223, -0.0105]
      'bond single #C- aN<': [-0.00258, 0, -0.0042]
      'bond single #C- OH': [-0.00151, 0, 0.0052]
      'bond single #C- OH0': [-0.00014, -0.00149, 0.0083]
      'bond single #C- F': [0.00069, 0, -0.0035]
      'bond single #C- SH': [0.00173, 0, 0.009]
      'bond single #C- SH0': [0.003, 0.00851, 0.0141]
      'bond single #C- Cl': [0.00072, 0, 0.0058]
      'bond single #C- Br': [0.00107, 0, 0.0016]
      'bond single #C- I': [0.00109, 0, 0.0086]
      bond single aC aC: [-0.00936, 0, 0.0393]
      bond single aC NH2: [-0.00152, 0, -0.0224]
      bond single aC NH: [0.00601, 0, -0.0184]
      bond single aC NH0: [-0.00074, 0, 0.0537]
      bond single aC =N-: [-0.00579, 0, -0.0093]
      bond single aC aN<: [-0.00568, -0.00774, -0.0008]
      bond single aC OH: [-0.00078, 0, 0.0194]
      bond single aC OH0: [0.00153, 0, 0.0293]
      bond single aC F: [-0.0003, 0, -0.0127]
      bond single aC SH: [0.00217, 0.00656, 0.0057]
      bond single aC SH0: [0.0053, 0, 0.0205]
      bond single aC Cl: [0.0011, 0, 0.0046]
      bond single aC Br: [0.00062, 0, 0.0009]
      bond single aC I: [0.00315, 0, 0.0167]
      bond single NH2 NH2: [0.00218, 0, 0.0051]
      bond single NH2 NH: [0.00039, 0, -0.0072]
      bond single NH2 NH0: [-0.00175, 0.02319, -0.0176]
      bond single NH2 =N-: [0.00061, 0.00948, 0.0055]
      bond single NH2 aN<: [-0.00204, 0, -0.0144]
      bond single NH2 OH: [0.00254, 0, 0.0167]
      bond single NH2 OH0: [0.00058, 0, 0.0053]
      bond single NH2 SH: [-0.00265, 0, -0.0087]
      bond single NH2 SH0: [-0.00462, 0, -0.0201]
      bond single NH NH: [0.00754, -0.01685, -0.016]
      bond single NH NH0: [0.00829, 0.00182, 0.0003]
      bond single NH =N-: [0.00401, 0.01923, -0.0006]
      bond single NH aN<: [0.00849, 0, -0.0152]
      bond single NH OH: [0.00269, -0.00665, 0.0232]
      bond single NH OH0: [0.00741, -0.01052, 0.0151]
      bond single NH F: [0.00081, 0, -0.0011]
      bond single NH SH: [-0.00335, 0, -0.0129]
      bond single NH SH0: [0.00127, 0, -0.019]
      bond single NH Cl: [0.00047, 0, 0.0048]
      bond single NH Br: [0.00044, 0, 0.0039]
      bond single NH I: [0.00062, 0, 0.007]
      bond single NH0 NH0: [0.00518, -0.00896, 0.0703]
      bond single NH0 =N-: [-0.00203, 0, 0.0173]
      bond single NH0 aN<: [0.00587, 0, 0.0361]
      bond single NH0 OH: [0.00284, 0.02943, 0.0296]
      bond single NH0 OH0: [0.00767, 0.00411, 0.0509]
      bond single NH0 F: [0.00163, 0, -0.0022]
      bond single NH0 SH: [-0.00406, 0, -0.0172]
      bond single NH0 SH0: [0.00059, -0.01098, 0.008]
      bond single NH0 Cl: [0.00094, 0, 0.0097]
      bond single NH0 Br: [0.00089, 0, 0.0077]
      bond single NH0 I: [0.00124, 0, 0.0139]
      bond single =N- =N-: [0.00015, 0.00663, -0.0029]
      bond single =N- aN<: [0.00064, 0, -0.0079]
      bond single =N- OH: [0.00271, 0.02596, 0.017]
      bond single =N- OH0: [0.0035, -0.01571, 0.0126]
      bond single =N- F: [0.00081, 0, -0.0011]
      bond single =N- SH: [-0.00209, 0, -0.0087]
      bond single =N- SH0: [-0.00139, 0, -0.0111]
      bond single =N- Cl: [0.00047, 0, 0.0048]
      bond single =N- Br: [0.00044, 0, 0.0039]
      bond single =N- I: [0.00062, 0, 0.007]
      bond single aN< aN<: [0.00685, 0, -0.0013]
      bond single aN< OH: [0.0009, -0.00896, 0.0167]
      bond single aN< OH0: [0.00622, 0, 0.0193]
      bond single aN< F: [0.00163, 0, -0.0022]
      bond single aN< SH: [-0.0028, 0, -0.013]
      bond single aN< SH0: [0.00233, 0, -0.0064]
      bond single aN< Cl: [0.00094, 0, 0.0097]
      bond single aN< Br: [0.00089, 0, 0.0077]
      bond single aN< I: [0.00124, 0, 0.0139]
      bond single OH OH: [-0.00022, 0, -0.0022]
      bond single OH OH0: [-8e-05, 0, 0.0043]
      bond single OH SH: [-0.00012, 0, -0.0014]
      bond single OH SH0: [2e-05, -0.00097, 0.005]
      bond single OH0 OH0: [0.00415, -0.00196, 0.0157]
      bond single OH0 F: [0.00081, 0, -0.0011]
      bond single OH0 SH: [-0.00083, 0, -0.0057]
      bond single OH0 SH0: [0.00331, 0, 0.0077]
      bond single OH0 Cl: [0.00047, 0, 0.0048]
      bond single OH0 Br: [0.00044, 0, 0.0039]
      bond single OH0 I: [0.00062, 0, 0.007]
      bond single F SH0: [0.00081, 0, -0.0011]
      bond single SH SH: [-0.00113, 0, -0.001]
      bond single SH SH0: [-0.00184, 0, -0.0052]
      bond single SH0 SH0: [0.00072, 0, -0.0008]
      bond single SH0 Cl: [0.00047, 0, 0.0048]
      bond single SH0 Br: [0.00044, 0, 0.0039]
      bond single SH0 I: [0.00062, 0, 0.007]
      bond double =CH2 =CH2: [0.00555, -0.01077, 0.0128]
      bond double =CH2 =CH-: [0.0076, 0, 0.0176]
      bond double =CH2 =C<: [0.00433, 0, 0.0242]
      bond double =CH2 =C=: [0.00224, -0.00708, 0.0013]
      bond double =CH2 =NH: [-0.00399, 0, -0.0069]
      bond double =CH2 =N-: [-0.0041, 0, -0.0031]
      bond double =CH2 =O: [-0.00251, 0.01814, -0.014]
      bond double =CH2 =S: [-0.00079, 0, -0.0075]
      bond double =CH- =CH-: [0.00304, 0, 0.0122]
      bond double =CH- =C<: [0.00546, 0, 0.0017]
      bond double =CH- =C=: [0.00248, 0, -0.0044]
      bond double =CH- =NH: [-0.00483, 0, -0.0066]
      bond double =CH- =N-: [-0.00576, 0, -0.013]
      bond double =CH- =O: [-0.00518, 0, -0.0311]
      bond double =CH- =S: [-0.00117, 0, -0.0107]
      bond double =C< =C<: [0.00184, 0, 0.0067]
      bond double =C< =C=: [0.00221, 0, -0.0046]
      bond double =C< =NH: [-0.00568, -0.00407, -0.0062]
      bond double =C< =N-: [-0.00977, 0, -0.0289]
      bond double =C< =O: [-0.00405, 0, -0.0309]
      bond double =C< =S: [-0.00282, 0, -0.0164]
      bond double =C= =C=: [0.00395, 0, 0.004]
      bond double =C= =NH: [-0.00092, 0, -0.0024]
      bond double =C= =N-: [0.00083, 0, -0.0091]
      bond double =C= =O: [-0.00147, 0.00689, -0.0057]
      bond double =C= =S: [0.00282, 0, -0.0051]
      bond double =NH =NH: [0.002, 0, 0.0046]
      bond double =NH =N-: [0.00116, 0, 0.005]
      bond double =NH =O: [0.00014, 0, 0.0028]
      bond double =N- =N-: [-0.00049, 0.00727, -0.0091]
      bond double =N- =O: [-0.00048, 0, -0.0036]
      bond double =N- =S: [-0.00038, 0, -0.0032]
      'bond triple #CH #CH': [-0.00062, -0.00965, 0.0091]
      'bond triple #CH #C-': [-0.00077, 0.0095, 0.0119]
      'bond triple #CH #N': [-0.0012, 0.00778, -0.0003]
      'bond triple #C- #C-': [-0.00197, 0.0041, 0.0103]
      'bond triple #C- #N': [-0.00242, 0, -0.005]
      bond aromatic aCH aCH: [0.00212, 0, 0.0048]
      bond aromatic aCH aC: [-0.00085, 0, 0.0136]
      bond aromatic aCH aN: [-0.00416, 0, -0.0188]
      bond aromatic aCH aNH: [-0.00348, 0, -0.0146]
      bond aromatic aCH aN<: [-0.00106, 0, -0.0075]
      bond aromatic aCH aO: [-0.00162, 0, 0.0105]
      bond aromatic aCH aS: [-0.00102, 0, 0.0102]
      bond aromatic aC aC: [-0.00764, 0, -0.0023]
      bond aromatic aC aN: [-0.003, 0, -0.0235]
      bond aromatic aC aNH: [-0.00481, 0, -0.0261]
      bond aromatic aC aN<: [-0.00642, 0, -0.0247]
      bond aromatic aC aO: [-0.00241, 0, 0.0057]
      bond aromatic aC aS: [0.00063, 0, 0.0239]
      bond aromatic aN aN: [-0.00076, 0, -0.0117]
      bond aromatic aN aNH: [0.00244, 0, 0.0025]
      bond aromatic aN aN<: [0.00441, 0, -0.0083]
      bond aromatic aN aO: [0.00267, 0, -0.0158]
      bond aromatic aN aS: [0.0025, 0.0074, 0.0095]
      bond aromatic aNH aNH: [0.00038, 0, -0.0023]
      bond aromatic aNH aN<: [0.00162, 0, -0.0047]
      bond aromatic aNH aO: [0.00094, 0, -0.0068]
      bond aromatic aNH aS: [0.0015, 0, 0.0084]
      bond aromatic aN< aN<: [0.00517, 0, -0.0086]
      bond aromatic aN< aO: [0.00229, 0, -0.0085]
      bond aromatic aN< aS: [0.00345, 0, 0.0138]
      bond aromatic aO aO: [0.00039, 0, -0.0019]
      bond aromatic aO aS: [0.00098, 0, 0.0051]
      bond aromatic aS aS: [0.00158, 0, 0.0122]
      mean_distance NH2: [0.00119, 0, -0.0222]
      mean_distance NH: [-0.00045, 0, -0.0411]
      mean_distance OH: [0.0013, 0, -0.0655]
      mean_distance OH0: [5e-05, 0, -0.0504]
      atom CH2 with CH3 CH2: [0.00326, 0, -0.0019]
      atom CH2 with CH3 CH: [-0.0008, 0, 0.0036]
      atom CH2 with CH3 CH0: [0.00171, 0, 0.0033]
      atom CH2 with CH3 aC: [0.00311, 0, 0.0089]
      atom CH2 with CH3 NH: [-8e-05, 0, 0.0046]
      atom CH2 with CH3 NH0: [-0.00192, 0, -0.0006]
      atom CH2 with CH3 OH0: [0.00198, 0, -0.0127]
      atom CH2 with CH2 CH2: [0.00086, 0, 0.0025]
      atom CH2 with CH2 CH0: [0.00014, 0, -0.0123]
      atom CH2 with CH2 =C<: [-0.00101, 0, -0.0041]
      'atom CH2 with CH2 #C-': [-0.00403, 0, -0.008]
      atom CH2 with CH2 NH: [0.00294, 0, 0.0043]
      atom CH2 with CH2 NH0: [0.00116, 0, -0.0068]
      atom CH2 with CH2 OH0: [-0.00149, 0, -0.0151]
      atom CH2 with CH2 SH0: [0, 0.00432, 0]
      atom CH2 with CH2 Cl: [0.00126, 0, -0.0015]
      atom CH2 with CH CH0: [0, 0.00271, 0]
      atom CH2 with CH =CH-: [0.00208, 0, 0.0037]
      atom CH2 with CH =C<: [-0.00049, 0, 0.0053]
      atom CH2 with CH aC: [0.00238, 0, 0.0025]
      atom CH2 with CH NH: [-0.00079, 0, -0.0092]
      atom CH2 with CH NH0: [-0.00242, 0, -0.0076]
      atom CH2 with CH OH0: [-0.00206, 0, -0.0236]
      atom CH2 with =C< =C<: [0, 0.01418, 0]
      atom CH2 with =C< aC: [0.00244, 0, 0.0109]
      atom CH2 with =C< NH: [0.00026, 0, -0.0073]
      atom CH2 with =C< NH0: [0, -0.01008, 0]
      atom CH2 with aC aC: [0.00186, 0, 0.0076]
      atom CH2 with aC OH: [-0.00156, 0, -0.0039]
      atom CH2 with aC OH0: [-0.00414, 0, -0.0128]
      atom CH with CH3 CH3 CH2: [0.00035, 0, -0.0069]
      atom CH with CH3 CH3 NH: [0.00279, 0, 0.0027]
      atom CH with CH3 CH3 OH0: [0, -0.00852, 0]
      atom CH with CH3 CH2 CH2: [0.00106, 0, 0.0024]
      atom CH with CH3 CH2 NH2: [0, 0.02957, 0]
      atom CH with CH3 CH2 OH: [0, 0.00498, 0]
      atom CH with CH2 CH2 CH2: [0, 0.00456, 0]
      atom CH with CH2 CH2 CH: [0, 0.00585, 0]
      atom CH with CH2 CH2 =C<: [0.00264, 0, 0.0164]
      atom CH with CH2 CH2 aC: [0.00367, 0, 0.0084]
      atom CH with CH2 CH2 OH: [-0.00076, 0, -0.0188]
      atom CH with CH2 CH2 OH0: [-0.00187, 0, -0.0064]
      atom CH with CH2 CH CH0: [-0.00073, 0, 0.0009]
      atom CH with CH2 CH OH: [0.00193, 0, 0.0157]
      atom CH with CH2 CH OH0: [0.00341, 0, 0.0144]
      atom CH with CH2 =C< NH2: [-0.01411, 0, -0.0454]
      atom CH with CH2 aC OH: [0, -0.038, 0]
      atom CH with CH CH OH: [0.00117, 0, -0.0005]
      atom CH0 with CH3 CH3 CH3 aC: [-0.00055, 0, 0.0008]
      atom CH0 with CH3 CH3 CH CH: [0, 0.00963, 0]
      atom CH0 with CH3 CH2 CH =C<: [0, -0.00981, 0]
      atom CH0 with CH2 CH2 =C< =C<: [0, 0.01519, 0]
      atom CH0 with CH0 CH0 Cl Cl: [0, 0.01967, 0]
      atom =CH- with CH2 =CH2: [0.00067, 0, -0.0005]
      atom =CH- with CH2 =C<: [0.00203, 0, 0.0127]
      atom =CH- with CH =CH-: [0, -0.00891, 0]
      atom =CH- with =CH2 =C<: [0, -0.00699, 0]
      atom =CH- with =CH- =CH-: [0.0023, 0, 0.0031]
      atom =CH- with =CH- =C<: [-0.00327, 0, 0.0036]
      atom =CH- with =CH- aC: [0.00131, 0, 0.0026]
      atom =CH- with =CH- NH0: [0.00028, 0, -0.0026]
      atom =CH- with =C< =C<: [-0.00094, 0, -0.026]
      atom =CH- with =C< NH0: [-0.00284, 0, -0.0009]
      atom =C< with CH3 CH3 =CH-: [0, 0.01025, 0]
      atom =C< with CH3 CH2 =CH-: [0, 0.00699, 0]
      atom =C< with CH3 CH2 =O: [-0.0046, 0, -0.0022]
      atom =C< with CH3 =CH2 =C<: [0, 0.01523, 0]
      atom =C< with CH3 =CH- =C<: [0.00209, 0, -0.0023]
      atom =C< with CH3 aC =O: [-0.0013, 0, -0.0048]
      atom =C< with CH3 OH0 =O: [0.0007, 0, 0.0171]
      atom =C< with CH2 CH2 =O: [0, -0.00213, 0]
      atom =C< with CH2 CH0 =CH-: [0, -0.00687, 0]
      atom =C< with CH2 =CH- =O: [0, -0.01458, 0]
      atom =C< with CH2 aC =O: [-0.00265, 0, -0.0079]
      atom =C< with CH2 NH2 =O: [-0.00282, 0, 0.0069]
      atom =C< with CH2 NH =O: [-0.00156, 0, 0.0139]
      atom =C< with CH2 NH0 =O: [-0.00265, 0, -0.0011]
      atom =C< with CH2 OH =O: [0.00205, 0, -0.0232]
      atom =C< with CH NH =O: [-0.00312, 0, 0.0015]
      atom =C< with CH NH0 =O: [0, -0.01603, 0]
      atom =C< with CH OH =O: [-0.00284, 0, 0.0032]
      atom =C< with CH OH0 =O: [0.00253, 0, 0.0088]
      atom =C< with CH0 NH =O: [0.00273, 0, 0.0029]
      atom =C< with CH0 OH0 =O: [0, 0.01737, 0]
      atom =C< with =CH- =CH- =O: [0, 0.00482, 0]
      atom =C< with =CH- =C< =C<: [0, -0.04276, 0]
      atom =C< with =CH- aC =O: [0.00251, 0, -0.0033]
      atom =C< with =CH- OH =O: [0, 0.01284, 0]
      atom =C< with =CH- OH0 =O: [0, 0.0133, 0]
      atom =C< with =C< =C< =O: [0, 0.0112, 0]
      atom =C< with =C< aC =O: [-0.00201, 0, 0.0013]
      atom =C< with =C< NH =O: [-0.0012, 0, -0.0034]
      atom =C< with =C< NH0 =O: [0, -0.00723, 0]
      atom =C< with =C< OH =O: [0, -0.0154, 0]
      atom =C< with =C< OH0 =O: [-0.00153, 0, -0.0025]
      atom =C< with aC aC =N-: [0, -0.01073, 0]
      atom =C< with aC aC =O: [0.00204, 0, 0.0011]
      atom =C< with aC NH2 =O: [-0.0042, 0, -0.0116]
      atom =C< with aC NH =O: [-0.00168, 0, -0.0102]
      atom =C< with aC NH0 =O: [-0.00393, 0, -0.008]
      atom =C< with aC OH =O: [0.00831, 0, 0.0219]
      atom =C< with aC OH0 =O: [0.00368, 0, 0.0127]
      atom =C< with NH2 NH =N-: [0, 0.00676, 0]
      atom =C< with NH2 NH =O: [0.00455, 0, 0.0162]
      atom =C< with NH NH =O: [0.00154, 0, 0.0029]
      atom =C< with NH NH0 =O: [0.00278, 0, 0.002]
      atom =C< with NH0 NH0 =O: [0, 0.0266, 0]
      atom =C< with NH0 OH0 =O: [0, -0.01302, 0]
      atom =C< with NH0 =O SH0: [0, 0.00858, 0]
      'atom #C- with CH2 #N': [-0.00234, 0, -0.0031]
      'atom #C- with aC #N': [-0.00189, 0, -0.018]
      atom aCH with aCH aCH: [0.00168, 0, -0.002]
      atom aCH with aCH aC: [0.00088, 0, -0.0104]
      atom aCH with aCH aN: [-0.00156, 0, 0.0029]
      atom aCH with aCH aN<: [0, 0.0086, 0]
      atom aCH with aCH aO: [-0.00091, 0, 0.0057]
      atom aCH with aC aC: [-0.0011, 0, 0.013]
      atom aCH with aC aN: [0.00079, 0, 0.0027]
      atom aCH with aC aNH: [0.00019, 0, -0.0022]
      atom aCH with aC aS: [0, 0.00305, 0]
      atom aCH with aN aNH: [-0.00134, 0, 0.0053]
      atom aC with CH3 aCH aCH: [0.00273, 0, 0.0033]
      atom aC with CH3 aCH aC: [0.0016, 0, -0.0015]
      atom aC with CH3 aCH aN: [-0.00137, 0, 0.0101]
      atom aC with CH3 aC aN: [0.00252, 0, -0.0102]
      atom aC with CH2 aCH aC: [-0.00056, 0, -0.0073]
      atom aC with CH2 aCH aN: [0, -0.00907, 0]
      atom aC with CH2 aC aC: [-0.00213, 0, -0.0108]
      atom aC with CH2 aC aN: [0, -0.00442, 0]
      atom aC with CH aCH aCH: [0.00255, 0, 0.0033]
      atom aC with CH aCH aC: [-0.00159, 0, -0.0061]
      atom aC with CH0 aCH aCH: [0.0022, 0, 0.0069]
      atom aC with CH0 aCH aC: [-0.00045, 0, 0.0061]
      atom aC with =CH- aCH aC: [0.0006, 0, 0.0149]
      atom aC with =CH- aC aN: [-0.00154, 0, 0.0012]
      atom aC with =C< aCH aCH: [-0.00292, 0, -0.0021]
      atom aC with =C< aCH aC: [-0.00069, 0, 0.0259]
      atom aC with =C< aCH aN: [0, 0.00964, 0]
      atom aC with =C< aCH aO: [0, -0.02085, 0]
      atom aC with =C< aC aC: [0.00133, 0, -0.0301]
      atom aC with =C< aC aN: [0, 0.0133, 0]
      'atom aC with #C- aCH aCH': [-0.00026, 0, -0.0001]
      'atom aC with #C- aCH aC': [0, 0.00683, 0]
      atom aC with aCH aCH aC: [-0.00043, 0, -0.0076]
      atom aC with aCH aCH NH2: [0.00018, 0, -0.0137]
      atom aC with aCH aCH NH: [-0.00122, 0, -0.0051]
      atom aC with aCH aCH NH0: [-0.00517, 0, -0.0088]
      atom aC with aCH aCH OH: [-0.00204, 0, 0.0058]
      atom aC with aCH aCH Cl: [-2e-05, 0, 0.0076]
      atom aC with aCH aCH Br: [0.00162, 0, 0.0026]
      atom aC with aCH aCH I: [0.0027, 0, 0.0078]
      atom aC with aCH aC aC: [-0.00198, 0, 0.0139]
      atom aC with aCH aC NH2: [0.00089, 0, -0.0006]
      atom aC with aCH aC NH: [0.00509, 0, 0.0139]
      atom aC with aCH aC NH0: [0.00306, 0, 0.0115]
      atom aC with aCH aC aN: [-0.00177, 0, -0.0007]
      atom aC with aCH aC aNH: [-0.00211, 0, -0.0223]
      atom aC with aCH aC OH: [0.00299, 0, -0.0184]
      atom aC with aCH aC OH0: [-0.00049, 0, -0.0115]
      atom aC with aCH aC aO: [8e-05, 0, 0.0043]
      atom aC with aCH aC F: [-0.0038, 0, -0.0098]
      atom aC with aCH aC SH0: [-0.00205, 0, -0.0092]
      atom aC with aCH aC Cl: [1e-05, 0, -0.0085]
      atom aC with aCH aC Br: [0.00034, 0, 0.0037]
      atom aC with aCH NH2 aN: [0, 0.01086, 0]
      atom aC with aCH aN OH0: [0.00123, 0, 0.0016]
      atom aC with aCH aN Cl: [0.00104, 0, -0.0074]
      atom aC with aC aC aC: [-0.00125, 0, -0.0052]
      atom aC with aC aC NH0: [0, 0.01119, 0]
      atom aC with aC aC aN: [0.00057, 0, 0.0115]
      atom aC with aC aC OH: [0.00055, 0, 0.0097]
      atom aC with aC aC OH0: [-0.00095, 0, -0.0002]
      atom aC with aC aC Cl: [0.00039, 0, 0.0152]
      atom aC with aC aN aNH: [0, 0.00755, 0]
      atom aC with aC aN aN<: [0, 0.01601, 0]
      atom NH with CH3 =C<: [0.00044, 0, 0.0114]
      atom NH with CH2 CH2: [-0.00106, 0, 0.0028]
      atom NH with CH2 CH: [-0.00254, 0, -0.0286]
      atom NH with CH2 =C<: [0.00178, 0, -0.0161]
      atom NH with CH2 aC: [0.00096, 0, -0.012]
      atom NH with CH =C<: [0.00425, 0, 0.0179]
      atom NH with CH aC: [0, 0.01739, 0]
      atom NH with =CH- =C<: [0.00099, 0, -0.0056]
      atom NH with =C< =C<: [0.002, 0, 0.0054]
      atom NH with =C< aC: [-0.0053, 0, 0.0078]
      atom NH with =C< NH2: [-0.0011, 0, 0.0035]
      atom NH with aC aC: [0.00308, 0, -0.0005]
      atom NH0 with CH3 CH3 =C<: [-0.00491, 0, -0.0105]
      atom NH0 with CH3 CH3 aC: [0.00553, 0, 0.0211]
      atom NH0 with CH3 CH2 CH2: [0, -0.01005, 0]
      atom NH0 with CH3 =C< =C<: [0, 0.00533, 0]
      atom NH0 with CH3 =C< aC: [-0.00563, 0, -0.0165]
      atom NH0 with CH2 CH2 CH2: [-0.00116, 0, -0.0091]
      atom NH0 with CH2 CH2 =C<: [-0.00302, 0, -0.0112]
      atom NH0 with CH2 CH2 aC: [0.00693, 0, 0.0315]
      atom NH0 with CH2 =C< =C<: [0, 0.0389, 0]
      atom NH0 with CH2 =C< =N-: [0, 0.01526, 0]
      atom NH0 with CH2 aC aC: [0, 0.03119, 0]
      atom =N- with CH2 =C<: [0, 0.02461, 0]
      atom =N- with =C< =C<: [0, -0.00319, 0]
      atom =N- with =C< aC: [0, 0.01233, 0]
      atom =N- with NH0 =O: [0.00344, 0, 0.0123]
      atom aN with aCH aCH: [0.00096, 0, 0.0163]
      atom aN with aCH aC: [0.0022, 0, 0.0009]
      atom aN with aCH aN: [-0.00433, 0, -0.0269]
      atom aN with aCH aNH: [0, -0.00837, 0]
      atom aN with aCH aN<: [-0.00027, 0, -0.0092]
      atom aN with aC aC: [0.00121, 0, 0.0202]
      atom aN with aC aN: [-0.00361, 0, -0.0273]
      atom aN with aC aN<: [0.00199, 0, 0.0092]
      atom aN with aN aN<: [-0.00072, 0, -0.0041]
      atom aNH with aCH aC: [-0.00186, 0, 0.0148]
      atom aNH with aC aC: [0.00124, 0, -0.0103]
      atom aNH with aC aN: [0, -0.006, 0]
      atom aN< with CH2 aCH aN: [0, -0.01253, 0]
      atom aN< with CH2 aC aN: [0, -0.01112, 0]
      atom OH0 with CH3 CH2: [-0.00195, 0, 0.0071]
      atom OH0 with CH3 =C<: [0.00228, 0, -0.0051]
      atom OH0 with CH2 CH2: [0.00042, 0, 0.0058]
      atom OH0 with CH2 CH: [0.00231, 0, 0.003]
      atom OH0 with CH2 =C<: [0.0036, 0, 0.0099]
      atom OH0 with CH2 aC: [0.00215, 0, 0.0036]
      atom OH0 with CH CH: [-0.00092, 0, -0.0096]
      atom OH0 with CH =C<: [0.00275, 0, 0.0166]
      atom OH0 with CH aC: [-0.00295, 0, 0.0031]
      atom OH0 with =C< aC: [0.00207, 0, -0.0239]
      atom OH0 with aC aC: [-9e-05, 0, 0.0101]
      atom aO with aCH aC: [-0.0024, 0, -0.0045]
      atom aO with aC aC: [0.00223, 0, 0.0088]
      atom aO with aN aN: [0, 0.01865, 0]
      atom SH0 with CH3 aC: [0, -0.00742, 0]
      atom SH0 with CH2 =C<: [0, 0.00666, 0]
      atom SH0 with aC aC: [-0.00248, 0, -0.0082]
      atom aS with aC aC: [-0.00022, 0, -0.004]
      two_apart CH3 CH3: [0.00317, 0, 0.0271]
      two_apart CH3 CH2: [0.00328, 0, 0.0136]
      two_apart CH3 CH: [0.00299, 0, 0.0074]
      two_apart CH3 =CH2: [0.00188, 0, 0.0147]
      two_apart CH3 =CH-: [0.00079, 0, 0.0152]
      two_apart CH3 =C<: [-6e-05, 0, 0.0223]
      two_apart CH3 aCH: [0.00076, 0, 0.0031]
      two_apart CH3 aC: [0.00327, 0, 0.002]
      two_apart CH3 NH2: [0.00494, 0, 0.0118]
      two_apart CH3 NH: [-0.00136, 0, 0.0084]
      two_apart CH3 NH0: [-0.0027, 0, -0.0209]
      two_apart CH3 =N-: [-0.00031, 0, -0.0122]
      two_apart CH3 aN: [-0.0019, 0, -0.0107]
      two_apart CH3 OH: [-0.00286, 0, -0.0028]
      two_apart CH3 OH0: [-0.00208, 0, -0.0145]
      two_apart CH3 =O: [-0.0048, 0, -0.0268]
      two_apart CH2 CH2: [0.00135, 0, 0.0076]
      two_apart CH2 CH0: [0.00152, 0, -0.0023]
      two_apart CH2 =CH2: [0.00013, 0, -0.0035]
      two_apart CH2 =CH-: [0.00082, 0, 0.0158]
      two_apart CH2 =C<: [0.0007, 0, 0.0082]
      'two_apart CH2 #C-': [-0.00173, 0, 0.0011]
      two_apart CH2 aCH: [0.00045, 0, 0.011]
      two_apart CH2 aC: [0.00272, 0, 0.0046]
      two_apart CH2 NH2: [-0.00288, 0, 0.0145]
      two_apart CH2 NH: [-0.00179, 0, -0.017]
      two_apart CH2 NH0: [-0.00341, 0, -0.0239]
      two_apart CH2 =N-: [-0.00151, 0, -0.01]
      'two_apart CH2 #N': [-0.00107, 0, -0.0019]
      two_apart CH2 aN: [-0.00198, 0, -0.0006]
      two_apart CH2 aN<: [-0.00154, 0, -0.0018]
      two_apart CH2 OH: [0.00287, 0, -0.0138]
      two_apart CH2 OH0: [0.00031, 0, -0.0119]
      two_apart CH2 =O: [-0.0039, 0, -0.0117]
      two_apart CH2 SH0: [-0.00314, 0, -0.0094]
      two_apart CH2 Cl: [5e-05, 0, -0.0026]
      two_apart CH CH: [0.0011, 0, 0.0044]
      two_apart CH CH0: [-0.00144, 0, -0.0019]
      two_apart CH =CH-: [-0.00153, 0, 0.0009]
      two_apart CH =C<: [0.0005, 0, -0.0009]
      two_apart CH aCH: [0.00035, 0, -0.0059]
      two_apart CH aC: [-0.00053, 0, 0.0104]
      two_apart CH NH: [0.00173, 0, 0.0055]
      two_apart CH NH0: [0.00108, 0, -0.0046]
      two_apart CH OH: [-0.00107, 0, 0.0104]
      two_apart CH OH0: [-0.00042, 0, -0.0011]
      two_apart CH =O: [-0.00075, 0, -0.0079]
      two_apart CH Cl: [-0.0005, 0, -0.0036]
      two_apart CH0 CH0: [0.00063, 0, 0.003]
      two_apart CH0 =CH-: [0.00011, 0, 0.0067]
      two_apart CH0 =C<: [0.00105, 0, -0.0021]
      two_apart CH0 aCH: [0.00026, 0, 0.0043]
      two_apart CH0 aC: [-0.00032, 0, 0.0054]
      two_apart CH0 NH: [0.00043, 0, -0.0024]
      two_apart CH0 OH: [-0.00094, 0, 0.007]
      two_apart CH0 OH0: [0.00133, 0, -0.0014]
      two_apart CH0 =O: [-0.00012, 0, -0.0103]
      two_apart =CH2 =C<: [0.00013, 0, 0.0017]
      two_apart =CH- =CH-: [0.00057, 0, 0.0119]
      two_apart =CH- =C<: [0.00247, 0, 0.0121]
      two_apart =CH- aCH: [0.00112, 0, 0]
      two_apart =CH- aC: [-0.00059, 0, 0.0051]
      two_apart =CH- NH: [0.00077, 0, -0.0002]
      two_apart =CH- NH0: [-0.00213, 0, -0.0094]
      two_apart =CH- aN: [-0.00116, 0, -0.004]
      two_apart =CH- OH: [-0.00028, 0, 0.0006]
      two_apart =CH- OH0: [-0.00166, 0, -0.0264]
      two_apart =CH- =O: [-0.00224, 0, -0.0178]
      two_apart =C< =C<: [0.00231, 0, -0.008]
      two_apart =C< aCH: [-0.00182, 0, 0.0205]
      two_apart =C< aC: [-0.00136, 0, -0.0203]
      two_apart =C< NH2: [-0.00146, 0, -0.0307]
      two_apart =C< NH: [-0.00153, 0, -0.0207]
      two_apart =C< NH0: [-0.00267, 0, -0.0153]
      two_apart =C< =N-: [-0.00015, 0, 0.0232]
      two_apart =C< aN: [0.00033, 0, 0.0086]
      two_apart =C< OH: [0.0017, 0, 0.0176]
      two_apart =C< OH0: [-0.00157, 0, -0.0012]
      two_apart =C< =O: [-0.00029, 0, -0.0089]
      'two_apart #C- aCH': [8e-05, 0, -0.0069]
      two_apart aCH aCH: [-0.00084, 0, -0.0041]
      two_apart aCH aC: [-0.00036, 0, 0.0124]
      two_apart aCH NH2: [0.00086, 0, -0.0154]
      two_apart aCH NH: [0.00168, 0, 0.0007]
      two_apart aCH NH0: [-0.00191, 0, 0.0018]
      two_apart aCH aN: [-0.00053, 0, -0.004]
      two_apart aCH aNH: [0.00031, 0, -0.005]
      two_apart aCH aN<: [0.00099, 0, 0.0011]
      two_apart aCH OH: [-0.00038, 0, -0.0024]
      two_apart aCH OH0: [-9e-05, 0, -0.0009]
      two_apart aCH aO: [-0.0007, 0, 0.0029]
      two_apart aCH F: [-0.00183, 0, -0.0062]
      two_apart aCH aS: [-0.00174, 0, -0.0015]
      two_apart aCH Br: [0.00092, 0, 0.002]
      two_apart aCH I: [0.00115, 0, 0.0012]
      two_apart aC aC: [0.00052, 0, 0.0087]
      two_apart aC NH2: [0.00107, 0, 0.0033]
      two_apart aC NH: [-0.0029, 0, -0.0068]
      two_apart aC NH0: [-0.00324, 0, -0.0049]
      two_apart aC =N-: [-0.00193, 0, -0.0012]
      'two_apart aC #N': [-0.00087, 0, -0.0111]
      two_apart aC aN: [8e-05, 0, -0.0006]
      two_apart aC aNH: [0.00061, 0, -0.0124]
      two_apart aC aN<: [-7e-05, 0, 0.0002]
      two_apart aC OH: [-0.00046, 0, -0.0091]
      two_apart aC OH0: [-0.00018, 0, -0.001]
      two_apart aC =O: [0.00162, 0, -0.0054]
      two_apart aC F: [0.00052, 0, 0.0106]
      two_apart aC aS: [0.00069, 0, 0.0036]
      two_apart aC Cl: [-0.00073, 0, 0.0078]
      two_apart aC Br: [0, 0, 0.0033]
      two_apart NH2 NH: [0.00109, 0, -0.0006]
      two_apart NH2 =N-: [-0.00089, 0, -0.0126]
      two_apart NH2 aN: [-0.00043, 0, 0.0061]
      two_apart NH2 =O: [0.00072, 0, 0.0128]
      two_apart NH NH: [0.00196, 0, 0.0054]
      two_apart NH NH0: [-0.0007, 0, -0.0025]
      two_apart NH =N-: [-0.00173, 0, -0.0072]
      two_apart NH aN: [0.00316, 0, 0.0058]
      two_apart NH =O: [0.00061, 0, 0.0115]
      two_apart NH =S: [-0.00131, 0, -0.0132]
      two_apart NH0 =N-: [0.00285, 0, 0.0055]
      two_apart NH0 aN: [0.0021, 0, 0.0134]
      two_apart NH0 =O: [-0.00108, 0, 0.0071]
      two_apart aN aNH: [-0.00076, 0, 0.013]
      two_apart aN aN<: [-0.00162, 0, -0.0101]
      two_apart aN OH0: [0.00051, 0, -0.0002]
      two_apart aN aS: [0.00146, 0, 0.0033]
      two_apart OH =O: [0.00383, 0, 0.017]
      two_apart OH0 OH0: [-0.00231, 0, 0.01]
      two_apart OH0 =O: [0.00301, 0, 0.0166]
      two_apart =O SH0: [0.00199, 0, 0.0105]
      two_apart Cl Cl: [-0.0002, 0, -0.0032]
      junction 3 CH: [-0.0068, 0.00132, 0.0152]
      junction 3 CH0: [-0.00653, -0.00974, 0.006]
      junction 3 =C<: [-0.00688, 0, -0.0372]
      junction 3 aC: [-0.00473, 0, -0.0006]
      junction 3 NH0: [-0.00354, 0, -0.0061]
      junction 3 aN<: [-0.00686, 0, -0.0204]
      junction 4 CH: [-0.00202, -0.00427, 0.0029]
      junction 4 CH0: [-0.00175, -0.00508, -0.0063]
      junction 4 =C<: [-0.0021, 0, -0.0495]
      junction 4 aC: [4e-05, -0.00667, -0.0129]
      junction 4 NH0: [0.00123, 0.01914, -0.0184]
      junction 4 aN<: [-0.00209, 0, -0.0327]
      junction 5 CH: [-0.00342, 0, 0.053]
      junction 5 CH0: [-0.00318, 0, 0.0255]
      junction 5 =C<: [-0.00304, -0.0003, -0.0338]
      junction 5 aC: [-0.00031, 0, 0.0001]
      junction 5 NH0: [0.00029, -0.01321, -0.0027]
      junction 5 aN<: [-0.00303, -0.01448, -0.017]
      junction 6 CH: [-0.00099, 0, -0.0404]
      junction 6 CH0: [0.00074, 0, -0.0255]
      junction 6 =C<: [-0.00196, 0, -0.1116]
      junction 6 aC: [0.00249, 0, -0.0282]
      junction 6 NH0: [0.00279, 0.00491, -0.0439]
      junction 6 aN<: [-0.00053, 0, -0.0582]
      ring_site CH2 with NH: [-0.00098, 0, 0.0036]
      ring_site CH2 with NH0: [0.00075, 0, 0.0236]
      ring_site CH2 with =N-: [0, 0.01717, 0]
      ring_site CH2 with OH0: [-0.00057, 0, 0.0144]
      ring_site CH with NH: [0.00137, 0, -0.038]
      ring_site CH with NH0: [0.00223, 0, -0.0086]
      ring_site CH with NH0 OH0: [4e-05, 0, -0.0045]
      ring_site CH with aN< OH0: [0, 0.01212, 0]
      ring_site CH with OH: [-0.00372, 0, 0.0415]
      ring_site CH with OH0: [-0.00619, 0, -0.0377]
      ring_site CH with OH0 OH0: [0, -0.006, 0]
      ring_site CH0 with OH: [0, 0.01813, 0]
      ring_site CH0 with OH0: [0, -0.01954, 0]
      ring_site CH0 with Cl Cl: [0, -0.00513, 0]
      ring_site =CH- with NH: [0, -0.01403, 0]
      ring_site =CH- with NH0: [-0.00486, 0, -0.0435]
      ring_site =CH- with =N-: [0, -0.01289, 0]
      ring_site =CH- with aN<: [0, 0.01006, 0]
      ring_site =CH- with SH0: [0, -0.01201, 0]
      ring_site =C< with NH2 NH =N-: [0, 0.01675, 0]
      ring_site =C< with NH: [0, 0.00877, 0]
      ring_site =C< with NH NH =O: [-0.00589, 0, 0.0032]
      ring_site =C< with NH NH0 =O: [0.00184, 0, -0.0162]
      ring_site =C< with NH =O: [-0.0031, 0, 0.0607]
      ring_site =C< with NH0 NH0 =O: [0, 0.00209, 0]
      ring_site =C< with NH0 =O: [0.00293, 0, -0.0002]
      ring_site =C< with =N-: [0.00073, 0, 0.0208]
      ring_site =C< with OH: [0, -0.02174, 0]
      ring_site =C< with OH0: [0.00055, 0, -0.0485]
      ring_site =C< with OH0 =O: [-0.01102, 0, -0.0086]
      ring_site =C< with =O: [0.00485, 0, -0.0141]
      ring_site =C< with =O SH0: [0, 0.00915, 0]
      ring_site =C< with SH0: [-0.00298, 0, -0.0151]
      ring_site =C< with SH0 =S: [0, -0.01517, 0]
      ring_site =C< with Cl: [0, 0.00085, 0]
      ring_site aCH with aN: [-0.00085, 0, 0.0154]
      ring_site aCH with aN aN: [0.00074, 0, -0.0075]
      ring_site aCH with aN aNH: [-0.00149, 0, 0.0148]
      ring_site aCH with aN aN<: [0.00046, 0, 0.0019]
      ring_site aCH with aNH: [0.00077, 0, 0.0003]
      ring_site aCH with aN<: [0.00081, 0, 0.0137]
      ring_site aCH with aO: [-0.00115, 0, 0.0022]
      ring_site aCH with aS: [0.00011, 0, 0.0049]
      ring_site aC with NH2: [0.00106, 0, -0.0429]
      ring_site aC with NH2 aN: [0.00228, 0, 0.0035]
      ring_site aC with NH2 aN aN: [0, 0.00238, 0]
      ring_site aC with NH: [-0.00148, 0, -0.0143]
      ring_site aC with NH aN: [0, 0.02373, 0]
      ring_site aC with NH aN aN: [0.00065, 0, -0.0027]
      ring_site aC with NH0: [-0.00089, 0, 0.0237]
      ring_site aC with NH0 aN: [0, -0.00201, 0]
      ring_site aC with =N-: [-0.00132, 0, -0.0133]
      ring_site aC with aN: [-0.00664, 0, 0.0625]
      ring_site aC with aN aN: [0, -0.00949, 0]
      ring_site aC with aN aN Cl: [0, -0.00497, 0]
      ring_site aC with aN aNH: [0, -0.00661, 0]
      ring_site aC with aN aN<: [-0.00269, 0, -0.0182]
      ring_site aC with aN OH0: [0.00231, 0, 0.0392]
      ring_site aC with aN Cl: [0.00314, 0, -0.0056]
      ring_site aC with aNH: [0.0052, 0, -0.0041]
      ring_site aC with aN<: [0.00059, 0, 0.0194]
      ring_site aC with OH: [0.00167, 0, -0.008]
      ring_site aC with OH0: [-0.00256, 0, -0.0279]
      ring_site aC with aO: [-0.00236, 0, -0.0127]
      ring_site aC with F: [-0.00078, 0, 0.0014]
      ring_site aC with SH0: [-0.00234, 0, -0.0266]
      ring_site aC with aS: [-0.00155, 0, -0.0139]
      ring_site aC with Cl: [0.00042, 0, 0.0395]
      ring_site aC with Br: [0.00116, 0, 0.0076]
      ring_site aC with I: [0.0014, 0, 0.0012]
      ring_site NH with =CH- =C<: [-0.00143, 0, -0.0346]
      ring_site NH with =C<: [-8e-05, 0, 0.0274]
      ring_site NH with =C< =C<: [0.0005, 0, 0.0024]
      ring_site NH0 with =CH- =C<: [-0.00094, 0, -0.0144]
      ring_site NH0 with =C<: [0.00276, 0, -0.0035]
      ring_site NH0 with =C< =C<: [0.00611, 0, 0.0116]
      ring_site =N- with =C<: [-0.00233, 0, 0.0204]
      ring_site =N- with =C< =C<: [0, 0.01427, 0]
      ring_site OH0 with =C<: [-0.00199, 0, -0.054]
      ring_site SH0 with =C<: [-0.00166, 0, 0.0051]
    correction:
      # Places are log(N), H, O, N, S, F, Cl and Br with I; all but the first per heavy atom.
      # A centre at the stretched distance r adds (1 + r) exp(-r) times its numbers times
      # 1, CH3, CH2, CH, CH0, ring atoms, aromatic atoms, double bonds, triple bonds, OH, -O-, =O, NH with NH2, zagreb2 - zagreb1 and wiener/N^2; all but the first per heavy atom.
      stretch: [0.98, 0.97, 3.88, 3.81, 10.29, 6.96, 4.59, 8.74]
      centres:
        - {at: [2.594, 1.53, 0.05, 0.018, 0.001, 0, 0, 0], adds: [0.127378, -0.00903, 0.00546, -0.00268, 0.0051, 0.00799, 0.00289, 0.01699, 0.00184, -0.05925, -0.0074, -0.01395, -0.03016, 0.00265, -0.01357]}
        - {at: [2.642, 0.27, 0.038, 0.016, 0, 0, 0.342, 0], adds: [-0.020437, 0.02414, 0.00223, 0.05574, -0.03605, -0.00475, -0.0071, 0.00807, -0.0249, 0.05919, 0.00015, -0.03524, 0.06458, 0.00037, -0.01499]}
        - {at: [1.365, 0.306, 0, 0, 0, 0, 0, 0.739], adds: [0.000178, -0.00411, -0.00044, 0.01648, 0.00527, -0.00015, -0.00062, -0.0062, -0.00355, 0.00998, -0.00739, -0.0121, 0.00831, -0.00142, 0.02343]}
        - {at: [1.099, 0, 0, 0, 0.667, 0, 0, 0], adds: [0.000342, 0.0093, -0.00629, 0.00913, 0.00963, -0.00395, -0.00181, 0.00965, -0.0096, 0.00948, -0.00519, 0.00368, 0.01304, -0.00129, 0.02191]}
        - {at: [2.214, 0.829, 0.019, 0.011, 0.318, 0, 0, 0], adds: [0.00795, -0.00769, 0.00852, -0.01243, -0.01288, 0.00248, 0.00251, -0.02699, 0.01839, 0.0068, 0.00428, 0.00021, -0.01508, 0.00198, -0.03526]}
        - {at: [1.983, 0.153, 0, 0, 0, 0.723, 0, 0], adds: [-0.00198, -0.00596, 0.00821, -0.02104, -0.00294, -0.00518, -0.00097, -0.0031, 0.00922, 0.02689, -0.0073, -0.00309, -0.00033, -0.00393, 0.04987]}
        - {at: [2.583, 0.755, 0.261, 0.016, 0, 0, 0.003, 0], adds: [-0.004811, 0.00892, -0.00715, -0.01971, -0.00798, -0.00601, 0.00468, -0.00978, 0.03652, -0.01418, -0.02595, 0.03346, -0.02129, -0.00388, 0.11895]}
        - {at: [2.202, 0.376, 0, 0.063, 0, 0, 0.031, 0.397], adds: [-0.017633, 0.00203, 0.00017, -0.0108, 0.01189, -0.00245, -0.00133, 0.00406, 0.01491, -0.00278, 0.01166, 0.0089, 0.00215, -0.00011, -0.01165]}
        - {at: [1.55, 1.614, 0.014, 0, 0, 0, 0.011, 0.222], adds: [-0.010582, -0.00875, 0.00373, 0.01239, -0.01238, 0.00266, -0.00101, 0.00673, 0.00788, 0.00996, -0.0064, -0.02114, 0.02574, 0.00023, 0.02188]}
        - {at: [2.217, 0.661, 0.089, 0.032, 0.004, 0.262, 0.01, 0], adds: [-0.007198, 0.0109, -0.01206, -0.04043, -0.03342, 0.00354, 0.00638, -0.03402, -0.04917, 0.06101, 0.0216, -0.01278, 0.03805, -0.00165, -0.01475]}
        - {at: [1.874, 0.672, 0.026, 0.508, 0.002, 0, 0.002, 0], adds: [0.016145, -0.01286, -0.00026, 0.002, 0.00873, 0.00024, -0.00549, -0.00451, -0.03131, 0.01644, 0.05411, -0.01724, 0.00855, 0.00347, -0.11526]}
        - {at: [2.336, 0.786, 0.021, 0.295, 0.003, 0, 0.006, 0], adds: [0.089712, -0.009, 0.00022, -0.00307, 0.01511, 0.00323, -0.00388, 0.0041, -0.02279, -0.00458, 0.04739, -0.01668, -0.00266, 0.00388, -0.11546]}
        - {at: [0.597, 3.222, 0, 0, 0, 0, 0, 0], adds: [0.00949, 0.00821, 0.00076, 0.004, 0.00249, -0.00185, -0.00118, -0.00605, -0.0286, 0.02154, -0.07564, -0.00652, 0.06297, -0.00117, 0.05567]}
        - {at: [1.791, 1.904, 0.013, 0.209, 0, 0, 0, 0], adds: [0.027069, -0.02008, 0.00916, 0.01178, -0.00119, 0.00787, -0.00038, 0.012, -0.03137, -0.04086, -0.00095, -0.03309, -0.00726, 0.00397, -0.04406]}
        - {at: [1.154, 1.24, 0, 0, 0, 0, 0, 0.48], adds: [0.001111, 0.00136, 0.00206, -0.01162, 0.0164, -0.00191, -0.00058, 0.00314, 0.0009, -0.01798, 0.00422, 0.00979, -0.00594, 3e-05, -0.01248]}
        - {at: [1.792, 0.5, 0, 0, 0.167, 0, 0, 0.167], adds: [-0.001748, 0.00529, 0.01669, 0.0422, 0.01222, -0.00085, -0.00565, -0.01815, -0.07355, 0.0307, 0.0026, -0.02235, 0.02343, -0.0025, 0.04086]}
        - {at: [1.814, 1.866, 0.088, 0.003, 0, 0.001, 0, 0.001], adds: [-0.039319, -0.01415, 0.00835, 0.00889, -0.01316, 0.00616, 0.0033, 0.00943, -0.0134, -0.04868, -0.03327, -0.02064, -0.01256, 0.00132, 0.04646]}
        - {at: [2.924, 0.831, 0.092, 0.055, 0.001, 0.002, 0.01, 0.001], adds: [0.064191, 0.00553, -0.00253, -0.01383, 0.00996, 0.0025, 0.00143, 0.00776, 0.01364, -0.02427, 0.00533, 0.00412, -0.01641, 0.00097, -0.01875]}
        - {at: [2.264, 0.665, 0.029, 0.096, 0, 0.006, 0.006, 0.109], adds: [-0.011245, -0.00187, -0.00073, 0.00372, -0.00521, 0.00195, -0.00181, 0.00089, 0.00551, 0.02495, 0.01818, -0.01732, 0.02382, 0.00017, -0.00974]}
        - {at: [1.242, 0.458, 0, 0, 0, 0, 0.417, 0.292], adds: [0.004398, 0.0022, -0.00288, -0.00399, 0.00833, -0.00201, -0.00016, 0.00676, 0.02248, -0.01709, 0.00603, 0.01237, -0.01683, 0.0003, -0.00966]}
        - {at: [2.148, 0.842, 0.004, 0.174, 0.12, 0, 0.004, 0.005], adds: [0.011562, -0.00197, -0.00075, 0.01073, 0.02938, -0.00033, -0.00378, 0.01062, -0.02114, 0.00135, 0.01216, 0.00455, -0.00596, 0.00242, -0.07865]}
        - {at: [0.693, 1.5, 0, 0, 0, 0, 0.5, 0], adds: [0.003848, -0.01224, -0.00621, -0.05475, 0.03037, 0.00158, 0.0044, 0.00637, 0.0596, -0.0238, -0.01188, 0.04083, 0.00158, -2e-05, -0.01813]}
        - {at: [2.334, 0.631, 0.183, 0.022, 0, 0, 0, 0.103], adds: [0.007408, 0.00372, -0.00504, -0.00585, -0.0127, -0.00341, 0.00137, -0.00753, 0.03233, 0.02197, -0.00822, 0.00886, 0.01297, -0.00313, 0.08543]}
        - {at: [2.401, 0.609, 0.131, 0.024, 0, 0.001, 0.126, 0], adds: [0.00114, 0.01478, -0.00146, 0.01573, -0.02435, -0.00289, -0.00111, 0.00014, -0.00456, 0.02118, -0.00648, -0.00923, 0.02328, -0.00091, 0.031]}
        - {at: [2.126, 0.525, 0.122, 0.04, 0, 0, 0, 0.223], adds: [8.8e-05, -0.00076, -0.00174, 0.00402, -0.00968, -0.00192, -0.00153, -0.0025, 0.02603, 0.03553, 0.0062, -0.00555, 0.02953, -0.0019, 0.04392]}
        - {at: [1.971, 1.362, 0.281, 0.026, 0, 0, 0.001, 0], adds: [0.025455, -0.00337, -0.00149, -0.00814, -0.02008, -0.00488, 0.00586, -0.00991, 0.02416, -0.03252, -0.04293, 0.02422, -0.02754, -0.00389, 0.16051]}
        - {at: [2.286, 0.747, 0.153, 0.146, 0, 0, 0.001, 0], adds: [0.063518, -0.00052, -0.00372, -0.0145, 0.003, -0.00138, 0.00113, -0.00361, 0.00999, -0.01374, 0.00864, 0.01075, -0.01572, -0.0003, 0.01363]}
        - {at: [2.663, 0.46, 0.037, 0.003, 0.003, 0, 0.205, 0], adds: [0.041058, 0.02197, 0.00185, 0.04288, -0.03277, -0.00214, -0.00531, 0.0074, -0.02732, 0.04613, 0.00169, -0.03367, 0.05241, 0.00068, -0.01968]}
        - {at: [1.557, 0.183, 0, 0, 0, 0.312, 0.442, 0], adds: [0.00258, 0.01087, -0.00319, 0.01816, 0.05635, -0.00385, -0.00151, 5e-05, 0.02297, -0.01055, 0.01506, 0.00153, -0.01953, -0.00134, 0.0191]}
        - {at: [1.609, 0, 0, 0, 0, 0.6, 0, 0.2], adds: [0.005436, -0.00272, 0.00014, 0.00543, 0.02339, -0.00199, -0.00137, -0.00301, 0.00088, 0.00604, -0.00344, -0.00442, -0.00073, -0.00158, 0.01787]}
        - {at: [1.587, 2, 0, 0, 0.209, 0, 0, 0], adds: [-0.008079, -0.00969, -0.00327, -0.01194, -0.0137, 0.00087, 0.00286, -0.00052, 0.03288, 0.01624, -0.02178, 0.00375, 0.00101, 0.00257, -0.03281]}
        - {at: [2.213, 0.253, 0.058, 0.003, 0, 0.481, 0.052, 0.007], adds: [-0.001808, 0.00377, -0.00537, -0.01567, -0.00699, 0.00057, 0.00151, -0.00534, -0.01315, 0.0101, 0.00268, -0.00024, 0.01393, -0.00094, -0.02716]}
        - {at: [2.45, 1.09, 0.146, 0.029, 0, 0, 0, 0], adds: [-0.075896, -0.00102, -0.00082, -0.01281, -0.00048, 0.00136, 0.00387, 0.00383, 0.0191, -0.03968, -0.01375, 0.00958, -0.02829, -0.00046, 0.04921]}
        - {at: [1.155, 1, 0, 0, 0, 0.5, 0, 0], adds: [0.000731, -0.00067, -0.0055, 0.00418, 0.00403, 0.0023, -0.00063, 0.01931, 0.00735, -0.04593, -0.01521, 0.01332, 0.00247, 0.00198, -0.07028]}
        - {at: [1.589, 0.917, 0, 0, 0.5, 0, 0, 0], adds: [-0.002972, -0.00397, 0.00946, -0.00899, -0.01031, 0.00331, 0.0018, -0.02418, 0.00572, -0.0124, 0.00861, -0.00802, -0.00918, 0.00102, -0.00998]}
        - {at: [2.475, 0.945, 0.022, 0.116, 0, 0, 0.002, 0], adds: [-0.208445, -0.00429, 0.00152, -0.00591, 0.01123, 0.00576, -0.0003, 0.01128, -0.00716, -0.02836, 0.02078, -0.01372, -0.01403, 0.00304, -0.06629]}
        - {at: [1.868, 0.93, 0.452, 0.022, 0, 0, 0.007, 0], adds: [-0.040426, 0.00604, -0.00765, -0.01228, -0.02728, -0.01256, 0.00589, -0.02428, 0.03695, -0.00131, -0.04964, 0.04637, -0.01753, -0.00717, 0.22006]}
        - {at: [1.624, 1.409, 0.049, 0.007, 0, 0, 0.255, 0], adds: [-0.020623, -0.00547, 0.00422, 0.00783, -0.01796, 0.00281, 0.00058, 0.00921, -0.00333, -0.00593, -0.01705, -0.01508, 0.02344, 0.00103, 0.00613]}
        - {at: [2.721, 0.823, 0.044, 0.096, 0.07, 0, 0.007, 0], adds: [-0.006144, 0.004, -0.00139, -0.00077, 0.02926, 0.00171, -0.00166, 0.01373, -0.00677, -0.01952, 0.0096, 0.0061, -0.01534, 0.00196, -0.06014]}
        - {at: [2.255, 0.83, 0.191, 0.059, 0.12, 0, 0, 0], adds: [-0.00779, 0.00524, -0.00359, 0.00137, 0.02056, -0.00516, -2e-05, 0.00075, 0.00307, -0.00566, -0.01805, 0.02952, -0.01748, -0.00137, 0.03253]}
        - {at: [1.74, 0.411, 0.048, 0.012, 0, 0, 0.561, 0], adds: [-0.009581, 0.00588, -0.00281, 0.00464, 0.00846, -0.00392, -0.00192, 0.00982, 0.03567, 0.01174, -0.00174, 0.01129, 0.02253, -0.00024, -0.00771]}
        - {at: [1.673, 0.896, 0.021, 0.317, 0.203, 0, 0, 0], adds: [0.018972, -0.00675, -0.00321, 0.0026, 0.0112, -0.00232, -0.00224, 0.0003, 0.00113, 0.02094, 0.00951, 0.00946, -0.00247, 0.00247, -0.07361]}
        - {at: [2.798, 0.806, 0.163, 0.181, 0.002, 0.005, 0.005, 0.003], adds: [-0.040871, 0.00166, -0.00499, -0.0212, 0.01397, -0.0004, 0.001, 0.0003, 0.01711, -0.01968, 0.01392, 0.01467, -0.02104, 0.00041, -0.01474]}
        - {at: [1.543, 0.363, 0.042, 0, 0, 0, 0.063, 0.525], adds: [0.011997, 0.00207, 0.00089, -0.01108, 0.01896, -0.00255, -0.00052, 0.00111, 0.00267, -0.01641, 0.00442, 0.01148, -0.00827, -0.00034, -0.00946]}
        - {at: [1.947, 1.087, 0.204, 0.282, 0, 0, 0.001, 0], adds: [-0.050079, -0.01111, -0.00129, -0.00798, 0.00024, -0.00209, -1e-05, -0.00712, -0.00217, -0.01536, 0.01393, 0.00583, -0.01709, 0.00028, 0.00829]}
        - {at: [2.324, 0.695, 0.036, 0.022, 0.204, 0, 0.006, 0], adds: [-0.017059, 0.00101, 0.00306, 0.00565, 0.01384, -0.0013, -0.00096, -0.00705, -0.00561, 0.01084, -0.00439, 0.01119, -0.00929, 0.00097, -0.03202]}
        - {at: [2.487, 0.605, 0.085, 0.07, 0.002, 0.119, 0.017, 0], adds: [0.015213, 0.01054, -0.00826, -0.03081, -0.01931, 0.00239, 0.00388, -0.02156, -0.02916, 0.04208, 0.02238, -0.00999, 0.02218, -0.00086, -0.01382]}
        - {at: [2.231, 0.548, 0.028, 0.178, 0.001, 0.002, 0.148, 0], adds: [0.013811, 0.00682, 0.00117, 0.02311, -0.01378, 0.00015, -0.00525, 0.00444, -0.03027, 0.03033, 0.02759, -0.02918, 0.03381, 0.00226, -0.0709]}
