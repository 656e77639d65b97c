"""Private. The hand methods: pure functions whose results keep every intermediate value."""
