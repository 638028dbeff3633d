"""Works out which database is meant, and how to name it without its password."""

import os
import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from urllib.parse import quote, unquote

from sqlalchemy import URL

from rigcheck.common.errors import InputError

_POSTGRES = re.compile(r"postgres(?:ql)?(?:\+\w+)?://", re.IGNORECASE)
_SQLITE = re.compile(r"sqlite(?:\+\w+)?:///", re.IGNORECASE)
_NO_PATH = re.compile(
    r"://|^(?:postgres(?:ql)?|sqlite):|^[^/\\]{2,}:.*@|\b(?:password|dbname)\s*=", re.IGNORECASE
)
_HOST = r"(?:\[[^\]]+\]|[^:/,\[\]]*)(?::\d*)?"
_SERVER = re.compile(rf"{_HOST}(?:,{_HOST})*(?:/.*)?")
_OPTIONS = re.compile(r"\?(?=\w+=)")
_FORMS = "Give the path of a SQLite file, or postgresql://USER:PASSWORD@HOST:PORT/DATABASE."


@dataclass(frozen=True)
class Address:
    """`label` is safe to print. `path` is the file of a SQLite database.

    `options` are libpq's connection parameters.
    """

    url: URL = field(repr=False)
    label: str
    path: Path | None = None
    options: Mapping[str, str] = field(default_factory=dict, repr=False, hash=False)
    read_only: bool = False

    def without_secrets(self, text: str) -> str:
        """A driver's message, with any password that it quotes struck out."""
        secrets = [self.url.password, *map(self.options.get, ("password", "sslpassword"))]
        for secret in filter(None, secrets):
            for spelling in (secret, quote(secret, safe="")):
                text = re.sub(rf"(?<!\w){re.escape(spelling)}(?!\w)", "***", text)
        return text


def address_of(source: str | os.PathLike[str] | None) -> Address:
    """The database that `source` names; else RIGCHECK_DB; else a file in the user's data folder."""
    if isinstance(source, os.PathLike):
        return _file(Path(source))
    text = (source or os.environ.get("RIGCHECK_DB", "")).strip()
    if not text:
        from platformdirs import user_data_path

        return _file(user_data_path("rigcheck", appauthor=False) / "rigcheck.db")
    if scheme := _POSTGRES.match(text):
        return _server(text[scheme.end() :])
    if scheme := _SQLITE.match(text):
        return _sqlite(text[scheme.end() :])
    if _NO_PATH.search(text):  # not quoted back, since it may hold a password
        raise InputError.one("The database is neither SQLite nor a PostgreSQL URL.", hint=_FORMS)
    return _file(Path(text))


def _file(path: Path) -> Address:
    if path.name == ":memory:":
        raise InputError.one("A database in memory would lose every change.", hint=_FORMS)
    path = Path(os.path.expanduser(path))
    return Address(URL.create("sqlite", database=str(path.absolute())), str(path), path.absolute())


def _sqlite(rest: str) -> Address:
    """Of a URL's query, only `mode` bears on rigcheck."""
    name, _, query = rest.partition("?")
    options = _options(query)
    if name.startswith("file:") and "uri" in options:
        name = unquote(re.sub(r"^file:(//(localhost)?(?=/))?", "", name))
    address = _file(Path(name if name and options.get("mode") != "memory" else ":memory:"))
    if query and os.path.isfile(rest) and not os.path.exists(name):
        message = f"An earlier rigcheck kept this database in a file named '{rest}'."
        raise InputError.one(message, hint=f"Rename it to '{name}'.")
    return replace(address, read_only=options.get("mode") == "ro")


def _server(rest: str) -> Address:
    """As libpq reads a URL; but passwords are pasted in, so the login runs to the last `@`."""
    place, *query = _OPTIONS.split(rest, maxsplit=1)
    if query and "@" in query[0] and "@" not in place and not _SERVER.fullmatch(place):
        place, query = rest, []  # the `?` was part of the password
    login, _, server = place.rpartition("@")
    server, _, late_query = server.partition("?")
    if not _SERVER.fullmatch(server):
        raise InputError.one("The PostgreSQL URL cannot be read.", hint=_FORMS)
    user, _, password = login.partition(":")
    hosts, _, name = server.partition("/")
    pairs = [re.split(r":(?=\d*$)", host) for host in hosts.split(",")]
    given = {
        "host": ",".join(pair[0].strip("[]") for pair in pairs),
        "port": ",".join("".join(pair[1:]) for pair in pairs),
        "dbname": name,
    }
    options = {key: unquote(value) for key, value in given.items() if value.strip(",")}
    options |= _options("".join(query) or late_query)
    if options.get("ssl") == "true":
        del options["ssl"]
        options["sslmode"] = "require"
    url = URL.create("postgresql+psycopg", unquote(user) or None, unquote(password) or None)
    return Address(url, f"postgresql://{user}{'@' * bool(user)}{server}", options=options)


def _options(query: str) -> dict[str, str]:
    """A `+` is not a space here."""
    pairs = (part.partition("=") for part in query.split("&") if part)
    return {unquote(key): unquote(value) for key, _, value in pairs}
