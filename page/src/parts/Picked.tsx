// The meeting in hand: where it can go and at what cost, and why not elsewhere.

import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Board, Choice, Meeting } from "../model";
import { useOffice, useWords } from "./context";
import { Icon } from "./Icon";
import { SIGNS } from "./kinds";
import type { Picking } from "./picking";

interface Props {
  board: Board;
  meeting: Meeting;
  picking: Picking;
}

export function Picked({ board, meeting, picking }: Props): JSX.Element {
  const office = useOffice();
  const word = useWords();
  const hand = { meeting: meeting.id, wholeClass: office.hand?.wholeClass ?? false };
  const room = meeting.room === null ? undefined : board.rooms[meeting.room];
  const heading = useRef<HTMLHeadingElement>(null);
  // The keyboard comes here for each new meeting.
  useLayoutEffect(() => heading.current?.focus({ preventScroll: true }), [meeting.id]);

  const ofKinds = (...kinds: Choice["kind"][]) => office.choices.filter((choice) => kinds.includes(choice.kind));
  const possible = ofKinds("free", "swap").toSorted((a, b) => (a.change ?? 0) - (b.change ?? 0));
  const list = (title: string, choices: Choice[]) => (
    <Choices title={title} choices={choices} {...{ board, picking }} />
  );
  return (
    <section class="picked" aria-label={word("page-picked")}>
      <header {...picking.dragging(meeting)}>
        <h2 ref={heading} tabIndex={-1}>
          {meeting.name}
        </h2>
        <button type="button" class="quiet" aria-label={word("page-close")} onClick={picking.putDown}>
          <Icon name="cross" />
        </button>
      </header>
      <p>{meeting.title}</p>
      <p class="faint">{[meeting.teachers, meeting.programmes].filter(Boolean).join(" · ")}</p>
      <p>{[meeting.when, meeting.span, meeting.asks].filter(Boolean).join(" · ")}</p>
      <p class="row where">
        <strong class="spring">{room ? `${word("head-room")} ${room.name}` : word("sheet-unplaced")}</strong>
        {meeting.isPinned ? (
          <button type="button" onClick={() => office.change({ kind: "unpin", ...hand }, "page-unpinned")}>
            {word("page-unpin")}
          </button>
        ) : (
          meeting.room !== null && (
            <button type="button" onClick={() => picking.moveTo(meeting.room ?? 0)}>
              <Icon name="pin" />
              {word("page-pin")}
            </button>
          )
        )}
      </p>
      {meeting.advice.map((sentence) => (
        <p key={sentence} class="advice">
          {sentence}
        </p>
      ))}
      {meeting.companions > 1 && (
        <label class="row">
          <input
            type="checkbox"
            checked={hand.wholeClass}
            onChange={() => office.pick({ ...hand, wholeClass: !hand.wholeClass })}
          />
          {word("page-whole-class")} ({meeting.companions})
        </label>
      )}
      {list(word("page-can-go"), possible)}
      {possible.length === 0 && office.choices.length > 0 && <p class="advice">{word("page-nowhere")}</p>}
      {list(word("page-can-displace"), ofKinds("displace"))}
      {list(word("page-cannot-go"), [...ofKinds("misfit"), ...ofKinds("blocked")])}
    </section>
  );
}

interface ChoicesProps {
  title: string;
  choices: Choice[];
  board: Board;
  picking: Picking;
}

function Choices({ title, choices, board, picking }: ChoicesProps): JSX.Element | null {
  const word = useWords();
  const item = (choice: Choice): JSX.Element => {
    const room = board.rooms[choice.room];
    const content = (
      <>
        <span class={`sign ${choice.kind}`}>
          <Icon name={SIGNS[choice.kind]} />
        </span>
        <span class="spring">
          <strong>{room?.name}</strong> <span class="faint">({room?.seats})</span> {choice.text}
        </span>
        {choice.cost && <span class="price">{choice.cost}</span>}
      </>
    );
    if (choice.kind !== "blocked" && choice.kind !== "misfit") {
      return (
        <button type="button" class="entry choice" onClick={() => picking.moveTo(choice.room)}>
          {content}
        </button>
      );
    }
    return (
      <div class="entry refused">
        {content}
        {choice.kind === "misfit" && (
          <button type="button" title={word("page-insist-how")} onClick={() => picking.moveTo(choice.room, true)}>
            {word("page-insist")}
          </button>
        )}
      </div>
    );
  };
  if (choices.length === 0) {
    return null;
  }
  return (
    <>
      <h3 class="row">
        <span class="spring">{title}</span>
        {choices[0]?.cost && word("figure-cost")}
      </h3>
      <ul>
        {choices.map((choice) => (
          <li key={choice.room}>{item(choice)}</li>
        ))}
      </ul>
    </>
  );
}
