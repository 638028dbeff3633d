"""The rules: pure functions from a loaded structure to findings. `book` lists them all."""
