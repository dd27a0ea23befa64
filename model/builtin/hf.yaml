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
  rmse: 11.84
  leave_one_out_rmse: 19.2
errors:
  all: {rows: 1505, mae: 11, rmse: 19.2}
  core: {rows: 546, mae: 6.42, rmse: 10.8}
  small: {rows: 54, mae: 16.6, rmse: 31.3}
  large: {rows: 70, mae: 19.1, rmse: 25.5}
  rings: {rows: 136, mae: 20.4, rmse: 32.8}
  hetero: {rows: 699, mae: 11.5, rmse: 18.8}
  alkane: {rows: 60, mae: 4.01, rmse: 10.7}
  cycloalkane: {rows: 38, mae: 3.77, rmse: 8.29}
  alkene: {rows: 72, mae: 6.72, rmse: 10.7}
  alkyne: {rows: 27, mae: 2.68, rmse: 4.74}
  aromatic: {rows: 103, mae: 6.15, rmse: 9.75}
  alcohol: {rows: 43, mae: 4.06, rmse: 6.3}
  ether: {rows: 54, mae: 7.23, rmse: 10.8}
  ketone: {rows: 50, mae: 11.9, rmse: 16.5}
  aldehyde: {rows: 9, mae: 4.64, rmse: 6.56}
  acid: {rows: 18, mae: 8.88, rmse: 11.5}
  ester: {rows: 61, mae: 7.67, rmse: 13}
  other: {rows: 11, mae: 9.38, rmse: 11.7}
