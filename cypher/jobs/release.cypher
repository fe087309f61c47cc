// Put the analysis or run $id back in the queue, if $holder holds it. The attempt is not counted
// unless it $failed.
MATCH (work:Netfold {key: $id})
SET work.locked = true
REMOVE work.locked
WITH work WHERE work.state = 'running' AND work.holder = $holder
SET work.state = 'queued', work.attempts = work.attempts - CASE WHEN $failed THEN 0 ELSE 1 END
REMOVE work.holder, work.expires, work.progress
