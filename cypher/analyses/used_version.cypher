// The version of the network named $name that the analysis $id uses beside its own.
MATCH (:Netfold:Analysis {key: $id})-[:USES]->(network:Netfold:Network {name: $name})
RETURN network.version AS version
