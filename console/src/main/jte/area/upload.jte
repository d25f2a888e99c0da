@import eu.sdep.console.page.Choice
@import eu.sdep.console.page.Form
@import eu.sdep.console.page.Visit
@param Visit v
@param Form page
@template.part.layout(v, v.t("upload"), content = @`
  @template.part.problems(v, page)
  <form class="narrow" method="post" action="/console/areas/preview" enctype="multipart/form-data" novalidate>
    <p>${v.t("upload.advice")}</p>
    @template.part.csrf(v)
    @template.part.field(v = v, form = page, name = "file", type = "file", hint = "shapefile")
    @template.part.field(v = v, form = page, name = "areaId", hint = "areaId")
    @template.part.field(v, page, "areaName")
    @template.part.field(v = v, form = page, name = "regulation", choices = Choice.of(v, "regulation", "all", "activity", "listing"))
    <button>${v.t("upload.preview")}</button>
  </form>
`)
