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
link: {function: logistic, shift: 4620, span: 4800} # prediction = shift - span / (1 + exp(sum))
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
  rmse: 48.8
  leave_one_out_rmse: 52.5
errors:
  all: {rows: 3012, mae: 14.3, rmse: 52.5}
  core: {rows: 1263, mae: 6.96, rmse: 14}
  small: {rows: 51, mae: 37.2, rmse: 134}
  large: {rows: 217, mae: 13.5, rmse: 44.9}
  rings: {rows: 125, mae: 15.2, rmse: 46.2}
  hetero: {rows: 1356, mae: 20.2, rmse: 68.9}
  alkane: {rows: 98, mae: 2.89, rmse: 4.05}
  cycloalkane: {rows: 53, mae: 4.23, rmse: 6.37}
  alkene: {rows: 148, mae: 6.43, rmse: 13}
  alkyne: {rows: 38, mae: 6.19, rmse: 11.2}
  aromatic: {rows: 244, mae: 6.91, rmse: 14}
  alcohol: {rows: 166, mae: 6.6, rmse: 10.3}
  ether: {rows: 104, mae: 8.72, rmse: 12.5}
  ketone: {rows: 94, mae: 11.6, rmse: 28.6}
  aldehyde: {rows: 41, mae: 9.24, rmse: 13.1}
  acid: {rows: 41, mae: 6.86, rmse: 14.4}
  ester: {rows: 194, mae: 5.39, rmse: 8.48}
  other: {rows: 42, mae: 14.3, rmse: 25.1}
intervals:
  all: {low: -0.0308, high: 0.03, scale: sum}
  core: {low: -0.0192, high: 0.0195, scale: sum}
  small: {low: -0.0513, high: 0.0671, scale: sum}
  large: {low: -0.0208, high: 0.0237, scale: sum}
  rings: {low: -0.0289, high: 0.0328, scale: sum}
  hetero: {low: -0.0403, high: 0.0368, scale: sum}
  alkane: {low: -0.00785, high: 0.00925, scale: sum}
  cycloalkane: {low: -0.0167, high: 0.0147, scale: sum}
  alkene: {low: -0.0174, high: 0.0192, scale: sum}
  alkyne: {low: -0.0472, high: 0.0214, scale: sum}
  aromatic: {low: -0.0176, high: 0.0159, scale: sum}
  alcohol: {low: -0.0247, high: 0.0174, scale: sum}
  ether: {low: -0.032, high: 0.023, scale: sum}
  ketone: {low: -0.025, high: 0.0315, scale: sum}
  aldehyde: {low: -0.0182, high: 0.0386, scale: sum}
  acid: {low: -0.0164, high: 0.0129, scale: sum}
  ester: {low: -0.0141, high: 0.021, scale: sum}
  other: {low: -0.0359, high: 0.0417, scale: sum}
