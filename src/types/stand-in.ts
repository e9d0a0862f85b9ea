/** What a pack knows of its language for a runtime whose `Intl` does not. A script takes it from Node's. */
export interface StandIn {
  /** The plural category of 0 to 199, a character each: `0` zero, `1` one, `2` two, `f` few, `m` many. The rest are other. */
  plurals: string;
  /** That of whole millions, where it is not that of 100. */
  millions?: string;
  /** Patterns for two items, and for three. */
  or: [string, string];
  and: [string, string];
  group: string;
  decimal: string;
  minus: string;
  /** Whether digits are grouped in twos after the last three. */
  lakh?: boolean;
  /** With `YYYY`, `MM` and `DD`. */
  date: string;
  /** Patterns for bytes, kB, MB, GB and TB. Only the packs under `/rules/locales` have them. */
  sizes?: string[];
}
