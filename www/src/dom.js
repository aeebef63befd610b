/** @typedef {Node | string | false | undefined} Child */
/** @typedef {Record<string, string | number | undefined>} Attributes */

/**
 * @template {Element} E
 * @param {E} element
 * @param {Attributes} attributes
 * @param {(Child | Child[])[]} children
 */
function build(element, attributes, children) {
  for (const name in attributes) {
    if (attributes[name] !== undefined) element.setAttribute(name, String(attributes[name]));
  }
  fill(element, ...children);
  return element;
}

/**
 * Replaces an element's children. Strings become text, never markup.
 * @param {Element} element
 * @param {(Child | Child[])[]} children
 */
export function fill(element, ...children) {
  element.replaceChildren(...children.flat().filter((child) => child !== false && child !== undefined));
}

/**
 * @template {keyof HTMLElementTagNameMap} T
 * @param {T} tag
 * @param {Attributes} attributes
 * @param {(Child | Child[])[]} children
 */
export function html(tag, attributes = {}, ...children) {
  return build(document.createElement(tag), attributes, children);
}

/**
 * @template {keyof SVGElementTagNameMap} T
 * @param {T} tag
 * @param {Attributes} attributes
 * @param {(Child | Child[])[]} children
 */
export function svg(tag, attributes = {}, ...children) {
  return build(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

/**
 * @param {Child | Child[]} label
 * @param {() => void} action
 * @param {Attributes} attributes
 */
export function button(label, action, attributes = {}) {
  return Object.assign(html("button", { type: "button", ...attributes }, label), { onclick: action });
}

/**
 * An element of index.html.
 * @template {Element} [E=HTMLElement]
 * @param {string} id
 * @param {new () => E} [type]
 * @returns {E}
 */
export function byId(id, type) {
  const element = document.getElementById(id);
  if (!(element instanceof (type ?? Element))) throw new Error(`index.html has no #${id} of the expected kind`);
  return /** @type {E} */ (/** @type {unknown} */ (element));
}

/**
 * Whether an event belongs to a field where the user types.
 * @param {Event} event
 */
export function inField({ target }) {
  return (
    target instanceof Element && target.closest("input[type=text], input[type=number], [contenteditable]") !== null
  );
}

/** @type {(value: number, low: number, high: number) => number} */
export const clamp = (value, low, high) => Math.max(low, Math.min(high, value));

/** A task queued from a frame's callback runs once that frame is painted. */
export const nextPaint = () => new Promise((painted) => requestAnimationFrame(() => setTimeout(painted)));
