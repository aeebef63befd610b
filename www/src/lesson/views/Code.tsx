import { groupedNumber } from "../../text/numbers";
import { LinkButton } from "../../views/common/controls";
import type { CodeExcerpt } from "../programs/excerpts";
import { copyProgram } from "../state";

const Values = ({ values }: Pick<CodeExcerpt, "values">) => (
  <dl>
    {Object.entries(values).map(([expression, value]) => (
      <div>
        <dt>{expression}</dt>
        <dd>{groupedNumber(value)}</dd>
      </div>
    ))}
  </dl>
);

export const Code = ({ program, lines, current, values }: CodeExcerpt) => (
  <div class="code">
    <ol aria-label="The program's lines">
      {lines.map((line, at) => (
        <li aria-current={at === current ? "step" : undefined}>
          <code class={line.startsWith("//") ? "comment" : undefined} style={{ "--indent": `${line.search(/\S/)}ch` }}>
            {line.trim()}
          </code>
          {at === current && <Values values={values} />}
        </li>
      ))}
    </ol>
    <LinkButton onClick={() => copyProgram(program)}>Copy the whole program</LinkButton>
  </div>
);
