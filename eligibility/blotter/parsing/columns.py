"""The few things that the audit does to columns.

A row's first fault is kept in `fault`, with its field in `fault_field`, and later stages pass such a row by.
"""

from collections.abc import Callable, Mapping, Sequence
from typing import Any

import polars as pl

from eligibility.engine.market.vocabulary import BadInput
from eligibility.tabular.cells import EMPTY

IS_SOUND = pl.col("fault").is_null()
PLACES = 12
_MOST_KEPT = 40_000
EXACT = pl.Decimal(38, PLACES)


class Kept(dict[tuple[object, ...], tuple[object, ...]]):
    """The answers of `per_distinct` by their keys, which last from one batch to the next."""


def per_distinct(
    rows: pl.DataFrame,
    keys: Sequence[str],
    answer: Callable[..., Sequence[object]],
    columns: Mapping[str, Any],
    *,
    sample: Sequence[str] = (),
    where: pl.Expr = IS_SOUND,
    by_name: bool = False,
    kept: Kept | None = None,
) -> pl.DataFrame:
    """Add the columns that `answer` gives, calling it once for each distinct combination of the keys.

    It takes the keys, and then the `sample` columns of one row that has them, in order or `by_name`.
    If it raises BadInput, that is the fault. The rows outside `where` get nulls.
    """
    names, kept = [*keys, *sample], Kept() if kept is None else kept
    if len(kept) > _MOST_KEPT:
        kept.clear()

    def ask(values: tuple[object, ...]) -> tuple[object, ...]:
        try:
            found = (*(answer(**dict(zip(names, values, strict=True))) if by_name else answer(*values)), None, None)
        except BadInput as error:
            found = (*[None] * len(columns), *next(iter(error.errors.items())))
        kept[values[: len(keys)]] = found
        return found

    numbers = rows.select(pl.arg_where(where & pl.repeat(True, pl.len()))).to_series()
    if numbers.is_empty():
        return rows.with_columns(pl.lit(None, kind).alias(name) for name, kind in columns.items())
    groups = _groups(rows[list(keys)], numbers)
    firsts = groups.list.first()
    distinct = zip(*(rows[name].gather(firsts).to_list() for name in names), strict=True)
    answers = [kept.get(values[: len(keys)]) or ask(values) for values in distinct]
    schema = {**columns, "new_field": pl.String, "new_fault": pl.String}
    found = pl.DataFrame(list(zip(*answers, strict=True)), schema, orient="col")
    places = _places_in(groups, rows.height)
    if found["new_fault"].null_count() < found.height:
        fault, field = (pl.lit(found[name].gather(places)) for name in ("new_fault", "new_field"))
        rows = with_fault(rows, where, fault, field)
    return rows.with_columns(found[name].gather(places) for name in columns)


def _groups(keys: pl.DataFrame, numbers: pl.Series) -> pl.Series:
    """Some rows' numbers, in a list for each combination of their keys. A key with one value is not worth hashing."""
    some = keys[numbers] if len(numbers) < keys.height else keys
    varied = [key for key in some if key.ne_missing(key.head(1)).any()]
    if not varied:
        return numbers.implode().alias("number")
    return pl.DataFrame([*varied, numbers.alias("number")]).group_by(key.name for key in varied).agg("number")["number"]


def _places_in(groups: pl.Series, height: int) -> pl.Series:
    """For each row, the place of its group."""
    members = groups.to_frame().with_row_index("group").explode("number")
    return pl.repeat(None, height, dtype=pl.UInt32, eager=True).scatter(members["number"], members["group"])


def parted(rows: pl.DataFrame, goes_on: pl.Expr) -> tuple[pl.DataFrame, pl.DataFrame]:
    mask = rows.select(goes_on).to_series()
    return (rows, rows.clear()) if mask.all() else (rows.filter(mask), rows.filter(~mask))


def only(rows: pl.DataFrame, where: pl.Expr, costly: pl.Expr) -> pl.Expr:
    """Text that is worked out for some rows alone, and is null for the rest. `pl.when` would work it out for all."""
    some = rows.lazy().with_row_index("number").filter(where).select("number", text=costly).collect()
    return pl.lit(pl.repeat(None, rows.height, dtype=pl.String, eager=True).scatter(some["number"], some["text"]))


def with_fault(rows: pl.DataFrame, where: pl.Expr, fault: pl.Expr, field: pl.Expr | None = None) -> pl.DataFrame:
    is_first = IS_SOUND & where
    faults = {"fault": fault, "fault_field": field}
    return rows.with_columns(pl.when(is_first).then(new).otherwise(name).alias(name) for name, new in faults.items())


def with_step(rows: pl.DataFrame, column: str, by: str, steps: Mapping[Any, set[int]]) -> pl.DataFrame:
    """Add `{column}_step`, the last step that a row's value has reached among those of its `by`."""
    name = f"{column}_step"
    owners = [owner for owner, values in steps.items() for _ in values]
    values = [value for values in steps.values() for value in values]
    table = pl.DataFrame({by: owners, name: values}, {by: rows.schema[by], name: pl.Int64}).sort(name)
    asked = rows.select(by, column).with_row_index().filter(pl.col(by).is_in(list(steps))).drop_nulls().sort(column)
    found = asked.join_asof(table, left_on=column, right_on=name, by=by, check_sortedness=False)
    blank = pl.repeat(None, rows.height, dtype=pl.Int64, eager=True)
    return rows.with_columns(blank.scatter(found["index"], found[name]).alias(name))


def is_blank(cell: pl.Expr) -> pl.Expr:
    return cell.str.contains(f"(?i)^(?:{'|'.join(sorted(EMPTY))})$")


def plus(first: pl.Expr, second: pl.Expr, sign: int = 1) -> pl.Expr:
    """The exact sum or difference of two numbers in text, to as many places as the longer has."""
    total = first.cast(EXACT) + second.cast(EXACT) if sign > 0 else first.cast(EXACT) - second.cast(EXACT)
    places = pl.max_horizontal(_places(first), _places(second)).clip(0, PLACES)
    # The space keeps the count of characters to drop above zero.
    return (total.cast(pl.String) + " ").str.head(places - PLACES - 1).str.strip_suffix(".")


def _places(number: pl.Expr) -> pl.Expr:
    point = number.str.find(".", literal=True).cast(pl.Int64)
    return (number.str.len_bytes().cast(pl.Int64) - point - 1).fill_null(0)
