// Begin the ontology $ontology with $properties. It gets its labels when it is published.
CREATE (ontology:Netfold {key: $ontology})
SET ontology += $properties
