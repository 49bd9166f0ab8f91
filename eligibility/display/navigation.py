"""The public pages' seven tabs, and the pages under each."""

from typing import NamedTuple


class Page(NamedTuple):
    """`within` names the other routes that belong under it, such as one notice under the notices."""

    label: str
    route: str
    args: tuple[str, ...] = ()
    within: tuple[str, ...] = ()

    def holds(self, route: str) -> bool:
        return route == self.route or route in self.within


# A tab leads to the first of its pages.
TABS = (
    (Page("Table", "table", within=("product",)),),
    (Page("Grid", "grid"),),
    (Page("Check", "check", within=("price",)),),
    (Page("Audit", "audit"), Page("Review the close", "review")),
    (
        Page("Changes", "changes"),
        Page("Outlook", "outlook"),
        Page("Publications", "publications", within=("publication",)),
        Page("Subscribe", "subscribe", within=("subscription", "confirm-subscription", "unsubscribe")),
    ),
    (
        Page("Notices", "advisories", within=("advisory",)),
        Page("Submissions", "submissions", within=("submission",)),
        Page("Rule 524", "rule", ("524",)),
        Page("Price limits", "limits"),
    ),
    (Page("About", "about"), Page("API", "api:docs")),
)
