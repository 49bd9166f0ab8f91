title: Spread blocks in grains, livestock and Treasuries
reason: >
  By the block table of 2026-07-02, a calendar spread in grains or livestock counts both legs towards the minimum, and a
  Treasury calendar spread may not be a block.

# Each rule becomes two. It is replaced, so that any change that staff made to it holds this file for review.
remove:
  rule: ZTT-2026 ZFT-2026 ZNS-2026 TNT-2026 ZBT-2026 UBT-2026

add:
  rule:
    - from_here_on: {source: TAS-Table-2026, certainty: reported, effective_from: 2026-07-27, max_ticks: 4, positions: 1, joins_on: 15}
    - venues: globex efp efr
      spreads: 1/2
      rows:
        ZTT-2026-globex: {code: ZTT}
        ZFT-2026-globex: {code: ZFT}
        ZNS-2026-globex: {code: ZNS, spread_tick: 0.0078125}
        TNT-2026-globex: {code: TNT}
        ZBT-2026-globex: {code: ZBT, spread_tick: 0.0078125}
        UBT-2026-globex: {code: UBT, spread_tick: 0.0078125}
    - venues: block
      rows:
        ZTT-2026-block: {code: ZTT}
        ZFT-2026-block: {code: ZFT}
        ZNS-2026-block: {code: ZNS}
        TNT-2026-block: {code: TNT}
        ZBT-2026-block: {code: ZBT}
        UBT-2026-block: {code: UBT}

  leg counting:
    - rows:
        2026-agriculture:
          exchanges: CME CBOT
          codes: ZCT SBT ZLT ZMT ZWT KET LET GFT HET
          effective_from: 2026-07-27
          source: RA2606-5
          certainty: inferred

  caveat:
    - from_here_on: {venues: block, situation: spread, effective_from: 2026-07-27}
    - rows:
        treasury-spread-blocks:
          codes: ZTT ZFT ZNS TNT ZBT UBT
          source: RA2606-5
          certainty: inferred
          text: That a Treasury calendar spread may not be a block comes from a third party's copy of the block table.
    - leaves_open: yes
      source: RA2302-5
      certainty: reported
      rows:
        crypto-spread-blocks:
          codes: TBT TBM TET TEM TSL TMS TXP TMX
          text: Whether a crypto spread may trade as a block is not on record; RA2302-5 names only NYMEX and COMEX.
        index-spread-blocks:
          types: btic taco tmac
          text: Whether a spread in BTIC, TACO or TMAC may trade as a block is not on record.

edit:
  caveat:
    - {effective_to: 2026-07-24, rows: chicago-spread-blocks}
