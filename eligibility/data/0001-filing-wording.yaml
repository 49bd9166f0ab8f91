title: Standing wording for filing papers
reason: The passages from which filing packs are written. Staff may edit them.

add:
  wording:
    - rows:
        addressee:
          part: addressee
          text: |
            By electronic portal

            Office of the Secretariat\
            Commodity Futures Trading Commission\
            Three Lafayette Centre\
            1155 21st Street, N.W.\
            Washington, DC 20581
        opening:
          part: opening
          text: Under CFTC Regulation {regulation}, this letter is filed for {exchanges}. The changes below take effect on {effective}.
        certified:
          part: certified
          text: This submission becomes certified on {certified}.
        issuing:
          part: issuing
          text: The market will be told on {issued}, by Market Regulation Advisory Notice {notice}, which is Exhibit C.
        principles:
          part: principles
          text: We have held the changes against the Commodity Exchange Act's core principles for contract markets. These bear on them.
        principle-2:
          part: principle-2
          text: The notice tells market participants what may trade and how, which helps them to keep to the rules.
        principle-3:
          part: principle-3
          text: We weighed each affected contract's liquidity in choosing its months and range, and the notice repeats the warning against moving a settlement.
        principle-4:
          part: principle-4
          text: The changes are consistent with orderly trading, and surveillance of the affected contracts continues.
        principle-7:
          part: principle-7
          text: The changes will be announced before they take effect, and published on the exchange's website.
        principle-9:
          part: principle-9
          text: Trades away from the central market remain subject to Rule 526 and to the block minimums in the table.
        compliance:
          part: compliance
          text: We certify that these changes comply with the Commodity Exchange Act and the Commission's regulations under it.
        no-opposition:
          part: no-opposition
          text: No substantive opposing views were expressed.
        opposition:
          part: opposition
          text: "These substantive opposing views were expressed:"
        posting:
          part: posting
          text: We certify that a copy of this submission is being posted, as it is filed, at http://www.cmegroup.com/market-regulation/rule-filings.html.
        closing:
          part: closing
          text: |
            Please send questions to CMEGSubmissionInquiry@cmegroup.com, or call 212-299-2200.

            Yours faithfully,\
            \
            \_\_\_\_\_\_\_\_\_\_\_\_\_\_\_\_\_\_\_\_\_\_\_\_\
            Managing Director and Chief Regulatory Counsel
        notice-opening:
          part: notice-opening
          text: "These changes take effect on {effective}:"
        notice-guidance:
          part: notice-guidance
          text: |
            ## Conduct and records

            Do not trade so as to disturb an orderly market, or to move a settlement or marker in favour of a position
            priced on it. Charges can include actual or attempted manipulation, wash trading, conduct that harms the
            exchange, and breach of just and equitable principles of trade. Under Rule 432.L.3, books and records are
            due within ten days of a request, or sooner if it is urgent.

            ## Order entry on Globex

            Start an order only after receiving your group's pre-open status message, and before its close. An early
            order goes before the Business Conduct Committee even if Globex rejects it, and can bring a fine,
            disgorgement and suspension.
        notice-closing:
          part: notice-closing
          text: |
            Questions go to Market Regulation: Investigations, or Rules & Regulatory Outreach. The press should ask
            Corporate Communications.
