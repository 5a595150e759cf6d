"""Opens a page in headless Chromium."""
import html
import json
import os
import re
import shutil
import subprocess
import tempfile
from pathlib import Path

from program import PATIENCE_SECONDS

CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser")
FLAGS = ["--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking",
         "--disable-component-update", "--disable-sync", "--virtual-time-budget=10000", "--dump-dom"]

WATCH = "<script>const errors = []; addEventListener('error', event => errors.push(event.message));</script>"


def observe(page, reader, width):
    """What the script `reader` writes, as JSON, into the attribute data-seen of the body."""
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder, "page.html")
        file.write_text(page.replace("<body>", "<body>" + WATCH) + reader, encoding="utf-8")
        as_root = ["--no-sandbox"] if os.geteuid() == 0 else []
        done = subprocess.run([CHROMIUM, *FLAGS, *as_root, f"--user-data-dir={folder}/profile",
                               f"--window-size={width},900", file.as_uri()],
                              capture_output=True, timeout=PATIENCE_SECONDS)
    found = re.search(r'<body data-seen="(.*?)"', done.stdout.decode())
    assert found, done.stderr
    return json.loads(html.unescape(found[1]))
