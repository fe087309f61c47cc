// Lock the receipt $key, made now for $fingerprint and $kept seconds if there is none.
// `value` is null unless its request was carried out.
MERGE (receipt:Netfold {key: $key})
ON CREATE SET receipt:NetfoldReceipt, receipt.fingerprint = $fingerprint
SET receipt.expires = timestamp() + 1000 * $kept
RETURN receipt.fingerprint AS fingerprint, receipt.value AS value
