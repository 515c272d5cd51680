/** Reads a bucket policy just far enough to tell whether anyone may download a file. */
import type { Visibility } from '@larder/file-storage';

type Names = string | readonly string[];

export interface PolicyStatement {
  readonly Effect?: string;
  readonly Principal?: Names | { readonly AWS?: Names };
  readonly Action?: Names;
  readonly Resource?: Names;
  readonly Condition?: object;
}

/** Gives nothing for text that is not a policy, as from a store that took the request for another. */
export function parsePolicy(text: string | undefined): readonly PolicyStatement[] | undefined {
  try {
    const statements = [JSON.parse(text ?? '').Statement].flat();
    return statements.every((statement) => statement?.Effect) ? statements : undefined;
  } catch {
    return undefined;
  }
}

/** Gives nothing if the answer depends on the request, such as its address, or on a rule that is not understood. */
export function visibilityByPolicy(
  statements: readonly PolicyStatement[],
  bucket: string,
  key: string,
): Visibility | undefined {
  const relevant = statements
    .map((statement) => ({ allows: statement.Effect === 'Allow', applies: applies(statement, bucket, key) }))
    .filter(({ applies }) => applies !== false);
  if (!relevant.some(({ allows }) => allows)) return 'private';
  if (relevant.some(({ allows, applies }) => !allows && applies)) return 'private';
  const isOpen = relevant.every(({ allows }) => allows) && relevant.some(({ applies }) => applies);
  return isOpen ? 'public' : undefined;
}

/** Whether a statement covers an anonymous download of the key. Undefined means that it might. */
function applies(statement: PolicyStatement, bucket: string, key: string): boolean | undefined {
  const { Principal, Action, Resource, Condition = {} } = statement;
  const principals = typeof Principal === 'object' && 'AWS' in Principal ? Principal.AWS : Principal;
  // A field is absent where the statement has its opposite, such as NotAction.
  const answers = [
    principals && [principals].flat().includes('*'),
    Action && [Action].flat().some((action) => matches(action.toLowerCase(), 's3:getobject')),
    Resource && coversObject([Resource].flat(), `${bucket}/${key}`),
    Object.keys(Condition).length === 0 || undefined,
  ];
  return answers.includes(false) ? false : answers.every(Boolean) || undefined;
}

function coversObject(resources: readonly string[], name: string): boolean | undefined {
  if (resources.some((arn) => matches(arn.replace(/^arn:(?:[^:]*:){4}/, ''), name))) return true;
  // A policy variable can stand for any text.
  return resources.some((arn) => arn.includes('${')) ? undefined : false;
}

/** Matches `*` and `?` without a regular expression, which could take exponential time on many stars. */
function matches(pattern: string, text: string): boolean {
  const [wanted, given] = [[...pattern], [...text]];
  let [star, resumeAt, at] = [-1, 0, 0];
  for (let index = 0; index < given.length; ) {
    if (wanted[at] === '*') [star, resumeAt, at] = [at, index, at + 1];
    else if (wanted[at] === '?' || wanted[at] === given[index]) [at, index] = [at + 1, index + 1];
    else if (star < 0) return false;
    else [at, index, resumeAt] = [star + 1, resumeAt + 1, resumeAt + 1];
  }
  return wanted.slice(at).every((character) => character === '*');
}
