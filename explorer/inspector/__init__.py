"""The witness inspector: what each of its views computes and shows, apart from the widgets.

A view is a function of the graph and the user's `choices` that returns a `Finding`: a trace for the
player, the result as plain data, and the Python that arrives at the same result.
"""
