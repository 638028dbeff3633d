"""What more fits on a rig, and how to make a failing one pass. Each answer is checked."""
