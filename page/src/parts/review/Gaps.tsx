// The seats, sizes and meanings that are missing, to be typed or pasted from a spreadsheet.

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Gap, Review } from "../../model";
import { paste } from "../../pasting";
import type { Unsent, Work } from "../../work";
import { MoreButton } from "../Controls";
import { useOffice, useWords } from "../context";
import { Icon } from "../Icon";

const AT_A_TIME = 100;

type Typed = Unsent["typed"];
type NewRoom = Unsent["newRooms"][number];

interface Line extends Gap {
  key: string;
}

/** Keeping today's rooms is the other way past them. Whatever was typed is then used first. */
export function Gaps({ review, work }: { review: Review; work: Work }): JSX.Element | null {
  const office = useOffice();
  const word = useWords();
  const { typed, newRooms } = work.unsent;
  const note = (unsent: Partial<Unsent>): void => {
    work.unsent = { ...work.unsent, ...unsent };
    office.keep();
    office.onChange();
  };
  const setNewRooms = (newRooms: NewRoom[]) => note({ newRooms });
  const keyOf = (...parts: string[]) => JSON.stringify(parts);
  const seats = review.seats.map((gap): Line => ({ ...gap, key: keyOf("seats", gap.name) }));
  const sizes = review.sizes.map((gap): Line => ({ ...gap, key: keyOf("size", gap.name) }));
  const values = review.values.map(({ column, value, hint }) => ({
    column,
    name: value,
    about: hint,
    key: keyOf("value", column, value),
  }));
  const hasRooms = seats.length > 0 || review.lacksRooms;
  if (!hasRooms && sizes.length + values.length === 0) {
    return null;
  }

  const filled = <T extends Line>(lines: T[]) => lines.filter(({ key }) => typed[key]?.trim());
  const pair = ({ name, key }: Line): [string, string] => [name, typed[key] ?? ""];
  const fillings = {
    seats: [...filled(seats).map(pair), ...newRooms.filter(([name]) => name.trim())],
    sizes: filled(sizes).map(pair),
    meanings: filled(values).map((line): [string, string, string] => [line.column, ...pair(line)]),
  };
  const count = fillings.seats.length + fillings.sizes.length + fillings.meanings.length;
  const sendTyped = async (): Promise<boolean> => {
    const isUsed = !office.turns.waitingFor && (count === 0 || (await office.change({ kind: "fill", ...fillings })));
    if (isUsed) {
      setNewRooms([]);
    }
    return isUsed;
  };
  const submit = (event: SubmitEvent): void => {
    event.preventDefault();
    sendTyped();
  };
  const shared = { typed, onTyped: (more: Typed) => note({ typed: { ...typed, ...more } }) };
  const tellOfStrangers = (strangers: NewRoom[]): void => {
    const names = strangers.slice(0, 8).map(([name]) => name);
    office.turns.take(async () =>
      office.turns.tell(`${word("page-paste-strangers")} ${names.join(", ")} (${strangers.length})`, "warning"),
    );
  };
  const addRooms = (rooms: NewRoom[]) => setNewRooms([...newRooms.filter(([name]) => name.trim()), ...rooms]);
  return (
    <form class="gaps" onSubmit={submit}>
      {review.canKeep && (
        <p class="keep">
          <button
            type="button"
            class="primary"
            onClick={async () => (await sendTyped()) && office.change({ kind: "keep" })}
          >
            {word("page-keep")}
          </button>
          <span class="faint">{word("page-keep-how")}</span>
        </p>
      )}
      <p class="faint">{word("page-paste-how")}</p>
      {hasRooms && (
        <Lines title={word("page-fill-seats")} lines={seats} isCount {...shared} onStrangers={addRooms}>
          <NewRooms
            rooms={newRooms.length === 0 && review.lacksRooms ? [["", ""]] : newRooms}
            onRooms={setNewRooms}
            onPasted={addRooms}
          />
        </Lines>
      )}
      {sizes.length > 0 && (
        <Lines title={word("page-fill-sizes")} lines={sizes} isCount {...shared} onStrangers={tellOfStrangers} />
      )}
      {values.length > 0 && (
        <Lines title={word("page-fill-values")} lines={values} {...shared} onStrangers={tellOfStrangers} />
      )}
      <footer>
        <button type="submit" class="primary" disabled={count === 0}>
          {word("page-use-typed")} {count > 0 && `(${count})`}
        </button>
      </footer>
    </form>
  );
}

