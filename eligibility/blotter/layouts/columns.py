"""Which of a table's columns give each field, by their names, their first values and the user's own choice."""

import re
from collections import defaultdict
from contextlib import closing
from dataclasses import dataclass
from functools import cached_property

import polars as pl

from eligibility.blotter.trades import REFERENCES
from eligibility.engine.market.months import LETTERS
from eligibility.engine.market.prose import quoted, series
from eligibility.tabular.frames import frames_of, places
from eligibility.tabular.options import Options
from eligibility.tabular.tables import FileTable

from .headers import Meaning, key_of, meaning_of, places_named

VALUES_JUDGED = 300
NAMES_SHOWN = 40
MONTH = rf"(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\W*[0-9]*|[{LETTERS}] ?[0-9]+|[0-9]+([-/. ].*)?"
FLAG = "y|n|yes|no|true|false"
HOLDING = r"long|short|flat|buy|sell|open(ing)?|clos(e|ed|ing)|[lsboc]|-[0-9.,]+|[0-9]+ ?[ls]|to (open|close)"
_OF_A_FILL = "(?<!to)fill|exec|done|last|avg|average|trade(time|datetime|price|qty|quantity)"
_SIDE = r"(buy|sell|bought|sold|bot|sld|long|short|bid|ask|offer).*|[bsl125]|[bs]t[oc]|ss|-1"
# Such as CLTG7 or /CLTG27, alone or as the start of a spread.
CONTRACT = rf"(?i)^[/@]?[0-9]?[A-Z][A-Z0-9]{{0,4}} ?[{LETTERS}](20)?[0-9]{{1,2}}\b"
# Two columns of one name matter only in a field that a verdict or a price rests on.
INCIDENTAL = ("account", "operator", "trade_id", "order_id", "side")


@dataclass
class Column:
    place: str
    header: str
    sample: pl.DataFrame
    rank: int = 0

    @property
    def key(self) -> str:
        return key_of(self.header)

    @property
    def text(self) -> pl.Expr:
        return pl.col(self.place).str.strip_chars()

    @property
    def is_of_a_fill(self) -> bool:
        """Whether its name says that it has a fill's own time, price or size."""
        return bool(re.search(_OF_A_FILL, self.key))

    @cached_property
    def values(self) -> list[str]:
        """The first distinct ones that are not blank."""
        distinct = self.sample[self.place].unique(maintain_order=True)
        return [value.strip()[:100] for value in distinct.head(VALUES_JUDGED) if value.strip()]

    def ever(self, pattern: str) -> bool:
        return any(re.fullmatch(pattern, value, re.IGNORECASE) for value in self.values)

    def mostly(self, pattern: str) -> bool:
        return 2 * sum(bool(re.fullmatch(pattern, value, re.IGNORECASE)) for value in self.values) > len(self.values)


