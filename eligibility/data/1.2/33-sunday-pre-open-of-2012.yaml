title: Sunday's pre-open from 2012-04-16 to 2013-01-15
reason: >
  According to a second-hand account, Sunday's pre-open then lay between 16:00 and 16:16 Chicago time, so an order in
  those minutes is unknown. The hours of the other days are as they were.

# The rows are replaced and not shortened, so that the file is held if staff have edited any field of one.
remove:
  entry hours: 2012-energy 2012-gold 2012-silver 2012-copper-palladium 2012-gasoil 2012-london-marker 2012-singapore-marker

add:
  entry hours:
    # One random start serves every day of the week. So a weekday's sixteen minutes are set to end where its doubt
    # ended before, and another bar covers those that precede its pre-open.
    - from_here_on:
        {source: Product-Pages, certainty: inferred, effective_from: 2012-04-16, effective_to: 2013-01-15,
         sunday_opens: "16:00", random_start: 960}
    - opens: "16:30"
      other_bars: Mon-Thu 16:30-16:45
      rows:
        2012-04-energy: {codes: CLT HOT RBT NGT NNT HHT BZT BBT MCT, closes: "13:30"}
        2012-04-gold: {codes: GCT MGT QOT 1OT, closes: "12:30"}
        2012-04-silver: {codes: SIT MST, closes: "12:25"}
        2012-04-copper-palladium: {codes: HGT HG0 MHT PAT, closes: "12:00"}
        2012-04-gasoil: {codes: 7FT, closes: "12:00", time_zone: America/New_York, opens_time_zone: America/Chicago}
    - opens: "16:34"
      other_bars: Mon-Thu 16:34-16:50
      opens_time_zone: America/Chicago
      rows:
        2012-04-london-marker: {codes: CLL BZL HOL RBL, closes: "16:30", time_zone: Europe/London}
        2012-04-singapore-marker: {codes: CLS BZS, closes: "16:30", time_zone: Asia/Singapore}

    - from_here_on:
        {source: Product-Pages, certainty: inferred, effective_from: 2013-01-16, effective_to: 2026-07-24, sunday_opens: "16:00"}
    - opens: "16:45"
      random_start: 60
      rows:
        2013-energy: {codes: CLT HOT RBT NGT NNT HHT BZT BBT MCT, closes: "13:30"}
        2013-gold: {codes: GCT MGT QOT 1OT, closes: "12:30"}
        2013-silver: {codes: SIT MST, closes: "12:25"}
        2013-copper-palladium: {codes: HGT HG0 MHT PAT, closes: "12:00"}
        2013-gasoil:
          {codes: 7FT, closes: "12:00", time_zone: America/New_York, opens_time_zone: America/Chicago, effective_to: 2017-01-06}
    - opens: "16:50"
      opens_time_zone: America/Chicago
      rows:
        2013-london-marker: {codes: CLL BZL HOL RBL, closes: "16:30", time_zone: Europe/London}
        2013-singapore-marker: {codes: CLS BZS, closes: "16:30", time_zone: Asia/Singapore}
