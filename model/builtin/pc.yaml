# An isosift model: prediction = link(sum). An exponential link is exp(sum) + shift.
# The first part that suits the formula gives the sum. With N heavy atoms, its constants
# multiply [1, sqrt(N), log(N), N], and each feature adds its value times [1, 1/sqrt(N), 1/N].
# Errors are cross-validated. An interval holds 90% of the rows that were left out.
version: 3
name: pc
description: Critical pressure
source: "Fitted to the CRC Handbook and IUPAC's reviews of critical data, as tabulated in CalebBell/chemicals at 82faef90"
target: pc_bar
unit: bar
link: {function: exponential, shift: 7.1}
domain:
  elements: [C, "N", O, F, S, Cl, Br, I]
  families: []
  carbons: 1..22
  hetero_atoms: 0..14
  structure:
    crowding: 9
    most_rings: 3
    groups: [CH4, CH3, CH2, CH, CH0, =CH2, =CH-, =C<, '#CH', '#C-', aCH, aC, NH2, NH, NH0, '#N', aN, OH, OH0, =O, aO, F, SH, SH0, aS, Cl, Br, I]
    ring_atoms: [CH2, CH, CH0, =CH-, =C<, aCH, aC, NH, NH0, aN, OH0, aO, aS]
    rings: [3, 4, 5, 6]
    aromatic_rings: [5, 6]
    bonds:
      - single CH3 CH3
      - single CH3 CH2
      - single CH3 CH
      - single CH3 CH0
      - single CH3 =CH-
      - single CH3 =C<
      - single CH3 aC
      - single CH3 NH2
      - single CH3 NH
      - single CH3 NH0
      - single CH3 OH
      - single CH3 OH0
      - single CH3 F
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
      - single CH2 OH
      - single CH2 OH0
      - single CH2 F
      - single CH2 SH
      - single CH2 SH0
      - single CH2 Cl
      - single CH CH
      - single CH CH0
      - single CH =CH-
      - single CH =C<
      - single CH aC
      - single CH NH2
      - single CH OH
      - single CH OH0
      - single CH F
      - single CH Cl
      - single CH0 CH0
      - single CH0 =C<
      - single CH0 aC
      - single CH0 OH
      - single CH0 OH0
      - single CH0 F
      - single CH0 Cl
      - single CH0 Br
      - single CH0 I
      - single =CH- aC
      - single =CH- OH0
      - single =CH- Cl
      - single =C< =C<
      - single =C< aC
      - single =C< OH
      - single =C< OH0
      - single =C< F
      - single =C< Cl
      - single aC aC
      - single aC OH
      - single aC OH0
      - single aC F
      - single aC Cl
      - single aC Br
      - double =CH2 =CH2
      - double =CH2 =CH-
      - double =CH2 =C<
      - double =CH- =CH-
      - double =CH- =C<
      - double =CH- =O
      - double =C< =C<
      - double =C< =O
      - 'triple #CH #CH'
      - 'triple #CH #N'
      - 'triple #C- #N'
      - aromatic aCH aCH
      - aromatic aCH aC
      - aromatic aCH aN
      - aromatic aCH aO
      - aromatic aC aC
      - aromatic aC aN
      - aromatic aC aO
    junctions: [5 aC, 6 aC]
    small_ring_atoms: [CH2, CH, CH0, OH0]
    ring_sites: [=C< with =O, CH0 with F F, CH0 with OH0 F F]
    by_hetero_atoms:
      1:
        groups: [NH2, NH2, NH, NH0, '#N', aN, OH, OH, OH0, OH0, =O, =O, aO, F, F, F, F, F, F, F, F, F, F, F, F, F, F, SH, SH0, aS, Cl, Cl, Cl, Br, Br, I]
        sites: ['#C- with #N', =C< with =O, =C< with F, =C< with F F, =C< with OH =O, =C< with OH0 =O, =CH- with =O, =CH- with Cl, =CH- with OH0, =CH- with OH0 =O, CH with F Cl, CH with F F, CH with OH F, CH with OH0 F F, CH with OH0 OH0, CH0 with F Cl Cl, CH0 with F F, CH0 with F F Br, CH0 with F F Cl, CH0 with F F F, CH0 with OH0 F F, CH0 with OH0 F F F]
      2:
        groups: [NH2, NH2, NH, NH0, OH, OH, OH0, OH0, =O, =O, F, F, F, F, F, F, F, F, F, F, F, F, F, F, SH0, Cl, Cl, Cl, Br, Br, I]
        sites: [=C< with =O, =C< with F, =C< with F F, =C< with OH =O, =C< with OH0 =O, =CH- with OH0 =O, CH with F Cl, CH with F F, CH with OH F, CH with OH0 F F, CH with OH0 OH0, CH0 with F Cl Cl, CH0 with F F, CH0 with F F Br, CH0 with F F Cl, CH0 with F F F, CH0 with OH0 F F, CH0 with OH0 F F F]
      3:
        groups: [NH2, NH, NH0, OH, OH, OH0, OH0, =O, =O, F, F, F, F, F, F, F, F, F, F, F, F, F, F, Cl, Cl, Cl, Br, Br, I]
        sites: [=C< with =O, =C< with F, =C< with F F, =C< with OH =O, =C< with OH0 =O, CH with F Cl, CH with F F, CH with OH F, CH with OH0 F F, CH0 with F Cl Cl, CH0 with F F, CH0 with F F Br, CH0 with F F Cl, CH0 with F F F, CH0 with OH0 F F, CH0 with OH0 F F F]
      4:
        groups: [OH, OH, OH0, OH0, =O, =O, F, F, F, F, F, F, F, F, F, F, F, F, F, F, Cl, Cl, Cl, Br, Br, I]
        sites: [=C< with =O, =C< with F, =C< with F F, =C< with OH =O, =C< with OH0 =O, CH with F Cl, CH with F F, CH with OH F, CH with OH0 F F, CH0 with F F, CH0 with F F Br, CH0 with F F Cl, CH0 with F F F, CH0 with OH0 F F, CH0 with OH0 F F F]
      5:
        groups: [OH, OH0, OH0, =O, F, F, F, F, F, F, F, F, F, F, F, F, F, F, Cl, Cl, Br, Br]
        sites: [=C< with =O, =C< with F, CH with F Cl, CH with F F, CH with OH F, CH with OH0 F F, CH0 with F F, CH0 with F F Br, CH0 with F F Cl, CH0 with F F F, CH0 with OH0 F F, CH0 with OH0 F F F]
      6:
        groups: [OH, OH0, OH0, =O, F, F, F, F, F, F, F, F, F, F, F, F, F, F, Cl, Cl, Br, Br]
        sites: [=C< with =O, =C< with F, CH with F F, CH with OH0 F F, CH0 with F F, CH0 with F F Br, CH0 with F F Cl, CH0 with F F F, CH0 with OH0 F F, CH0 with OH0 F F F]
      7:
        groups: [OH, OH0, OH0, =O, F, F, F, F, F, F, F, F, F, F, F, F, F, F, Cl, Cl]
        sites: [=C< with =O, =C< with F, CH with F F, CH with OH0 F F, CH0 with F F, CH0 with F F Cl, CH0 with F F F, CH0 with OH0 F F]
      8:
        groups: [OH, OH0, OH0, =O, F, F, F, F, F, F, F, F, F, F, F, F, F, F]
        sites: [=C< with =O, =C< with F, CH with F F, CH with OH0 F F, CH0 with F F, CH0 with F F F, CH0 with OH0 F F]
      9:
        groups: [OH, OH0, OH0, =O, F, F, F, F, F, F, F, F, F, F, F, F, F, F]
        sites: [=C< with F, CH with F F, CH0 with F F, CH0 with F F F, CH0 with OH0 F F]
      10:
        groups: [OH, OH0, =O, F, F, F, F, F, F, F, F, F, F, F, F, F, F]
        sites: [=C< with F, CH with F F, CH0 with F F, CH0 with F F F, CH0 with OH0 F F]
      11:
        groups: [OH, OH0, =O, F, F, F, F, F, F, F, F, F, F, F, F, F, F]
        sites: [CH with F F, CH0 with F F, CH0 with F F F]
      12:
        groups: [OH, F, F, F, F, F, F, F, F, F, F, F, F, F, F]
        sites: [CH with F F, CH0 with F F, CH0 with F F F]
      13:
        groups: [OH, F, F, F, F, F, F, F, F, F, F, F, F, F, F]
        sites: [CH with F F, CH0 with F F, CH0 with F F F]
      14:
        groups: [F, F, F, F, F, F, F, F, F, F, F, F, F, F]
        sites: [CH0 with F F, CH0 with F F F]
fit:
  rows: 736
  rmse: 1.858
  leave_one_out_rmse: 2.88
errors:
  all: {rows: 736, mae: 1.45, rmse: 2.88}
  core: {rows: 366, mae: 0.898, rmse: 1.7}
  small: {rows: 31, mae: 4.21, rmse: 7.25}
  large: {rows: 44, mae: 1.37, rmse: 2.11}
  rings: {rows: 15, mae: 2.3, rmse: 2.87}
  hetero: {rows: 280, mae: 1.83, rmse: 3.32}
  alkane: {rows: 55, mae: 0.264, rmse: 0.369}
  cycloalkane: {rows: 13, mae: 0.892, rmse: 1.21}
  alkene: {rows: 39, mae: 0.546, rmse: 0.778}
  alkyne: {rows: 1, mae: 1.22, rmse: 1.22}
  aromatic: {rows: 68, mae: 1.29, rmse: 2.36}
  alcohol: {rows: 50, mae: 0.779, rmse: 1.79}
  ether: {rows: 30, mae: 1.56, rmse: 2.47}
  ketone: {rows: 41, mae: 0.694, rmse: 1.3}
  aldehyde: {rows: 8, mae: 1.98, rmse: 3}
  acid: {rows: 18, mae: 0.982, rmse: 1.59}
  ester: {rows: 36, mae: 0.932, rmse: 1.5}
  other: {rows: 7, mae: 1.61, rmse: 1.71}
intervals:
  all: {low: -0.12, high: 0.118, scale: sum}
  core: {low: -0.0794, high: 0.0879, scale: sum}
  small: {low: -0.326, high: 0.196, scale: sum}
  large: {low: -0.197, high: 0.173, scale: sum}
  rings: {low: -0.265, high: 0.2, scale: sum}
  hetero: {low: -0.166, high: 0.15, scale: sum}
  alkane: {low: -0.0384, high: 0.0932, scale: sum}
  alkene: {low: -0.0734, high: 0.0495, scale: sum}
  aromatic: {low: -0.0791, high: 0.156, scale: sum}
  alcohol: {low: -0.0433, high: 0.0944, scale: sum}
  ether: {low: -0.277, high: 0.115, scale: sum}
  ketone: {low: -0.0491, high: 0.101, scale: sum}
  ester: {low: -0.279, high: 0.0759, scale: sum}
