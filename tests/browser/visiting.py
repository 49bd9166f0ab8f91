PHONE, WINDOW, DESK = ({"width": width, "height": 800} for width in (390, 910, 1280))
WIDTH_HIDDEN = "node => node.scrollWidth - node.clientWidth"


def visit(page, address, status=200):
    """Go to the page itself, for an error page or the sign-in form would pass most tests of looks."""
    response = page.goto(address)
    assert (response.status, response.request.redirected_from) == (status, None), address
