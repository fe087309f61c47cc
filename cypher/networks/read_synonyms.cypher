// The other names of the nodes of the network $network, as one list of [node id, synonyms].
MATCH (:Netfold:Network {key: $network})<-[:IN]-(node:Node) WHERE node.synonyms IS NOT NULL
RETURN collect([node.id, node.synonyms]) AS synonyms
