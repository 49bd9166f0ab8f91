title: "15-140R: Rule 589"
reason: Submission 15-140R moves energy contracts to four levels of special price fluctuation limits from 2015-06-01.

add:
  submission:
    - exchanges: NYMEX COMEX
      rules: 589
      rows:
        15-140:
          {number: 15-140, description: "The first version of the Rule 589 amendments, revised by 15-140R", cited_only: yes}
        15-140R:
          number: 15-140R
          description: Rule 589 (Special Price Fluctuation Limits) amendments for energy futures and options
          filer: NYMEX
          part: 1 of 2
          filing_as: DCM
          regulation: 40.6(a)
          filed: 2015-05-14
          effective: 2015-06-01
          core_principles: 4 7
          summary: |
            Energy contracts get four limit levels a day, and none after the fourth. The revision adds one thing to
            15-140: an expiring energy contract has no limits on its expiration day. The cover letter puts that at
            one hour, 13:30 to 14:30, while the rule's text gives the whole day. The table of amounts went under
            separate cover, and is not on record.
