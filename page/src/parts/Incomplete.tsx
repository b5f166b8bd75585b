// The files were read, but there is no allocation: what is missing or wrong, and the ways on.

import type { JSX } from "preact";
import type { View } from "../model";
import { Brand, FileButton, LanguageButton, UndoButtons } from "./Controls";
import { useOffice, useWords } from "./context";
import { Icon } from "./Icon";
import { Notices } from "./Lists";
import { ReadingTable } from "./ReadingTable";

export function Incomplete({ view }: { view: View }): JSX.Element {
  const office = useOffice();
  const word = useWords();
  const errors = view.notices.filter((notice) => notice.level === "error");
  const warnings = view.notices.filter((notice) => notice.level === "warning");
  return (
    <>
      <header class="bar">
        <Brand />
        <span class="file-name">{office.workbook?.names.join(", ")}</span>
        <FileButton label={word("page-open")} look="quiet" />
        <span class="spring" />
        <UndoButtons />
        <LanguageButton />
      </header>
      <main class="incomplete">
        <section class="card">
          <h2>{word(view.isUsable ? "page-stopped-early" : view.hasDraft ? "page-almost" : "page-unusable")}</h2>
          <Notices notices={errors} />
          {view.isUsable ? (
            <button type="button" class="primary" onClick={() => office.solve()}>
              {word("page-allocate")}
            </button>
          ) : (
            <p>{word(view.hasDraft ? "page-draft-how" : "page-mend-how")}</p>
          )}
          {view.hasDraft && (
            <button type="button" class="primary" onClick={() => office.download()}>
              <Icon name="download" />
              {word("page-download-draft")}
            </button>
          )}
        </section>
        {view.reading.columns.length > 0 && (
          <section class="card">
            <h2>{word("page-reading-title")}</h2>
            <ReadingTable reading={view.reading} />
          </section>
        )}
        {warnings.length > 0 && (
          <section class="card">
            <h2>{word("sheet-notices")}</h2>
            <Notices notices={warnings} />
          </section>
        )}
      </main>
    </>
  );
}
