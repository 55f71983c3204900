@import dev.stemma.api.Story
@import dev.stemma.api.Story.Section
@param dev.stemma.web.page.EntityPage page
!{var visit = page.visit(); var words = page.words(); var story = page.story();}
@template.page.entity.cut(visit = visit, shown = page.isCut(Section.ANCESTORS, Section.DESCENDANTS, Section.STEPS, Section.WHOLES, Section.PARTS, Section.TOUCHED), key = "cut.lineage")
<%-- The diagram escapes its own text. --%>
<div class="diagram" tabindex="0" role="region" aria-label="${words.text("diagram")}">$unsafe{page.diagram()}</div>
@if(story.steps().stream().anyMatch(Story.Step::loop))<p class="notice bad">${words.text("loop")}</p>@endif
@if(!story.steps().isEmpty())
<details class="steps">
  <summary>${words.text("steps")}</summary>
  <div class="table" tabindex="0"><table>
    <thead><tr><th scope="col">${words.text("step.source")}</th><th scope="col">${words.text("step.result")}</th><th scope="col">${words.text("step.event")}</th>@if(!visit.published())<th scope="col">${words.text("step.stated")}</th>@endif</tr></thead>
    <tbody>
    @for(Story.Step step : story.steps())
      <tr>
        <td>@template.page.entity.reference(visit = visit, entity = step.source())</td>
        <td>@template.page.entity.reference(visit = visit, entity = step.result()) @if(step.loop())<span class="badge bad">${words.story().text("loop")}</span>@endif</td>
        <td>
          @if(!step.madeBy().isEmpty())<span class="aside">${words.text("step.made-by")}</span>@endif
          @for(Story.Event event : step.events().isEmpty() ? step.madeBy() : step.events())
            <div><a href="${visit.pageOf(event.entity().iri())}">${words.what(event)}</a></div>
          @else
            –
          @endfor
        </td>
        @if(!visit.published())<td>@for(Story.Place place : step.statedIn())<div>@template.page.entity.place(visit = visit, place = place)</div>@endfor</td>@endif
      </tr>
    @endfor
    </tbody>
  </table></div>
</details>
@endif
