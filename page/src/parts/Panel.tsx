// The lists beside the board: who has no room, who moved, the notices, or what a search found.

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Found } from "../finding";
import type { Board, Meeting, View } from "../model";
import { useWords } from "./context";
import { Meetings, Notices } from "./Lists";
import type { Picking } from "./picking";

type Tab = "sheet-unplaced" | "sheet-moves" | "sheet-notices";

interface Props {
  view: View;
  board: Board;
  found: Found | null;
  picking: Picking;
}

export function Panel({ view, board, found, picking }: Props): JSX.Element {
  const word = useWords();
  const unplaced = board.meetings.filter((meeting) => meeting.room === null);
  const moved = board.meetings.filter((meeting) => meeting.movedFrom !== null);
  const counts: [Tab, number][] = [
    ["sheet-unplaced", board.unplaced],
    ["sheet-moves", moved.length],
    ["sheet-notices", view.notices.length],
  ];
  // Staff's choice of tab lasts until the board changes. Then the news comes first.
  const [chosen, choose] = useState<{ tab: Tab; board: Board } | null>(null);
  const news: Tab =
    moved.length > 0 && moved.every((meeting) => meeting.room !== null) ? "sheet-moves" : "sheet-unplaced";
  const tab = chosen && (chosen.board === board || moved.length === 0) ? chosen.tab : news;

  const roomOf = (meeting: Meeting) => board.rooms[meeting.room ?? -1]?.name ?? word("no-room");
  const list = (meetings: Meeting[], detail: (meeting: Meeting) => string) => (
    <Meetings meetings={meetings} detail={detail} picking={picking} />
  );
  // It stays in the page while a meeting is in hand, since that may be being dragged from it.
  if (found) {
    return (
      <section class="panel" hidden={Boolean(picking.picked)} aria-label={word("page-found")}>
        <h2 aria-live="polite">
          {word("page-found")} <span class="count">{found.meetings.size}</span>
        </h2>
        {list([...found.meetings], (meeting) =>
          [roomOf(meeting), meeting.title, meeting.teachers].filter(Boolean).join(" · "),
        )}
      </section>
    );
  }
  return (
    <section class="panel" hidden={Boolean(picking.picked)} aria-label={word(tab)}>
      <div class="tabs">
        {counts.map(([id, count]) => (
          <button key={id} type="button" aria-pressed={id === tab} onClick={() => choose({ tab: id, board })}>
            {word(id)}
            {count > 0 && <span class={id === "sheet-unplaced" ? "count alarm" : "count"}>{count}</span>}
          </button>
        ))}
      </div>
      {tab === "sheet-unplaced" && (
        <>
          <Notices
            notices={board.unread.map((row) => ({ level: "error", text: `${row.name} ${row.when}. ${row.why}` }))}
          />
          {list(unplaced, (meeting) => meeting.asks)}
          {board.unplaced === 0 && <Help />}
        </>
      )}
      {tab === "sheet-moves" && (
        <>
          <p class="empty">{word(moved.length > 0 ? "page-moves-since" : "page-no-moves")}</p>
          {list(moved, (meeting) => `${meeting.movedFrom} → ${roomOf(meeting)}`)}
        </>
      )}
      {tab === "sheet-notices" &&
        (view.notices.length > 0 ? <Notices notices={view.notices} /> : <p class="empty">{word("page-no-notices")}</p>)}
    </section>
  );
}

function Help(): JSX.Element {
  const word = useWords();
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
