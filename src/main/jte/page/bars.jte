<%-- A bar chart that reads as a plain list without its styles. --%>
@import dev.stemma.web.page.Bar
@import dev.stemma.web.page.Visit
@import java.util.List
@param Visit visit
@param List<Bar> bars
<ul class="bars">
@for(Bar bar : bars)
  <li class="${bar.tone()}">
    @if(bar.link().isEmpty() || bar.count() == 0)<span>${bar.label()}</span>@else<a href="${bar.link()}">${bar.label()}</a>@endif
    <span class="track" aria-hidden="true">@if(bar.percent() > 0)<i style="width: ${bar.percent()}%"></i>@endif</span>
    <b>${visit.number(bar.count())}</b>
  </li>
@endfor
</ul>
