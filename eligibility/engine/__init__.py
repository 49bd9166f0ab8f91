"""The rules as plain Python. Nothing here knows Django, a product or a date."""
