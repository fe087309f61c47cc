// Give $holder, for $lease seconds, the oldest analysis or run of a schedule that is queued or
// whose lease has run out. The test is repeated once SET has taken the lock, since another worker
// may have won.
CALL () {
  MATCH (work:Netfold:Analysis) RETURN work
  UNION ALL
  MATCH (work:Netfold:ScheduleRun) RETURN work
}
WITH work WHERE work.state = 'queued' OR (work.state = 'running' AND work.expires < timestamp())
WITH work ORDER BY work.created LIMIT 1
SET work.locked = true
REMOVE work.locked
WITH work WHERE work.state = 'queued' OR (work.state = 'running' AND work.expires < timestamp())
SET work.state = 'running', work.holder = $holder, work.attempts = work.attempts + 1,
    work.expires = datetime.realtime().epochMillis + 1000 * $lease,
    work.started = coalesce(work.started, datetime())
RETURN work.id AS id, work:ScheduleRun AS scheduled, work.attempts AS attempts,
  work.job_seconds AS seconds, work.job_megabytes AS megabytes
