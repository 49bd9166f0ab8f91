import csv
import json
import re
import stat
import subprocess
import sys
import zipfile

from tests.support import ROOT


def test_table_prints_only_results(new_portal):
    portal = new_portal()
    table = json.loads(portal.run("table", "--date", "2015-07-06", "--format", "json").stdout)
    assert table["results"][0]["months"] == ["2015-08", "2015-09", "2015-10", "2015-11"]
    rows = list(csv.DictReader(portal.run("table", "--date", "2015-07-06", "--format", "csv").stdout.splitlines()))
    assert rows[0]["months"] == "CLTQ15 CLTU15 CLTV15 CLTX15"
    assert "Aug15, Sep15, Oct15, Nov15" in portal.run("table", "--date", "2015-07-06").stdout
    refused = portal.run("table", "--date", "soon")
    assert (refused.returncode, refused.stdout, "not a date" in refused.stderr) == (2, "", True)


def test_serve_refuses_a_port_in_use(running):
    result = running.run("serve", "--port", running.port, timeout=60)
    assert (result.returncode, "Cannot listen" in result.stderr) == (1, True)


def test_a_wheel_serves_from_another_folder_with_a_generated_password(new_portal, tmp_path):
    subprocess.run([sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", tmp_path], cwd=ROOT, check=True)
    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        wheel.extractall(tmp_path / "site")
    command = (sys.executable, "-c", "from tasportal.cli import main; main()")
    portal = new_portal(
        empty=True,
        command=command,
        PYTHONPATH=str(tmp_path / "site"),
        TASPORTAL_ADMIN_PASSWORD="",
        DJANGO_SETTINGS_MODULE="tasportal.settings",
    ).start()

    assert portal.python("import tasportal; print(tasportal.__file__)").startswith(str(tmp_path))
    for path in ("/", "/admin/login/", "/static/tasportal/site.css", "/static/admin/css/base.css"):
        assert portal.get(path).status_code == 200
    assert "DEBUG" not in portal.get("/nowhere/").text
    assert stat.S_IMODE((portal.home / "secret-key").stat().st_mode) == 0o600
    password = re.search(r"only this once: (\S+)", portal.log)[1]
    user = "from django.contrib.auth.models import User; print(User.objects.get().check_password(%r))"
    assert portal.python(user % password) == "True"
    portal.stop()
    assert "password" not in portal.start().log
