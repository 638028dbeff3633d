"""What sections of a truss resist, for the rules to share."""
