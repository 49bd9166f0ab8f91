import pytest

from advisories.models import SiteIdentity
from eligibility.models import Adoption
from tests.support import add

ADDRESS = "reader@firm.example"


@pytest.fixture
def confirmation(client, smtp, deliver):
    def confirmation():
        client.post("/subscribe/", {"email": ADDRESS})
        deliver()
        return smtp.to(ADDRESS)[-1]

    return confirmation


def test_mail_has_the_disclaimer_until_the_adoption(confirmation):
    mail = confirmation()
    assert mail["From"] == "TAS Portal <tas-portal@localhost>"
    assert "TAS Portal is not CME Group's official table." in mail.get_content()
    add(Adoption, "adoption", exchanges=["CME", "CBOT", "NYMEX", "COMEX"], effective_from="2026-12-24")
    assert "official" not in confirmation().get_content()


@pytest.mark.parametrize("name", ['Rules, "TAS" <desk>', "Règlement de la Bourse, négociation au prix de règlement"])
def test_mail_is_from_the_site_unless_the_settings_name_a_sender(confirmation, settings, name):
    add(SiteIdentity, "site", name=name, contact_email="desk@exchange.example", footer="Ours alone.")
    mail = confirmation()
    assert [(each.display_name, each.addr_spec) for each in mail["From"].addresses] == [(name, "tas-portal@localhost")]
    assert mail["Subject"] == f"Confirm your subscription to {name}"
    assert "Ours alone. Contact: desk@exchange.example" in " ".join(mail.get_content().split())
    assert "TAS Portal" not in mail.get_content()
    settings.DEFAULT_FROM_EMAIL = "Desk <desk@exchange.example>"
    assert confirmation()["From"] == "Desk <desk@exchange.example>"
