title: Keep the pits open through 2015-07-06, as SER-7387R says
reason: SER-7387R puts the last pit session on 2015-07-06, one trade date later than 15-195.
draft: {effective: 2015-07-07, notice: SER-7387R}

edit:
  rule:
    - effective_to: 2015-07-06
      ended_by: SER-7387R
      rows: >
        CLT-2015-pit HOT-2015-pit NGT-2015-pit RBT-2015-pit BZT-2015-pit NNT-2015-pit HHT-2015-pit 7FT-2015-pit
        GCT-2015-pit SIT-2015-pit HG-MO-2015
  entry hours:
    - {effective_to: 2015-07-06, rows: 2015-copper-pit}
  caveat:
    - rows:
        pit-closure:
          effective_from: 2015-07-06
          source: SER-7387R
          certainty: reported
          text: The last pit session was on 2015-07-06.

remove:
  caveat: disputed-pit-closure
