// How many meetings each hour of the week has. A misread day or hour shows at a glance.

import type { JSX } from "preact";
import type { WeekAsRead as Week } from "../../model";
import { useWords } from "../context";

export function WeekAsRead({ week }: { week: Week }): JSX.Element {
  const word = useWords();
  const most = Math.max(0, ...week.days.flatMap((day) => day.counts));
  return (
    <section class="week-as-read">
      <h3>
        {word("page-resulting-week")} <span class="faint">{week.summary}</span>
      </h3>
      {most > 0 && (
        <table>
          <thead>
            <tr>
              <td />
              {week.hours.map(({ name }) => (
                <th key={name} scope="col">
                  {name.replace(":00", "h")}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {week.days.map(({ name, counts }) => (
              <tr key={name}>
                <th scope="row">{name}</th>
                {counts.map((count, hour) => (
                  <td key={hour} style={{ "--share": count / most }}>
                    {count || ""}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      )}
    </section>
  );
}
