// Hide the networks $networks unless an analysis depends on one, leaving them as the draft
// $draft, to be cleared. Returns the number of such analyses. The first SET takes the locks.
MATCH (network:Netfold:Network) WHERE network.key IN $networks
SET network.locked = true
REMOVE network.locked
WITH collect(network) AS networks,
  sum(COUNT { (network)<-[:OF|USES]-(:Netfold:Analysis) }) AS analyses
CALL (networks, analyses) {
  WITH * WHERE analyses = 0
  CREATE (:Netfold:NetfoldDraft {key: $draft, prefixes: $networks, expires: 0})
  FOREACH (network IN networks | REMOVE network:Network)
}
RETURN analyses
