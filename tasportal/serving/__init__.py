"""The server: its processes and lanes, and the error replies, health check and request log."""
