import base64
import hashlib
import json
import runpy
import threading
from http.server import BaseHTTPRequestHandler, HTTPServer
from unittest.mock import patch
from urllib.parse import parse_qsl, urlsplit

import pytest
import requests
from django.contrib.auth.models import Group, Permission, User
from django.core import checks
from django.core.exceptions import ImproperlyConfigured, ValidationError
from django.test import Client

from eligibility.record import lanes
from tasportal.configuration.sign_on import sign_on as read_sign_on
from tasportal.signin.models import Identity
from tests.portal import PASSWORD
from tests.provider import running_provider
from tests.support import ROOT, form_at, page_at, words_of


@pytest.fixture(scope="module")
def provider():
    with running_provider() as provider:
        provider.knows("reader", groups=["reg-all"])
        yield provider


@pytest.fixture
def configure(provider, settings, monkeypatch):
    """Reads the real settings file again, as a restart with these variables would."""

    def configure(**changed):
        for name, value in (
            provider.env | {f"TASPORTAL_OIDC_{name}": value for name, value in changed.items()}
        ).items():
            monkeypatch.setenv(name, value)
        read = runpy.run_path(str(ROOT / "tasportal/settings.py"), run_name="tasportal.settings")
        settings.SIGN_ON, settings.AUTHENTICATION_BACKENDS = read["SIGN_ON"], read["AUTHENTICATION_BACKENDS"]

    return configure


@pytest.fixture
def sign_on(db, configure, provider):
    configure()

    def sign_on(subject="reader", to="", alter=str, **claims):
        if claims:
            provider.knows(subject, **claims)
        client = Client()
        client.asked = alter(client.get("/admin/sso/", {"next": to}).url)
        form = {"sub": subject} if subject else {"action": "deny"}
        client.callback = requests.post(client.asked, form, allow_redirects=False, timeout=30).headers["Location"]
        client.reply = client.get(client.callback)
        return client

    return sign_on


def with_password(username):
    client = Client()
    client.reply = client.post("/admin/login/", {"username": username, "password": PASSWORD})
    return client


def is_in(client):
    return client.get("/admin/").status_code == 200


def account(subject="reader"):
    return User.objects.get(identity__subject=subject)


def roles_of(subject):
    return {group.name for group in account(subject).groups.all()}


def test_the_code_is_redeemed_with_the_verifier_of_its_challenge(sign_on):
    with patch.object(requests.Session, "send", autospec=True, side_effect=requests.Session.send) as send:
        client = sign_on()
    (redeemed,) = (dict(parse_qsl(each.args[1].body)) for each in send.mock_calls if "/token" in each.args[1].url)
    asked = dict(parse_qsl(urlsplit(client.asked).query))
    # RFC 7636, section 4.2.
    challenge = base64.urlsafe_b64encode(hashlib.sha256(redeemed["code_verifier"].encode()).digest()).rstrip(b"=")
    assert (asked["code_challenge_method"], asked["code_challenge"], is_in(client)) == (
        "S256",
        challenge.decode(),
        True,
    )


@pytest.mark.parametrize(("name", "status"), [("state", 400), ("nonce", 502)])
def test_an_answer_to_another_request_signs_nobody_in(sign_on, name, status):
    client = sign_on(alter=lambda url: url.replace(f"&{name}=", f"&{name}=other"))
    assert (client.reply.status_code, is_in(client), Identity.objects.count()) == (status, False, 0)


def test_a_refusal_at_the_provider_is_explained(sign_on):
    client = sign_on(None)
    assert "You were not signed in" in client.reply.text
    assert not is_in(client)


@pytest.mark.postgresql
def test_an_account_is_matched_by_issuer_and_subject_and_never_by_name_or_email(sign_on, configure, provider):
    local = User.objects.create_superuser("admin", "desk@example.com", PASSWORD)
    claims = {"preferred_username": "admin", "email": "desk@example.com", "groups": ["reg-all"]}
    first = sign_on("admin", **claims)
    assert first.get("/admin/auth/user/").status_code == 403
    sign_on("namesake", **claims)
    sign_on("admin", preferred_username="renamed", email="new@example.com", given_name="\0Head", groups="reg-all")
    configure(ISSUER=provider.url.replace("127.0.0.1", "localhost"))
    assert not is_in(first)
    assert is_in(sign_on("admin", **claims | {"email_verified": False}))
    assert list(User.objects.order_by("pk").values_list("username", "email", "first_name", "is_superuser")) == [
        ("admin", "desk@example.com", "", True),
        ("admin (sign-on)", "new@example.com", "Head", False),
        ("admin (sign-on 2)", "desk@example.com", "", False),
        ("admin (sign-on 3)", "", "", False),
    ]
    assert User.objects.get(username="admin").password == local.password
    with pytest.raises(ValidationError, match="Enter a valid username"):
        User.username_validator("admin (sign-on)")


def test_each_sign_in_replaces_whatever_was_granted_by_hand(sign_on):
    sign_on("head", groups=["reg-all", "reg-heads", "publisher", {"odd": 1}])
    assert roles_of("head") == {"viewer", "publisher"}
    User.objects.filter(identity__subject="head").update(is_superuser=True)
    account("head").user_permissions.set(Permission.objects.filter(codename="view_user"))
    account("head").groups.add(Group.objects.create(name="auditors"))
    client = sign_on("head", groups=["reg-desk"])
    assert (roles_of("head"), client.get("/admin/auth/user/").status_code) == ({"editor"}, 403)


