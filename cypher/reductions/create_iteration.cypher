// Begin the iteration with the key $iteration and $properties. It is unlabelled until published.
CREATE (iteration:Netfold {key: $iteration})
SET iteration += $properties
