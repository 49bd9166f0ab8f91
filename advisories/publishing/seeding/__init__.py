"""Loading the documents that ship with the portal, around what staff have entered."""
