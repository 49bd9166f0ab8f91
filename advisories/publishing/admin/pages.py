"""Pages of our own in a model's admin."""

from collections.abc import Callable
from functools import wraps
from inspect import getmembers
from typing import Any

from django.contrib import admin
from django.http import HttpRequest, HttpResponse
from django.urls import URLPattern, path, re_path

from ..publish import publishing_lock
from .once import View


def page(route: str, name: str, *decorators: Callable[[View], View]) -> Callable[[View], View]:
    """Serve a method at a route. For rules, `page("import/", "import")` is named admin:eligibility_rule_import."""

    def mark(method: View) -> View:
        vars(method)["served_at"] = route, name, decorators
        return method

    return mark


def page_urls(model_admin: admin.ModelAdmin[Any]) -> list[URLPattern]:
    urls, prefix = [], model_admin.opts.label_lower.replace(".", "_")
    for attribute, method in getmembers(type(model_admin), lambda member: hasattr(member, "served_at")):
        (route, name, decorators), view = method.served_at, getattr(model_admin, attribute)
        for decorate in (*decorators, model_admin.admin_site.admin_view):
            view = decorate(view)
        urls.append((re_path if route.startswith("^") else path)(route, view, name=f"{prefix}_{name}"))
    return urls


def under_lock(method: View) -> View:
    """Nobody else publishes during a POST, so what a form has validated stays true until it is saved."""

    @wraps(method)
    def wrapper(self: Any, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponse:
        return (publishing_lock()(method) if request.method == "POST" else method)(self, request, *args, **kwargs)

    return wrapper
