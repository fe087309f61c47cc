// The supernodes that iteration $iteration of the reduction $reduction made, with their direct
// members. $motif, a motif's id, narrows the list unless null. Pages with $offset and $limit.
MATCH (:Netfold:Reduction {key: $reduction})-[:HAS_ITERATION]->(iteration {number: $iteration})
MATCH (iteration)-[:CREATED]->(supernode)-[:INSTANCE_OF]->(motif)
WHERE $motif IS NULL OR motif.id = $motif
WITH supernode, motif ORDER BY supernode.number SKIP $offset LIMIT $limit
RETURN supernode.id AS id, supernode.iteration AS iteration, supernode.label AS label,
  supernode.name AS name, supernode.size AS size, motif.id AS motif,
  COLLECT { MATCH (supernode)-[:CONTAINS]->(m:Netfold) RETURN m.id ORDER BY m.number } AS members
