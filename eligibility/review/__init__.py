"""The review of trading at the close: leads for a person, from the fills in the files that an audit reads."""
