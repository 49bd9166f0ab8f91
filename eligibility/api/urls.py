from django.shortcuts import render
from django.urls import path
from django.views.generic import RedirectView
from drf_spectacular.views import SpectacularJSONAPIView
from rest_framework.renderers import JSONRenderer

from eligibility.web.caching import public
from eligibility.web.rate_limits import rate_limited

from . import (
    audit,
    changes,
    check,
    documents,
    limits,
    outlook,
    price,
    products,
    publications,
    replay,
    review,
    rulebook,
    rules,
    table,
)

app_name = "api"

urlpatterns = [
    path("check/", public(rate_limited("batches")(check.CheckView.as_view()), keep=False), name="check"),
    path("table/", public(table.TableView.as_view()), name="table"),
    path("instruments/", public(table.InstrumentsView.as_view()), name="instruments"),
    path("price/", public(price.PriceView.as_view(), keep=False), name="price"),
    path("audit/", public(rate_limited("uploads")(audit.AuditView.as_view())), name="audit"),
    path("review/", public(rate_limited("uploads")(review.ReviewView.as_view())), name="review"),
    path("products/", public(products.ProductListView.as_view()), name="products"),
    path("products/<str:symbol>/", public(products.ProductView.as_view()), name="product"),
    path("products/<str:symbol>/contracts/", public(products.ContractsView.as_view()), name="contracts"),
    path("rules/", public(rules.RuleListView.as_view()), name="rules"),
    path("rules/<str:id>/history/", public(rules.RuleHistoryView.as_view()), name="rule-history"),
    path("rulebook/", public(rulebook.RulebookView.as_view()), name="rulebook"),
    path("changes/", public(changes.ChangesView.as_view()), name="changes"),
    path("outlook/", public(outlook.OutlookView.as_view()), name="outlook"),
    path("advisories/", public(documents.AdvisoryListView.as_view()), name="advisories"),
    path("advisories/<str:number>/", public(documents.AdvisoryView.as_view()), name="advisory"),
    path("submissions/", public(documents.SubmissionListView.as_view()), name="submissions"),
    path("publications/", public(publications.PublicationListView.as_view()), name="publications"),
    path("limits/", public(limits.GroupView.as_view()), name="limits"),
    path("limits/levels/", public(limits.LevelsView.as_view()), name="limit-levels"),
    path("limits/replay/", public(rate_limited("replays")(replay.ReplayView.as_view())), name="limit-replay"),
    path("schema/", public(SpectacularJSONAPIView.as_view(renderer_classes=[JSONRenderer])), name="schema"),
    path("docs/", public(render), {"template_name": "api_docs.html"}, name="docs"),
    path("", RedirectView.as_view(pattern_name="api:docs")),
]
