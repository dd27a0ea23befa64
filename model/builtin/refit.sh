#!/usr/bin/env bash
# Fits the built-in models again. The argument is a table of normal boiling points with
# the columns smiles and bp_c; the measurements are not part of this repository.
set -euo pipefail
for family in alkane alcohol; do
  go run github.com/isosift/isosift/cmd/isosift fit "$1" --target bp_c --family "$family" --carbons 4..12 \
    --unit °C --description "Normal boiling point of acyclic ${family}s" \
    --source "Fitted to the PHYSPROP database (Syracuse Research Corporation, US EPA EPI Suite), as published in USEtox/PyEPISuite at a4ac1c33 (MIT licence, © 2024 USEtox)" \
    --output "${2:-$(dirname "$0")}/$family-bp.yaml"
done
