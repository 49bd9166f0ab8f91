"""The facts from which every paper in a pack is written."""

import re
from calendar import SUNDAY
from collections.abc import Iterable, Iterator
from datetime import date, timedelta
from functools import cached_property

from advisories.models import Attachment, Exchange, Notice, RuleText, Submission, Wording
from advisories.publishing import revisions
from advisories.publishing.changes import Change
from advisories.publishing.models import Amendment, Kind, Recorded
from advisories.publishing.state import State
from eligibility.drafting.impact import Impact
from eligibility.engine.market.prose import long_date, series, unique
from eligibility.exports.document import Block, Paragraph
from eligibility.exports.markdown import blocks_of
from eligibility.models import Product
from eligibility.record.snapshot import Snapshot

from .contracts import contract_changes, contract_tables, with_unconfirmed
from .gaps import gap
from .limits import limit_contracts, limit_table
from .statements import other_changes_and_doubts
from .unconfirmed import Unconfirmed

# These kinds open in words of their own.
FOLLOW_UPS = (Kind.POSTPONEMENT, Kind.UNDO)
_TABLE_IS_AMENDED = (
    "The Trading at Settlement (“TAS”) Table of Rule 524 is amended as follows. “EFP” means an exchange of futures "
    "for physical, and “EFR” an exchange of futures for risk."
)
_TITLES = ("Mr", "Mrs", "Ms", "Miss", "Dr")
_SUFFIXES = ("Jr", "Sr", "II", "III", "IV")


def _salutation(addressee: str) -> str:
    """“Mr. First M. Last, Jr.” is greeted as “Mr. Last”."""
    words = [word for word in addressee.partition(",")[0].split() if word.rstrip(".") not in _SUFFIXES]
    return f"{words[0]} {words[-1]}" if len(words) > 1 and words[0].rstrip(".") in _TITLES else "Sir or Madam"


def dated(day: date | None, what: str = "the date") -> str:
    return long_date(day) if day else gap(what)


def session(day: date) -> str:
    """A week opens on Sunday. No other eve is named, since it may be a business day that the notice period needs."""
    eve, trade_date = day - timedelta(days=1), f"trade date {day:%A}, {long_date(day)}"
    return f"Sunday, {long_date(eve)}, for {trade_date}" if eve.weekday() == SUNDAY else trade_date


def forerunners(amendment: Amendment) -> list[Amendment]:
    """The amendments that this one postpones, corrects or undoes, latest first."""
    earlier = getattr(amendment.follows, "amendment", None)
    return [earlier, *forerunners(earlier)] if earlier else []


