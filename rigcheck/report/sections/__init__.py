"""The parts of the report, each a function from the result to blocks."""
