// The analyses of, or that use, the network named $name: its version $version, or any if null.
// `remaining` is the number of its other versions.
MATCH (network:Netfold:Network {name: $name})
WITH collect(network) AS versions
WITH versions, [each IN versions WHERE $version IS NULL OR each.version = $version] AS chosen
RETURN size(versions) - size(chosen) AS remaining, COLLECT {
  UNWIND chosen AS network
  MATCH (network)<-[:OF|USES]-(analysis:Netfold:Analysis)
  RETURN DISTINCT analysis.id
} AS analyses
