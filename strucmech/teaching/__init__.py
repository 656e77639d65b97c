"""Private. What instructors need: rosters, keys, problem sheets and marking."""
