from playwright.sync_api import expect

from .visiting import visit


def test_the_unit_follows_the_symbol_and_the_price_carries_it(running, new_page):
    page = new_page(running)
    page.goto("/price/?date=2026-12-22&ticks=1")
    for symbol, unit in ("ESTH7", "Index close"), ("cltg7", "CL, in dollars"), ("ZCTH7", "Settlement (ZC, in cents"):
        page.locator("#id_symbol").fill(symbol)
        expect(page.locator("label[for=id_settlement]")).to_contain_text(unit)
    page.locator("#id_settlement").fill("447'2")
    page.get_by_role("button", name="Price").click()
    expect(page.locator(".legs")).to_contain_text("447.50 cents")

    expect(page.locator("#id_differential_in [value=price]")).to_contain_text("Cents")
    page.locator("#id_differential").fill("9")
    page.get_by_role("link", name="Check this order").click()
    expect(page.locator("#verdict")).to_have_text("Not eligible")

    for width, height in (1280, 800), (390, 844):
        page.set_viewport_size({"width": width, "height": height})
        for name in "Check", "Price":
            visit(page, f"/{name.lower()}/")
            expect(page.get_by_role("button", name=name)).to_be_in_viewport(ratio=1)
            expect(page.locator("#id_date")).to_be_in_viewport(ratio=1)
            expect(page.locator("#id_quantity")).to_be_hidden()

    visit(page, "/products/GC/?date=2015-07-06")
    expect(page.locator(".timeline")).to_be_hidden()
    page.get_by_text("Rules over time").click()
    page.locator(".timeline-frame").evaluate("frame => scrollTo(0, scrollY + frame.getBoundingClientRect().top)")
    expect(page.locator(".timeline th.current")).to_be_in_viewport(ratio=0.9)


def test_the_unit_follows_a_basis_or_a_decimal_until_it_is_chosen(running, new_page):
    page = new_page(running)
    page.goto("/price/")
    symbol, price, unit = (page.locator(f"#id_{name}") for name in ("symbol", "differential", "differential_in"))
    for box, text, chosen in (symbol, "ESTH27", "price"), (symbol, "CLTG27", "ticks"), (price, "0.05", "price"):
        box.fill(text)
        expect(unit).to_have_value(chosen)
    unit.select_option("ticks")
    price.fill("0.06")
    expect(unit).to_have_value("ticks")
