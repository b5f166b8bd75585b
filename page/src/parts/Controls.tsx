// The small controls that several screens have.

import type { JSX } from "preact";
import logo from "../../../packaging/ensala.svg";
import { useOffice, useWords } from "./context";
import { Icon } from "./Icon";

export function Brand(): JSX.Element {
  return (
    <h1 class="brand">
      <img src={logo} alt="" />
      ensala
    </h1>
  );
}

/** The other language, in its own words. */
export function LanguageButton(): JSX.Element {
  const office = useOffice();
  const other = office.language === "pt" ? "en" : "pt";
  return (
    <button type="button" class="quiet" lang={other} onClick={() => office.speak(other)}>
      {office.word("page-other-language")}
    </button>
  );
}

export function FileButton({
  label,
  look,
  onFiles,
}: {
  label: string;
  look: string;
  onFiles: (files: File[]) => void;
}): JSX.Element {
  const open = (input: HTMLInputElement): void => {
    onFiles([...(input.files ?? [])]);
    // The same file can then be chosen again, once it has been mended.
    input.value = "";
  };
  return (
    <label class={`button ${look}`}>
      {label}
      <input type="file" class="unseen" multiple onChange={(event) => open(event.currentTarget)} />
    </label>
  );
}

/** They are never truly disabled, which would take the keyboard's focus away. */
export function UndoButtons(): JSX.Element {
  const office = useOffice();
  const history = office.work?.history;
  const button = (direction: "undo" | "redo", label: string, isPossible?: boolean) => (
    <button
      type="button"
      class="quiet"
      aria-label={label}
      title={label}
      aria-disabled={!isPossible}
      onClick={() => isPossible && office.travel(direction)}
    >
      <Icon name={direction} />
    </button>
  );
  return (
    <>
      {button("undo", office.word("page-undo"), history?.canUndo)}
      {button("redo", office.word("page-redo"), history?.canRedo)}
    </>
  );
}

/** How much of the time limit has gone, and the button that ends the search. */
export function Solving({ startedAt, seconds }: { startedAt: number; seconds: number }): JSX.Element {
  const office = useOffice();
  const word = useWords();
  return (
    <div class="solving">
      <label>
        {word("page-solving")}
        <progress max={seconds} value={(performance.now() - startedAt) / 1000} />
      </label>
      <button type="button" onClick={() => office.stop()}>
        {word("page-stop")}
      </button>
    </div>
  );
}

export function Select({ label, value, options, blank, onChoose }: SelectProps): JSX.Element {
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

interface SelectProps {
  label: string;
  value: string;
  options: string[];
  /** What stands for an empty value. */
  blank?: string;
  onChoose: (value: string) => void;
}

interface SearchFieldProps {
  label: string;
  query: string;
  onQuery: (query: string) => void;
}

export function SearchField({ label, query, onQuery }: SearchFieldProps): JSX.Element {
  return (
    <input
      type="search"
      aria-label={label}
      placeholder={label}
      value={query}
      onInput={(event) => onQuery(event.currentTarget.value)}
    />
  );
}

export function MoreButton({ onClick }: { onClick: () => void }): JSX.Element {
  const word = useWords();
  return (
    <button type="button" class="more" onClick={onClick}>
      {word("page-more")}
    </button>
  );
}

export function Table({ header, rows }: { header: string[]; rows: string[][] }): JSX.Element {
  return (
    <table class="plain">
      <thead>
        <tr>
          {header.map((title) => (
            <th key={title}>{title}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((cells, row) => (
          <tr key={row}>
            {cells.map((text, column) => (
              <td key={column}>{text}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
