// The snapshots of the schedule $id that no analysis needs, and that a newer version has replaced.
MATCH (:Netfold:Schedule {key: $id})-[:TOOK]->(network:Network)
WHERE NOT EXISTS { (network)<-[:OF|USES]-(:Netfold:Analysis) }
  AND EXISTS { (newer:Netfold:Network {name: network.name}) WHERE newer.version > network.version }
RETURN network.name AS name, network.version AS version
