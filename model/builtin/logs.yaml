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
  rmse: 0.6365
  leave_one_out_rmse: 0.759
errors:
  all: {rows: 5298, mae: 0.528, rmse: 0.759}
  core: {rows: 917, mae: 0.353, rmse: 0.576}
  small: {rows: 57, mae: 0.486, rmse: 0.874}
  large: {rows: 468, mae: 0.546, rmse: 0.807}
  rings: {rows: 457, mae: 0.603, rmse: 0.828}
  hetero: {rows: 3399, mae: 0.563, rmse: 0.784}
  alkane: {rows: 40, mae: 0.448, rmse: 0.773}
  cycloalkane: {rows: 13, mae: 0.15, rmse: 0.209}
  alkene: {rows: 42, mae: 0.26, rmse: 0.369}
  alkyne: {rows: 10, mae: 0.153, rmse: 0.228}
  aromatic: {rows: 242, mae: 0.367, rmse: 0.541}
  alcohol: {rows: 171, mae: 0.302, rmse: 0.541}
  ether: {rows: 79, mae: 0.379, rmse: 0.634}
  ketone: {rows: 67, mae: 0.244, rmse: 0.336}
  aldehyde: {rows: 35, mae: 0.261, rmse: 0.356}
  acid: {rows: 42, mae: 0.461, rmse: 0.701}
  ester: {rows: 139, mae: 0.377, rmse: 0.617}
  other: {rows: 37, mae: 0.638, rmse: 0.978}
