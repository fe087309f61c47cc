// Ontologies by name, newest version first, without those that belong to one network. $name and
// $version narrow the list unless null. Pages with $offset and $limit.
MATCH (ontology:Netfold:Ontology)
WHERE ontology.network IS NULL
  AND ($name IS NULL OR ontology.name = $name)
  AND ($version IS NULL OR ontology.version = $version)
WITH ontology ORDER BY ontology.name, ontology.version DESC
WITH collect(ontology {.key, .name, .version, .summary, created: toString(ontology.created)}) AS found
RETURN size(found) AS total, found[$offset..$offset + $limit] AS items
