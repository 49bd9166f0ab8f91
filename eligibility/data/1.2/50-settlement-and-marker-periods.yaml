title: The settlement and marker periods
reason: A review of trading at the close needs the period from which each settlement or marker is made. No check of an order uses it.
in_parts: yes
must_agree: {notice: number}

add:
  notice:
    - from_here_on: {cited_only: yes, kind: report, exchanges: NYMEX}
    - rows:
        SER-4867: {number: SER-4867, subject: The settlement of NYMEX energy futures from 2009-06-01}
        SER-5788: {number: SER-5788, subject: Trading at the London marker from 2011-06-13}
        Settlement-Times:
          number: Settlement-Times
          kind: other
          exchanges: CME CBOT NYMEX COMEX
          subject: CME Group's page of daily settlement times

  # Gasoil, Dutch TTF, aluminum, the softs and the other markers are not on record.
  settlement period:
    - from_here_on: {source: SER-4867, effective_from: 2009-06-01, time_zone: America/New_York, ends: "14:30:00"}
    - starts: "14:28:00"
      rows:
        2009-energy:
          codes: CLT BZT BBT HOT RBT NGT NNT HHT RET XCT BCINDEX WST RTT BHT HPT LRT LUT
          certainty: reported
        2009-micro-crude: {codes: MCT, certainty: inferred}
    - starts: "14:00:00"
      is_for_last_day: yes
      rows:
        2009-gas-last-day: {codes: NGT, certainty: reported}
        2009-oil-last-day: {codes: CLT HOT RBT, certainty: inferred}

    # The page's one dated copy is of 2025. Its times are read back to each group's first day on record.
    - from_here_on: {source: Settlement-Times}
    - time_zone: America/New_York
      certainty: inferred
      effective_from: 2009-09-14
      effective_to: 2024-12-31
      rows:
        2009-gold: {codes: GCT, starts: "13:29:00", ends: "13:30:00"}
        2009-silver: {codes: SIT, starts: "13:24:00", ends: "13:25:00"}
        2009-copper: {codes: HGT HG0 HG-MO, starts: "12:59:00", ends: "13:00:00"}
        2017-platinum: {codes: PLT, starts: "13:03:00", ends: "13:05:00", effective_from: 2017-05-22}
        2018-palladium: {codes: PAT, starts: "12:58:00", ends: "13:00:00", effective_from: 2018-11-19}
    - time_zone: America/New_York
      certainty: reported
      effective_from: 2025-01-02
      rows:
        2025-gold: {codes: GCT, starts: "13:29:00", ends: "13:30:00"}
        2025-silver: {codes: SIT, starts: "13:24:00", ends: "13:25:00"}
        2025-copper: {codes: HGT HG0 HG-MO, starts: "12:59:00", ends: "13:00:00"}
        2025-platinum: {codes: PLT, starts: "13:03:00", ends: "13:05:00"}
        2025-palladium: {codes: PAT, starts: "12:58:00", ends: "13:00:00"}
    - certainty: inferred
      effective_to: 2024-12-31
      rows:
        2015-grains: {codes: ZCT SBT ZLT ZMT ZWT KET, starts: "13:14:00", ends: "13:15:00", effective_from: 2015-06-15}
        2015-livestock: {codes: LET GFT HET, starts: "12:59:30", ends: "13:00:00", effective_from: 2015-06-15}
        2021-treasuries: {codes: ZTT ZFT ZNS TNT ZBT UBT, starts: "13:59:30", ends: "14:00:00", effective_from: 2021-11-15}
        2023-bitcoin: {codes: TBT, starts: "14:59:00", ends: "15:00:00", effective_from: 2023-02-06}
    - certainty: reported
      effective_from: 2025-01-02
      rows:
        2025-grains: {codes: ZCT SBT ZLT ZMT ZWT KET, starts: "13:14:00", ends: "13:15:00"}
        2025-livestock: {codes: LET GFT HET, starts: "12:59:30", ends: "13:00:00"}
        2025-treasuries: {codes: ZTT ZFT ZNS TNT ZBT UBT, starts: "13:59:30", ends: "14:00:00"}
        2025-bitcoin: {codes: TBT, starts: "14:59:00", ends: "15:00:00"}
    # Micro and mini contracts are taken to share their full-size future's period, and the other crypto futures Bitcoin's.
    - time_zone: America/New_York
      certainty: inferred
      rows:
        2018-small-gold: {codes: MGT QOT 1OT, starts: "13:29:00", ends: "13:30:00", effective_from: 2018-09-24}
        2025-micro-silver: {codes: MST, starts: "13:24:00", ends: "13:25:00", effective_from: 2025-07-28}
        2025-micro-copper: {codes: MHT, starts: "12:59:00", ends: "13:00:00", effective_from: 2025-07-28}
    - certainty: inferred
      effective_from: 2023-02-06
      rows:
        2023-other-crypto: {codes: TBM TET TEM TSL TMS TXP TMX, starts: "14:59:00", ends: "15:00:00"}

    - from_here_on: {source: SER-5788, effective_from: 2011-06-13, starts: "16:29:00", ends: "16:30:00"}
    - rows:
        2011-london: {codes: CLL BZL HOL RBL, time_zone: Europe/London, certainty: reported}
        2011-singapore: {codes: CLS BZS, time_zone: Asia/Singapore, certainty: inferred}

    - from_here_on: {source: RA2302-5, certainty: reported, effective_from: 2023-07-31}
    - rows:
        2023-equity-close: {codes: ESX NQX RTX YMX, starts: "14:59:30", ends: "15:00:00"}
