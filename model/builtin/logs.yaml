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
  rmse: 0.6368
  leave_one_out_rmse: 0.761
errors:
  all: {rows: 5298, mae: 0.529, rmse: 0.761}
  core: {rows: 917, mae: 0.35, rmse: 0.573}
  small: {rows: 57, mae: 0.479, rmse: 0.88}
  large: {rows: 468, mae: 0.546, rmse: 0.813}
  rings: {rows: 457, mae: 0.605, rmse: 0.828}
  hetero: {rows: 3399, mae: 0.565, rmse: 0.787}
  alkane: {rows: 40, mae: 0.451, rmse: 0.792}
  cycloalkane: {rows: 13, mae: 0.158, rmse: 0.215}
  alkene: {rows: 42, mae: 0.257, rmse: 0.364}
  alkyne: {rows: 10, mae: 0.146, rmse: 0.22}
  aromatic: {rows: 242, mae: 0.364, rmse: 0.54}
  alcohol: {rows: 171, mae: 0.296, rmse: 0.526}
  ether: {rows: 79, mae: 0.384, rmse: 0.643}
  ketone: {rows: 67, mae: 0.244, rmse: 0.335}
  aldehyde: {rows: 35, mae: 0.258, rmse: 0.352}
  acid: {rows: 42, mae: 0.454, rmse: 0.686}
  ester: {rows: 139, mae: 0.373, rmse: 0.616}
  other: {rows: 37, mae: 0.629, rmse: 0.962}
intervals:
  all: {low: -1.1, high: 1.29, scale: value}
  core: {low: -0.785, high: 0.93, scale: value}
  small: {low: -1.91, high: 0.6, scale: value}
  large: {low: -1.18, high: 1.16, scale: value}
  rings: {low: -1.23, high: 1.32, scale: value}
  hetero: {low: -1.14, high: 1.36, scale: value}
  alkane: {low: -0.746, high: 1.35, scale: value}
  alkene: {low: -0.872, high: 0.298, scale: value}
  aromatic: {low: -1.01, high: 0.699, scale: value}
  alcohol: {low: -0.741, high: 0.961, scale: value}
  ether: {low: -0.729, high: 1.72, scale: value}
  ketone: {low: -0.771, high: 0.532, scale: value}
  aldehyde: {low: -0.559, high: 0.853, scale: value}
  acid: {low: -1.34, high: 1.82, scale: value}
  ester: {low: -0.893, high: 0.957, scale: value}
  other: {low: -0.774, high: 2.57, scale: value}
