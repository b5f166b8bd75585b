// The first screen.

import type { JSX } from "preact";
import type { Kept } from "../keeper";
import { Brand, FileButton, LanguageButton, Solving } from "./Controls";
import { useOffice, useWords } from "./context";
import { Icon } from "./Icon";

export function Start(): JSX.Element {
  const office = useOffice();
  const word = useWords();
  const search = office.work?.search;
  const kept = office.work ? null : office.keeper.kept;
  return (
    <>
      <header class="bar">
        <Brand />
        <span class="spring" />
        <LanguageButton />
      </header>
      <main class="start" aria-busy={office.keeper.isBusy}>
        <h2>{word("page-tagline")}</h2>
        <p class="lead">{word("page-lead")}</p>
        {kept && <Resume kept={kept} />}
        <div class="drop-zone">
          {search && office.view ? (
            <Solving startedAt={search.startedAt} seconds={office.view.secondsAllowed} />
          ) : (
            <>
              <strong>{word("page-drop")}</strong>
              <span class="faint">{word("page-formats")}</span>
              <FileButton
                label={word("page-choose")}
                look={kept ? "" : "primary"}
                onFiles={(files) => office.cabinet.give(files)}
              />
            </>
          )}
        </div>
        <p class="row">
          <span class="faint">{word("page-no-file")}</span>
          <button type="button" onClick={() => office.cabinet.openSample()}>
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

function Resume({ kept }: { kept: Kept }): JSX.Element {
  const office = useOffice();
  const word = useWords();
  const when = new Date(kept.keptAt).toLocaleString(office.language === "pt" ? "pt-BR" : "en-GB", {
    dateStyle: "medium",
    timeStyle: "short",
  });
  return (
    <section class="resume row">
      <p class="spring">
        {word("page-kept-here")}
        <strong>{kept.steps[0].files.map((file) => file.name).join(", ")}</strong>
        <span class="faint">{when}</span>
      </p>
      <button type="button" class="primary" onClick={() => office.cabinet.continueKept()}>
        {word("page-continue")}
      </button>
      <button type="button" onClick={() => office.cabinet.forgetKept()}>
        {word("page-forget")}
      </button>
    </section>
  );
}
