import gc
import os

from django.core.wsgi import get_wsgi_application

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "tasportal.settings")

application = get_wsgi_application()

# What is loaded by now stays for good, and listing a date makes many objects but few cycles.
gc.freeze()
gc.set_threshold(10_000)
