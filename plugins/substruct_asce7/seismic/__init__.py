"""The equivalent lateral force procedure, 12.8."""
