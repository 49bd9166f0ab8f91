import csv
import json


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
