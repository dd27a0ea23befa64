# An isosift model: prediction = link(sum). An exponential link is exp(sum) + shift.
# The first part that suits the formula gives the sum. With N heavy atoms, its constants
# multiply [1, sqrt(N), log(N), N], and each feature adds its value times [1, 1/sqrt(N), 1/N].
# Errors are cross-validated. An interval holds 90% of the rows that were left out.
version: 3
name: logp
description: Octanol-water log P
source: "Fitted to the PHYSPROP database (Syracuse Research Corporation, US EPA EPI Suite), as published in USEtox/PyEPISuite at a4ac1c33; the CRC Handbook, as tabulated in CalebBell/chemicals at 82faef90"
target: logp
domain:
  elements: [C, "N", O, F, S, Cl, Br, I]
  families: []
  carbons: 1..22
  hetero_atoms: 0..12
  structure:
    crowding: 8
    most_rings: 6
    ring_systems: [bridged 4 6, bridged 5 5, bridged 5 6, bridged 6 6, bridged 6 6 6, fused 3 5, fused 3 5 5 6, fused 3 6, fused 4 5, fused 4 6, fused 4 6 6, fused 5 5, fused 5 5 6, fused 5 5 6 6, fused 5 5 7, fused 5 6, fused 5 6 6, fused 5 6 6 6, fused 5 6 6 6 6, fused 5 6 6 7, fused 5 6 7, fused 5 7, fused 6 15, fused 6 6, fused 6 6 6, fused 6 6 6 6, fused 6 6 6 6 6, fused 6 6 6 6 6 6, fused 6 6 7, fused 6 7, fused bridged 3 3 4 5, fused bridged 3 5 5 5, fused bridged 3 5 5 5 5, fused bridged 3 5 6, fused bridged 4 4 5 5 5, fused bridged 5 5 5, fused bridged 5 5 5 5, fused bridged 5 6 6 6 6, fused bridged 6 6 6, fused bridged 6 6 6 6, fused bridged 6 6 6 7, fused spiro 5 6 6, spiro 3 6, spiro 5 6]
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
  rmse: 0.3226
  leave_one_out_rmse: 0.407
errors:
  all: {rows: 3938, mae: 0.278, rmse: 0.407}
  core: {rows: 550, mae: 0.201, rmse: 0.283}
  small: {rows: 43, mae: 0.242, rmse: 0.421}
  large: {rows: 223, mae: 0.316, rmse: 0.477}
  rings: {rows: 298, mae: 0.27, rmse: 0.373}
  hetero: {rows: 2824, mae: 0.291, rmse: 0.424}
  alkane: {rows: 13, mae: 0.271, rmse: 0.407}
  cycloalkane: {rows: 8, mae: 0.221, rmse: 0.304}
  alkene: {rows: 31, mae: 0.275, rmse: 0.37}
  alkyne: {rows: 4, mae: 0.115, rmse: 0.126}
  aromatic: {rows: 261, mae: 0.177, rmse: 0.236}
  alcohol: {rows: 50, mae: 0.18, rmse: 0.261}
  ether: {rows: 34, mae: 0.271, rmse: 0.346}
  ketone: {rows: 45, mae: 0.252, rmse: 0.349}
  aldehyde: {rows: 5, mae: 0.187, rmse: 0.215}
  acid: {rows: 37, mae: 0.191, rmse: 0.236}
  ester: {rows: 44, mae: 0.178, rmse: 0.251}
  other: {rows: 18, mae: 0.283, rmse: 0.486}
intervals:
  all: {low: -0.677, high: 0.59, scale: value}
  core: {low: -0.483, high: 0.442, scale: value}
  small: {low: -0.436, high: 0.888, scale: value}
  large: {low: -0.679, high: 0.859, scale: value}
  rings: {low: -0.607, high: 0.638, scale: value}
  hetero: {low: -0.69, high: 0.605, scale: value}
  alkene: {low: -0.856, high: 0.687, scale: value}
  aromatic: {low: -0.423, high: 0.35, scale: value}
  alcohol: {low: -0.613, high: 0.396, scale: value}
  ether: {low: -0.699, high: 0.593, scale: value}
  ketone: {low: -0.807, high: 0.698, scale: value}
  acid: {low: -0.332, high: 0.514, scale: value}
  ester: {low: -0.558, high: 0.518, scale: value}
