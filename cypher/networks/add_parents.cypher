// Link labels to those of the next coarser level, from $rows of
// [finer term key, coarser term key, number of nodes that bear both].
UNWIND $rows AS row
MATCH (child:Netfold {key: row[0]})
MATCH (parent:Netfold {key: row[1]})
CREATE (child)-[:IS_A {nodes: row[2]}]->(parent)
