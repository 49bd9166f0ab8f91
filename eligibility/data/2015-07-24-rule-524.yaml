title: Summaries of Rule 524
reason: Each version of Rule 524 whose clean text is printed in a notice, summarised clause by clause.

add:
  rule text:
    - rule: 524
      exchanges: NYMEX COMEX
      is_summary: yes
      rows:
        524-2010:
          effective_from: 2010-10-25
          effective_to: 2015-05-27
          known_until: 2011-01-23
          source: RA1005-4
          title: TAS and MO transactions
          text: |
            524. The exchange chooses the products, months and hours for TAS and MO.
            524.A. Trading at Settlement
            524.A.1. A pit TAS trade is open and competitive under Rule 521, within pit hours, and is marked on the member's records.
            524.A.2. A Globex TAS order may be started only while its contract is open or in its pre-open.
            524.A.3. An eligible month may be blocked at TAS under Rule 526, but not on its last trading day.
            524.A.4. TAS trades at the settlement, or up to ten ticks either side.
            524.B. Matched Orders: competitive open outcry trades at the day's settlement, under Rule 521.
            524.B.1. An order marked as an MO may trade in pit hours, but not post close. Unfilled, it becomes Market on Close, unless placed as MO only.
            524.B.2. The member marks each MO on the trading record.
        524-2015-06:
          effective_from: 2015-06-22
          effective_to: 2015-07-02
          source: RA1509-4
          title: TAS, TAM and MO transactions
          text: |
            524. The exchange chooses the products, months and hours for TAS, TAM and MO.
            524.A. Trading at Settlement
            524.A.1. A pit TAS trade is open and competitive under Rule 521, within pit hours, and is marked on the member's records.
            524.A.2. A Globex TAS order may be started only while its contract is open or in its pre-open.
            524.A.3. An eligible month may be blocked at TAS under Rule 526, but not on its last trading day.
            524.A.4. TAS trades at the settlement, or up to ten ticks either side, unless the exchange sets another range.
            524.B. Trading at Marker
            524.B.1. A Globex TAM order may be started only while its contract is open or in its pre-open.
            524.B.2. An eligible month may be blocked at TAM under Rule 526.
            524.B.3. TAM trades at the marker, or up to ten ticks either side.
            524.C. Matched Orders: competitive open outcry trades at the day's settlement, under Rule 521.
            524.C.1. An order marked as an MO may trade in pit hours, but not post close. Unfilled, it becomes Market on Close, unless placed as MO only.
            524.C.2. The member marks each MO on the trading record.
        524-2015-07-06:
          effective_from: 2015-07-06
          effective_to: 2015-07-23
          title: TAS and TAM transactions
          note: Submission 15-176 amended the rule from 2015-07-06.
        524-2015-07-24:
          effective_from: 2015-07-24
          known_until: 2016-01-26
          source: RA1512-5
          title: TAS and TAM transactions
          text: |
            524. The exchange chooses the products, months and hours for TAS and TAM. The TAS Table, at the end of Chapter 5, lists them.
            524.A. Trading at Settlement
            524.A.1. A Globex TAS order may be started only while its contract is open or in its pre-open.
            524.A.2. An eligible month may be blocked at TAS under Rule 526, unless the TAS Table says otherwise.
            524.A.3. TAS trades at the settlement, or up to ten ticks either side, unless the exchange sets another range.
            524.B. Trading at Marker
            524.B.1. A Globex TAM order may be started only while its contract is open or in its pre-open.
            524.B.2. An eligible month may be blocked at TAM under Rule 526.
            524.B.3. TAM trades at the marker, or up to ten ticks either side.
    - rule: 524
      exchanges: CME CBOT
      is_summary: yes
      title: TAS transactions
      rows:
        524-chicago-2015-06:
          effective_from: 2015-06-15
          effective_to: 2015-07-23
          note: Submission 15-148R adopted the rule from 2015-06-15.
        524-chicago-2015-07-24:
          effective_from: 2015-07-24
          known_until: 2016-01-26
          source: RA1512-5
          text: |
            524. The exchange chooses the products, months and hours for TAS. The TAS Table, at the end of Chapter 5, lists them.
            524.1. A Globex TAS order may be started only while its contract is open or in its pre-open.
            524.2. TAS trades at the settlement, or up to four ticks either side.
