@import dev.stemma.api.Severity
@import dev.stemma.render.FindingGroup
@import dev.stemma.render.FindingPage
@import dev.stemma.render.Terminal
@import dev.stemma.render.Words
@param FindingPage page
<%-- A validation report in one page, with no script and nothing to fetch. --%>
!{var words = page.words();}
!{var validation = page.validation();}
!{var groups = FindingGroup.of(validation.findings());}
<!DOCTYPE html>
<html lang="${words.language().tag()}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${words.text("page.title")} · ${words.verdict(validation)}</title>
@template.report.style()
</head>
<body>
<header class="${page.tone()}">
  <p class="eyebrow">Stemma · ${words.text("page.title")}</p>
  <h1>${words.verdict(validation)}</h1>
  <p>${words.extent(validation)}</p>
  <ul class="tally">
    @for(Severity severity : Severity.values())
      !{long count = FindingGroup.count(validation.findings(), severity);}
      <li class="${count == 0 ? "none" : severity.key()}"><b>${Words.number(count)}</b> ${words.text("page." + severity.key())}</li>
    @endfor
  </ul>
</header>
<main>
  @if(groups.size() > 1)
    <nav aria-labelledby="overview">
      <h2 id="overview">${words.text("page.overview")}</h2>
      <ol>
        @for(int i = 0; i < groups.size(); i++)
          !{var group = groups.get(i);}
          <li class="${group.severity().key()}"><a href="#kind-${i + 1}">
            <span class="badge">${words.severity(group.severity())}</span>
            <span class="name"><code>${group.rule()}</code> ${Terminal.harmless(group.unit())}</span>
            <span class="count">${Words.number(group.findings().size())}</span>
          </a></li>
        @endfor
      </ol>
    </nav>
  @endif
  @if(!groups.isEmpty())
    <h2>${words.text("page.findings")}</h2>
  @endif
  @for(int i = 0; i < groups.size(); i++)
    !{var group = groups.get(i);}
    !{int size = group.findings().size();}
    <section id="kind-${i + 1}" class="${group.severity().key()}">
      <h3><span class="badge">${words.severity(group.severity())}</span> <span class="name"><code>${group.rule()}</code> ${Terminal.harmless(group.unit())}</span></h3>
      <p>${Terminal.harmless(group.summary())}</p>
      <p class="aside">@if(!group.sections().isEmpty())${group.sections()} · @endif${words.spread(group)}</p>
      @template.report.places(words, group, group.range(0, FindingPage.UNFOLDED), true)
      @if(size > FindingPage.UNFOLDED)
        <details>
          <summary>${words.text("page.more", Words.number(size - FindingPage.UNFOLDED))}</summary>
          @template.report.places(words, group, group.range(FindingPage.UNFOLDED, page.listed()), false)
          @if(size > page.listed())
            <p class="aside">${words.text("page.unlisted", Words.number(size - page.listed()))}</p>
          @endif
        </details>
      @endif
    </section>
  @endfor
  @if(!validation.skipped().isEmpty())
    <details class="skipped">
      <summary>${words.text("skipped", words.count("file", validation.skipped().size()))}</summary>
      <ul>
        @for(String file : validation.skipped().stream().limit(page.listed()).toList())
          <li><code>${Terminal.harmless(file)}</code></li>
        @endfor
      </ul>
      @if(validation.skipped().size() > page.listed())
        <p class="aside">${words.text("page.unlisted", Words.number(validation.skipped().size() - page.listed()))}</p>
      @endif
    </details>
  @endif
</main>
</body>
</html>
