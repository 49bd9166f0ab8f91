"""One address for each kind of public page."""

PUBLIC_PAGES = [
    "/",
    "/?date=2015-06-10",
    "/?date=2020-04-20",
    "/?revision=1",
    "/grid/?type=taco",
    "/grid/?year=2026&product=HG&product=GC",
    "/check/",
    "/check/?symbol=HGTN15&date=2015-07-01",
    "/price/?symbol=NGTN15-NGTU15&date=2015-06-10&ticks=3&settlement=3.916&far_settlement=4.101",
    "/check/?symbol=CLTG27&date=2026-12-22&venue=block&quantity=1",
    "/audit/",
    "/products/HG/?date=2015-07-06",
    "/products/CJ/",
    "/products/ES/",
    "/advisories/",
    "/advisories/RA1512-5/",
    "/submissions/",
    "/submissions/15-198/",
    "/rules/524/?date=2015-07-06&from=524-2010&to=524-2015-07-24",
    "/changes/?from=2015-06-19&to=2026-12-24",
    "/outlook/?date=2027-01-20&exchange=NYMEX",
    "/subscribe/?product=CL",
    "/publications/",
    "/publications/3/",
    "/search/?q=copper",
    "/limits/?code=LN3",
    "/limits/?date=2014-01-06",
    "/rules/589/",
    "/about/",
    "/api/v1/docs/",
]

ROUTES = ("table", "instruments", "products", "rules", "advisories", "submissions", "publications", "limits", "outlook")
PUBLIC_ADDRESSES = [
    *PUBLIC_PAGES,
    *(
        "/?date=2027-02-01",
        "/products/NG/",
        "/feed.atom",
        "/search/?q=RA-SEC",
        "/changes/",
        "/table.csv?date=2027-02-01",
        "/calendar.ics?product=NG",
    ),
    *(f"/api/v1/{route}/?date=2027-02-01" for route in ROUTES),
]
