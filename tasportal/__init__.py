"""The site: settings, URLs, serving, the admin site, sign-in and static files."""
