from .calendar import Calendar, CalendarDay
from .code import Code, Marker
from .coverage import Caveat, Coverage
from .hours import EntryHours
from .limits import LimitContract, LimitGroup, LimitTerms
from .pricing import LegPricing
from .product import AssetClass, ExpiryOverride, FormerName, Product
from .rule import Rule
from .schedule import Schedule

__all__ = [
    "AssetClass",
    "Calendar",
    "CalendarDay",
    "Caveat",
    "Code",
    "Coverage",
    "EntryHours",
    "ExpiryOverride",
    "FormerName",
    "LegPricing",
    "LimitContract",
    "LimitGroup",
    "LimitTerms",
    "Marker",
    "Product",
    "Rule",
    "Schedule",
]
