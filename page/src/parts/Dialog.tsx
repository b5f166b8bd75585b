import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { useOffice } from "./context";
import { Icon } from "./Icon";

interface Props {
  title: string;
  isWide?: boolean;
  onClose: () => void;
  children: ComponentChildren;
}

/** It covers the page's own messages, so it shows a refusal itself. */
export function Dialog({ title, isWide, onClose, children }: Props): JSX.Element {
  const office = useOffice();
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const opener = document.activeElement;
    const element = dialog.current;
    element?.showModal();
    office.dismiss();
    return () => {
      element?.close();
      office.dismiss();
      if (opener instanceof HTMLElement) {
        opener.focus();
      }
    };
  }, [office]);
  return (
    <dialog ref={dialog} class={isWide ? "wide" : ""} aria-label={title} onClose={onClose}>
      <header>
        <h2>{title}</h2>
        <button type="button" class="quiet" aria-label={office.word("page-close")} onClick={onClose}>
          <Icon name="cross" />
        </button>
        {office.message?.isError && (
          <p role="alert" class="notice error">
            {office.message.text}
          </p>
        )}
      </header>
      {children}
    </dialog>
  );
}
