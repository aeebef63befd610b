// Shows a step's excerpt of C++. One line is marked, with the values of its variables beside it.
import { groupedNumber } from "../../text/numbers";
import type { CodeExcerpt } from "../programs/excerpts";
import "./code.css";

const Values = ({ values }: Pick<CodeExcerpt, "values">) => (
  <dl translate={false}>
    {Object.entries(values).map(([expression, value]) => (
      <div>
        <dt>{expression}</dt>
        <dd>{groupedNumber(value)}</dd>
      </div>
    ))}
  </dl>
);

export const Code = ({ lines, tokens, markedLine, values }: CodeExcerpt) => (
  <div class="code">
    <ol aria-label="The program's lines">
      {lines.map((line, index) => (
        <li aria-current={index === markedLine ? "step" : undefined}>
          <code style={{ "--indent": `${line.search(/\S/)}ch` }}>
            {tokens[index].map(({ text, kind }) => (kind ? <span class={kind}>{text}</span> : text))}
          </code>
          {index === markedLine && <Values values={values} />}
        </li>
      ))}
    </ol>
  </div>
);
