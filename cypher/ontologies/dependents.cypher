// The versions of networks that are annotated with one of the ontologies $ontologies.
MATCH (ontology:Netfold:Ontology)<-[:ANNOTATED_WITH]-(network:Netfold:Network)
WHERE ontology.key IN $ontologies
RETURN network.name AS name, network.version AS version
ORDER BY name, version
