"""The parts of the inspector's page. Each view is a module with `sidebar` and `body`."""
