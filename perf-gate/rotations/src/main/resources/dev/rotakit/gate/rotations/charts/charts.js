// Draws each .chart from its data attribute. Lines differ in marker and dash as well as colour,
// and are named at their ends, so nothing depends on telling colours apart.
(() => {
  const MARKERS = ['circle', 'rect', 'triangle', 'diamond', 'emptyCircle', 'emptyRect', 'emptyTriangle', 'emptyDiamond'];
  const DASHES = ['solid', [9, 4], [2, 3]];
  const LABEL_HEIGHT = 14;
  const MAX_MARKED_POINTS = 40;
  const MIN_WIDTH_FOR_LONG_NAMES = 800;

  const boxes = [...document.querySelectorAll('.chart')];
  const specs = boxes.map(box => JSON.parse(box.dataset.chart));
  specs.filter(spec => spec.x.scale === 'BYTES')
    .forEach(spec => spec.lines.forEach(line => line.points.forEach(point => point[0] = Math.log2(point[0]))));
  // A name keeps its look in every chart.
  const names = [...new Set(specs.flatMap(spec => spec.lines.map(line => line.name)))];
  const theme = key => getComputedStyle(document.documentElement).getPropertyValue('--' + key).trim();

  function size(bytes) {
    const power = Math.min(3, Math.floor(Math.log2(bytes) / 10));
    return +(bytes / 1024 ** power).toPrecision(3) + ' ' + ['B', 'KiB', 'MiB', 'GiB'][power];
  }

  // Sizes are plotted as their logarithms, which puts the ticks on powers of two.
  function range(scale, width) {
    if (scale === 'BYTES') {
      return {
        type: 'value', min: data => Math.floor(data.min), max: data => Math.max(Math.ceil(data.max), Math.floor(data.min) + 1),
        interval: width < MIN_WIDTH_FOR_LONG_NAMES ? 4 : 2, axisPointer: {label: {formatter: point => size(2 ** point.value)}},
      };
    }
    return scale === 'LOG' ? {type: 'log'} : {type: 'value'};
  }

  function axis({label, scale}, gap, width) {
    const text = scale === 'BYTES' ? value => size(2 ** value) : value => String(+value.toPrecision(3));
    return {
      ...range(scale, width),
      name: label, nameLocation: 'middle', nameGap: gap, nameTextStyle: {color: theme('muted')},
      axisLabel: {color: theme('muted'), hideOverlap: true, formatter: text},
      axisLine: {onZero: false, lineStyle: {color: theme('muted')}},
      splitLine: {lineStyle: {color: theme('rule')}},
      minorSplitLine: {show: scale === 'LOG', lineStyle: {color: theme('rule'), opacity: 0.4}},
    };
  }

  function series({name, points}, labelWidth) {
    const colours = theme('series').split(/\s+/);
    const index = names.indexOf(name);
    const floor = name === 'memmove';
    const colour = floor ? theme('ink') : colours[index % colours.length];
    const dense = points.length > MAX_MARKED_POINTS;
    const dash = dense ? 'solid' : floor ? [4, 4] : DASHES[Math.floor(index / colours.length) % DASHES.length];
    return {
      name, type: 'line', data: points, color: colour, clip: false,
      symbol: MARKERS[index % MARKERS.length], symbolSize: 8, showSymbol: !dense,
      lineStyle: {width: dense ? 1.2 : 2, type: dash},
      endLabel: {show: labelWidth > 0, valueAnimation: false, formatter: () => name, color: colour, width: labelWidth, overflow: 'truncate'},
      emphasis: {focus: 'series'},
    };
  }

  function option(spec, width) {
    const named = spec.x.scale === 'BYTES';
    const labelWidth = !named ? 0 : width < MIN_WIDTH_FOR_LONG_NAMES ? 80 : 220;
    const legendLength = spec.lines.reduce((sum, line) => sum + 55 + 7 * line.name.length, 0);
    return {
      animation: false,
      grid: {left: 62, right: labelWidth + 24, bottom: 46, top: named ? 20 + 24 * Math.ceil(legendLength / width) : 14},
      legend: {show: named, itemWidth: 32, textStyle: {color: theme('ink')}, inactiveColor: theme('rule')},
      // Rich text is drawn, never parsed as HTML, so a name cannot inject markup.
      tooltip: {trigger: 'axis', renderMode: 'richText', order: 'valueDesc', confine: true},
      xAxis: axis(spec.x, 28, width),
      yAxis: axis(spec.y, 46, width),
      series: spec.lines.map(line => series(line, labelWidth)),
    };
  }

  // Pushes the names at the lines' ends apart, from the bottom up.
  function spreadNames(chart, lines) {
    const heights = lines.map(line => chart.convertToPixel('grid', line.points.at(-1))[1]);
    const offsets = [];
    let below = Infinity;
    for (const i of [...heights.keys()].sort((a, b) => heights[b] - heights[a])) {
      below = Math.min(heights[i], below - LABEL_HEIGHT);
      offsets[i] = below - heights[i];
    }
    chart.setOption({series: offsets.map(dy => ({endLabel: {offset: [0, dy]}}))});
  }

  // A chart that is folded away has no width yet, so it waits until it is opened.
  const charts = [];
  function draw() {
    boxes.forEach((box, i) => {
      if (box.closest('details:not([open])')) return;
      const chart = charts[i] ??= echarts.init(box, null, {renderer: 'svg'});
      chart.resize();
      chart.setOption(option(specs[i], boxes[i].clientWidth), true);
      spreadNames(chart, specs[i].lines);
    });
    document.body.dataset.drawn = charts.length;
  }
  draw();
  addEventListener('resize', draw);
  document.getElementById('charts')?.addEventListener('toggle', draw);
  matchMedia('(prefers-color-scheme: dark)').addEventListener('change', draw);
})();
