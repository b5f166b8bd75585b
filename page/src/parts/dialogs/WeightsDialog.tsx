// The numbers of the parameters sheet.

import type { JSX } from "preact";
import type { Board } from "../../board";
import type { Change } from "../../model";
import { useWords } from "../context";
import { Dialog } from "./Dialog";
import { ChangeForm } from "./fields";

export function WeightsDialog({ board, onClose }: { board: Board; onClose: () => void }): JSX.Element {
  const word = useWords();
  const { weights } = board;
  const changeOf = (data: FormData, submitter?: string): Change => {
    const changed = weights.filter(({ key, value }) => Number(data.get(key)) !== value);
    return {
      kind: "weigh",
      values: changed.map(({ key }) => [key, Number(data.get(key))]),
      afresh: submitter === "afresh",
    };
  };
  return (
    <Dialog title={word("page-weights")} isWide onClose={onClose}>
      <ChangeForm changeOf={changeOf} onDone={onClose}>
        <p class="faint">
          {word("page-cost-now")} {board.costText}
        </p>
        <div class="weights">
          {weights.map(({ key, name, meaning, value }) => (
            <div key={key}>
              <label for={`weight-${key}`}>{name}</label>
              <input
                id={`weight-${key}`}
                name={key}
                type="number"
                min={0}
                step="any"
                required
                defaultValue={String(value)}
                aria-describedby={`meaning-${key}`}
              />
              <p id={`meaning-${key}`} class="faint">
                {meaning}
              </p>
            </div>
          ))}
        </div>
        <footer>
          <span class="faint spring">{word("page-weights-how")}</span>
          <button type="submit" class="primary">
            {word("page-apply-few")}
          </button>
          <button type="submit" id="afresh">
            {word("page-apply-afresh")}
          </button>
        </footer>
      </ChangeForm>
    </Dialog>
  );
}
