// The charts of a study's report.
(() => {
  "use strict";
  const { kinds, shared, colours, figure, shorten, axis, scaledAxis } = umaxpro;
  const upright = { nameGap: 44 };
  const looseEnds = { showMinLabel: false, showMaxLabel: false };
  const legend = { top: 0, right: 8, itemWidth: 12, itemHeight: 10, selectedMode: false };

  /** The response's axis, widened for the marks that lie not far outside the runs. */
  function responseAxis(data, from, to) {
    const width = to - from;
    const marks = [
      ...data.limits.map((limit) => limit.at),
      ...data.percentiles.flatMap((p) => p.surrogate ?? []),
    ].filter((x) => x !== null && x > from - width / 2 && x < to + width / 2);
    const least = Math.min(from, ...marks) - width / 50;
    const most = Math.max(to, ...marks) + width / 50;
    const { map, axis: scaled } = scaledAxis(data.name, [least, most]);
    return {
      map,
      holds: (x) => x !== null && x >= least && x <= most,
      clamp: (low, high) => [Math.max(low ?? least, least), Math.min(high ?? most, most)].map(map),
      option: scaled({ min: map(least), max: map(most), splitNumber: 6, axisLabel: looseEnds }),
    };
  }

  function verticals(data, x, percentiles) {
    const line = (at, text, color, position, type) => ({
      xAxis: x.map(at),
      lineStyle: { color, type, width: 1.2 },
      label: { formatter: () => text, color, position, fontSize: 11 },
    });
    // Labels that would run into each other are left out.
    const room = (x.option.max - x.option.min) / 11;
    let last = -Infinity;
    const marks = percentiles
      .filter((p) => x.holds(p.runs[0]))
      .sort((a, b) => a.percent - b.percent)
      .map((p) => {
        const fits = x.map(p.runs[0]) - last > room;
        if (fits) last = x.map(p.runs[0]);
        return line(p.runs[0], fits ? `${p.percent}%` : "", colours.blue, "end", "solid");
      });
    const limits = data.limits
      .filter((limit) => x.holds(limit.at))
      .map((limit) => line(limit.at, shorten(limit.name), colours.red, "insideEndTop", "dashed"));
    return { silent: true, symbol: "none", precision: 12, data: [...marks, ...limits] };
  }

  kinds.histogram = (data) => {
    const edge = (bin) => data.from + bin * data.step;
    const x = responseAxis(data, edge(0), edge(data.counts.length));
    const runs = scaledAxis("runs", [0, ...data.counts]);
    const bar = (params, api) => {
      const [left, top] = api.coord([api.value(0), api.value(2)]);
      const [right, bottom] = api.coord([api.value(1), 0]);
      const shape = { x: left, y: top, width: Math.max(right - left - 1, 1), height: bottom - top };
      return { type: "rect", shape, style: { fill: colours.pale } };
    };
    const bands = data.percentiles
      .filter((p) => x.holds(p.runs[0]))
      .map((p) => x.clamp(p.runs[1], p.runs[2]).map((xAxis) => ({ xAxis })));
    return {
      xAxis: { ...x.option, splitLine: { show: false } },
      yAxis: runs.axis({ ...upright, min: 0, minInterval: 1 }),
      tooltip: {
        formatter: ({ dataIndex: bin }) =>
          `${figure(edge(bin), 12)} to ${figure(edge(bin + 1), 12)}: ${data.counts[bin]}`,
      },
      series: [
        {
          type: "custom", renderItem: bar, encode: { x: [0, 1], y: 2 },
          data: data.counts.map((count, bin) => [x.map(edge(bin)), x.map(edge(bin + 1)), runs.map(count)]),
        },
        {
          type: "line", data: [], markLine: verticals(data, x, data.percentiles),
          markArea: { silent: true, itemStyle: { color: colours.blue, opacity: 0.12 }, data: bands },
        },
      ],
    };
  };

  kinds.cdf = (data) => {
    const x = responseAxis(data, data.from, data.to);
    const intervals = (source, name, color, shift) => {
      const marks = data.percentiles.filter((p) => p[source] && x.holds(p[source][0]));
      const render = ({ dataIndex }, api) => {
        const { percent, [source]: [value, low, high] } = marks[dataIndex];
        const [cx, level] = api.coord([x.map(value), percent]);
        const [x1, x2] = x.clamp(low, high).map((end) => api.coord([end, percent])[0]);
        const cy = level + shift;
        const lineDash = x.holds(low) && x.holds(high) ? null : [4, 3];
        const children = [
          { type: "line", shape: { x1, x2, y1: cy, y2: cy }, style: { stroke: color, lineWidth: 2, lineDash } },
          { type: "circle", shape: { cx, cy, r: 3 }, style: { fill: color } },
        ];
        return { type: "group", children };
      };
      const describe = ({ dataIndex }) => {
        const [value, low, high] = marks[dataIndex][source].map((v) => (v === null ? "?" : figure(v)));
        return `${marks[dataIndex].percent}%: ${value} (${low} to ${high})`;
      };
      const points = marks.map((p) => [x.map(p[source][0]), p.percent]);
      return { type: "custom", name, color, z: 5, renderItem: render, data: points, tooltip: { formatter: describe } };
    };
    const both = data.percentiles.some((p) => p.surrogate);
    const steps = data.values.flatMap((value, i) => (x.holds(value) ? [[x.map(value), data.percents[i]]] : []));
    const before = data.percents[data.values.findIndex(x.holds) - 1] ?? 0;
    return {
      xAxis: x.option,
      yAxis: axis("runs at or below (%)", { ...upright, min: 0, max: 100, interval: 25 }),
      legend: { ...legend, show: both, icon: "circle", data: ["runs", "surrogate"] },
      series: [
        {
          type: "line", step: "end", symbol: "none", silent: true,
          lineStyle: { color: colours.quiet, width: 1.3 },
          data: [[x.option.min, before], ...steps, [x.option.max, steps.at(-1)[1]]],
          markLine: verticals(data, x, []),
        },
        intervals("runs", "runs", colours.blue, both ? -3 : 0),
        intervals("surrogate", "surrogate", colours.orange, 3),
      ],
    };
  };

  function bars(names, range, series) {
    return {
      grid: { left: 8, right: 16, top: 22, bottom: 22, containLabel: true },
      legend: { ...legend, show: series.length > 1 },
      tooltip: { formatter: ({ dataIndex, value }) => `${shorten(names[dataIndex], 40)}: ${figure(value, 3)}` },
      xAxis: axis("", { ...range, interval: (range.max - range.min) / 4 }),
      yAxis: axis("", {
        type: "category", data: names, inverse: true, splitLine: { show: false }, axisTick: { show: false },
        axisLabel: { color: colours.ink, interval: 0, formatter: (name) => shorten(name, 16) },
      }),
      series: series.map((each) => ({ type: "bar", barMaxWidth: 20, barGap: "10%", ...each })),
    };
  }

  /** Labels a bar on its own if it is long, and else beside it. */
  const labelled = (values, inside) =>
    values.map((value) => {
      const long = Math.abs(value) > 0.6;
      const side = value < 0 ? (long ? "insideLeft" : "left") : long ? "insideRight" : "right";
      const label = { show: true, position: side, fontSize: 11, color: long ? inside : colours.ink };
      return { value, label: { ...label, formatter: () => value.toFixed(2) } };
    });

  kinds.ranks = (data) =>
    bars(data.names, { min: -1, max: 1 }, [{ color: colours.blue, data: labelled(data.values, "#fff") }]);

  kinds.sobol = ({ factors }) => {
    const indices = (key) => factors.map((factor) => factor[key] ?? 0);
    const first = factors.length > 6 ? indices("first") : labelled(indices("first"), "#fff");
    return bars(factors.map((factor) => factor.variables.join(", ")), { min: 0, max: 1 }, [
      { name: "first-order", color: colours.blue, data: first },
      { name: "total", color: colours.pale, data: labelled(indices("total"), colours.ink) },
    ]);
  };

  const dots = (points, color = colours.blue, more = {}) => ({
    type: "scatter", data: points, progressive: 0,
    symbolSize: points.length > 300 ? 3 : 5,
    itemStyle: { color, opacity: points.length > 300 ? 0.6 : 0.85 },
    ...more,
  });

  kinds.fit = ({ name, observed, predicted }) => {
    const all = [...observed, ...predicted];
    const [x, y] = [`actual ${name}`, `predicted ${name}`].map((title) => scaledAxis(title, all));
    const [least, most] = [Math.min(...all), Math.max(...all)].map(x.map);
    const range = { min: least - (most - least) / 30, max: most + (most - least) / 30, axisLabel: looseEnds };
    const diagonal = [[range.min, range.min], [range.max, range.max]];
    return {
      renderer: "canvas",
      xAxis: x.axis(range),
      yAxis: y.axis({ ...upright, ...range }),
      tooltip: { formatter: ({ dataIndex: i }) => `run ${figure(observed[i])}\npredicted ${figure(predicted[i])}` },
      series: [
        { type: "line", symbol: "none", silent: true, lineStyle: { color: colours.axis, width: 1 }, data: diagonal },
        dots(observed.map((value, i) => [x.map(value), y.map(predicted[i])]), colours.orange, { z: 5 }),
      ],
    };
  };

  function runTooltip(data, describeX = figure) {
    const [runs, xs, ys] = [data.runs, data.x, data.y].map((key) => shared[key]);
    return {
      formatter: ({ value: [, , i] }) =>
        `run ${runs[i]}\n${shorten(data.xName)} ${describeX(xs[i])}\n${shorten(data.yName)} ${figure(ys[i])}`,
    };
  }

  kinds.scatter = (data) => {
    const [xs, ys, failed] = [data.x, data.y, data.failedX].map((key) => shared[key]);
    const x = scaledAxis(data.xName, [...xs, ...failed], data.unit);
    const y = scaledAxis(data.yName, ys);
    const named = data.labels.length > 0;
    const crowded = data.labels.length > 3;
    const categories = {
      type: "category", data: data.labels, splitLine: { show: false },
      nameGap: crowded ? 52 : 26,
      axisLabel: {
        formatter: (label) => shorten(label, 9), rotate: crowded ? 45 : 0, hideOverlap: false,
        interval: data.labels.length > 12 ? "auto" : 0,
      },
    };
    const place = named ? (index) => index : x.map;
    const tick = (params, api) => {
      const { y: top, height } = params.coordSys;
      const [at] = api.coord([api.value(0), api.value(1)]);
      const shape = { x1: at, x2: at, y1: top + height, y2: top + height - 9 };
      return { type: "line", shape, style: { stroke: colours.red, lineWidth: 1.2 } };
    };
    return {
      renderer: "canvas",
      grid: { left: 58, right: 16, top: 10, bottom: crowded ? 68 : 42 },
      xAxis: named ? axis(shorten(data.xName), categories) : x.axis({ splitNumber: 3 }),
      yAxis: y.axis(upright),
      tooltip: runTooltip(data, named ? (index) => shorten(data.labels[index]) : figure),
      series: [
        dots(xs.map((value, i) => [place(value), y.map(ys[i]), i])),
        { type: "custom", silent: true, renderItem: tick, data: failed.map((value) => [place(value), y.map(ys[0])]) },
      ],
    };
  };

  kinds.projection = (data) => {
    const pairs = (xKey, yKey) => shared[xKey].map((x, i) => [x, shared[yKey][i], i]);
    const isFirst = ([, , i]) => shared[data.replicates][i] === 0;
    const points = pairs(data.x, data.y);
    const unit = { min: 0, max: 1, interval: 0.5 };
    return {
      renderer: "canvas",
      grid: { left: 44, right: 10, top: 12, bottom: 42 },
      xAxis: axis(shorten(data.xName, 18), unit),
      yAxis: axis(shorten(data.yName, 18), { ...unit, nameGap: 30 }),
      tooltip: runTooltip(data),
      series: [
        dots(points.filter((point) => !isFirst(point)), colours.pale),
        dots(points.filter(isFirst)),
        dots(pairs(data.failedX, data.failedY), colours.red, { symbol: "triangle", symbolSize: 7, silent: true }),
      ],
    };
  };
})();
