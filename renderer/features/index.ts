// The features that have a face. Where several have something to show in one place, the earlier comes first.
import type { Face } from '../shell/face.ts';
import { autoformatFace } from './autoformat/index.ts';
import { basicStylesFace } from './basic-styles/index.ts';
import { clipboardFace } from './clipboard/index.ts';
import { codeBlockFace } from './code-block/index.tsx';
import { commentFace } from './comment/index.tsx';
import { findFace } from './find/index.ts';
import { fontFace } from './font/index.ts';
import { footnoteFace } from './footnote/index.ts';
import { imageFace } from './image/index.tsx';
import { linkFace } from './link/index.tsx';
import { listFace } from './list/index.ts';
import { mathFace } from './math/index.tsx';
import { outlineFace } from './outline/index.ts';
import { sourceFace } from './source/index.tsx';
import { spellingFace } from './spelling/index.tsx';
import { tableFace } from './table/index.tsx';
import { trackedChangesFace } from './tracked-changes/index.tsx';
import { vimFace } from './vim/index.tsx';
import { wordFace } from './word/index.tsx';
import { wordCountFace } from './word-count/index.tsx';
import './opaque/opaque.css';

export const FACES: readonly Face[] = [
  vimFace,
  commentFace,
  spellingFace,
  trackedChangesFace,
  imageFace,
  mathFace,
  linkFace,
  codeBlockFace,
  tableFace,
  footnoteFace,
  listFace,
  basicStylesFace,
  fontFace,
  wordFace,
  clipboardFace,
  autoformatFace,
  findFace,
  outlineFace,
  sourceFace,
  wordCountFace,
];
