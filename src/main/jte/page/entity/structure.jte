@import dev.stemma.api.Story
@param dev.stemma.web.page.EntityPage page
!{var visit = page.visit(); var words = page.words(); var story = page.story();}
@for(boolean up : java.util.List.of(true, false))
  !{var links = up ? story.wholes() : story.parts();}
  @if(!links.isEmpty())
    <h3>${words.story().text(up ? "wholes" : "parts")}</h3>
    @template.page.entity.cut(visit = visit, shown = page.isCut(up ? Story.Section.WHOLES : Story.Section.PARTS), key = "cut.list")
    <ul class="card plain">
      @for(Story.Part link : links)
        !{var near = up ? link.part() : link.whole();}
        <li>
          @template.page.entity.reference(visit = visit, entity = up ? link.whole() : link.part(), kind = true)
          @if(link.sequence() != null)<span class="badge">${words.text(up ? "sequence.in" : "sequence", link.sequence())}</span>@endif
          @if(!near.iri().equals(story.subject().iri()))<span class="aside">· ${words.text("through", words.story().name(near))}</span>@endif
          @if(link.loop())<span class="badge bad">${words.story().text("loop")}</span>@endif
        </li>
      @endfor
    </ul>
  @endif
@endfor
