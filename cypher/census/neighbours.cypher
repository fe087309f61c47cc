// Every node's neighbours, ignoring direction, as one list `near` of lists of ranks. The graph
// is the network $network after iteration $iteration of the reduction $reduction (or 0 and null).
// $rank gives each node number a rank, from 0; the search is fastest with hubs first. To try it,
// range(0, nodes - 1) will do. A node that is folded by then keeps its place, with an empty list.
// Follow this with subgraphs.cypher or pairs.cypher, or with RETURN near.
CALL () {
  MATCH (:Netfold:Network {key: $network})<-[:IN]-(node:Node)
  RETURN node
  UNION ALL
  MATCH (:Netfold:Reduction {key: $reduction})-[:HAS_ITERATION]->(iteration)-[:CREATED]->(node)
  WHERE iteration.number <= $iteration
  RETURN node
}
WITH node ORDER BY node.number
WITH collect(node) AS nodes
WITH nodes, [node IN nodes | $iteration = 0 OR NOT EXISTS {
  (node)<-[:CONTAINS]-(holder:Netfold {reduction: $reduction}) WHERE holder.iteration <= $iteration
}] AS alive
UNWIND nodes AS node
WITH COLLECT {
  MATCH (node)-[link:LINK|REDUCED_LINK]-(other:Netfold)
  WHERE other <> node
    AND (type(link) = 'LINK' OR (link.reduction = $reduction AND link.since <= $iteration))
    AND alive[node.number] AND alive[other.number]
  RETURN DISTINCT $rank[other.number]
} AS neighbours, $rank[node.number] AS rank
ORDER BY rank
WITH collect(neighbours) AS near
