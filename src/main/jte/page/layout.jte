<%-- What every page has: head, navigation, search and languages. --%>
@import dev.stemma.api.Language
@import dev.stemma.web.page.Visit
@import gg.jte.Content
@import java.util.List
@param Visit visit
@param String title
@param Content content
@param String section = ""
@param List<String> styles = java.util.List.of()
@param List<String> scripts = java.util.List.of()
@param Content head = null
<!doctype html>
<html lang="${visit.language() == Language.ZH ? "zh-Hans" : visit.language().tag()}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title} · Stemma</title>
<link rel="icon" href="${visit.asset("mark.svg")}">
<link rel="stylesheet" href="${visit.asset("site.css")}">
@for(String style : styles)
<link rel="stylesheet" href="${visit.asset(style)}">
@endfor
@for(String script : scripts)
<script defer src="${visit.asset(script)}"></script>
@endfor
${head}
</head>
<body>
<a class="skip" href="#main">${visit.text("skip")}</a>
<header class="masthead">
  <div class="frame">
    <a class="brand" href="${visit.link("")}"><img src="${visit.asset("mark.svg")}" alt="" width="26" height="26">Stemma</a>
    <nav aria-label="${visit.text("navigation")}">
      @for(String name : List.of("browse", "reports", "validate", "query", "ontology"))
        @if(!visit.published() || !name.equals("validate"))
          <a href="${visit.link(name)}" aria-current="${name.equals(section) ? "true" : null}">${visit.text("nav." + name)}</a>
        @endif
      @endfor
    </nav>
    @if(!section.equals("search"))
      @template.page.searchForm(visit = visit)
    @endif
    <nav class="languages" aria-label="${visit.text("languages")}">
      @for(Language language : Language.values())
        <a href="${visit.with("lang", language.tag())}" lang="${language.tag()}" hreflang="${language.tag()}" aria-current="${language == visit.language() ? "true" : null}">${visit.text("language." + language.tag())}</a>
      @endfor
    </nav>
  </div>
</header>
<main id="main" class="frame">
${content}
</main>
<footer class="frame">
  <span>${visit.text(visit.published() ? "footer.published" : "footer")}</span>
  <a href="${visit.link(".well-known/void")}">${visit.text("footer.dataset")}</a>
  <a href="${visit.link("shapes")}">${visit.text("footer.shapes")}</a>
</footer>
</body>
</html>
