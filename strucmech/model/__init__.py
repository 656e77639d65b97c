"""Private. The structure as frozen data, and the reader of scheme files."""
