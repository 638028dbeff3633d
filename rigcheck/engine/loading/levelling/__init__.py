"""Supports out of level: which heights are worst for each support and each section."""
