# yaml-language-server: $schema=study.schema.json
# Run with: isosift run configs/jet.yaml
# The melting point is the hardest property to predict: its model errs by about 20 °C, so its
# window has that margin, and the shortlist still needs measuring.
# These have at most one ring; dense-jet.yaml seeks those with more.
name: jet
description: Dense hydrocarbons in the range of jet fuel

formula: C9..14Hx               # most of the sizes in kerosene
pooled: true                    # one ranking over all the formulas
model: density                  # their energy by mass is much alike, so the densest goes furthest on a tankful
predict: [lhv, logvisc]         # Jet A-1 needs 42.8 MJ/kg, and must flow in the cold
in_domain: true                 # only molecules like those that the models were fitted to
exclude: [unstable, alkene, alkyne]  # multiple bonds form gum
ring_size: 5..6                 # the rings in kerosene, which are free of strain
where:
  bp: 150..250                  # °C: the bulk of kerosene, well short of its end point of 300
  flash: 38..                   # °C: the least for Jet A-1
  density: ..840                # kg/m³: the most for Jet A-1; its least is 775
  mp: ..-67                     # °C: Jet A-1 freezes below -47; 20 less for the error
  cetane: 35..60                # near that of kerosene

screens:
  - name: best
    description: What is best? All isomers, by the models alone
    top: 10

  - name: to-order
    description: What can I order? Known compounds, by measured values where there are some
    known: true
    measured: true
    top: 20

  - name: worth-making
    description: What else is worth making? The best open chain, and the best ring
    per_class: true
    measured: true              # so that no class is led by a compound already measured to fall short
