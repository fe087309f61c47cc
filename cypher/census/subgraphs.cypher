// ESU, unrolled: each connected set of nodes exactly once. It follows neighbours.cypher.
// As it stands it lists sets of 4. The part between the two markers appears size - 3 times.
// A row stands for every set prefix + heads[i] + one of tails[i].
// Roots are dealt to $parts queries, of which this is $part. A row holds about $cells numbers.
UNWIND range($part, size(near) - 1, $parts) AS root
WITH near, root, [u IN near[root] WHERE u > root] AS seen
WITH near, root, seen, [root] AS prefix, seen AS extension
// repeat
UNWIND range(0, size(extension) - 1) AS i
WITH near, root, seen, prefix + extension[i] AS prefix, extension[i + 1..] AS rest,
  [u IN near[extension[i]] WHERE u > root AND NOT u IN seen] AS fresh
WITH near, root, prefix, seen + fresh AS seen, rest + fresh AS extension
// end
WITH near, root, prefix, seen, extension, 1 + $cells / (1 + size(extension)) AS slice
UNWIND range(0, size(extension) - 1, slice) AS first
WITH near, root, prefix, seen, extension, first, extension[first..first + slice] AS heads
RETURN prefix, heads, [i IN range(0, size(heads) - 1) |
  extension[first + i + 1..] + [u IN near[heads[i]] WHERE u > root AND NOT u IN seen]
] AS tails
