// Start a store with the format version $format, unless another process just did.
MERGE (store:Netfold {key: 'store'})
ON CREATE SET store:NetfoldStore, store.format = $format
RETURN store.format AS format
