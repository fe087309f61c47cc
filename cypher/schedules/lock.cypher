// Lock the schedule $id, and only then read when it is due and whether a run of it is under way.
MATCH (schedule:Netfold:Schedule {key: $id})
SET schedule.locked = true
REMOVE schedule.locked
WITH schedule WHERE schedule:Schedule
RETURN schedule.next.epochSeconds AS next, datetime.realtime().epochSeconds AS now, EXISTS {
  MATCH (schedule)-[:FIRED]->(run)
  WHERE run.state IN ['queued', 'running']
    OR EXISTS { (run)-[:STARTED]->(job:Analysis) WHERE job.state IN ['queued', 'running'] }
} AS busy
