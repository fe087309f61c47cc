// Every draft, and whether its lease has run out. No parameters.
MATCH (draft:Netfold:NetfoldDraft)
RETURN draft.key AS key, draft.prefixes AS prefixes, draft.expires < timestamp() AS expired
