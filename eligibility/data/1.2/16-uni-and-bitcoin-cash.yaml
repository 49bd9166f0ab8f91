title: BTIC in UNI and Bitcoin Cash
reason: Four codes were announced for 2026-10-19, subject to regulatory review. No confirmation is on record.
in_parts: yes
must_agree: {product: exchange listed_months expiry roll}
while_held:
  rule:
    unlisted code:
      type: btic
      source: Globex-2026-09-21
      certainty: inferred
      note: CME Group announced it, but its entry here clashes with another and awaits review.

add:
  product:
    - exchange: CME
      asset_class: crypto
      symbol_is_label: yes
      unit: dollars
      expiry: crypto-expiry
      rows:
        CRYPTOUNI: {symbol: CRYPTOUNI, name: UNI, other_names: Uniswap}
        MICROUNI: {symbol: MICROUNI, name: Micro UNI, other_names: Micro Uniswap}
        CRYPTOBCH: {symbol: CRYPTOBCH, name: Bitcoin Cash}
        MICROBCH: {symbol: MICROBCH, name: Micro Bitcoin Cash}

  code:
    - type: btic
      roll: before-expiry
      marker: London-fixing
      rows:
        BUN: {code: BUN, product: CRYPTOUNI, status_group: US}
        BMU: {code: BMU, product: MICROUNI, status_group: US}
        BCB: {code: BCB, product: CRYPTOBCH, status_group: CW}
        BMC: {code: BMC, product: MICROBCH, status_group: CW}

  rule:
    - from_here_on: &announced {source: Globex-2026-09-21, certainty: inferred, effective_from: 2026-10-19}
    - venues: globex block
      positions: 1
      later_months_unknown: yes
      rows:
        BUN-2026: {code: BUN}
        BMU-2026: {code: BMU}
        BCB-2026: {code: BCB}
        BMC-2026: {code: BMC}

  coverage:
    - from_here_on: *announced
    - rows:
        uni-bitcoin-cash-start: {kind: start, exchange: CME, codes: BUN BMU BCB BMC, effective_to: 2026-10-19}

  entry hours:
    - from_here_on: *announced
    - rows:
        2026-uni-bitcoin-cash:
          codes: BUN BMU BCB BMC
          time_zone: Europe/London
          closes: "16:00"
          opens: "16:01:30"
          trade_date_turns: "16:00"
          other_bars: Sat 02:00-03:45
          trades_weekends: yes

  caveat:
    - from_here_on: *announced
    - rows:
        uni-bitcoin-cash-announced:
          codes: BUN BMU BCB BMC
          text: The code was announced subject to regulatory review. That it began, and that the nearest month may trade, are inferred.
