@import eu.sdep.console.page.ChangedField
@import eu.sdep.console.page.Visit
@import java.util.List
@param Visit v
@param List<ChangedField> changes
@if(!changes.isEmpty())
  <ul class="changes">
    @for(var change : changes)
      <li>
        @if(change.before().isEmpty() && change.after().isEmpty())
          ${v.t("changed", change.field())}
        @else
          ${change.field()}: <del>${change.before()}</del> → <ins>${change.after().isEmpty() ? v.t("none") : change.after()}</ins>
        @endif
      </li>
    @endfor
  </ul>
@endif
