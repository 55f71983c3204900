@import dev.stemma.web.page.Visit
@param Visit visit
@param String text = ""
<form class="search" role="search" action="${visit.link("search")}">
  <input type="search" name="q" value="${text}" maxlength="500" placeholder="${visit.text("search.hint")}" aria-label="${visit.text("search.hint")}">
  @template.page.keepLanguage(visit = visit)
  <button>${visit.text("search")}</button>
</form>
