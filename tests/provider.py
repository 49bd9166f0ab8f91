"""oidc-provider-mock on loopback, from the environment that `make dev` gives it."""

import subprocess
import sys
from contextlib import contextmanager
from pathlib import Path

import requests

from tests.portal import eventually, free_port
from tests.support import missing

PROGRAM = Path(sys.prefix) / "provider/bin/oidc-provider-mock"


class Provider:
    def __init__(self, process, url):
        self.process, self.url = process, url
        self.env = {
            "TASPORTAL_OIDC_ISSUER": url,
            "TASPORTAL_OIDC_CLIENT_ID": "tas-portal",
            "TASPORTAL_OIDC_CLIENT_SECRET": "a test secret",
            "TASPORTAL_OIDC_ROLES": "viewer=reg-all editor=reg-desk publisher=reg-heads",
        }

    def knows(self, subject, **claims):
        eventually(lambda: requests.put(f"{self.url}/users/{subject}", json=claims, timeout=30).ok)

    def stop(self):
        self.process.kill()
        self.process.wait()


@contextmanager
def running_provider():
    if not PROGRAM.exists():
        missing("oidc-provider-mock")
    port = free_port()
    command = [PROGRAM, "--port", str(port), "--require-nonce", "true"]
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    provider = Provider(process, f"http://127.0.0.1:{port}")
    try:
        yield provider
    finally:
        provider.stop()
