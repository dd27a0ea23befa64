# An isosift model: prediction = link(sum). An exponential link is exp(sum) + shift.
# The first part that suits the formula gives the sum. With N heavy atoms, its constants
# multiply [1, sqrt(N), log(N), N], and each feature adds its value times [1, 1/sqrt(N), 1/N].
# Errors are cross-validated. An interval holds 90% of the rows that were left out.
version: 3
name: hf
description: Gas-phase heat of formation
source: "Fitted to the CRC Handbook and the NIST Chemistry WebBook, as tabulated in CalebBell/chemicals at 82faef90"
target: hf_kj_mol
unit: kJ/mol
domain:
  elements: [C, "N", O, F, S, Cl, Br, I]
  families: []
  carbons: 1..24
  hetero_atoms: 0..16
  structure:
    crowding: 9
    most_rings: 5
    groups: [CH4, CH3, CH2, CH, CH0, =CH2, =CH-, =C<, =C=, '#CH', '#C-', aCH, aC, NH2, NH, NH0, =N-, '#N', aN, aNH, aN<, OH, OH0, =O, aO, F, SH, SH0, =S, aS, Cl, Br, I]
    ring_atoms: [CH2, CH, CH0, =CH-, =C<, aCH, aC, NH, NH0, =N-, aN, aNH, aN<, OH0, aO, SH0, aS]
    rings: [3, 4, 5, 6, 7, 8, 12]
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
      - single CH0 NH
      - single CH0 OH
      - single CH0 OH0
      - single CH0 F
      - single CH0 SH0
      - single CH0 Cl
      - single CH0 Br
      - single CH0 I
      - single =CH- =CH-
      - single =CH- =C<
      - 'single =CH- #C-'
      - single =CH- aC
      - single =CH- NH
      - single =CH- OH0
      - single =CH- F
      - single =CH- SH0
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
      - single =C< SH0
      - single =C< Cl
      - 'single #C- #C-'
      - 'single #C- aC'
      - 'single #C- Cl'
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
      - single NH2 NH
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
      - double =CH2 =S
      - double =CH- =CH-
      - double =CH- =C<
      - double =CH- =C=
      - double =CH- =N-
      - double =CH- =O
      - double =C< =C<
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
    junctions: [3 CH, 3 CH0, 4 CH, 5 CH, 5 CH0, 5 aC, 6 CH, 6 CH0, 6 aC, 6 NH0]
    small_ring_atoms: [CH2, CH, CH0, =CH-, =C<, OH0]
    ring_sites: [=C< with =O, =C< with NH =O, =C< with NH NH =O, =C< with NH0 =O, =C< with OH0 =O, =C< with OH0 OH0 =O, =C< with SH0, =C< with SH0 =S, =C< with SH0 SH0 =S, =CH- with NH, =CH- with OH0, =CH- with SH0, CH with OH0 OH0, CH0 with F F, CH0 with OH0 OH0, CH2 with OH0 OH0, CH2 with SH0 SH0, aCH with aN aN, aCH with aN aNH]
    by_hetero_atoms:
      1:
        groups: [NH2, NH2, NH, NH, NH0, NH0, =N-, =N-, '#N', '#N', aN, aN, aN, aNH, aN<, OH, OH, OH, OH0, OH0, OH0, OH0, =O, =O, =O, aO, F, F, F, F, F, F, F, F, F, F, F, F, F, F, F, SH, SH, SH0, SH0, =S, aS, Cl, Cl, Cl, Cl, Cl, Cl, Br, Br, Br, I, I]
        sites: ['#C- with #N', =C< with =N-, =C< with =O, =C< with =O Cl, =C< with =O SH0, =C< with Cl, =C< with Cl Cl, =C< with F, =C< with F F, =C< with NH =O, =C< with NH NH =O, =C< with NH0 =O, =C< with NH0 NH0 =O, =C< with NH2 =O, =C< with NH2 =S, =C< with NH2 NH =O, =C< with NH2 OH0 =O, =C< with OH =O, =C< with OH0 =O, =C< with OH0 OH0 =O, =C< with SH0, =C< with SH0 =S, =C< with SH0 SH0 =S, =C= with =N- =O, =CH- with =N-, =CH- with =O, =CH- with Cl, =CH- with NH, =CH- with OH0, =CH- with OH0 =O, =CH- with SH0, CH with Cl Cl, CH with F F, CH with OH0 OH0, CH with OH0 OH0 OH0, CH0 with Cl Cl Cl, CH0 with F Cl Cl, CH0 with F F, CH0 with F F Br, CH0 with F F Cl, CH0 with F F F, CH0 with OH0 F F, CH0 with OH0 OH0, CH2 with OH0 OH0, CH2 with SH0 SH0, aCH with aN aN, aCH with aN aNH]
      2:
        groups: [NH2, NH2, NH, NH, NH0, NH0, =N-, =N-, '#N', '#N', aN, aN, aN, aNH, aN<, OH, OH, OH, OH0, OH0, OH0, OH0, =O, =O, =O, aO, F, F, F, F, F, F, F, F, F, F, F, F, F, F, F, SH, SH, SH0, SH0, =S, Cl, Cl, Cl, Cl, Cl, Cl, Br, Br, Br, I, I]
        sites: ['#C- with #N', =C< with =N-, =C< with =O, =C< with =O Cl, =C< with =O SH0, =C< with Cl Cl, =C< with F, =C< with F F, =C< with NH =O, =C< with NH NH =O, =C< with NH0 =O, =C< with NH0 NH0 =O, =C< with NH2 =O, =C< with NH2 =S, =C< with NH2 NH =O, =C< with NH2 OH0 =O, =C< with OH =O, =C< with OH0 =O, =C< with OH0 OH0 =O, =C< with SH0, =C< with SH0 =S, =C< with SH0 SH0 =S, =C= with =N- =O, =CH- with =O, =CH- with Cl, =CH- with NH, =CH- with OH0, =CH- with OH0 =O, CH with Cl Cl, CH with F F, CH with OH0 OH0, CH with OH0 OH0 OH0, CH0 with Cl Cl Cl, CH0 with F Cl Cl, CH0 with F F, CH0 with F F Br, CH0 with F F Cl, CH0 with F F F, CH0 with OH0 F F, CH0 with OH0 OH0, CH2 with OH0 OH0, CH2 with SH0 SH0, aCH with aN aN, aCH with aN aNH]
      3:
        groups: [NH2, NH2, NH, NH, NH0, NH0, =N-, =N-, '#N', aN, aN, aN, aNH, aN<, OH, OH, OH, OH0, OH0, OH0, OH0, =O, =O, =O, aO, F, F, F, F, F, F, F, F, F, F, F, F, F, F, F, SH0, SH0, =S, Cl, Cl, Cl, Cl, Cl, Cl, Br, Br, Br, I, I]
        sites: ['#C- with #N', =C< with =O, =C< with =O Cl, =C< with F, =C< with F F, =C< with NH =O, =C< with NH NH =O, =C< with NH0 =O, =C< with NH0 NH0 =O, =C< with NH2 =O, =C< with NH2 NH =O, =C< with NH2 OH0 =O, =C< with OH =O, =C< with OH0 =O, =C< with OH0 OH0 =O, =C< with SH0, =C< with SH0 =S, =C< with SH0 SH0 =S, =CH- with NH, CH with Cl Cl, CH with F F, CH with OH0 OH0, CH with OH0 OH0 OH0, CH0 with Cl Cl Cl, CH0 with F Cl Cl, CH0 with F F, CH0 with F F Br, CH0 with F F Cl, CH0 with F F F, CH0 with OH0 F F, CH2 with OH0 OH0, aCH with aN aN, aCH with aN aNH]
      4:
        groups: [NH2, NH2, NH, NH, NH0, =N-, =N-, '#N', aN, aN, aN, aN<, OH, OH, OH, OH0, OH0, OH0, OH0, =O, =O, =O, F, F, F, F, F, F, F, F, F, F, F, F, F, F, F, SH0, =S, Cl, Cl, Cl, Cl, Cl, Cl, Br, Br, Br, I]
        sites: ['#C- with #N', =C< with =O, =C< with =O Cl, =C< with F, =C< with F F, =C< with NH =O, =C< with NH NH =O, =C< with NH2 =O, =C< with OH =O, =C< with OH0 =O, =CH- with NH, CH with Cl Cl, CH with F F, CH with OH0 OH0, CH0 with Cl Cl Cl, CH0 with F Cl Cl, CH0 with F F, CH0 with F F Br, CH0 with F F Cl, CH0 with F F F, CH0 with OH0 F F]
      5:
        groups: [NH2, NH, NH, aN, aN, aN, OH, OH0, OH0, OH0, =O, =O, =O, F, F, F, F, F, F, F, F, F, F, F, F, F, F, F, Cl, Cl, Cl, Cl, Cl, Cl, Br, Br]
        sites: [=C< with =O, =C< with F, =C< with OH =O, =C< with OH0 =O, CH with F F, CH0 with Cl Cl Cl, CH0 with F Cl Cl, CH0 with F F, CH0 with F F Br, CH0 with F F Cl, CH0 with F F F, CH0 with OH0 F F]
      6:
        groups: [NH, NH, OH0, OH0, OH0, =O, =O, =O, F, F, F, F, F, F, F, F, F, F, F, F, F, F, F, Cl, Cl, Cl, Cl, Cl, Cl, Br, Br]
        sites: [=C< with F, =C< with OH0 =O, CH0 with F Cl Cl, CH0 with F F, CH0 with F F Br, CH0 with F F Cl, CH0 with F F F, CH0 with OH0 F F]
      7:
        groups: [OH0, =O, F, F, F, F, F, F, F, F, F, F, F, F, F, F, F, Cl, Cl]
        sites: [CH0 with F F, CH0 with F F F, CH0 with OH0 F F]
      8:
        groups: [OH0, F, F, F, F, F, F, F, F, F, F, F, F, F, F, F, Cl, Cl]
        sites: [CH0 with F F, CH0 with F F F, CH0 with OH0 F F]
      9:
        groups: [OH0, F, F, F, F, F, F, F, F, F, F, F, F, F, F, F]
        sites: [CH0 with F F, CH0 with F F F, CH0 with OH0 F F]
      10:
        groups: [OH0, F, F, F, F, F, F, F, F, F, F, F, F, F, F, F]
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
  rows: 1505
  rmse: 11.79
  leave_one_out_rmse: 19.3
errors:
  all: {rows: 1505, mae: 11, rmse: 19.3}
  core: {rows: 546, mae: 6.47, rmse: 10.9}
  small: {rows: 54, mae: 16.4, rmse: 30.8}
  large: {rows: 70, mae: 19.4, rmse: 26.3}
  rings: {rows: 136, mae: 20, rmse: 32.3}
  hetero: {rows: 699, mae: 11.6, rmse: 19.1}
  alkane: {rows: 60, mae: 4.01, rmse: 10.7}
  cycloalkane: {rows: 38, mae: 3.79, rmse: 8.26}
  alkene: {rows: 72, mae: 6.68, rmse: 10.7}
  alkyne: {rows: 27, mae: 2.58, rmse: 4.6}
  aromatic: {rows: 103, mae: 6.23, rmse: 9.92}
  alcohol: {rows: 43, mae: 4.03, rmse: 6.34}
  ether: {rows: 54, mae: 7.46, rmse: 10.8}
  ketone: {rows: 50, mae: 11.9, rmse: 16.3}
  aldehyde: {rows: 9, mae: 4.06, rmse: 5.33}
  acid: {rows: 18, mae: 9.5, rmse: 12}
  ester: {rows: 61, mae: 7.59, rmse: 12.9}
  other: {rows: 11, mae: 10.2, rmse: 12.5}
intervals:
  all: {low: -23.8, high: 28, scale: value}
  core: {low: -15.7, high: 16.2, scale: value}
  small: {low: -39, high: 53, scale: value}
  large: {low: -47.3, high: 44.5, scale: value}
  rings: {low: -43.1, high: 60.3, scale: value}
  hetero: {low: -26, high: 28, scale: value}
  alkane: {low: -8.26, high: 20.9, scale: value}
  cycloalkane: {low: -6.22, high: 12.6, scale: value}
  alkene: {low: -15.2, high: 13.3, scale: value}
  aromatic: {low: -14.7, high: 14.3, scale: value}
  alcohol: {low: -8.04, high: 14.8, scale: value}
  ether: {low: -12, high: 23, scale: value}
  ketone: {low: -26.2, high: 33.5, scale: value}
  ester: {low: -19.5, high: 23.1, scale: value}
