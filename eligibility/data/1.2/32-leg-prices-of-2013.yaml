title: Leg prices on 2013-11-18
reason: RA1323-4 still prices a spread's legs as in 2010. The later day on which that changed is not on record.

add:
  leg pricing:
    - rows:
        legs-2013-11: {exchanges: NYMEX COMEX, effective_from: 2013-11-18, effective_to: 2013-11-18, source: RA1323-4, certainty: reported}
