// Each label of the network $network, with the numbers of the nodes that bear it.
MATCH (:Netfold:Network {key: $network})<-[:IN]-(node:Node)-[labeled:LABELED]->(term:Netfold)
RETURN labeled.level AS level, term.id AS id, term.name AS name, collect(node.number) AS numbers
