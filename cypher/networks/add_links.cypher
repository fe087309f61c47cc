// Add $rows of [source id, target id, types] to the network $network.
UNWIND $rows AS row
MATCH (source:Netfold {key: $network + '/n/' + row[0]})
MATCH (target:Netfold {key: $network + '/n/' + row[1]})
CREATE (source)-[:LINK {types: row[2]}]->(target)
