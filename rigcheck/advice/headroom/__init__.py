"""How much more a plan can carry."""
