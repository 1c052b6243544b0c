// Version 2 of the workspace and of the manifest adds the same two fields. Only the app looks into them.

export interface UnreadAdditions {
  guide?: unknown;
  pinned?: unknown;
}

/** What has neither is written as version 1, which earlier releases open too. */
export function versionFor({ guide, pinned }: UnreadAdditions): number {
  return guide || pinned ? 2 : 1;
}

/** Version 1 kept any field that it did not know. One that has either name means something else, and is put aside. */
export function fromVersion1({ guide, pinned, ...rest }: Record<string, unknown>): Record<string, unknown> {
  return guide === undefined && pinned === undefined ? rest : { ...rest, version1: { guide, pinned } };
}
