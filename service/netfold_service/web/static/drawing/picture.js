// The picture as a PNG that can stand alone: what is in view, a caption and the legend.
import { count, shorten } from "../common/words.js";
import { INK, OTHER, titleOf } from "./palette.js";

const [SCALE, MARGIN, LINE, NARROWEST] = [3, 20, 21, 640];
const FONT = "13px Helvetica, Arial, sans-serif";

export async function pictureOf(canvas, palette, caption) {
  const image = await canvas.image(SCALE);
  const [width, height] = [Math.max(image.width / SCALE, NARROWEST), image.height / SCALE];
  const sheet = new OffscreenCanvas(width * SCALE, image.height);
  const pen = sheet.getContext("2d");

  pen.font = FONT;
  let [x, y] = [MARGIN, height + LINE * (caption.length + 1)];
  const entries = legendEntries(palette).map(([colour, text]) => {
    const length = 34 + pen.measureText(text).width;
    if (x + length > width) [x, y] = [MARGIN, y + LINE];
    x += length;
    return { colour, text, x: x - length, y };
  });

  sheet.height = (y + MARGIN) * SCALE;
  pen.fillStyle = "#fff";
  pen.fillRect(0, 0, sheet.width, sheet.height);
  pen.drawImage(image, Math.round((sheet.width - image.width) / 2), 0);
  pen.scale(SCALE, SCALE);
  Object.assign(pen, { fillStyle: INK, textBaseline: "middle" });
  caption.forEach((line, i) => {
    pen.font = i ? FONT : `bold ${FONT}`;
    pen.fillText(line, MARGIN, height + LINE * (i + 0.7), width - 2 * MARGIN);
  });
  pen.font = FONT;
  for (const { text, x, y } of entries) pen.fillText(text, x + 17, y);
  for (const { colour, x, y } of entries) {
    pen.fillStyle = colour;
    pen.beginPath();
    pen.arc(x + 6, y, 6, 0, 2 * Math.PI);
    pen.fill();
  }
  return sheet.convertToBlob({ type: "image/png" });
}

function legendEntries({ coloured, others, colourOf }) {
  const named = others.length === 1 ? [...coloured, ...others] : coloured;
  const entries = named.map((label) => [colourOf(label.id), shorten(titleOf(label), 70)]);
  return others.length > 1 ? [...entries, [OTHER, count(others.length, "other label")]] : entries;
}
