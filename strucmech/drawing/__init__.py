"""Private. Schemes and diagrams as SVG."""
