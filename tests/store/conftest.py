from tests.catalog.conftest import db, filled_postgres, write  # noqa: F401
from tests.catalog.databases import db_url  # noqa: F401
from tests.postgres import postgres_server, postgres_url  # noqa: F401
