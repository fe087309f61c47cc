// The one constraint, and with it the index through which everything of ours is found.
// It covers only nodes marked :Netfold. No parameters.
CREATE CONSTRAINT netfold_key IF NOT EXISTS FOR (n:Netfold) REQUIRE n.key IS UNIQUE
