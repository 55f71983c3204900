<%-- Links to the other pages of one long list. --%>
@param dev.stemma.web.page.Visit visit
@param dev.stemma.web.page.Slice<?> slice
@param String view
@if(slice.page() > 1 || slice.hasNext())
<nav class="pager" aria-label="${visit.text("pages")}">
  @if(slice.page() > 1)<a class="button quiet" rel="prev" href="${visit.link(visit.path(), "view", view, "page", String.valueOf(slice.page() - 1))}">← ${visit.text("previous")}</a>@endif
  <span>${visit.text("page", visit.number(slice.page()))}</span>
  @if(slice.hasNext())<a class="button quiet" rel="next" href="${visit.link(visit.path(), "view", view, "page", String.valueOf(slice.page() + 1))}">${visit.text("next")} →</a>@endif
</nav>
@endif
