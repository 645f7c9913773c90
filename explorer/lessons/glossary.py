"""Definitions of the terms that several lessons use, in markup."""

__all__ = ["GLOSSARY"]

GLOSSARY = {
    "induced": "An induced subgraph is a set of vertices with all the edges between them: "
    "its missing edges count as much as its edges.",
    "degree": "The degree $d(v)$ is the number of neighbors of $v$.",
    "neighborhood": "$N(v)$ is the set of neighbors of $v$. $N[v]$ also includes $v$ itself.",
    "common neighbor": "A vertex adjacent to both of two given vertices.",
    "clique": "A set of vertices in which every two are adjacent.",
    "maximal clique": "A clique to which no further vertex can be added.",
    "independent set": "A set of vertices in which no two are adjacent.",
    "component": "A largest set of vertices that are joined to one another by paths.",
    "complement": "The graph on the same vertices whose edges are exactly the missing ones.",
    "witness": "The vertices that prove an answer, so that anyone can check it.",
    "simplicial": "A vertex is simplicial if every two of its neighbors are adjacent.",
    "triangle": "Three vertices, every two of them adjacent.",
    "P3": "A path on three vertices whose two ends are not adjacent.",
    "P4": "A path on four vertices with no further edge among them.",
    "C4": "A cycle on four vertices with neither diagonal, also called a square.",
    "K4": "Four vertices, every two of them adjacent.",
    "diamond": "Four vertices with five of the six edges: two triangles that share an edge.",
    "claw": "A vertex with three neighbors, no two of which are adjacent.",
    "paw": "A triangle and a fourth vertex adjacent to just one of its corners.",
    "chordal": "A graph is chordal if every cycle of four or more vertices has a chord.",
    "full component": "A component of $G - S$ is full if every vertex of $S$ has a neighbor in it.",
    "minimal separator": "A set $S$ such that $G - S$ has at least two full components.",
    "minimal triangulation": "A chordal graph made by adding edges, none of which can be spared.",
    "PMC": "A potential maximal clique: a maximal clique of some minimal triangulation.",
    "treewidth": "The least, over all tree decompositions, of the largest bag's size minus one.",
    "h-index": "The largest $h$ such that $h$ vertices have degree at least $h$.",
    "c-closed": "A graph is $c$-closed if non-adjacent vertices share fewer than $c$ neighbors.",
}
