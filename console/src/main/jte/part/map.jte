@import eu.sdep.console.area.Outline
@import eu.sdep.console.page.Visit
@import java.util.List
@param Visit v
@param List<Outline> outlines
@if(!outlines.isEmpty())
  <div class="map" role="group" aria-label="${v.t("map")}" data-outlines="${Outline.json(outlines)}"
       data-tiles="${v.settings().tiles()}" data-zoom-in="${v.t("zoomIn")}" data-zoom-out="${v.t("zoomOut")}"></div>
  <p class="hint">
    @if(outlines.stream().anyMatch(Outline::earlier))
      ${v.t("map.compared", outlines.get(outlines.size() - 1).label())}
    @endif
    ${v.settings().tileCredit()}
  </p>
@endif
