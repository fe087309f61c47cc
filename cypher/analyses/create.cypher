// Record the analysis $id of $kind, with $parameters as JSON, of the network $network. It is
// queued, or running under a lease of $lease seconds if it has a $holder.
MATCH (network:Netfold:Network {key: $network})
CREATE (analysis:Netfold:Analysis {
  key: $id, id: $id, kind: $kind, parameters: $parameters, created: datetime(),
  state: CASE WHEN $holder IS NULL THEN 'queued' ELSE 'running' END,
  holder: $holder, expires: timestamp() + 1000 * $lease
})-[:OF]->(network)
FOREACH (_ IN CASE $kind WHEN 'reduction' THEN [1] ELSE [] END | SET analysis:Reduction)
RETURN analysis.id AS id
