# An isosift model: prediction = link(sum). An exponential link is exp(sum) + shift.
# The first part that suits the formula gives the sum. With N heavy atoms, its constants
# multiply [1, sqrt(N), log(N), N], and each feature adds its value times [1, 1/sqrt(N), 1/N].
# Errors are cross-validated. An interval holds 90% of the rows that were left out.
version: 3
name: flash
description: "Flash point, open and closed cup mixed"
source: "Fitted to Sun et al. 2020 (CC BY 4.0), as published in cheminfo/molecule-features at 68097d0a; IEC 60079-20-1, NFPA 497 and Wikidata, as tabulated in CalebBell/chemicals at 82faef90"
target: flash_c
unit: °C
link: {function: exponential, shift: -231}
domain:
  elements: [C, "N", O, F, S, Cl, Br, I]
  families: []
  carbons: 1..22
  hetero_atoms: 0..9
  structure:
    crowding: 7
    most_rings: 5
    groups: [CH4, CH3, CH2, CH, CH0, =CH2, =CH-, =C<, =C=, '#CH', '#C-', aCH, aC, NH2, NH, NH0, =N-, '#N', aN, aNH, aN<, OH, OH0, =O, aO, F, SH, SH0, =S, aS, Cl, Br, I]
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
      - single CH3 NH
      - single CH3 NH0
      - single CH3 OH
      - single CH3 OH0
      - single CH3 SH
      - single CH3 SH0
      - single CH3 Cl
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
      - single CH0 SH
      - single CH0 SH0
      - single CH0 Cl
      - single =CH- =CH-
      - single =CH- =C<
      - 'single =CH- #C-'
      - single =CH- aC
      - single =CH- NH0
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
      - single =C< SH0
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
      - single NH0 =N-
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
      - double =CH- =O
      - double =C< =C<
      - double =C< =N-
      - double =C< =O
      - double =C< =S
      - double =C= =N-
      - double =C= =O
      - double =C= =S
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
      - aromatic aC aO
      - aromatic aC aS
    junctions: [3 CH, 4 CH, 5 CH, 5 CH0, 5 aC, 6 CH, 6 CH0, 6 =C<, 6 aC]
    small_ring_atoms: [CH2, CH, CH0, =C<, OH0]
    ring_sites: [=C< with =O, =C< with NH =O, =C< with NH0 =O, =C< with OH0, =C< with OH0 =O, =CH- with OH0, CH with OH0 OH0, CH0 with Cl Cl, CH2 with OH0 OH0, aCH with aN aN, aCH with aN aNH]
    by_hetero_atoms:
      1:
        groups: [NH2, NH2, NH, NH, NH0, NH0, =N-, =N-, '#N', '#N', aN, aN, aNH, aN<, OH, OH, OH, OH, OH0, OH0, OH0, OH0, =O, =O, =O, aO, F, F, F, F, SH, SH, SH0, SH0, =S, aS, Cl, Cl, Cl, Cl, Cl, Cl, Br, Br, I]
        sites: ['#C- with #N', =C< with =O, =C< with =O Cl, =C< with Cl, =C< with Cl Cl, =C< with NH =O, =C< with NH NH0 =O, =C< with NH OH0 =O, =C< with NH0 =O, =C< with NH0 =O SH0, =C< with NH2 =O, =C< with OH =O, =C< with OH0, =C< with OH0 =O, =C< with OH0 =O Cl, =C< with OH0 OH0 =O, =C= with =N- =O, =CH- with =O, =CH- with Cl, =CH- with NH0, =CH- with NH0 =O, =CH- with OH0, =CH- with OH0 =O, CH with Cl Cl, CH with F F, CH with OH0 OH0, CH0 with Cl Cl, CH0 with Cl Cl Cl, CH0 with F F, CH0 with F F F, CH0 with OH0 OH0, CH2 with NH0 NH0, CH2 with NH0 OH0, CH2 with OH0 OH0, aCH with aN aN, aCH with aN aNH]
      2:
        groups: [NH2, NH2, NH, NH, NH0, NH0, =N-, =N-, '#N', '#N', aN, aN, aNH, OH, OH, OH, OH, OH0, OH0, OH0, OH0, =O, =O, =O, aO, F, F, F, F, SH, SH, SH0, SH0, =S, aS, Cl, Cl, Cl, Cl, Cl, Cl, Br, Br]
        sites: ['#C- with #N', =C< with =O, =C< with =O Cl, =C< with Cl, =C< with Cl Cl, =C< with NH =O, =C< with NH NH0 =O, =C< with NH OH0 =O, =C< with NH0 =O, =C< with NH0 =O SH0, =C< with NH2 =O, =C< with OH =O, =C< with OH0, =C< with OH0 =O, =C< with OH0 =O Cl, =C< with OH0 OH0 =O, =C= with =N- =O, =CH- with =O, =CH- with Cl, =CH- with NH0, =CH- with NH0 =O, =CH- with OH0, =CH- with OH0 =O, CH with Cl Cl, CH with F F, CH with OH0 OH0, CH0 with Cl Cl, CH0 with Cl Cl Cl, CH0 with F F, CH0 with F F F, CH0 with OH0 OH0, CH2 with NH0 NH0, CH2 with NH0 OH0, CH2 with OH0 OH0, aCH with aN aN, aCH with aN aNH]
      3:
        groups: [NH2, NH2, NH, NH, NH0, NH0, =N-, =N-, '#N', aN, aN, OH, OH, OH, OH, OH0, OH0, OH0, OH0, =O, =O, =O, F, F, F, F, SH0, SH0, =S, aS, Cl, Cl, Cl, Cl, Cl, Cl, Br, Br]
        sites: ['#C- with #N', =C< with =O, =C< with =O Cl, =C< with Cl, =C< with NH =O, =C< with NH NH0 =O, =C< with NH OH0 =O, =C< with NH0 =O, =C< with NH0 =O SH0, =C< with OH =O, =C< with OH0 =O, =C< with OH0 =O Cl, =C< with OH0 OH0 =O, =C= with =N- =O, =CH- with =O, =CH- with Cl, CH with Cl Cl, CH with F F, CH with OH0 OH0, CH0 with Cl Cl, CH0 with Cl Cl Cl, CH0 with F F, CH0 with F F F, CH2 with NH0 OH0, CH2 with OH0 OH0]
      4:
        groups: [NH2, NH2, NH, NH, NH0, NH0, =N-, =N-, '#N', aN, aN, OH, OH, OH, OH, OH0, OH0, OH0, OH0, =O, =O, =O, F, F, F, F, SH0, SH0, Cl, Cl, Cl, Cl, Cl, Cl, Br, Br]
        sites: [=C< with =O, =C< with =O Cl, =C< with Cl, =C< with NH =O, =C< with NH OH0 =O, =C< with NH0 =O, =C< with OH =O, =C< with OH0 =O, =C= with =N- =O, =CH- with =O, CH with F F, CH with OH0 OH0, CH0 with Cl Cl, CH0 with Cl Cl Cl, CH0 with F F, CH0 with F F F, CH2 with NH0 OH0]
      5:
        groups: [NH, NH, NH0, NH0, =N-, aN, aN, OH, OH, OH, OH, OH0, OH0, OH0, OH0, =O, =O, =O, F, F, F, F, SH0, SH0, Cl, Cl, Cl, Cl, Cl, Cl]
        sites: [=C< with =O, =C< with Cl, =C< with NH =O, =C< with NH OH0 =O, =C< with OH =O, =C< with OH0 =O, CH with F F, CH0 with Cl Cl, CH0 with Cl Cl Cl, CH0 with F F]
      6:
        groups: [NH, NH0, NH0, =N-, aN, aN, OH, OH, OH, OH, OH0, OH0, OH0, OH0, =O, =O, =O, F, F, F, F, SH0, SH0, Cl, Cl, Cl, Cl, Cl, Cl]
        sites: [=C< with Cl, =C< with OH0 =O, CH0 with Cl Cl, CH0 with F F]
      7:
        groups: [OH, OH, OH0, Cl, Cl, Cl, Cl, Cl, Cl]
        sites: [CH0 with Cl Cl]
      8:
        groups: [OH, Cl, Cl, Cl, Cl, Cl, Cl]
        sites: []
      9:
        groups: []
        sites: []
fit:
  rows: 1845
  rmse: 22.65
  leave_one_out_rmse: 28.6
errors:
  all: {rows: 1845, mae: 14.2, rmse: 28.6}
  core: {rows: 817, mae: 7.08, rmse: 13.1}
  small: {rows: 49, mae: 22.9, rmse: 45.3}
  large: {rows: 138, mae: 19.5, rmse: 31.4}
  rings: {rows: 90, mae: 29.6, rmse: 52}
  hetero: {rows: 751, mae: 18.5, rmse: 34.4}
  alkane: {rows: 101, mae: 4.46, rmse: 8.18}
  cycloalkane: {rows: 20, mae: 3.32, rmse: 4.26}
  alkene: {rows: 88, mae: 8.32, rmse: 16}
  alkyne: {rows: 28, mae: 3.49, rmse: 8.04}
  aromatic: {rows: 174, mae: 6.96, rmse: 10.9}
  alcohol: {rows: 97, mae: 7.54, rmse: 12.5}
  ether: {rows: 57, mae: 9.98, rmse: 21.5}
  ketone: {rows: 67, mae: 5.74, rmse: 8.19}
  aldehyde: {rows: 24, mae: 8.2, rmse: 14.6}
  acid: {rows: 32, mae: 11.1, rmse: 23.7}
  ester: {rows: 102, mae: 6.67, rmse: 11}
  other: {rows: 27, mae: 11.4, rmse: 16.1}
intervals:
  all: {low: -0.113, high: 0.0968, scale: sum}
  core: {low: -0.0518, high: 0.0637, scale: sum}
  small: {low: -0.248, high: 0.61, scale: sum}
  large: {low: -0.147, high: 0.113, scale: sum}
  rings: {low: -0.32, high: 0.117, scale: sum}
  hetero: {low: -0.154, high: 0.125, scale: sum}
  alkane: {low: -0.0314, high: 0.0622, scale: sum}
  alkene: {low: -0.0574, high: 0.162, scale: sum}
  aromatic: {low: -0.0593, high: 0.0495, scale: sum}
  alcohol: {low: -0.0472, high: 0.0631, scale: sum}
  ether: {low: -0.0701, high: 0.0806, scale: sum}
  ketone: {low: -0.0508, high: 0.0508, scale: sum}
  acid: {low: -0.173, high: 0.0422, scale: sum}
  ester: {low: -0.0654, high: 0.0557, scale: sum}
