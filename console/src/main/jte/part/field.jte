@import eu.sdep.console.page.Choice
@import eu.sdep.console.page.Form
@import eu.sdep.console.page.Visit
@import java.util.List
@param Visit v
@param Form form
@param String name
@param String type = "text"
@param List<Choice> choices = java.util.List.of()
@param String hint = ""
@param String complete = "off"
!{var error = form.error(name).orElse(null);}
!{var described = ((hint.isEmpty() ? "" : name + "-hint ") + (error == null ? "" : name + "-error")).strip();}
!{var describedBy = described.isEmpty() ? null : described;}
!{var invalid = error == null ? null : "true";}
<div class="field${error == null ? "" : " wrong"}">
  <label for="${name}">${v.t("field." + name)}</label>
  @if(!hint.isEmpty())
    <p class="hint" id="${name}-hint">${v.t("hint." + hint)}</p>
  @endif
  @if(error != null)
    <p class="error" id="${name}-error">@template.part.problem(v, error)</p>
  @endif
  @if(!choices.isEmpty())
    <select id="${name}" name="${name}" aria-describedby="${describedBy}" aria-invalid="${invalid}">
      @template.part.options(choices, form.value(name))
    </select>
  @elseif(type.equals("lines"))
    <textarea id="${name}" name="${name}" rows="7" spellcheck="false" aria-describedby="${describedBy}" aria-invalid="${invalid}">${form.value(name)}</textarea>
  @else
    <input id="${name}" name="${name}" type="${type.equals("count") ? "text" : type}" inputmode="${type.equals("count") ? "numeric" : null}"
           value="${type.equals("file") ? null : form.value(name)}" autocomplete="${type.equals("file") ? null : complete}"
           aria-describedby="${describedBy}" aria-invalid="${invalid}">
  @endif
</div>
