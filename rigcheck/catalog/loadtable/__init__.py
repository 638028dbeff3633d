"""Turns a maker's printed load table into a truss product."""
