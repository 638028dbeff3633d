"""Reads fixture schedules, and hangs their rows on a plan."""
