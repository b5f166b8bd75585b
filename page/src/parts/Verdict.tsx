// Whether every meeting has a room, how good that is, and the button that asks for better.

import type { JSX } from "preact";
import type { Board, View } from "../model";
import type { Search } from "../workbook";
import { Solving } from "./Controls";
import { useOffice, useWords } from "./context";
import { Icon } from "./Icon";

interface Props {
  view: View;
  board: Board;
  search: Search | null;
  onReading: () => void;
}

export function Verdict({ view, board, search, onReading }: Props): JSX.Element {
  const office = useOffice();
  const word = useWords();
  const isWhole = board.unplaced === 0;
  return (
    <section class={`verdict ${isWhole ? "whole" : "lacking"}`} aria-label={word("sheet-summary")}>
      <Icon name={isWhole ? "check" : "warning"} />
      <div class="spring">
        <h2 aria-live={search ? "off" : "polite"}>{board.headline}</h2>
        <p>{board.quality.join(" ")}</p>
      </div>
      <p class="cost" title={word("summary-terms")}>
        <span class="faint">{word("figure-cost")}</span>
        <data value={board.cost}>{board.costText}</data>
      </p>
      {search ? (
        <Solving startedAt={search.startedAt} seconds={view.secondsAllowed} />
      ) : (
        <button type="button" title={word("page-rearrange-how")} onClick={() => office.change({ kind: "rearrange" })}>
          {word("page-rearrange")}
        </button>
      )}
      {view.reading.doubts && (
        <p class="doubts">
          <Icon name="warning" />
          {view.reading.doubts}
          <button type="button" onClick={onReading}>
            {word("page-check-columns")}
          </button>
        </p>
      )}
    </section>
  );
}
