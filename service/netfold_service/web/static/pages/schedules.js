// The list of schedules.
import { getAll, path, post } from "../common/api.js";
import { action, live, title } from "../common/controls.js";
import { empty, h } from "../common/dom.js";
import { table } from "../common/facts.js";
import { moment } from "../common/words.js";
import { kindOf } from "../results/kinds.js";
import { stateBadge } from "./jobs.js";
import { networkLink, scheduleAddress } from "./links.js";

export const nameOf = ({ name, analysis }) =>
  name ?? `${kindOf(analysis.kind).title} of ${analysis.network}`;
export const nextRun = ({ paused, next }) => (paused ? "paused" : next ? moment(next) : "never");

export function scheduleActions({ id, paused }) {
  const order = (text, verb) => action(text, () => post(path`/schedules/${id}/${verb}`));
  return [order("Run now", "run"), paused ? order("Resume", "resume") : order("Pause", "pause")];
}

export async function schedulesPage({ signal }) {
  return [
    title("Schedules", "To add one, set up an analysis on a network's page and choose Schedule."),
    await live(() => getAll("/schedules", {}, signal), scheduleTable, signal),
  ];
}

function scheduleTable(schedules) {
  if (!schedules.length) return empty("There are no schedules yet.");
  return table("Schedules", schedules, {
    Schedule: (schedule) => h("a", { href: scheduleAddress(schedule.id) }, nameOf(schedule)),
    Network: ({ analysis }) => networkLink(analysis.network),
    When: ({ cron, timezone }) => h("span", h("code", cron), ` ${timezone}`),
    "Next run": nextRun,
    "Last run": ({ runs }) => (runs.length ? stateBadge(runs[0].state) : "none"),
    "": (schedule) => h("div.actions", scheduleActions(schedule)),
  });
}
