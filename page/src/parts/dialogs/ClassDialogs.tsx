// Editing a class, and adding one.

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Board } from "../../board";
import type { Change, ClassFacts, Member } from "../../model";
import { useWords } from "../context";
import { Icon } from "../Icon";
import { Dialog } from "./Dialog";
import { ChangeForm, Check, Field, firstHour, HoursFields, hoursOf, textOf } from "./fields";

export function EditClassDialog({
  board,
  member,
  onClose,
}: {
  board: Board;
  member: Member;
  onClose: () => void;
}): JSX.Element {
  const word = useWords();
  const { meeting } = member;
  const changeOf = (data: FormData, submitter?: string): Change =>
    submitter === "cancel-class"
      ? { kind: "cancel-class", meeting }
      : { kind: "edit", meeting, facts: factsOf(data), hours: hoursOf(data)[0] ?? member.hours };
  return (
    <Dialog title={member.class} onClose={onClose}>
      <ChangeForm changeOf={changeOf} onDone={onClose}>
        <p class="faint">{word("page-edit-how")}</p>
        <div class="fields">
          <Field name="students" type="count" label={word("page-students")} value={member.facts.students} />
          <HoursFields board={board} hours={member.hours} />
        </div>
        <NeedsFields board={board} facts={member.facts} />
        {/* Enter takes the first button, so that one saves. */}
        <footer class="reversed">
          <button type="submit" class="primary">
            {word("page-save")}
          </button>
          <span class="spring" />
          <button type="submit" id="cancel-class" class="danger" formNoValidate>
            {word("page-cancel-class")}
          </button>
        </footer>
      </ChangeForm>
    </Dialog>
  );
}

export function NewClassDialog({
  board,
  day,
  onClose,
}: {
  board: Board;
  day: number;
  onClose: () => void;
}): JSX.Element {
  const word = useWords();
  const [lines, setLines] = useState([0]);
  const changeOf = (data: FormData): Change => ({
    kind: "add-class",
    code: textOf(data, "code"),
    title: textOf(data, "title"),
    teachers: textOf(data, "teachers"),
    programmes: textOf(data, "programmes"),
    term: board.period.term,
    facts: factsOf(data),
    hours: hoursOf(data),
  });
  const term = board.terms[board.period.term ?? -1];
  return (
    <Dialog title={[word("page-new-class"), term].filter(Boolean).join(" · ")} onClose={onClose}>
      <ChangeForm changeOf={changeOf} onDone={onClose}>
        <div class="fields">
          <Field name="code" label={word("head-code")} isRequired />
          <Field name="title" label={word("head-title")} />
          <Field name="students" type="count" label={word("page-students")} isRequired />
        </div>
        <div class="fields">
          <Field name="teachers" label={word("head-teachers")} />
          <Field name="programmes" label={word("head-programmes")} />
        </div>
        {lines.map((line) => (
          <div key={line} class="fields">
            <HoursFields board={board} hours={{ day: line === 0 ? day : (day + 2 * line) % 5, ...firstHour(board) }} />
            {line > 0 ? (
              <button type="button" class="quiet" onClick={() => setLines(lines.filter((other) => other !== line))}>
                {word("page-remove")}
              </button>
            ) : (
              <button type="button" class="quiet" onClick={() => setLines([...lines, Math.max(...lines) + 1])}>
                <Icon name="plus" />
                {word("page-another-time")}
              </button>
            )}
          </div>
        ))}
        <NeedsFields board={board} facts={{ students: "", isLab: false, resources: [] }} />
        <footer>
          <button type="submit" class="primary">
            {word("page-add-class")}
          </button>
        </footer>
      </ChangeForm>
    </Dialog>
  );
}

/** What some room has, and whatever else the class asks for already. */
function NeedsFields({ board, facts }: { board: Board; facts: ClassFacts }): JSX.Element | null {
  const word = useWords();
  const resources = [...new Set([...board.resources, ...facts.resources])];
  const offersLab = board.hasLabs || facts.isLab;
  if (!offersLab && resources.length === 0) {
    return null;
  }
  return (
    <fieldset class="row">
      <legend>{word("page-needs")}</legend>
      {offersLab && <Check name="lab" label={word("head-lab")} isChecked={facts.isLab} />}
      {resources.map((name) => (
        <Check key={name} name="resource" value={name} label={name} isChecked={facts.resources.includes(name)} />
      ))}
    </fieldset>
  );
}

function factsOf(data: FormData): ClassFacts {
  return { students: textOf(data, "students"), isLab: data.has("lab"), resources: data.getAll("resource").map(String) };
}
