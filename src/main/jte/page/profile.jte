@import dev.stemma.web.page.VocabularyPages
@import dev.stemma.render.Words
@import java.util.List
@param VocabularyPages.Profile page
!{var visit = page.visit();}
!{var profile = page.profile();}
@template.page.layout(visit = visit, title = profile.label(), section = "ontology", styles = List.of("tools.css"), content = @`
<header class="heading">
  <p class="eyebrow"><a href="${visit.link("shapes")}">${visit.text("footer.shapes")}</a></p>
  <h1>${profile.label()}</h1>
  <p class="lead">${page.text("profile.lead")}</p>
  @template.page.forms(visit = visit)
</header>
<nav class="tabs" aria-label="${page.text("contents")}">
  @for(var entity : profile.tables())<a href="#${entity.id()}" class="titled">${page.label(entity.type())}</a>@endfor
  <a href="#further-rules">${page.text("rules")}</a>
</nav>
@for(var entity : profile.tables())
  <h2 id="${entity.id()}" class="titled">${page.label(entity.type())}</h2>
  <div class="table units" tabindex="0" role="region" aria-labelledby="${entity.id()}">
    <table>
      <thead><tr>
        <th scope="col">${page.text("unit")}</th>
        <th scope="col">${page.text("obligation")}</th>
        <th scope="col">${page.text("repeatability")}</th>
        @if(!entity.categories().isEmpty())<th scope="col">${page.text("categories")}</th>@endif
      </tr></thead>
      <tbody>
        @for(var row : entity.rows())
          !{var term = page.named(row.unit().property());}
          <tr id="${row.id()}" style="--depth: ${row.depth()}">
            <th scope="row">
              <span class="aside">${row.section()}</span>
              @if(term.page().isEmpty())${visit.text(row.unit().label())}@else<a href="${visit.link(term.page())}#${term.anchor()}">${visit.text(row.unit().label())}</a>@endif
              <code>${row.unit().name()}</code>
            </th>
            <td>
              @if(row.mandatory())<span class="badge info">${page.text("mandatory")}</span>
              @elseif(!row.neededBy().isEmpty())<span class="badge info">${page.text("mandatory")}</span> <span class="aside">${page.text("only", page.labels(row.neededBy()))}</span>
              @else<span class="aside">${page.text("optional")}</span>@endif
            </td>
            <td class="${row.repeatable() ? "whole" : "whole aside"}">${page.text(row.repeatable() ? "repeatable" : "once")}</td>
            @if(!entity.categories().isEmpty())
              !{boolean all = row.appliesTo().equals(entity.categories());}
              <td class="${all ? "all aside" : null}">${all ? page.text("all") : page.labels(row.appliesTo())}</td>
            @endif
          </tr>
        @endfor
      </tbody>
    </table>
  </div>
@endfor
<h2 id="further-rules">${page.text("rules")}</h2>
<p class="aside">${page.text("rules.lead")}</p>
<div class="entries">
  @for(var rule : profile.rules())
    <div class="entry ${rule.severity().key()}" id="${rule.id()}">
      <div class="names"><span class="badge">${new Words(visit.language()).severity(rule.severity())}</span> <code>${rule.name()}</code></div>
      <p>${page.message(rule)}</p>
    </div>
  @endfor
</div>
`)
