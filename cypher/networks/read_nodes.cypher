// The nodes of the network $network, as columns of up to $batch values in a row.
MATCH (:Netfold:Network {key: $network})<-[:IN]-(node:Node)
WITH node.number / $batch AS chunk,
     collect(node.number) AS numbers, collect(node.id) AS ids, collect(node.name) AS names
RETURN numbers, ids, names
