import pytest
from django.contrib.messages import get_messages
from django.core.files.uploadedfile import SimpleUploadedFile

from advisories.models import Blob
from advisories.publishing.models import Amendment
from tests.support import act, errors_of, newest_draft, shared, submit

URL = "/admin/publishing/amendment/import/"


def notice(number, issued, text="Spot Silver may trade flat."):
    content = f"""MARKET REGULATION ADVISORY NOTICE
Exchange: COMEX
Subject: Silver, in {number}
Rule References: Rule 524
Advisory Date: {issued}
Advisory Number: COMEX {number}
Effective Date: March 1, 2027

{text}
"""
    return SimpleUploadedFile(f"{number}.txt", content.encode())


def test_five_filings_become_one_draft_with_each_original(publisher, client, api):
    paths, drafts = sorted(shared("filings").iterdir()), Amendment.objects.count()
    submit(publisher, URL, file=[SimpleUploadedFile(path.name, path.read_bytes()) for path in paths])
    assert (Amendment.objects.count(), newest_draft().title) == (drafts + 1, "Import of 5 documents")
    act(publisher, newest_draft(), "publish")
    attached = {each["number"]: each["attachments"] for each in api("submissions")["results"]}
    for number, path in zip(("15-195", "15-308", "15-198", "15-140R", "10-284R"), paths, strict=True):
        assert [client.get(url).content for url in attached[number]] == [path.read_bytes()]
    assert api("advisories/RA1510-4")["supersedes"] == ["RA1509-4"]


@pytest.mark.parametrize("step", [1, -1])
def test_a_notice_may_supersede_another_of_the_same_upload(publisher, api, step):
    later = notice("RA2702-5", "February 1, 2027", "This notice supersedes RA2701-5 from January 4, 2027.")
    submit(publisher, URL, file=[notice("RA2701-5", "January 4, 2027"), later][::step])
    act(publisher, newest_draft(), "publish")
    earlier = api("advisories/RA2701-5")
    assert (earlier["subject"], earlier["superseded_by"]) == ("Silver, in RA2701-5", ["RA2702-5"])


def test_each_bad_file_is_named_and_nothing_is_imported(editor):
    bad = {"torn.pdf": b"%PDF-1.7 torn", "empty.txt": b"", "letter.txt": b"Dear all"}
    files = [notice("RA2701-5", "January 4, 2027"), *(SimpleUploadedFile(*each) for each in bad.items())]
    before = Amendment.objects.count(), Blob.objects.count()
    message = errors_of(submit(editor, URL, file=files))["file"]
    assert [each.name for each in files if each.name in message] == list(bad)
    assert (Amendment.objects.count(), Blob.objects.count()) == before


def test_a_notice_that_cannot_be_recorded_names_its_file(editor):
    early = notice("RA2701-5", "January 4, 2027", "This notice supersedes RA2702-5 from February 1, 2027.")
    message = errors_of(submit(editor, URL, file=[early, notice("RA2702-5", "February 1, 2027")]))["__all__"]
    assert message.startswith("RA2701-5.txt: ")
    assert "issued later" in message


def test_two_files_of_one_notice_are_pointed_out(editor):
    files = [notice("RA2701-5", "January 4, 2027"), notice("RA2701-5", "January 5, 2027", "Other words.")]
    files[1].name = "second.txt"
    said = map(str, get_messages(submit(editor, URL, file=files).wsgi_request))
    assert any("Each holds RA2701-5" in each and each.endswith("from second.txt.") for each in said)
