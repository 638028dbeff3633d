"""Catalog entries as plain frozen data, and the sums that need nothing else."""
