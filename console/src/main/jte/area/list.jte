@import eu.sdep.console.area.AreaPages
@import eu.sdep.console.area.Outline
@import eu.sdep.console.page.Visit
@import eu.sdep.infra.caller.Role
@param Visit v
@param AreaPages.ListView page
@template.part.layout(v = v, title = v.t("areas"), script = "map", content = @`
  @if(v.writes(Role.AUTHORITY))
    <p class="actions"><a class="button" href="/console/areas/new">${v.t("upload")}</a></p>
  @endif
  @template.part.problems(v, page.form())
  @if(v.is(Role.AUDITOR))
    <form class="filters" novalidate>
      <div class="fields">
        @template.part.field(v, page.form(), "asOf", page.form().value("asOf").matches("[0-9]+") ? "count" : "datetime-local")
      </div>
      <button>${v.t("show")}</button>
    </form>
  @endif
  @if(page.form().filledIn("asOf") != null && page.form().errors().isEmpty())
    <p class="notice">${v.t("past")} <a href="${v.with("asOf", "")}">${v.t("past.leave")}</a></p>
  @endif
  @if(page.areas().items().isEmpty())
    <p class="empty">${v.t("areas.empty")}</p>
  @else
    @template.part.map(v, page.outlines())
    @template.part.table(v, v.t("areas"), "field.areaName areaCode field.competentAuthorityId field.regulation size#", rows = @`
      @for(var area : page.areas().items())
        <tr>
          <th scope="row"><a href="${Visit.link(AreaPages.address(area.competentAuthorityId(), area.areaId()))}">${Outline.name(area)}</a></th>
          <td>${area.areaId()}</td>
          <td>${area.competentAuthorityName()}</td>
          <td>${v.t("regulation." + area.regulation())}</td>
          <td class="number">${area.geometry().usable() ? v.n(area.geometry().areaKm2()) : v.t("noShape")}</td>
        </tr>
      @endfor
    `)
  @endif
  @template.part.next(v, page.areas().next())
`)
