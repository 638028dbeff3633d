"""Reads a spreadsheet that lists fixtures, hoists or hardware."""
