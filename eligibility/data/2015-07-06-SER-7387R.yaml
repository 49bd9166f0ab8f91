title: "SER-7387R: later dates for the pits and spot Copper"
reason: SER-7387R puts both the last pit session and the start of spot Copper TAS on 2015-07-06. The filings' dates stand, marked as disputed.

add:
  notice:
    - rows:
        SER-7387R:
          number: SER-7387R
          kind: report
          subject: The closing of the futures pits
          exchanges: NYMEX COMEX
          is_summary: yes
          body: Gives 2015-07-06 as the last pit session, and as the first day of flat TAS in spot Copper.

  caveat:
    - source: SER-7387R
      certainty: disputed
      rows:
        disputed-spot-copper:
          effective_from: 2015-06-22
          effective_to: 2015-07-02
          codes: HGT
          venues: globex
          situation: spot
          text: 15-195 starts flat TAS in spot Copper on 2015-06-22, but SER-7387R says 2015-07-06.
        disputed-pit-closure:
          effective_from: 2015-07-03
          effective_to: 2015-07-06
          codes: CLT HOT NGT RBT BZT NNT HHT 7FT GCT SIT HG-MO
          venues: pit
          text: 15-195 has the pits closed by 2015-07-02, but SER-7387R puts the last session on 2015-07-06.
