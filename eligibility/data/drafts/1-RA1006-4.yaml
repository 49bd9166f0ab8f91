title: Start the 2010 entry hours on 2010-11-01, as RA1006-4 says
reason: RA1006-4 dates the Globex entry hours from 2010-11-01, a week later than 10-284R.
draft: {effective: 2010-11-01, notice: RA1006-4}

edit:
  entry hours:
    - effective_from: 2010-11-01
      rows: 2010-cocoa 2010-gasoil 2010-coffee-sugar 2010-silver 2010-gold 2010-cotton 2010-energy

remove:
  caveat: disputed-entry-hours
