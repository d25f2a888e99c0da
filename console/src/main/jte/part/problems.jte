@import eu.sdep.console.page.Form
@import eu.sdep.console.page.Visit
@param Visit v
@param Form form
@if(!form.errors().isEmpty())
  <div class="notice bad" role="alert" tabindex="-1" data-focus>
    <h2>${v.t("problems")}</h2>
    <ul>
      @for(var error : form.errors())
        !{var field = Form.fieldOf(error);}
        <li>
          @if(v.language().has("field." + field))
            <a href="#${field}">${v.t("field." + field)}</a>:
          @endif
          @template.part.problem(v, error)
        </li>
      @endfor
    </ul>
  </div>
@endif
