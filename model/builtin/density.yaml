# An isosift model: prediction = link(sum). An exponential link is exp(sum) + shift.
# The first part that suits the formula gives the sum. With N heavy atoms, its constants
# multiply [1, sqrt(N), log(N), N], and each feature adds its value times [1, 1/sqrt(N), 1/N].
# Errors are cross-validated. An interval holds 90% of the rows that were left out.
version: 3
name: density
description: Liquid density near 20 °C
source: "Fitted to the CRC Handbook, as tabulated in CalebBell/chemicals at 82faef90"
target: density_kg_m3
unit: kg/m³
link: {function: logistic, shift: 4080, span: 4260} # prediction = shift - span / (1 + exp(sum))
domain:
  elements: [C, "N", O, F, S, Cl, Br, I]
  families: []
  carbons: 1..21
  hetero_atoms: 0..14
  structure:
    crowding: 8
    most_rings: 3
    groups: [CH3, CH2, CH, CH0, =CH2, =CH-, =C<, =C=, '#CH', '#C-', aCH, aC, NH2, NH, NH0, =N-, '#N', aN, aNH, aN<, OH, OH0, =O, aO, F, SH, SH0, =S, aS, Cl, Br, I]
    ring_atoms: [CH2, CH, CH0, =CH-, =C<, aCH, aC, NH, NH0, =N-, aN, aNH, aN<, OH0, aO, SH0, aS]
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
      - single CH3 aN<
      - single CH3 OH
      - single CH3 OH0
      - single CH3 SH
      - single CH3 SH0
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
      - single CH =N-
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
      - single CH0 I
      - single =CH- =CH-
      - single =CH- =C<
      - 'single =CH- #C-'
      - single =CH- aC
      - single =CH- NH
      - single =CH- NH0
      - single =CH- OH0
      - single =CH- Cl
      - single =CH- Br
      - single =C< =C<
      - 'single =C< #C-'
      - single =C< aC
      - single =C< NH
      - single =C< NH0
      - single =C< OH
      - single =C< OH0
      - single =C< F
      - single =C< SH0
      - single =C< Cl
      - single =C< Br
      - 'single #C- #C-'
      - 'single #C- aC'
      - 'single #C- OH0'
      - 'single #C- SH0'
      - single aC aC
      - single aC NH2
      - single aC NH
      - single aC NH0
      - single aC =N-
      - single aC OH
      - single aC OH0
      - single aC F
      - single aC SH
      - single aC SH0
      - single aC Cl
      - single aC Br
      - single aC I
      - single NH2 NH0
      - single NH0 =N-
      - single =N- OH
      - single =N- OH0
      - single OH OH0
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
      - double =C= =O
      - double =C= =S
      - double =N- =O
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
      - aromatic aN aO
    junctions: [3 CH, 3 CH0, 4 CH, 5 CH, 5 CH0, 5 aC, 6 CH, 6 CH0, 6 aC]
    small_ring_atoms: [CH2, CH, CH0, =C<, NH, OH0, SH0]
    ring_sites: [=C< with =O, =C< with Cl, =C< with NH0 =O, =C< with OH0, =C< with OH0 =O, =CH- with OH0, CH with OH0 OH0, CH0 with F F, CH2 with OH0 OH0, aCH with aN aN<, aCH with aN aS]
    by_hetero_atoms:
      1:
        groups: [NH2, NH2, NH, NH, NH0, NH0, =N-, =N-, '#N', '#N', aN, aN, aNH, aN<, OH, OH, OH, OH0, OH0, OH0, OH0, =O, =O, =O, aO, F, F, F, F, F, F, F, F, F, F, F, F, F, F, SH, SH, SH0, SH0, =S, aS, Cl, Cl, Cl, Cl, Cl, Cl, Br, Br, Br, I, I]
        sites: ['#C- with #N', '#C- with #N SH0', '#C- with OH0', =C< with =N-, =C< with =O, =C< with =O Cl, =C< with =O F, =C< with Br, =C< with Cl, =C< with Cl Cl, =C< with F, =C< with F F, =C< with NH OH0 =O, =C< with NH0 =O, =C< with NH0 =O SH0, =C< with NH0 NH0 =O, =C< with OH =O, =C< with OH0, =C< with OH0 =O, =C< with OH0 =O Cl, =C< with OH0 OH0 =O, =C= with =N- =O, =C= with =N- =S, =CH- with =O, =CH- with Br, =CH- with Cl, =CH- with NH =O, =CH- with NH0 =O, =CH- with OH0, =CH- with OH0 =O, CH with Br Br, CH with Cl Cl, CH with F Cl, CH with F F, CH with OH0 F F, CH with OH0 OH0, CH with OH0 OH0 OH0, CH0 with Br Br, CH0 with Cl Cl, CH0 with Cl Cl Cl, CH0 with F Cl Cl, CH0 with F F, CH0 with F F Br, CH0 with F F Cl, CH0 with F F F, CH0 with OH0 OH0, CH2 with OH0 Cl, CH2 with OH0 OH0, aCH with aN aN<, aCH with aN aS]
      2:
        groups: [NH2, NH2, NH, NH, NH0, NH0, =N-, =N-, '#N', '#N', aN, aN, aN<, OH, OH, OH, OH0, OH0, OH0, OH0, =O, =O, =O, aO, F, F, F, F, F, F, F, F, F, F, F, F, F, F, SH, SH, SH0, SH0, =S, aS, Cl, Cl, Cl, Cl, Cl, Cl, Br, Br, Br, I, I]
        sites: ['#C- with #N', '#C- with #N SH0', =C< with =N-, =C< with =O, =C< with =O Cl, =C< with =O F, =C< with Cl, =C< with Cl Cl, =C< with F, =C< with F F, =C< with NH OH0 =O, =C< with NH0 =O, =C< with NH0 =O SH0, =C< with NH0 NH0 =O, =C< with OH =O, =C< with OH0, =C< with OH0 =O, =C< with OH0 =O Cl, =C< with OH0 OH0 =O, =C= with =N- =O, =C= with =N- =S, =CH- with =O, =CH- with Br, =CH- with Cl, =CH- with NH =O, =CH- with NH0 =O, =CH- with OH0, =CH- with OH0 =O, CH with Br Br, CH with Cl Cl, CH with F Cl, CH with F F, CH with OH0 F F, CH with OH0 OH0, CH with OH0 OH0 OH0, CH0 with Br Br, CH0 with Cl Cl, CH0 with Cl Cl Cl, CH0 with F Cl Cl, CH0 with F F, CH0 with F F Br, CH0 with F F Cl, CH0 with F F F, CH0 with OH0 OH0, CH2 with OH0 Cl, CH2 with OH0 OH0, aCH with aN aN<, aCH with aN aS]
      3:
        groups: [NH2, NH2, NH, NH0, NH0, =N-, =N-, '#N', '#N', aN, aN, OH, OH, OH, OH0, OH0, OH0, OH0, =O, =O, =O, aO, F, F, F, F, F, F, F, F, F, F, F, F, F, F, SH, SH, SH0, =S, aS, Cl, Cl, Cl, Cl, Cl, Cl, Br, Br, Br, I]
        sites: ['#C- with #N', =C< with =O, =C< with =O Cl, =C< with Cl, =C< with Cl Cl, =C< with F, =C< with F F, =C< with NH OH0 =O, =C< with NH0 =O, =C< with NH0 =O SH0, =C< with NH0 NH0 =O, =C< with OH =O, =C< with OH0 =O, =C< with OH0 =O Cl, =C< with OH0 OH0 =O, =C= with =N- =O, =CH- with =O, CH with Br Br, CH with Cl Cl, CH with F Cl, CH with F F, CH with OH0 F F, CH with OH0 OH0, CH with OH0 OH0 OH0, CH0 with Br Br, CH0 with Cl Cl, CH0 with Cl Cl Cl, CH0 with F Cl Cl, CH0 with F F, CH0 with F F Br, CH0 with F F Cl, CH0 with F F F]
      4:
        groups: [NH2, NH2, NH0, =N-, =N-, OH, OH, OH0, OH0, OH0, OH0, =O, =O, =O, F, F, F, F, F, F, F, F, F, F, F, F, F, F, SH0, Cl, Cl, Cl, Cl, Cl, Cl, Br, Br, Br, I]
        sites: [=C< with =O, =C< with =O Cl, =C< with Cl, =C< with Cl Cl, =C< with F, =C< with F F, =C< with OH =O, =C< with OH0 =O, =C< with OH0 =O Cl, =C= with =N- =O, =CH- with =O, CH with Cl Cl, CH with F Cl, CH with F F, CH with OH0 F F, CH with OH0 OH0, CH0 with Cl Cl, CH0 with Cl Cl Cl, CH0 with F Cl Cl, CH0 with F F, CH0 with F F Br, CH0 with F F Cl, CH0 with F F F]
      5:
        groups: [NH2, OH, OH0, OH0, OH0, OH0, =O, =O, =O, F, F, F, F, F, F, F, F, F, F, F, F, F, F, SH0, Cl, Cl, Cl, Cl, Cl, Cl, Br, Br]
        sites: [=C< with =O, =C< with =O Cl, =C< with Cl, =C< with Cl Cl, =C< with F, =C< with F F, =C< with OH0 =O, CH with Cl Cl, CH with F Cl, CH with F F, CH with OH0 F F, CH0 with Cl Cl Cl, CH0 with F F, CH0 with F F Br, CH0 with F F Cl, CH0 with F F F]
      6:
        groups: [OH, OH0, OH0, OH0, OH0, =O, =O, =O, F, F, F, F, F, F, F, F, F, F, F, F, F, F, Cl, Cl, Cl, Cl, Cl, Cl, Br, Br]
        sites: [=C< with =O, =C< with Cl, =C< with F, =C< with F F, =C< with OH0 =O, CH0 with Cl Cl Cl, CH0 with F F, CH0 with F F Br, CH0 with F F Cl, CH0 with F F F]
      7:
        groups: [OH, OH0, =O, =O, F, F, F, F, F, F, F, F, F, F, F, F, F, F, Cl, Cl, Cl]
        sites: [=C< with F, =C< with OH0 =O, CH0 with Cl Cl Cl, CH0 with F F, CH0 with F F F]
      8:
        groups: [OH, OH0, =O, =O, F, F, F, F, F, F, F, F, F, F, F, F, F, F, Cl, Cl]
        sites: [=C< with F, =C< with OH0 =O, CH0 with F F, CH0 with F F F]
      9:
        groups: [OH0, =O, F, F, F, F, F, F, F, F, F, F, F, F, F, F]
        sites: [=C< with OH0 =O, CH0 with F F, CH0 with F F F]
      10:
        groups: [F, F, F, F, F, F, F, F, F, F, F, F, F, F]
        sites: [CH0 with F F, CH0 with F F F]
      11:
        groups: [F, F, F, F, F, F, F, F, F, F, F, F, F, F]
        sites: [CH0 with F F, CH0 with F F F]
      12:
        groups: [F, F, F, F, F, F, F, F, F, F, F, F, F, F]
        sites: [CH0 with F F, CH0 with F F F]
      13:
        groups: [F, F, F, F, F, F, F, F, F, F, F, F, F, F]
        sites: [CH0 with F F, CH0 with F F F]
      14:
        groups: [F, F, F, F, F, F, F, F, F, F, F, F, F, F]
        sites: [CH0 with F F, CH0 with F F F]
fit:
  rows: 3012
  rmse: 49.03
  leave_one_out_rmse: 52.5
errors:
  all: {rows: 3012, mae: 14.2, rmse: 52.5}
  core: {rows: 1263, mae: 6.97, rmse: 14}
  small: {rows: 51, mae: 37.2, rmse: 134}
  large: {rows: 217, mae: 13.4, rmse: 44.9}
  rings: {rows: 125, mae: 15.2, rmse: 46.1}
  hetero: {rows: 1356, mae: 20.1, rmse: 68.9}
  alkane: {rows: 98, mae: 2.89, rmse: 4.05}
  cycloalkane: {rows: 53, mae: 4.18, rmse: 6.29}
  alkene: {rows: 148, mae: 6.44, rmse: 13}
  alkyne: {rows: 38, mae: 6.13, rmse: 11.1}
  aromatic: {rows: 244, mae: 6.92, rmse: 14}
  alcohol: {rows: 166, mae: 6.61, rmse: 10.3}
  ether: {rows: 104, mae: 8.84, rmse: 12.6}
  ketone: {rows: 94, mae: 11.7, rmse: 28.6}
  aldehyde: {rows: 41, mae: 9.18, rmse: 13}
  acid: {rows: 41, mae: 6.83, rmse: 14.4}
  ester: {rows: 194, mae: 5.41, rmse: 8.53}
  other: {rows: 42, mae: 14.3, rmse: 25.1}
intervals:
  all: {low: -0.0321, high: 0.0317, scale: sum}
  core: {low: -0.0202, high: 0.0204, scale: sum}
  small: {low: -0.0525, high: 0.0692, scale: sum}
  large: {low: -0.0213, high: 0.0242, scale: sum}
  rings: {low: -0.0298, high: 0.034, scale: sum}
  hetero: {low: -0.043, high: 0.0378, scale: sum}
  alkane: {low: -0.00813, high: 0.00946, scale: sum}
  cycloalkane: {low: -0.0173, high: 0.0141, scale: sum}
  alkene: {low: -0.0178, high: 0.0198, scale: sum}
  alkyne: {low: -0.0479, high: 0.0219, scale: sum}
  aromatic: {low: -0.0184, high: 0.0175, scale: sum}
  alcohol: {low: -0.026, high: 0.0183, scale: sum}
  ether: {low: -0.0334, high: 0.0237, scale: sum}
  ketone: {low: -0.0257, high: 0.0322, scale: sum}
  aldehyde: {low: -0.0186, high: 0.0396, scale: sum}
  acid: {low: -0.0171, high: 0.0135, scale: sum}
  ester: {low: -0.0144, high: 0.0215, scale: sum}
  other: {low: -0.0367, high: 0.0436, scale: sum}
