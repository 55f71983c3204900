@import dev.stemma.web.page.ReportsPage
@import java.util.List
@param ReportsPage page
!{var visit = page.visit();}
@template.page.layout(visit = visit, title = visit.text("nav.reports"), section = "reports", styles = List.of("tools.css"), content = @`
<header class="heading">
  <h1>${visit.text("nav.reports")}</h1>
  <p class="lead">${page.text("reports.lead")}</p>
</header>
@for(var group : page.reports().entrySet())
  <h2>${group.getKey()}</h2>
  <ul class="cards choices">
    @for(var report : group.getValue())
      <li class="card">
        <a href="${visit.link("reports/" + report.name())}">${visit.text(report.title())}</a>
        <p class="aside">${visit.text(report.description())}</p>
      </li>
    @endfor
  </ul>
@endfor
`)
