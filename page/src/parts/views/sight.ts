// A university has a thousand rows, and only those in sight need their meetings drawn.

import type { RefObject } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Row } from "../../rows";

/** As `board.css` has them. */
const LANE_HEIGHT = 36;
const ROW_BORDER = 3;
/** Scrolling draws anew only once in this many pixels, and as much again is drawn on either side. */
const STEP = 400;

export function useRowsInSight(rows: Row[], scroller: RefObject<HTMLElement | null>): Set<Row> {
  const [step, setStep] = useState(0);
  const [isPrinting, setPrinting] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    const element = scroller.current;
    element?.addEventListener("scroll", () => setStep(Math.floor(element.scrollTop / STEP)), { signal });
    addEventListener("beforeprint", () => setPrinting(true), { signal });
    addEventListener("afterprint", () => setPrinting(false), { signal });
    return () => listening.abort();
  }, [scroller]);

  const inSight = new Set<Row>();
  let top = 0;
  for (const row of rows) {
    const bottom = top + row.lanes * LANE_HEIGHT + ROW_BORDER;
    if (isPrinting || (bottom > (step - 1) * STEP && top < (step + 2) * STEP + screen.height)) {
      inSight.add(row);
    }
    top = bottom;
  }
  return inSight;
}
