"""Reading a notice or a filing into a draft."""
