@param dev.stemma.web.page.Visit visit
<link rel="alternate" type="text/turtle" href="${visit.link(visit.path(), "format", "turtle")}">
<link rel="alternate" type="application/ld+json" href="${visit.link(visit.path(), "format", "jsonld")}">
<link rel="alternate" type="application/n-triples" href="${visit.link(visit.path(), "format", "ntriples")}">
<link rel="alternate" type="application/rdf+xml" href="${visit.link(visit.path(), "format", "xml")}">
