"""Pre-show approval: what was signed, and whether a plan is still that."""
