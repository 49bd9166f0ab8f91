"""The name under which an authenticator app lists the portal."""


def site_name(device: object) -> str:
    # The settings import this module before any model can be loaded.
    from advisories.models import SiteIdentity
    from advisories.publishing import revisions

    return SiteIdentity.of(revisions.newest().state).name
