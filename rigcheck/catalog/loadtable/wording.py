"""Finds the words around a table that rigcheck does not understand, and that could limit it.

`products.table_notes` knows the usual limits by their words. Here the test is turned round: a
clause is in doubt unless it is a name, a reference, or made of words that limit nothing.
"""

import re

from rigcheck.catalog.loadtable.headings import Heading, read_heading
from rigcheck.inputs.unit_names import unit_named
from rigcheck.products.table_notes import limits_in, plain_words, without_harmless

_CLAUSE = re.compile(r"\b[mt]\. |[;|]|, | [-–/] ")
_REFERENCE = re.compile(
    r"(?:©|c \d{4}|(?:source|quelle|bron|fonte|fuente|copyright|from|taken from|copied from|typed"
    r"|issued?|printed|published|prepared|checked|drawn|edition|ausgabe|stand|date|datum|rev\w*"
    r"|version|page|seite|tel|phone|fax|e ?mail|www|https?|maker|manufacturer|hersteller|product"
    r"|(?:last )?updated|doc(?:ument)?|drawing|produkt|model|made in|see|siehe)\b)"
)
_MONTH = (
    r"jan(?:uary?)?|feb(?:ruary?)?|march|april|may|june|july|august|(?:septem|octo|novem|decem)ber"
)
_OF_ANY_TABLE = re.compile(
    "|".join(
        (
            r"(?:only )?(?:(?:valid|appl\w+) (?:only )?(?:for|to) )?(?:an? )?(?:static|indoor"
            r"|interior|single|simple|simply supported)(?: (?:spans?|beams?|load\w*|use))*"
            r"(?: only)?",
            r"(?:(?:solo|alleen) )?(?:\w+ )?(?:statiques|statici|estaticas)"
            r"(?: (?:uniquement|seulement|solamente))?",
            r"(?:(?:nur|gilt|gelten|fur) )+(?:vorwiegend )?(?:statische|ruhende|einfeld)\w*",
            r"(?:(?<=span )|(?<=spans ))(?:with|on) (?:two|2) support(?:s|ing points)$",
            r"(?:can|may) be made (?:up )?of different (?:truss )?lengths",
            rf"valid from(?= (?:\d\d? )?(?:(?:{_MONTH}|\d\d?) )?(?:19|20)\d\d$)",
            r"(?:with )?support\w* (?:at|on) (?:both|each|the|its) ends?|between (?:the )?supports",
            r"(?:(?:must|should|shall|to) (?:only )?be )?(?:hung|hang|applied|apply|attach\w*"
            r"|placed?)(?: \w+){0,2} (?:at|on|in|to|from) (?:the |a )?(?:node|panel point)\w*"
            r"(?: points?)?(?: only)?|(?:nur )?[ai][nm] (?:den )?knoten\w*(?: \w+){0,2}$",
            r"(?:must|should|to) be (?:evenly|uniformly|equally) (?:distributed|spread|spaced)",
            r"cent(?:re|er) to cent(?:re|er) of (?:the )?supports|provided by|(?<=\w) no$",
            r"already allows? for (?:the |its )?(?:truss|self|own) weight",
            r"(?:for )?(?:reference|information|guid(?:e|ance)) only|(?:if|when) in doubt",
            r"do not hang anything from (?:it|them)|made up|not to scale|\bno (?=\d)",
            r"(?:must not|not to|never) be exceeded|apex up (?:or|and|/) (?:apex )?down",
            r"characteristic loads?|charakteristische (?:nutz)?last\w*",
            r"(?:limited|governed|determined|controlled) by(?: the)?(?: max\w*| allowable)?"
            r"(?= (?:sag|defl|shear|bend|moment))|(?:in )?(?:bold|italics?|shaded|gr[ae]y|marked)",
        )
    )
)
"""Conditions that every table has, or that rigcheck checks for itself."""
_OF_OTHER_CASES = re.compile(
    r"\b(?:other|longer|different|andere\w*|grossere) (?:than|spans?|load|system|config|case|set)"
    r"|spans? (?:longer|greater) than (?:indicated|shown|listed|those)"
)
_SMALL_PRINT = re.compile(
    r"\b(?:liab|responsib|warrant|haftung|gewahr|vorbehalten|rights|errors|notice|subject to change"
    r"|inspect|damaged|manual|instruction|anleitung|competent|qualified|trained|contact|consult|ask"
    r"|regulation|engineer|editions|request|anfrage|available|finish"
    r"|welde[rd]s?\b(?!.* only)|certif|complian|standards|interpol|combination of"
    r"|not applicable|wind\b|dynamic|deflection|durchbiegung|sag\b|camber|shear)"
)
"""What a clause may be about without touching the loads, unless it has a word of `_CHANGES`."""
_CHANGES = re.compile(
    r"\b(?:support|fix(?:ed|ing)|tied?\b|struts?\b|guy|hanger|spreader|clamped|built in|stiffen"
    r"|propp|in pairs|together|reinforc|verstark|buckl|kipp|doubled?\b|twin\b|stacked"
    r"|apex|upside|(?:its|one) side"
    r"|(?:2|two) trusses|half\b|twice|percent|prozent|less\b|lower\b|fa[ck]tor|margin|tests?\b "
    r"(?:re|lo|va)|fractur|crack|theoreti|c?h?ara[ck]teristi\w+ (?:val|res|str|cap|wert|wider)"
    r"|only (?:valid )?(?:with|if|when)|nur (?:mit|bei|wenn)|provided|unless"
    r"|nominal (?:str|res|cap)|plastic|allow for|outdoor|(?:loads?|values?) x \d"
    r"|max\w* (?:(?:\w+ ){0,2}load )?(?:of |is )?\d+ ?(?:kg|lbs?|kn)\b(?!/)|extra\b|additional"
    r"|(?:one|two|three|an?) (?:third|quarter|fifth)s?\b(?! (?:point|span))|mb[ls]\b|limit load)"
)
"""These speak of how a truss is held, or of what its figures are, even in a name."""
_CONDITION = re.compile(
    r"\b(?:only|must|shall|should|valid|if|when|where|unless|provid(?:ed|ing)|requir\w+|needs?"
    r"|assum\w+|subject to|not|no|never|cannot|except|excl\w*|depend\w*|limited|before|after"
    r"|nur|muss|mussen|gilt|gelten|gultig|wenn|falls|nicht|keine?|sofern|voraus\w+"
    r"|darf|durfen|erforderlich|seulement|uniquement|doit|doivent|valables?|solo|solamente|deben?"
    r"|devono|deve|valid[aeio]s?|alleen|moet(?:en)?|geldig|niet|mits)\b"
)
_FIGURES = re.compile(
    r"(?:load|value|figure|number|capacit|rating|resistance|strength|result|wert|last|charge|valeur"
    r"|carich|valor|carga|waarde)\w*"
)
_SUBJECT = re.compile(
    rf"{_FIGURES.pattern}|table|tabel|span|chord|truss|travers|gurt|ends?\b|node|diagonal|total"
    r"|^(?:with|for|using|mit|fur|bei|avec|pour|con|para|met|voor)\b"
)
_DEMAND = re.compile(r"\b(?:must|needs?|requir\w+|muss|mussen)\b")
_PLAIN = re.compile(
    r"""the|and|for|are|all|any|per|each|with|this|these|them|that|its|has|have|been|from|given
    |shown|listed|stated|printed|above|below|use|used|also|notes?|please|under|between|including
    |(?:pay)?load(?:s|ings?)?|values?|figures?|data|tables?|charts?|sheets?|capacit(?:y|ies)|ratings?
    |allow(?:able|ed)|permi(?:ssible|tted)|safe|working|rated|max(?:imum)?|usable|net|limits?|swl|wll
    |static|indoors?|total|equal(?:ly)?|spaced|points?|single|simple|simply|supported|uniformly
    |spans?|lengths?|deflections?|weights?|self|own|mass|units?|metric|imperial|rounded|down|expressed
    |truss(?:es|ing)?|series|system|range|type|box|square|triang(?:le|ular)|ladder|rectangular|tube
    |pipe|beam|flat|folding|light|medium|heavy|duty|plated|spigot(?:ed|s)?|bolted|conical|couplers?
    |general|purpose|standard|alumini?um|steel|alloy|material|main|chords?|braces|diagonals?|wall
    |house|service
    |size|width|height|depth|wide|deep|sections?|dimensions?|unbraced|example|sample|test|demo|copy
    |technical|specifications?|catalog(?:ue)?|brochure|manual|report|structural|makers?|edition
    |manufacturers?|calculat(?:ed|ions?)|according|accordance|based|compl(?:y|ies)|eurocodes?|din|ansi
    |tuv|approved|certified|ltd|inc|gmbh|llc|com|pdf|part|our|website|measured|midspan|end|continued
    |connections?|high|distance|weighs|nearest|approximate|full|recommended|characteristics|both
    |overview|information|concentrated|shows?|gives?|means?|two|three|four|pre|rig
    |straight|horizontal|vertical(?:ly)?|act(?:s|ing)?|appl(?:y|ies|ied)|positions?|supplied|pins|clips
    |refers?|represents?|indicate[sd]?|taken|contains?|lists?|various|several|common|typical|guide
    |maxima?s|massim[oaie]|maximales|maximum|selection|performance|general|following|columns?|rows?
    |eines|einfeldtragers|caracteristiques|techniques
    |der|die|das|und|fur|mit|von|nach|alle|sind|angaben|werte|(?:nutz|trag)?last(?:en)?|zul(?:assige?)?
    |(?:belastungs|last|traglast)?(?:tabelle|werte)|belastung(?:en)?|traversen?|gemass|einfeldtrager
    |maximale?|statische?|punkt|typ|serie|datenblatt|beispiel|technische|daten
    |tableau|des|les|charges?|admissibles?|tabella|dei|portat[ae]|caric(?:o|hi)|ammissibil[ei]
    |tabla|cargas?|admisibles?|belasting(?:s?tabel|en)?|toelaatbare|tabel
    |"""
    + _MONTH,
    re.VERBOSE,
)


