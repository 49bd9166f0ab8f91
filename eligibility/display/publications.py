"""The public wording of a publication.

A few released bundled documents use the record's own terms in their title or reason. Those are part of a publication's
hash and cannot be edited, so the pages and the feed reword them. The API and the admin give them as published.
"""

from copy import copy

from advisories.publishing.models import Publication

_REWORDED = {
    "20-sources-of-history": {
        "reason": "These documents are known from copies. They are the sources of the history that the next revisions "
        "add."
    },
    "21-ends-of-the-editions": {
        "reason": "The rules of 2010 and 2015 are now dated only to the days for which they are known. On other days, "
        "the likely answer comes from what is known before and after."
    },
    "23-lists-of-2011": {
        "reason": "Copper gains TAS, the London and Singapore markers begin, and TAM may be blocked from 2011-11-07."
    },
    "26-energy-since-2016": {"title": "Energy codes seen or first listed on single days, 2017 to 2024"},
    "31-ends-of-index-sightings": {"title": "End each BTIC, TACO and TMAC rule on the day on which it was seen"},
}


def in_public_words(publication: Publication) -> Publication:
    """A copy, which is only for showing."""
    shown = copy(publication)
    for name, words in _REWORDED.get(publication.document, {}).items():
        setattr(shown, name, words)
    return shown
