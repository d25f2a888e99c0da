@import eu.sdep.console.audit.LogPages
@import eu.sdep.console.page.Visit
@param Visit v
@param LogPages.Check page
@template.part.layout(v, v.t("verify"), content = @`
  @template.part.problems(v, page.form())
  @if(page.verified() != null)
    <p class="notice good" role="status">${v.t("verify.whole", v.n(page.verified().size()), v.n(page.verified().earlierSize()))}</p>
  @endif
  <form class="narrow" method="post" action="/console/log/verify" novalidate>
    <p>${v.t("verify.advice")}</p>
    @template.part.csrf(v)
    @template.part.field(v = v, form = page.form(), name = "checkpoint", type = "lines", hint = "checkpoint")
    <button>${v.t("verify")}</button>
  </form>
  @if(!page.checkpoint().isEmpty())
    <h2>${v.t("verify.now")}</h2>
    <p>${v.t("verify.keep")} <a href="/api/registry/v1/log/checkpoint" download="checkpoint.txt">${v.t("verify.download")}</a></p>
    <pre id="current">${page.checkpoint()}</pre>
  @endif
  <h2>${v.t("verify.key")}</h2>
  <pre>${page.key()}</pre>
`)
