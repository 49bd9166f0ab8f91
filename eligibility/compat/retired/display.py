"""Release 1.1 parted a block minimum's words with this pattern."""

import re

FIGURE_AND_CONDITIONS = re.compile(r"([0-9,]+ lots?) (.+)")


def uncovered(covered: dict[str, bool]) -> list[str]:
    return [exchange for exchange, is_covered in covered.items() if not is_covered]