/** Null for what is a single cell, which the field takes by itself. */
function cellsIn(event: ClipboardEvent): string | null {
  const text = event.clipboardData?.getData("text/plain") ?? "";
  if (!/[\t\r\n]/.test(text.trim())) {
    return null;
  }
  event.preventDefault();
  return text;
}

interface LinesProps {
  title: string;
  lines: Line[];
  isCount?: boolean;
  typed: Typed;
  onTyped: (more: Typed) => void;
  /** For pasted rows whose names are not among the lines. */
  onStrangers: (rows: [string, string][]) => void;
  children?: JSX.Element;
}

function Lines({ title, lines, isCount, typed, onTyped, onStrangers, children }: LinesProps): JSX.Element {
  const [shown, show] = useState(AT_A_TIME);
  const pasteAt = (event: ClipboardEvent, position: number): void => {
    const text = cellsIn(event);
    if (text !== null) {
      const { values, strangers } = paste(
        text,
        lines.map((line) => line.name),
        position,
      );
      onTyped(Object.fromEntries([...values].map(([position, value]) => [lines[position]?.key, value])));
      if (strangers.length > 0) {
        onStrangers(strangers);
      }
    }
  };
  // As in a spreadsheet, Enter goes down.
  const goDown = (event: KeyboardEvent & { currentTarget: HTMLInputElement }): void => {
    const next = event.currentTarget.closest("label")?.nextElementSibling?.querySelector("input");
    if (event.key === "Enter" && next) {
      event.preventDefault();
      next.focus();
    }
  };
  return (
    <fieldset>
      <legend>
        {title} {lines.length > 0 && <span class="count">{lines.length}</span>}
      </legend>
      <div class="lines">
        {lines.slice(0, shown).map(({ key, name, about }, position) => (
          <label key={key} class={`line ${isCount ? "of-count" : ""}`}>
            <span class="spring">
              <strong>{name}</strong> <span class="faint">{about}</span>
            </span>
            <input
              type="text"
              inputMode={isCount ? "numeric" : "text"}
              autocomplete="off"
              value={typed[key] ?? ""}
              onInput={(event) => onTyped({ [key]: event.currentTarget.value })}
              onPaste={(event) => pasteAt(event, position)}
              onKeyDown={goDown}
            />
          </label>
        ))}
        {lines.length > shown && <MoreButton onClick={() => show(shown + AT_A_TIME)} />}
        {children}
      </div>
    </fieldset>
  );
}

interface NewRoomsProps {
  rooms: NewRoom[];
  onRooms: (rooms: NewRoom[]) => void;
  onPasted: (rooms: NewRoom[]) => void;
}

function NewRooms({ rooms, onRooms, onPasted }: NewRoomsProps): JSX.Element {
  const word = useWords();
  const pasteRooms = (event: ClipboardEvent): void => {
    const text = cellsIn(event);
    if (text !== null) {
      onPasted(paste(text, [], 0).strangers);
    }
  };
  return (
    <>
      {rooms.map(([name, seats], position) => (
        <div key={position} class="line of-count">
          <input
            type="text"
            class="spring"
            aria-label={word("head-room")}
            placeholder={word("head-room")}
            value={name}
            onInput={(event) => onRooms(rooms.with(position, [event.currentTarget.value, seats]))}
            onPaste={pasteRooms}
          />
          <input
            type="text"
            inputMode="numeric"
            aria-label={word("head-seats")}
            placeholder={word("head-seats")}
            value={seats}
            onInput={(event) => onRooms(rooms.with(position, [name, event.currentTarget.value]))}
          />
        </div>
      ))}
      <button type="button" class="quiet" onClick={() => onRooms([...rooms, ["", ""]])}>
        <Icon name="plus" />
        {word("page-another-room")}
      </button>
    </>
  );
}
