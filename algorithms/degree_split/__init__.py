"""Simplicial vertices, triangles, claws and cliques, by treating low and high degrees apart."""

from algorithms.degree_split.cliques import find_clique
from algorithms.degree_split.simplicial import simplicial_vertices

__all__ = ["find_clique", "simplicial_vertices"]
