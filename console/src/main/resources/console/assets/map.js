"use strict";

/** @typedef {{label: string, earlier: boolean, geometry: object}} Outline */

const CURRENT = { color: "#14508c", weight: 2, fillOpacity: 0.18 };
const EARLIER = { color: "#a34700", weight: 3, dashArray: "7 6", fillOpacity: 0.04 };

/**
 * @param {HTMLElement} element holds its outlines and settings as data attributes
 * @returns {void}
 */
function drawMap(element) {
  const map = L.map(element, {
    attributionControl: false,
    zoomControl: false,
    scrollWheelZoom: false,
    zoomSnap: 0.25,
    maxZoom: 19,
  });
  L.control.zoom({ zoomInTitle: element.dataset.zoomIn, zoomOutTitle: element.dataset.zoomOut }).addTo(map);
  L.control.scale({ imperial: false }).addTo(map);
  if (element.dataset.tiles) {
    L.tileLayer(element.dataset.tiles, { maxZoom: 19, referrerPolicy: "origin" }).addTo(map);
  }
  /** @type {Outline[]} */
  const outlines = JSON.parse(element.dataset.outlines ?? "[]");
  const layers = outlines.map((outline) => {
    // Leaflet takes a string for HTML, so the name goes in as an element.
    const label = document.createElement("span");
    label.textContent = outline.label;
    return L.geoJSON(outline.geometry, { style: outline.earlier ? EARLIER : CURRENT }).bindTooltip(label, {
      sticky: true,
    });
  });
  const all = L.featureGroup(layers);
  map.fitBounds(all.getBounds(), { padding: [24, 24], animate: false });
  all.addTo(map);
}

/** @type {NodeListOf<HTMLElement>} */ (document.querySelectorAll(".map")).forEach(drawMap);
