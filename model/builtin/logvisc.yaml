# An isosift model: prediction = link(sum). An exponential link is exp(sum) + shift.
# The first part that suits the formula gives the sum. With N heavy atoms, its constants
# multiply [1, sqrt(N), log(N), N], and each feature adds its value times [1, 1/sqrt(N), 1/N].
# Errors are cross-validated. An interval holds 90% of the rows that were left out.
version: 3
name: logvisc
description: Viscosity at 25 °C
source: "Fitted to the correlations of Viswanath and Natarajan, and of Dutt and Prasad, as tabulated in CalebBell/chemicals at 82faef90"
target: logvisc
unit: log10 mPa·s
link: {function: logistic, shift: 2.41, span: 3.92} # prediction = shift - span / (1 + exp(sum))
domain:
  elements: [C, "N", O, F, S, Cl, Br, I]
  families: []
  carbons: 1..20
  hetero_atoms: 0..4
  structure:
    crowding: 5
    most_rings: 2
    groups: [CH3, CH2, CH, CH0, =CH2, =CH-, =C<, '#C-', aCH, aC, NH2, NH, NH0, '#N', aN, OH, OH0, =O, F, SH, SH0, Cl, Br, I]
    ring_atoms: [CH2, CH, =C<, aCH, aC, NH, NH0, aN, OH0]
    rings: [5, 6]
    aromatic_rings: [5, 6]
    bonds:
      - single CH3 CH2
      - single CH3 CH
      - single CH3 CH0
      - single CH3 =CH-
      - single CH3 =C<
      - single CH3 aC
      - single CH3 NH2
      - single CH3 NH0
      - single CH3 OH
      - single CH3 OH0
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
      - single CH2 OH
      - single CH2 OH0
      - single CH2 F
      - single CH2 SH
      - single CH2 Cl
      - single CH2 Br
      - single CH2 I
      - single CH CH
      - single CH =C<
      - single CH aC
      - single CH NH2
      - single CH OH
      - single CH OH0
      - single CH F
      - single CH SH
      - single CH Cl
      - single CH0 OH
      - single CH0 Cl
      - single =C< aC
      - single =C< NH
      - single =C< NH0
      - single =C< OH
      - single =C< OH0
      - 'single #C- aC'
      - single aC NH2
      - single aC OH
      - single aC OH0
      - single aC F
      - single aC Cl
      - single aC Br
      - double =CH2 =CH-
      - double =CH2 =C<
      - double =CH- =CH-
      - double =CH- =O
      - double =C< =O
      - 'triple #CH #N'
      - 'triple #C- #N'
      - aromatic aCH aCH
      - aromatic aCH aC
      - aromatic aCH aN
      - aromatic aC aC
      - aromatic aC aN
    junctions: [6 aC]
    small_ring_atoms: []
    ring_sites: [=C< with =O, =C< with NH0 OH0 =O]
    by_hetero_atoms:
      1:
        groups: [NH2, NH2, NH, NH0, '#N', aN, OH, OH0, OH0, =O, =O, F, F, SH, SH0, Cl, Cl, Cl, Br, Br, I]
        sites: ['#C- with #N', =C< with =O, =C< with NH OH0 =O, =C< with NH0 OH0 =O, =C< with OH =O, =C< with OH0 =O, =C< with OH0 OH0 =O, =CH- with =O, CH with Cl Cl, CH with F F]
      2:
        groups: [NH2, NH2, NH, NH0, aN, OH, OH0, OH0, =O, =O, F, F, Cl, Cl, Cl, Br, Br]
        sites: [=C< with NH OH0 =O, =C< with NH0 OH0 =O, =C< with OH =O, =C< with OH0 =O, =C< with OH0 OH0 =O, CH with Cl Cl, CH with F F]
      3:
        groups: [NH, NH0, OH, OH0, OH0, =O, =O, F, F, Cl, Cl, Cl]
        sites: [=C< with NH OH0 =O, =C< with NH0 OH0 =O, =C< with OH0 =O, =C< with OH0 OH0 =O, CH with F F]
      4:
        groups: [OH, =O, F, F, Cl, Cl, Cl]
        sites: []
fit:
  rows: 302
  rmse: 0.1696
  leave_one_out_rmse: 0.722
errors:
  all: {rows: 302, mae: 0.133, rmse: 0.722}
  core: {rows: 134, mae: 0.0846, rmse: 0.158}
  small: {rows: 15, mae: 0.0841, rmse: 0.14}
  large: {rows: 7, mae: 0.114, rmse: 0.168}
  rings: {rows: 9, mae: 1.49, rmse: 4.08}
  hetero: {rows: 137, mae: 0.0983, rmse: 0.173}
  alkane: {rows: 19, mae: 0.0153, rmse: 0.0208}
  cycloalkane: {rows: 4, mae: 0.197, rmse: 0.22}
  alkene: {rows: 11, mae: 0.0177, rmse: 0.0217}
  alkyne: {rows: 1, mae: 0.0785, rmse: 0.0785}
  aromatic: {rows: 24, mae: 0.101, rmse: 0.136}
  alcohol: {rows: 29, mae: 0.185, rmse: 0.285}
  ether: {rows: 8, mae: 0.134, rmse: 0.173}
  ketone: {rows: 10, mae: 0.04, rmse: 0.0523}
  acid: {rows: 5, mae: 0.0266, rmse: 0.0287}
  ester: {rows: 22, mae: 0.016, rmse: 0.0222}
  other: {rows: 1, mae: 0.22, rmse: 0.22}
intervals:
  all: {low: -0.323, high: 0.259, scale: sum}
  core: {low: -0.31, high: 0.27, scale: sum}
  small: {low: -0.439, high: 0.259, scale: sum}
  large: {low: -0.397, high: 0.259, scale: sum}
  rings: {low: -50, high: 0.379, scale: sum}
  hetero: {low: -0.26, high: 0.26, scale: sum}
