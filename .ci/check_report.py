"""Headless Chromium opens a report, and finds its plots and drawings on the screen."""

import os
import re
import subprocess
import sys
import tempfile

import numpy as np
from PIL import Image

report = os.path.abspath(sys.argv[1])
with tempfile.TemporaryDirectory() as folder:
    browser = [
        "chromium", "--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking",
        "--disable-component-update", "--disable-sync", f"--user-data-dir={folder}", "--window-size=1150,3000",
    ]
    if os.geteuid() == 0:
        browser.append("--no-sandbox")

    def load(option):
        return subprocess.run([*browser, option, f"file://{report}"], check=True, capture_output=True, text=True, timeout=120).stdout

    page = load("--dump-dom")
    load(f"--screenshot={folder}/shot.png")
    pixels = np.asarray(Image.open(f"{folder}/shot.png").convert("RGB"))

sections, drawings = page.count('<section class="panel" id='), page.count('<svg class="molecule"')
assert sections > 0 and page.count('<svg class="plot"') == sections and drawings >= sections
assert not re.search(r'<script|<link|\bsrc=|href="[^#]|url\(', page), "the report is not self-contained"
assert (pixels == (0xA9, 0xC4, 0xDC)).all(axis=2).sum() > 5000, "no histogram is on the screen"
print(f"Chromium showed {sections} plots and {drawings} drawings")
