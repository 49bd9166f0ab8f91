"""The first trade date of changes that may never be backdated."""

from datetime import date

from advisories.publishing import hooks
from advisories.publishing.periods.dating import trade_date
from advisories.publishing.state import State


def require_coming(state: State, day: date) -> date:
    """Raises ValueError."""
    if day < (today := hooks.domain.today()):
        raise ValueError(f"{day} has passed. The earliest date is the current trade date, {today}.")
    if day != (following := trade_date(state, day)):
        raise ValueError(f"{day} is not a trade date. The next one is {following}.")
    return day
