"""One settings file, driven by the environment. docs/deployment.md lists the variables."""

import os
from datetime import timedelta
from pathlib import Path

import django_stubs_ext
from django.conf import global_settings

from .configuration.environment import (
    database,
    listed,
    mail_server,
    networks,
    numbers,
    origins,
    sender,
    switched_on,
    web_address,
    whole_number,
)
from .configuration.home import DATABASE_FILE, data_folder, secret_key
from .configuration.issuer import site_name
from .configuration.sign_on import sign_on

# Lets Django's generic classes be subscripted at run time, as the annotations do.
django_stubs_ext.monkeypatch()

PACKAGE = Path(__file__).parent
HOME = data_folder()

DEBUG = False
SECRET_KEY = os.environ.get("TASPORTAL_SECRET_KEY") or secret_key(HOME)
ALLOWED_HOSTS = [*listed("TASPORTAL_HOSTS"), "localhost", "127.0.0.1", "[::1]"]
REQUIRE_APPROVAL = switched_on("TASPORTAL_REQUIRE_APPROVAL")
REQUIRE_SECOND_FACTOR = switched_on("TASPORTAL_REQUIRE_SECOND_FACTOR")
TRUSTED_PROXIES = networks("TASPORTAL_PROXIES")
EMBED_ORIGINS = origins("TASPORTAL_EMBED_ORIGINS")
RATE_LIMITS = numbers("TASPORTAL_RATE_LIMITS", uploads=60, batches=600, replays=300, exports=60, subscriptions=30)
HELPER_MEGABYTES = whole_number("TASPORTAL_HELPER_MEMORY", otherwise=1024)

# `serve` gives its own address when this is not set.
PUBLIC_URL = web_address("TASPORTAL_URL") or "http://localhost:8000"
WEBHOOK_NETWORKS = networks("TASPORTAL_WEBHOOK_NETWORKS")
EMAIL_HOST, EMAIL_PORT, EMAIL_HOST_USER, EMAIL_HOST_PASSWORD, EMAIL_USE_TLS, EMAIL_USE_SSL = mail_server(
    "TASPORTAL_SMTP_URL"
)
EMAIL_TIMEOUT = 60
MAIL_IS_ON = bool(EMAIL_HOST)
DEFAULT_FROM_EMAIL = sender("TASPORTAL_MAIL_FROM", otherwise="tas-portal@localhost")

BEHIND_TLS = switched_on("TASPORTAL_TLS")
SECURE_SSL_REDIRECT = SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = BEHIND_TLS
SECURE_HSTS_INCLUDE_SUBDOMAINS = SECURE_HSTS_PRELOAD = BEHIND_TLS
SECURE_HSTS_SECONDS = 365 * 24 * 3600 if BEHIND_TLS else 0
SECURE_REDIRECT_EXEMPT = [r"^healthz$"]

INSTALLED_APPS = [
    "tasportal.apps.PortalConfig",
    "tasportal.signin",
    "eligibility",
    "eligibility.alerts",
    "advisories",
    "advisories.publishing",
    "tasportal.apps.AdminConfig",
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.messages",
    "django.contrib.sessions",
    "django.contrib.staticfiles",
    "django.forms",
    "axes",
    "django_otp",
    "django_otp.plugins.otp_static",
    "django_otp.plugins.otp_totp",
    "drf_spectacular",
    "drf_spectacular_sidecar",
]

MIDDLEWARE = [
    "tasportal.middleware.proxies.trust_proxies",
    "tasportal.middleware.tracing.trace_requests",
    "tasportal.middleware.redirects.keep_methods",
    "django.middleware.security.SecurityMiddleware",
    "tasportal.middleware.policies.browser_policies",
    "tasportal.middleware.refusals.Refusals",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    "eligibility.web.caching.kept_replies",
    "whitenoise.middleware.WhiteNoiseMiddleware",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "django.middleware.common.CommonMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "django_otp.middleware.OTPMiddleware",
    "django.contrib.messages.middleware.MessageMiddleware",
    "axes.middleware.AxesMiddleware",
]

ROOT_URLCONF = "tasportal.urls"
WSGI_APPLICATION = "tasportal.wsgi.application"
CSRF_FAILURE_VIEW = "tasportal.serving.errors.csrf_failure"

TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        # A wheel has them in this app's own folder. Naming that here too would apply each override of the admin twice.
        "DIRS": [] if (PACKAGE / "templates").is_dir() else [PACKAGE.parent / "templates"],
        "APP_DIRS": True,
        "OPTIONS": {
            "context_processors": [
                "django.template.context_processors.request",
                "django.contrib.auth.context_processors.auth",
                "django.contrib.messages.context_processors.messages",
            ],
        },
    }
]
FORM_RENDERER = "django.forms.renderers.TemplatesSetting"

