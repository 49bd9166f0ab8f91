title: TACO in Nikkei futures
reason: Two codes were announced for 2026-11-16, subject to regulatory review. No confirmation is on record.
in_parts: yes
while_held:
  rule:
    unlisted code:
      type: taco
      source: SER-9832RR
      certainty: inferred
      note: CME Group announced it, but its entry here clashes with another and awaits review.

add:
  code:
    - type: taco
      rows:
        NKQ: {code: NKQ, product: NKD}
        NIQ: {code: NIQ, product: NIY}

  rule:
    - from_here_on: &announced {source: SER-9832RR, certainty: inferred, effective_from: 2026-11-16}
    - venues: globex
      tick: 0.1
      extra_months: Dec
      extra_count: 3
      unknown_spreads: all
      rows:
        NKQ-2026: {code: NKQ, positions: 1-12}
        # Twelve quarters and three serial months.
        NIQ-2026:
          code: NIQ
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

  coverage:
    - from_here_on: *announced
    - rows:
        nikkei-taco-start: {kind: start, exchange: CME, codes: NKQ NIQ, effective_to: 2026-11-16}

  caveat:
    - from_here_on: *announced
    - codes: NKQ NIQ
      rows:
        nikkei-taco-announced:
          text: The code was announced subject to regulatory review. That it began is inferred.
        tokyo-opening-days:
          leaves_open: yes
          leans_eligible: yes
          certainty: reported
          text: The code trades only for days that have a Tokyo opening quotation, and those days are not on record.
