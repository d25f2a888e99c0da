@import eu.sdep.console.page.Choice
@import eu.sdep.console.page.Form
@import eu.sdep.console.page.Visit
@import eu.sdep.console.statistics.StatisticsPages
@import eu.sdep.infra.caller.Role
@import java.util.stream.Collectors
@param Visit v
@param StatisticsPages.Figures page
@template.part.layout(v, v.t("statistics"), content = @`
  <p>${v.t("statistics.advice")}</p>
  @template.part.problems(v, page.form())
  <form class="filters" novalidate>
    <div class="fields">
      @template.part.field(v = v, form = page.form(), name = "by", choices = Choice.of(v, "group", "month", "competentAuthorityId", "areaId", "platformId", "country"))
      @template.part.field(v = v, form = page.form(), name = "thenBy", choices = Choice.of(v, "group", "", "month", "competentAuthorityId", "areaId", "platformId", "country"))
      @template.part.field(v, page.form(), "monthFrom", "month")
      @template.part.field(v, page.form(), "monthTo", "month")
    </div>
    <button>${v.t("show")}</button>
  </form>
  @if(page.rows().items().isEmpty())
    <p class="empty">${v.t("statistics.empty")}</p>
  @else
    @template.part.downloads(v)
    @template.part.table(v, v.t("statistics"), page.groups().stream().map(group -> "group." + group + " ").collect(Collectors.joining()) + "stays# nights# guests# guestNights#", rows = @`
      @for(var row : page.rows().items())
        <tr>
          @for(var group : page.groups())
            <th scope="row" class="whole">${group.of(row)}</th>
          @endfor
          <td class="number">${v.n(row.stays())}</td>
          <td class="number">${v.n(row.nights())}</td>
          <td class="number">${v.n(row.guests())}</td>
          <td class="number">${v.n(row.guestNights())}</td>
        </tr>
      @endfor
    `)
  @endif
  @template.part.next(v, page.rows().next())
  @if(v.is(Role.STATISTICS))
    <h2>${v.t("units")}</h2>
    <form class="narrow" action="/console/statistics/units">
      @template.part.field(v = v, form = Form.EMPTY, name = "month", type = "month", hint = "month")
      <button class="quiet">${v.t("units.download")}</button>
    </form>
  @endif
`)
