/** Reads what a reader does on a page: the files to save, and the commands to type with what they print. */

export interface Program {
  readonly name: string;
  readonly code: string;
}

export interface Command {
  readonly line: string;
  readonly output: string;
}

function blocks(markdown: string, language: string): string[] {
  const fence = new RegExp(`^\`\`\`${language}\\n([\\s\\S]*?)^\`\`\``, 'gm');
  return Array.from(markdown.matchAll(fence), ([, text = '']) => text);
}

/** Every `js` block is a whole program, and its first line is a comment with its file name. */
export function programsOf(markdown: string): Program[] {
  return blocks(markdown, 'js').map((code) => {
    const name = code.match(/^\/\/ ([\w.-]+\.mjs)\n/)?.[1];
    if (!name) throw new Error(`This sample does not start with its file name:\n${code}`);
    return { name, code };
  });
}

/** In a `console` block, a line that starts with `$` is a command, and the lines up to the next one are its output. */
export function commandsOf(markdown: string): Command[] {
  return blocks(markdown, 'console')
    .flatMap((session) => session.split(/^\$ /m).slice(1))
    .map((entry) => {
      const [line = '', ...output] = entry.split('\n');
      return { line, output: output.join('\n').trim() };
    });
}

/** The source of a pattern for text that a page quotes, in which `…` stands for anything. */
export function patternOf(quoted: string, anything: string): string {
  return quoted.replace(/[.*+?^${}()|[\]\\]/g, '\\$&').replaceAll('…', anything);
}
