@import eu.sdep.console.page.Visit
@param Visit v
@param String key
@param Object value
@if(value != null)
  <div><dt>${v.t(key)}</dt><dd>${value.toString()}</dd></div>
@endif
