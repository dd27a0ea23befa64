# An isosift model: prediction = intercept + the sum of coefficient * term.
version: 1
name: alkane-bp
description: Normal boiling point of acyclic alkanes
source: "Fitted to the PHYSPROP database (Syracuse Research Corporation, US EPA EPI Suite), as published in USEtox/PyEPISuite at a4ac1c33 (MIT licence, © 2024 USEtox)"
target: bp_c
unit: °C
intercept: -285.686146392
terms:
  sqrt(carbons): 156.39099793
  carbons: -23.0852501291
  wiener/heavy_atoms^2: 91.5684275483
  polarity: 5.37042931844
  zagreb1: 0.17975749956
domain:
  elements: [C]
  families: [alkane]
  carbons: 4..12
  hetero_atoms: 0..0
fit:
  rows: 148
  rmse: 1.8075048
  leave_one_out_rmse: 1.9010023