intervals:
  all: {low: -1.11, high: 1.28, scale: value}
  core: {low: -0.797, high: 0.92, scale: value}
  small: {low: -1.89, high: 0.645, scale: value}
  large: {low: -1.2, high: 1.21, scale: value}
  rings: {low: -1.28, high: 1.28, scale: value}
  hetero: {low: -1.15, high: 1.37, scale: value}
  alkane: {low: -0.762, high: 1.35, scale: value}
  alkene: {low: -0.85, high: 0.341, scale: value}
  aromatic: {low: -1.04, high: 0.709, scale: value}
  alcohol: {low: -0.764, high: 0.914, scale: value}
  ether: {low: -0.647, high: 1.58, scale: value}
  ketone: {low: -0.793, high: 0.54, scale: value}
  aldehyde: {low: -0.556, high: 0.831, scale: value}
  acid: {low: -1.31, high: 1.9, scale: value}
  ester: {low: -0.939, high: 0.951, scale: value}
  other: {low: -0.763, high: 2.54, scale: value}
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
    constants: [0.44205, -0.1294425, -1.7942525, 0.0200725]
    features:
      wiener/N^2: [0.021135, 0, -1.198125]
      zagreb1: [0.0139475, 0, -0.06965]
      zagreb2: [-0.0139475, 0, 0.06965]
      group CH4: [0.08565, -0.073675, 1.5055]
      group CH3: [0.079525, 0, 1.7315]
      group CH2: [0.062525, 0, 1.59925]
      group CH: [0.0647, 0, 1.58]
      group CH0: [0.05305, 0, 1.92275]
      group =CH2: [0.052275, 0, 1.90725]
      group =CH-: [0.03645, 0, 1.77525]
      group =C<: [0.035625, 0, 1.752]
      group =C=: [0.030375, 0, 1.749]
      'group #CH': [0.0462, 0, 1.881]
      'group #C-': [0.030375, 0, 1.749]
      group aCH: [0.03645, 0, 1.77525]
      group aC: [0.035625, 0, 1.752]
      group OH2: [0.0172, 0, -0.944]
      group OH: [0.02595, 0, -0.73475]
      group OH0: [-0.01915, 0, -0.87925]
      group =O: [0.00705, 0, -0.882]
      group aO: [-0.002775, 0, -0.98775]
      bond single CH3 CH3: [0.007075, -0.007925, 0.199]
      bond single CH3 CH2: [0.00685, 0, 0.17875]
      bond single CH3 CH: [0.0105, 0, 0.078]
      bond single CH3 CH0: [0.00285, 0, 0.00175]
      bond single CH3 OH: [0.00055, -0.02365, -0.0725]
      bond single CH3 OH0: [-0.000675, 0, -0.10075]
      bond single CH2 CH2: [0.0027, 0, 0.1835]
      bond single CH2 CH: [-0.00015, 0, 0.1795]
      bond single CH2 CH0: [-0.0007, 0, 0.19975]
      bond single CH2 OH: [0.004875, 0, 0.015]
      bond single CH2 OH0: [0.004625, 0, -0.02425]
      bond single CH CH: [-0.009125, 0, 0.22275]
      bond single CH CH0: [-0.000825, 0, 0.235]
      bond single CH OH: [0.014225, 0, 0.1755]
      bond single CH OH0: [-0.004175, 0, -0.03425]
      bond single CH0 CH0: [0.012625, 0, 0.29425]
      bond single CH0 OH: [0.018825, 0, 0.3145]
      bond single CH0 OH0: [0.007425, 0, 0.0505]
      bond single OH OH: [-0.00465, 0, -0.02275]
      bond single OH OH0: [0.0002, 0.006425, 0.07925]
      bond single OH0 OH0: [-0.004225, 0, 0.008]
      mean_distance OH2: [0.0109, 0, -0.16775]
      mean_distance OH: [0.019675, 0, -0.23825]
      mean_distance OH0: [0.0109, 0, -0.16775]
      mean_distance =O: [0.012825, 0, -0.25425]
      mean_distance aO: [0.012825, 0, -0.25425]
      atom CH2 with CH3 CH2: [-0.00205, 0, 0.01025]
      atom CH2 with CH3 CH0: [-0.0007, 0, -0.00525]
      atom CH2 with CH3 OH0: [0.0024, 0, -0.0085]
      atom CH2 with CH2 CH: [0.000825, 0, -0.02475]
      atom CH2 with CH2 CH0: [-0.0018, 0, 0.002]
      atom CH2 with CH2 OH0: [0.001975, 0, 0.0215]
      atom CH2 with CH CH0: [-0.004425, 0, -0.00675]
      atom CH2 with CH OH: [0.001725, 0, 0.0025]
      atom CH2 with CH0 CH0: [0, 0.0014, 0]
      atom CH2 with CH0 OH: [-0.00275, 0, -0.0015]
      atom CH2 with CH0 OH0: [0.0017, 0, 0.00375]
      atom CH2 with OH0 OH0: [-0.004675, 0, -0.025]
      atom CH with CH3 CH3 CH2: [-0.000975, 0, -0.0085]
      atom CH with CH3 CH3 CH: [-0.0013, 0, 0.006]
      atom CH with CH3 CH2 CH: [-0.000975, 0, 0.001]
      atom CH with CH3 CH2 OH: [0.00425, 0, 0.01175]
      atom CH with CH3 CH2 OH0: [0.00415, 0, 0.022]
      atom CH with CH3 CH0 OH: [0, -0.008575, 0]
      atom CH with CH2 CH2 CH2: [-0.002775, 0, -0.0185]
      atom CH with CH2 CH2 CH: [0.0003, 0, 0.0115]
      atom CH with CH2 CH2 OH: [-0.0028, 0, 0.00325]
      atom CH with CH2 CH2 OH0: [-0.001075, 0, 0.00125]
      atom CH with CH2 CH CH: [-0.002, 0, -0.00925]
      atom CH with CH2 CH CH0: [-0.000775, 0, -0.00675]
      atom CH with CH2 CH OH: [-0.000725, 0, 0.0075]
      atom CH with CH2 CH OH0: [0.00105, 0, -0.003]
      atom CH with CH2 CH0 CH0: [0, -0.0053, 0]
      atom CH with CH2 CH0 OH: [0, 0.0098, 0]
      atom CH with CH2 OH0 OH0: [0, 0.01485, 0]
      atom CH with CH CH CH: [0, 0.02175, 0]
      atom CH with CH CH CH0: [0, 0.0165, 0]
      atom CH with CH CH OH: [-0.0013, 0, -0.01225]
      atom CH with CH CH OH0: [0, -0.0254, 0]
      atom CH with CH OH0 OH0: [0.000925, 0, 0.003]
      atom CH0 with CH3 CH3 CH3 OH0: [-0.000325, 0, 0.0015]
      atom CH0 with CH3 CH3 CH2 CH2: [-0.00215, 0, -0.00425]
      atom CH0 with CH3 CH3 CH2 OH: [0, 0.017725, 0]
      atom CH0 with CH3 CH3 CH2 OH0: [0.00065, 0, -0.00525]
      atom CH0 with CH3 CH3 CH CH0: [0, 0.02455, 0]
      atom CH0 with CH3 CH2 CH2 OH0: [0, 0.010975, 0]
      atom CH0 with CH3 CH2 CH CH: [-0.00235, 0, -0.00975]
      atom CH0 with CH3 CH2 CH OH0: [0, 0.01385, 0]
      atom CH0 with CH2 CH2 CH CH: [0, 0.01655, 0]
      atom CH0 with CH2 CH2 CH OH: [0, 0.0205, 0]
      atom CH0 with CH2 CH OH OH0: [0, 0.003975, 0]
      atom OH0 with CH3 CH2: [0.0027, 0, 0.01]
      atom OH0 with CH3 CH: [0, 0.01065, 0]
      atom OH0 with CH3 CH0: [0, 0.026725, 0]
      atom OH0 with CH2 CH2: [0.005875, 0, 0.015]
      atom OH0 with CH2 CH: [-0.001475, 0, 0.0045]
      atom OH0 with CH2 CH0: [-0.0015, 0, -0.003]
      atom OH0 with CH CH0: [0, 0.012175, 0]
      atom OH0 with CH0 OH0: [-0.002175, 0, -0.0215]
      two_apart CH3 CH2: [0.00045, 0, -0.01275]
      two_apart CH3 CH: [0.00035, 0, 0.001]
      two_apart CH3 CH0: [-0.000175, 0, -0.00275]
      two_apart CH3 OH: [0.00255, 0, 0.03025]
      two_apart CH3 OH0: [0.00235, 0, 0.023]
      two_apart CH2 CH2: [-0.002275, 0, -0.0035]
      two_apart CH2 CH0: [-0.00165, 0, -0.01025]
      two_apart CH2 OH: [7.5e-05, 0, 0.0315]
      two_apart CH2 OH0: [0.0016, 0, 0.036]
      two_apart CH OH: [-0.00145, 0, -0.0035]
      two_apart CH OH0: [0.00015, 0, 0.02775]
      two_apart CH0 OH: [0.0001, 0, 0.01775]
      two_apart CH0 OH0: [0.0009, 0, -0.011]
      two_apart OH OH: [0, -0.015525, 0]
      two_apart OH OH0: [0, 0.00835, 0]
      two_apart OH0 OH0: [-0.00315, 0, -0.0555]
    correction:
      # Places are log(N), H, O, N, S, F, Cl and Br with I; all but the first per heavy atom.
      # A centre at the stretched distance r adds (1 + r) exp(-r) times its numbers times
      # 1, CH3, CH2, CH, CH0, ring atoms, aromatic atoms, double bonds, triple bonds, OH, -O-, =O, NH with NH2, zagreb2 - zagreb1 and wiener/N^2; all but the first per heavy atom.
      stretch: [1.57, 1.47, 5.25, 0, 0, 0, 0, 0]
      centres:
        - {at: [1.888, 2, 0.152, 0, 0, 0, 0, 0], adds: [-0.1120275, 0.0292, -0.001725, 0.0766, -0.0581, 0.0143, -0.0039, -0.0235, -0.1119, -0.04055, 0.031225, -0.034875, 0, 0.00395, -0.2336]}
        - {at: [2.446, 0.703, 0.271, 0, 0, 0, 0, 0], adds: [-0.1470625, -0.07505, 0.019675, 0.039475, 0.242525, -0.00725, 0.0015, -0.043475, -0.00665, -0.030225, 0.111875, -0.1187, 0, -0.008725, -0.073775]}
        - {at: [2.448, 1.296, 0.087, 0, 0, 0, 0, 0], adds: [0.4023825, 0.001875, -0.008475, -0.03055, -0.036275, 0.00875, 0.0088, 0.005175, -0.025625, 0.034775, -0.067, 0.0635, 0, 0.00365, -0.132625]}
        - {at: [1.823, 1.296, 0.374, 0, 0, 0, 0, 0], adds: [-0.181145, -0.01775, 0.0064, -0.0463, 0.0794, -0.0157, -0.003, 0.0121, 0.103725, 0.077975, -0.051775, 0.044425, 0, -0.008525, 0.190225]}
        - {at: [0, 4, 0, 0, 0, 0, 0, 0], adds: [-0.039055, 0.01155, 0.00585, 0.009425, 0.010975, 0.000325, 0.001875, -0.013, -0.00635, -0.013325, 0.027625, -0.005925, 0, -0.00025, 0.22605]}
        - {at: [2.977, 0.699, 0.004, 0, 0, 0, 0, 0], adds: [-0.03549, 0.0407, 0.0057, 0.00315, -0.042625, -0.0077, -0.010925, -0.02165, -0.0293, 0.079675, -0.07515, -0.012075, 0, -0.0089, 0.034375]}
        - {at: [2.52, 0.874, 0.491, 0, 0, 0, 0, 0], adds: [-0.0792875, 0.073925, -0.01815, -0.04755, -0.195475, -0.00785, 0.000825, 0.05125, 0.044075, -0.055475, -0.054425, 0.17115, 0, 0.007325, -0.094525]}
        - {at: [2.072, 1.501, 0.253, 0, 0, 0, 0, 0], adds: [-0.2435625, -0.012825, 0.010475, 0.006925, 0.015375, 0.002375, -0.0095, -0.008425, -0.05235, 0.0747, 0.010925, -0.108075, 0, 0.000975, -0.01835]}
        - {at: [1.33, 0.333, 0.667, 0, 0, 0, 0, 0], adds: [0.0009125, 0.03035, -0.005925, 0.0141, 0.0698, 0.0011, 0.00095, -0.08865, 0.031525, -0.026, 0.09805, -0.1911, 0, 0.00175, -0.092175]}
        - {at: [1.535, 1.567, 0.217, 0, 0, 0, 0, 0], adds: [0.0858525, -0.015025, 0.01105, -0.02345, -0.012825, 0.003975, -0.0026, -0.014675, 0.04735, 0.073575, -0.0656, -0.087375, 0, 0.003625, 0.0799]}
        - {at: [2.915, 1.891, 0.074, 0, 0, 0, 0, 0], adds: [-0.04843, -0.036625, 0.0174, -0.075975, 0.321175, -0.01905, -0.007525, -0.016825, 0.248175, 0.05525, 0.002175, -0.14305, 0, -0.0051, 0.6696]}
        - {at: [2.439, 1.797, 0.081, 0, 0, 0, 0, 0], adds: [-0.18598, -0.01985, 0.001125, -0.013775, 0.090425, 0.003325, -0.0037, 0.0269, -0.018675, 0.05795, -0.045275, 0.06145, 0, 5e-05, -0.1208]}
        - {at: [2.886, 1.401, 0.248, 0, 0, 0, 0, 0], adds: [-0.142495, 0.0506, -0.01985, 0.015125, -0.16835, 0.0065, 0.00235, 0.02905, -7.5e-05, -0.134475, 0.104675, -0.014375, 0, 0.0083, 0.22515]}
        - {at: [1.682, 0.819, 0.498, 0, 0, 0, 0, 0], adds: [-0.003715, 0.030875, -0.009625, 0.028025, -0.117875, 0.0147, 0.022275, -0.065225, -0.01465, -0.069075, -0.05415, 0.062675, 0, 0.0093, -0.02275]}
        - {at: [2.065, 2.169, 0, 0, 0, 0, 0, 0], adds: [-0.079665, -0.00485, 0.00435, 0.0122, 0.087925, -0.014875, -0.00795, 0.02575, 0.09375, -0.047875, 0.04215, 0.119775, 0, -0.012275, 0.021625]}
        - {at: [2.407, 1.101, 0.355, 0, 0, 0, 0, 0], adds: [0.01178, 0.01565, -0.003275, -0.0093, 0.01305, -0.013825, -0.0044, 0.0198, 0.020075, -0.046075, 0.076675, 0.005075, 0, -0.0033, 0.094525]}
        - {at: [0.693, 2, 0.5, 0, 0, 0, 0, 0], adds: [-0.017035, -0.002725, 0.015425, 0.009225, 0.02715, 0.003575, 0.000875, -0.044125, 0.0025, -0.025, -0.002425, -0.06155, 0, 0.0026, 0.0741]}
        - {at: [2.416, 0.938, 0.18, 0, 0, 0, 0, 0], adds: [0.05859, -0.035375, 0.00485, 0.042775, 0.11765, 0.00425, 0.00645, -0.0431, -0.056375, -0.0455, 0.09605, -0.13035, 0, -0.003, -0.0541]}
        - {at: [1.816, 1.639, 0, 0, 0, 0, 0, 0], adds: [0.0008625, -0.004825, 0.00395, -0.0477, -0.147125, -0.00075, 0.005025, 0.0205, 0.089925, 0.0372, -0.12045, 0.232275, 0, -0.000175, -0.135075]}
        - {at: [2.992, 0.639, 0.23, 0, 0, 0, 0, 0], adds: [2.75e-05, -0.0533, 0.009775, 0.037675, -0.0113, 0.00045, -0.0034, 0.024575, -0.05615, 0.0052, 0.021225, 0.11135, 0, -0.007825, -0.378175]}
        - {at: [3.077, 1.202, 0.128, 0, 0, 0, 0, 0], adds: [-0.17411, 0.016825, 0.00435, -0.005075, -0.070925, 0.00445, 0.007175, -0.04985, 0.087325, -0.0441, 0.00305, -0.0552, 0, 0.004475, 0.3962]}
        - {at: [2.178, 1.968, 0.114, 0, 0, 0, 0, 0], adds: [0.316985, 0.004725, -0.001675, 0.0584, 0.00055, 0.012075, -0.0071, 0.01655, -0.122725, -0.000225, 0.008475, 0.033225, 0, 0.001625, -0.316075]}
        - {at: [0.693, 3, 0, 0, 0, 0, 0, 0], adds: [0.009415, -0.04045, -0.0128, -0.020875, -0.01735, 0.00875, -0.000325, 0.09265, 0.01565, 0.067575, -0.0744, 0.06465, 0, 0.00525, -0.262225]}
        - {at: [2.67, 1.427, 0.146, 0, 0, 0, 0, 0], adds: [-0.042675, 0.0125, -0.006175, 0.00475, -0.026175, 0.011, 0.007575, -0.021925, -0.032325, -0.040925, 0.032, -0.056525, 0, 0.0078, 0.146725]}
        - {at: [2.979, 0.947, 0.37, 0, 0, 0, 0, 0], adds: [0.1345925, 0.03055, -0.0214, -0.04315, -0.242725, -0.0074, -0.009325, 0.1407, 0.039275, -0.05395, 0.002975, 0.236625, 0, 0.0013, -0.26475]}
        - {at: [2.271, 1.384, 0, 0, 0, 0, 0, 0], adds: [-0.0490475, 0.003325, -0.0137, -0.095575, -0.065925, -0.0038, 0.0051, 0.07075, 0.085975, 0.10005, -0.178925, 0.282275, 0, -0.00335, -0.257825]}
        - {at: [1.947, 1.686, 0.144, 0, 0, 0, 0, 0], adds: [0.187005, -0.0059, 0.00925, 0.029775, -0.120775, 0.02065, -0.00115, -0.020375, -0.092175, 0.052925, -0.060725, -0.026525, 0, 0.0097, -0.27165]}
        - {at: [2.819, 0.75, 0.144, 0, 0, 0, 0, 0], adds: [0.1016775, -0.0226, 0.006775, 0.05445, 0.02445, 0.003025, 0.00155, -0.03125, -0.083125, -0.01295, 0.03695, -0.00225, 0, -0.007275, -0.185325]}
        - {at: [0.896, 1.167, 0, 0, 0, 0, 0, 0], adds: [-0.019915, 0.017675, -0.01615, 0.048625, 0.035275, -0.001925, -0.0077, 0.0495, -0.27775, -0.001225, 0.03875, 0.03225, 0, -0.000275, -0.11395]}
        - {at: [2.197, 1.007, 0.105, 0, 0, 0, 0, 0], adds: [-0.10599, -0.007875, -0.00725, -0.010675, 0.0194, 0.006, 0.00595, 0.003825, 0.0079, 0.007175, -0.01795, -0.051825, 0, 0.000225, -0.099975]}
        - {at: [2.584, 0.475, 0.38, 0, 0, 0, 0, 0], adds: [-0.00383, -0.05395, 0.01605, -0.010075, 0.126575, -0.0098, -0.002725, 0.007, 0.028675, 0.014525, 0.0039, 0.032675, 0, -0.003725, -0.25545]}
        - {at: [2.329, 1.439, 0.206, 0, 0, 0, 0, 0], adds: [-0.15539, 0.0007, -0.0001, 0.033075, -0.0397, 0.01305, -0.001675, -0.0111, -0.130325, 0.001825, 0.052475, -0.10185, 0, 0.006875, -0.093125]}
        - {at: [2.602, 0.897, 0.023, 0, 0, 0, 0, 0], adds: [0.03286, 0.038475, -0.012175, -0.0259, -0.019, -0.0056, -0.000625, 0.012025, -0.00605, 0.04605, -0.074675, 0.06165, 0, -0.00735, -0.079375]}
        - {at: [1.542, 2, 0.215, 0, 0, 0, 0, 0], adds: [0.0124525, 0.041, -0.0079, 0.033575, 0.025925, 0.001275, -0.000225, -0.0325, -0.01225, -0.047975, 0.036, -0.05825, 0, -0.000525, -0.00105]}
        - {at: [1.069, 1.292, 0.417, 0, 0, 0, 0, 0], adds: [-0.0061375, 0.005275, -0.0198, -0.025425, -0.152425, 0.0057, -0.003275, 0.12355, -0.0595, 0.0069, -0.07055, 0.137, 0, 0.0016, -0.18685]}
        - {at: [2.509, 1.68, 0.178, 0, 0, 0, 0, 0], adds: [-0.026075, 0.0148, -0.007175, 0.033225, -0.0134, 0.013225, -0.0028, 0.006675, -0.12255, -0.018075, 0.05125, -0.06915, 0, 0.00775, -0.0421]}
        - {at: [1.802, 1.668, 0.332, 0, 0, 0, 0, 0], adds: [0.093725, 0.008825, -0.00395, -0.034875, 0.089025, -0.016725, -0.011975, 0.039375, 0.053725, 0.084925, -0.02555, 0.044725, 0, -0.01115, 0.0333]}
        - {at: [0.896, 2, 0, 0, 0, 0, 0, 0], adds: [-0.040395, -0.07275, 0.042975, -0.00475, 0.0382, -0.001025, 0.007875, -0.1192, -0.150775, 0.092375, -0.01985, -0.042225, 0, 0.007075, 0.13055]}
        - {at: [2.698, 0.977, 0.237, 0, 0, 0, 0, 0], adds: [0.0597, -0.018375, -0.0021, 0.045375, 0.00325, 0.002675, 0.003775, -0.003475, -0.0602, -0.087175, 0.115375, -0.014725, 0, -0.0022, -0.097]}
        - {at: [1.099, 2, 0.333, 0, 0, 0, 0, 0], adds: [0.00917, 0.03405, -0.018775, -0.0156, 0.110225, -0.01085, 0.0011, 0.024075, 0.02915, -0.04605, 0.017275, 0.05205, 0, -0.007225, 0.0145]}
        - {at: [1.872, 0.967, 0.289, 0, 0, 0, 0, 0], adds: [0.168065, -0.06955, 0.0279, -0.0136, 0.180425, -0.0048, 0.0024, -0.060525, 0.120675, 0.0518, 0.002425, -0.20045, 0, -0.002275, 0.33135]}
        - {at: [1.45, 2.478, 0, 0, 0, 0, 0, 0], adds: [0.009345, 0.010875, 0.010325, 0.02685, 0.046, -0.0151, -0.001275, -0.0492, 0.123525, -0.134875, 0.14305, -0.111675, 0, -0.00475, 0.438225]}
        - {at: [1.628, 2, 0, 0, 0, 0, 0, 0], adds: [-0.0279425, -0.003075, 0.018425, 0.0025, -0.06345, -0.00835, 0.003675, -0.05305, 0.08975, -0.0562, 0.0208, 0.07015, 0, -0.002625, 0.191075]}
        - {at: [1.543, 0.925, 0, 0, 0, 0, 0, 0], adds: [0.0386625, 0.070075, -0.045375, -0.01195, -0.0395, -0.00655, -0.0071, 0.12885, 0.055575, -0.070025, -0.003, 0.051575, 0, -0.00415, 0.014925]}
        - {at: [2.335, 1.429, 0.305, 0, 0, 0, 0, 0], adds: [0.26637, 0.0246, -0.0058, 0.009625, -0.008425, -0.0071, -0.010325, 0.024, -0.0587, -0.011675, 0.09015, -0.0501, 0, -0.0019, 0.06535]}
        - {at: [2.788, 1.5, 0.059, 0, 0, 0, 0, 0], adds: [-0.069575, -0.00945, 0.006275, -0.0705, 0.119025, -0.0061, 0.004, -0.0236, 0.14535, 0.0534, -0.0637, -0.0208, 0, 0.000225, 0.386625]}
        - {at: [1.807, 1.316, 0.165, 0, 0, 0, 0, 0], adds: [-0.0601475, -0.037125, 0.018225, -0.02245, -0.046975, 0.012475, -0.00045, -0.0236, 0.0528, 0.088075, -0.077875, -0.143025, 0, 0.00845, 0.04975]}
        - {at: [2.137, 0.776, 0.451, 0, 0, 0, 0, 0], adds: [0.07047, 0.0229, 0.00205, 0.002475, -0.02435, 0.0005, 0.0151, -0.06525, 0.03865, -0.0566, -0.034725, 0.028675, 0, 0.00645, 0.079425]}
  only_oxygen:
    constants: [0.56721, -0.34914, -0.4766, 0.0244]
    features:
      wiener/N^2: [-0.10608, 0, -3.9435]
      zagreb1: [0.00293, 0, 0.0457]
      zagreb2: [-0.00293, 0, -0.0457]
      group CH4: [0.0942, -0.2947, -1.709]
      group CH3: [0.0595, 0, -0.991]
      group CH2: [0.0848, 0, -0.878]
      group CH: [0.0794, 0, -0.685]
      group CH0: [0.0436, 0, -0.154]
      group =CH2: [0.0712, 0, -0.758]
      group =CH-: [0.0468, 0, -0.449]
      group =C<: [0.0277, 0, -0.475]
      group =C=: [0.0295, -0.8173, -0.426]
      'group #CH': [0.0406, 0, -0.495]
      'group #C-': [0.0526, 0, -0.184]
      group aCH: [0.045, 0, -0.602]
      group aC: [0.0178, 0, -0.387]
      group OH2: [0.0112, 0, -0.194]
      group OH: [0.0432, 0, 0.4]
      group OH0: [-0.0595, 0, 0.683]
      group =O: [-0.0011, 0, 0.776]
      group aO: [-0.0246, 0, 0.597]
      ring_atom CH2: [-0.0012, 0, -0.191]
      ring_atom CH: [0.0056, 0, -0.12]
      ring_atom CH0: [0.008, 0, -0.194]
      ring_atom =CH-: [0.0183, 0, -0.354]
      ring_atom =C<: [0.0065, 0, -0.579]
      ring_atom =C=: [-0.001, 0, -0.13]
      'ring_atom #C-': [-0.001, 0, -0.13]
      ring_atom aCH: [-0.0017, 0, -0.15]
      ring_atom aC: [-0.008, 0, -0.149]
      ring_atom OH0: [-0.0176, 0, 0.074]
      ring_atom aO: [-0.0041, 0, -0.17]
      ring 3: [-0.003, 0, -0.178]
      ring 4: [0.004, -0.0209, -0.133]
      ring 5: [0.0503, 0, -0.125]
      ring 6: [0.021, 0, 0.007]
      ring 7: [0.0044, 0.071, 0.121]
      ring 8: [0.0044, 0.0527, 0.121]
      ring 9: [0.0044, -0.0676, 0.121]
      ring 12: [0.0044, -0.0469, 0.121]
      ring 15: [0.0044, 0.0383, 0.121]
      ring 16: [0.0044, -0.0446, 0.121]
      ring 17: [0.0044, 0.0109, 0.121]
      aromatic_ring 5: [0.0153, 0, 0.065]
      aromatic_ring 6: [0.0049, 0, -0.125]
      aromatic_ring 7: [0.0153, 0.0259, -0.009]
      bond single CH3 CH3: [-0.0008, -0.0317, -0.035]
      bond single CH3 CH2: [-0.0023, 0, -0.029]
      bond single CH3 CH: [0.0159, 0, -0.09]
      bond single CH3 CH0: [0.0033, 0, -0.197]
      bond single CH3 =CH-: [0.0009, 0, 0.346]
      bond single CH3 =C<: [-0.0037, 0, 0.374]
      'bond single CH3 #C-': [0.0176, -0.0012, 0.171]
      bond single CH3 aC: [0.026, 0, 0.033]
      bond single CH3 OH: [0.0199, -0.0946, 0.394]
      bond single CH3 OH0: [0.0159, 0, 0.38]
      bond single CH2 CH2: [-0.0114, 0, 0.08]
      bond single CH2 CH: [-0.0066, 0, 0.073]
      bond single CH2 CH0: [-0.0202, 0, 0.229]
      bond single CH2 =CH-: [-0.0042, 0, 0.283]
      bond single CH2 =C<: [-0.0025, 0, 0.547]
      'bond single CH2 #C-': [0.0122, 0.0671, 0.252]
      bond single CH2 aC: [0.033, 0, 0.195]
      bond single CH2 OH: [0.0252, 0, 0.396]
      bond single CH2 OH0: [0.0203, 0, 0.491]
      bond single CH CH: [-0.0206, 0, 0.147]
      bond single CH CH0: [-0.0063, 0, 0.085]
      bond single CH =CH-: [-0.0079, 0, 0.307]
      bond single CH =C<: [-0.0044, 0, 0.581]
      'bond single CH #C-': [0.0101, -0.0016, 0.209]
      bond single CH aC: [0.0265, 0, -0.039]
      bond single CH OH: [0.0248, 0, 0.555]
      bond single CH OH0: [0.0064, 0, 0.37]
      bond single CH0 CH0: [-0.008, 0, -0.017]
      bond single CH0 =CH-: [0.0019, 0, 0.283]
      bond single CH0 =C<: [0.0174, 0, 0.528]
      'bond single CH0 #C-': [0.0125, -0.0241, 0.168]
      bond single CH0 aC: [0.0449, 0, -0.096]
      bond single CH0 OH: [0.0288, 0, 0.691]
      bond single CH0 OH0: [0.009, 0, 0.337]
      bond single =CH- =CH-: [0.0266, 0.021, 0.097]
      bond single =CH- =C<: [0.0376, 0, 0.096]
      'bond single =CH- #C-': [-0.0024, -0.0273, -0.119]
      bond single =CH- aC: [-0.0046, 0, 0.036]
      bond single =CH- OH: [-0.0084, 0.0141, -0.006]
      bond single =CH- OH0: [-0.0116, 0, -0.125]
      bond single =C< =C<: [0.0424, 0, 0.287]
      'bond single =C< #C-': [0.0001, -0.0193, -0.065]
      bond single =C< aC: [0.0094, 0, -0.064]
      bond single =C< OH: [-0.0065, 0, -0.183]
      bond single =C< OH0: [-0.0185, 0, 0.111]
      'bond single #C- #C-': [0.0054, 0.0127, 0.133]
      'bond single #C- aC': [0.009, 0.0024, 0.006]
      'bond single #C- OH': [0.0043, 0, 0.226]
      'bond single #C- OH0': [-0.0026, 0, 0.149]
      bond single aC aC: [0.0108, 0, -0.339]
      bond single aC OH: [-0.0002, 0, 0.435]
      bond single aC OH0: [-0.0021, 0, 0.168]
      bond single OH OH: [-0.0186, 0, -0.091]
      bond single OH OH0: [-0.0163, 0.0257, -0.034]
      bond single OH0 OH0: [-0.0283, 0, -0.163]
      bond double =CH2 =CH2: [-0.0063, 0.181, -0.207]
      bond double =CH2 =CH-: [-0.0067, 0, -0.178]
      bond double =CH2 =C<: [-0.002, 0, -0.305]
      bond double =CH2 =C=: [-0.0025, 0, -0.156]
      bond double =CH2 =O: [0.0075, -0.3337, 0.211]
      bond double =CH- =CH-: [-0.0047, 0, -0.309]
      bond double =CH- =C<: [-0.0004, 0, -0.196]
      bond double =CH- =C=: [-0.0029, 0, -0.159]
      bond double =CH- =O: [0.0096, 0, 0.302]
      bond double =C< =C<: [0.0099, 0, -0.074]
      bond double =C< =C=: [0.0007, 0, -0.093]
      bond double =C< =O: [0.0079, 0, 0.35]
      bond double =C= =C=: [-0.0037, 0, -0.132]
      bond double =C= =O: [-0.0004, -0.028, -0.066]
      'bond triple #CH #CH': [0.0017, -0.1647, 0.041]
      'bond triple #CH #C-': [0.0005, 0, 0.082]
      'bond triple #C- #C-': [-0.0005, 0.0074, 0.017]
      bond aromatic aCH aCH: [0.0141, 0, 0.216]
      bond aromatic aCH aC: [0.0118, 0, 0.145]
      bond aromatic aCH aO: [-0.0106, -0.0158, -0.074]
      bond aromatic aC aC: [0.0376, 0, -0.087]
      bond aromatic aC aO: [-0.005, 0, -0.121]
      bond aromatic aO aO: [-0.0013, 0, 0.013]
      mean_distance OH2: [-0.0077, 0, 0.346]
      mean_distance OH: [-0.0077, 0, 0.346]
      mean_distance OH0: [-0.0077, 0, 0.346]
      mean_distance =O: [-0.0077, 0, 0.346]
      mean_distance aO: [-0.0077, 0, 0.346]
      atom CH2 with CH3 CH2: [-0.0082, 0, 0.041]
      atom CH2 with CH3 CH0: [-0.0028, 0, -0.021]
      atom CH2 with CH3 =C<: [-0.0002, 0, 0.04]
      'atom CH2 with CH3 #C-': [0, -0.036, 0]
      atom CH2 with CH3 OH0: [0.0096, 0, -0.034]
      atom CH2 with CH2 CH: [0.0033, 0, -0.099]
      atom CH2 with CH2 CH0: [-0.0072, 0, 0.008]
      atom CH2 with CH2 =C<: [0.01, 0, 0.037]
      atom CH2 with CH2 aC: [0.0154, 0, -0.009]
      atom CH2 with CH2 OH0: [0.0079, 0, 0.086]
      atom CH2 with CH CH0: [-0.0177, 0, -0.027]
      atom CH2 with CH aC: [0, 0.104, 0]
      atom CH2 with CH OH: [0.0069, 0, 0.01]
      atom CH2 with CH0 CH0: [0, 0.0056, 0]
      atom CH2 with CH0 =CH-: [0, -0.0103, 0]
      atom CH2 with CH0 =C<: [0.0084, 0, 0.053]
      atom CH2 with CH0 aC: [0, 0.0365, 0]
      atom CH2 with CH0 OH: [-0.011, 0, -0.006]
      atom CH2 with CH0 OH0: [0.0068, 0, 0.015]
      atom CH2 with =CH- aC: [0, 0.011, 0]
      atom CH2 with =C< =C<: [-0.0104, 0, -0.041]
      atom CH2 with =C< aC: [0, 0.0392, 0]
      atom CH2 with =C< OH: [0, -0.0677, 0]
      atom CH2 with =C< OH0: [0, 0.045, 0]
      atom CH2 with aC aC: [0, -0.1696, 0]
      atom CH2 with aC OH: [0, 0.052, 0]
      atom CH2 with aC OH0: [-0.0068, 0, -0.019]
      atom CH2 with OH0 OH0: [-0.0187, 0, -0.1]
      atom CH with CH3 CH3 CH2: [-0.0039, 0, -0.034]
      atom CH with CH3 CH3 CH: [-0.0052, 0, 0.024]
      atom CH with CH3 CH3 =C<: [0, 0.0852, 0]
      atom CH with CH3 CH3 aC: [-0.0095, 0, -0.033]
      atom CH with CH3 CH2 CH: [-0.0039, 0, 0.004]
      atom CH with CH3 CH2 =CH-: [0, 0.0081, 0]
      atom CH with CH3 CH2 aC: [0, 0.0867, 0]
      atom CH with CH3 CH2 OH: [0.017, 0, 0.047]
      atom CH with CH3 CH2 OH0: [0.0166, 0, 0.088]
      atom CH with CH3 CH0 OH: [0, -0.0343, 0]
      atom CH with CH3 =C< OH: [0, 0.0631, 0]
      atom CH with CH3 =C< OH0: [0, -0.0499, 0]
      atom CH with CH2 CH2 CH2: [-0.0111, 0, -0.074]
      atom CH with CH2 CH2 CH: [0.0012, 0, 0.046]
      atom CH with CH2 CH2 =C<: [0.0013, 0, -0.016]
      atom CH with CH2 CH2 OH: [-0.0112, 0, 0.013]
      atom CH with CH2 CH2 OH0: [-0.0043, 0, 0.005]
      atom CH with CH2 CH CH: [-0.008, 0, -0.037]
      atom CH with CH2 CH CH0: [-0.0031, 0, -0.027]
      atom CH with CH2 CH =CH-: [0, 0.0499, 0]
      atom CH with CH2 CH OH: [-0.0029, 0, 0.03]
      atom CH with CH2 CH OH0: [0.0042, 0, -0.012]
      atom CH with CH2 CH0 CH0: [0, -0.0212, 0]
      atom CH with CH2 CH0 =C<: [0, 0.1092, 0]
      atom CH with CH2 CH0 OH: [0, 0.0392, 0]
      atom CH with CH2 =CH- OH0: [0, 0.0511, 0]
      atom CH with CH2 =C< =C<: [0, 0.0285, 0]
      atom CH with CH2 =C< aC: [0, -0.0602, 0]
      atom CH with CH2 =C< OH: [0, 0.0052, 0]
      atom CH with CH2 =C< OH0: [0, 0.0326, 0]
      atom CH with CH2 OH0 OH0: [0, 0.0594, 0]
      atom CH with CH CH CH: [0, 0.087, 0]
      atom CH with CH CH CH0: [0, 0.066, 0]
      atom CH with CH CH =CH-: [0, 0.0266, 0]
      atom CH with CH CH =C<: [0, 0.0974, 0]
      atom CH with CH CH OH: [-0.0052, 0, -0.049]
      atom CH with CH CH OH0: [0, -0.1016, 0]
      atom CH with CH CH0 =C<: [0, -0.0817, 0]
      atom CH with CH =C< OH: [0, -0.0498, 0]
      atom CH with CH =C< OH0: [0, 0.0409, 0]
      atom CH with CH OH0 OH0: [0.0037, 0, 0.012]
      atom CH with =C< aC aC: [0, 0.0064, 0]
      atom CH with =C< aC OH: [0, 0.0333, 0]
      atom CH0 with CH3 CH3 CH3 aC: [-0.001, 0, 0]
      atom CH0 with CH3 CH3 CH3 OH0: [-0.0013, 0, 0.006]
      atom CH0 with CH3 CH3 CH2 CH2: [-0.0086, 0, -0.017]
      atom CH0 with CH3 CH3 CH2 OH: [0, 0.0709, 0]
      atom CH0 with CH3 CH3 CH2 OH0: [0.0026, 0, -0.021]
      atom CH0 with CH3 CH3 CH CH0: [0, 0.0982, 0]
      atom CH0 with CH3 CH2 CH2 OH0: [0, 0.0439, 0]
      atom CH0 with CH3 CH2 CH CH: [-0.0094, 0, -0.039]
      atom CH0 with CH3 CH2 CH =C<: [0.0131, 0, 0.037]
      atom CH0 with CH3 CH2 CH OH0: [0, 0.0554, 0]
      atom CH0 with CH3 CH2 CH0 =C<: [0, 0.0547, 0]
      atom CH0 with CH3 CH2 =CH- OH: [0, 0.0646, 0]
      atom CH0 with CH3 CH2 =CH- OH0: [0, -0.0598, 0]
      'atom CH0 with CH3 CH2 #C- OH': [0, 0.0235, 0]
      atom CH0 with CH2 CH2 CH CH: [0, 0.0662, 0]
      atom CH0 with CH2 CH2 CH =C<: [0, 0.1065, 0]
      atom CH0 with CH2 CH2 CH OH: [0, 0.082, 0]
      atom CH0 with CH2 CH2 =C< OH: [0, 0.0334, 0]
      atom CH0 with CH2 CH OH OH0: [0, 0.0159, 0]
      'atom CH0 with CH2 CH0 #C- OH': [0, -0.0874, 0]
      atom =CH- with CH3 =CH-: [0, 0.065, 0]
      atom =CH- with CH3 =C<: [0, -0.0908, 0]
      atom =CH- with CH2 =CH2: [0.0111, 0, 0.003]
      atom =CH- with CH2 =C<: [-0.0111, 0, -0.066]
      atom =CH- with CH2 =O: [0.0069, 0, 0.048]
      atom =CH- with CH =CH2: [0, -0.0516, 0]
      atom =CH- with CH =O: [0.0035, 0, -0.009]
      atom =CH- with CH0 =CH2: [0, 0.0291, 0]
      atom =CH- with =CH2 =CH-: [0, -0.0401, 0]
      atom =CH- with =CH2 =C<: [-0.0074, 0, -0.007]
      atom =CH- with =CH2 aC: [0, -0.0314, 0]
      atom =CH- with =CH- =CH-: [0, -0.0612, 0]
      atom =CH- with =CH- =C<: [0.0075, 0, -0.026]
      atom =CH- with =CH- aC: [0.0016, 0, 0.044]
      atom =CH- with =CH- OH0: [0, 0.0074, 0]
      atom =CH- with =CH- =O: [0, 0.0916, 0]
      atom =CH- with =C< aC: [0, 0.0007, 0]
      atom =CH- with aC =O: [-0.0027, 0, 0.008]
      atom =C< with CH3 CH2 =C<: [0, 0.0119, 0]
      atom =C< with CH3 CH2 =O: [0.0092, 0, 0.059]
      atom =C< with CH3 CH =CH2: [0, 0.0535, 0]
      atom =C< with CH3 CH =CH-: [0, 0.0419, 0]
      atom =C< with CH3 CH =O: [0, 0.032, 0]
      atom =C< with CH3 CH0 =O: [0, -0.0813, 0]
      atom =C< with CH3 =CH2 =C<: [-0.0003, 0, 0.012]
      atom =C< with CH3 =CH- =CH-: [0, -0.0044, 0]
      atom =C< with CH3 =CH- =O: [0, 0.0613, 0]
      atom =C< with CH3 aC =O: [0, 0.1678, 0]
      atom =C< with CH3 OH0 =O: [-0.0054, 0, -0.023]
      atom =C< with CH2 CH2 =C<: [0, -0.0673, 0]
      atom =C< with CH2 CH =CH-: [0, 0.0405, 0]
      atom =C< with CH2 CH =O: [0.0014, 0, -0.015]
      atom =C< with CH2 CH0 =O: [0.0164, 0, 0.043]
      atom =C< with CH2 =CH- =C<: [0, -0.0412, 0]
      atom =C< with CH2 =C< =C<: [0, -0.037, 0]
      atom =C< with CH2 =C< =O: [0, 0.0744, 0]
      atom =C< with CH2 aC =O: [0, -0.1625, 0]
      atom =C< with CH2 OH =O: [-0.0027, 0, -0.002]
      atom =C< with CH2 OH0 =O: [-0.0235, 0, -0.042]
      atom =C< with CH CH0 =O: [0, 0.0145, 0]
      atom =C< with CH =C< =C<: [0, -0.0219, 0]
      atom =C< with CH =C< =O: [0, 0.0406, 0]
      atom =C< with CH aC =O: [0, -0.0876, 0]
      atom =C< with CH OH =O: [0.0071, 0, 0.095]
      atom =C< with CH OH0 =O: [-0.0049, 0, -0.029]
      atom =C< with CH0 =CH- =C<: [0, -0.0423, 0]
      atom =C< with CH0 OH =O: [0.01, 0, 0.025]
      atom =C< with =CH- =C< OH0: [0, 0.0177, 0]
      atom =C< with =CH- =C< =O: [0, -0.0363, 0]
      atom =C< with =CH- aC =O: [0, 0.1184, 0]
      atom =C< with =CH- OH =O: [-0.0215, 0, -0.129]
      atom =C< with =CH- OH0 =O: [0.0008, 0, 0.021]
      atom =C< with =C< =C< OH: [0, 0.0988, 0]
      atom =C< with =C< aC =O: [0, 0.0968, 0]
      atom =C< with =C< OH =O: [0.0034, 0, -0.021]
      atom =C< with =C< OH0 =O: [-0.0113, 0, -0.039]
      atom =C< with aC OH =O: [-0.0002, 0, -0.134]
      atom =C< with aC OH0 =O: [-0.0052, 0, 0.033]
      atom =C< with OH0 OH0 =O: [0, 0.0822, 0]
      atom aC with CH3 aCH aCH: [-0.005, 0, 0.043]
      atom aC with CH3 aCH aC: [0.0025, 0, 0.002]
      atom aC with CH3 aC aC: [0, 0.0096, 0]
      atom aC with CH2 aCH aCH: [-0.0068, 0, -0.042]
      atom aC with CH2 aCH aC: [0.0082, 0, 0.016]
      atom aC with CH2 aC aC: [0, 0.0299, 0]
      atom aC with CH aCH aC: [-0.0007, 0, 0.004]
      atom aC with CH0 aCH aC: [0.009, 0, 0.007]
      atom aC with =CH- aCH aCH: [-0.0051, 0, 0.017]
      atom aC with =CH- aCH aC: [-0.0075, 0, -0.01]
      atom aC with =C< aCH aCH: [0.0043, 0, -0.011]
      atom aC with =C< aC aC: [-0.0127, 0, -0.057]
      atom aC with aCH aCH OH: [0.001, 0, -0.007]
      atom aC with aCH aCH OH0: [0.0022, 0, -0.021]
      atom aC with aCH aC OH: [0.0011, 0, 0.061]
      atom aC with aCH aC OH0: [-0.0097, 0, -0.012]
      atom aC with aC aC OH: [-0.0074, 0, -0.027]
      atom aC with aC aC OH0: [0.0111, 0, 0.026]
      atom aC with aC aC aO: [0, -0.0081, 0]
      atom OH0 with CH3 CH2: [0.0108, 0, 0.04]
      atom OH0 with CH3 CH: [0, 0.0426, 0]
      atom OH0 with CH3 CH0: [0, 0.1069, 0]
      atom OH0 with CH3 =C<: [-0.0178, 0, -0.01]
      atom OH0 with CH2 CH2: [0.0235, 0, 0.06]
      atom OH0 with CH2 CH: [-0.0059, 0, 0.018]
      atom OH0 with CH2 CH0: [-0.006, 0, -0.012]
      atom OH0 with CH2 =CH-: [0, -0.1128, 0]
      atom OH0 with CH2 =C<: [-0.0173, 0, -0.053]
      atom OH0 with CH2 aC: [-0.0052, 0, -0.047]
      atom OH0 with CH CH0: [0, 0.0487, 0]
      atom OH0 with CH =C<: [-0.0149, 0, -0.087]
      atom OH0 with CH aC: [0, -0.0555, 0]
      atom OH0 with CH0 =C<: [-0.0129, 0, -0.057]
      atom OH0 with CH0 OH0: [-0.0087, 0, -0.086]
      atom OH0 with =C< =C<: [0.0101, 0, 0.044]
      atom OH0 with =C< aC: [0.0203, 0, 0.117]
      atom OH0 with =C< OH0: [0, 0.0256, 0]
      atom OH0 with aC aC: [0, -0.0047, 0]
      atom aO with aCH aC: [0, 0.0567, 0]
      two_apart CH3 CH2: [0.0018, 0, -0.051]
      two_apart CH3 CH: [0.0014, 0, 0.004]
      two_apart CH3 CH0: [-0.0007, 0, -0.011]
      two_apart CH3 =C<: [-0.004, 0, 0.009]
      two_apart CH3 aCH: [-0.0061, 0, 0.039]
      two_apart CH3 aC: [-0.0016, 0, -0.063]
      two_apart CH3 OH: [0.0102, 0, 0.121]
      two_apart CH3 OH0: [0.0094, 0, 0.092]
      two_apart CH3 =O: [0.007, 0, 0.151]
      two_apart CH3 aO: [0, -0.09, 0]
      two_apart CH2 CH2: [-0.0091, 0, -0.014]
      two_apart CH2 CH0: [-0.0066, 0, -0.041]
      two_apart CH2 =CH2: [0.0017, 0, -0.05]
      two_apart CH2 =CH-: [0.0021, 0, -0.049]
      'two_apart CH2 #C-': [-0.0052, 0, -0.043]
      two_apart CH2 aCH: [-0.0005, 0, -0.039]
      two_apart CH2 aC: [0, 0, -0.102]
      two_apart CH2 OH: [0.0003, 0, 0.126]
      two_apart CH2 OH0: [0.0064, 0, 0.144]
      two_apart CH2 =O: [-0.0025, 0, 0.094]
      two_apart CH2 aO: [0, 0.0825, 0]
      two_apart CH =CH2: [-0.001, 0, 0.012]
      two_apart CH =C<: [0.0079, 0, 0.049]
      'two_apart CH #C-': [0, 0.0538, 0]
      two_apart CH aCH: [-0.0018, 0, -0.054]
      two_apart CH aC: [-0.0024, 0, -0.022]
      two_apart CH OH: [-0.0058, 0, -0.014]
      two_apart CH OH0: [0.0006, 0, 0.111]
      two_apart CH =O: [-0.0016, 0, 0.023]
      two_apart CH0 =CH-: [0.0004, 0, -0.014]
      two_apart CH0 aC: [0.0013, 0, -0.01]
      two_apart CH0 OH: [0.0004, 0, 0.071]
      two_apart CH0 OH0: [0.0036, 0, -0.044]
      two_apart CH0 =O: [0.0091, 0, 0.09]
      two_apart =CH2 =CH-: [0, -0.0616, 0]
      two_apart =CH2 =C<: [-0.0035, 0, -0.01]
      two_apart =CH2 OH0: [0.0051, 0, 0.064]
      two_apart =CH- =C<: [0.0044, 0, -0.063]
      two_apart =CH- aCH: [-0.0047, 0, 0.061]
      two_apart =CH- aC: [-0.0055, 0, 0.005]
      two_apart =CH- OH: [-0.0009, 0, -0.053]
      two_apart =CH- =O: [0.0068, 0, 0.038]
      two_apart =CH- aO: [0, 0.0645, 0]
      two_apart =C< =C<: [-0.001, 0, 0.046]
      two_apart =C< aCH: [0.0055, 0, -0.001]
      two_apart =C< aC: [0.0025, 0, 0.053]
      two_apart =C< OH: [0.0009, 0, 0.005]
      two_apart =C< OH0: [-0.0006, 0, 0.012]
      two_apart =C< =O: [0.0033, 0, -0.011]
      two_apart aCH aCH: [0.0009, 0, -0.014]
      two_apart aCH aC: [0.0022, 0, 0.014]
      two_apart aCH OH: [0.0011, 0, 0.048]
      two_apart aCH aO: [-0.0011, 0, -0.007]
      two_apart aC aC: [0.0014, 0, 0.014]
      two_apart aC OH: [0.0028, 0, -0.056]
      two_apart aC OH0: [0.0073, 0, 0.116]
      two_apart aC =O: [-0.0059, 0, -0.095]
      two_apart OH OH: [0, -0.0621, 0]
      two_apart OH OH0: [0, 0.0334, 0]
      two_apart OH =O: [-0.001, 0, -0.142]
      two_apart OH0 OH0: [-0.0126, 0, -0.222]
      two_apart OH0 =O: [-0.0135, 0, -0.056]
      junction 3 CH: [0.0608, 0.0307, -0.342]
      junction 3 CH0: [0.0631, -0.0027, -0.306]
      junction 3 =C<: [0.0578, 0, -0.383]
      junction 3 aC: [0.0472, 0, -0.362]
      junction 4 CH: [0.0256, -0.0519, -0.202]
      junction 4 CH0: [0.0279, 0, -0.166]
      junction 4 =C<: [0.0226, 0, -0.243]
      junction 4 aC: [0.012, 0, -0.222]
      junction 5 CH: [-0.0108, 0, -0.033]
      junction 5 CH0: [-0.0105, 0, 0.05]
      junction 5 =C<: [-0.0144, -0.0418, -0.006]
      junction 5 aC: [-0.0325, 0, 0.167]
      junction 6 CH: [-0.0047, 0, 0.1]
      junction 6 CH0: [0.0022, 0, 0.084]
      junction 6 =C<: [-0.0066, 0, -0.075]
      junction 6 aC: [-0.023, 0, -0.212]
      ring_site CH2 with OH0: [-0.0069, 0, 0.038]
      ring_site CH2 with OH0 OH0: [0, -0.1111, 0]
      ring_site CH with OH: [0.0128, 0, -0.012]
      ring_site CH with OH OH0: [0, -0.0567, 0]
      ring_site CH with OH0: [0.0075, 0, 0.204]
      ring_site CH with OH0 OH0: [-0.0096, 0, -0.1]
      ring_site CH0 with OH: [-0.0144, 0, 0.026]
      ring_site CH0 with OH OH0: [0, -0.0519, 0]
      ring_site CH0 with OH0: [0.0233, 0, 0.05]
      ring_site CH0 with OH0 OH0: [0, -0.0367, 0]
      ring_site =CH- with OH0: [0, 0.0623, 0]
      ring_site =C< with OH: [0, 0.0376, 0]
      ring_site =C< with OH OH0: [0, 0.081, 0]
      ring_site =C< with OH0: [0.0141, 0, 0.058]
      ring_site =C< with OH0 OH0 =O: [0, 0.4629, 0]
      ring_site =C< with OH0 =O: [-0.0257, 0, 1.56]
      ring_site =C< with =O: [-0.0558, 0, 0.929]
      ring_site aCH with aO: [0, -0.0295, 0]
      ring_site aC with OH: [-0.0099, 0, 0.08]
      ring_site aC with OH0: [0.0067, 0, -0.019]
      ring_site aC with aO: [-0.0016, 0, 0.039]
      ring_site OH0 with =CH-: [0, -0.0249, 0]
      ring_site OH0 with =CH- =C<: [0, 0.0873, 0]
      ring_site OH0 with =C<: [0.0078, 0, 0.064]
      ring_site OH0 with =C< =C<: [0.0059, 0, -0.855]
    correction:
      # Places are log(N), H, O, N, S, F, Cl and Br with I; all but the first per heavy atom.
      # A centre at the stretched distance r adds (1 + r) exp(-r) times its numbers times
      # 1, CH3, CH2, CH, CH0, ring atoms, aromatic atoms, double bonds, triple bonds, OH, -O-, =O, NH with NH2, zagreb2 - zagreb1 and wiener/N^2; all but the first per heavy atom.
      stretch: [1.57, 1.47, 5.25, 0, 0, 0, 0, 0]
      centres:
        - {at: [1.888, 2, 0.152, 0, 0, 0, 0, 0], adds: [-0.44811, 0.1168, -0.0069, 0.3064, -0.2324, 0.0572, -0.0156, -0.094, -0.4476, -0.1622, 0.1249, -0.1395, 0, 0.0158, -0.9344]}
        - {at: [2.446, 0.703, 0.271, 0, 0, 0, 0, 0], adds: [-0.58825, -0.3002, 0.0787, 0.1579, 0.9701, -0.029, 0.006, -0.1739, -0.0266, -0.1209, 0.4475, -0.4748, 0, -0.0349, -0.2951]}
        - {at: [2.448, 1.296, 0.087, 0, 0, 0, 0, 0], adds: [1.60953, 0.0075, -0.0339, -0.1222, -0.1451, 0.035, 0.0352, 0.0207, -0.1025, 0.1391, -0.268, 0.254, 0, 0.0146, -0.5305]}
        - {at: [1.823, 1.296, 0.374, 0, 0, 0, 0, 0], adds: [-0.72458, -0.071, 0.0256, -0.1852, 0.3176, -0.0628, -0.012, 0.0484, 0.4149, 0.3119, -0.2071, 0.1777, 0, -0.0341, 0.7609]}
        - {at: [0, 4, 0, 0, 0, 0, 0, 0], adds: [-0.15622, 0.0462, 0.0234, 0.0377, 0.0439, 0.0013, 0.0075, -0.052, -0.0254, -0.0533, 0.1105, -0.0237, 0, -0.001, 0.9042]}
        - {at: [2.977, 0.699, 0.004, 0, 0, 0, 0, 0], adds: [-0.14196, 0.1628, 0.0228, 0.0126, -0.1705, -0.0308, -0.0437, -0.0866, -0.1172, 0.3187, -0.3006, -0.0483, 0, -0.0356, 0.1375]}
        - {at: [2.52, 0.874, 0.491, 0, 0, 0, 0, 0], adds: [-0.31715, 0.2957, -0.0726, -0.1902, -0.7819, -0.0314, 0.0033, 0.205, 0.1763, -0.2219, -0.2177, 0.6846, 0, 0.0293, -0.3781]}
        - {at: [2.072, 1.501, 0.253, 0, 0, 0, 0, 0], adds: [-0.97425, -0.0513, 0.0419, 0.0277, 0.0615, 0.0095, -0.038, -0.0337, -0.2094, 0.2988, 0.0437, -0.4323, 0, 0.0039, -0.0734]}
        - {at: [1.33, 0.333, 0.667, 0, 0, 0, 0, 0], adds: [0.00365, 0.1214, -0.0237, 0.0564, 0.2792, 0.0044, 0.0038, -0.3546, 0.1261, -0.104, 0.3922, -0.7644, 0, 0.007, -0.3687]}
        - {at: [1.535, 1.567, 0.217, 0, 0, 0, 0, 0], adds: [0.34341, -0.0601, 0.0442, -0.0938, -0.0513, 0.0159, -0.0104, -0.0587, 0.1894, 0.2943, -0.2624, -0.3495, 0, 0.0145, 0.3196]}
        - {at: [2.915, 1.891, 0.074, 0, 0, 0, 0, 0], adds: [-0.19372, -0.1465, 0.0696, -0.3039, 1.2847, -0.0762, -0.0301, -0.0673, 0.9927, 0.221, 0.0087, -0.5722, 0, -0.0204, 2.6784]}
        - {at: [2.439, 1.797, 0.081, 0, 0, 0, 0, 0], adds: [-0.74392, -0.0794, 0.0045, -0.0551, 0.3617, 0.0133, -0.0148, 0.1076, -0.0747, 0.2318, -0.1811, 0.2458, 0, 0.0002, -0.4832]}
        - {at: [2.886, 1.401, 0.248, 0, 0, 0, 0, 0], adds: [-0.56998, 0.2024, -0.0794, 0.0605, -0.6734, 0.026, 0.0094, 0.1162, -0.0003, -0.5379, 0.4187, -0.0575, 0, 0.0332, 0.9006]}
        - {at: [1.682, 0.819, 0.498, 0, 0, 0, 0, 0], adds: [-0.01486, 0.1235, -0.0385, 0.1121, -0.4715, 0.0588, 0.0891, -0.2609, -0.0586, -0.2763, -0.2166, 0.2507, 0, 0.0372, -0.091]}
        - {at: [2.065, 2.169, 0, 0, 0, 0, 0, 0], adds: [-0.31866, -0.0194, 0.0174, 0.0488, 0.3517, -0.0595, -0.0318, 0.103, 0.375, -0.1915, 0.1686, 0.4791, 0, -0.0491, 0.0865]}
        - {at: [2.407, 1.101, 0.355, 0, 0, 0, 0, 0], adds: [0.04712, 0.0626, -0.0131, -0.0372, 0.0522, -0.0553, -0.0176, 0.0792, 0.0803, -0.1843, 0.3067, 0.0203, 0, -0.0132, 0.3781]}
        - {at: [0.693, 2, 0.5, 0, 0, 0, 0, 0], adds: [-0.06814, -0.0109, 0.0617, 0.0369, 0.1086, 0.0143, 0.0035, -0.1765, 0.01, -0.1, -0.0097, -0.2462, 0, 0.0104, 0.2964]}
        - {at: [2.416, 0.938, 0.18, 0, 0, 0, 0, 0], adds: [0.23436, -0.1415, 0.0194, 0.1711, 0.4706, 0.017, 0.0258, -0.1724, -0.2255, -0.182, 0.3842, -0.5214, 0, -0.012, -0.2164]}
        - {at: [1.816, 1.639, 0, 0, 0, 0, 0, 0], adds: [0.00345, -0.0193, 0.0158, -0.1908, -0.5885, -0.003, 0.0201, 0.082, 0.3597, 0.1488, -0.4818, 0.9291, 0, -0.0007, -0.5403]}
        - {at: [2.992, 0.639, 0.23, 0, 0, 0, 0, 0], adds: [0.00011, -0.2132, 0.0391, 0.1507, -0.0452, 0.0018, -0.0136, 0.0983, -0.2246, 0.0208, 0.0849, 0.4454, 0, -0.0313, -1.5127]}
        - {at: [3.077, 1.202, 0.128, 0, 0, 0, 0, 0], adds: [-0.69644, 0.0673, 0.0174, -0.0203, -0.2837, 0.0178, 0.0287, -0.1994, 0.3493, -0.1764, 0.0122, -0.2208, 0, 0.0179, 1.5848]}
        - {at: [2.178, 1.968, 0.114, 0, 0, 0, 0, 0], adds: [1.26794, 0.0189, -0.0067, 0.2336, 0.0022, 0.0483, -0.0284, 0.0662, -0.4909, -0.0009, 0.0339, 0.1329, 0, 0.0065, -1.2643]}
        - {at: [0.693, 3, 0, 0, 0, 0, 0, 0], adds: [0.03766, -0.1618, -0.0512, -0.0835, -0.0694, 0.035, -0.0013, 0.3706, 0.0626, 0.2703, -0.2976, 0.2586, 0, 0.021, -1.0489]}
        - {at: [2.67, 1.427, 0.146, 0, 0, 0, 0, 0], adds: [-0.1707, 0.05, -0.0247, 0.019, -0.1047, 0.044, 0.0303, -0.0877, -0.1293, -0.1637, 0.128, -0.2261, 0, 0.0312, 0.5869]}
        - {at: [2.979, 0.947, 0.37, 0, 0, 0, 0, 0], adds: [0.53837, 0.1222, -0.0856, -0.1726, -0.9709, -0.0296, -0.0373, 0.5628, 0.1571, -0.2158, 0.0119, 0.9465, 0, 0.0052, -1.059]}
        - {at: [2.271, 1.384, 0, 0, 0, 0, 0, 0], adds: [-0.19619, 0.0133, -0.0548, -0.3823, -0.2637, -0.0152, 0.0204, 0.283, 0.3439, 0.4002, -0.7157, 1.1291, 0, -0.0134, -1.0313]}
        - {at: [1.947, 1.686, 0.144, 0, 0, 0, 0, 0], adds: [0.74802, -0.0236, 0.037, 0.1191, -0.4831, 0.0826, -0.0046, -0.0815, -0.3687, 0.2117, -0.2429, -0.1061, 0, 0.0388, -1.0866]}
        - {at: [2.819, 0.75, 0.144, 0, 0, 0, 0, 0], adds: [0.40671, -0.0904, 0.0271, 0.2178, 0.0978, 0.0121, 0.0062, -0.125, -0.3325, -0.0518, 0.1478, -0.009, 0, -0.0291, -0.7413]}
        - {at: [0.896, 1.167, 0, 0, 0, 0, 0, 0], adds: [-0.07966, 0.0707, -0.0646, 0.1945, 0.1411, -0.0077, -0.0308, 0.198, -1.111, -0.0049, 0.155, 0.129, 0, -0.0011, -0.4558]}
        - {at: [2.197, 1.007, 0.105, 0, 0, 0, 0, 0], adds: [-0.42396, -0.0315, -0.029, -0.0427, 0.0776, 0.024, 0.0238, 0.0153, 0.0316, 0.0287, -0.0718, -0.2073, 0, 0.0009, -0.3999]}
        - {at: [2.584, 0.475, 0.38, 0, 0, 0, 0, 0], adds: [-0.01532, -0.2158, 0.0642, -0.0403, 0.5063, -0.0392, -0.0109, 0.028, 0.1147, 0.0581, 0.0156, 0.1307, 0, -0.0149, -1.0218]}
        - {at: [2.329, 1.439, 0.206, 0, 0, 0, 0, 0], adds: [-0.62156, 0.0028, -0.0004, 0.1323, -0.1588, 0.0522, -0.0067, -0.0444, -0.5213, 0.0073, 0.2099, -0.4074, 0, 0.0275, -0.3725]}
        - {at: [2.602, 0.897, 0.023, 0, 0, 0, 0, 0], adds: [0.13144, 0.1539, -0.0487, -0.1036, -0.076, -0.0224, -0.0025, 0.0481, -0.0242, 0.1842, -0.2987, 0.2466, 0, -0.0294, -0.3175]}
        - {at: [1.542, 2, 0.215, 0, 0, 0, 0, 0], adds: [0.04981, 0.164, -0.0316, 0.1343, 0.1037, 0.0051, -0.0009, -0.13, -0.049, -0.1919, 0.144, -0.233, 0, -0.0021, -0.0042]}
        - {at: [1.069, 1.292, 0.417, 0, 0, 0, 0, 0], adds: [-0.02455, 0.0211, -0.0792, -0.1017, -0.6097, 0.0228, -0.0131, 0.4942, -0.238, 0.0276, -0.2822, 0.548, 0, 0.0064, -0.7474]}
        - {at: [2.509, 1.68, 0.178, 0, 0, 0, 0, 0], adds: [-0.1043, 0.0592, -0.0287, 0.1329, -0.0536, 0.0529, -0.0112, 0.0267, -0.4902, -0.0723, 0.205, -0.2766, 0, 0.031, -0.1684]}
        - {at: [1.802, 1.668, 0.332, 0, 0, 0, 0, 0], adds: [0.3749, 0.0353, -0.0158, -0.1395, 0.3561, -0.0669, -0.0479, 0.1575, 0.2149, 0.3397, -0.1022, 0.1789, 0, -0.0446, 0.1332]}
        - {at: [0.896, 2, 0, 0, 0, 0, 0, 0], adds: [-0.16158, -0.291, 0.1719, -0.019, 0.1528, -0.0041, 0.0315, -0.4768, -0.6031, 0.3695, -0.0794, -0.1689, 0, 0.0283, 0.5222]}
        - {at: [2.698, 0.977, 0.237, 0, 0, 0, 0, 0], adds: [0.2388, -0.0735, -0.0084, 0.1815, 0.013, 0.0107, 0.0151, -0.0139, -0.2408, -0.3487, 0.4615, -0.0589, 0, -0.0088, -0.388]}
        - {at: [1.099, 2, 0.333, 0, 0, 0, 0, 0], adds: [0.03668, 0.1362, -0.0751, -0.0624, 0.4409, -0.0434, 0.0044, 0.0963, 0.1166, -0.1842, 0.0691, 0.2082, 0, -0.0289, 0.058]}
        - {at: [1.872, 0.967, 0.289, 0, 0, 0, 0, 0], adds: [0.67226, -0.2782, 0.1116, -0.0544, 0.7217, -0.0192, 0.0096, -0.2421, 0.4827, 0.2072, 0.0097, -0.8018, 0, -0.0091, 1.3254]}
        - {at: [1.45, 2.478, 0, 0, 0, 0, 0, 0], adds: [0.03738, 0.0435, 0.0413, 0.1074, 0.184, -0.0604, -0.0051, -0.1968, 0.4941, -0.5395, 0.5722, -0.4467, 0, -0.019, 1.7529]}
        - {at: [1.628, 2, 0, 0, 0, 0, 0, 0], adds: [-0.11177, -0.0123, 0.0737, 0.01, -0.2538, -0.0334, 0.0147, -0.2122, 0.359, -0.2248, 0.0832, 0.2806, 0, -0.0105, 0.7643]}
        - {at: [1.543, 0.925, 0, 0, 0, 0, 0, 0], adds: [0.15465, 0.2803, -0.1815, -0.0478, -0.158, -0.0262, -0.0284, 0.5154, 0.2223, -0.2801, -0.012, 0.2063, 0, -0.0166, 0.0597]}
        - {at: [2.335, 1.429, 0.305, 0, 0, 0, 0, 0], adds: [1.06548, 0.0984, -0.0232, 0.0385, -0.0337, -0.0284, -0.0413, 0.096, -0.2348, -0.0467, 0.3606, -0.2004, 0, -0.0076, 0.2614]}
        - {at: [2.788, 1.5, 0.059, 0, 0, 0, 0, 0], adds: [-0.2783, -0.0378, 0.0251, -0.282, 0.4761, -0.0244, 0.016, -0.0944, 0.5814, 0.2136, -0.2548, -0.0832, 0, 0.0009, 1.5465]}
        - {at: [1.807, 1.316, 0.165, 0, 0, 0, 0, 0], adds: [-0.24059, -0.1485, 0.0729, -0.0898, -0.1879, 0.0499, -0.0018, -0.0944, 0.2112, 0.3523, -0.3115, -0.5721, 0, 0.0338, 0.199]}
        - {at: [2.137, 0.776, 0.451, 0, 0, 0, 0, 0], adds: [0.28188, 0.0916, 0.0082, 0.0099, -0.0974, 0.002, 0.0604, -0.261, 0.1546, -0.2264, -0.1389, 0.1147, 0, 0.0258, 0.3177]}
  any:
    constants: [-0.29415, 0.04989, -0.65677, -0.00361]
    features:
      wiener/N^2: [0.12216, 0, -1.9085]
      zagreb1: [0.0029, 0, -0.0052]
      zagreb2: [-0.0029, 0, 0.0052]
      group CH4: [0.0689, -0.1296, -1.53]
      group CH3: [0.0347, 0, -1.046]
      group CH2: [0.0424, 0, -0.501]
      group CH: [0.0459, 0, -0.464]
      group CH0: [0.0283, 0, -0.287]
      group =CH2: [0.0198, 0, -0.499]
      group =CH-: [0.0125, 0, -0.178]
      group =C<: [-0.0086, 0, -0.291]
      group =C=: [0.0059, 0, -0.865]
      'group #CH': [0.0071, 0, -0.777]
      'group #C-': [-0.0146, 0, -0.264]
      group aCH: [-0.0115, 0, -0.549]
      group aC: [-0.018, 0, -0.709]
      group NH3: [0.0706, 0, -0.312]
      group NH2: [0.0898, 0, 0.427]
      group NH: [0.0178, 0, 0.771]
      group NH0: [0.0265, 0, 0.42]
      group =NH: [0.0453, 0.3642, -0.252]
      group =N-: [-0.0125, 0, 0.031]
      'group #N': [-0.0064, 0, 0.295]
      group aN: [-0.0175, 0, 0.849]
      group aNH: [0.0435, 0, 0.354]
      group aN<: [0.0224, 0, 0.471]
      group OH2: [0.0059, 0, 0.362]
      group OH: [0.0164, 0, 1.144]
      group OH0: [-0.056, 0, 1.246]
      group =O: [-0.0045, 0, 0.808]
      group aO: [-0.0358, 0, 1.032]
      group FH: [-0.031, 0, -0.421]
      group F: [-0.0419, 0, 0.195]
      group SH2: [-0.0514, 0, -0.38]
      group SH: [-0.0773, 0, 0.33]
      group SH0: [-0.092, 0, 0.546]
      group =S: [-0.047, 0, 0.039]
      group aS: [-0.0644, 0, 0.234]
      group ClH: [-0.0185, 0, -0.84]
      group Cl: [-0.0282, 0, -0.269]
      group BrH: [-0.0348, 0, -0.768]
      group Br: [-0.046, 0, -0.189]
      group IH: [0.2053, 0, -1.132]
      group I: [0.216, 0, -0.593]
      ring_atom CH2: [-0.0026, 0, -0.126]
      ring_atom CH: [0.009, 0, -0.185]
      ring_atom CH0: [0.0135, 0, -0.256]
      ring_atom =CH-: [0.0359, 0, -0.399]
      ring_atom =C<: [-0.026, 0, -0.215]
      ring_atom =C=: [0.0077, 0, -0.009]
      'ring_atom #C-': [0.0077, 0, -0.009]
      ring_atom aCH: [0.0006, 0, -0.003]
      ring_atom aC: [-0.0224, 0, -0.087]
      ring_atom NH: [0.0319, 0, 0.19]
      ring_atom NH0: [-0.0271, 0, 0.613]
      ring_atom =N-: [0.0016, 0, 0.428]
      ring_atom aN: [-0.0055, 0, 0.257]
      ring_atom aNH: [0.0217, 0, -0.092]
      ring_atom aN<: [-0.0118, 0, 0.248]
      ring_atom OH0: [-0.0178, 0, -0.112]
      ring_atom aO: [0.0051, 0, -0.01]
      ring_atom SH0: [0.0165, 0, -0.145]
      ring_atom aS: [0.0147, 0, -0.106]
      ring 3: [-0.026, 0, -0.255]
      ring 4: [-0.1076, 0, -0.291]
      ring 5: [-0.0037, 0, 0.069]
      ring 6: [-0.0038, 0, -0.23]
      ring 7: [0.0395, 0, -0.276]
      ring 8: [-0.0175, 0.0456, -0.215]
      ring 9: [-0.0175, -0.0899, -0.215]
      ring 10: [-0.0175, -0.1088, -0.215]
      ring 11: [-0.0175, -0.0074, -0.215]
      ring 12: [-0.0175, -0.2396, -0.215]
      ring 13: [-0.0175, 0.023, -0.215]
      ring 14: [-0.0175, 0.1849, -0.215]
      ring 15: [-0.0175, -0.0357, -0.215]
      ring 16: [-0.0175, -0.1132, -0.215]
      ring 17: [-0.0175, -0.0038, -0.215]
      ring 19: [-0.0175, 0.1637, -0.215]
      aromatic_ring 5: [-0.0026, 0, 0.004]
      aromatic_ring 6: [-0.0252, 0, -0.154]
      aromatic_ring 7: [-0.0083, 0.0822, -0.065]
      bond single CH3 CH3: [-0.0203, -0.2136, -0.012]
      bond single CH3 CH2: [-0.0239, 0, 0.071]
      bond single CH3 CH: [0.0003, 0, 0.235]
      bond single CH3 CH0: [0.0039, 0, 0.315]
      bond single CH3 =CH-: [-0.0055, 0, 0.227]
      bond single CH3 =C<: [0.0149, 0, 0.456]
      'bond single CH3 #C-': [0.0031, -0.0751, 0.222]
      bond single CH3 aC: [0.0211, 0, 0.515]
      bond single CH3 NH2: [0.0293, -0.0087, 0.22]
      bond single CH3 NH: [0.0368, 0, 0.39]
      bond single CH3 NH0: [0.0671, 0, 0.486]
      bond single CH3 =N-: [0.025, 0.0326, 0.189]
      bond single CH3 aN<: [0.0265, 0, 0.408]
      bond single CH3 OH: [0.0303, -0.0836, 0.247]
      bond single CH3 OH0: [0.0402, 0, 0.371]
      bond single CH3 F: [0.0152, 0.0568, -0.149]
      bond single CH3 SH: [0.0071, -0.0067, 0.35]
      bond single CH3 SH0: [0.0173, 0, 0.491]
      bond single CH3 Cl: [-0.0175, -0.0771, -0.031]
      bond single CH3 Br: [-0.0132, -0.0229, 0.068]
      bond single CH3 I: [0.017, 0.0692, -0.089]
      bond single CH2 CH2: [-0.0202, 0, 0.127]
      bond single CH2 CH: [0.0012, 0, 0.205]
      bond single CH2 CH0: [-0.0147, 0, 0.341]
      bond single CH2 =CH-: [-0.0093, 0, 0.184]
      bond single CH2 =C<: [0.0169, 0, 0.282]
      'bond single CH2 #C-': [0.0024, 0, 0.239]
      bond single CH2 aC: [0.0307, 0, 0.46]
      bond single CH2 NH2: [0.0533, 0, 0.302]
      bond single CH2 NH: [0.0295, 0, 0.216]
      bond single CH2 NH0: [0.0153, 0, 0.28]
      bond single CH2 =N-: [0.0182, -0.0278, 0.102]
      bond single CH2 aN<: [-0.0111, 0, 0.269]
      bond single CH2 OH: [0.0496, 0, 0.382]
      bond single CH2 OH0: [0.0229, 0, 0.289]
      bond single CH2 F: [0.0158, -0.006, -0.163]
      bond single CH2 SH: [0.0052, -0.0557, 0.396]
      bond single CH2 SH0: [0.0016, 0, 0.364]
      bond single CH2 Cl: [-0.0243, 0, -0.066]
      bond single CH2 Br: [-0.0215, 0, 0.064]
      bond single CH2 I: [0.0191, 0.0222, -0.101]
      bond single CH CH: [-0.0242, 0, 0.385]
      bond single CH CH0: [-0.0235, 0, 0.3]
      bond single CH =CH-: [-0.0185, 0, 0.222]
      bond single CH =C<: [0.0295, 0, 0.356]
      'bond single CH #C-': [0.0098, 0, 0.317]
      bond single CH aC: [0.0248, 0, 0.493]
      bond single CH NH2: [-0.0018, 0, 0.114]
      bond single CH NH: [0.0279, 0, 0.147]
      bond single CH NH0: [0.004, 0, 0.334]
      bond single CH =N-: [0.0149, -0.0374, 0.078]
      bond single CH aN<: [-0.0287, -0.0498, 0.313]
      bond single CH OH: [0.0395, 0, 0.386]
      bond single CH OH0: [0.0037, 0, 0.254]
      bond single CH F: [0.0163, 0.0247, -0.177]
      bond single CH SH: [0.0032, 0.1148, 0.442]
      bond single CH SH0: [0.0113, 0, 0.376]
      bond single CH Cl: [-0.0093, 0, -0.049]
      bond single CH Br: [-0.0008, 0, 0.067]
      bond single CH I: [0.0212, -0.0197, -0.112]
      bond single CH0 CH0: [-0.0424, 0, 0.018]
      bond single CH0 =CH-: [-0.0099, 0, 0.204]
      bond single CH0 =C<: [0.0484, 0, 0.19]
      'bond single CH0 #C-': [0.0015, 0, 0.281]
      bond single CH0 aC: [0.0548, 0, 0.429]
      bond single CH0 NH2: [0.0045, 0.0353, 0.168]
      bond single CH0 NH: [0.0248, 0, -0.085]
      bond single CH0 NH0: [-0.0052, -0.0905, 0.172]
      bond single CH0 =N-: [0.0129, 0.0957, -0.043]
      bond single CH0 aN<: [-0.0452, -0.0121, 0.159]
      bond single CH0 OH: [0.0424, 0, 0.496]
      bond single CH0 OH0: [-0.0152, 0, 0.124]
      bond single CH0 F: [0.023, 0, -0.216]
      bond single CH0 SH: [0.0013, 0.0049, 0.487]
      bond single CH0 SH0: [0.0046, 0.0049, 0.273]
      bond single CH0 Cl: [-0.0092, 0, -0.2]
      bond single CH0 Br: [-0.0053, -0.0586, 0.036]
      bond single CH0 I: [0.0232, 0, -0.124]
      bond single =CH- =CH-: [-0.0115, 0, 0.173]
      bond single =CH- =C<: [0.0109, 0, 0.054]
      'bond single =CH- #C-': [0.0042, 0.0362, 0.014]
      bond single =CH- aC: [-0.0116, 0, 0.177]
      bond single =CH- NH2: [-0.0223, 0.0164, 0.18]
      bond single =CH- NH: [-0.0006, 0, 0.168]
      bond single =CH- NH0: [-0.0531, 0, 0.179]
      bond single =CH- =N-: [-0.0168, 0.1471, 0.073]
      bond single =CH- aN<: [-0.034, 0.0314, -0.002]
      bond single =CH- OH: [0.0342, -0.0128, -0.188]
      bond single =CH- OH0: [0.008, 0, -0.37]
      bond single =CH- F: [-0.004, 0.0121, 0.06]
      bond single =CH- SH: [0.01, 0, 0.254]
      bond single =CH- SH0: [0.0077, 0.0976, 0.192]
      bond single =CH- Cl: [0.0061, 0.0138, -0.182]
      bond single =CH- Br: [0.0113, -0.0149, 0.098]
      bond single =CH- I: [0.006, -0.0178, 0.05]
      bond single =C< =C<: [0.0504, 0, 0.054]
      'bond single =C< #C-': [0.0275, -0.0398, 0.036]
      bond single =C< aC: [0.0487, 0, 0.013]
      bond single =C< NH2: [-0.0382, 0, 0.149]
      bond single =C< NH: [-0.0074, 0, -0.02]
      bond single =C< NH0: [0.0032, 0, 0.131]
      bond single =C< =N-: [-0.0124, 0, -0.066]
      bond single =C< aN<: [-0.0184, 0, -0.089]
      bond single =C< OH: [0.0465, 0, -0.179]
      bond single =C< OH0: [0.0255, 0, -0.255]
      bond single =C< F: [-0.0054, 0, 0.052]
      bond single =C< SH: [0.0081, -0.0408, 0.299]
      bond single =C< SH0: [0.0229, 0, 0.12]
      bond single =C< Cl: [0.012, 0, -0.242]
      bond single =C< Br: [0.0139, 0.0507, 0.088]
      bond single =C< I: [0.0081, 0.0347, 0.038]
      'bond single #C- #C-': [0.0041, 0.008, 0.186]
      'bond single #C- aC': [-0.0036, 0, 0.207]
      'bond single #C- NH2': [-0.003, -0.0034, 0.115]
      'bond single #C- NH': [0.0081, 0.0542, 0.087]
      'bond single #C- NH0': [0.0042, 0, 0.209]
      'bond single #C- =N-': [-0.0046, -0.0291, 0.039]
      'bond single #C- aN<': [-0.0067, 0, 0.156]
      'bond single #C- OH': [0.0217, 0, 0.112]
      'bond single #C- OH0': [0.0096, 0.0002, 0.06]
      'bond single #C- F': [-0.0014, 0, -0.005]
      'bond single #C- SH': [0.0125, 0, 0.26]
      'bond single #C- SH0': [0.0188, 0.0301, 0.235]
      'bond single #C- Cl': [-0.0027, 0, -0.074]
      'bond single #C- Br': [0.0061, 0, 0.039]
      'bond single #C- I': [0.0087, -0.0155, -0.082]
      bond single aC aC: [0.0563, 0, -0.124]
      bond single aC NH2: [-0.0521, 0, -0.327]
      bond single aC NH: [-0.0242, 0, -0.54]
      bond single aC NH0: [-0.0223, 0, -0.31]
      bond single aC =N-: [0.0035, 0, -0.141]
      bond single aC aN<: [0.0067, 0.0503, 0.162]
      bond single aC OH: [0.0129, 0, 0.381]
      bond single aC OH0: [-0.0066, 0, 0.143]
      bond single aC F: [-0.026, 0, 0.115]
      bond single aC SH: [0.0099, -0.0324, 0.234]
      bond single aC SH0: [0.0326, 0, 0.102]
      bond single aC Cl: [-0.0024, 0, -0.042]
      bond single aC Br: [0.0316, 0, 0.02]
      bond single aC I: [0.0204, 0, -0.117]
      bond single NH2 NH2: [0.0068, 0, 0.065]
      bond single NH2 NH: [-0.0015, -0.009, 0.047]
      bond single NH2 NH0: [-0.0097, 0.017, 0.03]
      bond single NH2 =N-: [0.0044, -0.0124, 0.01]
      bond single NH2 aN<: [-0.0093, 0, -0.003]
      bond single NH2 OH: [0.0084, 0, 0.042]
      bond single NH2 OH0: [0.0002, 0, 0.024]
      bond single NH2 SH: [-0.0375, 0, -0.205]
      bond single NH2 SH0: [-0.0457, 0, -0.223]
      bond single NH2 Cl: [0.0053, 0, 0.017]
      bond single NH2 Br: [-0.0106, 0, -0.147]
      bond single NH NH: [-0.0054, 0, -0.149]
      bond single NH NH0: [-0.0063, -0.0192, -0.153]
      bond single NH =N-: [0.0143, 0, -0.1]
      bond single NH aN<: [-0.0089, 0, -0.159]
      bond single NH OH: [0.005, 0, 0.111]
      bond single NH OH0: [-0.0052, 0.0857, -0.089]
      bond single NH F: [0.0006, 0, -0.014]
      bond single NH SH: [-0.0394, 0, -0.16]
      bond single NH SH0: [-0.0391, -0.0561, -0.332]
      bond single NH Cl: [0.008, 0.0338, -0.023]
      bond single NH Br: [-0.008, 0, -0.158]
      bond single NH I: [0.0021, 0, -0.012]
      bond single NH0 NH0: [-0.0328, 0.1043, -0.035]
      bond single NH0 =N-: [0.0028, 0, -0.089]
      bond single NH0 aN<: [-0.0385, 0, -0.015]
      bond single NH0 OH: [0.0186, 0, 0.149]
      bond single NH0 OH0: [-0.0256, 0.0487, -0.052]
      bond single NH0 F: [0.0011, 0, -0.028]
      bond single NH0 SH: [-0.0413, 0, -0.114]
      bond single NH0 SH0: [-0.0474, -0.0412, -0.29]
      bond single NH0 Cl: [0.0106, -0.0306, -0.063]
      bond single NH0 Br: [-0.0054, -0.0429, -0.168]
      bond single NH0 I: [0.0041, 0, -0.023]
      bond single =N- =N-: [0.0085, 0.0108, -0.035]
      bond single =N- aN<: [-0.0061, 0, -0.051]
      bond single =N- OH: [-0.0294, 0, -0.021]
      bond single =N- OH0: [-0.0362, 0.0343, -0.127]
      bond single =N- F: [0.0006, 0, -0.014]
      bond single =N- SH: [-0.0216, 0, -0.04]
      bond single =N- SH0: [-0.0199, 0, -0.158]
      bond single =N- Cl: [0.0088, 0.0158, 0.005]
      bond single =N- Br: [-0.003, 0, -0.072]
      bond single =N- I: [0.0021, 0, -0.012]
      bond single aN< aN<: [-0.0447, 0, 0.037]
      bond single aN< OH: [0.0036, 0, 0.134]
      bond single aN< OH0: [-0.0424, 0, -0.07]
      bond single aN< F: [0.0011, 0, -0.028]
      bond single aN< SH: [-0.0235, 0, 0.006]
      bond single aN< SH0: [-0.0327, 0, -0.144]
      bond single aN< Cl: [0.0092, 0, -0.061]
      bond single aN< Br: [-0.0003, 0, -0.082]
      bond single aN< I: [0.0041, 0, -0.023]
      bond single OH OH: [-0.0228, 0, -0.004]
      bond single OH OH0: [-0.0183, 0.0585, 0.064]
      bond single OH SH0: [0.0045, 0, 0.069]
      bond single OH0 OH0: [-0.0558, 0, -0.109]
      bond single OH0 F: [0.0006, 0, -0.014]
      bond single OH0 SH: [-0.0019, 0, 0.046]
      bond single OH0 SH0: [-0.0121, 0, -0.064]
      bond single OH0 Cl: [0.0026, 0, -0.04]
      bond single OH0 Br: [0.0026, 0, -0.01]
      bond single OH0 I: [0.0021, 0, -0.012]
      bond single F SH0: [0.0006, 0, -0.014]
      bond single SH SH: [0.0008, 0, -0.047]
      bond single SH SH0: [-0.0011, 0, -0.002]
      bond single SH0 SH0: [0.0007, -0.0052, -0.107]
      bond single SH0 Cl: [0.0026, 0, -0.04]
      bond single SH0 Br: [0.0026, 0, -0.01]
      bond single SH0 I: [0.0021, 0, -0.012]
      bond double =CH2 =CH2: [-0.0186, 0.1445, -0.208]
      bond double =CH2 =CH-: [-0.0251, 0, -0.246]
      bond double =CH2 =C<: [-0.0227, 0, -0.218]
      bond double =CH2 =C=: [-0.0119, 0, -0.095]
      bond double =CH2 =NH: [0.0257, 0, 0.051]
      bond double =CH2 =N-: [0.0236, 0.0067, 0.043]
      bond double =CH2 =O: [0.0108, -0.138, 0.399]
      bond double =CH2 =S: [0.0063, 0, -0.062]
      bond double =CH- =CH-: [-0.0279, 0, -0.197]
      bond double =CH- =C<: [-0.0164, 0, -0.186]
      bond double =CH- =C=: [-0.0113, 0, -0.056]
      bond double =CH- =NH: [0.0338, 0, 0.011]
      bond double =CH- =N-: [0.0162, 0, 0.045]
      bond double =CH- =O: [0.0229, 0, 0.521]
      bond double =CH- =S: [0.0081, 0, -0.075]
      bond double =C< =C<: [0.044, 0, -0.303]
      bond double =C< =C=: [0.0103, 0, -0.067]
      bond double =C< =NH: [0.0418, 0.0138, -0.028]
      bond double =C< =N-: [0.0414, 0, -0.054]
      bond double =C< =O: [-0.0186, 0, 0.652]
      bond double =C< =S: [0.0117, 0, -0.098]
      bond double =C= =C=: [-0.0045, 0, -0.052]
      bond double =C= =NH: [0.0358, 0, 0.118]
      bond double =C= =N-: [0.0354, 0, 0.156]
      bond double =C= =O: [-0.001, -0.0795, -0.265]
      bond double =C= =S: [0.0035, 0, -0.019]
      bond double =NH =NH: [-0.0104, 0, -0.179]
      bond double =NH =N-: [-0.0024, 0, -0.219]
      bond double =NH =O: [-0.0067, 0, -0.049]
      bond double =N- =N-: [-0.0135, 0, -0.29]
      bond double =N- =O: [-0.0155, 0, 0.027]
      bond double =N- =S: [0.0017, 0, -0.013]
      'bond triple #CH #CH': [0.0048, -0.1879, 0.003]
      'bond triple #CH #C-': [0.0044, 0, 0.078]
      'bond triple #CH #N': [-0.0153, 0.0891, -0.011]
      'bond triple #C- #C-': [0.0136, 0.011, 0.104]
      'bond triple #C- #N': [-0.0223, 0, -0.046]
      bond aromatic aCH aCH: [0.0154, 0, 0.141]
      bond aromatic aCH aC: [0.0254, 0, 0.128]
      bond aromatic aCH aN: [0.0012, 0, 0.194]
      bond aromatic aCH aNH: [0.0181, 0, -0.225]
      bond aromatic aCH aN<: [0.0169, 0, -0.065]
      bond aromatic aCH aO: [-0.0153, 0, 0.146]
      bond aromatic aCH aS: [0.0242, 0, -0.144]
      bond aromatic aC aC: [0.0575, 0, 0.187]
      bond aromatic aC aN: [0.0276, 0, 0.066]
      bond aromatic aC aNH: [0.0312, 0, -0.387]
      bond aromatic aC aN<: [0.0185, 0, -0.101]
      bond aromatic aC aO: [0.0077, 0, 0.286]
      bond aromatic aC aS: [0.0424, 0, -0.152]
      bond aromatic aN aN: [-0.0271, 0, 0.004]
      bond aromatic aN aNH: [-0.005, 0.1598, 0.176]
      bond aromatic aN aN<: [-0.0349, 0, 0.216]
      bond aromatic aN aO: [0.006, -0.0066, -0.096]
      bond aromatic aN aS: [-0.0043, -0.001, 0.006]
      bond aromatic aNH aNH: [-0.002, 0, -0.069]
      bond aromatic aNH aN<: [-0.015, 0, -0.067]
      bond aromatic aNH aO: [0.0079, 0, -0.089]
      bond aromatic aNH aS: [0.0037, 0, -0.08]
      bond aromatic aN< aN<: [-0.0584, 0, 0.1]
      bond aromatic aN< aO: [-0.006, 0, 0.038]
      bond aromatic aN< aS: [-0.0078, 0, -0.01]
      bond aromatic aO aO: [0.0027, 0, 0.088]
      bond aromatic aO aS: [0.0051, 0, 0.031]
      bond aromatic aS aS: [0.0076, 0, -0.026]
      mean_distance IH: [-0.0276, 0, -0.625]
      mean_distance I: [-0.0276, 0, -0.625]
      atom CH2 with CH3 CH2: [-0.0129, 0, 0.098]
      atom CH2 with CH3 CH: [-0.0166, 0, 0.07]
      atom CH2 with CH3 CH0: [-0.0034, 0, 0.012]
      atom CH2 with CH3 =C<: [0.0074, 0, 0.046]
      atom CH2 with CH3 aC: [-0.0073, 0, 0.035]
      atom CH2 with CH3 NH: [-0.0084, 0, -0.026]
      atom CH2 with CH3 NH0: [0.0257, 0, 0.119]
      atom CH2 with CH3 OH0: [0.0181, 0, -0.019]
      atom CH2 with CH2 CH: [-0.0042, 0, -0.058]
      atom CH2 with CH2 CH0: [-0.0032, 0, -0.07]
      atom CH2 with CH2 =CH-: [-0.0111, 0, -0.131]
      atom CH2 with CH2 =C<: [0.0051, 0, 0.131]
      'atom CH2 with CH2 #C-': [0.0243, 0, 0.234]
      atom CH2 with CH2 aC: [0.0237, 0, 0.005]
      atom CH2 with CH2 NH2: [0.0024, 0, -0.097]
      atom CH2 with CH2 NH: [0.016, 0, -0.01]
      atom CH2 with CH2 NH0: [0.0094, 0, 0.051]
      atom CH2 with CH2 OH: [0.007, 0, -0.025]
      atom CH2 with CH2 OH0: [-0.0058, 0, 0.191]
      atom CH2 with CH2 SH0: [-0.0091, 0, 0.015]
      atom CH2 with CH2 Cl: [-0.0096, 0, 0.09]
      atom CH2 with CH CH: [0.022, 0, -0.109]
      atom CH2 with CH CH0: [-0.0205, 0, -0.076]
      atom CH2 with CH =C<: [-0.0059, 0, 0.056]
      atom CH2 with CH aC: [0.0203, 0, 0.058]
      atom CH2 with CH NH0: [0.0031, 0, 0.074]
      atom CH2 with CH OH: [0.0118, 0, 0.031]
      atom CH2 with CH OH0: [-0.0078, 0, 0.146]
      atom CH2 with CH SH0: [-0.0151, 0, -0.179]
      atom CH2 with CH0 =CH-: [0.0039, 0, -0.003]
      atom CH2 with CH0 =C<: [0.0134, 0, 0.096]
      atom CH2 with CH0 OH: [-0.0119, 0, 0.016]
      atom CH2 with CH0 OH0: [0.0083, 0, 0.123]
      atom CH2 with =CH- OH0: [-0.0068, 0, -0.05]
      atom CH2 with =C< =C<: [-0.0065, 0, -0.041]
      atom CH2 with =C< aC: [0.0024, 0, -0.055]
      atom CH2 with =C< NH: [-0.0134, 0, -0.079]
      atom CH2 with =C< NH0: [-0.0121, 0, -0.114]
      atom CH2 with =C< OH0: [-0.0018, 0, 0.042]
      atom CH2 with =C< SH0: [0.0011, 0, -0.043]
      atom CH2 with =C< Cl: [0.0007, 0, -0.055]
      atom CH2 with aC aC: [-0.0223, 0, -0.136]
      atom CH2 with aC NH0: [0.0133, 0, 0.079]
      atom CH2 with aC OH: [0.0029, 0, 0.072]
      atom CH2 with aC OH0: [-0.004, 0, -0.038]
      atom CH2 with NH0 OH0: [-0.0008, 0, 0.033]
      atom CH2 with aN< OH0: [-0.0062, 0, -0.054]
      atom CH2 with OH0 OH0: [-0.0028, 0, -0.215]
      atom CH with CH3 CH3 CH2: [-0.0131, 0, -0.043]
      atom CH with CH3 CH3 CH: [-0.0088, 0, -0.034]
      atom CH with CH3 CH3 CH0: [0.0093, 0, -0.025]
      atom CH with CH3 CH3 =C<: [0.0192, 0, 0.148]
      atom CH with CH3 CH3 aC: [-0.0134, 0, -0.1]
      atom CH with CH3 CH3 NH: [-0.0198, 0, -0.071]
      atom CH with CH3 CH3 OH0: [0.0002, 0, 0.054]
      atom CH with CH3 CH2 CH2: [0.0053, 0, -0.228]
      atom CH with CH3 CH2 CH: [-0.0031, 0, 0.023]
      atom CH with CH3 CH2 CH0: [-0.0033, 0, -0.041]
      atom CH with CH3 CH2 OH: [0.0116, 0, 0.027]
      atom CH with CH3 CH2 OH0: [0.0012, 0, 0.118]
      atom CH with CH3 =C< aC: [-0.0177, 0, -0.09]
      atom CH with CH3 =C< OH: [0.0059, 0, 0.156]
      atom CH with CH3 =C< OH0: [-0.0008, 0, -0.06]
      atom CH with CH2 CH2 CH2: [-0.0027, 0, -0.137]
      atom CH with CH2 CH2 CH: [-0.0098, 0, -0.048]
      atom CH with CH2 CH2 CH0: [-0.0172, 0, -0.094]
      atom CH with CH2 CH2 =C<: [-0.0038, 0, -0.072]
      atom CH with CH2 CH2 OH: [-0.013, 0, -0.043]
      atom CH with CH2 CH2 OH0: [-0.0043, 0, -0.024]
      atom CH with CH2 CH CH: [-0.0175, 0, -0.124]
      atom CH with CH2 CH OH: [0.0003, 0, 0.101]
      atom CH with CH2 CH OH0: [0.0011, 0, -0.059]
      atom CH with CH2 =C< NH2: [-0.0225, 0, -0.229]
      atom CH with CH2 =C< NH: [-0.0062, 0, -0.065]
      atom CH with CH2 =C< NH0: [-0.0093, 0, -0.06]
      atom CH with CH CH OH: [-0.0114, 0, -0.098]
      atom CH with CH OH0 OH0: [0.0164, 0, 0.101]
      atom CH0 with CH3 CH3 CH3 CH2: [0.0063, 0, -0.029]
      atom CH0 with CH3 CH3 CH3 =C<: [0.0175, 0, 0.114]
      atom CH0 with CH3 CH3 CH3 aC: [0.0001, 0, 0.07]
      atom CH0 with CH3 CH3 CH3 OH0: [0.0001, 0, 0.067]
      atom CH0 with CH3 CH3 CH2 CH2: [-0.025, 0, -0.11]
      atom CH0 with CH3 CH3 CH2 CH: [-0.0098, 0, -0.033]
      atom CH0 with CH3 CH2 CH CH: [-0.0185, 0, -0.133]
      atom CH0 with CH2 CH2 =C< =C<: [0.0007, 0, 0.047]
      atom CH0 with aC F F F: [0.0008, 0, -0.006]
      atom =CH- with CH3 =CH-: [0.0125, 0, -0.012]
      atom =CH- with CH2 =CH2: [0.0056, 0, -0.011]
      atom =CH- with CH2 =CH-: [-0.0114, 0, -0.098]
      atom =CH- with CH2 =C<: [-0.0126, 0, -0.162]
      atom =CH- with CH2 =O: [0.0128, 0, 0.122]
      atom =CH- with CH =CH2: [-0.0184, 0, -0.084]
      atom =CH- with CH =CH-: [-0.0018, 0, -0.136]
      atom =CH- with =CH2 =C<: [0.0013, 0, 0.001]
      atom =CH- with =CH- =CH-: [-0.0104, 0, -0.014]
      atom =CH- with =CH- aC: [0.0054, 0, 0.12]
      atom =CH- with =C< =C<: [0.0185, 0, 0.113]
      atom =CH- with =C< NH: [0.002, 0, -0.031]
      atom =CH- with =C< NH0: [0.0171, 0, 0.158]
      atom =CH- with NH =N-: [0.0118, 0, 0.011]
      atom =C< with CH3 CH3 =CH-: [-0.0098, 0, 0.05]
      atom =C< with CH3 CH2 =O: [0.0041, 0, 0.076]
      atom =C< with CH3 =CH2 =C<: [-0.0145, 0, 0.049]
      atom =C< with CH3 aC =O: [0.0201, 0, 0.17]
      atom =C< with CH3 NH =O: [0.0175, 0, 0.047]
      atom =C< with CH3 OH0 =O: [-0.0022, 0, -0.122]
      atom =C< with CH2 CH =O: [-0.0035, 0, -0.032]
      atom =C< with CH2 CH0 =CH-: [0.0054, 0, 0.043]
      atom =C< with CH2 CH0 =O: [0.0181, 0, 0.088]
      atom =C< with CH2 =CH- =O: [0.0046, 0, 0.038]
      atom =C< with CH2 aC =O: [-0.0132, 0, -0.056]
      atom =C< with CH2 NH2 =O: [-0.0069, 0, -0.115]
      atom =C< with CH2 OH =O: [-0.0283, 0, -0.042]
      atom =C< with CH2 OH0 =O: [-0.0247, 0, -0.158]
      atom =C< with CH NH =O: [0.0119, 0, 0.031]
      atom =C< with CH NH0 =O: [0.0099, 0, -0.042]
      atom =C< with CH OH =O: [0.0011, 0, 0.149]
      atom =C< with CH OH0 =O: [0.0023, 0, -0.038]
      atom =C< with CH0 NH =O: [0.0078, 0, 0.076]
      atom =C< with CH0 OH =O: [0.0156, 0, 0.154]
      atom =C< with CH0 OH0 =O: [-0.0114, 0, 0.004]
      atom =C< with =CH- =C< =C<: [0.0098, 0, 0.03]
      atom =C< with =CH- =C< F: [0.021, 0, 0.185]
      atom =C< with =CH- NH =O: [-0.0131, 0, -0.128]
      atom =C< with =CH- NH0 =O: [0.014, 0, 0.209]
      atom =C< with =CH- OH =O: [-0.0266, 0, -0.298]
      atom =C< with =C< =C< NH: [-0.0045, 0, -0.046]
      atom =C< with =C< aC =O: [0.01, 0, 0.046]
      atom =C< with =C< NH0 =O: [0.0103, 0, 0.076]
      atom =C< with =C< OH =O: [0.0073, 0, 0.039]
      atom =C< with =C< OH0 =O: [-0.0127, 0, -0.04]
      atom =C< with aC aC =O: [-0.017, 0, -0.091]
      atom =C< with aC NH2 =O: [-0.0127, 0, -0.061]
      atom =C< with aC NH =O: [-0.0001, 0, 0.13]
      atom =C< with aC NH0 =O: [0.0202, 0, 0.187]
      atom =C< with aC OH =O: [0.0205, 0, -0.307]
      atom =C< with aC OH0 =O: [-0.0114, 0, 0.037]
      atom =C< with NH2 NH =O: [-0.0137, 0, -0.055]
      atom =C< with NH2 OH0 =O: [-0.0048, 0, 0.019]
      atom =C< with NH NH =S: [0.0112, 0, -0.006]
      atom =C< with NH NH0 =O: [-0.027, 0, -0.22]
      atom =C< with NH OH0 =O: [-0.0008, 0, 0.016]
      atom =C< with NH0 NH0 =O: [-0.0141, 0, -0.019]
      atom =C< with NH0 OH0 =O: [0.0061, 0, 0.045]
      atom =C< with OH0 OH0 =O: [0.0197, 0, 0.177]
      'atom #C- with CH2 #N': [-0.0072, 0, -0.086]
      'atom #C- with aC #N': [-0.0134, 0, -0.018]
      atom aCH with aCH aN: [-0.0086, 0, 0.091]
      atom aCH with aC aN: [0.0083, 0, -0.002]
      atom aCH with aC aNH: [0.0057, 0, 0.012]
      atom aCH with aN aN<: [0.0097, 0, 0.119]
      atom aC with CH3 aCH aCH: [-0.0082, 0, -0.071]
      atom aC with CH3 aCH aC: [-0.0067, 0, -0.039]
      atom aC with CH3 aCH aN: [0.0199, 0, 0.2]
      atom aC with CH3 aC aC: [-0.0089, 0, -0.038]
      atom aC with CH2 aCH aCH: [-0.0079, 0, -0.09]
      atom aC with CH2 aCH aC: [0.0024, 0, 0.053]
      atom aC with CH2 aC aC: [0.0071, 0, -0.01]
      atom aC with CH0 aCH aC: [0.0091, 0, 0.014]
      atom aC with =CH- aCH aCH: [-0.0124, 0, 0.019]
      atom aC with =CH- aCH aC: [0.0017, 0, -0.001]
      atom aC with =C< aCH aCH: [0.0027, 0, -0.144]
      atom aC with =C< aCH aC: [0.004, 0, -0.177]
      atom aC with =C< aC aC: [-0.0089, 0, 0.071]
      atom aC with =C< aC aN: [-0.0099, 0, -0.098]
      atom aC with =C< aC aN<: [0.0083, 0, 0.062]
      atom aC with aCH aCH aC: [-0.018, 0, 0.019]
      atom aC with aCH aCH NH2: [0.0091, 0, 0.12]
      atom aC with aCH aCH NH0: [0.0149, 0, 0.049]
      atom aC with aCH aCH =N-: [-0.0089, 0, -0.127]
      atom aC with aCH aCH OH: [0.0063, 0, 0.027]
      atom aC with aCH aC aC: [0.0042, 0, -0.148]
      atom aC with aCH aC NH2: [-0.0145, 0, -0.027]
      atom aC with aCH aC NH: [0.0047, 0, 0.071]
      atom aC with aCH aC =N-: [0.0101, 0, 0.131]
      atom aC with aCH aC aN: [0.0365, 0, 0.127]
      atom aC with aCH aC aNH: [0.0096, 0, -0.077]
      atom aC with aCH aC OH: [-0.0044, 0, 0.043]
      atom aC with aCH aC F: [-0.019, 0, -0.038]
      atom aC with aCH aC SH0: [-0.0065, 0, -0.034]
      atom aC with aC aC aC: [0.0001, 0, 0]
      atom aC with aC aC aN: [0.0053, 0, -0.036]
      atom aC with aC aC OH: [-0.0049, 0, 0.043]
      atom aC with aC aC OH0: [0.0041, 0, 0.126]
      atom aC with aC NH aN: [0.0145, 0, 0.056]
      atom aC with aC NH0 aN: [0.0129, 0, 0.078]
      atom aC with aC aN aN: [0.0035, 0, 0.111]
      atom aC with aC aN aN<: [0.0075, 0, 0.052]
      atom aC with NH aN aN: [-0.0017, 0, -0.008]
      atom NH with CH3 =C<: [-0.0015, 0, 0.112]
      atom NH with CH2 CH2: [-0.0086, 0, -0.119]
      atom NH with CH2 CH: [-0.0012, 0, -0.006]
      atom NH with CH2 =C<: [-0.0033, 0, 0.175]
      atom NH with CH2 aC: [-0.006, 0, -0.052]
      atom NH with CH =C<: [0.0069, 0, -0.011]
      atom NH with CH aC: [-0.0167, 0, -0.094]
      atom NH with CH0 =C<: [-0.0155, 0, -0.158]
      atom NH with =CH- =C<: [0.0032, 0, -0.091]
      atom NH with =C< =C<: [-0.006, 0, -0.115]
      atom NH with =C< aC: [0.0157, 0, 0.076]
      atom NH with =C< NH: [-0.0006, 0, 0.042]
      atom NH with aC aC: [-0.004, 0, -0.084]
      atom NH0 with CH3 CH3 CH2: [-0.0015, 0, -0.014]
      atom NH0 with CH3 CH3 =C<: [-0.0038, 0, -0.07]
      atom NH0 with CH3 CH3 aC: [-0.0269, 0, -0.215]
      atom NH0 with CH3 CH2 CH2: [0.0133, 0, 0.085]
      atom NH0 with CH3 CH2 =C<: [-0.0061, 0, -0.079]
      atom NH0 with CH3 =C< =C<: [-0.0121, 0, -0.065]
      atom NH0 with CH3 =C< aC: [0.0026, 0, 0.064]
      atom NH0 with CH2 CH2 CH2: [0.0068, 0, 0.003]
      atom NH0 with CH2 CH2 CH: [0.0093, 0, 0.068]
      atom NH0 with CH2 CH2 aC: [-0.04, 0, -0.25]
      atom NH0 with CH2 =CH- =C<: [-0.0169, 0, -0.092]
      atom NH0 with CH2 =C< =C<: [-0.0012, 0, 0.007]
      atom NH0 with CH2 =C< aC: [0.0094, 0, 0.097]
      atom =N- with =CH- aC: [-0.0222, 0, -0.168]
      atom =N- with =C< =C<: [0.0005, 0, 0.084]
      atom =N- with =C< NH: [-0.0074, 0, -0.061]
      atom =N- with aC =N-: [0.0088, 0, 0.049]
      atom =N- with NH0 =O: [-0.0109, 0, -0.122]
      atom aN with aCH aCH: [0.005, 0, 0.19]
      atom aN with aCH aN<: [-0.0082, 0, -0.082]
      atom aN with aC aC: [-0.0073, 0, -0.173]
      atom aNH with aCH aC: [0.0049, 0, 0.037]
      atom OH0 with CH3 CH2: [0.0143, 0, 0.145]
      atom OH0 with CH3 CH: [0.004, 0, 0.04]
      atom OH0 with CH3 =C<: [-0.0173, 0, -0.127]
      atom OH0 with CH3 aC: [-0.0042, 0, -0.18]
      atom OH0 with CH2 CH2: [0.012, 0, 0.199]
      atom OH0 with CH2 CH: [0.0024, 0, 0.078]
      atom OH0 with CH2 CH0: [0.0128, 0, 0.075]
      atom OH0 with CH2 =C<: [-0.0091, 0, -0.105]
      atom OH0 with CH2 aC: [-0.0086, 0, -0.124]
      atom OH0 with CH CH: [-0.0052, 0, 0.018]
      atom OH0 with CH CH0: [0.0104, 0, 0.024]
      atom OH0 with CH =C<: [-0.0094, 0, -0.142]
      atom OH0 with CH0 =C<: [-0.029, 0, -0.206]
      atom OH0 with =C< =C<: [0.0188, 0, 0.129]
      atom OH0 with =C< aC: [0.0009, 0, 0.081]
      atom aO with aCH aC: [0.0036, 0, 0.085]
      atom aO with aC aC: [-0.0021, 0, 0.022]
      atom SH0 with CH2 =C<: [-0.0021, 0, -0.062]
      atom SH0 with aC aC: [-0.0085, 0, -0.043]
      atom aS with aC aC: [0.0043, 0, -0.014]
      two_apart CH3 CH3: [-0.0258, 0, -0.235]
      two_apart CH3 CH2: [-0.0005, 0, -0.264]
      two_apart CH3 CH: [-0.0047, 0, -0.088]
      two_apart CH3 CH0: [-0.0041, 0, -0.126]
      two_apart CH3 =CH2: [-0.0054, 0, 0]
      two_apart CH3 =CH-: [-0.0079, 0, 0.005]
      two_apart CH3 =C<: [-0.0105, 0, -0.028]
      two_apart CH3 aCH: [-0.0029, 0, -0.06]
      two_apart CH3 aC: [-0.0116, 0, -0.09]
      two_apart CH3 NH: [0.0102, 0, -0.058]
      two_apart CH3 NH0: [0.003, 0, -0.014]
      two_apart CH3 aN: [0.0166, 0, 0.199]
      two_apart CH3 OH: [0.0156, 0, 0.061]
      two_apart CH3 OH0: [0.0039, 0, 0.139]
      two_apart CH3 =O: [0.0123, 0, 0.201]
      two_apart CH3 SH0: [0.0102, 0, 0.183]
      two_apart CH2 CH2: [-0.0104, 0, -0.23]
      two_apart CH2 CH: [-0.0043, 0, -0.142]
      two_apart CH2 CH0: [-0.0093, 0, -0.055]
      two_apart CH2 =CH2: [0.007, 0, 0.009]
      two_apart CH2 =C<: [-0.0098, 0, -0.007]
      'two_apart CH2 #C-': [-0.0076, 0, 0.016]
      two_apart CH2 aCH: [-0.0081, 0, -0.065]
      two_apart CH2 aC: [-0.0061, 0, -0.228]
      two_apart CH2 NH2: [-0.0065, 0, -0.103]
      two_apart CH2 NH: [0.0051, 0, -0.117]
      two_apart CH2 =N-: [-0.0014, 0, 0.021]
      'two_apart CH2 #N': [-0.0039, 0, -0.082]
      two_apart CH2 aN: [0.0037, 0, 0.032]
      two_apart CH2 OH: [0.0016, 0, 0.168]
      two_apart CH2 OH0: [0.002, 0, 0.222]
      two_apart CH2 =O: [0.0059, 0, 0.401]
      two_apart CH2 SH0: [0.0015, 0, 0.137]
      two_apart CH CH: [0.0012, 0, -0.131]
      two_apart CH =CH-: [-0.0006, 0, -0.132]
      two_apart CH aCH: [-0.01, 0, -0.022]
      two_apart CH aC: [0.0068, 0, 0.023]
      two_apart CH NH2: [-0.0211, 0, -0.352]
      two_apart CH NH: [0.0026, 0, -0.067]
      two_apart CH NH0: [0.0118, 0, 0.049]
      two_apart CH OH: [-0.0148, 0, 0.009]
      two_apart CH OH0: [-0.0059, 0, 0.153]
      two_apart CH =O: [0.0052, 0, 0.052]
      two_apart CH SH0: [-0.0042, 0, -0.156]
      two_apart CH0 CH0: [0.0088, 0, 0.173]
      two_apart CH0 =CH-: [0.0089, 0, 0]
      two_apart CH0 =C<: [0.0099, 0, 0.1]
      two_apart CH0 aCH: [-0.0138, 0, 0.024]
      two_apart CH0 NH: [0.0114, 0, 0.162]
      two_apart CH0 OH: [0.0014, 0, 0.273]
      two_apart CH0 OH0: [0.0045, 0, 0.013]
      two_apart CH0 =O: [0.0027, 0, 0.199]
      two_apart CH0 Cl: [0.0126, 0, 0.001]
      two_apart =CH2 =C<: [-0.0032, 0, 0.09]
      two_apart =CH- =C<: [0.0101, 0, -0.176]
      two_apart =CH- aCH: [-0.0123, 0, 0.078]
      two_apart =CH- NH: [-0.0008, 0, 0.17]
      two_apart =CH- NH0: [0.0044, 0, 0.168]
      two_apart =CH- OH: [0.0054, 0, 0.033]
      two_apart =CH- =O: [0.0243, 0, 0.275]
      two_apart =CH- F: [0.0094, 0, 0.148]
      two_apart =C< =C<: [-0.0181, 0, -0.097]
      two_apart =C< aCH: [0.0156, 0, -0.219]
      two_apart =C< aC: [-0.0018, 0, 0.052]
      two_apart =C< NH2: [0.0078, 0, 0.057]
      two_apart =C< NH0: [0.0178, 0, 0.132]
      two_apart =C< =N-: [-0.0127, 0, -0.106]
      two_apart =C< aN: [0.0003, 0, 0.007]
      two_apart =C< aN<: [-0.0039, 0, -0.026]
      two_apart =C< OH: [-0.005, 0, -0.053]
      two_apart =C< OH0: [-0.0049, 0, 0.073]
      two_apart =C< =O: [0.0101, 0, 0.066]
      two_apart =C< F: [0.0028, 0, 0.023]
      two_apart =C< SH0: [0.0172, 0, 0.118]
      two_apart =C< Cl: [0.0003, 0, -0.017]
      two_apart aCH aCH: [0.0049, 0, 0.026]
      two_apart aCH aC: [0.0047, 0, 0.032]
      two_apart aCH NH2: [-0.0026, 0, 0.11]
      two_apart aCH NH: [-0.0034, 0, -0.13]
      two_apart aCH NH0: [0.0069, 0, 0.019]
      two_apart aCH aN: [0.0052, 0, 0.145]
      two_apart aCH aNH: [0, 0, -0.143]
      two_apart aCH aN<: [-0.0084, 0, -0.096]
      two_apart aCH OH: [0.0041, 0, 0.081]
      two_apart aCH OH0: [0.0133, 0, 0]
      two_apart aCH aO: [-0.0102, 0, -0.116]
      two_apart aCH aS: [0.0055, 0, 0.072]
      two_apart aC aC: [0.0066, 0, -0.104]
      two_apart aC NH2: [0.0041, 0, 0.198]
      two_apart aC NH: [-0.0092, 0, 0.073]
      two_apart aC NH0: [0.012, 0, 0.226]
      two_apart aC aN: [0.0065, 0, -0.15]
      two_apart aC aNH: [0.0011, 0, -0.141]
      two_apart aC aN<: [-0.0001, 0, 0.091]
      two_apart aC OH: [0.0065, 0, -0.069]
      two_apart aC OH0: [-0.0046, 0, 0.232]
      two_apart aC =O: [-0.0041, 0, -0.01]
      two_apart aC SH0: [0.0099, 0, 0.047]
      two_apart aC aS: [-0.0051, 0, -0.097]
      two_apart aC Cl: [-0.0112, 0, 0.049]
      two_apart NH2 NH: [-0.0146, 0, -0.139]
      two_apart NH2 =N-: [0.0105, 0, -0.052]
      two_apart NH2 aN: [0.0037, 0, -0.106]
      two_apart NH2 =O: [-0.0139, 0, -0.019]
      two_apart NH NH: [-0.0047, 0, -0.104]
      two_apart NH NH0: [-0.0245, 0, -0.345]
      two_apart NH OH0: [0.0098, 0, 0.134]
      two_apart NH =O: [-0.0025, 0, 0.216]
      two_apart NH =S: [0.0126, 0, 0.007]
      two_apart NH0 NH0: [-0.005, 0, 0.075]
      two_apart NH0 =N-: [0.0071, 0, 0.208]
      two_apart NH0 aN: [-0.017, 0, -0.162]
      two_apart NH0 OH0: [-0.0032, 0, 0.028]
      two_apart NH0 =O: [0.0065, 0, 0.152]
      two_apart NH0 SH0: [-0.0295, 0, -0.358]
      two_apart =N- =O: [-0.0059, 0, -0.095]
      two_apart aN aN: [-0.0071, 0, 0.062]
      two_apart aN aNH: [-0.0003, 0, 0.026]
      two_apart aN aS: [0.0106, 0, 0.088]
      two_apart OH =O: [-0.0018, 0, -0.244]
      two_apart OH0 OH0: [0.0005, 0, -0.307]
      two_apart OH0 =O: [-0.0178, 0, -0.268]
      two_apart F F: [0.002, 0, -0.162]
      two_apart Cl Cl: [-0.0004, 0, 0.044]
      junction 3 CH: [0.1442, -0.1107, -1.206]
      junction 3 CH0: [0.1254, -0.0041, -1.067]
      junction 3 =C<: [0.113, 0, -1.041]
      junction 3 aC: [0.1189, 0, -1.151]
      junction 3 NH0: [0.1232, 0, -1.053]
      junction 3 aN<: [0.137, 0, -0.927]
      junction 4 CH: [0.0929, -0.0756, -0.707]
      junction 4 CH0: [0.0741, 0.1344, -0.568]
      junction 4 =C<: [0.0617, 0, -0.542]
      junction 4 aC: [0.0676, 0, -0.652]
      junction 4 NH0: [0.0719, 0.0184, -0.553]
      junction 4 aN<: [0.0857, 0, -0.428]
      junction 5 CH: [0.0154, 0, -0.368]
      junction 5 CH0: [-0.0126, 0, -0.034]
      junction 5 =C<: [-0.0382, 0, 0.049]
      junction 5 aC: [-0.0359, 0, 0.088]
      junction 5 NH0: [-0.0176, -0.3543, -0.005]
      junction 5 aN<: [-0.0039, 0.2813, 0.12]
      junction 6 CH: [0.0213, 0, -0.031]
      junction 6 CH0: [-0.0111, 0, -0.163]
      junction 6 =C<: [-0.018, 0, -0.121]
      junction 6 aC: [-0.0024, 0, -0.491]
      junction 6 NH0: [0.0007, 0, 0.051]
      junction 6 aN<: [0.01, 0, 0.039]
      ring_site CH2 with NH: [0.0097, 0, -0.155]
      ring_site CH2 with NH0: [-0.0151, 0, 0.032]
      ring_site CH2 with OH0: [-0.0191, 0, 0.041]
      ring_site CH2 with SH0: [0.0201, 0, -0.045]
      ring_site CH with NH: [0.0071, 0, 0.058]
      ring_site CH with NH0: [-0.0073, 0, 0.041]
      ring_site CH with OH: [0.0032, 0, 0.063]
      ring_site CH with OH0: [0.0051, 0, 0.14]
      ring_site CH with OH0 OH0: [-0.0105, 0, -0.173]
      ring_site CH0 with NH: [0, 0.0267, 0]
      ring_site CH0 with OH: [-0.0092, 0, 0.068]
      ring_site CH0 with OH0: [0.0358, 0, 0.09]
      ring_site CH0 with OH0 OH0: [-0.0009, 0, -0.044]
      ring_site =CH- with NH: [0.0102, 0, 0.067]
      ring_site =CH- with NH =N-: [0.0208, 0, 0.063]
      ring_site =CH- with NH0: [-0.002, 0, 0.17]
      ring_site =CH- with =N-: [0.0134, 0, 0.419]
      ring_site =C< with NH: [-0.0046, 0, 0.017]
      ring_site =C< with NH NH =O: [-0.0223, 0, -0.098]
      ring_site =C< with NH NH =S: [-0.0059, 0, -0.189]
      ring_site =C< with NH NH0 =O: [0.0096, 0, 0.161]
      ring_site =C< with NH =N-: [0.0161, 0, 0.096]
      ring_site =C< with NH =O: [-0.0309, 0, -0.281]
      ring_site =C< with NH0: [0.0236, 0, 0.14]
      ring_site =C< with NH0 NH0 =O: [-0.0326, 0, 0.427]
      ring_site =C< with NH0 =O: [-0.0231, 0, -0.428]
      ring_site =C< with =N-: [-0.0027, 0, 0.214]
      ring_site =C< with =N- =O: [0.0327, 0, -0.189]
      ring_site =C< with OH: [-0.0065, 0, -0.07]
      ring_site =C< with OH0: [0.0129, 0, 0.05]
      ring_site =C< with OH0 =O: [0.004, 0, 0.985]
      ring_site =C< with =O: [-0.0483, 0, 0.589]
      ring_site =C< with F: [0.0253, 0, 0.393]
      ring_site =C< with Cl: [0.0157, 0, 0.024]
      ring_site aCH with aN: [-0.0005, 0, 0.224]
      ring_site aCH with aN aN: [-0.013, 0, -0.008]
      ring_site aCH with aN aNH: [-0.0037, 0, -0.027]
      ring_site aCH with aN aN<: [0.0155, 0, 0.297]
      ring_site aCH with aNH: [-0.0022, 0, -0.056]
      ring_site aCH with aO: [-0.009, 0, -0.14]
      ring_site aCH with aS: [-0.0007, 0, -0.158]
      ring_site aC with NH2: [-0.0143, 0, 0.287]
      ring_site aC with NH2 aN: [-0.0112, 0, -0.441]
      ring_site aC with NH2 aN aN: [0.015, 0, 0.116]
      ring_site aC with NH: [0.0299, 0, 0.234]
      ring_site aC with NH aN: [0.0126, 0, 0.013]
      ring_site aC with NH aN aN: [-0.0027, 0, -0.019]
      ring_site aC with NH0: [0.0027, 0, -0.031]
      ring_site aC with NH0 aN: [0.0106, 0, 0.146]
      ring_site aC with =N-: [0.0181, 0, 0.167]
      ring_site aC with aN: [0.0106, 0, -0.081]
      ring_site aC with aN aN: [0.003, 0, 0.218]
      ring_site aC with aN aN Cl: [0.0051, 0, -0.039]
      ring_site aC with aN aNH: [-0.0107, 0, -0.1]
      ring_site aC with aN aN<: [0.0188, 0, 0.152]
      ring_site aC with aNH: [0.0016, 0, -0.356]
      ring_site aC with aN<: [0.0049, 0, 0.176]
      ring_site aC with OH: [-0.0048, 0, 0.283]
      ring_site aC with OH0: [0.0013, 0, 0.03]
      ring_site aC with aO: [-0.0154, 0, -0.006]
      ring_site aC with F: [0.0156, 0, 0.507]
      ring_site aC with SH0: [0.0029, 0, 0.011]
      ring_site aC with aS: [-0.0064, 0, 0.059]
      ring_site aC with Cl: [0.0061, 0, 0.145]
      ring_site aC with Br: [0.0057, 0, -0.175]
      ring_site aC with I: [0.0059, 0, -0.074]
      ring_site NH with =CH- =C<: [0.0069, 0, -0.198]
      ring_site NH with =C<: [-0.0384, 0, 0.143]
      ring_site NH with =C< =C<: [0.0279, 0, 0.26]
      ring_site NH0 with =CH-: [-0.0243, 0, -0.237]
      ring_site NH0 with =CH- =C<: [-0.0092, 0, 0.049]
      ring_site NH0 with =C<: [0.0222, 0, 0.256]
      ring_site NH0 with =C< =C<: [0.0268, 0, -0.107]
      ring_site =N- with =CH-: [0.0144, 0, 0.079]
      ring_site =N- with =CH- =C<: [0.0107, 0, 0.109]
      ring_site =N- with =C<: [0.0001, 0, -0.132]
      ring_site =N- with =C< =C<: [-0.0563, 0, 0.316]
      ring_site aN< with =C<: [-0.0189, 0, -0.185]
      ring_site OH0 with =C<: [0.0051, 0, 0.377]
      ring_site OH0 with =C< =C<: [0.0018, 0, -0.451]
    correction:
      # Places are log(N), H, O, N, S, F, Cl and Br with I; all but the first per heavy atom.
      # A centre at the stretched distance r adds (1 + r) exp(-r) times its numbers times
      # 1, CH3, CH2, CH, CH0, ring atoms, aromatic atoms, double bonds, triple bonds, OH, -O-, =O, NH with NH2, zagreb2 - zagreb1 and wiener/N^2; all but the first per heavy atom.
      stretch: [0.93, 0.84, 3.56, 4, 11.66, 6.77, 4.28, 8.15]
      centres:
        - {at: [2.816, 0.264, 0.032, 0.005, 0.001, 0, 0.309, 0], adds: [0.2953, -0.182, -0.0373, -0.0781, 0.0612, -0.0637, 0.0008, -0.0486, 0.1219, 0.5558, -0.1454, 0.1477, 0.0427, -0.0606, -0.3078]}
        - {at: [2.197, 1.888, 0.081, 0.007, 0.001, 0, 0.001, 0], adds: [-0.78397, 0.0664, 0.0032, -0.0124, 0.3211, 0.0583, -0.0516, -0.0819, -0.3933, 0.4867, -0.2457, 0.1718, 0.465, 0.0371, 0.3465]}
        - {at: [1.426, 0.395, 0, 0, 0, 0, 0, 0.7], adds: [-0.18193, 0.0179, 0.0614, 0.2531, 0.2113, -0.0517, -0.054, 0.1047, -0.1686, 0.037, -0.1044, 0.1012, 0.1746, -0.0481, 0.6952]}
        - {at: [1.099, 0, 0, 0, 0.667, 0, 0, 0], adds: [-0.00501, -0.027, -0.0038, 0.0094, 0.0312, 0.0182, 0.0155, -0.0409, 0.0512, -0.0413, 0.0022, 0.042, -0.0703, 0.0126, -0.0995]}
        - {at: [2.318, 0.423, 0.119, 0.027, 0, 0, 0.007, 0.236], adds: [0.2553, -0.0075, 0.0439, -0.0193, -0.1797, -0.0158, -0.0125, 0.0233, 0.0454, -0.0085, 0.2487, -0.0133, 0.111, -0.0114, -0.1944]}
        - {at: [1.774, 0.181, 0, 0, 0, 0.692, 0.018, 0], adds: [-0.16447, 0.0438, 0.0545, 0.2449, 0.3804, 0.0163, 0.0112, -0.1496, -0.0488, 0.2961, -0.143, 0.1506, -0.0019, 0.0551, -0.5916]}
        - {at: [1.478, 1.762, 0.024, 0, 0.31, 0, 0, 0], adds: [-0.09627, -0.0417, 0.0658, 0.189, 0.1932, 0.0218, 0.017, -0.0005, 0.1361, -0.205, -0.2112, 0.2988, -0.2611, 0.0062, 1.1911]}
        - {at: [2.755, 0.767, 0.109, 0.259, 0, 0.001, 0.009, 0.001], adds: [0.23196, 0.0138, 0.0498, 0.0773, -0.0542, 0.0509, 0.0216, 0.0156, -0.0045, -0.6624, 0.3406, 0.1014, -0.2301, 0.0055, 0.2294]}
        - {at: [2.783, 0.806, 0.218, 0.025, 0, 0.001, 0.006, 0.001], adds: [-0.36842, 0.0237, 0.0272, 0.0407, 0.0838, 0.0256, -0.0353, 0.1317, 0.041, -0.3354, 0.3385, 0.0746, -0.3545, 0.0216, -0.6222]}
        - {at: [1.849, 0.469, 0.074, 0.008, 0, 0.439, 0.079, 0], adds: [0.40748, -0.0397, -0.0078, 0.1298, 0.0117, 0.0054, 0.0205, 0.0021, 0.0064, 0.269, -0.2386, 0.0128, 0.073, 0.0548, -0.5234]}
        - {at: [2.3, 0.957, 0.041, 0.143, 0, 0, 0.007, 0], adds: [0.42035, -0.0222, 0.0195, 0.0229, 0.0899, 0.0397, -0.0006, -0.0766, -0.1384, -0.0279, -0.005, 0.1376, 0.1721, 0.0033, 0.2467]}
        - {at: [1.295, 0.932, 0, 0, 0, 0, 0.041, 0.458], adds: [-0.17411, 0.2093, 0.0233, -0.1239, 0.5076, -0.0152, -0.0395, 0.0605, 0.4514, 0.0268, 0.2048, 0.0819, -0.2719, -0.009, 0.8612]}
        - {at: [1.962, 1.463, 0.007, 0.023, 0.159, 0, 0.021, 0], adds: [0.46726, -0.1055, -0.0727, -0.3644, -0.1762, -0.0399, 0.0199, -0.0019, -0.1494, 0.4669, -0.2227, -0.0571, 0.5235, -0.044, -0.6698]}
        - {at: [2.764, 0.841, 0.104, 0.097, 0.068, 0.001, 0.012, 0.003], adds: [0.24693, -0.1159, -0.0307, -0.3206, -0.2009, 0.0047, 0.0043, 0.1058, -0.2542, 0.036, 0.2375, 0.0147, 0.3834, -0.0169, -1.3569]}
        - {at: [1.432, 1.71, 0.02, 0.478, 0, 0, 0, 0], adds: [-0.13674, 0.1484, -0.0003, 0.1889, -0.0192, -0.0003, 0.0439, -0.23, 0.2647, -0.3489, -0.153, -0.165, -0.2725, -0.0359, 1.84]}
        - {at: [2.191, 0.688, 0.028, 0.011, 0, 0.012, 0.024, 0.121], adds: [0.03592, -0.1264, 0.0213, 0.0346, -0.228, -0.0093, -0.0062, -0.0973, -0.1844, 0.3226, -0.1247, 0.0043, 0.4819, -0.0152, -0.5187]}
        - {at: [1.613, 1.581, 0.018, 0, 0, 0, 0.016, 0.218], adds: [0.07982, 0.0393, 0.0398, 0.054, -0.1849, 0.0235, -0.0115, -0.14, -0.1662, 0.1836, -0.1597, -0.0857, 0.4348, 0.0097, -0.0901]}
        - {at: [2.066, 1.463, 0.246, 0.015, 0, 0, 0.001, 0], adds: [0.27046, 0.1247, 0.0021, 0.0927, 0.1116, 0.0187, -0.0495, 0.0214, -0.0062, -0.0846, 0.018, -0.0806, -0.2661, 0.0129, 0.0399]}
        - {at: [2.853, 1.517, 0.119, 0.02, 0, 0, 0, 0], adds: [-1.30661, 0.0479, 0.0368, -0.0062, 0.2889, 0.0757, -0.0484, 0.0683, -0.3263, 0.022, 0.1553, 0.2561, 0.1531, 0.0576, -0.2311]}
        - {at: [2.639, 0.143, 0, 0.286, 0.429, 0, 0, 0], adds: [0.02393, -0.2458, -0.0577, -0.0256, 0.03, 0.1048, 0.055, 0.0671, 0.0822, -0.0339, -0.2072, -0.2053, 0.3594, 0.0378, -0.4615]}
        - {at: [2.472, 0.666, 0.196, 0.047, 0, 0, 0.001, 0.105], adds: [-0.28387, -0.0479, 0.0404, 0.0986, -0.2409, -0.0031, -0.0176, 0.0455, -0.054, -0.2101, 0.2201, -0.0393, -0.0453, -0.0067, -0.6085]}
        - {at: [1.929, 0.223, 0.005, 0.008, 0, 0, 0.626, 0], adds: [0.15609, -0.0291, 0.0214, 0.1047, -0.0733, 0.002, 0, 0.0864, -0.3523, -0.0531, 0.0099, 0.0826, -0.2037, -0.0034, -0.0095]}
        - {at: [2.678, 0.509, 0.082, 0.068, 0.004, 0.202, 0.022, 0.002], adds: [0.05109, -0.1975, -0.0903, -0.1692, 0.1884, -0.0724, 0.0233, -0.0897, 0.5229, 0.6454, -0.4013, -0.0275, 0.2028, -0.027, -0.5449]}
        - {at: [1.455, 2.039, 0, 0, 0, 0, 0, 0], adds: [-0.59376, 0.0353, -0.0302, -0.0279, 0.2537, 0.023, -0.0351, -0.2177, -0.3358, 0.8285, -0.57, 0.0659, 0.6771, 0.0023, 0.7299]}
        - {at: [1.776, 0.903, 0, 0.448, 0.202, 0, 0, 0], adds: [0.04285, 0.4121, -0.1182, 0.0735, 0.207, -0.0998, 0.0284, -0.0771, 1.1586, -0.1828, 0.1113, -0.6399, -0.8134, 0.01, 0.632]}
        - {at: [1.717, 0.265, 0, 0, 0, 0.282, 0.422, 0], adds: [-0.06343, 0.0011, 0.0473, 0.1682, 0.0127, 0.0904, 0.0135, 0.2325, -0.7021, -0.4094, -0.0487, 0.0425, 0.0068, 0.1232, -0.6315]}
        - {at: [2.455, 0.915, 0.23, 0.053, 0.137, 0, 0, 0], adds: [0.15729, -0.1533, -0.0724, -0.4417, -0.4074, -0.035, 0.0208, 0.1412, -0.1833, 0.085, 0.104, -0.1575, 0.3401, -0.0525, -1.569]}
        - {at: [1.895, 0.071, 0, 0, 0, 0.525, 0.036, 0.184], adds: [0.00825, -0.0291, 0.0044, 0.1985, -0.9421, 0.0011, 0.006, 0.069, -0.0407, 0.1459, 0.1825, 0.0347, -0.0123, -0.0195, 0.1966]}
        - {at: [2.403, 0.392, 0.08, 0.015, 0, 0, 0, 0.373], adds: [-0.13253, 0.1462, 0.0265, -0.1891, 0.3593, -0.0311, -0.0399, 0.119, 0.4388, 0.0629, 0.4366, 0.1489, -0.2012, -0.0136, 0.7523]}
        - {at: [1.734, 0.727, 0.104, 0.021, 0, 0, 0.401, 0], adds: [-0.05378, -0.0814, -0.0319, 0.0422, -0.0544, -0.0519, -0.0012, -0.0709, -0.0466, 0.4141, -0.2863, -0.0188, -0.0824, -0.0553, 0.0622]}
        - {at: [1.941, 1.83, 0.049, 0.193, 0, 0, 0, 0], adds: [1.1647, 0.094, 0.0099, 0.074, 0.1756, 0.0495, -0.0095, -0.1711, -0.2137, 0.1297, -0.2381, 0.0717, 0.2716, 0.0069, 1.1348]}
        - {at: [2.964, 0.826, 0.094, 0.092, 0, 0.004, 0.012, 0.001], adds: [-0.19184, -0.0432, 0.0357, -0.0217, 0.1401, 0.0491, -0.016, 0.0686, -0.1256, -0.1791, 0.2702, 0.2375, 0.0206, 0.0269, -0.4332]}
        - {at: [1.863, 0.957, 0.251, 0.262, 0, 0, 0.007, 0], adds: [-0.62789, 0.1208, 0.0186, 0.197, -0.1714, 0.0047, 0.0178, -0.048, 0.2655, -0.7346, 0.1552, -0.217, -0.6298, -0.0296, 0.7415]}
        - {at: [2.473, 0.746, 0.049, 0.28, 0.087, 0, 0.001, 0], adds: [-0.25396, 0.0256, -0.0552, -0.2338, -0.2692, -0.0247, 0.0402, 0.0101, 0.102, -0.2237, 0.2387, -0.2412, 0.1034, -0.0312, -0.6095]}
        - {at: [2.517, 0.854, 0.228, 0.144, 0, 0.006, 0.002, 0], adds: [0.32907, 0.0638, 0.0361, 0.1118, -0.0287, 0.0307, -0.0123, 0.0847, 0.106, -0.6391, 0.3513, -0.0144, -0.5022, 0.0082, -0.1341]}
        - {at: [1.845, 0.948, 0.44, 0.011, 0, 0.002, 0.008, 0], adds: [-0.03687, 0.1512, -0.0159, 0.1581, -0.1547, -0.0432, -0.0334, 0.0957, 0.4414, -0.5402, 0.1983, -0.3754, -0.9276, -0.028, -0.2416]}
        - {at: [2.55, 0.53, 0.104, 0.025, 0.001, 0.001, 0.161, 0], adds: [-0.26618, -0.1418, -0.0274, -0.0577, 0.0779, -0.0419, -0.0102, -0.0427, 0.137, 0.3959, -0.0805, 0.112, 0.0173, -0.044, -0.4226]}
        - {at: [1.541, 0.597, 0.028, 0, 0, 0, 0.319, 0.278], adds: [0.04879, 0.1481, 0.058, 0.1018, -0.2396, 0.0583, 0.0129, -0.1117, 0.1408, -0.4201, 0.0047, -0.1955, -0.1685, 0.0362, -0.4655]}
        - {at: [2.568, 0.124, 0.023, 0, 0, 0.609, 0.022, 0.004], adds: [0.09746, 0.0178, 0.0383, 0.221, 0.3008, 0.0075, 0.0141, -0.1289, 0.0158, 0.352, -0.1682, 0.1344, 0.0178, 0.0513, -0.6001]}
        - {at: [2.457, 1.126, 0.093, 0.013, 0, 0, 0.001, 0], adds: [1.56643, -0.0069, 0.0144, -0.0126, 0.2245, 0.0428, -0.0388, 0.0009, -0.2137, 0.1948, 0.0057, 0.1846, 0.201, 0.0278, -0.2348]}
        - {at: [1.04, 1.75, 0, 0, 0.5, 0, 0, 0], adds: [-0.06348, -0.0456, 0.0306, 0.0213, -0.0548, -0.025, -0.0308, 0.0551, -0.1474, 0.2347, 0.0366, 0.0263, 0.2744, -0.0113, -0.4683]}
        - {at: [1.725, 1.49, 0.041, 0.013, 0, 0, 0.214, 0], adds: [0.08957, -0.0537, -0.0482, -0.0254, 0.1376, -0.0283, -0.0212, -0.204, -0.1249, 0.8442, -0.5441, 0.0292, 0.4092, -0.0414, 0.3858]}
        - {at: [2.138, 0.841, 0.243, 0.03, 0.269, 0, 0, 0], adds: [-0.31906, -0.1432, 0.0062, -0.0318, -0.0115, 0.0222, 0.0463, 0.057, 0.1315, -0.2362, -0.1753, 0.1401, -0.1501, -0.0124, 0.4204]}
        - {at: [2.308, 0.651, 0.046, 0.401, 0, 0.001, 0.009, 0], adds: [-0.49153, 0.0563, 0.0307, 0.1383, -0.1503, 0.0246, 0.054, -0.1049, 0.1684, -0.7094, 0.1789, -0.0635, -0.3179, -0.0239, 0.964]}
        - {at: [1.099, 0, 0, 0.333, 0, 0, 0, 0.333], adds: [0.08958, -0.0244, -0.0233, -0.1533, -0.145, 0.059, 0.0786, -0.1586, -0.4825, 0.1076, -0.2465, -0.3729, -0.0386, 0.0145, -0.5754]}
        - {at: [2.353, 0.848, 0, 0.158, 0.23, 0, 0, 0], adds: [0.05774, 0.0291, -0.0714, -0.1371, 0.0226, -0.0356, 0.0441, 0.0201, 0.4677, -0.0283, -0.0812, -0.1878, -0.1721, -0.011, 0.0555]}
        - {at: [2.551, 0.878, 0.374, 0.009, 0, 0, 0.003, 0], adds: [0.37318, 0.1207, 0.0121, 0.1236, -0.0549, -0.0085, -0.0412, 0.1701, 0.2955, -0.6158, 0.3894, -0.1855, -0.8342, 0.0022, -0.5573]}
        - {at: [2.33, 0.62, 0.066, 0.024, 0, 0.109, 0.034, 0], adds: [0.06433, -0.1775, -0.0688, -0.1302, 0.1911, -0.0537, 0.0043, -0.1066, 0.3175, 0.6503, -0.3718, 0.0249, 0.2617, -0.0292, -0.4475]}
