@import eu.sdep.console.page.Visit
@param Visit v
<p class="actions">
  <a href="${v.with("format", "xlsx")}" download>${v.t("downloadExcel")}</a>
  <a href="${v.with("format", "csv")}" download>${v.t("downloadCsv")}</a>
</p>
