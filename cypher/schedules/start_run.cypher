// Hand the run $id on to its job $analysis, on $version of the network. $digest, unless null, is
// a fingerprint of the job's input.
MATCH (run:Netfold:ScheduleRun {key: $id})
MATCH (analysis:Netfold:Analysis {key: $analysis})
CREATE (run)-[:STARTED]->(analysis)
SET run.state = 'started', run.version = $version, run.digest = $digest
REMOVE run.holder, run.expires, run.progress
