"""The document as one HTML file, with its drawings and its font inside it."""

from base64 import b64encode
from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from rigcheck.report.document import TEXT_WIDTH_PT, Document, as_data, strings
from rigcheck.report.font import FAMILY, web_font

TEMPLATES = Path(__file__).parent / "templates"
_ASCII = "".join(map(chr, range(32, 127)))


def render_html(document: Document) -> bytes:
    data = as_data(document)
    characters = "".join(sorted(set(_ASCII).union(*strings(data))))
    fonts = {
        weight: b64encode(web_font(characters, bold)).decode()
        for weight, bold in ((400, False), (600, True))
    }
    environment = Environment(
        loader=FileSystemLoader(TEMPLATES),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    page = environment.get_template("report.html")
    # Printed pages get the footer from the style sheet, where every character of it is escaped.
    footer = "".join(f"\\{ord(character):06x}" for character in data["footer"])
    settings = {"fonts": fonts, "family": FAMILY, "width": TEXT_WIDTH_PT, "footer": footer}
    return page.render(doc=data, **settings).encode()
