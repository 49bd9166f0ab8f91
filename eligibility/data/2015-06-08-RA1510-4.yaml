title: "RA1510-4: Copper TAS blocks"
reason: Submission 15-198 lets the first two active Copper months trade as TAS blocks of 25 lots or more from 2015-07-06.

add:
  submission:
    - exchanges: NYMEX COMEX
      rows:
        15-067R:
          number: 15-067R
          description: A five-lot block minimum for spot and inactive Copper months
          filed: 2015-04-28
          effective: 2015-05-18
          cited_only: yes
        15-176: {number: 15-176, description: Amendments to Rule 524, rules: 524, effective: 2015-07-06, cited_only: yes}
        15-198:
          number: 15-198
          description: TAS block trades in COMEX Copper, and advisory notice RA1510-4
          filer: COMEX
          part: 2 of 2
          filing_as: DCM
          regulation: 40.6(a)
          rules: 524, 526
          filed: 2015-06-05
          announced: 2015-06-08
          certified: 2015-06-22
          effective: 2015-07-06
          core_principles: 2 7 9
          summary: |
            Outrights in Copper's first two active months may be blocked at TAS, within ten ticks. The minimum is 25
            lots, the same as for other blocks in those months; 15-067R had cut it to five for spot and inactive
            months only. Rule 524 itself is amended separately, by 15-176.

  notice:
    - rows:
        RA1510-4:
          number: RA1510-4
          subject: Trading at Settlement (TAS), Trading at Marker (TAM) and Matched Order (MO) Transactions
          exchanges: NYMEX COMEX
          rules: Rule 524
          issued: 2015-06-08
          effective: 2015-06-22
          last_effective: 2015-07-06
          supersedes: RA1509-4
          supersession: issued
          submission: 15-198
          is_summary: yes
          body: |
            ## What changes

            From trade date 2015-07-06, which opens on Sunday July 5, outrights in Copper's first two active months
            may trade as TAS blocks under Rule 526, within ten ticks of the settlement.

            The changes that RA1509-4 announced for 2015-06-22 stand: spot Copper trades flat on Globex, and Cocoa,
            Coffee, Cotton, No. 11 Sugar and REBCO lose TAS.

            ## What may trade

            The lists of TAS and TAM products, months and spreads are those of RA1509-4, as is the ten-tick range.
            Copper TAS is still barred from the pit.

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

            As before, Copper MOs trade in the pit from 08:10 to 13:00 New York time, in spot and six more months.
            They must be marked on the order and the trading record, and turn into Market on Close if unfilled,
            unless placed as MO only.

            Questions go to Market Regulation: Investigations, or Rules & Regulatory Outreach. The press should ask
            Corporate Communications.

  rule:
    - rows:
        HGT-2015-block:
          code: HGT
          venues: block
          positions: 1-2
          cycle: H K N U Z
          skips_spot: yes
          max_ticks: 10
          block_minimum: 25
          effective_from: 2015-07-06
          source: RA1510-4
