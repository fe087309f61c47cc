// The store's format version; no row if Netfold has not used this database. No parameters.
MATCH (store:Netfold {key: 'store'})
RETURN store.format AS format
