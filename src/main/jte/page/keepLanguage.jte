<%-- Keeps the chosen language in a GET form, since browsers drop the query string of its action. --%>
@import dev.stemma.web.page.Visit
@param Visit visit
@if(visit.hasChosenLanguage())
<input type="hidden" name="lang" value="${visit.language().tag()}">
@endif
