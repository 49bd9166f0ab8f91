"""Staff's Markdown. Raw HTML shows as text, and nothing is loaded from elsewhere."""

from django.utils.safestring import SafeString, mark_safe
from markdown_it import MarkdownIt

parser = MarkdownIt("commonmark", {"html": False}).enable("table").disable("image")


def to_html(text: str) -> SafeString:
    tokens = parser.parse(text)
    for token in tokens:
        # A page has one h1, and the content security policy allows no inline style.
        token.tag = "h2" if token.tag == "h1" else token.tag
        token.attrs.pop("style", None)
    return mark_safe(parser.renderer.render(tokens, parser.options, {}))  # noqa: S308
