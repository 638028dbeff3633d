"""Structures that stand on the floor: their bases, what pushes them sideways, and their sway."""
