"""One parameter model and one result model for each analysis.

The library, the command line, the API and the web form all use these. They import nothing
heavier than pydantic, so that a command's `--help` stays quick.
"""
