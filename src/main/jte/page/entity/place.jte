<%-- A document and a line in it. The document's page has its whole path. --%>
@param dev.stemma.web.page.Visit visit
@param dev.stemma.api.Story.Place place
@param String cell = ""
!{var words = new dev.stemma.web.page.EntityWords(visit.language());}
<span class="place"><a href="${visit.pageOf(place.document())}" title="${place.file()}">${words.fileName(place.file())}</a>@if(place.line() != null) <span class="aside">${cell} ${words.text(cell.isEmpty() ? "line" : "row", place.line())}</span>@endif</span>
