title: Start spot Copper TAS on 2015-07-06, as SER-7387R says
reason: SER-7387R dates flat TAS in spot Copper from 2015-07-06, two weeks later than 15-195.
draft: {effective: 2015-07-06, notice: SER-7387R}

edit:
  rule:
    - {effective_from: 2015-07-06, source: SER-7387R, certainty: reported, rows: HGT-2015-spot}

remove:
  caveat: disputed-spot-copper
