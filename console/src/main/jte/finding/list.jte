@import eu.sdep.console.finding.FindingPages
@import eu.sdep.console.page.Choice
@import eu.sdep.console.page.Visit
@param Visit v
@param FindingPages.ListView page
@template.part.layout(v, v.t("findings"), content = @`
  <p>${v.t("findings.advice")}</p>
  @template.part.problems(v, page.form())
  <form class="filters" novalidate>
    <div class="fields">
      @template.part.field(v = v, form = page.form(), name = "rule", choices = Choice.of(v, "rule", FindingPages.ruleNames()))
      @template.part.field(v, page.form(), "registrationNumber")
      @template.part.field(v, page.form(), "areaId")
      @template.part.field(v, page.form(), "year", "count")
      @template.part.field(v = v, form = page.form(), name = "sort", choices = Choice.of(v, "sort", "newest", "gravest"))
    </div>
    <button>${v.t("show")}</button>
  </form>
  @if(page.findings().erasedStays() > 0)
    <p class="notice">${v.t("erasedStays", v.n(page.findings().erasedStays()))}</p>
  @endif
  @if(page.findings().items().isEmpty())
    <p class="empty">${v.t("findings.empty")}</p>
  @else
    @template.part.table(v, v.t("findings"), "finding dwelling field.areaId stays#", rows = @`
      @for(var finding : page.findings().items())
        !{var stay = finding.activities().get(0);}
        <tr>
          <th scope="row">
            <a href="${Visit.link("/findings/" + finding.id())}">${FindingPages.title(v, finding.rule())}</a><br>
            <span class="soft">${FindingPages.sentence(v, finding)}</span>
          </th>
          <td>
            <a href="${FindingPages.dwellingLink(v, finding)}">${finding.registrationNumber()}</a><br>
            <span class="soft">${stay.address() == null ? null : stay.address().fullAddress()}</span>
          </td>
          <td>${finding.areaId()}</td>
          <td class="number">${v.n(finding.activityCount())}</td>
        </tr>
      @endfor
    `)
  @endif
  @template.part.next(v, page.findings().next())
`)
