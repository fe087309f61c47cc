// The supernode $supernode of the reduction $reduction, opened down to its original nodes.
MATCH (supernode:Netfold:Supernode {key: $reduction + '/s/' + $supernode})
MATCH tree = (supernode)-[:CONTAINS*]->(:Netfold:Node)
RETURN tree
