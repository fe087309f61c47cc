"""The routes. Each module defines `router`, and is found without being listed."""
