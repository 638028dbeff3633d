"""Triggers that make a table append-only. Released migrations call this: keep its effect."""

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
