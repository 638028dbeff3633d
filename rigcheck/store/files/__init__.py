"""The YAML form of catalog entries: what ships, what `add` reads and what `export` writes."""
