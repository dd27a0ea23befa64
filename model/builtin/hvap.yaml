# An isosift model: prediction = link(sum). An exponential link is exp(sum) + shift.
# The first part that suits the formula gives the sum. With N heavy atoms, its constants
# multiply [1, sqrt(N), log(N), N], and each feature adds its value times [1, 1/sqrt(N), 1/N].
# Errors are cross-validated. An interval holds 90% of the rows that were left out.
version: 3
name: hvap
description: Enthalpy of vaporisation at 298 K
source: "Fitted to the CRC Handbook and Gharagheizi et al., as tabulated in CalebBell/chemicals at 82faef90"
target: hvap_kj_mol
unit: kJ/mol
link: {function: exponential, shift: -7}
domain:
  elements: [C, "N", O, F, S, Cl, Br, I]
  families: []
  carbons: 1..24
  hetero_atoms: 0..16
  structure:
    crowding: 9
    most_rings: 6
    groups: [CH3, CH2, CH, CH0, =CH2, =CH-, =C<, =C=, '#CH', '#C-', aCH, aC, NH2, NH, NH0, =N-, '#N', aN, aNH, aN<, OH, OH0, =O, aO, F, SH, SH0, =S, aS, Cl, Br, I]
    ring_atoms: [CH2, CH, CH0, =CH-, =C<, aCH, aC, NH, NH0, =N-, aN, aNH, aN<, OH0, aO, SH0, aS]
    rings: [3, 4, 5, 6, 7, 8, 9, 12]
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
      - single =CH- OH0
      - single =CH- Cl
      - single =C< =C<
      - 'single =C< #C-'
      - single =C< aC
      - single =C< NH2
      - single =C< NH
      - single =C< NH0
      - single =C< OH
      - single =C< OH0
      - single =C< F
      - single =C< Cl
      - 'single #C- aC'
      - single aC aC
      - single aC NH2
      - single aC NH
      - single aC NH0
      - single aC =N-
      - single aC OH
      - single aC OH0
      - single aC F
      - single aC SH0
      - single aC Cl
      - single aC Br
      - single aC I
      - single OH0 OH0
      - single SH0 SH0
      - double =CH2 =CH-
      - double =CH2 =C<
      - double =CH2 =C=
      - double =CH- =CH-
      - double =CH- =C<
      - double =CH- =C=
      - double =CH- =O
      - double =C< =C<
      - double =C< =N-
      - double =C< =O
      - double =C< =S
      - double =C= =N-
      - double =C= =S
      - double =N- =N-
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
      - aromatic aC aN<
      - aromatic aC aO
      - aromatic aC aS
      - aromatic aN aN
      - aromatic aN aN<
      - aromatic aN aO
    junctions: [3 CH, 3 CH0, 4 CH, 5 CH, 5 CH0, 5 aC, 6 CH, 6 CH0, 6 aC]
    small_ring_atoms: [CH2, CH, CH0, =C<, OH0]
    ring_sites: [=C< with =O, =C< with NH =O, =C< with OH0 =O, =C< with OH0 OH0 =O, CH with OH0 OH0, CH0 with F F, CH0 with OH0 OH0, CH2 with OH0 OH0, aC with aN aN SH0, aC with aN aN<, aCH with aN aN, aCH with aN aN<]
    by_hetero_atoms:
      1:
        groups: [NH2, NH2, NH, NH, NH0, NH0, =N-, =N-, '#N', aN, aN, aN, aNH, aN<, OH, OH, OH0, OH0, OH0, OH0, OH0, =O, =O, =O, aO, F, F, F, F, F, F, F, F, F, F, F, F, F, F, F, SH, SH, SH0, SH0, =S, aS, Cl, Cl, Cl, Cl, Cl, Cl, Br, Br, I, I]
        sites: ['#C- with #N', =C< with =O, =C< with Cl Cl, =C< with NH =O, =C< with NH0 =O, =C< with NH2 =O, =C< with OH =O, =C< with OH0 =O, =C< with OH0 =O Cl, =C< with OH0 OH0 =O, =C= with =N- =S, =CH- with =O, =CH- with Cl, =CH- with OH0 =O, CH with Cl Cl, CH with F Cl, CH with F F, CH with OH0 F F, CH with OH0 OH0, CH with OH0 OH0 OH0, CH0 with Cl Cl, CH0 with Cl Cl Cl, CH0 with F Cl, CH0 with F Cl Cl, CH0 with F F, CH0 with F F Br, CH0 with F F Cl, CH0 with F F F, CH0 with OH0 F F, CH0 with OH0 F F F, CH0 with OH0 OH0, CH2 with OH0 OH0, aC with aN aN SH0, aC with aN aN<, aCH with aN aN, aCH with aN aN<]
      2:
        groups: [NH2, NH2, NH, NH, NH0, NH0, =N-, =N-, '#N', aN, aN, aN, aNH, aN<, OH, OH, OH0, OH0, OH0, OH0, OH0, =O, =O, =O, aO, F, F, F, F, F, F, F, F, F, F, F, F, F, F, F, SH, SH, SH0, SH0, =S, aS, Cl, Cl, Cl, Cl, Cl, Cl, Br, Br, I, I]
        sites: ['#C- with #N', =C< with =O, =C< with Cl Cl, =C< with NH =O, =C< with NH0 =O, =C< with NH2 =O, =C< with OH =O, =C< with OH0 =O, =C< with OH0 =O Cl, =C< with OH0 OH0 =O, =C= with =N- =S, =CH- with =O, =CH- with OH0 =O, CH with Cl Cl, CH with F Cl, CH with F F, CH with OH0 F F, CH with OH0 OH0, CH with OH0 OH0 OH0, CH0 with Cl Cl, CH0 with Cl Cl Cl, CH0 with F Cl, CH0 with F Cl Cl, CH0 with F F, CH0 with F F Br, CH0 with F F Cl, CH0 with F F F, CH0 with OH0 F F, CH0 with OH0 F F F, CH0 with OH0 OH0, CH2 with OH0 OH0, aC with aN aN SH0, aC with aN aN<, aCH with aN aN, aCH with aN aN<]
      3:
        groups: [NH2, NH2, NH, NH, NH0, NH0, '#N', aN, aN, aN, OH, OH, OH0, OH0, OH0, OH0, OH0, =O, =O, =O, F, F, F, F, F, F, F, F, F, F, F, F, F, F, F, SH0, aS, Cl, Cl, Cl, Cl, Cl, Cl, Br, Br]
        sites: ['#C- with #N', =C< with =O, =C< with Cl Cl, =C< with NH2 =O, =C< with OH =O, =C< with OH0 =O, =C< with OH0 =O Cl, =C< with OH0 OH0 =O, CH with Cl Cl, CH with F Cl, CH with F F, CH with OH0 F F, CH with OH0 OH0 OH0, CH0 with Cl Cl Cl, CH0 with F Cl, CH0 with F Cl Cl, CH0 with F F, CH0 with F F Br, CH0 with F F Cl, CH0 with F F F, CH0 with OH0 F F, CH0 with OH0 F F F, CH0 with OH0 OH0, CH2 with OH0 OH0, aC with aN aN SH0]
      4:
        groups: [NH2, NH, NH, NH0, aN, aN, aN, OH, OH, OH0, OH0, OH0, OH0, OH0, =O, =O, =O, F, F, F, F, F, F, F, F, F, F, F, F, F, F, F, SH0, Cl, Cl, Cl, Cl, Cl, Cl, Br]
        sites: [=C< with OH =O, =C< with OH0 =O, CH with Cl Cl, CH with F Cl, CH with F F, CH with OH0 F F, CH0 with Cl Cl Cl, CH0 with F Cl, CH0 with F Cl Cl, CH0 with F F, CH0 with F F Br, CH0 with F F Cl, CH0 with F F F, CH0 with OH0 F F, CH0 with OH0 F F F, CH0 with OH0 OH0, aC with aN aN SH0]
      5:
        groups: [aN, aN, aN, OH, OH0, OH0, OH0, OH0, OH0, =O, =O, =O, F, F, F, F, F, F, F, F, F, F, F, F, F, F, F, SH0, Cl, Cl, Cl, Cl, Cl, Cl, Br]
        sites: [=C< with OH0 =O, CH with Cl Cl, CH with F Cl, CH with F F, CH with OH0 F F, CH0 with Cl Cl Cl, CH0 with F Cl, CH0 with F Cl Cl, CH0 with F F, CH0 with F F Br, CH0 with F F Cl, CH0 with F F F, CH0 with OH0 F F, CH0 with OH0 F F F, aC with aN aN SH0]
      6:
        groups: [aN, aN, aN, OH0, OH0, OH0, =O, =O, =O, F, F, F, F, F, F, F, F, F, F, F, F, F, F, F, SH0, Cl, Cl, Cl, Cl, Cl, Cl, Br]
        sites: [=C< with OH0 =O, CH with F F, CH with OH0 F F, CH0 with F Cl, CH0 with F Cl Cl, CH0 with F F, CH0 with F F Cl, CH0 with F F F, CH0 with OH0 F F, CH0 with OH0 F F F, aC with aN aN SH0]
      7:
        groups: [OH0, F, F, F, F, F, F, F, F, F, F, F, F, F, F, F, Cl, Cl, Cl, Cl]
        sites: [CH with F F, CH with OH0 F F, CH0 with F Cl, CH0 with F Cl Cl, CH0 with F F, CH0 with F F F, CH0 with OH0 F F, CH0 with OH0 F F F]
      8:
        groups: [OH0, F, F, F, F, F, F, F, F, F, F, F, F, F, F, F, Cl, Cl, Cl, Cl]
        sites: [CH0 with F Cl, CH0 with F Cl Cl, CH0 with F F, CH0 with F F F, CH0 with OH0 F F]
      9:
        groups: [OH0, F, F, F, F, F, F, F, F, F, F, F, F, F, F, F, Cl, Cl, Cl, Cl]
        sites: [CH0 with F Cl Cl, CH0 with F F, CH0 with F F F, CH0 with OH0 F F]
      10:
        groups: [OH0, F, F, F, F, F, F, F, F, F, F, F, F, F, F, F, Cl, Cl, Cl]
        sites: [CH0 with F F, CH0 with F F F, CH0 with OH0 F F]
      11:
        groups: [OH0, F, F, F, F, F, F, F, F, F, F, F, F, F, F, F]
        sites: [CH0 with F F, CH0 with F F F, CH0 with OH0 F F]
      12:
        groups: [F, F, F, F, F, F, F, F, F, F, F, F, F, F, F]
        sites: [CH0 with F F, CH0 with F F F]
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
  rows: 2027
  rmse: 2.692
  leave_one_out_rmse: 3.81
errors:
  all: {rows: 2027, mae: 1.93, rmse: 3.81}
  core: {rows: 985, mae: 1.28, rmse: 2.61}
  small: {rows: 33, mae: 2.7, rmse: 5.86}
  large: {rows: 110, mae: 3.29, rmse: 5.67}
  rings: {rows: 147, mae: 3.08, rmse: 5.22}
  hetero: {rows: 752, mae: 2.31, rmse: 4.32}
  alkane: {rows: 140, mae: 0.386, rmse: 0.86}
  cycloalkane: {rows: 46, mae: 0.745, rmse: 1.39}
  alkene: {rows: 140, mae: 0.97, rmse: 2.08}
  alkyne: {rows: 12, mae: 0.783, rmse: 0.945}
  aromatic: {rows: 132, mae: 2.39, rmse: 4.19}
  alcohol: {rows: 137, mae: 1.64, rmse: 3.34}
  ether: {rows: 83, mae: 1.42, rmse: 2.24}
  ketone: {rows: 47, mae: 1.33, rmse: 2.06}
  aldehyde: {rows: 47, mae: 0.588, rmse: 0.751}
  acid: {rows: 23, mae: 2.6, rmse: 3.89}
  ester: {rows: 162, mae: 1.05, rmse: 2.25}
  other: {rows: 16, mae: 3.43, rmse: 3.94}
intervals:
  all: {low: -0.0773, high: 0.0667, scale: sum}
  core: {low: -0.0542, high: 0.0541, scale: sum}
  small: {low: -0.363, high: 0.117, scale: sum}
  large: {low: -0.116, high: 0.0717, scale: sum}
  rings: {low: -0.065, high: 0.0901, scale: sum}
  hetero: {low: -0.0894, high: 0.0719, scale: sum}
  alkane: {low: -0.0148, high: 0.0183, scale: sum}
  cycloalkane: {low: -0.0311, high: 0.0658, scale: sum}
  alkene: {low: -0.0485, high: 0.0462, scale: sum}
  aromatic: {low: -0.0657, high: 0.104, scale: sum}
  alcohol: {low: -0.0594, high: 0.065, scale: sum}
  ether: {low: -0.102, high: 0.0627, scale: sum}
  ketone: {low: -0.0762, high: 0.0581, scale: sum}
  aldehyde: {low: -0.0205, high: 0.0251, scale: sum}
  ester: {low: -0.0322, high: 0.0381, scale: sum}
