"""FIXML, in which CME reports cleared trades. Each message is put back into tags, and read as in a FIX log."""

from collections.abc import Iterator
from contextlib import closing
from dataclasses import replace
from functools import partial

from eligibility.blotter.trades import TradeFile, UnreadPart
from eligibility.tabular.fix import Message, Pairs
from eligibility.tabular.options import Options
from eligibility.tabular.source import Source
from eligibility.tabular.xml_elements import Element, elements

from .fix import file_of

_TYPES = {
    **{"TrdCaptRpt": "AE", "ExecRpt": "8", "Order": "D", "OrdCxlRplcReq": "G", "NewOrdMleg": "AB"},
    **{"MlegOrdCxlRplc": "AC", "OrdCxlReq": "F", "TrdCaptRptReq": "AD", "TrdCaptRptReqAck": "AQ"},
}
_OF_A_MESSAGE = {
    **{"RptID": "571", "RptRefID": "572", "TrdID": "1003", "TrdID2": "1040", "ExecID": "17", "ExecID2": "527"},
    **{"ExecRefID": "19", "MtchID": "880", "LinkID": "820", "ID": "11", "ClOrdID": "11", "OrdID": "37", "Acct": "1"},
    **{"TransTyp": "487", "RptTyp": "856", "TrdRptStat": "939", "ExecTyp": "150", "Stat": "39", "Typ": "40"},
    **{"TrdTyp": "828", "TrdSubTyp": "829", "VenuTyp": "1430", "VenueTyp": "1430", "MLegRptTyp": "442", "Side": "54"},
    **{"LastQty": "32", "LastPx": "31", "Px": "44", "DiffPx": "1522", "DiffPxTyp": "10024", "DiffPxtyp": "10024"},
    **{"TrdDt": "75", "TxnTm": "60", "LastUpdateTm": "779"},
}
# By element. A repeating group's first tag is always given, since it marks where the group starts.
_TAGS = {
    **dict.fromkeys(_TYPES, _OF_A_MESSAGE),
    "Hdr": {"SID": "49", "TID": "56", "SSub": "50", "TSub": "57", "Snt": "52", "PosDup": "43", "PosRsnd": "97"},
    "Instrmt": {"Sym": "55", "ID": "48", "Desc": "107", "SecTyp": "167", "MMY": "200", "MatDt": "541"},
    "Leg": {"Sym": "600", "ID": "602", "SecTyp": "609", "MMY": "610", "RatioQty": "623", "Side": "624"},
    "RptSide": {"Side": "54", "Acct": "1", "ClOrdID": "11", "OrdID": "37", "StrategyLinkID": "1851"},
    "Pty": {"ID": "448", "R": "452"},
    "Sub": {"ID": "523"},
    "OrdQty": {"Qty": "38"},
}
_STARTS = {"Leg": "600", "RptSide": "54", "Pty": "448"}


def read(source: Source, options: Options) -> TradeFile | None:
    if not _is_fixml(source):
        return None
    messages = partial(_messages, source)
    if next(messages(), None) is None:
        raise source.refuse("This FIXML has no trade capture report, execution report or order.")
    others = UnreadPart("The rest of the FIXML", partial(_others, source))
    file = file_of(source, "FIXML file", options, messages, messages)
    return replace(file, unread_parts=[others])


def _is_fixml(source: Source) -> bool:
    with closing(elements(source)) as found:
        element: Element | None = next(found, None)
    while element and element.name not in ("FIXML", "TrdCaptRpt", "ExecRpt"):
        element = element.parent
    return element is not None


def _messages(source: Source) -> Iterator[Message]:
    for element in elements(source, _TYPES):
        if element.name in _TYPES:
            pairs = [("35", _TYPES[element.name]), *_pairs(element)]
            yield Message(element.line, "", dict(reversed(pairs)), pairs, False, element.progress)


def _pairs(message: Element) -> Pairs:
    """An attribute that has no tag here keeps its name, and is only searched."""
    pairs: Pairs = []
    for element in message.walk():
        tags, attributes = _TAGS.get(element.name, {}), element.attributes
        if element.name in ("Instrmt", "Leg") and attributes.get("Src", "H") == "H" and "MMY" in attributes:
            # Clearing's ID is the product's code.
            attributes = {"Sym": attributes.get("ID", ""), **attributes}
        own = {tags.get(name, name): value.strip() for name, value in attributes.items()}
        if start := _STARTS.get(element.name):
            own = {start: "", **own}
        pairs += [*own.items(), (element.name, element.text)] if element.text else own.items()
    return pairs


def _others(source: Source) -> Iterator[tuple[int, str]]:
    for element in elements(source, {*_TYPES, "Hdr"}):
        if element.name not in (*_TYPES, "Hdr"):
            yield element.line, element.values
