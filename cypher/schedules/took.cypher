// Note that the network $network is a snapshot that the schedule $id took.
MATCH (schedule:Netfold:Schedule {key: $id})
MATCH (network:Netfold:Network {key: $network})
CREATE (schedule)-[:TOOK]->(network)
