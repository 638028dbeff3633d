"""Reads and validates a plan."""
