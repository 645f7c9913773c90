// The keyboard. Page Up and Page Down are what presentation clickers send.

/** @typedef {import("./player.js").Player} Player */

/** @param {Player} player @returns {Record<string, () => void>} */
function everywhere(player) {
  return {
    ArrowRight: () => player.next(),
    PageDown: () => player.next(),
    ArrowLeft: () => player.back(),
    PageUp: () => player.back(),
    "Shift+ArrowRight": () => player.jumpPhase(1),
    "Shift+ArrowLeft": () => player.jumpPhase(-1),
    Home: () => player.go(0),
    End: () => player.go(Infinity),
    " ": () => player.controls.setPlaying(!player.controls.timer),
    f: () => player.togglePresenting(),
    "+": () => player.stage.zoom(1.25),
    "-": () => player.stage.zoom(0.8),
    0: () => player.stage.fit(),
    Escape: () => player.dismiss(),
    "Ctrl+z": () => player.input?.undo(),
    "Ctrl+Shift+z": () => player.input?.redo(),
    "Ctrl+y": () => player.input?.redo(),
  };
}

/** With the focus on the drawing, a cursor stands in for the pointer.
 * @param {Player} player @returns {Record<string, () => void>} */
function onTheDrawing(player) {
  const { stage, input, cursor } = player;
  const move = (/** @type {number} */ by) => {
    const vertices = [...stage.places.keys()];
    const at = cursor === undefined ? Math.min(0, -by) : vertices.indexOf(cursor);
    player.inspect(vertices[(at + by + vertices.length) % vertices.length]);
  };
  const addVertex = () => {
    const { width, height } = stage.size;
    const spots = Array.from({ length: 60 }, (_, i) =>
      stage.hit([
        width * (0.1 + 0.8 * ((i * 0.618) % 1)),
        height * (0.1 + 0.8 * ((i * 0.382 + i * i * 0.07) % 1)),
      ]),
    );
    const free = spots.find((spot) => spot.vertex === undefined && !spot.edge) ?? spots[0];
    input?.append(["add-vertex", ...free.place]);
  };
  const erase = () => cursor !== undefined && input?.append(["remove-vertex", cursor]);
  return {
    ArrowDown: () => move(1),
    ArrowUp: () => move(-1),
    Enter: () => cursor !== undefined && player.click({ vertex: cursor, place: [0, 0] }),
    ...(input?.edits ? { n: addVertex, Delete: erase, Backspace: erase } : {}),
  };
}

/** @param {Player} player @param {KeyboardEvent} event */
export function handleKey(player, event) {
  const target = /** @type {HTMLElement} */ (event.target);
  event.stopPropagation(); // Streamlit would rerun the page on "r".
  const pressing = event.key === " " && target.matches("button, [type=checkbox]");
  if (event.altKey || pressing || (target.matches("select") && !event.key.startsWith("Page")))
    return;
  const letter = /^[a-z]$/i.test(event.key);
  const name =
    (event.ctrlKey || event.metaKey ? "Ctrl+" : "") +
    (event.shiftKey && (letter || event.key.length > 1) ? "Shift+" : "") +
    (letter ? event.key.toLowerCase() : event.key);
  const drawing = target === player.stage.element ? onTheDrawing(player) : {};
  const command = drawing[name] ?? everywhere(player)[name];
  if (!command) return;
  event.preventDefault();
  command();
}