DATABASES = {"default": database("DATABASE_URL", otherwise=HOME / DATABASE_FILE)}
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"

SIGN_ON = sign_on()
AUTHENTICATION_BACKENDS = ["axes.backends.AxesStandaloneBackend", "django.contrib.auth.backends.ModelBackend"]
if SIGN_ON:
    AUTHENTICATION_BACKENDS[1:] = [f"tasportal.signin.backends.{name}Backend" for name in ("Superuser", "SignOn")]
LOGIN_URL = "admin:login"
LOGIN_REDIRECT_URL = "admin:index"
SESSION_COOKIE_AGE = 12 * 3600
OTP_TOTP_ISSUER = site_name
# An account at an address, for a while. By address alone, one person's typing would lock out a whole office.
AXES_LOCKOUT_PARAMETERS = [["username", "ip_address"]]
AXES_FAILURE_LIMIT = 5
AXES_COOLOFF_TIME = timedelta(minutes=15)
AXES_RESET_ON_SUCCESS = True
AXES_RESET_COOL_OFF_ON_FAILURE_DURING_LOCKOUT = False
AXES_LOCKOUT_CALLABLE = "tasportal.serving.errors.locked_out"
AXES_SENSITIVE_PARAMETERS = ["code"]
AUTH_PASSWORD_VALIDATORS = [
    {"NAME": f"django.contrib.auth.password_validation.{name}Validator"}
    for name in ("UserAttributeSimilarity", "MinimumLength", "CommonPassword", "NumericPassword")
]

DATA_UPLOAD_MAX_MEMORY_SIZE = 8 * 1024 * 1024
UPLOAD_MAX_SIZE = 64 * 1024 * 1024
# How long `serve` waits for a client that sends nothing.
CLIENT_SECONDS = 30

USE_I18N = False
TIME_ZONE = "America/Chicago"
FORMAT_MODULE_PATH = "tasportal.formats"

STATIC_URL = "/static/"
# `serve` collects them here. Without it, they are served from the packages.
STATIC_ROOT = HOME / "static"
STORAGES = global_settings.STORAGES | {"staticfiles": {"BACKEND": "tasportal.operations.static_files.Storage"}}
WHITENOISE_USE_FINDERS = True
WHITENOISE_ALLOW_ALL_ORIGINS = False

REST_FRAMEWORK = {
    "DEFAULT_AUTHENTICATION_CLASSES": [],
    "DEFAULT_PERMISSION_CLASSES": [],
    "DEFAULT_THROTTLE_CLASSES": [],
    "DEFAULT_RENDERER_CLASSES": ["rest_framework.renderers.JSONRenderer"],
    "DEFAULT_PARSER_CLASSES": ["eligibility.api.negotiation.JSONParser"],
    "DEFAULT_CONTENT_NEGOTIATION_CLASS": "eligibility.api.negotiation.AlwaysJSON",
    "DEFAULT_SCHEMA_CLASS": "drf_spectacular.openapi.AutoSchema",
    "EXCEPTION_HANDLER": "eligibility.api.base.handle_exception",
    "UNAUTHENTICATED_USER": None,
    "URL_FORMAT_OVERRIDE": None,
}

SPECTACULAR_SETTINGS = {
    "DESCRIPTION": "What may trade under Rule 524 on any trade date.",
    "VERSION": "1",
    "SERVE_INCLUDE_SCHEMA": False,
    "SERVE_PERMISSIONS": [],
    "SCHEMA_PATH_PREFIX": "/api/v1",
    "SWAGGER_UI_DIST": "SIDECAR",
    "SWAGGER_UI_FAVICON_HREF": "SIDECAR",
    "POSTPROCESSING_HOOKS": [
        "eligibility.api.schema.list_null_in_enums",
        "drf_spectacular.hooks.postprocess_schema_enums",
        "eligibility.api.parameters.allow_empty_values",
        "eligibility.api.schema.add_examples",
        "eligibility.api.schema.add_letterhead",
    ],
    "ENUM_GENERATE_CHOICE_DESCRIPTION": False,
}

LOG_EVERY_REQUEST = switched_on("TASPORTAL_ACCESS_LOG")
LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "filters": {"request_id": {"()": "tasportal.serving.logs.WithRequestId"}},
    "formatters": {"plain": {"format": "{asctime} {levelname} [{request_id}] {name} {message}", "style": "{"}},
    "handlers": {"stderr": {"class": "logging.StreamHandler", "formatter": "plain", "filters": ["request_id"]}},
    "root": {"handlers": ["stderr"], "level": "WARNING"},
    # The request's own line reports these refusals, without a traceback.
    "loggers": {
        "django.request": {"level": "ERROR"},
        "django.security.DisallowedHost": {"level": "CRITICAL"},
        "django.security.DisallowedModelAdminLookup": {"level": "CRITICAL"},
        "tasportal.requests": {"level": "INFO"},
    },
}
