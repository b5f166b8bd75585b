import type { JSX } from "preact";
import type { Board } from "../../board";
import type { Found } from "../../finding";
import { useWords } from "../context";

interface Props {
  board: Board;
  found: Found | null;
  day: number;
  onDay: (day: number) => void;
}

/** Each day counts what the search found on it, or else its meetings without a room. */
export function DayTabs({ board, found, day: shown, onDay }: Props): JSX.Element {
  const word = useWords();
  const counted = found ? [...found.meetings] : board.meetings.filter((meeting) => meeting.room === null);
  return (
    <div class="tabs">
      {board.period.days.map(({ day, name }) => {
        const count = counted.filter((meeting) => meeting.day === day && meeting.isShown).length;
        return (
          <button key={day} type="button" aria-pressed={day === shown} onClick={() => onDay(day)}>
            {name}
            {count > 0 && (
              <span class={found ? "count" : "count alarm"} title={word(found ? "page-found" : "sheet-unplaced")}>
                {count}
              </span>
            )}
          </button>
        );
      })}
    </div>
  );
}
