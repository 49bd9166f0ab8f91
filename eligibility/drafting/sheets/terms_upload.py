"""The changes that a terms sheet makes from one trade date."""

import re
from collections.abc import Mapping
from datetime import date
from functools import lru_cache

from django.core.exceptions import ValidationError

from advisories.publishing import revisions
from advisories.publishing.changes import Problem
from advisories.publishing.models import Values
from advisories.publishing.state import State
from eligibility.alerts.bulletins.entries import named
from eligibility.drafting.code_terms import CodeTerms
from eligibility.drafting.doubts import DoubtKind, doubts_of
from eligibility.drafting.terms.rules import MONTH_TERMS
from eligibility.engine.checking.fields import read_date
from eligibility.engine.market.prose import counted, quoted
from eligibility.models import BlockMinimum, Code, EntryHours, Product, Rule
from eligibility.tabular.options import Options
from eligibility.tabular.source import Source
from eligibility.tabular.tables import Layout

from . import new_codes
from .columns import COLUMNS
from .upload import Setting, Upload
from .writing import NAMING

_MARK = re.compile(rf"\((?:{'|'.join(DoubtKind)})\)$", re.IGNORECASE)
_STAMP = re.compile(r"Revision ([0-9]{1,9}) on ([0-9-]{10})")
# A calendar comes before the months that need it, and the venues before the terms that they have.
_IN_ORDER = list(dict.fromkeys(("contract_months", "expiry", "roll", "venues", *COLUMNS)))
_FOR_THE_PRODUCT, _FOR_THE_CODE = range(2)


