name: volume
description: The UNIFAC volume parameter R, for alkanes and alcohols only
source: The published UNIFAC subgroup parameters (method of Fredenslund and others, AIChE Journal, 1975)
weights:
  CH3: 0.9011
  CH2: 0.6744
  CH: 0.4469
  CH0: 0.2195
  OH: 1.0
