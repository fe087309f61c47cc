"""Everything that is kept in Neo4j. The statements themselves are the files under cypher/."""
