"""An uploaded file, packed so that the page can carry it to the next calculation. The server keeps nothing."""

import base64
import zlib

from eligibility.engine.market.prose import quoted
from eligibility.engine.market.vocabulary import BadInput
from eligibility.tabular.source import MEGABYTE, Source

LARGEST_FILE = 32 * MEGABYTE
# It returns among the form's fields, which may total 8 MB.
LONGEST_PACKED = 7 * MEGABYTE


def pack(source: Source) -> str:
    """Empty for a file that is too large to carry."""
    if source.size > LARGEST_FILE:
        return ""
    with source.open() as file:
        packed = base64.b64encode(zlib.compress(file.read(), level=1)).decode()
    return packed if len(packed) <= LONGEST_PACKED else ""


def unpack(name: str, packed: str) -> Source:
    """Raises BadInput."""
    lost = BadInput(file=f"{quoted(name)} could not be kept. Choose it again.")
    unpacker = zlib.decompressobj()
    try:
        content = unpacker.decompress(base64.b64decode(packed), LARGEST_FILE + 1)
    except (ValueError, zlib.error):
        raise lost from None
    if not unpacker.eof:
        raise lost
    return Source.from_bytes(content, name)
