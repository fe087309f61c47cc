"""Running analyses of stored networks, each under a lease that is kept in Neo4j."""
