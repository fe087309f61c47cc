"""Netfold on Neo4j: the store, jobs, REST API and command line. Nothing here is imported by users."""
