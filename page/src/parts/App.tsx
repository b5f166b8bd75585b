// Chooses the screen, and listens to the window: dropped files, undo keys and leaving.

import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useReducer, useState } from "preact/hooks";
import type { Office } from "../office";
import { OfficeContext } from "./context";
import { Desk } from "./Desk";
import { Dialog } from "./Dialog";
import { Incomplete } from "./Incomplete";
import { ReadingTable } from "./ReadingTable";
import { Start } from "./Start";
import { Toast } from "./Toast";

export function App({ office }: { office: Office }): JSX.Element {
  const [, redraw] = useReducer<number, void>((count) => count + 1, 0);
  const [isFileOver, setFileOver] = useState(false);
  // A correction starts the allocation again, and its dialog outlives that.
  const [isReadingOpen, setReadingOpen] = useState(false);
  useLayoutEffect(() => {
    office.onChange = redraw;
  }, [office]);
  useEffect(() => listen(office, setFileOver), [office]);
  useEffect(() => {
    document.documentElement.lang = office.language === "pt" ? "pt-BR" : "en";
    document.title = [...(office.workbook?.names.slice(0, 1) ?? []), "ensala"].join(" · ");
  });

  const { view, workbook } = office;
  return (
    <OfficeContext.Provider value={office}>
      {workbook && view?.board ? (
        <Desk workbook={workbook} view={view} board={view.board} onReading={() => setReadingOpen(true)} />
      ) : workbook && view && !workbook.search ? (
        <Incomplete view={view} />
      ) : (
        <Start />
      )}
      {isReadingOpen && view && (
        <Dialog title={office.word("page-reading-title")} isWide onClose={() => setReadingOpen(false)}>
          <ReadingTable reading={view.reading} />
        </Dialog>
      )}
      {isFileOver && <div class="file-over">{office.word("page-drop-here")}</div>}
      <Toast />
    </OfficeContext.Provider>
  );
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
    office.open([...(event.dataTransfer?.files ?? [])]);
  });
  on("beforeunload", (event) => office.isUnsaved && event.preventDefault());
  on("keydown", (event) => {
    const key = event.key.toLowerCase();
    const isTyping = event.target instanceof Element && event.target.closest("input[type=search], dialog");
    if ((event.ctrlKey || event.metaKey) && !isTyping && (key === "z" || key === "y")) {
      event.preventDefault();
      office.travel(key === "y" || event.shiftKey ? "redo" : "undo");
    }
  });
  return () => listening.abort();
}
