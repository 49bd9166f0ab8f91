from .adoption import Adoption
from .calendar import Calendar, CalendarDay
from .code import Code, Marker, UnlistedCode, VendorRoot
from .coverage import Caveat, Coverage
from .hours import EarlyClose, EntryHours, SpecialHours
from .limits import LimitContract, LimitGroup, LimitTerms
from .minimums import BlockMinimum, LegCounting
from .pricing import LegPricing
from .product import AssetClass, ExpiryOverride, FormerName, Product
from .rule import Rule
from .schedule import Schedule
from .settlement_periods import SettlementPeriod
from .standard import Standard
from .verification import Verification

__all__ = [
    "Adoption",
    "AssetClass",
    "BlockMinimum",
    "Calendar",
    "CalendarDay",
    "Caveat",
    "Code",
    "Coverage",
    "EarlyClose",
    "EntryHours",
    "ExpiryOverride",
    "FormerName",
    "LegCounting",
    "LegPricing",
    "LimitContract",
    "LimitGroup",
    "LimitTerms",
    "Marker",
    "Product",
    "Rule",
    "Schedule",
    "SettlementPeriod",
    "SpecialHours",
    "Standard",
    "UnlistedCode",
    "VendorRoot",
    "Verification",
]
