"""Round, square and rectangular piers."""
