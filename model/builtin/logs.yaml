# An isosift model: prediction = link(sum). An exponential link is exp(sum) + shift.
# The first part that suits the formula gives the sum. With N heavy atoms, its constants
# multiply [1, sqrt(N), log(N), N], and each feature adds its value times [1, 1/sqrt(N), 1/N].
# Errors are cross-validated. An interval holds 90% of the rows that were left out.
version: 3
name: logs
description: Water solubility
source: "Fitted to AqSolDB (Sorkun et al., CC0), as published in mcsorkun/AqSolDB at 8e02b548; the PHYSPROP database (Syracuse Research Corporation, US EPA EPI Suite), as published in USEtox/PyEPISuite at a4ac1c33"
target: logs_mol_l
unit: log mol/L
link: {function: ceiling, shift: 3.3} # prediction = shift - exp(-sum)
domain:
  elements: [C, "N", O, F, S, Cl, Br, I]
  families: []
  carbons: 1..23
  hetero_atoms: 0..14
  structure:
    crowding: 8
    most_rings: 6
    ring_systems: [bridged 4 6, bridged 5 5, bridged 5 6, bridged 6 6, bridged 6 6 12, bridged 6 6 6, bridged 6 8, fused 3 5, fused 3 5 5 6, fused 3 5 6 6 6, fused 3 6, fused 4 5, fused 4 6, fused 4 9, fused 5 5, fused 5 5 6, fused 5 5 7, fused 5 6, fused 5 6 6, fused 5 6 6 6, fused 5 6 6 6 6, fused 5 6 6 6 6 6, fused 5 6 6 7, fused 5 6 7, fused 5 7, fused 6 6, fused 6 6 6, fused 6 6 6 6, fused 6 6 6 6 6, fused 6 6 6 6 6 6, fused 6 6 7, fused 6 7, fused 6 9, fused bridged 3 4 6, fused bridged 3 5 5 5, fused bridged 3 5 5 5 5, fused bridged 3 5 5 6, fused bridged 3 5 6, fused bridged 4 4 5 5 5, fused bridged 4 5 5 5, fused bridged 5 5 5, fused bridged 5 5 6, fused bridged 5 5 6 6 6 6, fused bridged 5 5 7, fused bridged 5 6 6 6, fused bridged 5 6 6 6 6, fused bridged 6 6 6, fused bridged 6 6 6 6, fused bridged spiro 3 3 5 5 6, fused bridged spiro 3 5 6 6, fused bridged spiro 5 5 5 5, fused spiro 5 6 6, fused spiro 5 6 6 7, spiro 3 6, spiro 5 5, spiro 5 5 6, spiro 5 6, spiro 6 10, spiro 6 12, spiro 6 6, spiro 6 8]
    groups: [CH4, CH3, CH2, CH, CH0, =CH2, =CH-, =C<, =C=, '#CH', '#C-', aCH, aC, NH2, NH, NH0, =NH, =N-, '#N', aN, aNH, aN<, OH, OH0, =O, aO, F, SH, SH0, =S, aS, Cl, Br, I]
    ring_atoms: [CH2, CH, CH0, =CH-, =C<, aCH, aC, NH, NH0, =N-, aN, aNH, aN<, OH0, aO, SH0, aS]
    rings: [3, 4, 5, 6, 7, 8, 9, 12, 16, 17]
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
      - single CH aN<
      - single CH OH
      - single CH OH0
      - single CH F
      - single CH SH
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
      - single CH0 SH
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
      - single NH OH0
      - single NH SH0
      - single NH0 NH0
      - single NH0 =N-
      - single NH0 OH
      - single NH0 OH0
      - single NH0 SH0
      - single NH0 Cl
      - single =N- =N-
      - single =N- OH
      - single =N- OH0
      - single OH OH0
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
    small_ring_atoms: [CH2, CH, CH0, =C<, NH, NH0, OH0]
    ring_sites: [=C< with =N-, =C< with =N- =N- =O, =C< with =N- =O, =C< with =N- OH0, =C< with =O, =C< with Br, =C< with Cl, =C< with F, =C< with I, =C< with NH, =C< with NH =N-, =C< with NH =N- =O, =C< with NH =O, =C< with NH =S, =C< with NH NH, =C< with NH NH =N-, =C< with NH NH =O, =C< with NH NH =S, =C< with NH NH0 =O, =C< with NH SH0 =S, =C< with NH0, =C< with NH0 =N-, =C< with NH0 =N- =O, =C< with NH0 =N- SH0, =C< with NH0 =O, =C< with NH0 NH0 =N-, =C< with NH0 NH0 =O, =C< with NH0 OH, =C< with NH0 OH0 =O, =C< with NH2, =C< with NH2 =N-, =C< with NH2 NH, =C< with NH2 NH =N-, =C< with NH2 NH0, =C< with NH2 NH0 =N-, =C< with OH, =C< with OH OH0, =C< with OH0, =C< with OH0 =O, =C< with OH0 OH0 =O, =C< with SH0, =CH- with =N-, =CH- with =N- =N-, =CH- with NH, =CH- with NH =N-, =CH- with NH0, =CH- with NH0 =N-, =CH- with OH0, =CH- with SH0, CH with =N- OH, CH with NH0 OH, CH with NH0 OH0, CH with NH0 SH0, CH with OH OH0, CH with OH0 OH0, CH with aN< OH0, CH0 with Cl Cl, CH0 with F F, CH0 with OH OH0, CH0 with OH0 OH0, CH0 with SH0 SH0, CH2 with NH0 NH0, CH2 with OH0 OH0, aC with =N- aN, aC with =N- aN<, aC with =N- aNH, aC with NH aN, aC with NH aN aN, aC with NH aN aNH, aC with NH aN aS, aC with NH0 aN, aC with NH0 aN aN, aC with NH0 aN aS, aC with NH2 aN, aC with NH2 aN aN, aC with NH2 aN aS, aC with aN Cl, aC with aN F, aC with aN OH0, aC with aN OH0 aS, aC with aN SH0, aC with aN SH0 aS, aC with aN aN, aC with aN aN Cl, aC with aN aN OH0, aC with aN aN SH0, aC with aN aN<, aC with aN aNH, aC with aN aO, aC with aN aS, aCH with aN aN, aCH with aN aN<, aCH with aN aNH, aCH with aN aS]
    by_hetero_atoms:
      1:
        groups: [NH2, NH2, NH2, NH, NH, NH, NH, NH0, NH0, NH0, NH0, =NH, =NH, =N-, =N-, =N-, '#N', '#N', '#N', aN, aN, aN, aN, aNH, aN<, OH, OH, OH, OH, OH, OH, OH, OH, OH0, OH0, OH0, OH0, OH0, OH0, =O, =O, =O, =O, aO, F, F, F, F, F, F, F, F, F, F, F, F, F, SH, SH, SH0, SH0, SH0, =S, =S, aS, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Br, Br, Br, Br, Br, Br, Br, Br, I, I, I]
        sites: ['#C- with #N', '#C- with =N- #N', =C< with =N-, =C< with =N- =N- =O, =C< with =N- =O, =C< with =N- OH0, =C< with =N- SH0, =C< with =O, =C< with =O Cl, =C< with Br, =C< with Cl, =C< with Cl Cl, =C< with F, =C< with F F, =C< with I, =C< with NH, =C< with NH =N-, =C< with NH =N- =O, =C< with NH =N- =S, =C< with NH =O, =C< with NH =S, =C< with NH NH, =C< with NH NH =N-, =C< with NH NH =O, =C< with NH NH =S, =C< with NH NH0 =O, =C< with NH NH0 =S, =C< with NH OH0 =O, =C< with NH SH0 =S, =C< with NH0, =C< with NH0 =N-, =C< with NH0 =N- =O, =C< with NH0 =N- SH0, =C< with NH0 =O, =C< with NH0 =O SH0, =C< with NH0 NH0 =N-, =C< with NH0 NH0 =O, =C< with NH0 OH, =C< with NH0 OH0 =O, =C< with NH0 SH0 =S, =C< with NH2, =C< with NH2 =N-, =C< with NH2 =O, =C< with NH2 =S, =C< with NH2 NH, =C< with NH2 NH =N-, =C< with NH2 NH =NH, =C< with NH2 NH =O, =C< with NH2 NH =S, =C< with NH2 NH0, =C< with NH2 NH0 =N-, =C< with NH2 NH0 =NH, =C< with NH2 NH0 =O, =C< with NH2 NH2 =N-, =C< with NH2 OH0 =O, =C< with OH, =C< with OH =O, =C< with OH =S, =C< with OH OH0, =C< with OH0, =C< with OH0 =O, =C< with OH0 OH0 =O, =C< with OH0 SH0 =S, =C< with SH0, =C< with aN< =O, =C< with aN< OH0 =O, =C= with =N- =S, =CH- with =N-, =CH- with =N- =N-, =CH- with =O, =CH- with Br, =CH- with Cl, =CH- with NH, =CH- with NH =N-, =CH- with NH =O, =CH- with NH0, =CH- with NH0 =N-, =CH- with NH0 =O, =CH- with OH0, =CH- with OH0 =O, =CH- with SH0, CH with =N- OH, CH with Br Br, CH with Cl Br, CH with Cl Cl, CH with F F, CH with NH NH, CH with NH0 OH, CH with NH0 OH0, CH with NH0 SH0, CH with OH OH0, CH with OH0 OH0, CH with aN< OH0, CH0 with Cl Cl, CH0 with Cl Cl Cl, CH0 with F Cl Cl, CH0 with F F, CH0 with F F Cl, CH0 with F F F, CH0 with OH OH0, CH0 with OH0 OH0, CH0 with SH0 SH0, CH2 with NH NH, CH2 with NH OH, CH2 with NH0 NH0, CH2 with NH0 OH, CH2 with NH0 OH0, CH2 with OH0 OH0, CH2 with OH0 SH0, CH2 with SH0 SH0, CH2 with aN< OH0, aC with =N- aN, aC with =N- aN<, aC with =N- aNH, aC with NH aN, aC with NH aN aN, aC with NH aN aNH, aC with NH aN aS, aC with NH0 aN, aC with NH0 aN aN, aC with NH0 aN aS, aC with NH2 aN, aC with NH2 aN aN, aC with NH2 aN aS, aC with aN Cl, aC with aN F, aC with aN OH0, aC with aN OH0 aS, aC with aN SH0, aC with aN SH0 aS, aC with aN aN, aC with aN aN Cl, aC with aN aN OH0, aC with aN aN SH0, aC with aN aN<, aC with aN aNH, aC with aN aO, aC with aN aS, aCH with aN aN, aCH with aN aN<, aCH with aN aNH, aCH with aN aS]
      2:
        groups: [NH2, NH2, NH2, NH, NH, NH, NH, NH0, NH0, NH0, NH0, =NH, =NH, =N-, =N-, =N-, '#N', '#N', '#N', aN, aN, aN, aN, aNH, aN<, OH, OH, OH, OH, OH, OH, OH, OH, OH0, OH0, OH0, OH0, OH0, OH0, =O, =O, =O, =O, aO, F, F, F, F, F, F, F, F, F, F, F, F, F, SH, SH, SH0, SH0, SH0, =S, =S, aS, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Br, Br, Br, Br, Br, Br, Br, Br, I, I, I]
        sites: ['#C- with #N', '#C- with =N- #N', =C< with =N-, =C< with =N- =N- =O, =C< with =N- =O, =C< with =N- OH0, =C< with =N- SH0, =C< with =O, =C< with =O Cl, =C< with Br, =C< with Cl, =C< with Cl Cl, =C< with F, =C< with F F, =C< with I, =C< with NH, =C< with NH =N-, =C< with NH =N- =O, =C< with NH =N- =S, =C< with NH =O, =C< with NH =S, =C< with NH NH, =C< with NH NH =N-, =C< with NH NH =O, =C< with NH NH =S, =C< with NH NH0 =O, =C< with NH NH0 =S, =C< with NH OH0 =O, =C< with NH SH0 =S, =C< with NH0, =C< with NH0 =N-, =C< with NH0 =N- =O, =C< with NH0 =N- SH0, =C< with NH0 =O, =C< with NH0 =O SH0, =C< with NH0 NH0 =N-, =C< with NH0 NH0 =O, =C< with NH0 OH, =C< with NH0 OH0 =O, =C< with NH0 SH0 =S, =C< with NH2, =C< with NH2 =N-, =C< with NH2 =O, =C< with NH2 =S, =C< with NH2 NH, =C< with NH2 NH =N-, =C< with NH2 NH =NH, =C< with NH2 NH =O, =C< with NH2 NH =S, =C< with NH2 NH0, =C< with NH2 NH0 =N-, =C< with NH2 NH0 =NH, =C< with NH2 NH0 =O, =C< with NH2 NH2 =N-, =C< with NH2 OH0 =O, =C< with OH, =C< with OH =O, =C< with OH =S, =C< with OH OH0, =C< with OH0, =C< with OH0 =O, =C< with OH0 OH0 =O, =C< with OH0 SH0 =S, =C< with SH0, =C< with aN< =O, =C< with aN< OH0 =O, =C= with =N- =S, =CH- with =N-, =CH- with =N- =N-, =CH- with =O, =CH- with Cl, =CH- with NH, =CH- with NH =N-, =CH- with NH =O, =CH- with NH0, =CH- with NH0 =N-, =CH- with NH0 =O, =CH- with OH0, =CH- with OH0 =O, =CH- with SH0, CH with =N- OH, CH with Br Br, CH with Cl Br, CH with Cl Cl, CH with F F, CH with NH NH, CH with NH0 OH, CH with NH0 OH0, CH with NH0 SH0, CH with OH OH0, CH with OH0 OH0, CH with aN< OH0, CH0 with Cl Cl, CH0 with Cl Cl Cl, CH0 with F Cl Cl, CH0 with F F, CH0 with F F Cl, CH0 with F F F, CH0 with OH OH0, CH0 with OH0 OH0, CH0 with SH0 SH0, CH2 with NH NH, CH2 with NH OH, CH2 with NH0 NH0, CH2 with NH0 OH, CH2 with NH0 OH0, CH2 with OH0 OH0, CH2 with OH0 SH0, CH2 with SH0 SH0, CH2 with aN< OH0, aC with =N- aN, aC with =N- aN<, aC with =N- aNH, aC with NH aN, aC with NH aN aN, aC with NH aN aNH, aC with NH aN aS, aC with NH0 aN, aC with NH0 aN aN, aC with NH0 aN aS, aC with NH2 aN, aC with NH2 aN aN, aC with NH2 aN aS, aC with aN Cl, aC with aN F, aC with aN OH0, aC with aN OH0 aS, aC with aN SH0, aC with aN SH0 aS, aC with aN aN, aC with aN aN Cl, aC with aN aN OH0, aC with aN aN SH0, aC with aN aN<, aC with aN aNH, aC with aN aO, aC with aN aS, aCH with aN aN, aCH with aN aN<, aCH with aN aNH, aCH with aN aS]
      3:
        groups: [NH2, NH2, NH2, NH, NH, NH, NH, NH0, NH0, NH0, NH0, =NH, =NH, =N-, =N-, =N-, '#N', '#N', '#N', aN, aN, aN, aN, aNH, aN<, OH, OH, OH, OH, OH, OH, OH, OH, OH0, OH0, OH0, OH0, OH0, OH0, =O, =O, =O, =O, aO, F, F, F, F, F, F, F, F, F, F, F, F, F, SH, SH, SH0, SH0, SH0, =S, =S, aS, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Br, Br, Br, Br, Br, Br, Br, Br, I, I, I]
        sites: ['#C- with #N', '#C- with =N- #N', =C< with =N-, =C< with =N- =N- =O, =C< with =N- =O, =C< with =N- OH0, =C< with =N- SH0, =C< with =O, =C< with Br, =C< with Cl, =C< with Cl Cl, =C< with F, =C< with F F, =C< with I, =C< with NH, =C< with NH =N-, =C< with NH =N- =O, =C< with NH =N- =S, =C< with NH =O, =C< with NH =S, =C< with NH NH, =C< with NH NH =N-, =C< with NH NH =O, =C< with NH NH =S, =C< with NH NH0 =O, =C< with NH NH0 =S, =C< with NH OH0 =O, =C< with NH SH0 =S, =C< with NH0, =C< with NH0 =N-, =C< with NH0 =N- =O, =C< with NH0 =N- SH0, =C< with NH0 =O, =C< with NH0 =O SH0, =C< with NH0 NH0 =N-, =C< with NH0 NH0 =O, =C< with NH0 OH, =C< with NH0 OH0 =O, =C< with NH0 SH0 =S, =C< with NH2, =C< with NH2 =N-, =C< with NH2 =O, =C< with NH2 NH, =C< with NH2 NH =N-, =C< with NH2 NH =NH, =C< with NH2 NH =O, =C< with NH2 NH =S, =C< with NH2 NH0, =C< with NH2 NH0 =N-, =C< with NH2 NH0 =NH, =C< with NH2 NH0 =O, =C< with NH2 NH2 =N-, =C< with NH2 OH0 =O, =C< with OH, =C< with OH =O, =C< with OH =S, =C< with OH OH0, =C< with OH0, =C< with OH0 =O, =C< with OH0 OH0 =O, =C< with OH0 SH0 =S, =C< with SH0, =C< with aN< =O, =C< with aN< OH0 =O, =C= with =N- =S, =CH- with =N-, =CH- with =N- =N-, =CH- with =O, =CH- with Cl, =CH- with NH, =CH- with NH =N-, =CH- with NH =O, =CH- with NH0, =CH- with NH0 =N-, =CH- with OH0, =CH- with OH0 =O, CH with =N- OH, CH with Br Br, CH with Cl Br, CH with Cl Cl, CH with F F, CH with NH NH, CH with NH0 OH, CH with NH0 OH0, CH with NH0 SH0, CH with OH OH0, CH with OH0 OH0, CH with aN< OH0, CH0 with Cl Cl, CH0 with Cl Cl Cl, CH0 with F Cl Cl, CH0 with F F, CH0 with F F Cl, CH0 with F F F, CH0 with OH OH0, CH0 with OH0 OH0, CH0 with SH0 SH0, CH2 with NH NH, CH2 with NH OH, CH2 with NH0 NH0, CH2 with NH0 OH, CH2 with NH0 OH0, CH2 with OH0 OH0, CH2 with OH0 SH0, CH2 with SH0 SH0, CH2 with aN< OH0, aC with =N- aN, aC with =N- aN<, aC with =N- aNH, aC with NH aN, aC with NH aN aN, aC with NH aN aNH, aC with NH aN aS, aC with NH0 aN, aC with NH0 aN aN, aC with NH0 aN aS, aC with NH2 aN, aC with NH2 aN aN, aC with NH2 aN aS, aC with aN Cl, aC with aN F, aC with aN OH0, aC with aN OH0 aS, aC with aN SH0, aC with aN SH0 aS, aC with aN aN, aC with aN aN Cl, aC with aN aN OH0, aC with aN aN SH0, aC with aN aN<, aC with aN aNH, aC with aN aS, aCH with aN aN, aCH with aN aN<, aCH with aN aNH, aCH with aN aS]
      4:
        groups: [NH2, NH2, NH2, NH, NH, NH, NH, NH0, NH0, NH0, NH0, =NH, =NH, =N-, =N-, =N-, '#N', '#N', '#N', aN, aN, aN, aN, aNH, aN<, OH, OH, OH, OH, OH, OH, OH, OH, OH0, OH0, OH0, OH0, OH0, OH0, =O, =O, =O, =O, aO, F, F, F, F, F, F, F, F, F, F, F, F, F, SH, SH, SH0, SH0, SH0, =S, =S, aS, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Br, Br, Br, Br, Br, Br, Br, Br, I, I, I]
        sites: ['#C- with #N', '#C- with =N- #N', =C< with =N-, =C< with =N- =N- =O, =C< with =N- =O, =C< with =N- OH0, =C< with =N- SH0, =C< with =O, =C< with Br, =C< with Cl, =C< with Cl Cl, =C< with F, =C< with F F, =C< with I, =C< with NH, =C< with NH =N-, =C< with NH =N- =O, =C< with NH =N- =S, =C< with NH =O, =C< with NH =S, =C< with NH NH, =C< with NH NH =N-, =C< with NH NH =O, =C< with NH NH =S, =C< with NH NH0 =O, =C< with NH NH0 =S, =C< with NH OH0 =O, =C< with NH SH0 =S, =C< with NH0, =C< with NH0 =N-, =C< with NH0 =N- =O, =C< with NH0 =N- SH0, =C< with NH0 =O, =C< with NH0 =O SH0, =C< with NH0 NH0 =N-, =C< with NH0 NH0 =O, =C< with NH0 OH, =C< with NH0 OH0 =O, =C< with NH0 SH0 =S, =C< with NH2, =C< with NH2 =N-, =C< with NH2 =O, =C< with NH2 NH, =C< with NH2 NH =N-, =C< with NH2 NH =NH, =C< with NH2 NH =O, =C< with NH2 NH =S, =C< with NH2 NH0, =C< with NH2 NH0 =N-, =C< with NH2 NH0 =NH, =C< with NH2 NH0 =O, =C< with NH2 NH2 =N-, =C< with NH2 OH0 =O, =C< with OH, =C< with OH =O, =C< with OH =S, =C< with OH0, =C< with OH0 =O, =C< with OH0 OH0 =O, =C< with OH0 SH0 =S, =C< with SH0, =C< with aN< =O, =C< with aN< OH0 =O, =C= with =N- =S, =CH- with =N-, =CH- with =N- =N-, =CH- with =O, =CH- with NH, =CH- with NH =N-, =CH- with NH =O, =CH- with NH0, =CH- with NH0 =N-, =CH- with OH0, CH with =N- OH, CH with Cl Cl, CH with F F, CH with NH NH, CH with NH0 OH, CH with NH0 OH0, CH with NH0 SH0, CH with OH OH0, CH with OH0 OH0, CH with aN< OH0, CH0 with Cl Cl, CH0 with Cl Cl Cl, CH0 with F Cl Cl, CH0 with F F, CH0 with F F Cl, CH0 with F F F, CH0 with OH OH0, CH0 with OH0 OH0, CH0 with SH0 SH0, CH2 with NH NH, CH2 with NH OH, CH2 with NH0 NH0, CH2 with NH0 OH, CH2 with NH0 OH0, CH2 with OH0 OH0, CH2 with OH0 SH0, CH2 with SH0 SH0, CH2 with aN< OH0, aC with =N- aN, aC with =N- aN<, aC with =N- aNH, aC with NH aN, aC with NH aN aN, aC with NH aN aNH, aC with NH aN aS, aC with NH0 aN, aC with NH0 aN aN, aC with NH0 aN aS, aC with NH2 aN, aC with NH2 aN aN, aC with NH2 aN aS, aC with aN Cl, aC with aN F, aC with aN OH0, aC with aN OH0 aS, aC with aN SH0, aC with aN SH0 aS, aC with aN aN, aC with aN aN Cl, aC with aN aN OH0, aC with aN aN SH0, aC with aN aN<, aC with aN aNH, aC with aN aS, aCH with aN aN, aCH with aN aN<, aCH with aN aNH, aCH with aN aS]
      5:
        groups: [NH2, NH2, NH2, NH, NH, NH, NH, NH0, NH0, NH0, NH0, =NH, =NH, =N-, =N-, =N-, '#N', '#N', aN, aN, aN, aN, aNH, aN<, OH, OH, OH, OH, OH, OH, OH, OH, OH0, OH0, OH0, OH0, OH0, OH0, =O, =O, =O, =O, aO, F, F, F, F, F, F, F, F, F, F, F, F, F, SH, SH0, SH0, SH0, =S, =S, aS, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Br, Br, Br, Br, Br, Br, Br, Br, I, I, I]
        sites: ['#C- with #N', '#C- with =N- #N', =C< with =N-, =C< with =N- =N- =O, =C< with =N- =O, =C< with =N- OH0, =C< with =N- SH0, =C< with =O, =C< with Br, =C< with Cl, =C< with Cl Cl, =C< with F, =C< with I, =C< with NH, =C< with NH =N-, =C< with NH =N- =O, =C< with NH =N- =S, =C< with NH =O, =C< with NH =S, =C< with NH NH, =C< with NH NH =N-, =C< with NH NH =O, =C< with NH NH =S, =C< with NH NH0 =O, =C< with NH OH0 =O, =C< with NH SH0 =S, =C< with NH0, =C< with NH0 =N-, =C< with NH0 =N- =O, =C< with NH0 =N- SH0, =C< with NH0 =O, =C< with NH0 =O SH0, =C< with NH0 NH0 =N-, =C< with NH0 NH0 =O, =C< with NH0 OH, =C< with NH0 OH0 =O, =C< with NH0 SH0 =S, =C< with NH2, =C< with NH2 =N-, =C< with NH2 =O, =C< with NH2 NH, =C< with NH2 NH =N-, =C< with NH2 NH =NH, =C< with NH2 NH =O, =C< with NH2 NH =S, =C< with NH2 NH0, =C< with NH2 NH0 =N-, =C< with NH2 NH0 =O, =C< with NH2 NH2 =N-, =C< with NH2 OH0 =O, =C< with OH, =C< with OH =O, =C< with OH0, =C< with OH0 =O, =C< with OH0 OH0 =O, =C< with OH0 SH0 =S, =C< with SH0, =C< with aN< =O, =C< with aN< OH0 =O, =CH- with =N-, =CH- with =O, =CH- with NH, =CH- with NH =N-, =CH- with NH =O, =CH- with NH0, =CH- with NH0 =N-, CH with =N- OH, CH with Cl Cl, CH with NH NH, CH with NH0 OH0, CH with NH0 SH0, CH with OH OH0, CH with OH0 OH0, CH with aN< OH0, CH0 with Cl Cl, CH0 with Cl Cl Cl, CH0 with F Cl Cl, CH0 with F F, CH0 with F F Cl, CH0 with F F F, CH0 with OH OH0, CH0 with OH0 OH0, CH0 with SH0 SH0, CH2 with NH0 NH0, CH2 with NH0 OH, CH2 with NH0 OH0, CH2 with OH0 OH0, CH2 with OH0 SH0, CH2 with SH0 SH0, CH2 with aN< OH0, aC with =N- aN, aC with =N- aN<, aC with =N- aNH, aC with NH aN, aC with NH aN aN, aC with NH aN aNH, aC with NH aN aS, aC with NH0 aN, aC with NH0 aN aN, aC with NH0 aN aS, aC with NH2 aN, aC with NH2 aN aN, aC with NH2 aN aS, aC with aN Cl, aC with aN F, aC with aN OH0, aC with aN OH0 aS, aC with aN SH0, aC with aN SH0 aS, aC with aN aN, aC with aN aN Cl, aC with aN aN OH0, aC with aN aN SH0, aC with aN aN<, aC with aN aNH, aC with aN aS, aCH with aN aN, aCH with aN aN<, aCH with aN aNH, aCH with aN aS]
      6:
        groups: [NH2, NH2, NH2, NH, NH, NH, NH, NH0, NH0, NH0, NH0, =NH, =NH, =N-, =N-, =N-, '#N', '#N', aN, aN, aN, aN, aNH, aN<, OH, OH, OH, OH, OH, OH, OH, OH, OH0, OH0, OH0, OH0, OH0, OH0, =O, =O, =O, =O, aO, F, F, F, F, F, F, F, F, F, F, F, F, F, SH0, SH0, SH0, =S, =S, aS, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Br, Br, Br, Br, Br, Br, Br, Br, I, I, I]
        sites: ['#C- with #N', =C< with =N-, =C< with =N- =N- =O, =C< with =N- =O, =C< with =N- OH0, =C< with =O, =C< with Br, =C< with Cl, =C< with Cl Cl, =C< with F, =C< with I, =C< with NH, =C< with NH =N-, =C< with NH =N- =O, =C< with NH =O, =C< with NH NH, =C< with NH NH =N-, =C< with NH NH =O, =C< with NH NH =S, =C< with NH NH0 =O, =C< with NH OH0 =O, =C< with NH SH0 =S, =C< with NH0, =C< with NH0 =N- =O, =C< with NH0 =N- SH0, =C< with NH0 =O, =C< with NH0 NH0 =N-, =C< with NH0 NH0 =O, =C< with NH0 OH, =C< with NH0 OH0 =O, =C< with NH0 SH0 =S, =C< with NH2 =N-, =C< with NH2 =O, =C< with NH2 NH, =C< with NH2 NH =N-, =C< with NH2 NH =O, =C< with NH2 OH0 =O, =C< with OH, =C< with OH =O, =C< with OH0, =C< with OH0 =O, =C< with OH0 OH0 =O, =C< with SH0, =C< with aN< =O, =C< with aN< OH0 =O, =CH- with =N-, =CH- with =O, =CH- with NH, =CH- with NH =N-, =CH- with NH0, =CH- with NH0 =N-, CH with Cl Cl, CH with NH NH, CH with NH0 OH0, CH with NH0 SH0, CH with OH OH0, CH with OH0 OH0, CH with aN< OH0, CH0 with Cl Cl, CH0 with Cl Cl Cl, CH0 with F Cl Cl, CH0 with F F, CH0 with F F Cl, CH0 with F F F, CH0 with OH OH0, CH0 with OH0 OH0, CH2 with NH0 NH0, CH2 with NH0 OH, CH2 with NH0 OH0, CH2 with OH0 OH0, CH2 with OH0 SH0, CH2 with aN< OH0, aC with =N- aN, aC with =N- aN<, aC with =N- aNH, aC with NH aN, aC with NH aN aN, aC with NH0 aN, aC with NH0 aN aN, aC with NH0 aN aS, aC with NH2 aN, aC with NH2 aN aN, aC with aN Cl, aC with aN F, aC with aN OH0, aC with aN SH0, aC with aN aN, aC with aN aN Cl, aC with aN aN OH0, aC with aN aN SH0, aC with aN aN<, aC with aN aNH, aC with aN aS, aCH with aN aN, aCH with aN aN<, aCH with aN aNH, aCH with aN aS]
      7:
        groups: [NH2, NH2, NH, NH, NH, NH, NH0, NH0, NH0, NH0, =NH, =N-, =N-, '#N', aN, aN, aN, aN, aNH, aN<, OH, OH, OH, OH, OH, OH, OH, OH, OH0, OH0, OH0, OH0, OH0, =O, =O, =O, =O, aO, F, F, F, F, F, F, F, F, F, F, F, F, F, SH0, SH0, SH0, =S, aS, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Br, Br, Br, Br, Br, Br, Br, Br, I, I, I]
        sites: ['#C- with #N', =C< with =N-, =C< with =N- =O, =C< with =N- OH0, =C< with =O, =C< with Cl, =C< with F, =C< with I, =C< with NH, =C< with NH =N-, =C< with NH =O, =C< with NH NH, =C< with NH NH =N-, =C< with NH NH =O, =C< with NH NH0 =O, =C< with NH OH0 =O, =C< with NH0, =C< with NH0 =O, =C< with NH0 NH0 =O, =C< with NH0 OH0 =O, =C< with NH2 =O, =C< with NH2 NH =N-, =C< with NH2 NH =O, =C< with OH =O, =C< with OH0, =C< with OH0 =O, =C< with OH0 OH0 =O, =C< with aN< =O, =C< with aN< OH0 =O, =CH- with =N-, =CH- with =O, =CH- with NH, =CH- with NH =N-, =CH- with NH0, =CH- with NH0 =N-, CH with Cl Cl, CH with NH0 OH0, CH with NH0 SH0, CH with OH OH0, CH with OH0 OH0, CH with aN< OH0, CH0 with Cl Cl, CH0 with Cl Cl Cl, CH0 with F F, CH0 with F F F, CH0 with OH0 OH0, CH2 with NH0 OH0, CH2 with OH0 OH0, CH2 with OH0 SH0, CH2 with aN< OH0, aC with =N- aN, aC with =N- aN<, aC with NH aN, aC with NH aN aN, aC with NH0 aN, aC with NH0 aN aS, aC with NH2 aN, aC with NH2 aN aN, aC with aN Cl, aC with aN F, aC with aN OH0, aC with aN SH0, aC with aN aN, aC with aN aN Cl, aC with aN aN<, aC with aN aNH, aC with aN aS, aCH with aN aN, aCH with aN aN<, aCH with aN aNH]
      8:
        groups: [NH2, NH2, NH, NH, NH, NH, NH0, NH0, NH0, =N-, =N-, aN, aN, aN, aN<, OH, OH, OH, OH, OH, OH, OH, OH, OH0, OH0, OH0, OH0, =O, =O, =O, =O, F, F, F, F, F, F, F, F, F, F, F, F, F, SH0, SH0, SH0, aS, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Br, Br, Br, Br, Br, Br, Br, Br, I, I, I]
        sites: [=C< with =N-, =C< with =N- =O, =C< with =O, =C< with Cl, =C< with F, =C< with I, =C< with NH, =C< with NH =O, =C< with NH NH =O, =C< with NH NH0 =O, =C< with NH OH0 =O, =C< with NH0, =C< with NH0 =O, =C< with NH0 NH0 =O, =C< with NH0 OH0 =O, =C< with NH2 =O, =C< with NH2 NH =N-, =C< with NH2 NH =O, =C< with OH =O, =C< with OH0 =O, =C< with OH0 OH0 =O, =C< with aN< OH0 =O, =CH- with =N-, =CH- with NH =N-, =CH- with NH0, =CH- with NH0 =N-, CH with NH0 OH0, CH with NH0 SH0, CH with OH OH0, CH with OH0 OH0, CH with aN< OH0, CH0 with Cl Cl, CH0 with Cl Cl Cl, CH0 with F F, CH0 with F F F, CH0 with OH0 OH0, CH2 with NH0 OH0, CH2 with OH0 SH0, CH2 with aN< OH0, aC with =N- aN<, aC with NH aN aN, aC with NH0 aN, aC with NH2 aN, aC with NH2 aN aN, aC with aN F, aC with aN OH0, aC with aN SH0, aC with aN aN, aC with aN aN<, aC with aN aS, aCH with aN aN, aCH with aN aN<]
      9:
        groups: [NH2, NH2, NH, NH, NH, NH, NH0, NH0, NH0, =N-, =N-, aN, aN, aN, aN<, OH, OH, OH, OH, OH, OH, OH, OH, OH0, OH0, OH0, =O, =O, =O, =O, F, F, F, F, F, F, F, F, F, F, F, F, F, SH0, SH0, SH0, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Br, I]
        sites: [=C< with =O, =C< with Cl, =C< with I, =C< with NH =O, =C< with NH NH =O, =C< with NH NH0 =O, =C< with NH0 =O, =C< with NH0 NH0 =O, =C< with NH2 NH =N-, =C< with OH =O, =C< with OH0 =O, =CH- with NH0, =CH- with NH0 =N-, CH with NH0 OH0, CH with OH0 OH0, CH with aN< OH0, CH0 with Cl Cl, CH0 with F F, CH0 with F F F, CH2 with NH0 OH0, CH2 with OH0 SH0, CH2 with aN< OH0, aC with =N- aN<, aC with aN SH0, aC with aN aN<, aCH with aN aN, aCH with aN aN<]
      10:
        groups: [NH2, NH, NH, NH, NH, NH0, NH0, =N-, =N-, aN, aN, aN<, OH, OH, OH, OH, OH, OH, OH, OH, OH0, OH0, OH0, =O, =O, =O, =O, F, F, F, F, F, F, F, F, F, F, F, F, F, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Cl]
        sites: [=C< with NH =O, =C< with OH =O, =C< with OH0 =O, CH with OH0 OH0, CH0 with Cl Cl, CH0 with F F, CH0 with F F F, aCH with aN aN<]
      11:
        groups: [NH, NH0, =N-, OH, OH, OH, OH, OH, OH, OH, OH, OH0, OH0, OH0, =O, =O, F, F, F, F, F, F, F, F, F, F, F, F, F, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Cl, Cl]
        sites: [CH with OH0 OH0, CH0 with F F, CH0 with F F F]
      12:
        groups: [=O, F, F, F, F, F, F, F, F, F, F, F, F, F]
        sites: [CH0 with F F, CH0 with F F F]
      13:
        groups: [F, F, F, F, F, F, F, F, F, F, F, F, F]
        sites: [CH0 with F F, CH0 with F F F]
      14:
        groups: [F, F, F, F, F, F, F, F, F, F, F, F, F]
        sites: [CH0 with F F, CH0 with F F F]
