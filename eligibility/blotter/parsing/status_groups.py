"""The group under which Globex sends each code's status messages, from a security definition file."""

from collections import defaultdict

from eligibility.engine.book.rulebook import Rulebook
from eligibility.tabular.definitions import Limits, definitions
from eligibility.tabular.given import Given
from eligibility.tabular.source import MEGABYTE

_MOST_PARSED = 64 * MEGABYTE


def read_groups(given: Given, book: Rulebook) -> dict[str, str]:
    """By code. One whose instruments are in several groups is left out. Raises Unreadable."""
    codes, limits = {code.code for code in book.codes if code.code}, Limits(given.most_unpacked, _MOST_PARSED)
    groups = defaultdict(set)
    for source in given.sources:
        for each in definitions(source, codes, limits):
            if each.group and each.is_of_one_root and not each.is_deleted:
                groups[each.root].add(each.group.upper())
    return {root: found.pop() for root, found in groups.items() if len(found) == 1}
