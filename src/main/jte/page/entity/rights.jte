@param dev.stemma.web.page.Visit visit
@param dev.stemma.web.page.EntityRights rights
@param dev.stemma.api.Story.Entity subject
!{var words = new dev.stemma.web.page.EntityWords(visit.language());}
@if(!rights.weighed())
  <p class="notice warning cut">${words.text("rights.too-many")} <code>stemma may ACT ${subject.iri()}</code></p>
@elseif(rights.statements().isEmpty())
  <p class="aside">${words.text("rights.none")}</p>
@else
  <p class="aside">${words.text("rights.on", rights.day())}</p>
  <div class="card">
    <dl class="decisions">
      @for(var decided : rights.decisions())
        <dt><span>${decided.act()}</span> <span class="badge ${decided.tone()}">${words.text("decision." + decided.decision().key())}</span></dt>
        <dd>
          @for(var why : decided.reasons())
            <details><summary>${why.message()}</summary>@for(String detail : why.details())<div class="aside">${detail}</div>@endfor</details>
          @else
            <span class="aside">${words.text("rights.silent")}</span>
          @endfor
        </dd>
      @endfor
    </dl>
  </div>
  <h3>${words.text("rights.statements")}</h3>
  <ul class="card plain">
    @for(var held : rights.statements())
      <li>@template.page.entity.reference(visit = visit, entity = held.statement()) @if(!held.on().iri().equals(subject.iri()))<span class="aside">${words.text("through", words.story().name(held.on()))}</span>@endif</li>
    @endfor
  </ul>
@endif
