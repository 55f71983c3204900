"""Walks from an IRI to its first source by dereferencing alone, then asks the endpoint that VoID names."""

import sys

from rdflib import Graph, URIRef
from rdflib.namespace import DCTERMS, PROV, RDF, VOID
from rdflib.plugins.stores.sparqlstore import SPARQLStore

base, start = sys.argv[1:]

# Given no format, rdflib sends an Accept header of its own.
for form in (None, "turtle", "json-ld", "nt", "xml"):
    chain = []
    entity = URIRef(start)
    while entity is not None:
        graph = Graph().parse(str(entity), format=form)
        assert (entity, RDF.type, PROV.Entity) in graph, entity
        chain.append(str(graph.value(entity, DCTERMS.identifier)))
        entity = graph.value(entity, PROV.wasDerivedFrom)
    print(" < ".join(chain))

endpoint = next(Graph().parse(base + ".well-known/void").objects(None, VOID.sparqlEndpoint))
query = f"SELECT ?id {{ <{start}> <{PROV.wasDerivedFrom}>+ [ <{DCTERMS.identifier}> ?id ] }} ORDER BY ?id"
for method in ("GET", "POST"):
    print(", ".join(str(row.id) for row in SPARQLStore(str(endpoint), method=method).query(query)))
