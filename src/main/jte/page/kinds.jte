@import dev.stemma.web.page.Visit
@import java.util.List
@param Visit visit
@param List<String> tabs
@param String chosen
<h1>${visit.text("kind." + chosen)}</h1>
<nav class="tabs" aria-label="${visit.text("column.kind")}">
@for(String tab : tabs)
  <a href="${visit.link("browse/" + tab)}" aria-current="${tab.equals(chosen) ? "page" : null}">${visit.text("kind." + tab)}</a>
@endfor
</nav>
