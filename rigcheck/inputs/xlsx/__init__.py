"""XLSX workbooks, read as a person looking at them would."""
