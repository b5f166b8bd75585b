// Staff's own sheet as it was read, and beside it whatever there is to answer or fill in.

import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { WholeView } from "../../bench";
import type { QuestionView, Review, SheetView } from "../../model";
import type { Work } from "../../work";
import { Bar } from "../Bar";
import { FileButton, Solving } from "../Controls";
import { useOffice, useWords } from "../context";
import { OpenFiles } from "../dialogs/FilesDialog";
import { Icon } from "../Icon";
import { Notices } from "../side/Lists";
import { Gaps } from "./Gaps";
import { SheetPreview } from "./SheetPreview";
import { WeekAsRead } from "./WeekAsRead";

const MOST_ERRORS = 3;

export function ReviewScreen({ work, view }: { work: Work; view: WholeView }): JSX.Element {
  const office = useOffice();
  const word = useWords();
  const { review } = view.contents;
  const [skipped, skip] = useState(0);
  const question = review.questions.length > 0 ? skipped % review.questions.length : null;
  // Staff's choice of sheet lasts until there is another question.
  const asked = review.questions[question ?? -1];
  const [chosen, choose] = useState<{ name: string; asked?: string } | null>(null);
  const name = chosen && chosen.asked === asked?.text ? chosen.name : null;
  const [sheet, setSheet] = useState<SheetView | null | undefined>();
  useEffect(() => {
    office.ask({ ask: "sheet", name, question }).then(setSheet);
  }, [office, review, name, question]);

  const errors = review.isUsable ? [] : view.notices.filter((notice) => notice.level === "error");
  const warnings = view.notices.filter((notice) => notice.level === "warning");
  return (
    <div class="desk">
      <Bar work={work}>
        <WayOn work={work} view={view} />
      </Bar>
      <main class="review">
        <div class="tasks">
          <section>
            <h2>{word(titleOf(review))}</h2>
            <Notices notices={errors.slice(0, MOST_ERRORS)} />
          </section>
          {asked && question !== null && (
            <Asking
              asked={asked}
              position={question}
              count={review.questions.length}
              onSkip={() => skip(skipped + 1)}
            />
          )}
          <Gaps review={review} work={work} />
          <section>
            <h3>{word("page-files")}</h3>
            <OpenFiles names={work.names} />
            <p class="row wrap">
              <FileButton label={word("page-add-file")} look="" onFiles={(files) => office.cabinet.add(files)} />
              {review.hasDraft && (
                <button type="button" class="quiet" onClick={() => office.download()}>
                  <Icon name="download" />
                  {word("page-download-draft")}
                </button>
              )}
            </p>
          </section>
          {errors.length + warnings.length > Math.min(errors.length, MOST_ERRORS) && (
            <details>
              <summary>{word("sheet-notices")}</summary>
              <Notices notices={[...errors.slice(MOST_ERRORS), ...warnings]} />
            </details>
          )}
        </div>
        <div class="as-read">
          {sheet && <SheetPreview sheet={sheet} onSheet={(name) => choose({ name, asked: asked?.text })} />}
          <WeekAsRead week={review.week} />
        </div>
      </main>
    </div>
  );
}

function titleOf({ isUsable, hasDraft, isPending }: Review): string {
  if (isUsable) {
    return isPending ? "page-before-board" : "page-reading-title";
  }
  return hasDraft ? "page-almost" : "page-unusable";
}

function WayOn({ work, view }: { work: Work; view: WholeView }): JSX.Element | null {
  const office = useOffice();
  if (!view.contents.review.isUsable) {
    return null;
  } else if (!view.board && work.search) {
    return <Solving startedAt={work.search.startedAt} seconds={view.secondsAllowed} />;
  }
  return (
    <button type="button" class="primary" onClick={() => (view.board ? office.review(false) : office.solve())}>
      {office.word(view.board ? "page-to-board" : "page-allocate")}
    </button>
  );
}

interface AskingProps {
  asked: QuestionView;
  position: number;
  count: number;
  onSkip: () => void;
}

function Asking({ asked, position, count, onSkip }: AskingProps): JSX.Element {
  const office = useOffice();
  const word = useWords();
  // A second click would answer the next question, unseen.
  const answer = (option: number) =>
    office.turns.waitingFor || office.change({ kind: "answer", question: position, option });
  return (
    <section class="asking" aria-live="polite">
      <h3 class="row">
        <span class="spring">
          {word("head-question")} {count > 1 && `${position + 1}/${count}`}
        </span>
        {count > 1 && (
          <button type="button" class="quiet" onClick={onSkip}>
            {word("page-skip")}
          </button>
        )}
      </h3>
      <p class="question">{asked.text}</p>
      {asked.options.map(({ label, effect }, option) => (
        <button key={option} type="button" class="option" onClick={() => answer(option)}>
          <strong>{label}</strong>
          <span class="faint">{[option === 0 && word("page-taken"), effect].filter(Boolean).join(" · ")}</span>
        </button>
      ))}
    </section>
  );
}
