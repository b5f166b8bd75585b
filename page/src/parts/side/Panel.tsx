// The lists beside the board: who has no room, what changed, the single dates, the notices, or what a search found.

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Board, Meeting } from "../../board";
import type { Found } from "../../finding";
import type { Moved, NoticeView } from "../../model";
import { useOffice, useRoomNames, useWords } from "../context";
import type { Picking } from "../picking";
import { Meetings, Notices } from "./Lists";

type Tab = "sheet-unplaced" | "page-changes" | "head-dates" | "sheet-notices";

interface Props {
  deeds: string[];
  notices: NoticeView[];
  board: Board;
  found: Found | null;
  picking: Picking;
}

export function Panel({ deeds, notices, board, found, picking }: Props): JSX.Element {
  const word = useWords();
  const nameOf = useRoomNames(board);
  const counts: [Tab, number][] = [
    ["sheet-unplaced", board.unplaced],
    ["page-changes", deeds.length],
    ["head-dates", board.dated.length],
    ["sheet-notices", notices.length],
  ];
  // Staff's choice of tab lasts until they change something. Then the news comes first.
  const [chosen, choose] = useState<{ tab: Tab; deeds: number } | null>(null);
  const haveRooms = board.moved.every(({ meeting }) => board.byId.get(meeting)?.room !== null);
  const isNews = board.moved.length > 0 ? haveRooms : deeds.length > 0 && board.unplaced === 0;
  const tab = chosen?.deeds === deeds.length ? chosen.tab : isNews ? "page-changes" : "sheet-unplaced";

  // It stays in the page while a meeting is in hand, since that may be being dragged from it.
  if (found) {
    const detail = ({ room, title, teachers }: Meeting) =>
      [nameOf(room), title, ...teachers].filter(Boolean).join(" · ");
    return (
      <section class="panel" hidden={Boolean(picking.inHand)} aria-label={word("page-found")}>
        <h2 aria-live="polite">
          {word("page-found")} <span class="count">{found.meetings.size}</span>
        </h2>
        <Meetings board={board} meetings={[...found.meetings]} detail={detail} picking={picking} />
      </section>
    );
  }
  return (
    <section class="panel" hidden={Boolean(picking.inHand)} aria-label={word(tab)}>
      <div class="tabs">
        {counts
          .filter(([id, count]) => id !== "head-dates" || count > 0)
          .map(([id, count]) => (
            <button
              key={id}
              type="button"
              aria-pressed={id === tab}
              onClick={() => choose({ tab: id, deeds: deeds.length })}
            >
              {word(id)}
              {count > 0 && <span class={id === "sheet-unplaced" ? "count alarm" : "count"}>{count}</span>}
            </button>
          ))}
      </div>
      {tab === "sheet-unplaced" && <Unplaced board={board} picking={picking} />}
      {tab === "page-changes" && <Changes deeds={deeds} board={board} picking={picking} />}
      {tab === "head-dates" && <Dated board={board} picking={picking} />}
      {tab === "sheet-notices" &&
        (notices.length > 0 ? <Notices notices={notices} /> : <p class="empty">{word("page-no-notices")}</p>)}
    </section>
  );
}

function Unplaced({ board, picking }: { board: Board; picking: Picking }): JSX.Element {
  const word = useWords();
  const unplaced = board.meetings.filter((meeting) => meeting.room === null);
  const detail = ({ students, title, span }: Meeting) =>
    [students !== null && `${word("page-students")}: ${students}`, title, span].filter(Boolean).join(" · ");
  if (board.unplaced > 0) {
    return (
      <>
        <Meetings board={board} meetings={unplaced} detail={detail} picking={picking} />
        <Notices notices={board.unread.map((text) => ({ level: "error", text }))} />
      </>
    );
  }
  return (
    <>
      <p class="empty">{word("page-none-unplaced")}</p>
      <h2>{word("page-help")}</h2>
      <ol class="help">
        {["page-help-pick", "page-help-move", "page-help-rearrange", "page-help-download"].map((id) => (
          <li key={id}>{word(id)}</li>
        ))}
      </ol>
      <p class="empty">{word("page-help-keys")}</p>
    </>
  );
}

function Changes({ deeds, board, picking }: { deeds: string[]; board: Board; picking: Picking }): JSX.Element {
  const word = useWords();
  const nameOf = useRoomNames(board);
  const list = (title: string, moved: Moved[]) => {
    const earlier = new Map(moved.map(({ meeting, from }) => [meeting, from]));
    const meetings = moved.flatMap(({ meeting }) => board.byId.get(meeting) ?? []);
    const detail = (meeting: Meeting) => `${nameOf(earlier.get(meeting.id))} → ${nameOf(meeting.room)}`;
    return (
      moved.length > 0 && (
        <>
          <h2>
            {word(title)} <span class="count">{moved.length}</span>
          </h2>
          <Meetings board={board} meetings={meetings} detail={detail} picking={picking} />
        </>
      )
    );
  };
  const earlier = board.movedSinceOpening.filter(({ meeting }) => !board.byId.get(meeting)?.hasMoved);
  return (
    <>
      <h2>{word("page-deeds")}</h2>
      {deeds.length === 0 && <p class="empty">{word("page-no-deeds")}</p>}
      <ol class="deeds" reversed>
        {deeds.toReversed().map((text, index) => (
          <li key={index}>{text}</li>
        ))}
      </ol>
      {list("page-moved-last", board.moved)}
      {list("page-moved-earlier", earlier)}
    </>
  );
}

function Dated({ board, picking }: { board: Board; picking: Picking }): JSX.Element {
  const office = useOffice();
  return (
    <ul>
      {board.dated.map(({ date, name, text, why, hasRoom, event }, index) => (
        <li key={index} class={`row dated ${hasRoom ? "" : "roomless"}`}>
          <button type="button" class="entry listed" onClick={() => picking.showDate(date)}>
            <strong>{name}</strong>
            <span class="faint">{text}</span>
            <span class="detail">{why}</span>
          </button>
          {event !== null && (
            <button type="button" onClick={() => office.change({ kind: "unbook", event })}>
              {office.word("page-unbook")}
            </button>
          )}
        </li>
      ))}
    </ul>
  );
}
