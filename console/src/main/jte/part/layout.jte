@import eu.sdep.console.page.Visit
@import eu.sdep.infra.caller.Role
@import gg.jte.Content
@param Visit v
@param String title
@param Content content
@param String script = ""
<!doctype html>
<html lang="${v.language().locale().getLanguage()}">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title>${title} – SDEP</title>
  <link rel="icon" href="data:,">
  @if(script.equals("map"))
    <link rel="stylesheet" href="/console/assets/leaflet.css">
    <script defer src="/console/assets/leaflet.js"></script>
    <script defer src="/console/assets/map.js"></script>
  @elseif(script.equals("chart"))
    <link rel="stylesheet" href="/console/assets/uPlot.min.css">
    <script defer src="/console/assets/uPlot.iife.min.js"></script>
    <script defer src="/console/assets/chart.js"></script>
  @endif
  <link rel="stylesheet" href="/console/assets/console.css">
  <script defer src="/console/assets/console.js"></script>
</head>
<body>
<a class="skip" href="#main">${v.t("skip")}</a>
<header>
  <div class="banner">
    <a class="brand" href="/console"><strong>SDEP</strong> <span>${v.t("product")}</span></a>
    @if(v.signedIn())
      <form class="who" method="post" action="/console/sign-out">
        @template.part.csrf(v)
        <span>${v.caller().identity().name()}</span>
        <button class="link">${v.t("signOut")}</button>
      </form>
    @endif
  </div>
  <nav aria-label="${v.t("menu")}">
    <ul>
      @if(v.is(Role.AUTHORITY, Role.PLATFORM, Role.MONITOR, Role.STATISTICS))
        @template.part.tab(v, "", "overview")
      @endif
      @if(v.is(Role.AUDITOR))
        @template.part.tab(v, "/log", "log")
      @endif
      @if(v.is(Role.AUTHORITY, Role.MONITOR))
        @template.part.tab(v, "/findings", "findings")
      @endif
      @if(v.is(Role.AUTHORITY, Role.PLATFORM, Role.MONITOR, Role.STATISTICS, Role.AUDITOR))
        @template.part.tab(v, "/stays", "stays")
        @if(v.is(Role.PLATFORM))
          @template.part.tab(v, "/imports", "imports")
        @endif
        @template.part.tab(v, "/areas", "areas")
        @template.part.tab(v, "/statistics", "statistics")
      @endif
      @if(v.is(Role.AUTHORITY, Role.PLATFORM))
        @template.part.tab(v, "/webhooks", "webhooks")
      @endif
      @if(!v.signedIn())
        @template.part.tab(v, "/sign-in", "signIn")
      @endif
      @template.part.tab(v, "/public", "public")
    </ul>
  </nav>
</header>
<main id="main">
  @if(!v.notice().isEmpty())
    <p class="notice good" role="status">${v.notice()}</p>
  @endif
  <h1>${title}</h1>
  ${content}
</main>
<footer>
  <p>${v.t("footer", v.language().zone())} <a href="/api/docs">${v.t("apiDocs")}</a></p>
</footer>
</body>
</html>
