"""One kind of change in each file."""
