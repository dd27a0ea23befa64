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
  rmse: 0.328
  leave_one_out_rmse: 0.415
errors:
  all: {rows: 3938, mae: 0.28, rmse: 0.415}
  core: {rows: 550, mae: 0.2, rmse: 0.289}
  small: {rows: 43, mae: 0.253, rmse: 0.495}
  large: {rows: 223, mae: 0.316, rmse: 0.49}
  rings: {rows: 298, mae: 0.273, rmse: 0.382}
  hetero: {rows: 2824, mae: 0.294, rmse: 0.431}
  alkane: {rows: 13, mae: 0.286, rmse: 0.434}
  cycloalkane: {rows: 8, mae: 0.207, rmse: 0.258}
  alkene: {rows: 31, mae: 0.252, rmse: 0.348}
  alkyne: {rows: 4, mae: 0.16, rmse: 0.175}
  aromatic: {rows: 261, mae: 0.181, rmse: 0.243}
  alcohol: {rows: 50, mae: 0.171, rmse: 0.267}
  ether: {rows: 34, mae: 0.268, rmse: 0.34}
  ketone: {rows: 45, mae: 0.262, rmse: 0.376}
  aldehyde: {rows: 5, mae: 0.19, rmse: 0.206}
  acid: {rows: 37, mae: 0.15, rmse: 0.186}
  ester: {rows: 44, mae: 0.175, rmse: 0.244}
  other: {rows: 18, mae: 0.312, rmse: 0.564}
intervals:
  all: {low: -0.681, high: 0.594, scale: value}
  core: {low: -0.51, high: 0.406, scale: value}
  small: {low: -0.405, high: 0.641, scale: value}
  large: {low: -0.677, high: 0.837, scale: value}
  rings: {low: -0.608, high: 0.678, scale: value}
  hetero: {low: -0.719, high: 0.614, scale: value}
  alkene: {low: -0.82, high: 0.65, scale: value}
  aromatic: {low: -0.45, high: 0.342, scale: value}
  alcohol: {low: -0.7, high: 0.364, scale: value}
  ether: {low: -0.581, high: 0.61, scale: value}
  ketone: {low: -0.816, high: 0.771, scale: value}
  acid: {low: -0.342, high: 0.277, scale: value}
  ester: {low: -0.542, high: 0.457, scale: value}
