// The term and the date to look at.

import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Board } from "../../board";
import { dayOf } from "../../dates";
import { Select } from "../Controls";
import { useOffice, useWords } from "../context";

export function PeriodChoice({ board, onDay }: { board: Board; onDay: (day: number) => void }): JSX.Element {
  const office = useOffice();
  const word = useWords();
  const { date } = office.look;
  const field = useRef<HTMLInputElement>(null);
  // Only a date that came from elsewhere is written into the field, so that typing is not disturbed.
  useLayoutEffect(() => {
    if (field.current && field.current.value !== (date ?? "")) {
      field.current.value = date ?? "";
    }
  }, [date]);
  const choose = (input: HTMLInputElement): void => {
    // A year that is still being typed is a date too, but not a valid one.
    if (input.validity.valid) {
      if (input.value) {
        onDay(dayOf(input.value));
      }
      office.lookAt({ date: input.value || null });
    }
  };
  return (
    <div class="row">
      {board.terms.length > 0 && (
        <Select
          label={word("head-term")}
          value={board.terms[board.period.term ?? 0] ?? ""}
          options={board.terms}
          onChoose={(name) => office.lookAt({ term: board.terms.indexOf(name), date: null })}
        />
      )}
      <label class="row">
        {word("head-date")}
        <input
          ref={field}
          type="date"
          min="1990-01-01"
          max="2199-12-31"
          onChange={(event) => choose(event.currentTarget)}
        />
      </label>
      {date && (
        <button type="button" class="quiet" onClick={() => office.lookAt({ date: null })}>
          {word("page-usual-week")}
        </button>
      )}
    </div>
  );
}
