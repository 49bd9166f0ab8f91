title: "RA1005-4: the NYMEX and COMEX lists of 2010"
reason: Submission 10-284R sets Globex entry hours and widens Copper Matched Orders from 2010-10-25. Its notice lists every TAS product.

add:
  submission:
    - rows:
        10-284R:
          number: 10-284R
          description: Rule 524 revisions and a corrected advisory notice, RA1005-4
          exchanges: NYMEX COMEX
          rules: 524
          filed: 2010-10-11
          announced: 2010-10-12
          effective: 2010-10-25
          summary: |
            Replaces an earlier submission whose notice had the Globex pre-open times wrong. It confines TAS order
            entry on Globex to trading hours and the pre-open, and opens Copper Matched Orders to seven months and
            to the whole pit session.

  notice:
    - rows:
        RA1003-4:
          {number: RA1003-4, subject: Earlier guidance on Rule 524, exchanges: NYMEX COMEX, issued: 2010-04-12, cited_only: yes}
        SER-5166:
          number: SER-5166
          kind: report
          subject: Finding the active month in Gold and Silver
          exchanges: COMEX
          is_summary: yes
          body: |
            A metals month turns spot on the second-last business day of the month before it. June 2010 Gold did so
            on 2010-05-27, and September 2010 Silver on 2010-08-30. RA1005-4 cites this report as S-5166.
        RA1005-4:
          number: RA1005-4
          subject: Trading at Settlement and Matched Order Transactions
          exchanges: NYMEX COMEX
          rules: Rule 524
          issued: 2010-10-12
          effective: 2010-10-25
          supersedes: RA1003-4
          supersession: issued
          submission: 10-284R
          is_summary: yes
          body: |
            ## Order entry on Globex

            From 2010-10-25 a TAS order may be started only while its contract is open or in its pre-open. Each
            product has a no-activity period, which runs from its close until 17:45 New York time, Monday to
            Thursday, and from Friday's close until 17:15 on Sunday. The closes are 11:50 for Cocoa, 12:00 for
            Gasoil, 12:30 for Coffee and Sugar, 13:25 for Silver, 13:30 for Gold, 14:15 for Cotton and 14:30 for
            the rest.

            ## Matched Orders in Copper

            A Matched Order (MO) is a competitive pit trade at the day's settlement price. Spot and the six months
            after it qualify, throughout pit hours (08:10 to 13:00 New York time) but not post close. The order
            must say that it is an MO, and the member must mark the trade as one. If it has not been filled, it
            becomes Market on Close, unless it was placed as MO only.

            ## Prices

            TAS trades at the settlement or up to ten ticks either side. Crude Oil, Heating Oil, Natural Gas and
            RBOB also have the spreads 1/2, 1/3 and 2/3, on Globex and on the floor. A spread's nearby leg takes
            its settlement, and the far leg takes its own less the differential. The notice works three examples:

            | Spread | Differential | Settlements | Leg prices |
            |---|---|---|---|
            | Crude Oil, May/June 2010 | -1 | 82.17, 82.59 | 82.17, 82.60 |
            | Heating Oil, June/July 2010 | 0 | 2.1408, 2.1572 | 2.1408, 2.1572 |
            | Natural Gas, May/July 2010 | +3 | 3.916, 4.101 | 3.916, 4.098 |

            ## Gold and Silver

            One month at a time is eligible: the active one. Gold's cycle is February, April, June, August and
            December; Silver's is March, May, July, September and December.

            ## Conduct

            Building a position by TAS, TAS block or MO so as to sway a settlement can be charged as actual or
            attempted manipulation, wash trading, or conduct that harms the exchange. Investigators look at how
            such a position was offset in the close, and at whether that was disruptive or collusive, or moved
            prices abnormally.

            Questions go to Market Regulation, Investigations. The press should ask Corporate Communications.

  schedule:
    - rows:
        brent-penultimate: {name: Brent Penultimate expiry, formula: follows, business_days: 1, follows: BZ, calendar: London}

  product:
    - exchange: NYMEX
      asset_class: energy
      rows:
        CL: {symbol: CL, order: 10, name: Light Sweet Crude Oil, expiry: crude, tick: 0.01}
        BZ: {symbol: BZ, order: 20, name: Brent Crude Oil Last Day Financial, expiry: brent, tick: 0.01}
        BB: {symbol: BB, order: 30, name: Brent Crude Oil Penultimate Financial, expiry: brent-penultimate, tick: 0.01}
        HO: {symbol: HO, order: 40, name: New York Harbor No. 2 Heating Oil, expiry: refined, tick: 0.0001}
        RB: {symbol: RB, order: 50, name: RBOB Gasoline, expiry: refined, tick: 0.0001}
        NG: {symbol: NG, order: 70, name: Henry Hub Natural Gas, expiry: gas, tick: 0.001}
        NN: {symbol: NN, order: 80, name: Henry Hub Natural Gas Swap, expiry: gas, tick: 0.001}
        7F:
          symbol: 7F
          order: 60
          name: European Gasoil (ICE)
          expiry: gasoil
          tick: 0.25
          note: No last trading days are on record for this product, so its expiry formula is inferred.
        RE: {symbol: RE, order: 120, name: REBCO, note: "Its code, RET, has since passed to an equity index product."}
        XC: {symbol: XC, order: 130, name: NYMEX Crude Oil MACI Index}
        BCINDEX: {symbol: BCINDEX, symbol_is_label: yes, order: 140, name: NYMEX Crude Oil Backwardation/Contango (B/C) Index}
    - exchange: NYMEX
      asset_class: softs
      rows:
        CJ: {symbol: CJ, name: Cocoa}
        KT: {symbol: KT, name: Coffee}
        TT: {symbol: TT, name: Cotton}
        YO: {symbol: YO, name: No. 11 Sugar}
    - exchange: COMEX
      asset_class: metals
      expiry: metals
      roll: metals
      rows:
        GC: {symbol: GC, order: 10, name: Gold, tick: 0.10}
        SI: {symbol: SI, order: 20, name: Silver, tick: 0.001}
        HG: {symbol: HG, order: 30, name: Copper, tick: 0.0005}

  expiry override:
    - rows:
        NG-2010-12: {product: NG, contract_month: 2010-12, last_trading_day: 2010-11-24}
        NG-2011-01: {product: NG, contract_month: 2011-01, last_trading_day: 2010-12-28}
        NN-2010-12: {product: NN, contract_month: 2010-12, last_trading_day: 2010-11-24, note: Inferred from NG.}
        NN-2011-01: {product: NN, contract_month: 2011-01, last_trading_day: 2010-12-28, note: Inferred from NG.}
        CL-2011-12: {product: CL, contract_month: 2011-12, last_trading_day: 2011-11-18}
        CL-2012-12: {product: CL, contract_month: 2012-12, last_trading_day: 2012-11-16}

  # Status groups are those of 2018, the one year for which they are on record.
  code:
    - rows:
        CLT: {code: CLT, product: CL, status_group: CT}
        BZT: {code: BZT, product: BZ, status_group: CT}
        BBT: {code: BBT, product: BB, status_group: CT}
        HOT: {code: HOT, product: HO, status_group: CT}
        RBT: {code: RBT, product: RB, status_group: CT}
        NGT: {code: NGT, product: NG}
        NNT: {code: NNT, product: NN}
        7FT: {code: 7FT, product: 7F, status_group: EG}
        RET: {code: RET, product: RE}
        XCT: {code: XCT, product: XC}
        BCINDEX: {product: BCINDEX}
        CJT: {code: CJT, product: CJ}
        KTT: {code: KTT, product: KT}
        TTT: {code: TTT, product: TT}
        YOT: {code: YOT, product: YO}
        GCT: {code: GCT, product: GC, status_group: TG}
        SIT: {code: SIT, product: SI, status_group: MT}
        HG-MO: {code: HG, product: HG, type: mo}

  rule:
    - from_here_on: {source: RA1005-4, effective_from: 2010-10-25, max_ticks: 10}
    - venues: globex pit
      last_day: barred
      spreads: 1/2, 1/3, 2/3
      rows:
        CLT-2010: {code: CLT, positions: "1-3, 7"}
        HOT-2010: {code: HOT, positions: 1-3}
        NGT-2010: {code: NGT, positions: 1-3}
        RBT-2010: {code: RBT, positions: 1-3}
    - venues: block
      last_day: barred
      rows:
        CLT-2010-block: {code: CLT, positions: "1-3, 7"}
        HOT-2010-block: {code: HOT, positions: 1-3}
        NGT-2010-block: {code: NGT, positions: 1-3}
        RBT-2010-block: {code: RBT, positions: 1-3}
        BBT-2010-block: {code: BBT, positions: 1-3}
    - last_day: barred
      rows:
        BBT-2010: {code: BBT, venues: globex, positions: 1-3, last_day: eligible}
        BZT-2010: {code: BZT, venues: globex pit block, positions: 1}
        NNT-2010: {code: NNT, venues: globex pit block, positions: 1-3}
        7FT-2010: {code: 7FT, venues: globex pit block, positions: 1-3}
        XCT-2010: {code: XCT, venues: globex pit block, positions: 1}
        BCINDEX-2010: {code: BCINDEX, venues: pit block, positions: 1}
        RET-2010: {code: RET, venues: globex block, positions: 1-3}
        CJT-2010: {code: CJT, venues: globex block, positions: 1}
        KTT-2010: {code: KTT, venues: globex block, positions: 1}
        TTT-2010: {code: TTT, venues: globex block, positions: 1}
        YOT-2010: {code: YOT, venues: globex block, positions: 1}
    - rows:
        GCT-2010: {code: GCT, venues: globex pit block, positions: 1, cycle: G J M Q Z, skips_spot: yes}
        SIT-2010: {code: SIT, venues: globex pit block, positions: 1, cycle: H K N U Z, skips_spot: yes}
        HG-MO-2010: {code: HG-MO, venues: pit, positions: 1-7, max_ticks: 0}

  entry hours:
    - source: RA1005-4
      effective_from: 2010-10-25
      time_zone: America/New_York
      opens: "17:45"
      sunday_opens: "17:15"
      rows:
        2010-cocoa: {codes: CJT, closes: "11:50"}
        2010-gasoil: {codes: 7FT, closes: "12:00"}
        2010-coffee-sugar: {codes: KTT YOT, closes: "12:30"}
        2010-silver: {codes: SIT, closes: "13:25"}
        2010-gold: {codes: GCT, closes: "13:30"}
        2010-cotton: {codes: TTT, closes: "14:15"}
        2010-energy: {codes: CLT BZT BBT HOT NGT NNT RBT XCT RET, closes: "14:30"}
        2010-copper-pit: {codes: HG-MO, venue: pit, opens: "08:10", closes: "13:00", sunday_opens: ""}

  # The notice's own examples predate it, so the convention has no first date.
  leg pricing:
    - rows:
        legs-2010: {exchanges: NYMEX COMEX, source: RA1005-4}

  coverage:
    - source: RA1005-4
      effective_from: 2010-10-25
      effective_to: 2011-01-23
      note: RA1102-4 added Copper TAS on 2011-01-24, and its lists are not on record.
      rows:
        NYMEX-2010: {exchange: NYMEX}
        COMEX-2010: {exchange: COMEX}

  caveat:
    - source: RA1005-4
      effective_from: 2010-10-25
      rows:
        pit-record:
          venues: pit
          situation: eligible
          text: A pit TAS or MO trade must be marked as such on the member's trading record.
        market-on-close:
          codes: HG-MO
          situation: eligible
          text: An MO may not trade post close. Unfilled, it becomes Market on Close, unless placed as MO only.
        gasoil-expiry:
          codes: 7FT
          certainty: inferred
          text: No last trading days are on record for 7F, so the day on which its months roll is inferred.
