// Record whose labels the reduction $reduction uses: $level, or null for no labels, and $levels,
// which is that level followed by those that a node without a label falls back on. $ranking is
// the JSON list of the levels that auto compared, if it did.
MATCH (reduction:Netfold:Reduction {key: $reduction})
SET reduction.level = $level, reduction.levels = $levels, reduction.ranking = $ranking
