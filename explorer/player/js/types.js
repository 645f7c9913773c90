// The shapes of the JSON that Python sends. docs/architecture.md describes them in words.

/** @typedef {[number, number]} Point */
/** @typedef {[number, number]} Pair */
/** @typedef {{fill: string, ink: string, light: string, dark: string, corners: number,
 *   turn: number, ring: boolean, width: number, dash: number[]}} Look */
/** @typedef {{vertices: number[], positions: Point[], edges: Pair[], degrees: number[]}} Scene */
/** @typedef {{vertices: number[], label: string, look: string}} Group */
/** @typedef {{kind: string, prompt: string, answer: any, options: string[], about: number[]}} Question */
/** @typedef {{phase: number, line: number | null, caption: string, scene: number,
 *   vertices: [number, number[]][], pairs: [number, Pair[]][], arcs: [number, Pair[]][],
 *   groups: Group[], badges: [number, string][], shades: [number, number][], dim: boolean,
 *   panels: number[], beside: number[], question: Question | null,
 *   verdict: {ok: boolean, reason: string} | null}} Frame */
/** @typedef {{lesson: {id: string, title: string, claim: string}, settings: Record<string, any>,
 *   n: number, m: number, whole: boolean, phases: string[], pseudocode: string[],
 *   roles: {label: string, look: string}[], scenes: Scene[], panels: any[], frames: Frame[],
 *   dropped: number, gave_up: boolean, terms: Record<string, string>,
 *   names: Record<string, string>}} Trace */
/** @typedef {{name: string, label: string, kind: "set" | "sequence" | "edits", most: number,
 *   opens?: "first", edges_only?: boolean}} Input */
/** What the host gives the player. A new `visit` starts at `step`; a new `graph` resets the view.
 * `address` names the field of the address that follows the step, and `onward` the action that Next
 * takes on the last step.
 * @typedef {{trace: Trace, key: string, graph: string, visit: string, step: number,
 *   moved: Record<string, Point>, input: Input | null, actions: string[],
 *   address?: {name: string, first: number}, onward?: string | null}} Payload */
/** How the player talks back.
 * @typedef {{step?: (step: number) => void, state?: (name: string, value: any) => void,
 *   action?: (name: string, step: number) => void}} Host */
/** @typedef {{width: number, height: number}} Size */
/** What a panel may use.
 * @typedef {{trace: Trace, light: (vertices: number[], common?: boolean) => void}} Context */
/** @typedef {{dark: boolean, text: string, background: string, edge: string, font: string,
 *   unit: number}} Theme */

export {};
