// Record the schedule $id, with $definition as JSON, of the network named $network, first due at
// $next. No row if $name is taken; the first SET locks the store, so that the test cannot race.
MATCH (store:Netfold {key: 'store'})
SET store.changed = datetime()
WITH store WHERE NOT EXISTS { (other:Netfold:Schedule) WHERE $name IN [other.name, other.id] }
CREATE (schedule:Netfold:Schedule {
  key: $id, id: $id, name: $name, network: $network, definition: $definition,
  next: datetime($next), runs: 0, created: datetime()
})
RETURN schedule.id AS id
