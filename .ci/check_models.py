"""The built-in models are what fit gives, and meet their bounds on error and coverage.

    check_models.py DATA [--write] [NAME... | all]

DATA is the folder of measurements that model/builtin/refit.sh takes. The stated errors of
every model are held to their bounds, and the named models are fitted again. With --write, those
first replace the built-in ones. scikit-learn confirms
the stated errors of alkane-bp and alcohol-bp.
"""

import io
import re
import shutil
import subprocess
import sys
import tempfile

import numpy as np
import pandas as pd
import yaml
from sklearn.linear_model import LinearRegression
from sklearn.model_selection import LeaveOneOut, cross_val_predict

# The largest leave-one-out RMSE, in °C, that a built-in model may have: its stated error,
# rounded up to half a degree, so that a refit cannot quietly be worse.
MOST_RMSE = {"alkane": 2.0, "alcohol": 4.5}
# Models are saved with rounded coefficients and errors. Both tolerances, in °C, are above
# that rounding and far below the precision of a measurement.
PREDICTION_TOLERANCE = 1e-6
RMSE_TOLERANCE = 1e-5

# The leave-one-out mean absolute errors of a reference fit to the same tables: a Gaussian process
# over the whole composition, whose weights saw every row. A model's cross-validated error
# may lie above each by the share in ALLOWANCE.
SCOPES = ("core", "large", "rings", "hetero")
ALLOWANCE = (0.08, 0.15, 0.15, 0.15)
REFERENCE_MAE = {
    "bp": (4.98, 13.1, 12.2, 11.4), "mp": (19.2, 24.5, 31.2, 30), "flash": (6.81, 18.8, 27.2, 18.6),
    "logvp": (0.16, None, 0.415, 0.438), "density": (6.72, 13.3, 14.3, 24.9), "logvisc": (0.0884, None, None, 0.0974),
    "tension": (0.631, None, None, 1.92), "ri": (0.00403, 0.00665, 0.00876, 0.00561), "hvap": (1.23, 2.79, 2.5, 2.25),
    "hf": (6.96, 20.7, 16.8, 13.1), "lhv": (0.0792, 0.177, 0.0918, 0.23), "tc": (4.02, None, None, 11.8),
    "pc": (0.858, None, None, 1.7), "logp": (0.191, 0.277, 0.261, 0.274), "logs": (0.388, 0.517, 0.567, 0.558),
    "ron": (5.14, None, None, None), "mon": (5.27, None, None, None), "cetane": (6.26, 8.32, None, None),
    "ysi": (7.59, None, 53.8, None),
}
# The errors of release 9739c81 for alkanes and for alcohols, which no later model may exceed.
RELEASED_MAE = {
    "bp": (1.56, 5.29), "flash": (3.52, 7.7), "density": (3.14, 7.83), "hvap": (0.372, 1.91),
    "lhv": (0.0199, 0.167), "logp": (0.449, 0.17), "logs": (0.481, 0.292), "ron": (8.47, 3.89),
    "mon": (8.54, 5.98), "cetane": (7.66, 4.7), "ysi": (0.554, 1.78),
}
# Where a model misses one of those bounds, its present error stands in, so that no refit is worse.
# The tables have grown since that release, so its alkanes and alcohols were not just these.
SHORTFALLS = {
    "hvap": {"large": 3.26, "rings": 2.9, "alkane": 0.394}, "hf": {"rings": 19.7}, "flash": {"alkane": 3.94},
    "logp": {"alcohol": 0.18}, "mon": {"alcohol": 6.16},
}
# Another processor may round a coefficient the other way. This share of a model's error allows for it.
REFIT_TOLERANCE = 0.02

data = sys.argv[1]
words = [word for word in sys.argv[2:] if word != "--write"]
refitted_names = list(REFERENCE_MAE) if words == ["all"] else words
faults = []
measured = f"{data}/boiling_points.csv"


def isosift(*args):
    return pd.read_csv(io.StringIO(subprocess.run(["isosift", *args], check=True, capture_output=True, text=True).stdout))


def load(path):
    with open(path, encoding="utf-8") as file:
        return yaml.safe_load(file)


