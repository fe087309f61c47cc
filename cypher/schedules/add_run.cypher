// Add a run with $properties, due at $due (seconds since 1970), to the schedule $id. A holder's
// lease lasts $lease seconds. Of the runs whose jobs are gone, only the latest $history stay.
MATCH (schedule:Netfold:Schedule {key: $id})
SET schedule.runs = schedule.runs + 1
WITH schedule, $id + '-' + toString(schedule.runs) AS id
CREATE (schedule)-[:FIRED]->(run:Netfold:ScheduleRun {
  key: id, id: id, number: schedule.runs, due: datetime({epochSeconds: $due}),
  created: datetime(), expires: timestamp() + 1000 * $lease
})
SET run += $properties
WITH schedule, run
CALL (schedule) {
  MATCH (schedule)-[:FIRED]->(old)
  WHERE old.number <= schedule.runs - $history AND NOT EXISTS { (old)-[:STARTED]->() }
    AND NOT old.state IN ['queued', 'running']
  DETACH DELETE old
}
RETURN run.id AS id
