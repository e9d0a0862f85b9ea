/** The first table under a page's heading, as lists of cells by column. */
export function tableUnder(markdown, heading) {
  const [, section] = markdown.split(`# ${heading}\n`);
  const [table] = /(^\|.*\n)+/m.exec(section);
  const [head, , ...rows] = table
    .trim()
    .split('\n')
    .map((line) => Array.from(line.matchAll(/(?<=\|)[^|]+/g), ([cell]) => cell.trim().replaceAll('`', '')));
  return Object.fromEntries(head.map((title, index) => [title, rows.map((cells) => cells[index])]));
}
