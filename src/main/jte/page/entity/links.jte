<%-- What links to an entity, or what a document describes. --%>
@param dev.stemma.web.page.Visit visit
@param dev.stemma.web.page.Slice<dev.stemma.web.page.EntityLists.Linked> links
@param boolean ofDocument
!{var words = new dev.stemma.web.page.EntityWords(visit.language());}
<div class="table" tabindex="0"><table>
  <thead><tr>
    <th scope="col">${words.text("column.entity")}</th>
    @if(ofDocument)<th scope="col" class="number">${words.text("column.line")}</th>@else<th scope="col">${words.text("column.link")}</th>@endif
  </tr></thead>
  <tbody>
  @for(var linked : links.items())
    <tr>
      <td>@template.page.entity.reference(visit = visit, entity = linked.entity(), kind = true)</td>
      @if(ofDocument)<td class="number">${linked.line()}</td>@else<td>@for(String how : linked.how())<div>${words.text("link." + how)}</div>@endfor</td>@endif
    </tr>
  @endfor
  </tbody>
</table></div>
@template.page.entity.pager(visit = visit, slice = links, view = "links")
