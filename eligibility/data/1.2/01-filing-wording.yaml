title: Filing wording in the register of a rule certification
reason: The letter names what is amended, and certifies that a notice of pending certification was posted.
in_parts: yes

add:
  wording:
    - rows:
        pending:
          part: pending
          text: The {exchange} further {certifies} that a notice of pending certification with the Commission has been posted on the CME Group website.

edit:
  wording:
    - rows:
        addressee:
          text: |
            **Submitted through the Commission's electronic portal**

            {addressee}\
            Office of the Secretariat\
            Commodity Futures Trading Commission\
            Three Lafayette Centre\
            1155 21st Street, N.W.\
            Washington, DC 20581
        salutation:
          text: "Dear {salutation}:"
        opening:
          text: This submission is made by {exchanges} (the “{exchange}”) pursuant to Regulation {regulation} of the Commodity Futures Trading Commission (the “Commission”). The {exchange} hereby {certifies} amendments to {amended}, effective {effective}.
        opening-postponement:
          text: This submission is made by {exchanges} (the “{exchange}”) pursuant to Regulation {regulation} of the Commodity Futures Trading Commission (the “Commission”). The amendments to {amended} that were set out in {earlier} are postponed, and shall instead be effective {effective}. The current terms shall remain in force until that date.
        opening-undo:
          text: This submission is made by {exchanges} (the “{exchange}”) pursuant to Regulation {regulation} of the Commodity Futures Trading Commission (the “Commission”). The amendments to {amended} that were set out in {earlier} are withdrawn, and the terms that preceded them shall apply.
        certified:
          text: This submission shall be deemed certified on {certified}.
        issuing:
          text: Market participants will be notified of the amendments by {notice_kind} {notice}, dated {issued}.
        principles:
          text: "The {exchange} reviewed the core principles that the Commodity Exchange Act (the “Act”) establishes for designated contract markets, and determined that the amendments may affect the following:"
        principle-2:
          text: The amended rule specifies the transactions that are permitted and the terms on which they may be executed, and will thereby assist market participants in complying with it.
        principle-3:
          text: Trading that is intended to influence a settlement or marker price remains prohibited in each affected contract.
        principle-4:
          text: The amendments are consistent with the maintenance of orderly markets, and the affected contracts will remain subject to surveillance.
        principle-7:
          text: The amendments will be announced to the marketplace before they become effective, and will be available to the public on the CME Group website.
        principle-9:
          text: Block trades will remain subject to Rule 526 and to the applicable minimum quantities, and exchanges for related positions to Rule 538.
        compliance:
          text: The {exchange} {certifies} that the amendments comply with the Commodity Exchange Act and with the regulations that the Commission has adopted under it.
        no-opposition:
          text: No substantive opposing views were expressed to the {exchange} with respect to the amendments.
        opposition:
          text: "The following substantive opposing views were expressed with respect to the amendments:"
        posting:
          text: The {exchange} also {certifies} that a copy of this submission has been posted, concurrently with its filing, at http://www.cmegroup.com/market-regulation/rule-filings.html.
        closing:
          text: |
            Questions concerning this submission may be directed to the undersigned at 212-299-2200 or CMEGSubmissionInquiry@cmegroup.com.

            Respectfully submitted,\
            \
            \_\_\_\_\_\_\_\_\_\_\_\_\_\_\_\_\_\_\_\_\_\_\_\_\
            {signer}\
            {signer_title}
        notice-opening:
          text: "The following amendments are effective {effective}."
        notice-opening-postponement:
          text: The following amendments are postponed, and shall instead be effective {effective}.
        notice-opening-undo:
          text: The following amendments are withdrawn, and the terms that preceded them shall apply.
        notice-guidance:
          text: |
            ## Conduct and records

            Market participants may not engage in trading that is intended to disrupt an orderly market, or to influence
            a settlement or marker price for the benefit of a position priced by reference to it. Such conduct may result
            in charges of actual or attempted manipulation, wash trading, conduct detrimental to the exchange, or conduct
            inconsistent with just and equitable principles of trade. Pursuant to Rule 432.L.3, books and records must be
            produced within ten days of a request, or within a shorter period in urgent circumstances.

            ## Order entry on Globex

            An order may be initiated only after the pre-open status message for its group has been received, and before
            that group closes. An order initiated earlier will be referred to the Business Conduct Committee even if
            Globex rejects it, and may result in a fine, disgorgement and suspension.
        notice-closing:
          text: |
            Questions concerning this notice may be directed to the Investigations or the Rules & Regulatory Outreach staff
            of Market Regulation. Media inquiries should be directed to Corporate Communications.
