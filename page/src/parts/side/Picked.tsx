// The meeting in hand: what it is, where it can go, and why not elsewhere.

import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { type Board, type Meeting, whenOf } from "../../board";
import type { Choice, ChoiceKind, Member, Picked } from "../../model";
import type { Subject } from "../../subjects";
import { MoreButton } from "../Controls";
import { useOffice, useWords } from "../context";
import { EditClassDialog } from "../dialogs/ClassDialogs";
import { Icon } from "../Icon";
import { SIGNS } from "../kinds";
import type { Picking } from "../picking";

const AT_A_TIME = 30;

interface Props {
  board: Board;
  meeting: Meeting;
  picking: Picking;
  onWeekOf: (subject: Subject) => void;
}

export function PickedPanel({ board, meeting, picking, onWeekOf }: Props): JSX.Element {
  const office = useOffice();
  const word = useWords();
  const { picked } = office;
  const hand = { meeting: meeting.id, wholeClass: office.hand?.wholeClass ?? false };
  const room = board.rooms[meeting.room ?? -1];
  const [edited, edit] = useState<Member | null>(null);
  const heading = useRef<HTMLHeadingElement>(null);
  // The keyboard comes here for each new meeting.
  useLayoutEffect(() => heading.current?.focus({ preventScroll: true }), [meeting.id]);

  const links = (kind: Subject["kind"], names: string[]) =>
    names.map((name) => (
      <button
        key={name}
        type="button"
        class="link"
        title={word("page-see-week")}
        onClick={() => onWeekOf({ kind, name })}
      >
        {name}
      </button>
    ));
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
      <p>{[whenOf(board, meeting), meeting.span, picked?.asks].filter(Boolean).join(" · ")}</p>
      <p class="links">
        <span class="faint">{word("page-week-of-whom")}</span>
        {links("class", meeting.classes)}
        {links("teacher", meeting.teachers)}
        {links("programme", meeting.programmes)}
      </p>
      <p class="row where">
        <strong class="spring">{room ? `${word("head-room")} ${room.name}` : word("sheet-unplaced")}</strong>
        {picked?.members.map((member) => (
          <button key={member.meeting} type="button" onClick={() => edit(member)}>
            <Icon name="edit" />
            {word("page-edit")} {picked.members.length > 1 && member.class}
          </button>
        ))}
        {meeting.isPinned ? (
          <button type="button" onClick={() => office.change({ kind: "unpin", ...hand })}>
            {word("page-unpin")}
          </button>
        ) : (
          room && (
            <button type="button" onClick={() => picking.moveTo(meeting.room ?? 0)}>
              <Icon name="pin" />
              {word("page-pin")}
            </button>
          )
        )}
      </p>
      {picked?.why && <p class="advice">{picked.why}</p>}
      {((picked?.companions ?? 0) > 1 || hand.wholeClass) && (
        <label class="row">
          <input
            id="whole-class"
            type="checkbox"
            checked={hand.wholeClass}
            onChange={() => office.pick({ ...hand, wholeClass: !hand.wholeClass })}
          />
          {word("page-whole-class")} {picked && `(${picked.companions})`}
        </label>
      )}
      {picked && <Prospects picked={picked} board={board} picking={picking} />}
      {edited && <EditClassDialog board={board} member={edited} onClose={() => edit(null)} />}
    </section>
  );
}

function Prospects({ picked, board, picking }: { picked: Picked; board: Board; picking: Picking }): JSX.Element {
  const office = useOffice();
  const word = useWords();
  const ofKinds = (...kinds: ChoiceKind[]) => picked.choices.filter((choice) => kinds.includes(choice.kind));
  const list = (title: string, ...kinds: ChoiceKind[]) => (
    <Choices title={word(title)} choices={ofKinds(...kinds)} board={board} picking={picking} />
  );
  const fitsNowhere = ofKinds("here", "free", "swap", "displace").length === 0;
  return (
    <>
      {fitsNowhere && list("page-nearest", "nearest")}
      {list("page-can-go", "free", "swap")}
      {!picked.why && ofKinds("free", "swap").length === 0 && <p class="advice">{word("page-nowhere")}</p>}
      {picked.ways.length > 0 && <h3>{word("page-ways")}</h3>}
      {picked.ways.map(({ text, change }) => (
        <button key={text} type="button" class="way" onClick={() => office.change(change)}>
          <Icon name="moved" />
          {text}
        </button>
      ))}
      {list("page-can-displace", "displace")}
      {!fitsNowhere && list("page-nearest", "nearest")}
      {list("page-cannot-go", "blocked")}
    </>
  );
}

interface ChoicesProps {
  title: string;
  choices: Choice[];
  board: Board;
  picking: Picking;
}

function Choices({ title, choices, board, picking }: ChoicesProps): JSX.Element | null {
  const [shown, show] = useState(AT_A_TIME);
  const item = ({ room, kind, text, emptySeats }: Choice): JSX.Element => {
    const { name, seats } = board.rooms[room] ?? {};
    const content = (
      <>
        <span class={`sign ${kind}`}>
          <Icon name={SIGNS[kind]} />
        </span>
        <span class="spring">
          <strong>{name}</strong> {seats !== null && <span class="faint">({seats})</span>} {text}
        </span>
        <span class="empty-seats">{emptySeats}</span>
      </>
    );
    return kind === "blocked" ? (
      <div class="entry refused">{content}</div>
    ) : (
      <button type="button" class={`entry choice ${kind}`} onClick={() => picking.moveTo(room)}>
        {content}
      </button>
    );
  };
  if (choices.length === 0) {
    return null;
  }
  return (
    <>
      <h3>{title}</h3>
      <ul>
        {choices.slice(0, shown).map((choice) => (
          <li key={choice.room}>{item(choice)}</li>
        ))}
      </ul>
      {choices.length > shown && <MoreButton onClick={() => show(choices.length)} />}
    </>
  );
}