def test_a_leaver_loses_roles_and_sessions_and_a_stranger_gets_no_account(sign_on):
    left_open = sign_on("leaver", groups=["reg-heads"])
    for subject in "leaver", "stranger":
        refused = sign_on(subject, name="In no group")
        assert (refused.reply.status_code, is_in(refused)) == (403, False)
    assert (roles_of("leaver"), User.objects.count()) == (set(), 1)
    assert (is_in(sign_on("leaver", groups=["reg-all"])), is_in(left_open)) == (True, False)


def test_a_superuser_can_shut_an_account_out_but_cannot_give_it_a_role_or_a_password(sign_on):
    left_open = sign_on()
    User.objects.create_superuser("admin", password=PASSWORD)
    admin, url = with_password("admin"), f"/admin/auth/user/{account().pk}"
    form = form_at(admin, f"{url}/change/")
    del form["is_active"]
    assert admin.post(f"{url}/change/", form | {"is_superuser": "on", "username": "other"}).status_code == 302
    assert (account().username, account().is_superuser) == ("reader (sign-on)", False)
    assert admin.get(f"{url}/password/").status_code == 403
    again = sign_on()
    assert ("Your account is inactive" in again.reply.text, is_in(again), is_in(left_open)) == (True, False, False)


def test_passwords_work_only_for_superusers_even_in_a_session_from_before(db, configure):
    User.objects.create_user("clerk", password=PASSWORD, is_staff=True)
    User.objects.create_superuser("admin", password=PASSWORD)
    before = with_password("clerk")
    assert is_in(before)
    configure()
    clerk, admin = with_password("clerk"), with_password("admin")
    assert (is_in(before), is_in(clerk), is_in(admin)) == (False, False, True)
    assert "Passwords work only for superusers" in clerk.reply.text
    User.objects.update(is_superuser=False)
    assert not is_in(admin)


def test_the_provider_answers_for_the_password_and_the_second_factor(sign_on, settings):
    settings.REQUIRE_SECOND_FACTOR = True
    client = sign_on()
    assert "Second factor" not in words_of(page_at(client, "/admin/"))
    for url in "/admin/second-factor/", "/admin/password_change/":
        assert "kept by your company’s sign-on" in client.get(url, follow=True).text


def test_the_browser_goes_on_only_to_a_page_of_the_portal(sign_on):
    wanted = ["/admin/table/?date=2026-12-22&q=a", "//example.com/", "/\\example.com", "logout", "/admin/sso/"]
    assert [sign_on(to=each).reply.url for each in wanted] == [wanted[0], *["/admin/"] * 4]


@pytest.mark.parametrize(
    ("status", "document", "expected", "cause"),
    [
        (200, {"issuer": "{url}/other", "authorization_endpoint": "{url}"}, 502, "MismatchingIssuer"),
        (200, {"issuer": "{url}", "authorization_endpoint": "ftp://{address}/"}, 502, "not HTTPS"),
        (302, {}, 502, "not HTTPS"),
        (200, ["no", "document"], 502, "could not be verified"),
        (503, {}, 503, "503 Server Error"),
    ],
)
def test_nobody_is_sent_to_a_provider_whose_discovery_fails(
    client, configure, caplog, status, document, expected, cause
):
    class Discovery(BaseHTTPRequestHandler):
        def do_GET(self):
            self.send_response_only(status)
            self.send_header("Location", f"ftp://{address}/")
            self.end_headers()
            self.wfile.write(json.dumps(document).replace("{url}", url).replace("{address}", address).encode())

    with HTTPServer(("127.0.0.1", 0), Discovery) as server:
        url = f"http://{(address := f'127.0.0.1:{server.server_port}')}"
        threading.Thread(target=server.handle_request, daemon=True).start()
        configure(ISSUER=url)
        reply = client.get("/admin/sso/")
    assert (reply.status_code, "sign in with a password" in reply.text) == (expected, True)
    assert cause in caplog.text


@pytest.mark.parametrize("url", ["/admin/sso/", "/admin/sso/callback/"])
def test_a_slow_provider_is_waited_for_outside_the_admins_lane(client, configure, lane_guard, url):
    assert client.get(url).status_code == 404
    configure()
    with patch.object(lane_guard, "get", lambda: lanes.Lane.WRITES), pytest.raises(lanes.WrongLane) as moved:
        client.get(url)
    assert moved.value.lane == lanes.Lane.SIGN_ON


@pytest.mark.parametrize(
    ("name", "value"),
    [
        *(("CLIENT_SECRET", ""), ("ROLES", " "), ("ISSUER", "")),
        *(("ISSUER", each) for each in ("http://example.com", "http://127.0.0.1.example.com", "example.com")),
        *(("ISSUER", f"https://example.com{each}") for each in (":x", "/?a", "/.well-known/openid-configuration")),
        *(("ROLES", each) for each in ("admin=reg-all", "viewer=", "editor=Rule Desk", 'viewer="reg', ",")),
    ],
)
def test_a_missing_or_malformed_variable_is_named(configure, name, value):
    with pytest.raises(ImproperlyConfigured, match=f"TASPORTAL_OIDC_{name}"):
        configure(**{name: value})


def test_a_role_may_have_several_groups_with_any_names(configure):
    configure(ROLES=r'viewer=a, viewer=CORP\all editor="cn=Rule Desk,ou=groups"')
    groups = ["a", r"CORP\all", "cn=Rule Desk,ou=groups", "A"]
    assert [read_sign_on().roles_of([each]) for each in groups] == [{"viewer"}, {"viewer"}, {"editor"}, set()]


def test_a_deployment_is_warned_of_a_provider_without_https(configure):
    def is_warned(issuer):
        configure(ISSUER=issuer)
        return "tasportal.W005" in {
            each.id for each in checks.run_checks(tags=["security"], include_deployment_checks=True)
        }

    assert (is_warned("http://localhost:9400"), is_warned("https://login.example.com/")) == (True, False)
