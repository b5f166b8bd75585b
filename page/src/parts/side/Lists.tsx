import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { type Board, type Meeting, whenOf } from "../../board";
import type { NoticeView } from "../../model";
import { useWords } from "../context";
import type { Picking } from "../picking";

const AT_A_TIME = 200;

export function Notices({ notices }: { notices: NoticeView[] }): JSX.Element {
  const word = useWords();
  return (
    <ul>
      {notices.map((notice, index) => (
        <li key={index} class={`notice ${notice.level}`}>
          <strong>{word(`level-${notice.level}`)}.</strong> {notice.text}
        </li>
      ))}
    </ul>
  );
}

interface MeetingsProps {
  board: Board;
  meetings: Meeting[];
  detail: (meeting: Meeting) => string;
  picking: Picking;
}

/** In the order of the week. Each can be picked, or dragged onto the board. */
export function Meetings({ board, meetings, detail, picking }: MeetingsProps): JSX.Element {
  const word = useWords();
  const [shown, show] = useState(AT_A_TIME);
  const inOrder = meetings.toSorted((a, b) => a.day - b.day || a.start - b.start);
  return (
    <ul>
      {inOrder.slice(0, shown).map((meeting) => (
        <li key={meeting.id} {...picking.dragging(meeting)}>
          <button type="button" class="entry listed" onClick={() => picking.pick(meeting)}>
            <strong>{meeting.name}</strong>
            <span class="faint">{whenOf(board, meeting)}</span>
            <span class="detail">{detail(meeting)}</span>
          </button>
        </li>
      ))}
      {meetings.length > shown && (
        <li class="empty">
          <button type="button" onClick={() => show(shown + AT_A_TIME)}>
            {word("page-more")}
          </button>
        </li>
      )}
    </ul>
  );
}
