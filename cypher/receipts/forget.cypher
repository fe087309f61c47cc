// Delete up to $batch receipts that have run out.
MATCH (receipt:Netfold:NetfoldReceipt) WHERE receipt.expires < timestamp()
WITH receipt LIMIT $batch
DELETE receipt
