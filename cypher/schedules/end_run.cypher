// End the run $id, which $holder holds, in $state, for the reason $detail and without a job.
MATCH (run:Netfold:ScheduleRun {key: $id})
SET run.locked = true
REMOVE run.locked
WITH run WHERE run.state = 'running' AND run.holder = $holder
SET run.state = $state, run.detail = $detail
REMOVE run.holder, run.expires, run.progress
RETURN run.id AS id
