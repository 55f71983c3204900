<%-- A fragment for validate.js. --%>
@import dev.stemma.web.page.CheckedFile
@import dev.stemma.render.Terminal
@param CheckedFile page
!{var words = page.words();}
<header class="notice verdict ${page.tone()}" tabindex="-1">
  <p class="eyebrow">${Terminal.harmless(page.name())}</p>
  <h2>${words.verdict(page.validation())}</h2>
  <p>${words.tally(page.validation().findings())} · ${words.extent(page.validation())}</p>
</header>
@if(!page.groups().isEmpty())
  <div class="actions">
    <span class="tally">@if(page.unlisted() > 0)${page.text("validate.unlisted", page.visit().number(page.unlisted()))}@endif</span>
    <button id="findings" class="quiet" type="button">${page.text("download", "CSV")}</button>
  </div>
@endif
@for(var group : page.groups())
  <section class="card kind ${group.severity().key()}">
    <h3><span class="badge">${words.severity(group.severity())}</span> ${Terminal.harmless(group.summary())}</h3>
    <p class="aside"><code>${group.rule()}</code>@if(!group.sections().isEmpty()) · ${group.sections()}@endif · ${words.count("time", group.findings().size())}</p>
    @for(var finding : group.range(0, CheckedFile.UNFOLDED))
      @template.page.place(page = page, finding = finding)
    @endfor
    !{var folded = group.range(CheckedFile.UNFOLDED, CheckedFile.PLACES);}
    @if(!folded.isEmpty())
      <details>
        <summary>${words.text("page.more", folded.size())}</summary>
        @for(var finding : folded)
          @template.page.place(page = page, finding = finding)
        @endfor
      </details>
    @endif
  </section>
@endfor
