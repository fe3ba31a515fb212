const LOCKED = 'Another program is using it.';
const NO_PERMISSION = 'You do not have permission.';

const CAUSES: Record<string, string> = {
  ENOENT: 'The file or its folder does not exist.',
  ENOTDIR: 'Part of its path is not a folder.',
  EISDIR: 'It is a folder, not a file.',
  EACCES: NO_PERMISSION,
  EPERM: NO_PERMISSION,
  EROFS: 'The disk is read-only.',
  ENOSPC: 'The disk is full.',
  EDQUOT: 'Your disk quota is used up.',
  EFBIG: 'The file is too large for this disk.',
  EBUSY: LOCKED,
  ETXTBSY: LOCKED,
  ELOOP: 'It is a link that leads back to itself.',
  ENAMETOOLONG: 'Its name is too long.',
  EIO: 'The disk reported an input/output error.',
};

export function codeOf(error: unknown): string | undefined {
  return error instanceof Error && 'code' in error && typeof error.code === 'string' ? error.code : undefined;
}

/** Why something failed, as a sentence for the user. */
export function causeOf(error: unknown): string {
  return CAUSES[codeOf(error) ?? ''] ?? (error instanceof Error ? error.message : String(error));
}

/** For `catch`, where a missing file is an answer rather than a failure. */
export function nullIfMissing(error: unknown): null {
  const code = codeOf(error);
  if (code === 'ENOENT' || code === 'ENOTDIR') return null;
  throw error;
}
