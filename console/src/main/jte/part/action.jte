@import eu.sdep.console.page.Visit
@param Visit v
@param String path
@param String key
@param String style = "quiet"
<form method="post" action="${Visit.link(path)}" data-confirm="${v.language().has(key + ".confirm") ? v.t(key + ".confirm") : null}">
  @template.part.csrf(v)
  <button class="${style}">${v.t(key)}</button>
</form>
