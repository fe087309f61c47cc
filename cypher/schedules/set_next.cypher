// Make the schedule $id due at $next. Null pauses it.
MATCH (schedule:Netfold:Schedule {key: $id})
SET schedule.next = datetime($next)
