// The element ids of the nodes with $ids in the network $network, in that order.
RETURN [id IN $ids | head(COLLECT {
  MATCH (node:Netfold {key: $network + '/n/' + id}) RETURN elementId(node)
})] AS elements