parts:
  only_oxygen:
    constants: [-1.80784, 0.01388, 0.80911, 0.0307]
    features:
      wiener/N^2: [-0.09589, 0, -0.5338]
      zagreb1: [-0.00938, 0, 0.1781]
      zagreb2: [0.00938, 0, -0.1781]
      group CH4: [-0.0028, 0, -0.892]
      group CH3: [-0.0099, 0, -1.063]
      group CH2: [0.002, 0, -0.749]
      group CH: [0.0023, 0, -0.737]
      group CH0: [-0.0006, 0, -0.626]
      group =CH2: [-0.0167, 0, -0.983]
      group =CH-: [-0.0085, 0, -0.896]
      group =C<: [-0.0116, 0, -0.982]
      group =C=: [-0.0043, 0, -0.817]
      'group #CH': [0.002, 0, -0.739]
      'group #C-': [-0.0027, 0, -0.794]
      group aCH: [0.0044, 0, -0.791]
      group aC: [0.0145, 0, -0.799]
      group OH2: [0.0577, 0, 0.646]
      group OH: [0.0889, 0, 1.221]
      group OH0: [0.0409, 0, 0.391]
      group =O: [0.0471, 0, 0.581]
      group aO: [0.046, 0, 0.462]
      ring_atom CH2: [0.0039, 0, 0.251]
      ring_atom CH: [0.0175, 0, 0.226]
      ring_atom CH0: [-0.0035, 0, 0.072]
      ring_atom =CH-: [0.0004, 0, 0.054]
      ring_atom =C<: [0.0069, 0, 0.055]
      ring_atom =C=: [0.0008, 0, 0.057]
      'ring_atom #C-': [0.0008, 0, 0.057]
      ring_atom aCH: [0.0073, 0, 0.091]
      ring_atom aC: [0.0192, 0, 0.062]
      ring_atom OH0: [-0.0071, 0, -0.024]
      ring_atom aO: [-0.0012, 0, -0.007]
      ring 3: [-0.0009, 0, -0.041]
      ring 4: [-0.0009, 0, -0.041]
      ring 5: [-0.0185, 0, -0.381]
      ring 6: [0.0135, 0, 0.291]
      ring 7: [-0.0009, 0, -0.041]
      ring 8: [-0.0009, 0, -0.041]
      aromatic_ring 5: [-0.0012, 0, -0.201]
      aromatic_ring 6: [0.0058, 0, 0.014]
      bond single CH3 CH3: [0.0003, 0, 0.094]
      bond single CH3 CH2: [-0.0129, 0, 0.1]
      bond single CH3 CH: [-0.0087, 0, 0.05]
      bond single CH3 CH0: [0.0027, 0, 0.138]
      bond single CH3 =CH-: [0.0081, 0, 0.076]
      bond single CH3 =C<: [0.0304, 0, 0.169]
      'bond single CH3 #C-': [0.006, 0, 0.079]
      bond single CH3 aC: [0.0151, 0, 0.048]
      bond single CH3 OH: [-0.0044, 0, -0.092]
      bond single CH3 OH0: [0.0015, 0, 0.035]
      bond single CH2 CH2: [-0.0017, 0, 0.078]
      bond single CH2 CH: [0.0237, 0, 0.167]
      bond single CH2 CH0: [-0.0019, 0, 0.09]
      bond single CH2 =CH-: [0.0075, 0, 0.124]
      bond single CH2 =C<: [0.0086, 0, 0.091]
      'bond single CH2 #C-': [0.0053, 0, 0.074]
      bond single CH2 aC: [-0.0055, 0, 0.001]
      bond single CH2 OH: [0.0377, 0, 0.161]
      bond single CH2 OH0: [-0.0096, 0, -0.027]
      bond single CH CH: [-0.0028, 0, 0.171]
      bond single CH CH0: [0.0003, 0, 0.137]
      bond single CH =CH-: [0.0105, 0, 0.15]
      bond single CH =C<: [-0.0039, 0, 0.076]
      'bond single CH #C-': [0.0056, 0, 0.092]
      bond single CH aC: [0.0318, 0, 0.087]
      bond single CH OH: [0.0137, 0, 0.179]
      bond single CH OH0: [-0.0071, 0, 0.003]
      bond single CH0 CH0: [-0.0039, 0, 0.061]
      bond single CH0 =CH-: [0.0104, 0, 0.146]
      bond single CH0 =C<: [0.0023, 0, 0.045]
      'bond single CH0 #C-': [0.0045, 0, 0.069]
      bond single CH0 aC: [0.0153, 0, -0.004]
      bond single CH0 OH: [0.0156, 0, 0.197]
      bond single CH0 OH0: [0.0004, 0, -0.015]
      bond single =CH- =CH-: [0.0107, 0, 0.149]
      bond single =CH- =C<: [0.0087, 0, 0.131]
      'bond single =CH- #C-': [0.006, 0, 0.09]
      bond single =CH- aC: [0.0083, 0, 0.075]
      bond single =CH- OH: [-0.0079, 0, -0.09]
      bond single =CH- OH0: [-0.0082, 0, -0.127]
      bond single =C< =C<: [0.0083, 0, 0.076]
      'bond single =C< #C-': [0.0044, 0, 0.061]
      bond single =C< aC: [0.0045, 0, -0.013]
      bond single =C< OH: [-0.0439, 0, -0.164]
      bond single =C< OH0: [0.0078, 0, -0.129]
      'bond single #C- #C-': [0.0049, 0, 0.071]
      'bond single #C- aC': [0.0079, 0, 0.058]
      'bond single #C- OH': [0.0002, 0, 0.025]
      'bond single #C- OH0': [-0.0024, 0, -0.035]
      bond single aC aC: [0.0166, 0, 0.015]
      bond single aC OH: [0.0135, 0, 0.146]
      bond single aC OH0: [-0.0099, 0, -0.05]
      bond single OH OH0: [0.0012, 0, 0.041]
      bond single OH0 OH0: [-0.003, 0, -0.039]
      bond double =CH2 =CH2: [-0.0035, 0, -0.036]
      bond double =CH2 =CH-: [-0.0218, 0, -0.082]
      bond double =CH2 =C<: [0.0115, 0, 0.035]
      bond double =CH2 =O: [-0.0034, 0, -0.034]
      bond double =CH- =CH-: [0.0039, 0, 0.015]
      bond double =CH- =C<: [-0.0036, 0, -0.016]
      bond double =CH- =O: [0.0068, 0, -0.016]
      bond double =C< =C<: [-0.0056, 0, -0.076]
      bond double =C< =O: [-0.0219, 0, -0.138]
      'bond triple #CH #CH': [0.0006, 0, 0.007]
      'bond triple #CH #C-': [0.0011, 0, 0.009]
      'bond triple #C- #C-': [0.0007, 0, 0.008]
      bond aromatic aCH aCH: [0.0189, 0, 0.093]
      bond aromatic aCH aC: [0.0026, 0, 0.037]
      bond aromatic aCH aO: [-0.0101, 0, -0.129]
      bond aromatic aC aC: [0.0293, 0, 0.001]
      bond aromatic aC aO: [0.0059, 0, -0.093]
      bond aromatic aO aO: [0.0007, 0, -0.005]
      mean_distance OH: [0.063, 0, 0.732]
      mean_distance OH0: [-0.0158, 0, -0.104]
      mean_distance =O: [0.0147, 0, -0.143]
      atom CH2 with CH3 CH: [-0.0045, 0, 0.01]
      atom CH2 with CH3 CH0: [0.0071, 0, 0.019]
      atom CH2 with CH3 OH0: [-0.0069, 0, -0.03]
      atom CH2 with CH2 CH2: [0.0042, 0, 0.023]
      atom CH2 with CH2 CH: [0.0028, 0, -0.024]
      atom CH2 with CH2 aC: [0.0098, 0, 0.026]
      atom CH2 with CH CH: [0.0073, 0, 0.031]
      atom CH2 with CH OH: [0.0175, 0, 0.043]
      atom CH with CH3 CH3 CH2: [0.0061, 0, -0.005]
      atom CH with CH3 CH2 CH2: [-0.0107, 0, -0.026]
      atom CH with CH3 CH2 CH: [-0.0068, 0, -0.015]
      atom CH with CH3 CH2 OH: [0, 0, 0.02]
      atom CH with CH2 CH2 CH2: [-0.0015, 0, -0.018]
      atom CH with CH2 CH2 OH: [0.0161, 0, 0.058]
      atom CH with CH2 CH OH: [-0.0052, 0, -0.013]
      atom CH0 with CH3 CH3 CH2 OH: [-0.0078, 0, -0.024]
      atom =C< with CH2 CH2 =O: [0.0072, 0, 0.02]
      atom =C< with CH2 OH =O: [-0.0262, 0, -0.103]
      atom =C< with OH0 OH0 =O: [0.0131, 0, 0.027]
      atom aCH with aCH aC: [0.0112, 0, 0.021]
      atom aCH with aC aC: [-0.0088, 0, -0.015]
      atom aC with CH3 aCH aCH: [-0.0074, 0, -0.028]
      atom aC with CH3 aCH aC: [0.011, 0, 0.018]
      atom aC with CH2 aCH aCH: [-0.0162, 0, -0.034]
      atom aC with aCH aCH OH: [0.0154, 0, 0.052]
      atom OH0 with =C< =C<: [0.0057, 0, 0.021]
      two_apart CH3 CH3: [-0.0006, 0, -0.011]
      two_apart CH3 CH2: [-0.0026, 0, -0.022]
      two_apart CH3 CH: [0.0017, 0, 0.047]
      two_apart CH3 aCH: [-0.0018, 0, -0.031]
      two_apart CH3 aC: [0.0079, 0, 0.03]
      two_apart CH3 OH: [-0.001, 0, 0.028]
      two_apart CH3 OH0: [-0.0054, 0, -0.035]
      two_apart CH2 CH2: [0.0022, 0, 0]
      two_apart CH2 CH: [-0.0048, 0, -0.03]
      two_apart CH2 aCH: [-0.016, 0, -0.054]
      two_apart CH2 aC: [0.0106, 0, 0.024]
      two_apart CH2 OH: [0.012, 0, 0.084]
      two_apart CH OH: [0.0072, 0, 0.033]
      two_apart CH OH0: [-0.0066, 0, -0.035]
      two_apart aCH OH: [0.0112, 0, 0.069]
      two_apart aCH OH0: [0.0014, 0, 0.007]
      two_apart aC aC: [0.0037, 0, 0.007]
      two_apart aC OH: [-0.0077, 0, -0.035]
      two_apart aC OH0: [-0.0106, 0, -0.039]
      two_apart OH =O: [-0.0125, 0, -0.077]
      two_apart OH0 OH0: [0.0047, 0, 0.013]
      two_apart OH0 =O: [0.0069, 0, 0.032]
      junction 3 CH: [-0.0052, 0, -0.016]
      junction 3 CH0: [-0.004, 0, -0.022]
      junction 3 aC: [0.0168, 0, 0.056]
      junction 4 CH: [-0.0052, 0, -0.016]
      junction 4 CH0: [-0.004, 0, -0.022]
      junction 4 aC: [0.0168, 0, 0.056]
      junction 5 CH: [-0.004, 0, -0.008]
      junction 5 CH0: [-0.0028, 0, -0.014]
      junction 5 =C<: [0.0012, 0, 0.008]
      junction 5 aC: [0.0192, 0, 0.073]
      junction 6 CH: [-0.0042, 0, -0.023]
      junction 6 CH0: [-0.0018, 0, -0.036]
      junction 6 =C<: [0.0062, 0, 0.009]
      junction 6 aC: [0.0385, 0, 0.112]
      ring_site CH2 with OH0: [0.0085, 0, -0.02]
      ring_site CH with OH: [0.0706, 0, 0.652]
      ring_site CH with OH0 OH0: [-0.0171, 0, -0.138]
      ring_site =C< with =O: [-0.0068, 0, -0.054]
      ring_site aCH with aO: [-0.0233, 0, -0.407]
      ring_site aC with OH: [0.0382, 0, 0.469]
      ring_site aC with OH0: [-0.0324, 0, -0.209]
      ring_site aC with aO: [0.0168, 0, 0.174]
    correction:
      # Places are log(N), H, O, N, S, F, Cl and Br with I; all but the first per heavy atom.
      # A centre at the stretched distance r adds (1 + r) exp(-r) times its numbers times
      # 1, CH3, CH2, CH, CH0, ring atoms, aromatic atoms, double bonds, triple bonds, OH, -O-, =O, NH with NH2, zagreb2 - zagreb1 and wiener/N^2; all but the first per heavy atom.
      stretch: [1.58, 1.56, 4.89, 0, 0, 0, 0, 0]
      centres:
        - {at: [2.233, 1.98, 0.108, 0, 0, 0, 0, 0], adds: [-0.03561, -0.1674, 0.0609, -0.5458, 0.3366, 0.1119, 0.0346, 0.0713, 0.0092, -0.1566, -0.0928, 0.2248, 0, 0.0324, -0.8385]}
        - {at: [1.488, 1.125, 0.5, 0, 0, 0, 0, 0], adds: [-0.0289, -0.0803, 0.0343, 0.0319, 0.0149, 0.0058, -0.0008, -0.16, 0.0054, 0.4267, -0.3602, -0.209, 0, -0.0333, 0.0201]}
        - {at: [2.181, 1.059, 0.114, 0, 0, 0, 0, 0], adds: [0.55603, -0.1704, -0.103, -0.0199, -0.1406, 0.118, 0.2139, -0.4513, -0.1032, 0.5247, -0.3558, -0.563, 0, 0.025, -0.4361]}
        - {at: [1.831, 1.262, 0.359, 0, 0, 0, 0, 0], adds: [-0.31175, -0.0408, 0.1094, -0.3732, 0.1049, 0.0661, 0.01, -0.2568, 0.0474, -0.8007, 0.9411, -0.384, 0, 0.0218, 0.3708]}
        - {at: [3.135, 0.957, 0.478, 0, 0, 0, 0, 0], adds: [0.01593, -0.006, 0.0029, -0.0703, -0.0072, -0.0056, -0.0022, 0.047, -0.0037, -0.0459, 0.046, 0.0794, 0, -0.0103, 0.1239]}
        - {at: [1.669, 2, 0.19, 0, 0, 0, 0, 0], adds: [0.59978, 0.4187, -0.1759, 1.3479, 1.6191, -0.058, -0.0397, -0.1937, -0.0975, 0.7641, -1.0572, -0.0473, 0, -0.028, -1.7133]}
        - {at: [2.996, 1.6, 0, 0, 0, 0, 0, 0], adds: [0.14246, -0.0017, 0.0072, -0.0226, -0.1112, 0.0075, 0.0076, -0.0514, -0.0135, 0.0056, -0.0103, -0.0432, 0, 0.0671, -0.5214]}
        - {at: [1.678, 1.883, 0, 0, 0, 0, 0, 0], adds: [-0.02846, -0.1072, -0.0009, -0.2762, 0.0407, 0.0506, 0.0282, 0.0334, 0.296, 0.0961, 0.0799, 0.2224, 0, 0.0128, -1.0238]}
        - {at: [0.693, 2, 0.5, 0, 0, 0, 0, 0], adds: [-0.01719, -0.0566, 0.0191, -0.0538, 0.0426, 0.0056, 0.0022, -0.0479, 0.0029, 0.0599, 0.0441, -0.0642, 0, 0.0074, 0.053]}
        - {at: [2.379, 1.583, 0.186, 0, 0, 0, 0, 0], adds: [-0.40071, -0.0406, 0.0626, 0.1841, 0.1765, 0.0256, -0.0152, -0.2492, 0.0593, -0.0838, 0.1418, -0.3121, 0, 0.0118, -0.0386]}
        - {at: [2.083, 1.199, 0, 0, 0, 0, 0, 0], adds: [-0.62583, -0.018, 0.094, 0.1409, 0.095, -0.1312, -0.2012, 0.2819, 0.1616, 0.2108, 0.1646, 0.2039, 0, -0.0898, 1.4309]}
        - {at: [1.373, 1.487, 0.257, 0, 0, 0, 0, 0], adds: [-0.16325, 0.0976, -0.0099, -0.0907, 0.161, -0.0513, -0.0052, 0.1746, 0.0122, -0.3425, -0.262, 0.3753, 0, 0.0058, 0.8049]}
        - {at: [2.651, 0.849, 0.107, 0, 0, 0, 0, 0], adds: [-0.21466, 0.026, 0.0421, 0.0884, 0.0631, -0.0144, -0.0372, -0.0398, 0.0178, -0.0247, -0.0792, 0.1469, 0, -0.0355, 0.3965]}
        - {at: [2.115, 1.46, 0.262, 0, 0, 0, 0, 0], adds: [-0.06503, 0.0247, -0.025, -0.4656, 0.108, 0.0108, 0.0412, 0.079, 0.0125, -0.3008, 0.4821, -0.017, 0, 0.0221, -0.4119]}
        - {at: [1.099, 0.667, 0.667, 0, 0, 0, 0, 0], adds: [0.009, 0.011, -0.0013, 0.0055, -0.0068, -0.0013, -0.0006, 0.0077, -0.0007, 0.0023, -0.0516, 0.0081, 0, -0.0014, -0.0418]}
        - {at: [1.998, 1.641, 0.136, 0, 0, 0, 0, 0], adds: [0.68809, -0.16, -0.0417, 0.7502, -1.0716, 0.0481, -0.0608, 0.2997, -0.0098, 0.4126, -0.2366, -0.3035, 0, 0.0497, -0.6895]}
        - {at: [1.834, 0.743, 0.305, 0, 0, 0, 0, 0], adds: [0.2187, -0.0087, -0.0662, -0.0869, -0.0965, 0.0068, 0.0256, 0.3027, -0.0269, -0.1307, -0.0292, 0.4437, 0, 0.0272, -0.3446]}
        - {at: [2.844, 1.974, 0.046, 0, 0, 0, 0, 0], adds: [0.26249, 0.0246, -0.0074, 0.0634, -0.2067, -0.0293, -0.0075, 0.068, -0.0383, 0.0131, -0.1698, 0.0746, 0, -0.0184, -0.2773]}
        - {at: [1.784, 2.339, 0, 0, 0, 0, 0, 0], adds: [-0.10484, -0.1711, 0.0955, -0.4934, 0.2271, 0.049, 0.0217, -0.2168, -0.0356, 0.0826, 0.1132, -0.0437, 0, 0.0278, -0.0045]}
        - {at: [2.2, 2.08, 0, 0, 0, 0, 0, 0], adds: [-0.40358, 0.3233, -0.0625, 0.0071, -0.3907, -0.2188, -0.0434, 0.1355, 0.0436, -0.0622, 0.0102, 0.1272, 0, -0.1336, 2.5172]}
  any:
    constants: [-1.51581, -0.04514, 0.99356, 0.04263]
    features:
      wiener/N^2: [0.00049, 0, -0.1367]
      zagreb1: [-0.01572, 0, 0.1168]
      zagreb2: [0.01572, 0, -0.1168]
      group CH4: [-0.0215, 0, -1.261]
      group CH3: [-0.0637, 0, -1.333]
      group CH2: [-0.0165, 0, -1.14]
      group CH: [-0.0354, 0, -1.214]
      group CH0: [-0.0612, 0, -1.072]
      group =CH2: [-0.0498, 0, -1.258]
      group =CH-: [-0.0287, 0, -1.14]
      group =C<: [-0.0417, 0, -1.185]
      group =C=: [-0.0548, -0.188, -1.144]
      'group #CH': [-0.0421, -0.0911, -1.161]
      'group #C-': [-0.0424, 0, -1.061]
      group aCH: [-0.0366, 0, -1.142]
      group aC: [-0.0371, 0, -1.218]
      group NH3: [0.0629, 0, 0.194]
      group NH2: [0.0566, 0, 0.217]
      group NH: [0.0779, 0, 0.351]
      group NH0: [0.0352, 0, 0.224]
      group =NH: [0.0281, 0, 0.167]
      group =N-: [0.0228, -0.188, 0.219]
      'group #N': [0.0267, 0, 0.221]
      group aN: [0.0224, 0, 0.211]
      group aNH: [0.0395, 0.0792, 0.24]
      group aN<: [0.0334, 0, 0.213]
      group OH2: [0.0656, 0, 0.678]
      group OH: [0.1059, 0, 0.883]
      group OH0: [0.0227, 0, 0.652]
      group =O: [0.0309, 0, 0.678]
      group aO: [0.0418, -0.0652, 0.662]
      group FH: [-0.0151, 0, -0.676]
      group F: [-0.0317, 0, -0.7]
      group SH2: [0.0062, 0, 0.192]
      group SH: [-0.01, 0, 0.204]
      group SH0: [-0.0073, 0, 0.281]
      group =S: [-0.0079, 0.0606, 0.263]
      group aS: [-0.006, 0, 0.267]
      group ClH: [0.0021, 0, -0.603]
      group Cl: [-0.0091, 0, -0.622]
      group BrH: [0.014, 0, 0.351]
      group Br: [0.0065, 0, 0.404]
      group IH: [0.0506, 0, 0.727]
      group I: [0.0544, 0, 0.809]
      ring_atom CH2: [-0.0112, 0, 0.227]
      ring_atom CH: [0.0249, 0, 0.028]
      ring_atom CH0: [-0.0034, -0.0933, 0.022]
      ring_atom =CH-: [0.0074, 0, 0.05]
      ring_atom =C<: [0.0345, 0, 0.037]
      ring_atom =C=: [0.0029, 0, 0.035]
      'ring_atom #C-': [0.0029, 0, 0.035]
      ring_atom aCH: [0.0063, 0, 0.05]
      ring_atom aC: [0.0272, 0, -0.089]
      ring_atom NH: [0.024, 0, 0.117]
      ring_atom NH0: [0.0255, 0, -0.015]
      ring_atom =N-: [0.0029, 0, 0.035]
      ring_atom aN: [-0.0049, 0, -0.019]
      ring_atom aNH: [0.0047, 0.056, 0.053]
      ring_atom aN<: [0.0192, 0, 0.002]
      ring_atom OH0: [-0.011, 0, -0.107]
      ring_atom aO: [0.0024, -0.0461, 0.012]
      ring_atom SH0: [0.0029, 0, 0.035]
      ring_atom aS: [0.0029, 0, 0.035]
      ring 3: [0.0005, 0, -0.129]
      ring 4: [0.0005, 0, -0.129]
      ring 5: [-0.0149, 0, -0.671]
      ring 6: [0.0143, 0, 0.344]
      ring 7: [0.0005, 0, -0.129]
      ring 8: [0.0005, 0, -0.129]
      aromatic_ring 5: [0.0058, 0, -0.263]
      aromatic_ring 6: [0.0014, 0, -0.176]
      bond single CH3 CH3: [-0.0083, 0, 0.124]
      bond single CH3 CH2: [-0.0342, 0, 0.085]
      bond single CH3 CH: [-0.0081, 0, 0.189]
      bond single CH3 CH0: [-0.0086, 0, 0.367]
      bond single CH3 =CH-: [0.003, 0, 0.05]
      bond single CH3 =C<: [0.0205, 0, 0.237]
      'bond single CH3 #C-': [0.0213, 0.0324, 0.281]
      bond single CH3 aC: [0.0029, 0, -0.022]
      bond single CH3 NH2: [-0.0341, -0.0431, -0.299]
      bond single CH3 NH: [-0.0342, 0.0212, -0.245]
      bond single CH3 NH0: [-0.0346, 0, -0.199]
      bond single CH3 =N-: [0.0046, 0, 0.086]
      bond single CH3 OH: [0.01, -0.0849, 0.023]
      bond single CH3 OH0: [0.0004, 0, 0.01]
      bond single CH3 F: [-0.0003, 0, -0.059]
      bond single CH3 SH: [-0.0039, 0, 0.053]
      bond single CH3 SH0: [-0.004, 0.0078, 0.107]
      bond single CH3 Cl: [0.0243, 0, 0.079]
      bond single CH3 Br: [0.0034, 0, 0.088]
      bond single CH3 I: [0.0191, 0, 0.156]
      bond single CH2 CH2: [-0.01, 0, 0.104]
      bond single CH2 CH: [0.0139, 0, 0.244]
      bond single CH2 CH0: [-0.0167, 0, 0.146]
      bond single CH2 =CH-: [0.0067, 0, 0.085]
      bond single CH2 =C<: [0.0044, 0, 0.082]
      'bond single CH2 #C-': [0.0208, 0, 0.189]
      bond single CH2 aC: [0.007, 0, -0.07]
      bond single CH2 NH2: [-0.0342, 0, -0.274]
      bond single CH2 NH: [-0.0375, 0, -0.294]
      bond single CH2 NH0: [-0.0434, 0, -0.292]
      bond single CH2 =N-: [-0.0005, 0, 0.01]
      bond single CH2 OH: [0.0325, 0, 0.133]
      bond single CH2 OH0: [-0.0058, 0, -0.03]
      bond single CH2 F: [0.004, 0, -0.082]
      bond single CH2 SH: [-0.0022, 0, 0.055]
      bond single CH2 SH0: [-0.0049, 0.0011, 0.059]
      bond single CH2 Cl: [0.0377, 0, 0.107]
      bond single CH2 Br: [0.0047, 0, 0.117]
      bond single CH2 I: [0.0251, 0, 0.195]
      bond single CH CH: [0.012, 0, 0.283]
      bond single CH CH0: [-0.0005, 0.011, 0.193]
      bond single CH =CH-: [0.0092, 0, 0.074]
      bond single CH =C<: [-0.0017, 0, 0.001]
      'bond single CH #C-': [0.0222, 0, 0.192]
      bond single CH aC: [0.0413, 0, 0.012]
      bond single CH NH2: [-0.0374, 0, -0.323]
      bond single CH NH: [-0.0133, -0.031, -0.162]
      bond single CH NH0: [-0.0246, 0.0286, -0.189]
      bond single CH =N-: [0.0009, 0, 0.006]
      bond single CH OH: [0.0381, 0, 0.37]
      bond single CH OH0: [-0.0049, 0, -0.004]
      bond single CH F: [-0.0098, 0, -0.214]
      bond single CH SH: [-0.0141, 0, 0.002]
      bond single CH SH0: [0.0008, 0, 0.083]
      bond single CH Cl: [0.0136, 0, -0.082]
      bond single CH Br: [0.0045, -0.0064, 0.107]
      bond single CH I: [0.0213, 0.0077, 0.19]
      bond single CH0 CH0: [-0.0292, 0, 0.017]
      bond single CH0 =CH-: [0.0015, 0, 0.023]
      bond single CH0 =C<: [0.0004, -0.0245, -0.016]
      'bond single CH0 #C-': [0.0117, 0, 0.104]
      bond single CH0 aC: [0.0112, -0.0049, -0.161]
      bond single CH0 NH2: [-0.0299, 0, -0.269]
      bond single CH0 NH: [-0.0138, 0, -0.163]
      bond single CH0 NH0: [-0.0415, 0, -0.275]
      bond single CH0 =N-: [-0.0118, -0.0049, -0.077]
      bond single CH0 OH: [0.0374, 0, 0.427]
      bond single CH0 OH0: [-0.0015, 0, -0.011]
      bond single CH0 F: [-0.0144, -0.0318, -0.281]
      bond single CH0 SH: [-0.0086, 0.0022, 0.011]
      bond single CH0 SH0: [-0.0077, 0, 0.028]
      bond single CH0 Cl: [0.0124, 0, -0.147]
      bond single CH0 Br: [0.0051, 0.0077, 0.117]
      bond single CH0 I: [0.0224, 0, 0.207]
      bond single =CH- =CH-: [0.007, 0.0035, 0.073]
      bond single =CH- =C<: [0.0085, 0, 0.067]
      'bond single =CH- #C-': [0.0021, 0, 0.011]
      bond single =CH- aC: [0.013, -0.0023, 0.035]
      bond single =CH- NH2: [0.0628, -0.0111, 0.393]
      bond single =CH- NH: [0.0701, 0.0298, 0.435]
      bond single =CH- NH0: [0.0627, -0.0304, 0.406]
      bond single =CH- =N-: [0.0058, 0, 0.017]
      bond single =CH- OH: [-0.0301, 0.026, -0.164]
      bond single =CH- OH0: [-0.038, 0.0023, -0.278]
      bond single =CH- F: [-0.0074, 0, -0.109]
      bond single =CH- SH: [-0.0033, 0, -0.004]
      bond single =CH- SH0: [-0.0011, 0, 0.009]
      bond single =CH- Cl: [-0.0156, -0.0176, -0.184]
      bond single =CH- Br: [0.0012, 0, 0.03]
      bond single =CH- I: [0.0059, 0, 0.058]
      bond single =C< =C<: [0.0117, 0.001, 0.048]
      'bond single =C< #C-': [0.0008, 0, -0.031]
      bond single =C< aC: [0.0209, 0, 0.003]
      bond single =C< NH2: [0.0642, 0.0084, 0.402]
      bond single =C< NH: [0.0939, 0, 0.552]
      bond single =C< NH0: [0.073, 0, 0.454]
      bond single =C< =N-: [0.0023, 0, -0.021]
      bond single =C< OH: [-0.0658, 0, -0.273]
      bond single =C< OH0: [-0.019, 0, -0.208]
      bond single =C< F: [-0.0121, 0, -0.183]
      bond single =C< SH: [-0.0048, 0, -0.018]
      bond single =C< SH0: [-0.0004, 0, 0]
      bond single =C< Cl: [-0.019, -0.0019, -0.25]
      bond single =C< Br: [0.0018, 0, 0.04]
      bond single =C< I: [0.007, 0, 0.075]
      'bond single #C- #C-': [-0.0007, 0, -0.025]
      'bond single #C- aC': [-0.0159, 0, -0.157]
      'bond single #C- NH2': [0.0108, 0, 0.056]
      'bond single #C- NH': [0.0153, 0, 0.062]
      'bond single #C- NH0': [0.0052, 0, -0.004]
      'bond single #C- =N-': [0.0031, 0, -0.02]
      'bond single #C- OH': [0.0032, 0, 0.095]
      'bond single #C- OH0': [-0.0074, 0, -0.056]
      'bond single #C- F': [-0.0074, 0, -0.109]
      'bond single #C- SH': [-0.0049, 0, -0.025]
      'bond single #C- SH0': [-0.0055, -0.0035, -0.048]
      'bond single #C- Cl': [-0.0041, 0, -0.096]
      'bond single #C- Br': [0.0012, 0, 0.03]
      'bond single #C- I': [0.0059, 0, 0.058]
      bond single aC aC: [0.0144, 0, -0.041]
      bond single aC NH2: [0.0476, 0, 0.283]
      bond single aC NH: [0.0542, 0.0313, 0.299]
      bond single aC NH0: [0.0408, -0.0233, 0.215]
      bond single aC =N-: [-0.0049, -0.0122, -0.084]
      bond single aC OH: [0.0376, 0, 0.458]
      bond single aC OH0: [0.0025, 0, 0.128]
      bond single aC F: [-0.0244, 0, -0.252]
      bond single aC SH: [-0.0048, 0, -0.018]
      bond single aC SH0: [0.0008, 0, -0.016]
      bond single aC Cl: [-0.0297, 0, -0.28]
      bond single aC Br: [-0.0001, 0, 0.012]
      bond single aC I: [0.0036, -0.0055, 0.05]
      bond single NH2 NH: [0.0014, 0, 0.01]
      bond single NH2 NH0: [0.0028, 0, 0.02]
      bond single NH2 =N-: [0.0014, 0, 0.01]
      bond single NH2 OH0: [0.0014, 0, 0.01]
      bond single NH2 SH0: [0.0014, 0, 0.01]
      bond single NH NH: [0.0159, 0, 0.102]
      bond single NH NH0: [0.0158, 0, 0.122]
      bond single NH =N-: [0.0036, 0, 0.021]
      bond single NH OH: [0.0059, 0, 0.11]
      bond single NH OH0: [0.0053, 0, 0.046]
      bond single NH F: [-0.0047, 0, -0.074]
      bond single NH SH: [-0.0016, 0, -0.014]
      bond single NH SH0: [0.0078, 0, 0.049]
      bond single NH Cl: [-0.0034, 0, -0.066]
      bond single NH Br: [0.0006, 0, 0.01]
      bond single NH I: [0.0011, 0, 0.017]
      bond single NH0 NH0: [-0.0006, 0, 0.08]
      bond single NH0 =N-: [-0.0088, 0, -0.041]
      bond single NH0 OH: [0.0117, 0, 0.22]
      bond single NH0 OH0: [-0.0055, 0, 0.009]
      bond single NH0 F: [-0.0094, 0, -0.148]
      bond single NH0 SH: [-0.0031, 0, -0.028]
      bond single NH0 SH0: [-0.0003, 0, 0.015]
      bond single NH0 Cl: [-0.0069, 0, -0.131]
      bond single NH0 Br: [0.0011, 0, 0.02]
      bond single NH0 I: [0.0022, 0, 0.034]
      bond single =N- =N-: [-0.0086, 0, -0.061]
      bond single =N- OH: [0.0059, 0, 0.11]
      bond single =N- OH0: [-0.007, 0, -0.036]
      bond single =N- F: [-0.0047, 0, -0.074]
      bond single =N- SH: [-0.0016, 0, -0.014]
      bond single =N- SH0: [-0.0044, 0, -0.033]
      bond single =N- Cl: [-0.0034, 0, -0.066]
      bond single =N- Br: [0.0006, 0, 0.01]
      bond single =N- I: [0.0011, 0, 0.017]
      bond single OH OH0: [0.0059, 0, 0.11]
      bond single OH SH0: [0.0059, 0, 0.11]
      bond single OH0 OH0: [-0.0054, 0, -0.011]
      bond single OH0 F: [-0.0047, 0, -0.074]
      bond single OH0 SH: [-0.0016, 0, -0.014]
      bond single OH0 SH0: [-0.0028, 0, -0.008]
      bond single OH0 Cl: [-0.0034, 0, -0.066]
      bond single OH0 Br: [0.0006, 0, 0.01]
      bond single OH0 I: [0.0011, 0, 0.017]
      bond single F SH0: [-0.0047, 0, -0.074]
      bond single SH SH0: [-0.0016, 0, -0.014]
      bond single SH0 SH0: [-0.0002, 0, -0.004]
      bond single SH0 Cl: [-0.0034, 0, -0.066]
      bond single SH0 Br: [0.0006, 0, 0.01]
      bond single SH0 I: [0.0011, 0, 0.017]
      bond double =CH2 =CH2: [-0.0076, 0, -0.099]
      bond double =CH2 =CH-: [-0.0225, 0, -0.157]
      bond double =CH2 =C<: [0.004, 0, -0.028]
      bond double =CH2 =C=: [-0.0015, 0, -0.018]
      bond double =CH2 =N-: [-0.005, 0, -0.015]
      bond double =CH2 =O: [-0.0022, 0, 0.028]
      bond double =CH2 =S: [0.0118, 0, 0.093]
      bond double =CH- =CH-: [-0.0016, 0, -0.086]
      bond double =CH- =C<: [-0.0047, -0.0055, -0.102]
      bond double =CH- =C=: [-0.0029, 0, -0.039]
      bond double =CH- =N-: [-0.0095, 0, -0.056]
      bond double =CH- =O: [0.0066, 0, 0.068]
      bond double =CH- =S: [0.0131, 0, 0.109]
      bond double =C< =C<: [-0.0016, 0, -0.121]
      bond double =C< =C=: [-0.0034, 0, -0.055]
      bond double =C< =N-: [-0.013, 0, -0.094]
      bond double =C< =O: [-0.0201, 0, -0.091]
      bond double =C< =S: [0.0144, 0.0176, 0.126]
      bond double =C= =C=: [-0.0049, 0, -0.05]
      bond double =C= =N-: [-0.0247, -0.017, -0.129]
      bond double =C= =O: [-0.01, -0.0049, -0.038]
      bond double =C= =S: [-0.0061, -0.0122, -0.017]
      bond double =N- =N-: [-0.0086, 0, -0.061]
      bond double =N- =O: [-0.003, 0, -0.029]
      bond double =N- =S: [0.0013, 0, 0.017]
      'bond triple #CH #CH': [0.0011, 0, 0.009]
      'bond triple #CH #C-': [0.0011, 0.0013, 0.01]
      'bond triple #CH #N': [0.0004, -0.1637, -0.011]
      'bond triple #C- #C-': [-0.0031, 0, -0.061]
      'bond triple #C- #N': [0.0023, 0, 0.022]
      bond aromatic aCH aCH: [0.0128, 0, 0.069]
      bond aromatic aCH aC: [0.0122, 0, 0.018]
      bond aromatic aCH aN: [-0.0096, 0, -0.077]
      bond aromatic aCH aNH: [0.0077, 0.0143, 0.097]
      bond aromatic aCH aO: [-0.0015, -0.0349, -0.139]
      bond aromatic aC aC: [0.0241, 0, -0.071]
      bond aromatic aC aN: [-0.0141, 0, -0.16]
      bond aromatic aC aNH: [0.0113, 0, 0.081]
      bond aromatic aC aO: [0.0026, 0.023, -0.165]
      bond aromatic aN aN: [-0.0036, 0, -0.047]
      bond aromatic aN aNH: [-0.0011, 0, -0.012]
      bond aromatic aN aO: [-0.0006, 0, -0.023]
      bond aromatic aNH aNH: [0.0014, 0, 0.023]
      bond aromatic aNH aO: [0.0019, 0, 0.012]
      bond aromatic aO aO: [0.0024, 0, 0.001]
      mean_distance NH2: [0.0032, 0, 0.222]
      mean_distance OH: [0.0455, 0, 0.711]
      mean_distance OH0: [-0.012, 0, -0.264]
      mean_distance =O: [0.0067, 0, -0.11]
      mean_distance F: [-0.0004, 0, -0.111]
      mean_distance Cl: [0.0067, 0, 0.093]
      atom CH2 with CH3 CH: [-0.0059, 0, 0.025]
      atom CH2 with CH3 CH0: [0.0143, 0, 0.064]
      atom CH2 with CH3 aC: [0.0047, 0, 0.018]
      atom CH2 with CH3 OH0: [0.0042, 0, 0.01]
      atom CH2 with CH2 CH: [-0.001, 0, -0.082]
      atom CH2 with CH2 =CH-: [-0.0088, 0, -0.056]
      atom CH2 with CH2 aC: [0.0095, 0, 0.032]
      atom CH2 with CH2 NH2: [-0.0016, 0, -0.004]
      atom CH2 with CH OH: [0.0261, 0, 0.115]
      atom CH with CH3 CH3 CH2: [0.0125, 0, 0.024]
      atom CH with CH3 CH2 CH2: [-0.0048, 0, -0.005]
      atom CH with CH3 CH2 CH: [-0.005, 0, -0.015]
      atom CH with CH3 CH2 OH: [0.0052, 0, 0.065]
      atom CH with CH2 CH2 OH: [0.0207, 0, 0.095]
      atom CH with CH2 CH OH: [-0.0046, 0, -0.014]
      atom CH0 with CH3 CH3 CH2 OH: [-0.0082, 0, -0.023]
      atom =CH- with CH2 =CH2: [-0.0094, 0, -0.048]
      atom =C< with CH2 OH =O: [-0.0345, 0, -0.189]
      atom =C< with CH OH =O: [-0.0107, 0, -0.061]
      atom =C< with CH OH0 =O: [-0.0139, 0, -0.062]
      atom =C< with OH0 OH0 =O: [0.0178, 0, 0.048]
      'atom #C- with CH2 #N': [0.0019, 0, -0.014]
      atom aCH with aCH aC: [0.0088, 0, -0.015]
      atom aC with CH3 aCH aCH: [-0.0089, 0, -0.041]
      atom aC with CH3 aCH aC: [0.0159, 0, 0.036]
      atom aC with CH2 aCH aCH: [-0.0167, 0, -0.045]
      atom aC with CH2 aCH aC: [0.0056, 0, 0.028]
      atom aC with aCH aCH NH2: [0.0213, 0, 0.084]
      atom aC with aCH aCH OH: [0.0242, 0, 0.098]
      atom aC with aCH aCH F: [-0.0073, 0, -0.024]
      atom aC with aCH aCH Br: [-0.0078, 0, -0.038]
      atom aC with aCH aC NH2: [-0.0034, 0, -0.008]
      atom aC with aCH aC OH: [-0.0107, 0, -0.033]
      atom aC with aCH aC OH0: [-0.013, 0, -0.04]
      atom aC with aCH aC F: [0.0035, 0, 0.008]
      atom aC with aCH aC Cl: [-0.0002, 0, 0.004]
      atom OH0 with =C< =C<: [0.004, 0, 0.024]
      two_apart CH3 CH3: [0.0002, 0, -0.016]
      two_apart CH3 CH2: [-0.0101, 0, -0.006]
      two_apart CH3 CH: [0.0048, 0, 0.058]
      two_apart CH3 =CH-: [-0.0038, 0, -0.024]
      two_apart CH3 NH: [-0.0103, 0, -0.029]
      two_apart CH3 NH0: [0.0152, 0, 0.049]
      two_apart CH3 OH0: [-0.0071, 0, -0.03]
      two_apart CH2 CH2: [0.0069, 0, -0.004]
      two_apart CH2 CH: [0.0012, 0, -0.028]
      two_apart CH2 aCH: [-0.0188, 0, -0.032]
      two_apart CH2 aC: [0.0182, 0, 0.032]
      two_apart CH2 NH: [0.0076, 0, 0.003]
      two_apart CH2 OH: [0.0167, 0, 0.047]
      two_apart CH2 Cl: [-0.0004, 0, 0.023]
      two_apart CH OH: [0.0114, 0, 0.038]
      two_apart CH OH0: [-0.0145, 0, -0.048]
      two_apart =C< F: [0.01, 0, 0.04]
      'two_apart #C- aCH': [-0.0108, 0, -0.036]
      two_apart aCH aC: [0.0095, 0, 0.007]
      two_apart aCH NH2: [0.0265, 0, 0.082]
      two_apart aCH OH: [0.0255, 0, 0.083]
      two_apart aCH F: [-0.0075, 0, -0.02]
      two_apart aCH Br: [-0.0056, 0, -0.022]
      two_apart aC NH2: [-0.019, 0, -0.053]
      two_apart aC OH: [-0.0122, 0, -0.033]
      two_apart aC OH0: [-0.0127, 0, -0.027]
      two_apart aC F: [0.0024, 0, 0.004]
      two_apart OH =O: [-0.0246, 0, -0.081]
      two_apart OH0 OH0: [0.0058, 0, 0.006]
      two_apart OH0 =O: [0.0111, 0, 0.029]
      junction 3 CH: [-0.0014, 0, -0.004]
      junction 3 CH0: [-0.0065, 0, -0.036]
      junction 3 aC: [0.0115, 0, 0.01]
      junction 4 CH: [-0.0014, 0, -0.004]
      junction 4 CH0: [-0.0065, 0, -0.036]
      junction 4 aC: [0.0115, 0, 0.01]
      junction 5 CH: [-0.0088, 0, -0.055]
      junction 5 CH0: [-0.0139, 0, -0.087]
      junction 5 =C<: [-0.0074, 0, -0.051]
      junction 5 aC: [0.0041, -0.0465, -0.041]
      junction 5 NH0: [-0.0074, 0, -0.051]
      junction 6 CH: [0.0096, -0.0059, 0.016]
      junction 6 CH0: [0.0046, -0.0366, -0.016]
      junction 6 =C<: [0.011, 0, 0.021]
      junction 6 aC: [0.0414, 0, 0.092]
      junction 6 NH0: [0.011, 0, 0.021]
      ring_site CH2 with NH: [0.0128, 0, 0.028]
      ring_site CH2 with NH0: [0.0027, 0, -0.027]
      ring_site CH2 with OH0: [0.0274, 0, 0.012]
      ring_site CH with NH2: [0, -0.0476, 0]
      ring_site CH with NH: [0, 0.0279, 0]
      ring_site CH with OH: [0.084, 0, 0.513]
      ring_site CH with OH0: [0, -0.003, 0]
      ring_site CH with OH0 OH0: [0, -0.0698, 0]
      ring_site CH with Cl: [0, -0.0373, 0]
      ring_site CH with Br: [0, 0.0033, 0]
      ring_site =C< with NH OH0 =O: [0, 1.6871, 0]
      ring_site =C< with NH0 NH0 =O: [0, -0.5567, 0]
      ring_site =C< with NH0 OH0 =O: [0.0353, 0, 0.093]
      ring_site =C< with =O: [-0.0098, 0, -0.071]
      ring_site aCH with aN: [0.0038, 0, 0.032]
      ring_site aCH with aNH: [0, 0.0334, 0]
      ring_site aCH with aO: [0, -0.0812, 0]
      ring_site aC with NH2: [0.0379, 0, 0.255]
      ring_site aC with NH: [0, 0.073, 0]
      ring_site aC with NH0: [0, -0.0542, 0]
      ring_site aC with =N-: [0, -0.0283, 0]
      ring_site aC with aN: [-0.0154, 0, -0.125]
      ring_site aC with aN Cl: [0, -0.0154, 0]
      ring_site aC with aN Br: [0, 0.0076, 0]
      ring_site aC with OH: [0.0565, 0, 0.383]
      ring_site aC with OH0: [-0.0288, 0, -0.055]
      ring_site aC with aO: [0, 0.0537, 0]
      ring_site aC with F: [-0.016, 0, -0.093]
      ring_site aC with Cl: [-0.021, 0, -0.107]
      ring_site aC with Br: [-0.0062, 0, -0.064]
      ring_site aC with I: [0, -0.0129, 0]
      ring_site NH with =C<: [0, 0.0248, 0]
      ring_site NH0 with =C<: [0.0027, 0, -0.027]
      ring_site OH0 with =C<: [0.0247, 0, 0.103]
    correction:
      # Places are log(N), H, O, N, S, F, Cl and Br with I; all but the first per heavy atom.
      # A centre at the stretched distance r adds (1 + r) exp(-r) times its numbers times
      # 1, CH3, CH2, CH, CH0, ring atoms, aromatic atoms, double bonds, triple bonds, OH, -O-, =O, NH with NH2, zagreb2 - zagreb1 and wiener/N^2; all but the first per heavy atom.
      stretch: [0.96, 0.74, 3.2, 4.9, 9, 6.08, 3.56, 6.8]
      centres:
        - {at: [2.216, 1.774, 0.143, 0, 0, 0, 0, 0], adds: [-0.60455, 0.0324, -0.0173, 0.1687, 0.1242, 0.0208, 0.0108, -0.1286, -0.0092, 0.2077, -0.3077, -0.206, 0.0799, 0.0155, -0.4886]}
        - {at: [1.099, 2, 0, 0, 0.333, 0, 0, 0], adds: [0.04391, 0.0093, -0.0065, -0.0046, -0.1891, 0.0012, 0.0042, 0.0075, -0.0357, -0.0103, -0.0119, -0.011, 0.0228, -0.0007, 0.101]}
        - {at: [1.33, 1.556, 0, 0, 0, 0, 0, 0.333], adds: [-0.01156, -0.0154, 0.0058, -0.0581, 0.1896, -0.0095, -0.0113, 0.0842, 0.0098, -0.0307, -0.0165, -0.0007, -0.077, -0.0075, 0.0932]}
        - {at: [1.386, 0.25, 0, 0, 0, 0.5, 0.25, 0], adds: [0.09271, -0.0261, 0.0026, 0.0132, 0.0682, -0.0006, -0.0026, -0.0804, -0.0211, 0.0506, -0.0924, -0.1037, -0.0184, -0.0173, 0.0324]}
        - {at: [1.647, 0.131, 0, 0, 0, 0, 0.755, 0], adds: [-0.12865, 0.0873, -0.0069, 0.1344, 0.4905, 0.0071, -0.0022, -0.0797, -0.0226, -0.0309, 0.0201, -0.0816, 0.0923, 0.0352, -0.3301]}
        - {at: [0.693, 0.5, 0, 0.5, 0, 0, 0, 0], adds: [-0.00803, 0.0539, -0.0032, 0.128, 0.0568, 0.0045, 0.0005, -0.0934, -0.1211, 0.0529, -0.1354, -0.1262, -0.0118, -0.011, 0.0104]}
        - {at: [2.119, 0.519, 0, 0.037, 0, 0.241, 0, 0], adds: [0.04972, -0.0026, 0.0194, -0.0207, -0.1073, -0.0186, -0.0194, 0.0725, -0.0328, -0.092, 0.1774, 0.1195, -0.0667, -0.009, 0.3319]}
        - {at: [1.358, 1.083, 0.5, 0, 0, 0, 0, 0], adds: [-0.08428, 0.0297, -0.023, 0.1305, 0.3662, 0.0296, 0.0197, -0.1542, -0.0381, -0.1381, -0.0296, -0.1493, 0.1837, 0.0239, -0.5138]}
        - {at: [1.601, 2, 0, 0, 0.203, 0, 0, 0], adds: [0.07325, 0.0295, -0.0031, -0.0238, 0.0896, -0.0073, -0.0101, 0.0093, 0.0107, -0.0485, 0.1147, -0.0115, -0.0423, -0.0098, 0.0028]}
        - {at: [1.899, 1.246, 0.225, 0.164, 0, 0, 0, 0], adds: [1.08841, 0.0139, -0.033, -0.0661, 0.1652, 0.0211, 0.0189, 0.0079, 0.0882, -0.1158, 0.2252, 0.0505, 0.3103, 0.03, -0.3205]}
        - {at: [2.063, 0.699, 0.031, 0, 0, 0, 0.158, 0], adds: [-0.11032, -0.034, -0.006, 0.0512, -0.2883, -0.0096, 0.0023, -0.0646, -0.1, 0.116, -0.0914, -0.0228, -0.016, -0.033, 0.2768]}
        - {at: [2.013, 0.75, 0, 0.045, 0, 0, 0, 0.134], adds: [-0.09344, 0.026, -0.0034, 0.0435, -0.0859, -0.009, -0.0112, 0.0511, -0.0855, 0.0337, 0.0273, -0.0062, 0.0248, 0.0002, 0.1316]}
        - {at: [2.169, 0.908, 0.098, 0, 0, 0.115, 0, 0], adds: [0.30236, 0.0366, -0.0073, 0.1372, -0.0035, 0.0033, -0.0049, -0.0621, -0.084, -0.0169, 0.0456, -0.0824, 0.0619, 0.0039, -0.0909]}
        - {at: [1.365, 0.306, 0, 0, 0, 0.261, 0.478, 0], adds: [-0.23632, 0.0594, 0.037, -0.0823, -1.1311, 0.0109, 0.01, 0.0571, 0.0337, -0.017, 0.059, 0.0613, 0.0299, 0.037, 0.2554]}
        - {at: [2.13, 1.943, 0.014, 0, 0.12, 0, 0, 0], adds: [-0.02622, 0.024, 0.0048, 0.0067, 0.0474, -0.0103, -0.013, -0.0071, 0.0263, 0.0874, -0.019, -0.0331, -0.0616, -0.0108, -0.0036]}
        - {at: [1.314, 0.792, 0, 0, 0, 0, 0.542, 0], adds: [0.27608, -0.0412, 0.0206, -0.0928, 0.0982, -0.0206, -0.0077, 0.0169, 0.0333, 0.041, -0.0677, 0.102, -0.1782, -0.0272, 0.3346]}
        - {at: [1.386, 0.75, 0, 0.25, 0.25, 0, 0, 0], adds: [-0.01807, 0.0197, 0.0082, 0.0614, 0.055, -0.0037, -0.0074, -0.0315, -0.106, 0.0218, -0.051, -0.0128, -0.0341, -0.0048, -0.0406]}
        - {at: [1.923, 1.25, 0.322, 0, 0, 0, 0, 0], adds: [-0.89319, 0.075, -0.057, 0.2233, 0.4068, 0.0531, 0.0331, -0.2023, -0.0628, -0.1249, -0.0019, -0.2748, 0.3122, 0.0438, -0.9772]}
        - {at: [2.193, 0.969, 0.016, 0.127, 0, 0, 0.01, 0], adds: [0.20614, -0.0458, 0.0029, -0.1257, -0.1645, -0.0056, 0.0026, 0.047, 0.0193, 0.0982, 0.1097, 0.145, 0.1341, -0.0035, 0.2749]}
        - {at: [0.693, 2.5, 0, 0.5, 0, 0, 0, 0], adds: [0.00041, -0.0314, -0.0044, 0.0661, 0.0127, 0.0087, 0.0088, -0.0532, 0.0427, -0.0129, -0.025, -0.0969, 0.0434, 0.0172, -0.1361]}
        - {at: [1.636, 1.872, 0.198, 0, 0, 0, 0, 0], adds: [1.23617, 0.0404, -0.0275, 0.1641, 0.5477, 0.0315, 0.0145, -0.1576, 0.0146, 0.1238, -0.2482, -0.2136, 0.0929, 0.0221, -0.7706]}
        - {at: [3.135, 0.957, 0.478, 0, 0, 0, 0, 0], adds: [0.08105, -0.083, 0.007, -0.2239, -0.2169, 0.0193, 0.0215, 0.0476, 0.0579, -0.2969, 0.2282, 0.0299, 0.0703, 0.0047, 0.0647]}
        - {at: [1.554, 1.654, 0, 0, 0, 0, 0, 0.215], adds: [0.13184, 0.0042, 0.011, -0.0345, 0.2428, -0.0148, -0.0211, 0.1115, 0.0117, 0.0292, -0.086, -0.0066, -0.1673, -0.0081, 0.0572]}
        - {at: [1.91, 2.041, 0, 0.154, 0, 0, 0, 0], adds: [-0.67533, -0.1131, 0.0262, -0.3098, 0.1536, -0.0112, -0.0023, 0.1332, 0.2111, 0.1997, -0.0501, 0.2446, -0.0723, -0.0116, 0.233]}
        - {at: [2.224, 1.089, 0.071, 0, 0, 0, 0, 0], adds: [0.023, 0.0292, -0.0185, 0.1767, -0.1031, 0.0108, 0.0071, -0.1193, -0.0945, 0.1626, -0.166, -0.1591, 0.1216, 0.0041, -0.1953]}
        - {at: [2.079, 0.75, 0, 0.125, 0, 0.125, 0, 0], adds: [-0.50132, -0.0313, 0.022, -0.1153, -0.0628, -0.0181, -0.0159, 0.0695, -0.0009, -0.0174, 0.2423, 0.1665, 0.031, -0.0108, 0.4431]}
        - {at: [1.867, 2.05, 0, 0, 0, 0, 0.012, 0], adds: [-0.04632, -0.0307, 0.0144, 0.012, 0.2336, -0.0051, -0.0079, -0.0376, 0.0697, 0.3331, -0.3807, -0.0587, -0.1515, -0.016, -0.1057]}
        - {at: [1.498, 1.1, 0, 0, 0, 0, 0, 0.45], adds: [0.06393, -0.0254, -0.0052, -0.0273, 0.0722, 0.0016, 0.0042, 0.0014, -0.0116, -0.0236, 0.0105, -0.0232, 0.0711, -0.0028, 0.047]}
        - {at: [2.802, 1.952, 0.032, 0.003, 0, 0, 0, 0], adds: [0.18481, -0.0337, 0.0324, 0.0348, -0.4449, -0.0197, -0.0109, -0.0038, 0.0243, 0.3559, -0.4268, -0.0472, -0.1248, -0.0175, 0.3455]}
        - {at: [1.731, 0.544, 0.233, 0, 0, 0.411, 0, 0], adds: [0.02053, -0.0084, -0.0316, -0.0219, -0.0926, 0.0047, 0.013, 0.1384, 0.0199, -0.1629, 0.0218, 0.1895, -0.0128, 0.012, -0.2174]}
        - {at: [1.596, 0.694, 0.261, 0, 0, 0, 0.261, 0], adds: [0.11192, -0.0535, -0.0213, -0.0208, -0.0393, 0.0032, 0.0161, -0.0681, -0.0366, -0.0918, -0.0024, -0.0013, -0.0281, -0.0343, 0.046]}
        - {at: [2.197, 0.556, 0, 0.111, 0.111, 0, 0, 0], adds: [-0.16793, 0.0142, -0.0011, -0.034, -0.1581, -0.0059, -0.0039, 0.0134, -0.0797, -0.0364, 0.2581, 0.0965, 0.1424, 0.0011, 0.1777]}
        - {at: [1.37, 1.563, 0, 0.371, 0, 0, 0, 0], adds: [0.06384, -0.0832, 0.014, -0.2559, 0.0337, -0.0093, 0.0017, 0.1195, 0.1496, -0.0142, 0.1488, 0.2154, 0.0129, -0.0066, 0.3153]}
        - {at: [1.733, 1, 0.25, 0, 0, 0.25, 0, 0], adds: [0.06368, 0.0376, -0.0241, 0.0431, 0.0094, 0.0114, 0.0073, 0.086, 0.0093, -0.225, 0.1192, 0.1044, 0.0155, 0.024, -0.3387]}
        - {at: [0.693, 2, 0.5, 0, 0, 0, 0, 0], adds: [-0.22686, -0.0608, 0.0483, -0.0118, 0.2035, -0.0192, -0.0131, -0.0604, 0.0341, 0.1542, -0.3319, 0.0247, -0.148, -0.0187, 0.3269]}
        - {at: [1.792, 1.833, 0, 0, 0, 0.167, 0, 0], adds: [-0.12611, -0.0253, 0.0315, -0.0304, 0.3004, -0.0192, -0.026, 0.0297, 0.0638, 0.1167, -0.1206, 0.0277, -0.243, -0.0235, 0.1239]}
        - {at: [1.099, 1, 0.333, 0.333, 0, 0, 0, 0], adds: [-0.16407, 0.0626, -0.0086, 0.0494, -0.205, -0.0239, -0.0129, 0.0442, 0.072, -0.1064, 0.0905, 0.0214, 0.1515, -0.0016, 0.3194]}
