// Hide the ontologies $ontologies unless a network depends on one, even one still being written,
// leaving them as the draft $draft, to be cleared. Returns the number of such networks.
// The first SET takes the locks.
MATCH (ontology:Netfold:Ontology) WHERE ontology.key IN $ontologies
SET ontology.locked = true
REMOVE ontology.locked
WITH collect(ontology) AS ontologies,
  sum(COUNT { (ontology)<-[:ANNOTATED_WITH]-(:Netfold) }) AS networks
CALL (ontologies, networks) {
  WITH * WHERE networks = 0
  CREATE (:Netfold:NetfoldDraft {key: $draft, prefixes: $ontologies, expires: 0})
  FOREACH (ontology IN ontologies | REMOVE ontology:Ontology)
}
RETURN networks
