// Lock the newest stored ontology that is named $name and has the content $fingerprint, so that
// it cannot be deleted before this transaction ends. No row if there is none.
MATCH (ontology:Netfold:Ontology {name: $name, fingerprint: $fingerprint})
WHERE ontology.network IS NULL
WITH ontology ORDER BY ontology.version DESC LIMIT 1
SET ontology.locked = true
REMOVE ontology.locked
WITH ontology WHERE 'Ontology' IN labels(ontology)
RETURN ontology.key AS key
