import type { JSX } from "preact";
import type { Confirmation } from "../../turns";
import { useWords } from "../context";
import { Dialog } from "./Dialog";

export function ConfirmDialog({ confirmation: { text, yes, answer } }: { confirmation: Confirmation }): JSX.Element {
  const word = useWords();
  return (
    <Dialog title={word("page-are-you-sure")} onClose={() => answer(false)}>
      <p class="question">{text}</p>
      <footer>
        <button type="button" onClick={() => answer(false)}>
          {word("page-leave-as-is")}
        </button>
        <button type="button" class="primary" onClick={() => answer(true)}>
          {yes}
        </button>
      </footer>
    </Dialog>
  );
}
