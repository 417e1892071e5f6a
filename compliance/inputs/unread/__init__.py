"""The ledger of what was not read, and every guess about whether that could have been a record."""
