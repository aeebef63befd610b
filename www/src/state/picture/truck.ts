// The open truck, whose card shows its plan, its fuel chart, and the panels Legs and Drive.
import { action, computed, signal } from "@preact/signals";
import type { SmallTest } from "../../../pkg/trucks.js";
import { drawChart, layOutChart } from "../../draw/chart";
import { copyLaterText } from "../../util/clipboard";
import { linkedSignal } from "../../util/linked-signal";
import { changeView, current, viewField } from "../current/shown-input";
import { areLanesPending, callIfLoaded, solutionField, summary, waitForPendingInput } from "../current/solution";
import { spacing } from "./road";

export type Panel = "legs" | "drive";

/** The number of the open truck, or 0 for the first truck that decides the tank. */
export const selectedTruck = viewField("truck");
export const isCardClosed = viewField("isCardClosed");
/** The panel that is open at the bottom of the card. */
export const panel = viewField("panel");
/** Whether the card must still be scrolled into view, because the user has just opened a truck. */
export const needsScrollIntoView = linkedSignal({ resetOn: () => current.value, initial: () => false });
const chartWidth = signal(0);
const chartHeight = signal(0);

/** What the worker says about the selected truck. */
export const detail = solutionField("detail");
/** The same, but undefined while the card is closed. */
export const openDetail = computed(() => (isCardClosed.value ? undefined : detail.value));

const latestGauge = solutionField("gauge");
/** The truck's position and fuel, while the panel Drive is open. */
export const gauge = computed(() => (panel.value === "drive" ? latestGauge.value : undefined));

/**
 * The leg in the middle of the chart's close-up, or undefined for the binding leg. The user can move it. It follows the
 * truck during Drive, and goes back to the binding leg for another truck or another tank.
 */
export const closeUpLeg = linkedSignal({ resetOn: () => [detail.value, gauge.value], initial: () => gauge.value?.leg });

/** The test that "Copy this truck as a test" has made. */
export const smallTest = linkedSignal<SmallTest & { copied: boolean }>({
  resetOn: () => [selectedTruck.value, summary.value, isCardClosed.value],
});

export const chart = computed(() => {
  if (!openDetail.value || !summary.value || chartWidth.value === 0 || areLanesPending.value) return;
  const frame = { width: chartWidth.value, height: chartHeight.value, focus: closeUpLeg.value, spacing: spacing.value };
  return layOutChart(openDetail.value, summary.value.positions, frame);
});
export const chartDrawing = computed(() => openDetail.value && chart.value && drawChart(openDetail.value, chart.value));

export const openTruck = action((truck: number) => {
  changeView({ truck, isCardClosed: false });
  needsScrollIntoView.value = true;
});

/** The card may grow when the truck's details arrive. So it must be scrolled into view again until they are there. */
export function markScrolledIntoView() {
  if (detail.value?.lane.truck === selectedTruck.value) needsScrollIntoView.value = false;
}

export const closeTruck = () => changeView({ isCardClosed: true, panel: undefined });

export const togglePanel = (name: Panel) => changeView({ panel: panel.value === name ? undefined : name });

export const resizeChart = action((width: number, height: number) => {
  chartWidth.value = width;
  chartHeight.value = height;
});

/** Without a `leg`, the close-up goes back to the binding leg. */
export function moveCloseUp(leg?: number) {
  closeUpLeg.value = leg;
}

async function fetchSmallTest() {
  await waitForPendingInput();
  const [truck, problem] = [selectedTruck.value, summary.value];
  return { truck, problem, test: await callIfLoaded((worker) => worker.smallTest(truck)) };
}

/** Puts a test on the clipboard that has only the open truck. */
export async function copySmallTest() {
  const fetching = fetchSmallTest();
  const copied = await copyLaterText(fetching.then(({ test }) => test?.text));
  const { truck, problem, test } = await fetching;
  // The user may have opened another truck or another input in the meantime.
  if (test && truck === selectedTruck.value && problem === summary.value) smallTest.value = { ...test, copied };
}
