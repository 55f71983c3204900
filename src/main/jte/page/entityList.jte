@param dev.stemma.web.page.EntityListPage page
!{var visit = page.visit();}
@template.page.layout(visit = visit, title = page.heading() + " · " + page.title(), styles = java.util.List.of("entity.css"), content = @`
<header class="heading">
  <p class="eyebrow"><a href="${visit.link(visit.path())}">← ${page.title()}</a></p>
  <h1>${page.heading()}</h1>
</header>
@if(page.view().equals("links"))
  @template.page.entity.links(visit = visit, links = page.links(), ofDocument = page.ofDocument())
@elseif(page.view().equals("findings"))
  @template.page.entity.findings(visit = visit, findings = page.findings())
@else
  @template.page.entity.records(visit = visit, sources = page.sources())
@endif
`)
