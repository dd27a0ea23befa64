# yaml-language-server: $schema=study.schema.json
# Run with: isosift run configs/solvent.yaml
# The models know nothing of toxicity or smell: "safer" means harder to ignite.
# Each window is narrowed by about its model's mean error (see "isosift models"). The best rows
# still sit at the edge of one, so measure them.
name: solvent
description: A solvent that is harder to ignite than butyl acetate, and still dries

formula: C4..9HxO1..2           # alcohols, ethers, ketones and esters
pooled: true                    # one ranking over all the formulas of a screen
model: bp                       # the lowest boiling point is the cheapest to recover
lowest: true
in_domain: true                 # only molecules like those that the models were fitted to; logvp saw no lactone
exclude: [unstable, alkene, alkyne, aldehyde, acid]  # a solvent should not polymerise, oxidise or corrode
ring_size: 5..6                 # smaller rings are strained, and open
where:
  flash: 67..                   # °C: above 60, a liquid is not carried as flammable; 7 more for the error
  logvp: 1.2..                  # log10 Pa: it must still dry, and from 10 Pa it counts as volatile; 0.2 more for the error
  bp: ..205                     # °C: distillation can recover it up to 210; 5 less for the error
  logp: ..3                     # a unit below 4, where a compound counts as likely to bioaccumulate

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
    description: What else is worth making? The best isomer of each class
    per_class: true
    measured: true              # so that no class is led by a compound already measured to fall short

  - name: flash-against-drying
    description: What each further degree of safety costs, among the esters
    formula: C4..10HxO2
    family: ester
    model: none
    high: [flash, logvp]
