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
  rmse: 0.2475
  leave_one_out_rmse: 0.3
errors:
  all: {rows: 940, mae: 0.117, rmse: 0.3}
  core: {rows: 512, mae: 0.0758, rmse: 0.194}
  small: {rows: 37, mae: 0.224, rmse: 0.428}
  large: {rows: 53, mae: 0.17, rmse: 0.254}
  rings: {rows: 60, mae: 0.0954, rmse: 0.161}
  hetero: {rows: 278, mae: 0.172, rmse: 0.439}
  alkane: {rows: 62, mae: 0.0188, rmse: 0.0302}
  cycloalkane: {rows: 31, mae: 0.0613, rmse: 0.105}
  alkene: {rows: 66, mae: 0.0613, rmse: 0.0907}
  alkyne: {rows: 10, mae: 0.171, rmse: 0.192}
  aromatic: {rows: 87, mae: 0.0454, rmse: 0.0699}
  alcohol: {rows: 54, mae: 0.0707, rmse: 0.143}
  ether: {rows: 53, mae: 0.0742, rmse: 0.136}
  ketone: {rows: 37, mae: 0.0974, rmse: 0.155}
  aldehyde: {rows: 9, mae: 0.316, rmse: 0.771}
  acid: {rows: 26, mae: 0.0367, rmse: 0.0612}
  ester: {rows: 67, mae: 0.127, rmse: 0.333}
  other: {rows: 10, mae: 0.236, rmse: 0.401}
intervals:
  all: {low: -0.28, high: 0.247, scale: value}
  core: {low: -0.164, high: 0.179, scale: value}
  small: {low: -1.37, high: 0.357, scale: value}
  large: {low: -0.511, high: 0.403, scale: value}
  rings: {low: -0.178, high: 0.477, scale: value}
  hetero: {low: -0.383, high: 0.365, scale: value}
  alkane: {low: -0.0435, high: 0.0559, scale: value}
  cycloalkane: {low: -0.356, high: 0.111, scale: value}
  alkene: {low: -0.173, high: 0.112, scale: value}
  aromatic: {low: -0.135, high: 0.101, scale: value}
  alcohol: {low: -0.247, high: 0.16, scale: value}
  ether: {low: -0.117, high: 0.263, scale: value}
  ketone: {low: -0.223, high: 0.368, scale: value}
  ester: {low: -0.369, high: 0.253, scale: value}
