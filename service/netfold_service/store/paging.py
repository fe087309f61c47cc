"""What paged statements share."""

EVERYTHING = 2**30
"""A `$limit` that leaves nothing out."""
