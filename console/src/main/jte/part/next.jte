@import eu.sdep.console.page.Visit
@param Visit v
@param String cursor
@param String parameter = "cursor"
<p class="actions">
  @if(!v.query().orEmpty(parameter).isEmpty())
    <a class="button quiet" href="${v.with(parameter, "")}">${v.t("firstPage")}</a>
  @endif
  @if(cursor != null)
    <a class="button quiet" rel="next" href="${v.with(parameter, cursor)}">${v.t("nextPage")}</a>
  @endif
</p>
