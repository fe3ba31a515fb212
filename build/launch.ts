import { ensureSystemPackages, hasDisplay } from './fallback/system.ts';
import { electronBinary, electronFlags } from './runtime.ts';
import { projectRoot, SetupError, type CommandLine } from './script.ts';

/** npm runs scripts in the project's folder, but the files that the user names are relative to theirs. */
export const userFolder = process.env.INIT_CWD ?? process.cwd();

/** Makes sure that the app can start here, and gives the command that starts it with this script's arguments. */
export async function prepareLaunch(): Promise<CommandLine> {
  if (!hasDisplay()) {
    throw new SetupError(
      'There is no display to open a window on. Run this in a desktop session or over `ssh -X`, ' +
        'or on a virtual display by putting `xvfb-run -a` before the command.',
    );
  }
  return appCommandLine();
}

export async function appCommandLine(flags: readonly string[] = []): Promise<CommandLine> {
  const binary = await electronBinary();
  await ensureSystemPackages(binary);
  return [binary, ...electronFlags(), ...flags, projectRoot, ...process.argv.slice(2)];
}
