// Show that the database answers. No parameters.
RETURN 1 AS answer
