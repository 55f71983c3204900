@import dev.stemma.reports.Reports
@import dev.stemma.web.page.ReportPage
@import dev.stemma.render.Words
@import java.util.List
@param ReportPage page
!{var visit = page.visit();}
!{var report = page.report();}
!{var table = page.table();}
@template.page.layout(visit = visit, title = visit.text(report.title()), section = "reports", styles = List.of("tools.css"), content = @`
<header class="heading">
  <p class="eyebrow"><a href="${visit.link("reports")}">${visit.text("nav.reports")}</a> · ${visit.text(Reports.groupTitle(report.group()))}</p>
  <h1>${visit.text(report.title())}</h1>
  <p class="lead">${visit.text(report.description())}</p>
</header>
@if(!report.parameters().isEmpty() || page.isRefused())
  <form id="parameters" class="card" action="${visit.link("reports/" + report.name())}">
    <div class="fields">
      @for(var parameter : report.parameters())
        <label class="field">
          <span>${page.label(parameter.name())}@if(parameter.fallback() == null) <span class="badge">${page.text("report.needed")}</span>@endif</span>
          @if(parameter.choices().isEmpty())
            <input name="${parameter.name()}" value="${page.value(parameter)}" required="${parameter.fallback() == null}" autocapitalize="off" spellcheck="false">
          @else
            <select name="${parameter.name()}">
              @for(String choice : parameter.choices())
                <option selected="${choice.equals(page.value(parameter))}">${choice}</option>
              @endfor
            </select>
          @endif
          <span class="aside">${visit.text(parameter.description())}</span>
        </label>
      @endfor
    </div>
    @if(page.isRefused())
      <p class="notice bad lines" role="alert">${visit.text(page.problem())}</p>
    @endif
    @template.page.keepLanguage(visit = visit)
    <div class="actions"><button>${page.text("report.run")}</button></div>
  </form>
@endif
@if(table == null)
  @if(!page.isRefused())<p class="empty apart">${page.text("report.waiting")}</p>@endif
@else
  <div class="actions">
    <span class="tally">
      @if(table.rows().isEmpty() || table.rows().size() == table.total())
        ${new Words(visit.language()).count("row", table.total())}
      @else
        ${page.text("rows", visit.number(table.first()), visit.number(table.first() + table.rows().size() - 1), visit.number(table.total()))}
      @endif
    </span>
    <a id="csv" class="button quiet" href="${page.download("csv")}">${page.text("download", "CSV")}</a>
    <a class="button quiet" href="${page.download("json")}">JSON</a>
    <a id="edit" class="button quiet" href="${page.editor()}">${page.text("report.edit")}</a>
  </div>
  @if(table.rows().isEmpty())
    <p class="empty">${page.text(table.total() == 0 ? "no-rows" : "report.past-end")}</p>
  @else
    !{var numeric = table.numeric();}
    <div class="table results" tabindex="0" role="region" aria-label="${visit.text(report.title())}">
      <table>
        <thead><tr>
          @for(int i = 0; i < table.columns().size(); i++)
            <th scope="col" class="${numeric.get(i) ? "number" : null}">${page.label(table.columns().get(i))}</th>
          @endfor
        </tr></thead>
        <tbody>
          @for(var row : table.rows())
            <tr>
              @for(int i = 0; i < row.size(); i++)
                !{var value = row.get(i);}
                <td class="${numeric.get(i) ? "number" : value.text().length() > 40 ? "long" : null}">@if(value.link().isEmpty())${value.text()}@else<a href="${value.link()}">${value.text()}</a>@endif</td>
              @endfor
            </tr>
          @endfor
        </tbody>
      </table>
    </div>
  @endif
  @template.page.pager(visit = visit, page = table.number(), hasNext = table.hasNext())
@endif
`)
