// A scene and a frame, indexed for painting and for questions such as "what is this vertex now?".
import { mentioned, plainText } from "./markup.js";

/** @typedef {import("./types.js").Frame} Frame */
/** @typedef {import("./types.js").Scene} Scene */
/** @typedef {import("./types.js").Trace} Trace */

/** @type {WeakMap<Scene, Map<number, Set<number>>>} */
const neighborhoods = new WeakMap();

/** @param {Scene} scene */
function neighborsIn(scene) {
  let neighbors = neighborhoods.get(scene);
  if (!neighbors) {
    neighbors = new Map(scene.vertices.map((v) => [v, new Set()]));
    for (const [u, v] of scene.edges) {
      neighbors.get(u)?.add(v);
      neighbors.get(v)?.add(u);
    }
    neighborhoods.set(scene, neighbors);
  }
  return neighbors;
}

export class Picture {
  /** @param {Trace} trace @param {Frame} frame @param {Scene} scene */
  constructor(trace, frame, scene) {
    this.trace = trace;
    this.frame = frame;
    this.scene = scene;
    this.neighbors = neighborsIn(scene);
    /** @type {Map<number, number>} */
    this.roleOf = new Map(frame.vertices.flatMap(([role, list]) => list.map((v) => [v, role])));
    this.shades = new Map(frame.shades);
    const long = scene.vertices.filter((v) => trace.names[v]?.length > 3);
    /** Whether names stand beside the vertices, as too many would not fit inside. */
    this.wordy = long.length > scene.vertices.length / 3;
    this.named = new Set(mentioned(frame.caption));
    const here = (/** @type {number} */ v) => this.neighbors.has(v);
    const marks = (/** @type {Frame["pairs"]} */ byRole) =>
      byRole.flatMap(([role, list]) =>
        list
          .filter((pair) => pair.every(here))
          .map(([u, v]) => ({ u, v, role, look: trace.roles[role].look, edge: this.joins(u, v) })),
      );
    this.pairs = marks(frame.pairs);
    this.arcs = marks(frame.arcs);
    this.groups = frame.groups
      .map((g) => ({ ...g, vertices: g.vertices.filter(here), label: plainText(g.label, trace) }))
      .filter((group) => group.vertices.length);
    this.involved = new Set([
      ...this.roleOf.keys(),
      ...this.groups.flatMap((group) => group.vertices),
      ...[...this.pairs, ...this.arcs].flatMap(({ u, v }) => [u, v]),
    ]);
  }

  /** @param {number} u @param {number} v */
  joins(u, v) {
    return this.neighbors.get(u)?.has(v) ?? false;
  }

  /** @param {number} v */
  lookOf(v) {
    const role = this.roleOf.get(v);
    return role === undefined ? null : this.trace.roles[role].look;
  }

  /** @param {number} v */
  isDimmed(v) {
    return this.frame.dim && !this.involved.has(v);
  }

  /** Whether the edges at a vertex fade. @param {number} v */
  isFaint(v) {
    return this.isDimmed(v) || this.lookOf(v) === "gone";
  }
}
