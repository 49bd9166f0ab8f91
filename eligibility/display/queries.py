"""The names that programs may give in a query. A near miss is refused, since it would silently give today's table."""

from dataclasses import replace

from eligibility.engine.checking.fields import by_name
from eligibility.engine.checking.near_misses import NearMisses
from eligibility.record.viewpoint import VIEWPOINT_FIELDS

from .fields import SPAN_FIELDS
from .filters import FILTER_FIELDS

_DATE = VIEWPOINT_FIELDS["date"]
_ONLY_DATE = replace(_DATE, other_names=(*_DATE.other_names, "day", "as of", "time", "from", "to", "start", "end"))

ANY_QUERY = NearMisses(VIEWPOINT_FIELDS)
ONE_DAY_QUERY = NearMisses(VIEWPOINT_FIELDS | by_name(_ONLY_DATE) | FILTER_FIELDS)
RANGE_QUERY = NearMisses(VIEWPOINT_FIELDS | SPAN_FIELDS | FILTER_FIELDS)
