import gzip
import io
import tarfile
import tempfile
import zipfile

import pytest

from eligibility.tabular.archives import Allowance, Unpacker, listed
from eligibility.tabular.source import MEGABYTE, Source, Unreadable
from tests.eligibility.tabular.packing import zipped


def tarred(**members):
    with tarfile.open(fileobj=(packed := io.BytesIO()), mode="w", format=tarfile.USTAR_FORMAT) as archive:
        for name, content in members.items():
            member = tarfile.TarInfo(name)
            member.size = len(content)
            archive.addfile(member, io.BytesIO(content))
    return packed.getvalue()


def unpacked(content):
    with Unpacker(Allowance(size=MEGABYTE, members=10)) as unpacker:
        found = unpacker.unpacked(Source.from_bytes(content, "day"))
        return isinstance(found, list), {each.name: each.start for each in listed(found)}


def test_a_gzip_file_is_one_file_and_an_archive_is_a_list():
    assert unpacked(b"a") == unpacked(gzip.compress(b"a")) == (False, {"day": b"a"})
    assert unpacked(zipped({"x": b"a"})) == unpacked(gzip.compress(tarred(x=b"a"))) == (True, {"day/x": b"a"})


def test_archives_within_are_opened_and_a_workbook_is_not():
    workbook = zipped({"[Content_Types].xml": b"", "xl/workbook.xml": b""})
    members = {"b.zip": zipped({"c.gz": gzip.compress(b"c")}), "a.xlsx": workbook, "d/": b"", "__MACOSX/._a": b"\0"}
    assert unpacked(zipped(members))[1] == {"day/a.xlsx": workbook, "day/b.zip/c.gz": b"c"}


def test_nothing_is_left_behind_whatever_a_member_is_named(tmp_path, monkeypatch):
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    assert unpacked(zipped({"../x": b"a"}))[1] == {"day/../x": b"a"}
    assert not any(tmp_path.iterdir())


HALF = bytes(MEGABYTE // 2 + 1)
TWO = tarred(a=b"a", b=b"b")
REFUSED = {
    "large": (gzip.compress(HALF) + gzip.compress(HALF) + gzip.compress(b""), "more than 1 MB"),
    "large together": (zipped({"a": gzip.compress(HALF), "b": zipped({"c": HALF})}), "more than 1 MB"),
    "large workbooks": (zipped(dict.fromkeys("ab", zipped({"xl/workbook.xml": HALF}))), "more than 1 MB"),
    "many": (zipped(dict.fromkeys("ab", zipped(dict.fromkeys("abcde", b"")))), "more than 10 files"),
    "deep": (zipped({"a": zipped({"b": zipped({"c": zipped({"d": zipped({"e": b""})})})})}), "packed more than 4"),
    "empty": (zipped({}), "holds no files"),
    "short gzip": (gzip.compress(b"a")[:-2], "cut short"),
    "short zip": (zipped({"a": b"a"})[:-9], "cut short"),
    "short tar": (TWO[:1024], "cut short"),
    "damaged tar": (TWO[:1024] + b"?" + TWO[1025:], "damaged"),
    "method": (zipped({"a": b"a"}, zipfile.ZIP_BZIP2), "not packed with Deflate"),
    "password": (zipped({"a": b"a"}).replace(b"\x14\0\0\0\x08", b"\x14\0\x01\0\x08"), "has a password"),
}


@pytest.mark.parametrize("case", REFUSED)
def test_what_cannot_be_unpacked_whole_is_refused(case):
    content, cause = REFUSED[case]
    with pytest.raises(Unreadable, match=f"^day: .*{cause}"):
        unpacked(content)
