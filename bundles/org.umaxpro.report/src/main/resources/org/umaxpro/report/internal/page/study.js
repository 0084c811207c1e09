// The charts of a response's influences, and of the runs.
(() => {
  "use strict";
  const { kinds, shared, colours, figure, shorten, axis, scaledAxis, upright, looseEnds, legend, dots, drawing } = umaxpro;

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
      series: series.map((each) => ({ type: "bar", barMaxWidth: 20, ...each })),
    };
  }

  /** Labels a bar on its own if it is long, and else beside it. */
  function labelled(value) {
    const long = Math.abs(value) > 0.6;
    const position = value < 0 ? (long ? "insideLeft" : "left") : long ? "insideRight" : "right";
    const color = long ? "#fff" : colours.ink;
    return { value, label: { show: true, position, color, fontSize: 11, formatter: () => value.toFixed(2) } };
  }

  kinds.ranks = ({ names, values, noise }) => {
    const bar = (value) => (Math.abs(value) > noise ? labelled(value) : { value, itemStyle: { color: colours.faint } });
    const chance = { silent: true, itemStyle: { color: colours.axis, opacity: 0.14 }, data: [[{ xAxis: -noise }, { xAxis: noise }]] };
    return bars(names, { min: -1, max: 1 }, [{ color: colours.blue, data: values.map(bar), markArea: chance }]);
  };

  kinds.sobol = ({ names, first, total }) => {
    const values = (indices) => indices.map(([value]) => value ?? 0);
    const whiskers = drawing((api, plot) =>
      total.flatMap(([value, low, high], row) => {
        const [x1, y] = api.coord([Math.max(low ?? value, 0), row]);
        const [x2] = api.coord([Math.min(high ?? value, 1), row]);
        return [
          { type: "line", shape: { x1, x2, y1: y, y2: y }, style: { stroke: colours.ink } },
          { type: "text", x: plot.x + plot.width + 6, y, style: { text: (value ?? 0).toFixed(2), fill: colours.ink, fontSize: 11, verticalAlign: "middle" } },
        ];
      }),
    );
    const option = bars(names, { min: 0, max: 1 }, [
      { name: "total", color: colours.pale, data: values(total) },
      { name: "alone", color: colours.blue, data: values(first), barGap: "-100%" },
    ]);
    return { ...option, grid: { ...option.grid, right: 36 }, series: [...option.series, whiskers] };
  };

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
    const y = scaledAxis(data.yName, ys, data.yUnit);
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
