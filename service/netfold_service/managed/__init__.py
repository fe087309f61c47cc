"""The Neo4j Community server that Netfold runs itself when no URI is given."""
