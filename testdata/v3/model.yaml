# An isosift model: prediction = link(sum). An exponential link is exp(sum) + shift.
# The first part that suits the formula gives the sum. With N heavy atoms, its constants
# multiply [1, sqrt(N), log(N), N], and each feature adds its value times [1, 1/sqrt(N), 1/N].
# Errors are cross-validated. An interval holds 90% of the rows that were left out.
version: 3
name: stored3
description: Made-up numbers that use all that format version 3 adds
target: value
unit: K
link: {function: logistic, shift: 600, span: 500} # prediction = shift - span / (1 + exp(sum))
domain:
  elements: [C, "N", O]
  families: []
  carbons: 1..8
  hetero_atoms: 0..2
  structure:
    crowding: 3
    most_rings: 2
    groups: [CH3, CH2, CH, =C<, NH2, OH, OH0, =O]
    ring_atoms: [CH2, CH, =C<, OH0]
    rings: [5]
    aromatic_rings: []
    bonds:
      - single CH3 CH2
      - single CH3 OH
      - single CH2 CH2
      - single CH2 CH
      - single CH2 =C<
      - single CH2 NH2
      - single CH2 OH
      - single CH2 OH0
      - single CH CH
      - single =C< OH0
      - double =C< =O
    junctions: [5 CH]
    ring_sites: [=C< with OH0 =O]
errors:
  all: {rows: 100, mae: 6, rmse: 9}
  core: {rows: 60, mae: 4, rmse: 6}
  hetero: {rows: 40, mae: 9, rmse: 12}
intervals:
  all: {low: -15, high: 15, scale: value}
  core: {low: -10, high: 10, scale: value}
  hetero: {low: -20, high: 20, scale: value}
  alcohol: {low: -5, high: 5, scale: value}
parts:
  only_oxygen:
    constants: [-1, 0, 0, 0.1]
    features:
      group OH: [0.3, 0, 0]
      junction 5 CH: [0.05, 0, 0]
      ring_site =C< with OH0 =O: [0.4, 0, 0]
    correction:
      # Places are log(N), H, O, N, S, F, Cl and Br with I; all but the first per heavy atom.
      # A centre at the stretched distance r adds (1 + r) exp(-r) times its numbers times
      # 1, CH3, CH2, CH, CH0, ring atoms, aromatic atoms, double bonds, triple bonds, OH, -O-, =O, NH with NH2, zagreb2 - zagreb1 and wiener/N^2; all but the first per heavy atom.
      stretch: [1, 0.5, 2, 0, 0, 0, 0, 0]
      centres:
        - {at: [1.5, 2, 0, 0, 0, 0, 0, 0], adds: [0.01, 0.02, 0.03, 0.04, 0.05, 0.06, 0.07, 0.08, 0.09, 0.1, 0.11, 0.12, 0.13, 0.14, 0.15]}
        - {at: [2, 1, 0.25, 0, 0, 0, 0, 0], adds: [-0.2, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]}
  any:
    constants: [-0.5, 0, 0, 0.1]
    correction:
      # Places are log(N), H, O, N, S, F, Cl and Br with I; all but the first per heavy atom.
      # A centre at the stretched distance r adds (1 + r) exp(-r) times its numbers times
      # 1, CH3, CH2, CH, CH0, ring atoms, aromatic atoms, double bonds, triple bonds, OH, -O-, =O, NH with NH2, zagreb2 - zagreb1 and wiener/N^2; all but the first per heavy atom.
      stretch: [0, 0, 0, 3, 4, 5, 6, 7]
      centres:
        - {at: [0, 0, 0, 0, 0, 0, 0, 0], adds: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0]}
