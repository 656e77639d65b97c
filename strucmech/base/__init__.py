"""Private. What every layer needs: errors, messages, bundled files, and the lettering of numbers."""
