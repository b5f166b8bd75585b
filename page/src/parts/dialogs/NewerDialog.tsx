// What newer files would change, before staff take them.

import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { WholeView } from "../../bench";
import type { Difference } from "../../model";
import { MoreButton, Solving, Table } from "../Controls";
import { useOffice, useWords } from "../context";
import { Notices } from "../side/Lists";
import { Dialog } from "./Dialog";

const HEADS = ["page-class", "head-what-changed", "head-time", "head-from", "head-to"];
const AT_A_TIME = 300;

export function NewerDialog({ view }: { view: WholeView }): JSX.Element {
  const office = useOffice();
  const word = useWords();
  const { cabinet } = office;
  const search = office.work?.search;
  const [differences, setDifferences] = useState<Difference[] | undefined>();
  const [shown, show] = useState(AT_A_TIME);
  useEffect(() => {
    if (!search) {
      office.ask({ ask: "differences" }).then(setDifferences);
    }
  }, [office, search]);
  const { toDo } = view.contents.review;
  const rows = differences?.slice(0, shown).map((each) => [each.class, each.what, each.when, each.from, each.to]) ?? [];
  return (
    <Dialog title={word("page-newer-title")} isWide onClose={() => cabinet.leaveNewer()}>
      <p class="faint">{cabinet.newer?.map((file) => file.name).join(", ")}</p>
      {search && <Solving startedAt={search.startedAt} seconds={view.secondsAllowed} />}
      {differences && view.board && (
        <h3>
          {view.board.headline} {word("page-changes")}: {differences.length}
        </h3>
      )}
      {toDo && <p class="notice warning">{toDo}</p>}
      <Notices notices={view.notices.filter(({ level }) => level === "error").slice(0, 5)} />
      {rows.length > 0 && <Table header={HEADS.map(word)} rows={rows} />}
      {(differences?.length ?? 0) > shown && <MoreButton onClick={() => show(shown + AT_A_TIME)} />}
      <footer>
        <span class="faint">{word("page-if-not-newer")}</span>
        <button type="button" class="link" title={word("page-not-newer-how")} onClick={() => cabinet.leaveNewer("add")}>
          {word("page-not-newer")}
        </button>
        <button type="button" class="link" onClick={() => cabinet.leaveNewer("open")}>
          {word("page-open-instead")}
        </button>
        <span class="spring" />
        <button type="button" onClick={() => cabinet.leaveNewer()}>
          {word("page-leave-as-is")}
        </button>
        <button type="button" class="primary" disabled={!differences} onClick={() => cabinet.takeNewer()}>
          {word("page-apply")}
        </button>
      </footer>
    </Dialog>
  );
}
