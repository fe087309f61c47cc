// Give nodes of the network $network their terms in the ontology $ontology, from $rows of
// [node id, term id, priority, evidence code]. The lower the priority, the better the evidence.
UNWIND $rows AS row
MATCH (node:Netfold {key: $network + '/n/' + row[0]})
MATCH (term:Netfold {key: $ontology + '/t/' + row[1]})
CREATE (node)-[:ANNOTATED {priority: row[2], evidence: row[3]}]->(term)
