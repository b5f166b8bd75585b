import type { JSX } from "preact";
import type { Board } from "../../board";
import { useWords } from "../context";
import { Dialog } from "./Dialog";
import { ChangeForm, Field, textOf } from "./fields";

export function SeatsDialog({
  board,
  room,
  onClose,
}: {
  board: Board;
  room: number;
  onClose: () => void;
}): JSX.Element {
  const word = useWords();
  const { name, seats } = board.rooms[room] ?? {};
  return (
    <Dialog title={`${word("head-room")} ${name}`} onClose={onClose}>
      <ChangeForm changeOf={(data) => ({ kind: "seats", room, seats: textOf(data, "seats") })} onDone={onClose}>
        <Field name="seats" type="count" label={word("head-seats")} value={String(seats ?? "")} isRequired />
        <footer>
          <span class="faint spring">{word("page-seats-how")}</span>
          <button type="submit" class="primary">
            {word("page-save")}
          </button>
        </footer>
      </ChangeForm>
    </Dialog>
  );
}
