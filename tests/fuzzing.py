"""Seeded damage to sound input. Whatever comes in, a right answer or a named fault must come out."""

import os

from hypothesis import settings
from hypothesis import strategies as st

fuzz = settings(max_examples=int(os.environ.get("FUZZ_EXAMPLES", 40)))

PIECES = [*(bytes([each]) for each in b'\0\x01\r\n\t",;|=-+.:/9 \xff'), b"99999999999999999999", b"1e999", b"0000"]
PIECES += [text.encode() for text in "\ufeff\u0421²٣\u2028İ"]


@st.composite
def mutations(draw, seed):
    content = seed
    for _ in range(draw(st.integers(1, 4))):
        # Hypothesis favours small numbers, and the whole of the file needs its share.
        start = draw(st.integers(0, 10**6)) * 7919 % (len(content) + 1)
        piece = draw(st.sampled_from(PIECES) | st.binary(max_size=3))
        content = content[:start] + piece + content[start + draw(st.sampled_from([0, len(piece), 9])) :]
    return content
