@import dev.stemma.web.page.RecordField
@import dev.stemma.web.page.RecordField.Form
@param dev.stemma.web.page.Visit visit
@param java.util.List<RecordField> fields
!{var words = new dev.stemma.web.page.EntityWords(visit.language());}
<dl>
@for(RecordField field : fields)
<div class="${field.form() == Form.CONTAINER ? "group" : "value"}">
<dt title="${field.name()}">@if(field.form() == Form.CONTAINER && visit.hasPage(field.target()))<a href="${visit.pageOf(field.target())}">${field.label()} →</a>@else${field.label()}@endif</dt>
<dd>
@if(field.form() == Form.XML)
<details><summary>XML</summary><pre>${field.text()}</pre></details>
@elseif(field.form() == Form.WITHHELD)
<span class="badge">${words.text("withheld")}</span>
@elseif(field.form() == Form.EMPTY)
<span class="aside">${words.text("empty")}</span>
@elseif(field.form() == Form.CUT)
<span class="badge warning">${words.text("cut.field")}</span>
@elseif(field.form() == Form.TEXT)
@if(visit.hasPage(field.target()))<a href="${visit.pageOf(field.target())}">${field.text()}</a>@else<span class="lines">${field.text()}</span>@endif
@if(!field.meaning().isEmpty())<span class="aside">${field.meaning()}</span>@endif
@endif
@if(!field.inner().isEmpty())@template.page.entity.fields(visit = visit, fields = field.inner())@endif
</dd>
</div>
@endfor
</dl>
