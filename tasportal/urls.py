from django.contrib import admin
from django.urls import include, path

from .health import healthz

urlpatterns = [
    path("api/v1/", include("eligibility.api.urls")),
    path("", include("eligibility.urls")),
    path("healthz", healthz),
    path("admin/", admin.site.urls),
]

handler400 = "tasportal.errors.bad_request"
handler403 = "tasportal.errors.forbidden"
handler404 = "tasportal.errors.not_found"
handler500 = "tasportal.errors.server_error"
