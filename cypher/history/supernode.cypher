// The supernode with the id $supernode in the reduction $reduction, with its direct members.
MATCH (:Netfold:Reduction {key: $reduction})
MATCH (supernode:Netfold:Supernode {key: $reduction + '/s/' + $supernode})-[:INSTANCE_OF]->(motif)
RETURN supernode.id AS id, supernode.iteration AS iteration, supernode.label AS label,
  supernode.name AS name, supernode.size AS size, motif.id AS motif,
  COLLECT { MATCH (supernode)-[:CONTAINS]->(m:Netfold) RETURN m.id ORDER BY m.number } AS members
