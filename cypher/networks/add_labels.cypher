// Give nodes of the network $network their labels at $level, from $rows of [node id, term key].
UNWIND $rows AS row
MATCH (node:Netfold {key: $network + '/n/' + row[0]})
MATCH (term:Netfold {key: row[1]})
CREATE (node)-[:LABELED {level: $level}]->(term)
