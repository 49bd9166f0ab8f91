"""Downloads: the same rows as files."""
