// Add $rows of [properties, motif id, member keys] to the unpublished iteration with the key
// $iteration.
MATCH (iteration:Netfold {key: $iteration})
UNWIND $rows AS row
MATCH (motif:Netfold {key: $iteration + row[1]})
CREATE (iteration)-[:CREATED]->(supernode:Netfold {key: row[0].key})-[:INSTANCE_OF]->(motif)
SET supernode += row[0]
WITH supernode, row
UNWIND row[2] AS key
MATCH (member:Netfold {key: key})
CREATE (supernode)-[:CONTAINS]->(member)
