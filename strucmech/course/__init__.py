"""Private. Ciphers, variant tables, and which method answers which task."""
