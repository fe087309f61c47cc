// The ended jobs of the schedule $id that are older than its latest $keep results.
MATCH (:Netfold:Schedule {key: $id})-[:FIRED]->(run)-[:STARTED]->(job:Analysis)
WITH run, job ORDER BY run.number DESC
WITH collect({number: run.number, id: job.id, state: job.state}) AS jobs
WITH jobs, [job IN jobs WHERE job.state = 'done'][$keep - 1] AS oldest_kept
UNWIND jobs AS job
WITH job WHERE job.number < oldest_kept.number
RETURN job.id AS id
