// Reads the drawing back: the curve from the canvas's pixels, and the place of every label.

/** Records the text on each canvas, with its box in CSS pixels. Call it before the page opens. */
export function recordCanvasText(page) {
  return page.addInitScript(() => {
    const context = CanvasRenderingContext2D.prototype;
    const { clearRect, fillText } = context;
    context.clearRect = function (...area) {
      this.canvas.labels = [];
      clearRect.apply(this, area);
    };
    context.fillText = function (text, x, y) {
      const size = this.measureText(text);
      const [a, b] = [
        [x - size.actualBoundingBoxLeft, y - size.actualBoundingBoxAscent],
        [x + size.actualBoundingBoxRight, y + size.actualBoundingBoxDescent],
      ].map(([x, y]) => this.getTransform().transformPoint({ x, y }));
      const [left, right, top, bottom] = [
        Math.min(a.x, b.x),
        Math.max(a.x, b.x),
        Math.min(a.y, b.y),
        Math.max(a.y, b.y),
      ].map((edge) => edge / devicePixelRatio);
      const { a: across, b: down } = this.getTransform();
      const pixels = (parseFloat(this.font.match(/[\d.]+px/)) * Math.hypot(across, down)) / devicePixelRatio;
      this.canvas.labels.push({ text, size: pixels, left, right, top, bottom });
      fillText.call(this, text, x, y);
    };
  });
}

export function canvasTexts(page) {
  return page.evaluate(() =>
    [...document.querySelectorAll("canvas")].flatMap((canvas) => canvas.labels.map(({ text }) => text)),
  );
}

/** Every label of the profile, the section or the network that overlaps another, or is cut off. */
export function labelFaults(page) {
  return page.evaluate(() => {
    const faults = (labels, frame) =>
      labels.flatMap((a, index) => [
        ...labels
          .slice(0, index)
          .filter((b) => a.left < b.right && b.left < a.right && a.top + 1 < b.bottom - 1 && b.top + 1 < a.bottom - 1)
          .map((b) => `“${a.text}” overlaps “${b.text}”`),
        ...(a.left < frame.left - 1 || a.right > frame.right + 1 || a.top < frame.top - 1 || a.bottom > frame.bottom + 1
          ? [`“${a.text}” is cut off`]
          : []),
      ]);
    // The canvases of one picture lie on top of each other.
    const ofPicture = (selector) => {
      const canvases = [...document.querySelectorAll(`${selector} canvas`)];
      if (canvases.length === 0) return [];
      const [right, bottom] = [canvases[0].width, canvases[0].height].map((size) => size / devicePixelRatio);
      const labels = canvases.flatMap((canvas) => canvas.labels ?? []);
      return faults(labels, { left: 0, top: 0, right, bottom });
    };
    const network = document.querySelector(".network");
    const texts = [...(network?.querySelectorAll("text") ?? [])].filter((text) => text.textContent);
    return [
      ...ofPicture(".profile"),
      ...ofPicture(".field-view"),
      ...faults(
        texts.map((text) => ({ ...text.getBoundingClientRect().toJSON(), text: text.textContent })),
        network?.getBoundingClientRect(),
      ),
    ];
  });
}

/** Every label of a chart, a fin or the rings that overlaps another, is cut off, or crosses a curve. */
export function sketchFaults(page) {
  return page.evaluate(() =>
    [...document.querySelectorAll(".sketch svg")].flatMap((svg) => {
      const frame = svg.getBoundingClientRect();
      // The box of a text is higher than its letters.
      const boxOf = (text) => {
        const { left, right, top, bottom, height } = text.getBoundingClientRect();
        return { left, right, top: top + height / 5, bottom: bottom - height / 5, text: text.textContent.trim() };
      };
      const labels = [...svg.querySelectorAll("text")].map(boxOf);
      const curves = [...svg.querySelectorAll("polyline[stroke-width='20']")];
      const points = curves.flatMap((line) => [...line.points].map((at) => at.matrixTransform(line.getScreenCTM())));
      return labels.flatMap((a, index) => [
        ...labels
          .slice(0, index)
          .filter((b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom)
          .map((b) => `“${a.text}” overlaps “${b.text}”`),
        ...(a.left < frame.left - 2 || a.right > frame.right + 2 ? [`“${a.text}” is cut off`] : []),
        ...(points.some(({ x, y }) => x > a.left && x < a.right && y > a.top && y < a.bottom)
          ? [`“${a.text}” crosses a curve`]
          : []),
      ]);
    }),
  );
}

/** Every label of the profile that reaches into the ring round a temperature handle. */
export function coveredByHandles(page) {
  return page.evaluate(() => {
    const RING_RADIUS = 18;
    const origin = document.querySelector(".profile").getBoundingClientRect();
    const labels = [...document.querySelectorAll(".profile canvas")].flatMap((canvas) => canvas.labels);
    return [...document.querySelectorAll(".profile .knob")].flatMap((knob) => {
      const box = knob.getBoundingClientRect();
      const [x, y] = [box.x + box.width / 2 - origin.x, box.y + box.height / 2 - origin.y];
      const distance = ({ left, right, top, bottom }) =>
        Math.hypot(Math.max(left - x, 0, x - right), Math.max(top - y, 0, y - bottom));
      return labels.filter((label) => distance(label) < RING_RADIUS).map(({ text }) => `a ring covers “${text}”`);
    });
  });
}

/** The y in the page of the dark curve at each x in the page, in the light theme. */
export function curveAt(page, xs) {
  return page.getByRole("img", { name: "Temperature profile" }).evaluate((canvas, xs) => {
    const { left, top } = canvas.getBoundingClientRect();
    return xs.map((x) => {
      const { data } = canvas
        .getContext("2d")
        .getImageData(Math.floor((x - left) * devicePixelRatio), 0, 1, canvas.height);
      // The captions of thin layers are dark too. They stand in the top 64 px.
      const isCurve = (row) => row > 64 * devicePixelRatio && data[4 * row + 3] > 200 && data[4 * row] < 60;
      const rows = [...Array(canvas.height).keys()].filter(isCurve);
      return top + (rows[0] + rows.at(-1) + 1) / 2 / devicePixelRatio;
    });
  }, xs);
}
