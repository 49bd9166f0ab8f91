title: "RA1509-4: the NYMEX and COMEX lists of 2015"
reason: Submission 15-195 lets spot Copper trade flat and removes five products from 2015-06-22. Its notice lists every TAS and TAM product.

add:
  submission:
    - exchanges: NYMEX COMEX
      rows:
        15-195:
          number: 15-195
          description: Spot Copper TAS flat, the end of TAS in five NYMEX products, and advisory notice RA1509-4
          filer: NYMEX
          part: 1 of 2
          filing_as: DCM
          regulation: 40.6(a)
          rules: 524
          filed: 2015-05-27
          announced: 2015-05-28
          effective: 2015-06-22
          core_principles: 2 3 7
          summary: |
            Most futures pits were to close by 2015-07-02, which would end Copper Matched Orders. In their place,
            spot Copper may trade TAS on Globex, flat only because that month is thinner than the active ones.
            Cocoa, Coffee, Cotton, No. 11 Sugar and REBCO lose TAS for want of liquidity.

  notice:
    - exchanges: NYMEX COMEX
      rows:
        RA1507-4R: {number: RA1507-4R, subject: Earlier guidance on Rule 524, issued: 2015-05-06, cited_only: yes}
        RA1509-4:
          number: RA1509-4
          subject: Trading at Settlement (TAS), Trading at Marker (TAM) and Matched Order (MO) Transactions
          rules: Rule 524
          issued: 2015-05-28
          effective: 2015-06-22
          supersedes: RA1507-4R
          supersession: issued
          submission: 15-195
          is_summary: yes
          body: |
            ## What changes

            From trade date 2015-06-22, which opens on Sunday June 21:

            - Spot Copper may trade TAS on Globex, flat only, through its last trading day.
            - TAS ends in Cocoa (CJT), Coffee (KTT), Cotton (TTT), No. 11 Sugar (YOT) and REBCO (RET).

            ## What may trade

            TAS and TAM trade up to ten ticks either side of the settlement or marker. TAS is done on Globex, in
            the pit or as a block, depending on the product; TAM on Globex or as a block. CL, HO, NG and RB have
            TAS spreads between any two of their first four months. The London marker (CL, BZ, HO, RB) and the
            Singapore marker (CL, BZ) cover the first three months and their three spreads. Gold and Silver have
            their first active month, and Copper its first two, though never in the pit.

            ## Conduct

            Trading meant to disturb an orderly market, or to move a settlement or marker in favour of a position
            priced on it, blocks included, leads to discipline. Charges can include actual or attempted
            manipulation, wash trading, conduct that harms the exchange or its name, and breach of just and
            equitable principles of trade. Market Regulation looks across related markets for disruption,
            collusion and abnormal price moves.

            ## Records

            Books and records must be handed over within ten days of a request, or sooner if the exchange finds it
            urgent. Failing to do so is itself an offence under Rule 432.L.3. Staff may ask about any related
            market.

            ## Order entry on Globex

            Status messages, not the clock, open and close a group. A firm that starts an order before it has
            received the pre-open message goes before a Business Conduct Committee panel, even if Globex rejected
            the order. The sanctions are a fine, disgorgement of profits from accepted orders, suspension of
            access, or several of these. Firms need controls that prevent early entry.

            ## Leg prices

            At zero, each leg takes its own settlement or marker. A negative differential is taken off the far
            leg. A positive one is added to the nearby leg on Globex, and taken off the far leg anywhere else.

            ## Matched Orders

            Copper MOs continue in the pit, in spot and the six months after it, from 08:10 to 13:00 New York time
            and not post close. Both the order and the trading record must show the MO. Unfilled, it becomes
            Market on Close, unless placed as MO only.

            Questions go to Market Regulation: Investigations, or Rules & Regulatory Outreach. The press should ask
            Corporate Communications.

  former name:
    - effective_to: 2015-05-27
      rows:
        HO-2010: {product: HO, name: New York Harbor No. 2 Heating Oil}
        NN-2010: {product: NN, name: Henry Hub Natural Gas Swap}
        7F-2010: {product: 7F, name: European Gasoil (ICE)}

  product:
    - rows:
        HH:
          symbol: HH
          order: 90
          name: Henry Hub Natural Gas Look-Alike Last Day Financial
          exchange: NYMEX
          asset_class: energy
          expiry: gas
          tick: 0.001

  marker:
    - rows:
        London: {name: London, time: "16:30 local time"}
        Singapore: {name: Singapore, time: "16:30 local time"}

  code:
    - rows:
        HHT: {code: HHT, product: HH}
        HGT: {code: HGT, product: HG, status_group: HT}
    - type: tam
      rows:
        CLL: {code: CLL, product: CL, marker: London}
        BZL: {code: BZL, product: BZ, marker: London}
        HOL: {code: HOL, product: HO, marker: London}
        RBL: {code: RBL, product: RB, marker: London}
        CLS: {code: CLS, product: CL, marker: Singapore}
        BZS: {code: BZS, product: BZ, marker: Singapore}

  rule:
    - from_here_on: {source: RA1509-4, effective_from: 2015-05-28, venues: globex block, max_ticks: 10}
    - last_day: barred
      rows:
        CLT-2015: {code: CLT, positions: 1-4, spreads: all}
        HOT-2015: {code: HOT, positions: 1-4, spreads: all}
        NGT-2015: {code: NGT, positions: 1-4, spreads: all}
        RBT-2015: {code: RBT, positions: 1-4, spreads: all}
        NNT-2015: {code: NNT, positions: 1-3}
        HHT-2015: {code: HHT, positions: 1-3}
        7FT-2015: {code: 7FT, positions: 1-3}
        BZT-2015: {code: BZT, positions: 1-3, venues: globex}
        BZT-2015-block: {code: BZT, positions: 1-3, venues: block}
        BBT-2015: {code: BBT, positions: 1-3, venues: globex, last_day: eligible}
        BBT-2015-block: {code: BBT, positions: 1-3, venues: block}
    - rows:
        GCT-2015: {code: GCT, positions: 1, cycle: G J M Q Z, skips_spot: yes}
        SIT-2015: {code: SIT, positions: 1, cycle: H K N U Z, skips_spot: yes}
        HGT-2015: {code: HGT, positions: 1-2, cycle: H K N U Z, skips_spot: yes, venues: globex}
        HGT-2015-spot: {code: HGT, positions: 1, max_ticks: 0, venues: globex, effective_from: 2015-06-22}
    - positions: 1-3
      spreads: all
      rows:
        CLL-2015: {code: CLL}
        BZL-2015: {code: BZL}
        HOL-2015: {code: HOL}
        RBL-2015: {code: RBL}
        CLS-2015: {code: CLS}
        BZS-2015: {code: BZS}
    # The five products that the notice removes.
    - effective_to: 2015-06-19
      ended_by: RA1509-4
      last_day: barred
      rows:
        CJT-2015: {code: CJT, positions: 1}
        KTT-2015: {code: KTT, positions: 1}
        TTT-2015: {code: TTT, positions: 1}
        YOT-2015: {code: YOT, positions: 1}
        RET-2015: {code: RET, positions: 1-3}
    # The pits, which the cover letter says will close by 2015-07-02.
    - venues: pit
      effective_to: 2015-07-02
      ended_by: RA1509-4
      rows:
        CLT-2015-pit: {code: CLT, positions: 1-4, last_day: barred, spreads: all}
        HOT-2015-pit: {code: HOT, positions: 1-4, last_day: barred, spreads: all}
        NGT-2015-pit: {code: NGT, positions: 1-4, last_day: barred, spreads: all}
        RBT-2015-pit: {code: RBT, positions: 1-4, last_day: barred, spreads: all}
        BZT-2015-pit: {code: BZT, positions: 1-3, last_day: barred}
        NNT-2015-pit: {code: NNT, positions: 1-3, last_day: barred}
        HHT-2015-pit: {code: HHT, positions: 1-3, last_day: barred}
        7FT-2015-pit: {code: 7FT, positions: 1-3, last_day: barred}
        GCT-2015-pit: {code: GCT, positions: 1, cycle: G J M Q Z, skips_spot: yes}
        SIT-2015-pit: {code: SIT, positions: 1, cycle: H K N U Z, skips_spot: yes}
        HG-MO-2015: {code: HG-MO, positions: 1-7, max_ticks: 0}

  entry hours:
    - rows:
        2015-copper-pit:
          codes: HG-MO
          venue: pit
          time_zone: America/New_York
          opens: "08:10"
          closes: "13:00"
          effective_from: 2015-05-28
          effective_to: 2015-07-02
          source: RA1509-4

  leg pricing:
    - rows:
        legs-2015: {exchanges: NYMEX COMEX, nearby_venues: globex, effective_from: 2015-05-28, source: RA1509-4}

  coverage:
    - source: RA1509-4
      effective_from: 2015-05-28
      effective_to: 2016-01-26
      note: RA1601-5 took effect on 2016-01-27, and its table is not on record.
      rows:
        NYMEX-2015: {exchange: NYMEX}
        COMEX-2015: {exchange: COMEX}

  caveat:
    - source: RA1509-4
      certainty: inferred
      rows:
        marker-block-spreads:
          effective_from: 2015-05-28
          codes: CLL BZL HOL RBL CLS BZS
          venues: block
          situation: spread
          text: RA1509-4 lists TAM spreads for Globex. That they may be blocked too is inferred from its leg prices.
        pit-closure:
          effective_from: 2015-07-03
          effective_to: 2015-07-23
          codes: CLT HOT NGT RBT BZT NNT HHT 7FT GCT SIT HG-MO
          venues: pit
          text: 15-195 says that most pits close by 2015-07-02. That pit TAS and MO ended on that day is inferred.

edit:
  product:
    - rows:
        HO: {name: NY Harbor ULSD}
        NN: {name: Henry Hub Natural Gas Last Day Financial}
        7F: {name: European Low Sulphur Gasoil (100mt) Bullet}
  code:
    - {effective_to: 2015-06-19, rows: RET}
  # The 2010 edition runs on to here, so that the gap has last known rules.
  rule:
    - effective_to: 2015-05-27
      rows: >
        CLT-2010 HOT-2010 NGT-2010 RBT-2010 CLT-2010-block HOT-2010-block NGT-2010-block RBT-2010-block
        BBT-2010 BBT-2010-block BZT-2010 NNT-2010 7FT-2010 XCT-2010 BCINDEX-2010 RET-2010
        CJT-2010 KTT-2010 TTT-2010 YOT-2010 GCT-2010 SIT-2010 HG-MO-2010
  entry hours:
    - effective_to: 2015-05-27
      rows: 2010-cocoa 2010-gasoil 2010-coffee-sugar 2010-silver 2010-gold 2010-cotton 2010-energy 2010-copper-pit
  leg pricing:
    - {effective_to: 2015-05-27, rows: legs-2010}
