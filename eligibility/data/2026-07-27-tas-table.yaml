title: The TAS Table of 2026-07-27
reason: CME Group's TAS and TAM workbook as it stood on 2026-07-27, read with RA2302-5 and CME's product pages.

add:
  notice:
    - rows:
        TAS-Table-2026:
          number: TAS-Table-2026
          kind: other
          subject: CME Group's TAS and TAM eligibility workbook of 2026-07-27
          exchanges: CME CBOT NYMEX COMEX
          rules: Rule 524
          issued: 2026-07-27
          is_summary: yes
          body: |
            Read from a text copy of [the workbook](https://www.cmegroup.com/trading/files/tas-tam-eligibility.xlsx),
            together with RA2302-5 and CME's product pages. It has a sheet for each asset class, a block for each
            product and a column for each calendar month. Its BTIC, TACO and TMAC sheets are not in the record yet.

            2026-07-27 is the date of the copy. When each rule took effect is not on record.

  asset class:
    - rows:
        treasuries: {name: Treasuries, order: 50}
        crypto: {name: Crypto, order: 60}

  schedule:
    - calendar: US
      rows:
        micro-crude: {name: Micro WTI expiry, formula: follows, business_days: 1, follows: CL}
        crypto: {name: Crypto roll, formula: before_last_friday, business_days: 1, second_calendar: London}

  marker:
    - rows:
        Shanghai: {name: Shanghai, time: "15:00 China time"}
        London-PM: {name: London PM}
        London-copper: {name: London, time: "12:35"}

  product:
    - exchange: NYMEX
      asset_class: energy
      rows:
        MCL: {symbol: MCL, order: 15, name: Micro WTI Crude Oil, expiry: micro-crude}
        TTFPHYS: {symbol: TTFPHYS, symbol_is_label: yes, order: 100, name: "Dutch TTF Natural Gas, physical"}
        TTFFIN: {symbol: TTFFIN, symbol_is_label: yes, order: 110, name: "Dutch TTF Natural Gas, financial"}
    - exchange: COMEX
      asset_class: metals
      roll: metals
      rows:
        MGC: {symbol: MGC, order: 12, name: Micro Gold, tick: 0.10}
        QO: {symbol: QO, order: 14, name: E-mini Gold, tick: 0.25}
        1OZ: {symbol: 1OZ, order: 16, name: 1-Ounce Gold, tick: 0.25}
        SIL: {symbol: SIL, order: 22, name: Micro Silver, tick: 0.001}
        MHG: {symbol: MHG, order: 32, name: Micro Copper, tick: 0.0005}
        PL: {symbol: PL, order: 40, name: Platinum, tick: 0.10, exchange: NYMEX}
        PA: {symbol: PA, order: 50, name: Palladium, tick: 0.10, exchange: NYMEX}
    - exchange: CBOT
      asset_class: treasuries
      listed_months: H M U Z
      roll: month-before
      rows:
        ZT: {symbol: ZT, order: 10, name: 2-Year Treasury Note, tick: 0.00390625}
        ZF: {symbol: ZF, order: 20, name: 5-Year Treasury Note}
        ZN: {symbol: ZN, order: 30, name: 10-Year Treasury Note, tick: 0.015625}
        TN: {symbol: TN, order: 40, name: Ultra 10-Year Treasury Note}
        ZB: {symbol: ZB, order: 50, name: Treasury Bond, tick: 0.03125}
        UB: {symbol: UB, order: 60, name: Ultra Treasury Bond, tick: 0.03125}
    - exchange: CME
      asset_class: crypto
      roll: crypto
      rows:
        BTC: {symbol: BTC, order: 10, name: Bitcoin, tick: 1}
        MBT: {symbol: MBT, order: 20, name: Micro Bitcoin}
        ETH: {symbol: ETH, order: 30, name: Ether}
        MET: {symbol: MET, order: 40, name: Micro Ether}
        SOL: {symbol: SOL, order: 50, name: SOL}
        MSL: {symbol: MSL, order: 60, name: Micro SOL}
        XRP: {symbol: XRP, order: 70, name: XRP}
        MXP: {symbol: MXP, order: 80, name: Micro XRP}

  code:
    - rows:
        MCT: {code: MCT, product: MCL}
        TAS: {code: TAS, product: TTFPHYS}
        TTS: {code: TTS, product: TTFFIN}
        MGT: {code: MGT, product: MGC}
        QOT: {code: QOT, product: QO}
        1OT: {code: 1OT, product: 1OZ}
        MST: {code: MST, product: SIL}
        MHT: {code: MHT, product: MHG}
        HG0: {code: HG0, product: HG, status_group: HT}
        PLT: {code: PLT, product: PL, status_group: PE}
        PAT: {code: PAT, product: PA}
        ZTT: {code: ZTT, product: ZT}
        ZFT: {code: ZFT, product: ZF}
        ZNS: {code: ZNS, product: ZN}
        TNT: {code: TNT, product: TN}
        ZBT: {code: ZBT, product: ZB}
        UBT: {code: UBT, product: UB}
        TBT: {code: TBT, product: BTC}
        TBM: {code: TBM, product: MBT}
        TET: {code: TET, product: ETH}
        TEM: {code: TEM, product: MET}
        TSL: {code: TSL, product: SOL}
        TMS: {code: TMS, product: MSL}
        TXP: {code: TXP, product: XRP}
        TMX: {code: TMX, product: MXP}
        CLC: {code: CLC, product: CL, type: tam, marker: Shanghai}
        GCD: {code: GCD, product: GC, type: tam, marker: London-PM}
        HGF: {code: HGF, product: HG, type: tam, marker: London-copper}

  rule:
    - from_here_on: {source: TAS-Table-2026, certainty: reported, effective_from: 2026-07-27, venues: globex block efp efr}
    # Energy
    - max_ticks: 10
      last_day: shifts
      rows:
        CLT-2026:
          code: CLT
          positions: 1-13
          extra_months: Jun, Dec
          following_extra_unknown: yes
          spreads: 1 against 2-13; all of 1-6; neighbours in 1-13
          unknown_spreads: all of Jun Dec
        HOT-2026: {code: HOT, positions: 1-7, extra_months: "Jun, Dec", spreads: all}
        RBT-2026: {code: RBT, positions: 1-7, extra_months: Dec, extra_when: M N Q U V X, spreads: all}
        BZT-2026:
          code: BZT
          positions: 1-12
          last_day: eligible
          extra_months: Dec
          max_ticks: 40
          tick: 0.0025
          spreads: all of 1-6; 6 against next Dec; 1-6 against next Dec if none is Dec
        BBT-2026: {code: BBT, positions: 1-5, extra_months: Dec}
        NGT-2026: {code: NGT, positions: 1-12, spreads: all}
        NNT-2026: {code: NNT, positions: 1-3, unknown_spreads: all}
        HHT-2026: {code: HHT, positions: 1-3, unknown_spreads: all}
        7FT-2026: {code: 7FT, positions: 1-3}
        MCT-2026: {code: MCT, positions: 1-11}
        TAS-2026: {code: TAS, positions: 1}
        TTS-2026: {code: TTS, positions: 1}
    # Metals
    - max_ticks: 10
      positions: 1-5
      skips_spot: yes
      spreads: all
      rows:
        GCT-2026: {code: GCT, cycle: G J M Q V Z, block_minimum: 25}
        MGT-2026: {code: MGT, cycle: G J M Q V Z, block_minimum: 25}
        QOT-2026: {code: QOT, cycle: G J M Q V Z, block_minimum: 25, max_ticks: 4}
        1OT-2026: {code: 1OT, cycle: G J M Q V Z, block_minimum: 25, max_ticks: 4}
        SIT-2026: {code: SIT, cycle: H K N U Z, block_minimum: 25}
        MST-2026: {code: MST, cycle: H K N U Z, block_minimum: 25}
        HGT-2026: {code: HGT, cycle: H K N U Z, block_minimum: 20 in 1-2; 5 in 3-4}
        MHT-2026: {code: MHT, cycle: H K N U Z, block_minimum: 20}
        PLT-2026: {code: PLT, cycle: F J N V, block_minimum: 10, positions: 1-2}
        PAT-2026: {code: PAT, cycle: H M U Z, block_minimum: 10, positions: 1-2}
    - rows:
        HG0-2026: {code: HG0, positions: 1, max_ticks: 0, block_minimum: 5}
    # Grains and livestock
    - max_ticks: 4
      spreads: all
      rows:
        ZCT-2026: {code: ZCT, positions: 1-5}
        LET-2026: {code: LET, positions: 1-5}
        HET-2026: {code: HET, positions: 1-5, cycle: G J M N Q V Z}
        GFT-2026: {code: GFT, positions: 1-2}
    - max_ticks: 4
      spreads: all
      certainty: inferred
      rows:
        SBT-2026:
          code: SBT
          seasons: |
            Jan: H K N Q X
            Feb: H K N Q U X F
            Mar: K N Q U X F H
            Apr: K N Q U X F H
            May: N Q U X F H
            Jun: N Q U X F H K
            Jul: Q U X F H K N
            Aug: U X F H K N
            Sep: X F H K N
            Oct: X F H K N
            Nov: F H K N Q X
            Dec: F H K N Q X
        ZLT-2026:
          code: ZLT
          seasons: |
            Jan: H K N Z
            Feb: H K N Q Z
            Mar: K N Q Z
            Apr: K N Q U Z F
            May: N Q U V Z F
            Jun: N Q U V Z F H
            Jul: Q U V Z F H
            Aug: U V Z F H K N
            Sep: V Z F H K N
            Oct: Z F H K N
            Nov: Z F H K N
            Dec: F H K N Z
        ZMT-2026:
          code: ZMT
          seasons: |
            Jan: H K N Z
            Feb: H K N Z
            Mar: K N Q Z
            Apr: K N Q Z F
            May: N Q U Z F H
            Jun: N Q U V Z F H
            Jul: Q U V Z F H K
            Aug: U V Z F H K
            Sep: V Z F H K N
            Oct: Z F H K N
            Nov: Z F H K N
            Dec: F H K N Z
        ZWT-2026:
          code: ZWT
          seasons: |
            Jan: H K N U Z
            Feb: H K N U Z
            Mar: K N U Z
            Apr: K N U Z H
            May: N U Z H
            Jun: N U Z H K
            Jul: U Z H K N
            Aug: U Z H K N
            Sep: Z H K N U
            Oct: Z H K N U
            Nov: Z H K N U
            Dec: H K N U Z
        KET-2026:
          code: KET
          seasons: |
            Jan: H K N U Z
            Feb: H K N U Z
            Mar: K N U Z
            Apr: K N U Z H
            May: N U Z H
            Jun: N U Z H
            Jul: U Z H N
            Aug: U Z H K N
            Sep: Z H K N
            Oct: Z H K N
            Nov: Z H K N
            Dec: H K N U
    # Treasuries
    - max_ticks: 4
      positions: 1
      joins_on: 15
      spreads: 1/2
      rows:
        ZTT-2026: {code: ZTT}
        ZFT-2026: {code: ZFT}
        ZNS-2026: {code: ZNS, spread_tick: 0.0078125}
        TNT-2026: {code: TNT}
        ZBT-2026: {code: ZBT, spread_tick: 0.0078125}
        UBT-2026: {code: UBT, spread_tick: 0.0078125}
    # Crypto. Only Bitcoin's range is on record.
    - positions: 1-3
      spreads: all
      rows:
        TBT-2026: {code: TBT, block_minimum: 5, max_ticks: 20}
        TBM-2026: {code: TBM, block_minimum: 10}
        TET-2026: {code: TET, block_minimum: 5}
        TEM-2026: {code: TEM, block_minimum: 100}
        TSL-2026: {code: TSL, block_minimum: 5}
        TMS-2026: {code: TMS, block_minimum: 10}
        TXP-2026: {code: TXP, block_minimum: 5}
        TMX-2026: {code: TMX, block_minimum: 10}
    # Markers
    - max_ticks: 10
      positions: 1-3
      spreads: all
      rows:
        CLL-2026: {code: CLL}
        BZL-2026: {code: BZL}
        HOL-2026: {code: HOL}
        RBL-2026: {code: RBL}
        CLS-2026: {code: CLS}
        BZS-2026: {code: BZS}
    - max_ticks: 10
      positions: 1
      rows:
        CLC-2026: {code: CLC}
        GCD-2026: {code: GCD, cycle: G J M Q Z, skips_spot: yes}
        HGF-2026: {code: HGF, cycle: H K N U Z, skips_spot: yes}

  entry hours:
    - source: RA2302-5
      certainty: reported
      effective_from: 2026-07-27
      time_zone: America/Chicago
      opens: "16:45"
      sunday_opens: "16:00"
      random_start: 60
      rows:
        2026-energy: {codes: CLT HOT RBT NGT NNT HHT BZT BBT, closes: "13:30"}
        2026-gold: {codes: GCT, closes: "12:30"}
        2026-silver: {codes: SIT, closes: "12:25"}
        2026-copper-palladium: {codes: HGT HG0 PAT, closes: "12:00"}
        2026-platinum: {codes: PLT, closes: "12:05"}
        2026-treasuries: {codes: ZTT ZFT ZNS TNT ZBT UBT, closes: "14:00"}
        # The closes are given by metal. That the smaller contracts share them is our reading.
        2026-small-gold: {codes: MGT QOT 1OT, closes: "12:30", certainty: inferred}
        2026-small-silver: {codes: MST, closes: "12:25", certainty: inferred}
        2026-small-copper: {codes: MHT, closes: "12:00", certainty: inferred}

  leg pricing:
    - rows:
        legs-2026:
          {exchanges: CME CBOT NYMEX COMEX, nearby_venues: globex, effective_from: 2026-07-27, source: RA1512-5, certainty: inferred}

  coverage:
    - source: TAS-Table-2026
      certainty: reported
      effective_from: 2026-07-27
      last_verified: 2026-07-27
      note: The workbook's BTIC, TACO and TMAC sheets are not in the record yet.
      rows:
        CME-2026: {exchange: CME}
        CBOT-2026: {exchange: CBOT}
        NYMEX-2026: {exchange: NYMEX}
        COMEX-2026: {exchange: COMEX}

  caveat:
    - source: TAS-Table-2026
      effective_from: 2026-07-27
      certainty: inferred
      rows:
        penultimate-december: {codes: BBT, situation: extra, text: That BBT's extra month is the next December is inferred.}
        seasonal-months:
          codes: SBT ZLT ZMT ZWT KET
          text: The seasonal months, and that each season starts on the last business day of a month, are inferred from the workbook's columns.
        treasury-roll:
          codes: ZTT ZFT ZNS TNT ZBT UBT
          situation: extra
          text: The next quarter and the spread join on about the 15th of the month of the roll. The exact day is inferred.
        disputed-spread-range-2026:
          codes: ZCT SBT ZLT ZMT ZWT KET LET GFT HET
          situation: wide_spread
          up_to_ticks: 8
          certainty: disputed
          source: security-definitions
          text: 15-308 holds grain and livestock spreads to four ticks either way, but CME's security definitions allow eight.

# The 2015 edition runs on to here, so that the gap has last known rules.
edit:
  rule:
    - effective_to: 2026-07-24
      rows: >
        CLT-2015 HOT-2015 NGT-2015 RBT-2015 NNT-2015 HHT-2015 7FT-2015 BZT-2015 BZT-2015-07-block BBT-2015 BBT-2015-block
        GCT-2015 SIT-2015 HGT-2015 HGT-2015-spot HGT-2015-block CLL-2015 BZL-2015 HOL-2015 RBL-2015 CLS-2015 BZS-2015
        ZCT-2015 ZLT-2015 ZMT-2015 SBT-2015 ZWT-2015 KET-2015 LET-2015 GFT-2015 HET-2015
  leg pricing:
    - {effective_to: 2026-07-24, rows: legs-2015 legs-2015-chicago}
  caveat:
    - {effective_to: 2026-07-24, rows: table-not-on-record disputed-brent-blocks wheat-july disputed-spread-range-2015}
