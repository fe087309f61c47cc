// Analyses, newest first. $id, $kind, $state and $network (a name) narrow the list unless null.
// Pages with $offset and $limit.
MATCH (analysis:Netfold:Analysis)-[:OF]->(network:Network)
WHERE ($id IS NULL OR analysis.id = $id)
  AND ($kind IS NULL OR analysis.kind = $kind)
  AND ($state IS NULL OR analysis.state = $state)
  AND ($network IS NULL OR network.name = $network)
WITH analysis, network ORDER BY analysis.created DESC
WITH collect({analysis: analysis, network: network}) AS found
RETURN size(found) AS total, [each IN found[$offset..$offset + $limit] | {
  id: each.analysis.id, kind: each.analysis.kind, state: each.analysis.state,
  network: each.network.name, version: each.network.version,
  parameters: each.analysis.parameters, progress: each.analysis.progress,
  result: each.analysis.result, error: each.analysis.error,
  created: toString(each.analysis.created), finished: toString(each.analysis.finished)
}] AS items
