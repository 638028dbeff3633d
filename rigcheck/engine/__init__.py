"""Runs the rules over a plan, and gathers the result."""
