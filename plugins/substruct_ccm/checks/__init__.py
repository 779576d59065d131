"""Chapter 10: piles and footings."""
