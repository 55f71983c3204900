@param dev.stemma.web.page.Visit visit
@param dev.stemma.web.page.Slice<dev.stemma.web.page.EntityLists.Found> findings
!{var words = new dev.stemma.web.page.EntityWords(visit.language());}
@if(findings.isEmpty())
  <p class="aside">${words.text("findings.none")}</p>
@else
  <ul class="card plain findings">
    @for(var found : findings.items())
      <li>
        <p><span class="badge ${found.severity().key()}">${words.severity(found.severity())}</span> ${found.message()}</p>
        @if(!found.value().isEmpty())<p><span class="aside">${words.text("findings.value")}</span> <code>${words.brief(found.value())}</code></p>@endif
        <p class="where">
          <code>${found.rule()}</code>
          @if(found.entity() != null)@template.page.entity.reference(visit = visit, entity = found.entity())@endif
          @template.page.entity.place(visit = visit, place = found.place(), cell = found.cell())
          @if(found.other() != null)<span>≠ @template.page.entity.place(visit = visit, place = found.other())</span>@endif
        </p>
      </li>
    @endfor
  </ul>
  @template.page.entity.pager(visit = visit, slice = findings, view = "findings")
@endif
