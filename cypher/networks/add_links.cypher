// Add edges to an unpublished network, from $rows of [source, types, targets] with element ids.
UNWIND $rows AS row
MATCH (source:Netfold) WHERE elementId(source) = row[0]
UNWIND row[2] AS element
MATCH (target:Netfold) WHERE elementId(target) = element
CREATE (source)-[:LINK {types: row[1]}]->(target)
