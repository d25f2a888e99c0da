@import eu.sdep.api.model.ChangeType
@import eu.sdep.console.page.Form
@import eu.sdep.console.page.Visit
@param Visit v
@param Form form
@template.part.csrf(v)
@template.part.field(v = v, form = form, name = "url", hint = "receiver")
<fieldset>
  <legend class="plain">${v.t("webhook.types")}</legend>
  @for(var type : ChangeType.values())
    <label class="tick"><input type="checkbox" name="${type.toString()}" checked="${form.filledIn(type.toString()) != null}"> ${v.t("event." + type)}</label>
  @endfor
</fieldset>
@template.part.field(v = v, form = form, name = "areaIds", hint = "ids")
@template.part.field(v = v, form = form, name = "platformIds", hint = "ids")
