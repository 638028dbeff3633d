"""Keeps the catalog: adds, imports, retires and verifies its entries."""
