"""What browsers are told to allow: nothing from elsewhere on a page, and any origin for the public API."""

from django.conf import settings
from django.http import HttpRequest, HttpResponse, HttpResponseBase

from . import Handler

# No page has inline script or style, so the policy needs no nonce and cached replies can share it.
CONTENT_SECURITY_POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; connect-src 'self'; "
    "form-action 'self'; base-uri 'none'; frame-ancestors 'none'"
)
PREFLIGHT = {
    "Access-Control-Allow-Methods": "GET, HEAD, POST",
    "Access-Control-Allow-Headers": "Content-Type, If-None-Match",
    "Access-Control-Max-Age": "86400",
}


def browser_policies(get_response: Handler) -> Handler:
    def middleware(request: HttpRequest) -> HttpResponseBase:
        is_api = request.path.startswith("/api/")
        is_preflight = is_api and request.method == "OPTIONS" and "HTTP_ACCESS_CONTROL_REQUEST_METHOD" in request.META
        response = HttpResponse(status=204, headers=PREFLIGHT) if is_preflight else get_response(request)
        response["Content-Security-Policy"] = CONTENT_SECURITY_POLICY
        if request.path == "/embed/" and settings.EMBED_ORIGINS:
            framers = f"frame-ancestors {' '.join(settings.EMBED_ORIGINS)}"
            response["Content-Security-Policy"] = CONTENT_SECURITY_POLICY.replace("frame-ancestors 'none'", framers)
            del response["X-Frame-Options"]
        if is_api:
            response["Access-Control-Allow-Origin"] = "*"
            response["Access-Control-Expose-Headers"] = "ETag, Retry-After, X-Request-ID, Content-Disposition"
        return response

    return middleware
