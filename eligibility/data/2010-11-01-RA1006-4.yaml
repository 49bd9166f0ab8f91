title: "RA1006-4: a later start for entry hours"
reason: RA1006-4 supersedes RA1005-4 and dates the entry hours from 2010-11-01. The filing's date stands, marked as disputed.

add:
  notice:
    - rows:
        RA1006-4:
          number: RA1006-4
          subject: Revised guidance on Rule 524
          exchanges: NYMEX COMEX
          effective: 2010-11-01
          supersedes: RA1005-4
          supersession: unknown
          cited_only: yes
          is_summary: yes
          body: Gives 2010-11-01, not 2010-10-25, as the day from which Globex entry hours bind.

  caveat:
    - rows:
        disputed-entry-hours:
          effective_from: 2010-10-25
          effective_to: 2010-10-29
          venues: globex
          situation: barred_hours
          certainty: disputed
          source: RA1006-4
          text: 10-284R makes entry hours binding from 2010-10-25, but RA1006-4 says 2010-11-01.
