"""Analyses that run by the clock. A schedule fires a run, and the run starts a job."""