fit:
  rows: 5298
  rmse: 0.6372
  leave_one_out_rmse: 0.751
errors:
  all: {rows: 5298, mae: 0.523, rmse: 0.751}
  core: {rows: 917, mae: 0.349, rmse: 0.565}
  small: {rows: 57, mae: 0.488, rmse: 0.85}
  large: {rows: 468, mae: 0.537, rmse: 0.789}
  rings: {rows: 457, mae: 0.583, rmse: 0.803}
  hetero: {rows: 3399, mae: 0.561, rmse: 0.78}
  alkane: {rows: 40, mae: 0.381, rmse: 0.602}
  cycloalkane: {rows: 13, mae: 0.18, rmse: 0.232}
  alkene: {rows: 42, mae: 0.256, rmse: 0.344}
  alkyne: {rows: 10, mae: 0.153, rmse: 0.264}
  aromatic: {rows: 242, mae: 0.368, rmse: 0.536}
  alcohol: {rows: 171, mae: 0.286, rmse: 0.501}
  ether: {rows: 79, mae: 0.371, rmse: 0.631}
  ketone: {rows: 67, mae: 0.261, rmse: 0.358}
  aldehyde: {rows: 35, mae: 0.256, rmse: 0.36}
  acid: {rows: 42, mae: 0.468, rmse: 0.735}
  ester: {rows: 139, mae: 0.38, rmse: 0.634}
  other: {rows: 37, mae: 0.644, rmse: 0.997}
intervals:
  all: {low: -1.12, high: 1.27, scale: value}
  core: {low: -0.781, high: 0.892, scale: value}
  small: {low: -1.87, high: 0.678, scale: value}
  large: {low: -1.12, high: 1.18, scale: value}
  rings: {low: -1.19, high: 1.22, scale: value}
  hetero: {low: -1.16, high: 1.36, scale: value}
  alkane: {low: -0.781, high: 1.43, scale: value}
  alkene: {low: -0.841, high: 0.421, scale: value}
  aromatic: {low: -0.975, high: 0.696, scale: value}
  alcohol: {low: -0.71, high: 0.864, scale: value}
  ether: {low: -0.68, high: 1.73, scale: value}
  ketone: {low: -0.883, high: 0.54, scale: value}
  aldehyde: {low: -0.607, high: 0.803, scale: value}
  acid: {low: -1.16, high: 1.98, scale: value}
  ester: {low: -1.04, high: 0.983, scale: value}
  other: {low: -0.745, high: 2.66, scale: value}
