import re
from datetime import timedelta

import pytest
from axes.models import AccessAttempt
from django.contrib.auth.models import Group, User
from django.core.management import call_command
from django.test import Client
from django.utils import timezone

from tests.portal import PASSWORD
from tests.support import app_code, form_at, page_at

PAGE = "/admin/second-factor/"


def sign_in(password=PASSWORD, username="clerk", address="192.0.2.1", **more):
    client = Client(REMOTE_ADDR=address)
    client.reply = client.post("/admin/login/", {"username": username, "password": password, **more})
    return client


def is_in(client):
    return client.get("/admin/").status_code == 200


def enrol(client):
    key = client.get(PAGE).context["key"]
    return key, client.post(PAGE, {"code": app_code(key)}, follow=True).context["codes"]


@pytest.fixture(autouse=True)
def clerk(db, settings):
    settings.OTP_TOTP_THROTTLE_FACTOR = settings.OTP_STATIC_THROTTLE_FACTOR = 0
    return User.objects.create_user("clerk", password=PASSWORD, is_staff=True)


@pytest.mark.postgresql
def test_five_failures_lock_one_account_at_one_address_for_a_while():
    User.objects.create_user("colleague", password=PASSWORD, is_staff=True)
    assert [sign_in("wrong").reply.status_code for _ in range(5)] == [200, 200, 200, 200, 429]
    locked = sign_in()
    assert (is_in(locked), locked.reply["Retry-After"]) == (False, "900")
    assert "15 minutes" in locked.reply.text
    assert is_in(sign_in(username="colleague"))
    assert is_in(sign_in(address="192.0.2.2"))
    AccessAttempt.objects.update(attempt_time=timezone.now() - timedelta(minutes=16))
    assert is_in(sign_in())


@pytest.mark.postgresql
def test_once_enrolled_a_password_is_not_enough_and_a_code_works_once():
    first, left_open = sign_in(), sign_in()
    assert first.get(PAGE).context["picture"].startswith("data:image/svg+xml")
    assert "wrong" in first.post(PAGE, {"code": "abc"}).text
    key, _ = enrol(first)
    assert (is_in(first), is_in(left_open)) == (True, False)
    assert "has a second factor" in sign_in().reply.text
    code = app_code(key, 1)
    assert not is_in(sign_in("wrong", code=code))
    assert [is_in(sign_in(code=f"{code[:3]} {code[3:]}")) for _ in range(2)] == [True, False]


def test_a_recovery_code_works_once_and_new_ones_replace_the_old():
    _, codes = enrol(sign_in())
    assert len(set(codes)) == 10
    client = sign_in(code=codes[0].upper())
    assert (is_in(client), is_in(sign_in(code=codes[0]))) == (True, False)
    assert "9 recovery codes" in client.get(PAGE).text
    renewed = client.post(PAGE, {"verb": "renew", "code": codes[1]}, follow=True).context["codes"]
    assert [is_in(each) for each in (client, sign_in(code=codes[2]), sign_in(code=renewed[0]))] == [True, False, True]


def test_wrong_codes_count_towards_the_lockout_and_are_not_stored():
    _, codes = enrol(sign_in())
    assert [sign_in(code="guessing").reply.status_code for _ in range(5)][-1] == 429
    assert not is_in(sign_in(code=codes[0]))
    assert not re.search(f"guessing|{PASSWORD}", AccessAttempt.objects.get().post_data)


def test_turning_the_second_factor_off_needs_a_code():
    client = sign_in()
    key, _ = enrol(client)
    client.post(PAGE, {"verb": "remove", "code": "guessing"})
    assert not is_in(sign_in())
    client.post(PAGE, {"verb": "remove", "code": app_code(key, 1)})
    assert is_in(sign_in())


def test_when_it_is_compulsory_staff_can_only_enrol_or_leave(settings, clerk):
    settings.REQUIRE_SECOND_FACTOR = True
    clerk.groups.set(Group.objects.filter(name="publisher"))
    client = sign_in()
    for url in "/admin/", "/admin/eligibility/rule/", "/admin/publishing/amendment/add/", "/admin/password_change/":
        assert client.get(url).url == client.post(url).url == PAGE
    assert "Logged out" in sign_in().post("/admin/logout/").text
    enrol(client)
    assert client.get("/admin/eligibility/rule/").status_code == 200


def test_a_lost_phone_is_put_right_in_the_admin_or_on_the_server(staff, clerk):
    enrol(sign_in())
    staff.post("/admin/auth/user/", {"action": "remove_second_factor", "_selected_action": clerk.pk})
    enrol(sign_in())
    call_command("reset_second_factor", "clerk")
    assert is_in(sign_in())


def test_a_new_account_is_staff_in_its_role_and_cannot_be_deleted(staff):
    values = {"username": "reader", "password1": PASSWORD, "password2": PASSWORD}
    staff.post("/admin/auth/user/add/", values | {"groups": Group.objects.get(name="viewer").pk})
    assert sign_in(username="reader").get("/admin/eligibility/rule/").status_code == 200
    assert staff.post(f"/admin/auth/user/{User.objects.latest('pk').pk}/delete/").status_code == 403


def test_a_right_code_during_the_pause_is_not_called_wrong(settings):
    _, codes = enrol(sign_in())
    settings.OTP_STATIC_THROTTLE_FACTOR = 600
    sign_in(code="guessing")
    assert "there is a pause" in sign_in(code=codes[0]).reply.text
    assert AccessAttempt.objects.get().failures_since_start == 1


@pytest.mark.postgresql
def test_a_double_click_shows_the_same_recovery_codes_but_only_to_that_session():
    client = sign_in()
    key = client.get(PAGE).context["key"]
    for typed in {"code": app_code(key)}, {"verb": "renew", "code": app_code(key, 1)}:
        form = form_at(client, PAGE) | typed
        first, second = (client.post(PAGE, form, follow=True).context["codes"] for _ in range(2))
        assert first == second
    other = sign_in(code=second[0])
    assert "codes" not in page_at(other, f"{PAGE}?codes").context
    assert "is wrong" in other.post(PAGE, form_at(other, PAGE) | typed).text
