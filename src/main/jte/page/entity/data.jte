<%-- The other forms of what a page shows. --%>
@param dev.stemma.web.page.Visit visit
@param boolean story
!{var words = new dev.stemma.web.page.EntityWords(visit.language());}
<dl class="card facts forms">
  <dt>${words.text("data.rdf")}</dt>
  <dd>
    <a href="${visit.link(visit.path(), "format", "turtle")}">Turtle</a>
    <a href="${visit.link(visit.path(), "format", "jsonld")}">JSON-LD</a>
    <a href="${visit.link(visit.path(), "format", "ntriples")}">N-Triples</a>
    <a href="${visit.link(visit.path(), "format", "xml")}">RDF/XML</a>
  </dd>
  @if(story)
    <dt>${words.text("data.story")}</dt>
    <dd>
      <a rel="nofollow" href="${visit.link(visit.path(), "view", "provenance", "format", "text")}">${words.text("data.text")}</a>
      <a rel="nofollow" href="${visit.link(visit.path(), "view", "provenance", "format", "json")}">JSON</a>
      <a rel="nofollow" href="${visit.link(visit.path(), "view", "provenance", "format", "turtle")}">PROV-O</a>
      <a rel="nofollow" href="${visit.link(visit.path(), "format", "premis3-rdf")}">PREMIS 3 RDF</a>
      <a rel="nofollow" href="${visit.link(visit.path(), "view", "provenance", "format", "svg")}">SVG</a>
      <a rel="nofollow" href="${visit.link(visit.path(), "view", "provenance", "format", "dot")}">DOT</a>
    </dd>
  @endif
</dl>
