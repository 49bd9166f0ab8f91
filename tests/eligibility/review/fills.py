"""A file with one offset at the close and one self-match."""

FILLS = """\
trade_id,account,time,symbol,side,quantity,price
T1,A1,2026-12-22T15:02:00Z,CLTG7,Sell,400,0
T2,A1,2026-12-22T19:26:30Z,CLG7,Buy,100,61.10
T3,A1,2026-12-22T19:29:50Z,CLG7,Buy,300,61.33
T4,<i>D1,2026-12-22T15:15:00Z,GCTG7,Buy,50,0
T4,<i>D1,2026-12-22T15:15:00Z,GCTG7,Sell,50,0
"""
