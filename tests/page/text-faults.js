// Finds text that a user cannot read because of the layout: text that covers other text, or that leaves its box.

/**
 * Runs in the page, so it uses nothing from outside itself. Returns a sentence for each fault inside `root`. What a
 * box has scrolled out of view, or has replaced with "…", does not count.
 */
export function findTextFaults(root) {
  /** The box of a line of text has empty room above and below its letters. It is about this share of its height. */
  const EMPTY_SHARE = 0.2;
  const TOLERANCE = 1;
  const BOXES = "button, .card, td, th, output, svg, [role=tab], [role=alert], .tank, .try-tank";
  const hasArea = ({ left, right, top, bottom }) => right - left > TOLERANCE && bottom - top > TOLERANCE;
  const common = (a, b) => ({
    left: Math.max(a.left, b.left),
    right: Math.min(a.right, b.right),
    top: Math.max(a.top, b.top),
    bottom: Math.min(a.bottom, b.bottom),
  });
  const sticksOut = (inner, outer) =>
    Math.max(outer.left - inner.left, inner.right - outer.right, outer.top - inner.top, inner.bottom - outer.bottom) >
    TOLERANCE;
  const ancestorsOf = (element) => (element ? [element, ...ancestorsOf(element.parentElement)] : []);
  const clips = ({ overflow, textOverflow }) => /auto|scroll/.test(overflow) || textOverflow === "ellipsis";
  const scrolls = (element) => clips(getComputedStyle(element));

  /** Returns one entry for each visible line of a text node. */
  function linesOf(node) {
    const element = node.parentElement;
    // A picture that is out of date is inert and faded, and a note lies over it on purpose.
    if (element.closest("[inert]")) return [];
    if (!node.data.trim() || !element.checkVisibility({ visibilityProperty: true, opacityProperty: true })) return [];
    const range = new Range();
    range.selectNode(node);
    const ancestors = ancestorsOf(element);
    const scrollers = ancestors.filter(scrolls).map((scroller) => scroller.getBoundingClientRect());
    const boxes = ancestors.filter((box) => box.matches(BOXES) && box.getClientRects().length === 1);
    // An exercise's feedback stays at the bottom, and the rest of the step scrolls under it.
    const feedback = element.closest(".step")?.querySelector(".feedback");
    if (feedback && !feedback.contains(element) && element.closest(".picture"))
      scrollers.push({ left: 0, right: Infinity, top: 0, bottom: feedback.getBoundingClientRect().top });
    return [...range.getClientRects()].flatMap(({ left, right, top, bottom, height }) => {
      const letters = { left, right, top: top + EMPTY_SHARE * height, bottom: bottom - EMPTY_SHARE * height };
      const visible = scrollers.reduce(common, letters);
      return hasArea(visible) ? { ...visible, node, words: node.data, boxes } : [];
    });
  }

  const lines = [];
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  for (let node = walker.nextNode(); node; node = walker.nextNode()) lines.push(...linesOf(node));
  return lines.flatMap((line, index) => [
    ...lines
      .slice(index + 1)
      .filter((other) => other.node !== line.node && hasArea(common(line, other)))
      .map((other) => `"${line.words}" covers "${other.words}"`),
    ...line.boxes
      .filter((box) => sticksOut(line, box.getBoundingClientRect()))
      .map((box) => `"${line.words}" leaves its ${box.localName} "${box.getAttribute("class") ?? ""}"`),
  ]);
}
