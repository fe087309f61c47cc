// End the analysis $id in $state, with $result or $error as JSON, and link it to the nodes whose
// ids are in $found. It must be unfinished, and held by $holder unless that is null.
MATCH (analysis:Netfold:Analysis {key: $id})-[:OF]->(network)
SET analysis.locked = true
REMOVE analysis.locked
WITH analysis, network
WHERE analysis.state IN ['queued', 'running'] AND ($holder IS NULL OR analysis.holder = $holder)
SET analysis.state = $state, analysis.result = $result, analysis.error = $error,
    analysis.finished = datetime()
REMOVE analysis.holder, analysis.expires, analysis.progress
WITH analysis, network
CALL (analysis, network) {
  UNWIND $found AS id
  MATCH (node:Netfold {key: network.key + '/n/' + id})
  CREATE (analysis)-[:FOUND]->(node)
}
RETURN analysis.id AS id
