// The schedules whose time has come, by the database's clock. No parameters.
MATCH (schedule:Netfold:Schedule) WHERE schedule.next <= datetime()
RETURN schedule.id AS id ORDER BY schedule.next
