<%-- A link to an entity, with what is doubtful about it. --%>
@param dev.stemma.web.page.Visit visit
@param dev.stemma.api.Story.Entity thing
@param boolean kind = false
!{var words = new dev.stemma.render.story.StoryWords(visit.language());}
<span class="thing">@if(visit.hasPage(thing.iri()) && !dev.stemma.web.page.Addresses.of(visit.base(), thing.iri()).equals(visit.path()))<a href="${visit.pageOf(thing.iri())}">${words.name(thing)}</a>@else${words.name(thing)}@endif<%--
--%>@if(kind && thing.described()) <span class="aside">${words.kind(thing)}@if(!thing.id().isEmpty() && !thing.id().equals(thing.name())) · ${thing.id()}@endif</span>@endif<%--
--%>@if(thing.clash()) <span class="badge bad">${words.text("clash")}</span>@elseif(!thing.described()) <span class="badge warning">${words.text("undescribed")}</span>@endif</span>
