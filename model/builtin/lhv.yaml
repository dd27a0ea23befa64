# An isosift model: prediction = link(sum). An exponential link is exp(sum) + shift.
# The first part that suits the formula gives the sum. With N heavy atoms, its constants
# multiply [1, sqrt(N), log(N), N], and each feature adds its value times [1, 1/sqrt(N), 1/N].
# Errors are cross-validated. An interval holds 90% of the rows that were left out.
version: 3
name: lhv
description: Net heat of combustion
source: "Fitted to the CRC Handbook and the NIST Chemistry WebBook, as tabulated in CalebBell/chemicals at 82faef90"
target: lhv_mj_kg
unit: MJ/kg
link: {function: exponential, shift: -79}
domain:
  elements: [C, "N", O, S]
  families: []
  carbons: 1..20
  hetero_atoms: 0..6
  structure:
    crowding: 6
    most_rings: 3
    groups: [CH3, CH2, CH, CH0, =CH2, =CH-, =C<, =C=, '#CH', '#C-', aCH, aC, NH2, NH, NH0, =N-, '#N', aN, aNH, aN<, OH, OH0, =O, aO, SH, SH0, =S, aS]
    ring_atoms: [CH2, CH, CH0, =CH-, =C<, aCH, aC, NH, NH0, aN, aNH, aN<, OH0, aO, SH0, aS]
    rings: [3, 4, 5, 6, 7, 8]
    aromatic_rings: [5, 6]
    bonds:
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
      - single CH3 SH
      - single CH3 SH0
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
      - single CH2 SH
      - single CH2 SH0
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
      - single CH SH
      - single CH SH0
      - single CH0 CH0
      - single CH0 =CH-
      - single CH0 =C<
      - 'single CH0 #C-'
      - single CH0 aC
      - single CH0 NH2
      - single CH0 OH
      - single CH0 OH0
      - single CH0 SH0
      - single =CH- =CH-
      - single =CH- =C<
      - 'single =CH- #C-'
      - single =CH- aC
      - single =CH- OH0
      - single =C< =C<
      - 'single =C< #C-'
      - single =C< aC
      - single =C< NH2
      - single =C< NH
      - single =C< NH0
      - single =C< OH
      - single =C< OH0
      - 'single #C- #C-'
      - 'single #C- aC'
      - single aC NH2
      - single aC NH
      - single aC NH0
      - single aC OH
      - single aC OH0
      - single aC SH0
      - single =N- OH0
      - single OH0 OH0
      - single SH0 SH0
      - double =CH2 =CH-
      - double =CH2 =C<
      - double =CH2 =C=
      - double =CH- =CH-
      - double =CH- =C<
      - double =CH- =O
      - double =C< =N-
      - double =C< =O
      - double =C= =N-
      - double =C= =O
      - double =N- =N-
      - double =N- =O
      - 'triple #CH #C-'
      - 'triple #CH #N'
      - 'triple #C- #C-'
      - 'triple #C- #N'
      - aromatic aCH aCH
      - aromatic aCH aC
      - aromatic aCH aN
      - aromatic aCH aO
      - aromatic aCH aS
      - aromatic aC aC
      - aromatic aC aN
      - aromatic aC aO
      - aromatic aN aN
      - aromatic aN aO
    junctions: [3 CH, 3 CH0, 5 CH, 5 CH0, 5 aC, 6 aC]
    small_ring_atoms: [CH2, CH, CH0, =C<, OH0, SH0]
    ring_sites: [=C< with =O, =C< with OH0 =O, =C< with OH0 OH0 =O, =CH- with OH0, CH with OH0 OH0, CH0 with OH0 OH0]
    by_hetero_atoms:
      1:
        groups: [NH2, NH2, NH, NH0, NH0, =N-, =N-, '#N', '#N', aN, aN, aNH, aN<, OH, OH, OH, OH, OH0, OH0, OH0, OH0, =O, =O, =O, aO, SH, SH, SH0, SH0, =S, aS]
        sites: ['#C- with #N', =C< with =O, =C< with NH =O, =C< with NH0 =O, =C< with OH =O, =C< with OH0 =O, =C< with OH0 OH0 =O, =CH- with =O, =CH- with OH0, =CH- with OH0 =O, CH with OH0 OH0, CH with OH0 OH0 OH0, CH0 with OH0 OH0, CH2 with OH0 OH0]
      2:
        groups: [NH2, NH2, NH, NH0, NH0, =N-, =N-, '#N', '#N', aN, aN, OH, OH, OH, OH, OH0, OH0, OH0, OH0, =O, =O, =O, aO, SH, SH, SH0, SH0, =S]
        sites: ['#C- with #N', =C< with =O, =C< with NH =O, =C< with NH0 =O, =C< with OH =O, =C< with OH0 =O, =C< with OH0 OH0 =O, =CH- with =O, =CH- with OH0 =O, CH with OH0 OH0, CH with OH0 OH0 OH0, CH0 with OH0 OH0, CH2 with OH0 OH0]
      3:
        groups: [NH2, NH2, NH, NH0, =N-, '#N', aN, aN, OH, OH, OH, OH, OH0, OH0, OH0, OH0, =O, =O, =O]
        sites: ['#C- with #N', =C< with =O, =C< with OH =O, =C< with OH0 =O, =C< with OH0 OH0 =O, CH with OH0 OH0 OH0, CH2 with OH0 OH0]
      4:
        groups: [NH0, OH, OH, OH, OH, OH0, OH0, OH0, OH0, =O, =O, =O]
        sites: [=C< with OH0 =O]
      5:
        groups: [OH, OH, OH0, OH0, OH0, =O, =O]
        sites: [=C< with OH0 =O]
      6:
        groups: []
        sites: []
fit:
  rows: 940
  rmse: 0.2479
  leave_one_out_rmse: 0.298
errors:
  all: {rows: 940, mae: 0.117, rmse: 0.298}
  core: {rows: 512, mae: 0.076, rmse: 0.194}
  small: {rows: 37, mae: 0.225, rmse: 0.428}
  large: {rows: 53, mae: 0.17, rmse: 0.254}
  rings: {rows: 60, mae: 0.0946, rmse: 0.161}
  hetero: {rows: 278, mae: 0.172, rmse: 0.435}
  alkane: {rows: 62, mae: 0.0189, rmse: 0.0302}
  cycloalkane: {rows: 31, mae: 0.0622, rmse: 0.106}
  alkene: {rows: 66, mae: 0.0617, rmse: 0.091}
  alkyne: {rows: 10, mae: 0.17, rmse: 0.191}
  aromatic: {rows: 87, mae: 0.0462, rmse: 0.0715}
  alcohol: {rows: 54, mae: 0.0703, rmse: 0.143}
  ether: {rows: 53, mae: 0.0733, rmse: 0.137}
  ketone: {rows: 37, mae: 0.0972, rmse: 0.155}
  aldehyde: {rows: 9, mae: 0.317, rmse: 0.77}
  acid: {rows: 26, mae: 0.0372, rmse: 0.0617}
  ester: {rows: 67, mae: 0.128, rmse: 0.333}
  other: {rows: 10, mae: 0.236, rmse: 0.399}
intervals:
  all: {low: -0.276, high: 0.242, scale: value}
  core: {low: -0.167, high: 0.186, scale: value}
  small: {low: -1.36, high: 0.36, scale: value}
  large: {low: -0.515, high: 0.405, scale: value}
  rings: {low: -0.175, high: 0.48, scale: value}
  hetero: {low: -0.425, high: 0.348, scale: value}
  alkane: {low: -0.0434, high: 0.055, scale: value}
  cycloalkane: {low: -0.357, high: 0.116, scale: value}
  alkene: {low: -0.174, high: 0.114, scale: value}
  aromatic: {low: -0.138, high: 0.115, scale: value}
  alcohol: {low: -0.248, high: 0.158, scale: value}
  ether: {low: -0.111, high: 0.264, scale: value}
  ketone: {low: -0.224, high: 0.375, scale: value}
  ester: {low: -0.371, high: 0.256, scale: value}
