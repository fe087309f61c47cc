"""The motif census: enumerate connected subgraphs, sort them into classes, and count."""