parts:
  saturated_hydrocarbon:
    constants: [4.78513549, 0.0001700775, -0.004272225, 8.94875e-05]
    features:
      wiener/N^2: [-0.0001324575, 0, -0.00050445]
      zagreb1: [-0.000307145, 0, 0.001868625]
      zagreb2: [0.000307145, 0, -0.001868625]
      group CH4: [0.000185225, 0, 0.06803325]
      group CH3: [0.000224625, 0, 0.05757775]
      group CH2: [0.000111475, 0, 0.03798]
      group CH: [4.8e-05, 0, 0.01897075]
      group CH0: [0.0001951, 0, 0.00051775]
      group =CH2: [0.000125475, 0, 0.01443075]
      group =CH-: [5.91e-05, 0, 0.00636675]
      group =C<: [2.415e-05, 0, -0.00166275]
      group =C=: [4.155e-05, 0, -0.0015705]
      'group #CH': [0.000107925, 0, 0.0064935]
      'group #C-': [4.155e-05, 0, -0.0015705]
      group aCH: [5.91e-05, 0, 0.00636675]
      group aC: [2.415e-05, 0, -0.00166275]
      bond single CH3 CH3: [7.7475e-05, 0, -0.0044505]
      bond single CH3 CH2: [0.0001189, 0, -0.0064555]
      bond single CH3 CH: [0.0001318, 0, -0.0085545]
      bond single CH3 CH0: [0.0002188, 0, -0.01074275]
      bond single CH2 CH2: [-4.78e-05, 0, -0.006343]
      bond single CH2 CH: [-5.6225e-05, 0, -0.00710025]
      bond single CH2 CH0: [-9.81e-05, 0, -0.0074575]
      bond single CH CH: [5.5675e-05, 0, -0.00778675]
      bond single CH CH0: [8.89e-05, 0, -0.0081365]
      bond single CH0 CH0: [0.000225, 0, -0.006375]
      atom CH2 with CH3 CH2: [-1.27e-05, 0, -9.65e-05]
      atom CH2 with CH3 CH: [9.05e-06, 0, -0.000242]
      atom CH2 with CH3 CH0: [-4.165e-05, 0, -0.00015725]
      atom CH2 with CH2 CH2: [4.2075e-05, 0, 4.5e-05]
      atom CH2 with CH2 CH: [-3.7675e-05, 0, 9.75e-05]
      atom CH2 with CH2 CH0: [-5.0725e-05, 0, -6.525e-05]
      atom CH2 with CH CH0: [9.035e-05, 0, 0.00043625]
      atom CH2 with CH0 CH0: [0, -0.00021, 0]
      atom CH with CH3 CH3 CH0: [0, 2.225e-05, 0]
      atom CH with CH3 CH2 CH: [-1.95e-06, 0, 0.00010575]
      atom CH with CH3 CH2 CH0: [-3.6825e-05, 0, -0.00014175]
      atom CH with CH2 CH2 CH: [1.675e-05, 0, 0.0001875]
      atom CH with CH2 CH CH: [0, -0.00042825, 0]
      atom CH0 with CH3 CH3 CH3 CH2: [-1.24e-05, 0, -4.4e-05]
      atom CH0 with CH3 CH3 CH3 CH: [3.2025e-05, 0.00019475, 0.00015225]
      atom CH0 with CH3 CH3 CH2 CH2: [2.0025e-05, 6.1e-05, 6.15e-05]
      atom CH0 with CH3 CH3 CH2 CH: [0, 5.5e-05, 0]
      atom CH0 with CH3 CH3 CH CH: [-5e-06, 0, -4.25e-05]
      two_apart CH3 CH3: [4.35e-06, 0, 7.5e-06]
      two_apart CH3 CH2: [-1.7e-06, 0, 0.00011125]
      two_apart CH3 CH: [1.6925e-05, 0, -4.8e-05]
      two_apart CH3 CH0: [-5.975e-06, 0, -0.000248]
      two_apart CH2 CH2: [-5e-07, 0, 0.0002925]
      two_apart CH2 CH: [-4.75e-06, 0, -3.25e-05]
      two_apart CH2 CH0: [-1.4375e-05, 0, 0.00010125]
      two_apart CH CH: [-4.725e-06, 0, 4.975e-05]
      two_apart CH CH0: [1.5e-05, 0, 0.000123]
      two_apart CH0 CH0: [7.75e-06, 0, 0.0001175]
    correction:
      # Places are log(N), H, O, N, S, F, Cl and Br with I; all but the first per heavy atom.
      # A centre at the stretched distance r adds (1 + r) exp(-r) times its numbers times
      # 1, CH3, CH2, CH, CH0, ring atoms, aromatic atoms, double bonds, triple bonds, OH, -O-, =O, NH with NH2, zagreb2 - zagreb1 and wiener/N^2; all but the first per heavy atom.
      stretch: [1.8, 1.57, 4.75, 0, 0, 0, 0, 0]
      centres:
        - {at: [2.271, 1.353, 0, 0, 0, 0, 0, 0], adds: [-0.000930125, 0.0001235, -4.325e-05, -0.00021675, -0.00011225, -2.175e-05, 0.0001955, -0.00045325, 0.001199, -0.00032, -3.625e-05, 0.0003145, 0, 3e-05, -0.00025625]}
        - {at: [1.794, 1.665, 0.335, 0, 0, 0, 0, 0], adds: [0.0007577, -0.00022425, 6.75e-06, 0.00068675, 0.0001085, 0.00023525, 0.00018275, -0.00105025, -0.0007065, 0.0005415, 0.00108375, -0.00234825, 0, 0.0001895, -0.002254]}
        - {at: [2.112, 2.244, 0, 0, 0, 0, 0, 0], adds: [-0.003020025, -1.8e-05, -5.95e-05, 0.0001945, -0.0001525, 0.0001085, 3.725e-05, 5.75e-06, 0.00073325, -2.25e-05, -6.95e-05, 0.00034975, 0, -2.6e-05, -0.0032325]}
        - {at: [1.386, 1.5, 0, 0, 0, 0, 0, 0], adds: [0.000683575, -0.000126, 0.000131, 5.55e-05, 0.00046975, 0.0001385, 3.5e-06, -7.95e-05, -0.0022225, -2e-05, -0.00011225, -0.0001335, 0, 0.00014725, -0.00081375]}
        - {at: [2.325, 1.606, 0.197, 0, 0, 0, 0, 0], adds: [-0.001925775, -8.175e-05, 0.0001705, 0.000261, -0.00112325, 6.525e-05, -6.75e-06, -0.0004355, -0.00188175, -1.15e-05, 0.0005865, -0.000304, 0, 9.5e-06, 0.00173275]}
        - {at: [1.792, 2, 0.167, 0, 0, 0, 0, 0], adds: [0.0004255, 0.000435, -0.00035475, 0.00027775, 0.00119625, -0.000193, -2.35e-05, 0.00035, -2.75e-06, 0.00021, -0.00030975, -0.00011925, 0, -9e-06, 0.00085225]}
        - {at: [2.047, 1.148, 0.28, 0, 0, 0, 0, 0], adds: [-0.0006689, -0.0002, 0.000175, -0.000312, -0.001265, 1.95e-05, -0.000178, 0.000332, 0.00235275, -0.00033025, 0.00018575, 0.0004545, 0, -0.0001375, 0.000709]}
        - {at: [1.53, 2, 0, 0, 0, 0, 0, 0], adds: [0.002494, -0.0001795, 0.000236, -0.00021575, -0.00263975, -1.075e-05, -1.825e-05, -0.0001375, 0.00100275, 0.000134, 6.25e-05, -0.00012875, 0, -0.00014175, 0.0027535]}
        - {at: [1.099, 0.667, 0.667, 0, 0, 0, 0, 0], adds: [-0.00048095, 0.000154, 0.00011975, 9.525e-05, 0.0004435, 7.575e-05, 0, -0.00062375, 0.0006845, -0.000579, -2.25e-05, -0.00128725, 0, 7.875e-05, -0.001893]}
        - {at: [0.693, 2, 0.5, 0, 0, 0, 0, 0], adds: [0.001035175, 5.45e-05, -1.6e-05, -0.000423, -0.00019525, -7.9e-05, -8.8e-05, 1.4e-05, 0.000297, 0.00099925, 0.00022925, -2.875e-05, 0, -0.0001295, 0.001329]}
        - {at: [1.972, 1.641, 0, 0, 0, 0, 0, 0], adds: [0.000400025, 8.025e-05, 7.1e-05, -0.0002315, -0.0004805, -5.525e-05, 0.00011425, -0.00033775, -0.000165, -2.675e-05, -0.00029175, 0.00040425, 0, -1.075e-05, 0.0005595]}
        - {at: [1.338, 1.472, 0.264, 0, 0, 0, 0, 0], adds: [-0.000553375, -9.4e-05, 3.05e-05, -0.000329, -0.000845, -1.475e-05, -3.075e-05, 0.000495, 9.825e-05, -0.00024625, -0.00010225, 0.000903, 0, -0.00012875, 0.0007675]}
        - {at: [1.67, 0.244, 0.433, 0, 0, 0, 0, 0], adds: [-0.00250515, 0.000455, 5.875e-05, 0.000426, 0.00010925, 2.2e-05, 0.00010325, -0.0009275, -0.003323, -0.00121025, 0.00046425, -0.00127775, 0, 6.8e-05, -0.0006095]}
        - {at: [2.172, 0.981, 0.091, 0, 0, 0, 0, 0], adds: [0.002219175, -3.5e-06, -0.000117, 0.0004455, 0.000674, 7.3e-05, -8.25e-05, 0.000252, 0.00124475, -0.00043475, 0.000159, -2.7e-05, 0, 0.0001015, -0.000932]}
        - {at: [1.572, 1.25, 0.417, 0, 0, 0, 0, 0], adds: [0.001419975, -0.000445, 0.000142, 0.0004025, -0.00051675, 3.675e-05, 8.55e-05, -0.00049275, -0.0005295, 0.00078175, 0.000474, -0.00124375, 0, 6.7e-05, 0.00196375]}
        - {at: [2.323, 1.892, 0.102, 0, 0, 0, 0, 0], adds: [0.00341085, 0.00017475, -8.75e-05, 0.00017225, 0.00102125, 6.5e-06, 4.75e-05, -7.125e-05, -0.001954, -0.00014875, -5.425e-05, 0.00053525, 0, 2.325e-05, -0.00091275]}
        - {at: [2.887, 1.717, 0.106, 0, 0, 0, 0, 0], adds: [0.0005269, -0.00018475, 0.0001255, -0.000238, -0.00035975, 1.925e-05, -0.00024225, 0.0006465, -0.00116325, 0.00024525, 0.0001925, 3e-05, 0, 5e-07, 0.00137975]}
        - {at: [2.031, 2, 0, 0, 0, 0, 0, 0], adds: [0.0049702, 2.175e-05, 5.85e-05, -0.000101, -0.00132975, -8.75e-06, 8.975e-05, -0.00022075, 0.00072025, 9.25e-06, -0.00022275, 0.00044725, 0, -0.00012075, -0.0002005]}
        - {at: [2.225, 0.928, 0.437, 0, 0, 0, 0, 0], adds: [-0.00313535, 0.000547, -0.0001775, -0.0008595, 0.00129675, -0.0002965, -8.725e-05, 0.00044575, 0.00274575, -0.0003485, -0.000982, 0.00191125, 0, -4.05e-05, -0.000957]}
        - {at: [2.711, 2.065, 0.011, 0, 0, 0, 0, 0], adds: [4.795e-05, 7.7e-05, -0.00017275, -0.00011475, 0.0025795, 0.0001455, -0.000143, 0.000722, -0.0004955, -0.0003435, -0.000104, 0.00084175, 0, 0.00011825, -0.005226]}
        - {at: [2.886, 0.918, 0.224, 0, 0, 0, 0, 0], adds: [-0.0009616, -0.000328, 0.00012475, 0.0001905, 0.00014525, -1.375e-05, 7.375e-05, -0.0001585, -0.00327825, 0.00118475, -0.00042025, -0.001465, 0, -1.375e-05, 0.00177475]}
        - {at: [1.792, 1.667, 0.167, 0, 0, 0, 0, 0], adds: [0.00505, 0.00015, -0.00011275, -9.025e-05, 0.00063675, -0.00012375, -5.575e-05, 0.000368, -0.00017675, 6.75e-05, -0.0002715, -3.7e-05, 0, -6.675e-05, 0.001267]}
        - {at: [2.085, 1.492, 0.276, 0, 0, 0, 0, 0], adds: [0.001692125, -0.00024675, 0.000181, 0.00028325, -0.00104025, 0.00017475, 2.375e-05, -0.00063775, -0.0002275, 0.00013125, 0.0008565, -0.00116625, 0, 4.6e-05, -0.000353]}
        - {at: [1.609, 1.133, 0.2, 0, 0, 0, 0, 0], adds: [0.002112625, -0.0002265, 8.75e-06, -0.00041975, 0.0007075, -6e-06, -0.0002305, 0.00125425, 0.00081725, -0.00037825, -0.00043525, 0.00117675, 0, -9.7e-05, -0.0004215]}
        - {at: [1.099, 2, 0.333, 0, 0, 0, 0, 0], adds: [0.00217145, 0.00036525, -9.275e-05, -3.9e-05, -0.00064225, -3.725e-05, -3.35e-05, -0.00011175, -0.00057375, -0.000335, 0.000499, 0.00105675, 0, -2.5e-06, 5.2e-05]}
        - {at: [1.29, 2.556, 0, 0, 0, 0, 0, 0], adds: [-0.00161645, -0.0001835, -0.00014575, 0.0001275, 0.00291625, 0.0001455, 3e-05, 0.000142, -0.000462, 7.175e-05, 0.0002765, 0.00010125, 0, 0.00023225, -0.00474325]}
        - {at: [1.784, 1.154, 0, 0, 0, 0, 0, 0], adds: [0.001419525, 4.9e-05, -0.00020475, 0.000518, 0.00369375, 0.00015675, -4.075e-05, 0.000212, -0.00193525, -8.225e-05, -0.0001045, -9.6e-05, 0, 0.000442, -0.00482]}
        - {at: [2.396, 1.245, 0.115, 0, 0, 0, 0, 0], adds: [8.1475e-05, -9.95e-05, 0.00013425, 1.075e-05, -0.001852, -2e-06, 1.375e-05, -0.00021975, 0.0008125, -0.0002035, 0.00030475, -6.15e-05, 0, -8.8e-05, 0.002688]}
        - {at: [1.099, 2, 0, 0, 0, 0, 0, 0], adds: [-0.00062065, -0.00013375, 0.000116, -0.000153, 0.00062175, 0.0001495, 0.000139, -0.00035825, -0.00160575, -0.00031075, 8.3e-05, 0.00023475, 0, 2.075e-05, -0.0012735]}
        - {at: [1.099, 0.667, 0.333, 0, 0, 0, 0, 0], adds: [0.0004411, 5.8e-05, -0.00021325, 1.85e-05, -0.00021625, -1.875e-05, 0.00012375, 0.00061425, -0.00050475, -0.00024425, -0.0005065, 0.00081325, 0, -2.95e-05, -0.00033675]}
        - {at: [2.295, 1.766, 0, 0, 0, 0, 0, 0], adds: [-0.00122365, 0.00015475, -8.75e-06, -0.000377, 5.575e-05, -1.6e-05, 0.000175, -0.0003025, 0.00014475, -0.00035575, -0.000283, 0.00097075, 0, -6.175e-05, -0.00126025]}
        - {at: [1.723, 2.358, 0, 0, 0, 0, 0, 0], adds: [0.000456825, -0.00020525, 4.6e-05, 0.00011025, -0.00147875, 5.525e-05, -5.7e-05, 0.00012725, 0.0019505, 0.0002425, 0.000224, -0.000116, 0, -4.65e-05, -0.000601]}
        - {at: [1.792, 1.333, 0.333, 0, 0, 0, 0, 0], adds: [-0.004689275, -0.000438, 0.000177, 0.000114, -0.00080675, 0.000145, 2.875e-05, -0.000381, 0.0009065, 0.00033475, 0.00065525, -0.001175, 0, 2.75e-06, -0.0002655]}
        - {at: [1.758, 0.826, 0.437, 0, 0, 0, 0, 0], adds: [0.000961025, 0.00013475, 1.275e-05, -0.0001705, 0.0003345, -0.0002335, -6.925e-05, 0.0001435, 0.00037325, -0.0001475, -0.000345, 0.00034825, 0, -5.975e-05, 0.0027815]}
        - {at: [2.518, 0.97, 0.007, 0, 0, 0, 0, 0], adds: [0.002322475, -4.25e-05, -0.00012525, 0.000282, -0.000382, 4.275e-05, 0.000202, -0.000455, 0.001961, 0.000102, 0.00017225, -0.001173, 0, 2.65e-05, 0.0002195]}
        - {at: [2.344, 0.788, 0.166, 0, 0, 0, 0, 0], adds: [-0.002346425, -2.8e-05, -5.5e-05, 0.00041275, -0.00020275, 2.425e-05, -0.000113, 0.00031675, 0.00116725, -0.00028975, -2.725e-05, -0.00016475, 0, -3.975e-05, 0.00047575]}
        - {at: [1.609, 1.6, 0, 0, 0, 0, 0, 0], adds: [0.000265425, -8.575e-05, 0.0001605, -5.675e-05, -0.000539, 3.35e-05, -1.175e-05, -0.00013125, -0.0011025, 0.00013475, -0.00015275, -0.00017675, 0, 6.65e-05, 0.000873]}
        - {at: [2.532, 1.184, 0.357, 0, 0, 0, 0, 0], adds: [0.002990175, 0.00016175, 3.775e-05, -0.0004485, -0.0001105, -8.975e-05, -5.1e-05, 7.15e-05, 0.000164, 0.0001745, -0.00044025, 0.00090475, 0, 1.9e-05, -0.00059525]}
        - {at: [1.996, 1.27, 0.434, 0, 0, 0, 0, 0], adds: [0.00273835, -7.15e-05, 2.475e-05, -1.525e-05, 0.00032725, 3.1e-05, 9.175e-05, -0.00064775, 0.0015185, 0.00042525, 0.00031225, -0.00068975, 0, 0.00013, -0.00152025]}
        - {at: [1.838, 0.895, 0.319, 0, 0, 0, 0, 0], adds: [0.0023109, -6.05e-05, 6.45e-05, -0.00047975, -0.00044525, -0.0001475, -0.00023175, 0.000878, 0.00225, -0.00048325, -0.00035475, 0.00115875, 0, -0.000203, 0.00194275]}
        - {at: [2.042, 1.676, 0.13, 0, 0, 0, 0, 0], adds: [-0.00432455, 0.00014225, -3.8e-05, 5.425e-05, 0.000324, -9.25e-05, 1.95e-05, -4.025e-05, -0.001166, 9e-06, -0.000123, 0.000133, 0, -4e-05, 0.0015235]}
        - {at: [1.609, 1.6, 0.2, 0, 0, 0, 0, 0], adds: [-0.0019108, 6.075e-05, -7.275e-05, -0.000266, 0.000294, -7.9e-05, -7.425e-05, 0.000534, 0.00031925, -0.00010625, -0.0002405, 0.00023775, 0, -9.625e-05, 0.00066625]}
        - {at: [1.792, 2, 0, 0, 0, 0, 0, 0], adds: [-0.00533125, -0.00010125, 0.000187, -0.00017575, -0.0028895, -5.425e-05, 1e-06, -0.000144, 0.0014845, 0.00020775, -8.35e-05, 3.55e-05, 0, -0.00017925, 0.00253375]}
        - {at: [1.993, 2, 0.137, 0, 0, 0, 0, 0], adds: [0.000788175, 0.00033925, -0.00027775, 0.00038275, 0.00123225, -0.0001285, 1.825e-05, 0.00014675, -0.000971, 0.00022225, -0.00027425, -3.1e-05, 0, 4e-06, 0.00031]}
        - {at: [1.386, 1, 0.5, 0, 0, 0, 0, 0], adds: [-0.002335575, -0.00020625, 8e-05, 0.000487, 4.775e-05, -8.75e-05, 5.35e-05, -0.0003685, -0.0014245, 0.0006215, 4.475e-05, -0.00099325, 0, 8.75e-05, 0.003259]}
        - {at: [1.56, 2, 0.211, 0, 0, 0, 0, 0], adds: [-0.001398, 0.00048725, -0.0003505, 0.0001355, 0.00096625, -0.00016575, -2.875e-05, 0.00034225, 0.00037775, -9.675e-05, -0.000126, 0.00019375, 0, 4.75e-06, 0.000231]}
        - {at: [1.85, 1.369, 0.158, 0, 0, 0, 0, 0], adds: [-0.002868625, -9.975e-05, 2.575e-05, -0.00020125, 0.0006435, -1.675e-05, -0.0001565, 0.00061025, 0.000217, -0.0002005, -0.0001555, 0.00037775, 0, -3.85e-05, 0.000236]}
        - {at: [2.557, 1.474, 0.021, 0, 0, 0, 0, 0], adds: [-0.000506675, 1.675e-05, 6.075e-05, -0.00049775, -0.0012315, -4.725e-05, 0.0001175, -0.00020375, 0.00132475, -0.000221, 2.175e-05, 0.0003545, 0, -0.00011075, 0.001438]}
  saturated_one_oxygen:
    constants: [4.7331627, -0.00010832, 0.00676986, -5.26e-05]
    features:
      wiener/N^2: [-0.00015001, 0, -0.0003902]
      zagreb1: [5.02e-05, 0, -0.0018503]
      zagreb2: [-5.02e-05, 0, 0.0018503]
      group CH4: [-0.000472, 0, 0.045431]
      group CH3: [-0.000378, 0, 0.051107]
      group CH2: [-0.000483, 0, 0.057853]
      group CH: [-0.0002816, 0, 0.057705]
      group CH0: [-0.0001795, 0, 0.055497]
      group =CH2: [-0.0003006, 0, 0.050423]
      group =CH-: [-0.0003423, 0, 0.060987]
      group =C<: [-0.0002099, 0, 0.061497]
      group =C=: [-0.0002812, 0, 0.065021]
      'group #CH': [-0.0002395, 0, 0.054457]
      'group #C-': [-0.0002812, 0, 0.065021]
      group aCH: [-0.0003423, 0, 0.060987]
      group aC: [-0.0002099, 0, 0.061497]
      group OH2: [-0.0001338, 0, -0.319128]
      group OH: [2.71e-05, 0, -0.337707]
      group OH0: [-0.0001477, 0, -0.290386]
      group =O: [2.31e-05, 0, -0.313539]
      group aO: [-7.96e-05, 0, -0.307009]
      bond single CH3 CH3: [2.83e-05, 0, -0.000451]
      bond single CH3 CH2: [-3.9e-06, 0, -0.001132]
      bond single CH3 CH: [0.000186, 0, 0.000438]
      bond single CH3 CH0: [0.0002919, 0, 0.000856]
      bond single CH3 OH: [-3.2e-06, 0, 0.002066]
      bond single CH3 OH0: [7.07e-05, 0, 0.001718]
      bond single CH2 CH2: [0.0001842, 0, 0.001973]
      bond single CH2 CH: [0.000257, 0, 0.002643]
      bond single CH2 CH0: [0.0002958, 0, 0.002628]
      bond single CH2 OH: [-4.09e-05, 0, -0.000213]
      bond single CH2 OH0: [-5.66e-05, 0, 0.000218]
      bond single CH CH: [0.0001751, 0, 0.003095]
      bond single CH CH0: [5.67e-05, 0, 0.001441]
      bond single CH OH: [-0.0001267, 0, -0.002043]
      bond single CH OH0: [-0.0003491, 0, -0.00166]
      bond single CH0 CH0: [-7.12e-05, 0, -0.00139]
      bond single CH0 OH: [-0.0001734, 0, -0.003104]
      bond single CH0 OH0: [-0.0004358, 0, -0.003012]
      bond single OH OH0: [-3.38e-05, 0, -0.001103]
      bond single OH0 OH0: [-0.0002417, 0, -0.002299]
      mean_distance OH: [7.4e-06, 0, 0.001017]
      mean_distance OH0: [1.2e-05, 0, -8.6e-05]
  only_oxygen:
    constants: [4.7375983, 0.0001521, -0.0088164, 0.0002702]
    features:
      wiener/N^2: [-0.0003369, 0, 0.000111]
      zagreb1: [-0.0001655, 0, -0.002325]
      zagreb2: [0.0001655, 0, 0.002325]
      group CH4: [0.000185, 0, 0.15213]
      group CH3: [0.000117, 0, 0.12424]
      group CH2: [0.000229, 0, 0.09753]
      group CH: [0.000222, 0, 0.06775]
      group CH0: [0.000151, 0, 0.03781]
      group =CH2: [0.000427, 0, 0.10741]
      group =CH-: [0.000305, 0, 0.0653]
      group =C<: [0.000355, 0, 0.01126]
      group =C=: [0.000214, -0.000158, 0.04324]
      'group #CH': [0.000464, 0, 0.09246]
      'group #C-': [0.000228, 0, 0.05107]
      group aCH: [0.00016, 0, 0.0726]
      group aC: [0.000439, 0, 0.03397]
      group OH2: [0.000185, 0, -0.35413]
      group OH: [0.00036, 0, -0.39744]
      group OH0: [0.000111, 0, -0.37277]
      group =O: [9.3e-05, 0, -0.43646]
      group aO: [1.9e-05, -0.000432, -0.40932]
      ring_atom CH2: [1.5e-05, 0, -0.00173]
      ring_atom CH: [0.000159, 0, -0.00243]
      ring_atom CH0: [-5.4e-05, 0, -0.00529]
      ring_atom =CH-: [5e-05, 0, 0.00012]
      ring_atom =C<: [0.000223, 0, -0.00094]
      ring_atom =C=: [4.6e-05, 0, -0.00104]
      'ring_atom #C-': [4.6e-05, 0, -0.00104]
      ring_atom aCH: [2e-05, 0, -0.00105]
      ring_atom aC: [0.000188, 0, -0.00143]
      ring_atom OH0: [0.000167, 0, -0.00247]
      ring_atom aO: [3.6e-05, -0.000238, -0.00105]
      ring 3: [-0.000205, 0, 0.03783]
      ring 4: [-0.001201, 0, 0.03588]
      ring 5: [0.00036, 0, -0.01614]
      ring 6: [-0.000284, 0, -0.0227]
      ring 7: [0.000134, -0.001752, -0.00361]
      ring 8: [0.000134, -0.000162, -0.00361]
      ring 9: [0.000134, 0.001568, -0.00361]
      ring 10: [0.000134, 0.00077, -0.00361]
      ring 11: [0.000134, 0.001295, -0.00361]
      ring 12: [0.000134, -0.00039, -0.00361]
      ring 13: [0.000134, -0.000388, -0.00361]
      ring 14: [0.000134, -0.00102, -0.00361]
      ring 15: [0.000134, 0.000408, -0.00361]
      aromatic_ring 5: [-0.000217, 0, -0.00641]
      aromatic_ring 6: [-1.6e-05, 0, -0.00573]
      bond single CH3 CH3: [0.000267, 0, -0.01545]
      bond single CH3 CH2: [0.000271, 0, -0.01603]
      bond single CH3 CH: [0.000244, 0, -0.0141]
      bond single CH3 CH0: [0.000271, 0, -0.01328]
      bond single CH3 =CH-: [0.000215, 0, -0.00483]
      bond single CH3 =C<: [0.00023, 0, -0.00128]
      'bond single CH3 #C-': [0.000389, 0.000489, -0.01497]
      bond single CH3 aC: [-5.4e-05, 0, -0.00887]
      bond single CH3 OH: [-0.000617, 0.007265, -0.02727]
      bond single CH3 OH0: [-0.00063, 0, -0.0267]
      bond single CH2 CH2: [-8.8e-05, 0, -0.01081]
      bond single CH2 CH: [-8.3e-05, 0, -0.01143]
      bond single CH2 CH0: [-0.000309, 0, -0.00919]
      bond single CH2 =CH-: [0.000194, 0, -0.0042]
      bond single CH2 =C<: [2.7e-05, 0, 0.00102]
      'bond single CH2 #C-': [0.000193, 0, -0.01286]
      bond single CH2 aC: [-0.000496, 0, -0.00569]
      bond single CH2 OH: [-0.000612, 0, -0.02848]
      bond single CH2 OH0: [-0.000833, 0, -0.02836]
      bond single CH CH: [0.000337, 0, -0.01774]
      bond single CH CH0: [0.000304, 0, -0.01922]
      bond single CH =CH-: [0.000575, 0, -0.00341]
      bond single CH =C<: [0.000582, 0, -0.00179]
      'bond single CH #C-': [0.000357, -0.000396, -0.01438]
      bond single CH aC: [-0.000184, 0, -0.01231]
      bond single CH OH: [-0.000613, 0, -0.0322]
      bond single CH OH0: [-0.000662, 0, -0.03517]
      bond single CH0 CH0: [0.000291, 0, -0.01656]
      bond single CH0 =CH-: [0.000723, 0.000407, -0.00236]
      bond single CH0 =C<: [0.00073, 0, 0.00155]
      'bond single CH0 #C-': [0.000321, -0.000113, -0.01286]
      bond single CH0 aC: [-0.000299, 0, -0.01318]
      bond single CH0 OH: [-0.000625, 0, -0.03485]
      bond single CH0 OH0: [-0.000684, 0, -0.03596]
      bond single =CH- =CH-: [0.000553, 0, -0.00811]
      bond single =CH- =C<: [0.000737, 0, -0.00553]
      'bond single =CH- #C-': [0.000309, -0.001658, -0.00414]
      bond single =CH- aC: [0.000616, 0, -0.01455]
      bond single =CH- OH: [-0.000633, -0.000398, -0.05039]
      bond single =CH- OH0: [-0.000468, 0, -0.04612]
      bond single =C< =C<: [0.000889, 0, -0.00094]
      'bond single =C< #C-': [0.0003, 0, -0.00042]
      bond single =C< aC: [0.000515, 0, -0.01429]
      bond single =C< OH: [-0.000668, 0, -0.05611]
      bond single =C< OH0: [-0.000503, 0, -0.05133]
      'bond single #C- #C-': [4.6e-05, -0.000436, -0.01102]
      'bond single #C- aC': [0.000107, 0, -0.00235]
      'bond single #C- OH': [-0.000439, 0, -0.0381]
      'bond single #C- OH0': [-0.00048, 0, -0.03704]
      bond single aC aC: [-0.000107, 0, -0.01373]
      bond single aC OH: [-0.000204, 0, -0.0399]
      bond single aC OH0: [-0.000295, 0, -0.03984]
      bond single OH OH: [0.000435, 0, 0.06704]
      bond single OH OH0: [0.00043, 0.00108, 0.06431]
      bond single OH0 OH0: [0.000391, -0.000561, 0.0616]
      bond double =CH2 =CH2: [0.000158, 0, -0.01042]
      bond double =CH2 =CH-: [0.000166, 0, -0.01037]
      bond double =CH2 =C<: [0.000171, 0, -0.008]
      bond double =CH2 =C=: [0.000248, 0.000354, 0.00654]
      bond double =CH2 =O: [-0.000164, 0, -0.03532]
      bond double =CH- =CH-: [0.000496, 0, -0.00863]
      bond double =CH- =C<: [0.000632, 0, -0.00647]
      bond double =CH- =C=: [0.000411, -0.000141, 0.00683]
      bond double =CH- =O: [-0.000193, 0, -0.03592]
      bond double =C< =C<: [0.000818, 0.000849, -0.00129]
      bond double =C< =C=: [0.000417, 0.000429, 0.0083]
      bond double =C< =O: [-0.000236, 0, -0.04164]
      bond double =C= =C=: [0.000136, -0.000269, -0.00825]
      bond double =C= =O: [-0.000207, -0.000203, -0.04059]
      'bond triple #CH #CH': [0.000119, 0, 0.02253]
      'bond triple #CH #C-': [0.00015, 0, 0.0229]
      'bond triple #C- #C-': [6.7e-05, 0, 0.02455]
      bond aromatic aCH aCH: [0.000146, 0, -0.02298]
      bond aromatic aCH aC: [8.1e-05, 0, -0.02421]
      bond aromatic aCH aO: [-0.000389, -0.000282, -0.00557]
      bond aromatic aC aC: [-0.000123, 0, -0.02591]
      bond aromatic aC aO: [-0.000476, 1.5e-05, -0.00598]
      bond aromatic aO aO: [-5e-05, 0, 0.00025]
      mean_distance OH: [0.000214, 0, -0.00183]
      mean_distance OH0: [0.000108, 0, 0.00215]
      mean_distance =O: [1.5e-05, 0, -0.00016]
      atom CH2 with CH3 CH2: [-1.3e-05, 0, -0.00014]
      atom CH2 with CH3 CH: [-4e-06, 0, -0.00068]
      atom CH2 with CH3 CH0: [-7e-05, 0, -0.00029]
      atom CH2 with CH3 =CH-: [5.1e-05, 0, 0.00089]
      atom CH2 with CH3 =C<: [4.9e-05, 0, 6e-05]
      atom CH2 with CH3 OH0: [-4.6e-05, 0, 0.00045]
      atom CH2 with CH2 CH2: [9e-06, 0, -0.00012]
      atom CH2 with CH2 CH: [-3.4e-05, 0, 0.0003]
      atom CH2 with CH2 CH0: [-1e-05, 0, 0.00054]
      atom CH2 with CH2 =C<: [8.3e-05, 0, 0.00034]
      atom CH2 with CH2 aC: [-4.9e-05, 0, -0.00037]
      atom CH2 with CH2 OH: [8.5e-05, 0, 0.00077]
      atom CH2 with CH2 OH0: [0.000138, 0, 0.00053]
      atom CH2 with CH CH0: [8.9e-05, 0, 0.00056]
      atom CH2 with CH =CH-: [1e-05, 0, 0.00036]
      atom CH2 with CH OH: [-4.6e-05, 0, -9e-05]
      atom CH2 with CH0 CH0: [0, -0.00084, 0]
      atom CH2 with CH0 =C<: [0, -0.000456, 0]
      atom CH2 with =CH- =CH-: [0, -0.001078, 0]
      atom CH2 with =C< =C<: [-0.000116, 0, -0.0009]
      atom CH2 with OH0 OH0: [-0.000188, 0, -0.00173]
      atom CH with CH3 CH3 CH0: [0, 8.9e-05, 0]
      atom CH with CH3 CH3 =CH-: [0, -0.000717, 0]
      atom CH with CH3 CH3 =C<: [1.3e-05, 0, -4e-05]
      atom CH with CH3 CH3 aC: [2e-05, 0, 0.00027]
      atom CH with CH3 CH2 CH: [6.9e-05, 0, 0.00087]
      atom CH with CH3 CH2 =C<: [0, 0.000409, 0]
      atom CH with CH3 CH2 aC: [0, 0.000753, 0]
      atom CH with CH3 CH2 OH: [4.9e-05, 0, 0.00062]
      atom CH with CH2 CH2 CH: [6.7e-05, 0, 0.00075]
      atom CH with CH2 CH2 =CH-: [1.2e-05, 0, -0.0001]
      atom CH with CH2 CH2 OH: [6.2e-05, 0, 0.00096]
      atom CH with CH2 CH2 OH0: [-6.3e-05, 0, -0.00023]
      atom CH with CH2 CH CH: [0, -0.001713, 0]
      atom CH with CH2 CH OH: [-5.6e-05, 0, -0.00082]
      atom CH with CH2 CH0 =C<: [0, 0.000116, 0]
      atom CH0 with CH3 CH3 CH3 CH2: [3.2e-05, 0, 0.00022]
      atom CH0 with CH3 CH3 CH3 CH: [0, 0.000779, 0]
      atom CH0 with CH3 CH3 CH3 =CH-: [0, -3.3e-05, 0]
      atom CH0 with CH3 CH3 CH3 =C<: [-3.3e-05, 0, -0.00013]
      atom CH0 with CH3 CH3 CH3 OH0: [-1.8e-05, 0, -0.00017]
      atom CH0 with CH3 CH3 CH2 CH2: [0, 0.000244, 0]
      atom CH0 with CH3 CH3 CH2 CH: [0, 0.00022, 0]
      atom CH0 with CH3 CH3 CH2 OH: [0, 0.000151, 0]
      atom CH0 with CH3 CH3 CH2 OH0: [0, -0.000362, 0]
      atom CH0 with CH3 CH3 CH CH: [-2e-05, 0, -0.00017]
      atom =CH- with CH3 =CH-: [-7.9e-05, 0, -0.00096]
      atom =CH- with CH2 =CH2: [-2.4e-05, 0, -0.00079]
      atom =CH- with CH2 =O: [0, 0.000775, 0]
      atom =CH- with CH =CH2: [-3e-05, 0, -0.00033]
      atom =CH- with CH =O: [0, 0.000298, 0]
      atom =CH- with =CH2 OH0: [0, 0.002434, 0]
      atom =CH- with =CH- =CH-: [0, 0.000381, 0]
      atom =CH- with =CH- =C<: [-9.2e-05, 0, -0.00089]
      atom =CH- with =CH- OH0: [0, 0.000523, 0]
      atom =CH- with =C< =O: [0, 0.00032, 0]
      atom =CH- with aC =O: [0, 0.0013, 0]
      atom =CH- with OH0 =O: [-7.8e-05, 0, -0.0007]
      atom =C< with CH3 CH2 =CH-: [-5.9e-05, 0, -0.00022]
      atom =C< with CH3 CH2 =O: [-2.1e-05, 0, -0.00022]
      atom =C< with CH3 CH =CH-: [0, 8.5e-05, 0]
      atom =C< with CH3 =CH2 =C<: [0, -0.000343, 0]
      atom =C< with CH3 =CH- =O: [0, 0.001095, 0]
      atom =C< with CH3 aC =O: [0, -0.000128, 0]
      atom =C< with CH3 OH0 =O: [-8.4e-05, 0, -0.00066]
      atom =C< with CH2 CH2 =CH2: [0, 0.000837, 0]
      atom =C< with CH2 CH2 =O: [9.7e-05, 0, 0.0007]
      atom =C< with CH2 CH =O: [0, 0.000367, 0]
      atom =C< with CH2 CH0 =O: [0, -0.000579, 0]
      atom =C< with CH2 OH =O: [-7.3e-05, 0, -0.00076]
      atom =C< with CH2 OH0 =O: [8e-06, 0, -0.00029]
      atom =C< with CH OH0 =O: [-8.4e-05, 0, -0.00037]
      atom =C< with CH0 OH0 =O: [0, -0.000539, 0]
      atom =C< with =C< OH0 =O: [0, 0.000197, 0]
      'atom #C- with =C< #CH': [0, 0.000602, 0]
      atom aCH with aCH aC: [4.2e-05, 0, -0.00022]
      atom aC with CH3 aCH aC: [-5.4e-05, 0, -0.00052]
      atom aC with CH3 aC aC: [3.4e-05, 0, 0.00016]
      atom aC with CH2 aCH aCH: [-2.8e-05, 0, -0.00013]
      atom aC with CH aCH aCH: [-5.9e-05, 0, -0.00031]
      atom aC with CH aCH aC: [4.9e-05, 0, 0.00048]
      atom aC with =CH- aCH aCH: [0, 0.000216, 0]
      atom aC with =C< aCH aC: [0, 0.000799, 0]
      'atom aC with #C- aCH aCH': [5e-06, 0, 0.00013]
      atom aC with aCH aCH OH0: [6.7e-05, 0, 0.00028]
      atom aC with aCH aC OH0: [0, -0.00027, 0]
      atom OH0 with CH3 CH: [0, 9.8e-05, 0]
      atom OH0 with CH3 =C<: [-0.000135, 0, -0.00159]
      atom OH0 with CH2 CH: [-1e-06, 0, -2e-05]
      atom OH0 with CH2 =C<: [-0.000125, 0, -0.00111]
      atom OH0 with CH CH: [0, -0.000346, 0]
      atom OH0 with CH CH0: [0, 0.000188, 0]
      atom OH0 with CH =C<: [-4.7e-05, 0, -0.00057]
      atom OH0 with =C< =C<: [0, 0.002212, 0]
      two_apart CH3 CH2: [-2.6e-05, 0, 0.00031]
      two_apart CH3 CH: [5e-05, 0, -0.00018]
      two_apart CH3 CH0: [4e-06, 0, -0.00059]
      two_apart CH3 =CH-: [-2.9e-05, 0, -0.00033]
      two_apart CH3 =C<: [-1.3e-05, 0, -0.00143]
      two_apart CH3 aCH: [1e-06, 0, -0.00043]
      two_apart CH3 aC: [-3.5e-05, 0, 0.00039]
      two_apart CH3 OH0: [-3.2e-05, 0, 0.00055]
      two_apart CH3 =O: [2.6e-05, 0, 0.00106]
      two_apart CH2 CH2: [-2e-06, 0, 0.00117]
      two_apart CH2 CH: [-1.9e-05, 0, -0.00013]
      two_apart CH2 CH0: [-1.7e-05, 0, 0.00069]
      two_apart CH2 =CH2: [2.8e-05, 0, 9e-05]
      two_apart CH2 =CH-: [-3.6e-05, 0, -0.00045]
      two_apart CH2 =C<: [-4.8e-05, 0, -0.00193]
      two_apart CH2 =O: [4.4e-05, 0, 0.0004]
      two_apart CH CH: [2.4e-05, 0, 0.00058]
      two_apart CH =CH2: [-3.4e-05, 0, -0.00108]
      two_apart CH =C<: [-4.5e-05, 0, -0.00115]
      two_apart CH OH0: [-2.1e-05, 0, -0.00018]
      two_apart CH =O: [4e-06, 0, 0.00075]
      two_apart CH0 CH0: [3.1e-05, 0, 0.00047]
      two_apart CH0 =CH-: [1.9e-05, 0, 0.00011]
      two_apart CH0 OH: [5e-05, 0, 0.00098]
      two_apart CH0 OH0: [-5.3e-05, 0, -0.00081]
      two_apart =CH2 =CH-: [-1e-06, 0, 0.00024]
      two_apart =CH2 =C<: [2e-06, 0, -0.00012]
      two_apart =CH2 OH0: [8.4e-05, 0, 0.00308]
      two_apart =CH- =CH-: [3e-05, 0, 0.0005]
      two_apart =CH- =C<: [6e-06, 0, 4e-05]
      two_apart =CH- aCH: [4.6e-05, 0, 0.00029]
      two_apart =CH- aC: [-1.7e-05, 0, -0.00064]
      two_apart =CH- OH0: [5.1e-05, 0, 0.00113]
      two_apart =C< =C<: [1e-05, 0, 0.0011]
      'two_apart =C< #CH': [0, 8.4e-05, 0]
      two_apart =C< OH: [0, 2.8e-05, 0]
      two_apart =C< OH0: [8.3e-05, 0, 0.00195]
      two_apart =C< =O: [1.9e-05, 0, 0.00075]
      'two_apart #C- aCH': [5e-06, 0, 0.00043]
      two_apart aC aC: [-1.6e-05, 0, 4e-05]
      two_apart aC OH0: [1.3e-05, 0, -0.0001]
      two_apart OH =O: [-5.7e-05, 0, -0.00197]
      two_apart OH0 OH0: [-7.4e-05, 0, -0.00211]
      two_apart OH0 =O: [-6e-05, 0, -0.00207]
      junction 3 CH: [-0.000902, 0, 0.00418]
      junction 3 CH0: [-0.000754, 0.000888, 0.00587]
      junction 3 =C<: [-0.000766, 0, 0.00537]
      junction 3 aC: [-0.000871, 0, 0.00459]
      junction 4 CH: [-0.000389, 0.000112, 0.0027]
      junction 4 CH0: [-0.000345, 0, 0.0033]
      junction 4 =C<: [-0.000357, 0, 0.0028]
      junction 4 aC: [-0.000462, 0, 0.00202]
      junction 5 CH: [-5.1e-05, 0, 0.00036]
      junction 5 CH0: [-5.8e-05, -0.000512, 0.00025]
      junction 5 =C<: [-7.1e-05, 0, -0.00025]
      junction 5 aC: [-0.000241, 0, -0.00152]
      junction 6 CH: [-7.2e-05, 0.000121, -0.00031]
      junction 6 CH0: [-2.9e-05, -8e-05, 0.00029]
      junction 6 =C<: [-4.1e-05, 0, -0.0002]
      junction 6 aC: [-0.000184, 0, -0.00128]
      ring_site CH2 with OH0: [0.000131, 0, 7e-05]
      ring_site CH2 with OH0 OH0: [0, -0.002211, 0]
      ring_site CH with OH: [6.4e-05, 0, 0.00084]
      ring_site CH with OH0: [0.000133, 0, -0.0001]
      ring_site CH with OH0 OH0: [0, -0.002285, 0]
      ring_site CH with OH0 OH0 OH0: [0, -0.002015, 0]
      ring_site CH0 with OH0: [0, -0.000632, 0]
      ring_site CH0 with OH0 OH0: [0, 0.001754, 0]
      ring_site =CH- with OH0: [0, 0.002721, 0]
      ring_site =C< with OH0: [0, 0.001106, 0]
      ring_site =C< with OH0 OH0 =O: [0, -0.001621, 0]
      ring_site =C< with OH0 =O: [0.001458, 0, -0.01866]
      ring_site =C< with =O: [-0.00146, 0, 0.00368]
      ring_site aCH with aO: [0, -0.000737, 0]
      ring_site aC with OH: [-2.8e-05, 0, -0.00024]
      ring_site aC with OH0: [0.000146, 0, 0.00029]
      ring_site aC with aO: [0, 3.9e-05, 0]
      ring_site OH0 with =CH-: [0, 0.003606, 0]
      ring_site OH0 with =CH- =C<: [0, -0.000884, 0]
      ring_site OH0 with =C<: [1.8e-05, 0, -0.0005]
      ring_site OH0 with =C< =C<: [0, 0.005893, 0]
    correction:
      # Places are log(N), H, O, N, S, F, Cl and Br with I; all but the first per heavy atom.
      # A centre at the stretched distance r adds (1 + r) exp(-r) times its numbers times
      # 1, CH3, CH2, CH, CH0, ring atoms, aromatic atoms, double bonds, triple bonds, OH, -O-, =O, NH with NH2, zagreb2 - zagreb1 and wiener/N^2; all but the first per heavy atom.
      stretch: [1.8, 1.57, 4.75, 0, 0, 0, 0, 0]
      centres:
        - {at: [2.271, 1.353, 0, 0, 0, 0, 0, 0], adds: [-0.0037205, 0.000494, -0.000173, -0.000867, -0.000449, -8.7e-05, 0.000782, -0.001813, 0.004796, -0.00128, -0.000145, 0.001258, 0, 0.00012, -0.001025]}
        - {at: [1.794, 1.665, 0.335, 0, 0, 0, 0, 0], adds: [0.0030308, -0.000897, 2.7e-05, 0.002747, 0.000434, 0.000941, 0.000731, -0.004201, -0.002826, 0.002166, 0.004335, -0.009393, 0, 0.000758, -0.009016]}
        - {at: [2.112, 2.244, 0, 0, 0, 0, 0, 0], adds: [-0.0120801, -7.2e-05, -0.000238, 0.000778, -0.00061, 0.000434, 0.000149, 2.3e-05, 0.002933, -9e-05, -0.000278, 0.001399, 0, -0.000104, -0.01293]}
        - {at: [1.386, 1.5, 0, 0, 0, 0, 0, 0], adds: [0.0027343, -0.000504, 0.000524, 0.000222, 0.001879, 0.000554, 1.4e-05, -0.000318, -0.00889, -8e-05, -0.000449, -0.000534, 0, 0.000589, -0.003255]}
        - {at: [2.325, 1.606, 0.197, 0, 0, 0, 0, 0], adds: [-0.0077031, -0.000327, 0.000682, 0.001044, -0.004493, 0.000261, -2.7e-05, -0.001742, -0.007527, -4.6e-05, 0.002346, -0.001216, 0, 3.8e-05, 0.006931]}
        - {at: [1.792, 2, 0.167, 0, 0, 0, 0, 0], adds: [0.001702, 0.00174, -0.001419, 0.001111, 0.004785, -0.000772, -9.4e-05, 0.0014, -1.1e-05, 0.00084, -0.001239, -0.000477, 0, -3.6e-05, 0.003409]}
        - {at: [2.047, 1.148, 0.28, 0, 0, 0, 0, 0], adds: [-0.0026756, -0.0008, 0.0007, -0.001248, -0.00506, 7.8e-05, -0.000712, 0.001328, 0.009411, -0.001321, 0.000743, 0.001818, 0, -0.00055, 0.002836]}
        - {at: [1.53, 2, 0, 0, 0, 0, 0, 0], adds: [0.009976, -0.000718, 0.000944, -0.000863, -0.010559, -4.3e-05, -7.3e-05, -0.00055, 0.004011, 0.000536, 0.00025, -0.000515, 0, -0.000567, 0.011014]}
        - {at: [1.099, 0.667, 0.667, 0, 0, 0, 0, 0], adds: [-0.0019238, 0.000616, 0.000479, 0.000381, 0.001774, 0.000303, 0, -0.002495, 0.002738, -0.002316, -9e-05, -0.005149, 0, 0.000315, -0.007572]}
        - {at: [0.693, 2, 0.5, 0, 0, 0, 0, 0], adds: [0.0041407, 0.000218, -6.4e-05, -0.001692, -0.000781, -0.000316, -0.000352, 5.6e-05, 0.001188, 0.003997, 0.000917, -0.000115, 0, -0.000518, 0.005316]}
        - {at: [1.972, 1.641, 0, 0, 0, 0, 0, 0], adds: [0.0016001, 0.000321, 0.000284, -0.000926, -0.001922, -0.000221, 0.000457, -0.001351, -0.00066, -0.000107, -0.001167, 0.001617, 0, -4.3e-05, 0.002238]}
        - {at: [1.338, 1.472, 0.264, 0, 0, 0, 0, 0], adds: [-0.0022135, -0.000376, 0.000122, -0.001316, -0.00338, -5.9e-05, -0.000123, 0.00198, 0.000393, -0.000985, -0.000409, 0.003612, 0, -0.000515, 0.00307]}
        - {at: [1.67, 0.244, 0.433, 0, 0, 0, 0, 0], adds: [-0.0100206, 0.00182, 0.000235, 0.001704, 0.000437, 8.8e-05, 0.000413, -0.00371, -0.013292, -0.004841, 0.001857, -0.005111, 0, 0.000272, -0.002438]}
        - {at: [2.172, 0.981, 0.091, 0, 0, 0, 0, 0], adds: [0.0088767, -1.4e-05, -0.000468, 0.001782, 0.002696, 0.000292, -0.00033, 0.001008, 0.004979, -0.001739, 0.000636, -0.000108, 0, 0.000406, -0.003728]}
        - {at: [1.572, 1.25, 0.417, 0, 0, 0, 0, 0], adds: [0.0056799, -0.00178, 0.000568, 0.00161, -0.002067, 0.000147, 0.000342, -0.001971, -0.002118, 0.003127, 0.001896, -0.004975, 0, 0.000268, 0.007855]}
        - {at: [2.323, 1.892, 0.102, 0, 0, 0, 0, 0], adds: [0.0136434, 0.000699, -0.00035, 0.000689, 0.004085, 2.6e-05, 0.00019, -0.000285, -0.007816, -0.000595, -0.000217, 0.002141, 0, 9.3e-05, -0.003651]}
        - {at: [2.887, 1.717, 0.106, 0, 0, 0, 0, 0], adds: [0.0021076, -0.000739, 0.000502, -0.000952, -0.001439, 7.7e-05, -0.000969, 0.002586, -0.004653, 0.000981, 0.00077, 0.00012, 0, 2e-06, 0.005519]}
        - {at: [2.031, 2, 0, 0, 0, 0, 0, 0], adds: [0.0198808, 8.7e-05, 0.000234, -0.000404, -0.005319, -3.5e-05, 0.000359, -0.000883, 0.002881, 3.7e-05, -0.000891, 0.001789, 0, -0.000483, -0.000802]}
        - {at: [2.225, 0.928, 0.437, 0, 0, 0, 0, 0], adds: [-0.0125414, 0.002188, -0.00071, -0.003438, 0.005187, -0.001186, -0.000349, 0.001783, 0.010983, -0.001394, -0.003928, 0.007645, 0, -0.000162, -0.003828]}
        - {at: [2.711, 2.065, 0.011, 0, 0, 0, 0, 0], adds: [0.0001918, 0.000308, -0.000691, -0.000459, 0.010318, 0.000582, -0.000572, 0.002888, -0.001982, -0.001374, -0.000416, 0.003367, 0, 0.000473, -0.020904]}
        - {at: [2.886, 0.918, 0.224, 0, 0, 0, 0, 0], adds: [-0.0038464, -0.001312, 0.000499, 0.000762, 0.000581, -5.5e-05, 0.000295, -0.000634, -0.013113, 0.004739, -0.001681, -0.00586, 0, -5.5e-05, 0.007099]}
        - {at: [1.792, 1.667, 0.167, 0, 0, 0, 0, 0], adds: [0.0202, 0.0006, -0.000451, -0.000361, 0.002547, -0.000495, -0.000223, 0.001472, -0.000707, 0.00027, -0.001086, -0.000148, 0, -0.000267, 0.005068]}
        - {at: [2.085, 1.492, 0.276, 0, 0, 0, 0, 0], adds: [0.0067685, -0.000987, 0.000724, 0.001133, -0.004161, 0.000699, 9.5e-05, -0.002551, -0.00091, 0.000525, 0.003426, -0.004665, 0, 0.000184, -0.001412]}
        - {at: [1.609, 1.133, 0.2, 0, 0, 0, 0, 0], adds: [0.0084505, -0.000906, 3.5e-05, -0.001679, 0.00283, -2.4e-05, -0.000922, 0.005017, 0.003269, -0.001513, -0.001741, 0.004707, 0, -0.000388, -0.001686]}
        - {at: [1.099, 2, 0.333, 0, 0, 0, 0, 0], adds: [0.0086858, 0.001461, -0.000371, -0.000156, -0.002569, -0.000149, -0.000134, -0.000447, -0.002295, -0.00134, 0.001996, 0.004227, 0, -1e-05, 0.000208]}
        - {at: [1.29, 2.556, 0, 0, 0, 0, 0, 0], adds: [-0.0064658, -0.000734, -0.000583, 0.00051, 0.011665, 0.000582, 0.00012, 0.000568, -0.001848, 0.000287, 0.001106, 0.000405, 0, 0.000929, -0.018973]}
        - {at: [1.784, 1.154, 0, 0, 0, 0, 0, 0], adds: [0.0056781, 0.000196, -0.000819, 0.002072, 0.014775, 0.000627, -0.000163, 0.000848, -0.007741, -0.000329, -0.000418, -0.000384, 0, 0.001768, -0.01928]}
        - {at: [2.396, 1.245, 0.115, 0, 0, 0, 0, 0], adds: [0.0003259, -0.000398, 0.000537, 4.3e-05, -0.007408, -8e-06, 5.5e-05, -0.000879, 0.00325, -0.000814, 0.001219, -0.000246, 0, -0.000352, 0.010752]}
        - {at: [1.099, 2, 0, 0, 0, 0, 0, 0], adds: [-0.0024826, -0.000535, 0.000464, -0.000612, 0.002487, 0.000598, 0.000556, -0.001433, -0.006423, -0.001243, 0.000332, 0.000939, 0, 8.3e-05, -0.005094]}
        - {at: [1.099, 0.667, 0.333, 0, 0, 0, 0, 0], adds: [0.0017644, 0.000232, -0.000853, 7.4e-05, -0.000865, -7.5e-05, 0.000495, 0.002457, -0.002019, -0.000977, -0.002026, 0.003253, 0, -0.000118, -0.001347]}
        - {at: [2.295, 1.766, 0, 0, 0, 0, 0, 0], adds: [-0.0048946, 0.000619, -3.5e-05, -0.001508, 0.000223, -6.4e-05, 0.0007, -0.00121, 0.000579, -0.001423, -0.001132, 0.003883, 0, -0.000247, -0.005041]}
        - {at: [1.723, 2.358, 0, 0, 0, 0, 0, 0], adds: [0.0018273, -0.000821, 0.000184, 0.000441, -0.005915, 0.000221, -0.000228, 0.000509, 0.007802, 0.00097, 0.000896, -0.000464, 0, -0.000186, -0.002404]}
        - {at: [1.792, 1.333, 0.333, 0, 0, 0, 0, 0], adds: [-0.0187571, -0.001752, 0.000708, 0.000456, -0.003227, 0.00058, 0.000115, -0.001524, 0.003626, 0.001339, 0.002621, -0.0047, 0, 1.1e-05, -0.001062]}
        - {at: [1.758, 0.826, 0.437, 0, 0, 0, 0, 0], adds: [0.0038441, 0.000539, 5.1e-05, -0.000682, 0.001338, -0.000934, -0.000277, 0.000574, 0.001493, -0.00059, -0.00138, 0.001393, 0, -0.000239, 0.011126]}
        - {at: [2.518, 0.97, 0.007, 0, 0, 0, 0, 0], adds: [0.0092899, -0.00017, -0.000501, 0.001128, -0.001528, 0.000171, 0.000808, -0.00182, 0.007844, 0.000408, 0.000689, -0.004692, 0, 0.000106, 0.000878]}
        - {at: [2.344, 0.788, 0.166, 0, 0, 0, 0, 0], adds: [-0.0093857, -0.000112, -0.00022, 0.001651, -0.000811, 9.7e-05, -0.000452, 0.001267, 0.004669, -0.001159, -0.000109, -0.000659, 0, -0.000159, 0.001903]}
        - {at: [1.609, 1.6, 0, 0, 0, 0, 0, 0], adds: [0.0010617, -0.000343, 0.000642, -0.000227, -0.002156, 0.000134, -4.7e-05, -0.000525, -0.00441, 0.000539, -0.000611, -0.000707, 0, 0.000266, 0.003492]}
        - {at: [2.532, 1.184, 0.357, 0, 0, 0, 0, 0], adds: [0.0119607, 0.000647, 0.000151, -0.001794, -0.000442, -0.000359, -0.000204, 0.000286, 0.000656, 0.000698, -0.001761, 0.003619, 0, 7.6e-05, -0.002381]}
        - {at: [1.996, 1.27, 0.434, 0, 0, 0, 0, 0], adds: [0.0109534, -0.000286, 9.9e-05, -6.1e-05, 0.001309, 0.000124, 0.000367, -0.002591, 0.006074, 0.001701, 0.001249, -0.002759, 0, 0.00052, -0.006081]}
        - {at: [1.838, 0.895, 0.319, 0, 0, 0, 0, 0], adds: [0.0092436, -0.000242, 0.000258, -0.001919, -0.001781, -0.00059, -0.000927, 0.003512, 0.009, -0.001933, -0.001419, 0.004635, 0, -0.000812, 0.007771]}
        - {at: [2.042, 1.676, 0.13, 0, 0, 0, 0, 0], adds: [-0.0172982, 0.000569, -0.000152, 0.000217, 0.001296, -0.00037, 7.8e-05, -0.000161, -0.004664, 3.6e-05, -0.000492, 0.000532, 0, -0.00016, 0.006094]}
        - {at: [1.609, 1.6, 0.2, 0, 0, 0, 0, 0], adds: [-0.0076432, 0.000243, -0.000291, -0.001064, 0.001176, -0.000316, -0.000297, 0.002136, 0.001277, -0.000425, -0.000962, 0.000951, 0, -0.000385, 0.002665]}
        - {at: [1.792, 2, 0, 0, 0, 0, 0, 0], adds: [-0.021325, -0.000405, 0.000748, -0.000703, -0.011558, -0.000217, 4e-06, -0.000576, 0.005938, 0.000831, -0.000334, 0.000142, 0, -0.000717, 0.010135]}
        - {at: [1.993, 2, 0.137, 0, 0, 0, 0, 0], adds: [0.0031527, 0.001357, -0.001111, 0.001531, 0.004929, -0.000514, 7.3e-05, 0.000587, -0.003884, 0.000889, -0.001097, -0.000124, 0, 1.6e-05, 0.00124]}
        - {at: [1.386, 1, 0.5, 0, 0, 0, 0, 0], adds: [-0.0093423, -0.000825, 0.00032, 0.001948, 0.000191, -0.00035, 0.000214, -0.001474, -0.005698, 0.002486, 0.000179, -0.003973, 0, 0.00035, 0.013036]}
        - {at: [1.56, 2, 0.211, 0, 0, 0, 0, 0], adds: [-0.005592, 0.001949, -0.001402, 0.000542, 0.003865, -0.000663, -0.000115, 0.001369, 0.001511, -0.000387, -0.000504, 0.000775, 0, 1.9e-05, 0.000924]}
        - {at: [1.85, 1.369, 0.158, 0, 0, 0, 0, 0], adds: [-0.0114745, -0.000399, 0.000103, -0.000805, 0.002574, -6.7e-05, -0.000626, 0.002441, 0.000868, -0.000802, -0.000622, 0.001511, 0, -0.000154, 0.000944]}
        - {at: [2.557, 1.474, 0.021, 0, 0, 0, 0, 0], adds: [-0.0020267, 6.7e-05, 0.000243, -0.001991, -0.004926, -0.000189, 0.00047, -0.000815, 0.005299, -0.000884, 8.7e-05, 0.001418, 0, -0.000443, 0.005752]}
  any:
    constants: [4.703687, -0.0006514, -0.0038344, -0.0006326]
    features:
      wiener/N^2: [-0.0008085, 0, 0.004371]
      zagreb1: [-0.0001435, 0, -0.001526]
      zagreb2: [0.0001435, 0, 0.001526]
      group CH4: [0.0012, 0, 0.1698]
      group CH3: [0.001069, 0, 0.14614]
      group CH2: [0.000954, 0, 0.1239]
      group CH: [0.000462, 0, 0.09549]
      group CH0: [0.000768, 0, 0.06347]
      group =CH2: [0.001179, 0, 0.13116]
      group =CH-: [0.001201, 0, 0.08512]
      group =C<: [0.000815, 0, 0.03407]
      group =C=: [0.000553, 0, 0.06298]
      'group #CH': [0.001247, 0, 0.11588]
      'group #C-': [0.00063, 0, 0.07787]
      group aCH: [0.000716, 0, 0.08941]
      group aC: [0.000684, 0, 0.05012]
      group NH3: [-0.000262, 0, -0.12]
      group NH2: [-0.000348, 0, -0.15255]
      group NH: [-0.000465, 0, -0.16715]
      group NH0: [-0.00073, 0, -0.18572]
      group =NH: [-0.0007, 0, -0.17356]
      group =N-: [-0.001048, 0, -0.18763]
      'group #N': [-0.000771, 0, -0.22191]
      group aN: [-0.000804, 0, -0.19708]
      group aNH: [-0.000676, -0.000495, -0.17022]
      group aN<: [-0.000854, 0.000382, -0.20007]
      group OH2: [0.000783, 0, -0.31071]
      group OH: [0.000903, 0, -0.36063]
      group OH0: [0.000392, 0, -0.32114]
      group =O: [0.000341, 0, -0.38939]
      group aO: [0.000267, 0, -0.36179]
      group SH2: [-0.002963, 0, -0.24438]
      group SH: [-0.003552, 0, -0.27569]
      group SH0: [-0.003008, 0, -0.30385]
      group =S: [-0.003058, 0.000615, -0.29331]
      group aS: [-0.003162, -0.000193, -0.29149]
      ring_atom CH2: [-1.7e-05, 0, -0.00187]
      ring_atom CH: [0.000285, 0, -0.00399]
      ring_atom CH0: [5.2e-05, 0, -0.00633]
      ring_atom =CH-: [8.1e-05, 0, -0.00012]
      ring_atom =C<: [0.00031, 0, -0.00226]
      ring_atom =C=: [9.8e-05, 0, -0.00361]
      'ring_atom #C-': [9.8e-05, 0, -0.00361]
      ring_atom aCH: [5.8e-05, 0, -0.00399]
      ring_atom aC: [0.000213, 0, -0.00444]
      ring_atom NH: [0.000109, 0, -0.00469]
      ring_atom NH0: [0.000209, -0.000364, -0.00469]
      ring_atom =N-: [0.000104, 0.000179, -0.0034]
      ring_atom aN: [9.5e-05, 0, -0.00365]
      ring_atom aNH: [9.5e-05, -0.000203, -0.00359]
      ring_atom aN<: [0.000204, 0.000157, -0.0038]
      ring_atom OH0: [0.000331, 0, -0.00462]
      ring_atom aO: [6.4e-05, 0, -0.0036]
      ring_atom SH0: [0.000167, 0, -0.01004]
      ring_atom aS: [9.3e-05, -7.9e-05, -0.00367]
      ring 3: [-0.000219, 0, 0.04119]
      ring 4: [-0.000324, 0, 0.03467]
      ring 5: [0.00021, 0, -0.01208]
      ring 6: [-0.000121, 0, -0.02163]
      ring 7: [4.2e-05, -0.002121, -0.00125]
      ring 8: [4.2e-05, 4.4e-05, -0.00125]
      ring 9: [4.2e-05, 0.001681, -0.00125]
      ring 10: [4.2e-05, 0.00075, -0.00125]
      ring 11: [4.2e-05, 0.001275, -0.00125]
      ring 12: [4.2e-05, -7.5e-05, -0.00125]
      ring 13: [4.2e-05, -0.000324, -0.00125]
      ring 14: [4.2e-05, -0.00091, -0.00125]
      ring 15: [4.2e-05, 6e-06, -0.00125]
      aromatic_ring 5: [-7.4e-05, 0, 0.00205]
      aromatic_ring 6: [-2.7e-05, 0, -0.0088]
      bond single CH3 CH3: [0.000281, 0, -0.01584]
      bond single CH3 CH2: [0.000338, 0, -0.01759]
      bond single CH3 CH: [0.000278, 0, -0.01493]
      bond single CH3 CH0: [0.00035, 0, -0.01455]
      bond single CH3 =CH-: [4.6e-05, 0, -0.0009]
      bond single CH3 =C<: [8.4e-05, 0, 0.00194]
      'bond single CH3 #C-': [0.000204, -0.000267, -0.01312]
      bond single CH3 aC: [0.000119, 0, -0.00574]
      bond single CH3 NH2: [-7.7e-05, 0.003591, -0.00502]
      bond single CH3 NH: [-6.5e-05, 0, -0.00455]
      bond single CH3 NH0: [-3.1e-05, 0, -0.00247]
      bond single CH3 =N-: [0.000401, 0.0001, 0.00207]
      bond single CH3 aN<: [0.0003, 8.9e-05, -0.01028]
      bond single CH3 OH: [-0.000507, 0.004953, -0.0365]
      bond single CH3 OH0: [-0.000517, 0, -0.03614]
      bond single CH3 SH: [-0.000658, -0.002637, -0.00933]
      bond single CH3 SH0: [-0.000643, 0, -0.00782]
      bond single CH2 CH2: [5e-06, 0, -0.01171]
      bond single CH2 CH: [9e-06, 0, -0.01168]
      bond single CH2 CH0: [-0.000153, 0, -0.01178]
      bond single CH2 =CH-: [-3.3e-05, 0, 0.00012]
      bond single CH2 =C<: [-0.000127, 0, 0.00398]
      'bond single CH2 #C-': [-8e-06, 0, -0.00932]
      bond single CH2 aC: [-0.000281, 0, -0.00415]
      bond single CH2 NH2: [-1.3e-05, 0, -0.00476]
      bond single CH2 NH: [-0.000144, 0, -0.00369]
      bond single CH2 NH0: [-0.000338, 0, -0.00278]
      bond single CH2 =N-: [0.000197, 0.000434, 0.00236]
      bond single CH2 aN<: [-2.2e-05, 0, -0.00854]
      bond single CH2 OH: [-0.00051, 0, -0.03687]
      bond single CH2 OH0: [-0.000692, 0, -0.03823]
      bond single CH2 SH: [-0.000718, 0, -0.00908]
      bond single CH2 SH0: [-0.000739, 0, -0.0094]
      bond single CH CH: [0.00036, 0, -0.01517]
      bond single CH CH0: [0.000325, 0, -0.01899]
      bond single CH =CH-: [0.000257, 0, 0.00192]
      bond single CH =C<: [0.00028, 0, 0.00304]
      'bond single CH #C-': [6.8e-05, 0, -0.01007]
      bond single CH aC: [-8.8e-05, 0, -0.00775]
      bond single CH NH2: [8e-05, -0.000426, -0.00389]
      bond single CH NH: [8.9e-05, -0.000111, -0.00545]
      bond single CH NH0: [5.4e-05, -0.000229, -0.00268]
      bond single CH =N-: [0.000307, 0.000221, 0.00021]
      bond single CH aN<: [0.000283, 0, -0.01168]
      bond single CH OH: [-0.000542, 0, -0.04033]
      bond single CH OH0: [-0.00062, 0, -0.04403]
      bond single CH SH: [-0.000732, 0.000259, -0.00876]
      bond single CH SH0: [-0.000541, 0.000201, -0.01201]
      bond single CH0 CH0: [0.000336, 0.000737, -0.02153]
      bond single CH0 =CH-: [0.000342, 8.4e-05, 0.00212]
      bond single CH0 =C<: [0.000367, 0, 0.0028]
      'bond single CH0 #C-': [-4e-06, -0.000135, -0.00836]
      bond single CH0 aC: [-0.000215, 0, -0.0114]
      bond single CH0 NH2: [0.000158, 0.000914, -0.00333]
      bond single CH0 NH: [0.000159, 0.000833, -0.00654]
      bond single CH0 NH0: [9.4e-05, 0, -0.00326]
      bond single CH0 =N-: [0.000257, -0.000175, -0.00128]
      bond single CH0 aN<: [0.000268, 0, -0.01352]
      bond single CH0 OH: [-0.000569, 0, -0.04162]
      bond single CH0 OH0: [-0.00065, 0, -0.04578]
      bond single CH0 SH: [-0.000769, -0.000278, -0.00848]
      bond single CH0 SH0: [-0.000496, -0.000122, -0.01423]
      bond single =CH- =CH-: [0.000248, 0.0001, 0.00124]
      bond single =CH- =C<: [0.000356, 0, 0.00317]
      'bond single =CH- #C-': [0.000117, -0.00099, 0.00224]
      bond single =CH- aC: [0.00026, 0, -0.00093]
      bond single =CH- NH2: [0.000652, -0.000718, -0.03921]
      bond single =CH- NH: [0.000749, -8.8e-05, -0.03855]
      bond single =CH- NH0: [0.000823, -0.000745, -0.03572]
      bond single =CH- =N-: [0.000305, 0, -0.01418]
      bond single =CH- aN<: [0.000444, 0, -0.0122]
      bond single =CH- OH: [-0.000329, -0.000668, -0.06219]
      bond single =CH- OH0: [-0.000214, 0, -0.05692]
      bond single =CH- SH: [-0.000464, 0, 0.00424]
      bond single =CH- SH0: [-0.000277, -0.000268, 0.00406]
      bond single =C< =C<: [0.000476, 0, 0.0066]
      'bond single =C< #C-': [7.3e-05, 0, 0.0061]
      bond single =C< aC: [0.00012, 0, -0.00325]
      bond single =C< NH2: [0.000731, 0.000646, -0.03865]
      bond single =C< NH: [0.000833, -0.001181, -0.03812]
      bond single =C< NH0: [0.00089, 0.002528, -0.03326]
      bond single =C< =N-: [0.000267, 0, -0.01416]
      bond single =C< aN<: [0.000455, 0, -0.011]
      bond single =C< OH: [-0.000393, 0, -0.06744]
      bond single =C< OH0: [-0.000297, 0, -0.06437]
      bond single =C< SH: [-0.000502, 0.000177, 0.00453]
      bond single =C< SH0: [-0.000218, 0.000268, 0.00336]
      'bond single #C- #C-': [-0.000154, -0.000289, -0.0046]
      'bond single #C- aC': [-0.00019, 7.1e-05, 0.00612]
      'bond single #C- NH2': [0.000411, 0, -0.01037]
      'bond single #C- NH': [0.000342, 0, -0.00901]
      'bond single #C- NH0': [0.000251, 0.00025, -0.0055]
      'bond single #C- =N-': [0.000139, 0, -0.01349]
      'bond single #C- aN<': [0.000113, 0, -0.01083]
      'bond single #C- OH': [-0.000227, 0, -0.04473]
      'bond single #C- OH0': [-0.000319, 0, -0.04331]
      'bond single #C- SH': [-0.000498, 0, -0.00184]
      'bond single #C- SH0': [-0.000476, 0, -0.00133]
      bond single aC aC: [-0.000305, 0, -0.00864]
      bond single aC NH2: [0.000449, -3e-05, -0.0148]
      bond single aC NH: [0.000345, 0.000156, -0.01709]
      bond single aC NH0: [0.000196, -3.5e-05, -0.01506]
      bond single aC =N-: [-4.7e-05, -0.00045, -0.0287]
      bond single aC aN<: [4.4e-05, 0, -0.01665]
      bond single aC OH: [3.2e-05, 0, -0.0453]
      bond single aC OH0: [-0.000105, 0, -0.04721]
      bond single aC SH: [-0.000655, 0.000151, -0.0009]
      bond single aC SH0: [-0.000578, -0.00037, -0.00489]
      bond single NH2 NH2: [7.1e-05, 0, 0.04513]
      bond single NH2 NH: [0.000149, 8.3e-05, 0.0457]
      bond single NH2 NH0: [0.000228, -0.000146, 0.04626]
      bond single NH2 =N-: [-7e-06, 0, 0.02168]
      bond single NH2 aN<: [0.000151, 0, 0.03088]
      bond single NH2 OH: [-6.3e-05, 0, 0.03114]
      bond single NH2 OH0: [1.6e-05, 0, 0.03171]
      bond single NH2 SH0: [7.8e-05, 0, 0.00056]
      bond single NH NH: [0.000222, 0.000491, 0.04475]
      bond single NH NH0: [0.000273, 0, 0.04597]
      bond single NH =N-: [-5.5e-05, -0.000117, 0.02033]
      bond single NH aN<: [0.000142, 0, 0.02933]
      bond single NH OH: [-8.5e-05, 0, 0.02914]
      bond single NH OH0: [-3.5e-05, 0, 0.02827]
      bond single NH SH: [-3.7e-05, 0, 0.00028]
      bond single NH SH0: [0.000127, 0, -0.00151]
      bond single NH0 NH0: [0.000275, 0, 0.05001]
      bond single NH0 =N-: [-0.000125, -0.000213, 0.02114]
      bond single NH0 aN<: [8.7e-05, 0, 0.03211]
      bond single NH0 OH: [-0.000108, 2.5e-05, 0.02714]
      bond single NH0 OH0: [-0.000109, 0, 0.027]
      bond single NH0 SH: [-7.4e-05, 0, 0.00057]
      bond single NH0 SH0: [0.000153, 0, -0.00142]
      bond single =N- =N-: [-9.6e-05, 0, 0.02856]
      bond single =N- aN<: [-0.000101, 0, 0.02852]
      bond single =N- OH: [-0.000137, -8.6e-05, 0.03444]
      bond single =N- OH0: [-0.000208, 6.4e-05, 0.03317]
      bond single =N- SH: [-3.7e-05, 0, 0.00028]
      bond single =N- SH0: [6e-06, 0, -0.00192]
      bond single aN< aN<: [-2.4e-05, 0, 0.0296]
      bond single aN< OH: [-0.000112, 0, 0.02635]
      bond single aN< OH0: [-0.00017, 0, 0.02495]
      bond single aN< SH: [-7.4e-05, 0, 0.00057]
      bond single aN< SH0: [9.7e-05, 0, -0.00268]
      bond single OH OH: [0.000284, 0, 0.05205]
      bond single OH OH0: [0.000261, 0.001015, 0.05005]
      bond single OH SH0: [-2.2e-05, 0, -0.002]
      bond single OH0 OH0: [0.000186, -0.000607, 0.04669]
      bond single OH0 SH: [-3.7e-05, 0, 0.00028]
      bond single OH0 SH0: [2e-06, 0, -0.004]
      bond single SH SH: [0.000422, 0, -0.01916]
      bond single SH SH0: [0.000385, 0, -0.01888]
      bond single SH0 SH0: [0.000524, 0.000311, -0.0218]
      bond double =CH2 =CH2: [-2.2e-05, 0, -0.00235]
      bond double =CH2 =CH-: [-3.3e-05, 0, -0.00251]
      bond double =CH2 =C<: [-6e-05, 0, -0.00049]
      bond double =CH2 =C=: [3.9e-05, 0.000293, 0.01801]
      bond double =CH2 =N-: [-0.000127, 0, -0.02051]
      bond double =CH2 =O: [0.000205, 0, -0.04939]
      bond double =CH2 =S: [7.2e-05, 0, 0.02338]
      bond double =CH- =CH-: [0.000183, 0, 6e-05]
      bond double =CH- =C<: [0.000264, 0, 0.0026]
      bond double =CH- =C=: [0.000144, -0.000102, 0.01857]
      bond double =CH- =N-: [-5.8e-05, -8.6e-05, -0.02033]
      bond double =CH- =O: [0.000205, 0, -0.04951]
      bond double =CH- =S: [7.9e-05, 0, 0.02364]
      bond double =C< =C<: [0.000407, 0.000619, 0.0058]
      bond double =C< =C=: [0.000144, 0.000143, 0.01898]
      bond double =C< =N-: [-9.5e-05, -1.5e-05, -0.02031]
      bond double =C< =O: [0.000177, 0, -0.05514]
      bond double =C< =S: [8.7e-05, 0.000128, 0.0239]
      bond double =C= =C=: [-4.9e-05, -0.000178, -0.00268]
      bond double =C= =N-: [-0.000177, -9.4e-05, -0.0193]
      bond double =C= =O: [-4.3e-05, -0.000295, -0.04705]
      bond double =C= =S: [6.4e-05, 1.5e-05, 0.01863]
      bond double =N- =N-: [-4.6e-05, 6.1e-05, 0.00604]
      bond double =N- =O: [-0.000225, -0.00015, 0.01742]
      bond double =N- =S: [7e-06, 0, 0.00026]
      'bond triple #CH #CH': [0.000117, 0, 0.03779]
      'bond triple #CH #C-': [0.000155, 0, 0.03839]
      'bond triple #CH #N': [-3.8e-05, -0.000657, -0.03061]
      'bond triple #C- #C-': [-2.5e-05, 0, 0.04192]
      'bond triple #C- #N': [-4e-05, 0, -0.03079]
      bond aromatic aCH aCH: [2.2e-05, 0, -0.00905]
      bond aromatic aCH aC: [-7.5e-05, 0, -0.01035]
      bond aromatic aCH aN: [-1.8e-05, 0, -0.01286]
      bond aromatic aCH aNH: [-5.5e-05, -3.5e-05, -0.01234]
      bond aromatic aCH aN<: [-6.4e-05, 0.000444, -0.01208]
      bond aromatic aCH aO: [-0.000349, -0.000236, -0.01354]
      bond aromatic aCH aS: [-0.000106, -5.8e-05, -0.00931]
      bond aromatic aC aC: [-0.000322, 0, -0.01144]
      bond aromatic aC aN: [-0.000145, 0, -0.0144]
      bond aromatic aC aNH: [-0.00015, -0.000195, -0.01343]
      bond aromatic aC aN<: [-0.000235, -0.000281, -0.0135]
      bond aromatic aC aO: [-0.00045, -6.8e-05, -0.01419]
      bond aromatic aC aS: [-0.000196, -3.2e-05, -0.01003]
      bond aromatic aN aN: [-0.000113, -8.2e-05, -0.00244]
      bond aromatic aN aNH: [-7.8e-05, 0, -0.00015]
      bond aromatic aN aN<: [-9.4e-05, 1.5e-05, -5e-05]
      bond aromatic aN aO: [3.6e-05, 0.000107, 0.01372]
      bond aromatic aN aS: [-3e-05, 0, -0.00029]
      bond aromatic aNH aNH: [-6.6e-05, 0, -0.00142]
      bond aromatic aNH aN<: [-7e-05, 0, -0.00146]
      bond aromatic aNH aO: [1.8e-05, 0, 0.01101]
      bond aromatic aNH aS: [-1.9e-05, 0, -0.00042]
      bond aromatic aN< aN<: [-6.2e-05, 0, -0.00078]
      bond aromatic aN< aO: [7e-06, 0, 0.01139]
      bond aromatic aN< aS: [-1.9e-05, 0, -8e-05]
      bond aromatic aO aO: [-3.6e-05, 0, 6e-05]
      bond aromatic aO aS: [-2.5e-05, 0, 1e-05]
      bond aromatic aS aS: [-1.5e-05, 0, -5e-05]
      mean_distance NH0: [-2e-05, 0, 0.00089]
      'mean_distance #N': [0.000108, 0, 0.00186]
      mean_distance OH: [0.00016, 0, -0.00104]
      mean_distance OH0: [9.3e-05, 0, 0.00188]
      mean_distance =O: [6.4e-05, 0, -0.00055]
      mean_distance SH0: [3.7e-05, 0, 0.00226]
      atom CH2 with CH3 CH2: [9e-06, 0, -0.00059]
      atom CH2 with CH3 CH: [9e-06, 0, -0.00052]
      atom CH2 with CH3 =CH-: [5e-05, 0, 0.00116]
      atom CH2 with CH3 =C<: [4.4e-05, 0, 0.00028]
      atom CH2 with CH3 aC: [8e-06, 0, 0.00011]
      atom CH2 with CH3 NH0: [-3e-06, 0, -0.00012]
      atom CH2 with CH3 OH0: [-3.7e-05, 0, 0.00011]
      atom CH2 with CH3 SH0: [2.7e-05, 0, 0.00056]
      atom CH2 with CH2 CH2: [-4.6e-05, 0, -0.0005]
      atom CH2 with CH2 CH: [-3e-05, 0, 0.00048]
      atom CH2 with CH2 CH0: [1e-06, 0, 0.00104]
      atom CH2 with CH2 =C<: [6.1e-05, 0, 0.0004]
      atom CH2 with CH2 aC: [-3.6e-05, 0, -0.00046]
      atom CH2 with CH2 NH2: [-5e-06, 0, 0.00033]
      atom CH2 with CH2 NH: [1.8e-05, 0, -3e-05]
      atom CH2 with CH2 NH0: [5.1e-05, 0, 0.00038]
      atom CH2 with CH2 =N-: [0, 0.000259, 0]
      atom CH2 with CH2 OH: [5.4e-05, 0, 0.00074]
      atom CH2 with CH2 OH0: [6.3e-05, 0, 0.00021]
      atom CH2 with CH2 SH0: [2.4e-05, 0, 0.00025]
      atom CH2 with CH CH0: [6e-05, 0, 0.00058]
      atom CH2 with CH =CH-: [-1.5e-05, 0, 0]
      atom CH2 with CH =C<: [0, 7.6e-05, 0]
      atom CH2 with CH OH: [-3e-06, 0, 0.00025]
      atom CH2 with CH SH0: [0, 0.000324, 0]
      atom CH2 with CH0 CH0: [0, -0.000671, 0]
      atom CH2 with CH0 =C<: [0, -0.000275, 0]
      atom CH2 with =CH- =CH-: [0, -0.000876, 0]
      atom CH2 with =C< =C<: [-8.4e-05, 0, -0.00099]
      atom CH2 with =C< NH0: [0, 0.000814, 0]
      'atom CH2 with #C- NH0': [0, -0.000313, 0]
      atom CH2 with aC aC: [0, 0.000942, 0]
      atom CH2 with OH0 OH0: [0, -0.002042, 0]
      atom CH with CH3 CH3 =CH-: [0, -0.000747, 0]
      atom CH with CH3 CH3 =C<: [1.4e-05, 0, 0]
      atom CH with CH3 CH3 aC: [4e-05, 0, 0.00048]
      atom CH with CH3 CH3 SH0: [0, 0.000149, 0]
      atom CH with CH3 CH2 CH: [4.5e-05, 0, 0.00074]
      atom CH with CH3 CH2 =C<: [0, 0.000434, 0]
      atom CH with CH3 CH2 aC: [0, 0.000708, 0]
      atom CH with CH3 CH2 OH: [0, 0.0004, 0]
      atom CH with CH2 CH2 CH2: [-3.4e-05, 0, -0.00086]
      atom CH with CH2 CH2 CH: [3.1e-05, 0, 0.0006]
      atom CH with CH2 CH2 =CH-: [-7e-06, 0, -0.00033]
      atom CH with CH2 CH2 NH2: [0, -0.000108, 0]
      atom CH with CH2 CH2 OH: [2.2e-05, 0, 0.00066]
      atom CH with CH2 CH2 OH0: [-3.7e-05, 0, -6e-05]
      atom CH with CH2 CH CH: [0, -0.001382, 0]
      atom CH with CH2 CH OH: [0, -0.000749, 0]
      atom CH with CH2 CH OH0: [0, -4.2e-05, 0]
      atom CH with CH2 CH0 =C<: [0, -4.2e-05, 0]
      atom CH with OH0 OH0 OH0: [0, -0.000366, 0]
      atom CH0 with CH3 CH3 CH3 CH2: [2.1e-05, 0, 0.00017]
      atom CH0 with CH3 CH3 CH3 CH: [0, 0.000533, 0]
      atom CH0 with CH3 CH3 CH3 =CH-: [0, -0.000195, 0]
      atom CH0 with CH3 CH3 CH3 =C<: [-2.8e-05, 0, -0.00021]
      atom CH0 with CH3 CH3 CH3 OH0: [-1.6e-05, 0, -0.00014]
      atom CH0 with CH3 CH3 CH2 CH2: [0, 0.000414, 0]
      atom CH0 with CH3 CH3 CH2 CH: [0, 0.000368, 0]
      atom CH0 with CH3 CH3 CH2 OH: [0, 0.000269, 0]
      atom CH0 with CH3 CH3 CH2 OH0: [0, -0.000167, 0]
      atom CH0 with CH2 CH2 CH2 CH2: [0, -0.000106, 0]
      atom =CH- with CH3 =CH-: [-4.6e-05, 0, -0.00059]
      atom =CH- with CH2 =CH2: [-1.9e-05, 0, -0.00066]
      atom =CH- with CH2 =O: [0, 0.001164, 0]
      atom =CH- with CH =CH2: [0, -0.000589, 0]
      atom =CH- with CH =CH-: [0, 0.000491, 0]
      atom =CH- with CH =O: [0, 0.000338, 0]
      atom =CH- with =CH2 =C<: [0, -0.000276, 0]
      atom =CH- with =CH2 OH0: [0, 0.001705, 0]
      atom =CH- with =CH- =CH-: [0, 0.000503, 0]
      atom =CH- with =CH- =C<: [0, -0.001111, 0]
      atom =CH- with =CH- OH0: [0, 0.001335, 0]
      atom =CH- with =C< =O: [0, 0.000769, 0]
      atom =CH- with aC =O: [0, 0.001115, 0]
      atom =CH- with OH0 =O: [0, -0.000853, 0]
      atom =C< with CH3 CH2 =CH-: [0, -0.000667, 0]
      atom =C< with CH3 CH2 =O: [4e-06, 0, 0.0001]
      atom =C< with CH3 CH =CH-: [0, 7e-06, 0]
      atom =C< with CH3 =CH2 =C<: [0, -0.000305, 0]
      atom =C< with CH3 =CH- =O: [0, 0.000888, 0]
      atom =C< with CH3 OH0 =O: [-9.4e-05, 0, -0.00113]
      atom =C< with CH2 CH2 =CH2: [0, 0.000746, 0]
      atom =C< with CH2 CH2 =O: [5.1e-05, 0, 0.00065]
      atom =C< with CH2 CH =O: [0, 0.000269, 0]
      atom =C< with CH2 CH0 =O: [0, -0.000729, 0]
      atom =C< with CH2 OH =O: [-5.8e-05, 0, -0.00119]
      atom =C< with CH2 OH0 =O: [-9e-06, 0, -0.00056]
      atom =C< with CH0 OH0 =O: [0, -0.000584, 0]
      atom =C< with =CH- OH0 =O: [0, -0.000417, 0]
      'atom =C< with #C- OH =O': [0, -0.001069, 0]
      'atom #C- with CH3 #C-': [0, 0.000292, 0]
      'atom #C- with CH2 #CH': [0, 5.2e-05, 0]
      'atom #C- with =CH- #N': [0, -0.00058, 0]
      'atom #C- with =C< #C-': [0, -2.6e-05, 0]
      'atom #C- with =C< #N': [0, 0.000592, 0]
      'atom #C- with #C- #C-': [0, -0.000465, 0]
      atom aCH with aCH aCH: [-2.7e-05, 0, 4e-05]
      atom aCH with aCH aO: [0, 9.7e-05, 0]
      atom aCH with aCH aS: [0, -0.00051, 0]
      atom aCH with aC aC: [-2.9e-05, 0, -0.0002]
      atom aCH with aC aN: [0, 0.000343, 0]
      atom aC with CH3 aCH aC: [-6.2e-05, 0, -0.00089]
      atom aC with CH3 aCH aN: [-3.1e-05, 0, -0.00033]
      atom aC with CH3 aC aN: [0, 0.000551, 0]
      atom aC with CH aCH aC: [0, 0.000635, 0]
      atom aC with =C< aCH aC: [0, 0.000698, 0]
      'atom aC with #C- aCH aCH': [0, 4.2e-05, 0]
      atom aC with aCH aCH aC: [0, 0.000624, 0]
      atom aC with aCH aCH OH0: [0, 0.00051, 0]
      atom aC with aCH aC aN: [0, -0.00026, 0]
      atom aC with aCH aC OH0: [0, -0.000176, 0]
      atom NH with CH3 CH2: [0, 0.000154, 0]
      atom =N- with OH0 =O: [0, 3.8e-05, 0]
      atom aN with aCH aCH: [-5e-06, 0, -0.00025]
      atom OH0 with CH3 CH0: [5e-06, 0, 0.00015]
      atom OH0 with CH3 =C<: [-0.000113, 0, -0.00193]
      atom OH0 with CH2 CH: [-1.6e-05, 0, -0.00025]
      atom OH0 with CH2 CH0: [-1.6e-05, 0, -8e-05]
      atom OH0 with CH2 =C<: [-6.1e-05, 0, -0.0008]
      atom OH0 with CH2 aC: [0, -0.000286, 0]
      atom OH0 with CH2 =N-: [0, -0.000714, 0]
      atom OH0 with CH CH: [0, -0.000469, 0]
      atom OH0 with CH CH0: [0, 0.000394, 0]
      atom OH0 with CH =C<: [-4e-05, 0, -0.00063]
      atom OH0 with =C< =C<: [0, 0.002347, 0]
      atom SH0 with CH3 CH2: [0, -0.000474, 0]
      atom SH0 with CH2 CH2: [-1e-05, 0, -1e-05]
      two_apart CH3 CH2: [-3.2e-05, 0, -0.00013]
      two_apart CH3 CH: [3.8e-05, 0, -0.00042]
      two_apart CH3 =CH2: [-5e-06, 0, -0.00017]
      two_apart CH3 =CH-: [-3.5e-05, 0, 0]
      two_apart CH3 =C<: [1e-06, 0, -0.00093]
      two_apart CH3 =C=: [0, 0.000308, 0]
      'two_apart CH3 #C-': [2.6e-05, 0, 0.00034]
      two_apart CH3 aCH: [-1.8e-05, 0, -0.00022]
      two_apart CH3 aC: [-1.1e-05, 0, 0.00034]
      two_apart CH3 NH: [0, -0.000601, 0]
      two_apart CH3 OH: [1.4e-05, 0, 0.00035]
      two_apart CH3 OH0: [-1.4e-05, 0, 0.00033]
      two_apart CH3 =O: [2.7e-05, 0, 0.00054]
      two_apart CH3 SH: [0, 0.000848, 0]
      two_apart CH3 SH0: [3.7e-05, 0, 0.00059]
      two_apart CH2 CH2: [-8e-06, 0, 0.00113]
      two_apart CH2 CH: [-3.5e-05, 0, -0.00033]
      two_apart CH2 CH0: [1e-06, 0, 0.0008]
      two_apart CH2 =CH-: [-4.5e-05, 0, -0.00045]
      two_apart CH2 =C<: [-6.7e-05, 0, -0.00165]
      'two_apart CH2 #C-': [-2.5e-05, 0, -0.0005]
      two_apart CH2 aC: [7e-06, 0, 0.00019]
      two_apart CH2 NH2: [6e-06, 0, 0.00066]
      two_apart CH2 NH: [6.2e-05, 0, 0.00066]
      two_apart CH2 NH0: [3.5e-05, 0, 0.00032]
      two_apart CH2 OH: [7e-06, 0, 0.00043]
      two_apart CH2 =O: [2.7e-05, 0, 0.00023]
      two_apart CH2 SH: [-8e-06, 0, -7e-05]
      two_apart CH2 SH0: [3.3e-05, 0, -9e-05]
      two_apart CH CH: [4.4e-05, 0, 0.00095]
      two_apart CH =CH2: [-3.2e-05, 0, -0.00078]
      two_apart CH =CH-: [1.3e-05, 0, 0.00015]
      two_apart CH =C<: [-4.5e-05, 0, -0.00068]
      two_apart CH OH0: [-4.1e-05, 0, -0.00057]
      two_apart CH SH0: [0, 0.000525, 0]
      two_apart CH0 CH0: [0, 0.001229, 0]
      two_apart CH0 =CH-: [0, 0.000341, 0]
      two_apart CH0 OH: [0, 0.000888, 0]
      two_apart CH0 OH0: [-3.3e-05, 0, -0.0003]
      two_apart =CH2 =C<: [-1.9e-05, 0, -0.00042]
      'two_apart =CH2 #C-': [0, 0.000741, 0]
      two_apart =CH2 OH0: [0, 0.003903, 0]
      two_apart =CH- =CH-: [2.1e-05, 0, 0.00023]
      two_apart =CH- =C<: [2.5e-05, 0, 0.00045]
      'two_apart =CH- #C-': [0, -0.001562, 0]
      two_apart =CH- aCH: [4.3e-05, 0, 0.00047]
      two_apart =CH- OH0: [4.8e-05, 0, 0.00099]
      two_apart =C< =C<: [6.2e-05, 0, 0.0014]
      'two_apart =C< #C-': [-1.9e-05, 0, -0.00028]
      two_apart =C< NH0: [0, 0.000568, 0]
      two_apart =C< OH0: [0, 0.002082, 0]
      two_apart =C< =O: [2.8e-05, 0, 0.00081]
      'two_apart #C- #C-': [0, 0.000524, 0]
      'two_apart #C- aCH': [0, 0.000137, 0]
      'two_apart #C- NH0': [0, 0.000867, 0]
      'two_apart #C- =O': [1.6e-05, 0, 0.00047]
      two_apart aCH aC: [2.6e-05, 0, -0.00013]
      two_apart aCH aN: [-4e-06, 0, 4e-05]
      two_apart aCH OH0: [3.6e-05, 0, 0.00016]
      two_apart aCH aS: [0, -0.000856, 0]
      two_apart aC aN: [1.6e-05, 0, 0.00025]
      two_apart NH2 =O: [0, -7e-05, 0]
      two_apart NH0 NH0: [0, -0.000353, 0]
      two_apart OH =O: [-4.7e-05, 0, -0.00131]
      two_apart OH0 OH0: [-4.3e-05, 0, -0.00107]
      two_apart OH0 =O: [-4.1e-05, 0, -0.001]
      junction 3 CH: [-0.000797, 0, 0.00265]
      junction 3 CH0: [-0.000567, 0.001515, 0.00492]
      junction 3 =C<: [-0.000562, 0, 0.00435]
      junction 3 aC: [-0.000668, 0, 0.00391]
      junction 3 NH0: [-0.000562, 0, 0.00435]
      junction 3 aN<: [-0.000562, 0, 0.00435]
      junction 4 CH: [-0.000371, -0.000262, 0.0015]
      junction 4 CH0: [-0.000291, 0, 0.00252]
      junction 4 =C<: [-0.000286, 0, 0.00195]
      junction 4 aC: [-0.000393, 0, 0.00151]
      junction 4 NH0: [-0.000286, 0, 0.00195]
      junction 4 aN<: [-0.000286, 0, 0.00195]
      junction 5 CH: [-8.9e-05, 0, 8e-05]
      junction 5 CH0: [-9.5e-05, -0.000812, 0.00028]
      junction 5 =C<: [-8.9e-05, 0, -0.00029]
      junction 5 aC: [-0.000292, 0, -0.0013]
      junction 5 NH0: [-8.9e-05, 0, -0.00029]
      junction 5 aN<: [-8.9e-05, 0, -0.00029]
      junction 6 CH: [-0.000126, 0.000141, -0.00041]
      junction 6 CH0: [-4.6e-05, -0.000362, 0.00062]
      junction 6 =C<: [-4.1e-05, 0, 5e-05]
      junction 6 aC: [-0.000159, 0, -0.00026]
      junction 6 NH0: [-4.1e-05, 0, 5e-05]
      junction 6 aN<: [-4.1e-05, 0, 5e-05]
      ring_site CH2 with NH: [4.9e-05, 0, 0.00016]
      ring_site CH2 with NH0: [0, 5.3e-05, 0]
      ring_site CH2 with =N-: [0, 0.000134, 0]
      ring_site CH2 with OH0: [0.00018, 0, 0.00013]
      ring_site CH2 with OH0 OH0: [0, -0.001155, 0]
      ring_site CH2 with SH0: [0.000123, 0, -0.00074]
      ring_site CH with NH2: [0, -0.000239, 0]
      ring_site CH with NH: [0, 0.000478, 0]
      ring_site CH with NH0: [0, -0.00025, 0]
      ring_site CH with OH: [0, -0.000241, 0]
      ring_site CH with OH0: [0.0001, 0, -0.00019]
      ring_site CH with OH0 OH0: [0, -0.001979, 0]
      ring_site CH with OH0 OH0 OH0: [0, -0.000928, 0]
      ring_site CH with SH: [0, 0.000246, 0]
      ring_site CH with SH0: [0, -0.000276, 0]
      ring_site CH0 with NH: [0, 0.001104, 0]
      ring_site CH0 with OH0: [0, -0.000367, 0]
      ring_site CH0 with OH0 OH0: [0, 0.00113, 0]
      ring_site CH0 with SH0: [0, -0.001221, 0]
      ring_site =CH- with NH: [0, -0.000116, 0]
      ring_site =CH- with OH0: [0, 0.002964, 0]
      ring_site =CH- with SH0: [0, 0.000248, 0]
      ring_site =C< with NH NH =O: [0, -0.0013, 0]
      ring_site =C< with NH =O: [0, -0.002868, 0]
      ring_site =C< with NH0 =O: [0, -0.006698, 0]
      ring_site =C< with =N- OH0: [0, 0.000134, 0]
      ring_site =C< with OH0: [0, 0.000537, 0]
      ring_site =C< with OH0 OH0 =O: [0, 0.000871, 0]
      ring_site =C< with OH0 =O: [0.001292, 0, -0.01264]
      ring_site =C< with =O: [-0.00147, 0, 0.00532]
      ring_site aCH with aN: [0.000112, 0, 0.00032]
      ring_site aCH with aN aN: [0, -0.000233, 0]
      ring_site aCH with aN aO: [0, -0.000528, 0]
      ring_site aCH with aN aS: [0, 0.000491, 0]
      ring_site aCH with aNH: [0, -4.7e-05, 0]
      ring_site aCH with aN<: [0, 0.000589, 0]
      ring_site aCH with aO: [0, 0.000215, 0]
      ring_site aCH with aS: [0, -0.000568, 0]
      ring_site aC with NH2: [0, -4e-05, 0]
      ring_site aC with NH: [0, 0.000207, 0]
      ring_site aC with NH0: [0, -4.6e-05, 0]
      ring_site aC with =N-: [0, -0.000597, 0]
      ring_site aC with aN: [-4.2e-05, 0, -2e-05]
      ring_site aC with aN aN<: [0, -0.000373, 0]
      ring_site aC with aNH: [0, -0.000258, 0]
      ring_site aC with OH: [1.5e-05, 0, -4e-05]
      ring_site aC with OH0: [0.000108, 0, 7e-05]
      ring_site aC with aO: [0, -9e-05, 0]
      ring_site aC with SH: [0, 0.000201, 0]
      ring_site aC with SH0: [0, -0.000491, 0]
      ring_site aC with aS: [0, -4.2e-05, 0]
      ring_site NH with =CH- =C<: [0, -0.000116, 0]
      ring_site NH with =C<: [0, -0.00014, 0]
      ring_site NH with =C< =C<: [0, -0.0013, 0]
      ring_site NH0 with =C<: [0, -0.000599, 0]
      ring_site NH0 with =N-: [0, -0.000283, 0]
      ring_site =N- with =C<: [0, 0.000134, 0]
      ring_site OH0 with =CH-: [0, 0.00299, 0]
      ring_site OH0 with =CH- =C<: [0, -2.6e-05, 0]
      ring_site OH0 with =C<: [2.1e-05, 0, -0.00034]
      ring_site OH0 with =C< =C<: [0, 0.006002, 0]
      ring_site SH0 with =CH-: [0, 0.000248, 0]
    correction:
      # Places are log(N), H, O, N, S, F, Cl and Br with I; all but the first per heavy atom.
      # A centre at the stretched distance r adds (1 + r) exp(-r) times its numbers times
      # 1, CH3, CH2, CH, CH0, ring atoms, aromatic atoms, double bonds, triple bonds, OH, -O-, =O, NH with NH2, zagreb2 - zagreb1 and wiener/N^2; all but the first per heavy atom.
      stretch: [1.35, 1.15, 3.85, 5.55, 7.76, 0, 0, 0]
      centres:
        - {at: [2.347, 1.379, 0.016, 0, 0, 0, 0, 0], adds: [0.0018431, 4.3e-05, -0.000171, -0.001334, -0.000729, 0.000259, 0.001267, -0.001535, -0.00174, -0.002734, -0.001135, 0.000677, -0.001378, 0.00019, 0.002591]}
        - {at: [1.242, 0.25, 0, 0, 0.708, 0, 0, 0], adds: [0.0020955, -0.000771, 0.000179, -0.000103, 0.000821, 0.000171, -2.1e-05, 0.000126, -0.000502, -0.000152, -0.000261, -1.8e-05, 0.000435, 0.000104, -0.002511]}
        - {at: [1.314, 2, 0, 0.542, 0, 0, 0, 0], adds: [-0.0051788, 0.00121, -0.000412, 0.000297, -0.004784, -3e-06, 0.000135, -0.002033, 0.004424, -0.001294, 0.00024, -0.002539, 0.000923, 1.9e-05, 0.000987]}
        - {at: [1.656, 1.884, 0, 0, 0.193, 0, 0, 0], adds: [-0.0035171, 0.000797, 0.00057, -0.000593, -0.001109, 0.000776, -0.000715, -0.000374, -1.3e-05, 0.000651, 0.000746, 0.001418, -0.000661, 0.000228, -0.016543]}
        - {at: [1.825, 1.565, 0.344, 0, 0, 0, 0, 0], adds: [-0.0150361, 0.000671, -0.000698, 0.001484, 0.000811, -0.000466, -0.000551, 0.000851, 7.6e-05, 0.002476, 0.001821, -0.001559, 0.002261, -0.000348, 0.003251]}
        - {at: [2.131, 2.208, 0, 0, 0, 0, 0, 0], adds: [-0.0012788, -0.00015, -0.000295, 3.1e-05, -0.000664, 0.000132, -0.000123, 0.00166, 0.00358, -0.000683, -0.001184, 0.003234, -0.000401, -6.2e-05, -0.00842]}
        - {at: [1.715, 0.551, 0.044, 0.327, 0, 0, 0, 0], adds: [0.005529, -0.000775, 0.000208, -0.001234, 0.001389, 9e-05, -0.000137, 0.000552, 0.007651, -0.000741, -0.000977, -0.000128, 0.000674, 0.000373, -0.004685]}
        - {at: [1.155, 1.667, 0, 0, 0.5, 0, 0, 0], adds: [0.0214839, 0.000552, -0.000237, 0.000125, -0.003938, -0.001756, -0.000381, -0.000575, 0.001709, -0.000162, 0.000111, -0.001008, -0.002795, -0.001276, 0.027536]}
        - {at: [2.126, 1.151, 0.01, 0.126, 0, 0, 0, 0], adds: [-0.0130216, 0.000108, -0.000522, -0.001169, 0.000444, -0.00029, 0.001069, -0.001589, -0.001471, -6.9e-05, -0.000839, -0.001083, 0.000365, -7.1e-05, 0.00662]}
        - {at: [1.565, 2.103, 0, 0.211, 0, 0, 0, 0], adds: [-0.0079647, -0.000963, 0.000249, 0.001994, 0.001423, 2.7e-05, -0.000158, 0.001353, -0.009166, 0.002749, 0.000608, 0.000654, 0.003266, -5e-06, 0.002583]}
        - {at: [2.328, 1.587, 0.191, 0.001, 0, 0, 0, 0], adds: [-0.010308, 0.001606, -0.000315, 0.001125, -0.003161, -0.000405, -0.000244, -0.002693, 0.000105, 0.001357, 0.002834, -0.003873, 0.001195, -0.000361, 0.006528]}
        - {at: [1.658, 1.347, 0, 0, 0, 0, 0, 0], adds: [0.0204062, -0.001267, 0.000277, -0.001662, 0.002205, 0.000557, 0.001349, 0.000923, -0.003826, -0.004734, -0.003429, 0.004248, -0.002047, 0.000579, 0.001]}
        - {at: [1.806, 2, 0.166, 0, 0, 0, 0, 0], adds: [0.0122752, 0.000866, -0.000337, 0.001603, -0.000319, -0.000166, -0.000452, 3.5e-05, -0.000356, 0.000781, 0.001348, -0.000154, 0.000909, -0.000207, 0.001113]}
        - {at: [1.897, 1.03, 0.301, 0, 0, 0, 0, 0], adds: [0.0089917, -0.001072, -5e-06, -0.000969, 0.000913, -0.000206, 5e-06, 0.00227, 0.001109, -0.000264, -0.001503, 0.001479, 0.000319, 7e-06, 0.002083]}
        - {at: [1.469, 2.13, 0, 0, 0, 0, 0, 0], adds: [-0.0030188, -0.001787, 0.001074, -0.001074, 0.000528, 0.000586, -0.000111, 0.002952, -0.002771, -0.001602, -0.002943, 0.006333, -0.000721, 0.000393, -0.005001]}
        - {at: [1.099, 0.667, 0.667, 0, 0, 0, 0, 0], adds: [-0.0199829, 0.002995, -0.000457, 0.003194, -0.002263, -0.000705, 0.000463, -0.004438, -0.003614, -0.004456, 0.002512, -0.008552, -0.000897, 3.3e-05, 0.012231]}
        - {at: [1.869, 0.762, 0, 0.619, 0, 0, 0, 0], adds: [-0.008656, 0.000479, 9.4e-05, -0.001071, 0.001183, -0.000588, -0.000556, 0.001115, -0.000449, 0.00085, -0.000302, 0.001418, 0.001693, -0.000425, 0.008768]}
        - {at: [1.099, 1.778, 0, 0, 0.333, 0, 0, 0], adds: [-0.0348807, 9.7e-05, -0.000124, -0.003846, -0.000547, -0.000517, 0.000817, 0.000851, -0.002727, -0.000631, -0.000946, 0.001436, 0.002667, -0.000305, 0.007898]}
        - {at: [1.04, 0.25, 0, 0.5, 0, 0, 0, 0], adds: [-0.0052299, -0.000939, 0.000102, 0.001759, 0.000842, 0.000191, -0.000193, 2.9e-05, 0.001429, -9.7e-05, 0.000698, -0.000144, 0.00017, 0.00037, -0.002963]}
        - {at: [1.919, 1.095, 0.024, 0, 0.151, 0, 0, 0], adds: [-0.0016225, 0.000343, 0.000705, 0.002551, 0.000746, 0.000821, -0.001103, 0.000219, -0.001016, -0.001155, -6.1e-05, 0.000937, -0.0013, 0.000123, -0.011263]}
        - {at: [2.001, 1.043, 0.282, 0.157, 0, 0, 0, 0], adds: [-0.0093455, 0.000605, 0.000558, 0.000157, -0.001673, -0.000394, -0.000777, -0.002812, 0.005814, 0.001432, 0.003035, -0.004663, -0.004767, -0.000259, 0.003965]}
        - {at: [0.693, 2, 0.5, 0, 0, 0, 0, 0], adds: [0.0251034, 7.6e-05, -0.000242, -0.001602, -0.000876, 9.4e-05, 7e-05, -0.000503, -2e-06, 0.005252, 0.000592, 0.000851, -0.000851, -0.000102, -0.0034]}
        - {at: [2.101, 1.911, 0, 0, 0.136, 0, 0, 0], adds: [-0.0188526, 0.001212, 0.000275, 0.001412, -0.001887, 0.000701, -0.001135, -0.00091, 0.003057, 0.000776, 0.00131, 0.000608, -0.00231, 5.2e-05, -0.017805]}
        - {at: [1.69, 1.101, 0, 0.203, 0, 0, 0, 0], adds: [0.0147656, -0.000491, -0.000371, -0.000501, 0.002309, -0.000121, 0.000731, -0.000313, -0.000509, 0.000222, -0.000563, -0.001105, 0.001708, 0.000147, 0.001887]}
        - {at: [2.096, 0.708, 0, 0.153, 0.125, 0, 0, 0], adds: [-0.0138579, -0.00015, 0.00041, 0.002884, 0.001658, 0.000228, -0.001371, 0.001425, 0.001564, 0.000524, -0.000806, -1.7e-05, 0.002142, -0.000225, -0.005346]}
        - {at: [2.258, 0.938, 0.132, 0.003, 0, 0, 0, 0], adds: [-0.0095195, -0.000553, 0.000608, -0.00207, -0.002187, 7.1e-05, 0.000729, -0.001491, -0.001587, -0.001759, -0.00144, 0.000261, -0.001451, 0.000164, 0.007551]}
        - {at: [2.007, 1.655, 0, 0, 0, 0, 0, 0], adds: [-0.0113596, -5.8e-05, -0.000179, -0.000826, -0.000455, 0.0002, 0.000883, -0.000366, -0.000331, -0.003028, -0.001775, 0.002236, -0.001827, 0.000191, -6.4e-05]}
        - {at: [1.3, 1.683, 0.275, 0, 0, 0, 0, 0], adds: [0.0001605, -0.000836, -0.000308, 0.000276, 0.004708, 0.000348, 0.000228, 0.002763, -0.00364, 0.000646, -0.00028, 0.002885, 0.000663, 0.000187, -0.002595]}
        - {at: [2.35, 1.809, 0, 0.382, 0, 0, 0, 0], adds: [0.0118635, 0.000339, 6.2e-05, -0.00161, 0.000762, -0.000121, -0.000636, 0.001916, 0.002785, 0.000199, -0.001679, 0.003634, -0.001258, 0.000214, 0.003238]}
        - {at: [1.776, 0.38, 0.46, 0, 0, 0, 0, 0], adds: [-0.0166469, -0.002483, 0.000389, -0.00204, 0.001844, -6.7e-05, 0.000193, 0.005188, 0.002954, -0.003426, -0.004853, 0.004235, -0.00016, 0.000342, -0.003928]}
        - {at: [0.997, 2.208, 0, 0.375, 0, 0, 0, 0], adds: [0.0093347, -0.000584, 0.000312, 0.002416, -0.002028, 0.000529, 0.000236, -0.000772, -0.005513, 7.4e-05, 0.001132, -0.002253, 0.003194, 0.000274, -0.001039]}
        - {at: [1.883, 1.691, 0, 0, 0.309, 0, 0, 0], adds: [0.0175479, 0.001285, -0.000105, -0.001687, -0.001262, 6.5e-05, -0.00017, -0.000613, -8.8e-05, 0.000862, 0.00097, -0.000383, 0.00181, -0.000161, -0.006857]}
        - {at: [2.251, 1.877, 0.094, 0, 0, 0, 0, 0], adds: [0.0170461, 0.001163, -0.000677, 0.001005, -0.001391, -0.000148, 8.4e-05, -0.001044, 0.001697, -0.000158, 0.001283, -0.001067, 0.000394, -0.00023, -0.00069]}
        - {at: [1.551, 1.064, 0.431, 0, 0, 0, 0, 0], adds: [0.0171998, -0.001023, -0.000493, -9.5e-05, 0.003544, -0.000147, 0.000196, 0.003633, 0.00045, -0.001046, -0.001641, 0.001637, 0.000597, 0.000108, -0.001881]}
        - {at: [1.914, 1.609, 0.056, 0.181, 0, 0, 0, 0], adds: [0.0179626, 0.000645, -0.000652, 0.001107, 0.000956, -0.000542, 0.000205, -0.001318, -0.003322, 0.002746, 0.001718, -0.002593, 0.001203, -0.000303, 0.006671]}
        - {at: [2.877, 1.705, 0.101, 0, 0, 0, 0, 0], adds: [0.0041523, -0.000255, -0.00013, -0.000185, 0.001162, 0.000462, 0.000407, 0.000684, -0.001512, -0.000117, 0.000841, 0.000526, 0.001996, 7.4e-05, -0.004933]}
        - {at: [1.376, 1.083, 0.331, 0.256, 0, 0, 0, 0], adds: [-0.0044624, 0.000648, 0.001272, 0.002042, 0.000252, 0.000503, -0.000747, -0.004332, 0.005713, -0.00201, 0.005105, -0.005943, -0.010174, 0.000329, -0.002812]}
        - {at: [2.175, 1.926, 0.011, 0.129, 0, 0, 0, 0], adds: [-0.0049605, 0.00048, -0.000902, 0.000917, 0.000621, -0.000431, 0.000157, 0.000247, -0.001727, 0.002288, 0.000562, -4.4e-05, 0.001527, -0.000353, 0.001366]}
        - {at: [2.169, 1.058, 0.414, 0, 0, 0, 0, 0], adds: [0.0065242, -0.000901, 0.000579, -0.00112, -0.002826, -0.000534, -0.001, 0.001936, 0.003083, 0.00237, -0.000759, 0.000401, 0.001577, -0.000256, 0.002925]}
        - {at: [1.782, 1.164, 0.17, 0.177, 0, 0, 0, 0], adds: [-0.007281, 0.000612, 3.1e-05, 0.000624, 0.000668, -0.000263, -4.4e-05, -0.002858, 0.002534, 0.000852, 0.002846, -0.004611, -0.003335, -0.000115, 0.00395]}
        - {at: [1.916, 2.039, 0, 0, 0, 0, 0, 0], adds: [0.0015581, -0.000382, 9.4e-05, -0.000368, -0.000877, 0.000188, 3.6e-05, 0.001263, 0.001582, -0.001594, -0.001794, 0.003689, -0.001157, 8.1e-05, -0.004923]}
        - {at: [1.747, 1.268, 0.176, 0, 0, 0, 0, 0], adds: [0.0055103, -0.000371, -0.000279, -0.000244, 0.002312, 8.7e-05, 0.000727, 0.000634, -0.002269, -0.002209, -0.000919, 0.001108, -0.00068, 0.000196, 0.003895]}
        - {at: [2.689, 2.028, 0.011, 0.013, 0, 0, 0, 0], adds: [-0.0020031, -0.000412, -0.000786, -4e-06, 0.002673, 0.000448, 0.00055, 0.002275, 0.00117, -0.000644, -0.000338, 0.002521, 0.00149, 4.2e-05, -0.010879]}
        - {at: [2.107, 1.464, 0.271, 0.005, 0, 0, 0, 0], adds: [0.0067328, 0.001261, -0.000327, 0.001197, -0.002393, -0.000593, -0.000575, -0.00155, 0.000524, 0.002231, 0.002548, -0.003492, 0.001556, -0.000424, 0.007563]}
        - {at: [2.66, 1.055, 0.324, 0, 0, 0, 0, 0], adds: [0.0027254, -0.000405, 0.001551, -0.001566, -0.006366, -0.00032, -0.00118, -0.001111, 0.000903, 0.00301, 0.000718, -0.001323, 0.001099, -0.000226, 0.007067]}
        - {at: [2.485, 0.95, 0.013, 0.047, 0.003, 0, 0, 0], adds: [0.0217568, -0.00059, 0.000349, -0.002272, -0.000936, 0.000239, 0.001178, -0.001496, -0.00264, -0.001912, -0.001889, 0.000785, -0.000985, 0.000202, 0.005551]}
        - {at: [1.776, 1.658, 0.171, 0, 0, 0, 0, 0], adds: [-0.0138006, 0.000646, -0.000441, 0.00111, 0.000895, -0.000106, 0.00013, -0.000205, -0.001824, -0.000562, 0.000834, -0.000298, 0.000312, -5.6e-05, 0.003922]}
        - {at: [1.859, 1.736, 0, 0.326, 0, 0, 0, 0], adds: [-0.011919, 9.1e-05, -0.000109, 0.000247, 0.00078, -0.00016, -0.000261, 0.000702, -0.00168, 0.001484, -6.7e-05, 0.00048, 0.001332, 0.00012, 0.003887]}
