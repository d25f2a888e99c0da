@import eu.sdep.console.area.AreaPages
@import eu.sdep.console.area.Outline
@import eu.sdep.console.page.Visit
@import eu.sdep.infra.caller.Role
@param Visit v
@param AreaPages.Detail page
!{var area = page.area();}
!{var path = AreaPages.address(area.competentAuthorityId(), area.areaId());}
!{var mayChange = page.current() && v.owns(Role.AUTHORITY, area.competentAuthorityId());}
@template.part.layout(v = v, title = Outline.name(area), script = "map", content = @`
  @template.part.problems(v, page.rules())
  @if(!page.current())
    <p class="notice">${v.t("area.ended")}</p>
  @endif
  @if(!area.geometry().usable())
    <p class="notice bad">${v.t("area.unusable")} <span lang="en">${area.geometry().advice()}</span></p>
  @endif
  <p class="actions">
    @if(mayChange)
      <a class="button" href="${Visit.link("/areas/new", "areaId", area.areaId(), "areaName", Outline.name(area), "regulation", area.regulation())}">${v.t("upload.version")}</a>
    @endif
    <a class="button quiet" href="${Visit.link("/stays", "areaId", area.areaId(), "competentAuthorityId", area.competentAuthorityId())}">${v.t("area.stays")}</a>
  </p>
  @template.part.map(v, page.outlines())
  <div class="halves">
    <dl class="facts">
      @template.part.fact(v, "areaCode", area.areaId())
      @template.part.fact(v, "field.competentAuthorityId", area.competentAuthorityName())
      @template.part.fact(v, "field.regulation", v.t("regulation." + area.regulation()))
      @template.part.fact(v, "field.filename", area.filename())
      @template.area.geometry(v, area.geometry())
      @if(page.compared() != null && page.compared().geometry().usable())
        <div><dt>${v.t("size.of", page.compared().version())}</dt><dd>${v.n(page.compared().geometry().areaKm2())}</dd></div>
      @endif
    </dl>
    @if(mayChange)
      <form method="post" action="${Visit.link(path + "/rules")}" novalidate>
        <h2>${v.t("rules")}</h2>
        @template.part.csrf(v)
        @template.part.field(v = v, form = page.rules(), name = "maxNightsPerYear", type = "count", hint = "noLimit")
        @template.part.field(v = v, form = page.rules(), name = "maxGuests", type = "count", hint = "noLimit")
        <button>${v.t("rules.save")}</button>
      </form>
    @else
      <dl class="facts">
        @template.part.fact(v, "field.maxNightsPerYear", page.rules().filledIn("maxNightsPerYear"))
        @template.part.fact(v, "field.maxGuests", page.rules().filledIn("maxGuests"))
      </dl>
    @endif
  </div>
  <h2>${v.t("history")}</h2>
  <ol class="timeline">
    @for(var step : page.timeline())
      <li>
        <h3>${v.t("version", step.version())}</h3>
        <p class="soft">${v.t("byAt", step.actor(), step.time())}</p>
        @template.part.changes(v, step.changes())
        @if(step.version() != area.version())
          <div class="actions">
            <a class="button quiet" href="${Visit.link(path, "version", step.version())}">${v.t("compare", step.version())}</a>
            @if(mayChange)
              <form method="post" action="${Visit.link(path + "/restore")}">
                @template.part.csrf(v)
                <button class="quiet" name="version" value="${step.version()}">${v.t("restore", step.version())}</button>
              </form>
            @endif
          </div>
        @endif
      </li>
    @endfor
  </ol>
  @template.part.next(v, page.next())
`)
