// Give the run $id its job's final $state, and the reason $detail.
MATCH (run:Netfold:ScheduleRun {key: $id})
SET run.state = $state, run.detail = $detail
