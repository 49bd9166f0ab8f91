title: The block minimums of 2026
reason: >
  A third party's copy of the block table of 2026-07-02 gives the minimums in energy, agriculture, Treasuries and the
  E-mini Dow. They are inferred terms of the 2026 table, and are no longer only last known.
in_parts: yes

# These are replaced, and not edited, so that a row in which staff changed any field is held and keeps the new one out.
remove:
  block minimum: >
    2012-crude-gas 2012-brent-refined 2020-corn 2020-soybeans-wheat 2020-oil-meal-kc-wheat
    2017-notes 2017-ultra-10-year 2017-bond 2017-ultra-bond

add:
  block minimum:
    - from_here_on: {certainty: reported, effective_to: 2026-07-24}
    - source: 12-292R
      effective_from: 2012-10-15
      known_until: 2012-10-15
      rows:
        2012-2026-crude-gas: {codes: CLT CLL CLS CLC NGT, lots: 50}
        2012-2026-refined: {codes: HOT HOL RBT RBL, lots: 25}
        2012-henry-hub: {codes: HHT, lots: 50, effective_to: ""}
        2012-brent-last-day-gas: {codes: BZT BZL BZS NNT, lots: 25, effective_to: ""}
    - source: Ag-Block-Pages
      effective_from: 2018-01-08
      known_until: 2018-01-08
      main_hours: 08:30-13:30
      rows:
        2018-2026-corn: {codes: ZCT, lots: 300, lots_at_other_times: 150}
        2018-2026-soybeans-wheat: {codes: SBT ZWT, lots: 200, lots_at_other_times: 100}
        2018-2026-oil-meal-kc-wheat: {codes: ZLT ZMT KET, lots: 100, lots_at_other_times: 50}
    - source: Treasury-Blocks
      effective_from: 2017-01-01
      known_until: 2017-01-01
      main_hours: Mon-Fri 07:00-16:00
      rows:
        2017-2026-notes: {codes: ZTT ZFT ZNS, lots: 5000}
        2017-2026-ultra-10-year: {codes: TNT, lots: 3500}
        2017-2026-bond: {codes: ZBT, lots: 3000}
        2017-2026-ultra-bond: {codes: UBT, lots: 2000}

    - from_here_on: {source: RA2606-5, certainty: inferred, effective_from: 2026-07-27}
    - rows:
        2026-crude-gas: {codes: CLT CLL CLS CLC NGT, lots: 50}
        2026-refined: {codes: HOT HOL RBT RBL, lots: 25}
        2026-livestock: {codes: LET GFT HET, lots: 50}
        2026-dow: {codes: YMT, lots: 500, main_hours: Mon-Fri 07:00-16:00, lots_at_other_times: 100}
    - main_hours: 08:30-13:30
      rows:
        2026-corn: {codes: ZCT, lots: 140}
        2026-soybeans-wheat: {codes: SBT ZWT, lots: 100}
        2026-oil-meal-kc-wheat: {codes: ZLT ZMT KET, lots: 50}
    - rows:
        2026-notes:
          {codes: ZTT ZFT ZNS, lots: 5000, main_hours: Mon-Fri 07:00-16:00; 2500 during Mon-Fri 00:00-07:00, lots_at_other_times: 1250}
        2026-ultra-10-year:
          {codes: TNT, lots: 3000, main_hours: Mon-Fri 07:00-16:00; 1500 during Mon-Fri 00:00-07:00, lots_at_other_times: 750}
        2026-bond:
          {codes: ZBT, lots: 2000, main_hours: Mon-Fri 07:00-16:00; 1000 during Mon-Fri 00:00-07:00, lots_at_other_times: 500}
        2026-ultra-bond:
          {codes: UBT, lots: 1500, main_hours: Mon-Fri 07:00-16:00; 750 during Mon-Fri 00:00-07:00, lots_at_other_times: 375}

  caveat:
    - rows:
        no-agricultural-blocks:
          codes: ZCT SBT ZLT ZMT ZWT KET LET GFT HET
          venues: block
          effective_from: 2016-01-27
          effective_to: 2018-01-05
          source: Ag-Block-Pages
          certainty: reported
          text: Blocks in grains and livestock began only on 2018-01-08.

edit:
  rule:
    - {block_minimum: "", rows: YMT-2026}
  notice:
    - {subject: "CME Group's pages on agricultural blocks, which began on 2018-01-08", rows: Ag-Block-Pages}
