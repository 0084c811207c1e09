// The charts of a failure condition: how its estimate settled, and where its boundary lies.
(() => {
  "use strict";
  const { kinds, colours, figure, shorten, axis, scaledAxis, upright, looseEnds, legend, dots, drawing } = umaxpro;

  /** Each step is [runs, β, low, high], with null for what is unknown or unbounded. */
  kinds.history = ({ steps, target }) => {
    const known = steps.filter(([, beta]) => beta !== null);
    const [last, final, low, high] = known.at(-1);
    // Wild early estimates may leave the plot, so that they do not flatten the rest.
    const near = [...known.flatMap((step) => step.slice(1)).filter((beta) => beta !== null && Math.abs(beta - final) < 1), target ?? final];
    const min = Math.floor(Math.min(...near, low ?? final) * 10 - 0.3) / 10;
    const max = Math.ceil(Math.max(...near, high ?? final) * 10 + 0.3) / 10;
    const ends = (column, open) => known.map((step) => [step[0], Math.min(max, Math.max(min, step[column] ?? open))]);
    const band = drawing((api) => [{
      type: "polygon",
      shape: { points: [...ends(2, min), ...ends(3, max).reverse()].map((point) => api.coord(point)) },
      style: { fill: colours.pale, opacity: 0.55 },
    }], { z: 1 });
    const goal = {
      silent: true, symbol: "none", precision: 12, lineStyle: { color: colours.red, type: "dashed" },
      label: { formatter: () => `target ${target}`, position: "insideStartTop", color: colours.red, fontSize: 11 },
      data: target === null ? [] : [{ yAxis: target }],
    };
    const runs = last > 100 * known[0][0] && known[0][0] > 0 ? { type: "log" } : { minInterval: 1 };
    const bounded = known.some(([, , from, to]) => from !== null || to !== null);
    return {
      grid: { left: 58, right: 28, top: 28, bottom: 42 },
      xAxis: axis("runs", runs),
      yAxis: axis("reliability index β", { ...upright, min, max, axisLabel: looseEnds }),
      tooltip: { formatter: ({ value: [count, beta] }) => `${count} runs: β ${beta.toFixed(2)}` },
      series: [
        ...(bounded ? [band] : []),
        { type: "line", color: colours.blue, symbol: "circle", symbolSize: 4, data: known.map((step) => step.slice(0, 2)), markLine: goal },
      ],
    };
  };

  /** Cuts a cell, whose corners are [x, y, margin], where the margin changes sign along its sides. */
  function cut(corners) {
    const failing = [];
    const crossings = [];
    corners.forEach(([x, y, margin], i) => {
      const [nextX, nextY, next] = corners[(i + 1) % corners.length];
      if (margin < 0) failing.push([x, y]);
      if (margin < 0 !== next < 0) {
        const share = margin / (margin - next);
        crossings.push([x + share * (nextX - x), y + share * (nextY - y)]);
        failing.push(crossings.at(-1));
      }
    });
    return { failing, crossings };
  }

  /** Shades where a square grid of margins is negative, and draws the edge of that region. */
  const region = (margins) =>
    drawing((api, plot) => {
      const cells = margins.length - 1;
      const corner = (i, j) => [plot.x + (plot.width * i) / cells, plot.y + plot.height * (1 - j / cells), margins[i][j]];
      const trace = (points) => (points.length ? "M" + points.map((point) => point.map((at) => at.toFixed(1))).join("L") : "");
      let [area, edge] = ["", ""];
      for (let i = 0; i < cells; i++) {
        for (let j = 0; j < cells; j++) {
          const corners = [corner(i, j), corner(i + 1, j), corner(i + 1, j + 1), corner(i, j + 1)];
          if (corners.some(([, , margin]) => margin === null)) continue;
          const { failing, crossings } = cut(corners);
          area += failing.length ? trace(failing) + "Z" : "";
          edge += trace(crossings.slice(0, 2)) + trace(crossings.slice(2));
        }
      }
      return [
        { type: "path", shape: { pathData: area }, style: { fill: colours.red, opacity: 0.09 } },
        { type: "path", shape: { pathData: edge }, style: { fill: "none", stroke: colours.red, lineWidth: 1.5 } },
      ].filter((path) => path.shape.pathData);
    }, { z: 1 });

  kinds.boundary = (data) => {
    const [x, y] = [data.x, data.y].map((input) => {
      const { map, axis: scaled } = scaledAxis(input.name, input.range, input.unit);
      const [min, max] = input.range.map(map);
      return { map, axis: (more) => scaled({ min, max, axisLabel: looseEnds, ...more }) };
    });
    const marks = (name, points, colour, more) =>
      dots(points.map((point) => [x.map(point[0]), y.map(point[1]), ...point]), colour, { name, z: 5, ...more });
    const describe = ({ seriesName, value: [, , atX, atY, run] }) =>
      `${run ? `run ${run}` : seriesName}\n${shorten(data.x.name)} ${figure(atX)}\n${shorten(data.y.name)} ${figure(atY)}`;
    const hollow = (borderColor) => ({ color: "transparent", borderColor, borderWidth: 1.5, opacity: 1 });
    const series = [
      marks("safe", data.safe, colours.blue),
      marks("fails", data.failing, colours.red, { symbol: "rect" }),
      marks("no result", data.lost, colours.orange, { symbol: "triangle", symbolSize: 7 }),
      marks("median", [data.median], colours.ink, { symbolSize: 10, itemStyle: hollow(colours.ink), z: 6 }),
      marks("design point", data.designPoints, colours.ink, { symbol: "diamond", symbolSize: 15, itemStyle: hollow(colours.ink), z: 6 }),
    ].filter((each) => each.data.length);
    return {
      grid: { left: 58, right: 16, top: 28, bottom: 42 },
      legend: { ...legend, itemWidth: 10, itemGap: 8, textStyle: { fontSize: 11 } },
      xAxis: x.axis(),
      yAxis: y.axis(upright),
      tooltip: { formatter: describe },
      series: [region(data.margins), ...series],
    };
  };
})();
