// The files that are open, and what the browser keeps of them.

import type { JSX } from "preact";
import type { Work } from "../../work";
import { FileButton } from "../Controls";
import { useOffice, useWords } from "../context";
import { Icon } from "../Icon";
import { Dialog } from "./Dialog";

export function FilesDialog({ work, onClose }: { work: Work; onClose: () => void }): JSX.Element {
  const { cabinet, keeper, board, isReviewing } = useOffice();
  const word = useWords();
  const closing =
    <T,>(action: (value: T) => unknown) =>
    (value: T): void => {
      onClose();
      action(value);
    };
  const isKept = keeper.hasFiles(work.bench.files);
  return (
    <Dialog title={word("page-files")} onClose={onClose}>
      <OpenFiles names={work.names} />
      <p class="row wrap dialog-list">
        <FileButton label={word("page-add-file")} look="" onFiles={closing((files) => cabinet.add(files))} />
        {board && !isReviewing && (
          <FileButton label={word("page-newer-file")} look="" onFiles={closing((files) => cabinet.give(files))} />
        )}
        <button type="button" onClick={closing(() => cabinet.close())}>
          {word("page-open")}
        </button>
      </p>
      <footer>
        <span class="spring">{word(isKept ? "page-kept-how" : "page-not-kept")}</span>
        {keeper.kept && (
          <button type="button" onClick={() => cabinet.forgetKept()}>
            {word("page-forget")}
          </button>
        )}
      </footer>
    </Dialog>
  );
}

export function OpenFiles({ names }: { names: string[] }): JSX.Element {
  const office = useOffice();
  const remove = office.word("page-remove");
  return (
    <ul>
      {names.map((name) => (
        <li key={name} class="entry">
          <Icon name="file" />
          <span class="spring">{name}</span>
          <button
            type="button"
            class="quiet"
            aria-label={`${remove}: ${name}`}
            onClick={() => office.cabinet.remove(name)}
          >
            {remove}
          </button>
        </li>
      ))}
    </ul>
  );
}
