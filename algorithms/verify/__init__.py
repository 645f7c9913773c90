"""Independent checkers of witnesses and certificates.

Each follows a definition condition by condition, takes the caller's vertices, and returns a
`Verdict` that says which condition failed. None shares any logic with the algorithms it checks.
"""

from algorithms.verify.copies import induced_copy, induced_pattern
from algorithms.verify.verdict import Verdict

__all__ = ["Verdict", "induced_copy", "induced_pattern"]