class TermsUpload(Upload):
    labels = {
        "code": "Rule 524 code, such as CLT",
        "product": "Future's symbol, such as CL",
        **{name: column.label for name, column in COLUMNS.items()},
        **{"like": "Code that a new one is like", "name": "Name of a new future", "type": "Type of a new code"},
        **{"exchange": "Exchange of a new future", "asset_class": "Asset class of a new future"},
        "downloaded": "When it was downloaded",
    }
    layout = Layout(
        dict.fromkeys(NAMING, ())
        | {"product": ("symbol", "globex symbol", "futures symbol")}
        | {name: column.other_headings for name, column in COLUMNS.items()},
        needs=[("code", "product")],
        advice=" If it has headings of its own, say which is which, as in --column product=Symbol.",
    )

    def __init__(self, source: Source, options: Options, state: State, citation: Values, first: date) -> None:
        super().__init__(source, options, state, citation, first)
        if self.table.columns.keys().isdisjoint((*COLUMNS, "like")):
            raise source.refuse(f"None of its columns holds a term, such as tick or block_minimum.{self.layout.advice}")
        self.title = f"Terms from {source.name}"
        self._state_at, self._left_alone, self._flattened = lru_cache(1)(_published), list[str](), list[str]()
        rows, passed_over = list(self.rows()), []
        for line, row in rows:
            if "code" in row and not self._code(row["code"]):
                self._add_code(line, row)
        for line, row in rows:
            if "code" in row:
                self._read_code(line, row)
            elif listed := self._codes_of(row.get("product", "")):
                for terms in listed:
                    self._read_terms(line, row, terms, _FOR_THE_PRODUCT)
            elif (own := self._code(row.get("product", ""))) and own.rules:
                self._read_terms(line, row, own, _FOR_THE_CODE)
            else:
                passed_over.append(row.get("product", f"row {line}"))
        if passed_over:
            self.notes.append(
                f"Passed over {counted(len(passed_over), 'row')} with no Rule 524 code: {named(passed_over)}."
            )
        if codes := named(self._left_alone):
            self.notes.append(
                f"The table has changed since the download for {codes}. Cells that you did not edit were left alone."
            )
        if codes := named(self._flattened):
            self.notes.append(f"For {codes}, one figure replaces a block minimum that differed by time of day.")
        self.settle(_IN_ORDER)

    def _code(self, text: str) -> CodeTerms | None:
        """Of a code's several uses, the one that is in the table."""
        uses = (CodeTerms(self.state, code, self.first) for code in self.state.where(Code, "root", text.upper()))
        return max(uses, key=lambda terms: bool(terms.rules), default=None)

    def _codes_of(self, symbol: str) -> list[CodeTerms]:
        """Our own label for a product may be the symbol of quite another future in the exchange's list."""
        products = (each for each in self.state.where(Product, "symbol", symbol.upper()) if not each.symbol_is_label)
        codes = (code for product in products for code in self.state.where(Code, "product_id", product.key))
        return [terms for code in codes if (terms := CodeTerms(self.state, code, self.first)).rules]

    def _add_code(self, line: int, row: Mapping[str, str]) -> None:
        like = self._code(row["like"]) if "like" in row else None
        try:
            if "like" in row and not like:
                raise ValidationError({"like": f"{quoted(row['like'])} is not a code."})
            self.add(new_codes.adding(self.state, row, like.code if like else None, self.first, self._citation))
        except ValidationError as error:
            for column, messages in error.message_dict.items():
                self.fault(line, column, " ".join(messages))

    def _read_code(self, line: int, row: Mapping[str, str]) -> None:
        if not (terms := self._code(row["code"])):
            return
        root, product = terms.code.root, terms.product
        if not terms.rules:
            self.fault(line, "code", f"{root} is not in the table from {self.first}. To bring it back, add a rule.")
        elif row.get("product", product.symbol).upper() != product.symbol and not product.symbol_is_label:
            self.fault(line, "product", f"{root} is a code of {product.symbol}, not of {quoted(row['product'])}.")
        else:
            self._read_terms(line, row, terms, _FOR_THE_CODE)

    def _read_terms(self, line: int, row: Mapping[str, str], terms: CodeTerms, rank: int) -> None:
        for name, column in COLUMNS.items():
            if name in row and (rank == _FOR_THE_CODE or column.suits(terms)):
                with self.reading(line, name):
                    parts = self._parts(name, row[name], terms, self._as_downloaded(row, terms))
                    self.ask(Setting(line, name, terms.code, self.first, rank, parts))

    def _as_downloaded(self, row: Mapping[str, str], terms: CodeTerms) -> CodeTerms | None:
        stamp = _STAMP.fullmatch(row.get("downloaded", ""))
        if stamp and (state := self._state_at(int(stamp[1]))) and (code := state.get(Code, terms.code.key)):
            return CodeTerms(state, code, read_date(stamp[2]))
        return None

    def _parts(
        self, name: str, text: str, terms: CodeTerms, downloaded: CodeTerms | None
    ) -> list[tuple[Values, list[str]]]:
        """A cell that is as it was written changes nothing. Without its mark of doubt, it confirms the term."""
        words, mark = _without_mark(text)
        if _is_as_written(name, text, terms):
            return []
        if downloaded and _is_as_written(name, text, downloaded):
            self._left_alone.append(terms.code.root)
            return []
        if mark:
            raise ValueError(f"It differs from the table, and still says {mark}. Delete that to enter it.")
        column, doubts = COLUMNS[name], [doubt for doubt in doubts_of(terms) if doubt.term == name]
        parts = column.parts(words, terms, self.cells)
        for values, _ in parts:
            _validate(values)
            if values.get("main_hours") == "" and terms.minimum and terms.minimum.main_hours:
                self._flattened.append(terms.code.root)
        confirmed = {doubt.model for doubt in doubts if doubt.kind is not DoubtKind.UNKNOWN and not doubt.is_caveat}
        settled = {"confirmed": [*confirmed], "ended_caveats": [doubt.why for doubt in doubts if doubt.is_caveat]}
        return [*parts, (settled, [])] if any(settled.values()) else parts

    def column_of(self, problem: Problem) -> str:
        by_model = {BlockMinimum._meta.label_lower: "block_minimum", EntryHours._meta.label_lower: "hours"}
        by_field = dict.fromkeys(MONTH_TERMS, "months") | {name: name for name in self.labels}
        return by_model.get(problem.model) or by_field.get(problem.field, "")


def _published(number: int) -> State | None:
    revision = revisions.newest() if number == revisions.newest().number else revisions.numbered(number)
    return revision.state if revision else None


def _is_as_written(name: str, text: str, terms: CodeTerms) -> bool:
    words, mark = _without_mark(text)
    is_same = words.casefold() == COLUMNS[name].write(terms).casefold()
    return is_same and (bool(mark) or all(doubt.term != name for doubt in doubts_of(terms)))


def _without_mark(text: str) -> tuple[str, str]:
    match = _MARK.search(text)
    return (text[: match.start()].strip(), match[0]) if match else (text, "")


def _validate(terms: Values) -> None:
    """By the validators of the fields that will hold them, so that every bad cell is named at once."""
    fields = {**Product.value_fields(), **Code.value_fields(), **BlockMinimum.value_fields(), **Rule.value_fields()}
    own = [(EntryHours.value_fields()[name], value) for name, value in terms.get("hours", {}).items()]
    for field, value in own + [(fields[name], value) for name, value in terms.items() if name in fields]:
        field.run_validators(value)
