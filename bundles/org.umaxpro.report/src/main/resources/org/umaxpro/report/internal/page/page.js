// Draws the page's charts. A page's own script adds a function to `umaxpro.kinds` for each kind:
// it takes a chart's data and returns ECharts options. Names reach ECharts only as plain labels.
const umaxpro = (() => {
  "use strict";
  const { charts, shared } = JSON.parse(document.getElementById("data").textContent);
  const kinds = {};
  const colours = {
    ink: "#1c2530", quiet: "#566270", rule: "#e6eaee", axis: "#9aa5b1", faint: "#c5ccd4",
    blue: "#1f5fa8", pale: "#a9c4e4", orange: "#d9730d", red: "#b3261e",
  };

  const figure = (x, digits = 5) => String(Number(x.toPrecision(digits)));
  const shorten = (name, most = 28) => {
    const letters = [...name];
    return letters.length > most ? letters.slice(0, most - 1).join("") + "…" : name;
  };

  /**
   * Returns a numeric axis and the function that maps values onto it. A power of ten, and an
   * offset if the values hardly differ, move into its name, which keeps the ticks short.
   */
  function scaledAxis(name, values, unit = "") {
    const known = values.filter(Number.isFinite);
    const [least, most] = known.length ? [Math.min(...known), Math.max(...known)] : [0, 1];
    const step = 10 ** Math.ceil(Math.log10(most - least));
    const offset = step > 0 && Math.abs(least) > 1e3 * step ? Math.floor(least / step) * step : 0;
    const size = Math.max(Math.abs(least - offset), Math.abs(most - offset)) || 1;
    const power = size >= 1e5 || size < 1e-2 ? 3 * Math.floor(Math.log10(size) / 3) : 0;
    const shift = offset ? ` ${offset > 0 ? "−" : "+"} ${figure(Math.abs(offset), 14)}` : "";
    const units = [power ? `×1e${power}` : "", shorten(unit, 12)].filter(Boolean).join(" ");
    const suffix = shift + (units ? ` (${units})` : "");
    const title = shorten(name, Math.max(12, 26 - suffix.length)) + suffix;
    return { map: (x) => (x - offset) / 10 ** power, axis: (more) => axis(title, more) };
  }

  function axis(name, more = {}) {
    return {
      type: "value", name, scale: true, splitNumber: 4, nameLocation: "middle", nameGap: 26,
      nameTextStyle: { color: colours.ink },
      axisLine: { show: true, onZero: false, lineStyle: { color: colours.axis } },
      axisTick: { show: true },
      splitLine: { lineStyle: { color: colours.rule } },
      ...more,
      axisLabel: {
        color: colours.quiet, fontSize: 11, hideOverlap: true, formatter: (x) => figure(x, 10),
        ...more.axisLabel,
      },
    };
  }

  const upright = { nameGap: 44 };
  const looseEnds = { showMinLabel: false, showMaxLabel: false };
  const legend = { top: 0, right: 8, itemWidth: 12, itemHeight: 10, selectedMode: false };

  const dots = (points, color = colours.blue, more = {}) => ({
    type: "scatter", data: points, progressive: 0,
    symbolSize: points.length > 300 ? 3 : 5,
    itemStyle: { color, opacity: points.length > 300 ? 0.6 : 0.85 },
    ...more,
  });

  /** A series of shapes that `render(api, plot)` lays out in pixels, anew at each width. */
  const drawing = (render, more = {}) => ({
    type: "custom", silent: true, z: 4, data: [[]],
    renderItem: ({ coordSys }, api) => ({ type: "group", children: render(api, coordSys) }),
    ...more,
  });

  function draw(element) {
    if (!element.clientWidth || element.closest("details:not([open])")) return;
    let chart = echarts.getInstanceByDom(element);
    if (chart && chart.getWidth() === element.clientWidth) return;
    if (chart) {
      chart.resize();
    } else {
      // Thousands of dots draw faster on a canvas; all else prints sharper as SVG.
      const { renderer = "svg", ...option } = kinds[element.dataset.kind](charts[element.dataset.chart]);
      chart = echarts.init(element, null, { renderer, devicePixelRatio: Math.max(2, devicePixelRatio) });
      chart.setOption({
        animation: false,
        textStyle: { fontFamily: getComputedStyle(element).fontFamily },
        grid: { left: 58, right: 16, top: 22, bottom: 42 },
        ...option,
        tooltip: { renderMode: "richText", confine: true, textStyle: { fontSize: 12 }, ...option.tooltip },
      });
    }
    element.querySelector("svg")?.setAttribute("viewBox", `0 0 ${chart.getWidth()} ${chart.getHeight()}`);
    element.dataset.drawn = "";
  }

  const all = () => [...document.querySelectorAll(".chart")];

  // One chart a task, so that the page scrolls while they appear and one error spares the rest.
  const drawSoon = () => all().forEach((element) => setTimeout(() => draw(element)));

  // The title goes at the foot of every printed page.
  document.documentElement.style.setProperty("--title", `"${CSS.escape(shorten(document.title, 90))}"`);

  let folded = [];
  addEventListener("DOMContentLoaded", drawSoon);
  addEventListener("resize", () => matchMedia("print").matches || drawSoon());
  document.addEventListener("toggle", drawSoon, true);
  addEventListener("beforeprint", () => {
    folded = [...document.querySelectorAll("details:not([open])")];
    folded.forEach((details) => (details.open = true));
    all().forEach(draw);
  });
  addEventListener("afterprint", () => folded.forEach((details) => (details.open = false)));

  return { kinds, shared, colours, figure, shorten, axis, scaledAxis, upright, looseEnds, legend, dots, drawing };
})();
