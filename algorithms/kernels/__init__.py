"""Inner loops over arrays and bitsets, compiled by numba.

Importing a module of this package imports numba, and a kernel's first call compiles it, which
takes seconds until the result is cached on disk. Algorithms therefore import kernels inside the
function that needs them, and only for graphs too large for plain Python or numpy.
"""
