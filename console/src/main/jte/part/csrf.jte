@import eu.sdep.console.page.Visit
@param Visit v
<input type="hidden" name="csrf" value="${v.csrf()}">
