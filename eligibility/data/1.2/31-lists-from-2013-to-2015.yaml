title: The NYMEX and COMEX lists from 2013-11-18 to 2015-05-27
reason: >
  RA1323-4 lists every product. Its lists are those of 2015 but for Copper's second month, and they agree with the
  settlement file of 2014-12-29, so they are inferred to have held in between.
# Staff's own span or sighting in these months may rest on there being no rule for some code.
held_by_staff_dates:
  coverage: [2013-11-18 2015-05-27]

# The sighting of 2014-12-29 stays. The rules below take in its day.
remove:
  rule: CLT-2014 HOT-2014 NGT-2014 RBT-2014 BZT-2014 NNT-2014 HHT-2014 7FT-2014 BBT-2014

add:
  rule:
    - from_here_on: {source: RA1323-4, certainty: reported, effective_from: 2013-11-18, effective_to: 2015-05-27, max_ticks: 10}
    - venues: globex pit block
      positions: 1-4
      last_day: barred
      spreads: all
      rows:
        CLT-2013-11: {code: CLT}
        HOT-2013-11: {code: HOT}
        NGT-2013-11: {code: NGT}
        RBT-2013-11: {code: RBT}
    # A caveat below leaves the blocks of the next two groups open.
    - venues: globex pit block
      positions: 1-3
      last_day: barred
      rows:
        BZT-2013-11: {code: BZT}
        NNT-2013-11: {code: NNT}
        HHT-2013-11: {code: HHT}
        7FT-2013-11: {code: 7FT}
    - venues: globex block
      positions: 1
      last_day: barred
      rows:
        RET-2013-11: {code: RET, positions: 1-3}
        BBT-2013-11-block: {code: BBT, positions: 1-3, venues: block}
        CJT-2013-11: {code: CJT}
        KTT-2013-11: {code: KTT}
        TTT-2013-11: {code: TTT}
        YOT-2013-11: {code: YOT}
    - venues: globex pit block
      positions: 1
      skips_spot: yes
      rows:
        GCT-2013-11: {code: GCT, cycle: G J M Q Z}
        SIT-2013-11: {code: SIT, cycle: H K N U Z}
        HGT-2013-11: {code: HGT, cycle: H K N U Z, venues: globex, effective_to: 2015-05-15, ended_by: SER-7351R}
    - rows:
        HG-MO-2013-11: {code: HG-MO, venues: pit, positions: 1-7, max_ticks: 0}
        BBT-2013-11: {code: BBT, venues: globex, positions: 1-3}
    # A caveat below leaves their block spreads open, so that 2015-05-28 is not taken for the day on which those began.
    - venues: globex block
      positions: 1-3
      spreads: all
      rows:
        CLL-2013-11: {code: CLL}
        BZL-2013-11: {code: BZL}
        HOL-2013-11: {code: HOL}
        RBL-2013-11: {code: RBL}
        CLS-2013-11: {code: CLS}
        BZS-2013-11: {code: BZS}

  coverage:
    - from_here_on: {types: tas tam mo, source: RA1323-4}
    - {effective_from: 2013-11-18, effective_to: 2013-11-18, certainty: reported,
       rows: {NYMEX-2013-11-18: {exchange: NYMEX}, COMEX-2013-11-18: {exchange: COMEX}}}
    - {effective_from: 2013-11-19, effective_to: 2015-05-27, certainty: inferred,
       rows: {NYMEX-2013-11-19: {exchange: NYMEX}, COMEX-2013-11-19: {exchange: COMEX}}}

  caveat:
    - from_here_on: {source: RA1323-4, certainty: inferred, effective_to: 2015-05-27}
    - text: The lists of 2013-11-18 are those of 2015-05-28, but for Copper's second month. That they held in between is inferred.
      types: tas tam mo
      rows:
        inferred-lists-2014: {exchanges: NYMEX COMEX, effective_from: 2013-11-19, effective_to: 2015-05-15}
        # From 2015-05-18, Copper TAS has a document of its own.
        inferred-nymex-2015-05: {exchanges: NYMEX, effective_from: 2015-05-18}
        inferred-comex-2015-05: {codes: GCT SIT HG-MO, effective_from: 2015-05-18}
    - venues: block
      leaves_open: yes
      effective_from: 2013-11-18
      rows:
        unnamed-blocks-2014:
          codes: BZT NNT HHT 7FT BBT RET CJT KTT TTT YOT
          text: The record of RA1323-4 names TAS blocks only in CL, HO, NG, RB, GC and SI, though this product had them before and after.
        marker-block-spreads-2014:
          codes: CLL BZL HOL RBL CLS BZS
          situation: spread
          text: Whether a TAM spread could trade as a block under RA1323-4 is not on record.