parts:
  saturated_hydrocarbon:
    constants: [2.24097, -0.09135, -1.83741, 0.02436]
    features:
      wiener/N^2: [-0.17019, 0, 0.21]
      zagreb1: [-0.00994, 0, -0.0251]
      zagreb2: [0.00994, 0, 0.0251]
      group CH4: [0.139, 0, -4.131]
      group CH3: [0.1632, 0, -3.14]
      group CH2: [0.0914, 0, -1.358]
      group CH: [0.0789, 0, -0.029]
      group CH0: [0.0969, 0, 0.826]
      group =CH2: [0.1201, 0, -1.717]
      group =CH-: [0.0795, 0, -0.481]
      group =C<: [0.0636, 0, 0.676]
      group =C=: [0.0611, 0, 0.639]
      'group #CH': [0.1017, 0, -0.597]
      'group #C-': [0.0611, 0, 0.639]
      group aCH: [0.0795, 0, -0.481]
      group aC: [0.0636, 0, 0.676]
      bond single CH3 CH3: [0.0046, 0, 0.343]
      bond single CH3 CH2: [0.0136, 0, 0.443]
      bond single CH3 CH: [0.0096, 0, 0.605]
      bond single CH3 CH0: [0.0141, 0, 0.712]
      bond single CH2 CH2: [0.0128, 0, 0.691]
      bond single CH2 CH: [0.0171, 0, 0.746]
      bond single CH2 CH0: [0.0315, 0, 0.743]
      bond single CH CH: [0.0045, 0, 0.786]
      bond single CH CH0: [0.0064, 0, 0.545]
      bond single CH0 CH0: [0.0102, 0, -0.013]
  saturated_one_oxygen:
    constants: [0.433203, -0.1460635, -1.75185825, 0.025207]
    features:
      wiener/N^2: [0.03493725, 0, -1.3049475]
      zagreb1: [0.01128175, 0, -0.06432]
      zagreb2: [-0.01128175, 0, 0.06432]
      group CH4: [0.08306, -0.082775, 1.3557]
      group CH3: [0.0767475, 0, 1.603925]
      group CH2: [0.0642475, 0, 1.4575]
      group CH: [0.058345, 0, 1.461575]
      group CH0: [0.0501475, 0, 1.80715]
      group =CH2: [0.0520575, 0, 1.79205]
      group =CH-: [0.03831, 0, 1.652475]
      group =C<: [0.0357075, 0, 1.63365]
      group =C=: [0.0323175, 0, 1.627425]
      'group #CH': [0.046065, 0, 1.766925]
      'group #C-': [0.0323175, 0, 1.627425]
      group aCH: [0.03831, 0, 1.652475]
      group aC: [0.0357075, 0, 1.63365]
      group OH2: [0.0255225, 0, -0.933525]
      group OH: [0.028765, 0, -0.648575]
      group OH0: [-0.0033725, 0, -0.903775]
      group =O: [0.0062475, 0, -0.864825]
      group aO: [-0.0015075, 0, -0.979275]
      bond single CH3 CH3: [0.004695, -0.0104, 0.217725]
      bond single CH3 CH2: [0.003815, 0, 0.202825]
      bond single CH3 CH: [0.0084525, 0, 0.121075]
      bond single CH3 CH0: [0.0011425, 0, 0.05325]
      bond single CH3 OH: [0.0054275, -0.0311, -0.076075]
      bond single CH3 OH0: [0.00357, 0, -0.115925]
      bond single CH2 CH2: [0.001225, 0, 0.2076]
      bond single CH2 CH: [0.0013125, 0, 0.22325]
      bond single CH2 CH0: [-0.00173, 0, 0.231175]
      bond single CH2 OH: [0.00904, 0, 0.012875]
      bond single CH2 OH0: [0.009025, 0, -0.0571]
      bond single CH CH: [-0.0063675, 0, 0.278325]
      bond single CH CH0: [-0.0013775, 0, 0.256325]
      bond single CH OH: [0.0141525, 0, 0.13035]
      bond single CH OH0: [-0.000305, 0, -0.062]
      bond single CH0 CH0: [0.0049025, 0, 0.26295]
      bond single CH0 OH: [0.0187875, 0, 0.26305]
      bond single CH0 OH0: [0.00867, 0, 0.004225]
      bond single OH OH: [-0.0059, 0, -0.03775]
      bond single OH OH0: [-0.002255, 0.006625, 0.055125]
      bond single OH0 OH0: [-0.006735, 0, -0.0238]
      mean_distance OH: [0.01032, 0, -0.115275]
      mean_distance OH0: [-0.009225, 0, 0.18675]
      atom CH2 with CH3 CH2: [-0.002605, 0, 0.032575]
      atom CH2 with CH3 CH: [-0.00153, 0, -0.0228]
      atom CH2 with CH3 CH0: [-0.0003, 0, -0.00375]
      atom CH2 with CH3 OH0: [0.0029, 0, -0.00875]
      atom CH2 with CH2 CH2: [-0.0010575, 0, -0.0049]
      atom CH2 with CH2 CH: [-0.0024225, 0, -0.025675]
      atom CH2 with CH2 CH0: [-0.001675, 0, 0.002]
      atom CH2 with CH2 OH0: [0.001725, 0, 0.01325]
      atom CH2 with CH CH0: [-0.00445, 0, -0.00575]
      atom CH2 with CH OH: [0.000445, 0, -0.009725]
      atom CH2 with CH0 CH0: [0, 0.000725, 0]
      atom CH2 with CH0 OH: [-0.00305, 0, -0.00225]
      atom CH2 with CH0 OH0: [0.0015, 0, 0.0025]
      atom CH2 with OH0 OH0: [-0.004725, 0, -0.0235]
      atom CH with CH3 CH3 CH2: [-0.001475, 0, -0.0085]
      atom CH with CH3 CH3 CH: [-0.0014, 0, 0.005]
      atom CH with CH3 CH2 CH: [-0.00142, 0, -0.0025]
      atom CH with CH3 CH2 OH: [0.00617, 0, 0.0246]
      atom CH with CH3 CH2 OH0: [0.004175, 0, 0.02075]
      atom CH with CH3 CH0 OH: [0, -0.0093, 0]
      atom CH with CH2 CH2 CH2: [-0.0040925, 0, -0.026975]
      atom CH with CH2 CH2 CH: [0.000475, 0, 0.0115]
      atom CH with CH2 CH2 OH: [-0.0028275, 0, 0.004675]
      atom CH with CH2 CH CH: [-0.00205, 0, -0.00875]
      atom CH with CH2 CH CH0: [-0.000825, 0, -0.00625]
      atom CH with CH2 CH OH: [-0.000975, 0, 0.0055]
      atom CH with CH2 CH OH0: [0.000925, 0, -0.00325]
      atom CH with CH2 CH0 CH0: [0, -0.006025, 0]
      atom CH with CH2 CH0 OH: [0, 0.007875, 0]
      atom CH with CH2 OH0 OH0: [0, 0.017025, 0]
      atom CH with CH CH CH: [0, 0.022775, 0]
      atom CH with CH CH CH0: [0, 0.015175, 0]
      atom CH with CH CH OH: [-0.0014, 0, -0.0095]
      atom CH with CH CH OH0: [0, -0.026775, 0]
      atom CH with CH OH0 OH0: [0.000725, 0, 0.00275]
      atom CH0 with CH3 CH3 CH3 CH2: [-0.000555, 0, -0.0117]
      atom CH0 with CH3 CH3 CH3 OH0: [-0.000625, 0, 0.001]
      atom CH0 with CH3 CH3 CH2 CH2: [-0.00215, 0, -0.0035]
      atom CH0 with CH3 CH3 CH2 OH: [-0.00015, 0.01745, 0.001575]
      atom CH0 with CH3 CH3 CH2 OH0: [0.000825, 0, -0.005]
      atom CH0 with CH3 CH3 CH CH0: [0, 0.023625, 0]
      atom CH0 with CH3 CH2 CH2 OH: [0, -0.003975, 0]
      atom CH0 with CH3 CH2 CH2 OH0: [0, 0.01085, 0]
      atom CH0 with CH3 CH2 CH CH: [-0.002475, 0, -0.009]
      atom CH0 with CH3 CH2 CH OH0: [0, 0.0135, 0]
      atom CH0 with CH2 CH2 CH CH: [0, 0.01725, 0]
      atom CH0 with CH2 CH2 CH OH: [0, 0.017875, 0]
      atom CH0 with CH2 CH OH OH0: [0, 0.002875, 0]
      atom OH0 with CH3 CH2: [0.0005025, 0, -0.0336]
      atom OH0 with CH3 CH: [0, 0.010225, 0]
      atom OH0 with CH3 CH0: [0, 0.028825, 0]
      atom OH0 with CH2 CH2: [0.007585, 0, 0.0229]
      atom OH0 with CH2 CH: [-0.001625, 0, 0.0035]
      atom OH0 with CH2 CH0: [-0.00055, 0, 0.008825]
      atom OH0 with CH CH0: [0, 0.0105, 0]
      atom OH0 with CH0 OH0: [-0.00245, 0, -0.0205]
      two_apart CH3 CH2: [-0.0002475, 0, -0.0378]
      two_apart CH3 CH: [0.00065, 0, 0.00125]
      two_apart CH3 CH0: [0.000125, 0, -0.0015]
      two_apart CH3 OH: [0.0040225, 0, 0.053475]
      two_apart CH3 OH0: [0.002825, 0, 0.02325]
      two_apart CH2 CH2: [-0.00272, 0, -0.025375]
      two_apart CH2 CH: [-0.000855, 0, 0.010125]
      two_apart CH2 CH0: [-0.001775, 0, -0.0085]
      two_apart CH2 OH: [0.002215, 0, 0.07385]
      two_apart CH2 OH0: [0.002025, 0, 0.0285]
      two_apart CH OH: [-0.0024575, 0, -0.00795]
      two_apart CH OH0: [0.0001, 0, 0.02675]
      two_apart CH0 OH: [-0.0005, 0, 0.012]
      two_apart CH0 OH0: [0.00125, 0, -0.01]
      two_apart OH OH: [0, -0.015, 0]
      two_apart OH OH0: [0, 0.008425, 0]
      two_apart OH0 OH0: [-0.00365, 0, -0.0515]
    correction:
      # Places are log(N), H, O, N, S, F, Cl and Br with I; all but the first per heavy atom.
      # A centre at the stretched distance r adds (1 + r) exp(-r) times its numbers times
      # 1, CH3, CH2, CH, CH0, ring atoms, aromatic atoms, double bonds, triple bonds, OH, -O-, =O, NH with NH2, zagreb2 - zagreb1 and wiener/N^2; all but the first per heavy atom.
      stretch: [1.57, 1.47, 5.25, 0, 0, 0, 0, 0]
      centres:
        - {at: [1.888, 2, 0.152, 0, 0, 0, 0, 0], adds: [-0.1031475, 0.026825, 0.000425, 0.075375, -0.064025, 0.01115, -0.003575, -0.029275, -0.118925, -0.03115, 0.02455, -0.04005, 0, 0.00335, -0.186625]}
        - {at: [2.446, 0.703, 0.271, 0, 0, 0, 0, 0], adds: [-0.141495, -0.0739, 0.018425, 0.040225, 0.245675, -0.006125, 0.001075, -0.038675, -0.0065, -0.0059, 0.08255, -0.11755, 0, -0.007875, -0.107075]}
        - {at: [2.448, 1.296, 0.087, 0, 0, 0, 0, 0], adds: [0.38489, 0.001875, -0.0087, -0.035975, -0.0342, 0.008775, 0.0095, 0.010075, -0.0219, 0.041375, -0.0923, 0.06275, 0, 0.0028, -0.165275]}
        - {at: [1.823, 1.296, 0.374, 0, 0, 0, 0, 0], adds: [-0.1535625, -0.017725, 0.00655, -0.040675, 0.0682, -0.013225, -0.0046, 0.0136, 0.1112, 0.07235, -0.032775, 0.04085, 0, -0.00805, 0.167475]}
        - {at: [0, 4, 0, 0, 0, 0, 0, 0], adds: [-0.03723, 0.012, 0.00415, 0.01015, 0.01155, 0.0005, 0.002075, -0.010675, -0.007075, -0.01, 0.024675, -0.00455, 0, -0.00025, 0.214125]}
        - {at: [2.977, 0.699, 0.004, 0, 0, 0, 0, 0], adds: [-0.0350275, 0.0334, -0.000325, 0.020275, -0.04605, -0.0038, -0.007725, -0.018525, -0.03065, 0.086525, -0.086325, -0.00955, 0, -0.00695, -0.012725]}
        - {at: [2.52, 0.874, 0.491, 0, 0, 0, 0, 0], adds: [-0.087535, 0.06645, -0.019025, -0.0431, -0.1846, -0.0067, 0.004425, 0.0471, 0.051175, -0.0356, -0.100275, 0.16205, 0, 0.0066, -0.06245]}
        - {at: [2.072, 1.501, 0.253, 0, 0, 0, 0, 0], adds: [-0.2041, -0.01375, 0.0081, 0.01125, 0.014525, 0.003025, -0.008625, -0.004925, -0.051225, 0.0766, 0.0022, -0.10405, 0, 0.001025, -0.030875]}
        - {at: [1.33, 0.333, 0.667, 0, 0, 0, 0, 0], adds: [0.0049125, 0.028475, -0.0078, 0.01715, 0.072325, 0.00255, 0.0021, -0.083375, 0.029225, -0.0231, 0.083525, -0.177675, 0, 0.0025, -0.111825]}
        - {at: [1.535, 1.567, 0.217, 0, 0, 0, 0, 0], adds: [0.074275, -0.009, 0.011725, -0.026625, -0.0086, 0.00375, -0.0052, -0.011925, 0.04725, 0.033525, -0.00505, -0.0774, 0, 0.00335, 0.1052]}
        - {at: [2.915, 1.891, 0.074, 0, 0, 0, 0, 0], adds: [-0.07086, -0.036675, 0.014025, -0.068875, 0.32675, -0.01305, -0.008325, -0.015175, 0.23635, 0.08025, -0.00365, -0.13635, 0, -0.003525, 0.57385]}
        - {at: [2.439, 1.797, 0.081, 0, 0, 0, 0, 0], adds: [-0.136, -0.022375, 0.0035, -0.013925, 0.088325, 0.00555, -0.002975, 0.02275, -0.02845, 0.081625, -0.08425, 0.0495, 0, 7.5e-05, -0.149175]}
        - {at: [2.886, 1.401, 0.248, 0, 0, 0, 0, 0], adds: [-0.1348825, 0.0506, -0.017875, 0.011225, -0.16825, 0.0026, 0.0023, 0.0201, -0.001025, -0.1401, 0.122975, -0.013, 0, 0.007575, 0.264925]}
        - {at: [1.682, 0.819, 0.498, 0, 0, 0, 0, 0], adds: [-0.0152025, 0.029525, -0.0043, 0.0276, -0.13385, 0.009475, 0.017975, -0.0674, -0.012225, -0.0688, -0.023025, 0.060175, 0, 0.0079, 0.016325]}
        - {at: [2.065, 2.169, 0, 0, 0, 0, 0, 0], adds: [-0.0647, -0.00665, 0.0052, 0.01205, 0.0838, -0.013575, -0.006925, 0.019975, 0.08815, -0.0225, 0.0112, 0.101925, 0, -0.011675, 0.025225]}
        - {at: [2.407, 1.101, 0.355, 0, 0, 0, 0, 0], adds: [0.0320675, 0.011125, -0.006425, -0.0054, 0.01645, -0.01245, -0.00165, 0.0207, 0.0273, -0.0179, 0.029775, 0.0028, 0, -0.003175, 0.0765]}
        - {at: [0.693, 2, 0.5, 0, 0, 0, 0, 0], adds: [-0.017015, 0.001975, 0.009925, 0.017775, 0.021825, 0.002725, 0.000275, -0.0394, 0.001825, -0.027675, 0.019825, -0.057875, 0, 0.002525, 0.067975]}
        - {at: [2.416, 0.938, 0.18, 0, 0, 0, 0, 0], adds: [0.0937875, -0.0348, 0.00315, 0.0378, 0.12095, 0.00285, 0.00655, -0.0361, -0.05285, -0.025125, 0.06675, -0.12275, 0, -0.00315, -0.0894]}
        - {at: [1.816, 1.639, 0, 0, 0, 0, 0, 0], adds: [-0.0039875, 0.00255, 0.005125, -0.04775, -0.153825, -0.0024, 0.00245, 0.02145, 0.097825, 0.002425, -0.071875, 0.218275, 0, -0.00075, -0.081525]}
        - {at: [2.992, 0.639, 0.23, 0, 0, 0, 0, 0], adds: [0.0284925, -0.049025, 0.015225, 0.043275, -0.02315, 0.00055, -0.0055, 0.0141, -0.060825, -0.026175, 0.066325, 0.094075, 0, -0.006425, -0.323425]}
        - {at: [3.077, 1.202, 0.128, 0, 0, 0, 0, 0], adds: [-0.1521625, 0.02065, 0.003225, 0.0013, -0.07855, 0.002225, 0.004175, -0.05095, 0.084625, -0.066675, 0.070525, -0.0481, 0, 0.0049, 0.400225]}
        - {at: [2.178, 1.968, 0.114, 0, 0, 0, 0, 0], adds: [0.2873075, 0.000375, 0.002225, 0.05795, -0.00545, 0.011025, -0.006075, 0.00765, -0.134425, 0.0241, -0.02805, 0.018725, 0, 0.0013, -0.2913]}
        - {at: [0.693, 3, 0, 0, 0, 0, 0, 0], adds: [0.0038175, -0.044075, -0.00575, -0.023875, -0.019675, 0.008275, -0.001175, 0.082125, 0.0178, 0.054575, -0.060725, 0.0587, 0, 0.0054, -0.223425]}
        - {at: [2.67, 1.427, 0.146, 0, 0, 0, 0, 0], adds: [-0.0712775, 0.012175, -0.006475, 0.001275, -0.0259, 0.009175, 0.007525, -0.02125, -0.035525, -0.02885, 0.021575, -0.0514, 0, 0.007125, 0.1224]}
        - {at: [2.979, 0.947, 0.37, 0, 0, 0, 0, 0], adds: [0.1080925, 0.0306, -0.015725, -0.0459, -0.23335, -0.006525, -0.00735, 0.124325, 0.040725, -0.08405, 0.0133, 0.21775, 0, 0.001275, -0.174525]}
        - {at: [2.271, 1.384, 0, 0, 0, 0, 0, 0], adds: [-0.0441875, 0.0049, -0.012175, -0.0986, -0.068025, -0.001275, 0.005425, 0.072725, 0.095925, 0.089675, -0.190075, 0.2666, 0, -0.00385, -0.27155]}
        - {at: [1.947, 1.686, 0.144, 0, 0, 0, 0, 0], adds: [0.16311, -0.0031, 0.01095, 0.029175, -0.1223, 0.017575, -0.00255, -0.020725, -0.0961, 0.0336, -0.035325, -0.028225, 0, 0.00875, -0.2209]}
        - {at: [2.819, 0.75, 0.144, 0, 0, 0, 0, 0], adds: [0.0698025, -0.022225, 0.00735, 0.060125, 0.01355, 0.002475, 0.00085, -0.032825, -0.084675, -0.017275, 0.05095, -0.006675, 0, -0.006175, -0.186025]}
        - {at: [0.896, 1.167, 0, 0, 0, 0, 0, 0], adds: [-0.016775, 0.011075, -0.01265, 0.04995, 0.03075, -0.001625, -0.006425, 0.040825, -0.2837, 0.021575, 0.0051, 0.028925, 0, 0.000325, -0.112675]}
        - {at: [2.197, 1.007, 0.105, 0, 0, 0, 0, 0], adds: [-0.10671, -0.007175, -0.0082, -0.018275, 0.028125, 0.0049, 0.006025, 0.011175, 0.01675, 0.012325, -0.03645, -0.0445, 0, -0.000575, -0.1197]}
        - {at: [2.584, 0.475, 0.38, 0, 0, 0, 0, 0], adds: [-0.0061475, -0.05455, 0.01665, -0.0056, 0.136575, -0.0062, -0.001925, 0.005975, 0.02595, 0.027425, -0.026225, 0.02375, 0, -0.002875, -0.253225]}
        - {at: [2.329, 1.439, 0.206, 0, 0, 0, 0, 0], adds: [-0.123445, -0.001475, -0.0013, 0.031, -0.037125, 0.011375, -7.5e-05, -0.008875, -0.1318, 0.01835, 0.01835, -0.097575, 0, 0.006125, -0.104925]}
        - {at: [2.602, 0.897, 0.023, 0, 0, 0, 0, 0], adds: [0.04881, 0.032575, -0.015925, -0.022275, -0.01755, -0.002625, 0.002625, 0.0174, 0.000625, 0.0625, -0.115075, 0.06235, 0, -0.00675, -0.135925]}
        - {at: [1.542, 2, 0.215, 0, 0, 0, 0, 0], adds: [0.010585, 0.040575, -0.0079, 0.029675, 0.02165, 0.0002, 0, -0.033625, -0.011525, -0.0479, 0.0447, -0.0536, 0, -0.0008, 0.013675]}
        - {at: [1.069, 1.292, 0.417, 0, 0, 0, 0, 0], adds: [-0.006985, 0.0056, -0.0096, -0.044425, -0.140775, 0.00625, -0.0033, 0.110475, -0.0706, -0.024875, -0.05955, 0.1301, 0, 0.000525, -0.141625]}
        - {at: [2.509, 1.68, 0.178, 0, 0, 0, 0, 0], adds: [-0.0213925, 0.010325, -0.006125, 0.031175, -0.01295, 0.0121, -0.001075, 0.002525, -0.13115, 0.00965, 0.0084, -0.069975, 0, 0.007125, -0.0559]}
        - {at: [1.802, 1.668, 0.332, 0, 0, 0, 0, 0], adds: [0.0823475, 0.006825, -0.004, -0.029825, 0.077475, -0.0128, -0.0112, 0.03745, 0.060025, 0.081875, -0.02485, 0.0389, 0, -0.01035, 0.01175]}
        - {at: [0.896, 2, 0, 0, 0, 0, 0, 0], adds: [-0.0353725, -0.06795, 0.03565, 0.00175, 0.039175, 0.000875, 0.0081, -0.103875, -0.1568, 0.0844, -0.012525, -0.030125, 0, 0.008, 0.07425]}
        - {at: [2.698, 0.977, 0.237, 0, 0, 0, 0, 0], adds: [0.0280725, -0.01685, -0.00045, 0.042575, 7.5e-05, 0.000575, 0.00345, -0.006675, -0.059425, -0.084675, 0.1133, -0.01795, 0, -0.0021, -0.08275]}
        - {at: [1.099, 2, 0.333, 0, 0, 0, 0, 0], adds: [0.0157475, 0.033925, -0.018375, -0.021975, 0.105275, -0.008775, 0.002275, 0.02185, 0.033375, -0.0406, 0.00745, 0.051525, 0, -0.007275, -0.008125]}
        - {at: [1.872, 0.967, 0.289, 0, 0, 0, 0, 0], adds: [0.141545, -0.0651, 0.02565, -0.0114, 0.18375, -0.004875, -0.001375, -0.0505, 0.1241, 0.047325, 0.035275, -0.186425, 0, -0.002075, 0.3023]}
        - {at: [1.45, 2.478, 0, 0, 0, 0, 0, 0], adds: [0.0094225, 0.00925, 0.00465, 0.0225, 0.0571, -0.016025, 0.00085, -0.044525, 0.122375, -0.111625, 0.1221, -0.1009, 0, -0.0043, 0.42365]}
        - {at: [1.628, 2, 0, 0, 0, 0, 0, 0], adds: [-0.043785, 0.0023, 0.014675, 0.00285, -0.0649, -0.01015, 0.002775, -0.0478, 0.0914, -0.066625, 0.0473, 0.06765, 0, -0.0026, 0.214025]}
        - {at: [1.543, 0.925, 0, 0, 0, 0, 0, 0], adds: [0.0270575, 0.065625, -0.04, -0.017725, -0.03655, -0.009, -0.007825, 0.1175, 0.068225, -0.06735, 0.002925, 0.049225, 0, -0.004625, 0.07165]}
        - {at: [2.335, 1.429, 0.305, 0, 0, 0, 0, 0], adds: [0.22615, 0.018975, -0.009, 0.01365, -0.009025, -0.0061, -0.006875, 0.024, -0.054375, 0.01535, 0.040575, -0.0502, 0, -0.001825, 0.041275]}
        - {at: [2.788, 1.5, 0.059, 0, 0, 0, 0, 0], adds: [-0.0407525, -0.0086, 0.0034, -0.066825, 0.1201, -0.00285, 0.003375, -0.018875, 0.1417, 0.0626, -0.06255, -0.016175, 0, 0.00075, 0.313025]}
        - {at: [1.807, 1.316, 0.165, 0, 0, 0, 0, 0], adds: [-0.0627325, -0.02965, 0.017725, -0.02455, -0.0377, 0.0103, -0.003925, -0.01665, 0.0552, 0.048025, -0.01565, -0.12985, 0, 0.007725, 0.082125]}
        - {at: [2.137, 0.776, 0.451, 0, 0, 0, 0, 0], adds: [0.079395, 0.019075, 0.001, 0.009275, -0.02935, -0.00145, 0.01375, -0.0617, 0.04515, -0.02985, -0.0472, 0.027825, 0, 0.005675, 0.0826]}
  only_oxygen:
    constants: [0.80046, -0.42781, -0.5544, 0.04465]
    features:
      wiener/N^2: [-0.01356, 0, -4.5585]
      zagreb1: [0.0034, 0, 0.0354]
      zagreb2: [-0.0034, 0, -0.0354]
      group CH4: [0.083, -0.3311, -1.833]
      group CH3: [0.0513, 0, -1.081]
      group CH2: [0.0805, 0, -0.914]
      group CH: [0.0571, 0, -0.682]
      group CH0: [0.0298, 0, -0.182]
      group =CH2: [0.0541, 0, -0.761]
      group =CH-: [0.0349, 0, -0.46]
      group =C<: [0.0124, 0, -0.451]
      group =C=: [0.021, -0.8266, -0.487]
      'group #CH': [0.0264, 0, -0.488]
      'group #C-': [0.0382, 0, -0.192]
      group aCH: [0.0305, 0, -0.593]
      group aC: [0.0039, 0, -0.315]
      group OH2: [0.0456, 0, -0.195]
      group OH: [0.0598, 0, 0.718]
      group OH0: [-0.0029, 0, 0.527]
      group =O: [0.0198, 0, 0.751]
      group aO: [0.0255, 0, 0.621]
      ring_atom CH2: [-0.0013, 0, -0.216]
      ring_atom CH: [0.0083, 0, -0.158]
      ring_atom CH0: [0.0066, 0, -0.172]
      ring_atom =CH-: [0.018, 0, -0.37]
      ring_atom =C<: [0.004, 0, -0.605]
      ring_atom =C=: [-0.002, 0, -0.109]
      'ring_atom #C-': [-0.002, 0, -0.109]
      ring_atom aCH: [-0.0054, 0, -0.076]
      ring_atom aC: [-0.0096, 0, -0.125]
      ring_atom OH0: [-0.0235, 0, 0.122]
      ring_atom aO: [-0.0005, 0, -0.114]
      ring 3: [-0.0078, 0, -0.217]
      ring 4: [0.002, -0.0197, -0.161]
      ring 5: [0.0543, 0, -0.165]
      ring 6: [0.0198, 0, 0.01]
      ring 7: [0.0068, 0.0632, 0.111]
      ring 8: [0.0068, 0.0464, 0.111]
      ring 9: [0.0068, -0.0568, 0.111]
      ring 12: [0.0068, -0.0434, 0.111]
      ring 15: [0.0068, 0.0432, 0.111]
      ring 16: [0.0068, -0.0411, 0.111]
      ring 17: [0.0068, 0.0039, 0.111]
      aromatic_ring 5: [0.0231, 0, 0.07]
      aromatic_ring 6: [0.0096, 0, -0.103]
      aromatic_ring 7: [0.019, 0.0163, -0.01]
      bond single CH3 CH3: [-0.0075, -0.0416, 0.126]
      bond single CH3 CH2: [-0.0103, 0, 0.124]
      bond single CH3 CH: [0.0129, 0, 0.076]
      bond single CH3 CH0: [0.0004, 0, -0.033]
      bond single CH3 =CH-: [-0.0031, 0, 0.499]
      bond single CH3 =C<: [-0.008, 0, 0.53]
      'bond single CH3 #C-': [0.0145, -0.0003, 0.328]
      bond single CH3 aC: [0.0204, 0, 0.173]
      bond single CH3 OH: [0.0323, -0.1244, 0.239]
      bond single CH3 OH0: [0.0291, 0, 0.205]
      bond single CH2 CH2: [-0.0167, 0, 0.219]
      bond single CH2 CH: [-0.0114, 0, 0.191]
      bond single CH2 CH0: [-0.0269, 0, 0.325]
      bond single CH2 =CH-: [-0.0105, 0, 0.43]
      bond single CH2 =C<: [-0.0055, 0, 0.683]
      'bond single CH2 #C-': [0.009, 0.0627, 0.394]
      bond single CH2 aC: [0.0254, 0, 0.243]
      bond single CH2 OH: [0.0379, 0, 0.317]
      bond single CH2 OH0: [0.0358, 0, 0.236]
      bond single CH CH: [-0.0276, 0, 0.315]
      bond single CH CH0: [-0.0134, 0, 0.23]
      bond single CH =CH-: [-0.0143, 0, 0.466]
      bond single CH =C<: [-0.0086, 0, 0.784]
      'bond single CH #C-': [0.0069, 0.0008, 0.38]
      bond single CH aC: [0.0204, 0, 0.069]
      bond single CH OH: [0.0318, 0, 0.417]
      bond single CH OH0: [0.0175, 0, 0.19]
      bond single CH0 CH0: [-0.019, 0, 0.117]
      bond single CH0 =CH-: [-0.0039, 0, 0.465]
      bond single CH0 =C<: [0.0128, 0, 0.745]
      'bond single CH0 #C-': [0.009, -0.018, 0.343]
      bond single CH0 aC: [0.0378, 0, -0.004]
      bond single CH0 OH: [0.0324, 0, 0.52]
      bond single CH0 OH0: [0.0204, 0, 0.154]
      bond single =CH- =CH-: [0.0191, 0.028, 0.241]
      bond single =CH- =C<: [0.0302, 0, 0.255]
      'bond single =CH- #C-': [-0.0097, -0.0238, 0.032]
      bond single =CH- aC: [-0.0133, 0, 0.209]
      bond single =CH- OH: [-0.0015, 0.0136, -0.116]
      bond single =CH- OH0: [-0.0029, 0, -0.257]
      bond single =C< =C<: [0.0353, 0, 0.491]
      'bond single =C< #C-': [-0.0065, -0.0239, 0.105]
      bond single =C< aC: [0.0005, 0, 0.117]
      bond single =C< OH: [-0.0005, 0, -0.294]
      bond single =C< OH0: [-0.0113, 0, 0]
      'bond single #C- #C-': [0.0003, 0.0118, 0.28]
      'bond single #C- aC': [0.0039, 0.0022, 0.145]
      'bond single #C- OH': [0.0095, 0, 0.125]
      'bond single #C- OH0': [0.0049, 0, 0.036]
      bond single aC aC: [0.0042, 0, -0.246]
      bond single aC OH: [0.001, 0, 0.342]
      bond single aC OH0: [0.0041, 0, 0.008]
      bond single OH OH: [-0.0236, 0, -0.151]
      bond single OH OH0: [-0.0236, 0.0265, -0.09]
      bond single OH0 OH0: [-0.0348, 0, -0.259]
      bond double =CH2 =CH2: [-0.0048, 0.1473, -0.173]
      bond double =CH2 =CH-: [-0.0049, 0, -0.145]
      bond double =CH2 =C<: [0.0011, 0, -0.27]
      bond double =CH2 =C=: [-0.0012, 0, -0.136]
      bond double =CH2 =O: [0.0031, -0.3438, 0.124]
      bond double =CH- =CH-: [-0.0032, 0, -0.241]
      bond double =CH- =C<: [-0.0012, 0, -0.144]
      bond double =CH- =C=: [-0.0024, 0, -0.132]
      bond double =CH- =O: [0.0048, 0, 0.197]
      bond double =C< =C<: [0.0119, 0, 0.046]
      bond double =C< =C=: [0.0016, 0, -0.053]
      bond double =C< =O: [0.0026, 0, 0.26]
      bond double =C= =C=: [-0.0028, 0, -0.112]
      bond double =C= =O: [-0.0038, -0.028, -0.13]
      'bond triple #CH #CH': [0.0015, -0.2047, 0.039]
      'bond triple #CH #C-': [0.0002, 0, 0.079]
      'bond triple #C- #C-': [0, 0.0085, 0.028]
      bond aromatic aCH aCH: [0.01, 0, 0.255]
      bond aromatic aCH aC: [0.0099, 0, 0.159]
      bond aromatic aCH aO: [0.0029, -0.0117, 0.009]
      bond aromatic aC aC: [0.0337, 0, -0.107]
      bond aromatic aC aO: [0.0099, 0, -0.031]
      bond aromatic aO aO: [0.0007, 0, 0.033]
      mean_distance OH0: [-0.0369, 0, 0.747]
      mean_distance =O: [-0.0108, 0, 0.387]
      mean_distance aO: [-0.0157, 0, -0.028]
      atom CH2 with CH3 CH2: [-0.0145, 0, 0.04]
      atom CH2 with CH3 CH0: [-0.0012, 0, -0.015]
      atom CH2 with CH3 =C<: [0.0011, 0, 0.046]
      'atom CH2 with CH3 #C-': [0, -0.0329, 0]
      atom CH2 with CH3 OH0: [0.0116, 0, -0.035]
      atom CH2 with CH2 CH2: [-0.0072, 0, 0.038]
      atom CH2 with CH2 CH: [0, 0, -0.088]
      atom CH2 with CH2 CH0: [-0.0067, 0, 0.008]
      atom CH2 with CH2 =C<: [0.0113, 0, 0.031]
      atom CH2 with CH2 aC: [0.0142, 0, -0.01]
      atom CH2 with CH2 OH0: [0.0069, 0, 0.053]
      atom CH2 with CH CH0: [-0.0178, 0, -0.023]
      atom CH2 with CH aC: [0, 0.0988, 0]
      atom CH2 with CH OH: [0.0052, 0, 0.013]
      atom CH2 with CH0 CH0: [0, 0.0029, 0]
      atom CH2 with CH0 =C<: [0.0074, 0, 0.046]
      atom CH2 with CH0 aC: [0, 0.0412, 0]
      atom CH2 with CH0 OH: [-0.0122, 0, -0.009]
      atom CH2 with CH0 OH0: [0.006, 0, 0.01]
      atom CH2 with =CH- aC: [0, 0.0089, 0]
      atom CH2 with =C< =C<: [-0.0097, 0, -0.035]
      atom CH2 with =C< aC: [0, 0.0403, 0]
      atom CH2 with =C< OH: [0, -0.0751, 0]
      atom CH2 with =C< OH0: [0, 0.0459, 0]
      atom CH2 with aC aC: [0, -0.163, 0]
      atom CH2 with aC OH: [0, 0.0426, 0]
      atom CH2 with aC OH0: [-0.0073, 0, -0.018]
      atom CH2 with OH0 OH0: [-0.0189, 0, -0.094]
      atom CH with CH3 CH3 CH2: [-0.0059, 0, -0.034]
      atom CH with CH3 CH3 CH: [-0.0056, 0, 0.02]
      atom CH with CH3 CH3 =C<: [0, 0.0768, 0]
      atom CH with CH3 CH3 aC: [-0.0103, 0, -0.033]
      atom CH with CH3 CH2 CH: [-0.0031, 0, 0.002]
      atom CH with CH3 CH2 =CH-: [0, 0.0124, 0]
      atom CH with CH3 CH2 aC: [0, 0.0857, 0]
      atom CH with CH3 CH2 OH: [0.0191, 0, 0.051]
      atom CH with CH3 CH2 OH0: [0.0167, 0, 0.083]
      atom CH with CH3 CH0 OH: [0, -0.0372, 0]
      atom CH with CH3 =C< OH: [0, 0.073, 0]
      atom CH with CH3 =C< OH0: [0, -0.0542, 0]
      atom CH with CH2 CH2 CH2: [-0.0122, 0, -0.068]
      atom CH with CH2 CH2 CH: [0.0019, 0, 0.046]
      atom CH with CH2 CH2 =CH-: [0, 0.0397, 0]
      atom CH with CH2 CH2 =C<: [0.0018, 0, -0.01]
      atom CH with CH2 CH2 OH: [-0.0114, 0, 0.01]
      atom CH with CH2 CH CH: [-0.0082, 0, -0.035]
      atom CH with CH2 CH CH0: [-0.0033, 0, -0.025]
      atom CH with CH2 CH =CH-: [0, 0.0572, 0]
      atom CH with CH2 CH OH: [-0.0039, 0, 0.022]
      atom CH with CH2 CH OH0: [0.0037, 0, -0.013]
      atom CH with CH2 CH0 CH0: [0, -0.0241, 0]
      atom CH with CH2 CH0 =C<: [0, 0.1049, 0]
      atom CH with CH2 CH0 OH: [0, 0.0315, 0]
      atom CH with CH2 =CH- OH0: [0, 0.0564, 0]
      atom CH with CH2 =C< =C<: [0, 0.0375, 0]
      atom CH with CH2 =C< aC: [0, -0.0528, 0]
      atom CH with CH2 =C< OH0: [0, 0.034, 0]
      atom CH with CH2 OH0 OH0: [0, 0.0681, 0]
      atom CH with CH CH CH: [0, 0.0911, 0]
      atom CH with CH CH CH0: [0, 0.0607, 0]
      atom CH with CH CH =CH-: [0, 0.0243, 0]
      atom CH with CH CH =C<: [0, 0.0911, 0]
      atom CH with CH CH OH: [-0.0056, 0, -0.038]
      atom CH with CH CH OH0: [0, -0.1071, 0]
      atom CH with CH CH0 =CH-: [0, -0.0422, 0]
      atom CH with CH CH0 =C<: [0, -0.0844, 0]
      atom CH with CH =C< OH: [0, -0.041, 0]
      atom CH with CH =C< OH0: [0, 0.0383, 0]
      atom CH with CH OH0 OH0: [0.0029, 0, 0.011]
      atom CH with =C< aC OH: [0, 0.031, 0]
      atom CH0 with CH3 CH3 CH3 aC: [-0.0006, 0, -0.002]
      atom CH0 with CH3 CH3 CH3 OH0: [-0.0025, 0, 0.004]
      atom CH0 with CH3 CH3 CH2 CH2: [-0.0086, 0, -0.014]
      atom CH0 with CH3 CH3 CH2 OH: [0, 0.0698, 0]
      atom CH0 with CH3 CH3 CH2 OH0: [0.0033, 0, -0.02]
      atom CH0 with CH3 CH3 CH CH0: [0, 0.0945, 0]
      atom CH0 with CH3 CH2 CH2 OH: [0, -0.0159, 0]
      atom CH0 with CH3 CH2 CH2 OH0: [0, 0.0434, 0]
      atom CH0 with CH3 CH2 CH CH: [-0.0099, 0, -0.036]
      atom CH0 with CH3 CH2 CH =C<: [0.0109, 0, 0.027]
      atom CH0 with CH3 CH2 CH OH0: [0, 0.054, 0]
      atom CH0 with CH3 CH2 CH0 =C<: [0, 0.0518, 0]
      atom CH0 with CH3 CH2 =CH- OH: [0, 0.0611, 0]
      atom CH0 with CH3 CH2 =CH- OH0: [0, -0.0543, 0]
      'atom CH0 with CH3 CH2 #C- OH': [0, 0.0143, 0]
      atom CH0 with CH2 CH2 CH CH: [0, 0.069, 0]
      atom CH0 with CH2 CH2 CH =C<: [0, 0.1181, 0]
      atom CH0 with CH2 CH2 CH OH: [0, 0.0715, 0]
      atom CH0 with CH2 CH2 =C< OH: [0, 0.0278, 0]
      atom CH0 with CH2 CH OH OH0: [0, 0.0115, 0]
      'atom CH0 with CH2 CH0 #C- OH': [0, -0.0837, 0]
      atom =CH- with CH3 =CH-: [0, 0.0563, 0]
      atom =CH- with CH3 =C<: [0, -0.0864, 0]
      atom =CH- with CH2 =CH2: [0.0097, 0, 0.003]
      atom =CH- with CH2 =C<: [-0.008, 0, -0.05]
      atom =CH- with CH2 =O: [0.0051, 0, 0.033]
      atom =CH- with CH =CH2: [0, -0.0504, 0]
      atom =CH- with CH =O: [0.0036, 0, -0.008]
      atom =CH- with CH0 =CH2: [0, 0.0298, 0]
      atom =CH- with =CH2 =CH-: [0, -0.0376, 0]
      atom =CH- with =CH2 =C<: [-0.0054, 0, -0.003]
      atom =CH- with =CH2 aC: [0, -0.0292, 0]
      atom =CH- with =CH- =CH-: [0, -0.0607, 0]
      atom =CH- with =CH- aC: [0.0027, 0, 0.046]
      atom =CH- with =CH- OH0: [0, -0.0028, 0]
      atom =CH- with =CH- =O: [0, 0.0923, 0]
      atom =CH- with =C< =C<: [0.0119, 0, 0.035]
      atom =CH- with =C< aC: [0, 0.002, 0]
      atom =CH- with aC =O: [-0.0033, 0, 0.003]
      atom =C< with CH3 CH2 =C<: [0, 0.0179, 0]
      atom =C< with CH3 CH2 =O: [0.0081, 0, 0.05]
      atom =C< with CH3 CH =CH2: [0, 0.0661, 0]
      atom =C< with CH3 CH =CH-: [0, 0.0368, 0]
      atom =C< with CH3 CH =O: [0, 0.0346, 0]
      atom =C< with CH3 CH0 =O: [0, -0.0801, 0]
      atom =C< with CH3 =CH- =CH-: [0, -0.0013, 0]
      atom =C< with CH3 =CH- =O: [0, 0.0573, 0]
      atom =C< with CH3 aC =O: [0, 0.1653, 0]
      atom =C< with CH3 OH0 =O: [-0.0058, 0, -0.018]
      atom =C< with CH2 CH2 =C<: [0, -0.0598, 0]
      atom =C< with CH2 CH =CH-: [0, 0.0349, 0]
      atom =C< with CH2 CH =O: [0.0004, 0, -0.016]
      atom =C< with CH2 CH0 =O: [0.0175, 0, 0.04]
      atom =C< with CH2 =CH- =C<: [0, -0.0464, 0]
      atom =C< with CH2 =C< =C<: [0, -0.0428, 0]
      atom =C< with CH2 =C< =O: [0, 0.0759, 0]
      atom =C< with CH2 aC =O: [0, -0.166, 0]
      atom =C< with CH2 OH =O: [-0.0001, 0, 0.003]
      atom =C< with CH2 OH0 =O: [-0.0246, 0, -0.047]
      atom =C< with CH CH0 =O: [0, 0.0156, 0]
      atom =C< with CH =C< =C<: [0, -0.015, 0]
      atom =C< with CH =C< =O: [0, 0.0405, 0]
      atom =C< with CH aC =O: [0, -0.0871, 0]
      atom =C< with CH OH =O: [0.007, 0, 0.084]
      atom =C< with CH OH0 =O: [-0.0034, 0, -0.021]
      atom =C< with CH0 =CH- =C<: [0, -0.0411, 0]
      atom =C< with CH0 OH =O: [0.0104, 0, 0.023]
      atom =C< with =CH- =C< OH0: [0, 0.0087, 0]
      atom =C< with =CH- =C< =O: [0, -0.0366, 0]
      atom =C< with =CH- aC =O: [0, 0.1123, 0]
      atom =C< with =CH- OH =O: [-0.0199, 0, -0.111]
      atom =C< with =CH- OH0 =O: [0.0005, 0, 0.019]
      atom =C< with =C< =C< OH: [0, 0.0901, 0]
      atom =C< with =C< aC =O: [0, 0.0911, 0]
      atom =C< with =C< OH =O: [0.0031, 0, -0.022]
      atom =C< with =C< OH0 =O: [-0.0101, 0, -0.03]
      atom =C< with aC OH =O: [-0.0013, 0, -0.126]
      atom =C< with aC OH0 =O: [-0.0077, 0, 0.033]
      atom =C< with OH0 OH0 =O: [0, 0.0774, 0]
      atom aC with CH3 aCH aCH: [-0.0051, 0, 0.042]
      atom aC with CH3 aCH aC: [0.0023, 0, 0.004]
      atom aC with CH3 aC aC: [0, 0.0139, 0]
      atom aC with CH2 aCH aCH: [-0.0099, 0, -0.049]
      atom aC with CH2 aCH aC: [0.0078, 0, 0.013]
      atom aC with CH2 aC aC: [0, 0.0318, 0]
      atom aC with CH aCH aC: [-0.002, 0, -0.002]
      atom aC with CH0 aCH aC: [0.0078, 0, 0.002]
      atom aC with =CH- aCH aCH: [-0.006, 0, 0.013]
      atom aC with =CH- aCH aC: [-0.0065, 0, -0.006]
      atom aC with =C< aCH aCH: [0.0033, 0, -0.012]
      atom aC with =C< aC aC: [-0.0135, 0, -0.054]
      atom aC with aCH aCH aC: [-0.0008, 0, -0.023]
      atom aC with aCH aCH OH: [0.0024, 0, -0.001]
      atom aC with aCH aCH OH0: [0.0025, 0, -0.029]
      atom aC with aCH aC OH: [-0.0009, 0, 0.054]
      atom aC with aCH aC OH0: [-0.01, 0, -0.008]
      atom aC with aC aC OH: [-0.0076, 0, -0.023]
      atom aC with aC aC OH0: [0.0114, 0, 0.025]
      atom OH0 with CH3 CH2: [0.0093, 0, 0.018]
      atom OH0 with CH3 CH: [0, 0.0409, 0]
      atom OH0 with CH3 CH0: [0, 0.1153, 0]
      atom OH0 with CH3 =C<: [-0.0183, 0, -0.02]
      atom OH0 with CH2 CH2: [0.0271, 0, 0.04]
      atom OH0 with CH2 CH: [-0.0065, 0, 0.014]
      atom OH0 with CH2 CH0: [-0.0055, 0, -0.004]
      atom OH0 with CH2 =CH-: [0, -0.118, 0]
      atom OH0 with CH2 =C<: [-0.0171, 0, -0.032]
      atom OH0 with CH2 aC: [-0.0066, 0, -0.046]
      atom OH0 with CH CH0: [0, 0.042, 0]
      atom OH0 with CH =C<: [-0.0152, 0, -0.08]
      atom OH0 with CH aC: [0, -0.0551, 0]
      atom OH0 with CH0 =C<: [-0.0124, 0, -0.046]
      atom OH0 with CH0 OH0: [-0.0098, 0, -0.082]
      atom OH0 with =C< =C<: [0.0109, 0, 0.044]
      atom OH0 with =C< aC: [0.0193, 0, 0.104]
      atom OH0 with =C< OH0: [0, 0.0157, 0]
      atom OH0 with aC aC: [0, 0.0015, 0]
      atom aO with aCH aC: [0, 0.0671, 0]
      atom aO with aC aC: [0, -0.022, 0]
      two_apart CH3 CH2: [0.0012, 0, -0.033]
      two_apart CH3 CH: [0.0026, 0, 0.005]
      two_apart CH3 CH0: [0.0005, 0, -0.006]
      two_apart CH3 =C<: [-0.0049, 0, -0.001]
      two_apart CH3 aCH: [-0.0073, 0, 0.042]
      two_apart CH3 aC: [-0.0008, 0, -0.068]
      two_apart CH3 OH: [0.013, 0, 0.123]
      two_apart CH3 OH0: [0.0113, 0, 0.093]
      two_apart CH3 =O: [0.0076, 0, 0.14]
      two_apart CH3 aO: [0, -0.0931, 0]
      two_apart CH2 CH2: [-0.0089, 0, -0.031]
      two_apart CH2 CH0: [-0.0071, 0, -0.034]
      two_apart CH2 =CH2: [0.0014, 0, -0.046]
      two_apart CH2 =CH-: [-0.0007, 0, -0.056]
      two_apart CH2 =C<: [-0.0017, 0, -0.037]
      'two_apart CH2 #C-': [-0.0063, 0, -0.041]
      two_apart CH2 aC: [-0.0008, 0, -0.1]
      two_apart CH2 OH: [0.0022, 0, 0.137]
      two_apart CH2 OH0: [0.0081, 0, 0.114]
      two_apart CH2 =O: [-0.0035, 0, 0.08]
      two_apart CH2 aO: [0, 0.0828, 0]
      two_apart CH =CH2: [-0.0004, 0, 0.016]
      two_apart CH =C<: [0.0092, 0, 0.031]
      'two_apart CH #C-': [0, 0.0625, 0]
      two_apart CH aCH: [-0.0013, 0, -0.053]
      two_apart CH aC: [-0.0022, 0, -0.017]
      two_apart CH OH: [-0.0089, 0, -0.006]
      two_apart CH OH0: [0.0004, 0, 0.107]
      two_apart CH =O: [-0.0015, 0, 0.022]
      two_apart CH0 =CH-: [0.0007, 0, -0.01]
      two_apart CH0 =C<: [-0.0027, 0, 0.026]
      two_apart CH0 aC: [0.0003, 0, -0.019]
      two_apart CH0 OH: [-0.002, 0, 0.048]
      two_apart CH0 OH0: [0.005, 0, -0.04]
      two_apart CH0 =O: [0.0112, 0, 0.088]
      two_apart =CH2 =CH-: [0, -0.0605, 0]
      two_apart =CH2 =C<: [-0.0031, 0, -0.005]
      two_apart =CH2 OH0: [0.0056, 0, 0.057]
      two_apart =CH- =C<: [0.0058, 0, -0.051]
      two_apart =CH- aCH: [-0.0053, 0, 0.061]
      two_apart =CH- aC: [-0.0059, 0, 0.01]
      two_apart =CH- =O: [0.0071, 0, 0.031]
      two_apart =CH- aO: [0, 0.079, 0]
      two_apart =C< =C<: [-0.0028, 0, 0.031]
      two_apart =C< aCH: [0.0059, 0, 0.002]
      two_apart =C< aC: [0.0022, 0, 0.047]
      two_apart =C< OH: [-0.0006, 0, -0.005]
      two_apart =C< OH0: [-0.0005, 0, 0.014]
      two_apart =C< =O: [0.0038, 0, -0.011]
      two_apart aCH aCH: [0.0007, 0, -0.009]
      two_apart aCH aC: [0.0041, 0, 0.017]
      two_apart aCH OH: [0.0016, 0, 0.053]
      two_apart aC aC: [0.0034, 0, 0.019]
      two_apart aC OH: [0.0009, 0, -0.065]
      two_apart aC OH0: [0.0068, 0, 0.111]
      two_apart aC =O: [-0.007, 0, -0.085]
      two_apart OH OH: [0, -0.06, 0]
      two_apart OH OH0: [0, 0.0337, 0]
      two_apart OH =O: [0.0002, 0, -0.134]
      two_apart OH0 OH0: [-0.0146, 0, -0.206]
      two_apart OH0 =O: [-0.0162, 0, -0.046]
      junction 3 CH: [0.0707, 0.03, -0.425]
      junction 3 CH0: [0.0719, -0.0025, -0.352]
      junction 3 =C<: [0.0665, 0, -0.445]
      junction 3 aC: [0.0576, 0, -0.451]
      junction 4 CH: [0.0313, -0.0537, -0.257]
      junction 4 CH0: [0.0325, 0, -0.184]
      junction 4 =C<: [0.0271, 0, -0.277]
      junction 4 aC: [0.0183, 0, -0.283]
      junction 5 CH: [-0.0084, 0, -0.103]
      junction 5 CH0: [-0.01, 0, 0.034]
      junction 5 =C<: [-0.0139, -0.0528, -0.041]
      junction 5 aC: [-0.0301, 0, 0.094]
      junction 6 CH: [-0.0028, 0, 0.055]
      junction 6 CH0: [0.0031, 0, 0.089]
      junction 6 =C<: [-0.0056, 0, -0.093]
      junction 6 aC: [-0.0193, 0, -0.277]
      ring_site CH2 with OH0: [-0.007, 0, 0.069]
      ring_site CH2 with OH0 OH0: [0, -0.1124, 0]
      ring_site CH with OH: [0.0091, 0, -0.013]
      ring_site CH with OH OH0: [0, -0.054, 0]
      ring_site CH with OH0: [0.0088, 0, 0.198]
      ring_site CH with OH0 OH0: [-0.0077, 0, -0.084]
      ring_site CH0 with OH: [-0.0167, 0, 0.01]
      ring_site CH0 with OH OH0: [0, -0.0617, 0]
      ring_site CH0 with OH0: [0.0227, 0, 0.05]
      ring_site CH0 with OH0 OH0: [0, -0.0331, 0]
      ring_site =CH- with OH0: [0, 0.061, 0]
      ring_site =C< with OH: [0, 0.02, 0]
      ring_site =C< with OH OH0: [0, 0.0855, 0]
      ring_site =C< with OH0: [0.015, 0, 0.063]
      ring_site =C< with OH0 OH0 =O: [0, 0.4674, 0]
      ring_site =C< with OH0 =O: [-0.0194, 0, 1.551]
      ring_site =C< with =O: [-0.0558, 0, 0.954]
      ring_site aCH with aO: [0, -0.022, 0]
      ring_site aC with OH: [-0.0107, 0, 0.095]
      ring_site aC with OH0: [0.0069, 0, -0.037]
      ring_site aC with aO: [0.0011, 0, 0.056]
      ring_site OH0 with =CH-: [0, -0.0229, 0]
      ring_site OH0 with =CH- =C<: [0, 0.0839, 0]
      ring_site OH0 with =C<: [0.0069, 0, 0.061]
      ring_site OH0 with =C< =C<: [0.002, 0, -0.856]
    correction:
      # Places are log(N), H, O, N, S, F, Cl and Br with I; all but the first per heavy atom.
      # A centre at the stretched distance r adds (1 + r) exp(-r) times its numbers times
      # 1, CH3, CH2, CH, CH0, ring atoms, aromatic atoms, double bonds, triple bonds, OH, -O-, =O, NH with NH2, zagreb2 - zagreb1 and wiener/N^2; all but the first per heavy atom.
      stretch: [1.57, 1.47, 5.25, 0, 0, 0, 0, 0]
      centres:
        - {at: [1.888, 2, 0.152, 0, 0, 0, 0, 0], adds: [-0.41259, 0.1073, 0.0017, 0.3015, -0.2561, 0.0446, -0.0143, -0.1171, -0.4757, -0.1246, 0.0982, -0.1602, 0, 0.0134, -0.7465]}
        - {at: [2.446, 0.703, 0.271, 0, 0, 0, 0, 0], adds: [-0.56598, -0.2956, 0.0737, 0.1609, 0.9827, -0.0245, 0.0043, -0.1547, -0.026, -0.0236, 0.3302, -0.4702, 0, -0.0315, -0.4283]}
        - {at: [2.448, 1.296, 0.087, 0, 0, 0, 0, 0], adds: [1.53956, 0.0075, -0.0348, -0.1439, -0.1368, 0.0351, 0.038, 0.0403, -0.0876, 0.1655, -0.3692, 0.251, 0, 0.0112, -0.6611]}
        - {at: [1.823, 1.296, 0.374, 0, 0, 0, 0, 0], adds: [-0.61425, -0.0709, 0.0262, -0.1627, 0.2728, -0.0529, -0.0184, 0.0544, 0.4448, 0.2894, -0.1311, 0.1634, 0, -0.0322, 0.6699]}
        - {at: [0, 4, 0, 0, 0, 0, 0, 0], adds: [-0.14892, 0.048, 0.0166, 0.0406, 0.0462, 0.002, 0.0083, -0.0427, -0.0283, -0.04, 0.0987, -0.0182, 0, -0.001, 0.8565]}
        - {at: [2.977, 0.699, 0.004, 0, 0, 0, 0, 0], adds: [-0.14011, 0.1336, -0.0013, 0.0811, -0.1842, -0.0152, -0.0309, -0.0741, -0.1226, 0.3461, -0.3453, -0.0382, 0, -0.0278, -0.0509]}
        - {at: [2.52, 0.874, 0.491, 0, 0, 0, 0, 0], adds: [-0.35014, 0.2658, -0.0761, -0.1724, -0.7384, -0.0268, 0.0177, 0.1884, 0.2047, -0.1424, -0.4011, 0.6482, 0, 0.0264, -0.2498]}
        - {at: [2.072, 1.501, 0.253, 0, 0, 0, 0, 0], adds: [-0.8164, -0.055, 0.0324, 0.045, 0.0581, 0.0121, -0.0345, -0.0197, -0.2049, 0.3064, 0.0088, -0.4162, 0, 0.0041, -0.1235]}
        - {at: [1.33, 0.333, 0.667, 0, 0, 0, 0, 0], adds: [0.01965, 0.1139, -0.0312, 0.0686, 0.2893, 0.0102, 0.0084, -0.3335, 0.1169, -0.0924, 0.3341, -0.7107, 0, 0.01, -0.4473]}
        - {at: [1.535, 1.567, 0.217, 0, 0, 0, 0, 0], adds: [0.2971, -0.036, 0.0469, -0.1065, -0.0344, 0.015, -0.0208, -0.0477, 0.189, 0.1341, -0.0202, -0.3096, 0, 0.0134, 0.4208]}
        - {at: [2.915, 1.891, 0.074, 0, 0, 0, 0, 0], adds: [-0.28344, -0.1467, 0.0561, -0.2755, 1.307, -0.0522, -0.0333, -0.0607, 0.9454, 0.321, -0.0146, -0.5454, 0, -0.0141, 2.2954]}
        - {at: [2.439, 1.797, 0.081, 0, 0, 0, 0, 0], adds: [-0.544, -0.0895, 0.014, -0.0557, 0.3533, 0.0222, -0.0119, 0.091, -0.1138, 0.3265, -0.337, 0.198, 0, 0.0003, -0.5967]}
        - {at: [2.886, 1.401, 0.248, 0, 0, 0, 0, 0], adds: [-0.53953, 0.2024, -0.0715, 0.0449, -0.673, 0.0104, 0.0092, 0.0804, -0.0041, -0.5604, 0.4919, -0.052, 0, 0.0303, 1.0597]}
        - {at: [1.682, 0.819, 0.498, 0, 0, 0, 0, 0], adds: [-0.06081, 0.1181, -0.0172, 0.1104, -0.5354, 0.0379, 0.0719, -0.2696, -0.0489, -0.2752, -0.0921, 0.2407, 0, 0.0316, 0.0653]}
        - {at: [2.065, 2.169, 0, 0, 0, 0, 0, 0], adds: [-0.2588, -0.0266, 0.0208, 0.0482, 0.3352, -0.0543, -0.0277, 0.0799, 0.3526, -0.09, 0.0448, 0.4077, 0, -0.0467, 0.1009]}
        - {at: [2.407, 1.101, 0.355, 0, 0, 0, 0, 0], adds: [0.12827, 0.0445, -0.0257, -0.0216, 0.0658, -0.0498, -0.0066, 0.0828, 0.1092, -0.0716, 0.1191, 0.0112, 0, -0.0127, 0.306]}
        - {at: [0.693, 2, 0.5, 0, 0, 0, 0, 0], adds: [-0.06806, 0.0079, 0.0397, 0.0711, 0.0873, 0.0109, 0.0011, -0.1576, 0.0073, -0.1107, 0.0793, -0.2315, 0, 0.0101, 0.2719]}
        - {at: [2.416, 0.938, 0.18, 0, 0, 0, 0, 0], adds: [0.37515, -0.1392, 0.0126, 0.1512, 0.4838, 0.0114, 0.0262, -0.1444, -0.2114, -0.1005, 0.267, -0.491, 0, -0.0126, -0.3576]}
        - {at: [1.816, 1.639, 0, 0, 0, 0, 0, 0], adds: [-0.01595, 0.0102, 0.0205, -0.191, -0.6153, -0.0096, 0.0098, 0.0858, 0.3913, 0.0097, -0.2875, 0.8731, 0, -0.003, -0.3261]}
        - {at: [2.992, 0.639, 0.23, 0, 0, 0, 0, 0], adds: [0.11397, -0.1961, 0.0609, 0.1731, -0.0926, 0.0022, -0.022, 0.0564, -0.2433, -0.1047, 0.2653, 0.3763, 0, -0.0257, -1.2937]}
        - {at: [3.077, 1.202, 0.128, 0, 0, 0, 0, 0], adds: [-0.60865, 0.0826, 0.0129, 0.0052, -0.3142, 0.0089, 0.0167, -0.2038, 0.3385, -0.2667, 0.2821, -0.1924, 0, 0.0196, 1.6009]}
        - {at: [2.178, 1.968, 0.114, 0, 0, 0, 0, 0], adds: [1.14923, 0.0015, 0.0089, 0.2318, -0.0218, 0.0441, -0.0243, 0.0306, -0.5377, 0.0964, -0.1122, 0.0749, 0, 0.0052, -1.1652]}
        - {at: [0.693, 3, 0, 0, 0, 0, 0, 0], adds: [0.01527, -0.1763, -0.023, -0.0955, -0.0787, 0.0331, -0.0047, 0.3285, 0.0712, 0.2183, -0.2429, 0.2348, 0, 0.0216, -0.8937]}
        - {at: [2.67, 1.427, 0.146, 0, 0, 0, 0, 0], adds: [-0.28511, 0.0487, -0.0259, 0.0051, -0.1036, 0.0367, 0.0301, -0.085, -0.1421, -0.1154, 0.0863, -0.2056, 0, 0.0285, 0.4896]}
        - {at: [2.979, 0.947, 0.37, 0, 0, 0, 0, 0], adds: [0.43237, 0.1224, -0.0629, -0.1836, -0.9334, -0.0261, -0.0294, 0.4973, 0.1629, -0.3362, 0.0532, 0.871, 0, 0.0051, -0.6981]}
        - {at: [2.271, 1.384, 0, 0, 0, 0, 0, 0], adds: [-0.17675, 0.0196, -0.0487, -0.3944, -0.2721, -0.0051, 0.0217, 0.2909, 0.3837, 0.3587, -0.7603, 1.0664, 0, -0.0154, -1.0862]}
        - {at: [1.947, 1.686, 0.144, 0, 0, 0, 0, 0], adds: [0.65244, -0.0124, 0.0438, 0.1167, -0.4892, 0.0703, -0.0102, -0.0829, -0.3844, 0.1344, -0.1413, -0.1129, 0, 0.035, -0.8836]}
        - {at: [2.819, 0.75, 0.144, 0, 0, 0, 0, 0], adds: [0.27921, -0.0889, 0.0294, 0.2405, 0.0542, 0.0099, 0.0034, -0.1313, -0.3387, -0.0691, 0.2038, -0.0267, 0, -0.0247, -0.7441]}
        - {at: [0.896, 1.167, 0, 0, 0, 0, 0, 0], adds: [-0.0671, 0.0443, -0.0506, 0.1998, 0.123, -0.0065, -0.0257, 0.1633, -1.1348, 0.0863, 0.0204, 0.1157, 0, 0.0013, -0.4507]}
        - {at: [2.197, 1.007, 0.105, 0, 0, 0, 0, 0], adds: [-0.42684, -0.0287, -0.0328, -0.0731, 0.1125, 0.0196, 0.0241, 0.0447, 0.067, 0.0493, -0.1458, -0.178, 0, -0.0023, -0.4788]}
        - {at: [2.584, 0.475, 0.38, 0, 0, 0, 0, 0], adds: [-0.02459, -0.2182, 0.0666, -0.0224, 0.5463, -0.0248, -0.0077, 0.0239, 0.1038, 0.1097, -0.1049, 0.095, 0, -0.0115, -1.0129]}
        - {at: [2.329, 1.439, 0.206, 0, 0, 0, 0, 0], adds: [-0.49378, -0.0059, -0.0052, 0.124, -0.1485, 0.0455, -0.0003, -0.0355, -0.5272, 0.0734, 0.0734, -0.3903, 0, 0.0245, -0.4197]}
        - {at: [2.602, 0.897, 0.023, 0, 0, 0, 0, 0], adds: [0.19524, 0.1303, -0.0637, -0.0891, -0.0702, -0.0105, 0.0105, 0.0696, 0.0025, 0.25, -0.4603, 0.2494, 0, -0.027, -0.5437]}
        - {at: [1.542, 2, 0.215, 0, 0, 0, 0, 0], adds: [0.04234, 0.1623, -0.0316, 0.1187, 0.0866, 0.0008, 0, -0.1345, -0.0461, -0.1916, 0.1788, -0.2144, 0, -0.0032, 0.0547]}
        - {at: [1.069, 1.292, 0.417, 0, 0, 0, 0, 0], adds: [-0.02794, 0.0224, -0.0384, -0.1777, -0.5631, 0.025, -0.0132, 0.4419, -0.2824, -0.0995, -0.2382, 0.5204, 0, 0.0021, -0.5665]}
        - {at: [2.509, 1.68, 0.178, 0, 0, 0, 0, 0], adds: [-0.08557, 0.0413, -0.0245, 0.1247, -0.0518, 0.0484, -0.0043, 0.0101, -0.5246, 0.0386, 0.0336, -0.2799, 0, 0.0285, -0.2236]}
        - {at: [1.802, 1.668, 0.332, 0, 0, 0, 0, 0], adds: [0.32939, 0.0273, -0.016, -0.1193, 0.3099, -0.0512, -0.0448, 0.1498, 0.2401, 0.3275, -0.0994, 0.1556, 0, -0.0414, 0.047]}
        - {at: [0.896, 2, 0, 0, 0, 0, 0, 0], adds: [-0.14149, -0.2718, 0.1426, 0.007, 0.1567, 0.0035, 0.0324, -0.4155, -0.6272, 0.3376, -0.0501, -0.1205, 0, 0.032, 0.297]}
        - {at: [2.698, 0.977, 0.237, 0, 0, 0, 0, 0], adds: [0.11229, -0.0674, -0.0018, 0.1703, 0.0003, 0.0023, 0.0138, -0.0267, -0.2377, -0.3387, 0.4532, -0.0718, 0, -0.0084, -0.331]}
        - {at: [1.099, 2, 0.333, 0, 0, 0, 0, 0], adds: [0.06299, 0.1357, -0.0735, -0.0879, 0.4211, -0.0351, 0.0091, 0.0874, 0.1335, -0.1624, 0.0298, 0.2061, 0, -0.0291, -0.0325]}
        - {at: [1.872, 0.967, 0.289, 0, 0, 0, 0, 0], adds: [0.56618, -0.2604, 0.1026, -0.0456, 0.735, -0.0195, -0.0055, -0.202, 0.4964, 0.1893, 0.1411, -0.7457, 0, -0.0083, 1.2092]}
        - {at: [1.45, 2.478, 0, 0, 0, 0, 0, 0], adds: [0.03769, 0.037, 0.0186, 0.09, 0.2284, -0.0641, 0.0034, -0.1781, 0.4895, -0.4465, 0.4884, -0.4036, 0, -0.0172, 1.6946]}
        - {at: [1.628, 2, 0, 0, 0, 0, 0, 0], adds: [-0.17514, 0.0092, 0.0587, 0.0114, -0.2596, -0.0406, 0.0111, -0.1912, 0.3656, -0.2665, 0.1892, 0.2706, 0, -0.0104, 0.8561]}
        - {at: [1.543, 0.925, 0, 0, 0, 0, 0, 0], adds: [0.10823, 0.2625, -0.16, -0.0709, -0.1462, -0.036, -0.0313, 0.47, 0.2729, -0.2694, 0.0117, 0.1969, 0, -0.0185, 0.2866]}
        - {at: [2.335, 1.429, 0.305, 0, 0, 0, 0, 0], adds: [0.9046, 0.0759, -0.036, 0.0546, -0.0361, -0.0244, -0.0275, 0.096, -0.2175, 0.0614, 0.1623, -0.2008, 0, -0.0073, 0.1651]}
        - {at: [2.788, 1.5, 0.059, 0, 0, 0, 0, 0], adds: [-0.16301, -0.0344, 0.0136, -0.2673, 0.4804, -0.0114, 0.0135, -0.0755, 0.5668, 0.2504, -0.2502, -0.0647, 0, 0.003, 1.2521]}
        - {at: [1.807, 1.316, 0.165, 0, 0, 0, 0, 0], adds: [-0.25093, -0.1186, 0.0709, -0.0982, -0.1508, 0.0412, -0.0157, -0.0666, 0.2208, 0.1921, -0.0626, -0.5194, 0, 0.0309, 0.3285]}
        - {at: [2.137, 0.776, 0.451, 0, 0, 0, 0, 0], adds: [0.31758, 0.0763, 0.004, 0.0371, -0.1174, -0.0058, 0.055, -0.2468, 0.1806, -0.1194, -0.1888, 0.1113, 0, 0.0227, 0.3304]}
  any:
    constants: [-0.16225, -0.0013, -0.67709, -0.02405]
    features:
      wiener/N^2: [0.12368, 0, -2.0544]
      zagreb1: [0.00268, 0, -0.0187]
      zagreb2: [-0.00268, 0, 0.0187]
      group CH4: [0.1054, -0.1327, -1.617]
      group CH3: [0.0693, 0, -1.111]
      group CH2: [0.0688, 0, -0.506]
      group CH: [0.064, 0, -0.393]
      group CH0: [0.0416, 0, -0.218]
      group =CH2: [0.0496, 0, -0.535]
      group =CH-: [0.0385, 0, -0.188]
      group =C<: [0.0151, 0, -0.252]
      group =C=: [0.0292, 0, -0.876]
      'group #CH': [0.037, 0, -0.771]
      'group #C-': [0.0079, 0, -0.244]
      group aCH: [0.018, 0, -0.524]
      group aC: [0.0088, 0, -0.687]
      group NH3: [0.1046, 0, -0.332]
      group NH2: [0.1127, 0, 0.44]
      group NH: [0.0483, 0, 0.905]
      group NH0: [0.0476, 0, 0.477]
      group =NH: [0.0636, 0.3851, -0.209]
      group =N-: [0.0125, 0, 0.072]
      'group #N': [0.02, 0, 0.361]
      group aN: [0.0085, 0, 0.907]
      group aNH: [0.0654, 0, 0.353]
      group aN<: [0.0418, 0, 0.577]
      group OH2: [0.0517, 0, 0.118]
      group OH: [0.0481, 0, 1.08]
      group OH0: [-0.0082, 0, 0.929]
      group =O: [0.0279, 0, 0.723]
      group aO: [0.0025, 0, 0.918]
      group FH: [0.0043, 0, -0.502]
      group F: [-0.0138, 0, 0.16]
      group SH2: [-0.008, 0, -0.479]
      group SH: [-0.04, 0, 0.285]
      group SH0: [-0.057, 0, 0.523]
      group =S: [-0.0163, 0, -0.013]
      group aS: [-0.0303, 0, 0.183]
      group ClH: [0.0203, 0, -0.908]
      group Cl: [0.0053, 0, -0.31]
      group BrH: [0.0085, 0, -0.822]
      group Br: [-0.0088, 0, -0.21]
      group IH: [-0.0125, 0, -1.02]
      group I: [-0.0338, 0, -0.439]
      ring_atom CH2: [-0.0018, 0, -0.136]
      ring_atom CH: [0.0106, 0, -0.204]
      ring_atom CH0: [0.0127, 0, -0.248]
      ring_atom =CH-: [0.0365, 0, -0.411]
      ring_atom =C<: [-0.0245, 0, -0.239]
      ring_atom =C=: [0.0071, 0, -0.001]
      'ring_atom #C-': [0.0071, 0, -0.001]
      ring_atom aCH: [-0.0007, 0, 0.025]
      ring_atom aC: [-0.019, 0, -0.107]
      ring_atom NH: [0.0284, 0, 0.194]
      ring_atom NH0: [-0.0263, 0, 0.594]
      ring_atom =N-: [0.0024, 0, 0.421]
      ring_atom aN: [-0.0057, 0, 0.247]
      ring_atom aNH: [0.021, 0, -0.074]
      ring_atom aN<: [-0.0102, 0, 0.235]
      ring_atom OH0: [-0.0191, 0, -0.077]
      ring_atom aO: [0.0051, 0, 0.016]
      ring_atom SH0: [0.0147, 0, -0.134]
      ring_atom aS: [0.0138, 0, -0.091]
      ring 3: [-0.0283, 0, -0.27]
      ring 4: [-0.1115, 0, -0.296]
      ring 5: [-0.0038, 0, 0.039]
      ring 6: [-0.0025, 0, -0.272]
      ring 7: [0.0399, 0, -0.309]
      ring 8: [-0.0187, 0.0429, -0.238]
      ring 9: [-0.0187, -0.0978, -0.238]
      ring 10: [-0.0187, -0.109, -0.238]
      ring 11: [-0.0187, -0.0036, -0.238]
      ring 12: [-0.0187, -0.2409, -0.238]
      ring 13: [-0.0187, 0.029, -0.238]
      ring 14: [-0.0187, 0.19, -0.238]
      ring 15: [-0.0187, -0.0383, -0.238]
      ring 16: [-0.0187, -0.1143, -0.238]
      ring 17: [-0.0187, -0.0072, -0.238]
      ring 19: [-0.0187, 0.1716, -0.238]
      aromatic_ring 5: [-0.0014, 0, -0.01]
      aromatic_ring 6: [-0.0245, 0, -0.188]
      aromatic_ring 7: [-0.0077, 0.0818, -0.087]
      bond single CH3 CH3: [-0.0186, -0.2148, 0]
      bond single CH3 CH2: [-0.0224, 0, 0.086]
      bond single CH3 CH: [0.0019, 0, 0.255]
      bond single CH3 CH0: [0.006, 0, 0.331]
      bond single CH3 =CH-: [-0.0033, 0, 0.233]
      bond single CH3 =C<: [0.0172, 0, 0.461]
      'bond single CH3 #C-': [0.0069, -0.0703, 0.245]
      bond single CH3 aC: [0.02, 0, 0.533]
      bond single CH3 NH2: [0.0326, -0.0108, 0.24]
      bond single CH3 NH: [0.0406, 0, 0.416]
      bond single CH3 NH0: [0.0688, 0, 0.509]
      bond single CH3 =N-: [0.0265, 0.0326, 0.209]
      bond single CH3 aN<: [0.0272, 0, 0.438]
      bond single CH3 OH: [0.0362, -0.0749, 0.17]
      bond single CH3 OH0: [0.0455, 0, 0.298]
      bond single CH3 F: [0.0182, 0.0593, -0.146]
      bond single CH3 SH: [0.005, -0.0158, 0.382]
      bond single CH3 SH0: [0.015, 0, 0.528]
      bond single CH3 Cl: [-0.0162, -0.0771, -0.032]
      bond single CH3 Br: [-0.0096, -0.0416, 0.058]
      bond single CH3 I: [-0.0032, 0.0814, -0.048]
      bond single CH2 CH2: [-0.0161, 0, 0.141]
      bond single CH2 CH: [0.0055, 0, 0.207]
      bond single CH2 CH0: [-0.0104, 0, 0.336]
      bond single CH2 =CH-: [-0.0047, 0, 0.181]
      bond single CH2 =C<: [0.0195, 0, 0.285]
      'bond single CH2 #C-': [0.0077, 0, 0.263]
      bond single CH2 aC: [0.0345, 0, 0.493]
      bond single CH2 NH2: [0.057, 0, 0.31]
      bond single CH2 NH: [0.032, 0, 0.234]
      bond single CH2 NH0: [0.0252, 0, 0.31]
      bond single CH2 =N-: [0.0208, -0.0323, 0.114]
      bond single CH2 aN<: [-0.0082, 0, 0.277]
      bond single CH2 OH: [0.0542, 0, 0.327]
      bond single CH2 OH0: [0.0349, 0, 0.149]
      bond single CH2 F: [0.019, -0.005, -0.163]
      bond single CH2 SH: [0.0029, -0.064, 0.432]
      bond single CH2 SH0: [0.0003, 0, 0.398]
      bond single CH2 Cl: [-0.0221, 0, -0.066]
      bond single CH2 Br: [-0.0161, 0, 0.056]
      bond single CH2 I: [-0.0025, -0.0305, -0.032]
      bond single CH CH: [-0.024, 0, 0.407]
      bond single CH CH0: [-0.0236, 0, 0.319]
      bond single CH =CH-: [-0.0155, 0, 0.225]
      bond single CH =C<: [0.0292, 0, 0.384]
      'bond single CH #C-': [0.0146, 0, 0.361]
      bond single CH aC: [0.0249, 0, 0.54]
      bond single CH NH2: [0.0033, 0, 0.102]
      bond single CH NH: [0.0273, 0, 0.18]
      bond single CH NH0: [0.0055, 0, 0.372]
      bond single CH =N-: [0.0154, -0.037, 0.094]
      bond single CH aN<: [-0.0278, -0.0483, 0.335]
      bond single CH OH: [0.0434, 0, 0.338]
      bond single CH OH0: [0.0154, 0, 0.108]
      bond single CH F: [0.0199, 0.0254, -0.18]
      bond single CH SH: [0.0008, 0.116, 0.481]
      bond single CH SH0: [0.008, 0, 0.42]
      bond single CH Cl: [-0.008, 0, -0.053]
      bond single CH Br: [-0.0007, 0, 0.048]
      bond single CH I: [-0.0017, -0.0065, -0.015]
      bond single CH0 CH0: [-0.0418, 0, 0.018]
      bond single CH0 =CH-: [-0.0076, 0, 0.207]
      bond single CH0 =C<: [0.0471, 0, 0.22]
      'bond single CH0 #C-': [0.0068, 0, 0.326]
      bond single CH0 aC: [0.0572, 0, 0.486]
      bond single CH0 NH2: [0.011, 0.0335, 0.147]
      bond single CH0 NH: [0.0242, 0, -0.057]
      bond single CH0 NH0: [-0.0024, -0.0966, 0.214]
      bond single CH0 =N-: [0.0133, 0.0992, -0.031]
      bond single CH0 aN<: [-0.0434, -0.0151, 0.169]
      bond single CH0 OH: [0.0449, 0, 0.454]
      bond single CH0 OH0: [0.0007, 0, -0.068]
      bond single CH0 F: [0.0273, 0, -0.221]
      bond single CH0 SH: [-0.0013, 0.0058, 0.531]
      bond single CH0 SH0: [0.0007, 0.008, 0.314]
      bond single CH0 Cl: [-0.0084, 0, -0.197]
      bond single CH0 Br: [-0.0053, -0.0574, 0.022]
      bond single CH0 I: [-0.0009, 0, 0.001]
      bond single =CH- =CH-: [-0.0082, 0, 0.18]
      bond single =CH- =C<: [0.0132, 0, 0.069]
      'bond single =CH- #C-': [0.0077, 0.0376, 0.044]
      bond single =CH- aC: [-0.0109, 0, 0.204]
      bond single =CH- NH2: [-0.0213, 0.0163, 0.215]
      bond single =CH- NH: [-0.0018, 0, 0.223]
      bond single =CH- NH0: [-0.0536, 0, 0.238]
      bond single =CH- =N-: [-0.0171, 0.1557, 0.101]
      bond single =CH- aN<: [-0.0324, 0.0338, 0.028]
      bond single =CH- OH: [0.0369, -0.0135, -0.205]
      bond single =CH- OH0: [0.0146, 0, -0.428]
      bond single =CH- F: [-0.0032, 0.0134, 0.07]
      bond single =CH- SH: [0.0096, 0, 0.275]
      bond single =CH- SH0: [0.0071, 0.1039, 0.214]
      bond single =CH- Cl: [0.0092, 0.0154, -0.188]
      bond single =CH- Br: [0.0108, -0.0063, 0.096]
      bond single =CH- I: [-0.0091, -0.0421, 0.067]
      bond single =C< =C<: [0.0483, 0, 0.095]
      'bond single =C< #C-': [0.0301, -0.0374, 0.083]
      bond single =C< aC: [0.0472, 0, 0.067]
      bond single =C< NH2: [-0.036, 0, 0.167]
      bond single =C< NH: [-0.0107, 0, 0.05]
      bond single =C< NH0: [0.0006, 0, 0.22]
      bond single =C< =N-: [-0.0142, 0, -0.033]
      bond single =C< aN<: [-0.0182, 0, -0.044]
      bond single =C< OH: [0.0484, 0, -0.188]
      bond single =C< OH0: [0.0345, 0, -0.35]
      bond single =C< F: [-0.0041, 0, 0.063]
      bond single =C< SH: [0.0075, -0.0419, 0.325]
      bond single =C< SH0: [0.0206, 0, 0.153]
      bond single =C< Cl: [0.0153, 0, -0.249]
      bond single =C< Br: [0.0122, 0.0383, 0.084]
      bond single =C< I: [-0.0083, 0.0537, 0.083]
      'bond single #C- #C-': [0.0072, 0.0107, 0.221]
      'bond single #C- aC': [0.0014, 0, 0.264]
      'bond single #C- NH2': [-0.0007, -0.0039, 0.125]
      'bond single #C- NH': [0.0084, 0.0562, 0.122]
      'bond single #C- NH0': [0.0061, 0, 0.258]
      'bond single #C- =N-': [-0.0042, -0.0289, 0.072]
      'bond single #C- aN<': [-0.0048, 0, 0.194]
      'bond single #C- OH': [0.0244, 0, 0.1]
      'bond single #C- OH0': [0.0168, 0.0052, 0.008]
      'bond single #C- F': [-0.0007, 0, -0.009]
      'bond single #C- SH': [0.0116, 0, 0.282]
      'bond single #C- SH0': [0.0179, 0.0307, 0.265]
      'bond single #C- Cl': [-0.0011, 0, -0.078]
      'bond single #C- Br': [0.006, 0, 0.043]
      'bond single #C- I': [-0.0112, -0.0599, -0.117]
      bond single aC aC: [0.0616, 0, -0.106]
      bond single aC NH2: [-0.0488, 0, -0.324]
      bond single aC NH: [-0.0271, 0, -0.492]
      bond single aC NH0: [-0.0213, 0, -0.233]
      bond single aC =N-: [0.0026, 0, -0.112]
      bond single aC aN<: [0.0092, 0.0484, 0.197]
      bond single aC OH: [0.0123, 0, 0.377]
      bond single aC OH0: [0.0028, 0, 0.046]
      bond single aC F: [-0.0282, 0, 0.08]
      bond single aC SH: [0.0085, -0.0317, 0.261]
      bond single aC SH0: [0.0305, 0, 0.139]
      bond single aC Cl: [-0.0006, 0, -0.052]
      bond single aC Br: [0.0286, 0, 0.05]
      bond single aC I: [0.0143, 0, 0.015]
      bond single NH2 NH2: [0.0077, 0, 0.1]
      bond single NH2 NH: [0.0005, -0.0005, 0.069]
      bond single NH2 NH0: [-0.0067, 0.0192, 0.037]
      bond single NH2 =N-: [0.0069, -0.0125, 0.025]
      bond single NH2 aN<: [-0.0066, 0, -0.01]
      bond single NH2 OH: [0.009, 0, 0.042]
      bond single NH2 OH0: [0.0018, 0, 0.01]
      bond single NH2 SH: [-0.0379, 0, -0.213]
      bond single NH2 SH0: [-0.0451, 0, -0.244]
      bond single NH2 Cl: [0.0057, 0, 0.016]
      bond single NH2 Br: [-0.0114, 0, -0.161]
      bond single NH NH: [-0.0069, 0, -0.105]
      bond single NH NH0: [-0.0081, -0.0243, -0.103]
      bond single NH =N-: [0.0144, 0, -0.066]
      bond single NH aN<: [-0.0105, 0, -0.135]
      bond single NH OH: [0.0051, 0, 0.128]
      bond single NH OH0: [-0.0028, 0.082, -0.122]
      bond single NH F: [0.0008, 0, -0.017]
      bond single NH SH: [-0.04, 0, -0.164]
      bond single NH SH0: [-0.0414, -0.0534, -0.333]
      bond single NH Cl: [0.0083, 0.0329, -0.024]
      bond single NH Br: [-0.01, 0, -0.173]
      bond single NH I: [0.0008, 0, 0.016]
      bond single NH0 NH0: [-0.0321, 0.1071, 0.034]
      bond single NH0 =N-: [0.0032, 0, -0.056]
      bond single NH0 aN<: [-0.0371, 0, 0.016]
      bond single NH0 OH: [0.0175, 0, 0.173]
      bond single NH0 OH0: [-0.0187, 0.0456, -0.116]
      bond single NH0 F: [0.0017, 0, -0.033]
      bond single NH0 SH: [-0.0421, 0, -0.114]
      bond single NH0 SH0: [-0.049, -0.0477, -0.283]
      bond single NH0 Cl: [0.0109, -0.0289, -0.064]
      bond single NH0 Br: [-0.0085, -0.047, -0.185]
      bond single NH0 I: [0.0015, 0, 0.032]
      bond single =N- =N-: [0.0083, 0.0106, -0.02]
      bond single =N- aN<: [-0.0058, 0, -0.037]
      bond single =N- OH: [-0.0312, 0, -0.007]
      bond single =N- OH0: [-0.0346, 0.0358, -0.163]
      bond single =N- F: [0.0008, 0, -0.017]
      bond single =N- SH: [-0.021, 0, -0.042]
      bond single =N- SH0: [-0.0201, 0, -0.162]
      bond single =N- Cl: [0.0088, 0.0156, 0.004]
      bond single =N- Br: [-0.0043, 0, -0.081]
      bond single =N- I: [0.0008, 0, 0.016]
      bond single aN< aN<: [-0.0421, 0, 0.046]
      bond single aN< OH: [0.0016, 0, 0.159]
      bond single aN< OH0: [-0.0356, 0, -0.145]
      bond single aN< F: [0.0017, 0, -0.033]
      bond single aN< SH: [-0.0231, 0, 0.007]
      bond single aN< SH0: [-0.0326, 0, -0.147]
      bond single aN< Cl: [0.0092, 0, -0.062]
      bond single aN< Br: [-0.0028, 0, -0.093]
      bond single aN< I: [0.0015, 0, 0.032]
      bond single OH OH: [-0.0227, 0, -0.038]
      bond single OH OH0: [-0.0192, 0.0521, 0.042]
      bond single OH SH0: [0.0035, 0, 0.081]
      bond single OH0 OH0: [-0.0484, 0, -0.219]
      bond single OH0 F: [0.0008, 0, -0.017]
      bond single OH0 SH: [-0.0021, 0, 0.049]
      bond single OH0 SH0: [-0.0095, 0, -0.097]
      bond single OH0 Cl: [0.0026, 0, -0.04]
      bond single OH0 Br: [0.0014, 0, -0.012]
      bond single OH0 I: [0.0008, 0, 0.016]
      bond single F SH0: [0.0008, 0, -0.017]
      bond single SH SH: [-0.0019, 0, -0.043]
      bond single SH SH0: [-0.004, 0, 0.006]
      bond single SH0 SH0: [-0.0031, -0.0088, -0.097]
      bond single SH0 Cl: [0.0026, 0, -0.04]
      bond single SH0 Br: [0.0014, 0, -0.012]
      bond single SH0 I: [0.0008, 0, 0.016]
      bond double =CH2 =CH2: [-0.0188, 0.1395, -0.207]
      bond double =CH2 =CH-: [-0.0251, 0, -0.243]
      bond double =CH2 =C<: [-0.0214, 0, -0.228]
      bond double =CH2 =C=: [-0.011, 0, -0.101]
      bond double =CH2 =NH: [0.0255, 0, 0.038]
      bond double =CH2 =N-: [0.0239, 0.0061, 0.027]
      bond double =CH2 =O: [0.0124, -0.1456, 0.405]
      bond double =CH2 =S: [0.0083, 0, -0.071]
      bond double =CH- =CH-: [-0.028, 0, -0.196]
      bond double =CH- =C<: [-0.0174, 0, -0.171]
      bond double =CH- =C=: [-0.0106, 0, -0.055]
      bond double =CH- =NH: [0.0332, 0, -0.006]
      bond double =CH- =N-: [0.015, 0, 0.03]
      bond double =CH- =O: [0.0258, 0, 0.538]
      bond double =CH- =S: [0.0103, 0, -0.087]
      bond double =C< =C<: [0.0392, 0, -0.261]
      bond double =C< =C=: [0.0098, 0, -0.056]
      bond double =C< =NH: [0.0409, 0.015, -0.05]
      bond double =C< =N-: [0.0394, 0, -0.058]
      bond double =C< =O: [-0.018, 0, 0.685]
      bond double =C< =S: [0.0146, 0, -0.115]
      bond double =C= =C=: [-0.0038, 0, -0.05]
      bond double =C= =NH: [0.0375, 0, 0.113]
      bond double =C= =N-: [0.0378, 0, 0.159]
      bond double =C= =O: [0.0017, -0.0762, -0.248]
      bond double =C= =S: [0.0049, 0, -0.026]
      bond double =NH =NH: [-0.0112, 0, -0.179]
      bond double =NH =N-: [-0.0035, 0, -0.223]
      bond double =NH =O: [-0.0069, 0, -0.043]
      bond double =N- =N-: [-0.0151, 0, -0.293]
      bond double =N- =O: [-0.0155, 0, 0.044]
      bond double =N- =S: [0.0021, 0, -0.016]
      'bond triple #CH #CH': [0.0043, -0.1912, 0.001]
      'bond triple #CH #C-': [0.0059, 0, 0.087]
      'bond triple #CH #N': [-0.0123, 0.0863, -0.011]
      'bond triple #C- #C-': [0.0139, -0.0048, 0.12]
      'bond triple #C- #N': [-0.0177, 0, -0.046]
      bond aromatic aCH aCH: [0.0143, 0, 0.102]
      bond aromatic aCH aC: [0.0245, 0, 0.051]
      bond aromatic aCH aN: [0.0009, 0, 0.15]
      bond aromatic aCH aNH: [0.0177, 0, -0.26]
      bond aromatic aCH aN<: [0.0162, 0, -0.114]
      bond aromatic aCH aO: [-0.0149, 0, 0.158]
      bond aromatic aCH aS: [0.0219, 0, -0.174]
      bond aromatic aC aC: [0.061, 0, 0.222]
      bond aromatic aC aN: [0.0291, 0, 0.034]
      bond aromatic aC aNH: [0.0329, 0, -0.401]
      bond aromatic aC aN<: [0.0208, 0, -0.096]
      bond aromatic aC aO: [0.0082, 0, 0.345]
      bond aromatic aC aS: [0.0413, 0, -0.157]
      bond aromatic aN aN: [-0.0278, 0, -0.007]
      bond aromatic aN aNH: [-0.0037, 0.1676, 0.178]
      bond aromatic aN aN<: [-0.0324, 0, 0.214]
      bond aromatic aN aO: [0.0062, -0.0068, -0.096]
      bond aromatic aN aS: [-0.0031, 0.003, 0.01]
      bond aromatic aNH aNH: [-0.0017, 0, -0.073]
      bond aromatic aNH aN<: [-0.0141, 0, -0.075]
      bond aromatic aNH aO: [0.0077, 0, -0.088]
      bond aromatic aNH aS: [0.0042, 0, -0.082]
      bond aromatic aN< aN<: [-0.0563, 0, 0.097]
      bond aromatic aN< aO: [-0.006, 0, 0.052]
      bond aromatic aN< aS: [-0.0072, 0, -0.011]
      bond aromatic aO aO: [0.0024, 0, 0.108]
      bond aromatic aO aS: [0.0047, 0, 0.039]
      bond aromatic aS aS: [0.007, 0, -0.03]
      mean_distance NH: [0.0059, 0, -0.156]
      mean_distance OH0: [-0.0163, 0, 0.343]
      atom CH2 with CH3 CH2: [-0.0114, 0, 0.09]
      atom CH2 with CH3 CH: [-0.0148, 0, 0.065]
      atom CH2 with CH3 CH0: [-0.0033, 0, 0.019]
      atom CH2 with CH3 =C<: [0.0082, 0, 0.056]
      atom CH2 with CH3 aC: [-0.0085, 0, 0.04]
      atom CH2 with CH3 NH: [-0.0107, 0, -0.039]
      atom CH2 with CH3 NH0: [0.023, 0, 0.079]
      atom CH2 with CH3 OH0: [0.0165, 0, -0.011]
      atom CH2 with CH2 CH: [-0.006, 0, -0.048]
      atom CH2 with CH2 CH0: [-0.0028, 0, -0.069]
      atom CH2 with CH2 =CH-: [-0.011, 0, -0.135]
      atom CH2 with CH2 =C<: [0.0058, 0, 0.123]
      'atom CH2 with CH2 #C-': [0.0253, 0, 0.236]
      atom CH2 with CH2 aC: [0.024, 0, 0.012]
      atom CH2 with CH2 NH2: [0.0024, 0, -0.097]
      atom CH2 with CH2 NH: [0.0142, 0, -0.017]
      atom CH2 with CH2 OH: [0.0069, 0, -0.018]
      atom CH2 with CH2 OH0: [-0.003, 0, 0.14]
      atom CH2 with CH2 SH0: [-0.0094, 0, 0.012]
      atom CH2 with CH2 Cl: [-0.0092, 0, 0.076]
      atom CH2 with CH CH: [0.0217, 0, -0.106]
      atom CH2 with CH CH0: [-0.0199, 0, -0.07]
      atom CH2 with CH =C<: [-0.0044, 0, 0.056]
      atom CH2 with CH aC: [0.0193, 0, 0.054]
      atom CH2 with CH NH0: [-0.0008, 0, 0.046]
      atom CH2 with CH OH: [0.0121, 0, 0.036]
      atom CH2 with CH OH0: [-0.0081, 0, 0.129]
      atom CH2 with CH SH0: [-0.0145, 0, -0.175]
      atom CH2 with CH0 =CH-: [0.0045, 0, 0]
      atom CH2 with CH0 =C<: [0.0132, 0, 0.097]
      atom CH2 with CH0 OH: [-0.0112, 0, 0.024]
      atom CH2 with CH0 OH0: [0.0092, 0, 0.118]
      atom CH2 with =CH- OH0: [-0.0075, 0, -0.048]
      atom CH2 with =C< =C<: [-0.0066, 0, -0.042]
      atom CH2 with =C< aC: [0.0012, 0, -0.059]
      atom CH2 with =C< NH: [-0.0144, 0, -0.083]
      atom CH2 with =C< NH0: [-0.0154, 0, -0.133]
      atom CH2 with =C< OH0: [-0.0015, 0, 0.043]
      atom CH2 with =C< SH0: [0.0003, 0, -0.044]
      atom CH2 with =C< Cl: [-0.0007, 0, -0.055]
      atom CH2 with aC aC: [-0.021, 0, -0.13]
      atom CH2 with aC NH0: [0.0101, 0, 0.061]
      atom CH2 with aC OH: [0.0029, 0, 0.074]
      atom CH2 with aC OH0: [-0.0035, 0, -0.042]
      atom CH2 with NH0 OH0: [-0.0029, 0, 0.02]
      atom CH2 with aN< OH0: [-0.0063, 0, -0.055]
      atom CH2 with OH0 OH0: [-0.002, 0, -0.211]
      atom CH with CH3 CH3 CH2: [-0.0133, 0, -0.034]
      atom CH with CH3 CH3 CH: [-0.0088, 0, -0.03]
      atom CH with CH3 CH3 CH0: [0.0091, 0, -0.027]
      atom CH with CH3 CH3 =C<: [0.0189, 0, 0.144]
      atom CH with CH3 CH3 aC: [-0.0137, 0, -0.099]
      atom CH with CH3 CH3 NH: [-0.0189, 0, -0.063]
      atom CH with CH3 CH3 OH0: [-0.0007, 0, 0.058]
      atom CH with CH3 CH2 CH2: [0.0057, 0, -0.225]
      atom CH with CH3 CH2 CH0: [-0.0017, 0, -0.036]
      atom CH with CH3 CH2 OH: [0.0115, 0, 0.027]
      atom CH with CH3 CH2 OH0: [0.0015, 0, 0.126]
      atom CH with CH3 =C< aC: [-0.0174, 0, -0.089]
      atom CH with CH3 =C< OH: [0.0064, 0, 0.161]
      atom CH with CH3 =C< OH0: [-0.0012, 0, -0.064]
      atom CH with CH2 CH2 CH2: [-0.0024, 0, -0.133]
      atom CH with CH2 CH2 CH: [-0.0084, 0, -0.051]
      atom CH with CH2 CH2 CH0: [-0.0163, 0, -0.089]
      atom CH with CH2 CH2 =C<: [-0.0029, 0, -0.073]
      atom CH with CH2 CH2 OH: [-0.0129, 0, -0.045]
      atom CH with CH2 CH2 OH0: [-0.0045, 0, -0.02]
      atom CH with CH2 CH CH: [-0.0184, 0, -0.126]
      atom CH with CH2 CH OH: [-0.002, 0, 0.095]
      atom CH with CH2 CH OH0: [0.0004, 0, -0.061]
      atom CH with CH2 =C< NH2: [-0.0239, 0, -0.235]
      atom CH with CH2 =C< NH: [-0.0071, 0, -0.067]
      atom CH with CH2 =C< NH0: [-0.0088, 0, -0.057]
      atom CH with CH CH OH: [-0.0109, 0, -0.093]
      atom CH with CH OH0 OH0: [0.0176, 0, 0.106]
      atom CH0 with CH3 CH3 CH3 CH2: [0.0065, 0, -0.027]
      atom CH0 with CH3 CH3 CH3 =C<: [0.0176, 0, 0.112]
      atom CH0 with CH3 CH3 CH3 aC: [-0.0008, 0, 0.062]
      atom CH0 with CH3 CH3 CH3 OH0: [0.0013, 0, 0.065]
      atom CH0 with CH3 CH3 CH2 CH2: [-0.0243, 0, -0.105]
      atom CH0 with CH3 CH3 CH2 CH: [-0.0099, 0, -0.033]
      atom CH0 with CH3 CH2 CH CH: [-0.0184, 0, -0.132]
      atom CH0 with CH2 CH2 =C< =C<: [0.0014, 0, 0.053]
      atom CH0 with aC F F F: [0.0006, 0, -0.009]
      atom =CH- with CH3 =CH-: [0.0122, 0, -0.005]
      atom =CH- with CH2 =CH2: [0.0046, 0, -0.008]
      atom =CH- with CH2 =CH-: [-0.0109, 0, -0.104]
      atom =CH- with CH2 =C<: [-0.0127, 0, -0.162]
      atom =CH- with CH2 =O: [0.0141, 0, 0.125]
      atom =CH- with CH =CH2: [-0.0179, 0, -0.083]
      atom =CH- with CH =CH-: [-0.0017, 0, -0.137]
      atom =CH- with =CH2 =C<: [0.0022, 0, 0.002]
      atom =CH- with =CH- =CH-: [-0.0098, 0, -0.007]
      atom =CH- with =CH- aC: [0.0042, 0, 0.118]
      atom =CH- with =C< =C<: [0.0173, 0, 0.107]
      atom =CH- with =C< NH: [0.0022, 0, -0.031]
      atom =CH- with =C< NH0: [0.0164, 0, 0.159]
      atom =CH- with NH =N-: [0.0124, 0, 0.014]
      atom =C< with CH3 CH3 =CH-: [-0.01, 0, 0.049]
      atom =C< with CH3 CH2 =O: [0.0051, 0, 0.081]
      atom =C< with CH3 =CH2 =C<: [-0.0141, 0, 0.046]
      atom =C< with CH3 aC =O: [0.0204, 0, 0.172]
      atom =C< with CH3 NH =O: [0.0183, 0, 0.038]
      atom =C< with CH3 OH0 =O: [-0.0038, 0, -0.107]
      atom =C< with CH2 CH =O: [-0.0041, 0, -0.036]
      atom =C< with CH2 CH0 =CH-: [0.004, 0, 0.035]
      atom =C< with CH2 CH0 =O: [0.0177, 0, 0.084]
      atom =C< with CH2 =CH- =O: [0.0035, 0, 0.034]
      atom =C< with CH2 aC =O: [-0.0141, 0, -0.06]
      atom =C< with CH2 NH2 =O: [-0.0074, 0, -0.113]
      atom =C< with CH2 OH =O: [-0.0271, 0, -0.029]
      atom =C< with CH2 OH0 =O: [-0.025, 0, -0.159]
      atom =C< with CH NH =O: [0.011, 0, 0.031]
      atom =C< with CH NH0 =O: [0.0091, 0, -0.043]
      atom =C< with CH OH =O: [0.0012, 0, 0.148]
      atom =C< with CH OH0 =O: [0.004, 0, -0.04]
      atom =C< with CH0 NH =O: [0.0071, 0, 0.077]
      atom =C< with CH0 OH =O: [0.0148, 0, 0.149]
      atom =C< with CH0 OH0 =O: [-0.0119, 0, 0.003]
      atom =C< with =CH- =C< =C<: [0.0099, 0, 0.031]
      atom =C< with =CH- =C< F: [0.0217, 0, 0.186]
      atom =C< with =CH- NH =O: [-0.0131, 0, -0.127]
      atom =C< with =CH- NH0 =O: [0.0149, 0, 0.216]
      atom =C< with =CH- OH =O: [-0.0264, 0, -0.298]
      atom =C< with =C< =C< NH: [-0.0051, 0, -0.049]
      atom =C< with =C< aC =O: [0.0094, 0, 0.043]
      atom =C< with =C< NH0 =O: [0.0108, 0, 0.08]
      atom =C< with =C< OH =O: [0.0066, 0, 0.034]
      atom =C< with =C< OH0 =O: [-0.0115, 0, -0.037]
      atom =C< with aC aC =O: [-0.0183, 0, -0.096]
      atom =C< with aC NH2 =O: [-0.0128, 0, -0.061]
      atom =C< with aC NH =O: [-0.0019, 0, 0.126]
      atom =C< with aC NH0 =O: [0.0221, 0, 0.2]
      atom =C< with aC OH =O: [0.0208, 0, -0.307]
      atom =C< with aC OH0 =O: [-0.0105, 0, 0.034]
      atom =C< with NH2 NH =O: [-0.0142, 0, -0.06]
      atom =C< with NH2 OH0 =O: [-0.0043, 0, 0.03]
      atom =C< with NH NH =O: [-0.0114, 0, -0.068]
      atom =C< with NH NH =S: [0.0102, 0, -0.013]
      atom =C< with NH NH0 =O: [-0.0287, 0, -0.218]
      atom =C< with NH OH0 =O: [-0.002, 0, 0.001]
      atom =C< with NH0 NH0 =O: [-0.0142, 0, -0.015]
      atom =C< with NH0 OH0 =O: [0.0074, 0, 0.049]
      atom =C< with OH0 OH0 =O: [0.0195, 0, 0.174]
      'atom #C- with CH2 #N': [-0.0071, 0, -0.088]
      'atom #C- with aC #N': [-0.0127, 0, -0.015]
      atom aCH with aCH aN: [-0.0105, 0, 0.077]
      atom aCH with aC aN: [0.0099, 0, 0.011]
      atom aCH with aC aNH: [0.0058, 0, 0.015]
      atom aCH with aN aN<: [0.0087, 0, 0.112]
      atom aC with CH3 aCH aCH: [-0.0072, 0, -0.058]
      atom aC with CH3 aCH aC: [-0.0075, 0, -0.047]
      atom aC with CH3 aCH aN: [0.02, 0, 0.194]
      atom aC with CH3 aC aC: [-0.011, 0, -0.062]
      atom aC with CH2 aCH aCH: [-0.0103, 0, -0.105]
      atom aC with CH2 aC aC: [0.0048, 0, -0.027]
      atom aC with CH aCH aCH: [0.0024, 0, 0.055]
      atom aC with CH0 aCH aCH: [-0.007, 0, 0.06]
      atom aC with CH0 aCH aC: [0.0062, 0, -0.005]
      atom aC with =CH- aCH aCH: [-0.0108, 0, 0.031]
      atom aC with =CH- aCH aC: [0.0015, 0, -0.009]
      atom aC with =C< aCH aCH: [0.0046, 0, -0.134]
      atom aC with =C< aCH aC: [0.0018, 0, -0.174]
      atom aC with =C< aC aC: [-0.0099, 0, 0.049]
      atom aC with =C< aC aN: [-0.0111, 0, -0.1]
      atom aC with =C< aC aN<: [0.0088, 0, 0.066]
      atom aC with aCH aCH aC: [-0.0152, 0, 0.033]
      atom aC with aCH aCH NH2: [0.0108, 0, 0.131]
      atom aC with aCH aCH NH0: [0.0123, 0, 0.037]
      atom aC with aCH aCH =N-: [-0.0072, 0, -0.112]
      atom aC with aCH aCH OH: [0.0079, 0, 0.039]
      atom aC with aCH aCH OH0: [0.0107, 0, -0.017]
      atom aC with aCH aCH F: [0.0108, 0, 0.076]
      atom aC with aCH aC aC: [0.005, 0, -0.179]
      atom aC with aCH aC NH2: [-0.0151, 0, -0.036]
      atom aC with aCH aC NH: [0.0028, 0, 0.065]
      atom aC with aCH aC NH0: [-0.0041, 0, -0.016]
      atom aC with aCH aC =N-: [0.0099, 0, 0.129]
      atom aC with aCH aC aN: [0.0368, 0, 0.127]
      atom aC with aCH aC aNH: [0.0114, 0, -0.067]
      atom aC with aCH aC OH: [-0.005, 0, 0.04]
      atom aC with aCH aC F: [-0.0156, 0, -0.016]
      atom aC with aCH aC SH0: [-0.0082, 0, -0.048]
      atom aC with aC aC aC: [-0.0025, 0, -0.042]
      atom aC with aC aC aN: [0.0044, 0, -0.046]
      atom aC with aC aC OH: [-0.007, 0, 0.033]
      atom aC with aC aC OH0: [-0.0019, 0, 0.087]
      atom aC with aC NH aN: [0.0146, 0, 0.056]
      atom aC with aC NH0 aN: [0.0117, 0, 0.078]
      atom aC with aC aN aN: [0.0035, 0, 0.112]
      atom aC with aC aN aN<: [0.0076, 0, 0.051]
      atom aC with NH aN aN: [-0.0021, 0, -0.009]
      atom NH with CH3 =C<: [-0.0014, 0, 0.12]
      atom NH with CH2 CH2: [-0.0076, 0, -0.099]
      atom NH with CH2 CH: [-0.0014, 0, -0.008]
      atom NH with CH2 =C<: [-0.0017, 0, 0.167]
      atom NH with CH =C<: [0.0056, 0, -0.011]
      atom NH with CH aC: [-0.0167, 0, -0.089]
      atom NH with CH0 =C<: [-0.0159, 0, -0.162]
      atom NH with =CH- =C<: [0.0037, 0, -0.091]
      atom NH with =C< =C<: [-0.0059, 0, -0.112]
      atom NH with =C< aC: [0.0168, 0, 0.082]
      atom NH with =C< NH: [-0.0016, 0, 0.046]
      atom NH with aC aC: [-0.004, 0, -0.082]
      atom NH0 with CH3 CH3 CH2: [-0.0003, 0, -0.005]
      atom NH0 with CH3 CH3 =C<: [-0.0048, 0, -0.076]
      atom NH0 with CH3 CH3 aC: [-0.0279, 0, -0.22]
      atom NH0 with CH3 CH2 CH2: [0.0134, 0, 0.087]
      atom NH0 with CH3 CH2 =C<: [-0.0074, 0, -0.093]
      atom NH0 with CH3 =C< =C<: [-0.0121, 0, -0.064]
      atom NH0 with CH2 CH2 CH2: [0.0063, 0, -0.004]
      atom NH0 with CH2 CH2 aC: [-0.0412, 0, -0.252]
      atom NH0 with CH2 =CH- =C<: [-0.0159, 0, -0.085]
      atom NH0 with CH2 =C< =C<: [-0.0013, 0, 0.008]
      atom NH0 with CH2 =C< aC: [0.0085, 0, 0.093]
      atom =N- with =CH- aC: [-0.0224, 0, -0.17]
      atom =N- with =C< =C<: [0.0007, 0, 0.084]
      atom =N- with =C< NH: [-0.0068, 0, -0.054]
      atom =N- with aC =N-: [0.0088, 0, 0.054]
      atom =N- with NH0 =O: [-0.0111, 0, -0.122]
      atom aN with aCH aCH: [0.0052, 0, 0.197]
      atom aN with aCH aN<: [-0.0085, 0, -0.083]
      atom aN with aC aC: [-0.0077, 0, -0.184]
      atom aNH with aCH aC: [0.0052, 0, 0.04]
      atom OH0 with CH3 CH2: [0.0124, 0, 0.14]
      atom OH0 with CH3 CH: [0.0029, 0, 0.034]
      atom OH0 with CH3 =C<: [-0.0186, 0, -0.156]
      atom OH0 with CH3 aC: [-0.0025, 0, -0.2]
      atom OH0 with CH2 CH2: [0.0146, 0, 0.177]
      atom OH0 with CH2 CH: [0.0024, 0, 0.076]
      atom OH0 with CH2 CH0: [0.0127, 0, 0.082]
      atom OH0 with CH2 =C<: [-0.009, 0, -0.101]
      atom OH0 with CH2 aC: [-0.0062, 0, -0.117]
      atom OH0 with CH CH: [-0.0069, 0, 0.011]
      atom OH0 with CH CH0: [0.0102, 0, 0.024]
      atom OH0 with CH =C<: [-0.0079, 0, -0.141]
      atom OH0 with CH0 =C<: [-0.0292, 0, -0.201]
      atom OH0 with =C< =C<: [0.0189, 0, 0.128]
      atom OH0 with =C< aC: [0.0012, 0, 0.095]
      atom aO with aCH aC: [0.0046, 0, 0.096]
      atom aO with aC aC: [-0.0028, 0, 0.02]
      atom SH0 with CH2 =C<: [-0.0025, 0, -0.065]
      two_apart CH3 CH3: [-0.0267, 0, -0.234]
      two_apart CH3 CH2: [-0.0009, 0, -0.276]
      two_apart CH3 CH: [-0.005, 0, -0.096]
      two_apart CH3 CH0: [-0.0043, 0, -0.131]
      two_apart CH3 =CH2: [-0.005, 0, -0.002]
      two_apart CH3 =CH-: [-0.0082, 0, 0.006]
      two_apart CH3 =C<: [-0.0094, 0, -0.043]
      two_apart CH3 aCH: [-0.0014, 0, -0.043]
      two_apart CH3 aC: [-0.0119, 0, -0.113]
      two_apart CH3 NH: [0.0104, 0, -0.065]
      two_apart CH3 aN: [0.0167, 0, 0.197]
      two_apart CH3 OH: [0.0161, 0, 0.053]
      two_apart CH3 OH0: [0.0028, 0, 0.157]
      two_apart CH3 =O: [0.012, 0, 0.198]
      two_apart CH3 SH0: [0.01, 0, 0.188]
      two_apart CH2 CH2: [-0.0118, 0, -0.243]
      two_apart CH2 CH: [-0.0043, 0, -0.143]
      two_apart CH2 CH0: [-0.0102, 0, -0.054]
      two_apart CH2 =CH2: [0.0067, 0, 0.013]
      two_apart CH2 =C<: [-0.0091, 0, -0.023]
      'two_apart CH2 #C-': [-0.0081, 0, 0.014]
      two_apart CH2 aCH: [-0.0067, 0, -0.032]
      two_apart CH2 aC: [-0.0082, 0, -0.234]
      two_apart CH2 NH2: [-0.0073, 0, -0.098]
      two_apart CH2 NH: [0.0043, 0, -0.115]
      two_apart CH2 =N-: [-0.002, 0, 0.015]
      'two_apart CH2 #N': [-0.004, 0, -0.084]
      two_apart CH2 aN: [0.0029, 0, 0.02]
      two_apart CH2 OH: [0.0015, 0, 0.17]
      two_apart CH2 OH0: [0.0035, 0, 0.187]
      two_apart CH2 =O: [0.0053, 0, 0.393]
      two_apart CH2 SH0: [0.001, 0, 0.139]
      two_apart CH CH: [0.0008, 0, -0.122]
      two_apart CH =CH-: [-0.0002, 0, -0.129]
      two_apart CH aCH: [-0.0102, 0, -0.013]
      two_apart CH aC: [0.0065, 0, 0.024]
      two_apart CH NH2: [-0.0213, 0, -0.355]
      two_apart CH NH: [0.0019, 0, -0.066]
      two_apart CH NH0: [0.0116, 0, 0.043]
      two_apart CH OH: [-0.015, 0, 0.019]
      two_apart CH OH0: [-0.0042, 0, 0.134]
      two_apart CH =O: [0.0051, 0, 0.043]
      two_apart CH SH0: [-0.0039, 0, -0.147]
      two_apart CH0 CH0: [0.0087, 0, 0.173]
      two_apart CH0 =CH-: [0.0096, 0, 0.004]
      two_apart CH0 =C<: [0.0101, 0, 0.107]
      two_apart CH0 aCH: [-0.0114, 0, 0.052]
      two_apart CH0 NH: [0.0109, 0, 0.159]
      two_apart CH0 OH: [0.0012, 0, 0.277]
      two_apart CH0 OH0: [0.0065, 0, 0.001]
      two_apart CH0 =O: [0.0027, 0, 0.198]
      two_apart CH0 Cl: [0.0125, 0, 0.001]
      two_apart =CH2 =C<: [-0.0026, 0, 0.085]
      two_apart =CH- =C<: [0.0105, 0, -0.17]
      two_apart =CH- aCH: [-0.0106, 0, 0.096]
      two_apart =CH- NH: [-0.001, 0, 0.169]
      two_apart =CH- NH0: [0.0026, 0, 0.149]
      two_apart =CH- OH: [0.0061, 0, 0.036]
      two_apart =CH- OH0: [0.0066, 0, -0.051]
      two_apart =CH- =O: [0.0245, 0, 0.272]
      two_apart =CH- F: [0.0105, 0, 0.156]
      two_apart =C< =C<: [-0.0181, 0, -0.084]
      two_apart =C< aCH: [0.0168, 0, -0.198]
      two_apart =C< aC: [-0.0027, 0, 0.067]
      two_apart =C< NH2: [0.0074, 0, 0.048]
      two_apart =C< NH0: [0.0172, 0, 0.133]
      two_apart =C< =N-: [-0.0125, 0, -0.098]
      two_apart =C< aN: [0.0001, 0, 0.011]
      two_apart =C< aN<: [-0.0038, 0, -0.023]
      two_apart =C< OH: [-0.0058, 0, -0.049]
      two_apart =C< OH0: [-0.0028, 0, 0.072]
      two_apart =C< =O: [0.0102, 0, 0.057]
      two_apart =C< F: [0.0031, 0, 0.027]
      two_apart =C< SH0: [0.0168, 0, 0.113]
      two_apart =C< Cl: [-0.0008, 0, -0.02]
      two_apart aCH aCH: [0.0066, 0, 0.019]
      two_apart aCH aC: [0.0029, 0, 0.069]
      two_apart aCH NH2: [-0.0012, 0, 0.122]
      two_apart aCH NH: [-0.0023, 0, -0.108]
      two_apart aCH NH0: [0.0083, 0, 0.039]
      two_apart aCH aN: [0.0076, 0, 0.159]
      two_apart aCH aNH: [0.0008, 0, -0.137]
      two_apart aCH aN<: [-0.008, 0, -0.091]
      two_apart aCH OH: [0.0057, 0, 0.103]
      two_apart aCH OH0: [0.0131, 0, -0.011]
      two_apart aCH aO: [-0.0081, 0, -0.1]
      two_apart aCH SH0: [-0.0003, 0, 0.042]
      two_apart aCH aS: [0.0061, 0, 0.073]
      two_apart aCH Br: [0.002, 0, 0.071]
      two_apart aC NH2: [0.0037, 0, 0.176]
      two_apart aC NH: [-0.0105, 0, 0.074]
      two_apart aC NH0: [0.0106, 0, 0.225]
      two_apart aC aN: [0.0051, 0, -0.151]
      two_apart aC aNH: [0.0003, 0, -0.146]
      two_apart aC OH: [0.0057, 0, -0.075]
      two_apart aC OH0: [-0.003, 0, 0.222]
      two_apart aC =O: [-0.0049, 0, -0.011]
      two_apart aC F: [-0.004, 0, 0.075]
      two_apart aC SH0: [0.0091, 0, 0.035]
      two_apart aC aS: [-0.0052, 0, -0.087]
      two_apart aC Cl: [-0.0152, 0, 0.004]
      two_apart aC Br: [0.001, 0, -0.151]
      two_apart NH2 NH: [-0.0148, 0, -0.137]
      two_apart NH2 =N-: [0.0107, 0, -0.053]
      two_apart NH2 aN: [0.0046, 0, -0.112]
      two_apart NH2 =O: [-0.0144, 0, -0.018]
      two_apart NH NH: [-0.0032, 0, -0.093]
      two_apart NH NH0: [-0.0262, 0, -0.344]
      two_apart NH OH0: [0.0097, 0, 0.126]
      two_apart NH =O: [-0.0011, 0, 0.225]
      two_apart NH =S: [0.0125, 0, 0.006]
      two_apart NH0 NH0: [-0.0073, 0, 0.043]
      two_apart NH0 =N-: [0.0075, 0, 0.208]
      two_apart NH0 aN: [-0.0176, 0, -0.158]
      two_apart NH0 OH0: [-0.0042, 0, 0.016]
      two_apart NH0 =O: [0.0052, 0, 0.151]
      two_apart NH0 SH0: [-0.0307, 0, -0.369]
      two_apart =N- =O: [-0.0058, 0, -0.093]
      two_apart aN aN: [-0.0076, 0, 0.054]
      two_apart aN aNH: [0, 0, 0.031]
      two_apart aN aS: [0.0107, 0, 0.085]
      two_apart aN< OH0: [0.0017, 0, 0.024]
      two_apart OH =O: [-0.0016, 0, -0.247]
      two_apart OH0 OH0: [0.0005, 0, -0.315]
      two_apart OH0 =O: [-0.0182, 0, -0.26]
      two_apart F F: [0.0026, 0, -0.164]
      two_apart Cl Cl: [-0.0007, 0, 0.048]
      junction 3 CH: [0.1514, -0.1094, -1.305]
      junction 3 CH0: [0.1325, -0.0055, -1.147]
      junction 3 =C<: [0.1191, 0, -1.123]
      junction 3 aC: [0.1259, 0, -1.255]
      junction 3 NH0: [0.1302, 0, -1.141]
      junction 3 aN<: [0.1437, 0, -1.01]
      junction 4 CH: [0.0969, -0.0698, -0.765]
      junction 4 CH0: [0.0781, 0.1308, -0.607]
      junction 4 =C<: [0.0647, 0, -0.583]
      junction 4 aC: [0.0715, 0, -0.716]
      junction 4 NH0: [0.0757, 0.0145, -0.601]
      junction 4 aN<: [0.0893, 0, -0.47]
      junction 5 CH: [0.0179, 0, -0.417]
      junction 5 CH0: [-0.0099, 0, -0.036]
      junction 5 =C<: [-0.0381, 0, 0.034]
      junction 5 aC: [-0.0348, 0, 0.044]
      junction 5 NH0: [-0.0163, -0.3609, -0.027]
      junction 5 aN<: [-0.0028, 0.2779, 0.104]
      junction 6 CH: [0.0211, 0, -0.037]
      junction 6 CH0: [-0.0113, 0, -0.163]
      junction 6 =C<: [-0.0184, 0, -0.116]
      junction 6 aC: [-0.0013, 0, -0.524]
      junction 6 NH0: [0.002, 0, 0.053]
      junction 6 aN<: [0.0102, 0, 0.041]
      ring_site CH2 with NH: [0.0116, 0, -0.166]
      ring_site CH2 with NH0: [-0.0129, 0, 0.051]
      ring_site CH2 with OH0: [-0.0243, 0, 0.109]
      ring_site CH2 with SH0: [0.0209, 0, -0.056]
      ring_site CH with NH: [0.0072, 0, 0.067]
      ring_site CH with NH0: [-0.0089, 0, 0.031]
      ring_site CH with OH: [0.0015, 0, 0.059]
      ring_site CH with OH0: [0.0049, 0, 0.145]
      ring_site CH with OH0 OH0: [-0.0086, 0, -0.162]
      ring_site CH0 with NH: [0, 0.0309, 0]
      ring_site CH0 with OH: [-0.0093, 0, 0.072]
      ring_site CH0 with OH0: [0.0376, 0, 0.072]
      ring_site CH0 with OH0 OH0: [-0.0019, 0, -0.038]
      ring_site =CH- with NH: [0.0116, 0, 0.071]
      ring_site =CH- with NH =N-: [0.0233, 0, 0.07]
      ring_site =CH- with NH0: [-0.0022, 0, 0.203]
      ring_site =CH- with =N-: [0.0138, 0, 0.424]
      ring_site =C< with NH: [-0.0043, 0, 0.036]
      ring_site =C< with NH NH =O: [-0.0124, 0, -0.083]
      ring_site =C< with NH NH =S: [-0.0065, 0, -0.199]
      ring_site =C< with NH NH0 =O: [0.0037, 0, 0.205]
      ring_site =C< with NH =N-: [0.0175, 0, 0.103]
      ring_site =C< with NH =O: [-0.0327, 0, -0.27]
      ring_site =C< with NH0: [0.0258, 0, 0.146]
      ring_site =C< with NH0 NH0 =O: [-0.0332, 0, 0.452]
      ring_site =C< with NH0 =O: [-0.0242, 0, -0.412]
      ring_site =C< with =N-: [-0.0034, 0, 0.223]
      ring_site =C< with =N- =O: [0.033, 0, -0.179]
      ring_site =C< with OH: [-0.008, 0, -0.087]
      ring_site =C< with OH0: [0.0147, 0, 0.039]
      ring_site =C< with OH0 =O: [0.0019, 0, 0.983]
      ring_site =C< with =O: [-0.046, 0, 0.563]
      ring_site =C< with F: [0.0279, 0, 0.411]
      ring_site =C< with Cl: [0.016, 0, 0.016]
      ring_site aCH with aN: [-0.001, 0, 0.232]
      ring_site aCH with aN aN: [-0.0131, 0, 0.002]
      ring_site aCH with aN aNH: [-0.0044, 0, -0.027]
      ring_site aCH with aN aN<: [0.0151, 0, 0.293]
      ring_site aCH with aNH: [-0.0025, 0, -0.057]
      ring_site aCH with aO: [-0.0085, 0, -0.155]
      ring_site aCH with aS: [-0.0015, 0, -0.161]
      ring_site aC with NH2: [-0.0146, 0, 0.287]
      ring_site aC with NH2 aN: [-0.0116, 0, -0.459]
      ring_site aC with NH2 aN aN: [0.0176, 0, 0.118]
      ring_site aC with NH: [0.0295, 0, 0.239]
      ring_site aC with NH aN: [0.0137, 0, 0.011]
      ring_site aC with NH aN aN: [-0.0036, 0, -0.023]
      ring_site aC with NH0: [0.0036, 0, -0.008]
      ring_site aC with NH0 aN: [0.0107, 0, 0.159]
      ring_site aC with =N-: [0.0198, 0, 0.184]
      ring_site aC with aN: [0.0106, 0, -0.08]
      ring_site aC with aN aN: [0.0031, 0, 0.23]
      ring_site aC with aN aN Cl: [0.0048, 0, -0.052]
      ring_site aC with aN aNH: [-0.0114, 0, -0.101]
      ring_site aC with aN aN<: [0.0192, 0, 0.149]
      ring_site aC with aNH: [0.0021, 0, -0.369]
      ring_site aC with aN<: [0.0053, 0, 0.183]
      ring_site aC with OH: [-0.0072, 0, 0.293]
      ring_site aC with OH0: [0.0021, 0, 0.023]
      ring_site aC with aO: [-0.0176, 0, 0.025]
      ring_site aC with F: [0.0164, 0, 0.501]
      ring_site aC with SH0: [-0.0001, 0, -0.015]
      ring_site aC with aS: [-0.0069, 0, 0.061]
      ring_site aC with Cl: [0.0071, 0, 0.167]
      ring_site aC with Br: [0.0037, 0, -0.153]
      ring_site aC with I: [0.0125, 0, 0.013]
      ring_site NH with =CH- =C<: [0.0079, 0, -0.213]
      ring_site NH with =C<: [-0.0395, 0, 0.172]
      ring_site NH with =C< =C<: [0.0256, 0, 0.287]
      ring_site NH0 with =CH-: [-0.0266, 0, -0.251]
      ring_site NH0 with =CH- =C<: [-0.0125, 0, 0.045]
      ring_site NH0 with =C<: [0.0222, 0, 0.256]
      ring_site NH0 with =C< =C<: [0.0262, 0, -0.09]
      ring_site =N- with =CH-: [0.0163, 0, 0.084]
      ring_site =N- with =CH- =C<: [0.0109, 0, 0.104]
      ring_site =N- with =C<: [0.001, 0, -0.13]
      ring_site =N- with =C< =C<: [-0.0547, 0, 0.294]
      ring_site aN< with =C<: [-0.0195, 0, -0.182]
      ring_site OH0 with =C<: [0.0038, 0, 0.384]
      ring_site OH0 with =C< =C<: [0.0034, 0, -0.451]
    correction:
      # Places are log(N), H, O, N, S, F, Cl and Br with I; all but the first per heavy atom.
      # A centre at the stretched distance r adds (1 + r) exp(-r) times its numbers times
      # 1, CH3, CH2, CH, CH0, ring atoms, aromatic atoms, double bonds, triple bonds, OH, -O-, =O, NH with NH2, zagreb2 - zagreb1 and wiener/N^2; all but the first per heavy atom.
      stretch: [0.93, 0.84, 3.56, 4, 11.66, 6.77, 4.28, 8.15]
      centres:
        - {at: [2.816, 0.264, 0.032, 0.005, 0.001, 0, 0.309, 0], adds: [0.25483, -0.18, -0.0325, -0.061, 0.0728, -0.0596, -0.0011, -0.0521, 0.1169, 0.5338, -0.1871, 0.1575, 0.0654, -0.0624, -0.1168]}
        - {at: [2.197, 1.888, 0.081, 0.007, 0.001, 0, 0.001, 0], adds: [-0.71026, 0.0646, 0.0013, -0.0188, 0.3293, 0.0598, -0.0499, -0.0783, -0.392, 0.4964, -0.2598, 0.1741, 0.4494, 0.0354, 0.3249]}
        - {at: [1.426, 0.395, 0, 0, 0, 0, 0, 0.7], adds: [-0.14307, 0.0124, 0.0455, 0.1815, 0.1689, -0.0419, -0.0428, 0.0662, -0.2256, 0.0183, -0.0485, 0.0806, 0.1491, -0.0478, 0.5299]}
        - {at: [1.099, 0, 0, 0, 0.667, 0, 0, 0], adds: [5e-05, -0.0346, -0.0057, 0.0103, 0.0274, 0.0175, 0.0153, -0.0132, 0.0446, -0.0368, -0.0145, 0.0394, -0.0709, 0.0112, -0.08]}
        - {at: [2.318, 0.423, 0.119, 0.027, 0, 0, 0.007, 0.236], adds: [0.27604, 0.0077, 0.0376, -0.051, -0.2647, -0.0272, -0.0196, 0.0746, 0.0618, 0.0619, 0.1501, 0.0612, 0.0919, -0.0006, -0.5351]}
        - {at: [1.774, 0.181, 0, 0, 0, 0.692, 0.018, 0], adds: [-0.1548, 0.0379, 0.0511, 0.2444, 0.4055, 0.0157, 0.011, -0.1413, -0.0585, 0.3034, -0.1678, 0.1464, -0.0042, 0.0547, -0.6224]}
        - {at: [1.478, 1.762, 0.024, 0, 0.31, 0, 0, 0], adds: [-0.09383, -0.0523, 0.0644, 0.1948, 0.1932, 0.0277, 0.0215, -0.0123, 0.1091, -0.1834, -0.2904, 0.3146, -0.2514, 0.0043, 1.2422]}
        - {at: [2.755, 0.767, 0.109, 0.259, 0, 0.001, 0.009, 0.001], adds: [0.2279, -0.003, 0.0485, 0.0986, -0.0254, 0.052, 0.0237, 0.0142, -0.0388, -0.652, 0.2577, 0.098, -0.2063, 0.0054, 0.3152]}
        - {at: [2.783, 0.806, 0.218, 0.025, 0, 0.001, 0.006, 0.001], adds: [-0.22907, 0.0116, 0.0261, 0.0639, 0.1174, 0.0292, -0.0339, 0.1341, 0.0526, -0.3136, 0.242, 0.0728, -0.3383, 0.0175, -0.6964]}
        - {at: [1.849, 0.469, 0.074, 0.008, 0, 0.439, 0.079, 0], adds: [0.40413, -0.0386, -0.007, 0.138, 0.0194, 0.0052, 0.0197, -0.0021, 0.0242, 0.269, -0.2132, 0.0035, 0.0668, 0.0533, -0.5076]}
        - {at: [2.3, 0.957, 0.041, 0.143, 0, 0, 0.007, 0], adds: [0.38216, -0.0287, 0.0188, 0.0309, 0.1075, 0.0415, 0.0005, -0.0793, -0.158, -0.0303, -0.0301, 0.1352, 0.1748, 0.0024, 0.3354]}
        - {at: [1.295, 0.932, 0, 0, 0, 0, 0.041, 0.458], adds: [-0.17637, 0.2139, 0.0351, -0.0892, 0.4567, -0.0207, -0.0447, 0.0591, 0.5164, 0.037, 0.1008, 0.1072, -0.2174, -0.0029, 0.9009]}
        - {at: [1.962, 1.463, 0.007, 0.023, 0.159, 0, 0.021, 0], adds: [0.46478, -0.0981, -0.0701, -0.388, -0.1785, -0.042, 0.0199, 0.001, -0.1224, 0.4707, -0.1964, -0.0569, 0.5117, -0.0433, -0.5854]}
        - {at: [2.764, 0.841, 0.104, 0.097, 0.068, 0.001, 0.012, 0.003], adds: [0.25432, -0.1203, -0.0304, -0.3182, -0.1675, 0.0039, 0.0046, 0.111, -0.2264, 0.0482, 0.1745, 0.0084, 0.3905, -0.0175, -1.2917]}
        - {at: [1.432, 1.71, 0.02, 0.478, 0, 0, 0, 0], adds: [-0.19908, 0.1526, 0.005, 0.1785, -0.0643, -0.0065, 0.0412, -0.2299, 0.2098, -0.37, -0.0546, -0.1574, -0.2695, -0.031, 1.9503]}
        - {at: [2.191, 0.688, 0.028, 0.011, 0, 0.012, 0.024, 0.121], adds: [0.08762, -0.1124, 0.011, -0.0083, -0.257, -0.0111, -0.0075, -0.0786, -0.207, 0.3451, -0.0924, 0.0296, 0.4313, -0.012, -0.7113]}
        - {at: [1.613, 1.581, 0.018, 0, 0, 0, 0.016, 0.218], adds: [0.13677, 0.0552, 0.0309, 0.0118, -0.206, 0.0203, -0.0116, -0.131, -0.1998, 0.2048, -0.0845, -0.0764, 0.3831, 0.0136, -0.2736]}
        - {at: [2.066, 1.463, 0.246, 0.015, 0, 0, 0.001, 0], adds: [0.2853, 0.1258, 0.0042, 0.0873, 0.1116, 0.0192, -0.0498, 0.0212, -0.0021, -0.0779, 0.0484, -0.0858, -0.2714, 0.0099, -0.0703]}
        - {at: [2.853, 1.517, 0.119, 0.02, 0, 0, 0, 0], adds: [-1.37017, 0.031, 0.0317, 0.0142, 0.3309, 0.08, -0.0443, 0.0745, -0.321, 0.0544, 0.0179, 0.2582, 0.1599, 0.0543, -0.2803]}
        - {at: [2.639, 0.143, 0, 0.286, 0.429, 0, 0, 0], adds: [0.02427, -0.243, -0.0619, -0.0258, 0.0221, 0.1046, 0.0533, 0.0791, 0.0702, -0.027, -0.2498, -0.1884, 0.3734, 0.0379, -0.4282]}
        - {at: [2.472, 0.666, 0.196, 0.047, 0, 0, 0.001, 0.105], adds: [-0.33999, -0.0433, 0.0312, 0.068, -0.2666, -0.0055, -0.0188, 0.0697, -0.0688, -0.1688, 0.1879, -0.0104, -0.0738, -0.0042, -0.8839]}
        - {at: [1.929, 0.223, 0.005, 0.008, 0, 0, 0.626, 0], adds: [0.15523, -0.0449, 0.014, 0.0923, -0.0659, 0.0066, 0.0067, 0.0886, -0.4264, -0.0233, -0.1002, 0.0915, -0.1936, -0.0025, -0.0407]}
        - {at: [2.678, 0.509, 0.082, 0.068, 0.004, 0.202, 0.022, 0.002], adds: [0.00803, -0.1781, -0.0753, -0.1355, 0.1689, -0.0714, 0.0161, -0.1082, 0.5941, 0.5849, -0.284, -0.0388, 0.2136, -0.0287, -0.2929]}
        - {at: [1.455, 2.039, 0, 0, 0, 0, 0, 0], adds: [-0.65646, 0.0485, -0.0284, -0.0553, 0.2319, 0.022, -0.0362, -0.2192, -0.3399, 0.8106, -0.4644, 0.0668, 0.6451, 0.0024, 0.7717]}
        - {at: [1.776, 0.903, 0, 0.448, 0.202, 0, 0, 0], adds: [0.03659, 0.4068, -0.126, 0.1031, 0.2296, -0.1022, 0.0341, -0.061, 1.1114, -0.1723, 0.0906, -0.6358, -0.8163, 0.0115, 0.5328]}
        - {at: [1.717, 0.265, 0, 0, 0, 0.282, 0.422, 0], adds: [-0.03183, -0.0265, 0.0294, 0.1523, 0.0166, 0.0979, 0.0276, 0.2263, -0.7651, -0.3468, -0.1633, 0.0284, -0.0184, 0.1245, -0.8643]}
        - {at: [2.455, 0.915, 0.23, 0.053, 0.137, 0, 0, 0], adds: [0.12851, -0.147, -0.0675, -0.4639, -0.405, -0.039, 0.0187, 0.1477, -0.1355, 0.0959, 0.113, -0.162, 0.3416, -0.0521, -1.5284]}
        - {at: [1.895, 0.071, 0, 0, 0, 0.525, 0.036, 0.184], adds: [-0.01443, -0.025, 0.0055, 0.208, -0.8721, -0.0039, -0.0001, 0.079, -0.0338, 0.1637, 0.1491, 0.0475, -0.0057, -0.0261, 0.2832]}
        - {at: [2.403, 0.392, 0.08, 0.015, 0, 0, 0, 0.373], adds: [-0.14344, 0.158, 0.0362, -0.168, 0.2381, -0.0481, -0.0529, 0.1793, 0.5308, 0.1368, 0.1987, 0.2535, -0.1456, 0.0013, 0.5561]}
        - {at: [1.734, 0.727, 0.104, 0.021, 0, 0, 0.401, 0], adds: [-0.0484, -0.0776, -0.0293, 0.0302, -0.0551, -0.0482, -0.0003, -0.0816, -0.0942, 0.393, -0.2493, -0.0217, -0.0781, -0.0565, 0.1785]}
        - {at: [1.941, 1.83, 0.049, 0.193, 0, 0, 0, 0], adds: [1.23199, 0.0941, 0.0109, 0.0621, 0.1617, 0.0476, -0.0093, -0.1701, -0.244, 0.1244, -0.1981, 0.075, 0.263, 0.0083, 1.1982]}
        - {at: [2.964, 0.826, 0.094, 0.092, 0, 0.004, 0.012, 0.001], adds: [-0.21667, -0.06, 0.0327, 0.0087, 0.1855, 0.0536, -0.0133, 0.0706, -0.1241, -0.16, 0.1346, 0.2378, 0.0397, 0.0241, -0.3926]}
        - {at: [1.863, 0.957, 0.251, 0.262, 0, 0, 0.007, 0], adds: [-0.69507, 0.1208, 0.0239, 0.1912, -0.1888, 0.0017, 0.0159, -0.0541, 0.2274, -0.7452, 0.2333, -0.2249, -0.6203, -0.0291, 0.7518]}
        - {at: [2.473, 0.746, 0.049, 0.28, 0.087, 0, 0.001, 0], adds: [-0.25172, 0.0227, -0.0553, -0.2327, -0.2474, -0.0289, 0.0411, 0.0161, 0.0925, -0.2223, 0.2289, -0.2494, 0.1086, -0.0288, -0.5193]}
        - {at: [2.517, 0.854, 0.228, 0.144, 0, 0.006, 0.002, 0], adds: [0.37975, 0.0524, 0.0368, 0.1282, -0.0064, 0.0323, -0.0114, 0.0828, 0.0943, -0.6264, 0.3029, -0.0212, -0.4843, 0.0057, -0.1693]}
        - {at: [1.845, 0.948, 0.44, 0.011, 0, 0.002, 0.008, 0], adds: [0.109, 0.1606, -0.0081, 0.1491, -0.1751, -0.0453, -0.0373, 0.0914, 0.4515, -0.5453, 0.3036, -0.3861, -0.9242, -0.031, -0.406]}
        - {at: [2.55, 0.53, 0.104, 0.025, 0.001, 0.001, 0.161, 0], adds: [-0.2593, -0.1393, -0.0226, -0.0397, 0.0962, -0.0378, -0.0122, -0.0487, 0.144, 0.3738, -0.0963, 0.1131, 0.0322, -0.0472, -0.2781]}
        - {at: [1.541, 0.597, 0.028, 0, 0, 0, 0.319, 0.278], adds: [0.05089, 0.1487, 0.0541, 0.1176, -0.1469, 0.0656, 0.0198, -0.1555, 0.0719, -0.4401, 0.1151, -0.2636, -0.1862, 0.0308, -0.3617]}
        - {at: [2.568, 0.124, 0.023, 0, 0, 0.609, 0.022, 0.004], adds: [0.1015, 0.0149, 0.0371, 0.2259, 0.3244, 0.0065, 0.0127, -0.1221, 0.0184, 0.3546, -0.1815, 0.1308, 0.0183, 0.0504, -0.5985]}
        - {at: [2.457, 1.126, 0.093, 0.013, 0, 0, 0.001, 0], adds: [1.5528, -0.0143, 0.012, -0.0008, 0.2522, 0.0466, -0.0369, 0.0024, -0.207, 0.2066, -0.0584, 0.1844, 0.1997, 0.0246, -0.2436]}
        - {at: [1.04, 1.75, 0, 0, 0.5, 0, 0, 0], adds: [-0.07573, -0.0331, 0.0346, 0.0112, -0.0477, -0.027, -0.033, 0.0439, -0.1278, 0.2176, 0.0669, 0.0209, 0.2601, -0.011, -0.4387]}
        - {at: [1.725, 1.49, 0.041, 0.013, 0, 0, 0.214, 0], adds: [0.04061, -0.0396, -0.0431, -0.0425, 0.1303, -0.0264, -0.0228, -0.2154, -0.1422, 0.8062, -0.4318, 0.0229, 0.3938, -0.0432, 0.5333]}
        - {at: [2.138, 0.841, 0.243, 0.03, 0.269, 0, 0, 0], adds: [-0.34745, -0.1517, 0.0061, -0.0341, -0.0221, 0.0254, 0.0487, 0.0578, 0.1245, -0.2086, -0.2496, 0.1583, -0.1326, -0.0136, 0.4776]}
        - {at: [2.308, 0.651, 0.046, 0.401, 0, 0.001, 0.009, 0], adds: [-0.46948, 0.0478, 0.0324, 0.1462, -0.1524, 0.022, 0.0541, -0.1086, 0.112, -0.7179, 0.1866, -0.066, -0.3007, -0.0211, 1.1004]}
        - {at: [1.099, 0, 0, 0.333, 0, 0, 0, 0.333], adds: [0.10608, -0.0199, -0.0177, -0.1405, -0.1454, 0.0568, 0.0757, -0.1904, -0.4303, 0.1091, -0.1896, -0.409, -0.0797, 0.0141, -0.5452]}
        - {at: [2.353, 0.848, 0, 0.158, 0.23, 0, 0, 0], adds: [0.07307, 0.0235, -0.0749, -0.1303, 0.0301, -0.0353, 0.0477, 0.0305, 0.458, -0.0057, -0.1413, -0.1752, -0.1651, -0.0107, 0.0726]}
        - {at: [2.551, 0.878, 0.374, 0.009, 0, 0, 0.003, 0], adds: [0.21516, 0.117, 0.0152, 0.1335, -0.0459, -0.0078, -0.0422, 0.171, 0.3095, -0.5995, 0.3761, -0.1916, -0.8198, -0.0018, -0.7258]}
        - {at: [2.33, 0.62, 0.066, 0.024, 0, 0.109, 0.034, 0], adds: [0.06003, -0.1619, -0.0584, -0.1087, 0.1814, -0.0512, -0.0008, -0.1221, 0.3654, 0.6006, -0.2766, 0.0157, 0.2631, -0.0317, -0.2514]}
