// What `trucks stress` said about this input, when its report is pasted.
import { diagnosis } from "../../state/solver/solution";

export function Diagnosis() {
  const [verdict, ...lines] = diagnosis.value ?? [];
  if (!verdict) return null;
  return (
    <section class="diagnosis" aria-label="The report of trucks stress">
      <p>
        <code>trucks stress</code> says: <b>{verdict}</b>
      </p>
      {lines.map((line) => (
        <p>{line}</p>
      ))}
    </section>
  );
}