parts:
  saturated_hydrocarbon:
    constants: [-1.5934405, -0.01108, 0.23752025, -0.002993]
    features:
      wiener/N^2: [-0.0009375, 0, -0.04835]
      zagreb1: [0.000558, 0, -0.0910425]
      zagreb2: [-0.000558, 0, 0.0910425]
      group CH4: [-0.0088275, 0, -0.362725]
      group CH3: [-0.0073725, 0, -0.34715]
      group CH2: [-0.006695, 0, -0.224725]
      group CH: [-0.0059625, 0, -0.180025]
      group CH0: [-0.0024675, 0, -0.154625]
      group =CH2: [-0.004365, 0, -0.09195]
      group =CH-: [-0.0040425, 0, -0.0519]
      group =C<: [-0.00366, 0, -0.02685]
      group =C=: [-0.00333, 0, -0.02565]
      'group #CH': [-0.00366, 0, -0.065625]
      'group #C-': [-0.00333, 0, -0.02565]
      group aCH: [-0.0040425, 0, -0.0519]
      group aC: [-0.00366, 0, -0.02685]
      bond single CH3 CH3: [-0.00048, 0, -0.007225]
      bond single CH3 CH2: [0.0002125, 0, -0.010125]
      bond single CH3 CH: [0.0019175, 0, -0.003275]
      bond single CH3 CH0: [0.003285, 0, -0.0021]
      bond single CH2 CH2: [-7.5e-05, 0, 0.005475]
      bond single CH2 CH: [-0.00081, 0, 0.00445]
      bond single CH2 CH0: [-3.5e-05, 0, 0.010375]
      bond single CH CH: [-0.0009475, 0, 0.002025]
      bond single CH CH0: [-0.0003325, 0, -0.00325]
      bond single CH0 CH0: [0.001275, 0.00377, -0.005675]
      atom CH2 with CH3 CH2: [-0.00065, 0, -0.003075]
      atom CH2 with CH3 CH0: [0.0002925, 0, 0.0021]
      atom CH2 with CH2 CH2: [0.00023, 0, 0.004275]
      atom CH2 with CH2 CH: [0.0010225, 0, 0.00175]
      atom CH2 with CH2 CH0: [-0.0003675, 0, -0.000975]
      atom CH2 with CH CH: [-0.000315, 0, -0.001275]
      atom CH2 with CH CH0: [-0.0001175, 0, -0.003125]
      atom CH with CH3 CH3 CH2: [9.25e-05, 0, -0.001275]
      atom CH with CH3 CH3 CH0: [0, 0.0011925, 0]
      atom CH with CH3 CH2 CH0: [-0.000915, 0, -0.0057]
      atom CH with CH3 CH CH: [0, 0.002445, 0]
      atom CH with CH2 CH2 CH: [1e-05, 0, 0.001525]
      atom CH with CH2 CH CH: [0, -0.00134, 0]
      atom CH with CH2 CH CH0: [0, -0.002125, 0]
      atom CH0 with CH3 CH3 CH3 CH2: [-0.0004625, 0, -0.00545]
      atom CH0 with CH3 CH3 CH3 CH: [0.0003675, 0, 0.001425]
      atom CH0 with CH3 CH3 CH2 CH2: [0.0003075, 0, 0.002325]
      atom CH0 with CH3 CH3 CH2 CH: [-0.0003675, 0.0015425, -0.002025]
      atom CH0 with CH3 CH3 CH2 CH0: [0, 0.002145, 0]
      atom CH0 with CH3 CH3 CH CH: [0, 0.00186, 0]
      atom CH0 with CH2 CH2 CH2 CH2: [0, -0.0010375, 0]
      two_apart CH3 CH3: [-0.00018, 0, -0.002425]
      two_apart CH3 CH2: [-0.00032, 0, 0.000475]
      two_apart CH3 CH: [0.00093, 0, 0.007325]
      two_apart CH3 CH0: [0.00034, 0, 0.0044]
      two_apart CH2 CH2: [-0.0001075, 0, -0.001675]
      two_apart CH2 CH: [-0.0002925, 0, -0.0018]
      two_apart CH2 CH0: [-1.75e-05, 0, -0.00265]
      two_apart CH CH: [9.25e-05, 0, 0.00085]
      two_apart CH CH0: [-0.000245, 0, -0.003825]
      two_apart CH0 CH0: [0, 0.00367, 0]
    correction:
      # Places are log(N), H, O, N, S, F, Cl and Br with I; all but the first per heavy atom.
      # A centre at the stretched distance r adds (1 + r) exp(-r) times its numbers times
      # 1, CH3, CH2, CH, CH0, ring atoms, aromatic atoms, double bonds, triple bonds, OH, -O-, =O, NH with NH2, zagreb2 - zagreb1 and wiener/N^2; all but the first per heavy atom.
      stretch: [1.89, 1.64, 5.36, 0, 0, 0, 0, 0]
      centres:
        - {at: [2.223, 2.168, 0, 0, 0, 0, 0, 0], adds: [0.014788, 0.0048075, 0.0003, 0.003235, 0.0067525, -0.002605, 0.0007525, -0.005465, -0.00704, -0.00082, -0.009745, -0.0031425, 0, 0.00273, -0.0382125]}
        - {at: [1.82, 1.351, 0.351, 0, 0, 0, 0, 0], adds: [0.0144845, 0.00057, -0.000335, -0.000205, 0.0050075, -0.00084, -0.0002475, 0.001795, -0.001955, -0.0020825, -0.002205, 0.0061825, 0, -0.0002675, 0.02307]}
        - {at: [2.436, 1.289, 0.1, 0, 0, 0, 0, 0], adds: [0.01144475, 0.0042225, -0.000225, -0.009085, 0.0049325, 0.0012125, 7.75e-05, -0.0044525, 0.0076825, -0.0005625, 0.0019075, 0.000155, 0, -0.0012025, 0.01091]}
        - {at: [1.554, 1.575, 0, 0, 0, 0, 0, 0], adds: [-0.01428725, -0.0022075, -0.00219, -0.007215, -0.0275525, -0.0007, 0.0011, 0.00994, 0.0146575, -0.02095, 0.016235, 0.0170325, 0, -0.00478, 0.05388]}
        - {at: [1.89, 2, 0.151, 0, 0, 0, 0, 0], adds: [0.020574, -0.000595, -0.00244, 0.00163, 0.0033375, -0.001235, -0.0001975, 0.0108775, -0.01602, 0.0056625, -0.0069075, 0.007025, 0, 0.001515, -0.0424675]}
        - {at: [2.304, 1.591, 0.207, 0, 0, 0, 0, 0], adds: [-0.003754, 0.0008, 0.00196, 0.0017425, -0.0032325, 0.00076, 0.0006725, -0.010745, 0.0202525, -0.011945, 0.0036475, 0.00153, 0, 6.75e-05, 0.0264]}
        - {at: [1.873, 1.323, 0.154, 0, 0, 0, 0, 0], adds: [0.01214125, 0.0007925, 0.00078, 2.25e-05, 0.015225, -0.0001925, -0.00377, 0.00744, -0.0079175, 0.00361, -0.0113175, 0.00479, 0, 0.0019125, -0.017675]}
        - {at: [2.721, 1.569, 0.019, 0, 0, 0, 0, 0], adds: [-0.01406225, -0.0012075, -4e-05, -0.010925, 0.01221, -0.0004025, -0.0015575, 0.00723, -0.0076125, 0.002855, 0.0047025, -0.000975, 0, -0.0027175, 0.0191575]}
        - {at: [1.966, 2, 0, 0, 0, 0, 0, 0], adds: [-0.04318125, -0.0029225, 0.00187, 0.0057675, -0.0131475, -0.00073, -0.00089, -0.0039325, 0.0096825, 0.0122725, -0.003055, -0.0103525, 0, 0.00091, -0.018005]}
        - {at: [2.495, 1.124, 0.328, 0, 0, 0, 0, 0], adds: [-0.00792175, -0.00047, -0.001215, 0.001, -0.0096575, 0.001075, 0.0022225, -0.000125, -0.0019625, 0.00552, -0.0100925, 0.00369, 0, -0.002975, 0.00379]}
        - {at: [2.471, 0.938, 0.188, 0, 0, 0, 0, 0], adds: [-0.015319, 0.0042, -0.002745, -0.00058, -0.00677, 0.0016925, 0.000795, -0.0002525, 0.0154075, -0.01073, 0.0151, -0.01014, 0, 0.00049, 0.0090375]}
        - {at: [2.351, 1.598, 0, 0, 0, 0, 0, 0], adds: [0.00861, -0.0018, -0.0018375, -0.0047125, 0.00055, 0.001305, 0.0011675, 0.001185, -0.01291, 0.0132225, 0.0042525, -0.0104525, 0, -0.003075, -0.02532]}
        - {at: [2.214, 2, 0.11, 0, 0, 0, 0, 0], adds: [-0.02021025, 0.001735, -0.0024975, 0.001735, 0.007425, -0.000835, 0.0012075, 0.006735, -0.01105, -0.0145, -0.0023175, 0.011605, 0, 0.0027875, -0.03588]}
        - {at: [2.598, 1.663, 0.153, 0, 0, 0, 0, 0], adds: [-0.015575, 0.0039325, 0.0012975, -0.00522, 0.00244, -0.00018, 0.001405, -0.009865, 0.0099675, -0.0164275, 0.004195, 0.0051175, 0, -0.0009875, 0.0294075]}
        - {at: [0.693, 2, 0.5, 0, 0, 0, 0, 0], adds: [-0.004552, -0.0003925, -0.00014, -0.0002325, 4e-05, 0, 0.0004175, 0.00405, 0.0002675, -0.019605, -0.00113, 0.0087475, 0, 0.00098, 0.00076]}
        - {at: [1.099, 0.667, 0.667, 0, 0, 0, 0, 0], adds: [0.00511475, -0.00049, -0.0026675, -0.003375, -0.000225, -0.0016175, -0.0012475, 0.0060225, 0.0078375, 0.0100825, 0.01005, 0.0114925, 0, -0.00055, 0.0124675]}
        - {at: [1.555, 0.656, 0.419, 0, 0, 0, 0, 0], adds: [0.00038925, -0.0036175, 0.0024, 0.0057125, -0.02088, 0.00239, 0.0032175, -0.0185725, -0.00177, 0.013655, 0.01751, -0.007865, 0, 0.00267, -0.0252725]}
        - {at: [1.549, 1.573, 0.214, 0, 0, 0, 0, 0], adds: [0.00238525, 0.0040925, -0.0033275, -0.0073375, 0.018835, -0.0012125, -0.000965, 0.0109425, -0.0243125, -0.0010175, -0.0004575, -0.0005275, 0, -0.00084, -0.0170425]}
        - {at: [2.159, 1.253, 0.231, 0, 0, 0, 0, 0], adds: [0.01431325, -0.0005225, 0.003445, -2.25e-05, 0.002525, 0.0012525, -0.00254, -0.0063, 0.0246725, 1.25e-05, 0.00051, -0.0095325, 0, -7.5e-05, 0.026945]}
        - {at: [1.875, 1.692, 0.154, 0, 0, 0, 0, 0], adds: [-0.01995525, -0.003165, -0.00238, 0.0013975, 0.0065275, 0, -0.002225, 0.0163425, -0.01426, 0.0040375, -0.0036575, 0.00667, 0, 0.00103, -0.029265]}
        - {at: [1.314, 1.458, 0.542, 0, 0, 0, 0, 0], adds: [-0.008195, -0.000275, 0.000915, 0.0094725, 0.0077475, 0.0003875, 1.75e-05, -0.0043625, 0.007155, 0.008925, -0.016285, -0.0115375, 0, 0.002155, -0.0202275]}
        - {at: [1.732, 1.133, 0, 0, 0, 0, 0, 0], adds: [-0.0067115, -0.0006125, 0.000625, 0.01049, -0.0161475, -0.0016625, 0.002765, -0.0043325, -0.00654, -0.007645, -0.0091425, 0.0192725, 0, 0.00045, -7.5e-05]}
        - {at: [2.233, 1.01, 0, 0, 0, 0, 0, 0], adds: [0.00868925, 0.00023, 0.001985, 0.0071675, -0.0028325, -0.000375, 0.0018, -0.011015, -0.0059625, 0.0178875, -0.0161525, 0.004425, 0, 0.0014425, -0.0209375]}
        - {at: [1.862, 1.688, 0.312, 0, 0, 0, 0, 0], adds: [0.00803525, -0.00023, -0.001345, 0.0089775, -0.0027775, -0.00156, 0.001355, -0.003125, -0.00171, -0.0003075, 0.005065, -0.004685, 0, -2.5e-05, 0.01234]}
        - {at: [2.294, 0.978, 0.101, 0, 0, 0, 0, 0], adds: [0.0185675, 0.004125, 0.0007975, -0.0004325, 0.0023025, 0.00078, -3.25e-05, -0.0068525, 0.0120475, 0.0005875, -0.001005, -0.0034025, 0, 0.0017, -0.0009775]}
        - {at: [2.894, 0.979, 0.243, 0, 0, 0, 0, 0], adds: [0.00824425, 0.0018625, -0.0069025, 0.0152025, -0.01735, 0.0001875, 0.002645, 0.006405, -0.02066, -0.00182, 0.00751, -0.0010325, 0, 0.002275, -0.02571]}
        - {at: [1.93, 1.696, 0, 0, 0, 0, 0, 0], adds: [0.026717, -0.008575, -0.0001525, 0.0070725, -0.021395, 0.0011675, -0.0003875, 0.00483, 0.0049725, 0.01099, 0.00561, -0.00732, 0, -0.001335, -0.0106725]}
        - {at: [1.591, 2.067, 0, 0, 0, 0, 0, 0], adds: [-0.01410425, 0.0014375, 0.00283, -0.011445, -0.02425, -0.001545, -0.0010175, -0.0071275, 0.0329725, 0.0036425, 0.0065825, -0.00406, 0, -0.0040875, 0.048515]}
        - {at: [1.84, 0.937, 0.318, 0, 0, 0, 0, 0], adds: [-0.01826, -0.0004, 0.00189, -0.0043225, 0.0023125, 0.0014, -0.0011975, -0.0014725, 0.0015225, 0.0027575, 0.0054025, -0.0044275, 0, 0.0008075, -0.0014575]}
        - {at: [3.015, 1.71, 0.093, 0, 0, 0, 0, 0], adds: [-0.00534025, -0.0097575, 0.0063775, 0.009765, 0.00536, -0.001185, -0.0043575, 0.000255, 0.0069075, 0.0079025, -0.0027225, -0.008925, 0, 0.00176, 0.033765]}
        - {at: [1.96, 1.436, 0.295, 0, 0, 0, 0, 0], adds: [-0.0308025, -0.0013275, 0.0013875, 0.00466, 0.0007225, -0.000635, -0.00125, -0.0027125, 0.010465, -0.00076, 0.001515, -0.0021425, 0, -3.25e-05, 0.0304525]}
        - {at: [2.133, 1.47, 0.119, 0, 0, 0, 0, 0], adds: [-0.02245275, -0.002495, 0.0005575, 0.000515, 0.00434, 0.0018, -0.0018775, 0.002885, 0.0035375, 0.00412, -0.002335, -0.00148, 0, 0.0006, -0.014255]}
        - {at: [2.22, 1.131, 0.353, 0, 0, 0, 0, 0], adds: [0.00961825, -0.0033975, 0.000635, -0.00646, -0.001935, 0.0011625, -7.25e-05, 0.0066875, 0.0044175, 0.00478, -0.01062, 0.0102925, 0, -0.00361, 0.02271]}
        - {at: [1.535, 2, 0.217, 0, 0, 0, 0, 0], adds: [0.0052475, 0.0045625, -0.0035975, -0.009145, 0.0077125, -0.00167, 0.0017225, 0.0046175, -0.022965, 0.0111825, -0.00067, -0.007565, 0, -0.0031225, -0.02988]}
        - {at: [1.623, 1.105, 0.198, 0, 0, 0, 0, 0], adds: [0.01166375, 0.006975, 0.0007575, -0.003435, 0.02178, -0.0012425, -0.0023975, 0.000265, -0.017515, -0.0041525, -0.0086575, 0.0040125, 0, 0.0028925, -0.0208275]}
        - {at: [2.615, 2.002, 0.022, 0, 0, 0, 0, 0], adds: [0.0066675, 0.0044425, -0.0016075, -0.008175, 0.01738, -0.002155, 0.000815, 0.004735, -0.0136625, -0.0161025, 0.003445, 0.0024875, 0, -0.0008925, -0.0046725]}
        - {at: [1.099, 1.556, 0.333, 0, 0, 0, 0, 0], adds: [0.00305975, -0.007415, 0.0037, 0.0109625, 0.0077575, 0.00281, 8.25e-05, -0.01155, 0.015755, -0.00636, 0.0158625, -0.0400575, 0, 0.002155, 0.0087275]}
        - {at: [2.25, 1.343, 0, 0, 0, 0, 0, 0], adds: [-0.0089125, -0.00323, 0.00045, 0.0024175, -0.0047175, 0.001285, 0.001225, -0.0056025, -0.0096175, 0.0238925, -0.0063875, -0.00777, 0, -0.0017025, -0.02773]}
        - {at: [2.144, 1.765, 0.117, 0, 0, 0, 0, 0], adds: [0.04722625, -0.0027875, -0.00203, 0.0018825, 0.0031, 0.00107, -0.00035, 0.00971, -0.0055975, -0.0060825, 0.0015225, 0.00611, 0, 0.00152, -0.0283]}
        - {at: [1.987, 1.099, 0.275, 0, 0, 0, 0, 0], adds: [-0.011403, -0.0005775, 0.0028175, -0.0029825, 0.0064175, 0.000995, -0.0030025, -0.00061, 0.0135575, 0.001845, 0.0012125, -0.008065, 0, 0.0001325, 0.016835]}
        - {at: [2.375, 1.711, 0.093, 0, 0, 0, 0, 0], adds: [0.001609, 0.002145, -0.0020375, -0.0074875, 0.006345, 0.000945, 0.0012175, 0.0022175, -0.0028525, -0.0126775, 0.007075, 0.0037525, 0, -0.001085, -0.0072625]}
        - {at: [1.609, 1.345, 0.4, 0, 0, 0, 0, 0], adds: [-0.0072635, 0.00104, -0.000725, 0.0018625, 0.0074025, -0.00022, 0.00089, -0.0007275, -0.0061575, -0.001255, -0.0040425, 0.0016075, 0, 0.0009775, 0.00485]}
        - {at: [1.875, 0.99, 0.471, 0, 0, 0, 0, 0], adds: [0.01398375, -0.001365, -0.0025625, -0.0161575, 0.0044525, 0.0005225, 0.0013425, 0.0186875, -0.0243825, 0.00467, -0.020295, 0.0440225, 0, -0.0022, -0.00555]}
        - {at: [2.62, 1.003, 0.017, 0, 0, 0, 0, 0], adds: [-0.011089, 0.0028575, -0.0024875, -0.0070425, 0.0074225, -0.0006375, -0.00025, 0.00861, -0.00911, 0.00198, -0.0037075, 0.017595, 0, 0.0007525, 0.00889]}
        - {at: [2.109, 1.553, 0.262, 0, 0, 0, 0, 0], adds: [-0.0149265, -0.0022625, 0.00224, 0.0076575, -0.0048425, -7.25e-05, -0.0004725, -0.007745, 0.01874, -0.0036875, 0.003025, -0.002825, 0, 0.00031, 0.0309875]}
        - {at: [1.891, 2.303, 0, 0, 0, 0, 0, 0], adds: [0.039738, 0.00459, 0.00526, 0.0016725, -0.006775, -0.0031275, -0.0012025, -0.0179225, 0.01828, 0.0159925, -0.015925, -0.009785, 0, 0.0019775, -0.00929]}
        - {at: [2.176, 0.684, 0.279, 0, 0, 0, 0, 0], adds: [0.01227775, -0.0040325, -0.0003675, 0.0017, -0.015335, 0.0036675, 0.000365, 0.0008275, 0.0202425, -0.0033025, 0.02752, -0.02776, 0, -0.0003225, -0.00303]}
        - {at: [2.689, 1.379, 0.271, 0, 0, 0, 0, 0], adds: [-0.00864, 0.003135, 0.0007125, 0.0083175, -0.0122475, -0.00033, 0.0030975, -0.015685, 0.00042, 0.00179, -0.0099225, 0.002245, 0, -0.0006075, 0.0099775]}
  saturated_one_oxygen:
    constants: [-1.371778, 0.001225, 0.002143, -0.000622]
    features:
      wiener/N^2: [0.00531, 0, 0.01304]
      zagreb1: [0.00089, 0, -0.05019]
      zagreb2: [-0.00089, 0, 0.05019]
      group CH4: [-0.00303, 0, -0.0239]
      group CH3: [-0.00333, 0, -0.0339]
      group CH2: [-0.00151, 0, -0.0538]
      group CH: [-0.00297, 0, -0.0222]
      group CH0: [-0.00091, 0, 0.0217]
      group =CH2: [-0.00209, 0, 0.005]
      group =CH-: [-0.00184, 0, -0.0486]
      group =C<: [-0.00184, 0, -0.0157]
      group =C=: [-0.00147, 0, -0.0471]
      'group #CH': [-0.00171, 0, 0.0066]
      'group #C-': [-0.00147, 0, -0.0471]
      group aCH: [-0.00184, 0, -0.0486]
      group aC: [-0.00184, 0, -0.0157]
      group OH2: [-0.00077, 0, 0.0128]
      group OH: [0.00057, 0, 0.1444]
      group OH0: [-0.00095, 0, -0.1157]
      group =O: [6e-05, 0, 0.0366]
      group aO: [-6e-05, 0, -0.0186]
      bond single CH3 CH3: [0.00094, 0, 0.035]
      bond single CH3 CH2: [0.00069, 0, 0.0237]
      bond single CH3 CH: [0.00233, 0, 0.0127]
      bond single CH3 CH0: [0.00384, 0, 0.017]
      bond single CH3 OH: [-0.00346, 0, -0.0708]
      bond single CH3 OH0: [-0.00047, 0, -0.0355]
      bond single CH2 CH2: [0.0022, 0, 0.0961]
      bond single CH2 CH: [0.00157, 0, 0.1168]
      bond single CH2 CH0: [0.00371, 0, 0.1339]
      bond single CH2 OH: [-0.00106, 0, -0.0224]
      bond single CH2 OH0: [-0.00011, 0, -0.0596]
      bond single CH CH: [0.00064, 0, 0.1518]
      bond single CH CH0: [-0.0017, 0, 0.0923]
      bond single CH OH: [-0.00235, 0, -0.0117]
      bond single CH OH0: [-0.00352, 0, -0.1133]
      bond single CH0 CH0: [0.00021, 0, 0.0205]
      bond single CH0 OH: [-0.00522, 0, -0.0147]
      bond single CH0 OH0: [0.00031, 0, -0.1473]
      bond single OH OH0: [-0.00089, 0, 0.0097]
      bond single OH0 OH0: [0.00017, 0, -0.0781]
      mean_distance OH: [-0.00116, 0, 0.0265]
      mean_distance OH0: [0.00126, 0, -0.0177]
      atom CH2 with CH3 CH2: [-0.00048, 0, -0.0033]
      atom CH2 with CH3 CH: [0.0002, 0, 0.002]
      atom CH2 with CH2 CH2: [-3e-05, 0, -0.0001]
      atom CH2 with CH2 CH0: [-0.00023, 0, -0.0012]
      atom CH2 with CH2 OH0: [0.00028, 0, 0.0016]
      atom CH2 with CH OH: [0.00013, 0, 0.0002]
      atom CH2 with CH OH0: [-0.00017, 0, -0.0015]
      atom CH with CH3 CH3 CH2: [0.00014, 0, -0.0001]
      atom CH with CH3 CH2 CH2: [-0.00043, 0, -0.0026]
      atom CH with CH3 CH2 OH: [0.00042, 0, 0.0034]
      atom CH with CH3 CH OH: [4e-05, 0, 0.0011]
      atom CH with CH2 CH2 CH2: [0.00031, 0, 0.0021]
      atom CH0 with CH3 CH3 CH3 CH2: [0.00011, 0, 0.0009]
      atom CH0 with CH3 CH3 CH3 OH0: [1e-05, 0, -0.0003]
      atom CH0 with CH3 CH2 CH2 OH: [-0.00017, 0, -0.0008]
      atom OH0 with CH3 CH2: [-0.0002, 0, -0.0008]
      two_apart CH3 CH3: [0.00026, 0, 0.0001]
      two_apart CH3 CH2: [-0.00046, 0, -0.0036]
      two_apart CH3 CH: [0.0002, 0, 0.0038]
      two_apart CH3 OH: [-0.00018, 0, -0.0005]
      two_apart CH3 OH0: [-0.0001, 0, -0.0025]
      two_apart CH2 CH: [0.00028, 0, 0.0021]
      two_apart CH2 OH: [-0.00021, 0, 0.0002]
      two_apart CH2 OH0: [0.00025, 0, 0.0016]
      two_apart CH CH0: [-0.00022, 0, -0.0016]
      two_apart CH OH: [0.00023, 0, 0.0021]
      two_apart CH OH0: [-0.00012, 0, -0.0013]
      two_apart CH0 OH: [-7e-05, 0, -0.0012]
  only_oxygen:
    constants: [-1.190344, -0.030598, 0.293423, -0.007013]
    features:
      wiener/N^2: [-0.001797, 0, -0.24875]
      zagreb1: [-0.001953, 0, -0.02694]
      zagreb2: [0.001953, 0, 0.02694]
      group CH4: [-0.0105, 0, -0.8989]
      group CH3: [-0.00888, 0, -0.8315]
      group CH2: [-0.00557, 0, -0.6223]
      group CH: [-0.00255, 0, -0.5326]
      group CH0: [0.00021, 0, -0.458]
      group =CH2: [-0.00349, 0, -0.76]
      group =CH-: [0.00041, 0, -0.5162]
      group =C<: [0.00638, 0, -0.4027]
      group =C=: [-0.0009, 0.0027, -0.4057]
      'group #CH': [-0.00828, 0, -0.5883]
      'group #C-': [0.00055, 0, -0.3541]
      group aCH: [-0.00395, 0, -0.5463]
      group aC: [-0.0004, 0, -0.3755]
      group OH2: [-0.01923, 0, 0.2132]
      group OH: [-0.01704, 0, 0.474]
      group OH0: [-0.01857, 0, 0.347]
      group =O: [-0.00855, 0, 0.4149]
      group aO: [-0.01159, 0, 0.4314]
      ring_atom CH2: [-0.00398, 0, 0.1077]
      ring_atom CH: [0.00028, 0, 0.0272]
      ring_atom CH0: [-0.00346, 0, -0.0387]
      ring_atom =CH-: [0.00184, 0, 0.0265]
      ring_atom =C<: [0.00573, 0, -0.0398]
      ring_atom =C=: [-0.00093, 0, 0.0431]
      'ring_atom #C-': [-0.00154, -0.03326, 0.0308]
      ring_atom aCH: [-0.00124, 0, 0.0394]
      ring_atom aC: [0.00104, 0, 0.0192]
      ring_atom OH0: [-0.00026, 0, 0.1257]
      ring_atom aO: [-0.00081, 0, 0.0366]
      ring 3: [0.00088, 0, -0.0972]
      ring 4: [-0.00265, 0, -0.1069]
      ring 5: [0.00164, 0, -0.0754]
      ring 6: [-0.00019, 0, -0.0161]
      ring 7: [0.00261, -0.00569, 0.0144]
      ring 8: [0.00261, 0.02447, 0.0144]
      ring 9: [0.00261, 0.05052, 0.0144]
      ring 10: [0.00261, 0.0639, 0.0144]
      ring 11: [0.00261, 0.00339, 0.0144]
      ring 12: [0.00261, -0.03634, 0.0144]
      ring 15: [0.00261, 0.01055, 0.0144]
      ring 16: [0.00261, -0.04057, 0.0144]
      aromatic_ring 5: [-0.00014, 0, -0.041]
      aromatic_ring 6: [0.00172, 0, -0.0063]
      bond single CH3 CH3: [-0.00015, 0, -0.0403]
      bond single CH3 CH2: [0.00082, 0, -0.0405]
      bond single CH3 CH: [0.00329, 0, -0.0119]
      bond single CH3 CH0: [0.00513, 0, 0.0075]
      bond single CH3 =CH-: [0.00065, 0, 0.0023]
      bond single CH3 =C<: [0.00294, 0, 0.0452]
      'bond single CH3 #C-': [0.00367, 0.01039, 0.0673]
      bond single CH3 aC: [0.00437, 0, -0.0212]
      bond single CH3 OH: [0.00455, -0.05997, -0.0004]
      bond single CH3 OH0: [0.00599, 0, 0.0205]
      bond single CH2 CH2: [0.00399, 0, -0.0111]
      bond single CH2 CH: [0.0048, 0, -0.011]
      bond single CH2 CH0: [0.00709, 0, 0.0022]
      bond single CH2 =CH-: [0.00127, 0, 0.0311]
      bond single CH2 =C<: [0.00409, 0, 0.0162]
      'bond single CH2 #C-': [0.00338, 0, 0.0609]
      bond single CH2 aC: [0.00505, 0, -0.0191]
      bond single CH2 OH: [0.00501, 0, 0.0098]
      bond single CH2 OH0: [0.00552, 0, -0.0184]
      bond single CH CH: [0.00377, 0, -0.009]
      bond single CH CH0: [0.00269, 0, -0.028]
      bond single CH =CH-: [0.00043, 0, 0.0382]
      bond single CH =C<: [-2e-05, 0, -0.0082]
      'bond single CH #C-': [0.00022, -0.00715, 0.0256]
      bond single CH aC: [0.00058, 0, -0.0276]
      bond single CH OH: [0.00456, 0, 0.0071]
      bond single CH OH0: [0.0017, 0, -0.0382]
      bond single CH0 CH0: [0.00153, 0.01508, -0.0404]
      bond single CH0 =CH-: [0.00051, -0.0002, 0.0587]
      bond single CH0 =C<: [-0.00186, 0, -0.0284]
      'bond single CH0 #C-': [-0.00158, -0.01063, 0.0052]
      bond single CH0 aC: [-0.00117, 0, -0.031]
      bond single CH0 OH: [0.00471, 0, -0.0046]
      bond single CH0 OH0: [3e-05, 0, -0.0466]
      bond single =CH- =CH-: [0.00157, 0, 0.073]
      bond single =CH- =C<: [0.00265, 0, 0.089]
      'bond single =CH- #C-': [-0.00088, 0.01122, 0.0292]
      bond single =CH- aC: [0.00247, 0, 0.0443]
      bond single =CH- OH: [0.00508, 0.00012, -0.1165]
      bond single =CH- OH0: [0.00415, 0, -0.108]
      bond single =C< =C<: [-0.00022, 0, 0.0203]
      'bond single =C< #C-': [-0.00279, -0.00966, -0.0121]
      bond single =C< aC: [0.00022, 0, -0.0089]
      bond single =C< OH: [0.00477, 0, -0.1352]
      bond single =C< OH0: [0.0022, 0, -0.1442]
      'bond single #C- #C-': [-0.00244, -0.0055, -0.069]
      'bond single #C- aC': [-0.0038, -0.0087, -0.0632]
      'bond single #C- OH': [0.00554, 0, 0.0051]
      'bond single #C- OH0': [0.00279, 0.0108, -0.0243]
      bond single aC aC: [-0.00368, -0.00247, 0.0279]
      bond single aC OH: [0.00177, 0, -0.0089]
      bond single aC OH0: [-0.00126, 0, -0.0147]
      bond single OH OH: [-0.01086, 0, 0.0029]
      bond single OH OH0: [-0.01091, 0.00715, 0.0012]
      bond single OH0 OH0: [-0.0139, -0.01479, -0.0287]
      bond double =CH2 =CH2: [0.00039, 0, -0.0178]
      bond double =CH2 =CH-: [0.00058, 0, -0.0297]
      bond double =CH2 =C<: [0.00226, 0, -0.0091]
      bond double =CH2 =C=: [0.00062, 0.00699, 0.0428]
      bond double =CH2 =O: [0.00481, 0, -0.0073]
      bond double =CH- =CH-: [0.00095, 0, 0.0273]
      bond double =CH- =C<: [0.00071, 0, 0.0171]
      bond double =CH- =C=: [-0.00033, 0.0075, 0.0549]
      bond double =CH- =O: [0.00453, 0, -0.0092]
      bond double =C< =C<: [0.0001, 0, -0.0253]
      bond double =C< =C=: [-0.00159, -0.01259, 0.0209]
      bond double =C< =O: [0.00076, 0, -0.0457]
      bond double =C= =C=: [-0.00112, 7e-05, -0.0088]
      bond double =C= =O: [0.00231, -0.0011, -0.0205]
      'bond triple #CH #CH': [-0.0017, 0, 0.0038]
      'bond triple #CH #C-': [-0.00249, 0, -0.0001]
      'bond triple #C- #C-': [-0.00403, 0, -0.0247]
      bond aromatic aCH aCH: [0.00264, 0, 0.0707]
      bond aromatic aCH aC: [0.00213, 0, 0.0699]
      bond aromatic aCH aO: [0.00173, 0, -0.026]
      bond aromatic aC aC: [-0.00222, 0, 0.1261]
      bond aromatic aC aO: [0.00145, 0, -0.0028]
      bond aromatic aO aO: [0.00115, 0, 0.0023]
      mean_distance OH: [-0.00132, 0, 0.0523]
      mean_distance OH0: [-0.00034, 0, 0.0341]
      mean_distance aO: [-0.00118, 0, -0.0359]
      atom CH2 with CH3 CH2: [-0.0011, 0, -0.0015]
      atom CH2 with CH3 =CH-: [-0.00054, 0, -0.0045]
      atom CH2 with CH3 =C<: [0.00142, 0, -0.0012]
      'atom CH2 with CH3 #C-': [0, 0.00597, 0]
      atom CH2 with CH3 aC: [-0.00023, 0, -0.0081]
      atom CH2 with CH2 CH2: [-0.00046, 0, 0.0135]
      atom CH2 with CH2 CH: [0.00157, 0, -0.0068]
      atom CH2 with CH2 =CH-: [9e-05, 0, 0.001]
      atom CH2 with CH2 =C<: [-0.0007, 0, 0.0136]
      atom CH2 with CH2 aC: [0.00011, 0, -0.0018]
      atom CH2 with CH2 OH: [9e-05, 0, -0.0057]
      atom CH2 with CH2 OH0: [0.00016, 0, -0.0084]
      atom CH2 with CH CH0: [-0.00047, 0, -0.0125]
      atom CH2 with CH aC: [0, -0.00845, 0]
      atom CH2 with CH OH: [-0.00036, 0, 0.0056]
      atom CH2 with CH OH0: [0.00012, 0, 0.0164]
      atom CH2 with CH0 =C<: [0, -0.01482, 0]
      atom CH2 with CH0 OH: [0, 0.01187, 0]
      atom CH2 with CH0 OH0: [0, 0.01224, 0]
      atom CH2 with =CH- aC: [0, -0.01148, 0]
      atom CH2 with =CH- OH0: [-3e-05, 0, -0.0005]
      atom CH2 with =C< =C<: [-0.0013, 0, -0.0228]
      atom CH2 with =C< aC: [0, 0.01076, 0]
      atom CH2 with =C< OH0: [0, 0.01895, 0]
      atom CH2 with aC OH: [0, 0.00251, 0]
      atom CH2 with aC OH0: [0.00085, 0, 0.0044]
      atom CH2 with OH0 OH0: [0, -0.01024, 0]
      atom CH with CH3 CH3 CH2: [0.00037, 0, -0.0051]
      atom CH with CH3 CH3 CH0: [0, 0.00477, 0]
      atom CH with CH3 CH3 =CH-: [0, -0.00628, 0]
      atom CH with CH3 CH3 =C<: [5e-05, 0, 0.0121]
      atom CH with CH3 CH3 aC: [-0.00077, 0, -0.0033]
      atom CH with CH3 CH2 =CH-: [0, -0.00352, 0]
      atom CH with CH3 CH2 aC: [0, -0.00867, 0]
      atom CH with CH3 CH2 OH: [0.00021, 0, 0.0156]
      atom CH with CH3 CH2 OH0: [-0.0003, 0, 0.005]
      atom CH with CH3 CH CH: [0, 0.00978, 0]
      atom CH with CH3 CH OH: [0, 0.00854, 0]
      atom CH with CH3 =CH- OH: [0, -0.00623, 0]
      atom CH with CH3 =C< =C<: [0, -0.01291, 0]
      atom CH with CH3 =C< OH: [0, 0.00745, 0]
      atom CH with CH3 aC OH: [0, 0.00654, 0]
      atom CH with CH3 OH0 OH0: [0, -0.00659, 0]
      atom CH with CH2 CH2 CH: [4e-05, 0, 0.0061]
      atom CH with CH2 CH2 =CH-: [0, -0.00562, 0]
      atom CH with CH2 CH2 OH: [0.00079, 0, 0.007]
      atom CH with CH2 CH CH: [0, -0.00536, 0]
      atom CH with CH2 CH CH0: [0, -0.0085, 0]
      atom CH with CH2 CH =CH-: [0, -0.00852, 0]
      atom CH with CH2 CH =C<: [0, 0.00054, 0]
      atom CH with CH2 CH OH: [0, 0.00988, 0]
      atom CH with CH2 =C< OH: [0, -0.00872, 0]
      atom CH with CH2 OH0 OH0: [0, -0.00905, 0]
      atom CH with OH0 OH0 OH0: [0, -0.00087, 0]
      atom CH0 with CH3 CH3 CH3 CH2: [-0.00071, 0, -0.014]
      atom CH0 with CH3 CH3 CH3 =C<: [0, -0.00748, 0]
      atom CH0 with CH3 CH3 CH3 aC: [0, -0.00026, 0]
      atom CH0 with CH3 CH3 CH3 OH0: [0, 0.00524, 0]
      atom CH0 with CH3 CH3 CH2 CH: [0, 0.00617, 0]
      atom CH0 with CH3 CH3 CH2 CH0: [0, 0.00858, 0]
      atom CH0 with CH3 CH3 CH2 =C<: [0, 0.00511, 0]
      atom CH0 with CH3 CH3 CH2 OH: [0.00073, 0, 0.0099]
      atom CH0 with CH3 CH3 CH CH: [0, 0.00744, 0]
      atom CH0 with CH2 CH2 CH2 CH2: [0, -0.00415, 0]
      atom =CH- with CH2 =CH2: [-0.00081, 0, -0.0198]
      atom =CH- with CH2 =CH-: [-0.00128, 0, -0.008]
      atom =CH- with CH2 =C<: [-0.00065, 0, -0.0135]
      atom =CH- with CH2 =O: [0.00215, 0, 0.0439]
      atom =CH- with CH =CH2: [-0.00033, 0, -0.0131]
      atom =CH- with CH =O: [0, 0.0174, 0]
      atom =CH- with CH0 =CH2: [0, -0.00758, 0]
      atom =CH- with CH0 =CH-: [0, 0.00391, 0]
      atom =CH- with =CH2 =CH-: [0, -0.01145, 0]
      'atom =CH- with =CH2 #C-': [0, 0.01397, 0]
      atom =CH- with =CH2 aC: [0, 0.00924, 0]
      atom =CH- with =CH2 OH0: [0, 0.01838, 0]
      atom =CH- with =CH- =CH-: [-0.0004, 0, -0.0105]
      atom =CH- with =CH- aC: [-0.00013, 0, -0.0021]
      atom =CH- with =CH- OH0: [0, 0.01029, 0]
      atom =CH- with =CH- =O: [0, 0.00529, 0]
      atom =CH- with =C< aC: [0, 0.01474, 0]
      atom =CH- with aC =O: [-0.0009, 0, -0.0102]
      atom =CH- with OH0 =O: [-0.00077, 0, -0.0254]
      atom =C< with CH3 CH3 =CH-: [0.00027, 0, 0.0091]
      atom =C< with CH3 CH2 =CH-: [-0.00092, 0, -0.0163]
      atom =C< with CH3 CH2 =C<: [0, -0.00636, 0]
      atom =C< with CH3 CH2 =O: [0.00059, 0, 0.0212]
      atom =C< with CH3 CH =CH2: [0, 0.00319, 0]
      atom =C< with CH3 CH =CH-: [0, -0.01413, 0]
      atom =C< with CH3 CH =O: [-0.0002, 0, -0.0022]
      atom =C< with CH3 CH0 =O: [0, -0.01015, 0]
      atom =C< with CH3 =CH2 =CH-: [0, -0.00962, 0]
      atom =C< with CH3 =CH2 =C<: [0.00038, 0, 0.0133]
      atom =C< with CH3 =CH2 aC: [0, 0.00391, 0]
      atom =C< with CH3 =CH- =CH-: [0, 0.01467, 0]
      atom =C< with CH3 =CH- =C<: [0, 0.01272, 0]
      atom =C< with CH3 =CH- =O: [0, 0.02245, 0]
      atom =C< with CH3 OH0 =O: [0.00182, 0, 0.0284]
      atom =C< with CH2 CH2 =CH2: [0, 0.00497, 0]
      atom =C< with CH2 CH2 =O: [0.00031, 0, 0.0061]
      atom =C< with CH2 CH =O: [-0.00032, 0, -0.0032]
      atom =C< with CH2 CH0 =O: [0, -0.00747, 0]
      atom =C< with CH2 =CH- =O: [0, -0.00426, 0]
      atom =C< with CH2 =C< =C<: [0, 0.00873, 0]
      atom =C< with CH2 =C< =O: [0, -0.01556, 0]
      atom =C< with CH2 aC =O: [0, 0.00859, 0]
      atom =C< with CH2 OH =O: [-0.00102, 0, -0.0219]
      atom =C< with CH2 OH0 =O: [0.00031, 0, 0.002]
      atom =C< with CH OH =O: [0, -0.00096, 0]
      atom =C< with CH OH0 =O: [-0.00054, 0, -0.009]
      atom =C< with CH0 =CH- =C<: [0, 0.0036, 0]
      atom =C< with =CH- OH0 =O: [-0.00135, 0, -0.0245]
      atom =C< with =C< OH =O: [0, 0.01203, 0]
      atom =C< with =C< OH0 =O: [0.00027, 0, 0.0059]
      atom =C< with OH0 OH0 =O: [0, 0.0168, 0]
      atom =C= with =CH2 =CH-: [0, 0.01085, 0]
      'atom #C- with CH2 #CH': [0.00015, 0, 0.0163]
      'atom #C- with CH #CH': [0, -0.00815, 0]
      'atom #C- with =CH- #CH': [0, 0.00727, 0]
      'atom #C- with #CH OH0': [0, 0.00637, 0]
      atom aCH with aCH aCH: [-0.00036, 0, 0.0106]
      atom aCH with aCH aC: [0.00057, 0, -0.0116]
      atom aC with CH3 aCH aCH: [0.00028, 0, 0.0025]
      atom aC with CH3 aCH aC: [-0.00034, 0, 0.003]
      atom aC with CH3 aCH aO: [0, -0.01519, 0]
      atom aC with CH3 aC aC: [0, 0.01327, 0]
      atom aC with CH2 aCH aCH: [-0.00028, 0, -0.0098]
      atom aC with CH2 aC aC: [0, 0.00241, 0]
      atom aC with CH aCH aC: [0, 0.00772, 0]
      atom aC with =CH- aCH aCH: [-0.00022, 0, -0.0058]
      atom aC with =CH- aCH aC: [0, -0.01337, 0]
      atom aC with =CH- aCH aO: [0, 0.0181, 0]
      atom aC with =C< aCH aC: [-0.00049, 0, -0.0105]
      atom aC with =C< aCH aO: [0, 0.00902, 0]
      atom aC with aCH aCH OH: [0, 0.01595, 0]
      atom aC with aCH aC aC: [-0.00062, 0, -0.0029]
      atom aC with aCH aC OH: [-0.00126, 0, -0.0169]
      atom aC with aCH aC OH0: [0.0012, 0, 0.0177]
      atom aC with aC aC OH0: [0, -0.01055, 0]
      atom OH0 with CH3 CH2: [-0.00197, 0, -0.0049]
      atom OH0 with CH3 CH: [0, -0.00664, 0]
      atom OH0 with CH3 CH0: [0, -0.00679, 0]
      atom OH0 with CH3 =CH-: [0, 0.00218, 0]
      atom OH0 with CH3 =C<: [0.00058, 0, 0.0079]
      atom OH0 with CH3 aC: [0.0015, 0, 0.0164]
      atom OH0 with CH2 CH2: [0.00015, 0, -0.0104]
      atom OH0 with CH2 CH: [-0.00066, 0, 0.0055]
      atom OH0 with CH2 =C<: [0.00194, 0, 0.0085]
      atom OH0 with CH2 aC: [0.00083, 0, 0.0115]
      atom OH0 with CH CH0: [0, -0.00589, 0]
      atom OH0 with CH =CH-: [0, 0.01079, 0]
      atom OH0 with CH0 CH0: [0, 0.00663, 0]
      atom OH0 with CH0 =C<: [0, 0.00951, 0]
      atom OH0 with CH0 OH: [0, -0.00723, 0]
      atom OH0 with CH0 OH0: [0, -0.0091, 0]
      atom OH0 with =CH- =C<: [0, -0.00433, 0]
      atom OH0 with =C< aC: [0, -0.01292, 0]
      two_apart CH3 CH3: [-0.00072, 0, -0.0097]
      two_apart CH3 CH2: [-0.00128, 0, 0.0019]
      two_apart CH3 CH: [0.00186, 0, 0.0158]
      two_apart CH3 CH0: [0.0019, 0, 0.0233]
      two_apart CH3 =CH-: [-0.00064, 0, -0.008]
      two_apart CH3 =C<: [0.00113, 0, 0.0177]
      two_apart CH3 aCH: [-0.00034, 0, -0.0047]
      two_apart CH3 aC: [0.00124, 0, 0.0186]
      two_apart CH3 OH0: [0.0001, 0, -0.0032]
      two_apart CH3 =O: [0.00068, 0, 0.0159]
      two_apart CH3 aO: [0, -0.01585, 0]
      two_apart CH2 CH2: [-0.00043, 0, -0.0067]
      two_apart CH2 CH0: [-7e-05, 0, -0.0106]
      two_apart CH2 =CH2: [0.00022, 0, -0.0043]
      two_apart CH2 =CH-: [-0.0007, 0, 0.0057]
      two_apart CH2 =C<: [0.00059, 0, -0.0089]
      'two_apart CH2 #CH': [0.00012, 0, 0.01]
      'two_apart CH2 #C-': [0.00059, 0, 0.0037]
      two_apart CH2 aCH: [7e-05, 0, -0.0072]
      two_apart CH2 aC: [0.0009, 0, 0.0077]
      two_apart CH2 OH: [0.00116, 0, 0.0089]
      two_apart CH2 OH0: [0.00023, 0, 0.007]
      two_apart CH2 =O: [0.00121, 0, 0.0217]
      two_apart CH CH: [0.00037, 0, 0.0034]
      two_apart CH CH0: [-0.00047, 0, -0.0099]
      two_apart CH =CH-: [-0.00081, 0, -0.0066]
      two_apart CH =C<: [-0.0012, 0, -0.0193]
      two_apart CH aC: [0.00026, 0, 0.0086]
      two_apart CH OH: [6e-05, 0, 0.0097]
      two_apart CH OH0: [-0.0007, 0, -0.0059]
      two_apart CH =O: [0.00096, 0, 0.0131]
      two_apart CH0 CH0: [0, 0.01468, 0]
      two_apart CH0 =CH2: [0, 0.00638, 0]
      two_apart CH0 =CH-: [0.00045, 0, 0.0057]
      two_apart CH0 =C<: [-0.00074, 0, -0.0032]
      two_apart CH0 OH: [0, -0.00442, 0]
      two_apart CH0 OH0: [-0.0009, 0, -0.0017]
      two_apart CH0 =O: [-0.00125, 0, -0.0112]
      two_apart =CH2 =CH-: [-0.0002, 0, -0.0034]
      two_apart =CH2 =C<: [0, 0, 0.004]
      two_apart =CH2 aC: [-0.00075, 0, -0.0063]
      two_apart =CH- =CH-: [-2e-05, 0, -0.0092]
      'two_apart =CH- #CH': [0, 0.00758, 0]
      'two_apart =CH- #C-': [0, 0.00965, 0]
      two_apart =CH- aCH: [-0.00026, 0, -0.0033]
      two_apart =CH- aC: [0.00087, 0, 0.003]
      two_apart =CH- OH: [-0.00042, 0, -0.007]
      two_apart =CH- OH0: [-0.00011, 0, 0.0085]
      two_apart =CH- =O: [0.00053, 0, 0.0052]
      two_apart =CH- aO: [0, 0.01889, 0]
      two_apart =C< =C<: [-0.0005, 0, -0.0053]
      two_apart =C< aCH: [0.00113, 0, 0.0001]
      two_apart =C< OH0: [0.00048, 0, 0.0085]
      two_apart =C< =O: [-0.00187, 0, -0.0225]
      two_apart =C< aO: [0, 0.00941, 0]
      'two_apart #C- aC': [0, 0.00696, 0]
      'two_apart #C- OH0': [0, -0.0012, 0]
      'two_apart #C- =O': [0, -0.00637, 0]
      two_apart aCH OH: [0.00031, 0, 0.0065]
      two_apart aCH OH0: [0.00041, 0, 0.0115]
      two_apart aC aC: [-0.00078, 0, -0.0022]
      two_apart aC OH0: [-0.00139, 0, -0.0202]
      two_apart OH =O: [-0.00028, 0, -0.0135]
      two_apart OH0 OH0: [-0.0001, 0, -0.0099]
      two_apart OH0 =O: [0, 0, -0.0071]
      junction 3 CH: [-0.01194, 0.02932, 0.0656]
      junction 3 CH0: [-0.01439, -0.03448, 0.0156]
      junction 3 =C<: [-0.01345, 0, 0.0386]
      junction 3 aC: [-0.0157, 0, 0.0338]
      junction 4 CH: [-0.00553, 0.00954, 0.0513]
      junction 4 CH0: [-0.00799, -0.01402, 0.0013]
      junction 4 =C<: [-0.00705, 0, 0.0243]
      junction 4 aC: [-0.0093, 0, 0.0195]
      junction 5 CH: [0.00169, -0.00036, 0.0201]
      junction 5 CH0: [-0.00076, -0.00502, -0.0299]
      junction 5 =C<: [0.00018, 0, -0.0069]
      junction 5 aC: [-0.00207, -0.00722, -0.0116]
      junction 6 CH: [0.0031, 0.00341, 0.0461]
      junction 6 CH0: [0.00065, 0.0315, -0.0038]
      junction 6 =C<: [0.00159, 0.00587, 0.0192]
      junction 6 aC: [-0.00171, 0, 0.0094]
      ring_site CH2 with OH0: [0.00072, 0, -0.011]
      ring_site CH2 with OH0 OH0: [0, -0.01596, 0]
      ring_site CH with OH: [0, 0.02175, 0]
      ring_site CH with OH0: [0.00099, 0, 0.028]
      ring_site CH with OH0 OH0: [0, -0.00588, 0]
      ring_site CH0 with OH: [0, 0.00439, 0]
      ring_site CH0 with OH0: [0, 0.0025, 0]
      ring_site CH0 with OH0 OH0: [0, 0.00911, 0]
      ring_site =CH- with OH0: [0, 0.0125, 0]
      ring_site =C< with OH0: [0, -0.00761, 0]
      ring_site =C< with OH0 OH0 =O: [0, 0.20348, 0]
      ring_site =C< with OH0 =O: [-0.00371, 0, 0.4078]
      ring_site =C< with =O: [0.016, 0, -0.0653]
      ring_site aCH with aO: [-0.0013, 0, -0.0096]
      ring_site aC with OH: [-0.00282, 0, -0.0173]
      ring_site aC with OH0: [0.00092, 0, 0.0239]
      ring_site aC with aO: [0.00144, 0, 0.0065]
      ring_site OH0 with =CH-: [0, -0.01209, 0]
      ring_site OH0 with =CH- =C<: [0, 0.02459, 0]
      ring_site OH0 with =C<: [-0.00207, 0, -0.0187]
      ring_site OH0 with =C< =C<: [0, -0.03134, 0]
    correction:
      # Places are log(N), H, O, N, S, F, Cl and Br with I; all but the first per heavy atom.
      # A centre at the stretched distance r adds (1 + r) exp(-r) times its numbers times
      # 1, CH3, CH2, CH, CH0, ring atoms, aromatic atoms, double bonds, triple bonds, OH, -O-, =O, NH with NH2, zagreb2 - zagreb1 and wiener/N^2; all but the first per heavy atom.
      stretch: [1.89, 1.64, 5.36, 0, 0, 0, 0, 0]
      centres:
        - {at: [2.223, 2.168, 0, 0, 0, 0, 0, 0], adds: [0.059152, 0.01923, 0.0012, 0.01294, 0.02701, -0.01042, 0.00301, -0.02186, -0.02816, -0.00328, -0.03898, -0.01257, 0, 0.01092, -0.15285]}
        - {at: [1.82, 1.351, 0.351, 0, 0, 0, 0, 0], adds: [0.057938, 0.00228, -0.00134, -0.00082, 0.02003, -0.00336, -0.00099, 0.00718, -0.00782, -0.00833, -0.00882, 0.02473, 0, -0.00107, 0.09228]}
        - {at: [2.436, 1.289, 0.1, 0, 0, 0, 0, 0], adds: [0.045779, 0.01689, -0.0009, -0.03634, 0.01973, 0.00485, 0.00031, -0.01781, 0.03073, -0.00225, 0.00763, 0.00062, 0, -0.00481, 0.04364]}
        - {at: [1.554, 1.575, 0, 0, 0, 0, 0, 0], adds: [-0.057149, -0.00883, -0.00876, -0.02886, -0.11021, -0.0028, 0.0044, 0.03976, 0.05863, -0.0838, 0.06494, 0.06813, 0, -0.01912, 0.21552]}
        - {at: [1.89, 2, 0.151, 0, 0, 0, 0, 0], adds: [0.082296, -0.00238, -0.00976, 0.00652, 0.01335, -0.00494, -0.00079, 0.04351, -0.06408, 0.02265, -0.02763, 0.0281, 0, 0.00606, -0.16987]}
        - {at: [2.304, 1.591, 0.207, 0, 0, 0, 0, 0], adds: [-0.015016, 0.0032, 0.00784, 0.00697, -0.01293, 0.00304, 0.00269, -0.04298, 0.08101, -0.04778, 0.01459, 0.00612, 0, 0.00027, 0.1056]}
        - {at: [1.873, 1.323, 0.154, 0, 0, 0, 0, 0], adds: [0.048565, 0.00317, 0.00312, 9e-05, 0.0609, -0.00077, -0.01508, 0.02976, -0.03167, 0.01444, -0.04527, 0.01916, 0, 0.00765, -0.0707]}
        - {at: [2.721, 1.569, 0.019, 0, 0, 0, 0, 0], adds: [-0.056249, -0.00483, -0.00016, -0.0437, 0.04884, -0.00161, -0.00623, 0.02892, -0.03045, 0.01142, 0.01881, -0.0039, 0, -0.01087, 0.07663]}
        - {at: [1.966, 2, 0, 0, 0, 0, 0, 0], adds: [-0.172725, -0.01169, 0.00748, 0.02307, -0.05259, -0.00292, -0.00356, -0.01573, 0.03873, 0.04909, -0.01222, -0.04141, 0, 0.00364, -0.07202]}
        - {at: [2.495, 1.124, 0.328, 0, 0, 0, 0, 0], adds: [-0.031687, -0.00188, -0.00486, 0.004, -0.03863, 0.0043, 0.00889, -0.0005, -0.00785, 0.02208, -0.04037, 0.01476, 0, -0.0119, 0.01516]}
        - {at: [2.471, 0.938, 0.188, 0, 0, 0, 0, 0], adds: [-0.061276, 0.0168, -0.01098, -0.00232, -0.02708, 0.00677, 0.00318, -0.00101, 0.06163, -0.04292, 0.0604, -0.04056, 0, 0.00196, 0.03615]}
        - {at: [2.351, 1.598, 0, 0, 0, 0, 0, 0], adds: [0.03444, -0.0072, -0.00735, -0.01885, 0.0022, 0.00522, 0.00467, 0.00474, -0.05164, 0.05289, 0.01701, -0.04181, 0, -0.0123, -0.10128]}
        - {at: [2.214, 2, 0.11, 0, 0, 0, 0, 0], adds: [-0.080841, 0.00694, -0.00999, 0.00694, 0.0297, -0.00334, 0.00483, 0.02694, -0.0442, -0.058, -0.00927, 0.04642, 0, 0.01115, -0.14352]}
        - {at: [2.598, 1.663, 0.153, 0, 0, 0, 0, 0], adds: [-0.0623, 0.01573, 0.00519, -0.02088, 0.00976, -0.00072, 0.00562, -0.03946, 0.03987, -0.06571, 0.01678, 0.02047, 0, -0.00395, 0.11763]}
        - {at: [0.693, 2, 0.5, 0, 0, 0, 0, 0], adds: [-0.018208, -0.00157, -0.00056, -0.00093, 0.00016, 0, 0.00167, 0.0162, 0.00107, -0.07842, -0.00452, 0.03499, 0, 0.00392, 0.00304]}
        - {at: [1.099, 0.667, 0.667, 0, 0, 0, 0, 0], adds: [0.020459, -0.00196, -0.01067, -0.0135, -0.0009, -0.00647, -0.00499, 0.02409, 0.03135, 0.04033, 0.0402, 0.04597, 0, -0.0022, 0.04987]}
        - {at: [1.555, 0.656, 0.419, 0, 0, 0, 0, 0], adds: [0.001557, -0.01447, 0.0096, 0.02285, -0.08352, 0.00956, 0.01287, -0.07429, -0.00708, 0.05462, 0.07004, -0.03146, 0, 0.01068, -0.10109]}
        - {at: [1.549, 1.573, 0.214, 0, 0, 0, 0, 0], adds: [0.009541, 0.01637, -0.01331, -0.02935, 0.07534, -0.00485, -0.00386, 0.04377, -0.09725, -0.00407, -0.00183, -0.00211, 0, -0.00336, -0.06817]}
        - {at: [2.159, 1.253, 0.231, 0, 0, 0, 0, 0], adds: [0.057253, -0.00209, 0.01378, -9e-05, 0.0101, 0.00501, -0.01016, -0.0252, 0.09869, 5e-05, 0.00204, -0.03813, 0, -0.0003, 0.10778]}
        - {at: [1.875, 1.692, 0.154, 0, 0, 0, 0, 0], adds: [-0.079821, -0.01266, -0.00952, 0.00559, 0.02611, 0, -0.0089, 0.06537, -0.05704, 0.01615, -0.01463, 0.02668, 0, 0.00412, -0.11706]}
        - {at: [1.314, 1.458, 0.542, 0, 0, 0, 0, 0], adds: [-0.03278, -0.0011, 0.00366, 0.03789, 0.03099, 0.00155, 7e-05, -0.01745, 0.02862, 0.0357, -0.06514, -0.04615, 0, 0.00862, -0.08091]}
        - {at: [1.732, 1.133, 0, 0, 0, 0, 0, 0], adds: [-0.026846, -0.00245, 0.0025, 0.04196, -0.06459, -0.00665, 0.01106, -0.01733, -0.02616, -0.03058, -0.03657, 0.07709, 0, 0.0018, -0.0003]}
        - {at: [2.233, 1.01, 0, 0, 0, 0, 0, 0], adds: [0.034757, 0.00092, 0.00794, 0.02867, -0.01133, -0.0015, 0.0072, -0.04406, -0.02385, 0.07155, -0.06461, 0.0177, 0, 0.00577, -0.08375]}
        - {at: [1.862, 1.688, 0.312, 0, 0, 0, 0, 0], adds: [0.032141, -0.00092, -0.00538, 0.03591, -0.01111, -0.00624, 0.00542, -0.0125, -0.00684, -0.00123, 0.02026, -0.01874, 0, -0.0001, 0.04936]}
        - {at: [2.294, 0.978, 0.101, 0, 0, 0, 0, 0], adds: [0.07427, 0.0165, 0.00319, -0.00173, 0.00921, 0.00312, -0.00013, -0.02741, 0.04819, 0.00235, -0.00402, -0.01361, 0, 0.0068, -0.00391]}
        - {at: [2.894, 0.979, 0.243, 0, 0, 0, 0, 0], adds: [0.032977, 0.00745, -0.02761, 0.06081, -0.0694, 0.00075, 0.01058, 0.02562, -0.08264, -0.00728, 0.03004, -0.00413, 0, 0.0091, -0.10284]}
        - {at: [1.93, 1.696, 0, 0, 0, 0, 0, 0], adds: [0.106868, -0.0343, -0.00061, 0.02829, -0.08558, 0.00467, -0.00155, 0.01932, 0.01989, 0.04396, 0.02244, -0.02928, 0, -0.00534, -0.04269]}
        - {at: [1.591, 2.067, 0, 0, 0, 0, 0, 0], adds: [-0.056417, 0.00575, 0.01132, -0.04578, -0.097, -0.00618, -0.00407, -0.02851, 0.13189, 0.01457, 0.02633, -0.01624, 0, -0.01635, 0.19406]}
        - {at: [1.84, 0.937, 0.318, 0, 0, 0, 0, 0], adds: [-0.07304, -0.0016, 0.00756, -0.01729, 0.00925, 0.0056, -0.00479, -0.00589, 0.00609, 0.01103, 0.02161, -0.01771, 0, 0.00323, -0.00583]}
        - {at: [3.015, 1.71, 0.093, 0, 0, 0, 0, 0], adds: [-0.021361, -0.03903, 0.02551, 0.03906, 0.02144, -0.00474, -0.01743, 0.00102, 0.02763, 0.03161, -0.01089, -0.0357, 0, 0.00704, 0.13506]}
        - {at: [1.96, 1.436, 0.295, 0, 0, 0, 0, 0], adds: [-0.12321, -0.00531, 0.00555, 0.01864, 0.00289, -0.00254, -0.005, -0.01085, 0.04186, -0.00304, 0.00606, -0.00857, 0, -0.00013, 0.12181]}
        - {at: [2.133, 1.47, 0.119, 0, 0, 0, 0, 0], adds: [-0.089811, -0.00998, 0.00223, 0.00206, 0.01736, 0.0072, -0.00751, 0.01154, 0.01415, 0.01648, -0.00934, -0.00592, 0, 0.0024, -0.05702]}
        - {at: [2.22, 1.131, 0.353, 0, 0, 0, 0, 0], adds: [0.038473, -0.01359, 0.00254, -0.02584, -0.00774, 0.00465, -0.00029, 0.02675, 0.01767, 0.01912, -0.04248, 0.04117, 0, -0.01444, 0.09084]}
        - {at: [1.535, 2, 0.217, 0, 0, 0, 0, 0], adds: [0.02099, 0.01825, -0.01439, -0.03658, 0.03085, -0.00668, 0.00689, 0.01847, -0.09186, 0.04473, -0.00268, -0.03026, 0, -0.01249, -0.11952]}
        - {at: [1.623, 1.105, 0.198, 0, 0, 0, 0, 0], adds: [0.046655, 0.0279, 0.00303, -0.01374, 0.08712, -0.00497, -0.00959, 0.00106, -0.07006, -0.01661, -0.03463, 0.01605, 0, 0.01157, -0.08331]}
        - {at: [2.615, 2.002, 0.022, 0, 0, 0, 0, 0], adds: [0.02667, 0.01777, -0.00643, -0.0327, 0.06952, -0.00862, 0.00326, 0.01894, -0.05465, -0.06441, 0.01378, 0.00995, 0, -0.00357, -0.01869]}
        - {at: [1.099, 1.556, 0.333, 0, 0, 0, 0, 0], adds: [0.012239, -0.02966, 0.0148, 0.04385, 0.03103, 0.01124, 0.00033, -0.0462, 0.06302, -0.02544, 0.06345, -0.16023, 0, 0.00862, 0.03491]}
        - {at: [2.25, 1.343, 0, 0, 0, 0, 0, 0], adds: [-0.03565, -0.01292, 0.0018, 0.00967, -0.01887, 0.00514, 0.0049, -0.02241, -0.03847, 0.09557, -0.02555, -0.03108, 0, -0.00681, -0.11092]}
        - {at: [2.144, 1.765, 0.117, 0, 0, 0, 0, 0], adds: [0.188905, -0.01115, -0.00812, 0.00753, 0.0124, 0.00428, -0.0014, 0.03884, -0.02239, -0.02433, 0.00609, 0.02444, 0, 0.00608, -0.1132]}
        - {at: [1.987, 1.099, 0.275, 0, 0, 0, 0, 0], adds: [-0.045612, -0.00231, 0.01127, -0.01193, 0.02567, 0.00398, -0.01201, -0.00244, 0.05423, 0.00738, 0.00485, -0.03226, 0, 0.00053, 0.06734]}
        - {at: [2.375, 1.711, 0.093, 0, 0, 0, 0, 0], adds: [0.006436, 0.00858, -0.00815, -0.02995, 0.02538, 0.00378, 0.00487, 0.00887, -0.01141, -0.05071, 0.0283, 0.01501, 0, -0.00434, -0.02905]}
        - {at: [1.609, 1.345, 0.4, 0, 0, 0, 0, 0], adds: [-0.029054, 0.00416, -0.0029, 0.00745, 0.02961, -0.00088, 0.00356, -0.00291, -0.02463, -0.00502, -0.01617, 0.00643, 0, 0.00391, 0.0194]}
        - {at: [1.875, 0.99, 0.471, 0, 0, 0, 0, 0], adds: [0.055935, -0.00546, -0.01025, -0.06463, 0.01781, 0.00209, 0.00537, 0.07475, -0.09753, 0.01868, -0.08118, 0.17609, 0, -0.0088, -0.0222]}
        - {at: [2.62, 1.003, 0.017, 0, 0, 0, 0, 0], adds: [-0.044356, 0.01143, -0.00995, -0.02817, 0.02969, -0.00255, -0.001, 0.03444, -0.03644, 0.00792, -0.01483, 0.07038, 0, 0.00301, 0.03556]}
        - {at: [2.109, 1.553, 0.262, 0, 0, 0, 0, 0], adds: [-0.059706, -0.00905, 0.00896, 0.03063, -0.01937, -0.00029, -0.00189, -0.03098, 0.07496, -0.01475, 0.0121, -0.0113, 0, 0.00124, 0.12395]}
        - {at: [1.891, 2.303, 0, 0, 0, 0, 0, 0], adds: [0.158952, 0.01836, 0.02104, 0.00669, -0.0271, -0.01251, -0.00481, -0.07169, 0.07312, 0.06397, -0.0637, -0.03914, 0, 0.00791, -0.03716]}
        - {at: [2.176, 0.684, 0.279, 0, 0, 0, 0, 0], adds: [0.049111, -0.01613, -0.00147, 0.0068, -0.06134, 0.01467, 0.00146, 0.00331, 0.08097, -0.01321, 0.11008, -0.11104, 0, -0.00129, -0.01212]}
        - {at: [2.689, 1.379, 0.271, 0, 0, 0, 0, 0], adds: [-0.03456, 0.01254, 0.00285, 0.03327, -0.04899, -0.00132, 0.01239, -0.06274, 0.00168, 0.00716, -0.03969, 0.00898, 0, -0.00243, 0.03991]}
  any:
    constants: [-0.405907, -0.079468, 0.250935, 0.017815]
    features:
      wiener/N^2: [-0.020577, 0, -0.03069]
      zagreb1: [0.001865, 0, -0.11033]
      zagreb2: [-0.001865, 0, 0.11033]
      group CH4: [-0.02774, 0, -1.5228]
      group CH3: [-0.02246, 0, -1.6136]
      group CH2: [-0.01759, 0, -1.2606]
      group CH: [-0.01329, 0, -1.0764]
      group CH0: [-0.00335, 0, -1.1453]
      group =CH2: [-0.01554, 0, -1.4497]
      group =CH-: [-0.01156, 0, -1.1474]
      group =C<: [-0.00683, 0, -0.9613]
      group =C=: [-0.0055, 0, -1.0947]
      'group #CH': [-0.01422, 0, -1.3869]
      'group #C-': [-0.00822, 0, -1.0916]
      group aCH: [-0.01443, 0, -1.2791]
      group aC: [-0.00505, 0, -1.1172]
      group NH3: [-0.04122, 0, -0.6798]
      group NH2: [-0.02882, 0, -0.6035]
      group NH: [-0.03408, 0, -0.4156]
      group NH0: [-0.028, 0, -0.3801]
      group =NH: [-0.02867, -0.02796, -0.5873]
      group =N-: [-0.02256, 0, -0.4448]
      'group #N': [-0.0263, 0, -0.5149]
      group aN: [-0.02689, 0, -0.3446]
      group aNH: [-0.03253, 0.00159, -0.4704]
      group aN<: [-0.02677, -0.00163, -0.3349]
      group OH2: [-0.03428, 0, -0.47]
      group OH: [-0.02467, 0, -0.2512]
      group OH0: [-0.03153, 0, -0.3793]
      group =O: [-0.01497, 0, -0.4142]
      group aO: [-0.02129, 0, -0.3077]
      group FH: [0.02966, 0, -0.657]
      group F: [0.03722, 0, -0.6224]
      group SH2: [-0.02924, 0, -0.2571]
      group SH: [-0.0258, 0, -0.1772]
      group SH0: [-0.01785, 0, -0.0591]
      group =S: [-0.01534, 0.01275, -0.1319]
      group aS: [-0.01838, 0, -0.0846]
      group ClH: [-0.00287, 0, -0.3357]
      group Cl: [0.0042, 0, -0.2979]
      group BrH: [0.03723, 0, 1.3536]
      group Br: [0.04491, 0, 1.4081]
      group IH: [0.14168, 0, 2.3662]
      group I: [0.15095, 0, 2.4307]
      ring_atom CH2: [-0.00529, 0, 0.0956]
      ring_atom CH: [0.00181, 0, -0.0102]
      ring_atom CH0: [-0.00361, 0, -0.0518]
      ring_atom =CH-: [0.00134, 0, -0.0128]
      ring_atom =C<: [0.00677, 0, -0.0901]
      ring_atom =C=: [-0.00244, 0, 0.0362]
      'ring_atom #C-': [-0.00339, -0.04301, 0.0166]
      ring_atom aCH: [-0.00276, 0, 0.0195]
      ring_atom aC: [0.00336, 0, -0.0501]
      ring_atom NH: [-0.00214, 0, 0.0488]
      ring_atom NH0: [0.00336, 0, -0.0537]
      ring_atom =N-: [-0.00304, -0.02821, 0.0226]
      ring_atom aN: [-0.00248, 0, 0.0467]
      ring_atom aNH: [-0.00269, 0.00127, 0.0426]
      ring_atom aN<: [0.0026, -0.0013, -0.0316]
      ring_atom OH0: [-0.00337, 0, 0.0995]
      ring_atom aO: [-0.00204, 0, 0.0297]
      ring_atom SH0: [-0.00203, 0.0248, 0.0475]
      ring_atom aS: [-0.00232, 0, 0.0291]
      ring 3: [0.00277, 0, -0.3006]
      ring 4: [-0.00221, 0, -0.2336]
      ring 5: [-0.00132, 0, -0.15]
      ring 6: [0.00035, 0, -0.0855]
      ring 7: [0.00294, -0.00246, -0.0159]
      ring 8: [0.00294, 0.0444, -0.0159]
      ring 9: [0.00294, 0.06012, -0.0159]
      ring 10: [0.00294, 0.08024, -0.0159]
      ring 11: [0.00294, 0.00812, -0.0159]
      ring 12: [0.00294, -0.05829, -0.0159]
      ring 15: [0.00294, 0.01067, -0.0159]
      ring 16: [0.00294, -0.05876, -0.0159]
      aromatic_ring 5: [-0.00011, 0, -0.1131]
      aromatic_ring 6: [0.00261, 0, -0.0166]
      bond single CH3 CH3: [-0.00026, 0, -0.0773]
      bond single CH3 CH2: [0.00121, 0, -0.0884]
      bond single CH3 CH: [0.00354, 0, -0.024]
      bond single CH3 CH0: [0.00638, 0, 0.0285]
      bond single CH3 =CH-: [-0.00053, 0, -0.0356]
      bond single CH3 =C<: [0.00298, 0, 0.0183]
      'bond single CH3 #C-': [-0.00122, 0.00834, 0.1338]
      bond single CH3 aC: [-0.00015, 0, -0.0015]
      bond single CH3 NH2: [-0.00548, 0, -0.0102]
      bond single CH3 NH: [-0.00412, 0, 0.0295]
      bond single CH3 NH0: [-0.00112, 0, 0.0562]
      bond single CH3 =N-: [0.00044, 0.01076, 0.1181]
      bond single CH3 aN<: [0.00099, 0.00254, 0.1053]
      bond single CH3 OH: [0.00398, -0.08132, -0.0026]
      bond single CH3 OH0: [0.00521, 0, 0.031]
      bond single CH3 F: [0.00246, 0, 0.0607]
      bond single CH3 SH: [-0.00037, -0.03464, 0.0408]
      bond single CH3 SH0: [0.00168, 0.01064, 0.0722]
      bond single CH3 Cl: [0.00357, 0, 0.0879]
      bond single CH3 Br: [-0.00281, -0.0778, 0.0592]
      bond single CH3 I: [0.00237, -0.17782, -0.0215]
      bond single CH2 CH2: [0.00346, 0, -0.0504]
      bond single CH2 CH: [0.0029, 0, -0.0165]
      bond single CH2 CH0: [0.01137, 0, -0.046]
      bond single CH2 =CH-: [0.00079, 0, -0.0119]
      bond single CH2 =C<: [0.00359, 0, 0.0028]
      'bond single CH2 #C-': [-0.00115, 0, 0.1233]
      bond single CH2 aC: [-0.00066, 0, -0.0151]
      bond single CH2 NH2: [-0.00422, 0, -0.0103]
      bond single CH2 NH: [-0.00188, 0, 0.0192]
      bond single CH2 NH0: [-0.0021, 0, -0.0015]
      bond single CH2 =N-: [0.00099, 0.00794, 0.0776]
      bond single CH2 aN<: [0.00231, -0.00637, 0.0789]
      bond single CH2 OH: [0.00493, 0, 0.0019]
      bond single CH2 OH0: [0.00502, 0, -0.0002]
      bond single CH2 F: [0.00161, 0.00494, 0.0533]
      bond single CH2 SH: [-0.00115, 0, 0.0456]
      bond single CH2 SH0: [0.0025, 0, 0.0345]
      bond single CH2 Cl: [0.0031, 0, 0.084]
      bond single CH2 Br: [-0.00226, 0, 0.0904]
      bond single CH2 I: [0.00263, 0, -0.0243]
      bond single CH CH: [0.00013, 0, -0.0109]
      bond single CH CH0: [0.00051, 0, -0.095]
      bond single CH =CH-: [-0.0018, 0, 0.014]
      bond single CH =C<: [-0.00363, 0, -0.0219]
      'bond single CH #C-': [-0.00492, 0, 0.0792]
      bond single CH aC: [-0.00739, 0, -0.0208]
      bond single CH NH2: [-0.00395, 0, -0.0253]
      bond single CH NH: [-0.0029, 0.00936, 0.0195]
      bond single CH NH0: [-0.00832, -0.03296, 0.0226]
      bond single CH =N-: [-0.0018, -0.01348, 0.0465]
      bond single CH aN<: [-0.00306, 0, 0.0716]
      bond single CH OH: [0.00331, 0, 0.0423]
      bond single CH OH0: [0.00084, 0, -0.0191]
      bond single CH F: [0.00204, 0, 0.0564]
      bond single CH SH: [-0.00111, 0.0047, 0.0446]
      bond single CH SH0: [-0.00053, -0.00143, 0.0204]
      bond single CH Cl: [0.00169, 0, 0.0529]
      bond single CH Br: [-0.00365, 0, 0.0603]
      bond single CH I: [0.00346, 0.0181, -0.025]
      bond single CH0 CH0: [0.00634, 0, -0.1931]
      bond single CH0 =CH-: [5e-05, 0, 0.0115]
      bond single CH0 =C<: [-0.003, 0, -0.0722]
      'bond single CH0 #C-': [-0.00421, -0.02385, 0.03]
      bond single CH0 aC: [-0.00501, 0, -0.0725]
      bond single CH0 NH2: [-0.00289, 0.00568, -0.0398]
      bond single CH0 NH: [-0.00021, 0.00712, -0.0014]
      bond single CH0 NH0: [-0.00694, 0.00972, -0.0325]
      bond single CH0 =N-: [-0.00049, 0.00378, -0.0093]
      bond single CH0 aN<: [-0.00024, 0, 0.0147]
      bond single CH0 OH: [0.00394, 0, 0.0433]
      bond single CH0 OH0: [-0.00123, 0, -0.0343]
      bond single CH0 F: [-0.00103, 0, 0.0337]
      bond single CH0 SH: [-0.00148, -0.00358, 0.0466]
      bond single CH0 SH0: [0.00079, 0.00464, -0.0255]
      bond single CH0 Cl: [-0.00059, 0, 0.0196]
      bond single CH0 Br: [-0.00125, 0, 0.1122]
      bond single CH0 I: [0.004, -0.00445, -0.0268]
      bond single =CH- =CH-: [-0.00051, 0, 0.0576]
      bond single =CH- =C<: [0.00064, 0, 0.0887]
      'bond single =CH- #C-': [-0.00151, 0.01437, 0.0283]
      bond single =CH- aC: [-0.00078, 0, 0.0641]
      bond single =CH- NH2: [-0.00306, 0.00351, 0.1457]
      bond single =CH- NH: [-0.00188, -0.00608, 0.1981]
      bond single =CH- NH0: [-0.00384, 0.01477, 0.2274]
      bond single =CH- =N-: [-0.00257, 0, 0.0383]
      bond single =CH- aN<: [-0.00116, 0, 0.1251]
      bond single =CH- OH: [0.00364, 0.00859, -0.0531]
      bond single =CH- OH0: [0.0034, 0, -0.0421]
      bond single =CH- F: [-0.00355, 0, -0.0341]
      bond single =CH- SH: [-0.0015, 0, 0.0347]
      bond single =CH- SH0: [-0.00046, 0.00684, 0.0503]
      bond single =CH- Cl: [-0.00142, -0.0077, 0.0167]
      bond single =CH- Br: [0.00366, -0.00562, 0.0138]
      bond single =CH- I: [0.00144, 0.01539, 0.0191]
      bond single =C< =C<: [-0.0036, 0, 0.0658]
      'bond single =C< #C-': [-0.00337, -0.00348, -0.0079]
      bond single =C< aC: [-0.00483, 0, 0.0228]
      bond single =C< NH2: [-0.0022, -0.01874, 0.1358]
      bond single =C< NH: [-0.00167, 0.00915, 0.1891]
      bond single =C< NH0: [-0.00769, 0, 0.2047]
      bond single =C< =N-: [-0.00374, -0.00575, -0.0058]
      bond single =C< aN<: [-0.00329, 0, 0.0918]
      bond single =C< OH: [0.00254, 0, -0.0696]
      bond single =C< OH0: [0.00047, 0, -0.0426]
      bond single =C< F: [-0.00441, -0.01706, -0.0414]
      bond single =C< SH: [-0.00186, 0.00481, 0.0366]
      bond single =C< SH0: [-0.00162, -0.01142, 0.0161]
      bond single =C< Cl: [-0.00293, 0, 0.0053]
      bond single =C< Br: [0.00399, 0.02174, 0.0264]
      bond single =C< I: [0.00198, -0.01956, 0.0174]
      'bond single #C- #C-': [-0.00445, -0.01189, -0.1262]
      'bond single #C- aC': [-0.00458, -0.00657, -0.0944]
      'bond single #C- NH2': [-0.00112, 0, 0.0725]
      'bond single #C- NH': [-0.00122, 0, 0.0745]
      'bond single #C- NH0': [-0.00446, 0.00696, 0.0533]
      'bond single #C- =N-': [-0.00331, 0, 0.0122]
      'bond single #C- aN<': [-0.00372, 0, 0.0242]
      'bond single #C- OH': [0.00422, -0.00767, 0.0069]
      'bond single #C- OH0': [0.00213, 0.02044, -0.0285]
      'bond single #C- F': [-0.00047, 0, -0.0094]
      'bond single #C- SH': [-0.00151, 0, 0.0376]
      'bond single #C- SH0': [-0.00175, 0.00159, 0.0028]
      'bond single #C- Cl': [0.0002, -0.00695, -0.0284]
      'bond single #C- Br': [0.00081, 0, 0.0179]
      'bond single #C- I': [0.00219, 0, 0.0072]
      bond single aC aC: [-0.00762, -0.00906, -0.0029]
      bond single aC NH2: [0.0002, 0, 0.0765]
      bond single aC NH: [0.00031, 0, 0.1312]
      bond single aC NH0: [-0.00598, 0.00037, 0.1303]
      bond single aC =N-: [-0.00318, -0.0057, -0.0299]
      bond single aC aN<: [-0.00351, 0.00342, 0.0946]
      bond single aC OH: [-0.00334, 0, 0.011]
      bond single aC OH0: [-0.00599, 0, 0.0022]
      bond single aC F: [0.00023, 0, -0.0623]
      bond single aC SH: [-0.00353, -0.00358, 0.0147]
      bond single aC SH0: [-0.00361, -0.00516, -0.0098]
      bond single aC Cl: [0.00258, 0, -0.0415]
      bond single aC Br: [0.00203, 0, -0.0185]
      bond single aC I: [0.00373, 0.00836, 0.0347]
      bond single NH2 NH2: [0.00245, 0, -0.0556]
      bond single NH2 NH: [0.00331, 0.0028, -0.0655]
      bond single NH2 NH0: [0.00417, -0.00241, -0.0754]
      bond single NH2 =N-: [0.00739, 0, 0.124]
      bond single NH2 aN<: [0.00485, 0, -0.0008]
      bond single NH2 OH: [-0.00166, 0, -0.045]
      bond single NH2 OH0: [-0.0008, 0, -0.0549]
      bond single NH2 SH0: [0.00086, 0, -0.0099]
      bond single NH2 Cl: [-0.0057, 0, -0.1314]
      bond single NH NH: [0.00528, -0.01257, -0.0364]
      bond single NH NH0: [0.00411, 0, -0.0305]
      bond single NH =N-: [0.00797, -0.00336, 0.1182]
      bond single NH aN<: [0.00624, 0, 0.0423]
      bond single NH OH: [-0.00192, 0, -0.0327]
      bond single NH OH0: [-0.00194, 0, -0.041]
      bond single NH F: [-0.00086, 0, -0.0073]
      bond single NH SH: [-0.00037, 0, 0.0019]
      bond single NH SH0: [0.00146, 0, -0.0058]
      bond single NH Cl: [-0.00685, 0, -0.1507]
      bond single NH Br: [0.00033, 0, 0.0127]
      bond single NH I: [0.00054, 0, -0.0017]
      bond single NH0 NH0: [-0.00224, 0, -0.0321]
      bond single NH0 =N-: [0.00542, 0.03455, 0.0891]
      bond single NH0 aN<: [0.00134, 0, 0.039]
      bond single NH0 OH: [-0.00218, 0.00013, -0.0203]
      bond single NH0 OH0: [-0.00621, 0, -0.0503]
      bond single NH0 F: [-0.00171, 0, -0.0147]
      bond single NH0 SH: [-0.00073, 0, 0.0039]
      bond single NH0 SH0: [-0.00108, 0, -0.025]
      bond single NH0 Cl: [-0.008, -0.01953, -0.17]
      bond single NH0 Br: [0.00067, 0, 0.0253]
      bond single NH0 I: [0.00109, 0, -0.0035]
      bond single =N- =N-: [0.00233, -0.00625, -0.049]
      bond single =N- aN<: [0.00347, 0, -0.0276]
      bond single =N- OH: [-0.00293, 0.02916, -0.0886]
      bond single =N- OH0: [-0.00434, -0.04234, -0.1319]
      bond single =N- F: [-0.00086, 0, -0.0073]
      bond single =N- SH: [-0.00037, 0, 0.0019]
      bond single =N- SH0: [8e-05, 0, -0.0408]
      bond single =N- Cl: [-0.00473, 0, -0.0789]
      bond single =N- Br: [0.00033, 0, 0.0127]
      bond single =N- I: [0.00054, 0, -0.0017]
      bond single aN< aN<: [0.00423, 0, 0.0355]
      bond single aN< OH: [-0.00219, 0, -0.0208]
      bond single aN< OH0: [-0.00478, 0, -0.0526]
      bond single aN< F: [-0.00171, 0, -0.0147]
      bond single aN< SH: [-0.00073, 0, 0.0039]
      bond single aN< SH0: [0.00037, 0, -0.0268]
      bond single aN< Cl: [-0.00588, 0, -0.0982]
      bond single aN< Br: [0.00067, 0, 0.0253]
      bond single aN< I: [0.00109, 0, -0.0035]
      bond single OH OH: [-0.00815, 0, 0.0057]
      bond single OH OH0: [-0.00841, 0.00572, 0.0181]
      bond single OH SH0: [-0.00026, 0, 0.0124]
      bond single OH Cl: [0.00235, 0, 0.0721]
      bond single OH0 OH0: [-0.01153, -0.01799, -0.0054]
      bond single OH0 F: [-0.00086, 0, -0.0073]
      bond single OH0 SH: [-0.00037, 0, 0.0019]
      bond single OH0 SH0: [-0.00165, 0, -0.021]
      bond single OH0 Cl: [0.00119, 0.00929, 0.0528]
      bond single OH0 Br: [0.00033, 0, 0.0127]
      bond single OH0 I: [0.00054, 0, -0.0017]
      bond single F SH0: [-0.00086, 0, -0.0073]
      bond single SH SH: [0.00083, 0, -0.0247]
      bond single SH SH0: [0.00046, 0, -0.0227]
      bond single SH Cl: [0.00029, 0, 0.0088]
      bond single SH0 SH0: [0.00092, 0.00018, -0.0555]
      bond single SH0 Cl: [-0.00087, 0.00113, -0.0105]
      bond single SH0 Br: [0.00033, 0, 0.0127]
      bond single SH0 I: [0.00054, 0, -0.0017]
      bond double =CH2 =CH2: [0.00051, 0, -0.1102]
      bond double =CH2 =CH-: [-2e-05, 0, -0.14]
      bond double =CH2 =C<: [0.00301, 0, -0.0971]
      bond double =CH2 =C=: [-0.00115, 0.00599, 0.0186]
      bond double =CH2 =NH: [-0.00081, 0, 0.0945]
      bond double =CH2 =N-: [-2e-05, 0.01834, 0.0972]
      bond double =CH2 =O: [0.00177, 0, 0.1032]
      bond double =CH2 =S: [0.00225, 0, 0.0432]
      bond double =CH- =CH-: [0.00154, 0, -0.0404]
      bond double =CH- =C<: [0.00163, 0, -0.025]
      bond double =CH- =C=: [-0.00178, 0.01467, 0.041]
      bond double =CH- =NH: [-0.00124, 0, 0.0901]
      bond double =CH- =N-: [-0.00015, -0.00653, 0.1021]
      bond double =CH- =O: [0.00218, 0, 0.1094]
      bond double =CH- =S: [0.00266, 0, 0.0481]
      bond double =C< =C<: [-0.00142, 0, -0.0485]
      bond double =C< =C=: [-0.00345, -0.02417, 0.0143]
      bond double =C< =NH: [-0.00168, -0.007, 0.0856]
      bond double =C< =N-: [-0.00132, -0.00396, 0.0581]
      bond double =C< =O: [-0.00132, 0, 0.0761]
      bond double =C< =S: [0.00307, 0.01248, 0.0531]
      bond double =C= =C=: [-0.00088, 0.00505, -0.0145]
      bond double =C= =NH: [0.00152, 0, 0.0111]
      bond double =C= =N-: [0.00189, 0, -0.0201]
      bond double =C= =O: [0.00209, 0.00375, 0.0333]
      bond double =C= =S: [0.00054, -0.00929, -0.0461]
      bond double =NH =N-: [-0.00044, 0, -0.0045]
      bond double =NH =O: [0.00075, 0, -0.1344]
      bond double =N- =N-: [6e-05, 0, -0.0507]
      bond double =N- =O: [-0.00014, -0.0078, -0.1439]
      bond double =N- =S: [0.00041, 0, 0.0049]
      'bond triple #CH #CH': [-0.00048, 0, 0]
      'bond triple #CH #C-': [-0.00094, 0, -0.0001]
      'bond triple #CH #N': [-0.00176, -0.14859, -0.0316]
      'bond triple #C- #C-': [-0.00159, 0, -0.0348]
      'bond triple #C- #N': [-0.00194, 0, -0.0272]
      bond aromatic aCH aCH: [0.00311, 0, 0.0639]
      bond aromatic aCH aC: [0.00224, 0, 0.0932]
      bond aromatic aCH aN: [-2e-05, 0, 0.0406]
      bond aromatic aCH aNH: [0.00076, -0.00902, 0.1343]
      bond aromatic aCH aN<: [0.00084, -0.0002, 0.1355]
      bond aromatic aCH aO: [0.00136, 0, -0.017]
      bond aromatic aCH aS: [0.00384, 0.01188, 0.0127]
      bond aromatic aC aC: [1e-05, 0, 0.0978]
      bond aromatic aC aN: [-0.00169, 0, 0.0261]
      bond aromatic aC aNH: [5e-05, 0.00933, 0.1476]
      bond aromatic aC aN<: [-0.00027, 0.01069, 0.1473]
      bond aromatic aC aO: [0.00354, 0, 0.0117]
      bond aromatic aC aS: [0.00319, -0.00385, 0.011]
      bond aromatic aN aN: [0.00016, 0.01248, 0.0504]
      bond aromatic aN aNH: [-0.00174, 0.00048, -0.0235]
      bond aromatic aN aN<: [-0.00193, -0.01131, -0.0363]
      bond aromatic aN aO: [0.00097, 0.00013, -0.0122]
      bond aromatic aN aS: [-0.00388, -0.00902, -0.0575]
      bond aromatic aNH aNH: [-7e-05, 0, 0.0313]
      bond aromatic aNH aN<: [0.00021, 0, 0.0354]
      bond aromatic aNH aO: [0.00128, 0, 0.0105]
      bond aromatic aNH aS: [-0.00213, 0, -0.0163]
      bond aromatic aN< aN<: [0.00107, 0, 0.029]
      bond aromatic aN< aO: [0.0026, 0, 0.0112]
      bond aromatic aN< aS: [-0.00179, 0, -0.0271]
      bond aromatic aO aO: [0.00206, 0, 0.0119]
      bond aromatic aO aS: [0.00108, 0, 0.0004]
      bond aromatic aS aS: [9e-05, 0, -0.011]
      mean_distance OH: [-0.00304, 0, 0.0718]
      mean_distance OH0: [-0.00019, 0, 0.0344]
      mean_distance =O: [-0.00369, 0, 0.0667]
      mean_distance F: [-0.0086, 0, 0.0075]
      mean_distance Cl: [-0.00316, 0, 0.0326]
      mean_distance Br: [-0.00121, 0, 0.0018]
      atom CH2 with CH3 CH2: [-0.00169, 0, 0.0101]
      atom CH2 with CH3 CH0: [0.00014, 0, 0.0015]
      atom CH2 with CH3 =CH-: [0, -0.00994, 0]
      atom CH2 with CH3 =C<: [0.00106, 0, -0.018]
      'atom CH2 with CH3 #C-': [0, 0.00146, 0]
      atom CH2 with CH3 aC: [-0.00099, 0, -0.0109]
      atom CH2 with CH3 NH: [0, -0.00966, 0]
      atom CH2 with CH3 NH0: [0.00163, 0, 0.0079]
      atom CH2 with CH3 OH0: [4e-05, 0, -0.0116]
      atom CH2 with CH3 SH0: [0, 0.01352, 0]
      atom CH2 with CH2 CH2: [0.00068, 0, 0.005]
      atom CH2 with CH2 CH: [0.0018, 0, -0.0003]
      atom CH2 with CH2 CH0: [0.00012, 0, -0.0166]
      atom CH2 with CH2 =CH-: [0.0004, 0, -0.0001]
      atom CH2 with CH2 =C<: [-0.00062, 0, 0.0055]
      atom CH2 with CH2 NH: [-0.00066, 0, -0.0127]
      atom CH2 with CH2 NH0: [-0.00043, 0, -0.0014]
      atom CH2 with CH2 OH: [7e-05, 0, -0.0125]
      atom CH2 with CH2 F: [0, -0.01186, 0]
      atom CH2 with CH2 Cl: [-0.00027, 0, 0.0202]
      atom CH2 with CH2 Br: [0.0007, 0, 0.0184]
      atom CH2 with CH2 I: [0, 0.00684, 0]
      atom CH2 with CH CH: [-0.00117, 0, -0.0042]
      atom CH2 with CH CH0: [-7e-05, 0, -0.0076]
      atom CH2 with CH =CH-: [0.00088, 0, 0.0094]
      atom CH2 with CH =C<: [-4e-05, 0, -0.0075]
      atom CH2 with CH aC: [0, -0.01147, 0]
      atom CH2 with CH NH2: [0, -0.00302, 0]
      atom CH2 with CH NH: [0, -0.0037, 0]
      atom CH2 with CH NH0: [0, -0.01394, 0]
      atom CH2 with CH OH: [-0.00013, 0, 0.009]
      atom CH2 with CH OH0: [-0.00032, 0, 0.0044]
      atom CH2 with CH Cl: [0.00062, 0, 0.0084]
      atom CH2 with CH Br: [-0.00174, 0, -0.0183]
      atom CH2 with CH0 =C<: [0, -0.02189, 0]
      atom CH2 with CH0 OH: [0, 0.01751, 0]
      atom CH2 with CH0 Cl: [0, -0.00551, 0]
      atom CH2 with CH0 Br: [0, -0.01458, 0]
      atom CH2 with =CH- =C<: [0, -0.00711, 0]
      atom CH2 with =CH- aC: [0, -0.01513, 0]
      atom CH2 with =CH- OH0: [-0.00075, 0, -0.0046]
      atom CH2 with =CH- Cl: [0, 0.00136, 0]
      atom CH2 with =C< =C<: [-0.00187, 0, -0.016]
      atom CH2 with =C< OH0: [0, 0.01531, 0]
      atom CH2 with =C< Cl: [0, 0.01687, 0]
      atom CH2 with =C< Br: [0, 0.02536, 0]
      'atom CH2 with #C- aC': [0, -0.00806, 0]
      atom CH2 with aC NH2: [0, 0.00929, 0]
      atom CH2 with aC OH: [0, 0.00228, 0]
      atom CH2 with aC OH0: [0.00069, 0, 0.0044]
      atom CH2 with OH0 OH0: [0, -0.01529, 0]
      atom CH with CH3 CH3 CH2: [0.00036, 0, 0.0011]
      atom CH with CH3 CH3 CH: [0.00027, 0, 0.0045]
      atom CH with CH3 CH3 CH0: [0, 0.00975, 0]
      atom CH with CH3 CH3 =C<: [0.00047, 0, 0.0107]
      atom CH with CH3 CH3 aC: [-0.00121, 0, -0.0027]
      atom CH with CH3 CH3 SH0: [0, 0.00779, 0]
      atom CH with CH3 CH2 CH: [0.0007, 0, 0.0051]
      atom CH with CH3 CH2 CH0: [0, -0.00626, 0]
      atom CH with CH3 CH2 =CH-: [0, -0.00894, 0]
      atom CH with CH3 CH2 =C<: [0.00049, 0, 0.0004]
      atom CH with CH3 CH2 aC: [0, -0.01356, 0]
      atom CH with CH3 CH2 OH: [-0.00036, 0, 0.0057]
      atom CH with CH3 CH2 OH0: [-0.00026, 0, 0.0056]
      atom CH with CH3 CH2 Br: [0, 0.00429, 0]
      atom CH with CH3 CH OH: [0, 0.00431, 0]
      atom CH with CH3 =C< OH: [0, 0.00425, 0]
      atom CH with CH3 =C< Cl: [0, -0.0019, 0]
      atom CH with CH2 CH2 CH: [0.0006, 0, 0.0106]
      atom CH with CH2 CH2 CH0: [0, 0.00285, 0]
      atom CH with CH2 CH2 =CH-: [0, -0.00814, 0]
      atom CH with CH2 CH2 aC: [0, -0.02179, 0]
      atom CH with CH2 CH2 NH2: [0, -0.00178, 0]
      atom CH with CH2 CH2 NH0: [0, 0.01306, 0]
      atom CH with CH2 CH2 OH: [0.00059, 0, 0.0015]
      atom CH with CH2 CH2 OH0: [0.00097, 0, 0.0087]
      atom CH with CH2 CH2 Cl: [0, 0.00945, 0]
      atom CH with CH2 CH2 Br: [0, 0.00071, 0]
      atom CH with CH2 CH CH: [0, -0.00743, 0]
      atom CH with CH2 CH CH0: [0, -0.00862, 0]
      atom CH with CH2 CH =CH-: [0, -0.0086, 0]
      atom CH with CH2 CH =C<: [0, -0.00181, 0]
      atom CH with CH2 CH OH: [0, 0.01205, 0]
      atom CH with CH2 CH Br: [0, -0.00819, 0]
      atom CH with CH2 =C< Br: [0, -0.02457, 0]
      atom CH with =C< Cl Cl: [0, -0.01508, 0]
      atom CH0 with CH3 CH3 CH3 CH2: [-0.00142, 0, -0.021]
      atom CH0 with CH3 CH3 CH3 CH: [0, 0.0025, 0]
      atom CH0 with CH3 CH3 CH3 =C<: [0, 0.00031, 0]
      atom CH0 with CH3 CH3 CH3 aC: [0, -0.01469, 0]
      atom CH0 with CH3 CH3 CH2 CH2: [-8e-05, 0, -0.0017]
      atom CH0 with CH3 CH3 CH2 CH: [0, 0.0082, 0]
      atom CH0 with CH3 CH3 CH2 =C<: [0, 0.00429, 0]
      atom CH0 with CH3 CH3 CH2 OH0: [0, 0.00369, 0]
      atom CH0 with CH F F F: [0, -0.02453, 0]
      atom CH0 with CH0 CH0 F F: [0, -0.00496, 0]
      atom CH0 with CH0 =C< F F: [0, 0.01307, 0]
      atom CH0 with CH0 F F F: [0, -0.00959, 0]
      atom CH0 with =C< F F F: [0, -0.00597, 0]
      atom CH0 with =C< Cl Cl Cl: [0, 0.00589, 0]
      atom CH0 with aC F F F: [0, 0.00776, 0]
      atom =CH- with CH3 =C<: [0, -0.01015, 0]
      atom =CH- with CH2 =CH2: [-0.00109, 0, -0.0142]
      atom =CH- with CH2 =CH-: [-0.00066, 0, -0.0041]
      atom =CH- with CH2 =C<: [-0.00018, 0, -0.0094]
      atom =CH- with CH2 =O: [0.00195, 0, 0.0304]
      atom =CH- with CH =CH2: [-0.00052, 0, -0.0132]
      atom =CH- with CH =CH-: [-0.00078, 0, -0.0064]
      atom =CH- with CH =O: [0, 0.02264, 0]
      atom =CH- with CH0 =CH-: [0, -0.00554, 0]
      atom =CH- with =CH2 =CH-: [0, -0.00946, 0]
      atom =CH- with =CH2 aC: [0.0008, 0, 0.0116]
      atom =CH- with =CH2 OH0: [0, 0.01403, 0]
      atom =CH- with =CH- =CH-: [-0.00069, 0, -0.0066]
      atom =CH- with =CH- =C<: [-9e-05, 0, -0.0005]
      atom =CH- with =CH- aC: [0.00026, 0, 0.0017]
      atom =CH- with =CH- =O: [0, 0.00675, 0]
      atom =CH- with =C< =C<: [0, 0.01381, 0]
      atom =CH- with =C< =O: [0, 0.00655, 0]
      atom =CH- with aC =O: [-0.00176, 0, -0.0184]
      atom =CH- with OH0 =O: [0, -0.01619, 0]
      atom =C< with CH3 CH2 =CH-: [-0.00049, 0, -0.0096]
      atom =C< with CH3 CH2 =C<: [0, -0.004, 0]
      atom =C< with CH3 CH2 =O: [0.00062, 0, 0.0258]
      atom =C< with CH3 CH =CH-: [0, -0.01377, 0]
      atom =C< with CH3 =CH2 =C<: [0.00075, 0, 0.0112]
      atom =C< with CH3 =CH- =CH-: [0, 0.01514, 0]
      atom =C< with CH3 =CH- =C<: [0, 0.00872, 0]
      atom =C< with CH3 =CH- =O: [0, 0.02548, 0]
      atom =C< with CH3 =C< =O: [0, -0.00271, 0]
      atom =C< with CH3 NH0 =O: [0, 0.01524, 0]
      atom =C< with CH3 OH0 =O: [0.00178, 0, 0.0297]
      atom =C< with CH2 CH2 =O: [0, 0, -0.0032]
      atom =C< with CH2 =CH- =O: [0, -0.00966, 0]
      atom =C< with CH2 =C< =C<: [0, 0.01006, 0]
      atom =C< with CH2 =C< =O: [0, -0.00871, 0]
      atom =C< with CH2 NH0 =O: [0, 0.01098, 0]
      atom =C< with CH2 OH =O: [-0.00137, 0, -0.0223]
      atom =C< with CH2 OH0 =O: [-4e-05, 0, 0.0083]
      atom =C< with CH2 =O Cl: [0.00039, 0, 0.0032]
      atom =C< with CH OH0 =O: [-0.00099, 0, -0.0278]
      atom =C< with CH =O Cl: [0, -0.0096, 0]
      atom =C< with CH0 OH0 =O: [-0.00189, 0, -0.0162]
      atom =C< with =CH- OH0 =O: [-0.00097, 0, -0.0165]
      atom =C< with =C< OH0 =O: [0.00079, 0, 0.0086]
      atom =C< with =C< Cl Cl: [0, 0.0115, 0]
      'atom =C< with #C- OH0 =O': [0, 0.01436, 0]
      atom =C< with aC =O Cl: [0, 0.00305, 0]
      atom =C< with OH0 OH0 =O: [0, 0.02686, 0]
      atom =C< with OH0 =O Cl: [0, 0.0004, 0]
      'atom #C- with CH3 #C-': [0, -0.00671, 0]
      'atom #C- with CH2 #CH': [-0.00086, 0, -0.003]
      'atom #C- with CH2 #C-': [-9e-05, 0, -0.0027]
      'atom #C- with CH2 #N': [0.00113, 0, 0.0199]
      'atom #C- with CH #N': [0, 0.00686, 0]
      'atom #C- with CH0 #CH': [0, 0.00231, 0]
      'atom #C- with #C- aC': [0, 0.01049, 0]
      atom aCH with aCH aCH: [0, 0, -0.0104]
      atom aCH with aCH aC: [-0.00012, 0, 0.0068]
      atom aCH with aCH aS: [0, 0.00713, 0]
      atom aCH with aC aC: [0.00099, 0, 0.0105]
      atom aC with CH3 aCH aCH: [-0.00083, 0, -0.007]
      atom aC with CH3 aCH aC: [0.0011, 0, 0.0065]
      atom aC with CH3 aCH aO: [0, -0.01209, 0]
      atom aC with CH3 aC aC: [0, 0.0206, 0]
      atom aC with CH2 aCH aCH: [-0.00025, 0, 0.0026]
      atom aC with CH2 aCH aC: [0.00041, 0, 0.0107]
      atom aC with CH2 aCH aN: [0, -0.00811, 0]
      atom aC with CH2 aCH aO: [0, -0.01143, 0]
      atom aC with CH2 aC aC: [0, 0.00523, 0]
      atom aC with CH aCH aC: [0, 0.00781, 0]
      atom aC with CH0 aCH aCH: [0.0005, 0, 0.0009]
      atom aC with CH0 aCH aC: [0, 5e-05, 0]
      atom aC with =CH- aCH aCH: [-0.0006, 0, -0.0074]
      atom aC with =CH- aCH aC: [0, -0.00861, 0]
      atom aC with =C< aCH aCH: [-7e-05, 0, -0.0003]
      atom aC with aCH aCH aC: [-0.00158, 0, -0.0138]
      atom aC with aCH aCH NH2: [0, 0.00735, 0]
      atom aC with aCH aCH NH: [0, 0.01039, 0]
      atom aC with aCH aCH OH: [0, 0.01649, 0]
      atom aC with aCH aCH OH0: [-0.0007, 0, -0.0012]
      atom aC with aCH aCH F: [0.00074, 0, 0.0072]
      atom aC with aCH aCH SH0: [0, 0.00622, 0]
      atom aC with aCH aCH Br: [0.00019, 0, 0.0023]
      atom aC with aCH aC aC: [-0.00051, 0, 0.0007]
      atom aC with aCH aC NH2: [0, -0.00378, 0]
      atom aC with aCH aC OH: [-0.00131, 0, -0.012]
      atom aC with aCH aC OH0: [0.00196, 0, 0.0208]
      atom aC with aCH aC Cl: [0.00112, 0, 0.009]
      atom aC with aCH aC Br: [0, -0.00552, 0]
      atom aC with aC aC F: [0, -0.00061, 0]
      atom NH0 with CH3 CH3 CH2: [0, -0.01484, 0]
      atom NH0 with CH3 CH2 CH2: [0, -0.01445, 0]
      atom NH0 with CH2 CH2 CH2: [-0.00082, 0, -0.0094]
      atom NH0 with CH2 CH2 =C<: [0, 0.01111, 0]
      atom =N- with OH0 =O: [0, -0.0199, 0]
      atom aN with aCH aC: [-0.00112, 0, -0.0167]
      atom OH0 with CH3 CH2: [-0.0016, 0, 0.0026]
      atom OH0 with CH3 CH: [-0.00068, 0, -0.0183]
      atom OH0 with CH3 CH0: [0, -0.01058, 0]
      atom OH0 with CH3 =C<: [-2e-05, 0, 0.0056]
      atom OH0 with CH3 aC: [0.00192, 0, 0.0129]
      atom OH0 with CH2 CH: [0.00073, 0, 0.011]
      atom OH0 with CH2 =C<: [0.00175, 0, 0.0053]
      atom OH0 with CH2 aC: [0.00124, 0, 0.0137]
      atom OH0 with CH2 =N-: [0, -0.00803, 0]
      atom OH0 with CH =CH-: [0, 0.0175, 0]
      atom OH0 with CH =C<: [-0.00017, 0, 0.0018]
      atom OH0 with CH0 =C<: [0, 0.0101, 0]
      atom OH0 with =CH- =C<: [0, -0.01028, 0]
      atom OH0 with =C< =C<: [0, -0.00109, 0]
      atom OH0 with =C< aC: [0, -0.01881, 0]
      atom SH0 with CH2 CH2: [4e-05, 0, -0.0025]
      two_apart CH3 CH3: [-0.00147, 0, -0.0062]
      two_apart CH3 CH2: [-0.00141, 0, -0.0092]
      two_apart CH3 CH: [0.00175, 0, 0.0136]
      two_apart CH3 CH0: [0.00276, 0, 0.0334]
      two_apart CH3 =CH2: [-8e-05, 0, -0.0276]
      two_apart CH3 =CH-: [-0.00142, 0, 0.0064]
      two_apart CH3 =C<: [0.00145, 0, 0.0092]
      'two_apart CH3 #C-': [0.00035, 0, -0.0031]
      two_apart CH3 aCH: [-0.00055, 0, -0.0162]
      two_apart CH3 aC: [-0.00021, 0, 0.0129]
      two_apart CH3 NH: [-0.00033, 0, -0.0156]
      two_apart CH3 NH0: [0.00138, 0, 0.0049]
      two_apart CH3 =N-: [0, -0.00428, 0]
      two_apart CH3 aN: [-0.00083, 0, -0.0137]
      two_apart CH3 OH: [0.00043, 0, 0.0067]
      two_apart CH3 OH0: [-0.00107, 0, 0.0094]
      two_apart CH3 =O: [0.00106, 0, 0.0499]
      two_apart CH3 aO: [0, -0.02726, 0]
      two_apart CH3 Cl: [0.00115, 0, 0.0412]
      two_apart CH2 CH2: [0.00096, 0, -0.0362]
      two_apart CH2 CH: [-0.00041, 0, -0.0202]
      two_apart CH2 CH0: [0.00102, 0, -0.0165]
      two_apart CH2 =C<: [0.00131, 0, -0.0287]
      'two_apart CH2 #CH': [-0.00104, 0, -0.0059]
      'two_apart CH2 #C-': [0.00032, 0, 0.0009]
      two_apart CH2 aCH: [-0.00164, 0, -0.0025]
      two_apart CH2 aC: [0.00054, 0, 0.0144]
      two_apart CH2 NH: [-0.00065, 0, -0.0313]
      two_apart CH2 NH0: [0.00069, 0, 0.0238]
      'two_apart CH2 #N': [0.00137, 0, 0.0394]
      two_apart CH2 OH: [0.00148, 0, -0.0017]
      two_apart CH2 OH0: [-0.00075, 0, 0.0007]
      two_apart CH2 =O: [0.00086, 0, 0.0693]
      two_apart CH2 F: [0.00266, 0, 0.0291]
      two_apart CH2 SH0: [0.00128, 0, 0.012]
      two_apart CH2 Cl: [-0.00039, 0, 0.0303]
      two_apart CH2 Br: [-0.00228, 0, 0.0242]
      two_apart CH2 I: [0.00015, 0, 0.0446]
      two_apart CH CH0: [-0.00028, 0, -0.0198]
      two_apart CH =CH2: [0.00091, 0, 0.0102]
      two_apart CH =CH-: [-0.00099, 0, -0.0194]
      two_apart CH =C<: [-0.00096, 0, -0.0378]
      two_apart CH aC: [0.0015, 0, 0.0387]
      'two_apart CH #N': [0, 0.01022, 0]
      two_apart CH OH: [-0.00097, 0, 0.0167]
      two_apart CH =O: [0.00221, 0, 0.0394]
      two_apart CH F: [0, -0.01898, 0]
      two_apart CH Cl: [0.00126, 0, 0.0322]
      two_apart CH Br: [-0.00124, 0, 0.0024]
      two_apart CH0 CH0: [0.00253, 0, 0.0466]
      two_apart CH0 =C<: [-0.00115, 0, -0.0051]
      two_apart CH0 aCH: [0.00117, 0, 0.0044]
      two_apart CH0 OH: [0, -0.00414, 0]
      two_apart CH0 OH0: [-0.00225, 0, 0.0009]
      two_apart CH0 =O: [-0.00183, 0, -0.0178]
      two_apart CH0 F: [-0.00179, 0, -0.0334]
      two_apart CH0 Br: [0, -0.00621, 0]
      two_apart =CH2 =CH-: [-0.00042, 0, 0.0071]
      two_apart =CH2 =C<: [0.00039, 0, 0.0101]
      'two_apart =CH2 #C-': [0, 0.0177, 0]
      two_apart =CH2 aC: [-0.00144, 0, -0.0148]
      two_apart =CH2 OH0: [0, -0.00965, 0]
      two_apart =CH2 Cl: [0, 0.01845, 0]
      two_apart =CH- =CH-: [6e-05, 0, -0.0074]
      'two_apart =CH- #C-': [0, 0.00622, 0]
      two_apart =CH- aCH: [-0.00089, 0, -0.015]
      two_apart =CH- OH: [-0.00019, 0, -0.0115]
      two_apart =CH- OH0: [-0.00014, 0, 0.0147]
      two_apart =CH- =O: [0.00126, 0, -0.0039]
      two_apart =CH- Cl: [-0.00016, 0, 0.017]
      two_apart =CH- Br: [0, 0.02654, 0]
      two_apart =C< =C<: [-0.00119, 0, -0.0235]
      'two_apart =C< #C-': [0, 0.01442, 0]
      two_apart =C< aC: [0.00021, 0, -0.017]
      two_apart =C< OH: [-0.00063, 0, 0.0226]
      two_apart =C< OH0: [0.00053, 0, 0.0104]
      two_apart =C< =O: [-0.00196, 0, -0.0367]
      two_apart =C< Cl: [-0.00107, 0, -0.0023]
      'two_apart #C- aC': [0, -0.00736, 0]
      'two_apart #C- OH': [0, -0.02159, 0]
      'two_apart #C- =O': [0, -0.02263, 0]
      'two_apart #C- Cl': [0, -0.02199, 0]
      two_apart aCH aC: [-0.00103, 0, 0.0051]
      two_apart aCH NH2: [0.00112, 0, 0.0064]
      two_apart aCH NH: [0.00091, 0, 0.0166]
      two_apart aCH NH0: [0, 0.01495, 0]
      two_apart aCH OH: [0.00038, 0, 0.0174]
      two_apart aCH OH0: [9e-05, 0, 0.0236]
      two_apart aCH aO: [-0.00015, 0, -0.0166]
      two_apart aCH F: [0.00109, 0, 0.0107]
      two_apart aCH Cl: [0.00056, 0, -0.0117]
      two_apart aCH Br: [9e-05, 0, -0.0057]
      two_apart aCH I: [0, 0.00867, 0]
      two_apart aC aC: [-0.0013, 0, -0.0009]
      two_apart aC NH: [0, 0.00764, 0]
      two_apart aC aN: [0.00061, 0, 0.0076]
      two_apart aC OH0: [-0.00074, 0, -0.0221]
      two_apart aC =O: [0, 0, -0.0093]
      two_apart aC F: [0.00146, 0, -0.0026]
      two_apart aC Cl: [0.00031, 0, 0.0097]
      two_apart aC Br: [0.00092, 0, 0.0118]
      two_apart NH0 =O: [0.00166, 0, 0.0609]
      two_apart OH0 OH0: [2e-05, 0, -0.024]
      two_apart OH0 =O: [0.00011, 0, -0.0239]
      two_apart =O Cl: [-0.00229, 0, -0.0518]
      two_apart F F: [-0.00153, 0, -0.0042]
      two_apart F Cl: [-0.00154, 0, -0.0383]
      two_apart F Br: [0, -0.02383, 0]
      two_apart Cl Cl: [0.00059, 0, 0.0135]
      two_apart Br Br: [-0.00035, 0, -0.0238]
      junction 3 CH: [-0.00879, 0.02809, 0.0262]
      junction 3 CH0: [-0.01192, -0.03041, -0.0248]
      junction 3 =C<: [-0.0114, 0, -0.01]
      junction 3 aC: [-0.01509, 0, -0.005]
      junction 3 NH0: [-0.01178, 0, -0.0105]
      junction 3 aN<: [-0.01087, 0, -0.0014]
      junction 4 CH: [-0.00432, -0.00213, 0.0242]
      junction 4 CH0: [-0.00745, -0.00589, -0.0268]
      junction 4 =C<: [-0.00694, 0, -0.012]
      junction 4 aC: [-0.01062, 0, -0.007]
      junction 4 NH0: [-0.00731, 0, -0.0126]
      junction 4 aN<: [-0.0064, 0, -0.0034]
      junction 5 CH: [0.00031, 0.00334, -0.0011]
      junction 5 CH0: [-0.00282, -0.00036, -0.0522]
      junction 5 =C<: [-0.0023, -0.015, -0.0373]
      junction 5 aC: [-0.00677, 0, -0.0352]
      junction 5 NH0: [-0.00268, -0.01023, -0.0379]
      junction 5 aN<: [-0.00177, 0, -0.0288]
      junction 6 CH: [0.0014, -0.0028, 0.0404]
      junction 6 CH0: [-0.00174, 0.01783, -0.0107]
      junction 6 =C<: [-0.00122, 0.00697, 0.0042]
      junction 6 aC: [-0.00834, 0, 0.0082]
      junction 6 NH0: [-0.00159, 0, 0.0036]
      junction 6 aN<: [-0.00068, 0, 0.0127]
      ring_site CH2 with NH: [0.00293, 0, 0.0271]
      ring_site CH2 with NH SH0: [0, 0.00743, 0]
      ring_site CH2 with NH0: [0.00147, 0, -0.0069]
      ring_site CH2 with =N-: [0, -0.00318, 0]
      ring_site CH2 with OH0: [8e-05, 0, -0.0008]
      ring_site CH2 with OH0 OH0: [0, -0.00964, 0]
      ring_site CH2 with SH0: [0, -0.01313, 0]
      ring_site CH2 with SH0 SH0: [0, 0.00713, 0]
      ring_site CH with NH2: [0, -0.00355, 0]
      ring_site CH with NH: [0, 0.00194, 0]
      ring_site CH with NH0: [0, 0.0028, 0]
      ring_site CH with =N-: [0, -0.00344, 0]
      ring_site CH with OH: [0, 0.01784, 0]
      ring_site CH with OH0: [0.0011, 0, 0.027]
      ring_site CH with OH0 OH0: [0, -0.00411, 0]
      ring_site CH with F: [0, -0.00908, 0]
      ring_site CH with SH: [0, 0.00277, 0]
      ring_site CH with SH0: [0, -0.00409, 0]
      ring_site CH with Cl: [0, 0.00929, 0]
      ring_site CH with Br: [0, 0.00943, 0]
      ring_site CH with I: [0, 0.00839, 0]
      ring_site CH0 with NH2: [0, -0.0023, 0]
      ring_site CH0 with NH: [0, 0.00877, 0]
      ring_site CH0 with NH0: [0, 0.00568, 0]
      ring_site CH0 with OH: [0, 0.00362, 0]
      ring_site CH0 with OH0: [0, 0.00317, 0]
      ring_site CH0 with OH0 OH0: [0, -0.0033, 0]
      ring_site CH0 with F: [0, 0.001, 0]
      ring_site CH0 with F F: [0, 0.01762, 0]
      ring_site CH0 with F Cl: [0, -0.00397, 0]
      ring_site CH0 with Cl Cl: [0, -0.00746, 0]
      ring_site =CH- with =N-: [0, -0.00197, 0]
      ring_site =CH- with OH0: [0, 0.00634, 0]
      ring_site =C< with NH0 NH0 =O: [0, -0.01761, 0]
      ring_site =C< with NH0 =N-: [0, -0.00731, 0]
      ring_site =C< with NH0 OH0 =O: [0, -0.0191, 0]
      ring_site =C< with NH0 =O: [0, -0.0409, 0]
      ring_site =C< with =N- OH0: [0, 0.00319, 0]
      ring_site =C< with OH0: [0, -0.01739, 0]
      ring_site =C< with OH0 OH0 =O: [0, 0.1716, 0]
      ring_site =C< with OH0 =O: [0.01055, 0, 0.2503]
      ring_site =C< with =O: [0.01024, 0, -0.0243]
      ring_site =C< with Cl: [0, 0.00263, 0]
      ring_site aCH with aN: [8e-05, 0, 0.0074]
      ring_site aCH with aN aN<: [0, 0.00902, 0]
      ring_site aCH with aN aS: [0, 0.00885, 0]
      ring_site aCH with aNH: [0, -0.00527, 0]
      ring_site aCH with aN<: [0, -0.00913, 0]
      ring_site aCH with aO: [-0.00241, 0, -0.0236]
      ring_site aCH with aS: [0, -0.00191, 0]
      ring_site aC with NH2: [0.00066, 0, -0.0026]
      ring_site aC with NH: [0.00058, 0, 0.0072]
      ring_site aC with NH0: [0, 0.00022, 0]
      ring_site aC with =N-: [0, -0.00333, 0]
      ring_site aC with aN: [0.00075, 0, -0.0018]
      ring_site aC with aN aO: [0, -0.00772, 0]
      ring_site aC with aN aS: [0, 0.00357, 0]
      ring_site aC with aNH: [0, 0.00545, 0]
      ring_site aC with aN<: [0, -0.00265, 0]
      ring_site aC with OH: [-0.00236, 0, -0.0119]
      ring_site aC with OH0: [0.00219, 0, 0.0356]
      ring_site aC with aO: [0.00163, 0, 0.0076]
      ring_site aC with F: [-3e-05, 0, -0.0179]
      ring_site aC with SH: [0, -0.00209, 0]
      ring_site aC with SH0: [0, -0.00302, 0]
      ring_site aC with aS: [0, 0.01454, 0]
      ring_site aC with aS Cl: [0, 0.00133, 0]
      ring_site aC with aS Br: [0, -0.02132, 0]
      ring_site aC with Cl: [-3e-05, 0, -0.0174]
      ring_site aC with Br: [0.00094, 0, 0.0039]
      ring_site aC with I: [0, 0.01472, 0]
      ring_site NH0 with =CH-: [0, 0.0014, 0]
      ring_site NH0 with =C<: [0, 0.02702, 0]
      ring_site NH0 with =C< =C<: [0, -0.03671, 0]
      ring_site =N- with =C<: [0, -0.00318, 0]
      ring_site OH0 with =CH-: [0, -0.00922, 0]
      ring_site OH0 with =CH- =C<: [0, 0.01556, 0]
      ring_site OH0 with =C<: [-0.0009, 0, 0.0056]
      ring_site OH0 with =C< =C<: [0, -0.04221, 0]
      ring_site SH0 with =C<: [0, 0.00459, 0]
    correction:
      # Places are log(N), H, O, N, S, F, Cl and Br with I; all but the first per heavy atom.
      # A centre at the stretched distance r adds (1 + r) exp(-r) times its numbers times
      # 1, CH3, CH2, CH, CH0, ring atoms, aromatic atoms, double bonds, triple bonds, OH, -O-, =O, NH with NH2, zagreb2 - zagreb1 and wiener/N^2; all but the first per heavy atom.
      stretch: [1.09, 0.8, 3.42, 5.81, 8.59, 4.76, 4.29, 5.58]
      centres:
        - {at: [2.176, 2.067, 0, 0.003, 0, 0.002, 0.001, 0.002], adds: [0.142999, 0.02833, 0.03262, 0.03267, -0.01356, -0.03845, 0.00495, 0.00373, -0.04424, -0.11092, -0.15621, -0.15676, 0.00501, -0.00849, -0.272]}
        - {at: [1.472, 0.423, 0, 0, 0, 0, 0, 0.671], adds: [-0.069381, -0.07465, -0.06018, 0.21778, -0.12087, -0.00747, -0.00019, 0.26478, 0.37528, 0.21078, -0.13495, 0.23777, 0.01315, 0.09166, -0.5387]}
        - {at: [1.242, 0.25, 0, 0, 0.708, 0, 0, 0], adds: [0.001654, -0.043, 0.02371, 0.04722, -0.02471, 0.00164, 0.0033, -0.10562, -0.04338, 0.03639, 0.02317, 0.00192, -0.02529, 0.00323, -0.11273]}
        - {at: [1.818, 1.129, 0.388, 0, 0, 0.001, 0, 0], adds: [-0.105726, -0.01785, -0.01241, -0.01761, 0.03436, 0.00286, -0.00215, -0.01787, -0.0083, 0.03639, 0.05618, 0.00591, 0.04727, 0.01061, 0.20346]}
        - {at: [2.465, 0.086, 0.031, 0, 0, 0.596, 0.04, 0.006], adds: [-0.026152, -0.02698, -0.00419, 0.24682, -0.16368, 0.00481, -0.00641, 0.00916, 0.28761, 0.5421, -0.29806, -0.03018, 0.18442, -0.01395, -0.0608]}
        - {at: [1.465, 1.657, 0.021, 0.409, 0, 0, 0, 0], adds: [-0.05686, -0.00526, -0.01401, 0.12399, -0.03108, -0.00175, 0.02972, 0.06953, -0.06964, 0.15426, 0.04943, 0.21815, -0.05325, -0.02502, 0.24713]}
        - {at: [2.296, 1.085, 0.023, 0.111, 0, 0.003, 0.005, 0], adds: [-0.050632, -0.01652, 0.00202, -0.0316, 0.06262, -0.00169, -0.01572, -0.03566, 0.01517, -0.01989, 0.04316, 0.02222, 0.04686, 0.01948, -0.06543]}
        - {at: [1.663, 1.221, 0.013, 0, 0, 0.007, 0.005, 0.288], adds: [-0.123036, 0.08248, -0.00035, -0.04932, -0.03126, 0.02879, 0.00804, -0.04349, -0.0935, -0.03091, 0.02581, -0.10191, -0.04059, -0.05666, -0.02626]}
        - {at: [1.682, 1.723, 0, 0, 0.203, 0, 0.017, 0], adds: [0.015804, 0.06926, 0.02213, -0.08318, -0.10318, -0.00437, -0.00277, 0.04873, -0.08356, -0.11624, -0.03397, -0.06276, -0.10046, -0.02123, 0.1968]}
        - {at: [1.802, 0.32, 0.022, 0.004, 0, 0.013, 0.581, 0.005], adds: [0.064597, 0.08893, -0.02589, -0.11591, -0.04205, 0.04059, 0.05515, -0.01715, -0.04262, -0.17006, -0.05626, -0.20725, -0.19461, -0.02539, -0.08983]}
        - {at: [2.559, 1.014, 0.23, 0.006, 0.001, 0, 0.002, 0.001], adds: [-0.12417, 0.00472, -0.01652, 0.00218, 0.01467, 0.03441, -0.00823, -0.02958, 0.02108, 0.07744, 0.19642, 0.11243, 0.01482, 0.00948, 0.33482]}
        - {at: [1.472, 1.571, 0, 0, 0.471, 0, 0, 0], adds: [0.067361, -0.02693, -0.02681, 0.03687, 0.07817, 0.01204, -0.00709, 0.07541, 0.1527, -0.10829, -0.06748, 0.03379, 0.08541, -0.00743, -0.15739]}
        - {at: [1.936, 1.805, 0.145, 0, 0, 0, 0, 0], adds: [0.142895, 0.00022, 0.02038, 0.02057, 0.01922, -0.03707, 0.00127, -0.00038, -0.03417, -0.07651, -0.12023, -0.12753, 0.04169, 0.00182, -0.18184]}
        - {at: [2.344, 0.338, 0.077, 0.008, 0.002, 0.363, 0.017, 0.01], adds: [-0.13683, -0.06472, -0.01042, 0.05299, -0.11133, -0.00149, -0.01947, 0.02512, 0.1251, 0.34819, 0.01733, 0.13086, 0.22356, -0.00061, 0.1137]}
        - {at: [1.961, 1.945, 0.001, 0.157, 0, 0, 0, 0], adds: [-0.12234, 0.00451, 0.0321, 0.00479, 0.05874, -0.04412, 0.00536, -0.01131, -0.00266, -0.09463, -0.18621, -0.15076, 0.01945, 0.00427, -0.22969]}
        - {at: [1.704, 1.13, 0, 0, 0.004, 0, 0.318, 0], adds: [0.072229, 0.00725, -0.00995, 0.01667, 0.01449, 0.00668, 0.00208, 0.00727, 0.04413, -0.04017, -0.11569, -0.04102, -0.08756, -0.01192, -0.07526]}
        - {at: [2.365, 1.182, 0.047, 0, 0.001, 0, 0.004, 0], adds: [0.186373, -0.00575, -0.0054, 0.00716, 0.00998, 0.00855, -0.01276, -0.00895, -0.00598, 0.01472, 0.10002, 0.0731, 0.02504, 0.00739, -0.01064]}
        - {at: [1.892, 1.704, 0, 0, 0, 0, 0, 0.173], adds: [0.197417, 0.09363, 0.00067, -0.03651, -0.09333, 0.01115, 0.00896, -0.03241, -0.20658, -0.09451, -0.03596, -0.12234, -0.02934, -0.06087, -0.3039]}
        - {at: [1.823, 0.424, 0, 0.033, 0.162, 0, 0, 0.19], adds: [0.140503, -0.19026, -0.08001, 0.09393, 0.12181, 0.02483, 0.05953, 0.07107, 0.38, 0.25406, -0.09939, 0.08992, -0.19126, 0.04008, -0.77694]}
        - {at: [1.455, 0.893, 0.267, 0.249, 0, 0, 0, 0], adds: [-0.151465, -0.00392, 0.00395, -0.03574, 0.05048, -0.00887, -0.00181, -0.03246, -0.06179, -0.00041, 0.01876, 0.01739, 0.04622, 0.00638, 0.23795]}
        - {at: [1.462, 0.306, 0, 0, 0, 0.072, 0.326, 0.326], adds: [-0.228155, -0.07164, 0.04604, 0.00867, -0.03748, -0.00941, 0.0122, 0.06834, 0.38703, 0.05331, -0.06153, 0.04302, -0.02534, 0.02906, 0.64812]}
        - {at: [2.07, 0.664, 0.07, 0.011, 0, 0.148, 0.029, 0], adds: [-0.128214, -0.07269, -0.01884, -0.05077, 0.00739, -0.00263, -0.02918, 0.01887, 0.0106, 0.11619, 0.1799, 0.19049, 0.16141, 0.01248, 0.07639]}
        - {at: [1.789, 0.368, 0.009, 0, 0, 0.305, 0.339, 0], adds: [0.008157, -0.01089, 0.0031, -0.2221, -0.07744, -0.01587, 0.01992, 0.0289, -0.06231, -0.13276, 0.12945, -0.02897, 0.0684, -0.01968, 0.27195]}
        - {at: [2.033, 0.85, 0.011, 0.115, 0.133, 0, 0.022, 0], adds: [-0.017835, -0.01433, 0.00209, 0.01033, -0.00344, -0.00192, -0.00016, -0.04837, -0.00369, 0.01856, 0.03195, -0.03647, -0.00739, 0.00989, 0.05601]}
        - {at: [1.645, 1.148, 0.019, 0, 0, 0, 0.194, 0.194], adds: [-0.114504, 0.02766, 0.00908, 0.00759, -0.05323, 0.01561, 0.00051, -0.00262, 0.04897, 0.01355, -0.04998, -0.01615, -0.04038, -0.03796, 0.1516]}
        - {at: [2.836, 1.723, 0.053, 0.007, 0.001, 0, 0.003, 0.002], adds: [-0.103273, 0.05236, 0.01471, 0.02508, -0.02796, 0.01526, 0.00329, -0.02595, -0.00375, -0.02044, 0.06652, -0.01695, -0.03568, -0.00639, 0.1711]}
        - {at: [1.589, 0, 0, 0, 0.208, 0, 0.583, 0], adds: [0.027619, -0.03566, -0.01837, 0.09104, 0.06282, 0.00579, 0.00584, 0.01736, -0.15608, 0.07096, 0.04287, 0.04107, 0.08174, 0.03839, -0.41275]}
        - {at: [2.195, 0.808, 0.018, 0, 0, 0.011, 0.011, 0.117], adds: [0.14491, -0.00017, -0.04257, -0.03442, -0.07669, 0.04098, -0.00288, 0.00194, -0.08155, 0.04252, 0.14877, 0.14844, -0.01589, -0.01418, -0.27569]}
        - {at: [1.936, 1.287, 0.015, 0.253, 0, 0, 0, 0], adds: [0.014583, -0.00683, 0.00883, -0.00026, 0.05327, -0.01649, 0.00323, -0.01611, -0.02255, -0.00762, -0.04141, 0.01001, 0.01913, 0.00661, 0.0045]}
        - {at: [2.157, 1.373, 0.268, 0, 0, 0, 0, 0], adds: [-0.18495, -0.0027, -0.00391, 0.00371, 0.02464, 0.00326, -0.00223, -0.02025, -0.00409, 0.0167, 0.06135, -0.00017, 0.03517, 0.0091, 0.17284]}
        - {at: [1.776, 1.658, 0, 0, 0, 0.008, 0, 0], adds: [-0.206376, -0.013, 0.0212, 0.01385, 0.01578, -0.04808, -0.00598, 0.01392, -0.05406, -0.09241, -0.1542, -0.11407, 0.05482, -0.00181, -0.39358]}
        - {at: [2.28, 0.685, 0.05, 0.004, 0.005, 0.003, 0.164, 0], adds: [-0.075834, -0.03593, -0.03099, 0.01597, 0.03473, 0.03022, -0.0209, 0.00236, 0.06217, 0.08624, 0.12641, 0.17829, -0.00957, 0.01028, 0.07269]}
        - {at: [1.845, 1.137, 0.219, 0, 0.16, 0, 0, 0], adds: [-0.070403, 0.00809, -0.00061, -0.06749, -0.04595, 0.00779, 0.00412, 0.02713, -0.00283, 0.01571, 0.03501, 0.00737, -0.10827, 0.00263, 0.20099]}
        - {at: [2.009, 1.447, 0.184, 0.14, 0, 0, 0.002, 0], adds: [0.071216, -0.00841, 0.01513, -0.03166, 0.08157, -0.02086, -0.004, -0.03769, 0.00942, -0.04945, -0.05737, -0.08169, 0.0486, 0.01773, 0.01909]}
        - {at: [1.579, 0.496, 0, 0.213, 0, 0, 0.242, 0], adds: [0.044052, 0.02692, 0.00713, -0.06773, 0.011, 0.00665, -0.01468, -0.06089, -0.0884, -0.10431, 0.01348, -0.01523, 0.009, 0.00208, 0.1777]}
        - {at: [1.903, 1.089, 0.238, 0, 0, 0, 0, 0.166], adds: [0.183261, 0.04695, -0.03315, -0.04658, -0.08533, 0.0396, 0.00961, -0.02308, -0.13565, 0.00914, 0.09809, 0.02275, -0.02574, -0.03287, -0.08799]}
        - {at: [2.152, 1.582, 0.005, 0.002, 0.119, 0, 0, 0], adds: [0.014976, 0.03663, 0.02028, -0.05427, -0.0736, -0.00721, 0.00075, 0.02164, -0.04729, -0.05143, -0.01978, -0.0461, -0.1077, -0.00565, 0.04]}
        - {at: [2.378, 1.743, 0.133, 0.003, 0, 0, 0.002, 0], adds: [-0.129804, 0.02688, 0.01673, 0.02522, -0.00124, -0.00772, 0.00264, -0.01703, -0.01324, -0.04472, -0.00816, -0.06596, 0.00311, 0.00018, 0.0406]}
        - {at: [1.851, 0.685, 0, 0.161, 0, 0, 0, 0.161], adds: [0.29408, -0.00471, -0.02958, -0.06871, -0.0177, 0.02713, 0.00506, -0.03361, -0.05746, -0.01777, 0.04145, 0.03917, -0.02072, -0.00292, -0.32418]}
        - {at: [1.865, 0.681, 0.219, 0.004, 0, 0, 0.305, 0], adds: [-0.037789, -0.00318, -0.03126, 0.00367, 0.03059, 0.03376, 0.00189, -0.00612, 0.06959, 0.0338, 0.00671, 0.04411, -0.08925, -0.00203, 0.14529]}
        - {at: [1.877, 0.149, 0, 0, 0, 0.474, 0.032, 0.217], adds: [0.346426, -0.08232, 0.00943, -0.15353, -0.32429, 0.01525, 0.03954, -0.03012, -0.17873, -0.1711, -0.08824, 0.00367, -0.14903, 0.07288, -0.58751]}
        - {at: [1.639, 1.333, 0.195, 0, 0, 0, 0, 0], adds: [0.135552, -0.03129, 0.00162, -0.00743, 0.04383, -0.02818, -0.0071, -0.00145, -0.03252, -0.02775, -0.05484, -0.05226, 0.07152, 0.00868, -0.12499]}
        - {at: [1.613, 1.584, 0.028, 0, 0.344, 0, 0, 0], adds: [-0.01791, 0.03841, -0.01215, -0.02593, -0.01533, 0.0131, -0.0089, 0.08999, 0.0441, -0.14881, -0.03482, 0.00517, 0.02435, -0.02081, 0.09546]}
        - {at: [1.572, 0.858, 0, 0.242, 0.208, 0, 0, 0], adds: [-0.051529, 0.0504, 0.01929, 0.13529, -0.0697, -0.0143, 0.00351, -0.11234, -0.15556, -0.04865, 0.03716, -0.15053, 0.14884, -0.02617, 0.32844]}
        - {at: [1.658, 0.778, 0.019, 0.009, 0, 0.011, 0, 0.452], adds: [0.007325, 0.00803, -0.00888, 0.05023, 0.01822, 0.01396, 0.00376, 0.0601, 0.19593, 0.08033, -0.02301, -0.00241, -0.02515, 0.01248, 0.00224]}
        - {at: [1.979, 1.127, 0.218, 0, 0, 0.002, 0.145, 0], adds: [0.114412, -0.02841, -0.01864, 0.03387, 0.04627, 0.01088, -0.01284, -0.00381, 0.04971, 0.05918, 0.02523, 0.07012, 0.00326, 0.00887, 0.11426]}
        - {at: [0.693, 1.5, 0, 0, 0, 0, 0, 0.5], adds: [-0.067733, 0.02745, 0.09277, -0.04272, 0.478, -0.03677, -0.03528, -0.14969, 0.21688, -0.02565, 0.00737, -0.34747, 0.09934, -0.01708, 0.8949]}
        - {at: [1.888, 1.662, 0.003, 0.003, 0, 0, 0.171, 0], adds: [0.091125, -0.0092, 0.01124, 0.06258, 0.02106, -0.02645, -0.00984, 0.01656, 0.021, -0.0409, -0.1682, -0.05863, -0.01011, -0.0054, -0.24004]}
