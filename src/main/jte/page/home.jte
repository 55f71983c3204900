@import dev.stemma.web.page.HomePage
@param HomePage page
!{var visit = page.visit();}
@template.page.layout(visit = visit, title = visit.text("home"), section = "search", styles = java.util.List.of("browse.css"), head = @`
@if(page.overview().isEmpty() && page.failure().isEmpty())<meta http-equiv="refresh" content="10">@endif
`, content = @`
<header class="heading">
  <h1>${visit.text("home")}</h1>
  <p class="lead">${visit.text("home.lead")}</p>
</header>
@template.page.searchForm(visit = visit)
@if(page.failure().isPresent())
  <p class="notice warning" role="status">${visit.text("home.uncounted", page.failure().get().in(visit.language()))}</p>
@elseif(page.overview().isEmpty())
  <p class="notice" role="status">${visit.text("home.counting")}</p>
@endif
@if(page.overview().isPresent())
  @if(page.failure().isPresent())
    <p class="notice warning" role="status">${visit.text("home.outdated")}</p>
  @elseif(!page.current())
    <p class="notice" role="status">${visit.text("behind")}</p>
  @endif
  @if(page.overview().get().counts().isEmpty())
    <p class="empty opening">${visit.text("home.empty")}@if(!visit.published()) ${visit.text("home.import")} <code>stemma import PATH</code>@endif</p>
  @else
    @template.page.overview(page = page, known = page.overview().get())
  @endif
@endif
`)
