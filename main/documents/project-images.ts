// An image that already lies in the document's project is referred to where it is, and not copied.
import { access } from 'node:fs/promises';
import { homedir } from 'node:os';
import { dirname, isAbsolute, join, relative, sep } from 'node:path';
import { FORMAT_TRAITS, type DocumentFormat } from '../../shared/formats.ts';

/** The relative address of the image. Null if it is outside the project, or the document holds its images itself. */
export async function addressInProject(
  { path, format }: { path: string | null; format: DocumentFormat },
  imagePath: string,
): Promise<string | null> {
  if (path === null || FORMAT_TRAITS[format].images === 'inside') return null;
  const inProject = relative(await projectOf(dirname(path)), imagePath);
  if (inProject.split(sep)[0] === '..' || isAbsolute(inProject)) return null;
  return relative(dirname(path), imagePath)
    .split(sep)
    .map((part) => part.replace(/[%#?:\\\s]/g, encodeURIComponent))
    .join('/');
}

/** The Git repository that the folder is in, or else the folder. A home folder under Git is not one project. */
async function projectOf(folder: string): Promise<string> {
  for (let above = folder; above !== dirname(above) && above !== homedir(); above = dirname(above)) {
    const isRepository = await access(join(above, '.git')).then(
      () => true,
      () => false,
    );
    if (isRepository) return above;
  }
  return folder;
}
