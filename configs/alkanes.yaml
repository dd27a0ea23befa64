# Run with: isosift run configs/alkanes.yaml
name: alkanes
per_sequence: true

screens:
  - name: gasoline-range
    formula: CnH2n+2
    carbons: 5..12
    weights: unit               # the plain Wiener index

  - name: own-weights
    formula: C16H34
    weights: tables/mine.yaml   # relative to this file
