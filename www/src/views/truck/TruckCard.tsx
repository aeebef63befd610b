// The card for the truck that the user has opened. It describes the truck's plan in words, charts its fuel, and has
// buttons that open the Legs and Drive panels under it.
import { useRef } from "preact/hooks";
import type { Detail } from "../../../pkg/trucks.js";
import { isPartial } from "../../state/input/current";
import { toggleDrive } from "../../state/picture/drive";
import {
  closeTruck,
  copySmallTest,
  markScrolledIntoView,
  needsScrollIntoView,
  openDetail,
  type Panel,
  panel,
  togglePanel,
} from "../../state/picture/truck";
import { summary } from "../../state/solver/solution";
import { truckLink } from "../../text/mentions";
import { isLongNumber, sentence } from "../../text/numbers";
import { describeTruck } from "../../text/truck";
import { Button, LinkButton } from "../common/controls";
import { useFixedHeight } from "../common/fixed-height";
import { afterRender, scrollIntoView, useAfterRender } from "../common/hooks";
import { laneList } from "../road/Lanes";
import { ByRefuels } from "./ByRefuels";
import { DrivePanel } from "./Drive";
import { FuelChart } from "./FuelChart";
import { LegsPanel } from "./Legs";
import { SmallTest } from "./SmallTest";
import { WhatIf } from "./WhatIf";
import "./truck.css";

type Props = { detail: Detail; tank: bigint };

function handleClose() {
  closeTruck();
  laneList.current?.focus();
}

/** When the tank has many digits, the lanes show only percentages of it. This list gives the truck's exact numbers. */
const ExactNumbers = ({ reach, consumption, need }: Detail["lane"]) => (
  <ul class="exact-numbers">
    <li>{sentence`longest leg ${reach} km`}</li>
    {isPartial.value && <li>{sentence`× ${consumption} L/km`}</li>}
    <li>{sentence`needs ${need} L`}</li>
  </ul>
);

function Card({ detail, tank }: Props) {
  const card = useRef<HTMLElement>(null);
  const shouldScroll = needsScrollIntoView.value;
  useAfterRender(() => {
    if (!shouldScroll) return;
    scrollIntoView(card.current);
    markScrolledIntoView();
  });
  function panelButton(name: Panel, label: string, toggle: () => void) {
    function handleClick() {
      toggle();
      if (panel.value) afterRender(() => scrollIntoView(card.current?.lastElementChild));
    }
    return (
      <Button aria-expanded={panel.value === name} onClick={handleClick}>
        {label}
      </Button>
    );
  }
  return (
    <section id="detail" class="card" aria-label="The open truck" data-panel={panel.value ?? ""} ref={card}>
      <div class="detail-head" ref={useFixedHeight()}>
        <h2>{truckLink(detail.lane.truck)}</h2>
        <p id="detail-words">{describeTruck(detail, tank)}</p>
        <div class="controls">
          {panelButton("legs", "Legs", () => togglePanel("legs"))}
          {panelButton("drive", "Drive", toggleDrive)}
          <Button aria-label="Close this truck" title="Close" onClick={handleClose}>
            ×
          </Button>
        </div>
      </div>
      <div id="detail-body">
        <FuelChart detail={detail} />
        <div class="detail-side">
          {!isPartial.value && <WhatIf lane={detail.lane} />}
          {isLongNumber(tank) && <ExactNumbers {...detail.lane} />}
          <LinkButton onClick={copySmallTest}>Copy this truck as a test</LinkButton>
        </div>
        <ByRefuels detail={detail} tank={tank} />
      </div>
      <SmallTest />
      {panel.value === "legs" && <LegsPanel detail={detail} />}
      {panel.value === "drive" && <DrivePanel detail={detail} />}
    </section>
  );
}

export const TruckCard = () =>
  openDetail.value && summary.value && <Card detail={openDetail.value} tank={summary.value.tank} />;
