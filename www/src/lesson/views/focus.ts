// Keeps the keyboard's focus in a useful place while the lesson is open.
import type { RefObject } from "preact";
import { useMount } from "../../views/common/hooks";

/**
 * Calls `refocus` whenever the focused element inside `container` is removed or disabled, as an exercise's choice is
 * when the step changes. The keyboard and a screen reader would otherwise lose their place.
 */
export function useFocusRecovery(container: RefObject<Element | null>, refocus: () => void) {
  useMount(() => {
    const observer = new MutationObserver(() => {
      const isLost = document.activeElement?.matches("body, :disabled");
      // A page in a frame must not take the focus from the page around it.
      if (isLost && document.hasFocus()) refocus();
    });
    if (container.current)
      observer.observe(container.current, { subtree: true, childList: true, attributeFilter: ["disabled"] });
    return () => observer.disconnect();
  });
}
