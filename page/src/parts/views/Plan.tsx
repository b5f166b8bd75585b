// The plan: how the rooms are used, and what would happen if they or the classes changed.

import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { PlanView, SectionView } from "../../model";
import type { Work } from "../../work";
import { Table } from "../Controls";
import { useOffice, useWords } from "../context";

export function Plan({ work }: { work: Work }): JSX.Element {
  const office = useOffice();
  const word = useWords();
  const [plan, setPlan] = useState<PlanView | undefined>();
  // It is made for the allocation that a search ends with.
  const step = work.search ? null : work.history.current;
  useEffect(() => {
    const planning = new AbortController();
    setPlan(undefined);
    if (step) {
      office.plan(planning.signal).then((plan) => planning.signal.aborted || setPlan(plan));
    }
    return () => planning.abort();
  }, [office, step, office.language]);

  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, and holds no button
    <section class="plan" aria-label={word("sheet-planning")} aria-busy={!plan} tabIndex={0}>
      {plan ? (
        <div>
          <h2 class="on-paper">{word("sheet-planning")}</h2>
          {plan.brief.map((sentence) => (
            <p key={sentence} class="brief">
              {sentence}
            </p>
          ))}
          <p class="faint">{plan.caveats.join(" ")}</p>
          {plan.sections.map((section) => (
            <section key={section.heading}>
              <h2>{section.heading}</h2>
              <p class="faint">{section.remarks.join(" ")}</p>
              {section.series.length > 0 && <Chart section={section} />}
              <Table header={section.header} rows={section.rows} />
            </section>
          ))}
        </div>
      ) : (
        <label class="field empty">
          {word("page-planning")}
          <progress />
        </label>
      )}
    </section>
  );
}

/** The table under it has the same figures, for those who cannot see it. */
function Chart({ section: { series, rows } }: { section: SectionView }): JSX.Element {
  const most = Math.max(1, ...series.flatMap(({ values }) => values));
  return (
    <figure class="chart" aria-hidden="true">
      <figcaption>
        {series.map(({ name }, index) => (
          <span key={name}>
            <i class={`swatch series-${index}`} /> {name}
          </span>
        ))}
      </figcaption>
      <div class="chart-groups">
        {rows.map(([label], row) => (
          <div key={label}>
            <div class="chart-bars">
              {series.map(({ name, values }, index) => (
                <div key={name} class={`series-${index}`} style={{ height: `${(100 * (values[row] ?? 0)) / most}%` }}>
                  <span>{values[row]}</span>
                </div>
              ))}
            </div>
            {label}
          </div>
        ))}
      </div>
    </figure>
  );
}
