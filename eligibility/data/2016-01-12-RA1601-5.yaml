title: "RA1601-5: the end of the 2015 lists"
reason: RA1601-5 supersedes RA1512-5 from 2016-01-27. Its table is not on record, so coverage stops the day before.

add:
  notice:
    - rows:
        RA1601-5:
          number: RA1601-5
          subject: Guidance on Rule 524
          exchanges: CME CBOT NYMEX COMEX
          rules: Rule 524
          issued: 2016-01-12
          effective: 2016-01-27
          supersedes: RA1512-5
          superseded_off_record: yes
          is_summary: yes
          body: Only its dates, and that it replaced RA1512-5, are on record. They come from a copy of the notice.
