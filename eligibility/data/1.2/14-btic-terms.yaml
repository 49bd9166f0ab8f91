title: The ticks, minimums, hours and status groups of more BTIC codes
reason: CME Group's product pages and trading hours of September 2026, and the documents that listed these codes.
in_parts: yes

add:
  block minimum:
    - from_here_on: {certainty: reported, effective_from: 2026-07-27}
    # Only the year of these figures is on record, so they are last known from its first day.
    - rows:
        2015-china-50: {codes: FTC, lots: 50, source: 15-410, effective_from: 2015-01-01, known_until: 2015-01-01}
        2018-commodity-indices: {codes: DRT GDT GIT, lots: 50, source: 18-443R, effective_from: 2018-01-01, known_until: 2018-01-01}
    - rows:
        2026-gsci-swaps: {codes: SET, lots: 1, source: 18-443R}
        2026-crb-index: {codes: CCT, lots: 20, source: 25-215}
        2026-emerging-bonds: {codes: DLBT, lots: 50, source: 26-064}
        2026-crypto-indices: {codes: BVB NCIB, lots: 5, source: Crypto-BTIC-FAQ}
        2026-micro-crypto-index: {codes: MCIB, lots: 10, source: Crypto-BTIC-FAQ}
        2026-nearby-euro: {codes: 6EP, lots: 150, source: FX-BTIC-FAQ}

  # The evening pre-open is given the same random first minute as that of the other BTIC codes.
  entry hours:
    - from_here_on:
        {source: Product-Pages, certainty: reported, effective_from: 2026-07-27, opens: "16:45", sunday_opens: "16:00", random_start: 60}
    - closes: "15:00"
      trade_date_turns: "15:00"
      rows:
        2026-palantir: {codes: TPLTR}
        2026-single-stocks:
          certainty: inferred
          codes: >
            TAAPL TABBV TADBE TAMAT TAMD0 TAMGN TAMZN TAVGO TBA00 TBAC0 TBKNG TBRKB TCAT0 TCMCS TCOP0 TCOST TCRM0
            TCSCO TCVX0 TDIS0 TGOOG THD00 TIBM0 TINTC TJNJ0 TJPM0 TKO00 TLLY0 TLMT0 TMA00 TMCD0 TMETA TMRK0 TMSFT
            TMU00 TNEM0 TNFLX TNVDA TORCL TPANW TPEP0 TPFE0 TPG00 TPLD0 TQCOM TSBUX TTSLA TTXN0 TUNH0 TV000 TVZ00
            TWMT0 TXOM0
        2026-adjusted-rate: {codes: AST ADT A2T}
        2026-other-adjusted-rate: {codes: AQT ART ASPT SMET, certainty: inferred}
        2026-emerging-bonds: {codes: DLBT, source: 26-064}
    - closes: "13:30"
      trade_date_turns: "13:30"
      rows:
        2026-bloomberg-commodities: {codes: AWT BAT BET BGT BLT BMT BPT BST}
        2026-commodity-indices: {codes: DRT GDT GIT, source: 18-443R}
        2026-crb-index: {codes: CCT, source: 25-215, certainty: inferred}
    - opens_time_zone: America/Chicago
      rows:
        2026-europe: {codes: DVT E3T, closes: "16:30", trade_date_turns: "16:30", time_zone: Europe/London, certainty: inferred}
        2026-china-50: {codes: FTC, closes: "16:00", trade_date_turns: "16:00", time_zone: Asia/Hong_Kong, source: 15-410}
        2026-topix: {codes: TPB TPT, closes: "15:30", trade_date_turns: "15:30", time_zone: Asia/Tokyo}
    - rows:
        2026-nearby-euro: {codes: 6EP, closes: "16:00", source: FX-BTIC-FAQ, certainty: inferred}
        # One bar runs from 15:30 in Tokyo until 10:30 in Chicago. Its two parts overlap in both summer and winter.
        2026-nikkei:
          {codes: NKT NIT, closes: "16:00", other_bars: Mon-Fri 15:30-16:30 Asia/Tokyo; Mon-Fri 01:30-10:30, source: SER-9832RR}

  early close:
    - rows:
        holidays-more-equities:
          codes: >
            AST ADT A2T AQT ART ASPT SMET TAAPL TABBV TADBE TAMAT TAMD0 TAMGN TAMZN TAVGO TBA00 TBAC0 TBKNG TBRKB
            TCAT0 TCMCS TCOP0 TCOST TCRM0 TCSCO TCVX0 TDIS0 TGOOG THD00 TIBM0 TINTC TJNJ0 TJPM0 TKO00 TLLY0 TLMT0
            TMA00 TMCD0 TMETA TMRK0 TMSFT TMU00 TNEM0 TNFLX TNVDA TORCL TPANW TPEP0 TPFE0 TPG00 TPLD0 TPLTR TQCOM
            TSBUX TTSLA TTXN0 TUNH0 TV000 TVZ00 TWMT0 TXOM0
          days: Jul 3; day after 4th Thu of Nov; Dec 24
          closes: "12:00"
          effective_from: 2026-07-27
          source: Holiday-Schedules
          certainty: inferred

  caveat:
    - rows:
        asian-holidays:
          codes: FTC NKT NIT TPB TPT
          effective_from: 2026-07-27
          source: Product-Pages
          certainty: reported
          text: The code follows the holidays of its cash market, in Tokyo or Hong Kong, which are not on record.

edit:
  rule:
    - {tick: 0.05, rows: EMT-2026 RGT-2026 RVT-2026 2VT-2026}
    - {tick: 0.25, rows: IPT-2026}
    - {tick: 1, rows: FTC-2026}
    - {tick: 0.01, rows: CCT-2026 DLBT-2026}
    - {tick: 0.001, rows: GIT-2026 ANB-2026}
    - {tick: 0.0005, rows: VNB-2026}
    - {tick: 0.0001, rows: SET-2026 INB-2026}
    - {tick: 0.00005, rows: BNS-2026}
    - {venues: globex, rows: TPB-2026 TPT-2026}
  code:
    - {reference_time: "15:30", reference_zone: Asia/Tokyo, rows: {NKT: {status_group: ND}, NIT: {status_group: N6}}}
    - rows:
        AST: {status_group: BV}
        A2T: {status_group: BV}
        ADT: {status_group: DH}
        FTC: {status_group: C1}
        TPLTR: {status_group: TPLTR}
        DRT: {status_group: LH}
        GDT: {status_group: GT}
        GIT: {status_group: GH}
        DLBT: {status_group: CG}
        NCIB: {status_group: N3}
        RKT: {status_group: H4}
        IST: {status_group: H5}
        BOT: {status_group: H6}
        SWT: {status_group: H7}
        RET-btic: {status_group: H8}
        SOT: {status_group: H9}
  product:
    - symbol_is_label: no
      note: The future's symbol comes from 26-114.
      rows:
        CRYPTOADA: {symbol: ADA}
        MICROADA: {symbol: MCA}
        CRYPTOLINK: {symbol: LNK}
        MICROLINK: {symbol: MLN}
        CRYPTOXLM: {symbol: XLM}
        MICROXLM: {symbol: MXL}
    - symbol_is_label: no
      rows:
        CRYPTOAVAX: {symbol: AVA}
        MICROAVAX: {symbol: MAV}
        CRYPTOSUI: {symbol: SUI}
        MICROSUI: {symbol: MSU}
        EMBONDS: {symbol: DLB}
