# The format of these files is described in docs/record.md.
title: Exchanges, calendars and expiry formulas
reason: Reference data on which the rules rely, from CME Group's product calendars and holiday schedules.

add:
  exchange:
    - rows:
        CME: {code: CME, name: Chicago Mercantile Exchange Inc., order: 1}
        CBOT: {code: CBOT, name: "The Board of Trade of the City of Chicago, Inc.", order: 2}
        NYMEX: {code: NYMEX, name: "New York Mercantile Exchange, Inc.", order: 3}
        COMEX: {code: COMEX, name: "Commodity Exchange, Inc.", order: 4}

  asset class:
    - rows:
        energy: {name: Energy, order: 10}
        metals: {name: Metals, order: 20}
        grains: {name: Grains, order: 30}
        livestock: {name: Livestock, order: 40}
        softs: {name: Softs, order: 70}

  calendar:
    - rows:
        US: {name: US, holidays: XNYS, sets_trade_dates: yes}
        London: {name: London, holidays: GB-ENG}

  calendar day:
    - calendar: US
      is_business_day: yes
      note: The stock exchange was shut, but these futures settled.
      rows:
        US-2012-10-29: {day: 2012-10-29}
        US-2012-10-30: {day: 2012-10-30}
        US-2018-12-05: {day: 2018-12-05}
        US-2025-01-09: {day: 2025-01-09}

  schedule:
    - calendar: US
      rows:
        crude: {name: Crude oil expiry, formula: before_business_day, business_days: 3, day: 25, months_before: 1}
        refined: {name: Refined products expiry, formula: from_month_end, business_days: 1, months_before: 1}
        gas: {name: Natural gas expiry, formula: from_month_end, business_days: 3, months_before: 1}
        metals: {name: Metals expiry and roll, formula: from_month_end, business_days: 3}
        grains: {name: Grains expiry, formula: before_day, business_days: 1, day: 15}
        live-cattle: {name: Live Cattle expiry, formula: from_month_end, business_days: 1}
        lean-hogs: {name: Lean Hogs expiry, formula: from_month_start, business_days: 10}
        feeder-cattle: {name: Feeder Cattle expiry, formula: last_thursday}
        month-before: {name: Roll ahead of the contract month, formula: from_month_end, business_days: 2, months_before: 1}
    - calendar: London
      rows:
        gasoil: {name: Gasoil expiry, formula: before_day, business_days: 3, day: 14}
        brent-mid-month: {name: "Brent expiry, to February 2016", formula: before_month, business_days: 1, day: 15}
        brent:
          name: Brent expiry
          formula: from_month_end
          business_days: 1
          months_before: 2
          a_day_earlier_in: Feb
          first_contract: 2016-03
          earlier: brent-mid-month
