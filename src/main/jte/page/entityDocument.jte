@param dev.stemma.web.page.DocumentPage page
!{var visit = page.visit(); var words = page.words(); var entry = page.entry();}
@template.page.layout(visit = visit, title = page.title(), styles = java.util.List.of("entity.css"), head = @`@template.page.entity.alternates(visit = visit)`, content = @`
<header class="heading">
  <p class="eyebrow kind">${words.text("document")}</p>
  <h1>${page.title()}</h1>
  <p class="aside mono">${page.iri()}</p>
</header>
@if(entry != null)
<dl class="card facts" id="facts">
  <dt>${words.text("document.paths")}</dt>
  @for(String path : entry.paths())<dd>${path}</dd>@endfor
  <dt>SHA-256</dt><dd class="mono">${entry.sha256()}</dd>
  <dt>${words.text("document.size")}</dt><dd>${words.text("bytes", visit.number(entry.bytes()))}</dd>
  <dt>${words.text("document.imported")}</dt><dd>${entry.imported().truncatedTo(java.time.temporal.ChronoUnit.SECONDS).toString().replace("T", " ").replace("Z", " UTC")}</dd>
  <dt>${words.text("entities")}</dt><dd>${visit.number(entry.entities())}</dd>
  @if(!page.profiles().isEmpty())
    <dt>${words.text(page.entities().hasNext() && entry.profile() == null ? "document.profile.some" : "document.profile")}</dt><dd>${String.join(", ", page.profiles())}</dd>
  @endif
  @if(entry.scope() != null)<dt>${words.text("document.scope")}</dt><dd>${entry.scope()}</dd>@endif
  @if(entry.scopePer() != null)<dt>${words.text("document.scope")}</dt><dd>${words.text("document.scope." + entry.scopePer().name())}</dd>@endif
</dl>
@endif
@if(!visit.published())
<section id="findings">
  <h2>${words.text("findings")}</h2>
  @template.page.entity.findings(visit = visit, findings = page.findings())
</section>
@endif
<section id="links">
  <h2>${words.text("entities")}</h2>
  @template.page.entity.links(visit = visit, links = page.entities(), ofDocument = true)
</section>
@if(!page.outsideEntities().inner().isEmpty())
<section id="record">
  <h2>${words.text("document.kept")}</h2>
  @if(page.outsideEntities().isCut())<p class="notice warning cut">${words.text("cut.record")} <a href="${visit.link(visit.path(), "format", "turtle")}">Turtle</a></p>@endif
  <div class="card record">@template.page.entity.fields(visit = visit, fields = page.outsideEntities().inner())</div>
</section>
@endif
<section id="data">
  <h2>${words.text("data")}</h2>
  @template.page.entity.data(visit = visit, story = false)
</section>
`)
