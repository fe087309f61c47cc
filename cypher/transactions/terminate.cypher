// End the transactions that Netfold tagged with something that starts with $tag.
SHOW TRANSACTIONS YIELD transactionId AS id, metaData
WHERE metaData.netfold STARTS WITH $tag
TERMINATE TRANSACTIONS id YIELD message
RETURN count(*) AS ended
