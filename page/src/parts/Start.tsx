// The first screen.

import type { JSX } from "preact";
import { Brand, FileButton, LanguageButton, Solving } from "./Controls";
import { useOffice, useWords } from "./context";
import { Icon } from "./Icon";

export function Start(): JSX.Element {
  const office = useOffice();
  const word = useWords();
  const search = office.workbook?.search;
  return (
    <>
      <header class="bar">
        <Brand />
        <span class="spring" />
        <LanguageButton />
      </header>
      <main class="start">
        <h2>{word("page-tagline")}</h2>
        <p class="lead">{word("page-lead")}</p>
        <div class="drop-zone">
          {search && office.view ? (
            <Solving startedAt={search.startedAt} seconds={office.view.secondsAllowed} />
          ) : (
            <>
              <strong>{word("page-drop")}</strong>
              <span class="faint">{word("page-formats")}</span>
              <FileButton label={word("page-choose")} look="primary" />
            </>
          )}
        </div>
        <p class="row">
          <span class="faint">{word("page-no-file")}</span>
          <button type="button" onClick={() => office.openSample()}>
            {word("page-sample")}
          </button>
          <button type="button" onClick={() => office.saveTemplate()}>
            {word("page-template")}
          </button>
        </p>
        <p class="row faint">
          <Icon name="lock" />
          {word("page-private")}
        </p>
      </main>
    </>
  );
}
