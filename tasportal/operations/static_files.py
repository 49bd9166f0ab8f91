"""Collecting the static files into the data folder, with hashed names and compressed copies."""

import hashlib
from pathlib import Path

from django.conf import settings
from django.contrib.staticfiles import finders
from django.core.files import locks
from django.core.management import call_command
from whitenoise.storage import CompressedManifestStaticFilesStorage

# No page uses these.
LEFT_OUT = ["rest_framework", "redoc", "*.map", "i18n", "swagger-ui-standalone-*"]


class Storage(CompressedManifestStaticFilesStorage):
    # Not Django's patterns, which would also look for the source maps.
    patterns = (("*.css", CompressedManifestStaticFilesStorage.patterns[0][1][:2]),)

    def stored_name(self, name: str) -> str:
        """Until the files are collected, they are served from the packages under their own names."""
        return str(super().stored_name(name)) if self.hashed_files else name


def collect() -> None:
    """It does nothing unless a file has changed."""
    digest = hashlib.sha256()
    for finder in finders.get_finders():
        for name, storage in sorted(finder.list(LEFT_OUT), key=lambda found: found[0]):
            digest.update(name.encode() + Path(storage.path(name)).read_bytes())
    stamp = settings.STATIC_ROOT / f"collected-{digest.hexdigest()[:16]}"
    if stamp.exists():
        return
    with (settings.HOME / "static.lock").open("w") as turn:
        locks.lock(turn, locks.LOCK_EX)
        if not stamp.exists():
            call_command("collectstatic", interactive=False, clear=True, ignore_patterns=LEFT_OUT, verbosity=0)
            stamp.touch()
