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
  rmse: 22.54
  leave_one_out_rmse: 28.3
errors:
  all: {rows: 1845, mae: 14.1, rmse: 28.3}
  core: {rows: 817, mae: 6.99, rmse: 12.9}
  small: {rows: 49, mae: 22.8, rmse: 44.6}
  large: {rows: 138, mae: 19.2, rmse: 31}
  rings: {rows: 90, mae: 29.2, rmse: 51.6}
  hetero: {rows: 751, mae: 18.5, rmse: 34.1}
  alkane: {rows: 101, mae: 4.36, rmse: 7.95}
  cycloalkane: {rows: 20, mae: 2.9, rmse: 3.96}
  alkene: {rows: 88, mae: 8.35, rmse: 16}
  alkyne: {rows: 28, mae: 3.59, rmse: 8.35}
  aromatic: {rows: 174, mae: 6.71, rmse: 10.6}
  alcohol: {rows: 97, mae: 7.62, rmse: 12.7}
  ether: {rows: 57, mae: 9.73, rmse: 19.9}
  ketone: {rows: 67, mae: 5.67, rmse: 8.25}
  aldehyde: {rows: 24, mae: 8.21, rmse: 14.7}
  acid: {rows: 32, mae: 11.5, rmse: 23.4}
  ester: {rows: 102, mae: 6.67, rmse: 11.1}
  other: {rows: 27, mae: 10.9, rmse: 15.7}
intervals:
  all: {low: -0.111, high: 0.0965, scale: sum}
  core: {low: -0.0501, high: 0.0623, scale: sum}
  small: {low: -0.234, high: 0.595, scale: sum}
  large: {low: -0.146, high: 0.0988, scale: sum}
  rings: {low: -0.298, high: 0.127, scale: sum}
  hetero: {low: -0.161, high: 0.12, scale: sum}
  alkane: {low: -0.0353, high: 0.0584, scale: sum}
  alkene: {low: -0.0591, high: 0.16, scale: sum}
  aromatic: {low: -0.0611, high: 0.0476, scale: sum}
  alcohol: {low: -0.046, high: 0.073, scale: sum}
  ether: {low: -0.0683, high: 0.0833, scale: sum}
  ketone: {low: -0.0534, high: 0.0495, scale: sum}
  acid: {low: -0.171, high: 0.0461, scale: sum}
  ester: {low: -0.0628, high: 0.0558, scale: sum}
