@import dev.stemma.web.page.VocabularyPages
@import java.util.List
@param VocabularyPages.Index page
!{var visit = page.visit();}
!{boolean ontology = page.folder().equals("ontology");}
!{String title = visit.text(ontology ? "nav.ontology" : "footer.shapes");}
@template.page.layout(visit = visit, title = title, section = "ontology", styles = List.of("tools.css"), content = @`
<header class="heading">
  <h1>${title}</h1>
  <p class="lead">${page.text(ontology ? "ontology.lead" : "shapes.lead")}</p>
  @template.page.forms(visit = visit)
</header>
@if(ontology)
  <h2>${page.text("vocabularies")}</h2>
  <ul class="cards choices">
    @for(var file : page.files())
      @if(file.hasTitle())
        <li class="card">
          <a href="${visit.link(file.route())}">${file.title()}</a>
          <p class="aside">${page.text("size", visit.number(file.size()))}</p>
        </li>
      @endif
    @endfor
  </ul>
  <h2>${visit.text("footer.shapes")}</h2>
@endif
<ul class="cards choices">
  @for(var profile : page.profiles())
    <li class="card">
      <a href="${visit.link(VocabularyPages.route(profile))}">${profile.label()}</a>
      <p class="aside">${page.text("extent", profile.tables().stream().mapToInt(entity -> entity.rows().size()).sum(), profile.rules().size())}</p>
    </li>
  @endfor
</ul>
<h2>${page.text("sources")}</h2>
<p class="forms">
  @for(var file : page.files())
    @if(!file.hasTitle())<a href="${visit.link(file.route())}"><code>${file.route()}</code></a> @endif
  @endfor
</p>
`)
