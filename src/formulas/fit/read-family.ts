// The argument that says what to fit.
import type { Law } from "../../distributions/law/law";
import type { Call } from "../../engine/call";
import { Fault, toFault, withReasonShown } from "../../engine/fault";
import { plainCharacters } from "../../engine/plain-characters";
import { textSetting } from "../../engine/settings";
import { fitChoice, readChoice, type Choice } from "../../fit/choice";
import type { ModelFit } from "../../fit/fit-model";
import { FIT_SECONDS } from "../../fit/search/effort";
import { withinTime } from "../../numerics/time-limit";
import { readData, type Data } from "./read-data";

/** Runs a fit within its time. Why it failed is what a user most needs. */
export function explained<T>(work: () => T): T {
  return withReasonShown(() => withinTime(FIT_SECONDS, work));
}

export function familySetting(call: Call): Choice | Law {
  const text = plainCharacters(textSetting(call, "family"));
  if (text === "") throw new Fault("type", 'family is blank: give a prefix such as "WEIBULL", or "best"');
  try {
    return readChoice(call.registry, text);
  } catch (error) {
    throw new Fault("type", `family: ${toFault(error).reason}`);
  }
}

/** Fits the call's `family` to its data, and lays out the result. */
export function withFit<T>(call: Call, layOut: (fit: ModelFit, data: Data, isBest: boolean) => T): T {
  return explained(() => {
    const choice = familySetting(call);
    const data = readData(call);
    return layOut(fitChoice(call.registry, choice, data), data, choice === "best");
  });
}
