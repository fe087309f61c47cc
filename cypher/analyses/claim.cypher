// Give $holder, for $lease seconds, the oldest analysis that is queued or whose lease has run
// out. The test is repeated once SET has taken the lock, since another worker may have won.
MATCH (analysis:Netfold:Analysis)
WHERE analysis.state = 'queued' OR (analysis.state = 'running' AND analysis.expires < timestamp())
WITH analysis ORDER BY analysis.created LIMIT 1
SET analysis.locked = true
REMOVE analysis.locked
WITH analysis
WHERE analysis.state = 'queued' OR (analysis.state = 'running' AND analysis.expires < timestamp())
SET analysis.state = 'running', analysis.holder = $holder,
    analysis.expires = timestamp() + 1000 * $lease
RETURN analysis.id AS id
