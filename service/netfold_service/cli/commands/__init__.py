"""The commands. Each module defines `register(app)`, and is found without being listed.

All of them are imported for `netfold --help`, so they import numpy, the driver and the
algorithms only inside their functions.
"""
