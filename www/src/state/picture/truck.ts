// The open truck: its card, its chart, and the truck as a test.
import { action, computed, signal } from "@preact/signals";
import type { SmallTest } from "../../../pkg/trucks.js";
import { drawChart, layOutChart } from "../../draw/chart";
import { copyText } from "../../util/clipboard";
import { callIfLoaded, solutionField, summary, waitForPendingInput } from "../solver/solution";
import { areLanesPending } from "./page-layout";
import { spacing } from "./road";

export type Panel = "legs" | "drive";

/** The open truck, or 0 for whichever decides the tank. */
export const selectedTruck = signal(0);
const isClosed = signal(false);
/** What is unfolded under it. */
export const panel = signal<Panel>();
/** Whether the card is yet to be brought into view, for a truck that the user has opened. */
export const needsScrollIntoView = signal(false);
/** The leg that the close-up has been moved to. */
export const closeUpLeg = signal<number>();
export const smallTest = signal<SmallTest & { copied: boolean }>();
const [chartWidth, chartHeight] = [signal(0), signal(0)];

export const detail = solutionField("detail");
/** Unless the card is put away. */
export const openDetail = computed(() => (isClosed.value ? undefined : detail.value));

export const chart = computed(() => {
  const frame = { width: chartWidth.value, height: chartHeight.value, focus: closeUpLeg.value, spacing: spacing.value };
  if (openDetail.value && summary.value && frame.width > 0 && !areLanesPending.value)
    return layOutChart(openDetail.value, summary.value.positions, frame);
});
export const chartDrawing = computed(() => openDetail.value && chart.value && drawChart(openDetail.value, chart.value));

export function resetTruck(truck = 0) {
  selectedTruck.value = truck;
  isClosed.value = needsScrollIntoView.value = false;
  panel.value = undefined;
}

export const openTruck = action((truck: number) => {
  selectedTruck.value = truck;
  isClosed.value = false;
  needsScrollIntoView.value = true;
});

/** The card may grow when the truck's details come, so it has not been revealed until then. */
export function markScrolledIntoView() {
  if (detail.value?.lane.truck === selectedTruck.value) needsScrollIntoView.value = false;
}

export const closeTruck = action(() => {
  isClosed.value = true;
  panel.value = undefined;
});

export function togglePanel(name: Panel) {
  panel.value = panel.value === name ? undefined : name;
}

export const resizeChart = action((width: number, height: number) => {
  chartWidth.value = width;
  chartHeight.value = height;
});

/** With no leg, it goes back to the binding one. */
export function moveCloseUp(leg?: number) {
  closeUpLeg.value = leg;
}

/** Puts the open truck on the clipboard as a test of its own. */
export async function copySmallTest() {
  await waitForPendingInput();
  const test = await callIfLoaded((worker) => worker.smallTest(selectedTruck.value));
  if (test) smallTest.value = { ...test, copied: await copyText(test.text) };
}

function dropSmallTest() {
  smallTest.value = undefined;
}

selectedTruck.subscribe(dropSmallTest);
summary.subscribe(dropSmallTest);
// Another truck, or another tank, has another leg to show.
detail.subscribe(() => moveCloseUp());
