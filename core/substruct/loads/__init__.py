"""From tables of reactions to the concurrent load states that checks are run on."""
