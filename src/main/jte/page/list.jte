@import dev.stemma.search.EntityKind
@import dev.stemma.web.page.ListPage
@param ListPage page
!{var visit = page.visit();}
@template.page.layout(visit = visit, title = visit.text("kind." + page.kind().key()), section = "browse", styles = java.util.List.of("browse.css"), content = @`
@template.page.kinds(visit = visit, tabs = page.tabs(), chosen = page.kind().key())
@if(page.failure().isPresent())<p class="notice warning" role="status">${visit.text("list.unsorted", page.failure().get())}</p>@endif
@if(!page.current())<p class="notice" role="status">${visit.text("behind")}</p>@endif
@if(page.cards().cards().isEmpty())
  <p class="empty">${visit.text("list.empty")}</p>
@else
  @template.page.cards(visit = visit, cards = page.cards(), kinds = page.kind() == EntityKind.OBJECTS)
@endif
@template.page.pager(visit = visit, page = page.cards().page(), hasNext = page.cards().hasNext())
`)
