"""Starts or updates a plan from a drawing (MVR) or a schedule."""
