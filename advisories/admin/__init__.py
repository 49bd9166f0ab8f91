from . import attachments, documents

__all__ = ["attachments", "documents"]
