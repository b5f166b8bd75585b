// Closes a room for some hours or some dates, or opens one again.

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Board } from "../../board";
import type { Change } from "../../model";
import { useOffice, useWords } from "../context";
import { Dialog } from "./Dialog";
import { ChangeForm, Check, Field, firstHour, IntervalFields, intervalOf, textOf } from "./fields";

/** `room` is the name of the one to start with. */
export function ClosureDialog({
  board,
  room,
  onClose,
}: {
  board: Board;
  room: string;
  onClose: () => void;
}): JSX.Element {
  const office = useOffice();
  const word = useWords();
  const [isAllDay, setAllDay] = useState(true);
  const changeOf = (data: FormData): Change => {
    const { start, end } = intervalOf(data);
    return {
      kind: "close",
      room: Number(data.get("room")),
      days: data.getAll("day").map(Number),
      hours: isAllDay ? null : [start, end],
      first: textOf(data, "first") || null,
      last: textOf(data, "last") || null,
      reason: textOf(data, "reason"),
    };
  };
  return (
    <Dialog title={word("sheet-closures")} onClose={onClose}>
      <ChangeForm changeOf={changeOf} onDone={onClose}>
        <p class="faint">{word("page-closure-how")}</p>
        <div class="fields">
          <label class="field of-text">
            {word("head-room")}
            <select name="room">
              {board.rooms.map(({ name }, index) => (
                <option key={name} value={index} selected={name === room}>
                  {name}
                </option>
              ))}
            </select>
          </label>
          <Field name="first" type="date" label={word("page-from-date")} />
          <Field name="last" type="date" label={word("page-until-date")} />
        </div>
        <fieldset class="row">
          <legend>{word("page-days")}</legend>
          {board.dayNames.map((name, day) => (
            <Check key={name} name="day" value={String(day)} label={name} isChecked />
          ))}
        </fieldset>
        <div class="fields">
          <label class="row">
            <input type="checkbox" checked={isAllDay} onChange={() => setAllDay(!isAllDay)} />
            {word("page-all-day")}
          </label>
          {!isAllDay && <IntervalFields board={board} interval={firstHour(board)} />}
          <Field name="reason" label={word("head-reason")} />
        </div>
        <footer>
          <button type="submit" class="primary">
            {word("page-close-room")}
          </button>
        </footer>
      </ChangeForm>
      {board.closures.length > 0 && <h3>{word("page-closed-now")}</h3>}
      <ul class="dialog-list">
        {board.closures.map(({ rooms, text }, closure) => (
          <li key={closure} class="entry">
            <span class="spring">
              <strong>{rooms}</strong> {text}
            </span>
            <button type="button" onClick={async () => (await office.change({ kind: "reopen", closure })) && onClose()}>
              {word("page-reopen")}
            </button>
          </li>
        ))}
      </ul>
    </Dialog>
  );
}
