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
EXACT = pl.Decimal(38, PLACES)


def per_distinct(
    rows: pl.DataFrame,
    keys: Sequence[str],
    answer: Callable[..., Sequence[object]],
    columns: Mapping[str, Any],
    *,
    sample: Sequence[str] = (),
    where: pl.Expr = IS_SOUND,
    by_name: bool = False,
) -> pl.DataFrame:
    """Add the columns that `answer` gives, calling it once for each distinct combination of the keys.

    It takes the keys, and then the `sample` columns of one row that has them, in order or `by_name`.
    If it raises BadInput, that is the fault.
    """
    distinct = rows.lazy().filter(where).select(*keys, *sample).unique(keys, keep="first").collect()
    if distinct.is_empty():
        return rows.with_columns(pl.lit(None, kind).alias(name) for name, kind in columns.items())
    answers = []
    for values in distinct.iter_rows(named=True):
        try:
            answers.append((*(answer(**values) if by_name else answer(*values.values())), None, None))
        except BadInput as error:
            answers.append((*[None] * len(columns), *next(iter(error.errors.items()))))
    schema = {**columns, "new_field": pl.String, "new_fault": pl.String}
    found = distinct.select(keys).hstack(pl.DataFrame(list(zip(*answers, strict=True)), schema, orient="col"))
    joined = rows.select(keys).join(found, on=keys, how="left", nulls_equal=True, maintain_order="left")
    if joined["new_fault"].null_count() < joined.height:
        rows = with_fault(rows, where, pl.lit(joined["new_fault"]), pl.lit(joined["new_field"]))
    return rows.with_columns(joined[name] for name in columns)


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
