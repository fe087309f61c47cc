"""The routes. Each module is found without being listed, and defines one or both of:

- `router`, which goes under /api/v1 and is guarded;
- `mount(app)`, which adds paths of its own. Those outside /api need no token, so hold no data.
"""
