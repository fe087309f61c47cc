// Lock the analysis or run $id, extend its lease by $lease seconds, and record $progress (JSON)
// unless null. No row if it is no longer running under $holder.
MATCH (work:Netfold {key: $id})
SET work.locked = true
REMOVE work.locked
WITH work WHERE (work:Analysis OR work:ScheduleRun)
  AND work.state = 'running' AND work.holder = $holder
SET work.expires = datetime.realtime().epochMillis + 1000 * $lease,
    work.progress = coalesce($progress, work.progress)
RETURN work.id AS id
