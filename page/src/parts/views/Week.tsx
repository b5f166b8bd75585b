// The week of one room, teacher, class or programme: days across, time down.

import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { type Board, extentOf, whenOf } from "../../board";
import { matcher } from "../../finding";
import { KINDS, namesOf, type Placed, type Subject, weekOf } from "../../subjects";
import { SearchField, Select, Table } from "../Controls";
import { useRoomNames, useWords } from "../context";
import { SeatsDialog } from "../dialogs/SeatsDialog";
import { Icon } from "../Icon";
import type { Picking } from "../picking";

/** A longer list is narrowed by typing. */
const MOST_NAMES = 500;
/** On paper, a block that is shorter, or stands beside another, may lose some of its text, so a list follows. */
const FEWEST_MINUTES_ON_PAPER = 50;

interface Props {
  board: Board;
  wanted: Subject;
  picking: Picking;
  onSubject: (subject: Subject) => void;
}

export function Week({ board, wanted, picking, onSubject }: Props): JSX.Element {
  const word = useWords();
  const [query, setQuery] = useState("");
  const [isEditing, setEditing] = useState(false);
  const { kind } = wanted;
  const all = useMemo(() => namesOf(board, kind), [board, kind]);
  const names = useMemo(() => all.filter(matcher(query) ?? Boolean), [all, query]);
  const name = names.includes(wanted.name) ? wanted.name : (names[0] ?? "");
  const week = useMemo(() => weekOf(board, { kind, name }), [board, kind, name]);
  const room = kind === "room" ? board.rooms.findIndex((room) => room.name === name) : -1;
  const { days, hours, title } = board.period;
  const isCramped = ({ item, lanes }: Placed) => lanes > 1 || item.end - item.start < FEWEST_MINUTES_ON_PAPER;
  const widths = days.map(({ day }) => Math.max(1, ...week.map(({ item, lanes }) => (item.day === day ? lanes : 1))));
  const kinds = Object.keys(KINDS) as Subject["kind"][];
  return (
    <>
      <div class="view-tools">
        <div class="tabs">
          {kinds.map((each) => (
            <button
              key={each}
              type="button"
              aria-pressed={each === kind}
              onClick={() => onSubject({ kind: each, name: "" })}
            >
              {word(KINDS[each])}
            </button>
          ))}
        </div>
        <Select
          label={word("page-whose-week")}
          value={name}
          options={names.slice(0, MOST_NAMES)}
          onChoose={(name) => onSubject({ kind, name })}
        />
        <SearchField label={word("page-narrow")} query={query} onQuery={setQuery} />
      </div>
      <div class="week-title row">
        <h2>{name || word("page-nobody")}</h2>
        <span class="faint spring">{[board.rooms[room]?.about, title].filter(Boolean).join(" · ")}</span>
        {room >= 0 && (
          <button type="button" onClick={() => setEditing(true)}>
            <Icon name="edit" />
            {word("page-change-seats")}
          </button>
        )}
      </div>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, and may hold no button */}
      <div class="week-scroller" tabIndex={0}>
        <div class="week" style={{ "--hours": hours.length }}>
          <div class="week-hours" aria-hidden="true">
            {hours.map((hour) => (
              <span key={hour.start}>{hour.name}</span>
            ))}
          </div>
          {days.map(({ day, name }, position) => (
            <div key={day} class="week-day" style={{ "--lanes": widths[position] }}>
              <h3>{name}</h3>
              <div class="week-track">
                {week
                  .filter(({ item }) => item.day === day)
                  .map((placed, index) => (
                    <Entry key={index} placed={placed} namesRoom={kind !== "room"} board={board} picking={picking} />
                  ))}
              </div>
            </div>
          ))}
        </div>
      </div>
      {week.some(isCramped) && <WeekAsList week={week} board={board} />}
      {isEditing && <SeatsDialog board={board} room={room} onClose={() => setEditing(false)} />}
    </>
  );
}

interface EntryProps {
  placed: Placed;
  namesRoom: boolean;
  board: Board;
  picking: Picking;
}

function Entry({ placed: { item, lanes }, namesRoom, board, picking }: EntryProps): JSX.Element {
  const nameOf = useRoomNames(board);
  const { from, length } = extentOf(board, item);
  const style = {
    top: `${from}%`,
    height: `${length}%`,
    left: `${(100 * item.lane) / lanes}%`,
    width: `${100 / lanes}%`,
  };
  const { meeting } = item;
  const room = namesRoom && nameOf(item.room);
  const when = [item.times, item.about || meeting?.span].filter(Boolean).join(" · ");
  const about = [meeting?.title, meeting?.teachers.join("; ")].filter(Boolean);
  // Beside others, it has space only for who, where and when.
  const lines = lanes > 1 ? [room, when] : [[room, when].filter(Boolean).join(" · "), ...about];
  const content = (
    <>
      <strong>{item.text}</strong>
      {lines.map((line, index) => line && <span key={index}>{line}</span>)}
    </>
  );
  const title = [item.text, room, when, ...about].filter(Boolean).join("\n");
  const look = lanes > 1 ? "week-entry shared" : "week-entry";
  if (item.kind !== "meeting" || !meeting) {
    return (
      <div class={`${look} ${item.kind}`} style={style} title={title}>
        {content}
      </div>
    );
  }
  return (
    <button
      type="button"
      id={`meeting-${meeting.id}`}
      class={`${look} ${meeting.fill ?? "roomless"}`}
      style={style}
      title={title}
      aria-pressed={meeting === picking.inHand}
      onClick={() => picking.pick(meeting)}
    >
      {content}
    </button>
  );
}

function WeekAsList({ week, board }: { week: Placed[]; board: Board }): JSX.Element {
  const word = useWords();
  const nameOf = useRoomNames(board);
  const rows = week.map(({ item }) => [
    [whenOf(board, item), item.about || item.meeting?.span].filter(Boolean).join(" · "),
    item.text,
    nameOf(item.room),
    item.meeting?.title ?? "",
    item.meeting?.teachers.join("; ") ?? "",
  ]);
  return (
    <div class="on-paper week-list">
      <Table header={["head-time", "page-class", "head-room", "head-title", "head-teachers"].map(word)} rows={rows} />
    </div>
  );
}
