"""The points for other programs: spreadsheets and CAD."""
