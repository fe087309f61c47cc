// Give the run $id its $changes (JSON), unless another process already has.
MATCH (run:Netfold:ScheduleRun {key: $id})
SET run.changes = coalesce(run.changes, $changes)
