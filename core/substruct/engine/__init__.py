"""Running the checks in batches, sizing, and the results of both."""
