"""The project file: its keys, and building a validated project from them."""
