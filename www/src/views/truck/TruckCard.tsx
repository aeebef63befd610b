// The open truck's card: its plan in words, its chart, and the panels that open from it.
import { useRef } from "preact/hooks";
import type { Detail } from "../../../pkg/trucks.js";
import { isPartial } from "../../state/input/current";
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
import { Drive } from "./Drive";
import { FuelChart } from "./FuelChart";
import { Legs } from "./Legs";
import { SmallTest } from "./SmallTest";
import { WhatIf } from "./WhatIf";
import "./truck.css";

type Props = { detail: Detail; tank: bigint };

function close() {
  closeTruck();
  laneList.current?.focus();
}

/** Beside a long tank the lanes give only shares, so here are the truck's own numbers in full. */
const Facts = ({ reach, consumption, need }: Detail["lane"]) => (
  <ul class="facts">
    <li>{sentence`reach ${reach} km`}</li>
    {isPartial.value && <li>{sentence`× ${consumption} L/km`}</li>}
    <li>{sentence`needs ${need} L`}</li>
  </ul>
);

function Card({ detail, tank }: Props) {
  const card = useRef<HTMLElement>(null);
  const wantsRevealing = needsScrollIntoView.value;
  useAfterRender(() => {
    if (!wantsRevealing) return;
    scrollIntoView(card.current);
    markScrolledIntoView();
  });
  function opener(name: Panel, words: string) {
    function toggle() {
      togglePanel(name);
      if (panel.value) afterRender(() => scrollIntoView(card.current?.lastElementChild));
    }
    return (
      <Button aria-expanded={panel.value === name} onClick={toggle}>
        {words}
      </Button>
    );
  }
  return (
    <section id="detail" class="card" aria-label="The open truck" data-panel={panel.value ?? ""} ref={card}>
      <div class="detail-head" ref={useFixedHeight()}>
        <h2>{truckLink(detail.lane.truck)}</h2>
        <p id="detail-words">{describeTruck(detail, tank)}</p>
        <div class="controls">
          {opener("legs", "Legs")}
          {opener("drive", "Drive")}
          <Button aria-label="Close this truck" title="Close" onClick={close}>
            ×
          </Button>
        </div>
      </div>
      <div id="detail-body">
        <FuelChart detail={detail} />
        <div class="detail-side">
          {!isPartial.value && <WhatIf lane={detail.lane} />}
          {isLongNumber(tank) && <Facts {...detail.lane} />}
          <LinkButton onClick={copySmallTest}>Copy this truck as a test</LinkButton>
        </div>
        <ByRefuels detail={detail} tank={tank} />
      </div>
      <SmallTest />
      {panel.value === "legs" && <Legs detail={detail} />}
      {panel.value === "drive" && <Drive detail={detail} />}
    </section>
  );
}

export const TruckCard = () =>
  openDetail.value && summary.value && <Card detail={openDetail.value} tank={summary.value.tank} />;
