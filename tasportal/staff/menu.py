"""The admin's menu: a few everyday pages, and the other tables folded away, grouped by the job in hand."""

from typing import Any, NamedTuple

from django.urls import reverse
from django.utils.text import slugify

_EVERYDAY = {
    "Amendment": "Amendments",
    "Publication": "Publications",
    "Notice": "Notices",
    "Submission": "Submissions",
    "CalendarDay": "Holidays",
    "Webhook": "Webhooks",
    "User": "Users",
}
JOBS = {
    "Draft and publish": ("Amendment", "Publication"),
    "What may trade": ("Rule", "Product", "Code", "UnlistedCode", "BlockMinimum", "Caveat"),
    "Hours and calendars": (
        *("EntryHours", "EarlyClose", "SpecialHours", "SettlementPeriod"),
        *("CalendarDay", "Schedule", "ExpiryOverride", "Calendar"),
    ),
    "Filings and notices": ("Submission", "Notice", "RuleText", "Attachment", "Wording"),
    "Rule 589 limits": ("LimitTerms", "LimitGroup", "LimitContract"),
    "Coverage and conventions": ("Adoption", "Verification", "Coverage", "Standard", "LegPricing", "LegCounting"),
    "Names": ("SiteIdentity", "Exchange", "AssetClass", "Marker", "VendorRoot", "FormerName"),
    "Alerts": ("Webhook",),
    "Accounts": ("User", "Group", "AccessAttempt", "AccessLog"),
}


class Menu(NamedTuple):
    # Each page's name and address.
    everyday: list[tuple[str, str]]
    folded: list[Any]
    is_unfolded: bool


def parted(groups: list[Any], path: str) -> Menu:
    urls = {entry["object_name"]: entry["admin_url"] for group in groups for entry in group["models"]}
    table = [("TAS Table", reverse("admin:eligibility_rule_table"))] if urls.get("Rule") else []
    everyday = table + [(label, urls[name]) for name, label in _EVERYDAY.items() if urls.get(name)]
    rest = (_group(each["name"], [e for e in each["models"] if e["object_name"] not in _EVERYDAY]) for each in groups)
    is_unfolded = any(url and path.startswith(url) for name, url in urls.items() if name not in _EVERYDAY)
    return Menu(everyday, [group for group in rest if group["models"]], is_unfolded)


def by_job(apps: list[Any]) -> list[Any]:
    """Django's list of apps, regrouped. A model that no job names stays under its own app, after the jobs."""
    entries = [entry for app in apps for entry in app["models"]]
    named = {name for names in JOBS.values() for name in names}
    jobs = [
        _group(job, [entry for name in names for entry in entries if entry["object_name"] == name])
        for job, names in JOBS.items()
    ]
    rest = [app | {"models": [entry for entry in app["models"] if entry["object_name"] not in named]} for app in apps]
    return [group for group in (*jobs, *rest) if group["models"]]


def _group(job: str, entries: list[Any]) -> dict[str, Any]:
    url = next((entry["admin_url"] or entry["add_url"] for entry in entries), "")
    return {"name": job, "app_label": slugify(job), "app_url": url, "has_module_perms": True, "models": entries}
