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

/** Every label of the profile or the network that overlaps another, or is cut off. */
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
    const canvases = [...document.querySelectorAll("canvas")];
    const network = document.querySelector(".network");
    const texts = [...network.querySelectorAll("text")].filter((text) => text.textContent);
    return [
      ...faults(
        canvases.flatMap((canvas) => canvas.labels),
        { left: 0, top: 0, right: canvases[0].width / devicePixelRatio, bottom: canvases[0].height / devicePixelRatio },
      ),
      ...faults(
        texts.map((text) => ({ ...text.getBoundingClientRect().toJSON(), text: text.textContent })),
        network.getBoundingClientRect(),
      ),
    ];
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
      const rows = [...Array(canvas.height).keys()].filter((row) => data[4 * row + 3] > 200 && data[4 * row] < 60);
      return top + (rows[0] + rows.at(-1) + 1) / 2 / devicePixelRatio;
    });
  }, xs);
}
