// A room's day. With a meeting in hand, it is also where that can be dropped.

import type { JSX } from "preact";
import type { Found } from "../finding";
import type { Choice, Interval, Meeting, Room } from "../model";
import type { Item, Row } from "../rows";
import { useOffice, useWords } from "./context";
import { Icon } from "./Icon";
import { SIGNS } from "./kinds";
import type { Picking } from "./picking";

/** What all the rows of a day share. */
export interface Day {
  found: Found | null;
  picking: Picking;
  place: (interval: Interval, lane?: number) => Record<string, string | number>;
  /** The board is one stop of the Tab key, and the arrows move within it. */
  tabStop: Meeting | undefined;
  onFocus: (meeting: Meeting) => void;
  onArrow: (meeting: Meeting, key: string) => void;
  pointAt: (room: number | null) => void;
}

export function RoomRow({ row, day, isPointedAt }: { row: Row; day: Day; isPointedAt: boolean }): JSX.Element {
  const office = useOffice();
  const { picking } = day;
  const choice = picking.picked && office.choices[row.index];
  const dragOver = (event: DragEvent): void => {
    if (event.dataTransfer?.types.includes("application/x-ensala")) {
      // A room that cannot take it accepts the drop too, to say why.
      event.preventDefault();
      day.pointAt(row.index);
    }
  };
  const drop = (event: DragEvent): void => {
    if (event.dataTransfer?.types.includes("application/x-ensala") && choice?.kind !== "here") {
      picking.moveTo(row.index);
    }
  };
  return (
    // biome-ignore lint/a11y/useSemanticElements: a fieldset is for forms, and cannot be laid out as a row
    <div
      role="group"
      aria-label={`${row.room.name}, ${row.room.about}`}
      class={`room ${choice?.kind ?? ""} ${isPointedAt ? "pointed-at" : ""}`}
      style={{ "--lanes": row.lanes }}
      onDragEnter={dragOver}
      onDragOver={dragOver}
      onDrop={drop}
      onMouseEnter={() => choice && day.pointAt(row.index)}
      onMouseLeave={() => day.pointAt(null)}
    >
      <div class="room-name" title={`${row.room.name} · ${row.room.about}`}>
        <strong>{row.room.name}</strong>
        <span class="faint">({row.room.seats})</span>
        {choice && (
          <span class={`sign ${choice.kind}`}>
            {choice.cost}
            <Icon name={SIGNS[choice.kind]} />
          </span>
        )}
      </div>
      <div class="track">
        {choice && picking.picked?.day === picking.day && (
          <Target choice={choice} meeting={picking.picked} room={row.room} day={day} />
        )}
        {row.items.map((item, index) => (
          <Thing key={item.kind === "meeting" ? item.meeting.id : -1 - index} item={item} room={row.room} day={day} />
        ))}
      </div>
    </div>
  );
}

/** The hours of the meeting in hand. Where the room is free, a click moves it there. */
function Target({
  choice,
  meeting,
  room,
  day,
}: {
  choice: Choice;
  meeting: Meeting;
  room: Room;
  day: Day;
}): JSX.Element {
  const word = useWords();
  if (choice.kind !== "free") {
    return <div class="band" style={day.place(meeting)} />;
  }
  return (
    <button
      type="button"
      class="band target"
      style={day.place(meeting)}
      tabIndex={-1}
      aria-label={`${word("page-move-here")}: ${room.name}`}
      onClick={() => day.picking.moveTo(choice.room)}
    >
      {word("page-move-here")}
    </button>
  );
}

function Thing({ item, room, day }: { item: Item; room: Room; day: Day }): JSX.Element {
  if (item.kind === "meeting") {
    return <Block meeting={item.meeting} lane={item.lane} room={room} day={day} />;
  }
  const text = item.kind === "closure" ? item.closure.text : `${item.room.name}: ${item.meeting.name}`;
  const { when } = item.kind === "closure" ? item.closure : item.meeting;
  return (
    <div class={`block ${item.kind}`} style={day.place(item, item.lane)} title={`${text}\n${when}`}>
      <span>{text}</span>
    </div>
  );
}

function Block({ meeting, lane, room, day }: { meeting: Meeting; lane: number; room: Room; day: Day }): JSX.Element {
  const word = useWords();
  const { picking, found } = day;
  const isPicked = meeting === picking.picked;
  const use = `${meeting.students}/${room.seats} ${meeting.span}`.trim();
  // It starts with what is on the block, for those who command by voice.
  const facts = [
    `${meeting.name} ${use}`,
    meeting.title,
    meeting.teachers,
    meeting.when,
    meeting.asks,
    room.name,
    meeting.fill === "overfull" && word("legend-overfull"),
    meeting.isPinned && word("page-legend-pinned"),
    meeting.movedFrom !== null && word("page-legend-moved"),
  ].filter(Boolean);
  const keyDown = (event: KeyboardEvent): void => {
    if (event.key === "Enter" || event.key === " ") {
      event.preventDefault();
      picking.pick(meeting);
    } else if (event.key.startsWith("Arrow")) {
      event.preventDefault();
      day.onArrow(meeting, event.key);
    }
  };
  const looks = [
    `block meeting ${meeting.fill}`,
    meeting.movedFrom !== null && "moved",
    meeting.class === picking.picked?.class && "classmate",
    found && !found.meetings.has(meeting) && "unfound",
  ];
  return (
    // biome-ignore lint/a11y/useSemanticElements: Firefox does not let a button be dragged
    <div
      role="button"
      id={`meeting-${meeting.id}`}
      class={looks.filter(Boolean).join(" ")}
      style={day.place(meeting, lane)}
      tabIndex={meeting === day.tabStop ? 0 : -1}
      aria-pressed={isPicked}
      aria-label={facts.join(", ")}
      title={facts.join("\n")}
      onClick={() => (isPicked ? picking.putDown() : picking.pick(meeting))}
      onKeyDown={keyDown}
      onFocus={() => day.onFocus(meeting)}
      {...picking.dragging(meeting)}
    >
      <strong>{meeting.name}</strong>{" "}
      <span>
        {meeting.fill === "overfull" && <Icon name="warning" />}
        {meeting.isPinned && <Icon name="pin" />}
        {meeting.movedFrom !== null && <Icon name="moved" />}
        {use}
      </span>
    </div>
  );
}
