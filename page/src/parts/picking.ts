// The day on show and the meeting in hand, which the board and the panel share.

import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Board, Meeting } from "../board";
import { dayOf } from "../dates";
import { useOffice } from "./context";

export interface Picking {
  day: number;
  showDay: (day: number) => void;
  /** The week that has the date, on its day. */
  showDate: (date: string) => void;
  inHand: Meeting | undefined;
  /** It shows the meeting's day too, and its term. */
  pick: (meeting: Meeting) => void;
  putDown: () => void;
  moveTo: (room: number) => void;
  /** Makes an element something by which the meeting can be dragged. */
  dragging: (meeting: Meeting) => { draggable: true; onDragStart: (event: DragEvent) => void };
}

export function blockOf(meeting: number): HTMLElement | null {
  return document.getElementById(`meeting-${meeting}`);
}

export function usePicking(board: Board): Picking {
  const office = useOffice();
  const [chosenDay, showDay] = useState<number | null>(null);
  const { days } = board.period;
  const hasMeetings = ({ day }: { day: number }) => board.meetings.some((each) => each.day === day && each.isShown);
  const day = (days.find(({ day }) => day === chosenDay) ?? days.find(hasMeetings) ?? days[0])?.day ?? 0;
  const inHand = board.byId.get(office.hand?.meeting ?? -1);
  useFocusReturn(inHand?.id);
  useEscape(() => office.hand && office.pick(null));

  const pick = (meeting: Meeting): void => {
    showDay(meeting.day);
    if (!meeting.isShown) {
      office.lookAt({ term: meeting.term ?? board.period.term, date: null });
    }
    if (meeting.id !== office.hand?.meeting) {
      office.pick({ meeting: meeting.id, wholeClass: false });
    }
  };
  return {
    day,
    showDay,
    showDate: (date) => {
      showDay(dayOf(date));
      office.lookAt({ date });
    },
    inHand,
    pick,
    putDown: () => office.pick(null),
    moveTo: (room) => office.hand && office.change({ kind: "move", ...office.hand, room }),
    dragging: (meeting) => ({
      draggable: true,
      onDragStart: (event) => {
        // Firefox drags nothing that has no data.
        event.dataTransfer?.setData("application/x-ensala", String(meeting.id));
        pick(meeting);
      },
    }),
  };
}

/** When a meeting is put down or moved, the keyboard goes on from where it is now. */
function useFocusReturn(picked: number | undefined): void {
  const last = useRef(picked);
  useLayoutEffect(() => {
    if (picked === undefined && last.current !== undefined && document.activeElement === document.body) {
      blockOf(last.current)?.focus();
    }
    last.current = picked;
  }, [picked]);
}

function useEscape(action: () => void): void {
  useEffect(() => {
    const listener = (event: KeyboardEvent) => event.key === "Escape" && !document.querySelector("dialog") && action();
    window.addEventListener("keydown", listener);
    return () => window.removeEventListener("keydown", listener);
  });
}
