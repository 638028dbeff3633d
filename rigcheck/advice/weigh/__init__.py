"""Load cells against the plan."""
