// Hide the schedule $id and its runs, leaving them as the draft $draft, to be cleared.
// Returns the ids of its jobs, which stay.
MATCH (schedule:Netfold:Schedule {key: $id})
REMOVE schedule:Schedule
CREATE (:Netfold:NetfoldDraft {key: $draft, prefixes: [$id], expires: 0})
WITH schedule
CALL (schedule) { MATCH (schedule)-[:FIRED]->(run) REMOVE run:ScheduleRun }
RETURN [(schedule)-[:FIRED]->()-[:STARTED]->(job:Analysis) | job.id] AS jobs
