# Run with: isosift run configs/alcohols.yaml
name: alcohols
description: The most extended alcohols of each sequence

# A screen's key here is a default for every screen.
family: alcohol
per_sequence: true

screens:
  - name: octanols
    formula: C8H18O
    weights: [mass, volume]     # a list runs each table

  - name: series
    formula: CnH2n+1OH
    carbons: 4..12
