// Keeps the page right under a browser's translator.
//
// A translator replaces text nodes with nodes of its own, and may reorder the elements in a sentence. Preact still holds
// the old nodes, so its later updates would never reach the screen (https://github.com/preactjs/preact/issues/948).
//
// So the content of every element that has text is put in one <span>, whose key is that content. When the content
// changes, Preact replaces the whole span, with whatever the translator did inside it, and the translator gets a complete
// new sentence. The element itself stays, so a button keeps the focus and a live region keeps announcing.
//
// This happens for every element that is created, so a view needs to do nothing, except to follow these rules,
// which the browser tests check:
//
// - A component does not return bare text, because this code cannot see into components.
// - An element is created in a function. One in a module's constant is created before this code is installed.
// - Code never reads a value from text on the page, which includes an <option> whose value is its text.
// - An element whose text changes has no `aria-label` or `title`. `Named` gives it a name.
// - A formula in a sentence is a `<code>`. With `translate="no"`, Google translates the sentence in pieces.
import {
  type ComponentChild,
  type ComponentChildren,
  Fragment,
  h,
  isValidElement,
  options,
  toChildArray,
  type VNode,
} from "preact";

/** The attribute that marks the added spans. */
const WRAPPER = "data-text";

/** These elements cannot hold a span, so they are replaced themselves. `text` and `title` are SVG elements. */
const TEXT_ONLY_TAGS = ["option", "text", "title"];
/** What these elements hold is a test or the name of a key. Translators leave a `<code>` alone without being told. */
const UNTRANSLATED_TAGS = ["kbd", "pre"];

const FOCUSABLE = "button, a[href], input, select, [tabindex]";

type Props = { children?: ComponentChildren; translate?: boolean };

const isText = (child: ComponentChild) => !isValidElement(child);

/** Lists an element's children. A fragment makes no element of its own, so its children take its place. */
function listChildren(children: ComponentChildren): ComponentChild[] {
  return toChildArray(children).flatMap((child) =>
    isValidElement(child) && child.type === Fragment ? listChildren(child.props.children) : child,
  );
}

/** Describes the text and the structure of some children. It changes whenever one of those does. */
function keyFor(children: ComponentChildren): string {
  const keys = toChildArray(children).map((child) =>
    isValidElement(child) ? `<${keyFor(child.props.children)}>` : child,
  );
  return keys.join("");
}

/** Joins neighbouring texts, because some translators translate each text node on its own. */
function joinTexts(children: ComponentChild[]) {
  const joined: ComponentChild[] = [];
  for (const child of children) {
    const last = joined.length - 1;
    if (last >= 0 && isText(child) && isText(joined[last])) joined[last] = `${joined[last]}${child}`;
    else joined.push(child);
  }
  return joined;
}

function protectText(vnode: VNode<Props>) {
  const { type, props } = vnode;
  if (typeof type !== "string" || WRAPPER in props) return;
  if (UNTRANSLATED_TAGS.includes(type)) props.translate = false;
  const children = listChildren(props.children);
  const hasText = children.some((child) => isText(child) && String(child).trim() !== "");
  if (!hasText) return;
  const key = keyFor(children);
  if (TEXT_ONLY_TAGS.includes(type)) vnode.key = key;
  else props.children = h("span", { [WRAPPER]: "", key }, joinTexts(children));
}

/** Returns the element whose sentence holds `element`, if it is inside a sentence. */
function sentenceAround(element: Element | null): Element | undefined {
  const owner = element?.closest(`[${WRAPPER}]`)?.parentElement;
  return owner ? (sentenceAround(owner) ?? owner) : undefined;
}

/** A link inside a sentence is replaced with that sentence. If it had the focus, the link in its place gets it. */
function renderKeepingFocus(render: () => void) {
  const focused = document.activeElement;
  const sentence = sentenceAround(focused);
  const links = () => [...(sentence?.querySelectorAll<HTMLElement>(FOCUSABLE) ?? [])];
  const index = links().indexOf(focused as HTMLElement);
  render();
  const isFocusLost = document.activeElement === document.body && !focused?.isConnected;
  if (isFocusLost) links()[index]?.focus({ preventScroll: true });
}

/** Installs all this in Preact. Call it once, before anything is rendered. */
export function supportTranslators() {
  const previousHook = options.vnode;
  options.vnode = (vnode) => {
    protectText(vnode);
    previousHook?.(vnode);
  };
  options.debounceRendering = (render) => queueMicrotask(() => renderKeepingFocus(render));
}
