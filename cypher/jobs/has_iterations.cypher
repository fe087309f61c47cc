// A row if the analysis $id has stored a whole iteration.
MATCH (:Netfold {key: $id})-[:HAS_ITERATION]->(iteration)
RETURN iteration.number AS number LIMIT 1
