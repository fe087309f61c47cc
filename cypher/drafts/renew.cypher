// Lock the draft $draft and extend it by $lease seconds. No row if it was condemned, or is gone,
// which it may be by the time that the lock is had.
MATCH (draft:Netfold:NetfoldDraft {key: $draft})
SET draft.locked = true
WITH draft WHERE draft.prefixes IS NOT NULL AND draft.condemned IS NULL
SET draft.expires = datetime.realtime().epochMillis + 1000 * $lease
RETURN draft.key AS key
