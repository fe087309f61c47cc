// The number of queued analyses. The store stays locked, so that the count holds until commit.
// No parameters.
MATCH (store:Netfold {key: 'store'})
SET store.changed = datetime()
RETURN COUNT { (:Netfold:Analysis {state: 'queued'}) } AS queued
