"""Finds the rig in an MVR drawing."""
