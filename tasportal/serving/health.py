from django.db import Error, connection
from django.http import HttpRequest, JsonResponse
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from eligibility.record.viewpoint import Viewpoint

from .logs import log_database_error


@never_cache
@require_safe
def healthz(request: HttpRequest) -> JsonResponse:
    """200 only when this worker can answer from the newest revision."""
    try:
        viewpoint = Viewpoint.present()
    except Error as error:
        log_database_error(error)
        return unavailable()
    facts = {"engine": connection.vendor, "revision": viewpoint.revision.number, "trade_date": viewpoint.today}
    return JsonResponse({"status": "ok", "database": "ok", **facts})


def unavailable() -> JsonResponse:
    facts = {"status": "unavailable", "database": "unavailable", "revision": None}
    return JsonResponse(facts, status=503, headers={"Retry-After": "5", "Cache-Control": "no-store"})
