import ssl
import subprocess
from ipaddress import ip_network

import pytest
from aiosmtpd.smtp import AuthResult

from eligibility.alerts import posting
from tasportal.configuration.environment import mail_server
from tests.receivers import MailServer, receiving
from tests.support import program


@pytest.fixture
def certified(tmp_path, monkeypatch):
    """A server's context, with a certificate for 127.0.0.1 and hooks.example that clients here trust."""
    request = "req -x509 -newkey ed25519 -nodes -subj /CN=test -addext subjectAltName=IP:127.0.0.1,DNS:hooks.example"
    command = [program("openssl"), *request.split(), "-keyout", "key.pem", "-out", "certificate.pem"]
    subprocess.run(command, cwd=tmp_path, check=True, capture_output=True)
    monkeypatch.setenv("SSL_CERT_FILE", str(tmp_path / "certificate.pem"))
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    context.load_cert_chain(tmp_path / "certificate.pem", tmp_path / "key.pem")
    return context


def test_a_webhook_goes_only_to_the_name_on_the_certificate(certified, settings, monkeypatch):
    settings.WEBHOOK_NETWORKS = [ip_network("127.0.0.1")]
    monkeypatch.setattr(posting, "resolve", lambda host: ["127.0.0.1"])
    with receiving(certified) as receiver:
        assert posting.post(f"https://hooks.example:{receiver.server_port}/", b"{}", {}) == 204
        with pytest.raises(ssl.SSLCertVerificationError):
            posting.post(f"https://other.example:{receiver.server_port}/", b"{}", {})
        assert len(receiver.posts) == 1


@pytest.mark.filterwarnings("ignore:Session.login_data is deprecated")
def test_a_password_goes_to_the_mail_server_only_after_starttls(
    certified, smtp, settings, monkeypatch, client, deliver
):
    def sign_in(server, session, envelope, mechanism, given):
        return AuthResult(success=tuple(given) == (b"tas@exchange", b"p/ss"))

    with MailServer(tls_context=certified, require_starttls=True, auth_required=True, authenticator=sign_in) as server:
        monkeypatch.setenv("A_URL", f"smtp://tas%40exchange:p%2Fss@127.0.0.1:{server.port}")
        names = "HOST", "PORT", "HOST_USER", "HOST_PASSWORD", "USE_TLS", "USE_SSL"
        for name, value in zip(names, mail_server("A_URL"), strict=True):
            setattr(settings, f"EMAIL_{name}", value)
        client.post("/subscribe/", {"email": "desk@firm.example"})
        deliver()
        assert len(server.to("desk@firm.example")) == 1
