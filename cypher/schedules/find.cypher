// Schedules, oldest first. $id (an id or a name) and $network narrow the list unless null.
MATCH (schedule:Netfold:Schedule)
WHERE ($id IS NULL OR $id IN [schedule.id, schedule.name])
  AND ($network IS NULL OR schedule.network = $network)
RETURN schedule.id AS id, schedule.definition AS definition, schedule.next IS NULL AS paused,
  schedule.next.epochSeconds AS next, schedule.created.epochSeconds AS created
ORDER BY schedule.created, schedule.id
