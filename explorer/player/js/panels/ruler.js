// The width of the words in a small drawing, before they are laid out.
import { html } from "../dom.js";

/** @type {CanvasRenderingContext2D | undefined} */
let ruler;

/** Exported pages use the system's font, and the app's own is narrower.
 * @param {string} text @param {number} size */
export function textWidth(text, size) {
  if (!ruler) {
    ruler = /** @type {CanvasRenderingContext2D} */ (html("canvas").getContext("2d"));
    ruler.font = "600 20px system-ui, sans-serif";
  }
  return (ruler.measureText(text).width * size) / 20;
}
