"""Check my work and practice links, as a student meets them."""

from playwright.sync_api import expect

from tests.app.reading import FLOOR_T, ISOLATED_T, address, choose, close_to, field, result
from tests.app.test_accessibility import violations

A_RIGHT = (4826 * 400 / 17 - 525 * 140) / 225  # 178.0
PHI_MN = 0.9 * 17 * (525 * 140 * (725 - 70) + 225 * A_RIGHT * (725 - A_RIGHT / 2)) / 1e6
BEAM = "task=beam&code=aci318-19&units=SI&shape=rect&bw=300&h=600&fc=25&fy=420&spans=6;6&wu=40"


def box(page, key):
    return page.locator(f'[id="answer-{key}"]')


def mark(page, key):
    return page.locator(f'[id="mark-{key}"]')


def test_answers_are_marked_kept_and_pointed_at(app):
    page = app.open(ISOLATED_T)
    expect(page.locator("#review")).to_be_hidden()
    page.get_by_role("button", name="Check my work").click()
    box(page, "a").press_sequentially("15.4")
    page.keyboard.press("ArrowLeft")
    page.keyboard.press("ArrowLeft")
    # Read in the same turn as the key, so that no pause can have passed.
    half_typed = page.evaluate(
        "() => (document.execCommand('insertText', false, '1'), document.getElementById('mark-a').innerText)"
    )
    assert half_typed == ""
    expect(mark(page, "a")).to_contain_text("as wide as the flange")
    expect(box(page, "a")).to_be_focused()
    assert box(page, "a").evaluate("box => [box.value, box.selectionStart]") == ["151.4", 3]

    box(page, "c").fill("<b>deep")
    box(page, "phiMn").fill(f"{PHI_MN:.0f}")
    expect(mark(page, "c")).to_contain_text("<b>deep")
    expect(mark(page, "phiMn")).to_contain_text("Right")
    assert result(page, "phiMn") == close_to(PHI_MN)
    assert address(page)["answers"] == f"a=151.4; c=<b>deep; phiMn={PHI_MN:.0f}"
    page.get_by_role("button", name="Show it in the sheet").click()
    expect(page.locator(".first-different")).to_be_focused()
    expect(page.locator(".first-different")).to_contain_text("178")
    assert violations(app) == []

    field(page, "units").select_option("US")
    expect(box(page, "a")).to_have_value(f"{151.4 / 25.4:.5g}")
    expect(page.locator(".first-different")).to_contain_text(f"{A_RIGHT / 25.4:.3f}"[:3])
    field(page, "units").select_option("SI")
    expect(box(page, "a")).to_have_value("151.4")

    page.get_by_label("Another result").select_option("beta1")
    page.get_by_role("button", name="Add", exact=True).click()
    page.keyboard.type("0.85")
    expect(mark(page, "beta1")).to_contain_text("Right")


def test_a_link_opens_the_panel_and_a_beam_unfolds_to_the_step(app):
    page = app.open(f"{BEAM}&answers=M_neg[B]=180; d_bottom[2]=400; eps_t=0.01; nonsense")
    expect(mark(page, "M_neg[B]")).to_contain_text("Right")  # wL²/8
    expect(page.locator("#review-summary")).to_contain_text("eps_t=0.01")
    page.get_by_role("button", name="Show it in the sheet").click()
    expect(page.locator("#place-rows > section:has(#span-2) .first-different")).to_contain_text("depth")
    page.get_by_role("button", name="Remove").click()
    assert address(page)["answers"] == "M_neg[B]=180; d_bottom[2]=400"

    page = app.open(f"{BEAM}&practice=1")
    expect(page.locator("#places")).to_be_hidden()
    assert "180" not in page.locator("#page").text_content()
    page.locator('[id="step-M_neg[B]"]').click()
    expect(mark(page, "M_neg[B]")).to_contain_text("180")
    page.get_by_role("button", name="Show everything").click()
    expect(page.locator("#places")).to_be_visible()


def test_practice_opens_a_step_at_a_time(app):
    def on_page():
        page.evaluate("dispatchEvent(new Event('beforeprint'))")
        return page.locator("html").text_content()

    page = app.open(f"{ISOLATED_T}&Mu=900&answers=a=1")
    choose(page, "Check my work")
    page.get_by_role("button", name="Share").click()
    page.get_by_label("As a practice problem").check()
    assert "practice=1&amp;embed=1" in page.locator("#share-frame").input_value()
    link = page.locator("#share-link").input_value()
    assert "answers" not in link

    app.open(link.partition("#")[2])
    strength, c = f"{PHI_MN:.0f}", f"{A_RIGHT / 0.85:.1f}"
    assert not [text for text in ("Passes", strength, c, "178") if text in on_page()]
    expect(page.get_by_role("button", name="Print")).to_be_disabled()
    box(page, "a").fill("151.4")
    page.keyboard.press("Enter")
    expect(mark(page, "a")).to_contain_text("as wide as the flange")
    expect(page.locator(".first-different")).to_contain_text("178")
    assert c not in on_page()
    page.locator("#step-c").press("Enter")
    expect(page.locator("#sheet")).to_contain_text(c)
    expect(page.locator("#step-c")).to_be_focused()
    assert strength not in on_page()
    assert violations(app) == []

    page.locator("#step-As_min").click()
    assert result(page, "phiMn") == close_to(PHI_MN)
    field(page, "Mu").fill("800")
    assert not [text for text in ("Passes", strength, c, "178") if text in on_page()]
    assert (address(page)["practice"], box(page, "a").input_value()) == ("1", "151.4")
    page.get_by_role("button", name="Show everything").click()
    assert result(page, "phiMn") == close_to(PHI_MN)
    assert "practice" not in address(page)


def test_a_framed_practice_link_never_shows_a_result(new_app):
    app = new_app()
    app.page.add_init_script(
        """(function watch() {
            window.seen ||= [...document.querySelectorAll("[data-result]")].some(e => e.checkVisibility());
            requestAnimationFrame(watch);
        })()"""
    )
    page = app.open(f"{FLOOR_T}&practice=1&embed=1")
    expect(box(page, "As_req")).to_be_visible()
    assert page.evaluate("window.seen") is False
    assert page.locator("[data-result], #layouts *, #span-drawing *, #checks *").count() == 0
    assert page.locator("#full-page").get_attribute("href").endswith("&practice=1")
