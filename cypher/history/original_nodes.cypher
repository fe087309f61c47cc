// The original nodes inside the supernode with the id $supernode in the reduction $reduction.
MATCH (reduction:Netfold:Reduction {key: $reduction})
MATCH (:Netfold:Supernode {key: $reduction + '/s/' + $supernode})-[:CONTAINS*]->(node:Netfold:Node)
OPTIONAL MATCH (node)-[:LABELED {level: reduction.level}]->(term)
RETURN node.id AS id, node.name AS name,
  coalesce(term.id, 'unlabelled') AS label, coalesce(term.name, 'unlabelled') AS label_name
ORDER BY node.number
