"""The web page and the HTML report. Both draw with the modules under `static/`."""

from pathlib import Path

STATIC = Path(__file__).parent / "static"
