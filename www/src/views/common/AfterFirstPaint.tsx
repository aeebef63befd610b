// Draws its children only once the rest of the page is on the screen. The editor and the truck's card are slow to set up,
// and waiting for them would delay the answer and its picture. Without this, the benchmark's opening takes a
// quarter longer.
import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { paintReachedScreen } from "../../util/paint";
import { useMount } from "./hooks";

export function AfterFirstPaint({ children }: { children: ComponentChildren }) {
  const [isPainted, setPainted] = useState(false);
  useMount(() => {
    paintReachedScreen().then(() => setPainted(true));
  });
  return isPainted && children;
}
