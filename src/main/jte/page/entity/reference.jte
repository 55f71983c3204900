<%-- A link to an entity, with a badge if it clashes with another or is undescribed. --%>
@param dev.stemma.web.page.Visit visit
@param dev.stemma.api.Story.Entity entity
@param boolean kind = false
!{var words = new dev.stemma.render.story.StoryWords(visit.language());}
<span class="thing">@if(visit.hasPage(entity.iri()) && !dev.stemma.web.page.Addresses.of(visit.base(), entity.iri()).equals(visit.path()))<a href="${visit.pageOf(entity.iri())}">${words.name(entity)}</a>@else${words.name(entity)}@endif<%--
--%>@if(kind && entity.described()) <span class="aside">${words.kind(entity)}@if(!entity.id().isEmpty() && !entity.id().equals(entity.name())) · ${entity.id()}@endif</span>@endif<%--
--%>@if(entity.clash()) <span class="badge bad">${words.text("clash")}</span>@elseif(!entity.described()) <span class="badge warning">${words.text("undescribed")}</span>@endif</span>
