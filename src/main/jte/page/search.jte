@import dev.stemma.web.page.SearchPage
@param SearchPage page
!{var visit = page.visit();}
@template.page.layout(visit = visit, title = page.text().isEmpty() ? visit.text("search") : page.text() + " · " + visit.text("search"), section = "search", styles = java.util.List.of("browse.css"), content = @`
<header class="heading"><h1>${visit.text("search")}</h1></header>
@template.page.searchForm(visit = visit, text = page.text())
<p class="aside">${visit.text("search.help")}</p>
@if(page.failure().isPresent())
  <p class="notice warning" role="status">${visit.text("search.unindexed", page.failure().get())}</p>
@elseif(!page.caveat().isEmpty())
  <p class="notice" role="status">${visit.text(page.caveat())}</p>
@endif
<div class="opening">
@if(!page.cards().cards().isEmpty())
  @template.page.cards(visit = visit, cards = page.cards(), kinds = true)
@elseif(!page.text().isEmpty())
  <p class="empty">${visit.text("search.nothing", page.text())}</p>
@endif
</div>
@template.page.pager(visit = visit, page = page.cards().page(), hasNext = page.cards().hasNext())
`)
