@import eu.sdep.api.registry.RegistryFinding
@import eu.sdep.console.finding.FindingPages
@import eu.sdep.console.page.Visit
@import java.time.Instant
@param Visit v
@param RegistryFinding page
!{var stay = page.activities().get(0);}
@template.part.layout(v, FindingPages.title(v, page.rule()), content = @`
  <p class="lead">${FindingPages.sentence(v, page)}</p>
  <p class="actions">
    <button type="button" data-print>${v.t("print")}</button>
    <a class="button quiet" href="${FindingPages.dwellingLink(v, page)}">${v.t("dwelling.open")}</a>
  </p>
  <dl class="facts">
    @template.part.fact(v, "field.registrationNumber", page.registrationNumber())
    @template.part.fact(v, "field.q", value = stay.address() == null ? null : stay.address().fullAddress())
    @template.part.fact(v, "field.areaId", page.areaId())
    @template.part.fact(v, "field.competentAuthorityId", stay.competentAuthorityName())
    @template.part.fact(v, "finding.asOf", v.language().time(Instant.now()) + " (" + v.language().zone() + ")")
  </dl>
  <h2>${v.t("evidence")}</h2>
  @if(page.activityCount() > page.activities().size())
    <p>${v.t("partial", v.n(page.activities().size()))}</p>
  @endif
  @template.part.stays(v, page.activities())
  <p class="soft">${v.t("findings.advice")}</p>
`)
