// One day: rooms down, time across.

import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { type Board, extentOf, type Meeting } from "../../board";
import type { Found } from "../../finding";
import { meetingsOf, neighbourOf, rowsOf } from "../../rows";
import type { Subject } from "../../subjects";
import { useOffice, useWords } from "../context";
import { Icon } from "../Icon";
import { blockOf, type Picking } from "../picking";
import { type Day, RoomRow } from "./RoomRow";
import { useRowsInSight } from "./sight";

const FILLS = ["full", "fair", "sparse", "overfull"];

interface Props {
  board: Board;
  found: Found | null;
  picking: Picking;
  onWeekOf: (subject: Subject) => void;
}

export function Grid({ board, found, picking, onWeekOf }: Props): JSX.Element {
  const { picked } = useOffice();
  const word = useWords();
  const { inHand } = picking;
  const all = useMemo(() => rowsOf(board, picking.day), [board, picking.day]);
  // A meeting in hand may go to any room, found or not.
  const rows = found && !inHand ? all.filter((row) => found.rooms.has(row.index)) : all;
  const choices = useMemo(() => new Map(picked?.choices.map((choice) => [choice.room, choice])), [picked]);
  const scroller = useRef<HTMLDivElement>(null);
  const inSight = useRowsInSight(rows, scroller);
  const [focused, setFocused] = useState<number | null>(null);
  const [arrowedTo, arrowTo] = useState<Meeting | null>(null);
  const [pointedAt, pointAt] = useState<number | null>(null);
  const meetings = rows.flatMap(meetingsOf);
  const inHandId = inHand?.id;
  useEffect(() => {
    if (inHandId !== undefined) {
      setFocused(inHandId);
      blockOf(inHandId)?.scrollIntoView({ block: "nearest", inline: "nearest" });
    }
  }, [inHandId]);
  useLayoutEffect(() => {
    if (arrowedTo) {
      blockOf(arrowedTo.id)?.focus();
      arrowTo(null);
    }
  }, [arrowedTo]);

  const day: Day = {
    board,
    found,
    picking,
    place: (interval, lane = 0) => {
      const { from, length } = extentOf(board, interval);
      return { left: `${from}%`, width: `${length}%`, "--lane": lane };
    },
    tabStop: meetings.find((meeting) => meeting.id === focused) ?? meetings[0],
    onFocus: (meeting) => setFocused(meeting.id),
    onArrow: (meeting, key) => arrowTo(neighbourOf(rows, meeting, key) ?? null),
    onRoom: (name) => onWeekOf({ kind: "room", name }),
    pointAt,
  };
  // The keyboard must find these, wherever the board is scrolled to.
  const needed = [day.tabStop, inHand, arrowedTo].map((meeting) => meeting?.room);
  const choice = inHand && pointedAt !== null ? choices.get(pointedAt) : undefined;
  const longestName = Math.max(0, ...board.rooms.map((room) => room.name.length));
  const { hours, days, title } = board.period;
  return (
    <>
      <h2 class="on-paper">{[days.find(({ day }) => day === picking.day)?.name, title].filter(Boolean).join(" · ")}</h2>
      <div
        ref={scroller}
        class="grid"
        style={{ "--hours": hours.length, "--name-length": longestName }}
        tabIndex={meetings.length === 0 ? 0 : undefined}
      >
        <div class="grid-head" aria-hidden="true">
          <div class="hours">
            <span class="room-name">{word("head-room-and-seats")}</span>
            {hours.map((hour) => (
              <span key={hour.start}>{hour.name}</span>
            ))}
          </div>
        </div>
        <div class="grid-body">
          {rows.map((row) => (
            <RoomRow
              key={row.index}
              row={row}
              day={day}
              choice={inHand && choices.get(row.index)}
              isDrawn={inSight.has(row) || needed.includes(row.index)}
              isPointedAt={Boolean(choice) && row.index === pointedAt}
            />
          ))}
        </div>
        {rows.length === 0 && <p class="empty">{word("page-nothing-found")}</p>}
      </div>
      <p class="legend">
        {choice ? (
          <strong>
            {board.rooms[choice.room]?.name}: {choice.text} {choice.emptySeats}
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
