"""The writers of an audit's rows, by the name of their format."""

from collections.abc import Callable, Iterable
from typing import IO

from ..audit import Audit
from ..results import Audited
from .csv_report import write_csv
from .json_report import write_json
from .xlsx_report import write_xlsx

Batches = Iterable[Audited]
Writer = Callable[[Audit, Batches, IO[bytes]], None]

WRITERS: dict[str, Writer] = {"csv": write_csv, "xlsx": write_xlsx, "json": write_json}
