// Delete up to $batch nodes whose keys start with $prefix, while the draft $draft exists.
MATCH (draft:Netfold:NetfoldDraft {key: $draft})
SET draft.expires = timestamp() + 1000 * $lease
WITH draft WHERE draft.condemned
MATCH (n:Netfold) WHERE n.key STARTS WITH $prefix
WITH n LIMIT $batch
DETACH DELETE n
RETURN count(*) AS deleted
