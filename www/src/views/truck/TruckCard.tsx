// The card for the truck that the user has opened. Its heading is the arithmetic of the truck's need. It charts the
// truck's fuel, and has buttons that open the Legs and Drive panels under it.

import { useRef } from "preact/hooks";
import type { Detail } from "../../../pkg/trucks.js";
import { isPartial } from "../../state/current/shown-input";
import { summary } from "../../state/current/solution";
import { toggleDrive } from "../../state/picture/drive";
import {
  chart,
  closeTruck,
  copySmallTest,
  markScrolledIntoView,
  needsScrollIntoView,
  openDetail,
  type Panel,
  panel,
  togglePanel,
} from "../../state/picture/truck";
import { bindingLegLink, truckLink } from "../../text/mentions";
import { sentence } from "../../text/numbers";
import { describeTruck } from "../../text/truck";
import { Button, LinkButton } from "../common/controls";
import { afterRender, scrollIntoView, useAfterRender } from "../common/hooks";
import { Named } from "../common/Named";
import { laneList } from "../road/Lanes";
import { ByRefuels } from "./ByRefuels";
import { DrivePanel } from "./Drive";
import { FuelChart } from "./FuelChart";
import { LegsPanel } from "./Legs";
import { SmallTest } from "./SmallTest";
import { WhatIf } from "./WhatIf";
import "./truck.css";

function handleClose() {
  closeTruck();
  laneList.current?.focus();
}

function describeNeed({ truck, binding, reach, consumption, need }: Detail["lane"]) {
  const name = <b>{truckLink(truck)}</b>;
  const km = bindingLegLink(binding, sentence`${reach} km`);
  return sentence`${name} needs ${km} × ${consumption} L/km = ${<b>{sentence`${need} L`}</b>}`;
}

function Card({ detail, tank }: { detail: Detail; tank: bigint }) {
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
    <Named as="section" id="detail" class="card" name="The open truck" data-panel={panel.value ?? ""} ref={card}>
      <div class="detail-head">
        <h2>{describeNeed(detail.lane)}</h2>
        <div class="controls">
          {panelButton("legs", "Legs", () => togglePanel("legs"))}
          {panelButton("drive", "Drive", toggleDrive)}
          <Button aria-label="Close this truck" title="Close" onClick={handleClose}>
            ×
          </Button>
        </div>
      </div>
      <div id="detail-body">
        <p id="detail-words">{describeTruck(detail, chart.value?.options[0]?.stop)}</p>
        <FuelChart detail={detail} />
        <div class="detail-side">
          {!isPartial.value && <WhatIf key={detail.lane.truck} lane={detail.lane} />}
          <p class="quiet">{sentence`Input line ${detail.line}`}</p>
          <LinkButton onClick={copySmallTest}>Copy this truck as a test</LinkButton>
        </div>
        <ByRefuels detail={detail} tank={tank} />
      </div>
      <SmallTest />
      {panel.value === "legs" && <LegsPanel detail={detail} />}
      {panel.value === "drive" && <DrivePanel detail={detail} />}
    </Named>
  );
}

export const TruckCard = () =>
  openDetail.value && summary.value && <Card detail={openDetail.value} tank={summary.value.tank} />;
