@import dev.stemma.api.Document
@import dev.stemma.web.page.DocumentsPage
@param DocumentsPage page
!{var visit = page.visit();}
@template.page.layout(visit = visit, title = visit.text("kind.documents"), section = "browse", styles = java.util.List.of("browse.css"), content = @`
@template.page.kinds(visit = visit, tabs = page.tabs(), chosen = "documents")
@if(page.documents().isEmpty())
  <p class="empty">${visit.text("list.empty")}</p>
@else
<div class="table listing">
<table>
  <thead><tr>
    <th scope="col">${visit.text("column.path")}</th>
    <th scope="col">SHA-256</th>
    <th scope="col">${visit.text("column.imported")}</th>
    <th scope="col" class="number">${visit.text("column.entities")}</th>
  </tr></thead>
  <tbody>
  @for(Document document : page.documents())
    !{String path = document.paths().isEmpty() ? document.sha256() : document.paths().get(0);}
    <tr>
      <td>@if(document.withdrawn() == null)<a href="${visit.pageOf(document.iri())}">${path}</a>@else${path} <span class="badge">${visit.text("error.410")}</span>@endif</td>
      <td class="mono">${document.sha256().substring(0, 12)}</td>
      <td class="whole">${document.imported().toString().substring(0, 10)}</td>
      <td class="number" data-label="${visit.text("column.entities")}">${visit.number(document.entities())}</td>
    </tr>
  @endfor
  </tbody>
</table>
</div>
@endif
@template.page.pager(visit = visit, page = page.page(), hasNext = page.hasNext())
`)
