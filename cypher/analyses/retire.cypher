// Hide the analysis $id, leaving it and all that it wrote as the draft $draft, to be cleared.
MATCH (analysis:Netfold:Analysis {key: $id})
REMOVE analysis:Analysis:Reduction
CREATE (:Netfold:NetfoldDraft {key: $draft, prefixes: [$id], expires: 0})
RETURN analysis.id AS id
