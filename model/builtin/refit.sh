#!/usr/bin/env bash
# Fits the built-in models again. The measurements are not part of this repository.
#
#   refit.sh DATA [OUTPUT_FOLDER [NAME...]]
#
# The folder DATA holds boiling_points.csv, with the columns smiles and bp_c, and for each
# other model training/NAME.csv, with smiles and value. Without names, all models are fitted.
set -euo pipefail
data=${1:?name the folder of measurements}
output=${2:-$(dirname "$0")}
wanted=("${@:3}")

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
go build -o "$scratch/isosift" github.com/isosift/isosift/cmd/isosift

is_wanted() { [ ${#wanted[@]} -eq 0 ] || [[ " ${wanted[*]} " == *" $1 "* ]]; }

physprop="the PHYSPROP database (Syracuse Research Corporation, US EPA EPI Suite), as published in USEtox/PyEPISuite at a4ac1c33"
tabulated="as tabulated in CalebBell/chemicals at 82faef90"
crc="the CRC Handbook"
webbook="the NIST Chemistry WebBook"
critical="$crc and IUPAC's reviews of critical data, $tabulated"
fuels="ecrl/ecnet at 09b8eedb; the data of Schweidtmann et al. 2020 (Energy Fuels 34, 11395)"

for family in alkane alcohol; do
  is_wanted "$family-bp" || continue
  "$scratch/isosift" fit "$data/boiling_points.csv" --target bp_c --family "$family" --carbons 4..12 \
    --unit °C --description "Normal boiling point of acyclic ${family}s" \
    --source "Fitted to $physprop (MIT licence, © 2024 USEtox)" --output "$output/$family-bp.yaml"
done

# fit NAME TARGET UNIT DESCRIPTION SOURCES
fit() {
  is_wanted "$1" || return 0
  echo "== $1"
  local table=$data/training/$1.csv folds=40
  [ "$(wc -l <"$table")" -lt 2500 ] || folds=10
  # A model's target is the name of its column, so that gets one which says what it holds.
  sed "1s/\bvalue\b/$2/" "$table" |
    "$scratch/isosift" fit - --terms auto --folds $folds --target "$2" --unit "$3" --description "$4" \
      --source "Fitted to $5" --output "$output/$1.yaml" 2>&1
}

fit bp bp_c °C "Normal boiling point" "$physprop; $crc, $webbook and Wikidata, $tabulated"
fit mp mp_c °C "Melting point" "Bradley et al. and Wikidata, $tabulated"
fit flash flash_c °C "Flash point, open and closed cup mixed" \
  "Sun et al. 2020 (CC BY 4.0), as published in cheminfo/molecule-features at 68097d0a; IEC 60079-20-1, NFPA 497 and Wikidata, $tabulated"
fit logvp logvp "log10 Pa" "Vapour pressure at 25 °C" "$physprop; Landolt-Börnstein, $tabulated"
fit density density_kg_m3 kg/m³ "Liquid density near 20 °C" "$crc, $tabulated"
fit logvisc logvisc "log10 mPa·s" "Viscosity at 25 °C" "the correlations of Viswanath and Natarajan, and of Dutt and Prasad, $tabulated"
fit tension tension_mn_m mN/m "Surface tension at 25 °C" "the correlations of Jasper, $tabulated"
fit ri ri "" "Refractive index at 20 °C" "$crc, $tabulated"
fit hvap hvap_kj_mol kJ/mol "Enthalpy of vaporisation at 298 K" "$crc and Gharagheizi et al., $tabulated"
fit hf hf_kj_mol kJ/mol "Gas-phase heat of formation" "$crc and $webbook, $tabulated"
fit lhv lhv_mj_kg MJ/kg "Net heat of combustion" "$crc and $webbook, $tabulated"
fit tc tc_k K "Critical temperature" "$critical"
fit pc pc_bar bar "Critical pressure" "$critical"
fit logp logp "" "Octanol-water log P" "$physprop; $crc, $tabulated"
fit logs logs_mol_l "log mol/L" "Water solubility" "AqSolDB (Sorkun et al., CC0), as published in mcsorkun/AqSolDB at 8e02b548; $physprop"
fit ron ron "" "Research octane number" "$fuels; vom Lehn et al., $tabulated"
fit mon mon "" "Motor octane number" "$fuels; vom Lehn et al., $tabulated"
fit cetane cetane "" "Cetane number" "$fuels; BioE-KimLab/CNpred at a7c4d4ed"
fit ysi ysi "" "Yield sooting index" "Das et al. 2018, as published in pstjohn/ysi-fragment-prediction at bdf8b16a"
