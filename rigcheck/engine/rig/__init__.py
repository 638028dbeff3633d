"""The assembled rig: where each truss is, and what is connected to what."""
