@import dev.stemma.reports.Overview
@import dev.stemma.search.EntityKind
@import dev.stemma.api.Severity
@import dev.stemma.web.page.Bar
@import dev.stemma.web.page.HomePage
@param HomePage page
@param Overview known
!{var visit = page.visit();}
<ul class="tiles opening">
@for(EntityKind kind : page.kinds(known))
  <li><a href="${visit.link("browse/" + kind.key())}"><b>${visit.number(known.counts().get(kind))}</b> ${visit.text("kind." + kind.key())}</a></li>
@endfor
</ul>
<div class="charts">
@if(known.counts().containsKey(EntityKind.FILES))
  <section class="card" id="formats">
    <h2>${visit.text("home.formats")}</h2>
    <p class="aside">${visit.text(known.unsized() == 0 ? "home.size" : "home.size-at-least", HomePage.size(known.bytes()), visit.number(known.unsized()))}</p>
    @template.page.bars(visit = visit, bars = page.formats(known))
  </section>
  <section class="card" id="fixity">
    <h2>${visit.text("home.fixity")}</h2>
    <p class="aside">${visit.text("home.fixity.lead")}</p>
    <div class="stack" aria-hidden="true">
    @for(Bar bar : page.fixity(known))
      @if(bar.count() > 0)<i class="${bar.tone()}" style="flex-grow: ${bar.count()}"></i>@endif
    @endfor
    </div>
    <ul class="legend">
    @for(Bar bar : page.fixity(known))
      <li class="${bar.tone()}">@if(bar.link().isEmpty() || bar.count() == 0)<span>${bar.label()}</span>@else<a href="${bar.link()}">${bar.label()}</a>@endif <b>${visit.number(bar.count())}</b></li>
    @endfor
    </ul>
  </section>
@endif
@if(!visit.published())
  <section class="card" id="findings">
    <h2>${visit.text("home.findings")}</h2>
    @if(known.findings().isEmpty())
      <p class="notice good">${visit.text("home.no-findings")}</p>
    @else
      <p class="tally">
      @for(Severity severity : Severity.values())
        @if(!page.tally(known, severity).isEmpty())<span class="badge ${severity.key()}">${page.tally(known, severity)}</span> @endif
      @endfor
      <a href="${visit.link("reports/findings")}">${visit.text("home.all-findings")}</a>
      </p>
      @template.page.bars(visit = visit, bars = page.findings(known))
    @endif
  </section>
@endif
@if(!known.years().isEmpty())
  <section class="card" id="years">
    <h2>${visit.text("home.years")}</h2>
    <ol class="columns">
    @for(Bar bar : page.years(known))
      <li class="${bar.tone()}" title="${bar.label()}: ${visit.number(bar.count())}"><span>${bar.label()}</span> <b class="unseen">${visit.number(bar.count())}</b>@if(bar.count() > 0)<i style="height: ${bar.percent()}%">@if(bar.percent() == 100)<em aria-hidden="true">${visit.number(bar.count())}</em>@endif</i>@endif</li>
    @endfor
    </ol>
  </section>
@endif
</div>
