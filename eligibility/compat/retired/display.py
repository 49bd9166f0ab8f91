"""Release 1.1's fixed disclaimer, and the pattern with which it parted a block minimum's words."""

import re

DISCLAIMER = "This is not CME Group's official TAS Table."
FIGURE_AND_CONDITIONS = re.compile(r"([0-9,]+ lots?) (.+)")


def uncovered(covered: dict[str, bool]) -> list[str]:
    return [exchange for exchange, is_covered in covered.items() if not is_covered]
