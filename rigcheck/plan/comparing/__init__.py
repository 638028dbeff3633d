"""What a plan means, and how two plans differ."""
