"""Made-up index products on top of the bundled record, with a code for each mechanism."""

import yaml

from advisories.publishing.seeding.bundled import Document, Loader
from eligibility.engine.book.rulebook_file import write_rulebook
from eligibility.record.values import rulebook_values

DOCUMENT = """
add:
  schedule:
    - {formula: nth_weekday, week: 3, weekday: friday, calendar: US, name: Made up, rows: made-up}
  product:
    - {exchange: CME, asset_class: crypto, name: Financed, symbol: QF, rows: QF}
    - exchange: CME
      asset_class: crypto
      listed_months: H M U Z
      expiry: made-up
      roll: before-expiry
      tick: 0.05
      rows: {QQ: {symbol: QQ, name: Index}, QS: {symbol: QS, name: Stock}}
  code:
    - type: btic
      rows:
        QQT: {code: QQT, product: QQ, globex_tick: 5}
        QQO: {code: QQO, product: QQ, type: taco}
        QQX: {code: QQX, product: QQ, type: tmac, marker: Shanghai}
        QXOM0: {code: QXOM0, product: QS}
        QFT: {code: QFT, product: QF, is_financing_spread: yes}
        QBB: {code: QBB, product: BTC, roll: before-expiry, reference_time: "16:00", reference_zone: Europe/London}
  unlisted code:
    - {code: QUB, type: btic, note: A page names it., rows: QUB}
  rule:
    - from_here_on: {effective_from: 2026-07-27, venues: globex block, positions: 1, unknown_spreads: all}
    - code: QQT
      positions: 1-2
      later_months_unknown: yes
      later_months: Dec
      rows: {QQT: {venues: globex}, QQT-block: {venues: block, tick: 0.01}}
    - rows:
        QQO: {code: QQO}
        QQX: {code: QQX, max_ticks: 20, disputed_from_day: 1}
        QXOM0: {code: QXOM0, later_months_unknown: yes}
        QBB: {code: QBB, later_months_unknown: yes}
        QFT: {code: QFT, positions: ""}
    - venues: globex
      later_months_unknown: yes
      rows:
        QQO-start: {code: QQO, effective_from: 2018-05-14, effective_to: 2018-05-14}
        QQT-seen: {code: QQT, effective_from: 2021-03-08, effective_to: 2021-03-08}
  block minimum:
    - {codes: QBB, effective_from: 2026-07-27, lots: 100, disputed_lots: 10, rows: QBB}
  entry hours:
    - codes: QQO
      effective_from: 2026-07-27
      closes: "16:00"
      opens: "16:45"
      sunday_opens: "16:00"
      other_bars: Mon-Fri 08:30-09:30
      trade_date_turns: "08:30"
      rows: QQO
  special hours:
    - {codes: QQO, day: 2026-12-24, closes: "12:00", rows: QQO}
  coverage:
    - exchange: CME
      venues: globex
      rows:
        QQO: {kind: start, codes: QQO, effective_from: 2018-05-14, effective_to: 2018-05-14}
        QQT: {kind: sighting, codes: QQT, effective_from: 2021-03-08, effective_to: 2021-03-08}
edit:
  coverage:
    - {types: tas tam mo, rows: CME-2015}
"""


def made_up_state(state):
    return state.apply(Document("made-up", yaml.load(DOCUMENT, Loader)).changes(state))


def made_up_file(state):
    return write_rulebook(rulebook_values(state), 1, "")
