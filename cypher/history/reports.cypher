// The whole report of each iteration of the reduction $reduction, as JSON.
MATCH (:Netfold:Reduction {key: $reduction})-[:HAS_ITERATION]->(iteration)
RETURN iteration.report AS report
ORDER BY iteration.number
