title: The first days of nine BTIC codes
reason: EST, NQT and YMT began on 2015-11-16, and six industry indices on 2022-08-08.

add:
  rule:
    - from_here_on: {certainty: reported, unknown_spreads: all}
    - effective_from: 2015-11-16
      effective_to: 2015-11-16
      source: 15-438
      venues: globex block
      block_minimum: 500
      rows:
        EST-2015: {code: EST, positions: 1-5, tick: 0.05}
        NQT-2015: {code: NQT, positions: 1-5, tick: 0.05}
        YMT-2015: {code: YMT, positions: 1-4, tick: 1}
    # As in 2026, that the nearest quarter traded is inferred.
    - effective_from: 2022-08-08
      effective_to: 2022-08-08
      source: Product-Pages
      certainty: inferred
      venues: globex
      positions: 1
      later_months_unknown: yes
      rows:
        RKT-2022: {code: RKT}
        IST-2022: {code: IST}
        BOT-2022: {code: BOT}
        SWT-2022: {code: SWT}
        RET-2022: {code: RET-btic}
        SOT-2022: {code: SOT}

  coverage:
    - from_here_on: {kind: start, exchange: CME, certainty: reported}
    - effective_from: 2015-11-16
      effective_to: 2015-11-16
      source: 15-438
      venues: globex block
      rows:
        CME-btic-start: {codes: EST NQT}
        CBOT-btic-start: {codes: YMT, exchange: CBOT}
    - rows:
        industries-start:
          {codes: RKT IST BOT SWT RET-btic SOT, venues: globex, effective_from: 2022-08-08, effective_to: 2022-08-08, source: Product-Pages}

edit:
  code:
    - {effective_from: 2022-08-08, rows: RET-btic}
