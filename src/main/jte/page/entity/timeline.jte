@import dev.stemma.api.Story
@param dev.stemma.web.page.EntityPage page
!{var visit = page.visit(); var words = page.words(); var story = page.story(); boolean cut = page.isCut(Story.Section.EVENTS);}
@template.page.entity.cut(visit = visit, shown = cut, key = "cut.timeline")
@if(!story.events().isEmpty())
<p class="aside">${words.text(story.ancestors().isEmpty() ? "timeline.utc" : "timeline.ancestors")}</p>
<ol class="card timeline">
  @for(Story.Event event : story.events())
    <li class="${words.tone(event)}">
      <span class="when">@for(String end : words.when(event))<span>${end}</span> @endfor</span>
      <div>
        <p>
          <a class="what" href="${visit.pageOf(event.entity().iri())}">${words.what(event)}</a>
          @if(event.type() != null && event.title() != null)<span>${event.title()}</span>@endif
          @for(Story.Wording outcome : event.outcomes())<span class="badge ${words.tone(outcome)}">${words.brief(words.story().wording(outcome))}</span> @endfor
          @if(!event.entity().described())<span class="badge warning">${words.story().text("undescribed")}</span>@endif
          @if(event.entity().clash())<span class="badge bad">${words.story().text("clash")}</span>@endif
        </p>
        <dl class="roles">
          @for(var role : words.roles(event).entrySet())
            <div><dt>${words.text("role." + role.getKey())}</dt> @for(Story.Link link : role.getValue())<dd>@template.page.entity.reference(visit = visit, entity = link.entity())</dd> @endfor</div>
          @endfor
          @if(!event.administrators().isEmpty())
            <div><dt>${words.text("role.administrator")}</dt> @for(String name : event.administrators())<dd>${name}</dd> @endfor</div>
          @endif
        </dl>
        @for(String detail : event.details())<p class="aside">${words.brief(detail)}</p>@endfor
        @if(story.cuts().events().contains(event.entity().iri()))<p class="cut"><span class="badge warning">${words.text("cut.event")}</span></p>@endif
      </div>
    </li>
  @endfor
</ol>
@elseif(!cut)
<p class="aside">${words.story().text("no-events")}</p>
@endif
