"""The default search: exact for every pattern, by whichever technique suits the graph."""
