@import eu.sdep.console.page.Choice
@import java.util.List
@param List<Choice> choices
@param String chosen
@for(var choice : choices)
  @if(choice.value().isEmpty())
    <option value="">${choice.label()}</option>
  @else
    <option value="${choice.value()}" selected="${choice.value().equals(chosen)}">${choice.label()}</option>
  @endif
@endfor
<%-- A bookmark or an old stay may name what is no longer on offer. --%>
@if(!chosen.isEmpty() && choices.stream().noneMatch(choice -> choice.value().equals(chosen)))
  <option value="${chosen}" selected>${chosen}</option>
@endif
