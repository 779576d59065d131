"""Units, settled at the edge. Inside, every value is in kip, feet, seconds and degrees."""
