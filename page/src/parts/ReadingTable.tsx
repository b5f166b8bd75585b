// How each column was read, with lists to correct it. A choice holds at once.

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Column, ColumnChoice, Reading } from "../model";
import { useOffice, useWords } from "./context";
import { Icon } from "./Icon";

const HEADS = ["head-sheet", "head-column", "head-read-as", "head-example", "head-doubt"];

function keyOf(column: Column): string {
  return JSON.stringify([column.sheet, column.column]);
}

export function ReadingTable({ reading }: { reading: Reading }): JSX.Element {
  const word = useWords();
  // Those that were doubtful at first stay on top, so that no row jumps away when it is settled.
  const [doubtful] = useState(() => new Set(reading.columns.filter((column) => column.doubt).map(keyOf)));
  const rank = (column: Column) => (doubtful.has(keyOf(column)) ? 0 : 1);
  return (
    <>
      <p class="faint">{word("page-reading-how")}</p>
      <table class="reading">
        <thead>
          <tr>
            {HEADS.map((id) => (
              <th key={id}>{word(id)}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {reading.columns
            .toSorted((a, b) => rank(a) - rank(b))
            .map((column) => (
              <ColumnRow key={keyOf(column)} column={column} reading={reading} />
            ))}
        </tbody>
      </table>
    </>
  );
}

function ColumnRow({ column, reading }: { column: Column; reading: Reading }): JSX.Element {
  const office = useOffice();
  const word = useWords();
  const { sheet, meaning, notation } = column;
  const choose = (choice: Partial<ColumnChoice>) =>
    office.change({ kind: "choose", sheet, column: column.column, meaning, notation, ...choice });
  return (
    <tr class={column.doubt ? "doubtful" : ""}>
      <td>{sheet}</td>
      <th scope="row">{column.column}</th>
      <td>
        <Select
          label={`${word("head-read-as")}: ${column.column}`}
          value={meaning}
          options={reading.meanings}
          onChoose={(meaning) => choose({ meaning, notation: "" })}
        />
        {(notation || column.doubt) && (
          <Select
            label={`${word("head-notation")}: ${column.column}`}
            value={notation}
            blank={`${word("head-notation")}…`}
            options={reading.notations}
            onChoose={(notation) => choose({ notation })}
          />
        )}
      </td>
      <td>{column.example}</td>
      <td>
        {column.doubt && (
          <>
            <p>
              <Icon name="warning" /> {column.doubt}
            </p>
            <button type="button" onClick={() => choose({})}>
              {word("page-confirm")}
            </button>
          </>
        )}
      </td>
    </tr>
  );
}

interface SelectProps {
  label: string;
  value: string;
  options: string[];
  /** What stands for an empty value. */
  blank?: string;
  onChoose: (value: string) => void;
}

function Select({ label, value, options, blank, onChoose }: SelectProps): JSX.Element {
  return (
    <select aria-label={label} value={value} onChange={(event) => onChoose(event.currentTarget.value)}>
      {(options.includes(value) ? options : [value, ...options]).map((option) => (
        <option key={option} value={option}>
          {option || blank}
        </option>
      ))}
    </select>
  );
}
