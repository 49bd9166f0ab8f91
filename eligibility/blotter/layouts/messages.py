"""The messages of CME's order audit trail: which are orders, which are fills, and why the rest are neither."""

import re

from eligibility.blotter.trades import Role

# Patterns for iLink's codes, in which case matters, and for vendors' names, which are matched in lower case.
ORDERS = (
    r"D|G|s|i|new(order)?(single|cross)?|(order)?(modify|modification|change|amend|(cancel)?replace)(order|request)?"
)
FILLS = r"8[12FG]|(executionreport)?((partial|complete|full)(ly)?)?(fill|filled|trade)(notice|outright|spread)?"
BUSTS = r"8H|(executionreport)?(trade(cancel(l?ed|lation)?|bust(ed)?)|bust(ed)?)(notice|outright|spread)?"
CORRECTIONS = r"8G|(executionreport)?(trade)?correct(ed|ion)?(notice|outright|spread)?"
BUST, LEG = "A bust", "A leg of a spread's fill"
REPORT = "8|executionreport"
SESSION = r"[0-5A]|heartbeat|logon|logout|negotiate.*|establish.*|terminate|sequence.*"
SENT = {
    "A cancel": r"F|Z|q|CA|(order|quote|mass)?cancel(order|request)?|(order)?massaction(request)?",
    "A request that enters no order": r"H|R|c|AF|CX|CU|(order|mass)*status(request)?|requestforquote|quoterequest|rfq",
    "A session message": SESSION,
}
RECEIVED = {
    "An acknowledgement": r"8[05AEI]|b.?|(executionreport)?(new|modify|status)(order)?|.*(ack|acknowledge?ment)",
    BUST: BUSTS,
    "A cancel": r"8[46C]|r|BZ.?|(executionreport)?(order)?(cancel|elimination|expired)(l?ed|confirmation)?",
    "A rejection": r"88|[39j].?|.*reject(ed)?",
    LEG: r".*leg(fill)?",
    "A definition": r"d.?|CY|CV|DB",
    "A session message": SESSION,
}


def code_of(kind: str) -> str:
    """iLink 2 writes a fill as 8/2, with either slash, and iLink 3 as 8--2."""
    code = re.sub(r"[\W_]+", "", kind.strip().removeprefix("35=")[:100])
    return code.lower() if len(code) > 2 and not code.startswith(("8", "BZ")) else code


def meaning_of_message(direction: str, kind: str, has_fill_price: bool) -> tuple[Role | None, str]:
    """The role, and why the message is set aside. No role is given to a message that is not known."""
    way = re.sub(r"[\W_]+", "", direction.lower())
    code = code_of(kind)
    if re.fullmatch("(to|from)(client|customer)", way):
        return Role.SET_ASIDE, "The client's copy"
    if re.fullmatch("to(cme|globex|cmeglobex|exchange)", way):
        return (Role.ORDER, "") if re.fullmatch(ORDERS, code) else _set_aside(SENT, code)
    if not re.fullmatch("from(cme|globex|cmeglobex|exchange)", way):
        return None, ""
    if re.fullmatch(f"{FILLS}|{CORRECTIONS}", code) or (has_fill_price and re.fullmatch(REPORT, code)):
        return Role.FILL, ""
    return (Role.SET_ASIDE, "An acknowledgement") if re.fullmatch(REPORT, code) else _set_aside(RECEIVED, code)


def _set_aside(remarks: dict[str, str], code: str) -> tuple[Role | None, str]:
    remark = next((remark for remark, pattern in remarks.items() if re.fullmatch(pattern, code)), "")
    return Role.SET_ASIDE if remark else None, remark
