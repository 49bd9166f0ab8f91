title: Soybean oil and livestock settlements that are given in dollars
reason: >
  These are quoted in cents a pound, and some settlement files give them in dollars. They have settled well above
  10 cents and well below 10 dollars, so the size of a price tells which.

edit:
  product:
    - {dollars_below: 10, rows: ZL LE GF HE}
