@import eu.sdep.console.page.Choice
@import eu.sdep.console.page.Visit
@import eu.sdep.console.stay.ReportPages
@param Visit v
@param ReportPages.Report page
!{var form = page.form();}
@template.part.layout(v, page.corrects() ? v.t("correct.title", form.value("activityId")) : v.t("report"), content = @`
  @template.part.problems(v, form)
  <form class="narrow" method="post" action="/console/stays" novalidate>
    @template.part.csrf(v)
    <fieldset>
      <legend>${v.t("dwelling")}</legend>
      @template.part.field(v = v, form = form, name = "areaId", choices = page.areas())
      @template.part.field(v, form, "registrationNumber")
      @template.part.field(v = v, form = form, name = "url", hint = "url")
      @template.part.field(v, form, "thoroughfare")
      <div class="fields">
        @template.part.field(v = v, form = form, name = "locatorDesignatorNumber", hint = "optional")
        @template.part.field(v = v, form = form, name = "locatorDesignatorLetter", hint = "optional")
        @template.part.field(v = v, form = form, name = "locatorDesignatorAddition", hint = "optional")
      </div>
      <div class="fields">
        @template.part.field(v, form, "postCode")
        @template.part.field(v, form, "postName")
      </div>
      @template.part.field(v = v, form = form, name = "fullAddress", hint = "fullAddress")
    </fieldset>
    <fieldset>
      <legend>${v.t("theStay")}</legend>
      <div class="fields">
        @template.part.field(v, form, "startDatetime", "datetime-local")
        @template.part.field(v, form, "endDatetime", "datetime-local")
      </div>
      @template.part.field(v, form, "numberOfGuests", "count")
      @template.part.field(v = v, form = form, name = "countryOfGuests", hint = "countries")
      @template.part.field(v = v, form = form, name = "activityName", hint = "optional")
      @if(page.corrects())
        <input type="hidden" name="corrects" value="true">
        <input type="hidden" name="activityId" value="${form.value("activityId")}">
        @template.part.field(v = v, form = form, name = "status", choices = Choice.of(v, "status", "finished", "cancelled"))
      @else
        @template.part.field(v = v, form = form, name = "activityId", hint = "activityId")
      @endif
    </fieldset>
    <button>${v.t(page.corrects() ? "correct.send" : "report.send")}</button>
  </form>
`)
