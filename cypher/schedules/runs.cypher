// The runs of the schedule $schedule, newest first, or only the run $id unless that is null.
// Pages with $offset and $limit. A run that has `started` its job is running until concluded.
MATCH (:Netfold:Schedule {key: $schedule})-[:FIRED]->(run:ScheduleRun)
WHERE $id IS NULL OR run.id = $id
WITH run ORDER BY run.number DESC
WITH collect(run) AS runs
RETURN size(runs) AS total, COLLECT {
  UNWIND runs[$offset..$offset + $limit] AS run
  OPTIONAL MATCH (run)-[:STARTED]->(analysis:Analysis)
  RETURN run {
    .id, .trigger, .detail, .version, .changes, schedule: $schedule, analysis: analysis.id,
    due: run.due.epochSeconds,
    state: CASE WHEN run.state <> 'started' THEN run.state
                WHEN analysis.state = 'queued' THEN 'queued' ELSE 'running' END
  }
} AS items
