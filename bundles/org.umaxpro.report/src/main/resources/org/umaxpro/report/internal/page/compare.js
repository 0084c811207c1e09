// The charts of a comparison of samplers: one measure of error against n.
(() => {
  "use strict";
  const { kinds, shared, colours, figure, shorten, axis } = umaxpro;
  const palette = ["#0072b2", "#8c6d31", "#cc79a7", "#d55e00", "#56b4e9", "#e69f00", "#8a8f98", "#009e73", "#5b3a9b", "#1c2530"];
  const symbols = [["circle", "●"], ["rect", "■"], ["triangle", "▲"], ["diamond", "◆"]];
  const titles = { rmse: "RMSE", bias: "bias", spread: "spread" };
  const colour = (k) => palette[k % palette.length];
  const symbol = (k) => symbols[k % symbols.length];

  /** Ticks double where the values span little, since a decade would leave only two. */
  function logAxis(name, values, more) {
    const [least, most] = values.length ? [Math.min(...values), Math.max(...values)] : [1, 2];
    const logBase = most / least < 300 ? 2 : 10;
    const log = logBase === 2 ? Math.log2 : Math.log10;
    const from = Math.floor(log(least));
    const to = Math.max(from + 1, Math.ceil(log(most)));
    const formatter = (x) => (x < 0.01 || x >= 1e6 ? x.toExponential(1) : figure(x, x < 0.1 ? 2 : 6));
    const ends = { min: logBase ** from, max: logBase ** to };
    return axis(name, { type: "log", logBase, splitNumber: 8, ...ends, ...more, axisLabel: { formatter } });
  }

  function whiskers(points, color) {
    const renderItem = (params, api) => {
      const [x, y1] = api.coord([api.value(0), api.value(1)]);
      const [, y2] = api.coord([api.value(0), api.value(2)]);
      return { type: "line", shape: { x1: x, y1, x2: x, y2 }, style: { stroke: color, opacity: 0.55 } };
    };
    return { type: "custom", silent: true, clip: true, renderItem, encode: { x: 0, y: [1, 2] }, data: points };
  }

  kinds.errors = ({ rows: key, measure, factor, unit }) => {
    const signed = measure === "bias";
    const rows = shared[key]
      .filter((row) => row[measure] !== null && (signed || row[measure] > 0))
      .map((row) => ({ ...row, y: factor * row[measure], reach: 2 * factor * (row[measure + "_error"] ?? 0) }));
    const name = titles[measure] + (unit ? ` (${unit})` : "");
    const yAxis = signed
      ? axis(name, { nameGap: 50, scale: false })
      : logAxis(name, rows.map((row) => row.y), { nameGap: 50 });
    const bar = (row) => [row.n, Math.max(row.y - row.reach, yAxis.min ?? -Infinity), row.y + row.reach];
    const series = shared.samplers.flatMap((sampler, k) => {
      const own = rows.filter((row) => row.sampler === sampler);
      return [
        whiskers(own.map(bar), colour(k)),
        {
          type: "line", name: sampler, color: colour(k), symbol: symbol(k)[0], symbolSize: 7,
          lineStyle: { width: 1.5 }, emphasis: { focus: "series" }, clip: false,
          data: own.map((row) => ({ value: [row.n, row.y], row })),
        },
      ];
    });
    return {
      grid: { left: 68, right: 16, top: 12, bottom: 42 },
      xAxis: logAxis("n", shared[key].map((row) => row.n)),
      yAxis,
      tooltip: {
        formatter: ({ data: { row } }) =>
          `${shorten(row.sampler)}, n = ${row.n}\n${titles[measure]} ${figure(row.y, 3)}${unit}`,
      },
      series,
    };
  };

  for (const key of document.querySelectorAll("[data-key]")) {
    shared.samplers.forEach((sampler, k) => {
      const mark = Object.assign(document.createElement("span"), { textContent: symbol(k)[1] + " " });
      mark.style.color = colour(k);
      const entry = document.createElement("span");
      entry.append(mark, sampler);
      key.append(entry);
    });
  }
})();
