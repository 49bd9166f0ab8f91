from .calendar import Calendar, CalendarDay
from .code import Code, Marker
from .coverage import Caveat, Coverage
from .hours import EntryHours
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
    "Marker",
    "Product",
    "Rule",
    "Schedule",
]
