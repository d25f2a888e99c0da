@import eu.sdep.console.page.Choice
@import eu.sdep.console.page.Visit
@import eu.sdep.console.stay.StayPages
@import eu.sdep.infra.caller.Role
@import java.util.stream.Stream
@param Visit v
@param StayPages.ListView page
!{var form = page.form();}
!{var seesDwellings = v.is(Role.AUTHORITY, Role.PLATFORM, Role.MONITOR, Role.STATISTICS);}
@template.part.layout(v, v.t("stays"), content = @`
  @if(v.writes(Role.PLATFORM))
    <p class="actions"><a class="button" href="/console/stays/new">${v.t("report")}</a></p>
  @endif
  @template.part.problems(v, form)
  <form class="filters" role="search" novalidate>
    <div class="fields">
      @if(seesDwellings)
        @template.part.field(v, form, "q", "search")
        @template.part.field(v, form, "registrationNumber")
      @endif
      @template.part.field(v = v, form = form, name = "platformId", choices = page.platforms())
      @if(v.is(Role.AUDITOR))
        @template.part.field(v, form, "asOf", form.value("asOf").matches("[0-9]+") ? "count" : "datetime-local")
      @endif
    </div>
    <details open="${Stream.of("areaId", "competentAuthorityId", "status", "stayFrom", "stayTo").anyMatch(field -> form.filledIn(field) != null)}">
      <summary>${v.t("moreFilters")}</summary>
      <div class="fields">
        @template.part.field(v, form, "stayFrom", "date")
        @template.part.field(v, form, "stayTo", "date")
        @template.part.field(v = v, form = form, name = "status", choices = Choice.of(v, "status", "", "finished", "cancelled"))
        @template.part.field(v, form, "areaId")
        @if(!v.is(Role.AUTHORITY))
          @template.part.field(v, form, "competentAuthorityId")
        @endif
      </div>
    </details>
    <button>${v.t("search")}</button>
  </form>
  @if(form.filledIn("asOf") != null && form.errors().isEmpty())
    <p class="notice">${v.t("past")} <a href="${v.with("asOf", "")}">${v.t("past.leave")}</a></p>
  @endif
  @if(page.stays().isEmpty())
    <p class="empty">${v.t("stays.empty")}</p>
  @else
    @template.part.downloads(v)
    @template.part.stays(v, page.stays())
  @endif
  @template.part.next(v, page.next())
`)
