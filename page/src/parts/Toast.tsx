// What just happened, or why it could not. A screen reader announces it.

import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { useOffice } from "./context";
import { Icon } from "./Icon";

const GOOD_NEWS_MS = 6000;

export function Toast(): JSX.Element {
  const office = useOffice();
  const { message, waitingFor } = office.turns;
  useEffect(() => {
    const timer = message?.kind === "news" ? setTimeout(() => office.turns.dismiss(), GOOD_NEWS_MS) : undefined;
    return () => clearTimeout(timer);
  }, [office, message]);

  const news = waitingFor ? office.word(waitingFor) : message?.kind === "news" && message.text;
  return (
    <div class="toasts">
      <div role="status">{news && <p class="toast">{news}</p>}</div>
      <div role="alert">
        {message && message.kind !== "news" && (
          <div class="toast error">
            <Icon name="warning" />
            <p>{message.text}</p>
            <button
              type="button"
              class="quiet"
              aria-label={office.word("page-close")}
              onClick={() => office.turns.dismiss()}
            >
              <Icon name="cross" />
            </button>
          </div>
        )}
      </div>
    </div>
  );
}
