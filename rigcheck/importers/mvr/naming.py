"""What a drawing's names say: the kind of object, the truss product and a piece's length."""

import re
from collections.abc import Iterable

from rigcheck.importers.mvr.scene import Thing
from rigcheck.inputs import quantity
from rigcheck.products.names import implied_keys, name_key
from rigcheck.products.truss import TrussProduct


def _words(pattern: str) -> re.Pattern[str]:
    """Whole words, of which `_` and digits are no part."""
    return re.compile(rf"(?<![^\W\d_])(?:{pattern})(?![^\W\d_])", re.IGNORECASE)


TRUSS = _words(r"\w{0,9}truss(?:es)?|\w{0,9}traversen?|batten|pipe")
SERIES = re.compile(
    r"(?<![^\W_])(?:(?:[fhx]d|dt|[fhx])[2-5]\d[a-z]{0,2}|(?:[es][2-6]\d|b100)(?:[dvr]|[rs]v))(?![^\W_])",
    re.IGNORECASE,
)
"""A maker's code such as FD34 or H30V. It must stand alone, since hex numbers are full of them."""
CORNER = _words(r"\w{0,6}corners?|\w{0,6}ecke|junction|esquina|t-?piece|t-?stück|\d[ -]?way")
CURVED = _words(r"arcs?|arco|circle|circular|curved?|\w{0,9}kreis\w{0,9}|\w{0,6}bogen")
BASE = _words(r"base(?:plate|ment)?|plate|outriggers?|\w{0,6}platte")
SLEEVE = _words(r"sleeve\w{0,5}|\w{0,6}schlitten")
RIGGING = _words(r"rig|rigging")
WALL = _words(
    r"(?:led|video)[ -]?(?:wall|wand|panel|tile)s?|screens?|tiles?|\w{0,6}leinwand|kachel"
)
CLOTH = _words(r"drapes?|curtains?|backdrop|vorhang|banner|cyc(?:lorama)?|border|gauze")
HOIST = _words(r"\w{0,6}hoists?|motors?|\w{0,7}kettenzug|lodestar|palan|polipasto|rigging point")
STAND = _words(r"stand|stativ|tripod|wind-?up|ground ?support|tower ?lift|genie")
ROPE = _words(r"rope|wire|steel|dead[ -]?hang|\w{0,6}seil")
SECONDARY = _words(
    r"secondary|safet(?:y|ies)|back-?up|redundan\w{1,2}|\w{0,9}sicherung\w{0,5}|sekundär\w{0,9}"
)
_CARRIES = _words(
    r"chain|electric|manual|main|primary|support|lift(?:ing)?|load|bearing|truss|rigging|point"
    r"|pick|hang(?:ing)?|suspension|drop|static|none|default|d8|c1|plus|kg|t|ton"
)
LABEL = re.compile(
    r"[^\W\d]{0,3}[ ._#-]?\d{1,3}[a-z]?|[a-z]|[ud]s[lrc]?|s[lr]|foh|front|back|mid"
    r"|(?:up|down|mid)stage"
    r"|.*\b(?:labels?|text|notes?|dimensions?|annotations?|markers?|trim|beschriftung)\b.*",
    re.IGNORECASE,
)
"""The whole of a name such as `T1` or `LX 2`, which marks a place and is no piece of gear."""
ACCESSORY = _words(
    r"clamps?|schelle|warmers?|cover|sock|drape|banner|control(?:ler)?|bag|case|cables?|distro"
    r"|mirror ?ball|spiegelkugel|screen|mount"
)
FLOWN = _words(
    r"\w{0,4}speakers?|lautsprecher|array|pa|screens?|led|leinwand|projectors?|beamer|drapes?"
    r"|curtains?|backdrop|vorhang|banner|mirror ?ball|(?:led|video) ?(?:wall|wand)"
)
_IMITATION = _words(r"compatible|kompatibel|compat|copy of|clone|style|like|similar|equivalent")
_MAKERS = _words(
    "prolyte|eurotruss|duratruss|milos|litec|tomcat|naxpro|alutruss|showtec|stairville|sixty82"
    "|tyler|christie|thomas|trusst|proflex|global ?truss|sweettruss"
)

_TOKEN = re.compile(r"[^\s_,;:()\[\]@-]+")
_VARIANT = re.compile(r"[^\W\d]{1,2}|plus|pro|light|lite|eco|\+", re.IGNORECASE)
_ARTICLE = re.compile(r"(.*\d\d[a-z]{0,2}?)L?(\d{3})", re.IGNORECASE)
_WORD = re.compile(r"\d+(?:\.\d+)?|[^\W\d_]+")
_DUTY = re.compile(r"\b([lmh])(?:ight|edium|eavy)[ -]duty\b")
_FILLERS = frozenset(("in", "inch", "x", "truss", "box", "type", "section", "straight"))
_METRIC = re.compile(r"(?<![\d.,/])\d{1,5}(?:[.,]\d{1,3})? ?(?:mm|cm|m)(?![^\W_])", re.IGNORECASE)
_FEET = re.compile(
    r"""(?<![\d.,])\d{1,2}(?:\.\d+)? ?(?:['’′](?!')|ft|foot|feet)(?:[ -]?\d{1,2}(?:\.\d+)? ?(?:["”″]|in\b))?""",  # noqa: E501
    re.IGNORECASE,
)
_CODE = re.compile(
    r"(?:(?<![a-z])L|[a-z]\d\d[a-z]{0,2}(?:/\d)?[-_ ]|[a-z]\d\d[a-z]{0,2}(?=\d{3}\b))"
    r"(\d{3,4})(?![^\W_])(?! ?[cm]m)",
    re.IGNORECASE,
)
_SHORTEST_M, _LONGEST_M = 0.1, 100.0
_WIDEST_SECTION_M = 0.6
_LIGHTEST_HOIST_KG = 5.0


