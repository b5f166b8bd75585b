import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { useOffice } from "../context";
import { Icon } from "../Icon";

interface Props {
  title: string;
  isWide?: boolean;
  onClose: () => void;
  children: ComponentChildren;
}

/** It covers the page's own messages, so it shows a wait or a refusal itself. */
export function Dialog({ title, isWide, onClose, children }: Props): JSX.Element {
  const office = useOffice();
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const opener = document.activeElement;
    const element = dialog.current;
    const dismissError = () => office.turns.message?.kind === "refusal" && office.turns.dismiss();
    element?.showModal();
    element?.querySelector<HTMLElement>("form :is(input, select)")?.focus();
    dismissError();
    return () => {
      element?.close();
      dismissError();
      if (opener instanceof HTMLElement) {
        opener.focus();
      }
    };
  }, [office]);
  return (
    <dialog
      ref={dialog}
      class={isWide ? "wide" : ""}
      aria-label={title}
      onCancel={(event) => {
        event.preventDefault();
        onClose();
      }}
    >
      <header>
        <h2>{title}</h2>
        <button type="button" class="quiet" aria-label={office.word("page-close")} onClick={onClose}>
          <Icon name="cross" />
        </button>
        {office.turns.waitingFor && <p class="notice">{office.word(office.turns.waitingFor)}</p>}
        {office.turns.message?.kind === "refusal" && (
          <p role="alert" class="notice error">
            {office.turns.message.text}
          </p>
        )}
      </header>
      {children}
    </dialog>
  );
}
