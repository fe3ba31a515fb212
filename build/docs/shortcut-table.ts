import { shortcutSheet } from '../../shared/catalogue/shortcut-sheet.ts';

const TABLE = /(<!-- shortcuts: start -->\n)[^]*(<!-- shortcuts: end -->)/;

export function withShortcutTable(guide: string): string {
  const onMac = shortcutSheet(true);
  const code = (keys = ''): string => (keys ? `\`${keys}\`` : '');
  const rows = shortcutSheet(false).flatMap(({ title, rows: commands }, section) =>
    commands.map(([label, keys], row) => {
      const macKeys = onMac[section]?.rows.find(([other]) => other === label)?.[1];
      return `| ${row === 0 ? title : ''} | ${label} | ${code(keys)} | ${code(macKeys)} |`;
    }),
  );
  const table = ['| Menu | Command | Linux and Windows | macOS |', '| --- | --- | --- | --- |', ...rows].join(
    '\n',
  );
  return guide.replace(
    TABLE,
    (_all, start: string, end: string) => `${start}\n<!-- prettier-ignore -->\n${table}\n\n${end}`,
  );
}
