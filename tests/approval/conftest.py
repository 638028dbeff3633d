from tests.approval.stories import on_both, plan, travel  # noqa: F401
from tests.postgres import postgres_server, postgres_url  # noqa: F401
