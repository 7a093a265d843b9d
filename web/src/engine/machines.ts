import type { LanguageInfo, MachineInfo } from "@core/core.js";

/** The machine that a build has named. Before one has, the project's own, or else the usual one. */
export function chooseMachine(
  language: LanguageInfo | null | undefined,
  built: string | undefined,
  chosen: string | undefined,
): MachineInfo | undefined {
  const named = (wanted: string | undefined): MachineInfo | undefined =>
    language?.machines.find(({ id }) => id === wanted);
  return named(built) ?? named(chosen) ?? language?.machines[0];
}

export function nameMachines({ machines }: LanguageInfo): string {
  return machines.map(({ name }) => name).join(", ");
}
