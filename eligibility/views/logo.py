"""The site's logo."""

from django.http import Http404, HttpRequest, HttpResponse
from django.views.decorators.http import require_safe

from advisories.models import Blob, SiteIdentity
from eligibility.record.lanes import Lane, needs

# The address is the picture's hash, so what it gives never changes.
_KEPT_FOR_A_YEAR = {"Cache-Control": "public, max-age=31536000, immutable"}


@require_safe
def logo(request: HttpRequest, digest: str) -> HttpResponse:
    """Any logo that has been published. The same table holds drafts' files, which are not public."""
    needs(Lane.PAGES)
    if not (media_type := SiteIdentity.history.filter(logo_digest=digest).values_list("logo_type", flat=True).first()):
        raise Http404("There is no such logo.")
    return HttpResponse(bytes(Blob.objects.get(pk=digest).content), media_type, headers=_KEPT_FOR_A_YEAR)
