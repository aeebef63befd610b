// When the user pastes a report of `trucks stress`, this shows what the report says about their program.

import { diagnosis } from "../../state/current/solution";
import { Named } from "../common/Named";

export function Diagnosis() {
  const [verdict, ...lines] = diagnosis.value ?? [];
  if (!verdict) return null;
  return (
    <Named as="section" class="diagnosis" name="The report of trucks stress">
      <p>
        <code>trucks stress</code> says: <b>{verdict}</b>
      </p>
      {lines.map((line) => (
        <p>{line}</p>
      ))}
    </Named>
  );
}