intervals:
  all: {low: -24.7, high: 27.8, scale: value}
  core: {low: -15, high: 16.8, scale: value}
  small: {low: -36.7, high: 58, scale: value}
  large: {low: -38.8, high: 43.4, scale: value}
  rings: {low: -43, high: 62.4, scale: value}
  hetero: {low: -26.3, high: 28.5, scale: value}
  alkane: {low: -8.26, high: 20.9, scale: value}
  cycloalkane: {low: -6.3, high: 11.8, scale: value}
  alkene: {low: -15.2, high: 13.4, scale: value}
  aromatic: {low: -14.8, high: 14.1, scale: value}
  alcohol: {low: -8.27, high: 13.7, scale: value}
  ether: {low: -12.6, high: 23.6, scale: value}
  ketone: {low: -25.8, high: 32, scale: value}
  ester: {low: -19.2, high: 24.4, scale: value}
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
    constants: [-117.379975, 0.960825, -4.348975, -1.08225]
    features:
      wiener/N^2: [5.0159, 0, -3.897]
      zagreb1: [-2.884225, 0, -3.054]
      zagreb2: [2.884225, 0, 3.054]
      group CH4: [-37.59275, -2.285, 4.1075]
      group CH3: [-32.51925, 0, 12.17]
      group CH2: [-12.5185, 0, 6.9725]
      group CH: [-5.91075, 0, 13.35]
      group CH0: [2.45925, 0, 1.0075]
      group =CH2: [-17.85, 0, 8.565]
      group =CH-: [-11.2755, 0, 7.4175]
      group =C<: [-10.55175, 0, 3.48]
      group =C=: [-8.21625, 0, 4.155]
      'group #CH': [-14.79075, 0, 5.3025]
      'group #C-': [-8.21625, 0, 4.155]
      group aCH: [-11.2755, 0, 7.4175]
      group aC: [-10.55175, 0, 3.48]
      group OH2: [-46.99, 0, 5.1475]
      group OH: [-46.644, 0, -2.06]
      group OH0: [-13.38625, 0, 23.6475]
      group =O: [-0.9285, 0, 3.9525]
      group aO: [2.58675, 0, 6.075]
      bond single CH3 CH3: [-9.62025, -0.9125, -5.2475]
      bond single CH3 CH2: [-10.48375, 0, -6.3425]
      bond single CH3 CH: [-7.7135, 0, -2.225]
      bond single CH3 CH0: [-6.894, 0, -1.2075]
      bond single CH3 OH: [-13.10875, 1.1925, 6.415]
      bond single CH3 OH0: [-10.56225, 0, 19.38]
      bond single CH2 CH2: [-7.796, 0, 1.655]
      bond single CH2 CH: [-8.4865, 0, 5.9375]
      bond single CH2 CH0: [-8.26325, 0, 6.2225]
      bond single CH2 OH: [-14.2645, 0, 7.185]
      bond single CH2 OH0: [-13.406, 0, 11.285]
      bond single CH CH: [-6.73375, 0, 2.525]
      bond single CH CH0: [-9.75625, 0, -12.03]
      bond single CH OH: [-18.8865, 0, -3.1725]
      bond single CH OH0: [-15.536, 0, 3.7425]
      bond single CH0 CH0: [-11.79925, 0, -24.8025]
      bond single CH0 OH: [-22.14325, 0, -14.43]
      bond single CH0 OH0: [-15.64025, 0, 6.02]
      bond single OH OH: [28.5275, 0, 9.575]
      bond single OH OH0: [25.5835, 1.7675, 1.6425]
      bond single OH0 OH0: [26.3825, -1.045, 5.7425]
      mean_distance OH: [1.188, 0, 5.89]
      mean_distance OH0: [0.89, 0, 62.32]
      atom CH2 with CH3 CH2: [-0.382, 0, 0.0725]
      atom CH2 with CH3 CH: [-0.0125, 0, -0.375]
      atom CH2 with CH3 CH0: [0.0425, 0, -0.475]
      atom CH2 with CH3 OH0: [-0.29575, 0, -0.905]
      atom CH2 with CH2 CH2: [-0.1, 0, -2.15]
      atom CH2 with CH2 CH: [0.141, 0, 1.2375]
      atom CH2 with CH2 CH0: [0.04, 0, 0.425]
      atom CH2 with CH2 OH: [0.0225, 0, -0.5]
      atom CH2 with CH2 OH0: [0.22, 0, -0.725]
      atom CH2 with CH CH: [-0.245, 0, -0.225]
      atom CH2 with CH OH: [0, 1.5075, 0]
      atom CH2 with OH0 OH0: [-0.4325, 0, -1.05]
      atom CH with CH3 CH3 CH2: [0.0075, 0, -0.375]
      atom CH with CH3 CH3 CH0: [0, 1.16, 0]
      atom CH with CH3 CH3 OH0: [0, -2.0025, 0]
      atom CH with CH3 CH2 CH2: [0.2625, 0, 0.95]
      atom CH with CH3 CH2 CH: [0, 1.1625, 0]
      atom CH with CH3 CH2 OH: [-0.084, 1.06, -0.2775]
      atom CH with CH3 CH2 OH0: [0.09, 0, 0.1]
      atom CH with CH2 CH2 CH2: [-0.06, 0, 0.025]
      atom CH with CH2 CH2 CH: [-0.29, 0, -0.175]
      atom CH with CH2 CH2 CH0: [-0.1575, 0, -0.625]
      atom CH with CH2 CH2 OH0: [0.0425, 0, 0.5]
      atom CH with CH2 CH CH: [0, -3.295, 0]
      atom CH with CH2 CH CH0: [0, 3.8825, 0]
      atom CH with CH CH CH: [0, 6.695, 0]
      atom CH0 with CH3 CH3 CH3 CH2: [-0.2075, 0, -0.475]
      atom CH0 with CH3 CH3 CH CH: [-0.1225, 0, -0.35]
      atom CH0 with CH2 CH2 CH2 CH2: [0, -0.3725, 0]
      atom OH0 with CH3 CH2: [0.34575, 0, 1.7575]
      atom OH0 with CH3 CH: [0, 1.0425, 0]
      atom OH0 with CH2 CH2: [-0.059, 0, -1.68]
      atom OH0 with CH2 CH: [-0.025, 0, 0.325]
      atom OH0 with CH2 CH0: [-0.22, 0, -0.275]
      atom OH0 with CH CH: [0, -1.165, 0]
      atom OH0 with CH CH0: [0, -1.8675, 0]
      two_apart CH3 CH2: [-0.19025, 0, 2.2]
      two_apart CH3 CH: [0.08475, 0, 0.585]
      two_apart CH3 CH0: [0.2175, 0, -2.475]
      two_apart CH3 OH: [-0.15, 0, 1.295]
      two_apart CH3 OH0: [0.03, 0, 2.15]
      two_apart CH2 CH2: [0.355, 0, -0.525]
      two_apart CH2 CH: [-0.0755, 0, 2.775]
      two_apart CH2 CH0: [-0.0375, 0, 0.55]
      two_apart CH2 OH: [0.0655, 0, -0.2325]
      two_apart CH2 OH0: [0.2375, 0, -0.75]
      two_apart CH CH: [0.2325, 0, 3]
      two_apart CH CH0: [-0.2375, 0, -1.925]
      two_apart CH OH: [0.0425, 0, 0.375]
      two_apart CH OH0: [-0.0525, 0, -2.25]
      two_apart CH0 CH0: [0.535, 0, 4.25]
      two_apart CH0 OH: [-0.005, 0, -0.025]
      two_apart CH0 OH0: [0, -2.6375, 0]
      two_apart OH0 OH0: [-0.3975, 0, -1.9]
    correction:
      # Places are log(N), H, O, N, S, F, Cl and Br with I; all but the first per heavy atom.
      # A centre at the stretched distance r adds (1 + r) exp(-r) times its numbers times
      # 1, CH3, CH2, CH, CH0, ring atoms, aromatic atoms, double bonds, triple bonds, OH, -O-, =O, NH with NH2, zagreb2 - zagreb1 and wiener/N^2; all but the first per heavy atom.
      stretch: [1.58, 1.31, 4.66, 0, 0, 0, 0, 0]
      centres:
        - {at: [1.746, 2.06, 0, 0, 0, 0, 0, 0], adds: [-8.971, 0.3025, 0.69, -0.0425, -5.7725, 0.5625, 0.2975, -1.7175, -2.65, -3.8825, 0.855, 5.2375, 0, 0.2375, -10.095]}
        - {at: [2.407, 0.888, 0.183, 0, 0, 0, 0, 0], adds: [-6.2685, -0.9425, 0.8525, 1.6725, 5.455, 0.67, -0.4525, -1.0625, -0.3425, -0.0625, -1.4625, -2.4525, 0, 0.115, -19.5675]}
        - {at: [1.725, 1.642, 0.358, 0, 0, 0, 0, 0], adds: [-4.138, 0.39, 0.0175, 0.965, -5.1825, -0.09, 0.15, -0.4375, -0.4625, -0.0825, -1.9425, -2.24, 0, 0.325, 0.27]}
        - {at: [0, 4, 0, 0, 0, 0, 0, 0], adds: [-1.183, -0.29, 0.245, 0.2425, 0.4625, 0.2425, 0.16, -0.085, -0.3525, 1.345, -0.3725, 0.6875, 0, 0.1775, 5.0175]}
        - {at: [2.231, 1.281, 0, 0, 0, 0, 0, 0], adds: [-1.58275, -1.8825, 0.7825, -0.1875, -5.265, -0.3825, -0.4575, 0.4675, 4.9825, 4.38, -0.5825, -1.0025, 0, -0.3075, 9.1525]}
        - {at: [2.304, 1.624, 0.201, 0, 0, 0, 0, 0], adds: [-11.54175, -2.835, 0.3525, 1.7425, 3.08, 0.9825, 0.27, -1.445, -2.5975, 8.1625, 0.5475, -4.925, 0, 0.3325, 9.1]}
        - {at: [1.099, 0.333, 0.667, 0, 0, 0, 0, 0], adds: [0.7595, 0.7325, 1.215, 0.5175, -1.765, 0.3625, -0.85, -3.205, 0.8325, -7.725, 2.83, -8.445, 0, 0.64, -11.5825]}
        - {at: [2.946, 0.732, 0, 0, 0, 0, 0, 0], adds: [-2.469, 0.8075, -1.625, -0.97, -12.7775, -0.445, -0.565, 8.46, -2.6775, -6.3025, 3.395, 12.88, 0, 0.9275, 0.425]}
        - {at: [2.175, 0.945, 0.437, 0, 0, 0, 0, 0], adds: [-6.60475, -1.465, 0.7475, -5.6, -16.8, 0.3125, 1.565, -1.2675, -1.5025, -1.04, 0.445, 3.78, 0, -0.505, 8.42]}
        - {at: [1.807, 2, 0.166, 0, 0, 0, 0, 0], adds: [-1.02675, 2.1325, -1.6025, 2.08, 8.6625, -0.195, -0.0725, 1.305, -5.175, -1.8875, 2.31, 1.3325, 0, 0.0075, 6.195]}
        - {at: [1.127, 1.083, 0, 0, 0, 0, 0, 0], adds: [3.546, -2.75, -0.49, 3.7925, -1.33, 1.0125, -1.1625, 6.225, 8.56, -0.685, -1.185, -3.555, 0, 1.1525, -23.5525]}
        - {at: [1.672, 1.214, 0.189, 0, 0, 0, 0, 0], adds: [-7.89975, 1.8225, -0.215, 0.0375, 9.7475, -0.5475, -0.7925, 0.58, -0.1275, -3.4975, 2.1825, -3.59, 0, -0.12, 7.1675]}
        - {at: [2.91, 1.993, 0.008, 0, 0, 0, 0, 0], adds: [2.37025, 2.5375, 0.34, -0.7725, 13.6175, -0.5, -0.6925, -3.28, 5.8625, 3.3175, -2.3375, -5.73, 0, 0.395, -14.885]}
        - {at: [2.099, 2.247, 0, 0, 0, 0, 0, 0], adds: [-6.215, 1.505, -0.53, 0.575, -5.3375, -0.07, -0.37, 2.5575, 1.62, -7.8925, 1.2125, 4.4225, 0, -0.1675, -17.21]}
        - {at: [1.54, 1.569, 0, 0, 0, 0, 0, 0], adds: [1.38475, 0.59, 0.5775, 0.0525, 0.7425, -0.0625, 0.27, -3.075, -1.0575, -1.61, 0.9975, 0.2725, 0, 0.43, 4.395]}
        - {at: [0.693, 2, 0.5, 0, 0, 0, 0, 0], adds: [-0.33825, 1.375, 0.5125, -0.7725, -1.6275, 0.2, -0.9875, -0.9875, -1.5275, -1.31, 7.6175, -1.245, 0, -0.0875, 3.005]}
        - {at: [1.742, 0.915, 0.352, 0, 0, 0, 0, 0], adds: [-1.49175, 0.1275, 0.7525, -3.18, -5.075, -0.1, -0.12, 0.8275, 0.6475, -4.2925, 1.025, 1.1975, 0, -0.425, -0.5075]}
        - {at: [2.207, 1.931, 0.11, 0, 0, 0, 0, 0], adds: [2.4965, 0.8725, -1.3875, 1.8725, 6.6475, -0.355, -0.085, 1.63, -1.86, -0.0325, 2.3475, -0.2475, 0, -0.2475, 8.1625]}
        - {at: [1.314, 1.458, 0.542, 0, 0, 0, 0, 0], adds: [2.44925, 0.3775, -0.195, 6.5275, 6.9375, 0.16, 0.045, -2.73, 0.9, 1.955, -4.155, -1.26, 0, 0.845, -22.95]}
        - {at: [0.693, 3, 0, 0, 0, 0, 0, 0], adds: [-1.33875, 2.5275, -0.8425, -0.2, -0.385, -0.86, -0.3125, 1.1125, 1.91, -4.805, 1.535, -1.555, 0, -0.6825, 15.9975]}
        - {at: [2.445, 1.297, 0.09, 0, 0, 0, 0, 0], adds: [12.02675, -3.3575, 0.9, 1.6075, 2.1525, 0.6575, -0.3675, -0.385, 2.7525, 9.8025, -2.34, -3.245, 0, 0.165, -2.25]}
        - {at: [2.054, 1.732, 0, 0, 0, 0, 0, 0], adds: [-2.90375, 1.5625, -0.4475, -1.1425, -3.7225, -1.24, 0.3675, -0.5175, 0.0175, -3.725, 2, 2.46, 0, -0.6575, 16.3675]}
        - {at: [2.052, 1.52, 0.268, 0, 0, 0, 0, 0], adds: [-0.09025, -1.5175, 0.8, 0.1325, -3.3275, 0.7275, 0.12, -1.5425, -3.7525, 2.1975, 2.1125, -4.15, 0, 0.3175, 11.665]}
        - {at: [2.778, 0.693, 0.279, 0, 0, 0, 0, 0], adds: [6.99675, 4.13, -1.9575, -0.5925, 8.5125, -1.2875, 1.8075, -2.5775, -6.235, -8.1225, -2.54, 3.3325, 0, -0.2975, -6.9175]}
        - {at: [1.099, 2, 0.333, 0, 0, 0, 0, 0], adds: [1.9435, 1.1925, -0.985, -0.5375, 0.23, -0.625, -0.115, 1.51, 3.5125, 3.9725, -3.48, -2.23, 0, -0.5675, -4.295]}
        - {at: [1.516, 1.558, 0.221, 0, 0, 0, 0, 0], adds: [1.5445, 2.6225, -1.37, 0.1525, 10.24, -0.9875, -0.04, 0.855, -1.555, -0.915, -0.67, -1.815, 0, -0.21, 9.725]}
        - {at: [1.953, 1.661, 0.143, 0, 0, 0, 0, 0], adds: [7.653, 1.5625, -1.0575, 1.37, 9.535, -0.5425, -0.0675, -0.1275, -4.9625, -0.76, 3.9225, -1.175, 0, -0.2125, 20.505]}
        - {at: [1.915, 0.388, 0.47, 0, 0, 0, 0, 0], adds: [2.998, 0.8725, -1.7525, -4.975, 1.0575, -0.47, 0.5525, 4.5125, -0.55, -2.34, 3.9, 8.255, 0, -1.2275, 11.895]}
        - {at: [1.846, 1.129, 0, 0, 0, 0, 0, 0], adds: [4.48125, -0.46, 0.7275, 0.6475, -1.585, -0.3025, -0.825, 0.16, 5.3375, -1.2075, 1.145, -2.7625, 0, 0.09, 4.175]}
        - {at: [2.157, 1.002, 0.116, 0, 0, 0, 0, 0], adds: [-2.98475, -1.885, 1.3725, 2.0425, 4.7175, 0.6875, -1.315, 0.0175, 3.005, 2.2225, 0.1875, -4.5125, 0, 0.055, -10.6225]}
        - {at: [1.45, 2.478, 0, 0, 0, 0, 0, 0], adds: [6.002, -3.2625, 2.5075, 1.1875, -8.4925, 2.6625, -0.3225, -2.225, 0.2225, 3.3025, -2.75, 3.165, 0, 0.9175, -35.5775]}
        - {at: [0.693, 1, 0.5, 0, 0, 0, 0, 0], adds: [-0.4485, -2.265, 0.0475, -1.945, -3.22, 0.1025, 1.1975, -0.6775, -3.245, 2.915, 0.295, 0.9875, 0, 0.05, 10.595]}
        - {at: [1.29, 2, 0, 0, 0, 0, 0, 0], adds: [1.8, -1.8375, 2.025, 0.215, -1.67, 1.4775, 0.355, -5.005, -3.4225, 4.2325, -1.605, 1.31, 0, 0.7275, -13.0475]}
        - {at: [1.099, 1.333, 0.333, 0, 0, 0, 0, 0], adds: [-2.1365, -0.2875, -1.57, -0.7175, 3.0875, -0.9075, 0.7825, 3.0975, 2.675, 4.3175, -5.4375, 0.715, 0, -0.4625, 1.6125]}
        - {at: [2.244, 0.634, 0.285, 0, 0, 0, 0, 0], adds: [-1.501, 1.8425, 0.2725, -2.3725, 3.7675, -0.2, 0.03, -0.8825, -1.8, -7.8925, 1.18, 0.59, 0, -0.7275, -12.385]}
        - {at: [2.526, 2.016, 0.019, 0, 0, 0, 0, 0], adds: [9.23, 1.7875, -0.445, 0.025, 6.5975, -0.7025, -0.52, -0.0225, 5.0375, 0.1675, -0.875, -2.7, 0, -0.2075, -8.4275]}
        - {at: [2.514, 1.36, 0.332, 0, 0, 0, 0, 0], adds: [3.7385, -3.9875, 1.5025, -1.98, -12.89, 1.3525, 1.9225, -4.9475, -2.585, 6.9275, -3.115, -3.745, 0, 0.505, 2.49]}
        - {at: [1.936, 0.417, 0.646, 0, 0, 0, 0, 0], adds: [-1.68225, -0.2, -2.63, -1.67, 4.2225, -0.02, 0.6125, 4.7975, 0.275, 3.5125, 3.3975, 7.0675, 0, -0.6125, 14.3575]}
        - {at: [2.582, 0.76, 0.047, 0, 0, 0, 0, 0], adds: [6.32275, -1.2025, -0.27, 1.4125, -5.9425, 0.3025, -1.08, 5.795, 1.055, -1.62, 0.51, 6.04, 0, 0.6125, -13.66]}
        - {at: [0.693, 2, 0, 0, 0, 0, 0, 0], adds: [-1.99125, 0.26, 0.28, -0.6625, 2.5125, -0.5025, 0.33, -2.615, -4.895, 1.855, 1.155, -1.8875, 0, -0.445, 16.0625]}
        - {at: [2.741, 1.646, 0.112, 0, 0, 0, 0, 0], adds: [-4.14525, -1.7625, 0.4425, 0.905, 9.3425, 0.53, 0.15, -2.7975, 2.725, 11.55, -3.81, -5.31, 0, 0.5475, -6.17]}
        - {at: [2.072, 1.15, 0.292, 0, 0, 0, 0, 0], adds: [7.6835, -1.5625, 1.9, -2.27, -7.71, 0.7925, 0.0325, -2.4025, -1.7575, -1.1025, 1.605, -3.4825, 0, -0.005, 1.555]}
        - {at: [1.837, 1.597, 0, 0, 0, 0, 0, 0], adds: [-7.1645, 1.59, 0.065, -1.03, -1.87, -0.9875, 0.425, -2.435, -1.1125, -3.59, 2.3025, 1.5725, 0, -0.2875, 17.5275]}
        - {at: [2.012, 2, 0, 0, 0, 0, 0, 0], adds: [14.875, 1.7975, -0.5575, -0.3925, -5.17, -0.6475, 0.1725, 0.7875, -0.605, -6.9125, 2.035, 4.6875, 0, -0.4, 0.22]}
        - {at: [1.386, 2, 0.25, 0, 0, 0, 0, 0], adds: [0.60225, 1.7625, -1.305, 0.465, 5.2, -0.495, 0.005, 1.1925, 0.5525, 2.835, -3.6175, -1.4775, 0, -0.28, -3.0925]}
        - {at: [2.383, 1.609, 0.013, 0, 0, 0, 0, 0], adds: [-14.76425, -0.675, 0.0475, -0.5075, -0.6875, -0.71, -0.0925, 0.025, 4.1325, 4.6375, -1.02, -1.2575, 0, -0.46, 8.9825]}
        - {at: [1.773, 1.295, 0.385, 0, 0, 0, 0, 0], adds: [1.47875, -0.575, 0.97, -1.1275, -10.5025, 0.1325, 0.3025, -0.97, 0.0275, -1.475, -1.1575, -0.52, 0, 0.1725, -0.2175]}
        - {at: [1.559, 0.883, 0.517, 0, 0, 0, 0, 0], adds: [1.818, -0.4275, -0.445, 1.415, 1.3475, 0.0675, 0.365, 0.3675, 0.9325, 0.605, -1.6725, 2.87, 0, 0.1225, -7.95]}
  only_oxygen:
    constants: [41.942, 3.78, -5.773, -1.164]
    features:
      wiener/N^2: [21.953, 0, -19.92]
      zagreb1: [-7.351, 0, 4.17]
      zagreb2: [7.351, 0, -4.17]
      group CH4: [-57.74, -9.14, -47.2]
      group CH3: [-40.77, 0, -19.6]
      group CH2: [5.6, 0, -1]
      group CH: [37.41, 0, 17.4]
      group CH0: [61.44, 0, 7.9]
      group =CH2: [11.53, 0, -3.8]
      group =CH-: [27.2, 0, 26.7]
      group =C<: [32.17, 0, 48.7]
      group =C=: [72.76, -7.68, 16.6]
      'group #CH': [56.86, 0, 2.5]
      'group #C-': [83.94, 0, 33.5]
      group aCH: [37.83, 0, 17.7]
      group aC: [55.77, 0, 40.6]
      group OH2: [-166.36, 0, -25.4]
      group OH: [-160.05, 0, -14.3]
      group OH0: [-75.31, 0, 39.6]
      group =O: [-121.87, 0, -39.3]
      group aO: [-104.85, 0, 8]
      ring_atom CH2: [-2.26, 0, -17.5]
      ring_atom CH: [-9.28, 0, -3.1]
      ring_atom CH0: [-14.92, 0, -10.5]
      ring_atom =CH-: [-6.91, 0, 12.1]
      ring_atom =C<: [-3.73, 0, 15.8]
      ring_atom =C=: [-2.9, 0, -3.3]
      'ring_atom #C-': [-2.9, 0, -3.3]
      ring_atom aCH: [-3.1, 0, -3.4]
      ring_atom aC: [-4.24, 0, 7.2]
      ring_atom OH0: [-1.53, 0, -9.7]
      ring_atom aO: [-3.17, 0, -2.9]
      ring 3: [89.7, 0, -12]
      ring 4: [54.41, 0, 111]
      ring 5: [13.02, 0, -51.2]
      ring 6: [-8.66, 0, 5.8]
      ring 7: [25.6, -22.95, 8.5]
      ring 8: [25.6, 14.42, 8.5]
      ring 9: [25.6, 6.2, 8.5]
      ring 10: [25.6, -3.2, 8.5]
      ring 11: [25.6, 14.96, 8.5]
      ring 12: [25.6, -3.78, 8.5]
      ring 13: [25.6, 1.75, 8.5]
      ring 14: [25.6, 0.95, 8.5]
      ring 15: [25.6, 6.29, 8.5]
      ring 17: [25.6, -11.75, 8.5]
      aromatic_ring 4: [23.05, 2.31, 3.6]
      aromatic_ring 5: [42.87, 0, 17.4]
      aromatic_ring 6: [-4.17, 0, -11.9]
      bond single CH3 CH3: [-31.56, -3.65, 1.6]
      bond single CH3 CH2: [-29.98, 0, 5.8]
      bond single CH3 CH: [-23.33, 0, -6.2]
      bond single CH3 CH0: [-17.88, 0, -9.9]
      bond single CH3 =CH-: [-21.66, 0, 36.2]
      bond single CH3 =C<: [-16.59, 0, 50.4]
      'bond single CH3 #C-': [-21.85, 0, -18.2]
      bond single CH3 aC: [-18.51, 0, 6.8]
      bond single CH3 OH: [-54.88, 4.77, 23.2]
      bond single CH3 OH0: [-50.1, 0, 24]
      bond single CH2 CH2: [-29.93, 0, 22.7]
      bond single CH2 CH: [-33.76, 0, 32.6]
      bond single CH2 CH0: [-33.77, 0, 48.8]
      bond single CH2 =CH-: [-27.56, 0, 75.9]
      bond single CH2 =C<: [-22.25, 0, 78.8]
      'bond single CH2 #C-': [-26.18, 0, 5.8]
      bond single CH2 aC: [-28.73, 0, 65.5]
      bond single CH2 OH: [-57.73, 0, 23.4]
      bond single CH2 OH0: [-60.05, 0, 28.1]
      bond single CH CH: [-29.02, 0, -34.6]
      bond single CH CH0: [-33.85, 0, -55.5]
      bond single CH =CH-: [-20.12, 0, 72.2]
      bond single CH =C<: [-15.9, 0, 21.6]
      'bond single CH #C-': [-27.16, -4.81, -21.8]
      bond single CH aC: [-28.1, 0, 10.1]
      bond single CH OH: [-63.36, 0, 16.8]
      bond single CH OH0: [-62.78, 0, -1.8]
      bond single CH0 CH0: [-36.64, 0, -60.6]
      bond single CH0 =CH-: [-22.37, -2.7, 81.4]
      bond single CH0 =C<: [-16.26, 0, 22.5]
      'bond single CH0 #C-': [-29.28, 0, -20.9]
      bond single CH0 aC: [-30.01, 0, 21]
      bond single CH0 OH: [-68.08, 0, 12.3]
      bond single CH0 OH0: [-66.35, 0, 2]
      bond single =CH- =CH-: [-21.66, 0, 46.1]
      bond single =CH- =C<: [-16.19, 0, 49.4]
      'bond single =CH- #C-': [-26.22, -1.84, 50.6]
      bond single =CH- aC: [-27.74, 0, 47.2]
      bond single =CH- OH: [-92, -6.88, -21.6]
      bond single =CH- OH0: [-86.06, 0, 12]
      bond single =C< =C<: [-2.86, 0, 30.3]
      'bond single =C< #C-': [-24.13, 3.92, 37]
      bond single =C< aC: [-24.83, 0, 23.2]
      bond single =C< OH: [-99.58, 0, -36.8]
      bond single =C< OH0: [-91.22, 0, -28.1]
      'bond single #C- #C-': [-27.58, 0.89, 21.3]
      'bond single #C- aC': [-35.54, -0.68, 24]
      'bond single #C- OH': [-67.27, 0, 5.1]
      'bond single #C- OH0': [-67.22, 0, 6.2]
      bond single aC aC: [-32.13, 0, 40.8]
      bond single aC OH: [-58.28, 0, 27.4]
      bond single aC OH0: [-56.7, 0, 32.7]
      bond single OH OH: [114.11, 0, 38.3]
      bond single OH OH0: [109.69, 7.07, 33.9]
      bond single OH0 OH0: [107.03, -4.18, 29.6]
      bond double =CH2 =CH2: [11.61, -0.62, -16.9]
      bond double =CH2 =CH-: [12.04, 0, -22.4]
      bond double =CH2 =C<: [14.87, 0, -16]
      bond double =CH2 =C=: [33.19, -0.98, 8.2]
      bond double =CH2 =O: [-37.3, 24.61, 23.7]
      bond double =CH- =CH-: [14.08, 0, 14.1]
      bond double =CH- =C<: [19.08, 0, 18.9]
      bond double =CH- =C=: [35.42, 1.1, 33.1]
      bond double =CH- =O: [-38.5, 0, 17.1]
      bond double =C< =C<: [29.59, -0.29, -11.1]
      bond double =C< =C=: [40.23, 2.66, 26.2]
      bond double =C< =O: [-45.43, 0, -3]
      bond double =C= =C=: [31.42, 1.97, 28.4]
      bond double =C= =O: [-63.54, -8.08, -94.6]
      'bond triple #CH #CH': [68.96, -4.64, 4.4]
      'bond triple #CH #C-': [69.96, 0, 8]
      'bond triple #C- #C-': [67.14, 0, 6]
      bond aromatic aCH aCH: [-28.21, 0, -2.2]
      bond aromatic aCH aC: [-29.35, 0, 10.1]
      bond aromatic aCH aO: [-40.31, 0, 6.2]
      bond aromatic aC aC: [-29.62, 0, 20]
      bond aromatic aC aO: [-40.55, 0, 10.8]
      bond aromatic aO aO: [-0.47, 0, 0.8]
      mean_distance OH: [1.71, 0, 13]
      mean_distance OH0: [1.58, 0, 62.8]
      mean_distance =O: [-3.82, 0, 9.8]
      atom CH2 with CH3 CH2: [-1.12, 0, 2.3]
      atom CH2 with CH3 CH: [-0.05, 0, -1.5]
      atom CH2 with CH3 CH0: [0.17, 0, -1.9]
      atom CH2 with CH3 =CH-: [1.18, 0, 3.8]
      atom CH2 with CH3 =C<: [-0.03, 0, -0.3]
      atom CH2 with CH3 OH0: [-0.97, 0, -1.4]
      atom CH2 with CH2 CH2: [-0.4, 0, -8.6]
      atom CH2 with CH2 CH0: [0.16, 0, 1.7]
      atom CH2 with CH2 =CH-: [-0.65, 0, -1]
      'atom CH2 with CH2 #C-': [0.52, 0, 0.5]
      atom CH2 with CH2 OH: [0.09, 0, -2]
      atom CH2 with CH2 OH0: [0.88, 0, -2.9]
      atom CH2 with CH CH: [-0.98, 0, -0.9]
      atom CH2 with CH =CH-: [0, 2.27, 0]
      atom CH2 with CH =C<: [-0.85, 0, -2.1]
      atom CH2 with CH OH: [0, 6.03, 0]
      atom CH2 with CH0 =C<: [0, 9.22, 0]
      atom CH2 with =CH- =CH-: [0, -9.67, 0]
      atom CH2 with =C< =C<: [-0.41, 0, -1.1]
      atom CH2 with OH0 OH0: [-1.73, 0, -4.2]
      atom CH with CH3 CH3 CH2: [0.03, 0, -1.5]
      atom CH with CH3 CH3 CH0: [0, 4.64, 0]
      atom CH with CH3 CH3 =CH-: [0, -2.22, 0]
      atom CH with CH3 CH3 aC: [-0.42, 0, -0.6]
      atom CH with CH3 CH3 OH0: [0, -8.01, 0]
      atom CH with CH3 CH2 CH2: [1.05, 0, 3.8]
      atom CH with CH3 CH2 CH: [0, 4.65, 0]
      atom CH with CH3 CH2 =C<: [0, 4.15, 0]
      atom CH with CH3 CH2 aC: [0, 7.01, 0]
      atom CH with CH3 CH2 OH: [0, 4.24, 0]
      atom CH with CH3 CH2 OH0: [0.36, 0, 0.4]
      atom CH with CH2 CH2 CH2: [-0.24, 0, 0.1]
      atom CH with CH2 CH2 CH: [-1.16, 0, -0.7]
      atom CH with CH2 CH2 CH0: [-0.63, 0, -2.5]
      atom CH with CH2 CH2 =CH-: [0, 4.06, 0]
      atom CH with CH2 CH2 =C<: [0.67, 0, 0.6]
      atom CH with CH2 CH2 OH0: [0.17, 0, 2]
      atom CH with CH2 CH CH: [0, -13.18, 0]
      atom CH with CH2 CH CH0: [0, 15.53, 0]
      atom CH with CH CH CH: [0, 26.78, 0]
      atom CH0 with CH3 CH3 CH3 CH2: [-0.83, 0, -1.9]
      atom CH0 with CH3 CH3 CH3 =C<: [0.33, 0, 1.4]
      atom CH0 with CH3 CH3 CH3 aC: [1.46, 0, 2.6]
      atom CH0 with CH3 CH3 CH CH: [-0.49, 0, -1.4]
      atom CH0 with CH2 CH2 CH2 CH2: [0, -1.49, 0]
      atom =CH- with CH2 =CH2: [0.22, 0, -0.2]
      atom =CH- with CH2 =CH-: [-0.61, 0, 2.4]
      atom =CH- with CH2 =C<: [-1.3, 0, -3.2]
      atom =CH- with CH2 =O: [0, 9.05, 0]
      atom =CH- with CH =CH-: [0, 15.84, 0]
      atom =CH- with =CH2 =CH-: [0, -8.98, 0]
      atom =CH- with =CH2 OH0: [0, 47.3, 0]
      atom =CH- with =CH- =CH-: [-1.01, 0, -5.8]
      atom =CH- with =CH- OH0: [0, 15.06, 0]
      atom =CH- with OH0 =O: [0, -18.09, 0]
      atom =C< with CH3 CH2 =CH-: [0, -1.96, 0]
      atom =C< with CH3 CH =O: [0, 5.17, 0]
      atom =C< with CH3 =CH2 =C<: [0, -15.72, 0]
      atom =C< with CH3 =CH- =O: [0, 21.96, 0]
      atom =C< with CH3 OH0 =O: [-0.28, 0, -0.2]
      atom =C< with CH2 CH2 =O: [0.89, 0, 3.1]
      atom =C< with CH2 CH =O: [0, 9.62, 0]
      atom =C< with CH2 CH0 =O: [0, -11.6, 0]
      atom =C< with CH2 aC =O: [0, 9.06, 0]
      atom =C< with CH2 OH =O: [-0.49, 0, -1.6]
      atom =C< with CH2 OH0 =O: [-1.07, 0, -1.7]
      atom =C< with CH OH =O: [0, -6.07, 0]
      atom =C< with CH0 OH =O: [0, 8.75, 0]
      atom =C< with =CH- OH0 =O: [0, -4.21, 0]
      atom =C< with =C< aC =O: [0, 26.43, 0]
      atom =C< with =C< OH =O: [0, 7.29, 0]
      atom =C< with =C< OH0 =O: [0, -5.9, 0]
      atom =C< with aC aC =O: [0, -9.38, 0]
      atom =C< with aC OH =O: [-0.79, 0, -1.3]
      atom =C< with aC OH0 =O: [-0.64, 0, -2.2]
      atom =C< with OH0 OH0 =O: [0, 24.55, 0]
      atom aCH with aCH aCH: [0.62, 0, -1.1]
      atom aCH with aCH aC: [-1.06, 0, 0.7]
      atom aCH with aC aC: [0.46, 0, 0.3]
      atom aC with CH3 aCH aCH: [0.81, 0, 2.5]
      atom aC with CH3 aCH aC: [-1.79, 0, -4.7]
      atom aC with CH3 aC aC: [0.99, 0, -0.2]
      atom aC with CH2 aCH aC: [0.22, 0, 1.7]
      atom aC with CH aCH aCH: [-0.85, 0, -0.7]
      atom aC with CH aCH aC: [0.27, 0, -0.7]
      atom aC with CH0 aCH aCH: [-1.21, 0, -1.4]
      atom aC with CH0 aCH aC: [1.49, 0, 2.3]
      atom aC with =CH- aCH aCH: [0, -5.27, 0]
      atom aC with =CH- aCH aC: [0, 20.55, 0]
      atom aC with =C< aCH aC: [1.95, 0, 5.6]
      atom aC with =C< aC aC: [0, -36.5, 0]
      atom aC with aCH aCH aC: [0.78, 0, -0.9]
      atom aC with aCH aCH OH0: [0.65, 0, 1.4]
      atom aC with aCH aC aC: [-0.69, 0, -0.4]
      atom aC with aCH aC OH: [-1.92, 0, -2.6]
      atom aC with aCH aC OH0: [-0.4, 0, -1.1]
      atom aC with aC aC aC: [0.01, 0, 1.2]
      atom aC with aC aC OH: [1.04, 0, 1.6]
      atom OH0 with CH3 CH2: [0.75, 0, 1.6]
      atom OH0 with CH3 CH: [0, 4.17, 0]
      atom OH0 with CH3 =C<: [-2.13, 0, -6.9]
      atom OH0 with CH2 CH2: [0.4, 0, -1.8]
      atom OH0 with CH2 CH: [-0.1, 0, 1.3]
      atom OH0 with CH2 CH0: [-0.88, 0, -1.1]
      atom OH0 with CH2 =CH-: [0, 5.88, 0]
      atom OH0 with CH2 =C<: [-0.89, 0, 0]
      atom OH0 with CH2 aC: [0, -0.9, 0]
      atom OH0 with CH CH: [0, -4.66, 0]
      atom OH0 with CH CH0: [0, -7.47, 0]
      atom OH0 with CH =C<: [-0.63, 0, -2.9]
      atom OH0 with CH0 =C<: [0, -9.44, 0]
      atom OH0 with =C< =C<: [0, 32.5, 0]
      atom OH0 with =C< aC: [0, -4.31, 0]
      atom OH0 with aC aC: [0, 4.91, 0]
      two_apart CH3 CH2: [-1.67, 0, 4.3]
      two_apart CH3 CH0: [0.87, 0, -9.9]
      two_apart CH3 =CH-: [-0.69, 0, -9.9]
      two_apart CH3 =C<: [-1.55, 0, -7.6]
      'two_apart CH3 #C-': [0.18, 0, 3.9]
      two_apart CH3 aC: [0.92, 0, -7.2]
      two_apart CH3 OH: [-0.3, 0, 5.9]
      two_apart CH3 OH0: [0.12, 0, 8.6]
      two_apart CH3 =O: [-0.13, 0, 3.6]
      two_apart CH2 CH2: [1.42, 0, -2.1]
      two_apart CH2 CH: [-0.56, 0, 8.7]
      two_apart CH2 CH0: [-0.15, 0, 2.2]
      two_apart CH2 =C<: [-2.13, 0, -11.9]
      'two_apart CH2 #C-': [0.52, 0, -2.1]
      two_apart CH2 aCH: [-0.38, 0, 8.6]
      two_apart CH2 aC: [-0.63, 0, 1.3]
      two_apart CH2 OH: [0.64, 0, 1.5]
      two_apart CH2 OH0: [0.95, 0, -3]
      two_apart CH2 =O: [0.33, 0, 1.3]
      two_apart CH CH: [0.93, 0, 12]
      two_apart CH CH0: [-0.95, 0, -7.7]
      two_apart CH =CH2: [-0.95, 0, -7.7]
      two_apart CH =CH-: [1.11, 0, 10.3]
      two_apart CH =C<: [-0.01, 0, -4.2]
      two_apart CH aC: [0.76, 0, 0]
      two_apart CH OH: [0.17, 0, 1.5]
      two_apart CH OH0: [-0.21, 0, -9]
      two_apart CH =O: [0.52, 0, -2.4]
      two_apart CH0 CH0: [2.14, 0, 17]
      two_apart CH0 =CH-: [0, -4.38, 0]
      two_apart CH0 =C<: [-1.32, 0, -10.1]
      two_apart CH0 aCH: [-1.02, 0, -1.7]
      two_apart CH0 OH: [-0.02, 0, -0.1]
      two_apart CH0 OH0: [0, -10.55, 0]
      two_apart =CH2 =C<: [-0.78, 0, -10.3]
      two_apart =CH2 OH0: [2.51, 0, 29.7]
      two_apart =CH- =C<: [-0.36, 0, 3.3]
      two_apart =CH- aC: [0.67, 0, -1]
      two_apart =CH- =O: [1.29, 0, 21.1]
      two_apart =C< =C<: [1.91, 0, 6.9]
      two_apart =C< aCH: [1.08, 0, 0.6]
      two_apart =C< aC: [0.69, 0, 10.2]
      two_apart =C< OH: [-0.61, 0, -6.3]
      two_apart =C< OH0: [0, 2.61, 0]
      two_apart =C< =O: [2.19, 0, 16.6]
      two_apart aCH aCH: [0.46, 0, -4.5]
      two_apart aCH aC: [-0.19, 0, -0.4]
      two_apart aC aC: [-1.44, 0, -2.6]
      two_apart aC OH: [-0.26, 0, 1.8]
      two_apart aC OH0: [0.85, 0, 5.2]
      two_apart aC =O: [-0.5, 0, 2.2]
      two_apart OH =O: [-1.38, 0, -15.7]
      two_apart OH0 OH0: [-1.59, 0, -7.6]
      two_apart OH0 =O: [-1.81, 0, -22]
      junction 3 CH: [-9.13, 0, 14.4]
      junction 3 CH0: [-4.31, 9.1, -0.8]
      junction 3 =C<: [0.72, 0, -3.5]
      junction 3 aC: [-0.6, 0, 3.3]
      junction 4 CH: [4.4, -2.19, 86.3]
      junction 4 CH0: [4.88, 0, 44.5]
      junction 4 =C<: [9.9, 0, 41.8]
      junction 4 aC: [8.59, 49.52, 48.6]
      junction 5 CH: [-10.54, 0, 77.4]
      junction 5 CH0: [-12.01, 3.08, 12.8]
      junction 5 =C<: [-6.98, 0, 10]
      junction 5 aC: [-17.24, 0, -0.1]
      junction 6 CH: [-15.35, 0, 110.8]
      junction 6 CH0: [-13.82, -24.42, 26.7]
      junction 6 =C<: [-8.8, 0, 24]
      junction 6 aC: [-12.2, 0, 24.5]
      ring_site CH2 with OH0: [4.81, 0, 0.3]
      ring_site CH2 with OH0 OH0: [0, -3.2, 0]
      ring_site CH with OH: [0, 23.29, 0]
      ring_site CH with OH0: [-0.21, 0, -5.1]
      ring_site CH with OH0 OH0: [0, -28.81, 0]
      ring_site CH with OH0 OH0 OH0: [0, -10.35, 0]
      ring_site CH0 with OH: [0, 16.06, 0]
      ring_site CH0 with OH0: [0, -12.42, 0]
      ring_site CH0 with OH0 OH0: [0, 21.87, 0]
      ring_site =CH- with OH0: [0, 34.77, 0]
      ring_site =C< with OH: [0, -19.87, 0]
      ring_site =C< with OH0: [0, 15.98, 0]
      ring_site =C< with OH0 OH0 =O: [0, 1.88, 0]
      ring_site =C< with OH0 =O: [6.77, 0, -54.5]
      ring_site =C< with =O: [-5.05, 0, 44.1]
      ring_site aCH with aO: [-0.13, 0, 0]
      ring_site aC with OH: [0.25, 0, 3.8]
      ring_site aC with OH0: [1.07, 0, 1.1]
      ring_site aC with aO: [-0.08, 0, 0.3]
      ring_site OH0 with =CH-: [0, 21.95, 0]
      ring_site OH0 with =CH- =C<: [0, 12.82, 0]
      ring_site OH0 with =C<: [1.47, 0, 5]
      ring_site OH0 with =C< =C<: [0, -16.08, 0]
    correction:
      # Places are log(N), H, O, N, S, F, Cl and Br with I; all but the first per heavy atom.
      # A centre at the stretched distance r adds (1 + r) exp(-r) times its numbers times
      # 1, CH3, CH2, CH, CH0, ring atoms, aromatic atoms, double bonds, triple bonds, OH, -O-, =O, NH with NH2, zagreb2 - zagreb1 and wiener/N^2; all but the first per heavy atom.
      stretch: [1.58, 1.31, 4.66, 0, 0, 0, 0, 0]
      centres:
        - {at: [1.746, 2.06, 0, 0, 0, 0, 0, 0], adds: [-35.884, 1.21, 2.76, -0.17, -23.09, 2.25, 1.19, -6.87, -10.6, -15.53, 3.42, 20.95, 0, 0.95, -40.38]}
        - {at: [2.407, 0.888, 0.183, 0, 0, 0, 0, 0], adds: [-25.074, -3.77, 3.41, 6.69, 21.82, 2.68, -1.81, -4.25, -1.37, -0.25, -5.85, -9.81, 0, 0.46, -78.27]}
        - {at: [1.725, 1.642, 0.358, 0, 0, 0, 0, 0], adds: [-16.552, 1.56, 0.07, 3.86, -20.73, -0.36, 0.6, -1.75, -1.85, -0.33, -7.77, -8.96, 0, 1.3, 1.08]}
        - {at: [0, 4, 0, 0, 0, 0, 0, 0], adds: [-4.732, -1.16, 0.98, 0.97, 1.85, 0.97, 0.64, -0.34, -1.41, 5.38, -1.49, 2.75, 0, 0.71, 20.07]}
        - {at: [2.231, 1.281, 0, 0, 0, 0, 0, 0], adds: [-6.331, -7.53, 3.13, -0.75, -21.06, -1.53, -1.83, 1.87, 19.93, 17.52, -2.33, -4.01, 0, -1.23, 36.61]}
        - {at: [2.304, 1.624, 0.201, 0, 0, 0, 0, 0], adds: [-46.167, -11.34, 1.41, 6.97, 12.32, 3.93, 1.08, -5.78, -10.39, 32.65, 2.19, -19.7, 0, 1.33, 36.4]}
        - {at: [1.099, 0.333, 0.667, 0, 0, 0, 0, 0], adds: [3.038, 2.93, 4.86, 2.07, -7.06, 1.45, -3.4, -12.82, 3.33, -30.9, 11.32, -33.78, 0, 2.56, -46.33]}
        - {at: [2.946, 0.732, 0, 0, 0, 0, 0, 0], adds: [-9.876, 3.23, -6.5, -3.88, -51.11, -1.78, -2.26, 33.84, -10.71, -25.21, 13.58, 51.52, 0, 3.71, 1.7]}
        - {at: [2.175, 0.945, 0.437, 0, 0, 0, 0, 0], adds: [-26.419, -5.86, 2.99, -22.4, -67.2, 1.25, 6.26, -5.07, -6.01, -4.16, 1.78, 15.12, 0, -2.02, 33.68]}
        - {at: [1.807, 2, 0.166, 0, 0, 0, 0, 0], adds: [-4.107, 8.53, -6.41, 8.32, 34.65, -0.78, -0.29, 5.22, -20.7, -7.55, 9.24, 5.33, 0, 0.03, 24.78]}
        - {at: [1.127, 1.083, 0, 0, 0, 0, 0, 0], adds: [14.184, -11, -1.96, 15.17, -5.32, 4.05, -4.65, 24.9, 34.24, -2.74, -4.74, -14.22, 0, 4.61, -94.21]}
        - {at: [1.672, 1.214, 0.189, 0, 0, 0, 0, 0], adds: [-31.599, 7.29, -0.86, 0.15, 38.99, -2.19, -3.17, 2.32, -0.51, -13.99, 8.73, -14.36, 0, -0.48, 28.67]}
        - {at: [2.91, 1.993, 0.008, 0, 0, 0, 0, 0], adds: [9.481, 10.15, 1.36, -3.09, 54.47, -2, -2.77, -13.12, 23.45, 13.27, -9.35, -22.92, 0, 1.58, -59.54]}
        - {at: [2.099, 2.247, 0, 0, 0, 0, 0, 0], adds: [-24.86, 6.02, -2.12, 2.3, -21.35, -0.28, -1.48, 10.23, 6.48, -31.57, 4.85, 17.69, 0, -0.67, -68.84]}
        - {at: [1.54, 1.569, 0, 0, 0, 0, 0, 0], adds: [5.539, 2.36, 2.31, 0.21, 2.97, -0.25, 1.08, -12.3, -4.23, -6.44, 3.99, 1.09, 0, 1.72, 17.58]}
        - {at: [0.693, 2, 0.5, 0, 0, 0, 0, 0], adds: [-1.353, 5.5, 2.05, -3.09, -6.51, 0.8, -3.95, -3.95, -6.11, -5.24, 30.47, -4.98, 0, -0.35, 12.02]}
        - {at: [1.742, 0.915, 0.352, 0, 0, 0, 0, 0], adds: [-5.967, 0.51, 3.01, -12.72, -20.3, -0.4, -0.48, 3.31, 2.59, -17.17, 4.1, 4.79, 0, -1.7, -2.03]}
        - {at: [2.207, 1.931, 0.11, 0, 0, 0, 0, 0], adds: [9.986, 3.49, -5.55, 7.49, 26.59, -1.42, -0.34, 6.52, -7.44, -0.13, 9.39, -0.99, 0, -0.99, 32.65]}
        - {at: [1.314, 1.458, 0.542, 0, 0, 0, 0, 0], adds: [9.797, 1.51, -0.78, 26.11, 27.75, 0.64, 0.18, -10.92, 3.6, 7.82, -16.62, -5.04, 0, 3.38, -91.8]}
        - {at: [0.693, 3, 0, 0, 0, 0, 0, 0], adds: [-5.355, 10.11, -3.37, -0.8, -1.54, -3.44, -1.25, 4.45, 7.64, -19.22, 6.14, -6.22, 0, -2.73, 63.99]}
        - {at: [2.445, 1.297, 0.09, 0, 0, 0, 0, 0], adds: [48.107, -13.43, 3.6, 6.43, 8.61, 2.63, -1.47, -1.54, 11.01, 39.21, -9.36, -12.98, 0, 0.66, -9]}
        - {at: [2.054, 1.732, 0, 0, 0, 0, 0, 0], adds: [-11.615, 6.25, -1.79, -4.57, -14.89, -4.96, 1.47, -2.07, 0.07, -14.9, 8, 9.84, 0, -2.63, 65.47]}
        - {at: [2.052, 1.52, 0.268, 0, 0, 0, 0, 0], adds: [-0.361, -6.07, 3.2, 0.53, -13.31, 2.91, 0.48, -6.17, -15.01, 8.79, 8.45, -16.6, 0, 1.27, 46.66]}
        - {at: [2.778, 0.693, 0.279, 0, 0, 0, 0, 0], adds: [27.987, 16.52, -7.83, -2.37, 34.05, -5.15, 7.23, -10.31, -24.94, -32.49, -10.16, 13.33, 0, -1.19, -27.67]}
        - {at: [1.099, 2, 0.333, 0, 0, 0, 0, 0], adds: [7.774, 4.77, -3.94, -2.15, 0.92, -2.5, -0.46, 6.04, 14.05, 15.89, -13.92, -8.92, 0, -2.27, -17.18]}
        - {at: [1.516, 1.558, 0.221, 0, 0, 0, 0, 0], adds: [6.178, 10.49, -5.48, 0.61, 40.96, -3.95, -0.16, 3.42, -6.22, -3.66, -2.68, -7.26, 0, -0.84, 38.9]}
        - {at: [1.953, 1.661, 0.143, 0, 0, 0, 0, 0], adds: [30.612, 6.25, -4.23, 5.48, 38.14, -2.17, -0.27, -0.51, -19.85, -3.04, 15.69, -4.7, 0, -0.85, 82.02]}
        - {at: [1.915, 0.388, 0.47, 0, 0, 0, 0, 0], adds: [11.992, 3.49, -7.01, -19.9, 4.23, -1.88, 2.21, 18.05, -2.2, -9.36, 15.6, 33.02, 0, -4.91, 47.58]}
        - {at: [1.846, 1.129, 0, 0, 0, 0, 0, 0], adds: [17.925, -1.84, 2.91, 2.59, -6.34, -1.21, -3.3, 0.64, 21.35, -4.83, 4.58, -11.05, 0, 0.36, 16.7]}
        - {at: [2.157, 1.002, 0.116, 0, 0, 0, 0, 0], adds: [-11.939, -7.54, 5.49, 8.17, 18.87, 2.75, -5.26, 0.07, 12.02, 8.89, 0.75, -18.05, 0, 0.22, -42.49]}
        - {at: [1.45, 2.478, 0, 0, 0, 0, 0, 0], adds: [24.008, -13.05, 10.03, 4.75, -33.97, 10.65, -1.29, -8.9, 0.89, 13.21, -11, 12.66, 0, 3.67, -142.31]}
        - {at: [0.693, 1, 0.5, 0, 0, 0, 0, 0], adds: [-1.794, -9.06, 0.19, -7.78, -12.88, 0.41, 4.79, -2.71, -12.98, 11.66, 1.18, 3.95, 0, 0.2, 42.38]}
        - {at: [1.29, 2, 0, 0, 0, 0, 0, 0], adds: [7.2, -7.35, 8.1, 0.86, -6.68, 5.91, 1.42, -20.02, -13.69, 16.93, -6.42, 5.24, 0, 2.91, -52.19]}
        - {at: [1.099, 1.333, 0.333, 0, 0, 0, 0, 0], adds: [-8.546, -1.15, -6.28, -2.87, 12.35, -3.63, 3.13, 12.39, 10.7, 17.27, -21.75, 2.86, 0, -1.85, 6.45]}
        - {at: [2.244, 0.634, 0.285, 0, 0, 0, 0, 0], adds: [-6.004, 7.37, 1.09, -9.49, 15.07, -0.8, 0.12, -3.53, -7.2, -31.57, 4.72, 2.36, 0, -2.91, -49.54]}
        - {at: [2.526, 2.016, 0.019, 0, 0, 0, 0, 0], adds: [36.92, 7.15, -1.78, 0.1, 26.39, -2.81, -2.08, -0.09, 20.15, 0.67, -3.5, -10.8, 0, -0.83, -33.71]}
        - {at: [2.514, 1.36, 0.332, 0, 0, 0, 0, 0], adds: [14.954, -15.95, 6.01, -7.92, -51.56, 5.41, 7.69, -19.79, -10.34, 27.71, -12.46, -14.98, 0, 2.02, 9.96]}
        - {at: [1.936, 0.417, 0.646, 0, 0, 0, 0, 0], adds: [-6.729, -0.8, -10.52, -6.68, 16.89, -0.08, 2.45, 19.19, 1.1, 14.05, 13.59, 28.27, 0, -2.45, 57.43]}
        - {at: [2.582, 0.76, 0.047, 0, 0, 0, 0, 0], adds: [25.291, -4.81, -1.08, 5.65, -23.77, 1.21, -4.32, 23.18, 4.22, -6.48, 2.04, 24.16, 0, 2.45, -54.64]}
        - {at: [0.693, 2, 0, 0, 0, 0, 0, 0], adds: [-7.965, 1.04, 1.12, -2.65, 10.05, -2.01, 1.32, -10.46, -19.58, 7.42, 4.62, -7.55, 0, -1.78, 64.25]}
        - {at: [2.741, 1.646, 0.112, 0, 0, 0, 0, 0], adds: [-16.581, -7.05, 1.77, 3.62, 37.37, 2.12, 0.6, -11.19, 10.9, 46.2, -15.24, -21.24, 0, 2.19, -24.68]}
        - {at: [2.072, 1.15, 0.292, 0, 0, 0, 0, 0], adds: [30.734, -6.25, 7.6, -9.08, -30.84, 3.17, 0.13, -9.61, -7.03, -4.41, 6.42, -13.93, 0, -0.02, 6.22]}
        - {at: [1.837, 1.597, 0, 0, 0, 0, 0, 0], adds: [-28.658, 6.36, 0.26, -4.12, -7.48, -3.95, 1.7, -9.74, -4.45, -14.36, 9.21, 6.29, 0, -1.15, 70.11]}
        - {at: [2.012, 2, 0, 0, 0, 0, 0, 0], adds: [59.5, 7.19, -2.23, -1.57, -20.68, -2.59, 0.69, 3.15, -2.42, -27.65, 8.14, 18.75, 0, -1.6, 0.88]}
        - {at: [1.386, 2, 0.25, 0, 0, 0, 0, 0], adds: [2.409, 7.05, -5.22, 1.86, 20.8, -1.98, 0.02, 4.77, 2.21, 11.34, -14.47, -5.91, 0, -1.12, -12.37]}
        - {at: [2.383, 1.609, 0.013, 0, 0, 0, 0, 0], adds: [-59.057, -2.7, 0.19, -2.03, -2.75, -2.84, -0.37, 0.1, 16.53, 18.55, -4.08, -5.03, 0, -1.84, 35.93]}
        - {at: [1.773, 1.295, 0.385, 0, 0, 0, 0, 0], adds: [5.915, -2.3, 3.88, -4.51, -42.01, 0.53, 1.21, -3.88, 0.11, -5.9, -4.63, -2.08, 0, 0.69, -0.87]}
        - {at: [1.559, 0.883, 0.517, 0, 0, 0, 0, 0], adds: [7.272, -1.71, -1.78, 5.66, 5.39, 0.27, 1.46, 1.47, 3.73, 2.42, -6.69, 11.48, 0, 0.49, -31.8]}
  any:
    constants: [70.843, 2.334, -5.172, -0.64]
    features:
      wiener/N^2: [46.167, 0, -36.58]
      zagreb1: [-5.752, 0, 1.05]
      zagreb2: [5.752, 0, -1.05]
      group CH4: [-89.52, -2.86, -61.8]
      group CH3: [-60.91, 0, -37]
      group CH2: [-18.7, 0, -45.8]
      group CH: [2.21, 0, -5.8]
      group CH0: [35.59, 0, -21.3]
      group =CH2: [-8.23, 0, -11.2]
      group =CH-: [-0.87, 0, 7.9]
      group =C<: [-6.79, 0, 68.3]
      group =C=: [59.7, -21.15, -18.5]
      'group #CH': [57.72, 0, 2]
      'group #C-': [82.56, 0, 27.1]
      group aCH: [11.17, 0, -15.5]
      group aC: [30.14, 0, 10.2]
      group NH3: [-36.27, 0, -32.2]
      group NH2: [-15.66, 0, -21.8]
      group NH: [30.94, 0, 0]
      group NH0: [74.73, 0, 27.5]
      group =NH: [31.05, 2.51, -6.5]
      group =N-: [97.07, 0, 11.6]
      'group #N': [44.84, 0, -4.7]
      group aN: [86.44, 0, -18.3]
      group aNH: [34.53, -20.77, -14.6]
      group aN<: [52.69, 13.55, 20.5]
      group OH2: [-117.85, 0, -52.8]
      group OH: [-120.23, 0, -44.4]
      group OH0: [-1.26, 0, -9.1]
      group =O: [-88.84, 0, -93.5]
      group aO: [-56.33, 0, -61.4]
      group FH: [-95.2, 0, -25.1]
      group F: [-83.38, 0, -14.6]
      group SH2: [-50.98, 0, -21]
      group SH: [-16.13, 0, -0.4]
      group SH0: [19.38, 0, -2.7]
      group =S: [15.68, 0, -2.2]
      group aS: [22.59, 4.13, 4.1]
      group ClH: [-59.91, 0, -13.4]
      group Cl: [-38.63, 0, -0.3]
      group BrH: [-42.57, 0, 24.2]
      group Br: [-16.64, 0, 45.8]
      group IH: [-11.86, 0, -6.2]
      group I: [22.3, 0, 8.6]
      ring_atom CH2: [-2.65, 0, -10.3]
      ring_atom CH: [-9.99, 0, -17.8]
      ring_atom CH0: [-12.62, 0, -17.5]
      ring_atom =CH-: [-8.15, 0, 24.6]
      ring_atom =C<: [-7.29, 0, -14.5]
      ring_atom =C=: [-1.6, 0, -2.9]
      'ring_atom #C-': [-1.6, 0, -2.9]
      ring_atom aCH: [-2.04, 0, -2.6]
      ring_atom aC: [-5.71, 0, -23.1]
      ring_atom NH: [1.36, 0, -0.4]
      ring_atom NH0: [-5.14, -23.77, -17.9]
      ring_atom =N-: [-1.19, 4.65, -2.4]
      ring_atom aN: [-0.98, 0, -12.3]
      ring_atom aNH: [-1.79, -8.65, -3.5]
      ring_atom aN<: [-5.49, 5.64, -16]
      ring_atom OH0: [0.27, 0, -0.5]
      ring_atom aO: [-1.97, 0, -11.6]
      ring_atom SH0: [1, 0, -7]
      ring_atom aS: [-1.65, 1.72, -2.2]
      ring 3: [84.62, 0, 11.1]
      ring 4: [59.39, 0, 95.6]
      ring 5: [13.52, 0, -49.6]
      ring 6: [-6.24, 0, -3.3]
      ring 7: [24.98, -21.45, 5.5]
      ring 8: [24.98, 13.46, 5.5]
      ring 9: [24.98, 6.73, 5.5]
      ring 10: [24.98, -2.67, 5.5]
      ring 11: [24.98, 13.27, 5.5]
      ring 12: [24.98, -0.91, 5.5]
      ring 13: [24.98, 1.41, 5.5]
      ring 14: [24.98, -0.02, 5.5]
      ring 15: [24.98, 1.81, 5.5]
      ring 17: [24.98, -8.46, 5.5]
      aromatic_ring 4: [20.1, 2.16, -14.2]
      aromatic_ring 5: [29.96, 0, -22.1]
      aromatic_ring 6: [1.14, 0, -20.6]
      bond single CH3 CH3: [-11.88, -1.6, 3.8]
      bond single CH3 CH2: [-8.33, 0, 0.4]
      bond single CH3 CH: [-2.48, 0, -25.1]
      bond single CH3 CH0: [0.25, 0, -52.2]
      bond single CH3 =CH-: [6.88, 0, -1.6]
      bond single CH3 =C<: [12.04, 0, -13.5]
      'bond single CH3 #C-': [-4.12, -8.18, -3.5]
      bond single CH3 aC: [4.43, 0, -20]
      bond single CH3 NH2: [-1.52, -6.86, -0.3]
      bond single CH3 NH: [2.93, 2.39, -14.8]
      bond single CH3 NH0: [9.15, 0, -23.2]
      bond single CH3 =N-: [-0.06, 1, -14.4]
      bond single CH3 aN<: [11.93, 1.96, -25.1]
      bond single CH3 OH: [-66.2, 7.1, 14.1]
      bond single CH3 OH0: [-61.96, 0, 0.9]
      bond single CH3 F: [-128.74, 0.31, -24.5]
      bond single CH3 SH: [9.42, -0.95, -20.7]
      bond single CH3 SH0: [14.07, 0, -33.3]
      bond single CH3 Cl: [-21.78, -6.8, -14.4]
      bond single CH3 Br: [-10.15, -12.01, 12]
      bond single CH3 I: [9.62, 4.56, 6.1]
      bond single CH2 CH2: [-10.5, 0, 11.6]
      bond single CH2 CH: [-10.28, 0, 15.4]
      bond single CH2 CH0: [-13.2, 0, 12]
      bond single CH2 =CH-: [2.32, 0, 28.2]
      bond single CH2 =C<: [7.38, 0, 63.2]
      'bond single CH2 #C-': [-10.24, 0, 51.9]
      bond single CH2 aC: [-5.71, 0, 32.5]
      bond single CH2 NH2: [-2.6, 0, 8]
      bond single CH2 NH: [-1.3, 0, 2.4]
      bond single CH2 NH0: [-0.26, 0, 6.3]
      bond single CH2 =N-: [-8, 2.34, 3.2]
      bond single CH2 aN<: [0.91, 0.08, 15.1]
      bond single CH2 OH: [-73.94, 0, 14.1]
      bond single CH2 OH0: [-72.81, 0, 7.2]
      bond single CH2 F: [-134.66, 2.03, -16.9]
      bond single CH2 SH: [10.84, 0, -11.1]
      bond single CH2 SH0: [8.18, 0, -32.3]
      bond single CH2 Cl: [-17.72, 0, -18.2]
      bond single CH2 Br: [-6.83, 0, 24.9]
      bond single CH2 I: [17.15, -5.27, 18.7]
      bond single CH CH: [-0.65, 0, -27.6]
      bond single CH CH0: [-4.18, 0, -57.8]
      bond single CH =CH-: [11.65, 0, 51.9]
      bond single CH =C<: [15.02, 0, 54.8]
      'bond single CH #C-': [-11.43, -1.09, 47.7]
      bond single CH aC: [1.77, 0, 0.9]
      bond single CH NH2: [-4.2, 0.85, 15.9]
      bond single CH NH: [4.59, -2.7, -11.2]
      bond single CH NH0: [11.25, -1.26, -16.7]
      bond single CH =N-: [-8.07, -0.25, -16.3]
      bond single CH aN<: [5.63, 0, -18.7]
      bond single CH OH: [-85.35, 0, 12.2]
      bond single CH OH0: [-76.36, 0, -21.6]
      bond single CH F: [-140.59, -5.31, -9.3]
      bond single CH SH: [12.65, 0.9, -2.1]
      bond single CH SH0: [11.56, 3.63, -48.1]
      bond single CH Cl: [-12.16, 0, -25.9]
      bond single CH Br: [-2.5, -1.37, 36.7]
      bond single CH I: [24.67, 2.55, 31.3]
      bond single CH0 CH0: [-11.74, 0, -104.4]
      bond single CH0 =CH-: [9.91, -2.47, 56.7]
      bond single CH0 =C<: [10.93, 0, 57.7]
      'bond single CH0 #C-': [-17.03, 1.49, 59.8]
      bond single CH0 aC: [-4.26, 0, -13.4]
      bond single CH0 NH2: [-5.55, -0.22, 24.1]
      bond single CH0 NH: [3.48, 3.51, -22.9]
      bond single CH0 NH0: [9.3, 2.87, -37.4]
      bond single CH0 =N-: [-14.02, -2.08, -30.7]
      bond single CH0 aN<: [-1.41, 0, -42.4]
      bond single CH0 OH: [-94.58, 1.98, 11.5]
      bond single CH0 OH0: [-84.47, 0, -42]
      bond single CH0 F: [-147.43, 0, 1.7]
      bond single CH0 SH: [14.27, 0.51, 7.2]
      bond single CH0 SH0: [8.45, -2.5, -68.1]
      bond single CH0 Cl: [-5.51, 0, -29.8]
      bond single CH0 Br: [1.32, 3.58, 49]
      bond single CH0 I: [32.2, 1.89, 43.9]
      bond single =CH- =CH-: [4.98, 0, 58.2]
      bond single =CH- =C<: [8.12, 0, 88.8]
      'bond single =CH- #C-': [-2.09, 0.37, 57.5]
      bond single =CH- aC: [-1.69, 4.07, 60.4]
      bond single =CH- NH2: [-35.07, -1.07, -3.1]
      bond single =CH- NH: [-29.55, -0.83, 8.4]
      bond single =CH- NH0: [-25.11, -4.78, 30.7]
      bond single =CH- =N-: [-3.08, 0, 18.4]
      bond single =CH- aN<: [-6.85, 0, 35.4]
      bond single =CH- OH: [-102.13, -3.07, -7.5]
      bond single =CH- OH0: [-93.8, 0, 16.7]
      bond single =CH- F: [-118.21, -6.36, -1.1]
      bond single =CH- SH: [1.82, 0, 17.7]
      bond single =CH- SH0: [2.39, -0.51, 19.7]
      bond single =CH- Cl: [-9.74, 2.81, 8.4]
      bond single =CH- Br: [1.45, 4.28, 28.3]
      bond single =CH- I: [24.01, 0.09, 20.5]
      bond single =C< =C<: [14.21, 0, 135.5]
      'bond single =C< #C-': [-4.05, 0.52, 88.1]
      bond single =C< aC: [-1.45, 0, 78.3]
      bond single =C< NH2: [-36.95, 0, 8.7]
      bond single =C< NH: [-27.2, 0, 13.1]
      bond single =C< NH0: [-18.66, 0, 51.9]
      bond single =C< =N-: [-5.39, 1.32, 22.4]
      bond single =C< aN<: [-6.61, 0, 48.5]
      bond single =C< OH: [-113.81, 0, -13.2]
      bond single =C< OH0: [-101.93, 0, -9.8]
      bond single =C< F: [-124.13, 6.24, 6.5]
      bond single =C< SH: [3.44, -0.48, 27]
      bond single =C< SH0: [2.93, 1.35, 18.2]
      bond single =C< Cl: [-5.35, 0, 3.9]
      bond single =C< Br: [5.28, -3.61, 40.7]
      bond single =C< I: [31.53, 0.82, 33.1]
      'bond single #C- #C-': [-13.76, -0.99, 47.7]
      'bond single #C- aC': [-20, -0.55, 58.6]
      'bond single #C- NH2': [-17.87, 0, 0.3]
      'bond single #C- NH': [-17.66, 0, 12.9]
      'bond single #C- NH0': [-18.51, -1.09, 36.3]
      'bond single #C- =N-': [-16.35, 0, 14.5]
      'bond single #C- aN<': [-17.45, 0, 37.6]
      'bond single #C- OH': [-80.97, 0, 1]
      'bond single #C- OH0': [-80.33, 0, 11.4]
      'bond single #C- F': [-96.12, 4.15, 25.5]
      'bond single #C- SH': [8.02, 0, 6.1]
      'bond single #C- SH0': [3.29, 0, 9.2]
      'bond single #C- Cl': [-4.54, 1.02, -0.8]
      'bond single #C- Br': [-1.14, 0.14, 24.8]
      'bond single #C- I': [17.69, -0.65, 11.6]
      bond single aC aC: [-7.41, 0, 31.7]
      bond single aC NH2: [-18.59, 0, 3.6]
      bond single aC NH: [-12.51, -0.55, -9.7]
      bond single aC NH0: [-8.63, 0.85, -3.9]
      bond single aC =N-: [-8.69, 0.81, -6.6]
      bond single aC aN<: [-23.5, -1.43, -7.9]
      bond single aC OH: [-81.36, 0, -3.6]
      bond single aC OH0: [-73.22, 0, -22.2]
      bond single aC F: [-111.89, 0, -7.6]
      bond single aC SH: [13.38, 0.46, 19.1]
      bond single aC SH0: [9.51, 0.41, -15.6]
      bond single aC Cl: [-8.14, 0, -6.9]
      bond single aC Br: [2.7, 0.36, 38.3]
      bond single aC I: [30.22, -0.12, 26.4]
      bond single NH2 NH2: [62.58, 0, 19.8]
      bond single NH2 NH: [61.24, 0.62, 27.9]
      bond single NH2 NH0: [59.9, 0.88, 36]
      bond single NH2 =N-: [29.86, 0, 6.4]
      bond single NH2 aN<: [42.21, 0, 23]
      bond single NH2 OH: [37.9, 0, 18.5]
      bond single NH2 OH0: [36.56, 0, 26.6]
      bond single NH2 F: [36.67, 0, 2.2]
      bond single NH2 SH0: [-1.34, 0, 8.1]
      bond single NH NH: [65.94, 1.7, 16.7]
      bond single NH NH0: [69.57, 0, 16.3]
      bond single NH =N-: [29.73, 0, -7.5]
      bond single NH aN<: [46.81, 0, 0.2]
      bond single NH OH: [28.44, 0, 17.6]
      bond single NH OH0: [33.57, 0, 4.2]
      bond single NH F: [30.74, 0, 9.8]
      bond single NH SH: [1.62, 0, 9.3]
      bond single NH SH0: [1.37, 0, -11.4]
      bond single NH Cl: [5.02, 0, -4.7]
      bond single NH Br: [3.83, 0, 12.4]
      bond single NH I: [7.53, 0, 12.6]
      bond single NH0 NH0: [77.11, 0, 18.3]
      bond single NH0 =N-: [28.53, -2.27, -10.6]
      bond single NH0 aN<: [49.26, 0, -0.9]
      bond single NH0 OH: [18.98, 1.37, 16.7]
      bond single NH0 OH0: [29.51, 0, -7.4]
      bond single NH0 F: [24.82, 0.34, 17.5]
      bond single NH0 SH: [3.23, 0, 18.6]
      bond single NH0 SH0: [3.02, 0, -20]
      bond single NH0 Cl: [10.04, 0, -9.4]
      bond single NH0 Br: [7.65, 0, 24.7]
      bond single NH0 I: [15.05, 0, 25.2]
      bond single =N- =N-: [38.59, 0, -1.7]
      bond single =N- aN<: [37.14, 0, -5.2]
      bond single =N- OH: [16.87, -1.7, 14.2]
      bond single =N- OH0: [17.17, 1.69, -2]
      bond single =N- F: [27.75, 0, 8.9]
      bond single =N- SH: [1.62, 0, 9.3]
      bond single =N- SH0: [-3.46, 0, -14.1]
      bond single =N- Cl: [5.02, 0, -4.7]
      bond single =N- Br: [3.83, 0, 12.4]
      bond single =N- I: [7.53, 0, 12.6]
      bond single aN< aN<: [39.1, 0, -7]
      bond single aN< OH: [11.83, 0, 10.8]
      bond single aN< OH0: [17.28, 0, -16.4]
      bond single aN< F: [21.83, 0, 16.6]
      bond single aN< SH: [3.23, 0, 18.6]
      bond single aN< SH0: [-2.07, 0, -23.1]
      bond single aN< Cl: [10.04, 0, -9.4]
      bond single aN< Br: [7.65, 0, 24.7]
      bond single aN< I: [15.05, 0, 25.2]
      bond single OH OH: [65.17, 0, 19.1]
      bond single OH OH0: [55.71, 4.52, 18.3]
      bond single OH F: [38.54, 0, 6.5]
      bond single OH SH0: [-9.46, 0, -0.9]
      bond single OH0 OH0: [53.15, -3, -6.4]
      bond single OH0 F: [32.62, 0.6, 14.1]
      bond single OH0 SH: [1.62, 0, 9.3]
      bond single OH0 SH0: [-6.32, 0, -22.6]
      bond single OH0 Cl: [5.02, 0, -4.7]
      bond single OH0 Br: [3.83, 0, 12.4]
      bond single OH0 I: [7.53, 0, 12.6]
      bond single F SH0: [-5.92, 0, 7.6]
      bond single SH SH: [-7.23, 0, -2.8]
      bond single SH SH0: [-5.62, 0, 6.5]
      bond single SH0 SH0: [-7.85, -0.17, -22.4]
      bond single SH0 Cl: [5.02, 0, -4.7]
      bond single SH0 Br: [3.83, 0, 12.4]
      bond single SH0 I: [7.53, 0, 12.6]
      bond double =CH2 =CH2: [25.97, -17.18, -3]
      bond double =CH2 =CH-: [27.13, 0, -13.7]
      bond double =CH2 =C<: [29.98, 0, -0.4]
      bond double =CH2 =C=: [45.71, 1.77, 20.5]
      bond double =CH2 =NH: [-19.68, 0, -7.2]
      bond double =CH2 =N-: [-17.88, 0, -7.7]
      bond double =CH2 =O: [-48.97, 28.7, -12.3]
      bond double =CH2 =S: [23.26, 14.79, 15.5]
      bond double =CH- =CH-: [30.02, 0, 38.3]
      bond double =CH- =C<: [35.14, 0, 73.3]
      bond double =CH- =C=: [49.2, 1.17, 50.3]
      bond double =CH- =NH: [-19.61, 0, -6.8]
      bond double =CH- =N-: [-20.34, -0.44, 9.7]
      bond double =CH- =O: [-55.34, 0, -47.1]
      bond double =CH- =S: [23.62, 0, 9.6]
      bond double =C< =C<: [39.39, 0, 118.5]
      bond double =C< =C=: [52.83, -1.41, 66.7]
      bond double =C< =NH: [-19.54, 0, -6.5]
      bond double =C< =N-: [-22.65, -0.24, 13.7]
      bond double =C< =O: [-65.88, 0, -105]
      bond double =C< =S: [24.27, 0, 4.8]
      bond double =C= =C=: [56.03, 2.41, 38.7]
      bond double =C= =NH: [-11.14, 0.11, -4.9]
      bond double =C= =N-: [-11.57, -0.01, -1.4]
      bond double =C= =O: [-79.59, -5.35, -108.8]
      bond double =C= =S: [0.49, -2.99, -25.9]
      bond double =NH =NH: [26.36, 0, 7]
      bond double =NH =N-: [26.42, 0, 7.4]
      bond double =NH =O: [14.68, 0, 6.4]
      bond double =N- =N-: [20.05, 0.57, -1.5]
      bond double =N- =O: [6.94, 0.42, -35.4]
      bond double =N- =S: [0.36, 0, -5.9]
      'bond triple #CH #CH': [64.34, 2.79, 14.1]
      'bond triple #CH #C-': [66.27, 0, 19.7]
      'bond triple #CH #N': [-18.24, -13.14, -2]
      'bond triple #C- #C-': [58.5, 0, 57.5]
      'bond triple #C- #N': [-17.55, 0, 7.1]
      bond aromatic aCH aCH: [-6.36, 0, -1.3]
      bond aromatic aCH aC: [-6.14, 0, -0.1]
      bond aromatic aCH aN: [-30.81, 0, 5.7]
      bond aromatic aCH aNH: [-23.17, -1.78, 16.9]
      bond aromatic aCH aN<: [-23.59, 1.53, 19.5]
      bond aromatic aCH aO: [-40.26, -2.39, -25]
      bond aromatic aCH aS: [-13.98, 0.32, 14.1]
      bond aromatic aC aC: [-5.97, 0, 1.7]
      bond aromatic aC aN: [-38.05, 0, -12.6]
      bond aromatic aC aNH: [-24.23, 1.09, 14.3]
      bond aromatic aC aN<: [-25.33, -0.14, 14.3]
      bond aromatic aC aO: [-39.97, 0.77, -30.5]
      bond aromatic aC aS: [-15.22, 0.05, 16.4]
      bond aromatic aN aN: [10.71, 0.21, -40.3]
      bond aromatic aN aNH: [2.44, -1.17, -35.5]
      bond aromatic aN aN<: [-2.73, -0.18, -49.1]
      bond aromatic aN aO: [2.18, -0.21, -21.1]
      bond aromatic aN aS: [-5.74, 0, -8.6]
      bond aromatic aNH aNH: [11.56, 0, -17.9]
      bond aromatic aNH aN<: [10.11, 0, -21.3]
      bond aromatic aNH aO: [5.38, 0, -9.1]
      bond aromatic aNH aS: [-2.02, 0, 1.5]
      bond aromatic aN< aN<: [7.59, 0, -28.4]
      bond aromatic aN< aO: [5.28, 0, -15.6]
      bond aromatic aN< aS: [-3.66, 0, 2.9]
      bond aromatic aO aO: [0.87, 0, -9.4]
      bond aromatic aO aS: [-0.67, 0, -1.5]
      bond aromatic aS aS: [-2.21, 0, 6.3]
      mean_distance NH2: [-0.21, 0, 5.7]
      mean_distance OH0: [-0.73, 0, 29.2]
      mean_distance =O: [-2.97, 0, -13]
      mean_distance F: [-1.73, 0, -24.5]
      mean_distance Cl: [-0.12, 0, -24.6]
      atom CH2 with CH3 CH2: [-0.5, 0, 5.2]
      atom CH2 with CH3 CH: [0.59, 0, 0.2]
      atom CH2 with CH3 CH0: [0.66, 0, -0.3]
      atom CH2 with CH3 =CH-: [0, 17.02, 0]
      atom CH2 with CH3 =C<: [-0.42, 0, -2.5]
      'atom CH2 with CH3 #C-': [0, -10.93, 0]
      atom CH2 with CH3 OH0: [-1.67, 0, -4.5]
      atom CH2 with CH2 CH2: [0.36, 0, -5.7]
      atom CH2 with CH2 CH: [1.76, 0, 4.3]
      atom CH2 with CH2 CH0: [0.51, 0, 3.5]
      atom CH2 with CH2 =CH-: [1.02, 0, 4.2]
      atom CH2 with CH2 aC: [-0.43, 0, 0.3]
      atom CH2 with CH2 NH: [-1.33, 0, -3.7]
      atom CH2 with CH2 NH0: [0, 6.73, 0]
      atom CH2 with CH2 =N-: [0, 7.69, 0]
      atom CH2 with CH2 OH: [-0.02, 0, -4.6]
      atom CH2 with CH2 OH0: [0.07, 0, -5.3]
      atom CH2 with CH2 Cl: [-0.23, 0, 1.6]
      atom CH2 with CH2 Br: [0, -10.13, 0]
      atom CH2 with CH CH: [-0.5, 0, 1.3]
      atom CH2 with CH CH0: [0, -7.06, 0]
      atom CH2 with CH =CH-: [0, 7.14, 0]
      atom CH2 with CH =C<: [0, -13.48, 0]
      atom CH2 with CH OH0: [0.6, 0, 1.7]
      atom CH2 with CH0 CH0: [0, 3.19, 0]
      atom CH2 with CH0 =C<: [0, 4.89, 0]
      atom CH2 with CH0 OH: [0, -7.89, 0]
      atom CH2 with CH0 Cl: [0, -6.54, 0]
      atom CH2 with =C< =C<: [-1.73, 0, -4.4]
      atom CH2 with =C< NH0: [0, 7.83, 0]
      atom CH2 with aC aC: [0, -7.8, 0]
      atom CH2 with OH0 OH0: [0, -19.81, 0]
      atom CH with CH3 CH3 CH2: [0.73, 0, -0.4]
      atom CH with CH3 CH3 CH: [0, 7.5, 0]
      atom CH with CH3 CH3 =CH-: [0, 5.3, 0]
      atom CH with CH3 CH3 NH: [0, -12.65, 0]
      atom CH with CH3 CH3 OH0: [0, -5.71, 0]
      atom CH with CH3 CH3 SH0: [0, -6.43, 0]
      atom CH with CH3 CH2 CH2: [1.65, 0, 5]
      atom CH with CH3 CH2 CH: [0, 11.56, 0]
      atom CH with CH3 CH2 =C<: [0, 5.84, 0]
      atom CH with CH3 CH2 aC: [0, 5.99, 0]
      atom CH with CH3 CH2 OH: [0, 6.12, 0]
      atom CH with CH3 CH2 Cl: [0, 4.48, 0]
      atom CH with CH3 CH2 Br: [0, -3.43, 0]
      atom CH with CH3 =C< Cl: [0, -14.36, 0]
      atom CH with CH2 CH2 CH2: [-0.5, 0, -1.1]
      atom CH with CH2 CH2 CH0: [0, -6.83, 0]
      atom CH with CH2 CH2 =C<: [0, 3.25, 0]
      atom CH with CH2 CH2 OH0: [0, 4.73, 0]
      atom CH with CH2 CH2 Cl: [0, -10.37, 0]
      atom CH with CH2 CH CH: [0, -14.81, 0]
      atom CH with CH2 CH CH0: [0, 12.88, 0]
      atom CH with CH2 =C< NH2: [0, 3.99, 0]
      atom CH with CH CH CH: [0, 15.2, 0]
      atom CH with CH0 F F: [0, 11.65, 0]
      atom CH with =C< Cl Cl: [0, 13.55, 0]
      atom CH0 with CH3 CH3 CH3 CH2: [-1.18, 0, -2.3]
      atom CH0 with CH3 CH3 CH3 =C<: [0, 10.08, 0]
      atom CH0 with CH3 CH3 CH3 aC: [1.07, 0, 1.6]
      atom CH0 with CH3 CH3 CH3 OH0: [0, 3.95, 0]
      atom CH0 with CH3 CH3 CH2 aC: [0, -9.47, 0]
      atom CH0 with CH2 CH2 CH2 CH2: [0, -3.69, 0]
      atom CH0 with CH F F F: [0, -4.79, 0]
      atom CH0 with CH0 CH0 F F: [0, -2.12, 0]
      atom CH0 with CH0 OH0 F F: [0, -9.75, 0]
      atom CH0 with CH0 F F F: [0, -15.31, 0]
      atom CH0 with CH0 F F Br: [0, 13.63, 0]
      atom CH0 with CH0 F Cl Cl: [0, -3.15, 0]
      atom CH0 with =C< F F F: [0, 0.87, 0]
      atom =CH- with CH2 =CH2: [0.37, 0, -3]
      atom =CH- with CH2 =CH-: [-2.02, 0, -3.2]
      atom =CH- with CH2 =C<: [0, -13.64, 0]
      atom =CH- with CH2 =O: [0, 16.06, 0]
      atom =CH- with CH =CH-: [0, 8.17, 0]
      atom =CH- with =CH2 =CH-: [0, -5.96, 0]
      atom =CH- with =CH2 =C<: [0, -7.39, 0]
      atom =CH- with =CH2 OH0: [0, 33.94, 0]
      atom =CH- with =CH- =CH-: [0, -9.03, 0]
      atom =CH- with =CH- =C<: [0.14, 0, 2.5]
      atom =CH- with =CH- aC: [0, 0.27, 0]
      atom =CH- with =CH- OH0: [0, 19.83, 0]
      atom =CH- with =CH- =O: [0, 6.6, 0]
      atom =CH- with =CH- SH0: [0, 16.93, 0]
      atom =CH- with OH0 =O: [0, -15.43, 0]
      atom =C< with CH3 CH2 =CH-: [0, -4.25, 0]
      atom =C< with CH3 CH2 =O: [-0.26, 0, 1.2]
      atom =C< with CH3 CH =O: [0, 5.61, 0]
      atom =C< with CH3 =CH2 =C<: [0, -12.8, 0]
      atom =C< with CH3 =CH- =O: [0, 22.19, 0]
      atom =C< with CH3 OH0 =O: [-0.46, 0, -1.6]
      atom =C< with CH2 CH2 =O: [1.43, 0, 4.1]
      atom =C< with CH2 CH =CH-: [0, 15.5, 0]
      atom =C< with CH2 CH =O: [0, 11.7, 0]
      atom =C< with CH2 CH0 =O: [0, -14.35, 0]
      atom =C< with CH2 aC =O: [0, 13.14, 0]
      atom =C< with CH2 NH2 =O: [0, -4.63, 0]
      atom =C< with CH2 NH0 =O: [0, -18.09, 0]
      atom =C< with CH2 OH0 =O: [-0.56, 0, -1.2]
      atom =C< with CH OH =O: [0, -1.7, 0]
      atom =C< with CH OH0 =O: [0, -6.53, 0]
      atom =C< with CH0 OH =O: [0, 3.65, 0]
      atom =C< with =CH- OH0 =O: [0, -3.6, 0]
      atom =C< with =C< aC =O: [0, 33.5, 0]
      atom =C< with =C< NH2 =O: [0, -6.47, 0]
      atom =C< with =C< OH =O: [0, 10.7, 0]
      atom =C< with =C< OH0 =O: [0, -6.72, 0]
      atom =C< with =C< F F: [0, 16.88, 0]
      atom =C< with aC aC =O: [0, -11.69, 0]
      atom =C< with aC OH =O: [-0.24, 0, -0.4]
      atom =C< with aC OH0 =O: [0, -4.25, 0]
      atom =C< with aC =O Cl: [0, 1.76, 0]
      atom =C< with NH0 NH0 =O: [0, -1.32, 0]
      atom =C< with OH0 OH0 =O: [0, 25.3, 0]
      atom =C< with SH0 SH0 =S: [0, -5.44, 0]
      'atom #C- with CH2 #CH': [0, 3.8, 0]
      'atom #C- with CH2 #C-': [1.59, 0, 4.2]
      'atom #C- with CH2 #N': [-0.82, 0, 0.7]
      'atom #C- with =CH- #N': [0, -14.84, 0]
      'atom #C- with =C< #N': [0, -0.89, 0]
      'atom #C- with aC #N': [0, 18.33, 0]
      atom aCH with aCH aCH: [-0.1, 0, -0.3]
      atom aCH with aCH aC: [-1.06, 0, -2.2]
      atom aCH with aCH aO: [0, 9.84, 0]
      atom aCH with aCH aS: [0, 6.27, 0]
      atom aCH with aC aC: [-0.12, 0, -0.5]
      atom aCH with aC aN: [1.49, 0, 3.5]
      atom aCH with aN aN: [0, 18.14, 0]
      atom aCH with aN aNH: [0, -9.16, 0]
      atom aC with CH3 aCH aCH: [0.83, 0, 2.6]
      atom aC with CH3 aCH aC: [-2.12, 0, -5.2]
      atom aC with CH3 aCH aN: [0, -7.63, 0]
      atom aC with CH3 aC aC: [0, -1.28, 0]
      atom aC with CH2 aCH aC: [0.01, 0, 1.2]
      atom aC with CH2 aC aC: [0, -5.71, 0]
      atom aC with CH aCH aCH: [-1.16, 0, -2.2]
      atom aC with CH0 aCH aCH: [-0.92, 0, -1]
      atom aC with CH0 aCH aC: [0, 12.26, 0]
      atom aC with =CH- aCH aCH: [0, -4.72, 0]
      atom aC with =CH- aCH aC: [0, 12.72, 0]
      atom aC with =C< aCH aCH: [-0.14, 0, -2.4]
      atom aC with =C< aCH aC: [0.99, 0, 4]
      atom aC with =C< aC aC: [0, -24.34, 0]
      atom aC with aCH aCH aC: [1.38, 0, 3]
      atom aC with aCH aCH NH2: [0, 4.88, 0]
      atom aC with aCH aCH OH: [1.41, 0, 2.9]
      atom aC with aCH aCH F: [0, -11.66, 0]
      atom aC with aCH aCH Cl: [0, 5.02, 0]
      atom aC with aCH aC aC: [0.02, 0, 0.9]
      atom aC with aCH aC NH2: [0, -6.68, 0]
      atom aC with aCH aC aN: [1.25, 0, 1.5]
      atom aC with aCH aC OH: [-2.15, 0, -3.3]
      atom aC with aCH aC Cl: [-1.29, 0, -1.6]
      atom aC with aCH aC Br: [0, 10.34, 0]
      atom aC with aC aC aC: [0, 3.24, 0]
      atom aC with aC aC OH: [1.02, 0, 1.7]
      atom aC with aC aC F: [0, 5.56, 0]
      atom aC with aC aC Cl: [0, 11.4, 0]
      atom NH with CH2 CH: [0, -6.91, 0]
      atom NH with =C< =C<: [0, -6.32, 0]
      atom =N- with aC =O: [0, 3.28, 0]
      atom aN with aCH aCH: [0.81, 0, 0.5]
      atom aN with aCH aC: [-2.88, 0, -4.7]
      atom aN with aCH aN: [0, 37.53, 0]
      atom aN with aC aN: [0, 9.05, 0]
      atom aN with aN aN: [0, -18.76, 0]
      atom aN with aN aN<: [0, -8.84, 0]
      atom aNH with aCH aN: [0, -10.38, 0]
      atom OH0 with CH3 CH2: [0, 6.82, 0]
      atom OH0 with CH3 CH: [0, 6.5, 0]
      atom OH0 with CH3 CH0: [0, 9.61, 0]
      atom OH0 with CH3 =C<: [-1.63, 0, -7.2]
      atom OH0 with CH2 CH2: [0, 0, -1.5]
      atom OH0 with CH2 CH: [0.07, 0, 2.1]
      atom OH0 with CH2 =C<: [-1.26, 0, -0.7]
      atom OH0 with CH CH: [0, -5.93, 0]
      atom OH0 with CH =C<: [0, -20.97, 0]
      atom OH0 with CH0 =C<: [0, -9.55, 0]
      atom OH0 with =C< =C<: [0, 28.5, 0]
      atom OH0 with =C< aC: [0, -5.01, 0]
      atom OH0 with aC aC: [0, 9.99, 0]
      atom SH0 with CH3 CH2: [0, 5.4, 0]
      atom SH0 with CH2 CH2: [0.99, 0, 1.7]
      atom SH0 with aC aC: [0, 3.8, 0]
      two_apart CH3 CH3: [2.94, 0, 3.4]
      two_apart CH3 CH: [0.88, 0, -13.8]
      two_apart CH3 CH0: [0.45, 0, 0.2]
      two_apart CH3 =CH2: [-0.61, 0, -8.1]
      two_apart CH3 =CH-: [-2.58, 0, -15.3]
      two_apart CH3 =C<: [-3.17, 0, -18.2]
      two_apart CH3 aCH: [-1.24, 0, 4.7]
      two_apart CH3 aC: [1.69, 0, -9.7]
      two_apart CH3 NH2: [0, -1.7, 0]
      two_apart CH3 NH: [-1.04, 0, -0.3]
      two_apart CH3 OH: [0.14, 0, 14.3]
      two_apart CH3 OH0: [0.76, 0, 10.3]
      two_apart CH3 =O: [4.83, 0, 30.6]
      two_apart CH3 SH0: [0.25, 0, 3.2]
      two_apart CH3 Cl: [-3.93, 0, -3.9]
      two_apart CH3 Br: [0, -5.73, 0]
      two_apart CH2 CH2: [1.72, 0, 0.9]
      two_apart CH2 CH: [-1.68, 0, 10]
      two_apart CH2 CH0: [0.86, 0, 3]
      two_apart CH2 =CH2: [1.19, 0, -8.8]
      two_apart CH2 =CH-: [-0.58, 0, 0.3]
      two_apart CH2 =C<: [-5.24, 0, -15.2]
      'two_apart CH2 #CH': [0, 1.78, 0]
      'two_apart CH2 #C-': [-1.84, 0, -5.3]
      two_apart CH2 aC: [0.53, 0, 8.2]
      'two_apart CH2 #N': [-2.11, 0, 2.3]
      two_apart CH2 OH: [1.63, 0, -0.1]
      two_apart CH2 OH0: [1.87, 0, -6.2]
      two_apart CH2 =O: [1.86, 0, 10.8]
      two_apart CH2 F: [0, -6.66, 0]
      two_apart CH2 Cl: [-2.46, 0, -1.9]
      two_apart CH CH: [1.4, 0, 10.8]
      two_apart CH =CH2: [0, -9.03, 0]
      two_apart CH =CH-: [2.04, 0, 5.9]
      two_apart CH =C<: [-1.28, 0, -7.1]
      two_apart CH aCH: [-1.86, 0, -10.5]
      two_apart CH OH0: [-0.99, 0, -7.2]
      two_apart CH =O: [0.8, 0, 6.1]
      two_apart CH F: [0, 11.06, 0]
      two_apart CH0 CH0: [4.51, 0, 14.1]
      two_apart CH0 =C<: [-3.15, 0, -12.8]
      two_apart CH0 aCH: [-2.24, 0, -2.7]
      two_apart CH0 aC: [0, -1.41, 0]
      two_apart CH0 OH: [0, 1.91, 0]
      two_apart CH0 OH0: [-2.83, 0, -7.6]
      two_apart CH0 =O: [0.85, 0, 2.9]
      two_apart CH0 F: [4.02, 0, 11]
      two_apart CH0 Br: [0, -4.74, 0]
      two_apart =CH2 =CH-: [0, -6.41, 0]
      two_apart =CH2 =C<: [0, -6.06, 0]
      two_apart =CH2 OH0: [0, 21.62, 0]
      two_apart =CH- =C<: [-1.96, 0, 4.4]
      'two_apart =CH- #C-': [0, -3.15, 0]
      two_apart =CH- aCH: [0, 1.74, 0]
      two_apart =CH- aC: [0, 5.13, 0]
      two_apart =CH- OH: [0, 2.42, 0]
      two_apart =CH- =O: [3.98, 0, 28.2]
      two_apart =CH- SH0: [0, 4.78, 0]
      two_apart =CH- Cl: [0, -3.01, 0]
      two_apart =C< =C<: [-0.1, 0, -8]
      'two_apart =C< #C-': [0, 4.62, 0]
      two_apart =C< aCH: [1.69, 0, -2.4]
      two_apart =C< aC: [1.28, 0, 10.1]
      two_apart =C< NH2: [0, -3.6, 0]
      two_apart =C< NH0: [0, 2.96, 0]
      two_apart =C< OH: [0, -14.48, 0]
      two_apart =C< OH0: [0, -0.87, 0]
      two_apart =C< =O: [7.79, 0, 24.9]
      two_apart =C< F: [0, 19.38, 0]
      two_apart =C< Cl: [1.36, 0, 15.2]
      'two_apart #C- #C-': [0, 5.6, 0]
      two_apart aCH aCH: [0.15, 0, -5.9]
      two_apart aCH aC: [-0.93, 0, 5.3]
      two_apart aCH NH2: [1.44, 0, -2.8]
      two_apart aCH =N-: [0, -0.11, 0]
      two_apart aCH aN: [2.86, 0, 4.1]
      two_apart aCH aN<: [0, 6.87, 0]
      two_apart aCH F: [0, -10.28, 0]
      two_apart aCH Br: [0, 4.67, 0]
      two_apart aC aC: [-1.34, 0, -1.4]
      two_apart aC NH2: [-2.55, 0, -4.7]
      'two_apart aC #N': [0, 8.57, 0]
      two_apart aC aN: [1.36, 0, 2.6]
      two_apart aC aNH: [0, -2.54, 0]
      two_apart aC OH: [0.74, 0, 6.1]
      two_apart aC OH0: [2.2, 0, 2.6]
      two_apart aC =O: [-1.58, 0, 3.4]
      two_apart aC SH0: [0, -4.38, 0]
      two_apart aC aS: [0, -4.28, 0]
      two_apart aC I: [0, -3.48, 0]
      two_apart NH2 NH: [0, -4.63, 0]
      two_apart NH2 =O: [-2.14, 0, -4.7]
      two_apart NH NH: [0, 4.1, 0]
      two_apart NH =O: [-0.65, 0, -4]
      two_apart NH0 NH0: [0, -5.42, 0]
      two_apart NH0 =O: [-2.97, 0, -14]
      two_apart aN aNH: [0, -6.81, 0]
      two_apart OH =O: [-2.87, 0, -10.4]
      two_apart OH0 OH0: [-4.15, 0, -11.2]
      two_apart OH0 =O: [-2.73, 0, -19.6]
      two_apart =O Cl: [0, -11.93, 0]
      two_apart F F: [-6.43, 0, -14.2]
      two_apart F Cl: [0.42, 0, 6.5]
      two_apart F Br: [0, 3.16, 0]
      two_apart Cl Cl: [5.83, 0, 4.1]
      junction 3 CH: [-17.41, 0, 57.4]
      junction 3 CH0: [-13.38, 6.95, 43.5]
      junction 3 =C<: [-4.24, 0, 42.5]
      junction 3 aC: [-5.08, 0, 50.2]
      junction 3 NH0: [-7.83, 0, 39.4]
      junction 3 aN<: [-5.97, 0, 40.4]
      junction 4 CH: [4.96, -7.08, 65.4]
      junction 4 CH0: [2.98, 0, 40.5]
      junction 4 =C<: [12.12, 0, 39.6]
      junction 4 aC: [11.28, 33.23, 47.3]
      junction 4 NH0: [8.54, 0, 36.4]
      junction 4 aN<: [10.39, 0, 37.4]
      junction 5 CH: [-11.13, 15.87, 35]
      junction 5 CH0: [-13.11, -1.97, 10.1]
      junction 5 =C<: [-3.97, 3.94, 9.2]
      junction 5 aC: [-17.67, 0, 12.9]
      junction 5 NH0: [-7.56, 0, 6]
      junction 5 aN<: [-5.7, 0, 7]
      junction 6 CH: [-17.13, 26.25, 50.3]
      junction 6 CH0: [-19.11, -11.3, 25.4]
      junction 6 =C<: [-9.97, 0, 24.5]
      junction 6 aC: [-13.02, 0, 29.7]
      junction 6 NH0: [-13.55, -3.11, 21.4]
      junction 6 aN<: [-11.7, 0, 22.4]
      ring_site CH2 with NH: [0, 6.45, 0]
      ring_site CH2 with NH0: [0, 8.46, 0]
      ring_site CH2 with NH0 NH0: [0, -8.32, 0]
      ring_site CH2 with =N-: [0, -3.1, 0]
      ring_site CH2 with OH0: [3.56, 0, -8.6]
      ring_site CH2 with OH0 OH0: [0, 0.6, 0]
      ring_site CH2 with SH0: [0, -11.73, 0]
      ring_site CH2 with SH0 SH0: [0, -3.85, 0]
      ring_site CH with NH2: [0, 0.89, 0]
      ring_site CH with NH: [0, 4.34, 0]
      ring_site CH with =N-: [0, -0.95, 0]
      ring_site CH with OH: [0, 11.06, 0]
      ring_site CH with OH0: [0.04, 0, -5.6]
      ring_site CH with OH0 OH0: [0, -24.03, 0]
      ring_site CH with OH0 OH0 OH0: [0, -3.09, 0]
      ring_site CH with F: [0, -7.08, 0]
      ring_site CH with SH: [0, 2.6, 0]
      ring_site CH with SH0: [0, -3.44, 0]
      ring_site CH with Cl: [0, -2.48, 0]
      ring_site CH with Br: [0, 5.63, 0]
      ring_site CH0 with NH: [0, 5.39, 0]
      ring_site CH0 with NH0 F F: [0, 2.57, 0]
      ring_site CH0 with OH: [0, 8.12, 0]
      ring_site CH0 with OH0 OH0: [0, 10.02, 0]
      ring_site CH0 with F: [0, -2.5, 0]
      ring_site CH0 with F F: [0, 10.47, 0]
      ring_site =CH- with NH: [0, -3.15, 0]
      ring_site =CH- with OH0: [0, 22.82, 0]
      ring_site =CH- with SH0: [0, 19.48, 0]
      ring_site =C< with NH NH =O: [0, -20.54, 0]
      ring_site =C< with NH =O: [0, -6.68, 0]
      ring_site =C< with NH0 =O: [0, -32.48, 0]
      ring_site =C< with =N-: [0, 0.85, 0]
      ring_site =C< with =N- OH0: [0, 0.76, 0]
      ring_site =C< with OH: [0, -14.35, 0]
      ring_site =C< with OH0 OH0 =O: [0, 30.27, 0]
      ring_site =C< with OH0 =O: [13.81, 0, -31.8]
      ring_site =C< with =O: [3.27, 0, 50.2]
      ring_site =C< with SH0: [0, -3.85, 0]
      ring_site =C< with SH0 SH0 =S: [0, -6.26, 0]
      ring_site =C< with SH0 =S: [0, 9.5, 0]
      ring_site aCH with aN: [4.6, 0, 19.6]
      ring_site aCH with aN aN: [0, 20.88, 0]
      ring_site aCH with aN aNH: [0, -10.54, 0]
      ring_site aCH with aN aN<: [0, -11.13, 0]
      ring_site aCH with aN aO: [0, -20.39, 0]
      ring_site aCH with aN aS: [0, 0.4, 0]
      ring_site aCH with aNH: [0, 3.81, 0]
      ring_site aCH with aO: [0, 11.33, 0]
      ring_site aCH with aS: [0, 0.8, 0]
      ring_site aC with NH2: [0.92, 0, -8.3]
      ring_site aC with NH2 aN: [0, -3.7, 0]
      ring_site aC with NH: [0, 3.42, 0]
      ring_site aC with NH aN aN: [0, -5.52, 0]
      ring_site aC with NH0: [0, 3.21, 0]
      ring_site aC with =N-: [0, 3.05, 0]
      ring_site aC with aN: [8.65, 0, 42.6]
      ring_site aC with aN aN: [0, 3.8, 0]
      ring_site aC with aN aN SH0: [0, -2.76, 0]
      ring_site aC with aNH: [0, 11.65, 0]
      ring_site aC with aN<: [0, 2.6, 0]
      ring_site aC with OH: [1.84, 0, 14.6]
      ring_site aC with OH0: [3.62, 0, 2.6]
      ring_site aC with aO: [0, 2.9, 0]
      ring_site aC with F: [0.99, 0, -18.3]
      ring_site aC with SH0: [0, 4.29, 0]
      ring_site aC with aS: [0, 0.2, 0]
      ring_site aC with Cl: [-0.45, 0, 1.7]
      ring_site aC with Br: [0, 1.36, 0]
      ring_site aC with I: [0, -0.45, 0]
      ring_site NH with =CH- =C<: [0, -3.15, 0]
      ring_site NH with =C<: [0, -9.22, 0]
      ring_site NH with =C< =C<: [0, 5.8, 0]
      ring_site NH0 with =C< =C<: [0, -9.33, 0]
      ring_site NH0 with =N-: [0, -8.59, 0]
      ring_site =N- with =C<: [0, 0.76, 0]
      ring_site OH0 with =CH-: [0, 7.6, 0]
      ring_site OH0 with =C<: [2.94, 0, 13.7]
      ring_site OH0 with =C< =C<: [0, -2.5, 0]
      ring_site SH0 with =C<: [0, 1.85, 0]
    correction:
      # Places are log(N), H, O, N, S, F, Cl and Br with I; all but the first per heavy atom.
      # A centre at the stretched distance r adds (1 + r) exp(-r) times its numbers times
      # 1, CH3, CH2, CH, CH0, ring atoms, aromatic atoms, double bonds, triple bonds, OH, -O-, =O, NH with NH2, zagreb2 - zagreb1 and wiener/N^2; all but the first per heavy atom.
      stretch: [0.93, 0.68, 3.14, 4, 6.34, 3.53, 4.14, 6.15]
      centres:
        - {at: [1.969, 1.998, 0, 0.004, 0, 0.001, 0.001, 0], adds: [29.589, 7.26, 6.22, 8.17, 37.57, -1.93, -4.96, -1.44, -24.82, 21.84, -15.61, -11.46, 13.35, 1.2, -3.86]}
        - {at: [1.155, 1.083, 0, 0, 0, 0, 0, 0.5], adds: [-25.871, -4.27, -2.01, 0.69, -26.7, 2.11, 2.56, 0.89, -10.37, 7.23, 6.73, -1.09, 4.5, 0.49, -23.57]}
        - {at: [1.452, 1.236, 0, 0, 0.464, 0, 0, 0], adds: [2.154, -0.49, -0.68, -1.15, -11.25, 1.56, 1.65, -5, -6, -2.96, 0.76, 6.21, 0.75, 0.39, -22.11]}
        - {at: [1.643, 0.208, 0.026, 0, 0, 0, 0.643, 0.013], adds: [-8.312, 9.4, 3.81, -6.78, 3.73, -2.09, -1.02, -17.62, 41.06, -0.93, -1.93, -8.16, 3.55, -1.39, 69.76]}
        - {at: [1.666, 0.658, 0.019, 0.588, 0.028, 0, 0, 0], adds: [-8.171, 4.04, -3.68, -18.48, 7.64, -4.58, -5.15, 8.78, 37.4, 13.37, -7.15, 1.63, 10.75, -2.55, 81.36]}
        - {at: [1.839, 0.073, 0, 0, 0, 0.525, 0.016, 0.211], adds: [11.966, -0.46, -2.13, 9.87, 99.1, -3.86, -4.56, -7.74, 1.17, -2.63, -6.51, -12.17, 1.6, 2.54, -33.59]}
        - {at: [2.142, 0.626, 0.121, 0.003, 0, 0, 0.219, 0], adds: [10.337, -4.69, -1.1, 0.23, -11.72, 0.26, 0.97, 14.38, -34.66, -10.54, 2.35, 23.14, 2.33, -2.72, -0.35]}
        - {at: [1.888, 1.683, 0.009, 0.003, 0.163, 0, 0, 0], adds: [-1.829, 7.17, 4.07, 2.41, 10.56, -1.32, -1.82, -7.51, -8.22, 10.37, -13.07, -0.52, 12.54, 0.3, -4.49]}
        - {at: [1.965, 1.127, 0.353, 0, 0.001, 0, 0.009, 0], adds: [-29.428, -5.13, 1.33, 4.29, 4.13, 0.51, 0.37, 1.35, 40.98, -1.67, -16.71, 13.21, 1.27, -3.48, 56.55]}
        - {at: [1.438, 1.651, 0, 0, 0, 0, 0, 0.242], adds: [14.977, 6.96, 3.34, -14.44, -37.26, 3.98, 2.1, 0.63, -22.03, 1.78, 8.99, 12.04, 8.22, 2.37, -44.14]}
        - {at: [2.255, 0.867, 0.02, 0.125, 0.002, 0.004, 0.001, 0], adds: [-5.685, -2.93, -2.01, 4.37, -8.01, 1.03, 3.76, -1.88, -45.41, -12.08, 11.81, -8.31, -7.6, 2.64, -55.37]}
        - {at: [1.099, 0, 0, 0.333, 0, 0, 0, 0.333], adds: [1.34, -3.66, 1.3, -12.67, 13.76, 0.27, 0.23, 3.98, 24.42, 7.43, -3.03, -4.11, -11.07, 1.42, 5.97]}
        - {at: [2.243, 1.627, 0.177, 0.004, 0, 0, 0.008, 0], adds: [-52.935, -0.34, 4.56, 6.81, 25.49, -1.59, -3.6, 1.73, 10.7, 15.84, -20.56, -1.74, 6.08, -1.32, 35.43]}
        - {at: [0.347, 3.5, 0, 0, 0, 0, 0, 0], adds: [-1.202, -6.39, 0.33, -2.17, -2.71, 2.67, 0.11, 0.18, -14.23, -13.72, 11.46, 37.15, -4.26, 1.03, -27.05]}
        - {at: [2.701, 0.732, 0.022, 0.016, 0.009, 0.004, 0.006, 0], adds: [-4.996, -7, 1.16, -4.61, -1.55, -1.14, -1.65, 10.33, -5.87, 2.04, -0.57, 1.15, -9.53, 0.39, -5.63]}
        - {at: [2.355, 0.478, 0.158, 0.019, 0, 0, 0, 0.115], adds: [10.1, -6.53, 0.59, -15.44, -14.92, 1.82, 1.51, 10.66, 9.5, -13.05, 4.38, 17.82, -11.58, 0.65, -17.36]}
        - {at: [1.206, 2.093, 0, 0.452, 0, 0, 0, 0], adds: [-18.954, 9.06, -3.52, -12.25, 5.2, -2.83, -2.5, 3.31, -22.04, 8.08, 6.19, 9.85, 26.39, -0.61, 38.84]}
        - {at: [2.769, 0.017, 0.015, 0.007, 0, 0.649, 0, 0], adds: [-20.27, 3.59, 0.75, -4.1, -89.97, 4.08, 2.67, 14.8, 2.43, 25.92, 15.33, 47.68, 7, -1.78, 67]}
        - {at: [1.467, 1.02, 0.022, 0, 0, 0, 0.408, 0], adds: [-1.553, 4.38, 1.05, 4.1, -2.56, -0.49, -0.16, 0.85, -25.79, -4.07, -2.45, 13.7, 8.97, -2.67, 19.93]}
        - {at: [2.354, 0.384, 0.062, 0, 0, 0.34, 0.005, 0], adds: [14.254, -3.69, -0.66, -6.59, -14.32, -1.22, -1.91, 8.16, 20.34, 2.27, 16.14, -9.94, -3.6, -0.05, 5.87]}
        - {at: [1.416, 0.812, 0, 0.354, 0.292, 0, 0, 0], adds: [1.693, 5.27, -2.42, -0.82, -3.74, 0.09, 0.47, -8.64, 34.08, -2.1, -9.61, -1.9, -6.15, -2.98, 14.67]}
        - {at: [1.912, 0.784, 0.03, 0.327, 0.004, 0, 0, 0], adds: [25.921, 0.76, -6.75, 1.27, -20.26, 1.37, 6.38, -6.96, -47.69, -19.54, 19.73, -5.9, -2.24, 2.46, -46.61]}
        - {at: [1.521, 0.306, 0, 0, 0, 0, 0, 0.722], adds: [17.428, -7.67, -2.7, 3.73, 27.96, -0.37, -0.58, 6.56, 8.66, 2.64, -1.39, 0.85, 0.5, 0.4, -16.67]}
        - {at: [1.426, 0.667, 0, 0, 0, 0, 0.306, 0.306], adds: [32.395, -11.93, -5.61, 31.01, -0.09, -3.14, -1.88, -14.18, -15.19, 13.06, -19.99, -28.99, -1.48, -3.24, 7.96]}
        - {at: [2.237, 0.733, 0, 0.033, 0.297, 0, 0, 0], adds: [-2.529, 2.19, -0.38, -2.94, -17.54, -0.04, 1.66, -5.93, -0.23, -3.13, -2.94, 7.86, 1.48, -0.28, -11.84]}
        - {at: [1.734, 1.717, 0.186, 0, 0, 0, 0, 0], adds: [59.347, 3.09, 4.55, 9.29, 27.52, -0.54, -2.42, -2.83, 4.85, 11.56, -18.36, -1.37, 10.23, -0.93, 23.22]}
        - {at: [1.646, 1.635, 0.009, 0, 0, 0, 0.196, 0], adds: [-23.017, 4.76, 2.55, 10.35, 16.01, -0.47, -2.01, 6.19, -55.13, 6.63, -7.77, 9.45, 15.03, -1.13, -14.78]}
        - {at: [1.27, 0.763, 0, 0, 0, 0.492, 0, 0], adds: [-3.422, 5.49, 1.92, -1.93, 23.01, -3.36, -4.63, -15.08, 62.51, 4.21, 15.67, -68.91, -4.11, 2.33, -10.84]}
        - {at: [2.526, 1.64, 0.037, 0.005, 0.001, 0.001, 0.001, 0.001], adds: [41.765, 0.66, 5.13, 3.18, 26.66, -2.56, -5.12, 4.44, -5.23, 20.76, -16.07, -8.48, 4.17, 0.24, 15.74]}
        - {at: [1.099, 0, 0.333, 0, 0.333, 0, 0, 0], adds: [0.871, 4.64, -4.74, 0.9, 7.34, -0.93, 0.44, 7.65, -26.81, -2.22, 8.96, -7.62, -6.3, 1.63, -22.97]}
        - {at: [1.79, 0.182, 0.03, 0, 0, 0.37, 0.308, 0], adds: [14.625, -1.7, -3.39, 0.15, -0.07, -1.49, -0.54, 7.64, -23.1, -12.95, 18.77, -3.79, 5.58, -1.49, -19.72]}
        - {at: [1.099, 0, 0, 0.333, 0, 0, 0.333, 0], adds: [-4.938, -9.87, -1.92, 12.3, -0.2, 0.59, 0.39, -2.4, 48.87, -5.74, -24.68, 3.4, -35.81, -1.21, 21.93]}
        - {at: [1.77, 1.002, 0.008, 0.008, 0, 0, 0, 0.328], adds: [-19.298, 1.73, 0.96, -13.12, -41.71, 3.68, 2.98, 1.86, -16.31, 1.36, 9.46, 9.57, 3.72, 1.82, -40.15]}
        - {at: [1.993, 1.339, 0.163, 0.164, 0.002, 0, 0, 0], adds: [18.001, 0.19, -2.77, 11.71, -8.31, 2.24, 6.1, -9.63, -46.5, -14.2, 8.22, -2.21, 2.08, 1.64, -38.86]}
        - {at: [1.806, 0.925, 0.295, 0.198, 0, 0, 0, 0], adds: [-10.964, -3.8, -5.17, 9.27, -23.01, 3.49, 8.55, -9.67, -19.46, -25.63, 10.07, 6.57, -4.04, 0.16, -21.22]}
        - {at: [1.099, 0, 0, 0, 0.667, 0, 0, 0], adds: [1.148, -6.21, 0.29, 0.6, 13.02, 2.05, -1.54, 3.48, 6.18, 4.85, -0.2, -9.46, -9.49, 0.45, -14.74]}
        - {at: [1.52, 0.82, 0.26, 0, 0, 0, 0, 0.22], adds: [0.668, 1.2, 1.68, -17.49, -31.23, 4.12, 3.32, 3.92, 13.86, -10.38, 5.1, 20.86, -0.48, 0.67, -16.63]}
        - {at: [2.148, 1.103, 0, 0, 0, 0, 0, 0.127], adds: [-22.732, 2.09, 3.83, -12.75, -2.94, 1.14, -0.9, 6.83, -15.49, 1.08, 1.36, 5.92, -0.87, 2.32, -36.91]}
        - {at: [2.192, 0.181, 0.052, 0, 0, 0, 0.427, 0], adds: [-22.958, 1.94, 0.03, -6.64, -15.93, -0.47, 1.01, 4.39, -15.98, -11.35, 7.3, 19.98, 5.6, -2.74, 28.73]}
        - {at: [2.381, 0.837, 0.197, 0.008, 0, 0, 0.002, 0], adds: [-22.4, -7.68, 1.18, -0.58, 1.4, -0.35, -0.59, 6.95, 17.97, -1.02, -8.19, 5.9, -6.86, -1.42, 22.49]}
        - {at: [1.832, 1.686, 0, 0.195, 0.002, 0, 0, 0], adds: [-12.414, 6.93, -1.7, 9.57, 2.62, 1.01, 3.75, -9.79, -72.76, -5.44, 11.6, -9.06, 11.01, 3.25, -57.29]}
        - {at: [1.832, 0.044, 0.019, 0, 0, 0.693, 0.036, 0], adds: [-11.495, 6.44, 1.49, -1.48, -46.14, 1.18, -0.15, -0.4, 34.79, 19.96, 15.85, -4.16, 2.96, -0.06, 42.44]}
        - {at: [1.445, 0, 0, 0.25, 0, 0.417, 0, 0], adds: [35.178, -0.18, -2.18, -0.69, 12.85, -1.99, -0.41, -18.76, 58.75, -12.49, 19.91, -70.95, -21.62, 3.48, -38.06]}
        - {at: [1.615, 0.35, 0.256, 0, 0, 0.398, 0, 0], adds: [-15.871, -0.63, -0.05, -5.5, 8.26, -2.62, -3.02, -6.41, 71.13, -3.51, 14.14, -48.33, -5.42, 0, 14.05]}
        - {at: [1.42, 0.938, 0.521, 0, 0, 0, 0, 0], adds: [6.065, -4.36, -0.16, 2.35, -3.11, 1.34, 1.75, -0.6, 57.17, -8.03, -13.91, 17.57, 1.34, -4.12, 67.05]}
        - {at: [1.497, 1.473, 0, 0, 0, 0.016, 0, 0], adds: [5.747, 6.53, 4.33, 7.24, 29.16, -0.56, -2.42, -3.49, -26.9, 8.12, -6.19, -13.98, 8.46, 1.8, -30.07]}
        - {at: [2.252, 0.057, 0, 0, 0, 0.447, 0.094, 0.09], adds: [-7.058, -2.61, -2.78, 1.39, 23.3, -1.65, -2.13, 6.93, -9.51, -1.05, 10.86, 5.94, 2.45, 0.38, -13.7]}
        - {at: [1.472, 1.643, 0, 0, 0.309, 0, 0, 0], adds: [5.858, 5.05, 1.02, -0.81, -10.16, 0.21, 1.15, -10.13, -3.81, -0.67, -5.43, 8.9, 8.85, 0.05, -13.96]}
