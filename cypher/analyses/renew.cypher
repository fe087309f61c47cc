// Lock the analysis $id, extend its lease by $lease seconds, and record $progress (JSON) unless
// null. No row if it is no longer running under $holder.
MATCH (analysis:Netfold:Analysis {key: $id})
SET analysis.locked = true
REMOVE analysis.locked
WITH analysis WHERE analysis.state = 'running' AND analysis.holder = $holder
SET analysis.expires = timestamp() + 1000 * $lease,
    analysis.progress = coalesce($progress, analysis.progress)
RETURN analysis.id AS id