parts:
  saturated_one_oxygen:
    constants: [-1.299718, 0.1293352, 0.6669704, 0.0255076]
    features:
      wiener/N^2: [0.4927546, 0, 0.74799]
      zagreb1: [0.000688, 0, -0.104824]
      zagreb2: [-0.000688, 0, 0.104824]
      group CH4: [0.261146, 0.027522, -0.70432]
      group CH3: [0.261432, 0, -0.79782]
      group CH2: [0.242178, 0, -0.6172]
      group CH: [0.165196, 0, -0.59022]
      group CH0: [0.135956, 0, -0.87622]
      group =CH2: [0.15582, 0, -0.875]
      group =CH-: [0.15302, 0, -0.6594]
      group =C<: [0.11788, 0, -0.6818]
      group =C=: [0.13223, 0, -0.6293]
      'group #CH': [0.13496, 0, -0.8456]
      'group #C-': [0.13223, 0, -0.6293]
      group aCH: [0.15302, 0, -0.6594]
      group aC: [0.11788, 0, -0.6818]
      group OH2: [-0.032062, 0, 0.3175]
      group OH: [-0.050992, 0, 0.1584]
      group OH0: [-0.085838, 0, 0.50248]
      group =O: [-0.00756, 0, 0.4438]
      group aO: [0.0105, 0, 0.63]
      bond single CH3 CH3: [0.037198, 0.029772, -0.2628]
      bond single CH3 CH2: [0.060048, 0, -0.34086]
      bond single CH3 CH: [0.066894, 0, -0.32906]
      bond single CH3 CH0: [0.056718, 0, -0.36278]
      bond single CH3 OH: [-0.064944, -0.048204, 0.0861]
      bond single CH3 OH0: [-0.043572, 0, 0.2161]
      bond single CH2 CH2: [0.06012, 0, -0.11956]
      bond single CH2 CH: [0.039438, 0, -0.06264]
      bond single CH2 CH0: [0.031018, 0, -0.07796]
      bond single CH2 OH: [-0.078784, 0, 0.03712]
      bond single CH2 OH0: [-0.051936, 0, 0.13108]
      bond single CH CH: [0.058044, 0, 0.14994]
      bond single CH CH0: [0.053584, 0, -0.13906]
      bond single CH OH: [-0.1161, 0, -0.05302]
      bond single CH OH0: [-0.025572, 0, 0.00488]
      bond single CH0 CH0: [0.002332, 0, -0.6819]
      bond single CH0 OH: [-0.119502, 0, -0.19718]
      bond single CH0 OH0: [0.00339, 0, -0.26002]
      bond single OH OH: [-0.00156, 0, -0.03648]
      bond single OH OH0: [-0.017116, 0, -0.13284]
      bond single OH0 OH0: [0.024164, -0.021594, -0.2922]
      mean_distance OH2: [0.011392, 0, -0.20714]
      mean_distance OH: [-0.005058, 0, -0.10144]
      mean_distance OH0: [0.037082, 0, -0.14484]
      mean_distance =O: [0.00931, 0, 0.1687]
      mean_distance aO: [0.00931, 0, 0.1687]
      atom CH2 with CH3 CH2: [0.011246, 0, -0.07506]
      atom CH2 with CH3 CH: [-0.007052, 0, 0.05312]
      atom CH2 with CH3 CH0: [0.005136, 0.036162, 0.00216]
      atom CH2 with CH3 OH0: [0.005016, 0, -0.0186]
      atom CH2 with CH2 CH2: [0.016374, 0, -0.0426]
      atom CH2 with CH2 CH0: [-0.000828, 0, -0.01932]
      atom CH2 with CH2 OH: [-0.021472, 0, -0.06656]
      atom CH2 with CH2 OH0: [0.004292, 0, 0.00494]
      atom CH2 with CH CH0: [0, 0.063162, 0]
      atom CH2 with CH OH: [0.002064, 0, -0.03972]
      atom CH2 with CH OH0: [-0.02064, 0, -0.12432]
      atom CH2 with OH0 OH0: [0, 0.05958, 0]
      atom CH with CH3 CH3 CH2: [0.00589, 0, -0.08578]
      atom CH with CH3 CH3 CH: [0, 0.05373, 0]
      atom CH with CH3 CH3 OH0: [0, -0.036912, 0]
      atom CH with CH3 CH2 CH2: [0.008628, 0, 0.00672]
      atom CH with CH3 CH2 CH: [0, -0.013572, 0]
      atom CH with CH3 CH2 OH: [0, 0.018996, 0]
      atom CH with CH2 CH2 CH: [0, -0.010878, 0]
      atom CH with CH2 CH2 CH0: [0.007002, 0, 0.0198]
      atom CH with CH2 CH2 OH: [-0.010788, 0, -0.12528]
      atom CH with CH2 CH2 OH0: [-0.006672, 0, -0.02172]
      atom CH with CH2 CH CH: [-0.000672, 0, 0.02448]
      atom CH with CH2 CH CH0: [-0.005676, 0, -0.00432]
      atom CH with CH2 CH OH: [0.005652, 0, 0.04536]
      atom CH with CH2 CH OH0: [0.016872, 0, 0.03588]
      atom CH with CH2 CH0 OH: [0, 0.012042, 0]
      atom CH with CH CH OH: [0.00588, 0, -0.00726]
      atom CH with CH CH0 OH: [0, -0.034308, 0]
      atom CH0 with CH3 CH3 CH CH: [0, 0.060762, 0]
      atom OH0 with CH3 CH2: [-0.020952, 0, 0.0183]
      atom OH0 with CH2 CH2: [-0.010134, 0, 0.0009]
      atom OH0 with CH2 CH: [0.012384, 0, 0.02406]
      atom OH0 with CH CH: [-0.017892, 0, -0.06978]
      atom OH0 with CH CH0: [0, 0.050562, 0]
      two_apart CH3 CH3: [0.030834, 0, 0.14538]
      two_apart CH3 CH2: [0.014952, 0, 0.08082]
      two_apart CH3 CH: [0.014082, 0, 0.0171]
      two_apart CH3 CH0: [-0.006426, 0, -0.0171]
      two_apart CH3 OH: [-0.02583, 0, -0.03192]
      two_apart CH3 OH0: [-0.02901, 0, -0.11754]
      two_apart CH2 CH2: [0.016782, 0, 0.01608]
      two_apart CH2 CH: [0.001194, 0, 0.02586]
      two_apart CH2 CH0: [0.002688, 0, -0.01242]
      two_apart CH2 OH: [0.009906, 0, -0.06012]
      two_apart CH2 OH0: [-0.002772, 0, -0.05874]
      two_apart CH CH: [0.008712, 0, 0.03912]
      two_apart CH CH0: [-0.003456, 0, -0.00528]
      two_apart CH OH: [-0.000624, 0, 0.02064]
      two_apart CH OH0: [-0.004602, 0, -0.03144]
      two_apart CH0 OH: [-0.001416, 0, 0.01866]
      two_apart CH0 OH0: [0.02346, 0, 0.02898]
      two_apart OH0 OH0: [0.002508, 0, 0.04542]
    correction:
      # Places are log(N), H, O, N, S, F, Cl and Br with I; all but the first per heavy atom.
      # A centre at the stretched distance r adds (1 + r) exp(-r) times its numbers times
      # 1, CH3, CH2, CH, CH0, ring atoms, aromatic atoms, double bonds, triple bonds, OH, -O-, =O, NH with NH2, zagreb2 - zagreb1 and wiener/N^2; all but the first per heavy atom.
      stretch: [0.98, 0.97, 3.88, 3.81, 10.29, 6.96, 4.59, 8.74]
      centres:
        - {at: [0, 4, 0, 0, 0, 0, 0, 0], adds: [0.0668178, 0.104178, -0.024654, 0.043836, -0.025326, -0.01002, 0.00246, -0.034506, 0.100944, 0.135018, -0.22944, -0.024936, -0.133704, -0.012192, -0.334914]}
        - {at: [0.693, 1, 0, 0, 0, 0, 0, 0], adds: [-0.2065134, -0.106236, 0.009144, -0.113442, -0.390468, 0.015672, 0.01341, -0.077328, 0.262524, 0.071682, 0.091032, -0.055248, 0.321144, -0.009402, 0.814542]}
        - {at: [0.693, 1, 0.5, 0, 0, 0, 0, 0], adds: [0.0272616, -0.000894, 0.058938, -0.041982, -0.230544, 0.01095, -0.024786, 0.007134, 0.008604, -0.013848, 0.15762, 0.119508, -0.057264, 0.000414, -0.091866]}
        - {at: [0.693, 2, 0, 0, 0, 0, 0, 0], adds: [-0.1199802, -0.075552, -0.025212, -0.055266, -0.28002, 0.021864, -0.016128, 0.171306, 0.084852, 0.236592, -0.388896, 0.008316, 0.25248, 0.01014, -0.122208]}
        - {at: [0.693, 2, 0.5, 0, 0, 0, 0, 0], adds: [-0.0898962, -0.044286, 0.044172, 0.040146, -0.303396, -0.002484, -0.01455, 0.083448, -0.200982, -0.166188, 0.174768, 0.297186, 0.038508, -0.010788, 0.062664]}
        - {at: [0.693, 3, 0, 0, 0, 0, 0, 0], adds: [0.0210492, 0.154932, -0.026022, 0.086976, 0.117708, -0.018036, -0.004986, -0.102954, 0.31344, 0.001812, 0.04845, 0.112398, 0.02838, -0.008628, -0.137034]}
        - {at: [1.099, 0, 0.667, 0, 0, 0, 0, 0], adds: [0.147126, -0.052584, 0.036078, 0.267528, 0.079938, 0.05772, -0.01476, 0.107634, -0.138126, -0.228324, -0.065448, 0.143124, -0.231552, 0.026484, -0.700608]}
        - {at: [1.099, 0.667, 0.667, 0, 0, 0, 0, 0], adds: [-0.026535, 0.020526, 0.051246, 0.013836, 0.16035, -0.009084, -0.024918, 0.051222, -0.151374, -0.100572, 0.206664, 0.137106, -0.234348, -0.00225, 0.059328]}
        - {at: [1.099, 1.333, 0.333, 0, 0, 0, 0, 0], adds: [0.0719922, -0.064086, -0.041382, 0.025956, 0.139692, -0.006906, 0.023532, -0.022146, -0.088008, 0.248466, -0.094656, -0.106878, 0.096972, 0.014478, -0.294762]}
        - {at: [1.099, 2, 0.333, 0, 0, 0, 0, 0], adds: [-0.0803028, -0.087546, -0.061176, -0.012348, -0.07083, 0.000798, 0.032382, 0.035772, -0.064458, 0.252948, -0.084996, -0.052788, 0.103584, 0.015864, -0.017994]}
        - {at: [1.099, 2.667, 0, 0, 0, 0, 0, 0], adds: [-0.1142754, 0.090282, 0.011154, -0.016668, 0.110538, -0.0099, 0.000228, -0.107562, 0.064542, -0.037716, 0.026034, -0.001458, 0.069264, -0.010362, 0.175338]}
        - {at: [1.25, 2, 0, 0, 0, 0, 0, 0], adds: [0.2257254, -0.080214, 0.019926, -0.076494, 0.1023, 0.010986, -0.008028, 0.068478, -0.292644, 0.114864, -0.18183, -0.254904, 0.17082, 0.00747, 0.002376]}
        - {at: [1.379, 1.485, 0, 0, 0, 0, 0, 0], adds: [0.477831, -0.109278, 0.015906, 0.027756, 0.311082, 0.004746, -0.011148, 0.050484, -0.35367, 0.077454, 0.06258, -0.403614, 0.205272, 0.015306, -0.178614]}
        - {at: [1.386, 1, 0.5, 0, 0, 0, 0, 0], adds: [0.3073044, 0.020334, 0.01776, -0.010806, 0.259674, -0.019164, -0.019008, 0.00225, -0.118374, 0.145578, 0.078504, -0.084156, -0.121068, -0.00153, 0.012108]}
        - {at: [1.386, 1.5, 0.5, 0, 0, 0, 0, 0], adds: [0.2026632, 0.01542, 0.029172, -0.035496, 0.383118, -0.02352, -0.029244, 0.036402, -0.162918, 0.048084, 0.291498, -0.1386, -0.07146, -0.012294, 0.355932]}
        - {at: [1.495, 1.549, 0.226, 0, 0, 0, 0, 0], adds: [-0.7574454, -0.04698, -0.053898, -0.06915, 0.027396, -0.031428, 0.04416, -0.036534, -0.03837, 0.131622, -0.099642, -0.00669, 0.103152, -0.002988, 0.303702]}
        - {at: [1.526, 1, 0.219, 0, 0, 0, 0, 0], adds: [0.3134778, -0.01695, -0.030846, 0.092964, 0.170688, -0.035418, 0.038028, -0.114144, -0.08292, -0.003888, -0.111186, 0.121794, 0.120936, -0.004074, -0.158988]}
        - {at: [1.607, 2.406, 0, 0, 0, 0, 0, 0], adds: [0.1051416, -0.010308, 0.063174, -0.098982, 0.12312, 0.017856, 0.005874, -0.114888, -0.203208, -0.06189, -0.001314, -0.23565, 0.00978, -0.004236, 0.37806]}
        - {at: [1.609, 0.8, 0.6, 0, 0, 0, 0, 0], adds: [-0.268563, 0.027102, -0.00072, -0.015624, 0.080574, -0.032376, -0.008052, 0.010452, -0.119706, 0.14475, 0.091926, -0.008826, -0.201828, -0.000612, 0.159948]}
        - {at: [1.609, 1.2, 0.4, 0, 0, 0, 0, 0], adds: [-0.2870778, 0.014802, 0.003426, 0.067812, 0.204966, -0.006438, -0.00588, -0.01605, -0.076662, -0.011088, 0.030984, -0.07566, -0.036792, -0.007098, -0.026364]}
        - {at: [1.622, 2, 0.2, 0, 0, 0, 0, 0], adds: [0.5837118, -0.047628, -0.038688, -0.205584, -0.248106, -0.015162, 0.046926, -0.03441, 0.088002, 0.146874, -0.120972, 0.005862, 0.04104, -0.006804, 0.7995]}
        - {at: [1.724, 0.925, 0.358, 0, 0, 0, 0, 0], adds: [-0.3230382, 0.000798, -0.00345, 0.138906, -0.005154, 0.004332, 0.00978, -0.04836, -0.036, -0.045768, -0.211644, 0.099624, -0.011844, -0.000942, -0.359886]}
        - {at: [1.778, 1.659, 0.341, 0, 0, 0, 0, 0], adds: [-0.5751378, 0.019374, -0.007032, -0.057468, -0.049122, -0.012504, 0.010008, -0.004848, 0.09825, -0.140166, 0.149262, 0.03774, -0.016752, -0.023562, 0.677904]}
        - {at: [1.846, 1.865, 0, 0, 0, 0, 0, 0], adds: [-0.9679566, -0.089766, 0.053394, 0.026568, 0.273276, 0.036258, -0.014166, 0.016824, -0.30813, 0.004344, 0.031602, -0.438816, 0.004164, 0.021546, -0.208824]}
        - {at: [1.866, 1.242, 0.311, 0, 0, 0, 0, 0], adds: [0.9852288, 0.029142, -0.000102, 0.053214, -0.039168, -0.011676, 0.009, -0.02823, 0.063738, -0.21417, -0.01584, 0.178926, -0.000828, -0.020094, 0.168306]}
        - {at: [1.872, 1.242, 0.154, 0, 0, 0, 0, 0], adds: [0.3615168, 0.008406, -0.019788, 0.033996, 0.178206, -0.041142, 0.016926, -0.037494, 0.000534, -0.07437, 0.054042, 0.11766, 0.06198, -0.006906, 0.08964]}
        - {at: [1.939, 0.579, 0.289, 0, 0, 0, 0, 0], adds: [0.2074254, -0.031272, -0.011376, 0.122088, -0.159684, 0.015426, 0.025008, -0.083484, 0.056658, 0.066534, -0.483678, 0.247662, 0.051096, 0.010788, -0.452748]}
        - {at: [1.954, 1.24, 0.468, 0, 0, 0, 0, 0], adds: [0.537444, 0.041844, 0.014178, 0.075816, -0.00042, 0.001566, -0.020544, -0.001194, -0.017538, -0.14637, 0.254106, -0.127194, -0.094872, -0.01182, 0.121956]}
        - {at: [1.982, 1.784, 0.139, 0, 0, 0, 0, 0], adds: [-1.5993738, -0.03324, -0.004032, -0.144744, -0.200454, -0.008082, 0.020106, 0.020946, 0.159246, 0.000192, -0.087318, 0.09714, -0.0411, -0.00711, 0.590316]}
        - {at: [2.019, 1.076, 0, 0, 0, 0, 0, 0], adds: [-0.5982684, 0.026742, 0.02157, 0.268812, 0.392886, 0.008514, -0.029394, -0.062046, -0.214434, -0.14649, 0.570168, -0.479142, 0.072108, 0.02364, -0.534192]}
        - {at: [2.072, 0.619, 0.563, 0, 0, 0, 0, 0], adds: [0.0083598, -0.011502, -0.033054, 0.080988, -0.432378, -0.002502, 0.010884, -0.002028, 0.005232, 0.154974, -0.116244, -0.018936, -0.132168, 0.01425, -0.107616]}
        - {at: [2.112, 1.485, 0.268, 0, 0, 0, 0, 0], adds: [0.9814068, 0.044868, 0.000714, -0.078078, -0.23436, -0.020196, 0.007404, 0.021582, 0.26097, -0.288984, 0.060492, 0.33915, -0.040704, -0.03237, 0.641352]}
        - {at: [2.115, 0.815, 0.242, 0, 0, 0, 0, 0], adds: [-0.9665586, 0.00288, -0.010944, 0.04563, -0.000306, -0.006924, 0.016116, -0.060846, 0.103314, -0.006456, -0.285006, 0.27264, 0.053124, -0.00036, -0.164454]}
        - {at: [2.136, 2.117, 0, 0, 0, 0, 0, 0], adds: [1.6869144, -0.084174, 0.067332, 0.028566, 0.068028, 0.064074, -0.005928, -0.017598, -0.124836, -0.043998, -0.079446, -0.311454, -0.115224, 0.02121, -0.156774]}
        - {at: [2.142, 1.18, 0.353, 0, 0, 0, 0, 0], adds: [-0.6863076, 0.030444, 0.012186, 0.080388, -0.170508, 0.013536, -0.007788, 0.003294, 0.123468, -0.292224, 0.053226, 0.142716, -0.034104, -0.01515, -0.016956]}
        - {at: [2.145, 0.878, 0.443, 0, 0, 0, 0, 0], adds: [-0.4064268, -0.008106, -0.008766, 0.143886, -0.346164, 0.029436, -0.002574, -0.008928, 0.050604, -0.049464, -0.07905, -0.038646, -0.060216, 0.01044, -0.405402]}
        - {at: [2.209, 0.894, 0.111, 0, 0, 0, 0, 0], adds: [0.6266748, 0.06501, -0.006408, 0.063378, 0.177882, -0.025944, -0.00039, -0.095004, 0.03849, -0.037146, 0.206424, 0.001482, 0.06048, 0.001326, 0.034242]}
        - {at: [2.281, 1.407, 0, 0, 0, 0, 0, 0], adds: [1.543761, -0.003678, 0.021048, 0.26886, 0.253062, 0.035238, -0.032274, 0.040014, -0.166314, -0.124332, 0.319608, -0.387708, -0.052572, 0.031818, -0.804894]}
        - {at: [2.341, 1.589, 0.213, 0, 0, 0, 0, 0], adds: [0.0028098, 0.033012, -0.008796, -0.124002, -0.272082, -0.021096, 0.006006, 0.083166, 0.342474, -0.218754, -0.037464, 0.44097, -0.09048, -0.027222, 0.560358]}
        - {at: [2.344, 1.717, 0.097, 0, 0, 0, 0, 0], adds: [0.4711464, -0.028956, 0.000708, 0.001962, -0.144762, 0.016584, -0.001638, 0.101208, 0.186612, -0.05514, -0.127062, 0.142458, -0.129672, 0.006582, -0.059232]}
        - {at: [2.373, 1.971, 0.094, 0, 0, 0, 0, 0], adds: [-0.7728258, -0.055806, 0.015822, -0.03888, -0.262428, 0.03726, 0.006882, 0.076512, 0.219354, -0.044448, -0.229368, 0.135576, -0.166452, 0.006648, 0.077058]}
        - {at: [2.412, 0.612, 0.361, 0, 0, 0, 0, 0], adds: [0.0922674, -0.07239, -0.01527, 0.039702, -0.242832, 0.044424, 0.006564, 0.002304, 0.123756, 0.1779, -0.441528, 0.020286, 0.037548, 0.025632, -0.43785]}
        - {at: [2.429, 0.983, 0.195, 0, 0, 0, 0, 0], adds: [0.1725414, 0.033456, -0.019842, -0.088686, 0.132762, -0.025182, 0.005418, -0.007164, 0.14526, 0.04098, -0.11889, 0.23547, 0.021012, -0.005898, 0.136242]}
        - {at: [2.45, 1.259, 0.095, 0, 0, 0, 0, 0], adds: [-1.6122336, 0.049038, -0.015576, 0.06609, 0.081708, -0.013884, -0.009408, 0.04512, 0.064968, -0.077826, 0.11385, 0.082242, -0.053208, 0.003744, -0.20703]}
        - {at: [2.473, 1.125, 0.329, 0, 0, 0, 0, 0], adds: [-0.6088398, 0.00711, -0.000936, 0.01059, -0.033024, 0.013758, -0.008706, 0.033594, 0.148644, -0.205122, 0.037338, 0.128016, -0.012324, -0.006078, -0.159408]}
        - {at: [2.508, 0.675, 0.276, 0, 0, 0, 0, 0], adds: [0.7766844, -0.045684, -0.017226, -0.107454, 0.051528, 0.016974, 0.009498, -0.018282, 0.129, 0.257796, -0.414084, 0.071658, 0.068124, 0.015162, -0.06612]}
        - {at: [2.525, 0.763, 0.519, 0, 0, 0, 0, 0], adds: [0.1977294, -0.01968, -0.015402, 0.103566, -0.435438, 0.015858, -0.00225, -0.008634, 0.064956, -0.022896, 0.09465, -0.157992, -0.032196, 0.012894, -0.100806]}
        - {at: [2.555, 0.603, 0.18, 0, 0, 0, 0, 0], adds: [-0.2452578, 0.028638, -0.010254, -0.211974, 0.03138, -0.010302, 0.015324, -0.113736, 0.112206, 0.282732, -0.200796, 0.019572, 0.088932, 0.000252, 0.567534]}
        - {at: [2.577, 0.86, 0.016, 0, 0, 0, 0, 0], adds: [-0.3626778, 0.14805, 0.02424, 0.084726, -0.278886, 0.005772, -0.009546, -0.174972, -0.067008, -0.205566, 0.585336, -0.295944, 0.021204, -0.00483, 0.317208]}
        - {at: [2.588, 1.634, 0.157, 0, 0, 0, 0, 0], adds: [1.299291, 0.010998, -0.022404, -0.055788, -0.179664, -0.010296, 0.004158, 0.142134, 0.249624, -0.133188, -0.174264, 0.425244, -0.139896, -0.012342, 0.03951]}
        - {at: [2.611, 2.103, 0.022, 0, 0, 0, 0, 0], adds: [-0.9843636, -0.078696, 0.03033, 0.134904, -0.138882, 0.073626, 0.000384, 0.074652, 0.037224, -0.086028, -0.27573, -0.014694, -0.210804, 0.023712, -0.605256]}
        - {at: [2.674, 0.967, 0.414, 0, 0, 0, 0, 0], adds: [0.3693726, -0.023352, -0.003396, 0.062124, -0.033102, 0.026022, -0.012504, 0.009804, 0.057678, -0.129624, 0.174798, -0.167454, 0.013872, 0.009918, -0.310674]}
        - {at: [2.726, 1.006, 0.162, 0, 0, 0, 0, 0], adds: [0.9321024, 0.054276, -0.028146, -0.176394, 0.162756, -0.033522, 0.008778, -0.00291, 0.037188, 0.106344, -0.066246, 0.142608, 0.003492, -0.010044, 0.302106]}
        - {at: [2.746, 1.317, 0.317, 0, 0, 0, 0, 0], adds: [0.2588256, 0.018174, -0.009816, -0.061182, 0.172992, -0.008226, -0.008658, 0.067926, 0.103908, -0.238842, 0.174414, 0.137538, -0.031872, -0.014766, -0.040464]}
        - {at: [2.805, 0.689, 0.113, 0, 0, 0, 0, 0], adds: [-1.3205658, 0.110418, 0.001848, -0.254058, -0.184986, -0.021228, 0.016062, -0.168774, 0.007002, 0.126006, 0.12765, -0.091704, 0.061872, -0.018024, 0.993702]}
        - {at: [2.833, 1.6, 0.022, 0, 0, 0, 0, 0], adds: [1.1774256, 0.00408, -0.010932, 0.224142, -0.110916, 0.035316, -0.004074, 0.114396, -0.125448, -0.16335, -0.10374, 0.047532, -0.167592, 0.01608, -0.908892]}
        - {at: [2.884, 0.857, 0.336, 0, 0, 0, 0, 0], adds: [-1.222266, -0.046176, -0.014058, -0.12882, 0.356616, 0.00552, -0.005016, 0.027492, 0.00357, 0.131208, -0.059034, -0.147042, 0.062688, 0.00972, -0.050358]}
        - {at: [2.934, 0.616, 0.222, 0, 0, 0, 0, 0], adds: [1.7924886, -0.00363, -0.01548, -0.355836, 0.253644, -0.016386, 0.01482, -0.061122, 0.001128, 0.402486, -0.256284, -0.10698, 0.095856, -0.002088, 0.759492]}
        - {at: [2.975, 0.668, 0.007, 0, 0, 0, 0, 0], adds: [0.3166356, 0.201198, 0.039684, -0.123582, -0.755832, 0.001854, 0.01296, -0.273444, -0.095934, -0.234354, 0.561216, -0.253824, 0.03408, -0.032676, 1.189728]}
        - {at: [2.992, 1.679, 0.103, 0, 0, 0, 0, 0], adds: [-0.5887314, 0.00216, -0.03693, 0.079194, -0.072282, 0.000774, 0.012072, 0.163776, -0.05709, -0.13977, -0.284382, 0.351684, -0.1725, -0.002976, -0.633972]}
        - {at: [3.002, 0.98, 0.226, 0, 0, 0, 0, 0], adds: [-0.4982184, 0.01011, -0.033054, -0.264372, 0.433986, -0.034914, 0.011028, 0.025044, -0.078306, 0.19305, -0.12414, 0.030456, 0.029652, -0.009048, 0.29469]}
        - {at: [3.089, 1.272, 0.105, 0, 0, 0, 0, 0], adds: [-0.2540826, 0.066558, -0.036768, -0.052566, -0.000624, -0.02883, 0.016962, 0.057294, -0.19038, -0.07731, -0.0813, 0.197382, -0.081228, -0.015936, -0.11508]}
        - {at: [3.135, 0.957, 0.478, 0, 0, 0, 0, 0], adds: [0.1458804, -0.004398, 0.017838, -0.000564, 0.270468, -0.013398, -0.021318, -0.00246, -0.05283, -0.202314, 0.447948, -0.28527, 0.056592, -0.006738, 0.28233]}
        - {at: [3.178, 0.25, 0.5, 0, 0, 0, 0, 0], adds: [-0.1873032, -0.0549, 0.043974, -0.14577, -0.055296, -0.009936, -0.02535, 0.07563, 0.09153, 0.101454, -0.194868, -0.087258, 0.10146, -0.010158, 1.150452]}
        - {at: [1.099, 0, 0, 0, 0.667, 0, 0, 0], adds: [0.0024624, 0.05562, -0.003672, 0.131436, 0.050364, 0.007788, -0.008112, 0.028248, -0.26922, 0.005904, 0.295428, -0.131004, -0.022908, 0.004212, -0.12552]}
        - {at: [1.105, 1.363, 0, 0, 0, 0, 0, 0.394], adds: [0.0167364, 0.021972, 0.027564, -0.031956, 0.046332, -0.011004, -0.006828, -0.00996, 0.01518, -0.118236, 0.062508, 0.005532, -0.091344, 0.006096, -0.156552]}
        - {at: [1.155, 1, 0, 0, 0, 0.5, 0, 0], adds: [0.039456, 0.019116, -0.0408, -0.125124, -0.042276, 0.014928, 0.016944, -0.039384, -0.1119, -0.014556, 0.01374, -0.03438, 0.03384, -0.002988, -0.318672]}
        - {at: [1.242, 0.458, 0, 0, 0, 0, 0.417, 0.292], adds: [-0.0074004, -0.05904, -0.015756, -0.041952, 0.258804, -0.02622, -0.001368, 0.072276, 0.382944, -0.14814, -0.159432, 0.209484, -0.047508, -0.000792, 0.16008]}
        - {at: [1.365, 0.306, 0, 0, 0, 0, 0, 0.739], adds: [-0.0018288, -0.008112, 0.010224, 0.024696, 0.027444, -0.009912, -0.006168, -0.030624, 0.001392, 0.062376, -0.041796, -0.009552, 0.060312, -0.011868, 0.228432]}
        - {at: [1.552, 1.823, 0.03, 0.306, 0, 0, 0, 0], adds: [0.11769, -0.057336, 0.029388, -0.021924, 0.053412, 0.003348, -0.016056, 0.02112, -0.082224, -0.051156, 0.115248, -0.051672, -0.042372, 0.012912, 0.019296]}
        - {at: [1.589, 0.917, 0, 0, 0.5, 0, 0, 0], adds: [-0.0068772, -0.022596, 0.06384, -0.159012, -0.076416, -0.014292, 0.013788, -0.20586, 0.247968, 0.037188, -0.277956, 0.077568, 0.048672, 0.005088, 0.072996]}
        - {at: [1.609, 0, 0, 0, 0, 0.6, 0, 0.2], adds: [-0.0288156, -0.023412, 0.027648, 0.069564, 0.106248, -0.042888, -0.018528, 0.046572, 0.199044, 0.016908, -0.121584, 0.117828, 0.023628, -0.008664, 0.429744]}
        - {at: [1.644, 0.236, 0.021, 0, 0, 0.301, 0.41, 0], adds: [0.0353808, 0.066072, -0.10656, -0.080088, 0.047256, -0.017328, 0.025284, -0.0654, 0.121416, 0.226752, -0.026724, 0.06696, 0.043392, -0.012396, 0.070452]}
        - {at: [1.739, 0.491, 0.023, 0, 0, 0, 0.035, 0.506], adds: [0.043488, 0.027084, 0.03396, -0.01482, 0.062628, -0.015648, -0.0096, -0.019944, -0.030408, -0.102732, 0.06942, 0.00102, -0.093576, 0.003756, -0.124584]}
        - {at: [1.745, 1.654, 0, 0, 0, 0, 0.019, 0.181], adds: [0.0416268, -0.014316, -0.009384, 0.019272, -0.054744, 0.012888, -0.000948, 0.019044, 0.088524, 0.039132, -0.023988, -0.056172, 0.08478, -0.006276, 0.09132]}
        - {at: [1.805, 0.987, 0.092, 0.041, 0, 0, 0.218, 0], adds: [-0.049182, 0.046236, 0.00756, 0.072576, -0.05502, -0.002232, -0.007488, 0.065832, -0.021324, 0.0426, -0.014172, -0.105012, 0.148668, 0.000204, -0.24168]}
        - {at: [1.855, 0.371, 0.038, 0.011, 0, 0, 0.556, 0], adds: [-0.0547596, 0.107688, 0.00336, 0.086688, -0.088812, -0.014292, -0.011376, 0.13656, 0.10242, 0.054564, -0.073668, -0.107016, 0.14598, -0.008196, -0.382032]}
        - {at: [1.943, 0.812, 0.016, 0.281, 0.159, 0, 0, 0], adds: [0.0784212, -0.028176, 0.009276, 0.020112, 0.094632, -0.008616, -0.0108, 0.002112, -0.074952, -0.010824, 0.078144, 0.045912, -0.096924, 0.01314, -0.261576]}
        - {at: [1.965, 0.709, 0.053, 0.455, 0.002, 0, 0.005, 0], adds: [0.0043068, -0.03546, 0.031524, -0.014604, 0.074736, -0.003624, -0.025356, 0.016332, -0.143724, -0.049896, 0.218844, -0.032724, -0.099132, 0.014964, -0.066672]}
        - {at: [2.03, 0.691, 0.214, 0, 0, 0, 0, 0.193], adds: [0.0862716, 0.004644, -0.024444, 0.031656, -0.077544, 0.0081, 0.000804, -0.001584, 0.11988, 0.090972, -0.038076, -0.03342, 0.108804, -0.013356, 0.1743]}
        - {at: [2.054, 0.528, 0.07, 0.193, 0, 0, 0, 0.158], adds: [-0.0984552, -0.003624, -0.014688, 0.038724, -0.057504, 0.009204, -0.009108, 0.007572, 0.028644, 0.092844, 0.061344, -0.05952, 0.092028, -0.007308, 0.120528]}
        - {at: [2.06, 0.137, 0.028, 0, 0, 0.672, 0.02, 0], adds: [0.026634, 0.00738, 0.017964, -0.02652, -0.03198, -0.000684, -0.00456, 0.03744, -0.038796, -0.083028, -0.045804, -0.026628, 0.0399, -0.003348, -0.213864]}
        - {at: [2.06, 0.447, 0, 0.053, 0.132, 0, 0, 0.132], adds: [-0.0258936, -0.004548, -0.020724, 0.054984, -0.002532, 0.00174, -0.0027, 0.00486, 0.014952, 0.088884, 0.008712, 0.002892, 0.051372, -0.002016, -0.088956]}
        - {at: [2.134, 1.27, 0.015, 0.078, 0.122, 0, 0.005, 0], adds: [0.0118944, -0.015528, 0.001848, 0.05358, 0.078432, -0.000312, -0.006444, 0.019596, -0.087804, -0.015, 0.063384, 0.025176, -0.082356, 0.01062, -0.294096]}
        - {at: [2.178, 0.408, 0.073, 0.004, 0, 0.421, 0.04, 0.008], adds: [-0.0260892, 0.036684, -0.078252, -0.139044, -0.021444, 0.012408, 0.024468, -0.071868, -0.113664, 0.068856, 0.058428, -0.013356, 0.020352, -0.005748, -0.236496]}
        - {at: [2.245, 0.792, 0.027, 0.022, 0.25, 0, 0.006, 0], adds: [-0.0298548, -0.024684, 0.016608, -0.056304, 0.020832, -0.014508, 0.00672, -0.08202, 0.13074, 0.027804, -0.170016, 0.114336, -0.034536, 0.006936, -0.19584]}
        - {at: [2.257, 0.82, 0.2, 0.038, 0.126, 0, 0, 0], adds: [-0.0183912, 0.002628, -0.011832, 0.03522, 0.059568, -0.00858, -0.000108, -0.005136, -0.02802, 0.011952, 0.004128, 0.054684, -0.04776, 0.004572, -0.195768]}
        - {at: [2.262, 0.393, 0.02, 0.031, 0, 0, 0.026, 0.328], adds: [-0.0763836, 0.017436, 0.00336, -0.001728, 0.00222, -0.003696, -0.005856, 0.007344, 0.08238, -0.036672, 0.035412, -0.004236, -0.016764, -0.003432, -0.01518]}
        - {at: [2.278, 1.404, 0.048, 0.135, 0, 0, 0.002, 0], adds: [-0.708546, -0.017652, 0.020976, 0.032244, 0.055476, 0.00906, -0.011508, 0.023988, -0.08904, -0.072816, 0.108048, -0.016452, -0.105576, 0.0093, -0.132096]}
        - {at: [2.322, 0.829, 0.241, 0.174, 0, 0.001, 0.005, 0.001], adds: [-0.0559956, 0.00486, 0.000924, -0.00972, 0.035808, -0.00846, -0.005604, -0.018492, -0.01128, -0.019512, 0.041004, 0.015912, -0.031548, 0.001896, 0.047544]}
        - {at: [2.428, 0.683, 0.09, 0.057, 0, 0.005, 0.005, 0.096], adds: [-0.0880452, 0.022788, -0.017136, 0.032772, -0.077952, 0.008532, -0.004224, -0.007572, -0.004704, 0.096636, 0.04782, -0.052632, 0.104568, -0.007356, 0.077352]}
        - {at: [2.43, 0.606, 0.081, 0.059, 0.004, 0.17, 0.017, 0], adds: [-0.0242544, 0.043896, -0.060324, -0.066252, -0.01788, 0.008124, 0.012408, -0.06552, -0.139644, 0.112644, 0.13386, -0.029352, 0.029832, -0.000864, -0.112908]}
        - {at: [2.515, 0.751, 0.045, 0.246, 0.002, 0.002, 0.018, 0], adds: [0.4504776, 0.010644, 0.021288, 0.00828, 0.021132, 0.00054, -0.02148, 0.017232, -0.173028, -0.022224, 0.223944, -0.045624, -0.065868, 0.010488, -0.138948]}
        - {at: [2.604, 0.38, 0.057, 0.024, 0.003, 0, 0.273, 0], adds: [0.1099212, 0.110376, 0.006672, 0.0714, -0.13164, -0.004104, -0.013908, 0.095736, -0.05922, 0.068484, 0.053088, -0.144048, 0.149472, -0.004152, -0.366708]}
        - {at: [2.681, 0.799, 0.048, 0.105, 0.075, 0, 0.007, 0], adds: [-0.0554904, 0.025608, 0.002256, 0.03546, 0.022812, -0.000912, -0.012336, 0.020424, -0.151656, 0.00012, 0.163728, -0.003096, -0.063204, 0.007704, -0.242244]}
        - {at: [2.847, 0.856, 0.11, 0.09, 0.001, 0.004, 0.019, 0.001], adds: [-0.5794296, 0.038424, 0.00732, -0.03402, -0.043704, -0.0027, -0.00888, -0.003672, -0.07614, -0.002256, 0.12216, -0.00726, -0.009792, 0.00162, -0.015048]}
  only_oxygen:
    constants: [-0.14847, 0.206884, 0.010488, -0.041628]
    features:
      wiener/N^2: [1.228372, 0, 0.7874]
      zagreb1: [-0.01509, 0, -0.21758]
      zagreb2: [0.01509, 0, 0.21758]
      group CH4: [0.17002, 0.09174, 0.6716]
      group CH3: [0.25684, 0, 0.6376]
      group CH2: [0.15206, 0, 0.297]
      group CH: [0.05972, 0, 0.3706]
      group CH0: [0.04252, 0, 0.3926]
      group =CH2: [0.2015, 0, 0.234]
      group =CH-: [0.1434, 0, 0.0848]
      group =C<: [0.22674, 0, 0.389]
      group =C=: [0.344, 0.43392, 0.603]
      'group #CH': [0.03996, 0, 0.6438]
      'group #C-': [0.07416, 0, 0.8946]
      group aCH: [0.08346, 0, 0.7324]
      group aC: [0.2433, 0, 0.558]
      group OH2: [-0.23264, 0, -0.596]
      group OH: [-0.20054, 0, -0.816]
      group OH0: [-0.33186, 0, -0.8124]
      group =O: [-0.30482, 0, -0.7496]
      group aO: [-0.19224, 0, -0.752]
      ring_atom CH2: [-0.00736, 0, 0.0534]
      ring_atom CH: [-0.03276, 0, 0.5604]
      ring_atom CH0: [-0.07032, 0, 0.0812]
      ring_atom =CH-: [0.08492, 0, -0.1872]
      ring_atom =C<: [0.03672, 0, -0.391]
      ring_atom =C=: [0.04074, 0, 0.0386]
      'ring_atom #C-': [0.04074, 0, 0.0386]
      ring_atom aCH: [0.03026, 0, 0.1306]
      ring_atom aC: [0.00956, 0, -0.0244]
      ring_atom OH0: [0.18904, 0, 0.346]
      ring_atom aO: [0.05338, 0, 0.0112]
      ring 3: [-0.04752, 0, -0.2434]
      ring 4: [-0.02868, -0.04896, -0.2824]
      ring 5: [0.00574, 0, 0.174]
      ring 6: [0.00748, 0, -0.1192]
      ring 7: [-0.04108, -0.0549, -0.152]
      ring 8: [-0.03024, -0.0532, -0.1292]
      ring 9: [-0.018, -0.11424, -0.0788]
      ring 12: [-0.03024, 0.19688, -0.1292]
      ring 13: [-0.018, -0.02532, -0.0788]
      ring 15: [-0.03024, -0.02412, -0.1292]
      ring 18: [-0.03024, -0.00314, -0.1292]
      aromatic_ring 4: [-0.00368, -0.01092, -0.0528]
      aromatic_ring 5: [-0.0115, 0, -0.0998]
      aromatic_ring 6: [0.00024, 0, -0.0302]
      aromatic_ring 7: [-0.0089, -0.0579, -0.0768]
      bond single CH3 CH3: [0.08946, 0.09924, -0.015]
      bond single CH3 CH2: [0.15466, 0, -0.0162]
      bond single CH3 CH: [0.04868, 0, -0.0772]
      bond single CH3 CH0: [-0.04824, 0, -0.0916]
      bond single CH3 =CH-: [-0.04476, 0.16396, -0.0816]
      bond single CH3 =C<: [-0.10756, 0, -0.4636]
      'bond single CH3 #C-': [-0.0963, -0.05926, -0.111]
      bond single CH3 aC: [-0.14222, 0, -0.728]
      bond single CH3 OH: [-0.20668, -0.16068, -0.063]
      bond single CH3 OH0: [-0.23344, 0, 0.011]
      bond single CH2 CH2: [0.0835, 0, -0.1722]
      bond single CH2 CH: [0.07056, 0, -0.0898]
      bond single CH2 CH0: [-0.00954, 0, -0.1082]
      bond single CH2 =CH-: [-0.01692, 0, 0.1304]
      bond single CH2 =C<: [-0.13754, 0, -0.171]
      'bond single CH2 #C-': [-0.10548, 0.00714, -0.0192]
      bond single CH2 aC: [-0.17214, 0, -0.3334]
      bond single CH2 OH: [-0.24208, 0, -0.1446]
      bond single CH2 OH0: [-0.19272, 0, 0.1336]
      bond single CH CH: [0.03388, 0, -0.3402]
      bond single CH CH0: [0.10558, 0, -0.4262]
      bond single CH =CH-: [0.00214, 0, -0.0904]
      bond single CH =C<: [-0.14062, 0, -0.5236]
      'bond single CH #C-': [-0.07344, 0.037, -0.1968]
      bond single CH aC: [-0.17906, 0, -0.6944]
      bond single CH OH: [-0.2869, 0, -0.1394]
      bond single CH OH0: [-0.02924, 0, 0.3686]
      bond single CH0 CH0: [0.03484, 0, -0.565]
      bond single CH0 =CH-: [-0.09638, -0.1853, -0.4058]
      bond single CH0 =C<: [-0.08142, 0, -0.3552]
      'bond single CH0 #C-': [-0.08266, -0.05274, -0.1998]
      bond single CH0 aC: [-0.25626, 0, -0.5798]
      bond single CH0 OH: [-0.21354, 0, -0.0296]
      bond single CH0 OH0: [0.1128, 0, 0.5426]
      bond single =CH- =CH-: [-0.09404, 0, -0.7592]
      bond single =CH- =C<: [-0.09912, 0, -0.4506]
      'bond single =CH- #C-': [-0.03922, -0.063, -0.1918]
      bond single =CH- aC: [-0.11168, 0, 0.4386]
      bond single =CH- OH: [0.0836, -0.01264, 0.162]
      bond single =CH- OH0: [0.10136, -0.2524, 0.0148]
      bond single =C< =C<: [-0.16968, 0, -0.686]
      'bond single =C< #C-': [-0.0404, 0.01332, -0.135]
      bond single =C< aC: [-0.09466, 0, 1.0462]
      bond single =C< OH: [0.20814, 0, 0.5262]
      bond single =C< OH0: [0.2113, 0, 0.4498]
      'bond single #C- #C-': [-0.01158, 0.12728, 0.0118]
      'bond single #C- aC': [-0.0145, 0.04476, -0.1648]
      'bond single #C- OH': [-0.03206, 0, 0.046]
      'bond single #C- OH0': [0.03602, -0.01716, 0.1708]
      bond single aC aC: [-0.11144, 0, 0.3832]
      bond single aC OH: [-0.00082, 0, 0.1046]
      bond single aC OH0: [0.11452, 0, 0.3862]
      bond single OH OH: [-0.0052, 0, -0.1216]
      bond single OH OH0: [0.00058, 0, -0.0788]
      bond single OH0 OH0: [0.15078, -0.07198, 0.244]
      bond double =CH2 =CH2: [0.13974, -0.14268, 0.379]
      bond double =CH2 =CH-: [0.1648, 0, 0.4192]
      bond double =CH2 =C<: [0.11404, 0, 0.606]
      bond double =CH2 =C=: [0.0427, -0.13566, -0.108]
      bond double =CH2 =O: [-0.07714, 0.28476, -0.439]
      bond double =CH- =CH-: [0.05336, 0, 0.2962]
      bond double =CH- =C<: [0.12592, 0, 0.1364]
      bond double =CH- =C=: [0.03574, 0, -0.239]
      bond double =CH- =O: [-0.09488, 0, -0.561]
      bond double =C< =C<: [0.10996, 0, 0.5432]
      bond double =C< =C=: [0.0478, 0, -0.1648]
      bond double =C< =O: [-0.1599, 0, -0.702]
      bond double =C= =C=: [0.07936, 0, 0.0742]
      bond double =C= =O: [-0.02956, 0.14988, 0.3236]
      'bond triple #CH #CH': [-0.02698, -0.11286, 0.0372]
      'bond triple #CH #C-': [-0.04306, 0.04668, 0.0696]
      'bond triple #C- #C-': [-0.03518, 0.07504, 0.0056]
      bond aromatic aCH aCH: [-0.00314, 0, -0.1462]
      bond aromatic aCH aC: [-0.0379, 0, 0.0344]
      bond aromatic aCH aO: [-0.03918, 0, 0.4354]
      bond aromatic aC aC: [-0.092, 0, -0.4058]
      bond aromatic aC aO: [-0.017, 0, 0.3232]
      bond aromatic aO aO: [0.01832, 0, -0.008]
      mean_distance OH2: [0.00694, 0, -1.2528]
      mean_distance OH: [0.00694, 0, -1.2528]
      mean_distance OH0: [0.00694, 0, -1.2528]
      mean_distance =O: [0.00694, 0, -1.2528]
      mean_distance aO: [0.00694, 0, -1.2528]
      atom CH2 with CH3 CH2: [0.06712, 0, -0.0542]
      atom CH2 with CH3 CH: [-0.04194, 0, 0.0254]
      atom CH2 with CH3 CH0: [0.01712, 0.12054, 0.0072]
      atom CH2 with CH3 =CH-: [0, 0.12378, 0]
      atom CH2 with CH3 =C<: [-0.0088, 0, -0.064]
      atom CH2 with CH3 aC: [0.09252, 0, 0.2824]
      atom CH2 with CH3 OH0: [0.01672, 0, -0.062]
      atom CH2 with CH2 CH2: [0.05458, 0, -0.142]
      atom CH2 with CH2 CH0: [-0.00276, 0, -0.0644]
      atom CH2 with CH2 =CH-: [0.02714, 0, -0.2476]
      atom CH2 with CH2 =C<: [-0.08284, 0, 0.105]
      'atom CH2 with CH2 #C-': [-0.06016, 0, -0.1576]
      atom CH2 with CH2 aC: [0.0034, 0, -0.0128]
      atom CH2 with CH2 OH: [-0.05174, 0, 0.0138]
      atom CH2 with CH2 OH0: [-0.03866, 0, -0.2262]
      atom CH2 with CH CH0: [0, 0.21054, 0]
      atom CH2 with CH =CH-: [0.03728, 0, 0.0724]
      atom CH2 with CH =C<: [0.00228, 0, -0.0978]
      atom CH2 with CH aC: [0.02712, 0.16866, 0.0452]
      atom CH2 with CH OH: [0.00688, 0, -0.1324]
      atom CH2 with CH OH0: [-0.0688, 0, -0.4144]
      atom CH2 with CH0 =C<: [0, -0.41544, 0]
      atom CH2 with =C< =C<: [0.0528, 0.20508, 0.2058]
      atom CH2 with =C< aC: [-0.00518, 0, -0.0034]
      atom CH2 with =C< OH: [0, 0.1362, 0]
      atom CH2 with =C< OH0: [0.0108, 0, -0.0072]
      atom CH2 with aC aC: [0.0771, 0, 0.2128]
      atom CH2 with aC OH: [-0.05542, 0, -0.1674]
      atom CH2 with aC OH0: [-0.10614, 0, -0.2896]
      atom CH2 with OH0 OH0: [0, 0.1986, 0]
      atom CH with CH3 CH3 CH2: [0.0285, 0, -0.1716]
      atom CH with CH3 CH3 CH: [0, 0.1791, 0]
      atom CH with CH3 CH3 =C<: [0, -0.0462, 0]
      atom CH with CH3 CH3 aC: [0.01628, 0, 0.0748]
      atom CH with CH3 CH3 OH0: [0, -0.12304, 0]
      atom CH with CH3 CH2 CH2: [0.02876, 0, 0.0224]
      atom CH with CH3 CH2 CH: [0, -0.04524, 0]
      atom CH with CH3 CH2 OH: [0, 0.06332, 0]
      atom CH with CH2 CH2 CH: [0, -0.03626, 0]
      atom CH with CH2 CH2 CH0: [0.02334, 0, 0.066]
      atom CH with CH2 CH2 =CH-: [0, 0.1464, 0]
      atom CH with CH2 CH2 =C<: [0.0061, 0, 0.087]
      atom CH with CH2 CH2 aC: [0.1169, 0, 0.2102]
      atom CH with CH2 CH2 OH: [-0.03596, 0, -0.4176]
      atom CH with CH2 CH2 OH0: [-0.02224, 0, -0.0724]
      atom CH with CH2 CH CH: [-0.00224, 0, 0.0816]
      atom CH with CH2 CH CH0: [-0.01892, 0, -0.0144]
      atom CH with CH2 CH =C<: [0, -0.26178, 0]
      atom CH with CH2 CH OH: [0.01884, 0, 0.1512]
      atom CH with CH2 CH OH0: [0.05624, 0, 0.1196]
      atom CH with CH2 CH0 =C<: [0, -0.20142, 0]
      atom CH with CH2 CH0 OH: [0, 0.04014, 0]
      atom CH with CH2 =C< =C<: [0, -0.10218, 0]
      atom CH with CH2 =C< aC: [0, -0.20676, 0]
      atom CH with CH2 =C< OH: [0, 0.07326, 0]
      atom CH with CH2 =C< OH0: [0, 0.1092, 0]
      atom CH with CH2 aC OH: [0, -0.48864, 0]
      atom CH with CH CH OH: [0.0196, 0, -0.0242]
      atom CH with CH CH0 =CH-: [0, -0.0632, 0]
      atom CH with CH CH0 OH: [0, -0.11436, 0]
      atom CH with =C< aC OH: [0, -0.1182, 0]
      atom CH with aC OH0 OH0: [0, 0.12144, 0]
      atom CH0 with CH3 CH3 CH3 =C<: [0, -0.14508, 0]
      atom CH0 with CH3 CH3 CH3 aC: [0.03502, 0, 0.1938]
      atom CH0 with CH3 CH3 CH CH: [0, 0.20254, 0]
      atom CH0 with CH3 CH2 CH =C<: [-0.03852, -0.19876, -0.0762]
      atom CH0 with CH2 CH2 =C< =C<: [0, 0.13112, 0]
      atom =CH- with CH2 =CH2: [-0.01008, 0, -0.1072]
      atom =CH- with CH2 =CH-: [-0.06268, 0, -0.0848]
      atom =CH- with CH2 =C<: [0.03732, 0, 0.1452]
      atom =CH- with CH =CH2: [0, 0.1869, 0]
      atom =CH- with CH =CH-: [0, -0.13076, 0]
      atom =CH- with CH =C<: [0, 0.17112, 0]
      atom =CH- with =CH2 =CH-: [0, 0.14238, 0]
      atom =CH- with =CH2 =C<: [-0.00942, -0.13868, -0.0384]
      atom =CH- with =CH- =CH-: [0.05752, 0, 0.0594]
      atom =CH- with =CH- =C<: [-0.0726, 0, 0.1174]
      atom =CH- with =CH- aC: [0.0214, 0, -0.028]
      atom =CH- with =C< =C<: [-0.042, 0, -0.49]
      atom =CH- with =C< aC: [0, -0.0999, 0]
      atom =CH- with =C< OH0: [0, -0.14688, 0]
      atom =CH- with =C< =O: [0, 0.17826, 0]
      atom =C< with CH3 CH3 =CH-: [0.02508, 0.14188, -0.0018]
      atom =C< with CH3 CH2 =CH-: [0.02316, 0, 0.0816]
      atom =C< with CH3 CH2 =O: [-0.11642, 0, 0.0118]
      atom =C< with CH3 CH =CH2: [0, 0.19146, 0]
      atom =C< with CH3 CH =C<: [0, 0.0564, 0]
      atom =C< with CH3 =CH2 =C<: [0.04938, 0.14016, 0.0894]
      atom =C< with CH3 =CH- =CH-: [0, -0.14868, 0]
      atom =C< with CH3 =CH- =C<: [0.03456, 0.1692, -0.004]
      atom =C< with CH3 =CH- =O: [0, -0.13962, 0]
      atom =C< with CH3 =C< =O: [0, -0.41982, 0]
      atom =C< with CH3 aC =O: [-0.10364, 0, -0.3598]
      atom =C< with CH3 OH0 =O: [0.05672, 0, 0.1886]
      atom =C< with CH2 CH2 =O: [0.01344, 0, -0.0144]
      atom =C< with CH2 CH0 =CH-: [0, -0.13248, 0]
      atom =C< with CH2 =CH- =O: [-0.03858, -0.21804, -0.0858]
      atom =C< with CH2 =C< =C<: [0, 0.0957, 0]
      atom =C< with CH2 aC =O: [-0.10006, 0, -0.3406]
      atom =C< with CH2 OH =O: [0.05804, 0, -0.453]
      atom =C< with CH =CH2 =C<: [0, -0.17436, 0]
      atom =C< with CH OH =O: [-0.08372, 0, -0.0272]
      atom =C< with CH OH0 =O: [0.04504, 0.23004, 0.1296]
      atom =C< with CH0 =CH- =C<: [0, 0.17418, 0]
      atom =C< with CH0 OH0 =O: [0, 0.19576, 0]
      atom =C< with =CH- =CH- =O: [0, 0.23372, 0]
      atom =C< with =CH- =C< =C<: [0, -0.66326, 0]
      atom =C< with =CH- =C< OH: [0, -0.19746, 0]
      atom =C< with =CH- =C< OH0: [0, -0.14232, 0]
      atom =C< with =CH- =C< =O: [0.03372, 0.07892, 0.123]
      atom =C< with =CH- aC OH0: [0, 0.1641, 0]
      atom =C< with =CH- aC =O: [0.03284, 0, -0.0644]
      atom =C< with =CH- OH =O: [0.03474, 0.20824, 0.0708]
      atom =C< with =CH- OH0 =O: [0.0213, 0.13524, 0.0516]
      atom =C< with =C< =C< OH: [0, -0.14682, 0]
      atom =C< with =C< =C< =O: [0, 0.1664, 0]
      atom =C< with =C< aC =O: [-0.02088, -0.21738, 0.0204]
      atom =C< with =C< OH =O: [0, 0.00222, 0]
      atom =C< with =C< OH0 =O: [-0.0659, 0, -0.0072]
      atom =C< with aC aC =O: [0.07434, 0, 0.1322]
      atom =C< with aC OH =O: [0.21074, 0, 0.736]
      atom =C< with aC OH0 =O: [0.07824, 0, 0.6038]
      atom =C< with OH0 OH0 =O: [0, -0.19896, 0]
      atom aCH with aCH aCH: [0.0198, 0, -0.0516]
      atom aCH with aCH aC: [0.03798, 0, -0.2516]
      atom aCH with aCH aO: [-0.0152, 0, 0.046]
      atom aCH with aC aC: [-0.03262, 0, 0.2758]
      atom aC with CH3 aCH aCH: [0.03612, 0, -0.0132]
      atom aC with CH3 aCH aC: [0.03016, 0, 0.0308]
      atom aC with CH3 aC aC: [0.017, 0, -0.1582]
      atom aC with CH2 aCH aCH: [-0.01914, 0, -0.0704]
      atom aC with CH2 aCH aC: [-0.0282, 0, -0.178]
      atom aC with CH2 aC aC: [-0.03336, 0, -0.1272]
      atom aC with CH aCH aCH: [0.07112, 0, -0.043]
      atom aC with CH aCH aC: [-0.05336, 0, -0.0486]
      atom aC with CH0 aCH aCH: [0.03552, 0, 0.0876]
      atom aC with CH0 aCH aC: [-0.00516, -0.19044, 0.0964]
      atom aC with =CH- aCH aC: [0.03492, 0, 0.2536]
      atom aC with =CH- aCH aO: [0, -0.19938, 0]
      atom aC with =C< aCH aCH: [-0.02928, 0, -0.002]
      atom aC with =C< aCH aC: [-0.03438, 0, 0.654]
      atom aC with =C< aCH aO: [0, -0.57876, 0]
      atom aC with =C< aC aC: [0.09278, 0, -0.1462]
      'atom aC with #C- aCH aCH': [-0.00376, 0, 0.004]
      'atom aC with #C- aCH aC': [0, 0.09256, 0]
      atom aC with aCH aCH aC: [0.01946, 0, -0.35]
      atom aC with aCH aCH OH: [-0.06634, 0, 0.0564]
      atom aC with aCH aCH OH0: [0.01386, 0, 0.1968]
      atom aC with aCH aC aC: [-0.04052, 0, 0.2048]
      atom aC with aCH aC OH: [0.08976, 0, -0.1298]
      atom aC with aCH aC OH0: [-0.00892, 0, -0.0908]
      atom aC with aCH aC aO: [0.00408, 0.2268, 0.0612]
      atom aC with aC aC aC: [-0.03152, 0, -0.1254]
      atom aC with aC aC OH: [0.01724, 0, 0.112]
      atom aC with aC aC OH0: [0, -0.15972, 0]
      atom OH0 with CH3 CH2: [-0.06984, 0, 0.061]
      atom OH0 with CH3 =C<: [0.08272, 0, 0.2606]
      atom OH0 with CH3 aC: [0.0198, 0, 0.1062]
      atom OH0 with CH2 CH2: [-0.03378, 0, 0.003]
      atom OH0 with CH2 CH: [0.04128, 0, 0.0802]
      atom OH0 with CH2 =C<: [0.1239, 0, 0.2226]
      atom OH0 with CH2 aC: [0.06386, 0, 0.169]
      atom OH0 with CH CH: [-0.05964, 0, -0.2326]
      atom OH0 with CH CH0: [0, 0.16854, 0]
      atom OH0 with CH =C<: [0.09692, 0, 0.4412]
      atom OH0 with CH aC: [-0.03328, 0, 0.0444]
      atom OH0 with =CH- =C<: [0, 0.02706, 0]
      atom OH0 with =CH- aC: [0, -0.1227, 0]
      atom OH0 with =C< =C<: [0, -0.16698, 0]
      atom OH0 with =C< aC: [-0.0553, 0, -0.6064]
      atom OH0 with aC aC: [0.03684, 0, 0.2466]
      atom aO with aCH aC: [-0.0318, 0, -0.008]
      atom aO with aC aC: [0.02332, 0, 0.0756]
      two_apart CH3 CH3: [0.10278, 0, 0.4846]
      two_apart CH3 CH2: [0.04984, 0, 0.2694]
      two_apart CH3 CH: [0.04694, 0, 0.057]
      two_apart CH3 CH0: [-0.02142, 0, -0.057]
      two_apart CH3 =CH2: [0.05614, 0, 0.2656]
      two_apart CH3 =CH-: [0.01468, 0, 0.1168]
      two_apart CH3 =C<: [0.00724, 0, 0.1012]
      two_apart CH3 aCH: [0.03822, 0, 0.0592]
      two_apart CH3 aC: [0.0592, 0, 0.0264]
      two_apart CH3 OH: [-0.0861, 0, -0.1064]
      two_apart CH3 OH0: [-0.0967, 0, -0.3918]
      two_apart CH3 =O: [-0.13934, 0, -0.5542]
      two_apart CH2 CH2: [0.05594, 0, 0.0536]
      two_apart CH2 CH: [0.00398, 0, 0.0862]
      two_apart CH2 CH0: [0.00896, 0, -0.0414]
      two_apart CH2 =CH2: [-0.01788, 0, -0.0894]
      two_apart CH2 =CH-: [0.0315, 0, 0.19]
      two_apart CH2 =C<: [0.00388, 0, 0.1732]
      'two_apart CH2 #C-': [-0.02276, 0, 0.0356]
      two_apart CH2 aCH: [0.02244, 0, 0.1256]
      two_apart CH2 aC: [0.06412, 0, -0.0248]
      two_apart CH2 OH: [0.03302, 0, -0.2004]
      two_apart CH2 OH0: [-0.00924, 0, -0.1958]
      two_apart CH2 =O: [-0.10524, 0, -0.208]
      two_apart CH CH: [0.02904, 0, 0.1304]
      two_apart CH CH0: [-0.01152, 0, -0.0176]
      two_apart CH =CH2: [0.00252, 0, 0.0468]
      two_apart CH =CH-: [-0.03382, 0, 0.0026]
      two_apart CH =C<: [-0.01406, 0, -0.0538]
      two_apart CH aCH: [0.01792, 0, -0.1288]
      two_apart CH aC: [-0.02648, 0, 0.1374]
      two_apart CH OH: [-0.00208, 0, 0.0688]
      two_apart CH OH0: [-0.01534, 0, -0.1048]
      two_apart CH =O: [-0.02306, 0, -0.1384]
      two_apart CH0 =CH-: [-0.00924, 0, 0.085]
      two_apart CH0 =C<: [0.0343, 0, -0.058]
      two_apart CH0 aCH: [0.00836, 0, 0.06]
      two_apart CH0 aC: [0.00188, 0, 0.0708]
      two_apart CH0 OH: [-0.00472, 0, 0.0622]
      two_apart CH0 OH0: [0.0782, 0, 0.0966]
      two_apart CH0 =O: [0.01474, 0, -0.073]
      two_apart =CH2 =C<: [0.00236, 0, 0.0052]
      two_apart =CH2 aC: [0, -0.06582, 0]
      two_apart =CH2 OH0: [0, -0.17916, 0]
      two_apart =CH- =CH-: [0.02576, 0, 0.1958]
      two_apart =CH- =C<: [0.02616, 0, 0.1552]
      two_apart =CH- aCH: [0.0128, 0, -0.0268]
      two_apart =CH- aC: [0.00406, 0, 0.0192]
      two_apart =CH- OH: [-0.0112, 0, -0.0192]
      two_apart =CH- OH0: [-0.02516, 0, -0.2844]
      two_apart =CH- =O: [-0.03236, 0, -0.1468]
      two_apart =CH- aO: [0, -0.11772, 0]
      two_apart =C< =C<: [0.04436, 0, -0.1012]
      two_apart =C< aCH: [-0.04522, 0, 0.2962]
      two_apart =C< aC: [-0.0514, 0, -0.1708]
      two_apart =C< OH: [0.0483, 0, 0.2008]
      two_apart =C< OH0: [-0.03136, 0, -0.0144]
      two_apart =C< =O: [-0.00146, 0, -0.1344]
      two_apart =C< aO: [0, -0.1629, 0]
      'two_apart #C- aCH': [-0.00216, 0, -0.0696]
      'two_apart #C- aC': [-0.00216, 0, -0.0216]
      two_apart aCH aCH: [-0.00068, 0, -0.1066]
      two_apart aCH aC: [0.00034, 0, 0.0922]
      two_apart aCH OH: [-0.01884, 0, 0.0048]
      two_apart aCH OH0: [-0.00162, 0, 0.1572]
      two_apart aCH aO: [-0.014, 0, 0.0216]
      two_apart aC aC: [0.0294, 0, 0.0252]
      two_apart aC OH: [-0.0385, 0, -0.1242]
      two_apart aC OH0: [0.01196, 0, 0.0232]
      two_apart aC =O: [0.02508, 0, 0.1616]
      two_apart aC aO: [0.01586, 0, -0.009]
      two_apart OH =O: [0.12886, 0, 0.3342]
      two_apart OH0 OH0: [0.00836, 0, 0.1514]
      two_apart OH0 =O: [0.0437, 0, 0.2736]
      junction 3 CH: [-0.11076, 0.00322, -0.0346]
      junction 3 CH0: [-0.09348, -0.02676, -0.1286]
      junction 3 =C<: [-0.10716, 0, -0.4432]
      junction 3 aC: [-0.02306, 0, -0.1274]
      junction 4 CH: [-0.0735, -0.0189, -0.1456]
      junction 4 CH0: [-0.05618, -0.01396, -0.2396]
      junction 4 =C<: [-0.06986, 0, -0.5548]
      junction 4 aC: [0.0142, -0.0234, -0.2384]
      junction 5 CH: [-0.0695, 0, 0.655]
      junction 5 CH0: [-0.08524, 0, 0.1982]
      junction 5 =C<: [-0.07002, -0.00728, -0.1432]
      junction 5 aC: [0.01644, 0, 0.2398]
      junction 6 CH: [-0.08302, 0, -0.7474]
      junction 6 CH0: [-0.01306, 0, -0.4538]
      junction 6 =C<: [-0.07872, 0, -1.159]
      junction 6 aC: [0.09224, 0, -0.5466]
      ring_site CH2 with OH0: [-0.0135, 0, 0.571]
      ring_site CH2 with OH0 OH0: [0, 0.03204, 0]
      ring_site CH with OH: [-0.0863, 0, 1.203]
      ring_site CH with OH0: [-0.13002, 0, -0.7074]
      ring_site CH with OH0 OH0: [0.03306, -0.00144, 0.3606]
      ring_site CH0 with OH: [0, 0.26072, 0]
      ring_site CH0 with OH OH: [0, 0.06186, 0]
      ring_site CH0 with OH0: [0, -0.58704, 0]
      ring_site CH0 with OH0 OH0: [0, 0.24816, 0]
      ring_site =CH- with OH0: [0, -0.70098, 0]
      ring_site =C< with OH: [-0.07464, -0.34204, -1.911]
      ring_site =C< with OH0: [-0.00714, 0, -3.478]
      ring_site =C< with OH0 OH0 =O: [0, -1.02012, 0]
      ring_site =C< with OH0 =O: [-0.30176, 0, -2.225]
      ring_site =C< with =O: [0.16148, 0, -1.5818]
      ring_site aCH with aO: [-0.04136, 0, 0.6026]
      ring_site aC with OH: [0.04698, 0, 0.1492]
      ring_site aC with OH0: [-0.05088, 0, -1.1024]
      ring_site aC with aO: [-0.01778, 0, -0.0156]
      ring_site OH0 with =CH-: [0, -0.3126, 0]
      ring_site OH0 with =CH- =CH-: [0, -0.15852, 0]
      ring_site OH0 with =CH- =C<: [0, -0.07128, 0]
      ring_site OH0 with =C<: [-0.00904, 0, -2.0738]
      ring_site OH0 with =C< =C<: [0, -0.18168, 0]
    correction:
      # Places are log(N), H, O, N, S, F, Cl and Br with I; all but the first per heavy atom.
      # A centre at the stretched distance r adds (1 + r) exp(-r) times its numbers times
      # 1, CH3, CH2, CH, CH0, ring atoms, aromatic atoms, double bonds, triple bonds, OH, -O-, =O, NH with NH2, zagreb2 - zagreb1 and wiener/N^2; all but the first per heavy atom.
      stretch: [0.98, 0.97, 3.88, 3.81, 10.29, 6.96, 4.59, 8.74]
      centres:
        - {at: [0, 4, 0, 0, 0, 0, 0, 0], adds: [0.222726, 0.34726, -0.08218, 0.14612, -0.08442, -0.0334, 0.0082, -0.11502, 0.33648, 0.45006, -0.7648, -0.08312, -0.44568, -0.04064, -1.11638]}
        - {at: [0.693, 1, 0, 0, 0, 0, 0, 0], adds: [-0.688378, -0.35412, 0.03048, -0.37814, -1.30156, 0.05224, 0.0447, -0.25776, 0.87508, 0.23894, 0.30344, -0.18416, 1.07048, -0.03134, 2.71514]}
        - {at: [0.693, 1, 0.5, 0, 0, 0, 0, 0], adds: [0.090872, -0.00298, 0.19646, -0.13994, -0.76848, 0.0365, -0.08262, 0.02378, 0.02868, -0.04616, 0.5254, 0.39836, -0.19088, 0.00138, -0.30622]}
        - {at: [0.693, 2, 0, 0, 0, 0, 0, 0], adds: [-0.399934, -0.25184, -0.08404, -0.18422, -0.9334, 0.07288, -0.05376, 0.57102, 0.28284, 0.78864, -1.29632, 0.02772, 0.8416, 0.0338, -0.40736]}
        - {at: [0.693, 2, 0.5, 0, 0, 0, 0, 0], adds: [-0.299654, -0.14762, 0.14724, 0.13382, -1.01132, -0.00828, -0.0485, 0.27816, -0.66994, -0.55396, 0.58256, 0.99062, 0.12836, -0.03596, 0.20888]}
        - {at: [0.693, 3, 0, 0, 0, 0, 0, 0], adds: [0.070164, 0.51644, -0.08674, 0.28992, 0.39236, -0.06012, -0.01662, -0.34318, 1.0448, 0.00604, 0.1615, 0.37466, 0.0946, -0.02876, -0.45678]}
        - {at: [1.099, 0, 0.667, 0, 0, 0, 0, 0], adds: [0.49042, -0.17528, 0.12026, 0.89176, 0.26646, 0.1924, -0.0492, 0.35878, -0.46042, -0.76108, -0.21816, 0.47708, -0.77184, 0.08828, -2.33536]}
        - {at: [1.099, 0.667, 0.667, 0, 0, 0, 0, 0], adds: [-0.08845, 0.06842, 0.17082, 0.04612, 0.5345, -0.03028, -0.08306, 0.17074, -0.50458, -0.33524, 0.68888, 0.45702, -0.78116, -0.0075, 0.19776]}
        - {at: [1.099, 1.333, 0.333, 0, 0, 0, 0, 0], adds: [0.239974, -0.21362, -0.13794, 0.08652, 0.46564, -0.02302, 0.07844, -0.07382, -0.29336, 0.82822, -0.31552, -0.35626, 0.32324, 0.04826, -0.98254]}
        - {at: [1.099, 2, 0.333, 0, 0, 0, 0, 0], adds: [-0.267676, -0.29182, -0.20392, -0.04116, -0.2361, 0.00266, 0.10794, 0.11924, -0.21486, 0.84316, -0.28332, -0.17596, 0.34528, 0.05288, -0.05998]}
        - {at: [1.099, 2.667, 0, 0, 0, 0, 0, 0], adds: [-0.380918, 0.30094, 0.03718, -0.05556, 0.36846, -0.033, 0.00076, -0.35854, 0.21514, -0.12572, 0.08678, -0.00486, 0.23088, -0.03454, 0.58446]}
        - {at: [1.25, 2, 0, 0, 0, 0, 0, 0], adds: [0.752418, -0.26738, 0.06642, -0.25498, 0.341, 0.03662, -0.02676, 0.22826, -0.97548, 0.38288, -0.6061, -0.84968, 0.5694, 0.0249, 0.00792]}
        - {at: [1.379, 1.485, 0, 0, 0, 0, 0, 0], adds: [1.59277, -0.36426, 0.05302, 0.09252, 1.03694, 0.01582, -0.03716, 0.16828, -1.1789, 0.25818, 0.2086, -1.34538, 0.68424, 0.05102, -0.59538]}
        - {at: [1.386, 1, 0.5, 0, 0, 0, 0, 0], adds: [1.024348, 0.06778, 0.0592, -0.03602, 0.86558, -0.06388, -0.06336, 0.0075, -0.39458, 0.48526, 0.26168, -0.28052, -0.40356, -0.0051, 0.04036]}
        - {at: [1.386, 1.5, 0.5, 0, 0, 0, 0, 0], adds: [0.675544, 0.0514, 0.09724, -0.11832, 1.27706, -0.0784, -0.09748, 0.12134, -0.54306, 0.16028, 0.97166, -0.462, -0.2382, -0.04098, 1.18644]}
        - {at: [1.495, 1.549, 0.226, 0, 0, 0, 0, 0], adds: [-2.524818, -0.1566, -0.17966, -0.2305, 0.09132, -0.10476, 0.1472, -0.12178, -0.1279, 0.43874, -0.33214, -0.0223, 0.34384, -0.00996, 1.01234]}
        - {at: [1.526, 1, 0.219, 0, 0, 0, 0, 0], adds: [1.044926, -0.0565, -0.10282, 0.30988, 0.56896, -0.11806, 0.12676, -0.38048, -0.2764, -0.01296, -0.37062, 0.40598, 0.40312, -0.01358, -0.52996]}
        - {at: [1.607, 2.406, 0, 0, 0, 0, 0, 0], adds: [0.350472, -0.03436, 0.21058, -0.32994, 0.4104, 0.05952, 0.01958, -0.38296, -0.67736, -0.2063, -0.00438, -0.7855, 0.0326, -0.01412, 1.2602]}
        - {at: [1.609, 0.8, 0.6, 0, 0, 0, 0, 0], adds: [-0.89521, 0.09034, -0.0024, -0.05208, 0.26858, -0.10792, -0.02684, 0.03484, -0.39902, 0.4825, 0.30642, -0.02942, -0.67276, -0.00204, 0.53316]}
        - {at: [1.609, 1.2, 0.4, 0, 0, 0, 0, 0], adds: [-0.956926, 0.04934, 0.01142, 0.22604, 0.68322, -0.02146, -0.0196, -0.0535, -0.25554, -0.03696, 0.10328, -0.2522, -0.12264, -0.02366, -0.08788]}
        - {at: [1.622, 2, 0.2, 0, 0, 0, 0, 0], adds: [1.945706, -0.15876, -0.12896, -0.68528, -0.82702, -0.05054, 0.15642, -0.1147, 0.29334, 0.48958, -0.40324, 0.01954, 0.1368, -0.02268, 2.665]}
        - {at: [1.724, 0.925, 0.358, 0, 0, 0, 0, 0], adds: [-1.076794, 0.00266, -0.0115, 0.46302, -0.01718, 0.01444, 0.0326, -0.1612, -0.12, -0.15256, -0.70548, 0.33208, -0.03948, -0.00314, -1.19962]}
        - {at: [1.778, 1.659, 0.341, 0, 0, 0, 0, 0], adds: [-1.917126, 0.06458, -0.02344, -0.19156, -0.16374, -0.04168, 0.03336, -0.01616, 0.3275, -0.46722, 0.49754, 0.1258, -0.05584, -0.07854, 2.25968]}
        - {at: [1.846, 1.865, 0, 0, 0, 0, 0, 0], adds: [-3.226522, -0.29922, 0.17798, 0.08856, 0.91092, 0.12086, -0.04722, 0.05608, -1.0271, 0.01448, 0.10534, -1.46272, 0.01388, 0.07182, -0.69608]}
        - {at: [1.866, 1.242, 0.311, 0, 0, 0, 0, 0], adds: [3.284096, 0.09714, -0.00034, 0.17738, -0.13056, -0.03892, 0.03, -0.0941, 0.21246, -0.7139, -0.0528, 0.59642, -0.00276, -0.06698, 0.56102]}
        - {at: [1.872, 1.242, 0.154, 0, 0, 0, 0, 0], adds: [1.205056, 0.02802, -0.06596, 0.11332, 0.59402, -0.13714, 0.05642, -0.12498, 0.00178, -0.2479, 0.18014, 0.3922, 0.2066, -0.02302, 0.2988]}
        - {at: [1.939, 0.579, 0.289, 0, 0, 0, 0, 0], adds: [0.691418, -0.10424, -0.03792, 0.40696, -0.53228, 0.05142, 0.08336, -0.27828, 0.18886, 0.22178, -1.61226, 0.82554, 0.17032, 0.03596, -1.50916]}
        - {at: [1.954, 1.24, 0.468, 0, 0, 0, 0, 0], adds: [1.79148, 0.13948, 0.04726, 0.25272, -0.0014, 0.00522, -0.06848, -0.00398, -0.05846, -0.4879, 0.84702, -0.42398, -0.31624, -0.0394, 0.40652]}
        - {at: [1.982, 1.784, 0.139, 0, 0, 0, 0, 0], adds: [-5.331246, -0.1108, -0.01344, -0.48248, -0.66818, -0.02694, 0.06702, 0.06982, 0.53082, 0.00064, -0.29106, 0.3238, -0.137, -0.0237, 1.96772]}
        - {at: [2.019, 1.076, 0, 0, 0, 0, 0, 0], adds: [-1.994228, 0.08914, 0.0719, 0.89604, 1.30962, 0.02838, -0.09798, -0.20682, -0.71478, -0.4883, 1.90056, -1.59714, 0.24036, 0.0788, -1.78064]}
        - {at: [2.072, 0.619, 0.563, 0, 0, 0, 0, 0], adds: [0.027866, -0.03834, -0.11018, 0.26996, -1.44126, -0.00834, 0.03628, -0.00676, 0.01744, 0.51658, -0.38748, -0.06312, -0.44056, 0.0475, -0.35872]}
        - {at: [2.112, 1.485, 0.268, 0, 0, 0, 0, 0], adds: [3.271356, 0.14956, 0.00238, -0.26026, -0.7812, -0.06732, 0.02468, 0.07194, 0.8699, -0.96328, 0.20164, 1.1305, -0.13568, -0.1079, 2.13784]}
        - {at: [2.115, 0.815, 0.242, 0, 0, 0, 0, 0], adds: [-3.221862, 0.0096, -0.03648, 0.1521, -0.00102, -0.02308, 0.05372, -0.20282, 0.34438, -0.02152, -0.95002, 0.9088, 0.17708, -0.0012, -0.54818]}
        - {at: [2.136, 2.117, 0, 0, 0, 0, 0, 0], adds: [5.623048, -0.28058, 0.22444, 0.09522, 0.22676, 0.21358, -0.01976, -0.05866, -0.41612, -0.14666, -0.26482, -1.03818, -0.38408, 0.0707, -0.52258]}
        - {at: [2.142, 1.18, 0.353, 0, 0, 0, 0, 0], adds: [-2.287692, 0.10148, 0.04062, 0.26796, -0.56836, 0.04512, -0.02596, 0.01098, 0.41156, -0.97408, 0.17742, 0.47572, -0.11368, -0.0505, -0.05652]}
        - {at: [2.145, 0.878, 0.443, 0, 0, 0, 0, 0], adds: [-1.354756, -0.02702, -0.02922, 0.47962, -1.15388, 0.09812, -0.00858, -0.02976, 0.16868, -0.16488, -0.2635, -0.12882, -0.20072, 0.0348, -1.35134]}
        - {at: [2.209, 0.894, 0.111, 0, 0, 0, 0, 0], adds: [2.088916, 0.2167, -0.02136, 0.21126, 0.59294, -0.08648, -0.0013, -0.31668, 0.1283, -0.12382, 0.68808, 0.00494, 0.2016, 0.00442, 0.11414]}
        - {at: [2.281, 1.407, 0, 0, 0, 0, 0, 0], adds: [5.14587, -0.01226, 0.07016, 0.8962, 0.84354, 0.11746, -0.10758, 0.13338, -0.55438, -0.41444, 1.06536, -1.29236, -0.17524, 0.10606, -2.68298]}
        - {at: [2.341, 1.589, 0.213, 0, 0, 0, 0, 0], adds: [0.009366, 0.11004, -0.02932, -0.41334, -0.90694, -0.07032, 0.02002, 0.27722, 1.14158, -0.72918, -0.12488, 1.4699, -0.3016, -0.09074, 1.86786]}
        - {at: [2.344, 1.717, 0.097, 0, 0, 0, 0, 0], adds: [1.570488, -0.09652, 0.00236, 0.00654, -0.48254, 0.05528, -0.00546, 0.33736, 0.62204, -0.1838, -0.42354, 0.47486, -0.43224, 0.02194, -0.19744]}
        - {at: [2.373, 1.971, 0.094, 0, 0, 0, 0, 0], adds: [-2.576086, -0.18602, 0.05274, -0.1296, -0.87476, 0.1242, 0.02294, 0.25504, 0.73118, -0.14816, -0.76456, 0.45192, -0.55484, 0.02216, 0.25686]}
        - {at: [2.412, 0.612, 0.361, 0, 0, 0, 0, 0], adds: [0.307558, -0.2413, -0.0509, 0.13234, -0.80944, 0.14808, 0.02188, 0.00768, 0.41252, 0.593, -1.47176, 0.06762, 0.12516, 0.08544, -1.4595]}
        - {at: [2.429, 0.983, 0.195, 0, 0, 0, 0, 0], adds: [0.575138, 0.11152, -0.06614, -0.29562, 0.44254, -0.08394, 0.01806, -0.02388, 0.4842, 0.1366, -0.3963, 0.7849, 0.07004, -0.01966, 0.45414]}
        - {at: [2.45, 1.259, 0.095, 0, 0, 0, 0, 0], adds: [-5.374112, 0.16346, -0.05192, 0.2203, 0.27236, -0.04628, -0.03136, 0.1504, 0.21656, -0.25942, 0.3795, 0.27414, -0.17736, 0.01248, -0.6901]}
        - {at: [2.473, 1.125, 0.329, 0, 0, 0, 0, 0], adds: [-2.029466, 0.0237, -0.00312, 0.0353, -0.11008, 0.04586, -0.02902, 0.11198, 0.49548, -0.68374, 0.12446, 0.42672, -0.04108, -0.02026, -0.53136]}
        - {at: [2.508, 0.675, 0.276, 0, 0, 0, 0, 0], adds: [2.588948, -0.15228, -0.05742, -0.35818, 0.17176, 0.05658, 0.03166, -0.06094, 0.43, 0.85932, -1.38028, 0.23886, 0.22708, 0.05054, -0.2204]}
        - {at: [2.525, 0.763, 0.519, 0, 0, 0, 0, 0], adds: [0.659098, -0.0656, -0.05134, 0.34522, -1.45146, 0.05286, -0.0075, -0.02878, 0.21652, -0.07632, 0.3155, -0.52664, -0.10732, 0.04298, -0.33602]}
        - {at: [2.555, 0.603, 0.18, 0, 0, 0, 0, 0], adds: [-0.817526, 0.09546, -0.03418, -0.70658, 0.1046, -0.03434, 0.05108, -0.37912, 0.37402, 0.94244, -0.66932, 0.06524, 0.29644, 0.00084, 1.89178]}
        - {at: [2.577, 0.86, 0.016, 0, 0, 0, 0, 0], adds: [-1.208926, 0.4935, 0.0808, 0.28242, -0.92962, 0.01924, -0.03182, -0.58324, -0.22336, -0.68522, 1.95112, -0.98648, 0.07068, -0.0161, 1.05736]}
        - {at: [2.588, 1.634, 0.157, 0, 0, 0, 0, 0], adds: [4.33097, 0.03666, -0.07468, -0.18596, -0.59888, -0.03432, 0.01386, 0.47378, 0.83208, -0.44396, -0.58088, 1.41748, -0.46632, -0.04114, 0.1317]}
        - {at: [2.611, 2.103, 0.022, 0, 0, 0, 0, 0], adds: [-3.281212, -0.26232, 0.1011, 0.44968, -0.46294, 0.24542, 0.00128, 0.24884, 0.12408, -0.28676, -0.9191, -0.04898, -0.70268, 0.07904, -2.01752]}
        - {at: [2.674, 0.967, 0.414, 0, 0, 0, 0, 0], adds: [1.231242, -0.07784, -0.01132, 0.20708, -0.11034, 0.08674, -0.04168, 0.03268, 0.19226, -0.43208, 0.58266, -0.55818, 0.04624, 0.03306, -1.03558]}
        - {at: [2.726, 1.006, 0.162, 0, 0, 0, 0, 0], adds: [3.107008, 0.18092, -0.09382, -0.58798, 0.54252, -0.11174, 0.02926, -0.0097, 0.12396, 0.35448, -0.22082, 0.47536, 0.01164, -0.03348, 1.00702]}
        - {at: [2.746, 1.317, 0.317, 0, 0, 0, 0, 0], adds: [0.862752, 0.06058, -0.03272, -0.20394, 0.57664, -0.02742, -0.02886, 0.22642, 0.34636, -0.79614, 0.58138, 0.45846, -0.10624, -0.04922, -0.13488]}
        - {at: [2.805, 0.689, 0.113, 0, 0, 0, 0, 0], adds: [-4.401886, 0.36806, 0.00616, -0.84686, -0.61662, -0.07076, 0.05354, -0.56258, 0.02334, 0.42002, 0.4255, -0.30568, 0.20624, -0.06008, 3.31234]}
        - {at: [2.833, 1.6, 0.022, 0, 0, 0, 0, 0], adds: [3.924752, 0.0136, -0.03644, 0.74714, -0.36972, 0.11772, -0.01358, 0.38132, -0.41816, -0.5445, -0.3458, 0.15844, -0.55864, 0.0536, -3.02964]}
        - {at: [2.884, 0.857, 0.336, 0, 0, 0, 0, 0], adds: [-4.07422, -0.15392, -0.04686, -0.4294, 1.18872, 0.0184, -0.01672, 0.09164, 0.0119, 0.43736, -0.19678, -0.49014, 0.20896, 0.0324, -0.16786]}
        - {at: [2.934, 0.616, 0.222, 0, 0, 0, 0, 0], adds: [5.974962, -0.0121, -0.0516, -1.18612, 0.84548, -0.05462, 0.0494, -0.20374, 0.00376, 1.34162, -0.85428, -0.3566, 0.31952, -0.00696, 2.53164]}
        - {at: [2.975, 0.668, 0.007, 0, 0, 0, 0, 0], adds: [1.055452, 0.67066, 0.13228, -0.41194, -2.51944, 0.00618, 0.0432, -0.91148, -0.31978, -0.78118, 1.87072, -0.84608, 0.1136, -0.10892, 3.96576]}
        - {at: [2.992, 1.679, 0.103, 0, 0, 0, 0, 0], adds: [-1.962438, 0.0072, -0.1231, 0.26398, -0.24094, 0.00258, 0.04024, 0.54592, -0.1903, -0.4659, -0.94794, 1.17228, -0.575, -0.00992, -2.11324]}
        - {at: [3.002, 0.98, 0.226, 0, 0, 0, 0, 0], adds: [-1.660728, 0.0337, -0.11018, -0.88124, 1.44662, -0.11638, 0.03676, 0.08348, -0.26102, 0.6435, -0.4138, 0.10152, 0.09884, -0.03016, 0.9823]}
        - {at: [3.089, 1.272, 0.105, 0, 0, 0, 0, 0], adds: [-0.846942, 0.22186, -0.12256, -0.17522, -0.00208, -0.0961, 0.05654, 0.19098, -0.6346, -0.2577, -0.271, 0.65794, -0.27076, -0.05312, -0.3836]}
        - {at: [3.135, 0.957, 0.478, 0, 0, 0, 0, 0], adds: [0.486268, -0.01466, 0.05946, -0.00188, 0.90156, -0.04466, -0.07106, -0.0082, -0.1761, -0.67438, 1.49316, -0.9509, 0.18864, -0.02246, 0.9411]}
        - {at: [3.178, 0.25, 0.5, 0, 0, 0, 0, 0], adds: [-0.624344, -0.183, 0.14658, -0.4859, -0.18432, -0.03312, -0.0845, 0.2521, 0.3051, 0.33818, -0.64956, -0.29086, 0.3382, -0.03386, 3.83484]}
        - {at: [1.099, 0, 0, 0, 0.667, 0, 0, 0], adds: [0.008208, 0.1854, -0.01224, 0.43812, 0.16788, 0.02596, -0.02704, 0.09416, -0.8974, 0.01968, 0.98476, -0.43668, -0.07636, 0.01404, -0.4184]}
        - {at: [1.105, 1.363, 0, 0, 0, 0, 0, 0.394], adds: [0.055788, 0.07324, 0.09188, -0.10652, 0.15444, -0.03668, -0.02276, -0.0332, 0.0506, -0.39412, 0.20836, 0.01844, -0.30448, 0.02032, -0.52184]}
        - {at: [1.155, 1, 0, 0, 0, 0.5, 0, 0], adds: [0.13152, 0.06372, -0.136, -0.41708, -0.14092, 0.04976, 0.05648, -0.13128, -0.373, -0.04852, 0.0458, -0.1146, 0.1128, -0.00996, -1.06224]}
        - {at: [1.242, 0.458, 0, 0, 0, 0, 0.417, 0.292], adds: [-0.024668, -0.1968, -0.05252, -0.13984, 0.86268, -0.0874, -0.00456, 0.24092, 1.27648, -0.4938, -0.53144, 0.69828, -0.15836, -0.00264, 0.5336]}
        - {at: [1.365, 0.306, 0, 0, 0, 0, 0, 0.739], adds: [-0.006096, -0.02704, 0.03408, 0.08232, 0.09148, -0.03304, -0.02056, -0.10208, 0.00464, 0.20792, -0.13932, -0.03184, 0.20104, -0.03956, 0.76144]}
        - {at: [1.552, 1.823, 0.03, 0.306, 0, 0, 0, 0], adds: [0.3923, -0.19112, 0.09796, -0.07308, 0.17804, 0.01116, -0.05352, 0.0704, -0.27408, -0.17052, 0.38416, -0.17224, -0.14124, 0.04304, 0.06432]}
        - {at: [1.589, 0.917, 0, 0, 0.5, 0, 0, 0], adds: [-0.022924, -0.07532, 0.2128, -0.53004, -0.25472, -0.04764, 0.04596, -0.6862, 0.82656, 0.12396, -0.92652, 0.25856, 0.16224, 0.01696, 0.24332]}
        - {at: [1.609, 0, 0, 0, 0, 0.6, 0, 0.2], adds: [-0.096052, -0.07804, 0.09216, 0.23188, 0.35416, -0.14296, -0.06176, 0.15524, 0.66348, 0.05636, -0.40528, 0.39276, 0.07876, -0.02888, 1.43248]}
        - {at: [1.644, 0.236, 0.021, 0, 0, 0.301, 0.41, 0], adds: [0.117936, 0.22024, -0.3552, -0.26696, 0.15752, -0.05776, 0.08428, -0.218, 0.40472, 0.75584, -0.08908, 0.2232, 0.14464, -0.04132, 0.23484]}
        - {at: [1.739, 0.491, 0.023, 0, 0, 0, 0.035, 0.506], adds: [0.14496, 0.09028, 0.1132, -0.0494, 0.20876, -0.05216, -0.032, -0.06648, -0.10136, -0.34244, 0.2314, 0.0034, -0.31192, 0.01252, -0.41528]}
        - {at: [1.745, 1.654, 0, 0, 0, 0, 0.019, 0.181], adds: [0.138756, -0.04772, -0.03128, 0.06424, -0.18248, 0.04296, -0.00316, 0.06348, 0.29508, 0.13044, -0.07996, -0.18724, 0.2826, -0.02092, 0.3044]}
        - {at: [1.805, 0.987, 0.092, 0.041, 0, 0, 0.218, 0], adds: [-0.16394, 0.15412, 0.0252, 0.24192, -0.1834, -0.00744, -0.02496, 0.21944, -0.07108, 0.142, -0.04724, -0.35004, 0.49556, 0.00068, -0.8056]}
        - {at: [1.855, 0.371, 0.038, 0.011, 0, 0, 0.556, 0], adds: [-0.182532, 0.35896, 0.0112, 0.28896, -0.29604, -0.04764, -0.03792, 0.4552, 0.3414, 0.18188, -0.24556, -0.35672, 0.4866, -0.02732, -1.27344]}
        - {at: [1.943, 0.812, 0.016, 0.281, 0.159, 0, 0, 0], adds: [0.261404, -0.09392, 0.03092, 0.06704, 0.31544, -0.02872, -0.036, 0.00704, -0.24984, -0.03608, 0.26048, 0.15304, -0.32308, 0.0438, -0.87192]}
        - {at: [1.965, 0.709, 0.053, 0.455, 0.002, 0, 0.005, 0], adds: [0.014356, -0.1182, 0.10508, -0.04868, 0.24912, -0.01208, -0.08452, 0.05444, -0.47908, -0.16632, 0.72948, -0.10908, -0.33044, 0.04988, -0.22224]}
        - {at: [2.03, 0.691, 0.214, 0, 0, 0, 0, 0.193], adds: [0.287572, 0.01548, -0.08148, 0.10552, -0.25848, 0.027, 0.00268, -0.00528, 0.3996, 0.30324, -0.12692, -0.1114, 0.36268, -0.04452, 0.581]}
        - {at: [2.054, 0.528, 0.07, 0.193, 0, 0, 0, 0.158], adds: [-0.328184, -0.01208, -0.04896, 0.12908, -0.19168, 0.03068, -0.03036, 0.02524, 0.09548, 0.30948, 0.20448, -0.1984, 0.30676, -0.02436, 0.40176]}
        - {at: [2.06, 0.137, 0.028, 0, 0, 0.672, 0.02, 0], adds: [0.08878, 0.0246, 0.05988, -0.0884, -0.1066, -0.00228, -0.0152, 0.1248, -0.12932, -0.27676, -0.15268, -0.08876, 0.133, -0.01116, -0.71288]}
        - {at: [2.06, 0.447, 0, 0.053, 0.132, 0, 0, 0.132], adds: [-0.086312, -0.01516, -0.06908, 0.18328, -0.00844, 0.0058, -0.009, 0.0162, 0.04984, 0.29628, 0.02904, 0.00964, 0.17124, -0.00672, -0.29652]}
        - {at: [2.134, 1.27, 0.015, 0.078, 0.122, 0, 0.005, 0], adds: [0.039648, -0.05176, 0.00616, 0.1786, 0.26144, -0.00104, -0.02148, 0.06532, -0.29268, -0.05, 0.21128, 0.08392, -0.27452, 0.0354, -0.98032]}
        - {at: [2.178, 0.408, 0.073, 0.004, 0, 0.421, 0.04, 0.008], adds: [-0.086964, 0.12228, -0.26084, -0.46348, -0.07148, 0.04136, 0.08156, -0.23956, -0.37888, 0.22952, 0.19476, -0.04452, 0.06784, -0.01916, -0.78832]}
        - {at: [2.245, 0.792, 0.027, 0.022, 0.25, 0, 0.006, 0], adds: [-0.099516, -0.08228, 0.05536, -0.18768, 0.06944, -0.04836, 0.0224, -0.2734, 0.4358, 0.09268, -0.56672, 0.38112, -0.11512, 0.02312, -0.6528]}
        - {at: [2.257, 0.82, 0.2, 0.038, 0.126, 0, 0, 0], adds: [-0.061304, 0.00876, -0.03944, 0.1174, 0.19856, -0.0286, -0.00036, -0.01712, -0.0934, 0.03984, 0.01376, 0.18228, -0.1592, 0.01524, -0.65256]}
        - {at: [2.262, 0.393, 0.02, 0.031, 0, 0, 0.026, 0.328], adds: [-0.254612, 0.05812, 0.0112, -0.00576, 0.0074, -0.01232, -0.01952, 0.02448, 0.2746, -0.12224, 0.11804, -0.01412, -0.05588, -0.01144, -0.0506]}
        - {at: [2.278, 1.404, 0.048, 0.135, 0, 0, 0.002, 0], adds: [-2.36182, -0.05884, 0.06992, 0.10748, 0.18492, 0.0302, -0.03836, 0.07996, -0.2968, -0.24272, 0.36016, -0.05484, -0.35192, 0.031, -0.44032]}
        - {at: [2.322, 0.829, 0.241, 0.174, 0, 0.001, 0.005, 0.001], adds: [-0.186652, 0.0162, 0.00308, -0.0324, 0.11936, -0.0282, -0.01868, -0.06164, -0.0376, -0.06504, 0.13668, 0.05304, -0.10516, 0.00632, 0.15848]}
        - {at: [2.428, 0.683, 0.09, 0.057, 0, 0.005, 0.005, 0.096], adds: [-0.293484, 0.07596, -0.05712, 0.10924, -0.25984, 0.02844, -0.01408, -0.02524, -0.01568, 0.32212, 0.1594, -0.17544, 0.34856, -0.02452, 0.25784]}
        - {at: [2.43, 0.606, 0.081, 0.059, 0.004, 0.17, 0.017, 0], adds: [-0.080848, 0.14632, -0.20108, -0.22084, -0.0596, 0.02708, 0.04136, -0.2184, -0.46548, 0.37548, 0.4462, -0.09784, 0.09944, -0.00288, -0.37636]}
        - {at: [2.515, 0.751, 0.045, 0.246, 0.002, 0.002, 0.018, 0], adds: [1.501592, 0.03548, 0.07096, 0.0276, 0.07044, 0.0018, -0.0716, 0.05744, -0.57676, -0.07408, 0.74648, -0.15208, -0.21956, 0.03496, -0.46316]}
        - {at: [2.604, 0.38, 0.057, 0.024, 0.003, 0, 0.273, 0], adds: [0.366404, 0.36792, 0.02224, 0.238, -0.4388, -0.01368, -0.04636, 0.31912, -0.1974, 0.22828, 0.17696, -0.48016, 0.49824, -0.01384, -1.22236]}
        - {at: [2.681, 0.799, 0.048, 0.105, 0.075, 0, 0.007, 0], adds: [-0.184968, 0.08536, 0.00752, 0.1182, 0.07604, -0.00304, -0.04112, 0.06808, -0.50552, 0.0004, 0.54576, -0.01032, -0.21068, 0.02568, -0.80748]}
        - {at: [2.847, 0.856, 0.11, 0.09, 0.001, 0.004, 0.019, 0.001], adds: [-1.931432, 0.12808, 0.0244, -0.1134, -0.14568, -0.009, -0.0296, -0.01224, -0.2538, -0.00752, 0.4072, -0.0242, -0.03264, 0.0054, -0.05016]}
  any:
    constants: [0.14493, 0.44713, 0.01899, 0.04077]
    features:
      wiener/N^2: [1.50721, 0, -2.2492]
      zagreb1: [-0.03549, 0, -0.1301]
      zagreb2: [0.03549, 0, 0.1301]
      group CH4: [-0.2501, 0.1101, 0.311]
      group CH3: [-0.0434, 0, 0.268]
      group CH2: [-0.1015, 0, -0.096]
      group CH: [-0.2083, 0, 0.067]
      group CH0: [-0.1649, 0, 0.635]
      group =CH2: [-0.0586, 0, 0.222]
      group =CH-: [-0.0897, 0, -0.091]
      group =C<: [0.1194, 0, 0.221]
      group =C=: [0.5399, 0, 0.618]
      'group #CH': [-0.2424, 0, 1.191]
      'group #C-': [-0.1179, 0, 1.677]
      group aCH: [-0.1389, 0, 0.766]
      group aC: [0.177, 0, 0.465]
      group NH3: [-0.2527, 0, -0.486]
      group NH2: [-0.3254, 0, -0.869]
      group NH: [-0.1993, 0, -1.177]
      group NH0: [-0.0347, 0, 0.527]
      group =NH: [-0.0072, -0.8662, -0.5]
      group =N-: [0.5327, 0, -0.6]
      'group #N': [-0.1377, 0, 0.011]
      group aN: [0.0337, 0, -0.999]
      group aNH: [0.0661, 0, -0.589]
      group aN<: [0.0317, 0, -1.024]
      group OH2: [-0.2258, 0, -0.764]
      group OH: [-0.0662, 0, -0.711]
      group OH0: [-0.2721, 0, -1.026]
      group =O: [-0.2126, 0, -0.785]
      group aO: [0.0753, 0, -1.151]
      group FH: [-0.1287, 0, -0.546]
      group F: [-0.1582, 0, -0.753]
      group SH2: [0.0003, 0, 0.751]
      group SH: [0.0261, 0.7254, 0.673]
      group SH0: [0.1113, 0, 0.654]
      group =S: [0.2173, 0, 0.461]
      group aS: [0.2588, 0, 0.884]
      group ClH: [-0.0673, 0, 0.257]
      group Cl: [-0.0502, 0, 0.212]
      group BrH: [-0.1055, 0, -0.197]
      group Br: [-0.1174, 0, -0.333]
      group IH: [-0.0153, 0, 0.498]
      group I: [0.0412, 0, 0.502]
      ring_atom CH2: [-0.0292, 0, -0.012]
      ring_atom CH: [-0.057, 0, 0.567]
      ring_atom CH0: [-0.1284, 0, -0.31]
      ring_atom =CH-: [0.0665, 0, -0.516]
      ring_atom =C<: [0.0645, 0, -0.901]
      ring_atom =C=: [-0.0015, 0, -0.016]
      'ring_atom #C-': [-0.0015, 0, -0.016]
      ring_atom aCH: [-0.0172, 0, 0.139]
      ring_atom aC: [-0.0289, 0, -0.382]
      ring_atom NH: [-0.2503, 0, 0.051]
      ring_atom NH0: [-0.308, 0, -0.672]
      ring_atom =N-: [-0.2385, 0, -0.503]
      ring_atom aN: [-0.0068, 0, -0.244]
      ring_atom aNH: [0.0225, 0, 0.009]
      ring_atom aN<: [-0.0134, 0, -0.573]
      ring_atom OH0: [0.2311, 0, 0.742]
      ring_atom aO: [0.0322, 0, -0.146]
      ring_atom SH0: [0.1219, 0, 0.126]
      ring_atom aS: [0.0258, 0, 0.17]
      ring 3: [-0.0408, 0, -0.28]
      ring 4: [-0.021, 0, -0.43]
      ring 5: [-0.002, 0, 0.204]
      ring 6: [0.0115, 0, -0.166]
      ring 7: [-0.0721, 0, -0.254]
      ring 8: [-0.045, -0.0589, -0.197]
      ring 9: [-0.045, -0.2856, -0.197]
      ring 12: [-0.045, 0.3011, -0.197]
      ring 13: [-0.045, -0.0633, -0.197]
      ring 15: [-0.045, 0.0033, -0.197]
      ring 18: [-0.045, 0.0052, -0.197]
      aromatic_ring 4: [-0.0092, -0.0273, -0.132]
      aromatic_ring 5: [-0.0019, 0, -0.143]
      aromatic_ring 6: [-0.0057, 0, -0.107]
      aromatic_ring 7: [-0.0092, -0.0942, -0.132]
      bond single CH3 CH3: [0.1392, 0.1443, 0.021]
      bond single CH3 CH2: [0.2659, 0, 0.027]
      bond single CH3 CH: [0.1328, 0, -0.07]
      bond single CH3 CH0: [-0.0402, 0, 0.161]
      bond single CH3 =CH-: [-0.0732, 0.4099, 0.132]
      bond single CH3 =C<: [-0.1357, 0, -0.16]
      'bond single CH3 #C-': [-0.1392, -0.1039, 0.309]
      bond single CH3 aC: [-0.1847, 0, -0.368]
      bond single CH3 NH2: [-0.2307, 0.0981, -0.937]
      bond single CH3 NH: [-0.2777, 0, -0.748]
      bond single CH3 NH0: [-0.3887, 0, -0.693]
      bond single CH3 =N-: [-0.1742, -0.4203, -0.189]
      bond single CH3 aN<: [-0.2224, 0, -0.468]
      bond single CH3 OH: [-0.1714, -0.1239, 0.075]
      bond single CH3 OH0: [-0.1939, 0, 0.032]
      bond single CH3 F: [-0.0035, -0.0764, 0.092]
      bond single CH3 SH: [0.0373, 0, 0.142]
      bond single CH3 SH0: [-0.0224, 0, 0.173]
      bond single CH3 Cl: [-0.0263, -0.1973, 0.366]
      bond single CH3 Br: [-0.0105, 0.1441, 0.004]
      bond single CH3 I: [0.0117, -0.1531, 0.03]
      bond single CH2 CH2: [0.1453, 0, -0.132]
      bond single CH2 CH: [0.0987, 0, 0.008]
      bond single CH2 CH0: [-0.0783, 0, -0.068]
      bond single CH2 =CH-: [0.012, 0, 0.341]
      bond single CH2 =C<: [-0.2132, 0, 0.33]
      'bond single CH2 #C-': [-0.2058, 0, 0.492]
      bond single CH2 aC: [-0.297, 0, 0.185]
      bond single CH2 NH2: [-0.3467, 0, -1.614]
      bond single CH2 NH: [-0.2018, 0, -1.219]
      bond single CH2 NH0: [-0.2118, 0, -0.201]
      bond single CH2 =N-: [-0.2652, 0, -0.51]
      bond single CH2 aN<: [-0.0275, 0, -0.234]
      bond single CH2 OH: [-0.2206, 0, 0.015]
      bond single CH2 OH0: [-0.2076, 0, 0.55]
      bond single CH2 F: [0.0169, -0.1854, 0.076]
      bond single CH2 SH: [0.0165, 0.3337, 0.014]
      bond single CH2 SH0: [-0.0395, 0, 0.22]
      bond single CH2 Cl: [-0.0342, 0, 0.693]
      bond single CH2 Br: [-0.0116, 0, -0.065]
      bond single CH2 I: [0.0252, -0.1827, 0.254]
      bond single CH CH: [0.1675, 0, -0.939]
      bond single CH CH0: [0.2053, 0, -1.175]
      bond single CH =CH-: [0.0517, 0, -0.076]
      bond single CH =C<: [-0.2035, 0, -0.574]
      'bond single CH #C-': [-0.123, 0.0925, -0.021]
      bond single CH aC: [-0.206, 0, -0.71]
      bond single CH NH2: [-0.5389, 0, -2.546]
      bond single CH NH: [-0.0738, 0, -1.967]
      bond single CH NH0: [-0.0143, 0, -0.541]
      bond single CH =N-: [-0.2106, 0.6801, -1.288]
      bond single CH aN<: [0.0268, 0, -1.268]
      bond single CH OH: [-0.3064, 0, 0.199]
      bond single CH OH0: [0.0439, 0, 0.797]
      bond single CH F: [0.0373, 0.2095, 0.059]
      bond single CH SH: [-0.0042, 0, -0.114]
      bond single CH SH0: [0.1523, 0.0015, -0.215]
      bond single CH Cl: [-0.0229, 0, 0.604]
      bond single CH Br: [0.0122, 0.0629, 0.216]
      bond single CH I: [0.0387, 0.3723, 0.478]
      bond single CH0 CH0: [0.0001, 0, -0.943]
      bond single CH0 =CH-: [-0.1052, -0.1577, -0.368]
      bond single CH0 =C<: [-0.2169, 0, -0.18]
      'bond single CH0 #C-': [-0.1927, -0.0477, 0.078]
      bond single CH0 aC: [-0.3708, 0, -0.194]
      bond single CH0 NH2: [-0.3609, -0.8455, -2.792]
      bond single CH0 NH: [0.0458, 0, -1.371]
      bond single CH0 NH0: [-0.2076, 0.3052, 0.388]
      bond single CH0 =N-: [-0.3064, -0.2858, -1.574]
      bond single CH0 aN<: [-0.0192, 0.1796, -1.151]
      bond single CH0 OH: [-0.2016, 0, 0.097]
      bond single CH0 OH0: [0.1401, 0, 1.22]
      bond single CH0 F: [0.0909, 0, 0.055]
      bond single CH0 SH: [-0.025, -0.4547, -0.242]
      bond single CH0 SH0: [0.1539, 0.0429, -0.122]
      bond single CH0 Cl: [0.0404, 0, 0.97]
      bond single CH0 Br: [0.0235, 0.2633, 0.323]
      bond single CH0 I: [0.0522, 0, 0.703]
      bond single =CH- =CH-: [-0.1103, 0, -0.386]
      bond single =CH- =C<: [-0.1308, 0, -0.141]
      'bond single =CH- #C-': [-0.0682, -0.1575, -0.16]
      bond single =CH- aC: [-0.1574, 0, 0.108]
      bond single =CH- NH2: [-0.1026, 0.0552, 0.172]
      bond single =CH- NH: [-0.0443, 0, 0.415]
      bond single =CH- NH0: [-0.1866, 0, 0.897]
      bond single =CH- =N-: [-0.1985, -0.4972, -1.107]
      bond single =CH- aN<: [-0.021, 0.1724, -0.378]
      bond single =CH- OH: [-0.0139, 0.1106, -0.591]
      bond single =CH- OH0: [0.0413, -0.631, -0.389]
      bond single =CH- F: [0.0306, 0, -0.135]
      bond single =CH- SH: [0.0535, 0, 0.169]
      bond single =CH- SH0: [0.1004, -0.3145, 0.138]
      bond single =CH- Cl: [0.0196, 0.1913, 0.032]
      bond single =CH- Br: [0.0048, -0.2231, 0.055]
      bond single =CH- I: [-0.0064, 0, 0.287]
      bond single =C< =C<: [-0.3363, 0, -0.101]
      'bond single =C< #C-': [-0.1235, 0.0333, -0.039]
      bond single =C< aC: [-0.2452, 0, 0.736]
      bond single =C< NH2: [0.0069, 0, -0.262]
      bond single =C< NH: [0.0518, 0, 0.623]
      bond single =C< NH0: [-0.1155, 0, 2.295]
      bond single =C< =N-: [-0.28, 0, -1.465]
      bond single =C< aN<: [-0.0529, 0.358, -0.262]
      bond single =C< OH: [0.0978, 0, -0.54]
      bond single =C< OH0: [0.0823, 0, -0.08]
      bond single =C< F: [0.051, 0.0285, -0.152]
      bond single =C< SH: [0.0327, 0, 0.041]
      bond single =C< SH0: [0.1318, 0, 0.386]
      bond single =C< Cl: [0.0125, 0, 0.092]
      bond single =C< Br: [0.0161, 0.1995, 0.161]
      bond single =C< I: [0.0071, -0.0831, 0.512]
      'bond single #C- #C-': [-0.0555, 0.2906, 0.235]
      'bond single #C- aC': [-0.0997, 0, -0.256]
      'bond single #C- NH2': [-0.1782, 0.2083, -0.8]
      'bond single #C- NH': [-0.0889, -0.0364, -0.399]
      'bond single #C- NH0': [-0.1669, -0.4977, 0.298]
      'bond single #C- =N-': [-0.1579, 0.0143, -0.584]
      'bond single #C- aN<': [-0.1104, 0, -0.378]
      'bond single #C- OH': [-0.0698, 0, -0.05]
      'bond single #C- OH0': [-0.0217, -0.0429, 0.241]
      'bond single #C- F': [0.0082, 0, -0.084]
      'bond single #C- SH': [0.0833, 0, 0.289]
      'bond single #C- SH0': [0.1231, 0.3385, 0.348]
      'bond single #C- Cl': [0.0107, 0, 0.166]
      'bond single #C- Br': [0.0029, 0, 0.076]
      'bond single #C- I': [0.0203, 0, 0.267]
      bond single aC aC: [-0.239, 0, 0.94]
      bond single aC NH2: [-0.036, 0, -1.079]
      bond single aC NH: [0.1889, 0, -0.178]
      bond single aC NH0: [-0.0276, 0, 1.741]
      bond single aC =N-: [-0.1971, 0, -0.765]
      bond single aC aN<: [-0.2105, -0.3576, -0.439]
      bond single aC OH: [-0.0709, 0, 0.416]
      bond single aC OH0: [0.0451, 0, 1.165]
      bond single aC F: [-0.0529, 0, -0.362]
      bond single aC SH: [0.0931, 0.221, 0.152]
      bond single aC SH0: [0.2053, 0, 0.435]
      bond single aC Cl: [0.0496, 0, 0.012]
      bond single aC Br: [-0.0003, 0, 0.116]
      bond single aC I: [0.0878, 0, 0.538]
      bond single NH2 NH2: [0.0575, 0, 0.319]
      bond single NH2 NH: [0.0393, 0, -0.17]
      bond single NH2 NH0: [-0.0293, 0.6947, -0.918]
      bond single NH2 =N-: [0.0521, 0.283, -0.224]
      bond single NH2 aN<: [-0.0268, 0, -0.972]
      bond single NH2 OH: [0.0584, 0, 0.467]
      bond single NH2 OH0: [0.015, 0, -0.152]
      bond single NH2 SH: [-0.1009, 0, -0.264]
      bond single NH2 SH0: [-0.1443, 0, -0.882]
      bond single NH NH: [0.2016, -0.8372, -0.053]
      bond single NH NH0: [0.2218, 0.0978, 0.489]
      bond single NH =N-: [0.1152, 0.6831, -0.208]
      bond single NH aN<: [0.2307, 0, -0.297]
      bond single NH OH: [0.0565, -0.3454, 0.523]
      bond single NH OH0: [0.2028, -0.3739, 0.66]
      bond single NH F: [0.0204, 0, -0.017]
      bond single NH SH: [-0.1217, 0, -0.392]
      bond single NH SH0: [0.0162, 0, -0.488]
      bond single NH Cl: [0.0127, 0, 0.149]
      bond single NH Br: [0.0113, 0, 0.106]
      bond single NH I: [0.0135, 0, 0.224]
      bond single NH0 NH0: [0.1382, -0.3075, 2.488]
      bond single NH0 =N-: [-0.0714, 0, -0.02]
      bond single NH0 aN<: [0.1535, 0, 0.97]
      bond single NH0 OH: [0.0547, 0.8957, 0.579]
      bond single NH0 OH0: [0.2233, 0.1747, 1.767]
      bond single NH0 F: [0.0409, 0, -0.034]
      bond single NH0 SH: [-0.1425, 0, -0.52]
      bond single NH0 SH0: [0.0095, -0.3589, 0.202]
      bond single NH0 Cl: [0.0253, 0, 0.297]
      bond single NH0 Br: [0.0226, 0, 0.212]
      bond single NH0 I: [0.027, 0, 0.448]
      bond single =N- =N-: [-0.0215, 0.1775, -0.503]
      bond single =N- aN<: [-0.0182, 0, -0.757]
      bond single =N- OH: [0.0987, 1.0819, 0.457]
      bond single =N- OH0: [0.1206, -0.5674, 0.364]
      bond single =N- F: [0.0204, 0, -0.017]
      bond single =N- SH: [-0.0728, 0, -0.264]
      bond single =N- SH0: [-0.0593, 0, -0.59]
      bond single =N- Cl: [0.0127, 0, 0.149]
      bond single =N- Br: [0.0113, 0, 0.106]
      bond single =N- I: [0.0135, 0, 0.224]
      bond single aN< aN<: [0.1664, 0, -0.493]
      bond single aN< OH: [0.005, -0.3072, 0.228]
      bond single aN< OH0: [0.18, 0, 0.685]
      bond single aN< F: [0.0409, 0, -0.034]
      bond single aN< SH: [-0.0936, 0, -0.392]
      bond single aN< SH0: [0.0648, 0, -0.402]
      bond single aN< Cl: [0.0253, 0, 0.297]
      bond single aN< Br: [0.0226, 0, 0.212]
      bond single aN< I: [0.027, 0, 0.448]
      bond single OH OH: [-0.0379, 0, -0.151]
      bond single OH OH0: [-0.0398, 0, -0.095]
      bond single OH SH: [-0.0128, 0, -0.127]
      bond single OH SH0: [-0.0147, -0.0892, -0.071]
      bond single OH0 OH0: [0.1068, -0.175, 0.607]
      bond single OH0 F: [0.0204, 0, -0.017]
      bond single OH0 SH: [-0.0336, 0, -0.255]
      bond single OH0 SH0: [0.1046, 0, 0.214]
      bond single OH0 Cl: [0.0127, 0, 0.149]
      bond single OH0 Br: [0.0113, 0, 0.106]
      bond single OH0 I: [0.0135, 0, 0.224]
      bond single F SH0: [0.0204, 0, -0.017]
      bond single SH SH: [-0.0283, 0, 0.024]
      bond single SH SH0: [-0.049, 0, -0.104]
      bond single SH0 SH0: [0.0495, 0, -0.046]
      bond single SH0 Cl: [0.0127, 0, 0.149]
      bond single SH0 Br: [0.0113, 0, 0.106]
      bond single SH0 I: [0.0135, 0, 0.224]
      bond double =CH2 =CH2: [0.2424, -0.0822, 0.322]
      bond double =CH2 =CH-: [0.2914, 0, 0.472]
      bond double =CH2 =C<: [0.2116, 0, 0.786]
      bond double =CH2 =C=: [0.1006, -0.2313, 0.048]
      bond double =CH2 =NH: [-0.1597, 0, -0.357]
      bond double =CH2 =N-: [-0.163, 0, -0.197]
      bond double =CH2 =O: [-0.1162, 0.0849, -0.235]
      bond double =CH2 =S: [-0.0374, 0, -0.234]
      bond double =CH- =CH-: [0.1319, 0, 0.139]
      bond double =CH- =C<: [0.2398, 0, -0.025]
      bond double =CH- =C=: [0.1078, 0, -0.23]
      bond double =CH- =NH: [-0.1822, 0, -0.335]
      bond double =CH- =N-: [-0.2279, 0, -0.805]
      bond double =CH- =O: [-0.1538, 0, -0.411]
      bond double =CH- =S: [-0.05, 0, -0.339]
      bond double =C< =C<: [0.1273, 0, 0.56]
      bond double =C< =C=: [0.1015, 0, -0.073]
      bond double =C< =NH: [-0.2046, -0.1194, -0.313]
      bond double =C< =N-: [-0.388, 0, -1.353]
      bond double =C< =O: [-0.2049, 0, -0.336]
      bond double =C< =S: [-0.1147, 0, -0.525]
      bond double =C= =C=: [0.1636, 0, 0.079]
      bond double =C= =NH: [0.0016, 0, -0.148]
      bond double =C= =N-: [0.0584, 0, -0.578]
      bond double =C= =O: [-0.0685, 0.1503, 0.011]
      bond double =C= =S: [0.1521, 0, -0.054]
      bond double =NH =NH: [0.058, 0, 0.14]
      bond double =NH =N-: [0.0355, 0, 0.163]
      bond double =NH =O: [0.0742, 0, 0.079]
      bond double =N- =N-: [-0.0468, 0.2025, -0.692]
      bond double =N- =O: [0.0845, 0, 0.05]
      bond double =N- =S: [-0.0126, 0, -0.104]
      'bond triple #CH #CH': [-0.0295, -0.075, 0.231]
      'bond triple #CH #C-': [-0.0355, 0.1167, 0.267]
      'bond triple #CH #N': [-0.0339, 0.1014, 0.233]
      'bond triple #C- #C-': [-0.0818, 0.121, 0.167]
      'bond triple #C- #N': [-0.0601, 0, 0.25]
      bond aromatic aCH aCH: [0.052, 0, 0.119]
      bond aromatic aCH aC: [-0.0037, 0, 0.311]
      bond aromatic aCH aN: [-0.1796, 0, -0.621]
      bond aromatic aCH aNH: [-0.1083, 0, -0.405]
      bond aromatic aCH aN<: [-0.0577, 0, -0.311]
      bond aromatic aCH aO: [-0.0342, 0, 0.403]
      bond aromatic aCH aS: [-0.0112, 0, 0.478]
      bond aromatic aC aC: [-0.1808, 0, -0.506]
      bond aromatic aC aN: [-0.1382, 0, -0.922]
      bond aromatic aC aNH: [-0.1592, 0, -0.867]
      bond aromatic aC aN<: [-0.2022, 0, -1.2]
      bond aromatic aC aO: [-0.0569, 0, 0.205]
      bond aromatic aC aS: [0.0544, 0, 0.686]
      bond aromatic aN aN: [-0.0389, 0, -0.436]
      bond aromatic aN aNH: [0.1124, 0, 0.134]
      bond aromatic aN aN<: [0.1141, 0, -0.46]
      bond aromatic aN aO: [0.1516, 0, -0.734]
      bond aromatic aN aS: [0.0758, 0.3007, 0.354]
      bond aromatic aNH aNH: [0.0227, 0, 0.022]
      bond aromatic aNH aN<: [0.0493, 0, -0.167]
      bond aromatic aNH aO: [0.0632, 0, -0.256]
      bond aromatic aNH aS: [0.0517, 0, 0.36]
      bond aromatic aN< aN<: [0.1195, 0, -0.712]
      bond aromatic aN< aO: [0.0963, 0, -0.458]
      bond aromatic aN< aS: [0.0992, 0, 0.384]
      bond aromatic aO aO: [0.0227, 0, -0.05]
      bond aromatic aO aS: [0.037, 0, 0.176]
      bond aromatic aS aS: [0.0513, 0, 0.402]
      mean_distance NH3: [-0.0249, 0, -1.001]
      mean_distance NH2: [-0.0249, 0, -1.001]
      mean_distance NH: [-0.0249, 0, -1.001]
      mean_distance NH0: [-0.0249, 0, -1.001]
      mean_distance =NH: [-0.0249, 0, -1.001]
      mean_distance =N-: [-0.0249, 0, -1.001]
      'mean_distance #N': [-0.0249, 0, -1.001]
      mean_distance aN: [-0.0249, 0, -1.001]
      mean_distance aNH: [-0.0249, 0, -1.001]
      mean_distance aN<: [-0.0249, 0, -1.001]
      mean_distance OH2: [0.0022, 0, -1.53]
      mean_distance OH: [0.0022, 0, -1.53]
      mean_distance OH0: [0.0022, 0, -1.53]
      mean_distance =O: [0.0022, 0, -1.53]
      mean_distance aO: [0.0022, 0, -1.53]
      mean_distance FH: [0.0021, 0, 0.204]
      mean_distance F: [0.0021, 0, 0.204]
      mean_distance SH2: [0.0053, 0, -0.814]
      mean_distance SH: [0.0053, 0, -0.814]
      mean_distance SH0: [0.0053, 0, -0.814]
      mean_distance =S: [0.0053, 0, -0.814]
      mean_distance aS: [0.0053, 0, -0.814]
      mean_distance ClH: [-0.0004, 0, 0.639]
      mean_distance Cl: [-0.0004, 0, 0.639]
      mean_distance BrH: [0.0496, 0, 0.816]
      mean_distance Br: [0.0496, 0, 0.816]
      mean_distance IH: [-0.0096, 0, 0.804]
      mean_distance I: [-0.0096, 0, 0.804]
      atom CH2 with CH3 CH2: [0.0862, 0, -0.203]
      atom CH2 with CH3 CH: [-0.0408, 0, -0.037]
      atom CH2 with CH3 CH0: [0.0428, 0, 0.018]
      atom CH2 with CH3 =C<: [-0.022, 0, -0.16]
      atom CH2 with CH3 aC: [0.1023, 0, 0.28]
      atom CH2 with CH3 NH: [-0.0221, 0, -0.089]
      atom CH2 with CH3 NH0: [-0.0776, 0, -0.156]
      atom CH2 with CH3 OH0: [0.0511, 0, -0.302]
      atom CH2 with CH2 CH2: [0.0544, 0, -0.208]
      atom CH2 with CH2 CH0: [-0.0045, 0, -0.344]
      atom CH2 with CH2 =CH-: [0.0188, 0, -0.343]
      atom CH2 with CH2 =C<: [-0.0484, 0, -0.15]
      'atom CH2 with CH2 #C-': [-0.1504, 0, -0.394]
      atom CH2 with CH2 aC: [0.0085, 0, -0.032]
      atom CH2 with CH2 NH2: [0.0348, 0, 0.268]
      atom CH2 with CH2 NH: [0.0925, 0, 0.095]
      atom CH2 with CH2 NH0: [0.0341, 0, -0.216]
      atom CH2 with CH2 OH: [-0.0863, 0, 0.129]
      atom CH2 with CH2 OH0: [-0.0413, 0, -0.453]
      atom CH2 with CH2 SH0: [0, 0.1323, 0]
      atom CH2 with CH2 Cl: [0.0045, 0, 0.019]
      atom CH2 with CH2 Br: [0, -0.1636, 0]
      atom CH2 with CH CH0: [0, 0.0834, 0]
      atom CH2 with CH =CH-: [0.0932, 0, 0.181]
      atom CH2 with CH =C<: [-0.0354, 0, -0.036]
      atom CH2 with CH aC: [0.0678, 0, 0.113]
      atom CH2 with CH NH: [-0.0277, 0, -0.166]
      atom CH2 with CH NH0: [-0.0843, 0, -0.167]
      atom CH2 with CH OH: [0.0172, 0, -0.331]
      atom CH2 with CH OH0: [-0.088, 0, -0.715]
      atom CH2 with =CH- NH0: [0, 0.1935, 0]
      atom CH2 with =C< =C<: [0, 0.5127, 0]
      atom CH2 with =C< aC: [0.0958, 0, 0.323]
      atom CH2 with =C< NH: [-0.0336, 0, -0.295]
      atom CH2 with =C< NH0: [0, -0.3044, 0]
      atom CH2 with aC aC: [0.0846, 0, 0.253]
      atom CH2 with aC OH: [-0.0436, 0, -0.192]
      atom CH2 with aC OH0: [-0.1395, 0, -0.37]
      atom CH with CH3 CH3 CH2: [0.0201, 0, -0.219]
      atom CH with CH3 CH3 aC: [0.0407, 0, 0.187]
      atom CH with CH3 CH3 NH: [0.089, 0, 0.082]
      atom CH with CH3 CH3 OH0: [0, -0.3076, 0]
      atom CH with CH3 CH2 CH2: [0.0173, 0, 0.02]
      atom CH with CH3 CH2 NH2: [0, 1.0454, 0]
      atom CH with CH3 CH2 OH: [0, 0.1583, 0]
      atom CH with CH2 CH2 CH: [0, 0.2065, 0]
      atom CH with CH2 CH2 =C<: [0.0598, 0, 0.354]
      atom CH with CH2 CH2 aC: [0.1715, 0, 0.311]
      atom CH with CH2 CH2 OH: [-0.0473, 0, -0.585]
      atom CH with CH2 CH2 OH0: [-0.0556, 0, -0.181]
      atom CH with CH2 CH CH: [-0.0056, 0, 0.204]
      atom CH with CH2 CH CH0: [-0.0428, 0, -0.024]
      atom CH with CH2 CH NH0: [0, -0.0021, 0]
      atom CH with CH2 CH OH: [0.0471, 0, 0.378]
      atom CH with CH2 CH OH0: [0.1406, 0, 0.299]
      atom CH with CH2 =C< NH2: [-0.4556, 0, -1.232]
      atom CH with CH2 aC OH: [0, -1.2216, 0]
      atom CH with CH CH OH: [0.0427, 0, 0.043]
      atom CH with CH CH0 =CH-: [0, -0.158, 0]
      atom CH0 with CH3 CH3 CH3 aC: [0.0184, 0, 0.15]
      atom CH0 with CH3 CH3 CH CH: [0, 0.2374, 0]
      atom CH0 with CH3 CH2 CH =C<: [0, -0.4969, 0]
      atom CH0 with CH2 CH2 =C< =C<: [0, 0.3278, 0]
      atom CH0 with CH0 CH0 Cl Cl: [0, 0.6533, 0]
      atom CH0 with aC F F F: [-0.0001, 0, 0.17]
      atom =CH- with CH2 =CH2: [-0.0252, 0, -0.268]
      atom =CH- with CH2 =CH-: [-0.0679, 0, -0.101]
      atom =CH- with CH =CH-: [0, -0.2858, 0]
      atom =CH- with =CH2 =C<: [0, -0.3467, 0]
      atom =CH- with =CH- =CH-: [0.0706, 0, 0.072]
      atom =CH- with =CH- =C<: [-0.1008, 0, 0.133]
      atom =CH- with =CH- aC: [0.0517, 0, 0.083]
      atom =CH- with =CH- NH0: [0.0264, 0, 0.028]
      atom =CH- with =C< =C<: [-0.0834, 0, -0.883]
      atom =CH- with =C< NH0: [-0.1033, 0, -0.056]
      atom =C< with CH3 CH3 =CH-: [0, 0.3547, 0]
      atom =C< with CH3 CH2 =O: [-0.1436, 0, 0.046]
      atom =C< with CH3 =CH2 =C<: [0, 0.3504, 0]
      atom =C< with CH3 =CH- =C<: [0.0864, 0, -0.01]
      atom =C< with CH3 aC =O: [-0.0527, 0, -0.163]
      atom =C< with CH3 OH0 =O: [0.041, 0, 0.227]
      atom =C< with CH2 =CH- =O: [0, -0.5451, 0]
      atom =C< with CH2 aC =O: [-0.112, 0, -0.25]
      atom =C< with CH2 NH2 =O: [-0.0547, 0, 0.218]
      atom =C< with CH2 NH =O: [-0.0424, 0, 0.486]
      atom =C< with CH2 NH0 =O: [-0.085, 0, 0.132]
      atom =C< with CH2 OH =O: [0.0806, 0, -0.804]
      atom =C< with CH NH =O: [-0.1005, 0, 0.047]
      atom =C< with CH NH0 =O: [0, -0.431, 0]
      atom =C< with CH OH =O: [-0.1217, 0, -0.023]
      atom =C< with CH OH0 =O: [0.1126, 0, 0.324]
      atom =C< with CH0 NH =O: [0.1093, 0, 0.038]
      atom =C< with CH0 OH0 =O: [0, 0.4894, 0]
      atom =C< with =CH- =CH- =O: [0, 0.2693, 0]
      atom =C< with =CH- =C< =C<: [0, -1.4852, 0]
      atom =C< with =CH- =C< =O: [0, 0.1973, 0]
      atom =C< with =CH- aC =O: [0.0722, 0, -0.113]
      atom =C< with =CH- OH =O: [0, 0.5206, 0]
      atom =C< with =CH- OH0 =O: [0, 0.3381, 0]
      atom =C< with =C< =C< =O: [0, 0.416, 0]
      atom =C< with =C< aC =O: [-0.0522, 0, 0.051]
      atom =C< with =C< NH =O: [-0.055, 0, -0.104]
      atom =C< with =C< NH0 =O: [0, -0.3886, 0]
      atom =C< with =C< OH =O: [0, -0.3861, 0]
      atom =C< with =C< OH0 =O: [-0.0578, 0, -0.012]
      atom =C< with aC aC =O: [0.0873, 0, 0.077]
      atom =C< with aC NH2 =O: [-0.1756, 0, -0.424]
      atom =C< with aC NH =O: [-0.0523, 0, -0.301]
      atom =C< with aC NH0 =O: [-0.1227, 0, -0.133]
      atom =C< with aC OH =O: [0.3065, 0, 0.667]
      atom =C< with aC OH0 =O: [0.1227, 0, 0.626]
      atom =C< with NH2 NH =O: [0.1277, 0, 0.457]
      atom =C< with NH NH =O: [0.0495, 0, 0.037]
      atom =C< with NH NH0 =O: [0.0891, 0, -0.018]
      atom =C< with NH OH0 =O: [-0.0058, 0, 0.032]
      atom =C< with NH0 NH0 =O: [0, 0.728, 0]
      atom =C< with NH0 OH0 =O: [0, -0.4987, 0]
      atom =C< with NH0 =O SH0: [0, 0.3292, 0]
      'atom #C- with CH2 #N': [-0.0719, 0, -0.005]
      'atom #C- with aC #N': [-0.0586, 0, -0.468]
      atom aCH with aCH aCH: [0.0495, 0, -0.129]
      atom aCH with aCH aC: [0.0168, 0, -0.278]
      atom aCH with aCH aN: [-0.0652, 0, 0.205]
      atom aCH with aCH aN<: [0, 0.2802, 0]
      atom aCH with aCH aO: [-0.038, 0, 0.115]
      atom aCH with aCH aS: [-0.0199, 0, 0.092]
      atom aCH with aC aC: [-0.04, 0, 0.373]
      atom aCH with aC aN: [0.0236, 0, -0.04]
      atom aCH with aC aS: [0, 0.1595, 0]
      atom aC with CH3 aCH aCH: [0.0903, 0, -0.033]
      atom aC with CH3 aCH aC: [0.0754, 0, 0.077]
      atom aC with CH3 aCH aN: [-0.0518, 0, 0.315]
      atom aC with CH3 aC aC: [0.0887, 0, -0.064]
      atom aC with CH3 aC aN: [0.119, 0, -0.218]
      atom aC with CH2 aCH aCH: [-0.0378, 0, -0.053]
      atom aC with CH2 aCH aC: [-0.0237, 0, -0.355]
      atom aC with CH2 aCH aN: [0, -0.198, 0]
      atom aC with CH2 aC aC: [-0.0834, 0, -0.318]
      atom aC with CH aCH aCH: [0.116, 0, 0.002]
      atom aC with CH aCH aC: [-0.0377, 0, -0.12]
      atom aC with CH0 aCH aCH: [0.0888, 0, 0.219]
      atom aC with CH0 aCH aC: [-0.0129, 0, 0.241]
      atom aC with =CH- aCH aC: [0.0564, 0, 0.412]
      atom aC with =CH- aC aN: [-0.0503, 0, 0.121]
      atom aC with =C< aCH aCH: [-0.1026, 0, 0.055]
      atom aC with =C< aCH aC: [0.0018, 0, 0.807]
      atom aC with =C< aCH aN: [0, 0.3006, 0]
      atom aC with =C< aCH aO: [0, -0.7572, 0]
      atom aC with =C< aC aC: [0.0323, 0, -0.847]
      atom aC with =C< aC aN: [0, 0.4505, 0]
      'atom aC with #C- aCH aCH': [-0.0094, 0, 0.01]
      'atom aC with #C- aCH aC': [0, 0.2314, 0]
      atom aC with aCH aCH aC: [0.0056, 0, -0.569]
      atom aC with aCH aCH NH2: [-0.0121, 0, -0.619]
      atom aC with aCH aCH NH: [-0.0564, 0, -0.167]
      atom aC with aCH aCH NH0: [-0.1849, 0, -0.128]
      atom aC with aCH aCH =N-: [0.0268, 0, 0.151]
      atom aC with aCH aCH OH: [-0.0835, 0, 0.162]
      atom aC with aCH aCH I: [0.0696, 0, 0.195]
      atom aC with aCH aC aC: [-0.0515, 0, 0.392]
      atom aC with aCH aC NH: [0.1924, 0, 0.407]
      atom aC with aCH aC NH0: [0.1115, 0, 0.304]
      atom aC with aCH aC aN: [-0.0742, 0, -0.045]
      atom aC with aCH aC aNH: [-0.0843, 0, -0.638]
      atom aC with aCH aC OH: [0.0903, 0, -0.437]
      atom aC with aCH aC OH0: [-0.0223, 0, -0.227]
      atom aC with aCH aC aO: [0.0102, 0, 0.153]
      atom aC with aCH aC F: [-0.1219, 0, -0.184]
      atom aC with aCH aC SH0: [-0.0957, 0, -0.386]
      atom aC with aCH aC aS: [0, 0.1211, 0]
      atom aC with aCH aC Cl: [-0.0041, 0, -0.149]
      atom aC with aCH NH2 aN: [0, 0.3271, 0]
      atom aC with aCH aN OH0: [0.0498, 0, -0.028]
      atom aC with aCH aN Cl: [0.018, 0, -0.305]
      atom aC with aC aC aC: [-0.0314, 0, -0.075]
      atom aC with aC aC NH0: [0, 0.4292, 0]
      atom aC with aC aC aN: [0.0211, 0, 0.279]
      atom aC with aC aC OH: [0.0431, 0, 0.28]
      atom aC with aC aC Cl: [0.0435, 0, 0.418]
      atom aC with aC aN aNH: [0, 0.1773, 0]
      atom aC with aC aN aN<: [0, 0.5035, 0]
      atom NH with CH3 =C<: [0.0124, 0, 0.311]
      atom NH with CH2 CH2: [-0.0197, 0, 0.207]
      atom NH with CH2 CH: [-0.0848, 0, -0.761]
      atom NH with CH2 =C<: [0.0608, 0, -0.441]
      atom NH with CH2 aC: [0.0282, 0, -0.289]
      atom NH with CH =C<: [0.1391, 0, 0.48]
      atom NH with CH aC: [0, 0.4431, 0]
      atom NH with =CH- =C<: [0.0183, 0, -0.178]
      atom NH with =C< =C<: [0.0632, 0, 0.127]
      atom NH with =C< aC: [-0.1757, 0, 0.251]
      atom NH with =C< NH2: [-0.0458, 0, 0.04]
      atom NH with aC aC: [0.1505, 0, 0.084]
      atom NH0 with CH3 CH3 =C<: [-0.1519, 0, -0.196]
      atom NH0 with CH3 CH3 aC: [0.2048, 0, 0.728]
      atom NH0 with CH3 =C< aC: [-0.185, 0, -0.463]
      atom NH0 with CH2 CH2 CH2: [-0.0162, 0, -0.116]
      atom NH0 with CH2 CH2 =C<: [-0.1083, 0, -0.33]
      atom NH0 with CH2 CH2 aC: [0.2816, 0, 1.034]
      atom NH0 with CH2 =C< =C<: [0, 1.231, 0]
      atom NH0 with CH2 aC aC: [0, 1.1226, 0]
      atom =N- with CH2 =C<: [0, 0.7945, 0]
      atom =N- with =C< =C<: [0, -0.1555, 0]
      atom =N- with =C< aC: [0, 0.4285, 0]
      atom =N- with NH0 =O: [0.1136, 0, 0.18]
      atom aN with aCH aCH: [0.053, 0, 0.58]
      atom aN with aCH aC: [0.0749, 0, 0.13]
      atom aN with aCH aN: [-0.1721, 0, -0.842]
      atom aN with aCH aNH: [0, -0.311, 0]
      atom aN with aCH aN<: [-0.009, 0, -0.269]
      atom aN with aC aC: [0.0603, 0, 0.533]
      atom aN with aC aN: [-0.1731, 0, -0.897]
      atom aN with aC aN<: [0.0348, 0, 0.184]
      atom aN with aN aN<: [-0.016, 0, -0.104]
      atom aNH with aCH aC: [-0.0681, 0, 0.427]
      atom aNH with aC aC: [0.0351, 0, -0.326]
      atom aN< with CH2 aCH aN: [0, -0.5712, 0]
      atom aN< with CH2 aC aN: [0, -0.483, 0]
      atom aN< with CH aCH aC: [0, -0.0235, 0]
      atom OH0 with CH3 CH2: [-0.0906, 0, 0.205]
      atom OH0 with CH3 =C<: [0.1126, 0, -0.022]
      atom OH0 with CH2 CH: [0.066, 0, -0.017]
      atom OH0 with CH2 =C<: [0.1395, 0, 0.321]
      atom OH0 with CH2 aC: [0.0602, 0, 0.166]
      atom OH0 with CH CH: [-0.0279, 0, -0.094]
      atom OH0 with CH =C<: [0.1205, 0, 0.524]
      atom OH0 with CH aC: [-0.0832, 0, 0.111]
      atom OH0 with =C< aC: [0.0611, 0, -0.559]
      atom OH0 with aC aC: [-0.0021, 0, 0.252]
      atom aO with aCH aC: [-0.0795, 0, -0.02]
      atom aO with aC aC: [0.0583, 0, 0.189]
      atom aO with aN aN: [0, 0.553, 0]
      atom SH0 with CH3 aC: [0, -0.1709, 0]
      atom SH0 with aC aC: [-0.0838, 0, -0.249]
      atom aS with aCH aCH: [0, -0.3066, 0]
      two_apart CH3 CH3: [0.1272, 0, 0.73]
      two_apart CH3 CH2: [0.121, 0, 0.309]
      two_apart CH3 CH: [0.1031, 0, 0.096]
      two_apart CH3 CH0: [-0.0063, 0, 0]
      two_apart CH3 =CH2: [0.0658, 0, 0.376]
      two_apart CH3 =CH-: [0.0367, 0, 0.292]
      two_apart CH3 =C<: [-0.0044, 0, 0.547]
      two_apart CH3 aCH: [0.0516, 0, 0.118]
      two_apart CH3 aC: [0.1087, 0, 0]
      two_apart CH3 NH2: [0.1682, 0, 0.302]
      two_apart CH3 NH: [-0.05, 0, 0.263]
      two_apart CH3 NH0: [-0.0855, 0, -0.459]
      two_apart CH3 =N-: [-0.0169, 0, -0.367]
      two_apart CH3 aN: [-0.0367, 0, -0.147]
      two_apart CH3 OH: [-0.099, 0, 0.004]
      two_apart CH3 OH0: [-0.0949, 0, -0.438]
      two_apart CH3 =O: [-0.1595, 0, -0.583]
      two_apart CH2 CH2: [0.0797, 0, 0.089]
      two_apart CH2 CH: [0.0071, 0, 0.082]
      two_apart CH2 CH0: [0.0494, 0, -0.105]
      two_apart CH2 =CH2: [-0.0108, 0, -0.177]
      two_apart CH2 =CH-: [0.0489, 0, 0.46]
      two_apart CH2 =C<: [0.0451, 0, 0.166]
      'two_apart CH2 #C-': [-0.0569, 0, 0.089]
      two_apart CH2 aCH: [0.0561, 0, 0.314]
      two_apart CH2 aC: [0.118, 0, 0.148]
      two_apart CH2 NH2: [-0.0884, 0, 0.186]
      two_apart CH2 NH: [-0.0636, 0, -0.317]
      two_apart CH2 NH0: [-0.1148, 0, -0.487]
      two_apart CH2 =N-: [-0.0411, 0, -0.203]
      'two_apart CH2 #N': [-0.0338, 0, -0.002]
      two_apart CH2 aN: [-0.0874, 0, -0.072]
      two_apart CH2 aN<: [-0.0621, 0, -0.104]
      two_apart CH2 OH: [0.0881, 0, -0.189]
      two_apart CH2 OH0: [-0.0021, 0, -0.317]
      two_apart CH2 =O: [-0.1488, 0, -0.13]
      two_apart CH2 SH0: [-0.1021, 0, -0.154]
      two_apart CH2 Cl: [-0.0138, 0, 0.051]
      two_apart CH CH: [0.0282, 0, 0.188]
      two_apart CH CH0: [-0.0288, 0, -0.044]
      two_apart CH =CH-: [-0.0562, 0, 0.095]
      two_apart CH =C<: [0.0226, 0, -0.079]
      two_apart CH aCH: [0.0277, 0, -0.232]
      two_apart CH aC: [0.0025, 0, 0.336]
      two_apart CH NH: [0.068, 0, 0.187]
      two_apart CH NH0: [0.0392, 0, -0.084]
      two_apart CH OH: [-0.0052, 0, 0.172]
      two_apart CH OH0: [-0.0115, 0, -0.115]
      two_apart CH =O: [-0.0416, 0, -0.151]
      two_apart CH0 =CH-: [0.0249, 0, 0.241]
      two_apart CH0 =C<: [0.0208, 0, -0.091]
      two_apart CH0 aCH: [0.0209, 0, 0.15]
      two_apart CH0 aC: [0.0047, 0, 0.177]
      two_apart CH0 NH: [0.0242, 0, -0.079]
      two_apart CH0 OH: [-0.0211, 0, 0.169]
      two_apart CH0 OH0: [0.0575, 0, -0.021]
      two_apart CH0 =O: [-0.0062, 0, -0.181]
      two_apart CH0 Cl: [0.0457, 0, 0.025]
      two_apart =CH2 =C<: [0.0059, 0, 0.013]
      two_apart =CH- =CH-: [0.0458, 0, 0.29]
      two_apart =CH- =C<: [0.0669, 0, 0.247]
      two_apart =CH- aCH: [0.032, 0, -0.067]
      two_apart =CH- aC: [-0.0095, 0, 0.099]
      two_apart =CH- NH: [0.0379, 0, 0.065]
      two_apart =CH- NH0: [-0.0775, 0, -0.19]
      two_apart =CH- OH: [-0.028, 0, -0.048]
      two_apart =CH- OH0: [-0.0728, 0, -0.447]
      two_apart =CH- =O: [-0.0809, 0, -0.367]
      two_apart =C< =C<: [0.056, 0, -0.322]
      two_apart =C< aCH: [-0.0619, 0, 0.646]
      two_apart =C< aC: [-0.0763, 0, -0.505]
      two_apart =C< NH2: [-0.0926, 0, -0.846]
      two_apart =C< NH: [-0.0762, 0, -0.517]
      two_apart =C< NH0: [-0.1084, 0, -0.376]
      two_apart =C< =N-: [0.0042, 0, 0.44]
      two_apart =C< aN: [0.0151, 0, 0.189]
      two_apart =C< OH: [0.0627, 0, 0.403]
      two_apart =C< OH0: [-0.0784, 0, -0.036]
      two_apart =C< =O: [-0.0077, 0, -0.177]
      two_apart =C< SH0: [-0.0732, 0, -0.093]
      'two_apart #C- aCH': [-0.0054, 0, -0.174]
      'two_apart #C- aC': [-0.0054, 0, -0.054]
      two_apart aCH aCH: [-0.0161, 0, -0.202]
      two_apart aCH aC: [0.0115, 0, 0.223]
      two_apart aCH NH2: [0.0281, 0, -0.393]
      two_apart aCH NH: [0.0594, 0, 0.024]
      two_apart aCH NH0: [-0.0688, 0, 0.157]
      two_apart aCH =N-: [0.0183, 0, 0.096]
      two_apart aCH aNH: [0.0117, 0, -0.097]
      two_apart aCH aN<: [0.0464, 0, 0.046]
      two_apart aCH OH: [-0.0327, 0, -0.021]
      two_apart aCH OH0: [-0.0255, 0, 0.084]
      two_apart aCH aO: [-0.035, 0, 0.054]
      two_apart aCH F: [-0.0668, 0, -0.155]
      two_apart aCH aS: [-0.0607, 0, 0.007]
      two_apart aCH Br: [0.0351, 0, 0.107]
      two_apart aCH I: [0.0439, 0, 0.093]
      two_apart aC aC: [0.0537, 0, 0.084]
      two_apart aC NH2: [0.0109, 0, 0.246]
      two_apart aC NH: [-0.1069, 0, -0.195]
      two_apart aC NH0: [-0.1215, 0, -0.136]
      two_apart aC =N-: [-0.0869, 0, -0.033]
      'two_apart aC #N': [-0.0276, 0, -0.233]
      two_apart aC aN: [0.0156, 0, 0.025]
      two_apart aC aNH: [-0.0029, 0, -0.35]
      two_apart aC OH: [-0.0181, 0, -0.27]
      two_apart aC OH0: [-0.0091, 0, 0.115]
      two_apart aC =O: [0.0444, 0, 0.032]
      two_apart aC aO: [0.0047, 0, -0.12]
      two_apart aC F: [0.0181, 0, 0.308]
      two_apart aC aS: [0.0246, 0, 0.117]
      two_apart aC Cl: [-0.0158, 0, 0.1]
      two_apart aC Br: [0.0068, 0, 0.073]
      two_apart NH2 NH: [0.0452, 0, 0.022]
      two_apart NH2 =N-: [-0.0401, 0, -0.339]
      two_apart NH2 aN: [-0.0155, 0, 0.171]
      two_apart NH2 =O: [0.0676, 0, 0.258]
      two_apart NH NH: [0.0667, 0, 0.125]
      two_apart NH NH0: [-0.0201, 0, -0.086]
      two_apart NH =N-: [-0.0368, 0, -0.099]
      two_apart NH aN: [0.0974, 0, 0.127]
      two_apart NH =O: [0.0243, 0, 0.308]
      two_apart NH =S: [-0.0477, 0, -0.286]
      two_apart NH0 =N-: [0.0726, 0, 0.051]
      two_apart NH0 aN: [0.0649, 0, 0.284]
      two_apart NH0 OH0: [0.0205, 0, 0.078]
      two_apart aN aNH: [-0.0118, 0, 0.359]
      two_apart aN aN<: [-0.0622, 0, -0.261]
      two_apart aN OH0: [0.0243, 0, -0.06]
      two_apart aN aS: [0.0626, 0, 0.05]
      two_apart aN Cl: [0.0051, 0, -0.299]
      two_apart OH =O: [0.1531, 0, 0.315]
      two_apart OH0 OH0: [-0.0745, 0, 0.059]
      two_apart OH0 =O: [0.0719, 0, 0.264]
      two_apart =O SH0: [0.0715, 0, 0.241]
      junction 3 CH: [-0.1551, 0.0163, -0.184]
      junction 3 CH0: [-0.1512, -0.0669, -0.332]
      junction 3 =C<: [-0.1728, 0, -1.021]
      junction 3 aC: [-0.116, 0, -0.443]
      junction 3 NH0: [-0.1123, 0, -0.292]
      junction 3 aN<: [-0.1567, 0, -0.686]
      junction 4 CH: [-0.0807, -0.0405, -0.418]
      junction 4 CH0: [-0.0767, -0.0349, -0.566]
      junction 4 =C<: [-0.0983, 0, -1.255]
      junction 4 aC: [-0.0416, -0.0585, -0.677]
      junction 4 NH0: [-0.0379, 0.0663, -0.526]
      junction 4 aN<: [-0.0823, 0, -0.92]
      junction 5 CH: [-0.0392, 0, 0.898]
      junction 5 CH0: [-0.0475, 0, 0.32]
      junction 5 =C<: [-0.0657, -0.0182, -0.553]
      junction 5 aC: [-0.0189, 0, 0.091]
      junction 5 NH0: [-0.0052, -0.051, 0.176]
      junction 5 aN<: [-0.0496, -0.0903, -0.218]
      junction 6 CH: [-0.0211, 0, -1.135]
      junction 6 CH0: [0.0185, 0, -0.713]
      junction 6 =C<: [-0.0519, 0, -2.161]
      junction 6 aC: [0.0845, 0, -0.954]
      junction 6 NH0: [0.0428, 0.0416, -0.805]
      junction 6 aN<: [-0.0016, 0, -1.199]
      ring_site CH2 with NH: [-0.0485, 0, 0.365]
      ring_site CH2 with NH0: [0.0403, 0, 0.535]
      ring_site CH2 with =N-: [0, 0.5336, 0]
      ring_site CH2 with OH0: [-0.0021, 0, 0.715]
      ring_site CH with NH: [0.0829, 0, -1.271]
      ring_site CH with NH0: [0.0819, 0, -0.492]
      ring_site CH with NH0 OH0: [-0.006, 0, -0.105]
      ring_site CH with aN< OH0: [0, 0.2061, 0]
      ring_site CH with OH: [-0.1313, 0, 2.115]
      ring_site CH with OH0: [-0.2481, 0, -0.714]
      ring_site CH with OH0 OH0: [0, -0.0036, 0]
      ring_site CH0 with OH: [0, 0.7058, 0]
      ring_site CH0 with OH0: [0, -0.6396, 0]
      ring_site CH0 with Cl Cl: [0, -0.2608, 0]
      ring_site =CH- with NH: [0, -0.4213, 0]
      ring_site =CH- with NH0: [-0.1932, 0, -1.373]
      ring_site =CH- with =N-: [0, -0.3772, 0]
      ring_site =CH- with aN<: [0, 0.1628, 0]
      ring_site =CH- with SH0: [0, -0.2969, 0]
      ring_site =C< with NH2 NH =N-: [0, 0.5065, 0]
      ring_site =C< with NH: [0, 0.2571, 0]
      ring_site =C< with NH NH =O: [-0.1726, 0, 0.035]
      ring_site =C< with NH NH0 =O: [0.0661, 0, -0.348]
      ring_site =C< with NH =O: [-0.0341, 0, 1.526]
      ring_site =C< with NH0 NH0 =O: [0, 0.1875, 0]
      ring_site =C< with NH0 =O: [0.0708, 0, 0.483]
      ring_site =C< with =N-: [0.0195, 0, 0.576]
      ring_site =C< with OH: [0, -0.8551, 0]
      ring_site =C< with OH0: [0.039, 0, -1.858]
      ring_site =C< with OH0 =O: [-0.3737, 0, -0.275]
      ring_site =C< with =O: [0.1886, 0, -0.638]
      ring_site =C< with =O SH0: [0, 0.2639, 0]
      ring_site =C< with SH0: [-0.1075, 0, -0.338]
      ring_site =C< with SH0 =S: [0, -0.1718, 0]
      ring_site =C< with Cl: [0, 0.0543, 0]
      ring_site aCH with aN: [-0.0569, 0, 0.585]
      ring_site aCH with aN aN: [0.0297, 0, -0.23]
      ring_site aCH with aN aNH: [-0.0426, 0, 0.701]
      ring_site aCH with aN aN<: [0.0086, 0, -0.021]
      ring_site aCH with aNH: [0.0342, 0, 0.029]
      ring_site aCH with aN<: [0.0419, 0, 0.51]
      ring_site aCH with aO: [-0.0245, 0, 0.11]
      ring_site aCH with aS: [0.0012, 0, 0.517]
      ring_site aC with NH2: [0.0209, 0, -1.381]
      ring_site aC with NH2 aN: [0.0541, 0, 0.347]
      ring_site aC with NH2 aN aN: [0, 0.1214, 0]
      ring_site aC with NH: [-0.0463, 0, -0.434]
      ring_site aC with NH aN: [0, 0.6948, 0]
      ring_site aC with NH aN aN: [0.0256, 0, -0.082]
      ring_site aC with NH0: [-0.0266, 0, 1.267]
      ring_site aC with NH0 aN: [0, -0.0531, 0]
      ring_site aC with =N-: [-0.0743, 0, -0.519]
      ring_site aC with aN: [-0.2838, 0, 2.451]
      ring_site aC with aN aN: [0, -0.3377, 0]
      ring_site aC with aN aN Cl: [0, -0.1103, 0]
      ring_site aC with aN aNH: [0, -0.0715, 0]
      ring_site aC with aN aN<: [-0.1187, 0, -0.811]
      ring_site aC with aN OH0: [0.0964, 0, 1.089]
      ring_site aC with aN Cl: [0.1121, 0, -0.509]
      ring_site aC with aNH: [0.2005, 0, -0.012]
      ring_site aC with aN<: [0.025, 0, 0.619]
      ring_site aC with OH: [0.0681, 0, 0.016]
      ring_site aC with OH0: [-0.1221, 0, -0.392]
      ring_site aC with aO: [-0.1154, 0, 0.102]
      ring_site aC with F: [-0.0219, 0, 0.368]
      ring_site aC with SH0: [-0.0889, 0, -0.813]
      ring_site aC with aS: [-0.0674, 0, -0.435]
      ring_site aC with Cl: [0.0282, 0, 1.224]
      ring_site aC with Br: [0.063, 0, 0.561]
      ring_site aC with I: [0.0667, 0, 0.285]
      ring_site NH with =CH- =C<: [-0.0449, 0, -1.114]
      ring_site NH with =C<: [0.0094, 0, 1.09]
      ring_site NH with =C< =C<: [0.0351, 0, 0.083]
      ring_site NH0 with =CH- =C<: [-0.0388, 0, -0.305]
      ring_site NH0 with =C<: [0.0816, 0, -0.001]
      ring_site NH0 with =C< =C<: [0.1882, 0, 0.326]
      ring_site =N- with =C<: [-0.0939, 0, 0.481]
      ring_site =N- with =C< =C<: [0, 0.2814, 0]
      ring_site OH0 with =C<: [-0.0925, 0, -1.883]
      ring_site SH0 with =C<: [-0.0611, 0, 0.367]
    correction:
      # Places are log(N), H, O, N, S, F, Cl and Br with I; all but the first per heavy atom.
      # A centre at the stretched distance r adds (1 + r) exp(-r) times its numbers times
      # 1, CH3, CH2, CH, CH0, ring atoms, aromatic atoms, double bonds, triple bonds, OH, -O-, =O, NH with NH2, zagreb2 - zagreb1 and wiener/N^2; all but the first per heavy atom.
      stretch: [0.98, 0.97, 3.88, 3.81, 10.29, 6.96, 4.59, 8.74]
      centres:
        - {at: [0, 4, 0, 0, 0, 0, 0, 0], adds: [0.39618, 1.264, -0.2227, 0.5582, 0.2007, -0.1396, -0.0059, -0.4611, 1.4196, 0.7581, -1.3855, 0.4744, -1.1142, -0.1304, -2.0801]}
        - {at: [0.693, 1, 0, 0, 0, 0, 0, 0], adds: [-1.23838, -0.7221, 0.0816, -0.548, -0.4624, 0.0322, 0.0303, -0.3738, -0.3857, 0.9683, -0.3247, -0.7892, 2.6762, 0.0838, 2.4281]}
        - {at: [0.693, 1, 0.5, 0, 0, 0, 0, 0], adds: [0.1094, -0.1267, 0.2237, 0.2449, -0.2241, 0.0173, -0.0858, 0.0227, -1.2105, 0.2587, 1.0645, 0.2285, -0.4772, 0.054, -0.538]}
        - {at: [0.693, 2, 0, 0, 0, 0, 0, 0], adds: [-1.11091, -0.3758, 0.0428, -0.599, -0.6205, 0.0172, 0.0219, -0.2775, 0.0804, 0.9165, -0.5852, -0.8304, 2.104, 0.0308, 2.3068]}
        - {at: [0.693, 2, 0.5, 0, 0, 0, 0, 0], adds: [-0.51866, 0.0961, 0.0855, -0.4411, -0.9659, -0.0747, -0.0521, 0.2469, -1.2046, 0.2597, 1.5539, 0.1778, 0.3209, -0.0137, 0.7832]}
        - {at: [0.693, 3, 0, 0, 0, 0, 0, 0], adds: [0.09375, 0.5945, -0.109, -0.006, -0.2875, -0.0558, -0.0003, -0.3031, 0.9266, 0.8476, -1.076, -0.2647, 0.2365, -0.0716, -0.0192]}
        - {at: [1.099, 0, 0.667, 0, 0, 0, 0, 0], adds: [0.63805, -0.2021, 0.3425, 0.9697, 0.6342, 0.1549, -0.1353, -0.0668, -0.6784, 0.0377, 0.2064, 0.038, -1.9296, 0.101, -2.2603]}
        - {at: [1.099, 0.667, 0.667, 0, 0, 0, 0, 0], adds: [0.45275, -0.1402, 0.3393, 0.8812, 0.3974, 0.1352, -0.1439, 0.1033, -1.0903, -0.0749, 0.7682, 0.093, -1.9529, 0.0903, -2.2023]}
        - {at: [1.099, 1.333, 0.333, 0, 0, 0, 0, 0], adds: [-1.59479, -0.1532, 0.0042, -0.1212, -0.3836, -0.0667, 0.0233, -0.0542, -0.6158, 0.3055, 0.4355, 0.2051, 0.8081, 0.0005, 1.0244]}
        - {at: [1.099, 2, 0.333, 0, 0, 0, 0, 0], adds: [0.08717, -0.0076, -0.0313, -0.5013, -0.7899, -0.094, 0.021, 0.1523, -0.5205, 0.2158, 0.7206, 0.1421, 0.8632, -0.0364, 1.5419]}
        - {at: [1.099, 2.667, 0, 0, 0, 0, 0, 0], adds: [-0.45668, 0.1483, -0.0245, -0.1101, -0.3201, 0.0228, 0.0007, -0.1123, 0.5386, 0.5911, -0.793, -0.5853, 0.5772, -0.0247, 0.5619]}
        - {at: [1.25, 2, 0, 0, 0, 0, 0, 0], adds: [1.34127, -0.4472, 0.0747, -0.2398, -0.3238, 0.0914, 0.0126, -0.0499, -0.0783, 0.4529, -0.4525, -0.881, 1.4235, 0.0468, 1.4001]}
        - {at: [1.379, 1.485, 0, 0, 0, 0, 0, 0], adds: [1.50349, -0.6045, 0.0964, -0.1002, -0.1918, 0.1075, 0.0166, -0.1088, -0.4634, 0.4407, -0.2522, -0.8682, 1.7106, 0.0797, 1.2087]}
        - {at: [1.386, 1, 0.5, 0, 0, 0, 0, 0], adds: [1.88521, -0.0218, 0.1132, 0.5896, 0.1562, 0.0329, -0.0558, 0.1203, -0.8453, -0.0737, 0.6164, 0.202, -1.0089, 0.027, -1.0424]}
        - {at: [1.386, 1.5, 0.5, 0, 0, 0, 0, 0], adds: [0.42847, 0.0499, 0.0502, 0.1554, -0.2692, -0.0265, -0.0346, 0.2858, -0.8988, -0.1615, 1.0169, 0.2907, -0.5955, -0.0084, -0.2157]}
        - {at: [1.495, 1.549, 0.226, 0, 0, 0, 0, 0], adds: [-2.55468, -0.2193, -0.0638, -0.1075, -0.1119, -0.0504, 0.0722, -0.0652, 0.0512, 0.0449, -0.2752, 0.1673, 0.8596, -0.0126, 1.2455]}
        - {at: [1.526, 1, 0.219, 0, 0, 0, 0, 0], adds: [1.93316, -0.1801, -0.0727, 0.1975, 0.1267, -0.0418, 0.0697, -0.3359, 0.0023, 0.3492, -0.5589, 0.1262, 1.0078, 0.0067, 0.7325]}
        - {at: [1.607, 2.406, 0, 0, 0, 0, 0, 0], adds: [1.2117, -0.1639, 0.0598, 0.0933, -0.0444, 0.1137, -0.0079, 0.1616, 0.1912, 0.0028, -0.444, -0.6301, 0.0815, 0.0178, 0.0545]}
        - {at: [1.609, 0.8, 0.6, 0, 0, 0, 0, 0], adds: [-0.85624, -0.0812, 0.1965, 0.8181, 0.3776, 0.1154, -0.0989, 0.2074, -0.8468, -0.2198, 0.5406, -0.0614, -1.6819, 0.054, -1.7127]}
        - {at: [1.609, 1.2, 0.4, 0, 0, 0, 0, 0], adds: [-0.36019, 0.0197, -0.0592, 0.2987, 0.1254, -0.0496, 0.0302, 0.0254, -0.1815, -0.1278, 0.0398, 0.3943, -0.3066, -0.0227, 0.0458]}
        - {at: [1.622, 2, 0.2, 0, 0, 0, 0, 0], adds: [2.3231, -0.1629, -0.0446, -0.1697, -0.1423, -0.0188, 0.0555, 0.14, 0.2505, -0.2102, -0.2329, 0.0949, 0.342, -0.0243, 1.024]}
        - {at: [1.724, 0.925, 0.358, 0, 0, 0, 0, 0], adds: [-2.1187, 0.0164, -0.0916, 0.3987, 0.3157, -0.0467, 0.0497, -0.1864, 0.1398, 0.0305, -0.4881, 0.3442, -0.0987, -0.0194, 0.0761]}
        - {at: [1.778, 1.659, 0.341, 0, 0, 0, 0, 0], adds: [-2.00016, 0.0134, -0.118, -0.0718, -0.0111, -0.0874, 0.069, 0.1306, 0.2918, -0.3765, -0.1159, 0.55, -0.1396, -0.0549, 0.8159]}
        - {at: [1.846, 1.865, 0, 0, 0, 0, 0, 0], adds: [-4.56145, -0.3684, 0.1172, 0.27, 0.1626, 0.1577, -0.0114, 0.2095, -0.2492, -0.2611, -0.1208, -0.5881, 0.0347, 0.0591, -0.341]}
        - {at: [1.866, 1.242, 0.311, 0, 0, 0, 0, 0], adds: [4.289, 0.0129, -0.1393, 0.1448, 0.2685, -0.0829, 0.0846, -0.1316, 0.5112, -0.2003, -0.6336, 0.5435, -0.0069, -0.0437, 0.6359]}
        - {at: [1.872, 1.242, 0.154, 0, 0, 0, 0, 0], adds: [0.56632, -0.1515, -0.0485, 0.2089, 0.2429, -0.0052, 0.0638, -0.2037, 0.166, -0.0238, -0.559, 0.145, 0.5165, 0.0071, 0.3786]}
        - {at: [1.939, 0.579, 0.289, 0, 0, 0, 0, 0], adds: [1.73759, 0.0739, -0.1209, 0.3235, 0.2539, -0.0456, 0.0572, -0.4194, 0.3256, 0.3584, -0.81, 0.1494, 0.4258, -0.0169, 0.3242]}
        - {at: [1.954, 1.24, 0.468, 0, 0, 0, 0, 0], adds: [2.48514, 0.031, -0.0617, 0.2436, 0.1771, -0.0207, 0.0181, 0.1891, 0.0331, -0.4021, -0.0072, 0.2644, -0.7906, -0.031, 0.0455]}
        - {at: [1.982, 1.784, 0.139, 0, 0, 0, 0, 0], adds: [-5.60073, -0.1918, 0.0036, 0.1339, 0.2788, 0.0405, 0.0444, 0.1444, 0.3741, -0.5399, -0.4059, 0.1783, -0.3425, -0.0003, 0.1013]}
        - {at: [2.019, 1.076, 0, 0, 0, 0, 0, 0], adds: [-1.88999, -0.1496, 0.0764, 0.3981, 0.0384, 0.1143, -0.0219, -0.0555, -0.8511, 0.1693, 0.3081, -0.5352, 0.6009, 0.068, -0.7601]}
        - {at: [2.072, 0.619, 0.563, 0, 0, 0, 0, 0], adds: [-0.26407, -0.1194, 0.0835, 0.5249, 0.2898, 0.1041, -0.0536, 0.1829, -0.3203, -0.2153, 0.0234, -0.3444, -1.1014, 0.028, -0.6502]}
        - {at: [2.112, 1.485, 0.268, 0, 0, 0, 0, 0], adds: [5.49345, 0.0046, -0.1268, -0.0427, 0.2931, -0.0783, 0.0899, -0.0315, 0.8699, -0.5134, -0.7178, 0.6802, -0.3392, -0.0533, 0.7858]}
        - {at: [2.115, 0.815, 0.242, 0, 0, 0, 0, 0], adds: [-5.0127, 0.1026, -0.1344, 0.1335, 0.2067, -0.0682, 0.074, -0.4124, 0.5254, 0.1892, -0.8425, 0.3091, 0.4427, -0.0291, 0.6448]}
        - {at: [2.136, 2.117, 0, 0, 0, 0, 0, 0], adds: [6.81685, -0.2063, 0.1258, 0.3822, 0.3221, 0.1672, -0.0281, 0.371, -0.0299, -0.6362, -0.0397, -0.3243, -0.9602, 0.041, -1.1179]}
        - {at: [2.142, 1.18, 0.353, 0, 0, 0, 0, 0], adds: [-3.05529, 0.0509, -0.1521, 0.0033, 0.2642, -0.0822, 0.0812, -0.0843, 0.794, -0.3418, -0.75, 0.5209, -0.2842, -0.0565, 0.8862]}
        - {at: [2.145, 0.878, 0.443, 0, 0, 0, 0, 0], adds: [-2.28049, -0.008, -0.0789, 0.2017, 0.2365, -0.0064, 0.0282, 0.0177, 0.3323, -0.2277, -0.469, 0.0576, -0.5018, -0.0258, 0.4069]}
        - {at: [2.209, 0.894, 0.111, 0, 0, 0, 0, 0], adds: [4.85365, 0.1024, -0.0306, 0.2217, 0.0356, 0.007, 0.0209, -0.288, -0.2206, 0.2129, -0.1287, -0.0121, 0.504, 0.013, -0.1618]}
        - {at: [2.281, 1.407, 0, 0, 0, 0, 0, 0], adds: [6.85434, -0.0974, 0.1238, 0.4249, 0.2022, 0.1402, -0.0384, 0.1623, -0.6262, -0.3578, 0.4059, -0.2888, -0.4381, 0.0598, -1.2983]}
        - {at: [2.341, 1.589, 0.213, 0, 0, 0, 0, 0], adds: [-1.16202, 0.0027, -0.0634, -0.0876, 0.326, -0.0411, 0.0673, 0.047, 0.9239, -0.72, -0.6092, 0.6941, -0.754, -0.0413, 0.4665]}
        - {at: [2.344, 1.717, 0.097, 0, 0, 0, 0, 0], adds: [1.50003, -0.0838, 0.0653, 0.2292, 0.3901, 0.0779, 0.0078, 0.2221, 0.2927, -0.7916, -0.1407, 0.2774, -1.0806, 0.0115, -0.7294]}
        - {at: [2.373, 1.971, 0.094, 0, 0, 0, 0, 0], adds: [-2.2672, -0.0935, 0.0771, 0.2328, 0.4123, 0.0951, 0.0005, 0.3415, 0.3962, -0.9266, -0.1399, 0.2616, -1.3871, 0.0071, -0.8778]}
        - {at: [2.412, 0.612, 0.361, 0, 0, 0, 0, 0], adds: [-1.03805, 0.038, -0.1202, -0.1943, -0.0418, -0.0435, 0.0511, -0.2316, 0.6374, 0.104, -0.7517, -0.0357, 0.3129, -0.0369, 1.4001]}
        - {at: [2.429, 0.983, 0.195, 0, 0, 0, 0, 0], adds: [-1.96681, 0.1585, -0.0842, -0.1464, 0.0286, -0.063, 0.0546, -0.3087, 0.537, -0.0404, -0.5271, 0.391, 0.1751, -0.0307, 0.7683]}
        - {at: [2.45, 1.259, 0.095, 0, 0, 0, 0, 0], adds: [-7.12142, 0.083, 0.0397, 0.1339, 0.1406, 0.0367, 0.0014, -0.0293, -0.0394, -0.3577, 0.0702, 0.2163, -0.4434, 0.0123, -0.5008]}
        - {at: [2.473, 1.125, 0.329, 0, 0, 0, 0, 0], adds: [-1.63148, 0.0453, -0.1428, -0.3913, 0.0644, -0.0925, 0.0824, -0.1282, 1.0923, -0.3493, -0.841, 0.4782, -0.1027, -0.0631, 1.6527]}
        - {at: [2.508, 0.675, 0.276, 0, 0, 0, 0, 0], adds: [2.95103, 0.1455, -0.1263, -0.3466, -0.1727, -0.0774, 0.0589, -0.3601, 0.661, 0.2037, -0.6853, 0.1377, 0.5677, -0.0433, 1.5352]}
        - {at: [2.525, 0.763, 0.519, 0, 0, 0, 0, 0], adds: [-0.11744, -0.1655, -0.0241, -0.1796, -0.1005, 0.0462, -0.0006, 0.2003, 0.2311, -0.261, -0.2311, -0.4481, -0.2683, -0.0118, 1.1785]}
        - {at: [2.555, 0.603, 0.18, 0, 0, 0, 0, 0], adds: [-1.67513, 0.2739, -0.0805, -0.2459, -0.3541, -0.0542, 0.0239, -0.3826, 0.0697, 0.4082, -0.1454, 0.0089, 0.7411, -0.0231, 0.8434]}
        - {at: [2.577, 0.86, 0.016, 0, 0, 0, 0, 0], adds: [-2.47717, 0.264, 0.0625, 0.1743, -0.31, 0.0655, -0.0548, -0.0499, -1.0063, 0.175, 0.8872, -0.3041, 0.1767, 0.0352, -1.0175]}
        - {at: [2.588, 1.634, 0.157, 0, 0, 0, 0, 0], adds: [7.65818, 0.0351, 0.0191, -0.0929, 0.28, 0.0063, 0.0264, 0.1451, 0.7089, -0.8492, -0.2564, 0.6238, -1.1658, -0.0217, -0.0714]}
        - {at: [2.611, 2.103, 0.022, 0, 0, 0, 0, 0], adds: [-4.96105, -0.045, 0.1377, 0.322, 0.3902, 0.1427, -0.0403, 0.4469, 0.1179, -0.9788, 0.1957, 0.1138, -1.7567, 0.0248, -1.5665]}
        - {at: [2.674, 0.967, 0.414, 0, 0, 0, 0, 0], adds: [2.39373, -0.0815, -0.1063, -0.6178, -0.2214, -0.0461, 0.053, 0.0343, 0.86, -0.2924, -0.5829, -0.0258, 0.1156, -0.0504, 2.2076]}
        - {at: [2.726, 1.006, 0.162, 0, 0, 0, 0, 0], adds: [5.78986, 0.2273, -0.0217, -0.3916, -0.2556, -0.0476, 0.0178, -0.199, 0.2901, -0.1035, -0.0197, 0.3211, 0.0291, -0.0246, 0.7699]}
        - {at: [2.746, 1.317, 0.317, 0, 0, 0, 0, 0], adds: [0.4764, 0.0184, -0.1031, -0.7077, -0.107, -0.0912, 0.0711, -0.0089, 1.2082, -0.5448, -0.6443, 0.5364, -0.2656, -0.0662, 2.0094]}
        - {at: [2.805, 0.689, 0.113, 0, 0, 0, 0, 0], adds: [-4.32136, 0.3554, -0.0056, -0.3278, -0.585, -0.0224, -0.0214, -0.2183, -0.4257, 0.3098, 0.5455, -0.0865, 0.5156, -0.0077, 0.361]}
        - {at: [2.833, 1.6, 0.022, 0, 0, 0, 0, 0], adds: [5.17853, 0.1018, 0.1432, 0.1364, 0.1203, 0.1047, -0.0551, 0.3038, -0.2483, -0.7605, 0.6235, 0.1774, -1.3966, 0.0275, -1.3812]}
        - {at: [2.884, 0.857, 0.336, 0, 0, 0, 0, 0], adds: [-5.86486, 0.0004, -0.0954, -0.9157, -0.4875, -0.0752, 0.0524, -0.1141, 0.8852, -0.0961, -0.4957, 0.0261, 0.5224, -0.0534, 2.6642]}
        - {at: [2.934, 0.616, 0.222, 0, 0, 0, 0, 0], adds: [11.20857, 0.2282, -0.0603, -0.7678, -0.6958, -0.0695, 0.0176, -0.2629, 0.2593, 0.2843, 0.0102, -0.0497, 0.7988, -0.0366, 1.851]}
        - {at: [2.975, 0.668, 0.007, 0, 0, 0, 0, 0], adds: [2.3521, 0.4177, 0.0601, -0.1252, -0.6901, 0.039, -0.0753, -0.0089, -1.1494, 0.2966, 1.2748, -0.3563, 0.284, 0.0196, -0.7338]}
        - {at: [2.992, 1.679, 0.103, 0, 0, 0, 0, 0], adds: [-3.57681, 0.1128, 0.0971, -0.2048, 0.0614, 0.0405, -0.0236, 0.2596, 0.3395, -0.8742, 0.3063, 0.498, -1.4375, -0.0059, -0.4816]}
        - {at: [3.002, 0.98, 0.226, 0, 0, 0, 0, 0], adds: [-5.38335, 0.1633, -0.0377, -0.8678, -0.5329, -0.0772, 0.0271, -0.148, 0.6121, -0.1275, -0.088, 0.27, 0.2471, -0.0439, 1.9219]}
        - {at: [3.089, 1.272, 0.105, 0, 0, 0, 0, 0], adds: [0.95859, 0.2305, 0.0764, -0.4412, -0.3262, 0.0035, -0.0304, 0.0828, 0.0185, -0.4455, 0.5633, 0.3223, -0.6769, -0.0083, 0.0991]}
        - {at: [3.135, 0.957, 0.478, 0, 0, 0, 0, 0], adds: [-0.23831, -0.2303, -0.0453, -1.0244, -0.636, -0.0071, 0.0241, 0.2198, 0.6042, -0.2794, -0.1647, -0.4523, 0.4716, -0.0353, 2.9262]}
        - {at: [3.178, 0.25, 0.5, 0, 0, 0, 0, 0], adds: [0.27574, -0.2415, -0.006, -0.8348, -0.7572, 0.0453, -0.008, 0.1603, 0.0987, 0.101, 0.0309, -0.9067, 0.8455, -0.0068, 2.5239]}
        - {at: [1.099, 0, 0, 0, 0.667, 0, 0, 0], adds: [0.02052, 0.4635, -0.0306, 1.0953, 0.4197, 0.0649, -0.0676, 0.2354, -2.2435, 0.0492, 2.4619, -1.0917, -0.1909, 0.0351, -1.046]}
        - {at: [1.105, 1.363, 0, 0, 0, 0, 0, 0.394], adds: [0.13947, 0.1831, 0.2297, -0.2663, 0.3861, -0.0917, -0.0569, -0.083, 0.1265, -0.9853, 0.5209, 0.0461, -0.7612, 0.0508, -1.3046]}
        - {at: [1.155, 1, 0, 0, 0, 0.5, 0, 0], adds: [0.3288, 0.1593, -0.34, -1.0427, -0.3523, 0.1244, 0.1412, -0.3282, -0.9325, -0.1213, 0.1145, -0.2865, 0.282, -0.0249, -2.6556]}
        - {at: [1.242, 0.458, 0, 0, 0, 0, 0.417, 0.292], adds: [-0.06167, -0.492, -0.1313, -0.3496, 2.1567, -0.2185, -0.0114, 0.6023, 3.1912, -1.2345, -1.3286, 1.7457, -0.3959, -0.0066, 1.334]}
        - {at: [1.365, 0.306, 0, 0, 0, 0, 0, 0.739], adds: [-0.01524, -0.0676, 0.0852, 0.2058, 0.2287, -0.0826, -0.0514, -0.2552, 0.0116, 0.5198, -0.3483, -0.0796, 0.5026, -0.0989, 1.9036]}
        - {at: [1.552, 1.823, 0.03, 0.306, 0, 0, 0, 0], adds: [0.98075, -0.4778, 0.2449, -0.1827, 0.4451, 0.0279, -0.1338, 0.176, -0.6852, -0.4263, 0.9604, -0.4306, -0.3531, 0.1076, 0.1608]}
        - {at: [1.589, 0.917, 0, 0, 0.5, 0, 0, 0], adds: [-0.05731, -0.1883, 0.532, -1.3251, -0.6368, -0.1191, 0.1149, -1.7155, 2.0664, 0.3099, -2.3163, 0.6464, 0.4056, 0.0424, 0.6083]}
        - {at: [1.609, 0, 0, 0, 0, 0.6, 0, 0.2], adds: [-0.24013, -0.1951, 0.2304, 0.5797, 0.8854, -0.3574, -0.1544, 0.3881, 1.6587, 0.1409, -1.0132, 0.9819, 0.1969, -0.0722, 3.5812]}
        - {at: [1.644, 0.236, 0.021, 0, 0, 0.301, 0.41, 0], adds: [0.29484, 0.5506, -0.888, -0.6674, 0.3938, -0.1444, 0.2107, -0.545, 1.0118, 1.8896, -0.2227, 0.558, 0.3616, -0.1033, 0.5871]}
        - {at: [1.739, 0.491, 0.023, 0, 0, 0, 0.035, 0.506], adds: [0.3624, 0.2257, 0.283, -0.1235, 0.5219, -0.1304, -0.08, -0.1662, -0.2534, -0.8561, 0.5785, 0.0085, -0.7798, 0.0313, -1.0382]}
        - {at: [1.745, 1.654, 0, 0, 0, 0, 0.019, 0.181], adds: [0.34689, -0.1193, -0.0782, 0.1606, -0.4562, 0.1074, -0.0079, 0.1587, 0.7377, 0.3261, -0.1999, -0.4681, 0.7065, -0.0523, 0.761]}
        - {at: [1.805, 0.987, 0.092, 0.041, 0, 0, 0.218, 0], adds: [-0.40985, 0.3853, 0.063, 0.6048, -0.4585, -0.0186, -0.0624, 0.5486, -0.1777, 0.355, -0.1181, -0.8751, 1.2389, 0.0017, -2.014]}
        - {at: [1.855, 0.371, 0.038, 0.011, 0, 0, 0.556, 0], adds: [-0.45633, 0.8974, 0.028, 0.7224, -0.7401, -0.1191, -0.0948, 1.138, 0.8535, 0.4547, -0.6139, -0.8918, 1.2165, -0.0683, -3.1836]}
        - {at: [1.943, 0.812, 0.016, 0.281, 0.159, 0, 0, 0], adds: [0.65351, -0.2348, 0.0773, 0.1676, 0.7886, -0.0718, -0.09, 0.0176, -0.6246, -0.0902, 0.6512, 0.3826, -0.8077, 0.1095, -2.1798]}
        - {at: [1.965, 0.709, 0.053, 0.455, 0.002, 0, 0.005, 0], adds: [0.03589, -0.2955, 0.2627, -0.1217, 0.6228, -0.0302, -0.2113, 0.1361, -1.1977, -0.4158, 1.8237, -0.2727, -0.8261, 0.1247, -0.5556]}
        - {at: [2.03, 0.691, 0.214, 0, 0, 0, 0, 0.193], adds: [0.71893, 0.0387, -0.2037, 0.2638, -0.6462, 0.0675, 0.0067, -0.0132, 0.999, 0.7581, -0.3173, -0.2785, 0.9067, -0.1113, 1.4525]}
        - {at: [2.054, 0.528, 0.07, 0.193, 0, 0, 0, 0.158], adds: [-0.82046, -0.0302, -0.1224, 0.3227, -0.4792, 0.0767, -0.0759, 0.0631, 0.2387, 0.7737, 0.5112, -0.496, 0.7669, -0.0609, 1.0044]}
        - {at: [2.06, 0.137, 0.028, 0, 0, 0.672, 0.02, 0], adds: [0.22195, 0.0615, 0.1497, -0.221, -0.2665, -0.0057, -0.038, 0.312, -0.3233, -0.6919, -0.3817, -0.2219, 0.3325, -0.0279, -1.7822]}
        - {at: [2.06, 0.447, 0, 0.053, 0.132, 0, 0, 0.132], adds: [-0.21578, -0.0379, -0.1727, 0.4582, -0.0211, 0.0145, -0.0225, 0.0405, 0.1246, 0.7407, 0.0726, 0.0241, 0.4281, -0.0168, -0.7413]}
        - {at: [2.134, 1.27, 0.015, 0.078, 0.122, 0, 0.005, 0], adds: [0.09912, -0.1294, 0.0154, 0.4465, 0.6536, -0.0026, -0.0537, 0.1633, -0.7317, -0.125, 0.5282, 0.2098, -0.6863, 0.0885, -2.4508]}
        - {at: [2.178, 0.408, 0.073, 0.004, 0, 0.421, 0.04, 0.008], adds: [-0.21741, 0.3057, -0.6521, -1.1587, -0.1787, 0.1034, 0.2039, -0.5989, -0.9472, 0.5738, 0.4869, -0.1113, 0.1696, -0.0479, -1.9708]}
        - {at: [2.245, 0.792, 0.027, 0.022, 0.25, 0, 0.006, 0], adds: [-0.24879, -0.2057, 0.1384, -0.4692, 0.1736, -0.1209, 0.056, -0.6835, 1.0895, 0.2317, -1.4168, 0.9528, -0.2878, 0.0578, -1.632]}
        - {at: [2.257, 0.82, 0.2, 0.038, 0.126, 0, 0, 0], adds: [-0.15326, 0.0219, -0.0986, 0.2935, 0.4964, -0.0715, -0.0009, -0.0428, -0.2335, 0.0996, 0.0344, 0.4557, -0.398, 0.0381, -1.6314]}
        - {at: [2.262, 0.393, 0.02, 0.031, 0, 0, 0.026, 0.328], adds: [-0.63653, 0.1453, 0.028, -0.0144, 0.0185, -0.0308, -0.0488, 0.0612, 0.6865, -0.3056, 0.2951, -0.0353, -0.1397, -0.0286, -0.1265]}
        - {at: [2.278, 1.404, 0.048, 0.135, 0, 0, 0.002, 0], adds: [-5.90455, -0.1471, 0.1748, 0.2687, 0.4623, 0.0755, -0.0959, 0.1999, -0.742, -0.6068, 0.9004, -0.1371, -0.8798, 0.0775, -1.1008]}
        - {at: [2.322, 0.829, 0.241, 0.174, 0, 0.001, 0.005, 0.001], adds: [-0.46663, 0.0405, 0.0077, -0.081, 0.2984, -0.0705, -0.0467, -0.1541, -0.094, -0.1626, 0.3417, 0.1326, -0.2629, 0.0158, 0.3962]}
        - {at: [2.428, 0.683, 0.09, 0.057, 0, 0.005, 0.005, 0.096], adds: [-0.73371, 0.1899, -0.1428, 0.2731, -0.6496, 0.0711, -0.0352, -0.0631, -0.0392, 0.8053, 0.3985, -0.4386, 0.8714, -0.0613, 0.6446]}
        - {at: [2.43, 0.606, 0.081, 0.059, 0.004, 0.17, 0.017, 0], adds: [-0.20212, 0.3658, -0.5027, -0.5521, -0.149, 0.0677, 0.1034, -0.546, -1.1637, 0.9387, 1.1155, -0.2446, 0.2486, -0.0072, -0.9409]}
        - {at: [2.515, 0.751, 0.045, 0.246, 0.002, 0.002, 0.018, 0], adds: [3.75398, 0.0887, 0.1774, 0.069, 0.1761, 0.0045, -0.179, 0.1436, -1.4419, -0.1852, 1.8662, -0.3802, -0.5489, 0.0874, -1.1579]}
        - {at: [2.604, 0.38, 0.057, 0.024, 0.003, 0, 0.273, 0], adds: [0.91601, 0.9198, 0.0556, 0.595, -1.097, -0.0342, -0.1159, 0.7978, -0.4935, 0.5707, 0.4424, -1.2004, 1.2456, -0.0346, -3.0559]}
        - {at: [2.681, 0.799, 0.048, 0.105, 0.075, 0, 0.007, 0], adds: [-0.46242, 0.2134, 0.0188, 0.2955, 0.1901, -0.0076, -0.1028, 0.1702, -1.2638, 0.001, 1.3644, -0.0258, -0.5267, 0.0642, -2.0187]}
        - {at: [2.847, 0.856, 0.11, 0.09, 0.001, 0.004, 0.019, 0.001], adds: [-4.82858, 0.3202, 0.061, -0.2835, -0.3642, -0.0225, -0.074, -0.0306, -0.6345, -0.0188, 1.018, -0.0605, -0.0816, 0.0135, -0.1254]}
