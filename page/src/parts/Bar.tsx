// The bar over the board and over the sheets: the files, undoing, and the way out.

import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import type { Work } from "../work";
import { Brand, LanguageButton, UndoButtons } from "./Controls";
import { useOffice, useWords } from "./context";
import { FilesDialog } from "./dialogs/FilesDialog";
import { Icon } from "./Icon";

export function Bar({ work, children }: { work: Work; children?: ComponentChildren }): JSX.Element {
  const { keeper } = useOffice();
  const word = useWords();
  const [areFilesOpen, showFiles] = useState(false);
  // It does not blink while a change or a search is on its way there.
  const isOnItsWay = keeper.isBusy || work.search !== null;
  const isKept = isOnItsWay ? keeper.hasFiles(work.bench.files) : keeper.has(work.history.current);
  return (
    <header class="bar">
      <Brand />
      <button type="button" class="quiet files" title={work.names.join("\n")} onClick={() => showFiles(true)}>
        <Icon name="file" />
        <span class="unseen">{word("page-files")}: </span>
        <span class="file-name">{work.names[0]}</span>
        {work.names.length > 1 && <span class="count">+{work.names.length - 1}</span>}
      </button>
      {isKept && (
        <button type="button" class="quiet kept" aria-busy={keeper.isBusy} onClick={() => showFiles(true)}>
          <Icon name="check" />
          {word("page-kept")}
        </button>
      )}
      <span class="spring" />
      <UndoButtons />
      <LanguageButton />
      {children}
      {areFilesOpen && <FilesDialog work={work} onClose={() => showFiles(false)} />}
    </header>
  );
}
