"""Graphlets: the 29 connected graphs of 3 to 5 nodes, counted without labels or direction."""
