// ESU, unrolled: each connected set of nodes exactly once. It follows neighbours.cypher.
// As it stands it lists sets of 4. The part between the two markers appears size - 3 times.
// fresh[i] holds the nodes that extension[i] would add to the extension, and so a row stands for
// every set prefix + extension[i] + one node of extension[i + 1..] + fresh[i].
// Roots are dealt to $parts queries, of which this is $part.
UNWIND range($part, size(near) - 1, $parts) AS root
WITH near, root, [u IN near[root] WHERE u > root] AS seen
WHERE seen <> []
WITH near, root, seen, [root] AS prefix, seen AS extension,
  [v IN seen | [u IN near[v] WHERE u > root AND NOT u IN seen]] AS fresh
// repeat
UNWIND range(0, size(extension) - 1) AS i
WITH near, root, prefix + extension[i] AS prefix, fresh[i] AS added, seen + fresh[i] AS seen,
  extension[i + 1..] AS rest, fresh[i + 1..] AS older
WITH near, root, prefix, seen, rest + added AS extension,
  CASE WHEN added = [] THEN older ELSE
    [nodes IN older | [u IN nodes WHERE NOT u IN added]]
      + [v IN added | [u IN near[v] WHERE u > root AND NOT u IN seen]]
  END AS fresh
WHERE extension <> []
// end
RETURN prefix, extension, fresh
