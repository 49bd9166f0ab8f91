title: The months and last trading days of more BTIC codes
reason: CME Group's product pages and the documents that listed these codes give their months and their futures' calendars.

# Each rule becomes two. It is replaced, so that any change that staff made to it holds this file for review.
remove:
  rule: NKT-2026 NIT-2026 6EP-2026

add:
  schedule:
    - calendar: US
      rows:
        tokyo-expiry:
          {name: "Nikkei and TOPIX expiry, before the second Friday", formula: nth_weekday, week: 2, weekday: friday, business_days: 1}
        gsci-expiry: {name: "S&P-GSCI expiry, on the 11th business day", formula: from_month_start, business_days: 11}
        month-end-expiry: {name: "Swap and BTIC+ expiry, at the end of the month", formula: from_month_end, business_days: 1}

  rule:
    - from_here_on: {source: TAS-Table-2026, certainty: reported, effective_from: 2026-07-27, unknown_spreads: all}
    # These trade on the future's last trading day, but Rule 524.B allows no block on it.
    - code: NKT
      positions: 1-12
      extra_months: Dec
      extra_count: 3
      tick: 0.1
      rows:
        NKT-2026-globex: {venues: globex}
        NKT-2026-block: {venues: block, block_minimum: 50, last_day: barred}
    # Twelve quarters and three serial months.
    - code: NIT
      seasons: |
        Jan: F G H J M U Z H M U Z H M U Z
        Feb: G H J K M U Z H M U Z H M U Z
        Mar: H J K M N U Z H M U Z H M U Z
        Apr: J K M N U Z H M U Z H M U Z H
        May: K M N Q U Z H M U Z H M U Z H
        Jun: M N Q U V Z H M U Z H M U Z H
        Jul: N Q U V Z H M U Z H M U Z H M
        Aug: Q U V X Z H M U Z H M U Z H M
        Sep: U V X Z F H M U Z H M U Z H M
        Oct: V X Z F H M U Z H M U Z H M U
        Nov: X Z F G H M U Z H M U Z H M U
        Dec: Z F G H J M U Z H M U Z H M U
      extra_months: Dec
      extra_count: 3
      tick: 0.1
      rows:
        NIT-2026-globex: {venues: globex}
        NIT-2026-block: {venues: block, block_minimum: 50, last_day: barred}
    - code: 6EP
      positions: 1
      last_day: barred
      rows:
        6EP-2026-globex: {venues: globex, tick: 0.000005}
        6EP-2026-block: {venues: block, tick: 0.000001}

  caveat:
    - from_here_on: {effective_from: 2026-07-27, certainty: reported}
    - rows:
        FTC-terms: {codes: FTC, source: 15-410, text: The code's terms come from 15-410.}
        nikkei-terms: {codes: NKT NIT, source: SER-9832RR, text: The code's months and hours come from SER-9832RR.}
        TPB-terms: {codes: TPB, source: 18-013, text: The code's terms come from 18-013.}
        TPT-terms: {codes: TPT, source: 22-413, text: The code's terms come from 22-413.}
        commodity-index-terms: {codes: DRT GDT GIT SET, source: 18-443R, text: The code's terms come from 18-443R.}
        CCT-terms: {codes: CCT, source: 25-215, text: The code's terms come from 25-215.}
        DLBT-terms: {codes: DLBT, source: 26-064, text: The code's terms come from 26-064.}
        avax-sui-terms: {codes: ANB VNB INB BNS, source: 26-118, text: The code's months and tick come from 26-118.}
        6EP-terms: {codes: 6EP, source: FX-BTIC-FAQ, text: The code's terms come from CME Group's FAQ on FX BTIC.}

edit:
  product:
    - {expiry: equity-expiry, listed_months: H M U Z, rows: FT5}
    - {expiry: tokyo-expiry, listed_months: H M U Z, rows: NKD TPY TPD}
    - {expiry: tokyo-expiry, rows: NIY}
    - {expiry: commodity-index-expiry, listed_months: H M U Z, rows: DRS CCI}
    - {expiry: gsci-expiry, rows: GD}
    - {expiry: gsci-expiry, listed_months: H M U Z, rows: GIE}
    - {expiry: month-end-expiry, rows: GSCISWAP EURONEARBY}
    - {expiry: credit-expiry, listed_months: H M U Z, rows: EMBONDS}
  code:
    - {roll: before-expiry, rows: FTC DRT CCT GDT GIT SET DLBT}
  rule:
    - {positions: 1-5, later_months_unknown: no, certainty: reported, rows: EMT-2026 RGT-2026 RVT-2026 IPT-2026}
    - {positions: 1-5, later_months_unknown: no, rows: 2VT-2026}
    - {positions: 1-5, rows: FTC-2026 TPB-2026 TPT-2026}
    - {positions: 1-5, extra_months: Dec, rows: DRT-2026 GIT-2026 CCT-2026}
    - {positions: 1-3, rows: GDT-2026 DLBT-2026}
    - {positions: 1-4, rows: SET-2026}
    # Six months, four more quarters and a second December.
    - positions: ""
      later_months_unknown: no
      certainty: reported
      seasons: |
        Jan: F G H J K M U Z H M Z
        Feb: G H J K M N U Z H M Z
        Mar: H J K M N Q U Z H M Z
        Apr: J K M N Q U Z H M U Z
        May: K M N Q U V Z H M U Z
        Jun: M N Q U V X Z H M U Z
        Jul: N Q U V X Z H M U Z
        Aug: Q U V X Z F H M U Z
        Sep: U V X Z F G H M U Z
        Oct: V X Z F G H M U Z H
        Nov: X Z F G H J M U Z H
        Dec: Z F G H J K M U Z H
      rows: ANB-2026 VNB-2026 INB-2026 BNS-2026
  caveat:
    - rows:
        us-index-months: {codes: 2GT BIT BOT EGT EWFT IST MUST RAYT RET-btic RKT SGT SMT SOT SPB STT SUT SWT REX}
        crypto-btic-months:
          codes: BTB BNB ABB MIB MYB AMB ETB ENB ATB EMB EYB AHB SLB SNB OLB ONB CNB CYB LNB LYB YLB XYB
