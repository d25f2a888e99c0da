@import eu.sdep.api.registry.AreaGeometry
@import eu.sdep.console.page.Visit
@param Visit v
@param AreaGeometry geometry
@if(geometry.usable())
  !{var box = geometry.bbox();}
  @template.part.fact(v, "size", v.n(geometry.areaKm2()))
  @template.part.fact(v, "centre", v.t("centre.value", v.n((box.get(1) + box.get(3)) / 2), v.n((box.get(0) + box.get(2)) / 2)))
  @template.part.fact(v, "crs", value = geometry.epsg() == null ? null : "EPSG:" + geometry.epsg())
@endif
