"""The portal as `pip install .` leaves it, far from the checkout."""

import re
import stat
import subprocess
import sys
import zipfile

from playwright.sync_api import expect

from tests.support import ROOT


def test_a_wheel_serves_the_same_admin_from_another_folder_with_a_generated_password(new_portal, new_page, tmp_path):
    subprocess.run([sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", tmp_path], cwd=ROOT, check=True)
    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        wheel.extractall(tmp_path / "site")
    portal = new_portal(
        empty=True,
        command=(sys.executable, "-c", "from tasportal.cli import main; main()"),
        PYTHONPATH=str(tmp_path / "site"),
        TASPORTAL_ADMIN_PASSWORD="",
        DJANGO_SETTINGS_MODULE="tasportal.settings",
    ).start()

    assert portal.python("import tasportal; print(tasportal.__file__)").startswith(str(tmp_path))
    for path in ("/", "/admin/login/", "/static/tasportal/site.css", "/static/admin/css/base.css"):
        assert portal.get(path).status_code == 200
    assert "DEBUG" not in portal.get("/nowhere/").text
    assert stat.S_IMODE((portal.home / "secret-key").stat().st_mode) == 0o600

    page = new_page(portal)
    page.goto("/admin/")
    page.evaluate("document.cookie = 'other=Zürich; path=/'")
    page.get_by_label("Username").fill("admin")
    page.get_by_label("Password").fill(re.search(r"only this once: (\S+)", portal.log)[1])
    page.get_by_role("button", name="Log in").click()
    page.get_by_role("link", name="Start an amendment").click()
    page.get_by_label("Title").fill("A trial")
    page.get_by_label("Reason").fill("To see the banner")
    page.get_by_role("button", name="Save", exact=True).click()
    page.goto("/admin/eligibility/rule/add/")
    expect(page.get_by_role("link", name="Second factor")).to_have_count(1)
    expect(page.locator(".working-on", has_text="A trial")).to_have_count(1)
    scripts = page.locator("script[src]").evaluate_all("all => all.map(each => each.src)")
    assert sorted(scripts) == sorted(set(scripts))

    portal.stop()
    assert "password" not in portal.start().log
