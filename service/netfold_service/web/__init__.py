"""The web page and the HTML report. Both draw with the modules under `static/`."""
