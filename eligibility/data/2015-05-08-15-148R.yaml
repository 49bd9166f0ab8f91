title: "15-148R: TAS in CME livestock and CBOT grains"
reason: CME and CBOT adopt Rule 524 from 2015-06-15. The months and spreads come from RA1503-3 and CME's security definitions.

add:
  submission:
    - rows:
        15-148R:
          number: 15-148R
          description: Adoption of Rule 524 and the TAS Table at CME and CBOT
          exchanges: CME CBOT
          rules: 524
          filed: 2015-05-08
          effective: 2015-06-15
          cited_only: yes

  notice:
    - exchanges: CME CBOT
      is_summary: yes
      cited_only: yes
      rows:
        RA1503-3:
          number: RA1503-3
          subject: TAS in CME and CBOT agricultural futures
          effective: 2015-06-08
          body: Lists the eligible grain and livestock months and spreads, and starts them on 2015-06-08. 15-308 says 2015-06-15.
        RA1503-3R:
          number: RA1503-3R
          subject: Revised guidance on TAS at CME and CBOT
          supersedes: RA1503-3
          supersession: unknown
          body: That it superseded RA1503-3 is inferred from its number.
        security-definitions:
          number: Security-Definitions
          kind: other
          subject: CME's Globex security definitions of 2015-12-20
          issued: 2015-12-20
          cited_only: no
          body: The instruments that Globex listed that day. They let CBOT TAS spreads trade up to eight ticks either way.

  product:
    - exchange: CBOT
      asset_class: grains
      expiry: grains
      roll: month-before
      may_pass_daily_limit: yes
      unit: cents
      rows:
        ZC: {symbol: ZC, order: 10, name: Corn, listed_months: H K N U Z, tick: 0.25}
        ZS: {symbol: ZS, order: 20, name: Soybeans, listed_months: F H K N Q U X, tick: 0.25}
        ZL: {symbol: ZL, order: 30, name: Soybean Oil, listed_months: F H K N Q U V Z, tick: 0.01}
        ZM: {symbol: ZM, order: 40, name: Soybean Meal, listed_months: F H K N Q U V Z, tick: 0.10, unit: ""}
        ZW: {symbol: ZW, order: 50, name: Wheat, listed_months: H K N U Z, tick: 0.25}
        KE: {symbol: KE, order: 60, name: KC HRW Wheat, listed_months: H K N U Z, tick: 0.25}
    - exchange: CME
      asset_class: livestock
      roll: month-before
      may_pass_daily_limit: yes
      tick: 0.025
      unit: cents
      rows:
        LE: {symbol: LE, order: 10, name: Live Cattle, listed_months: G J M Q V Z, expiry: live-cattle}
        GF: {symbol: GF, order: 20, name: Feeder Cattle, listed_months: F H J K Q U V X, expiry: feeder-cattle}
        HE: {symbol: HE, order: 30, name: Lean Hogs, listed_months: G J K M N Q V Z, expiry: lean-hogs}

  code:
    - rows:
        ZCT: {code: ZCT, product: ZC, status_group: TP}
        SBT: {code: SBT, product: ZS, status_group: TA}
        ZLT: {code: ZLT, product: ZL, status_group: TA}
        ZMT: {code: ZMT, product: ZM, status_group: TA}
        ZWT: {code: ZWT, product: ZW, status_group: TW}
        KET: {code: KET, product: KE, status_group: TW}
        LET: {code: LET, product: LE, status_group: TH}
        GFT: {code: GFT, product: GF, status_group: TH}
        HET: {code: HET, product: HE, status_group: TH}

  rule:
    - from_here_on: {source: RA1503-3, certainty: reported, effective_from: 2015-06-15, venues: globex, max_ticks: 4}
    - positions: 1-3
      extra_kind: nearest
      rows:
        ZCT-2015: {code: ZCT, extra_months: Dec, spreads: "1/2, 2/3, Jul/Dec"}
        ZLT-2015: {code: ZLT, extra_months: Dec, spreads: "1/2, 2/3, Jul/Dec"}
        ZMT-2015: {code: ZMT, extra_months: Dec, spreads: "1/2, 2/3, Jul/Dec"}
        SBT-2015: {code: SBT, extra_months: Nov, spreads: "1/2, 2/3, Jul/Nov"}
        ZWT-2015: {code: ZWT, extra_months: Jul, spreads: "1/2, 2/3"}
        KET-2015: {code: KET, extra_months: Jul, spreads: "1/2, 2/3"}
    - positions: 1-2
      spreads: 1/2
      rows:
        LET-2015: {code: LET}
        GFT-2015: {code: GFT}
        HET-2015: {code: HET, cycle: G J M N Q V Z}

  coverage:
    - source: RA1503-3
      certainty: reported
      effective_from: 2015-06-15
      effective_to: 2016-01-26
      rules_began: yes
      note: RA1601-5 took effect on 2016-01-27, and its table is not on record.
      rows:
        CME-2015: {exchange: CME}
        CBOT-2015: {exchange: CBOT}

  caveat:
    - rows:
        wheat-july:
          effective_from: 2015-06-15
          codes: ZWT KET
          situation: extra
          certainty: inferred
          source: RA1503-3
          text: That wheat's extra month is the nearest July is inferred.
        disputed-adoption:
          effective_from: 2015-06-08
          effective_to: 2015-06-12
          exchanges: CME CBOT
          certainty: disputed
          source: RA1503-3
          text: 15-308 dates Rule 524 at CME and CBOT from 2015-06-15, but RA1503-3 says 2015-06-08.
        disputed-spread-range-2015:
          effective_from: 2015-06-15
          exchanges: CBOT
          situation: wide_spread
          up_to_ticks: 8
          certainty: disputed
          source: security-definitions
          text: 15-308 holds CBOT spreads to four ticks either way, but CME's security definitions allow eight.
