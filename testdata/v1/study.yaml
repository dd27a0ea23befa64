version: 1
name: stored
description: Uses every key of format version 1
seed: 2
workers: 1
max_memory: 1GiB
timeout: 1h
family: alcohol
descriptors: true
screens:
  - name: series
    description: Both kinds of table
    formula: CnH2n+1OH
    carbons: 5..6
    weights: [mass, table.yaml]
    groups: {CH3: 1..3}
    forbid: [CH-CH]
    per_sequence: true
    top: 2
  - formula: C6H14O
    model: model.yaml
    lowest: true
    top: 1
