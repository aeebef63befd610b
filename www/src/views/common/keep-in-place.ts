// On a narrow screen the cards are stacked, so a new answer can change the height of everything above the control that
// the user is working with. Not every browser makes up for that by itself, so this hook scrolls the page.
import { solution } from "../../state/current/solution";
import { useMount } from "./hooks";

/** Elements with this attribute stay where they are on the screen while the focus is inside them. */
const ATTRIBUTE = "data-keep-in-place";

/** Runs before a new solution is drawn, and scrolls back before it is painted. */
function keepFocusedElementInPlace() {
  const element = document.activeElement?.closest(`[${ATTRIBUTE}]`);
  if (!element) return;
  const topBefore = element.getBoundingClientRect().top;
  requestAnimationFrame(() => {
    if (element.contains(document.activeElement)) scrollBy(0, element.getBoundingClientRect().top - topBefore);
  });
}

export const useKeepInPlace = () => useMount(() => solution.subscribe(keepFocusedElementInPlace));
