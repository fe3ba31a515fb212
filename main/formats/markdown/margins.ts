// A margin is what the containers around a block put at the start of its lines: `>` and indentation.

/** The margin that continues the containers opened by `lineStart`, such as `> - `. */
export function marginAfter(lineStart: string): string {
  return lineStart
    .replace(/^\[\^[^\]]+\]:[ \t]*/, '    ')
    .replace(/\[[ xX]\][ \t]*$/, '')
    .replace(/[^>\t]/g, ' ');
}

/** Changes the margin of every line but the first. A blank line gets no trailing spaces. */
export function moveToMargin(text: string, from: string, to: string): string {
  if (from === to) return text;
  const parts = text.split(/(\r\n?|\n)/);
  return parts
    .map((part, index) => {
      if (index === 0 || index % 2 === 1) return part;
      const content = withoutMargin(part, from);
      return content === '' && index < parts.length - 1 ? to.trimEnd() : to + content;
    })
    .join('');
}

/** Takes off as much of the margin as the line has: a paragraph may go on without it. */
function withoutMargin(line: string, margin: string): string {
  if (line.startsWith(margin)) return line.slice(margin.length);
  const wanted = expandTabs(margin);
  let rest = line.replace(/^[ \t>]+/, expandTabs);
  for (const [step] of wanted.matchAll(/ *> ?| +/g)) {
    const taken = step.includes('>')
      ? /^ *> ?/.exec(rest)?.[0].length
      : Math.min(rest.search(/[^ ]|$/), step.length);
    if (taken === undefined) break;
    rest = rest.slice(taken);
  }
  return rest;
}

function expandTabs(text: string): string {
  return text.split('\t').reduce((line, part) => line.padEnd(line.length + 4 - (line.length % 4)) + part);
}
