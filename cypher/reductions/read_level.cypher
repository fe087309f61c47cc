// The ranking that set_level.cypher recorded for the reduction $reduction. No row before that.
MATCH (reduction:Netfold:Reduction {key: $reduction})
WHERE reduction.ranking IS NOT NULL
RETURN reduction.ranking AS ranking
