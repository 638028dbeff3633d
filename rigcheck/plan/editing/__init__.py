"""Changes a plan's own file, and leaves the rest of it as it was typed."""
