title: Rule 589 since 2019
reason: >
  According to a second-hand account, dynamic limits replaced the four fixed levels in NYMEX energy and in metals on
  2019-04-01. The amended text is not on record.
in_parts: yes

edit:
  rule text:
    - {effective_to: 2019-03-29, note: From Submission 15-140R., rows: 589-2015}

add:
  rule text:
    - rows:
        589-2019:
          rule: 589
          exchanges: NYMEX COMEX
          effective_from: 2019-04-01
          is_summary: yes
          title: Special price fluctuation limits
          note: >-
            According to a second-hand account, dynamic limits replaced the four fixed levels in NYMEX energy and in
            metals on 2019-04-01. The portal works out only fixed levels, so from that date its limits and replays may
            not be those that applied.
