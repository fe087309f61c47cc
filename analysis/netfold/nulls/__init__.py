"""Whether a motif is more frequent than chance: null models, ensembles and their statistics."""
