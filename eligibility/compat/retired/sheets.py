"""The patterns by which a workbook's failed formulas were once found and rewritten."""

import re

FAILURE_MARKS = (b' t="e"', b"</f></c>", b"</f><v/>", b"</f><v />", b"</f><v></v>")
NO_RESULT = re.compile(rb'(<c r="\w+"(?: s="[0-9]+")?)(?: t="n")?><f>[^<]*</f>(?:<v ?/>|<v></v>)?</c>')
