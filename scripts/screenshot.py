"""Take docs/playground.png anew: `python scripts/screenshot.py`, with the test extra installed."""

import sys
from pathlib import Path
from urllib.parse import urlencode

ROOT = Path(__file__).parent.parent
sys.path.insert(0, str(ROOT / "tests"))

from fixtures.browser import chromium  # noqa: E402
from fixtures.live_server import live_server  # noqa: E402

WIDTH = 1000
TEXT = "Two tickets for Friday at half past six pm, under forty dollars, and send two hundred and"
STATE = {"text": TEXT, "lexicon": "en", "now": "2027-03-10T09:30", "tz": "Europe/London"}

with live_server() as server, chromium() as browser:
    page = browser.new_page(viewport={"width": WIDTH, "height": 800})
    page.goto(f"{server.url}/#{urlencode(STATE)}")
    for part in ("#suggestions button", "#listing li"):
        page.wait_for_selector(part, timeout=120_000)
    last = page.locator("#ask").bounding_box()
    shown = {"x": 0, "y": 0, "width": WIDTH, "height": last["y"] + last["height"] + 12}
    page.screenshot(path=ROOT / "docs" / "playground.png", full_page=True, clip=shown)
