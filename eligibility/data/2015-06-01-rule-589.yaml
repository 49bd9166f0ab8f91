title: "The table of Rule 589"
reason: The energy contracts that 15-140R lists, under their four primaries. The limit amounts are not on record.

add:
  limit group:
    - family: energy
      effective_from: 2015-06-01
      known_until: 2016-01-26
      submission: 15-140R
      rows:
        HO: {primary: HO}
        RB: {primary: RB}
        NG: {primary: NG}
        CL: {primary: CL}

  limit terms:
    - effective_from: 2015-06-01
      submission: 15-140R
      monitoring: 120
      halt: 120
      rows:
        HO-2015: {group: HO}
        RB-2015: {group: RB}
        NG-2015: {group: NG}
        CL-2015: {group: CL}

  limit contract:
    - from_here_on: {effective_from: 2015-06-01, submission: 15-140R}
    - group: HO
      rows:
        HO: {codes: HO, chapter: 150, name: NY Harbor ULSD Futures}
        QH: {codes: QH, chapter: 404, name: E-mini Heating Oil Futures}
        OH: {codes: OH, chapter: 320, name: NY Harbor ULSD Option}
        FAY: {codes: "FAY, FB, FC, FM, AFZ", chapter: 392, name: NY Harbor ULSD Calendar Spread Option}
        ATX: {codes: ATX, chapter: 321, name: NY Harbor ULSD Average Price Option}
        CHY: {codes: CHY, chapter: 350, name: NY Harbor ULSD Crack Spread Option}
        LB: {codes: LB, chapter: 551, name: NY Harbor ULSD European Financial Option}
    - group: RB
      rows:
        RB: {codes: RB, chapter: 191, name: RBOB Futures}
        QU: {codes: QU, chapter: 403, name: E-mini RBOB Gasoline Futures}
        RT: {codes: RT, chapter: 555, name: RBOB Gasoline Financial Futures}
        OB: {codes: OB, chapter: 335, name: RBOB Gasoline Option}
        ZAY: {codes: "ZAY, AZB, AZC, AZM", chapter: 388, name: RBOB Gasoline Calendar Spread Option}
        RA: {codes: RA, chapter: 386, name: RBOB Gasoline Average Price Option}
        RXY: {codes: RXY, chapter: 387, name: RBOB Gasoline Crack Spread Option}
        ARF: {codes: ARF, chapter: 385, name: RBOB Gasoline European Financial Option}
    - group: NG
      rows:
        NG: {codes: NG, chapter: 220, name: Henry Hub Natural Gas Futures}
        MNG: {codes: MNG, chapter: 1156, name: Henry Hub Natural Gas Last Day Physically-Delivered Futures}
        QG: {codes: QG, chapter: 402, name: E-mini Natural Gas Futures}
        HP: {codes: HP, chapter: 824, name: Henry Hub Natural Gas Look-Alike Penultimate Financial Futures}
        NP: {codes: NP, chapter: 529, name: Henry Hub Natural Gas Penultimate Financial Futures}
        HH: {codes: HH, chapter: 823, name: Henry Hub Natural Gas Look-Alike Last Day Financial Futures}
        NN: {codes: NN, chapter: 508, name: Henry Hub Natural Gas Last Day Financial Futures}
        ON: {codes: ON, chapter: 370, name: Henry Hub Natural Gas Option}
        IAY: {codes: "IAY, IB, AIC, IE, IM, IZ", chapter: 391, name: Henry Hub Natural Gas Calendar Spread Option}
        KDB: {codes: KDB, chapter: 832, name: Daily Natural Gas Option}
        LNE: {codes: LNE, chapter: 560, name: Henry Hub Natural Gas European Financial Option}
        G4X: {codes: "G4X, AG2, G3B, AG5, G6B, AG7", chapter: 399, name: Henry Hub Natural Gas Financial Calendar Spread Option}
        AE7: {codes: AE7, chapter: 375, name: Henry Hub Natural Gas Last Day Financial Option}
        ON1: {codes: "ON1, ON2, ON3, ON4, ON5", chapter: 1012, name: Natural Gas Weekly Option}
        LN1: {codes: "LN1, LN2, LN3, LN4, LN5", chapter: 1006, name: Natural Gas Financial Weekly Option (European)}
    - group: CL
      rows:
        CL: {codes: CL, chapter: 200, name: Light Sweet Crude Oil Futures}
        QM: {codes: QM, chapter: 401, name: E-mini Crude Oil Futures}
        WS: {codes: WS, chapter: 691, name: Crude Oil Financial Futures}
        LO: {codes: LO, chapter: 310, name: Light Sweet Crude Oil Option}
        WAY: {codes: "WAY, WB, WC, AWM, AWZ", chapter: 390, name: WTI Calendar Spread Option}
        ICD: {codes: ICD, chapter: 833, name: Daily Crude Oil Option}
        LCE: {codes: LCE, chapter: 550, name: Light Sweet Crude Oil European Financial Option}
        B7A: {codes: "B7A, 7B, 7C, 7M, 7Z", chapter: 397, name: Crude Oil Financial Calendar Spread}
        AAO: {codes: AAO, chapter: 341, name: WTI Average Price Option}
        LO1: {codes: "LO1, LO2, LO3, LO4, LO5", chapter: 1011, name: Crude Oil Weekly Option}
        LM1: {codes: "LM1, LM2, LM3, LM4, LM5", chapter: 468, name: Crude Oil Mid-Curve Option}

  rule text:
    - rows:
        589-2015:
          rule: 589
          exchanges: NYMEX COMEX
          effective_from: 2015-06-01
          known_until: 2016-01-26
          is_summary: yes
          title: Special price fluctuation limits
          note: From Submission 15-140R. CME later moved to dynamic limits, on a date that is not on record for NYMEX.
          text: |
            589. A table at the end of Chapter 5 gives the limits. To protect the market, the exchange may change or remove them, or halt or not halt, and it then sends an alert.
            589.A. Each day opens with every month of the primary future limited to the first level, either side of its prior settlement.
            589.B(i). A Globex bid or offer at the limit in the lead month is a trigger, and starts two minutes of monitoring. If the market has left the limit by then, the limits widen a level. If not, the primary, its associated products and their options halt for two minutes.
            589.B(ii). After a halt they all reopen together, a level wider.
            589.B(iii). Each trigger is handled alike. After the fourth there are no limits.
            589.B(iv). A metals contract cannot lead on its last trading day. It has no limits from its first intent day to its last delivery day, and in that period nothing halts or widens in the last five minutes of trading.
            589.B(v). An energy contract has no limits on the day it expires.
            589.C(i). The floor has the same limits and locks at them, but never triggers.
            589.C(ii). The floor halts whenever Globex does, options included.
            589.C(iii). The floor reopens with Globex, at the wider limits.
