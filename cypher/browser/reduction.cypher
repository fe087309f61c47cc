// The 15 largest supernodes of the reduction $reduction, opened down to their original nodes.
MATCH (:Netfold:Reduction {key: $reduction})-[:HAS_ITERATION]->()-[:CREATED]->(supernode)
WITH supernode ORDER BY supernode.size DESC, supernode.number LIMIT 15
MATCH tree = (supernode)-[:CONTAINS*]->(:Netfold:Node)
RETURN tree