parts:
  saturated_hydrocarbon:
    constants: [4.277163, 0.03944975, 0.81316475, -0.0109285]
    features:
      wiener/N^2: [-0.02497775, 0, 0.1777675]
      zagreb1: [-0.00275275, 0, 0.0477575]
      zagreb2: [0.00275275, 0, -0.0477575]
      group CH4: [-0.02899, -0.079135, -0.4289]
      group CH3: [-0.01817, 0, -0.2884]
      group CH2: [-0.0201625, 0, -0.23115]
      group CH: [-0.0212675, 0, -0.31015]
      group CH0: [-0.0047075, 0, -0.44535]
      group =CH2: [-0.016215, 0, -0.14505]
      group =CH-: [-0.0156, 0, -0.1383]
      group =C<: [-0.0150675, 0, -0.167625]
      group =C=: [-0.0126, 0, -0.1566]
      'group #CH': [-0.0132225, 0, -0.16335]
      'group #C-': [-0.0126, 0, -0.1566]
      group aCH: [-0.0156, 0, -0.1383]
      group aC: [-0.0150675, 0, -0.167625]
      bond single CH3 CH3: [-0.002445, 0, -0.05145]
      bond single CH3 CH2: [-0.001765, 0, -0.086375]
      bond single CH3 CH: [-0.0004425, 0, -0.1361]
      bond single CH3 CH0: [0.0010675, 0, -0.16595]
      bond single CH2 CH2: [-0.002215, 0, -0.111875]
      bond single CH2 CH: [-0.001715, 0, -0.12365]
      bond single CH2 CH0: [0.00124, 0, -0.172525]
      bond single CH CH: [-0.0058425, 0, -0.0287]
      bond single CH CH0: [-0.0039025, 0, -0.054225]
      bond single CH0 CH0: [0.00534, -0.00021, -0.030975]
      atom CH2 with CH3 CH2: [0.0003275, 0, 0.02805]
      atom CH2 with CH3 CH: [-0.0001525, 0, -0.000975]
      atom CH2 with CH3 CH0: [2.25e-05, 0, -0.00175]
      atom CH2 with CH2 CH2: [0.0005475, 0, 0.017525]
      atom CH2 with CH2 CH: [-0.000645, 0, -0.0172]
      atom CH2 with CH2 CH0: [-0.0011025, 0, -0.029975]
      atom CH2 with CH CH: [0.0003975, 0, 0.013125]
      atom CH with CH3 CH3 CH2: [0.0009725, 0, 0.022175]
      atom CH with CH3 CH3 CH: [0.00086, 0, 0.0288]
      atom CH with CH3 CH3 CH0: [0, -0.0002775, 0]
      atom CH with CH3 CH2 CH2: [-0.000135, 0, -0.001575]
      atom CH with CH3 CH2 CH0: [0, -0.002075, 0]
      atom CH with CH2 CH2 CH2: [-0.0003, 0, -0.006]
      atom CH with CH2 CH2 CH: [0, 0.00341, 0]
      atom CH with CH2 CH CH: [0, -0.0003625, 0]
      atom CH with CH2 CH CH0: [0, -0.000605, 0]
      atom CH0 with CH3 CH3 CH3 CH2: [-0.001685, 0, -0.037675]
      atom CH0 with CH3 CH3 CH2 CH: [0.0003225, 0, 0.007575]
      atom CH0 with CH3 CH2 CH2 CH2: [0, -0.0019425, 0]
      atom CH0 with CH3 CH2 CH CH0: [0, -0.0040125, 0]
      two_apart CH3 CH3: [0.00045, 0, -0.002425]
      two_apart CH3 CH2: [0.0003975, 0, 0.0003]
      two_apart CH3 CH: [-0.00033, 0, 0.004575]
      two_apart CH3 CH0: [0.000745, 0, 0.006625]
      two_apart CH2 CH2: [0.000475, 0, 0.006925]
      two_apart CH2 CH0: [-0.001055, 0, -0.01355]
      two_apart CH CH: [-0.000185, 0, -0.000775]
      two_apart CH CH0: [-0.000385, 0, -0.003775]
    correction:
      # Places are log(N), H, O, N, S, F, Cl and Br with I; all but the first per heavy atom.
      # A centre at the stretched distance r adds (1 + r) exp(-r) times its numbers times
      # 1, CH3, CH2, CH, CH0, ring atoms, aromatic atoms, double bonds, triple bonds, OH, -O-, =O, NH with NH2, zagreb2 - zagreb1 and wiener/N^2; all but the first per heavy atom.
      stretch: [1.73, 1.5, 5.04, 0, 0, 0, 0, 0]
      centres:
        - {at: [2.271, 2.186, 0, 0, 0, 0, 0, 0], adds: [-0.0016495, -0.002105, 0.0043125, -0.0135375, 0.0316525, 0.00247, 0.000455, -0.0075875, -0.0001625, -0.006605, 0.00074, -0.0123325, 0, 0.0010075, -0.0343625]}
        - {at: [1.821, 1.351, 0.351, 0, 0, 0, 0, 0], adds: [-0.056632, 0.001985, -0.004725, -0.0002725, 0.0264725, -0.00035, 0.0039225, 0.0050175, -0.0112625, -0.008635, -0.0179375, -0.01405, 0, 0.00208, -0.0301475]}
        - {at: [2.382, 1.49, 0, 0, 0, 0, 0, 0], adds: [-0.00258625, 0.0088775, -0.00306, -0.0398525, -0.012615, -0.0018275, 0.0005725, 0.0110575, -0.02419, -0.00815, 0.008495, 0.0141525, 0, -0.00321, -0.031205]}
        - {at: [0, 4, 0, 0, 0, 0, 0, 0], adds: [-0.0051675, 0.0006275, 8.5e-05, 0.0014575, 0.00564, 0.000355, 1.5e-05, 0.0016675, -0.001185, 0.0001125, 0.0007575, 0.000565, 0, 0.000115, 0.0251875]}
        - {at: [1.955, 1.648, 0.142, 0, 0, 0, 0, 0], adds: [0.00614875, 0.0029275, -0.0018625, 0.00818, -0.0062975, -0.0023175, -0.00184, 0.00934, -0.006745, 0.0111825, -0.0279275, 0.0116, 0, -0.0018775, 0.000905]}
        - {at: [2.139, 1.041, 0.118, 0, 0, 0, 0, 0], adds: [0.01187575, -0.00684, 0.0009875, 0.00564, -0.04037, 0.0017875, -0.002905, 0.0085375, -0.0027625, 0.0223225, -0.0017, -0.003515, 0, -0.0009625, 0.06959]}
        - {at: [1.738, 2, 0, 0, 0, 0, 0, 0], adds: [0.04572625, -0.0008425, -0.002295, 0.023445, 0.005705, -0.0004825, -0.000835, 0.004565, -0.0224075, 0.0099875, -0.0103575, 0.00839, 0, 0.0025525, -0.00092]}
        - {at: [2.157, 1.478, 0.266, 0, 0, 0, 0, 0], adds: [0.02135025, -0.00568, -0.00227, 0.0120475, -0.017675, 0.001115, -0.00059, 0.0109025, 0.014825, 0.00977, -0.0085225, -0.001635, 0, 0.002685, 0.00258]}
        - {at: [0.896, 1.167, 0, 0, 0, 0, 0, 0], adds: [0.00888925, 0.000595, -0.00275, -0.018645, 0.023635, 0.003455, 0.0059625, -0.0228125, 0.131265, -0.007525, 0.019045, 0.0108275, 0, -0.0007025, -0.0373325]}
        - {at: [0.693, 2, 0.5, 0, 0, 0, 0, 0], adds: [-0.00671325, 0.00437, -0.005405, 0.0194525, 0.0051425, -0.0022825, -0.000805, 0.005885, -0.0015225, -0.0058925, 0.0051675, 0.00397, 0, -0.00184, 0.0446925]}
        - {at: [2.643, 0.801, 0.03, 0, 0, 0, 0, 0], adds: [-0.0014135, -0.00302, 0.00319, 0.0360475, 0.0046775, 0.0053175, 0.0054425, -0.0288425, 0.046355, -0.01301, -0.0248875, -0.0189775, 0, 0.0061475, 0.0220925]}
        - {at: [2.762, 0.763, 0.284, 0, 0, 0, 0, 0], adds: [0.0064465, 0.0126825, 0.007125, -0.03343, 0.0788425, 0.0003525, 0.00683, -0.049435, -0.0102925, -0.0266275, 0.0174225, -0.0074475, 0, -0.0016175, -0.08342]}
        - {at: [2.185, 0.512, 0.576, 0, 0, 0, 0, 0], adds: [-0.029241, 0.003, 0.002955, -0.01442, -0.0186125, -0.0036275, -0.0053575, 0.0018475, 0.013165, -0.029915, 0.0471675, 0.0068275, 0, -0.006705, 0.134265]}
        - {at: [3.082, 1.322, 0.169, 0, 0, 0, 0, 0], adds: [-0.00405675, 0.00622, -0.00668, -0.0039675, 0.0201075, -0.004105, -0.0009275, 0.019205, -0.01743, 0.0034375, -0.01674, 0.03464, 0, -0.005295, -0.0131275]}
        - {at: [1.535, 1.567, 0.217, 0, 0, 0, 0, 0], adds: [0.0108755, 0.004725, -0.0004225, -0.0016125, 0.0134225, -0.002635, -0.003345, 0.0029, -0.0129625, 0.0164625, -0.0131525, -0.012425, 0, -0.004745, 0.0279575]}
        - {at: [2.607, 1.615, 0.157, 0, 0, 0, 0, 0], adds: [-0.010502, -0.0001325, -0.00181, 0.021385, -0.028535, -0.0016175, -0.00458, 0.0140175, 0.014825, 0.0141825, -0.01168, 0.0088125, 0, 0.00222, -0.0074125]}
        - {at: [1.099, 1.333, 0.333, 0, 0, 0, 0, 0], adds: [0.04584425, 0.0097825, -0.00225, -0.00527, 0.0292925, 0.00132, -0.0031825, -0.00303, -0.004025, 0.0261975, -0.01042, -0.0191525, 0, -0.0010675, -0.0980325]}
        - {at: [2.265, 2, 0.105, 0, 0, 0, 0, 0], adds: [0.0223935, 0.0014275, 0.0030325, 0.00679, 0.01055, 0.0007825, -0.000335, -0.00722, 0.02031, -0.001915, -0.0195825, 5.5e-05, 0, 0.0020625, -0.0519275]}
        - {at: [2.101, 1.731, 0, 0, 0, 0, 0, 0], adds: [0.01177175, 0.0125725, -0.00489, -0.0393775, 0.0204725, -0.00239, 0.0012625, 0.010245, -0.04195, -0.0048325, -0.0018125, 0.0219125, 0, -0.003885, -0.0763525]}
        - {at: [2.295, 1.083, 0.359, 0, 0, 0, 0, 0], adds: [0.01979475, -0.0024925, 0.0025675, -0.028695, 0.007705, 0.00156, 0.0021675, -0.0078175, -0.0131475, -0.0130325, 0.043545, -0.004385, 0, -0.0003175, -0.0042775]}
        - {at: [1.884, 2, 0.152, 0, 0, 0, 0, 0], adds: [0.022344, -0.0014175, 0.0028425, 0.0158225, 0.000125, 0.0017725, -0.000355, -0.0067725, 0.0156875, 0.0042025, -0.0170775, 0.00756, 0, 0.0001325, -0.0186575]}
        - {at: [1.7, 1.548, 0, 0, 0, 0, 0, 0], adds: [-0.0038665, 0.0095375, -0.0064975, -0.0108225, 0.011665, -0.005755, -0.0001825, 0.012805, -0.0387875, 0.0024925, -0.00697, 0.019465, 0, -0.003845, 0.0111925]}
        - {at: [2.523, 1.069, 0.162, 0, 0, 0, 0, 0], adds: [-0.009628, -0.0026675, 0.0027, 0.0234475, -0.011535, 0.0035425, -0.000375, -0.0137325, 0.0183375, 0.0118725, -0.00401, -0.0100725, 0, 0.0041525, -0.00281]}
        - {at: [1.731, 0.612, 0.386, 0, 0, 0, 0, 0], adds: [-0.01647175, -0.0083175, 0.004375, 0.001445, -0.0277475, 0.0004775, 6.5e-05, 0.004835, -0.0149275, -0.006325, 0.0119825, 0.01557, 0, -0.002365, 0.045935]}
        - {at: [1.876, 0.91, 0.485, 0, 0, 0, 0, 0], adds: [0.043605, 0.0030125, -0.001755, -0.000475, 0.001915, -0.0009025, 0.002545, 0.0014825, -0.00727, -0.027915, 0.012655, 0.007505, 0, 0.000805, -0.00404]}
        - {at: [1.666, 1.178, 0.191, 0, 0, 0, 0, 0], adds: [-0.025183, -0.00299, -0.0017975, 0.003425, -0.005725, -0.00391, -0.0046125, 0.020315, -0.0239825, 0.0273375, -0.024675, -0.0054375, 0, -0.0056875, 0.089655]}
        - {at: [1.74, 1.648, 0.352, 0, 0, 0, 0, 0], adds: [0.0326015, 0.007375, -0.00445, -0.0073175, 0.0370375, 0.000875, 0.0043575, -0.0041125, 0.0030075, -0.012085, -0.0143, -0.015315, 0, 0.001235, -0.06716]}
        - {at: [1.806, 0.987, 0.329, 0, 0, 0, 0, 0], adds: [0.01601775, -0.0066175, 0.000325, 0.002405, -0.00509, -0.0004775, 0.00075, 0.0097775, -0.0249475, 0.0025125, -0.005245, -0.0043075, 0, -0.0006975, 0.0386975]}
        - {at: [2.031, 2.263, 0, 0, 0, 0, 0, 0], adds: [-0.00910575, -0.0055575, 0.00133, 0.0066825, 0.02169, 0.0046725, -0.0002675, -0.0006375, -0.000445, 0.00895, -0.0062075, -0.001545, 0, 0.0025375, -0.0403775]}
        - {at: [1.099, 2.667, 0, 0, 0, 0, 0, 0], adds: [-0.0111075, -0.0079, 0.0045175, -0.0160175, -0.0527325, -0.002755, 0.002845, -0.0083175, 0.0154725, 0.0026175, 0.0059175, 0.012325, 0, 0.0022275, 0.051245]}
        - {at: [2.323, 0.802, 0.224, 0, 0, 0, 0, 0], adds: [-0.008566, -0.0086525, 0.010135, 0.006305, -0.002875, 0.0040325, 0.0011825, -0.0288975, 0.0048675, 0.000925, 0.0201225, -0.02439, 0, 0.0022175, 0.0489325]}
        - {at: [1.535, 2, 0.217, 0, 0, 0, 0, 0], adds: [-0.010955, 0.0006475, 0.00481, -0.009575, -0.00905, 0.002025, -0.0018175, -0.01166, 0.00676, 0.0052925, 0.0220725, -0.0036775, 0, -0.0037575, 0.00945]}
        - {at: [2.838, 1.579, 0.044, 0, 0, 0, 0, 0], adds: [-0.017297, -0.0034675, 0.00178, 0.005235, -0.022205, -0.004635, -0.0028375, 0.0124175, -0.00541, -0.010705, 0.0001125, -0.0032, 0, -0.0011275, 0.092895]}
        - {at: [1.099, 2, 0.333, 0, 0, 0, 0, 0], adds: [0.025766, 0.0107025, -0.000365, -0.0384575, -0.0006425, 0.0026875, -0.0033625, -0.0062675, -0.003305, 0.0108525, 0.0546975, -0.0047125, 0, -0.006565, -0.04378]}
        - {at: [1.205, 2, 0, 0, 0, 0, 0, 0], adds: [-0.049792, -0.005635, 0.00374, 0.0439975, -0.0262925, -0.003525, 0.000605, -0.0206275, 0.031145, -0.0006, 0.00325, -0.01431, 0, 0.0075725, 0.0839525]}
        - {at: [2.044, 2, 0, 0, 0, 0, 0, 0], adds: [-0.0277625, 0.0045725, -0.0019075, -0.0133125, 0.0295, 0.0010125, 0.0007525, 0.0030075, -0.023645, 0.001065, -0.0069675, 0.010115, 0, -0.0003325, -0.06882]}
        - {at: [2.029, 1.158, 0.264, 0, 0, 0, 0, 0], adds: [-0.0163705, -0.0106075, 0.001115, 0.0047025, -0.02086, 0.00042, -0.001355, 0.011235, -0.0129725, 0.0127925, 0.00162, -0.01076, 0, -1.75e-05, 0.0709425]}
        - {at: [2.288, 1.575, 0.209, 0, 0, 0, 0, 0], adds: [-0.0077215, -0.002585, -0.0022275, 0.02281, -0.028245, 0.000685, -0.0027775, 0.0111275, 0.0239375, 0.0173425, -0.0175175, 0.00638, 0, 0.0033775, -0.021045]}
        - {at: [2.152, 1.161, 0, 0, 0, 0, 0, 0], adds: [-0.015845, 0.0062925, -0.0052525, -0.038735, -0.0230925, -0.000185, 0.0006925, 0.0157025, -0.0223625, 0.0032525, 0.00784, 0.0199925, 0, -0.00491, -0.003095]}
        - {at: [2.335, 1.724, 0.097, 0, 0, 0, 0, 0], adds: [-0.00585125, 0.005, -0.0005375, 0.0002575, -0.01096, -0.0014325, -0.0017675, 0.00495, 0.0057125, 0.003655, -0.0163025, 0.008185, 0, 0.000915, -0.04379]}
        - {at: [2.389, 1.275, 0.092, 0, 0, 0, 0, 0], adds: [0.030531, 0.00042, -0.00178, 0.0069425, -0.0371325, 0.0012675, -0.0022625, 0.00847, 0.0059725, 0.014945, -0.00642, 0.0048375, 0, 0.0013325, 0.0008225]}
        - {at: [0.693, 1, 0.5, 0, 0, 0, 0, 0], adds: [0.002488, -0.01469, 0.0071625, -0.0014525, -0.024795, 0.003005, 0.000485, -0.000815, -0.00689, 0.0010125, -0.000765, 0.00202, 0, 0.0014525, -0.0150875]}
        - {at: [2.043, 1.74, 0.26, 0, 0, 0, 0, 0], adds: [-0.063144, -0.00204, -0.0013125, 0.0139, -0.0032475, 0.001235, 0.00103, 0.0020325, 0.02813, 0.00073, -0.0210625, 0.00034, 0, 0.0021775, -0.022]}
        - {at: [1.656, 2.387, 0, 0, 0, 0, 0, 0], adds: [0.00735625, -0.0135225, 0.0017225, 0.0363375, -0.02488, 0.00352, -0.0016275, 0.00259, 0.00623, 0.0205725, -0.005575, 0.0016725, 0, 0.005685, 0.032825]}
        - {at: [2.612, 1.372, 0.293, 0, 0, 0, 0, 0], adds: [0.007319, 0.0036175, -0.0034425, -0.0128175, 0.00518, 0.0008575, -0.0011075, 0.005615, -0.0012225, 0.01009, 0.0185175, 0.0160025, 0, 8e-05, -0.07352]}
        - {at: [2.752, 2.039, 0.021, 0, 0, 0, 0, 0], adds: [0.02364575, -0.0083025, 0.01045, -0.0049525, -0.0026325, -0.0044425, -0.0023875, -0.0063425, -0.00111, -0.0249225, 0.0149025, -0.0337975, 0, 0.0001625, 0.120885]}
        - {at: [2.022, 1.393, 0.315, 0, 0, 0, 0, 0], adds: [0.03929725, -0.0044925, -0.002875, 0.000505, 0.0017875, 0.0006225, 0.00205, 0.008765, 0.0002575, -0.0019725, -0.0049825, -0.0090725, 0, 0.002025, 0.0047225]}
        - {at: [1.555, 1.204, 0.444, 0, 0, 0, 0, 0], adds: [-0.04657525, 0.010515, -0.0063475, 0.012745, 0.040625, -0.0002175, 0.0048025, -0.002215, -0.0146375, -0.0128275, -0.0315175, -0.010065, 0, 0.00482, -0.11202]}
  only_oxygen:
    constants: [4.810167, 0.03941, 0.600722, -0.025459]
    features:
      wiener/N^2: [0.002101, 0, 0.3409]
      zagreb1: [-0.004348, 0, 0.01814]
      zagreb2: [0.004348, 0, -0.01814]
      group CH4: [-0.0052, -0.31654, -0.7118]
      group CH3: [0.00148, 0, -0.6127]
      group CH2: [0.00335, 0, -0.537]
      group CH: [0.00952, 0, -0.6802]
      group CH0: [0.00979, 0, -0.6831]
      group =CH2: [-0.00137, 0, -0.6568]
      group =CH-: [0.01057, 0, -0.6012]
      group =C<: [0.0268, 0, -0.638]
      group =C=: [0.01033, -0.01915, -0.5947]
      'group #CH': [0.00524, 0, -0.5311]
      'group #C-': [0.0103, 0, -0.4664]
      group aCH: [0.00706, 0, -0.6191]
      group aC: [0.00921, 0, -0.4692]
      group OH2: [-0.09658, 0, 0.4392]
      group OH: [-0.09498, 0, 0.8686]
      group OH0: [-0.09459, 0, 0.2825]
      group =O: [-0.07184, 0, 0.4979]
      group aO: [-0.08298, 0, 0.3761]
      ring_atom CH2: [0.00793, 0, -0.1012]
      ring_atom CH: [-0.03145, 0, 0.1743]
      ring_atom CH0: [-0.00329, 0, -0.076]
      ring_atom =CH-: [-0.00865, 0, -0.0079]
      ring_atom =C<: [-0.00301, 0, 0.1136]
      ring_atom =C=: [-0.0049, 0, 0.0281]
      'ring_atom #C-': [-0.0049, 0, 0.0281]
      ring_atom aCH: [-0.00158, 0, 0.0242]
      ring_atom aC: [-0.01854, 0, 0.1773]
      ring_atom OH0: [-0.02115, 0, 0.2601]
      ring_atom aO: [-0.00596, 0, -0.0175]
      ring 3: [0.01826, 0, 0.1889]
      ring 4: [-0.00683, 0, 0.0225]
      ring 5: [-0.00267, 0, 0.0835]
      ring 6: [0.0227, 0, -0.0774]
      ring 7: [0.0071, -0.00177, 0.1331]
      ring 8: [0.0071, 0.02058, 0.1331]
      ring 9: [0.0071, 0.01236, 0.1331]
      ring 10: [0.0071, 0.01885, 0.1331]
      ring 12: [0.0071, -0.02446, 0.1331]
      ring 15: [0.0071, -0.00882, 0.1331]
      aromatic_ring 5: [0.00246, 0, 0.0035]
      aromatic_ring 6: [0.00786, 0, 0.0574]
      bond single CH3 CH3: [-0.00351, 0, -0.0054]
      bond single CH3 CH2: [-0.00484, 0, -0.0368]
      bond single CH3 CH: [-0.00048, 0, -0.0482]
      bond single CH3 CH0: [-0.00296, 0, 0.016]
      bond single CH3 =CH-: [-0.01131, 0, 0.0547]
      bond single CH3 =C<: [-0.00497, 0, 0.07]
      'bond single CH3 #C-': [0.00014, 0.01831, 0.0667]
      bond single CH3 aC: [-0.00569, 0, -0.0236]
      bond single CH3 OH: [0.0251, 0.02166, -0.0372]
      bond single CH3 OH0: [0.02825, 0, 0.0044]
      bond single CH2 CH2: [-0.00205, 0, 0.0553]
      bond single CH2 CH: [0.00667, 0, 0.0232]
      bond single CH2 CH0: [0.00613, 0, 0.0041]
      bond single CH2 =CH-: [-0.00771, 0, 0.0964]
      bond single CH2 =C<: [-0.01105, 0, 0.0998]
      'bond single CH2 #C-': [0.00308, 0, 0.0856]
      bond single CH2 aC: [0.00173, 0, 0.0614]
      bond single CH2 OH: [0.02536, 0, -0.0466]
      bond single CH2 OH0: [0.02963, 0, -0.0566]
      bond single CH CH: [0.00123, 0, 0.0637]
      bond single CH CH0: [0.00101, 0, 0.0261]
      bond single CH =CH-: [-0.00739, 0, 0.0398]
      bond single CH =C<: [-0.01986, 0, 0.0394]
      'bond single CH #C-': [-0.00196, 0, 0.0768]
      bond single CH aC: [-0.00154, 0, 0.0881]
      bond single CH OH: [0.01651, 0, -0.0035]
      bond single CH OH0: [0.02256, 0, -0.0743]
      bond single CH0 CH0: [0.00363, -0.00084, -0.0003]
      bond single CH0 =CH-: [-0.0042, 0.00973, 0.0477]
      bond single CH0 =C<: [-0.02159, 0, -0.0058]
      'bond single CH0 #C-': [-0.00279, -0.03332, 0.0629]
      bond single CH0 aC: [-0.00197, 0, 0.0666]
      bond single CH0 OH: [0.0137, 0, -0.0607]
      bond single CH0 OH0: [0.03156, 0, -0.07]
      bond single =CH- =CH-: [0.01075, 0, 0.0816]
      bond single =CH- =C<: [0.00374, 0, -0.005]
      'bond single =CH- #C-': [-0.00184, 0, 0]
      bond single =CH- aC: [0.00963, 0, 0.0566]
      bond single =CH- OH: [0.02552, 0.03306, -0.0941]
      bond single =CH- OH0: [0.02763, 0, -0.2146]
      bond single =C< =C<: [-0.01506, 0, -0.0457]
      'bond single =C< #C-': [-0.00934, -0.02057, -0.0214]
      bond single =C< aC: [-0.00259, 0, -0.0018]
      bond single =C< OH: [0.02982, 0, 0.015]
      bond single =C< OH0: [0.02053, 0, -0.2646]
      'bond single #C- #C-': [-0.00344, 0, 0.0303]
      'bond single #C- aC': [-0.00246, 0.00894, 0.0566]
      'bond single #C- OH': [0.0127, 0, -0.0339]
      'bond single #C- OH0': [0.01415, 0, -0.0691]
      bond single aC aC: [0.00117, 0.01022, 0.113]
      bond single aC OH: [-0.00531, 0, -0.0055]
      bond single aC OH0: [-0.00207, 0, -0.011]
      bond single OH OH: [-0.03359, 0, 0.0083]
      bond single OH OH0: [-0.03617, -0.06336, 0.0184]
      bond single OH0 OH0: [-0.03354, 0.03685, -0.0372]
      bond double =CH2 =CH2: [-0.00476, 0.0018, -0.0186]
      bond double =CH2 =CH-: [-0.00797, 0, -0.0688]
      bond double =CH2 =C<: [-0.0041, 0, -0.0064]
      bond double =CH2 =C=: [-0.00401, 0.00522, -0.0125]
      bond double =CH2 =O: [0.01808, 0.75682, -0.007]
      bond double =CH- =CH-: [-0.00042, 0, 0.0107]
      bond double =CH- =C<: [-0.00578, 0, -0.0985]
      bond double =CH- =C=: [-0.00211, -0.00578, -0.0183]
      bond double =CH- =O: [0.01967, 0, -0.0131]
      bond double =C< =C<: [-0.02327, 0.02998, -0.1244]
      bond double =C< =C=: [-0.00856, 0, -0.0383]
      bond double =C< =O: [0.0179, 0, -0.0531]
      bond double =C= =C=: [-0.0036, 0, -0.0131]
      bond double =C= =O: [0.01071, -0.00578, -0.0243]
      'bond triple #CH #CH': [-0.00127, 0.58754, 0.0165]
      'bond triple #CH #C-': [-0.00222, 0, -0.0205]
      'bond triple #C- #C-': [-0.00325, 0, 0.0321]
      bond aromatic aCH aCH: [0.00149, 0, 0.0334]
      bond aromatic aCH aC: [0.00177, 0, 0.0922]
      bond aromatic aCH aO: [-0.00284, 0, -0.0612]
      bond aromatic aC aC: [-0.00115, 0, 0.095]
      bond aromatic aC aO: [-0.0029, 0, -0.0405]
      bond aromatic aO aO: [3e-05, 0, -0.0078]
      mean_distance OH: [-0.00388, 0, 0.2139]
      mean_distance OH0: [0.00703, 0, -0.0086]
      mean_distance =O: [0.00861, 0, -0.0561]
      atom CH2 with CH3 CH2: [-4e-05, 0, 0.0204]
      atom CH2 with CH3 CH: [-0.00061, 0, -0.0039]
      atom CH2 with CH3 CH0: [9e-05, 0, -0.007]
      atom CH2 with CH3 =CH-: [0, -0.01363, 0]
      atom CH2 with CH3 =C<: [0.00126, 0, 0.0267]
      'atom CH2 with CH3 #C-': [0, 0.01121, 0]
      atom CH2 with CH3 aC: [-0.00268, 0, -0.0315]
      atom CH2 with CH3 OH0: [0.00165, 0, 0.0167]
      atom CH2 with CH2 CH2: [-0.0003, 0, 0.0239]
      atom CH2 with CH2 CH: [-0.00057, 0, -0.0022]
      atom CH2 with CH2 CH0: [0.0003, 0, -0.0218]
      atom CH2 with CH2 =CH-: [6e-05, 0, -0.0062]
      atom CH2 with CH2 =C<: [-0.00149, 0, 0.0012]
      atom CH2 with CH2 aC: [-0.00082, 0, -0.0108]
      atom CH2 with CH2 OH: [-0.00137, 0, -0.0176]
      atom CH2 with CH2 OH0: [0.00097, 0, 0.0091]
      atom CH2 with CH =CH-: [0.00245, 0, 0.0215]
      atom CH2 with CH =C<: [-0.00099, 0, -0.0102]
      atom CH2 with CH OH: [0.00165, 0, 0.0123]
      atom CH2 with CH OH0: [-0.00027, 0, -0.0257]
      atom CH2 with CH0 =C<: [0, 0.01614, 0]
      atom CH2 with =CH- =C<: [0, 0.0014, 0]
      atom CH2 with =CH- OH: [0, -0.01267, 0]
      atom CH2 with =CH- OH0: [-0.0011, 0, 0.0108]
      atom CH2 with aC aC: [0, 0.02045, 0]
      atom CH2 with aC OH0: [-0.00027, 0, -0.0033]
      atom CH2 with OH0 OH0: [0, -0.01115, 0]
      atom CH with CH3 CH3 CH2: [0.0014, 0, 0.0005]
      atom CH with CH3 CH3 CH: [0.00149, 0, 0.0318]
      atom CH with CH3 CH3 CH0: [0, -0.00111, 0]
      atom CH with CH3 CH3 =C<: [0.00159, 0, 0.0235]
      atom CH with CH3 CH3 aC: [-0.00132, 0, -0.0115]
      atom CH with CH3 CH3 OH0: [-0.0008, 0, -0.0264]
      atom CH with CH3 CH2 CH2: [-0.00054, 0, -0.0063]
      atom CH with CH3 CH2 CH0: [0, -0.0083, 0]
      atom CH with CH3 CH2 aC: [0, -0.00073, 0]
      atom CH with CH3 CH2 OH0: [-0.00035, 0, -0.0176]
      atom CH with CH3 CH OH: [0, -0.01789, 0]
      atom CH with CH3 =C< OH: [0, -0.03249, 0]
      atom CH with CH3 OH0 OH0: [0, -0.01042, 0]
      atom CH with CH2 CH2 CH: [0, 0.01364, 0]
      atom CH with CH2 CH2 =C<: [-0.00059, 0, -0.0078]
      atom CH with CH2 CH2 OH: [-0.00022, 0, -0.0146]
      atom CH with CH2 CH2 OH0: [-0.00107, 0, 0.0023]
      atom CH with CH2 CH CH: [0, -0.00145, 0]
      atom CH with CH2 CH CH0: [0, -0.00242, 0]
      atom CH with CH2 CH =C<: [0, 0.03118, 0]
      atom CH with CH2 CH OH0: [0, 0.01017, 0]
      atom CH with CH2 CH0 =C<: [0, -0.00694, 0]
      atom CH with CH2 =CH- OH0: [0, -0.00409, 0]
      atom CH with CH2 =C< OH0: [0, 0.01563, 0]
      atom CH with CH2 OH0 OH0: [0, -0.0115, 0]
      atom CH0 with CH3 CH3 CH3 CH2: [-0.00236, 0, -0.0244]
      atom CH0 with CH3 CH3 CH3 =C<: [0, -0.02496, 0]
      atom CH0 with CH3 CH3 CH3 aC: [0.00089, 0, 0.007]
      atom CH0 with CH3 CH2 CH2 CH2: [0, -0.00777, 0]
      atom CH0 with CH3 CH2 CH CH0: [0, -0.01605, 0]
      atom CH0 with CH3 CH2 CH =C<: [0, -0.00534, 0]
      atom =CH- with CH3 =CH-: [-0.00078, 0, -0.0046]
      atom =CH- with CH3 =C<: [0, 0.00496, 0]
      atom =CH- with CH2 =CH-: [0.00071, 0, 0.0346]
      atom =CH- with CH2 =C<: [8e-05, 0, -0.0117]
      atom =CH- with =CH2 =CH-: [0, -0.00547, 0]
      atom =CH- with =CH2 =C<: [-0.00248, 0, -0.0322]
      atom =CH- with =CH2 OH0: [0, 0.01145, 0]
      atom =CH- with =CH- =CH-: [0, 0.00148, 0]
      atom =CH- with =CH- =C<: [0.00256, 0, 0.0254]
      atom =CH- with =CH- aC: [-0.00015, 0, 0.0012]
      atom =CH- with =CH- =O: [0, 0.03939, 0]
      atom =CH- with OH0 =O: [-0.00132, 0, -0.0343]
      atom =C< with CH3 CH3 =CH-: [1e-05, 0, -0.0043]
      atom =C< with CH3 CH =CH2: [0, 0.0061, 0]
      atom =C< with CH3 CH =O: [0, -0.02437, 0]
      atom =C< with CH3 =CH2 =C<: [0.00062, 0, 0.0196]
      atom =C< with CH3 =CH- =O: [0, 0.00236, 0]
      atom =C< with CH3 =C< =O: [0, -0.02459, 0]
      atom =C< with CH3 OH0 =O: [0.0008, 0, 0.023]
      atom =C< with CH2 CH2 =O: [0.00146, 0, 0.0205]
      atom =C< with CH2 =C< =O: [0, -0.01262, 0]
      atom =C< with CH2 OH =O: [0.0005, 0, 0.0065]
      atom =C< with CH OH =O: [0.00234, 0, 0.03]
      atom =C< with CH OH0 =O: [-0.0012, 0, -0.0102]
      atom =C< with CH0 OH =O: [0, 0.00455, 0]
      atom =C< with CH0 OH0 =O: [0, -0.00127, 0]
      atom =C< with =CH- OH =O: [0, 0.02493, 0]
      atom =C< with =CH- OH0 =O: [-0.00227, 0, -0.0414]
      atom =C< with =C< OH =O: [0, 0.01873, 0]
      atom =C< with aC OH =O: [0, -0.02394, 0]
      atom =C< with aC OH0 =O: [0.00276, 0, 0.0033]
      'atom #C- with CH2 #C-': [0.00131, 0, 0.0134]
      atom aCH with aCH aO: [0.00034, 0, 0.0043]
      atom aCH with aC aC: [-0.00101, 0, 0.005]
      atom aC with CH3 aCH aCH: [0.00013, 0, -0.0052]
      atom aC with CH3 aCH aC: [-0.00107, 0, -0.0012]
      atom aC with CH3 aC aC: [0, 0.02364, 0]
      atom aC with CH2 aCH aCH: [-0.00073, 0, -0.0163]
      atom aC with CH aCH aCH: [-0.00182, 0, -0.0181]
      atom aC with CH0 aCH aCH: [-0.00114, 0, -0.0084]
      atom aC with CH0 aCH aC: [0, 0.02763, 0]
      atom aC with =CH- aCH aC: [0, -0.01431, 0]
      atom aC with =C< aCH aCH: [-0.00055, 0, -0.0008]
      atom aC with =C< aCH aC: [0.00161, 0, -0.0014]
      atom aC with aCH aCH aC: [-0.0005, 0, -0.0118]
      atom aC with aCH aCH OH: [0.00142, 0, 0.0253]
      atom aC with aCH aCH OH0: [0.00279, 0, 0.0395]
      atom aC with aCH aC aC: [0.00117, 0, 0.0144]
      atom aC with aCH aC OH: [-0.00112, 0, -0.0234]
      atom OH0 with CH3 CH: [-0.00029, 0, -0.0123]
      atom OH0 with CH3 aC: [0.00144, 0, 0.0218]
      atom OH0 with CH2 CH: [0.00026, 0, 0.0025]
      atom OH0 with CH2 =CH-: [1e-05, 0, -0.0106]
      atom OH0 with CH2 =C<: [0.00012, 0, -0.0197]
      atom OH0 with CH2 aC: [-0.00057, 0, 0.0048]
      atom OH0 with CH =CH-: [0, 0.02329, 0]
      atom OH0 with CH =C<: [-0.00126, 0, -0.0159]
      atom OH0 with CH0 =C<: [0, -0.00612, 0]
      atom OH0 with CH0 OH0: [0, 0.03293, 0]
      atom OH0 with =CH- =C<: [0, -0.02544, 0]
      atom OH0 with =C< =C<: [0.00374, 0, 0.0458]
      two_apart CH3 CH3: [0.00162, 0, 0.0116]
      two_apart CH3 CH2: [0.00159, 0, 0.0012]
      two_apart CH3 CH: [-6e-05, 0, 0.0132]
      two_apart CH3 CH0: [0.00112, 0, 0.0094]
      two_apart CH3 =CH2: [-0.00014, 0, -0.0125]
      two_apart CH3 =C<: [0.0003, 0, 0.0213]
      'two_apart CH3 #C-': [-0.00091, 0, -0.002]
      two_apart CH3 aCH: [-0.00145, 0, -0.0226]
      two_apart CH3 aC: [0.00036, 0, 0.0204]
      two_apart CH3 OH: [-0.0023, 0, -0.018]
      two_apart CH3 OH0: [0.00065, 0, 0]
      two_apart CH3 =O: [-0.00044, 0, 0.0053]
      two_apart CH2 CH2: [-0.00074, 0, 0.01]
      two_apart CH2 CH0: [-0.00077, 0, -0.0224]
      two_apart CH2 =CH2: [-0.00118, 0, -0.0139]
      two_apart CH2 =CH-: [0.00045, 0, 0.007]
      two_apart CH2 =C<: [0.00139, 0, 0.0006]
      two_apart CH2 aCH: [-0.00038, 0, -0.0118]
      two_apart CH2 aC: [-4e-05, 0, 0.0108]
      two_apart CH2 OH: [-0.00109, 0, -0.0187]
      two_apart CH2 OH0: [0.00041, 0, 0.0131]
      two_apart CH CH: [-0.00074, 0, -0.0031]
      two_apart CH CH0: [-0.00118, 0, -0.0079]
      two_apart CH =CH-: [0.00045, 0, -0.0047]
      two_apart CH =C<: [-0.00116, 0, -0.011]
      two_apart CH OH: [0.00143, 0, 0.0126]
      two_apart CH =O: [-0.00051, 0, -0.004]
      two_apart CH0 =CH2: [0, 0.01203, 0]
      two_apart CH0 =CH-: [0, -0.00857, 0]
      two_apart CH0 =C<: [0.00069, 0, 0.0041]
      two_apart CH0 aCH: [-0.00084, 0, -0.0061]
      two_apart CH0 aC: [0, 0.00869, 0]
      two_apart CH0 OH: [-0.00033, 0, 0.0046]
      two_apart CH0 OH0: [0.00169, 0, 0.0163]
      two_apart =CH2 =CH-: [0, -0.00877, 0]
      two_apart =CH2 =C<: [-0.00129, 0, -0.0084]
      two_apart =CH2 aC: [0, 0.00945, 0]
      two_apart =CH2 OH0: [0.00077, 0, 0.0114]
      two_apart =CH- =CH-: [-0.00035, 0, 0.0011]
      two_apart =CH- =C<: [0.00177, 0, 0.0082]
      two_apart =CH- OH: [0.00021, 0, -0.0023]
      two_apart =CH- OH0: [-0.00117, 0, -0.0089]
      two_apart =CH- =O: [0.00163, 0, 0.0214]
      two_apart =C< =C<: [0.00098, 0, 0.0164]
      'two_apart =C< #C-': [0, 0.00519, 0]
      two_apart =C< aC: [-0.0023, 0, -0.0286]
      two_apart =C< OH: [-0.00203, 0, -0.0169]
      two_apart =C< OH0: [-0.0002, 0, 0.0017]
      two_apart =C< =O: [-0.00175, 0, -0.0189]
      'two_apart #C- OH': [0, -0.01167, 0]
      'two_apart #C- =O': [0, 0.00519, 0]
      two_apart aCH aC: [0.00246, 0, 0.0002]
      two_apart aCH OH: [0.0012, 0, 0.0182]
      two_apart aCH OH0: [0.00171, 0, 0.0369]
      two_apart aC aC: [-0.00056, 0, 0.0122]
      two_apart aC OH: [-0.00088, 0, -0.0123]
      two_apart aC OH0: [-0.001, 0, -0.0178]
      two_apart aC =O: [0.00115, 0, 0.0013]
      two_apart OH =O: [0.00233, 0, 0.0278]
      two_apart OH0 OH0: [-0.0004, 0, -0.0053]
      two_apart OH0 =O: [-0.00167, 0, -0.0471]
      junction 3 CH: [0.01663, -0.01436, -0.0332]
      junction 3 CH0: [0.01123, 0.01982, -0.0255]
      junction 3 =C<: [0.0113, 0, -0.0264]
      junction 3 aC: [0.01565, 0, -0.0082]
      junction 4 CH: [0.00872, -0.00481, -0.0308]
      junction 4 CH0: [0.00332, 0, -0.0231]
      junction 4 =C<: [0.0034, 0, -0.024]
      junction 4 aC: [0.00775, 0, -0.0059]
      junction 5 CH: [0.00304, 0, -0.0398]
      junction 5 CH0: [-0.00495, -0.016, -0.0253]
      junction 5 =C<: [-0.00488, 0, -0.0262]
      junction 5 aC: [-0.00325, 0, -0.0053]
      junction 6 CH: [0.00221, 0.00759, -0.0435]
      junction 6 CH0: [-0.00319, -0.02691, -0.0358]
      junction 6 =C<: [-0.00312, -0.02376, -0.0368]
      junction 6 aC: [0.00548, 0, -0.0162]
      ring_site CH2 with OH0: [-0.00243, 0, 0.0653]
      ring_site CH2 with OH0 OH0: [0, -0.01916, 0]
      ring_site CH with OH: [0.00577, 0, 0.0961]
      ring_site CH with OH0: [0.00157, 0, 0.0658]
      ring_site CH with OH0 OH0: [0, 0.00864, 0]
      ring_site CH0 with OH: [0, -0.01675, 0]
      ring_site CH0 with OH OH0: [0, 0.01527, 0]
      ring_site CH0 with OH0: [0, 0.02218, 0]
      ring_site CH0 with OH0 OH0: [0, 0.01527, 0]
      ring_site =CH- with OH0: [0, -0.00912, 0]
      ring_site =C< with OH0: [0, -0.02024, 0]
      ring_site =C< with OH0 OH0 =O: [0, 0.67171, 0]
      ring_site =C< with OH0 =O: [0.01667, 0, 1.2717]
      ring_site =C< with =O: [-0.05073, 0, 0.5582]
      ring_site aCH with aO: [-0.00123, 0, -0.0311]
      ring_site aC with OH: [-0.00096, 0, -0.0257]
      ring_site aC with OH0: [-0.00701, 0, 0.075]
      ring_site aC with aO: [0.00065, 0, 0.0003]
      ring_site OH0 with =CH-: [0, -0.00912, 0]
      ring_site OH0 with =C<: [0.0018, 0, 0.046]
      ring_site OH0 with =C< =C<: [-0.05406, 0, -0.682]
    correction:
      # Places are log(N), H, O, N, S, F, Cl and Br with I; all but the first per heavy atom.
      # A centre at the stretched distance r adds (1 + r) exp(-r) times its numbers times
      # 1, CH3, CH2, CH, CH0, ring atoms, aromatic atoms, double bonds, triple bonds, OH, -O-, =O, NH with NH2, zagreb2 - zagreb1 and wiener/N^2; all but the first per heavy atom.
      stretch: [1.73, 1.5, 5.04, 0, 0, 0, 0, 0]
      centres:
        - {at: [2.271, 2.186, 0, 0, 0, 0, 0, 0], adds: [-0.006598, -0.00842, 0.01725, -0.05415, 0.12661, 0.00988, 0.00182, -0.03035, -0.00065, -0.02642, 0.00296, -0.04933, 0, 0.00403, -0.13745]}
        - {at: [1.821, 1.351, 0.351, 0, 0, 0, 0, 0], adds: [-0.226528, 0.00794, -0.0189, -0.00109, 0.10589, -0.0014, 0.01569, 0.02007, -0.04505, -0.03454, -0.07175, -0.0562, 0, 0.00832, -0.12059]}
        - {at: [2.382, 1.49, 0, 0, 0, 0, 0, 0], adds: [-0.010345, 0.03551, -0.01224, -0.15941, -0.05046, -0.00731, 0.00229, 0.04423, -0.09676, -0.0326, 0.03398, 0.05661, 0, -0.01284, -0.12482]}
        - {at: [0, 4, 0, 0, 0, 0, 0, 0], adds: [-0.02067, 0.00251, 0.00034, 0.00583, 0.02256, 0.00142, 6e-05, 0.00667, -0.00474, 0.00045, 0.00303, 0.00226, 0, 0.00046, 0.10075]}
        - {at: [1.955, 1.648, 0.142, 0, 0, 0, 0, 0], adds: [0.024595, 0.01171, -0.00745, 0.03272, -0.02519, -0.00927, -0.00736, 0.03736, -0.02698, 0.04473, -0.11171, 0.0464, 0, -0.00751, 0.00362]}
        - {at: [2.139, 1.041, 0.118, 0, 0, 0, 0, 0], adds: [0.047503, -0.02736, 0.00395, 0.02256, -0.16148, 0.00715, -0.01162, 0.03415, -0.01105, 0.08929, -0.0068, -0.01406, 0, -0.00385, 0.27836]}
        - {at: [1.738, 2, 0, 0, 0, 0, 0, 0], adds: [0.182905, -0.00337, -0.00918, 0.09378, 0.02282, -0.00193, -0.00334, 0.01826, -0.08963, 0.03995, -0.04143, 0.03356, 0, 0.01021, -0.00368]}
        - {at: [2.157, 1.478, 0.266, 0, 0, 0, 0, 0], adds: [0.085401, -0.02272, -0.00908, 0.04819, -0.0707, 0.00446, -0.00236, 0.04361, 0.0593, 0.03908, -0.03409, -0.00654, 0, 0.01074, 0.01032]}
        - {at: [0.896, 1.167, 0, 0, 0, 0, 0, 0], adds: [0.035557, 0.00238, -0.011, -0.07458, 0.09454, 0.01382, 0.02385, -0.09125, 0.52506, -0.0301, 0.07618, 0.04331, 0, -0.00281, -0.14933]}
        - {at: [0.693, 2, 0.5, 0, 0, 0, 0, 0], adds: [-0.026853, 0.01748, -0.02162, 0.07781, 0.02057, -0.00913, -0.00322, 0.02354, -0.00609, -0.02357, 0.02067, 0.01588, 0, -0.00736, 0.17877]}
        - {at: [2.643, 0.801, 0.03, 0, 0, 0, 0, 0], adds: [-0.005654, -0.01208, 0.01276, 0.14419, 0.01871, 0.02127, 0.02177, -0.11537, 0.18542, -0.05204, -0.09955, -0.07591, 0, 0.02459, 0.08837]}
        - {at: [2.762, 0.763, 0.284, 0, 0, 0, 0, 0], adds: [0.025786, 0.05073, 0.0285, -0.13372, 0.31537, 0.00141, 0.02732, -0.19774, -0.04117, -0.10651, 0.06969, -0.02979, 0, -0.00647, -0.33368]}
        - {at: [2.185, 0.512, 0.576, 0, 0, 0, 0, 0], adds: [-0.116964, 0.012, 0.01182, -0.05768, -0.07445, -0.01451, -0.02143, 0.00739, 0.05266, -0.11966, 0.18867, 0.02731, 0, -0.02682, 0.53706]}
        - {at: [3.082, 1.322, 0.169, 0, 0, 0, 0, 0], adds: [-0.016227, 0.02488, -0.02672, -0.01587, 0.08043, -0.01642, -0.00371, 0.07682, -0.06972, 0.01375, -0.06696, 0.13856, 0, -0.02118, -0.05251]}
        - {at: [1.535, 1.567, 0.217, 0, 0, 0, 0, 0], adds: [0.043502, 0.0189, -0.00169, -0.00645, 0.05369, -0.01054, -0.01338, 0.0116, -0.05185, 0.06585, -0.05261, -0.0497, 0, -0.01898, 0.11183]}
        - {at: [2.607, 1.615, 0.157, 0, 0, 0, 0, 0], adds: [-0.042008, -0.00053, -0.00724, 0.08554, -0.11414, -0.00647, -0.01832, 0.05607, 0.0593, 0.05673, -0.04672, 0.03525, 0, 0.00888, -0.02965]}
        - {at: [1.099, 1.333, 0.333, 0, 0, 0, 0, 0], adds: [0.183377, 0.03913, -0.009, -0.02108, 0.11717, 0.00528, -0.01273, -0.01212, -0.0161, 0.10479, -0.04168, -0.07661, 0, -0.00427, -0.39213]}
        - {at: [2.265, 2, 0.105, 0, 0, 0, 0, 0], adds: [0.089574, 0.00571, 0.01213, 0.02716, 0.0422, 0.00313, -0.00134, -0.02888, 0.08124, -0.00766, -0.07833, 0.00022, 0, 0.00825, -0.20771]}
        - {at: [2.101, 1.731, 0, 0, 0, 0, 0, 0], adds: [0.047087, 0.05029, -0.01956, -0.15751, 0.08189, -0.00956, 0.00505, 0.04098, -0.1678, -0.01933, -0.00725, 0.08765, 0, -0.01554, -0.30541]}
        - {at: [2.295, 1.083, 0.359, 0, 0, 0, 0, 0], adds: [0.079179, -0.00997, 0.01027, -0.11478, 0.03082, 0.00624, 0.00867, -0.03127, -0.05259, -0.05213, 0.17418, -0.01754, 0, -0.00127, -0.01711]}
        - {at: [1.884, 2, 0.152, 0, 0, 0, 0, 0], adds: [0.089376, -0.00567, 0.01137, 0.06329, 0.0005, 0.00709, -0.00142, -0.02709, 0.06275, 0.01681, -0.06831, 0.03024, 0, 0.00053, -0.07463]}
        - {at: [1.7, 1.548, 0, 0, 0, 0, 0, 0], adds: [-0.015466, 0.03815, -0.02599, -0.04329, 0.04666, -0.02302, -0.00073, 0.05122, -0.15515, 0.00997, -0.02788, 0.07786, 0, -0.01538, 0.04477]}
        - {at: [2.523, 1.069, 0.162, 0, 0, 0, 0, 0], adds: [-0.038512, -0.01067, 0.0108, 0.09379, -0.04614, 0.01417, -0.0015, -0.05493, 0.07335, 0.04749, -0.01604, -0.04029, 0, 0.01661, -0.01124]}
        - {at: [1.731, 0.612, 0.386, 0, 0, 0, 0, 0], adds: [-0.065887, -0.03327, 0.0175, 0.00578, -0.11099, 0.00191, 0.00026, 0.01934, -0.05971, -0.0253, 0.04793, 0.06228, 0, -0.00946, 0.18374]}
        - {at: [1.876, 0.91, 0.485, 0, 0, 0, 0, 0], adds: [0.17442, 0.01205, -0.00702, -0.0019, 0.00766, -0.00361, 0.01018, 0.00593, -0.02908, -0.11166, 0.05062, 0.03002, 0, 0.00322, -0.01616]}
        - {at: [1.666, 1.178, 0.191, 0, 0, 0, 0, 0], adds: [-0.100732, -0.01196, -0.00719, 0.0137, -0.0229, -0.01564, -0.01845, 0.08126, -0.09593, 0.10935, -0.0987, -0.02175, 0, -0.02275, 0.35862]}
        - {at: [1.74, 1.648, 0.352, 0, 0, 0, 0, 0], adds: [0.130406, 0.0295, -0.0178, -0.02927, 0.14815, 0.0035, 0.01743, -0.01645, 0.01203, -0.04834, -0.0572, -0.06126, 0, 0.00494, -0.26864]}
        - {at: [1.806, 0.987, 0.329, 0, 0, 0, 0, 0], adds: [0.064071, -0.02647, 0.0013, 0.00962, -0.02036, -0.00191, 0.003, 0.03911, -0.09979, 0.01005, -0.02098, -0.01723, 0, -0.00279, 0.15479]}
        - {at: [2.031, 2.263, 0, 0, 0, 0, 0, 0], adds: [-0.036423, -0.02223, 0.00532, 0.02673, 0.08676, 0.01869, -0.00107, -0.00255, -0.00178, 0.0358, -0.02483, -0.00618, 0, 0.01015, -0.16151]}
        - {at: [1.099, 2.667, 0, 0, 0, 0, 0, 0], adds: [-0.04443, -0.0316, 0.01807, -0.06407, -0.21093, -0.01102, 0.01138, -0.03327, 0.06189, 0.01047, 0.02367, 0.0493, 0, 0.00891, 0.20498]}
        - {at: [2.323, 0.802, 0.224, 0, 0, 0, 0, 0], adds: [-0.034264, -0.03461, 0.04054, 0.02522, -0.0115, 0.01613, 0.00473, -0.11559, 0.01947, 0.0037, 0.08049, -0.09756, 0, 0.00887, 0.19573]}
        - {at: [1.535, 2, 0.217, 0, 0, 0, 0, 0], adds: [-0.04382, 0.00259, 0.01924, -0.0383, -0.0362, 0.0081, -0.00727, -0.04664, 0.02704, 0.02117, 0.08829, -0.01471, 0, -0.01503, 0.0378]}
        - {at: [2.838, 1.579, 0.044, 0, 0, 0, 0, 0], adds: [-0.069188, -0.01387, 0.00712, 0.02094, -0.08882, -0.01854, -0.01135, 0.04967, -0.02164, -0.04282, 0.00045, -0.0128, 0, -0.00451, 0.37158]}
        - {at: [1.099, 2, 0.333, 0, 0, 0, 0, 0], adds: [0.103064, 0.04281, -0.00146, -0.15383, -0.00257, 0.01075, -0.01345, -0.02507, -0.01322, 0.04341, 0.21879, -0.01885, 0, -0.02626, -0.17512]}
        - {at: [1.205, 2, 0, 0, 0, 0, 0, 0], adds: [-0.199168, -0.02254, 0.01496, 0.17599, -0.10517, -0.0141, 0.00242, -0.08251, 0.12458, -0.0024, 0.013, -0.05724, 0, 0.03029, 0.33581]}
        - {at: [2.044, 2, 0, 0, 0, 0, 0, 0], adds: [-0.11105, 0.01829, -0.00763, -0.05325, 0.118, 0.00405, 0.00301, 0.01203, -0.09458, 0.00426, -0.02787, 0.04046, 0, -0.00133, -0.27528]}
        - {at: [2.029, 1.158, 0.264, 0, 0, 0, 0, 0], adds: [-0.065482, -0.04243, 0.00446, 0.01881, -0.08344, 0.00168, -0.00542, 0.04494, -0.05189, 0.05117, 0.00648, -0.04304, 0, -7e-05, 0.28377]}
        - {at: [2.288, 1.575, 0.209, 0, 0, 0, 0, 0], adds: [-0.030886, -0.01034, -0.00891, 0.09124, -0.11298, 0.00274, -0.01111, 0.04451, 0.09575, 0.06937, -0.07007, 0.02552, 0, 0.01351, -0.08418]}
        - {at: [2.152, 1.161, 0, 0, 0, 0, 0, 0], adds: [-0.06338, 0.02517, -0.02101, -0.15494, -0.09237, -0.00074, 0.00277, 0.06281, -0.08945, 0.01301, 0.03136, 0.07997, 0, -0.01964, -0.01238]}
        - {at: [2.335, 1.724, 0.097, 0, 0, 0, 0, 0], adds: [-0.023405, 0.02, -0.00215, 0.00103, -0.04384, -0.00573, -0.00707, 0.0198, 0.02285, 0.01462, -0.06521, 0.03274, 0, 0.00366, -0.17516]}
        - {at: [2.389, 1.275, 0.092, 0, 0, 0, 0, 0], adds: [0.122124, 0.00168, -0.00712, 0.02777, -0.14853, 0.00507, -0.00905, 0.03388, 0.02389, 0.05978, -0.02568, 0.01935, 0, 0.00533, 0.00329]}
        - {at: [0.693, 1, 0.5, 0, 0, 0, 0, 0], adds: [0.009952, -0.05876, 0.02865, -0.00581, -0.09918, 0.01202, 0.00194, -0.00326, -0.02756, 0.00405, -0.00306, 0.00808, 0, 0.00581, -0.06035]}
        - {at: [2.043, 1.74, 0.26, 0, 0, 0, 0, 0], adds: [-0.252576, -0.00816, -0.00525, 0.0556, -0.01299, 0.00494, 0.00412, 0.00813, 0.11252, 0.00292, -0.08425, 0.00136, 0, 0.00871, -0.088]}
        - {at: [1.656, 2.387, 0, 0, 0, 0, 0, 0], adds: [0.029425, -0.05409, 0.00689, 0.14535, -0.09952, 0.01408, -0.00651, 0.01036, 0.02492, 0.08229, -0.0223, 0.00669, 0, 0.02274, 0.1313]}
        - {at: [2.612, 1.372, 0.293, 0, 0, 0, 0, 0], adds: [0.029276, 0.01447, -0.01377, -0.05127, 0.02072, 0.00343, -0.00443, 0.02246, -0.00489, 0.04036, 0.07407, 0.06401, 0, 0.00032, -0.29408]}
        - {at: [2.752, 2.039, 0.021, 0, 0, 0, 0, 0], adds: [0.094583, -0.03321, 0.0418, -0.01981, -0.01053, -0.01777, -0.00955, -0.02537, -0.00444, -0.09969, 0.05961, -0.13519, 0, 0.00065, 0.48354]}
        - {at: [2.022, 1.393, 0.315, 0, 0, 0, 0, 0], adds: [0.157189, -0.01797, -0.0115, 0.00202, 0.00715, 0.00249, 0.0082, 0.03506, 0.00103, -0.00789, -0.01993, -0.03629, 0, 0.0081, 0.01889]}
        - {at: [1.555, 1.204, 0.444, 0, 0, 0, 0, 0], adds: [-0.186301, 0.04206, -0.02539, 0.05098, 0.1625, -0.00087, 0.01921, -0.00886, -0.05855, -0.05131, -0.12607, -0.04026, 0, 0.01928, -0.44808]}
  any:
    constants: [4.844236, 0.138713, 0.634649, -0.087168]
    features:
      wiener/N^2: [0.027587, 0, 0.00783]
      zagreb1: [0.001106, 0, -0.0964]
      zagreb2: [-0.001106, 0, 0.0964]
      group CH4: [0.04571, -0.34449, -0.7731]
      group CH3: [0.04344, 0, -0.6052]
      group CH2: [0.0439, 0, -0.6143]
      group CH: [0.05974, 0, -0.917]
      group CH0: [0.04501, 0, -1.0529]
      group =CH2: [0.03377, 0, -0.6148]
      group =CH-: [0.04364, 0, -0.5793]
      group =C<: [0.06527, 0, -0.7546]
      group =C=: [0.05976, 0.04568, -0.8287]
      'group #CH': [0.03424, 0, -0.5505]
      'group #C-': [0.0395, 0, -0.5774]
      group aCH: [0.04144, 0, -0.7676]
      group aC: [0.05231, 0, -0.8201]
      group NH3: [-0.01534, 0, 0.4218]
      group NH2: [-0.00811, 0, 0.5803]
      group NH: [-0.01849, 0, 0.6286]
      group NH0: [-0.01515, 0, 0.2859]
      group =NH: [-0.02506, -0.08468, 0.2038]
      group =N-: [-0.01892, 0, -0.158]
      'group #N': [-0.01784, 0, 0.597]
      group aN: [-0.01445, 0, 0.3529]
      group aNH: [-0.01026, 0.13073, 0.3998]
      group aN<: [-0.00184, -0.04916, 0.2608]
      group OH2: [-0.0698, 0, 0.3178]
      group OH: [-0.09056, 0, 0.7855]
      group OH0: [-0.07106, 0, 0.154]
      group =O: [-0.04026, 0, 0.3431]
      group aO: [-0.05303, -0.01116, 0.2484]
      group FH: [-0.01847, 0, -0.4127]
      group F: [-0.02602, 0, -0.2781]
      group SH2: [0.00633, 0, 0.0694]
      group SH: [0.00855, 0, 0.2793]
      group SH0: [-0.00153, 0, 0.0911]
      group =S: [0.0035, 0.0036, 0.1866]
      group aS: [0.00961, 0.01266, 0.1096]
      group ClH: [0.00042, 0, -0.2811]
      group Cl: [-0.00461, 0, -0.1272]
      group BrH: [-0.06329, 0, 0.4815]
      group Br: [-0.07684, 0, 0.7479]
      group IH: [-0.00015, 0, 0.3461]
      group I: [-0.00549, 0.02838, 0.5364]
      ring_atom CH2: [0.00214, 0, -0.0052]
      ring_atom CH: [-0.03721, 0, 0.2364]
      ring_atom CH0: [-0.02031, 0, 0.0325]
      ring_atom =CH-: [0.00032, 0, -0.1065]
      ring_atom =C<: [0.0063, 0, 0.0065]
      ring_atom =C=: [-0.00765, 0, 0.092]
      'ring_atom #C-': [-0.00765, 0, 0.092]
      ring_atom aCH: [-0.01191, 0, 0.0315]
      ring_atom aC: [-0.01628, 0, 0.0941]
      ring_atom NH: [-0.0164, 0, 0.3903]
      ring_atom NH0: [-0.03276, 0, 0.0746]
      ring_atom =N-: [-0.01027, -0.0794, 0.0648]
      ring_atom aN: [-0.00854, 0, 0.1284]
      ring_atom aNH: [-0.00524, 0.09739, 0.1088]
      ring_atom aN<: [-0.01267, -0.03662, 0.0892]
      ring_atom OH0: [-0.02589, 0, 0.3466]
      ring_atom aO: [-0.00749, -0.00831, 0.0849]
      ring_atom SH0: [-0.00695, -0.01443, 0.0796]
      ring_atom aS: [-0.00664, 0.00943, 0.0966]
      ring 3: [0.02683, 0, 0.0813]
      ring 4: [0.01321, -0.01674, 0.0448]
      ring 5: [0.00024, 0, 0.0613]
      ring 6: [0.01413, 0, -0.0204]
      ring 7: [0.01061, -0.00024, 0.0709]
      ring 8: [0.01061, 0.01531, 0.0709]
      ring 9: [0.01061, 0.00738, 0.0709]
      ring 10: [0.01061, 0.01304, 0.0709]
      ring 12: [0.01061, -0.01202, 0.0709]
      ring 15: [0.01061, -0.01083, 0.0709]
      aromatic_ring 5: [0.01331, 0, 0.0468]
      aromatic_ring 6: [0.01027, 0, 0.0353]
      bond single CH3 CH3: [-0.00269, 0, -0.163]
      bond single CH3 CH2: [3e-05, 0, -0.2]
      bond single CH3 CH: [0.00381, 0, -0.1707]
      bond single CH3 CH0: [0.01196, 0, -0.1861]
      bond single CH3 =CH-: [-0.01118, 0, -0.0705]
      bond single CH3 =C<: [0.00035, 0, 0.0152]
      'bond single CH3 #C-': [-0.00039, -0.00118, 0.0329]
      bond single CH3 aC: [0.00034, 0, -0.1424]
      bond single CH3 NH2: [-0.00694, 0, -0.2385]
      bond single CH3 NH: [-0.00259, -0.0061, -0.246]
      bond single CH3 NH0: [-0.00013, 0, -0.2522]
      bond single CH3 =N-: [0.00776, 0.01386, 0.0638]
      bond single CH3 aN<: [-0.00286, -0.00977, -0.0534]
      bond single CH3 OH: [0.02375, -0.09856, -0.0406]
      bond single CH3 OH0: [0.03023, 0, 0.0162]
      bond single CH3 F: [0.00119, 0, 0.0786]
      bond single CH3 SH: [-0.00633, 0.20851, 0.1122]
      bond single CH3 SH0: [-0.00197, 0.01614, 0.1047]
      bond single CH3 Cl: [0.00706, 0.2149, 0.0563]
      bond single CH3 Br: [-0.00372, 0, 0.0052]
      bond single CH3 I: [0.00335, 0, 0.107]
      bond single CH2 CH2: [0.01246, 0, -0.1202]
      bond single CH2 CH: [0.0241, 0, -0.1912]
      bond single CH2 CH0: [0.03155, 0, -0.1794]
      bond single CH2 =CH-: [-0.0052, 0, 0.0879]
      bond single CH2 =C<: [-0.00383, 0, 0.032]
      'bond single CH2 #C-': [0.00588, 0, 0.0375]
      bond single CH2 aC: [0.01449, 0, -0.1191]
      bond single CH2 NH2: [-0.00356, 0, -0.2492]
      bond single CH2 NH: [0.00416, 0, -0.1949]
      bond single CH2 NH0: [0.0123, 0, -0.2559]
      bond single CH2 =N-: [0.01202, -0.00387, 0.0334]
      bond single CH2 aN<: [0.00833, 0.01153, -0.0483]
      bond single CH2 OH: [0.01382, 0, -0.0628]
      bond single CH2 OH0: [0.04078, 0, -0.1141]
      bond single CH2 F: [0.00065, 0.00052, 0.0703]
      bond single CH2 SH: [-0.00441, 0, 0.1102]
      bond single CH2 SH0: [0.00013, 0, 0.0946]
      bond single CH2 Cl: [0.00456, 0, 0.0431]
      bond single CH2 Br: [-0.00541, 0, 0.021]
      bond single CH2 I: [0.00308, 0.00796, 0.1095]
      bond single CH CH: [0.00642, 0, -0.1017]
      bond single CH CH0: [-0.0001, 0, -0.1152]
      bond single CH =CH-: [-0.01425, 0, 0.0347]
      bond single CH =C<: [-0.02592, 0, -0.1379]
      'bond single CH #C-': [-0.00503, -0.00834, 0.0228]
      bond single CH aC: [0.00127, 0, -0.0524]
      bond single CH NH2: [0.0021, 0.02043, -0.2613]
      bond single CH NH: [-0.00891, -0.03711, -0.1283]
      bond single CH NH0: [-0.01124, 0.02994, -0.2081]
      bond single CH =N-: [0.00151, 0.00864, 0.0055]
      bond single CH aN<: [-0.01003, -0.00852, -0.0382]
      bond single CH OH: [0.00369, 0, -0.0465]
      bond single CH OH0: [0.02734, 0, -0.0461]
      bond single CH F: [0.00011, 0.00846, 0.062]
      bond single CH SH: [-0.00509, 0.00933, 0.1098]
      bond single CH SH0: [-0.00796, -0.01361, 0.1102]
      bond single CH Cl: [0.00475, 0, 0.0118]
      bond single CH Br: [-0.00979, -0.00518, 0.0158]
      bond single CH I: [0.00282, 0.0025, 0.1121]
      bond single CH0 CH0: [-0.005, -0.0044, -0.0636]
      bond single CH0 =CH-: [-0.01585, 0.02439, 0.0931]
      bond single CH0 =C<: [-0.03597, 0, -0.1126]
      'bond single CH0 #C-': [-0.0081, -0.01243, 0.0192]
      bond single CH0 aC: [-0.0009, 0, -0.0496]
      bond single CH0 NH2: [0.00663, -0.00795, -0.2727]
      bond single CH0 NH: [-0.01283, -0.00655, -0.0679]
      bond single CH0 NH0: [-0.01925, 0, -0.1824]
      bond single CH0 =N-: [-0.00236, 0, -0.0221]
      bond single CH0 aN<: [-0.01512, 0, -0.0277]
      bond single CH0 OH: [-0.00703, 0, -0.1062]
      bond single CH0 OH0: [0.03436, 0, -0.0614]
      bond single CH0 F: [-0.00043, -0.00152, 0.0537]
      bond single CH0 SH: [-0.00447, 0.00107, 0.1086]
      bond single CH0 SH0: [-0.0117, 0.00603, 0.1144]
      bond single CH0 Cl: [-0.00304, 0, -0.0074]
      bond single CH0 Br: [-0.01282, -0.01135, 0.0211]
      bond single CH0 I: [0.00255, 0, 0.1146]
      bond single =CH- =CH-: [0.00674, 0, 0.2402]
      bond single =CH- =C<: [-0.00478, 0, 0.1295]
      'bond single =CH- #C-': [0.00398, 0.02763, -0.0941]
      bond single =CH- aC: [0.02492, 0, -0.1041]
      bond single =CH- NH2: [-0.01982, 0.00939, 0.4782]
      bond single =CH- NH: [-0.02681, -0.00285, 0.5598]
      bond single =CH- NH0: [-0.02946, -0.03335, 0.5351]
      bond single =CH- =N-: [-0.03703, 0, -0.3619]
      bond single =CH- aN<: [-0.01215, 0, 0.05]
      bond single =CH- OH: [0.02174, 0.02143, -0.0766]
      bond single =CH- OH0: [0.03158, 0, -0.1199]
      bond single =CH- F: [-0.0036, 0, -0.0353]
      bond single =CH- SH: [0.01221, 0, -0.0885]
      bond single =CH- SH0: [0.00929, 0, -0.0731]
      bond single =CH- Cl: [0.00348, 0.02256, -0.1217]
      bond single =CH- Br: [-0.00884, -0.01882, 0.1811]
      bond single =CH- I: [-8e-05, 0, 0.0132]
      bond single =C< =C<: [-0.02598, 0, -0.0458]
      'bond single =C< #C-': [-0.00392, -0.02919, -0.1849]
      bond single =C< aC: [0.01657, 0, -0.2811]
      bond single =C< NH2: [-0.01529, 0.03767, 0.4668]
      bond single =C< NH: [-0.03426, 0, 0.5785]
      bond single =C< NH0: [-0.05031, 0, 0.3742]
      bond single =C< =N-: [-0.04574, -0.06012, -0.4767]
      bond single =C< aN<: [-0.02689, 0, -0.1138]
      bond single =C< OH: [0.01788, 0, -0.011]
      bond single =C< OH0: [0.02434, 0, -0.2349]
      bond single =C< F: [-0.00414, -0.00317, -0.0436]
      bond single =C< SH: [0.01283, 0, -0.0897]
      bond single =C< SH0: [0.00072, 0.00446, -0.1561]
      bond single =C< Cl: [0.00122, 0, -0.1726]
      bond single =C< Br: [-0.01187, 0.03062, 0.1864]
      bond single =C< I: [-0.00034, 0, 0.0158]
      'bond single #C- #C-': [-0.001, 0, -0.0472]
      'bond single #C- aC': [0.00526, 0.00653, -0.0148]
      'bond single #C- NH2': [0.00172, 0.01026, 0.2012]
      'bond single #C- NH': [-0.00563, 0, 0.2513]
      'bond single #C- NH0': [-0.00863, 0.0129, 0.195]
      'bond single #C- =N-': [-0.01274, 0, -0.0296]
      'bond single #C- aN<': [-0.01286, 0, -0.013]
      'bond single #C- OH': [-0.00094, 0, 0.0093]
      'bond single #C- OH0': [0.00873, 0, -0.021]
      'bond single #C- F': [-0.00228, 0, -0.0189]
      'bond single #C- SH': [-0.00985, 0, -0.0943]
      'bond single #C- SH0': [-0.01312, -0.02152, -0.1104]
      'bond single #C- Cl': [-0.00107, 0, -0.0229]
      'bond single #C- Br': [-0.00949, 0, 0.0197]
      'bond single #C- I': [-8e-05, 0, 0.0132]
      bond single aC aC: [0.01427, 0.00087, 0.0204]
      bond single aC NH2: [-0.00135, 0, 0.1421]
      bond single aC NH: [-0.01098, 0, 0.3059]
      bond single aC NH0: [-0.01203, -0.0053, 0.2051]
      bond single aC =N-: [-0.00551, -0.00266, -0.114]
      bond single aC aN<: [-0.00561, 0, 0.0262]
      bond single aC OH: [-0.03879, 0, 0.2052]
      bond single aC OH0: [-0.01718, 0, 0.2315]
      bond single aC F: [-0.00666, -0.01549, -0.1605]
      bond single aC SH: [0.01575, -0.0134, 0.0674]
      bond single aC SH0: [0.01428, 0.03342, 0.071]
      bond single aC Cl: [-0.0129, 0, -0.0133]
      bond single aC Br: [-0.02419, -0.01728, -0.0443]
      bond single aC I: [-0.00326, -0.00656, -0.0194]
      bond single NH2 NH2: [-0.00597, 0, -0.2904]
      bond single NH2 NH: [-0.00145, -0.01905, -0.3018]
      bond single NH2 NH0: [0.00308, -0.02537, -0.3132]
      bond single NH2 =N-: [0.02606, 0, 0.3638]
      bond single NH2 aN<: [0.01379, 0, -0.0118]
      bond single NH2 OH: [-0.0075, 0, 0.0192]
      bond single NH2 OH0: [-0.00298, 0, 0.0078]
      bond single NH2 SH: [-0.01917, 0, -0.1052]
      bond single NH2 SH0: [-0.01465, 0, -0.1166]
      bond single NH2 Cl: [-0.0029, 0, -0.0309]
      bond single NH NH: [-0.00964, 0.00829, -0.1877]
      bond single NH NH0: [-0.01348, 0, -0.18]
      bond single NH =N-: [0.01791, 0, 0.3898]
      bond single NH aN<: [0.00016, 0, 0.1062]
      bond single NH OH: [-0.01627, 0, 0.0157]
      bond single NH OH0: [-0.00744, 0, 0.0494]
      bond single NH F: [-0.00054, 0, -0.0083]
      bond single NH SH: [-0.01855, 0, -0.1064]
      bond single NH SH0: [-0.02266, 0, -0.0587]
      bond single NH Cl: [-0.00549, -0.00417, -0.0515]
      bond single NH Br: [-0.00303, 0, 0.0053]
      bond single NH I: [-0.00027, 0, 0.0026]
      bond single NH0 NH0: [-0.02135, 0, -0.2597]
      bond single NH0 =N-: [0.01411, 0.04916, 0.3095]
      bond single NH0 aN<: [-0.00479, 0, 0.0114]
      bond single NH0 OH: [-0.02504, 0.00974, 0.0121]
      bond single NH0 OH0: [-0.00757, -0.00546, -0.0155]
      bond single NH0 F: [-0.00108, 0, -0.0166]
      bond single NH0 SH: [-0.01793, 0, -0.1076]
      bond single NH0 SH0: [-0.02634, -0.01975, -0.1071]
      bond single NH0 Cl: [-0.00808, 0, -0.0721]
      bond single NH0 Br: [-0.00606, 0, 0.0106]
      bond single NH0 I: [-0.00053, 0, 0.0051]
      bond single =N- =N-: [0.00116, 0, -0.0624]
      bond single =N- aN<: [0.00023, 0, -0.0698]
      bond single =N- OH: [-0.02679, 0.04559, -0.2348]
      bond single =N- OH0: [-0.01792, -0.07135, -0.2891]
      bond single =N- F: [-0.00054, 0, -0.0083]
      bond single =N- SH: [-0.00779, 0, -0.0168]
      bond single =N- SH0: [-0.01186, 0, -0.0571]
      bond single =N- Cl: [-0.00386, 0, -0.0252]
      bond single =N- Br: [-0.00303, 0, 0.0053]
      bond single =N- I: [-0.00027, 0, 0.0026]
      bond single aN< aN<: [0.00106, 0, -0.0189]
      bond single aN< OH: [-0.02532, 0, -0.0345]
      bond single aN< OH0: [-0.00492, 0, -0.0773]
      bond single aN< F: [-0.00108, 0, -0.0166]
      bond single aN< SH: [-0.00717, 0, -0.0181]
      bond single aN< SH0: [-0.01265, 0, -0.0327]
      bond single aN< Cl: [-0.00646, 0, -0.0458]
      bond single aN< Br: [-0.00606, 0, 0.0106]
      bond single aN< I: [-0.00053, 0, 0.0051]
      bond single OH OH: [-0.01719, 0, -0.0252]
      bond single OH OH0: [-0.02596, -0.02572, -0.0287]
      bond single OH SH0: [-0.00877, 0, -0.0035]
      bond single OH0 OH0: [-0.01342, 0.01255, -0.0676]
      bond single OH0 F: [-0.00054, 0, -0.0083]
      bond single OH0 SH: [0.00062, 0, -0.0012]
      bond single OH0 SH0: [0.00023, 0, -0.026]
      bond single OH0 Cl: [-0.00259, 0, -0.0206]
      bond single OH0 Br: [-0.00303, 0, 0.0053]
      bond single OH0 I: [-0.00027, 0, 0.0026]
      bond single F SH0: [-0.00054, 0, -0.0083]
      bond single SH SH: [-0.00079, 0, 0.05]
      bond single SH SH0: [-0.00017, 0, 0.0488]
      bond single SH0 SH0: [-0.00412, 0.00155, 0.0404]
      bond single SH0 Cl: [-0.00259, 0, -0.0206]
      bond single SH0 Br: [-0.00303, 0, 0.0053]
      bond single SH0 I: [-0.00027, 0, 0.0026]
      bond double =CH2 =CH2: [-0.00481, -0.03176, -0.2009]
      bond double =CH2 =CH-: [-0.00691, 0, -0.251]
      bond double =CH2 =C<: [-0.00381, 0, -0.1606]
      bond double =CH2 =C=: [-7e-05, -0.00794, -0.0378]
      bond double =CH2 =NH: [0.02132, 0, 0.1768]
      bond double =CH2 =N-: [0.02126, 0, 0.1797]
      bond double =CH2 =O: [0.01027, 0.71203, 0.2578]
      bond double =CH2 =S: [-0.00153, 0, -0.0282]
      bond double =CH- =CH-: [-0.0066, 0, -0.1393]
      bond double =CH- =C<: [-0.01344, 0, -0.2508]
      bond double =CH- =C=: [0.00173, 0.00993, -0.0177]
      bond double =CH- =NH: [0.01959, 0, 0.1711]
      bond double =CH- =N-: [0.01889, 0.01517, 0.159]
      bond double =CH- =O: [0.01119, 0, 0.2711]
      bond double =CH- =S: [-0.00172, 0, -0.0305]
      bond double =C< =C<: [-0.03499, 0.01274, -0.438]
      bond double =C< =C=: [-0.0028, 0, -0.0917]
      bond double =C< =NH: [0.01785, -0.01164, 0.1654]
      bond double =C< =N-: [0.01019, 0.01807, 0.0442]
      bond double =C< =O: [0.00885, 0, 0.2089]
      bond double =C< =S: [-0.00191, -0.00444, -0.0328]
      bond double =C= =C=: [0.00329, 0, -0.023]
      bond double =C= =NH: [0.0281, 0, 0.0245]
      bond double =C= =N-: [0.03042, 0.01356, -0.0024]
      bond double =C= =O: [0.01724, -0.00792, -0.2139]
      bond double =C= =S: [0.00246, 0.00493, 0.003]
      bond double =NH =NH: [-0.02195, 0, -0.2136]
      bond double =NH =N-: [-0.02368, 0, -0.2193]
      bond double =NH =O: [-0.00271, 0, -0.0756]
      bond double =N- =N-: [-0.02553, -0.03006, -0.287]
      bond double =N- =O: [-0.00287, -0.00742, -0.0918]
      bond double =N- =S: [-0.00019, 0, -0.0023]
      'bond triple #CH #CH': [-0.00492, 0.77906, -0.022]
      'bond triple #CH #C-': [-0.00667, 0, -0.0744]
      'bond triple #CH #N': [0.00025, -0.14736, 0.1252]
      'bond triple #C- #C-': [-0.0067, 0, -0.0311]
      'bond triple #C- #N': [0.0004, 0, 0.1482]
      bond aromatic aCH aCH: [0.015, 0, -0.0009]
      bond aromatic aCH aC: [0.01812, 0, 0.078]
      bond aromatic aCH aN: [-0.00503, 0, 0.0277]
      bond aromatic aCH aNH: [0.01664, 0.01057, 0.1811]
      bond aromatic aCH aN<: [0.01403, -0.005, 0.1632]
      bond aromatic aCH aO: [0.00229, -0.00849, -0.0519]
      bond aromatic aCH aS: [-0.00218, -0.01347, -0.0363]
      bond aromatic aC aC: [0.02369, 0, 0.0211]
      bond aromatic aC aN: [0.00348, 0, 0.0463]
      bond aromatic aC aNH: [0.02142, 0.01722, 0.2023]
      bond aromatic aC aN<: [0.01788, 0, 0.1566]
      bond aromatic aC aO: [0.00514, 0.00542, -0.0532]
      bond aromatic aC aS: [0.00189, 0.00297, -0.0373]
      bond aromatic aN aN: [0.00175, 0, 0.0083]
      bond aromatic aN aNH: [0.00216, 0.00816, 0.0182]
      bond aromatic aN aN<: [3e-05, -0.00852, -0.0053]
      bond aromatic aN aO: [0.00165, 0, 0.003]
      bond aromatic aN aS: [0.01476, 0.01398, 0.0879]
      bond aromatic aNH aNH: [0.00417, 0, 0.0404]
      bond aromatic aNH aN<: [0.00324, 0, 0.033]
      bond aromatic aNH aO: [0.00286, 0, 0.0191]
      bond aromatic aNH aS: [0.00929, 0, 0.0319]
      bond aromatic aN< aN<: [-0.00432, 0, -0.0309]
      bond aromatic aN< aO: [1e-05, 0, -0.0108]
      bond aromatic aN< aS: [0.00765, 0, 0.0022]
      bond aromatic aO aO: [0.00093, 0, -0.0034]
      bond aromatic aO aS: [0.00215, 0, -0.0031]
      bond aromatic aS aS: [0.00336, 0, -0.0029]
      mean_distance NH2: [-0.00208, 0, 0.1171]
      mean_distance NH0: [0.00572, 0, 0.0335]
      mean_distance OH: [-0.00727, 0, 0.2373]
      mean_distance OH0: [0.00396, 0, 0.0256]
      mean_distance =O: [0.00497, 0, -0.0277]
      mean_distance Cl: [-0.01692, 0, 0.2608]
      atom CH2 with CH3 CH2: [0.00038, 0, 0.0259]
      atom CH2 with CH3 CH: [0.00068, 0, 0.0233]
      atom CH2 with CH3 CH0: [-0.00163, 0, -0.034]
      atom CH2 with CH3 =CH-: [0, -0.03292, 0]
      atom CH2 with CH3 =C<: [9e-05, 0, 0.0089]
      atom CH2 with CH3 aC: [-0.00575, 0, -0.0384]
      atom CH2 with CH3 NH0: [0.00116, 0, 0.0047]
      atom CH2 with CH3 OH0: [0.0029, 0, 0.0219]
      atom CH2 with CH3 SH0: [0, 0.02223, 0]
      atom CH2 with CH2 CH2: [-0.00026, 0, 0.0324]
      atom CH2 with CH2 CH: [-0.00016, 0, -0.0058]
      atom CH2 with CH2 CH0: [0.00015, 0, -0.0142]
      atom CH2 with CH2 =CH-: [-0.00103, 0, -0.0138]
      atom CH2 with CH2 =C<: [-0.00369, 0, -0.0096]
      'atom CH2 with CH2 #C-': [-2e-05, 0, 0.0097]
      atom CH2 with CH2 aC: [-0.0034, 0, -0.0277]
      atom CH2 with CH2 NH: [0.00095, 0, 0]
      atom CH2 with CH2 NH0: [-0.00106, 0, -0.0108]
      atom CH2 with CH2 OH: [-0.00247, 0, -0.0183]
      atom CH2 with CH2 OH0: [0.00178, 0, 0.0126]
      atom CH2 with CH2 SH0: [0, 0.02978, 0]
      atom CH2 with CH2 Cl: [0.00169, 0, 0.0112]
      atom CH2 with CH2 Br: [0, -0.00464, 0]
      atom CH2 with CH2 I: [0, -0.01311, 0]
      atom CH2 with CH =CH-: [0.00197, 0, 0.0081]
      atom CH2 with CH =C<: [-0.00077, 0, 0.001]
      atom CH2 with CH aC: [0, -0.01174, 0]
      atom CH2 with CH NH2: [0, 0.03309, 0]
      atom CH2 with CH NH0: [0, -0.00503, 0]
      atom CH2 with CH OH: [0.00123, 0, -0.0039]
      atom CH2 with CH Cl: [0.00052, 0, -0.002]
      atom CH2 with CH Br: [0, -0.0141, 0]
      atom CH2 with CH0 CH0: [0, 0.01124, 0]
      atom CH2 with CH0 OH: [0, -0.01414, 0]
      atom CH2 with CH0 Cl: [0, -0.01091, 0]
      atom CH2 with =CH- =C<: [0, 0.01079, 0]
      atom CH2 with =CH- OH: [0, -0.02142, 0]
      atom CH2 with =CH- OH0: [0, 0.01936, 0]
      atom CH2 with =CH- Cl: [0, 0.00423, 0]
      atom CH2 with =C< =C<: [0, -0.00855, 0]
      atom CH2 with =C< aC: [0, -0.00882, 0]
      atom CH2 with =C< OH0: [0, 0.01599, 0]
      atom CH2 with =C< Cl: [0, 0.02629, 0]
      atom CH2 with =C< Br: [0, 0.00092, 0]
      atom CH2 with aC aC: [0, 0.05305, 0]
      atom CH2 with aC NH2: [0, -0.0449, 0]
      atom CH2 with aC OH: [0, 0.05502, 0]
      atom CH2 with aC OH0: [0, 0.02081, 0]
      atom CH2 with aC Br: [0, 0.0209, 0]
      atom CH2 with NH0 OH0: [0, -0.02502, 0]
      atom CH with CH3 CH3 CH: [0.0015, 0, 0.0179]
      atom CH with CH3 CH3 CH0: [0, -0.00515, 0]
      atom CH with CH3 CH3 =C<: [0, 0.05089, 0]
      atom CH with CH3 CH3 aC: [-0.0022, 0, -0.0157]
      atom CH with CH3 CH2 CH2: [-0.00143, 0, 0.0035]
      atom CH with CH3 CH2 CH: [-0.00158, 0, -0.0179]
      atom CH with CH3 CH2 =C<: [0, 0.02166, 0]
      atom CH with CH3 CH2 aC: [0, -0.01022, 0]
      atom CH with CH3 CH2 NH: [0, 0.00596, 0]
      atom CH with CH3 CH2 OH0: [0.00045, 0, -0.0028]
      atom CH with CH3 CH2 Cl: [0, -0.02497, 0]
      atom CH with CH3 CH OH: [0, -0.0209, 0]
      atom CH with CH3 =C< OH0: [0, 0.00587, 0]
      atom CH with CH3 OH0 OH0: [0, -0.02761, 0]
      atom CH with CH2 CH2 CH2: [0.0003, 0, -0.004]
      atom CH with CH2 CH2 =CH-: [0, -0.0219, 0]
      atom CH with CH2 CH2 OH: [1e-05, 0, -0.0111]
      atom CH with CH2 CH2 OH0: [-0.0023, 0, -0.0069]
      atom CH with CH2 CH2 SH: [0, 0.01422, 0]
      atom CH with CH2 CH2 Br: [0, -0.01864, 0]
      atom CH with CH2 CH CH: [0, -0.00932, 0]
      atom CH with CH2 CH CH0: [0, -0.005, 0]
      atom CH with CH2 CH =C<: [0, 0.03116, 0]
      atom CH with CH2 CH OH0: [0, 0.02039, 0]
      atom CH with CH2 CH0 =C<: [0, -0.00524, 0]
      atom CH with CH2 =CH- OH0: [0, -0.01827, 0]
      atom CH with CH2 =C< OH0: [0, 0.02956, 0]
      atom CH with CH2 aC OH0: [0, 0.02014, 0]
      atom CH with CH2 OH0 OH0: [0, -0.01974, 0]
      atom CH0 with CH3 CH3 CH3 CH2: [-0.00305, 0, -0.0225]
      atom CH0 with CH3 CH3 CH3 CH: [0, 0.00832, 0]
      atom CH0 with CH3 CH3 CH3 =C<: [0, -0.01273, 0]
      atom CH0 with CH3 CH3 CH3 aC: [0.00277, 0, 0.0125]
      atom CH0 with CH3 CH3 CH3 OH0: [0, 0.00982, 0]
      atom CH0 with CH3 CH3 CH2 =C<: [0, -0.00155, 0]
      atom CH0 with CH3 CH2 CH CH0: [0, -0.02149, 0]
      atom CH0 with CH3 CH2 CH =C<: [0, -0.00314, 0]
      atom =CH- with CH2 =CH2: [0.00142, 0, 0.0227]
      atom =CH- with CH2 =CH-: [-0.0003, 0, 0.0336]
      atom =CH- with CH2 =C<: [-0.00116, 0, -0.0359]
      atom =CH- with CH2 =O: [0, -0.0087, 0]
      atom =CH- with CH =C<: [0, -0.007, 0]
      atom =CH- with CH =O: [0, 0.00678, 0]
      atom =CH- with =CH2 =CH-: [0, -0.0233, 0]
      atom =CH- with =CH2 =C<: [-0.00219, 0, -0.0159]
      atom =CH- with =CH2 aC: [0, 0.00728, 0]
      atom =CH- with =CH2 OH0: [0, 0.02584, 0]
      atom =CH- with =CH- =C<: [0.00277, 0, 0.0201]
      atom =CH- with =CH- aC: [0, 0.02612, 0]
      atom =CH- with =CH- =O: [0, 0.04361, 0]
      atom =CH- with aC =O: [0, -0.00727, 0]
      atom =CH- with OH0 =O: [0, -0.03667, 0]
      atom =C< with CH3 CH3 =CH-: [0.00114, 0, 0.0043]
      atom =C< with CH3 CH2 =O: [-0.00114, 0, -0.0128]
      atom =C< with CH3 CH =CH2: [0, 0.00672, 0]
      atom =C< with CH3 =CH2 =C<: [0.00117, 0, 0.0264]
      atom =C< with CH3 =C< =O: [0, -0.0447, 0]
      atom =C< with CH3 NH =O: [0, 0.08365, 0]
      atom =C< with CH3 OH0 =O: [-0.00041, 0, 0.007]
      atom =C< with CH2 =C< =O: [0, -0.01612, 0]
      atom =C< with CH2 NH0 =O: [0, -0.00964, 0]
      atom =C< with CH2 OH =O: [0.00113, 0, 0.0131]
      atom =C< with CH2 OH0 =O: [-0.00381, 0, -0.015]
      atom =C< with CH OH =O: [0, 0.04138, 0]
      atom =C< with CH OH0 =O: [0.00145, 0, 0.0123]
      atom =C< with CH0 OH0 =O: [0, 0.00737, 0]
      atom =C< with =CH- OH =O: [0, 0.03485, 0]
      atom =C< with =CH- OH0 =O: [-0.00241, 0, -0.038]
      atom =C< with =C< OH =O: [0, 0.0194, 0]
      atom =C< with aC OH0 =O: [0.0001, 0, -0.0243]
      atom =C< with aC =O Cl: [0, 0.05774, 0]
      atom =C< with OH0 OH0 =O: [0, 0.03959, 0]
      atom =C< with OH0 =O Cl: [0, -0.03479, 0]
      atom =C= with =N- =O: [0, -0.01106, 0]
      'atom #C- with CH3 #C-': [0, 0.00859, 0]
      'atom #C- with CH2 #C-': [-0.00058, 0, -0.0041]
      'atom #C- with CH2 #N': [0.00198, 0, 0.0214]
      'atom #C- with =C< #N': [0, -0.0201, 0]
      'atom #C- with aC #N': [0, -0.02627, 0]
      atom aCH with aCH aCH: [0.00119, 0, -0.0141]
      atom aCH with aCH aO: [0, 0.01008, 0]
      atom aCH with aC aC: [-0.00026, 0, -0.0045]
      atom aC with CH3 aCH aC: [-0.00101, 0, -0.0012]
      atom aC with CH3 aCH aN: [0, 0.01706, 0]
      atom aC with CH3 aC aC: [0, 0.02306, 0]
      atom aC with CH2 aCH aCH: [2e-05, 0, -0.0127]
      atom aC with CH aCH aCH: [-0.00225, 0, -0.0088]
      atom aC with CH0 aCH aCH: [-0.0016, 0, -0.0056]
      atom aC with CH0 aCH aC: [0, 0.06468, 0]
      atom aC with =CH- aCH aC: [0, -0.02692, 0]
      atom aC with =C< aCH aCH: [0.0009, 0, 0.0156]
      atom aC with =C< aCH aC: [0.00199, 0, -0.0131]
      'atom aC with #C- aCH aCH': [0, -0.0275, 0]
      atom aC with aCH aCH aC: [-0.00126, 0, -0.0181]
      atom aC with aCH aCH NH: [0.00104, 0, 0.0151]
      atom aC with aCH aCH =N-: [0, 0.01738, 0]
      atom aC with aCH aCH OH: [0.00129, 0, 0.022]
      atom aC with aCH aCH OH0: [0.00164, 0, 0.0283]
      atom aC with aCH aCH Cl: [0.0015, 0, 0.0093]
      atom aC with aCH aC aC: [0.00262, 0, 0.0261]
      atom aC with aCH aC NH: [0, -0.02667, 0]
      atom aC with aCH aC =N-: [0, -0.03537, 0]
      atom aC with aCH aC aN: [0, 0.01586, 0]
      atom aC with aCH aC OH: [0.00017, 0, -0.011]
      atom aC with aCH aC OH0: [-0.00207, 0, -0.0105]
      atom aC with aCH aC Cl: [-0.00315, 0, -0.0159]
      atom aC with aC aC aC: [0, -0.00621, 0]
      atom aC with aC aC OH: [0, -0.03661, 0]
      atom aC with aC aC OH0: [0, -0.01456, 0]
      atom aC with aC aC Cl: [0, 0.00847, 0]
      atom NH with CH3 CH2: [0, 0.01462, 0]
      atom NH with CH3 =C<: [0, -0.01669, 0]
      atom NH with CH2 CH2: [-0.00154, 0, -0.0296]
      atom NH with CH aC: [0, 0.01477, 0]
      atom NH with =C< aC: [0, 0.01088, 0]
      atom NH0 with CH3 CH3 CH2: [0, -0.03967, 0]
      atom NH0 with CH3 CH3 =C<: [0, -0.00115, 0]
      atom NH0 with CH3 CH2 CH2: [0, -0.02056, 0]
      atom NH0 with CH2 CH2 CH2: [-0.00024, 0, -0.0065]
      atom NH0 with CH2 CH2 =C<: [0, 0.05331, 0]
      atom =N- with =C= aC: [0, -0.01223, 0]
      atom =N- with NH0 =O: [0, 0.03047, 0]
      atom =N- with OH0 =O: [0, -0.03508, 0]
      atom OH0 with CH3 CH: [0, -0.02698, 0]
      atom OH0 with CH3 CH0: [0, -0.0014, 0]
      atom OH0 with CH3 =C<: [-0.00365, 0, -0.0266]
      atom OH0 with CH3 aC: [0.00342, 0, 0.0304]
      atom OH0 with CH2 CH2: [0.00124, 0, 0.0142]
      atom OH0 with CH2 CH: [-0.0009, 0, -0.0181]
      atom OH0 with CH2 =CH-: [0, 0.0112, 0]
      atom OH0 with CH2 =C<: [0.0007, 0, -0.0097]
      atom OH0 with CH2 aC: [0, 0.01598, 0]
      atom OH0 with CH =C<: [-0.00187, 0, -0.0277]
      atom OH0 with CH aC: [0, -0.01096, 0]
      atom OH0 with CH0 OH: [0, 0.01046, 0]
      atom OH0 with CH0 OH0: [0, 0.04121, 0]
      atom OH0 with =C< =C<: [0.00473, 0, 0.045]
      atom OH0 with aC aC: [0, -0.00634, 0]
      atom SH0 with CH2 CH2: [0, 0.00346, 0]
      atom SH0 with CH2 SH0: [0, -0.01006, 0]
      atom aS with aCH aC: [0, -0.02585, 0]
      two_apart CH3 CH2: [-0.00283, 0, -0.0013]
      two_apart CH3 CH: [-0.00093, 0, -0.0065]
      two_apart CH3 CH0: [0.00184, 0, -0.0058]
      two_apart CH3 =CH2: [-7e-05, 0, -0.0345]
      two_apart CH3 =CH-: [-0.00025, 0, -0.0232]
      two_apart CH3 =C<: [0.00106, 0, 0.0285]
      two_apart CH3 aCH: [-0.00232, 0, -0.0403]
      two_apart CH3 NH2: [0, 0.00484, 0]
      two_apart CH3 NH: [0.00123, 0, 0.0492]
      two_apart CH3 aN: [0, 0.01227, 0]
      two_apart CH3 OH0: [0.00082, 0, -0.0124]
      two_apart CH3 =O: [-0.00183, 0, 0.0187]
      two_apart CH3 Cl: [0.00305, 0, 0.0685]
      two_apart CH3 Br: [0, 0.0162, 0]
      two_apart CH2 CH2: [0.00079, 0, -0.0427]
      two_apart CH2 CH: [0.00083, 0, -0.0124]
      two_apart CH2 CH0: [-0.00078, 0, -0.0158]
      two_apart CH2 =CH2: [-0.00165, 0, -0.0212]
      two_apart CH2 =CH-: [0.00091, 0, 0.0155]
      two_apart CH2 =C<: [0.00586, 0, 0.0211]
      'two_apart CH2 #C-': [0.00044, 0, 0.0307]
      two_apart CH2 aCH: [0.00127, 0, -0.0204]
      two_apart CH2 aC: [-0.00168, 0, 0.0293]
      two_apart CH2 NH2: [0.00062, 0, -0.0267]
      two_apart CH2 NH: [-1e-05, 0, -0.0036]
      two_apart CH2 NH0: [7e-05, 0, 0.0036]
      'two_apart CH2 #N': [0.00196, 0, 0.0322]
      two_apart CH2 OH: [-0.00133, 0, -0.0359]
      two_apart CH2 OH0: [0.00062, 0, 0.0324]
      two_apart CH2 =O: [-0.00241, 0, 0.0475]
      two_apart CH2 SH0: [-0.00103, 0, 0.006]
      two_apart CH2 Cl: [0.00356, 0, 0.0272]
      two_apart CH2 Br: [-0.00068, 0, -0.0119]
      two_apart CH2 I: [0, -0.01659, 0]
      two_apart CH CH: [-0.00162, 0, -0.0019]
      two_apart CH =CH2: [0.00085, 0, 0.0261]
      two_apart CH =CH-: [0.00159, 0, -0.0068]
      two_apart CH =C<: [0.00117, 0, -0.0008]
      two_apart CH aCH: [-0.00245, 0, -0.0018]
      two_apart CH aC: [-0.00121, 0, 0.0017]
      two_apart CH NH2: [0, 0.02381, 0]
      two_apart CH NH: [0, -0.0138, 0]
      two_apart CH OH: [0.00176, 0, 0.0047]
      two_apart CH OH0: [-0.00035, 0, -0.0073]
      two_apart CH =O: [-0.00046, 0, -0.0415]
      two_apart CH Cl: [0.00115, 0, 0.0071]
      two_apart CH Br: [0, 0.00458, 0]
      two_apart CH0 CH0: [0, 0.01689, 0]
      two_apart CH0 =CH-: [0, -0.01768, 0]
      two_apart CH0 =C<: [0.00099, 0, 0.0042]
      two_apart CH0 aCH: [-0.00171, 0, -0.0106]
      two_apart CH0 OH: [-0.00176, 0, -0.0009]
      two_apart CH0 OH0: [0.00436, 0, 0.0527]
      two_apart =CH2 =C<: [-0.00101, 0, 0.0157]
      two_apart =CH2 aC: [0, 0.01622, 0]
      two_apart =CH2 OH0: [0, 0.02716, 0]
      two_apart =CH- =CH-: [-0.00146, 0, -0.0011]
      two_apart =CH- =C<: [0.00046, 0, -0.0284]
      'two_apart =CH- #C-': [0, -0.01033, 0]
      two_apart =CH- aCH: [-0.00183, 0, -0.0256]
      two_apart =CH- OH: [0.00095, 0, 0.0056]
      two_apart =CH- OH0: [-0.00041, 0, -0.0068]
      two_apart =CH- =O: [0.00228, 0, 0.034]
      two_apart =CH- Cl: [0, -0.00191, 0]
      two_apart =C< =C<: [0.00105, 0, 0.0323]
      'two_apart =C< #C-': [0, 0.03591, 0]
      two_apart =C< aCH: [0.00227, 0, 0.0094]
      two_apart =C< aC: [-0.00484, 0, -0.0704]
      two_apart =C< OH: [-0.00486, 0, -0.0399]
      two_apart =C< OH0: [0.00087, 0, 0.028]
      two_apart =C< =O: [-0.00349, 0, -0.045]
      two_apart =C< Cl: [0.00026, 0, 0.0213]
      'two_apart #C- aCH': [0, -0.01687, 0]
      'two_apart #C- OH': [0, -0.04335, 0]
      two_apart aCH aCH: [0.00241, 0, 0.0176]
      two_apart aCH aC: [0.00203, 0, 0.0173]
      two_apart aCH NH: [0.00047, 0, 0.0318]
      two_apart aCH NH0: [0, 0.01249, 0]
      two_apart aCH aN: [-0.00476, 0, -0.0506]
      two_apart aCH OH: [0.00272, 0, 0.0497]
      two_apart aCH OH0: [0.00058, 0, 0.0659]
      two_apart aCH Cl: [1e-05, 0, 0.0104]
      two_apart aC aC: [0.00085, 0, 0.0142]
      two_apart aC NH2: [-0.00189, 0, -0.0354]
      two_apart aC aN: [0.00206, 0, 0.034]
      two_apart aC OH: [-0.00338, 0, -0.0418]
      two_apart aC OH0: [-0.00187, 0, -0.0423]
      two_apart aC =O: [0.00297, 0, -0.0081]
      two_apart aC Cl: [0.00445, 0, 0.0575]
      two_apart NH0 =O: [0.00157, 0, 0.0512]
      two_apart =N- =O: [0, -0.03478, 0]
      two_apart OH =O: [0.00396, 0, 0.0508]
      two_apart OH0 OH0: [0.00011, 0, -0.0178]
      two_apart OH0 =O: [-0.0034, 0, -0.106]
      two_apart OH0 Cl: [0, -0.03119, 0]
      two_apart =O SH0: [0, -0.00178, 0]
      two_apart =O Cl: [-0.00036, 0, -0.0373]
      two_apart Cl Cl: [-0.00374, 0, -0.0411]
      junction 3 CH: [0.01404, -0.0246, -0.1153]
      junction 3 CH0: [-0.00103, 0.03602, -0.031]
      junction 3 =C<: [0.00425, 0, -0.0402]
      junction 3 aC: [0.00059, 0, 0.0372]
      junction 3 NH0: [0.02596, 0, 0.1163]
      junction 3 aN<: [0.01013, 0, -0.0093]
      junction 4 CH: [0.00595, -0.00819, -0.1172]
      junction 4 CH0: [-0.00911, 0, -0.0329]
      junction 4 =C<: [-0.00383, 0, -0.042]
      junction 4 aC: [-0.0075, 0, 0.0354]
      junction 4 NH0: [0.01787, 0, 0.1145]
      junction 4 aN<: [0.00204, 0, -0.0112]
      junction 5 CH: [0.02099, 0, -0.2201]
      junction 5 CH0: [-0.01259, -0.04399, -0.077]
      junction 5 =C<: [-0.00731, 0, -0.0861]
      junction 5 aC: [-0.01098, -0.01408, -0.0088]
      junction 5 NH0: [0.0144, 0, 0.0704]
      junction 5 aN<: [-0.00144, 0, -0.0553]
      junction 6 CH: [-0.00277, -0.02808, -0.029]
      junction 6 CH0: [-0.01784, -0.0334, 0.0553]
      junction 6 =C<: [-0.01256, -0.03262, 0.0462]
      junction 6 aC: [-0.01677, 0, 0.1382]
      junction 6 NH0: [0.00915, 0.10778, 0.2027]
      junction 6 aN<: [-0.00668, 0, 0.077]
      ring_site CH2 with NH: [0, -0.00822, 0]
      ring_site CH2 with NH OH0: [0, 0.03138, 0]
      ring_site CH2 with NH0: [0, 0.00842, 0]
      ring_site CH2 with NH0 NH0: [0, 0.04137, 0]
      ring_site CH2 with NH0 SH0: [0, -0.02067, 0]
      ring_site CH2 with =N-: [0, -0.01552, 0]
      ring_site CH2 with OH0: [-0.00829, 0, 0.0397]
      ring_site CH2 with OH0 OH0: [0, -0.02842, 0]
      ring_site CH2 with SH0: [0, -0.01018, 0]
      ring_site CH with NH2: [0, -0.01927, 0]
      ring_site CH with NH: [0, 0.00151, 0]
      ring_site CH with NH0: [0, 0.02046, 0]
      ring_site CH with =N-: [0, 0.00915, 0]
      ring_site CH with OH: [0, 0.03633, 0]
      ring_site CH with OH0: [-0.00255, 0, 0.0712]
      ring_site CH with OH0 OH0: [0, 0.01054, 0]
      ring_site CH with F: [0, 0.01022, 0]
      ring_site CH with SH: [0, -0.00136, 0]
      ring_site CH with SH0: [0, -0.01144, 0]
      ring_site CH with Cl: [0, 0.01742, 0]
      ring_site CH with Br: [0, 0.02663, 0]
      ring_site CH with I: [0, -0.01372, 0]
      ring_site CH0 with NH: [0, -0.00891, 0]
      ring_site CH0 with OH: [0, -0.01968, 0]
      ring_site CH0 with OH OH0: [0, 0.01631, 0]
      ring_site CH0 with OH0: [0, 0.02705, 0]
      ring_site CH0 with OH0 OH0: [0, 0.01631, 0]
      ring_site CH0 with Cl: [0, 0.0109, 0]
      ring_site CH0 with Cl Cl: [0, 0.00545, 0]
      ring_site =CH- with NH0: [0, -0.00058, 0]
      ring_site =CH- with OH0: [0, -0.01311, 0]
      ring_site =C< with NH NH =O: [0, -0.03497, 0]
      ring_site =C< with NH NH =S: [0, 0.00305, 0]
      ring_site =C< with NH NH0 =O: [0, -0.01357, 0]
      ring_site =C< with NH =O: [0, 0.06229, 0]
      ring_site =C< with NH SH0 =S: [0, 0.01519, 0]
      ring_site =C< with NH0 NH0 =O: [0, -0.16539, 0]
      ring_site =C< with NH0 =O: [0, 0.13981, 0]
      ring_site =C< with NH0 =O SH0: [0, -0.05996, 0]
      ring_site =C< with NH0 SH0 =S: [0, -0.02067, 0]
      ring_site =C< with =N- OH0: [0, -0.01552, 0]
      ring_site =C< with OH: [0, -0.01564, 0]
      ring_site =C< with OH0: [0, -0.01699, 0]
      ring_site =C< with OH0 OH0 =O: [0, 0.49047, 0]
      ring_site =C< with OH0 =O: [0.02227, 0, 1.0791]
      ring_site =C< with =O: [-0.02812, 0, 0.2945]
      ring_site =C< with Cl: [0, 0.01016, 0]
      ring_site aCH with aN: [-0.00038, 0, 0.0762]
      ring_site aCH with aN aN: [0, -0.05412, 0]
      ring_site aCH with aN aNH: [0, 0.05193, 0]
      ring_site aCH with aN aN<: [0, 0.00319, 0]
      ring_site aCH with aNH: [0, -0.04073, 0]
      ring_site aCH with aN<: [0, -0.00848, 0]
      ring_site aCH with aO: [0, -0.00899, 0]
      ring_site aCH with aS: [0, -0.01426, 0]
      ring_site aC with NH2: [-0.00153, 0, -0.03]
      ring_site aC with NH2 aN: [0, 0.01193, 0]
      ring_site aC with NH: [-0.00363, 0, 0.0388]
      ring_site aC with NH0: [0, -0.00561, 0]
      ring_site aC with =N-: [0, -0.00281, 0]
      ring_site aC with aN: [-0.01169, 0, -0.0981]
      ring_site aC with aN Cl: [0, 0.01065, 0]
      ring_site aC with aNH: [0, 0.01823, 0]
      ring_site aC with OH: [-0.00169, 0, -0.0336]
      ring_site aC with OH0: [-0.01007, 0, 0.09]
      ring_site aC with aO: [0, 0.00574, 0]
      ring_site aC with F: [0, -0.0164, 0]
      ring_site aC with SH0: [0, 0.01914, 0]
      ring_site aC with aS: [0, -0.0279, 0]
      ring_site aC with Cl: [-0.00664, 0, -0.0304]
      ring_site aC with Br: [0, 0.01872, 0]
      ring_site aC with I: [0, -0.00695, 0]
      ring_site NH with =C<: [0, 0.02755, 0]
      ring_site NH with =C< =C<: [0, -0.08352, 0]
      ring_site NH0 with =C<: [0, 0.02862, 0]
      ring_site NH0 with =C< =C<: [0, 0.0016, 0]
      ring_site OH0 with =CH-: [0, -0.01311, 0]
      ring_site OH0 with =C<: [0, 0.05865, 0]
      ring_site OH0 with =C< =C<: [0, -0.38586, 0]
      ring_site SH0 with =C<: [0, 0.00864, 0]
    correction:
      # Places are log(N), H, O, N, S, F, Cl and Br with I; all but the first per heavy atom.
      # A centre at the stretched distance r adds (1 + r) exp(-r) times its numbers times
      # 1, CH3, CH2, CH, CH0, ring atoms, aromatic atoms, double bonds, triple bonds, OH, -O-, =O, NH with NH2, zagreb2 - zagreb1 and wiener/N^2; all but the first per heavy atom.
      stretch: [1, 0.81, 3.27, 5.17, 9.17, 11.66, 4.89, 10.07]
      centres:
        - {at: [2.366, 2.068, 0.016, 0.005, 0.001, 0, 0.006, 0], adds: [-0.117154, -0.01499, 0.00381, -0.01001, 0.02509, -0.00761, -0.01737, 0.05426, -0.05252, 0.23001, -0.18959, 0.06351, -0.06243, 0.01491, 0.02625]}
        - {at: [1.589, 0.292, 0, 0, 0, 0, 0, 0.708], adds: [0.011111, -0.00482, -0.00399, 0.05114, -0.00361, -7e-05, 0.00027, -0.01204, -0.00304, -2e-05, -0.00523, -0.01328, -0.00019, 0.00375, -0.03748]}
        - {at: [2.74, 0.35, 0.031, 0, 0, 0.55, 0, 0], adds: [0.006185, 0.00742, -0.0024, -0.00686, 0.09973, 0.00071, 0.00199, -0.02694, 0.00402, 0.04396, -0.01059, -0.0205, 0.0024, 0.00226, -0.08038]}
        - {at: [1.269, 1.65, 0, 0, 0.475, 0, 0, 0], adds: [-0.012703, -0.02751, 0.00561, 0.02429, -0.07385, -0.00315, -0.00212, -0.03934, 0.0107, 0.03854, 0.00367, 0.00481, -0.00909, -0.00391, 0.26137]}
        - {at: [1.876, 1.237, 0.321, 0, 0, 0, 0, 0], adds: [-0.331767, -0.00395, -0.01122, -0.03857, 0.04275, 0.00274, 0.00261, 0.02299, 0.10807, 0.0041, 0.01038, -0.09379, 0.04583, -0.00128, -0.29521]}
        - {at: [1.683, 1.636, 0, 0, 0, 0, 0.01, 0.189], adds: [0.102016, 0.02028, 0.02184, 0.0193, -0.11804, 0.00792, 0.00447, -0.09013, -0.0482, -0.07599, -0.07395, -0.07396, -0.008, -0.00999, 0.22371]}
        - {at: [1.977, 0.9, 0.011, 0.26, 0, 0, 0.002, 0], adds: [-0.152936, 0.0194, -0.00707, 0.01045, -0.06684, -0.00086, 0.00597, -0.03722, 0.00398, -0.07432, 0.02213, 0.12452, -0.00518, -0.01257, 0.14954]}
        - {at: [1.794, 0.323, 0.026, 0.013, 0, 0, 0.549, 0], adds: [0.198136, 0.02733, -0.04568, -0.15512, -0.47186, 0.00849, 0.00048, 0.25119, 0.198, -0.19449, -0.14558, 0.13971, -0.08996, 0.04738, -0.6714]}
        - {at: [1.645, 1.825, 0, 0, 0.254, 0, 0, 0], adds: [0.05742, -0.02599, 0.00594, 0.04617, 0.02801, 0.00245, 0.00164, 0.00519, 0.03032, 0.02838, -0.00458, -0.03729, -0.03714, 0.00963, -0.01862]}
        - {at: [2.391, 0.488, 0.041, 0.034, 0, 0.285, 0.015, 0], adds: [-0.083617, 0.01189, 0.00805, 0.01885, 0.03527, -0.00872, -0.01498, -0.00146, -0.00987, -0.00376, 0.01995, 0.01691, 0.07579, 0.00128, 0.01687]}
        - {at: [2.455, 0.406, 0.047, 0.003, 0, 0, 0.276, 0], adds: [-0.100626, 0.00958, -0.00724, 0.07448, 0.06749, -0.00112, 0.00746, -0.03316, -0.15021, -0.09457, 0.12927, -0.03645, 0.07764, -0.01821, 0.20425]}
        - {at: [2.292, 0.94, 0.111, 0, 0, 0, 0.013, 0], adds: [0.143217, -0.028, 0.00271, 0.02365, 0.01172, -0.00149, -0.00269, 0.01575, 0.01838, 0.06759, 0.0211, -0.01942, -0.00218, 0.0004, 0.05987]}
        - {at: [1.994, 1.827, 0, 0, 0, 0, 0.14, 0], adds: [0.150583, 0.01361, 0.00467, 0.06498, 0.22082, -0.00806, -0.00873, -0.05589, -0.22497, 0.16819, -0.0822, -0.00643, 0.02108, -0.01043, 0.19407]}
        - {at: [2.142, 1.041, 0.027, 0.012, 0, 0, 0.004, 0.121], adds: [0.000708, -0.00054, 0.03051, 0.02187, -0.11401, 0.01297, 0.01116, -0.1423, -0.03952, -0.06515, -0.04503, -0.13721, 0.00404, -0.00663, 0.24024]}
        - {at: [0, 4, 0, 0, 0, 0, 0, 0], adds: [-0.088241, -0.02067, 0.02532, 0.09439, -0.14413, 0.00185, 0.00182, -0.14422, 0.09056, 0.13445, 0.20578, 0.03283, -0.05546, 0.00076, 0.42122]}
        - {at: [1.886, 1.769, 0.154, 0, 0, 0, 0, 0], adds: [0.308837, 0.00136, -0.00306, -0.02326, 0.07657, -0.00477, -0.00958, 0.0148, -0.01928, 0.15824, -0.12891, -0.01914, -0.00166, 0.00291, -0.09866]}
        - {at: [2.25, 1.173, 0.025, 0.12, 0, 0, 0.001, 0], adds: [0.213051, 0.00129, -0.00412, 0.01962, -0.05492, -0.00755, -0.0026, -0.0015, -0.02786, 0.04222, -0.0286, 0.10093, -0.02962, -0.00767, 0.22729]}
        - {at: [2.447, 1.519, 0.048, 0.001, 0, 0, 0.001, 0], adds: [-0.180884, -0.02969, 0.00427, 0.00164, -0.0084, -0.005, -0.01268, 0.05906, -0.00287, 0.17307, -0.10713, 0.04382, -0.0538, 0.01332, 0.0382]}
        - {at: [1.849, 1.956, 0.006, 0.176, 0, 0, 0, 0], adds: [-0.139044, 0.02776, -0.00978, -0.00719, -0.05531, -0.00695, -0.00567, 0.00628, -0.02542, 0.076, -0.13548, 0.17419, -0.07921, 0.00376, 0.04162]}
        - {at: [1.134, 0.589, 0, 0.589, 0, 0, 0, 0], adds: [0.025685, -0.05077, 0.02619, -0.04544, 0.13578, 0.02626, -0.00214, -0.00954, 0.11116, 0.0388, -0.00078, -0.10196, 0.08188, 0.02065, -0.40318]}
        - {at: [2.108, 0.983, 0.009, 0.023, 0, 0.122, 0.009, 0], adds: [-0.07613, 0.0075, -0.00268, -0.01206, 0.02347, -0.00501, -0.00804, -0.03363, 0.00887, 0.12232, 0.00266, -0.02085, 0.01344, 0.00058, -0.05957]}
        - {at: [2.249, 1.539, 0.236, 0.001, 0, 0, 0, 0], adds: [-0.306162, -0.02595, -0.00571, -0.02767, -0.00582, 0.00051, -0.0062, 0.08198, 0.10614, 0.09533, -0.05744, -0.0014, -0.03455, 0.01636, -0.253]}
        - {at: [1.565, 1.045, 0.042, 0, 0, 0, 0.383, 0], adds: [-0.046174, 0.03621, -0.02469, -0.00877, -0.06347, 0.00333, 0.00378, 0.06172, -0.06333, -0.1043, -0.02178, 0.03621, 0.00127, 0.00992, -0.25729]}
        - {at: [2.646, 0.681, 0.048, 0.114, 0.181, 0, 0, 0], adds: [0.002118, -0.01228, -0.00747, -0.05859, -0.05076, -0.00359, 0.01217, 0.04449, -0.02802, -0.0565, -0.01135, -0.07629, 0.10999, -0.01712, 0.25146]}
        - {at: [2.207, 1.85, 0.026, 0.022, 0.114, 0, 0, 0], adds: [0.052622, -0.00339, 0.00186, -0.01774, -0.02149, -0.00785, -0.01045, 0.01181, -0.0237, 0.10059, -0.12519, -0.04187, 0.02075, -0.00379, 0.11882]}
        - {at: [1.611, 1.211, 0.036, 0, 0, 0, 0.042, 0.338], adds: [0.027423, 0.03416, -0.03957, 0.00725, -0.02588, -0.0196, -0.01973, 0.21983, 0.00798, -0.03299, -0.0107, 0.20423, -0.02663, -0.0142, 0.01295]}
        - {at: [1.828, 1.88, 0, 0.367, 0, 0, 0, 0], adds: [0.010792, 0.00914, -0.00644, -0.02154, -0.09965, 0.00765, 0.00128, 0.03499, 0.10444, -0.02845, -0.06566, 0.19755, -0.09635, 0.02113, -0.23536]}
        - {at: [1.099, 0, 0, 0, 0.667, 0, 0, 0], adds: [-0.009334, 0.02204, 0.01056, -0.00859, 0.02397, 0.00462, 0.00366, -0.14991, 0.00272, -0.00675, 0.00496, -0.00511, 0.01255, 0.00767, -0.07405]}
        - {at: [1.76, 1.895, 0, 0, 0, 0, 0, 0], adds: [-0.098141, 0.01225, 0.00411, -0.00072, 0.10309, -0.00885, -0.0133, -0.03305, -0.12459, 0.21458, -0.17254, 0.00122, -0.00313, -0.00351, 0.11663]}
        - {at: [1.847, 0.991, 0.227, 0, 0, 0, 0.19, 0], adds: [-0.033225, 0.01869, -0.00584, 0.07496, 0.23085, -0.00055, 0.00759, -0.07692, -0.14791, -0.03726, 0.11398, -0.1042, 0.10329, -0.02456, 0.05288]}
        - {at: [2.101, 1.166, 0.238, 0.133, 0, 0, 0, 0], adds: [0.121849, 0.00254, -0.01474, -0.01325, -0.06913, -0.00117, 0.00379, 0.03457, 0.10178, -0.04364, 0.02156, 0.06687, -0.02011, -0.0014, -0.10166]}
        - {at: [1.786, 1.235, 0.287, 0, 0.174, 0, 0, 0], adds: [-0.059224, -0.00449, -0.00164, -0.00036, 0.01376, 0.00192, 0.0031, -0.01381, 0.08019, -0.04975, 0.02627, -0.13118, 0.0533, -0.00581, -0.12084]}
        - {at: [1.888, 0.333, 0.097, 0, 0, 0.5, 0.056, 0], adds: [0.014692, 0.00903, 0.00176, 0.00031, 0.09134, -0.00198, -0.00243, -0.02631, -0.00375, 0.05491, -0.00978, -0.01251, 0.0107, -0.00078, -0.02373]}
        - {at: [1.792, 0.924, 0, 0.243, 0.201, 0, 0, 0], adds: [0.079059, 0.00058, -0.00796, -0.06038, 0.03191, -0.00022, 0.01592, 0.02101, -0.06706, -0.04917, -0.03534, -0.05656, 0.11043, -0.01688, 0.17702]}
        - {at: [1.772, 0.943, 0.245, 0, 0, 0, 0.015, 0.196], adds: [-0.131201, 0.01608, 0.0171, 0.00758, -0.13196, 0.01168, 0.00988, -0.07492, 0.01751, -0.14944, -0.01544, -0.1084, 0.01217, -0.01017, 0.09632]}
        - {at: [1.564, 0.924, 0.152, 0.365, 0, 0, 0, 0], adds: [0.134914, 0.00505, -0.0021, -0.02323, -0.029, 0.0116, 0.00659, -0.01617, 0.1033, -0.08956, 0.02371, 0.07524, 0.00768, 0.00323, -0.19975]}
        - {at: [1.386, 1, 0.25, 0, 0, 0.25, 0, 0], adds: [-0.002425, 0.01728, 0.0194, 0.00969, -0.05505, -0.01911, -0.03307, 0.00491, 0.01484, 0.2017, 0.00151, 0.04218, 0.01579, -0.01879, 0.20808]}
        - {at: [1.91, 1.172, 0, 0, 0.15, 0, 0, 0], adds: [-0.105227, -0.00138, 0.00459, 0.0121, 0.03276, -0.00395, -0.00087, -0.0418, -0.03826, 0.01749, -0.02839, -0.11561, 0.06576, -0.01417, 0.15666]}
        - {at: [1.995, 0.671, 0.039, 0.139, 0.005, 0, 0.165, 0], adds: [-0.043189, 0.02845, -0.00397, 0.09599, 0.1409, -0.00612, 0.00945, -0.11618, -0.20226, -0.07967, 0.1342, -0.00788, 0.09748, -0.03907, 0.41749]}
        - {at: [2.282, 0.375, 0.063, 0, 0, 0.25, 0.208, 0], adds: [0.057023, 0.01335, 9e-05, 0.02285, 0.06374, -0.00381, -0.00699, -0.00096, -0.01938, -0.08149, 0.03953, 0.00256, 0.09047, 0.0084, -0.10219]}
        - {at: [1.708, 1.075, 0.056, 0, 0.187, 0, 0.234, 0], adds: [-0.01156, -0.01712, 0.00865, 0.16407, 0.25818, 0.01345, 0.01173, -0.03307, -0.03655, -0.03813, 0.13741, 0.00069, -0.09939, 0.02551, -0.3177]}
        - {at: [2.485, 1, 0, 0.167, 0.333, 0, 0, 0], adds: [0.007533, -0.03786, -0.00821, -0.04602, 0.05626, 0.00481, 0.01953, 0.1116, -0.03786, 0.01556, -0.04846, 0.00807, 0.00735, 0.01276, 0.00648]}
        - {at: [2.888, 0.933, 0.088, 0.055, 0.006, 0, 0.016, 0], adds: [-0.266916, -0.0457, 0.00205, 0.02298, -0.11549, -0.00132, -0.00283, 0.0731, 0.0826, 0.03599, 0.04488, 0.06566, -0.05259, 0.01068, 0.10791]}
        - {at: [2.706, 1.018, 0.275, 0.002, 0.001, 0, 0.002, 0], adds: [0.516804, -0.05295, -0.00325, -0.00843, -0.10191, 0.00533, -0.00093, 0.11465, 0.19588, 0.01444, 0.05401, 0.01635, -0.05762, 0.02348, -0.2457]}
        - {at: [1.829, 0.747, 0.489, 0, 0, 0, 0, 0], adds: [0.02819, -0.00156, -0.01429, -0.04949, 0.01566, 0.00681, 0.00959, 0.01481, 0.16083, -0.09215, 0.08529, -0.13951, 0.08248, -0.00616, -0.36145]}
        - {at: [1.739, 1.523, 0.178, 0.196, 0, 0, 0, 0], adds: [-0.022102, 0.02957, -0.01654, -0.01812, -0.06272, -0.00248, 0.00279, 0.00211, 0.05369, -0.03519, -0.04138, 0.12614, -0.0363, -0.00331, -0.08332]}
        - {at: [1.033, 1.563, 0.396, 0, 0, 0, 0, 0], adds: [0.213453, 0.03387, -0.01144, -0.05281, 0.09162, -3e-05, 0.00476, -0.06947, 0.03077, -0.00677, 0.0015, -0.16262, 0.12445, -0.02336, -0.17354]}
        - {at: [2.079, 0.5, 0, 0, 0, 0.125, 0, 0.125], adds: [0.095998, 0.0057, 0.00789, -0.02359, -0.07077, 0.01266, 0.00926, -0.0979, 0.06659, -0.01088, 0.01097, -0.10986, -0.01392, 0.01257, -0.19433]}
