<%-- Links to the pages before and after this one. --%>
@import dev.stemma.web.page.Visit
@param Visit visit
@param int page
@param boolean hasNext
@param String parameter = "page"
@param String anchor = ""
@if(page > 1 || hasNext)
<nav class="pager" aria-label="${visit.text("pages")}">
  @if(page > 1)<a class="button quiet" rel="prev" href="${visit.with(parameter, String.valueOf(page - 1)) + anchor}">← ${visit.text("previous")}</a>@endif
  <span>${visit.text("page", visit.number(page))}</span>
  @if(hasNext)<a class="button quiet" rel="next" href="${visit.with(parameter, String.valueOf(page + 1)) + anchor}">${visit.text("next")} →</a>@endif
</nav>
@endif
