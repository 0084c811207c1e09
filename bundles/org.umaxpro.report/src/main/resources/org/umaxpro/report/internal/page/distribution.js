// The charts of a response's distribution, and the bands of a curve.
(() => {
  "use strict";
  const { kinds, colours, figure, shorten, axis, scaledAxis, upright, looseEnds, legend, drawing } = umaxpro;
  const LABEL_HEIGHT = 13;
  const LETTER_WIDTH = 7;

  /** The response's axis, widened for the marks that lie not far outside the runs. */
  function responseAxis(data, from, to) {
    const width = to - from;
    const marks = [...data.limits.map((limit) => limit.at), ...data.percentiles.flatMap((p) => p.answer)]
      .filter((x) => x !== null && x > from - width / 2 && x < to + width / 2);
    const least = Math.min(from, ...marks) - width / 50;
    const most = Math.max(to, ...marks) + width / 50;
    const { map, axis: scaled } = scaledAxis(data.name, [least, most], data.unit);
    return {
      map,
      holds: (x) => x !== null && x >= least && x <= most,
      clamp: (low, high) => [Math.max(low ?? least, least), Math.min(high ?? most, most)].map(map),
      option: scaled({ min: map(least), max: map(most), splitNumber: 6, axisLabel: looseEnds }),
    };
  }

  /** Moves labels, in order along a line, just far enough apart. Where not all fit, the middle ones go. */
  function spread(labels, from, to) {
    const kept = [...labels].sort((a, b) => a.at - b.at);
    const needed = () => kept.reduce((sum, label) => sum + label.size, 0);
    while (needed() > to - from) kept.splice(kept.length >> 1, 1);
    let edge = from;
    for (const label of kept) {
      label.place = Math.max(label.at, edge + label.size / 2);
      edge = label.place + label.size / 2;
    }
    edge = to;
    for (const label of kept.reverse()) {
      label.place = Math.min(label.place, edge - label.size / 2);
      edge = label.place - label.size / 2;
    }
    return kept;
  }

  /** Upright lines, each joined to its label above the plot. */
  const verticals = (x, marks) =>
    drawing((api, plot) => {
      const lines = marks
        .filter((mark) => x.holds(mark.value))
        .map((mark) => ({ ...mark, at: api.coord([x.map(mark.value), 0])[0], size: LETTER_WIDTH * (mark.text.length + 1) }));
      const stroke = ({ colour, dash }, points) => ({
        type: "polyline", shape: { points }, style: { stroke: colour, fill: "none", lineWidth: 1.2, lineDash: dash },
      });
      return [
        ...lines.map((line) => stroke(line, [[line.at, plot.y + plot.height], [line.at, plot.y]])),
        ...spread(lines, 0, api.getWidth()).flatMap((line) => [
          stroke({ colour: line.colour }, [[line.at, plot.y], [line.place, plot.y - 8]]),
          { type: "text", x: line.place, y: plot.y - 8 - LABEL_HEIGHT, style: { text: line.text, fill: line.colour, fontSize: 11, align: "center" } },
        ]),
      ];
    });

  const limitMarks = (data) =>
    data.limits.map((limit) => ({ value: limit.at, text: shorten(limit.name, 16), colour: colours.red, dash: [5, 3] }));

  const underLabels = { left: 58, right: 16, top: 28, bottom: 42 };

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
    const percentiles = data.percentiles.map((p) => ({ value: p.answer[0], text: `${p.percent}%`, colour: colours.blue }));
    return {
      grid: underLabels,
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
        verticals(x, [...percentiles, ...limitMarks(data)]),
      ],
    };
  };

  /** On normal probability paper, which keeps the percentiles of a tail apart. */
  kinds.cdf = (data) => {
    const x = responseAxis(data, data.from, data.to);
    const marks = data.percentiles.filter((p) => x.holds(p.answer[0]));
    const reach = 0.2 + Math.max(-data.scores[0], ...marks.map((p) => Math.abs(p.score)));
    const interval = ({ dataIndex }, api) => {
      const { score, answer: [value, low, high] } = marks[dataIndex];
      const [cx, cy] = api.coord([x.map(value), score]);
      const [x1, x2] = x.clamp(low, high).map((end) => api.coord([end, score])[0]);
      const lineDash = x.holds(low) && x.holds(high) ? null : [4, 3];
      const children = [
        { type: "line", shape: { x1, x2, y1: cy, y2: cy }, style: { stroke: colours.blue, lineWidth: 2, lineDash } },
        { type: "circle", shape: { cx, cy, r: 3.5 }, style: { fill: colours.blue } },
      ];
      return { type: "group", children };
    };
    const describe = ({ dataIndex }) => {
      const [value, low, high] = marks[dataIndex].answer.map((v) => (v === null ? "?" : figure(v)));
      return `${marks[dataIndex].percent}%: ${value} (${low} to ${high})`;
    };
    const rulings = drawing((api, plot) => {
      const kept = [];
      for (const { percent, score } of [...marks, ...data.rulings]) {
        const y = api.coord([x.option.min, score])[1];
        if (Math.abs(score) <= reach && kept.every((other) => Math.abs(other.y - y) > LABEL_HEIGHT)) kept.push({ percent, y });
      }
      return kept.flatMap(({ percent, y }) => [
        { type: "line", shape: { x1: plot.x, x2: plot.x + plot.width, y1: y, y2: y }, style: { stroke: colours.rule } },
        { type: "text", x: plot.x - 6, y, style: { text: `${percent}`, fill: colours.quiet, fontSize: 11, align: "right", verticalAlign: "middle" } },
      ]);
    }, { z: 1 });
    const unruled = { axisLabel: { show: false }, axisTick: { show: false }, splitLine: { show: false } };
    return {
      grid: underLabels,
      xAxis: x.option,
      yAxis: axis("at or below (%)", { ...upright, ...unruled, min: -reach, max: reach }),
      series: [
        rulings,
        {
          type: "scatter", symbolSize: 3, silent: true, color: colours.axis, progressive: 0,
          data: data.values.flatMap((value, i) => (x.holds(value) ? [[x.map(value), data.scores[i]]] : [])),
        },
        verticals(x, limitMarks(data)),
        {
          type: "custom", z: 5, renderItem: interval, tooltip: { formatter: describe },
          data: marks.map((p) => [x.map(p.answer[0]), p.score]),
        },
      ],
    };
  };

  kinds.bands = (data) => {
    const x = scaledAxis(data.xName, data.x, data.xUnit);
    const y = scaledAxis(data.name, [data.mean, ...data.percentiles.map((p) => p.values)].flat(), data.unit);
    const points = (values) => values.flatMap((value, i) => (value === null ? [] : [[x.map(data.x[i]), y.map(value)]]));
    const lines = data.percentiles.map((p) => ({ text: `${p.percent}%`, points: points(p.values) })).filter((line) => line.points.length);
    const shades = drawing((api) =>
      lines.slice(0, lines.length >> 1).map((lower, i) => ({
        type: "polygon",
        shape: { points: [...lower.points, ...[...lines.at(-1 - i).points].reverse()].map((point) => api.coord(point)) },
        style: { fill: colours.pale, opacity: 0.45 },
      })), { z: 1 });
    const labels = drawing((api, plot) => {
      const ends = [...lines].reverse().map(({ text, points }) => ({ text, at: api.coord(points.at(-1))[1], size: LABEL_HEIGHT }));
      return spread(ends, plot.y, plot.y + plot.height).map(({ text, place }) => ({
        type: "text", x: plot.x + plot.width + 4, y: place,
        style: { text, fill: colours.blue, fontSize: 11, verticalAlign: "middle" },
      }));
    });
    const line = (name, points, color, width) => ({ type: "line", name, data: points, color, symbol: "none", lineStyle: { width } });
    return {
      grid: { left: 58, right: 48, top: 24, bottom: 42 },
      legend: { ...legend, right: 48, icon: "rect", itemHeight: 2, itemWidth: 16 },
      xAxis: x.axis({ min: "dataMin", max: "dataMax", splitNumber: 6, axisLabel: { formatter: (at) => figure(at, 5) } }),
      yAxis: y.axis(upright),
      series: [
        shades, labels,
        line("mean", points(data.mean), colours.ink, 1.8),
        ...lines.map((each) => line("percentiles", each.points, colours.blue, 0.8)),
      ],
    };
  };
})();
