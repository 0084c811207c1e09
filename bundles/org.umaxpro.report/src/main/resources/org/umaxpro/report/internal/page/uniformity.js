// The charts of a test of uniformity: radial histograms, and maps of frequencies.
(() => {
  "use strict";
  const { kinds, colours, figure, axis } = umaxpro;

  const radii = (layers) =>
    axis("distance from the centre", {
      type: "category", data: layers.map((layer) => layer.radius.toFixed(2)),
      splitLine: { show: false }, axisLabel: { formatter: (text) => text },
    });
  const tooltip = (layers) => ({
    trigger: "axis",
    formatter: ([{ dataIndex: k }]) =>
      `${figure(100 * layers[k].share, 3)}% of points in ${figure(100 * layers[k].volume, 3)}% of the volume`,
  });
  const outline = { type: "line", step: "middle", symbol: "none", silent: true };

  kinds.shares = ({ layers }) => ({
    xAxis: radii(layers),
    yAxis: axis("%", { nameGap: 40, min: 0 }),
    tooltip: tooltip(layers),
    series: [
      { type: "bar", color: colours.pale, barCategoryGap: "6%", data: layers.map((l) => 100 * l.share) },
      { ...outline, color: colours.ink, lineStyle: { width: 1.5 }, data: layers.map((l) => 100 * l.volume) },
    ],
  });

  kinds.frequencies = ({ layers }) => {
    const lacking = (l) => l.frequency + 2 * l.frequency_error < 1;
    const edge = (sign) => ({
      ...outline, color: colours.ink, lineStyle: { width: 1, type: "dotted" },
      data: layers.map((l) => 1 + 2 * sign * l.frequency_error),
    });
    const bars = layers.map((l) => ({ value: l.frequency, itemStyle: { color: lacking(l) ? "#e08a84" : colours.pale } }));
    return {
      xAxis: radii(layers),
      yAxis: axis("frequency", { nameGap: 40, min: 0 }),
      tooltip: tooltip(layers),
      series: [
        { type: "bar", barCategoryGap: "6%", data: bars },
        { ...outline, color: colours.ink, lineStyle: { width: 1.5 }, data: layers.map(() => 1) },
        edge(1),
        edge(-1),
      ],
    };
  };

  /** Lays the slices of three or four dimensions side by side, with a gap between them. */
  kinds.map = ({ map: { bins, frequencies }, dimension, across, up }) => {
    const tiles = dimension === 2 ? 1 : dimension === 3 ? Math.ceil(Math.sqrt(bins)) : bins;
    const side = tiles * (bins + 1) - 1;
    const data = frequencies.map((frequency, box) => {
      const [a, b, c = 0, d = 0] = Array.from({ length: dimension }, (_, v) => Math.floor(box / bins ** (dimension - 1 - v)) % bins);
      const [column, row] = dimension === 3 ? [c % tiles, tiles - 1 - Math.floor(c / tiles)] : [c, d];
      return [column * (bins + 1) + a, row * (bins + 1) + b, frequency];
    });
    const bare = (name) => ({
      type: "category", data: Array.from({ length: side }, (_, k) => k), name, nameLocation: "middle", nameGap: 6,
      nameTextStyle: { color: colours.ink }, axisLabel: { show: false }, axisTick: { show: false }, axisLine: { show: false },
    });
    return {
      renderer: "canvas",
      grid: { left: 24, right: 36, top: 24, bottom: 36 },
      xAxis: bare(across),
      yAxis: bare(up),
      tooltip: { formatter: ({ value }) => `frequency ${figure(value[2], 3)}` },
      visualMap: {
        min: 0, max: 2, text: ["≥ 2", "0"], right: 0, top: "middle", itemWidth: 8, itemHeight: 110, hoverLink: false,
        textStyle: { color: colours.quiet, fontSize: 11 }, inRange: { color: [colours.red, "#f2f2f2", colours.blue] },
      },
      series: [{ type: "heatmap", data, progressive: 0 }],
    };
  };
})();
