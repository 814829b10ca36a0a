import jsQR from "jsqr";
import { PNG } from "pngjs";

/** What a decoder that is not ours reads in a screenshot. */
export function scan(screenshot) {
  const { data, width, height } = PNG.sync.read(screenshot);
  return jsQR(new Uint8ClampedArray(data), width, height)?.data;
}
