"""Tables as people save them: any separator or a workbook, with titles, comments and blank rows.

`grid` finds the rows and cells, and `table` finds which of them are the header and the data.
"""

from netfold_loaders.tables.cells import column_key, number
from netfold_loaders.tables.table import Table, read_table

__all__ = ["Table", "column_key", "number", "read_table"]
