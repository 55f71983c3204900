@import dev.stemma.web.page.DatasetPage
@import java.util.List
@param DatasetPage page
!{var visit = page.visit();}
@template.page.layout(visit = visit, title = visit.text("footer.dataset"), styles = List.of("tools.css"), content = @`
<header class="heading">
  <h1>${visit.text("footer.dataset")}</h1>
  <p class="lead">${page.text("dataset.lead")}</p>
  @template.page.forms(visit = visit)
</header>
<dl class="facts card">
  <dt>${page.text("dataset.base")}</dt><dd><code>${visit.base()}</code></dd>
  <dt>${page.text("dataset.endpoint")}</dt><dd><a href="${visit.link("query")}"><code>${visit.base()}sparql</code></a></dd>
  @if(page.hasDump())<dt>${page.text("dataset.dump")}</dt><dd><a href="${visit.link("data", "format", "nquads")}" download="dataset.nq">N-Quads</a></dd>@endif
  <dt>${page.text("vocabularies")}</dt>
  @for(String vocabulary : page.vocabularies())
    <dd>@if(page.routeOf(vocabulary).isEmpty())<code>${vocabulary}</code>@else<a href="${visit.link(page.routeOf(vocabulary))}"><code>${vocabulary}</code></a>@endif</dd>
  @endfor
</dl>
@if(!page.counts().isEmpty())
  <h2>${page.text("dataset.holdings")}</h2>
  <div class="table">
    <table>
      <thead><tr><th scope="col">${page.text("dataset.class")}</th><th scope="col" class="number">${page.text("dataset.count")}</th></tr></thead>
      <tbody>
        @for(var count : page.counts())
          <tr><td class="titled">${visit.text(count.type().label())} @template.page.term(visit = visit, term = count.type())</td><td class="number">${visit.number(count.entities())}</td></tr>
        @endfor
      </tbody>
    </table>
  </div>
@endif
`)
