"""The docs' links lead somewhere, the files that they name exist, and their examples print what they show."""

import re
import subprocess
import sys
from pathlib import Path

import pytest
from markdown_it import MarkdownIt

from tests.support import ROOT, shared

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
each_page = pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)


def tokens(page):
    blocks = MarkdownIt().enable("table").parse(page.read_text())
    return [token for block in blocks for token in (block, *(block.children or ()))]


def anchors(page):
    titles = re.findall(r"^#+ (.+)", page.read_text(), re.MULTILINE)
    return {"", *(re.sub(r"[^\w -]", "", title.lower()).replace(" ", "-") for title in titles)}


def examples(page):
    """Each command in a console block, with the output below it."""
    text = "".join(token.content for token in tokens(page) if token.info == "console")
    return [each.partition("\n")[::2] for each in re.split(r"^\$ ", text, flags=re.MULTILINE)[1:]]


@each_page
def test_each_link_leads_to_a_file_and_a_heading(page):
    for token in tokens(page):
        if (link := token.attrs.get("href") or token.attrs.get("src")) and "://" not in link:
            name, _, anchor = link.partition("#")
            target = page.parent / name if name else page
            assert target.exists(), link
            assert not anchor or anchor in anchors(target), link


@each_page
def test_each_source_file_that_is_named_exists(page):
    folders = ("tasportal", "eligibility", "advisories", "tests")
    files = [f"/{path.relative_to(ROOT)}" for folder in folders for path in (ROOT / folder).rglob("*.py")]
    for name in re.findall(r"`([\w/]+\.py)`", page.read_text()):
        assert any(file.endswith(f"/{name}") for file in [*files, "/manage.py"]), name


@pytest.mark.parametrize("page", [*filter(examples, PAGES)], ids=lambda page: page.name)
def test_each_console_example_prints_what_it_shows(page, running, tmp_path):
    (tmp_path / "blotter.csv").write_text("symbol,trade_date\nCLTN5,2015-06-10\n")
    (tmp_path / "secdef_2015-12-20.dat.gz").symlink_to(shared("data/secdef_2015-12-20.dat.gz"))
    env = running.env | {"PATH": f"{Path(sys.executable).parent}:{running.env['PATH']}", "PYTHONPATH": str(ROOT)}
    for command, shown in examples(page):
        if command.startswith("cat "):
            (tmp_path / command.removeprefix("cat ")).write_text(shown)
        line = command.replace("http://127.0.0.1:8000", running.url)
        result = subprocess.run(["sh", "-c", line], cwd=tmp_path, env=env, capture_output=True, text=True)
        # An audit or a comparison exits with 1 when it has findings.
        assert result.returncode in ((0, 1) if shown else (0,)), result.stderr
        pattern = ".*".join(re.escape("".join(part.split())) for part in (shown or "...").split("..."))
        assert re.fullmatch(pattern, "".join(result.stdout.split())), f"{command}\n{result.stdout}"
