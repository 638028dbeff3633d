"""Works out which database is meant, and how to name it without its password."""

import os
import re
from dataclasses import dataclass, field
from pathlib import Path
from urllib.parse import quote, unquote

from sqlalchemy import URL, make_url
from sqlalchemy.exc import ArgumentError

from rigcheck.errors import InputError

_POSTGRES = re.compile(r"postgres(?:ql)?(?:\+\w+)?://", re.IGNORECASE)
_SQLITE = re.compile(r"sqlite(?:\+\w+)?:///", re.IGNORECASE)
_NO_PATH = re.compile(r"://|^postgres(?:ql)?:|^[^/\\]{2,}:.*@|\bpassword\s*=", re.IGNORECASE)
_OPTIONS = re.compile(r"\?(?=\w+=)")
_FORMS = "Give the path of a SQLite file, or postgresql://USER:PASSWORD@HOST:PORT/DATABASE."


@dataclass(frozen=True)
class Address:
    """`label` is safe to print. `path` is the file of a SQLite database."""

    url: URL = field(repr=False)
    label: str
    path: Path | None = None

    def without_secrets(self, text: str) -> str:
        """A driver's message, with any password that it quotes struck out."""
        options = self.url.normalized_query
        secrets = [self.url.password, *options.get("password", ()), *options.get("sslpassword", ())]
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
        return _file(Path(text[scheme.end() :]))
    if _NO_PATH.search(text):  # not quoted back, since it may hold a password
        raise InputError.one("The database is neither SQLite nor a PostgreSQL URL.", hint=_FORMS)
    return _file(Path(text))


def _file(path: Path) -> Address:
    if path.name == ":memory:":
        raise InputError.one("A database in memory would lose every change.", hint=_FORMS)
    path = Path(os.path.expanduser(path))
    return Address(URL.create("sqlite", database=str(path.absolute())), str(path), path.absolute())


def _server(rest: str) -> Address:
    """Passwords are pasted in unescaped, so everything up to the last `@` is the login."""
    place, *options = _OPTIONS.split(rest, maxsplit=1)
    if options and "@" in options[0] and "@" not in place and re.search(r":(?!\d+(/|$))", place):
        place, options = rest, []  # the `?` was part of the password
    login, _, server = place.rpartition("@")
    user, _, password = login.partition(":")
    try:
        url = make_url("?".join([f"postgresql+psycopg://{server}", *options]))
    except (ArgumentError, ValueError):
        raise InputError.one("The PostgreSQL URL cannot be read.", hint=_FORMS) from None
    url = url.set(username=unquote(user) or None, password=unquote(password) or None)
    label = f"postgresql://{user}{'@' * bool(user)}{server.partition('?')[0]}"
    return Address(url, label)
