version: 1
name: stored
description: A pool and a ring, with a model of format version 3
top: 3
model: ../model.yaml
screens:
  - name: chains
    formula: C3..5HxN0..1O0..1
    pooled: true
    rings: 0
    in_domain: true
  - name: lactones
    formula: C5H8O2
    require: lactone
