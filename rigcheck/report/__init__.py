"""Shows a result: in the terminal, and as JSON, CSV, HTML or PDF."""
