"""Private. Solutions as documents."""
