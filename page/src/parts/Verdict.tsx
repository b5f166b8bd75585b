// Whether every meeting has a room, how good that is, and the button that asks for better.

import type { JSX } from "preact";
import type { WholeView } from "../bench";
import type { Board } from "../board";
import type { Search } from "../work";
import { Solving } from "./Controls";
import { useOffice, useWords } from "./context";
import { Icon } from "./Icon";

export function Verdict({
  view,
  board,
  search,
}: {
  view: WholeView;
  board: Board;
  search: Search | null;
}): JSX.Element {
  const office = useOffice();
  const word = useWords();
  const { toDo } = view.contents.review;
  const tone = !board.isWhole ? "lacking" : board.alerts ? "strained" : "whole";
  return (
    <section class={`verdict ${tone}`} aria-label={word("sheet-summary")} data-cost={board.cost}>
      <div class="row">
        <Icon name={tone === "whole" ? "check" : "warning"} />
        <div class="sentences">
          <h2 aria-live={search ? "off" : "polite"}>{board.headline}</h2>
          <p>{board.quality.join(" ")}</p>
          {board.alerts && <p class="alerts">{board.alerts}</p>}
        </div>
        {board.figures.map(({ name, value }) => (
          <p key={name} class="figure">
            <strong>{value}</strong>
            <span>{name}</span>
          </p>
        ))}
        {search ? (
          <Solving startedAt={search.startedAt} seconds={view.secondsAllowed} />
        ) : (
          <button type="button" title={word("page-rearrange-how")} onClick={() => office.change({ kind: "rearrange" })}>
            {word("page-rearrange")}
          </button>
        )}
      </div>
      {toDo && (
        <p class="row doubts">
          <Icon name="warning" />
          <span>{toDo}</span>
          <button type="button" onClick={() => office.review(true)}>
            {word("page-see-sheet")}
          </button>
        </p>
      )}
    </section>
  );
}
