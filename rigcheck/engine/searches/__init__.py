"""Searches over many load cases, for the rules to call."""
