// Lock the draft $draft and extend it by $lease seconds. No row if it was condemned or is gone.
MATCH (draft:Netfold:NetfoldDraft {key: $draft})
SET draft.expires = timestamp() + 1000 * $lease
WITH draft WHERE draft.condemned IS NULL
RETURN draft.key AS key
