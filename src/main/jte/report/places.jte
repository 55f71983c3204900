@import dev.stemma.api.Finding
@import dev.stemma.render.FindingGroup
@import dev.stemma.render.Terminal
@import dev.stemma.render.Words
@import java.util.List
@param Words words
@param FindingGroup group
@param List<Finding> findings
@param boolean headed
<%-- Where findings of one kind are. A column that none of them fills is left out. --%>
!{boolean entities = group.findings().stream().anyMatch(finding -> !words.entity(finding).isEmpty());}
!{boolean values = group.findings().stream().anyMatch(finding -> finding.value() != null);}
!{boolean related = group.findings().stream().anyMatch(finding -> finding.related() != null);}
<table>
<thead class="${headed ? null : "unseen"}"><tr>
<th>${words.text("page.place")}</th>
@if(entities)<th>${words.text("page.entity")}</th>@endif
@if(values)<th>${words.text("page.value")}</th>@endif
@if(related)<th>${words.text("page.related")}</th>@endif
</tr></thead>
<tbody>
@for(Finding finding : findings)
<tr>
<td>${Terminal.harmless(FindingGroup.place(finding))}</td>
@if(entities)<td data-label="${words.text("page.entity")}">${Terminal.harmless(words.entity(finding))}</td>@endif
@if(values)<td data-label="${words.text("page.value")}">@if(finding.value() != null)<mark>${Terminal.harmlessLines(finding.value())}</mark>@endif</td>@endif
@if(related)<td data-label="${words.text("page.related")}">${Terminal.harmless(words.related(finding))}</td>@endif
</tr>
@endfor
</tbody>
</table>
