"use strict";

/** @typedef {(chart: unknown, ticks: number[]) => string[]} Labels */

const HEIGHT = 260;
const INK = "#4a5563";

/**
 * Draws the rows of the page's table as bars.
 * @param {HTMLElement} element
 * @returns {void}
 */
function drawChart(element) {
  const rows = [.../** @type {NodeListOf<HTMLElement>} */ (document.querySelectorAll("tr[data-value]"))];
  const values = rows.map((row) => Number(row.dataset.value));
  const number = new Intl.NumberFormat(document.documentElement.lang, { notation: "compact" });
  const chart = new uPlot(
    {
      width: element.clientWidth,
      height: HEIGHT,
      legend: { show: false },
      cursor: { show: false },
      scales: {
        x: { time: false, range: [-0.5, rows.length - 0.5] },
        y: { range: [0, Math.max(5, ...values) * 1.1] },
      },
      axes: [
        {
          stroke: INK,
          space: 36,
          incrs: [1, 2, 3],
          grid: { show: false },
          /** @type {Labels} */
          values: (_chart, places) => places.map((place) => rows[place]?.dataset.label ?? ""),
        },
        {
          stroke: INK,
          /** @type {Labels} */
          values: (_chart, ticks) => ticks.map((tick) => number.format(tick)),
        },
      ],
      series: [{}, { fill: "#14508c", width: 0, paths: uPlot.paths.bars({ size: [0.7] }), points: { show: false } }],
    },
    [rows.map((_row, place) => place), values],
    element,
  );
  window.addEventListener("resize", () => chart.setSize({ width: element.clientWidth, height: HEIGHT }));
}

/** @type {NodeListOf<HTMLElement>} */ (document.querySelectorAll(".chart")).forEach(drawChart);
