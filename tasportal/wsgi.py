import gc
import os

from django.core.wsgi import get_wsgi_application
from django.utils.module_loading import import_string

from .operations.waits import limit_database_waits

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "tasportal.settings")

limit_database_waits()
application = get_wsgi_application()
# Its module needs the models, which are loaded only now.
application.request_class = import_string("tasportal.middleware.refusals.CheckedRequest")

# What is loaded by now stays for good, and listing a date makes many objects but few cycles.
gc.freeze()
gc.set_threshold(10_000)
