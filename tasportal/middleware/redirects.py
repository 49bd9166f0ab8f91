"""Redirects that keep a request's method and body."""

from django.http import HttpRequest, HttpResponseBase

from . import Handler


def keep_methods(get_response: Handler) -> Handler:
    """Django sends 301 for a missing slash or for HTTPS, after which a client would turn a POST into a GET."""

    def middleware(request: HttpRequest) -> HttpResponseBase:
        response = get_response(request)
        if response.status_code == 301 and request.method not in ("GET", "HEAD"):
            response.status_code = 308
        return response

    return middleware
