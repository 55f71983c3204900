<%-- For every form that is sent by GET, which drops the parameters of its action. --%>
@import dev.stemma.web.page.Visit
@param Visit visit
@if(visit.hasChosenLanguage())
<input type="hidden" name="lang" value="${visit.language().tag()}">
@endif
