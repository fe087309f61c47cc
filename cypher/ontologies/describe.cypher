// What the ontology $ontology holds besides its terms. No row if it has been deleted.
MATCH (ontology:Netfold:Ontology {key: $ontology})
RETURN ontology.name AS name, ontology.ranks AS ranks, ontology.obsolete AS obsolete
