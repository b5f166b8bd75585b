// The numbers of the parameters sheet.

import type { JSX } from "preact";
import type { Weight } from "../model";
import { useOffice, useWords } from "./context";
import { Dialog } from "./Dialog";

export function WeightsDialog({ weights, onClose }: { weights: Weight[]; onClose: () => void }): JSX.Element {
  const office = useOffice();
  const word = useWords();
  const submit = async (form: HTMLFormElement, afresh: boolean): Promise<void> => {
    const data = new FormData(form);
    const changed = weights.filter(({ key, value }) => Number(data.get(key)) !== value);
    const values = changed.map(({ key }): [string, number] => [key, Number(data.get(key))]);
    if ((await office.change({ kind: "weigh", values, afresh })) === null) {
      onClose();
    }
  };
  return (
    <Dialog title={word("page-weights")} isWide onClose={onClose}>
      <form
        onSubmit={(event) => {
          event.preventDefault();
          submit(event.currentTarget, event.submitter?.id === "afresh");
        }}
      >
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
      </form>
    </Dialog>
  );
}
