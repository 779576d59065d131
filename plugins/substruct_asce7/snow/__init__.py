"""Snow, chapter 7."""
