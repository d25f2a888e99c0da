@import eu.sdep.console.area.AreaPages
@import eu.sdep.console.area.Outline
@import eu.sdep.console.page.Visit
@param Visit v
@param AreaPages.ListView page
!{var list = page.form().value("list");}
!{var other = list.equals("activity") ? "registration" : "activity";}
@template.part.layout(v = v, title = v.t("public." + list), script = "map", content = @`
  <p>${v.t("public." + list + ".advice")}</p>
  <p class="actions">
    <a class="button quiet" href="${Visit.link("/public", "list", other)}">${v.t("public." + other)}</a>
    <a href="/api/registry/v1/public/areas?format=geojson&list=${list}" download="areas.geojson">${v.t("downloadGeoJson")}</a>
  </p>
  @if(page.areas().items().isEmpty())
    <p class="empty">${v.t("public.empty")}</p>
  @else
    @template.part.map(v, page.outlines())
    @template.part.table(v, v.t("areas"), "field.areaName field.competentAuthorityId size#", rows = @`
      @for(var area : page.areas().items())
        <tr>
          <th scope="row">${Outline.name(area)}</th>
          <td>${area.competentAuthorityName()}</td>
          <td class="number">${area.geometry().usable() ? v.n(area.geometry().areaKm2()) : v.t("noShape")}</td>
        </tr>
      @endfor
    `)
  @endif
  @template.part.next(v, page.areas().next())
`)
