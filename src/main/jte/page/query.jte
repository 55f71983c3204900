@import dev.stemma.web.page.QueryPage
@import dev.stemma.web.page.Visit
@import java.util.List
@param QueryPage page
!{var visit = page.visit();}
@template.page.layout(visit = visit, title = page.text("query.title"), section = "query", styles = List.of("yasgui.min.css", "tools.css", "query.css"), scripts = List.of("yasgui.min.js", "query-results.js", "query.js"), content = @`
<header class="heading">
  <h1>${page.text("query.title")}</h1>
  <p class="lead">${page.text("query.lead")}</p>
</header>
<form id="examples" class="actions" action="${visit.link("query")}">
  <label for="example">${page.text("query.examples")}</label>
  <select id="example" name="example" required>
    <option value="">${page.text("query.choose")}</option>
    @for(var group : page.reports().entrySet())
      <optgroup label="${group.getKey()}">
        @for(var report : group.getValue())
          <option value="${report.name()}" selected="${report.name().equals(visit.parameter("example") + visit.parameter("report"))}">${visit.text(report.title())}</option>
        @endfor
      </optgroup>
    @endfor
  </select>
  @template.page.keepLanguage(visit = visit)
  <button class="quiet">${page.text("query.open")}</button>
</form>
<noscript><p class="notice">${page.text("query.noscript")}</p></noscript>
<form id="query" method="post" action="${Visit.root(visit.base())}sparql" data-terms="${page.terms()}">
  <div id="editor"><textarea name="query" rows="14" spellcheck="false" aria-label="${page.text("query.title")}">${page.query()}</textarea></div>
  <input type="hidden" name="lang" value="${visit.language().tag()}">
  <div class="actions">
    <button id="run">${page.text("query.run")}</button>
    <span class="aside">${page.text("query.keys")}</span>
  </div>
</form>
<section id="answer" hidden data-base="${visit.base()}" data-root="${Visit.root(visit.base())}" data-suffix="${visit.hasChosenLanguage() ? "?lang=" + visit.language().tag() : ""}"
    data-rows="${page.text("rows", "{0}", "{1}", "{2}")}" data-none="${page.text("no-rows")}" data-busy="${page.text("query.busy")}"
    data-failed="${page.text("query.failed")}" data-large="${page.text("query.large", "{0}")}" data-cut="${page.text("query.cut")}">
  <div class="actions">
    <span id="status" class="tally" role="status"></span>
    <button class="quiet" type="button" data-save="csv">${page.text("download", "CSV")}</button>
    <button class="quiet" type="button" data-save="json">JSON</button>
    <button class="quiet" type="button" data-save="ttl">${page.text("download", "Turtle")}</button>
  </div>
  <div id="result"></div>
  <nav class="pager" aria-label="${visit.text("pages")}" hidden>
    <button class="button quiet" type="button" data-step="-1">← ${visit.text("previous")}</button>
    <button class="button quiet" type="button" data-step="1">${visit.text("next")} →</button>
  </nav>
</section>
<details class="apart">
  <summary>${page.text("query.prefixes")}</summary>
  <dl id="prefixes" class="facts card">
    @for(var prefix : page.prefixes().entrySet())
      <dt class="mono">${prefix.getKey()}</dt><dd class="mono">${prefix.getValue()}</dd>
    @endfor
  </dl>
</details>
`)
