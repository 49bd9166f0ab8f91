"""Talking to the company's OpenID Connect provider. Authlib is large, so import this only when it is needed."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import requests
from authlib.common.errors import AuthlibBaseError
from authlib.integrations.django_client import DjangoIntegration, DjangoOAuth2App
from authlib.integrations.requests_client import OAuth2Session
from django.http import HttpRequest
from joserfc.errors import JoseError

from tasportal.configuration.sign_on import SignOn, is_protected

from .failures import DECLINED, DOWN, STALE, UNTRUSTED, SignOnFailed

_NAME = "company"
_TIMEOUT_SECONDS = 5


class _Session(OAuth2Session):
    def send(self, request: Any, **options: Any) -> requests.Response:
        """Every request passes here, whether discovery or a redirect gave its address."""
        _require_protected(request.url)
        response = super().send(request, **options)
        if response.status_code >= 500:
            response.raise_for_status()
        return response


class _Client(DjangoOAuth2App):
    client_cls = _Session


class Provider:
    """One for each request. Asking anew gets fresh keys, and sends nobody to a provider that is down."""

    def __init__(self, sign_on: SignOn) -> None:
        self._client = _Client(
            DjangoIntegration(_NAME),
            _NAME,
            client_id=sign_on.client_id,
            client_secret=sign_on.client_secret,
            # Authlib refuses this document, and later an ID token, if it names another issuer.
            server_metadata_url=f"{sign_on.issuer}/.well-known/openid-configuration",
            client_kwargs={"code_challenge_method": "S256", "default_timeout": _TIMEOUT_SECONDS},
        )

    def begin(self, request: HttpRequest, callback: str, destination: str) -> str:
        """Where to send the browser. The session keeps the state, the nonce and PKCE's verifier."""
        with _explained():
            # Some providers send groups only for this scope, and others refuse a scope that they do not know.
            has_scope = "groups" in self._client.load_server_metadata().get("scopes_supported", ())
            scope = "openid profile email" + " groups" * has_scope
            begun = self._client.create_authorization_url(callback, scope=scope)
            _require_protected(begun["url"])
        self._client.save_authorize_data(request, redirect_uri=callback, destination=destination, **begun)
        return str(begun["url"])

    def finish(self, request: HttpRequest) -> tuple[dict[str, Any], str]:
        """The person's claims, and the destination that `begin` was given. A state works once, in its own browser."""
        states, state = self._client.framework, request.GET.get("state")
        try:
            if "error" in request.GET:
                raise SignOnFailed(DECLINED, f"{request.GET['error']}: {request.GET.get('error_description', '')}")
            if not (begun := states.get_state_data(request.session, state)):
                raise SignOnFailed(STALE, "This browser has no sign-in with that state.")
            with _explained():
                return self._claims(request), begun["destination"]
        finally:
            states.clear_state_data(request.session, state)

    def _claims(self, request: HttpRequest) -> dict[str, Any]:
        metadata = self._client.load_server_metadata()
        if "client_secret_basic" not in metadata.get("token_endpoint_auth_methods_supported", ["client_secret_basic"]):
            self._client.client_kwargs["token_endpoint_auth_method"] = "client_secret_post"  # noqa: S105
        token = self._client.authorize_access_token(request)
        # Authlib puts a verified ID token's claims under `userinfo`. Without that token, nothing has been verified.
        claims = dict(token["userinfo"]) if "id_token" in token else {}
        subject = claims.get("sub")
        if not (isinstance(subject, str) and subject.isprintable() and 0 < len(subject) <= 255):
            raise SignOnFailed(UNTRUSTED, "The provider sent no ID token with a subject.")
        if "userinfo_endpoint" in metadata and not claims.keys() >= {"groups", "email"}:
            return self._client.userinfo(token=token) | claims
        return claims


def _require_protected(url: str) -> None:
    if not is_protected(url):
        raise SignOnFailed(UNTRUSTED, f"The provider named an address that is not HTTPS: {url.partition('?')[0]}")


@contextmanager
def _explained() -> Iterator[None]:
    try:
        yield
    except requests.RequestException as error:
        raise SignOnFailed(DOWN, str(error)) from error
    # Authlib meets a document of the wrong shape with Python's own errors.
    except (AuthlibBaseError, JoseError, AttributeError, LookupError, RuntimeError, TypeError, ValueError) as error:
        raise SignOnFailed(UNTRUSTED, f"{type(error).__name__}: {error}") from error
