@import eu.sdep.console.area.Outline
@import eu.sdep.console.area.UploadPages
@import eu.sdep.console.page.Visit
@import java.util.List
@param Visit v
@param UploadPages.Preview page
!{var form = page.form();}
@template.part.layout(v = v, title = v.t("preview"), script = "map", content = @`
  <p class="notice">
    ${v.t("preview.advice")}
    @if(page.replaced() != null)
      ${v.t("preview.replaces", Outline.name(page.replaced()))}
    @endif
  </p>
  @template.part.map(v, page.outlines())
  <dl class="facts">
    @template.part.fact(v, "areaCode", form.value("areaId"))
    @template.part.fact(v, "field.areaName", form.filledIn("areaName"))
    @template.part.fact(v, "field.filename", form.value("filename"))
    @template.area.geometry(v, page.geometry())
  </dl>
  <form class="actions" method="post" action="/console/areas">
    @template.part.csrf(v)
    @for(var field : List.of("areaId", "areaName", "regulation", "filename", "content"))
      <input type="hidden" name="${field}" value="${form.value(field)}">
    @endfor
    <button>${v.t("preview.confirm")}</button>
    <a href="${Visit.link("/areas/new", "areaId", form.value("areaId"), "areaName", form.value("areaName"), "regulation", form.value("regulation"))}">${v.t("preview.back")}</a>
  </form>
`)
