from django.urls import path

from .views import check, library, products, table

urlpatterns = [
    path("", table.table, name="table"),
    path("check/", check.check, name="check"),
    path("products/<str:symbol>/", products.product, name="product"),
    path("advisories/", library.advisories, name="advisories"),
    path("advisories/<str:number>/", library.advisory, name="advisory"),
    path("submissions/<str:number>/", library.submission, name="submission"),
    path("about/", library.about, name="about"),
]