def unclear_clause(text: str, names: str) -> str | None:
    """The first clause that could limit the loads. `names` is what the user calls the truss."""
    known = set(plain_words(names).split())
    is_reference = bool(_REFERENCE.match(plain_words(text)))
    for sentence in re.split(r"[.;!] ", text[:2000]):
        if limits_in(sentence, codes=True) != limits_in(sentence):
            continue
        is_aside = _OF_OTHER_CASES.search(plain_words(sentence))
        for clause in _CLAUSE.split(sentence):
            words = " ".join(_OF_ANY_TABLE.sub(" ", without_harmless(clause)).split())
            is_demand = _DEMAND.search(words) and _FIGURES.search(words)
            is_unclear = (is_demand or not (is_aside or _SMALL_PRINT.search(words))) and (
                _CONDITION.search(words) or (not is_reference and _is_strange(clause, words, known))
            )
            if (is_unclear or _CHANGES.search(words)) and not limits_in(clause):
                return clause.strip(" .*")
    return None


def sets_a_condition(text: str) -> bool:
    return bool(_CONDITION.search(plain_words(text)))


def _is_strange(clause: str, words: str, known: set[str]) -> bool:
    """A word with a capital may be a name, unless it says what kind of figures these are."""
    tokens = re.findall(r"\w+", words)
    strange = [word for word in tokens if word not in known and not _is_plain(word)]
    has_model = any(re.search(r"\d", word) for word in tokens)
    for word, after in zip(tokens, [*tokens[1:], ""], strict=False):
        is_title = re.search(rf"{after} (?:table|chart|data)", words)
        if word in strange and _FIGURES.fullmatch(after) and not is_title:
            return True
    capitals = set(plain_words(" ".join(re.findall(r"\b[A-ZÄÖÜÉ]\w*", clause))).split())
    small = [word for word in strange if word not in capitals]
    if has_model and clause.islower():
        small = small[1:]
    return bool(small and _SUBJECT.search(words)) or len(strange) > 4


def _is_plain(word: str) -> bool:
    is_short = len(word) < 3 and word.isascii()
    if is_short or _PLAIN.fullmatch(word) or re.search(r"\d", word) or unit_named(word):
        return True
    return read_heading(word) != Heading() and not _FIGURES.search(word)
