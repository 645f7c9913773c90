"""One graph, the paw with names, in every format that has names; and a numbered one in the rest."""

PAW = "Ann~Bob Ann~Zoë Bob~Zoë Zoë~Dee"
NAMED = {
    "edgelist": "# friends\nAnn Bob\nAnn Zoë\nBob Zoë\nZoë Dee\n",
    "adjlist": "Ann: Bob Zoë\nBob: Ann Zoë\nZoë: Ann Bob Dee\nDee: Zoë\n",
    "typed": "Ann-Bob-Zoë-Ann,\nZoë-Dee\n",
    "csv-edges": "Source,Target,Weight\nAnn,Bob,1\nAnn,Zoë,2.5\nBob,Zoë,1\nZoë,Dee,3\n",
    "csv-adjacency": ",Ann,Bob,Zoë,Dee\nAnn,0,1,1,0\nBob,1,0,1,0\nZoë,1,1,0,1\nDee,0,0,1,0\n",
    "sif": "Ann\tpp\tBob\tZoë\nBob\tpd\tZoë\nZoë\tpp\tDee\n",
    "gml": """graph [
  node [ id 1 label "Ann" graphics [ x 0 y 0 ] ]
  node [ id 2 label "Bob" graphics [ x 0 y 2 ] ]
  node [ id 3 label "Zoë" graphics [ x 1 y 1 ] ]
  node [ id 4 label "Dee" graphics [ x 2 y 1 ] ]
  edge [ source 1 target 2 ] edge [ source 1 target 3 ]
  edge [ source 2 target 3 ] edge [ source 3 target 4 ]
]
""",
    "graphml": """<?xml version="1.0"?>
<graphml xmlns="http://graphml.graphdrawing.org/xmlns">
<graph edgedefault="undirected">
<node id="Ann"/><node id="Bob"/><node id="Zoë"/><node id="Dee"/>
<edge source="Ann" target="Bob"/><edge source="Ann" target="Zoë"/>
<edge source="Bob" target="Zoë"/><edge source="Zoë" target="Dee"/>
</graph></graphml>
""",
    "gexf": """<gexf xmlns="http://gexf.net/1.3"><graph defaultedgetype="undirected">
<nodes><node id="0" label="Ann"/><node id="1" label="Bob"/>
<node id="2" label="Zoë"/><node id="3" label="Dee"/></nodes>
<edges><edge source="0" target="1"/><edge source="0" target="2"/>
<edge source="1" target="2"/><edge source="2" target="3"/></edges>
</graph></gexf>
""",
    "pajek": '*Vertices 4\n1 "Ann"\n2 "Bob"\n3 "Zoë"\n4 "Dee"\n*Edges\n1 2\n1 3\n2 3\n3 4\n',
    "dot": 'graph G {\n  Ann -- Bob -- "Zoë" -- Ann;\n  Zoë -- Dee [color=red];\n}\n',
    "node-link-json": """{"nodes": [{"id": "Ann"}, {"id": "Bob"}, {"id": "Zoë"}, {"id": "Dee"}],
"links": [{"source": "Ann", "target": "Bob"}, {"source": "Ann", "target": "Zoë"},
{"source": "Bob", "target": "Zoë"}, {"source": "Zoë", "target": "Dee"}]}
""",
    "cytoscape-json": """{"elements": {"nodes": [{"data": {"id": "1", "name": "Ann"}},
{"data": {"id": "Bob"}}, {"data": {"id": "Zoë"}}, {"data": {"id": "Dee"}}],
"edges": [{"data": {"source": "1", "target": "Bob"}}, {"data": {"source": "1", "target": "Zoë"}},
{"data": {"source": "Bob", "target": "Zoë"}}, {"data": {"source": "Zoë", "target": "Dee"}}]}}
""",
}
NUMBERED = {
    "dimacs": "c a paw\np edge 4 4\ne 1 2\ne 1 3\ne 2 3\ne 3 4\n",
    "pace": "c a paw\np tw 4 4\n1 2\n1 3\n2 3\n3 4\n",
    "metis": "% a paw\n4 4\n2 3\n1 3\n1 2 4\n3\n",
    "mtx": "%%MatrixMarket matrix coordinate pattern symmetric\n4 4 4\n2 1\n3 1\n3 2\n4 3\n",
}
SAMPLES = {
    **{format: (text, PAW) for format, text in NAMED.items()},
    **{format: (text, "1~2 1~3 2~3 3~4") for format, text in NUMBERED.items()},
    "csv-biadjacency": (",tea,café\nAnn,1,0\nBob,1,1\nDee,0,0\n", "Ann~tea Bob~tea Bob~café Dee"),
    "graph6": ("Cx\n", "0~1 0~2 1~2 2~3"),
    "sparse6": (":CcM\n", "0~1 0~2 1~2 2~3"),
}
