title: "RA1512-5: one TAS Table for four exchanges"
reason: Submission 15-308 moves the lists into the TAS Table from 2015-07-24, and lets BZ be blocked on its last trading day.

add:
  submission:
    - rows:
        15-308:
          number: 15-308
          description: Rule 524 amendments, the TAS Table, and advisory notice RA1512-5
          exchanges: CME CBOT NYMEX COMEX
          filer: NYMEX
          part: 3 of 4
          filing_as: DCM
          regulation: 40.6(a)
          rules: 524
          filed: 2015-07-09
          announced: 2015-07-10
          effective: 2015-07-24
          core_principles: 2 7
          summary: |
            Each exchange's Rule 524 now points to the TAS Table, which NYMEX and COMEX adopt. The bar on blocks on a
            contract's last trading day leaves the rule for the table, where it covers NYMEX energy except BZ, and no
            metal. The table itself, Exhibit B, went under separate cover and is not on record.

  notice:
    - rows:
        RA1510-4R:
          number: RA1510-4R
          subject: Revised guidance on Rule 524
          exchanges: NYMEX COMEX
          supersedes: RA1510-4
          supersession: unknown
          cited_only: yes
          is_summary: yes
          body: That it superseded RA1510-4 is inferred from its number.
        RA1512-5:
          number: RA1512-5
          subject: TAS and TAM Transactions
          exchanges: CME CBOT NYMEX COMEX
          rules: Rule 524
          issued: 2015-07-10
          effective: 2015-07-24
          supersedes: RA1503-3R RA1510-4R
          submission: 15-308
          is_summary: yes
          body: |
            ## What changes

            One notice now holds the guidance for all four exchanges. Products, months and spreads are no longer
            listed here, but in the TAS Table at the end of each rulebook's Chapter 5.

            ## Ranges and venues

            CME and CBOT products trade TAS on Globex within four ticks of the settlement. NYMEX and COMEX products
            trade TAS and TAM within ten, on Globex and, for some, as blocks. Spot Copper is flat only. The table
            names the calendar spreads, some of which may be blocked at NYMEX and COMEX.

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

            ## Daily price limits

            In cattle, hogs, corn, wheat and the soybean complex, a differential can carry the final price past the
            daily limit. The trade stands.

            Questions go to Market Regulation: Investigations, or Rules & Regulatory Outreach. The press should ask
            Corporate Communications.

  rule:
    - rows:
        BZT-2015-07-block: {code: BZT, venues: block, positions: 1-3, max_ticks: 10, effective_from: 2015-07-24, source: RA1512-5}

  leg pricing:
    - rows:
        legs-2015-chicago: {exchanges: CME CBOT, nearby_venues: globex, effective_from: 2015-06-15, source: RA1512-5}

  caveat:
    - source: RA1512-5
      effective_from: 2015-07-24
      rows:
        table-not-on-record:
          exchanges: NYMEX COMEX
          venues: globex block
          certainty: inferred
          text: The 2015 TAS Table itself (Exhibit B of 15-308) is not on record, so RA1510-4's lists are carried forward.
        disputed-brent-blocks:
          codes: BZT BBT
          venues: block
          situation: last_day
          certainty: disputed
          text: >
            15-308 lets only BZ be blocked on its last trading day, but the product lists of RA1509-4 and RA1510-4
            make BB the contract that trades on that day.

edit:
  rule:
    - {effective_to: 2015-07-23, ended_by: RA1512-5, rows: BZT-2015-block}
