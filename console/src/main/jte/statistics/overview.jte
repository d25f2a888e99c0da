@import eu.sdep.api.registry.Statistic
@import eu.sdep.console.finding.FindingPages
@import eu.sdep.console.page.Visit
@import eu.sdep.console.statistics.StatisticsPages
@import eu.sdep.infra.caller.Role
@import java.time.YearMonth
@param Visit v
@param StatisticsPages.Overview page
@template.part.layout(v = v, title = v.t("overview"), script = "chart", content = @`
  <p class="actions">
    @if(v.writes(Role.PLATFORM))
      <a class="button" href="/console/stays/new">${v.t("report")}</a>
      <a class="button quiet" href="/console/imports">${v.t("imports.upload")}</a>
    @elseif(v.writes(Role.AUTHORITY) && page.reports().isEmpty())
      <a class="button" href="/console/areas/new">${v.t("upload")}</a>
    @endif
  </p>
  @if(page.reports().isEmpty())
    <p class="empty">${v.t("overview.empty")}</p>
  @else
    <h2>${v.t("overview.year")}</h2>
    <dl class="tiles">
      @template.part.fact(v, "stays", v.n(page.sum(Statistic::stays)))
      @template.part.fact(v, "nights", v.n(page.sum(Statistic::nights)))
      @template.part.fact(v, "guests", v.n(page.sum(Statistic::guests)))
      @template.part.fact(v, "guestNights", v.n(page.sum(Statistic::guestNights)))
    </dl>
    <h2>${v.t("overview.nights")}</h2>
    <div class="chart" role="img" aria-label="${v.t("overview.nights")}"></div>
    <details>
      <summary>${v.t("overview.asTable")}</summary>
      @template.part.table(v, v.t("overview.nights"), "group.month nights#", rows = @`
        @for(var month : page.months())
          !{var shown = YearMonth.parse(month.month());}
          <tr data-label="${v.language().format("LLL", shown)}" data-value="${month.nights()}">
            <th scope="row">${v.language().format("LLLL uuuu", shown)}</th>
            <td class="number">${v.n(month.nights())}</td>
          </tr>
        @endfor
      `)
    </details>
    <div class="halves">
      @if(v.is(Role.AUTHORITY, Role.MONITOR))
        <section>
          <h2>${v.t("findings")}</h2>
          @if(page.findings().isEmpty())
            <p class="empty">${v.t(page.findingsPending() ? "findings.pending" : "findings.empty")}</p>
          @else
            @template.part.table(v, v.t("findings"), "field.rule findings#", rows = @`
              @for(var rule : page.findings())
                <tr>
                  <th scope="row"><a href="${Visit.link("/findings", "rule", rule.value())}">${FindingPages.title(v, rule.value())}</a></th>
                  <td class="number">${v.n(rule.count())}</td>
                </tr>
              @endfor
            `)
          @endif
        </section>
      @endif
      <section>
        <h2>${v.t("overview.reports")}</h2>
        @template.part.table(v, v.t("overview.reports"), "field.platformId lastReport stays#", rows = @`
          @for(var report : page.reports())
            <tr>
              <th scope="row"><a href="${Visit.link("/stays", "platformId", report.platform().clientId())}">${report.platform().name()}</a></th>
              <td>${v.language().time(report.time())}</td>
              <td class="number">${v.n(report.activities())}</td>
            </tr>
          @endfor
        `)
      </section>
    </div>
  @endif
`)
