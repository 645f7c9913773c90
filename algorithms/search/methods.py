from algorithms.method import Method

METHODS: tuple[Method, ...] = ()
