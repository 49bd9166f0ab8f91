"""For the tests' real portals: the real settings, with a cheap hash for new passwords."""

import os

from django.conf import global_settings

from tasportal.settings import *  # noqa: F403

PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher", *global_settings.PASSWORD_HASHERS]
CLIENT_SECONDS = int(os.environ.get("TEST_CLIENT_SECONDS", CLIENT_SECONDS))  # noqa: F405