def says(words: re.Pattern[str], thing: Thing) -> bool:
    return any(words.search(name) for name in thing.names)


def is_equipment(thing: Thing) -> bool:
    """Whether it is the kind of object that is flown, wherever it is drawn."""
    return thing.node != "SceneObject" or bool(thing.spec) or says(FLOWN, thing)


def is_shapeless(thing: Thing) -> bool:
    """Whether the drawing gives it no body, and nothing says that it is gear."""
    return not (thing.bodies or is_equipment(thing) or says(ACCESSORY, thing))


def is_label(thing: Thing) -> bool:
    """Whether it only marks a place, or only groups others."""
    marks = LABEL.fullmatch(thing.name) or says(TRUSS, thing)
    return is_shapeless(thing) and bool(marks or thing.is_parent or not thing.name)


def support_type(thing: Thing) -> str:
    """By its GDTF, then its Function, then its names. In doubt, a hoist has the most checks."""
    if any(hold.on_ground for hold in thing.holds):
        return "stand"
    kinds = {"hoist": HOIST, "stand": STAND, "rope": ROPE}
    for texts in ([thing.function], thing.names):
        for kind, words in kinds.items():
            if any(map(words.search, texts)):
                return kind
    return "rope" if thing.holds and 0 < (thing.kg or 0) < _LIGHTEST_HOIST_KG else "hoist"


def is_secondary(thing: Thing) -> bool:
    return any(map(SECONDARY.search, [thing.function, *thing.names]))


def plainly_carries(thing: Thing) -> bool:
    """Whether a support's Function, which is free text, says no more than that it holds a load."""
    rest = thing.function
    for words in (HOIST, STAND, ROPE, _CARRIES):
        rest = words.sub("", rest)
    return not any(map(str.isalpha, rest)) and not says(ACCESSORY, thing)


def length_in(name: str) -> float | None:
    """The one length that a name gives: `3m`, `8' 2.4"`, `H40V-L300` or `fd44-300`."""
    for pattern in (_METRIC, _FEET):
        found = {length for text in pattern.findall(name) if (length := _measured(text))}
        if found:
            return found.pop() if len(found) == 1 else None
    codes = {int(code) / (100 if len(code) == 3 else 1000) for code in _CODE.findall(name)}
    return codes.pop() if len(codes) == 1 and min(codes) >= _SHORTEST_M else None


def _measured(text: str) -> float | None:
    try:
        length = quantity.length(text, None, "mixed")
    except quantity.QuantityError:
        return None
    is_section = text.lower().endswith(("mm", "cm")) and length <= _WIDEST_SECTION_M
    return None if is_section or not _SHORTEST_M <= length <= _LONGEST_M else round(length, 4)


def _words_of(name: str) -> frozenset[str]:
    """What sets a worded name apart, in any order: `12" A Type` and `12in Type A` are one."""
    return frozenset(_WORD.findall(_DUTY.sub(r"\1d", name.casefold()))) - _FILLERS


class Products:
    """Finds the catalog's trusses in names, by whole words only: FD34 and F34 XL are not F34."""

    def __init__(self, trusses: Iterable[TrussProduct]) -> None:
        self._by_key: dict[str, TrussProduct] = {}
        self._by_words: dict[frozenset[str], TrussProduct] = {}
        for product in trusses:
            if " " in product.name and product.maker:
                for maker in (product.maker, product.maker.split()[0]):
                    self._by_words.setdefault(_words_of(f"{maker} {product.name}"), product)
            for name in (product.name, *product.aliases):
                for key in (name_key(name), *implied_keys(name, product.maker)):
                    self._by_key.setdefault(key, product)
        self._found: dict[str, TrussProduct | None] = {}

    def of(self, thing: Thing) -> TrussProduct | None:
        """The product that a thing's names agree on."""
        found = {p.name: p for name in thing.names if (p := self._in(name))}
        if len(found) != 1 or says(_IMITATION, thing):
            return None
        (product,) = found.values()
        own = name_key(f"{product.maker} {product.name} {' '.join(product.aliases)}")
        makers = [maker for name in thing.names for maker in _MAKERS.findall(name)]
        return product if all(name_key(maker) in own for maker in makers) else None

    def length_of(self, thing: Thing) -> float | None:
        """The length in its type's name, or else in its own."""
        product = self.of(thing)
        for name in (*thing.type_names, thing.name):
            if product:  # the 290 of KV4-290 is no length
                name = re.sub(re.escape(product.name), "X00", name, flags=re.IGNORECASE)
            if length := length_in(name):
                return length
        return None

    def _in(self, name: str) -> TrussProduct | None:
        if name not in self._found:
            self._found[name] = (
                self._by_key.get(name_key(name))
                or self._among(_TOKEN.findall(name))
                or self._by_words.get(_words_of(_METRIC.sub(" ", _FEET.sub(" ", name))))
            )
        return self._found[name]

    def _among(self, words: list[str]) -> TrussProduct | None:
        found: dict[str, TrussProduct] = {}
        start = 0
        while start < len(words):
            for end in range(min(len(words), start + 6), start, -1):
                if product := self._named(" ".join(words[start:end])):
                    if end < len(words) and _VARIANT.fullmatch(words[end]):
                        return None
                    found[product.name], start = product, end - 1
                    break
            start += 1
        return next(iter(found.values())) if len(found) == 1 else None

    def _named(self, text: str) -> TrussProduct | None:
        """A product's name, alone or with a length in cm run on, as in F34300."""
        article = _ARTICLE.fullmatch(text) if " " not in text else None
        return self._by_key.get(name_key(text)) or (
            self._by_key.get(name_key(article[1])) if article else None
        )
