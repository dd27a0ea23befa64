# A weight table of your own. Copy it, change the numbers, and pass it with
# --weights FILE, or name it under "weights:" in a study.
# "isosift weights FILE" checks a table and shows how it was read.

name: mine                      # labels the rows; without it, the file's name does
description: Made-up weights that stress chain ends and hydroxyl groups
source: An example, not a measurement

# Weights are finite and not negative. A group that an isomer can hold and the
# table lacks is an error, never a silent zero.
weights:
  C: 1.0                        # a bare element covers all its groups ...
  CH3: 1.2                      # ... but those that have their own line
  CH0: 0.8                      # a carbon with no hydrogen, also written ">C<"
  OH: 2.5                       # hydroxyl
  OH0: 1.4                      # ether oxygen, also written "-O-"
