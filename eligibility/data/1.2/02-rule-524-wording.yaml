title: One wording for the clauses of Rule 524 that did not change
reason: >
  The summaries of 2015 and 2023 put the same clauses in different words, so a blackline marked amendments that were
  never made. The rule itself does not change.
in_parts: yes

edit:
  rule text:
    - note: >-
        The text stood by 2023-07-31. When each clause came in is not on record. The portal's summary numbers the
        clauses itself, and keeps the words of 2015 wherever no change is on record.
      rows:
        524-2023:
          text: |
            524. The exchange chooses the products, months and hours for TAS and TAM. The TAS Table, at the end of Chapter 5, lists them.
            524.A. Trading at Settlement
            524.A.1. A Globex TAS order may be started only while its contract is open or in its pre-open.
            524.A.2. An eligible month may be blocked at TAS under Rule 526, unless the TAS Table says otherwise. It may also trade as an EFP or an EFR.
            524.A.3. TAS trades at the settlement, or up to ten ticks either side, unless the exchange sets another range.
            524.B. Trading at Marker
            524.B.1. A Globex TAM order may be started only while its contract is open or in its pre-open.
            524.B.2. An eligible month may be blocked at TAM under Rule 526. It may also trade as an EFP or an EFR.
            524.B.3. TAM trades at the marker, or up to ten ticks either side.
        524-chicago-2023:
          text: |
            524. The exchange chooses the products, months and hours for TAS, BTIC, TACO and TMAC. The TAS Table, at the end of Chapter 5, lists them.
            524.A. Trading at Settlement
            524.A.1. A Globex TAS order may be started only while its contract is open or in its pre-open.
            524.A.2. An eligible month may be blocked at TAS under Rule 526, unless the TAS Table says otherwise. It may also trade as an EFP or an EFR.
            524.A.3. TAS trades at the settlement, or up to four ticks either side, unless the exchange sets another range.
            524.B. Basis Trade at Index Close
            524.B.1. A Globex BTIC order may be started only while its contract is open or in its pre-open.
            524.B.2. BTIC may also trade as a block, at a fair and reasonable basis, but not on the future's last trading day.
            524.B.3. The price is the index's close, or a fixing, with the basis added. The basis is any whole number of ticks.
            524.B.4. That price may lie beyond the daily limit. It follows a correction of the index made by 16:00 Chicago time on the next business day.
            524.C. Basis Trade at Cash Open
            524.C.1. A Globex TACO order may be started only while its contract is open or in its pre-open.
            524.C.2. TACO may also trade as a block, at a fair and reasonable basis, but not against the quotation of the future's last trading day.
            524.C.3. The price is the index's next special opening quotation, with the basis added. The basis is any whole number of ticks.
            524.C.4. That price may lie beyond the daily limit. Without a quotation, the trades are cancelled.
            524.D. Trade Marker at Close
            524.D.1. A Globex TMAC order may be started only while its contract is open or in its pre-open.
            524.D.2. TMAC may also trade as a block, an EFP or an EFR.
            524.D.3. TMAC trades at the marker, or up to four ticks either side, unless the exchange sets another range.
            524.D.4. The marker is the average price of the future, weighted by volume, in the last 30 seconds before 15:00 Chicago time.