parts:
  saturated_one_oxygen:
    constants: [3.48286625, 0.004337, 0.02830225, -8.05e-05]
    features:
      wiener/N^2: [0.010633, 0, 0.02485]
      zagreb1: [8.125e-05, 0, -0.0023325]
      zagreb2: [-8.125e-05, 0, 0.0023325]
      group CH4: [0.007915, 0.0007025, -0.02175]
      group CH3: [0.0075975, 0, -0.02445]
      group CH2: [0.0064625, 0, -0.0179]
      group CH: [0.005375, 0, -0.0201]
      group CH0: [0.0043575, 0, -0.029825]
      group =CH2: [0.0042, 0, -0.027975]
      group =CH-: [0.003825, 0, -0.020775]
      group =C<: [0.003195, 0, -0.022575]
      group =C=: [0.003285, 0, -0.0198]
      'group #CH': [0.00366, 0, -0.027]
      'group #C-': [0.003285, 0, -0.0198]
      group aCH: [0.003825, 0, -0.020775]
      group aC: [0.003195, 0, -0.022575]
      group OH2: [-0.0015025, 0, 0.0124]
      group OH: [-0.002555, 0, 0.005725]
      group OH0: [-0.002955, 0, 0.0184]
      group =O: [-0.000105, 0, 0.013725]
      group aO: [6e-05, 0, 0.020025]
      bond single CH3 CH3: [0.000775, 0.0013275, -0.01015]
      bond single CH3 CH2: [0.001095, 0, -0.012775]
      bond single CH3 CH: [0.001435, 0, -0.01435]
      bond single CH3 CH0: [0.0016675, 0, -0.0186]
      bond single CH3 OH: [-0.0018375, -0.001955, 0.0018]
      bond single CH3 OH0: [-0.0010975, 0, 0.005275]
      bond single CH2 CH2: [0.0014475, 0, -0.0038]
      bond single CH2 CH: [0.0011525, 0, -0.00415]
      bond single CH2 CH0: [0.0016125, 0, -0.00045]
      bond single CH2 OH: [-0.0020875, 0, 0.00075]
      bond single CH2 OH0: [-0.00119, 0, 0.003675]
      bond single CH CH: [0.00075, 0, -0.002025]
      bond single CH CH0: [0.0007975, 0, -0.0062]
      bond single CH OH: [-0.002505, 0, -0.001725]
      bond single CH OH0: [-0.001125, 0, -0.001]
      bond single CH0 CH0: [0.000165, 0, -0.01795]
      bond single CH0 OH: [-0.0027975, 0, -0.005025]
      bond single CH0 OH0: [-0.0003275, 0, -0.008225]
      bond single OH OH: [-6.75e-05, 0, -0.00125]
      bond single OH OH0: [-0.0003575, 0, -0.00385]
      bond single OH0 OH0: [0.0004475, -0.0002225, -0.009525]
      mean_distance OH2: [0.000175, 0, -0.007575]
      mean_distance OH: [-0.000215, 0, -0.005025]
      mean_distance OH0: [0.0006925, 0, -0.006675]
      atom CH2 with CH3 CH2: [0.000285, 0, -0.00155]
      atom CH2 with CH3 CH: [-0.00036, 0, 0.00065]
      atom CH2 with CH2 CH2: [0.000355, 0, 0.002525]
      atom CH2 with CH2 CH0: [1.5e-05, 0, 0.000325]
      atom CH2 with CH2 OH: [-0.0001275, 0, -0.0018]
      atom CH2 with CH2 OH0: [0.0001, 0, 0.00075]
      atom CH2 with CH CH0: [0, 0.0018675, 0]
      atom CH2 with CH OH0: [-0.00028, 0, -0.000875]
      atom CH2 with OH0 OH0: [0, 0.002475, 0]
      atom CH with CH3 CH3 CH2: [0.000175, 0, -0.000725]
      atom CH with CH3 CH3 CH: [0, 0.00167, 0]
      atom CH with CH3 CH3 CH0: [0, 0.0005475, 0]
      atom CH with CH3 CH3 OH0: [0, -0.0008425, 0]
      atom CH with CH2 CH2 CH2: [0, 0.00025, 0]
      atom CH with CH2 CH2 CH: [0, -0.00104, 0]
      atom CH with CH2 CH2 OH: [-0.0002375, 0, -0.002075]
      atom CH with CH CH0 OH: [0, -0.001185, 0]
      atom OH0 with CH3 CH2: [-0.00039, 0, 2.5e-05]
      atom OH0 with CH2 CH2: [-0.0004, 0, -0.0002]
      atom OH0 with CH2 CH: [0.0001475, 0, 0.000625]
      atom OH0 with CH CH: [-0.0004875, 0, -0.00165]
      atom OH0 with CH CH0: [0, 0.0019875, 0]
      two_apart CH3 CH3: [0.0007525, 0, 0.002275]
      two_apart CH3 CH2: [-4.75e-05, 0, 0.00215]
      two_apart CH3 CH: [0.000275, 0, 0.002175]
      two_apart CH3 CH0: [-0.0003725, 0, -0.002225]
      two_apart CH3 OH: [-0.0006075, 0, -0.002225]
      two_apart CH3 OH0: [-0.0006125, 0, -0.003075]
      two_apart CH2 CH2: [0.000205, 0, 0.000975]
      two_apart CH2 CH: [0.000125, 0, -0.000275]
      two_apart CH2 CH0: [-0.000115, 0, -0.0001]
      two_apart CH2 OH: [-0.0003225, 0, -0.003875]
      two_apart CH2 OH0: [0.000175, 0, 0.0002]
      two_apart CH CH: [0.0002275, 0, 0.000725]
      two_apart CH OH: [0.0001425, 0, 0.000975]
      two_apart CH OH0: [-0.0001425, 0, -0.0006]
      two_apart CH0 OH0: [0.0006075, 0, 0.0014]
      two_apart OH0 OH0: [0.000415, 0, 0.002125]
    correction:
      # Places are log(N), H, O, N, S, F, Cl and Br with I; all but the first per heavy atom.
      # A centre at the stretched distance r adds (1 + r) exp(-r) times its numbers times
      # 1, CH3, CH2, CH, CH0, ring atoms, aromatic atoms, double bonds, triple bonds, OH, -O-, =O, NH with NH2, zagreb2 - zagreb1 and wiener/N^2; all but the first per heavy atom.
      stretch: [1.55, 1.49, 5.43, 0, 0, 0, 0, 0]
      centres:
        - {at: [2.299, 1.431, 0, 0, 0, 0, 0, 0], adds: [0.01021575, -0.0009425, 0.0006175, 0.0034375, 0.004625, 0.0009225, -0.0002475, -0.0005675, -0.0037775, -0.001835, 0.0035975, -0.00998, 0, 0.0006925, -0.01287]}
        - {at: [2.45, 0.633, 0.278, 0, 0, 0, 0, 0], adds: [0.00928, -0.0025525, 1e-05, -0.00072, -0.0058025, 0.0008625, 0.0002625, 0.0016225, 0.001285, 0.0037975, -0.0110225, 0.0040775, 0, 0.0005775, -0.0082725]}
        - {at: [0, 4, 0, 0, 0, 0, 0, 0], adds: [0.000347, 0.000175, -2.5e-05, 0.0001025, -1e-05, -7.75e-05, -5e-05, -6.25e-05, -0.0002875, -0.000395, -1.75e-05, -0.000125, 0, -7.25e-05, -0.001285]}
        - {at: [1.791, 2, 0.168, 0, 0, 0, 0, 0], adds: [0.00147625, -0.0006525, -0.0009875, -0.00369, -0.00801, -0.0002875, 0.0007625, 0.0002575, 0.001535, 0.0037975, -0.0035325, 0.00272, 0, -6.25e-05, 0.0118675]}
        - {at: [2.983, 0.648, 0.005, 0, 0, 0, 0, 0], adds: [-0.003357, 0.001815, 0.0003175, -0.0006875, -0.013395, 0.0002175, 0.00064, -0.0061075, 0.00277, -0.00166, 0.006275, -0.0065, 0, -0.0005525, 0.0223675]}
        - {at: [1.811, 1.345, 0.345, 0, 0, 0, 0, 0], adds: [0.0016265, 0.0002875, 0.000725, 0.0002925, 0.003775, 0.0001125, -0.0002775, 6e-05, 0.000125, -0.0037175, 0.0017825, 0.00024, 0, -0.000265, 0.0034875]}
        - {at: [2.204, 0.977, 0.111, 0, 0, 0, 0, 0], adds: [0.0020935, 0.0026675, -0.000255, 0.0007525, 0.0036525, -0.0010475, -0.0001675, -0.00137, -0.0004175, -0.002165, 0.005455, 0.0003375, 0, -0.0002225, 0.0018425]}
        - {at: [1.099, 0.333, 0.667, 0, 0, 0, 0, 0], adds: [-0.0005085, -0.0001175, 2.25e-05, 0.000765, 0.000405, 0.0002225, 5.5e-05, 0.0028525, -0.0007775, -0.0056875, -0.0005575, 0.00613, 0, 6e-05, -0.00147]}
        - {at: [2.861, 1.692, 0.003, 0, 0, 0, 0, 0], adds: [0.0042705, -0.002105, 0.0001075, 0.004695, -0.0056975, 0.0014675, 0.0002, 0.0021175, -0.000875, -0.00259, -0.009205, 0.00183, 0, 0.0005775, -0.018225]}
        - {at: [2.391, 0.924, 0.184, 0, 0, 0, 0, 0], adds: [-0.00094, 0.002155, -0.0003, -0.00169, 0.0020075, -0.001085, -0.0002475, 0.0008825, 0.000775, -0.0008375, -0.000345, 0.007015, 0, -0.00041, 0.0056475]}
        - {at: [1.133, 1.333, 0, 0, 0, 0, 0, 0], adds: [0.001573, -0.0027425, -0.0009175, -0.0018325, -0.007545, 0.0003375, 0.000125, 0.00444, 0.0031625, 0.0030925, -0.003965, 0.00076, 0, -0.00019, 0.00029]}
        - {at: [2.123, 1.505, 0.249, 0, 0, 0, 0, 0], adds: [0.0068905, -1e-05, -1e-05, -0.001915, -0.0065175, -0.0002725, -3.25e-05, 0.002145, 0.0044925, -0.003885, 0.002475, 0.00584, 0, -0.00054, 0.01092]}
        - {at: [0.693, 2, 0.5, 0, 0, 0, 0, 0], adds: [-0.000142, -0.0029675, 0.001165, 0.00044, -0.0012075, 0.000335, -0.000145, 0.000625, 0.001045, -0.0006375, 0.00022, 0.0009075, 0, 4.5e-05, 0.00156]}
        - {at: [2.473, 1.581, 0.125, 0, 0, 0, 0, 0], adds: [0.00831975, -0.0008725, -0.00061, -0.0024575, -0.00683, -0.0004, -2.25e-05, 0.00383, 0.00363, 0.00112, -0.00299, 0.0062475, 0, -0.0001775, 0.005995]}
        - {at: [1.645, 2.392, 0, 0, 0, 0, 0, 0], adds: [-0.00014725, 0.003565, 0.001595, 0.00185, 0.010135, -5.5e-05, -0.00055, -0.0040275, -0.0075975, -0.005245, 0.00371, -0.00292, 0, -0.00021, -0.000135]}
        - {at: [2.232, 0.813, 0.497, 0, 0, 0, 0, 0], adds: [0.003007, 0.0011725, -0.0007875, 0.005615, -0.0143125, -0.000115, -0.0002475, -0.00188, -0.000245, 0.0022025, 0.005275, -0.00538, 0, 0.0003975, -0.0115675]}
        - {at: [2.588, 0.853, 0.025, 0, 0, 0, 0, 0], adds: [-0.0006875, 0.00332, 0, 0.00141, -0.0035325, -0.0004875, 0, -0.004095, -0.0003425, -0.00318, 0.00845, -0.00497, 0, -0.00038, 0.0105025]}
        - {at: [3.178, 0.25, 0.5, 0, 0, 0, 0, 0], adds: [-0.00192, 0.00113, 0.0005825, 0.00013, 0.00139, -0.000595, -0.000645, 0.001035, 0.000745, -0.0018725, 0.0014625, 0.0013675, 0, -0.00033, 0.0138]}
        - {at: [0.896, 2.833, 0, 0, 0, 0, 0, 0], adds: [0.00024375, -0.0006575, -3e-05, -0.0004375, -0.0011575, 0.0003925, 0.00018, -0.0005775, 0.00323, 0.0012975, -0.0004475, 1.75e-05, 0, 0.0004175, -0.0064275]}
        - {at: [1.447, 1.523, 0.238, 0, 0, 0, 0, 0], adds: [-0.0015955, -0.00031, -0.00126, 0.0001375, 0.0025725, -0.000165, 0.000945, -0.001325, -0.0005175, 0.0020475, -0.0018725, -0.0003225, 0, 0.0001525, -0.0040575]}
        - {at: [1.698, 1.732, 0, 0, 0, 0, 0, 0], adds: [-0.000409, -0.00053, 0.000865, 0.0005025, 0.0057125, 0.0006, -0.0002525, -0.0007925, -0.0049225, -0.0007475, 0.0025525, -0.00829, 0, 0.0002025, -0.00304]}
        - {at: [2.999, 0.997, 0.212, 0, 0, 0, 0, 0], adds: [-0.00198975, 0.0005475, -0.0002925, -0.0037375, 0.013165, -0.000545, 9.5e-05, -0.000745, -0.0023825, 0.0033075, 0.002745, -0.00272, 0, -0.0001075, 0.0039825]}
        - {at: [1.593, 0.96, 0.52, 0, 0, 0, 0, 0], adds: [-0.00092325, 0.0009125, -0.000435, -0.00256, -0.0011475, -0.0012125, -0.0005125, 0.0003225, -7e-05, 0.00751, 0.000865, -0.001675, 0, -0.0001425, 0.0101825]}
        - {at: [2.732, 0.664, 0.154, 0, 0, 0, 0, 0], adds: [-0.0061395, 0.000295, -0.000125, -0.005665, 0.0013675, -0.000535, 0.0002625, -0.0008675, 0.001165, 0.004765, -0.00276, 0.000975, 0, -0.0002575, 0.017405]}
        - {at: [2.389, 1.222, 0.092, 0, 0, 0, 0, 0], adds: [-0.01068525, 0.00233, -0.00047, 0.00012, 0.00242, -0.00104, -0.0003225, 0.0003275, -0.0001325, -0.0016875, 0.0054625, 0.0008225, 0, -0.0002575, 0.0033125]}
        - {at: [1.856, 1.266, 0.157, 0, 0, 0, 0, 0], adds: [0.0034835, -5.25e-05, -0.0003575, -1.5e-05, 0.000225, -0.000365, 0.0005325, -0.001625, 0.00154, -0.000375, 0.003095, -0.0014425, 0, -5e-06, -0.0002075]}
        - {at: [2.464, 1.137, 0.354, 0, 0, 0, 0, 0], adds: [0.00036875, 0.0007275, 0.00049, 0.004975, -0.002445, 0.00073, -0.0005575, 0.0001375, -0.0010725, -0.006805, 0.0071725, -0.001695, 0, 7.5e-05, -0.014945]}
        - {at: [2.268, 1.905, 0.112, 0, 0, 0, 0, 0], adds: [-0.00960925, -0.003165, -5e-05, -0.0042825, -0.0111075, 0.0004175, 0.0003575, 0.00306, 0.003675, 0.0040725, -0.0075025, 0.0034425, 0, 0.000135, 0.00986]}
        - {at: [1.175, 2, 0, 0, 0, 0, 0, 0], adds: [-0.000331, 0.0016525, -0.0002675, -0.000595, -0.00053, -0.0004075, -0.00041, 0.0017425, -0.001195, -0.0014425, 0.0001325, 0.003245, 0, -0.000515, 0.00364]}
        - {at: [1.884, 1.005, 0.319, 0, 0, 0, 0, 0], adds: [-0.0037605, 0.0001375, 0.0007275, 0.00239, -0.000865, 0.00028, 7.5e-06, -0.00164, 0.0006, -0.002885, -0.00078, 0.0008575, 0, -5e-06, -0.0057075]}
        - {at: [1.242, 2, 0.292, 0, 0, 0, 0, 0], adds: [5.975e-05, 0.0001875, -0.001845, 0.0013025, 0.0024675, -0.0002625, 0.000755, 0.0002875, -0.002565, 0.002235, -0.0036025, 0.0024275, 0, 0.0003575, -0.0078275]}
        - {at: [2.412, 0.602, 0.355, 0, 0, 0, 0, 0], adds: [-0.00030725, -0.002725, -0.000115, 0.0028075, -0.01144, 0.001285, 0.00026, 0.000685, 0.0009425, 0.0031775, -0.00854, 0.000365, 0, 0.00086, -0.0169675]}
        - {at: [3.009, 0.601, 0.25, 0, 0, 0, 0, 0], adds: [0.00257075, -0.00316, 0.0003075, -0.006295, 0.00941, 0.0005725, 0.0004325, -0.0002725, -0.00067, 0.0081275, -0.0047825, -0.005735, 0, 0.000455, 0.007325]}
        - {at: [2.021, 1.131, 0, 0, 0, 0, 0, 0], adds: [-0.0025685, 0.0001025, 0.000465, 0.0042375, 0.0080725, 0.00057, -0.0001775, -0.0026175, -0.004335, -0.0025025, 0.009245, -0.013725, 0, 0.00062, -0.013655]}
        - {at: [2.178, 0.728, 0.228, 0, 0, 0, 0, 0], adds: [-0.00211375, -0.0002175, 0.0001, 0.0004125, -0.004115, 3.5e-05, 0.00019, 0.0001375, 0.001605, 8.75e-05, -0.0072225, 0.0065125, 0, 0.00012, -0.0046125]}
        - {at: [3.08, 1.282, 0.104, 0, 0, 0, 0, 0], adds: [0.0001265, 0.00191, -0.000715, 0.000805, 0.002075, -0.00053, 0.00023, -0.0008225, -0.0009125, -0.001205, 0.00109, 0.0019825, 0, -0.000335, -0.0002875]}
        - {at: [1.948, 1.685, 0.144, 0, 0, 0, 0, 0], adds: [-0.0119315, -0.00167, -0.00062, -0.0039625, -0.0081175, -0.0001925, 0.0006125, 0.0009475, 0.0034775, 0.0033675, -0.0014, 0.0010425, 0, -5e-05, 0.0116575]}
        - {at: [1.701, 1.633, 0.367, 0, 0, 0, 0, 0], adds: [-0.00185725, -7.75e-05, 0.00012, -0.00107, 0.0055725, -1.25e-05, -0.000185, 0.0014675, -0.00072, -0.0016775, -3.25e-05, 0.000895, 0, -0.000175, 0.006135]}
        - {at: [2.661, 0.939, 0.218, 0, 0, 0, 0, 0], adds: [0.0127915, 0.00101, -0.0003025, -0.0031525, 0.0068525, -0.0007125, -0.0001925, 0.0011725, -0.0006575, 0.0015625, -0.00033, 0.0036925, 0, -0.0002225, 0.0039075]}
        - {at: [1.642, 1.197, 0.425, 0, 0, 0, 0, 0], adds: [0.00089175, 0.00046, 0.000415, -0.0014675, 0.005105, -0.0005125, -0.000505, -8.75e-05, -0.0008725, 0.0027775, 0.0004925, -0.00201, 0, -0.0001775, 0.0068275]}
        - {at: [2.652, 1.126, 0.147, 0, 0, 0, 0, 0], adds: [-0.00225475, 0.003175, -0.00074, -0.002215, 0.0047275, -0.0015425, -0.00032, 0.0008425, -2.5e-06, -0.0005925, 0.0037125, 0.0053425, 0, -0.0006375, 0.009235]}
        - {at: [2.046, 2.037, 0, 0, 0, 0, 0, 0], adds: [0.005823, -0.001025, 0.001785, 0.0005875, 0.0053975, 0.0011075, -0.00026, -0.0015875, -0.0059575, -0.001225, -0.001915, -0.0069775, 0, 0.0004225, -0.0033775]}
        - {at: [0.693, 1, 0.5, 0, 0, 0, 0, 0], adds: [0.00078925, 0.000885, 0.00039, -0.00119, -0.0014325, -0.000215, -0.0005275, 0.000695, 0.00086, -0.000335, 0.0024825, 0.00367, 0, -0.0005925, 0.0040675]}
        - {at: [2.866, 0.918, 0.347, 0, 0, 0, 0, 0], adds: [0.0002815, -0.001235, 0.00025, 0.00163, 0.00828, 0.000885, -0.0001325, -0.0004675, -0.003395, 0.0003525, 0.0039375, -0.0073875, 0, 0.0006025, -0.01553]}
        - {at: [1.461, 0.933, 0.233, 0, 0, 0, 0, 0], adds: [0.002074, -0.000635, -0.0001175, 0.002195, 0.0032525, 0.00016, 0.00095, -0.00429, 2.75e-05, 0.0013225, -0.00198, -0.0027825, 0, 0.0002725, -0.0116875]}
        - {at: [2.537, 0.827, 0.268, 0, 0, 0, 0, 0], adds: [-0.00850025, -0.0009525, 1e-05, -0.0008775, 0.0005625, 0.00034, -5.5e-05, 0.0015675, -6e-05, 0.001385, -0.004895, 0.00338, 0, 0.00026, -0.0064]}
        - {at: [2.942, 1.625, 0.087, 0, 0, 0, 0, 0], adds: [-0.004235, -0.000595, -0.00064, 0.00232, -0.0045675, 0.00034, 0.0001975, 0.00269, 0.0006275, -0.0014975, -0.0068425, 0.0062025, 0, 7.5e-05, -0.0101025]}
        - {at: [2.182, 1.295, 0.346, 0, 0, 0, 0, 0], adds: [-0.0024265, 0.001005, 0.00087, 0.00313, -0.003035, 0.000415, -0.00063, 0.000655, 0.0008625, -0.00834, 0.0065575, 0.001215, 0, -0.0003475, -0.00293]}
  only_oxygen:
    constants: [3.509888, 0.010133, 0.005797, -0.004366]
    features:
      wiener/N^2: [0.031921, 0, 0.05179]
      zagreb1: [-0.00044, 0, -0.00552]
      zagreb2: [0.00044, 0, 0.00552]
      group CH4: [0.00964, 0.00281, 0.0282]
      group CH3: [0.0102, 0, 0.0279]
      group CH2: [0.00686, 0, 0.0157]
      group CH: [0.0053, 0, 0.0153]
      group CH0: [0.00426, 0, 0.0034]
      group =CH2: [0.00654, 0, 0.0101]
      group =CH-: [0.00618, 0, 0.0041]
      group =C<: [0.00605, 0, 0.0192]
      group =C=: [0.00478, 0.01989, 0.0127]
      'group #CH': [0.00408, 0, 0.0056]
      'group #C-': [0.00451, 0, 0.0053]
      group aCH: [0.00532, 0, 0.0133]
      group aC: [0.0062, 0, 0.0133]
      group OH2: [-0.00985, 0, -0.0119]
      group OH: [-0.01166, 0, -0.0266]
      group OH0: [-0.01224, 0, -0.0206]
      group =O: [-0.01255, 0, -0.0133]
      group aO: [-0.01199, 0, -0.0128]
      ring_atom CH2: [7e-05, 0, 0.0035]
      ring_atom CH: [0.00015, 0, 0.0156]
      ring_atom CH0: [0.00046, 0, 0.0099]
      ring_atom =CH-: [0.00353, 0, -0.0076]
      ring_atom =C<: [0.00076, 0, -0.021]
      ring_atom =C=: [0.00201, 0, -0.0024]
      'ring_atom #C-': [0.00201, 0, -0.0024]
      ring_atom aCH: [0.00139, 0, -0.0013]
      ring_atom aC: [0.00228, 0, -0.0031]
      ring_atom OH0: [0.00556, 0, -0.0121]
      ring_atom aO: [0.00208, 0, 0.0022]
      ring 3: [-0.00594, 0, 0.0074]
      ring 4: [-0.00397, -0.0065, -0.0025]
      ring 5: [-0.00063, 0, -0.0014]
      ring 6: [0.00111, 0, -0.0187]
      ring 7: [-0.00224, -0.00689, 0.0008]
      ring 8: [-0.00224, -0.00505, 0.0008]
      ring 12: [-0.00224, 0.02013, 0.0008]
      ring 15: [-0.00224, -0.00403, 0.0008]
      ring 18: [-0.00224, -0.00296, 0.0008]
      aromatic_ring 5: [-0.00287, 0, -0.0068]
      aromatic_ring 6: [-0.00022, 0, -0.0002]
      aromatic_ring 7: [-0.00142, -0.00078, -0.0042]
      bond single CH3 CH3: [0.00178, 0.00531, -0.0088]
      bond single CH3 CH2: [0.00279, 0, -0.0073]
      bond single CH3 CH: [0.00043, 0, -0.0121]
      bond single CH3 CH0: [-0.00029, 0, -0.0219]
      bond single CH3 =CH-: [-0.00016, 0, -0.0124]
      bond single CH3 =C<: [-0.00152, 0, -0.0272]
      'bond single CH3 #C-': [-0.00158, -0.00066, -0.0171]
      bond single CH3 aC: [-0.00262, 0, -0.0319]
      bond single CH3 OH: [-0.00654, -0.00782, -0.0039]
      bond single CH3 OH0: [-0.00688, 0, -0.002]
      bond single CH2 CH2: [0.00147, 0, -0.0137]
      bond single CH2 CH: [0.00203, 0, -0.0136]
      bond single CH2 CH0: [0.00159, 0, -0.0084]
      bond single CH2 =CH-: [-0.00035, 0, -0.006]
      bond single CH2 =C<: [-0.00193, 0, -0.018]
      'bond single CH2 #C-': [-0.00096, 0.0002, -0.0145]
      bond single CH2 aC: [-0.00245, 0, -0.0189]
      bond single CH2 OH: [-0.00766, 0, -0.0084]
      bond single CH2 OH0: [-0.00524, 0, -0.0015]
      bond single CH CH: [-0.0009, 0, -0.0171]
      bond single CH CH0: [0.00154, 0, -0.0098]
      bond single CH =CH-: [-0.00016, 0, -0.0134]
      bond single CH =C<: [-0.00208, 0, -0.0236]
      'bond single CH #C-': [-0.00099, 0, -0.0159]
      bond single CH aC: [-0.00444, 0, -0.0245]
      bond single CH OH: [-0.00762, 0, -0.0102]
      bond single CH OH0: [-0.00234, 0, 0.0083]
      bond single CH0 CH0: [0.00084, 0, -0.0169]
      bond single CH0 =CH-: [-0.00196, -0.00588, -0.0223]
      bond single CH0 =C<: [0.00019, 0, -0.0167]
      'bond single CH0 #C-': [-0.00039, -0.00152, -0.016]
      bond single CH0 aC: [-0.00519, 0, -0.0248]
      bond single CH0 OH: [-0.00633, 0, -0.0033]
      bond single CH0 OH0: [0.00184, 0, 0.0088]
      bond single =CH- =CH-: [-0.00285, 0, -0.0253]
      bond single =CH- =C<: [-0.00252, 0, -0.0125]
      'bond single =CH- #C-': [-0.00028, 0, -0.0121]
      bond single =CH- aC: [-0.00083, 0, -0.0001]
      bond single =CH- OH: [0.00607, -0.00241, 0.0141]
      bond single =CH- OH0: [0.00566, 0, 0.0018]
      bond single =C< =C<: [-0.00268, 0, -0.0176]
      'bond single =C< #C-': [0.00057, 0, -0.0092]
      bond single =C< aC: [0.00139, 0, 0.0232]
      bond single =C< OH: [0.00978, 0, 0.0326]
      bond single =C< OH0: [0.01016, 0, 0.0232]
      'bond single #C- #C-': [0.00084, 0.00095, -0.0078]
      'bond single #C- aC': [0.00129, 0.00102, -0.01]
      'bond single #C- OH': [0.00027, 0, 0.0022]
      'bond single #C- OH0': [0.00238, 0, 0.0042]
      bond single aC aC: [-0.00046, 0, -0.0051]
      bond single aC OH: [0.00154, 0, -0.0021]
      bond single aC OH0: [0.00442, 0, 0.0003]
      bond single OH OH: [-0.00027, 0, -0.005]
      bond single OH OH0: [1e-05, 0, -0.004]
      bond single OH0 OH0: [0.00392, -0.00089, 0.0015]
      bond double =CH2 =CH2: [0.00179, -0.00596, 0.0143]
      bond double =CH2 =CH-: [0.00192, 0, 0.0128]
      bond double =CH2 =C<: [0.0004, 0, 0.0209]
      bond double =CH2 =C=: [-0.00083, -0.0029, -0.0073]
      bond double =CH2 =O: [-0.00188, 0.0124, -0.0121]
      bond double =CH- =CH-: [5e-05, 0, 0.012]
      bond double =CH- =C<: [0.00157, 0, 0.0066]
      bond double =CH- =C=: [-0.00091, 0, -0.0103]
      bond double =CH- =O: [-0.00196, 0, -0.0151]
      bond double =C< =C<: [0.00278, 0, 0.0242]
      bond double =C< =C=: [-0.00036, 0, -0.0072]
      bond double =C< =O: [-0.00404, 0, -0.0263]
      bond double =C= =C=: [0.00031, 0, 0.0023]
      bond double =C= =O: [0.00064, 0.00527, 0.0199]
      'bond triple #CH #CH': [-0.00087, -0.00212, -0.0039]
      'bond triple #CH #C-': [-0.00162, 0, -0.0041]
      'bond triple #C- #C-': [-0.00027, 0.00165, -0.0044]
      bond aromatic aCH aCH: [-0.00094, 0, -0.0071]
      bond aromatic aCH aC: [-0.00164, 0, -0.0001]
      bond aromatic aCH aO: [-0.00044, 0, 0.0148]
      bond aromatic aC aC: [-0.0013, 0, -0.0058]
      bond aromatic aC aO: [0.00081, 0, 0.0128]
      bond aromatic aO aO: [0.00046, 0, 0.0009]
      mean_distance OH2: [0.0007, 0, -0.0303]
      mean_distance OH: [0.0007, 0, -0.0303]
      mean_distance OH0: [0.0007, 0, -0.0303]
      mean_distance =O: [0.0007, 0, -0.0303]
      mean_distance aO: [0.0007, 0, -0.0303]
      atom CH2 with CH3 CH2: [0.00171, 0, -0.0014]
      atom CH2 with CH3 CH: [-0.00162, 0, 0.0005]
      atom CH2 with CH3 =CH-: [0, 0.00521, 0]
      atom CH2 with CH3 =C<: [0, -0.0046, 0]
      atom CH2 with CH3 aC: [0.00215, 0, 0.0079]
      atom CH2 with CH2 CH2: [0.00094, 0, 0.0023]
      atom CH2 with CH2 CH0: [6e-05, 0, 0.0013]
      atom CH2 with CH2 =CH-: [0.00073, 0, -0.0038]
      atom CH2 with CH2 =C<: [-0.00246, 0, 0.0064]
      atom CH2 with CH2 OH0: [-0.00077, 0, -0.003]
      atom CH2 with CH CH0: [0, 0.00747, 0]
      atom CH2 with CH =C<: [0.00011, 0, -0.0046]
      atom CH2 with CH aC: [0, 0.0077, 0]
      atom CH2 with CH OH0: [-0.00112, 0, -0.0035]
      atom CH2 with CH0 =C<: [0, -0.01639, 0]
      atom CH2 with =C< =C<: [0.00187, 0, 0.0065]
      atom CH2 with =C< aC: [-0.00174, 0, -0.0054]
      atom CH2 with =C< OH: [0, 0.00464, 0]
      atom CH2 with =C< OH0: [0.00075, 0, 0.0009]
      atom CH2 with aC aC: [0.00149, 0, 0.0038]
      atom CH2 with aC OH: [-0.00151, 0, -0.0037]
      atom CH2 with aC OH0: [-0.00193, 0, -0.0056]
      atom CH2 with OH0 OH0: [0, 0.0099, 0]
      atom CH with CH3 CH3 CH2: [0.0007, 0, -0.0029]
      atom CH with CH3 CH3 CH: [0, 0.00668, 0]
      atom CH with CH3 CH3 CH0: [0, 0.00219, 0]
      atom CH with CH3 CH3 aC: [0.00065, 0, 0.004]
      atom CH with CH3 CH3 OH0: [0, -0.00337, 0]
      atom CH with CH2 CH2 CH2: [0, 0.001, 0]
      atom CH with CH2 CH2 CH: [0, -0.00416, 0]
      atom CH with CH2 CH2 =CH-: [0, 0.00553, 0]
      atom CH with CH2 CH2 =C<: [-0.00121, 0, -0.0037]
      atom CH with CH2 CH2 aC: [0.00185, 0, 0.0033]
      atom CH with CH2 CH2 OH: [-0.00095, 0, -0.0083]
      atom CH with CH2 CH =C<: [0, -0.00957, 0]
      atom CH with CH2 CH0 =C<: [0, -0.00598, 0]
      atom CH with CH2 =C< =C<: [0, -0.00447, 0]
      atom CH with CH2 =C< aC: [0, -0.00793, 0]
      atom CH with CH2 =C< OH: [0, 0.00499, 0]
      atom CH with CH CH0 =CH-: [0, 0.00378, 0]
      atom CH with CH CH0 OH: [0, -0.00474, 0]
      atom CH with =C< aC OH: [0, -0.0042, 0]
      atom CH with aC OH0 OH0: [0, 0.00532, 0]
      atom CH0 with CH3 CH3 CH3 =C<: [0, -0.00518, 0]
      atom CH0 with CH3 CH3 CH3 aC: [0.00076, 0, 0.0042]
      atom CH0 with CH3 CH2 CH =C<: [-0.00186, 0, -0.0037]
      atom =CH- with CH2 =CH2: [-0.00013, 0, 0.0016]
      atom =CH- with CH2 =CH-: [-0.00165, 0, -0.0024]
      atom =CH- with CH2 =C<: [0.00164, 0, 0.0062]
      atom =CH- with CH =CH2: [0, 0.00811, 0]
      atom =CH- with CH =CH-: [0, -0.00301, 0]
      atom =CH- with CH =C<: [0, 0.00659, 0]
      atom =CH- with =CH2 =CH-: [0, 0.00566, 0]
      atom =CH- with =CH2 =C<: [-0.0007, 0, -0.0021]
      atom =CH- with =CH- =CH-: [0.00128, 0, 0.0028]
      atom =CH- with =CH- =C<: [-0.001, 0, 0.0029]
      atom =CH- with =CH- aC: [6e-05, 0, -0.0026]
      atom =CH- with =CH- OH0: [0, -0.00512, 0]
      atom =CH- with =C< aC: [0, -0.00424, 0]
      atom =CH- with =C< OH0: [0, -0.00588, 0]
      atom =CH- with =C< =O: [0, 0.00692, 0]
      atom =C< with CH3 CH3 =CH-: [0.00099, 0, -0.0005]
      atom =C< with CH3 CH2 =O: [-0.00251, 0, -0.0014]
      atom =C< with CH3 CH =CH2: [0, 0.00692, 0]
      atom =C< with CH3 CH =CH-: [0, -0.00386, 0]
      atom =C< with CH3 =CH2 =C<: [0.00125, 0, 0.0055]
      atom =C< with CH3 =CH- =CH-: [0, -0.00534, 0]
      atom =C< with CH3 =CH- =C<: [0, 0.00764, 0]
      atom =C< with CH3 =CH- =O: [0, -0.00588, 0]
      atom =C< with CH3 =C< =O: [0, -0.01708, 0]
      atom =C< with CH3 aC =O: [-0.00325, 0, -0.0118]
      atom =C< with CH3 OH0 =O: [0.00149, 0, 0.0038]
      atom =C< with CH2 CH2 =O: [0.00084, 0, 0.0012]
      atom =C< with CH2 CH0 =CH-: [0, -0.00483, 0]
      atom =C< with CH2 =CH- =O: [-0.00115, 0, -0.0033]
      atom =C< with CH2 aC =O: [-0.00234, 0, -0.0094]
      atom =C< with CH2 OH =O: [0.00113, 0, -0.0049]
      atom =C< with CH OH =O: [-0.00144, 0, -0.001]
      atom =C< with CH OH0 =O: [0, 0.00984, 0]
      atom =C< with =CH- =CH- =O: [0, 0.0056, 0]
      atom =C< with =CH- =C< =C<: [0, -0.00244, 0]
      atom =C< with =CH- =C< OH: [0, -0.00824, 0]
      atom =C< with =CH- =C< OH0: [0, -0.00854, 0]
      atom =C< with =CH- =C< =O: [0.00153, 0, 0.0056]
      atom =C< with =CH- aC OH0: [0, 0.00469, 0]
      atom =C< with =CH- aC =O: [0.00034, 0, -0.0002]
      atom =C< with =CH- OH =O: [0.00112, 0, 0.0017]
      atom =C< with =CH- OH0 =O: [0.00087, 0, 0.0031]
      atom =C< with =C< =C< OH: [0, -0.00518, 0]
      atom =C< with =C< aC =O: [0, -0.00928, 0]
      atom =C< with =C< OH =O: [0, 0.00567, 0]
      atom =C< with =C< OH0 =O: [-0.00131, 0, 0.0017]
      atom =C< with aC aC =O: [0.00124, 0, 0.0031]
      atom =C< with aC OH =O: [0.00384, 0, 0.0193]
      atom =C< with aC OH0 =O: [0.00182, 0, 0.0135]
      atom =C< with OH0 OH0 =O: [0, -0.00937, 0]
      atom aCH with aCH aC: [0.00126, 0, -0.0058]
      atom aCH with aC aC: [-0.00064, 0, 0.0058]
      atom aC with CH3 aCH aC: [0.00068, 0, -0.0028]
      atom aC with CH3 aCH aO: [0, 0.00329, 0]
      atom aC with CH3 aC aC: [-0.00028, 0, -0.0042]
      atom aC with CH2 aCH aCH: [-0.00026, 0, -0.0024]
      atom aC with CH2 aCH aC: [-0.00068, 0, -0.0016]
      atom aC with CH aCH aCH: [0.00102, 0, -0.0016]
      atom aC with CH aCH aC: [-0.00173, 0, -0.0001]
      atom aC with CH0 aCH aC: [0, -0.00791, 0]
      atom aC with =CH- aCH aC: [0.00031, 0, 0.0029]
      atom aC with =CH- aCH aO: [0, -0.00715, 0]
      atom aC with =C< aCH aCH: [0.00023, 0, -0.001]
      atom aC with =C< aCH aC: [-0.0012, 0, 0.011]
      atom aC with =C< aCH aO: [0, -0.01206, 0]
      atom aC with =C< aC aC: [0.00364, 0, 0.0098]
      atom aC with aCH aCH aC: [0.00052, 0, -0.0048]
      atom aC with aCH aCH OH: [-0.00127, 0, 0.0009]
      atom aC with aCH aCH OH0: [0.00031, 0, 0.007]
      atom aC with aCH aC aC: [-0.00073, 0, 0.004]
      atom aC with aCH aC OH: [0.00239, 0, 0.0017]
      atom aC with aCH aC aO: [0, 0.00835, 0]
      atom aC with aC aC aC: [-0.00085, 0, -0.0038]
      atom aC with aC aC OH0: [0, -0.00711, 0]
      atom OH0 with CH3 CH2: [-0.00156, 0, 0.0001]
      atom OH0 with CH3 =C<: [0.00134, 0, 0.0092]
      atom OH0 with CH3 aC: [0.00148, 0, 0.0057]
      atom OH0 with CH2 CH2: [-0.0016, 0, -0.0008]
      atom OH0 with CH2 CH: [0.00059, 0, 0.0025]
      atom OH0 with CH2 =C<: [0.00289, 0, 0.0045]
      atom OH0 with CH2 aC: [0.0021, 0, 0.0057]
      atom OH0 with CH CH: [-0.00195, 0, -0.0066]
      atom OH0 with CH CH0: [0, 0.00795, 0]
      atom OH0 with CH =C<: [0.00197, 0, 0.0086]
      atom OH0 with =CH- =C<: [0, 0.00027, 0]
      atom OH0 with =CH- aC: [0, -0.00596, 0]
      atom OH0 with =C< =C<: [0, -0.00329, 0]
      atom OH0 with =C< aC: [-0.00414, 0, -0.0172]
      atom OH0 with aC aC: [0.00165, 0, 0.0063]
      two_apart CH3 CH3: [0.00238, 0, 0.0079]
      two_apart CH3 CH2: [-0.00019, 0, 0.0086]
      two_apart CH3 CH: [0.00017, 0, 0.0015]
      two_apart CH3 CH0: [-0.00047, 0, -0.0026]
      two_apart CH3 =CH2: [0.0009, 0, 0.0063]
      two_apart CH3 =C<: [0.0006, 0, -0.005]
      two_apart CH3 aCH: [0.00066, 0, 0.0008]
      two_apart CH3 aC: [0.00061, 0, 0]
      two_apart CH3 OH: [-0.00201, 0, -0.0065]
      two_apart CH3 OH0: [-0.00245, 0, -0.0123]
      two_apart CH3 =O: [-0.00316, 0, -0.0194]
      two_apart CH2 CH2: [0.00082, 0, 0.0039]
      two_apart CH2 CH: [0.0005, 0, -0.0011]
      two_apart CH2 CH0: [-0.00046, 0, -0.0004]
      two_apart CH2 =CH2: [-0.00037, 0, -0.0002]
      two_apart CH2 =CH-: [0.00063, 0, -0.0007]
      two_apart CH2 =C<: [-0.0004, 0, 0.0056]
      two_apart CH2 aC: [0.00069, 0, -0.0038]
      two_apart CH2 OH: [-9e-05, 0, -0.0077]
      two_apart CH2 OH0: [-0.00041, 0, -0.0037]
      two_apart CH2 =O: [-0.00213, 0, -0.0088]
      two_apart CH CH: [0.00091, 0, 0.0029]
      two_apart CH =CH2: [0.00024, 0, 0.0033]
      two_apart CH =CH-: [-0.00021, 0, -0.0013]
      two_apart CH aC: [-0.00134, 0, 0.0001]
      two_apart CH OH0: [-0.00057, 0, -0.0024]
      two_apart CH =O: [-0.00035, 0, -0.0055]
      two_apart CH0 =CH2: [0, -0.00249, 0]
      two_apart CH0 =CH-: [-0.0007, 0, -0.0006]
      two_apart CH0 =C<: [0.0005, 0, -0.002]
      two_apart CH0 OH0: [0.00243, 0, 0.0056]
      two_apart CH0 =O: [0.00032, 0, -0.0017]
      two_apart =CH2 aC: [0, -0.00178, 0]
      two_apart =CH2 OH0: [0, -0.00708, 0]
      two_apart =CH- =CH-: [0.00018, 0, 0.0045]
      two_apart =CH- =C<: [0.0001, 0, 0.0029]
      two_apart =CH- OH0: [5e-05, 0, -0.0058]
      two_apart =CH- =O: [-8e-05, 0, -0.0037]
      two_apart =CH- aO: [0, -0.00436, 0]
      two_apart =C< =C<: [0.00177, 0, 0.004]
      two_apart =C< aCH: [-0.00117, 0, -0.0001]
      two_apart =C< aC: [-0.00108, 0, 0.0007]
      two_apart =C< OH: [0.00106, 0, 0.0033]
      two_apart =C< =O: [-0.00043, 0, -0.0037]
      two_apart =C< aO: [0, -0.00736, 0]
      two_apart aCH aCH: [0.00022, 0, -0.0014]
      two_apart aCH aC: [-0.00025, 0, -0.0001]
      two_apart aCH OH: [-8e-05, 0, 0.0025]
      two_apart aCH OH0: [0.00034, 0, 0.007]
      two_apart aC OH: [-0.00086, 0, -0.0004]
      two_apart aC OH0: [0.00061, 0, -0.0026]
      two_apart aC =O: [0.00076, 0, 0.0084]
      two_apart aC aO: [0.00054, 0, 0.0017]
      two_apart OH =O: [0.0031, 0, 0.0129]
      two_apart OH0 OH0: [0.00166, 0, 0.0085]
      two_apart OH0 =O: [0.00085, 0, 0.0102]
      junction 3 CH: [-0.00508, -3e-05, 0.0228]
      junction 3 CH0: [-0.00441, 0, 0.0172]
      junction 3 =C<: [-0.00532, 0, 0.0087]
      junction 3 aC: [-0.00015, 0, 0.0178]
      junction 4 CH: [-0.0036, 0.00102, 0.0151]
      junction 4 CH0: [-0.00294, 0, 0.0094]
      junction 4 =C<: [-0.00385, 0, 0.001]
      junction 4 aC: [0.00132, 0, 0.01]
      junction 5 CH: [-0.00586, 0, 0.0359]
      junction 5 CH0: [-0.00732, 0, 0.0117]
      junction 5 =C<: [-0.00543, 0, 0.0061]
      junction 5 aC: [0.00049, 0, 0.0162]
      junction 6 CH: [-0.00535, 0, -0.0234]
      junction 6 CH0: [-0.00229, 0, -0.0126]
      junction 6 =C<: [-0.0069, 0, -0.0323]
      junction 6 aC: [0.00268, 0, -0.0153]
      ring_site CH2 with OH0: [0.00013, 0, 0.0103]
      ring_site CH2 with OH0 OH0: [0, 0.00288, 0]
      ring_site CH with OH: [-0.00167, 0, 0.0093]
      ring_site CH with OH0: [-0.00213, 0, -0.0227]
      ring_site CH with OH0 OH0: [0.00091, 0, 0.0016]
      ring_site CH0 with OH: [0, -0.00462, 0]
      ring_site CH0 with OH OH: [0, 0.00611, 0]
      ring_site CH0 with OH0: [0, -0.01791, 0]
      ring_site CH0 with OH0 OH0: [0, 0.00684, 0]
      ring_site =CH- with OH0: [0, -0.03179, 0]
      ring_site =C< with OH: [-0.00348, 0, -0.0906]
      ring_site =C< with OH0: [-0.00141, 0, -0.1131]
      ring_site =C< with OH0 OH0 =O: [0, -0.05187, 0]
      ring_site =C< with OH0 =O: [-0.00848, 0, -0.0917]
      ring_site =C< with =O: [0.00409, 0, -0.0602]
      ring_site aCH with aO: [-0.00115, 0, 0.0289]
      ring_site aC with OH: [0.00074, 0, 0.0053]
      ring_site aC with OH0: [-0.00024, 0, -0.0369]
      ring_site aC with aO: [0.00126, 0, -0.0018]
      ring_site OH0 with =CH-: [0, -0.01206, 0]
      ring_site OH0 with =CH- =CH-: [0, -0.00766, 0]
      ring_site OH0 with =CH- =C<: [0, -0.00442, 0]
      ring_site OH0 with =C<: [0.00061, 0, -0.0559]
      ring_site OH0 with =C< =C<: [0, -0.01622, 0]
    correction:
      # Places are log(N), H, O, N, S, F, Cl and Br with I; all but the first per heavy atom.
      # A centre at the stretched distance r adds (1 + r) exp(-r) times its numbers times
      # 1, CH3, CH2, CH, CH0, ring atoms, aromatic atoms, double bonds, triple bonds, OH, -O-, =O, NH with NH2, zagreb2 - zagreb1 and wiener/N^2; all but the first per heavy atom.
      stretch: [1.55, 1.49, 5.43, 0, 0, 0, 0, 0]
      centres:
        - {at: [2.299, 1.431, 0, 0, 0, 0, 0, 0], adds: [0.040863, -0.00377, 0.00247, 0.01375, 0.0185, 0.00369, -0.00099, -0.00227, -0.01511, -0.00734, 0.01439, -0.03992, 0, 0.00277, -0.05148]}
        - {at: [2.45, 0.633, 0.278, 0, 0, 0, 0, 0], adds: [0.03712, -0.01021, 4e-05, -0.00288, -0.02321, 0.00345, 0.00105, 0.00649, 0.00514, 0.01519, -0.04409, 0.01631, 0, 0.00231, -0.03309]}
        - {at: [0, 4, 0, 0, 0, 0, 0, 0], adds: [0.001388, 0.0007, -0.0001, 0.00041, -4e-05, -0.00031, -0.0002, -0.00025, -0.00115, -0.00158, -7e-05, -0.0005, 0, -0.00029, -0.00514]}
        - {at: [1.791, 2, 0.168, 0, 0, 0, 0, 0], adds: [0.005905, -0.00261, -0.00395, -0.01476, -0.03204, -0.00115, 0.00305, 0.00103, 0.00614, 0.01519, -0.01413, 0.01088, 0, -0.00025, 0.04747]}
        - {at: [2.983, 0.648, 0.005, 0, 0, 0, 0, 0], adds: [-0.013428, 0.00726, 0.00127, -0.00275, -0.05358, 0.00087, 0.00256, -0.02443, 0.01108, -0.00664, 0.0251, -0.026, 0, -0.00221, 0.08947]}
        - {at: [1.811, 1.345, 0.345, 0, 0, 0, 0, 0], adds: [0.006506, 0.00115, 0.0029, 0.00117, 0.0151, 0.00045, -0.00111, 0.00024, 0.0005, -0.01487, 0.00713, 0.00096, 0, -0.00106, 0.01395]}
        - {at: [2.204, 0.977, 0.111, 0, 0, 0, 0, 0], adds: [0.008374, 0.01067, -0.00102, 0.00301, 0.01461, -0.00419, -0.00067, -0.00548, -0.00167, -0.00866, 0.02182, 0.00135, 0, -0.00089, 0.00737]}
        - {at: [1.099, 0.333, 0.667, 0, 0, 0, 0, 0], adds: [-0.002034, -0.00047, 9e-05, 0.00306, 0.00162, 0.00089, 0.00022, 0.01141, -0.00311, -0.02275, -0.00223, 0.02452, 0, 0.00024, -0.00588]}
        - {at: [2.861, 1.692, 0.003, 0, 0, 0, 0, 0], adds: [0.017082, -0.00842, 0.00043, 0.01878, -0.02279, 0.00587, 0.0008, 0.00847, -0.0035, -0.01036, -0.03682, 0.00732, 0, 0.00231, -0.0729]}
        - {at: [2.391, 0.924, 0.184, 0, 0, 0, 0, 0], adds: [-0.00376, 0.00862, -0.0012, -0.00676, 0.00803, -0.00434, -0.00099, 0.00353, 0.0031, -0.00335, -0.00138, 0.02806, 0, -0.00164, 0.02259]}
        - {at: [1.133, 1.333, 0, 0, 0, 0, 0, 0], adds: [0.006292, -0.01097, -0.00367, -0.00733, -0.03018, 0.00135, 0.0005, 0.01776, 0.01265, 0.01237, -0.01586, 0.00304, 0, -0.00076, 0.00116]}
        - {at: [2.123, 1.505, 0.249, 0, 0, 0, 0, 0], adds: [0.027562, -4e-05, -4e-05, -0.00766, -0.02607, -0.00109, -0.00013, 0.00858, 0.01797, -0.01554, 0.0099, 0.02336, 0, -0.00216, 0.04368]}
        - {at: [0.693, 2, 0.5, 0, 0, 0, 0, 0], adds: [-0.000568, -0.01187, 0.00466, 0.00176, -0.00483, 0.00134, -0.00058, 0.0025, 0.00418, -0.00255, 0.00088, 0.00363, 0, 0.00018, 0.00624]}
        - {at: [2.473, 1.581, 0.125, 0, 0, 0, 0, 0], adds: [0.033279, -0.00349, -0.00244, -0.00983, -0.02732, -0.0016, -9e-05, 0.01532, 0.01452, 0.00448, -0.01196, 0.02499, 0, -0.00071, 0.02398]}
        - {at: [1.645, 2.392, 0, 0, 0, 0, 0, 0], adds: [-0.000589, 0.01426, 0.00638, 0.0074, 0.04054, -0.00022, -0.0022, -0.01611, -0.03039, -0.02098, 0.01484, -0.01168, 0, -0.00084, -0.00054]}
        - {at: [2.232, 0.813, 0.497, 0, 0, 0, 0, 0], adds: [0.012028, 0.00469, -0.00315, 0.02246, -0.05725, -0.00046, -0.00099, -0.00752, -0.00098, 0.00881, 0.0211, -0.02152, 0, 0.00159, -0.04627]}
        - {at: [2.588, 0.853, 0.025, 0, 0, 0, 0, 0], adds: [-0.00275, 0.01328, 0, 0.00564, -0.01413, -0.00195, 0, -0.01638, -0.00137, -0.01272, 0.0338, -0.01988, 0, -0.00152, 0.04201]}
        - {at: [3.178, 0.25, 0.5, 0, 0, 0, 0, 0], adds: [-0.00768, 0.00452, 0.00233, 0.00052, 0.00556, -0.00238, -0.00258, 0.00414, 0.00298, -0.00749, 0.00585, 0.00547, 0, -0.00132, 0.0552]}
        - {at: [0.896, 2.833, 0, 0, 0, 0, 0, 0], adds: [0.000975, -0.00263, -0.00012, -0.00175, -0.00463, 0.00157, 0.00072, -0.00231, 0.01292, 0.00519, -0.00179, 7e-05, 0, 0.00167, -0.02571]}
        - {at: [1.447, 1.523, 0.238, 0, 0, 0, 0, 0], adds: [-0.006382, -0.00124, -0.00504, 0.00055, 0.01029, -0.00066, 0.00378, -0.0053, -0.00207, 0.00819, -0.00749, -0.00129, 0, 0.00061, -0.01623]}
        - {at: [1.698, 1.732, 0, 0, 0, 0, 0, 0], adds: [-0.001636, -0.00212, 0.00346, 0.00201, 0.02285, 0.0024, -0.00101, -0.00317, -0.01969, -0.00299, 0.01021, -0.03316, 0, 0.00081, -0.01216]}
        - {at: [2.999, 0.997, 0.212, 0, 0, 0, 0, 0], adds: [-0.007959, 0.00219, -0.00117, -0.01495, 0.05266, -0.00218, 0.00038, -0.00298, -0.00953, 0.01323, 0.01098, -0.01088, 0, -0.00043, 0.01593]}
        - {at: [1.593, 0.96, 0.52, 0, 0, 0, 0, 0], adds: [-0.003693, 0.00365, -0.00174, -0.01024, -0.00459, -0.00485, -0.00205, 0.00129, -0.00028, 0.03004, 0.00346, -0.0067, 0, -0.00057, 0.04073]}
        - {at: [2.732, 0.664, 0.154, 0, 0, 0, 0, 0], adds: [-0.024558, 0.00118, -0.0005, -0.02266, 0.00547, -0.00214, 0.00105, -0.00347, 0.00466, 0.01906, -0.01104, 0.0039, 0, -0.00103, 0.06962]}
        - {at: [2.389, 1.222, 0.092, 0, 0, 0, 0, 0], adds: [-0.042741, 0.00932, -0.00188, 0.00048, 0.00968, -0.00416, -0.00129, 0.00131, -0.00053, -0.00675, 0.02185, 0.00329, 0, -0.00103, 0.01325]}
        - {at: [1.856, 1.266, 0.157, 0, 0, 0, 0, 0], adds: [0.013934, -0.00021, -0.00143, -6e-05, 0.0009, -0.00146, 0.00213, -0.0065, 0.00616, -0.0015, 0.01238, -0.00577, 0, -2e-05, -0.00083]}
        - {at: [2.464, 1.137, 0.354, 0, 0, 0, 0, 0], adds: [0.001475, 0.00291, 0.00196, 0.0199, -0.00978, 0.00292, -0.00223, 0.00055, -0.00429, -0.02722, 0.02869, -0.00678, 0, 0.0003, -0.05978]}
        - {at: [2.268, 1.905, 0.112, 0, 0, 0, 0, 0], adds: [-0.038437, -0.01266, -0.0002, -0.01713, -0.04443, 0.00167, 0.00143, 0.01224, 0.0147, 0.01629, -0.03001, 0.01377, 0, 0.00054, 0.03944]}
        - {at: [1.175, 2, 0, 0, 0, 0, 0, 0], adds: [-0.001324, 0.00661, -0.00107, -0.00238, -0.00212, -0.00163, -0.00164, 0.00697, -0.00478, -0.00577, 0.00053, 0.01298, 0, -0.00206, 0.01456]}
        - {at: [1.884, 1.005, 0.319, 0, 0, 0, 0, 0], adds: [-0.015042, 0.00055, 0.00291, 0.00956, -0.00346, 0.00112, 3e-05, -0.00656, 0.0024, -0.01154, -0.00312, 0.00343, 0, -2e-05, -0.02283]}
        - {at: [1.242, 2, 0.292, 0, 0, 0, 0, 0], adds: [0.000239, 0.00075, -0.00738, 0.00521, 0.00987, -0.00105, 0.00302, 0.00115, -0.01026, 0.00894, -0.01441, 0.00971, 0, 0.00143, -0.03131]}
        - {at: [2.412, 0.602, 0.355, 0, 0, 0, 0, 0], adds: [-0.001229, -0.0109, -0.00046, 0.01123, -0.04576, 0.00514, 0.00104, 0.00274, 0.00377, 0.01271, -0.03416, 0.00146, 0, 0.00344, -0.06787]}
        - {at: [3.009, 0.601, 0.25, 0, 0, 0, 0, 0], adds: [0.010283, -0.01264, 0.00123, -0.02518, 0.03764, 0.00229, 0.00173, -0.00109, -0.00268, 0.03251, -0.01913, -0.02294, 0, 0.00182, 0.0293]}
        - {at: [2.021, 1.131, 0, 0, 0, 0, 0, 0], adds: [-0.010274, 0.00041, 0.00186, 0.01695, 0.03229, 0.00228, -0.00071, -0.01047, -0.01734, -0.01001, 0.03698, -0.0549, 0, 0.00248, -0.05462]}
        - {at: [2.178, 0.728, 0.228, 0, 0, 0, 0, 0], adds: [-0.008455, -0.00087, 0.0004, 0.00165, -0.01646, 0.00014, 0.00076, 0.00055, 0.00642, 0.00035, -0.02889, 0.02605, 0, 0.00048, -0.01845]}
        - {at: [3.08, 1.282, 0.104, 0, 0, 0, 0, 0], adds: [0.000506, 0.00764, -0.00286, 0.00322, 0.0083, -0.00212, 0.00092, -0.00329, -0.00365, -0.00482, 0.00436, 0.00793, 0, -0.00134, -0.00115]}
        - {at: [1.948, 1.685, 0.144, 0, 0, 0, 0, 0], adds: [-0.047726, -0.00668, -0.00248, -0.01585, -0.03247, -0.00077, 0.00245, 0.00379, 0.01391, 0.01347, -0.0056, 0.00417, 0, -0.0002, 0.04663]}
        - {at: [1.701, 1.633, 0.367, 0, 0, 0, 0, 0], adds: [-0.007429, -0.00031, 0.00048, -0.00428, 0.02229, -5e-05, -0.00074, 0.00587, -0.00288, -0.00671, -0.00013, 0.00358, 0, -0.0007, 0.02454]}
        - {at: [2.661, 0.939, 0.218, 0, 0, 0, 0, 0], adds: [0.051166, 0.00404, -0.00121, -0.01261, 0.02741, -0.00285, -0.00077, 0.00469, -0.00263, 0.00625, -0.00132, 0.01477, 0, -0.00089, 0.01563]}
        - {at: [1.642, 1.197, 0.425, 0, 0, 0, 0, 0], adds: [0.003567, 0.00184, 0.00166, -0.00587, 0.02042, -0.00205, -0.00202, -0.00035, -0.00349, 0.01111, 0.00197, -0.00804, 0, -0.00071, 0.02731]}
        - {at: [2.652, 1.126, 0.147, 0, 0, 0, 0, 0], adds: [-0.009019, 0.0127, -0.00296, -0.00886, 0.01891, -0.00617, -0.00128, 0.00337, -1e-05, -0.00237, 0.01485, 0.02137, 0, -0.00255, 0.03694]}
        - {at: [2.046, 2.037, 0, 0, 0, 0, 0, 0], adds: [0.023292, -0.0041, 0.00714, 0.00235, 0.02159, 0.00443, -0.00104, -0.00635, -0.02383, -0.0049, -0.00766, -0.02791, 0, 0.00169, -0.01351]}
        - {at: [0.693, 1, 0.5, 0, 0, 0, 0, 0], adds: [0.003157, 0.00354, 0.00156, -0.00476, -0.00573, -0.00086, -0.00211, 0.00278, 0.00344, -0.00134, 0.00993, 0.01468, 0, -0.00237, 0.01627]}
        - {at: [2.866, 0.918, 0.347, 0, 0, 0, 0, 0], adds: [0.001126, -0.00494, 0.001, 0.00652, 0.03312, 0.00354, -0.00053, -0.00187, -0.01358, 0.00141, 0.01575, -0.02955, 0, 0.00241, -0.06212]}
        - {at: [1.461, 0.933, 0.233, 0, 0, 0, 0, 0], adds: [0.008296, -0.00254, -0.00047, 0.00878, 0.01301, 0.00064, 0.0038, -0.01716, 0.00011, 0.00529, -0.00792, -0.01113, 0, 0.00109, -0.04675]}
        - {at: [2.537, 0.827, 0.268, 0, 0, 0, 0, 0], adds: [-0.034001, -0.00381, 4e-05, -0.00351, 0.00225, 0.00136, -0.00022, 0.00627, -0.00024, 0.00554, -0.01958, 0.01352, 0, 0.00104, -0.0256]}
        - {at: [2.942, 1.625, 0.087, 0, 0, 0, 0, 0], adds: [-0.01694, -0.00238, -0.00256, 0.00928, -0.01827, 0.00136, 0.00079, 0.01076, 0.00251, -0.00599, -0.02737, 0.02481, 0, 0.0003, -0.04041]}
        - {at: [2.182, 1.295, 0.346, 0, 0, 0, 0, 0], adds: [-0.009706, 0.00402, 0.00348, 0.01252, -0.01214, 0.00166, -0.00252, 0.00262, 0.00345, -0.03336, 0.02623, 0.00486, 0, -0.00139, -0.01172]}
  any:
    constants: [3.515843, 0.017154, 0.002996, 0.000548]
    features:
      wiener/N^2: [0.033249, 0, 0.05366]
      zagreb1: [-0.000375, 0, -0.00728]
      zagreb2: [0.000375, 0, 0.00728]
      group CH4: [-0.01262, 0.00316, 0.0311]
      group CH3: [-0.00444, 0, 0.03]
      group CH2: [-0.00463, 0, 0.017]
      group CH: [-0.0063, 0, 0.0198]
      group CH0: [-0.00234, 0, 0.0198]
      group =CH2: [-0.00344, 0, 0.0166]
      group =CH-: [-0.00265, 0, 0.0047]
      group =C<: [0.00521, 0, 0.012]
      group =C=: [0.01465, 0, 0.0203]
      'group #CH': [-0.00775, 0, 0.0309]
      'group #C-': [-0.00072, 0, 0.045]
      group aCH: [-0.0026, 0, 0.0241]
      group aC: [0.00748, 0, 0.0187]
      group NH3: [-0.0114, 0, -0.0038]
      group NH2: [-0.01298, 0, -0.0144]
      group NH: [-0.00714, 0, -0.031]
      group NH0: [0.00253, 0, 0.0113]
      group =NH: [-0.00131, -0.02778, -0.0084]
      group =N-: [0.01515, 0, -0.0058]
      'group #N': [-0.00182, 0, -0.0095]
      group aN: [0.00305, 0, -0.0238]
      group aNH: [0.00061, 0, -0.0129]
      group aN<: [0.0025, 0, -0.0225]
      group OH2: [-0.01341, 0, 0.0113]
      group OH: [-0.01018, 0, 0.0026]
      group OH0: [-0.00949, 0, 0.0055]
      group =O: [-0.00919, 0, 0.002]
      group aO: [-0.00187, 0, -0.0003]
      group FH: [-0.0046, 0, -0.0177]
      group F: [-0.00312, 0, -0.0293]
      group SH2: [-0.0029, 0, 0.0117]
      group SH: [-0.00071, 0.02193, 0.0045]
      group SH0: [0.00379, 0, 0.0041]
      group =S: [0.00657, 0, -0.0077]
      group aS: [0.00761, 0, 0.0088]
      group ClH: [-0.00367, 0, 0.0085]
      group Cl: [-0.00161, 0, 0.0019]
      group BrH: [-0.00592, 0, -0.005]
      group Br: [-0.00525, 0, -0.0142]
      group IH: [-0.00317, 0, 0.0145]
      group I: [-0.00081, 0, 0.0091]
      ring_atom CH2: [-0.00072, 0, 0.004]
      ring_atom CH: [-0.00179, 0, 0.0297]
      ring_atom CH0: [-0.00347, 0, -0.0125]
      ring_atom =CH-: [0.00236, 0, -0.0139]
      ring_atom =C<: [0.00337, 0, -0.0349]
      ring_atom =C=: [-0.00073, 0, 0.0037]
      'ring_atom #C-': [-0.00073, 0, 0.0037]
      ring_atom aCH: [-0.00155, 0, 0.01]
      ring_atom aC: [0.00046, 0, -0.0205]
      ring_atom NH: [-0.00675, 0, 0.0142]
      ring_atom NH0: [-0.0087, 0, -0.031]
      ring_atom =N-: [-0.00775, 0, -0.0229]
      ring_atom aN: [-0.00051, 0, -0.0119]
      ring_atom aNH: [-2e-05, 0, 0.0052]
      ring_atom aN<: [-0.0008, 0, -0.0328]
      ring_atom OH0: [0.00401, 0, 0.0458]
      ring_atom aO: [0.00011, 0, 0.0011]
      ring_atom SH0: [0.00204, 0, 0.0049]
      ring_atom aS: [0.00012, 0, 0.0155]
      ring 3: [-0.00209, 0, -0.0198]
      ring 4: [0.00065, 0, -0.0546]
      ring 5: [-0.00137, 0, -0.0004]
      ring 6: [5e-05, 0, -0.029]
      ring 7: [-0.00612, 0, -0.0044]
      ring 8: [-0.00377, -0.00495, -0.0099]
      ring 9: [-0.00377, -0.03315, -0.0099]
      ring 12: [-0.00377, 0.03951, -0.0099]
      ring 13: [-0.00377, -0.01178, -0.0099]
      ring 15: [-0.00377, -0.0008, -0.0099]
      ring 18: [-0.00377, 0.00769, -0.0099]
      aromatic_ring 4: [-0.00075, -0.00259, -0.0218]
      aromatic_ring 5: [0.00057, 0, -0.0212]
      aromatic_ring 6: [-0.00099, 0, -0.0232]
      aromatic_ring 7: [-0.00075, -0.01349, -0.0218]
      bond single CH3 CH3: [0.0037, 0.00783, 0.0037]
      bond single CH3 CH2: [0.00806, 0, 0.0036]
      bond single CH3 CH: [0.00474, 0, 0.0055]
      bond single CH3 CH0: [-8e-05, 0, 0.0069]
      bond single CH3 =CH-: [-0.00091, 0.01303, -0.0007]
      bond single CH3 =C<: [-0.0022, 0, -0.0086]
      'bond single CH3 #C-': [-0.00252, -0.0057, 0.0069]
      bond single CH3 aC: [-0.00237, 0, -0.0112]
      bond single CH3 NH2: [-0.00643, 0.00077, -0.0268]
      bond single CH3 NH: [-0.00788, 0, -0.0195]
      bond single CH3 NH0: [-0.00969, 0, -0.022]
      bond single CH3 =N-: [-0.00404, -0.00984, -0.0043]
      bond single CH3 aN<: [-0.00624, 0, -0.0145]
      bond single CH3 OH: [-0.00506, -0.01206, 0.0084]
      bond single CH3 OH0: [-0.00527, 0, 0.0081]
      bond single CH3 F: [6e-05, 0.00258, 0.0012]
      bond single CH3 SH: [0.00101, 0, 0.0071]
      bond single CH3 SH0: [-0.00071, 0, 0.0074]
      bond single CH3 Cl: [-0.00038, -0.00412, 0.0071]
      bond single CH3 Br: [-0.00022, 0.00411, -0.001]
      bond single CH3 I: [0.0001, -0.0051, 0.0013]
      bond single CH2 CH2: [0.00447, 0, -0.0064]
      bond single CH2 CH: [0.00333, 0, -0.005]
      bond single CH2 CH0: [-0.00117, 0, -0.0078]
      bond single CH2 =CH-: [0.00062, 0, 0.0025]
      bond single CH2 =C<: [-0.00456, 0, -0.0046]
      'bond single CH2 #C-': [-0.00447, 0, 0.0127]
      bond single CH2 aC: [-0.0072, 0, -0.0028]
      bond single CH2 NH2: [-0.00953, 0, -0.0379]
      bond single CH2 NH: [-0.00542, 0, -0.0424]
      bond single CH2 NH0: [-0.00455, 0, -0.011]
      bond single CH2 =N-: [-0.00672, 0, -0.0142]
      bond single CH2 aN<: [5e-05, 0, -0.0114]
      bond single CH2 OH: [-0.00701, 0, 0.0105]
      bond single CH2 OH0: [-0.00559, 0, 0.0233]
      bond single CH2 F: [0.00061, -0.00947, -0.0006]
      bond single CH2 SH: [0.00047, 0.00944, 0.0032]
      bond single CH2 SH0: [-0.00057, 0, 0.0079]
      bond single CH2 Cl: [-0.00051, 0, 0.0124]
      bond single CH2 Br: [-0.0001, 0, -0.002]
      bond single CH2 I: [0.00038, -0.00554, 0.0072]
      bond single CH CH: [0.00418, 0, -0.029]
      bond single CH CH0: [0.00536, 0, -0.0321]
      bond single CH =CH-: [0.00273, 0, -0.0068]
      bond single CH =C<: [-0.00508, 0, -0.0242]
      'bond single CH #C-': [-0.00298, 0.00353, 0.0017]
      bond single CH aC: [-0.00539, 0, -0.0222]
      bond single CH NH2: [-0.01695, 0, -0.0716]
      bond single CH NH: [-0.00254, 0, -0.0628]
      bond single CH NH0: [-0.00043, 0, -0.017]
      bond single CH =N-: [-0.00526, 0.01913, -0.0329]
      bond single CH aN<: [0.00126, 0, -0.0352]
      bond single CH OH: [-0.0084, 0, 0.0172]
      bond single CH OH0: [0.00059, 0, 0.0318]
      bond single CH F: [0.00116, 0.00274, -0.0023]
      bond single CH SH: [-8e-05, 0, -0.0008]
      bond single CH SH0: [0.00403, 0.00062, -0.0033]
      bond single CH Cl: [-0.00058, 0, 0.0189]
      bond single CH Br: [0.0001, 0.00142, 0.0081]
      bond single CH I: [0.00066, 0.01058, 0.0131]
      bond single CH0 CH0: [0.00142, 0, -0.0205]
      bond single CH0 =CH-: [-0.00194, -0.00434, -0.0129]
      bond single CH0 =C<: [-0.00484, 0, -0.0124]
      'bond single CH0 #C-': [-0.00488, -0.00257, 0.0086]
      bond single CH0 aC: [-0.00987, 0, -0.0059]
      bond single CH0 NH2: [-0.01056, -0.02684, -0.0765]
      bond single CH0 NH: [0.00107, 0, -0.0474]
      bond single CH0 NH0: [-0.00582, 0.00644, 0.0125]
      bond single CH0 =N-: [-0.00754, -0.00959, -0.0376]
      bond single CH0 aN<: [0.00037, 0.00531, -0.0271]
      bond single CH0 OH: [-0.00468, 0, 0.0194]
      bond single CH0 OH0: [0.0038, 0, 0.0469]
      bond single CH0 F: [0.00264, 0, -0.0019]
      bond single CH0 SH: [-0.00062, -0.01333, -0.0047]
      bond single CH0 SH0: [0.00426, 0.00163, 0.0011]
      bond single CH0 Cl: [0.00214, 0, 0.0233]
      bond single CH0 Br: [0.00026, 0.00888, 0.0126]
      bond single CH0 I: [0.00095, 0, 0.019]
      bond single =CH- =CH-: [-0.00211, 0, -0.0088]
      bond single =CH- =C<: [-0.00282, 0, -0.0036]
      'bond single =CH- #C-': [-0.00169, -0.00482, -0.0045]
      bond single =CH- aC: [-0.00414, 0, 0.0019]
      bond single =CH- NH2: [-0.00319, -0.0013, 0.0066]
      bond single =CH- NH: [-0.00139, 0, 0.0106]
      bond single =CH- NH0: [-0.00619, 0, 0.0258]
      bond single =CH- =N-: [-0.0049, -0.01372, -0.0287]
      bond single =CH- aN<: [-0.00057, 0.00865, -0.0065]
      bond single =CH- OH: [-0.00092, 0.00232, -0.0073]
      bond single =CH- OH0: [0.00027, -0.01484, -0.0027]
      bond single =CH- F: [0.00076, 0, -0.0065]
      bond single =CH- SH: [0.00153, 0, 0.0042]
      bond single =CH- SH0: [0.00277, -0.00823, 0.0046]
      bond single =CH- Cl: [0.00057, 0.00396, 0.0018]
      bond single =CH- Br: [-0.00025, -0.00705, 0.0023]
      bond single =CH- I: [-0.00026, 0, 0.0075]
      bond single =C< =C<: [-0.00884, 0, -0.0059]
      'bond single =C< #C-': [-0.00347, -0.00076, -0.0001]
      bond single =C< aC: [-0.00668, 0, 0.0139]
      bond single =C< NH2: [3e-05, 0, -0.0038]
      bond single =C< NH: [0.00132, 0, 0.0146]
      bond single =C< NH0: [-0.00357, 0, 0.0651]
      bond single =C< =N-: [-0.00694, 0, -0.039]
      bond single =C< aN<: [-0.00126, 0.00859, -0.0046]
      bond single =C< OH: [0.00252, 0, -0.0004]
      bond single =C< OH0: [0.00129, 0, 0.0038]
      bond single =C< F: [0.00131, -0.00047, -0.0082]
      bond single =C< SH: [0.00099, 0, 0.0003]
      bond single =C< SH0: [0.00363, 0, 0.0094]
      bond single =C< Cl: [0.00045, 0, 0.0048]
      bond single =C< Br: [-9e-05, 0.00523, 0.0068]
      bond single =C< I: [3e-05, -0.00251, 0.0134]
      'bond single #C- #C-': [-0.00151, 0.01003, 0.0117]
      'bond single #C- aC': [-0.00324, 0, -0.0025]
      'bond single #C- NH2': [-0.00457, 0.00703, -0.02]
      'bond single #C- NH': [-0.00226, -0.00138, -0.0093]
      'bond single #C- NH0': [-0.00465, -0.01229, 0.0158]
      'bond single #C- =N-': [-0.00459, -0.00115, -0.0123]
      'bond single #C- aN<': [-0.00319, 0, -0.0033]
      'bond single #C- OH': [-0.00196, 0, 0.0051]
      'bond single #C- OH0': [-0.00121, -0.00075, 0.0143]
      'bond single #C- F': [0.00038, 0, -0.0046]
      'bond single #C- SH': [0.0021, 0, 0.0089]
      'bond single #C- SH0': [0.00289, 0.00964, 0.0139]
      'bond single #C- Cl': [0.00038, 0, 0.0051]
      'bond single #C- Br': [-0.00022, 0, 0.0033]
      'bond single #C- I': [0.00033, 0, 0.007]
      bond single aC aC: [-0.00743, 0, 0.0311]
      bond single aC NH2: [-0.00054, 0, -0.0309]
      bond single aC NH: [0.00466, 0, -0.0096]
      bond single aC NH0: [-0.00132, 0, 0.0504]
      bond single aC =N-: [-0.00551, 0, -0.0178]
      bond single aC aN<: [-0.00534, -0.00862, -0.0062]
      bond single aC OH: [-0.00126, 0, 0.0169]
      bond single aC OH0: [0.00074, 0, 0.0352]
      bond single aC F: [-0.00076, 0, -0.0135]
      bond single aC SH: [0.00239, 0.00658, 0.005]
      bond single aC SH0: [0.00526, 0, 0.0153]
      bond single aC Cl: [0.00108, 0, 0.005]
      bond single aC Br: [-0.00098, 0, 0.007]
      bond single aC I: [0.00187, 0, 0.0135]
      bond single NH2 NH2: [0.00202, 0, 0.0041]
      bond single NH2 NH: [0.00084, 0, -0.0125]
      bond single NH2 NH0: [-0.00074, 0.02418, -0.029]
      bond single NH2 =N-: [0.00138, 0.00961, -0.0028]
      bond single NH2 aN<: [-0.00079, 0, -0.0263]
      bond single NH2 OH: [0.00198, 0, 0.0143]
      bond single NH2 OH0: [0.0006, 0, -0.0022]
      bond single NH2 SH: [-0.00274, 0, -0.0082]
      bond single NH2 SH0: [-0.00412, 0, -0.0248]
      bond single NH NH: [0.00576, -0.02003, -0.0112]
      bond single NH NH0: [0.00617, 0.00161, 0.0045]
      bond single NH =N-: [0.00331, 0.01928, -0.0038]
      bond single NH aN<: [0.00669, 0, -0.012]
      bond single NH OH: [0.00224, -0.01126, 0.0192]
      bond single NH OH0: [0.00579, -0.01103, 0.019]
      bond single NH F: [0.00055, 0, -0.0017]
      bond single NH SH: [-0.00329, 0, -0.0122]
      bond single NH SH0: [0.00032, 0, -0.0166]
      bond single NH Cl: [0.00041, 0, 0.0047]
      bond single NH Br: [0.00016, 0, 0.0045]
      bond single NH I: [0.00028, 0, 0.0059]
      bond single NH0 NH0: [0.00369, -0.00935, 0.0669]
      bond single NH0 =N-: [-0.00192, 0, 0.0075]
      bond single NH0 aN<: [0.00477, 0, 0.0312]
      bond single NH0 OH: [0.0025, 0.031, 0.0241]
      bond single NH0 OH0: [0.00629, 0.00498, 0.0548]
      bond single NH0 F: [0.0011, 0, -0.0035]
      bond single NH0 SH: [-0.00383, 0, -0.0161]
      bond single NH0 SH0: [6e-05, -0.01153, 0.0061]
      bond single NH0 Cl: [0.00082, 0, 0.0093]
      bond single NH0 Br: [0.00032, 0, 0.009]
      bond single NH0 I: [0.00057, 0, 0.0118]
      bond single =N- =N-: [-4e-05, 0.00636, -0.0107]
      bond single =N- aN<: [0.00031, 0, -0.0165]
      bond single =N- OH: [0.00257, 0.02882, 0.0162]
      bond single =N- OH0: [0.00294, -0.01611, 0.0138]
      bond single =N- F: [0.00055, 0, -0.0017]
      bond single =N- SH: [-0.0021, 0, -0.0082]
      bond single =N- SH0: [-0.00168, 0, -0.0149]
      bond single =N- Cl: [0.00041, 0, 0.0047]
      bond single =N- Br: [0.00016, 0, 0.0045]
      bond single =N- I: [0.00028, 0, 0.0059]
      bond single aN< aN<: [0.00591, 0, -0.0073]
      bond single aN< OH: [0.00099, -0.00935, 0.0134]
      bond single aN< OH0: [0.00535, 0, 0.0248]
      bond single aN< F: [0.0011, 0, -0.0035]
      bond single aN< SH: [-0.00264, 0, -0.0121]
      bond single aN< SH0: [0.00182, 0, -0.0092]
      bond single aN< Cl: [0.00082, 0, 0.0093]
      bond single aN< Br: [0.00032, 0, 0.009]
      bond single aN< I: [0.00057, 0, 0.0118]
      bond single OH OH: [-0.00084, 0, -0.0037]
      bond single OH OH0: [-0.00058, 0, 0.0012]
      bond single OH SH: [-0.0002, 0, -0.0022]
      bond single OH SH0: [6e-05, -0.00161, 0.0027]
      bond single OH0 OH0: [0.00305, -0.00444, 0.0211]
      bond single OH0 F: [0.00055, 0, -0.0017]
      bond single OH0 SH: [-0.00074, 0, -0.0061]
      bond single OH0 SH0: [0.00294, 0, 0.0095]
      bond single OH0 Cl: [0.00041, 0, 0.0047]
      bond single OH0 Br: [0.00016, 0, 0.0045]
      bond single OH0 I: [0.00028, 0, 0.0059]
      bond single F SH0: [0.00055, 0, -0.0017]
      bond single SH SH: [-0.00072, 0, -0.0008]
      bond single SH SH0: [-0.00126, 0, -0.0047]
      bond single SH0 SH0: [0.00128, 0, -0.0023]
      bond single SH0 Cl: [0.00041, 0, 0.0047]
      bond single SH0 Br: [0.00016, 0, 0.0045]
      bond single SH0 I: [0.00028, 0, 0.0059]
      bond double =CH2 =CH2: [0.00607, -0.00752, 0.0099]
      bond double =CH2 =CH-: [0.0079, 0, 0.017]
      bond double =CH2 =C<: [0.00544, 0, 0.0242]
      bond double =CH2 =C=: [0.00287, -0.00796, 0.0012]
      bond double =CH2 =NH: [-0.00432, 0, -0.0077]
      bond double =CH2 =N-: [-0.0043, 0, -0.0025]
      bond double =CH2 =O: [-0.00268, 0.01048, -0.0095]
      bond double =CH2 =S: [-0.00047, 0, -0.0083]
      bond double =CH- =CH-: [0.00336, 0, 0.0066]
      bond double =CH- =C<: [0.00576, 0, -0.0009]
      bond double =CH- =C=: [0.00295, 0, -0.0068]
      bond double =CH- =NH: [-0.0049, 0, -0.0071]
      bond double =CH- =N-: [-0.00623, 0, -0.0179]
      bond double =CH- =O: [-0.00428, 0, -0.0208]
      bond double =CH- =S: [-0.00071, 0, -0.012]
      bond double =C< =C<: [0.00306, 0, 0.0131]
      bond double =C< =C=: [0.0027, 0, -0.004]
      bond double =C< =NH: [-0.00549, -0.00341, -0.0064]
      bond double =C< =N-: [-0.01062, 0, -0.0328]
      bond double =C< =O: [-0.00486, 0, -0.0183]
      bond double =C< =S: [-0.00232, 0, -0.0184]
      bond double =C= =C=: [0.00441, 0, 0.0023]
      bond double =C= =NH: [-0.00066, 0, -0.0029]
      bond double =C= =N-: [0.00106, 0, -0.0132]
      bond double =C= =O: [-0.00164, 0.00643, -0.0016]
      bond double =C= =S: [0.00394, 0, -0.0049]
      bond double =NH =NH: [0.00203, 0, 0.0046]
      bond double =NH =N-: [0.00144, 0, 0.0053]
      bond double =NH =O: [0.00148, 0, 0.0049]
      bond double =N- =N-: [-0.00061, 0.00766, -0.0152]
      bond double =N- =O: [0.00169, 0, 0.0022]
      bond double =N- =S: [-0.00024, 0, -0.0038]
      'bond triple #CH #CH': [-0.00094, -0.00747, 0.0074]
      'bond triple #CH #C-': [-0.00108, 0.00881, 0.01]
      'bond triple #CH #N': [-0.00057, 0.00646, 0.003]
      'bond triple #C- #C-': [-0.00281, 0.00374, 0.0109]
      'bond triple #C- #N': [-0.00128, 0, -0.0003]
      bond aromatic aCH aCH: [0.00176, 0, 0.0039]
      bond aromatic aCH aC: [-0.00085, 0, 0.011]
      bond aromatic aCH aN: [-0.00469, 0, -0.0239]
      bond aromatic aCH aNH: [-0.00335, 0, -0.0166]
      bond aromatic aCH aN<: [-0.00135, 0, -0.0119]
      bond aromatic aCH aO: [-0.00098, 0, 0.0119]
      bond aromatic aCH aS: [-0.00102, 0, 0.0103]
      bond aromatic aC aC: [-0.00627, 0, -0.0055]
      bond aromatic aC aN: [-0.00412, 0, -0.0306]
      bond aromatic aC aNH: [-0.00468, 0, -0.03]
      bond aromatic aC aN<: [-0.00598, 0, -0.0306]
      bond aromatic aC aO: [-0.00177, 0, 0.0072]
      bond aromatic aC aS: [0.00083, 0, 0.0204]
      bond aromatic aN aN: [-0.0004, 0, -0.0138]
      bond aromatic aN aNH: [0.00326, 0, -0.0003]
      bond aromatic aN aN<: [0.00365, 0, -0.0135]
      bond aromatic aN aO: [0.00336, 0, -0.0137]
      bond aromatic aN aS: [0.00225, 0.00939, 0.0103]
      bond aromatic aNH aNH: [0.00087, 0, -0.0034]
      bond aromatic aNH aN<: [0.00186, 0, -0.007]
      bond aromatic aNH aO: [0.00143, 0, -0.0055]
      bond aromatic aNH aS: [0.00154, 0, 0.0091]
      bond aromatic aN< aN<: [0.00455, 0, -0.0137]
      bond aromatic aN< aO: [0.00255, 0, -0.0072]
      bond aromatic aN< aS: [0.00305, 0, 0.0136]
      bond aromatic aO aO: [0.00052, 0, -0.0003]
      bond aromatic aO aS: [0.00092, 0, 0.0059]
      bond aromatic aS aS: [0.00132, 0, 0.0122]
      mean_distance NH3: [1e-05, 0, -0.0436]
      mean_distance NH2: [1e-05, 0, -0.0436]
      mean_distance NH: [1e-05, 0, -0.0436]
      mean_distance NH0: [1e-05, 0, -0.0436]
      mean_distance =NH: [1e-05, 0, -0.0436]
      mean_distance =N-: [1e-05, 0, -0.0436]
      'mean_distance #N': [1e-05, 0, -0.0436]
      mean_distance aN: [1e-05, 0, -0.0436]
      mean_distance aNH: [1e-05, 0, -0.0436]
      mean_distance aN<: [1e-05, 0, -0.0436]
      mean_distance OH2: [0.0012, 0, -0.0519]
      mean_distance OH: [0.0012, 0, -0.0519]
      mean_distance OH0: [0.0012, 0, -0.0519]
      mean_distance =O: [0.0012, 0, -0.0519]
      mean_distance aO: [0.0012, 0, -0.0519]
      mean_distance SH2: [0.00072, 0, -0.0337]
      mean_distance SH: [0.00072, 0, -0.0337]
      mean_distance SH0: [0.00072, 0, -0.0337]
      mean_distance =S: [0.00072, 0, -0.0337]
      mean_distance aS: [0.00072, 0, -0.0337]
      mean_distance ClH: [0.00018, 0, 0.0132]
      mean_distance Cl: [0.00018, 0, 0.0132]
      mean_distance BrH: [0.00166, 0, 0.0235]
      mean_distance Br: [0.00166, 0, 0.0235]
      mean_distance IH: [0.00014, 0, 0.0231]
      mean_distance I: [0.00014, 0, 0.0231]
      atom CH2 with CH3 CH2: [0.00306, 0, 0.0002]
      atom CH2 with CH3 CH: [-0.00052, 0, 0.0068]
      atom CH2 with CH3 CH0: [0.00165, 0, 0.005]
      atom CH2 with CH3 aC: [0.00339, 0, 0.0075]
      atom CH2 with CH3 NH: [-0.00023, 0, 0.0024]
      atom CH2 with CH3 NH0: [-0.00144, 0, 0]
      atom CH2 with CH3 OH0: [0.00159, 0, -0.013]
      atom CH2 with CH2 CH2: [0.00118, 0, 0.0009]
      atom CH2 with CH2 CH: [0.00022, 0, 0.0076]
      atom CH2 with CH2 CH0: [0.0002, 0, -0.012]
      atom CH2 with CH2 =C<: [-0.00063, 0, -0.0024]
      'atom CH2 with CH2 #C-': [-0.00322, 0, -0.0088]
      atom CH2 with CH2 NH: [0.00297, 0, 0.0022]
      atom CH2 with CH2 NH0: [0.0015, 0, -0.0082]
      atom CH2 with CH2 OH: [-0.00211, 0, 0.0016]
      atom CH2 with CH2 OH0: [-0.00147, 0, -0.0154]
      atom CH2 with CH2 SH0: [0, 0.00419, 0]
      atom CH2 with CH2 Br: [0, -0.00578, 0]
      atom CH2 with CH CH0: [0, 0.00232, 0]
      atom CH2 with CH =CH-: [0.00218, 0, 0.0047]
      atom CH2 with CH =C<: [-8e-05, 0, 0.0067]
      atom CH2 with CH aC: [0.00246, 0, 0.0025]
      atom CH2 with CH NH: [-0.00046, 0, -0.0082]
      atom CH2 with CH NH0: [-0.00217, 0, -0.0067]
      atom CH2 with CH OH: [0.00078, 0, -0.0022]
      atom CH2 with CH OH0: [-0.00214, 0, -0.0224]
      atom CH2 with =C< =C<: [0, 0.01655, 0]
      atom CH2 with =C< aC: [0.00221, 0, 0.01]
      atom CH2 with =C< NH: [-0.00049, 0, -0.0078]
      atom CH2 with =C< NH0: [0, -0.01084, 0]
      atom CH2 with aC aC: [0.00169, 0, 0.0066]
      atom CH2 with aC OH: [-0.00164, 0, -0.0054]
      atom CH2 with aC OH0: [-0.00411, 0, -0.0131]
      atom CH with CH3 CH3 CH2: [0.00035, 0, -0.0044]
      atom CH with CH3 CH3 NH: [0.002, 0, 0]
      atom CH with CH3 CH3 OH0: [0, -0.00954, 0]
      atom CH with CH3 CH2 CH2: [0.00084, 0, 0.0011]
      atom CH with CH3 CH2 NH2: [0, 0.029, 0]
      atom CH with CH3 CH2 OH: [0, 0.00246, 0]
      atom CH with CH2 CH2 CH: [0, 0.00535, 0]
      atom CH with CH2 CH2 =C<: [0.00253, 0, 0.0154]
      atom CH with CH2 CH2 aC: [0.00382, 0, 0.008]
      atom CH with CH2 CH2 OH: [-0.00158, 0, -0.0235]
      atom CH with CH2 CH2 OH0: [-0.00213, 0, -0.0073]
      atom CH with CH2 CH CH0: [-0.00047, 0, 0.0018]
      atom CH with CH2 CH OH: [0.00136, 0, 0.014]
      atom CH with CH2 CH OH0: [0.00359, 0, 0.014]
      atom CH with CH2 =C< NH2: [-0.01392, 0, -0.046]
      atom CH with CH2 aC OH: [0, -0.04132, 0]
      atom CH with CH CH OH: [0.00077, 0, -0.0005]
      atom CH0 with CH3 CH3 CH3 aC: [0, 0, 0.0012]
      atom CH0 with CH3 CH3 CH CH: [0, 0.01049, 0]
      atom CH0 with CH3 CH2 CH =C<: [0, -0.00852, 0]
      atom CH0 with CH2 CH2 =C< =C<: [0, 0.01364, 0]
      atom CH0 with CH0 CH0 Cl Cl: [0, 0.0206, 0]
      atom CH0 with aC F F F: [0.0001, 0, 0.0053]
      atom =CH- with CH2 =CH-: [-0.00113, 0, 0.0046]
      atom =CH- with CH2 =C<: [0.00205, 0, 0.0106]
      atom =CH- with CH =CH-: [0, -0.00831, 0]
      atom =CH- with =CH2 =C<: [0, -0.00708, 0]
      atom =CH- with =CH- =CH-: [0.00194, 0, 0.0021]
      atom =CH- with =CH- =C<: [-0.00315, 0, 0.0034]
      atom =CH- with =CH- aC: [0.00109, 0, 0.0025]
      atom =CH- with =CH- NH0: [0.00026, 0, -0.0024]
      atom =CH- with =C< =C<: [-0.00074, 0, -0.0261]
      atom =CH- with =C< aC: [0, 0.00503, 0]
      atom =CH- with =C< NH0: [-0.00288, 0, -0.0017]
      atom =C< with CH3 CH3 =CH-: [0, 0.0109, 0]
      atom =C< with CH3 CH2 =CH-: [0, 0.0057, 0]
      atom =C< with CH3 CH2 =O: [-0.00386, 0, -0.0002]
      atom =C< with CH3 =CH2 =C<: [0, 0.01492, 0]
      atom =C< with CH3 =CH- =C<: [0.00183, 0, -0.0026]
      atom =C< with CH3 aC =O: [-0.00133, 0, -0.0057]
      atom =C< with CH3 OH0 =O: [0.00108, 0, 0.0176]
      atom =C< with CH2 CH2 =O: [0, -0.00382, 0]
      atom =C< with CH2 CH0 =CH-: [0, -0.00589, 0]
      atom =C< with CH2 =CH- =O: [0, -0.01575, 0]
      atom =C< with CH2 aC =O: [-0.0029, 0, -0.0089]
      atom =C< with CH2 NH2 =O: [-0.0023, 0, 0.0061]
      atom =C< with CH2 NH =O: [-0.00205, 0, 0.0133]
      atom =C< with CH2 NH0 =O: [-0.00263, 0, -0.002]
      atom =C< with CH2 OH =O: [0.00247, 0, -0.0251]
      atom =C< with CH NH =O: [-0.00305, 0, 0.0011]
      atom =C< with CH NH0 =O: [0, -0.01076, 0]
      atom =C< with CH OH =O: [-0.00291, 0, 0.0035]
      atom =C< with CH OH0 =O: [0.00258, 0, 0.0107]
      atom =C< with CH0 NH =O: [0.00264, 0, 0.0035]
      atom =C< with CH0 OH0 =O: [0, 0.01875, 0]
      atom =C< with =CH- =CH- =O: [0, 0.00612, 0]
      atom =C< with =CH- =C< =C<: [0, -0.04455, 0]
      atom =C< with =CH- aC =O: [0.00242, 0, -0.0038]
      atom =C< with =CH- OH =O: [0, 0.01383, 0]
      atom =C< with =CH- OH0 =O: [0, 0.01298, 0]
      atom =C< with =C< =C< =O: [0, 0.01001, 0]
      atom =C< with =C< aC =O: [-0.00223, 0, 0.0006]
      atom =C< with =C< NH =O: [-0.00141, 0, -0.0041]
      atom =C< with =C< NH0 =O: [0, -0.0082, 0]
      atom =C< with =C< OH =O: [0, -0.01539, 0]
      atom =C< with =C< OH0 =O: [-0.0014, 0, -0.0017]
      atom =C< with aC aC =O: [0.00185, 0, 0.0009]
      atom =C< with aC NH2 =O: [-0.00418, 0, -0.0108]
      atom =C< with aC NH =O: [-0.00154, 0, -0.0101]
      atom =C< with aC NH0 =O: [-0.00384, 0, -0.0061]
      atom =C< with aC OH =O: [0.00798, 0, 0.0241]
      atom =C< with aC OH0 =O: [0.0038, 0, 0.0119]
      atom =C< with NH2 NH =N-: [0, 0.00423, 0]
      atom =C< with NH2 NH =O: [0.00432, 0, 0.0162]
      atom =C< with NH NH =O: [0.00152, 0, 0.0033]
      atom =C< with NH NH0 =O: [0.00248, 0, 0.0013]
      atom =C< with NH0 NH0 =O: [0, 0.02356, 0]
      atom =C< with NH0 OH0 =O: [0, -0.01488, 0]
      atom =C< with NH0 =O SH0: [0, 0.0084, 0]
      'atom #C- with CH2 #N': [-0.00157, 0, -0.0041]
      'atom #C- with aC #N': [-0.0018, 0, -0.0165]
      atom aCH with aCH aCH: [0.00134, 0, -0.0029]
      atom aCH with aCH aC: [0.00048, 0, -0.0108]
      atom aCH with aCH aN: [-0.00148, 0, 0.0013]
      atom aCH with aCH aN<: [0, 0.00926, 0]
      atom aCH with aCH aO: [-0.00109, 0, 0.0046]
      atom aCH with aCH aS: [-0.00059, 0, 0.0018]
      atom aCH with aC aC: [-0.00069, 0, 0.012]
      atom aCH with aC aN: [0.00058, 0, 0.0033]
      atom aCH with aC aS: [0, 0.00375, 0]
      atom aC with CH3 aCH aCH: [0.00149, 0, -0.001]
      atom aC with CH3 aCH aN: [-0.00156, 0, 0.0077]
      atom aC with CH3 aC aN: [0.00257, 0, -0.0092]
      atom aC with CH2 aCH aC: [-0.00052, 0, -0.0083]
      atom aC with CH2 aCH aN: [0, -0.00857, 0]
      atom aC with CH2 aC aC: [-0.00164, 0, -0.01]
      atom aC with CH aCH aCH: [0.00279, 0, 0.0021]
      atom aC with CH aCH aC: [-0.00172, 0, -0.0074]
      atom aC with CH0 aCH aCH: [0.00256, 0, 0.0061]
      atom aC with CH0 aCH aC: [-0.00034, 0, 0.006]
      atom aC with =CH- aCH aC: [0.00039, 0, 0.012]
      atom aC with =CH- aC aN: [-0.00152, 0, 0.0022]
      atom aC with =C< aCH aCH: [-0.0026, 0, -0.0011]
      atom aC with =C< aCH aC: [-0.00057, 0, 0.024]
      atom aC with =C< aCH aN: [0, 0.01021, 0]
      atom aC with =C< aCH aO: [0, -0.0209, 0]
      atom aC with =C< aC aC: [0.00123, 0, -0.0269]
      atom aC with =C< aC aN: [0, 0.01127, 0]
      'atom aC with #C- aCH aC': [0, 0.00428, 0]
      atom aC with aCH aCH aC: [-0.00047, 0, -0.0093]
      atom aC with aCH aCH NH2: [0.00047, 0, -0.0155]
      atom aC with aCH aCH NH: [-0.00142, 0, -0.004]
      atom aC with aCH aCH NH0: [-0.00492, 0, -0.0081]
      atom aC with aCH aCH OH: [-0.00204, 0, 0.0063]
      atom aC with aCH aCH Cl: [-0.00038, 0, 0.0071]
      atom aC with aCH aCH Br: [0.001, 0, 0.0045]
      atom aC with aCH aCH I: [0.00245, 0, 0.0073]
      atom aC with aCH aC aC: [-0.00197, 0, 0.01]
      atom aC with aCH aC NH2: [0.00057, 0, -0.0008]
      atom aC with aCH aC NH: [0.00506, 0, 0.013]
      atom aC with aCH aC NH0: [0.00266, 0, 0.0112]
      atom aC with aCH aC aN: [-0.00184, 0, 0.0003]
      atom aC with aCH aC aNH: [-0.00222, 0, -0.0207]
      atom aC with aCH aC OH: [0.00291, 0, -0.0191]
      atom aC with aCH aC OH0: [-0.00049, 0, -0.014]
      atom aC with aCH aC aO: [-1e-05, 0, 0.0054]
      atom aC with aCH aC F: [-0.00406, 0, -0.0103]
      atom aC with aCH aC SH0: [-0.00264, 0, -0.0116]
      atom aC with aCH aC Cl: [-0.00028, 0, -0.0085]
      atom aC with aCH NH2 aN: [0, 0.01043, 0]
      atom aC with aCH aN OH0: [0.00122, 0, 0.0007]
      atom aC with aCH aN Cl: [0.0009, 0, -0.0081]
      atom aC with aC aC aC: [-0.00086, 0, -0.0035]
      atom aC with aC aC NH0: [0, 0.01439, 0]
      atom aC with aC aC aN: [0.0005, 0, 0.0112]
      atom aC with aC aC OH: [0.00062, 0, 0.0104]
      atom aC with aC aC OH0: [-0.00078, 0, 0.0011]
      atom aC with aC aC Cl: [0.00076, 0, 0.0144]
      atom aC with aC aN aNH: [0, 0.00482, 0]
      atom aC with aC aN aN<: [0, 0.01673, 0]
      atom NH with CH3 CH2: [0, 0.01033, 0]
      atom NH with CH3 =C<: [0.00074, 0, 0.0117]
      atom NH with CH2 CH2: [-0.00057, 0, 0.009]
      atom NH with CH2 CH: [-0.00208, 0, -0.026]
      atom NH with CH2 =C<: [0.00213, 0, -0.0138]
      atom NH with CH2 aC: [0.00119, 0, -0.0092]
      atom NH with CH =C<: [0.00389, 0, 0.0174]
      atom NH with CH aC: [0, 0.01599, 0]
      atom NH with =CH- =C<: [0.0008, 0, -0.0056]
      atom NH with =C< =C<: [0.00225, 0, 0.0077]
      atom NH with =C< aC: [-0.0056, 0, 0.0084]
      atom NH with =C< NH2: [-0.00094, 0, 0.0046]
      atom NH with aC aC: [0.00312, 0, -0.0001]
      atom NH0 with CH3 CH3 =C<: [-0.00419, 0, -0.0115]
      atom NH0 with CH3 CH3 aC: [0.00529, 0, 0.0206]
      atom NH0 with CH3 CH2 CH2: [0, -0.00737, 0]
      atom NH0 with CH3 =C< aC: [-0.00566, 0, -0.0159]
      atom NH0 with CH2 CH2 CH2: [-0.0012, 0, -0.0098]
      atom NH0 with CH2 CH2 =C<: [-0.00312, 0, -0.012]
      atom NH0 with CH2 CH2 aC: [0.00672, 0, 0.0312]
      atom NH0 with CH2 =C< =C<: [0, 0.03667, 0]
      atom NH0 with CH2 =C< =N-: [0, 0.0141, 0]
      atom NH0 with CH2 aC aC: [0, 0.03287, 0]
      atom =N- with CH2 =C<: [0, 0.02572, 0]
      atom =N- with =C< =C<: [0, -0.00433, 0]
      atom =N- with =C< aC: [0, 0.00971, 0]
      atom =N- with NH0 =O: [0.00369, 0, 0.0111]
      atom aN with aCH aCH: [0.00139, 0, 0.0184]
      atom aN with aCH aC: [0.00187, 0, 0.0022]
      atom aN with aCH aN: [-0.00437, 0, -0.0297]
      atom aN with aCH aNH: [0, -0.0068, 0]
      atom aN with aCH aN<: [-0.00038, 0, -0.0093]
      atom aN with aC aC: [0.00149, 0, 0.0185]
      atom aN with aC aN: [-0.00449, 0, -0.0293]
      atom aN with aC aN<: [0.00177, 0, 0.0083]
      atom aN with aN aN<: [-0.00098, 0, -0.0053]
      atom aNH with aCH aC: [-0.00212, 0, 0.0128]
      atom aNH with aC aC: [0.00115, 0, -0.0106]
      atom aNH with aC aN: [0, -0.00483, 0]
      atom aN< with CH2 aCH aN: [0, -0.01467, 0]
      atom aN< with CH2 aC aN: [0, -0.01111, 0]
      atom OH0 with CH3 CH2: [-0.00232, 0, 0.0065]
      atom OH0 with CH3 =C<: [0.00256, 0, -0.0052]
      atom OH0 with CH2 CH2: [-0.00021, 0, 0.005]
      atom OH0 with CH2 CH: [0.0024, 0, 0.0044]
      atom OH0 with CH2 =C<: [0.00364, 0, 0.0104]
      atom OH0 with CH2 aC: [0.00222, 0, 0.0009]
      atom OH0 with CH CH: [-0.00119, 0, -0.0091]
      atom OH0 with CH =C<: [0.0028, 0, 0.0182]
      atom OH0 with CH aC: [-0.00234, 0, 0.0038]
      atom OH0 with =C< aC: [0.00196, 0, -0.0231]
      atom OH0 with aC aC: [-2e-05, 0, 0.0107]
      atom aO with aCH aC: [-0.00239, 0, -0.0034]
      atom aO with aC aC: [0.00224, 0, 0.009]
      atom aO with aN aN: [0, 0.02174, 0]
      atom SH0 with CH2 =C<: [0, 0.00775, 0]
      atom SH0 with aC aC: [-0.00198, 0, -0.0065]
      atom aS with aC aC: [-6e-05, 0, -0.0035]
      two_apart CH3 CH3: [0.00319, 0, 0.0267]
      two_apart CH3 CH2: [0.00279, 0, 0.0163]
      two_apart CH3 CH: [0.00275, 0, 0.0105]
      two_apart CH3 =CH2: [0.00179, 0, 0.015]
      two_apart CH3 =CH-: [0.00061, 0, 0.0162]
      two_apart CH3 =C<: [-3e-05, 0, 0.0205]
      two_apart CH3 aCH: [0.00125, 0, 0.006]
      two_apart CH3 aC: [0.00319, 0, 0.0036]
      two_apart CH3 NH2: [0.00452, 0, 0.0145]
      two_apart CH3 NH: [-0.00104, 0, 0.0098]
      two_apart CH3 NH0: [-0.00237, 0, -0.0219]
      two_apart CH3 =N-: [-0.00016, 0, -0.0118]
      two_apart CH3 aN: [-0.00148, 0, -0.0106]
      two_apart CH3 OH: [-0.003, 0, -0.0024]
      two_apart CH3 OH0: [-0.00228, 0, -0.0157]
      two_apart CH3 =O: [-0.00386, 0, -0.0295]
      two_apart CH2 CH2: [0.00169, 0, 0.0097]
      two_apart CH2 CH: [0.00032, 0, -0.0015]
      two_apart CH2 CH0: [0.00168, 0, -0.0031]
      two_apart CH2 =CH2: [7e-05, 0, -0.0011]
      two_apart CH2 =CH-: [0.00099, 0, 0.0171]
      two_apart CH2 =C<: [0.00069, 0, 0.0073]
      'two_apart CH2 #C-': [-0.00175, 0, -0.0002]
      two_apart CH2 aCH: [0.0008, 0, 0.0116]
      two_apart CH2 aC: [0.00301, 0, 0.0047]
      two_apart CH2 NH2: [-0.00269, 0, 0.0115]
      two_apart CH2 NH: [-0.00146, 0, -0.0182]
      two_apart CH2 NH0: [-0.00277, 0, -0.0261]
      two_apart CH2 =N-: [-0.00109, 0, -0.0098]
      'two_apart CH2 #N': [-0.0007, 0, -0.0027]
      two_apart CH2 aN: [-0.00203, 0, -0.0026]
      two_apart CH2 aN<: [-0.00172, 0, -0.004]
      two_apart CH2 OH: [0.00274, 0, -0.011]
      two_apart CH2 OH0: [0.00029, 0, -0.0108]
      two_apart CH2 =O: [-0.00364, 0, -0.0101]
      two_apart CH2 SH0: [-0.00272, 0, -0.0107]
      two_apart CH2 Cl: [-4e-05, 0, -0.0004]
      two_apart CH CH: [0.00159, 0, 0.0084]
      two_apart CH CH0: [-0.00097, 0, -0.0013]
      two_apart CH =CH-: [-0.00146, 0, 0.0014]
      two_apart CH =C<: [0.0002, 0, 0.0011]
      two_apart CH aCH: [0.00082, 0, -0.0075]
      two_apart CH aC: [-8e-05, 0, 0.0113]
      two_apart CH NH: [0.00169, 0, 0.0061]
      two_apart CH NH0: [0.00115, 0, -0.0039]
      two_apart CH OH: [-0.00097, 0, 0.0101]
      two_apart CH OH0: [-0.00021, 0, 0.0001]
      two_apart CH =O: [-0.00103, 0, -0.0069]
      two_apart CH0 CH0: [0.00069, 0, 0.0037]
      two_apart CH0 =CH-: [0.00018, 0, 0.0076]
      two_apart CH0 =C<: [0.00062, 0, -0.0026]
      two_apart CH0 aCH: [0.00048, 0, 0.003]
      two_apart CH0 aC: [-0.00035, 0, 0.0057]
      two_apart CH0 NH: [0.00041, 0, -0.0021]
      two_apart CH0 OH: [-0.00069, 0, 0.0061]
      two_apart CH0 OH0: [0.00139, 0, -0.0006]
      two_apart CH0 =O: [-0.00031, 0, -0.0097]
      two_apart =CH2 =C<: [0.0001, 0, 0.0015]
      two_apart =CH- =CH-: [0.00073, 0, 0.0133]
      two_apart =CH- =C<: [0.00216, 0, 0.0113]
      two_apart =CH- aCH: [0.00109, 0, 0.0014]
      two_apart =CH- aC: [-0.00031, 0, 0.0052]
      two_apart =CH- NH: [0.00045, 0, -0.0003]
      two_apart =CH- NH0: [-0.00193, 0, -0.01]
      two_apart =CH- aN: [-0.00117, 0, -0.0041]
      two_apart =CH- OH: [-0.00045, 0, -0.0008]
      two_apart =CH- OH0: [-0.0016, 0, -0.0265]
      two_apart =CH- =O: [-0.00199, 0, -0.0175]
      two_apart =C< =C<: [0.00172, 0, -0.0092]
      two_apart =C< aCH: [-0.00163, 0, 0.021]
      two_apart =C< aC: [-0.00153, 0, -0.019]
      two_apart =C< NH2: [-0.00216, 0, -0.0365]
      two_apart =C< NH: [-0.00159, 0, -0.0211]
      two_apart =C< NH0: [-0.00269, 0, -0.0157]
      two_apart =C< =N-: [-0.00015, 0, 0.0222]
      two_apart =C< aN: [0.00022, 0, 0.0085]
      two_apart =C< OH: [0.00175, 0, 0.0165]
      two_apart =C< OH0: [-0.00181, 0, -0.0015]
      two_apart =C< =O: [-0.00037, 0, -0.0083]
      two_apart =C< SH0: [-0.00165, 0, -0.0066]
      'two_apart #C- aC': [6e-05, 0, -0.0006]
      two_apart aCH aCH: [-0.00102, 0, -0.0034]
      two_apart aCH aC: [9e-05, 0, 0.0125]
      two_apart aCH NH2: [0.00085, 0, -0.0195]
      two_apart aCH NH: [0.0015, 0, 0.0023]
      two_apart aCH NH0: [-0.00188, 0, 0.0026]
      two_apart aCH aN: [-0.0003, 0, -0.0039]
      two_apart aCH aNH: [0.00043, 0, -0.0057]
      two_apart aCH aN<: [0.00089, 0, 0.0006]
      two_apart aCH OH: [-0.00044, 0, -0.0028]
      two_apart aCH OH0: [-0.00043, 0, 0.0007]
      two_apart aCH aO: [-0.00086, 0, 0.0012]
      two_apart aCH F: [-0.0018, 0, -0.0073]
      two_apart aCH aS: [-0.00168, 0, -0.0021]
      two_apart aCH I: [0.00103, 0, 0.0014]
      two_apart aC aC: [0.00097, 0, 0.008]
      two_apart aC NH: [-0.00274, 0, -0.0088]
      two_apart aC NH0: [-0.00334, 0, -0.0047]
      two_apart aC =N-: [-0.00269, 0, -0.0047]
      'two_apart aC #N': [-0.0008, 0, -0.0109]
      two_apart aC aNH: [0.00033, 0, -0.0124]
      two_apart aC aN<: [4e-05, 0, 0.0006]
      two_apart aC OH: [-0.00027, 0, -0.0086]
      two_apart aC =O: [0.00133, 0, -0.0032]
      two_apart aC F: [0.00047, 0, 0.0098]
      two_apart aC aS: [0.0005, 0, 0.0041]
      two_apart aC Cl: [-0.00052, 0, 0.0055]
      two_apart aC Br: [4e-05, 0, 0.0028]
      two_apart NH2 NH: [0.00122, 0, 0.0003]
      two_apart NH2 =N-: [-0.00101, 0, -0.0149]
      two_apart NH2 aN: [-0.00053, 0, 0.0054]
      two_apart NH2 =O: [0.0012, 0, 0.0097]
      two_apart NH NH: [0.00184, 0, 0.0057]
      two_apart NH NH0: [-0.00063, 0, -0.0025]
      two_apart NH =N-: [-0.00154, 0, -0.0078]
      two_apart NH aN: [0.00286, 0, 0.0077]
      two_apart NH =O: [0.00038, 0, 0.0159]
      two_apart NH =S: [-0.00126, 0, -0.0144]
      two_apart NH0 =N-: [0.00232, 0, 0.0049]
      two_apart NH0 aN: [0.00169, 0, 0.0129]
      two_apart NH0 =O: [-0.00093, 0, 0.007]
      two_apart aN aNH: [-0.00061, 0, 0.0138]
      two_apart aN aN<: [-0.00157, 0, -0.0115]
      two_apart aN OH0: [0.00069, 0, -0.0014]
      two_apart aN aS: [0.00178, 0, 0.0051]
      two_apart aN Cl: [0.00038, 0, -0.0109]
      two_apart OH =O: [0.00384, 0, 0.0173]
      two_apart OH0 OH0: [-0.00229, 0, 0.0101]
      two_apart OH0 =O: [0.00253, 0, 0.0187]
      two_apart =O SH0: [0.00179, 0, 0.0105]
      two_apart Cl Cl: [-0.00048, 0, -0.001]
      junction 3 CH: [-0.00728, 0.00114, 0.0205]
      junction 3 CH0: [-0.00675, -0.00665, 0.0101]
      junction 3 =C<: [-0.0072, 0, -0.0311]
      junction 3 aC: [-0.00521, 0, 0.0027]
      junction 3 NH0: [-0.00417, 0, -0.0013]
      junction 3 aN<: [-0.00732, 0, -0.0155]
      junction 4 CH: [-0.00275, -0.00356, 0.0052]
      junction 4 CH0: [-0.00221, -0.00414, -0.0052]
      junction 4 =C<: [-0.00267, 0, -0.0464]
      junction 4 aC: [-0.00067, -0.00598, -0.0126]
      junction 4 NH0: [0.00037, 0.01445, -0.0166]
      junction 4 aN<: [-0.00279, 0, -0.0308]
      junction 5 CH: [-0.00321, 0, 0.0516]
      junction 5 CH0: [-0.00261, 0, 0.0261]
      junction 5 =C<: [-0.00278, 0.00067, -0.0299]
      junction 5 aC: [-0.00055, 0, 0.0056]
      junction 5 NH0: [0.00026, -0.01083, -0.0001]
      junction 5 aN<: [-0.0029, -0.01284, -0.0143]
      junction 6 CH: [-0.00093, 0, -0.0315]
      junction 6 CH0: [0.00098, 0, -0.0251]
      junction 6 =C<: [-0.00159, 0, -0.1055]
      junction 6 aC: [0.00303, 0, -0.0318]
      junction 6 NH0: [0.00283, 0.00571, -0.041]
      junction 6 aN<: [-0.00033, 0, -0.0552]
      ring_site CH2 with NH: [-0.00083, 0, 0.0084]
      ring_site CH2 with NH0: [0.00116, 0, 0.0194]
      ring_site CH2 with =N-: [0, 0.01699, 0]
      ring_site CH2 with OH0: [-0.00044, 0, 0.0165]
      ring_site CH with NH: [0.00124, 0, -0.0386]
      ring_site CH with NH0: [0.0019, 0, -0.0101]
      ring_site CH with NH0 OH0: [-3e-05, 0, -0.0045]
      ring_site CH with aN< OH0: [0, 0.0115, 0]
      ring_site CH with OH: [-0.00296, 0, 0.0398]
      ring_site CH with OH0: [-0.00577, 0, -0.0411]
      ring_site CH with OH0 OH0: [0, -0.00573, 0]
      ring_site CH0 with OH: [0, 0.01773, 0]
      ring_site CH0 with OH0: [0, -0.01868, 0]
      ring_site CH0 with Cl Cl: [0, -0.00346, 0]
      ring_site =CH- with NH: [0, -0.01533, 0]
      ring_site =CH- with NH0: [-0.00466, 0, -0.0443]
      ring_site =CH- with =N-: [0, -0.0116, 0]
      ring_site =CH- with aN<: [0, 0.00902, 0]
      ring_site =CH- with SH0: [0, -0.00858, 0]
      ring_site =C< with NH2 NH =N-: [0, 0.01438, 0]
      ring_site =C< with NH: [0, 0.00867, 0]
      ring_site =C< with NH NH =O: [-0.00576, 0, 0.0043]
      ring_site =C< with NH NH0 =O: [0.00202, 0, -0.0133]
      ring_site =C< with NH =O: [-0.00368, 0, 0.0634]
      ring_site =C< with NH0 NH0 =O: [0, 0.00328, 0]
      ring_site =C< with NH0 =O: [0.00205, 0, 0.0046]
      ring_site =C< with =N-: [0.00036, 0, 0.016]
      ring_site =C< with OH: [0, -0.02227, 0]
      ring_site =C< with OH0: [0.00099, 0, -0.0486]
      ring_site =C< with OH0 =O: [-0.01141, 0, -0.0145]
      ring_site =C< with =O: [0.00395, 0, -0.0149]
      ring_site =C< with =O SH0: [0, 0.01499, 0]
      ring_site =C< with SH0: [-0.00253, 0, -0.0148]
      ring_site =C< with SH0 =S: [0, -0.01157, 0]
      ring_site =C< with Cl: [0, -0.00105, 0]
      ring_site aCH with aN: [-0.00095, 0, 0.0128]
      ring_site aCH with aN aN: [0.00066, 0, -0.0091]
      ring_site aCH with aN aNH: [-0.00116, 0, 0.0143]
      ring_site aCH with aN aN<: [0.00039, 0, 0.0024]
      ring_site aCH with aNH: [0.00068, 0, 0.0058]
      ring_site aCH with aN<: [0.00077, 0, 0.0109]
      ring_site aCH with aO: [-0.00084, 0, 0.0038]
      ring_site aCH with aS: [-2e-05, 0, 0.0068]
      ring_site aC with NH2: [0.00118, 0, -0.0425]
      ring_site aC with NH2 aN: [0.00208, 0, 0.0064]
      ring_site aC with NH2 aN aN: [0, 0.00088, 0]
      ring_site aC with NH: [-0.00112, 0, -0.0096]
      ring_site aC with NH aN: [0, 0.02356, 0]
      ring_site aC with NH aN aN: [0.00077, 0, -0.0007]
      ring_site aC with NH0: [-0.00063, 0, 0.0276]
      ring_site aC with NH0 aN: [0, -0.00332, 0]
      ring_site aC with =N-: [-0.0009, 0, -0.0103]
      ring_site aC with aN: [-0.00693, 0, 0.0605]
      ring_site aC with aN aN: [0, -0.01079, 0]
      ring_site aC with aN aN Cl: [0, -0.00137, 0]
      ring_site aC with aN aNH: [0, -0.00381, 0]
      ring_site aC with aN aN<: [-0.00218, 0, -0.0177]
      ring_site aC with aN OH0: [0.00243, 0, 0.0373]
      ring_site aC with aN Cl: [0.00315, 0, -0.0028]
      ring_site aC with aNH: [0.00491, 0, -0.0034]
      ring_site aC with aN<: [0.00053, 0, 0.0201]
      ring_site aC with OH: [0.00157, 0, -0.0067]
      ring_site aC with OH0: [-0.00259, 0, -0.0216]
      ring_site aC with aO: [-0.0024, 0, -0.0127]
      ring_site aC with F: [-0.00074, 0, 0.0008]
      ring_site aC with SH0: [-0.00236, 0, -0.0269]
      ring_site aC with aS: [-0.0016, 0, -0.0141]
      ring_site aC with Cl: [0.00012, 0, 0.0359]
      ring_site aC with Br: [0.00124, 0, 0.02]
      ring_site aC with I: [0.00128, 0, 0.0018]
      ring_site NH with =CH- =C<: [-0.00115, 0, -0.0316]
      ring_site NH with =C<: [9e-05, 0, 0.0259]
      ring_site NH with =C< =C<: [-0.00033, 0, 0.0066]
      ring_site NH0 with =CH- =C<: [-0.00096, 0, -0.0141]
      ring_site NH0 with =C<: [0.00204, 0, -0.0018]
      ring_site NH0 with =C< =C<: [0.00551, 0, 0.0196]
      ring_site =N- with =C<: [-0.0022, 0, 0.0172]
      ring_site =N- with =C< =C<: [0, 0.00982, 0]
      ring_site OH0 with =C<: [-0.00154, 0, -0.0549]
      ring_site SH0 with =C<: [-0.00124, 0, 0.0035]
    correction:
      # Places are log(N), H, O, N, S, F, Cl and Br with I; all but the first per heavy atom.
      # A centre at the stretched distance r adds (1 + r) exp(-r) times its numbers times
      # 1, CH3, CH2, CH, CH0, ring atoms, aromatic atoms, double bonds, triple bonds, OH, -O-, =O, NH with NH2, zagreb2 - zagreb1 and wiener/N^2; all but the first per heavy atom.
      stretch: [0.98, 0.97, 3.88, 3.81, 10.29, 6.96, 4.59, 8.74]
      centres:
        - {at: [2.594, 1.53, 0.05, 0.018, 0.001, 0, 0, 0], adds: [0.131367, -0.0101, 0.005, -0.00096, 0.00825, 0.0078, 0.00344, 0.01784, 0.00856, -0.06335, -0.00743, -0.00973, -0.02997, 0.00211, -0.05245]}
        - {at: [2.642, 0.27, 0.038, 0.016, 0, 0, 0.342, 0], adds: [-0.013625, 0.02563, 0.00125, 0.05129, -0.03328, -0.00346, -0.00697, 0.00806, -0.02193, 0.0585, -0.00073, -0.03433, 0.06192, 0.00103, -0.0704]}
        - {at: [1.365, 0.306, 0, 0, 0, 0, 0, 0.739], adds: [0.002281, -0.0044, 0.00061, 0.00983, -0.00373, -0.00021, -0.00042, -0.00839, -0.0061, 0.0107, -0.00856, -0.01305, 0.00829, -0.00178, 0.02663]}
        - {at: [1.099, 0, 0, 0, 0.667, 0, 0, 0], adds: [0.000754, 0.00622, -0.00669, 0.01108, 0.00867, -0.00387, -0.00167, 0.01324, -0.00815, 0.00925, -0.00401, 0.00494, 0.01303, -0.00141, 0.02217]}
        - {at: [2.214, 0.829, 0.019, 0.011, 0.318, 0, 0, 0], adds: [0.010979, -0.00354, 0.00892, -0.01624, -0.01204, 0.00192, 0.00226, -0.0287, 0.01709, 0.00431, 0.00277, -0.00112, -0.01315, 0.00223, -0.04193]}
        - {at: [1.983, 0.153, 0, 0, 0, 0.723, 0, 0], adds: [-0.003324, -0.00562, 0.00781, -0.02085, -0.00796, -0.00524, -0.00079, -0.00198, 0.00996, 0.02852, -0.00808, -0.00053, 0.00027, -0.00444, 0.05535]}
        - {at: [2.583, 0.755, 0.261, 0.016, 0, 0, 0.003, 0], adds: [-0.002965, 0.01001, -0.00612, -0.01911, -0.00582, -0.00658, 0.00463, -0.01179, 0.03348, -0.01542, -0.02485, 0.03483, -0.0214, -0.00369, 0.13786]}
        - {at: [2.202, 0.376, 0, 0.063, 0, 0, 0.031, 0.397], adds: [-0.014934, 0.00219, 0.00026, -0.00592, 0.01337, -0.00226, -0.00165, 0.00384, 0.01602, -0.00301, 0.01304, 0.00953, 0.00129, 0.00031, -0.01564]}
        - {at: [1.55, 1.614, 0.014, 0, 0, 0, 0.011, 0.222], adds: [-0.00143, -0.01021, 0.00067, 0.01232, -0.00669, 0.00338, -0.00066, 0.00852, 0.00888, 0.00948, -0.00623, -0.02077, 0.02615, 0.0003, -0.02513]}
        - {at: [2.217, 0.661, 0.089, 0.032, 0.004, 0.262, 0.01, 0], adds: [-0.007027, 0.01009, -0.01392, -0.03566, -0.03082, 0.00435, 0.00689, -0.03238, -0.05906, 0.06285, 0.01817, -0.01081, 0.03306, -0.00087, -0.03202]}
        - {at: [1.874, 0.672, 0.026, 0.508, 0.002, 0, 0.002, 0], adds: [0.006227, -0.01332, 0.00154, 0.00207, -0.0001, 0.00028, -0.00595, -0.00471, -0.03438, 0.01991, 0.05549, -0.01786, 0.00675, 0.00346, -0.03741]}
        - {at: [2.336, 0.786, 0.021, 0.295, 0.003, 0, 0.006, 0], adds: [0.08852, -0.00954, 0.00175, -0.0039, 0.00787, 0.00307, -0.00401, 0.00389, -0.02411, -0.00171, 0.04915, -0.01556, -0.0036, 0.0034, -0.05469]}
        - {at: [0.597, 3.222, 0, 0, 0, 0, 0, 0], adds: [0.010924, 0.00945, -0.00027, -0.00183, 0.00301, -0.00148, -0.00211, -0.00615, -0.02959, 0.03634, -0.07073, -0.02101, 0.07165, -0.00197, 0.06274]}
        - {at: [1.791, 1.904, 0.013, 0.209, 0, 0, 0, 0], adds: [0.026947, -0.02183, 0.00855, 0.01494, -0.00014, 0.0082, -0.00019, 0.01367, -0.02457, -0.04275, -0.0012, -0.0324, -0.00762, 0.00376, -0.07213]}
        - {at: [1.154, 1.24, 0, 0, 0, 0, 0, 0.48], adds: [0.002354, 0.00166, 0.00318, -0.00507, 0.01595, -0.00179, -0.00096, 0.00208, 0.00338, -0.01854, 0.00497, 0.0096, -0.00753, 0.00049, -0.01923]}
        - {at: [1.792, 0.5, 0, 0, 0.167, 0, 0, 0.167], adds: [0.00018, 0.00497, 0.0155, 0.04687, 0.01483, -0.00023, -0.00514, -0.01802, -0.07542, 0.0312, 0.00108, -0.02642, 0.01664, -0.00207, 0.02096]}
        - {at: [1.814, 1.866, 0.088, 0.003, 0, 0.001, 0, 0.001], adds: [-0.028356, -0.01559, 0.00696, 0.01308, -0.00683, 0.0065, 0.00372, 0.01084, -0.00595, -0.05304, -0.03441, -0.01939, -0.0129, 0.00135, -0.01876]}
        - {at: [2.924, 0.831, 0.092, 0.055, 0.001, 0.002, 0.01, 0.001], adds: [0.059364, 0.0059, -0.00186, -0.01588, 0.00917, 0.00204, 0.00167, 0.00698, 0.01378, -0.02356, 0.00707, 0.0068, -0.01537, 0.0003, -0.00487]}
        - {at: [2.264, 0.665, 0.029, 0.096, 0, 0.006, 0.006, 0.109], adds: [-0.015532, -0.00264, -0.00264, 0.00038, -0.00472, 0.0023, -0.00136, 0.00132, 0.0014, 0.02724, 0.01924, -0.01579, 0.0236, -0.00017, -0.00879]}
        - {at: [1.242, 0.458, 0, 0, 0, 0, 0.417, 0.292], adds: [0.002979, 0.00208, -0.00115, -0.00419, 0.00999, -0.00232, -0.00052, 0.00778, 0.02676, -0.02031, 0.00558, 0.01362, -0.01617, 0.0003, 0.00335]}
        - {at: [2.148, 0.842, 0.004, 0.174, 0.12, 0, 0.004, 0.005], adds: [0.007664, -0.00443, -0.00014, 0.01031, 0.02417, -0.00037, -0.00365, 0.0127, -0.01774, -0.00021, 0.01405, 0.00566, -0.00673, 0.00209, -0.05237]}
        - {at: [0.693, 1.5, 0, 0, 0, 0, 0.5, 0], adds: [0.003576, -0.01292, -0.0056, -0.05926, 0.02627, 0.00112, 0.00441, 0.00463, 0.05554, -0.02049, -0.01181, 0.03823, 0.0037, -0.00145, 0.01908]}
        - {at: [2.334, 0.631, 0.183, 0.022, 0, 0, 0, 0.103], adds: [0.007346, 0.00379, -0.00651, -0.00857, -0.01012, -0.00337, 0.00165, -0.00824, 0.02659, 0.02306, -0.00704, 0.00997, 0.01313, -0.00314, 0.08952]}
        - {at: [2.401, 0.609, 0.131, 0.024, 0, 0.001, 0.126, 0], adds: [0.002746, 0.01574, -0.00167, 0.01415, -0.02168, -0.00242, -0.00089, -0.00075, -0.00515, 0.02091, -0.00667, -0.00775, 0.02164, -0.00059, 0.0096]}
        - {at: [2.126, 0.525, 0.122, 0.04, 0, 0, 0, 0.223], adds: [0.00027, -0.00135, -0.00439, 0.00196, -0.00618, -0.00145, -0.00126, -0.00196, 0.02138, 0.03691, 0.00735, -0.00481, 0.02951, -0.0018, 0.03275]}
        - {at: [1.971, 1.362, 0.281, 0.026, 0, 0, 0.001, 0], adds: [0.022038, -0.00333, -0.00114, -0.00301, -0.01443, -0.00511, 0.00588, -0.01093, 0.02512, -0.03778, -0.04363, 0.0256, -0.0293, -0.00318, 0.14346]}
        - {at: [2.286, 0.747, 0.153, 0.146, 0, 0, 0.001, 0], adds: [0.060648, -0.00024, -0.0024, -0.01429, 0.00081, -0.0018, 0.00108, -0.0049, 0.00753, -0.01315, 0.01003, 0.01227, -0.01637, -0.00046, 0.054]}
        - {at: [2.663, 0.46, 0.037, 0.003, 0.003, 0, 0.205, 0], adds: [0.041945, 0.02314, 0.0009, 0.03927, -0.02973, -0.00105, -0.00501, 0.00728, -0.02555, 0.04634, 0.00107, -0.03239, 0.0503, 0.00112, -0.06866]}
        - {at: [1.557, 0.183, 0, 0, 0, 0.312, 0.442, 0], adds: [0.002886, 0.0115, -0.00336, 0.01626, 0.0499, -0.0048, -0.00201, 0.00308, 0.03227, -0.01704, 0.01938, 0.0085, -0.02114, -0.00185, 0.0292]}
        - {at: [1.609, 0, 0, 0, 0, 0.6, 0, 0.2], adds: [0.00646, -0.00295, -4e-05, 0.01156, 0.02225, -0.00218, -0.00149, -0.00356, 0.00093, 0.00579, -0.00396, -0.00511, -0.00112, -0.00121, 0.01603]}
        - {at: [1.587, 2, 0, 0, 0.209, 0, 0, 0], adds: [-0.005526, -0.00989, -0.00467, -0.01676, -0.01302, 0.00093, 0.00274, 0.00192, 0.03709, 0.01278, -0.02126, 0.00515, 0.00639, 0.00259, -0.06339]}
        - {at: [2.213, 0.253, 0.058, 0.003, 0, 0.481, 0.052, 0.007], adds: [-0.000795, 0.00336, -0.00569, -0.0146, -0.00849, 0.00069, 0.00162, -0.00435, -0.01481, 0.00988, 0.00145, 0.00079, 0.01185, -0.00075, -0.03205]}
        - {at: [2.45, 1.09, 0.146, 0.029, 0, 0, 0, 0], adds: [-0.077145, -0.00107, -0.00041, -0.01149, 0.00188, 0.00095, 0.00415, 0.00316, 0.02076, -0.0424, -0.0132, 0.01269, -0.02845, -0.00068, 0.04285]}
        - {at: [1.155, 1, 0, 0, 0, 0.5, 0, 0], adds: [-2e-05, -0.00124, -0.00441, 0.00159, 0.00275, 0.00209, -0.0008, 0.01881, 0.00978, -0.0469, -0.01482, 0.01096, 0.00275, 0.00189, -0.06814]}
        - {at: [1.589, 0.917, 0, 0, 0.5, 0, 0, 0], adds: [-0.004093, -1e-05, 0.01029, -0.01054, -0.00884, 0.00264, 0.00153, -0.02626, 0.00267, -0.01184, 0.00724, -0.01082, -0.00823, 0.00106, -0.00788]}
        - {at: [2.475, 0.945, 0.022, 0.116, 0, 0, 0.002, 0], adds: [-0.210294, -0.00488, 0.00198, -0.00659, 0.00926, 0.00555, 1e-05, 0.01135, -0.00543, -0.02814, 0.02192, -0.01073, -0.0141, 0.00237, -0.05474]}
        - {at: [1.868, 0.93, 0.452, 0.022, 0, 0, 0.007, 0], adds: [-0.039522, 0.00709, -0.00664, -0.00761, -0.02241, -0.01287, 0.00555, -0.02649, 0.03298, -0.00517, -0.05, 0.04591, -0.01979, -0.00597, 0.23131]}
        - {at: [1.624, 1.409, 0.049, 0.007, 0, 0, 0.255, 0], adds: [-0.01281, -0.00632, 0.00302, 0.00799, -0.0142, 0.00359, 0.00101, 0.00941, -0.00036, -0.00807, -0.01929, -0.0147, 0.02167, 0.00099, -0.04626]}
        - {at: [2.721, 0.823, 0.044, 0.096, 0.07, 0, 0.007, 0], adds: [-0.007748, 0.0027, -0.00051, -0.00214, 0.0256, 0.00135, -0.00141, 0.0144, -0.00431, -0.01958, 0.01194, 0.00808, -0.01517, 0.00123, -0.03589]}
        - {at: [2.255, 0.83, 0.191, 0.059, 0.12, 0, 0, 0], adds: [-0.007357, 0.00386, -0.00269, 0.00227, 0.01885, -0.00549, 3e-05, 0.00141, 0.00472, -0.00847, -0.01639, 0.03004, -0.01835, -0.00136, 0.05323]}
        - {at: [1.74, 0.411, 0.048, 0.012, 0, 0, 0.561, 0], adds: [-0.012749, 0.00641, -0.00255, -0.00044, 0.00621, -0.00377, -0.002, 0.00914, 0.03727, 0.01035, -0.00171, 0.01224, 0.02176, -0.00066, -0.00929]}
        - {at: [1.673, 0.896, 0.021, 0.317, 0.203, 0, 0, 0], adds: [0.014577, -0.00811, -0.00283, 0.00055, 0.00636, -0.00235, -0.00243, 0.00237, 0.00344, 0.01813, 0.01067, 0.01039, -0.00147, 0.00258, -0.05038]}
        - {at: [2.798, 0.806, 0.163, 0.181, 0.002, 0.005, 0.005, 0.003], adds: [-0.040759, 0.00221, -0.00328, -0.02267, 0.0102, -0.00109, 0.00089, -0.00115, 0.01468, -0.01783, 0.01628, 0.01626, -0.02031, -0.00012, 0.03845]}
        - {at: [1.543, 0.363, 0.042, 0, 0, 0, 0.063, 0.525], adds: [0.008671, 0.00253, 0.0026, -0.00608, 0.0162, -0.00257, -0.00092, -0.00052, 0.00444, -0.01682, 0.00504, 0.01126, -0.00974, 2e-05, -0.00716]}
        - {at: [1.947, 1.087, 0.204, 0.282, 0, 0, 0.001, 0], adds: [-0.06212, -0.01133, 0.0004, -0.00528, -0.00314, -0.00238, -0.00032, -0.00804, -0.00372, -0.01581, 0.01477, 0.00638, -0.01888, 0.0005, 0.05833]}
        - {at: [2.324, 0.695, 0.036, 0.022, 0.204, 0, 0.006, 0], adds: [-0.017319, 0.00121, 0.00337, 0.0041, 0.01226, -0.00151, -0.00091, -0.00632, -0.00363, 0.00781, -0.00403, 0.01094, -0.00933, 0.00102, -0.0301]}
        - {at: [2.487, 0.605, 0.085, 0.07, 0.002, 0.119, 0.017, 0], adds: [0.014428, 0.0104, -0.00915, -0.02889, -0.01857, 0.00279, 0.00431, -0.0211, -0.03681, 0.04474, 0.0211, -0.00754, 0.01931, -0.00065, -0.01075]}
        - {at: [2.231, 0.548, 0.028, 0.178, 0.001, 0.002, 0.148, 0], adds: [0.012934, 0.0071, 0.00134, 0.02089, -0.01591, 0.00081, -0.00514, 0.00424, -0.03069, 0.03207, 0.02771, -0.02815, 0.03155, 0.00235, -0.06696]}
