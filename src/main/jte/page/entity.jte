@import dev.stemma.api.Story
@import dev.stemma.api.Story.Section
@import dev.stemma.web.page.EntityPage
@import dev.stemma.web.page.RecordField
@import java.util.List
@param EntityPage page
!{var visit = page.visit(); var words = page.words(); var story = page.story(); var subject = story.subject(); var sections = page.sections();}
@template.page.layout(visit = visit, title = page.title(), styles = List.of("entity.css"), scripts = List.of("entity.js"), head = @`@template.page.entity.alternates(visit = visit)`, content = @`
<header class="heading">
  <p class="eyebrow kind">${words.story().kind(subject)}</p>
  <h1>${page.title()}</h1>
  <p class="aside mono">${subject.iri()}</p>
  @if(page.clashes())
    <p class="notice bad">${words.text(subject.described() ? "clash" : "ambiguous")}</p>
  @elseif(!subject.described())
    <p class="notice warning">${words.text(visit.published() ? "undescribed.published" : "undescribed")}</p>
  @elseif(subject.kind() == Story.Kind.ARTEFACT)
    <p class="notice">${words.text("artefact")}</p>
  @endif
</header>
<div class="entity">
<nav class="contents" aria-label="${words.text("contents")}">
  @for(String section : sections)<a href="#${section}">${words.text(section)}</a>@endfor
</nav>
<div>
@if(!page.facts().isEmpty())
  <div class="card" id="facts">
    <dl class="facts">
      @for(EntityPage.Fact fact : page.facts())
        <dt>${fact.values().get(0).label()}</dt>
        @for(RecordField field : fact.values())
          <dd class="${field.name().equals("fixity") ? "mono digest" : null}">@if(visit.hasPage(field.target()))<a href="${visit.pageOf(field.target())}">${words.fact(field)}</a>@else${words.fact(field)}@endif <span class="aside">${field.meaning()}</span></dd>
        @endfor
        @if(fact.hasMore())<dd><a href="#record">${words.text("more-in-record")}</a></dd>@endif
      @endfor
    </dl>
    @if(page.sources().hasNext())<p class="aside">${words.text("facts.some")}</p>@endif
  </div>
@endif
@for(String section : sections)
<section id="${section}" aria-labelledby="${section}-title">
  <h2 id="${section}-title">${words.text(section)}</h2>
  @if(section.equals("lineage"))
    @template.page.entity.lineage(page = page)
  @elseif(section.equals("timeline"))
    @template.page.entity.timeline(page = page)
  @elseif(section.equals("structure"))
    @template.page.entity.structure(page = page)
  @elseif(section.equals("relations"))
    @template.page.entity.cut(visit = visit, shown = page.isCut(Section.RELATIONS), key = "cut.list")
    <ul class="card plain">
      @for(Story.Relation relation : story.relations())
        <li>@template.page.entity.reference(visit = visit, entity = relation.from()) <span class="aside">${relation.type()} · ${relation.subType()} →</span> @template.page.entity.reference(visit = visit, entity = relation.to())</li>
      @endfor
    </ul>
  @elseif(section.equals("governed"))
    @template.page.entity.cut(visit = visit, shown = page.isCut(Section.TOUCHED), key = "cut.list")
    <ul class="card plain">
      @for(Story.Entity entity : story.touched())<li>@template.page.entity.reference(visit = visit, entity = entity, kind = true)</li>@endfor
    </ul>
  @elseif(section.equals("rights"))
    @template.page.entity.rights(visit = visit, rights = page.rights(), subject = subject)
  @elseif(section.equals("findings"))
    @template.page.entity.findings(visit = visit, findings = page.findings())
  @elseif(section.equals("record"))
    @template.page.entity.records(visit = visit, sources = page.sources())
  @elseif(section.equals("sources"))
    @if(!page.namedIn().isEmpty())<p class="aside">${words.text(page.namedIn().hasNext() ? "named-in.some" : "named-in")}</p>@endif
    <ul class="card plain">
      @for(var source : page.sources().items())
        <li>@template.page.entity.place(visit = visit, place = source.place(), cell = source.sheet()) <span class="badge">${source.profile()}</span></li>
      @endfor
      @for(Story.Place place : page.namedIn().items())<li>@template.page.entity.place(visit = visit, place = place)</li>@endfor
      @if(page.sources().hasNext())<li><a href="${visit.link(visit.path(), "view", "sources", "page", "2")}">${words.text("sources.more")}</a></li>@endif
    </ul>
  @elseif(section.equals("links"))
    @template.page.entity.links(visit = visit, links = page.links(), ofDocument = false)
  @else
    @template.page.entity.data(visit = visit, story = true)
  @endif
</section>
@endfor
</div>
</div>
`)
