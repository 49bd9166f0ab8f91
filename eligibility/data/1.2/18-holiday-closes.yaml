title: The closes around Thanksgiving, Christmas and New Year
reason: CME Group's holiday page of 2026-09-27 gives these closes. Other codes' hours on those days are not on record.
in_parts: yes

add:
  special hours:
    - from_here_on: {source: Holiday-Page-2026, certainty: reported}
    # A close that is as usual is given where the code has closed early in other years.
    - day: 2026-11-27
      rows:
        2026-thanksgiving-energy: {codes: CLT HOT RBT NGT NNT HHT BZT BBT MCT, closes: "13:30"}
        2026-thanksgiving-gasoil: {codes: 7FT, closes: "11:30", time_zone: America/New_York}
        2026-thanksgiving-gold: {codes: GCT MGT QOT 1OT, closes: "12:30"}
        2026-thanksgiving-silver: {codes: SIT MST, closes: "12:25"}
        2026-thanksgiving-copper-palladium: {codes: HGT HG0 MHT PAT, closes: "12:00"}
        2026-thanksgiving-platinum: {codes: PLT, closes: "12:05"}
        2026-thanksgiving-agriculture: {codes: ZCT SBT ZLT ZMT ZWT KET LET GFT HET, closes: "12:05"}
        2026-thanksgiving-bitcoin: {codes: TBT, closes: "12:00"}
    # The page heads these with the 23rd, on which futures kept their usual hours.
    - day: 2026-12-24
      certainty: inferred
      rows:
        2026-christmas-copper-palladium: {codes: HGT PAT, closes: "11:00"}
        2026-christmas-platinum: {codes: PLT, closes: "11:05"}
        2026-christmas-silver: {codes: SIT, closes: "11:25"}
        2026-christmas-gold: {codes: GCT, closes: "11:30"}
        2026-christmas-energy: {codes: CLT HOT RBT NGT, closes: "12:30"}
        2026-christmas-agriculture: {codes: ZCT SBT ZLT ZMT ZWT KET LET GFT HET, closes: "12:00"}
        2026-christmas-bitcoin: {codes: TBT, closes: "12:00"}
    - day: 2026-12-31
      rows:
        2026-new-year-treasuries: {codes: ZTT ZFT ZNS TNT ZBT UBT, closes: "14:00"}
    - day: 2027-12-23
      rows:
        2027-christmas-copper-palladium: {codes: HGT PAT, closes: "11:00"}
        2027-christmas-platinum: {codes: PLT, closes: "11:05"}
        2027-christmas-silver: {codes: SIT, closes: "11:25"}
        2027-christmas-gold: {codes: GCT, closes: "11:30"}
        2027-christmas-energy: {codes: CLT HOT RBT NGT, closes: "12:30"}
        2027-christmas-agriculture: {codes: ZCT SBT ZLT ZMT ZWT KET LET GFT HET, closes: "12:00"}
        2027-christmas-bitcoin: {codes: TBT, closes: "12:00"}

  # In 2027 the 23rd is the last session before Christmas, so the other codes' pattern of the 24th is read into it.
  early close:
    - from_here_on:
        {source: Holiday-Schedules, certainty: inferred, days: Dec 23, effective_from: 2027-12-23, effective_to: 2027-12-23}
    - rows:
        2027-christmas-energy-metals: {codes: NNT HHT BZT BBT MCT 7FT MGT QOT 1OT MST HG0 MHT, minutes_early: 60}
        2027-christmas-treasuries-equities:
          closes: "12:00"
          codes: >
            ZTT ZFT ZNS TNT ZBT UBT EST NQT RLT YMT ESX NQX RTX YMX R1T XBT XET XFT XIT XKT-btic XPT XRT XUT XVT XYT
            XZT TRB N1T R1B R2T DTT 2GT 2VT BIT BOT EGT EMT EWFT IPT IST MUST RAYT RET-btic RGT RKT RVT SGT SMT SOT
            SPB STT SUT SWT REX AST ADT A2T AQT ART ASPT SMET TAAPL TABBV TADBE TAMAT TAMD0 TAMGN TAMZN TAVGO TBA00
            TBAC0 TBKNG TBRKB TCAT0 TCMCS TCOP0 TCOST TCRM0 TCSCO TCVX0 TDIS0 TGOOG THD00 TIBM0 TINTC TJNJ0 TJPM0
            TKO00 TLLY0 TLMT0 TMA00 TMCD0 TMETA TMRK0 TMSFT TMU00 TNEM0 TNFLX TNVDA TORCL TPANW TPEP0 TPFE0 TPG00
            TPLD0 TPLTR TQCOM TSBUX TTSLA TTXN0 TUNH0 TV000 TVZ00 TWMT0 TXOM0

  # These codes trade in the Chicago afternoon, and have neither a schedule nor a pattern for these days.
  caveat:
    - source: Holiday-Page-2026
      certainty: reported
      venues: globex
      situation: eligible
      text: Other markets close early on this day. This code's hours for it are not on record, so its usual hours were used.
      codes: >
        TBM TET TEM TSL TMS TXP TMX ESQ NQQ RTQ NKT NIT AWT BAT BET BGT BLT BMT BPT BST DRT GDT GIT CCT IQBT HYBT IQST
        IQYT IQLT DLBT 6EP BNB MYB ENB EYB SNB ONB CNB CYB LNB LYB YLB XYB ANB VNB INB BNS BFB
      rows:
        2026-thanksgiving-hours: {effective_from: 2026-11-27, effective_to: 2026-11-27}
        2026-christmas-hours: {effective_from: 2026-12-24, effective_to: 2026-12-24}
        2027-christmas-hours: {effective_from: 2027-12-23, effective_to: 2027-12-23}
