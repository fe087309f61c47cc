// The motifs that the reduction $reduction folded, and how many supernodes each gave: those of
// iteration $iteration, or of all if it is null. `pattern` is the whole motif, as JSON.
// Pages with $offset and $limit.
MATCH (:Netfold:Reduction {key: $reduction})-[:HAS_ITERATION]->(iteration)-[:USED]->(motif)
WHERE $iteration IS NULL OR iteration.number = $iteration
RETURN iteration.number AS iteration, motif.id AS id, motif.labels AS labels,
  motif.frequency AS frequency, COUNT { (motif)<-[:INSTANCE_OF]-() } AS supernodes,
  motif.pattern AS pattern
ORDER BY iteration, supernodes DESC, motif.rank SKIP $offset LIMIT $limit
