// The user's nodes with a label in $node_label, each with its $id_property, its $name_property,
// the values of $label_property, and its relationships with a type in $relationship_type to other
// such nodes. It only reads, and it passes over everything of Netfold's own.
MATCH (node:$any($node_label)) WHERE NOT node:Netfold
RETURN node[$id_property] AS id, node[$name_property] AS name,
  [label IN labels(node) WHERE label IN $node_label] AS labels,
  [property IN $label_property | node[property]] AS values,
  COLLECT {
    MATCH (node)-[link]->(target)
    WHERE type(link) IN $relationship_type AND NOT target:Netfold
      AND any(label IN labels(target) WHERE label IN $node_label)
    RETURN [target[$id_property], type(link)]
  } AS edges
