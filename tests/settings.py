"""The real settings, with a throwaway data folder and a cheap password hash."""

import os
import tempfile

_home = tempfile.TemporaryDirectory(prefix="tasportal-tests-")
os.environ["TASPORTAL_HOME"] = _home.name
for name in [name for name in os.environ if name.startswith("TASPORTAL_") and name != "TASPORTAL_HOME"]:
    del os.environ[name]

from tasportal.settings import *  # noqa: E402, F403

PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
# Each test client would otherwise list every static file.
WHITENOISE_AUTOREFRESH = True
STATIC_ROOT.mkdir(parents=True)  # noqa: F405
