import { execFileSync } from "node:child_process";

const RELAY: string = `child_process.execFileSync(process.execPath, process.argv.slice(1), { stdio: "inherit" })`;

/**
 * What Node prints with these arguments. On Linux a process's peak memory starts at its parent's, so an idle process
 * stands between it and the benchmark.
 */
export function inFreshProcess(args: (string | number)[]): string {
  return execFileSync(process.execPath, ["-e", RELAY, "--", ...args.map(String)], { encoding: "utf8" });
}
