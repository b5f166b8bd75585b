// The main screen: the tools, the verdict, the board, and the panel beside it.

import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { find } from "../finding";
import type { Board, View } from "../model";
import type { Workbook } from "../workbook";
import { ClosureDialog } from "./ClosureDialog";
import { Brand, FileButton, LanguageButton, UndoButtons } from "./Controls";
import { useOffice, useWords } from "./context";
import { DayTabs } from "./DayTabs";
import { Grid } from "./Grid";
import { Icon } from "./Icon";
import { Panel } from "./Panel";
import { Picked } from "./Picked";
import { usePicking } from "./picking";
import { Verdict } from "./Verdict";
import { WeightsDialog } from "./WeightsDialog";

interface Props {
  workbook: Workbook;
  view: View;
  board: Board;
  onReading: () => void;
}

export function Desk({ workbook, view, board, onReading }: Props): JSX.Element {
  const office = useOffice();
  const word = useWords();
  const [query, setQuery] = useState("");
  const [dialog, setDialog] = useState<"closure" | "weights" | null>(null);
  const found = useMemo(() => find(board, query), [board, query]);
  const picking = usePicking(board);
  const close = () => setDialog(null);

  return (
    <div class="desk">
      <header class="bar">
        <Brand />
        <span class="file-name">{workbook.names.join(", ")}</span>
        <FileButton label={word("page-open")} look="quiet" />
        <span class="spring" />
        <UndoButtons />
        <button type="button" class="quiet" onClick={() => setDialog("closure")}>
          {word("page-close-room")}
        </button>
        <button type="button" class="quiet" onClick={() => setDialog("weights")}>
          {word("page-weights")}
        </button>
        <button type="button" class="quiet" onClick={onReading}>
          {word("sheet-reading")}
        </button>
        <LanguageButton />
        <button type="button" class="primary" onClick={() => office.download()}>
          <Icon name="download" />
          {word("page-download")}
        </button>
      </header>
      <main>
        <Verdict view={view} board={board} search={workbook.search} onReading={onReading} />
        <section class="week" aria-label={word("sheet-grid")}>
          <div class="week-tools">
            <DayTabs board={board} found={found} day={picking.day} onDay={picking.showDay} />
            <input
              type="search"
              aria-label={word("page-search")}
              placeholder={word("page-search")}
              value={query}
              onInput={(event) => setQuery(event.currentTarget.value)}
            />
          </div>
          <Grid board={board} found={found} picking={picking} />
        </section>
        <div class="side">
          {picking.picked && <Picked board={board} meeting={picking.picked} picking={picking} />}
          <Panel view={view} board={board} found={found} picking={picking} />
        </div>
      </main>
      {dialog === "closure" && <ClosureDialog board={board} day={picking.day} onClose={close} />}
      {dialog === "weights" && <WeightsDialog weights={board.weights} onClose={close} />}
    </div>
  );
}
