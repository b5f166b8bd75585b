// Finds a free room for some people on some date, and books it for an event.

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Board } from "../../board";
import { dateWithin, dayOf, daysAfter, nextOn } from "../../dates";
import type { FreeRooms, Wanted } from "../../model";
import { useOffice, useWords } from "../context";
import type { Picking } from "../picking";
import { Dialog } from "./Dialog";
import { ChangeForm, Check, Field, firstHour, IntervalFields, intervalOf, textOf } from "./fields";

const MOST_ROOMS = 30;

export function FreeRoomDialog({
  board,
  picking,
  onClose,
}: {
  board: Board;
  picking: Picking;
  onClose: () => void;
}): JSX.Element {
  const office = useOffice();
  const word = useWords();
  const { date: lookedAt } = office.look;
  // A day of the week means the one in the week on show, or else the next.
  const from = lookedAt ? daysAfter(lookedAt, -dayOf(lookedAt)) : dateWithin(board.period.extent);
  const [date, setDate] = useState(nextOn(picking.day, from));
  const [found, setFound] = useState<{ wanted: Wanted; free: FreeRooms } | null>(null);
  const search = async (event: SubmitEvent & { currentTarget: HTMLFormElement }): Promise<void> => {
    event.preventDefault();
    const data = new FormData(event.currentTarget);
    const wanted = { people: textOf(data, "people"), date, ...intervalOf(data), isLab: data.has("lab") };
    office.turns.dismiss();
    const free = await office.ask({ ask: "free-rooms", wanted });
    setFound(free ? { wanted, free } : null);
  };
  const booked = (): void => {
    picking.showDate(date);
    onClose();
  };
  return (
    <Dialog title={word("page-free-room")} onClose={onClose}>
      <form onSubmit={search} onInput={() => setFound(null)}>
        <div class="fields">
          <Field name="people" type="count" label={word("head-people")} isRequired />
          <label class="field">
            {word("head-day")}
            <select
              value={date && dayOf(date)}
              onChange={(event) => setDate(nextOn(Number(event.currentTarget.value), from))}
            >
              {board.dayNames.map((name, day) => (
                <option key={name} value={day}>
                  {name}
                </option>
              ))}
            </select>
          </label>
          <label class="field">
            {word("head-date")}
            <input type="date" required value={date} onInput={(event) => setDate(event.currentTarget.value)} />
          </label>
        </div>
        <div class="fields">
          <IntervalFields board={board} interval={firstHour(board)} />
          {board.hasLabs && <Check name="lab" label={word("head-lab")} />}
          <span class="spring" />
          <button type="submit" class={found ? "" : "primary"}>
            {word("page-find")}
          </button>
        </div>
      </form>
      <h3 aria-live="polite">{found?.free.text}</h3>
      {found && found.free.rooms.length > 0 && <Booking board={board} {...found} onDone={booked} />}
    </Dialog>
  );
}

function Booking({
  board,
  wanted,
  free,
  onDone,
}: {
  board: Board;
  wanted: Wanted;
  free: FreeRooms;
  onDone: () => void;
}): JSX.Element {
  const word = useWords();
  return (
    <ChangeForm
      changeOf={(data) => ({ kind: "book", name: textOf(data, "name"), room: Number(data.get("room")), wanted })}
      onDone={onDone}
    >
      <div class="free-rooms">
        {free.rooms.slice(0, MOST_ROOMS).map((room, position) => (
          <label key={room} class="entry">
            <input type="radio" name="room" value={room} defaultChecked={position === 0} />
            <strong>{board.rooms[room]?.name}</strong>
            <span class="faint spring">{board.rooms[room]?.about}</span>
          </label>
        ))}
      </div>
      <footer class="fields">
        <Field name="name" label={word("page-event-name")} isRequired />
        <button type="submit" class="primary">
          {word("page-book")}
        </button>
      </footer>
    </ChangeForm>
  );
}
