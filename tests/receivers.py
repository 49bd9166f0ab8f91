"""A mail server and a webhook's receiver, both on loopback."""

import email
import email.policy
import re
import threading
from contextlib import contextmanager
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from typing import NamedTuple

from aiosmtpd.controller import Controller

from tests.portal import eventually, free_port


class MailServer:
    """`refusals` gives the reply to an address, in place of accepting it."""

    def __init__(self, **options):
        self.port, self.mails, self.refusals = free_port(), [], {}
        self.url, self._options, self._controller = f"smtp://127.0.0.1:{self.port}", options, None

    def __enter__(self):
        return self.start()

    def __exit__(self, *error):
        self.stop()

    def start(self):
        self._controller = Controller(self, hostname="127.0.0.1", port=self.port, **self._options)
        self._controller.start()
        return self

    def stop(self):
        if self._controller:
            self._controller.stop()
            self._controller = None

    async def handle_RCPT(self, server, session, envelope, address, options):  # noqa: N802
        if address in self.refusals:
            return self.refusals[address]
        envelope.rcpt_tos.append(address)
        return "250 OK"

    async def handle_DATA(self, server, session, envelope):  # noqa: N802
        self.mails.append((envelope.rcpt_tos, envelope.content))
        return "250 OK"

    def to(self, address):
        found = (content for addresses, content in self.mails if addresses == [address])
        return [email.message_from_bytes(content, policy=email.policy.default) for content in found]

    def awaited(self, address, subject):
        return eventually(lambda: [mail for mail in self.to(address) if subject in mail["Subject"]])[-1]


def link_in(mail, path):
    return re.search(rf"http://\S+{re.escape(path)}\S*", mail.get_content())[0]


class Post(NamedTuple):
    path: str
    headers: dict
    body: bytes


class Receiver(ThreadingHTTPServer):
    """`statuses` gives a path's answer. The path /slow answers once `released` is set."""

    def __init__(self):
        super().__init__(("127.0.0.1", 0), _Handler)
        self.url, self.posts, self.statuses = f"http://127.0.0.1:{self.server_port}", [], {}
        self.released, self.headers = threading.Event(), {"Location": f"{self.url}/elsewhere"}

    def at(self, path):
        return [post for post in self.posts if post.path == path]

    def handle_error(self, request, client_address):
        """A sender may be gone before its answer."""


class _Handler(BaseHTTPRequestHandler):
    def do_POST(self):
        body = self.rfile.read(int(self.headers.get("Content-Length", 0)))
        self.server.posts.append(Post(self.path, dict(self.headers), body))
        if self.path == "/slow":
            self.server.released.wait(60)
        self.send_response(self.server.statuses.get(self.path, 204))
        for header in self.server.headers.items():
            self.send_header(*header)
        self.end_headers()

    do_GET = do_POST  # noqa: N815

    def log_message(self, *args):
        pass


@contextmanager
def receiving(tls=None):
    with Receiver() as receiver:
        if tls:
            receiver.socket = tls.wrap_socket(receiver.socket, server_side=True)
        threading.Thread(target=receiver.serve_forever, args=[0.01], daemon=True).start()
        try:
            yield receiver
        finally:
            receiver.released.set()
            receiver.shutdown()
