// Every supernode of the reduction $reduction, with the ids of the original nodes inside it.
MATCH (:Netfold:Reduction {key: $reduction})-[:HAS_ITERATION]->()-[:CREATED]->(supernode)
MATCH (supernode)-[:INSTANCE_OF]->(motif:Netfold)
RETURN supernode.id AS id, supernode.iteration AS iteration, supernode.label AS label,
  supernode.name AS name, motif.id AS motif,
  COLLECT {
    MATCH (supernode)-[:CONTAINS*]->(node:Netfold:Node) RETURN node.id ORDER BY node.id
  } AS nodes
ORDER BY supernode.number
