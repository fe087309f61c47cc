"""Netfold on Neo4j: the store, jobs, REST API and command line. No name here is public."""
