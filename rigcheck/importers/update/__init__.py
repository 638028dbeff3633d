"""Brings a plan in line with a new drawing."""
