// The keys of nodes under the reduction $reduction that belong to no whole iteration, and that no
// draft is going to clear.
MATCH (node:Netfold) WHERE node.key STARTS WITH $reduction + '/'
  AND NOT EXISTS {
    (:Netfold:Reduction {key: $reduction})-[:HAS_ITERATION]->()-[:CREATED|USED*0..1]->(node)
  }
  AND NOT EXISTS {
    (draft:Netfold:NetfoldDraft) WHERE any(p IN draft.prefixes WHERE node.key STARTS WITH p)
  }
RETURN node.key AS key
