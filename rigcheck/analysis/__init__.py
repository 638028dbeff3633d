"""Mechanics only: bars, restraints and downward loads, in kN and m, with z up."""
