"""The database: the catalog and the approvals, on SQLite or PostgreSQL."""
