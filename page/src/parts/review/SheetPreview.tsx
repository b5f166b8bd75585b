// The first rows of a sheet, with what each column was read as over it. A choice holds at once.

import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { ColumnChoice, ColumnReadingView, SheetView } from "../../model";
import { Select } from "../Controls";
import { useOffice, useWords } from "../context";
import { Icon } from "../Icon";

export function SheetPreview({ sheet, onSheet }: { sheet: SheetView; onSheet: (name: string) => void }): JSX.Element {
  const office = useOffice();
  const word = useWords();
  const [label, select] = useState<string | null>(null);
  const readings = sheet.columns.flatMap((column) => column.readings);
  const selected = readings.find((column) => column.label === label) ?? readings.find((column) => column.doubt);
  const scroller = useRef<HTMLDivElement>(null);
  useEffect(() => {
    scroller.current?.querySelector("tr.lit")?.scrollIntoView({ block: "center", inline: "start" });
    scroller.current?.querySelector("th.lit")?.scrollIntoView({ block: "nearest", inline: "center" });
  }, [sheet]);
  const chooseHeader = (meaning: string) =>
    office.change({ kind: "choose", sheet: sheet.name, column: "", meaning, notation: "" });
  return (
    <section class="sheet" aria-label={word("page-reading-title")}>
      <div class="row wrap">
        <Select label={word("head-sheet")} value={sheet.name} options={sheet.names} onChoose={onSheet} />
        <Select
          label={word("page-titles")}
          value={sheet.header}
          blank={`${word("page-titles")}…`}
          options={sheet.headers}
          onChoose={chooseHeader}
        />
        <span class="faint">{sheet.counts}</span>
      </div>
      {selected ? <ColumnEditor sheet={sheet} column={selected} /> : <p class="faint">{sheet.advice}</p>}
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, and may hold no button */}
      <div ref={scroller} class="cells" tabIndex={0}>
        <table>
          <thead>
            <tr>
              <td />
              {sheet.columns.map(({ letters, isLit, readings }) => (
                <th key={letters} scope="col" class={isLit ? "lit" : ""}>
                  <span class="faint">{letters}</span>
                  {readings.map((column) => (
                    <button
                      key={column.label}
                      type="button"
                      class={`meaning ${column.isUsed ? "used" : ""} ${column.doubt ? "doubtful" : ""}`}
                      aria-label={`${column.meaning}: ${column.label}`}
                      aria-pressed={column === selected}
                      onClick={() => select(column.label)}
                    >
                      {column.doubt && <Icon name="warning" />}
                      {column.meaning}
                    </button>
                  ))}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {sheet.rows.map(({ number, isHeader, isLit, cells }, position) => {
              const isAfterGap = number > (sheet.rows[position - 1]?.number ?? number) + 1;
              return (
                <tr
                  key={number}
                  class={[isHeader && "titles", isLit && "lit", isAfterGap && "after-gap"].filter(Boolean).join(" ")}
                >
                  <th scope="row">{number}</th>
                  {cells.map((text, column) => (
                    <td key={column} class={sheet.columns[column]?.isLit ? "lit" : ""} title={text}>
                      {text}
                    </td>
                  ))}
                </tr>
              );
            })}
          </tbody>
        </table>
      </div>
    </section>
  );
}

function ColumnEditor({ sheet, column }: { sheet: SheetView; column: ColumnReadingView }): JSX.Element {
  const office = useOffice();
  const word = useWords();
  const { label, meaning, notation, doubt } = column;
  const choose = (choice: Partial<ColumnChoice>) =>
    office.change({ kind: "choose", sheet: sheet.name, column: label, meaning, notation, ...choice });
  return (
    <div class={`column-editor row wrap ${doubt ? "doubtful" : ""}`}>
      <strong>{label}</strong>
      <Select
        label={`${word("head-read-as")}: ${label}`}
        value={meaning}
        options={sheet.meanings}
        onChoose={(meaning) => choose({ meaning, notation: "" })}
      />
      <Select
        label={`${word("head-notation")}: ${label}`}
        value={notation}
        blank={`${word("head-notation")}…`}
        options={sheet.notations}
        onChoose={(notation) => choose({ notation })}
      />
      <span class="faint">{column.example}</span>
      {doubt && (
        <p class="row">
          <Icon name="warning" />
          <span>{doubt}</span>
          <button type="button" onClick={() => choose({})}>
            {word("page-confirm")}
          </button>
        </p>
      )}
    </div>
  );
}
