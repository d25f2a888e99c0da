@import eu.sdep.api.error.FieldError
@import eu.sdep.console.page.Visit
@param Visit v
@param FieldError error
<%-- The core words its refusals in English, so another language gets a sentence of its own before that. --%>
!{var english = v.language().locale().getLanguage().equals("en");}
!{var own = "problem." + error.code();}
@if(!english || v.language().has(own))
  ${v.t(v.language().has(own) ? own : "problem.other")}
@endif
@if(!v.language().has(own))
  <span lang="en" class="cause">${error.message()}</span>
@endif
