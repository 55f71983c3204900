<%-- Says that a section is shortened, and links to the full provenance. --%>
@param dev.stemma.web.page.Visit visit
@param boolean shown
@param String key
@if(shown)
!{var words = new dev.stemma.web.page.EntityWords(visit.language());}
<p class="notice warning cut">${words.text(key)} <a rel="nofollow" href="${visit.link(visit.path(), "view", "provenance", "format", "text")}">${words.text("cut.all")}</a></p>
@endif