parts:
  saturated_hydrocarbon:
    constants: [4.28306125, 0.03613825, 0.8142645, -0.01085625]
    features:
      wiener/N^2: [-0.02807925, 0, 0.153145]
      zagreb1: [-0.00278225, 0, 0.04814]
      zagreb2: [0.00278225, 0, -0.04814]
      group CH4: [-0.02803, -0.0816, -0.430025]
      group CH3: [-0.0176, 0, -0.286775]
      group CH2: [-0.01883, 0, -0.22735]
      group CH: [-0.02047, 0, -0.3125]
      group CH0: [-0.0041225, 0, -0.4562]
      group =CH2: [-0.016215, 0, -0.14505]
      group =CH-: [-0.0156, 0, -0.1383]
      group =C<: [-0.0150675, 0, -0.167625]
      group =C=: [-0.0126, 0, -0.1566]
      'group #CH': [-0.0132225, 0, -0.16335]
      'group #C-': [-0.0126, 0, -0.1566]
      group aCH: [-0.0156, 0, -0.1383]
      group aC: [-0.0150675, 0, -0.167625]
      bond single CH3 CH3: [-0.0025225, 0, -0.052225]
      bond single CH3 CH2: [-0.001875, 0, -0.088325]
      bond single CH3 CH: [-0.00037, 0, -0.134675]
      bond single CH3 CH0: [0.0011925, 0, -0.16305]
      bond single CH2 CH2: [-0.0023975, 0, -0.113875]
      bond single CH2 CH: [-0.0017775, 0, -0.12685]
      bond single CH2 CH0: [0.000915, 0, -0.1756]
      bond single CH CH: [-0.0065575, 0, -0.026675]
      bond single CH CH0: [-0.0046225, 0, -0.054525]
      bond single CH0 CH0: [0.0045225, 0.0001025, -0.033875]
      atom CH2 with CH3 CH2: [0.0003, 0, 0.026775]
      atom CH2 with CH3 CH: [-0.000115, 0, -0.001025]
      atom CH2 with CH3 CH0: [9.25e-05, 0, -0.0008]
      atom CH2 with CH2 CH2: [0.0004275, 0, 0.017175]
      atom CH2 with CH2 CH: [-0.0006525, 0, -0.017925]
      atom CH2 with CH2 CH0: [-0.001105, 0, -0.029875]
      atom CH2 with CH CH: [0.0003975, 0, 0.013125]
      atom CH with CH3 CH3 CH2: [0.000955, 0, 0.0222]
      atom CH with CH3 CH3 CH: [0.00087, 0, 0.02895]
      atom CH with CH3 CH3 CH0: [0, -8e-05, 0]
      atom CH with CH3 CH2 CH2: [-0.000125, 0, -0.00125]
      atom CH with CH3 CH2 CH0: [0, -0.0020025, 0]
      atom CH with CH2 CH2 CH2: [-0.0003, 0, -0.006]
      atom CH with CH2 CH2 CH: [0, 0.0031275, 0]
      atom CH with CH2 CH CH: [0, 0.0002375, 0]
      atom CH with CH2 CH CH0: [0, -0.00052, 0]
      atom CH0 with CH3 CH3 CH3 CH2: [-0.001655, 0, -0.037425]
      atom CH0 with CH3 CH3 CH2 CH: [0.0003225, 0, 0.007575]
      atom CH0 with CH3 CH2 CH2 CH2: [0, -0.001655, 0]
      atom CH0 with CH3 CH2 CH CH0: [0, -0.00343, 0]
      two_apart CH3 CH3: [0.000405, 0, -0.0029]
      two_apart CH3 CH2: [0.000395, 0, -0.00015]
      two_apart CH3 CH: [-0.00027, 0, 0.004525]
      two_apart CH3 CH0: [0.0007925, 0, 0.00705]
      two_apart CH2 CH2: [0.0003875, 0, 0.0071]
      two_apart CH2 CH0: [-0.001065, 0, -0.01365]
      two_apart CH CH: [-0.0002625, 0, -0.00095]
      two_apart CH CH0: [-0.000355, 0, -0.003575]
    correction:
      # Places are log(N), H, O, N, S, F, Cl and Br with I; all but the first per heavy atom.
      # A centre at the stretched distance r adds (1 + r) exp(-r) times its numbers times
      # 1, CH3, CH2, CH, CH0, ring atoms, aromatic atoms, double bonds, triple bonds, OH, -O-, =O, NH with NH2, zagreb2 - zagreb1 and wiener/N^2; all but the first per heavy atom.
      stretch: [1.73, 1.5, 5.04, 0, 0, 0, 0, 0]
      centres:
        - {at: [2.271, 2.186, 0, 0, 0, 0, 0, 0], adds: [-0.00434475, -0.002765, 0.0044025, -0.0133075, 0.033355, 0.0022625, 0.0007, -0.0082275, -0.0033175, -0.00311, -0.0013575, -0.0149925, 0, 0.0013175, -0.029515]}
        - {at: [1.821, 1.351, 0.351, 0, 0, 0, 0, 0], adds: [-0.05966025, 0.0006025, -0.00416, -0.0017675, 0.023305, -0.00061, 0.00405, 0.0049125, -0.00972, -0.006305, -0.0189325, -0.01297, 0, 0.0019775, -0.02114]}
        - {at: [2.382, 1.49, 0, 0, 0, 0, 0, 0], adds: [0.002181, 0.008175, -0.002685, -0.0404925, -0.012685, -0.00163, 0.000775, 0.0101, -0.025235, -0.0047175, 0.0063675, 0.0122625, 0, -0.003285, -0.0293775]}
        - {at: [0, 4, 0, 0, 0, 0, 0, 0], adds: [-0.0049685, 0.0006575, 1.25e-05, 0.0016325, 0.00582, 0.000375, 1.5e-05, 0.0016175, -0.00113, 0.0003325, 0.0007625, 0.000415, 0, 0.0001075, 0.0242575]}
        - {at: [1.955, 1.648, 0.142, 0, 0, 0, 0, 0], adds: [0.002606, 0.0034125, -0.0017675, 0.0069675, -0.006545, -0.00242, -0.0020225, 0.0098125, -0.008965, 0.0095525, -0.026425, 0.011905, 0, -0.002345, 0.002665]}
        - {at: [2.139, 1.041, 0.118, 0, 0, 0, 0, 0], adds: [0.01311525, -0.00628, 0.0002625, 0.00727, -0.03673, 0.0018775, -0.0029775, 0.009005, -0.0037375, 0.0242175, -0.001565, -0.005085, 0, -0.000855, 0.066305]}
        - {at: [1.738, 2, 0, 0, 0, 0, 0, 0], adds: [0.0459775, -0.0005475, -0.002865, 0.02484, 0.00503, -0.0007025, -0.0009125, 0.00545, -0.020405, 0.0093325, -0.0093925, 0.0093575, 0, 0.00265, -0.0023625]}
        - {at: [2.157, 1.478, 0.266, 0, 0, 0, 0, 0], adds: [0.0238645, -0.00685, -0.00208, 0.0135825, -0.0180575, 0.00116, -0.0007525, 0.01009, 0.016555, 0.018095, -0.0112, -0.0051525, 0, 0.0024675, 0.0079725]}
        - {at: [0.896, 1.167, 0, 0, 0, 0, 0, 0], adds: [0.0080615, -0.00033, -0.00158, -0.0206475, 0.02259, 0.0034475, 0.0060225, -0.024825, 0.1262875, -0.004855, 0.01975, 0.0094075, 0, -0.0010625, -0.02962]}
        - {at: [0.693, 2, 0.5, 0, 0, 0, 0, 0], adds: [-0.00757325, 0.005005, -0.005935, 0.0202925, 0.0049425, -0.0023925, -0.00071, 0.007145, 0.0006075, -0.0134325, 0.0084275, 0.0047325, 0, -0.0015875, 0.044885]}
        - {at: [2.643, 0.801, 0.03, 0, 0, 0, 0, 0], adds: [-0.0015405, -0.0041025, 0.0035925, 0.0334425, 0.005305, 0.0048475, 0.005455, -0.027705, 0.0476075, -0.0142775, -0.02474, -0.01604, 0, 0.006305, 0.0339525]}
        - {at: [2.762, 0.763, 0.284, 0, 0, 0, 0, 0], adds: [0.0058075, 0.0121025, 0.008785, -0.03668, 0.075715, 0.000705, 0.0070075, -0.0499875, -0.0131375, -0.03316, 0.0137975, -0.0033425, 0, -0.00145, -0.09395]}
        - {at: [2.185, 0.512, 0.576, 0, 0, 0, 0, 0], adds: [-0.02813725, 0.0037, 0.00241, -0.0090775, -0.020335, -0.004025, -0.0056725, -7.5e-06, 0.0111875, -0.0199625, 0.0447775, 0.0059075, 0, -0.00669, 0.123125]}
        - {at: [3.082, 1.322, 0.169, 0, 0, 0, 0, 0], adds: [-0.00044925, 0.0078075, -0.0065975, -0.00774, 0.016355, -0.0043175, -0.0011425, 0.0214775, -0.0174725, -0.0099, -0.010715, 0.0455025, 0, -0.0053825, -0.0257375]}
        - {at: [1.535, 1.567, 0.217, 0, 0, 0, 0, 0], adds: [0.01418225, 0.0058775, -0.0009075, -0.0013925, 0.0132275, -0.0024675, -0.0031075, 0.00432, -0.0168075, 0.0073975, -0.0103425, -0.00674, 0, -0.0047125, 0.0191575]}
        - {at: [2.607, 1.615, 0.157, 0, 0, 0, 0, 0], adds: [-0.013596, 0.00152, -0.0030625, 0.02385, -0.0238, -0.0012575, -0.0047475, 0.01483, 0.01505, 0.0134975, -0.0105125, 0.008205, 0, 0.0023025, -0.01742]}
        - {at: [1.099, 1.333, 0.333, 0, 0, 0, 0, 0], adds: [0.0480465, 0.0130325, -0.0040075, -0.0031725, 0.0360825, 0.0018725, -0.00308, 0.000375, -0.01208, 0.01202, -0.0068575, -0.009095, 0, -0.0003975, -0.121625]}
        - {at: [2.265, 2, 0.105, 0, 0, 0, 0, 0], adds: [0.029255, 0.00166, 0.0031375, 0.005885, 0.0135275, 0.0007175, -0.000435, -0.0075, 0.017385, -0.00053, -0.019995, -0.003195, 0, 0.0018975, -0.04695]}
        - {at: [2.101, 1.731, 0, 0, 0, 0, 0, 0], adds: [0.012106, 0.0122225, -0.0043125, -0.0408725, 0.0192375, -0.0023675, 0.001315, 0.0097525, -0.0445525, -0.00377, -0.0032675, 0.0217125, 0, -0.004075, -0.0762375]}
        - {at: [2.295, 1.083, 0.359, 0, 0, 0, 0, 0], adds: [0.0199705, -0.004505, 0.003475, -0.0265725, 0.004815, 0.0019225, 0.00226, -0.010635, -0.0089625, -0.0026425, 0.0376375, -0.0105175, 0, -0.000235, -0.00502]}
        - {at: [1.884, 2, 0.152, 0, 0, 0, 0, 0], adds: [0.019819, -0.00189, 0.0036, 0.013695, -0.000965, 0.0015325, -0.0006325, -0.00695, 0.01605, 0.0037625, -0.0159525, 0.0060175, 0, -0.0003075, -0.0091325]}
        - {at: [1.7, 1.548, 0, 0, 0, 0, 0, 0], adds: [-0.0019795, 0.009905, -0.0066375, -0.010715, 0.00837, -0.0057125, 7.5e-06, 0.0130225, -0.039435, -0.0004925, -0.0057675, 0.021585, 0, -0.004095, 0.006075]}
        - {at: [2.523, 1.069, 0.162, 0, 0, 0, 0, 0], adds: [-0.0091595, -0.00204, 0.00206, 0.0250975, -0.00695, 0.00382, -0.000515, -0.0127775, 0.0188475, 0.0113775, -0.0050375, -0.0096825, 0, 0.0044925, -0.0101925]}
        - {at: [1.731, 0.612, 0.386, 0, 0, 0, 0, 0], adds: [-0.019814, -0.0067175, 0.004235, -0.0015075, -0.0269275, 0.00019, -0.0003025, 0.0041625, -0.0107725, -0.0092125, 0.0179175, 0.0106475, 0, -0.0026975, 0.0485375]}
        - {at: [1.876, 0.91, 0.485, 0, 0, 0, 0, 0], adds: [0.04635975, 0.002995, -0.0015975, -0.0009075, 0.0002075, -0.0012825, 0.00225, 0.0003275, -0.0031225, -0.022985, 0.0130575, 0.00467, 0, 0.00061, 0.00016]}
        - {at: [1.666, 1.178, 0.191, 0, 0, 0, 0, 0], adds: [-0.02464, -0.000805, -0.0029275, 0.0033175, -0.0045525, -0.004005, -0.0044725, 0.02225, -0.02907, 0.0183225, -0.01946, -0.0003875, 0, -0.005715, 0.0792925]}
        - {at: [1.74, 1.648, 0.352, 0, 0, 0, 0, 0], adds: [0.02906725, 0.005315, -0.00331, -0.0092325, 0.03309, 0.0007075, 0.0044975, -0.0043425, 0.00373, -0.0103875, -0.0165, -0.0129075, 0, 0.001105, -0.056045]}
        - {at: [1.806, 0.987, 0.329, 0, 0, 0, 0, 0], adds: [0.018389, -0.00604, 0.00011, 0.000715, -0.0052725, -0.0006825, 0.00074, 0.0097775, -0.022555, 0.0006475, -0.002045, -0.0061825, 0, -0.0007925, 0.0411425]}
        - {at: [2.031, 2.263, 0, 0, 0, 0, 0, 0], adds: [-0.0085385, -0.00583, 0.001185, 0.0071325, 0.023455, 0.0042075, -0.00043, -0.00012, -0.001995, 0.011745, -0.00677, -0.0016925, 0, 0.0028625, -0.03652]}
        - {at: [1.099, 2.667, 0, 0, 0, 0, 0, 0], adds: [-0.01184, -0.0083275, 0.0055275, -0.0198075, -0.055565, -0.0030225, 0.002745, -0.00843, 0.0138925, 0.001515, 0.0059375, 0.013355, 0, 0.0021775, 0.05704]}
        - {at: [2.323, 0.802, 0.224, 0, 0, 0, 0, 0], adds: [-0.006113, -0.00896, 0.0101375, 0.0075875, -0.0002925, 0.0043725, 0.00133, -0.02975, 0.00642, 0.002705, 0.017585, -0.0289525, 0, 0.00255, 0.0455725]}
        - {at: [1.535, 2, 0.217, 0, 0, 0, 0, 0], adds: [-0.01105775, -0.0002625, 0.0056325, -0.0099175, -0.0111375, 0.0022925, -0.0017525, -0.012455, 0.00897, 0.0028025, 0.022145, -0.00456, 0, -0.0038525, 0.0124775]}
        - {at: [2.838, 1.579, 0.044, 0, 0, 0, 0, 0], adds: [-0.02117475, -0.003185, 0.0010225, 0.0059875, -0.0231125, -0.00452, -0.0023075, 0.0123225, -0.002865, -0.013495, 0.0023075, -0.0034075, 0, -0.0009725, 0.09116]}
        - {at: [1.099, 2, 0.333, 0, 0, 0, 0, 0], adds: [0.0252405, 0.0109125, -0.0003675, -0.0358975, 0.0017425, 0.00347, -0.0032025, -0.0063625, -0.00283, 0.005255, 0.05387, -0.0037925, 0, -0.00598, -0.05538]}
        - {at: [1.205, 2, 0, 0, 0, 0, 0, 0], adds: [-0.04948725, -0.0053825, 0.002845, 0.0470075, -0.02663, -0.003275, 0.000975, -0.0206875, 0.034905, -0.0016425, 0.0034825, -0.016335, 0, 0.00778, 0.0821125]}
        - {at: [2.044, 2, 0, 0, 0, 0, 0, 0], adds: [-0.03111125, 0.00434, -0.001705, -0.013905, 0.029685, 0.000775, 0.000695, 0.00312, -0.025705, 0.0023475, -0.00784, 0.010125, 0, -0.000275, -0.0670975]}
        - {at: [2.029, 1.158, 0.264, 0, 0, 0, 0, 0], adds: [-0.017202, -0.01107, 0.0008725, 0.0060725, -0.020905, 0.00045, -0.00128, 0.0106225, -0.0110775, 0.0172425, 0.0009425, -0.01441, 0, -2.25e-05, 0.0724375]}
        - {at: [2.288, 1.575, 0.209, 0, 0, 0, 0, 0], adds: [-0.0082665, -0.0022025, -0.002725, 0.0247925, -0.0247825, 0.00087, -0.0031325, 0.0112225, 0.023915, 0.0224275, -0.01861, 0.00348, 0, 0.003185, -0.0220925]}
        - {at: [2.152, 1.161, 0, 0, 0, 0, 0, 0], adds: [-0.02041025, 0.0054775, -0.00472, -0.03978, -0.0239625, -0.0001825, 0.00069, 0.015185, -0.023775, 0.0069225, 0.0064325, 0.0198375, 0, -0.00508, -0.00052]}
        - {at: [2.335, 1.724, 0.097, 0, 0, 0, 0, 0], adds: [-0.00696675, 0.00579, -0.000895, 0.0004825, -0.007155, -0.001235, -0.001865, 0.0049225, 0.0032275, 0.004915, -0.0167175, 0.005515, 0, 0.00076, -0.04504]}
        - {at: [2.389, 1.275, 0.092, 0, 0, 0, 0, 0], adds: [0.03216725, 0.001065, -0.00252, 0.008585, -0.032555, 0.0014925, -0.00243, 0.0090925, 0.00554, 0.0172075, -0.0070475, 0.0039125, 0, 0.0014375, -0.00328]}
        - {at: [0.693, 1, 0.5, 0, 0, 0, 0, 0], adds: [0.00233375, -0.0146625, 0.007115, -0.002095, -0.0274775, 0.0031675, 0.0006025, -0.00054, -0.0080325, -0.002245, 0.0020675, 0.0029175, 0, 0.0012625, -0.0127375]}
        - {at: [2.043, 1.74, 0.26, 0, 0, 0, 0, 0], adds: [-0.062562, -0.0036175, -0.0003925, 0.0127925, -0.0053525, 0.0010525, 0.000825, 0.0012425, 0.0289925, 0.0065575, -0.02271, -0.00204, 0, 0.0016875, -0.0090925]}
        - {at: [1.656, 2.387, 0, 0, 0, 0, 0, 0], adds: [0.00793975, -0.01338, 0.0010625, 0.0378475, -0.023895, 0.0030325, -0.0019375, 0.003825, 0.0086125, 0.022225, -0.0044675, 0.0024075, 0, 0.0060325, 0.03517]}
        - {at: [2.612, 1.372, 0.293, 0, 0, 0, 0, 0], adds: [0.005927, 0.0036825, -0.00338, -0.01056, 0.00575, 0.0013775, -0.001395, 0.00524, -2.25e-05, 0.01317, 0.015575, 0.0163675, 0, 0.0001975, -0.08683]}
        - {at: [2.752, 2.039, 0.021, 0, 0, 0, 0, 0], adds: [0.02495875, -0.0090525, 0.009795, -0.00242, -0.00299, -0.0041625, -0.0013125, -0.0083125, -0.000225, -0.022675, 0.0135425, -0.0402125, 0, 0.0005325, 0.124085]}
        - {at: [2.022, 1.393, 0.315, 0, 0, 0, 0, 0], adds: [0.0401385, -0.0065225, -0.002205, 0.000805, -0.0014325, 0.000505, 0.0021, 0.007585, 0.0029875, 0.0062225, -0.007985, -0.01184, 0, 0.0018375, 0.0145675]}
        - {at: [1.555, 1.204, 0.444, 0, 0, 0, 0, 0], adds: [-0.046245, 0.0113425, -0.00667, 0.01056, 0.0414675, -0.0004725, 0.0047, -0.00045, -0.014575, -0.0181125, -0.0292875, -0.00508, 0, 0.004895, -0.11093]}
  only_oxygen:
    constants: [4.83376, 0.026164, 0.605121, -0.02517]
    features:
      wiener/N^2: [-0.010305, 0, 0.24241]
      zagreb1: [-0.004466, 0, 0.01967]
      zagreb2: [0.004466, 0, -0.01967]
      group CH4: [-0.00136, -0.3264, -0.7163]
      group CH3: [0.00376, 0, -0.6062]
      group CH2: [0.00868, 0, -0.5218]
      group CH: [0.01271, 0, -0.6896]
      group CH0: [0.01213, 0, -0.7265]
      group =CH2: [0.00167, 0, -0.6699]
      group =CH-: [0.01242, 0, -0.5996]
      group =C<: [0.0302, 0, -0.637]
      group =C=: [0.01379, -0.01671, -0.6021]
      'group #CH': [0.00872, 0, -0.5326]
      'group #C-': [0.01337, 0, -0.434]
      group aCH: [0.01063, 0, -0.622]
      group aC: [0.01268, 0, -0.4309]
      group OH2: [-0.09921, 0, 0.458]
      group OH: [-0.0983, 0, 1.0901]
      group OH0: [-0.09596, 0, 0.2072]
      group =O: [-0.07858, 0, 0.4297]
      group aO: [-0.08793, 0, 0.3403]
      ring_atom CH2: [0.00741, 0, -0.107]
      ring_atom CH: [-0.03538, 0, 0.2065]
      ring_atom CH0: [-0.00293, 0, -0.0624]
      ring_atom =CH-: [-0.00832, 0, -0.0251]
      ring_atom =C<: [-0.00823, 0, 0.1151]
      ring_atom =C=: [-0.00585, 0, 0.0246]
      'ring_atom #C-': [-0.00585, 0, 0.0246]
      ring_atom aCH: [-0.00277, 0, 0.0272]
      ring_atom aC: [-0.02156, 0, 0.1741]
      ring_atom OH0: [-0.02307, 0, 0.2535]
      ring_atom aO: [-0.00795, 0, -0.0176]
      ring 3: [0.01945, 0, 0.1906]
      ring 4: [-0.00593, 0, 0.0242]
      ring 5: [-0.00138, 0, 0.0795]
      ring 6: [0.02257, 0, -0.0663]
      ring 7: [0.0076, -0.0014, 0.1312]
      ring 8: [0.0076, 0.02185, 0.1312]
      ring 9: [0.0076, 0.01127, 0.1312]
      ring 10: [0.0076, 0.01778, 0.1312]
      ring 12: [0.0076, -0.02308, 0.1312]
      ring 15: [0.0076, -0.00987, 0.1312]
      aromatic_ring 5: [0.00167, 0, 0.0081]
      aromatic_ring 6: [0.00837, 0, 0.0569]
      bond single CH3 CH3: [-0.00382, 0, -0.0085]
      bond single CH3 CH2: [-0.00528, 0, -0.0446]
      bond single CH3 CH: [-0.00019, 0, -0.0425]
      bond single CH3 CH0: [-0.00246, 0, 0.0276]
      bond single CH3 =CH-: [-0.01112, 0, 0.0562]
      bond single CH3 =C<: [-0.0053, 0, 0.0659]
      'bond single CH3 #C-': [0.00021, 0.0167, 0.0661]
      bond single CH3 aC: [-0.00485, 0, -0.022]
      bond single CH3 OH: [0.02632, -0.02877, -0.0313]
      bond single CH3 OH0: [0.02972, 0, 0.0201]
      bond single CH2 CH2: [-0.00278, 0, 0.0473]
      bond single CH2 CH: [0.00642, 0, 0.0104]
      bond single CH2 CH0: [0.00483, 0, -0.0082]
      bond single CH2 =CH-: [-0.00779, 0, 0.0946]
      bond single CH2 =C<: [-0.0101, 0, 0.0956]
      'bond single CH2 #C-': [0.00274, 0, 0.079]
      bond single CH2 aC: [0.00195, 0, 0.0516]
      bond single CH2 OH: [0.0271, 0, -0.0379]
      bond single CH2 OH0: [0.03137, 0, -0.0556]
      bond single CH CH: [-0.00163, 0, 0.0718]
      bond single CH CH0: [-0.00187, 0, 0.0249]
      bond single CH =CH-: [-0.00704, 0, 0.0525]
      bond single CH =C<: [-0.01771, 0, 0.0431]
      'bond single CH #C-': [-0.00294, 0, 0.0724]
      bond single CH aC: [-0.0023, 0, 0.0842]
      bond single CH OH: [0.01547, 0, -0.003]
      bond single CH OH0: [0.02466, 0, -0.0629]
      bond single CH0 CH0: [0.00036, 0.00041, -0.0119]
      bond single CH0 =CH-: [-0.00397, 0.01606, 0.0599]
      bond single CH0 =C<: [-0.01979, 0, -0.014]
      'bond single CH0 #C-': [-0.00402, -0.03441, 0.0536]
      bond single CH0 aC: [-0.00318, 0, 0.0531]
      bond single CH0 OH: [0.01195, 0, -0.0705]
      bond single CH0 OH0: [0.03514, 0, -0.0526]
      bond single =CH- =CH-: [0.01177, 0, 0.0895]
      bond single =CH- =C<: [0.00589, 0, 0.008]
      'bond single =CH- #C-': [-0.00193, 0, -0.0003]
      bond single =CH- aC: [0.01071, 0, 0.0634]
      bond single =CH- OH: [0.02662, 0.03174, -0.093]
      bond single =CH- OH0: [0.02991, 0, -0.2069]
      bond single =C< =C<: [-0.01022, 0, -0.0418]
      'bond single =C< #C-': [-0.00877, -0.02189, -0.028]
      bond single =C< aC: [0.00031, 0, -0.012]
      bond single =C< OH: [0.02977, 0, 0.0125]
      bond single =C< OH0: [0.02658, 0, -0.2449]
      'bond single #C- #C-': [-0.00372, 0, 0.0247]
      'bond single #C- aC': [-0.00308, 0.00888, 0.0486]
      'bond single #C- OH': [0.01287, 0, -0.0335]
      'bond single #C- OH0': [0.01581, 0, -0.0634]
      bond single aC aC: [-6e-05, 0.00972, 0.0998]
      bond single aC OH: [-0.00615, 0, -0.01]
      bond single aC OH0: [9e-05, 0, -0.0033]
      bond single OH OH: [-0.03148, 0, 0.0176]
      bond single OH OH0: [-0.0349, -0.06283, 0.0244]
      bond single OH0 OH0: [-0.02969, 0.03985, -0.0209]
      bond double =CH2 =CH2: [-0.00414, 0.01025, -0.0083]
      bond double =CH2 =CH-: [-0.00725, 0, -0.0569]
      bond double =CH2 =C<: [-0.00429, 0, 0.0018]
      bond double =CH2 =C=: [-0.00355, 0.00719, -0.003]
      bond double =CH2 =O: [0.01685, 0.78875, -0.0213]
      bond double =CH- =CH-: [0.00043, 0, 0.0317]
      bond double =CH- =C<: [-0.00332, 0, -0.072]
      bond double =CH- =C=: [-0.00122, -0.00637, -0.0033]
      bond double =CH- =O: [0.01822, 0, -0.0333]
      bond double =C< =C<: [-0.0182, 0.02761, -0.1112]
      bond double =C< =C=: [-0.00679, 0, -0.0282]
      bond double =C< =O: [0.01729, 0, -0.0637]
      bond double =C= =C=: [-0.00307, 0, -0.0055]
      bond double =C= =O: [0.00966, -0.00637, -0.0342]
      'bond triple #CH #CH': [-0.00113, 0.60914, 0.0147]
      'bond triple #CH #C-': [-0.00188, 0, -0.0211]
      'bond triple #C- #C-': [-0.00366, 0, 0.0263]
      bond aromatic aCH aCH: [0.00199, 0, 0.0312]
      bond aromatic aCH aC: [0.00242, 0, 0.0818]
      bond aromatic aCH aO: [-0.00609, 0, -0.058]
      bond aromatic aC aC: [-0.00215, 0, 0.0779]
      bond aromatic aC aO: [-0.00662, 0, -0.0385]
      bond aromatic aO aO: [-0.00025, 0, -0.0065]
      mean_distance OH2: [0.00516, 0, 0.0462]
      mean_distance OH: [0.00516, 0, 0.0462]
      mean_distance OH0: [0.00516, 0, 0.0462]
      mean_distance =O: [0.00516, 0, 0.0462]
      mean_distance aO: [0.00516, 0, 0.0462]
      atom CH2 with CH3 CH2: [-0.00015, 0, 0.0153]
      atom CH2 with CH3 CH: [-0.00046, 0, -0.0041]
      atom CH2 with CH3 CH0: [0.00037, 0, -0.0032]
      atom CH2 with CH3 =CH-: [0, -0.01157, 0]
      atom CH2 with CH3 =C<: [0.00092, 0, 0.0227]
      'atom CH2 with CH3 #C-': [0, 0.01009, 0]
      atom CH2 with CH3 aC: [-0.00256, 0, -0.0307]
      atom CH2 with CH3 OH0: [0.00146, 0, 0.0186]
      atom CH2 with CH2 CH2: [-0.00078, 0, 0.0225]
      atom CH2 with CH2 CH: [-0.0006, 0, -0.0051]
      atom CH2 with CH2 CH0: [0.00029, 0, -0.0214]
      atom CH2 with CH2 =CH-: [0.00012, 0, -0.0048]
      atom CH2 with CH2 =C<: [-0.00155, 0, 0.002]
      atom CH2 with CH2 aC: [-0.00065, 0, -0.01]
      atom CH2 with CH2 OH: [-0.00013, 0, -0.0065]
      atom CH2 with CH2 OH0: [0.00074, 0, 0.0059]
      atom CH2 with CH =CH-: [0.00251, 0, 0.0226]
      atom CH2 with CH =C<: [-0.00091, 0, -0.0105]
      atom CH2 with CH OH: [0.00149, 0, 0.0154]
      atom CH2 with CH OH0: [7e-05, 0, -0.0238]
      atom CH2 with CH0 =C<: [0, 0.01595, 0]
      atom CH2 with CH0 OH: [0, -0.00664, 0]
      atom CH2 with =CH- OH0: [-0.00105, 0, 0.0123]
      atom CH2 with aC aC: [0, 0.01949, 0]
      atom CH2 with aC OH0: [-0.00042, 0, -0.005]
      atom CH2 with OH0 OH0: [0, -0.01227, 0]
      atom CH with CH3 CH3 CH2: [0.00133, 0, 0.0006]
      atom CH with CH3 CH3 CH: [0.00153, 0, 0.0324]
      atom CH with CH3 CH3 CH0: [0, -0.00032, 0]
      atom CH with CH3 CH3 =C<: [0.00134, 0, 0.0213]
      atom CH with CH3 CH3 aC: [-0.00137, 0, -0.0124]
      atom CH with CH3 CH3 OH0: [-0.00078, 0, -0.0257]
      atom CH with CH3 CH2 CH2: [-0.0005, 0, -0.005]
      atom CH with CH3 CH2 CH0: [0, -0.00801, 0]
      atom CH with CH3 CH2 aC: [0, -0.00051, 0]
      atom CH with CH3 CH2 OH: [0.00086, 0, 0.0174]
      atom CH with CH3 CH2 OH0: [-0.0003, 0, -0.0159]
      atom CH with CH3 CH OH: [0, -0.01471, 0]
      atom CH with CH3 =C< OH: [0, -0.03296, 0]
      atom CH with CH2 CH2 CH: [0, 0.01251, 0]
      atom CH with CH2 CH2 =C<: [-0.00022, 0, -0.0054]
      atom CH with CH2 CH2 OH: [-0.0003, 0, -0.0156]
      atom CH with CH2 CH2 OH0: [-0.00113, 0, 0.0007]
      atom CH with CH2 CH CH: [0, 0.00095, 0]
      atom CH with CH2 CH CH0: [0, -0.00208, 0]
      atom CH with CH2 CH =C<: [0, 0.03217, 0]
      atom CH with CH2 CH OH: [0, 0.00049, 0]
      atom CH with CH2 CH OH0: [0, 0.00915, 0]
      atom CH with CH2 CH0 =C<: [0, -0.00736, 0]
      atom CH with CH2 =CH- OH0: [0, -0.00424, 0]
      atom CH with CH2 =C< OH0: [0, 0.01549, 0]
      atom CH with CH2 OH0 OH0: [0, -0.01004, 0]
      atom CH0 with CH3 CH3 CH3 CH2: [-0.00224, 0, -0.0234]
      atom CH0 with CH3 CH3 CH3 =C<: [0, -0.0221, 0]
      atom CH0 with CH3 CH3 CH3 aC: [0.00076, 0, 0.0062]
      atom CH0 with CH3 CH3 CH2 =C<: [0, 0.0112, 0]
      atom CH0 with CH3 CH2 CH2 CH2: [0, -0.00662, 0]
      atom CH0 with CH3 CH2 CH CH0: [0, -0.01372, 0]
      atom CH0 with CH3 CH2 CH =C<: [0, -0.00586, 0]
      atom =CH- with CH3 =CH-: [-0.00065, 0, -0.0035]
      atom =CH- with CH3 =C<: [0, 0.00308, 0]
      atom =CH- with CH2 =CH-: [0.00061, 0, 0.0367]
      atom =CH- with CH2 =C<: [8e-05, 0, -0.0113]
      atom =CH- with CH2 =O: [-0.00124, 0, -0.0161]
      atom =CH- with CH =O: [0, 0.00549, 0]
      atom =CH- with =CH2 =CH-: [0, -0.00605, 0]
      atom =CH- with =CH2 =C<: [-0.00254, 0, -0.0332]
      atom =CH- with =CH2 OH0: [0, 0.01234, 0]
      atom =CH- with =CH- =CH-: [0, 0.00158, 0]
      atom =CH- with =CH- =C<: [0.00263, 0, 0.0262]
      atom =CH- with =CH- aC: [-0.00039, 0, -0.0002]
      atom =CH- with =CH- =O: [0, 0.03559, 0]
      atom =CH- with OH0 =O: [-0.00164, 0, -0.0381]
      atom =C< with CH3 CH3 =CH-: [0.00023, 0, -0.0021]
      atom =C< with CH3 CH =CH2: [0, 0.00627, 0]
      atom =C< with CH3 CH =O: [0, -0.02376, 0]
      atom =C< with CH3 =CH2 =C<: [0.00048, 0, 0.0193]
      atom =C< with CH3 =CH- =O: [0, 0.00301, 0]
      atom =C< with CH3 =C< =O: [0, -0.02303, 0]
      atom =C< with CH3 OH0 =O: [0.0005, 0, 0.021]
      atom =C< with CH2 CH2 =O: [0.0014, 0, 0.0207]
      atom =C< with CH2 =C< =O: [0, -0.01123, 0]
      atom =C< with CH2 OH =O: [0.00038, 0, 0.0065]
      atom =C< with CH OH =O: [0.00233, 0, 0.03]
      atom =C< with CH OH0 =O: [-0.00073, 0, -0.0079]
      atom =C< with CH0 OH =O: [0, 0.00425, 0]
      atom =C< with CH0 OH0 =O: [0, -0.00194, 0]
      atom =C< with =CH- OH =O: [0, 0.02677, 0]
      atom =C< with =CH- OH0 =O: [-0.00224, 0, -0.0421]
      atom =C< with =C< OH =O: [0, 0.018, 0]
      atom =C< with aC OH0 =O: [0.00291, 0, 0.0054]
      'atom #C- with CH2 #C-': [0.00121, 0, 0.013]
      atom aCH with aCH aO: [0.00031, 0, 0.0051]
      atom aCH with aC aC: [-0.00118, 0, 0.0037]
      atom aC with CH3 aCH aCH: [-1e-05, 0, -0.0072]
      atom aC with CH3 aCH aC: [-0.00099, 0, -0.001]
      atom aC with CH3 aC aC: [0, 0.02352, 0]
      atom aC with CH2 aCH aCH: [-0.00094, 0, -0.0184]
      atom aC with CH aCH aCH: [-0.00165, 0, -0.0172]
      atom aC with CH0 aCH aCH: [-0.00106, 0, -0.008]
      atom aC with CH0 aCH aC: [0, 0.02547, 0]
      atom aC with =CH- aCH aC: [0, -0.01584, 0]
      atom aC with =C< aCH aCH: [-0.00032, 0, -0.0004]
      atom aC with =C< aCH aC: [0.00149, 0, -0.0019]
      atom aC with aCH aCH aC: [-0.00066, 0, -0.0125]
      atom aC with aCH aCH OH: [0.00163, 0, 0.0272]
      atom aC with aCH aCH OH0: [0.00254, 0, 0.0379]
      atom aC with aCH aC aC: [0.00119, 0, 0.0147]
      atom aC with aCH aC OH: [-0.00119, 0, -0.0247]
      atom OH0 with CH3 CH: [-0.00043, 0, -0.0154]
      atom OH0 with CH3 =C<: [-0.00292, 0, -0.0344]
      atom OH0 with CH3 aC: [0.00119, 0, 0.0198]
      atom OH0 with CH2 CH: [0.00028, 0, 0.0026]
      atom OH0 with CH2 =CH-: [-0.00033, 0, -0.0143]
      atom OH0 with CH2 =C<: [-0.00033, 0, -0.0293]
      atom OH0 with CH2 aC: [-0.0003, 0, 0.0072]
      atom OH0 with CH =CH-: [0, 0.02355, 0]
      atom OH0 with CH =C<: [-0.00123, 0, -0.0166]
      atom OH0 with CH0 =C<: [0, -0.00448, 0]
      atom OH0 with CH0 OH0: [0, 0.03215, 0]
      atom OH0 with =CH- =C<: [0, -0.02614, 0]
      atom OH0 with =C< =C<: [0.00344, 0, 0.0432]
      two_apart CH3 CH3: [0.00144, 0, 0.0097]
      two_apart CH3 CH2: [0.00158, 0, -0.0006]
      two_apart CH3 CH: [0.00018, 0, 0.013]
      two_apart CH3 CH0: [0.00131, 0, 0.0111]
      two_apart CH3 =CH2: [-0.00025, 0, -0.0137]
      two_apart CH3 =CH-: [0.00015, 0, -0.0129]
      two_apart CH3 =C<: [0.00024, 0, 0.0222]
      'two_apart CH3 #C-': [-0.00095, 0, -0.0032]
      two_apart CH3 aCH: [-0.00155, 0, -0.0247]
      two_apart CH3 aC: [0.00013, 0, 0.0196]
      two_apart CH3 OH: [-0.00209, 0, -0.0186]
      two_apart CH3 OH0: [0.00027, 0, -0.002]
      two_apart CH3 =O: [-0.00066, 0, 0.0052]
      two_apart CH2 CH2: [-0.00109, 0, 0.0107]
      two_apart CH2 CH0: [-0.00081, 0, -0.0228]
      two_apart CH2 =CH2: [-0.00109, 0, -0.0145]
      two_apart CH2 =CH-: [5e-05, 0, 0.0048]
      two_apart CH2 =C<: [0.00142, 0, -0.003]
      two_apart CH2 aCH: [-0.00056, 0, -0.0133]
      two_apart CH2 OH: [-0.00053, 0, -0.0147]
      two_apart CH2 OH0: [0.00046, 0, 0.0119]
      two_apart CH CH: [-0.00105, 0, -0.0038]
      two_apart CH CH0: [-0.00106, 0, -0.0071]
      two_apart CH =CH-: [0.00047, 0, -0.005]
      two_apart CH =C<: [-0.00082, 0, -0.0092]
      two_apart CH OH: [0.00058, 0, 0.011]
      two_apart CH =O: [-0.0002, 0, -0.0032]
      two_apart CH0 =CH2: [0, 0.01086, 0]
      two_apart CH0 =CH-: [0, -0.00839, 0]
      two_apart CH0 =C<: [0.00068, 0, 0.0051]
      two_apart CH0 aCH: [-0.00081, 0, -0.0058]
      two_apart CH0 aC: [0, 0.00745, 0]
      two_apart CH0 OH: [-0.00068, 0, 0.0007]
      two_apart CH0 OH0: [0.00173, 0, 0.0168]
      two_apart =CH2 =CH-: [0, -0.00857, 0]
      two_apart =CH2 =C<: [-0.00146, 0, -0.0093]
      two_apart =CH2 aC: [0, 0.0082, 0]
      two_apart =CH2 OH0: [0.00075, 0, 0.0121]
      two_apart =CH- =CH-: [-0.00038, 0, 0.0002]
      two_apart =CH- =C<: [0.00167, 0, 0.0061]
      two_apart =CH- OH: [0.00024, 0, -0.0033]
      two_apart =CH- OH0: [-0.00113, 0, -0.0081]
      two_apart =CH- =O: [0.00162, 0, 0.0207]
      two_apart =C< =C<: [0.00094, 0, 0.0163]
      'two_apart =C< #C-': [0, 0.00473, 0]
      two_apart =C< aC: [-0.00226, 0, -0.0285]
      two_apart =C< OH: [-0.00194, 0, -0.0163]
      two_apart =C< OH0: [-6e-05, 0, 0.0031]
      two_apart =C< =O: [-0.00167, 0, -0.0174]
      'two_apart #C- OH': [0, -0.00977, 0]
      two_apart aCH aC: [0.00263, 0, 0.0003]
      two_apart aCH OH: [0.00147, 0, 0.0199]
      two_apart aCH OH0: [0.00157, 0, 0.0358]
      two_apart aC aC: [-0.00065, 0, 0.0118]
      two_apart aC OH: [-0.00123, 0, -0.0154]
      two_apart aC OH0: [-0.00084, 0, -0.0168]
      two_apart aC =O: [0.00122, 0, 0.0014]
      two_apart OH =O: [0.00216, 0, 0.0269]
      two_apart OH0 OH0: [-0.00028, 0, -0.0046]
      two_apart OH0 =O: [-0.0015, 0, -0.0465]
      junction 3 CH: [0.01807, -0.01328, -0.0337]
      junction 3 CH0: [0.01236, 0.01982, -0.0232]
      junction 3 =C<: [0.01205, 0, -0.026]
      junction 3 aC: [0.01713, 0, -0.0068]
      junction 4 CH: [0.0094, -0.00541, -0.0331]
      junction 4 CH0: [0.00368, 0, -0.0226]
      junction 4 =C<: [0.00337, 0, -0.0254]
      junction 4 aC: [0.00845, 0, -0.0062]
      junction 5 CH: [0.00366, 0, -0.0504]
      junction 5 CH0: [-0.00478, -0.01255, -0.029]
      junction 5 =C<: [-0.00509, 0, -0.0318]
      junction 5 aC: [-0.00297, 0, -0.0112]
      junction 6 CH: [0.00163, 0.0086, -0.0483]
      junction 6 CH0: [-0.00409, -0.03102, -0.0379]
      junction 6 =C<: [-0.0044, -0.02772, -0.0407]
      junction 6 aC: [0.00536, 0, -0.0185]
      ring_site CH2 with OH0: [-0.00197, 0, 0.0632]
      ring_site CH2 with OH0 OH0: [0, -0.01848, 0]
      ring_site CH with OH: [0.00207, 0, 0.0871]
      ring_site CH with OH0: [0.00083, 0, 0.0602]
      ring_site CH with OH0 OH0: [0, 0.00768, 0]
      ring_site CH0 with OH: [0, -0.01661, 0]
      ring_site CH0 with OH OH0: [0, 0.01471, 0]
      ring_site CH0 with OH0: [0, 0.01899, 0]
      ring_site CH0 with OH0 OH0: [0, 0.01471, 0]
      ring_site =CH- with OH0: [0, -0.00666, 0]
      ring_site =C< with OH0: [0, -0.01925, 0]
      ring_site =C< with OH0 OH0 =O: [0, 0.68628, 0]
      ring_site =C< with OH0 =O: [0.01409, 0, 1.302]
      ring_site =C< with =O: [-0.04559, 0, 0.5319]
      ring_site aCH with aO: [-0.00123, 0, -0.0283]
      ring_site aC with OH: [-0.0006, 0, -0.0255]
      ring_site aC with OH0: [-0.00545, 0, 0.0696]
      ring_site aC with aO: [0.00036, 0, 0.0021]
      ring_site OH0 with =CH-: [0, -0.00666, 0]
      ring_site OH0 with =C<: [0.00131, 0, 0.0417]
      ring_site OH0 with =C< =C<: [-0.05028, 0, -0.7232]
    correction:
      # Places are log(N), H, O, N, S, F, Cl and Br with I; all but the first per heavy atom.
      # A centre at the stretched distance r adds (1 + r) exp(-r) times its numbers times
      # 1, CH3, CH2, CH, CH0, ring atoms, aromatic atoms, double bonds, triple bonds, OH, -O-, =O, NH with NH2, zagreb2 - zagreb1 and wiener/N^2; all but the first per heavy atom.
      stretch: [1.73, 1.5, 5.04, 0, 0, 0, 0, 0]
      centres:
        - {at: [2.271, 2.186, 0, 0, 0, 0, 0, 0], adds: [-0.017379, -0.01106, 0.01761, -0.05323, 0.13342, 0.00905, 0.0028, -0.03291, -0.01327, -0.01244, -0.00543, -0.05997, 0, 0.00527, -0.11806]}
        - {at: [1.821, 1.351, 0.351, 0, 0, 0, 0, 0], adds: [-0.238641, 0.00241, -0.01664, -0.00707, 0.09322, -0.00244, 0.0162, 0.01965, -0.03888, -0.02522, -0.07573, -0.05188, 0, 0.00791, -0.08456]}
        - {at: [2.382, 1.49, 0, 0, 0, 0, 0, 0], adds: [0.008724, 0.0327, -0.01074, -0.16197, -0.05074, -0.00652, 0.0031, 0.0404, -0.10094, -0.01887, 0.02547, 0.04905, 0, -0.01314, -0.11751]}
        - {at: [0, 4, 0, 0, 0, 0, 0, 0], adds: [-0.019874, 0.00263, 5e-05, 0.00653, 0.02328, 0.0015, 6e-05, 0.00647, -0.00452, 0.00133, 0.00305, 0.00166, 0, 0.00043, 0.09703]}
        - {at: [1.955, 1.648, 0.142, 0, 0, 0, 0, 0], adds: [0.010424, 0.01365, -0.00707, 0.02787, -0.02618, -0.00968, -0.00809, 0.03925, -0.03586, 0.03821, -0.1057, 0.04762, 0, -0.00938, 0.01066]}
        - {at: [2.139, 1.041, 0.118, 0, 0, 0, 0, 0], adds: [0.052461, -0.02512, 0.00105, 0.02908, -0.14692, 0.00751, -0.01191, 0.03602, -0.01495, 0.09687, -0.00626, -0.02034, 0, -0.00342, 0.26522]}
        - {at: [1.738, 2, 0, 0, 0, 0, 0, 0], adds: [0.18391, -0.00219, -0.01146, 0.09936, 0.02012, -0.00281, -0.00365, 0.0218, -0.08162, 0.03733, -0.03757, 0.03743, 0, 0.0106, -0.00945]}
        - {at: [2.157, 1.478, 0.266, 0, 0, 0, 0, 0], adds: [0.095458, -0.0274, -0.00832, 0.05433, -0.07223, 0.00464, -0.00301, 0.04036, 0.06622, 0.07238, -0.0448, -0.02061, 0, 0.00987, 0.03189]}
        - {at: [0.896, 1.167, 0, 0, 0, 0, 0, 0], adds: [0.032246, -0.00132, -0.00632, -0.08259, 0.09036, 0.01379, 0.02409, -0.0993, 0.50515, -0.01942, 0.079, 0.03763, 0, -0.00425, -0.11848]}
        - {at: [0.693, 2, 0.5, 0, 0, 0, 0, 0], adds: [-0.030293, 0.02002, -0.02374, 0.08117, 0.01977, -0.00957, -0.00284, 0.02858, 0.00243, -0.05373, 0.03371, 0.01893, 0, -0.00635, 0.17954]}
        - {at: [2.643, 0.801, 0.03, 0, 0, 0, 0, 0], adds: [-0.006162, -0.01641, 0.01437, 0.13377, 0.02122, 0.01939, 0.02182, -0.11082, 0.19043, -0.05711, -0.09896, -0.06416, 0, 0.02522, 0.13581]}
        - {at: [2.762, 0.763, 0.284, 0, 0, 0, 0, 0], adds: [0.02323, 0.04841, 0.03514, -0.14672, 0.30286, 0.00282, 0.02803, -0.19995, -0.05255, -0.13264, 0.05519, -0.01337, 0, -0.0058, -0.3758]}
        - {at: [2.185, 0.512, 0.576, 0, 0, 0, 0, 0], adds: [-0.112549, 0.0148, 0.00964, -0.03631, -0.08134, -0.0161, -0.02269, -3e-05, 0.04475, -0.07985, 0.17911, 0.02363, 0, -0.02676, 0.4925]}
        - {at: [3.082, 1.322, 0.169, 0, 0, 0, 0, 0], adds: [-0.001797, 0.03123, -0.02639, -0.03096, 0.06542, -0.01727, -0.00457, 0.08591, -0.06989, -0.0396, -0.04286, 0.18201, 0, -0.02153, -0.10295]}
        - {at: [1.535, 1.567, 0.217, 0, 0, 0, 0, 0], adds: [0.056729, 0.02351, -0.00363, -0.00557, 0.05291, -0.00987, -0.01243, 0.01728, -0.06723, 0.02959, -0.04137, -0.02696, 0, -0.01885, 0.07663]}
        - {at: [2.607, 1.615, 0.157, 0, 0, 0, 0, 0], adds: [-0.054384, 0.00608, -0.01225, 0.0954, -0.0952, -0.00503, -0.01899, 0.05932, 0.0602, 0.05399, -0.04205, 0.03282, 0, 0.00921, -0.06968]}
        - {at: [1.099, 1.333, 0.333, 0, 0, 0, 0, 0], adds: [0.192186, 0.05213, -0.01603, -0.01269, 0.14433, 0.00749, -0.01232, 0.0015, -0.04832, 0.04808, -0.02743, -0.03638, 0, -0.00159, -0.4865]}
        - {at: [2.265, 2, 0.105, 0, 0, 0, 0, 0], adds: [0.11702, 0.00664, 0.01255, 0.02354, 0.05411, 0.00287, -0.00174, -0.03, 0.06954, -0.00212, -0.07998, -0.01278, 0, 0.00759, -0.1878]}
        - {at: [2.101, 1.731, 0, 0, 0, 0, 0, 0], adds: [0.048424, 0.04889, -0.01725, -0.16349, 0.07695, -0.00947, 0.00526, 0.03901, -0.17821, -0.01508, -0.01307, 0.08685, 0, -0.0163, -0.30495]}
        - {at: [2.295, 1.083, 0.359, 0, 0, 0, 0, 0], adds: [0.079882, -0.01802, 0.0139, -0.10629, 0.01926, 0.00769, 0.00904, -0.04254, -0.03585, -0.01057, 0.15055, -0.04207, 0, -0.00094, -0.02008]}
        - {at: [1.884, 2, 0.152, 0, 0, 0, 0, 0], adds: [0.079276, -0.00756, 0.0144, 0.05478, -0.00386, 0.00613, -0.00253, -0.0278, 0.0642, 0.01505, -0.06381, 0.02407, 0, -0.00123, -0.03653]}
        - {at: [1.7, 1.548, 0, 0, 0, 0, 0, 0], adds: [-0.007918, 0.03962, -0.02655, -0.04286, 0.03348, -0.02285, 3e-05, 0.05209, -0.15774, -0.00197, -0.02307, 0.08634, 0, -0.01638, 0.0243]}
        - {at: [2.523, 1.069, 0.162, 0, 0, 0, 0, 0], adds: [-0.036638, -0.00816, 0.00824, 0.10039, -0.0278, 0.01528, -0.00206, -0.05111, 0.07539, 0.04551, -0.02015, -0.03873, 0, 0.01797, -0.04077]}
        - {at: [1.731, 0.612, 0.386, 0, 0, 0, 0, 0], adds: [-0.079256, -0.02687, 0.01694, -0.00603, -0.10771, 0.00076, -0.00121, 0.01665, -0.04309, -0.03685, 0.07167, 0.04259, 0, -0.01079, 0.19415]}
        - {at: [1.876, 0.91, 0.485, 0, 0, 0, 0, 0], adds: [0.185439, 0.01198, -0.00639, -0.00363, 0.00083, -0.00513, 0.009, 0.00131, -0.01249, -0.09194, 0.05223, 0.01868, 0, 0.00244, 0.00064]}
        - {at: [1.666, 1.178, 0.191, 0, 0, 0, 0, 0], adds: [-0.09856, -0.00322, -0.01171, 0.01327, -0.01821, -0.01602, -0.01789, 0.089, -0.11628, 0.07329, -0.07784, -0.00155, 0, -0.02286, 0.31717]}
        - {at: [1.74, 1.648, 0.352, 0, 0, 0, 0, 0], adds: [0.116269, 0.02126, -0.01324, -0.03693, 0.13236, 0.00283, 0.01799, -0.01737, 0.01492, -0.04155, -0.066, -0.05163, 0, 0.00442, -0.22418]}
        - {at: [1.806, 0.987, 0.329, 0, 0, 0, 0, 0], adds: [0.073556, -0.02416, 0.00044, 0.00286, -0.02109, -0.00273, 0.00296, 0.03911, -0.09022, 0.00259, -0.00818, -0.02473, 0, -0.00317, 0.16457]}
        - {at: [2.031, 2.263, 0, 0, 0, 0, 0, 0], adds: [-0.034154, -0.02332, 0.00474, 0.02853, 0.09382, 0.01683, -0.00172, -0.00048, -0.00798, 0.04698, -0.02708, -0.00677, 0, 0.01145, -0.14608]}
        - {at: [1.099, 2.667, 0, 0, 0, 0, 0, 0], adds: [-0.04736, -0.03331, 0.02211, -0.07923, -0.22226, -0.01209, 0.01098, -0.03372, 0.05557, 0.00606, 0.02375, 0.05342, 0, 0.00871, 0.22816]}
        - {at: [2.323, 0.802, 0.224, 0, 0, 0, 0, 0], adds: [-0.024452, -0.03584, 0.04055, 0.03035, -0.00117, 0.01749, 0.00532, -0.119, 0.02568, 0.01082, 0.07034, -0.11581, 0, 0.0102, 0.18229]}
        - {at: [1.535, 2, 0.217, 0, 0, 0, 0, 0], adds: [-0.044231, -0.00105, 0.02253, -0.03967, -0.04455, 0.00917, -0.00701, -0.04982, 0.03588, 0.01121, 0.08858, -0.01824, 0, -0.01541, 0.04991]}
        - {at: [2.838, 1.579, 0.044, 0, 0, 0, 0, 0], adds: [-0.084699, -0.01274, 0.00409, 0.02395, -0.09245, -0.01808, -0.00923, 0.04929, -0.01146, -0.05398, 0.00923, -0.01363, 0, -0.00389, 0.36464]}
        - {at: [1.099, 2, 0.333, 0, 0, 0, 0, 0], adds: [0.100962, 0.04365, -0.00147, -0.14359, 0.00697, 0.01388, -0.01281, -0.02545, -0.01132, 0.02102, 0.21548, -0.01517, 0, -0.02392, -0.22152]}
        - {at: [1.205, 2, 0, 0, 0, 0, 0, 0], adds: [-0.197949, -0.02153, 0.01138, 0.18803, -0.10652, -0.0131, 0.0039, -0.08275, 0.13962, -0.00657, 0.01393, -0.06534, 0, 0.03112, 0.32845]}
        - {at: [2.044, 2, 0, 0, 0, 0, 0, 0], adds: [-0.124445, 0.01736, -0.00682, -0.05562, 0.11874, 0.0031, 0.00278, 0.01248, -0.10282, 0.00939, -0.03136, 0.0405, 0, -0.0011, -0.26839]}
        - {at: [2.029, 1.158, 0.264, 0, 0, 0, 0, 0], adds: [-0.068808, -0.04428, 0.00349, 0.02429, -0.08362, 0.0018, -0.00512, 0.04249, -0.04431, 0.06897, 0.00377, -0.05764, 0, -9e-05, 0.28975]}
        - {at: [2.288, 1.575, 0.209, 0, 0, 0, 0, 0], adds: [-0.033066, -0.00881, -0.0109, 0.09917, -0.09913, 0.00348, -0.01253, 0.04489, 0.09566, 0.08971, -0.07444, 0.01392, 0, 0.01274, -0.08837]}
        - {at: [2.152, 1.161, 0, 0, 0, 0, 0, 0], adds: [-0.081641, 0.02191, -0.01888, -0.15912, -0.09585, -0.00073, 0.00276, 0.06074, -0.0951, 0.02769, 0.02573, 0.07935, 0, -0.02032, -0.00208]}
        - {at: [2.335, 1.724, 0.097, 0, 0, 0, 0, 0], adds: [-0.027867, 0.02316, -0.00358, 0.00193, -0.02862, -0.00494, -0.00746, 0.01969, 0.01291, 0.01966, -0.06687, 0.02206, 0, 0.00304, -0.18016]}
        - {at: [2.389, 1.275, 0.092, 0, 0, 0, 0, 0], adds: [0.128669, 0.00426, -0.01008, 0.03434, -0.13022, 0.00597, -0.00972, 0.03637, 0.02216, 0.06883, -0.02819, 0.01565, 0, 0.00575, -0.01312]}
        - {at: [0.693, 1, 0.5, 0, 0, 0, 0, 0], adds: [0.009335, -0.05865, 0.02846, -0.00838, -0.10991, 0.01267, 0.00241, -0.00216, -0.03213, -0.00898, 0.00827, 0.01167, 0, 0.00505, -0.05095]}
        - {at: [2.043, 1.74, 0.26, 0, 0, 0, 0, 0], adds: [-0.250248, -0.01447, -0.00157, 0.05117, -0.02141, 0.00421, 0.0033, 0.00497, 0.11597, 0.02623, -0.09084, -0.00816, 0, 0.00675, -0.03637]}
        - {at: [1.656, 2.387, 0, 0, 0, 0, 0, 0], adds: [0.031759, -0.05352, 0.00425, 0.15139, -0.09558, 0.01213, -0.00775, 0.0153, 0.03445, 0.0889, -0.01787, 0.00963, 0, 0.02413, 0.14068]}
        - {at: [2.612, 1.372, 0.293, 0, 0, 0, 0, 0], adds: [0.023708, 0.01473, -0.01352, -0.04224, 0.023, 0.00551, -0.00558, 0.02096, -9e-05, 0.05268, 0.0623, 0.06547, 0, 0.00079, -0.34732]}
        - {at: [2.752, 2.039, 0.021, 0, 0, 0, 0, 0], adds: [0.099835, -0.03621, 0.03918, -0.00968, -0.01196, -0.01665, -0.00525, -0.03325, -0.0009, -0.0907, 0.05417, -0.16085, 0, 0.00213, 0.49634]}
        - {at: [2.022, 1.393, 0.315, 0, 0, 0, 0, 0], adds: [0.160554, -0.02609, -0.00882, 0.00322, -0.00573, 0.00202, 0.0084, 0.03034, 0.01195, 0.02489, -0.03194, -0.04736, 0, 0.00735, 0.05827]}
        - {at: [1.555, 1.204, 0.444, 0, 0, 0, 0, 0], adds: [-0.18498, 0.04537, -0.02668, 0.04224, 0.16587, -0.00189, 0.0188, -0.0018, -0.0583, -0.07245, -0.11715, -0.02032, 0, 0.01958, -0.44372]}
  any:
    constants: [4.74984, 0.155412, 0.569593, -0.061846]
    features:
      wiener/N^2: [0.040489, 0, -0.02427]
      zagreb1: [0.000692, 0, -0.09086]
      zagreb2: [-0.000692, 0, 0.09086]
      group CH4: [0.02054, -0.39671, -0.6355]
      group CH3: [0.02039, 0, -0.4404]
      group CH2: [0.02198, 0, -0.4766]
      group CH: [0.03616, 0, -0.802]
      group CH0: [0.02258, 0, -0.9781]
      group =CH2: [0.01419, 0, -0.4811]
      group =CH-: [0.02088, 0, -0.4532]
      group =C<: [0.04315, 0, -0.6454]
      group =C=: [0.03347, 0.04368, -0.719]
      'group #CH': [0.01768, 0, -0.4447]
      'group #C-': [0.01888, 0, -0.4619]
      group aCH: [0.01884, 0, -0.6343]
      group aC: [0.03185, 0, -0.7122]
      group NH3: [-0.03175, 0, 0.4097]
      group NH2: [-0.02083, 0, 0.637]
      group NH: [-0.03759, 0, 0.6001]
      group NH0: [-0.02267, 0, 0.2363]
      group =NH: [-0.03631, -0.10551, 0.1829]
      group =N-: [-0.0341, 0, -0.2465]
      'group #N': [-0.03454, 0, 0.5705]
      group aN: [-0.03144, 0, 0.3119]
      group aNH: [-0.02951, 0.13859, 0.3588]
      group aN<: [-0.01751, -0.05677, 0.2043]
      group OH2: [-0.06296, 0, 0.4035]
      group OH: [-0.07219, 0, 0.995]
      group OH0: [-0.06384, 0, 0.1834]
      group =O: [-0.03934, 0, 0.3631]
      group aO: [-0.05195, -0.01859, 0.2832]
      group FH: [-0.01865, 0, -0.2139]
      group F: [-0.02088, 0, -0.0347]
      group SH2: [0.02786, 0, -0.0852]
      group SH: [0.03185, 0, 0.1204]
      group SH0: [0.02507, 0, -0.0814]
      group =S: [0.02823, 0.00643, 0.0725]
      group aS: [0.02848, 0.01663, -0.021]
      group ClH: [-0.00936, 0, -0.2498]
      group Cl: [-0.01079, 0, -0.0783]
      group BrH: [-0.01552, 0, 0.298]
      group Br: [-0.01747, 0, 0.5861]
      group IH: [-0.00374, 0, 0.3627]
      group I: [-0.00458, 0.03557, 0.5796]
      ring_atom CH2: [0.00266, 0, -0.0151]
      ring_atom CH: [-0.03479, 0, 0.2094]
      ring_atom CH0: [-0.01722, 0, 0.0134]
      ring_atom =CH-: [-0.00143, 0, -0.0947]
      ring_atom =C<: [0.00701, 0, 0.0009]
      ring_atom =C=: [-0.00838, 0, 0.103]
      'ring_atom #C-': [-0.00838, 0, 0.103]
      ring_atom aCH: [-0.01306, 0, 0.0581]
      ring_atom aC: [-0.01754, 0, 0.085]
      ring_atom NH: [-0.01991, 0, 0.4104]
      ring_atom NH0: [-0.03202, 0, 0.0816]
      ring_atom =N-: [-0.01098, -0.07886, 0.0746]
      ring_atom aN: [-0.00965, 0, 0.1431]
      ring_atom aNH: [-0.00625, 0.09201, 0.119]
      ring_atom aN<: [-0.01261, -0.03769, 0.0843]
      ring_atom OH0: [-0.02478, 0, 0.374]
      ring_atom aO: [-0.00859, -0.01234, 0.0963]
      ring_atom SH0: [-0.00695, -0.00601, 0.0906]
      ring_atom aS: [-0.00753, 0.01104, 0.1095]
      ring 3: [0.03024, 0, 0.1042]
      ring 4: [0.01437, -0.01905, 0.0515]
      ring 5: [0.0011, 0, 0.0639]
      ring 6: [0.01417, 0, -0.0216]
      ring 7: [0.01031, -0.0023, 0.0731]
      ring 8: [0.01031, 0.01436, 0.0731]
      ring 9: [0.01031, 0.00672, 0.0731]
      ring 10: [0.01031, 0.0132, 0.0731]
      ring 12: [0.01031, -0.01004, 0.0731]
      ring 15: [0.01031, -0.01046, 0.0731]
      aromatic_ring 5: [0.01219, 0, 0.0522]
      aromatic_ring 6: [0.00995, 0, 0.0372]
      bond single CH3 CH3: [-0.00575, 0, -0.1714]
      bond single CH3 CH2: [-0.00172, 0, -0.2136]
      bond single CH3 CH: [0.0032, 0, -0.1564]
      bond single CH3 CH0: [0.01272, 0, -0.1528]
      bond single CH3 =CH-: [-0.01263, 0, -0.0681]
      bond single CH3 =C<: [-5e-05, 0, 0.0325]
      'bond single CH3 #C-': [-0.00523, -0.00107, 0.0663]
      bond single CH3 aC: [-0.0016, 0, -0.1293]
      bond single CH3 NH2: [-0.0054, 0, -0.2601]
      bond single CH3 NH: [0.00016, -0.0168, -0.2581]
      bond single CH3 NH0: [0.00449, 0, -0.2576]
      bond single CH3 =N-: [0.01086, 0.01973, 0.0916]
      bond single CH3 aN<: [0, -0.01024, -0.0476]
      bond single CH3 OH: [0.02724, -0.14212, -0.0756]
      bond single CH3 OH0: [0.03489, 0, -0.0052]
      bond single CH3 F: [0.00092, 0, 0.1186]
      bond single CH3 SH: [-0.00617, 0.24926, 0.1128]
      bond single CH3 SH0: [-0.00061, 0.01982, 0.1149]
      bond single CH3 Cl: [0.00807, 0.19835, 0.0445]
      bond single CH3 Br: [0.00269, 0, 0.011]
      bond single CH3 I: [0.00247, 0, 0.1254]
      bond single CH2 CH2: [0.01053, 0, -0.1224]
      bond single CH2 CH: [0.02249, 0, -0.1852]
      bond single CH2 CH0: [0.02922, 0, -0.1782]
      bond single CH2 =CH-: [-0.00688, 0, 0.0936]
      bond single CH2 =C<: [-0.00334, 0, 0.0407]
      'bond single CH2 #C-': [0.00073, 0, 0.065]
      bond single CH2 aC: [0.01041, 0, -0.1012]
      bond single CH2 NH2: [0.00034, 0, -0.267]
      bond single CH2 NH: [0.00429, 0, -0.2026]
      bond single CH2 NH0: [0.01532, 0, -0.2691]
      bond single CH2 =N-: [0.01506, -0.01767, 0.0523]
      bond single CH2 aN<: [0.00975, 0.01224, -0.0541]
      bond single CH2 OH: [0.01615, 0, -0.0922]
      bond single CH2 OH0: [0.04406, 0, -0.154]
      bond single CH2 F: [-0.0006, 0.00615, 0.1101]
      bond single CH2 SH: [-0.00401, 0, 0.1047]
      bond single CH2 SH0: [0.00196, 0, 0.089]
      bond single CH2 Cl: [0.0052, 0, 0.0294]
      bond single CH2 Br: [0.00233, 0, 0.0282]
      bond single CH2 I: [0.00224, 0.00604, 0.1299]
      bond single CH CH: [0.00396, 0, -0.0979]
      bond single CH CH0: [-0.00445, 0, -0.1296]
      bond single CH =CH-: [-0.01598, 0, 0.0495]
      bond single CH =C<: [-0.0261, 0, -0.1335]
      'bond single CH #C-': [-0.00973, -0.0084, 0.0427]
      bond single CH aC: [-0.004, 0, -0.0284]
      bond single CH NH2: [0.00711, 0.02102, -0.2799]
      bond single CH NH: [-0.00932, -0.03613, -0.1456]
      bond single CH NH0: [-0.0086, 0.02695, -0.2267]
      bond single CH =N-: [0.00469, 0.01609, 0.0191]
      bond single CH aN<: [-0.00965, -0.00901, -0.0487]
      bond single CH OH: [0.00118, 0, -0.0921]
      bond single CH OH0: [0.02858, 0, -0.0894]
      bond single CH F: [-0.00211, 0.00998, 0.1016]
      bond single CH SH: [-0.00393, 0.00743, 0.1084]
      bond single CH SH0: [-0.00638, -0.01584, 0.0914]
      bond single CH Cl: [0.00557, 0, 0.0084]
      bond single CH Br: [-0.00133, -0.01026, 0.0089]
      bond single CH I: [0.002, 0.00355, 0.1344]
      bond single CH0 CH0: [-0.01242, -0.00483, -0.0886]
      bond single CH0 =CH-: [-0.01813, 0.0231, 0.107]
      bond single CH0 =C<: [-0.03673, 0, -0.118]
      'bond single CH0 #C-': [-0.01307, -0.01472, 0.0311]
      bond single CH0 aC: [-0.00927, 0, -0.0252]
      bond single CH0 NH2: [0.01337, -0.00996, -0.2898]
      bond single CH0 NH: [-0.01516, -0.0017, -0.0892]
      bond single CH0 NH0: [-0.01796, 0, -0.2117]
      bond single CH0 =N-: [0.0005, 0, -0.017]
      bond single CH0 aN<: [-0.01667, 0, -0.0488]
      bond single CH0 OH: [-0.01231, 0, -0.1566]
      bond single CH0 OH0: [0.03446, 0, -0.1161]
      bond single CH0 F: [-0.00363, -0.00687, 0.0931]
      bond single CH0 SH: [-0.00281, 0.00402, 0.1062]
      bond single CH0 SH0: [-0.01036, 0.00055, 0.0798]
      bond single CH0 Cl: [-0.00191, 0, -0.0106]
      bond single CH0 Br: [-0.00334, -0.01232, 0.0079]
      bond single CH0 I: [0.00177, 0, 0.1389]
      bond single =CH- =CH-: [0.00627, 0, 0.2662]
      bond single =CH- =C<: [-0.00408, 0, 0.1543]
      'bond single =CH- #C-': [0.00371, 0.02778, -0.0792]
      bond single =CH- aC: [0.02078, 0, -0.063]
      bond single =CH- NH2: [-0.01737, 0.01244, 0.5025]
      bond single =CH- NH: [-0.02684, -0.00051, 0.5894]
      bond single =CH- NH0: [-0.02773, -0.03315, 0.5686]
      bond single =CH- =N-: [-0.03849, 0, -0.4006]
      bond single =CH- aN<: [-0.011, 0, 0.0569]
      bond single =CH- OH: [0.02726, 0.02095, -0.1155]
      bond single =CH- OH0: [0.03951, 0, -0.1605]
      bond single =CH- F: [-0.00457, 0, -0.0298]
      bond single =CH- SH: [0.0185, 0, -0.1036]
      bond single =CH- SH0: [0.01602, 0, -0.0924]
      bond single =CH- Cl: [0.00242, 0.02211, -0.1139]
      bond single =CH- Br: [-0.00211, -0.01758, 0.1993]
      bond single =CH- I: [-0.00037, 0, 0.0167]
      bond single =C< =C<: [-0.02307, 0, -0.0354]
      'bond single =C< #C-': [-0.00292, -0.02796, -0.1797]
      bond single =C< aC: [0.01155, 0, -0.2487]
      bond single =C< NH2: [-0.01111, 0.03908, 0.4926]
      bond single =C< NH: [-0.03503, 0, 0.5899]
      bond single =C< NH0: [-0.04634, 0, 0.3945]
      bond single =C< =N-: [-0.04596, -0.05921, -0.5256]
      bond single =C< aN<: [-0.0246, 0, -0.1212]
      bond single =C< OH: [0.02106, 0, -0.0449]
      bond single =C< OH0: [0.03185, 0, -0.2893]
      bond single =C< F: [-0.00609, -0.00259, -0.0383]
      bond single =C< SH: [0.01962, 0, -0.1058]
      bond single =C< SH0: [0.00875, 0.00704, -0.1929]
      bond single =C< Cl: [-0.0001, 0, -0.16]
      bond single =C< Br: [-0.00413, 0.03078, 0.1983]
      bond single =C< I: [-0.00061, 0, 0.0212]
      'bond single #C- #C-': [-0.00194, 0, -0.0478]
      'bond single #C- aC': [0.00639, 0.0067, -0.0266]
      'bond single #C- NH2': [0.00471, 0.01057, 0.2143]
      'bond single #C- NH': [-0.00481, 0, 0.261]
      'bond single #C- NH0': [-0.00576, 0.01149, 0.1999]
      'bond single #C- =N-': [-0.01084, 0, -0.0399]
      'bond single #C- aN<': [-0.01111, 0, -0.0237]
      'bond single #C- OH': [-0.00176, 0, 0]
      'bond single #C- OH0': [0.01056, 0, -0.0361]
      'bond single #C- F': [-0.00337, 0, -0.0139]
      'bond single #C- SH': [-0.00924, 0, -0.1054]
      'bond single #C- SH0': [-0.01178, -0.02078, -0.1344]
      'bond single #C- Cl': [-0.00174, 0, -0.0191]
      'bond single #C- Br': [-0.00351, 0, 0.0092]
      'bond single #C- I': [-0.00037, 0, 0.0167]
      bond single aC aC: [0.00926, 0.0027, 0.0736]
      bond single aC NH2: [0.00317, 0, 0.1475]
      bond single aC NH: [-0.01302, 0, 0.324]
      bond single aC NH0: [-0.01212, -0.00562, 0.2262]
      bond single aC =N-: [-0.00349, -0.0025, -0.1261]
      bond single aC aN<: [-0.00717, 0, 0.0388]
      bond single aC OH: [-0.04812, 0, 0.2214]
      bond single aC OH0: [-0.02164, 0, 0.2535]
      bond single aC F: [-0.0089, -0.01486, -0.1683]
      bond single aC SH: [0.01815, -0.01233, 0.0587]
      bond single aC SH0: [0.01599, 0.02967, 0.0516]
      bond single aC Cl: [-0.01559, 0, 0.007]
      bond single aC Br: [-0.01307, -0.01613, -0.1118]
      bond single aC I: [-0.0034, -0.00519, -0.0073]
      bond single NH2 NH2: [-0.00878, 0, -0.3232]
      bond single NH2 NH: [-0.00253, -0.02211, -0.3331]
      bond single NH2 NH0: [0.00373, -0.02166, -0.343]
      bond single NH2 =N-: [0.02991, 0, 0.3745]
      bond single NH2 aN<: [0.01699, 0, -0.0129]
      bond single NH2 OH: [-0.00811, 0, 0.0254]
      bond single NH2 OH0: [-0.00186, 0, 0.0155]
      bond single NH2 SH: [-0.01714, 0, -0.0882]
      bond single NH2 SH0: [-0.01089, 0, -0.0981]
      bond single NH2 Cl: [-0.004, 0, -0.0412]
      bond single NH NH: [-0.01455, 0.00678, -0.2184]
      bond single NH NH0: [-0.018, 0, -0.2115]
      bond single NH =N-: [0.01955, 0, 0.3966]
      bond single NH aN<: [-0.0024, 0, 0.1034]
      bond single NH OH: [-0.01972, 0, 0.0191]
      bond single NH OH0: [-0.00988, 0, 0.0509]
      bond single NH F: [-0.00151, 0, -0.0085]
      bond single NH SH: [-0.01602, 0, -0.0904]
      bond single NH SH0: [-0.02105, 0, -0.0514]
      bond single NH Cl: [-0.00668, -0.0051, -0.059]
      bond single NH Br: [-0.00201, 0, -0.001]
      bond single NH I: [-0.00024, 0, 0.0045]
      bond single NH0 NH0: [-0.02257, 0, -0.2954]
      bond single NH0 =N-: [0.01775, 0.0473, 0.311]
      bond single NH0 aN<: [-0.00464, 0, 0.0043]
      bond single NH0 OH: [-0.03132, 0.00911, 0.0127]
      bond single NH0 OH0: [-0.00933, -0.00536, -0.0213]
      bond single NH0 F: [-0.00303, 0, -0.017]
      bond single NH0 SH: [-0.0149, 0, -0.0926]
      bond single NH0 SH0: [-0.02264, -0.01543, -0.1125]
      bond single NH0 Cl: [-0.00936, 0, -0.0768]
      bond single NH0 Br: [-0.00402, 0, -0.0021]
      bond single NH0 I: [-0.00047, 0, 0.009]
      bond single =N- =N-: [0.00202, 0, -0.0734]
      bond single =N- aN<: [0.00092, 0, -0.0816]
      bond single =N- OH: [-0.03087, 0.04412, -0.2282]
      bond single =N- OH0: [-0.01939, -0.06767, -0.2889]
      bond single =N- F: [-0.00151, 0, -0.0085]
      bond single =N- SH: [-0.00626, 0, -0.0133]
      bond single =N- SH0: [-0.00964, 0, -0.0669]
      bond single =N- Cl: [-0.0044, 0, -0.023]
      bond single =N- Br: [-0.00201, 0, -0.001]
      bond single =N- I: [-0.00024, 0, 0.0045]
      bond single aN< aN<: [4e-05, 0, -0.0261]
      bond single aN< OH: [-0.03145, 0, -0.0347]
      bond single aN< OH0: [-0.00713, 0, -0.084]
      bond single aN< F: [-0.00303, 0, -0.017]
      bond single aN< SH: [-0.00514, 0, -0.0155]
      bond single aN< SH0: [-0.01054, 0, -0.0506]
      bond single aN< Cl: [-0.00708, 0, -0.0408]
      bond single aN< Br: [-0.00402, 0, -0.0021]
      bond single aN< I: [-0.00047, 0, 0.009]
      bond single OH OH: [-0.02014, 0, 0.0027]
      bond single OH OH0: [-0.03174, -0.0255, -0.0036]
      bond single OH SH0: [-0.0116, 0, -0.0063]
      bond single OH0 OH0: [-0.01791, 0.0136, -0.051]
      bond single OH0 F: [-0.00151, 0, -0.0085]
      bond single OH0 SH: [0.00112, 0, -0.0022]
      bond single OH0 SH0: [9e-05, 0, -0.0425]
      bond single OH0 Cl: [-0.00268, 0, -0.0178]
      bond single OH0 Br: [-0.00201, 0, -0.001]
      bond single OH0 I: [-0.00024, 0, 0.0045]
      bond single F SH0: [-0.00151, 0, -0.0085]
      bond single SH SH: [0.00134, 0, 0.0305]
      bond single SH SH0: [0.00246, 0, 0.0283]
      bond single SH0 SH0: [-0.00071, 0.00188, -0.0007]
      bond single SH0 Cl: [-0.00268, 0, -0.0178]
      bond single SH0 Br: [-0.00201, 0, -0.001]
      bond single SH0 I: [-0.00024, 0, 0.0045]
      bond double =CH2 =CH2: [-0.00669, -0.0582, -0.2025]
      bond double =CH2 =CH-: [-0.0098, 0, -0.2529]
      bond double =CH2 =C<: [-0.00776, 0, -0.1584]
      bond double =CH2 =C=: [-0.00128, -0.0078, -0.03]
      bond double =CH2 =NH: [0.02309, 0, 0.1863]
      bond double =CH2 =N-: [0.02215, 0, 0.1903]
      bond double =CH2 =O: [0.01099, 0.7423, 0.2449]
      bond double =CH2 =S: [-0.00066, 0, -0.0238]
      bond double =CH- =CH-: [-0.00788, 0, -0.1326]
      bond double =CH- =C<: [-0.01368, 0, -0.2387]
      bond double =CH- =C=: [0.00199, 0.01012, -0.0043]
      bond double =CH- =NH: [0.02084, 0, 0.1796]
      bond double =CH- =N-: [0.02153, 0.01716, 0.1708]
      bond double =CH- =O: [0.01177, 0, 0.2553]
      bond double =CH- =S: [-0.00071, 0, -0.0259]
      bond double =C< =C<: [-0.033, 0.01556, -0.4436]
      bond double =C< =C=: [-0.00159, 0, -0.0842]
      bond double =C< =NH: [0.01859, -0.01304, 0.1729]
      bond double =C< =N-: [0.01406, 0.01666, 0.0458]
      bond double =C< =O: [0.00911, 0, 0.184]
      bond double =C< =S: [-0.00077, -0.00307, -0.0281]
      bond double =C= =C=: [0.00321, 0, -0.0165]
      bond double =C= =NH: [0.02991, 0, 0.0332]
      bond double =C= =N-: [0.0336, 0.01261, 0.0048]
      bond double =C= =O: [0.01842, -0.008, -0.227]
      bond double =C= =S: [0.00293, 0.00387, -0.0065]
      bond double =NH =NH: [-0.02434, 0, -0.2294]
      bond double =NH =N-: [-0.0266, 0, -0.2361]
      bond double =NH =O: [-0.00258, 0, -0.0809]
      bond double =N- =N-: [-0.0268, -0.02961, -0.3097]
      bond double =N- =O: [-0.00293, -0.00702, -0.1009]
      bond double =N- =S: [-6e-05, 0, -0.0022]
      'bond triple #CH #CH': [-0.00236, 0.7758, -0.0269]
      'bond triple #CH #C-': [-0.00426, 0, -0.0843]
      'bond triple #CH #N': [-0.00684, -0.09733, 0.1191]
      'bond triple #C- #C-': [-0.00272, 0, -0.0391]
      'bond triple #C- #N': [-0.00772, 0, 0.1388]
      bond aromatic aCH aCH: [0.01613, 0, 0.0027]
      bond aromatic aCH aC: [0.01928, 0, 0.0833]
      bond aromatic aCH aN: [-0.00572, 0, 0.03]
      bond aromatic aCH aNH: [0.01827, 0.01113, 0.1894]
      bond aromatic aCH aN<: [0.01636, -0.00501, 0.17]
      bond aromatic aCH aO: [7e-05, -0.00854, -0.0515]
      bond aromatic aCH aS: [-0.00416, -0.01148, -0.0323]
      bond aromatic aC aC: [0.01894, 0, 0.0583]
      bond aromatic aC aN: [0.00112, 0, 0.0635]
      bond aromatic aC aNH: [0.0212, 0.01569, 0.2204]
      bond aromatic aC aN<: [0.01617, 0, 0.1811]
      bond aromatic aC aO: [0.00069, 0.00395, -0.0436]
      bond aromatic aC aS: [-0.00214, 0.00057, -0.0238]
      bond aromatic aN aN: [0.00152, 0, 0.0103]
      bond aromatic aN aNH: [0.00098, 0.00743, 0.0119]
      bond aromatic aN aN<: [-0.00122, -0.00901, -0.0115]
      bond aromatic aN aO: [0.00154, 0, 0.0044]
      bond aromatic aN aS: [0.01736, 0.01502, 0.1039]
      bond aromatic aNH aNH: [0.00371, 0, 0.0406]
      bond aromatic aNH aN<: [0.0026, 0, 0.0324]
      bond aromatic aNH aO: [0.00263, 0, 0.0196]
      bond aromatic aNH aS: [0.01025, 0, 0.0325]
      bond aromatic aN< aN<: [-0.00568, 0, -0.0349]
      bond aromatic aN< aO: [-0.0008, 0, -0.0117]
      bond aromatic aN< aS: [0.00823, 0, 0.0018]
      bond aromatic aO aO: [0.00031, 0, -0.0034]
      bond aromatic aO aS: [0.00172, 0, -0.003]
      bond aromatic aS aS: [0.00313, 0, -0.0025]
      mean_distance NH3: [-0.00788, 0, 0.1704]
      mean_distance NH2: [-0.00788, 0, 0.1704]
      mean_distance NH: [-0.00788, 0, 0.1704]
      mean_distance NH0: [-0.00788, 0, 0.1704]
      mean_distance =NH: [-0.00788, 0, 0.1704]
      mean_distance =N-: [-0.00788, 0, 0.1704]
      'mean_distance #N': [-0.00788, 0, 0.1704]
      mean_distance aN: [-0.00788, 0, 0.1704]
      mean_distance aNH: [-0.00788, 0, 0.1704]
      mean_distance aN<: [-0.00788, 0, 0.1704]
      mean_distance FH: [0.0025, 0, -0.1524]
      mean_distance F: [0.0025, 0, -0.1524]
      mean_distance SH2: [-0.02732, 0, 0.207]
      mean_distance SH: [-0.02732, 0, 0.207]
      mean_distance SH0: [-0.02732, 0, 0.207]
      mean_distance =S: [-0.02732, 0, 0.207]
      mean_distance aS: [-0.02732, 0, 0.207]
      mean_distance ClH: [-0.0209, 0, 0.291]
      mean_distance Cl: [-0.0209, 0, 0.291]
      mean_distance BrH: [-0.02071, 0, 0.0595]
      mean_distance Br: [-0.02071, 0, 0.0595]
      mean_distance IH: [-0.00284, 0, 0.0146]
      mean_distance I: [-0.00284, 0, 0.0146]
      atom CH2 with CH3 CH2: [9e-05, 0, 0.0265]
      atom CH2 with CH3 CH: [0.00032, 0, 0.016]
      atom CH2 with CH3 CH0: [-0.00132, 0, -0.0324]
      atom CH2 with CH3 =CH-: [0, -0.03493, 0]
      atom CH2 with CH3 =C<: [0.00032, 0, 0.013]
      atom CH2 with CH3 aC: [-0.00596, 0, -0.0413]
      atom CH2 with CH3 NH0: [0.0015, 0, 0.0072]
      atom CH2 with CH3 OH0: [0.00316, 0, 0.0249]
      atom CH2 with CH3 SH0: [0, 0.02238, 0]
      atom CH2 with CH2 CH2: [-0.00035, 0, 0.0361]
      atom CH2 with CH2 CH: [4e-05, 0, -0.0053]
      atom CH2 with CH2 CH0: [0.0003, 0, -0.0137]
      atom CH2 with CH2 =CH-: [-0.00127, 0, -0.0147]
      atom CH2 with CH2 =C<: [-0.00381, 0, -0.0104]
      atom CH2 with CH2 aC: [-0.00361, 0, -0.0293]
      atom CH2 with CH2 NH0: [-0.00128, 0, -0.0126]
      atom CH2 with CH2 OH0: [0.00207, 0, 0.0038]
      atom CH2 with CH2 SH0: [0, 0.02828, 0]
      atom CH2 with CH2 Cl: [0.00162, 0, 0.0084]
      atom CH2 with CH2 Br: [0, -0.00466, 0]
      atom CH2 with CH2 I: [0, -0.01491, 0]
      atom CH2 with CH =CH-: [0.00195, 0, 0.0067]
      atom CH2 with CH =C<: [-0.00074, 0, -0.001]
      atom CH2 with CH aC: [0, -0.01099, 0]
      atom CH2 with CH NH2: [0, 0.03501, 0]
      atom CH2 with CH NH0: [0, -0.01118, 0]
      atom CH2 with CH OH: [0.0013, 0, 0.0001]
      atom CH2 with CH OH0: [-0.00166, 0, -0.0248]
      atom CH2 with CH Cl: [0.00044, 0, -0.0036]
      atom CH2 with CH Br: [0, -0.01785, 0]
      atom CH2 with CH0 CH0: [0, 0.01315, 0]
      atom CH2 with CH0 OH: [0, -0.02067, 0]
      atom CH2 with CH0 Cl: [0, -0.01003, 0]
      atom CH2 with =CH- OH: [0, -0.01708, 0]
      atom CH2 with =CH- OH0: [0, 0.01738, 0]
      atom CH2 with =CH- Cl: [0, 0.00195, 0]
      atom CH2 with =C< =C<: [0, -0.00373, 0]
      atom CH2 with =C< aC: [0, -0.00997, 0]
      atom CH2 with =C< OH0: [0, 0.01474, 0]
      atom CH2 with =C< Cl: [0, 0.02566, 0]
      atom CH2 with aC aC: [0, 0.0509, 0]
      atom CH2 with aC NH2: [0, -0.0417, 0]
      atom CH2 with aC NH0: [0, 0.02243, 0]
      atom CH2 with aC OH: [0, 0.0541, 0]
      atom CH2 with aC OH0: [0, 0.01506, 0]
      atom CH2 with NH0 OH0: [0, -0.0262, 0]
      atom CH with CH3 CH3 CH0: [0, -0.00542, 0]
      atom CH with CH3 CH3 =C<: [0, 0.05126, 0]
      atom CH with CH3 CH3 aC: [-0.00253, 0, -0.0188]
      atom CH with CH3 CH2 CH: [-0.00166, 0, -0.0197]
      atom CH with CH3 CH2 =C<: [0, 0.02255, 0]
      atom CH with CH3 CH2 aC: [0, -0.00987, 0]
      atom CH with CH3 CH2 NH: [0, 0.00245, 0]
      atom CH with CH3 CH2 OH: [0.00165, 0, 0.0117]
      atom CH with CH3 CH2 OH0: [0.00035, 0, -0.0019]
      atom CH with CH3 CH2 Cl: [0, -0.02503, 0]
      atom CH with CH3 CH OH: [0, -0.01738, 0]
      atom CH with CH3 =C< OH0: [0, 0.00575, 0]
      atom CH with CH3 OH0 OH0: [0, -0.02871, 0]
      atom CH with CH2 CH2 =CH-: [0, -0.01875, 0]
      atom CH with CH2 CH2 OH: [-0.00015, 0, -0.0118]
      atom CH with CH2 CH2 OH0: [-0.00267, 0, -0.0038]
      atom CH with CH2 CH2 SH: [0, 0.01443, 0]
      atom CH with CH2 CH2 Br: [0, -0.01967, 0]
      atom CH with CH2 CH CH: [0, -0.01108, 0]
      atom CH with CH2 CH CH0: [0, -0.00551, 0]
      atom CH with CH2 CH =C<: [0, 0.02819, 0]
      atom CH with CH2 CH OH: [0, 0.00022, 0]
      atom CH with CH2 CH OH0: [0, 0.02036, 0]
      atom CH with CH2 CH0 =C<: [0, -0.00376, 0]
      atom CH with CH2 =CH- OH0: [0, -0.01625, 0]
      atom CH with CH2 =C< OH0: [0, 0.03025, 0]
      atom CH with CH2 aC OH0: [0, 0.02005, 0]
      atom CH with CH2 OH0 OH0: [0, -0.02093, 0]
      atom CH0 with CH3 CH3 CH3 CH2: [-0.00288, 0, -0.0207]
      atom CH0 with CH3 CH3 CH3 CH: [0, 0.00423, 0]
      atom CH0 with CH3 CH3 CH3 =C<: [0, -0.01115, 0]
      atom CH0 with CH3 CH3 CH3 aC: [0.00271, 0, 0.0133]
      atom CH0 with CH3 CH3 CH3 OH0: [0, 0.01264, 0]
      atom CH0 with CH3 CH3 CH2 =C<: [0, -0.00039, 0]
      atom CH0 with CH3 CH2 CH CH0: [0, -0.01931, 0]
      atom CH0 with CH3 CH2 CH =C<: [0, -0.00328, 0]
      atom =CH- with CH2 =CH2: [0.00141, 0, 0.0254]
      atom =CH- with CH2 =CH-: [0.00029, 0, 0.0403]
      atom =CH- with CH2 =C<: [-0.00138, 0, -0.0384]
      atom =CH- with CH =C<: [0, -0.0081, 0]
      atom =CH- with CH =O: [0, 0.00823, 0]
      atom =CH- with =CH2 =CH-: [0, -0.02376, 0]
      atom =CH- with =CH2 =C<: [-0.00217, 0, -0.0161]
      atom =CH- with =CH2 aC: [0, 0.00737, 0]
      atom =CH- with =CH2 OH0: [0, 0.0273, 0]
      atom =CH- with =CH- =C<: [0.00268, 0, 0.0193]
      atom =CH- with =CH- aC: [0, 0.02703, 0]
      atom =CH- with =CH- =O: [0, 0.04224, 0]
      atom =CH- with aC =O: [0, -0.00572, 0]
      atom =CH- with OH0 =O: [0, -0.0391, 0]
      atom =C< with CH3 CH3 =CH-: [0.00146, 0, 0.0081]
      atom =C< with CH3 CH2 =O: [-0.00092, 0, -0.0113]
      atom =C< with CH3 CH =CH2: [0, 0.00554, 0]
      atom =C< with CH3 =CH2 =C<: [0.00105, 0, 0.0271]
      atom =C< with CH3 =C< =O: [0, -0.04556, 0]
      atom =C< with CH3 NH =O: [0, 0.08197, 0]
      atom =C< with CH3 OH0 =O: [-0.00037, 0, 0.0053]
      atom =C< with CH2 CH2 =O: [0.0014, 0, 0.0188]
      atom =C< with CH2 =C< =O: [0, -0.01543, 0]
      atom =C< with CH2 NH0 =O: [0, -0.00964, 0]
      atom =C< with CH2 OH =O: [0.00161, 0, 0.0167]
      atom =C< with CH2 OH0 =O: [-0.00307, 0, -0.0137]
      atom =C< with CH OH =O: [0, 0.03918, 0]
      atom =C< with CH OH0 =O: [0.00142, 0, 0.0122]
      atom =C< with CH0 OH0 =O: [0, 0.0078, 0]
      atom =C< with =CH- OH =O: [0, 0.03356, 0]
      atom =C< with =CH- OH0 =O: [-0.00241, 0, -0.0388]
      atom =C< with =C< OH =O: [0, 0.01976, 0]
      atom =C< with =C< OH0 =O: [7e-05, 0, 0.0017]
      atom =C< with aC OH0 =O: [-0.00051, 0, -0.0254]
      atom =C< with aC =O Cl: [0, 0.05693, 0]
      atom =C< with OH0 OH0 =O: [0, 0.03813, 0]
      atom =C< with OH0 =O Cl: [0, -0.03615, 0]
      atom =C= with =N- =O: [0, -0.01116, 0]
      'atom #C- with CH3 #C-': [0, 0.00545, 0]
      'atom #C- with CH2 #C-': [-0.00014, 0, -0.0001]
      'atom #C- with CH2 #N': [0.00144, 0, 0.0195]
      'atom #C- with =C< #N': [0, -0.01839, 0]
      'atom #C- with aC #N': [0, -0.02462, 0]
      atom aCH with aCH aCH: [0.00112, 0, -0.011]
      atom aCH with aCH aO: [0, 0.00712, 0]
      atom aC with CH3 aCH aC: [-0.00106, 0, -0.0031]
      atom aC with CH3 aCH aN: [0, 0.01805, 0]
      atom aC with CH3 aC aC: [0, 0.0227, 0]
      atom aC with CH2 aCH aCH: [-0.00024, 0, -0.0129]
      atom aC with CH aCH aCH: [-0.0022, 0, -0.0094]
      atom aC with CH0 aCH aCH: [-0.00176, 0, -0.0062]
      atom aC with CH0 aCH aC: [0, 0.06738, 0]
      atom aC with =CH- aCH aC: [0, -0.0256, 0]
      atom aC with =C< aCH aCH: [0.00136, 0, 0.0191]
      atom aC with =C< aCH aC: [0.00144, 0, -0.015]
      'atom aC with #C- aCH aCH': [0, -0.02653, 0]
      atom aC with aCH aCH aC: [-0.0014, 0, -0.0182]
      atom aC with aCH aCH NH: [0.00091, 0, 0.0159]
      atom aC with aCH aCH =N-: [0, 0.01658, 0]
      atom aC with aCH aCH OH: [0.00164, 0, 0.0251]
      atom aC with aCH aCH OH0: [0.00175, 0, 0.0294]
      atom aC with aCH aCH Cl: [0.00162, 0, 0.0092]
      atom aC with aCH aC aC: [0.00283, 0, 0.0274]
      atom aC with aCH aC NH: [0, -0.02439, 0]
      atom aC with aCH aC =N-: [0, -0.0344, 0]
      atom aC with aCH aC aN: [0, 0.01405, 0]
      atom aC with aCH aC OH: [-0.00015, 0, -0.0121]
      atom aC with aCH aC OH0: [-0.00241, 0, -0.0133]
      atom aC with aCH aC Cl: [-0.00355, 0, -0.0167]
      atom aC with aC aC OH: [0, -0.04182, 0]
      atom aC with aC aC OH0: [0, -0.00719, 0]
      atom aC with aC aC Cl: [0, 0.01244, 0]
      atom NH with CH3 CH2: [0, 0.01455, 0]
      atom NH with CH2 CH2: [-0.0018, 0, -0.0288]
      atom NH with CH aC: [0, 0.01315, 0]
      atom NH with =C< aC: [0, 0.01242, 0]
      atom NH with aC aC: [0, -0.00145, 0]
      atom NH0 with CH3 CH3 CH2: [0, -0.03353, 0]
      atom NH0 with CH3 CH3 =C<: [0, -0.00022, 0]
      atom NH0 with CH3 CH2 CH2: [0, -0.01866, 0]
      atom NH0 with CH2 CH2 CH2: [-0.00057, 0, -0.0089]
      atom NH0 with CH2 CH2 =C<: [0, 0.05197, 0]
      atom =N- with =C= aC: [0, -0.01245, 0]
      atom =N- with NH0 =O: [0, 0.02912, 0]
      atom =N- with OH0 =O: [0, -0.03345, 0]
      atom OH0 with CH3 CH2: [0.00049, 0, -0.0085]
      atom OH0 with CH3 CH: [0, -0.02644, 0]
      atom OH0 with CH3 CH0: [0, -0.00179, 0]
      atom OH0 with CH3 =C<: [-0.00373, 0, -0.0284]
      atom OH0 with CH3 aC: [0.00327, 0, 0.0304]
      atom OH0 with CH2 CH2: [0.00124, 0, 0.013]
      atom OH0 with CH2 CH: [-0.00077, 0, -0.0123]
      atom OH0 with CH2 =CH-: [0, 0.0092, 0]
      atom OH0 with CH2 =C<: [0.00016, 0, -0.0184]
      atom OH0 with CH2 aC: [0, 0.01828, 0]
      atom OH0 with CH =C<: [-0.00225, 0, -0.0281]
      atom OH0 with CH aC: [0, -0.01083, 0]
      atom OH0 with CH0 OH: [0, 0.00719, 0]
      atom OH0 with CH0 OH0: [0, 0.04144, 0]
      atom OH0 with =C< =C<: [0.00491, 0, 0.0486]
      atom OH0 with aC aC: [0, -0.00665, 0]
      atom aO with aCH aC: [0, 0.00693, 0]
      atom SH0 with CH2 CH2: [0, 0.00233, 0]
      atom SH0 with CH2 SH0: [0, -0.00593, 0]
      atom aS with aCH aC: [0, -0.02507, 0]
      two_apart CH3 CH3: [-0.00047, 0, -0.0301]
      two_apart CH3 CH2: [-0.00357, 0, -0.0079]
      two_apart CH3 CH: [-0.00067, 0, -0.0074]
      two_apart CH3 CH0: [0.00223, 0, -0.0064]
      two_apart CH3 =CH2: [-0.0005, 0, -0.037]
      two_apart CH3 =CH-: [-0.00058, 0, -0.0237]
      two_apart CH3 =C<: [0.00088, 0, 0.0246]
      two_apart CH3 aCH: [-0.00301, 0, -0.0439]
      two_apart CH3 NH2: [0, 0.00256, 0]
      two_apart CH3 NH: [0.00172, 0, 0.0486]
      two_apart CH3 =N-: [0, 0.02245, 0]
      two_apart CH3 aN: [0, 0.01064, 0]
      two_apart CH3 OH: [-0.00131, 0, -0.0007]
      two_apart CH3 OH0: [0.00103, 0, -0.0132]
      two_apart CH3 =O: [-0.00157, 0, 0.0246]
      two_apart CH3 Cl: [0.0028, 0, 0.0568]
      two_apart CH3 Br: [0, 0.01395, 0]
      two_apart CH2 CH2: [0.00029, 0, -0.0382]
      two_apart CH2 CH: [0.00014, 0, -0.0078]
      two_apart CH2 CH0: [-0.00041, 0, -0.0125]
      two_apart CH2 =CH2: [-0.00192, 0, -0.018]
      two_apart CH2 =CH-: [0.00121, 0, 0.017]
      two_apart CH2 =C<: [0.00673, 0, 0.012]
      'two_apart CH2 #C-': [0.0009, 0, 0.0358]
      two_apart CH2 aCH: [0.00121, 0, -0.0165]
      two_apart CH2 aC: [-0.00138, 0, 0.0305]
      two_apart CH2 NH2: [0.00087, 0, -0.0243]
      two_apart CH2 NH: [-9e-05, 0, 0.0054]
      two_apart CH2 NH0: [-0.00026, 0, 0.0012]
      'two_apart CH2 #N': [0.00147, 0, 0.025]
      two_apart CH2 OH: [-0.00092, 0, -0.0292]
      two_apart CH2 OH0: [0.00123, 0, 0.0307]
      two_apart CH2 =O: [-0.00266, 0, 0.0347]
      two_apart CH2 F: [0, 0.00468, 0]
      two_apart CH2 SH0: [-0.00073, 0, 0.0067]
      two_apart CH2 Cl: [0.00395, 0, 0.0287]
      two_apart CH2 Br: [-0.00083, 0, -0.0137]
      two_apart CH2 I: [0, -0.01345, 0]
      two_apart CH CH: [-0.00191, 0, -0.0073]
      two_apart CH =CH2: [0.00088, 0, 0.0234]
      two_apart CH =CH-: [0.00167, 0, -0.0052]
      two_apart CH =C<: [0.00127, 0, -0.002]
      two_apart CH aCH: [-0.00227, 0, -0.0013]
      two_apart CH aC: [-0.00115, 0, 0.0032]
      two_apart CH NH2: [0, 0.02063, 0]
      two_apart CH NH: [0, -0.01199, 0]
      two_apart CH NH0: [0, -0.00372, 0]
      two_apart CH OH: [0.00126, 0, 0.0023]
      two_apart CH OH0: [0.00031, 0, 0.007]
      two_apart CH =O: [-0.0006, 0, -0.0359]
      two_apart CH Cl: [0.00169, 0, 0.0074]
      two_apart CH Br: [0, 0.00268, 0]
      two_apart CH0 CH0: [0, 0.0146, 0]
      two_apart CH0 =CH-: [0, -0.01721, 0]
      two_apart CH0 =C<: [0.00105, 0, 0.0038]
      two_apart CH0 aCH: [-0.00192, 0, -0.0082]
      two_apart CH0 aC: [0, -0.01873, 0]
      two_apart CH0 OH: [-0.00242, 0, -0.006]
      two_apart CH0 OH0: [0.00435, 0, 0.0449]
      two_apart =CH2 =C<: [-0.00103, 0, 0.0153]
      two_apart =CH2 aC: [0, 0.01327, 0]
      two_apart =CH2 OH0: [0, 0.02497, 0]
      two_apart =CH- =CH-: [-0.00134, 0, 0.0009]
      two_apart =CH- =C<: [-0.00012, 0, -0.0331]
      'two_apart =CH- #C-': [0, -0.00947, 0]
      two_apart =CH- aCH: [-0.00169, 0, -0.0203]
      two_apart =CH- OH: [0.00109, 0, 0.0064]
      two_apart =CH- OH0: [-0.00034, 0, -0.005]
      two_apart =CH- =O: [0.00257, 0, 0.0316]
      two_apart =CH- Cl: [0, -0.0014, 0]
      'two_apart =C< #C-': [0, 0.03139, 0]
      two_apart =C< aCH: [0.00264, 0, 0.0135]
      two_apart =C< aC: [-0.00555, 0, -0.0644]
      two_apart =C< OH: [-0.00486, 0, -0.034]
      two_apart =C< OH0: [0.00071, 0, 0.0249]
      two_apart =C< =O: [-0.00402, 0, -0.0427]
      two_apart =C< Cl: [-9e-05, 0, 0.0168]
      'two_apart #C- aCH': [0, -0.0132, 0]
      'two_apart #C- OH': [0, -0.03578, 0]
      two_apart aCH aC: [0.00185, 0, 0.0111]
      two_apart aCH NH: [0.0003, 0, 0.0291]
      two_apart aCH NH0: [0, 0.01096, 0]
      two_apart aCH aN: [-0.00549, 0, -0.0499]
      two_apart aCH OH: [0.00321, 0, 0.0486]
      two_apart aCH OH0: [0.00054, 0, 0.0555]
      two_apart aCH Cl: [-0.00024, 0, 0.0069]
      two_apart aC aC: [0.00127, 0, 0.0163]
      two_apart aC NH2: [-0.00192, 0, -0.0315]
      two_apart aC aN: [0.00244, 0, 0.0344]
      two_apart aC OH: [-0.00509, 0, -0.0438]
      two_apart aC OH0: [-0.00223, 0, -0.0371]
      two_apart aC =O: [0.00254, 0, -0.0082]
      two_apart aC Cl: [0.00478, 0, 0.0531]
      two_apart NH0 =O: [0.00197, 0, 0.0459]
      two_apart NH0 SH0: [0, 0.00432, 0]
      two_apart =N- =O: [0, -0.02805, 0]
      two_apart OH =O: [0.00447, 0, 0.0474]
      two_apart OH0 OH0: [-0.00018, 0, -0.0196]
      two_apart OH0 =O: [-0.00399, 0, -0.1008]
      two_apart OH0 Cl: [0, -0.02682, 0]
      two_apart =O SH0: [0, -0.00118, 0]
      two_apart =O Cl: [-0.00032, 0, -0.0318]
      two_apart Cl Cl: [-0.00367, 0, -0.0343]
      junction 3 CH: [0.01281, -0.02656, -0.098]
      junction 3 CH0: [-0.00182, 0.03932, -0.0189]
      junction 3 =C<: [0.003, 0, -0.0332]
      junction 3 aC: [-0.00096, 0, 0.0571]
      junction 3 NH0: [0.02562, 0, 0.1281]
      junction 3 aN<: [0.00937, 0, 0.0009]
      junction 4 CH: [0.00476, -0.00794, -0.1035]
      junction 4 CH0: [-0.00987, 0, -0.0245]
      junction 4 =C<: [-0.00505, 0, -0.0388]
      junction 4 aC: [-0.00901, 0, 0.0516]
      junction 4 NH0: [0.01757, 0, 0.1225]
      junction 4 aN<: [0.00132, 0, -0.0046]
      junction 5 CH: [0.02011, 0, -0.2047]
      junction 5 CH0: [-0.01331, -0.04096, -0.0659]
      junction 5 =C<: [-0.00849, 0, -0.0802]
      junction 5 aC: [-0.01246, -0.01463, 0.0101]
      junction 5 NH0: [0.01413, 0, 0.0811]
      junction 5 aN<: [-0.00213, 0, -0.0461]
      junction 6 CH: [-0.00351, -0.02431, -0.0197]
      junction 6 CH0: [-0.01814, -0.03859, 0.0593]
      junction 6 =C<: [-0.01332, -0.03579, 0.045]
      junction 6 aC: [-0.01745, 0, 0.1538]
      junction 6 NH0: [0.0093, 0.10984, 0.2064]
      junction 6 aN<: [-0.00695, 0, 0.0792]
      ring_site CH2 with NH: [0, -0.00902, 0]
      ring_site CH2 with NH OH0: [0, 0.03044, 0]
      ring_site CH2 with NH0: [0, 0.00984, 0]
      ring_site CH2 with NH0 NH0: [0, 0.03872, 0]
      ring_site CH2 with NH0 SH0: [0, -0.02012, 0]
      ring_site CH2 with =N-: [0, -0.01555, 0]
      ring_site CH2 with OH0: [-0.00688, 0, 0.0426]
      ring_site CH2 with OH0 OH0: [0, -0.029, 0]
      ring_site CH2 with SH0: [0, -0.01161, 0]
      ring_site CH with NH2: [0, -0.01848, 0]
      ring_site CH with NH: [0, 0.00228, 0]
      ring_site CH with NH0: [0, 0.02367, 0]
      ring_site CH with =N-: [0, 0.01705, 0]
      ring_site CH with OH: [0, 0.03281, 0]
      ring_site CH with OH0: [-0.00398, 0, 0.0804]
      ring_site CH with OH0 OH0: [0, 0.01179, 0]
      ring_site CH with F: [0, 0.00756, 0]
      ring_site CH with SH: [0, 0.00025, 0]
      ring_site CH with SH0: [0, -0.00791, 0]
      ring_site CH with Cl: [0, 0.01994, 0]
      ring_site CH with Br: [0, 0.0275, 0]
      ring_site CH with I: [0, -0.01238, 0]
      ring_site CH0 with NH: [0, -0.00847, 0]
      ring_site CH0 with OH: [0, -0.02353, 0]
      ring_site CH0 with OH OH0: [0, 0.01651, 0]
      ring_site CH0 with OH0: [0, 0.02609, 0]
      ring_site CH0 with OH0 OH0: [0, 0.01651, 0]
      ring_site CH0 with Cl: [0, 0.01072, 0]
      ring_site CH0 with Cl Cl: [0, 0.00536, 0]
      ring_site =CH- with NH0: [0, -0.00164, 0]
      ring_site =CH- with OH0: [0, -0.01357, 0]
      ring_site =C< with NH NH =O: [0, -0.01373, 0]
      ring_site =C< with NH NH =S: [0, 0.00323, 0]
      ring_site =C< with NH NH0 =O: [0, -0.03994, 0]
      ring_site =C< with NH =O: [0, 0.07957, 0]
      ring_site =C< with NH SH0 =S: [0, 0.01297, 0]
      ring_site =C< with NH0 NH0 =O: [0, -0.19737, 0]
      ring_site =C< with NH0 =O: [0, 0.14636, 0]
      ring_site =C< with NH0 =O SH0: [0, 0.01928, 0]
      ring_site =C< with NH0 SH0 =S: [0, -0.02012, 0]
      ring_site =C< with =N- OH0: [0, -0.01555, 0]
      ring_site =C< with OH: [0, -0.01414, 0]
      ring_site =C< with OH0: [0, -0.01484, 0]
      ring_site =C< with OH0 OH0 =O: [0, 0.50678, 0]
      ring_site =C< with OH0 =O: [0.0179, 0, 1.1479]
      ring_site =C< with =O: [-0.02205, 0, 0.287]
      ring_site =C< with Cl: [0, 0.00872, 0]
      ring_site aCH with aN: [-0.00077, 0, 0.0712]
      ring_site aCH with aN aN: [0, -0.0549, 0]
      ring_site aCH with aN aNH: [0, 0.053, 0]
      ring_site aCH with aN aN<: [0, 0.00342, 0]
      ring_site aCH with aNH: [0, -0.0412, 0]
      ring_site aCH with aN<: [0, -0.00873, 0]
      ring_site aCH with aO: [0, -0.00905, 0]
      ring_site aCH with aS: [0, -0.01216, 0]
      ring_site aC with NH2: [-0.00163, 0, -0.0366]
      ring_site aC with NH2 aN: [0, 0.01292, 0]
      ring_site aC with NH: [-0.00389, 0, 0.0418]
      ring_site aC with NH0: [0, -0.00596, 0]
      ring_site aC with =N-: [0, -0.00265, 0]
      ring_site aC with aN: [-0.01216, 0, -0.0963]
      ring_site aC with aN Cl: [0, 0.00798, 0]
      ring_site aC with aNH: [0, 0.01662, 0]
      ring_site aC with OH: [-0.00471, 0, -0.0337]
      ring_site aC with OH0: [-0.00827, 0, 0.0871]
      ring_site aC with aO: [0, 0.00418, 0]
      ring_site aC with F: [0, -0.01574, 0]
      ring_site aC with SH0: [0, 0.01752, 0]
      ring_site aC with aS: [0, -0.02923, 0]
      ring_site aC with Cl: [-0.00655, 0, -0.0242]
      ring_site aC with Br: [0, 0.02003, 0]
      ring_site aC with I: [0, -0.0055, 0]
      ring_site NH with =C<: [0, 0.02548, 0]
      ring_site NH with =C< =C<: [0, -0.0674, 0]
      ring_site NH0 with =C<: [0, 0.02883, 0]
      ring_site NH0 with =C< =C<: [0, 0.04304, 0]
      ring_site OH0 with =CH-: [0, -0.01357, 0]
      ring_site OH0 with =C<: [0, 0.05746, 0]
      ring_site OH0 with =C< =C<: [0, -0.37398, 0]
      ring_site SH0 with =C<: [0, 0.01105, 0]
    correction:
      # Places are log(N), H, O, N, S, F, Cl and Br with I; all but the first per heavy atom.
      # A centre at the stretched distance r adds (1 + r) exp(-r) times its numbers times
      # 1, CH3, CH2, CH, CH0, ring atoms, aromatic atoms, double bonds, triple bonds, OH, -O-, =O, NH with NH2, zagreb2 - zagreb1 and wiener/N^2; all but the first per heavy atom.
      stretch: [1, 0.81, 3.27, 5.17, 9.17, 11.66, 4.89, 10.07]
      centres:
        - {at: [2.366, 2.068, 0.016, 0.005, 0.001, 0, 0.006, 0], adds: [-0.054246, -0.01551, 0.00323, -0.00974, 0.01587, -0.00954, -0.01579, 0.04531, -0.06413, 0.23692, -0.2057, 0.04543, -0.0546, 0.01545, -0.02323]}
        - {at: [1.589, 0.292, 0, 0, 0, 0, 0, 0.708], adds: [0.009873, -0.00428, -0.00383, 0.05172, -0.00211, 0.00021, 0.00055, -0.01148, -0.0013, -0.0006, -0.00437, -0.01202, 0.00032, 0.00513, -0.04748]}
        - {at: [2.74, 0.35, 0.031, 0, 0, 0.55, 0, 0], adds: [0.003908, 0.00633, -0.00309, 0.00167, 0.09665, 1e-05, 0.00148, -0.03119, 0.00231, 0.05487, -0.01278, -0.02372, -0.0002, 0.00173, -0.07905]}
        - {at: [1.269, 1.65, 0, 0, 0.475, 0, 0, 0], adds: [-0.012522, -0.01488, -0.00037, 0.0289, -0.07196, -0.0019, -0.00112, -0.02764, 0.00793, 0.01278, 0.00578, 0.01613, -0.00426, -0.00351, 0.16759]}
        - {at: [1.876, 1.237, 0.321, 0, 0, 0, 0, 0], adds: [-0.288257, -0.00662, -0.01033, -0.03782, 0.04127, 0.00279, 0.00324, 0.01769, 0.1046, 0.01372, 0.01719, -0.09372, 0.05263, -0.00415, -0.10678]}
        - {at: [1.683, 1.636, 0, 0, 0, 0, 0.01, 0.189], adds: [0.093831, 0.01808, 0.02502, 0.02789, -0.1271, 0.00834, 0.00395, -0.08994, -0.02671, -0.07874, -0.08663, -0.08132, -0.00722, -0.00858, 0.18055]}
        - {at: [1.977, 0.9, 0.011, 0.26, 0, 0, 0.002, 0], adds: [-0.126584, 0.01819, -0.0077, 0.01202, -0.04854, 0.0006, 0.00454, -0.02678, -0.00119, -0.07493, 0.02587, 0.13741, -0.0185, -0.01139, 0.02802]}
        - {at: [1.794, 0.323, 0.026, 0.013, 0, 0, 0.549, 0], adds: [0.187489, 0.01407, -0.04685, -0.15763, -0.47961, 0.00785, 0.00102, 0.24928, 0.18744, -0.16386, -0.16098, 0.13384, -0.09175, 0.04557, -0.63548]}
        - {at: [1.645, 1.825, 0, 0, 0.254, 0, 0, 0], adds: [0.048757, -0.02338, 0.00415, 0.04101, 0.0135, 0.00271, 0.00298, 0.00402, 0.04278, 0.04069, -0.00302, -0.05017, -0.0341, 0.00993, -0.0256]}
        - {at: [2.391, 0.488, 0.041, 0.034, 0, 0.285, 0.015, 0], adds: [-0.063885, 0.00958, 0.00852, 0.01278, 0.03791, -0.00686, -0.01221, -0.01049, -0.01309, 0.00146, 0.00862, 0.00437, 0.07445, 0.0021, 0.01136]}
        - {at: [2.455, 0.406, 0.047, 0.003, 0, 0, 0.276, 0], adds: [-0.091788, 0.0136, -0.00841, 0.07884, 0.07772, 0.00057, 0.0059, -0.02395, -0.14507, -0.10381, 0.13168, -0.02259, 0.08038, -0.01623, 0.10539]}
        - {at: [2.292, 0.94, 0.111, 0, 0, 0, 0.013, 0], adds: [0.17053, -0.02879, 0.0007, 0.02382, 0.01137, 0.0004, -0.00175, 0.01666, 0.0088, 0.08614, 0.01134, -0.02492, 0.01002, 0.00045, 0.0636]}
        - {at: [1.994, 1.827, 0, 0, 0, 0, 0.14, 0], adds: [0.133635, 0.02004, 0.00572, 0.06888, 0.2198, -0.01069, -0.00918, -0.06041, -0.21641, 0.14528, -0.08258, -0.00857, 0.02059, -0.00883, 0.10733]}
        - {at: [2.142, 1.041, 0.027, 0.012, 0, 0, 0.004, 0.121], adds: [0.011804, -0.00783, 0.03304, 0.03738, -0.11821, 0.01435, 0.01079, -0.14228, -0.01832, -0.06378, -0.06058, -0.14439, 0.0056, -0.00366, 0.16893]}
        - {at: [0, 4, 0, 0, 0, 0, 0, 0], adds: [-0.093239, -0.02438, 0.02184, 0.0904, -0.12446, 0.00139, 0.00412, -0.13978, 0.11718, 0.08477, 0.21601, 0.06733, -0.04465, 0.00458, 0.42747]}
        - {at: [1.886, 1.769, 0.154, 0, 0, 0, 0, 0], adds: [0.305453, 0.00058, -0.00177, -0.02054, 0.07251, -0.00712, -0.00883, 0.00567, -0.02459, 0.15395, -0.12991, -0.02626, 0.00194, 0.00228, -0.04148]}
        - {at: [2.25, 1.173, 0.025, 0.12, 0, 0, 0.001, 0], adds: [0.179468, -0.00033, -0.00556, 0.02095, -0.04323, -0.00625, -0.00275, 0.0038, -0.04011, 0.04944, -0.03573, 0.10416, -0.0342, -0.00577, 0.11735]}
        - {at: [2.447, 1.519, 0.048, 0.001, 0, 0, 0.001, 0], adds: [-0.195257, -0.0309, 0.00228, 0.00078, -0.01579, -0.00475, -0.01095, 0.05443, -0.0172, 0.19309, -0.1255, 0.02731, -0.04107, 0.01354, 0.0042]}
        - {at: [1.849, 1.956, 0.006, 0.176, 0, 0, 0, 0], adds: [-0.125458, 0.02572, -0.00978, -0.00955, -0.04813, -0.00834, -0.00542, 0.00516, -0.0256, 0.07422, -0.1403, 0.17415, -0.09484, 0.00454, -0.04491]}
        - {at: [1.134, 0.589, 0, 0.589, 0, 0, 0, 0], adds: [0.026508, -0.04638, 0.0262, -0.0397, 0.11981, 0.02552, -0.00266, -0.01001, 0.10672, 0.03888, 0.00622, -0.1149, 0.11187, 0.0164, -0.37841]}
        - {at: [2.108, 0.983, 0.009, 0.023, 0, 0.122, 0.009, 0], adds: [-0.052037, 0.01112, -0.00084, -0.0195, 0.03306, -0.00861, -0.00925, -0.03163, -0.00114, 0.09636, 0.01146, -0.0143, -0.0013, 0.00094, -0.05182]}
        - {at: [2.249, 1.539, 0.236, 0.001, 0, 0, 0, 0], adds: [-0.280773, -0.02853, -0.00736, -0.03206, -0.01605, 0.00127, -0.004, 0.07495, 0.09775, 0.12453, -0.06897, -0.01632, -0.02099, 0.01363, -0.13213]}
        - {at: [1.565, 1.045, 0.042, 0, 0, 0, 0.383, 0], adds: [-0.027331, 0.0358, -0.02451, -0.00872, -0.06539, 0.00209, 0.00289, 0.06213, -0.04938, -0.1079, -0.02215, 0.04074, -0.00347, 0.0095, -0.27345]}
        - {at: [2.646, 0.681, 0.048, 0.114, 0.181, 0, 0, 0], adds: [0.017827, -0.01646, -0.00543, -0.04821, -0.0396, -0.00379, 0.00905, 0.04876, -0.05693, -0.06028, -0.00163, -0.07106, 0.10664, -0.01414, 0.19702]}
        - {at: [2.207, 1.85, 0.026, 0.022, 0.114, 0, 0, 0], adds: [0.086662, -0.01092, 0.00482, -0.00906, -0.02181, -0.00946, -0.01058, 0.0054, -0.04424, 0.10282, -0.12113, -0.05043, 0.02547, 0.0001, 0.04511]}
        - {at: [1.611, 1.211, 0.036, 0, 0, 0, 0.042, 0.338], adds: [0.006884, 0.05276, -0.04008, -0.0206, -0.03334, -0.02033, -0.02093, 0.23087, -0.02217, -0.02103, -0.00793, 0.20438, -0.02469, -0.01933, 0.06588]}
        - {at: [1.828, 1.88, 0, 0.367, 0, 0, 0, 0], adds: [0.016978, 0.0072, -0.00828, -0.03014, -0.10003, 0.00817, 0.00203, 0.03713, 0.11096, -0.00883, -0.07296, 0.19157, -0.10534, 0.01886, -0.28177]}
        - {at: [1.099, 0, 0, 0, 0.667, 0, 0, 0], adds: [-0.006093, 0.01657, 0.01353, -0.00576, 0.02839, 0.00511, 0.00411, -0.15693, 0.0041, 0.00167, 0.00783, -0.00487, 0.01362, 0.00875, -0.07968]}
        - {at: [1.76, 1.895, 0, 0, 0, 0, 0, 0], adds: [-0.100459, 0.01293, 0.0064, 0.00594, 0.10318, -0.01274, -0.01335, -0.04141, -0.12831, 0.19042, -0.17219, -0.0025, -0.00504, -0.00169, 0.06565]}
        - {at: [1.847, 0.991, 0.227, 0, 0, 0, 0.19, 0], adds: [-0.029792, 0.02516, -0.00494, 0.07858, 0.23666, -0.00043, 0.00622, -0.07453, -0.13181, -0.05403, 0.12684, -0.09179, 0.10401, -0.02479, 0.083]}
        - {at: [2.101, 1.166, 0.238, 0.133, 0, 0, 0, 0], adds: [0.041466, -0.00083, -0.01621, -0.0167, -0.06179, 0.00097, 0.00437, 0.03739, 0.0954, -0.02204, 0.01943, 0.06979, -0.02285, -0.00285, -0.04921]}
        - {at: [1.786, 1.235, 0.287, 0, 0.174, 0, 0, 0], adds: [-0.046744, -0.01174, 0.00125, 0.00314, 0.00986, 0.00219, 0.00317, -0.01843, 0.07724, -0.03523, 0.04126, -0.13599, 0.0586, -0.00446, -0.05216]}
        - {at: [1.888, 0.333, 0.097, 0, 0, 0.5, 0.056, 0], adds: [0.022865, 0.00789, 0.00108, 0.00954, 0.0882, -0.00212, -0.00262, -0.03118, -0.00446, 0.06544, -0.01379, -0.01733, 0.01055, -0.00091, -0.03004]}
        - {at: [1.792, 0.924, 0, 0.243, 0.201, 0, 0, 0], adds: [0.063474, 0.00198, -0.00566, -0.05161, 0.0412, -0.00208, 0.01208, 0.02533, -0.08231, -0.06879, -0.02013, -0.04892, 0.09865, -0.01562, 0.13729]}
        - {at: [1.772, 0.943, 0.245, 0, 0, 0, 0.015, 0.196], adds: [-0.125831, 0.01287, 0.02, 0.01488, -0.14137, 0.0134, 0.0094, -0.07351, 0.03891, -0.14125, -0.02597, -0.11477, 0.01516, -0.01014, 0.12244]}
        - {at: [1.564, 0.924, 0.152, 0.365, 0, 0, 0, 0], adds: [0.118899, 0.00447, -0.0025, -0.02367, -0.02303, 0.01258, 0.00575, -0.00984, 0.10454, -0.08336, 0.03073, 0.07992, 0.00498, 0.00109, -0.21983]}
        - {at: [1.386, 1, 0.25, 0, 0, 0.25, 0, 0], adds: [-0.021134, 0.02239, 0.02054, 0.01118, -0.0537, -0.01977, -0.03352, 0.00544, 0.01749, 0.17823, 0.0049, 0.04201, 0.02235, -0.01784, 0.22942]}
        - {at: [1.91, 1.172, 0, 0, 0.15, 0, 0, 0], adds: [-0.115139, -0.00785, 0.00836, 0.02155, 0.03484, -0.0049, -0.00199, -0.04475, -0.04988, 0.01607, -0.01485, -0.11831, 0.06759, -0.00985, 0.09381]}
        - {at: [1.995, 0.671, 0.039, 0.139, 0.005, 0, 0.165, 0], adds: [-0.02955, 0.03415, -0.00367, 0.10351, 0.16368, -0.00486, 0.00659, -0.10332, -0.19685, -0.10543, 0.14745, 0.0165, 0.08767, -0.03585, 0.26611]}
        - {at: [2.282, 0.375, 0.063, 0, 0, 0.25, 0.208, 0], adds: [0.048422, 0.01006, 0.00058, 0.01209, 0.06697, -0.0018, -0.00363, -0.01137, -0.02101, -0.07199, 0.02743, -0.01041, 0.0848, 0.00873, -0.09887]}
        - {at: [1.708, 1.075, 0.056, 0, 0.187, 0, 0.234, 0], adds: [-0.025221, -0.01123, 0.00593, 0.13966, 0.22741, 0.01589, 0.01455, -0.03903, 0.0206, 0.01434, 0.12677, -0.02881, -0.09756, 0.0222, -0.24831]}
        - {at: [2.485, 1, 0, 0.167, 0.333, 0, 0, 0], adds: [0.00146, -0.02504, -0.0124, -0.05287, 0.04444, 0.00389, 0.01821, 0.1153, -0.03411, 0.0144, -0.05577, -0.00112, -0.00102, 0.00894, 0.05335]}
        - {at: [2.888, 0.933, 0.088, 0.055, 0.006, 0, 0.016, 0], adds: [-0.212814, -0.04857, -0.00269, 0.01831, -0.11598, 0.00284, -0.00104, 0.07807, 0.06547, 0.07572, 0.02346, 0.05597, -0.03652, 0.01088, 0.06567]}
        - {at: [2.706, 1.018, 0.275, 0.002, 0.001, 0, 0.002, 0], adds: [0.400771, -0.05693, -0.00801, -0.01805, -0.11311, 0.00958, 0.00214, 0.11367, 0.18543, 0.06937, 0.0332, -0.00068, -0.03543, 0.02021, -0.12359]}
        - {at: [1.829, 0.747, 0.489, 0, 0, 0, 0, 0], adds: [0.040736, -0.00525, -0.01302, -0.04806, 0.01738, 0.00775, 0.00966, 0.01237, 0.15863, -0.08233, 0.09899, -0.13284, 0.08909, -0.00962, -0.12357]}
        - {at: [1.739, 1.523, 0.178, 0.196, 0, 0, 0, 0], adds: [0.042116, 0.02661, -0.01647, -0.02059, -0.05154, -0.0023, 0.00263, 0.00427, 0.05424, -0.03048, -0.03799, 0.13332, -0.05137, -0.00405, -0.08485]}
        - {at: [1.033, 1.563, 0.396, 0, 0, 0, 0, 0], adds: [0.103765, 0.03163, -0.00639, -0.042, 0.10282, -0.00331, 0.00311, -0.07472, 0.0324, -0.04449, 0.03155, -0.14237, 0.11951, -0.02416, 0.00608]}
        - {at: [2.079, 0.5, 0, 0, 0, 0.125, 0, 0.125], adds: [0.084789, 0.00465, 0.01094, -0.02927, -0.06938, 0.00954, 0.00801, -0.09614, 0.07705, -0.02702, 0.01219, -0.10871, -0.0336, 0.01234, -0.15465]}