class Papers:
    def __init__(self, amendment: Amendment, before: State, after: State) -> None:
        self.amendment, self.before, self.after = amendment, before, after
        self.snapshot = Snapshot.of(after)
        self.impact = Impact(amendment, before, after)
        self.changes = self.impact.steps
        self.forerunners = forerunners(amendment)
        self.submission = after.get(Submission, self._own("submission")) or Submission()
        self.notice = after.get(Notice, self._own("notice")) or Notice()
        keys = [change.code.key for change in self.changes]
        contracts = contract_changes(keys, before, after, is_postponed=amendment.kind == Kind.POSTPONEMENT)
        self.contracts = [with_unconfirmed(each, before, after, self.submission) for each in contracts]
        first = amendment.effective or next((each.day for each in self.contracts), self.submission.effective)
        self.effective = self.snapshot.book.calendar.on_or_after(first) if first else None
        self.limit_contracts = limit_contracts(map(self.row_of, amendment.changes), after, self.effective)
        self.exchanges = self.exchanges_of(self.submission.exchanges)
        self.name = f"filing-pack-{self.submission.number or amendment.pk}"
        self.facts = self._facts()

    def _own(self, document: str) -> str:
        """A later filing cannot go under the number of the one that it follows."""
        key: str = getattr(self.amendment, document)
        return "" if any(getattr(each, document) == key for each in self.forerunners) else key

    def _facts(self) -> dict[str, str]:
        submission, notice = self.submission, self.notice
        earlier = (self.before.get(Submission, each.submission) for each in self.forerunners)
        number = "a submission number of its own" if self.forerunners else "the submission number"
        return {
            "exchanges": series(f"{each.name} (“{each.code}”)" for each in self.exchanges) or gap("the exchanges"),
            "submission": submission.number or gap(number),
            "regulation": submission.regulation or gap("the filing type"),
            "rules": submission.rules or gap("the rule numbers"),
            "effective": session(self.effective) if self.effective else gap("the effective date"),
            "certified": dated(submission.certified, "the date of certification"),
            "earlier": next((f"Submission No. {each}" for each in earlier if each), "the earlier announcement"),
            "exchange": "Exchanges" if len(self.exchanges) > 1 else "Exchange",
            "certifies": "certify" if len(self.exchanges) > 1 else "certifies",
            "amended": self._amended(),
            "salutation": _salutation(submission.addressee),
            "notice": notice.number or gap("the notice's number"),
            "notice_kind": "Notice" if notice.kind == Notice.Kind.OTHER else notice.get_kind_display(),
            "issued": dated(notice.issued, "the notice's date"),
            "addressee": submission.addressee or gap("the addressee"),
            "signer": submission.signer or gap("the signer"),
            "signer_title": submission.signer_title or gap("the signer's title"),
        }

    def _amended(self) -> str:
        """What the changes themselves amend or, for a filing that was imported without any, the rules that it names."""
        parts = ["the TAS Table of Rule 524"] if self.contracts else []
        parts += unique(f"the text of Rule {row.rule}" for row in self.new_rule_texts())
        parts += ["the special price fluctuation limits of Rule 589"] if self.limit_contracts else []
        numbers = re.findall(r"[^\s,;]*[0-9][^\s,;]*", self.submission.rules)
        named = f"Rule{'s' if len(numbers) > 1 else ''} {series(numbers)}" if numbers else gap("the rule numbers")
        return series(parts) or named

    @property
    def uncovered(self) -> str:
        """Why there is no letter, for a filing of a kind whose wording and timing the pack does not have."""
        if self.submission.regulation in ("", Submission.Regulation.CERTIFICATION):
            return ""
        return (
            f"The pack does not cover a filing under Regulation {self.submission.regulation}. It has the wording and "
            "the timing of a 40.6(a) certification only, so it gives the exhibits here without a letter."
        )

    @property
    def new_futures(self) -> list[str]:
        rows = (self.row_of(change) for change in self.amendment.changes if change.before is None)
        return [row.name for row in rows if isinstance(row, Product)]

    @property
    def unconfirmed(self) -> list[Unconfirmed]:
        terms = [each for change in self.contracts for each in change.unconfirmed]
        return terms + [doubt for _, doubt in self._other_changes if doubt]

    def exchanges_of(self, keys: Iterable[str]) -> list[Exchange]:
        """Those that a document names, and any other whose products the amendment changes."""
        changed = {change.code.product.exchange for change in self.contracts}
        changed |= {contract.group.primary.exchange.code for contract in self.limit_contracts}
        return [each for each in self.after.all(Exchange) if each.key in keys or each.code in changed]

    def wording(self, part: str) -> list[Block]:
        """An amendment that is older than a passage takes today's."""
        rows = self.after.where(Wording, "part", part) or revisions.newest().state.where(Wording, "part", part)
        return blocks_of("".join(row.text for row in rows), lambda words: Wording.fill(words, self.facts))

    def opening(self, part: str) -> str:
        return f"{part}-{self.amendment.kind}" if self.amendment.kind in FOLLOW_UPS else part

    def changes_in_words(self) -> Iterator[Block]:
        if self.contracts and self.amendment.kind not in FOLLOW_UPS:
            yield Paragraph(_TABLE_IS_AMENDED, keeps_with_next=True)
        yield from contract_tables(self.contracts, is_withdrawn=self.amendment.kind == Kind.UNDO)
        others = (words for words, _ in self._other_changes)
        yield from (Paragraph(words, "•") for words in (*self._rules_in_words(), *others))
        yield from limit_table(self.limit_contracts)

    @cached_property
    def _other_changes(self) -> list[tuple[str, Unconfirmed | None]]:
        return list(other_changes_and_doubts(self.before, self.after))

    def _rules_in_words(self) -> tuple[str, ...]:
        if self.amendment.kind not in FOLLOW_UPS:
            return unique(f"The text of Rule {row.rule} is amended." for row in self.new_rule_texts())
        rows = (row for row in map(self.row_of, self.amendment.changes) if isinstance(row, RuleText))
        return unique(f"This includes the amendment to the text of Rule {row.rule}." for row in rows)

    def row_of(self, change: Change) -> Recorded | None:
        return (self.after if change.after else self.before).get(change.model_class, change.key)

    def new_rule_texts(self) -> list[RuleText]:
        rows = (self.row_of(change) for change in self.amendment.changes if change.edited.keys() & {"text", "title"})
        versions = (row for row in rows if isinstance(row, RuleText))
        return [new for new in versions if _wording_of(new) != _wording_of(self.text_before(new))]

    def text_before(self, new: RuleText) -> RuleText:
        versions = (old for old in self.before.where(RuleText, "rule", new.rule) if {*old.exchanges} & {*new.exchanges})
        earlier = [old for old in versions if old.effective_from <= new.effective_from]
        return earlier[-1] if earlier else RuleText()

    @property
    def attached_exhibits(self) -> list[Attachment]:
        return [each for each in self.after.where(Attachment, "submission_id", self.submission.key) if each.exhibit]


def _wording_of(version: RuleText) -> list[str]:
    return [version.title, *version.paragraphs]
