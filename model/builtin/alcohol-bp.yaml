# An isosift model: prediction = intercept + the sum of coefficient * term.
version: 1
name: alcohol-bp
description: Normal boiling point of acyclic alcohols
source: "Fitted to the PHYSPROP database (Syracuse Research Corporation, US EPA EPI Suite), as published in USEtox/PyEPISuite at a4ac1c33 (MIT licence, © 2024 USEtox)"
target: bp_c
unit: °C
intercept: 31.8540309702
terms:
  sqrt(carbons): 7.48863532061
  carbons: 25.2012047949
  wiener/heavy_atoms^2: -14.6141721064
  polarity: 1.25549170081
  zagreb1: -2.65830566124
  hydroxyl_distance/heavy_atoms: 9.69861960796
  carbinol_degree: -3.9414602343
domain:
  elements: [C, O]
  families: [alcohol]
  carbons: 4..12
  hetero_atoms: 1..1
fit:
  rows: 91
  rmse: 3.8733979
  leave_one_out_rmse: 4.3206913
