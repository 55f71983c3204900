<%-- A table of entities. On a phone each row becomes a block. --%>
@import dev.stemma.search.Card
@import dev.stemma.web.page.Cards
@import dev.stemma.web.page.Visit
@param Visit visit
@param Cards cards
@param boolean kinds
!{boolean ids = cards.has(Cards::id); boolean types = cards.has(Cards::type); boolean times = cards.has(Card::time); boolean outcomes = cards.has(Card::outcome);}
<div class="table listing">
<table>
  <thead><tr>
    <th scope="col">${visit.text("column.name")}</th>
    @if(kinds)<th scope="col">${visit.text("column.kind")}</th>@endif
    @if(ids)<th scope="col">${visit.text("column.id")}</th>@endif
    @if(types)<th scope="col">${visit.text("column.type")}</th>@endif
    @if(times)<th scope="col">${visit.text("column.time")}</th>@endif
    @if(outcomes)<th scope="col">${visit.text("column.outcome")}</th>@endif
  </tr></thead>
  <tbody>
  @for(Card card : cards.cards())
    !{String title = Cards.title(card).isEmpty() ? visit.text("unnamed") : Cards.title(card);}
    <tr>
      <td>@if(visit.hasPage(card.iri()))<a href="${visit.pageOf(card.iri())}">${title}</a>@else${title}@endif</td>
      @if(kinds)<td><span class="badge">${visit.text("one." + card.kind().key())}</span></td>@endif
      @if(ids)<td class="mono">${Cards.id(card)}</td>@endif
      @if(types)<td>${Cards.type(card)}</td>@endif
      @if(times)<td>${card.time()}</td>@endif
      @if(outcomes)<td>@if(!card.outcome().isEmpty())<span class="badge ${Cards.tone(card)}">${visit.text("outcome." + card.outcome())}</span>@endif</td>@endif
    </tr>
  @endfor
  </tbody>
</table>
</div>
