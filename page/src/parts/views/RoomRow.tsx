// A room's day. With a meeting in hand, it is also where that can be dropped.

import type { JSX } from "preact";
import { type Board, type Interval, type Meeting, whenOf } from "../../board";
import type { Found } from "../../finding";
import type { Choice, RoomView } from "../../model";
import type { Item, Row } from "../../rows";
import { useWords } from "../context";
import { Icon } from "../Icon";
import { SIGNS } from "../kinds";
import type { Picking } from "../picking";

/** What all the rows of a day share. */
export interface Day {
  board: Board;
  found: Found | null;
  picking: Picking;
  place: (interval: Interval, lane?: number) => Record<string, string | number>;
  /** The board is one stop of the Tab key, and the arrows move within it. */
  tabStop: Meeting | undefined;
  onFocus: (meeting: Meeting) => void;
  onArrow: (meeting: Meeting, key: string) => void;
  onRoom: (name: string) => void;
  pointAt: (room: number | null) => void;
}

interface Props {
  row: Row;
  day: Day;
  /** What it would mean to the meeting in hand. */
  choice: Choice | undefined;
  /** Out of sight, it only takes up its height. */
  isDrawn: boolean;
  isPointedAt: boolean;
}

export function RoomRow({ row, day, choice, isDrawn, isPointedAt }: Props): JSX.Element {
  const word = useWords();
  const { picking } = day;
  const { name, seats, about } = row.room;
  if (!isDrawn) {
    return <div class="room" style={{ "--lanes": row.lanes }} />;
  }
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
      aria-label={`${name}, ${about}`}
      class={`room ${choice?.kind ?? ""} ${isPointedAt ? "pointed-at" : ""}`}
      style={{ "--lanes": row.lanes }}
      onDragEnter={dragOver}
      onDragOver={dragOver}
      onDrop={drop}
      onMouseEnter={() => choice && day.pointAt(row.index)}
      onMouseLeave={() => day.pointAt(null)}
    >
      <button
        type="button"
        class="room-name"
        tabIndex={-1}
        title={`${name} · ${about}\n${word("page-see-week")}`}
        onClick={() => day.onRoom(name)}
      >
        <strong>{name}</strong>
        {seats !== null && <span class="faint">({seats})</span>}
        {choice && (
          <span class={`sign ${choice.kind}`}>
            <Icon name={SIGNS[choice.kind]} />
          </span>
        )}
      </button>
      <div class="track">
        {choice && picking.inHand?.day === picking.day && (
          <Target choice={choice} meeting={picking.inHand} room={row.room} day={day} />
        )}
        {row.items.map((item, index) =>
          item.kind === "meeting" && item.meeting ? (
            <Block key={item.meeting.id} meeting={item.meeting} lane={item.lane} room={row.room} day={day} />
          ) : (
            <Thing key={-1 - index} item={item} day={day} />
          ),
        )}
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
  room: RoomView;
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

function Thing({ item, day }: { item: Item; day: Day }): JSX.Element {
  const title = [item.text, item.about, item.times].filter(Boolean).join("\n");
  return (
    <div class={`block ${item.kind}`} style={day.place(item, item.lane)} title={title}>
      {item.kind === "visit" && <strong>{item.text}</strong>}
      <span>{item.kind === "visit" ? item.about : item.text}</span>
    </div>
  );
}

function Block({
  meeting,
  lane,
  room,
  day,
}: {
  meeting: Meeting;
  lane: number;
  room: RoomView;
  day: Day;
}): JSX.Element {
  const word = useWords();
  const { picking, found } = day;
  const isPicked = meeting === picking.inHand;
  const sizes = meeting.students === null ? "" : `${meeting.students}/${room.seats ?? "?"}`;
  const use = `${sizes} ${meeting.span}`.trim();
  // It starts with what is on the block, for those who command by voice.
  const facts = [
    `${meeting.name} ${use}`,
    meeting.title,
    meeting.teachers.join("; "),
    whenOf(day.board, meeting),
    room.name,
    meeting.fill === "overfull" && word("legend-overfull"),
    meeting.isPinned && word("page-legend-pinned"),
    meeting.hasMoved && word("page-legend-moved"),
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
    meeting.hasMoved && "moved",
    picking.inHand?.classes.includes(meeting.classes[0] ?? "") && "classmate",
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
        {meeting.hasMoved && <Icon name="moved" />}
        {use}
      </span>
    </div>
  );
}
