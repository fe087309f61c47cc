"""Ontologies, taxonomies and annotations, from files."""
