title: "RA1102-4: the end of the 2010 lists"
reason: RA1102-4 added Copper TAS. Its lists are not on record, so coverage stops the day before.

add:
  notice:
    - rows:
        RA1102-4:
          number: RA1102-4
          subject: Copper TAS
          exchanges: NYMEX COMEX
          effective: 2011-01-24
          cited_only: yes
          is_summary: yes
          body: Added TAS in Copper from 2011-01-24.
