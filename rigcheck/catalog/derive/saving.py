"""Writes a derived product as a catalog file."""

import os

from rigcheck.common.errors import InputError, Location
from rigcheck.common.paths import write_whole
from rigcheck.inputs.replacing import CATALOG, refuse_other_kind
from rigcheck.products.truss import TrussProduct
from rigcheck.store.files.writer import catalog_yaml


def write_product(product: TrussProduct, path: str, read_from: str, force: bool = False) -> None:
    if os.path.exists(path) and os.path.samefile(path, read_from):
        message = "The catalog file would replace the components that it is derived from."
        raise InputError.one(message, Location(path), "Give -o another name.")
    refuse_other_kind(path, CATALOG, force)
    write_whole(path, catalog_yaml([product]).encode())
