@import dev.stemma.api.Language
@import dev.stemma.web.page.VocabularyPages
@import java.util.List
@param VocabularyPages.Terminology page
!{var visit = page.visit();}
@template.page.layout(visit = visit, title = page.title(), section = "ontology", styles = List.of("tools.css"), content = @`
<header class="heading">
  <p class="eyebrow"><a href="${visit.link("ontology")}">${visit.text("nav.ontology")}</a></p>
  <h1>${page.title()}</h1>
  <p class="lead">${page.text(page.chapters().isEmpty() ? "source.lead" : "terms.lead")}</p>
  @template.page.forms(visit = visit)
</header>
@if(page.chapters().isEmpty())
  <pre lang="en">${page.turtle()}</pre>
@else
  <nav class="tabs" aria-label="${page.text("contents")}">
    @for(var chapter : page.chapters())<a href="#${chapter.anchor()}" class="titled">${visit.text(chapter.title())}</a>@endfor
  </nav>
@endif
@for(var chapter : page.chapters())
  <h2 id="${chapter.anchor()}" class="titled">${visit.text(chapter.title())}</h2>
  <div class="entries">
    @for(var entry : chapter.entries())
      !{var term = entry.term();}
      @if(entry.repeated())
        <div class="entry" style="--depth: ${entry.depth()}">
          <div class="names"><a href="#${term.anchor()}">${visit.text(term.label())}</a> <code>${term.name()}</code></div>
          <p class="aside">${page.text("above")}</p>
        </div>
      @else
        <div class="entry" id="${term.anchor()}" style="--depth: ${entry.depth()}">
          <div class="names">
            <h3 class="titled">${visit.text(term.label())}</h3>
            <a href="#${term.anchor()}"><code>${term.name()}</code></a>
            <p class="aside forms">
              @for(Language other : Language.values())
                @if(!term.label().in(other).equals(visit.text(term.label())))<span lang="${other.tag()}">${term.label().in(other)}</span> @endif
              @endfor
            </p>
          </div>
          <div>
            @if(entry.definition() != null)
              <p lang="${visit.text(entry.definition()).equals(entry.definition().en()) ? "en" : null}">${visit.text(entry.definition())}</p>
            @endif
            @if(!entry.citations().isEmpty())
              <p class="aside forms"><b>${page.text("section")}</b>
                @for(var citation : entry.citations())<a href="${visit.link(citation.route())}#${citation.anchor()}">${citation.profile()} §${citation.section()}</a> @endfor
              </p>
            @endif
            @for(var fact : entry.facts().entrySet())
              <p class="aside forms"><b>${page.text("fact." + fact.getKey())}</b>
                @for(var related : fact.getValue())@template.page.term(visit = visit, term = related) @endfor
              </p>
            @endfor
            @if(!entry.wordings().isEmpty())
              <p class="aside forms"><b>${page.text("wordings")}</b> ${String.join(" · ", entry.wordings())}</p>
            @endif
          </div>
        </div>
      @endif
    @endfor
  </div>
@endfor
`)
