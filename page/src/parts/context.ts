import { createContext } from "preact";
import { useContext } from "preact/hooks";
import type { Board } from "../board";
import type { Office } from "../office";

export const OfficeContext = createContext<Office | null>(null);

export function useOffice(): Office {
  const office = useContext(OfficeContext);
  if (!office) {
    throw new Error("This part is outside the app.");
  }
  return office;
}

/** Gives the words for an id of the catalogues in `src/text`. */
export function useWords(): (id: string) => string {
  const office = useOffice();
  return (id) => office.word(id);
}

/** Gives the name of the room at a position, or the words for having none. */
export function useRoomNames(board: Board): (room: number | null | undefined) => string {
  const word = useWords();
  return (room) => board.rooms[room ?? -1]?.name ?? word("no-room");
}
