"""Wind, chapters 26 to 29."""
