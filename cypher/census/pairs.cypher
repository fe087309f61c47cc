// The connected sets of 2, in the row format of subgraphs.cypher. It follows neighbours.cypher.
// Roots are dealt to $parts queries, of which this is $part.
UNWIND range($part, size(near) - 1, $parts) AS root
WITH near, root WHERE near[root] <> []
RETURN [] AS prefix, [root] AS extension, [[u IN near[root] WHERE u > root]] AS fresh
