import type { Counted, Texts } from './complete-pack.js';

type Either<Param extends string> = { select: Param; true: string; other: string };

/** One style of the texts that the packs under `/rules/locales` add. No key or form may be left out. */
export type RuleTexts = Texts<`has${'Lowercase' | 'Uppercase' | 'Digit' | 'Symbol' | 'File'}`> &
  Texts<'onlyDigits' | 'alphanumeric' | 'multipleOf' | 'maxFileSize' | 'atLeastOne'> &
  Record<`${'above' | 'below' | 'after' | 'before'}Field`, Either<'orEqual'>> &
  Record<'inPast' | 'inFuture', Either<'orToday'>> & {
    timeOfDay: Either<'hasLimits'>;
    between: { select: 'kind' } & Texts<'date' | 'other'>;
    lengthBetween: { select: 'schemaType'; array: Counted<'max'>; other: Counted<'max'> };
    maxDecimals: Counted<'max'> & { '=0': string };
    minAge: Counted<'years'>;
    fileType: { select: 'kind' } & Texts<'listed' | 'image' | 'imageOrListed' | 'other'>;
    distinct: { select: 'report' } & Texts<'list' | 'other'>;
  } & Texts<'chooseOne' | 'likeExample' | 'phone' | 'postalCode' | 'taken'> & {
    chooseAtLeast: Counted<'min'>;
    chooseAtMost: Counted<'max'>;
  };
