// What the dialogs' forms are made of.

import type { ComponentChildren, JSX } from "preact";
import type { Board, Interval } from "../../board";
import type { Change, Hours } from "../../model";
import { useOffice, useWords } from "../context";

const LAST_MINUTE = 24 * 60 - 1;

interface FormProps {
  /** `submitter` is the id of the button that was used. */
  changeOf: (data: FormData, submitter?: string) => Change;
  onDone: () => void;
  children: ComponentChildren;
}

/** A refusal leaves it open, with all that was typed. */
export function ChangeForm({ changeOf, onDone, children }: FormProps): JSX.Element {
  const office = useOffice();
  const submit = async (event: SubmitEvent & { currentTarget: HTMLFormElement }): Promise<void> => {
    event.preventDefault();
    const change = changeOf(new FormData(event.currentTarget), event.submitter?.id);
    // A second click while the first is being made would make it twice.
    if (!office.turns.waitingFor && (await office.change(change))) {
      onDone();
    }
  };
  return <form onSubmit={submit}>{children}</form>;
}

export function textOf(data: FormData, name: string): string {
  return String(data.get(name) ?? "");
}

interface FieldProps {
  name: string;
  label: string;
  type?: "text" | "date" | "count";
  value?: string;
  isRequired?: boolean;
}

export function Field({ name, label, type = "text", value, isRequired }: FieldProps): JSX.Element {
  const kind = type === "date" ? ({ type } as const) : ({ type: "text", maxLength: 200, autocomplete: "off" } as const);
  return (
    <label class={`field of-${type}`}>
      {label}
      <input
        {...kind}
        inputMode={type === "count" ? "numeric" : undefined}
        name={name}
        defaultValue={value}
        required={isRequired}
      />
    </label>
  );
}

export function Check({
  name,
  value,
  label,
  isChecked,
}: {
  name: string;
  value?: string;
  label: string;
  isChecked?: boolean;
}): JSX.Element {
  return (
    <label class="row">
      <input type="checkbox" name={name} value={value ?? "on"} defaultChecked={isChecked} />
      {label}
    </label>
  );
}

function clockOf(minutes: number): string {
  const clamped = Math.min(minutes, LAST_MINUTE);
  return [Math.floor(clamped / 60), clamped % 60].map((part) => String(part).padStart(2, "0")).join(":");
}

/** A browser's clock ends at 23:59, which stands for midnight. */
function minutesOf(clock: FormDataEntryValue | undefined): number {
  const [hours = 0, minutes = 0] = String(clock).split(":").map(Number);
  const all = 60 * hours + minutes;
  return all === LAST_MINUTE ? all + 1 : all;
}

/** A start and an end: times of day, or periods where the timetable has no clock. */
export function IntervalFields({ board, interval }: { board: Board; interval: Interval }): JSX.Element {
  const word = useWords();
  const field = (edge: "start" | "end", label: string) => (
    // biome-ignore lint/a11y/noLabelWithoutControl: either branch is one
    <label class="field">
      {label}
      {board.periods.length === 0 ? (
        <input type="time" name={edge} required defaultValue={clockOf(interval[edge])} />
      ) : (
        <select name={edge}>
          {board.periods.map((period) => (
            <option key={period.name} value={clockOf(period[edge])} selected={period[edge] === interval[edge]}>
              {period.name}
            </option>
          ))}
        </select>
      )}
    </label>
  );
  return (
    <>
      {field("start", word("head-start"))}
      {field("end", word("head-end"))}
    </>
  );
}

export function intervalOf(data: FormData, position = 0): Interval {
  return { start: minutesOf(data.getAll("start")[position]), end: minutesOf(data.getAll("end")[position]) };
}

/** The first hour that the board spans. */
export function firstHour(board: Board): Interval {
  return board.period.hours[0] ?? { start: 0, end: 60 };
}

export function HoursFields({ board, hours }: { board: Board; hours: Hours }): JSX.Element {
  const word = useWords();
  return (
    <>
      <label class="field">
        {word("head-day")}
        <select name="day">
          {board.dayNames.map((name, day) => (
            <option key={name} value={day} selected={day === hours.day}>
              {name}
            </option>
          ))}
        </select>
      </label>
      <IntervalFields board={board} interval={hours} />
    </>
  );
}

/** One for each `HoursFields` of the form. */
export function hoursOf(data: FormData): Hours[] {
  return data.getAll("day").map((day, position) => ({ day: Number(day), ...intervalOf(data, position) }));
}
