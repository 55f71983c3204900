<%-- A finding, beside its lines or its cells. --%>
@import dev.stemma.api.Finding
@import dev.stemma.web.page.CheckedFile
@import dev.stemma.render.Terminal
@param CheckedFile page
@param Finding finding
!{var words = page.words();}
!{var excerpt = page.excerpt(finding);}
<div class="place">
  <div>
    <strong>${page.place(finding)}</strong>
    <p class="aside">${Terminal.harmless(words.entity(finding))}</p>
    @if(finding.value() != null)<p class="aside">${words.text("found", Terminal.harmless(finding.value()))}</p>@endif
    @if(finding.related() != null)<p class="aside">${words.text("related", Terminal.harmless(words.related(finding)))}</p>@endif
  </div>
  @if(!excerpt.pieces().isEmpty())
    <table class="excerpt">
      @for(var piece : excerpt.pieces())
        <tr class="${piece.offending() ? "offending" : null}">
          <th scope="row">${piece.place()}</th>
          @if(excerpt.row())<td class="header">${Terminal.harmless(piece.heading())}</td>@endif
          <td>${Terminal.harmlessLines(piece.text())}</td>
        </tr>
      @endfor
    </table>
  @endif
</div>
