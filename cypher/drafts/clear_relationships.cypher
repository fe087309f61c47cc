// Delete up to $batch relationships at nodes whose keys start with $prefix, while the draft
// $draft exists. They go before the nodes, so that a hub makes no huge transaction.
MATCH (draft:Netfold:NetfoldDraft {key: $draft})
SET draft.expires = timestamp() + 1000 * $lease
WITH draft WHERE draft.condemned
MATCH (n:Netfold)-[relationship]-() WHERE n.key STARTS WITH $prefix
WITH DISTINCT relationship LIMIT $batch
DELETE relationship
RETURN count(*) AS deleted
