"""Reading XML an element at a time."""

import pytest

from eligibility.tabular.source import Source, Unreadable
from eligibility.tabular.xml_elements import elements, is_xml

DOCUMENT = '<?xml version="1.0" encoding="UTF-16"?>\n<f:A xmlns:f="urn:f">\n<B x="é&amp;"><C> 1 </C></B>\n</f:A>\n'


def source(text, encoding="utf-8"):
    return Source.from_bytes(text.encode(encoding), "file")


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_a_named_element_comes_whole_and_the_others_come_bare(encoding):
    file = source(f"\n{DOCUMENT}{DOCUMENT}<!-- end -->\n".replace("\n", "\r\n"), encoding)
    found = [(each.name, each.line, each.values) for each in elements(file, {"B"})]
    assert is_xml(file)
    assert found == [("B", 4, "é&|1"), ("A", 3, ""), ("B", 8, "é&|1"), ("A", 7, "")]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ('<!DOCTYPE A [<!ENTITY e "CLT">]><A>&e;</A>', "Line 1: XML with a document type"),
        ("<A>\n&e;</A>", "Line 2: .*undefined entity"),
        ("<A><B/>", "cut short"),
        ('<A/>\n<A x="CL', "cut short"),
        ("<A/>\nCLTG7,15\n", "Line 2: this is not well-formed"),
        ("<A>" * 101, "nested"),
        ("<B>" + "<C x='" + "1" * 1_200_000 + "'/></B>", "longer than 1 MB"),
    ],
    ids=range(7),
)
def test_what_cannot_be_read_is_refused_with_its_cause(text, cause):
    with pytest.raises(Unreadable, match=cause):
        list(elements(source(text), {"B"}))


@pytest.mark.parametrize("text", ["<TICKER>,<DATE>\nCLTG7,20261222\n", "<20261222-15:00:00, FIX.4.2> 8=FIX.4.2|35=0|"])
def test_angle_brackets_do_not_make_a_file_xml(text):
    assert not is_xml(source(text))
