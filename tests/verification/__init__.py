"""Published results beside Substruct's. The tests and docs/verification.md both come from here."""
