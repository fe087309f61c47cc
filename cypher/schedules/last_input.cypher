// The newest result that the schedule $id still has, and the fingerprint of its input.
MATCH (:Netfold:Schedule {key: $id})-[:FIRED]->(run)-[:STARTED]->(job:Analysis {state: 'done'})
RETURN job.id AS analysis, run.digest AS digest ORDER BY run.number DESC LIMIT 1
