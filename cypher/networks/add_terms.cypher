// Add $rows of [key, id, name], the labels at $level, to the network $network.
MATCH (levels:Netfold {key: $network + '/levels'})
UNWIND $rows AS row
CREATE (:Netfold {key: row[0], id: row[1], name: row[2], level: $level})-[:IN]->(levels)