parts:
  saturated_hydrocarbon:
    constants: [2.438387, 0.053525, 0.453284, -0.014383]
    features:
      wiener/N^2: [-0.031794, 0, 0.07917]
      zagreb1: [-0.029202, 0, 0.08418]
      zagreb2: [0.029202, 0, -0.08418]
      group CH4: [-0.17237, 0, 1.3558]
      group CH3: [-0.1404, 0, 1.2872]
      group CH2: [-0.14004, 0, 0.7261]
      group CH: [-0.13842, 0, 0.2949]
      group CH0: [-0.06992, 0, -0.2585]
      group =CH2: [-0.12136, 0, 0.7301]
      group =CH-: [-0.10756, 0, 0.3246]
      group =C<: [-0.09336, 0, -0.0574]
      group =C=: [-0.0874, 0, -0.0466]
      'group #CH': [-0.10119, 0, 0.3589]
      'group #C-': [-0.0874, 0, -0.0466]
      group aCH: [-0.10756, 0, 0.3246]
      group aC: [-0.09336, 0, -0.0574]
      bond single CH3 CH3: [-0.01287, 0, -0.156]
      bond single CH3 CH2: [-0.00428, 0, -0.1189]
      bond single CH3 CH: [-0.00535, 0, -0.2125]
      bond single CH3 CH0: [-0.00293, 0, -0.3165]
      bond single CH2 CH2: [-0.0075, 0, -0.2282]
      bond single CH2 CH: [-0.01114, 0, -0.2409]
      bond single CH2 CH0: [-0.0043, 0, -0.2794]
      bond single CH CH: [-0.01018, 0, -0.0963]
      bond single CH CH0: [-0.00546, 0, -0.1072]
      bond single CH0 CH0: [0.00555, 0, -0.109]
      atom CH2 with CH3 CH2: [-0.00066, 0, 0.0023]
      atom CH2 with CH3 CH: [0.00195, 0, 0.0172]
      atom CH2 with CH2 CH2: [0.00365, 0, 0.0142]
      atom CH2 with CH2 CH0: [-0.00354, 0, -0.0201]
      two_apart CH3 CH3: [-0.0005, 0, -0.0145]
      two_apart CH2 CH0: [-0.00322, 0, -0.0251]
  only_oxygen:
    constants: [4.64167, -0.06392, -0.00377, -0.04953]
    features:
      wiener/N^2: [-0.25109, 0, 0.6153]
      zagreb1: [-0.00727, 0, -0.1366]
      zagreb2: [0.00727, 0, 0.1366]
      group CH4: [-0.0698, -0.0854, -0.678]
      group CH3: [-0.0659, 0, -0.564]
      group CH2: [-0.0417, 0, -0.481]
      group CH: [-0.0418, 0, -0.439]
      group CH0: [-0.0095, 0, -0.447]
      group =CH2: [-0.0481, 0, -0.483]
      group =CH-: [0.0012, 0, -0.48]
      group =C<: [-0.0525, 0, -0.467]
      group =C=: [-0.0042, 0, -0.396]
      'group #CH': [-0.0238, -0.0037, -0.386]
      'group #C-': [-0.0025, 0.0924, -0.366]
      group aCH: [-0.0019, 0, -0.45]
      group aC: [-0.0045, 0, -0.414]
      group OH2: [-0.11, 0, 0.427]
      group OH: [-0.0892, 0, 0.664]
      group OH0: [-0.089, 0, 0.552]
      group =O: [-0.0821, 0, 0.516]
      group aO: [-0.0823, 0, 0.506]
      ring_atom CH2: [0.0303, 0, 0.066]
      ring_atom CH: [-0.0335, 0, -0.065]
      ring_atom CH0: [-0.0132, 0, -0.108]
      ring_atom =CH-: [0.0156, 0, -0.031]
      ring_atom =C<: [0.014, 0, -0.039]
      ring_atom =C=: [0.0066, 0, -0.018]
      'ring_atom #C-': [0.0066, 0, -0.018]
      ring_atom aCH: [0.0208, 0, -0.019]
      ring_atom aC: [0.0165, 0, -0.048]
      ring_atom OH0: [-0.011, 0, -0.076]
      ring_atom aO: [-0.0016, 0, -0.042]
      ring 3: [-0.0104, 0, -0.077]
      ring 4: [-0.0027, 0.0513, -0.035]
      ring 5: [-0.0055, 0, -0.069]
      ring 6: [-0.0054, 0, -0.026]
      ring 7: [0.0013, 0.0129, -0.005]
      ring 8: [0.0013, 0.0168, -0.005]
      aromatic_ring 5: [-0.0035, 0, -0.041]
      aromatic_ring 6: [-0.0015, 0, -0.036]
      bond single CH3 CH3: [-0.0065, -0.0124, 0.043]
      bond single CH3 CH2: [-0.0041, 0, 0.013]
      bond single CH3 CH: [0.0035, 0, -0.019]
      bond single CH3 CH0: [0.0089, 0, -0.017]
      bond single CH3 =CH-: [0.0225, 0, 0.066]
      bond single CH3 =C<: [0.0326, 0, 0.137]
      'bond single CH3 #C-': [0.0111, 0.0262, 0.053]
      bond single CH3 aC: [0.0235, 0, 0.027]
      bond single CH3 OH: [-0.0086, -0.0719, 0.041]
      bond single CH3 OH0: [-0.0031, 0, 0.032]
      bond single CH2 CH2: [-0.0033, 0, 0.053]
      bond single CH2 CH: [-0.004, 0, 0.12]
      bond single CH2 CH0: [0.0024, 0, 0.063]
      bond single CH2 =CH-: [0.0247, 0, 0.046]
      bond single CH2 =C<: [0.0122, 0, 0.103]
      'bond single CH2 #C-': [0.0057, -0.0134, 0.054]
      bond single CH2 aC: [0.0118, 0, -0.07]
      bond single CH2 OH: [-0.0033, 0, 0.148]
      bond single CH2 OH0: [-0.0185, 0, -0.047]
      bond single CH CH: [0.0078, 0, 0.206]
      bond single CH CH0: [0.0173, 0, 0.178]
      bond single CH =CH-: [0.0278, 0, 0.071]
      bond single CH =C<: [0.0114, 0, 0.204]
      'bond single CH #C-': [0.0077, 0, 0.084]
      bond single CH aC: [0.0149, 0, -0.072]
      bond single CH OH: [0.0053, 0, 0.096]
      bond single CH OH0: [-0.0276, 0, 0.047]
      bond single CH0 CH0: [0.0324, -0.0087, 0.109]
      bond single CH0 =CH-: [0.034, -0.0232, 0.027]
      bond single CH0 =C<: [0.01, 0.031, 0.182]
      'bond single CH0 #C-': [0.0102, 0, 0.057]
      bond single CH0 aC: [0.0227, 0.0143, -0.118]
      bond single CH0 OH: [0.0092, 0, 0.058]
      bond single CH0 OH0: [-0.0332, 0, 0.043]
      bond single =CH- =CH-: [0.0036, 0.0128, -0.036]
      bond single =CH- =C<: [-0.0037, -0.0032, -0.012]
      'bond single =CH- #C-': [0.0069, 0, 0.01]
      bond single =CH- aC: [0.0094, 0.0306, -0.048]
      bond single =CH- OH: [-0.0137, 0, -0.026]
      bond single =CH- OH0: [-0.0259, 0, -0.045]
      bond single =C< =C<: [-0.0313, -0.0482, 0.109]
      'bond single =C< #C-': [-0.0039, 0, 0.054]
      bond single =C< aC: [-0.0123, 0, -0.012]
      bond single =C< OH: [-0.0105, 0, -0.154]
      bond single =C< OH0: [-0.0479, 0, 0.096]
      'bond single #C- #C-': [0.0034, 0, 0.029]
      'bond single #C- aC': [0.0032, 0, -0.018]
      'bond single #C- OH': [-0.0041, 0, 0.023]
      'bond single #C- OH0': [-0.0208, 0, 0.02]
      bond single aC aC: [0.0041, 0.0005, -0.152]
      bond single aC OH: [0.0056, 0, 0.078]
      bond single aC OH0: [-0.0278, 0, 0.037]
      bond single OH OH0: [0.0057, 0, 0.002]
      bond single OH0 OH0: [-0.0206, 0, 0.007]
      bond double =CH2 =CH2: [-0.0041, -0.0518, 0]
      bond double =CH2 =CH-: [-0.0039, 0, 0.011]
      bond double =CH2 =C<: [-0.0012, 0, 0.069]
      bond double =CH2 =O: [0.0007, 0, -0.045]
      bond double =CH- =CH-: [0.0008, 0, -0.062]
      bond double =CH- =C<: [-0.0056, 0, -0.04]
      bond double =CH- =O: [-0.0037, 0, -0.024]
      bond double =C< =C<: [-0.0333, 0.0242, 0.097]
      bond double =C< =O: [-0.0208, 0, -0.163]
      'bond triple #CH #CH': [0.0013, -0.0514, 0.027]
      'bond triple #CH #C-': [0.0018, 0.0128, 0.032]
      'bond triple #C- #C-': [0, 0, 0.017]
      bond aromatic aCH aCH: [0.008, 0, 0.011]
      bond aromatic aCH aC: [0.0041, 0, -0.073]
      bond aromatic aCH aO: [-0.0128, -0.0298, -0.054]
      bond aromatic aC aC: [0.0101, 0, -0.196]
      bond aromatic aC aO: [-0.0129, 0.0119, -0.094]
      bond aromatic aO aO: [-0.0036, 0, 0.003]
      mean_distance OH2: [0.0251, 0, 0.123]
      mean_distance OH: [0.0251, 0, 0.123]
      mean_distance OH0: [0.0251, 0, 0.123]
      mean_distance =O: [0.0251, 0, 0.123]
      mean_distance aO: [0.0251, 0, 0.123]
      junction 3 CH: [-0.0171, -0.0488, -0.094]
      junction 3 CH0: [-0.0187, 0, -0.106]
      junction 3 =C<: [-0.0195, 0, -0.111]
      junction 3 aC: [-0.0211, 0, -0.083]
      junction 4 CH: [0.0045, 0.0678, 0.056]
      junction 4 CH0: [0.003, 0, 0.043]
      junction 4 =C<: [0.0022, 0, 0.038]
      junction 4 aC: [0.0005, 0, 0.067]
      junction 5 CH: [-0.0028, 0, 0.023]
      junction 5 CH0: [-0.0044, 0, 0.011]
      junction 5 =C<: [-0.0051, 0, 0.006]
      junction 5 aC: [-0.0068, -0.0159, 0.034]
      junction 6 CH: [0.0064, -0.0015, 0.043]
      junction 6 CH0: [0.0048, 0.0053, 0.031]
      junction 6 =C<: [0.0041, 0, 0.026]
      junction 6 aC: [0.0059, 0, 0.077]
      ring_site CH2 with OH0: [0.0097, 0, 0.114]
      ring_site CH with OH: [0, -0.0005, 0]
      ring_site CH with OH0: [0, -0.0131, 0]
      ring_site CH0 with OH0: [0, -0.0246, 0]
      ring_site =CH- with OH0: [0, -0.0216, 0]
      ring_site =C< with OH0 OH0 =O: [0, -0.0482, 0]
      ring_site =C< with OH0 =O: [0, 0.0203, 0]
      ring_site =C< with =O: [0, -0.0024, 0]
      ring_site aCH with aO: [0, -0.0223, 0]
      ring_site aC with OH: [0.0059, 0, 0.039]
      ring_site aC with OH0: [-0.0012, 0, 0.053]
      ring_site aC with aO: [0, 0.0089, 0]
      ring_site OH0 with =CH-: [0, -0.0216, 0]
      ring_site OH0 with =C<: [0, -0.0136, 0]
    correction:
      # Places are log(N), H, O, N, S, F, Cl and Br with I; all but the first per heavy atom.
      # A centre at the stretched distance r adds (1 + r) exp(-r) times its numbers times
      # 1, CH3, CH2, CH, CH0, ring atoms, aromatic atoms, double bonds, triple bonds, OH, -O-, =O, NH with NH2, zagreb2 - zagreb1 and wiener/N^2; all but the first per heavy atom.
      stretch: [1.53, 1.52, 5.18, 0, 0, 0, 0, 0]
      centres:
        - {at: [2.1, 2.247, 0, 0, 0, 0, 0, 0], adds: [-0.15848, 0.0037, -0.0013, 0.0679, 0.048, -0.0007, -0.0019, -0.0311, -0.012, 0.0633, -0.0428, 0.0149, 0, -0.0013, -0.0291]}
        - {at: [2.185, 1.078, 0.113, 0, 0, 0, 0, 0], adds: [-0.11307, 0.0059, 0.0025, -0.0317, 0.0002, -0.0002, -0.002, -0.0036, -0.0116, -0.0374, 0.0339, 0.0114, 0, -0.0062, 0.0982]}
        - {at: [0, 4, 0, 0, 0, 0, 0, 0], adds: [-0.04608, 0.0008, 0.0027, -0.0009, -0.0006, 0.0006, 0.0002, 0.0045, 0, 0.0008, 0.0066, 0.0061, 0, -0.0002, 0.148]}
        - {at: [1.832, 1.274, 0.346, 0, 0, 0, 0, 0], adds: [-0.36988, -0.0035, 0.0019, 0.0228, -0.066, 0.0029, 0.0028, -0.0212, -0.0019, 0.0101, -0.0016, -0.0351, 0, 0.0059, -0.0435]}
        - {at: [1.542, 2, 0.215, 0, 0, 0, 0, 0], adds: [-0.08331, -0.012, -0.0067, 0.0288, 0.0063, 0.0038, 0.0057, 0.0371, -0.0042, 0.0961, -0.1025, 0.0062, 0, 0.0067, -0.2069]}
        - {at: [2.64, 1.833, 0.085, 0, 0, 0, 0, 0], adds: [-0.16367, 0.0003, 0.0033, -0.0232, 0.0404, -0.0023, -0.0006, -0.0077, -0.0001, -0.0572, 0.0395, -0.01, 0, 0.0001, 0.1042]}
        - {at: [0.693, 1, 0, 0, 0, 0, 0, 0], adds: [0.00057, 0.0095, -0.0044, 0.0027, 0.0214, -0.0023, -0.0009, 0.0089, 0.0269, -0.0051, -0.0187, 0.0031, 0, -0.0029, -0.0017]}
        - {at: [2.06, 1.744, 0.128, 0, 0, 0, 0, 0], adds: [0.17694, 0.0076, 0.0024, -0.0355, 0.0516, -0.0066, -0.0083, 0.012, -0.0075, -0.0155, 0.0294, 0.0303, 0, -0.0036, 0.0418]}
        - {at: [2.143, 1.507, 0.24, 0, 0, 0, 0, 0], adds: [1.03442, 0.0083, 0.0085, -0.0811, 0.0059, -0.003, -0.004, -0.0003, -0.0035, -0.1038, 0.0583, 0.0214, 0, -0.002, 0.1135]}
        - {at: [0.693, 2, 0.5, 0, 0, 0, 0, 0], adds: [-0.00531, -0.0062, 0.0042, -0.0028, -0.0219, -0.0019, -0.0003, -0.0031, -0.0079, -0.0064, 0.0059, 0.0195, 0, 0.0017, 0.0523]}
        - {at: [2.3, 0.995, 0.402, 0, 0, 0, 0, 0], adds: [-0.08095, -0.0233, -0.0017, -0.0117, -0.0232, 0.0041, 0.0087, 0.0219, -0.0029, 0.1098, -0.0715, 0.0287, 0, -0.0101, 0.1353]}
        - {at: [2.392, 1.491, 0, 0, 0, 0, 0, 0], adds: [-0.43452, -0.0017, 0.0105, 0.0132, 0.0058, -0.0052, -0.0173, 0.0164, -0.0234, -0.0026, 0.0248, 0.0154, 0, -0.0143, 0.1753]}
        - {at: [1.738, 1.98, 0, 0, 0, 0, 0, 0], adds: [-0.13859, -0.0004, -0.0041, 0.0503, -0.0201, 0.0026, 0.0021, -0.0144, 0.0199, 0.0403, -0.018, 0.0037, 0, 0.0029, -0.0985]}
        - {at: [0.693, 3, 0, 0, 0, 0, 0, 0], adds: [0.02157, 0.011, -0.0054, 0.0174, 0.0115, 0.0004, 0.0023, -0.0059, 0.0018, 0.0002, -0.0182, -0.0145, 0, -0.0004, -0.0794]}
        - {at: [2.89, 0.778, 0, 0, 0, 0, 0, 0], adds: [0.04433, 0.0038, 0.0095, 0.0046, 0.0053, -0.0136, -0.0199, 0.0396, 0.0059, 0.0194, -0.0469, 0.043, 0, -0.0081, 0.0455]}
        - {at: [1.386, 1, 0.5, 0, 0, 0, 0, 0], adds: [-0.10745, -0.0003, -0.0016, 0.0326, 0.0505, -0.0011, -0.0007, -0.0677, -0.0036, 0.0769, 0.0593, -0.1011, 0, 0.0154, -0.1305]}
        - {at: [1.609, 1.6, 0.2, 0, 0, 0, 0, 0], adds: [0.06451, 0.0096, -0.0071, 0.0231, -0.0919, -0.004, -0.0029, 0.0353, -0.002, -0.0193, 0.0202, -0.0124, 0, -0.0023, -0.0367]}
        - {at: [1.983, 2, 0.138, 0, 0, 0, 0, 0], adds: [-0.06181, -0.0008, -0.0018, -0.0124, 0.0907, -0.0026, -0.0008, 0.0085, -0.0034, 0.0554, -0.0444, 0.0337, 0, 0.0043, -0.1055]}
        - {at: [0.693, 2, 0, 0, 0, 0, 0, 0], adds: [-0.02103, -0.0006, 0.0081, -0.0092, 0.0172, -0.0057, -0.0104, -0.0121, 0.039, 0.0274, 0.0102, 0.0076, 0, -0.0098, 0.1715]}
        - {at: [1.099, 1.333, 0.333, 0, 0, 0, 0, 0], adds: [0.00045, 0.0174, -0.0028, 0.0022, 0.0213, -0.0071, -0.0102, 0.0075, 0.015, -0.0971, 0.1021, -0.0172, 0, -0.0096, 0.2094]}
        - {at: [1.099, 2, 0.333, 0, 0, 0, 0, 0], adds: [-0.00738, -0.0189, -0.0011, 0.0253, 0.0318, 0.0057, 0.0035, 0.0349, 0.0051, 0.0603, -0.0888, 0.0228, 0, -0.0002, -0.0325]}
        - {at: [1.37, 1.483, 0, 0, 0, 0, 0, 0], adds: [0.10334, -0.0123, -0.0126, 0.016, -0.0855, 0.0113, 0.0186, 0.0131, 0.0893, -0.0278, -0.0046, -0.0109, 0, 0.0148, -0.1975]}
        - {at: [1.29, 2.556, 0, 0, 0, 0, 0, 0], adds: [0.08959, 0.0179, 0.003, -0.0338, -0.0239, -0.0028, -0.0026, -0.015, -0.0308, -0.0777, 0.0471, -0.0031, 0, -0.0067, 0.1139]}
        - {at: [2.579, 1.238, 0.305, 0, 0, 0, 0, 0], adds: [-0.22844, -0.006, 0.0024, -0.0344, 0.0151, 0.0053, 0.0056, -0.0109, 0.0118, 0.001, -0.0113, -0.0028, 0, -0.0055, 0.0728]}
        - {at: [2.352, 0.801, 0.222, 0, 0, 0, 0, 0], adds: [0.18309, 0, -0.0055, -0.0044, 0.018, 0.0027, 0.009, -0.0199, -0.0014, 0.0574, -0.0341, 0.0064, 0, -0.005, 0.051]}
        - {at: [2.387, 1.644, 0.197, 0, 0, 0, 0, 0], adds: [-0.2578, 0.0076, 0.0097, -0.1024, 0.0846, -0.0038, -0.0051, -0.0057, 0.0032, -0.1105, 0.0699, 0.0253, 0, -0.0025, 0.1477]}
        - {at: [2.307, 1.942, 0.1, 0, 0, 0, 0, 0], adds: [0.27802, 0.0017, 0.0032, -0.0284, 0.1099, -0.0044, -0.0046, -0.0044, -0.0007, -0.0057, 0.0077, 0.0334, 0, -0.0014, 0.0647]}
        - {at: [1.895, 1.397, 0.151, 0, 0, 0, 0, 0], adds: [-0.35467, 0.015, -0.0018, -0.0244, -0.0703, -0.0051, -0.0046, 0.0155, -0.009, -0.0749, 0.0756, 0.0016, 0, -0.0055, 0.0776]}
        - {at: [1.271, 2, 0, 0, 0, 0, 0, 0], adds: [-0.05319, -0.0024, -0.0021, -0.0024, -0.0548, 0.0033, 0.0057, -0.0077, 0.046, -0.0208, 0.0172, -0.0064, 0, 0.0038, -0.0203]}
        - {at: [1.782, 0.79, 0.217, 0, 0, 0, 0, 0], adds: [0.06996, 0.0074, -0.0137, -0.0245, -0.027, 0.0031, 0.0176, -0.0122, 0.0169, -0.0445, 0.0315, 0.0032, 0, 0.0029, 0.0566]}
        - {at: [1.701, 1.633, 0.367, 0, 0, 0, 0, 0], adds: [-0.02429, -0.014, 0.0039, 0.0506, -0.0294, 0.0082, 0.004, -0.0196, 0.0045, 0.0523, -0.0662, -0.0445, 0, 0.016, -0.2387]}
        - {at: [2.989, 1.199, 0.203, 0, 0, 0, 0, 0], adds: [0.17362, 0.008, -0.0023, 0.053, -0.0135, 0.0019, -0.0007, -0.0402, 0.0063, 0.0442, -0.0034, -0.0886, 0, 0.0016, -0.1452]}
        - {at: [1.723, 2.358, 0, 0, 0, 0, 0, 0], adds: [0.06513, 0.0114, -0.0002, 0.027, 0.0023, -0.0006, -0.0009, -0.0284, -0.022, 0.003, -0.0045, 0.0052, 0, -0.002, -0.0012]}
        - {at: [2.457, 0.834, 0.022, 0, 0, 0, 0, 0], adds: [-0.17273, -0.0039, 0.0084, -0.0202, 0.0347, -0.0044, -0.0104, 0.0267, 0.0004, 0.0102, -0.0405, 0.049, 0, -0.0065, 0.0625]}
        - {at: [2.607, 1.064, 0.164, 0, 0, 0, 0, 0], adds: [-0.29097, 0.009, 0.003, 0.0081, 0.0242, -0.0017, -0.0057, -0.0281, -0.0099, 0.0258, 0.0048, -0.0298, 0, -0.0065, 0.021]}
        - {at: [2.993, 1.948, 0.026, 0, 0, 0, 0, 0], adds: [-0.02592, -0.0063, -0.0048, 0.0326, -0.084, 0.0031, 0.0125, -0.0079, 0.0043, -0.0495, 0.0119, -0.0612, 0, 0.0104, -0.0266]}
        - {at: [2.081, 1.991, 0, 0, 0, 0, 0, 0], adds: [-0.23801, 0.0002, -0.0002, 0.0648, 0.0381, -0.0013, -0.0054, -0.0178, -0.0014, 0.0662, -0.0296, 0.0182, 0, -0.0034, -0.0156]}
        - {at: [1.386, 1.5, 0.25, 0, 0, 0, 0, 0], adds: [0.08784, 0.0118, -0.0069, 0.0315, -0.0731, -0.0041, -0.005, 0.0328, 0.0076, -0.0507, 0.0416, -0.0175, 0, -0.0066, 0.0637]}
        - {at: [1.792, 1.667, 0.167, 0, 0, 0, 0, 0], adds: [0.25799, 0.009, -0.0041, -0.0021, -0.0485, -0.0051, -0.0042, 0.0281, -0.0068, -0.0103, 0.0201, 0.0038, 0, -0.0011, -0.044]}
        - {at: [1.939, 1.048, 0, 0, 0, 0, 0, 0], adds: [0.14396, -0.0145, -0.002, -0.0182, -0.0205, 0.0099, 0.0093, 0.0233, 0.0292, -0.0304, -0.0157, 0.0252, 0, 0.005, -0.0603]}
        - {at: [1.941, 0.866, 0.464, 0, 0, 0, 0, 0], adds: [0.27964, -0.0208, -0.0039, 0.0171, -0.0111, 0.0008, 0.006, -0.0023, -0.0148, 0.1566, -0.0442, -0.0191, 0, -0.0011, 0.0347]}
        - {at: [2.075, 1.748, 0.252, 0, 0, 0, 0, 0], adds: [-0.31813, -0.0003, 0.0072, -0.0724, 0.0447, -0.0007, -0.0007, 0.0069, 0.0028, -0.0575, 0.0041, 0.0276, 0, 0.0061, -0.023]}
        - {at: [1.601, 1.287, 0.44, 0, 0, 0, 0, 0], adds: [0.22656, -0.0095, 0.0016, 0.0623, -0.0072, 0.0048, 0.0019, -0.0544, 0.0005, 0.0847, -0.0084, -0.0873, 0, 0.0166, -0.1985]}
        - {at: [1.946, 1.397, 0.286, 0, 0, 0, 0, 0], adds: [-0.40897, 0.0045, 0.0046, -0.0228, -0.0625, -0.0002, -0.0005, -0.0054, -0.0045, -0.0589, 0.0282, -0.0063, 0, 0.0015, 0.0306]}
        - {at: [2.7, 2.077, 0.004, 0, 0, 0, 0, 0], adds: [0.55117, -0.0063, -0.0028, 0.0414, -0.0277, 0.0017, 0.0078, -0.0115, -0.0011, -0.0151, -0.007, -0.0256, 0, 0.0051, 0.0232]}
        - {at: [2.209, 1.479, 0.343, 0, 0, 0, 0, 0], adds: [0.06656, -0.0121, 0.0093, -0.0561, -0.0032, 0.0058, 0.0051, -0.0045, 0.0126, -0.0396, -0.0182, 0.0169, 0, 0.0043, 0.0223]}
        - {at: [2.167, 1.276, 0, 0, 0, 0, 0, 0], adds: [0.23319, -0.0076, 0.0071, -0.0023, -0.0079, 0.0011, -0.0088, 0.0235, -0.0062, -0.0102, 0.0094, 0.0248, 0, -0.0083, 0.086]}
        - {at: [1.792, 2, 0.167, 0, 0, 0, 0, 0], adds: [0.00827, -0.0049, -0.0051, 0.0052, 0.0459, 0, 0.0028, 0.022, -0.0053, 0.0806, -0.0732, 0.0196, 0, 0.007, -0.1874]}
  any:
    constants: [4.27114, 0.1031, -0.05832, -0.02959]
    features:
      wiener/N^2: [-0.44984, 0, 0.2292]
      zagreb1: [-0.00155, 0, -0.0672]
      zagreb2: [0.00155, 0, 0.0672]
      group CH4: [-0.0997, -0.0708, -0.469]
      group CH3: [-0.0978, 0, -0.247]
      group CH2: [-0.0573, 0, -0.185]
      group CH: [-0.0703, 0, -0.265]
      group CH0: [-0.0633, 0, -0.557]
      group =CH2: [-0.0762, 0, -0.253]
      group =CH-: [-0.0205, 0, -0.231]
      group =C<: [-0.0707, 0, -0.319]
      group =C=: [-0.0128, 0, -0.163]
      'group #CH': [-0.0402, -0.0582, -0.096]
      'group #C-': [0.0074, 0, 0.029]
      group aCH: [-0.0142, 0, -0.178]
      group aC: [-0.0363, 0, -0.281]
      group NH3: [0.0531, 0, -0.013]
      group NH2: [0.0674, 0, 0.278]
      group NH: [0.1011, 0, 0.236]
      group NH0: [0.0713, 0, 0.11]
      group =NH: [0.0831, 0, 0.175]
      group =N-: [0.1225, 0.2656, 0.207]
      'group #N': [0.0764, 0, -0.155]
      group aN: [0.1128, 0, 0.102]
      group aNH: [0.0986, 0, 0.141]
      group aN<: [0.074, 0, 0.039]
      group OH2: [-0.0931, 0, 0.467]
      group OH: [-0.0831, 0, 0.748]
      group OH0: [-0.0509, 0, 0.689]
      group =O: [-0.069, 0, 0.666]
      group aO: [-0.0437, -0.051, 0.629]
      group FH: [0.0028, 0, -0.432]
      group F: [0.0126, 0, -0.247]
      group SH2: [-0.0452, 0, -0.081]
      group SH: [-0.0369, 0.0864, 0.133]
      group SH0: [-0.0022, 0, 0.14]
      group =S: [-0.0211, 0, 0.108]
      group aS: [0.0098, 0.011, 0.14]
      group ClH: [-0.0095, 0, -0.15]
      group Cl: [-0.0008, 0, 0.062]
      group BrH: [-0.0359, 0, -0.018]
      group Br: [-0.0296, 0, 0.207]
      group IH: [-0.01, 0, -0.172]
      group I: [-0.0017, 0.0008, 0.042]
      ring_atom CH2: [0.0089, 0, 0.052]
      ring_atom CH: [-0.0041, 0, -0.098]
      ring_atom CH0: [0.0256, 0, -0.023]
      ring_atom =CH-: [0.0206, -0.0113, 0.037]
      ring_atom =C<: [0.032, 0, 0.001]
      ring_atom =C=: [0.0152, 0, 0.037]
      'ring_atom #C-': [0.0152, 0, 0.037]
      ring_atom aCH: [0.0196, 0, 0.024]
      ring_atom aC: [0.0205, 0, -0.028]
      ring_atom NH: [0.0161, 0.0223, 0.062]
      ring_atom NH0: [0.0141, 0.0152, 0.012]
      ring_atom =N-: [0.0152, 0, 0.037]
      ring_atom aN: [0.0173, 0, 0.018]
      ring_atom aNH: [0.0152, 0, 0.037]
      ring_atom aN<: [0.0131, 0, -0.014]
      ring_atom OH0: [0.0261, 0, 0.083]
      ring_atom aO: [0.0138, -0.0132, 0.032]
      ring_atom SH0: [0.0164, 0.0188, 0.044]
      ring_atom aS: [0.016, 0.0028, 0.033]
      ring 3: [-0.0144, -0.015, 0.015]
      ring 4: [-0.0144, -0.0028, 0.015]
      ring 5: [-0.0092, 0, -0.025]
      ring 6: [-0.0028, 0, -0.047]
      ring 7: [0.005, 0.0065, 0.047]
      ring 8: [0.005, 0.0326, 0.047]
      aromatic_ring 5: [-0.0023, 0, -0.017]
      aromatic_ring 6: [-0.0033, 0, -0.009]
      bond single CH3 CH3: [0.0008, -0.0318, 0.011]
      bond single CH3 CH2: [0.0132, 0, -0.062]
      bond single CH3 CH: [0.0402, 0, -0.077]
      bond single CH3 CH0: [0.0635, 0, -0.111]
      bond single CH3 =CH-: [0.033, 0, -0.028]
      bond single CH3 =C<: [0.061, 0, -0.005]
      'bond single CH3 #C-': [0.0252, 0.0035, -0.072]
      bond single CH3 aC: [0.0441, 0, -0.136]
      bond single CH3 NH2: [-0.0173, 0.0386, -0.012]
      bond single CH3 NH: [0.003, 0.0103, -0.041]
      bond single CH3 NH0: [0.0233, -0.002, -0.07]
      bond single CH3 =N-: [0.0125, 0, -0.018]
      bond single CH3 OH: [-0.0199, -0.0458, 0.008]
      bond single CH3 OH0: [0.0003, 0, -0.021]
      bond single CH3 F: [0.0066, 0.0193, -0.029]
      bond single CH3 SH: [-0.0001, 0.0756, 0.097]
      bond single CH3 SH0: [0.0202, -0.0016, 0.068]
      bond single CH3 Cl: [0.0083, 0.0476, 0.018]
      bond single CH3 Br: [-0.0024, 0, 0.025]
      bond single CH3 I: [0.0005, 0, -0.007]
      bond single CH2 CH2: [0.0078, 0, 0.018]
      bond single CH2 CH: [0.0098, 0, 0.165]
      bond single CH2 CH0: [0.0185, 0, 0.136]
      bond single CH2 =CH-: [0.0267, 0, -0.025]
      bond single CH2 =C<: [0.0165, 0, 0.119]
      'bond single CH2 #C-': [-0.0015, -0.0023, -0.035]
      bond single CH2 aC: [0.0126, 0, -0.094]
      bond single CH2 NH2: [-0.0194, 0, 0.023]
      bond single CH2 NH: [-0.0165, 0, -0.041]
      bond single CH2 NH0: [-0.0211, 0.0045, 0.026]
      bond single CH2 =N-: [-0.0009, 0, 0.045]
      bond single CH2 OH: [-0.0089, 0, 0.12]
      bond single CH2 OH0: [-0.0348, 0, -0.049]
      bond single CH2 F: [-0.0127, 0, -0.04]
      bond single CH2 SH: [-0.0008, -0.0029, 0.093]
      bond single CH2 SH0: [0.0024, 0.0003, 0.117]
      bond single CH2 Cl: [0.0061, 0, 0.015]
      bond single CH2 Br: [-0.0057, 0, 0.029]
      bond single CH2 I: [0.0011, 0, -0.009]
      bond single CH CH: [0.0231, 0, 0.215]
      bond single CH CH0: [0.0327, 0, 0.082]
      bond single CH =CH-: [0.0345, 0.0072, 0.009]
      bond single CH =C<: [0.0162, 0, 0.162]
      'bond single CH #C-': [-0.0087, 0, -0.04]
      bond single CH aC: [0.0198, -0.0225, -0.087]
      bond single CH NH2: [-0.0276, -0.0088, -0.018]
      bond single CH NH: [-0.0101, -0.0089, 0.033]
      bond single CH NH0: [-0.027, -0.0041, 0.039]
      bond single CH =N-: [0.0051, 0, 0.066]
      bond single CH OH: [0.0059, 0, 0.022]
      bond single CH OH0: [-0.051, 0, 0.053]
      bond single CH F: [-0.0293, 0, -0.141]
      bond single CH SH: [-0.0015, 0, 0.088]
      bond single CH SH0: [0.004, 0, 0.124]
      bond single CH Cl: [-0.001, 0, -0.049]
      bond single CH Br: [-0.0091, 0.0031, 0.033]
      bond single CH I: [0.0016, 0, -0.012]
      bond single CH0 CH0: [0.0501, 0, -0.118]
      bond single CH0 =CH-: [0.0451, -0.0031, -0.068]
      bond single CH0 =C<: [0.018, 0, 0.104]
      'bond single CH0 #C-': [-0.0147, -0.0093, -0.117]
      bond single CH0 aC: [0.0303, 0.0002, -0.242]
      bond single CH0 NH2: [-0.0328, -0.0025, -0.022]
      bond single CH0 NH: [-0.0057, 0, -0.023]
      bond single CH0 NH0: [-0.0301, 0, -0.092]
      bond single CH0 =N-: [0.0124, 0, 0.015]
      bond single CH0 OH: [0.0155, 0.008, -0.028]
      bond single CH0 OH0: [-0.0647, 0, -0.014]
      bond single CH0 F: [-0.0627, 0, -0.257]
      bond single CH0 SH: [-0.0021, 0, 0.083]
      bond single CH0 SH0: [0.007, 0.0039, 0.06]
      bond single CH0 Cl: [-0.0042, 0, -0.085]
      bond single CH0 Br: [-0.0124, -0.0012, 0.036]
      bond single CH0 I: [0.0021, 0, -0.014]
      bond single =CH- =CH-: [0.0236, 0.0045, -0.013]
      bond single =CH- =C<: [0.0199, -0.0017, 0.035]
      'bond single =CH- #C-': [0.0073, 0.0061, -0.011]
      bond single =CH- aC: [0.0262, 0.0149, -0.047]
      bond single =CH- NH2: [-0.0138, 0, 0.006]
      bond single =CH- NH: [-0.0001, 0, -0.005]
      bond single =CH- NH0: [-0.0036, -0.0109, -0.039]
      bond single =CH- =N-: [0.0036, 0, 0.001]
      bond single =CH- OH: [-0.0206, 0, -0.126]
      bond single =CH- OH0: [-0.0418, 0, -0.137]
      bond single =CH- F: [-0.021, -0.001, -0.11]
      bond single =CH- SH: [-0.0018, 0, 0.053]
      bond single =CH- SH0: [0.006, 0, 0.034]
      bond single =CH- Cl: [-0.0107, -0.0036, -0.05]
      bond single =CH- Br: [-0.0054, 0, 0.015]
      bond single =CH- I: [0.0009, 0, -0.007]
      bond single =C< =C<: [-0.0061, 0.003, 0.216]
      'bond single =C< #C-': [-0.013, 0, 0.037]
      bond single =C< aC: [0.0058, 0, 0.033]
      bond single =C< NH2: [-0.019, 0, 0.003]
      bond single =C< NH: [-0.0101, 0.0104, 0.064]
      bond single =C< NH0: [-0.0355, -0.0005, 0.08]
      bond single =C< =N-: [-0.0034, 0, 0.076]
      bond single =C< OH: [-0.0135, 0, -0.275]
      bond single =C< OH0: [-0.0707, 0, 0.039]
      bond single =C< F: [-0.0424, 0, -0.18]
      bond single =C< SH: [-0.0024, 0, 0.048]
      bond single =C< SH0: [-0.0055, -0.0002, 0.095]
      bond single =C< Cl: [-0.0151, -0.0047, -0.078]
      bond single =C< Br: [-0.0087, 0, 0.019]
      bond single =C< I: [0.0014, 0, -0.009]
      'bond single #C- #C-': [-0.0074, 0.011, 0.009]
      'bond single #C- aC': [-0.0126, -0.0087, -0.101]
      'bond single #C- NH2': [-0.013, 0, 0.008]
      'bond single #C- NH': [-0.0158, 0, -0.003]
      'bond single #C- NH0': [-0.0359, 0, -0.037]
      'bond single #C- =N-': [-0.013, 0, 0.002]
      'bond single #C- OH': [-0.0057, 0, -0.041]
      'bond single #C- OH0': [-0.0438, 0, -0.038]
      'bond single #C- F': [-0.0195, 0, -0.088]
      'bond single #C- SH': [-0.0017, 0, 0.054]
      'bond single #C- SH0': [-0.0105, 0, 0.035]
      'bond single #C- Cl': [-0.004, 0, -0.031]
      'bond single #C- Br': [-0.0054, 0, 0.015]
      'bond single #C- I': [0.0009, 0, -0.007]
      bond single aC aC: [0.0253, 0.0034, -0.147]
      bond single aC NH2: [-0.0123, 0, 0.037]
      bond single aC NH: [0.0044, 0.0107, 0.011]
      bond single aC NH0: [-0.0133, -0.0002, -0.06]
      bond single aC =N-: [0.0043, 0, -0.011]
      bond single aC OH: [0.0154, 0, -0.011]
      bond single aC OH0: [-0.0397, 0, -0.001]
      bond single aC F: [-0.0441, 0, -0.138]
      bond single aC SH: [-0.0037, 0, 0.042]
      bond single aC SH0: [0.001, -0.0024, 0.002]
      bond single aC Cl: [-0.0095, 0, -0.065]
      bond single aC Br: [-0.0095, -0.0021, 0.011]
      bond single aC I: [0.0014, 0, -0.009]
      bond single NH2 NH: [-0.0052, 0, -0.003]
      bond single NH2 NH0: [-0.0103, 0, -0.006]
      bond single NH2 =N-: [-0.0052, 0, -0.003]
      bond single NH2 OH: [0.0084, 0, 0.047]
      bond single NH2 OH0: [0.0032, 0, 0.044]
      bond single NH2 SH0: [-0.0052, 0, -0.003]
      bond single NH NH: [0.0024, 0, 0.006]
      bond single NH NH0: [-0.0073, 0, -0.007]
      bond single NH =N-: [0.0052, 0, 0.011]
      bond single NH OH: [0.0202, 0, 0.035]
      bond single NH OH0: [-0.0076, 0, 0.058]
      bond single NH F: [-0.021, 0, -0.057]
      bond single NH SH: [-0.0007, 0, -0.005]
      bond single NH SH0: [0.0009, 0, -0.003]
      bond single NH Cl: [-0.0044, 0, -0.029]
      bond single NH Br: [-0.0033, 0, 0.004]
      bond single NH I: [0.0005, 0, -0.002]
      bond single NH0 NH0: [-0.0386, 0, -0.052]
      bond single NH0 =N-: [-0.0015, 0, 0.003]
      bond single NH0 OH: [0.032, 0, 0.022]
      bond single NH0 OH0: [-0.0356, 0, 0.05]
      bond single NH0 F: [-0.042, 0, -0.115]
      bond single NH0 SH: [-0.0013, 0, -0.009]
      bond single NH0 SH0: [-0.0103, 0, -0.024]
      bond single NH0 Cl: [-0.0087, 0, -0.058]
      bond single NH0 Br: [-0.0067, 0, 0.008]
      bond single NH0 I: [0.001, 0, -0.005]
      bond single =N- =N-: [0.0081, 0, 0.016]
      bond single =N- OH: [0.0249, 0, 0.06]
      bond single =N- OH0: [0, 0.0084, 0.088]
      bond single =N- F: [-0.021, 0, -0.057]
      bond single =N- SH: [-0.0007, 0, -0.005]
      bond single =N- SH0: [0.0037, 0, 0.002]
      bond single =N- Cl: [-0.0044, 0, -0.029]
      bond single =N- Br: [-0.0033, 0, 0.004]
      bond single =N- I: [0.0005, 0, -0.002]
      bond single OH OH0: [0.0118, 0, -0.012]
      bond single OH SH0: [0.0118, 0, -0.012]
      bond single OH0 OH0: [-0.0343, 0, 0.017]
      bond single OH0 F: [-0.021, 0, -0.057]
      bond single OH0 SH: [-0.0007, 0, -0.005]
      bond single OH0 SH0: [-0.0175, 0, 0.003]
      bond single OH0 Cl: [-0.0044, 0, -0.029]
      bond single OH0 Br: [-0.0033, 0, 0.004]
      bond single OH0 I: [0.0005, 0, -0.002]
      bond single F SH0: [-0.021, 0, -0.057]
      bond single SH SH: [-0.0053, 0, -0.058]
      bond single SH SH0: [-0.006, 0, -0.063]
      bond single SH0 SH0: [-0.006, -0.0048, -0.07]
      bond single SH0 Cl: [-0.0044, 0, -0.029]
      bond single SH0 Br: [-0.0033, 0, 0.004]
      bond single SH0 I: [0.0005, 0, -0.002]
      bond double =CH2 =CH2: [0.0024, -0.0363, -0.011]
      bond double =CH2 =CH-: [0.0024, 0, 0.001]
      bond double =CH2 =C<: [0.0045, 0, 0.064]
      bond double =CH2 =N-: [0.0008, 0, 0.022]
      bond double =CH2 =O: [-0.0136, 0, -0.032]
      bond double =CH- =CH-: [0.0166, 0, -0.049]
      bond double =CH- =C<: [0.0126, 0, -0.026]
      bond double =CH- =N-: [0.0115, 0, -0.01]
      bond double =CH- =O: [-0.0264, 0, -0.012]
      bond double =C< =C<: [-0.0104, 0, 0.2]
      bond double =C< =N-: [0.0044, 0, 0.064]
      bond double =C< =O: [-0.0551, 0, -0.102]
      bond double =N- =N-: [0.0081, 0, 0.016]
      bond double =N- =O: [-0.0046, 0.0084, 0.058]
      'bond triple #CH #CH': [0.0075, -0.0194, 0.118]
      'bond triple #CH #C-': [0.0101, 0.0096, 0.134]
      'bond triple #CH #N': [-0.0028, -0.1147, -0.143]
      'bond triple #C- #C-': [-0.0109, 0, 0.082]
      'bond triple #C- #N': [-0.0012, 0, -0.141]
      bond aromatic aCH aCH: [-0.0068, 0, 0.052]
      bond aromatic aCH aC: [-0.0064, 0, 0.02]
      bond aromatic aCH aN: [-0.0033, 0, -0.031]
      bond aromatic aCH aO: [-0.0185, -0.0052, -0.018]
      bond aromatic aCH aS: [0.0021, -0.0037, -0.015]
      bond aromatic aC aC: [0.023, 0, -0.118]
      bond aromatic aC aN: [0.0005, 0, -0.115]
      bond aromatic aC aO: [-0.0125, 0.0019, -0.056]
      bond aromatic aC aS: [0.0158, 0.0044, -0.054]
      bond aromatic aN aN: [-0.0059, 0, -0.024]
      bond aromatic aN aO: [-0.0071, 0, -0.009]
      bond aromatic aN aS: [0.0006, 0, -0.01]
      bond aromatic aO aO: [-0.0083, 0, 0.007]
      bond aromatic aO aS: [-0.0006, 0, 0.005]
      bond aromatic aS aS: [0.007, 0, 0.004]
      mean_distance OH2: [0.0197, 0, 0.138]
      mean_distance OH: [0.0197, 0, 0.138]
      mean_distance OH0: [0.0197, 0, 0.138]
      mean_distance =O: [0.0197, 0, 0.138]
      mean_distance aO: [0.0197, 0, 0.138]
      mean_distance FH: [0.0036, 0, 0.168]
      mean_distance F: [0.0036, 0, 0.168]
      mean_distance ClH: [-0.0255, 0, 0.089]
      mean_distance Cl: [-0.0255, 0, 0.089]
      atom CH2 with CH3 CH: [-0.0041, 0, -0.012]
      atom CH2 with CH3 aC: [-0.0051, 0, -0.013]
      atom CH2 with CH3 OH0: [0.0038, 0, 0.011]
      atom CH2 with CH2 CH2: [0.0047, 0, 0.001]
      atom CH2 with CH2 CH: [0, 0, -0.001]
      atom CH2 with CH2 CH0: [-0.0012, 0, -0.001]
      atom CH2 with CH2 =CH-: [0.0007, 0, -0.014]
      atom CH2 with CH2 aC: [0.0044, 0, 0.006]
      atom CH2 with CH2 NH2: [0.0044, 0, 0.019]
      atom CH2 with CH2 NH: [-0.0036, 0, -0.011]
      atom CH2 with CH2 OH: [-0.0087, 0, -0.009]
      atom CH2 with CH2 OH0: [0.0032, 0, -0.005]
      atom CH2 with CH2 Cl: [0.0016, 0, 0.004]
      atom CH2 with CH CH: [-0.0009, 0, -0.004]
      atom CH2 with CH =C<: [0, -0.0089, 0]
      atom CH2 with CH OH: [0.006, 0, 0.025]
      atom CH2 with CH OH0: [-0.0059, 0, -0.014]
      atom CH2 with CH0 OH: [0, 0.0266, 0]
      atom CH2 with CH0 OH0: [-0.0015, 0, -0.007]
      atom CH2 with CH0 Cl: [0, -0.005, 0]
      atom CH with CH3 CH3 CH2: [0.0036, 0, 0.009]
      atom CH with CH3 CH3 =CH-: [0, 0.0014, 0]
      atom CH with CH3 CH3 aC: [0, -0.0195, 0]
      atom CH with CH3 CH3 OH0: [0, -0.0339, 0]
      atom CH with CH3 CH2 OH: [-0.0043, 0, -0.019]
      atom CH with CH2 CH2 CH: [0, 0.014, 0]
      atom CH with CH2 CH2 OH: [0.0069, 0, 0.028]
      atom CH with CH2 F F: [0, 0.0226, 0]
      atom CH with CH0 OH F: [0, -0.0047, 0]
      atom CH with CH0 F F: [0.0048, 0, 0.011]
      atom CH with OH0 F F: [0.0008, 0, 0.008]
      atom CH0 with CH3 CH3 CH3 OH0: [0, -0.0045, 0]
      atom CH0 with CH3 CH3 CH2 CH2: [0, 0.0148, 0]
      atom CH0 with CH3 CH3 CH2 OH0: [0, 0.0135, 0]
      atom CH0 with CH2 CH0 F F: [-0.003, 0, -0.007]
      atom CH0 with CH CH0 F F: [-0.001, 0, -0.005]
      atom CH0 with CH F F F: [-0.0051, 0, -0.015]
      atom CH0 with CH0 =C< F F: [-0.0027, 0, -0.003]
      atom CH0 with CH0 OH0 F F: [-0.0046, 0, -0.013]
      atom CH0 with CH0 F F F: [0.0084, 0, 0.005]
      atom =CH- with CH2 =O: [0.0006, 0, -0.006]
      atom =CH- with =CH2 OH0: [0, 0.0149, 0]
      atom =CH- with OH0 =O: [0, -0.0078, 0]
      atom =C< with CH3 CH2 =O: [-0.0012, 0, -0.004]
      atom =C< with CH3 CH0 =O: [0, 0.0145, 0]
      atom =C< with CH2 CH2 =O: [-0.001, 0, 0.005]
      atom =C< with CH2 OH =O: [0.0023, 0, -0.007]
      atom =C< with CH2 OH0 =O: [-0.0001, 0, 0.005]
      atom =C< with CH0 =C< F: [0, 0.0123, 0]
      atom =C< with =C< OH0 =O: [0, -0.0031, 0]
      'atom #C- with CH2 #N': [0, 0.0021, 0]
      atom aCH with aCH aN: [0.0028, 0, 0.007]
      atom aCH with aCH aO: [0, -0.0079, 0]
      atom aCH with aC aC: [0.0021, 0, 0.011]
      atom aCH with aC aN: [0, -0.0106, 0]
      atom aC with CH3 aCH aC: [0.0005, 0, 0.001]
      atom aC with CH3 aCH aN: [0, -0.0214, 0]
      atom aC with CH2 aCH aCH: [0.002, 0, -0.001]
      atom aC with CH2 aCH aC: [0, -0.0087, 0]
      atom aC with =C< aCH aCH: [-0.0047, 0, -0.006]
      atom aC with =C< aCH aC: [0, 0.0105, 0]
      atom aC with aCH aCH aC: [-0.0005, 0, 0.003]
      atom aC with aCH aCH OH: [0.0033, 0, 0.011]
      atom aC with aCH aCH Cl: [0.0002, 0, -0.001]
      atom aC with aCH aC OH: [0, -0.0192, 0]
      atom aC with aC aC F: [-0.0071, 0, -0.018]
      atom NH with CH2 CH2: [-0.0008, 0, -0.004]
      atom OH0 with CH3 CH2: [-0.0066, 0, -0.029]
      atom OH0 with CH3 CH: [0, -0.0115, 0]
      atom OH0 with CH3 CH0: [0, 0.0149, 0]
      atom OH0 with CH3 =C<: [0.0024, 0, 0.022]
      atom OH0 with CH3 aC: [0, 0.0228, 0]
      atom OH0 with CH2 CH2: [-0.0008, 0, -0.009]
      atom OH0 with CH2 CH: [0, 0.0362, 0]
      atom OH0 with CH2 CH0: [0.0038, 0, 0.008]
      atom OH0 with CH2 =CH-: [0.0006, 0, -0.002]
      atom OH0 with CH2 =C<: [-0.0014, 0, 0.003]
      atom OH0 with CH CH0: [0, 0.0013, 0]
      atom OH0 with CH0 CH0: [0, -0.0169, 0]
      two_apart CH3 CH3: [-0.0033, 0, -0.034]
      two_apart CH3 CH2: [-0.009, 0, -0.03]
      two_apart CH3 CH0: [0.0083, 0, 0.031]
      two_apart CH3 =CH-: [-0.0021, 0, -0.019]
      two_apart CH3 NH2: [0, 0.014, 0]
      two_apart CH3 NH: [0, -0.04, 0]
      two_apart CH3 aN: [-0.0029, 0, -0.014]
      two_apart CH3 OH0: [0.0017, 0, 0.004]
      two_apart CH3 =O: [0.0033, 0, 0.019]
      two_apart CH3 F: [0.0044, 0, 0.032]
      two_apart CH2 CH0: [0.002, 0, 0.006]
      two_apart CH2 =C<: [-0.0025, 0, 0.002]
      two_apart CH2 aCH: [0.0017, 0, -0.006]
      two_apart CH2 NH: [-0.0024, 0, -0.013]
      two_apart CH2 NH0: [0, -0.0096, 0]
      two_apart CH2 OH: [0.0027, 0, 0.027]
      two_apart CH2 OH0: [0.0033, 0, 0.007]
      two_apart CH2 =O: [0.0011, 0, 0.001]
      two_apart CH2 F: [0.0052, 0, 0.057]
      two_apart CH2 Cl: [-0.0005, 0, -0.006]
      two_apart CH CH: [-0.0009, 0, -0.005]
      two_apart CH =CH-: [0, -0.0191, 0]
      two_apart CH =C<: [-0.0027, 0, -0.014]
      two_apart CH OH0: [-0.0039, 0, -0.018]
      two_apart CH =O: [0.0006, 0, 0.005]
      two_apart CH Cl: [0, 0.0343, 0]
      two_apart CH0 CH0: [0.0031, 0, 0.012]
      two_apart CH0 aC: [0, -0.0199, 0]
      two_apart CH0 OH0: [-0.0012, 0, -0.018]
      two_apart CH0 =O: [-0.0026, 0, -0.007]
      two_apart CH0 F: [-0.0066, 0, -0.04]
      two_apart =CH2 OH0: [0, 0.0557, 0]
      two_apart =C< =C<: [0, 0.0448, 0]
      two_apart =C< aC: [0.0033, 0, 0.01]
      two_apart =C< OH0: [0, -0.0054, 0]
      two_apart =C< =O: [0, -0.0054, 0]
      two_apart =C< F: [-0.0036, 0, -0.026]
      two_apart aCH aCH: [-0.0038, 0, -0.013]
      two_apart aCH OH: [0.0027, 0, 0.013]
      two_apart aCH Cl: [0.0011, 0, 0.003]
      two_apart aC aC: [-0.0008, 0, -0.007]
      two_apart aC OH: [-0.0025, 0, -0.019]
      two_apart aC OH0: [-0.0036, 0, -0.015]
      two_apart aC F: [-0.0042, 0, -0.013]
      two_apart OH =O: [-0.0028, 0, -0.036]
      two_apart OH F: [0, -0.0083, 0]
      two_apart OH0 OH0: [0.0019, 0, 0.01]
      two_apart OH0 =O: [-0.0008, 0, 0.008]
      two_apart OH0 F: [-0.0044, 0, -0.005]
      two_apart F F: [0.0039, 0, -0.013]
      junction 3 CH: [-0.0216, -0.0445, -0.121]
      junction 3 CH0: [-0.027, 0, -0.18]
      junction 3 =C<: [-0.0229, 0, -0.143]
      junction 3 aC: [-0.0228, 0, -0.047]
      junction 3 NH0: [-0.0229, 0, -0.143]
      junction 4 CH: [0.0012, 0.0587, 0.078]
      junction 4 CH0: [-0.0041, 0, 0.018]
      junction 4 =C<: [0, 0, 0.056]
      junction 4 aC: [0.0001, 0, 0.152]
      junction 4 NH0: [0, 0, 0.056]
      junction 5 CH: [-0.0051, 0, 0.053]
      junction 5 CH0: [-0.0105, 0, -0.007]
      junction 5 =C<: [-0.0064, 0, 0.031]
      junction 5 aC: [-0.0063, -0.0118, 0.126]
      junction 5 NH0: [-0.0064, 0, 0.031]
      junction 6 CH: [0.003, -0.0026, 0.048]
      junction 6 CH0: [-0.0023, -0.0263, -0.012]
      junction 6 =C<: [0.0017, 0, 0.026]
      junction 6 aC: [0.0084, 0, 0.186]
      junction 6 NH0: [0.0017, 0, 0.026]
      ring_site CH2 with NH: [0, 0.0348, 0]
      ring_site CH2 with NH0: [0, 0.0268, 0]
      ring_site CH2 with OH0: [-0.0008, 0, 0.054]
      ring_site CH2 with SH0: [0, 0.0294, 0]
      ring_site CH with NH2: [0, -0.0767, 0]
      ring_site CH with NH0: [0, -0.0265, 0]
      ring_site CH with OH: [0, -0.0211, 0]
      ring_site CH with OH0: [0, -0.026, 0]
      ring_site CH with OH0 OH0: [0, 0.0177, 0]
      ring_site CH with OH0 F: [0, 0.0589, 0]
      ring_site CH0 with OH0: [0, -0.0192, 0]
      ring_site CH0 with OH0 F: [0, -0.0464, 0]
      ring_site CH0 with OH0 F F: [0, 0.1214, 0]
      ring_site CH0 with F: [0, -0.0146, 0]
      ring_site CH0 with F F: [0, 0.0069, 0]
      ring_site =CH- with OH0: [0, -0.053, 0]
      ring_site =C< with NH0 =O: [0, -0.0072, 0]
      ring_site =C< with OH0 OH0 =O: [0, -0.0668, 0]
      ring_site =C< with OH0 =O: [0, 0.008, 0]
      ring_site =C< with =O: [0, -0.023, 0]
      ring_site =C< with F: [0, 0.0774, 0]
      ring_site aCH with aN: [0.0044, 0, 0.009]
      ring_site aCH with aN aO: [0, 0.0127, 0]
      ring_site aCH with aO: [0, -0.0458, 0]
      ring_site aCH with aS: [0, -0.0238, 0]
      ring_site aC with NH: [0, 0.0687, 0]
      ring_site aC with NH0: [0, -0.0012, 0]
      ring_site aC with aN: [-0.004, 0, -0.033]
      ring_site aC with OH: [0.0047, 0, 0.015]
      ring_site aC with OH0: [0.0015, 0, 0.026]
      ring_site aC with aO: [0, 0.0125, 0]
      ring_site aC with F: [-0.0023, 0, 0.005]
      ring_site aC with SH0: [0, -0.0153, 0]
      ring_site aC with aS: [0, 0.0283, 0]
      ring_site aC with Cl: [-0.0008, 0, -0.004]
      ring_site aC with Br: [0, -0.0132, 0]
      ring_site NH0 with =CH-: [0, 0.0149, 0]
      ring_site NH0 with =C<: [0, -0.003, 0]
      ring_site OH0 with =CH-: [0, -0.053, 0]
      ring_site OH0 with =C<: [0, -0.0517, 0]
    correction:
      # Places are log(N), H, O, N, S, F, Cl and Br with I; all but the first per heavy atom.
      # A centre at the stretched distance r adds (1 + r) exp(-r) times its numbers times
      # 1, CH3, CH2, CH, CH0, ring atoms, aromatic atoms, double bonds, triple bonds, OH, -O-, =O, NH with NH2, zagreb2 - zagreb1 and wiener/N^2; all but the first per heavy atom.
      stretch: [0.88, 0.56, 3.45, 6.04, 10.82, 1.81, 4.53, 11.28]
      centres:
        - {at: [2.136, 2.167, 0, 0, 0, 0, 0.002, 0], adds: [0.12532, 0.0143, 0.0066, 0.0124, 0.0168, -0.0089, -0.0169, -0.0307, 0.0941, -0.0543, -0.006, 0.0234, 0.0137, 0.0034, -0.0625]}
        - {at: [1.386, 0.25, 0, 0, 0, 0, 0, 0.75], adds: [-0.00325, 0.0004, 0.0002, -0.0031, 0.0004, 0.0002, 0.0002, 0.0009, 0.0005, 0.0005, 0.0005, 0.0008, 0.0002, 0.0003, -0.0013]}
        - {at: [1.04, 1.75, 0, 0, 0.5, 0, 0, 0], adds: [0.00325, -0.0042, -0.0011, 0.0044, -0.0031, 0.0029, 0.003, 0.0054, 0.0096, 0.0019, 0.0001, -0.0002, -0.0052, 0.0013, -0.1053]}
        - {at: [1.535, 0.083, 0, 0, 0, 0.567, 0, 0.217], adds: [-0.03241, 0.0014, 0.0009, 0.0273, -0.0067, -0.0021, -0.0027, -0.0094, -0.0088, 0.0037, 0.0031, -0.0074, 0.0011, -0.0018, 0.0232]}
        - {at: [1.365, 0.306, 0, 0, 0, 0, 0.739, 0], adds: [-0.05666, 0.0075, -0.0015, 0.0328, -0.0229, -0.0001, -0.0009, 0.0233, 0.0069, 0.0011, 0.0048, 0.0532, 0.0071, 0.006, -0.0387]}
        - {at: [1.04, 0.25, 0, 0.5, 0, 0, 0, 0], adds: [0.03367, -0.0141, -0.0029, -0.0187, -0.0098, 0.0074, 0.0069, 0.0296, 0.1839, -0.0281, 0.0114, 0.0128, 0.027, 0.0063, 0.0377]}
        - {at: [1.802, 1.294, 0.36, 0, 0, 0, 0, 0], adds: [-0.73003, -0.0148, -0.0084, -0.0205, -0.0066, 0.005, 0.0113, 0.0362, -0.0022, 0.029, 0.0062, -0.0235, 0.0031, 0.0033, -0.0571]}
        - {at: [2.831, 0.09, 0.032, 0, 0, 0.629, 0.001, 0], adds: [-0.03971, 0.0138, 0.013, 0.0521, -0.0284, 0.0043, -0.0029, -0.0482, -0.0296, 0.0564, -0.0304, -0.0928, -0.0037, -0.0038, 0.0349]}
        - {at: [1.63, 1.629, 0.024, 0, 0.198, 0, 0, 0], adds: [-0.04716, 0.0023, -0.0046, 0.0194, -0.0077, 0.0077, 0.0011, 0.011, 0.0196, 0.0097, 0.004, -0.0119, -0.0204, 0.0053, -0.1251]}
        - {at: [1.506, 1.912, 0.01, 0.247, 0, 0, 0, 0], adds: [-0.1432, 0.0109, 0.0046, 0.0257, -0.0007, -0.0009, 0.0022, -0.0388, -0.1966, -0.0273, 0.0438, 0.0105, -0.027, 0.0026, -0.059]}
        - {at: [2.317, 1.031, 0.13, 0, 0, 0, 0, 0], adds: [-0.18923, -0.0034, -0.0012, -0.0256, -0.0118, -0.003, 0.0003, 0.0305, 0.003, -0.0104, -0.0087, 0.0451, 0.0359, -0.0061, 0.13]}
        - {at: [1.418, 0.842, 0, 0, 0, 0.085, 0.427, 0], adds: [0.0445, 0.0022, 0.0001, -0.0055, 0.0159, -0.0005, 0.0002, -0.0034, -0.0025, -0.0063, -0.0048, -0.0035, -0.0116, 0.0012, -0.0214]}
        - {at: [2.079, 0.5, 0, 0, 0, 0.125, 0, 0.125], adds: [-0.0758, -0.0091, -0.0073, -0.0159, 0.0171, -0.0036, -0.0012, 0.0329, 0.0001, -0.0106, 0.0015, 0.0437, 0.0122, -0.0012, 0.021]}
        - {at: [2.149, 0.996, 0.004, 0.119, 0, 0, 0, 0], adds: [-0.00944, -0.0136, 0.0094, -0.0081, -0.017, -0.0035, 0.0002, 0.0161, -0.1041, -0.0177, 0.0369, 0.063, -0.0099, -0.001, 0.1561]}
        - {at: [1.099, 2, 0, 0, 0.333, 0, 0, 0], adds: [0.02179, 0.0234, 0.0004, -0.013, 0.0066, -0.0105, -0.0102, -0.0123, -0.0214, -0.0066, -0.0013, 0.0032, 0.0133, -0.0051, 0.1082]}
        - {at: [0.347, 3.5, 0, 0, 0, 0, 0, 0], adds: [-0.06369, 0.0305, 0.005, 0.0016, -0.0285, 0.0001, 0.0042, -0.0355, 0.0085, 0.0071, -0.0212, -0.0025, 0.0339, -0.0061, 0.3681]}
        - {at: [1.957, 0.145, 0, 0, 0, 0.496, 0.206, 0], adds: [-0.08781, -0.0052, 0.002, -0.0834, 0.0277, 0.008, 0.0095, -0.0081, -0.0156, 0.0311, -0.0393, -0.0219, -0.0142, -0.0029, -0.019]}
        - {at: [1.878, 1.792, 0.153, 0, 0, 0, 0, 0], adds: [0.30428, 0.0069, -0.0062, -0.0161, 0.0103, -0.0019, -0.002, 0.0115, 0.0785, -0.0444, 0.0032, 0.0196, 0.0011, 0.0046, -0.1264]}
        - {at: [1.936, 0.28, 0, 0, 0, 0.661, 0, 0], adds: [0.08715, 0.0047, -0.0001, 0.0407, -0.0287, 0.0047, 0.0019, -0.0065, -0.0453, 0.0539, -0.028, -0.0528, 0.0055, -0.0081, -0.0093]}
        - {at: [1.641, 1.803, 0, 0, 0, 0, 0.197, 0], adds: [-0.01002, 0.0062, -0.0004, -0.0541, 0.045, -0.0011, -0.0028, -0.0184, 0.0682, -0.0432, -0.0142, 0.009, -0.0149, 0.0037, -0.1044]}
        - {at: [2.117, 0.625, 0, 0, 0, 0.217, 0, 0], adds: [0.29383, -0.0082, 0.0012, -0.0049, -0.018, -0.001, -0.0015, 0.0227, -0.0279, 0.0297, -0.0273, 0.028, 0.0393, -0.0107, 0.143]}
        - {at: [2.197, 0, 0, 0, 0.111, 0.667, 0, 0], adds: [0.04241, -0.0038, -0.0004, -0.0242, 0.0363, 0.0007, 0.0024, -0.0285, -0.023, -0.0015, -0.0004, -0.0258, -0.0016, 0.0024, -0.0751]}
        - {at: [2.82, 1.919, 0.043, 0, 0, 0, 0, 0], adds: [0.32934, 0.0087, 0.0141, 0.025, -0.0029, -0.0106, -0.0175, -0.0318, 0.0393, -0.0221, -0.0109, 0.0151, 0.0374, -0.0023, 0.1187]}
        - {at: [1.921, 1.345, 0.236, 0.15, 0, 0, 0, 0], adds: [0.15227, -0.0087, 0.0007, -0.0157, -0.0141, 0.0025, 0.0113, 0.0205, -0.1144, -0.0227, 0.0556, 0.0235, -0.0413, 0.0061, -0.002]}
        - {at: [2.321, 1.256, 0, 0, 0.1, 0, 0, 0], adds: [0.0399, -0.014, 0.0014, 0.0044, 0.0018, 0.0036, -0.0016, 0.0108, 0.0145, 0.005, -0.0044, 0.0243, 0.0142, 0.0018, -0.0239]}
        - {at: [0.828, 1.444, 0, 0, 0, 0, 0, 0], adds: [0.05005, 0.0048, -0.0142, -0.0074, -0.005, 0.0023, 0.0046, 0.0317, 0.0379, -0.0132, -0.0107, 0.039, 0.0148, -0.0029, -0.0278]}
        - {at: [2.369, 0.238, 0.087, 0, 0, 0.525, 0.012, 0], adds: [-0.19556, 0.0058, 0.0055, 0.0286, -0.0305, 0.005, 0.0022, -0.0148, -0.0452, 0.0575, -0.0311, -0.0603, 0.0082, -0.0075, 0.0586]}
        - {at: [2.134, 1.558, 0.253, 0, 0, 0, 0, 0], adds: [0.42936, 0.0018, -0.0077, -0.0277, -0.0037, 0.0005, 0.0058, 0.029, 0.0284, -0.0238, 0.0063, 0.0135, 0.0077, 0.0015, -0.0347]}
        - {at: [1.672, 1.532, 0, 0.36, 0, 0, 0, 0], adds: [-0.09682, 0.008, 0.0015, 0.0234, -0.0003, 0.0012, 0.0032, -0.0332, -0.1485, -0.015, 0.0254, -0.0001, 0.0056, 0, -0.0483]}
        - {at: [0.693, 2, 0.5, 0, 0, 0, 0, 0], adds: [-0.0868, -0.0401, 0.0164, 0.0758, -0.0076, 0.0011, -0.0081, -0.036, -0.009, 0.1526, -0.0171, -0.1261, 0.0254, 0.0063, 0.0185]}
        - {at: [2.123, 2.001, 0, 0.143, 0, 0, 0, 0], adds: [0.06256, 0.0063, 0.0124, 0.0196, 0.0011, -0.0063, -0.0071, -0.0346, -0.1074, -0.0458, 0.0437, 0.0309, -0.0293, 0.005, -0.0033]}
        - {at: [1.722, 0.2, 0.048, 0, 0, 0.067, 0.59, 0], adds: [0.03578, 0.0039, -0.0002, -0.0109, 0.0015, 0.0019, 0.0024, 0.0141, 0.0146, -0.0046, -0.0007, 0.0383, -0.009, 0.0071, -0.0598]}
        - {at: [2.31, 1.275, 0, 0, 0, 0, 0, 0], adds: [-0.37954, -0.0025, 0.0066, -0.0036, -0.0019, -0.0075, -0.0111, 0.0033, 0.0264, -0.013, -0.0162, 0.0476, 0.042, -0.0056, 0.1246]}
        - {at: [1.04, 2.25, 0, 0.5, 0, 0, 0, 0], adds: [0.07387, 0.0165, -0.0073, 0.0301, 0.0086, -0.0001, -0.0022, -0.038, -0.0544, 0.0134, -0.0357, -0.0227, 0.085, -0.0095, -0.0343]}
        - {at: [1.792, 0, 0, 0.167, 0, 0.5, 0, 0], adds: [-0.1577, -0.0216, 0.0048, 0.0096, -0.0477, 0.0059, 0.0118, 0.0426, -0.068, 0.0159, 0.0443, 0.0194, -0.036, -0.0002, 0.1563]}
        - {at: [1.3, 2.067, 0, 0, 0, 0, 0, 0], adds: [0.27332, 0.016, -0.0076, -0.0066, 0.0121, -0.0014, -0.0036, -0.0012, 0.0883, -0.0487, -0.0066, 0.0304, 0.0016, 0.0029, -0.1086]}
        - {at: [2.559, 0, 0, 0, 0, 0.617, 0, 0.102], adds: [0.02911, 0.0088, 0.0019, 0.0274, 0.0091, 0.002, -0.003, -0.0227, 0.028, 0.0043, -0.0036, -0.0547, -0.0315, 0.0056, -0.1325]}
        - {at: [2.472, 1.112, 0.332, 0, 0, 0, 0, 0], adds: [-0.05465, -0.0018, -0.0072, -0.0361, -0.0187, 0.0025, 0.0121, 0.041, -0.0273, -0.0013, 0.0045, 0.013, 0.0181, -0.0032, 0.0943]}
        - {at: [2.101, 0.509, 0, 0, 0, 0.104, 0.148, 0], adds: [0.14574, -0.0142, 0.0022, -0.0935, 0.0266, 0.0024, 0.005, 0.016, -0.0061, 0.0131, -0.0344, 0.0362, 0.016, -0.0059, 0.1]}
        - {at: [2.292, 1.861, 0.114, 0, 0, 0, 0, 0], adds: [-0.21059, 0.0099, 0.0025, -0.002, 0.0049, -0.0067, -0.0094, -0.0062, 0.0665, -0.0445, -0.002, 0.0253, 0.019, 0.0012, -0.0124]}
        - {at: [1.637, 1.097, 0.5, 0, 0, 0, 0, 0], adds: [0.42399, -0.0296, -0.0009, 0.0051, -0.0108, 0.0055, 0.009, 0.0218, -0.0346, 0.0868, 0.0002, -0.0637, 0.0112, 0.0033, -0.0071]}
        - {at: [1.923, 0, 0, 0, 0, 0.425, 0.108, 0.233], adds: [0.04135, 0.0007, 0.0026, 0.0139, -0.0014, -0.0021, -0.0025, -0.0124, -0.0078, 0.0014, 0.0014, -0.0032, 0.0007, -0.0013, 0.0379]}
        - {at: [1.785, 2.061, 0, 0, 0, 0, 0, 0], adds: [-0.56995, 0.0145, -0.0005, 0.0001, 0.0187, -0.0057, -0.0114, -0.0155, 0.1004, -0.0583, -0.005, 0.0304, 0.0051, 0.0041, -0.1161]}
        - {at: [1.099, 1.667, 0.333, 0, 0, 0, 0, 0], adds: [0.08601, -0.0232, -0.0007, 0.025, -0.0001, 0.004, 0.0018, 0.0034, 0.0268, 0.0719, -0.0038, -0.0671, 0.0035, 0.0072, -0.1121]}
        - {at: [2.398, 0.364, 0, 0, 0, 0.273, 0, 0.091], adds: [0.07473, -0.0045, -0.0024, -0.0036, 0.0109, -0.0019, -0.0024, 0.0163, 0.0034, 0.0021, -0.0065, 0.0129, 0.0051, -0.0007, 0.0081]}
        - {at: [1.133, 0.933, 0, 0, 0, 0.5, 0, 0], adds: [0.12343, 0.0002, -0.0145, 0.0262, -0.0236, 0.0032, 0.0048, 0.0354, -0.0321, 0.0286, -0.0203, 0.0077, 0.0212, -0.01, -0.0393]}
        - {at: [0.693, 1.5, 0, 0, 0, 0, 0.5, 0], adds: [0.00566, 0.01, 0.0002, 0.1086, -0.0296, -0.007, -0.0085, -0.0062, -0.0446, 0.0104, 0.0097, -0.0267, 0.0153, -0.0052, 0.0922]}
        - {at: [1.538, 1.727, 0.216, 0, 0, 0, 0, 0], adds: [-0.10389, -0.0019, -0.0093, -0.0126, 0.0085, 0.0022, 0.0033, 0.0193, 0.0664, -0.0135, 0.0043, -0.0059, -0.0067, 0.0066, -0.17]}
