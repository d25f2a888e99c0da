@import eu.sdep.console.page.Visit
@import eu.sdep.console.signin.SignInPages
@param Visit v
@param SignInPages.SignIn page
@template.part.layout(v, v.t("signIn"), content = @`
  @template.part.problems(v, page.form())
  @if(page.external())
    <p><a class="button" href="/console/sign-in/external">${v.t("signIn.external")}</a></p>
  @else
    @if(!page.shortcuts().isEmpty())
      <section class="notice">
        <h2>${v.t("signIn.demo")}</h2>
        <div class="actions">
          @for(var shortcut : page.shortcuts())
            <form method="post" action="/console/sign-in">
              @template.part.csrf(v)
              <input type="hidden" name="clientId" value="${shortcut.clientId()}">
              <input type="hidden" name="secret" value="${shortcut.secret()}">
              <button>${v.t("role." + shortcut.role())}</button>
            </form>
          @endfor
        </div>
      </section>
    @endif
    <form class="narrow" method="post" action="/console/sign-in" novalidate>
      <p>${v.t("signIn.advice")}</p>
      @template.part.csrf(v)
      <input type="hidden" name="then" value="${page.form().value("then")}">
      @template.part.field(v = v, form = page.form(), name = "clientId", complete = "username")
      @template.part.field(v = v, form = page.form(), name = "secret", type = "password", complete = "current-password")
      <button>${v.t("signIn")}</button>
    </form>
  @endif
`)
