"""Changes that make a plan pass."""
