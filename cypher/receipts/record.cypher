// Note on the receipt $key that its request was carried out, and gave $value (JSON).
MATCH (receipt:Netfold {key: $key})
SET receipt.value = $value