class Columns:
    """Each field's columns, from best to worst. Raises Unreadable."""

    def __init__(self, table: FileTable, options: Options) -> None:
        self.table, self.options = table, options
        with closing(frames_of(table)) as frames:
            first = next(frames, None)
        names = places(len(table.header))
        self.sample = first.rows if first else pl.DataFrame(schema=dict.fromkeys(names, pl.String))
        self.all = [Column(place, header, self.sample) for place, header in zip(names, table.header, strict=True)]
        self.by_field = self._recognised()
        self._find_month()
        self._drop_cost_basis()
        self.by_field["marker"] = [column for column in self.of("settlement") if column.key == "marker"]
        self._follow_user()
        if not self.of("symbol"):
            raise table.source.refuse("No column is read as the symbol. Name one (--column symbol=HEADER).")
        for field in self.by_field.keys() - options.columns.keys() - set(INCIDENTAL):
            self._require_one(field)

    def of(self, field: str) -> list[Column]:
        return self.by_field.get(field, [])

    def first(self, field: str) -> Column | None:
        return next(iter(self.of(field)), None)

    def named(self, pattern: str) -> list[Column]:
        return [column for column in self.all if re.fullmatch(pattern, column.key)]

    @property
    def unrecognised(self) -> list[Column]:
        known = {column.place for columns in self.by_field.values() for column in columns}
        return [column for column in self.all if column.place not in known]

    @cached_property
    def second_symbol(self) -> Column | None:
        """A column that names the contract, where the symbol is only a code or a Globex group."""
        best, *others = self.of("symbol")
        if "contract_month" in self.options.columns or all(re.match(CONTRACT, value) for value in best.values):
            return None
        return next((column for column in others if column.ever(f"{CONTRACT}.*")), None)

    def _recognised(self) -> dict[str, list[Column]]:
        found = defaultdict(list)
        for column in self.all:
            named = meaning_of(column.header[:100])
            if meaning := named and _judged(column, named):
                column.rank = meaning.rank
                found[meaning.field].append(column)
        for field, columns in found.items():
            # A leading underscore marks a program's own copy of a column.
            found[field] = [column for column in columns if not column.header.startswith("_")] or columns
            found[field].sort(key=lambda column: (not (self.options.wants_fills and column.is_of_a_fill), column.rank))
        # A column of months or numeric IDs names no instrument.
        found["symbol"].sort(key=lambda column: not column.values or column.mostly(MONTH))
        return dict(found)

    def _find_month(self) -> None:
        """Beside a bare code, a second column for the contract has its month."""
        contracts = [column for column in self.of("symbol")[1:] if column.key in ("contract", "instrument")]
        if contracts and not self.of("contract_month") and contracts[0].ever(".*[a-z].*|[0-9]{4}.?[0-9]{2}.*"):
            self.by_field["contract_month"] = contracts[:1]
            self.by_field["symbol"].remove(contracts[0])

    def _drop_cost_basis(self) -> None:
        """Beside proceeds or profits, a broker's “Basis” is what a position cost."""
        if self.named("proceeds|.*reali[sz]ed.*"):
            self.by_field["price"] = [column for column in self.of("price") if column.key != "basis"]

    def _follow_user(self) -> None:
        chosen = {field: self._asked_for(field, header) for field, header in self.options.columns.items() if header}
        for field in self.by_field.keys() | chosen.keys():
            usual, column = self.of(field), chosen.get(field)
            # One column may hold each row's own kind of reference price.
            taken = {each.place for name, each in chosen.items() if not {name, field} <= set(REFERENCES)}
            free = [each for each in usual if each.place not in taken]
            if column and usual and column is usual[0]:
                # Confirming the best column keeps those that fill its blanks, and drops its rivals.
                self.by_field[field] = [column, *(each for each in free if each.rank > column.rank)]
            elif column:
                self.by_field[field] = [column]
            elif field in self.options.columns:
                self.by_field[field] = []
            elif field != "type" or "venue" not in chosen:
                self.by_field[field] = free

    def _asked_for(self, field: str, header: str) -> Column:
        found, refuse = places_named(self.table.header, header), self.table.source.refuse
        if not found:
            names = series(quoted(name) for name in self.table.header[:NAMES_SHOWN] if name)
            raise refuse(f"No column is named {quoted(header)} (--column {field}=HEADER). The file has {names}.")
        if len(found) > 1:
            raise refuse(f"Two columns are named {quoted(header)}. Rename or delete one.")
        return self.all[found[0]]

    def _require_one(self, field: str) -> None:
        for twin in self.of(field)[1:]:
            best = self.of(field)[0]
            is_copy = bool(best.values) and self.sample[best.place].equals(self.sample[twin.place])
            if twin.key == best.key and not is_copy:
                way = "Rename or delete one" if twin.header == best.header else f"Choose one (--column {field}=HEADER)"
                raise self.table.source.refuse(f"Two columns are named {quoted(best.header)}. {way}.")


def _judged(column: Column, named: Meaning) -> Meaning | None:
    """What a column holds, where its values or its unit belie its name."""
    says_ticks = "tick" in column.header.lower()
    match named.field:
        case "price" if says_ticks:
            return Meaning("ticks", 0)
        case "ticks" | "price" if column.mostly(FLAG):
            return Meaning("type", 9)
        case "ticks" if not says_ticks and column.ever(r"[+-]?\$?0?[.,][0-9]*[1-9][0-9]*"):
            return Meaning("price", 0)
        case "ticks" if column.key == "offset" and column.mostly("open|close.*"):
            return None
        case "position" if column.key == "position" and column.ever(HOLDING):
            return None
        case "side" if named.rank and not column.mostly(_SIDE):
            return None
        case "time" if "time" not in column.key and not column.ever(".*:.*|[0-9.,; -]{9,}|#.*") and column.values:
            return None
    return named