parts:
  saturated_hydrocarbon:
    constants: [1.6193335, -0.1571375, -1.447426, 0.0235585]
    features:
      wiener/N^2: [-0.129048, 0, -0.662215]
      zagreb1: [-0.006049, 0, -0.03633]
      zagreb2: [0.006049, 0, 0.03633]
      group CH4: [0.13002, -0.04398, -2.9029]
      group CH3: [0.12573, 0, -2.4122]
      group CH2: [0.087375, 0, -1.0889]
      group CH: [0.08408, 0, -0.1411]
      group CH0: [0.081785, 0, 0.555]
      group =CH2: [0.08505, 0, -1.1221]
      group =CH-: [0.05768, 0, -0.2863]
      group =C<: [0.0483, 0, 0.4802]
      group =C=: [0.04487, 0, 0.4431]
      'group #CH': [0.07217, 0, -0.3927]
      'group #C-': [0.04487, 0, 0.4431]
      group aCH: [0.05768, 0, -0.2863]
      group aC: [0.0483, 0, 0.4802]
      bond single CH3 CH3: [0.00148, -0.014475, 0.1916]
      bond single CH3 CH2: [0.00649, 0, 0.2815]
      bond single CH3 CH: [0.01081, 0, 0.43725]
      bond single CH3 CH0: [0.011385, 0, 0.52435]
      bond single CH2 CH2: [0.00597, 0, 0.54055]
      bond single CH2 CH: [0.01124, 0, 0.58]
      bond single CH2 CH0: [0.015355, 0, 0.6502]
      bond single CH CH: [-0.00208, 0, 0.6018]
      bond single CH CH0: [0.002185, 0, 0.3987]
      bond single CH0 CH0: [0.001655, 0, -0.04915]
      atom CH2 with CH3 CH2: [-0.003645, 0, 0.00795]
      atom CH2 with CH3 CH: [-0.00225, 0, 0.00315]
      atom CH2 with CH3 CH0: [-0.001125, 0, -0.0054]
      atom CH2 with CH2 CH2: [-0.002295, 0, -0.00465]
      atom CH2 with CH2 CH: [-0.002175, 0, -0.02445]
      atom CH2 with CH2 CH0: [-0.002475, 0, -0.01455]
      atom CH2 with CH CH: [0.002505, 0, -0.01455]
      atom CH2 with CH CH0: [-0.005745, 0, -0.01515]
      atom CH2 with CH0 CH0: [0, 0.005595, 0]
      atom CH with CH3 CH3 CH2: [-0.0027, 0, -0.0156]
      atom CH with CH3 CH3 CH: [-0.00171, 0, 0.0024]
      atom CH with CH3 CH3 CH0: [0.00126, 0, -0.00315]
      atom CH with CH3 CH2 CH2: [0.000165, 0, -0.02745]
      atom CH with CH3 CH2 CH: [-0.00099, 0, 0.003]
      atom CH with CH3 CH2 CH0: [-0.00057, 0, -0.0033]
      atom CH with CH2 CH2 CH2: [-0.0021, 0, -0.02685]
      atom CH with CH2 CH2 CH: [-0.00132, 0, 0.00435]
      atom CH with CH2 CH2 CH0: [-0.002055, 0, -0.0114]
      atom CH with CH2 CH CH: [-0.004275, 0, -0.02955]
      atom CH with CH2 CH CH0: [-0.00141, 0, -0.015]
      atom CH with CH2 CH0 CH0: [0, -0.00666, 0]
      atom CH with CH CH CH: [0, 0.011985, 0]
      atom CH with CH CH CH0: [0, 0.012915, 0]
      atom CH0 with CH3 CH3 CH3 CH2: [0.000795, 0, -0.00285]
      atom CH0 with CH3 CH3 CH2 CH2: [-0.004275, 0, -0.0165]
      atom CH0 with CH3 CH3 CH2 CH: [-0.00171, 0, -0.0075]
      atom CH0 with CH3 CH3 CH CH: [-0.001095, 0, -0.0111]
      atom CH0 with CH3 CH3 CH CH0: [0, 0.01779, 0]
      atom CH0 with CH3 CH2 CH CH: [-0.003495, 0, -0.02145]
      atom CH0 with CH2 CH2 CH CH: [0, 0.010095, 0]
      two_apart CH3 CH3: [-0.00423, 0, -0.02715]
      two_apart CH3 CH2: [-0.000375, 0, -0.04125]
      two_apart CH3 CH: [-0.00048, 0, -0.01305]
      two_apart CH3 CH0: [-0.00117, 0, -0.01875]
      two_apart CH2 CH2: [-0.003705, 0, -0.02175]
      two_apart CH2 CH: [-0.000885, 0, -0.0096]
      two_apart CH2 CH0: [-0.002265, 0, -0.0201]
      two_apart CH CH: [4.5e-05, 0, -0.01305]
      two_apart CH0 CH0: [0.002085, 0, 0.02595]
    correction:
      # Places are log(N), H, O, N, S, F, Cl and Br with I; all but the first per heavy atom.
      # A centre at the stretched distance r adds (1 + r) exp(-r) times its numbers times
      # 1, CH3, CH2, CH, CH0, ring atoms, aromatic atoms, double bonds, triple bonds, OH, -O-, =O, NH with NH2, zagreb2 - zagreb1 and wiener/N^2; all but the first per heavy atom.
      stretch: [0.93, 0.84, 3.56, 4, 11.66, 6.77, 4.28, 8.15]
      centres:
        - {at: [0, 4, 0, 0, 0, 0, 0, 0], adds: [-0.0607665, -0.04875, 0.03777, 0.019365, 0.0603, 0.016035, 0.00534, -0.039135, -0.041565, 0.014415, 0.037335, -0.038325, -0.09411, 0.005325, 0.264015]}
        - {at: [0.693, 1, 0, 0, 0, 0, 0, 0], adds: [-0.013422, 0.025455, 0.006555, 0.100905, 0.105345, -0.009435, -0.0153, 0.019575, -0.43149, 0.01704, -0.08388, 0.0492, 0.036075, 0.004095, -0.126195]}
        - {at: [0.693, 1, 0.5, 0, 0, 0, 0, 0], adds: [-0.031527, 0.01644, 0.000975, 0.030915, -0.197745, 0.015525, 0.00543, -0.037725, -0.13584, 0.031995, -0.04656, -0.04008, 0.00915, 0.01113, -0.021]}
        - {at: [0.693, 2, 0, 0, 0, 0, 0, 0], adds: [0.062991, -0.03957, 0.017505, -0.02337, 0.00915, -0.014835, 0.005565, -0.021705, -0.283815, -0.010935, -0.025065, 0.08649, 0.076185, 0.003645, 0.20625]}
        - {at: [0.693, 2, 0.5, 0, 0, 0, 0, 0], adds: [-0.0417525, 0.016935, 0.01398, 0.002475, 0.11649, -0.01047, -0.002715, -0.03804, 0.0666, -0.14079, 0.113805, -0.05958, 0.03432, -0.00555, 0.34047]}
        - {at: [0.693, 3, 0, 0, 0, 0, 0, 0], adds: [-0.060987, -0.03123, -0.02811, -0.01296, 0.073215, 0.004695, 0.00687, 0.060405, 0.033375, -0.00939, 0.051225, -0.027735, 0.029385, 0.0066, -0.035565]}
        - {at: [1.099, 0, 0.667, 0, 0, 0, 0, 0], adds: [-0.057108, 0.044415, -0.005025, -0.061455, 0.139395, -0.019875, 0.00153, -0.088935, 0.120555, -0.04857, 0.09702, -0.099585, -0.00054, -0.00504, 0.12294]}
        - {at: [1.099, 0.667, 0.667, 0, 0, 0, 0, 0], adds: [0.018126, 9e-05, -0.00765, 0.007095, 0.05148, 0.0078, -0.008085, 0.043065, -0.06408, -0.000825, -0.03639, -0.046155, 0.00348, 0.002475, -0.134145]}
        - {at: [1.099, 1.333, 0.333, 0, 0, 0, 0, 0], adds: [0.092196, -0.023955, -0.01104, -0.031065, -0.00105, 0.00744, 0.00348, 0.04743, -0.024015, 0.10848, -0.110835, -0.000255, 0.00627, 0.003, -0.02625]}
        - {at: [1.099, 2, 0.333, 0, 0, 0, 0, 0], adds: [0.0555975, 0.02625, -0.02388, -0.025695, 0.04251, -0.00387, 0.00459, 0.01182, 0.06999, -0.00396, 0.00951, 0.042405, 0.033855, -0.00528, -0.086085]}
        - {at: [1.255, 2.576, 0, 0, 0, 0, 0, 0], adds: [0.081534, -0.00708, 0.00645, 0.04986, -0.01017, -0.01416, -0.009435, -0.035745, 0.142695, -0.106155, 0.11343, 0.035625, 0.09162, -0.00678, 0.200355]}
        - {at: [1.386, 0.5, 0, 0, 0, 0, 0, 0], adds: [0.002514, 0.0849, -0.03687, 0.06684, 0.0393, -0.009915, -0.01374, 0.06546, 0.132885, -0.07716, -0.0057, -0.010755, 0.01824, -0.00267, -0.11973]}
        - {at: [1.386, 0.5, 0.5, 0, 0, 0, 0, 0], adds: [0.112617, 0.02232, -0.002415, -0.011115, -0.12885, 0.00723, 0.016035, -0.08316, 0.07647, -0.046425, 0.010665, 0.03195, -0.01245, 0.005625, -0.08511]}
        - {at: [1.386, 1.5, 0.5, 0, 0, 0, 0, 0], adds: [-0.2235195, -0.003615, -0.03456, -0.02622, 0.06228, 0.00453, -0.00393, 0.18621, 0.014625, -0.00489, -0.117615, 0.177915, -0.00222, -0.00558, -0.29901]}
        - {at: [1.394, 1.493, 0, 0, 0, 0, 0, 0], adds: [-0.1167735, 0.00711, 0.01467, -0.0225, -0.183465, -0.0135, 0.001545, -0.022785, 0.03213, -0.08922, -0.02997, 0.15417, 0.07143, -0.001995, 0.28494]}
        - {at: [1.398, 2, 0, 0, 0, 0, 0, 0], adds: [-0.3512445, -0.004755, 0.029535, 0.01938, -0.14922, -0.018285, -0.00504, -0.074355, 0.073815, -0.11853, 0.050235, 0.1407, 0.097515, -0.007575, 0.333195]}
        - {at: [1.51, 2, 0.222, 0, 0, 0, 0, 0], adds: [-0.1039245, 0.02484, -0.008175, 0.053445, -0.083535, 0.010875, -0.00474, -0.046965, -0.006375, 0.07281, -0.011295, -0.0459, 0.029835, -0.000225, -0.18432]}
        - {at: [1.544, 1.012, 0.429, 0, 0, 0, 0, 0], adds: [0.0413415, -0.01827, -0.004935, -0.03768, 0.012015, 0.00135, 0.004275, 0.05055, 0.07287, 0.02931, -0.08097, 0.06546, -0.025185, -0.00165, -0.01626]}
        - {at: [1.591, 1.014, 0.206, 0, 0, 0, 0, 0], adds: [0.0431865, -0.06855, 0.02178, -0.00483, 0.14187, 0.00714, -0.010035, 0.006495, 0.04773, 0.133395, -0.06342, -0.225165, -0.019725, 0.00252, 0.22692]}
        - {at: [1.61, 1.595, 0.203, 0, 0, 0, 0, 0], adds: [0.168249, -0.021135, 0.00756, 0.029235, -0.057015, 0.01722, -0.00591, -0.0258, -0.04911, 0.140355, -0.07458, -0.12939, 0.00423, 0.004815, -0.04419]}
        - {at: [1.71, 1.637, 0.363, 0, 0, 0, 0, 0], adds: [0.235731, 0.00909, -0.018345, -0.012405, 0.09102, -0.001065, -0.00936, 0.09198, 0.03012, 0.0879, -0.07944, 0.00108, -0.026325, -0.006615, -0.087]}
        - {at: [1.763, 0.696, 0.587, 0, 0, 0, 0, 0], adds: [0.079797, 0.00804, -0.003495, -0.0018, -0.076305, 0.01194, 0.005955, -0.01206, 0.003315, -0.034035, -0.05598, 0.0303, -0.00375, 0.00732, -0.130305]}
        - {at: [1.792, 0.333, 0.667, 0, 0, 0, 0, 0], adds: [0.0157365, 0.004275, 0.000915, -0.000555, 0.03051, 0.00999, 0.001035, -0.051825, -0.004215, -0.02034, -0.01608, -0.08283, 0.00885, 0.00789, -0.108435]}
        - {at: [1.816, 1.063, 0, 0, 0, 0, 0, 0], adds: [0.295731, 0.032205, -0.03249, -0.081285, -0.173145, -0.00165, 0.010905, 0.065385, 0.151035, -0.02445, -0.102495, 0.14826, 0.037635, 0.000675, -0.14469]}
        - {at: [1.871, 2.312, 0, 0, 0, 0, 0, 0], adds: [0.130131, 0.00243, 0.01821, 0.07611, 0.068085, -0.015015, -0.02178, -0.033075, 0.131445, -0.08187, 0.06129, 0.130695, 0.085665, -0.01455, -0.03213]}
        - {at: [1.91, 1.238, 0.298, 0, 0, 0, 0, 0], adds: [-0.5073105, -0.042195, 0.02541, -0.002595, 0.16092, -0.00165, -0.01134, -0.00843, 0.017475, 0.10626, -0.016545, -0.19485, -0.048975, -0.00294, 0.241365]}
        - {at: [1.912, 0.919, 0.487, 0, 0, 0, 0, 0], adds: [-0.0038175, 0.010005, 0.006615, -0.0366, -0.03105, -0.00813, 0.005235, -0.01641, 0.08223, -0.027555, -0.03405, 0.04953, -0.023865, -0.000975, 0.135285]}
        - {at: [1.939, 1.856, 0, 0, 0, 0, 0, 0], adds: [0.1640835, 0.004125, 0.00255, -0.01206, -0.073965, -0.006, -0.00324, -0.00174, 0.07122, -0.037785, -0.04269, 0.20685, 0.06954, -0.006705, -0.15546]}
        - {at: [2.007, 0.476, 0.446, 0, 0, 0, 0, 0], adds: [-0.1656285, -0.00099, 0.03342, -0.018255, 0.02211, -0.016065, 0.010755, -0.171015, 0.12906, -0.062745, 0.090255, -0.037965, -0.013305, -0.0024, 0.184005]}
        - {at: [2.03, 1.9, 0.133, 0, 0, 0, 0, 0], adds: [0.6265875, 0.017205, -0.003525, 0.07569, -0.090735, 0.02469, -0.00516, -0.043665, -0.10704, 0.07329, -0.02739, -0.03354, 0.012705, 0.006735, -0.395265]}
        - {at: [2.032, 1.402, 0.133, 0, 0, 0, 0, 0], adds: [0.173223, -0.022575, -0.00456, -0.00207, -0.09582, 0.02784, 0.00582, -0.004215, -0.093225, 0.10806, -0.078525, -0.077115, -0.01074, 0.011085, -0.307425]}
        - {at: [2.12, 0.797, 0.253, 0, 0, 0, 0, 0], adds: [0.238455, -0.08163, 0.04299, 0.014955, 0.28848, -0.00855, -0.010665, -0.050475, 0.03468, 0.03483, 0.079815, -0.191985, -0.03702, -0.00822, 0.11103]}
        - {at: [2.124, 1.29, 0.42, 0, 0, 0, 0, 0], adds: [-0.0473985, 0.02727, 0.00408, -0.036645, 0.04566, -0.020085, -0.00645, 0.02697, 0.072885, 0.001395, -0.00762, -0.01809, -0.046905, -0.006285, 0.323925]}
        - {at: [2.129, 1.666, 0.239, 0, 0, 0, 0, 0], adds: [-0.352026, 0.02271, 0.00024, 0.06654, -0.052845, 0.02292, -0.0054, -0.04029, -0.122235, 0.088335, 0.003795, -0.173025, -0.04317, 0.008955, -0.143415]}
        - {at: [2.212, 0.994, 0.11, 0, 0, 0, 0, 0], adds: [-0.8501835, -0.035355, -0.008595, -0.035865, -0.008655, 0.017055, 0.00807, 0.02346, -0.03804, 0.084255, -0.072885, -0.037185, -0.007005, 0.00423, -0.36798]}
        - {at: [2.26, 1.379, 0, 0, 0, 0, 0, 0], adds: [-0.3307515, 0.01374, -0.031245, -0.127455, -0.10428, 0.003345, 0.01677, 0.05514, 0.03684, 0.065685, -0.16404, 0.19182, 0.035295, 0.00183, -0.32607]}
        - {at: [2.285, 0.913, 0.365, 0, 0, 0, 0, 0], adds: [0.7269705, -0.0171, 0.03327, -0.014685, 0.14238, -0.025515, -0.00486, -0.06624, 0.06792, -0.0336, 0.099495, -0.076965, -0.039855, -0.00858, 0.315165]}
        - {at: [2.318, 1.405, 0.296, 0, 0, 0, 0, 0], adds: [0.6616965, 0.02223, 0.01077, 0.032025, 0.007515, 0.001995, -0.005235, -0.03411, -0.04125, 0.000585, 0.077535, -0.15843, -0.06228, 0.003165, 0.197115]}
        - {at: [2.4, 2.085, 0, 0, 0, 0, 0, 0], adds: [-0.601425, -0.008895, -0.000855, -0.023925, 0.29325, -0.01173, -0.01608, 0.045555, 0.05559, 0.033075, -0.05466, 0.10833, 0.044565, -0.009435, -0.10719]}
        - {at: [2.414, 1.513, 0.198, 0, 0, 0, 0, 0], adds: [-0.94956, 0.016755, -0.00258, 0.03972, -0.06351, 0.02634, 0.004575, -0.038085, -0.12747, 0.02058, 0.041595, -0.139815, -0.047625, 0.013755, -0.108435]}
        - {at: [2.464, 1.828, 0.091, 0, 0, 0, 0, 0], adds: [-0.0009825, 0.00873, -0.0117, -0.01242, 0.10413, 0.01557, -0.00015, 0.00897, -0.070605, 0.058005, -0.044085, -0.01569, -0.00204, 0.00762, -0.18582]}
        - {at: [2.476, 0.582, 0.525, 0, 0, 0, 0, 0], adds: [0.0967845, 0.025335, -0.003405, -0.031335, -0.14976, -0.00894, 0.009885, -0.064605, 0.00177, 0.006885, -0.02427, 0.03549, 0.009465, 0.007905, -0.05484]}
        - {at: [2.482, 1.03, 0.48, 0, 0, 0, 0, 0], adds: [-0.392202, 0.04899, -0.01209, -0.050475, -0.13788, -0.01938, 0.003465, 0.01473, 0.043635, -0.01761, -0.01731, 0.05373, -0.01983, 0.00288, 0.200685]}
        - {at: [2.511, 0.843, 0.187, 0, 0, 0, 0, 0], adds: [0.5315985, -0.060195, 0.018945, 0.04668, 0.13119, 0.006165, -0.0042, -0.00777, -0.09216, -0.001455, 0.062265, -0.036465, -0.015255, -0.00516, -0.325095]}
        - {at: [2.53, 0.765, 0.065, 0, 0, 0, 0, 0], adds: [0.8483595, -0.011385, -0.0018, -0.022845, -0.02661, 0.00204, 0.002325, -0.010035, -0.043335, 0.097935, -0.098655, 0.0327, 0.024765, -0.006225, -0.35259]}
        - {at: [2.532, 1.336, 0.08, 0, 0, 0, 0, 0], adds: [1.867533, -0.001605, -0.0144, -0.07038, -0.03558, 0.01662, 0.01401, 0.006495, -0.071085, 0.07332, -0.09051, 0.014295, -0.00282, 0.008715, -0.193305]}
        - {at: [2.552, 0.715, 0.271, 0, 0, 0, 0, 0], adds: [-1.0350465, -0.064215, 0.02601, 0.057705, 0.207075, -0.01095, -0.00909, -0.010935, -0.051225, -0.054915, 0.13065, 0.01338, -0.014895, -0.011715, -0.274365]}
        - {at: [2.564, 1.313, 0.351, 0, 0, 0, 0, 0], adds: [-0.2289675, 0.05037, -0.005895, 0.005445, -0.07668, -0.01116, -0.001365, 0.009405, 0.024465, -0.082395, 0.105555, -0.033795, -0.053265, 0.00207, 0.283125]}
        - {at: [2.619, 0.428, 0.385, 0, 0, 0, 0, 0], adds: [-0.085128, -0.0324, 0.00963, 0.021015, 0.08778, -0.01986, -0.00021, -0.037095, -0.01842, -0.03681, 0.08973, 0.107745, 0.012345, -0.00819, -0.377475]}
        - {at: [2.648, 0.965, 0.009, 0, 0, 0, 0, 0], adds: [-0.1111635, 0.01812, -0.00519, -0.088425, -0.07485, -0.005955, 0.00678, -0.023085, -0.00084, 0.128775, -0.164505, 0.059685, 0.036495, -0.00504, -0.074325]}
        - {at: [2.681, 0.867, 0.379, 0, 0, 0, 0, 0], adds: [-0.188019, 0.00636, -0.008595, -0.001815, -0.03072, -0.01782, 0.000315, 0.03441, 0.00141, -0.066345, 0.079695, 0.10425, -0.01563, -0.00276, -0.099705]}
        - {at: [2.686, 1.194, 0.158, 0, 0, 0, 0, 0], adds: [-0.3649575, -0.00951, 0.00336, 0.014655, -0.03063, 0.01704, 0.006375, -0.01749, -0.082635, -0.027765, 0.04491, -0.045225, -0.0231, 0.007215, -0.042495]}
        - {at: [2.717, 1.387, 0.252, 0, 0, 0, 0, 0], adds: [1.24533, 0.036405, -0.00606, 0.03999, -0.09945, 0.01146, 0.003945, -0.007785, -0.024555, -0.115575, 0.137835, -0.0678, -0.05058, 0.01023, 0.196275]}
        - {at: [2.764, 1.6, 0.14, 0, 0, 0, 0, 0], adds: [-0.59544, 0.01974, -0.003495, -0.018105, 0.040965, 0.014835, 0.00525, -0.017685, -0.01611, -0.029295, 0.04275, -0.104775, -0.028965, 0.012555, 0.293055]}
        - {at: [2.798, 1.538, 0.047, 0, 0, 0, 0, 0], adds: [-1.264194, 0.0021, 0.00036, -0.10005, 0.15075, -0.00252, 0.00333, -0.000825, 0.03141, 0.061155, -0.077115, -0.03534, 0.006075, 0.00342, 0.347865]}
        - {at: [2.913, 0.724, 0.145, 0, 0, 0, 0, 0], adds: [-0.608745, -0.0387, 0.019965, 0.08172, 0.029985, 0.000705, -0.01158, -0.006015, -0.101205, -0.004665, 0.02331, 0.06507, 0.02553, -0.010845, -0.268275]}
        - {at: [2.937, 0.586, 0.255, 0, 0, 0, 0, 0], adds: [0.5681505, -0.056745, 0.000165, 0.101325, 0.07803, -0.00294, -0.011955, 0.075735, -0.11181, -0.06654, 0.083565, 0.193755, 0.021975, -0.01221, -0.635055]}
        - {at: [2.943, 1.91, 0.066, 0, 0, 0, 0, 0], adds: [0.943317, -0.000675, 0.008115, -0.072855, 0.35679, -0.010545, -0.01074, 0.015705, 0.10746, 0.01626, -0.00279, -0.121455, -0.003495, 0.001515, 0.666885]}
        - {at: [2.988, 0.716, 0.007, 0, 0, 0, 0, 0], adds: [-0.2820615, 0.015825, 0.028905, -0.00612, -0.045645, -0.018375, -0.012285, -0.08997, -0.01263, 0.13851, -0.129405, -0.009825, 0.05604, -0.014985, 0.2118]}
        - {at: [3.024, 1.022, 0.202, 0, 0, 0, 0, 0], adds: [0.2985705, -0.01101, 0.00207, 0.066915, -0.05793, 0.006915, -0.004035, 0.03531, -0.031905, -0.11607, 0.099975, 0.068235, -0.002115, 3e-05, 0.020655]}
        - {at: [3.036, 1.04, 0.327, 0, 0, 0, 0, 0], adds: [-0.4143675, 0.020625, -0.040575, 0.031455, -0.17448, 0.00147, 0.00162, 0.14118, -0.0072, -0.127935, 0.080625, 0.194625, -0.009855, 0.00456, -0.211395]}
        - {at: [3.062, 1.486, 0.196, 0, 0, 0, 0, 0], adds: [-1.1597835, 0.033825, -0.004155, 0.011715, -0.054705, 0.00804, 0.001785, 0.008385, 0.08007, -0.14553, 0.127005, -0.06927, -0.02871, 0.011085, 0.59796]}
        - {at: [3.079, 1.214, 0.107, 0, 0, 0, 0, 0], adds: [0.432018, 0.002805, 0.01917, -0.009105, 0.01023, -0.00126, -0.00345, -0.035205, 0.03771, -0.030975, 0.020235, -0.05844, 0.00702, 0.001035, 0.551745]}
        - {at: [3.135, 0.827, 0.446, 0, 0, 0, 0, 0], adds: [0.5651085, 0.028395, -0.07656, -0.02298, -0.291495, 0.00288, 0.00726, 0.216645, -0.054255, 0.001245, -0.07731, 0.288675, 0.01764, 0.011205, -0.587445]}
        - {at: [1.04, 1.75, 0, 0, 0.5, 0, 0, 0], adds: [-0.0564675, -0.000555, 0.02058, 0.06171, 0.00984, 0.00537, -0.00129, -0.003435, -0.04554, -0.054285, 0.006225, 0.035085, -0.066345, 0.00252, 0.206295]}
        - {at: [1.099, 0, 0, 0, 0.667, 0, 0, 0], adds: [0.0292905, -0.018225, -0.013425, -0.037245, -0.004755, -0.00021, 0.00147, 0.00456, 0.02076, 0.0591, 0.00087, -0.004215, 0.081735, 0.00075, -0.25173]}
        - {at: [1.481, 0.376, 0, 0, 0, 0, 0, 0.697], adds: [-0.0326985, 0.018735, 0.00675, 0.01908, 0.08859, -0.013815, -0.01278, 0.034845, -0.05439, 0.028545, 0.00162, 0.046245, 0, -0.008565, 0.20265]}
        - {at: [1.523, 1.66, 0.065, 0, 0.305, 0, 0, 0], adds: [0.024783, -0.01866, 0.006675, -0.004005, 0.00942, -0.006405, 0.002595, 0.012135, 0.037065, 0.0168, -0.013305, 0.03537, -0.02067, -0.00288, 0.04953]}
        - {at: [1.552, 0.697, 0.023, 0, 0, 0, 0.3, 0.265], adds: [-0.0115155, 0.01332, 0.005925, 0.005535, -0.006, 0.00711, 0.001785, -0.01122, -0.02769, 0.022635, 0.012645, -0.03051, -0.02688, 0.00246, 0.043455]}
        - {at: [1.605, 0.719, 0.015, 0.015, 0, 0, 0.046, 0.465], adds: [-0.0410655, 0.01947, 0.00738, 0.003975, 0.049065, -0.004185, -0.00708, 0.017085, -0.02322, 0.023085, 0.025425, 0.01737, 0.00264, -0.003405, 0.11007]}
        - {at: [1.645, 0.388, 0.123, 0.238, 0, 0, 0, 0.279], adds: [0.0176625, 0.021585, 0.00717, 0.002745, -0.016605, 0.00756, 0.00207, -0.016005, 0.01788, -0.04359, 0.042285, -0.032325, -0.02442, 0.00144, 0.044805]}
        - {at: [1.66, 0.307, 0, 0, 0, 0.277, 0.42, 0], adds: [-0.0294645, 0.012, 0.002415, 0.026295, 0.021375, 0.01164, 0.004575, -0.003885, -0.059895, 0.039435, -0.03189, -0.082995, -0.072705, 0.014685, 0.05688]}
        - {at: [1.69, 1.222, 0.059, 0.037, 0, 0, 0.273, 0], adds: [-0.0198465, -0.00324, -0.001695, 0.011775, 0.000585, -0.002175, -0.000435, -0.010665, -0.026535, 0.04638, -0.03369, 0.00237, -0.00498, -0.0048, 0.05298]}
        - {at: [1.714, 1.343, 0.053, 0, 0, 0, 0, 0.234], adds: [0.012714, 0.007305, 0.00438, -0.011415, -0.018075, 0.00507, 0.00087, -0.011145, 0.019425, 0.00579, 0.02625, -0.01017, 0.018465, 0.00162, -0.042225]}
        - {at: [1.774, 0.181, 0, 0, 0, 0.692, 0.018, 0], adds: [-0.0303975, 0.01038, 0.010005, 0.04857, 0.07146, 7.5e-05, 0.001155, -0.02205, -0.01926, 0.048885, -0.02484, 0.033735, -0.015915, 0.00636, -0.02763]}
        - {at: [1.837, 0.474, 0.062, 0.01, 0, 0.446, 0.074, 0], adds: [0.0388335, -0.0048, 0.000315, 0.01917, 0.001965, 0.001095, 0.001005, 0.003435, 0.0219, 0.056475, -0.0111, -0.007365, 0.01455, 0.009555, -0.10509]}
        - {at: [1.895, 0.071, 0, 0, 0, 0.525, 0.036, 0.184], adds: [0.007608, -0.010665, 9e-05, 0.033795, -0.124365, -0.004875, -0.00288, 0.016065, -0.00921, 0.041505, 0.016485, 0.00096, 0.01044, -0.006975, 0.015525]}
        - {at: [1.931, 0.309, 0.048, 0.009, 0, 0, 0.559, 0], adds: [-0.003588, -0.006225, -0.00372, 0.01449, 0.00792, -0.000915, 0.001425, -0.004725, -0.04461, 0.073455, -0.02706, -0.007005, -0.03765, -0.00441, 0.10056]}
        - {at: [2.05, 0.96, 0.061, 0.404, 0, 0.001, 0.006, 0], adds: [-0.041994, 0.052095, 0.00531, 0.049935, -0.025455, 0.00945, 0.004875, -0.03483, 0.00609, -0.20121, 0.045225, -0.0705, -0.109395, -0.0024, 0.30009]}
        - {at: [2.129, 0.759, 0.035, 0.355, 0.124, 0, 0, 0], adds: [-0.0398655, 0.037815, -0.012195, -0.013635, -0.042525, 0.00129, 0.0093, -0.015105, 0.04452, -0.1197, 0.02574, -0.091515, -0.053145, -0.0045, 0.08058]}
        - {at: [2.223, 0.834, 0, 0.211, 0.226, 0, 0, 0], adds: [0.043839, -0.001425, -0.016095, -0.04845, -0.02415, -0.0057, 0.00873, 0.011145, 0.07497, -0.00348, -0.00726, -0.0456, 0.00087, -0.00411, -0.074355]}
        - {at: [2.234, 0.514, 0.128, 0.018, 0, 0.265, 0.026, 0.005], adds: [0.0652365, -0.02448, -0.00717, -0.022005, -0.013695, -0.00321, -0.00018, 0.015, 0.080145, 0.05139, 0.001995, 0.007365, 0.06393, 0.00537, -0.20316]}
        - {at: [2.259, 1.083, 0.152, 0.039, 0.148, 0, 0.009, 0], adds: [0.060492, -0.00459, -0.01632, -0.060585, -0.02718, -0.0093, 0.00615, 0.009555, 0.06945, 0.02952, -0.005025, -0.03024, 0.03156, -0.006735, -0.151845]}
        - {at: [2.26, 0.785, 0.215, 0.048, 0.279, 0, 0, 0], adds: [-0.051447, -0.02277, -0.00864, -0.0399, -0.003705, -0.00783, 0.00558, 0.020295, 0.076665, 0.03798, -0.016815, 0.006135, 0.0111, -0.00357, -0.07485]}
        - {at: [2.342, 0.884, 0.278, 0.154, 0, 0.004, 0.001, 0.001], adds: [-0.022173, 0.010215, 0.004875, 0.021075, -0.00639, 0.00408, 0.001785, -0.01248, 0.014145, -0.069555, 0.03081, -0.03492, -0.07125, -0.00189, 0.09285]}
        - {at: [2.431, 0.627, 0.156, 0.044, 0, 0.002, 0.005, 0.121], adds: [-0.0312345, -0.014265, 0.00366, -0.01611, -0.01473, 0.00135, 0.00099, -0.009015, 0.040935, 0.008655, 0.02148, 0.00153, 0.01215, -0.002385, -0.104355]}
        - {at: [2.481, 0.602, 0.165, 0.035, 0, 0.001, 0.141, 0], adds: [-0.030627, -0.028125, 0.00063, -0.00675, 0.005805, -0.004545, -0.00078, -0.00096, 0.01635, 0.045135, -0.00357, 0.02334, 0.004905, -0.00702, -0.068175]}
        - {at: [2.514, 1.528, 0.059, 0.113, 0.001, 0, 0.003, 0.001], adds: [0.2228475, 0.0168, 0.00063, -0.001185, 0.00624, 0.006405, 0.00102, -0.014235, 0.00744, -0.046905, 0.00288, -0.030225, -0.02595, -0.000465, 0.083085]}
        - {at: [2.568, 0.124, 0.023, 0, 0, 0.609, 0.022, 0.004], adds: [0.0146445, 0.00495, 0.007335, 0.0423, 0.053835, -0.000885, 0.00081, -0.01524, -0.00324, 0.05598, -0.01968, 0.03312, -0.00162, 0.006345, -0.05799]}
        - {at: [2.621, 0.309, 0.079, 0, 0, 0, 0.007, 0.326], adds: [0.0219135, 0.000555, 0.002205, -0.02217, -0.00741, -0.00018, -0.001515, 0.003, 0.041055, 0.022455, 0.04206, 0.01569, 0.035955, -0.00222, -0.05979]}
        - {at: [2.639, 0.143, 0, 0.286, 0.429, 0, 0, 0], adds: [0.0024195, -0.02337, -0.012195, 0.01326, 0.00903, 0.0138, 0.00603, 0.021135, 0.045105, -0.03075, -0.01689, -0.042945, -0.031095, 0.008805, 0.04674]}
        - {at: [2.725, 0.759, 0.081, 0.232, 0.001, 0.001, 0.012, 0.001], adds: [-0.020622, 0.01599, 0.0021, 0.01875, -0.012885, 0.003495, 0.002385, -0.015345, 0.02634, -0.121335, 0.0414, -0.018315, -0.046365, -0.005025, 0.12366]}
        - {at: [2.726, 0.83, 0.106, 0.111, 0.073, 0, 0.009, 0.001], adds: [-0.002637, 0.000315, -0.00966, -0.030855, -0.02091, -0.003825, 0.00399, 0.001335, 0.046305, -0.0315, 0.019215, -0.020445, 0.0096, -0.00636, -0.07161]}
        - {at: [2.728, 0.283, 0.059, 0.021, 0.004, 0, 0.297, 0], adds: [0.0462765, -0.03423, -0.007065, -0.01482, -0.001305, -0.00927, -0.00102, 0.005655, 0.022845, 0.07857, -0.006825, 0.05019, 0.03546, -0.0111, -0.06033]}
        - {at: [2.812, 0.549, 0.072, 0.088, 0.004, 0.123, 0.021, 0.002], adds: [-0.027132, -0.026385, -0.006015, -0.023925, -0.009135, -0.00516, -0.00063, 0.01158, 0.07299, 0.002235, 0.021285, 0.034815, 0.059655, -0.00294, -0.149985]}
        - {at: [2.94, 0.862, 0.144, 0.086, 0.001, 0.003, 0.014, 0.002], adds: [0.1009695, -0.00462, 0.000495, 0.006945, -0.00069, 0.00033, -0.00033, 0.007665, -0.004905, -0.045015, 0.02985, 0.022245, -0.003585, -0.00207, 0.00348]}
  saturated_one_oxygen:
    constants: [0.4345625, -0.1663565, -1.854259, 0.0222705]
    features:
      wiener/N^2: [0.033191, 0, -0.835185]
      zagreb1: [0.013488, 0, -0.08162]
      zagreb2: [-0.013488, 0, 0.08162]
      group CH4: [0.09579, -0.04398, 1.6821]
      group CH3: [0.08632, 0, 1.8536]
      group CH2: [0.069385, 0, 1.7811]
      group CH: [0.07295, 0, 1.7489]
      group CH0: [0.063655, 0, 1.997]
      group =CH2: [0.05985, 0, 2.0321]
      group =CH-: [0.0427, 0, 1.9257]
      group =C<: [0.04081, 0, 1.9061]
      group =C=: [0.03591, 0, 1.9019]
      'group #CH': [0.05306, 0, 2.0083]
      'group #C-': [0.03591, 0, 1.9019]
      group aCH: [0.0427, 0, 1.9257]
      group aC: [0.04081, 0, 1.9061]
      group OH2: [0.009985, 0, -1.0559]
      group OH: [0.01823, 0, -0.86285]
      group OH0: [-0.029315, 0, -1.00875]
      group =O: [0.00756, 0, -1.1529]
      group aO: [-0.0028, 0, -1.2355]
      bond single CH3 CH3: [0.00589, -0.014475, 0.1909]
      bond single CH3 CH2: [0.00481, 0, 0.1646]
      bond single CH3 CH: [0.01368, 0, 0.09355]
      bond single CH3 CH0: [0.007885, 0, 0.03505]
      bond single CH3 OH: [0.009795, -0.02271, 0.0112]
      bond single CH3 OH0: [0.004105, 0, -0.09275]
      bond single CH2 CH2: [0.00268, 0, 0.22975]
      bond single CH2 CH: [0.00074, 0, 0.2279]
      bond single CH2 CH0: [-0.001025, 0, 0.2596]
      bond single CH2 OH: [0.01069, 0, 0.01415]
      bond single CH2 OH0: [0.004625, 0, -0.03765]
      bond single CH CH: [-0.00887, 0, 0.2749]
      bond single CH CH0: [-0.000965, 0, 0.2601]
      bond single CH OH: [0.01607, 0, 0.16885]
      bond single CH OH0: [-0.00408, 0, -0.0632]
      bond single CH0 CH0: [0.009915, 0, 0.26305]
      bond single CH0 OH: [0.02234, 0, 0.3007]
      bond single CH0 OH0: [0.00438, 0, -0.0105]
      bond single OH OH: [-0.005145, 0, -0.0315]
      bond single OH OH0: [9.5e-05, 0.013755, 0.07165]
      bond single OH0 OH0: [-0.008885, 0, -0.0346]
      mean_distance OH2: [0.01163, 0, -0.20975]
      mean_distance OH: [0.0166, 0, -0.25945]
      mean_distance OH0: [0.01163, 0, -0.20975]
      mean_distance =O: [0.01232, 0, -0.2639]
      mean_distance aO: [0.01232, 0, -0.2639]
      atom CH2 with CH3 CH2: [-0.003645, 0, 0.00795]
      atom CH2 with CH3 CH: [-0.00225, 0, 0.00315]
      atom CH2 with CH3 CH0: [-0.001125, 0, -0.0054]
      atom CH2 with CH3 OH0: [0.004365, 0, -0.0132]
      atom CH2 with CH2 CH2: [-0.002295, 0, -0.00465]
      atom CH2 with CH2 CH: [-0.002175, 0, -0.02445]
      atom CH2 with CH2 CH0: [-0.002475, 0, -0.01455]
      atom CH2 with CH2 OH: [0.00096, 0, -0.0051]
      atom CH2 with CH2 OH0: [0.00171, 0, 0.0093]
      atom CH2 with CH CH: [0.002505, 0, -0.01455]
      atom CH2 with CH CH0: [-0.005745, 0, -0.01515]
      atom CH2 with CH OH: [0.00321, 0, 0.0024]
      atom CH2 with CH OH0: [-0.000825, 0, 0.02055]
      atom CH2 with CH0 CH0: [0, 0.005595, 0]
      atom CH2 with CH0 OH: [-0.005355, 0, -0.0003]
      atom CH2 with CH0 OH0: [0.00252, 0, 0.01725]
      atom CH2 with OH0 OH0: [-0.003465, 0, -0.04095]
      atom CH with CH3 CH3 CH2: [-0.0027, 0, -0.0156]
      atom CH with CH3 CH3 CH: [-0.00171, 0, 0.0024]
      atom CH with CH3 CH3 CH0: [0.00126, 0, -0.00315]
      atom CH with CH3 CH3 OH0: [-0.000195, 0, 0.00135]
      atom CH with CH3 CH2 CH2: [0.000165, 0, -0.02745]
      atom CH with CH3 CH2 CH: [-0.00099, 0, 0.003]
      atom CH with CH3 CH2 CH0: [-0.00057, 0, -0.0033]
      atom CH with CH3 CH2 OH: [0.00438, 0, 0.0129]
      atom CH with CH3 CH2 OH0: [0.002475, 0, 0.03075]
      atom CH with CH2 CH2 CH2: [-0.0021, 0, -0.02685]
      atom CH with CH2 CH2 CH: [-0.00132, 0, 0.00435]
      atom CH with CH2 CH2 CH0: [-0.002055, 0, -0.0114]
      atom CH with CH2 CH2 OH: [-0.00246, 0, -0.0045]
      atom CH with CH2 CH2 OH0: [-0.001515, 0, -0.0138]
      atom CH with CH2 CH CH: [-0.004275, 0, -0.02955]
      atom CH with CH2 CH CH0: [-0.00141, 0, -0.015]
      atom CH with CH2 CH OH: [-0.000585, 0, 0.0207]
      atom CH with CH2 CH OH0: [0.00066, 0, -0.0063]
      atom CH with CH2 CH0 CH0: [0, -0.00666, 0]
      atom CH with CH2 CH0 OH: [0, 0.007575, 0]
      atom CH with CH2 OH0 OH0: [0, 0.011085, 0]
      atom CH with CH CH CH: [0, 0.011985, 0]
      atom CH with CH CH CH0: [0, 0.012915, 0]
      atom CH with CH CH OH: [-0.001155, 0, -0.00375]
      atom CH with CH CH OH0: [0, -0.013395, 0]
      atom CH with CH OH0 OH0: [0.00324, 0, 0.0138]
      atom CH0 with CH3 CH3 CH3 CH2: [0.000795, 0, -0.00285]
      atom CH0 with CH3 CH3 CH3 OH0: [0.000405, 0, 0.0087]
      atom CH0 with CH3 CH3 CH2 CH2: [-0.004275, 0, -0.0165]
      atom CH0 with CH3 CH3 CH2 CH: [-0.00171, 0, -0.0075]
      atom CH0 with CH3 CH3 CH2 OH: [0, 0.01104, 0]
      atom CH0 with CH3 CH3 CH2 OH0: [0.00018, 0, -0.00465]
      atom CH0 with CH3 CH3 CH CH: [-0.001095, 0, -0.0111]
      atom CH0 with CH3 CH3 CH CH0: [0, 0.01779, 0]
      atom CH0 with CH3 CH2 CH2 OH: [0, -0.002325, 0]
      atom CH0 with CH3 CH2 CH2 OH0: [0, 0.008205, 0]
      atom CH0 with CH3 CH2 CH CH: [-0.003495, 0, -0.02145]
      atom CH0 with CH3 CH2 CH OH0: [0, 0.00888, 0]
      atom CH0 with CH3 CH2 OH0 OH0: [0, -0.011295, 0]
      atom CH0 with CH2 CH2 CH CH: [0, 0.010095, 0]
      atom CH0 with CH2 CH2 CH OH: [0, 0.012285, 0]
      atom CH0 with CH2 CH2 CH OH0: [0, -0.005505, 0]
      atom CH0 with CH2 CH OH OH0: [0, 0.003885, 0]
      atom OH0 with CH3 CH2: [0.004155, 0, 0.02445]
      atom OH0 with CH3 CH: [0, 0.007245, 0]
      atom OH0 with CH3 CH0: [0, 0.01629, 0]
      atom OH0 with CH2 CH2: [0.00597, 0, 0.0399]
      atom OH0 with CH2 CH: [-0.000195, 0, 0.01605]
      atom OH0 with CH2 CH0: [0.00108, 0, 0.00975]
      atom OH0 with CH CH: [-0.000285, 0, 0.00915]
      atom OH0 with CH CH0: [0.001695, 0.009585, 0.0039]
      atom OH0 with CH0 OH0: [-0.00141, 0, -0.01545]
      two_apart CH3 CH3: [-0.00423, 0, -0.02715]
      two_apart CH3 CH2: [-0.000375, 0, -0.04125]
      two_apart CH3 CH: [-0.00048, 0, -0.01305]
      two_apart CH3 CH0: [-0.00117, 0, -0.01875]
      two_apart CH3 OH: [0.004035, 0, 0.02415]
      two_apart CH3 OH0: [0.00237, 0, 0.01965]
      two_apart CH2 CH2: [-0.003705, 0, -0.02175]
      two_apart CH2 CH: [-0.000885, 0, -0.0096]
      two_apart CH2 CH0: [-0.002265, 0, -0.0201]
      two_apart CH2 OH: [0.001245, 0, 0.0327]
      two_apart CH2 OH0: [0.002145, 0, 0.0372]
      two_apart CH CH: [4.5e-05, 0, -0.01305]
      two_apart CH OH: [-0.00315, 0, 0.00735]
      two_apart CH OH0: [-0.00129, 0, 0.03165]
      two_apart CH0 CH0: [0.002085, 0, 0.02595]
      two_apart CH0 OH: [0.000255, 0, 0.045]
      two_apart CH0 OH0: [0.001365, 0, -0.01515]
      two_apart OH OH: [0, -0.00777, 0]
      two_apart OH OH0: [0, 0.00396, 0]
      two_apart OH0 OH0: [-0.00168, 0, -0.0705]
    correction:
      # Places are log(N), H, O, N, S, F, Cl and Br with I; all but the first per heavy atom.
      # A centre at the stretched distance r adds (1 + r) exp(-r) times its numbers times
      # 1, CH3, CH2, CH, CH0, ring atoms, aromatic atoms, double bonds, triple bonds, OH, -O-, =O, NH with NH2, zagreb2 - zagreb1 and wiener/N^2; all but the first per heavy atom.
      stretch: [0.93, 0.84, 3.56, 4, 11.66, 6.77, 4.28, 8.15]
      centres:
        - {at: [0, 4, 0, 0, 0, 0, 0, 0], adds: [-0.0607665, -0.04875, 0.03777, 0.019365, 0.0603, 0.016035, 0.00534, -0.039135, -0.041565, 0.014415, 0.037335, -0.038325, -0.09411, 0.005325, 0.264015]}
        - {at: [0.693, 1, 0, 0, 0, 0, 0, 0], adds: [-0.013422, 0.025455, 0.006555, 0.100905, 0.105345, -0.009435, -0.0153, 0.019575, -0.43149, 0.01704, -0.08388, 0.0492, 0.036075, 0.004095, -0.126195]}
        - {at: [0.693, 1, 0.5, 0, 0, 0, 0, 0], adds: [-0.031527, 0.01644, 0.000975, 0.030915, -0.197745, 0.015525, 0.00543, -0.037725, -0.13584, 0.031995, -0.04656, -0.04008, 0.00915, 0.01113, -0.021]}
        - {at: [0.693, 2, 0, 0, 0, 0, 0, 0], adds: [0.062991, -0.03957, 0.017505, -0.02337, 0.00915, -0.014835, 0.005565, -0.021705, -0.283815, -0.010935, -0.025065, 0.08649, 0.076185, 0.003645, 0.20625]}
        - {at: [0.693, 2, 0.5, 0, 0, 0, 0, 0], adds: [-0.0417525, 0.016935, 0.01398, 0.002475, 0.11649, -0.01047, -0.002715, -0.03804, 0.0666, -0.14079, 0.113805, -0.05958, 0.03432, -0.00555, 0.34047]}
        - {at: [0.693, 3, 0, 0, 0, 0, 0, 0], adds: [-0.060987, -0.03123, -0.02811, -0.01296, 0.073215, 0.004695, 0.00687, 0.060405, 0.033375, -0.00939, 0.051225, -0.027735, 0.029385, 0.0066, -0.035565]}
        - {at: [1.099, 0, 0.667, 0, 0, 0, 0, 0], adds: [-0.057108, 0.044415, -0.005025, -0.061455, 0.139395, -0.019875, 0.00153, -0.088935, 0.120555, -0.04857, 0.09702, -0.099585, -0.00054, -0.00504, 0.12294]}
        - {at: [1.099, 0.667, 0.667, 0, 0, 0, 0, 0], adds: [0.018126, 9e-05, -0.00765, 0.007095, 0.05148, 0.0078, -0.008085, 0.043065, -0.06408, -0.000825, -0.03639, -0.046155, 0.00348, 0.002475, -0.134145]}
        - {at: [1.099, 1.333, 0.333, 0, 0, 0, 0, 0], adds: [0.092196, -0.023955, -0.01104, -0.031065, -0.00105, 0.00744, 0.00348, 0.04743, -0.024015, 0.10848, -0.110835, -0.000255, 0.00627, 0.003, -0.02625]}
        - {at: [1.099, 2, 0.333, 0, 0, 0, 0, 0], adds: [0.0555975, 0.02625, -0.02388, -0.025695, 0.04251, -0.00387, 0.00459, 0.01182, 0.06999, -0.00396, 0.00951, 0.042405, 0.033855, -0.00528, -0.086085]}
        - {at: [1.255, 2.576, 0, 0, 0, 0, 0, 0], adds: [0.081534, -0.00708, 0.00645, 0.04986, -0.01017, -0.01416, -0.009435, -0.035745, 0.142695, -0.106155, 0.11343, 0.035625, 0.09162, -0.00678, 0.200355]}
        - {at: [1.386, 0.5, 0, 0, 0, 0, 0, 0], adds: [0.002514, 0.0849, -0.03687, 0.06684, 0.0393, -0.009915, -0.01374, 0.06546, 0.132885, -0.07716, -0.0057, -0.010755, 0.01824, -0.00267, -0.11973]}
        - {at: [1.386, 0.5, 0.5, 0, 0, 0, 0, 0], adds: [0.112617, 0.02232, -0.002415, -0.011115, -0.12885, 0.00723, 0.016035, -0.08316, 0.07647, -0.046425, 0.010665, 0.03195, -0.01245, 0.005625, -0.08511]}
        - {at: [1.386, 1.5, 0.5, 0, 0, 0, 0, 0], adds: [-0.2235195, -0.003615, -0.03456, -0.02622, 0.06228, 0.00453, -0.00393, 0.18621, 0.014625, -0.00489, -0.117615, 0.177915, -0.00222, -0.00558, -0.29901]}
        - {at: [1.394, 1.493, 0, 0, 0, 0, 0, 0], adds: [-0.1167735, 0.00711, 0.01467, -0.0225, -0.183465, -0.0135, 0.001545, -0.022785, 0.03213, -0.08922, -0.02997, 0.15417, 0.07143, -0.001995, 0.28494]}
        - {at: [1.398, 2, 0, 0, 0, 0, 0, 0], adds: [-0.3512445, -0.004755, 0.029535, 0.01938, -0.14922, -0.018285, -0.00504, -0.074355, 0.073815, -0.11853, 0.050235, 0.1407, 0.097515, -0.007575, 0.333195]}
        - {at: [1.51, 2, 0.222, 0, 0, 0, 0, 0], adds: [-0.1039245, 0.02484, -0.008175, 0.053445, -0.083535, 0.010875, -0.00474, -0.046965, -0.006375, 0.07281, -0.011295, -0.0459, 0.029835, -0.000225, -0.18432]}
        - {at: [1.544, 1.012, 0.429, 0, 0, 0, 0, 0], adds: [0.0413415, -0.01827, -0.004935, -0.03768, 0.012015, 0.00135, 0.004275, 0.05055, 0.07287, 0.02931, -0.08097, 0.06546, -0.025185, -0.00165, -0.01626]}
        - {at: [1.591, 1.014, 0.206, 0, 0, 0, 0, 0], adds: [0.0431865, -0.06855, 0.02178, -0.00483, 0.14187, 0.00714, -0.010035, 0.006495, 0.04773, 0.133395, -0.06342, -0.225165, -0.019725, 0.00252, 0.22692]}
        - {at: [1.61, 1.595, 0.203, 0, 0, 0, 0, 0], adds: [0.168249, -0.021135, 0.00756, 0.029235, -0.057015, 0.01722, -0.00591, -0.0258, -0.04911, 0.140355, -0.07458, -0.12939, 0.00423, 0.004815, -0.04419]}
        - {at: [1.71, 1.637, 0.363, 0, 0, 0, 0, 0], adds: [0.235731, 0.00909, -0.018345, -0.012405, 0.09102, -0.001065, -0.00936, 0.09198, 0.03012, 0.0879, -0.07944, 0.00108, -0.026325, -0.006615, -0.087]}
        - {at: [1.763, 0.696, 0.587, 0, 0, 0, 0, 0], adds: [0.079797, 0.00804, -0.003495, -0.0018, -0.076305, 0.01194, 0.005955, -0.01206, 0.003315, -0.034035, -0.05598, 0.0303, -0.00375, 0.00732, -0.130305]}
        - {at: [1.792, 0.333, 0.667, 0, 0, 0, 0, 0], adds: [0.0157365, 0.004275, 0.000915, -0.000555, 0.03051, 0.00999, 0.001035, -0.051825, -0.004215, -0.02034, -0.01608, -0.08283, 0.00885, 0.00789, -0.108435]}
        - {at: [1.816, 1.063, 0, 0, 0, 0, 0, 0], adds: [0.295731, 0.032205, -0.03249, -0.081285, -0.173145, -0.00165, 0.010905, 0.065385, 0.151035, -0.02445, -0.102495, 0.14826, 0.037635, 0.000675, -0.14469]}
        - {at: [1.871, 2.312, 0, 0, 0, 0, 0, 0], adds: [0.130131, 0.00243, 0.01821, 0.07611, 0.068085, -0.015015, -0.02178, -0.033075, 0.131445, -0.08187, 0.06129, 0.130695, 0.085665, -0.01455, -0.03213]}
        - {at: [1.91, 1.238, 0.298, 0, 0, 0, 0, 0], adds: [-0.5073105, -0.042195, 0.02541, -0.002595, 0.16092, -0.00165, -0.01134, -0.00843, 0.017475, 0.10626, -0.016545, -0.19485, -0.048975, -0.00294, 0.241365]}
        - {at: [1.912, 0.919, 0.487, 0, 0, 0, 0, 0], adds: [-0.0038175, 0.010005, 0.006615, -0.0366, -0.03105, -0.00813, 0.005235, -0.01641, 0.08223, -0.027555, -0.03405, 0.04953, -0.023865, -0.000975, 0.135285]}
        - {at: [1.939, 1.856, 0, 0, 0, 0, 0, 0], adds: [0.1640835, 0.004125, 0.00255, -0.01206, -0.073965, -0.006, -0.00324, -0.00174, 0.07122, -0.037785, -0.04269, 0.20685, 0.06954, -0.006705, -0.15546]}
        - {at: [2.007, 0.476, 0.446, 0, 0, 0, 0, 0], adds: [-0.1656285, -0.00099, 0.03342, -0.018255, 0.02211, -0.016065, 0.010755, -0.171015, 0.12906, -0.062745, 0.090255, -0.037965, -0.013305, -0.0024, 0.184005]}
        - {at: [2.03, 1.9, 0.133, 0, 0, 0, 0, 0], adds: [0.6265875, 0.017205, -0.003525, 0.07569, -0.090735, 0.02469, -0.00516, -0.043665, -0.10704, 0.07329, -0.02739, -0.03354, 0.012705, 0.006735, -0.395265]}
        - {at: [2.032, 1.402, 0.133, 0, 0, 0, 0, 0], adds: [0.173223, -0.022575, -0.00456, -0.00207, -0.09582, 0.02784, 0.00582, -0.004215, -0.093225, 0.10806, -0.078525, -0.077115, -0.01074, 0.011085, -0.307425]}
        - {at: [2.12, 0.797, 0.253, 0, 0, 0, 0, 0], adds: [0.238455, -0.08163, 0.04299, 0.014955, 0.28848, -0.00855, -0.010665, -0.050475, 0.03468, 0.03483, 0.079815, -0.191985, -0.03702, -0.00822, 0.11103]}
        - {at: [2.124, 1.29, 0.42, 0, 0, 0, 0, 0], adds: [-0.0473985, 0.02727, 0.00408, -0.036645, 0.04566, -0.020085, -0.00645, 0.02697, 0.072885, 0.001395, -0.00762, -0.01809, -0.046905, -0.006285, 0.323925]}
        - {at: [2.129, 1.666, 0.239, 0, 0, 0, 0, 0], adds: [-0.352026, 0.02271, 0.00024, 0.06654, -0.052845, 0.02292, -0.0054, -0.04029, -0.122235, 0.088335, 0.003795, -0.173025, -0.04317, 0.008955, -0.143415]}
        - {at: [2.212, 0.994, 0.11, 0, 0, 0, 0, 0], adds: [-0.8501835, -0.035355, -0.008595, -0.035865, -0.008655, 0.017055, 0.00807, 0.02346, -0.03804, 0.084255, -0.072885, -0.037185, -0.007005, 0.00423, -0.36798]}
        - {at: [2.26, 1.379, 0, 0, 0, 0, 0, 0], adds: [-0.3307515, 0.01374, -0.031245, -0.127455, -0.10428, 0.003345, 0.01677, 0.05514, 0.03684, 0.065685, -0.16404, 0.19182, 0.035295, 0.00183, -0.32607]}
        - {at: [2.285, 0.913, 0.365, 0, 0, 0, 0, 0], adds: [0.7269705, -0.0171, 0.03327, -0.014685, 0.14238, -0.025515, -0.00486, -0.06624, 0.06792, -0.0336, 0.099495, -0.076965, -0.039855, -0.00858, 0.315165]}
        - {at: [2.318, 1.405, 0.296, 0, 0, 0, 0, 0], adds: [0.6616965, 0.02223, 0.01077, 0.032025, 0.007515, 0.001995, -0.005235, -0.03411, -0.04125, 0.000585, 0.077535, -0.15843, -0.06228, 0.003165, 0.197115]}
        - {at: [2.4, 2.085, 0, 0, 0, 0, 0, 0], adds: [-0.601425, -0.008895, -0.000855, -0.023925, 0.29325, -0.01173, -0.01608, 0.045555, 0.05559, 0.033075, -0.05466, 0.10833, 0.044565, -0.009435, -0.10719]}
        - {at: [2.414, 1.513, 0.198, 0, 0, 0, 0, 0], adds: [-0.94956, 0.016755, -0.00258, 0.03972, -0.06351, 0.02634, 0.004575, -0.038085, -0.12747, 0.02058, 0.041595, -0.139815, -0.047625, 0.013755, -0.108435]}
        - {at: [2.464, 1.828, 0.091, 0, 0, 0, 0, 0], adds: [-0.0009825, 0.00873, -0.0117, -0.01242, 0.10413, 0.01557, -0.00015, 0.00897, -0.070605, 0.058005, -0.044085, -0.01569, -0.00204, 0.00762, -0.18582]}
        - {at: [2.476, 0.582, 0.525, 0, 0, 0, 0, 0], adds: [0.0967845, 0.025335, -0.003405, -0.031335, -0.14976, -0.00894, 0.009885, -0.064605, 0.00177, 0.006885, -0.02427, 0.03549, 0.009465, 0.007905, -0.05484]}
        - {at: [2.482, 1.03, 0.48, 0, 0, 0, 0, 0], adds: [-0.392202, 0.04899, -0.01209, -0.050475, -0.13788, -0.01938, 0.003465, 0.01473, 0.043635, -0.01761, -0.01731, 0.05373, -0.01983, 0.00288, 0.200685]}
        - {at: [2.511, 0.843, 0.187, 0, 0, 0, 0, 0], adds: [0.5315985, -0.060195, 0.018945, 0.04668, 0.13119, 0.006165, -0.0042, -0.00777, -0.09216, -0.001455, 0.062265, -0.036465, -0.015255, -0.00516, -0.325095]}
        - {at: [2.53, 0.765, 0.065, 0, 0, 0, 0, 0], adds: [0.8483595, -0.011385, -0.0018, -0.022845, -0.02661, 0.00204, 0.002325, -0.010035, -0.043335, 0.097935, -0.098655, 0.0327, 0.024765, -0.006225, -0.35259]}
        - {at: [2.532, 1.336, 0.08, 0, 0, 0, 0, 0], adds: [1.867533, -0.001605, -0.0144, -0.07038, -0.03558, 0.01662, 0.01401, 0.006495, -0.071085, 0.07332, -0.09051, 0.014295, -0.00282, 0.008715, -0.193305]}
        - {at: [2.552, 0.715, 0.271, 0, 0, 0, 0, 0], adds: [-1.0350465, -0.064215, 0.02601, 0.057705, 0.207075, -0.01095, -0.00909, -0.010935, -0.051225, -0.054915, 0.13065, 0.01338, -0.014895, -0.011715, -0.274365]}
        - {at: [2.564, 1.313, 0.351, 0, 0, 0, 0, 0], adds: [-0.2289675, 0.05037, -0.005895, 0.005445, -0.07668, -0.01116, -0.001365, 0.009405, 0.024465, -0.082395, 0.105555, -0.033795, -0.053265, 0.00207, 0.283125]}
        - {at: [2.619, 0.428, 0.385, 0, 0, 0, 0, 0], adds: [-0.085128, -0.0324, 0.00963, 0.021015, 0.08778, -0.01986, -0.00021, -0.037095, -0.01842, -0.03681, 0.08973, 0.107745, 0.012345, -0.00819, -0.377475]}
        - {at: [2.648, 0.965, 0.009, 0, 0, 0, 0, 0], adds: [-0.1111635, 0.01812, -0.00519, -0.088425, -0.07485, -0.005955, 0.00678, -0.023085, -0.00084, 0.128775, -0.164505, 0.059685, 0.036495, -0.00504, -0.074325]}
        - {at: [2.681, 0.867, 0.379, 0, 0, 0, 0, 0], adds: [-0.188019, 0.00636, -0.008595, -0.001815, -0.03072, -0.01782, 0.000315, 0.03441, 0.00141, -0.066345, 0.079695, 0.10425, -0.01563, -0.00276, -0.099705]}
        - {at: [2.686, 1.194, 0.158, 0, 0, 0, 0, 0], adds: [-0.3649575, -0.00951, 0.00336, 0.014655, -0.03063, 0.01704, 0.006375, -0.01749, -0.082635, -0.027765, 0.04491, -0.045225, -0.0231, 0.007215, -0.042495]}
        - {at: [2.717, 1.387, 0.252, 0, 0, 0, 0, 0], adds: [1.24533, 0.036405, -0.00606, 0.03999, -0.09945, 0.01146, 0.003945, -0.007785, -0.024555, -0.115575, 0.137835, -0.0678, -0.05058, 0.01023, 0.196275]}
        - {at: [2.764, 1.6, 0.14, 0, 0, 0, 0, 0], adds: [-0.59544, 0.01974, -0.003495, -0.018105, 0.040965, 0.014835, 0.00525, -0.017685, -0.01611, -0.029295, 0.04275, -0.104775, -0.028965, 0.012555, 0.293055]}
        - {at: [2.798, 1.538, 0.047, 0, 0, 0, 0, 0], adds: [-1.264194, 0.0021, 0.00036, -0.10005, 0.15075, -0.00252, 0.00333, -0.000825, 0.03141, 0.061155, -0.077115, -0.03534, 0.006075, 0.00342, 0.347865]}
        - {at: [2.913, 0.724, 0.145, 0, 0, 0, 0, 0], adds: [-0.608745, -0.0387, 0.019965, 0.08172, 0.029985, 0.000705, -0.01158, -0.006015, -0.101205, -0.004665, 0.02331, 0.06507, 0.02553, -0.010845, -0.268275]}
        - {at: [2.937, 0.586, 0.255, 0, 0, 0, 0, 0], adds: [0.5681505, -0.056745, 0.000165, 0.101325, 0.07803, -0.00294, -0.011955, 0.075735, -0.11181, -0.06654, 0.083565, 0.193755, 0.021975, -0.01221, -0.635055]}
        - {at: [2.943, 1.91, 0.066, 0, 0, 0, 0, 0], adds: [0.943317, -0.000675, 0.008115, -0.072855, 0.35679, -0.010545, -0.01074, 0.015705, 0.10746, 0.01626, -0.00279, -0.121455, -0.003495, 0.001515, 0.666885]}
        - {at: [2.988, 0.716, 0.007, 0, 0, 0, 0, 0], adds: [-0.2820615, 0.015825, 0.028905, -0.00612, -0.045645, -0.018375, -0.012285, -0.08997, -0.01263, 0.13851, -0.129405, -0.009825, 0.05604, -0.014985, 0.2118]}
        - {at: [3.024, 1.022, 0.202, 0, 0, 0, 0, 0], adds: [0.2985705, -0.01101, 0.00207, 0.066915, -0.05793, 0.006915, -0.004035, 0.03531, -0.031905, -0.11607, 0.099975, 0.068235, -0.002115, 3e-05, 0.020655]}
        - {at: [3.036, 1.04, 0.327, 0, 0, 0, 0, 0], adds: [-0.4143675, 0.020625, -0.040575, 0.031455, -0.17448, 0.00147, 0.00162, 0.14118, -0.0072, -0.127935, 0.080625, 0.194625, -0.009855, 0.00456, -0.211395]}
        - {at: [3.062, 1.486, 0.196, 0, 0, 0, 0, 0], adds: [-1.1597835, 0.033825, -0.004155, 0.011715, -0.054705, 0.00804, 0.001785, 0.008385, 0.08007, -0.14553, 0.127005, -0.06927, -0.02871, 0.011085, 0.59796]}
        - {at: [3.079, 1.214, 0.107, 0, 0, 0, 0, 0], adds: [0.432018, 0.002805, 0.01917, -0.009105, 0.01023, -0.00126, -0.00345, -0.035205, 0.03771, -0.030975, 0.020235, -0.05844, 0.00702, 0.001035, 0.551745]}
        - {at: [3.135, 0.827, 0.446, 0, 0, 0, 0, 0], adds: [0.5651085, 0.028395, -0.07656, -0.02298, -0.291495, 0.00288, 0.00726, 0.216645, -0.054255, 0.001245, -0.07731, 0.288675, 0.01764, 0.011205, -0.587445]}
        - {at: [1.04, 1.75, 0, 0, 0.5, 0, 0, 0], adds: [-0.0564675, -0.000555, 0.02058, 0.06171, 0.00984, 0.00537, -0.00129, -0.003435, -0.04554, -0.054285, 0.006225, 0.035085, -0.066345, 0.00252, 0.206295]}
        - {at: [1.099, 0, 0, 0, 0.667, 0, 0, 0], adds: [0.0292905, -0.018225, -0.013425, -0.037245, -0.004755, -0.00021, 0.00147, 0.00456, 0.02076, 0.0591, 0.00087, -0.004215, 0.081735, 0.00075, -0.25173]}
        - {at: [1.481, 0.376, 0, 0, 0, 0, 0, 0.697], adds: [-0.0326985, 0.018735, 0.00675, 0.01908, 0.08859, -0.013815, -0.01278, 0.034845, -0.05439, 0.028545, 0.00162, 0.046245, 0, -0.008565, 0.20265]}
        - {at: [1.523, 1.66, 0.065, 0, 0.305, 0, 0, 0], adds: [0.024783, -0.01866, 0.006675, -0.004005, 0.00942, -0.006405, 0.002595, 0.012135, 0.037065, 0.0168, -0.013305, 0.03537, -0.02067, -0.00288, 0.04953]}
        - {at: [1.552, 0.697, 0.023, 0, 0, 0, 0.3, 0.265], adds: [-0.0115155, 0.01332, 0.005925, 0.005535, -0.006, 0.00711, 0.001785, -0.01122, -0.02769, 0.022635, 0.012645, -0.03051, -0.02688, 0.00246, 0.043455]}
        - {at: [1.605, 0.719, 0.015, 0.015, 0, 0, 0.046, 0.465], adds: [-0.0410655, 0.01947, 0.00738, 0.003975, 0.049065, -0.004185, -0.00708, 0.017085, -0.02322, 0.023085, 0.025425, 0.01737, 0.00264, -0.003405, 0.11007]}
        - {at: [1.645, 0.388, 0.123, 0.238, 0, 0, 0, 0.279], adds: [0.0176625, 0.021585, 0.00717, 0.002745, -0.016605, 0.00756, 0.00207, -0.016005, 0.01788, -0.04359, 0.042285, -0.032325, -0.02442, 0.00144, 0.044805]}
        - {at: [1.66, 0.307, 0, 0, 0, 0.277, 0.42, 0], adds: [-0.0294645, 0.012, 0.002415, 0.026295, 0.021375, 0.01164, 0.004575, -0.003885, -0.059895, 0.039435, -0.03189, -0.082995, -0.072705, 0.014685, 0.05688]}
        - {at: [1.69, 1.222, 0.059, 0.037, 0, 0, 0.273, 0], adds: [-0.0198465, -0.00324, -0.001695, 0.011775, 0.000585, -0.002175, -0.000435, -0.010665, -0.026535, 0.04638, -0.03369, 0.00237, -0.00498, -0.0048, 0.05298]}
        - {at: [1.714, 1.343, 0.053, 0, 0, 0, 0, 0.234], adds: [0.012714, 0.007305, 0.00438, -0.011415, -0.018075, 0.00507, 0.00087, -0.011145, 0.019425, 0.00579, 0.02625, -0.01017, 0.018465, 0.00162, -0.042225]}
        - {at: [1.774, 0.181, 0, 0, 0, 0.692, 0.018, 0], adds: [-0.0303975, 0.01038, 0.010005, 0.04857, 0.07146, 7.5e-05, 0.001155, -0.02205, -0.01926, 0.048885, -0.02484, 0.033735, -0.015915, 0.00636, -0.02763]}
        - {at: [1.837, 0.474, 0.062, 0.01, 0, 0.446, 0.074, 0], adds: [0.0388335, -0.0048, 0.000315, 0.01917, 0.001965, 0.001095, 0.001005, 0.003435, 0.0219, 0.056475, -0.0111, -0.007365, 0.01455, 0.009555, -0.10509]}
        - {at: [1.895, 0.071, 0, 0, 0, 0.525, 0.036, 0.184], adds: [0.007608, -0.010665, 9e-05, 0.033795, -0.124365, -0.004875, -0.00288, 0.016065, -0.00921, 0.041505, 0.016485, 0.00096, 0.01044, -0.006975, 0.015525]}
        - {at: [1.931, 0.309, 0.048, 0.009, 0, 0, 0.559, 0], adds: [-0.003588, -0.006225, -0.00372, 0.01449, 0.00792, -0.000915, 0.001425, -0.004725, -0.04461, 0.073455, -0.02706, -0.007005, -0.03765, -0.00441, 0.10056]}
        - {at: [2.05, 0.96, 0.061, 0.404, 0, 0.001, 0.006, 0], adds: [-0.041994, 0.052095, 0.00531, 0.049935, -0.025455, 0.00945, 0.004875, -0.03483, 0.00609, -0.20121, 0.045225, -0.0705, -0.109395, -0.0024, 0.30009]}
        - {at: [2.129, 0.759, 0.035, 0.355, 0.124, 0, 0, 0], adds: [-0.0398655, 0.037815, -0.012195, -0.013635, -0.042525, 0.00129, 0.0093, -0.015105, 0.04452, -0.1197, 0.02574, -0.091515, -0.053145, -0.0045, 0.08058]}
        - {at: [2.223, 0.834, 0, 0.211, 0.226, 0, 0, 0], adds: [0.043839, -0.001425, -0.016095, -0.04845, -0.02415, -0.0057, 0.00873, 0.011145, 0.07497, -0.00348, -0.00726, -0.0456, 0.00087, -0.00411, -0.074355]}
        - {at: [2.234, 0.514, 0.128, 0.018, 0, 0.265, 0.026, 0.005], adds: [0.0652365, -0.02448, -0.00717, -0.022005, -0.013695, -0.00321, -0.00018, 0.015, 0.080145, 0.05139, 0.001995, 0.007365, 0.06393, 0.00537, -0.20316]}
        - {at: [2.259, 1.083, 0.152, 0.039, 0.148, 0, 0.009, 0], adds: [0.060492, -0.00459, -0.01632, -0.060585, -0.02718, -0.0093, 0.00615, 0.009555, 0.06945, 0.02952, -0.005025, -0.03024, 0.03156, -0.006735, -0.151845]}
        - {at: [2.26, 0.785, 0.215, 0.048, 0.279, 0, 0, 0], adds: [-0.051447, -0.02277, -0.00864, -0.0399, -0.003705, -0.00783, 0.00558, 0.020295, 0.076665, 0.03798, -0.016815, 0.006135, 0.0111, -0.00357, -0.07485]}
        - {at: [2.342, 0.884, 0.278, 0.154, 0, 0.004, 0.001, 0.001], adds: [-0.022173, 0.010215, 0.004875, 0.021075, -0.00639, 0.00408, 0.001785, -0.01248, 0.014145, -0.069555, 0.03081, -0.03492, -0.07125, -0.00189, 0.09285]}
        - {at: [2.431, 0.627, 0.156, 0.044, 0, 0.002, 0.005, 0.121], adds: [-0.0312345, -0.014265, 0.00366, -0.01611, -0.01473, 0.00135, 0.00099, -0.009015, 0.040935, 0.008655, 0.02148, 0.00153, 0.01215, -0.002385, -0.104355]}
        - {at: [2.481, 0.602, 0.165, 0.035, 0, 0.001, 0.141, 0], adds: [-0.030627, -0.028125, 0.00063, -0.00675, 0.005805, -0.004545, -0.00078, -0.00096, 0.01635, 0.045135, -0.00357, 0.02334, 0.004905, -0.00702, -0.068175]}
        - {at: [2.514, 1.528, 0.059, 0.113, 0.001, 0, 0.003, 0.001], adds: [0.2228475, 0.0168, 0.00063, -0.001185, 0.00624, 0.006405, 0.00102, -0.014235, 0.00744, -0.046905, 0.00288, -0.030225, -0.02595, -0.000465, 0.083085]}
        - {at: [2.568, 0.124, 0.023, 0, 0, 0.609, 0.022, 0.004], adds: [0.0146445, 0.00495, 0.007335, 0.0423, 0.053835, -0.000885, 0.00081, -0.01524, -0.00324, 0.05598, -0.01968, 0.03312, -0.00162, 0.006345, -0.05799]}
        - {at: [2.621, 0.309, 0.079, 0, 0, 0, 0.007, 0.326], adds: [0.0219135, 0.000555, 0.002205, -0.02217, -0.00741, -0.00018, -0.001515, 0.003, 0.041055, 0.022455, 0.04206, 0.01569, 0.035955, -0.00222, -0.05979]}
        - {at: [2.639, 0.143, 0, 0.286, 0.429, 0, 0, 0], adds: [0.0024195, -0.02337, -0.012195, 0.01326, 0.00903, 0.0138, 0.00603, 0.021135, 0.045105, -0.03075, -0.01689, -0.042945, -0.031095, 0.008805, 0.04674]}
        - {at: [2.725, 0.759, 0.081, 0.232, 0.001, 0.001, 0.012, 0.001], adds: [-0.020622, 0.01599, 0.0021, 0.01875, -0.012885, 0.003495, 0.002385, -0.015345, 0.02634, -0.121335, 0.0414, -0.018315, -0.046365, -0.005025, 0.12366]}
        - {at: [2.726, 0.83, 0.106, 0.111, 0.073, 0, 0.009, 0.001], adds: [-0.002637, 0.000315, -0.00966, -0.030855, -0.02091, -0.003825, 0.00399, 0.001335, 0.046305, -0.0315, 0.019215, -0.020445, 0.0096, -0.00636, -0.07161]}
        - {at: [2.728, 0.283, 0.059, 0.021, 0.004, 0, 0.297, 0], adds: [0.0462765, -0.03423, -0.007065, -0.01482, -0.001305, -0.00927, -0.00102, 0.005655, 0.022845, 0.07857, -0.006825, 0.05019, 0.03546, -0.0111, -0.06033]}
        - {at: [2.812, 0.549, 0.072, 0.088, 0.004, 0.123, 0.021, 0.002], adds: [-0.027132, -0.026385, -0.006015, -0.023925, -0.009135, -0.00516, -0.00063, 0.01158, 0.07299, 0.002235, 0.021285, 0.034815, 0.059655, -0.00294, -0.149985]}
        - {at: [2.94, 0.862, 0.144, 0.086, 0.001, 0.003, 0.014, 0.002], adds: [0.1009695, -0.00462, 0.000495, 0.006945, -0.00069, 0.00033, -0.00033, 0.007665, -0.004905, -0.045015, 0.02985, 0.022245, -0.003585, -0.00207, 0.00348]}
  only_oxygen:
    constants: [0.021335, -0.299745, -0.3868, 0.018445]
    features:
      wiener/N^2: [-0.01779, 0, -2.32055]
      zagreb1: [0.00254, 0, 0.0203]
      zagreb2: [-0.00254, 0, -0.0203]
      group CH4: [0.0827, -0.1466, -1.295]
      group CH3: [0.0404, 0, -0.819]
      group CH2: [0.07005, 0, -0.657]
      group CH: [0.0747, 0, -0.566]
      group CH0: [0.04815, 0, -0.32]
      group =CH2: [0.0387, 0, -0.545]
      group =CH-: [0.0334, 0, -0.3345]
      group =C<: [0.0214, 0, -0.453]
      group =C=: [0.0202, -0.32445, -0.6535]
      'group #CH': [0.0235, 0, -0.588]
      'group #C-': [0.0286, 0, -0.3515]
      group aCH: [0.01515, 0, -0.5355]
      group aC: [-0.0048, 0, -0.5855]
      group OH2: [-0.01945, 0, 0.356]
      group OH: [0.0078, 0, 0.8665]
      group OH0: [-0.08465, 0, 0.9635]
      group =O: [-0.04545, 0, 1.018]
      group aO: [-0.06155, 0, 0.898]
      ring_atom CH2: [-0.00145, 0, -0.179]
      ring_atom CH: [0.0031, 0, -0.1115]
      ring_atom CH0: [0.0067, 0, -0.185]
      ring_atom =CH-: [0.01705, 0, -0.2535]
      ring_atom =C<: [-0.01635, 0, -0.26]
      ring_atom =C=: [0.0041, 0, -0.074]
      'ring_atom #C-': [0.0041, 0, -0.074]
      ring_atom aCH: [0.00145, 0, -0.0685]
      ring_atom aC: [-0.0105, 0, -0.073]
      ring_atom OH0: [-0.01615, 0, -0.0425]
      ring_atom aO: [0.00285, 0, -0.0795]
      ring 3: [-0.0156, 0, -0.1185]
      ring 4: [-0.03385, -0.01065, -0.137]
      ring 5: [0.0171, 0, 0.0575]
      ring 6: [0.00925, 0, -0.041]
      ring 7: [0.01615, 0.01885, 0.0115]
      ring 8: [-0.0016, 0.0342, -0.0105]
      ring 9: [-0.0016, -0.03515, -0.0105]
      ring 10: [-0.00135, -0.0186, -0.0205]
      ring 11: [-0.00135, -0.00765, -0.0205]
      ring 12: [-0.0016, -0.08545, -0.0105]
      ring 13: [-0.00135, -0.00335, -0.0205]
      ring 14: [-0.00135, 0.0243, -0.0205]
      ring 15: [-0.0016, 0.0067, -0.0105]
      ring 16: [-0.0016, -0.0309, -0.0105]
      ring 17: [-0.0016, 0.0221, -0.0105]
      ring 19: [-0.00135, 0.01925, -0.0205]
      aromatic_ring 5: [0.0043, 0, 0.011]
      aromatic_ring 6: [-0.0065, 0, -0.0565]
      aromatic_ring 7: [0.0023, 0.0294, -0.0125]
      bond single CH3 CH3: [-0.0058, -0.04825, -0.073]
      bond single CH3 CH2: [-0.0094, 0, -0.065]
      bond single CH3 CH: [0.012, 0, -0.0195]
      bond single CH3 CH0: [0.00715, 0, -0.0535]
      bond single CH3 =CH-: [0.00095, 0, 0.2345]
      bond single CH3 =C<: [0.0087, 0, 0.357]
      'bond single CH3 #C-': [0.00945, -0.0285, 0.0845]
      bond single CH3 aC: [0.0287, 0, 0.228]
      bond single CH3 OH: [0.02215, -0.0757, 0.287]
      bond single CH3 OH0: [0.02325, 0, 0.3325]
      bond single CH2 CH2: [-0.0109, 0, 0.1055]
      bond single CH2 CH: [-0.0043, 0, 0.125]
      bond single CH2 CH0: [-0.02045, 0, 0.282]
      bond single CH2 =CH-: [-0.00415, 0, 0.2345]
      bond single CH2 =C<: [0.00725, 0, 0.418]
      'bond single CH2 #C-': [0.00365, 0.03185, 0.144]
      bond single CH2 aC: [0.0337, 0, 0.338]
      bond single CH2 OH: [0.0368, 0, 0.3365]
      bond single CH2 OH0: [0.01565, 0, 0.3645]
      bond single CH CH: [-0.0228, 0, 0.228]
      bond single CH CH0: [-0.01115, 0, 0.111]
      bond single CH =CH-: [-0.00935, 0, 0.2535]
      bond single CH =C<: [0.0136, 0, 0.434]
      'bond single CH #C-': [0.01245, -0.00275, 0.1645]
      bond single CH aC: [0.02985, 0, 0.1955]
      bond single CH OH: [0.0349, 0, 0.4275]
      bond single CH OH0: [0.0053, 0, 0.242]
      bond single CH0 CH0: [-0.01665, 0, -0.0845]
      bond single CH0 =CH-: [0.0023, 0, 0.244]
      bond single CH0 =C<: [0.0355, 0, 0.32]
      'bond single CH0 #C-': [0.01295, -0.01, 0.112]
      bond single CH0 aC: [0.06005, 0, 0.1095]
      bond single CH0 OH: [0.0411, 0, 0.538]
      bond single CH0 OH0: [0.0027, 0, 0.168]
      bond single =CH- =CH-: [0.0095, 0.0085, 0.1245]
      bond single =CH- =C<: [0.0276, 0, 0.075]
      'bond single =CH- #C-': [0.0041, 0.01135, -0.028]
      bond single =CH- aC: [-0.0003, 0, 0.0875]
      bond single =CH- OH: [0.014, 0.012, -0.0855]
      bond single =CH- OH0: [-0.00025, 0, -0.212]
      bond single =C< =C<: [0.0444, 0, 0.146]
      'bond single =C< #C-': [0.0172, -0.03585, -0.007]
      bond single =C< aC: [0.0358, 0, -0.0855]
      bond single =C< OH: [0.023, 0, -0.2]
      bond single =C< OH0: [0.00465, 0, -0.074]
      'bond single #C- #C-': [0.0109, 0.0134, 0.127]
      'bond single #C- aC': [0.0124, 0.00145, 0.0275]
      'bond single #C- OH': [0.01695, 0, 0.1915]
      'bond single #C- OH0': [0.0086, 0.0157, 0.123]
      bond single aC aC: [0.03495, 0, -0.2605]
      bond single aC OH: [0.0085, 0, 0.4345]
      bond single aC OH0: [-0.0051, 0, 0.1875]
      bond single OH OH: [-0.01715, 0, -0.105]
      bond single OH OH0: [-0.01135, 0.04585, -0.0505]
      bond single OH0 OH0: [-0.03545, 0, -0.225]
      bond double =CH2 =CH2: [-0.00935, 0.09285, -0.1995]
      bond double =CH2 =CH-: [-0.01395, 0, -0.203]
      bond double =CH2 =C<: [-0.00655, 0, -0.2345]
      bond double =CH2 =C=: [-0.005, 0, -0.1205]
      bond double =CH2 =O: [0.0055, -0.13585, 0.3085]
      bond double =CH- =CH-: [-0.0101, 0, -0.208]
      bond double =CH- =C<: [-0.00515, 0, -0.153]
      bond double =CH- =C=: [-0.00495, 0, -0.0975]
      bond double =CH- =O: [0.01085, 0, 0.4015]
      bond double =C< =C<: [0.02725, 0, -0.178]
      bond double =C< =C=: [0.0058, 0, -0.0875]
      bond double =C< =O: [-0.0095, 0, 0.4815]
      bond double =C= =C=: [-0.0031, 0, -0.1]
      bond double =C= =O: [-0.0044, -0.0475, -0.0715]
      'bond triple #CH #CH': [0.00385, -0.1126, -0.003]
      'bond triple #CH #C-': [0.00265, 0, 0.029]
      'bond triple #C- #C-': [0.01075, 0.01795, 0.0295]
      bond aromatic aCH aCH: [0.0176, 0, 0.1145]
      bond aromatic aCH aC: [0.0219, 0, 0.038]
      bond aromatic aCH aO: [-0.0148, -0.0119, 0.0575]
      bond aromatic aC aC: [0.0525, 0, -0.081]
      bond aromatic aC aO: [-0.00085, 0, 0.0895]
      bond aromatic aO aO: [5e-05, 0, 0.0525]
      mean_distance OH2: [-0.0023, 0, 0.1805]
      mean_distance OH: [-0.0023, 0, 0.1805]
      mean_distance OH0: [-0.0023, 0, 0.1805]
      mean_distance =O: [-0.0023, 0, 0.1805]
      mean_distance aO: [-0.0023, 0, 0.1805]
      atom CH2 with CH3 CH2: [-0.01215, 0, 0.0265]
      atom CH2 with CH3 CH: [-0.0075, 0, 0.0105]
      atom CH2 with CH3 CH0: [-0.00375, 0, -0.018]
      atom CH2 with CH3 =C<: [0.00145, 0, 0.0275]
      atom CH2 with CH3 aC: [-0.0044, 0, 0.027]
      atom CH2 with CH3 OH0: [0.01455, 0, -0.044]
      atom CH2 with CH2 CH2: [-0.00765, 0, -0.0155]
      atom CH2 with CH2 CH: [-0.00725, 0, -0.0815]
      atom CH2 with CH2 CH0: [-0.00825, 0, -0.0485]
      atom CH2 with CH2 =CH-: [-0.0065, 0, -0.0465]
      atom CH2 with CH2 =C<: [0.00505, 0, 0.0205]
      'atom CH2 with CH2 #C-': [0.01055, 0, 0.0845]
      atom CH2 with CH2 aC: [0.01765, 0, -0.0165]
      atom CH2 with CH2 OH: [0.0032, 0, -0.017]
      atom CH2 with CH2 OH0: [0.0057, 0, 0.031]
      atom CH2 with CH CH: [0.00835, 0, -0.0485]
      atom CH2 with CH CH0: [-0.01915, 0, -0.0505]
      atom CH2 with CH =C<: [-0.00455, 0, 0.0055]
      atom CH2 with CH aC: [0.0094, 0.0555, 0.033]
      atom CH2 with CH OH: [0.0107, 0, 0.008]
      atom CH2 with CH OH0: [-0.00275, 0, 0.0685]
      atom CH2 with CH0 CH0: [0, 0.01865, 0]
      atom CH2 with CH0 =CH-: [0, -0.01005, 0]
      atom CH2 with CH0 =C<: [0.0104, 0, 0.067]
      atom CH2 with CH0 aC: [0, 0.02935, 0]
      atom CH2 with CH0 OH: [-0.01785, 0, -0.001]
      atom CH2 with CH0 OH0: [0.0084, 0, 0.0575]
      atom CH2 with =CH- aC: [0, 0.0177, 0]
      atom CH2 with =CH- OH0: [-0.0045, 0, -0.0195]
      atom CH2 with =C< =C<: [-0.01015, 0, -0.043]
      atom CH2 with =C< aC: [-0.00035, 0.02485, -0.032]
      atom CH2 with =C< OH: [0, -0.03215, 0]
      atom CH2 with =C< OH0: [-0.0051, 0.0227, 0.001]
      atom CH2 with aC aC: [-0.00875, -0.09135, -0.053]
      atom CH2 with aC OH: [0.0021, 0.0319, 0.033]
      atom CH2 with aC OH0: [-0.0025, 0, -0.015]
      atom CH2 with OH0 OH0: [-0.01155, 0, -0.1365]
      atom CH with CH3 CH3 CH2: [-0.009, 0, -0.052]
      atom CH with CH3 CH3 CH: [-0.0057, 0, 0.008]
      atom CH with CH3 CH3 CH0: [0.0042, 0, -0.0105]
      atom CH with CH3 CH3 =C<: [0.0101, 0.041, 0.062]
      atom CH with CH3 CH3 aC: [-0.00595, 0, -0.0325]
      atom CH with CH3 CH3 OH0: [-0.00065, 0, 0.0045]
      atom CH with CH3 CH2 CH2: [0.00055, 0, -0.0915]
      atom CH with CH3 CH2 CH: [-0.0033, 0, 0.01]
      atom CH with CH3 CH2 CH0: [-0.0019, 0, -0.011]
      atom CH with CH3 CH2 aC: [0, 0.04605, 0]
      atom CH with CH3 CH2 OH: [0.0146, 0, 0.043]
      atom CH with CH3 CH2 OH0: [0.00825, 0, 0.1025]
      atom CH with CH3 =C< aC: [-0.00975, 0, -0.0455]
      atom CH with CH3 =C< OH: [0.0039, 0.0388, 0.0705]
      atom CH with CH3 =C< OH0: [-0.0008, -0.0306, -0.032]
      atom CH with CH2 CH2 CH2: [-0.007, 0, -0.0895]
      atom CH with CH2 CH2 CH: [-0.0044, 0, 0.0145]
      atom CH with CH2 CH2 CH0: [-0.00685, 0, -0.038]
      atom CH with CH2 CH2 =C<: [0.0015, 0, -0.033]
      atom CH with CH2 CH2 OH: [-0.0082, 0, -0.015]
      atom CH with CH2 CH2 OH0: [-0.00505, 0, -0.046]
      atom CH with CH2 CH CH: [-0.01425, 0, -0.0985]
      atom CH with CH2 CH CH0: [-0.0047, 0, -0.05]
      atom CH with CH2 CH =CH-: [0, 0.0327, 0]
      atom CH with CH2 CH OH: [-0.00195, 0, 0.069]
      atom CH with CH2 CH OH0: [0.0022, 0, -0.021]
      atom CH with CH2 CH0 CH0: [0, -0.0222, 0]
      atom CH with CH2 CH0 =C<: [0, 0.05975, 0]
      atom CH with CH2 CH0 OH: [0, 0.02525, 0]
      atom CH with CH2 =CH- OH0: [0, 0.0277, 0]
      atom CH with CH2 =C< aC: [0, -0.03005, 0]
      atom CH with CH2 =C< OH0: [0, 0.0215, 0]
      atom CH with CH2 OH0 OH0: [0, 0.03695, 0]
      atom CH with CH CH CH: [0, 0.03995, 0]
      atom CH with CH CH CH0: [0, 0.04305, 0]
      atom CH with CH CH =CH-: [0, 0.01795, 0]
      atom CH with CH CH =C<: [0, 0.05835, 0]
      atom CH with CH CH OH: [-0.00385, 0, -0.0125]
      atom CH with CH CH OH0: [0, -0.04465, 0]
      atom CH with CH CH0 =CH-: [0, -0.02675, 0]
      atom CH with CH CH0 =C<: [0, -0.0418, 0]
      atom CH with CH =C< OH: [0, -0.02395, 0]
      atom CH with CH =C< OH0: [0, 0.0226, 0]
      atom CH with CH OH0 OH0: [0.0108, 0, 0.046]
      atom CH with =C< aC OH: [0, 0.01945, 0]
      atom CH0 with CH3 CH3 CH3 CH2: [0.00265, 0, -0.0095]
      atom CH0 with CH3 CH3 CH3 =C<: [0.0064, 0, 0.031]
      atom CH0 with CH3 CH3 CH3 aC: [0.00285, 0, 0.0365]
      atom CH0 with CH3 CH3 CH3 OH0: [0.00135, 0, 0.029]
      atom CH0 with CH3 CH3 CH2 CH2: [-0.01425, 0, -0.055]
      atom CH0 with CH3 CH3 CH2 CH: [-0.0057, 0, -0.025]
      atom CH0 with CH3 CH3 CH2 OH: [0, 0.0368, 0]
      atom CH0 with CH3 CH3 CH2 OH0: [0.0006, 0, -0.0155]
      atom CH0 with CH3 CH3 CH CH: [-0.00365, 0, -0.037]
      atom CH0 with CH3 CH3 CH CH0: [0, 0.0593, 0]
      atom CH0 with CH3 CH2 CH2 OH: [0, -0.00775, 0]
      atom CH0 with CH3 CH2 CH2 OH0: [0, 0.02735, 0]
      atom CH0 with CH3 CH2 CH CH: [-0.01165, 0, -0.0715]
      atom CH0 with CH3 CH2 CH =C<: [0.00815, 0, 0.026]
      atom CH0 with CH3 CH2 CH OH0: [0, 0.0296, 0]
      atom CH0 with CH3 CH2 CH0 =C<: [0, 0.0405, 0]
      atom CH0 with CH3 CH2 =CH- OH: [0, 0.0328, 0]
      atom CH0 with CH3 CH2 =CH- OH0: [0, -0.0345, 0]
      'atom CH0 with CH3 CH2 #C- OH': [0, 0.0151, 0]
      atom CH0 with CH3 CH2 OH0 OH0: [0, -0.03765, 0]
      atom CH0 with CH2 CH2 CH CH: [0, 0.03365, 0]
      atom CH0 with CH2 CH2 CH =C<: [0, 0.0585, 0]
      atom CH0 with CH2 CH2 CH OH: [0, 0.04095, 0]
      atom CH0 with CH2 CH2 CH OH0: [0, -0.01835, 0]
      atom CH0 with CH2 CH2 =C< =C<: [0.00175, 0, 0.033]
      atom CH0 with CH2 CH2 =C< OH: [0, 0.0229, 0]
      atom CH0 with CH2 CH OH OH0: [0, 0.01295, 0]
      'atom CH0 with CH2 CH0 #C- OH': [0, -0.04915, 0]
      atom =CH- with CH3 =CH-: [0.00555, 0.03705, 0.0005]
      atom =CH- with CH3 =C<: [0, -0.0427, 0]
      atom =CH- with CH2 =CH2: [0.009, 0, -0.007]
      atom =CH- with CH2 =CH-: [-0.0051, 0, -0.031]
      atom =CH- with CH2 =C<: [-0.01275, 0, -0.09]
      atom =CH- with CH2 =O: [0.00245, 0, 0.0225]
      atom =CH- with CH =CH2: [-0.0071, 0, -0.022]
      atom =CH- with CH =CH-: [-0.00045, 0, -0.032]
      atom =CH- with CH =O: [0.0022, 0, -0.002]
      atom =CH- with CH0 =CH2: [0, 0.01335, 0]
      atom =CH- with =CH2 =CH-: [0, -0.0145, 0]
      atom =CH- with =CH2 =C<: [-0.0017, 0, 0.009]
      atom =CH- with =CH2 aC: [0, -0.01265, 0]
      atom =CH- with =CH- =CH-: [-0.00625, -0.04125, -0.0355]
      atom =CH- with =CH- =C<: [0.0036, 0, -0.029]
      atom =CH- with =CH- aC: [0.00395, 0, 0.0755]
      atom =CH- with =CH- OH0: [0, 0.0033, 0]
      atom =CH- with =CH- =O: [0, 0.0493, 0]
      atom =CH- with =C< =C<: [0.0095, 0, 0.055]
      atom =CH- with =C< aC: [0, -0.00545, 0]
      atom =CH- with aC =O: [-0.0012, 0, 0.005]
      atom =C< with CH3 CH3 =CH-: [-0.0036, 0, 0.023]
      atom =C< with CH3 CH2 =C<: [0, 0.0064, 0]
      atom =C< with CH3 CH2 =O: [0.0047, 0, 0.0465]
      atom =C< with CH3 CH =CH2: [0, 0.0362, 0]
      atom =C< with CH3 CH =CH-: [0, 0.02045, 0]
      atom =C< with CH3 CH =O: [0, 0.0272, 0]
      atom =C< with CH3 CH0 =O: [0, -0.0425, 0]
      atom =C< with CH3 =CH2 =C<: [-0.0063, 0, 0.0305]
      atom =C< with CH3 =CH- =CH-: [0, -0.01295, 0]
      atom =C< with CH3 aC =O: [0.01005, 0.08095, 0.0775]
      atom =C< with CH3 OH0 =O: [-0.0072, 0, -0.0595]
      atom =C< with CH2 CH2 =C<: [0, -0.0332, 0]
      atom =C< with CH2 CH =CH-: [0, 0.01865, 0]
      atom =C< with CH2 CH =O: [-0.0018, 0, -0.025]
      atom =C< with CH2 CH0 =CH-: [0.00485, 0, 0.0285]
      atom =C< with CH2 CH0 =O: [0.01695, 0, 0.062]
      atom =C< with CH2 =CH- =C<: [0, -0.032, 0]
      atom =C< with CH2 =CH- =O: [0.0046, 0, 0.0305]
      atom =C< with CH2 =C< =C<: [0, -0.0289, 0]
      atom =C< with CH2 =C< =O: [0, 0.0448, 0]
      atom =C< with CH2 aC =O: [-0.0044, -0.0729, -0.0125]
      atom =C< with CH2 OH =O: [-0.01325, 0, -0.0165]
      atom =C< with CH2 OH0 =O: [-0.02165, 0, -0.0845]
      atom =C< with CH CH0 =O: [0, 0.0144, 0]
      atom =C< with CH =CH- =O: [0, 0.01645, 0]
      atom =C< with CH =C< =O: [0, 0.02445, 0]
      atom =C< with CH aC =O: [0, -0.03185, 0]
      atom =C< with CH OH =O: [0.00605, 0, 0.113]
      atom =C< with CH OH0 =O: [0.0026, 0, -0.0265]
      atom =C< with CH0 =CH- =C<: [0, -0.02375, 0]
      atom =C< with CH0 OH =O: [0.01315, 0, 0.08]
      atom =C< with CH0 OH0 =O: [-0.0053, -0.001, -0.0015]
      atom =C< with =CH- =C< =C<: [0.0045, 0, 0.013]
      atom =C< with =CH- =C< OH0: [0, 0.02315, 0]
      atom =C< with =CH- =C< =O: [0, -0.0199, 0]
      atom =C< with =CH- aC =O: [0, 0.0559, 0]
      atom =C< with =CH- OH =O: [-0.0248, 0, -0.2025]
      atom =C< with =C< =C< OH: [0, 0.04635, 0]
      atom =C< with =C< aC =O: [0.00415, 0.0477, 0.0185]
      atom =C< with =C< OH =O: [0.00455, 0, 0.003]
      atom =C< with =C< OH0 =O: [-0.01295, 0, -0.0395]
      atom =C< with aC aC =O: [-0.0086, 0, -0.0425]
      atom =C< with aC OH =O: [0.00715, 0, -0.218]
      atom =C< with aC OH0 =O: [-0.0093, 0, 0.032]
      atom =C< with OH0 OH0 =O: [0.0084, 0.04515, 0.0585]
      atom aC with CH3 aCH aCH: [-0.00725, 0, -0.006]
      atom aC with CH3 aCH aC: [-0.0004, 0, -0.0135]
      atom aC with CH3 aC aC: [-0.00375, 0.00875, -0.0205]
      atom aC with CH2 aCH aCH: [-0.0133, 0, -0.08]
      atom aC with CH2 aC aC: [0.0017, 0.0029, -0.014]
      atom aC with CH aCH aC: [-0.001, 0, -0.0045]
      atom aC with CH0 aCH aCH: [-0.0032, 0, 0.0185]
      atom aC with CH0 aCH aC: [0.00335, 0, -0.01]
      atom aC with =CH- aCH aCH: [-0.0067, 0, 0.0075]
      atom aC with =CH- aCH aC: [-0.00245, 0, 0.0015]
      atom aC with =C< aCH aCH: [0.0035, 0, -0.069]
      atom aC with =C< aCH aC: [0.002, 0, -0.0735]
      atom aC with =C< aC aC: [-0.00915, 0, 0.008]
      atom aC with aCH aCH aC: [-0.00475, 0, -0.0185]
      atom aC with aCH aCH OH: [0.0043, 0, 0.0035]
      atom aC with aCH aCH OH0: [0.0009, 0, -0.0055]
      atom aC with aCH aC aC: [0.00275, 0, -0.071]
      atom aC with aCH aC OH: [-0.0023, 0, 0.0615]
      atom aC with aCH aC OH0: [-0.00505, 0, -0.0055]
      atom aC with aC aC aC: [-0.0053, 0, -0.0065]
      atom aC with aC aC OH: [-0.00615, 0, -0.0015]
      atom aC with aC aC OH0: [0.00745, 0, 0.062]
      atom OH0 with CH3 CH2: [0.01385, 0, 0.0815]
      atom OH0 with CH3 CH: [0, 0.02415, 0]
      atom OH0 with CH3 CH0: [0, 0.0543, 0]
      atom OH0 with CH3 =C<: [-0.0194, 0, -0.0655]
      atom OH0 with CH3 aC: [-0.0021, 0, -0.059]
      atom OH0 with CH2 CH2: [0.0199, 0, 0.133]
      atom OH0 with CH2 CH: [-0.00065, 0, 0.0535]
      atom OH0 with CH2 CH0: [0.0036, 0, 0.0325]
      atom OH0 with CH2 =CH-: [0, -0.06065, 0]
      atom OH0 with CH2 =C<: [-0.0111, 0, -0.0605]
      atom OH0 with CH2 aC: [-0.0038, 0, -0.0295]
      atom OH0 with CH CH: [-0.00095, 0, 0.0305]
      atom OH0 with CH CH0: [0.00565, 0.03195, 0.013]
      atom OH0 with CH =C<: [-0.01015, 0, -0.1225]
      atom OH0 with CH aC: [0.0023, -0.01975, 0.006]
      atom OH0 with CH0 =C<: [-0.0195, 0, -0.1055]
      atom OH0 with CH0 OH0: [-0.0047, 0, -0.0515]
      atom OH0 with =C< =C<: [0.01405, 0, 0.0835]
      atom OH0 with =C< aC: [0.0095, 0, 0.098]
      atom OH0 with =C< OH0: [0, 0.0049, 0]
      atom OH0 with aC aC: [0, -0.00275, 0]
      atom aO with aCH aC: [0.00245, 0.0256, 0.0425]
      atom aO with aC aC: [-0.00185, 0, 0.0035]
      two_apart CH3 CH3: [-0.0141, 0, -0.0905]
      two_apart CH3 CH2: [-0.00125, 0, -0.1375]
      two_apart CH3 CH: [-0.0016, 0, -0.0435]
      two_apart CH3 CH0: [-0.0039, 0, -0.0625]
      two_apart CH3 =CH2: [-0.00295, 0, -0.0245]
      two_apart CH3 =CH-: [-0.0048, 0, -0.0435]
      two_apart CH3 =C<: [-0.0071, 0, -0.034]
      two_apart CH3 aCH: [-0.0052, 0, 0.003]
      two_apart CH3 aC: [-0.00975, 0, -0.052]
      two_apart CH3 OH: [0.01345, 0, 0.0805]
      two_apart CH3 OH0: [0.0079, 0, 0.0655]
      two_apart CH3 =O: [0.0083, 0, 0.148]
      two_apart CH3 aO: [0, -0.0391, 0]
      two_apart CH2 CH2: [-0.01235, 0, -0.0725]
      two_apart CH2 CH: [-0.00295, 0, -0.032]
      two_apart CH2 CH0: [-0.00755, 0, -0.067]
      two_apart CH2 =CH2: [0.0049, 0, -0.026]
      two_apart CH2 =CH-: [0.00045, 0, -0.0995]
      two_apart CH2 =C<: [-0.00585, 0, -0.021]
      'two_apart CH2 #C-': [-0.00545, 0, -0.023]
      two_apart CH2 aCH: [-0.005, 0, -0.0145]
      two_apart CH2 aC: [-0.0037, 0, -0.153]
      two_apart CH2 OH: [0.00415, 0, 0.109]
      two_apart CH2 OH0: [0.00715, 0, 0.124]
      two_apart CH2 =O: [0.00245, 0, 0.153]
      two_apart CH2 aO: [0, 0.0306, 0]
      two_apart CH CH: [0.00015, 0, -0.0435]
      two_apart CH =CH2: [-0.00095, 0, -0.003]
      two_apart CH =CH-: [-0.00395, 0, -0.0505]
      two_apart CH =C<: [0.0039, 0, 0.024]
      'two_apart CH #C-': [0, 0.02865, 0]
      two_apart CH aCH: [-0.00685, 0, -0.014]
      two_apart CH aC: [0.00135, 0, -0.0005]
      two_apart CH OH: [-0.0105, 0, 0.0245]
      two_apart CH OH0: [-0.0043, 0, 0.1055]
      two_apart CH =O: [0.00275, 0, -0.0175]
      two_apart CH0 CH0: [0.00695, 0, 0.0865]
      two_apart CH0 =CH-: [0.0034, 0, -0.017]
      two_apart CH0 =C<: [0.0033, 0, 0.03]
      two_apart CH0 aCH: [-0.00585, 0, -0.0005]
      two_apart CH0 aC: [0.0027, 0, -0.0105]
      two_apart CH0 OH: [0.00085, 0, 0.15]
      two_apart CH0 OH0: [0.00455, 0, -0.0505]
      two_apart CH0 =O: [0.0068, 0, 0.132]
      two_apart =CH2 =CH-: [0, -0.02375, 0]
      two_apart =CH2 =C<: [-0.0052, 0, 0.026]
      two_apart =CH2 OH0: [0.00245, 0, 0.034]
      two_apart =CH- =C<: [0.00585, 0, -0.1245]
      two_apart =CH- aCH: [-0.00945, 0, 0.06]
      two_apart =CH- aC: [-0.00605, 0, 0.003]
      two_apart =CH- OH: [0.0006, 0, -0.041]
      two_apart =CH- =O: [0.01545, 0, 0.13]
      two_apart =CH- aO: [0, 0.0261, 0]
      two_apart =C< =C<: [-0.01165, 0, 0.0055]
      two_apart =C< aCH: [0.0093, 0, -0.1025]
      two_apart =C< aC: [-0.00025, 0, 0.0445]
      two_apart =C< OH: [-0.00245, 0, -0.023]
      two_apart =C< OH0: [-0.0034, 0, 0.03]
      two_apart =C< =O: [0.0066, 0, 0.034]
      two_apart aCH aCH: [0.0044, 0, -0.0125]
      two_apart aCH aC: [0.004, 0, 0.0265]
      two_apart aCH OH: [0.0032, 0, 0.048]
      two_apart aCH OH0: [0.00535, 0, 0.019]
      two_apart aCH aO: [-0.0063, 0, -0.047]
      two_apart aC aC: [0.0064, 0, -0.0275]
      two_apart aC OH: [0.00445, 0, -0.0605]
      two_apart aC OH0: [0.00155, 0, 0.1785]
      two_apart aC =O: [-0.0062, 0, -0.0655]
      two_apart aC aO: [-0.0033, 0, -0.009]
      two_apart OH OH: [0, -0.0259, 0]
      two_apart OH OH0: [0, 0.0132, 0]
      two_apart OH =O: [-0.00125, 0, -0.162]
      two_apart OH0 OH0: [-0.0056, 0, -0.235]
      two_apart OH0 =O: [-0.0155, 0, -0.112]
      junction 3 CH: [0.05895, -0.01805, -0.2255]
      junction 3 CH0: [0.05475, 0.00855, -0.195]
      junction 3 =C<: [0.04795, 0, -0.2285]
      junction 3 aC: [0.04575, 0, -0.279]
      junction 4 CH: [0.03295, -0.06025, -0.155]
      junction 4 CH0: [0.02875, 0.05755, -0.125]
      junction 4 =C<: [0.02195, 0, -0.159]
      junction 4 aC: [0.0197, 0, -0.209]
      junction 5 CH: [-0.00345, 0, -0.0955]
      junction 5 CH0: [-0.0093, 0, -0.0195]
      junction 5 =C<: [-0.0184, -0.00715, -0.039]
      junction 5 aC: [-0.02405, 0, 0.015]
      junction 6 CH: [0.01085, 0, -0.029]
      junction 6 CH0: [0.00035, 0, -0.111]
      junction 6 =C<: [-0.00715, 0, -0.161]
      junction 6 aC: [-0.009, 0, -0.3745]
      ring_site CH2 with OH0: [-0.01385, 0, 0.088]
      ring_site CH2 with OH0 OH0: [0, -0.0446, 0]
      ring_site CH with OH: [0.00675, 0, 0.029]
      ring_site CH with OH OH0: [0, -0.0246, 0]
      ring_site CH with OH0: [0.00875, 0, 0.1515]
      ring_site CH with OH0 OH0: [-0.0098, 0, -0.1535]
      ring_site CH0 with OH: [-0.0104, 0, 0.0385]
      ring_site CH0 with OH OH0: [0, -0.0233, 0]
      ring_site CH0 with OH0: [0.02745, 0, 0.068]
      ring_site CH0 with OH0 OH0: [-0.0009, -0.0153, -0.019]
      ring_site =CH- with OH0: [0, 0.0265, 0]
      ring_site =C< with OH: [-0.00075, 0.00945, -0.01]
      ring_site =C< with OH OH0: [0, 0.03285, 0]
      ring_site =C< with OH0: [0.00965, 0, 0.0445]
      ring_site =C< with OH0 OH0 =O: [0, 0.23135, 0]
      ring_site =C< with OH0 =O: [-0.0125, 0, 1.199]
      ring_site =C< with =O: [-0.0433, 0, 0.5815]
      ring_site aCH with aO: [-0.0038, -0.01835, -0.058]
      ring_site aC with OH: [-0.007, 0, 0.193]
      ring_site aC with OH0: [0.00105, 0, 0.094]
      ring_site aC with aO: [-0.00765, 0, 0.043]
      ring_site OH0 with =CH-: [0, -0.00855, 0]
      ring_site OH0 with =CH- =C<: [0, 0.03505, 0]
      ring_site OH0 with =C<: [0.01045, 0, 0.2665]
      ring_site OH0 with =C< =C<: [-0.012, 0, -0.5095]
    correction:
      # Places are log(N), H, O, N, S, F, Cl and Br with I; all but the first per heavy atom.
      # A centre at the stretched distance r adds (1 + r) exp(-r) times its numbers times
      # 1, CH3, CH2, CH, CH0, ring atoms, aromatic atoms, double bonds, triple bonds, OH, -O-, =O, NH with NH2, zagreb2 - zagreb1 and wiener/N^2; all but the first per heavy atom.
      stretch: [0.93, 0.84, 3.56, 4, 11.66, 6.77, 4.28, 8.15]
      centres:
        - {at: [0, 4, 0, 0, 0, 0, 0, 0], adds: [-0.202555, -0.1625, 0.1259, 0.06455, 0.201, 0.05345, 0.0178, -0.13045, -0.13855, 0.04805, 0.12445, -0.12775, -0.3137, 0.01775, 0.88005]}
        - {at: [0.693, 1, 0, 0, 0, 0, 0, 0], adds: [-0.04474, 0.08485, 0.02185, 0.33635, 0.35115, -0.03145, -0.051, 0.06525, -1.4383, 0.0568, -0.2796, 0.164, 0.12025, 0.01365, -0.42065]}
        - {at: [0.693, 1, 0.5, 0, 0, 0, 0, 0], adds: [-0.10509, 0.0548, 0.00325, 0.10305, -0.65915, 0.05175, 0.0181, -0.12575, -0.4528, 0.10665, -0.1552, -0.1336, 0.0305, 0.0371, -0.07]}
        - {at: [0.693, 2, 0, 0, 0, 0, 0, 0], adds: [0.20997, -0.1319, 0.05835, -0.0779, 0.0305, -0.04945, 0.01855, -0.07235, -0.94605, -0.03645, -0.08355, 0.2883, 0.25395, 0.01215, 0.6875]}
        - {at: [0.693, 2, 0.5, 0, 0, 0, 0, 0], adds: [-0.139175, 0.05645, 0.0466, 0.00825, 0.3883, -0.0349, -0.00905, -0.1268, 0.222, -0.4693, 0.37935, -0.1986, 0.1144, -0.0185, 1.1349]}
        - {at: [0.693, 3, 0, 0, 0, 0, 0, 0], adds: [-0.20329, -0.1041, -0.0937, -0.0432, 0.24405, 0.01565, 0.0229, 0.20135, 0.11125, -0.0313, 0.17075, -0.09245, 0.09795, 0.022, -0.11855]}
        - {at: [1.099, 0, 0.667, 0, 0, 0, 0, 0], adds: [-0.19036, 0.14805, -0.01675, -0.20485, 0.46465, -0.06625, 0.0051, -0.29645, 0.40185, -0.1619, 0.3234, -0.33195, -0.0018, -0.0168, 0.4098]}
        - {at: [1.099, 0.667, 0.667, 0, 0, 0, 0, 0], adds: [0.06042, 0.0003, -0.0255, 0.02365, 0.1716, 0.026, -0.02695, 0.14355, -0.2136, -0.00275, -0.1213, -0.15385, 0.0116, 0.00825, -0.44715]}
        - {at: [1.099, 1.333, 0.333, 0, 0, 0, 0, 0], adds: [0.30732, -0.07985, -0.0368, -0.10355, -0.0035, 0.0248, 0.0116, 0.1581, -0.08005, 0.3616, -0.36945, -0.00085, 0.0209, 0.01, -0.0875]}
        - {at: [1.099, 2, 0.333, 0, 0, 0, 0, 0], adds: [0.185325, 0.0875, -0.0796, -0.08565, 0.1417, -0.0129, 0.0153, 0.0394, 0.2333, -0.0132, 0.0317, 0.14135, 0.11285, -0.0176, -0.28695]}
        - {at: [1.255, 2.576, 0, 0, 0, 0, 0, 0], adds: [0.27178, -0.0236, 0.0215, 0.1662, -0.0339, -0.0472, -0.03145, -0.11915, 0.47565, -0.35385, 0.3781, 0.11875, 0.3054, -0.0226, 0.66785]}
        - {at: [1.386, 0.5, 0, 0, 0, 0, 0, 0], adds: [0.00838, 0.283, -0.1229, 0.2228, 0.131, -0.03305, -0.0458, 0.2182, 0.44295, -0.2572, -0.019, -0.03585, 0.0608, -0.0089, -0.3991]}
        - {at: [1.386, 0.5, 0.5, 0, 0, 0, 0, 0], adds: [0.37539, 0.0744, -0.00805, -0.03705, -0.4295, 0.0241, 0.05345, -0.2772, 0.2549, -0.15475, 0.03555, 0.1065, -0.0415, 0.01875, -0.2837]}
        - {at: [1.386, 1.5, 0.5, 0, 0, 0, 0, 0], adds: [-0.745065, -0.01205, -0.1152, -0.0874, 0.2076, 0.0151, -0.0131, 0.6207, 0.04875, -0.0163, -0.39205, 0.59305, -0.0074, -0.0186, -0.9967]}
        - {at: [1.394, 1.493, 0, 0, 0, 0, 0, 0], adds: [-0.389245, 0.0237, 0.0489, -0.075, -0.61155, -0.045, 0.00515, -0.07595, 0.1071, -0.2974, -0.0999, 0.5139, 0.2381, -0.00665, 0.9498]}
        - {at: [1.398, 2, 0, 0, 0, 0, 0, 0], adds: [-1.170815, -0.01585, 0.09845, 0.0646, -0.4974, -0.06095, -0.0168, -0.24785, 0.24605, -0.3951, 0.16745, 0.469, 0.32505, -0.02525, 1.11065]}
        - {at: [1.51, 2, 0.222, 0, 0, 0, 0, 0], adds: [-0.346415, 0.0828, -0.02725, 0.17815, -0.27845, 0.03625, -0.0158, -0.15655, -0.02125, 0.2427, -0.03765, -0.153, 0.09945, -0.00075, -0.6144]}
        - {at: [1.544, 1.012, 0.429, 0, 0, 0, 0, 0], adds: [0.137805, -0.0609, -0.01645, -0.1256, 0.04005, 0.0045, 0.01425, 0.1685, 0.2429, 0.0977, -0.2699, 0.2182, -0.08395, -0.0055, -0.0542]}
        - {at: [1.591, 1.014, 0.206, 0, 0, 0, 0, 0], adds: [0.143955, -0.2285, 0.0726, -0.0161, 0.4729, 0.0238, -0.03345, 0.02165, 0.1591, 0.44465, -0.2114, -0.75055, -0.06575, 0.0084, 0.7564]}
        - {at: [1.61, 1.595, 0.203, 0, 0, 0, 0, 0], adds: [0.56083, -0.07045, 0.0252, 0.09745, -0.19005, 0.0574, -0.0197, -0.086, -0.1637, 0.46785, -0.2486, -0.4313, 0.0141, 0.01605, -0.1473]}
        - {at: [1.71, 1.637, 0.363, 0, 0, 0, 0, 0], adds: [0.78577, 0.0303, -0.06115, -0.04135, 0.3034, -0.00355, -0.0312, 0.3066, 0.1004, 0.293, -0.2648, 0.0036, -0.08775, -0.02205, -0.29]}
        - {at: [1.763, 0.696, 0.587, 0, 0, 0, 0, 0], adds: [0.26599, 0.0268, -0.01165, -0.006, -0.25435, 0.0398, 0.01985, -0.0402, 0.01105, -0.11345, -0.1866, 0.101, -0.0125, 0.0244, -0.43435]}
        - {at: [1.792, 0.333, 0.667, 0, 0, 0, 0, 0], adds: [0.052455, 0.01425, 0.00305, -0.00185, 0.1017, 0.0333, 0.00345, -0.17275, -0.01405, -0.0678, -0.0536, -0.2761, 0.0295, 0.0263, -0.36145]}
        - {at: [1.816, 1.063, 0, 0, 0, 0, 0, 0], adds: [0.98577, 0.10735, -0.1083, -0.27095, -0.57715, -0.0055, 0.03635, 0.21795, 0.50345, -0.0815, -0.34165, 0.4942, 0.12545, 0.00225, -0.4823]}
        - {at: [1.871, 2.312, 0, 0, 0, 0, 0, 0], adds: [0.43377, 0.0081, 0.0607, 0.2537, 0.22695, -0.05005, -0.0726, -0.11025, 0.43815, -0.2729, 0.2043, 0.43565, 0.28555, -0.0485, -0.1071]}
        - {at: [1.91, 1.238, 0.298, 0, 0, 0, 0, 0], adds: [-1.691035, -0.14065, 0.0847, -0.00865, 0.5364, -0.0055, -0.0378, -0.0281, 0.05825, 0.3542, -0.05515, -0.6495, -0.16325, -0.0098, 0.80455]}
        - {at: [1.912, 0.919, 0.487, 0, 0, 0, 0, 0], adds: [-0.012725, 0.03335, 0.02205, -0.122, -0.1035, -0.0271, 0.01745, -0.0547, 0.2741, -0.09185, -0.1135, 0.1651, -0.07955, -0.00325, 0.45095]}
        - {at: [1.939, 1.856, 0, 0, 0, 0, 0, 0], adds: [0.546945, 0.01375, 0.0085, -0.0402, -0.24655, -0.02, -0.0108, -0.0058, 0.2374, -0.12595, -0.1423, 0.6895, 0.2318, -0.02235, -0.5182]}
        - {at: [2.007, 0.476, 0.446, 0, 0, 0, 0, 0], adds: [-0.552095, -0.0033, 0.1114, -0.06085, 0.0737, -0.05355, 0.03585, -0.57005, 0.4302, -0.20915, 0.30085, -0.12655, -0.04435, -0.008, 0.61335]}
        - {at: [2.03, 1.9, 0.133, 0, 0, 0, 0, 0], adds: [2.088625, 0.05735, -0.01175, 0.2523, -0.30245, 0.0823, -0.0172, -0.14555, -0.3568, 0.2443, -0.0913, -0.1118, 0.04235, 0.02245, -1.31755]}
        - {at: [2.032, 1.402, 0.133, 0, 0, 0, 0, 0], adds: [0.57741, -0.07525, -0.0152, -0.0069, -0.3194, 0.0928, 0.0194, -0.01405, -0.31075, 0.3602, -0.26175, -0.25705, -0.0358, 0.03695, -1.02475]}
        - {at: [2.12, 0.797, 0.253, 0, 0, 0, 0, 0], adds: [0.79485, -0.2721, 0.1433, 0.04985, 0.9616, -0.0285, -0.03555, -0.16825, 0.1156, 0.1161, 0.26605, -0.63995, -0.1234, -0.0274, 0.3701]}
        - {at: [2.124, 1.29, 0.42, 0, 0, 0, 0, 0], adds: [-0.157995, 0.0909, 0.0136, -0.12215, 0.1522, -0.06695, -0.0215, 0.0899, 0.24295, 0.00465, -0.0254, -0.0603, -0.15635, -0.02095, 1.07975]}
        - {at: [2.129, 1.666, 0.239, 0, 0, 0, 0, 0], adds: [-1.17342, 0.0757, 0.0008, 0.2218, -0.17615, 0.0764, -0.018, -0.1343, -0.40745, 0.29445, 0.01265, -0.57675, -0.1439, 0.02985, -0.47805]}
        - {at: [2.212, 0.994, 0.11, 0, 0, 0, 0, 0], adds: [-2.833945, -0.11785, -0.02865, -0.11955, -0.02885, 0.05685, 0.0269, 0.0782, -0.1268, 0.28085, -0.24295, -0.12395, -0.02335, 0.0141, -1.2266]}
        - {at: [2.26, 1.379, 0, 0, 0, 0, 0, 0], adds: [-1.102505, 0.0458, -0.10415, -0.42485, -0.3476, 0.01115, 0.0559, 0.1838, 0.1228, 0.21895, -0.5468, 0.6394, 0.11765, 0.0061, -1.0869]}
        - {at: [2.285, 0.913, 0.365, 0, 0, 0, 0, 0], adds: [2.423235, -0.057, 0.1109, -0.04895, 0.4746, -0.08505, -0.0162, -0.2208, 0.2264, -0.112, 0.33165, -0.25655, -0.13285, -0.0286, 1.05055]}
        - {at: [2.318, 1.405, 0.296, 0, 0, 0, 0, 0], adds: [2.205655, 0.0741, 0.0359, 0.10675, 0.02505, 0.00665, -0.01745, -0.1137, -0.1375, 0.00195, 0.25845, -0.5281, -0.2076, 0.01055, 0.65705]}
        - {at: [2.4, 2.085, 0, 0, 0, 0, 0, 0], adds: [-2.00475, -0.02965, -0.00285, -0.07975, 0.9775, -0.0391, -0.0536, 0.15185, 0.1853, 0.11025, -0.1822, 0.3611, 0.14855, -0.03145, -0.3573]}
        - {at: [2.414, 1.513, 0.198, 0, 0, 0, 0, 0], adds: [-3.1652, 0.05585, -0.0086, 0.1324, -0.2117, 0.0878, 0.01525, -0.12695, -0.4249, 0.0686, 0.13865, -0.46605, -0.15875, 0.04585, -0.36145]}
        - {at: [2.464, 1.828, 0.091, 0, 0, 0, 0, 0], adds: [-0.003275, 0.0291, -0.039, -0.0414, 0.3471, 0.0519, -0.0005, 0.0299, -0.23535, 0.19335, -0.14695, -0.0523, -0.0068, 0.0254, -0.6194]}
        - {at: [2.476, 0.582, 0.525, 0, 0, 0, 0, 0], adds: [0.322615, 0.08445, -0.01135, -0.10445, -0.4992, -0.0298, 0.03295, -0.21535, 0.0059, 0.02295, -0.0809, 0.1183, 0.03155, 0.02635, -0.1828]}
        - {at: [2.482, 1.03, 0.48, 0, 0, 0, 0, 0], adds: [-1.30734, 0.1633, -0.0403, -0.16825, -0.4596, -0.0646, 0.01155, 0.0491, 0.14545, -0.0587, -0.0577, 0.1791, -0.0661, 0.0096, 0.66895]}
        - {at: [2.511, 0.843, 0.187, 0, 0, 0, 0, 0], adds: [1.771995, -0.20065, 0.06315, 0.1556, 0.4373, 0.02055, -0.014, -0.0259, -0.3072, -0.00485, 0.20755, -0.12155, -0.05085, -0.0172, -1.08365]}
        - {at: [2.53, 0.765, 0.065, 0, 0, 0, 0, 0], adds: [2.827865, -0.03795, -0.006, -0.07615, -0.0887, 0.0068, 0.00775, -0.03345, -0.14445, 0.32645, -0.32885, 0.109, 0.08255, -0.02075, -1.1753]}
        - {at: [2.532, 1.336, 0.08, 0, 0, 0, 0, 0], adds: [6.22511, -0.00535, -0.048, -0.2346, -0.1186, 0.0554, 0.0467, 0.02165, -0.23695, 0.2444, -0.3017, 0.04765, -0.0094, 0.02905, -0.64435]}
        - {at: [2.552, 0.715, 0.271, 0, 0, 0, 0, 0], adds: [-3.450155, -0.21405, 0.0867, 0.19235, 0.69025, -0.0365, -0.0303, -0.03645, -0.17075, -0.18305, 0.4355, 0.0446, -0.04965, -0.03905, -0.91455]}
        - {at: [2.564, 1.313, 0.351, 0, 0, 0, 0, 0], adds: [-0.763225, 0.1679, -0.01965, 0.01815, -0.2556, -0.0372, -0.00455, 0.03135, 0.08155, -0.27465, 0.35185, -0.11265, -0.17755, 0.0069, 0.94375]}
        - {at: [2.619, 0.428, 0.385, 0, 0, 0, 0, 0], adds: [-0.28376, -0.108, 0.0321, 0.07005, 0.2926, -0.0662, -0.0007, -0.12365, -0.0614, -0.1227, 0.2991, 0.35915, 0.04115, -0.0273, -1.25825]}
        - {at: [2.648, 0.965, 0.009, 0, 0, 0, 0, 0], adds: [-0.370545, 0.0604, -0.0173, -0.29475, -0.2495, -0.01985, 0.0226, -0.07695, -0.0028, 0.42925, -0.54835, 0.19895, 0.12165, -0.0168, -0.24775]}
        - {at: [2.681, 0.867, 0.379, 0, 0, 0, 0, 0], adds: [-0.62673, 0.0212, -0.02865, -0.00605, -0.1024, -0.0594, 0.00105, 0.1147, 0.0047, -0.22115, 0.26565, 0.3475, -0.0521, -0.0092, -0.33235]}
        - {at: [2.686, 1.194, 0.158, 0, 0, 0, 0, 0], adds: [-1.216525, -0.0317, 0.0112, 0.04885, -0.1021, 0.0568, 0.02125, -0.0583, -0.27545, -0.09255, 0.1497, -0.15075, -0.077, 0.02405, -0.14165]}
        - {at: [2.717, 1.387, 0.252, 0, 0, 0, 0, 0], adds: [4.1511, 0.12135, -0.0202, 0.1333, -0.3315, 0.0382, 0.01315, -0.02595, -0.08185, -0.38525, 0.45945, -0.226, -0.1686, 0.0341, 0.65425]}
        - {at: [2.764, 1.6, 0.14, 0, 0, 0, 0, 0], adds: [-1.9848, 0.0658, -0.01165, -0.06035, 0.13655, 0.04945, 0.0175, -0.05895, -0.0537, -0.09765, 0.1425, -0.34925, -0.09655, 0.04185, 0.97685]}
        - {at: [2.798, 1.538, 0.047, 0, 0, 0, 0, 0], adds: [-4.21398, 0.007, 0.0012, -0.3335, 0.5025, -0.0084, 0.0111, -0.00275, 0.1047, 0.20385, -0.25705, -0.1178, 0.02025, 0.0114, 1.15955]}
        - {at: [2.913, 0.724, 0.145, 0, 0, 0, 0, 0], adds: [-2.02915, -0.129, 0.06655, 0.2724, 0.09995, 0.00235, -0.0386, -0.02005, -0.33735, -0.01555, 0.0777, 0.2169, 0.0851, -0.03615, -0.89425]}
        - {at: [2.937, 0.586, 0.255, 0, 0, 0, 0, 0], adds: [1.893835, -0.18915, 0.00055, 0.33775, 0.2601, -0.0098, -0.03985, 0.25245, -0.3727, -0.2218, 0.27855, 0.64585, 0.07325, -0.0407, -2.11685]}
        - {at: [2.943, 1.91, 0.066, 0, 0, 0, 0, 0], adds: [3.14439, -0.00225, 0.02705, -0.24285, 1.1893, -0.03515, -0.0358, 0.05235, 0.3582, 0.0542, -0.0093, -0.40485, -0.01165, 0.00505, 2.22295]}
        - {at: [2.988, 0.716, 0.007, 0, 0, 0, 0, 0], adds: [-0.940205, 0.05275, 0.09635, -0.0204, -0.15215, -0.06125, -0.04095, -0.2999, -0.0421, 0.4617, -0.43135, -0.03275, 0.1868, -0.04995, 0.706]}
        - {at: [3.024, 1.022, 0.202, 0, 0, 0, 0, 0], adds: [0.995235, -0.0367, 0.0069, 0.22305, -0.1931, 0.02305, -0.01345, 0.1177, -0.10635, -0.3869, 0.33325, 0.22745, -0.00705, 0.0001, 0.06885]}
        - {at: [3.036, 1.04, 0.327, 0, 0, 0, 0, 0], adds: [-1.381225, 0.06875, -0.13525, 0.10485, -0.5816, 0.0049, 0.0054, 0.4706, -0.024, -0.42645, 0.26875, 0.64875, -0.03285, 0.0152, -0.70465]}
        - {at: [3.062, 1.486, 0.196, 0, 0, 0, 0, 0], adds: [-3.865945, 0.11275, -0.01385, 0.03905, -0.18235, 0.0268, 0.00595, 0.02795, 0.2669, -0.4851, 0.42335, -0.2309, -0.0957, 0.03695, 1.9932]}
        - {at: [3.079, 1.214, 0.107, 0, 0, 0, 0, 0], adds: [1.44006, 0.00935, 0.0639, -0.03035, 0.0341, -0.0042, -0.0115, -0.11735, 0.1257, -0.10325, 0.06745, -0.1948, 0.0234, 0.00345, 1.83915]}
        - {at: [3.135, 0.827, 0.446, 0, 0, 0, 0, 0], adds: [1.883695, 0.09465, -0.2552, -0.0766, -0.97165, 0.0096, 0.0242, 0.72215, -0.18085, 0.00415, -0.2577, 0.96225, 0.0588, 0.03735, -1.95815]}
        - {at: [1.04, 1.75, 0, 0, 0.5, 0, 0, 0], adds: [-0.188225, -0.00185, 0.0686, 0.2057, 0.0328, 0.0179, -0.0043, -0.01145, -0.1518, -0.18095, 0.02075, 0.11695, -0.22115, 0.0084, 0.68765]}
        - {at: [1.099, 0, 0, 0, 0.667, 0, 0, 0], adds: [0.097635, -0.06075, -0.04475, -0.12415, -0.01585, -0.0007, 0.0049, 0.0152, 0.0692, 0.197, 0.0029, -0.01405, 0.27245, 0.0025, -0.8391]}
        - {at: [1.481, 0.376, 0, 0, 0, 0, 0, 0.697], adds: [-0.108995, 0.06245, 0.0225, 0.0636, 0.2953, -0.04605, -0.0426, 0.11615, -0.1813, 0.09515, 0.0054, 0.15415, 0, -0.02855, 0.6755]}
        - {at: [1.523, 1.66, 0.065, 0, 0.305, 0, 0, 0], adds: [0.08261, -0.0622, 0.02225, -0.01335, 0.0314, -0.02135, 0.00865, 0.04045, 0.12355, 0.056, -0.04435, 0.1179, -0.0689, -0.0096, 0.1651]}
        - {at: [1.552, 0.697, 0.023, 0, 0, 0, 0.3, 0.265], adds: [-0.038385, 0.0444, 0.01975, 0.01845, -0.02, 0.0237, 0.00595, -0.0374, -0.0923, 0.07545, 0.04215, -0.1017, -0.0896, 0.0082, 0.14485]}
        - {at: [1.605, 0.719, 0.015, 0.015, 0, 0, 0.046, 0.465], adds: [-0.136885, 0.0649, 0.0246, 0.01325, 0.16355, -0.01395, -0.0236, 0.05695, -0.0774, 0.07695, 0.08475, 0.0579, 0.0088, -0.01135, 0.3669]}
        - {at: [1.645, 0.388, 0.123, 0.238, 0, 0, 0, 0.279], adds: [0.058875, 0.07195, 0.0239, 0.00915, -0.05535, 0.0252, 0.0069, -0.05335, 0.0596, -0.1453, 0.14095, -0.10775, -0.0814, 0.0048, 0.14935]}
        - {at: [1.66, 0.307, 0, 0, 0, 0.277, 0.42, 0], adds: [-0.098215, 0.04, 0.00805, 0.08765, 0.07125, 0.0388, 0.01525, -0.01295, -0.19965, 0.13145, -0.1063, -0.27665, -0.24235, 0.04895, 0.1896]}
        - {at: [1.69, 1.222, 0.059, 0.037, 0, 0, 0.273, 0], adds: [-0.066155, -0.0108, -0.00565, 0.03925, 0.00195, -0.00725, -0.00145, -0.03555, -0.08845, 0.1546, -0.1123, 0.0079, -0.0166, -0.016, 0.1766]}
        - {at: [1.714, 1.343, 0.053, 0, 0, 0, 0, 0.234], adds: [0.04238, 0.02435, 0.0146, -0.03805, -0.06025, 0.0169, 0.0029, -0.03715, 0.06475, 0.0193, 0.0875, -0.0339, 0.06155, 0.0054, -0.14075]}
        - {at: [1.774, 0.181, 0, 0, 0, 0.692, 0.018, 0], adds: [-0.101325, 0.0346, 0.03335, 0.1619, 0.2382, 0.00025, 0.00385, -0.0735, -0.0642, 0.16295, -0.0828, 0.11245, -0.05305, 0.0212, -0.0921]}
        - {at: [1.837, 0.474, 0.062, 0.01, 0, 0.446, 0.074, 0], adds: [0.129445, -0.016, 0.00105, 0.0639, 0.00655, 0.00365, 0.00335, 0.01145, 0.073, 0.18825, -0.037, -0.02455, 0.0485, 0.03185, -0.3503]}
        - {at: [1.895, 0.071, 0, 0, 0, 0.525, 0.036, 0.184], adds: [0.02536, -0.03555, 0.0003, 0.11265, -0.41455, -0.01625, -0.0096, 0.05355, -0.0307, 0.13835, 0.05495, 0.0032, 0.0348, -0.02325, 0.05175]}
        - {at: [1.931, 0.309, 0.048, 0.009, 0, 0, 0.559, 0], adds: [-0.01196, -0.02075, -0.0124, 0.0483, 0.0264, -0.00305, 0.00475, -0.01575, -0.1487, 0.24485, -0.0902, -0.02335, -0.1255, -0.0147, 0.3352]}
        - {at: [2.05, 0.96, 0.061, 0.404, 0, 0.001, 0.006, 0], adds: [-0.13998, 0.17365, 0.0177, 0.16645, -0.08485, 0.0315, 0.01625, -0.1161, 0.0203, -0.6707, 0.15075, -0.235, -0.36465, -0.008, 1.0003]}
        - {at: [2.129, 0.759, 0.035, 0.355, 0.124, 0, 0, 0], adds: [-0.132885, 0.12605, -0.04065, -0.04545, -0.14175, 0.0043, 0.031, -0.05035, 0.1484, -0.399, 0.0858, -0.30505, -0.17715, -0.015, 0.2686]}
        - {at: [2.223, 0.834, 0, 0.211, 0.226, 0, 0, 0], adds: [0.14613, -0.00475, -0.05365, -0.1615, -0.0805, -0.019, 0.0291, 0.03715, 0.2499, -0.0116, -0.0242, -0.152, 0.0029, -0.0137, -0.24785]}
        - {at: [2.234, 0.514, 0.128, 0.018, 0, 0.265, 0.026, 0.005], adds: [0.217455, -0.0816, -0.0239, -0.07335, -0.04565, -0.0107, -0.0006, 0.05, 0.26715, 0.1713, 0.00665, 0.02455, 0.2131, 0.0179, -0.6772]}
        - {at: [2.259, 1.083, 0.152, 0.039, 0.148, 0, 0.009, 0], adds: [0.20164, -0.0153, -0.0544, -0.20195, -0.0906, -0.031, 0.0205, 0.03185, 0.2315, 0.0984, -0.01675, -0.1008, 0.1052, -0.02245, -0.50615]}
        - {at: [2.26, 0.785, 0.215, 0.048, 0.279, 0, 0, 0], adds: [-0.17149, -0.0759, -0.0288, -0.133, -0.01235, -0.0261, 0.0186, 0.06765, 0.25555, 0.1266, -0.05605, 0.02045, 0.037, -0.0119, -0.2495]}
        - {at: [2.342, 0.884, 0.278, 0.154, 0, 0.004, 0.001, 0.001], adds: [-0.07391, 0.03405, 0.01625, 0.07025, -0.0213, 0.0136, 0.00595, -0.0416, 0.04715, -0.23185, 0.1027, -0.1164, -0.2375, -0.0063, 0.3095]}
        - {at: [2.431, 0.627, 0.156, 0.044, 0, 0.002, 0.005, 0.121], adds: [-0.104115, -0.04755, 0.0122, -0.0537, -0.0491, 0.0045, 0.0033, -0.03005, 0.13645, 0.02885, 0.0716, 0.0051, 0.0405, -0.00795, -0.34785]}
        - {at: [2.481, 0.602, 0.165, 0.035, 0, 0.001, 0.141, 0], adds: [-0.10209, -0.09375, 0.0021, -0.0225, 0.01935, -0.01515, -0.0026, -0.0032, 0.0545, 0.15045, -0.0119, 0.0778, 0.01635, -0.0234, -0.22725]}
        - {at: [2.514, 1.528, 0.059, 0.113, 0.001, 0, 0.003, 0.001], adds: [0.742825, 0.056, 0.0021, -0.00395, 0.0208, 0.02135, 0.0034, -0.04745, 0.0248, -0.15635, 0.0096, -0.10075, -0.0865, -0.00155, 0.27695]}
        - {at: [2.568, 0.124, 0.023, 0, 0, 0.609, 0.022, 0.004], adds: [0.048815, 0.0165, 0.02445, 0.141, 0.17945, -0.00295, 0.0027, -0.0508, -0.0108, 0.1866, -0.0656, 0.1104, -0.0054, 0.02115, -0.1933]}
        - {at: [2.621, 0.309, 0.079, 0, 0, 0, 0.007, 0.326], adds: [0.073045, 0.00185, 0.00735, -0.0739, -0.0247, -0.0006, -0.00505, 0.01, 0.13685, 0.07485, 0.1402, 0.0523, 0.11985, -0.0074, -0.1993]}
        - {at: [2.639, 0.143, 0, 0.286, 0.429, 0, 0, 0], adds: [0.008065, -0.0779, -0.04065, 0.0442, 0.0301, 0.046, 0.0201, 0.07045, 0.15035, -0.1025, -0.0563, -0.14315, -0.10365, 0.02935, 0.1558]}
        - {at: [2.725, 0.759, 0.081, 0.232, 0.001, 0.001, 0.012, 0.001], adds: [-0.06874, 0.0533, 0.007, 0.0625, -0.04295, 0.01165, 0.00795, -0.05115, 0.0878, -0.40445, 0.138, -0.06105, -0.15455, -0.01675, 0.4122]}
        - {at: [2.726, 0.83, 0.106, 0.111, 0.073, 0, 0.009, 0.001], adds: [-0.00879, 0.00105, -0.0322, -0.10285, -0.0697, -0.01275, 0.0133, 0.00445, 0.15435, -0.105, 0.06405, -0.06815, 0.032, -0.0212, -0.2387]}
        - {at: [2.728, 0.283, 0.059, 0.021, 0.004, 0, 0.297, 0], adds: [0.154255, -0.1141, -0.02355, -0.0494, -0.00435, -0.0309, -0.0034, 0.01885, 0.07615, 0.2619, -0.02275, 0.1673, 0.1182, -0.037, -0.2011]}
        - {at: [2.812, 0.549, 0.072, 0.088, 0.004, 0.123, 0.021, 0.002], adds: [-0.09044, -0.08795, -0.02005, -0.07975, -0.03045, -0.0172, -0.0021, 0.0386, 0.2433, 0.00745, 0.07095, 0.11605, 0.19885, -0.0098, -0.49995]}
        - {at: [2.94, 0.862, 0.144, 0.086, 0.001, 0.003, 0.014, 0.002], adds: [0.336565, -0.0154, 0.00165, 0.02315, -0.0023, 0.0011, -0.0011, 0.02555, -0.01635, -0.15005, 0.0995, 0.07415, -0.01195, -0.0069, 0.0116]}
  any:
    constants: [-0.22222, -0.30619, -0.3972, 0.035]
    features:
      wiener/N^2: [0.08135, 0, -1.0765]
      zagreb1: [0.00238, 0, -0.0452]
      zagreb2: [-0.00238, 0, 0.0452]
      group CH4: [0.0678, -0.1082, -1.106]
      group CH3: [0.018, 0, -0.689]
      group CH2: [0.0373, 0, -0.36]
      group CH: [0.0448, 0, -0.311]
      group CH0: [0.0244, 0, -0.201]
      group =CH2: [0.0057, 0, -0.294]
      group =CH-: [0.0009, 0, -0.057]
      group =C<: [-0.0195, 0, -0.197]
      group =C=: [-0.0131, 0, -0.631]
      'group #CH': [0.0046, 0, -0.532]
      'group #C-': [-0.012, 0, -0.194]
      group aCH: [-0.0304, 0, -0.344]
      group aC: [-0.0453, 0, -0.577]
      group NH3: [0.0692, 0, -0.262]
      group NH2: [0.0911, 0, 0.274]
      group NH: [0.0093, 0, 0.503]
      group NH0: [0.0156, 0, 0.329]
      group =NH: [0.0423, 0.2856, -0.18]
      group =N-: [-0.0298, 0, -0.017]
      'group #N': [-0.0387, 0, 0.379]
      group aN: [-0.0319, 0, 0.717]
      group aNH: [0.0417, 0, 0.272]
      group aN<: [0.0125, 0, 0.415]
      group OH2: [0.0011, 0, 0.454]
      group OH: [0.0338, 0, 1.031]
      group OH0: [-0.0839, 0, 1.112]
      group =O: [-0.0368, 0, 0.997]
      group aO: [-0.0551, 0, 0.993]
      group FH: [-0.0205, 0, -0.362]
      group F: [-0.0331, 0, 0.115]
      group SH2: [-0.0339, 0, -0.252]
      group SH: [-0.0702, 0, 0.327]
      group SH0: [-0.0823, 0, 0.43]
      group =S: [-0.0226, 0, -0.026]
      group aS: [-0.0499, 0, 0.159]
      group ClH: [-0.0232, 0, -0.573]
      group Cl: [-0.0361, 0, -0.116]
      group BrH: [-0.0374, 0, -0.617]
      group Br: [-0.0518, 0, -0.164]
      group IH: [0.2639, 0, -1.117]
      group I: [0.2818, 0, -0.71]
      ring_atom CH2: [-0.0012, 0, -0.158]
      ring_atom CH: [0.0028, 0, -0.119]
      ring_atom CH0: [0.0077, 0, -0.227]
      ring_atom =CH-: [0.0261, 0, -0.27]
      ring_atom =C<: [-0.0299, 0, -0.166]
      ring_atom =C=: [0.009, 0, -0.015]
      'ring_atom #C-': [0.009, 0, -0.015]
      ring_atom aCH: [0.0043, 0, -0.01]
      ring_atom aC: [-0.0165, 0, -0.018]
      ring_atom NH: [0.0328, 0, 0.127]
      ring_atom NH0: [-0.0029, 0, 0.319]
      ring_atom =N-: [0.0214, 0, 0.195]
      ring_atom aN: [0.0034, 0, 0.088]
      ring_atom aNH: [0.016, 0, -0.028]
      ring_atom aN<: [-0.0081, 0, 0.103]
      ring_atom OH0: [-0.025, 0, 0.001]
      ring_atom aO: [0.0078, 0, -0.019]
      ring_atom SH0: [0.0161, 0, -0.051]
      ring_atom aS: [0.0124, 0, -0.046]
      ring 3: [-0.0202, 0, -0.174]
      ring 4: [-0.0627, 0, -0.229]
      ring 5: [0.0135, 0, 0.084]
      ring 6: [0.0074, 0, -0.074]
      ring 7: [0.0328, 0, 0.003]
      ring 8: [-0.0027, 0.0557, -0.041]
      ring 9: [-0.0027, -0.0474, -0.041]
      ring 10: [-0.0027, -0.0372, -0.041]
      ring 11: [-0.0027, -0.0153, -0.041]
      ring 12: [-0.0027, -0.1424, -0.041]
      ring 13: [-0.0027, -0.0067, -0.041]
      ring 14: [-0.0027, 0.0486, -0.041]
      ring 15: [-0.0027, 0.0003, -0.041]
      ring 16: [-0.0027, -0.0384, -0.041]
      ring 17: [-0.0027, 0.0361, -0.041]
      ring 19: [-0.0027, 0.0385, -0.041]
      aromatic_ring 5: [0.0034, 0, 0.002]
      aromatic_ring 6: [-0.012, 0, -0.079]
      aromatic_ring 7: [0, 0.0416, -0.026]
      bond single CH3 CH3: [-0.02, -0.0264, -0.045]
      bond single CH3 CH2: [-0.0267, 0, -0.002]
      bond single CH3 CH: [-0.0013, 0, 0.126]
      bond single CH3 CH0: [0.0021, 0, 0.223]
      bond single CH3 =CH-: [-0.0064, 0, 0.157]
      bond single CH3 =C<: [0.0126, 0, 0.384]
      'bond single CH3 #C-': [-0.0042, -0.057, 0.047]
      bond single CH3 aC: [0.0208, 0, 0.462]
      bond single CH3 NH2: [0.0175, -0.0473, 0.307]
      bond single CH3 NH: [0.0242, 0, 0.432]
      bond single CH3 NH0: [0.0515, 0, 0.554]
      bond single CH3 =N-: [0.0201, 0.0307, 0.159]
      bond single CH3 aN<: [0.0237, 0, 0.367]
      bond single CH3 OH: [0.028, -0.0462, 0.196]
      bond single CH3 OH0: [0.036, 0, 0.292]
      bond single CH3 F: [0.0117, 0.0368, -0.113]
      bond single CH3 SH: [0.0073, 0.0189, 0.275]
      bond single CH3 SH0: [0.0182, 0, 0.375]
      bond single CH3 Cl: [-0.0138, -0.1124, -0.052]
      bond single CH3 Br: [-0.0113, -0.0296, 0.047]
      bond single CH3 I: [0.0141, 0.0673, -0.066]
      bond single CH2 CH2: [-0.0184, 0, 0.166]
      bond single CH2 CH: [-0.0056, 0, 0.204]
      bond single CH2 CH0: [-0.0215, 0, 0.342]
      bond single CH2 =CH-: [-0.0096, 0, 0.209]
      bond single CH2 =C<: [0.0164, 0, 0.299]
      'bond single CH2 #C-': [-0.0077, 0, 0.057]
      bond single CH2 aC: [0.0325, 0, 0.458]
      bond single CH2 NH2: [0.0398, 0, 0.385]
      bond single CH2 NH: [0.0185, 0, 0.336]
      bond single CH2 NH0: [-0.0053, 0, 0.401]
      bond single CH2 =N-: [0.0127, -0.0256, 0.089]
      bond single CH2 aN<: [-0.0116, 0, 0.356]
      bond single CH2 OH: [0.0542, 0, 0.294]
      bond single CH2 OH0: [0.0133, 0, 0.265]
      bond single CH2 F: [0.0102, 0.0032, -0.12]
      bond single CH2 SH: [0.007, -0.0784, 0.338]
      bond single CH2 SH0: [-0.0007, 0, 0.326]
      bond single CH2 Cl: [-0.0195, 0, -0.065]
      bond single CH2 Br: [-0.0189, 0, 0.042]
      bond single CH2 I: [0.0162, 0.0281, -0.084]
      bond single CH CH: [-0.0316, 0, 0.394]
      bond single CH CH0: [-0.0264, 0, 0.271]
      bond single CH =CH-: [-0.0166, 0, 0.282]
      bond single CH =C<: [0.029, 0, 0.332]
      'bond single CH #C-': [0.0104, 0, 0.167]
      bond single CH aC: [0.027, 0, 0.441]
      bond single CH NH2: [-0.0183, 0, 0.193]
      bond single CH NH: [0.0213, 0, 0.282]
      bond single CH NH0: [-0.0145, 0, 0.444]
      bond single CH =N-: [0.0099, -0.0349, 0.031]
      bond single CH aN<: [-0.0308, -0.0484, 0.397]
      bond single CH OH: [0.0441, 0, 0.338]
      bond single CH OH0: [0.0007, 0, 0.221]
      bond single CH F: [0.0087, 0.0267, -0.128]
      bond single CH SH: [0.0067, 0.1057, 0.402]
      bond single CH SH0: [0.0076, 0, 0.355]
      bond single CH Cl: [-0.0044, 0, -0.045]
      bond single CH Br: [0.0009, 0, 0.048]
      bond single CH I: [0.0183, -0.0183, -0.103]
      bond single CH0 CH0: [-0.0463, 0, -0.061]
      bond single CH0 =CH-: [-0.0059, 0, 0.266]
      bond single CH0 =C<: [0.0473, 0, 0.151]
      'bond single CH0 #C-': [0.0065, 0, 0.094]
      bond single CH0 aC: [0.064, 0, 0.271]
      bond single CH0 NH2: [-0.0132, 0.0414, 0.258]
      bond single CH0 NH: [0.0176, 0, 0]
      bond single CH0 NH0: [-0.0246, -0.0746, 0.223]
      bond single CH0 =N-: [0.009, 0.082, -0.135]
      bond single CH0 aN<: [-0.0455, -0.0115, 0.229]
      bond single CH0 OH: [0.051, 0, 0.433]
      bond single CH0 OH0: [-0.0138, 0, 0.089]
      bond single CH0 F: [0.0095, 0, -0.147]
      bond single CH0 SH: [0.0064, 0.0123, 0.465]
      bond single CH0 SH0: [-0.0009, -0.004, 0.234]
      bond single CH0 Cl: [-0.0024, 0, -0.192]
      bond single CH0 Br: [-0.0014, -0.0583, 0.005]
      bond single CH0 I: [0.0204, 0, -0.121]
      bond single =CH- =CH-: [-0.0125, 0, 0.16]
      bond single =CH- =C<: [0.0128, 0, 0.06]
      'bond single =CH- #C-': [0.0023, 0.0426, 0.062]
      bond single =CH- aC: [-0.0041, 0, 0.194]
      bond single =CH- NH2: [-0.02, 0.0057, 0.081]
      bond single =CH- NH: [0.007, 0, 0.091]
      bond single =CH- NH0: [-0.0455, 0, 0.161]
      bond single =CH- =N-: [-0.0136, 0.1266, 0.053]
      bond single =CH- aN<: [-0.029, 0.0254, 0.125]
      bond single =CH- OH: [0.0299, 0.0099, -0.08]
      bond single =CH- OH0: [0.0022, 0, -0.19]
      bond single =CH- F: [-0.0022, 0.0119, 0.08]
      bond single =CH- SH: [0.009, 0, 0.282]
      bond single =CH- SH0: [0.005, 0.0837, 0.254]
      bond single =CH- Cl: [0.0056, 0.0041, -0.135]
      bond single =CH- Br: [0.012, -0.0198, 0.084]
      bond single =CH- I: [0.0045, -0.0104, 0.026]
      bond single =C< =C<: [0.0476, 0, 0.011]
      'bond single =C< #C-': [0.0276, -0.0505, 0.045]
      bond single =C< aC: [0.057, 0, -0.082]
      bond single =C< NH2: [-0.038, 0, 0.048]
      bond single =C< NH: [0.0025, 0, -0.114]
      bond single =C< NH0: [0.0008, 0, 0.022]
      bond single =C< =N-: [-0.0116, 0, -0.152]
      bond single =C< aN<: [-0.0166, 0, 0]
      bond single =C< OH: [0.0443, 0, -0.112]
      bond single =C< OH0: [0.0166, 0, -0.121]
      bond single =C< F: [-0.004, 0, 0.087]
      bond single =C< SH: [0.0087, -0.0237, 0.346]
      bond single =C< SH0: [0.016, 0, 0.166]
      bond single =C< Cl: [0.0128, 0, -0.173]
      bond single =C< Br: [0.0153, 0.0599, 0.07]
      bond single =C< I: [0.0066, 0.0257, 0.008]
      'bond single #C- #C-': [0.0105, 0.0188, 0.167]
      'bond single #C- aC': [0.0099, 0, 0.054]
      'bond single #C- NH2': [-0.0054, 0.0053, 0.161]
      'bond single #C- NH': [0.0133, 0.0593, 0.129]
      'bond single #C- NH0': [0.0088, 0, 0.235]
      'bond single #C- =N-': [0.0014, -0.0142, 0.042]
      'bond single #C- aN<': [0.0004, 0, 0.178]
      'bond single #C- OH': [0.0281, 0, 0.182]
      'bond single #C- OH0': [0.0165, 0.0314, 0.137]
      'bond single #C- F': [-0.0025, 0, -0.004]
      'bond single #C- SH': [0.0106, 0, 0.255]
      'bond single #C- SH0': [0.0172, 0.0232, 0.221]
      'bond single #C- Cl': [-0.0009, 0, -0.057]
      'bond single #C- Br': [0.0063, 0, 0.035]
      'bond single #C- I': [0.0072, -0.026, -0.142]
      bond single aC aC: [0.058, 0, -0.251]
      bond single aC NH2: [-0.0554, 0, -0.317]
      bond single aC NH: [-0.0175, 0, -0.576]
      bond single aC NH0: [-0.0146, 0, -0.391]
      bond single aC =N-: [0.0085, 0, -0.206]
      bond single aC aN<: [0.0101, 0.0443, 0.135]
      bond single aC OH: [0.0159, 0, 0.421]
      bond single aC OH0: [-0.0117, 0, 0.186]
      bond single aC F: [-0.0281, 0, 0.039]
      bond single aC SH: [0.009, -0.0226, 0.258]
      bond single aC SH0: [0.0263, 0, 0.077]
      bond single aC Cl: [0.0008, 0, 0.005]
      bond single aC Br: [0.0289, 0, 0.034]
      bond single aC I: [0.0195, 0, -0.141]
      bond single NH2 NH2: [0.0065, 0, 0.077]
      bond single NH2 NH: [-0.0037, 0.0084, 0.06]
      bond single NH2 NH0: [-0.014, 0.0192, 0.044]
      bond single NH2 =N-: [-0.002, -0.0118, 0.011]
      bond single NH2 aN<: [-0.0149, 0, 0.005]
      bond single NH2 OH: [0.0097, 0, 0.046]
      bond single NH2 OH0: [-0.0006, 0, 0.03]
      bond single NH2 SH: [-0.0272, 0, -0.187]
      bond single NH2 SH0: [-0.0375, 0, -0.203]
      bond single NH2 Cl: [0.0047, 0, 0.02]
      bond single NH2 Br: [-0.0082, 0, -0.131]
      bond single NH NH: [-0.0029, 0, -0.138]
      bond single NH NH0: [-0.0047, 0.0079, -0.139]
      bond single NH =N-: [0.0129, 0, -0.115]
      bond single NH aN<: [-0.0064, 0, -0.12]
      bond single NH OH: [0.0078, 0, 0.103]
      bond single NH OH0: [-0.0018, 0.0776, -0.072]
      bond single NH F: [-0.0015, 0, -0.008]
      bond single NH SH: [-0.0275, 0, -0.123]
      bond single NH SH0: [-0.0286, -0.057, -0.294]
      bond single NH Cl: [0.0082, 0.0299, -0.008]
      bond single NH Br: [-0.0049, 0, -0.145]
      bond single NH I: [0.0021, 0, -0.019]
      bond single NH0 NH0: [-0.0419, 0.0674, -0.046]
      bond single NH0 =N-: [-0.005, 0, -0.154]
      bond single NH0 aN<: [-0.0442, 0, 0.032]
      bond single NH0 OH: [0.0278, 0, 0.146]
      bond single NH0 OH0: [-0.0263, 0.045, -0.036]
      bond single NH0 F: [-0.003, 0, -0.016]
      bond single NH0 SH: [-0.0278, 0, -0.06]
      bond single NH0 SH0: [-0.0429, -0.0249, -0.247]
      bond single NH0 Cl: [0.0117, -0.0254, -0.036]
      bond single NH0 Br: [-0.0016, -0.0369, -0.159]
      bond single NH0 I: [0.0042, 0, -0.037]
      bond single =N- =N-: [0.0067, 0.009, -0.083]
      bond single =N- aN<: [-0.0072, 0, -0.069]
      bond single =N- OH: [-0.0201, 0, 0.025]
      bond single =N- OH0: [-0.028, 0.0415, -0.096]
      bond single =N- F: [-0.0015, 0, -0.008]
      bond single =N- SH: [-0.0149, 0, -0.025]
      bond single =N- SH0: [-0.0163, 0, -0.171]
      bond single =N- Cl: [0.0085, 0.013, 0.012]
      bond single =N- Br: [-0.0011, 0, -0.076]
      bond single =N- I: [0.0021, 0, -0.019]
      bond single aN< aN<: [-0.0456, 0, 0.149]
      bond single aN< OH: [0.0134, 0, 0.138]
      bond single aN< OH0: [-0.0389, 0, -0.01]
      bond single aN< F: [-0.003, 0, -0.016]
      bond single aN< SH: [-0.0152, 0, 0.039]
      bond single aN< SH0: [-0.0309, 0, -0.09]
      bond single aN< Cl: [0.0104, 0, -0.037]
      bond single aN< Br: [0.0022, 0, -0.09]
      bond single aN< I: [0.0042, 0, -0.037]
      bond single OH OH: [-0.0198, 0, -0.079]
      bond single OH OH0: [-0.012, 0.0511, -0.017]
      bond single OH SH0: [0.0078, 0, 0.062]
      bond single OH0 OH0: [-0.0532, 0, -0.182]
      bond single OH0 F: [-0.0015, 0, -0.008]
      bond single OH0 SH: [-0.0003, 0, 0.064]
      bond single OH0 SH0: [-0.0137, 0, -0.041]
      bond single OH0 Cl: [0.0035, 0, -0.028]
      bond single OH0 Br: [0.0033, 0, -0.014]
      bond single OH0 I: [0.0021, 0, -0.019]
      bond single F SH0: [-0.0015, 0, -0.008]
      bond single SH SH: [-0.0003, 0, -0.016]
      bond single SH SH0: [-0.0006, 0, 0.048]
      bond single SH0 SH0: [-0.0039, -0.0001, -0.045]
      bond single SH0 Cl: [0.0035, 0, -0.028]
      bond single SH0 Br: [0.0033, 0, -0.014]
      bond single SH0 I: [0.0021, 0, -0.019]
      bond double =CH2 =CH2: [-0.0154, 0.0808, -0.201]
      bond double =CH2 =CH-: [-0.0231, 0, -0.233]
      bond double =CH2 =C<: [-0.017, 0, -0.204]
      bond double =CH2 =C=: [-0.0097, 0, -0.099]
      bond double =CH2 =NH: [0.0204, 0, 0.067]
      bond double =CH2 =N-: [0.0189, 0.0131, 0.063]
      bond double =CH2 =O: [0.0063, -0.0588, 0.395]
      bond double =CH2 =S: [0.0052, 0, -0.087]
      bond double =CH- =CH-: [-0.0211, 0, -0.119]
      bond double =CH- =C<: [-0.0099, 0, -0.095]
      bond double =CH- =C=: [-0.0087, 0, -0.034]
      bond double =CH- =NH: [0.0296, 0, 0.023]
      bond double =CH- =N-: [0.0136, 0, 0.072]
      bond double =CH- =O: [0.0159, 0, 0.512]
      bond double =CH- =S: [0.0071, 0, -0.108]
      bond double =C< =C<: [0.0467, 0, -0.275]
      bond double =C< =C=: [0.0107, 0, -0.084]
      bond double =C< =NH: [0.0388, 0.0106, -0.021]
      bond double =C< =N-: [0.0356, 0, -0.08]
      bond double =C< =O: [-0.0251, 0, 0.613]
      bond double =C< =S: [0.0105, 0, -0.145]
      bond double =C= =C=: [-0.004, 0, -0.073]
      bond double =C= =NH: [0.0279, 0, 0.057]
      bond double =C= =N-: [0.0245, 0, 0.06]
      bond double =C= =O: [-0.0084, -0.0712, -0.119]
      bond double =C= =S: [0.0071, 0, -0.049]
      bond double =NH =NH: [-0.0055, 0, -0.147]
      bond double =NH =N-: [0.0037, 0, -0.191]
      bond double =NH =O: [-0.0066, 0, -0.087]
      bond double =N- =N-: [-0.0074, 0, -0.306]
      bond double =N- =O: [-0.0173, 0, -0.03]
      bond double =N- =S: [0.002, 0, -0.021]
      'bond triple #CH #CH': [0.0087, -0.1248, -0.023]
      'bond triple #CH #C-': [0.0081, 0, 0.014]
      'bond triple #CH #N': [-0.0157, 0.1033, 0.038]
      'bond triple #C- #C-': [0.0248, 0.0273, 0.065]
      'bond triple #C- #N': [-0.0254, 0, 0.005]
      bond aromatic aCH aCH: [0.0185, 0, 0.088]
      bond aromatic aCH aC: [0.0306, 0, 0.022]
      bond aromatic aCH aN: [-0.0008, 0, 0.234]
      bond aromatic aCH aNH: [0.0162, 0, -0.206]
      bond aromatic aCH aN<: [0.0146, 0, 0.018]
      bond aromatic aCH aO: [-0.013, 0, 0.157]
      bond aromatic aCH aS: [0.0201, 0, -0.114]
      bond aromatic aC aC: [0.0687, 0, -0.055]
      bond aromatic aC aN: [0.0338, 0, -0.009]
      bond aromatic aC aNH: [0.0306, 0, -0.428]
      bond aromatic aC aN<: [0.0248, 0, -0.081]
      bond aromatic aC aO: [0.0101, 0, 0.234]
      bond aromatic aC aS: [0.0421, 0, -0.178]
      bond aromatic aN aN: [-0.0205, 0, 0.005]
      bond aromatic aN aNH: [-0.0041, 0.1427, 0.143]
      bond aromatic aN aN<: [-0.0336, 0, 0.213]
      bond aromatic aN aO: [0.0059, -0.0068, -0.117]
      bond aromatic aN aS: [-0.0023, -0.0019, -0.012]
      bond aromatic aNH aNH: [-0.0012, 0, -0.084]
      bond aromatic aNH aN<: [-0.014, 0, -0.056]
      bond aromatic aNH aO: [0.0068, 0, -0.117]
      bond aromatic aNH aS: [0.004, 0, -0.097]
      bond aromatic aN< aN<: [-0.0561, 0, 0.22]
      bond aromatic aN< aO: [-0.007, 0, 0.049]
      bond aromatic aN< aS: [-0.0064, 0, 0.012]
      bond aromatic aO aO: [0.0017, 0, 0.083]
      bond aromatic aO aS: [0.0051, 0, 0.027]
      bond aromatic aS aS: [0.0085, 0, -0.03]
      mean_distance IH: [-0.0354, 0, -0.706]
      mean_distance I: [-0.0354, 0, -0.706]
      atom CH2 with CH3 CH2: [-0.014, 0, 0.001]
      atom CH2 with CH3 CH: [-0.015, 0, 0.021]
      atom CH2 with CH3 CH0: [-0.0066, 0, -0.009]
      atom CH2 with CH3 =C<: [0.0038, 0, 0.013]
      atom CH2 with CH3 aC: [-0.0088, 0, 0.054]
      atom CH2 with CH3 NH: [-0.0103, 0, -0.034]
      atom CH2 with CH3 NH0: [0.0264, 0, 0.133]
      atom CH2 with CH3 OH0: [0.0165, 0, -0.057]
      atom CH2 with CH2 CH2: [-0.0098, 0, -0.055]
      atom CH2 with CH2 CH: [-0.0135, 0, -0.079]
      atom CH2 with CH2 CH0: [-0.0072, 0, -0.09]
      atom CH2 with CH2 =CH-: [-0.0085, 0, -0.054]
      'atom CH2 with CH2 #C-': [0.0211, 0, 0.169]
      atom CH2 with CH2 aC: [0.0222, 0, -0.006]
      atom CH2 with CH2 NH2: [0.0019, 0, -0.064]
      atom CH2 with CH2 NH: [0.0111, 0, -0.022]
      atom CH2 with CH2 OH: [0.0064, 0, -0.034]
      atom CH2 with CH2 SH0: [-0.0095, 0, 0.023]
      atom CH2 with CH2 Cl: [-0.0095, 0, 0.055]
      atom CH2 with CH CH: [0.0167, 0, -0.097]
      atom CH2 with CH CH0: [-0.0188, 0, -0.064]
      atom CH2 with CH =C<: [-0.0091, 0, 0.011]
      atom CH2 with CH aC: [0.0188, 0, 0.066]
      atom CH2 with CH NH: [-0.0051, 0, -0.03]
      atom CH2 with CH NH0: [0.0022, 0, 0.063]
      atom CH2 with CH OH: [0.0107, 0, 0.001]
      atom CH2 with CH OH0: [-0.0055, 0, 0.137]
      atom CH2 with CH SH0: [-0.0124, 0, -0.155]
      atom CH2 with CH0 =C<: [0.0111, 0, 0.074]
      atom CH2 with CH0 OH: [-0.0095, 0, 0.008]
      atom CH2 with CH0 OH0: [0.0089, 0, 0.087]
      atom CH2 with =CH- OH0: [-0.009, 0, -0.039]
      atom CH2 with =C< =C<: [-0.0103, 0, -0.047]
      atom CH2 with =C< aC: [-0.0007, 0, -0.064]
      atom CH2 with =C< NH: [-0.0134, 0, -0.088]
      atom CH2 with =C< NH0: [-0.0107, 0, -0.098]
      atom CH2 with =C< OH0: [-0.0102, 0, 0.002]
      atom CH2 with =C< SH0: [0.0018, 0, -0.03]
      atom CH2 with =C< Cl: [-0.0023, 0, -0.068]
      atom CH2 with aC aC: [-0.0175, 0, -0.106]
      atom CH2 with aC NH0: [0.0135, 0, 0.072]
      atom CH2 with aC OH: [0.0042, 0, 0.066]
      atom CH2 with aC OH0: [-0.005, 0, -0.03]
      atom CH2 with NH0 OH0: [-0.0034, 0, 0.016]
      atom CH2 with aN< OH0: [-0.005, 0, -0.038]
      atom CH2 with OH0 OH0: [-0.0049, 0, -0.18]
      atom CH with CH3 CH3 CH2: [-0.0142, 0, -0.056]
      atom CH with CH3 CH3 CH: [-0.0071, 0, -0.011]
      atom CH with CH3 CH3 CH0: [0.0084, 0, -0.021]
      atom CH with CH3 CH3 =C<: [0.0202, 0, 0.124]
      atom CH with CH3 CH3 aC: [-0.0119, 0, -0.065]
      atom CH with CH3 CH3 NH: [-0.0204, 0, -0.072]
      atom CH with CH3 CH3 OH0: [-0.0013, 0, 0.009]
      atom CH with CH3 CH2 CH2: [0.0011, 0, -0.183]
      atom CH with CH3 CH2 CH: [-0.0042, 0, 0.011]
      atom CH with CH3 CH2 CH0: [-0.0038, 0, -0.022]
      atom CH with CH3 CH2 OH: [0.0115, 0, 0.032]
      atom CH with CH3 CH2 OH0: [-0.0006, 0, 0.108]
      atom CH with CH3 =C< aC: [-0.0195, 0, -0.091]
      atom CH with CH3 =C< OH: [0.0078, 0, 0.141]
      atom CH with CH3 =C< OH0: [-0.0016, 0, -0.064]
      atom CH with CH2 CH2 CH2: [-0.0044, 0, -0.109]
      atom CH with CH2 CH2 CH: [-0.0098, 0, -0.025]
      atom CH with CH2 CH2 CH0: [-0.0137, 0, -0.076]
      atom CH with CH2 CH2 =C<: [-0.0016, 0, -0.063]
      atom CH with CH2 CH2 OH: [-0.0073, 0, -0.045]
      atom CH with CH2 CH2 OH0: [-0.0044, 0, -0.092]
      atom CH with CH2 CH CH: [-0.0161, 0, -0.138]
      atom CH with CH2 CH CH0: [-0.0047, 0, -0.066]
      atom CH with CH2 CH OH: [-0.001, 0, 0.097]
      atom CH with CH2 CH OH0: [-0.0011, 0, -0.037]
      atom CH with CH2 =C< NH2: [-0.0174, 0, -0.179]
      atom CH with CH2 =C< NH: [-0.0035, 0, -0.03]
      atom CH with CH2 =C< NH0: [-0.0079, 0, -0.047]
      atom CH with CH CH OH: [-0.0077, 0, -0.025]
      atom CH with CH OH0 OH0: [0.012, 0, 0.065]
      atom CH0 with CH3 CH3 CH3 CH2: [0.0053, 0, -0.019]
      atom CH0 with CH3 CH3 CH3 =C<: [0.0128, 0, 0.062]
      atom CH0 with CH3 CH3 CH3 aC: [-0.0008, 0, 0.047]
      atom CH0 with CH3 CH3 CH3 OH0: [0.0034, 0, 0.051]
      atom CH0 with CH3 CH3 CH2 CH2: [-0.0217, 0, -0.097]
      atom CH0 with CH3 CH3 CH2 CH: [-0.0114, 0, -0.05]
      atom CH0 with CH3 CH3 CH CH: [-0.0073, 0, -0.074]
      atom CH0 with CH3 CH2 CH CH: [-0.0149, 0, -0.104]
      atom CH0 with CH3 CH2 CH =C<: [0.0029, 0, 0.011]
      atom CH0 with CH2 CH2 =C< =C<: [0.0035, 0, 0.066]
      atom =CH- with CH3 =CH-: [0.0111, 0, 0.001]
      atom =CH- with CH2 =CH2: [0.003, 0, -0.039]
      atom =CH- with CH2 =CH-: [-0.0102, 0, -0.062]
      atom =CH- with CH2 =C<: [-0.0143, 0, -0.112]
      atom =CH- with CH =CH2: [-0.0142, 0, -0.044]
      atom =CH- with CH =CH-: [-0.0009, 0, -0.064]
      atom =CH- with =CH2 =C<: [-0.0034, 0, 0.018]
      atom =CH- with =CH- =CH-: [-0.0125, 0, -0.071]
      atom =CH- with =CH- =C<: [0.0072, 0, -0.058]
      atom =CH- with =CH- aC: [0.0065, 0, 0.11]
      atom =CH- with =C< =C<: [0.019, 0, 0.11]
      atom =CH- with =C< NH: [0.0029, 0, -0.029]
      atom =CH- with =C< NH0: [0.0169, 0, 0.143]
      atom =CH- with NH =N-: [0.0114, 0, 0.005]
      atom =C< with CH3 CH3 =CH-: [-0.0072, 0, 0.046]
      atom =C< with CH3 CH2 =O: [0.0023, 0, 0.038]
      atom =C< with CH3 =CH2 =C<: [-0.0113, 0, 0.053]
      atom =C< with CH3 aC =O: [0.0201, 0, 0.155]
      atom =C< with CH3 NH =O: [0.0163, 0, 0.045]
      atom =C< with CH3 OH0 =O: [-0.0064, 0, -0.077]
      atom =C< with CH2 CH =O: [-0.003, 0, -0.03]
      atom =C< with CH2 CH0 =CH-: [0.0097, 0, 0.057]
      atom =C< with CH2 CH0 =O: [0.0165, 0, 0.075]
      atom =C< with CH2 =CH- =O: [0.0092, 0, 0.061]
      atom =C< with CH2 aC =O: [-0.0088, 0, -0.025]
      atom =C< with CH2 NH2 =O: [-0.0094, 0, -0.096]
      atom =C< with CH2 NH =O: [0.002, 0, 0.063]
      atom =C< with CH2 OH =O: [-0.0225, 0, -0.034]
      atom =C< with CH2 OH0 =O: [-0.0205, 0, -0.121]
      atom =C< with CH NH =O: [0.0091, 0, 0.031]
      atom =C< with CH NH0 =O: [0.0075, 0, -0.053]
      atom =C< with CH OH =O: [0.0028, 0, 0.117]
      atom =C< with CH OH0 =O: [0.0052, 0, -0.053]
      atom =C< with CH0 NH =O: [0.0066, 0, 0.08]
      atom =C< with CH0 OH =O: [0.0144, 0, 0.126]
      atom =C< with CH0 OH0 =O: [-0.0106, 0, -0.003]
      atom =C< with =CH- =C< =C<: [0.009, 0, 0.026]
      atom =C< with =CH- =C< F: [0.0176, 0, 0.138]
      atom =C< with =CH- NH =O: [-0.0127, 0, -0.116]
      atom =C< with =CH- NH0 =O: [0.0137, 0, 0.178]
      atom =C< with =CH- OH =O: [-0.0262, 0, -0.259]
      atom =C< with =C< =C< NH: [-0.0039, 0, -0.035]
      atom =C< with =C< aC =O: [0.0083, 0, 0.037]
      atom =C< with =C< NH0 =O: [0.0111, 0, 0.076]
      atom =C< with =C< OH =O: [0.0051, 0, 0.023]
      atom =C< with =C< OH0 =O: [-0.0141, 0, -0.036]
      atom =C< with aC aC =O: [-0.0172, 0, -0.085]
      atom =C< with aC NH2 =O: [-0.0102, 0, -0.041]
      atom =C< with aC NH =O: [0.0015, 0, 0.112]
      atom =C< with aC NH0 =O: [0.0243, 0, 0.192]
      atom =C< with aC OH =O: [0.0161, 0, -0.275]
      atom =C< with aC OH0 =O: [-0.0132, 0, 0.02]
      atom =C< with NH2 NH =O: [-0.0126, 0, -0.051]
      atom =C< with NH2 OH0 =O: [-0.0023, 0, 0.031]
      atom =C< with NH NH =O: [-0.01, 0, -0.05]
      atom =C< with NH NH =S: [0.0107, 0, -0.005]
      atom =C< with NH NH0 =O: [-0.0221, 0, -0.17]
      atom =C< with NH OH0 =O: [-0.0021, 0, 0.002]
      atom =C< with NH0 NH0 =O: [-0.0104, 0, 0.004]
      atom =C< with OH0 OH0 =O: [0.0168, 0, 0.117]
      'atom #C- with aC #N': [-0.0106, 0, -0.033]
      atom aCH with aCH aN: [-0.0091, 0, 0.093]
      atom aCH with aC aN: [0.0072, 0, 0.003]
      atom aCH with aC aNH: [0.0061, 0, 0.015]
      atom aCH with aN aN<: [0.0072, 0, 0.093]
      atom aC with CH3 aCH aCH: [-0.0099, 0, -0.055]
      atom aC with CH3 aCH aC: [-0.0049, 0, -0.03]
      atom aC with CH3 aCH aN: [0.0183, 0, 0.188]
      atom aC with CH3 aC aC: [-0.0075, 0, -0.041]
      atom aC with CH2 aCH aCH: [-0.0138, 0, -0.087]
      atom aC with CH2 aC aC: [0.0034, 0, -0.028]
      atom aC with CH0 aCH aCH: [-0.0064, 0, 0.037]
      atom aC with CH0 aCH aC: [0.0067, 0, -0.02]
      atom aC with =CH- aCH aCH: [-0.0134, 0, 0.015]
      atom aC with =CH- aCH aC: [0.0032, 0, 0.013]
      atom aC with =C< aCH aCH: [0.0013, 0, -0.13]
      atom aC with =C< aCH aC: [0.004, 0, -0.147]
      atom aC with =C< aC aC: [-0.0068, 0, 0.072]
      atom aC with =C< aC aN: [-0.0108, 0, -0.101]
      atom aC with =C< aC aN<: [0.0049, 0, 0.039]
      atom aC with aCH aCH aC: [-0.0131, 0, -0.019]
      atom aC with aCH aCH NH2: [0.0073, 0, 0.109]
      atom aC with aCH aCH NH0: [0.0159, 0, 0.034]
      atom aC with aCH aCH =N-: [-0.0078, 0, -0.105]
      atom aC with aCH aCH OH: [0.0061, 0, 0.02]
      atom aC with aCH aCH F: [0.0099, 0, 0.026]
      atom aC with aCH aC aC: [0.0055, 0, -0.142]
      atom aC with aCH aC NH2: [-0.0161, 0, -0.029]
      atom aC with aCH aC NH: [0.0071, 0, 0.096]
      atom aC with aCH aC NH0: [-0.0042, 0, -0.016]
      atom aC with aCH aC =N-: [0.0073, 0, 0.101]
      atom aC with aCH aC aN: [0.034, 0, 0.127]
      atom aC with aCH aC aNH: [0.0084, 0, -0.061]
      atom aC with aCH aC OH: [-0.002, 0, 0.05]
      atom aC with aCH aC F: [-0.0126, 0, -0.002]
      atom aC with aCH aC SH0: [-0.0045, 0, -0.02]
      atom aC with aCH aC Cl: [0.0079, 0, 0.003]
      atom aC with aCH aC Br: [0.0045, 0, -0.01]
      atom aC with aC aC aC: [-0.0053, 0, -0.005]
      atom aC with aC aC aN: [0.0029, 0, -0.043]
      atom aC with aC aC OH: [-0.0066, 0, 0.027]
      atom aC with aC aC OH0: [0.004, 0, 0.097]
      atom aC with aC NH aN: [0.0132, 0, 0.041]
      atom aC with aC NH0 aN: [0.0127, 0, 0.067]
      atom aC with aC aN aN: [0.0024, 0, 0.078]
      atom aC with NH aN aN: [-0.0005, 0, -0.009]
      atom NH with CH3 =C<: [-0.005, 0, 0.056]
      atom NH with CH2 CH2: [-0.0058, 0, -0.063]
      atom NH with CH2 CH: [-0.0039, 0, -0.019]
      atom NH with CH2 =C<: [-0.0009, 0, 0.14]
      atom NH with CH aC: [-0.019, 0, -0.103]
      atom NH with CH0 =C<: [-0.0156, 0, -0.139]
      atom NH with =CH- =C<: [0.0019, 0, -0.099]
      atom NH with =C< =C<: [-0.0088, 0, -0.109]
      atom NH with =C< aC: [0.0158, 0, 0.067]
      atom NH with =C< NH: [-0.0011, 0, 0.019]
      atom NH with aC aC: [-0.0003, 0, -0.049]
      atom NH0 with CH3 CH3 CH2: [0.0028, 0, 0.012]
      atom NH0 with CH3 CH3 =C<: [-0.0058, 0, -0.06]
      atom NH0 with CH3 CH3 aC: [-0.0275, 0, -0.204]
      atom NH0 with CH3 CH2 CH2: [0.012, 0, 0.086]
      atom NH0 with CH3 CH2 =C<: [-0.0052, 0, -0.055]
      atom NH0 with CH3 =C< =C<: [-0.0119, 0, -0.054]
      atom NH0 with CH3 =C< aC: [0.0032, 0, 0.065]
      atom NH0 with CH2 CH2 CH2: [0.0083, 0, 0.023]
      atom NH0 with CH2 CH2 =C<: [0.0076, 0, 0.004]
      atom NH0 with CH2 CH2 aC: [-0.039, 0, -0.23]
      atom NH0 with CH2 CH =C<: [-0.0143, 0, -0.083]
      atom NH0 with CH2 =CH- =C<: [-0.0127, 0, -0.047]
      atom NH0 with CH2 =C< =C<: [-0.0011, 0, 0.008]
      atom NH0 with CH2 =C< aC: [0.0099, 0, 0.083]
      atom =N- with =CH- aC: [-0.0186, 0, -0.136]
      atom =N- with =C< =C<: [0.0003, 0, 0.067]
      atom =N- with =C< aC: [-0.0013, 0, -0.003]
      atom =N- with =C< NH: [-0.0066, 0, -0.042]
      atom =N- with aC =N-: [0.005, 0, 0.027]
      atom =N- with NH0 =O: [-0.0101, 0, -0.103]
      atom aN with aCH aCH: [0.0006, 0, 0.167]
      atom aN with aCH aN<: [-0.0088, 0, -0.069]
      atom aN with aC aC: [-0.0101, 0, -0.176]
      atom aNH with aCH aC: [0.0031, 0, 0.014]
      atom OH0 with CH3 CH2: [0.0158, 0, 0.113]
      atom OH0 with CH3 =C<: [-0.0168, 0, -0.116]
      atom OH0 with CH3 aC: [-0.0042, 0, -0.118]
      atom OH0 with CH2 CH2: [0.0161, 0, 0.199]
      atom OH0 with CH2 CH: [0.0046, 0, 0.085]
      atom OH0 with CH2 CH0: [0.0136, 0, 0.074]
      atom OH0 with CH2 =C<: [-0.0072, 0, -0.06]
      atom OH0 with CH CH: [-0.005, 0, 0.032]
      atom OH0 with CH CH0: [0.0113, 0, 0.026]
      atom OH0 with CH =C<: [-0.0087, 0, -0.152]
      atom OH0 with CH aC: [0.0046, 0, 0.012]
      atom OH0 with CH0 =C<: [-0.0271, 0, -0.158]
      atom OH0 with =C< =C<: [0.0167, 0, 0.107]
      atom OH0 with =C< aC: [-0.0001, 0, 0.075]
      atom aO with aCH aC: [0.0049, 0, 0.085]
      atom aO with aC aC: [-0.0037, 0, 0.007]
      atom SH0 with CH2 =C<: [-0.005, 0, -0.081]
      atom SH0 with aC aC: [-0.0082, 0, -0.039]
      two_apart CH3 CH3: [-0.0282, 0, -0.181]
      two_apart CH3 CH2: [-0.0038, 0, -0.221]
      two_apart CH3 CH: [-0.006, 0, -0.093]
      two_apart CH3 CH0: [-0.007, 0, -0.084]
      two_apart CH3 =CH2: [-0.0059, 0, -0.049]
      two_apart CH3 =CH-: [-0.0096, 0, -0.087]
      two_apart CH3 =C<: [-0.0092, 0, -0.079]
      two_apart CH3 aCH: [-0.0058, 0, -0.027]
      two_apart CH3 aC: [-0.0165, 0, -0.035]
      two_apart CH3 NH: [0.0071, 0, -0.04]
      two_apart CH3 =N-: [0.0064, 0, -0.029]
      two_apart CH3 aN: [0.0182, 0, 0.156]
      two_apart CH3 OH: [0.0169, 0, 0.059]
      two_apart CH3 OH0: [0.0074, 0, 0.049]
      two_apart CH3 =O: [0.011, 0, 0.163]
      two_apart CH3 SH0: [0.0117, 0, 0.146]
      two_apart CH2 CH2: [-0.0135, 0, -0.138]
      two_apart CH2 CH: [-0.0059, 0, -0.064]
      two_apart CH2 CH0: [-0.0077, 0, -0.067]
      two_apart CH2 =CH2: [0.0074, 0, -0.018]
      two_apart CH2 =CH-: [-0.0025, 0, -0.146]
      two_apart CH2 =C<: [-0.0098, 0, -0.004]
      'two_apart CH2 #C-': [-0.0059, 0, -0.002]
      two_apart CH2 aCH: [-0.01, 0, -0.029]
      two_apart CH2 aC: [-0.0078, 0, -0.222]
      two_apart CH2 NH2: [-0.0101, 0, -0.077]
      two_apart CH2 NH: [0.004, 0, -0.075]
      two_apart CH2 NH0: [0.0058, 0, 0.086]
      two_apart CH2 =N-: [-0.0008, 0, 0.049]
      two_apart CH2 aN: [0.0037, 0, 0.028]
      two_apart CH2 OH: [0.0067, 0, 0.101]
      two_apart CH2 OH0: [0.0061, 0, 0.127]
      two_apart CH2 =O: [0.0078, 0, 0.22]
      two_apart CH2 SH0: [0.0007, 0, 0.088]
      two_apart CH CH: [0.0003, 0, -0.087]
      two_apart CH =CH-: [-0.0079, 0, -0.101]
      two_apart CH aCH: [-0.012, 0, 0.027]
      two_apart CH aC: [0.0058, 0, 0.032]
      two_apart CH NH2: [-0.0247, 0, -0.263]
      two_apart CH NH: [0.0031, 0, -0.022]
      two_apart CH NH0: [0.015, 0, 0.049]
      two_apart CH OH: [-0.017, 0, 0.047]
      two_apart CH OH0: [-0.0085, 0, 0.102]
      two_apart CH =O: [0.0055, 0, -0.035]
      two_apart CH SH0: [-0.0049, 0, -0.129]
      two_apart CH Cl: [-0.005, 0, 0.04]
      two_apart CH0 CH0: [0.0086, 0, 0.12]
      two_apart CH0 =CH-: [0.0068, 0, -0.034]
      two_apart CH0 =C<: [0.0104, 0, 0.066]
      two_apart CH0 aCH: [-0.0117, 0, -0.001]
      two_apart CH0 aC: [0.0038, 0, -0.024]
      two_apart CH0 NH: [0.0117, 0, 0.129]
      two_apart CH0 OH: [0.0034, 0, 0.215]
      two_apart CH0 OH0: [0.0069, 0, -0.036]
      two_apart CH0 =O: [0.0045, 0, 0.171]
      two_apart CH0 Cl: [0.0139, 0, -0.012]
      two_apart =CH2 =C<: [-0.006, 0, 0.079]
      two_apart =CH- =C<: [0.0068, 0, -0.186]
      two_apart =CH- aCH: [-0.0152, 0, 0.058]
      two_apart =CH- aC: [-0.0064, 0, 0.01]
      two_apart =CH- NH: [-0.0014, 0, 0.113]
      two_apart =CH- NH0: [0.0041, 0, 0.135]
      two_apart =CH- OH: [0.002, 0, -0.023]
      two_apart =CH- =O: [0.0231, 0, 0.209]
      two_apart =CH- F: [0.0104, 0, 0.108]
      two_apart =C< =C<: [-0.0202, 0, -0.022]
      two_apart =C< aCH: [0.0133, 0, -0.201]
      two_apart =C< aC: [-0.0023, 0, 0.047]
      two_apart =C< NH2: [0.0106, 0, 0.018]
      two_apart =C< NH0: [0.0192, 0, 0.101]
      two_apart =C< =N-: [-0.0117, 0, -0.095]
      two_apart =C< aN: [0.0007, 0, 0.006]
      two_apart =C< aN<: [-0.0049, 0, -0.021]
      two_apart =C< OH: [-0.0069, 0, -0.054]
      two_apart =C< OH0: [-0.0068, 0, 0.054]
      two_apart =C< =O: [0.0098, 0, 0.066]
      two_apart =C< F: [0.0027, 0, 0.002]
      two_apart =C< SH0: [0.0164, 0, 0.089]
      two_apart aCH aCH: [0.0083, 0, 0.002]
      two_apart aCH aC: [0.0066, 0, 0.026]
      two_apart aCH NH2: [-0.0057, 0, 0.091]
      two_apart aCH NH: [-0.0053, 0, -0.1]
      two_apart aCH aN: [0.0061, 0, 0.169]
      two_apart aCH aNH: [-0.001, 0, -0.116]
      two_apart aCH aN<: [-0.008, 0, -0.056]
      two_apart aCH OH: [0.0056, 0, 0.056]
      two_apart aCH OH0: [0.0107, 0, 0.038]
      two_apart aCH aO: [-0.0126, 0, -0.094]
      two_apart aCH F: [0.0045, 0, 0.041]
      two_apart aCH SH0: [0.0004, 0, 0.029]
      two_apart aCH aS: [0.0058, 0, 0.058]
      two_apart aC aC: [0.0096, 0, -0.074]
      two_apart aC NH2: [0.0047, 0, 0.152]
      two_apart aC NH: [-0.0104, 0, 0.062]
      two_apart aC NH0: [0.0138, 0, 0.172]
      two_apart aC =N-: [0.0073, 0, -0.031]
      two_apart aC aN: [0.0081, 0, -0.132]
      two_apart aC aNH: [0.0001, 0, -0.107]
      two_apart aC OH: [0.0065, 0, -0.058]
      two_apart aC OH0: [-0.0033, 0, 0.233]
      two_apart aC =O: [-0.0066, 0, -0.033]
      two_apart aC aO: [-0.0066, 0, -0.018]
      two_apart aC F: [0.0034, 0, 0.063]
      two_apart aC SH0: [0.0105, 0, 0.039]
      two_apart aC aS: [-0.0047, 0, -0.064]
      two_apart aC Cl: [-0.0092, 0, 0.037]
      two_apart NH2 NH: [-0.016, 0, -0.12]
      two_apart NH2 =N-: [0.0112, 0, -0.028]
      two_apart NH2 =O: [-0.0151, 0, -0.017]
      two_apart NH NH: [-0.0013, 0, -0.049]
      two_apart NH NH0: [-0.0273, 0, -0.267]
      two_apart NH OH0: [0.0104, 0, 0.096]
      two_apart NH =O: [0.0008, 0, 0.178]
      two_apart NH =S: [0.0137, 0, -0.004]
      two_apart NH0 NH0: [-0.001, 0, 0.084]
      two_apart NH0 =N-: [0.0055, 0, 0.142]
      two_apart NH0 aN: [-0.0168, 0, -0.121]
      two_apart NH0 OH0: [-0.0029, 0, 0.023]
      two_apart NH0 =O: [0.0077, 0, 0.084]
      two_apart NH0 SH0: [-0.0324, 0, -0.267]
      two_apart =N- =O: [-0.0078, 0, -0.084]
      two_apart aN aN: [-0.0083, 0, 0.026]
      two_apart aN aNH: [0.001, 0, 0.026]
      two_apart aN aN<: [0.0059, 0, 0.086]
      two_apart aN aS: [0.0113, 0, 0.065]
      two_apart OH =O: [-0.0015, 0, -0.183]
      two_apart OH0 OH0: [0.0004, 0, -0.231]
      two_apart OH0 =O: [-0.0186, 0, -0.154]
      two_apart F F: [0.0012, 0, -0.141]
      two_apart Cl Cl: [-0.0012, 0, 0.037]
      junction 3 CH: [0.0886, -0.0564, -0.461]
      junction 3 CH0: [0.0795, 0.0145, -0.41]
      junction 3 =C<: [0.0699, 0, -0.435]
      junction 3 aC: [0.0716, 0, -0.494]
      junction 3 NH0: [0.0757, 0, -0.412]
      junction 3 aN<: [0.0828, 0, -0.338]
      junction 4 CH: [0.0544, -0.0922, -0.268]
      junction 4 CH0: [0.0453, 0.1151, -0.217]
      junction 4 =C<: [0.0357, 0, -0.243]
      junction 4 aC: [0.0374, 0, -0.301]
      junction 4 NH0: [0.0415, 0.0215, -0.219]
      junction 4 aN<: [0.0486, 0, -0.145]
      junction 5 CH: [-0.0018, 0, -0.173]
      junction 5 CH0: [-0.0127, 0, -0.026]
      junction 5 =C<: [-0.0285, 0, -0.051]
      junction 5 aC: [-0.0304, 0, 0.028]
      junction 5 NH0: [-0.0176, -0.2221, -0.025]
      junction 5 aN<: [-0.0105, 0.1126, 0.049]
      junction 6 CH: [0.0211, 0, -0.051]
      junction 6 CH0: [-0.0022, 0, -0.214]
      junction 6 =C<: [-0.0096, 0, -0.219]
      junction 6 aC: [-0.0028, 0, -0.475]
      junction 6 NH0: [0.0031, 0, -0.079]
      junction 6 aN<: [0.0071, 0, -0.078]
      ring_site CH2 with NH: [0.0182, 0, -0.253]
      ring_site CH2 with NH0: [-0.0201, 0, 0.124]
      ring_site CH2 with OH0: [-0.0205, 0, 0.131]
      ring_site CH2 with SH0: [0.022, 0, -0.054]
      ring_site CH with NH: [0.0081, 0, 0.075]
      ring_site CH with NH0: [-0.0117, 0, -0.007]
      ring_site CH with OH: [0.0007, 0, 0.056]
      ring_site CH with OH0: [0.0099, 0, 0.107]
      ring_site CH with OH0 OH0: [-0.0109, 0, -0.184]
      ring_site CH0 with NH: [0, 0.0284, 0]
      ring_site CH0 with OH: [-0.0095, 0, 0.047]
      ring_site CH0 with OH0: [0.0338, 0, 0.093]
      ring_site CH0 with OH0 OH0: [-0.0018, 0, -0.038]
      ring_site =CH- with NH: [0.0125, 0, 0.061]
      ring_site =CH- with NH =N-: [0.0221, 0, 0.054]
      ring_site =CH- with NH0: [-0.0004, 0, 0.214]
      ring_site =CH- with =N-: [0.0145, 0, 0.416]
      ring_site =C< with NH: [-0.002, 0, 0.043]
      ring_site =C< with NH NH =O: [-0.0092, 0, -0.084]
      ring_site =C< with NH NH =S: [-0.0008, 0, -0.139]
      ring_site =C< with NH NH0 =O: [0.0033, 0, 0.137]
      ring_site =C< with NH =N-: [0.0153, 0, 0.088]
      ring_site =C< with NH =O: [-0.0268, 0, -0.236]
      ring_site =C< with NH0: [0.0258, 0, 0.197]
      ring_site =C< with NH0 NH0 =O: [-0.0312, 0, 0.398]
      ring_site =C< with NH0 =O: [-0.0291, 0, -0.303]
      ring_site =C< with =N-: [-0.0016, 0, 0.224]
      ring_site =C< with =N- =O: [0.0275, 0, -0.134]
      ring_site =C< with OH: [-0.0015, 0, -0.02]
      ring_site =C< with OH0: [0.0064, 0, 0.027]
      ring_site =C< with OH0 =O: [0.0111, 0, 0.873]
      ring_site =C< with =O: [-0.0416, 0, 0.48]
      ring_site =C< with F: [0.0236, 0, 0.374]
      ring_site =C< with Cl: [0.0139, 0, -0.025]
      ring_site aCH with aN: [-0.0033, 0, 0.304]
      ring_site aCH with aN aN: [-0.0123, 0, 0.039]
      ring_site aCH with aN aNH: [-0.0035, 0, -0.032]
      ring_site aCH with aN aN<: [0.0126, 0, 0.294]
      ring_site aCH with aNH: [-0.0021, 0, -0.115]
      ring_site aCH with aO: [-0.0076, 0, -0.116]
      ring_site aCH with aS: [-0.0014, 0, -0.166]
      ring_site aC with NH2: [-0.0179, 0, 0.35]
      ring_site aC with NH2 aN: [-0.0149, 0, -0.497]
      ring_site aC with NH2 aN aN: [0.0178, 0, 0.116]
      ring_site aC with NH: [0.0238, 0, 0.23]
      ring_site aC with NH aN: [0.0128, 0, -0.002]
      ring_site aC with NH aN aN: [-0.0009, 0, -0.029]
      ring_site aC with NH0: [0.0089, 0, -0.029]
      ring_site aC with NH0 aN: [0.0115, 0, 0.141]
      ring_site aC with =N-: [0.0168, 0, 0.163]
      ring_site aC with aN: [0.008, 0, -0.037]
      ring_site aC with aN aN: [0.0025, 0, 0.188]
      ring_site aC with aN aN Cl: [0.0069, 0, 0.021]
      ring_site aC with aN aNH: [-0.0068, 0, -0.07]
      ring_site aC with aN aN<: [0.0141, 0, 0.117]
      ring_site aC with aNH: [-0.0011, 0, -0.357]
      ring_site aC with aN<: [0.0066, 0, 0.211]
      ring_site aC with OH: [-0.0044, 0, 0.307]
      ring_site aC with OH0: [-0.0025, 0, 0.175]
      ring_site aC with aO: [-0.0144, 0, 0.034]
      ring_site aC with F: [0.0116, 0, 0.405]
      ring_site aC with SH0: [0.0044, 0, 0.029]
      ring_site aC with aS: [-0.0061, 0, 0.065]
      ring_site aC with Cl: [0.0032, 0, 0.12]
      ring_site aC with Br: [0.0066, 0, -0.121]
      ring_site aC with I: [0.0073, 0, -0.086]
      ring_site NH with =CH- =C<: [0.0093, 0, -0.24]
      ring_site NH with =C<: [-0.0349, 0, 0.103]
      ring_site NH with =C< =C<: [0.0204, 0, 0.269]
      ring_site NH0 with =CH-: [-0.0248, 0, -0.248]
      ring_site NH0 with =CH- =C<: [-0.0107, 0, 0.079]
      ring_site NH0 with =C<: [0.0221, 0, 0.271]
      ring_site NH0 with =C< =C<: [0.0188, 0, 0.061]
      ring_site =N- with =CH-: [0.0161, 0, 0.076]
      ring_site =N- with =CH- =C<: [0.0105, 0, 0.089]
      ring_site =N- with =C<: [-0.0003, 0, -0.132]
      ring_site =N- with =C< =C<: [-0.0471, 0, 0.229]
      ring_site aN< with =C<: [-0.0188, 0, -0.18]
      ring_site OH0 with =C<: [0.0095, 0, 0.458]
      ring_site OH0 with =C< =C<: [0.0032, 0, -0.319]
    correction:
      # Places are log(N), H, O, N, S, F, Cl and Br with I; all but the first per heavy atom.
      # A centre at the stretched distance r adds (1 + r) exp(-r) times its numbers times
      # 1, CH3, CH2, CH, CH0, ring atoms, aromatic atoms, double bonds, triple bonds, OH, -O-, =O, NH with NH2, zagreb2 - zagreb1 and wiener/N^2; all but the first per heavy atom.
      stretch: [0.93, 0.84, 3.56, 4, 11.66, 6.77, 4.28, 8.15]
      centres:
        - {at: [0, 4, 0, 0, 0, 0, 0, 0], adds: [-0.17544, -0.2948, 0.1541, 0.0547, 0.4897, 0.0911, 0.0431, -0.2282, -0.1517, 0.0112, 0.3305, -0.4948, -0.6274, 0.0381, 0.7522]}
        - {at: [0.693, 1, 0, 0, 0, 0, 0, 0], adds: [-0.15474, 0.1755, 0.0412, 0.3432, -0.1077, -0.0238, -0.0216, -0.0586, -0.7493, -0.3393, -0.3461, 0.2016, 0.2405, 0.0352, 0.2139]}
        - {at: [0.693, 1, 0.5, 0, 0, 0, 0, 0], adds: [-0.03608, 0.0564, -0.0099, -0.0108, 0.0625, 0.0229, 0.0039, 0.0208, -0.1138, -0.0543, -0.1714, -0.0842, 0.061, 0.0141, 0.0082]}
        - {at: [0.693, 2, 0, 0, 0, 0, 0, 0], adds: [0.26196, 0.0369, 0.0044, 0.2296, -0.1176, -0.0517, -0.0275, -0.0103, -0.3711, -0.3403, 0.0026, 0.4533, 0.5079, 0.005, 0.335]}
        - {at: [0.693, 2, 0.5, 0, 0, 0, 0, 0], adds: [-0.02461, -0.0213, -0.0509, 0.0339, -0.0239, 0.0173, -0.0042, 0.1762, -0.0155, -0.0258, 0.0612, 0.0888, 0.2288, -0.0059, 0.0661]}
        - {at: [0.693, 3, 0, 0, 0, 0, 0, 0], adds: [-0.18551, -0.1712, 0.0437, 0.0763, 0.12, -0.0108, -0.0014, -0.0826, -0.0471, -0.1819, 0.3067, 0.1965, 0.1959, 0.0007, 0.5114]}
        - {at: [1.099, 0, 0.667, 0, 0, 0, 0, 0], adds: [-0.17917, 0.0943, 0.0146, -0.1784, 0.1261, -0.0068, 0.0102, -0.1791, 0.08, -0.1492, -0.1868, -0.0886, -0.0036, 0.018, 0.0317]}
        - {at: [1.099, 0.667, 0.667, 0, 0, 0, 0, 0], adds: [-0.0555, 0.0876, -0.0055, -0.1595, 0.1028, 0.0019, 0.0085, -0.1038, 0.0951, -0.1258, -0.1425, -0.0828, 0.0232, 0.0138, 0.0658]}
        - {at: [1.099, 1.333, 0.333, 0, 0, 0, 0, 0], adds: [0.32888, -0.0041, -0.0089, 0.0604, 0.0036, 0.0204, -0.0042, 0.0548, -0.0748, 0.1197, -0.1581, -0.1018, 0.0418, -0.0001, -0.124]}
        - {at: [1.099, 2, 0.333, 0, 0, 0, 0, 0], adds: [0.03834, -0.0427, -0.0468, 0.0529, -0.0586, 0.0094, -0.0104, 0.1466, 0.0484, 0.0798, 0.0457, 0.07, 0.2257, -0.0144, 0.0234]}
        - {at: [1.255, 2.576, 0, 0, 0, 0, 0, 0], adds: [0.06856, -0.0608, -0.0307, 0.0035, -0.0874, -0.0604, -0.0256, -0.0244, 0.1217, -0.1572, 0.1673, 0.4683, 0.6108, -0.0236, 0.2195]}
        - {at: [1.386, 0.5, 0, 0, 0, 0, 0, 0], adds: [0.22229, 0.0471, 0.0586, 0.1467, 0.0043, -0.0147, -0.0115, -0.1298, -0.44, 0.0184, -0.4563, 0.0116, 0.1216, 0.0158, -0.4326]}
        - {at: [1.386, 0.5, 0.5, 0, 0, 0, 0, 0], adds: [0.34988, 0.0243, 0.0154, -0.1286, 0.0932, -0.0026, 0.0073, -0.1257, 0.1396, 0.0181, -0.163, -0.1451, -0.083, 0.0053, -0.166]}
        - {at: [1.386, 1.5, 0.5, 0, 0, 0, 0, 0], adds: [-0.70536, 0.0043, -0.0357, -0.0435, 0.0043, 0.0196, 0.0015, 0.0748, 0.1496, 0.0755, 0.0013, -0.112, -0.0148, -0.0054, 0.018]}
        - {at: [1.394, 1.493, 0, 0, 0, 0, 0, 0], adds: [0.04292, 0.0633, -0.0015, 0.0921, -0.101, -0.0469, -0.0289, -0.0699, -0.2149, -0.0557, -0.2803, 0.2888, 0.4762, -0.0048, -0.166]}
        - {at: [1.398, 2, 0, 0, 0, 0, 0, 0], adds: [-0.71852, 0.0242, -0.0358, 0.0249, -0.1408, -0.0651, -0.0331, -0.0321, 0.0109, -0.1042, -0.0689, 0.4486, 0.6501, -0.0206, -0.0051]}
        - {at: [1.51, 2, 0.222, 0, 0, 0, 0, 0], adds: [-0.24287, -0.0239, -0.0382, 0.0087, -0.0547, 0.003, -0.0137, 0.062, 0.1243, 0.1467, -0.0084, 0.0256, 0.1989, -0.0164, 0.0327]}
        - {at: [1.544, 1.012, 0.429, 0, 0, 0, 0, 0], adds: [0.25734, -0.0144, 0.005, -0.0541, 0.0562, 0.016, 0.0047, -0.0346, 0.1412, 0.1476, -0.1, -0.2175, -0.1679, -0.0017, -0.1464]}
        - {at: [1.591, 1.014, 0.206, 0, 0, 0, 0, 0], adds: [0.04338, -0.0425, 0.0429, 0.036, 0.0776, 0.02, -0.0024, -0.0803, -0.0886, 0.2781, -0.3034, -0.235, -0.1315, 0.0017, -0.3939]}
        - {at: [1.61, 1.595, 0.203, 0, 0, 0, 0, 0], adds: [0.24628, -0.0173, -0.0045, 0.0161, 0.0059, 0.0161, -0.0092, -0.0041, 0.035, 0.2332, -0.1613, -0.1295, 0.0282, -0.0073, -0.1249]}
        - {at: [1.71, 1.637, 0.363, 0, 0, 0, 0, 0], adds: [0.46468, -0.0135, -0.0193, 0.0066, 0.0084, 0.035, 0.0009, 0.0593, 0.1287, 0.1955, 0.0017, -0.2402, -0.1755, -0.0046, 0.0738]}
        - {at: [1.763, 0.696, 0.587, 0, 0, 0, 0, 0], adds: [0.14917, 0.0464, -0.01, -0.1468, 0.0183, -0.0267, 0.0018, -0.0996, 0.26, -0.0884, -0.0037, -0.0061, -0.025, -0.0025, -0.0149]}
        - {at: [1.792, 0.333, 0.667, 0, 0, 0, 0, 0], adds: [0.0978, 0.0713, -0.0085, -0.1831, 0.0219, -0.0416, 0.0011, -0.1432, 0.2581, -0.1764, -0.0179, 0.0752, 0.059, 0.0001, 0.0019]}
        - {at: [1.816, 1.063, 0, 0, 0, 0, 0, 0], adds: [0.73, -0.0186, 0.0299, -0.0198, 0.0397, -0.0179, -0.0155, -0.1201, -0.1235, 0.1866, -0.3865, 0.0519, 0.2509, -0.0055, -0.5758]}
        - {at: [1.871, 2.312, 0, 0, 0, 0, 0, 0], adds: [-0.02262, 0.0186, -0.0564, -0.1208, -0.0889, -0.0461, -0.0252, -0.0403, 0.2529, -0.0157, 0.0104, 0.3289, 0.5711, -0.0252, 0.0724]}
        - {at: [1.91, 1.238, 0.298, 0, 0, 0, 0, 0], adds: [-0.65373, -0.0375, 0.0248, 0.0122, 0.0764, 0.0374, 0.0038, -0.0292, 0.0502, 0.2576, -0.0966, -0.3287, -0.3265, 0.0022, -0.0966]}
        - {at: [1.912, 0.919, 0.487, 0, 0, 0, 0, 0], adds: [0.07099, 0.0096, -0.0038, -0.0662, -0.0016, -0.0116, 0.0009, -0.0466, 0.2191, 0.0117, 0.0411, -0.086, -0.1591, -0.0048, -0.0203]}
        - {at: [1.939, 1.856, 0, 0, 0, 0, 0, 0], adds: [0.41037, 0.03, -0.0341, -0.1125, -0.0421, -0.0319, -0.0228, -0.0705, 0.1459, 0.0771, -0.1575, 0.207, 0.4636, -0.0178, -0.1343]}
        - {at: [2.007, 0.476, 0.446, 0, 0, 0, 0, 0], adds: [-0.67233, -0.0316, 0.0125, -0.0786, -0.0035, -0.035, -0.0023, -0.087, 0.2246, 0.0121, 0.0216, 0.0207, -0.0887, -0.0105, -0.258]}
        - {at: [2.03, 1.9, 0.133, 0, 0, 0, 0, 0], adds: [1.93463, 0.0298, -0.0228, -0.0695, 0.0187, 0.0174, -0.0095, -0.0284, 0.1164, 0.16, -0.0891, -0.0915, 0.0847, -0.0044, 0.1013]}
        - {at: [2.032, 1.402, 0.133, 0, 0, 0, 0, 0], adds: [0.37017, -0.0241, 0.0217, -0.046, 0.0982, 0.0273, -0.0044, -0.0732, 0.0039, 0.2771, -0.2271, -0.2066, -0.0716, 0.0006, -0.2329]}
        - {at: [2.12, 0.797, 0.253, 0, 0, 0, 0, 0], adds: [0.24123, -0.1039, 0.0483, -0.0051, 0.0967, 0.0123, 0.0008, -0.0621, 0.0239, 0.255, -0.111, -0.1839, -0.2468, -0.0038, -0.4443]}
        - {at: [2.124, 1.29, 0.42, 0, 0, 0, 0, 0], adds: [-0.20337, 0.0262, -0.0041, 0.033, -0.0151, 0.017, 0.0015, 0.0203, 0.0903, 0.0275, 0.1068, -0.186, -0.3127, 0.0037, 0.2196]}
        - {at: [2.129, 1.666, 0.239, 0, 0, 0, 0, 0], adds: [-1.50056, 0.0252, 0.0037, 0.0104, 0.0664, 0.0514, 0.0022, -0.0024, 0.0072, 0.1822, -0.0415, -0.3214, -0.2878, 0.0103, 0.2235]}
        - {at: [2.212, 0.994, 0.11, 0, 0, 0, 0, 0], adds: [-2.03617, -0.1036, 0.044, -0.0685, 0.1442, 0.0167, -0.0031, -0.0804, -0.0207, 0.3164, -0.2454, -0.1333, -0.0467, -0.0041, -0.607]}
        - {at: [2.26, 1.379, 0, 0, 0, 0, 0, 0], adds: [-1.71805, -0.0238, 0.0043, -0.138, 0.0895, 0, -0.011, -0.0887, 0.0483, 0.2041, -0.2538, 0.0193, 0.2353, -0.0074, -0.4264]}
        - {at: [2.285, 0.913, 0.365, 0, 0, 0, 0, 0], adds: [1.64485, -0.0215, 0.017, 0.0445, -0.01, -0.0035, -0.0026, -0.0036, 0.0429, 0.0207, 0.0999, -0.069, -0.2657, 0, -0.0214]}
        - {at: [2.318, 1.405, 0.296, 0, 0, 0, 0, 0], adds: [2.26561, 0.0319, 0.0166, 0.0722, 0.0529, 0.0474, 0.004, 0.0158, -0.0835, 0.0747, 0.0473, -0.296, -0.4152, 0.0174, 0.2938]}
        - {at: [2.4, 2.085, 0, 0, 0, 0, 0, 0], adds: [-1.60982, 0.0713, -0.0419, -0.1559, 0.0147, 0.0003, -0.0122, -0.0509, 0.1498, 0.0184, -0.063, 0.0762, 0.2971, -0.0042, 0.1489]}
        - {at: [2.414, 1.513, 0.198, 0, 0, 0, 0, 0], adds: [-2.06806, 0.04, 0.0175, 0.0209, 0.1059, 0.0566, 0.0034, -0.0084, -0.1242, 0.104, -0.039, -0.2921, -0.3175, 0.0213, 0.2433]}
        - {at: [2.464, 1.828, 0.091, 0, 0, 0, 0, 0], adds: [-0.67339, 0.075, -0.0143, -0.0857, 0.0826, 0.038, -0.0031, -0.0339, -0.0074, 0.0628, -0.0777, -0.1418, -0.0136, 0.013, 0.2405]}
        - {at: [2.476, 0.582, 0.525, 0, 0, 0, 0, 0], adds: [0.83412, 0.0434, -0.0256, -0.001, -0.1556, -0.07, -0.0145, 0.0028, 0.1704, -0.2656, 0.2416, 0.3157, 0.0631, -0.0113, 0.0549]}
        - {at: [2.482, 1.03, 0.48, 0, 0, 0, 0, 0], adds: [-1.23495, 0.0722, -0.0218, 0.0756, -0.1347, -0.0326, -0.0098, 0.0479, 0.0464, -0.241, 0.2587, 0.1423, -0.1322, 0.0012, 0.31]}
        - {at: [2.511, 0.843, 0.187, 0, 0, 0, 0, 0], adds: [1.19823, -0.1138, 0.036, -0.0071, 0.0969, 0.0075, -0.0041, 0.0029, -0.0641, 0.166, -0.0304, -0.0077, -0.1017, -0.0026, -0.473]}
        - {at: [2.53, 0.765, 0.065, 0, 0, 0, 0, 0], adds: [2.76309, -0.1662, 0.028, -0.1188, 0.1288, -0.0067, -0.0071, -0.0235, 0.0322, 0.2701, -0.1534, 0.0955, 0.1651, -0.0163, -0.8782]}
        - {at: [2.532, 1.336, 0.08, 0, 0, 0, 0, 0], adds: [5.51056, -0.0197, 0.0158, -0.0867, 0.1414, 0.0323, -0.0023, -0.0361, -0.0659, 0.1589, -0.1412, -0.1056, -0.0188, 0.0083, -0.2112]}
        - {at: [2.552, 0.715, 0.271, 0, 0, 0, 0, 0], adds: [-2.40052, -0.0872, 0.0231, 0.0473, 0.004, -0.0162, -0.0083, 0.0349, -0.0459, 0.0246, 0.1047, 0.1126, -0.0993, -0.0053, -0.322]}
        - {at: [2.564, 1.313, 0.351, 0, 0, 0, 0, 0], adds: [-0.27332, 0.0783, 0.0017, 0.1403, -0.0372, 0.0229, -0.0019, 0.0688, -0.1671, -0.1499, 0.1953, -0.0983, -0.3551, 0.0206, 0.4738]}
        - {at: [2.619, 0.428, 0.385, 0, 0, 0, 0, 0], adds: [-0.15264, -0.0448, -0.008, 0.0443, -0.1326, -0.0667, -0.0171, 0.0476, 0.0737, -0.1692, 0.2379, 0.3671, 0.0823, -0.0162, -0.24]}
        - {at: [2.648, 0.965, 0.009, 0, 0, 0, 0, 0], adds: [0.53852, -0.1237, 0.0116, -0.1523, 0.1283, -0.0029, -0.0077, -0.0191, 0.0362, 0.2172, -0.1541, 0.1176, 0.2433, -0.0131, -0.7534]}
        - {at: [2.681, 0.867, 0.379, 0, 0, 0, 0, 0], adds: [-0.83562, 0.0315, -0.0082, 0.1294, -0.1242, -0.0327, -0.0134, 0.0849, -0.0942, -0.2429, 0.272, 0.2261, -0.1042, 0.0029, 0.1702]}
        - {at: [2.686, 1.194, 0.158, 0, 0, 0, 0, 0], adds: [-1.76067, -0.0154, 0.0216, 0.0131, 0.1119, 0.035, -0.0013, 0.0277, -0.1921, 0.0436, -0.0049, -0.0763, -0.154, 0.0165, -0.0552]}
        - {at: [2.717, 1.387, 0.252, 0, 0, 0, 0, 0], adds: [2.69291, 0.0818, 0.0105, 0.124, 0.0369, 0.0448, 0.0004, 0.0676, -0.2886, -0.1307, 0.1265, -0.1365, -0.3372, 0.0308, 0.4608]}
        - {at: [2.764, 1.6, 0.14, 0, 0, 0, 0, 0], adds: [-2.24362, 0.0903, 0.0019, 0.0119, 0.1028, 0.0553, 0.0017, 0.0252, -0.2298, -0.0614, 0.0104, -0.1625, -0.1931, 0.0304, 0.3792]}
        - {at: [2.798, 1.538, 0.047, 0, 0, 0, 0, 0], adds: [-4.38896, 0.0428, -0.0065, -0.0891, 0.1164, 0.035, -0.0023, -0.0016, -0.1064, 0.0094, -0.0628, -0.042, 0.0405, 0.0158, 0.0427]}
        - {at: [2.913, 0.724, 0.145, 0, 0, 0, 0, 0], adds: [-1.98819, -0.1274, 0.0056, -0.0191, 0.0394, -0.0182, -0.0118, 0.0928, -0.0836, 0.022, 0.0907, 0.2858, 0.1702, -0.0099, -0.5752]}
        - {at: [2.937, 0.586, 0.255, 0, 0, 0, 0, 0], adds: [1.17315, -0.081, -0.0061, 0.0726, -0.0786, -0.0444, -0.0177, 0.1266, -0.1051, -0.1494, 0.2344, 0.4107, 0.1465, -0.0102, -0.344]}
        - {at: [2.943, 1.91, 0.066, 0, 0, 0, 0, 0], adds: [4.06049, 0.1265, -0.023, -0.0507, 0.0773, 0.0453, -0.0003, 0.0186, -0.1522, -0.127, 0.0191, -0.0765, -0.0233, 0.0269, 0.4544]}
        - {at: [2.988, 0.716, 0.007, 0, 0, 0, 0, 0], adds: [-1.33787, -0.1652, -0.007, -0.1468, 0.077, -0.0234, -0.0111, 0.0594, 0.0645, 0.1371, -0.0183, 0.3101, 0.3736, -0.0224, -0.8752]}
        - {at: [3.024, 1.022, 0.202, 0, 0, 0, 0, 0], adds: [1.65005, 0.0028, -0.0013, 0.0961, -0.0003, 0.0039, -0.0098, 0.1279, -0.285, -0.1891, 0.1821, 0.2073, -0.0141, 0.0147, 0.0299]}
        - {at: [3.036, 1.04, 0.327, 0, 0, 0, 0, 0], adds: [-0.74269, 0.0842, -0.0184, 0.1982, -0.1333, -0.0184, -0.015, 0.1585, -0.3126, -0.3872, 0.3238, 0.2963, -0.0657, 0.0177, 0.388]}
        - {at: [3.062, 1.486, 0.196, 0, 0, 0, 0, 0], adds: [-3.26293, 0.1211, -0.0063, 0.1183, 0.0284, 0.0428, -0.0019, 0.1073, -0.3858, -0.2658, 0.1582, -0.0074, -0.1914, 0.0374, 0.5432]}
        - {at: [3.079, 1.214, 0.107, 0, 0, 0, 0, 0], adds: [1.50152, 0.0074, -0.0049, 0.0021, 0.0724, 0.0214, -0.0055, 0.0909, -0.2364, -0.1095, 0.0773, 0.1238, 0.0468, 0.0164, -0.0286]}
        - {at: [3.135, 0.827, 0.446, 0, 0, 0, 0, 0], adds: [0.82741, 0.1044, -0.0442, 0.1893, -0.2558, -0.066, -0.0239, 0.1633, -0.1796, -0.506, 0.4092, 0.5191, 0.1176, 0.0034, 0.3689]}
        - {at: [1.04, 1.75, 0, 0, 0.5, 0, 0, 0], adds: [-0.37645, -0.0037, 0.1372, 0.4114, 0.0656, 0.0358, -0.0086, -0.0229, -0.3036, -0.3619, 0.0415, 0.2339, -0.4423, 0.0168, 1.3753]}
        - {at: [1.099, 0, 0, 0, 0.667, 0, 0, 0], adds: [0.19527, -0.1215, -0.0895, -0.2483, -0.0317, -0.0014, 0.0098, 0.0304, 0.1384, 0.394, 0.0058, -0.0281, 0.5449, 0.005, -1.6782]}
        - {at: [1.481, 0.376, 0, 0, 0, 0, 0, 0.697], adds: [-0.21799, 0.1249, 0.045, 0.1272, 0.5906, -0.0921, -0.0852, 0.2323, -0.3626, 0.1903, 0.0108, 0.3083, 0, -0.0571, 1.351]}
        - {at: [1.523, 1.66, 0.065, 0, 0.305, 0, 0, 0], adds: [0.16522, -0.1244, 0.0445, -0.0267, 0.0628, -0.0427, 0.0173, 0.0809, 0.2471, 0.112, -0.0887, 0.2358, -0.1378, -0.0192, 0.3302]}
        - {at: [1.552, 0.697, 0.023, 0, 0, 0, 0.3, 0.265], adds: [-0.07677, 0.0888, 0.0395, 0.0369, -0.04, 0.0474, 0.0119, -0.0748, -0.1846, 0.1509, 0.0843, -0.2034, -0.1792, 0.0164, 0.2897]}
        - {at: [1.605, 0.719, 0.015, 0.015, 0, 0, 0.046, 0.465], adds: [-0.27377, 0.1298, 0.0492, 0.0265, 0.3271, -0.0279, -0.0472, 0.1139, -0.1548, 0.1539, 0.1695, 0.1158, 0.0176, -0.0227, 0.7338]}
        - {at: [1.645, 0.388, 0.123, 0.238, 0, 0, 0, 0.279], adds: [0.11775, 0.1439, 0.0478, 0.0183, -0.1107, 0.0504, 0.0138, -0.1067, 0.1192, -0.2906, 0.2819, -0.2155, -0.1628, 0.0096, 0.2987]}
        - {at: [1.66, 0.307, 0, 0, 0, 0.277, 0.42, 0], adds: [-0.19643, 0.08, 0.0161, 0.1753, 0.1425, 0.0776, 0.0305, -0.0259, -0.3993, 0.2629, -0.2126, -0.5533, -0.4847, 0.0979, 0.3792]}
        - {at: [1.69, 1.222, 0.059, 0.037, 0, 0, 0.273, 0], adds: [-0.13231, -0.0216, -0.0113, 0.0785, 0.0039, -0.0145, -0.0029, -0.0711, -0.1769, 0.3092, -0.2246, 0.0158, -0.0332, -0.032, 0.3532]}
        - {at: [1.714, 1.343, 0.053, 0, 0, 0, 0, 0.234], adds: [0.08476, 0.0487, 0.0292, -0.0761, -0.1205, 0.0338, 0.0058, -0.0743, 0.1295, 0.0386, 0.175, -0.0678, 0.1231, 0.0108, -0.2815]}
        - {at: [1.774, 0.181, 0, 0, 0, 0.692, 0.018, 0], adds: [-0.20265, 0.0692, 0.0667, 0.3238, 0.4764, 0.0005, 0.0077, -0.147, -0.1284, 0.3259, -0.1656, 0.2249, -0.1061, 0.0424, -0.1842]}
        - {at: [1.837, 0.474, 0.062, 0.01, 0, 0.446, 0.074, 0], adds: [0.25889, -0.032, 0.0021, 0.1278, 0.0131, 0.0073, 0.0067, 0.0229, 0.146, 0.3765, -0.074, -0.0491, 0.097, 0.0637, -0.7006]}
        - {at: [1.895, 0.071, 0, 0, 0, 0.525, 0.036, 0.184], adds: [0.05072, -0.0711, 0.0006, 0.2253, -0.8291, -0.0325, -0.0192, 0.1071, -0.0614, 0.2767, 0.1099, 0.0064, 0.0696, -0.0465, 0.1035]}
        - {at: [1.931, 0.309, 0.048, 0.009, 0, 0, 0.559, 0], adds: [-0.02392, -0.0415, -0.0248, 0.0966, 0.0528, -0.0061, 0.0095, -0.0315, -0.2974, 0.4897, -0.1804, -0.0467, -0.251, -0.0294, 0.6704]}
        - {at: [2.05, 0.96, 0.061, 0.404, 0, 0.001, 0.006, 0], adds: [-0.27996, 0.3473, 0.0354, 0.3329, -0.1697, 0.063, 0.0325, -0.2322, 0.0406, -1.3414, 0.3015, -0.47, -0.7293, -0.016, 2.0006]}
        - {at: [2.129, 0.759, 0.035, 0.355, 0.124, 0, 0, 0], adds: [-0.26577, 0.2521, -0.0813, -0.0909, -0.2835, 0.0086, 0.062, -0.1007, 0.2968, -0.798, 0.1716, -0.6101, -0.3543, -0.03, 0.5372]}
        - {at: [2.223, 0.834, 0, 0.211, 0.226, 0, 0, 0], adds: [0.29226, -0.0095, -0.1073, -0.323, -0.161, -0.038, 0.0582, 0.0743, 0.4998, -0.0232, -0.0484, -0.304, 0.0058, -0.0274, -0.4957]}
        - {at: [2.234, 0.514, 0.128, 0.018, 0, 0.265, 0.026, 0.005], adds: [0.43491, -0.1632, -0.0478, -0.1467, -0.0913, -0.0214, -0.0012, 0.1, 0.5343, 0.3426, 0.0133, 0.0491, 0.4262, 0.0358, -1.3544]}
        - {at: [2.259, 1.083, 0.152, 0.039, 0.148, 0, 0.009, 0], adds: [0.40328, -0.0306, -0.1088, -0.4039, -0.1812, -0.062, 0.041, 0.0637, 0.463, 0.1968, -0.0335, -0.2016, 0.2104, -0.0449, -1.0123]}
        - {at: [2.26, 0.785, 0.215, 0.048, 0.279, 0, 0, 0], adds: [-0.34298, -0.1518, -0.0576, -0.266, -0.0247, -0.0522, 0.0372, 0.1353, 0.5111, 0.2532, -0.1121, 0.0409, 0.074, -0.0238, -0.499]}
        - {at: [2.342, 0.884, 0.278, 0.154, 0, 0.004, 0.001, 0.001], adds: [-0.14782, 0.0681, 0.0325, 0.1405, -0.0426, 0.0272, 0.0119, -0.0832, 0.0943, -0.4637, 0.2054, -0.2328, -0.475, -0.0126, 0.619]}
        - {at: [2.431, 0.627, 0.156, 0.044, 0, 0.002, 0.005, 0.121], adds: [-0.20823, -0.0951, 0.0244, -0.1074, -0.0982, 0.009, 0.0066, -0.0601, 0.2729, 0.0577, 0.1432, 0.0102, 0.081, -0.0159, -0.6957]}
        - {at: [2.481, 0.602, 0.165, 0.035, 0, 0.001, 0.141, 0], adds: [-0.20418, -0.1875, 0.0042, -0.045, 0.0387, -0.0303, -0.0052, -0.0064, 0.109, 0.3009, -0.0238, 0.1556, 0.0327, -0.0468, -0.4545]}
        - {at: [2.514, 1.528, 0.059, 0.113, 0.001, 0, 0.003, 0.001], adds: [1.48565, 0.112, 0.0042, -0.0079, 0.0416, 0.0427, 0.0068, -0.0949, 0.0496, -0.3127, 0.0192, -0.2015, -0.173, -0.0031, 0.5539]}
        - {at: [2.568, 0.124, 0.023, 0, 0, 0.609, 0.022, 0.004], adds: [0.09763, 0.033, 0.0489, 0.282, 0.3589, -0.0059, 0.0054, -0.1016, -0.0216, 0.3732, -0.1312, 0.2208, -0.0108, 0.0423, -0.3866]}
        - {at: [2.621, 0.309, 0.079, 0, 0, 0, 0.007, 0.326], adds: [0.14609, 0.0037, 0.0147, -0.1478, -0.0494, -0.0012, -0.0101, 0.02, 0.2737, 0.1497, 0.2804, 0.1046, 0.2397, -0.0148, -0.3986]}
        - {at: [2.639, 0.143, 0, 0.286, 0.429, 0, 0, 0], adds: [0.01613, -0.1558, -0.0813, 0.0884, 0.0602, 0.092, 0.0402, 0.1409, 0.3007, -0.205, -0.1126, -0.2863, -0.2073, 0.0587, 0.3116]}
        - {at: [2.725, 0.759, 0.081, 0.232, 0.001, 0.001, 0.012, 0.001], adds: [-0.13748, 0.1066, 0.014, 0.125, -0.0859, 0.0233, 0.0159, -0.1023, 0.1756, -0.8089, 0.276, -0.1221, -0.3091, -0.0335, 0.8244]}
        - {at: [2.726, 0.83, 0.106, 0.111, 0.073, 0, 0.009, 0.001], adds: [-0.01758, 0.0021, -0.0644, -0.2057, -0.1394, -0.0255, 0.0266, 0.0089, 0.3087, -0.21, 0.1281, -0.1363, 0.064, -0.0424, -0.4774]}
        - {at: [2.728, 0.283, 0.059, 0.021, 0.004, 0, 0.297, 0], adds: [0.30851, -0.2282, -0.0471, -0.0988, -0.0087, -0.0618, -0.0068, 0.0377, 0.1523, 0.5238, -0.0455, 0.3346, 0.2364, -0.074, -0.4022]}
        - {at: [2.812, 0.549, 0.072, 0.088, 0.004, 0.123, 0.021, 0.002], adds: [-0.18088, -0.1759, -0.0401, -0.1595, -0.0609, -0.0344, -0.0042, 0.0772, 0.4866, 0.0149, 0.1419, 0.2321, 0.3977, -0.0196, -0.9999]}
        - {at: [2.94, 0.862, 0.144, 0.086, 0.001, 0.003, 0.014, 0.002], adds: [0.67313, -0.0308, 0.0033, 0.0463, -0.0046, 0.0022, -0.0022, 0.0511, -0.0327, -0.3001, 0.199, 0.1483, -0.0239, -0.0138, 0.0232]}
