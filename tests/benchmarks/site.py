"""The real settings and URLs, with an empty view ahead of them to measure against."""

from tasportal.settings import *  # noqa: F403

ROOT_URLCONF = "tests.benchmarks.urls"
