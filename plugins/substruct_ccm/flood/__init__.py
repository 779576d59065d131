"""Chapter 8: the flood and its loads."""
