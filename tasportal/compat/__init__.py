"""What earlier releases of the site offered, and the portal no longer uses. `eligibility.compat` finds it."""
