"""Readers of the files that one program alone writes."""
