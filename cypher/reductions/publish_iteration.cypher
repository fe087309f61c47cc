// Make the iteration with the key $iteration a visible part of the reduction $reduction, and end
// the reduced edges of the nodes that it folded.
MATCH (reduction:Netfold:Reduction {key: $reduction})
MATCH (iteration:Netfold {key: $iteration})
SET iteration:Iteration
CREATE (reduction)-[:HAS_ITERATION]->(iteration)
WITH iteration
CALL (iteration) { MATCH (iteration)-[:USED]->(motif) SET motif:Motif }
CALL (iteration) { MATCH (iteration)-[:CREATED]->(supernode) SET supernode:Supernode }
CALL (iteration) {
  MATCH (iteration)-[:CREATED]->()-[:CONTAINS]->()-[link:REDUCED_LINK]-()
  WHERE link.reduction = $reduction AND link.until IS NULL
  SET link.until = iteration.number
}
