import type { ChoiceKind } from "../model";
import type { IconName } from "./Icon";

/** Each kind of choice has a sign, so that none is told by its colour alone. */
export const SIGNS: Record<ChoiceKind, IconName> = {
  here: "here",
  free: "check",
  swap: "swap",
  displace: "warning",
  nearest: "warning",
  blocked: "cross",
};
