// One day: rooms down, time across.

import type { JSX } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import type { Found } from "../finding";
import type { Board, Interval, Meeting } from "../model";
import { meetingsOf, neighbourOf, rowsOf } from "../rows";
import { useOffice, useWords } from "./context";
import { Icon } from "./Icon";
import { blockOf, type Picking } from "./picking";
import { type Day, RoomRow } from "./RoomRow";

const FILLS = ["full", "fair", "sparse", "overfull"];

export function Grid({ board, found, picking }: { board: Board; found: Found | null; picking: Picking }): JSX.Element {
  const office = useOffice();
  const word = useWords();
  const { picked } = picking;
  const all = useMemo(() => rowsOf(board, picking.day), [board, picking.day]);
  // A meeting in hand may go to any room, found or not.
  const rows = found && !picked ? all.filter((row) => found.rooms.has(row.index)) : all;
  const [focused, setFocused] = useState<number | null>(null);
  const [pointedAt, pointAt] = useState<number | null>(null);
  const meetings = rows.flatMap(meetingsOf);
  const pickedId = picked?.id;
  useEffect(() => {
    if (pickedId !== undefined) {
      blockOf(pickedId)?.scrollIntoView({ block: "nearest", inline: "nearest" });
    }
  }, [pickedId]);

  const day: Day = {
    found,
    picking,
    place: placer(board),
    tabStop: meetings.find((meeting) => meeting.id === focused) ?? meetings[0],
    onFocus: (meeting) => setFocused(meeting.id),
    onArrow: (meeting: Meeting, key: string) => blockOf(neighbourOf(rows, meeting, key)?.id ?? meeting.id)?.focus(),
    pointAt,
  };
  const choice = picked && pointedAt !== null ? office.choices[pointedAt] : undefined;
  return (
    <>
      <div class="grid" style={{ "--hours": board.hours.length }} tabIndex={meetings.length === 0 ? 0 : undefined}>
        <div class="hours" aria-hidden="true">
          <span class="room-name">{word("head-room-and-seats")}</span>
          {board.hours.map((hour) => (
            <span key={hour.start}>{hour.name}</span>
          ))}
        </div>
        {rows.map((row) => (
          <RoomRow key={row.index} row={row} day={day} isPointedAt={Boolean(choice) && row.index === pointedAt} />
        ))}
        {rows.length === 0 && <p class="empty">{word("page-nothing-found")}</p>}
      </div>
      <p class="legend">
        {choice ? (
          <strong>
            {board.rooms[choice.room]?.name}: {choice.text} {choice.cost && `${word("figure-cost")} ${choice.cost}`}
          </strong>
        ) : (
          <>
            {word("legend")}
            {FILLS.map((fill) => (
              <span key={fill}>
                <i class={`swatch ${fill}`} /> {word(`legend-${fill}`)}
              </span>
            ))}
            <span>
              <Icon name="pin" /> {word("page-legend-pinned")}
            </span>
            <span>
              <Icon name="moved" /> {word("page-legend-moved")}
            </span>
          </>
        )}
      </p>
    </>
  );
}

/** Gives the style that puts an interval in its place on a row. */
function placer(board: Board): Day["place"] {
  const opens = board.hours[0]?.start ?? 0;
  const closes = board.hours.at(-1)?.end ?? 1;
  const percent = (time: number) => (100 * (Math.min(Math.max(time, opens), closes) - opens)) / (closes - opens);
  return ({ start, end }: Interval, lane = 0) => ({
    left: `${percent(start)}%`,
    width: `${percent(end) - percent(start)}%`,
    "--lane": lane,
  });
}
