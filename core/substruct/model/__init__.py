"""What a check looks at: forces, soil and foundations."""
