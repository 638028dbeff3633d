"""Triggers that make a table append-only. Released migrations call this: keep its effect."""

from collections.abc import Sequence

from sqlalchemy import Connection

_REFUSAL = "rigcheck never changes or removes a stored record"


def append_only(connection: Connection, table: str) -> None:
    if connection.dialect.name == "sqlite":
        statements = [
            f"CREATE TRIGGER {table}_no_{verb} BEFORE {verb} ON {table} "
            f"BEGIN SELECT RAISE(ABORT, '{_REFUSAL}'); END"
            for verb in ("update", "delete")
        ]
    else:
        statements = [
            "CREATE OR REPLACE FUNCTION rigcheck_refuse() RETURNS trigger LANGUAGE plpgsql AS "
            f"$$ BEGIN RAISE EXCEPTION '{_REFUSAL}' USING ERRCODE = 'restrict_violation'; END $$",
            f"CREATE TRIGGER {table}_append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON {table} "
            "FOR EACH STATEMENT EXECUTE FUNCTION rigcheck_refuse()",
        ]
    for statement in statements:
        connection.exec_driver_sql(statement)


def refuse_replace(connection: Connection, table: str, keys: Sequence[Sequence[str]]) -> None:
    """SQLite's INSERT OR REPLACE fires no delete trigger. `keys` are the table's unique ones."""
    if connection.dialect.name == "sqlite":
        clashes = (" AND ".join(f"{column} = NEW.{column}" for column in key) for key in keys)
        taken = " OR ".join(f"EXISTS (SELECT 1 FROM {table} WHERE {clash})" for clash in clashes)
        connection.exec_driver_sql(
            f"CREATE TRIGGER {table}_no_replace BEFORE INSERT ON {table} WHEN {taken} "
            f"BEGIN SELECT RAISE(ABORT, '{_REFUSAL}'); END"
        )
