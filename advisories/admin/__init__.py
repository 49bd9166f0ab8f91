from . import attachments, documents, site_identity

__all__ = ["attachments", "documents", "site_identity"]