parts:
  saturated_hydrocarbon:
    constants: [-1.44509925, -0.0117555, 0.23935425, -0.00290275]
    features:
      wiener/N^2: [-0.00190075, 0, -0.0683225]
      zagreb1: [0.00054225, 0, -0.09353]
      zagreb2: [-0.00054225, 0, 0.09353]
      group CH4: [-0.0086, 0, -0.36705]
      group CH3: [-0.0071975, 0, -0.35325]
      group CH2: [-0.0064775, 0, -0.223575]
      group CH: [-0.0058925, 0, -0.1774]
      group CH0: [-0.002215, 0, -0.154025]
      group =CH2: [-0.0044775, 0, -0.0939]
      group =CH-: [-0.00414, 0, -0.053175]
      group =C<: [-0.0037575, 0, -0.027825]
      group =C=: [-0.0034125, 0, -0.02655]
      'group #CH': [-0.00375, 0, -0.067275]
      'group #C-': [-0.0034125, 0, -0.02655]
      group aCH: [-0.00414, 0, -0.053175]
      group aC: [-0.0037575, 0, -0.027825]
      bond single CH3 CH3: [-0.0003575, 0, -0.006525]
      bond single CH3 CH2: [0.000275, 0, -0.009525]
      bond single CH3 CH: [0.0020425, 0, -0.00175]
      bond single CH3 CH0: [0.0034075, 0, 0.00065]
      bond single CH2 CH2: [5e-06, 0, 0.00535]
      bond single CH2 CH: [-0.000805, 0, 0.00465]
      bond single CH2 CH0: [3e-05, 0, 0.008875]
      bond single CH CH: [-0.0010375, 0, 0.003375]
      bond single CH CH0: [-0.0002775, 0, -0.0022]
      bond single CH0 CH0: [0.0016825, 0.0044725, -0.004575]
      atom CH2 with CH3 CH2: [-0.0006575, 0, -0.002975]
      atom CH2 with CH3 CH0: [0.00045, 0, 0.00555]
      atom CH2 with CH2 CH2: [0.0002075, 0, 0.003925]
      atom CH2 with CH2 CH: [0.001015, 0, 0.00135]
      atom CH2 with CH2 CH0: [-0.0003825, 0, -0.00105]
      atom CH2 with CH CH: [-0.00033, 0, -0.00135]
      atom CH2 with CH CH0: [-0.00012, 0, -0.0032]
      atom CH with CH3 CH3 CH2: [0.0001175, 0, -0.001375]
      atom CH with CH3 CH3 CH0: [0, 0.0019925, 0]
      atom CH with CH3 CH2 CH0: [-0.000945, 0, -0.005925]
      atom CH with CH3 CH CH: [0, 0.002675, 0]
      atom CH with CH2 CH2 CH: [5e-06, 0, 0.001475]
      atom CH with CH2 CH CH: [0, -0.0012625, 0]
      atom CH with CH2 CH CH0: [0, -0.0020425, 0]
      atom CH0 with CH3 CH3 CH3 CH2: [-0.0004725, 0, -0.00565]
      atom CH0 with CH3 CH3 CH3 CH: [0.0003825, 0, 0.001425]
      atom CH0 with CH3 CH3 CH2 CH2: [0.000315, 0, 0.0024]
      atom CH0 with CH3 CH3 CH2 CH: [-0.0003825, 0.00158, -0.0021]
      atom CH0 with CH3 CH3 CH2 CH0: [0, 0.002255, 0]
      atom CH0 with CH3 CH3 CH CH: [0, 0.001785, 0]
      atom CH0 with CH2 CH2 CH2 CH2: [0, -0.001285, 0]
      two_apart CH3 CH3: [-0.000165, 0, -0.002325]
      two_apart CH3 CH2: [-0.000325, 0, 0.000475]
      two_apart CH3 CH: [0.0009825, 0, 0.007375]
      two_apart CH3 CH0: [0.0002925, 0, 0.003475]
      two_apart CH2 CH2: [-0.0001325, 0, -0.0017]
      two_apart CH2 CH: [-0.0003075, 0, -0.001875]
      two_apart CH2 CH0: [-5e-05, 0, -0.002325]
      two_apart CH CH: [6.5e-05, 0, 0.00045]
      two_apart CH CH0: [-0.0002675, 0, -0.003825]
      two_apart CH0 CH0: [0, 0.003545, 0]
    correction:
      # Places are log(N), H, O, N, S, F, Cl and Br with I; all but the first per heavy atom.
      # A centre at the stretched distance r adds (1 + r) exp(-r) times its numbers times
      # 1, CH3, CH2, CH, CH0, ring atoms, aromatic atoms, double bonds, triple bonds, OH, -O-, =O, NH with NH2, zagreb2 - zagreb1 and wiener/N^2; all but the first per heavy atom.
      stretch: [1.89, 1.64, 5.36, 0, 0, 0, 0, 0]
      centres:
        - {at: [2.223, 2.168, 0, 0, 0, 0, 0, 0], adds: [0.01586075, 0.00482, 0.000525, 0.0037125, 0.00877, -0.002545, 0.0007775, -0.0061, -0.00801, -0.00062, -0.01055, -0.0055125, 0, 0.0027525, -0.029835]}
        - {at: [1.82, 1.351, 0.351, 0, 0, 0, 0, 0], adds: [0.013434, 0.00043, -0.0002375, -0.0008225, 0.006365, -0.00091, -5.75e-05, 0.0010725, -0.002205, -0.0011275, -0.002195, 0.00527, 0, -0.0004175, 0.027975]}
        - {at: [2.436, 1.289, 0.1, 0, 0, 0, 0, 0], adds: [0.012923, 0.004425, -0.0003925, -0.00833, 0.00415, 0.0012425, 0.0001025, -0.0046425, 0.0085775, -0.000375, 0.001305, 0.001015, 0, -0.001245, 0.00663]}
        - {at: [1.554, 1.575, 0, 0, 0, 0, 0, 0], adds: [-0.014663, -0.0018425, -0.00224, -0.0080325, -0.0248875, -0.00104, 0.0011675, 0.00923, 0.014565, -0.019255, 0.01616, 0.01679, 0, -0.00477, 0.05341]}
        - {at: [1.89, 2, 0.151, 0, 0, 0, 0, 0], adds: [0.0210235, -0.000475, -0.0025025, 0.001205, 0.0026025, -0.0011675, -0.0002475, 0.0110125, -0.01587, 0.005445, -0.006035, 0.00688, 0, 0.00157, -0.0434825]}
        - {at: [2.304, 1.591, 0.207, 0, 0, 0, 0, 0], adds: [-0.00125375, 0.0008975, 0.0019325, 0.00196, -0.003765, 0.0007025, 0.0005275, -0.01084, 0.0211925, -0.0115875, 0.0041825, 0.00241, 0, -5e-06, 0.0229025]}
        - {at: [1.873, 1.323, 0.154, 0, 0, 0, 0, 0], adds: [0.0116055, 0.0002425, 0.000925, 0.0002225, 0.0140825, -0.0001675, -0.003965, 0.0081175, -0.0074875, 0.003315, -0.010795, 0.004995, 0, 0.001885, -0.01724]}
        - {at: [2.721, 1.569, 0.019, 0, 0, 0, 0, 0], adds: [-0.01418275, -0.0014275, -7e-05, -0.01142, 0.01091, -0.0004525, -0.0013575, 0.007235, -0.007755, 0.00342, 0.0042975, -0.0007225, 0, -0.0029125, 0.020535]}
        - {at: [1.966, 2, 0, 0, 0, 0, 0, 0], adds: [-0.0469525, -0.00316, 0.00183, 0.00577, -0.012715, -0.0007725, -0.0009375, -0.00344, 0.0096725, 0.0118325, -0.0027675, -0.010365, 0, 0.000865, -0.0127775]}
        - {at: [2.495, 1.124, 0.328, 0, 0, 0, 0, 0], adds: [-0.0098445, -0.00051, -0.0009875, 0.00176, -0.01007, 0.00139, 0.0022625, -0.0002275, -0.0019825, 0.005825, -0.0128025, 0.00194, 0, -0.00249, -0.003435]}
        - {at: [2.471, 0.938, 0.188, 0, 0, 0, 0, 0], adds: [-0.01630125, 0.0047875, -0.0030775, -3.5e-05, -0.0039025, 0.0015875, 0.000835, -0.00062, 0.0162575, -0.01023, 0.0145975, -0.0102825, 0, 0.000555, 0.00609]}
        - {at: [2.351, 1.598, 0, 0, 0, 0, 0, 0], adds: [0.009348, -0.001635, -0.0020125, -0.004135, 0.0008675, 0.0014125, 0.0012375, 0.001675, -0.01356, 0.013025, 0.002565, -0.011835, 0, -0.00308, -0.02686]}
        - {at: [2.214, 2, 0.11, 0, 0, 0, 0, 0], adds: [-0.02421925, 0.0022375, -0.002555, 0.0015775, 0.009745, -0.000815, 0.0012125, 0.00594, -0.0116175, -0.0132125, -0.00217, 0.0097125, 0, 0.0027925, -0.0355225]}
        - {at: [2.598, 1.663, 0.153, 0, 0, 0, 0, 0], adds: [-0.0167525, 0.0040375, 0.001325, -0.0048225, 0.00151, -0.0001925, 0.0014425, -0.0105425, 0.0102775, -0.0160375, 0.0043475, 0.0055775, 0, -0.001055, 0.0261225]}
        - {at: [0.693, 2, 0.5, 0, 0, 0, 0, 0], adds: [-0.005195, -0.00048, -9e-05, -0.000465, 0.000425, 3.5e-05, 0.0005625, 0.003725, 0.0005425, -0.019925, -0.00132, 0.008075, 0, 0.0009925, 0.0017225]}
        - {at: [1.099, 0.667, 0.667, 0, 0, 0, 0, 0], adds: [0.0061295, -0.00082, -0.0028275, -0.0035875, -0.0001525, -0.001775, -0.0013575, 0.00718, 0.007405, 0.0114825, 0.009175, 0.014375, 0, -0.00073, 0.01524]}
        - {at: [1.555, 0.656, 0.419, 0, 0, 0, 0, 0], adds: [0.00066625, -0.0032725, 0.0020275, 0.0055725, -0.022005, 0.0025025, 0.00354, -0.01891, -0.0034075, 0.01188, 0.0199625, -0.006205, 0, 0.0024175, -0.02612]}
        - {at: [1.549, 1.573, 0.214, 0, 0, 0, 0, 0], adds: [0.002926, 0.0041275, -0.0033125, -0.0068775, 0.01874, -0.0011075, -0.0007975, 0.0107625, -0.02562, -0.00213, -0.0009775, -0.00095, 0, -0.00074, -0.017535]}
        - {at: [2.159, 1.253, 0.231, 0, 0, 0, 0, 0], adds: [0.01636725, -0.00079, 0.0034725, 0.0002275, 0.00155, 0.0011925, -0.00276, -0.0056125, 0.02619, 1e-05, 0.000765, -0.0084525, 0, -0.0001, 0.02463]}
        - {at: [1.875, 1.692, 0.154, 0, 0, 0, 0, 0], adds: [-0.019472, -0.00329, -0.0025125, 0.000925, 0.0062575, 7.5e-06, -0.002305, 0.016955, -0.0141, 0.0041775, -0.0029025, 0.00671, 0, 0.0010025, -0.0308925]}
        - {at: [1.314, 1.458, 0.542, 0, 0, 0, 0, 0], adds: [-0.00875275, -0.000525, 0.00081, 0.01014, 0.00702, 0.00035, -0.0003925, -0.00309, 0.00838, 0.008165, -0.01533, -0.0104025, 0, 0.0022725, -0.0225375]}
        - {at: [1.732, 1.133, 0, 0, 0, 0, 0, 0], adds: [-0.0085865, -0.0007, 0.0011975, 0.00999, -0.0160375, -0.0018175, 0.002425, -0.0046725, -0.0070175, -0.007555, -0.0087375, 0.0182575, 0, 0.000565, 0.004345]}
        - {at: [2.233, 1.01, 0, 0, 0, 0, 0, 0], adds: [0.009311, 0.0001275, 0.002375, 0.007105, -0.0055275, -0.000345, 0.001505, -0.0108325, -0.005525, 0.0169075, -0.01602, 0.0051425, 0, 0.001485, -0.0176175]}
        - {at: [1.862, 1.688, 0.312, 0, 0, 0, 0, 0], adds: [0.00803825, -0.000285, -0.0012825, 0.00821, -0.0018125, -0.0017325, 0.0013575, -0.0032425, -0.001755, -0.0005475, 0.00578, -0.0049675, 0, -0.000215, 0.0187175]}
        - {at: [2.294, 0.978, 0.101, 0, 0, 0, 0, 0], adds: [0.01955625, 0.0043825, 0.0007875, -5e-05, 0.001935, 0.0007025, -0.0002325, -0.0068975, 0.01333, 0.0004025, -0.0006675, -0.002375, 0, 0.0016975, -0.0017075]}
        - {at: [2.894, 0.979, 0.243, 0, 0, 0, 0, 0], adds: [0.00760675, 0.0017825, -0.00713, 0.0155375, -0.0135475, 0.00027, 0.003035, 0.00578, -0.0220675, -0.0019625, 0.00641, -0.002905, 0, 0.0023375, -0.0216375]}
        - {at: [1.93, 1.696, 0, 0, 0, 0, 0, 0], adds: [0.0283385, -0.0086725, -0.00034, 0.0066425, -0.020395, 0.0010525, -0.0004925, 0.0058175, 0.0048225, 0.0109875, 0.0057425, -0.007495, 0, -0.001375, -0.009475]}
        - {at: [1.591, 2.067, 0, 0, 0, 0, 0, 0], adds: [-0.01572975, 0.0013175, 0.0027425, -0.0114125, -0.0255, -0.001725, -0.000935, -0.0071975, 0.0342725, 0.0033, 0.0071175, -0.00185, 0, -0.0041225, 0.0491525]}
        - {at: [1.84, 0.937, 0.318, 0, 0, 0, 0, 0], adds: [-0.01889425, -0.0003525, 0.0018025, -0.00443, 0.00245, 0.0014575, -0.001015, -0.001775, 0.001315, 0.00267, 0.0061625, -0.00475, 0, 0.0007275, -0.002325]}
        - {at: [3.015, 1.71, 0.093, 0, 0, 0, 0, 0], adds: [-0.00721075, -0.0109375, 0.00665, 0.0080025, 0.000735, -0.0013925, -0.004475, 0.0014175, 0.0072975, 0.0070725, 0.000145, -0.005965, 0, 0.00144, 0.040425]}
        - {at: [1.96, 1.436, 0.295, 0, 0, 0, 0, 0], adds: [-0.03327375, -0.0016725, 0.00151, 0.0039875, 0.0011275, -0.0007875, -0.0012775, -0.00265, 0.0109675, -0.000345, 0.002015, -0.00204, 0, -0.0002325, 0.0354825]}
        - {at: [2.133, 1.47, 0.119, 0, 0, 0, 0, 0], adds: [-0.025418, -0.0025875, 0.0003925, 0.0008, 0.003535, 0.00182, -0.00208, 0.003735, 0.00434, 0.00413, -0.00199, -0.0008625, 0, 0.00056, -0.0185325]}
        - {at: [2.22, 1.131, 0.353, 0, 0, 0, 0, 0], adds: [0.01298175, -0.00343, 0.000875, -0.0066275, -0.00267, 0.00137, -3.5e-05, 0.0065225, 0.004975, 0.0062675, -0.0126275, 0.0088725, 0, -0.0032675, 0.0158925]}
        - {at: [1.535, 2, 0.217, 0, 0, 0, 0, 0], adds: [0.0059145, 0.0048825, -0.0036175, -0.0085725, 0.0053175, -0.00148, 0.0018125, 0.00473, -0.02336, 0.0089575, -0.0011575, -0.0073775, 0, -0.002865, -0.0345125]}
        - {at: [1.623, 1.105, 0.198, 0, 0, 0, 0, 0], adds: [0.01148275, 0.006575, 0.00102, -0.00267, 0.021425, -0.00114, -0.002345, -0.0001175, -0.01856, -0.0052075, -0.008305, 0.0034575, 0, 0.0028775, -0.0174]}
        - {at: [2.615, 2.002, 0.022, 0, 0, 0, 0, 0], adds: [0.00841725, 0.004685, -0.0014475, -0.0082125, 0.019445, -0.0022, 0.0009475, 0.00382, -0.01473, -0.0147775, 0.00231, -0.0002075, 0, -0.0009375, -0.000645]}
        - {at: [1.099, 1.556, 0.333, 0, 0, 0, 0, 0], adds: [0.00273825, -0.00693, 0.0034725, 0.0114175, 0.00762, 0.0027975, 5.75e-05, -0.01078, 0.0134975, -0.00965, 0.016825, -0.03754, 0, 0.00229, 0.0070425]}
        - {at: [2.25, 1.343, 0, 0, 0, 0, 0, 0], adds: [-0.00908475, -0.00334, 0.0004975, 0.0028375, -0.0066775, 0.0014025, 0.001075, -0.004705, -0.0096525, 0.022815, -0.007305, -0.0078, 0, -0.0016725, -0.0284075]}
        - {at: [2.144, 1.765, 0.117, 0, 0, 0, 0, 0], adds: [0.052461, -0.0024725, -0.0022825, 0.00169, 0.004385, 0.001075, -0.0004175, 0.009835, -0.0055975, -0.005155, 0.00194, 0.0054225, 0, 0.00148, -0.031535]}
        - {at: [1.987, 1.099, 0.275, 0, 0, 0, 0, 0], adds: [-0.0108545, -0.0008275, 0.002855, -0.003025, 0.00616, 0.000965, -0.0030525, -0.0002625, 0.0144, 0.002, 0.0015025, -0.0079475, 0, 8.75e-05, 0.016405]}
        - {at: [2.375, 1.711, 0.093, 0, 0, 0, 0, 0], adds: [0.00114625, 0.0026575, -0.0022675, -0.0070075, 0.007765, 0.000975, 0.001285, 0.001745, -0.00305, -0.0116325, 0.0063575, 0.0025875, 0, -0.0011175, -0.01183]}
        - {at: [1.609, 1.345, 0.4, 0, 0, 0, 0, 0], adds: [-0.00628275, 0.0011275, -0.00077, 0.00171, 0.0088325, -0.000235, 0.0010725, -0.0014425, -0.0069175, -0.000985, -0.0036575, 0.0010725, 0, 0.000895, 0.0077675]}
        - {at: [1.875, 0.99, 0.471, 0, 0, 0, 0, 0], adds: [0.0152885, -0.001085, -0.0024725, -0.016895, 0.0039525, 0.00086, 0.0017575, 0.0170475, -0.02484, 0.007685, -0.021555, 0.0420675, 0, -0.001985, -0.0132525]}
        - {at: [2.62, 1.003, 0.017, 0, 0, 0, 0, 0], adds: [-0.011443, 0.00301, -0.002505, -0.00774, 0.0074475, -0.0006975, 0, 0.0075375, -0.00891, 0.0032375, -0.0040375, 0.0182875, 0, 0.000585, 0.0129025]}
        - {at: [2.109, 1.553, 0.262, 0, 0, 0, 0, 0], adds: [-0.017089, -0.0024975, 0.00232, 0.0071125, -0.0051525, -0.0002275, -0.0006375, -0.0074525, 0.0196675, -0.0034675, 0.0039125, -0.0020025, 0, 0.0001375, 0.0331625]}
        - {at: [1.891, 2.303, 0, 0, 0, 0, 0, 0], adds: [0.0409385, 0.004035, 0.005535, 0.0022425, -0.00883, -0.0030925, -0.0012675, -0.0178975, 0.0189775, 0.0145975, -0.0153175, -0.0086975, 0, 0.0019675, -0.00118]}
        - {at: [2.176, 0.684, 0.279, 0, 0, 0, 0, 0], adds: [0.013464, -0.00322, -0.000825, 0.0015825, -0.01271, 0.003535, 0.0003075, 0.0013575, 0.020955, -0.003415, 0.0281125, -0.0282325, 0, -0.0002175, -0.00926]}
        - {at: [2.689, 1.379, 0.271, 0, 0, 0, 0, 0], adds: [-0.0081345, 0.0027125, 0.0010125, 0.00935, -0.01404, -8.75e-05, 0.003135, -0.015975, 0.0002025, 0.0007825, -0.01112, 0.00202, 0, -0.00037, 0.007795]}
  saturated_one_oxygen:
    constants: [-1.21858, 0.001276, 0.001537, -0.00064]
    features:
      wiener/N^2: [0.005302, 0, 0.01217]
      zagreb1: [0.000907, 0, -0.05202]
      zagreb2: [-0.000907, 0, 0.05202]
      group CH4: [-0.00312, 0, -0.0242]
      group CH3: [-0.00343, 0, -0.0347]
      group CH2: [-0.00156, 0, -0.0551]
      group CH: [-0.00307, 0, -0.0228]
      group CH0: [-0.00092, 0, 0.0221]
      group =CH2: [-0.00214, 0, 0.0054]
      group =CH-: [-0.0019, 0, -0.0501]
      group =C<: [-0.0019, 0, -0.0162]
      group =C=: [-0.00152, 0, -0.0486]
      'group #CH': [-0.00176, 0, 0.0068]
      'group #C-': [-0.00152, 0, -0.0486]
      group aCH: [-0.0019, 0, -0.0501]
      group aC: [-0.0019, 0, -0.0162]
      group OH2: [-0.00079, 0, 0.0136]
      group OH: [0.00061, 0, 0.1488]
      group OH0: [-0.001, 0, -0.1186]
      group =O: [7e-05, 0, 0.0379]
      group aO: [-7e-05, 0, -0.019]
      bond single CH3 CH3: [0.00099, 0, 0.0364]
      bond single CH3 CH2: [0.00074, 0, 0.0248]
      bond single CH3 CH: [0.00245, 0, 0.0136]
      bond single CH3 CH0: [0.00402, 0, 0.0179]
      bond single CH3 OH: [-0.0036, 0, -0.0735]
      bond single CH3 OH0: [-0.0005, 0, -0.0371]
      bond single CH2 CH2: [0.00231, 0, 0.0997]
      bond single CH2 CH: [0.00166, 0, 0.1211]
      bond single CH2 CH0: [0.0039, 0, 0.1384]
      bond single CH2 OH: [-0.00112, 0, -0.0234]
      bond single CH2 OH0: [-0.00012, 0, -0.062]
      bond single CH CH: [0.00065, 0, 0.1581]
      bond single CH CH0: [-0.00177, 0, 0.0965]
      bond single CH OH: [-0.00249, 0, -0.0122]
      bond single CH OH0: [-0.00365, 0, -0.1172]
      bond single CH0 CH0: [0.00022, 0, 0.0211]
      bond single CH0 OH: [-0.00545, 0, -0.0151]
      bond single CH0 OH0: [0.00032, 0, -0.1531]
      bond single OH OH0: [-0.00093, 0, 0.0101]
      bond single OH0 OH0: [0.00019, 0, -0.0811]
      mean_distance OH: [-0.0012, 0, 0.0265]
      mean_distance OH0: [0.00122, 0, -0.0184]
      atom CH2 with CH3 CH2: [-0.00052, 0, -0.0035]
      atom CH2 with CH3 CH: [0.00022, 0, 0.0021]
      atom CH2 with CH2 CH0: [-0.00025, 0, -0.0013]
      atom CH2 with CH2 OH0: [0.00031, 0, 0.0017]
      atom CH2 with CH OH: [0.00014, 0, 0.0002]
      atom CH2 with CH OH0: [-0.00018, 0, -0.0017]
      atom CH with CH3 CH3 CH2: [0.00015, 0, -0.0001]
      atom CH with CH3 CH2 CH2: [-0.00048, 0, -0.0028]
      atom CH with CH3 CH2 OH: [0.00046, 0, 0.0037]
      atom CH with CH3 CH OH: [5e-05, 0, 0.0012]
      atom CH with CH2 CH2 CH2: [0.00035, 0, 0.0023]
      atom CH0 with CH3 CH3 CH3 CH2: [0.00012, 0, 0.001]
      atom CH0 with CH3 CH3 CH3 OH0: [1e-05, 0, -0.0004]
      atom CH0 with CH3 CH2 CH2 OH: [-0.00019, 0, -0.0008]
      atom OH0 with CH3 CH2: [-0.00023, 0, -0.0009]
      two_apart CH3 CH3: [0.00027, 0, 0.0001]
      two_apart CH3 CH2: [-0.00047, 0, -0.0036]
      two_apart CH3 CH: [0.0002, 0, 0.0039]
      two_apart CH3 OH: [-0.00018, 0, -0.0005]
      two_apart CH3 OH0: [-0.0001, 0, -0.0025]
      two_apart CH2 CH: [0.0003, 0, 0.0022]
      two_apart CH2 OH: [-0.00021, 0, 0.0002]
      two_apart CH2 OH0: [0.00025, 0, 0.0015]
      two_apart CH CH0: [-0.00023, 0, -0.0016]
      two_apart CH OH: [0.00024, 0, 0.0021]
      two_apart CH OH0: [-0.00012, 0, -0.0013]
      two_apart CH0 OH: [-7e-05, 0, -0.0012]
  only_oxygen:
    constants: [-1.016328, -0.03306, 0.281217, -0.00652]
    features:
      wiener/N^2: [-0.005542, 0, -0.33017]
      zagreb1: [-0.001929, 0, -0.02909]
      zagreb2: [0.001929, 0, 0.02909]
      group CH4: [-0.00896, 0, -0.9066]
      group CH3: [-0.00764, 0, -0.8451]
      group CH2: [-0.00419, 0, -0.6123]
      group CH: [-0.00167, 0, -0.5176]
      group CH0: [0.00146, 0, -0.4496]
      group =CH2: [-0.00186, 0, -0.7694]
      group =CH-: [0.00112, 0, -0.5061]
      group =C<: [0.00677, 0, -0.3825]
      group =C=: [0.00033, 0.00029, -0.392]
      'group #CH': [-0.00585, 0, -0.5945]
      'group #C-': [0.00186, 0, -0.3364]
      group aCH: [-0.00273, 0, -0.5366]
      group aC: [0.00092, 0, -0.3488]
      group OH2: [-0.01752, 0, 0.2019]
      group OH: [-0.01491, 0, 0.4987]
      group OH0: [-0.01571, 0, 0.3366]
      group =O: [-0.01005, 0, 0.3887]
      group aO: [-0.01285, 0, 0.4225]
      ring_atom CH2: [-0.004, 0, 0.1068]
      ring_atom CH: [0.00024, 0, 0.026]
      ring_atom CH0: [-0.0039, 0, -0.0327]
      ring_atom =CH-: [0.00194, 0, 0.0227]
      ring_atom =C<: [0.00514, 0, -0.0477]
      ring_atom =C=: [-0.00112, 0, 0.0423]
      'ring_atom #C-': [-0.00176, -0.03559, 0.0299]
      ring_atom aCH: [-0.0016, 0, 0.0406]
      ring_atom aC: [0.00079, 0, 0.0179]
      ring_atom OH0: [-0.0003, 0, 0.1206]
      ring_atom aO: [-0.00154, 0, 0.0354]
      ring 3: [0.0029, 0, -0.1183]
      ring 4: [-0.00151, 0, -0.125]
      ring 5: [0.00239, 0, -0.0837]
      ring 6: [8e-05, 0, -0.0155]
      ring 7: [0.00321, -0.00517, 0.0171]
      ring 8: [0.00321, 0.02645, 0.0171]
      ring 9: [0.00321, 0.05235, 0.0171]
      ring 10: [0.00321, 0.06587, 0.0171]
      ring 11: [0.00321, 0.00462, 0.0171]
      ring 12: [0.00321, -0.03972, 0.0171]
      ring 15: [0.00321, 0.00849, 0.0171]
      ring 16: [0.00321, -0.04234, 0.0171]
      aromatic_ring 5: [-0.00107, 0, -0.0466]
      aromatic_ring 6: [0.00241, 0, -0.0066]
      bond single CH3 CH3: [0.00037, 0, -0.0375]
      bond single CH3 CH2: [0.00104, 0, -0.0378]
      bond single CH3 CH: [0.0037, 0, -0.0049]
      bond single CH3 CH0: [0.00541, 0, 0.02]
      bond single CH3 =CH-: [0.00106, 0, 0.0098]
      bond single CH3 =C<: [0.00301, 0, 0.0555]
      'bond single CH3 #C-': [0.00421, 0.01142, 0.0742]
      bond single CH3 aC: [0.0047, 0, -0.0123]
      bond single CH3 OH: [0.00692, -0.06474, -0.0024]
      bond single CH3 OH0: [0.00833, 0, 0.0215]
      bond single CH2 CH2: [0.00446, 0, -0.0122]
      bond single CH2 CH: [0.00509, 0, -0.0105]
      bond single CH2 CH0: [0.00759, 0, -0.0044]
      bond single CH2 =CH-: [0.00177, 0, 0.0322]
      bond single CH2 =C<: [0.00446, 0, 0.0163]
      'bond single CH2 #C-': [0.00406, 0, 0.0635]
      bond single CH2 aC: [0.00521, 0, -0.0187]
      bond single CH2 OH: [0.00756, 0, 0.0103]
      bond single CH2 OH0: [0.00796, 0, -0.0251]
      bond single CH CH: [0.00359, 0, -0.0036]
      bond single CH CH0: [0.00294, 0, -0.0241]
      bond single CH =CH-: [0.00093, 0, 0.0416]
      bond single CH =C<: [0.00049, 0, 0.0003]
      'bond single CH #C-': [0.00088, -0.00753, 0.0282]
      bond single CH aC: [0.00037, 0, -0.0199]
      bond single CH OH: [0.00696, 0, 0.0074]
      bond single CH OH0: [0.00394, 0, -0.0429]
      bond single CH0 CH0: [0.00289, 0.01789, -0.0369]
      bond single CH0 =CH-: [0.00154, 0, 0.0634]
      bond single CH0 =C<: [-0.00048, 0, -0.0196]
      'bond single CH0 #C-': [-0.00052, -0.01186, 0.0063]
      bond single CH0 aC: [-0.0011, 0, -0.0251]
      bond single CH0 OH: [0.00734, 0, -0.0043]
      bond single CH0 OH0: [0.00257, 0, -0.052]
      bond single =CH- =CH-: [0.00252, 0, 0.0768]
      bond single =CH- =C<: [0.00387, 0, 0.096]
      'bond single =CH- #C-': [-0.00014, 0.01211, 0.0316]
      bond single =CH- aC: [0.00307, 0, 0.0501]
      bond single =CH- OH: [0.00759, 0.00055, -0.1233]
      bond single =CH- OH0: [0.00669, 0, -0.1162]
      bond single =C< =C<: [0.00111, 0, 0.0293]
      'bond single =C< #C-': [-0.00193, -0.01071, -0.0095]
      bond single =C< aC: [0.00071, 0, 0.0005]
      bond single =C< OH: [0.00723, 0, -0.1459]
      bond single =C< OH0: [0.00515, 0, -0.1485]
      'bond single #C- #C-': [-0.00174, -0.00615, -0.0703]
      'bond single #C- aC': [-0.0033, -0.00947, -0.0627]
      'bond single #C- OH': [0.00798, 0, 0.0045]
      'bond single #C- OH0': [0.00531, 0.012, -0.0271]
      bond single aC aC: [-0.00399, -0.00225, 0.036]
      bond single aC OH: [0.00459, 0, -0.0104]
      bond single aC OH0: [0.0012, 0, -0.0174]
      bond single OH OH: [-0.00991, 0, 0.0112]
      bond single OH OH0: [-0.0099, 0.00752, 0.0099]
      bond single OH0 OH0: [-0.01286, -0.01416, -0.022]
      bond double =CH2 =CH2: [0.00148, 0, -0.0161]
      bond double =CH2 =CH-: [0.00168, 0, -0.0289]
      bond double =CH2 =C<: [0.0032, 0, -0.0094]
      bond double =CH2 =C=: [0.00154, 0.00762, 0.0465]
      bond double =CH2 =O: [0.00371, 0, -0.0134]
      bond double =CH- =CH-: [0.00249, 0, 0.03]
      bond double =CH- =C<: [0.00232, 0, 0.0209]
      bond double =CH- =C=: [0.00085, 0.00848, 0.0588]
      bond double =CH- =O: [0.0036, 0, -0.0155]
      bond double =C< =C<: [0.00184, 0, -0.0182]
      bond double =C< =C=: [-0.00035, -0.01356, 0.0255]
      bond double =C< =O: [0.00093, 0, -0.0457]
      bond double =C= =C=: [-0.00014, -0.0004, -0.011]
      bond double =C= =O: [0.00184, -0.00163, -0.0245]
      'bond triple #CH #CH': [-0.00162, 0, 0.0017]
      'bond triple #CH #C-': [-0.0024, 0, -0.0027]
      'bond triple #C- #C-': [-0.00374, 0, -0.0289]
      bond aromatic aCH aCH: [0.00324, 0, 0.074]
      bond aromatic aCH aC: [0.00254, 0, 0.071]
      bond aromatic aCH aO: [-0.00241, 0, -0.0302]
      bond aromatic aC aC: [-0.00251, 0, 0.1348]
      bond aromatic aC aO: [-0.00297, 0, -0.0018]
      bond aromatic aO aO: [0.0007, 0, 0.0039]
      mean_distance OH2: [-0.00181, 0, 0.0581]
      mean_distance OH: [-0.00181, 0, 0.0581]
      mean_distance OH0: [-0.00181, 0, 0.0581]
      mean_distance =O: [-0.00181, 0, 0.0581]
      mean_distance aO: [-0.00181, 0, 0.0581]
      atom CH2 with CH3 CH2: [-0.0011, 0, -0.0008]
      atom CH2 with CH3 CH0: [0.00057, 0, 0.0135]
      atom CH2 with CH3 =CH-: [-0.00053, 0, -0.0041]
      atom CH2 with CH3 =C<: [0.00153, 0, 0.0036]
      'atom CH2 with CH3 #C-': [0, 0.00677, 0]
      atom CH2 with CH3 aC: [-0.00015, 0, -0.0072]
      atom CH2 with CH2 CH2: [-0.00061, 0, 0.0121]
      atom CH2 with CH2 CH: [0.00145, 0, -0.009]
      atom CH2 with CH2 =CH-: [2e-05, 0, -0.0002]
      atom CH2 with CH2 =C<: [-0.0005, 0, 0.0164]
      atom CH2 with CH2 aC: [-5e-05, 0, -0.0034]
      atom CH2 with CH2 OH: [0.00018, 0, -0.0069]
      atom CH2 with CH2 OH0: [0.00013, 0, -0.0108]
      atom CH2 with CH CH0: [-0.00048, 0, -0.0128]
      atom CH2 with CH aC: [0, -0.00941, 0]
      atom CH2 with CH OH: [-0.00043, 0, 0.0048]
      atom CH2 with CH OH0: [7e-05, 0, 0.0165]
      atom CH2 with CH0 =C<: [0, -0.01203, 0]
      atom CH2 with CH0 OH: [0, 0.01311, 0]
      atom CH2 with CH0 OH0: [0, 0.01263, 0]
      atom CH2 with =CH- =C<: [0, 0.00388, 0]
      atom CH2 with =CH- aC: [0, -0.01183, 0]
      atom CH2 with =CH- OH0: [-3e-05, 0, -0.0005]
      atom CH2 with =C< aC: [0, 0.01286, 0]
      atom CH2 with =C< OH0: [0, 0.02177, 0]
      atom CH2 with aC OH: [0, 0.00308, 0]
      atom CH2 with aC OH0: [0.00081, 0, 0.0042]
      atom CH2 with OH0 OH0: [0, -0.01051, 0]
      atom CH with CH3 CH3 CH2: [0.00047, 0, -0.0055]
      atom CH with CH3 CH3 CH0: [0, 0.00797, 0]
      atom CH with CH3 CH3 =CH-: [0, -0.00676, 0]
      atom CH with CH3 CH3 =C<: [3e-05, 0, 0.0127]
      atom CH with CH3 CH3 aC: [-0.00078, 0, -0.0039]
      atom CH with CH3 CH2 =CH-: [0, -0.00369, 0]
      atom CH with CH3 CH2 aC: [0, -0.00932, 0]
      atom CH with CH3 CH2 OH: [0.0003, 0, 0.0176]
      atom CH with CH3 CH2 OH0: [-0.00036, 0, 0.0049]
      atom CH with CH3 CH CH: [0, 0.0107, 0]
      atom CH with CH3 CH OH: [0, 0.00935, 0]
      atom CH with CH3 =CH- OH: [0, -0.00802, 0]
      atom CH with CH3 =C< =C<: [0, -0.01202, 0]
      atom CH with CH3 =C< OH: [0, 0.00665, 0]
      atom CH with CH3 aC OH: [0, 0.00831, 0]
      atom CH with CH3 OH0 OH0: [0, -0.00588, 0]
      atom CH with CH2 CH2 CH: [2e-05, 0, 0.0059]
      atom CH with CH2 CH2 =CH-: [0, -0.00465, 0]
      atom CH with CH2 CH2 OH: [0.00079, 0, 0.0083]
      atom CH with CH2 CH CH: [0, -0.00505, 0]
      atom CH with CH2 CH CH0: [0, -0.00817, 0]
      atom CH with CH2 CH =CH-: [0, -0.00903, 0]
      atom CH with CH2 CH =C<: [0, 0.0005, 0]
      atom CH with CH2 CH OH: [0, 0.01057, 0]
      atom CH with CH2 =C< OH: [0, -0.00945, 0]
      atom CH with CH2 OH0 OH0: [0, -0.00969, 0]
      atom CH with OH0 OH0 OH0: [0, 0.00029, 0]
      atom CH0 with CH3 CH3 CH3 CH2: [-0.00072, 0, -0.0148]
      atom CH0 with CH3 CH3 CH3 =C<: [0, -0.00779, 0]
      atom CH0 with CH3 CH3 CH3 aC: [0, -0.00022, 0]
      atom CH0 with CH3 CH3 CH3 OH0: [0, 0.00531, 0]
      atom CH0 with CH3 CH3 CH2 CH: [0, 0.00632, 0]
      atom CH0 with CH3 CH3 CH2 CH0: [0, 0.00902, 0]
      atom CH0 with CH3 CH3 CH2 =C<: [0, 0.00467, 0]
      atom CH0 with CH3 CH3 CH2 OH: [0.0008, 0, 0.0114]
      atom CH0 with CH3 CH3 CH CH: [0, 0.00714, 0]
      atom CH0 with CH2 CH2 CH2 CH2: [0, -0.00514, 0]
      atom =CH- with CH2 =CH2: [-0.00069, 0, -0.0199]
      atom =CH- with CH2 =CH-: [-0.00121, 0, -0.009]
      atom =CH- with CH2 =C<: [-0.00067, 0, -0.0134]
      atom =CH- with CH2 =O: [0.00197, 0, 0.0438]
      atom =CH- with CH =CH2: [-0.00027, 0, -0.0126]
      atom =CH- with CH =O: [0, 0.01928, 0]
      atom =CH- with CH0 =CH2: [0, -0.0084, 0]
      atom =CH- with =CH2 =CH-: [0, -0.01117, 0]
      'atom =CH- with =CH2 #C-': [0, 0.01508, 0]
      atom =CH- with =CH2 aC: [0, 0.00955, 0]
      atom =CH- with =CH2 OH0: [0, 0.02097, 0]
      atom =CH- with =CH- =CH-: [-0.00043, 0, -0.011]
      atom =CH- with =CH- aC: [-0.00011, 0, -0.0022]
      atom =CH- with =CH- OH0: [0, 0.01186, 0]
      atom =CH- with =CH- =O: [0, 0.00408, 0]
      atom =CH- with =C< aC: [0, 0.0147, 0]
      atom =CH- with aC =O: [-0.00086, 0, -0.0101]
      atom =CH- with OH0 =O: [-0.00097, 0, -0.0291]
      atom =C< with CH3 CH3 =CH-: [0.00028, 0, 0.0093]
      atom =C< with CH3 CH2 =CH-: [-0.00093, 0, -0.0173]
      atom =C< with CH3 CH2 =C<: [0, -0.0079, 0]
      atom =C< with CH3 CH2 =O: [0.00045, 0, 0.0201]
      atom =C< with CH3 CH =CH2: [0, 0.00292, 0]
      atom =C< with CH3 CH =CH-: [0, -0.01596, 0]
      atom =C< with CH3 CH0 =O: [0, -0.01125, 0]
      atom =C< with CH3 =CH2 =CH-: [0, -0.0098, 0]
      atom =C< with CH3 =CH2 =C<: [0.00043, 0, 0.0144]
      atom =C< with CH3 =CH2 aC: [0, 0.00425, 0]
      atom =C< with CH3 =CH- =CH-: [0, 0.01519, 0]
      atom =C< with CH3 =CH- =C<: [0, 0.01317, 0]
      atom =C< with CH3 =CH- =O: [0, 0.02314, 0]
      atom =C< with CH3 OH0 =O: [0.0016, 0, 0.028]
      atom =C< with CH2 CH2 =CH2: [0, 0.00591, 0]
      atom =C< with CH2 CH2 =O: [0.00037, 0, 0.0079]
      atom =C< with CH2 CH =CH-: [0, -0.00892, 0]
      atom =C< with CH2 CH =O: [-0.00034, 0, -0.0035]
      atom =C< with CH2 CH0 =O: [0, -0.0082, 0]
      atom =C< with CH2 =CH- =O: [0, -0.00342, 0]
      atom =C< with CH2 =C< =C<: [0, 0.00893, 0]
      atom =C< with CH2 =C< =O: [0, -0.01682, 0]
      atom =C< with CH2 aC =O: [0, 0.00921, 0]
      atom =C< with CH2 OH =O: [-0.00102, 0, -0.0229]
      atom =C< with CH2 OH0 =O: [0.00044, 0, 0.0026]
      atom =C< with CH OH =O: [0, -0.00085, 0]
      atom =C< with CH OH0 =O: [-0.0005, 0, -0.009]
      atom =C< with CH0 =CH- =C<: [0, 0.00414, 0]
      atom =C< with CH0 OH0 =O: [0, -0.00902, 0]
      atom =C< with =CH- OH0 =O: [-0.0013, 0, -0.0261]
      atom =C< with =C< OH =O: [0, 0.01207, 0]
      atom =C< with =C< OH0 =O: [0.0003, 0, 0.0062]
      atom =C< with OH0 OH0 =O: [0, 0.018, 0]
      atom =C= with =CH2 =CH-: [0, 0.01148, 0]
      'atom #C- with CH2 #CH': [0.00017, 0, 0.0175]
      'atom #C- with CH #CH': [0, -0.0084, 0]
      'atom #C- with =CH- #CH': [0, 0.0076, 0]
      'atom #C- with #CH OH0': [0, 0.00691, 0]
      atom aCH with aCH aCH: [-0.00038, 0, 0.0116]
      atom aCH with aCH aC: [0.00068, 0, -0.0123]
      atom aC with CH3 aCH aCH: [0.00029, 0, 0.0026]
      atom aC with CH3 aCH aC: [-0.00031, 0, 0.0029]
      atom aC with CH3 aCH aO: [0, -0.01642, 0]
      atom aC with CH3 aC aC: [0, 0.01391, 0]
      atom aC with CH2 aC aC: [0, 0.0017, 0]
      atom aC with CH aCH aC: [0, 0.00734, 0]
      atom aC with =CH- aCH aCH: [-0.00016, 0, -0.0056]
      atom aC with =CH- aCH aC: [0, -0.01468, 0]
      atom aC with =CH- aCH aO: [0, 0.01798, 0]
      atom aC with =C< aCH aC: [-0.00056, 0, -0.0106]
      atom aC with =C< aCH aO: [0, 0.01036, 0]
      atom aC with aCH aCH OH: [0, 0.01653, 0]
      atom aC with aCH aC aC: [-0.00067, 0, -0.0036]
      atom aC with aCH aC OH: [-0.00114, 0, -0.0165]
      atom aC with aCH aC OH0: [0.00108, 0, 0.0169]
      atom aC with aC aC OH0: [0, -0.01228, 0]
      atom OH0 with CH3 CH2: [-0.00183, 0, -0.0055]
      atom OH0 with CH3 CH: [0, -0.00673, 0]
      atom OH0 with CH3 CH0: [0, -0.00472, 0]
      atom OH0 with CH3 =CH-: [0, 0.0031, 0]
      atom OH0 with CH3 =C<: [0.00036, 0, 0.0054]
      atom OH0 with CH3 aC: [0.00146, 0, 0.0162]
      atom OH0 with CH2 CH2: [0.00038, 0, -0.0078]
      atom OH0 with CH2 CH: [-0.00057, 0, 0.0071]
      atom OH0 with CH2 =C<: [0.00193, 0, 0.0088]
      atom OH0 with CH2 aC: [0.00083, 0, 0.0124]
      atom OH0 with CH CH0: [0, -0.00695, 0]
      atom OH0 with CH =CH-: [0, 0.01203, 0]
      atom OH0 with CH0 CH0: [0, 0.00719, 0]
      atom OH0 with CH0 =C<: [0, 0.01089, 0]
      atom OH0 with CH0 OH: [0, -0.00799, 0]
      atom OH0 with CH0 OH0: [0, -0.00916, 0]
      atom OH0 with =CH- =C<: [0, -0.00457, 0]
      atom OH0 with =C< aC: [0, -0.01444, 0]
      two_apart CH3 CH3: [-0.00066, 0, -0.0093]
      two_apart CH3 CH2: [-0.0013, 0, 0.0019]
      two_apart CH3 CH: [0.00201, 0, 0.0157]
      two_apart CH3 CH0: [0.00174, 0, 0.0196]
      two_apart CH3 =CH-: [-0.00066, 0, -0.008]
      two_apart CH3 =C<: [0.00102, 0, 0.0178]
      two_apart CH3 aCH: [-0.00031, 0, -0.0046]
      two_apart CH3 aC: [0.0013, 0, 0.0171]
      two_apart CH3 OH0: [-0.00011, 0, -0.0025]
      two_apart CH3 =O: [0.00052, 0, 0.0141]
      two_apart CH3 aO: [0, -0.01532, 0]
      two_apart CH2 CH2: [-0.00053, 0, -0.0068]
      two_apart CH2 CH0: [-0.0002, 0, -0.0093]
      two_apart CH2 =CH2: [0.0003, 0, -0.0044]
      two_apart CH2 =CH-: [-0.00069, 0, 0.0053]
      two_apart CH2 =C<: [0.00074, 0, -0.0086]
      'two_apart CH2 #CH': [0.00014, 0, 0.0099]
      'two_apart CH2 #C-': [0.00058, 0, 0.0032]
      two_apart CH2 aCH: [-0.00017, 0, -0.0088]
      two_apart CH2 aC: [0.00098, 0, 0.0086]
      two_apart CH2 OH: [0.00127, 0, 0.0086]
      two_apart CH2 OH0: [0.00049, 0, 0.0054]
      two_apart CH2 =O: [0.00123, 0, 0.0214]
      two_apart CH CH: [0.00026, 0, 0.0018]
      two_apart CH CH0: [-0.00053, 0, -0.0096]
      two_apart CH =CH-: [-0.00083, 0, -0.0068]
      two_apart CH =C<: [-0.00115, 0, -0.0161]
      two_apart CH aC: [0.00021, 0, 0.0074]
      two_apart CH OH: [-5e-05, 0, 0.0092]
      two_apart CH OH0: [-0.00077, 0, -0.0059]
      two_apart CH =O: [0.00112, 0, 0.0135]
      two_apart CH0 CH0: [0, 0.01418, 0]
      two_apart CH0 =CH2: [0, 0.0058, 0]
      two_apart CH0 =CH-: [0.00052, 0, 0.0064]
      two_apart CH0 =C<: [-0.00051, 0, -0.0023]
      two_apart CH0 OH: [0, -0.00574, 0]
      two_apart CH0 OH0: [-0.0007, 0, -0.0001]
      two_apart CH0 =O: [-0.00112, 0, -0.0097]
      two_apart =CH2 =CH-: [-0.00017, 0, -0.003]
      two_apart =CH2 =C<: [-7e-05, 0, 0.0033]
      two_apart =CH2 aC: [-0.00086, 0, -0.0068]
      two_apart =CH- =CH-: [-0.0001, 0, -0.0096]
      'two_apart =CH- #CH': [0, 0.00709, 0]
      'two_apart =CH- #C-': [0, 0.00973, 0]
      two_apart =CH- aCH: [-0.00025, 0, -0.0033]
      two_apart =CH- aC: [0.00092, 0, 0.0031]
      two_apart =CH- OH: [-0.00048, 0, -0.0069]
      two_apart =CH- OH0: [3e-05, 0, 0.0094]
      two_apart =CH- =O: [0.00058, 0, 0.0051]
      two_apart =CH- aO: [0, 0.01678, 0]
      two_apart =C< =C<: [-0.0006, 0, -0.0066]
      two_apart =C< aCH: [0.00127, 0, 0.001]
      two_apart =C< OH0: [0.00067, 0, 0.0091]
      two_apart =C< =O: [-0.00188, 0, -0.0211]
      two_apart =C< aO: [0, 0.00966, 0]
      'two_apart #C- aC': [0, 0.0069, 0]
      'two_apart #C- OH0': [0, -0.00103, 0]
      'two_apart #C- =O': [0, -0.00643, 0]
      two_apart aCH OH: [0.00037, 0, 0.006]
      two_apart aCH OH0: [0.00054, 0, 0.0115]
      two_apart aC aC: [-0.0009, 0, -0.0028]
      two_apart aC OH: [-0.0005, 0, -0.0047]
      two_apart aC OH0: [-0.0016, 0, -0.0201]
      two_apart aC aO: [0, 0.00388, 0]
      two_apart OH =O: [-0.0004, 0, -0.0141]
      two_apart OH0 OH0: [-0.00038, 0, -0.0106]
      two_apart OH0 =O: [6e-05, 0, -0.0069]
      junction 3 CH: [-0.01296, 0.02879, 0.0745]
      junction 3 CH0: [-0.01548, -0.03383, 0.0284]
      junction 3 =C<: [-0.01467, 0, 0.0483]
      junction 3 aC: [-0.0171, 0, 0.045]
      junction 4 CH: [-0.00582, 0.00862, 0.0543]
      junction 4 CH0: [-0.00834, -0.01172, 0.0082]
      junction 4 =C<: [-0.00753, 0, 0.0281]
      junction 4 aC: [-0.00996, 0, 0.0248]
      junction 5 CH: [0.00171, -0.00069, 0.0192]
      junction 5 CH0: [-0.00081, -0.00496, -0.027]
      junction 5 =C<: [0, 0, -0.0071]
      junction 5 aC: [-0.00243, -0.00727, -0.0103]
      junction 6 CH: [0.00324, 0.00388, 0.0449]
      junction 6 CH0: [0.00072, 0.03154, -0.0012]
      junction 6 =C<: [0.00153, 0.00449, 0.0187]
      junction 6 aC: [-0.00209, 0, 0.0113]
      ring_site CH2 with OH0: [0.00112, 0, -0.0138]
      ring_site CH2 with OH0 OH0: [0, -0.0171, 0]
      ring_site CH with OH: [0, 0.02109, 0]
      ring_site CH with OH0: [0.00103, 0, 0.0296]
      ring_site CH with OH0 OH0: [0, -0.00452, 0]
      ring_site CH0 with OH: [0, 0.00571, 0]
      ring_site CH0 with OH0: [0, 0.00243, 0]
      ring_site CH0 with OH0 OH0: [0, 0.00876, 0]
      ring_site =CH- with OH0: [0, 0.01351, 0]
      ring_site =C< with OH0: [0, -0.00887, 0]
      ring_site =C< with OH0 OH0 =O: [0, 0.21832, 0]
      ring_site =C< with OH0 =O: [-0.00445, 0, 0.4348]
      ring_site =C< with =O: [0.01862, 0, -0.0773]
      ring_site aCH with aO: [-0.00251, 0, -0.0136]
      ring_site aC with OH: [-0.00321, 0, -0.0176]
      ring_site aC with OH0: [0.00104, 0, 0.0249]
      ring_site aC with aO: [0.00193, 0, 0.0097]
      ring_site OH0 with =CH-: [0, -0.01246, 0]
      ring_site OH0 with =CH- =C<: [0, 0.02597, 0]
      ring_site OH0 with =C<: [-0.00286, 0, -0.0216]
      ring_site OH0 with =C< =C<: [0, -0.0382, 0]
    correction:
      # Places are log(N), H, O, N, S, F, Cl and Br with I; all but the first per heavy atom.
      # A centre at the stretched distance r adds (1 + r) exp(-r) times its numbers times
      # 1, CH3, CH2, CH, CH0, ring atoms, aromatic atoms, double bonds, triple bonds, OH, -O-, =O, NH with NH2, zagreb2 - zagreb1 and wiener/N^2; all but the first per heavy atom.
      stretch: [1.89, 1.64, 5.36, 0, 0, 0, 0, 0]
      centres:
        - {at: [2.223, 2.168, 0, 0, 0, 0, 0, 0], adds: [0.063443, 0.01928, 0.0021, 0.01485, 0.03508, -0.01018, 0.00311, -0.0244, -0.03204, -0.00248, -0.0422, -0.02205, 0, 0.01101, -0.11934]}
        - {at: [1.82, 1.351, 0.351, 0, 0, 0, 0, 0], adds: [0.053736, 0.00172, -0.00095, -0.00329, 0.02546, -0.00364, -0.00023, 0.00429, -0.00882, -0.00451, -0.00878, 0.02108, 0, -0.00167, 0.1119]}
        - {at: [2.436, 1.289, 0.1, 0, 0, 0, 0, 0], adds: [0.051692, 0.0177, -0.00157, -0.03332, 0.0166, 0.00497, 0.00041, -0.01857, 0.03431, -0.0015, 0.00522, 0.00406, 0, -0.00498, 0.02652]}
        - {at: [1.554, 1.575, 0, 0, 0, 0, 0, 0], adds: [-0.058652, -0.00737, -0.00896, -0.03213, -0.09955, -0.00416, 0.00467, 0.03692, 0.05826, -0.07702, 0.06464, 0.06716, 0, -0.01908, 0.21364]}
        - {at: [1.89, 2, 0.151, 0, 0, 0, 0, 0], adds: [0.084094, -0.0019, -0.01001, 0.00482, 0.01041, -0.00467, -0.00099, 0.04405, -0.06348, 0.02178, -0.02414, 0.02752, 0, 0.00628, -0.17393]}
        - {at: [2.304, 1.591, 0.207, 0, 0, 0, 0, 0], adds: [-0.005015, 0.00359, 0.00773, 0.00784, -0.01506, 0.00281, 0.00211, -0.04336, 0.08477, -0.04635, 0.01673, 0.00964, 0, -2e-05, 0.09161]}
        - {at: [1.873, 1.323, 0.154, 0, 0, 0, 0, 0], adds: [0.046422, 0.00097, 0.0037, 0.00089, 0.05633, -0.00067, -0.01586, 0.03247, -0.02995, 0.01326, -0.04318, 0.01998, 0, 0.00754, -0.06896]}
        - {at: [2.721, 1.569, 0.019, 0, 0, 0, 0, 0], adds: [-0.056731, -0.00571, -0.00028, -0.04568, 0.04364, -0.00181, -0.00543, 0.02894, -0.03102, 0.01368, 0.01719, -0.00289, 0, -0.01165, 0.08214]}
        - {at: [1.966, 2, 0, 0, 0, 0, 0, 0], adds: [-0.18781, -0.01264, 0.00732, 0.02308, -0.05086, -0.00309, -0.00375, -0.01376, 0.03869, 0.04733, -0.01107, -0.04146, 0, 0.00346, -0.05111]}
        - {at: [2.495, 1.124, 0.328, 0, 0, 0, 0, 0], adds: [-0.039378, -0.00204, -0.00395, 0.00704, -0.04028, 0.00556, 0.00905, -0.00091, -0.00793, 0.0233, -0.05121, 0.00776, 0, -0.00996, -0.01374]}
        - {at: [2.471, 0.938, 0.188, 0, 0, 0, 0, 0], adds: [-0.065205, 0.01915, -0.01231, -0.00014, -0.01561, 0.00635, 0.00334, -0.00248, 0.06503, -0.04092, 0.05839, -0.04113, 0, 0.00222, 0.02436]}
        - {at: [2.351, 1.598, 0, 0, 0, 0, 0, 0], adds: [0.037392, -0.00654, -0.00805, -0.01654, 0.00347, 0.00565, 0.00495, 0.0067, -0.05424, 0.0521, 0.01026, -0.04734, 0, -0.01232, -0.10744]}
        - {at: [2.214, 2, 0.11, 0, 0, 0, 0, 0], adds: [-0.096877, 0.00895, -0.01022, 0.00631, 0.03898, -0.00326, 0.00485, 0.02376, -0.04647, -0.05285, -0.00868, 0.03885, 0, 0.01117, -0.14209]}
        - {at: [2.598, 1.663, 0.153, 0, 0, 0, 0, 0], adds: [-0.06701, 0.01615, 0.0053, -0.01929, 0.00604, -0.00077, 0.00577, -0.04217, 0.04111, -0.06415, 0.01739, 0.02231, 0, -0.00422, 0.10449]}
        - {at: [0.693, 2, 0.5, 0, 0, 0, 0, 0], adds: [-0.02078, -0.00192, -0.00036, -0.00186, 0.0017, 0.00014, 0.00225, 0.0149, 0.00217, -0.0797, -0.00528, 0.0323, 0, 0.00397, 0.00689]}
        - {at: [1.099, 0.667, 0.667, 0, 0, 0, 0, 0], adds: [0.024518, -0.00328, -0.01131, -0.01435, -0.00061, -0.0071, -0.00543, 0.02872, 0.02962, 0.04593, 0.0367, 0.0575, 0, -0.00292, 0.06096]}
        - {at: [1.555, 0.656, 0.419, 0, 0, 0, 0, 0], adds: [0.002665, -0.01309, 0.00811, 0.02229, -0.08802, 0.01001, 0.01416, -0.07564, -0.01363, 0.04752, 0.07985, -0.02482, 0, 0.00967, -0.10448]}
        - {at: [1.549, 1.573, 0.214, 0, 0, 0, 0, 0], adds: [0.011704, 0.01651, -0.01325, -0.02751, 0.07496, -0.00443, -0.00319, 0.04305, -0.10248, -0.00852, -0.00391, -0.0038, 0, -0.00296, -0.07014]}
        - {at: [2.159, 1.253, 0.231, 0, 0, 0, 0, 0], adds: [0.065469, -0.00316, 0.01389, 0.00091, 0.0062, 0.00477, -0.01104, -0.02245, 0.10476, 4e-05, 0.00306, -0.03381, 0, -0.0004, 0.09852]}
        - {at: [1.875, 1.692, 0.154, 0, 0, 0, 0, 0], adds: [-0.077888, -0.01316, -0.01005, 0.0037, 0.02503, 3e-05, -0.00922, 0.06782, -0.0564, 0.01671, -0.01161, 0.02684, 0, 0.00401, -0.12357]}
        - {at: [1.314, 1.458, 0.542, 0, 0, 0, 0, 0], adds: [-0.035011, -0.0021, 0.00324, 0.04056, 0.02808, 0.0014, -0.00157, -0.01236, 0.03352, 0.03266, -0.06132, -0.04161, 0, 0.00909, -0.09015]}
        - {at: [1.732, 1.133, 0, 0, 0, 0, 0, 0], adds: [-0.034346, -0.0028, 0.00479, 0.03996, -0.06415, -0.00727, 0.0097, -0.01869, -0.02807, -0.03022, -0.03495, 0.07303, 0, 0.00226, 0.01738]}
        - {at: [2.233, 1.01, 0, 0, 0, 0, 0, 0], adds: [0.037244, 0.00051, 0.0095, 0.02842, -0.02211, -0.00138, 0.00602, -0.04333, -0.0221, 0.06763, -0.06408, 0.02057, 0, 0.00594, -0.07047]}
        - {at: [1.862, 1.688, 0.312, 0, 0, 0, 0, 0], adds: [0.032153, -0.00114, -0.00513, 0.03284, -0.00725, -0.00693, 0.00543, -0.01297, -0.00702, -0.00219, 0.02312, -0.01987, 0, -0.00086, 0.07487]}
        - {at: [2.294, 0.978, 0.101, 0, 0, 0, 0, 0], adds: [0.078225, 0.01753, 0.00315, -0.0002, 0.00774, 0.00281, -0.00093, -0.02759, 0.05332, 0.00161, -0.00267, -0.0095, 0, 0.00679, -0.00683]}
        - {at: [2.894, 0.979, 0.243, 0, 0, 0, 0, 0], adds: [0.030427, 0.00713, -0.02852, 0.06215, -0.05419, 0.00108, 0.01214, 0.02312, -0.08827, -0.00785, 0.02564, -0.01162, 0, 0.00935, -0.08655]}
        - {at: [1.93, 1.696, 0, 0, 0, 0, 0, 0], adds: [0.113354, -0.03469, -0.00136, 0.02657, -0.08158, 0.00421, -0.00197, 0.02327, 0.01929, 0.04395, 0.02297, -0.02998, 0, -0.0055, -0.0379]}
        - {at: [1.591, 2.067, 0, 0, 0, 0, 0, 0], adds: [-0.062919, 0.00527, 0.01097, -0.04565, -0.102, -0.0069, -0.00374, -0.02879, 0.13709, 0.0132, 0.02847, -0.0074, 0, -0.01649, 0.19661]}
        - {at: [1.84, 0.937, 0.318, 0, 0, 0, 0, 0], adds: [-0.075577, -0.00141, 0.00721, -0.01772, 0.0098, 0.00583, -0.00406, -0.0071, 0.00526, 0.01068, 0.02465, -0.019, 0, 0.00291, -0.0093]}
        - {at: [3.015, 1.71, 0.093, 0, 0, 0, 0, 0], adds: [-0.028843, -0.04375, 0.0266, 0.03201, 0.00294, -0.00557, -0.0179, 0.00567, 0.02919, 0.02829, 0.00058, -0.02386, 0, 0.00576, 0.1617]}
        - {at: [1.96, 1.436, 0.295, 0, 0, 0, 0, 0], adds: [-0.133095, -0.00669, 0.00604, 0.01595, 0.00451, -0.00315, -0.00511, -0.0106, 0.04387, -0.00138, 0.00806, -0.00816, 0, -0.00093, 0.14193]}
        - {at: [2.133, 1.47, 0.119, 0, 0, 0, 0, 0], adds: [-0.101672, -0.01035, 0.00157, 0.0032, 0.01414, 0.00728, -0.00832, 0.01494, 0.01736, 0.01652, -0.00796, -0.00345, 0, 0.00224, -0.07413]}
        - {at: [2.22, 1.131, 0.353, 0, 0, 0, 0, 0], adds: [0.051927, -0.01372, 0.0035, -0.02651, -0.01068, 0.00548, -0.00014, 0.02609, 0.0199, 0.02507, -0.05051, 0.03549, 0, -0.01307, 0.06357]}
        - {at: [1.535, 2, 0.217, 0, 0, 0, 0, 0], adds: [0.023658, 0.01953, -0.01447, -0.03429, 0.02127, -0.00592, 0.00725, 0.01892, -0.09344, 0.03583, -0.00463, -0.02951, 0, -0.01146, -0.13805]}
        - {at: [1.623, 1.105, 0.198, 0, 0, 0, 0, 0], adds: [0.045931, 0.0263, 0.00408, -0.01068, 0.0857, -0.00456, -0.00938, -0.00047, -0.07424, -0.02083, -0.03322, 0.01383, 0, 0.01151, -0.0696]}
        - {at: [2.615, 2.002, 0.022, 0, 0, 0, 0, 0], adds: [0.033669, 0.01874, -0.00579, -0.03285, 0.07778, -0.0088, 0.00379, 0.01528, -0.05892, -0.05911, 0.00924, -0.00083, 0, -0.00375, -0.00258]}
        - {at: [1.099, 1.556, 0.333, 0, 0, 0, 0, 0], adds: [0.010953, -0.02772, 0.01389, 0.04567, 0.03048, 0.01119, 0.00023, -0.04312, 0.05399, -0.0386, 0.0673, -0.15016, 0, 0.00916, 0.02817]}
        - {at: [2.25, 1.343, 0, 0, 0, 0, 0, 0], adds: [-0.036339, -0.01336, 0.00199, 0.01135, -0.02671, 0.00561, 0.0043, -0.01882, -0.03861, 0.09126, -0.02922, -0.0312, 0, -0.00669, -0.11363]}
        - {at: [2.144, 1.765, 0.117, 0, 0, 0, 0, 0], adds: [0.209844, -0.00989, -0.00913, 0.00676, 0.01754, 0.0043, -0.00167, 0.03934, -0.02239, -0.02062, 0.00776, 0.02169, 0, 0.00592, -0.12614]}
        - {at: [1.987, 1.099, 0.275, 0, 0, 0, 0, 0], adds: [-0.043418, -0.00331, 0.01142, -0.0121, 0.02464, 0.00386, -0.01221, -0.00105, 0.0576, 0.008, 0.00601, -0.03179, 0, 0.00035, 0.06562]}
        - {at: [2.375, 1.711, 0.093, 0, 0, 0, 0, 0], adds: [0.004585, 0.01063, -0.00907, -0.02803, 0.03106, 0.0039, 0.00514, 0.00698, -0.0122, -0.04653, 0.02543, 0.01035, 0, -0.00447, -0.04732]}
        - {at: [1.609, 1.345, 0.4, 0, 0, 0, 0, 0], adds: [-0.025131, 0.00451, -0.00308, 0.00684, 0.03533, -0.00094, 0.00429, -0.00577, -0.02767, -0.00394, -0.01463, 0.00429, 0, 0.00358, 0.03107]}
        - {at: [1.875, 0.99, 0.471, 0, 0, 0, 0, 0], adds: [0.061154, -0.00434, -0.00989, -0.06758, 0.01581, 0.00344, 0.00703, 0.06819, -0.09936, 0.03074, -0.08622, 0.16827, 0, -0.00794, -0.05301]}
        - {at: [2.62, 1.003, 0.017, 0, 0, 0, 0, 0], adds: [-0.045772, 0.01204, -0.01002, -0.03096, 0.02979, -0.00279, 0, 0.03015, -0.03564, 0.01295, -0.01615, 0.07315, 0, 0.00234, 0.05161]}
        - {at: [2.109, 1.553, 0.262, 0, 0, 0, 0, 0], adds: [-0.068356, -0.00999, 0.00928, 0.02845, -0.02061, -0.00091, -0.00255, -0.02981, 0.07867, -0.01387, 0.01565, -0.00801, 0, 0.00055, 0.13265]}
        - {at: [1.891, 2.303, 0, 0, 0, 0, 0, 0], adds: [0.163754, 0.01614, 0.02214, 0.00897, -0.03532, -0.01237, -0.00507, -0.07159, 0.07591, 0.05839, -0.06127, -0.03479, 0, 0.00787, -0.00472]}
        - {at: [2.176, 0.684, 0.279, 0, 0, 0, 0, 0], adds: [0.053856, -0.01288, -0.0033, 0.00633, -0.05084, 0.01414, 0.00123, 0.00543, 0.08382, -0.01366, 0.11245, -0.11293, 0, -0.00087, -0.03704]}
        - {at: [2.689, 1.379, 0.271, 0, 0, 0, 0, 0], adds: [-0.032538, 0.01085, 0.00405, 0.0374, -0.05616, -0.00035, 0.01254, -0.0639, 0.00081, 0.00313, -0.04448, 0.00808, 0, -0.00148, 0.03118]}
  any:
    constants: [-0.206144, -0.081791, 0.241667, 0.019661]
    features:
      wiener/N^2: [-0.019865, 0, -0.01232]
      zagreb1: [0.001321, 0, -0.11312]
      zagreb2: [-0.001321, 0, 0.11312]
      group CH4: [-0.02716, 0, -1.59]
      group CH3: [-0.02299, 0, -1.6846]
      group CH2: [-0.01766, 0, -1.302]
      group CH: [-0.0151, 0, -1.0857]
      group CH0: [-0.00528, 0, -1.1682]
      group =CH2: [-0.01534, 0, -1.5186]
      group =CH-: [-0.01215, 0, -1.1847]
      group =C<: [-0.00875, 0, -0.9749]
      group =C=: [-0.00693, 0, -1.1278]
      'group #CH': [-0.01404, 0, -1.4389]
      'group #C-': [-0.0087, 0, -1.117]
      group aCH: [-0.01455, 0, -1.3168]
      group aC: [-0.00724, 0, -1.1345]
      group NH3: [-0.0453, 0, -0.7397]
      group NH2: [-0.03579, 0, -0.6548]
      group NH: [-0.03854, 0, -0.4472]
      group NH0: [-0.03314, 0, -0.4039]
      group =NH: [-0.03425, -0.02687, -0.6293]
      group =N-: [-0.02843, 0, -0.4756]
      'group #N': [-0.03231, 0, -0.5581]
      group aN: [-0.03204, 0, -0.3704]
      group aNH: [-0.037, 0.00165, -0.5077]
      group aN<: [-0.0327, -0.00096, -0.3543]
      group OH2: [-0.03404, 0, -0.5052]
      group OH: [-0.02788, 0, -0.2626]
      group OH0: [-0.02756, 0, -0.4062]
      group =O: [-0.01977, 0, -0.4235]
      group aO: [-0.0224, 0, -0.3312]
      group FH: [0.04312, 0, -0.7048]
      group F: [0.04918, 0, -0.664]
      group SH2: [-0.01877, 0, -0.2571]
      group SH: [-0.01465, 0, -0.1723]
      group SH0: [-0.00919, 0, -0.0347]
      group =S: [-0.00679, 0.01605, -0.1135]
      group aS: [-0.00907, 0, -0.0611]
      group ClH: [0.00459, 0, -0.352]
      group Cl: [0.01043, 0, -0.3074]
      group BrH: [0.06844, 0, 1.3955]
      group Br: [0.07464, 0, 1.4589]
      group IH: [0.22159, 0, 2.4445]
      group I: [0.22866, 0, 2.5191]
      ring_atom CH2: [-0.00607, 0, 0.1054]
      ring_atom CH: [0.0021, 0, -0.0097]
      ring_atom CH0: [-0.00564, 0, -0.0371]
      ring_atom =CH-: [0.0016, 0, -0.02]
      ring_atom =C<: [0.00721, 0, -0.1013]
      ring_atom =C=: [-0.00278, 0, 0.0394]
      'ring_atom #C-': [-0.00384, -0.04576, 0.0187]
      ring_atom aCH: [-0.00335, 0, 0.0229]
      ring_atom aC: [0.00379, 0, -0.0517]
      ring_atom NH: [-0.0026, 0, 0.0475]
      ring_atom NH0: [0.00358, 0, -0.0593]
      ring_atom =N-: [-0.00339, -0.02629, 0.0272]
      ring_atom aN: [-0.00285, 0, 0.0504]
      ring_atom aNH: [-0.00306, 0.00142, 0.0468]
      ring_atom aN<: [0.00285, -0.00082, -0.0328]
      ring_atom OH0: [-0.00379, 0, 0.113]
      ring_atom aO: [-0.00217, 0, 0.0303]
      ring_atom SH0: [-0.00223, 0.02863, 0.0514]
      ring_atom aS: [-0.0028, 0, 0.0327]
      ring 3: [0.00616, 0, -0.3386]
      ring 4: [-0.00084, 0, -0.2585]
      ring 5: [-0.0003, 0, -0.1659]
      ring 6: [0.00063, 0, -0.091]
      ring 7: [0.00394, -0.00633, -0.0125]
      ring 8: [0.00394, 0.04393, -0.0125]
      ring 9: [0.00394, 0.05856, -0.0125]
      ring 10: [0.00394, 0.08073, -0.0125]
      ring 11: [0.00394, 0.00873, -0.0125]
      ring 12: [0.00394, -0.05947, -0.0125]
      ring 15: [0.00394, 0.0108, -0.0125]
      ring 16: [0.00394, -0.0595, -0.0125]
      aromatic_ring 5: [0.00047, 0, -0.1227]
      aromatic_ring 6: [0.00378, 0, -0.0133]
      bond single CH3 CH3: [-0.00096, 0, -0.075]
      bond single CH3 CH2: [0.00054, 0, -0.0783]
      bond single CH3 CH: [0.00372, 0, -0.0148]
      bond single CH3 CH0: [0.00693, 0, 0.0385]
      bond single CH3 =CH-: [-0.00114, 0, -0.0292]
      bond single CH3 =C<: [0.00287, 0, 0.03]
      'bond single CH3 #C-': [-0.00134, 0.00916, 0.1478]
      bond single CH3 aC: [-0.00023, 0, 0.0083]
      bond single CH3 NH2: [-0.00641, 0, -0.0037]
      bond single CH3 NH: [-0.00496, 0, 0.0392]
      bond single CH3 NH0: [-0.00128, 0, 0.0693]
      bond single CH3 =N-: [0.00022, 0.01208, 0.1326]
      bond single CH3 aN<: [0.00117, 0.00232, 0.1217]
      bond single CH3 OH: [0.00675, -0.0801, -0.0149]
      bond single CH3 OH0: [0.0085, 0, 0.0218]
      bond single CH3 F: [0.00263, 0, 0.0607]
      bond single CH3 SH: [-0.00105, -0.03613, 0.0413]
      bond single CH3 SH0: [0.00138, 0.01503, 0.0761]
      bond single CH3 Cl: [0.00391, 0, 0.0906]
      bond single CH3 Br: [-0.00262, -0.05961, 0.0686]
      bond single CH3 I: [0.00158, -0.16172, -0.0191]
      bond single CH2 CH2: [0.00312, 0, -0.0473]
      bond single CH2 CH: [0.00262, 0, -0.0109]
      bond single CH2 CH0: [0.01133, 0, -0.0457]
      bond single CH2 =CH-: [-1e-05, 0, 0.0003]
      bond single CH2 =C<: [0.00318, 0, 0.012]
      'bond single CH2 #C-': [-0.00133, 0, 0.1329]
      bond single CH2 aC: [-0.00138, 0, -0.0053]
      bond single CH2 NH2: [-0.00494, 0, -0.006]
      bond single CH2 NH: [-0.00243, 0, 0.0287]
      bond single CH2 NH0: [-0.00259, 0, 0.008]
      bond single CH2 =N-: [0.00079, 0.00831, 0.0852]
      bond single CH2 aN<: [0.00219, -0.00688, 0.092]
      bond single CH2 OH: [0.00741, 0, -0.006]
      bond single CH2 OH0: [0.00847, 0, -0.0136]
      bond single CH2 F: [0.00182, 0.00522, 0.0502]
      bond single CH2 SH: [-0.00166, 0, 0.0465]
      bond single CH2 SH0: [0.00153, 0, 0.0316]
      bond single CH2 Cl: [0.00346, 0, 0.0822]
      bond single CH2 Br: [-0.0018, 0, 0.1042]
      bond single CH2 I: [0.00146, 0, -0.025]
      bond single CH CH: [-0.00048, 0, -0.0078]
      bond single CH CH0: [-0.00046, 0, -0.0987]
      bond single CH =CH-: [-0.003, 0, 0.0303]
      bond single CH =C<: [-0.00436, 0, -0.0123]
      'bond single CH #C-': [-0.00502, 0, 0.0866]
      bond single CH aC: [-0.0085, 0, -0.0095]
      bond single CH NH2: [-0.00371, 0, -0.0186]
      bond single CH NH: [-0.00353, 0.01136, 0.0275]
      bond single CH NH0: [-0.00928, -0.03714, 0.0322]
      bond single CH =N-: [-0.00201, -0.01428, 0.0491]
      bond single CH aN<: [-0.00351, 0, 0.0848]
      bond single CH OH: [0.00571, 0, 0.0386]
      bond single CH OH0: [0.00421, 0, -0.0319]
      bond single CH F: [0.00225, 0, 0.0521]
      bond single CH SH: [-0.00175, 0.00336, 0.0436]
      bond single CH SH0: [-0.00157, -0.00029, 0.0166]
      bond single CH Cl: [0.00219, 0, 0.0492]
      bond single CH Br: [-0.00467, 0, 0.0978]
      bond single CH I: [0.00167, 0.00668, -0.0434]
      bond single CH0 CH0: [0.00477, 0, -0.2161]
      bond single CH0 =CH-: [-0.00121, 0, 0.0334]
      bond single CH0 =C<: [-0.00422, 0, -0.0694]
      'bond single CH0 #C-': [-0.00439, -0.02574, 0.0309]
      bond single CH0 aC: [-0.00647, 0, -0.0669]
      bond single CH0 NH2: [-0.0024, 0.00657, -0.0346]
      bond single CH0 NH: [-0.00087, 0.00745, 0.0025]
      bond single CH0 NH0: [-0.00827, 0.01088, -0.0311]
      bond single CH0 =N-: [-0.00069, 0.00363, -0.0159]
      bond single CH0 aN<: [-0.00098, 0, 0.0198]
      bond single CH0 OH: [0.00587, 0, 0.0412]
      bond single CH0 OH0: [0.00203, 0, -0.0543]
      bond single CH0 F: [-0.00065, 0, 0.0224]
      bond single CH0 SH: [-0.00209, -0.00369, 0.0448]
      bond single CH0 SH0: [-0.00061, 0.00653, -0.0364]
      bond single CH0 Cl: [-0.0002, 0, 0.0101]
      bond single CH0 Br: [-0.00155, 0, 0.1632]
      bond single CH0 I: [0.00172, -0.00567, -0.0556]
      bond single =CH- =CH-: [-0.00124, 0, 0.0695]
      bond single =CH- =C<: [0.00027, 0, 0.1035]
      'bond single =CH- #C-': [-0.00225, 0.01484, 0.036]
      bond single =CH- aC: [-0.00169, 0, 0.0775]
      bond single =CH- NH2: [-0.00339, 0.00483, 0.1603]
      bond single =CH- NH: [-0.00263, -0.00679, 0.22]
      bond single =CH- NH0: [-0.00484, 0.01611, 0.2561]
      bond single =CH- =N-: [-0.00298, 0, 0.052]
      bond single =CH- aN<: [-0.0018, 0, 0.1497]
      bond single =CH- OH: [0.00463, 0.00859, -0.0606]
      bond single =CH- OH0: [0.0048, 0, -0.0482]
      bond single =CH- F: [-0.00399, 0, -0.0363]
      bond single =CH- SH: [-0.00217, 0, 0.0342]
      bond single =CH- SH0: [-0.00142, 0.00801, 0.0544]
      bond single =CH- Cl: [-0.00165, -0.0102, 0.0153]
      bond single =CH- Br: [0.00301, -0.00456, 0.0234]
      bond single =CH- I: [0.00229, 0.03171, 0.017]
      bond single =C< =C<: [-0.00399, 0, 0.0725]
      'bond single =C< #C-': [-0.00385, -0.0033, -0.0065]
      bond single =C< aC: [-0.00557, 0, 0.0337]
      bond single =C< NH2: [-0.00205, -0.02164, 0.15]
      bond single =C< NH: [-0.00217, 0.00856, 0.2069]
      bond single =C< NH0: [-0.00853, 0, 0.226]
      bond single =C< =N-: [-0.00386, -0.0061, -0.001]
      bond single =C< aN<: [-0.00368, 0, 0.1087]
      bond single =C< OH: [0.0029, 0, -0.0729]
      bond single =C< OH0: [0.00271, 0, -0.053]
      bond single =C< F: [-0.0048, -0.02065, -0.0468]
      bond single =C< SH: [-0.00252, 0.00509, 0.0353]
      bond single =C< SH0: [-0.00267, -0.01316, 0.0134]
      bond single =C< Cl: [-0.00319, 0, 0.0008]
      bond single =C< Br: [0.0031, 0.01798, 0.0483]
      bond single =C< I: [0.00234, -0.02494, 0.0048]
      'bond single #C- #C-': [-0.00484, -0.01407, -0.1331]
      'bond single #C- aC': [-0.00496, -0.00689, -0.0921]
      'bond single #C- NH2': [-0.00111, 0, 0.0848]
      'bond single #C- NH': [-0.00139, 0, 0.0859]
      'bond single #C- NH0': [-0.00466, 0.00833, 0.0634]
      'bond single #C- =N-': [-0.00351, 0, 0.0166]
      'bond single #C- aN<': [-0.0039, 0, 0.0324]
      'bond single #C- OH': [0.00576, -0.0084, 0.0067]
      'bond single #C- OH0': [0.0044, 0.0236, -0.0351]
      'bond single #C- F': [-0.00047, 0, -0.0128]
      'bond single #C- SH': [-0.00215, 0, 0.038]
      'bond single #C- SH0': [-0.00245, 0.00176, -0.0004]
      'bond single #C- Cl': [0.00029, -0.00861, -0.0348]
      'bond single #C- Br': [0.00062, 0, 0.0307]
      'bond single #C- I': [0.00166, 0, -0.0023]
      bond single aC aC: [-0.00869, -0.00934, 0.0155]
      bond single aC NH2: [0.00096, 0, 0.0899]
      bond single aC NH: [0.00015, 0, 0.1482]
      bond single aC NH0: [-0.00658, -0.00026, 0.1524]
      bond single aC =N-: [-0.00327, -0.00521, -0.0229]
      bond single aC aN<: [-0.00411, 0.00429, 0.1156]
      bond single aC OH: [-0.00232, 0, 0.0154]
      bond single aC OH0: [-0.00384, 0, 0.0003]
      bond single aC F: [0.00049, 0, -0.0707]
      bond single aC SH: [-0.00441, -0.00494, 0.0147]
      bond single aC SH0: [-0.00502, -0.00566, -0.0098]
      bond single aC Cl: [0.00319, 0, -0.0513]
      bond single aC Br: [0.00201, 0, 0.0007]
      bond single aC I: [0.00202, 0.00461, 0.0063]
      bond single NH2 NH2: [0.00282, 0, -0.0579]
      bond single NH2 NH: [0.00416, 0.00086, -0.0682]
      bond single NH2 NH0: [0.0055, -0.00153, -0.0785]
      bond single NH2 =N-: [0.00853, 0, 0.1243]
      bond single NH2 aN<: [0.00625, 0, -0.0018]
      bond single NH2 OH: [-0.00179, 0, -0.0488]
      bond single NH2 OH0: [-0.00046, 0, -0.0591]
      bond single NH2 SH0: [0.00134, 0, -0.0103]
      bond single NH2 Cl: [-0.00605, 0, -0.1359]
      bond single NH NH: [0.00592, -0.01349, -0.0377]
      bond single NH NH0: [0.00471, 0, -0.0308]
      bond single NH =N-: [0.00895, -0.00335, 0.1148]
      bond single NH aN<: [0.00699, 0, 0.0443]
      bond single NH OH: [-0.00234, 0, -0.0328]
      bond single NH OH0: [-0.00164, 0, -0.0452]
      bond single NH F: [-0.00081, 0, -0.0105]
      bond single NH SH: [-0.00035, 0, 0.0012]
      bond single NH SH0: [0.0014, 0, -0.0078]
      bond single NH Cl: [-0.00717, 0, -0.159]
      bond single NH Br: [0.0001, 0, 0.0249]
      bond single NH I: [5e-05, 0, -0.0122]
      bond single NH0 NH0: [-0.00201, 0, -0.0302]
      bond single NH0 =N-: [0.00641, 0.03906, 0.0818]
      bond single NH0 aN<: [0.00179, 0, 0.0432]
      bond single NH0 OH: [-0.00289, 0.00053, -0.0168]
      bond single NH0 OH0: [-0.0058, 0, -0.0548]
      bond single NH0 F: [-0.00163, 0, -0.021]
      bond single NH0 SH: [-0.00069, 0, 0.0023]
      bond single NH0 SH0: [-0.0015, 0, -0.0289]
      bond single NH0 Cl: [-0.00829, -0.02197, -0.1821]
      bond single NH0 Br: [0.00019, 0, 0.0498]
      bond single NH0 I: [0.0001, 0, -0.0243]
      bond single =N- =N-: [0.00316, -0.00682, -0.0584]
      bond single =N- aN<: [0.00432, 0, -0.0356]
      bond single =N- OH: [-0.00347, 0.03126, -0.095]
      bond single =N- OH0: [-0.00411, -0.04691, -0.1473]
      bond single =N- F: [-0.00081, 0, -0.0105]
      bond single =N- SH: [-0.00035, 0, 0.0012]
      bond single =N- SH0: [7e-05, 0, -0.0478]
      bond single =N- Cl: [-0.00499, 0, -0.0865]
      bond single =N- Br: [0.0001, 0, 0.0249]
      bond single =N- I: [5e-05, 0, -0.0122]
      bond single aN< aN<: [0.00484, 0, 0.0399]
      bond single aN< OH: [-0.00293, 0, -0.0188]
      bond single aN< OH0: [-0.00432, 0, -0.0585]
      bond single aN< F: [-0.00163, 0, -0.021]
      bond single aN< SH: [-0.00069, 0, 0.0023]
      bond single aN< SH0: [2e-05, 0, -0.0305]
      bond single aN< Cl: [-0.00611, 0, -0.1096]
      bond single aN< Br: [0.00019, 0, 0.0498]
      bond single aN< I: [0.0001, 0, -0.0243]
      bond single OH OH: [-0.00742, 0, 0.0136]
      bond single OH OH0: [-0.00796, 0.0061, 0.0297]
      bond single OH SH0: [-0.00055, 0, 0.016]
      bond single OH Cl: [0.0024, 0, 0.0719]
      bond single OH0 OH0: [-0.01022, -0.01703, 0.0008]
      bond single OH0 F: [-0.00081, 0, -0.0105]
      bond single OH0 SH: [-0.00035, 0, 0.0012]
      bond single OH0 SH0: [-0.00155, 0, -0.0243]
      bond single OH0 Cl: [0.00128, 0.01006, 0.0488]
      bond single OH0 Br: [0.0001, 0, 0.0249]
      bond single OH0 I: [5e-05, 0, -0.0122]
      bond single F SH0: [-0.00081, 0, -0.0105]
      bond single SH SH: [0.00074, 0, -0.0264]
      bond single SH SH0: [0.0004, 0, -0.0252]
      bond single SH Cl: [0.00047, 0, 0.0141]
      bond single SH0 SH0: [0.00045, -8e-05, -0.0621]
      bond single SH0 Cl: [-0.00065, 0.00198, -0.009]
      bond single SH0 Br: [0.0001, 0, 0.0249]
      bond single SH0 I: [5e-05, 0, -0.0122]
      bond double =CH2 =CH2: [0.00129, 0, -0.1214]
      bond double =CH2 =CH-: [0.00101, 0, -0.1503]
      bond double =CH2 =C<: [0.00396, 0, -0.1021]
      bond double =CH2 =C=: [-0.00073, 0.00632, 0.0162]
      bond double =CH2 =NH: [-0.00049, 0, 0.0967]
      bond double =CH2 =N-: [0.00039, 0.02114, 0.1017]
      bond double =CH2 =O: [0.0003, 0, 0.114]
      bond double =CH2 =S: [0.00272, 0, 0.0452]
      bond double =CH- =CH-: [0.00221, 0, -0.0367]
      bond double =CH- =C<: [0.00232, 0, -0.0231]
      bond double =CH- =C=: [-0.00154, 0.01595, 0.0415]
      bond double =CH- =NH: [-0.00094, 0, 0.0916]
      bond double =CH- =N-: [0.00027, -0.00767, 0.1062]
      bond double =CH- =O: [0.00048, 0, 0.119]
      bond double =CH- =S: [0.00319, 0, 0.0512]
      bond double =C< =C<: [-0.00061, 0, -0.0534]
      bond double =C< =C=: [-0.00311, -0.02655, 0.0092]
      bond double =C< =NH: [-0.00138, -0.00768, 0.0865]
      bond double =C< =N-: [-0.00061, -0.00461, 0.0532]
      bond double =C< =O: [-0.00265, 0, 0.0884]
      bond double =C< =S: [0.00367, 0.0145, 0.0572]
      bond double =C= =C=: [-0.00049, 0.00537, -0.0237]
      bond double =C= =NH: [0.00189, 0, 0.0136]
      bond double =C= =N-: [0.00248, 0, -0.0225]
      bond double =C= =O: [0.00112, 0.0036, 0.0376]
      bond double =C= =S: [0.00112, -0.00991, -0.0484]
      bond double =NH =N-: [-0.00045, 0, -0.0051]
      bond double =NH =O: [0.00122, 0, -0.1393]
      bond double =N- =N-: [0.00042, 0, -0.0597]
      bond double =N- =O: [0.00035, -0.00785, -0.1487]
      bond double =N- =S: [0.00048, 0, 0.006]
      'bond triple #CH #CH': [0, 0, 0.0013]
      'bond triple #CH #C-': [-0.00039, 0, 0.0021]
      'bond triple #CH #N': [-0.0022, -0.14273, -0.0378]
      'bond triple #C- #C-': [-0.00079, 0, -0.0377]
      'bond triple #C- #N': [-0.00243, 0, -0.0326]
      bond aromatic aCH aCH: [0.00265, 0, 0.0769]
      bond aromatic aCH aC: [0.00176, 0, 0.108]
      bond aromatic aCH aN: [3e-05, 0, 0.0464]
      bond aromatic aCH aNH: [0.00074, -0.00996, 0.1479]
      bond aromatic aCH aN<: [0.00082, 0.00015, 0.15]
      bond aromatic aCH aO: [0.00232, 0, -0.0198]
      bond aromatic aCH aS: [0.0035, 0.01349, 0.0175]
      bond aromatic aC aC: [-0.00089, 0, 0.1169]
      bond aromatic aC aN: [-0.00148, 0, 0.0358]
      bond aromatic aC aNH: [-3e-05, 0.01067, 0.1646]
      bond aromatic aC aN<: [-0.00035, 0.01155, 0.1655]
      bond aromatic aC aO: [0.00508, 0, 0.0163]
      bond aromatic aC aS: [0.00272, -0.00504, 0.0164]
      bond aromatic aN aN: [0.00038, 0.01423, 0.0539]
      bond aromatic aN aNH: [-0.00167, 0.00024, -0.0185]
      bond aromatic aN aN<: [-0.00175, -0.01224, -0.0324]
      bond aromatic aN aO: [0.00121, -0.00046, -0.0151]
      bond aromatic aN aS: [-0.00437, -0.01056, -0.0591]
      bond aromatic aNH aNH: [-5e-05, 0, 0.038]
      bond aromatic aNH aN<: [0.00027, 0, 0.0433]
      bond aromatic aNH aO: [0.00149, 0, 0.0126]
      bond aromatic aNH aS: [-0.00256, 0, -0.0157]
      bond aromatic aN< aN<: [0.00128, 0, 0.0359]
      bond aromatic aN< aO: [0.00313, 0, 0.0148]
      bond aromatic aN< aS: [-0.00226, 0, -0.0283]
      bond aromatic aO aO: [0.00259, 0, 0.017]
      bond aromatic aO aS: [0.00126, 0, 0.0023]
      bond aromatic aS aS: [-8e-05, 0, -0.0124]
      mean_distance NH3: [-0.00137, 0, 0.0414]
      mean_distance NH2: [-0.00137, 0, 0.0414]
      mean_distance NH: [-0.00137, 0, 0.0414]
      mean_distance NH0: [-0.00137, 0, 0.0414]
      mean_distance =NH: [-0.00137, 0, 0.0414]
      mean_distance =N-: [-0.00137, 0, 0.0414]
      'mean_distance #N': [-0.00137, 0, 0.0414]
      mean_distance aN: [-0.00137, 0, 0.0414]
      mean_distance aNH: [-0.00137, 0, 0.0414]
      mean_distance aN<: [-0.00137, 0, 0.0414]
      mean_distance OH2: [-0.00328, 0, 0.0786]
      mean_distance OH: [-0.00328, 0, 0.0786]
      mean_distance OH0: [-0.00328, 0, 0.0786]
      mean_distance =O: [-0.00328, 0, 0.0786]
      mean_distance aO: [-0.00328, 0, 0.0786]
      mean_distance FH: [-0.01132, 0, 0.0211]
      mean_distance F: [-0.01132, 0, 0.0211]
      mean_distance SH2: [0.00126, 0, -0.0391]
      mean_distance SH: [0.00126, 0, -0.0391]
      mean_distance SH0: [0.00126, 0, -0.0391]
      mean_distance =S: [0.00126, 0, -0.0391]
      mean_distance aS: [0.00126, 0, -0.0391]
      mean_distance ClH: [-0.00514, 0, 0.0546]
      mean_distance Cl: [-0.00514, 0, 0.0546]
      mean_distance BrH: [-0.00651, 0, 0.0426]
      mean_distance Br: [-0.00651, 0, 0.0426]
      mean_distance IH: [-0.01409, 0, 0.054]
      mean_distance I: [-0.01409, 0, 0.054]
      atom CH2 with CH3 CH2: [-0.00177, 0, 0.0135]
      atom CH2 with CH3 CH0: [0.0001, 0, 0.0022]
      atom CH2 with CH3 =CH-: [0, -0.01097, 0]
      atom CH2 with CH3 =C<: [0.00109, 0, -0.0188]
      'atom CH2 with CH3 #C-': [0, 0.00209, 0]
      atom CH2 with CH3 aC: [-0.0011, 0, -0.0121]
      atom CH2 with CH3 NH: [0, -0.00975, 0]
      atom CH2 with CH3 NH0: [0.00168, 0, 0.0085]
      atom CH2 with CH3 OH0: [3e-05, 0, -0.0144]
      atom CH2 with CH3 SH0: [0, 0.01574, 0]
      atom CH2 with CH2 CH2: [0.0007, 0, 0.0057]
      atom CH2 with CH2 CH: [0.00179, 0, -0.0007]
      atom CH2 with CH2 CH0: [0.00012, 0, -0.0165]
      atom CH2 with CH2 =C<: [-0.00078, 0, 0.006]
      atom CH2 with CH2 aC: [-0.00033, 0, -0.0016]
      atom CH2 with CH2 NH: [-0.00071, 0, -0.0135]
      atom CH2 with CH2 NH0: [-0.00037, 0, -0.0016]
      atom CH2 with CH2 OH: [0.00013, 0, -0.0115]
      atom CH2 with CH2 F: [0, -0.01137, 0]
      atom CH2 with CH2 Cl: [-0.00022, 0, 0.0189]
      atom CH2 with CH2 Br: [0.00067, 0, 0.0182]
      atom CH2 with CH2 I: [0, -0.00313, 0]
      atom CH2 with CH CH: [-0.00125, 0, -0.005]
      atom CH2 with CH CH0: [4e-05, 0, -0.0067]
      atom CH2 with CH =CH-: [0.00086, 0, 0.0097]
      atom CH2 with CH =C<: [-7e-05, 0, -0.0086]
      atom CH2 with CH aC: [0, -0.01221, 0]
      atom CH2 with CH NH2: [0, -0.00172, 0]
      atom CH2 with CH NH: [0, -0.00413, 0]
      atom CH2 with CH NH0: [0, -0.01489, 0]
      atom CH2 with CH OH: [-0.00011, 0, 0.0103]
      atom CH2 with CH OH0: [-0.00028, 0, 0.0018]
      atom CH2 with CH Cl: [0.00055, 0, 0.0081]
      atom CH2 with CH Br: [-0.00133, 0, -0.0108]
      atom CH2 with CH0 =C<: [0, -0.02343, 0]
      atom CH2 with CH0 OH: [0, 0.01914, 0]
      atom CH2 with CH0 Cl: [0, -0.00572, 0]
      atom CH2 with CH0 Br: [0, -0.00796, 0]
      atom CH2 with =CH- =C<: [0, -0.00788, 0]
      atom CH2 with =CH- aC: [0, -0.01926, 0]
      atom CH2 with =CH- OH0: [-0.00082, 0, -0.0046]
      atom CH2 with =CH- Cl: [0, -0.00033, 0]
      atom CH2 with =C< =C<: [-0.00175, 0, -0.0164]
      atom CH2 with =C< OH0: [0, 0.01599, 0]
      atom CH2 with =C< Cl: [0, 0.01793, 0]
      atom CH2 with =C< Br: [0, 0.02723, 0]
      'atom CH2 with #C- aC': [0, -0.0096, 0]
      atom CH2 with aC NH2: [0, 0.01001, 0]
      atom CH2 with aC OH: [0, 0.00128, 0]
      atom CH2 with aC OH0: [0.00057, 0, 0.0038]
      atom CH2 with OH0 OH0: [0, -0.01648, 0]
      atom CH with CH3 CH3 CH2: [0.0006, 0, 0.003]
      atom CH with CH3 CH3 CH: [0.00027, 0, 0.0052]
      atom CH with CH3 CH3 CH0: [0, 0.00968, 0]
      atom CH with CH3 CH3 =C<: [0.00054, 0, 0.0118]
      atom CH with CH3 CH3 aC: [-0.00115, 0, -0.0022]
      atom CH with CH3 CH3 SH0: [0, 0.00883, 0]
      atom CH with CH3 CH2 CH: [0.00066, 0, 0.0056]
      atom CH with CH3 CH2 CH0: [0, -0.00675, 0]
      atom CH with CH3 CH2 =CH-: [0, -0.00948, 0]
      atom CH with CH3 CH2 =C<: [0.00045, 0, 0]
      atom CH with CH3 CH2 aC: [0, -0.01442, 0]
      atom CH with CH3 CH2 OH: [-0.00026, 0, 0.0065]
      atom CH with CH3 CH2 OH0: [-0.00031, 0, 0.0057]
      atom CH with CH3 CH2 Br: [0, 0.00376, 0]
      atom CH with CH3 CH OH: [0, 0.00425, 0]
      atom CH with CH3 =C< OH: [0, 0.00446, 0]
      atom CH with CH3 =C< Cl: [0, -0.00259, 0]
      atom CH with CH3 OH0 OH0: [0, -0.00695, 0]
      atom CH with CH2 CH2 CH: [0.00058, 0, 0.0109]
      atom CH with CH2 CH2 =CH-: [0, -0.00942, 0]
      atom CH with CH2 CH2 =C<: [-0.0003, 0, -0.0047]
      atom CH with CH2 CH2 aC: [0, -0.02459, 0]
      atom CH with CH2 CH2 NH0: [0, 0.01461, 0]
      atom CH with CH2 CH2 OH: [0.00064, 0, 0.0015]
      atom CH with CH2 CH2 OH0: [0.00107, 0, 0.0101]
      atom CH with CH2 CH2 Cl: [0, 0.00954, 0]
      atom CH with CH2 CH2 Br: [0, -0.00248, 0]
      atom CH with CH2 CH CH: [0, -0.00866, 0]
      atom CH with CH2 CH CH0: [0, -0.00876, 0]
      atom CH with CH2 CH =CH-: [0, -0.00859, 0]
      atom CH with CH2 CH =C<: [0, -0.00186, 0]
      atom CH with CH2 CH OH: [0, 0.01252, 0]
      atom CH with CH2 CH Br: [0, -0.01013, 0]
      atom CH with CH2 =C< Br: [0, -0.02996, 0]
      atom CH with =C< Cl Cl: [0, -0.01594, 0]
      atom CH0 with CH3 CH3 CH3 CH2: [-0.00143, 0, -0.024]
      atom CH0 with CH3 CH3 CH3 =C<: [0, 0.00055, 0]
      atom CH0 with CH3 CH3 CH3 aC: [0, -0.01654, 0]
      atom CH0 with CH3 CH3 CH2 CH2: [-0.00013, 0, -0.0022]
      atom CH0 with CH3 CH3 CH2 CH: [0, 0.00793, 0]
      atom CH0 with CH3 CH3 CH2 =C<: [0, 0.00455, 0]
      atom CH0 with CH3 CH3 CH2 OH0: [0, 0.00372, 0]
      atom CH0 with CH F F F: [0, -0.02512, 0]
      atom CH0 with CH0 CH0 F F: [0, -0.00487, 0]
      atom CH0 with CH0 F F F: [0, -0.01049, 0]
      atom CH0 with =C< F F F: [0, -0.00967, 0]
      atom CH0 with =C< Cl Cl Cl: [0, 0.00802, 0]
      atom CH0 with aC F F F: [0, 0.0086, 0]
      atom =CH- with CH3 =C<: [0, -0.01139, 0]
      atom =CH- with CH2 =CH2: [-0.00105, 0, -0.0108]
      atom =CH- with CH2 =CH-: [-0.00063, 0, -0.0073]
      atom =CH- with CH2 =C<: [-0.00013, 0, -0.0107]
      atom =CH- with CH2 =O: [0.00186, 0, 0.0323]
      atom =CH- with CH =CH2: [-0.0004, 0, -0.0125]
      atom =CH- with CH =CH-: [-0.00084, 0, -0.008]
      atom =CH- with CH =O: [0, 0.02339, 0]
      atom =CH- with CH0 =CH-: [0, -0.00709, 0]
      atom =CH- with =CH2 =CH-: [0, -0.01044, 0]
      atom =CH- with =CH2 =C<: [-0.00026, 0, -0.004]
      atom =CH- with =CH2 aC: [0.00085, 0, 0.0132]
      atom =CH- with =CH2 OH0: [0, 0.01693, 0]
      atom =CH- with =CH- =CH-: [-0.0007, 0, -0.0073]
      atom =CH- with =CH- =C<: [-0.00013, 0, -0.0022]
      atom =CH- with =CH- aC: [0.00016, 0, 0]
      atom =CH- with =CH- OH0: [0, 0.00812, 0]
      atom =CH- with =CH- =O: [0, 0.00603, 0]
      atom =CH- with =C< =C<: [0, 0.01451, 0]
      atom =CH- with =C< =O: [0, 0.00545, 0]
      atom =CH- with aC =O: [-0.00174, 0, -0.0196]
      atom =CH- with OH0 =O: [0, -0.0171, 0]
      atom =C< with CH3 CH2 =CH-: [-0.00045, 0, -0.0097]
      atom =C< with CH3 CH2 =C<: [0, -0.00518, 0]
      atom =C< with CH3 CH2 =O: [0.00065, 0, 0.0272]
      atom =C< with CH3 CH =CH-: [0, -0.01429, 0]
      atom =C< with CH3 =CH2 =C<: [0.00066, 0, 0.0114]
      atom =C< with CH3 =CH- =CH-: [0, 0.01671, 0]
      atom =C< with CH3 =CH- =C<: [0, 0.00999, 0]
      atom =C< with CH3 =CH- =O: [0, 0.02652, 0]
      atom =C< with CH3 =C< =O: [0, -0.00311, 0]
      atom =C< with CH3 NH0 =O: [0, 0.01651, 0]
      atom =C< with CH3 OH0 =O: [0.00155, 0, 0.0318]
      atom =C< with CH2 CH2 =O: [3e-05, 0, -0.0034]
      atom =C< with CH2 =CH- =O: [0, -0.01048, 0]
      atom =C< with CH2 =C< =C<: [0, 0.01093, 0]
      atom =C< with CH2 =C< =O: [0, -0.00964, 0]
      atom =C< with CH2 NH0 =O: [0, 0.01106, 0]
      atom =C< with CH2 OH =O: [-0.00156, 0, -0.0221]
      atom =C< with CH2 OH0 =O: [0.00029, 0, 0.009]
      atom =C< with CH2 =O Cl: [0.00037, 0, 0.0029]
      atom =C< with CH OH0 =O: [-0.00094, 0, -0.0297]
      atom =C< with CH =O Cl: [0, -0.0102, 0]
      atom =C< with CH0 OH0 =O: [-0.00198, 0, -0.0185]
      atom =C< with =CH- OH0 =O: [-0.00075, 0, -0.0157]
      atom =C< with =C< OH0 =O: [0.00084, 0, 0.01]
      atom =C< with =C< Cl Cl: [0, 0.01259, 0]
      'atom =C< with #C- OH0 =O': [0, 0.01618, 0]
      atom =C< with aC =O Cl: [0, 0.00341, 0]
      atom =C< with OH0 OH0 =O: [0, 0.02824, 0]
      atom =C< with OH0 =O Cl: [0, -0.00073, 0]
      'atom #C- with CH3 #C-': [0, -0.00775, 0]
      'atom #C- with CH2 #CH': [-0.00084, 0, -0.003]
      'atom #C- with CH2 #C-': [-0.00011, 0, -0.0034]
      'atom #C- with CH2 #N': [0.00107, 0, 0.0213]
      'atom #C- with CH #N': [0, 0.00755, 0]
      'atom #C- with CH0 #CH': [0, 0.00299, 0]
      'atom #C- with #C- aC': [0, 0.01142, 0]
      atom aCH with aCH aCH: [-1e-05, 0, -0.0103]
      atom aCH with aCH aC: [-0.00013, 0, 0.0069]
      atom aCH with aC aC: [0.001, 0, 0.0115]
      atom aC with CH3 aCH aCH: [-0.00077, 0, -0.0065]
      atom aC with CH3 aCH aC: [0.0011, 0, 0.006]
      atom aC with CH3 aCH aO: [0, -0.0141, 0]
      atom aC with CH3 aC aC: [0, 0.02265, 0]
      atom aC with CH2 aCH aCH: [-0.0003, 0, 0.0032]
      atom aC with CH2 aCH aC: [0.00035, 0, 0.0112]
      atom aC with CH2 aCH aN: [0, -0.00712, 0]
      atom aC with CH2 aCH aO: [0, -0.01281, 0]
      atom aC with CH2 aC aC: [0, 0.00533, 0]
      atom aC with CH aCH aC: [0, 0.00805, 0]
      atom aC with CH0 aCH aCH: [0.00049, 0, 0.001]
      atom aC with CH0 aCH aC: [0, 9e-05, 0]
      atom aC with =CH- aCH aCH: [-0.0005, 0, -0.0074]
      atom aC with =CH- aCH aC: [0, -0.01108, 0]
      atom aC with =C< aCH aCH: [-6e-05, 0, -0.0003]
      atom aC with aCH aCH aC: [-0.00159, 0, -0.0145]
      atom aC with aCH aCH NH2: [0, 0.00755, 0]
      atom aC with aCH aCH NH: [0, 0.01172, 0]
      atom aC with aCH aCH OH: [0, 0.01785, 0]
      atom aC with aCH aCH OH0: [-0.00064, 0, -0.0012]
      atom aC with aCH aCH F: [0.00078, 0, 0.0084]
      atom aC with aCH aCH SH0: [0, 0.00693, 0]
      atom aC with aCH aCH Br: [0.00015, 0, 0.0009]
      atom aC with aCH aC aC: [-0.00053, 0, 0.0007]
      atom aC with aCH aC NH2: [0, -0.00387, 0]
      atom aC with aCH aC OH: [-0.00124, 0, -0.0121]
      atom aC with aCH aC OH0: [0.00194, 0, 0.0222]
      atom aC with aCH aC Cl: [0.0011, 0, 0.0086]
      atom aC with aCH aC Br: [0, -0.00375, 0]
      atom aC with aC aC F: [0, -0.00036, 0]
      atom NH0 with CH3 CH3 CH2: [0, -0.01608, 0]
      atom NH0 with CH3 CH2 CH2: [0, -0.01614, 0]
      atom NH0 with CH2 CH2 CH2: [-0.00076, 0, -0.0104]
      atom NH0 with CH2 CH2 =C<: [0, 0.01123, 0]
      atom =N- with OH0 =O: [0, -0.02087, 0]
      atom aN with aCH aC: [-0.00107, 0, -0.0178]
      atom OH0 with CH3 CH2: [-0.00139, 0, 0.0039]
      atom OH0 with CH3 CH: [-0.00068, 0, -0.0199]
      atom OH0 with CH3 CH0: [0, -0.01071, 0]
      atom OH0 with CH3 =C<: [-9e-05, 0, 0.0048]
      atom OH0 with CH3 aC: [0.00199, 0, 0.0141]
      atom OH0 with CH2 CH: [0.00078, 0, 0.0123]
      atom OH0 with CH2 =C<: [0.00188, 0, 0.0051]
      atom OH0 with CH2 aC: [0.00118, 0, 0.0144]
      atom OH0 with CH2 =N-: [0, -0.00887, 0]
      atom OH0 with CH =CH-: [0, 0.01983, 0]
      atom OH0 with CH =C<: [-0.0002, 0, 0.003]
      atom OH0 with CH0 =C<: [0, 0.01043, 0]
      atom OH0 with =CH- =C<: [0, -0.01204, 0]
      atom OH0 with =C< =C<: [0, -0.00049, 0]
      atom OH0 with =C< aC: [0, -0.02012, 0]
      atom SH0 with CH2 CH2: [-0.00013, 0, -0.0033]
      two_apart CH3 CH3: [-0.00137, 0, -0.01]
      two_apart CH3 CH2: [-0.00143, 0, -0.0102]
      two_apart CH3 CH: [0.00188, 0, 0.0159]
      two_apart CH3 CH0: [0.00292, 0, 0.0384]
      two_apart CH3 =CH2: [-0.0002, 0, -0.0295]
      two_apart CH3 =CH-: [-0.00158, 0, 0.0048]
      two_apart CH3 =C<: [0.00149, 0, 0.0086]
      'two_apart CH3 #C-': [0.00041, 0, -0.0031]
      two_apart CH3 aCH: [-0.0005, 0, -0.0162]
      two_apart CH3 aC: [-0.00016, 0, 0.0136]
      two_apart CH3 NH: [-0.00038, 0, -0.0161]
      two_apart CH3 NH0: [0.00145, 0, 0.0047]
      two_apart CH3 aN: [-0.00086, 0, -0.0139]
      two_apart CH3 OH: [0.00051, 0, 0.0053]
      two_apart CH3 OH0: [-0.00113, 0, 0.0112]
      two_apart CH3 =O: [0.00087, 0, 0.0484]
      two_apart CH3 aO: [0, -0.02743, 0]
      two_apart CH3 Cl: [0.00116, 0, 0.0449]
      two_apart CH2 CH2: [0.00089, 0, -0.0365]
      two_apart CH2 CH: [-0.00045, 0, -0.0196]
      two_apart CH2 CH0: [0.001, 0, -0.0143]
      two_apart CH2 =C<: [0.00138, 0, -0.0287]
      'two_apart CH2 #CH': [-0.00107, 0, -0.0057]
      'two_apart CH2 #C-': [0.00033, 0, 0.0007]
      two_apart CH2 aCH: [-0.00176, 0, 0.0009]
      two_apart CH2 aC: [0.00052, 0, 0.0181]
      two_apart CH2 NH: [-0.00065, 0, -0.032]
      two_apart CH2 NH0: [0.00075, 0, 0.0245]
      'two_apart CH2 #N': [0.00137, 0, 0.0411]
      two_apart CH2 OH: [0.00141, 0, 0.0013]
      two_apart CH2 OH0: [-0.00043, 0, -0.0055]
      two_apart CH2 =O: [0.00087, 0, 0.0709]
      two_apart CH2 F: [0.00291, 0, 0.0325]
      two_apart CH2 SH0: [0.00101, 0, 0.0137]
      two_apart CH2 Cl: [-0.00023, 0, 0.0318]
      two_apart CH2 Br: [-0.00217, 0, 0.0339]
      two_apart CH2 I: [4e-05, 0, 0.0241]
      two_apart CH CH0: [-0.00034, 0, -0.0211]
      two_apart CH =CH2: [0.00094, 0, 0.0108]
      two_apart CH =CH-: [-0.00104, 0, -0.0209]
      two_apart CH =C<: [-0.00099, 0, -0.0369]
      two_apart CH aC: [0.00157, 0, 0.0403]
      'two_apart CH #N': [0, 0.01026, 0]
      two_apart CH OH: [-0.00092, 0, 0.0194]
      two_apart CH =O: [0.00242, 0, 0.0416]
      two_apart CH F: [0, -0.02059, 0]
      two_apart CH Cl: [0.00138, 0, 0.0347]
      two_apart CH Br: [-0.00155, 0, -0.0016]
      two_apart CH0 CH0: [0.00252, 0, 0.0496]
      two_apart CH0 =C<: [-0.0008, 0, -0.002]
      two_apart CH0 aCH: [0.00122, 0, 0.0045]
      two_apart CH0 OH: [0, -0.0035, 0]
      two_apart CH0 OH0: [-0.00235, 0, 0.0005]
      two_apart CH0 =O: [-0.00171, 0, -0.0134]
      two_apart CH0 F: [-0.00189, 0, -0.0368]
      two_apart CH0 Br: [0, -0.00066, 0]
      two_apart =CH2 =CH-: [-0.00044, 0, 0.008]
      two_apart =CH2 =C<: [0.0005, 0, 0.0143]
      'two_apart =CH2 #C-': [0, 0.01927, 0]
      two_apart =CH2 aC: [-0.00144, 0, -0.0139]
      two_apart =CH2 OH0: [0, -0.00778, 0]
      two_apart =CH2 Cl: [0, 0.02058, 0]
      two_apart =CH- =CH-: [8e-05, 0, -0.0108]
      'two_apart =CH- #C-': [0, 0.00682, 0]
      two_apart =CH- aCH: [-0.00085, 0, -0.0167]
      two_apart =CH- aC: [0.00063, 0, 0.0011]
      two_apart =CH- OH: [-0.0003, 0, -0.0138]
      two_apart =CH- OH0: [-0.00013, 0, 0.013]
      two_apart =CH- =O: [0.0013, 0, -0.0066]
      two_apart =CH- Cl: [-0.00024, 0, 0.0158]
      two_apart =CH- Br: [0, 0.01938, 0]
      two_apart =C< =C<: [-0.00123, 0, -0.0248]
      'two_apart =C< #C-': [0, 0.01483, 0]
      two_apart =C< aC: [0.00027, 0, -0.016]
      two_apart =C< OH: [-0.00063, 0, 0.0241]
      two_apart =C< OH0: [0.00064, 0, 0.0116]
      two_apart =C< =O: [-0.00197, 0, -0.0376]
      two_apart =C< Cl: [-0.0013, 0, -0.0039]
      'two_apart #C- aC': [0, -0.00723, 0]
      'two_apart #C- OH': [0, -0.02293, 0]
      'two_apart #C- =O': [0, -0.02388, 0]
      'two_apart #C- Cl': [0, -0.02199, 0]
      two_apart aCH aC: [-0.0011, 0, 0.0067]
      two_apart aCH NH2: [0.00111, 0, 0.0056]
      two_apart aCH NH: [0.00095, 0, 0.0162]
      two_apart aCH NH0: [0, 0.01457, 0]
      two_apart aCH OH: [0.00042, 0, 0.018]
      two_apart aCH OH0: [0.00025, 0, 0.0253]
      two_apart aCH aO: [-9e-05, 0, -0.0171]
      two_apart aCH F: [0.00117, 0, 0.0126]
      two_apart aCH Cl: [0.00064, 0, -0.0111]
      two_apart aCH Br: [9e-05, 0, -0.0101]
      two_apart aCH I: [0, 0.00369, 0]
      two_apart aC aC: [-0.00137, 0, -0.0009]
      two_apart aC NH: [0, 0.00767, 0]
      two_apart aC aN: [0.00074, 0, 0.0095]
      two_apart aC OH0: [-0.00078, 0, -0.0218]
      two_apart aC =O: [0.00013, 0, -0.0069]
      two_apart aC F: [0.00161, 0, -0.0044]
      two_apart aC Cl: [0.00037, 0, 0.0095]
      two_apart aC Br: [0.0011, 0, 0.015]
      two_apart NH0 =O: [0.00166, 0, 0.0611]
      two_apart OH0 OH0: [-0.00015, 0, -0.0238]
      two_apart OH0 =O: [0.00045, 0, -0.019]
      two_apart =O Cl: [-0.00244, 0, -0.0555]
      two_apart F F: [-0.00139, 0, -0.0052]
      two_apart F Cl: [-0.00175, 0, -0.0383]
      two_apart F Br: [0, -0.02542, 0]
      two_apart Cl Cl: [0.00078, 0, 0.0118]
      two_apart Cl Br: [0, -0.00495, 0]
      two_apart Br Br: [-0.00084, 0, -0.0492]
      junction 3 CH: [-0.0102, 0.02888, 0.0373]
      junction 3 CH0: [-0.01353, -0.03072, -0.0147]
      junction 3 =C<: [-0.01325, 0, -0.001]
      junction 3 aC: [-0.01715, 0, 0.0058]
      junction 3 NH0: [-0.01356, 0, -0.001]
      junction 3 aN<: [-0.01254, 0, 0.0089]
      junction 4 CH: [-0.00509, -0.00174, 0.0304]
      junction 4 CH0: [-0.00842, -0.00644, -0.0216]
      junction 4 =C<: [-0.00813, 0, -0.0079]
      junction 4 aC: [-0.01203, 0, -0.0011]
      junction 4 NH0: [-0.00844, 0, -0.0079]
      junction 4 aN<: [-0.00743, 0, 0.0019]
      junction 5 CH: [0.00042, 0.00351, -0.0022]
      junction 5 CH0: [-0.00291, 0.00015, -0.0543]
      junction 5 =C<: [-0.00263, -0.01579, -0.0406]
      junction 5 aC: [-0.00744, 0, -0.0365]
      junction 5 NH0: [-0.00294, -0.01082, -0.0406]
      junction 5 aN<: [-0.00192, 0, -0.0307]
      junction 6 CH: [0.00159, -0.00321, 0.0421]
      junction 6 CH0: [-0.00174, 0.01899, -0.0099]
      junction 6 =C<: [-0.00146, 0.0064, 0.0037]
      junction 6 aC: [-0.00904, 0, 0.0102]
      junction 6 NH0: [-0.00177, 0, 0.0038]
      junction 6 aN<: [-0.00075, 0, 0.0136]
      ring_site CH2 with NH: [0.00312, 0, 0.0265]
      ring_site CH2 with NH SH0: [0, 0.00828, 0]
      ring_site CH2 with NH0: [0.00159, 0, -0.0068]
      ring_site CH2 with =N-: [0, -0.00317, 0]
      ring_site CH2 with OH0: [-0.0002, 0, 0]
      ring_site CH2 with OH0 OH0: [0, -0.01199, 0]
      ring_site CH2 with SH0: [0, -0.01398, 0]
      ring_site CH2 with SH0 SH0: [0, 0.00817, 0]
      ring_site CH with NH2: [0, -0.00207, 0]
      ring_site CH with NH: [0, 0.00295, 0]
      ring_site CH with NH0: [0, 0.00437, 0]
      ring_site CH with =N-: [0, -0.00323, 0]
      ring_site CH with OH: [0, 0.01806, 0]
      ring_site CH with OH0: [0.00127, 0, 0.0258]
      ring_site CH with OH0 OH0: [0, -0.0025, 0]
      ring_site CH with F: [0, -0.01119, 0]
      ring_site CH with SH: [0, 0.00248, 0]
      ring_site CH with SH0: [0, -0.00516, 0]
      ring_site CH with Cl: [0, 0.01011, 0]
      ring_site CH with Br: [0, 0.00694, 0]
      ring_site CH with I: [0, 0.01091, 0]
      ring_site CH0 with NH2: [0, -0.00207, 0]
      ring_site CH0 with NH: [0, 0.01037, 0]
      ring_site CH0 with NH0: [0, 0.00636, 0]
      ring_site CH0 with OH: [0, 0.00393, 0]
      ring_site CH0 with OH0: [0, 0.00424, 0]
      ring_site CH0 with OH0 OH0: [0, -0.00325, 0]
      ring_site CH0 with F: [0, -0.00083, 0]
      ring_site CH0 with F F: [0, 0.02037, 0]
      ring_site CH0 with F Cl: [0, -0.00445, 0]
      ring_site CH0 with Cl Cl: [0, -0.00976, 0]
      ring_site =CH- with =N-: [0, -0.00196, 0]
      ring_site =CH- with OH0: [0, 0.00428, 0]
      ring_site =C< with NH0 NH0 =O: [0, -0.01504, 0]
      ring_site =C< with NH0 =N-: [0, -0.00876, 0]
      ring_site =C< with NH0 OH0 =O: [0, -0.02109, 0]
      ring_site =C< with NH0 =O: [0, -0.04373, 0]
      ring_site =C< with =N- OH0: [0, 0.00387, 0]
      ring_site =C< with OH0: [0, -0.02034, 0]
      ring_site =C< with OH0 OH0 =O: [0, 0.17203, 0]
      ring_site =C< with OH0 =O: [0.01093, 0, 0.2547]
      ring_site =C< with =O: [0.01121, 0, -0.0298]
      ring_site =C< with Cl: [0, 0.00305, 0]
      ring_site aCH with aN: [7e-05, 0, 0.0082]
      ring_site aCH with aN aN<: [0, 0.01023, 0]
      ring_site aCH with aN aS: [0, 0.00844, 0]
      ring_site aCH with aNH: [0, -0.00582, 0]
      ring_site aCH with aN<: [0, -0.01014, 0]
      ring_site aCH with aO: [-0.00273, 0, -0.0274]
      ring_site aCH with aS: [0, -0.00056, 0]
      ring_site aC with NH2: [0.00093, 0, -0.0014]
      ring_site aC with NH: [0.00054, 0, 0.0062]
      ring_site aC with NH0: [0, -0.00015, 0]
      ring_site aC with =N-: [0, -0.00305, 0]
      ring_site aC with aN: [0.00102, 0, -0.001]
      ring_site aC with aN aO: [0, -0.00798, 0]
      ring_site aC with aN aS: [0, 0.00467, 0]
      ring_site aC with aNH: [0, 0.00623, 0]
      ring_site aC with aN<: [0, -0.00325, 0]
      ring_site aC with OH: [-0.00245, 0, -0.0119]
      ring_site aC with OH0: [0.00243, 0, 0.0373]
      ring_site aC with aO: [0.00195, 0, 0.0095]
      ring_site aC with F: [-3e-05, 0, -0.0193]
      ring_site aC with SH: [0, -0.00289, 0]
      ring_site aC with SH0: [0, -0.00331, 0]
      ring_site aC with aS: [0, 0.01687, 0]
      ring_site aC with aS Cl: [0, 0.00129, 0]
      ring_site aC with aS Br: [0, -0.02536, 0]
      ring_site aC with Cl: [7e-05, 0, -0.0183]
      ring_site aC with Br: [0.00119, 0, 0.0036]
      ring_site aC with I: [0, 0.01481, 0]
      ring_site NH0 with =CH-: [0, 0.00155, 0]
      ring_site NH0 with =C<: [0, 0.03002, 0]
      ring_site NH0 with =C< =C<: [0, -0.03613, 0]
      ring_site =N- with =C<: [0, -0.00317, 0]
      ring_site OH0 with =CH-: [0, -0.01269, 0]
      ring_site OH0 with =CH- =C<: [0, 0.01697, 0]
      ring_site OH0 with =C<: [-0.00094, 0, 0.0079]
      ring_site OH0 with =C< =C<: [0, -0.0387, 0]
      ring_site SH0 with =C<: [0, 0.00569, 0]
    correction:
      # Places are log(N), H, O, N, S, F, Cl and Br with I; all but the first per heavy atom.
      # A centre at the stretched distance r adds (1 + r) exp(-r) times its numbers times
      # 1, CH3, CH2, CH, CH0, ring atoms, aromatic atoms, double bonds, triple bonds, OH, -O-, =O, NH with NH2, zagreb2 - zagreb1 and wiener/N^2; all but the first per heavy atom.
      stretch: [1.09, 0.8, 3.42, 5.81, 8.59, 4.76, 4.29, 5.58]
      centres:
        - {at: [2.176, 2.067, 0, 0.003, 0, 0.002, 0.001, 0.002], adds: [0.174759, 0.0286, 0.03476, 0.03702, -0.00679, -0.04247, 0.00676, 0.00791, -0.04661, -0.12092, -0.16396, -0.16426, -0.00116, -0.00966, -0.25913]}
        - {at: [1.472, 0.423, 0, 0, 0, 0, 0, 0.671], adds: [0.015591, -0.16841, -0.09183, 0.24616, -0.06462, -0.00998, 0.00292, 0.3676, 0.37473, 0.22345, -0.17917, 0.33187, -0.00308, 0.0809, -0.47789]}
        - {at: [1.242, 0.25, 0, 0, 0.708, 0, 0, 0], adds: [0.003811, -0.0475, 0.02949, 0.05157, -0.03003, 0.00255, 0.00343, -0.13378, -0.04801, 0.04366, 0.02513, -0.00088, -0.02777, 0.00326, -0.11449]}
        - {at: [1.818, 1.129, 0.388, 0, 0, 0.001, 0, 0], adds: [-0.109774, -0.01841, -0.01245, -0.01888, 0.03573, 0.00155, -0.00252, -0.02123, -0.01527, 0.03768, 0.06086, 0.007, 0.05042, 0.01108, 0.1957]}
        - {at: [2.465, 0.086, 0.031, 0, 0, 0.596, 0.04, 0.006], adds: [-0.027888, -0.02572, -0.00484, 0.25088, -0.16507, 0.01063, -0.00682, 0.04393, 0.3222, 0.64525, -0.36031, 0.01951, 0.21285, -0.0094, -0.13257]}
        - {at: [1.465, 1.657, 0.021, 0.409, 0, 0, 0, 0], adds: [-0.061643, 0.00793, -0.0138, 0.11422, -0.0244, -0.00232, 0.02631, 0.0881, -0.08109, 0.16385, 0.04455, 0.1952, -0.04976, -0.03105, 0.24343]}
        - {at: [2.296, 1.085, 0.023, 0.111, 0, 0.003, 0.005, 0], adds: [-0.046543, -0.01945, 0.00108, -0.03398, 0.07297, -0.003, -0.0152, -0.04392, 0.02415, -0.02621, 0.02279, 0.03518, 0.04923, 0.0221, -0.13414]}
        - {at: [1.663, 1.221, 0.013, 0, 0, 0.007, 0.005, 0.288], adds: [-0.070302, 0.09626, -0.00013, -0.05849, -0.07698, 0.03822, 0.00841, -0.03953, -0.09118, -0.0109, 0.05161, -0.13328, -0.03584, -0.05609, 0.02092]}
        - {at: [1.682, 1.723, 0, 0, 0.203, 0, 0.017, 0], adds: [0.000378, 0.07944, 0.02436, -0.08511, -0.09786, -0.00348, -0.00227, 0.05093, -0.09358, -0.13748, -0.03431, -0.08015, -0.10292, -0.02532, 0.27107]}
        - {at: [1.802, 0.32, 0.022, 0.004, 0, 0.013, 0.581, 0.005], adds: [0.053749, 0.09178, -0.02292, -0.11658, -0.04891, 0.04469, 0.06221, 0.00012, -0.05579, -0.12962, -0.08423, -0.19627, -0.20631, -0.02482, -0.08042]}
        - {at: [2.559, 1.014, 0.23, 0.006, 0.001, 0, 0.002, 0.001], adds: [-0.126833, 0.01297, -0.01561, -0.00188, 0.00882, 0.03848, -0.0058, -0.03415, 0.02998, 0.08927, 0.15657, 0.1247, 0.02711, 0.00922, 0.30911]}
        - {at: [1.472, 1.571, 0, 0, 0.471, 0, 0, 0], adds: [0.066384, -0.04068, -0.02795, 0.04129, 0.08992, 0.00974, -0.0077, 0.0813, 0.16552, -0.11536, -0.07476, 0.04622, 0.09126, -0.00371, -0.11739]}
        - {at: [1.936, 1.805, 0.145, 0, 0, 0, 0, 0], adds: [0.128515, -0.00305, 0.02144, 0.02445, 0.02925, -0.04231, 0.00166, 0.00065, -0.0405, -0.08886, -0.11342, -0.1337, 0.03647, 0.00157, -0.17499]}
        - {at: [2.344, 0.338, 0.077, 0.008, 0.002, 0.363, 0.017, 0.01], adds: [-0.128674, -0.05929, -0.01383, 0.04839, -0.09883, -0.00083, -0.02401, 0.03503, 0.14492, 0.37538, 0.00581, 0.14801, 0.24911, 0.00287, 0.07417]}
        - {at: [1.961, 1.945, 0.001, 0.157, 0, 0, 0, 0], adds: [-0.107511, 0.00419, 0.03377, 0.00206, 0.07558, -0.05008, 0.00628, -0.01374, -0.00422, -0.09881, -0.19233, -0.14993, 0.01284, 0.00619, -0.27868]}
        - {at: [1.704, 1.13, 0, 0, 0.004, 0, 0.318, 0], adds: [0.074449, 0.00293, -0.00929, 0.02423, 0.02358, 0.00733, 0.0018, 0.00916, 0.04217, -0.03515, -0.10852, -0.03869, -0.09718, -0.01327, -0.05192]}
        - {at: [2.365, 1.182, 0.047, 0, 0.001, 0, 0.004, 0], adds: [0.211164, -0.00512, -0.0059, 0.00728, 0.01442, 0.00932, -0.01209, -0.0102, 0.00204, 0.00812, 0.07807, 0.07784, 0.03002, 0.00695, -0.02787]}
        - {at: [1.892, 1.704, 0, 0, 0, 0, 0, 0.173], adds: [0.14324, 0.09969, 0.00109, -0.03633, -0.1357, 0.01657, 0.00814, -0.01588, -0.21365, -0.09119, -0.01327, -0.16121, -0.03209, -0.06265, -0.25644]}
        - {at: [1.823, 0.424, 0, 0.033, 0.162, 0, 0, 0.19], adds: [0.133145, -0.2123, -0.0805, 0.08356, 0.14268, 0.02421, 0.05971, 0.08469, 0.40069, 0.32034, -0.12018, 0.12047, -0.20427, 0.04343, -0.80827]}
        - {at: [1.455, 0.893, 0.267, 0.249, 0, 0, 0, 0], adds: [-0.134266, -0.00081, 0.00375, -0.04128, 0.0544, -0.01144, -0.00362, -0.04053, -0.07139, -0.00618, 0.02685, 0.0128, 0.04748, 0.00753, 0.1822]}
        - {at: [1.462, 0.306, 0, 0, 0, 0.072, 0.326, 0.326], adds: [-0.203048, -0.03936, 0.04688, -0.04007, -0.0448, -0.01012, 0.01336, 0.06945, 0.41779, 0.06459, -0.06733, 0.0704, -0.02194, 0.03078, 0.64309]}
        - {at: [2.07, 0.664, 0.07, 0.011, 0, 0.148, 0.029, 0], adds: [-0.121195, -0.07298, -0.02361, -0.05637, 0.02916, -0.00517, -0.03468, 0.01262, 0.0184, 0.09027, 0.20123, 0.18912, 0.17398, 0.01449, 0.05248]}
        - {at: [1.789, 0.368, 0.009, 0, 0, 0.305, 0.339, 0], adds: [-8.5e-05, 0.0051, 0.00237, -0.23493, -0.06615, -0.02137, 0.01734, 0.01897, -0.07584, -0.16723, 0.16805, -0.05253, 0.06968, -0.01932, 0.31968]}
        - {at: [2.033, 0.85, 0.011, 0.115, 0.133, 0, 0.022, 0], adds: [-0.010587, -0.01792, 0.00281, 0.01776, -0.00237, -0.00191, 0.00048, -0.05764, -0.00142, 0.0181, 0.02418, -0.03017, -0.00824, 0.00936, 0.03649]}
        - {at: [1.645, 1.148, 0.019, 0, 0, 0, 0.194, 0.194], adds: [-0.129002, 0.04753, 0.01031, -0.01147, -0.08516, 0.02093, -0.00129, 0.00552, 0.06097, 0.02608, -0.02861, -0.03143, -0.03921, -0.03824, 0.17834]}
        - {at: [2.836, 1.723, 0.053, 0.007, 0.001, 0, 0.003, 0.002], adds: [-0.107508, 0.06589, 0.01844, 0.02296, -0.03793, 0.01889, 0.0084, -0.02692, 0.00596, -0.00736, 0.01155, -0.00995, -0.02838, -0.00798, 0.16327]}
        - {at: [1.589, 0, 0, 0, 0.208, 0, 0.583, 0], adds: [0.027413, -0.03915, -0.01916, 0.08821, 0.11156, 0.00471, 0.00597, 0.02924, -0.15787, 0.07548, 0.06581, 0.06063, 0.09177, 0.04722, -0.49779]}
        - {at: [2.195, 0.808, 0.018, 0, 0, 0.011, 0.011, 0.117], adds: [0.092871, -0.00797, -0.04703, -0.0359, -0.10208, 0.0461, -0.00535, 0.02168, -0.0778, 0.04238, 0.14728, 0.13769, -0.01573, -0.01602, -0.27025]}
        - {at: [1.936, 1.287, 0.015, 0.253, 0, 0, 0, 0], adds: [0.025809, -0.00571, 0.00868, -0.00612, 0.06407, -0.01968, 0.00243, -0.01805, -0.02457, -0.00831, -0.05138, 0.01143, 0.01789, 0.00771, -0.06724]}
        - {at: [2.157, 1.373, 0.268, 0, 0, 0, 0, 0], adds: [-0.160703, -0.0003, -0.00294, 0.00299, 0.02474, 0.00271, -0.00089, -0.02308, -0.00556, 0.01904, 0.04719, 0.00387, 0.03958, 0.00899, 0.16302]}
        - {at: [1.776, 1.658, 0, 0, 0, 0.008, 0, 0], adds: [-0.200622, -0.02126, 0.02051, 0.01963, 0.03254, -0.05465, -0.00793, 0.01632, -0.05981, -0.11792, -0.12898, -0.12684, 0.04629, -0.00188, -0.38355]}
        - {at: [2.28, 0.685, 0.05, 0.004, 0.005, 0.003, 0.164, 0], adds: [-0.063733, -0.04029, -0.03317, 0.01884, 0.04576, 0.033, -0.02248, -0.00101, 0.07256, 0.08404, 0.11568, 0.18943, -0.00574, 0.00964, 0.0591]}
        - {at: [1.845, 1.137, 0.219, 0, 0.16, 0, 0, 0], adds: [-0.065421, 0.01535, 0.00148, -0.07399, -0.03491, 0.00889, 0.00468, 0.02466, -0.00901, 0.01476, 0.0272, 0.0037, -0.10935, 0.0002, 0.23191]}
        - {at: [2.009, 1.447, 0.184, 0.14, 0, 0, 0.002, 0], adds: [0.081421, -0.00861, 0.01604, -0.03614, 0.09332, -0.02493, -0.00303, -0.04702, 0.00867, -0.05103, -0.06746, -0.07277, 0.04779, 0.02075, -0.04672]}
        - {at: [1.579, 0.496, 0, 0.213, 0, 0, 0.242, 0], adds: [0.049925, 0.02422, 0.00634, -0.06174, 0.00544, 0.0068, -0.01574, -0.07347, -0.09541, -0.12242, 0.02227, -0.01643, 0.00448, 0.00238, 0.14351]}
        - {at: [1.903, 1.089, 0.238, 0, 0, 0, 0, 0.166], adds: [0.170674, 0.04608, -0.03527, -0.04885, -0.12689, 0.04589, 0.00856, -0.00319, -0.14272, 0.02148, 0.10672, 0.00164, -0.02539, -0.03489, -0.05983]}
        - {at: [2.152, 1.582, 0.005, 0.002, 0.119, 0, 0, 0], adds: [0.013381, 0.04449, 0.02274, -0.05741, -0.06452, -0.00672, 0.00216, 0.02137, -0.05172, -0.06131, -0.03432, -0.05434, -0.11158, -0.0091, 0.07362]}
        - {at: [2.378, 1.743, 0.133, 0.003, 0, 0, 0.002, 0], adds: [-0.129305, 0.03288, 0.01941, 0.02582, -0.00224, -0.00825, 0.00594, -0.01777, -0.01088, -0.04264, -0.03801, -0.06335, 0.0052, -0.0008, 0.0377]}
        - {at: [1.851, 0.685, 0, 0.161, 0, 0, 0, 0.161], adds: [0.299522, -0.0165, -0.03351, -0.0718, -0.04334, 0.03002, 0.00333, -0.02261, -0.05675, -0.01193, 0.04375, 0.03463, -0.02662, -0.00183, -0.36374]}
        - {at: [1.865, 0.681, 0.219, 0.004, 0, 0, 0.305, 0], adds: [-0.047668, -0.00654, -0.03087, 0.00916, 0.03475, 0.03704, 0.00236, -0.00688, 0.06883, 0.05118, -0.00126, 0.05497, -0.09281, -0.00309, 0.15426]}
        - {at: [1.877, 0.149, 0, 0, 0, 0.474, 0.032, 0.217], adds: [0.327496, -0.11727, 0.01219, -0.11857, -0.38598, 0.01189, 0.03914, -0.05351, -0.21413, -0.21173, -0.11544, -0.0206, -0.18139, 0.0653, -0.48637]}
        - {at: [1.639, 1.333, 0.195, 0, 0, 0, 0, 0], adds: [0.155363, -0.03877, 0.00055, -0.00465, 0.05668, -0.03348, -0.00935, -0.00355, -0.04094, -0.04525, -0.02807, -0.0595, 0.06764, 0.0094, -0.12582]}
        - {at: [1.613, 1.584, 0.028, 0, 0.344, 0, 0, 0], adds: [-0.026664, 0.03546, -0.01298, -0.02303, -0.00996, 0.0129, -0.00899, 0.10091, 0.0476, -0.16754, -0.04183, 0.00419, 0.02974, -0.02082, 0.16901]}
        - {at: [1.572, 0.858, 0, 0.242, 0.208, 0, 0, 0], adds: [-0.056415, 0.04556, 0.01991, 0.16602, -0.10732, -0.01396, 0.00429, -0.11774, -0.16194, -0.05924, 0.04904, -0.16092, 0.15388, -0.02958, 0.35429]}
        - {at: [1.658, 0.778, 0.019, 0.009, 0, 0.011, 0, 0.452], adds: [-0.064689, -0.01137, -0.01912, 0.04939, 0.01953, 0.01989, 0.00742, 0.08261, 0.20533, 0.1069, -0.02868, 0.02353, -0.02294, 0.01125, 0.04771]}
        - {at: [1.979, 1.127, 0.218, 0, 0, 0.002, 0.145, 0], adds: [0.111979, -0.03296, -0.01912, 0.03881, 0.05499, 0.0111, -0.01396, -0.00765, 0.05066, 0.05979, 0.02499, 0.07641, 0.00375, 0.00808, 0.11458]}
        - {at: [0.693, 1.5, 0, 0, 0, 0, 0, 0.5], adds: [-0.122046, 0.08099, 0.10503, -0.06191, 0.51489, -0.03133, -0.02901, -0.26035, 0.24465, -0.00581, 0.05821, -0.35858, 0.13308, -0.0017, 0.8822]}
        - {at: [1.888, 1.662, 0.003, 0.003, 0, 0, 0.171, 0], adds: [0.075855, -0.01647, 0.01137, 0.07206, 0.03648, -0.0296, -0.01138, 0.01807, 0.02049, -0.05276, -0.1546, -0.06253, -0.01892, -0.00689, -0.22004]}
