title: The notices on Rule 524 of late 2013
reason: RA1323-4 is known from a copy, and RA1317-4 as the notice that it supersedes.
in_parts: yes
must_agree: {notice: number}

add:
  notice:
    - from_here_on: {exchanges: NYMEX COMEX, rules: Rule 524}
    - rows:
        RA1317-4:
          number: RA1317-4
          subject: Earlier guidance on Rule 524
          issued: 2013-08-23
          cited_only: yes
          body: RA1323-4 names it as the notice that it supersedes.
        RA1323-4:
          number: RA1323-4
          subject: Four months and all their spreads in CL, HO, NG and RB
          issued: 2013-11-01
          effective: 2013-11-18
          supersedes: RA1317-4
          supersession: unknown
          superseded_off_record: yes
          is_summary: yes
          body: >
            Known from a copy. CL, HO, NG and RB have TAS in their first four months and in every spread between them,
            on Globex, in the pit and as blocks. CL loses its seventh month. The notice lists the other TAS, TAM and MO
            products too, and the Platts marker is not among them. Spread legs are still priced as in 2010.