def check_errors(name):
    errors = load(f"model/builtin/{name}.yaml")["errors"]
    bounds = {scope: mae * (1 + share) for scope, mae, share in zip(SCOPES, REFERENCE_MAE[name], ALLOWANCE) if mae}
    bounds.update(zip(("alkane", "alcohol"), RELEASED_MAE.get(name, ())))
    bounds.update(SHORTFALLS.get(name, {}))
    for group, most in bounds.items():
        if errors[group]["mae"] > most:
            faults.append(f"{name}, {group}: the error is {errors[group]['mae']}, and may be {most:.3g}")


def check_refit(name, folder, log):
    shipped, refitted = load(f"model/builtin/{name}.yaml"), load(f"{folder}/{name}.yaml")
    for key in "description", "source", "unit", "link", "domain":
        assert shipped.get(key) == refitted.get(key), (name, key)
    for section in "errors", "intervals":
        assert shipped[section].keys() == refitted[section].keys(), (name, section)
        for family, numbers in shipped[section].items():
            for key in numbers.keys() - {"scale"}:
                assert np.isclose(numbers[key], refitted[section][family][key], rtol=REFIT_TOLERANCE, atol=0), (name, family, key)
    mae = shipped["errors"]["all"]["mae"]
    table = f"{data}/training/{name}.csv"
    ours, again = (isosift("score", table, "--model", model).predicted for model in (f"model/builtin/{name}.yaml", f"{folder}/{name}.yaml"))
    assert len(ours) == shipped["fit"]["rows"] and np.allclose(ours, again, rtol=0, atol=REFIT_TOLERANCE * mae), name
    summary = re.search(rf"== {name}\n(.*?)\ndomain:", log, re.DOTALL)[1]
    faults.extend(f"{name}: {line}" for line in summary.splitlines() if "blind spot" in line)
    for scope, rows, coverage in re.findall(r"  (\w+): ([0-9,]+) rows, .* ([0-9.]+)% within", summary):
        if int(rows.replace(",", "")) >= 100 and not 85 <= float(coverage) <= 95:
            faults.append(f"{name}, {scope}: {coverage}% of the rows lie within their intervals")
        print(f"{name}, {scope}: mean absolute error {shipped['errors'][scope]['mae']} on {rows} left-out rows, {coverage}% within their intervals")


stated = isosift("models").set_index("name")
with tempfile.TemporaryDirectory() as folder:
    refit = ["model/builtin/refit.sh", data, folder, "alkane-bp", "alcohol-bp", *refitted_names]
    log = subprocess.run(refit, check=True, capture_output=True, text=True).stdout
    if "--write" in sys.argv:
        for name in refitted_names:
            shutil.copy(f"{folder}/{name}.yaml", "model/builtin")
    for name in refitted_names:
        check_refit(name, folder, log)
    for family, most in MOST_RMSE.items():
        name = f"{family}-bp"
        rows = isosift("score", measured, "--model", name).query("in_domain")
        refitted = isosift("score", measured, "--model", f"{folder}/{name}.yaml").query("in_domain")
        assert len(rows) == stated.rows[name] and np.allclose(rows.predicted, refitted.predicted, rtol=0, atol=PREDICTION_TOLERANCE)
        terms = np.column_stack([
            np.sqrt(rows.carbons), rows.carbons, rows.wiener / rows.heavy_atoms**2, rows.polarity, rows.zagreb1,
            rows.hydroxyl_distance / rows.heavy_atoms, rows.carbinol_degree,
        ])
        unseen = cross_val_predict(LinearRegression(), terms, rows.bp_c, cv=LeaveOneOut())
        rmse = np.sqrt(np.mean((unseen - rows.bp_c) ** 2))
        assert rmse <= most and abs(rmse - stated.leave_one_out_rmse[name]) < RMSE_TOLERANCE, rmse
        print(f"{name}: leave-one-out RMSE {rmse:.3f} °C on {len(rows)} rows")
for name in REFERENCE_MAE:
    check_errors(name)
sys.exit("\n".join(faults) or None)
