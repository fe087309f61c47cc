"""Find the labelled patterns that repeat in a network, and fold them into supernodes.

The names in `__all__` are the public library; the modules behind them may change. They are
imported on first use, so that the command line starts without numpy and numba.
"""

from importlib import import_module
from typing import Any

__version__ = "0.1.0"

_HOMES = {
    "motifs": "netfold.api",
    "reduce": "netfold.api",
    "levels": "netfold.comparison",
    "significance": "netfold.nulls.analysis",
    "graphlets": "netfold.graphlet.api",
    "fit": "netfold.graphlet.api",
    "search": "netfold.maximum_motif.api",
    "hitting_set": "netfold.hitting.api",
    "delete": "netfold.hitting.api",
    "random_hypergraph": "netfold.hitting.api",
    "draw_motifs": "netfold.drawing",
    "draw_graphlets": "netfold.graphlet.drawing",
    "Network": "netfold.network",
    "Reduction": "netfold.history",
    "NetfoldError": "netfold.errors",
    "InputError": "netfold.errors",
    "WorkLimitError": "netfold.errors",
}
__all__ = list(_HOMES)


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module 'netfold' has no attribute {name!r}")
    return getattr(import_module(_HOMES[name]), name)


def __dir__() -> list[str]:
    return [*__all__, "__version__"]
