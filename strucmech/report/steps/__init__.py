"""Private. One module per method: its result as the blocks of a document."""
