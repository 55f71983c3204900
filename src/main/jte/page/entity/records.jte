<%-- Each document's record. Documents that say the same share one. --%>
@import dev.stemma.web.page.EntityLists.Source
@param dev.stemma.web.page.Visit visit
@param dev.stemma.web.page.Slice<Source> sources
!{var words = new dev.stemma.web.page.EntityWords(visit.language()); var records = sources.items().stream().map(Source::record).distinct().toList();}
@for(var record : records)
  @if(record.isCut())<p class="notice warning cut">${words.text("cut.record")} <a href="${visit.link(visit.path(), "format", "turtle")}">Turtle</a></p>@endif
  <div class="card record">
    @if(!visit.published() && (sources.items().size() > 1 || sources.page() > 1))
      <p class="where">
        @for(Source source : sources.items())
          @if(source.record().equals(record))@template.page.entity.place(visit = visit, place = source.place(), cell = source.sheet())@endif
        @endfor
      </p>
    @endif
    @template.page.entity.fields(visit = visit, fields = record.inner())
  </div>
@endfor
@if(sources.hasNext() && sources.page() == 1)<p class="aside cut">${words.text("record.some")}</p>@endif
@template.page.entity.pager(visit = visit, slice = sources, view = "sources")
