// Record $level, the level whose labels the reduction $reduction uses, for the history queries.
MATCH (reduction:Netfold:Reduction {key: $reduction})
SET reduction.level = $level
