const NOT_ASCII = /[^ -~]/;
const IGNORABLE = /\p{Default_Ignorable_Code_Point}/gu;

/**
 * Gives one text for all the spellings that some store takes for one name. Stores ignore case, Unicode forms,
 * invisible characters, or dots and spaces at the end. Equal results are only a reason to ask the store.
 */
export function foldPath(path: string): string {
  const folded = NOT_ASCII.test(path)
    ? path
        .normalize('NFKD')
        .toLowerCase()
        .toUpperCase()
        .toLowerCase()
        .normalize('NFKD')
        .replace(IGNORABLE, '')
    : path.toLowerCase();
  return folded.replace(/[. ]+(\/?)/g, (run, slash: string, at: number) =>
    slash || at + run.length === folded.length ? slash : run,
  );
}

export function isAscii(text: string): boolean {
  return !NOT_ASCII.test(text);
}

/** Whether two different texts may be one name to some store. */
export function areSpeltAlike(a: string, b: string): boolean {
  return a !== b && foldPath(a) === foldPath(b);
}

/** Gives each ASCII letter the other case. */
export function swapCase(text: string): string {
  return text.replace(/[a-z]/gi, (letter) => (letter < 'a' ? letter.toLowerCase() : letter.toUpperCase()));
}
