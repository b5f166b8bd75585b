// The main screen: the verdict, the tools, one view of the board, and the panel beside it.

import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { WholeView } from "../bench";
import type { Board } from "../board";
import { find } from "../finding";
import type { Subject } from "../subjects";
import type { Work } from "../work";
import { Bar } from "./Bar";
import { SearchField } from "./Controls";
import { useOffice, useWords } from "./context";
import { NewClassDialog } from "./dialogs/ClassDialogs";
import { ClosureDialog } from "./dialogs/ClosureDialog";
import { FreeRoomDialog } from "./dialogs/FreeRoomDialog";
import { WeightsDialog } from "./dialogs/WeightsDialog";
import { Icon } from "./Icon";
import { usePicking } from "./picking";
import { Panel } from "./side/Panel";
import { PickedPanel } from "./side/Picked";
import { Verdict } from "./Verdict";
import { DayTabs } from "./views/DayTabs";
import { Grid } from "./views/Grid";
import { PeriodChoice } from "./views/PeriodChoice";
import { Plan } from "./views/Plan";
import { Week } from "./views/Week";

const VIEWS = ["page-by-day", "page-by-week", "sheet-planning"] as const;
const TOOLS = ["page-free-room", "page-new-class", "sheet-closures", "page-weights"] as const;

export function Desk({ work, view, board }: { work: Work; view: WholeView; board: Board }): JSX.Element {
  const office = useOffice();
  const word = useWords();
  const [query, setQuery] = useState("");
  const [shown, show] = useState<(typeof VIEWS)[number]>("page-by-day");
  const [tool, openTool] = useState<(typeof TOOLS)[number] | null>(null);
  const [subject, setSubject] = useState<Subject>({ kind: "room", name: "" });
  const found = useMemo(() => find(board, query), [board, query]);
  const picking = usePicking(board);
  const close = () => openTool(null);
  const showWeekOf = (subject: Subject): void => {
    setSubject(subject);
    show("page-by-week");
  };
  const isPlan = shown === "sheet-planning";

  return (
    <div class="desk">
      <Bar work={work}>
        <button type="button" class="primary" onClick={() => office.download()}>
          <Icon name="download" />
          {word("page-download")}
        </button>
      </Bar>
      <main>
        <Verdict view={view} board={board} search={work.search} />
        <div class="tools">
          <div class="views">
            {VIEWS.map((id) => (
              <button key={id} type="button" aria-pressed={id === shown} onClick={() => show(id)}>
                {word(id)}
              </button>
            ))}
          </div>
          {!isPlan && <PeriodChoice board={board} onDay={picking.showDay} />}
          <span class="spring" />
          <div class="actions">
            {TOOLS.map((id) => (
              <button key={id} type="button" class="quiet" onClick={() => openTool(id)}>
                {word(id)}
              </button>
            ))}
            <button type="button" class="quiet" onClick={() => office.review(true)}>
              {word("sheet-reading")}
            </button>
            <button type="button" class="quiet" onClick={() => print()}>
              <Icon name="print" />
              {word("page-print")}
            </button>
          </div>
        </div>
        {isPlan ? (
          <Plan work={work} />
        ) : (
          <div class="floor">
            <section class="view" aria-label={word(shown)}>
              {shown === "page-by-day" ? (
                <>
                  <div class="view-tools">
                    <DayTabs board={board} found={found} day={picking.day} onDay={picking.showDay} />
                    <SearchField label={word("page-search")} query={query} onQuery={setQuery} />
                  </div>
                  <Grid board={board} found={found} picking={picking} onWeekOf={showWeekOf} />
                </>
              ) : (
                <Week board={board} wanted={subject} picking={picking} onSubject={setSubject} />
              )}
            </section>
            <div class="side">
              {picking.inHand && (
                <PickedPanel board={board} meeting={picking.inHand} picking={picking} onWeekOf={showWeekOf} />
              )}
              <Panel
                deeds={view.deeds}
                notices={view.notices}
                board={board}
                found={shown === "page-by-day" ? found : null}
                picking={picking}
              />
            </div>
          </div>
        )}
      </main>
      {tool === "page-free-room" && <FreeRoomDialog board={board} picking={picking} onClose={close} />}
      {tool === "page-new-class" && <NewClassDialog board={board} day={picking.day} onClose={close} />}
      {tool === "sheet-closures" && (
        <ClosureDialog
          board={board}
          room={shown === "page-by-week" && subject.kind === "room" ? subject.name : ""}
          onClose={close}
        />
      )}
      {tool === "page-weights" && <WeightsDialog board={board} onClose={close} />}
    </div>
  );
}
