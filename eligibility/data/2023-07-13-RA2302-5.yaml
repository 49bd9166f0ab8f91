title: RA2302-5
reason: RA2302-5 is the latest guidance on Rule 524 that is on record.

add:
  notice:
    - exchanges: CME CBOT NYMEX COMEX
      rules: Rule 524
      rows:
        RA2301-5: {number: RA2301-5, subject: Earlier guidance on Rule 524, issued: 2023-06-01, cited_only: yes}
        RA2302-5:
          number: RA2302-5
          subject: Guidance on Rule 524
          issued: 2023-07-13
          effective: 2023-07-31
          supersedes: RA2301-5
          is_summary: yes
          body: |
            Known from a copy. Together with the TAS Table and CME's product pages, it is the source of the present
            venues (Globex, block, EFP and EFR), ranges and entry hours. The rest of its guidance is not on record.
