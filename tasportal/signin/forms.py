from typing import Any

from django import forms
from django.conf import settings
from django.contrib.admin.forms import AdminAuthenticationForm
from django.contrib.auth.models import User
from django.contrib.auth.signals import user_login_failed
from django.core.exceptions import ValidationError
from django_otp.models import Device

from . import factors

WRONG_CODE = "That code is wrong, or has been used. Wait for the app’s next one."
_SUPERUSERS_ONLY = (
    "Passwords work only for superusers, and this is not a superuser’s name and password. "
    "Everyone else uses company sign-on."
)


class CodeField(forms.CharField):
    def __init__(self, **options: Any) -> None:
        widget = forms.TextInput({"autocomplete": "one-time-code", "autocapitalize": "none", "spellcheck": "false"})
        super().__init__(max_length=32, widget=widget, **options)


class SignInForm(AdminAuthenticationForm):
    code = CodeField(label="Authenticator or recovery code", required=False, help_text="Only if you have set one up.")

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.has_sign_on = bool(settings.SIGN_ON)
        if self.has_sign_on:
            self.error_messages = {**self.error_messages, "invalid_login": _SUPERUSERS_ONLY}
            self.fields["username"].widget.attrs["autofocus"] = False

    def clean(self) -> dict[str, Any]:
        cleaned = super().clean()
        if (user := self.user_cache) and factors.authenticator_of(user):
            if not cleaned.get("code"):
                raise ValidationError("This account has a second factor. Enter its code with your password.")
            # django-otp marks the session as verified when a user with this attribute signs in.
            user.otp_device = factors.device_accepting(user, cleaned["code"])  # type: ignore[attr-defined]
            if not user.otp_device:  # type: ignore[attr-defined]
                user_login_failed.send(__name__, credentials={"username": cleaned["username"]}, request=self.request)
                raise ValidationError(WRONG_CODE)
        return cleaned


class EnrolForm(forms.Form):
    """Shows that the app holds the new key."""

    code = CodeField(label="The six digits that the app shows")

    def __init__(self, data: Any, device: Device) -> None:
        super().__init__(data)
        self.device = device

    def clean_code(self) -> None:
        factors.require_no_pause(self.device)
        if not self.device.verify_token(factors.plain_code(self.cleaned_data["code"])):
            raise ValidationError(WRONG_CODE)


class ProofForm(forms.Form):
    """A session that was left open is not enough to change the second factor."""

    code = CodeField(label="A code from your app, or a recovery code")

    def __init__(self, data: Any, user: User) -> None:
        super().__init__(data)
        self.user = user

    def clean_code(self) -> None:
        if not factors.device_accepting(self.user, self.cleaned_data["code"]):
            raise ValidationError(WRONG_CODE)
