title: The sources of further minimums, codes, terms and closes
reason: These documents are known from copies, and are cited for what the next revisions add.
in_parts: yes
must_agree: {notice: number}

add:
  notice:
    - from_here_on: {cited_only: yes, kind: other, exchanges: CME}
    - exchanges: CME CBOT NYMEX COMEX
      rows:
        RA2606-5:
          {number: RA2606-5, subject: "The block minimums of 2026-07-02, from a third party's copy", rules: Rule 526}
        Holiday-Page-2026: {number: Holiday-Page-2026, subject: CME Group's holiday page of 2026-09-27}
    - rows:
        Globex-2026-09-21: {number: Globex-2026-09-21, subject: A Globex notice on BTIC in UNI and Bitcoin Cash, issued: 2026-09-21}
        SER-9832RR: {number: SER-9832RR, kind: report, subject: TACO in Nikkei futures from 2026-11-16}
        Crypto-BTIC-FAQ: {number: Crypto-BTIC-FAQ, subject: CME Group's questions and answers on crypto BTIC}
        15-410: {number: 15-410, subject: The terms of BTIC in the E-mini FTSE China 50}
        15-438: {number: 15-438, subject: BTIC in three E-mini index futures from 2015-11-16, exchanges: CME CBOT}
        18-013: {number: 18-013, subject: The terms of BTIC in Yen Denominated TOPIX}
        18-443R: {number: 18-443R, subject: The terms of BTIC in commodity indices, exchanges: CME CBOT}
        22-413: {number: 22-413, subject: The terms of BTIC in USD Denominated TOPIX}
        25-215: {number: 25-215, subject: The terms of BTIC in the FTSE CoreCommodity CRB Index}
        26-064: {number: 26-064, subject: The terms of BTIC in an emerging market bond index, exchanges: CBOT}
        26-114: {number: 26-114, subject: "BTIC in ADA, LINK and Lumens"}
        26-118: {number: 26-118, subject: The terms of BTIC in AVAX and SUI}
