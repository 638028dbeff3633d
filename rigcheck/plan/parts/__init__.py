"""Reads the parts of a rig, one kind in each file."""
