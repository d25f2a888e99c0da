@import eu.sdep.console.page.Visit
@param Visit v
@param String path
@param String key
!{var here = path.isEmpty() ? v.path().matches("/console/?") : v.path().startsWith(Visit.link(path));}
<li><a href="${Visit.link(path)}" aria-current="${here ? "page" : null}">${v.t(key)}</a></li>
