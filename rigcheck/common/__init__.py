"""What every layer shares: errors, units, words, paths and the terminal."""
