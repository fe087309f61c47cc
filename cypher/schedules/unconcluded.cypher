// The runs whose jobs have ended, or been deleted, since anyone looked. No parameters.
MATCH (schedule:Netfold:Schedule)-[:FIRED]->(run {state: 'started'})
OPTIONAL MATCH (run)-[:STARTED]->(job:Analysis)
WITH schedule, run, job WHERE job IS NULL OR NOT job.state IN ['queued', 'running']
RETURN schedule.id AS schedule, run.id AS id, job.id AS analysis, job.kind AS kind,
  coalesce(job.state, 'cancelled') AS state, job.error AS error
ORDER BY run.number
