// Draws a table of words and numbers that fills the picture's box.
import type { ComponentChildren } from "preact";
import "./text-table.css";

export const drawTextTable = (headings: ComponentChildren[], rows: ComponentChildren[][], note?: ComponentChildren) => (
  <table class="text-table">
    <thead>
      <tr>
        {headings.map((heading) => (
          <th scope="col">{heading}</th>
        ))}
      </tr>
    </thead>
    <tbody>
      {rows.map((cells) => (
        <tr>
          {cells.map((cell) => (
            <td>{cell}</td>
          ))}
        </tr>
      ))}
    </tbody>
    {/* A caption would be added to the table's height, and so would reach out of the box. */}
    {note && (
      <tfoot class="note">
        <tr>
          <td colSpan={headings.length}>{note}</td>
        </tr>
      </tfoot>
    )}
  </table>
);
