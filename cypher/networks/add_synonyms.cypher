// Give nodes of the network $network their other names, from $rows of [node id, synonyms].
UNWIND $rows AS row
MATCH (node:Netfold {key: $network + '/n/' + row[0]})
SET node.synonyms = row[1]
