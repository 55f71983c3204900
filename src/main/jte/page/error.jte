@import dev.stemma.web.page.ErrorPage
@param ErrorPage page
@template.page.layout(visit = page.visit(), title = page.title(), content = @`
<header class="heading">
  <p class="eyebrow">${page.status()}</p>
  <h1>${page.title()}</h1>
  <p class="lead lines">${page.reason()}</p>
</header>
<p><a class="button quiet" href="${page.visit().link("")}">${page.visit().text("error.home")}</a></p>
`)
