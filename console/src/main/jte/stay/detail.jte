@import eu.sdep.console.finding.FindingPages
@import eu.sdep.console.page.Visit
@import eu.sdep.console.stay.StayPages
@import eu.sdep.infra.caller.Role
@param Visit v
@param StayPages.Detail page
!{var stay = page.stay();}
!{var path = StayPages.address(stay);}
@template.part.layout(v, v.t("stay", stay.activityId()), content = @`
  @if(!page.current())
    <p class="notice">${v.t("stay.ended")}</p>
  @endif
  @if(stay.address() == null)
    <p class="notice">${v.t(stay.erased() == null ? "stay.withheld" : "stay.erased")}</p>
  @endif
  <div class="actions">
    @if(page.current() && v.owns(Role.PLATFORM, stay.platformId()))
      <a class="button" href="${Visit.link(path + "/correct")}">${v.t("correct")}</a>
      @if(stay.status().equals("finished"))
        @template.part.action(v, path + "/cancel", "cancel")
      @endif
    @endif
    @if(v.owns(Role.PLATFORM, stay.platformId()))
      <a class="button quiet" href="${Visit.link(path + "/receipt")}" download>${v.t("receipt")}</a>
    @endif
    @if(stay.address() != null && v.is(Role.AUTHORITY, Role.MONITOR, Role.STATISTICS))
      <a class="button quiet" href="${FindingPages.dwellingLink(v, stay)}">${v.t("dwelling.open")}</a>
    @endif
  </div>
  <dl class="facts">
    @template.part.fact(v, "field.status", v.t("status." + stay.status()))
    @template.part.fact(v, "field.q", value = stay.address() == null ? null : stay.address().fullAddress())
    @template.part.fact(v, "field.registrationNumber", stay.registrationNumber())
    @template.part.fact(v, "field.activityName", stay.activityName())
    @template.part.fact(v, "field.url", stay.url())
    @template.part.fact(v, "field.startDatetime", v.language().time(stay.temporal().startDatetime()))
    @template.part.fact(v, "field.endDatetime", v.language().time(stay.temporal().endDatetime()))
    @template.part.fact(v, "field.numberOfGuests", stay.numberOfGuests())
    @template.part.fact(v, "field.countryOfGuests", value = stay.countryOfGuests() == null ? null : String.join(", ", stay.countryOfGuests()))
    @template.part.fact(v, "field.platformId", stay.platformName())
    @template.part.fact(v, "field.areaId", value = stay.areaName() == null ? stay.areaId() : stay.areaName())
    @template.part.fact(v, "field.competentAuthorityId", stay.competentAuthorityName())
  </dl>
  <h2>${v.t("history")}</h2>
  <ol class="timeline">
    @for(var step : page.timeline())
      <li>
        <h3>${v.t("version", step.version())}</h3>
        <p class="soft">${v.t("byAt", step.actor(), step.time())}</p>
        @template.part.changes(v, step.changes())
      </li>
    @endfor
  </ol>
  @template.part.next(v, page.next())
`)
