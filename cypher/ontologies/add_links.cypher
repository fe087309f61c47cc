// Add $rows of [child id, parent id, 'is_a' or 'part_of'] to the ontology $ontology.
UNWIND $rows AS row
MATCH (child:Netfold {key: $ontology + '/t/' + row[0]})
MATCH (parent:Netfold {key: $ontology + '/t/' + row[1]})
FOREACH (_ IN CASE row[2] WHEN 'is_a' THEN [1] ELSE [] END | CREATE (child)-[:IS_A]->(parent))
FOREACH (_ IN CASE row[2] WHEN 'is_a' THEN [] ELSE [1] END | CREATE (child)-[:PART_OF]->(parent))
