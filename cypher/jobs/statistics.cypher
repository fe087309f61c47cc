// What the metrics say of the store: analyses by kind and state, the wait of the oldest queued
// one in seconds, and the schedules, with those whose latest ended run failed. No parameters.
RETURN COLLECT {
  MATCH (job:Netfold:Analysis)
  WITH job.kind AS kind, job.state AS state, count(*) AS jobs
  RETURN [kind, state, jobs]
} AS jobs,
coalesce(COLLECT {
  MATCH (job:Netfold:Analysis {state: 'queued'})
  RETURN (timestamp() - job.created.epochMillis) / 1000.0 ORDER BY job.created LIMIT 1
}[0], 0) AS waited,
COUNT { (:Netfold:Schedule) } AS schedules,
COUNT {
  MATCH (schedule:Netfold:Schedule)
  WHERE COLLECT {
    MATCH (schedule)-[:FIRED]->(run) WHERE run.state IN ['done', 'failed']
    RETURN run.state ORDER BY run.number DESC LIMIT 1
  } = ['failed']
} AS failing
