"""Formulas, each defined once: the same function computes on arrays and prints its working."""
