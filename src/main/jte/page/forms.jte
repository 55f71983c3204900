<%-- This page as RDF. --%>
@import dev.stemma.web.page.Visit
@param Visit visit
<p class="aside forms">RDF
  <a href="${visit.with("format", "turtle")}">Turtle</a>
  <a href="${visit.with("format", "jsonld")}">JSON-LD</a>
  <a href="${visit.with("format", "ntriples")}">N-Triples</a>
  <a href="${visit.with("format", "xml")}">RDF/XML</a>
</p>
