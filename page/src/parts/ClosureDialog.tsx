// Closes a room for some hours, or opens one again.

import type { JSX } from "preact";
import type { Board, Hour } from "../model";
import { useOffice, useWords } from "./context";
import { Dialog } from "./Dialog";

const LAST_MINUTE = 24 * 60 - 1;

export function ClosureDialog({
  board,
  day,
  onClose,
}: {
  board: Board;
  day: number;
  onClose: () => void;
}): JSX.Element {
  const office = useOffice();
  const word = useWords();
  const submit = async (form: HTMLFormElement): Promise<void> => {
    const data = new FormData(form);
    const refusal = await office.change({
      kind: "close",
      room: Number(data.get("room")),
      days: data.getAll("day").map(Number),
      start: minutesOf(String(data.get("start"))),
      end: minutesOf(String(data.get("end"))),
      reason: String(data.get("reason")),
    });
    if (refusal === null) {
      onClose();
    }
  };
  return (
    <Dialog title={word("page-close-room")} onClose={onClose}>
      <form
        onSubmit={(event) => {
          event.preventDefault();
          submit(event.currentTarget);
        }}
      >
        <p class="faint">{word("page-closure-how")}</p>
        <label class="field">
          {word("head-room")}
          <select name="room">
            {board.rooms.map((room, index) => (
              <option key={room.name} value={index}>
                {room.name}
              </option>
            ))}
          </select>
        </label>
        <fieldset class="row">
          <legend>{word("page-days")}</legend>
          {board.days.map((each) => (
            <label key={each.day} class="row">
              <input type="checkbox" name="day" value={each.day} defaultChecked={each.day === day} />
              {each.name}
            </label>
          ))}
        </fieldset>
        <div class="row">
          <TimeField edge="start" label={word("head-start")} board={board} hour={board.hours[0]} />
          <TimeField edge="end" label={word("head-end")} board={board} hour={board.hours.at(-1)} />
          <label class="field spring">
            {word("head-reason")}
            <input type="text" name="reason" maxLength={200} />
          </label>
        </div>
        <footer>
          <button type="submit" class="primary">
            {word("page-close-and-rearrange")}
          </button>
        </footer>
      </form>
      <Reopening board={board} onClose={onClose} />
    </Dialog>
  );
}

function clockOf(minutes: number): string {
  return [Math.floor(minutes / 60), minutes % 60].map((part) => String(part).padStart(2, "0")).join(":");
}

function minutesOf(clock: string): number {
  const [hours = 0, minutes = 0] = clock.split(":").map(Number);
  return 60 * hours + minutes;
}

interface TimeProps {
  edge: "start" | "end";
  label: string;
  board: Board;
  /** The one that it has at first. */
  hour: Hour | undefined;
}

/** A time of day, or a period where the timetable has no clock. */
function TimeField({ edge, label, board, hour }: TimeProps): JSX.Element {
  const id = `closure-${edge}`;
  return (
    <label class="field" for={id}>
      {label}
      {board.hasClock ? (
        <input
          id={id}
          type="time"
          name={edge}
          required
          defaultValue={clockOf(Math.min(hour?.[edge] ?? 0, LAST_MINUTE))}
        />
      ) : (
        <select id={id} name={edge}>
          {board.hours.map((each) => (
            <option key={each.name} value={clockOf(each[edge])} selected={each.name === hour?.name}>
              {each.name}
            </option>
          ))}
        </select>
      )}
    </label>
  );
}

/** The closures that were made on this page. A joined room only repeats those of its parts. */
function Reopening({ board, onClose }: { board: Board; onClose: () => void }): JSX.Element {
  const office = useOffice();
  const all = board.rooms.flatMap(({ name, parts, closures }, room) =>
    closures.map((each, closure) => ({ ...each, name, room, closure, isJoined: parts.length > 1 })),
  );
  return (
    <ul>
      {all
        .filter(({ canReopen, isJoined }) => canReopen && !isJoined)
        .map(({ name, when, text, room, closure }) => (
          <li key={`${room} ${closure}`} class="entry">
            <span class="spring">
              <strong>{name}</strong> {when} · {text}
            </span>
            <button
              type="button"
              onClick={async () => (await office.change({ kind: "reopen", room, closure })) === null && onClose()}
            >
              {office.word("page-reopen")}
            </button>
          </li>
        ))}
    </ul>
  );
}
