"""Loads of structures that need no model."""
