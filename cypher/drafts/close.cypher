// Forget the draft $draft, once it is published or cleared.
MATCH (draft:Netfold:NetfoldDraft {key: $draft})
DELETE draft
