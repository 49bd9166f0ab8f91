"""Differences between two texts: clause by clause, and then word by word."""

import re
from collections.abc import Callable, Iterator, Sequence
from difflib import SequenceMatcher
from itertools import pairwise
from typing import Literal, NamedTuple

# The share of their words that two clauses must have in common to be versions of one.
ALIKE = 0.4
# Labels move, so an equal label only settles a tie.
SAME_LABEL = 0.001
# Sections repeat one another's wording, so a pair counts for less under different headings.
OTHER_HEADING = 0.5
# The most unchanged words that a replaced phrase takes in.
LONGEST_LINK = 3
WORD = re.compile(r"\s*(?:[\w±'’/:-]+|\S)")
LABEL = re.compile(r"(?:[0-9]{3}(?:\.[\w()]+)*\.?|[A-Z](?:\.[\w()]+)*\.|[0-9]+\.|\(\w+\))(?=\s)")

# The place of each clause in one text, and its place in another.
Pairs = dict[int, int]


class Piece(NamedTuple):
    text: str
    change: Literal["", "added", "removed"] = ""


class Clause(NamedTuple):
    label: str
    text: str

    @classmethod
    def of(cls, line: str) -> "Clause":
        label = LABEL.match(line)
        return cls(label[0], line[label.end() :].strip()) if label else cls("", line)


class _Passage(NamedTuple):
    """A run of words as it was and as it is."""

    was: str
    now: str
    is_changed: bool

    @property
    def size(self) -> int:
        return max(len(_words(self.was)), len(_words(self.now)))


def words_blackline(before: str, after: str) -> list[Piece]:
    pieces = []
    for was, now, is_changed in _in_phrases(_passages(before, after)):
        if not is_changed:
            pieces.append(Piece(" " * (was[0].isspace() and not now[0].isspace()) + now))
            continue
        replaces_the_opening = bool(was) and not pieces
        for piece in Piece(was, "removed"), Piece(now, "added"):
            if piece.text:
                is_spaced = piece.text[0].isspace() or (piece.change == "added" and replaces_the_opening)
                pieces += [Piece(" ")] * is_spaced + [piece._replace(text=piece.text.strip())]
    return pieces


def paragraphs_blackline(
    before: Sequence[str], after: Sequence[str], through: Sequence[Sequence[str]] = ()
) -> list[list[Piece]]:
    """A paragraph that is renumbered or reworded is matched with its old self, `through` the versions between."""
    lines: list[list[Piece]] = []
    next_old = next_new = 0
    for old, new in [*_traced([before, *through, after]).items(), (len(before), len(after))]:
        lines += [words_blackline(struck, "") for struck in before[next_old:old]]
        lines += [words_blackline("", added) for added in after[next_new:new]]
        if old < len(before):
            lines.append(_clause_blackline(Clause.of(before[old]), Clause.of(after[new])))
        next_old, next_new = old + 1, new + 1
    return lines


def _words(text: str) -> list[str]:
    return re.findall(r"\w+", text.casefold())


def _passages(before: str, after: str) -> Iterator[_Passage]:
    old, new = WORD.findall(before), WORD.findall(after)
    matcher = SequenceMatcher(None, [word.strip() for word in old], [word.strip() for word in new], autojunk=False)
    for operation, old_start, old_end, new_start, new_end in matcher.get_opcodes():
        yield _Passage("".join(old[old_start:old_end]), "".join(new[new_start:new_end]), operation != "equal")


def _in_phrases(passages: Iterator[_Passage]) -> list[_Passage]:
    """Changes that would interleave become one replaced phrase."""
    phrases: list[_Passage] = []
    for passage in passages:
        phrases.append(passage)
        while passage.is_changed and len(phrases) >= 3 and _interleave(*phrases[-3:]):
            was, now, _ = zip(*phrases[-3:], strict=True)
            phrases[-3:] = [_Passage("".join(was), "".join(now), is_changed=True)]
    return phrases


def _interleave(first: _Passage, link: _Passage, second: _Passage) -> bool:
    """Whether old and new words alternate around a link that is no longer than either change."""
    removes, adds = first.was or second.was, first.now or second.now
    return bool(removes and adds) and link.size <= min(first.size, second.size, LONGEST_LINK)


def _clause_blackline(old: Clause, new: Clause) -> list[Piece]:
    label, text = words_blackline(old.label, new.label), words_blackline(old.text, new.text)
    return [*label, Piece(" "), *text] if label else text


def _traced(versions: Sequence[Sequence[str]]) -> Pairs:
    """Follow each clause of the first version to the last. One that was struck and then restored is unchanged."""
    texts = [[Clause.of(line) for line in version] for version in versions]
    first, last = texts[0], texts[-1]
    traced = {place: place for place in range(len(first))}
    for earlier, later in pairwise(texts):
        step = _paired_by_wording(earlier, later)
        traced = {origin: step[place] for origin, place in traced.items() if place in step}

    def worth(old: int, new: int) -> float:
        return 2 * (traced.get(old) == new) + (first[old].text == last[new].text)

    return _best_pairs(len(first), len(last), worth)


def _paired_by_wording(before: Sequence[Clause], after: Sequence[Clause]) -> Pairs:
    old_words, new_words = ([_words(clause.text) for clause in text] for text in (before, after))
    old_headings, new_headings = _headings(before), _headings(after)

    def worth(old: int, new: int) -> float:
        similarity = SequenceMatcher(None, old_words[old], new_words[new], autojunk=False).ratio()
        if similarity < ALIKE:
            return 0
        weight = 1 if old_headings[old] == new_headings[new] else OTHER_HEADING
        # Squared, so that one close pair outweighs two loose ones.
        return weight * similarity**2 + SAME_LABEL * (before[old].label == after[new].label)

    return _best_pairs(len(before), len(after), worth)


def _headings(clauses: Sequence[Clause]) -> list[str]:
    """For each clause, the text of the one that it comes under: 524.A for 524.A.1, or for a line with no label."""
    headings, labelled = [], list[Clause]()
    for clause in clauses:
        above = (each for each in reversed(labelled) if not clause.label or clause.label.startswith(each.label))
        headings.append(next((each.text for each in above), ""))
        if clause.label:
            labelled.append(clause)
    return headings


def _best_pairs(olds: int, news: int, worth: Callable[[int, int], float]) -> Pairs:
    """The pairs, in order, that are worth the most in total."""
    best = [[0.0] * (news + 1) for _ in range(olds + 1)]
    for old in reversed(range(olds)):
        for new in reversed(range(news)):
            best[old][new] = max(best[old + 1][new], best[old][new + 1], best[old + 1][new + 1] + worth(old, new))
    pairs = {}
    old = new = 0
    while old < olds and new < news:
        if best[old][new] == best[old][new + 1]:
            new += 1
        elif best[old][new] == best[old + 1][new]:
            old += 1
        else:
            pairs[old] = new
            old, new = old + 1, new + 1
    return pairs