parts:
  saturated_hydrocarbon:
    constants: [-73.8768, -2.2095, 11.0352, -1.1408]
    features:
      wiener/N^2: [-1.5688, 0, 14.496]
      zagreb1: [-9.6108, 0, 44.051]
      zagreb2: [9.6108, 0, -44.051]
      group CH4: [-24.469, 0, 27.04]
      group CH3: [-23.982, 0, 15.53]
      group CH2: [-18.301, 0, 28.34]
      group CH: [-18.677, 0, 36.26]
      group CH0: [-15.581, 0, 16.08]
      group =CH2: [-19.898, 0, 18.44]
      group =CH-: [-16.712, 0, 23.4]
      group =C<: [-15.057, 0, 26.34]
      group =C=: [-14.369, 0, 22.8]
      'group #CH': [-17.556, 0, 17.83]
      'group #C-': [-14.369, 0, 22.8]
      group aCH: [-16.712, 0, 23.4]
      group aC: [-15.057, 0, 26.34]
      bond single CH3 CH3: [0.308, 0, 11.79]
      bond single CH3 CH2: [-0.845, 0, 1.9]
      bond single CH3 CH: [-1.188, 0, 2.62]
      bond single CH3 CH0: [-1.3, 0, 3.04]
      bond single CH2 CH2: [-1.798, 0, 6.06]
      bond single CH2 CH: [-2.512, 0, 13.38]
      bond single CH2 CH0: [-2.33, 0, -0.4]
      bond single CH CH: [-2.699, 0, 27.05]
      bond single CH CH0: [-1.021, 0, 11.63]
      bond single CH0 CH0: [3.395, 0, -24.64]
      atom CH2 with CH3 CH2: [-0.024, 0, -1.56]
      atom CH2 with CH3 CH0: [-0.349, 0, -2.33]
      atom CH2 with CH2 CH2: [0.62, 0, 2.33]
      atom CH2 with CH2 CH: [-0.14, 0, 0.49]
      atom CH2 with CH2 CH0: [-0.567, 0, -2.03]
      atom CH2 with CH CH: [-0.197, 0, -0.66]
      atom CH with CH3 CH3 CH: [0.313, 0, 1.6]
      atom CH with CH3 CH2 CH: [-0.42, 0, -1.87]
      atom CH0 with CH3 CH3 CH3 CH0: [-0.02, 0, -0.24]
      two_apart CH3 CH2: [0.082, 0, 5.02]
      two_apart CH3 CH0: [-0.107, 0, -4.06]
      two_apart CH2 CH: [0.053, 0, 2.04]
      two_apart CH2 CH0: [-0.035, 0, -2.42]
      two_apart CH CH: [-0.077, 0, -1.7]
  saturated_one_oxygen:
    constants: [-126.936825, 1.7595, -3.54365, -1.0568]
    features:
      wiener/N^2: [4.33455, 0, -10.3425]
      zagreb1: [-3.0771, 0, -1.5165]
      zagreb2: [3.0771, 0, 1.5165]
      group CH4: [-37.98575, -2.015, 1.64]
      group CH3: [-32.77925, 0, 11.4725]
      group CH2: [-13.155, 0, 1.31]
      group CH: [-7.15675, 0, 12.44]
      group CH0: [1.08875, 0, -1.775]
      group =CH2: [-17.48625, 0, 6.0525]
      group =CH-: [-11.3685, 0, 4.515]
      group =C<: [-10.44075, 0, 0.3825]
      group =C=: [-8.32875, 0, 0.99]
      'group #CH': [-14.44575, 0, 2.5275]
      'group #C-': [-8.32875, 0, 0.99]
      group aCH: [-11.3685, 0, 4.515]
      group aC: [-10.44075, 0, 0.3825]
      group OH2: [-44.9965, 0, 3.8125]
      group OH: [-45.68125, 0, -4.705]
      group OH0: [-9.1995, 0, 21.945]
      group =O: [-0.74475, 0, 6.6675]
      group aO: [2.3325, 0, 8.6625]
      bond single CH3 CH3: [-8.75575, -1.2975, -6.165]
      bond single CH3 CH2: [-8.85075, 0, -8.135]
      bond single CH3 CH: [-6.5075, 0, -6.4175]
      bond single CH3 CH0: [-5.2035, 0, -7.2475]
      bond single CH3 OH: [-11.64875, 1.8475, 4.1825]
      bond single CH3 OH0: [-9.35625, 0, 14.545]
      bond single CH2 CH2: [-7.53575, 0, 1.595]
      bond single CH2 CH: [-8.02325, 0, 5.81]
      bond single CH2 CH0: [-8.04375, 0, 6.6375]
      bond single CH2 OH: [-13.14025, 0, 3.8325]
      bond single CH2 OH0: [-12.39125, 0, 8.54]
      bond single CH CH: [-6.2875, 0, 1.585]
      bond single CH CH0: [-9.16025, 0, -13.275]
      bond single CH OH: [-17.32075, 0, -5.3475]
      bond single CH OH0: [-14.59275, 0, 0.0225]
      bond single CH0 CH0: [-11.1415, 0, -27.255]
      bond single CH0 OH: [-20.521, 0, -15.8225]
      bond single CH0 OH0: [-15.221, 0, 0.5175]
      bond single OH OH: [28.335, 0, 8.85]
      bond single OH OH0: [25.3745, 1.7025, 1.3825]
      bond single OH0 OH0: [25.66425, -0.9325, 3.8]
      mean_distance OH2: [0.41075, 0, 44.6775]
      mean_distance OH: [1.0505, 0, 35.79]
      mean_distance OH0: [0.5075, 0, 86.385]
      mean_distance =O: [0.73575, 0, 32.8275]
      mean_distance aO: [0.73575, 0, 32.8275]
      atom CH2 with CH3 CH2: [-0.3325, 0, 0.9]
      atom CH2 with CH3 CH: [-0.0275, 0, -0.55]
      atom CH2 with CH3 CH0: [0.04, 0, -0.6]
      atom CH2 with CH3 OH0: [-0.33225, 0, -1.4075]
      atom CH2 with CH2 CH2: [-0.0925, 0, -2.525]
      atom CH2 with CH2 CH: [0.18225, 0, 1.545]
      atom CH2 with CH2 OH: [0.075, 0, -1.1]
      atom CH2 with CH2 OH0: [0.23, 0, -1.025]
      atom CH2 with CH CH: [-0.2875, 0, -0.375]
      atom CH2 with OH0 OH0: [-0.535, 0, -1.4]
      atom CH with CH3 CH3 CH0: [0, 1.3625, 0]
      atom CH with CH3 CH3 OH0: [0, -1.6275, 0]
      atom CH with CH3 CH2 CH2: [0.275, 0, 1.15]
      atom CH with CH3 CH2 CH: [0, 1.49, 0]
      atom CH with CH3 CH2 OH: [-0.126, 1.2125, -0.6075]
      atom CH with CH3 CH2 OH0: [0.0675, 0, 0]
      atom CH with CH2 CH2 CH2: [-0.1025, 0, -0.125]
      atom CH with CH2 CH2 CH: [-0.2875, 0, -0.15]
      atom CH with CH2 CH2 CH0: [-0.2125, 0, -0.85]
      atom CH with CH2 CH2 OH0: [0.115, 0, 0.8]
      atom CH with CH2 CH CH: [0, -3.1925, 0]
      atom CH with CH2 CH CH0: [0, 4.3275, 0]
      atom CH with CH CH CH: [0, 6.7675, 0]
      atom CH0 with CH3 CH3 CH3 CH2: [-0.1925, 0, -0.525]
      atom CH0 with CH3 CH3 CH CH: [-0.1225, 0, -0.4]
      atom CH0 with CH2 CH2 CH2 CH2: [0, -0.785, 0]
      atom OH0 with CH3 CH2: [0.382, 0, 1.6625]
      atom OH0 with CH3 CH: [0, 0.9125, 0]
      atom OH0 with CH2 CH2: [-0.04875, 0, -1.705]
      atom OH0 with CH2 CH: [-0.03, 0, 0.475]
      atom OH0 with CH2 CH0: [-0.2775, 0, -0.575]
      atom OH0 with CH CH: [0, -1.2825, 0]
      atom OH0 with CH CH0: [0, -1.7675, 0]
      two_apart CH3 CH2: [-0.25225, 0, 1.975]
      two_apart CH3 CH: [0.04575, 0, 0.3225]
      two_apart CH3 CH0: [0.23925, 0, -2.65]
      two_apart CH3 OH: [-0.0945, 0, -0.27]
      two_apart CH3 OH0: [0.0655, 0, 1.62]
      two_apart CH2 CH2: [0.35, 0, -0.475]
      two_apart CH2 CH: [-0.087, 0, 2.5425]
      two_apart CH2 CH0: [-0.01, 0, 0.9]
      two_apart CH2 OH: [0.1025, 0, -0.6375]
      two_apart CH2 OH0: [0.315, 0, -0.85]
      two_apart CH CH: [0.2175, 0, 2.925]
      two_apart CH CH0: [-0.2825, 0, -1.85]
      two_apart CH OH: [0.0875, 0, 0.8]
      two_apart CH OH0: [-0.0275, 0, -2.1]
      two_apart CH0 CH0: [0.5575, 0, 4.05]
      two_apart CH0 OH: [-0.0475, 0, -0.35]
      two_apart CH0 OH0: [0, -2.69, 0]
      two_apart OH0 OH0: [-0.615, 0, -2.35]
    correction:
      # Places are log(N), H, O, N, S, F, Cl and Br with I; all but the first per heavy atom.
      # A centre at the stretched distance r adds (1 + r) exp(-r) times its numbers times
      # 1, CH3, CH2, CH, CH0, ring atoms, aromatic atoms, double bonds, triple bonds, OH, -O-, =O, NH with NH2, zagreb2 - zagreb1 and wiener/N^2; all but the first per heavy atom.
      stretch: [1.58, 1.31, 4.66, 0, 0, 0, 0, 0]
      centres:
        - {at: [1.746, 2.06, 0, 0, 0, 0, 0, 0], adds: [-8.39775, 0.3375, 0.57, -0.275, -6.2125, 0.4925, 0.3, -1.3075, -2.0225, -4.115, 0.735, 4.8675, 0, 0.225, -8.235]}
        - {at: [2.407, 0.888, 0.183, 0, 0, 0, 0, 0], adds: [-5.40575, -1.1325, 0.915, 1.395, 3.98, 0.65, -0.4025, -0.8125, 0.0075, 0.8825, -2.73, -1.23, 0, 0.15, -20.395]}
        - {at: [1.725, 1.642, 0.358, 0, 0, 0, 0, 0], adds: [-4.38775, 0.7475, -0.2075, 1.2575, -4.4275, -0.0925, 0.1425, -0.3425, -0.31, -0.915, -1.2775, -2.2725, 0, 0.2725, 0.9875]}
        - {at: [0, 4, 0, 0, 0, 0, 0, 0], adds: [-0.973, -0.255, 0.2225, 0.1775, 0.235, 0.21, 0.1275, -0.0475, -0.2825, 1.215, -0.45, 0.615, 0, 0.15, 4.035]}
        - {at: [2.231, 1.281, 0, 0, 0, 0, 0, 0], adds: [-1.4165, -1.7575, 0.7375, 0.34, -5.75, -0.34, -0.3925, 0.3125, 4.4875, 4.175, -1.07, -0.9775, 0, -0.375, 9.505]}
        - {at: [2.304, 1.624, 0.201, 0, 0, 0, 0, 0], adds: [-9.9765, -2.5, 0.305, 1.8725, 2.935, 0.9925, 0.27, -1.075, -2.0175, 6.4925, -0.58, -4.085, 0, 0.3825, 6.1675]}
        - {at: [1.099, 0.333, 0.667, 0, 0, 0, 0, 0], adds: [0.393, 0.68, 1.1225, 0.33, -1.97, 0.235, -0.78, -2.6175, 0.8025, -7.2325, 2.07, -7.0375, 0, 0.535, -8.2175]}
        - {at: [2.946, 0.732, 0, 0, 0, 0, 0, 0], adds: [-3.39075, 1.0875, -1.7925, -1.09, -10.74, -0.4275, -0.485, 7.695, -2.45, -5.965, 4.685, 11.555, 0, 0.83, 1.525]}
        - {at: [2.175, 0.945, 0.437, 0, 0, 0, 0, 0], adds: [-6.64725, -1.1175, 0.5225, -4.7025, -16.2075, 0.285, 1.4775, -0.785, -1.0825, -2.305, 0.08, 3.56, 0, -0.46, 9.42]}
        - {at: [1.807, 2, 0.166, 0, 0, 0, 0, 0], adds: [-1.564, 2.1025, -1.605, 1.51, 9.325, -0.095, -0.0725, 1.4175, -4.345, -2.5825, 2.7275, 1.5975, 0, 0.1, 2.0825]}
        - {at: [1.127, 1.083, 0, 0, 0, 0, 0, 0], adds: [3.079, -2.475, -0.395, 3.6425, -2.0825, 0.885, -1.0225, 5.905, 5.4225, -0.7525, -1.575, -2.8325, 0, 1.0425, -20.15]}
        - {at: [1.672, 1.214, 0.189, 0, 0, 0, 0, 0], adds: [-8.31175, 1.565, -0.0075, -0.645, 10.6725, -0.5975, -0.8675, 0.42, -0.03, -3.3125, 2.8825, -3.4425, 0, -0.14, 6.925]}
        - {at: [2.91, 1.993, 0.008, 0, 0, 0, 0, 0], adds: [1.552, 2.0975, 0.7675, -1.3925, 13.4025, -0.7225, -0.7875, -4.065, 4.605, 5.04, -1.14, -7.13, 0, 0.205, -7.5225]}
        - {at: [2.099, 2.247, 0, 0, 0, 0, 0, 0], adds: [-5.90025, 1.48, -0.4925, 0.495, -5.98, -0.1075, -0.405, 2.945, 0.8725, -7.7525, 0.625, 4.955, 0, -0.1525, -14.92]}
        - {at: [1.54, 1.569, 0, 0, 0, 0, 0, 0], adds: [1.28825, 0.5125, 0.4475, -0.3025, 0.925, -0.11, 0.3475, -2.9625, -0.995, -1.625, 1.5975, -0.665, 0, 0.385, 5.2025]}
        - {at: [0.693, 2, 0.5, 0, 0, 0, 0, 0], adds: [-0.53275, 1.5325, 0.56, -1.02, -1.485, -0.0075, -1.055, -1.105, -1.245, 0.5425, 6.34, -1.5225, 0, -0.19, 5.6]}
        - {at: [1.742, 0.915, 0.352, 0, 0, 0, 0, 0], adds: [-1.369, 0.1525, 0.8825, -3.07, -4.2275, -0.21, -0.305, 0.8425, 0.7975, -4.53, 1.3675, 1.275, 0, -0.45, 2.195]}
        - {at: [2.207, 1.931, 0.11, 0, 0, 0, 0, 0], adds: [1.4395, 0.8675, -1.33, 1.735, 6.78, -0.24, -0.0975, 1.89, -1.8975, -0.8575, 1.8725, 0.4325, 0, -0.135, 4.2475]}
        - {at: [1.314, 1.458, 0.542, 0, 0, 0, 0, 0], adds: [2.72925, 0.28, -0.31, 6.545, 5.68, 0.255, 0.17, -2.79, 0.6375, 2.515, -3.86, -2.095, 0, 0.845, -24.135]}
        - {at: [0.693, 3, 0, 0, 0, 0, 0, 0], adds: [-1.23825, 1.965, -0.7875, 0.005, 0.3875, -0.72, -0.205, 0.925, 1.6175, -4.315, 1.865, -1.46, 0, -0.555, 13.7475]}
        - {at: [2.445, 1.297, 0.09, 0, 0, 0, 0, 0], adds: [11.76475, -3.2, 0.965, 1.8725, 1.065, 0.665, -0.3225, -0.56, 2.6775, 9.4475, -3.255, -2.7625, 0, 0.1225, -2.74]}
        - {at: [2.054, 1.732, 0, 0, 0, 0, 0, 0], adds: [-2.18175, 1.4725, -0.5825, -0.89, -3.4925, -1.1175, 0.3875, -0.145, -0.07, -3.9775, 1.9525, 2.325, 0, -0.6, 14.4625]}
        - {at: [2.052, 1.52, 0.268, 0, 0, 0, 0, 0], adds: [0.95825, -1.0925, 0.64, 0.2525, -2.4725, 0.6575, 0.0725, -1.0625, -2.7925, 0.5425, 1.5, -3.4625, 0, 0.3225, 10.7375]}
        - {at: [2.778, 0.693, 0.279, 0, 0, 0, 0, 0], adds: [8.695, 3.3975, -2.145, -0.95, 7.835, -1.0025, 1.95, -1.97, -5.6925, -6.425, -2.3325, 3.4875, 0, -0.0575, -13.31]}
        - {at: [1.099, 2, 0.333, 0, 0, 0, 0, 0], adds: [2.418, 1.2875, -0.96, -0.295, -0.2975, -0.5775, -0.1275, 1.03, 2.6825, 5.27, -3.08, -1.8975, 0, -0.6375, -3.5]}
        - {at: [1.516, 1.558, 0.221, 0, 0, 0, 0, 0], adds: [2.21675, 2.4225, -1.2725, -0.375, 11.25, -0.905, -0.09, 0.5625, -1.3925, -0.8, 0.8275, -1.9375, 0, -0.2, 7.595]}
        - {at: [1.953, 1.661, 0.143, 0, 0, 0, 0, 0], adds: [8.453, 1.4875, -1.06, 0.94, 10.4925, -0.4275, -0.075, 0.1125, -4.02, -1.6825, 4.0125, -0.8675, 0, -0.1025, 15.21]}
        - {at: [1.915, 0.388, 0.47, 0, 0, 0, 0, 0], adds: [3.3265, 0.7, -1.47, -4.7875, 2.005, -0.365, 0.42, 4.1, -0.4875, -2.955, 4.385, 7.76, 0, -1.0875, 9.1575]}
        - {at: [1.846, 1.129, 0, 0, 0, 0, 0, 0], adds: [4.22075, -0.515, 0.71, 0.63, -1.84, -0.3425, -0.715, 0.055, 4.46, -1.0575, 0.97, -3.0125, 0, -0.01, 5.73]}
        - {at: [2.157, 1.002, 0.116, 0, 0, 0, 0, 0], adds: [-3.66675, -1.935, 1.525, 1.83, 3.6075, 0.6025, -1.285, -0.0175, 3.02, 2.625, -1.025, -3.465, 0, 0.005, -10.0225]}
        - {at: [1.45, 2.478, 0, 0, 0, 0, 0, 0], adds: [5.1235, -3.0575, 2.5425, 0.9675, -10.115, 2.3875, -0.3175, -2.21, 0.9125, 3.0975, -3.385, 2.965, 0, 0.7875, -28.82]}
        - {at: [0.693, 1, 0.5, 0, 0, 0, 0, 0], adds: [-0.356, -2.365, 0.135, -1.9075, -3.3325, 0.1625, 1.0625, -0.3175, -2.7325, 2.98, -0.1375, 1.1425, 0, 0.0625, 9.1175]}
        - {at: [1.29, 2, 0, 0, 0, 0, 0, 0], adds: [0.968, -1.7025, 1.9175, -0.0575, -2.255, 1.31, 0.375, -4.95, -2.4925, 4.2225, -1.4175, 0.7675, 0, 0.665, -10.0225]}
        - {at: [1.099, 1.333, 0.333, 0, 0, 0, 0, 0], adds: [-1.457, -0.445, -1.3875, -0.56, 2.8725, -0.7375, 0.685, 2.7, 1.7025, 4.7725, -4.36, 0.7375, 0, -0.4525, -0.0625]}
        - {at: [2.244, 0.634, 0.285, 0, 0, 0, 0, 0], adds: [-1.49325, 1.4175, 0.4025, -2.695, 3.165, -0.225, -0.04, -0.4625, -1.3775, -6.565, 0.37, 1.655, 0, -0.62, -12.98]}
        - {at: [2.526, 2.016, 0.019, 0, 0, 0, 0, 0], adds: [9.68475, 1.5525, -0.1775, -0.11, 6.1325, -0.76, -0.5875, -0.25, 3.69, 0.945, -0.7425, -2.805, 0, -0.26, -5.2325]}
        - {at: [2.514, 1.36, 0.332, 0, 0, 0, 0, 0], adds: [1.9535, -3.49, 1.125, -1.185, -13.4825, 1.3175, 1.9625, -4.065, -2.0575, 5.3, -4.425, -3.2775, 0, 0.52, 2.5625]}
        - {at: [1.936, 0.417, 0.646, 0, 0, 0, 0, 0], adds: [-1.19225, -0.1875, -2.4675, -1.3275, 4.9325, 0.19, 0.66, 4.1325, 0.0625, 1.93, 4.0025, 6.0275, 0, -0.4725, 9.235]}
        - {at: [2.582, 0.76, 0.047, 0, 0, 0, 0, 0], adds: [6.733, -1.0375, -0.3025, 1.3475, -5.9675, 0.3, -0.9775, 5.2925, 0.9825, -1.0075, 0.36, 6.07, 0, 0.535, -12.88]}
        - {at: [0.693, 2, 0, 0, 0, 0, 0, 0], adds: [-1.974, 0.285, 0.12, -0.3475, 3.355, -0.4225, 0.34, -2.52, -4.6175, 2.385, 1.26, -0.8975, 0, -0.28, 12.4025]}
        - {at: [2.741, 1.646, 0.112, 0, 0, 0, 0, 0], adds: [-3.95525, -1.8, 0.645, 0.8225, 8.52, 0.465, 0.145, -3.205, 2.2475, 11.59, -3.775, -5.8375, 0, 0.4625, -4.3025]}
        - {at: [2.072, 1.15, 0.292, 0, 0, 0, 0, 0], adds: [5.79825, -1.27, 1.815, -2.0725, -7.3225, 0.6225, -0.075, -1.8525, -0.965, -1.875, 0.6825, -2.6425, 0, -0.0325, 3.7775]}
        - {at: [1.837, 1.597, 0, 0, 0, 0, 0, 0], adds: [-6.28525, 1.45, -0.1125, -1.055, -1.445, -0.915, 0.4825, -2.1175, -0.8475, -3.775, 2.6475, 0.865, 0, -0.2675, 16.16]}
        - {at: [2.012, 2, 0, 0, 0, 0, 0, 0], adds: [14.1495, 1.74, -0.6475, -0.355, -5.2775, -0.595, 0.1625, 1.2675, -0.7725, -7.045, 1.7675, 4.83, 0, -0.345, -0.035]}
        - {at: [1.386, 2, 0.25, 0, 0, 0, 0, 0], adds: [0.60875, 1.7775, -1.2875, 0.325, 5.15, -0.415, 0.01, 0.7825, 0.385, 3.3275, -2.5675, -1.255, 0, -0.3075, -3.845]}
        - {at: [2.383, 1.609, 0.013, 0, 0, 0, 0, 0], adds: [-14.7255, -0.6575, 0.095, -0.0625, -1.0725, -0.6475, -0.0925, -0.1, 3.44, 4.5075, -1.255, -1.2525, 0, -0.485, 8.9975]}
        - {at: [1.773, 1.295, 0.385, 0, 0, 0, 0, 0], adds: [1.038, -0.2125, 0.7875, -0.6425, -9.6425, 0.0525, 0.22, -0.77, 0.2675, -2.4375, -0.715, -0.7125, 0, 0.115, 2.3525]}
        - {at: [1.559, 0.883, 0.517, 0, 0, 0, 0, 0], adds: [1.67375, -0.4675, -0.405, 1.685, 1.27, 0.1575, 0.36, 0.175, 0.8075, -0.0175, -1.0175, 2.13, 0, 0.1625, -8.985]}
  only_oxygen:
    constants: [40.716, 6.228, -8.252, -1.253]
    features:
      wiener/N^2: [20.106, 0, -38.58]
      zagreb1: [-7.83, 0, 8.88]
      zagreb2: [7.83, 0, -8.88]
      group CH4: [-60.47, -8.06, -47.2]
      group CH3: [-43.85, 0, -15.7]
      group CH2: [2.91, 0, -7.3]
      group CH: [32.03, 0, 24.5]
      group CH0: [54.26, 0, 16]
      group =CH2: [9.91, 0, -0.4]
      group =CH-: [22.06, 0, 25.3]
      group =C<: [20.5, 0, 64.8]
      group =C=: [70.22, -9.56, 20.3]
      'group #CH': [60.94, 0, 6.9]
      'group #C-': [86.95, 0, 33.1]
      group aCH: [33.69, 0, 15.6]
      group aC: [48.99, 0, 49]
      group OH2: [-158.41, 0, -44.3]
      group OH: [-157.09, 0, -34.9]
      group OH0: [-57.39, 0, 14.7]
      group =O: [-128.96, 0, -33.1]
      group aO: [-100.52, 0, -6.5]
      ring_atom CH2: [-2.53, 0, -15.8]
      ring_atom CH: [-9.68, 0, -3.6]
      ring_atom CH0: [-15.58, 0, -7.9]
      ring_atom =CH-: [-7.04, 0, 11.4]
      ring_atom =C<: [-4.96, 0, 7.5]
      ring_atom =C=: [-3.04, 0, -1.4]
      'ring_atom #C-': [-3.04, 0, -1.4]
      ring_atom aCH: [-3.29, 0, -1.5]
      ring_atom aC: [-4.68, 0, 4.6]
      ring_atom OH0: [-1.59, 0, -2.2]
      ring_atom aO: [-3.35, 0, -0.8]
      ring 3: [89.03, 0, -2.2]
      ring 4: [55.47, 0, 111.1]
      ring 5: [12.29, 0, -44]
      ring 6: [-8.98, 0, 10]
      ring 7: [25.88, -22.76, 10.1]
      ring 8: [25.88, 14.37, 10.1]
      ring 9: [25.88, 6.77, 10.1]
      ring 10: [25.88, -3.4, 10.1]
      ring 11: [25.88, 15.25, 10.1]
      ring 12: [25.88, -5.33, 10.1]
      ring 13: [25.88, 1.62, 10.1]
      ring 14: [25.88, 0.95, 10.1]
      ring 15: [25.88, 7.6, 10.1]
      ring 17: [25.88, -12.24, 10.1]
      aromatic_ring 4: [22.96, 2.46, 7.2]
      aromatic_ring 5: [42.38, 0, 20.2]
      aromatic_ring 6: [-3.96, 0, -7]
      bond single CH3 CH3: [-28.18, -5.19, 6.9]
      bond single CH3 CH2: [-25.65, 0, 8.8]
      bond single CH3 CH: [-18.44, 0, -9.5]
      bond single CH3 CH0: [-12.33, 0, -16.6]
      bond single CH3 =CH-: [-15.78, 0, 36.8]
      bond single CH3 =C<: [-9.82, 0, 44.1]
      'bond single CH3 #C-': [-17.21, 0, -17.6]
      bond single CH3 aC: [-12.42, 0, -0.4]
      bond single CH3 OH: [-49.25, 7.39, 4.4]
      bond single CH3 OH0: [-43.74, 0, 1]
      bond single CH2 CH2: [-27.05, 0, 32.6]
      bond single CH2 CH: [-30.68, 0, 41.9]
      bond single CH2 CH0: [-31.02, 0, 58.5]
      bond single CH2 =CH-: [-22.67, 0, 81.7]
      bond single CH2 =C<: [-16.33, 0, 85.9]
      'bond single CH2 #C-': [-22.8, 0, 12.3]
      bond single CH2 aC: [-24.88, 0, 68.6]
      bond single CH2 OH: [-52.87, 0, 4.2]
      bond single CH2 OH0: [-56.27, 0, 9.5]
      bond single CH CH: [-25.99, 0, -26]
      bond single CH CH0: [-31.4, 0, -48]
      bond single CH =CH-: [-14.37, 0, 77.5]
      bond single CH =C<: [-8.02, 0, 25.6]
      'bond single CH #C-': [-23.94, -5.45, -15.9]
      bond single CH aC: [-24.33, 0, 12.9]
      bond single CH OH: [-59.59, 0, 3.6]
      bond single CH OH0: [-61.02, 0, -24]
      bond single CH0 CH0: [-34, 0, -59.7]
      bond single CH0 =CH-: [-16.23, -4.42, 86.8]
      bond single CH0 =C<: [-6.68, 0, 22.9]
      'bond single CH0 #C-': [-26.29, 0, -16.3]
      bond single CH0 aC: [-26.15, 0, 20.5]
      bond single CH0 OH: [-64.87, 0, 3.4]
      bond single CH0 OH0: [-65.99, 0, -27.6]
      bond single =CH- =CH-: [-15.69, 0, 55.9]
      bond single =CH- =C<: [-8.45, 0, 59.8]
      'bond single =CH- #C-': [-20.62, -2.11, 54.7]
      bond single =CH- aC: [-21.65, 0, 53.8]
      bond single =CH- OH: [-89.43, -7.65, -16.7]
      bond single =CH- OH0: [-83.64, 0, 9.3]
      bond single =C< =C<: [8.56, 0, 32.7]
      'bond single =C< #C-': [-17.58, 4.52, 39.6]
      bond single =C< aC: [-16.22, 0, 27.6]
      bond single =C< OH: [-98.35, 0, -26.2]
      bond single =C< OH0: [-89.1, 0, -32.6]
      'bond single #C- #C-': [-23.36, 0.97, 25.5]
      'bond single #C- aC': [-31.97, -0.68, 29.4]
      'bond single #C- OH': [-63.41, 0, 0.9]
      'bond single #C- OH0': [-64.35, 0, -3.5]
      bond single aC aC: [-28.3, 0, 49]
      bond single aC OH: [-54.98, 0, 19.2]
      bond single aC OH0: [-55.16, 0, 13.9]
      bond single OH OH: [113.34, 0, 35.4]
      bond single OH OH0: [107.99, 6.81, 34]
      bond single OH0 OH0: [102.9, -3.73, 20.9]
      bond double =CH2 =CH2: [14.58, -2.43, -18.4]
      bond double =CH2 =CH-: [15.24, 0, -23.3]
      bond double =CH2 =C<: [17.54, 0, -19.2]
      bond double =CH2 =C=: [35.45, -1.1, 6.2]
      bond double =CH2 =O: [-50.84, 23.77, 34]
      bond double =CH- =CH-: [18.08, 0, 14.8]
      bond double =CH- =C<: [24.67, 0, 18.1]
      bond double =CH- =C=: [38.56, 2.07, 31.4]
      bond double =CH- =O: [-52.91, 0, 28.8]
      bond double =C< =C<: [39.13, -0.77, -16.2]
      bond double =C< =C=: [44.92, 1.87, 21.8]
      bond double =C< =O: [-59.12, 0, 17.6]
      bond double =C= =C=: [34.47, 1.93, 23.3]
      bond double =C= =O: [-77.78, -8.58, -79.6]
      'bond triple #CH #CH': [61.48, -4.56, 2.4]
      'bond triple #CH #C-': [62.66, 0, 5.4]
      'bond triple #C- #C-': [59.21, 0, 4.9]
      bond aromatic aCH aCH: [-23.88, 0, -0.1]
      bond aromatic aCH aC: [-25.01, 0, 12]
      bond aromatic aCH aO: [-42.07, 0, 7.8]
      bond aromatic aC aC: [-25.55, 0, 24.1]
      bond aromatic aC aO: [-42.38, 0, 13.1]
      bond aromatic aO aO: [-0.64, 0, 1.3]
      mean_distance OH2: [-1.3, 0, 47.4]
      mean_distance OH: [-1.3, 0, 47.4]
      mean_distance OH0: [-1.3, 0, 47.4]
      mean_distance =O: [-1.3, 0, 47.4]
      mean_distance aO: [-1.3, 0, 47.4]
      atom CH2 with CH3 CH2: [-1.33, 0, 3.6]
      atom CH2 with CH3 CH: [-0.11, 0, -2.2]
      atom CH2 with CH3 CH0: [0.16, 0, -2.4]
      atom CH2 with CH3 =CH-: [1.25, 0, 4.5]
      atom CH2 with CH3 =C<: [-0.15, 0, -0.7]
      atom CH2 with CH3 OH0: [-0.9, 0, -1.4]
      atom CH2 with CH2 CH2: [-0.37, 0, -10.1]
      atom CH2 with CH2 =CH-: [-0.76, 0, -1.4]
      atom CH2 with CH2 =C<: [0.36, 0, 2.2]
      'atom CH2 with CH2 #C-': [0.53, 0, 0.7]
      atom CH2 with CH2 OH: [0.3, 0, -4.4]
      atom CH2 with CH2 OH0: [0.92, 0, -4.1]
      atom CH2 with CH CH: [-1.15, 0, -1.5]
      atom CH2 with CH =CH-: [0, 2.05, 0]
      atom CH2 with CH =C<: [-0.8, 0, -2.2]
      atom CH2 with CH0 =C<: [0, 9.98, 0]
      atom CH2 with =CH- =CH-: [0, -9.74, 0]
      atom CH2 with =C< =C<: [-0.29, 0, -0.7]
      atom CH2 with OH0 OH0: [-2.14, 0, -5.6]
      atom CH with CH3 CH3 CH0: [0, 5.45, 0]
      atom CH with CH3 CH3 =CH-: [0, -3.47, 0]
      atom CH with CH3 CH3 aC: [-0.24, 0, -0.2]
      atom CH with CH3 CH3 OH0: [0, -6.51, 0]
      atom CH with CH3 CH2 CH2: [1.1, 0, 4.6]
      atom CH with CH3 CH2 CH: [0, 5.96, 0]
      atom CH with CH3 CH2 =C<: [0, 4.08, 0]
      atom CH with CH3 CH2 aC: [0, 7.31, 0]
      atom CH with CH3 CH2 OH: [0, 4.85, 0]
      atom CH with CH3 CH2 OH0: [0.27, 0, 0]
      atom CH with CH2 CH2 CH2: [-0.41, 0, -0.5]
      atom CH with CH2 CH2 CH: [-1.15, 0, -0.6]
      atom CH with CH2 CH2 CH0: [-0.85, 0, -3.4]
      atom CH with CH2 CH2 =C<: [0.7, 0, 0.5]
      atom CH with CH2 CH2 OH0: [0.46, 0, 3.2]
      atom CH with CH2 CH CH: [0, -12.77, 0]
      atom CH with CH2 CH CH0: [0, 17.31, 0]
      atom CH with CH CH CH: [0, 27.07, 0]
      atom CH0 with CH3 CH3 CH3 CH2: [-0.77, 0, -2.1]
      atom CH0 with CH3 CH3 CH3 aC: [1.28, 0, 2.6]
      atom CH0 with CH3 CH3 CH CH: [-0.49, 0, -1.6]
      atom CH0 with CH2 CH2 CH2 CH2: [0, -3.14, 0]
      atom =CH- with CH2 =CH2: [0.2, 0, -0.5]
      atom =CH- with CH2 =CH-: [-0.63, 0, 2.7]
      atom =CH- with CH2 =C<: [-1.3, 0, -3.5]
      atom =CH- with CH2 =O: [0, 6.18, 0]
      atom =CH- with CH =CH-: [0, 16.3, 0]
      atom =CH- with =CH2 =CH-: [0, -10.23, 0]
      atom =CH- with =CH2 =C<: [0, -8.39, 0]
      atom =CH- with =CH2 OH0: [0, 47.66, 0]
      atom =CH- with =CH- =CH-: [-0.97, 0, -6.8]
      atom =CH- with =CH- =C<: [-0.11, 0, 1.9]
      atom =CH- with =CH- OH0: [0, 16.32, 0]
      atom =CH- with OH0 =O: [0, -18.24, 0]
      atom =C< with CH3 CH2 =CH-: [0, -2.08, 0]
      atom =C< with CH3 CH2 =O: [-0.53, 0, -2.2]
      atom =C< with CH3 CH =O: [0, 4.87, 0]
      atom =C< with CH3 =CH2 =C<: [0, -16.73, 0]
      atom =C< with CH3 =CH- =O: [0, 22.84, 0]
      atom =C< with CH3 OH0 =O: [-0.17, 0, 0]
      atom =C< with CH2 CH2 =O: [1.19, 0, 4.3]
      atom =C< with CH2 CH =O: [0, 11.22, 0]
      atom =C< with CH2 CH0 =O: [0, -9.95, 0]
      atom =C< with CH2 aC =O: [0, 9.55, 0]
      atom =C< with CH2 OH =O: [-1.22, 0, -2.7]
      atom =C< with CH OH =O: [0, -6.08, 0]
      atom =C< with CH0 OH =O: [0, 12.82, 0]
      atom =C< with =CH- OH0 =O: [0, -2.09, 0]
      atom =C< with =C< aC =O: [0, 25.63, 0]
      atom =C< with =C< OH =O: [0, 7.92, 0]
      atom =C< with =C< OH0 =O: [0, -5.42, 0]
      atom =C< with aC aC =O: [0, -10.39, 0]
      atom =C< with aC OH =O: [-0.58, 0, -1]
      atom =C< with aC OH0 =O: [-0.67, 0, -2.7]
      atom =C< with OH0 OH0 =O: [0, 25.54, 0]
      'atom #C- with CH2 #CH': [0, -1.38, 0]
      atom aCH with aCH aCH: [0.57, 0, -1]
      atom aCH with aCH aC: [-1, 0, 0.2]
      atom aCH with aC aC: [0.44, 0, 0.6]
      atom aC with CH3 aCH aCH: [0.81, 0, 2.8]
      atom aC with CH3 aCH aC: [-1.8, 0, -5.3]
      atom aC with CH3 aC aC: [1.02, 0, -0.5]
      atom aC with CH2 aCH aC: [0.24, 0, 2.1]
      atom aC with CH aCH aCH: [-1.03, 0, -1]
      atom aC with CH aCH aC: [0.36, 0, -0.7]
      atom aC with CH0 aCH aCH: [-1.16, 0, -1.7]
      atom aC with CH0 aCH aC: [1.48, 0, 2.6]
      atom aC with =CH- aCH aCH: [0, -5.59, 0]
      atom aC with =CH- aCH aC: [0, 20.09, 0]
      atom aC with =C< aCH aC: [2.03, 0, 6.7]
      atom aC with =C< aC aC: [0, -34.95, 0]
      atom aC with aCH aCH aC: [0.78, 0, -0.9]
      atom aC with aCH aCH OH0: [0.89, 0, 2.3]
      atom aC with aCH aC aC: [-0.7, 0, -0.3]
      atom aC with aCH aC OH: [-1.9, 0, -2.9]
      atom aC with aCH aC OH0: [-0.66, 0, -2]
      atom aC with aC aC aC: [0.04, 0, 1.5]
      atom aC with aC aC OH: [1.02, 0, 1.7]
      atom OH0 with CH3 CH2: [1.06, 0, 2]
      atom OH0 with CH3 CH: [0, 3.65, 0]
      atom OH0 with CH3 =C<: [-2.47, 0, -8.6]
      atom OH0 with CH2 CH2: [0.3, 0, -2.2]
      atom OH0 with CH2 CH: [-0.12, 0, 1.9]
      atom OH0 with CH2 CH0: [-1.11, 0, -2.3]
      atom OH0 with CH2 =CH-: [0, 6.41, 0]
      atom OH0 with CH2 =C<: [-0.89, 0, -0.2]
      atom OH0 with CH CH: [0, -5.13, 0]
      atom OH0 with CH CH0: [0, -7.07, 0]
      atom OH0 with CH =C<: [-0.69, 0, -3.8]
      atom OH0 with CH0 =C<: [0, -8.1, 0]
      atom OH0 with =C< =C<: [0, 33.55, 0]
      atom OH0 with =C< aC: [0, -2.76, 0]
      atom OH0 with aC aC: [0, 4.47, 0]
      two_apart CH3 CH2: [-1.75, 0, 4.6]
      two_apart CH3 CH0: [1.14, 0, -9.7]
      two_apart CH3 =CH-: [-0.86, 0, -10.1]
      two_apart CH3 =C<: [-2.07, 0, -7.9]
      'two_apart CH3 #C-': [0.21, 0, 4]
      two_apart CH3 aC: [0.92, 0, -7.1]
      two_apart CH3 OH0: [0.55, 0, 7.8]
      two_apart CH3 =O: [-0.02, 0, 2.8]
      two_apart CH2 CH2: [1.4, 0, -1.9]
      two_apart CH2 CH: [-0.69, 0, 7.8]
      two_apart CH2 CH0: [-0.04, 0, 3.6]
      two_apart CH2 =C<: [-2.5, 0, -12.8]
      'two_apart CH2 #C-': [0.46, 0, -2.7]
      two_apart CH2 aCH: [-0.42, 0, 8.7]
      two_apart CH2 aC: [-0.64, 0, 1.7]
      two_apart CH2 OH: [0.68, 0, -0.6]
      two_apart CH2 OH0: [1.26, 0, -3.4]
      two_apart CH2 =O: [0.29, 0, 3.7]
      two_apart CH CH: [0.87, 0, 11.7]
      two_apart CH CH0: [-1.13, 0, -7.4]
      two_apart CH =CH2: [-1.12, 0, -8.4]
      two_apart CH =CH-: [1.05, 0, 9.3]
      two_apart CH =C<: [0.13, 0, -4]
      two_apart CH aC: [0.83, 0, -0.1]
      two_apart CH OH: [0.35, 0, 3.2]
      two_apart CH OH0: [-0.11, 0, -8.4]
      two_apart CH =O: [0.77, 0, -1.6]
      two_apart CH0 CH0: [2.23, 0, 16.2]
      two_apart CH0 =CH-: [0, -4.92, 0]
      two_apart CH0 =C<: [-1.29, 0, -9.4]
      two_apart CH0 aCH: [-0.93, 0, -1.7]
      two_apart CH0 OH: [-0.19, 0, -1.4]
      two_apart CH0 OH0: [0, -10.76, 0]
      two_apart =CH2 =C<: [-0.59, 0, -6.7]
      two_apart =CH2 OH0: [2.74, 0, 29.3]
      two_apart =CH- =C<: [-0.38, 0, 3]
      two_apart =CH- aC: [0.63, 0, -1.7]
      two_apart =CH- =O: [1.26, 0, 20.2]
      two_apart =C< =C<: [2.02, 0, 5.5]
      two_apart =C< aCH: [1.13, 0, 0.1]
      two_apart =C< aC: [1.13, 0, 12]
      two_apart =C< OH: [-0.88, 0, -8.4]
      two_apart =C< OH0: [0, 3.54, 0]
      two_apart =C< =O: [2.23, 0, 15.2]
      two_apart aCH aCH: [0.45, 0, -3.9]
      two_apart aCH aC: [-0.22, 0, -0.3]
      two_apart aC aC: [-1.68, 0, -2.1]
      two_apart aC OH: [-0.16, 0, 1.9]
      two_apart aC OH0: [0.86, 0, 2.8]
      two_apart aC =O: [-0.43, 0, 3.1]
      two_apart OH =O: [-1.73, 0, -14.5]
      two_apart OH0 OH0: [-2.46, 0, -9.4]
      two_apart OH0 =O: [-1.79, 0, -22.2]
      junction 3 CH: [-8.26, 0, 10.4]
      junction 3 CH0: [-3.51, 8.92, -3.7]
      junction 3 =C<: [1.43, 0, -6.9]
      junction 3 aC: [-0.04, 0, 0.6]
      junction 4 CH: [4.71, -2.32, 84.1]
      junction 4 CH0: [5.26, 0, 42.9]
      junction 4 =C<: [10.2, 0, 39.7]
      junction 4 aC: [8.74, 49, 47.2]
      junction 5 CH: [-10.78, 0, 79.4]
      junction 5 CH0: [-11.96, 3.74, 14.6]
      junction 5 =C<: [-7.02, 0, 11.4]
      junction 5 aC: [-17.46, 0, 2.5]
      junction 6 CH: [-15.29, 0, 110.9]
      junction 6 CH0: [-13.75, -24.26, 27.6]
      junction 6 =C<: [-8.81, 0, 24.3]
      junction 6 aC: [-12.45, 0, 26]
      ring_site CH2 with OH0: [3.33, 0, 3.4]
      ring_site CH2 with OH0 OH0: [0, -4.98, 0]
      ring_site CH with OH: [0, 22.3, 0]
      ring_site CH with OH0: [0.18, 0, -3.6]
      ring_site CH with OH0 OH0: [0, -27.37, 0]
      ring_site CH with OH0 OH0 OH0: [0, -7.48, 0]
      ring_site CH0 with OH: [0, 16.06, 0]
      ring_site CH0 with OH0: [0, -12.41, 0]
      ring_site CH0 with OH0 OH0: [0, 18.25, 0]
      ring_site =CH- with OH0: [0, 32.57, 0]
      ring_site =C< with OH: [0, -16.81, 0]
      ring_site =C< with OH0: [0, 13.75, 0]
      ring_site =C< with OH0 OH0 =O: [0, 6.41, 0]
      ring_site =C< with OH0 =O: [7.99, 0, -58.9]
      ring_site =C< with =O: [-4.52, 0, 43.2]
      ring_site aCH with aO: [-0.12, 0, 0]
      ring_site aC with OH: [0.24, 0, 2.7]
      ring_site aC with OH0: [0.66, 0, 0.8]
      ring_site aC with aO: [-0.04, 0, 0.5]
      ring_site OH0 with =CH-: [0, 20.31, 0]
      ring_site OH0 with =CH- =C<: [0, 12.26, 0]
      ring_site OH0 with =C<: [1.28, 0, 5.1]
      ring_site OH0 with =C< =C<: [0, -15.72, 0]
    correction:
      # Places are log(N), H, O, N, S, F, Cl and Br with I; all but the first per heavy atom.
      # A centre at the stretched distance r adds (1 + r) exp(-r) times its numbers times
      # 1, CH3, CH2, CH, CH0, ring atoms, aromatic atoms, double bonds, triple bonds, OH, -O-, =O, NH with NH2, zagreb2 - zagreb1 and wiener/N^2; all but the first per heavy atom.
      stretch: [1.58, 1.31, 4.66, 0, 0, 0, 0, 0]
      centres:
        - {at: [1.746, 2.06, 0, 0, 0, 0, 0, 0], adds: [-33.591, 1.35, 2.28, -1.1, -24.85, 1.97, 1.2, -5.23, -8.09, -16.46, 2.94, 19.47, 0, 0.9, -32.94]}
        - {at: [2.407, 0.888, 0.183, 0, 0, 0, 0, 0], adds: [-21.623, -4.53, 3.66, 5.58, 15.92, 2.6, -1.61, -3.25, 0.03, 3.53, -10.92, -4.92, 0, 0.6, -81.58]}
        - {at: [1.725, 1.642, 0.358, 0, 0, 0, 0, 0], adds: [-17.551, 2.99, -0.83, 5.03, -17.71, -0.37, 0.57, -1.37, -1.24, -3.66, -5.11, -9.09, 0, 1.09, 3.95]}
        - {at: [0, 4, 0, 0, 0, 0, 0, 0], adds: [-3.892, -1.02, 0.89, 0.71, 0.94, 0.84, 0.51, -0.19, -1.13, 4.86, -1.8, 2.46, 0, 0.6, 16.14]}
        - {at: [2.231, 1.281, 0, 0, 0, 0, 0, 0], adds: [-5.666, -7.03, 2.95, 1.36, -23, -1.36, -1.57, 1.25, 17.95, 16.7, -4.28, -3.91, 0, -1.5, 38.02]}
        - {at: [2.304, 1.624, 0.201, 0, 0, 0, 0, 0], adds: [-39.906, -10, 1.22, 7.49, 11.74, 3.97, 1.08, -4.3, -8.07, 25.97, -2.32, -16.34, 0, 1.53, 24.67]}
        - {at: [1.099, 0.333, 0.667, 0, 0, 0, 0, 0], adds: [1.572, 2.72, 4.49, 1.32, -7.88, 0.94, -3.12, -10.47, 3.21, -28.93, 8.28, -28.15, 0, 2.14, -32.87]}
        - {at: [2.946, 0.732, 0, 0, 0, 0, 0, 0], adds: [-13.563, 4.35, -7.17, -4.36, -42.96, -1.71, -1.94, 30.78, -9.8, -23.86, 18.74, 46.22, 0, 3.32, 6.1]}
        - {at: [2.175, 0.945, 0.437, 0, 0, 0, 0, 0], adds: [-26.589, -4.47, 2.09, -18.81, -64.83, 1.14, 5.91, -3.14, -4.33, -9.22, 0.32, 14.24, 0, -1.84, 37.68]}
        - {at: [1.807, 2, 0.166, 0, 0, 0, 0, 0], adds: [-6.256, 8.41, -6.42, 6.04, 37.3, -0.38, -0.29, 5.67, -17.38, -10.33, 10.91, 6.39, 0, 0.4, 8.33]}
        - {at: [1.127, 1.083, 0, 0, 0, 0, 0, 0], adds: [12.316, -9.9, -1.58, 14.57, -8.33, 3.54, -4.09, 23.62, 21.69, -3.01, -6.3, -11.33, 0, 4.17, -80.6]}
        - {at: [1.672, 1.214, 0.189, 0, 0, 0, 0, 0], adds: [-33.247, 6.26, -0.03, -2.58, 42.69, -2.39, -3.47, 1.68, -0.12, -13.25, 11.53, -13.77, 0, -0.56, 27.7]}
        - {at: [2.91, 1.993, 0.008, 0, 0, 0, 0, 0], adds: [6.208, 8.39, 3.07, -5.57, 53.61, -2.89, -3.15, -16.26, 18.42, 20.16, -4.56, -28.52, 0, 0.82, -30.09]}
        - {at: [2.099, 2.247, 0, 0, 0, 0, 0, 0], adds: [-23.601, 5.92, -1.97, 1.98, -23.92, -0.43, -1.62, 11.78, 3.49, -31.01, 2.5, 19.82, 0, -0.61, -59.68]}
        - {at: [1.54, 1.569, 0, 0, 0, 0, 0, 0], adds: [5.153, 2.05, 1.79, -1.21, 3.7, -0.44, 1.39, -11.85, -3.98, -6.5, 6.39, -2.66, 0, 1.54, 20.81]}
        - {at: [0.693, 2, 0.5, 0, 0, 0, 0, 0], adds: [-2.131, 6.13, 2.24, -4.08, -5.94, -0.03, -4.22, -4.42, -4.98, 2.17, 25.36, -6.09, 0, -0.76, 22.4]}
        - {at: [1.742, 0.915, 0.352, 0, 0, 0, 0, 0], adds: [-5.476, 0.61, 3.53, -12.28, -16.91, -0.84, -1.22, 3.37, 3.19, -18.12, 5.47, 5.1, 0, -1.8, 8.78]}
        - {at: [2.207, 1.931, 0.11, 0, 0, 0, 0, 0], adds: [5.758, 3.47, -5.32, 6.94, 27.12, -0.96, -0.39, 7.56, -7.59, -3.43, 7.49, 1.73, 0, -0.54, 16.99]}
        - {at: [1.314, 1.458, 0.542, 0, 0, 0, 0, 0], adds: [10.917, 1.12, -1.24, 26.18, 22.72, 1.02, 0.68, -11.16, 2.55, 10.06, -15.44, -8.38, 0, 3.38, -96.54]}
        - {at: [0.693, 3, 0, 0, 0, 0, 0, 0], adds: [-4.953, 7.86, -3.15, 0.02, 1.55, -2.88, -0.82, 3.7, 6.47, -17.26, 7.46, -5.84, 0, -2.22, 54.99]}
        - {at: [2.445, 1.297, 0.09, 0, 0, 0, 0, 0], adds: [47.059, -12.8, 3.86, 7.49, 4.26, 2.66, -1.29, -2.24, 10.71, 37.79, -13.02, -11.05, 0, 0.49, -10.96]}
        - {at: [2.054, 1.732, 0, 0, 0, 0, 0, 0], adds: [-8.727, 5.89, -2.33, -3.56, -13.97, -4.47, 1.55, -0.58, -0.28, -15.91, 7.81, 9.3, 0, -2.4, 57.85]}
        - {at: [2.052, 1.52, 0.268, 0, 0, 0, 0, 0], adds: [3.833, -4.37, 2.56, 1.01, -9.89, 2.63, 0.29, -4.25, -11.17, 2.17, 6, -13.85, 0, 1.29, 42.95]}
        - {at: [2.778, 0.693, 0.279, 0, 0, 0, 0, 0], adds: [34.78, 13.59, -8.58, -3.8, 31.34, -4.01, 7.8, -7.88, -22.77, -25.7, -9.33, 13.95, 0, -0.23, -53.24]}
        - {at: [1.099, 2, 0.333, 0, 0, 0, 0, 0], adds: [9.672, 5.15, -3.84, -1.18, -1.19, -2.31, -0.51, 4.12, 10.73, 21.08, -12.32, -7.59, 0, -2.55, -14]}
        - {at: [1.516, 1.558, 0.221, 0, 0, 0, 0, 0], adds: [8.867, 9.69, -5.09, -1.5, 45, -3.62, -0.36, 2.25, -5.57, -3.2, 3.31, -7.75, 0, -0.8, 30.38]}
        - {at: [1.953, 1.661, 0.143, 0, 0, 0, 0, 0], adds: [33.812, 5.95, -4.24, 3.76, 41.97, -1.71, -0.3, 0.45, -16.08, -6.73, 16.05, -3.47, 0, -0.41, 60.84]}
        - {at: [1.915, 0.388, 0.47, 0, 0, 0, 0, 0], adds: [13.306, 2.8, -5.88, -19.15, 8.02, -1.46, 1.68, 16.4, -1.95, -11.82, 17.54, 31.04, 0, -4.35, 36.63]}
        - {at: [1.846, 1.129, 0, 0, 0, 0, 0, 0], adds: [16.883, -2.06, 2.84, 2.52, -7.36, -1.37, -2.86, 0.22, 17.84, -4.23, 3.88, -12.05, 0, -0.04, 22.92]}
        - {at: [2.157, 1.002, 0.116, 0, 0, 0, 0, 0], adds: [-14.667, -7.74, 6.1, 7.32, 14.43, 2.41, -5.14, -0.07, 12.08, 10.5, -4.1, -13.86, 0, 0.02, -40.09]}
        - {at: [1.45, 2.478, 0, 0, 0, 0, 0, 0], adds: [20.494, -12.23, 10.17, 3.87, -40.46, 9.55, -1.27, -8.84, 3.65, 12.39, -13.54, 11.86, 0, 3.15, -115.28]}
        - {at: [0.693, 1, 0.5, 0, 0, 0, 0, 0], adds: [-1.424, -9.46, 0.54, -7.63, -13.33, 0.65, 4.25, -1.27, -10.93, 11.92, -0.55, 4.57, 0, 0.25, 36.47]}
        - {at: [1.29, 2, 0, 0, 0, 0, 0, 0], adds: [3.872, -6.81, 7.67, -0.23, -9.02, 5.24, 1.5, -19.8, -9.97, 16.89, -5.67, 3.07, 0, 2.66, -40.09]}
        - {at: [1.099, 1.333, 0.333, 0, 0, 0, 0, 0], adds: [-5.828, -1.78, -5.55, -2.24, 11.49, -2.95, 2.74, 10.8, 6.81, 19.09, -17.44, 2.95, 0, -1.81, -0.25]}
        - {at: [2.244, 0.634, 0.285, 0, 0, 0, 0, 0], adds: [-5.973, 5.67, 1.61, -10.78, 12.66, -0.9, -0.16, -1.85, -5.51, -26.26, 1.48, 6.62, 0, -2.48, -51.92]}
        - {at: [2.526, 2.016, 0.019, 0, 0, 0, 0, 0], adds: [38.739, 6.21, -0.71, -0.44, 24.53, -3.04, -2.35, -1, 14.76, 3.78, -2.97, -11.22, 0, -1.04, -20.93]}
        - {at: [2.514, 1.36, 0.332, 0, 0, 0, 0, 0], adds: [7.814, -13.96, 4.5, -4.74, -53.93, 5.27, 7.85, -16.26, -8.23, 21.2, -17.7, -13.11, 0, 2.08, 10.25]}
        - {at: [1.936, 0.417, 0.646, 0, 0, 0, 0, 0], adds: [-4.769, -0.75, -9.87, -5.31, 19.73, 0.76, 2.64, 16.53, 0.25, 7.72, 16.01, 24.11, 0, -1.89, 36.94]}
        - {at: [2.582, 0.76, 0.047, 0, 0, 0, 0, 0], adds: [26.932, -4.15, -1.21, 5.39, -23.87, 1.2, -3.91, 21.17, 3.93, -4.03, 1.44, 24.28, 0, 2.14, -51.52]}
        - {at: [0.693, 2, 0, 0, 0, 0, 0, 0], adds: [-7.896, 1.14, 0.48, -1.39, 13.42, -1.69, 1.36, -10.08, -18.47, 9.54, 5.04, -3.59, 0, -1.12, 49.61]}
        - {at: [2.741, 1.646, 0.112, 0, 0, 0, 0, 0], adds: [-15.821, -7.2, 2.58, 3.29, 34.08, 1.86, 0.58, -12.82, 8.99, 46.36, -15.1, -23.35, 0, 1.85, -17.21]}
        - {at: [2.072, 1.15, 0.292, 0, 0, 0, 0, 0], adds: [23.193, -5.08, 7.26, -8.29, -29.29, 2.49, -0.3, -7.41, -3.86, -7.5, 2.73, -10.57, 0, -0.13, 15.11]}
        - {at: [1.837, 1.597, 0, 0, 0, 0, 0, 0], adds: [-25.141, 5.8, -0.45, -4.22, -5.78, -3.66, 1.93, -8.47, -3.39, -15.1, 10.59, 3.46, 0, -1.07, 64.64]}
        - {at: [2.012, 2, 0, 0, 0, 0, 0, 0], adds: [56.598, 6.96, -2.59, -1.42, -21.11, -2.38, 0.65, 5.07, -3.09, -28.18, 7.07, 19.32, 0, -1.38, -0.14]}
        - {at: [1.386, 2, 0.25, 0, 0, 0, 0, 0], adds: [2.435, 7.11, -5.15, 1.3, 20.6, -1.66, 0.04, 3.13, 1.54, 13.31, -10.27, -5.02, 0, -1.23, -15.38]}
        - {at: [2.383, 1.609, 0.013, 0, 0, 0, 0, 0], adds: [-58.902, -2.63, 0.38, -0.25, -4.29, -2.59, -0.37, -0.4, 13.76, 18.03, -5.02, -5.01, 0, -1.94, 35.99]}
        - {at: [1.773, 1.295, 0.385, 0, 0, 0, 0, 0], adds: [4.152, -0.85, 3.15, -2.57, -38.57, 0.21, 0.88, -3.08, 1.07, -9.75, -2.86, -2.85, 0, 0.46, 9.41]}
        - {at: [1.559, 0.883, 0.517, 0, 0, 0, 0, 0], adds: [6.695, -1.87, -1.62, 6.74, 5.08, 0.63, 1.44, 0.7, 3.23, -0.07, -4.07, 8.52, 0, 0.65, -35.94]}
  any:
    constants: [57.298, 10.932, -11.646, -0.53]
    features:
      wiener/N^2: [41.427, 0, -36.83]
      zagreb1: [-5.818, 0, 2.15]
      zagreb2: [5.818, 0, -2.15]
      group CH4: [-89.37, -2.52, -56.4]
      group CH3: [-61.46, 0, -29.6]
      group CH2: [-19.9, 0, -42]
      group CH: [-0.46, 0, -2.8]
      group CH0: [31.3, 0, -19.7]
      group =CH2: [-7.66, 0, -5.3]
      group =CH-: [-2.49, 0, 13]
      group =C<: [-11.2, 0, 77.1]
      group =C=: [59.65, -22.43, -14.8]
      'group #CH': [61.92, 0, 7.6]
      'group #C-': [85.73, 0, 28.1]
      group aCH: [9.54, 0, -10.6]
      group aC: [27.93, 0, 13]
      group NH3: [-31.5, 0, -44.4]
      group NH2: [-11.19, 0, -34]
      group NH: [34.69, 0, -11]
      group NH0: [79.22, 0, 12.1]
      group =NH: [33.83, 1.02, -19.8]
      group =N-: [101.67, 0, -5.4]
      'group #N': [44.97, 0, -17.4]
      group aN: [91.82, 0, -37.2]
      group aNH: [37.08, -20.63, -29]
      group aN<: [53.77, 12.92, 6.1]
      group OH2: [-116.5, 0, -55.7]
      group OH: [-118.15, 0, -48]
      group OH0: [4.84, 0, -14.4]
      group =O: [-102.63, 0, -82.6]
      group aO: [-59.59, 0, -61.8]
      group FH: [-96.36, 0, -22.5]
      group F: [-86.16, 0, -10.5]
      group SH2: [-46.37, 0, -21.7]
      group SH: [-11.18, 0, -0.8]
      group SH0: [22.88, 0, -5.1]
      group =S: [19.25, 0, 0.2]
      group aS: [26.14, 4.82, 3]
      group ClH: [-65.92, 0, -5.2]
      group Cl: [-47.49, 0, 10.8]
      group BrH: [-41.78, 0, 27]
      group Br: [-16.81, 0, 50.5]
      group IH: [-3.56, 0, -5.2]
      group I: [31.75, 0, 10.7]
      ring_atom CH2: [-2.85, 0, -9.2]
      ring_atom CH: [-10.2, 0, -16.5]
      ring_atom CH0: [-12.56, 0, -15]
      ring_atom =CH-: [-8.3, 0, 24.5]
      ring_atom =C<: [-7.92, 0, -20.6]
      ring_atom =C=: [-1.76, 0, -2.7]
      'ring_atom #C-': [-1.76, 0, -2.7]
      ring_atom aCH: [-2.18, 0, -1.2]
      ring_atom aC: [-5.9, 0, -25.5]
      ring_atom NH: [0.95, 0, 2.3]
      ring_atom NH0: [-5.32, -20.77, -18.3]
      ring_atom =N-: [-1.34, 4.32, -2.3]
      ring_atom aN: [-1.17, 0, -15.9]
      ring_atom aNH: [-1.96, -8.13, -3.4]
      ring_atom aN<: [-5.73, 5.09, -17.3]
      ring_atom OH0: [-0.09, 0, 1.4]
      ring_atom aO: [-2.11, 0, -12.2]
      ring_atom SH0: [0.89, 0, -6.4]
      ring_atom aS: [-1.82, 1.9, -1.9]
      ring 3: [87.17, 0, 14.2]
      ring 4: [62.04, 0, 95.6]
      ring 5: [15.31, 0, -46.3]
      ring 6: [-4.48, 0, -0.3]
      ring 7: [26.82, -21.54, 6.8]
      ring 8: [26.82, 13.78, 6.8]
      ring 9: [26.82, 7.45, 6.8]
      ring 10: [26.82, -2.69, 6.8]
      ring 11: [26.82, 13.41, 6.8]
      ring 12: [26.82, -1.98, 6.8]
      ring 13: [26.82, 1.11, 6.8]
      ring 14: [26.82, -0.19, 6.8]
      ring 15: [26.82, 2.41, 6.8]
      ring 17: [26.82, -8.55, 6.8]
      aromatic_ring 4: [21.82, 2.16, -13.2]
      aromatic_ring 5: [32.37, 0, -21]
      aromatic_ring 6: [1.97, 0, -20.2]
      bond single CH3 CH3: [-10.47, -2.08, 4.5]
      bond single CH3 CH2: [-6.7, 0, 1.8]
      bond single CH3 CH: [-0.65, 0, -24.6]
      bond single CH3 CH0: [2.17, 0, -51.1]
      bond single CH3 =CH-: [8.31, 0, 0.8]
      bond single CH3 =C<: [13.62, 0, -11.2]
      'bond single CH3 #C-': [-2.85, -7.53, -3]
      bond single CH3 aC: [5.19, 0, -18.1]
      bond single CH3 NH2: [-1.72, -4.39, -1.8]
      bond single CH3 NH: [2.92, 2.79, -16.2]
      bond single CH3 NH0: [9.46, 0, -24.3]
      bond single CH3 =N-: [-0.59, 0.5, -18.3]
      bond single CH3 aN<: [11.53, 1.83, -27.7]
      bond single CH3 OH: [-64, 9.34, 10.6]
      bond single CH3 OH0: [-59.75, 0, -2.6]
      bond single CH3 F: [-123.79, -0.2, -26]
      bond single CH3 SH: [10.83, -1.24, -22.4]
      bond single CH3 SH0: [15.77, 0, -34.8]
      bond single CH3 Cl: [-22.68, -6.08, -12.1]
      bond single CH3 Br: [-9.02, -12.02, 13.1]
      bond single CH3 I: [12.12, 2.04, 4.8]
      bond single CH2 CH2: [-9.31, 0, 12.5]
      bond single CH2 CH: [-9.19, 0, 17.6]
      bond single CH2 CH0: [-12.07, 0, 16]
      bond single CH2 =CH-: [3.48, 0, 31]
      bond single CH2 =C<: [9.71, 0, 64.3]
      'bond single CH2 #C-': [-9.32, 0, 51.5]
      bond single CH2 aC: [-5.22, 0, 36.9]
      bond single CH2 NH2: [-3.07, 0, 3.2]
      bond single CH2 NH: [-1.42, 0, 0.5]
      bond single CH2 NH0: [-0.82, 0, 3]
      bond single CH2 =N-: [-8.8, 2.52, 0.3]
      bond single CH2 aN<: [0.03, 0.05, 13.4]
      bond single CH2 OH: [-72.18, 0, 9.9]
      bond single CH2 OH0: [-71.35, 0, 3.3]
      bond single CH2 F: [-129.76, 2.14, -18.8]
      bond single CH2 SH: [12.34, 0, -14.3]
      bond single CH2 SH0: [8.96, 0, -32.6]
      bond single CH2 Cl: [-17.28, 0, -16.1]
      bond single CH2 Br: [-5.43, 0, 25]
      bond single CH2 I: [19.39, -4.57, 15.4]
      bond single CH CH: [0.4, 0, -23.2]
      bond single CH CH0: [-3.58, 0, -51]
      bond single CH =CH-: [13.02, 0, 54.6]
      bond single CH =C<: [18.52, 0, 52.4]
      'bond single CH #C-': [-10.62, -1.13, 47.5]
      bond single CH aC: [1.91, 0, 6.1]
      bond single CH NH2: [-4.87, 0.85, 10.5]
      bond single CH NH: [4.71, -2.72, -15.4]
      bond single CH NH0: [10.59, -1.35, -19.4]
      bond single CH =N-: [-8.93, -0.34, -17.9]
      bond single CH aN<: [4.67, 0, -19]
      bond single CH OH: [-84.15, 0, 8.5]
      bond single CH OH0: [-75.94, 0, -24]
      bond single CH F: [-135.73, -5.34, -11.6]
      bond single CH SH: [14.09, 0.78, -6.9]
      bond single CH SH0: [11.98, 3.33, -46.3]
      bond single CH Cl: [-10.08, 0, -25.6]
      bond single CH Br: [-0.85, -1.31, 35.5]
      bond single CH I: [26.67, 2.58, 26]
      bond single CH0 CH0: [-11.1, 0, -92.4]
      bond single CH0 =CH-: [11.39, -2.35, 59.8]
      bond single CH0 =C<: [15.47, 0, 53.3]
      'bond single CH0 #C-': [-16.3, 1.4, 59.9]
      bond single CH0 aC: [-4.1, 0, -5.2]
      bond single CH0 NH2: [-6.45, -0.15, 16.7]
      bond single CH0 NH: [3.8, 3.38, -27.9]
      bond single CH0 NH0: [8.5, 2.78, -39.6]
      bond single CH0 =N-: [-14.9, -1.9, -30.5]
      bond single CH0 aN<: [-2.36, 0, -40.4]
      bond single CH0 OH: [-93.85, 2.1, 7.5]
      bond single CH0 OH0: [-85.14, 0, -44.9]
      bond single CH0 F: [-142.55, 0, -1.2]
      bond single CH0 SH: [15.72, 0.61, 0.8]
      bond single CH0 SH0: [8.44, -2.38, -63.9]
      bond single CH0 Cl: [-1.9, 0, -31.7]
      bond single CH0 Br: [3.23, 3.43, 46.7]
      bond single CH0 I: [33.94, 1.43, 36.5]
      bond single =CH- =CH-: [6.62, 0, 58.8]
      bond single =CH- =C<: [11.07, 0, 86.8]
      'bond single =CH- #C-': [-0.67, 0.24, 58.2]
      bond single =CH- aC: [0.04, 3.87, 60.9]
      bond single =CH- NH2: [-35.08, -0.87, -8.4]
      bond single =CH- NH: [-28.97, -0.88, 2.8]
      bond single =CH- NH0: [-24.7, -4.69, 24.9]
      bond single =CH- =N-: [-3.29, 0, 15.9]
      bond single =CH- aN<: [-6.67, 0, 31.9]
      bond single =CH- OH: [-100.42, -3.09, -8.4]
      bond single =CH- OH0: [-92.24, 0, 15.7]
      bond single =CH- F: [-113.74, -6.3, -1.4]
      bond single =CH- SH: [3.13, 0, 16.8]
      bond single =CH- SH0: [3.39, -0.32, 21.2]
      bond single =CH- Cl: [-9.07, 2.36, 10.7]
      bond single =CH- Br: [2.77, 4.27, 29]
      bond single =CH- I: [26.55, 0.62, 20.1]
      bond single =C< =C<: [20.41, 0, 123]
      'bond single =C< #C-': [-1.62, 0.62, 85]
      bond single =C< aC: [2.42, 0, 73.3]
      bond single =C< NH2: [-37.21, 0, 2]
      bond single =C< NH: [-25.38, 0, 1.8]
      bond single =C< NH0: [-16.11, 0, 38.9]
      bond single =C< =N-: [-4.53, 1.25, 17.7]
      bond single =C< aN<: [-4.24, 0, 39.3]
      bond single =C< OH: [-112.67, 0, -14.1]
      bond single =C< OH0: [-100.22, 0, -14.5]
      bond single =C< F: [-119.71, 6.22, 5.8]
      bond single =C< SH: [4.76, -0.68, 24.5]
      bond single =C< SH0: [4.58, 1.4, 18]
      bond single =C< Cl: [-3.13, 0, 5.8]
      bond single =C< Br: [6.86, -3.54, 40.2]
      bond single =C< I: [33.82, 0.48, 30.7]
      'bond single #C- #C-': [-12.72, -0.97, 47.4]
      'bond single #C- aC': [-17.61, -0.31, 60.6]
      'bond single #C- NH2': [-18.4, 0, -5]
      'bond single #C- NH': [-17.8, 0, 7.1]
      'bond single #C- NH0': [-19.05, -1.09, 30.1]
      'bond single #C- =N-': [-16.56, 0, 11.7]
      'bond single #C- aN<': [-17.69, 0, 33.6]
      'bond single #C- OH': [-79.15, 0, -1.6]
      'bond single #C- OH0': [-78.94, 0, 8.1]
      'bond single #C- F': [-92.11, 3.98, 26.3]
      'bond single #C- SH': [9.21, 0, 4.1]
      'bond single #C- SH0': [3.97, 0, 9.4]
      'bond single #C- Cl': [-4.29, 0.93, 0.2]
      'bond single #C- Br': [-0.11, 0.09, 24.4]
      'bond single #C- I': [19.32, -0.64, 9.4]
      bond single aC aC: [-6.39, 0, 38.2]
      bond single aC NH2: [-18.8, 0, -5.4]
      bond single aC NH: [-11.78, -0.35, -17.2]
      bond single aC NH0: [-8.56, 0.71, -9.9]
      bond single aC =N-: [-8.57, 0.83, -6.8]
      bond single aC aN<: [-23.03, -1.32, -8.5]
      bond single aC OH: [-79.6, 0, -8.7]
      bond single aC OH0: [-72.34, 0, -26.5]
      bond single aC F: [-108.07, 0, -8.9]
      bond single aC SH: [14.37, 0.35, 15.6]
      bond single aC SH0: [9.6, 0.45, -12.5]
      bond single aC Cl: [-5.91, 0, -6.6]
      bond single aC Br: [4.07, 0.31, 36.9]
      bond single aC I: [30.33, -0.17, 22.7]
      bond single NH2 NH2: [58.97, 0, 21.9]
      bond single NH2 NH: [57.39, 0.63, 28.1]
      bond single NH2 NH0: [55.81, 0.81, 34.2]
      bond single NH2 =N-: [26.79, 0, 5.1]
      bond single NH2 aN<: [38.63, 0, 20.1]
      bond single NH2 OH: [36.67, 0, 20.3]
      bond single NH2 OH0: [35.09, 0, 26.5]
      bond single NH2 F: [36.78, 0, 2.4]
      bond single NH2 SH0: [-1.58, 0, 6.2]
      bond single NH NH: [62.77, 1.62, 15.3]
      bond single NH NH0: [66.29, 0, 13.4]
      bond single NH =N-: [27.1, 0, -7.9]
      bond single NH aN<: [44.16, 0, -1.9]
      bond single NH OH: [26.72, 0, 19.3]
      bond single NH OH0: [31.7, 0, 4.1]
      bond single NH F: [30.82, 0, 9.5]
      bond single NH SH: [1.63, 0, 7.8]
      bond single NH SH0: [1.16, 0, -11.8]
      bond single NH Cl: [6.49, 0, -5.8]
      bond single NH Br: [4.08, 0, 11.2]
      bond single NH I: [7.27, 0, 10.6]
      bond single NH0 NH0: [73.07, 0, 14.5]
      bond single NH0 =N-: [25.56, -2.16, -9.9]
      bond single NH0 aN<: [46, 0, -2]
      bond single NH0 OH: [16.77, 1.34, 18.2]
      bond single NH0 OH0: [26.47, 0, -7.4]
      bond single NH0 F: [24.85, 0.34, 16.7]
      bond single NH0 SH: [3.26, 0, 15.5]
      bond single NH0 SH0: [2.05, 0, -18.7]
      bond single NH0 Cl: [12.99, 0, -11.5]
      bond single NH0 Br: [8.17, 0, 22.4]
      bond single NH0 I: [14.55, 0, 21.1]
      bond single =N- =N-: [35.45, 0, 0.8]
      bond single =N- aN<: [34.04, 0, -2.3]
      bond single =N- OH: [15.03, -1.49, 15.8]
      bond single =N- OH0: [14.95, 1.49, 0.5]
      bond single =N- F: [27.77, 0, 8.6]
      bond single =N- SH: [1.63, 0, 7.8]
      bond single =N- SH0: [-3.9, 0, -11.9]
      bond single =N- Cl: [6.49, 0, -5.8]
      bond single =N- Br: [4.08, 0, 11.2]
      bond single =N- I: [7.27, 0, 10.6]
      bond single aN< aN<: [36.11, 0, -4.5]
      bond single aN< OH: [9.6, 0, 11.9]
      bond single aN< OH0: [14.35, 0, -15]
      bond single aN< F: [21.8, 0, 15.8]
      bond single aN< SH: [3.26, 0, 15.5]
      bond single aN< SH0: [-2.9, 0, -20]
      bond single aN< Cl: [12.99, 0, -11.5]
      bond single aN< Br: [8.17, 0, 22.4]
      bond single aN< I: [14.55, 0, 21.1]
      bond single OH OH: [66.78, 0, 16.9]
      bond single OH OH0: [56.83, 3.82, 15.8]
      bond single OH F: [38.98, 0, 7.1]
      bond single OH SH0: [-9.95, 0, -1.1]
      bond single OH0 OH0: [53.05, -2.46, -9]
      bond single OH0 F: [33.01, 0.6, 14.3]
      bond single OH0 SH: [1.63, 0, 7.8]
      bond single OH0 SH0: [-7.6, 0, -21.4]
      bond single OH0 Cl: [6.49, 0, -5.8]
      bond single OH0 Br: [4.08, 0, 11.2]
      bond single OH0 I: [7.27, 0, 10.6]
      bond single F SH0: [-5.97, 0, 7.2]
      bond single SH SH: [-7.13, 0, -3.2]
      bond single SH SH0: [-5.5, 0, 4.5]
      bond single SH0 SH0: [-8.61, -0.17, -20.1]
      bond single SH0 Cl: [6.49, 0, -5.8]
      bond single SH0 Br: [4.08, 0, 11.2]
      bond single SH0 I: [7.27, 0, 10.6]
      bond double =CH2 =CH2: [26.86, -18, -3.9]
      bond double =CH2 =CH-: [27.81, 0, -14.4]
      bond double =CH2 =C<: [30.02, 0, -1.5]
      bond double =CH2 =C=: [45.9, 1.57, 21.1]
      bond double =CH2 =NH: [-19.81, 0, -8.9]
      bond double =CH2 =N-: [-18.37, 0, -9.5]
      bond double =CH2 =O: [-51.7, 29.89, -7]
      bond double =CH2 =S: [22.3, 13.86, 16.7]
      bond double =CH- =CH-: [31.27, 0, 36.8]
      bond double =CH- =C<: [37.39, 0, 67.5]
      bond double =CH- =C=: [50.14, 1.35, 49.5]
      bond double =CH- =NH: [-19.78, 0, -8.8]
      bond double =CH- =N-: [-20.34, -0.48, 8.2]
      bond double =CH- =O: [-58.39, 0, -35.9]
      bond double =CH- =S: [22.74, 0, 12.2]
      bond double =C< =C<: [45.19, 0, 103.4]
      bond double =C< =C=: [55.1, -1.39, 61.8]
      bond double =C< =NH: [-19.75, 0, -8.7]
      bond double =C< =N-: [-21.58, -0.2, 10]
      bond double =C< =O: [-68.5, 0, -85.3]
      bond double =C< =S: [23.47, 0, 8.8]
      bond double =C= =C=: [56.05, 2.19, 36.6]
      bond double =C= =NH: [-11.41, 0.04, -6.6]
      bond double =C= =N-: [-11.57, 0.03, -3.1]
      bond double =C= =O: [-81.58, -5.11, -101.6]
      bond double =C= =S: [0.34, -2.82, -24.9]
      bond double =NH =NH: [24.86, 0, 5.9]
      bond double =NH =N-: [24.89, 0, 6]
      bond double =NH =O: [10.11, 0, 8.4]
      bond double =N- =N-: [18.53, 0.47, -1.1]
      bond double =N- =O: [2.32, 0.42, -26.6]
      bond double =N- =S: [0.44, 0, -4.6]
      'bond triple #CH #CH': [59.14, 0.72, 15]
      'bond triple #CH #C-': [61.09, 0, 20.4]
      'bond triple #CH #N': [-17.16, -8.21, -3.4]
      'bond triple #C- #C-': [53.21, 0, 57.5]
      'bond triple #C- #N': [-16.8, 0, 1.4]
      bond aromatic aCH aCH: [-4.58, 0, 0.3]
      bond aromatic aCH aC: [-4.39, 0, 1.5]
      bond aromatic aCH aN: [-29.82, 0, -1.7]
      bond aromatic aCH aNH: [-22.02, -1.78, 13.7]
      bond aromatic aCH aN<: [-22.14, 1.44, 15.7]
      bond aromatic aCH aO: [-38.1, -2.35, -26.9]
      bond aromatic aCH aS: [-13.91, 0.39, 15.2]
      bond aromatic aC aC: [-4.34, 0, 7.3]
      bond aromatic aC aN: [-37.16, 0, -21.4]
      bond aromatic aC aNH: [-23.35, 1.12, 13]
      bond aromatic aC aN<: [-23.93, -0.1, 13.5]
      bond aromatic aC aO: [-37.75, 0.77, -30.6]
      bond aromatic aC aS: [-15.38, 0.03, 18.8]
      bond aromatic aN aN: [8.26, 0.12, -47]
      bond aromatic aN aNH: [-0.26, -1.13, -39.7]
      bond aromatic aN aN<: [-5.37, -0.22, -55.2]
      bond aromatic aN aO: [2.39, -0.18, -22.1]
      bond aromatic aN aS: [-6.13, 0, -10.5]
      bond aromatic aNH aNH: [9.03, 0, -19.1]
      bond aromatic aNH aN<: [7.61, 0, -22.2]
      bond aromatic aNH aO: [5.53, 0, -8]
      bond aromatic aNH aS: [-2.43, 0, 2]
      bond aromatic aN< aN<: [5.66, 0, -29.1]
      bond aromatic aN< aO: [5.79, 0, -14]
      bond aromatic aN< aS: [-3.99, 0, 3.2]
      bond aromatic aO aO: [1.06, 0, -8.3]
      bond aromatic aO aS: [-0.75, 0, -1.1]
      bond aromatic aS aS: [-2.57, 0, 6.2]
      mean_distance NH3: [-2.99, 0, 32.7]
      mean_distance NH2: [-2.99, 0, 32.7]
      mean_distance NH: [-2.99, 0, 32.7]
      mean_distance NH0: [-2.99, 0, 32.7]
      mean_distance =NH: [-2.99, 0, 32.7]
      mean_distance =N-: [-2.99, 0, 32.7]
      'mean_distance #N': [-2.99, 0, 32.7]
      mean_distance aN: [-2.99, 0, 32.7]
      mean_distance aNH: [-2.99, 0, 32.7]
      mean_distance aN<: [-2.99, 0, 32.7]
      mean_distance OH2: [-1.6, 0, 18.1]
      mean_distance OH: [-1.6, 0, 18.1]
      mean_distance OH0: [-1.6, 0, 18.1]
      mean_distance =O: [-1.6, 0, 18.1]
      mean_distance aO: [-1.6, 0, 18.1]
      mean_distance FH: [-1.89, 0, -22.8]
      mean_distance F: [-1.89, 0, -22.8]
      mean_distance SH2: [-0.47, 0, -4.9]
      mean_distance SH: [-0.47, 0, -4.9]
      mean_distance SH0: [-0.47, 0, -4.9]
      mean_distance =S: [-0.47, 0, -4.9]
      mean_distance aS: [-0.47, 0, -4.9]
      mean_distance IH: [0.01, 0, -26.2]
      mean_distance I: [0.01, 0, -26.2]
      atom CH2 with CH3 CH2: [-0.42, 0, 5.5]
      atom CH2 with CH3 CH: [0.7, 0, 0.4]
      atom CH2 with CH3 CH0: [0.63, 0, -0.4]
      atom CH2 with CH3 =CH-: [0, 16.74, 0]
      atom CH2 with CH3 =C<: [-0.52, 0, -2.8]
      'atom CH2 with CH3 #C-': [0, -9.7, 0]
      atom CH2 with CH3 OH0: [-1.64, 0, -4.5]
      atom CH2 with CH2 CH2: [0.32, 0, -5.8]
      atom CH2 with CH2 CH: [1.57, 0, 4.2]
      atom CH2 with CH2 CH0: [0.57, 0, 3.7]
      atom CH2 with CH2 =CH-: [0.91, 0, 4.2]
      atom CH2 with CH2 aC: [-0.4, 0, 0.4]
      atom CH2 with CH2 NH: [-1.44, 0, -3.5]
      atom CH2 with CH2 NH0: [0, 7.46, 0]
      atom CH2 with CH2 =N-: [0, 8.22, 0]
      atom CH2 with CH2 OH: [0.09, 0, -5.1]
      atom CH2 with CH2 OH0: [0.18, 0, -5.8]
      atom CH2 with CH2 Cl: [-0.39, 0, 1.7]
      atom CH2 with CH2 Br: [0, -9.62, 0]
      atom CH2 with CH2 I: [0, 2.01, 0]
      atom CH2 with CH CH: [-0.41, 0, 1.6]
      atom CH2 with CH CH0: [0, -7.32, 0]
      atom CH2 with CH =CH-: [0, 7.75, 0]
      atom CH2 with CH =C<: [0, -12.92, 0]
      atom CH2 with CH OH0: [0.66, 0, 1.9]
      atom CH2 with CH0 CH0: [0, 3.51, 0]
      atom CH2 with CH0 =C<: [0, 4.41, 0]
      atom CH2 with CH0 OH: [0, -9.13, 0]
      atom CH2 with CH0 Cl: [0, -4.95, 0]
      atom CH2 with =C< =C<: [-1.6, 0, -4.2]
      atom CH2 with =C< NH0: [0, 8.76, 0]
      atom CH2 with aC aC: [0, -6.91, 0]
      atom CH2 with OH0 OH0: [0, -19.96, 0]
      atom CH with CH3 CH3 CH2: [0.64, 0, -0.7]
      atom CH with CH3 CH3 CH: [0, 7.31, 0]
      atom CH with CH3 CH3 =CH-: [0, 4.38, 0]
      atom CH with CH3 CH3 NH: [0, -12.3, 0]
      atom CH with CH3 CH3 OH0: [0, -5.33, 0]
      atom CH with CH3 CH3 SH0: [0, -6.56, 0]
      atom CH with CH3 CH2 CH2: [1.6, 0, 4.9]
      atom CH with CH3 CH2 CH: [0, 11.11, 0]
      atom CH with CH3 CH2 =C<: [0, 5.63, 0]
      atom CH with CH3 CH2 aC: [0, 5.95, 0]
      atom CH with CH3 CH2 OH: [0, 6.1, 0]
      atom CH with CH3 CH2 Cl: [0, 4.71, 0]
      atom CH with CH3 CH2 Br: [0, -3.21, 0]
      atom CH with CH3 =C< Cl: [0, -13.91, 0]
      atom CH with CH2 CH2 CH2: [-0.69, 0, -1.6]
      atom CH with CH2 CH2 CH: [0, -3.23, 0]
      atom CH with CH2 CH2 CH0: [0, -7.29, 0]
      atom CH with CH2 CH2 =C<: [0, 2.57, 0]
      atom CH with CH2 CH2 OH0: [0, 5.81, 0]
      atom CH with CH2 CH2 Cl: [0, -8.93, 0]
      atom CH with CH2 CH CH: [0, -15.83, 0]
      atom CH with CH2 CH CH0: [0, 12.56, 0]
      atom CH with CH2 =C< NH2: [0, 4.02, 0]
      atom CH with CH CH CH: [0, 14.9, 0]
      atom CH with CH0 F F: [0, 10.87, 0]
      atom CH with =C< Cl Cl: [0, 13.32, 0]
      atom CH0 with CH3 CH3 CH3 CH2: [-1.11, 0, -2.2]
      atom CH0 with CH3 CH3 CH3 =C<: [0, 11.4, 0]
      atom CH0 with CH3 CH3 CH3 aC: [1.11, 0, 1.7]
      atom CH0 with CH3 CH3 CH3 OH0: [0, 3.52, 0]
      atom CH0 with CH3 CH3 CH2 aC: [0, -8.97, 0]
      atom CH0 with CH2 CH2 CH2 CH2: [0, -4.47, 0]
      atom CH0 with CH F F F: [0, -4.26, 0]
      atom CH0 with CH0 CH0 F F: [0, -3, 0]
      atom CH0 with CH0 OH0 F F: [0, -8.45, 0]
      atom CH0 with CH0 F F F: [0, -14.19, 0]
      atom CH0 with CH0 F F Br: [0, 13.52, 0]
      atom CH0 with CH0 F Cl Cl: [0, -3.27, 0]
      atom CH0 with =C< F F F: [0, 0.16, 0]
      atom =CH- with CH2 =CH2: [0.46, 0, -3]
      atom =CH- with CH2 =CH-: [-2.03, 0, -3]
      atom =CH- with CH2 =C<: [0, -14, 0]
      atom =CH- with CH2 =O: [0, 13.52, 0]
      atom =CH- with CH =CH-: [0, 7.97, 0]
      atom =CH- with =CH2 =CH-: [0, -5.95, 0]
      atom =CH- with =CH2 =C<: [0, -7.22, 0]
      atom =CH- with =CH2 OH0: [0, 33.84, 0]
      atom =CH- with =CH- =CH-: [0, -8.55, 0]
      atom =CH- with =CH- =C<: [0.19, 0, 2.7]
      atom =CH- with =CH- aC: [0, 0.94, 0]
      atom =CH- with =CH- OH0: [0, 19.47, 0]
      atom =CH- with =CH- =O: [0, 5.42, 0]
      atom =CH- with =CH- SH0: [0, 16.47, 0]
      atom =CH- with OH0 =O: [0, -16.24, 0]
      atom =C< with CH3 CH2 =CH-: [0, -4.25, 0]
      atom =C< with CH3 CH2 =O: [-0.24, 0, 1.3]
      atom =C< with CH3 CH =O: [0, 5.58, 0]
      atom =C< with CH3 =CH2 =C<: [0, -12.84, 0]
      atom =C< with CH3 =CH- =O: [0, 22.07, 0]
      atom =C< with CH3 OH0 =O: [-0.38, 0, -1.5]
      atom =C< with CH2 CH2 =O: [1.55, 0, 4.4]
      atom =C< with CH2 CH =CH-: [0, 13.66, 0]
      atom =C< with CH2 CH =O: [0, 11.73, 0]
      atom =C< with CH2 CH0 =O: [0, -12.03, 0]
      atom =C< with CH2 aC =O: [0, 13.92, 0]
      atom =C< with CH2 NH2 =O: [0, -5.62, 0]
      atom =C< with CH2 NH0 =O: [0, -17.31, 0]
      atom =C< with CH2 OH =O: [-1.28, 0, -1.5]
      atom =C< with CH OH =O: [0, -1.78, 0]
      atom =C< with CH OH0 =O: [0, -5.58, 0]
      atom =C< with CH0 =C< F: [0, -6.55, 0]
      atom =C< with CH0 OH =O: [0, 3.92, 0]
      atom =C< with =CH- aC =O: [0, -6.6, 0]
      atom =C< with =CH- OH0 =O: [0, -1.13, 0]
      atom =C< with =C< aC =O: [0, 32.25, 0]
      atom =C< with =C< NH2 =O: [0, -5.9, 0]
      atom =C< with =C< OH =O: [0, 10.51, 0]
      atom =C< with =C< F F: [0, 15.45, 0]
      atom =C< with aC aC =O: [0, -11.81, 0]
      atom =C< with aC OH =O: [-0.06, 0, 0]
      atom =C< with aC OH0 =O: [0, -3.52, 0]
      atom =C< with aC =O Cl: [0, 0.28, 0]
      atom =C< with NH0 NH0 =O: [0, -0.82, 0]
      atom =C< with OH0 OH0 =O: [0, 24.81, 0]
      atom =C< with SH0 SH0 =S: [0, -4.44, 0]
      'atom #C- with CH2 #CH': [0, 2.92, 0]
      'atom #C- with CH2 #C-': [1.54, 0, 4.2]
      'atom #C- with CH2 #N': [-0.74, 0, 0.5]
      'atom #C- with =CH- #N': [0, -14.69, 0]
      'atom #C- with =C< #N': [0, -0.26, 0]
      'atom #C- with aC #N': [0, 17.5, 0]
      atom aCH with aCH aCH: [-0.18, 0, -0.1]
      atom aCH with aCH aC: [-0.93, 0, -2.3]
      atom aCH with aCH aO: [0, 9.51, 0]
      atom aCH with aCH aS: [0, 6.19, 0]
      atom aCH with aC aC: [-0.19, 0, -0.6]
      atom aCH with aC aN: [1.51, 0, 3.7]
      atom aCH with aN aN: [0, 17.44, 0]
      atom aCH with aN aNH: [0, -9.51, 0]
      atom aC with CH3 aCH aCH: [0.82, 0, 2.6]
      atom aC with CH3 aCH aC: [-1.9, 0, -4.8]
      atom aC with CH3 aCH aN: [0, -8.18, 0]
      atom aC with CH3 aC aC: [0, -0.75, 0]
      atom aC with CH2 aCH aC: [0.06, 0, 1.4]
      atom aC with CH2 aC aC: [0, -6.58, 0]
      atom aC with CH aCH aCH: [-1.09, 0, -2.2]
      atom aC with CH0 aCH aCH: [-0.93, 0, -1.1]
      atom aC with CH0 aCH aC: [0, 12.48, 0]
      atom aC with =CH- aCH aCH: [0, -4.94, 0]
      atom aC with =CH- aCH aC: [0, 12.06, 0]
      atom aC with =C< aCH aCH: [-0.13, 0, -2.5]
      atom aC with =C< aCH aC: [0.96, 0, 4]
      atom aC with =C< aC aC: [0, -22.82, 0]
      'atom aC with #C- aCH aCH': [0, -7.99, 0]
      atom aC with aCH aCH aC: [1.34, 0, 3]
      atom aC with aCH aCH NH2: [0, 4.29, 0]
      atom aC with aCH aCH OH: [0.77, 0, 1.1]
      atom aC with aCH aCH F: [0, -11.59, 0]
      atom aC with aCH aCH Cl: [0, 3.37, 0]
      atom aC with aCH aC aC: [-0.08, 0, 0.9]
      atom aC with aCH aC NH2: [0, -5.74, 0]
      atom aC with aCH aC aN: [1.42, 0, 1.8]
      atom aC with aCH aC OH: [-1.93, 0, -2.7]
      atom aC with aCH aC Cl: [-1.23, 0, -1.7]
      atom aC with aCH aC Br: [0, 10.17, 0]
      atom aC with aC aC aC: [0, 2.72, 0]
      atom aC with aC aC OH: [1.51, 0, 2.8]
      atom aC with aC aC F: [0, 4.24, 0]
      atom aC with aC aC Cl: [0, 12.12, 0]
      atom NH with CH2 CH: [0, -7.01, 0]
      atom NH with =C< =C<: [0, -5.93, 0]
      atom =N- with aC =O: [0, 3.58, 0]
      atom aN with aCH aCH: [0.75, 0, 0.3]
      atom aN with aCH aC: [-2.92, 0, -4.8]
      atom aN with aCH aN: [0, 36.73, 0]
      atom aN with aC aN: [0, 8.29, 0]
      atom aN with aN aN: [0, -18.66, 0]
      atom aN with aN aN<: [0, -8.65, 0]
      atom aNH with aCH aC: [0, -5.71, 0]
      atom aNH with aCH aN: [0, -10.34, 0]
      atom OH0 with CH3 CH2: [0, 8.6, 0]
      atom OH0 with CH3 CH: [0, 6.85, 0]
      atom OH0 with CH3 CH0: [0, 10.3, 0]
      atom OH0 with CH3 =C<: [-1.85, 0, -7.4]
      atom OH0 with CH2 CH2: [0.21, 0, -1.2]
      atom OH0 with CH2 CH: [0.05, 0, 2.2]
      atom OH0 with CH2 CH0: [0, 3.23, 0]
      atom OH0 with CH2 =C<: [-1.26, 0, -0.7]
      atom OH0 with CH CH: [0, -5.98, 0]
      atom OH0 with CH =C<: [0, -19.9, 0]
      atom OH0 with CH0 =C<: [0, -8.57, 0]
      atom OH0 with =C< =C<: [0, 27.41, 0]
      atom OH0 with =C< aC: [0, -4.36, 0]
      atom OH0 with aC aC: [0, 9.53, 0]
      atom SH0 with CH3 CH2: [0, 5.5, 0]
      atom SH0 with CH2 CH2: [0.92, 0, 1.6]
      atom SH0 with aC aC: [0, 3.25, 0]
      two_apart CH3 CH3: [3.03, 0, 2.8]
      two_apart CH3 CH: [0.68, 0, -12.5]
      two_apart CH3 CH0: [0.59, 0, 0.2]
      two_apart CH3 =CH2: [-0.72, 0, -7.5]
      two_apart CH3 =CH-: [-2.65, 0, -14.1]
      two_apart CH3 =C<: [-3.71, 0, -16.5]
      two_apart CH3 aCH: [-1.02, 0, 5]
      two_apart CH3 aC: [1.6, 0, -9.1]
      two_apart CH3 NH2: [0, -1.16, 0]
      two_apart CH3 NH: [-0.93, 0, -0.6]
      two_apart CH3 NH0: [0, 3.32, 0]
      two_apart CH3 aN: [0.92, 0, 5.3]
      two_apart CH3 OH: [0.29, 0, 14.5]
      two_apart CH3 OH0: [1.09, 0, 9.7]
      two_apart CH3 =O: [4.94, 0, 25.7]
      two_apart CH3 SH0: [0.32, 0, 2.9]
      two_apart CH3 Cl: [-4.13, 0, -4.1]
      two_apart CH3 Br: [0, -5.59, 0]
      two_apart CH2 CH2: [1.81, 0, 0.9]
      two_apart CH2 CH: [-1.57, 0, 10.6]
      two_apart CH2 CH0: [0.5, 0, 2.4]
      two_apart CH2 =CH2: [1.25, 0, -8.1]
      two_apart CH2 =CH-: [-0.74, 0, 1.5]
      two_apart CH2 =C<: [-5.58, 0, -12.5]
      'two_apart CH2 #CH': [0, 1.45, 0]
      'two_apart CH2 #C-': [-1.9, 0, -5.6]
      two_apart CH2 aC: [0.59, 0, 7.6]
      'two_apart CH2 #N': [-1.95, 0, 1.6]
      two_apart CH2 OH: [1.71, 0, 0.3]
      two_apart CH2 OH0: [2.04, 0, -5.7]
      two_apart CH2 =O: [1.83, 0, 11.8]
      two_apart CH2 F: [0, -6.67, 0]
      two_apart CH2 Cl: [-2.91, 0, -1.4]
      two_apart CH CH: [1.42, 0, 9.9]
      two_apart CH =CH2: [0, -9.18, 0]
      two_apart CH =CH-: [2.01, 0, 5.3]
      two_apart CH =C<: [-1.02, 0, -6.6]
      two_apart CH aCH: [-1.9, 0, -9.4]
      two_apart CH aC: [0.9, 0, -2.6]
      two_apart CH OH0: [-0.82, 0, -6.4]
      two_apart CH =O: [1.29, 0, 6.4]
      two_apart CH F: [0, 11.44, 0]
      two_apart CH0 CH0: [4.39, 0, 12.3]
      two_apart CH0 =C<: [-2.91, 0, -10.9]
      two_apart CH0 aCH: [-2.27, 0, -2.4]
      two_apart CH0 aC: [0, -2.21, 0]
      two_apart CH0 OH: [0, 0.89, 0]
      two_apart CH0 OH0: [-2.94, 0, -7.3]
      two_apart CH0 =O: [0.99, 0, 3.2]
      two_apart CH0 F: [3.94, 0, 9.5]
      two_apart CH0 Br: [0, -4.51, 0]
      two_apart =CH2 =CH-: [0, -6.18, 0]
      two_apart =CH2 =C<: [0, -6.61, 0]
      two_apart =CH2 OH0: [0, 22.22, 0]
      two_apart =CH- =C<: [-1.85, 0, 5]
      'two_apart =CH- #C-': [0, -4.06, 0]
      two_apart =CH- aCH: [0, 1.24, 0]
      two_apart =CH- aC: [0, 5.13, 0]
      two_apart =CH- OH: [0, 3.06, 0]
      two_apart =CH- =O: [4.19, 0, 25.1]
      two_apart =CH- SH0: [0, 4.83, 0]
      two_apart =CH- Cl: [0, -3.22, 0]
      two_apart =C< =C<: [0.19, 0, -7.1]
      'two_apart =C< #C-': [0, 5.86, 0]
      two_apart =C< aCH: [1.77, 0, -3.1]
      two_apart =C< aC: [1.84, 0, 9.9]
      two_apart =C< NH2: [0, -4.05, 0]
      two_apart =C< NH0: [0, 2.92, 0]
      two_apart =C< OH: [0, -16.14, 0]
      two_apart =C< OH0: [0, -2.61, 0]
      two_apart =C< =O: [7.96, 0, 22.1]
      two_apart =C< F: [0, 19.28, 0]
      two_apart =C< Cl: [1, 0, 13.9]
      'two_apart #C- #C-': [0, 5.74, 0]
      'two_apart #C- OH0': [0, 6.88, 0]
      two_apart aCH aCH: [0.01, 0, -5.9]
      two_apart aCH aC: [-1.27, 0, 5.4]
      two_apart aCH NH2: [1.58, 0, -2.8]
      two_apart aCH =N-: [0, -0.02, 0]
      two_apart aCH aN: [3.25, 0, 4.3]
      two_apart aCH aN<: [0, 7.91, 0]
      two_apart aCH F: [0, -10.1, 0]
      two_apart aCH Br: [0, 4.71, 0]
      two_apart aC aC: [-1.51, 0, -0.8]
      two_apart aC NH2: [-2.67, 0, -4.4]
      'two_apart aC #N': [0, 8.72, 0]
      two_apart aC aN: [1.63, 0, 2.2]
      two_apart aC aNH: [0, -3.06, 0]
      two_apart aC OH0: [2.44, 0, 1.2]
      two_apart aC =O: [-1.51, 0, 3]
      two_apart aC SH0: [0, -4.51, 0]
      two_apart aC aS: [0, -4.55, 0]
      two_apart aC I: [0, -4.82, 0]
      two_apart NH2 NH: [0, -5.09, 0]
      two_apart NH2 =O: [-2.36, 0, -4]
      two_apart NH NH: [0, 4.02, 0]
      two_apart NH =O: [-0.53, 0, -3.8]
      two_apart NH0 NH0: [0, -5.09, 0]
      two_apart NH0 =O: [-2.87, 0, -11.8]
      two_apart aN aNH: [0, -6.78, 0]
      two_apart OH =O: [-2.96, 0, -8.7]
      two_apart OH0 OH0: [-4.69, 0, -9.2]
      two_apart OH0 =O: [-3.1, 0, -18.2]
      two_apart =O Cl: [0, -11.7, 0]
      two_apart F F: [-6.68, 0, -12.6]
      two_apart F Cl: [0.58, 0, 4.9]
      two_apart F Br: [0, 3.66, 0]
      two_apart SH0 SH0: [0, -3.2, 0]
      two_apart Cl Cl: [5.74, 0, 2]
      junction 3 CH: [-16.83, 0, 56.5]
      junction 3 CH0: [-12.66, 7.39, 41.7]
      junction 3 =C<: [-4.24, 0, 39.8]
      junction 3 aC: [-4.68, 0, 49.4]
      junction 3 NH0: [-7.1, 0, 37.5]
      junction 3 aN<: [-5.38, 0, 38.4]
      junction 4 CH: [5.43, -6.95, 66.8]
      junction 4 CH0: [3.41, 0, 40.5]
      junction 4 =C<: [11.84, 0, 38.6]
      junction 4 aC: [11.4, 33.21, 48.2]
      junction 4 NH0: [8.97, 0, 36.3]
      junction 4 aN<: [10.7, 0, 37.2]
      junction 5 CH: [-11.13, 16.07, 37.6]
      junction 5 CH0: [-13.15, -0.97, 11.3]
      junction 5 =C<: [-4.72, 2.6, 9.5]
      junction 5 aC: [-18.25, 0, 15.8]
      junction 5 NH0: [-7.59, 0, 7.1]
      junction 5 aN<: [-5.87, 0, 8]
      junction 6 CH: [-17.19, 27.07, 53.1]
      junction 6 CH0: [-19.2, -12.41, 26.8]
      junction 6 =C<: [-10.78, 0, 24.9]
      junction 6 aC: [-13.39, 0, 31.8]
      junction 6 NH0: [-13.65, -2.82, 22.6]
      junction 6 aN<: [-11.92, 0, 23.4]
      ring_site CH2 with NH: [0, 5.74, 0]
      ring_site CH2 with NH0: [0, 8.34, 0]
      ring_site CH2 with NH0 NH0: [0, -7.72, 0]
      ring_site CH2 with =N-: [0, -2.95, 0]
      ring_site CH2 with OH0: [2.83, 0, -5.4]
      ring_site CH2 with OH0 OH0: [0, 0.17, 0]
      ring_site CH2 with SH0: [0, -11.7, 0]
      ring_site CH2 with SH0 SH0: [0, -2.31, 0]
      ring_site CH with NH2: [0, 1.41, 0]
      ring_site CH with NH: [0, 4.01, 0]
      ring_site CH with =N-: [0, -1.28, 0]
      ring_site CH with OH: [0, 11.72, 0]
      ring_site CH with OH0: [-0.05, 0, -5.4]
      ring_site CH with OH0 OH0: [0, -23.46, 0]
      ring_site CH with OH0 OH0 OH0: [0, -2.26, 0]
      ring_site CH with F: [0, -6.94, 0]
      ring_site CH with SH: [0, 2.25, 0]
      ring_site CH with SH0: [0, -3.55, 0]
      ring_site CH with Cl: [0, -2.24, 0]
      ring_site CH with Br: [0, 5.55, 0]
      ring_site CH0 with NH: [0, 5.06, 0]
      ring_site CH0 with NH0 F F: [0, 2.56, 0]
      ring_site CH0 with OH: [0, 8.48, 0]
      ring_site CH0 with OH0 OH0: [0, 9.78, 0]
      ring_site CH0 with F: [0, -2.73, 0]
      ring_site CH0 with F F: [0, 9.15, 0]
      ring_site =CH- with NH: [0, -3.33, 0]
      ring_site =CH- with OH0: [0, 22.71, 0]
      ring_site =CH- with SH0: [0, 19.21, 0]
      ring_site =C< with NH NH =O: [0, -20.71, 0]
      ring_site =C< with NH =O: [0, -6.48, 0]
      ring_site =C< with NH0 =O: [0, -32.35, 0]
      ring_site =C< with =N-: [0, -0.49, 0]
      ring_site =C< with =N- OH0: [0, 1.65, 0]
      ring_site =C< with OH: [0, -14.94, 0]
      ring_site =C< with OH0 OH0 =O: [0, 33.02, 0]
      ring_site =C< with OH0 =O: [15.12, 0, -37.3]
      ring_site =C< with =O: [4.24, 0, 45.2]
      ring_site =C< with SH0: [0, -4.46, 0]
      ring_site =C< with SH0 SH0 =S: [0, -5.18, 0]
      ring_site =C< with SH0 =S: [0, 8.91, 0]
      ring_site aCH with aN: [4.22, 0, 17.5]
      ring_site aCH with aN aN: [0, 20.34, 0]
      ring_site aCH with aN aNH: [0, -11.1, 0]
      ring_site aCH with aN aN<: [0, -10.74, 0]
      ring_site aCH with aN aO: [0, -20.03, 0]
      ring_site aCH with aN aS: [0, 0.39, 0]
      ring_site aCH with aNH: [0, 4.33, 0]
      ring_site aCH with aO: [0, 11.09, 0]
      ring_site aCH with aS: [0, 1.1, 0]
      ring_site aC with NH2: [0.91, 0, -7.8]
      ring_site aC with NH2 aN: [0, -4.37, 0]
      ring_site aC with NH: [0, 2.59, 0]
      ring_site aC with NH aN aN: [0, -3.93, 0]
      ring_site aC with NH0: [0, 2.7, 0]
      ring_site aC with =N-: [0, 3.16, 0]
      ring_site aC with aN: [8, 0, 35.8]
      ring_site aC with aN aN: [0, 1.49, 0]
      ring_site aC with aN aN SH0: [0, -1.96, 0]
      ring_site aC with aNH: [0, 11, 0]
      ring_site aC with aN<: [0, 3.18, 0]
      ring_site aC with OH: [2.06, 0, 11.8]
      ring_site aC with OH0: [3.01, 0, 0.9]
      ring_site aC with aO: [0, 2.95, 0]
      ring_site aC with F: [0.83, 0, -15.1]
      ring_site aC with SH0: [0, 3.67, 0]
      ring_site aC with aS: [0, 0.1, 0]
      ring_site aC with Cl: [-0.38, 0, 1.7]
      ring_site aC with Br: [0, 1.17, 0]
      ring_site aC with I: [0, -0.63, 0]
      ring_site NH with =CH- =C<: [0, -3.33, 0]
      ring_site NH with =C<: [0, -9.27, 0]
      ring_site NH with =C< =C<: [0, 8.17, 0]
      ring_site NH0 with =C< =C<: [0, -9.15, 0]
      ring_site NH0 with =N-: [0, -8.24, 0]
      ring_site =N- with =C<: [0, 1.65, 0]
      ring_site OH0 with =CH-: [0, 7.91, 0]
      ring_site OH0 with =C<: [2.91, 0, 12.9]
      ring_site OH0 with =C< =C<: [0, -4.02, 0]
      ring_site SH0 with =C<: [0, 1.81, 0]
    correction:
      # Places are log(N), H, O, N, S, F, Cl and Br with I; all but the first per heavy atom.
      # A centre at the stretched distance r adds (1 + r) exp(-r) times its numbers times
      # 1, CH3, CH2, CH, CH0, ring atoms, aromatic atoms, double bonds, triple bonds, OH, -O-, =O, NH with NH2, zagreb2 - zagreb1 and wiener/N^2; all but the first per heavy atom.
      stretch: [0.93, 0.68, 3.14, 4, 6.34, 3.53, 4.14, 6.15]
      centres:
        - {at: [1.969, 1.998, 0, 0.004, 0, 0.001, 0.001, 0], adds: [30.54, 7.34, 6.59, 8.66, 33.7, -2.02, -5.28, -1.27, -19.29, 19.03, -14.44, -11.66, 12.85, 0.85, 11.45]}
        - {at: [1.155, 1.083, 0, 0, 0, 0, 0, 0.5], adds: [-27.323, -5.06, -1.92, 1.58, -27.42, 2.16, 2.67, 1.59, -12.13, 6.78, 6.17, -1.24, 4.08, 0.56, -19.86]}
        - {at: [1.452, 1.236, 0, 0, 0.464, 0, 0, 0], adds: [1.985, -0.82, -0.58, -1.29, -11.06, 1.53, 1.62, -4.7, -7.06, -2.76, 0.75, 5.74, 1.36, 0.4, -18.72]}
        - {at: [1.643, 0.208, 0.026, 0, 0, 0, 0.643, 0.013], adds: [-8.309, 8.63, 4.18, -7.61, 4.05, -2.25, -1.14, -15.85, 37, -1.5, -2.54, -2.35, 3.85, -1.02, 67.97]}
        - {at: [1.666, 0.658, 0.019, 0.588, 0.028, 0, 0, 0], adds: [-8.718, 6.44, -3.93, -18.74, 8.18, -4.49, -5.61, 7.51, 40.05, 13.19, -4.68, 1.08, 8.68, -2.73, 63]}
        - {at: [1.839, 0.073, 0, 0, 0, 0.525, 0.016, 0.211], adds: [10.141, 0.12, -1.6, 8.67, 98.48, -4.06, -4.83, -7.12, 0.14, -4.11, -5.48, -11.36, 0.79, 1.96, -21.98]}
        - {at: [2.142, 0.626, 0.121, 0.003, 0, 0, 0.219, 0], adds: [7.613, -4.53, -1.55, 0.75, -9.97, 0.49, 1.02, 13.72, -32.92, -8.95, 1.57, 21.59, 2.79, -2.35, -13.2]}
        - {at: [1.888, 1.683, 0.009, 0.003, 0.163, 0, 0, 0], adds: [-3.792, 7.16, 4.48, 2.72, 8.38, -1.6, -2.05, -7.92, -5.04, 8.75, -11.65, -1.62, 12.27, 0.02, 10.42]}
        - {at: [1.965, 1.127, 0.353, 0, 0.001, 0, 0.009, 0], adds: [-27.437, -3.27, 0.6, 2.73, 4.55, 0.62, 0.52, 1.51, 37.23, -4.44, -13.45, 12.53, 2.45, -3.24, 43.45]}
        - {at: [1.438, 1.651, 0, 0, 0, 0, 0, 0.242], adds: [12.336, 6.2, 3.46, -13.64, -36.28, 3.86, 2.08, -0.29, -19.14, 2.44, 8.57, 10.41, 6.64, 2.19, -33.98]}
        - {at: [2.255, 0.867, 0.02, 0.125, 0.002, 0.004, 0.001, 0], adds: [-2.518, -4.36, -1.6, 4.21, -8.52, 1.16, 4.05, -0.28, -49.76, -11.53, 7.15, -5.26, -7.33, 2.72, -52]}
        - {at: [1.099, 0, 0, 0.333, 0, 0, 0, 0.333], adds: [1.578, -3.79, 1.17, -11.79, 13.53, 0.24, 0.14, 4.1, 24.96, 7.14, -2.39, -4.15, -10.42, 1.35, 5.82]}
        - {at: [2.243, 1.627, 0.177, 0.004, 0, 0, 0.008, 0], adds: [-59.327, 0.56, 4.56, 6.08, 22.71, -1.57, -3.72, 2.24, 11.87, 12.83, -18.52, -1.62, 6.73, -1.37, 38.51]}
        - {at: [0.347, 3.5, 0, 0, 0, 0, 0, 0], adds: [-1.682, -7.78, -0.34, -2.66, -0.41, 2.63, 0.4, -1.73, -11.52, -2.65, 11.29, 38.07, 3.42, 1.27, -33.67]}
        - {at: [2.701, 0.732, 0.022, 0.016, 0.009, 0.004, 0.006, 0], adds: [-10.604, -7.78, 1.47, -5.16, -3.15, -1.15, -1.59, 10.84, -4.69, 4.63, -3.03, 2.87, -7.21, 0.52, -2.98]}
        - {at: [2.355, 0.478, 0.158, 0.019, 0, 0, 0, 0.115], adds: [9.463, -6.85, 0.5, -16.35, -13.49, 1.76, 1.66, 10.38, 8.89, -10.04, 2.66, 18.1, -10.13, 0.76, -19.66]}
        - {at: [1.206, 2.093, 0, 0.452, 0, 0, 0, 0], adds: [-14.486, 10.72, -3.75, -12.37, 6.45, -2.64, -2.81, 2.4, -21.12, 8.37, 7.21, 9.96, 24.71, -0.75, 22.83]}
        - {at: [2.769, 0.017, 0.015, 0.007, 0, 0.649, 0, 0], adds: [-20.399, 3.53, 0.73, -3.55, -88.83, 4.12, 2.8, 14.49, 0.8, 24.9, 16.61, 46.51, 7.05, -1.75, 65.33]}
        - {at: [1.467, 1.02, 0.022, 0, 0, 0, 0.408, 0], adds: [0.263, 4.32, 0.83, 5.11, -1.25, -0.38, -0.3, 0.48, -23.49, -4.09, -2.13, 13.31, 8.18, -2.4, 12.97]}
        - {at: [2.354, 0.384, 0.062, 0, 0, 0.34, 0.005, 0], adds: [16.362, -3.76, -0.75, -6.87, -14.42, -1.2, -1.85, 7.86, 21.6, 3.82, 15.27, -9.59, -2.08, 0.08, 2.15]}
        - {at: [1.416, 0.812, 0, 0.354, 0.292, 0, 0, 0], adds: [2.342, 4.86, -2.42, -0.3, -2.83, 0.22, 0.66, -8.66, 32.72, -2.67, -8.22, -1.8, -8.23, -2.94, 10.77]}
        - {at: [1.912, 0.784, 0.03, 0.327, 0.004, 0, 0, 0], adds: [24.269, 0.02, -6.54, 1.22, -18.6, 1.61, 6.68, -5.5, -55.57, -19.73, 15.22, -2.7, -3.97, 2.49, -54.13]}
        - {at: [1.521, 0.306, 0, 0, 0, 0, 0, 0.722], adds: [17.614, -7.93, -2.7, 4.39, 26.38, -0.51, -0.75, 7.2, 8.48, 2.5, -1.35, 0.72, 0.56, 0.23, -11.95]}
        - {at: [1.426, 0.667, 0, 0, 0, 0, 0.306, 0.306], adds: [31.856, -11.81, -5.13, 30.39, -2.76, -2.82, -1.67, -12.88, -17.77, 12.61, -19.26, -27.71, -0.41, -2.9, 6.78]}
        - {at: [2.237, 0.733, 0, 0.033, 0.297, 0, 0, 0], adds: [-3.635, 1.65, 0, -2.95, -17.67, -0.27, 1.65, -6.08, -0.64, -2.38, -3.18, 7.47, 1.88, -0.32, -3.64]}
        - {at: [1.734, 1.717, 0.186, 0, 0, 0, 0, 0], adds: [62.761, 4.17, 4.33, 8.9, 25.54, -0.53, -2.54, -2.68, 6.04, 7.84, -15.57, -2.09, 10.19, -1.06, 26.09]}
        - {at: [1.646, 1.635, 0.009, 0, 0, 0, 0.196, 0], adds: [-21.495, 5.04, 2.37, 11.86, 15.3, -0.35, -2.25, 5.26, -48.89, 5.32, -6.71, 6.73, 13.81, -1.21, -12.98]}
        - {at: [1.27, 0.763, 0, 0, 0, 0.492, 0, 0], adds: [-4.694, 5.35, 2, -1.88, 20.83, -3.53, -4.75, -14.86, 65.02, 2.23, 15.75, -67.09, -4.36, 2.18, -3.11]}
        - {at: [2.526, 1.64, 0.037, 0.005, 0.001, 0.001, 0.001, 0.001], adds: [45.624, 0.66, 5.57, 2.92, 22.76, -2.63, -5.34, 5.01, -1.33, 19.37, -15.81, -7.59, 4.97, 0.09, 26.65]}
        - {at: [1.099, 0, 0.333, 0, 0.333, 0, 0, 0], adds: [0.219, 4.5, -4.66, 1.23, 7.5, -1.1, 0.33, 7.98, -23.59, -0.33, 6.79, -6.41, -6.05, 1.44, -18.15]}
        - {at: [1.79, 0.182, 0.03, 0, 0, 0.37, 0.308, 0], adds: [17.086, -1.54, -3.83, 1.01, 2.09, -1.28, -0.56, 6.61, -20.49, -11.45, 17.96, -5.46, 5.26, -1.22, -32.11]}
        - {at: [1.099, 0, 0, 0.333, 0, 0, 0.333, 0], adds: [-4.163, -9.63, -1.96, 13.07, -0.6, 0.34, 0.17, -3.08, 50.7, -4.99, -23.34, 2.6, -35.61, -1.49, 25.21]}
        - {at: [1.77, 1.002, 0.008, 0.008, 0, 0, 0, 0.328], adds: [-18.023, 0.88, 1.16, -12.51, -40.79, 3.63, 3.05, 1.57, -15.88, 1.97, 8.49, 8.55, 2.35, 1.77, -32.69]}
        - {at: [1.993, 1.339, 0.163, 0.164, 0.002, 0, 0, 0], adds: [13.097, -0.35, -2.68, 11.16, -7.87, 2.48, 6.5, -7.66, -55.08, -16.73, 5.33, 0.54, 1.26, 1.73, -41.71]}
        - {at: [1.806, 0.925, 0.295, 0.198, 0, 0, 0, 0], adds: [-11.25, -3.72, -5.54, 8.18, -20.47, 3.79, 9.12, -7.97, -31.21, -27.73, 8, 8.9, -4.4, 0.43, -35]}
        - {at: [1.099, 0, 0, 0, 0.667, 0, 0, 0], adds: [2.155, -6.35, 0.07, 0.33, 12.31, 2.42, -1.57, 4.79, 5.79, 3.79, -0.3, -8.86, -9.1, 0.57, -19.57]}
        - {at: [1.52, 0.82, 0.26, 0, 0, 0, 0, 0.22], adds: [1.648, 1.47, 1.32, -17.75, -28.57, 4.02, 3.4, 2.97, 13.52, -9.87, 5.68, 19.06, -1.29, 0.64, -17.92]}
        - {at: [2.148, 1.103, 0, 0, 0, 0, 0, 0.127], adds: [-21.956, 1.4, 4.15, -12.62, -3.48, 0.98, -1.02, 6.4, -11.62, 2.35, -0.08, 5.54, -1.22, 2.12, -25.53]}
        - {at: [2.192, 0.181, 0.052, 0, 0, 0, 0.427, 0], adds: [-21.064, 1.49, -0.16, -6.33, -13.47, -0.34, 1, 4.46, -16.46, -9.47, 5.95, 21.32, 5.84, -2.23, 15.84]}
        - {at: [2.381, 0.837, 0.197, 0.008, 0, 0, 0.002, 0], adds: [-14.481, -7.28, 1.01, -1.77, 0.66, -0.29, -0.45, 7.45, 16.36, -0.79, -8.29, 6.79, -4.8, -1.2, 17.13]}
        - {at: [1.832, 1.686, 0, 0.195, 0.002, 0, 0, 0], adds: [-16.158, 6, -1.29, 9.96, 2.1, 1.19, 3.89, -8.29, -76.96, -7.54, 8.27, -6.61, 9.15, 3.1, -52.37]}
        - {at: [1.832, 0.044, 0.019, 0, 0, 0.693, 0.036, 0], adds: [-12.439, 6.4, 1.55, -1.05, -46.49, 1.11, -0.13, -0.26, 34.15, 17.22, 17.05, -3.95, 2.2, -0.16, 46.26]}
        - {at: [1.445, 0, 0, 0.25, 0, 0.417, 0, 0], adds: [36.715, -1.09, -1.98, -0.73, 11.71, -2.11, -0.3, -17.73, 56.56, -13.2, 17.37, -67.34, -21.88, 3.38, -33.14]}
        - {at: [1.615, 0.35, 0.256, 0, 0, 0.398, 0, 0], adds: [-16.154, 0.1, -0.47, -6.19, 7.84, -2.66, -2.98, -6.54, 71.54, -4.53, 14.87, -47.39, -4.62, 0.13, 8.22]}
        - {at: [1.42, 0.938, 0.521, 0, 0, 0, 0, 0], adds: [8.512, -1.93, -1.25, 0.68, -1.07, 1.44, 1.94, -0.93, 52.35, -10.74, -9.56, 16.19, 2.35, -3.86, 47.84]}
        - {at: [1.497, 1.473, 0, 0, 0, 0.016, 0, 0], adds: [1.607, 6.38, 4.45, 7.98, 26.89, -0.63, -2.62, -3.61, -22.4, 6.1, -5.81, -14.53, 7.75, 1.5, -18.05]}
        - {at: [2.252, 0.057, 0, 0, 0, 0.447, 0.094, 0.09], adds: [-7.441, -2.35, -2.69, 1.08, 24.17, -1.65, -2.2, 6.55, -8.92, -0.16, 10.81, 5.31, 2.64, 0.24, -14.23]}
        - {at: [1.472, 1.643, 0, 0, 0.309, 0, 0, 0], adds: [4.251, 4.84, 1.29, -0.67, -10.42, -0.07, 1.04, -10.69, -3.13, -0.6, -4.37, 7.59, 9.19, -0.1, -3.65]}
