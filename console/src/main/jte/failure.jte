@import eu.sdep.console.page.ErrorPages
@import eu.sdep.console.page.Visit
@param Visit v
@param ErrorPages.Failure page
@template.part.layout(v, v.t("failure." + page.kind()), content = @`
  <p>${v.t("failure." + page.kind() + ".advice")}</p>
  <p class="soft" lang="en">${page.detail()}</p>
  <p><a href="/console">${v.t("home")}</a></p>
`)