parts:
  saturated_hydrocarbon:
    constants: [4.78510089, 0.0001640025, -0.0041562, 7.01875e-05]
    features:
      wiener/N^2: [-0.0001190325, 0, -0.00035995]
      zagreb1: [-0.00031022, 0, 0.001885875]
      zagreb2: [0.00031022, 0, -0.001885875]
      group CH4: [0.000235475, 0, 0.06779825]
      group CH3: [0.000263375, 0, 0.05745025]
      group CH2: [0.000146475, 0, 0.0377775]
      group CH: [7.2e-05, 0, 0.01889825]
      group CH0: [0.0002061, 0, 0.00042275]
      group =CH2: [0.000125475, 0, 0.01443075]
      group =CH-: [5.91e-05, 0, 0.00636675]
      group =C<: [2.415e-05, 0, -0.00166275]
      group =C=: [4.155e-05, 0, -0.0015705]
      'group #CH': [0.000107925, 0, 0.0064935]
      'group #C-': [4.155e-05, 0, -0.0015705]
      group aCH: [5.91e-05, 0, 0.00636675]
      group aC: [2.415e-05, 0, -0.00166275]
      bond single CH3 CH3: [4.1225e-05, 0, -0.004368]
      bond single CH3 CH2: [8.59e-05, 0, -0.0063705]
      bond single CH3 CH: [0.00010205, 0, -0.0085245]
      bond single CH3 CH0: [0.00019505, 0, -0.01070775]
      bond single CH2 CH2: [-7.78e-05, 0, -0.0062305]
      bond single CH2 CH: [-8.3475e-05, 0, -0.00700025]
      bond single CH2 CH0: [-0.00012835, 0, -0.007345]
      bond single CH CH: [2.5425e-05, 0, -0.00767175]
      bond single CH CH0: [4.915e-05, 0, -0.007989]
      bond single CH0 CH0: [0.0001675, 0, -0.0062]
      atom CH2 with CH3 CH2: [-1.57e-05, 0, -0.000114]
      atom CH2 with CH3 CH: [7.55e-06, 0, -0.0002745]
      atom CH2 with CH3 CH0: [-4.09e-05, 0, -0.00017225]
      atom CH2 with CH2 CH2: [4.1575e-05, 0, 5.25e-05]
      atom CH2 with CH2 CH: [-3.7175e-05, 0, 0.0001]
      atom CH2 with CH2 CH0: [-4.9475e-05, 0, -4.275e-05]
      atom CH2 with CH CH0: [8.96e-05, 0, 0.00044375]
      atom CH2 with CH0 CH0: [0, -0.00020475, 0]
      atom CH with CH3 CH3 CH0: [0, 2.6e-05, 0]
      atom CH with CH3 CH2 CH: [-1.7e-06, 0, 0.00012575]
      atom CH with CH3 CH2 CH0: [-3.6825e-05, 0, -0.00014175]
      atom CH with CH2 CH2 CH: [1.625e-05, 0, 0.0002025]
      atom CH with CH2 CH CH: [0, -0.00042675, 0]
      atom CH0 with CH3 CH3 CH3 CH2: [-1.34e-05, 0, -4.4e-05]
      atom CH0 with CH3 CH3 CH3 CH: [3.2025e-05, 0.0001905, 0.00015225]
      atom CH0 with CH3 CH3 CH2 CH2: [2.0025e-05, 6.025e-05, 6.15e-05]
      atom CH0 with CH3 CH3 CH2 CH: [0, 5.825e-05, 0]
      atom CH0 with CH3 CH3 CH CH: [-5e-06, 0, -4.75e-05]
      two_apart CH3 CH3: [4.35e-06, 0, 7.5e-06]
      two_apart CH3 CH2: [-3.2e-06, 0, 0.00011875]
      two_apart CH3 CH: [1.8925e-05, 0, -6.3e-05]
      two_apart CH3 CH0: [-6.475e-06, 0, -0.0002405]
      two_apart CH2 CH2: [-2.5e-07, 0, 0.0003125]
      two_apart CH2 CH: [-4.5e-06, 0, -3.25e-05]
      two_apart CH2 CH0: [-1.6375e-05, 0, 0.00011125]
      two_apart CH CH: [-3.975e-06, 0, 5.475e-05]
      two_apart CH CH0: [1.5e-05, 0, 0.000123]
      two_apart CH0 CH0: [8.75e-06, 0, 0.0001225]
    correction:
      # Places are log(N), H, O, N, S, F, Cl and Br with I; all but the first per heavy atom.
      # A centre at the stretched distance r adds (1 + r) exp(-r) times its numbers times
      # 1, CH3, CH2, CH, CH0, ring atoms, aromatic atoms, double bonds, triple bonds, OH, -O-, =O, NH with NH2, zagreb2 - zagreb1 and wiener/N^2; all but the first per heavy atom.
      stretch: [1.8, 1.57, 4.75, 0, 0, 0, 0, 0]
      centres:
        - {at: [2.271, 1.353, 0, 0, 0, 0, 0, 0], adds: [-0.00103195, 0.00012075, -4.325e-05, -0.00023, -0.00010275, -1.925e-05, 0.00019225, -0.00043975, 0.0012135, -0.00031775, -3.225e-05, 0.000337, 0, 2.65e-05, -0.0004215]}
        - {at: [1.794, 1.665, 0.335, 0, 0, 0, 0, 0], adds: [0.00049985, -0.00023725, 7.5e-06, 0.00063275, 0.0001805, 0.0002375, 0.00018925, -0.00101475, -0.000614, 0.0004975, 0.00103675, -0.0022765, 0, 0.0002, -0.0022865]}
        - {at: [2.112, 2.244, 0, 0, 0, 0, 0, 0], adds: [-0.00307545, -4.7e-05, -5.075e-05, 0.00016375, -0.00016625, 0.00011225, 3.8e-05, 3.725e-05, 0.00075625, 4.9e-05, -0.0001445, 0.00038875, 0, -2.2e-05, -0.003479]}
        - {at: [1.386, 1.5, 0, 0, 0, 0, 0, 0], adds: [0.000797175, -0.00011825, 0.00012275, 5.7e-05, 0.00044775, 0.00013275, 7.75e-06, -7.525e-05, -0.00217475, -6.1e-05, -8.65e-05, -0.00014, 0, 0.00014625, -0.0007235]}
        - {at: [2.325, 1.606, 0.197, 0, 0, 0, 0, 0], adds: [-0.00206005, -7.9e-05, 0.000184, 0.00024875, -0.00113125, 6.95e-05, -1.375e-05, -0.00045975, -0.0018105, -0.00011475, 0.0006575, -0.00032375, 0, 9.5e-06, 0.00242725]}
        - {at: [1.792, 2, 0.167, 0, 0, 0, 0, 0], adds: [0.00068495, 0.00046175, -0.00037075, 0.00031725, 0.00123975, -0.000193, -2.3e-05, 0.00034325, 1.725e-05, 0.00015875, -0.00029125, -0.00010975, 0, -2e-06, 0.0006205]}
        - {at: [2.047, 1.148, 0.28, 0, 0, 0, 0, 0], adds: [-0.000841975, -0.0001915, 0.00017975, -0.00032225, -0.0012415, 2.05e-05, -0.00018, 0.00033275, 0.0021515, -0.00036375, 0.00020875, 0.00045575, 0, -0.00013975, 0.00098225]}
        - {at: [1.53, 2, 0, 0, 0, 0, 0, 0], adds: [0.00256895, -0.00017475, 0.0002345, -0.0002, -0.00265825, -1.4e-05, -1.875e-05, -0.000141, 0.0009625, 8.85e-05, 0.00010775, -0.0001585, 0, -0.000155, 0.0029285]}
        - {at: [1.099, 0.667, 0.667, 0, 0, 0, 0, 0], adds: [-0.00048305, 0.000137, 0.00013925, 0.0001045, 0.0004155, 7.8e-05, -4e-06, -0.00066575, 0.00066625, -0.000461, -8.4e-05, -0.00136275, 0, 7.9e-05, -0.001866]}
        - {at: [0.693, 2, 0.5, 0, 0, 0, 0, 0], adds: [0.001061925, 6.7e-05, -2.925e-05, -0.00042825, -0.00015275, -8.425e-05, -8.5e-05, 1.625e-05, 0.0002495, 0.0010575, 0.00022825, -3.8e-05, 0, -0.00012975, 0.001196]}
        - {at: [1.972, 1.641, 0, 0, 0, 0, 0, 0], adds: [0.000646975, 8.05e-05, 6.8e-05, -0.00023725, -0.000527, -5.725e-05, 0.0001155, -0.00033275, -0.0001125, -2e-05, -0.0002845, 0.0004235, 0, -1.725e-05, 0.00055825]}
        - {at: [1.338, 1.472, 0.264, 0, 0, 0, 0, 0], adds: [-0.00053985, -0.0001485, 6.675e-05, -0.00036025, -0.00092725, -7.25e-06, -3.4e-05, 0.00049275, 2.2e-05, -8.025e-05, -0.00021675, 0.000905, 0, -0.00013175, 0.0007665]}
        - {at: [1.67, 0.244, 0.433, 0, 0, 0, 0, 0], adds: [-0.002488325, 0.00043875, 6.275e-05, 0.0003915, 0.00012825, 1.875e-05, 0.0001105, -0.00092575, -0.00310175, -0.00116225, 0.00037175, -0.00126275, 0, 6.375e-05, -0.00050575]}
        - {at: [2.172, 0.981, 0.091, 0, 0, 0, 0, 0], adds: [0.00199245, -1e-05, -0.000108, 0.00045975, 0.00071425, 7.925e-05, -8.45e-05, 0.0002405, 0.00123375, -0.00038175, 7.675e-05, -9e-06, 0, 0.00010925, -0.000939]}
        - {at: [1.572, 1.25, 0.417, 0, 0, 0, 0, 0], adds: [0.00123575, -0.000448, 0.00013625, 0.000401, -0.0004855, 3.7e-05, 8.825e-05, -0.0004765, -0.00048475, 0.00078875, 0.0004555, -0.00122525, 0, 7.425e-05, 0.0017485]}
        - {at: [2.323, 1.892, 0.102, 0, 0, 0, 0, 0], adds: [0.0033647, 0.00017675, -8.725e-05, 0.0001595, 0.001032, 1.125e-05, 4.075e-05, -5.925e-05, -0.001911, -0.000181, -2.45e-05, 0.00054425, 0, 3.275e-05, -0.00094]}
        - {at: [2.887, 1.717, 0.106, 0, 0, 0, 0, 0], adds: [0.00039325, -0.00015925, 0.0001265, -0.00019975, -0.0003655, 1.3e-05, -0.00024425, 0.000559, -0.001002, 9.6e-05, 0.000377, -0.00011625, 0, -3.5e-06, 0.001517]}
        - {at: [2.031, 2, 0, 0, 0, 0, 0, 0], adds: [0.00523645, 1.75e-06, 6.4e-05, -0.00012275, -0.0013645, -6.75e-06, 8.875e-05, -0.000192, 0.00071825, 6.15e-05, -0.00026525, 0.0004805, 0, -0.0001245, -0.0003245]}
        - {at: [2.225, 0.928, 0.437, 0, 0, 0, 0, 0], adds: [-0.0032301, 0.00059425, -0.0002065, -0.00081975, 0.00125975, -0.00030825, -8.7e-05, 0.00045225, 0.0025545, -0.00045175, -0.0008535, 0.001904, 0, -5.025e-05, -0.000892]}
        - {at: [2.711, 2.065, 0.011, 0, 0, 0, 0, 0], adds: [0.00025275, 8.825e-05, -0.00017825, -0.00012275, 0.0026275, 0.00014425, -0.000144, 0.00070625, -0.000449, -0.000403, -2.05e-05, 0.000782, 0, 0.000132, -0.0057875]}
        - {at: [2.886, 0.918, 0.224, 0, 0, 0, 0, 0], adds: [-0.0010016, -0.00036425, 0.00012625, 0.00020675, 3.425e-05, -1.775e-05, 7.525e-05, -0.00012975, -0.003137, 0.001344, -0.00053325, -0.001432, 0, -1.975e-05, 0.001968]}
        - {at: [1.792, 1.667, 0.167, 0, 0, 0, 0, 0], adds: [0.004783875, 0.000168, -0.0001215, -7.6e-05, 0.00065525, -0.000124, -5.45e-05, 0.00036375, -0.00022425, 5.375e-05, -0.00026325, -2.7e-05, 0, -6.3e-05, 0.00114575]}
        - {at: [2.085, 1.492, 0.276, 0, 0, 0, 0, 0], adds: [0.00157765, -0.00024325, 0.00018625, 0.000244, -0.00099875, 0.00017675, 2.425e-05, -0.00062925, -0.00023625, 2.8e-05, 0.00089125, -0.00113825, 0, 4.825e-05, 0.00013675]}
        - {at: [1.609, 1.133, 0.2, 0, 0, 0, 0, 0], adds: [0.002011575, -0.00023225, 1.675e-05, -0.000424, 0.00069075, -5.25e-06, -0.00022675, 0.00124025, 0.00067675, -0.00029825, -0.00047625, 0.00116825, 0, -9.5e-05, -0.00053375]}
        - {at: [1.099, 2, 0.333, 0, 0, 0, 0, 0], adds: [0.002154475, 0.000296, -3.825e-05, -6.45e-05, -0.0007615, -2.725e-05, -4.15e-05, -0.000155, -0.0004925, -0.00015025, 0.000365, 0.0010355, 0, -6e-06, 0.0004085]}
        - {at: [1.29, 2.556, 0, 0, 0, 0, 0, 0], adds: [-0.001602875, -0.0001805, -0.00015425, 0.00013175, 0.00291275, 0.0001425, 3.375e-05, 0.00014475, -0.000416, 7e-05, 0.0002945, 0.000103, 0, 0.000235, -0.004688]}
        - {at: [1.784, 1.154, 0, 0, 0, 0, 0, 0], adds: [0.0014889, 6.575e-05, -0.00021575, 0.0005355, 0.003678, 0.00015025, -2.8e-05, 0.00017225, -0.00170125, -0.0001085, -0.0001115, -8.775e-05, 0, 0.0004515, -0.00482125]}
        - {at: [2.396, 1.245, 0.115, 0, 0, 0, 0, 0], adds: [0.00028405, -0.00011075, 0.000151, 1.3e-05, -0.001852, 4.25e-06, 4.75e-06, -0.00023275, 0.000793, -0.00020325, 0.00030275, -7.525e-05, 0, -9.3e-05, 0.0030145]}
        - {at: [1.099, 2, 0, 0, 0, 0, 0, 0], adds: [-0.00063095, -0.000142, 0.00011, -0.000178, 0.000643, 0.00015225, 0.00013125, -0.0002865, -0.00177425, -0.000291, 7.55e-05, 0.00026475, 0, 2.3e-05, -0.001342]}
        - {at: [1.099, 0.667, 0.333, 0, 0, 0, 0, 0], adds: [0.00042465, 5.625e-05, -0.000217, 7.5e-07, -0.0001995, -1.9e-05, 0.00013, 0.000625, -0.0004755, -0.0002875, -0.00048525, 0.00081475, 0, -3.675e-05, -0.00013675]}
        - {at: [2.295, 1.766, 0, 0, 0, 0, 0, 0], adds: [-0.001475675, 0.00014075, -6e-06, -0.000412, 3.85e-05, -1.25e-05, 0.00016925, -0.0002655, 0.00011775, -0.00032025, -0.00028625, 0.00100075, 0, -6.2e-05, -0.0015385]}
        - {at: [1.723, 2.358, 0, 0, 0, 0, 0, 0], adds: [0.00046175, -0.00021475, 5.2e-05, 0.0001195, -0.001502, 5.35e-05, -5.3e-05, 0.000109, 0.00200225, 0.00023675, 0.00022225, -0.00013375, 0, -5.475e-05, -0.00046325]}
        - {at: [1.792, 1.333, 0.333, 0, 0, 0, 0, 0], adds: [-0.00418515, -0.000441, 0.00017475, 7.525e-05, -0.000748, 0.0001455, 3.325e-05, -0.000349, 0.00083075, 0.00031125, 0.00063925, -0.00113175, 0, 8e-06, -0.00034625]}
        - {at: [1.758, 0.826, 0.437, 0, 0, 0, 0, 0], adds: [0.001144825, 0.0001725, -1.35e-05, -0.000128, 0.0003705, -0.00024, -6.825e-05, 0.00014275, 0.00031475, -0.00019175, -0.00028475, 0.000328, 0, -5.925e-05, 0.0025045]}
        - {at: [2.518, 0.97, 0.007, 0, 0, 0, 0, 0], adds: [0.002288275, -5.125e-05, -0.000132, 0.0002835, -0.00029525, 4.7e-05, 0.00019975, -0.00041325, 0.00195625, 0.000146, 9.85e-05, -0.001127, 0, 2.9e-05, -0.00024775]}
        - {at: [2.344, 0.788, 0.166, 0, 0, 0, 0, 0], adds: [-0.00218405, -5e-05, -4.275e-05, 0.0004305, -0.00018125, 3.125e-05, -0.00011825, 0.0003315, 0.00108075, -0.0001685, -0.00016375, -0.000133, 0, -3.425e-05, 0.0004875]}
        - {at: [1.609, 1.6, 0, 0, 0, 0, 0, 0], adds: [-3.82e-05, -7.2e-05, 0.000152, -4.175e-05, -0.000576, 2.65e-05, -6.5e-06, -0.000147, -0.00102425, 8.325e-05, -0.00010975, -0.00019425, 0, 5.975e-05, 0.001006]}
        - {at: [2.532, 1.184, 0.357, 0, 0, 0, 0, 0], adds: [0.002982775, 0.000166, 4.05e-05, -0.00043525, -0.000235, -9.75e-05, -5.2e-05, 5.325e-05, 0.00015475, 0.00010575, -0.0003555, 0.0008885, 0, 4e-06, 0.0002105]}
        - {at: [1.996, 1.27, 0.434, 0, 0, 0, 0, 0], adds: [0.002714175, -3.775e-05, -2e-06, -2.35e-05, 0.00038075, 2.325e-05, 9.7e-05, -0.0006165, 0.001462, 0.0002755, 0.00041025, -0.00065575, 0, 0.0001315, -0.0015305]}
        - {at: [1.838, 0.895, 0.319, 0, 0, 0, 0, 0], adds: [0.002169875, -3.85e-05, 5.475e-05, -0.000461, -0.00040825, -0.0001495, -0.000232, 0.00087975, 0.00202825, -0.00048025, -0.000335, 0.00114625, 0, -0.00020375, 0.001777]}
        - {at: [2.042, 1.676, 0.13, 0, 0, 0, 0, 0], adds: [-0.0040837, 0.00015825, -4.325e-05, 5.9e-05, 0.0003335, -9.025e-05, 1.625e-05, -3.925e-05, -0.00116525, -2.775e-05, -9.6e-05, 0.0001495, 0, -3.6e-05, 0.001627]}
        - {at: [1.609, 1.6, 0.2, 0, 0, 0, 0, 0], adds: [-0.001664875, 5.275e-05, -6.575e-05, -0.00026925, 0.0002805, -7.725e-05, -7.325e-05, 0.0005305, 0.00023425, -4.65e-05, -0.00028325, 0.00024425, 0, -9.475e-05, 0.000496]}
        - {at: [1.792, 2, 0, 0, 0, 0, 0, 0], adds: [-0.005536325, -0.00010575, 0.0001895, -0.00016775, -0.00292675, -5.625e-05, 2e-06, -0.00014725, 0.0014865, 0.00019825, -7.275e-05, 2.525e-05, 0, -0.00019225, 0.00264375]}
        - {at: [1.993, 2, 0.137, 0, 0, 0, 0, 0], adds: [0.00058635, 0.0003615, -0.00029325, 0.0004055, 0.00127325, -0.00012675, 1.725e-05, 0.00015675, -0.00093475, 0.000175, -0.00025975, -4.5e-06, 0, 1.4e-05, 0.00013975]}
        - {at: [1.386, 1, 0.5, 0, 0, 0, 0, 0], adds: [-0.00229555, -0.00019625, 7.125e-05, 0.00052975, 5.375e-05, -8.875e-05, 5.3e-05, -0.00038925, -0.00131725, 0.00063475, 5.35e-05, -0.00103025, 0, 9.325e-05, 0.00312875]}
        - {at: [1.56, 2, 0.211, 0, 0, 0, 0, 0], adds: [-0.00145645, 0.0004855, -0.00034525, 0.00016075, 0.00096525, -0.00016275, -3.025e-05, 0.000322, 0.00039525, -7.9e-05, -0.0001555, 0.00019025, 0, 8.25e-06, 7.2e-05]}
        - {at: [1.85, 1.369, 0.158, 0, 0, 0, 0, 0], adds: [-0.00281285, -9e-05, 2.725e-05, -0.0001985, 0.00064325, -1.65e-05, -0.00015425, 0.00059125, 0.00014225, -0.000184, -0.00016125, 0.0003765, 0, -3.55e-05, 0.000283]}
        - {at: [2.557, 1.474, 0.021, 0, 0, 0, 0, 0], adds: [-0.000346475, 1.8e-05, 6.25e-05, -0.0005055, -0.00121125, -4.55e-05, 0.00011, -0.0002025, 0.00130525, -0.0002605, 9.125e-05, 0.0003235, 0, -0.00011775, 0.001249]}
  saturated_one_oxygen:
    constants: [4.73329815, -0.00010733, 0.00700009, -5.073e-05]
    features:
      wiener/N^2: [-0.00016167, 0, -0.0004374]
      zagreb1: [5.246e-05, 0, -0.0018469]
      zagreb2: [-5.246e-05, 0, 0.0018469]
      group CH4: [-0.0004656, 0, 0.044546]
      group CH3: [-0.000368, 0, 0.050338]
      group CH2: [-0.0004857, 0, 0.056901]
      group CH: [-0.0002817, 0, 0.056694]
      group CH0: [-0.0001721, 0, 0.054387]
      group =CH2: [-0.0002946, 0, 0.049642]
      group =CH-: [-0.0003432, 0, 0.059852]
      group =C<: [-0.00021, 0, 0.060488]
      group =C=: [-0.0002833, 0, 0.063855]
      'group #CH': [-0.0002348, 0, 0.053645]
      'group #C-': [-0.0002833, 0, 0.063855]
      group aCH: [-0.0003432, 0, 0.059852]
      group aC: [-0.00021, 0, 0.060488]
      group OH2: [-0.0001317, 0, -0.319304]
      group OH: [3.47e-05, 0, -0.337992]
      group OH0: [-0.0001554, 0, -0.290523]
      group =O: [2.54e-05, 0, -0.313659]
      group aO: [-8.31e-05, 0, -0.307451]
      bond single CH3 CH3: [3.12e-05, 0, -0.000452]
      bond single CH3 CH2: [1.07e-05, 0, -0.001164]
      bond single CH3 CH: [0.0001781, 0, 0.000398]
      bond single CH3 CH0: [0.0002812, 0, 0.000799]
      bond single CH3 OH: [-5.8e-06, 0, 0.002123]
      bond single CH3 OH0: [5.92e-05, 0, 0.001711]
      bond single CH2 CH2: [0.00018, 0, 0.001903]
      bond single CH2 CH: [0.0002563, 0, 0.002576]
      bond single CH2 CH0: [0.0002889, 0, 0.002539]
      bond single CH2 OH: [-4.6e-05, 0, -0.000139]
      bond single CH2 OH0: [-5.81e-05, 0, 0.000213]
      bond single CH CH: [0.0001801, 0, 0.003018]
      bond single CH CH0: [6.56e-05, 0, 0.001367]
      bond single CH OH: [-0.0001225, 0, -0.001919]
      bond single CH OH0: [-0.000337, 0, -0.001674]
      bond single CH0 CH0: [-6.98e-05, 0, -0.00141]
      bond single CH0 OH: [-0.0001644, 0, -0.002897]
      bond single CH0 OH0: [-0.0004313, 0, -0.002985]
      bond single OH OH0: [-3.12e-05, 0, -0.001036]
      bond single OH0 OH0: [-0.0002369, 0, -0.002274]
      mean_distance OH2: [1.3e-06, 0, 0.000841]
      mean_distance OH: [-1.08e-05, 0, 0.001806]
      mean_distance OH0: [1.46e-05, 0, 0.000718]
      mean_distance =O: [1.3e-06, 0, 0.000841]
      mean_distance aO: [1.3e-06, 0, 0.000841]
  only_oxygen:
    constants: [4.7374599, 0.0001278, -0.0083523, 0.000193]
    features:
      wiener/N^2: [-0.0002832, 0, 0.000689]
      zagreb1: [-0.0001778, 0, -0.002256]
      zagreb2: [0.0001778, 0, 0.002256]
      group CH4: [0.000386, 0, 0.15119]
      group CH3: [0.000272, 0, 0.12373]
      group CH2: [0.000369, 0, 0.09672]
      group CH: [0.000318, 0, 0.06746]
      group CH0: [0.000195, 0, 0.03743]
      group =CH2: [0.00051, 0, 0.10713]
      group =CH-: [0.00038, 0, 0.06492]
      group =C<: [0.000339, 0, 0.01138]
      group =C=: [0.000269, -0.000166, 0.04301]
      'group #CH': [0.000553, 0, 0.09234]
      'group #C-': [0.000294, 0, 0.05057]
      group aCH: [0.000229, 0, 0.0725]
      group aC: [0.000475, 0, 0.03396]
      group OH2: [0.000127, 0, -0.35344]
      group OH: [0.000211, 0, -0.39845]
      group OH0: [5.9e-05, 0, -0.36977]
      group =O: [-0.000147, 0, -0.43542]
      group aO: [-0.000121, -0.000497, -0.40816]
      ring_atom CH2: [1.5e-05, 0, -0.00189]
      ring_atom CH: [0.000158, 0, -0.00266]
      ring_atom CH0: [-6e-05, 0, -0.0053]
      ring_atom =CH-: [5.7e-05, 0, 8e-05]
      ring_atom =C<: [0.000232, 0, -0.00109]
      ring_atom =C=: [4.9e-05, 0, -0.00096]
      'ring_atom #C-': [4.9e-05, 0, -0.00096]
      ring_atom aCH: [1.8e-05, 0, -0.00097]
      ring_atom aC: [0.000187, 0, -0.00149]
      ring_atom OH0: [0.00018, 0, -0.00199]
      ring_atom aO: [3.8e-05, -0.000278, -0.00098]
      ring 3: [-0.000145, 0, 0.03816]
      ring 4: [-0.001108, 0, 0.03602]
      ring 5: [0.000362, 0, -0.0154]
      ring 6: [-0.000245, 0, -0.02208]
      ring 7: [0.000144, -0.001758, -0.00274]
      ring 8: [0.000144, -0.000162, -0.00274]
      ring 9: [0.000144, 0.001585, -0.00274]
      ring 10: [0.000144, 0.000795, -0.00274]
      ring 11: [0.000144, 0.001325, -0.00274]
      ring 12: [0.000144, -0.000441, -0.00274]
      ring 13: [0.000144, -0.000393, -0.00274]
      ring 14: [0.000144, -0.001, -0.00274]
      ring 15: [0.000144, 0.00039, -0.00274]
      aromatic_ring 5: [-0.000204, 0, -0.00556]
      aromatic_ring 6: [-3e-06, 0, -0.00533]
      bond single CH3 CH3: [0.000122, 0, -0.01512]
      bond single CH3 CH2: [0.000139, 0, -0.01569]
      bond single CH3 CH: [0.000125, 0, -0.01398]
      bond single CH3 CH0: [0.000176, 0, -0.01314]
      bond single CH3 =CH-: [7.5e-05, 0, -0.00456]
      bond single CH3 =C<: [0.000107, 0, -0.00121]
      'bond single CH3 #C-': [0.000264, 0.000583, -0.01486]
      bond single CH3 aC: [-0.000146, 0, -0.00874]
      bond single CH3 OH: [-0.000351, 0.00772, -0.0282]
      bond single CH3 OH0: [-0.000346, 0, -0.02772]
      bond single CH2 CH2: [-0.000208, 0, -0.01036]
      bond single CH2 CH: [-0.000192, 0, -0.01103]
      bond single CH2 CH0: [-0.00043, 0, -0.00874]
      bond single CH2 =CH-: [5.9e-05, 0, -0.00382]
      bond single CH2 =C<: [-7.1e-05, 0, 0.00169]
      'bond single CH2 #C-': [7e-05, 0, -0.01273]
      bond single CH2 aC: [-0.000589, 0, -0.00536]
      bond single CH2 OH: [-0.000361, 0, -0.0293]
      bond single CH2 OH0: [-0.000582, 0, -0.02944]
      bond single CH CH: [0.000216, 0, -0.01728]
      bond single CH CH0: [0.000145, 0, -0.01863]
      bond single CH =CH-: [0.00044, 0, -0.00303]
      bond single CH =C<: [0.000487, 0, -0.0014]
      'bond single CH #C-': [0.000228, -0.000434, -0.01419]
      bond single CH aC: [-0.000293, 0, -0.01195]
      bond single CH OH: [-0.000374, 0, -0.03255]
      bond single CH OH0: [-0.000447, 0, -0.03665]
      bond single CH0 CH0: [6.1e-05, 0, -0.01586]
      bond single CH0 =CH-: [0.000573, 0.000452, -0.00192]
      bond single CH0 =C<: [0.000627, 0, 0.00213]
      'bond single CH0 #C-': [0.000175, -3.9e-05, -0.01266]
      bond single CH0 aC: [-0.000448, 0, -0.01274]
      bond single CH0 OH: [-0.000402, 0, -0.03495]
      bond single CH0 OH0: [-0.000526, 0, -0.03798]
      bond single =CH- =CH-: [0.000415, 0, -0.00774]
      bond single =CH- =C<: [0.000625, 0, -0.00518]
      'bond single =CH- #C-': [0.000191, -0.001714, -0.00392]
      bond single =CH- aC: [0.000499, 0, -0.01407]
      bond single =CH- OH: [-0.000463, -0.000428, -0.0507]
      bond single =CH- OH0: [-0.000301, 0, -0.04705]
      bond single =C< =C<: [0.000846, 0, -0.00023]
      'bond single =C< #C-': [0.000207, 0, -0.00023]
      bond single =C< aC: [0.000437, 0, -0.0137]
      bond single =C< OH: [-0.000526, 0, -0.05617]
      bond single =C< OH0: [-0.00034, 0, -0.05243]
      'bond single #C- #C-': [-7.9e-05, -0.000461, -0.01064]
      'bond single #C- aC': [-1.8e-05, 0, -0.00213]
      'bond single #C- OH': [-0.000265, 0, -0.03866]
      'bond single #C- OH0': [-0.000317, 0, -0.03823]
      bond single aC aC: [-0.000237, 0, -0.01349]
      bond single aC OH: [-6.2e-05, 0, -0.0401]
      bond single aC OH0: [-0.000185, 0, -0.04168]
      bond single OH OH: [0.000461, 0, 0.06882]
      bond single OH OH0: [0.000441, 0.001073, 0.06636]
      bond single OH0 OH0: [0.00036, -0.000478, 0.0627]
      bond double =CH2 =CH2: [0.000155, 0, -0.0108]
      bond double =CH2 =CH-: [0.000167, 0, -0.01074]
      bond double =CH2 =C<: [0.000176, 0, -0.0084]
      bond double =CH2 =C=: [0.000245, 0.000379, 0.00615]
      bond double =CH2 =O: [-0.000272, 0, -0.03535]
      bond double =CH- =CH-: [0.000506, 0, -0.00899]
      bond double =CH- =C<: [0.000667, 0, -0.00664]
      bond double =CH- =C=: [0.000411, -0.00015, 0.00646]
      bond double =CH- =O: [-0.000321, 0, -0.036]
      bond double =C< =C<: [0.000921, 0.000852, -0.00137]
      bond double =C< =C=: [0.000438, 0.000457, 0.00797]
      bond double =C< =O: [-0.00039, 0, -0.04169]
      bond double =C= =C=: [0.000131, -0.000289, -0.00868]
      bond double =C= =O: [-0.000306, -0.000216, -0.04071]
      'bond triple #CH #CH': [0.000135, 0, 0.02265]
      'bond triple #CH #C-': [0.000171, 0, 0.02301]
      'bond triple #C- #C-': [8.7e-05, 0, 0.02465]
      bond aromatic aCH aCH: [0.000114, 0, -0.02336]
      bond aromatic aCH aC: [5.3e-05, 0, -0.02458]
      bond aromatic aCH aO: [-0.000423, -0.000302, -0.00599]
      bond aromatic aC aC: [-0.000142, 0, -0.02634]
      bond aromatic aC aO: [-0.000512, -2.2e-05, -0.00644]
      bond aromatic aO aO: [-6.6e-05, 0, 0.00021]
      mean_distance OH2: [0.000138, 0, -0.00066]
      mean_distance OH: [0.000138, 0, -0.00066]
      mean_distance OH0: [0.000138, 0, -0.00066]
      mean_distance =O: [0.000138, 0, -0.00066]
      mean_distance aO: [0.000138, 0, -0.00066]
      atom CH2 with CH3 CH2: [-2.5e-05, 0, -0.00021]
      atom CH2 with CH3 CH: [-1e-05, 0, -0.00081]
      atom CH2 with CH3 CH0: [-6.7e-05, 0, -0.00035]
      atom CH2 with CH3 =CH-: [4.9e-05, 0, 0.00092]
      atom CH2 with CH2 CH2: [7e-06, 0, -9e-05]
      atom CH2 with CH2 CH: [-3.2e-05, 0, 0.00031]
      atom CH2 with CH2 CH0: [-5e-06, 0, 0.00063]
      atom CH2 with CH2 =C<: [8.3e-05, 0, 0.00042]
      atom CH2 with CH2 aC: [-4.6e-05, 0, -0.00036]
      atom CH2 with CH2 OH: [7.8e-05, 0, 0.00074]
      atom CH2 with CH2 OH0: [0.000132, 0, 0.00049]
      atom CH2 with CH CH0: [8.6e-05, 0, 0.00059]
      atom CH2 with CH =CH-: [6e-06, 0, 0.00037]
      atom CH2 with CH OH: [-3.9e-05, 0, -4e-05]
      atom CH2 with CH0 CH0: [0, -0.000819, 0]
      atom CH2 with CH0 =C<: [0, -0.000476, 0]
      atom CH2 with =CH- =CH-: [0, -0.001046, 0]
      atom CH2 with =C< =C<: [-0.000118, 0, -0.00102]
      atom CH2 with OH0 OH0: [-0.000186, 0, -0.00191]
      atom CH with CH3 CH3 CH0: [0, 0.000104, 0]
      atom CH with CH3 CH3 =CH-: [0, -0.000684, 0]
      atom CH with CH3 CH3 =C<: [1.6e-05, 0, 2e-05]
      atom CH with CH3 CH3 aC: [2.2e-05, 0, 0.00031]
      atom CH with CH3 CH2 CH: [7e-05, 0, 0.00095]
      atom CH with CH3 CH2 =C<: [0, 0.000387, 0]
      atom CH with CH3 CH2 aC: [0, 0.000752, 0]
      atom CH with CH3 CH2 OH: [4.2e-05, 0, 0.00059]
      atom CH with CH2 CH2 CH: [6.5e-05, 0, 0.00081]
      atom CH with CH2 CH2 =CH-: [6e-06, 0, -0.00016]
      atom CH with CH2 CH2 OH: [6.3e-05, 0, 0.00107]
      atom CH with CH2 CH2 OH0: [-5.5e-05, 0, -0.0002]
      atom CH with CH2 CH CH: [0, -0.001707, 0]
      atom CH with CH2 CH OH: [-4.9e-05, 0, -0.00082]
      atom CH with CH2 CH0 =C<: [0, 0.000113, 0]
      atom CH with OH0 OH0 OH0: [0, -0.000634, 0]
      atom CH0 with CH3 CH3 CH3 CH2: [2.8e-05, 0, 0.00022]
      atom CH0 with CH3 CH3 CH3 CH: [0, 0.000762, 0]
      atom CH0 with CH3 CH3 CH3 =CH-: [0, -2.5e-05, 0]
      atom CH0 with CH3 CH3 CH3 =C<: [-3.7e-05, 0, -0.00019]
      atom CH0 with CH3 CH3 CH3 OH0: [-1.5e-05, 0, -0.00017]
      atom CH0 with CH3 CH3 CH2 CH2: [0, 0.000241, 0]
      atom CH0 with CH3 CH3 CH2 CH: [0, 0.000233, 0]
      atom CH0 with CH3 CH3 CH2 OH: [0, 0.000145, 0]
      atom CH0 with CH3 CH3 CH2 OH0: [0, -0.00033, 0]
      atom CH0 with CH3 CH3 CH CH: [-2e-05, 0, -0.00019]
      atom =CH- with CH3 =CH-: [-7.4e-05, 0, -0.00098]
      atom =CH- with CH2 =CH2: [-1.7e-05, 0, -0.00079]
      atom =CH- with CH2 =O: [0, 0.000723, 0]
      atom =CH- with CH =CH2: [-3e-05, 0, -0.00037]
      atom =CH- with CH =O: [0, 0.000297, 0]
      atom =CH- with =CH2 =C<: [2.1e-05, 0, 4e-05]
      atom =CH- with =CH2 OH0: [0, 0.002324, 0]
      atom =CH- with =CH- =CH-: [0, 0.000373, 0]
      atom =CH- with =CH- =C<: [-9e-05, 0, -0.00093]
      atom =CH- with =CH- OH0: [0, 0.000517, 0]
      atom =CH- with =C< =O: [0, 0.000281, 0]
      atom =CH- with aC =O: [0, 0.001278, 0]
      atom =CH- with OH0 =O: [-7.4e-05, 0, -0.00074]
      atom =C< with CH3 CH2 =CH-: [-6.3e-05, 0, -0.00032]
      atom =C< with CH3 CH2 =O: [-3.5e-05, 0, -0.00034]
      atom =C< with CH3 CH =CH-: [0, 9.5e-05, 0]
      atom =C< with CH3 =CH2 =C<: [0, -0.000388, 0]
      atom =C< with CH3 =CH- =O: [0, 0.001059, 0]
      atom =C< with CH3 aC =O: [0, -0.000129, 0]
      atom =C< with CH3 OH0 =O: [-7.7e-05, 0, -0.00069]
      atom =C< with CH2 CH2 =CH2: [0, 0.000744, 0]
      atom =C< with CH2 CH2 =CH-: [0, -0.000475, 0]
      atom =C< with CH2 CH2 =O: [9.4e-05, 0, 0.00072]
      atom =C< with CH2 CH =O: [0, 0.000379, 0]
      atom =C< with CH2 CH0 =O: [0, -0.000542, 0]
      atom =C< with CH2 OH =O: [-8.9e-05, 0, -0.00079]
      atom =C< with CH OH =O: [0, 0.000672, 0]
      atom =C< with CH OH0 =O: [-8.3e-05, 0, -0.00037]
      atom =C< with CH0 OH0 =O: [0, -0.000629, 0]
      atom =C< with =C< OH0 =O: [0, 0.000194, 0]
      'atom =C< with #C- OH0 =O': [0, 0.0007, 0]
      'atom #C- with =C< #CH': [0, 0.000545, 0]
      atom aCH with aCH aC: [4.2e-05, 0, -0.00026]
      atom aC with CH3 aCH aC: [-5.5e-05, 0, -0.00056]
      atom aC with CH3 aC aC: [3e-05, 0, 0.00015]
      atom aC with CH2 aCH aCH: [-2.5e-05, 0, -0.00015]
      atom aC with CH aCH aCH: [-5.6e-05, 0, -0.00032]
      atom aC with CH aCH aC: [4.7e-05, 0, 0.00051]
      atom aC with =CH- aCH aCH: [0, 0.000207, 0]
      atom aC with =C< aCH aC: [0, 0.000798, 0]
      'atom aC with #C- aCH aCH': [5e-06, 0, 0.00014]
      atom aC with aCH aCH OH0: [5.3e-05, 0, 0.00021]
      atom aC with aCH aC OH0: [0, -0.000227, 0]
      atom OH0 with CH3 CH2: [2.6e-05, 0, 0.00023]
      atom OH0 with CH3 CH: [0, 0.000175, 0]
      atom OH0 with CH3 =C<: [-0.000122, 0, -0.00169]
      atom OH0 with CH2 CH: [5e-06, 0, 0]
      atom OH0 with CH2 =C<: [-0.000122, 0, -0.00127]
      atom OH0 with CH CH: [0, -0.000373, 0]
      atom OH0 with CH CH0: [0, 0.000199, 0]
      atom OH0 with CH =C<: [-4.6e-05, 0, -0.00062]
      atom OH0 with =C< =C<: [0, 0.002182, 0]
      two_apart CH3 CH2: [-3.2e-05, 0, 0.00034]
      two_apart CH3 CH: [5.8e-05, 0, -0.00024]
      two_apart CH3 CH0: [2e-06, 0, -0.00056]
      two_apart CH3 =CH-: [-3.3e-05, 0, -0.00036]
      two_apart CH3 =C<: [-1.1e-05, 0, -0.00154]
      two_apart CH3 aCH: [1e-06, 0, -0.00044]
      two_apart CH3 aC: [-4.1e-05, 0, 0.00041]
      two_apart CH3 OH0: [-3.5e-05, 0, 0.00067]
      two_apart CH3 =O: [3e-05, 0, 0.00118]
      two_apart CH2 CH2: [-1e-06, 0, 0.00125]
      two_apart CH2 CH: [-1.8e-05, 0, -0.00013]
      two_apart CH2 CH0: [-2.5e-05, 0, 0.00073]
      two_apart CH2 =CH2: [2.8e-05, 0, -4e-05]
      two_apart CH2 =CH-: [-3.8e-05, 0, -0.00034]
      two_apart CH2 =C<: [-5e-05, 0, -0.00204]
      two_apart CH2 =O: [4.9e-05, 0, 0.00043]
      two_apart CH CH: [2.7e-05, 0, 0.0006]
      two_apart CH =CH2: [-3.4e-05, 0, -0.00107]
      two_apart CH =C<: [-5.2e-05, 0, -0.00127]
      two_apart CH OH0: [-2.2e-05, 0, -6e-05]
      two_apart CH =O: [-1e-06, 0, 0.00078]
      two_apart CH0 CH0: [3.5e-05, 0, 0.00049]
      two_apart CH0 =CH-: [2.2e-05, 0, 0.00011]
      two_apart CH0 OH: [5.9e-05, 0, 0.00107]
      two_apart CH0 OH0: [-6e-05, 0, -0.00086]
      two_apart =CH2 =CH-: [-3e-06, 0, 0.00023]
      two_apart =CH2 =C<: [0, 0, -0.00017]
      two_apart =CH2 OH0: [9.6e-05, 0, 0.00334]
      two_apart =CH- =CH-: [3.5e-05, 0, 0.00053]
      two_apart =CH- =C<: [5e-06, 0, 3e-05]
      two_apart =CH- aCH: [5.3e-05, 0, 0.00033]
      two_apart =CH- aC: [-1.7e-05, 0, -0.00065]
      two_apart =CH- OH0: [5.7e-05, 0, 0.00118]
      two_apart =C< =C<: [9e-06, 0, 0.00117]
      'two_apart =C< #CH': [0, 7.7e-05, 0]
      two_apart =C< OH: [0, 3.5e-05, 0]
      two_apart =C< OH0: [9.8e-05, 0, 0.00215]
      two_apart =C< =O: [2.3e-05, 0, 0.00086]
      'two_apart #C- aCH': [7e-06, 0, 0.00047]
      two_apart aCH OH0: [6.4e-05, 0, 0.00051]
      two_apart aC aC: [-2.2e-05, 0, 1e-05]
      two_apart OH =O: [-8.2e-05, 0, -0.00222]
      two_apart OH0 OH0: [-9.8e-05, 0, -0.0023]
      two_apart OH0 =O: [-5.4e-05, 0, -0.00218]
      junction 3 CH: [-0.00084, 0, 0.00357]
      junction 3 CH0: [-0.000694, 0.000924, 0.00523]
      junction 3 =C<: [-0.000706, 0, 0.00474]
      junction 3 aC: [-0.000804, 0, 0.00401]
      junction 4 CH: [-0.00036, 0.000117, 0.00238]
      junction 4 CH0: [-0.000316, 0, 0.00298]
      junction 4 =C<: [-0.000328, 0, 0.00249]
      junction 4 aC: [-0.000426, 0, 0.00176]
      junction 5 CH: [-4.9e-05, 0, 0.00036]
      junction 5 CH0: [-5.5e-05, -0.000523, 0.00026]
      junction 5 =C<: [-6.7e-05, 0, -0.00023]
      junction 5 aC: [-0.000227, 0, -0.00143]
      junction 6 CH: [-7e-05, 0.000129, -0.00029]
      junction 6 CH0: [-2.5e-05, -9.1e-05, 0.00031]
      junction 6 =C<: [-3.8e-05, 0, -0.00018]
      junction 6 aC: [-0.000171, 0, -0.00118]
      ring_site CH2 with OH0: [0.000101, 0, 0.0001]
      ring_site CH2 with OH0 OH0: [0, -0.002203, 0]
      ring_site CH with OH: [5.9e-05, 0, 0.00087]
      ring_site CH with OH0: [0.000132, 0, -2e-05]
      ring_site CH with OH0 OH0: [0, -0.002377, 0]
      ring_site CH with OH0 OH0 OH0: [0, -0.001621, 0]
      ring_site CH0 with OH0: [0, -0.000591, 0]
      ring_site CH0 with OH0 OH0: [0, 0.00169, 0]
      ring_site =CH- with OH0: [0, 0.002685, 0]
      ring_site =C< with OH0: [0, 0.001046, 0]
      ring_site =C< with OH0 OH0 =O: [0, -0.001545, 0]
      ring_site =C< with OH0 =O: [0.001534, 0, -0.01874]
      ring_site =C< with =O: [-0.001397, 0, 0.00299]
      ring_site aCH with aO: [0, -0.000719, 0]
      ring_site aC with OH: [-1e-06, 0, -0.00012]
      ring_site aC with OH0: [0.000103, 0, 0.00017]
      ring_site aC with aO: [0, -5.2e-05, 0]
      ring_site OH0 with =CH-: [0, 0.003576, 0]
      ring_site OH0 with =CH- =C<: [0, -0.000892, 0]
      ring_site OH0 with =C<: [1.9e-05, 0, -0.0005]
      ring_site OH0 with =C< =C<: [0, 0.005571, 0]
    correction:
      # Places are log(N), H, O, N, S, F, Cl and Br with I; all but the first per heavy atom.
      # A centre at the stretched distance r adds (1 + r) exp(-r) times its numbers times
      # 1, CH3, CH2, CH, CH0, ring atoms, aromatic atoms, double bonds, triple bonds, OH, -O-, =O, NH with NH2, zagreb2 - zagreb1 and wiener/N^2; all but the first per heavy atom.
      stretch: [1.8, 1.57, 4.75, 0, 0, 0, 0, 0]
      centres:
        - {at: [2.271, 1.353, 0, 0, 0, 0, 0, 0], adds: [-0.0041278, 0.000483, -0.000173, -0.00092, -0.000411, -7.7e-05, 0.000769, -0.001759, 0.004854, -0.001271, -0.000129, 0.001348, 0, 0.000106, -0.001686]}
        - {at: [1.794, 1.665, 0.335, 0, 0, 0, 0, 0], adds: [0.0019994, -0.000949, 3e-05, 0.002531, 0.000722, 0.00095, 0.000757, -0.004059, -0.002456, 0.00199, 0.004147, -0.009106, 0, 0.0008, -0.009146]}
        - {at: [2.112, 2.244, 0, 0, 0, 0, 0, 0], adds: [-0.0123018, -0.000188, -0.000203, 0.000655, -0.000665, 0.000449, 0.000152, 0.000149, 0.003025, 0.000196, -0.000578, 0.001555, 0, -8.8e-05, -0.013916]}
        - {at: [1.386, 1.5, 0, 0, 0, 0, 0, 0], adds: [0.0031887, -0.000473, 0.000491, 0.000228, 0.001791, 0.000531, 3.1e-05, -0.000301, -0.008699, -0.000244, -0.000346, -0.00056, 0, 0.000585, -0.002894]}
        - {at: [2.325, 1.606, 0.197, 0, 0, 0, 0, 0], adds: [-0.0082402, -0.000316, 0.000736, 0.000995, -0.004525, 0.000278, -5.5e-05, -0.001839, -0.007242, -0.000459, 0.00263, -0.001295, 0, 3.8e-05, 0.009709]}
        - {at: [1.792, 2, 0.167, 0, 0, 0, 0, 0], adds: [0.0027398, 0.001847, -0.001483, 0.001269, 0.004959, -0.000772, -9.2e-05, 0.001373, 6.9e-05, 0.000635, -0.001165, -0.000439, 0, -8e-06, 0.002482]}
        - {at: [2.047, 1.148, 0.28, 0, 0, 0, 0, 0], adds: [-0.0033679, -0.000766, 0.000719, -0.001289, -0.004966, 8.2e-05, -0.00072, 0.001331, 0.008606, -0.001455, 0.000835, 0.001823, 0, -0.000559, 0.003929]}
        - {at: [1.53, 2, 0, 0, 0, 0, 0, 0], adds: [0.0102758, -0.000699, 0.000938, -0.0008, -0.010633, -5.6e-05, -7.5e-05, -0.000564, 0.00385, 0.000354, 0.000431, -0.000634, 0, -0.00062, 0.011714]}
        - {at: [1.099, 0.667, 0.667, 0, 0, 0, 0, 0], adds: [-0.0019322, 0.000548, 0.000557, 0.000418, 0.001662, 0.000312, -1.6e-05, -0.002663, 0.002665, -0.001844, -0.000336, -0.005451, 0, 0.000316, -0.007464]}
        - {at: [0.693, 2, 0.5, 0, 0, 0, 0, 0], adds: [0.0042477, 0.000268, -0.000117, -0.001713, -0.000611, -0.000337, -0.00034, 6.5e-05, 0.000998, 0.00423, 0.000913, -0.000152, 0, -0.000519, 0.004784]}
        - {at: [1.972, 1.641, 0, 0, 0, 0, 0, 0], adds: [0.0025879, 0.000322, 0.000272, -0.000949, -0.002108, -0.000229, 0.000462, -0.001331, -0.00045, -8e-05, -0.001138, 0.001694, 0, -6.9e-05, 0.002233]}
        - {at: [1.338, 1.472, 0.264, 0, 0, 0, 0, 0], adds: [-0.0021594, -0.000594, 0.000267, -0.001441, -0.003709, -2.9e-05, -0.000136, 0.001971, 8.8e-05, -0.000321, -0.000867, 0.00362, 0, -0.000527, 0.003066]}
        - {at: [1.67, 0.244, 0.433, 0, 0, 0, 0, 0], adds: [-0.0099533, 0.001755, 0.000251, 0.001566, 0.000513, 7.5e-05, 0.000442, -0.003703, -0.012407, -0.004649, 0.001487, -0.005051, 0, 0.000255, -0.002023]}
        - {at: [2.172, 0.981, 0.091, 0, 0, 0, 0, 0], adds: [0.0079698, -4e-05, -0.000432, 0.001839, 0.002857, 0.000317, -0.000338, 0.000962, 0.004935, -0.001527, 0.000307, -3.6e-05, 0, 0.000437, -0.003756]}
        - {at: [1.572, 1.25, 0.417, 0, 0, 0, 0, 0], adds: [0.004943, -0.001792, 0.000545, 0.001604, -0.001942, 0.000148, 0.000353, -0.001906, -0.001939, 0.003155, 0.001822, -0.004901, 0, 0.000297, 0.006994]}
        - {at: [2.323, 1.892, 0.102, 0, 0, 0, 0, 0], adds: [0.0134588, 0.000707, -0.000349, 0.000638, 0.004128, 4.5e-05, 0.000163, -0.000237, -0.007644, -0.000724, -9.8e-05, 0.002177, 0, 0.000131, -0.00376]}
        - {at: [2.887, 1.717, 0.106, 0, 0, 0, 0, 0], adds: [0.001573, -0.000637, 0.000506, -0.000799, -0.001462, 5.2e-05, -0.000977, 0.002236, -0.004008, 0.000384, 0.001508, -0.000465, 0, -1.4e-05, 0.006068]}
        - {at: [2.031, 2, 0, 0, 0, 0, 0, 0], adds: [0.0209458, 7e-06, 0.000256, -0.000491, -0.005458, -2.7e-05, 0.000355, -0.000768, 0.002873, 0.000246, -0.001061, 0.001922, 0, -0.000498, -0.001298]}
        - {at: [2.225, 0.928, 0.437, 0, 0, 0, 0, 0], adds: [-0.0129204, 0.002377, -0.000826, -0.003279, 0.005039, -0.001233, -0.000348, 0.001809, 0.010218, -0.001807, -0.003414, 0.007616, 0, -0.000201, -0.003568]}
        - {at: [2.711, 2.065, 0.011, 0, 0, 0, 0, 0], adds: [0.001011, 0.000353, -0.000713, -0.000491, 0.01051, 0.000577, -0.000576, 0.002825, -0.001796, -0.001612, -8.2e-05, 0.003128, 0, 0.000528, -0.02315]}
        - {at: [2.886, 0.918, 0.224, 0, 0, 0, 0, 0], adds: [-0.0040064, -0.001457, 0.000505, 0.000827, 0.000137, -7.1e-05, 0.000301, -0.000519, -0.012548, 0.005376, -0.002133, -0.005728, 0, -7.9e-05, 0.007872]}
        - {at: [1.792, 1.667, 0.167, 0, 0, 0, 0, 0], adds: [0.0191355, 0.000672, -0.000486, -0.000304, 0.002621, -0.000496, -0.000218, 0.001455, -0.000897, 0.000215, -0.001053, -0.000108, 0, -0.000252, 0.004583]}
        - {at: [2.085, 1.492, 0.276, 0, 0, 0, 0, 0], adds: [0.0063106, -0.000973, 0.000745, 0.000976, -0.003995, 0.000707, 9.7e-05, -0.002517, -0.000945, 0.000112, 0.003565, -0.004553, 0, 0.000193, 0.000547]}
        - {at: [1.609, 1.133, 0.2, 0, 0, 0, 0, 0], adds: [0.0080463, -0.000929, 6.7e-05, -0.001696, 0.002763, -2.1e-05, -0.000907, 0.004961, 0.002707, -0.001193, -0.001905, 0.004673, 0, -0.00038, -0.002135]}
        - {at: [1.099, 2, 0.333, 0, 0, 0, 0, 0], adds: [0.0086179, 0.001184, -0.000153, -0.000258, -0.003046, -0.000109, -0.000166, -0.00062, -0.00197, -0.000601, 0.00146, 0.004142, 0, -2.4e-05, 0.001634]}
        - {at: [1.29, 2.556, 0, 0, 0, 0, 0, 0], adds: [-0.0064115, -0.000722, -0.000617, 0.000527, 0.011651, 0.00057, 0.000135, 0.000579, -0.001664, 0.00028, 0.001178, 0.000412, 0, 0.00094, -0.018752]}
        - {at: [1.784, 1.154, 0, 0, 0, 0, 0, 0], adds: [0.0059556, 0.000263, -0.000863, 0.002142, 0.014712, 0.000601, -0.000112, 0.000689, -0.006805, -0.000434, -0.000446, -0.000351, 0, 0.001806, -0.019285]}
        - {at: [2.396, 1.245, 0.115, 0, 0, 0, 0, 0], adds: [0.0011362, -0.000443, 0.000604, 5.2e-05, -0.007408, 1.7e-05, 1.9e-05, -0.000931, 0.003172, -0.000813, 0.001211, -0.000301, 0, -0.000372, 0.012058]}
        - {at: [1.099, 2, 0, 0, 0, 0, 0, 0], adds: [-0.0025238, -0.000568, 0.00044, -0.000712, 0.002572, 0.000609, 0.000525, -0.001146, -0.007097, -0.001164, 0.000302, 0.001059, 0, 9.2e-05, -0.005368]}
        - {at: [1.099, 0.667, 0.333, 0, 0, 0, 0, 0], adds: [0.0016986, 0.000225, -0.000868, 3e-06, -0.000798, -7.6e-05, 0.00052, 0.0025, -0.001902, -0.00115, -0.001941, 0.003259, 0, -0.000147, -0.000547]}
        - {at: [2.295, 1.766, 0, 0, 0, 0, 0, 0], adds: [-0.0059027, 0.000563, -2.4e-05, -0.001648, 0.000154, -5e-05, 0.000677, -0.001062, 0.000471, -0.001281, -0.001145, 0.004003, 0, -0.000248, -0.006154]}
        - {at: [1.723, 2.358, 0, 0, 0, 0, 0, 0], adds: [0.001847, -0.000859, 0.000208, 0.000478, -0.006008, 0.000214, -0.000212, 0.000436, 0.008009, 0.000947, 0.000889, -0.000535, 0, -0.000219, -0.001853]}
        - {at: [1.792, 1.333, 0.333, 0, 0, 0, 0, 0], adds: [-0.0167406, -0.001764, 0.000699, 0.000301, -0.002992, 0.000582, 0.000133, -0.001396, 0.003323, 0.001245, 0.002557, -0.004527, 0, 3.2e-05, -0.001385]}
        - {at: [1.758, 0.826, 0.437, 0, 0, 0, 0, 0], adds: [0.0045793, 0.00069, -5.4e-05, -0.000512, 0.001482, -0.00096, -0.000273, 0.000571, 0.001259, -0.000767, -0.001139, 0.001312, 0, -0.000237, 0.010018]}
        - {at: [2.518, 0.97, 0.007, 0, 0, 0, 0, 0], adds: [0.0091531, -0.000205, -0.000528, 0.001134, -0.001181, 0.000188, 0.000799, -0.001653, 0.007825, 0.000584, 0.000394, -0.004508, 0, 0.000116, -0.000991]}
        - {at: [2.344, 0.788, 0.166, 0, 0, 0, 0, 0], adds: [-0.0087362, -0.0002, -0.000171, 0.001722, -0.000725, 0.000125, -0.000473, 0.001326, 0.004323, -0.000674, -0.000655, -0.000532, 0, -0.000137, 0.00195]}
        - {at: [1.609, 1.6, 0, 0, 0, 0, 0, 0], adds: [-0.0001528, -0.000288, 0.000608, -0.000167, -0.002304, 0.000106, -2.6e-05, -0.000588, -0.004097, 0.000333, -0.000439, -0.000777, 0, 0.000239, 0.004024]}
        - {at: [2.532, 1.184, 0.357, 0, 0, 0, 0, 0], adds: [0.0119311, 0.000664, 0.000162, -0.001741, -0.00094, -0.00039, -0.000208, 0.000213, 0.000619, 0.000423, -0.001422, 0.003554, 0, 1.6e-05, 0.000842]}
        - {at: [1.996, 1.27, 0.434, 0, 0, 0, 0, 0], adds: [0.0108567, -0.000151, -8e-06, -9.4e-05, 0.001523, 9.3e-05, 0.000388, -0.002466, 0.005848, 0.001102, 0.001641, -0.002623, 0, 0.000526, -0.006122]}
        - {at: [1.838, 0.895, 0.319, 0, 0, 0, 0, 0], adds: [0.0086795, -0.000154, 0.000219, -0.001844, -0.001633, -0.000598, -0.000928, 0.003519, 0.008113, -0.001921, -0.00134, 0.004585, 0, -0.000815, 0.007108]}
        - {at: [2.042, 1.676, 0.13, 0, 0, 0, 0, 0], adds: [-0.0163348, 0.000633, -0.000173, 0.000236, 0.001334, -0.000361, 6.5e-05, -0.000157, -0.004661, -0.000111, -0.000384, 0.000598, 0, -0.000144, 0.006508]}
        - {at: [1.609, 1.6, 0.2, 0, 0, 0, 0, 0], adds: [-0.0066595, 0.000211, -0.000263, -0.001077, 0.001122, -0.000309, -0.000293, 0.002122, 0.000937, -0.000186, -0.001133, 0.000977, 0, -0.000379, 0.001984]}
        - {at: [1.792, 2, 0, 0, 0, 0, 0, 0], adds: [-0.0221453, -0.000423, 0.000758, -0.000671, -0.011707, -0.000225, 8e-06, -0.000589, 0.005946, 0.000793, -0.000291, 0.000101, 0, -0.000769, 0.010575]}
        - {at: [1.993, 2, 0.137, 0, 0, 0, 0, 0], adds: [0.0023454, 0.001446, -0.001173, 0.001622, 0.005093, -0.000507, 6.9e-05, 0.000627, -0.003739, 0.0007, -0.001039, -1.8e-05, 0, 5.6e-05, 0.000559]}
        - {at: [1.386, 1, 0.5, 0, 0, 0, 0, 0], adds: [-0.0091822, -0.000785, 0.000285, 0.002119, 0.000215, -0.000355, 0.000212, -0.001557, -0.005269, 0.002539, 0.000214, -0.004121, 0, 0.000373, 0.012515]}
        - {at: [1.56, 2, 0.211, 0, 0, 0, 0, 0], adds: [-0.0058258, 0.001942, -0.001381, 0.000643, 0.003861, -0.000651, -0.000121, 0.001288, 0.001581, -0.000316, -0.000622, 0.000761, 0, 3.3e-05, 0.000288]}
        - {at: [1.85, 1.369, 0.158, 0, 0, 0, 0, 0], adds: [-0.0112514, -0.00036, 0.000109, -0.000794, 0.002573, -6.6e-05, -0.000617, 0.002365, 0.000569, -0.000736, -0.000645, 0.001506, 0, -0.000142, 0.001132]}
        - {at: [2.557, 1.474, 0.021, 0, 0, 0, 0, 0], adds: [-0.0013859, 7.2e-05, 0.00025, -0.002022, -0.004845, -0.000182, 0.00044, -0.00081, 0.005221, -0.001042, 0.000365, 0.001294, 0, -0.000471, 0.004996]}
  any:
    constants: [4.7045993, -0.0004892, -0.0030187, -0.0005959]
    features:
      wiener/N^2: [-0.000569, 0, 0.004641]
      zagreb1: [-0.0001587, 0, -0.001564]
      zagreb2: [0.0001587, 0, 0.001564]
      group CH4: [0.000946, 0, 0.1688]
      group CH3: [0.000908, 0, 0.14504]
      group CH2: [0.000823, 0, 0.12158]
      group CH: [0.00034, 0, 0.09251]
      group CH0: [0.000653, 0, 0.05987]
      group =CH2: [0.00094, 0, 0.13037]
      group =CH-: [0.001044, 0, 0.08263]
      group =C<: [0.000643, 0, 0.03014]
      group =C=: [0.000503, 0, 0.06014]
      'group #CH': [0.001006, 0, 0.11586]
      'group #C-': [0.000565, 0, 0.07557]
      group aCH: [0.000565, 0, 0.08787]
      group aC: [0.000551, 0, 0.04661]
      group NH3: [-0.000565, 0, -0.12189]
      group NH2: [-0.00071, 0, -0.15482]
      group NH: [-0.000636, 0, -0.17028]
      group NH0: [-0.000938, 0, -0.18799]
      group =NH: [-0.000861, 0, -0.1762]
      group =N-: [-0.001099, 0, -0.19129]
      'group #N': [-0.000782, 0, -0.22458]
      group aN: [-0.000916, 0, -0.201]
      group aNH: [-0.000786, -0.0005, -0.17335]
      group aN<: [-0.000977, 0.000367, -0.20359]
      group OH2: [0.000222, 0, -0.30826]
      group OH: [0.000291, 0, -0.35912]
      group OH0: [4.5e-05, 0, -0.31771]
      group =O: [-0.000199, 0, -0.3888]
      group aO: [-0.000174, 0, -0.36075]
      group SH2: [-0.00089, 0, -0.2466]
      group SH: [-0.001358, 0, -0.27838]
      group SH0: [-0.000811, 0, -0.3074]
      group =S: [-0.000968, 0.000707, -0.2963]
      group aS: [-0.001015, -0.000268, -0.29507]
      ring_atom CH2: [-2.3e-05, 0, -0.00192]
      ring_atom CH: [0.000255, 0, -0.00382]
      ring_atom CH0: [-9e-06, 0, -0.00575]
      ring_atom =CH-: [7.8e-05, 0, 0.00025]
      ring_atom =C<: [0.000271, 0, -0.00207]
      ring_atom =C=: [7.3e-05, 0, -0.00282]
      'ring_atom #C-': [7.3e-05, 0, -0.00282]
      ring_atom aCH: [1.9e-05, 0, -0.0031]
      ring_atom aC: [0.00018, 0, -0.00383]
      ring_atom NH: [7.8e-05, 0, -0.00404]
      ring_atom NH0: [0.000171, -0.000442, -0.00424]
      ring_atom =N-: [8e-05, 0.000229, -0.00261]
      ring_atom aN: [5.6e-05, 0, -0.00287]
      ring_atom aNH: [7e-05, -0.000203, -0.00282]
      ring_atom aN<: [0.000171, 0.000149, -0.00335]
      ring_atom OH0: [0.000289, 0, -0.00363]
      ring_atom aO: [3.3e-05, 0, -0.00282]
      ring_atom SH0: [0.00013, 0, -0.00738]
      ring_atom aS: [6.8e-05, -0.000109, -0.00288]
      ring 3: [-0.000223, 0, 0.04178]
      ring 4: [-0.000351, 0, 0.03507]
      ring 5: [0.000174, 0, -0.01209]
      ring 6: [-0.00011, 0, -0.02222]
      ring 7: [2.5e-05, -0.002168, -0.00193]
      ring 8: [2.5e-05, 0.000143, -0.00193]
      ring 9: [2.5e-05, 0.001623, -0.00193]
      ring 10: [2.5e-05, 0.000727, -0.00193]
      ring 11: [2.5e-05, 0.00126, -0.00193]
      ring 12: [2.5e-05, -0.00011, -0.00193]
      ring 13: [2.5e-05, -0.000297, -0.00193]
      ring 14: [2.5e-05, -0.000841, -0.00193]
      ring 15: [2.5e-05, -3.3e-05, -0.00193]
      aromatic_ring 5: [-0.000104, 0, 0.00122]
      aromatic_ring 6: [-4.5e-05, 0, -0.00957]
      bond single CH3 CH3: [0.000209, 0, -0.01509]
      bond single CH3 CH2: [0.000269, 0, -0.0169]
      bond single CH3 CH: [0.000207, 0, -0.01415]
      bond single CH3 CH0: [0.000294, 0, -0.01371]
      bond single CH3 =CH-: [-3.7e-05, 0, 0.00018]
      bond single CH3 =C<: [9e-06, 0, 0.00305]
      'bond single CH3 #C-': [0.000167, -0.000258, -0.01227]
      bond single CH3 aC: [4.6e-05, 0, -0.00484]
      bond single CH3 NH2: [-0.000218, 0.003459, -0.0043]
      bond single CH3 NH: [-0.000204, 0, -0.00395]
      bond single CH3 NH0: [-0.000165, 0, -0.00185]
      bond single CH3 =N-: [0.000261, 7.9e-05, 0.00238]
      bond single CH3 aN<: [0.000178, 8.5e-05, -0.00956]
      bond single CH3 OH: [-0.000257, 0.004666, -0.03772]
      bond single CH3 OH0: [-0.000261, 0, -0.03736]
      bond single CH3 SH: [-0.000487, -0.002512, -0.00931]
      bond single CH3 SH0: [-0.000456, 0, -0.0074]
      bond single CH2 CH2: [-5.1e-05, 0, -0.01086]
      bond single CH2 CH: [-4e-05, 0, -0.01125]
      bond single CH2 CH0: [-0.000214, 0, -0.01158]
      bond single CH2 =CH-: [-0.000107, 0, 0.00125]
      bond single CH2 =C<: [-0.000181, 0, 0.00517]
      'bond single CH2 #C-': [-4.2e-05, 0, -0.00839]
      bond single CH2 aC: [-0.00032, 0, -0.00305]
      bond single CH2 NH2: [-0.000164, 0, -0.00405]
      bond single CH2 NH: [-0.000265, 0, -0.00285]
      bond single CH2 NH0: [-0.000464, 0, -0.00189]
      bond single CH2 =N-: [6.7e-05, 0.000435, 0.00269]
      bond single CH2 aN<: [-0.000134, 0, -0.00799]
      bond single CH2 OH: [-0.000263, 0, -0.03813]
      bond single CH2 OH0: [-0.000433, 0, -0.03982]
      bond single CH2 SH: [-0.000555, 0, -0.00916]
      bond single CH2 SH0: [-0.000599, 0, -0.01035]
      bond single CH CH: [0.0003, 0, -0.01456]
      bond single CH CH0: [0.000236, 0, -0.01847]
      bond single CH =CH-: [0.000185, 0, 0.00319]
      bond single CH =C<: [0.000226, 0, 0.00448]
      'bond single CH #C-': [1.6e-05, 0, -0.00891]
      bond single CH aC: [-0.00013, 0, -0.00681]
      bond single CH NH2: [-6.4e-05, -0.000324, -0.00279]
      bond single CH NH: [-3.5e-05, -5.7e-05, -0.00459]
      bond single CH NH0: [-7.6e-05, -0.000155, -0.00146]
      bond single CH =N-: [0.000175, 0.000184, 0.00069]
      bond single CH aN<: [0.000159, 0, -0.01105]
      bond single CH OH: [-0.000301, 0, -0.04131]
      bond single CH OH0: [-0.000381, 0, -0.04586]
      bond single CH SH: [-0.000587, 0.000164, -0.00949]
      bond single CH SH0: [-0.000433, -3e-05, -0.01308]
      bond single CH0 CH0: [0.000201, 0.000791, -0.02103]
      bond single CH0 =CH-: [0.000261, 0.000112, 0.00348]
      bond single CH0 =C<: [0.000301, 0, 0.00442]
      'bond single CH0 #C-': [-7.1e-05, -1.1e-05, -0.00687]
      bond single CH0 aC: [-0.000273, 0, -0.01051]
      bond single CH0 NH2: [1.3e-05, 0.001018, -0.00204]
      bond single CH0 NH: [3e-05, 0.000833, -0.0056]
      bond single CH0 NH0: [-5.7e-05, 0, -0.00176]
      bond single CH0 =N-: [0.000117, -0.000118, -0.00072]
      bond single CH0 aN<: [0.000118, 0, -0.0129]
      bond single CH0 OH: [-0.000334, 0, -0.04246]
      bond single CH0 OH0: [-0.00043, 0, -0.04806]
      bond single CH0 SH: [-0.000637, -0.000452, -0.00959]
      bond single CH0 SH0: [-0.000432, -0.000166, -0.01583]
      bond single =CH- =CH-: [0.000222, 0.00035, 0.00259]
      bond single =CH- =C<: [0.00034, 0, 0.00463]
      'bond single =CH- #C-': [5.4e-05, -0.001056, 0.0035]
      bond single =CH- aC: [0.00023, 0, -6e-05]
      bond single =CH- NH2: [0.000492, -0.000717, -0.03814]
      bond single =CH- NH: [0.000602, -9.8e-05, -0.0375]
      bond single =CH- NH0: [0.000676, -0.00081, -0.03439]
      bond single =CH- =N-: [0.000187, 0, -0.01303]
      bond single =CH- aN<: [0.000326, 0, -0.01108]
      bond single =CH- OH: [-0.000173, -0.000692, -0.06232]
      bond single =CH- OH0: [-5e-05, 0, -0.05747]
      bond single =CH- SH: [-0.000341, 0, 0.00307]
      bond single =CH- SH0: [-0.000168, -0.000263, 0.00282]
      bond single =C< =C<: [0.00049, 0, 0.00841]
      'bond single =C< #C-': [1.3e-05, 0, 0.00766]
      bond single =C< aC: [0.00012, 0, -0.00202]
      bond single =C< NH2: [0.000569, 0.000567, -0.03739]
      bond single =C< NH: [0.000701, -0.001173, -0.0369]
      bond single =C< NH0: [0.000763, 0.002687, -0.03147]
      bond single =C< =N-: [0.000163, 0, -0.01282]
      bond single =C< aN<: [0.000354, 0, -0.00971]
      bond single =C< OH: [-0.000254, 0, -0.06732]
      bond single =C< OH0: [-0.000128, 0, -0.06516]
      bond single =C< SH: [-0.000391, 0.000175, 0.00298]
      bond single =C< SH0: [-0.000133, 0.000267, 0.00169]
      'bond single #C- #C-': [-0.000209, -0.000298, -0.00293]
      'bond single #C- aC': [-0.000239, 6.1e-05, 0.0072]
      'bond single #C- NH2': [0.000271, 0, -0.00937]
      'bond single #C- NH': [0.000205, 0, -0.0079]
      'bond single #C- NH0': [0.000105, 0.000248, -0.00395]
      'bond single #C- =N-': [1.2e-05, 0, -0.0122]
      'bond single #C- aN<': [-2.4e-05, 0, -0.00941]
      'bond single #C- OH': [-7.7e-05, 0, -0.04509]
      'bond single #C- OH0': [-0.000174, 0, -0.04387]
      'bond single #C- SH': [-0.00037, 0, -0.00283]
      'bond single #C- SH0': [-0.000372, 0, -0.00224]
      bond single aC aC: [-0.000307, 0, -0.00776]
      bond single aC NH2: [0.000316, -4e-06, -0.01303]
      bond single aC NH: [0.000242, 0.000138, -0.01554]
      bond single aC NH0: [9.9e-05, -2.8e-05, -0.01312]
      bond single aC =N-: [-0.00013, -0.00042, -0.02633]
      bond single aC aN<: [-5.7e-05, 0, -0.01572]
      bond single aC OH: [0.000167, 0, -0.04501]
      bond single aC OH0: [4.2e-05, 0, -0.04794]
      bond single aC SH: [-0.000528, 0.000102, -0.00286]
      bond single aC SH0: [-0.000476, -0.000341, -0.00716]
      bond single NH2 NH2: [4.2e-05, 0, 0.04458]
      bond single NH2 NH: [0.000119, 0.000102, 0.04533]
      bond single NH2 NH0: [0.000196, -0.000139, 0.04609]
      bond single NH2 =N-: [-1.5e-05, 0, 0.02077]
      bond single NH2 aN<: [0.000136, 0, 0.03053]
      bond single NH2 OH: [-5.6e-05, 0, 0.03041]
      bond single NH2 OH0: [2.1e-05, 0, 0.03116]
      bond single NH2 SH0: [7.7e-05, 0, 0.00075]
      bond single NH NH: [0.000209, 0.000456, 0.04437]
      bond single NH NH0: [0.000263, 0, 0.04588]
      bond single NH =N-: [-4.9e-05, -0.000115, 0.01942]
      bond single NH aN<: [0.000144, 0, 0.02877]
      bond single NH OH: [-8.4e-05, 0, 0.02852]
      bond single NH OH0: [-2.7e-05, 0, 0.0273]
      bond single NH SH: [-5e-05, 0, -9e-05]
      bond single NH SH0: [0.000102, 0, -0.00195]
      bond single NH0 NH0: [0.00026, 0, 0.0506]
      bond single NH0 =N-: [-0.000118, -0.000242, 0.02053]
      bond single NH0 aN<: [8.2e-05, 0, 0.03194]
      bond single NH0 OH: [-0.000112, 3e-05, 0.02663]
      bond single NH0 OH0: [-0.000109, 0, 0.0259]
      bond single NH0 SH: [-0.0001, 0, -0.00019]
      bond single NH0 SH0: [9.2e-05, 0, -0.00218]
      bond single =N- =N-: [-9.8e-05, 0, 0.02803]
      bond single =N- aN<: [-0.000103, 0, 0.02798]
      bond single =N- OH: [-0.000142, -0.000112, 0.03332]
      bond single =N- OH0: [-0.000208, 5e-05, 0.0317]
      bond single =N- SH: [-5e-05, 0, -9e-05]
      bond single =N- SH0: [-2.1e-05, 0, -0.00234]
      bond single aN< aN<: [-3.6e-05, 0, 0.02884]
      bond single aN< OH: [-0.000118, 0, 0.0257]
      bond single aN< OH0: [-0.000173, 0, 0.02342]
      bond single aN< SH: [-0.0001, 0, -0.00019]
      bond single aN< SH0: [3.3e-05, 0, -0.00373]
      bond single OH OH: [0.000228, 0, 0.05244]
      bond single OH OH0: [0.0002, 0.000985, 0.05056]
      bond single OH SH0: [-2.8e-05, 0, -0.00189]
      bond single OH0 OH0: [0.000121, -0.000555, 0.04643]
      bond single OH0 SH: [-5e-05, 0, -9e-05]
      bond single OH0 SH0: [-3.5e-05, 0, -0.00485]
      bond single SH SH: [0.000393, 0, -0.01789]
      bond single SH SH0: [0.000343, 0, -0.01798]
      bond single SH0 SH0: [0.000431, 0.000395, -0.02158]
      bond double =CH2 =CH2: [-1e-06, 0, -0.00229]
      bond double =CH2 =CH-: [-9e-06, 0, -0.0024]
      bond double =CH2 =C<: [-3e-05, 0, -0.00021]
      bond double =CH2 =C=: [4.8e-05, 0.000301, 0.01845]
      bond double =CH2 =N-: [-9e-05, 0, -0.02045]
      bond double =CH2 =O: [0.000134, 0, -0.04891]
      bond double =CH2 =S: [6.3e-05, 0, 0.02378]
      bond double =CH- =CH-: [0.000215, 0, 0.00039]
      bond double =CH- =C<: [0.000304, 0, 0.00293]
      bond double =CH- =C=: [0.000153, -8.4e-05, 0.01899]
      bond double =CH- =N-: [-1.5e-05, -0.000112, -0.02018]
      bond double =CH- =O: [0.000129, 0, -0.04921]
      bond double =CH- =S: [7.2e-05, 0, 0.02407]
      bond double =C< =C<: [0.000477, 0.00059, 0.00654]
      bond double =C< =C=: [0.000161, 0.000132, 0.01946]
      bond double =C< =N-: [-3.9e-05, 1.7e-05, -0.01997]
      bond double =C< =O: [9.6e-05, 0, -0.05471]
      bond double =C< =S: [8e-05, 0.00014, 0.02436]
      bond double =C= =C=: [-3.5e-05, -0.000181, -0.00235]
      bond double =C= =N-: [-0.000141, -0.000101, -0.01954]
      bond double =C= =O: [-7.3e-05, -0.000297, -0.04668]
      bond double =C= =S: [6e-05, 2.4e-05, 0.01883]
      bond double =N- =N-: [-4.3e-05, 6.5e-05, 0.006]
      bond double =N- =O: [-0.000212, -0.000192, 0.0171]
      bond double =N- =S: [8e-06, 0, 0.00029]
      'bond triple #CH #CH': [3.4e-05, 0, 0.03696]
      'bond triple #CH #C-': [7.2e-05, 0, 0.03764]
      'bond triple #CH #N': [8.1e-05, -0.00078, -0.02836]
      'bond triple #C- #C-': [-0.00012, 0, 0.04151]
      'bond triple #C- #N': [9.1e-05, 0, -0.02847]
      bond aromatic aCH aCH: [3.9e-05, 0, -0.00988]
      bond aromatic aCH aC: [-3.8e-05, 0, -0.01123]
      bond aromatic aCH aN: [-9.8e-05, 0, -0.01262]
      bond aromatic aCH aNH: [-9e-05, -6.2e-05, -0.01236]
      bond aromatic aCH aN<: [-0.0001, 0.000442, -0.01211]
      bond aromatic aCH aO: [-0.000323, -0.000252, -0.014]
      bond aromatic aCH aS: [-0.000112, -3.6e-05, -0.0117]
      bond aromatic aC aC: [-0.000249, 0, -0.01237]
      bond aromatic aC aN: [-0.000215, 0, -0.01402]
      bond aromatic aC aNH: [-0.00017, -0.00017, -0.01345]
      bond aromatic aC aN<: [-0.000245, -0.000278, -0.01353]
      bond aromatic aC aO: [-0.000415, -0.000107, -0.01468]
      bond aromatic aC aS: [-0.000193, -8.9e-05, -0.01247]
      bond aromatic aN aN: [-0.000108, -8.3e-05, -0.00357]
      bond aromatic aN aNH: [-7.2e-05, 0, -0.0016]
      bond aromatic aN aN<: [-9.3e-05, 7e-06, -0.00148]
      bond aromatic aN aO: [0, 9.7e-05, 0.01336]
      bond aromatic aN aS: [-3.8e-05, 0, -0.00032]
      bond aromatic aNH aNH: [-5.2e-05, 0, -0.00262]
      bond aromatic aNH aN<: [-5.6e-05, 0, -0.00267]
      bond aromatic aNH aO: [-5e-06, 0, 0.01069]
      bond aromatic aNH aS: [-2.1e-05, 0, -0.00049]
      bond aromatic aN< aN<: [-5e-05, 0, -0.002]
      bond aromatic aN< aO: [-2.2e-05, 0, 0.01106]
      bond aromatic aN< aS: [-2.6e-05, 0, -0.00021]
      bond aromatic aO aO: [-4.6e-05, 0, 2e-05]
      bond aromatic aO aS: [-3.3e-05, 0, -8e-05]
      bond aromatic aS aS: [-2.1e-05, 0, -0.00017]
      mean_distance NH3: [8.1e-05, 0, 0.00138]
      mean_distance NH2: [8.1e-05, 0, 0.00138]
      mean_distance NH: [8.1e-05, 0, 0.00138]
      mean_distance NH0: [8.1e-05, 0, 0.00138]
      mean_distance =NH: [8.1e-05, 0, 0.00138]
      mean_distance =N-: [8.1e-05, 0, 0.00138]
      'mean_distance #N': [8.1e-05, 0, 0.00138]
      mean_distance aN: [8.1e-05, 0, 0.00138]
      mean_distance aNH: [8.1e-05, 0, 0.00138]
      mean_distance aN<: [8.1e-05, 0, 0.00138]
      mean_distance OH2: [0.000165, 0, -0.00104]
      mean_distance OH: [0.000165, 0, -0.00104]
      mean_distance OH0: [0.000165, 0, -0.00104]
      mean_distance =O: [0.000165, 0, -0.00104]
      mean_distance aO: [0.000165, 0, -0.00104]
      mean_distance SH2: [-0.000548, 0, -0.00317]
      mean_distance SH: [-0.000548, 0, -0.00317]
      mean_distance SH0: [-0.000548, 0, -0.00317]
      mean_distance =S: [-0.000548, 0, -0.00317]
      mean_distance aS: [-0.000548, 0, -0.00317]
      atom CH2 with CH3 CH2: [-3e-06, 0, -0.00069]
      atom CH2 with CH3 CH: [1e-05, 0, -0.00055]
      atom CH2 with CH3 =CH-: [5.1e-05, 0, 0.00129]
      atom CH2 with CH3 =C<: [4e-05, 0, 0.00028]
      atom CH2 with CH3 aC: [1e-05, 0, 0.00015]
      atom CH2 with CH3 SH0: [2.5e-05, 0, 0.00057]
      atom CH2 with CH2 CH2: [-4.7e-05, 0, -0.00057]
      atom CH2 with CH2 CH: [-2.8e-05, 0, 0.00049]
      atom CH2 with CH2 CH0: [-4e-06, 0, 0.00102]
      atom CH2 with CH2 =C<: [6e-05, 0, 0.00049]
      atom CH2 with CH2 aC: [-2.8e-05, 0, -0.00037]
      atom CH2 with CH2 NH2: [-1.8e-05, 0, 0.00016]
      atom CH2 with CH2 NH: [1.7e-05, 0, -7e-05]
      atom CH2 with CH2 NH0: [4.6e-05, 0, 0.00044]
      atom CH2 with CH2 OH: [5e-05, 0, 0.00068]
      atom CH2 with CH2 OH0: [5.8e-05, 0, 0.00027]
      atom CH2 with CH2 SH0: [1.1e-05, 0, 9e-05]
      atom CH2 with CH CH0: [5.4e-05, 0, 0.00058]
      atom CH2 with CH =CH-: [-1.5e-05, 0, -3e-05]
      atom CH2 with CH =C<: [0, 9.2e-05, 0]
      atom CH2 with CH OH: [-1e-06, 0, 0.00029]
      atom CH2 with CH SH0: [0, 0.000364, 0]
      atom CH2 with CH0 CH0: [0, -0.000668, 0]
      atom CH2 with CH0 =C<: [0, -0.00028, 0]
      atom CH2 with =CH- =CH-: [0, -0.000996, 0]
      atom CH2 with =C< =C<: [-7.8e-05, 0, -0.00103]
      atom CH2 with =C< NH0: [0, 0.000801, 0]
      'atom CH2 with #C- NH0': [0, -0.00031, 0]
      atom CH2 with aC aC: [0, 0.001004, 0]
      atom CH2 with OH0 OH0: [0, -0.00196, 0]
      atom CH with CH3 CH3 =CH-: [0, -0.000743, 0]
      atom CH with CH3 CH3 =C<: [1.3e-05, 0, 0]
      atom CH with CH3 CH3 aC: [3.9e-05, 0, 0.00051]
      atom CH with CH3 CH3 SH0: [0, 0.00027, 0]
      atom CH with CH3 CH2 CH: [4.2e-05, 0, 0.00075]
      atom CH with CH3 CH2 =C<: [0, 0.000385, 0]
      atom CH with CH3 CH2 aC: [0, 0.000722, 0]
      atom CH with CH3 CH2 OH: [0, 0.000386, 0]
      atom CH with CH2 CH2 CH2: [-2.9e-05, 0, -0.00086]
      atom CH with CH2 CH2 CH: [3.1e-05, 0, 0.00066]
      atom CH with CH2 CH2 =CH-: [-5e-06, 0, -0.00031]
      atom CH with CH2 CH2 NH2: [0, -7.8e-05, 0]
      atom CH with CH2 CH2 OH: [2.5e-05, 0, 0.00077]
      atom CH with CH2 CH2 OH0: [-2.7e-05, 0, 1e-05]
      atom CH with CH2 CH CH: [0, -0.001299, 0]
      atom CH with CH2 CH OH: [0, -0.00076, 0]
      atom CH with CH2 CH OH0: [0, -3.7e-05, 0]
      atom CH with CH2 CH0 =C<: [0, -4.2e-05, 0]
      atom CH with OH0 OH0 OH0: [0, -0.000393, 0]
      atom CH0 with CH3 CH3 CH3 CH2: [1.7e-05, 0, 0.00014]
      atom CH0 with CH3 CH3 CH3 CH: [0, 0.000529, 0]
      atom CH0 with CH3 CH3 CH3 =CH-: [0, -0.000178, 0]
      atom CH0 with CH3 CH3 CH3 =C<: [-2.2e-05, 0, -0.00019]
      atom CH0 with CH3 CH3 CH3 OH0: [-9e-06, 0, -7e-05]
      atom CH0 with CH3 CH3 CH2 CH2: [0, 0.000332, 0]
      atom CH0 with CH3 CH3 CH2 CH: [0, 0.000374, 0]
      atom CH0 with CH3 CH3 CH2 OH: [0, 0.000272, 0]
      atom CH0 with CH3 CH3 CH2 OH0: [0, -0.000182, 0]
      atom CH0 with CH2 CH2 CH2 CH2: [0, -5.5e-05, 0]
      atom =CH- with CH3 =CH-: [-4.3e-05, 0, -0.00064]
      atom =CH- with CH2 =CH2: [-1.4e-05, 0, -0.00056]
      atom =CH- with CH2 =O: [0, 0.001127, 0]
      atom =CH- with CH =CH2: [0, -0.000545, 0]
      atom =CH- with CH =CH-: [0, 0.000472, 0]
      atom =CH- with CH =O: [0, 0.000339, 0]
      atom =CH- with =CH2 =C<: [0, -0.000259, 0]
      atom =CH- with =CH2 OH0: [0, 0.001741, 0]
      atom =CH- with =CH- =C<: [0, -0.001197, 0]
      atom =CH- with =CH- OH0: [0, 0.001348, 0]
      atom =CH- with =C< =O: [0, 0.000746, 0]
      atom =CH- with aC =O: [0, 0.001196, 0]
      atom =CH- with OH0 =O: [0, -0.000849, 0]
      atom =C< with CH3 CH2 =CH-: [0, -0.000668, 0]
      atom =C< with CH3 CH2 =O: [-6e-06, 0, 0]
      atom =C< with CH3 CH =CH-: [0, 1.9e-05, 0]
      atom =C< with CH3 =CH2 =C<: [0, -0.000309, 0]
      atom =C< with CH3 =CH- =O: [0, 0.00084, 0]
      atom =C< with CH3 OH0 =O: [-7.4e-05, 0, -0.00102]
      atom =C< with CH2 CH2 =CH2: [0, 0.000778, 0]
      atom =C< with CH2 CH2 =O: [4.8e-05, 0, 0.00067]
      atom =C< with CH2 CH =O: [0, 0.000289, 0]
      atom =C< with CH2 CH0 =O: [0, -0.000678, 0]
      atom =C< with CH2 OH =O: [-6.9e-05, 0, -0.0013]
      atom =C< with CH2 OH0 =O: [1.2e-05, 0, -0.00037]
      atom =C< with CH0 OH0 =O: [0, -0.000632, 0]
      atom =C< with =CH- OH0 =O: [0, -0.000462, 0]
      'atom =C< with #C- OH =O': [0, -0.001041, 0]
      atom =C< with OH0 OH0 =O: [0, 0.000719, 0]
      'atom #C- with CH3 #C-': [0, 0.000349, 0]
      'atom #C- with CH2 #CH': [0, 4.1e-05, 0]
      'atom #C- with =CH- #N': [0, -0.000546, 0]
      'atom #C- with =C< #N': [0, 0.000573, 0]
      'atom #C- with #C- #C-': [0, -0.000496, 0]
      atom aCH with aCH aCH: [-2.6e-05, 0, 9e-05]
      atom aCH with aCH aO: [0, 8.1e-05, 0]
      atom aCH with aCH aS: [0, -0.000508, 0]
      atom aCH with aC aC: [-2.6e-05, 0, -0.00021]
      atom aCH with aC aN: [0, 0.000366, 0]
      atom aC with CH3 aCH aC: [-6e-05, 0, -0.00093]
      atom aC with CH3 aCH aN: [-2.5e-05, 0, -0.00029]
      atom aC with CH3 aC aN: [0, 0.000584, 0]
      atom aC with CH aCH aC: [0, 0.000598, 0]
      atom aC with =C< aCH aC: [0, 0.00071, 0]
      'atom aC with #C- aCH aCH': [0, 3.6e-05, 0]
      atom aC with aCH aCH aC: [0, 0.000663, 0]
      atom aC with aCH aCH OH0: [0, 0.000552, 0]
      atom aC with aCH aC aN: [0, -0.000333, 0]
      atom aC with aCH aC OH0: [0, -0.000245, 0]
      atom NH with CH3 CH2: [0, 0.000129, 0]
      atom =N- with OH0 =O: [0, 2.9e-05, 0]
      atom aN with aCH aCH: [-6e-06, 0, -0.00027]
      atom OH0 with CH3 CH0: [5e-06, 0, 0.00017]
      atom OH0 with CH3 =C<: [-9.8e-05, 0, -0.00193]
      atom OH0 with CH2 CH: [-1.7e-05, 0, -0.00024]
      atom OH0 with CH2 CH0: [-2.6e-05, 0, -0.00016]
      atom OH0 with CH2 =C<: [-5.7e-05, 0, -0.0009]
      atom OH0 with CH2 aC: [0, -0.000246, 0]
      atom OH0 with CH2 =N-: [0, -0.000801, 0]
      atom OH0 with CH CH: [0, -0.000481, 0]
      atom OH0 with CH CH0: [0, 0.000408, 0]
      atom OH0 with CH =C<: [-3.2e-05, 0, -0.0006]
      atom OH0 with =C< =C<: [0, 0.002311, 0]
      atom SH0 with CH3 CH2: [0, -0.000253, 0]
      atom SH0 with CH2 CH2: [-1.9e-05, 0, -0.0001]
      two_apart CH3 CH: [5.1e-05, 0, -0.00043]
      two_apart CH3 =CH2: [-4e-06, 0, -0.00013]
      two_apart CH3 =CH-: [-3.7e-05, 0, 3e-05]
      two_apart CH3 =C<: [8e-06, 0, -0.0011]
      two_apart CH3 =C=: [0, 0.000288, 0]
      two_apart CH3 aC: [-7e-06, 0, 0.00045]
      two_apart CH3 NH: [0, -0.000501, 0]
      two_apart CH3 OH: [1.4e-05, 0, 0.00036]
      two_apart CH3 OH0: [-1.4e-05, 0, 0.00038]
      two_apart CH3 =O: [2.9e-05, 0, 0.00062]
      two_apart CH3 SH: [0, 0.000911, 0]
      two_apart CH3 SH0: [2.9e-05, 0, 0.00064]
      two_apart CH2 CH2: [3e-06, 0, 0.00151]
      two_apart CH2 CH: [-3.2e-05, 0, -0.00018]
      two_apart CH2 CH0: [-3e-06, 0, 0.00097]
      two_apart CH2 =CH-: [-4.5e-05, 0, -0.00039]
      two_apart CH2 =C<: [-6.1e-05, 0, -0.00178]
      'two_apart CH2 #C-': [-2.7e-05, 0, -0.00064]
      two_apart CH2 NH2: [2e-06, 0, 0.0008]
      two_apart CH2 NH: [7.2e-05, 0, 0.0008]
      two_apart CH2 NH0: [4.1e-05, 0, 0.00047]
      two_apart CH2 OH: [5e-06, 0, 0.00057]
      two_apart CH2 =O: [3.2e-05, 0, 0.00036]
      two_apart CH2 SH: [-3e-06, 0, 0]
      two_apart CH2 SH0: [3e-05, 0, -0.00029]
      two_apart CH CH: [4.1e-05, 0, 0.001]
      two_apart CH =CH2: [-3.2e-05, 0, -0.00085]
      two_apart CH =CH-: [1.3e-05, 0, 0.00014]
      two_apart CH =C<: [-4.8e-05, 0, -0.0008]
      two_apart CH OH0: [-4e-05, 0, -0.00058]
      two_apart CH SH0: [0, 0.000566, 0]
      two_apart CH0 CH0: [0, 0.001193, 0]
      two_apart CH0 =CH-: [0, 0.000351, 0]
      two_apart CH0 OH: [0, 0.000872, 0]
      two_apart CH0 OH0: [-4.3e-05, 0, -0.00047]
      two_apart =CH2 =C<: [-2.1e-05, 0, -0.00051]
      'two_apart =CH2 #C-': [0, 0.000729, 0]
      two_apart =CH2 OH0: [0, 0.00379, 0]
      two_apart =CH- =CH-: [3.9e-05, 0, 0.00057]
      two_apart =CH- =C<: [2.4e-05, 0, 0.00049]
      'two_apart =CH- #C-': [0, -0.001607, 0]
      two_apart =CH- aCH: [4.9e-05, 0, 0.00059]
      two_apart =CH- OH0: [5.2e-05, 0, 0.00118]
      two_apart =C< =C<: [6.3e-05, 0, 0.00159]
      'two_apart =C< #C-': [-1.9e-05, 0, -0.00029]
      two_apart =C< NH0: [0, 0.000568, 0]
      two_apart =C< OH0: [0, 0.001957, 0]
      two_apart =C< =O: [2.9e-05, 0, 0.00094]
      'two_apart #C- #C-': [0, 0.000418, 0]
      'two_apart #C- aCH': [0, 0.000112, 0]
      'two_apart #C- NH0': [0, 0.000818, 0]
      'two_apart #C- =O': [1.7e-05, 0, 0.00056]
      two_apart aCH aC: [3.5e-05, 0, -0.00017]
      two_apart aCH aN: [-8e-06, 0, 5e-05]
      two_apart aCH OH0: [4.2e-05, 0, 0.0002]
      two_apart aCH aS: [0, -0.00087, 0]
      two_apart aC aN: [1.6e-05, 0, 0.00029]
      two_apart NH2 =O: [0, -0.000137, 0]
      two_apart OH =O: [-6.1e-05, 0, -0.0016]
      two_apart OH0 OH0: [-6.2e-05, 0, -0.00146]
      two_apart OH0 =O: [-4.1e-05, 0, -0.00126]
      junction 3 CH: [-0.000826, 0, 0.00265]
      junction 3 CH0: [-0.000587, 0.001564, 0.00491]
      junction 3 =C<: [-0.000579, 0, 0.00436]
      junction 3 aC: [-0.000673, 0, 0.00401]
      junction 3 NH0: [-0.000579, 0, 0.00436]
      junction 3 aN<: [-0.000579, 0, 0.00436]
      junction 4 CH: [-0.000385, -0.000258, 0.0015]
      junction 4 CH0: [-0.000299, 0, 0.00252]
      junction 4 =C<: [-0.000292, 0, 0.00197]
      junction 4 aC: [-0.000386, 0, 0.00162]
      junction 4 NH0: [-0.000292, 0, 0.00197]
      junction 4 aN<: [-0.000292, 0, 0.00197]
      junction 5 CH: [-0.000103, 0, 0.0001]
      junction 5 CH0: [-9.7e-05, -0.000857, 0.00031]
      junction 5 =C<: [-8.9e-05, 0, -0.00024]
      junction 5 aC: [-0.000273, 0, -0.00109]
      junction 5 NH0: [-8.9e-05, 0, -0.00024]
      junction 5 aN<: [-8.9e-05, 0, -0.00024]
      junction 6 CH: [-0.00013, 0.000138, -0.00042]
      junction 6 CH0: [-4.5e-05, -0.000382, 0.0006]
      junction 6 =C<: [-3.7e-05, 0, 5e-05]
      junction 6 aC: [-0.000136, 0, -0.00016]
      junction 6 NH0: [-3.7e-05, 0, 5e-05]
      junction 6 aN<: [-3.7e-05, 0, 5e-05]
      ring_site CH2 with NH: [4.5e-05, 0, 7e-05]
      ring_site CH2 with NH0: [0, -3.5e-05, 0]
      ring_site CH2 with =N-: [0, 0.000158, 0]
      ring_site CH2 with OH0: [0.00016, 0, 0.00015]
      ring_site CH2 with OH0 OH0: [0, -0.001165, 0]
      ring_site CH2 with SH0: [9.1e-05, 0, -0.00062]
      ring_site CH with NH2: [0, -0.000159, 0]
      ring_site CH with NH: [0, 0.000444, 0]
      ring_site CH with NH0: [0, -0.000195, 0]
      ring_site CH with OH: [0, -0.000261, 0]
      ring_site CH with OH0: [0.000106, 0, -8e-05]
      ring_site CH with OH0 OH0: [0, -0.001971, 0]
      ring_site CH with OH0 OH0 OH0: [0, -0.000814, 0]
      ring_site CH with SH: [0, 4e-05, 0]
      ring_site CH with SH0: [0, -0.000182, 0]
      ring_site CH0 with NH: [0, 0.001001, 0]
      ring_site CH0 with OH0: [0, -0.000312, 0]
      ring_site CH0 with OH0 OH0: [0, 0.001119, 0]
      ring_site CH0 with SH0: [0, -0.00097, 0]
      ring_site =CH- with NH: [0, -0.000117, 0]
      ring_site =CH- with OH0: [0, 0.002752, 0]
      ring_site =CH- with SH0: [0, 0.000246, 0]
      ring_site =C< with NH NH =O: [0, -0.001381, 0]
      ring_site =C< with NH =O: [0, -0.002863, 0]
      ring_site =C< with NH0 =O: [0, -0.006754, 0]
      ring_site =C< with =N- OH0: [0, 0.000158, 0]
      ring_site =C< with OH0: [0, 0.000495, 0]
      ring_site =C< with OH0 OH0 =O: [0, 0.0004, 0]
      ring_site =C< with OH0 =O: [0.001337, 0, -0.0124]
      ring_site =C< with =O: [-0.001442, 0, 0.00521]
      ring_site aCH with aN: [8.1e-05, 0, 0.00026]
      ring_site aCH with aN aN: [0, -0.000206, 0]
      ring_site aCH with aN aO: [0, -0.000468, 0]
      ring_site aCH with aN aS: [0, 0.000408, 0]
      ring_site aCH with aNH: [0, -7.5e-05, 0]
      ring_site aCH with aN<: [0, 0.000531, 0]
      ring_site aCH with aO: [0, 0.000165, 0]
      ring_site aCH with aS: [0, -0.00045, 0]
      ring_site aC with NH2: [0, -5e-06, 0]
      ring_site aC with NH: [0, 0.000166, 0]
      ring_site aC with NH0: [0, -3.3e-05, 0]
      ring_site aC with =N-: [0, -0.000505, 0]
      ring_site aC with aN: [-3.4e-05, 0, 0]
      ring_site aC with aN aN<: [0, -0.000335, 0]
      ring_site aC with aNH: [0, -0.000205, 0]
      ring_site aC with OH: [2.5e-05, 0, -1e-05]
      ring_site aC with OH0: [8.9e-05, 0, 4e-05]
      ring_site aC with aO: [0, -0.000129, 0]
      ring_site aC with SH: [0, 0.000122, 0]
      ring_site aC with SH0: [0, -0.00041, 0]
      ring_site aC with aS: [0, -0.000107, 0]
      ring_site NH with =CH- =C<: [0, -0.000117, 0]
      ring_site NH with =C<: [0, -0.000126, 0]
      ring_site NH with =C< =C<: [0, -0.001381, 0]
      ring_site NH0 with =C<: [0, -0.000573, 0]
      ring_site NH0 with =N-: [0, -0.000291, 0]
      ring_site =N- with =C<: [0, 0.000158, 0]
      ring_site OH0 with =CH-: [0, 0.002866, 0]
      ring_site OH0 with =CH- =C<: [0, -0.000114, 0]
      ring_site OH0 with =C<: [2.2e-05, 0, -0.00028]
      ring_site OH0 with =C< =C<: [0, 0.005828, 0]
      ring_site SH0 with =CH-: [0, 0.000246, 0]
    correction:
      # Places are log(N), H, O, N, S, F, Cl and Br with I; all but the first per heavy atom.
      # A centre at the stretched distance r adds (1 + r) exp(-r) times its numbers times
      # 1, CH3, CH2, CH, CH0, ring atoms, aromatic atoms, double bonds, triple bonds, OH, -O-, =O, NH with NH2, zagreb2 - zagreb1 and wiener/N^2; all but the first per heavy atom.
      stretch: [1.35, 1.15, 3.85, 5.55, 7.76, 0, 0, 0]
      centres:
        - {at: [2.347, 1.379, 0.016, 0, 0, 0, 0, 0], adds: [0.0026868, -2.9e-05, -9.6e-05, -0.001289, -0.001009, 0.0003, 0.00122, -0.001458, -0.001926, -0.002544, -0.001267, 0.000774, -0.001184, 0.000185, 0.001313]}
        - {at: [1.242, 0.25, 0, 0, 0.708, 0, 0, 0], adds: [0.0018644, -0.000709, 0.000194, -0.000177, 0.000708, 0.000148, -1.1e-05, -4e-05, -0.000413, -0.000159, -0.000243, -2.9e-05, 0.000396, 9.3e-05, -0.001868]}
        - {at: [1.314, 2, 0, 0.542, 0, 0, 0, 0], adds: [-0.0047688, 0.001152, -0.000447, 0.000638, -0.003915, -2.5e-05, 0.000103, -0.001891, 0.003765, -0.001299, 0.000411, -0.002391, 0.001396, 3e-05, -6e-06]}
        - {at: [1.656, 1.884, 0, 0, 0.193, 0, 0, 0], adds: [-0.006471, 0.00065, 0.000671, -0.000881, -0.001769, 0.000656, -0.0006, -0.00073, -7.9e-05, 0.000765, 0.000665, 0.001272, -0.000567, 0.000158, -0.01071]}
        - {at: [1.825, 1.565, 0.344, 0, 0, 0, 0, 0], adds: [-0.0147191, 0.000748, -0.000707, 0.00155, 0.001066, -0.000458, -0.000551, 0.000827, 9.6e-05, 0.001846, 0.001928, -0.001399, 0.002141, -0.000276, 0.003494]}
        - {at: [2.131, 2.208, 0, 0, 0, 0, 0, 0], adds: [-0.0033268, -0.000136, -0.000376, 0.000162, -0.00035, 0.000112, -0.000139, 0.001691, 0.003616, -0.000549, -0.000875, 0.002752, -0.000403, -2.3e-05, -0.009969]}
        - {at: [1.715, 0.551, 0.044, 0.327, 0, 0, 0, 0], adds: [0.005533, -0.000473, -4.5e-05, -0.000636, 0.00272, 8.7e-05, -0.0002, 0.000746, 0.00761, -0.000687, -0.000607, -0.000251, -5.7e-05, 0.000317, -0.007266]}
        - {at: [1.155, 1.667, 0, 0, 0.5, 0, 0, 0], adds: [0.0211816, 0.000153, -9.8e-05, 0.000307, -0.003667, -0.00156, -0.000372, -0.00037, 0.00136, -3.6e-05, 0.00015, -0.000849, -0.002519, -0.001124, 0.02374]}
        - {at: [2.126, 1.151, 0.01, 0.126, 0, 0, 0, 0], adds: [-0.0135478, 9.6e-05, -0.000446, -0.001004, 0.00013, -0.000203, 0.001012, -0.001528, -0.001895, 7.1e-05, -0.000999, -0.00101, 0.000572, -5.7e-05, 0.004712]}
        - {at: [1.565, 2.103, 0, 0.211, 0, 0, 0, 0], adds: [-0.0081015, -0.00092, 0.00026, 0.001628, 0.000771, 2.4e-05, -0.000125, 0.001262, -0.008672, 0.002751, 0.000299, 0.000555, 0.003372, -8e-06, 0.002916]}
        - {at: [2.328, 1.587, 0.191, 0.001, 0, 0, 0, 0], adds: [-0.0101505, 0.001564, -0.000326, 0.001223, -0.00283, -0.000385, -0.000265, -0.002453, -0.000161, 0.000916, 0.002956, -0.003558, 0.001202, -0.000312, 0.00648]}
        - {at: [1.658, 1.347, 0, 0, 0, 0, 0, 0], adds: [0.0208517, -0.001198, 0.000281, -0.001656, 0.001732, 0.000582, 0.001318, 0.000837, -0.003607, -0.004262, -0.003532, 0.00423, -0.00183, 0.000516, -0.000435]}
        - {at: [1.806, 2, 0.166, 0, 0, 0, 0, 0], adds: [0.0113248, 0.000929, -0.000423, 0.001619, -5.1e-05, -0.000175, -0.000453, 0.000175, -0.000152, 0.000465, 0.001512, -8.4e-05, 0.000892, -0.000165, 0.000345]}
        - {at: [1.897, 1.03, 0.301, 0, 0, 0, 0, 0], adds: [0.0081621, -0.001005, 1.6e-05, -0.000828, 0.000904, -0.000191, -1.1e-05, 0.002079, 0.000974, -0.000297, -0.001379, 0.001367, 0.000301, 1.1e-05, 0.002619]}
        - {at: [1.469, 2.13, 0, 0, 0, 0, 0, 0], adds: [-0.0029767, -0.001667, 0.000922, -0.001143, 0.000393, 0.000528, -0.000119, 0.002981, -0.002017, -0.000975, -0.002947, 0.005901, -0.000747, 0.000294, -0.005377]}
        - {at: [1.099, 0.667, 0.667, 0, 0, 0, 0, 0], adds: [-0.0206472, 0.002874, -0.000464, 0.003185, -0.001945, -0.000649, 0.000439, -0.004169, -0.003647, -0.004454, 0.002464, -0.008006, -0.000723, 6.2e-05, 0.010711]}
        - {at: [1.869, 0.762, 0, 0.619, 0, 0, 0, 0], adds: [-0.0081273, 0.000485, 6.8e-05, -0.001057, 0.000977, -0.000542, -0.000548, 0.00112, -0.000354, 0.000898, -0.000452, 0.001307, 0.002046, -0.000417, 0.007658]}
        - {at: [1.099, 1.778, 0, 0, 0.333, 0, 0, 0], adds: [-0.0352966, 0.00013, -0.000251, -0.002891, 0.000922, -0.000353, 0.000738, 0.000907, -0.002192, -0.000628, -0.000967, 0.001322, 0.002383, -0.000291, 0.002965]}
        - {at: [1.04, 0.25, 0, 0.5, 0, 0, 0, 0], adds: [-0.0065129, -0.000973, 0.000206, 0.001527, 0.000205, 0.00015, -0.000131, -9.6e-05, 0.00051, -0.000254, 0.000771, -1.5e-05, 0.000216, 0.000364, -0.000273]}
        - {at: [1.919, 1.095, 0.024, 0, 0.151, 0, 0, 0], adds: [-0.0024201, 0.000241, 0.000878, 0.001633, -0.00081, 0.00064, -0.000965, -0.000116, -0.001002, -0.001191, -0.000117, 0.001034, -0.001224, 6.9e-05, -0.004221]}
        - {at: [2.001, 1.043, 0.282, 0.157, 0, 0, 0, 0], adds: [-0.009799, 0.00043, 0.000584, -6.5e-05, -0.001774, -0.000375, -0.000703, -0.002668, 0.005188, 0.001626, 0.00294, -0.004409, -0.00447, -0.000247, 0.005062]}
        - {at: [0.693, 2, 0.5, 0, 0, 0, 0, 0], adds: [0.0246552, -0.000121, -9.8e-05, -0.001799, -0.001471, 3.6e-05, 5.1e-05, -0.000311, -5.8e-05, 0.005582, -0.000229, 0.000834, -0.000751, -0.000144, -0.001411]}
        - {at: [2.101, 1.911, 0, 0, 0.136, 0, 0, 0], adds: [-0.0183695, 0.00096, 0.000465, 0.000759, -0.003067, 0.00054, -0.000987, -0.001249, 0.002588, 0.000823, 0.001343, 0.000462, -0.002052, 3.4e-05, -0.010772]}
        - {at: [1.69, 1.101, 0, 0.203, 0, 0, 0, 0], adds: [0.015231, -0.000307, -0.000452, -0.000176, 0.002642, -5.4e-05, 0.000676, -0.000238, -0.000637, 0.000234, -0.000569, -0.001094, 0.00158, 0.000143, -0.001005]}
        - {at: [2.096, 0.708, 0, 0.153, 0.125, 0, 0, 0], adds: [-0.0133227, 9e-06, 0.000387, 0.00238, 0.001063, 8.9e-05, -0.001333, 0.001397, 0.001809, 0.000324, -0.000634, -6.4e-05, 0.001738, -0.000255, -0.002309]}
        - {at: [2.258, 0.938, 0.132, 0.003, 0, 0, 0, 0], adds: [-0.0085275, -0.000625, 0.000686, -0.002052, -0.00263, 9.2e-05, 0.000688, -0.001419, -0.001886, -0.001384, -0.001597, 0.000421, -0.001253, 9.7e-05, 0.008353]}
        - {at: [2.007, 1.655, 0, 0, 0, 0, 0, 0], adds: [-0.0125673, -0.000101, -0.000156, -0.000762, -0.000692, 0.000227, 0.000855, -0.000343, -0.0005, -0.002726, -0.001714, 0.002144, -0.001537, 0.00019, -0.001472]}
        - {at: [1.3, 1.683, 0.275, 0, 0, 0, 0, 0], adds: [0.0003759, -0.000687, -0.000343, 0.00014, 0.004617, 0.00033, 0.000229, 0.002691, -0.002886, 0.000398, -0.000578, 0.002945, 0.000456, 0.000191, -0.003373]}
        - {at: [2.35, 1.809, 0, 0.382, 0, 0, 0, 0], adds: [0.0085302, 0.000344, 4.9e-05, -0.001501, 0.001352, -0.00013, -0.000622, 0.001694, 0.003877, 0.000307, -0.001644, 0.003478, -0.002342, 0.000178, 0.003787]}
        - {at: [1.776, 0.38, 0.46, 0, 0, 0, 0, 0], adds: [-0.0164745, -0.002343, 0.000328, -0.001716, 0.002169, -6.2e-05, 0.000148, 0.004853, 0.00309, -0.002922, -0.004548, 0.003595, -0.000371, 0.000303, -0.004547]}
        - {at: [0.997, 2.208, 0, 0.375, 0, 0, 0, 0], adds: [0.0094977, -0.000529, 0.000258, 0.002269, -0.001868, 0.00047, 0.000237, -0.000653, -0.005562, -1e-06, 0.000959, -0.002052, 0.003585, 0.000247, -0.001159]}
        - {at: [1.883, 1.691, 0, 0, 0.309, 0, 0, 0], adds: [0.019403, 0.001201, -7.5e-05, -0.001358, -0.000863, 7.4e-05, -0.000136, -0.000829, -9.3e-05, 0.000679, 0.000988, -0.00045, 0.001703, -0.000164, -0.005268]}
        - {at: [2.251, 1.877, 0.094, 0, 0, 0, 0, 0], adds: [0.0177031, 0.001148, -0.000712, 0.001139, -0.001005, -0.000129, 6.1e-05, -0.00089, 0.001539, -0.000459, 0.001506, -0.001058, 0.000425, -0.000156, -0.002311]}
        - {at: [1.551, 1.064, 0.431, 0, 0, 0, 0, 0], adds: [0.0174017, -0.000911, -0.000491, 2e-05, 0.003706, -0.00013, 0.000181, 0.003369, 0.000667, -0.001169, -0.001589, 0.00144, 0.000438, 0.000142, -0.002602]}
        - {at: [1.914, 1.609, 0.056, 0.181, 0, 0, 0, 0], adds: [0.0179164, 0.000594, -0.000574, 0.001018, 0.000547, -0.000462, 0.000217, -0.001327, -0.003542, 0.002596, 0.001523, -0.002491, 0.001405, -0.000238, 0.005643]}
        - {at: [2.877, 1.705, 0.101, 0, 0, 0, 0, 0], adds: [0.0042203, -0.00012, -0.00024, -7.4e-05, 0.001867, 0.000458, 0.00036, 0.000827, -0.00081, -0.000509, 0.000808, 0.000473, 0.001421, 9.7e-05, -0.007195]}
        - {at: [1.376, 1.083, 0.331, 0.256, 0, 0, 0, 0], adds: [-0.0043088, 0.00039, 0.001263, 0.001259, 2.4e-05, 0.000458, -0.00057, -0.004097, 0.005484, -0.001636, 0.004729, -0.005329, -0.009855, 0.000305, -0.001449]}
        - {at: [2.175, 1.926, 0.011, 0.129, 0, 0, 0, 0], adds: [-0.0044974, 0.000413, -0.00082, 0.000873, 0.000295, -0.000373, 0.000158, 0.00017, -0.001857, 0.002132, 0.000526, -0.000245, 0.001637, -0.000262, 0.00021]}
        - {at: [2.169, 1.058, 0.414, 0, 0, 0, 0, 0], adds: [0.0068049, -0.000874, 0.000552, -0.0009, -0.002583, -0.000557, -0.001023, 0.001866, 0.002846, 0.002454, -0.000518, 0.000118, 0.001428, -0.000284, 0.005183]}
        - {at: [1.782, 1.164, 0.17, 0.177, 0, 0, 0, 0], adds: [-0.0066975, 0.000532, 4.4e-05, 0.000469, 0.000569, -0.000209, 7e-06, -0.00272, 0.00205, 0.000895, 0.002671, -0.004275, -0.003042, -8.5e-05, 0.00315]}
        - {at: [1.916, 2.039, 0, 0, 0, 0, 0, 0], adds: [0.0039286, -0.000374, 2.1e-05, -0.000299, -0.000834, 0.00017, 2.1e-05, 0.001305, 0.001658, -0.001244, -0.001575, 0.003304, -0.001026, 7.6e-05, -0.006027]}
        - {at: [1.747, 1.268, 0.176, 0, 0, 0, 0, 0], adds: [0.0045716, -0.000299, -0.000253, -0.000226, 0.00211, 0.000124, 0.000715, 0.000536, -0.002216, -0.002321, -0.000943, 0.001304, -0.000558, 0.000206, 0.003015]}
        - {at: [2.689, 2.028, 0.011, 0.013, 0, 0, 0, 0], adds: [-0.0014973, -0.000286, -0.000872, 0.000162, 0.003349, 0.000455, 0.000511, 0.002263, 0.001697, -0.001009, -0.000214, 0.002173, 0.001032, 0.000119, -0.014148]}
        - {at: [2.107, 1.464, 0.271, 0.005, 0, 0, 0, 0], adds: [0.0059334, 0.001247, -0.000321, 0.001288, -0.002169, -0.000576, -0.000582, -0.001427, 0.000199, 0.00174, 0.002704, -0.003203, 0.001587, -0.000372, 0.008375]}
        - {at: [2.66, 1.055, 0.324, 0, 0, 0, 0, 0], adds: [0.002213, -0.000447, 0.001487, -0.001474, -0.00616, -0.000374, -0.00121, -0.000863, 0.00083, 0.003294, 0.000759, -0.001365, 0.000868, -0.00033, 0.01037]}
        - {at: [2.485, 0.95, 0.013, 0.047, 0.003, 0, 0, 0], adds: [0.0210475, -0.000644, 0.000435, -0.00227, -0.001429, 0.00027, 0.001118, -0.001392, -0.002758, -0.001515, -0.002181, 0.000886, -0.000889, 0.000142, 0.005138]}
        - {at: [1.776, 1.658, 0.171, 0, 0, 0, 0, 0], adds: [-0.0120622, 0.000709, -0.000469, 0.001119, 0.000948, -8.6e-05, 0.000125, -0.000153, -0.001703, -0.000886, 0.000905, -6.8e-05, 0.000385, -1.8e-05, 0.002981]}
        - {at: [1.859, 1.736, 0, 0.326, 0, 0, 0, 0], adds: [-0.0103152, 0.000137, -0.000121, 0.000278, 0.001051, -0.000148, -0.000251, 0.000584, -0.001106, 0.001435, -0.000136, 0.000458, 0.000793, 0.000111, 0.003757]}
