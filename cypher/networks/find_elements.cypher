// The element ids of the nodes with $keys, in that order; null for a key that no node has.
RETURN [key IN $keys | head(COLLECT {
  MATCH (node:Netfold {key: key}) RETURN elementId(node)
})] AS elements
