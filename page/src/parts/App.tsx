// Chooses the screen, and listens to the window: dropped files, undo keys and leaving.

import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useReducer, useState } from "preact/hooks";
import type { Office } from "../office";
import { OfficeContext } from "./context";
import { Desk } from "./Desk";
import { ConfirmDialog } from "./dialogs/ConfirmDialog";
import { NewerDialog } from "./dialogs/NewerDialog";
import { ReviewScreen } from "./review/ReviewScreen";
import { Start } from "./Start";
import { Toast } from "./Toast";

export function App({ office }: { office: Office }): JSX.Element {
  const [, redraw] = useReducer<number, void>((count) => count + 1, 0);
  const [isFileOver, setFileOver] = useState(false);
  useLayoutEffect(() => {
    office.onChange = redraw;
    redraw();
  }, [office]);
  useEffect(() => listen(office, setFileOver), [office]);
  useEffect(() => {
    document.documentElement.lang = office.language === "pt" ? "pt-BR" : "en";
    document.title = [...(office.work?.names.slice(0, 1) ?? []), "ensala"].join(" · ");
  });
  useSteadyFocus();

  const { view, work, board } = office;
  const { confirmation } = office.turns;
  return (
    <OfficeContext.Provider value={office}>
      {work && view && board && !office.isReviewing ? (
        <Desk work={work} view={view} board={board} />
      ) : work && view && (office.isReviewing || !work.search) ? (
        <ReviewScreen work={work} view={view} />
      ) : (
        <Start />
      )}
      {office.cabinet.newer && view && <NewerDialog view={view} />}
      {confirmation && <ConfirmDialog confirmation={confirmation} />}
      {isFileOver && <div class="file-over">{office.word("page-drop-here")}</div>}
      <Toast />
    </OfficeContext.Provider>
  );
}

/** A meeting that goes to another room is drawn anew there, and the keyboard goes with it. */
function useSteadyFocus(): void {
  const id = document.activeElement?.id;
  useLayoutEffect(() => {
    if (id && document.activeElement === document.body) {
      document.getElementById(id)?.focus();
    }
  });
}

function listen(office: Office, setFileOver: (isOver: boolean) => void): () => void {
  const listening = new AbortController();
  const on = <K extends keyof WindowEventMap>(type: K, listener: (event: WindowEventMap[K]) => void) =>
    window.addEventListener(type, listener, { signal: listening.signal });
  const hasFiles = (event: DragEvent) => event.dataTransfer?.types.includes("Files") ?? false;

  on("dragover", (event) => {
    if (hasFiles(event)) {
      event.preventDefault();
      setFileOver(true);
    }
  });
  on("dragleave", (event) => event.relatedTarget === null && setFileOver(false));
  on("drop", (event) => {
    event.preventDefault();
    setFileOver(false);
    office.cabinet.give([...(event.dataTransfer?.files ?? [])]);
  });
  on("beforeunload", (event) => office.isAtRisk && event.preventDefault());
  on("keydown", (event) => {
    const key = event.key.toLowerCase();
    const isTyping =
      event.target instanceof Element && event.target.closest("input:not([type=checkbox], [type=file]), dialog");
    if ((event.ctrlKey || event.metaKey) && !isTyping && (key === "z" || key === "y")) {
      event.preventDefault();
      office.travel(key === "y" || event.shiftKey ? "redo" : "undo");
    }
  });
  return () => listening.abort();
}
