// Begin the network $network with $properties. It gets its labels when it is published.
CREATE (network:Netfold {key: $network})
SET network += $properties
CREATE (:Netfold {key: $network + '/levels'})
