"""Diamonds: a graph has none exactly when every neighborhood falls into disjoint cliques."""

from algorithms.neighborhood_cliques.maximum_clique import diamond_free_maximum_clique

__all__ = ["diamond_free_maximum_clique"]