parts:
  saturated_hydrocarbon:
    constants: [3.047454, -0.00542625, 0.6028855, 0.003478]
    features:
      wiener/N^2: [0.02957175, 0, 0.599235]
      zagreb1: [-0.000591, 0, -0.00888]
      zagreb2: [0.000591, 0, 0.00888]
      group CH4: [0.007595, 0, -0.852475]
      group CH3: [0.00774, 0, -0.82375]
      group CH2: [0.0074575, 0, -0.5344]
      group CH: [0.0081025, 0, -0.442825]
      group CH0: [0.00345, 0, -0.4227]
      group =CH2: [0.0052125, 0, -0.475425]
      group =CH-: [0.0048675, 0, -0.3468]
      group =C<: [0.0045675, 0, -0.261375]
      group =C=: [0.004215, 0, -0.25395]
      'group #CH': [0.0045525, 0, -0.382575]
      'group #C-': [0.004215, 0, -0.25395]
      group aCH: [0.0048675, 0, -0.3468]
      group aC: [0.0045675, 0, -0.261375]
      bond single CH3 CH3: [-0.00175, -0.07144, -0.35895]
      bond single CH3 CH2: [-4.5e-05, 0, -0.021975]
      bond single CH3 CH: [9.5e-05, 0, -0.008225]
      bond single CH3 CH0: [-0.00061, 0, 0.0002]
      bond single CH2 CH2: [0.00246, 0, -0.045225]
      bond single CH2 CH: [0.002375, 0, -0.0475]
      bond single CH2 CH0: [0.003515, 0, -0.05745]
      bond single CH CH: [5e-06, 0, -0.021025]
      bond single CH CH0: [0.001145, 0, 0.015775]
      bond single CH0 CH0: [-1.5e-05, 0.0004575, 0.107575]
      atom CH2 with CH3 CH2: [-0.0001825, 0, -0.00415]
      atom CH2 with CH3 CH: [-0.001005, 0, 0.009775]
      atom CH2 with CH3 CH0: [0.000985, 0, 0.006225]
      atom CH2 with CH2 CH2: [0.0010825, 0, 0.004475]
      atom CH2 with CH2 CH: [-0.000225, 0, 0.0029]
      atom CH2 with CH2 CH0: [0.001585, 0, 0.00295]
      atom CH2 with CH CH: [0.000285, 0, 7.5e-05]
      atom CH2 with CH CH0: [-6.25e-05, 0, -0.0095]
      atom CH2 with CH0 CH0: [0, -0.0026475, 0]
      atom CH with CH3 CH3 CH2: [-0.00018, 0, -0.01555]
      atom CH with CH3 CH3 CH: [-0.0004075, 0, 0.0016]
      atom CH with CH3 CH3 CH0: [0.00133, 0, 0.0029]
      atom CH with CH3 CH2 CH2: [0.000435, 0, 0.006525]
      atom CH with CH3 CH2 CH: [0.0008025, 0, 0.010825]
      atom CH with CH3 CH2 CH0: [0, -0.00289, 0]
      atom CH with CH3 CH CH0: [0.00048, 0.0028475, 0.005925]
      atom CH with CH2 CH2 CH0: [-0.0019025, 0, -0.0058]
      atom CH with CH2 CH CH: [0, -0.005205, 0]
      atom CH with CH2 CH CH0: [0, 0.004075, 0]
      atom CH with CH CH CH: [0, 0.0058925, 0]
      atom CH0 with CH3 CH3 CH3 CH2: [-0.0014275, 0, -0.0013]
      atom CH0 with CH3 CH3 CH3 CH: [-0.0001925, 0, -0.00275]
      atom CH0 with CH3 CH3 CH3 CH0: [0.0002325, 0.0045825, 0.0045]
      atom CH0 with CH3 CH3 CH2 CH2: [0.0003225, 0, 0.0024]
      atom CH0 with CH3 CH3 CH2 CH: [-0.0001725, 0, -0.002775]
      atom CH0 with CH3 CH2 CH2 CH2: [0, -0.0045075, 0]
      atom CH0 with CH3 CH2 CH2 CH: [0, -0.000285, 0]
      atom CH0 with CH2 CH2 CH2 CH2: [0, -0.0017275, 0]
      two_apart CH3 CH3: [-0.0012925, 0, -0.013425]
      two_apart CH3 CH2: [-0.0002725, 0, -0.00145]
      two_apart CH3 CH: [0.0007725, 0, 0.01255]
      two_apart CH3 CH0: [0.0016975, 0, 0.02045]
      two_apart CH2 CH2: [-0.0004325, 0, -0.00565]
      two_apart CH2 CH0: [0.001355, 0, 0.004]
      two_apart CH CH: [-7.5e-05, 0, -0.002675]
      two_apart CH CH0: [-0.0008475, 0, -0.0076]
      two_apart CH0 CH0: [-0.00054, 0, -0.004125]
    correction:
      # Places are log(N), H, O, N, S, F, Cl and Br with I; all but the first per heavy atom.
      # A centre at the stretched distance r adds (1 + r) exp(-r) times its numbers times
      # 1, CH3, CH2, CH, CH0, ring atoms, aromatic atoms, double bonds, triple bonds, OH, -O-, =O, NH with NH2, zagreb2 - zagreb1 and wiener/N^2; all but the first per heavy atom.
      stretch: [1.68, 1.54, 5.66, 0, 0, 0, 0, 0]
      centres:
        - {at: [2.097, 1.988, 0, 0, 0, 0, 0, 0], adds: [-0.03666475, -0.0041225, -0.00772, 0.013175, 0.0575725, 0.0045225, 0.0020575, 0.0362525, -0.03301, -0.02685, 0.0107575, 0.0214325, 0, -0.0033025, -0.1727825]}
        - {at: [2.085, 1.511, 0.258, 0, 0, 0, 0, 0], adds: [-0.048136, 0.014435, 0.007675, -0.0480675, -0.0125875, -0.0003825, 0.0043475, -0.031525, 0.0506125, -0.111775, -0.0385575, -0.0062275, 0, 0.0009525, 0.1604875]}
        - {at: [2.946, 0.68, 0.004, 0, 0, 0, 0, 0], adds: [-0.0094005, 0.007045, 0.0029675, -0.0115125, 0.1251425, 0.0025725, -0.007935, -0.00071, -0.0626125, -0.0134125, 0.0146275, 0.0174825, 0, 0.0018625, -0.0823775]}
        - {at: [2.932, 1.716, 0.107, 0, 0, 0, 0, 0], adds: [-0.03206775, -0.0045825, 0.0058475, 0.013125, -0.09444, -0.003235, -0.00901, 0.025075, -0.0325225, 0.069685, -0.006775, -0.0519425, 0, 0.00125, 0.0419175]}
        - {at: [2.304, 1.425, 0, 0, 0, 0, 0, 0], adds: [-0.003702, -0.0081725, -0.01083, -0.0354525, -0.07684, 0.008825, 0.0167475, 0.0290225, 0.04686, -0.0206375, -0.0089925, 0.030995, 0, -0.0087575, -0.0560775]}
        - {at: [1.731, 2, 0.178, 0, 0, 0, 0, 0], adds: [0.01480575, 0.00115, -0.002225, 0.0084175, -0.0250325, 0.000805, -0.0064025, 0.036005, 0.05951, 0.0661425, -0.0080075, -0.0079075, 0, 0.0018875, -0.2811225]}
        - {at: [2.293, 2.179, 0, 0, 0, 0, 0, 0], adds: [0.05239625, 0.00314, 0.002235, 0.00488, 0.09766, -0.0017125, -0.0098475, 0.03848, -0.1213375, -0.0286525, -0.041175, 0.03454, 0, -0.002055, -0.02746]}
        - {at: [1.562, 1.558, 0, 0, 0, 0, 0, 0], adds: [0.0164025, 0.005565, -0.0001225, -0.0181025, 0.05159, -0.0022375, -0.0031975, -0.00901, -0.0411725, 0.0730575, -0.0198725, 0.0464275, 0, -0.005805, -0.0221025]}
        - {at: [2.493, 0.858, 0.193, 0, 0, 0, 0, 0], adds: [0.015619, 0.005615, 0.00357, 0.0581425, 0.0760325, 0.0077275, -0.0200625, 0.0228025, 0.0606475, 0.080065, 0.0183275, -0.0308275, 0, 0.0083075, -0.1890875]}
        - {at: [1.099, 0.667, 0.667, 0, 0, 0, 0, 0], adds: [-0.00756675, 0.0111225, 0.005825, -0.0148575, -0.0162625, 0.000545, 0.0023775, -0.025725, 0.018415, -0.164925, 0.035225, -0.10344, 0, 0.0014, 0.0477725]}
        - {at: [1.919, 0.815, 0.491, 0, 0, 0, 0, 0], adds: [0.00624275, -0.02247, -0.00591, 0.0115925, -0.01107, -0.0039375, 0.019075, -0.0415175, -0.06261, 0.0457525, 0.053365, -0.003735, 0, -0.0024125, 0.05121]}
        - {at: [2.629, 1.294, 0.309, 0, 0, 0, 0, 0], adds: [-0.0195595, 0.01584, -0.0213125, -0.023555, -0.0295275, -0.007075, 0.0194025, 0.0336925, 0.0511775, -0.1424025, -0.01333, 0.10485, 0, -0.003345, 0.03886]}
        - {at: [0.693, 3, 0, 0, 0, 0, 0, 0], adds: [-0.00018625, -0.00579, -0.00966, 0.0435375, 0.0550575, -0.001245, 0.000175, 0.023025, 0.0007875, 0.00092, 0.02201, 0.0273025, 0, -0.00171, -0.073005]}
        - {at: [1.304, 1.452, 0.274, 0, 0, 0, 0, 0], adds: [0.011959, 0.00682, -0.009745, 0.002205, 0.022535, 0.002, -0.00783, 0.0382725, -0.1244175, 0.00599, 0.042315, 0.0116925, 0, -0.0055, 0.0680275]}
        - {at: [2.489, 1.802, 0.08, 0, 0, 0, 0, 0], adds: [-0.053363, -0.00061, 0.0079825, 0.0021775, 0.0328925, -0.0023325, -0.0044475, -0.0462125, -0.0425375, 0.06095, 0.0044775, -0.043695, 0, 0.00182, 0.1350875]}
        - {at: [1.809, 1.67, 0.33, 0, 0, 0, 0, 0], adds: [0.0164915, 0.02313, -0.0017525, -0.04054, 0.023785, 0.00012, 0.003405, 0.00908, 0.02794, -0.0630925, -0.0763675, 0.02089, 0, -0.0036975, -0.06523]}
        - {at: [2.342, 0.953, 0.409, 0, 0, 0, 0, 0], adds: [0.01180125, 0.00196, -0.0096175, -0.058565, -0.00691, 0.0050025, 0.0138375, 0.0687725, -0.047405, -0.0930425, -0.017145, 0.1288125, 0, -0.0113375, -0.092395]}
        - {at: [2.149, 1.03, 0.117, 0, 0, 0, 0, 0], adds: [0.03065, -0.0046025, 0.0074475, 0.0214925, -0.0062175, -0.0041625, -0.0079825, -0.0205975, 0.034835, 0.05583, -0.0408525, -0.0125175, 0, 0.0053825, 0.1570775]}
        - {at: [2.695, 0.968, 0.003, 0, 0, 0, 0, 0], adds: [0.0293465, 0.00208, -0.00084, -0.0270675, 0.01278, 0.004065, 0.002095, 0.0081125, -0.0013025, -0.005825, -0.0159125, 0.0209725, 0, -0.0011725, -0.025935]}
        - {at: [0.693, 2, 0.5, 0, 0, 0, 0, 0], adds: [0.002842, -0.0077725, 0.0015725, 0.0107725, -0.04975, 0.0032175, -0.000535, 0.03287, 0.024285, 0.0086375, -0.05164, 0.0831525, 0, -0.0013875, -0.0396975]}
        - {at: [1.29, 2.556, 0, 0, 0, 0, 0, 0], adds: [-0.03158325, -0.00055, 0.013395, -0.0310775, -0.156105, -0.0070575, 0.0055875, -0.0595175, 0.03526, -0.003185, -0.02757, -0.0201475, 0, 0.0056525, 0.3870125]}
        - {at: [2.305, 1.592, 0.205, 0, 0, 0, 0, 0], adds: [-0.0492735, 0.009285, 0.0052125, -0.012345, 0.0138675, -0.01016, 0.0090875, -0.1047925, 0.0601075, -0.03774, 0.000415, -0.03693, 0, 0.006675, 0.3117225]}
        - {at: [2.079, 2, 0.125, 0, 0, 0, 0, 0], adds: [0.013895, -0.0037225, 0.0022025, 0.0359475, 0.069485, -0.0068475, -0.00546, -0.0328175, 0.019085, 0.0715275, 7.25e-05, -0.0255225, 0, 0.0072625, -0.1014975]}
        - {at: [1.731, 2, 0, 0, 0, 0, 0, 0], adds: [0.0240075, -0.00266, -0.0019875, 0.003405, -0.0189, 0.0039475, 0.0025825, 0.00676, 0.0274475, 0.01578, 0.016405, -0.0022725, 0, -0.00029, -0.125375]}
        - {at: [1.74, 0.848, 0.352, 0, 0, 0, 0, 0], adds: [-0.01309625, -0.0354825, 0.0075875, 0.0677875, -0.023685, 0.0039075, 0.002935, -0.0669575, -0.0592325, 0.0780075, 0.1483475, -0.150035, 0, 0.0046425, 0.1601825]}
        - {at: [2.454, 1.299, 0.102, 0, 0, 0, 0, 0], adds: [-0.03977175, -0.0025625, -0.0011925, 0.0027925, -0.05466, 0.0011825, 0.007335, -0.04345, 0.0814075, 0.0250225, 0.01596, -0.0378925, 0, 0.003685, 0.1372475]}
        - {at: [2.031, 2.263, 0, 0, 0, 0, 0, 0], adds: [-0.02360925, -0.00277, -0.0017225, 0.014355, 0.0224975, -0.0028225, -0.00071, 0.0274225, -0.04835, -0.0502475, -0.0197225, 0.0205025, 0, 0.001395, -0.02239]}
        - {at: [1.953, 1.662, 0.143, 0, 0, 0, 0, 0], adds: [0.04726575, -0.00333, 0.0008425, -0.00454, -0.0212675, 0.0029025, -0.00356, 0.0159, 0.04995, 5.5e-05, -0.00316, -0.003425, 0, 0.00199, -0.1089525]}
        - {at: [2.818, 1.919, 0.036, 0, 0, 0, 0, 0], adds: [0.00034225, 0.002135, 0.0168525, -0.0221525, -0.033575, 0.00609, -0.02422, 0.076085, -0.1141075, 0.06213, -0.064615, -0.016725, 0, -0.0041075, -0.0607225]}
        - {at: [1.242, 2, 0.292, 0, 0, 0, 0, 0], adds: [0.002963, 0.016275, -0.01269, 0.0088425, 0.0804075, -0.008515, 0.0057425, -0.04136, -0.04392, 0.1066525, 0.03231, 0.0062925, 0, -0.0065925, 0.03497]}
        - {at: [2.044, 1.1, 0, 0, 0, 0, 0, 0], adds: [-0.0428145, -0.0057975, -0.0077325, -0.0162525, -0.018925, -0.013485, 0.0138975, -0.0170925, 0.0042, 0.029055, -0.086745, 0.0773725, 0, -0.0052075, 0.18486]}
        - {at: [1.968, 1.649, 0, 0, 0, 0, 0, 0], adds: [0.03386325, -0.007215, -0.0132775, -0.0034975, 0.0065925, 0.0063625, 0.01103, 0.03197, 0.0269025, -0.0005125, 0.01271, 0.037055, 0, -0.007465, -0.2032925]}
        - {at: [2.578, 1.647, 0.154, 0, 0, 0, 0, 0], adds: [-0.025782, 0.0011075, 0.0027775, 0.016325, -0.0107975, -0.0123, 0.00753, -0.1051125, 0.0253, 0.04108, 0.0307325, -0.066005, 0, 0.007025, 0.324005]}
        - {at: [1.29, 2, 0, 0, 0, 0, 0, 0], adds: [-0.06123225, 0.013495, 0.0160275, -0.0351575, -0.0048825, -0.00341, -0.0065325, -0.0803025, -0.021515, 0.0989725, -0.0102625, -0.0158925, 0, 0.0014375, 0.2286875]}
        - {at: [1.69, 1.178, 0.185, 0, 0, 0, 0, 0], adds: [-0.04625575, -0.01181, 0.007455, -0.0085775, -0.0717575, 0.004805, -0.013985, 0.0560825, -0.076945, -0.0441225, 0.0143025, -0.0083275, 0, -0.001285, 0.1468475]}
        - {at: [1.731, 1.289, 0.356, 0, 0, 0, 0, 0], adds: [-0.03647775, 0.001245, 0.0006975, -0.0007825, 0.000925, 0.0040575, 0.00244, -0.00602, -0.0253325, -0.028015, -0.0026525, -0.03421, 0, -0.00098, 0.02911]}
        - {at: [1.609, 1.6, 0.2, 0, 0, 0, 0, 0], adds: [0.01917725, 0.00423, -0.00267, -0.029955, -0.0506, 0.0075, -0.0105725, 0.0846475, -0.0336925, -0.03301, -0.0024025, 0.0273275, 0, -0.0050425, -0.1223075]}
        - {at: [2.611, 1.55, 0.008, 0, 0, 0, 0, 0], adds: [0.03746525, -0.004915, 0.0008475, -0.04483, -0.1012175, 0.0170025, 0.0008525, 0.064405, 0.0010625, -0.0055025, -0.0027325, -0.0085775, 0, -0.00794, -0.11356]}
        - {at: [2.468, 0.832, 0.032, 0, 0, 0, 0, 0], adds: [-0.01312975, 0.00306, 0.0016525, 0.00302, 0.0580725, -0.006245, -0.00174, -0.0279925, 0.0076925, 0.0533, -0.05393, 0.025095, 0, 0.0031425, 0.081305]}
        - {at: [1.946, 2, 0, 0, 0, 0, 0, 0], adds: [0.03961975, -0.0056125, -0.0080475, 0.015785, 0.02374, 0.0048475, 0.0040675, 0.0314775, 0.0027325, -0.018955, 0.020045, 0.012315, 0, -0.0019725, -0.1948425]}
        - {at: [1.723, 2.358, 0, 0, 0, 0, 0, 0], adds: [-0.00233425, -0.0048975, 0.0049425, -0.0057525, -0.11108, -0.003565, 0.00491, -0.0078475, 0.0264, -0.0359575, -0.0177925, -0.010765, 0, 0.0050075, 0.1328425]}
        - {at: [1.946, 2, 0.143, 0, 0, 0, 0, 0], adds: [0.049593, -0.004, 0.000435, 0.029255, 0.0233025, -0.003135, -0.00614, 8e-05, 0.0518875, 0.0697825, -0.00374, -0.020085, 0, 0.006175, -0.21583]}
        - {at: [2.268, 1.956, 0.104, 0, 0, 0, 0, 0], adds: [0.0097295, -0.00084, 0.0055775, 0.028915, 0.10432, -0.00913, -0.005245, -0.06466, -0.0329025, 0.0699275, 0.0017375, -0.0318425, 0, 0.0061875, 0.070065]}
        - {at: [2.166, 0.75, 0.251, 0, 0, 0, 0, 0], adds: [-0.009783, -0.01272, 0.0163225, 0.0626325, 0.053945, 0.0126, -0.0237775, 0.00951, 0.0014275, 0.0993075, 0.0692775, -0.0934575, 0, 0.0066275, -0.1055525]}
        - {at: [2.079, 1.193, 0.285, 0, 0, 0, 0, 0], adds: [0.01472125, 0.0028475, 0.0107725, -0.027755, -0.02011, 0.0074625, -0.0011975, -0.003855, 0.0160475, -0.08779, 0.0034675, -0.0280575, 0, -0.00022, 0.1137225]}
        - {at: [2.013, 1.203, 0.413, 0, 0, 0, 0, 0], adds: [0.00257125, 0.0034825, -0.002965, -0.04177, 0.00031, 0.0011, 0.0150725, 0.000415, -0.0231825, -0.064205, -0.040025, 0.0504325, 0, -0.0061475, 0.0157425]}
        - {at: [2.923, 1.362, 0.226, 0, 0, 0, 0, 0], adds: [0.02251, -0.000445, -0.0249575, 0.0424025, -0.088225, -0.012085, 0.01763, 0.0157075, 0.0701875, -0.0435125, 0.049475, 0.0171375, 0, 0.0030525, 0.0302275]}
        - {at: [1.386, 1.25, 0.5, 0, 0, 0, 0, 0], adds: [0.03586075, 0.0115925, -0.00808, 0.0666825, 0.0779475, 0.00126, -0.013375, 0.02628, 0.0109675, 0.0984575, -0.0886425, 0.011835, 0, 0.0080425, -0.304135]}
  saturated_one_oxygen:
    constants: [3.649457, 0.010125, 0.552853, -7.7e-05]
    features:
      wiener/N^2: [0.00862, 0, 0.05047]
      zagreb1: [-0.013551, 0, 0.04053]
      zagreb2: [0.013551, 0, -0.04053]
      group CH4: [-0.00231, 0, -1.3499]
      group CH3: [-0.02365, 0, -1.2769]
      group CH2: [0.00987, 0, -0.9915]
      group CH: [-0.00022, 0, -0.5743]
      group CH0: [0.0126, 0, -0.3204]
      group =CH2: [0.00053, 0, -0.7826]
      group =CH-: [-0.00257, 0, -0.6163]
      group =C<: [0.00047, 0, -0.3111]
      group =C=: [-0.00186, 0, -0.3639]
      'group #CH': [0.00124, 0, -0.5302]
      'group #C-': [-0.00186, 0, -0.3639]
      group aCH: [-0.00257, 0, -0.6163]
      group aC: [0.00047, 0, -0.3111]
      group OH2: [-0.00219, 0, -0.3207]
      group OH: [0.04375, 0, 0.5315]
      group OH0: [-0.04797, 0, -0.283]
      group =O: [0.00079, 0, 0.2042]
      group aO: [-0.00302, 0, 0.1182]
      bond single CH3 CH3: [0.00953, 0, -0.0005]
      bond single CH3 CH2: [0.00798, 0, 0.0017]
      bond single CH3 CH: [0.00798, 0, 0.0146]
      bond single CH3 CH0: [0.00972, 0, 0.0191]
      bond single CH3 OH: [-0.01239, 0, -0.0595]
      bond single CH3 OH0: [-0.00791, 0, -0.009]
      bond single CH2 CH2: [0.01121, 0, 0.0435]
      bond single CH2 CH: [0.01308, 0, 0.0493]
      bond single CH2 CH0: [0.00816, 0, 0.0659]
      bond single CH2 OH: [-0.0083, 0, -0.0005]
      bond single CH2 OH0: [-0.01261, 0, -0.0399]
      bond single CH CH: [0.01139, 0, 0.0041]
      bond single CH CH0: [0.01056, 0, -0.0101]
      bond single CH OH: [-0.00793, 0, 0.015]
      bond single CH OH0: [-0.01401, 0, -0.1255]
      bond single CH0 CH0: [0.01133, 0, -0.0308]
      bond single CH0 OH: [-0.01021, 0, 0.031]
      bond single CH0 OH0: [-0.0057, 0, -0.1724]
      bond single OH OH0: [8e-05, 0, 0.0161]
      bond single OH0 OH0: [-0.00033, 0, -0.0992]
      mean_distance OH: [-0.02365, 0, 0.562]
      mean_distance OH0: [0.01605, 0, 0.0256]
      atom CH2 with CH3 CH2: [-0.00312, 0, -0.0043]
      atom CH2 with CH3 CH0: [0.00175, 0, 0.0008]
      atom CH2 with CH3 OH0: [0.00094, 0, 0.0083]
      atom CH2 with CH2 CH2: [0.00016, 0, -0.0087]
      atom CH2 with CH2 CH: [0.00392, 0, 0.0062]
      atom CH2 with CH2 CH0: [0.00091, 0, 0.0046]
      atom CH2 with CH2 OH: [0.00047, 0, 0.002]
      atom CH2 with CH2 OH0: [-0.00062, 0, 0.0041]
      atom CH2 with CH OH0: [-0.00228, 0, -0.0089]
      atom CH2 with CH0 CH0: [-0.00131, 0, -0.0016]
      atom CH with CH3 CH3 OH0: [-0.00207, 0, -0.0026]
      atom CH0 with CH3 CH3 CH3 CH2: [-0.00013, 0, 0.0046]
      atom CH0 with CH3 CH3 CH3 OH0: [-0.0005, 0, -0.0065]
      atom CH0 with CH3 CH3 CH2 OH: [-0.00338, 0, -0.0095]
      atom CH0 with CH3 CH3 CH2 OH0: [0.00291, 0, 0.006]
      atom OH0 with CH3 CH2: [-0.00084, 0, -0.0029]
      atom OH0 with CH3 CH0: [0.0024, 0, 0.0064]
      atom OH0 with CH2 CH2: [-0.00328, 0, -0.0001]
      atom OH0 with CH2 CH0: [0.00566, 0, 0.0074]
      two_apart CH3 CH3: [-0.00027, 0, 0.0015]
      two_apart CH3 CH2: [-0.00273, 0, -0.0022]
      two_apart CH3 CH0: [0.00295, 0, 0.0049]
      two_apart CH3 OH0: [0.0002, 0, -0.0048]
      two_apart CH2 CH2: [-0.00186, 0, -0.0022]
      two_apart CH2 CH: [0.0021, 0, 0.0024]
      two_apart CH2 CH0: [0.00402, 0, 0.0062]
      two_apart CH OH: [0.00119, 0, 0.0046]
      two_apart CH OH0: [-0.00139, 0, -0.0047]
      two_apart CH0 CH0: [-0.00213, 0, -0.0036]
  only_oxygen:
    constants: [2.83833, -0.030171, 0.640987, 0.007468]
    features:
      wiener/N^2: [0.009132, 0, 1.12809]
      zagreb1: [-0.003828, 0, 0.04956]
      zagreb2: [0.003828, 0, -0.04956]
      group CH4: [0.00242, 0, -0.8029]
      group CH3: [0.00672, 0, -0.7141]
      group CH2: [0.00544, 0, -0.4921]
      group CH: [0.00754, 0, -0.3796]
      group CH0: [-0.00129, 0, -0.3972]
      group =CH2: [-0.00189, 0, -0.7327]
      group =CH-: [0.0091, 0, -0.4197]
      group =C<: [0.02151, 0, -0.0891]
      group =C=: [0.00662, 0.02101, -0.2936]
      'group #CH': [0.00506, -0.06294, -0.3963]
      'group #C-': [0.00625, 0, -0.1373]
      group aCH: [0.00242, 0, -0.4734]
      group aC: [0.01596, 0, -0.1872]
      group OH2: [-0.00235, 0, -0.0997]
      group OH: [0.00181, 0, 0.6278]
      group OH0: [-0.00687, 0, -0.3158]
      group =O: [0.00084, 0, 0.2287]
      group aO: [0.00142, 0, -0.0307]
      ring_atom CH2: [-0.00773, 0, 0.0263]
      ring_atom CH: [-0.01993, 0, -0.001]
      ring_atom CH0: [0.00026, 0, -0.1054]
      ring_atom =CH-: [-0.00178, 0, -0.0112]
      ring_atom =C<: [0.00018, 0, 0.014]
      ring_atom =C=: [-0.00193, 0, 0.0011]
      'ring_atom #C-': [-0.00193, 0, 0.0011]
      ring_atom aCH: [-0.00473, 0, -0.0024]
      ring_atom aC: [-0.00015, 0, 0.0081]
      ring_atom OH0: [0.00208, 0, 0.0202]
      ring_atom aO: [-0.00044, 0, -0.017]
      ring 3: [0.00284, 0, 0.0208]
      ring 4: [0.00479, 0, 0.0195]
      ring 5: [0.00504, 0, -0.014]
      ring 6: [0.00258, 0, 0.013]
      ring 7: [0.00337, 0.04766, 0.0174]
      ring 8: [0.00337, 0.02791, 0.0174]
      ring 9: [0.00337, -0.07177, 0.0174]
      ring 10: [0.00337, -0.01731, 0.0174]
      ring 11: [0.00337, 0.05928, 0.0174]
      ring 12: [0.00337, -0.01161, 0.0174]
      ring 13: [0.00337, 0.00671, 0.0174]
      ring 14: [0.00337, -0.01189, 0.0174]
      ring 15: [0.00337, 0.05125, 0.0174]
      ring 16: [0.00337, -0.05462, 0.0174]
      ring 17: [0.00337, -0.00197, 0.0174]
      ring 18: [0.00337, -0.0089, 0.0174]
      aromatic_ring 5: [0.00221, 0, -0.0096]
      aromatic_ring 6: [0.00696, 0, 0.0437]
      aromatic_ring 7: [0.00328, -0.04061, 0.0069]
      bond single CH3 CH3: [-0.00043, -0.28576, -0.0075]
      bond single CH3 CH2: [-0.00147, 0, -0.0348]
      bond single CH3 CH: [-0.00466, 0, 0.0025]
      bond single CH3 CH0: [-0.00121, 0, 0.077]
      bond single CH3 =CH-: [0.00299, 0, -0.0101]
      bond single CH3 =C<: [-0.00152, 0, -0.0233]
      'bond single CH3 #C-': [0.0019, 0.02282, 0.0499]
      bond single CH3 aC: [0.00395, 0, -0.1303]
      bond single CH3 OH: [-0.00403, 0.18137, 0.1072]
      bond single CH3 OH0: [-0.00125, 0, 0.1378]
      bond single CH2 CH2: [0.00264, 0, 0.0288]
      bond single CH2 CH: [0.00467, 0, 0.0911]
      bond single CH2 CH0: [0.00452, 0, 0.0546]
      bond single CH2 =CH-: [0.00262, 0, -0.0413]
      bond single CH2 =C<: [0.00722, 0, -0.0432]
      'bond single CH2 #C-': [0.00359, 0, 0.0529]
      bond single CH2 aC: [0.00976, 0, -0.0754]
      bond single CH2 OH: [-0.00541, 0, 0.1257]
      bond single CH2 OH0: [-0.00517, 0, 0.1289]
      bond single CH CH: [0.00179, 0, 0.1511]
      bond single CH CH0: [0.00269, 0, 0.0748]
      bond single CH =CH-: [0.00398, 0, 0.0013]
      bond single CH =C<: [0.00207, 0, -0.0733]
      'bond single CH #C-': [0.00359, -0.02067, 0.0808]
      bond single CH aC: [0.00422, 0, -0.0767]
      bond single CH OH: [-0.00664, 0, 0.0384]
      bond single CH OH0: [-0.00501, 0, 0.109]
      bond single CH0 CH0: [-0.00228, 0.00183, -0.0413]
      bond single CH0 =CH-: [0.0013, -0.05271, -0.0489]
      bond single CH0 =C<: [0.00224, 0, -0.1505]
      'bond single CH0 #C-': [0.00281, 0.02097, 0.0486]
      bond single CH0 aC: [-0.00123, 0, -0.1674]
      bond single CH0 OH: [-0.00933, 0, 0.032]
      bond single CH0 OH0: [-0.00924, 0, 0.0078]
      bond single =CH- =CH-: [0.00346, 0.00978, 0.0066]
      bond single =CH- =C<: [0.00533, 0, 0.0119]
      'bond single =CH- #C-': [0.00223, 0, 0.0042]
      bond single =CH- aC: [0.00112, 0, 0.1384]
      bond single =CH- OH: [-0.00078, -0.01276, -0.036]
      bond single =CH- OH0: [-0.00224, -0.03046, -0.0602]
      bond single =C< =C<: [0.00261, 0, -0.1995]
      'bond single =C< #C-': [0.00247, -0.00066, -0.0286]
      bond single =C< aC: [0.00125, 0, 0.0846]
      bond single =C< OH: [0.00885, 0, 0.0766]
      bond single =C< OH0: [-0.01082, 0, -0.2107]
      'bond single #C- #C-': [0.00247, -0.00154, 0.0057]
      'bond single #C- aC': [0.00221, 0, 0.0099]
      'bond single #C- OH': [-0.00307, 0, 0.0005]
      'bond single #C- OH0': [-0.00426, 0, -0.0193]
      bond single aC aC: [0.00288, 0, 0.0129]
      bond single aC OH: [-0.00941, 0, -0.076]
      bond single aC OH0: [-0.00823, 0, -0.1044]
      bond single OH OH: [-0.00037, 0, -0.0523]
      bond single OH OH0: [-0.00082, 0.02159, -0.061]
      bond single OH0 OH0: [-0.00418, -0.03205, -0.1225]
      bond double =CH2 =CH2: [0.00074, 0, -0.0165]
      bond double =CH2 =CH-: [-0.00168, 0, -0.0432]
      bond double =CH2 =C<: [-0.00159, 0, -0.0513]
      bond double =CH2 =C=: [0.00041, 0.01806, 0.0118]
      bond double =CH2 =O: [0.00039, 0, 0.0161]
      bond double =CH- =CH-: [0.00257, 0, -0.0117]
      bond double =CH- =C<: [0.00105, 0, -0.0324]
      bond double =CH- =C=: [0.00095, -0.00814, 0.0189]
      bond double =CH- =O: [-0.00055, 0, 0.0244]
      bond double =C< =C<: [0.00063, 0.01044, -0.1652]
      bond double =C< =C=: [0.00082, -0.00205, -0.0257]
      bond double =C< =O: [0.00244, 0, 0.0092]
      bond double =C= =C=: [0.0005, 0, -0.0089]
      bond double =C= =O: [0.00057, 0, 0.0056]
      'bond triple #CH #CH': [-0.0003, 0, -0.0118]
      'bond triple #CH #C-': [-0.00038, -0.01179, -0.0175]
      'bond triple #C- #C-': [0.00023, 0.00923, 0.0012]
      bond aromatic aCH aCH: [-0.00252, 0, 0.0854]
      bond aromatic aCH aC: [0.00405, 0, 0.1582]
      bond aromatic aCH aO: [0.00229, -0.01051, -0.0501]
      bond aromatic aC aC: [-0.00325, 0, 0.0422]
      bond aromatic aC aO: [0.00212, 0, -0.0614]
      bond aromatic aO aO: [0.00042, 0, -0.0039]
      mean_distance OH: [-0.00326, 0, 0.281]
      mean_distance OH0: [-0.0032, 0, 0.1001]
      mean_distance =O: [-0.00474, 0, 0.0794]
      mean_distance aO: [0.00187, 0, 0.0968]
      atom CH2 with CH3 CH2: [0.00065, 0, -0.0226]
      atom CH2 with CH3 CH: [-0.0048, 0, -0.0023]
      atom CH2 with CH3 CH0: [0.00217, 0, 0.0126]
      atom CH2 with CH3 =CH-: [0.00132, 0, 0.0084]
      'atom CH2 with CH3 #C-': [0, 0.01136, 0]
      atom CH2 with CH2 CH2: [0.00313, 0, 0.0005]
      atom CH2 with CH2 CH: [0.00015, 0, 0.0248]
      atom CH2 with CH2 CH0: [0.00586, 0, 0.0169]
      atom CH2 with CH2 =CH-: [-0.00271, 0, 0.0241]
      atom CH2 with CH2 =C<: [-0.00176, 0, -0.0168]
      'atom CH2 with CH2 #C-': [0, -0.01505, 0]
      atom CH2 with CH2 aC: [-0.00944, 0, -0.0265]
      atom CH2 with CH2 OH: [-0.00301, 0, -0.0193]
      atom CH2 with CH CH0: [0.00209, 0, -0.0098]
      atom CH2 with CH =C<: [-0.00107, 0, -0.0053]
      atom CH2 with CH aC: [0, 0.0148, 0]
      atom CH2 with CH OH: [0.00124, 0, 0.0175]
      atom CH2 with CH OH0: [-0.00086, 0, -0.0254]
      atom CH2 with CH0 CH0: [0, -0.01059, 0]
      atom CH2 with CH0 =CH-: [0, -0.0357, 0]
      atom CH2 with CH0 =C<: [0, 0.00249, 0]
      atom CH2 with CH0 OH0: [0, 0.02251, 0]
      atom CH2 with =CH- aC: [0, -0.00985, 0]
      atom CH2 with =CH- OH: [0, -0.01448, 0]
      atom CH2 with =C< =C<: [-0.00473, 0, -0.0124]
      atom CH2 with =C< OH0: [0, -0.01012, 0]
      atom CH2 with aC OH0: [0, 0.01754, 0]
      atom CH2 with OH0 OH0: [0, -0.03331, 0]
      atom CH with CH3 CH3 CH2: [0.00177, 0, -0.0124]
      atom CH with CH3 CH3 CH: [-0.00163, 0, 0.0064]
      atom CH with CH3 CH3 CH0: [0.00532, 0, 0.0116]
      atom CH with CH3 CH3 =CH-: [0, 0.00946, 0]
      atom CH with CH3 CH3 =C<: [0.00244, 0, 0.0211]
      atom CH with CH3 CH3 OH0: [-0.00663, 0, -0.0297]
      atom CH with CH3 CH2 CH2: [0.00021, 0, 0.0063]
      atom CH with CH3 CH2 CH: [0.00108, 0, 0.0157]
      atom CH with CH3 CH2 CH0: [0, -0.01156, 0]
      atom CH with CH3 CH2 =CH-: [0, -0.01553, 0]
      atom CH with CH3 CH2 OH: [0.00097, 0, 0.0146]
      atom CH with CH3 CH2 OH0: [0, -0.01858, 0]
      atom CH with CH3 CH CH0: [0, 0.01139, 0]
      atom CH with CH3 CH =CH-: [0, 0.01324, 0]
      atom CH with CH3 =C< aC: [0, 0.02663, 0]
      atom CH with CH3 aC aC: [0, -0.03106, 0]
      atom CH with CH3 aC OH0: [0, -0.02943, 0]
      atom CH with CH3 OH0 OH0: [0, 0.06721, 0]
      atom CH with CH2 CH2 CH0: [-0.00761, 0, -0.0232]
      atom CH with CH2 CH2 =CH-: [0, -0.02374, 0]
      atom CH with CH2 CH2 OH: [0.00391, 0, 0.0118]
      atom CH with CH2 CH2 OH0: [0.00638, 0, 0.0178]
      atom CH with CH2 CH CH: [0, -0.02082, 0]
      atom CH with CH2 CH CH0: [0, 0.0163, 0]
      atom CH with CH2 CH =CH-: [0, 0.01421, 0]
      atom CH with CH2 CH OH: [0, -0.00353, 0]
      atom CH with CH2 CH0 =C<: [0, -0.03725, 0]
      atom CH with CH CH CH: [0, 0.02357, 0]
      atom CH0 with CH3 CH3 CH3 CH2: [-0.00469, 0, 0.0041]
      atom CH0 with CH3 CH3 CH3 CH: [-0.00077, 0, -0.011]
      atom CH0 with CH3 CH3 CH3 CH0: [0, 0.01833, 0]
      atom CH0 with CH3 CH3 CH3 =CH-: [0, 0.01944, 0]
      atom CH0 with CH3 CH3 CH3 =C<: [0.00219, 0, 0.0112]
      atom CH0 with CH3 CH3 CH3 aC: [-0.0074, 0, -0.0152]
      atom CH0 with CH3 CH3 CH3 OH0: [0.00151, 0, -0.0149]
      atom CH0 with CH3 CH3 CH2 OH: [0, -0.00229, 0]
      atom CH0 with CH3 CH3 CH OH0: [0, 0.0259, 0]
      atom CH0 with CH3 CH3 aC OH0: [0, 0.01818, 0]
      atom CH0 with CH3 CH3 OH0 OH0: [0, 0.02121, 0]
      atom CH0 with CH3 CH2 CH2 CH2: [0, -0.01803, 0]
      atom CH0 with CH3 CH2 CH2 CH: [0, -0.00114, 0]
      atom CH0 with CH3 CH2 OH0 OH0: [0, 0.02175, 0]
      atom CH0 with CH2 CH2 CH2 CH2: [0, -0.00691, 0]
      atom =CH- with CH2 =CH2: [-0.00263, 0, 0.0042]
      atom =CH- with CH2 =CH-: [0.00881, 0, -0.0054]
      atom =CH- with CH2 =C<: [-0.00376, 0, -0.0059]
      atom =CH- with CH2 =O: [-0.00494, 0, -0.0078]
      atom =CH- with CH =CH2: [0.00495, 0, 0.0193]
      atom =CH- with CH =CH-: [-0.00407, 0, -0.0149]
      atom =CH- with CH =C<: [0, -0.01321, 0]
      atom =CH- with =CH2 =C<: [0, 0.03167, 0]
      atom =CH- with =CH- =CH-: [0, -0.02184, 0]
      atom =CH- with =CH- =C<: [0, -0.01309, 0]
      atom =CH- with =CH- aC: [0, 0.00848, 0]
      atom =CH- with =CH- =O: [0, 0.05011, 0]
      atom =CH- with =C< =C<: [0, 0.04411, 0]
      atom =CH- with aC =O: [0, -0.01613, 0]
      atom =C< with CH3 CH3 =C<: [0, 0.01816, 0]
      atom =C< with CH3 CH2 =C<: [0, -0.02399, 0]
      atom =C< with CH3 CH2 =O: [0.00278, 0, 0.0017]
      atom =C< with CH3 CH =CH-: [0, -0.01311, 0]
      atom =C< with CH3 =CH2 =C<: [0, -0.03282, 0]
      atom =C< with CH3 OH0 =O: [-0.01044, 0, -0.0209]
      atom =C< with CH2 CH2 =CH2: [0, 0.00096, 0]
      atom =C< with CH2 CH2 =O: [0.00218, 0, -0.0006]
      atom =C< with CH2 CH =CH2: [0, 0.03692, 0]
      atom =C< with CH2 CH =CH-: [0, 0.01517, 0]
      atom =C< with CH2 CH =O: [0, -0.02569, 0]
      atom =C< with CH2 aC =O: [0, -0.02863, 0]
      atom =C< with CH2 OH =O: [0.00329, 0, 0.0249]
      atom =C< with CH2 OH0 =O: [-0.00471, 0, -0.0156]
      atom =C< with CH OH =O: [0, 0.05541, 0]
      atom =C< with CH OH0 =O: [-0.00769, 0, -0.0183]
      atom =C< with CH0 OH0 =O: [0, -0.01744, 0]
      atom =C< with =C< OH0 =O: [0, 0.03068, 0]
      atom =C< with aC OH =O: [0, 0.04153, 0]
      atom =C< with aC OH0 =O: [0, -0.00103, 0]
      atom =C< with OH0 OH0 =O: [0, 0.02632, 0]
      atom aCH with aCH aO: [0, -0.02507, 0]
      atom aC with CH3 aCH aCH: [-0.0073, 0, -0.0176]
      atom aC with CH3 aCH aC: [0.00651, 0, 0.0178]
      atom aC with CH3 aCH aO: [0, -0.01458, 0]
      atom aC with CH3 aC aC: [0, 0.05118, 0]
      atom aC with CH2 aCH aCH: [-0.00903, 0, -0.0241]
      atom aC with CH2 aCH aC: [0.00899, 0, 0.0147]
      atom aC with CH aCH aCH: [-0.00215, 0, -0.0134]
      atom aC with CH aCH aC: [0, 0.02139, 0]
      atom aC with CH0 aCH aCH: [0.00554, 0, 0.0156]
      atom aC with CH0 aCH aC: [0, -0.05166, 0]
      atom aC with =CH- aCH aCH: [0, -0.02311, 0]
      atom aC with =CH- aCH aC: [0, 0.00068, 0]
      atom aC with =CH- aCH aO: [0, 0.0247, 0]
      atom aC with =C< aCH aC: [0, -0.02599, 0]
      atom aC with aCH aCH aC: [0.00374, 0, -0.0018]
      atom aC with aCH aCH OH: [0.00929, 0, 0.0286]
      atom aC with aCH aCH OH0: [0.00362, 0, 0.0134]
      atom aC with aCH aC aC: [0.00634, 0, 0.0257]
      atom aC with aCH aC OH: [-0.00597, 0, -0.0173]
      atom aC with aC aC aC: [-0.00494, 0, -0.0089]
      atom aC with aC aC OH: [0, -0.05566, 0]
      atom OH0 with CH3 CH2: [-0.00249, 0, -0.006]
      atom OH0 with CH3 CH: [0, -0.01593, 0]
      atom OH0 with CH3 CH0: [0, 0.05184, 0]
      atom OH0 with CH3 =C<: [-0.00242, 0, -0.0146]
      atom OH0 with CH3 aC: [0.00972, 0, 0.0279]
      atom OH0 with CH2 CH2: [-0.00686, 0, -0.0089]
      atom OH0 with CH2 CH: [0.00068, 0, -0.0033]
      atom OH0 with CH2 CH0: [0.00972, 0, 0.032]
      atom OH0 with CH2 =CH-: [0, -0.00986, 0]
      atom OH0 with CH2 =C<: [-0.00326, 0, -0.0027]
      atom OH0 with CH2 aC: [0, 0.053, 0]
      atom OH0 with CH CH: [0, 0.00659, 0]
      atom OH0 with CH CH0: [0, -0.01573, 0]
      atom OH0 with CH =C<: [0.00386, 0, 0.0188]
      atom OH0 with CH0 =C<: [-0.00291, 0, -0.0127]
      atom OH0 with CH0 OH0: [0, -0.04289, 0]
      atom OH0 with =C< aC: [0, -0.03341, 0]
      atom OH0 with aC aC: [0, -0.03299, 0]
      atom aO with aCH aC: [0, 0.00956, 0]
      two_apart CH3 CH3: [-0.00304, 0, -0.0135]
      two_apart CH3 CH2: [-0.00109, 0, -0.0058]
      two_apart CH3 CH: [0.00234, 0, 0.016]
      two_apart CH3 CH0: [0.00526, 0, 0.0407]
      two_apart CH3 =CH2: [0.00114, 0, -0.0018]
      two_apart CH3 =CH-: [0.00022, 0, -0.0058]
      two_apart CH3 =C<: [0.00189, 0, 0.0108]
      two_apart CH3 aCH: [-0.00344, 0, -0.0158]
      two_apart CH3 aC: [0.00427, 0, 0.0276]
      two_apart CH3 OH0: [0.00306, 0, 0.0195]
      two_apart CH3 =O: [-0.00234, 0, -0.0051]
      two_apart CH3 aO: [0, -0.04301, 0]
      two_apart CH2 CH2: [-0.00068, 0, -0.0103]
      two_apart CH2 CH0: [0.00452, 0, 0.0103]
      two_apart CH2 =CH2: [-0.00243, 0, -0.0055]
      two_apart CH2 =CH-: [-0.00255, 0, -0.0204]
      two_apart CH2 =C<: [-0.00022, 0, -0.003]
      two_apart CH2 aCH: [-0.00286, 0, -0.0183]
      two_apart CH2 aC: [0.00511, 0, 0.0124]
      two_apart CH2 OH: [-0.0002, 0, 0.0092]
      two_apart CH2 OH0: [0.00242, 0, 0.0118]
      two_apart CH2 =O: [-0.00089, 0, -0.0003]
      two_apart CH CH: [-0.00015, 0, 0.0034]
      two_apart CH CH0: [-0.00261, 0, -0.0178]
      two_apart CH =CH2: [0.00144, 0, 0.0093]
      two_apart CH =CH-: [-0.00083, 0, 0.0014]
      two_apart CH =C<: [-0.00155, 0, -0.0021]
      two_apart CH aCH: [-0.00079, 0, -0.0105]
      two_apart CH OH: [0.00036, 0, -0.0023]
      two_apart CH OH0: [0.00102, 0, -0.0087]
      two_apart CH =O: [0.00098, 0, 0.0017]
      two_apart CH0 CH0: [-0.00132, 0, -0.006]
      two_apart CH0 =CH2: [0, 0.02321, 0]
      two_apart CH0 =CH-: [0, 0.0082, 0]
      two_apart CH0 aCH: [0.0005, 0, 0.005]
      two_apart CH0 aC: [0, -0.03396, 0]
      two_apart CH0 OH: [0, 0.00946, 0]
      two_apart CH0 OH0: [-0.00081, 0, -0.0038]
      two_apart CH0 =O: [-0.00213, 0, -0.0153]
      two_apart =CH2 =C<: [0, -0.02507, 0]
      two_apart =CH2 aC: [0, -0.02311, 0]
      two_apart =CH- =CH-: [0.00031, 0, -0.0017]
      two_apart =CH- =C<: [0, 0.00675, 0]
      two_apart =CH- aCH: [-0.00158, 0, -0.0018]
      two_apart =CH- aC: [-0.00137, 0, -0.0072]
      two_apart =CH- =O: [0.00363, 0, 0.0302]
      two_apart =CH- aO: [0, 0.01987, 0]
      two_apart =C< aCH: [-0.00041, 0, 0.0103]
      two_apart =C< aC: [0.00074, 0, -0.0049]
      two_apart =C< OH: [0, -0.03785, 0]
      two_apart =C< OH0: [0, 0.01653, 0]
      two_apart =C< =O: [-0.00101, 0, -0.0203]
      two_apart aCH aC: [0.00165, 0, -0.002]
      two_apart aCH OH: [0.00457, 0, 0.0249]
      two_apart aCH OH0: [0.00181, 0, 0.0092]
      two_apart aC aC: [0.00062, 0, 0.0092]
      two_apart aC OH: [-0.0054, 0, -0.0199]
      two_apart aC OH0: [-0.00286, 0, -0.0163]
      two_apart aC aO: [0, -0.01821, 0]
      two_apart OH =O: [0.00496, 0, 0.0227]
      two_apart OH0 OH0: [-0.00399, 0, -0.0085]
      two_apart OH0 =O: [-0.00386, 0, -0.0267]
      junction 3 CH: [0.02464, 0, -0.1201]
      junction 3 CH0: [0.01164, -0.00713, -0.1407]
      junction 3 =C<: [0.01366, 0, -0.1199]
      junction 3 aC: [0.00897, 0, -0.1414]
      junction 4 CH: [0.00822, -0.00272, -0.0546]
      junction 4 CH0: [0.00011, -0.00779, -0.0808]
      junction 4 =C<: [0.00213, 0, -0.06]
      junction 4 aC: [-0.00256, 0, -0.0815]
      junction 5 CH: [0.00362, 0, 0.0205]
      junction 5 CH0: [-0.00701, -0.02308, -0.0192]
      junction 5 =C<: [-0.00499, 0, 0.0017]
      junction 5 aC: [-0.01324, 0, -0.0064]
      junction 6 CH: [0.00929, -0.0025, -0.0133]
      junction 6 CH0: [0.00118, 0.02142, -0.0395]
      junction 6 =C<: [0.0032, 0, -0.0187]
      junction 6 aC: [-0.00264, 0, -0.0751]
      ring_site CH2 with OH0: [0.00151, 0, 0.2062]
      ring_site CH2 with OH0 OH0: [0, -0.04624, 0]
      ring_site CH with OH: [0, 0.13245, 0]
      ring_site CH with OH0: [0.01426, 0, 0.1853]
      ring_site CH with OH0 OH0: [0, 0.07142, 0]
      ring_site CH with OH0 OH0 OH0: [0, 0.02268, 0]
      ring_site CH0 with OH: [0, -0.01425, 0]
      ring_site CH0 with OH0: [0, 0.10296, 0]
      ring_site CH0 with OH0 OH0: [0.00486, 0, -0.0661]
      ring_site =CH- with OH0: [0, -0.00067, 0]
      ring_site =C< with OH0: [0, 0.01538, 0]
      ring_site =C< with OH0 OH0 =O: [0, 0.34334, 0]
      ring_site =C< with OH0 =O: [-0.00141, 0, 1.0036]
      ring_site =C< with =O: [0.01108, 0, 0.2009]
      ring_site aCH with aO: [0, -0.03139, 0]
      ring_site aC with OH: [-0.02628, 0, -0.1794]
      ring_site aC with OH0: [0.00728, 0, 0.032]
      ring_site aC with aO: [0.00334, 0, 0.0834]
      ring_site OH0 with =CH-: [0, -0.00067, 0]
      ring_site OH0 with =C<: [0.00874, 0, 0.3398]
      ring_site OH0 with =C< =C<: [0, -0.16561, 0]
    correction:
      # Places are log(N), H, O, N, S, F, Cl and Br with I; all but the first per heavy atom.
      # A centre at the stretched distance r adds (1 + r) exp(-r) times its numbers times
      # 1, CH3, CH2, CH, CH0, ring atoms, aromatic atoms, double bonds, triple bonds, OH, -O-, =O, NH with NH2, zagreb2 - zagreb1 and wiener/N^2; all but the first per heavy atom.
      stretch: [1.68, 1.54, 5.66, 0, 0, 0, 0, 0]
      centres:
        - {at: [2.097, 1.988, 0, 0, 0, 0, 0, 0], adds: [-0.146659, -0.01649, -0.03088, 0.0527, 0.23029, 0.01809, 0.00823, 0.14501, -0.13204, -0.1074, 0.04303, 0.08573, 0, -0.01321, -0.69113]}
        - {at: [2.085, 1.511, 0.258, 0, 0, 0, 0, 0], adds: [-0.192544, 0.05774, 0.0307, -0.19227, -0.05035, -0.00153, 0.01739, -0.1261, 0.20245, -0.4471, -0.15423, -0.02491, 0, 0.00381, 0.64195]}
        - {at: [2.946, 0.68, 0.004, 0, 0, 0, 0, 0], adds: [-0.037602, 0.02818, 0.01187, -0.04605, 0.50057, 0.01029, -0.03174, -0.00284, -0.25045, -0.05365, 0.05851, 0.06993, 0, 0.00745, -0.32951]}
        - {at: [2.932, 1.716, 0.107, 0, 0, 0, 0, 0], adds: [-0.128271, -0.01833, 0.02339, 0.0525, -0.37776, -0.01294, -0.03604, 0.1003, -0.13009, 0.27874, -0.0271, -0.20777, 0, 0.005, 0.16767]}
        - {at: [2.304, 1.425, 0, 0, 0, 0, 0, 0], adds: [-0.014808, -0.03269, -0.04332, -0.14181, -0.30736, 0.0353, 0.06699, 0.11609, 0.18744, -0.08255, -0.03597, 0.12398, 0, -0.03503, -0.22431]}
        - {at: [1.731, 2, 0.178, 0, 0, 0, 0, 0], adds: [0.059223, 0.0046, -0.0089, 0.03367, -0.10013, 0.00322, -0.02561, 0.14402, 0.23804, 0.26457, -0.03203, -0.03163, 0, 0.00755, -1.12449]}
        - {at: [2.293, 2.179, 0, 0, 0, 0, 0, 0], adds: [0.209585, 0.01256, 0.00894, 0.01952, 0.39064, -0.00685, -0.03939, 0.15392, -0.48535, -0.11461, -0.1647, 0.13816, 0, -0.00822, -0.10984]}
        - {at: [1.562, 1.558, 0, 0, 0, 0, 0, 0], adds: [0.06561, 0.02226, -0.00049, -0.07241, 0.20636, -0.00895, -0.01279, -0.03604, -0.16469, 0.29223, -0.07949, 0.18571, 0, -0.02322, -0.08841]}
        - {at: [2.493, 0.858, 0.193, 0, 0, 0, 0, 0], adds: [0.062476, 0.02246, 0.01428, 0.23257, 0.30413, 0.03091, -0.08025, 0.09121, 0.24259, 0.32026, 0.07331, -0.12331, 0, 0.03323, -0.75635]}
        - {at: [1.099, 0.667, 0.667, 0, 0, 0, 0, 0], adds: [-0.030267, 0.04449, 0.0233, -0.05943, -0.06505, 0.00218, 0.00951, -0.1029, 0.07366, -0.6597, 0.1409, -0.41376, 0, 0.0056, 0.19109]}
        - {at: [1.919, 0.815, 0.491, 0, 0, 0, 0, 0], adds: [0.024971, -0.08988, -0.02364, 0.04637, -0.04428, -0.01575, 0.0763, -0.16607, -0.25044, 0.18301, 0.21346, -0.01494, 0, -0.00965, 0.20484]}
        - {at: [2.629, 1.294, 0.309, 0, 0, 0, 0, 0], adds: [-0.078238, 0.06336, -0.08525, -0.09422, -0.11811, -0.0283, 0.07761, 0.13477, 0.20471, -0.56961, -0.05332, 0.4194, 0, -0.01338, 0.15544]}
        - {at: [0.693, 3, 0, 0, 0, 0, 0, 0], adds: [-0.000745, -0.02316, -0.03864, 0.17415, 0.22023, -0.00498, 0.0007, 0.0921, 0.00315, 0.00368, 0.08804, 0.10921, 0, -0.00684, -0.29202]}
        - {at: [1.304, 1.452, 0.274, 0, 0, 0, 0, 0], adds: [0.047836, 0.02728, -0.03898, 0.00882, 0.09014, 0.008, -0.03132, 0.15309, -0.49767, 0.02396, 0.16926, 0.04677, 0, -0.022, 0.27211]}
        - {at: [2.489, 1.802, 0.08, 0, 0, 0, 0, 0], adds: [-0.213452, -0.00244, 0.03193, 0.00871, 0.13157, -0.00933, -0.01779, -0.18485, -0.17015, 0.2438, 0.01791, -0.17478, 0, 0.00728, 0.54035]}
        - {at: [1.809, 1.67, 0.33, 0, 0, 0, 0, 0], adds: [0.065966, 0.09252, -0.00701, -0.16216, 0.09514, 0.00048, 0.01362, 0.03632, 0.11176, -0.25237, -0.30547, 0.08356, 0, -0.01479, -0.26092]}
        - {at: [2.342, 0.953, 0.409, 0, 0, 0, 0, 0], adds: [0.047205, 0.00784, -0.03847, -0.23426, -0.02764, 0.02001, 0.05535, 0.27509, -0.18962, -0.37217, -0.06858, 0.51525, 0, -0.04535, -0.36958]}
        - {at: [2.149, 1.03, 0.117, 0, 0, 0, 0, 0], adds: [0.1226, -0.01841, 0.02979, 0.08597, -0.02487, -0.01665, -0.03193, -0.08239, 0.13934, 0.22332, -0.16341, -0.05007, 0, 0.02153, 0.62831]}
        - {at: [2.695, 0.968, 0.003, 0, 0, 0, 0, 0], adds: [0.117386, 0.00832, -0.00336, -0.10827, 0.05112, 0.01626, 0.00838, 0.03245, -0.00521, -0.0233, -0.06365, 0.08389, 0, -0.00469, -0.10374]}
        - {at: [0.693, 2, 0.5, 0, 0, 0, 0, 0], adds: [0.011368, -0.03109, 0.00629, 0.04309, -0.199, 0.01287, -0.00214, 0.13148, 0.09714, 0.03455, -0.20656, 0.33261, 0, -0.00555, -0.15879]}
        - {at: [1.29, 2.556, 0, 0, 0, 0, 0, 0], adds: [-0.126333, -0.0022, 0.05358, -0.12431, -0.62442, -0.02823, 0.02235, -0.23807, 0.14104, -0.01274, -0.11028, -0.08059, 0, 0.02261, 1.54805]}
        - {at: [2.305, 1.592, 0.205, 0, 0, 0, 0, 0], adds: [-0.197094, 0.03714, 0.02085, -0.04938, 0.05547, -0.04064, 0.03635, -0.41917, 0.24043, -0.15096, 0.00166, -0.14772, 0, 0.0267, 1.24689]}
        - {at: [2.079, 2, 0.125, 0, 0, 0, 0, 0], adds: [0.05558, -0.01489, 0.00881, 0.14379, 0.27794, -0.02739, -0.02184, -0.13127, 0.07634, 0.28611, 0.00029, -0.10209, 0, 0.02905, -0.40599]}
        - {at: [1.731, 2, 0, 0, 0, 0, 0, 0], adds: [0.09603, -0.01064, -0.00795, 0.01362, -0.0756, 0.01579, 0.01033, 0.02704, 0.10979, 0.06312, 0.06562, -0.00909, 0, -0.00116, -0.5015]}
        - {at: [1.74, 0.848, 0.352, 0, 0, 0, 0, 0], adds: [-0.052385, -0.14193, 0.03035, 0.27115, -0.09474, 0.01563, 0.01174, -0.26783, -0.23693, 0.31203, 0.59339, -0.60014, 0, 0.01857, 0.64073]}
        - {at: [2.454, 1.299, 0.102, 0, 0, 0, 0, 0], adds: [-0.159087, -0.01025, -0.00477, 0.01117, -0.21864, 0.00473, 0.02934, -0.1738, 0.32563, 0.10009, 0.06384, -0.15157, 0, 0.01474, 0.54899]}
        - {at: [2.031, 2.263, 0, 0, 0, 0, 0, 0], adds: [-0.094437, -0.01108, -0.00689, 0.05742, 0.08999, -0.01129, -0.00284, 0.10969, -0.1934, -0.20099, -0.07889, 0.08201, 0, 0.00558, -0.08956]}
        - {at: [1.953, 1.662, 0.143, 0, 0, 0, 0, 0], adds: [0.189063, -0.01332, 0.00337, -0.01816, -0.08507, 0.01161, -0.01424, 0.0636, 0.1998, 0.00022, -0.01264, -0.0137, 0, 0.00796, -0.43581]}
        - {at: [2.818, 1.919, 0.036, 0, 0, 0, 0, 0], adds: [0.001369, 0.00854, 0.06741, -0.08861, -0.1343, 0.02436, -0.09688, 0.30434, -0.45643, 0.24852, -0.25846, -0.0669, 0, -0.01643, -0.24289]}
        - {at: [1.242, 2, 0.292, 0, 0, 0, 0, 0], adds: [0.011852, 0.0651, -0.05076, 0.03537, 0.32163, -0.03406, 0.02297, -0.16544, -0.17568, 0.42661, 0.12924, 0.02517, 0, -0.02637, 0.13988]}
        - {at: [2.044, 1.1, 0, 0, 0, 0, 0, 0], adds: [-0.171258, -0.02319, -0.03093, -0.06501, -0.0757, -0.05394, 0.05559, -0.06837, 0.0168, 0.11622, -0.34698, 0.30949, 0, -0.02083, 0.73944]}
        - {at: [1.968, 1.649, 0, 0, 0, 0, 0, 0], adds: [0.135453, -0.02886, -0.05311, -0.01399, 0.02637, 0.02545, 0.04412, 0.12788, 0.10761, -0.00205, 0.05084, 0.14822, 0, -0.02986, -0.81317]}
        - {at: [2.578, 1.647, 0.154, 0, 0, 0, 0, 0], adds: [-0.103128, 0.00443, 0.01111, 0.0653, -0.04319, -0.0492, 0.03012, -0.42045, 0.1012, 0.16432, 0.12293, -0.26402, 0, 0.0281, 1.29602]}
        - {at: [1.29, 2, 0, 0, 0, 0, 0, 0], adds: [-0.244929, 0.05398, 0.06411, -0.14063, -0.01953, -0.01364, -0.02613, -0.32121, -0.08606, 0.39589, -0.04105, -0.06357, 0, 0.00575, 0.91475]}
        - {at: [1.69, 1.178, 0.185, 0, 0, 0, 0, 0], adds: [-0.185023, -0.04724, 0.02982, -0.03431, -0.28703, 0.01922, -0.05594, 0.22433, -0.30778, -0.17649, 0.05721, -0.03331, 0, -0.00514, 0.58739]}
        - {at: [1.731, 1.289, 0.356, 0, 0, 0, 0, 0], adds: [-0.145911, 0.00498, 0.00279, -0.00313, 0.0037, 0.01623, 0.00976, -0.02408, -0.10133, -0.11206, -0.01061, -0.13684, 0, -0.00392, 0.11644]}
        - {at: [1.609, 1.6, 0.2, 0, 0, 0, 0, 0], adds: [0.076709, 0.01692, -0.01068, -0.11982, -0.2024, 0.03, -0.04229, 0.33859, -0.13477, -0.13204, -0.00961, 0.10931, 0, -0.02017, -0.48923]}
        - {at: [2.611, 1.55, 0.008, 0, 0, 0, 0, 0], adds: [0.149861, -0.01966, 0.00339, -0.17932, -0.40487, 0.06801, 0.00341, 0.25762, 0.00425, -0.02201, -0.01093, -0.03431, 0, -0.03176, -0.45424]}
        - {at: [2.468, 0.832, 0.032, 0, 0, 0, 0, 0], adds: [-0.052519, 0.01224, 0.00661, 0.01208, 0.23229, -0.02498, -0.00696, -0.11197, 0.03077, 0.2132, -0.21572, 0.10038, 0, 0.01257, 0.32522]}
        - {at: [1.946, 2, 0, 0, 0, 0, 0, 0], adds: [0.158479, -0.02245, -0.03219, 0.06314, 0.09496, 0.01939, 0.01627, 0.12591, 0.01093, -0.07582, 0.08018, 0.04926, 0, -0.00789, -0.77937]}
        - {at: [1.723, 2.358, 0, 0, 0, 0, 0, 0], adds: [-0.009337, -0.01959, 0.01977, -0.02301, -0.44432, -0.01426, 0.01964, -0.03139, 0.1056, -0.14383, -0.07117, -0.04306, 0, 0.02003, 0.53137]}
        - {at: [1.946, 2, 0.143, 0, 0, 0, 0, 0], adds: [0.198372, -0.016, 0.00174, 0.11702, 0.09321, -0.01254, -0.02456, 0.00032, 0.20755, 0.27913, -0.01496, -0.08034, 0, 0.0247, -0.86332]}
        - {at: [2.268, 1.956, 0.104, 0, 0, 0, 0, 0], adds: [0.038918, -0.00336, 0.02231, 0.11566, 0.41728, -0.03652, -0.02098, -0.25864, -0.13161, 0.27971, 0.00695, -0.12737, 0, 0.02475, 0.28026]}
        - {at: [2.166, 0.75, 0.251, 0, 0, 0, 0, 0], adds: [-0.039132, -0.05088, 0.06529, 0.25053, 0.21578, 0.0504, -0.09511, 0.03804, 0.00571, 0.39723, 0.27711, -0.37383, 0, 0.02651, -0.42221]}
        - {at: [2.079, 1.193, 0.285, 0, 0, 0, 0, 0], adds: [0.058885, 0.01139, 0.04309, -0.11102, -0.08044, 0.02985, -0.00479, -0.01542, 0.06419, -0.35116, 0.01387, -0.11223, 0, -0.00088, 0.45489]}
        - {at: [2.013, 1.203, 0.413, 0, 0, 0, 0, 0], adds: [0.010285, 0.01393, -0.01186, -0.16708, 0.00124, 0.0044, 0.06029, 0.00166, -0.09273, -0.25682, -0.1601, 0.20173, 0, -0.02459, 0.06297]}
        - {at: [2.923, 1.362, 0.226, 0, 0, 0, 0, 0], adds: [0.09004, -0.00178, -0.09983, 0.16961, -0.3529, -0.04834, 0.07052, 0.06283, 0.28075, -0.17405, 0.1979, 0.06855, 0, 0.01221, 0.12091]}
        - {at: [1.386, 1.25, 0.5, 0, 0, 0, 0, 0], adds: [0.143443, 0.04637, -0.03232, 0.26673, 0.31179, 0.00504, -0.0535, 0.10512, 0.04387, 0.39383, -0.35457, 0.04734, 0, 0.03217, -1.21654]}
  any:
    constants: [2.916833, 0.002376, 0.634296, 0.006509]
    features:
      wiener/N^2: [0.05303, 0, 0.40829]
      zagreb1: [-0.007185, 0, -0.00666]
      zagreb2: [0.007185, 0, 0.00666]
      group CH4: [-0.00055, 0, -0.2594]
      group CH3: [-0.01206, 0, -0.4358]
      group CH2: [0.00377, 0, -0.3222]
      group CH: [-0.00059, 0, -0.4295]
      group CH0: [-0.01486, 0, -0.781]
      group =CH2: [-0.00708, 0, -0.5238]
      group =CH-: [0.01171, 0, -0.4037]
      group =C<: [0.02606, 0, -0.1478]
      group =C=: [-0.00297, -0.08085, -0.5346]
      'group #CH': [-0.00162, -0.1017, -0.4303]
      'group #C-': [0.01009, 0, -0.4884]
      group aCH: [-0.01525, 0, -0.6002]
      group aC: [0.00081, 0, -0.4652]
      group NH3: [0.00032, 0, 0.5415]
      group NH2: [-0.00407, 0, 0.5363]
      group NH: [0.01496, 0, 0.3495]
      group NH0: [-0.00688, 0, 0.4039]
      group =NH: [-0.0181, -0.27092, 0.3654]
      group =N-: [-0.01396, -0.14651, 0.254]
      'group #N': [-0.02167, 0, 0.3382]
      group aN: [-0.00919, 0, 0.4829]
      group aNH: [-0.00339, 0.21456, 0.3922]
      group aN<: [-0.00117, 0, 0.3764]
      group OH2: [0.01513, 0, 0.1878]
      group OH: [0.02281, 0, 0.7954]
      group OH0: [0.00819, 0, -0.4334]
      group =O: [0.00279, 0, -0.1368]
      group aO: [0.00918, 0, -0.1019]
      group FH: [0.00497, 0, -0.2302]
      group F: [0.00144, 0, -0.4419]
      group SH2: [0.0145, 0, 0.3168]
      group SH: [0.02158, 0, 0.2563]
      group SH0: [0.00841, 0, 0.1225]
      group =S: [0.00426, 0.10768, 0.2085]
      group aS: [0.00348, 0, 0.1853]
      group ClH: [-0.01356, 0, -0.0568]
      group Cl: [-0.02674, 0, -0.18]
      group BrH: [-0.00082, 0, 0.2]
      group Br: [-0.00737, 0, 0.2074]
      group IH: [0.01291, 0, 0.2981]
      group I: [0.01351, 0, 0.3555]
      ring_atom CH2: [-0.01282, 0, 0.083]
      ring_atom CH: [-0.02501, 0, 0.0616]
      ring_atom CH0: [-0.0181, 0, -0.0905]
      ring_atom =CH-: [0.00193, 0, -0.0262]
      ring_atom =C<: [0.0079, 0, -0.0219]
      ring_atom =C=: [-2e-05, 0, 0.0442]
      'ring_atom #C-': [-2e-05, 0, 0.0442]
      ring_atom aCH: [-0.00878, 0, 0.0179]
      ring_atom aC: [-0.00238, 0, 0.03]
      ring_atom NH: [0.00764, 0.02305, 0.0572]
      ring_atom NH0: [0.01278, 0, 0.0987]
      ring_atom =N-: [0.00249, 0.0387, 0.0511]
      ring_atom aN: [-0.00115, 0, 0.081]
      ring_atom aNH: [0.00137, 0.03805, 0.0566]
      ring_atom aN<: [0.00055, 0, 0.0451]
      ring_atom OH0: [0.00131, 0, 0.1134]
      ring_atom aO: [-0.0004, 0, 0.0281]
      ring_atom SH0: [0.00014, -0.0015, 0.0385]
      ring_atom aS: [-0.00314, 0, 0.0508]
      ring 3: [0, 0, -0.0572]
      ring 4: [0.00398, 0, -0.0023]
      ring 5: [0.00418, 0, 0.0287]
      ring 6: [0.00642, 0, 0.0059]
      ring 7: [0.00249, 0.03681, 0.0207]
      ring 8: [0.00249, 0.05202, 0.0207]
      ring 9: [0.00249, -0.04607, 0.0207]
      ring 10: [0.00249, -0.02837, 0.0207]
      ring 11: [0.00249, 0.04567, 0.0207]
      ring 12: [0.00249, -0.01862, 0.0207]
      ring 13: [0.00249, -0.02463, 0.0207]
      ring 14: [0.00249, 0.00035, 0.0207]
      ring 15: [0.00249, 0.02329, 0.0207]
      ring 16: [0.00249, -0.04978, 0.0207]
      ring 17: [0.00249, 0.00772, 0.0207]
      ring 18: [0.00249, 0.00559, 0.0207]
      aromatic_ring 5: [0.002, 0, 0.0253]
      aromatic_ring 6: [0.00882, 0, 0.0503]
      aromatic_ring 7: [0.00364, -0.04197, 0.0201]
      bond single CH3 CH3: [-0.00809, -0.38818, -0.216]
      bond single CH3 CH2: [-0.01516, 0, -0.1742]
      bond single CH3 CH: [-0.00898, 0, -0.1076]
      bond single CH3 CH0: [-0.00159, 0, -0.0687]
      bond single CH3 =CH-: [-0.00849, 0, -0.0903]
      bond single CH3 =C<: [-0.01327, 0, -0.0537]
      'bond single CH3 #C-': [-0.003, 0.00164, 0.1764]
      bond single CH3 aC: [0.0003, 0, -0.1204]
      bond single CH3 NH2: [-0.00268, 0.08313, -0.4483]
      bond single CH3 NH: [-0.00209, 0.09285, -0.4006]
      bond single CH3 NH0: [-0.00245, 0, -0.3468]
      bond single CH3 =N-: [-0.00477, -0.00965, -0.1653]
      bond single CH3 aN<: [-0.00077, -0.02947, 0.0082]
      bond single CH3 OH: [-0.0082, 0.05355, 0.1]
      bond single CH3 OH0: [-0.00575, 0, 0.1444]
      bond single CH3 F: [-0.00036, 0, 0.1641]
      bond single CH3 SH: [0.01457, 0.0439, 0.069]
      bond single CH3 SH0: [0.01516, 0.0094, 0.1167]
      bond single CH3 Cl: [0.01173, 0.05935, 0.1527]
      bond single CH3 Br: [-0.00269, 0.02473, 0.1222]
      bond single CH3 I: [0.01175, 0.06994, 0.1577]
      bond single CH2 CH2: [-0.00704, 0, -0.1713]
      bond single CH2 CH: [0.00137, 0, -0.1071]
      bond single CH2 CH0: [-0.00222, 0, -0.0955]
      bond single CH2 =CH-: [-0.00845, 0, -0.0673]
      bond single CH2 =C<: [-0.00097, 0, -0.1297]
      'bond single CH2 #C-': [0.0003, 0, 0.1745]
      bond single CH2 aC: [0.00454, 0, -0.1544]
      bond single CH2 NH2: [-0.00359, 0, -0.4552]
      bond single CH2 NH: [-0.00365, 0, -0.4326]
      bond single CH2 NH0: [-0.00048, 0, -0.4017]
      bond single CH2 =N-: [-0.00367, -0.0053, -0.1967]
      bond single CH2 aN<: [0.00209, 0.01711, -0.0029]
      bond single CH2 OH: [-0.0095, 0, 0.1319]
      bond single CH2 OH0: [-0.00922, 0, 0.1047]
      bond single CH2 F: [-0.0024, 0.05724, 0.0716]
      bond single CH2 SH: [0.01494, 0.02863, 0.0636]
      bond single CH2 SH0: [0.01673, 0, 0.1062]
      bond single CH2 Cl: [0.01719, 0, 0.1157]
      bond single CH2 Br: [-0.00322, 0, 0.1189]
      bond single CH2 I: [0.01287, 7e-05, 0.1663]
      bond single CH CH: [0.0062, 0, -0.0888]
      bond single CH CH0: [0.00236, 0, -0.1161]
      bond single CH =CH-: [-0.00106, 0, -0.023]
      bond single CH =C<: [-0.00043, 0, -0.233]
      'bond single CH #C-': [0.00205, -0.01651, 0.1694]
      bond single CH aC: [0.00817, 0, -0.1953]
      bond single CH NH2: [-0.00195, -0.01081, -0.4607]
      bond single CH NH: [0.00242, -0.03494, -0.4506]
      bond single CH NH0: [-0.00098, -0.02129, -0.4192]
      bond single CH =N-: [-0.00266, 0, -0.2221]
      bond single CH aN<: [0.00478, 0, -0.0021]
      bond single CH OH: [-0.012, 0, 0.1392]
      bond single CH OH0: [-0.00431, 0, 0.0637]
      bond single CH F: [-0.0029, 0, -0.0014]
      bond single CH SH: [0.01532, 0.01777, 0.0581]
      bond single CH SH0: [0.01788, -0.03394, 0.1101]
      bond single CH Cl: [0.00204, 0, 0.0265]
      bond single CH Br: [-0.00196, -0.01451, 0.1068]
      bond single CH I: [0.01398, -0.00292, 0.175]
      bond single CH0 CH0: [-0.01696, 0, -0.2131]
      bond single CH0 =CH-: [-0.00977, -0.03154, -0.0238]
      bond single CH0 =C<: [-0.0109, 0, -0.3594]
      'bond single CH0 #C-': [-0.00229, 0.00582, 0.1442]
      bond single CH0 aC: [-0.01502, 0, -0.2793]
      bond single CH0 NH2: [-0.00159, -0.00645, -0.4669]
      bond single CH0 NH: [-0.00218, -0.00025, -0.4973]
      bond single CH0 NH0: [-0.01444, -0.01192, -0.4959]
      bond single CH0 =N-: [-0.00845, -0.01822, -0.2723]
      bond single CH0 aN<: [-0.00615, 0, -0.0507]
      bond single CH0 OH: [-0.0086, -0.0415, 0.1922]
      bond single CH0 OH0: [-0.01614, 0, -0.0136]
      bond single CH0 F: [-0.01236, 0, -0.1393]
      bond single CH0 SH: [0.0157, -0.00058, 0.0527]
      bond single CH0 SH0: [0.01238, 0.01272, 0.0851]
      bond single CH0 Cl: [0.00802, 0, -0.0161]
      bond single CH0 Br: [-0.0016, 0.00932, 0.0992]
      bond single CH0 I: [0.0151, 0.03136, 0.1836]
      bond single =CH- =CH-: [-0.00291, 0.01784, 0.0804]
      bond single =CH- =C<: [-0.00258, 0.02407, 0.005]
      'bond single =CH- #C-': [0.00597, -0.00164, 0.0156]
      bond single =CH- aC: [-0.00088, 0, 0.3061]
      bond single =CH- NH2: [0.01863, 0.00425, 0.5316]
      bond single =CH- NH: [0.0193, -0.0282, 0.5591]
      bond single =CH- NH0: [0.01608, 0.01049, 0.5971]
      bond single =CH- =N-: [0.00084, 0, 0.0247]
      bond single =CH- aN<: [0.00109, -0.00121, 0.0861]
      bond single =CH- OH: [0.01087, -0.01207, -0.1168]
      bond single =CH- OH0: [0.00896, -0.00799, -0.1502]
      bond single =CH- F: [-0.00512, 0, -0.3557]
      bond single =CH- SH: [0.00727, 0, 0.1311]
      bond single =CH- SH0: [0.00704, 0.00027, 0.1795]
      bond single =CH- Cl: [-0.00701, 0.00658, -0.105]
      bond single =CH- Br: [7e-05, 0, -0.0012]
      bond single =CH- I: [0.00256, 0, 0.0199]
      bond single =C< =C<: [-0.00216, -0.04932, -0.2971]
      'bond single =C< #C-': [0.00703, 0.02073, -0.0928]
      bond single =C< aC: [0.00241, 0, 0.0679]
      bond single =C< NH2: [0.01899, 0.05773, 0.5254]
      bond single =C< NH: [0.02009, 0.06861, 0.4292]
      bond single =C< NH0: [0.01341, -0.02778, 0.3542]
      bond single =C< =N-: [0.00043, 0, -0.1085]
      bond single =C< aN<: [0.00093, 0, -0.1288]
      bond single =C< OH: [0.02527, 0, -0.0484]
      bond single =C< OH0: [-0.00472, 0, -0.3304]
      bond single =C< F: [-0.00716, -0.02908, -0.4481]
      bond single =C< SH: [0.00765, 0, 0.1257]
      bond single =C< SH0: [0.00693, 0.01352, 0.0714]
      bond single =C< Cl: [-0.00916, -0.01651, -0.1608]
      bond single =C< Br: [0.00043, 0, -0.0089]
      bond single =C< I: [0.00367, 0, 0.0285]
      'bond single #C- #C-': [0.00213, 0.01098, 0.0601]
      'bond single #C- aC': [-0.00384, -0.03054, -0.2953]
      'bond single #C- NH2': [0.00137, 0, 0.0007]
      'bond single #C- NH': [0.00276, 0, -0.0047]
      'bond single #C- NH0': [0.00027, 0, 0.0004]
      'bond single #C- =N-': [0.00157, 0, -0.0082]
      'bond single #C- aN<': [0.00279, 0, 0.0284]
      'bond single #C- OH': [-0.0016, 0, 0.0099]
      'bond single #C- OH0': [-0.00278, 0, -0.0564]
      'bond single #C- F': [-0.00161, 0, -0.1073]
      'bond single #C- SH': [0.00496, 0, 0.0172]
      'bond single #C- SH0': [0.00545, 0, 0.0327]
      'bond single #C- Cl': [-0.00406, 0, -0.0621]
      'bond single #C- Br': [7e-05, 0, -0.0012]
      'bond single #C- I': [0.00256, 0, 0.0199]
      bond single aC aC: [0.01317, 0, -0.0416]
      bond single aC NH2: [-0.00867, 0, 0.182]
      bond single aC NH: [-0.00382, 0.00124, 0.1469]
      bond single aC NH0: [-0.00995, 0.02773, 0.1298]
      bond single aC =N-: [0.00348, 0.00709, -0.0301]
      bond single aC aN<: [0.00549, 0.01405, 0.0806]
      bond single aC OH: [-0.01597, 0, -0.1109]
      bond single aC OH0: [-0.01319, 0, -0.2654]
      bond single aC F: [0.00376, 0, -0.2409]
      bond single aC SH: [0.00433, -0.02642, 0.0171]
      bond single aC SH0: [0.00416, 0.02551, 0.0206]
      bond single aC Cl: [-0.02737, 0, -0.2851]
      bond single aC Br: [0.0021, -0.00258, -0.0775]
      bond single aC I: [-0.0031, -0.02119, -0.0351]
      bond single NH2 NH2: [-0.0012, 0, -0.1172]
      bond single NH2 NH: [-0.00083, -0.01382, -0.1234]
      bond single NH2 NH0: [-0.00047, 0.00575, -0.1296]
      bond single NH2 =N-: [2e-05, 0, -0.0203]
      bond single NH2 aN<: [0.00038, 0, -0.0265]
      bond single NH2 OH: [0.00077, 0, 0.0203]
      bond single NH2 OH0: [0.00114, 0, 0.0141]
      bond single NH2 SH0: [0.00036, 0, -0.0062]
      bond single NH NH: [0.00029, 0, -0.1503]
      bond single NH NH0: [-0.00247, 0, -0.1666]
      bond single NH =N-: [-5e-05, 0, -0.0506]
      bond single NH aN<: [0.0009, 0, -0.0355]
      bond single NH OH: [0.00064, 0, 0.051]
      bond single NH OH0: [-0.00081, 0, -0.0368]
      bond single NH F: [-0.00204, 0, -0.0924]
      bond single NH SH: [0.00038, 0, -0.0054]
      bond single NH SH0: [0.00059, 0, -0.0114]
      bond single NH Cl: [-0.00215, 0, -0.0558]
      bond single NH Br: [0.00037, 0, -0.0077]
      bond single NH I: [0.00112, 0, 0.0086]
      bond single NH0 NH0: [-0.01224, 0, -0.1824]
      bond single NH0 =N-: [-0.00401, 0, -0.0703]
      bond single NH0 aN<: [-0.00636, 0, -0.0233]
      bond single NH0 OH: [0.00051, 0, 0.0818]
      bond single NH0 OH0: [-0.00664, 0, -0.077]
      bond single NH0 F: [-0.00409, 0, -0.1849]
      bond single NH0 SH: [0.00075, 0, -0.0109]
      bond single NH0 SH0: [-0.00306, 0, -0.006]
      bond single NH0 Cl: [-0.0043, 0, -0.1115]
      bond single NH0 Br: [0.00073, 0, -0.0154]
      bond single NH0 I: [0.00223, 0, 0.0172]
      bond single =N- =N-: [-0.00125, 0, -0.054]
      bond single =N- aN<: [-0.00149, 0, -0.0423]
      bond single =N- OH: [0.00254, 0.01493, 0.1998]
      bond single =N- OH0: [-0.0001, 0, 0.1086]
      bond single =N- F: [-0.00204, 0, -0.0924]
      bond single =N- SH: [0.00038, 0, -0.0054]
      bond single =N- SH0: [-0.0006, 0, -0.0148]
      bond single =N- Cl: [-0.00215, 0, -0.0558]
      bond single =N- Br: [0.00037, 0, -0.0077]
      bond single =N- I: [0.00112, 0, 0.0086]
      bond single aN< aN<: [-0.00132, 0, 0.0327]
      bond single aN< OH: [0.00051, 0, 0.0818]
      bond single aN< OH0: [-0.00413, 0, -0.049]
      bond single aN< F: [-0.00409, 0, -0.1849]
      bond single aN< SH: [0.00075, 0, -0.0109]
      bond single aN< SH0: [-0.00054, 0, 0.022]
      bond single aN< Cl: [-0.0043, 0, -0.1115]
      bond single aN< Br: [0.00073, 0, -0.0154]
      bond single aN< I: [0.00223, 0, 0.0172]
      bond single OH OH: [0.00183, 0, -0.0936]
      bond single OH OH0: [0.0017, 0.02779, -0.0629]
      bond single OH SH0: [-0.00013, 0, 0.0307]
      bond single OH0 OH0: [-0.00283, -0.03377, -0.1747]
      bond single OH0 F: [-0.00204, 0, -0.0924]
      bond single OH0 SH: [0.00038, 0, -0.0054]
      bond single OH0 SH0: [-0.00248, 0, -0.0354]
      bond single OH0 Cl: [-0.00215, 0, -0.0558]
      bond single OH0 Br: [0.00037, 0, -0.0077]
      bond single OH0 I: [0.00112, 0, 0.0086]
      bond single F SH0: [-0.00204, 0, -0.0924]
      bond single SH SH: [-0.00684, 0, -0.1145]
      bond single SH SH0: [-0.00646, 0, -0.1199]
      bond single SH0 SH0: [-0.00714, -0.02057, -0.1041]
      bond single SH0 Cl: [-0.00215, 0, -0.0558]
      bond single SH0 Br: [0.00037, 0, -0.0077]
      bond single SH0 I: [0.00112, 0, 0.0086]
      bond double =CH2 =CH2: [-0.002, 0, -0.1927]
      bond double =CH2 =CH-: [-0.00606, 0, -0.217]
      bond double =CH2 =C<: [-0.00245, 0, -0.2506]
      bond double =CH2 =C=: [0.00561, 0.01375, 0.1327]
      bond double =CH2 =NH: [-6e-05, 0, 0.1308]
      bond double =CH2 =N-: [-0.00048, 0, 0.1058]
      bond double =CH2 =O: [0.0045, 0, 0.0472]
      bond double =CH2 =S: [0.00216, 0, 0.147]
      bond double =CH- =CH-: [-0.00018, 0, -0.1144]
      bond double =CH- =C<: [-0.00167, 0, -0.1963]
      bond double =CH- =C=: [0.00628, 0.00903, 0.2051]
      bond double =CH- =NH: [-0.00096, 0, 0.1164]
      bond double =CH- =N-: [-0.00022, 0.01409, 0.1486]
      bond double =CH- =O: [0.0056, 0, 0.0509]
      bond double =CH- =S: [0.00238, 0, 0.1604]
      bond double =C< =C<: [-0.00067, 0.01303, -0.4947]
      bond double =C< =C=: [0.00628, 0.00333, 0.1014]
      bond double =C< =NH: [-0.00185, -0.02061, 0.102]
      bond double =C< =N-: [-0.00063, 0.01745, 0.0154]
      bond double =C< =O: [0.00558, 0, 0.0742]
      bond double =C< =S: [0.00261, 0.01423, 0.1738]
      bond double =C= =C=: [0.00082, 0, 0.0155]
      bond double =C= =NH: [-0.00537, 0, 0.051]
      bond double =C= =N-: [-0.00496, -0.0076, 0.055]
      bond double =C= =O: [-0.00535, -0.02478, -0.162]
      bond double =C= =S: [-0.00036, -0.00603, -0.0453]
      bond double =NH =NH: [-0.00335, 0, -0.1795]
      bond double =NH =N-: [-0.00424, 0, -0.1939]
      bond double =N- =N-: [-0.00425, -0.01754, -0.2195]
      bond double =N- =O: [0.00014, 0, 0.0096]
      bond double =N- =S: [0.00023, 0, 0.0134]
      'bond triple #CH #CH': [0.0049, 0, -0.0249]
      'bond triple #CH #C-': [0.00479, -0.01113, -0.0331]
      'bond triple #CH #N': [-0.00477, 0.03904, 0.0036]
      'bond triple #C- #C-': [0.00692, 0.01976, -0.015]
      'bond triple #C- #N': [-0.00649, 0, -0.0008]
      bond aromatic aCH aCH: [-0.00226, 0, 0.2117]
      bond aromatic aCH aC: [0.00592, 0, 0.2526]
      bond aromatic aCH aN: [0.00535, 0, -0.0816]
      bond aromatic aCH aNH: [0.00926, 0.04797, 0.3116]
      bond aromatic aCH aN<: [0.01399, 0, 0.3961]
      bond aromatic aCH aO: [0.00331, -0.00884, -0.0813]
      bond aromatic aCH aS: [-0.00852, 0, 0.1282]
      bond aromatic aC aC: [0.00489, 0, -0.0005]
      bond aromatic aC aN: [0.01731, 0, -0.1271]
      bond aromatic aC aNH: [0.0095, -0.0263, 0.2264]
      bond aromatic aC aN<: [0.01001, -0.0313, 0.217]
      bond aromatic aC aO: [0.00381, 0.00436, -0.1829]
      bond aromatic aC aS: [-0.00529, 0.0114, 0.0411]
      bond aromatic aN aN: [-0.00035, 0.00871, 0.2556]
      bond aromatic aN aNH: [0.00011, 0.01098, 0.0988]
      bond aromatic aN aN<: [0.00099, -0.00882, 0.1297]
      bond aromatic aN aO: [-0.00197, -0.00503, 0.0493]
      bond aromatic aN aS: [0.00102, 0, 0.0324]
      bond aromatic aNH aNH: [-0.00088, 0, 0.0437]
      bond aromatic aNH aN<: [-0.00112, 0, 0.0554]
      bond aromatic aNH aO: [-0.00079, 0, 0.0026]
      bond aromatic aNH aS: [-0.00011, 0, 0.0131]
      bond aromatic aN< aN<: [-0.00174, 0, 0.0754]
      bond aromatic aN< aO: [-0.00077, 0, -0.0021]
      bond aromatic aN< aS: [-0.00036, 0, 0.0229]
      bond aromatic aO aO: [0.00042, 0, -0.0175]
      bond aromatic aO aS: [0.00015, 0, -0.0032]
      bond aromatic aS aS: [-0.00012, 0, 0.0112]
      mean_distance aN: [-0.00763, 0, -0.0392]
      mean_distance OH: [-0.00335, 0, 0.1992]
      mean_distance OH0: [-0.00559, 0, 0.109]
      mean_distance =O: [-0.00782, 0, 0.1473]
      mean_distance F: [0.00697, 0, -0.328]
      mean_distance Cl: [0.00768, 0, -0.0287]
      atom CH2 with CH3 CH: [-0.0047, 0, -0.0022]
      atom CH2 with CH3 =C<: [-0.00178, 0, -0.0136]
      'atom CH2 with CH3 #C-': [0, 0.0092, 0]
      atom CH2 with CH3 aC: [-0.00501, 0, -0.0232]
      atom CH2 with CH3 NH: [0, 0.0168, 0]
      atom CH2 with CH3 NH0: [0, 0.02082, 0]
      atom CH2 with CH3 aN<: [0, 0.00387, 0]
      atom CH2 with CH3 OH0: [-0.00273, 0, -0.0151]
      atom CH2 with CH2 CH2: [0.00421, 0, 0.0067]
      atom CH2 with CH2 CH: [-0.00233, 0, 0.0197]
      atom CH2 with CH2 CH0: [0.00577, 0, 0.0184]
      atom CH2 with CH2 =C<: [-0.00335, 0, -0.0204]
      'atom CH2 with CH2 #C-': [0, -0.02565, 0]
      atom CH2 with CH2 aC: [-0.00936, 0, -0.0189]
      atom CH2 with CH2 NH2: [0.00206, 0, 0.021]
      atom CH2 with CH2 NH: [-0.00564, 0, -0.022]
      atom CH2 with CH2 NH0: [-0.00075, 0, -0.017]
      atom CH2 with CH2 OH: [-0.00015, 0, -0.024]
      atom CH2 with CH2 SH: [0, -0.00384, 0]
      atom CH2 with CH2 SH0: [0.00327, 0, -0.0071]
      atom CH2 with CH2 Cl: [0.0049, 0, 0.0049]
      atom CH2 with CH2 Br: [0, 0.02694, 0]
      atom CH2 with CH CH0: [0.00305, 0, -0.0027]
      atom CH2 with CH =C<: [0, -0.00518, 0]
      atom CH2 with CH aC: [0, 0.0227, 0]
      atom CH2 with CH NH: [0, 0.00944, 0]
      atom CH2 with CH OH: [0, -0.00057, 0]
      atom CH2 with CH OH0: [0.00102, 0, -0.0111]
      atom CH2 with CH Cl: [0, -0.02492, 0]
      atom CH2 with CH Br: [0, -0.01127, 0]
      atom CH2 with CH0 CH0: [0, -0.01141, 0]
      atom CH2 with CH0 =CH-: [0, -0.04048, 0]
      atom CH2 with CH0 OH: [0, -0.01953, 0]
      atom CH2 with CH0 OH0: [0, 0.03542, 0]
      atom CH2 with =CH- aC: [0, -0.00036, 0]
      atom CH2 with =C< =C<: [0, -0.01846, 0]
      atom CH2 with =C< aC: [0, 0.01709, 0]
      atom CH2 with =C< NH0: [0, -0.00344, 0]
      atom CH2 with =C< OH0: [0, -0.01297, 0]
      atom CH2 with =C< Cl: [0, 0.03443, 0]
      atom CH2 with OH0 OH0: [0, -0.06049, 0]
      atom CH with CH3 CH3 CH2: [0.00389, 0, -0.0004]
      atom CH with CH3 CH3 CH: [0, 0, 0.0132]
      atom CH with CH3 CH3 CH0: [0, 0.00121, 0]
      atom CH with CH3 CH3 =C<: [0.00087, 0, 0.0133]
      atom CH with CH3 CH3 aC: [0, -0.03272, 0]
      atom CH with CH3 CH3 NH: [0, -0.01563, 0]
      atom CH with CH3 CH3 OH0: [0, -0.02307, 0]
      atom CH with CH3 CH3 SH0: [0, 0.01857, 0]
      atom CH with CH3 CH2 CH2: [0.00369, 0, 0.0178]
      atom CH with CH3 CH2 CH: [0.00219, 0, 0.012]
      atom CH with CH3 CH2 OH0: [0, -0.0157, 0]
      atom CH with CH3 CH2 Cl: [0, 0.01264, 0]
      atom CH with CH3 CH CH: [0, 0.00195, 0]
      atom CH with CH3 CH CH0: [0, 0.01002, 0]
      atom CH with CH3 CH =CH-: [0, 0.01205, 0]
      atom CH with CH3 =C< aC: [0, 0.04719, 0]
      atom CH with CH3 aC aC: [0, -0.03686, 0]
      atom CH with CH3 aC OH0: [0, -0.03872, 0]
      atom CH with CH3 OH0 OH0: [0, 0.08075, 0]
      atom CH with CH2 CH2 CH2: [0.00351, 0, 0.0107]
      atom CH with CH2 CH2 CH: [0.00065, 0, 0.0006]
      atom CH with CH2 CH2 CH0: [0, -0.03266, 0]
      atom CH with CH2 CH2 =CH-: [0, -0.01406, 0]
      atom CH with CH2 CH2 =C<: [0, 0.02068, 0]
      atom CH with CH2 CH2 NH2: [0, -0.02133, 0]
      atom CH with CH2 CH2 OH: [0.00615, 0, 0.011]
      atom CH with CH2 CH2 OH0: [0.00405, 0, 0.0178]
      atom CH with CH2 CH2 Cl: [0, -0.05164, 0]
      atom CH with CH2 CH2 Br: [0, -0.01985, 0]
      atom CH with CH2 CH CH: [0, -0.03386, 0]
      atom CH with CH2 CH OH: [0, -0.01008, 0]
      atom CH with CH2 CH0 =C<: [0, -0.04707, 0]
      atom CH with CH2 Cl Cl: [0, 0.02447, 0]
      atom CH with CH CH CH: [0, 0.02024, 0]
      atom CH with CH0 F F: [0, 0.0101, 0]
      atom CH with CH0 F Cl: [0, -0.00937, 0]
      atom CH with CH0 Cl Cl: [0, 0.00806, 0]
      atom CH with OH0 OH0 OH0: [0, -0.01444, 0]
      atom CH with OH0 F F: [0, -0.03594, 0]
      atom CH0 with CH3 CH3 CH3 CH2: [-0.00327, 0, 0.0036]
      atom CH0 with CH3 CH3 CH3 CH0: [0, 0.03212, 0]
      atom CH0 with CH3 CH3 CH3 =C<: [0, 0.02806, 0]
      atom CH0 with CH3 CH3 CH3 aC: [-0.01026, 0, -0.0243]
      atom CH0 with CH3 CH3 CH3 OH0: [0, 0.02345, 0]
      atom CH0 with CH3 CH3 CH2 OH0: [0.00087, 0, 0.0185]
      atom CH0 with CH3 CH3 CH CH0: [0, 0.02086, 0]
      atom CH0 with CH3 CH3 CH OH0: [0, 0.01651, 0]
      atom CH0 with CH3 CH3 OH0 OH0: [0, 0.01788, 0]
      atom CH0 with CH3 CH2 CH2 CH2: [0, -0.01318, 0]
      atom CH0 with CH3 CH2 CH2 CH: [0, 0.00429, 0]
      atom CH0 with CH3 CH2 OH0 OH0: [0, 0.02123, 0]
      atom CH0 with CH2 CH2 CH2 CH2: [0, -0.00621, 0]
      atom CH0 with CH2 CH2 OH0 OH0: [0, -0.01063, 0]
      atom CH0 with CH2 F F F: [0, 0.01913, 0]
      atom CH0 with CH OH0 F F: [0, 0.02159, 0]
      atom CH0 with CH0 CH0 CH0 F: [0, -0.01475, 0]
      atom CH0 with CH0 CH0 F F: [0, 0.0106, 0]
      atom CH0 with CH0 F F F: [0, -0.01737, 0]
      atom CH0 with CH0 F F Cl: [0, -0.00715, 0]
      atom CH0 with CH0 F Cl Cl: [0, -0.01735, 0]
      atom CH0 with =C< Cl Cl Cl: [0, -0.01726, 0]
      atom CH0 with aC F F F: [0, -0.01321, 0]
      atom CH0 with OH0 F F F: [0, -0.00214, 0]
      atom =CH- with CH3 =CH-: [0.00068, 0, 0.0096]
      atom =CH- with CH2 =CH2: [-0.0034, 0, 0.019]
      atom =CH- with CH2 =CH-: [0.00888, 0, -0.0005]
      atom =CH- with CH2 =C<: [-0.00266, 0, -0.0146]
      atom =CH- with CH =CH2: [0, 0.03401, 0]
      atom =CH- with CH =CH-: [0, -0.01862, 0]
      atom =CH- with CH =C<: [0, -0.02058, 0]
      atom =CH- with CH0 =CH2: [0, -0.02218, 0]
      atom =CH- with =CH2 =C<: [0, 0.03938, 0]
      atom =CH- with =CH- =CH-: [0, -0.03679, 0]
      atom =CH- with =CH- =C<: [0, -0.02516, 0]
      atom =CH- with =CH- aC: [0, 0.0074, 0]
      atom =CH- with =CH- =O: [0, 0.03303, 0]
      atom =CH- with =C< =C<: [0, 0.0172, 0]
      atom =CH- with aC =O: [0, -0.00289, 0]
      atom =CH- with OH0 =O: [0, -0.02013, 0]
      atom =C< with CH3 CH3 =CH-: [0, 0.00255, 0]
      atom =C< with CH3 CH3 =C<: [0, 0.0139, 0]
      atom =C< with CH3 CH2 =C<: [0, -0.03352, 0]
      atom =C< with CH3 CH =CH-: [0, -0.01767, 0]
      atom =C< with CH3 CH =O: [0, -0.01205, 0]
      atom =C< with CH3 =CH2 =C<: [0, -0.0295, 0]
      atom =C< with CH3 aC =O: [0.00398, 0, 0.0173]
      atom =C< with CH3 NH =O: [0, 0.00148, 0]
      atom =C< with CH3 OH0 =O: [-0.0101, 0, -0.0267]
      atom =C< with CH2 CH2 =O: [0.00231, 0, -0.0032]
      atom =C< with CH2 CH =CH2: [0, 0.01618, 0]
      atom =C< with CH2 CH =O: [0, -0.03829, 0]
      atom =C< with CH2 CH0 =O: [0, -0.01796, 0]
      atom =C< with CH2 aC =O: [0, 0.00079, 0]
      atom =C< with CH2 OH =O: [-0.00312, 0, 0.0134]
      atom =C< with CH2 OH0 =O: [-0.00236, 0, 0.019]
      atom =C< with CH OH =O: [0, 0.06937, 0]
      atom =C< with CH OH0 =O: [0, -0.04036, 0]
      atom =C< with CH0 OH0 =O: [0, -0.04071, 0]
      atom =C< with =C< OH0 =O: [0, 0.05614, 0]
      atom =C< with aC NH2 =O: [0, 0.0346, 0]
      atom =C< with aC OH0 =O: [-0.00549, 0, -0.0318]
      atom =C< with OH0 OH0 =O: [0, 0.05279, 0]
      'atom #C- with CH3 #C-': [0, -0.00757, 0]
      'atom #C- with CH2 #C-': [0, -0.02672, 0]
      'atom #C- with CH2 #N': [0.00375, 0, 0.0188]
      'atom #C- with CH #N': [0, 0.0137, 0]
      'atom #C- with CH0 #N': [0, -0.02997, 0]
      atom aCH with aCH aN: [0.0025, 0, 0.0276]
      atom aCH with aCH aNH: [0, -0.00283, 0]
      atom aCH with aCH aN<: [-0.00045, 0, -0.0101]
      atom aCH with aCH aS: [-0.00413, 0, -0.0075]
      atom aCH with aC aN: [-0.00683, 0, -0.0242]
      atom aCH with aC aS: [0, 0.01206, 0]
      atom aCH with aN aN: [0, -0.02669, 0]
      atom aCH with aN aN<: [0, 0.03248, 0]
      atom aC with CH3 aCH aCH: [-0.006, 0, -0.01]
      atom aC with CH3 aCH aC: [0.00679, 0, 0.0242]
      atom aC with CH3 aCH aN: [0, -0.00881, 0]
      atom aC with CH3 aCH aO: [0, 0.0031, 0]
      atom aC with CH3 aCH aS: [0, -0.01341, 0]
      atom aC with CH3 aC aC: [0, 0.03098, 0]
      atom aC with CH3 aN aN<: [0, 0.00889, 0]
      atom aC with CH2 aCH aCH: [-0.00538, 0, -0.0142]
      atom aC with CH2 aCH aC: [0.00947, 0, 0.0332]
      atom aC with CH2 aCH aS: [0, -0.02339, 0]
      atom aC with CH2 aC aC: [0, -0.00154, 0]
      atom aC with CH aCH aCH: [0.00089, 0, -0.0183]
      atom aC with CH aCH aC: [0, 0.01999, 0]
      atom aC with CH0 aCH aCH: [0.00603, 0, 0.0247]
      atom aC with CH0 aCH aC: [0, -0.05352, 0]
      atom aC with =CH- aCH aCH: [0, -0.03816, 0]
      atom aC with =CH- aCH aC: [0, 0.00096, 0]
      atom aC with =CH- aCH aO: [0, 0.02598, 0]
      atom aC with =C< aCH aCH: [-0.00288, 0, 0.0077]
      atom aC with =C< aCH aC: [0, -0.02359, 0]
      atom aC with aCH aCH aC: [0.00573, 0, -0.0039]
      atom aC with aCH aCH NH2: [0, 0.02013, 0]
      atom aC with aCH aCH NH: [0, 0.00606, 0]
      atom aC with aCH aCH OH: [0.01392, 0, 0.0487]
      atom aC with aCH aCH OH0: [0.00198, 0, 0.0101]
      atom aC with aCH aCH F: [0, -0.02603, 0]
      atom aC with aCH aCH Br: [0, -0.00824, 0]
      atom aC with aCH aC aC: [0.00855, 0, 0.0288]
      atom aC with aCH aC OH: [-0.00913, 0, -0.0354]
      atom aC with aCH aC OH0: [0, 0.01909, 0]
      atom aC with aCH aC F: [0.00484, 0, 0.0068]
      atom aC with aCH aC Cl: [-0.00554, 0, 0.0075]
      atom aC with aCH aC Br: [0, -0.01607, 0]
      atom aC with aC aC aC: [0, -0.02266, 0]
      atom aC with aC aC NH2: [0, -0.02615, 0]
      atom aC with aC aC aN: [0, 0.01877, 0]
      atom aC with aC aC Cl: [0, 0.02402, 0]
      atom NH with CH2 CH2: [-0.00244, 0, -0.0044]
      atom NH with CH2 =C<: [0, 0.02052, 0]
      atom NH with CH2 aC: [0, -0.01747, 0]
      atom NH0 with CH3 CH3 CH2: [0, -0.02849, 0]
      atom NH0 with CH3 CH3 aC: [0, 0.02826, 0]
      atom NH0 with CH3 CH2 CH2: [0, 0.01676, 0]
      atom NH0 with CH2 CH2 CH2: [0, -0.02778, 0]
      atom aN with aCH aCH: [-0.00366, 0, -0.0178]
      atom aN with aCH aC: [0.00286, 0, -0.0014]
      atom aN with aCH aN: [0, 0.0265, 0]
      atom aN< with CH2 aCH aC: [0, 0.00947, 0]
      atom OH0 with CH3 CH2: [-0.00843, 0, -0.0194]
      atom OH0 with CH3 CH: [0, -0.00879, 0]
      atom OH0 with CH3 CH0: [0, 0.04907, 0]
      atom OH0 with CH3 =C<: [-0.00281, 0, -0.0227]
      atom OH0 with CH3 aC: [0.01252, 0, 0.0381]
      atom OH0 with CH2 CH2: [-0.00497, 0, -0.0046]
      atom OH0 with CH2 CH: [0.00109, 0, -0.0094]
      atom OH0 with CH2 CH0: [0.00933, 0, 0.0388]
      atom OH0 with CH2 aC: [0, 0.05688, 0]
      atom OH0 with CH CH0: [0, -0.01366, 0]
      atom OH0 with CH =C<: [0.00775, 0, 0.0392]
      atom OH0 with CH0 =C<: [-0.00748, 0, -0.0304]
      atom OH0 with CH0 OH0: [0, -0.03588, 0]
      atom OH0 with =C< aC: [0, -0.02304, 0]
      atom OH0 with aC aC: [0, -0.05147, 0]
      atom aO with aC aC: [0, 0.02077, 0]
      atom SH0 with CH2 CH2: [0, -0.02002, 0]
      atom SH0 with CH2 SH0: [0, 0.0076, 0]
      atom aS with aCH aC: [0, -0.02806, 0]
      atom aS with aC aC: [0, 0.01706, 0]
      two_apart CH3 CH3: [-0.00385, 0, -0.0301]
      two_apart CH3 CH2: [-0.00228, 0, -0.0085]
      two_apart CH3 CH: [0.00268, 0, 0.0059]
      two_apart CH3 CH0: [0.00508, 0, 0.032]
      two_apart CH3 =CH2: [0, 0, -0.0278]
      two_apart CH3 =CH-: [-0.00021, 0, -0.0205]
      two_apart CH3 =C<: [0.0026, 0, 0.025]
      'two_apart CH3 #C-': [0, -0.01226, 0]
      two_apart CH3 aCH: [-0.00488, 0, -0.0198]
      two_apart CH3 aC: [0.00614, 0, 0.0275]
      two_apart CH3 NH2: [0, -0.01087, 0]
      two_apart CH3 NH: [-0.00165, 0, -0.0119]
      two_apart CH3 NH0: [0, -0.04754, 0]
      two_apart CH3 aN: [0.00131, 0, 0.0038]
      two_apart CH3 aN<: [0, 0.02066, 0]
      two_apart CH3 OH: [-0.00224, 0, 0.0207]
      two_apart CH3 OH0: [0.00702, 0, 0.0163]
      two_apart CH3 =O: [-0.00279, 0, 0.0125]
      two_apart CH3 aO: [0, -0.03899, 0]
      two_apart CH3 aS: [0, -0.05029, 0]
      two_apart CH3 Cl: [0, 0.04933, 0]
      two_apart CH3 Br: [0, 0.02163, 0]
      two_apart CH3 I: [0, 0.02668, 0]
      two_apart CH2 CH2: [0.00085, 0, -0.0111]
      two_apart CH2 CH: [0.00128, 0, 0.0165]
      two_apart CH2 CH0: [0.00354, 0, 0.0116]
      two_apart CH2 =CH-: [-0.00247, 0, -0.0261]
      two_apart CH2 =C<: [0.00298, 0, 0.0006]
      'two_apart CH2 #C-': [-0.00226, 0, -0.0089]
      two_apart CH2 aCH: [-0.00143, 0, -0.0001]
      two_apart CH2 aC: [0.0057, 0, 0.035]
      two_apart CH2 NH2: [-0.00052, 0, -0.0117]
      two_apart CH2 NH: [-0.00236, 0, -0.0162]
      two_apart CH2 NH0: [0.00258, 0, 0.0038]
      'two_apart CH2 #N': [0.00167, 0, 0.0108]
      two_apart CH2 aN: [0, -0.03335, 0]
      two_apart CH2 OH: [-0.0003, 0, -0.0052]
      two_apart CH2 OH0: [0.00106, 0, 0.0343]
      two_apart CH2 =O: [-0.00293, 0, 0.0028]
      two_apart CH2 F: [0, 0.08737, 0]
      two_apart CH2 SH: [0, -0.00422, 0]
      two_apart CH2 SH0: [0.00119, 0, -0.0088]
      two_apart CH2 aS: [0, -0.03787, 0]
      two_apart CH2 Cl: [-0.00363, 0, -0.0011]
      two_apart CH2 Br: [0, -0.02083, 0]
      two_apart CH CH: [-0.00124, 0, 0.0027]
      two_apart CH CH0: [-0.00422, 0, -0.0136]
      two_apart CH =CH2: [0.00121, 0, 0.0065]
      two_apart CH =CH-: [-0.00276, 0, -0.0032]
      two_apart CH =C<: [-0.00027, 0, 0.0061]
      two_apart CH aCH: [0.00169, 0, -0.0139]
      'two_apart CH #N': [0, 0.02219, 0]
      two_apart CH OH: [-0.00052, 0, -0.0161]
      two_apart CH OH0: [0.00412, 0, 0.0048]
      two_apart CH =O: [0.00336, 0, 0.0066]
      two_apart CH F: [0.00342, 0, 0.0054]
      two_apart CH Br: [0, -0.03334, 0]
      two_apart CH0 CH0: [-0.00215, 0, -0.0059]
      two_apart CH0 =CH2: [0, 0.03752, 0]
      two_apart CH0 =CH-: [0, 0.00412, 0]
      'two_apart CH0 #N': [0, -0.04851, 0]
      two_apart CH0 OH: [0, 0.0396, 0]
      two_apart CH0 =O: [-0.00411, 0, -0.0147]
      two_apart CH0 F: [-0.00173, 0, -0.0213]
      two_apart CH0 Cl: [0.00416, 0, 0.0056]
      two_apart =CH2 =C<: [0, -0.02105, 0]
      two_apart =CH2 aC: [0, -0.03248, 0]
      'two_apart =CH- #C-': [0, 0.01244, 0]
      two_apart =CH- aCH: [-0.00287, 0, -0.0068]
      two_apart =CH- aC: [0, -0.03607, 0]
      two_apart =CH- =O: [0, 0.05429, 0]
      two_apart =CH- aO: [0, 0.04206, 0]
      two_apart =C< =C<: [-0.0018, 0, -0.0048]
      'two_apart =C< #C-': [0, 0.0505, 0]
      two_apart =C< aCH: [0.00084, 0, 0.0178]
      two_apart =C< aC: [0.00177, 0, -0.0144]
      two_apart =C< NH0: [0, -0.06396, 0]
      two_apart =C< OH: [0, -0.08752, 0]
      two_apart =C< OH0: [0, 0.05876, 0]
      two_apart =C< =O: [0, -0.04875, 0]
      two_apart =C< F: [0, -0.06, 0]
      two_apart =C< Cl: [0, 0.01677, 0]
      'two_apart #C- OH0': [0, 0.04788, 0]
      two_apart aCH aCH: [0.00415, 0, 0.0051]
      two_apart aCH aC: [0.00257, 0, -0.0089]
      two_apart aCH NH2: [0.00115, 0, 0.0131]
      two_apart aCH NH0: [0, -0.0101, 0]
      two_apart aCH aN: [-0.00196, 0, 0.0161]
      two_apart aCH aNH: [0, -0.0272, 0]
      two_apart aCH aN<: [-0.00141, 0, -0.0092]
      two_apart aCH OH: [0.00835, 0, 0.0355]
      two_apart aCH OH0: [0.00231, 0, 0.0087]
      two_apart aCH aO: [0.00094, 0, 0.0026]
      two_apart aCH F: [0.00018, 0, -0.008]
      two_apart aCH aS: [0.00143, 0, 0.0097]
      two_apart aCH Cl: [-0.00447, 0, -0.0006]
      two_apart aCH Br: [0, -0.02933, 0]
      two_apart aCH I: [0, -0.01401, 0]
      two_apart aC aC: [-0.00206, 0, -0.0011]
      two_apart aC NH2: [-0.00209, 0, -0.0105]
      two_apart aC OH: [-0.01003, 0, -0.0315]
      two_apart aC OH0: [-0.00276, 0, -0.0162]
      two_apart aC =O: [0.00449, 0, 0.0171]
      two_apart aC aO: [0, -0.05723, 0]
      two_apart aC SH0: [0, -0.05365, 0]
      two_apart aC Cl: [0.00409, 0, 0.0114]
      two_apart aC Br: [0, 0.01707, 0]
      two_apart NH2 =O: [0, 0.0533, 0]
      two_apart NH =O: [0, 0.03475, 0]
      two_apart aN aN<: [0.0024, 0, 0.0124]
      two_apart OH =O: [0.00579, 0, 0.0249]
      two_apart OH0 OH0: [-0.00519, 0, -0.0135]
      two_apart OH0 =O: [-0.00446, 0, -0.0335]
      two_apart OH0 F: [-0.00356, 0, -0.0141]
      two_apart F F: [-0.00304, 0, -0.0164]
      two_apart F Cl: [-0.00306, 0, -0.0087]
      two_apart Cl Cl: [0.00083, 0, -0.0142]
      junction 3 CH: [0.01679, 0.01192, -0.1716]
      junction 3 CH0: [0.01248, -0.00863, -0.2039]
      junction 3 =C<: [0.01621, 0, -0.1567]
      junction 3 aC: [0.00974, 0, -0.1837]
      junction 3 NH0: [0.01621, 0, -0.1567]
      junction 3 aN<: [0.01516, 0, -0.1649]
      junction 4 CH: [0.0044, -0.00439, -0.0869]
      junction 4 CH0: [9e-05, -0.00412, -0.1192]
      junction 4 =C<: [0.00381, 0, -0.072]
      junction 4 aC: [-0.00266, 0, -0.099]
      junction 4 NH0: [0.00381, 0, -0.072]
      junction 4 aN<: [0.00277, 0, -0.0802]
      junction 5 CH: [-0.00511, 0.00195, -0.0058]
      junction 5 CH0: [-0.00943, -0.0179, -0.0381]
      junction 5 =C<: [-0.0057, 0.00403, 0.0091]
      junction 5 aC: [-0.01684, 0, -0.0024]
      junction 5 NH0: [-0.0057, 0.00403, 0.0091]
      junction 5 aN<: [-0.00674, -0.00039, 0.0009]
      junction 6 CH: [0.00243, -0.00699, -0.0317]
      junction 6 CH0: [-0.00189, 0.013, -0.064]
      junction 6 =C<: [0.00184, 0.00021, -0.0167]
      junction 6 aC: [-0.00546, 0, -0.0788]
      junction 6 NH0: [0.00184, 0.00021, -0.0167]
      junction 6 aN<: [0.0008, 0, -0.025]
      ring_site CH2 with NH: [0, 0.10754, 0]
      ring_site CH2 with NH0: [0.00067, 0, 0.021]
      ring_site CH2 with NH0 NH0: [0, 0.02468, 0]
      ring_site CH2 with =N-: [0, 0.00617, 0]
      ring_site CH2 with OH0: [-0.00817, 0, 0.2064]
      ring_site CH2 with OH0 OH0: [0, -0.05846, 0]
      ring_site CH2 with SH0: [0, 0.04306, 0]
      ring_site CH with NH2: [0, 0.05813, 0]
      ring_site CH with NH: [0, 0.0263, 0]
      ring_site CH with NH0: [0, 0.02008, 0]
      ring_site CH with OH: [0, 0.14277, 0]
      ring_site CH with OH0: [0.00139, 0, 0.2551]
      ring_site CH with OH0 OH0: [0, 0.0625, 0]
      ring_site CH with OH0 OH0 OH0: [0, 0.02747, 0]
      ring_site CH with F: [0, -0.04963, 0]
      ring_site CH with SH: [0, 0.02713, 0]
      ring_site CH with SH0: [0, 0.04047, 0]
      ring_site CH with Cl: [0, 0.0892, 0]
      ring_site CH with I: [0, 0.00717, 0]
      ring_site CH0 with NH: [0, -0.03163, 0]
      ring_site CH0 with NH0 OH0: [0, -0.0256, 0]
      ring_site CH0 with OH: [0, 0.01798, 0]
      ring_site CH0 with OH0: [0, 0.09582, 0]
      ring_site CH0 with OH0 OH0: [0, -0.01165, 0]
      ring_site CH0 with F: [0, -0.02574, 0]
      ring_site CH0 with F F: [0, 0.06643, 0]
      ring_site CH0 with F Cl: [0, -0.02916, 0]
      ring_site CH0 with Cl: [0, 0.01474, 0]
      ring_site =CH- with =N-: [0, 0.03459, 0]
      ring_site =CH- with aN<: [0, -0.00297, 0]
      ring_site =CH- with OH0: [0, 0.07345, 0]
      ring_site =CH- with SH0: [0, -0.08186, 0]
      ring_site =C< with NH =O: [0, 0.06297, 0]
      ring_site =C< with NH0 =N-: [0, 0.03273, 0]
      ring_site =C< with NH0 =O: [0, 0.23477, 0]
      ring_site =C< with =N-: [0, -0.0569, 0]
      ring_site =C< with =N- OH0: [0, -0.02655, 0]
      ring_site =C< with OH0: [0, 0.03255, 0]
      ring_site =C< with OH0 OH0 =O: [0, 0.34097, 0]
      ring_site =C< with OH0 =O: [-0.01415, 0, 0.9093]
      ring_site =C< with =O: [0.00594, 0, 0.235]
      ring_site =C< with F: [0, 0.02397, 0]
      ring_site =C< with SH0 SH0 =S: [0, 0.04578, 0]
      ring_site =C< with =S: [0, -0.02782, 0]
      ring_site =C< with Cl: [0, 0.04778, 0]
      ring_site aCH with aN: [-0.01317, 0, 0.0965]
      ring_site aCH with aN aN: [0, -0.12334, 0]
      ring_site aCH with aN aNH: [0, 0.05825, 0]
      ring_site aCH with aN aN<: [0, 0.1501, 0]
      ring_site aCH with aNH: [0, 0.05951, 0]
      ring_site aCH with aN<: [-0.00137, 0, -0.2846]
      ring_site aCH with aO: [0, 0.02113, 0]
      ring_site aCH with aS: [-0.00826, 0, 0.0061]
      ring_site aC with NH2: [-0.00902, 0, -0.1215]
      ring_site aC with NH: [0, -0.03129, 0]
      ring_site aC with NH aN aN: [0, 0.03434, 0]
      ring_site aC with NH0: [0, -0.00818, 0]
      ring_site aC with =N-: [0, -0.01718, 0]
      ring_site aC with aN: [-0.00505, 0, -0.3114]
      ring_site aC with aN aN SH0: [0, 0.0553, 0]
      ring_site aC with aN aN<: [0, 0.00353, 0]
      ring_site aC with aN OH0: [0, -0.09893, 0]
      ring_site aC with aN Cl: [0, -0.0163, 0]
      ring_site aC with aNH: [0, -0.06457, 0]
      ring_site aC with aN<: [0, -0.08047, 0]
      ring_site aC with OH: [-0.01384, 0, -0.1901]
      ring_site aC with OH0: [0.01204, 0, 0.3608]
      ring_site aC with aO: [0, 0.06914, 0]
      ring_site aC with F: [-6e-05, 0, -0.3133]
      ring_site aC with SH0: [0, 0.00733, 0]
      ring_site aC with aS: [0, 0.02798, 0]
      ring_site aC with Cl: [-0.00266, 0, 0.1946]
      ring_site aC with Br: [0, -0.073, 0]
      ring_site aC with I: [0, -0.05203, 0]
      ring_site NH with =C<: [0, 0.00564, 0]
      ring_site NH0 with =C<: [0, 0.05375, 0]
      ring_site =N- with =C<: [0, 0.00617, 0]
      ring_site aN< with =CH-: [0, -0.00297, 0]
      ring_site OH0 with =C<: [0.00318, 0, 0.4206]
      ring_site OH0 with =C< =C<: [0, -0.11078, 0]
    correction:
      # Places are log(N), H, O, N, S, F, Cl and Br with I; all but the first per heavy atom.
      # A centre at the stretched distance r adds (1 + r) exp(-r) times its numbers times
      # 1, CH3, CH2, CH, CH0, ring atoms, aromatic atoms, double bonds, triple bonds, OH, -O-, =O, NH with NH2, zagreb2 - zagreb1 and wiener/N^2; all but the first per heavy atom.
      stretch: [0.98, 0.73, 3.77, 5.54, 8.81, 4.09, 5.03, 8.38]
      centres:
        - {at: [2.003, 2.027, 0, 0, 0, 0.002, 0, 0], adds: [-0.664608, 0.00829, 0.01068, 0.00506, 0.04205, -0.01403, -0.02171, -0.02656, -0.15954, 0.51048, -0.1948, -0.02361, -0.14347, -0.00784, -0.31819]}
        - {at: [1.195, 0.528, 0, 0, 0, 0, 0, 0.694], adds: [-0.002502, 0.04109, -0.00401, 0.08511, 0.09011, -0.00305, 0.00103, -0.02912, -0.00396, -0.07393, 0.00733, -0.04245, 0.00509, 0.00333, -0.09925]}
        - {at: [1.314, 1.417, 0, 0, 0.5, 0, 0, 0], adds: [0.00607, 0.00351, -0.00464, -0.0635, -0.01706, 0.01394, -0.00207, 0.07312, -0.08526, 0.08533, -0.06556, 0.00023, -0.03252, 0.00954, 0.03242]}
        - {at: [2.85, 0.038, 0.015, 0.003, 0, 0.668, 0, 0], adds: [-0.07132, 0.02624, 0.01185, 0.0555, -0.01484, -0.00946, -0.00412, -0.02888, -0.00245, 0.61638, -0.11011, -0.28969, 0.18025, -0.01242, -0.0162]}
        - {at: [1.65, 0.298, 0, 0, 0, 0, 0.668, 0], adds: [0.055728, -0.12545, 0.01403, 0.06502, 0.09917, -0.0116, 0.00383, -0.06326, -0.07027, 0.17136, -0.10136, -0.05862, 0.02443, 0.02475, -0.02505]}
        - {at: [1.592, 1.395, 0, 0, 0, 0, 0, 0.344], adds: [0.052039, -0.00028, -0.00652, -0.04974, -0.17183, -0.00742, 0.00956, 0.0703, 0.0022, -0.19139, -0.02152, -0.0577, 0.00433, -0.00609, 0.23771]}
        - {at: [1.739, 1.813, 0, 0, 0.197, 0, 0, 0], adds: [0.03851, -0.05303, -0.01292, 0.05528, 0.11368, -0.01304, 0.0162, 0.01563, 0.17899, -0.04366, 0.08474, 0.00512, 0.02463, -0.00958, 0.10539]}
        - {at: [2.121, 1.523, 0.252, 0.001, 0, 0, 0, 0], adds: [-0.727922, -0.00813, 0.00842, 0.00417, -0.01046, -0.01534, 0.01751, -0.01356, 0.07182, -0.2209, 0.15312, 0.04593, 0.18169, 0.01504, 0.56093]}
        - {at: [1.28, 1.91, 0, 0.47, 0, 0, 0, 0], adds: [0.02897, -0.11549, 0.0737, -0.09028, -0.25774, 0.03486, 0.01488, -0.23654, 0.31843, -0.08551, 0.20744, -0.33137, 0.09888, 0.02422, 0.04358]}
        - {at: [1.623, 1.363, 0, 0, 0, 0, 0.326, 0], adds: [0.146597, 0.02338, -0.02159, -0.05315, -0.28822, 0.02082, 0.00828, 0.11492, 0.00432, -0.21733, -0.02146, -0.06475, -0.15728, -0.00892, -0.04446]}
        - {at: [2.181, 0.575, 0.018, 0.06, 0, 0.21, 0.013, 0], adds: [0.144508, -0.03964, 0.00115, -0.02761, 0.04461, 0.01831, -0.0258, -0.02251, 0.09709, 0.56801, 0.10806, -0.10568, 0.13453, 0.00774, -0.15882]}
        - {at: [1.702, 1.729, 0.01, 0, 0, 0, 0, 0.198], adds: [-0.049029, 0.01898, 0.01032, 0.05565, -0.05158, -0.01512, 0.00012, 0.01151, -0.05508, -0.2832, -0.06588, -0.20904, -0.06872, -0.00366, 0.22965]}
        - {at: [2.161, 1.197, 0, 0.14, 0, 0, 0.009, 0], adds: [0.118942, 0.04136, -0.03016, -0.02345, 0.04199, -0.00551, -0.00928, 0.01159, 0.01647, 0.0567, -0.21955, 0.27133, 0.07004, -0.01133, -0.1641]}
        - {at: [2.868, 1.82, 0.062, 0.002, 0, 0, 0.002, 0.001], adds: [-0.179804, 0.01722, 0.00485, -0.03597, -0.05138, -0.01191, 0.02617, -0.06116, -0.03304, 0.02121, -0.14151, -0.23916, 0.07188, -0.0005, 0.08456]}
        - {at: [2.178, 0.123, 0.03, 0, 0, 0.358, 0.328, 0], adds: [-0.086371, 0.08907, -0.0046, 0.03147, 0.00882, -0.02276, 0.00942, -0.09251, 0.10171, 0.10302, 0.26588, -0.16918, 0.10486, 0.02432, -0.10375]}
        - {at: [1.87, 1.814, 0.156, 0, 0, 0, 0, 0], adds: [0.550984, -0.00368, 0.01202, 0.01677, 0.03137, -0.01832, -0.0096, -0.00978, -0.0417, 0.17183, 0.02039, 0.09315, 0.01686, 0.00602, 0.19461]}
        - {at: [1.934, 1.978, 0, 0.184, 0, 0, 0, 0], adds: [-0.080461, 0.07082, -0.02253, -0.02763, -0.05063, -0.02654, 0.00067, -0.01364, 0.02256, 0.03722, -0.25642, 0.31421, 0.07981, -0.01003, -0.19561]}
        - {at: [2.013, 0.071, 0, 0, 0, 0.433, 0.103, 0.196], adds: [-0.025833, 0.06358, 0.00424, -0.07373, -0.00375, 0.00216, 0.00475, 0.022, 0.01758, -0.00772, -0.01082, -0.05698, 0.02671, 0.00656, -0.14835]}
        - {at: [2.237, 0.653, 0.058, 0, 0, 0, 0.159, 0], adds: [-0.227973, -0.0051, -0.00576, 0.00335, 0.06571, 0.04238, -0.01621, 0.02401, -0.00938, -0.17909, 0.02661, -0.04727, -0.20576, -0.01081, 0.01601]}
        - {at: [2.28, 0.921, 0.054, 0, 0, 0, 0, 0.104], adds: [0.017434, -0.02638, 0.014, 0.05947, 0.11805, 0.01293, -0.00998, -0.03204, -0.02057, -0.18481, -0.02805, -0.23212, -0.04997, 0.00046, 0.19046]}
        - {at: [2.138, 0.949, 0.073, 0, 0.123, 0, 0, 0], adds: [-0.008272, -0.0755, -0.00506, 0.06852, 0.19438, 0.00843, 0.00404, -0.05997, 0.17666, -0.03469, 0.13814, -0.02144, 0.03205, -0.00619, 0.10825]}
        - {at: [1.04, 1.25, 0, 0, 0, 0, 0, 0.5], adds: [-0.007229, -0.02798, -0.01066, -0.06579, -0.07954, 0.00811, -0.00478, 0.063, 0.00227, 0.16734, 0.00218, 0.09761, -0.0085, -0.00509, -0.03719]}
        - {at: [1.961, 1.13, 0.004, 0.327, 0.006, 0, 0, 0], adds: [-0.010761, 0.0167, -0.00163, -0.06101, -0.13504, 0.00117, 0.01358, -0.08279, 0.19477, -0.23857, -0.07863, 0.16621, 0.17541, 0.00168, -0.01171]}
        - {at: [2.35, 1.362, 0.015, 0.005, 0, 0.001, 0, 0], adds: [-0.218936, -0.02098, 0.00584, -0.0129, 0.066, 0.00635, -0.01052, -0.03877, -0.06288, 0.29731, -0.12198, -0.12032, -0.04386, -0.00415, -0.12301]}
        - {at: [1.652, 1.64, 0, 0, 0, 0.007, 0, 0], adds: [0.228787, -0.02311, 0.0138, 0.02322, 0.10275, -0.00104, -0.04302, -0.00572, -0.14719, 0.60165, -0.11095, 0.0612, -0.18729, -0.00628, -0.33034]}
        - {at: [2.332, 2.129, 0, 0.002, 0, 0.001, 0.004, 0.002], adds: [0.722713, 0.02662, 0.00603, -0.01385, -0.0097, -0.01789, -0.00108, -0.0403, -0.13715, 0.34912, -0.22833, -0.11497, -0.08032, -0.00795, -0.25137]}
        - {at: [2.794, 0.782, 0.012, 0.002, 0.002, 0.005, 0.001, 0], adds: [0.063787, -0.05521, 0.00846, -0.01526, 0.10837, 0.0275, -0.00572, -0.05926, 0.00128, 0.16769, -0.04671, -0.23927, -0.00594, -0.00122, -0.03772]}
        - {at: [1.938, 1.66, 0.005, 0, 0, 0, 0.183, 0], adds: [0.098129, 0.03708, -0.01242, -0.0387, -0.15493, 0.01878, -0.00904, 0.07767, -0.0613, 0.00189, -0.08901, -0.03317, -0.22253, -0.0167, -0.15568]}
        - {at: [1.099, 0.667, 0.667, 0, 0, 0, 0, 0], adds: [0.176015, -0.00444, -0.01801, 0.00332, 0.17669, 0.03096, 0.01862, 0.03787, -0.3974, 0.06236, -0.20347, -0.16691, -0.17111, -0.01128, -1.51142]}
        - {at: [2.33, 0.276, 0.063, 0, 0, 0.482, 0.027, 0.002], adds: [0.073859, 0.00244, 0.01365, 0.00751, -0.04105, -0.00289, -0.00891, -0.04358, 0.09678, 0.73733, 0.10686, -0.3198, 0.24635, 0.00609, -0.07947]}
        - {at: [1.099, 0, 0, 0, 0.667, 0, 0, 0], adds: [0.024541, 0.04628, -0.00293, 0.03356, 0.03267, 0.01991, 0.00247, -0.25536, 0.05645, -0.03362, 0.05318, 0.02481, 0.02496, 0.01336, -0.38429]}
        - {at: [1.491, 1.712, 0, 0, 0.336, 0, 0, 0], adds: [-0.07118, -0.02185, -0.01407, -0.04782, -0.03877, -0.00844, 0.01716, 0.18059, 0.01527, -0.05132, 0.00203, -0.03191, 0.02608, -0.00014, 0.32851]}
        - {at: [1.866, 0.91, 0.301, 0, 0, 0, 0.175, 0], adds: [-0.067671, 0.01087, -0.00885, 0.00546, -0.01805, 0.02165, 0.01091, 0.05681, 0.03292, -0.49587, 0.16279, 0.06702, -0.03479, 0.001, 0.26033]}
        - {at: [2.453, 0.268, 0.032, 0.012, 0, 0, 0.347, 0], adds: [0.065675, 0.02403, -0.00866, 0.05565, 0.13064, 0.02927, -0.00675, -0.00867, -0.07897, -0.37042, -0.04845, -0.01595, -0.28739, -0.00914, -0.07652]}
        - {at: [2.005, 1.524, 0.15, 0.144, 0, 0, 0, 0], adds: [0.024991, 0.0648, -0.03017, -0.01344, -0.01333, -0.0286, 0.0092, 0.01986, 0.088, -0.21294, -0.10642, 0.40373, 0.20871, -0.00142, 0.22114]}
        - {at: [1.498, 0.875, 0, 0.225, 0.225, 0, 0, 0], adds: [0.06826, 0.04971, -0.00051, -0.0612, -0.21734, -0.01559, 0.01205, 0.13979, -0.27008, 0.00209, -0.03734, -0.07947, -0.05923, -0.00807, 0.33291]}
        - {at: [2.18, 1.816, 0, 0, 0.116, 0, 0, 0], adds: [-0.089149, -0.04808, -0.00686, 0.06676, 0.15923, -0.00931, 0.00963, -0.07767, 0.15851, 0.07736, 0.00998, -0.02994, 0.00211, -0.01119, -0.09757]}
        - {at: [2.288, 0.919, 0.161, 0.007, 0, 0.006, 0.002, 0], adds: [0.042918, -0.04187, 0.00684, -0.00295, 0.06211, 0.01048, 0.00193, -0.02511, 0.08399, -0.08546, 0.12244, -0.03763, 0.12163, 0.00975, 0.40385]}
        - {at: [1.921, 1.059, 0.404, 0, 0, 0, 0, 0], adds: [0.015648, -0.01761, 0.00073, 0.01407, 0.04916, 0.00191, 0.02361, 0.01115, 0.00742, -0.35189, 0.17825, 0.03267, 0.1507, 0.01354, 0.19533]}
        - {at: [2.672, 1.196, 0.282, 0.001, 0, 0, 0, 0.001], adds: [0.030133, -0.01525, 0.00796, -0.01647, -0.04396, -0.00632, 0.0366, -0.03807, 0.13729, -0.41625, 0.17639, -0.10914, 0.25863, 0.01717, 0.70672]}
        - {at: [1.233, 1.681, 0.299, 0, 0, 0, 0, 0], adds: [0.122116, -0.02395, 0.01049, 0.04043, 0.09927, -0.00557, -0.01484, 0.02431, -0.0974, 0.10889, 0.09788, 0.16878, -0.02447, 0.008, -0.07439]}
        - {at: [2.447, 1.742, 0.124, 0, 0, 0, 0, 0], adds: [-0.066108, 0.00841, 0.00784, -0.02, -0.03434, -0.01652, 0.01727, -0.04305, -0.00348, 0.01118, -0.04316, -0.10804, 0.0977, 0.00505, 0.27274]}
        - {at: [2.09, 0.638, 0, 0.125, 0, 0, 0, 0.125], adds: [0.00103, 0.01347, -0.00543, 0.05456, 0.1045, 0.00726, -0.01218, -0.00023, -0.01305, -0.29945, -0.12115, -0.03349, -0.01941, -0.00541, 0.08105]}
        - {at: [2.378, 0.793, 0.041, 0.117, 0, 0.011, 0.002, 0], adds: [0.131101, 0.00343, -0.02303, -0.02023, 0.08688, 0.00913, -0.00923, 0.00084, 0.0509, 0.02839, -0.11465, 0.1596, 0.10188, -0.00545, -0.02149]}
        - {at: [1.911, 0.63, 0, 0.149, 0.149, 0, 0, 0], adds: [-0.07215, 0.01063, -0.01389, 0.0025, -0.00694, -0.00413, 0.0023, 0.0506, -0.07991, -0.01774, -0.00911, 0.05547, -0.01331, -0.01247, 0.14445]}
        - {at: [1.329, 0.967, 0, 0, 0, 0, 0.5, 0], adds: [0.009189, -0.06236, -0.00832, -0.01801, -0.20792, 0.00068, 0.01842, 0.04649, 0.01228, -0.05877, -0.03106, -0.10592, 0.01746, 0.01396, 0.02519]}
        - {at: [1.127, 2.444, 0, 0, 0, 0, 0, 0], adds: [-0.147561, -0.02656, 0.02598, 0.04092, 0.09433, -0.00917, -0.05254, -0.00408, -0.2002, 0.72456, -0.10493, 0.10347, -0.26144, -0.00494, -0.42482]}
        - {at: [1.559, 1.023, 0.226, 0.215, 0, 0, 0, 0], adds: [-0.105609, 0.04823, -0.02704, -0.01275, -0.02062, -0.01565, 0.00955, 0.02007, 0.12081, -0.34438, -0.0223, 0.43046, 0.21624, 0.00187, 0.14579]}
