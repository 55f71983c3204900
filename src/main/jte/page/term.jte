<%-- A term's name, which leads to its entry if it has one. --%>
@import dev.stemma.web.page.Named
@import dev.stemma.web.page.Visit
@param Visit visit
@param Named term
@if(term.page().isEmpty())<code title="${term.iri()}">${term.name()}</code>@else<a href="${visit.link(term.page())}#${term.anchor()}"><code>${term.name()}</code></a>@endif
